//! A fair queue that bounds how much runs at once and how often it starts.

mod turn;

use std::{
    collections::VecDeque,
    sync::{Arc, Mutex},
    task::Waker,
    time::Duration,
};

pub(crate) use turn::{Acquire, Turn};

use crate::threading::lock;

/// Bounds concurrency, rate or both, for any number of activities, batches and runners.
/// Clones share one state.
///
/// It serves in arrival order, and no span of the rate's interval holds more starts than its limit.
/// A waiter that is cancelled uses no quota.
///
/// ```
/// use std::time::Duration;
/// use actioneer_core::Limiter;
///
/// let api = Limiter::new().with_concurrency(4).with_rate(100, Duration::from_secs(60));
/// api.pause();
/// api.set_concurrency(Some(8));
/// api.resume();
/// assert_eq!((api.concurrency(), api.active(), api.waiting()), (Some(8), 0, 0));
/// ```
#[derive(Clone, Default)]
pub struct Limiter(Arc<Mutex<State>>);

#[derive(Default)]
struct State {
    concurrency: Option<usize>,
    rate: Option<(usize, Duration)>,
    paused: bool,
    active: usize,
    /// Turns granted whose work has not begun: they count against the rate, at no time yet.
    reserved: usize,
    /// Active turns that cannot end until work nested in them gets a turn too.
    blocked: usize,
    /// When each recent start leaves the rate's window, soonest first.
    expiries: VecDeque<Duration>,
    queue: VecDeque<Waiter>,
    next_ticket: u64,
}

struct Waiter {
    ticket: u64,
    waker: Waker,
    nested: bool,
}

impl State {
    fn is_full(&self) -> bool {
        self.concurrency.is_some_and(|limit| self.active >= limit)
    }

    fn is_deadlocked(&self) -> bool {
        self.is_full() && self.blocked == self.active
    }

    /// The waiter that a change may concern: the one to serve, or one to fail.
    fn next_to_wake(&self) -> Option<&Waiter> {
        if self.is_deadlocked() {
            self.queue.iter().rfind(|waiter| waiter.nested)
        } else {
            self.queue.front().filter(|_| !self.is_full())
        }
    }
}

impl Limiter {
    /// A limiter with no bounds yet, which can still pause.
    pub fn new() -> Self {
        Self::default()
    }

    /// Allows `concurrency` turns at a time.
    ///
    /// # Panics
    ///
    /// If `concurrency` is 0.
    #[must_use]
    pub fn with_concurrency(self, concurrency: usize) -> Self {
        self.set_concurrency(Some(concurrency));
        self
    }

    /// Allows `limit` starts in any span of `interval`. A start is timed from when its work first
    /// waits or returns, so the bound holds however long that takes.
    ///
    /// # Panics
    ///
    /// If `limit` is 0.
    #[must_use]
    pub fn with_rate(self, limit: usize, interval: Duration) -> Self {
        assert!(limit > 0, "a limiter's rate must allow at least one start");
        self.change(|state| state.rate = Some((limit, interval)));
        self
    }

    /// The turns allowed at a time, if that is bounded.
    pub fn concurrency(&self) -> Option<usize> {
        lock(&self.0).concurrency
    }

    /// Resizes at once. Turns beyond a smaller bound run to their end.
    ///
    /// # Panics
    ///
    /// If `concurrency` is `Some(0)`: use [`pause`](Self::pause).
    pub fn set_concurrency(&self, concurrency: Option<usize>) {
        assert!(concurrency != Some(0), "a limiter's concurrency must be at least 1");
        self.change(|state| state.concurrency = concurrency);
    }

    /// Grants no more turns until [`resume`](Self::resume). Those granted go on.
    pub fn pause(&self) {
        self.change(|state| state.paused = true);
    }

    /// Grants turns again.
    pub fn resume(&self) {
        self.change(|state| state.paused = false);
    }

    /// The turns held now.
    pub fn active(&self) -> usize {
        lock(&self.0).active
    }

    /// The waiters queued now. A batch queues only its next item.
    pub fn waiting(&self) -> usize {
        lock(&self.0).queue.len()
    }

    pub(crate) fn is_spent(&self, now: Duration) -> bool {
        Arc::strong_count(&self.0) == 1
            && lock(&self.0).expiries.back().is_none_or(|last| *last <= now)
    }

    /// Applies `edit`, then wakes whoever it concerns, outside the lock.
    fn change(&self, edit: impl FnOnce(&mut State)) {
        edit(&mut lock(&self.0));
        self.wake_next();
    }

    fn wake_next(&self) {
        let next = lock(&self.0).next_to_wake().map(|waiter| waiter.waker.clone());
        if let Some(waker) = next {
            waker.wake();
        }
    }
}

impl std::fmt::Debug for Limiter {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Limiter")
            .field("concurrency", &self.concurrency())
            .field("active", &self.active())
            .field("waiting", &self.waiting())
            .finish_non_exhaustive()
    }
}
