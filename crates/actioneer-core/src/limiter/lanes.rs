//! A lane is one group of one limiter. It is made on first use, and forgotten once idle.

use super::{
    health::{Breaker, Throttle},
    rings::Waits,
    state::{Gate, State},
    store::{Heap, Id, hash},
    windows::Usage,
};
use crate::clock::Micros;

/// How long an idle group's failures and halving are remembered, beyond any pause and cooldown.
pub(super) const GRUDGE: Micros = 60_000_000;

pub(super) struct Lane {
    pub(super) gate: Id,
    group: Option<Box<str>>,
    /// In the gate's list of lanes.
    position: usize,
    /// The requests that have a claim on it.
    users: usize,
    /// Its entry among the gate's idle lanes.
    idle: Option<Id>,
    forget_at: Micros,
    pub(super) active: usize,
    /// Waiters that no one of a later rank may pass.
    pub(super) queue: Heap,
    /// Waiters that need this lane too, but let others by while they queue for another.
    pub(super) aside: Heap,
    pub(super) usage: Usage,
    pub(super) throttle: Throttle,
    pub(super) breaker: Breaker,
    pub(super) waits: Waits,
}

impl Lane {
    pub(super) fn is_full(&self, gate: &Gate) -> bool {
        self.throttle.reduced.or(gate.concurrency).is_some_and(|limit| self.active >= limit)
    }

    /// From when, left alone, it is as good as new.
    fn fresh_at(&self, gate: &Gate) -> Micros {
        let at = self.usage.clear_at.max(self.throttle.resume_at);
        if self.breaker.failures == 0 && self.throttle.reduced.is_none() {
            return at;
        }
        let cooldown = gate.breaker.map_or(0, |rule| rule.cooldown);
        let grudge = if self.group.is_some() { GRUDGE } else { Micros::MAX };
        at.max(gate.time.now).saturating_add(cooldown).saturating_add(grudge)
    }
}

impl State {
    /// The lane of `group`, kept until [`leave_lane`](Self::leave_lane).
    pub(super) fn enter_lane(&mut self, gate: Id, group: Option<&str>) -> Id {
        self.forget_idle_lanes(gate);
        let id = self.find_lane(gate, group).unwrap_or_else(|| self.add_lane(gate, group));
        self.lanes[id].users += 1;
        self.end_idleness(id);
        id
    }

    pub(super) fn leave_lane(&mut self, id: Id) {
        let lane = &mut self.lanes[id];
        let (gate_id, gate) = (lane.gate, &mut self.gates[lane.gate]);
        lane.users -= 1;
        if lane.users == 0 {
            lane.forget_at = lane.fresh_at(gate);
            if lane.group.is_some() {
                lane.idle = Some(self.nodes.insert(&mut gate.idle, (lane.forget_at, 0), id));
            }
        }
        self.forget_idle_lanes(gate_id);
    }

    /// Whether a gate that no one uses remembers nothing, when the clock says `clock`.
    pub(super) fn is_fresh(&self, gate: Id, clock: Micros) -> bool {
        let gate = &self.gates[gate];
        let now = clock.saturating_add(gate.time.offset);
        gate.lanes.iter().rev().all(|lane| self.lanes[*lane].forget_at <= now)
    }

    pub(super) fn remove_gate(&mut self, gate: Id) {
        while let Some(&lane) = self.gates[gate].lanes.last() {
            self.remove_lane(lane);
        }
        self.gates.remove(gate);
    }

    fn find_lane(&self, gate: Id, group: Option<&str>) -> Option<Id> {
        let Some(name) = group else { return self.gates[gate].ungrouped };
        let is_it = |lane: &Lane| lane.gate == gate && lane.group.as_deref() == group;
        let is_wanted = |id| Id::new(id).is_some_and(|id| is_it(&self.lanes[id]));
        Id::new(self.groups.find(hash(gate.get(), name), &is_wanted)?)
    }

    fn add_lane(&mut self, gate: Id, group: Option<&str>) -> Id {
        let id = self.lanes.insert(Lane {
            gate,
            group: group.map(Box::from),
            position: self.gates[gate].lanes.len(),
            users: 0,
            idle: None,
            forget_at: 0,
            active: 0,
            queue: Heap::default(),
            aside: Heap::default(),
            usage: Usage::default(),
            throttle: Throttle::default(),
            breaker: Breaker::default(),
            waits: Waits::default(),
        });
        self.gates[gate].lanes.push(id);
        match group {
            Some(name) => self.groups.insert(hash(gate.get(), name), id.get()),
            None => self.gates[gate].ungrouped = Some(id),
        }
        id
    }

    fn end_idleness(&mut self, id: Id) {
        let lane = &mut self.lanes[id];
        if let Some(entry) = lane.idle.take() {
            self.nodes.remove(&mut self.gates[lane.gate].idle, entry);
        }
    }

    /// Done in passing, because an alarm for it would keep a program alive.
    fn forget_idle_lanes(&mut self, gate: Id) {
        while let Some(((at, _), lane)) = self.nodes.first(&self.gates[gate].idle)
            && at <= self.gates[gate].time.now
        {
            self.remove_lane(lane);
        }
    }

    fn remove_lane(&mut self, id: Id) {
        self.end_idleness(id);
        let Lane { gate, position, ref group, .. } = self.lanes[id];
        if let Some(name) = group {
            self.groups.remove(hash(gate.get(), name), id.get());
        }
        self.lanes.remove(id);
        let list = &mut self.gates[gate].lanes;
        list.swap_remove(position);
        if let Some(&moved) = list.get(position) {
            self.lanes[moved].position = position;
        }
        if list.capacity() > 4 * (list.len() + 4) {
            list.shrink_to_fit();
        }
    }
}
