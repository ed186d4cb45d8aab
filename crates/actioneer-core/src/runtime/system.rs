//! The timer that a runner has unless it is given another.

use std::cell::Cell;

#[cfg(all(feature = "browser", target_arch = "wasm32", target_os = "unknown"))]
pub(crate) use super::browser::{now, random, sleep};
#[cfg(not(all(feature = "browser", target_arch = "wasm32", target_os = "unknown")))]
pub(crate) use standard::*;

const OPERATIONS_BETWEEN_YIELDS: u32 = 256;

pub(super) fn should_yield() -> bool {
    thread_local!(static OPERATIONS: Cell<u32> = const { Cell::new(0) });
    let count = (OPERATIONS.get() + 1) % OPERATIONS_BETWEEN_YIELDS;
    OPERATIONS.set(count);
    count == 0
}

pub(super) fn jitter() -> f64 {
    f64::from(random() as u32) / f64::from(u32::MAX)
}

#[cfg(not(all(feature = "browser", target_arch = "wasm32", target_os = "unknown")))]
mod standard {
    use std::{
        hash::{BuildHasher, RandomState},
        sync::LazyLock,
        time::{Duration, Instant},
    };

    pub(crate) fn now() -> Duration {
        if cfg!(all(target_arch = "wasm32", target_os = "unknown")) {
            panic!("wasm32 has no clock: turn on the `browser` feature, or implement `Timer::now`");
        }
        since_epoch(Instant::now())
    }

    pub(crate) fn since_epoch(moment: Instant) -> Duration {
        /// A clock that was paused may be behind the first reading of the real one.
        const MARGIN: Duration = Duration::from_secs(24 * 60 * 60);
        static EPOCH: LazyLock<Instant> = LazyLock::new(Instant::now);
        (moment + MARGIN).saturating_duration_since(*EPOCH)
    }

    /// Each `RandomState` has fresh keys, which start from the system's random numbers.
    pub(crate) fn random() -> u64 {
        RandomState::new().hash_one(())
    }

    #[cfg(not(target_arch = "wasm32"))]
    pub(crate) fn sleep(duration: Duration) -> futures_timer::Delay {
        futures_timer::Delay::new(duration)
    }

    #[cfg(target_arch = "wasm32")]
    pub(crate) fn sleep(_: Duration) -> std::future::Pending<()> {
        panic!("this wasm32 program has no system timer: give the runner one with `with_timer`")
    }
}
