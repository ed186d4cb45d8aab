//! Waiting for a limiter's turn, and holding it.

use std::{
    sync::{
        Arc,
        atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed},
    },
    task::{Context, Poll, Waker},
    time::Duration,
};

use super::{Limiter, State, Waiter};
use crate::{
    runtime::Runtime,
    threading::{BoxFuture, lock},
};

/// One of a limiter's turns, given back on `release` or when the last clone is dropped.
#[derive(Clone)]
pub(crate) struct Turn(Arc<Held>);

struct Held {
    limiter: Limiter,
    /// The turn, of any limiter, held by the work around this one.
    outer: Option<Turn>,
    reserved: AtomicBool,
    released: AtomicBool,
    /// Changed only under the limiter's lock.
    nested_waiters: AtomicUsize,
}

impl Turn {
    /// Enters this turn's start in the rate's window. Only the first call counts.
    pub(crate) fn mark_started(&self, runtime: &Runtime) {
        if self.0.reserved.swap(false, Relaxed) {
            self.0.limiter.change(|state| {
                state.reserved -= 1;
                if let Some((_, interval)) = state.rate {
                    state.expiries.push_back(runtime.timer.now().saturating_add(interval));
                }
            });
        }
    }

    /// For work that has ended: a finished branch's task may still hold a clone, on another thread.
    pub(crate) fn release(&self) {
        self.0.release();
    }
}

impl Held {
    fn release(&self) {
        if !self.released.swap(true, Relaxed) {
            let unused = usize::from(self.reserved.swap(false, Relaxed));
            self.limiter.change(|state| {
                state.active -= 1;
                state.reserved -= unused;
            });
        }
    }
}

impl Drop for Held {
    fn drop(&mut self) {
        self.release();
    }
}

/// A place in a limiter's queue, given up on drop.
pub(crate) struct Acquire<'a> {
    limiter: &'a Limiter,
    outer: Option<&'a Turn>,
    runtime: &'a Runtime,
    ticket: Option<u64>,
    sleep: Option<BoxFuture<'static, ()>>,
}

enum Verdict {
    Go,
    SleepFor(Duration),
    WaitToBeWoken,
    Deadlock,
}

impl<'a> Acquire<'a> {
    pub(crate) fn new(limiter: &'a Limiter, outer: Option<&'a Turn>, runtime: &'a Runtime) -> Self {
        Self { limiter, outer, runtime, ticket: None, sleep: None }
    }

    /// Ready with a turn, or with `None` if no turn can ever come.
    pub(crate) fn poll(&mut self, cx: &mut Context<'_>) -> Poll<Option<Turn>> {
        loop {
            match self.try_take(cx.waker()) {
                Verdict::Go => {
                    self.leave_queue();
                    return Poll::Ready(Some(Turn(Arc::new(Held {
                        limiter: self.limiter.clone(),
                        outer: self.outer.cloned(),
                        reserved: AtomicBool::new(true),
                        released: AtomicBool::new(false),
                        nested_waiters: AtomicUsize::new(0),
                    }))));
                }
                Verdict::SleepFor(delay) => {
                    let sleep = self.sleep.get_or_insert_with(|| self.runtime.sleep(delay));
                    std::task::ready!(sleep.as_mut().poll(cx));
                    self.sleep = None;
                }
                Verdict::WaitToBeWoken => {
                    self.sleep = None;
                    return Poll::Pending;
                }
                Verdict::Deadlock => {
                    self.leave_queue();
                    return Poll::Ready(None);
                }
            }
        }
    }

    fn try_take(&mut self, waker: &Waker) -> Verdict {
        let state = &mut *lock(&self.limiter.0);
        let is_first = state.queue.front().map(|first| first.ticket) == self.ticket;
        let verdict = if is_first && !state.paused && !state.is_full() {
            self.check_rate(state)
        } else {
            Verdict::WaitToBeWoken
        };
        if let Verdict::Go = verdict {
            state.active += 1;
            state.reserved += 1;
            return verdict;
        }
        let nested = self.join_queue(state, waker);
        if nested && state.is_deadlocked() { Verdict::Deadlock } else { verdict }
    }

    fn check_rate(&self, state: &mut State) -> Verdict {
        let Some((limit, _)) = state.rate else { return Verdict::Go };
        let now = self.runtime.timer.now();
        while state.expiries.front().is_some_and(|expiry| *expiry <= now) {
            state.expiries.pop_front();
        }
        match state.expiries.front() {
            _ if state.expiries.len() + state.reserved < limit => Verdict::Go,
            Some(expiry) => Verdict::SleepFor(expiry.saturating_sub(now)),
            None => Verdict::WaitToBeWoken,
        }
    }

    /// Says whether this waiter is nested in a turn of the same limiter.
    fn join_queue(&mut self, state: &mut State, waker: &Waker) -> bool {
        if let Some(place) = self.place(state) {
            let waiter = &mut state.queue[place];
            waiter.waker.clone_from(waker);
            return waiter.nested;
        }
        let mut nested = false;
        for held in self.outer_turns() {
            nested = true;
            state.blocked += usize::from(held.nested_waiters.fetch_add(1, Relaxed) == 0);
        }
        state.next_ticket += 1;
        self.ticket = Some(state.next_ticket);
        state.queue.push_back(Waiter { ticket: state.next_ticket, waker: waker.clone(), nested });
        nested
    }

    fn leave_queue(&mut self) {
        if self.ticket.is_none() {
            return;
        }
        self.limiter.change(|state| {
            if let Some(place) = self.place(state) {
                state.queue.remove(place);
            }
            for held in self.outer_turns() {
                state.blocked -= usize::from(held.nested_waiters.fetch_sub(1, Relaxed) == 1);
            }
        });
        self.ticket = None;
        self.sleep = None;
    }

    fn place(&self, state: &State) -> Option<usize> {
        state.queue.binary_search_by_key(&self.ticket?, |waiter| waiter.ticket).ok()
    }

    /// The turns of this same limiter that the work around this waiter holds.
    fn outer_turns(&self) -> impl Iterator<Item = &'a Held> {
        let limiter = self.limiter;
        std::iter::successors(self.outer, |turn| turn.0.outer.as_ref())
            .map(|turn| &*turn.0)
            .filter(|held| Arc::ptr_eq(&held.limiter.0, &limiter.0))
    }
}

impl Drop for Acquire<'_> {
    fn drop(&mut self) {
        self.leave_queue();
    }
}
