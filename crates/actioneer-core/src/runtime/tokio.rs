//! Running on tokio's tasks and by tokio's clock.

use std::time::Duration;

use super::{Timer, system};
use crate::{BoxFuture, Runner};

struct TokioTimer;

impl Timer for TokioTimer {
    fn sleep(&self, duration: Duration) -> BoxFuture<'static, ()> {
        Box::pin(tokio::time::sleep(duration))
    }

    fn now(&self) -> Duration {
        system::since_epoch(tokio::time::Instant::now().into_std())
    }
}

impl<C: Send + 'static> Runner<C> {
    /// Runs items and branches as tokio tasks, and both sleeps and reads the time by tokio's clock,
    /// so that paused time works. Needs the `tokio` feature.
    ///
    /// Each run uses the runtime that it is polled in, which must have its time driver enabled.
    #[must_use]
    pub fn on_tokio(self) -> Self {
        self.with_timer(TokioTimer).with_spawner(|task| drop(tokio::spawn(task)))
    }
}
