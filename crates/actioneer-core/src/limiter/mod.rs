//! A fair queue that bounds how much runs at once and how often it starts.
//!
//! [`Limiter`], [`Ticket`] and [`Turn`] are handles to one `state`. In it, `groups` keeps the counts,
//! `queue` decides who goes next, `holding` follows a turn to its end, and `rings` finds deadlocks.

mod groups;
mod health;
mod holding;
mod queue;
mod rings;
mod state;
pub(crate) mod store;
#[cfg(test)]
mod tests;
mod ticket;
mod time;
mod turn;
mod windows;

use std::{
    sync::{
        Arc, Mutex,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
    time::Duration,
};

pub use ticket::Demand;
pub(crate) use ticket::Ticket;
pub(crate) use turn::{Turn, Verdict};

use crate::{
    Error,
    clock::{Clock, Micros, micros},
    threading::{MaybeSend, MaybeSync, lock},
};
use health::BreakerRule;
use state::{Gate, change};
use store::Id;
use windows::{Measure, Window};

/// Bounds concurrency, rates and budgets, for any number of activities, batches and runners, and
/// backs off from a service in trouble. Clones share one state.
///
/// It serves by priority and then in arrival order, and no span of a window's interval holds more
/// than its limit. A waiter that is cancelled uses no quota.
///
/// Each group has its own counts, slow-down and breaker. An idle group is forgotten once its windows
/// are empty; one that was failing or slowed down, a minute after its pause and cooldown.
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
#[derive(Clone)]
pub struct Limiter(Arc<Shared>);

struct Shared {
    gate: Id,
    /// Whether any setting needs the time, which is dear to read.
    is_timed: AtomicBool,
    slow_down: Mutex<Option<Arc<dyn SlowDown>>>,
}

trait SlowDown: Fn(&Error) -> Option<Duration> + MaybeSend + MaybeSync {}
impl<F: Fn(&Error) -> Option<Duration> + MaybeSend + MaybeSync> SlowDown for F {}

/// The time, if any of `limiters` has a use for it.
fn read_clock(limiters: &[Limiter], clock: &impl Clock) -> Option<Micros> {
    is_timed(limiters).then(|| clock.now())
}

fn is_timed(limiters: &[Limiter]) -> bool {
    limiters.iter().any(|limiter| limiter.0.is_timed.load(Relaxed))
}

impl Limiter {
    /// A limiter with no bounds yet, which can still pause.
    pub fn new() -> Self {
        let gate = change(|state| state.gates.insert(Gate::default()));
        Self(Arc::new(Shared { gate, is_timed: false.into(), slow_down: Mutex::new(None) }))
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
    /// Rates of different intervals all hold. One of the same interval replaces the earlier.
    ///
    /// # Panics
    ///
    /// If `limit` is 0.
    #[must_use]
    pub fn with_rate(self, limit: usize, interval: Duration) -> Self {
        assert!(limit > 0, "a limiter's rate must allow at least one start");
        self.with_window(Measure::Starts, limit as f64, micros(interval))
    }

    /// Like [`with_rate`](Self::with_rate), but adds up the cost of each start, such as its tokens.
    /// An attempt that costs more than `limit` fails at once.
    ///
    /// # Panics
    ///
    /// If `limit` is not above 0.
    #[must_use]
    pub fn with_budget(self, limit: f64, interval: Duration) -> Self {
        assert!(limit > 0.0, "a limiter's budget must be above 0");
        self.with_window(Measure::Cost, limit, micros(interval))
    }

    /// After `failures` failed attempts in a row, fails those that wait and those that come as
    /// [`CircuitOpen`](crate::ErrorKind::CircuitOpen). After `cooldown` it lets one through, whose
    /// success closes the breaker and whose failure opens it again.
    ///
    /// # Panics
    ///
    /// If `failures` is 0.
    #[must_use]
    pub fn with_breaker(self, failures: u32, cooldown: Duration) -> Self {
        assert!(failures > 0, "a limiter's breaker must allow at least one failure");
        let rule = BreakerRule { failures, cooldown: micros(cooldown) };
        self.note_timed();
        self.configure(&|gate| gate.breaker = Some(rule));
        self
    }

    /// Asks `ask` about each failed attempt. If it gives a time, such as a `Retry-After`, nothing
    /// starts for that long and the breaker ignores the failure. A bounded concurrency is halved,
    /// once for the attempts then running, and grows by one for each concurrency's worth of successes.
    #[must_use]
    pub fn with_slow_down(
        self,
        ask: impl Fn(&Error) -> Option<Duration> + MaybeSend + MaybeSync + 'static,
    ) -> Self {
        let _earlier = lock(&self.0.slow_down).replace(Arc::new(ask));
        self
    }

    /// The turns allowed at a time, if that is bounded. A slow-down does not change this number.
    pub fn concurrency(&self) -> Option<usize> {
        change(|state| state.gates[self.gate()].concurrency)
    }

    /// Resizes at once, which ends any halving. Turns beyond a smaller bound run to their end.
    ///
    /// # Panics
    ///
    /// If `concurrency` is `Some(0)`: use [`pause`](Self::pause).
    pub fn set_concurrency(&self, concurrency: Option<usize>) {
        assert!(concurrency != Some(0), "a limiter's concurrency must be at least 1");
        self.configure(&|gate| gate.concurrency = concurrency);
    }

    /// Grants no more turns until [`resume`](Self::resume). Those granted go on.
    pub fn pause(&self) {
        self.configure(&|gate| gate.is_paused = true);
    }

    /// Grants turns again.
    pub fn resume(&self) {
        self.configure(&|gate| gate.is_paused = false);
    }

    /// The turns held now, in all groups.
    pub fn active(&self) -> usize {
        change(|state| state.gates[self.gate()].active)
    }

    /// The waiters queued now, in all groups. A batch queues only its next item.
    pub fn waiting(&self) -> usize {
        change(|state| state.gates[self.gate()].waiting)
    }

    /// The most that one turn of all of `limiters` may cost.
    pub(crate) fn largest_cost(limiters: &[Self]) -> f64 {
        change(|state| {
            limiters
                .iter()
                .fold(f64::MAX, |most, it| most.min(state.gates[it.gate()].largest_cost()))
        })
    }

    pub(crate) fn has_slow_down(&self) -> bool {
        lock(&self.0.slow_down).is_some()
    }

    /// Runs user code, so the engine calls it and the limiter never does.
    pub(crate) fn ask_slow_down(&self, error: &Error) -> Option<Duration> {
        let ask = lock(&self.0.slow_down).clone()?;
        ask(error)
    }

    /// Whether this is the last handle, and it remembers nothing that a new one would not.
    pub(crate) fn is_spent(&self, now: Micros) -> bool {
        Arc::strong_count(&self.0) == 1 && change(|state| state.is_fresh(self.gate(), now))
    }

    /// Tells it from every other limiter that exists now.
    pub(crate) fn id(&self) -> u32 {
        self.gate().get()
    }

    fn gate(&self) -> Id {
        self.0.gate
    }

    fn note_timed(&self) {
        self.0.is_timed.store(true, Relaxed);
    }

    fn with_window(self, measure: Measure, limit: f64, interval: Micros) -> Self {
        self.note_timed();
        self.configure(&|Gate { windows, .. }| match windows
            .iter_mut()
            .find(|it| it.measure == measure && it.interval == interval)
        {
            Some(window) => window.limit = limit,
            None => windows.push(Window { measure, limit, interval }),
        });
        self
    }

    /// Applies `edit`, and has the first waiter of each group look again.
    fn configure(&self, edit: &dyn Fn(&mut Gate)) {
        change(|state| {
            let gate = &mut state.gates[self.gate()];
            let before = gate.concurrency;
            edit(gate);
            let is_resized = gate.concurrency != before;
            for index in 0..gate.groups.len() {
                let group = state.gates[self.gate()].groups[index];
                state.groups[group].throttle.reduced.take_if(|_| is_resized);
                state.nudge(group);
            }
        });
    }
}

impl Default for Limiter {
    fn default() -> Self {
        Self::new()
    }
}

impl Drop for Shared {
    fn drop(&mut self) {
        change(|state| state.remove_gate(self.gate));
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
