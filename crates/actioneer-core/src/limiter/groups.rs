//! One group of one limiter, made on first use and forgotten once idle. Work that names none is a group too.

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

pub(super) struct Group {
    pub(super) gate: Id,
    name: Option<Box<str>>,
    /// In the gate's list of groups.
    position: usize,
    /// The requests that have a claim on it.
    users: usize,
    /// Its entry among the gate's idle groups.
    idle: Option<Id>,
    forget_at: Micros,
    pub(super) active: usize,
    /// Waiters that no one of a later rank may pass.
    pub(super) queue: Heap,
    /// Waiters that need this group too, but let others by while they queue for another.
    pub(super) aside: Heap,
    pub(super) usage: Usage,
    pub(super) throttle: Throttle,
    pub(super) breaker: Breaker,
    pub(super) waits: Waits,
}

impl Group {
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
        let grudge = if self.name.is_some() { GRUDGE } else { Micros::MAX };
        at.max(gate.time.now).saturating_add(cooldown).saturating_add(grudge)
    }
}

impl State {
    /// The group called `name`, kept until [`leave_group`](Self::leave_group).
    pub(super) fn enter_group(&mut self, gate: Id, name: Option<&str>) -> Id {
        self.forget_idle_groups(gate);
        let id = self.find_group(gate, name).unwrap_or_else(|| self.add_group(gate, name));
        self.groups[id].users += 1;
        self.end_idleness(id);
        id
    }

    pub(super) fn leave_group(&mut self, id: Id) {
        let group = &mut self.groups[id];
        let (gate_id, gate) = (group.gate, &mut self.gates[group.gate]);
        group.users -= 1;
        if group.users == 0 {
            group.forget_at = group.fresh_at(gate);
            if group.name.is_some() {
                group.idle = Some(self.nodes.insert(&mut gate.idle, (group.forget_at, 0), id));
            }
        }
        self.forget_idle_groups(gate_id);
    }

    /// Whether a gate that no one uses remembers nothing, when the clock says `clock`.
    pub(super) fn is_fresh(&self, gate: Id, clock: Micros) -> bool {
        let gate = &self.gates[gate];
        let now = clock.saturating_add(gate.time.offset);
        gate.groups.iter().rev().all(|group| self.groups[*group].forget_at <= now)
    }

    pub(super) fn remove_gate(&mut self, gate: Id) {
        while let Some(&group) = self.gates[gate].groups.last() {
            self.remove_group(group);
        }
        self.gates.remove(gate);
    }

    fn find_group(&self, gate: Id, name: Option<&str>) -> Option<Id> {
        let Some(name) = name else { return self.gates[gate].ungrouped };
        let is_it = |group: &Group| group.gate == gate && group.name.as_deref() == Some(name);
        let is_wanted = |id| Id::new(id).is_some_and(|id| is_it(&self.groups[id]));
        Id::new(self.named_groups.find(hash(gate.get(), name), &is_wanted)?)
    }

    fn add_group(&mut self, gate: Id, name: Option<&str>) -> Id {
        let id = self.groups.insert(Group {
            gate,
            name: name.map(Box::from),
            position: self.gates[gate].groups.len(),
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
        self.gates[gate].groups.push(id);
        match name {
            Some(name) => self.named_groups.insert(hash(gate.get(), name), id.get()),
            None => self.gates[gate].ungrouped = Some(id),
        }
        id
    }

    fn end_idleness(&mut self, id: Id) {
        let group = &mut self.groups[id];
        if let Some(entry) = group.idle.take() {
            self.nodes.remove(&mut self.gates[group.gate].idle, entry);
        }
    }

    /// Done in passing, because an alarm for it would keep a program alive.
    fn forget_idle_groups(&mut self, gate: Id) {
        while let Some(((at, _), group)) = self.nodes.first(&self.gates[gate].idle)
            && at <= self.gates[gate].time.now
        {
            self.remove_group(group);
        }
    }

    fn remove_group(&mut self, id: Id) {
        self.end_idleness(id);
        let Group { gate, position, ref name, .. } = self.groups[id];
        if let Some(name) = name {
            self.named_groups.remove(hash(gate.get(), name), id.get());
        }
        self.groups.remove(id);
        let list = &mut self.gates[gate].groups;
        list.swap_remove(position);
        if let Some(&moved) = list.get(position) {
            self.groups[moved].position = position;
        }
        if list.capacity() > 4 * (list.len() + 4) {
            list.shrink_to_fit();
        }
    }
}
