//! What the engine asks of its surroundings: time, threads and an audience.

/// The clock, chance and yielding that a runner has unless it is given others.
#[cfg_attr(
    all(feature = "browser", target_arch = "wasm32", target_os = "unknown"),
    path = "browser.rs"
)]
pub(crate) mod system;
#[cfg(not(target_arch = "wasm32"))]
mod threads;

use std::{
    cell::Cell,
    future::Future,
    sync::Arc,
    task::{Context, Waker},
    time::Duration,
};

use crate::{
    clock::{Clock, Micros, micros},
    event::Listener,
    host::Host,
    threading::{BoxFuture, MaybeSend, MaybeSync},
};

/// Longer waits overflow some timers, and no one can tell the difference.
const LONGEST_SLEEP: Duration = Duration::from_secs(30 * 365 * 24 * 60 * 60);

const OPERATIONS_BETWEEN_YIELDS: u32 = 256;

/// The engine's source of time. A closure that sleeps is one.
///
/// ```
/// # let runner = actioneer_core::ActionBuilder::<()>::new().build().unwrap();
/// let runner = runner.with_timer(smol::Timer::after);
/// ```
///
/// A closure cannot tell the time, so the system's clock is read beside it, or with the `tokio`
/// feature, tokio's.
///
/// A fake clock overrides [`now`](Timer::now) too, and a repeatable one the other two methods.
/// Runners that share a rate [`Limiter`](crate::Limiter) must agree on `now`.
pub trait Timer: MaybeSend + MaybeSync + 'static {
    /// A future that is ready after `duration`. Dropping it must release the timer.
    fn sleep(&self, duration: Duration) -> BoxFuture<'static, ()>;

    /// The time since some fixed moment. It never goes back.
    fn now(&self) -> Duration {
        system::now()
    }

    /// Asked after each operation: should this task let its executor run others first?
    fn should_yield(&self) -> bool {
        thread_local!(static OPERATIONS: Cell<u32> = const { Cell::new(0) });
        let count = (OPERATIONS.get() + 1) % OPERATIONS_BETWEEN_YIELDS;
        OPERATIONS.set(count);
        count == 0
    }

    /// A number from 0 to 1, which spreads retries out.
    fn jitter(&self) -> f64 {
        f64::from(system::random() as u32) / f64::from(u32::MAX)
    }
}

impl<F, Sleep> Timer for F
where
    F: Fn(Duration) -> Sleep + MaybeSend + MaybeSync + 'static,
    Sleep: Future + MaybeSend + 'static,
{
    fn sleep(&self, duration: Duration) -> BoxFuture<'static, ()> {
        let sleep = self(duration);
        Box::pin(async move { drop(sleep.await) })
    }
}

/// Spreads items and branches over an executor's threads. A closure that spawns is one.
///
/// ```
/// # let runner = actioneer_core::ActionBuilder::<()>::new().build().unwrap();
/// let on_tokio = runner.clone().with_spawner(|task| drop(tokio::spawn(task)));
/// let on_smol = runner.with_spawner(|task| smol::spawn(task).detach());
/// ```
pub trait Spawner: MaybeSend + MaybeSync + 'static {
    /// Runs `task` to its end, in the background.
    fn spawn(&self, task: BoxFuture<'static, ()>);
}

impl<F: Fn(BoxFuture<'static, ()>) + MaybeSend + MaybeSync + 'static> Spawner for F {
    fn spawn(&self, task: BoxFuture<'static, ()>) {
        self(task);
    }
}

/// The services that every run of a runner shares.
#[derive(Clone)]
#[non_exhaustive]
pub struct Runtime {
    /// The source of time.
    pub timer: Arc<dyn Timer>,
    /// Without one, a pool's workers run inside their leader.
    pub(crate) spawner: Option<Arc<dyn Spawner>>,
    /// Hears activity events.
    pub listener: Option<Arc<dyn Listener>>,
    /// Keeps contexts and errors on another language's side.
    pub host: Option<Arc<dyn Host>>,
    #[cfg(feature = "journal")]
    pub(crate) journal: Option<Arc<crate::journal::native::Settings>>,
}

impl Runtime {
    /// A runtime whose work runs inside the caller's future.
    pub fn new(timer: impl Timer) -> Self {
        Self {
            timer: Arc::new(timer),
            spawner: None,
            listener: None,
            host: None,
            #[cfg(feature = "journal")]
            journal: None,
        }
    }

    /// A runtime whose items and branches run as tasks of `spawner`.
    pub fn spawning(timer: impl Timer, spawner: impl Spawner) -> Self {
        Self { spawner: Some(Arc::new(spawner)), ..Self::new(timer) }
    }

    pub(crate) fn system() -> Self {
        Self::new(system::sleep)
    }

    pub(crate) fn sleep(&self, duration: Duration) -> BoxFuture<'static, ()> {
        self.timer.sleep(duration.min(LONGEST_SLEEP))
    }
}

opaque_debug!(Runtime);

impl Clock for Runtime {
    type Alarm = BoxFuture<'static, ()>;

    fn now(&self) -> Micros {
        micros(self.timer.now())
    }

    fn set_alarm(&self, after: Micros) -> Self::Alarm {
        self.sleep(Duration::from_micros(after))
    }

    fn has_rung(&self, alarm: &mut Self::Alarm, waker: &Waker) -> bool {
        alarm.as_mut().poll(&mut Context::from_waker(waker)).is_ready()
    }

    fn jitter(&self) -> f64 {
        self.timer.jitter()
    }
}
