//! What all limiters know, behind one lock: lists and rings span several of them.
//!
//! No user code runs under the lock: clocks are read before it, and wakers woken after.

use std::{
    mem::take,
    sync::{Mutex, MutexGuard},
    task::Waker,
};

use super::{
    Limiter,
    groups::Group,
    health::BreakerRule,
    rings::Link,
    store::{Arena, Heap, Id, Key, Nodes, Table},
    time::Time,
    windows::{Measure, Window},
};
use crate::{ErrorKind, clock::Micros, threading::lock};

pub(super) struct State {
    pub(super) gates: Arena<Gate>,
    pub(super) groups: Arena<Group>,
    pub(super) requests: Arena<Request>,
    pub(super) nodes: Nodes,
    /// Finds a group by its gate and name.
    pub(super) named_groups: Table,
    /// Finds an edge's position by the groups at its ends.
    pub(super) edges: Table,
    /// Groups where a ring may have closed during this change.
    pub(super) suspects: Vec<Id>,
    counter: u64,
    to_wake: Vec<Waker>,
}

/// A limiter's settings, and what its groups share.
#[derive(Default)]
pub(super) struct Gate {
    pub(super) concurrency: Option<usize>,
    pub(super) windows: Vec<Window>,
    pub(super) breaker: Option<BreakerRule>,
    pub(super) is_paused: bool,
    pub(super) active: usize,
    pub(super) waiting: usize,
    pub(super) time: Time,
    pub(super) groups: Vec<Id>,
    /// The group of work that names none. It is never forgotten.
    pub(super) ungrouped: Option<Id>,
    /// Groups that no one uses, by when they can be forgotten.
    pub(super) idle: Heap,
    /// Waiters that only time holds back, soonest first. The first alone keeps an alarm.
    pub(super) sleepers: Heap,
}

impl Gate {
    #[inline(never)]
    pub(super) fn largest_cost(&self) -> f64 {
        let budgets = self.windows.iter().filter(|it| it.measure == Measure::Cost);
        budgets.fold(f64::MAX, |most, it| most.min(it.limit))
    }
}

/// A ticket, and then the turn that it becomes.
pub(super) struct Request {
    pub(super) phase: Phase,
    pub(super) claims: Vec<Claim>,
    pub(super) cost: f64,
    /// Its place in any queue: by priority, then by arrival.
    pub(super) rank: Key,
    /// The turns of all the work that waits for it.
    pub(super) outer: Vec<Id>,
    pub(super) waker: Option<Waker>,
    /// The group that it waits for.
    pub(super) obstacle: Option<Id>,
    /// How often it has had a new obstacle.
    pub(super) moves: usize,
    pub(super) sleep: Option<Sleep>,
    pub(super) links: Vec<Link>,
    /// How many waiters inside its work keep this turn from ending.
    pub(super) inner_waiters: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Phase {
    Waiting,
    Refused(ErrorKind),
    Granted,
    Started,
    Released,
}

/// A request's part in one group.
#[derive(Clone, Copy)]
pub(super) struct Claim {
    pub(super) gate: Id,
    pub(super) group: Id,
    /// While it waits: its entry in the group's queue, or else among those that stand aside.
    pub(super) entry: Option<Id>,
    pub(super) is_queued: bool,
    /// The breaker's era at the grant, unless the breaker is to ignore this turn.
    pub(super) breaker_era: Option<u32>,
    pub(super) throttle_era: u32,
    pub(super) has_slowed_down: bool,
}

/// A waiter's entry among a gate's sleepers.
#[derive(Clone, Copy)]
pub(super) struct Sleep {
    pub(super) due: Due,
    pub(super) entry: Id,
}

/// A moment in one gate's own time.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Due {
    pub(super) gate: Id,
    pub(super) at: Micros,
}

static STATE: Mutex<State> = Mutex::new(State {
    gates: Arena::new(),
    groups: Arena::new(),
    requests: Arena::new(),
    nodes: Nodes::new(),
    named_groups: Table::new(),
    edges: Table::new(),
    suspects: Vec::new(),
    counter: 0,
    to_wake: Vec::new(),
});

/// Applies `edit`, breaks any ring that it closed, and wakes whoever it concerns.
pub(super) fn change<T>(edit: impl FnOnce(&mut State) -> T) -> T {
    let mut state = begin();
    let result = edit(&mut state);
    finish(state);
    result
}

// These two are apart from `change` so that every caller shares their code.
#[inline(never)]
fn begin() -> MutexGuard<'static, State> {
    lock(&STATE)
}

#[inline(never)]
fn finish(mut state: MutexGuard<'_, State>) {
    state.break_rings();
    // Most changes wake one waiter at most, and then the list keeps its memory.
    let Some(last) = state.to_wake.pop() else { return };
    let earlier = if state.to_wake.is_empty() { Vec::new() } else { take(&mut state.to_wake) };
    drop(state);
    earlier.into_iter().for_each(Waker::wake);
    last.wake();
}

impl State {
    /// A number greater than any given before.
    pub(super) fn next_number(&mut self) -> u64 {
        self.counter += 1;
        self.counter
    }

    pub(super) fn wake(&mut self, request: Option<Id>) {
        if let Some(waker) = request.and_then(|request| self.requests[request].waker.take()) {
            self.to_wake.push(waker);
        }
    }

    /// A copy, so that a loop over a request's claims can change the state.
    pub(super) fn claim(&self, request: Id, index: usize) -> Claim {
        self.requests[request].claims[index]
    }

    pub(super) fn claim_count(&self, request: Id) -> usize {
        self.requests[request].claims.len()
    }

    pub(super) fn read_clock(&mut self, limiters: &[Limiter], clock: Option<Micros>) {
        let Some(clock) = clock else { return };
        for limiter in limiters {
            self.gates[limiter.gate()].time.read(clock);
        }
    }
}
