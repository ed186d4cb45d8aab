//! The workers of a stream that has no spawner.
//!
//! They advance only when they are polled, yet they hold turns and places in queues. A consumer that
//! waited for one of those between two results would wait for ever, so work that waits for a limiter
//! polls the crews that use it: see `waiter`. They find each other on the `board`.

mod board;
mod surroundings;
mod waiter;

use std::{
    collections::BTreeSet,
    mem::take,
    sync::{
        Arc, Mutex,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
    task::{Context, Poll, Wake, Waker},
};

use futures::{StreamExt, future::BoxFuture as SendFuture, stream::FuturesUnordered};

use super::YieldWatch;
use crate::threading::{BoxFuture, lock, sendable};
use board::{Call, LimiterId};
pub(super) use surroundings::InTask;
use surroundings::TaskId;
pub(super) use waiter::Waiter;

/// A `FuturesUnordered` wakes itself whenever it has polled all that it holds, and so does each one
/// around it. Unless that dies down within a poll, two crews have each other polled for ever.
const MOST_ROUNDS: u32 = 32;

pub(crate) struct Crew {
    state: Mutex<State>,
    /// Whether its consumer has taken a result, and not yet asked for the next.
    is_left: AtomicBool,
}

#[derive(Default)]
struct State {
    /// Taken out while they are polled.
    workers: Option<FuturesUnordered<SendFuture<'static, ()>>>,
    hired: Vec<SendFuture<'static, ()>>,
    /// Its waiters that other crews have called on.
    helpers: Vec<Waker>,
    is_woken: bool,
    is_disbanded: bool,
    leader: Option<Waker>,
    /// The task that its consumer is in.
    task: TaskId,
    leader_polls: u64,
    /// Whether it has ever kept another task waiting for long.
    was_neglected: bool,
    /// Those that its workers have asked for a turn.
    limiters: BTreeSet<LimiterId>,
}

impl Crew {
    pub(super) fn new() -> Arc<Self> {
        let state = State { workers: Some(FuturesUnordered::new()), ..State::default() };
        Arc::new(Self { state: Mutex::new(state), is_left: AtomicBool::new(false) })
    }

    pub(super) fn hire(&self, worker: BoxFuture<'static, ()>) {
        lock(&self.state).hired.push(sendable(worker));
    }

    /// Polls the workers for their leader, and says whether one has ended.
    pub(super) fn lead(self: &Arc<Self>, waker: &Waker) -> bool {
        self.poll(|state| {
            self.is_left.store(false, Relaxed);
            state.task = surroundings::task(waker);
            state.leader_polls += 1;
            if !state.leader.as_ref().is_some_and(|known| known.will_wake(waker)) {
                state.leader = Some(waker.clone());
            }
        })
    }

    /// Notes that the consumer goes away with a result.
    pub(crate) fn leave(self: &Arc<Self>) {
        self.change(|_| self.is_left.store(true, Relaxed));
    }

    /// Drops the workers.
    pub(super) fn disband(self: &Arc<Self>) {
        let _dropped_outside_the_lock = self.change(|state| {
            state.is_disbanded = true;
            (
                state.workers.take(),
                take(&mut state.hired),
                take(&mut state.helpers),
                state.leader.take(),
            )
        });
    }

    fn poll(self: &Arc<Self>, prepare: impl FnOnce(&mut State)) -> bool {
        let taken = self.change(|state| {
            prepare(state);
            // If they are being polled already, this has the leader woken afterwards.
            state.is_woken = state.workers.is_none();
            let mut workers = state.workers.take()?;
            workers.extend(state.hired.drain(..));
            Some(workers)
        });
        let Some(mut workers) = taken else { return false };
        let (waker, mut has_one_ended) = (Waker::from(self.clone()), false);
        surroundings::within(self, || {
            let (cx, yields) = (&mut Context::from_waker(&waker), YieldWatch::start());
            for round in 1.. {
                let helpers = take(&mut lock(&self.state).helpers);
                helpers.into_iter().for_each(Waker::wake);
                while workers.poll_next_unpin(cx) == Poll::Ready(Some(())) {
                    has_one_ended = true;
                }
                let is_last = round == MOST_ROUNDS || yields.saw_one();
                if is_last || !take(&mut lock(&self.state).is_woken) {
                    break;
                }
            }
        });
        let mut workers = Some(workers);
        self.change(|state| state.workers = workers.take_if(|_| !state.is_disbanded));
        has_one_ended
    }

    /// Applies `edit`, and tells the leader and the board if the crew then needs a poll.
    fn change<T>(self: &Arc<Self>, edit: impl FnOnce(&mut State) -> T) -> T {
        let mut state = lock(&self.state);
        let before = self.call(&state);
        let value = edit(&mut state);
        let after = self.call(&state);
        if before != after {
            let helpers = board::repost(self, &state.limiters, before, after);
            let leader = state.leader.as_ref().filter(|_| before.is_none()).cloned();
            drop(state);
            leader.into_iter().for_each(Waker::wake);
            helpers.into_iter().for_each(board::wake);
        }
        value
    }

    fn call(&self, state: &State) -> Option<Call> {
        let call = Call { task: state.task, is_left: self.is_left.load(Relaxed) };
        (state.is_woken && state.workers.is_some()).then_some(call)
    }

    fn id(&self) -> usize {
        std::ptr::from_ref(self).addr()
    }
}

impl Wake for Crew {
    fn wake(self: Arc<Self>) {
        self.wake_by_ref();
    }

    fn wake_by_ref(self: &Arc<Self>) {
        self.change(|state| state.is_woken = true);
    }
}
