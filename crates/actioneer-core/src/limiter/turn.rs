//! Holding a turn, and saying how it went.

use std::sync::{
    Arc,
    atomic::{AtomicBool, Ordering::Relaxed},
};

use super::{Limiter, is_timed, read_clock, state::change, store::Id};
use crate::clock::{Clock, Micros};

/// One turn of every limiter in a list. Dropping the last clone releases it, as `Neither`.
#[derive(Clone)]
pub(crate) struct Turn(Arc<Held>);

/// How a turn's work ended.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Verdict {
    Succeeded,
    Failed,
    /// It says nothing of the service: a cancel.
    Neither,
}

struct Held {
    request: Id,
    limiters: Arc<[Limiter]>,
    /// Kept, because the request refers to them.
    _outer: Vec<Turn>,
    has_started: AtomicBool,
}

impl Turn {
    pub(super) fn new(request: Id, limiters: Arc<[Limiter]>, outer: Vec<Self>) -> Self {
        Self(Arc::new(Held { request, limiters, _outer: outer, has_started: false.into() }))
    }

    pub(super) fn request(&self) -> Id {
        self.0.request
    }

    /// Whether a limiter has yet to be told when its work began.
    pub(crate) fn awaits_start(&self) -> bool {
        !self.0.has_started.load(Relaxed) && is_timed(&self.0.limiters)
    }

    /// Enters this turn's start in the windows. Only the first call counts.
    pub(crate) fn mark_started(&self, clock: &impl Clock) {
        if !self.0.has_started.swap(true, Relaxed)
            && let now @ Some(_) = read_clock(&self.0.limiters, clock)
        {
            change(|state| {
                state.read_clock(&self.0.limiters, now);
                state.start(self.request());
            });
        }
    }

    /// `limiter`'s `slowDown` has answered this turn's failure, which its breaker will then ignore.
    /// Comes before `release`.
    pub(crate) fn slow_down(&self, limiter: &Limiter, pause: Micros, clock: &impl Clock) {
        limiter.note_timed();
        let now = Some(clock.now());
        change(|state| {
            state.read_clock(&self.0.limiters, now);
            state.slow_down(self.request(), limiter.gate(), pause);
        });
    }

    /// For work that has ended, though a clone may live on. Only the first call counts.
    /// A turn that ends as `Neither` before it was marked as started uses no quota.
    pub(crate) fn release(&self, verdict: Verdict, clock: &impl Clock) {
        let now = read_clock(&self.0.limiters, clock);
        change(|state| {
            state.read_clock(&self.0.limiters, now);
            state.release(self.request(), verdict);
        });
    }
}

impl Drop for Held {
    fn drop(&mut self) {
        change(|state| state.remove_request(self.request));
    }
}
