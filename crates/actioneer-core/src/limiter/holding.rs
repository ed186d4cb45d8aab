//! What a turn does to its groups, from its grant to its release.

use std::task::Waker;

use super::{
    Verdict,
    state::{Claim, Phase, Request, State},
    store::Id,
};
use crate::{ErrorKind, clock::Micros};

impl Request {
    pub(super) fn is_held(&self) -> bool {
        matches!(self.phase, Phase::Granted | Phase::Started)
    }
}

impl State {
    pub(super) fn meets_open_breaker(&self, id: Id) -> bool {
        self.requests[id].claims.iter().any(|claim| {
            self.groups[claim.group].breaker.refuses(self.gates[claim.gate].time.now)
                && !self.is_inside_trial(id, claim.group)
        })
    }

    pub(super) fn grant(&mut self, id: Id) {
        self.requests[id].phase = Phase::Granted;
        for index in 0..self.claim_count(id) {
            let request = &mut self.requests[id];
            let claim = &mut request.claims[index];
            let (group_id, group) = (claim.group, &mut self.groups[claim.group]);
            self.gates[claim.gate].active += 1;
            group.active += 1;
            group.usage.reserve(request.cost);
            claim.throttle_era = group.throttle.era;
            claim.breaker_era = Some(group.breaker.era).filter(|_| !group.breaker.is_on_trial);
            if group.breaker.admit() {
                self.refuse_waiters(group_id);
            }
        }
    }

    pub(super) fn start(&mut self, id: Id) {
        if self.requests[id].phase != Phase::Granted {
            return;
        }
        self.requests[id].phase = Phase::Started;
        let cost = self.requests[id].cost;
        for index in 0..self.claim_count(id) {
            let Claim { group, gate, .. } = self.claim(id, index);
            let (usage, gate) = (&mut self.groups[group].usage, &self.gates[gate]);
            usage.unreserve(cost);
            usage.record(&gate.windows, cost, gate.time.now);
            self.nudge(group);
        }
    }

    pub(super) fn slow_down(&mut self, id: Id, gate: Id, pause: Micros) {
        let claims = &mut self.requests[id].claims;
        let Some(claim) = claims.iter_mut().find(|claim| claim.gate == gate) else { return };
        let (group, gate) = (claim.group, &self.gates[gate]);
        let throttle = &mut self.groups[group].throttle;
        claim.has_slowed_down = true;
        throttle.resume_at = throttle.resume_at.max(gate.time.now.saturating_add(pause));
        if let Some(concurrency) = gate.concurrency
            && claim.throttle_era == throttle.era
        {
            throttle.halve(concurrency);
        }
    }

    pub(super) fn release(&mut self, id: Id, verdict: Verdict) {
        if !self.requests[id].is_held() {
            return;
        }
        if verdict != Verdict::Neither {
            self.start(id);
        }
        let Request { phase, cost, inner_waiters, .. } = self.requests[id];
        self.requests[id].phase = Phase::Released;
        for index in 0..self.claim_count(id) {
            let claim = self.claim(id, index);
            let group = &mut self.groups[claim.group];
            self.gates[claim.gate].active -= 1;
            group.active -= 1;
            group.waits.blocked -= usize::from(inner_waiters > 0);
            if phase == Phase::Granted {
                group.usage.unreserve(cost);
            }
            self.judge(claim, if claim.has_slowed_down { Verdict::Neither } else { verdict });
            self.nudge(claim.group);
        }
    }

    /// Ends a request in any phase. Gives its waker, to be dropped outside the lock.
    pub(super) fn remove_request(&mut self, id: Id) -> Option<Waker> {
        let waker = self.requests[id].waker.take();
        self.stop_waiting(id);
        self.release(id, Verdict::Neither);
        for index in 0..self.claim_count(id) {
            self.leave_group(self.claim(id, index).group);
        }
        self.requests.remove(id);
        waker
    }

    fn judge(&mut self, claim: Claim, verdict: Verdict) {
        let (group, gate) = (&mut self.groups[claim.group], &self.gates[claim.gate]);
        if let Some(concurrency) = gate.concurrency
            && verdict == Verdict::Succeeded
        {
            group.throttle.count_success(concurrency);
        }
        if let Some(rule) = gate.breaker
            && claim.breaker_era == Some(group.breaker.era)
            && group.breaker.hear(verdict, rule, gate.time.now)
        {
            self.refuse_waiters(claim.group);
        }
    }

    fn refuse_waiters(&mut self, group: Id) {
        while let Some(waiter) = (self.nodes.first_value(&self.groups[group].queue))
            .or(self.nodes.first_value(&self.groups[group].aside))
        {
            self.refuse(waiter, ErrorKind::CircuitOpen);
        }
    }

    /// A trial that could not use its own limiter again would never succeed.
    fn is_inside_trial(&self, id: Id, group: Id) -> bool {
        let era = Some(self.groups[group].breaker.era);
        (self.requests[id].outer.iter())
            .map(|turn| &self.requests[*turn])
            .filter(|turn| turn.is_held())
            .any(|turn| turn.claims.iter().any(|it| it.group == group && it.breaker_era == era))
    }
}
