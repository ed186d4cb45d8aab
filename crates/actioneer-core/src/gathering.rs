//! Which tasks share a micro-batch, and when it closes.
//!
//! One closes when it is full, when its wait is over, or when no other task of the same `run`, `pipe`
//! or `stream` can arrive. To know that, each of their tasks is counted by its [`Status`].

use std::{
    sync::{
        Arc, Mutex,
        atomic::{AtomicU8, Ordering::Relaxed},
    },
    task::{Poll, Waker},
};

use crate::{limiter::Demand, threading::lock};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Status {
    /// It may yet arrive, or start something that will.
    Coming,
    /// It has no micro-batch before it, but will make room for another item when it ends.
    Past,
    /// A pool that has more to start once it has room, or an item that waits for that room.
    Supplying,
    /// It cannot move until some other task does.
    Waiting,
}

#[derive(Default)]
struct Gathering {
    /// The tasks of each status.
    counts: [usize; 4],
    micro_batches: Vec<MicroBatch>,
    latest_number: u32,
}

struct MicroBatch {
    number: u32,
    activity: usize,
    members: Vec<Member>,
    /// Set, to the members' demands together, as it closes.
    demand: Option<Demand>,
    call: Option<Waker>,
}

struct Member {
    presence: Presence,
    demand: Demand,
    may_return: bool,
}

/// One task in the count. Clones stand for the same task.
#[derive(Clone)]
pub(crate) struct Presence(Arc<Counted>);

struct Counted {
    gathering: Arc<Mutex<Gathering>>,
    /// Changed only under the gathering's lock.
    status: AtomicU8,
}

impl Counted {
    fn recount(&self, counts: &mut [usize; 4], status: Status) {
        counts[usize::from(self.status.swap(status as u8, Relaxed))] -= 1;
        counts[status as usize] += 1;
    }

    /// Applies `edit`, closes what then has nobody to wait for, and wakes the calls outside the lock.
    fn change(&self, edit: &mut dyn FnMut(&mut Gathering)) {
        let mut gathering = lock(&self.gathering);
        edit(&mut gathering);
        let Gathering { counts, micro_batches, .. } = &mut *gathering;
        let [coming, past, supplying, _] = *counts;
        let is_complete = coming == 0 && (past == 0 || supplying == 0);
        let mut calls = Vec::new();
        for micro_batch in micro_batches {
            if is_complete {
                micro_batch.close(counts);
            }
            if let Some(call) = micro_batch.call.take_if(|_| micro_batch.demand.is_some()) {
                calls.push(call);
            }
        }
        drop(gathering);
        calls.into_iter().for_each(Waker::wake);
    }
}

impl Drop for Counted {
    fn drop(&mut self) {
        self.change(&mut |it| it.counts[usize::from(self.status.load(Relaxed))] -= 1);
    }
}

impl MicroBatch {
    fn close(&mut self, counts: &mut [usize; 4]) {
        for Member { presence, demand, may_return } in std::mem::take(&mut self.members) {
            presence.0.recount(counts, if may_return { Status::Coming } else { Status::Past });
            match &mut self.demand {
                None => self.demand = Some(demand),
                Some(all) => {
                    all.cost = (all.cost + demand.cost).min(f64::MAX);
                    all.priority = all.priority.max(demand.priority);
                }
            }
        }
    }
}

impl Presence {
    /// The first task of a run or a batch.
    pub(crate) fn new() -> Self {
        Self::among(Arc::default())
    }

    /// Another task of the same run or batch.
    pub(crate) fn another(&self) -> Self {
        Self::among(self.0.gathering.clone())
    }

    fn among(gathering: Arc<Mutex<Gathering>>) -> Self {
        lock(&gathering).counts[Status::Coming as usize] += 1;
        Self(Arc::new(Counted { gathering, status: AtomicU8::new(Status::Coming as u8) }))
    }

    #[inline]
    pub(crate) fn set(&self, status: Status) {
        if self.0.status.load(Relaxed) != status as u8 {
            self.0.change(&mut |it| self.0.recount(&mut it.counts, status));
        }
    }

    /// Gives this member's seat and, if the micro-batch is new, its call's. Groups are kept apart.
    pub(crate) fn join(
        &self,
        activity: usize,
        size: usize,
        demand: Demand,
        may_return: bool,
    ) -> (Seat, Option<Seat>) {
        let mut arriving = Some(Member { presence: self.clone(), demand, may_return });
        let (mut number, mut is_new) = (0, false);
        self.0.change(&mut |Gathering { counts, micro_batches, latest_number }| {
            let Some(member) = arriving.take() else { return };
            let has_room = |it: &MicroBatch| {
                let is_same_group = |first: &Member| first.demand.group == member.demand.group;
                it.activity == activity && it.members.first().is_some_and(is_same_group)
            };
            let position = micro_batches.iter().position(has_room).unwrap_or_else(|| {
                is_new = true;
                *latest_number = latest_number.wrapping_add(1);
                let (number, members) = (*latest_number, Vec::new());
                micro_batches.push(MicroBatch {
                    number,
                    activity,
                    members,
                    demand: None,
                    call: None,
                });
                micro_batches.len() - 1
            });
            let micro_batch = &mut micro_batches[position];
            number = micro_batch.number;
            self.0.recount(counts, Status::Waiting);
            micro_batch.members.push(member);
            if micro_batch.members.len() >= size {
                micro_batch.close(counts);
            }
        });
        // The call is not counted, as its members stand for it.
        let call = is_new.then(|| self.another()).inspect(|call| call.set(Status::Waiting));
        let seat = |presence, is_call| Seat { presence, number, is_call };
        (seat(self.clone(), false), call.map(|call| seat(call, true)))
    }
}

/// A member's or the call's part in a micro-batch, given up on drop.
pub(crate) struct Seat {
    presence: Presence,
    number: u32,
    is_call: bool,
}

impl Seat {
    pub(crate) fn number(&self) -> u32 {
        self.number
    }

    /// Ready, with the members' demands together, once the micro-batch has closed.
    pub(crate) fn poll_closed(&self, is_due: impl FnOnce() -> bool, waker: &Waker) -> Poll<Demand> {
        let mut demand = None;
        let mut look = |closes: bool| {
            self.change(&mut |micro_batch, counts| {
                if closes {
                    micro_batch.close(counts);
                }
                demand = micro_batch.demand.take();
                micro_batch.call = Some(waker.clone());
            });
            demand.take()
        };
        look(false).or_else(|| look(is_due())).map_or(Poll::Pending, Poll::Ready)
    }

    fn change(&self, edit: &mut dyn FnMut(&mut MicroBatch, &mut [usize; 4])) {
        self.presence.0.change(&mut |Gathering { counts, micro_batches, .. }| {
            if let Some(own) = micro_batches.iter_mut().find(|it| it.number == self.number) {
                edit(own, counts);
            }
        });
    }
}

impl Drop for Seat {
    fn drop(&mut self) {
        let own = &self.presence.0;
        own.change(&mut |Gathering { counts, micro_batches, .. }| {
            let Some(position) = micro_batches.iter().position(|it| it.number == self.number)
            else {
                return;
            };
            if self.is_call {
                return micro_batches.swap_remove(position).close(counts);
            }
            let members = &mut micro_batches[position].members;
            if let Some(seat) = members.iter().position(|it| Arc::ptr_eq(&it.presence.0, own)) {
                members.swap_remove(seat);
                own.recount(counts, Status::Coming);
            }
        });
    }
}
