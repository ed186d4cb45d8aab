//! Time and chance from the standard library, `futures-timer` and, with that feature, tokio.

use std::{
    hash::{BuildHasher, RandomState},
    sync::LazyLock,
    time::{Duration, Instant},
};

pub(crate) use crate::native::yield_now as rest;

pub(crate) fn now() -> Duration {
    /// A clock that was paused may be behind the first reading of the real one.
    const MARGIN: Duration = Duration::from_secs(24 * 60 * 60);
    static EPOCH: LazyLock<Instant> = LazyLock::new(Instant::now);

    if cfg!(all(target_arch = "wasm32", target_os = "unknown")) {
        panic!("wasm32 has no clock: turn on the `browser` feature, or implement `Timer::now`");
    }
    #[cfg(not(all(feature = "tokio", not(target_arch = "wasm32"))))]
    let moment = Instant::now();
    // Outside a runtime, and in one that was never paused, this is the system's time.
    #[cfg(all(feature = "tokio", not(target_arch = "wasm32")))]
    let moment = tokio::time::Instant::now().into_std();
    (moment + MARGIN).saturating_duration_since(*EPOCH)
}

/// Each `RandomState` has fresh keys, which start from the system's random numbers.
pub(crate) fn random() -> u64 {
    RandomState::new().hash_one(())
}

#[cfg(all(not(feature = "tokio"), not(target_arch = "wasm32")))]
pub(crate) fn sleep(duration: Duration) -> futures_timer::Delay {
    futures_timer::Delay::new(duration)
}

#[cfg(all(feature = "tokio", not(target_arch = "wasm32")))]
pub(crate) fn sleep(duration: Duration) -> impl Future<Output = ()> {
    match tokio::runtime::Handle::try_current() {
        Ok(_) => futures::future::Either::Left(tokio::time::sleep(duration)),
        Err(_) => futures::future::Either::Right(futures_timer::Delay::new(duration)),
    }
}

#[cfg(target_arch = "wasm32")]
pub(crate) fn sleep(_: Duration) -> std::future::Pending<()> {
    panic!("this wasm32 program has no system timer: give the runner one with `with_timer`")
}
