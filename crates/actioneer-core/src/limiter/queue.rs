//! Who goes next. A change wakes the first in a group's queue, who takes its turn when polled.
//!
//! A waiter for several groups queues only for the one in its way, and lets others use the rest.
//! That alone could starve it, so once it has been sent from group to group as often as it has groups,
//! it keeps each place that it reaches.

use std::task::Waker;

use super::{
    Demand, Limiter, Turn,
    state::{Claim, Due, Phase, Request, Sleep, State},
    store::Id,
};
use crate::{ErrorKind, clock::Micros};

/// What a waiter is to do next.
pub(super) enum Answer {
    Go,
    Fail(ErrorKind),
    AwaitWake,
    /// Keep an alarm for this moment, which is this far off.
    AwaitAlarm(Due, Micros),
}

/// A number that falls as `priority` rises.
fn descending(priority: f64) -> u64 {
    // Adding zero makes -0 equal to 0.
    let bits = (priority + 0.0).to_bits();
    if priority < 0.0 { bits } else { !bits ^ 1 << 63 }
}

impl Request {
    pub(super) fn keeps_places(&self) -> bool {
        self.moves > self.claims.len()
    }
}

impl State {
    pub(super) fn add_request(
        &mut self,
        limiters: &[Limiter],
        demand: &Demand,
        around: &[Turn],
    ) -> Id {
        let mut claims: Vec<Claim> = Vec::with_capacity(limiters.len());
        let mut phase = Phase::Waiting;
        for gate in limiters.iter().map(Limiter::gate) {
            if claims.iter().any(|claim| claim.gate == gate) {
                continue;
            }
            if demand.cost > self.gates[gate].largest_cost() {
                phase = Phase::Refused(ErrorKind::InvalidArgument);
            }
            claims.push(Claim {
                gate,
                group: self.enter_group(gate, demand.group.as_deref()),
                entry: None,
                is_queued: false,
                breaker_era: None,
                throttle_era: 0,
                has_slowed_down: false,
            });
        }
        let mut outer = Vec::new();
        for turn in around.iter().map(Turn::request) {
            outer.push(turn);
            outer.extend_from_slice(&self.requests[turn].outer);
        }
        let rank = (descending(demand.priority), self.next_number());
        self.requests.insert(Request {
            phase,
            claims,
            cost: demand.cost,
            rank,
            outer,
            waker: None,
            obstacle: None,
            moves: 0,
            sleep: None,
            links: Vec::new(),
            inner_waiters: 0,
        })
    }

    /// Grants the turn, refuses it, or has the request wait.
    pub(super) fn consider(&mut self, id: Id, waker: &Waker) -> Answer {
        if self.requests[id].phase == Phase::Waiting {
            if self.meets_open_breaker(id) {
                return Answer::Fail(ErrorKind::CircuitOpen);
            }
            let Some((claim, at)) = self.find_obstacle(id) else {
                self.stop_waiting(id);
                self.grant(id);
                return Answer::Go;
            };
            self.wait_for(id, claim.group);
            self.set_sleep(id, at.map(|at| Due { gate: claim.gate, at }));
            self.requests[id].waker = Some(waker.clone());
            self.break_rings();
        }
        match self.requests[id] {
            Request { phase: Phase::Refused(kind), .. } => Answer::Fail(kind),
            Request { sleep: Some(Sleep { due, .. }), .. }
                if self.nodes.first_value(&self.gates[due.gate].sleepers) == Some(id) =>
            {
                Answer::AwaitAlarm(due, due.at - self.gates[due.gate].time.now)
            }
            _ => Answer::AwaitWake,
        }
    }

    /// Tells the first in a group's queue that something has changed there.
    pub(super) fn nudge(&mut self, id: Id) {
        let group = &self.groups[id];
        let gate = &self.gates[group.gate];
        // In a pause, a list has places to give up.
        if gate.is_paused || !group.is_full(gate) {
            self.wake(self.nodes.first_value(&group.queue));
        }
        self.suspect(id);
    }

    pub(super) fn refuse(&mut self, id: Id, kind: ErrorKind) {
        self.stop_waiting(id);
        self.requests[id].phase = Phase::Refused(kind);
        self.wake(Some(id));
    }

    pub(super) fn stop_waiting(&mut self, id: Id) {
        if self.requests[id].obstacle.is_none() {
            return;
        }
        self.set_obstacle(id, None);
        self.set_sleep(id, None);
        for index in 0..self.claim_count(id) {
            self.set_place(id, index, None);
        }
    }

    /// Gives up its place in every queue but that of its obstacle.
    pub(super) fn stand_aside(&mut self, id: Id) {
        self.take_places(id, false);
    }

    /// A claim that cannot be met now, and when it can if that is only a matter of time.
    fn find_obstacle(&self, id: Id) -> Option<(Claim, Option<Micros>)> {
        let request = &self.requests[id];
        let mut found = None;
        for claim in &request.claims {
            let (group, gate) = (&self.groups[claim.group], &self.gates[claim.gate]);
            let is_behind =
                self.nodes.first(&group.queue).is_some_and(|(rank, _)| rank < request.rank);
            let at = if is_behind || gate.is_paused || group.is_full(gate) {
                None
            } else {
                let room_at = group.usage.room_at(&gate.windows, request.cost);
                room_at.map(|at| at.max(group.throttle.resume_at))
            };
            // It stays with its obstacle while that lasts, however often it is polled.
            let is_preferred = found.is_none() || request.obstacle == Some(claim.group);
            if is_preferred && at.is_none_or(|at| at > gate.time.now) {
                found = Some((*claim, at));
            }
        }
        found
    }

    fn wait_for(&mut self, id: Id, group: Id) {
        if self.requests[id].obstacle != Some(group) {
            self.requests[id].moves += 1;
            self.set_obstacle(id, Some(group));
        }
        // A pause may last for ever, and must not spread to other limiters.
        let is_paused = self.gates[self.groups[group].gate].is_paused;
        self.take_places(id, self.requests[id].keeps_places() && !is_paused);
    }

    fn take_places(&mut self, id: Id, keeps_others: bool) {
        for index in 0..self.claim_count(id) {
            let claim = self.claim(id, index);
            let is_obstacle = self.requests[id].obstacle == Some(claim.group);
            self.set_place(id, index, Some(is_obstacle || (keeps_others && claim.is_queued)));
        }
    }

    /// Puts a claim in its group's queue (true), aside (false), or nowhere.
    fn set_place(&mut self, id: Id, index: usize, place: Option<bool>) {
        let request = &mut self.requests[id];
        let claim = &mut request.claims[index];
        let (group, gate) = (&mut self.groups[claim.group], &mut self.gates[claim.gate]);
        if claim.entry.map(|_| claim.is_queued) == place {
            return;
        }
        let was_first = self.nodes.first_value(&group.queue) == Some(id);
        if let Some(entry) = claim.entry.take() {
            let heap = if claim.is_queued { &mut group.queue } else { &mut group.aside };
            self.nodes.remove(heap, entry);
            gate.waiting -= 1;
        }
        if let Some(is_queued) = place {
            let heap = if is_queued { &mut group.queue } else { &mut group.aside };
            claim.entry = Some(self.nodes.insert(heap, request.rank, id));
            claim.is_queued = is_queued;
            gate.waiting += 1;
        }
        if was_first {
            let group = claim.group;
            self.nudge(group);
        }
    }

    /// Wakes whoever gains or loses the gate's alarm by it.
    fn set_sleep(&mut self, id: Id, due: Option<Due>) {
        if self.requests[id].sleep.map(|sleep| sleep.due) == due {
            return;
        }
        if let Some(Sleep { due, entry }) = self.requests[id].sleep.take() {
            let sleepers = &mut self.gates[due.gate].sleepers;
            let was_first = self.nodes.first_value(sleepers) == Some(id);
            self.nodes.remove(sleepers, entry);
            let heir = self.nodes.first_value(sleepers);
            self.wake(heir.filter(|_| was_first));
        }
        if let Some(due) = due {
            let key = (due.at, self.next_number());
            let sleepers = &mut self.gates[due.gate].sleepers;
            let displaced = self.nodes.first(sleepers).filter(|(first, _)| key < *first);
            let entry = self.nodes.insert(sleepers, key, id);
            self.requests[id].sleep = Some(Sleep { due, entry });
            self.wake(displaced.map(|(_, sleeper)| sleeper));
        }
    }
}
