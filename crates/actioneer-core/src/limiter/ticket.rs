//! Waiting for a turn.

use std::{
    sync::Arc,
    task::{Poll, Waker},
};

use super::{
    Limiter, Turn,
    queue::Answer,
    read_clock,
    state::{Due, change},
    store::Id,
};
use crate::{
    ErrorKind,
    clock::{Clock, Micros},
};

/// What an attempt asks of its limiters.
#[derive(Clone, Debug)]
pub struct Demand {
    /// What it counts for in a budget: finite, and not negative.
    pub cost: f64,
    /// A higher one is served first. Never NaN.
    pub priority: f64,
    /// Each group has its own counts, pause and breaker.
    pub group: Option<String>,
}

impl Default for Demand {
    fn default() -> Self {
        Self { cost: 1.0, priority: 0.0, group: None }
    }
}

/// A place in the queue, taken at the first poll and given up on drop, using no quota.
pub(crate) struct Ticket<K: Clock> {
    place: Place,
    alarm: Option<(K::Alarm, Due)>,
}

/// The part of a ticket that is the same for every clock.
struct Place {
    limiters: Arc<[Limiter]>,
    demand: Demand,
    outer: Vec<Turn>,
    request: Option<Id>,
}

impl<K: Clock> Ticket<K> {
    /// `outer` has the innermost turn of the work around this waiter: for a micro-batch, of each member.
    pub(crate) fn new(limiters: &[Limiter], demand: Demand, outer: Vec<Turn>) -> Self {
        let limiters = limiters.into();
        Self { place: Place { limiters, demand, outer, request: None }, alarm: None }
    }

    /// Fails as `Deadlock`, `CircuitOpen`, or `InvalidArgument` for a cost above a budget's limit.
    /// Polled after it was ready, it queues anew.
    pub(crate) fn poll(&mut self, clock: &K, waker: &Waker) -> Poll<Result<Turn, ErrorKind>> {
        let mut rung = self.take_rung_alarm(clock, waker);
        loop {
            let answer = self.place.ask(read_clock(&self.place.limiters, clock), rung, waker);
            let Answer::AwaitAlarm(due, after) = answer else {
                self.alarm = None;
                return self.place.conclude(answer);
            };
            if self.alarm.as_ref().is_some_and(|(_, set_for)| *set_for == due) {
                return Poll::Pending;
            }
            self.alarm = Some((clock.set_alarm(after), due));
            rung = self.take_rung_alarm(clock, waker);
            if rung.is_none() {
                return Poll::Pending;
            }
        }
    }

    /// Why the next poll will fail, if that is already decided.
    #[cfg(test)]
    pub(super) fn refusal(&self) -> Option<ErrorKind> {
        let id = self.place.request?;
        match change(|state| state.requests[id].phase) {
            super::state::Phase::Refused(kind) => Some(kind),
            _ => None,
        }
    }

    fn take_rung_alarm(&mut self, clock: &K, waker: &Waker) -> Option<Due> {
        Some(self.alarm.take_if(|(alarm, _)| clock.has_rung(alarm, waker))?.1)
    }
}

impl Place {
    fn ask(&mut self, clock: Option<Micros>, rung: Option<Due>, waker: &Waker) -> Answer {
        let (answer, _old_waker) = change(|state| {
            state.read_clock(&self.limiters, clock);
            if let Some(due) = rung {
                state.gates[due.gate].time.believe(due.at);
            }
            let add = || state.add_request(&self.limiters, &self.demand, &self.outer);
            let id = *self.request.get_or_insert_with(add);
            let old_waker = state.requests[id].waker.take();
            (state.consider(id, waker), old_waker)
        });
        answer
    }

    fn conclude(&mut self, answer: Answer) -> Poll<Result<Turn, ErrorKind>> {
        if let Answer::Fail(kind) = answer {
            self.leave();
            return Poll::Ready(Err(kind));
        }
        match self.request.take_if(|_| matches!(answer, Answer::Go)) {
            Some(id) => Poll::Ready(Ok(Turn::new(id, self.limiters.clone(), self.outer.clone()))),
            None => Poll::Pending,
        }
    }

    fn leave(&mut self) {
        if let Some(id) = self.request.take() {
            let _waker = change(|state| state.remove_request(id));
        }
    }
}

impl Drop for Place {
    fn drop(&mut self) {
        self.leave();
    }
}
