//! Finds nested work that waits in a ring, and breaks the ring.
//!
//! A group is *jammed* when it is full and each of its turns has a waiter inside its work; it then
//! depends on the groups that those wait for. A group is also held up by a list that is first in its
//! queue and waits for another. If all that a group depends on, however indirectly, is jammed or held
//! up too, none of it will ever move.
//!
//! The search runs over groups, not waiters, and ends at the first group that can move, so the width
//! of a batch does not add to its cost.

use std::mem::take;

use super::{
    state::State,
    store::{Heap, Id},
};
use crate::ErrorKind;

/// A group's part in the graph of who waits for whom.
#[derive(Default)]
pub(super) struct Waits {
    /// Its turns that have a waiter inside their work.
    pub(super) blocked: usize,
    /// Those waiters, the latest first.
    inner: Heap,
    /// The groups that they wait for, each with how many do.
    edges: Vec<(Id, usize)>,
    /// Waiters for this group that may be holding up another.
    dependants: usize,
    /// The last search that came here.
    seen: u64,
}

/// Ties a waiter to one group of one turn around it.
pub(super) struct Link {
    turn: Id,
    group: Id,
    entry: Id,
}

/// How to break a ring.
enum Remedy {
    /// This list gives up the places that it keeps.
    StandAside(Id),
    /// This halved group gets a turn back.
    Widen(Id),
    Fail(Id),
}

fn edge_key(from: Id, to: Id) -> u64 {
    u64::from(from.get()) << 32 | u64::from(to.get())
}

impl State {
    /// Notes which group a waiter, and so every turn around it, now waits for.
    pub(super) fn set_obstacle(&mut self, id: Id, obstacle: Option<Id>) {
        let request = &mut self.requests[id];
        let is_dependant = usize::from(!request.outer.is_empty() || request.claims.len() > 1);
        if let Some(old) = std::mem::replace(&mut request.obstacle, obstacle) {
            self.groups[old].waits.dependants -= is_dependant;
            self.unlink(id, old);
        }
        if let Some(new) = obstacle {
            self.groups[new].waits.dependants += is_dependant;
            // The last suspect is searched first, so a ring fails the waiter that closed it.
            if self.requests[id].keeps_places() {
                self.suspect(new);
            }
            self.link(id, new);
        }
    }

    /// Has `group` searched before the lock is given up, if a ring could pass through it.
    pub(super) fn suspect(&mut self, group: Id) {
        if self.groups[group].waits.dependants > 0 {
            self.suspects.push(group);
        }
    }

    pub(super) fn break_rings(&mut self) {
        while let Some(group) = self.suspects.pop() {
            let Some(remedy) = self.search(group) else { continue };
            self.suspect(group);
            match remedy {
                Remedy::StandAside(list) => self.stand_aside(list),
                Remedy::Widen(id) => {
                    let group = &mut self.groups[id];
                    let concurrency = self.gates[group.gate].concurrency.unwrap_or(0);
                    group.throttle.set(group.active + 1, concurrency);
                    self.nudge(id);
                }
                Remedy::Fail(id) => {
                    let waiter = &self.requests[id];
                    if waiter.links.iter().all(|link| self.requests[link.turn].is_held()) {
                        self.refuse(id, ErrorKind::Deadlock);
                    } else {
                        // It has outlived a turn around it, and may be no part of the ring.
                        self.set_obstacle(id, waiter.obstacle);
                    }
                }
            }
        }
        self.suspects.shrink_to(16);
    }

    fn link(&mut self, id: Id, to: Id) {
        let key = (!self.next_number(), 0);
        for position in 0..self.requests[id].outer.len() {
            let turn = self.requests[id].outer[position];
            if !self.requests[turn].is_held() {
                continue;
            }
            for index in 0..self.claim_count(turn) {
                let group = self.claim(turn, index).group;
                let entry = self.nodes.insert(&mut self.groups[group].waits.inner, key, id);
                self.requests[id].links.push(Link { turn, group, entry });
                self.count_inner_waiter(turn, 1);
                self.count_edge(group, to, 1);
            }
        }
    }

    fn unlink(&mut self, id: Id, to: Id) {
        for Link { turn, group, entry } in take(&mut self.requests[id].links) {
            self.nodes.remove(&mut self.groups[group].waits.inner, entry);
            self.count_inner_waiter(turn, -1);
            self.count_edge(group, to, -1);
        }
    }

    fn count_inner_waiter(&mut self, turn: Id, change: isize) {
        let turn = &mut self.requests[turn];
        let before = turn.inner_waiters;
        turn.inner_waiters = before.wrapping_add_signed(change);
        if turn.is_held() && (before == 0 || turn.inner_waiters == 0) {
            for claim in &turn.claims {
                let blocked = &mut self.groups[claim.group].waits.blocked;
                *blocked = blocked.wrapping_add_signed(change);
            }
        }
    }

    fn count_edge(&mut self, from: Id, to: Id, change: isize) {
        let edges = &mut self.groups[from].waits.edges;
        let key = edge_key(from, to);
        let position = self.edges.find(key, &|_| true).unwrap_or_else(|| {
            self.edges.insert(key, edges.len() as u32);
            edges.push((to, 0));
            edges.len() as u32 - 1
        });
        let count = &mut edges[position as usize].1;
        *count = count.wrapping_add_signed(change);
        if *count == 0 {
            self.edges.remove(key, position);
            edges.swap_remove(position as usize);
            match edges.get(position as usize) {
                Some(&(moved, _)) => {
                    self.edges.remove(edge_key(from, moved), edges.len() as u32);
                    self.edges.insert(edge_key(from, moved), position);
                }
                None if position == 0 => *edges = Vec::new(),
                None => {}
            }
        }
        self.suspect(from);
    }

    /// What to do, if `root` is on a ring and nothing that it depends on can move.
    fn search(&mut self, root: Id) -> Option<Remedy> {
        // It may have been forgotten since it fell under suspicion.
        self.groups.get(root)?;
        let search = self.next_number();
        let (mut remedy, mut is_ring) = (None, false);
        // Groups with edges still to follow, and how many of those are done.
        let mut path: Vec<(Id, usize)> = Vec::new();
        let mut next = Some(root);
        loop {
            while let Some(id) = next.take() {
                let group = &mut self.groups[id];
                if std::mem::replace(&mut group.waits.seen, search) == search {
                    is_ring |= id == root;
                } else if group.is_full(&self.gates[group.gate])
                    && group.waits.blocked == group.active
                {
                    if group.throttle.reduced.is_some() {
                        remedy.get_or_insert(Remedy::Widen(id));
                    }
                    path.push((id, 0));
                } else {
                    let first = self.nodes.first_value(&group.queue)?;
                    next = Some(self.requests[first].obstacle.filter(|other| *other != id)?);
                    remedy = Some(Remedy::StandAside(first));
                }
            }
            let Some((id, done)) = path.pop() else { break };
            if let Some(&(to, _)) = self.groups[id].waits.edges.get(done) {
                path.push((id, done + 1));
                next = Some(to);
            }
        }
        let latest = self.nodes.first_value(&self.groups[root].waits.inner);
        remedy.or(latest.map(Remedy::Fail)).filter(|_| is_ring)
    }
}
