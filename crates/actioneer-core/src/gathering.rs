//! Which tasks share a micro-batch, and when it closes.
//!
//! One closes when it is full, when its wait is over, or when no other task of the same `run`, `pipe`
//! or `stream` can arrive. To know that, each of their tasks is counted by its [`Status`].

use std::{
    mem::take,
    sync::{
        Arc, Mutex,
        atomic::{AtomicU32, Ordering::Relaxed},
    },
    task::{Poll, Waker},
};

use crate::{
    limiter::{
        Demand, Turn,
        store::{Arena, Heap, Id, Nodes, Table, hash},
    },
    membership::Membership,
    threading::lock,
};

/// How far along the outermost pipeline a task is. It can reach no micro-batch at an earlier one.
pub(crate) type Mark = u32;

/// What a task may bring about, as a position in the counts.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Status(u32);

impl Status {
    /// It cannot move until some other task does.
    pub(crate) const WAITING: Self = Self(0);

    /// It goes on from `mark` by itself, and makes room for another when it ends.
    pub(crate) fn moving(mark: Mark) -> Self {
        Self(2 * mark + 1)
    }

    /// It has more to start at `mark`, once a task that is moving makes room.
    pub(crate) fn supplying(mark: Mark) -> Self {
        Self(2 * mark + 2)
    }
}

/// What a task asks of the micro-batch that it joins.
pub(crate) struct Arrival {
    pub(crate) activity: usize,
    pub(crate) mark: Mark,
    /// Its mark during the call.
    pub(crate) next_mark: Mark,
    pub(crate) demand: Demand,
    /// The innermost turn that it holds while it waits.
    pub(crate) turn: Option<Turn>,
    pub(crate) size: usize,
    /// The most that one call may cost.
    pub(crate) largest_cost: f64,
    /// The number of the failed call that it is to make again, with no other members than that had, or 0.
    pub(crate) repeats: u32,
}

#[derive(Default)]
struct Gathering {
    /// The tasks of each status.
    counts: Vec<u32>,
    micro_batches: Arena<MicroBatch>,
    /// Those that are open: by their key, and by their mark and then their age.
    joinable: Table,
    open: Heap,
    nodes: Nodes,
    latest_number: u32,
    to_wake: Vec<Waker>,
}

struct MicroBatch {
    number: u32,
    activity: usize,
    mark: Mark,
    repeats: u32,
    membership: Arc<Membership>,
    /// Its key and its entry among the open ones, until it closes.
    open: Option<(u64, Id)>,
    members: Vec<(Presence, Mark, Option<Turn>)>,
    /// The members' demands together.
    demand: Demand,
    call: Option<Waker>,
}

impl Gathering {
    #[inline(never)]
    fn recount(&mut self, task: &Counted, Status(status): Status) {
        if let Some(count) = self.counts.get_mut(task.status.swap(status, Relaxed) as usize) {
            *count = count.wrapping_sub(1);
        }
        while self.counts.len() <= status as usize {
            self.counts.push(0);
        }
        self.counts[status as usize] = self.counts[status as usize].wrapping_add(1);
    }

    fn can_arrive(&self, mark: Mark) -> bool {
        let mut has_supply = false;
        for (status, _) in (0..).zip(&self.counts).skip(1).filter(|(_, count)| **count > 0) {
            let is_before = status <= Status::supplying(mark).0;
            if status % 2 == 0 {
                has_supply |= is_before;
            } else {
                return is_before || has_supply;
            }
        }
        false
    }

    /// Closes those that have nobody to wait for. Earlier ones go first, as their members may reach the rest.
    fn close_complete(&mut self) {
        let mut complete = None;
        while let Some(id) = self.nodes.first_value(&self.open)
            && let mark = self.micro_batches[id].mark
            && (complete == Some(mark) || !self.can_arrive(mark))
        {
            complete = Some(mark);
            self.close(id);
        }
    }

    #[inline(never)]
    fn close(&mut self, id: Id) {
        let micro_batch = &mut self.micro_batches[id];
        let Some((key, entry)) = micro_batch.open.take() else { return };
        if let Some(call) = micro_batch.call.take() {
            self.to_wake.push(call);
        }
        self.joinable.remove(key, id.get());
        self.nodes.remove(&mut self.open, entry);
        self.move_members(id, Mark::MAX);
    }

    /// Has each member move on from its own mark, or from `mark` if that is earlier.
    #[inline(never)]
    fn move_members(&mut self, id: Id, mark: Mark) {
        let members = take(&mut self.micro_batches[id].members);
        for (member, own, _) in &members {
            self.recount(&member.0, Status::moving(mark.min(*own)));
        }
        self.micro_batches[id].members = members;
    }

    /// The open micro-batch that has room for `arrival`, which is new if it has no members.
    fn find_room(&mut self, arrival: &Arrival) -> Id {
        let &Arrival { activity, mark, largest_cost, repeats, ref demand, .. } = arrival;
        let key = hash(activity as u32 ^ mark ^ repeats, demand.group.as_deref().unwrap_or(""));
        let is_alike = |it: &MicroBatch| {
            it.activity == activity
                && it.mark == mark
                && it.repeats == repeats
                && it.demand.group == demand.group
        };
        let is_wanted = |id| Id::new(id).is_some_and(|id| is_alike(&self.micro_batches[id]));
        // One that no call could pay for goes alone, and so fails alone.
        if demand.cost <= largest_cost
            && let Some(id) = self.joinable.find(key, &is_wanted).and_then(Id::new)
        {
            if self.micro_batches[id].demand.cost + demand.cost <= largest_cost {
                return id;
            }
            self.close(id);
        }
        self.latest_number = self.latest_number.wrapping_add(1);
        let number = self.latest_number;
        let id = self.micro_batches.insert(MicroBatch {
            number,
            activity,
            mark,
            repeats,
            membership: Arc::default(),
            open: None,
            members: Vec::new(),
            demand: Demand { cost: 0.0, ..demand.clone() },
            call: None,
        });
        let entry = self.nodes.insert(&mut self.open, (mark.into(), number.into()), id);
        self.joinable.insert(key, id.get());
        self.micro_batches[id].open = Some((key, entry));
        id
    }
}

/// Applies `edit`, closes what then has nobody to wait for, and wakes the calls outside the lock.
#[inline(never)]
fn change(gathering: &Mutex<Gathering>, edit: &mut dyn FnMut(&mut Gathering)) {
    let mut gathering = lock(gathering);
    edit(&mut gathering);
    gathering.close_complete();
    let calls = take(&mut gathering.to_wake);
    drop(gathering);
    calls.into_iter().for_each(Waker::wake);
}

/// One task in the count. Clones stand for the same task.
#[derive(Clone)]
pub(crate) struct Presence(Arc<Counted>);

struct Counted {
    gathering: Arc<Mutex<Gathering>>,
    /// Changed only under the gathering's lock. Nothing reads the count of those that wait.
    status: AtomicU32,
}

impl Counted {
    #[inline(never)]
    fn set(&self, status: Status) {
        change(&self.gathering, &mut |it| it.recount(self, status));
    }
}

impl Drop for Counted {
    fn drop(&mut self) {
        self.set(Status::WAITING);
    }
}

impl Presence {
    /// The first task of a run or a batch.
    pub(crate) fn new() -> Self {
        Self::among(Arc::default(), 0)
    }

    /// Another task of the same run or batch, which starts at `mark`.
    pub(crate) fn another(&self, mark: Mark) -> Self {
        Self::among(self.0.gathering.clone(), mark)
    }

    fn among(gathering: Arc<Mutex<Gathering>>, mark: Mark) -> Self {
        let task = Counted { gathering, status: AtomicU32::new(Status::WAITING.0) };
        task.set(Status::moving(mark));
        Self(Arc::new(task))
    }

    #[inline]
    pub(crate) fn set(&self, status: Status) {
        if self.0.status.load(Relaxed) != status.0 {
            self.0.set(status);
        }
    }

    /// Gives this member's seat, the call's if the micro-batch is new, and the call's membership. Groups are kept apart.
    pub(crate) fn join(&self, arrival: &Arrival) -> (Seat, Option<Seat>, Option<Arc<Membership>>) {
        let mut membership = None;
        let (mut id, mut number, mut is_new) = (Id::MIN, 0, false);
        let Demand { cost, priority, .. } = arrival.demand;
        change(&self.0.gathering, &mut |gathering| {
            id = gathering.find_room(arrival);
            gathering.recount(&self.0, Status::WAITING);
            membership = Some(gathering.micro_batches[id].membership.clone());
            let MicroBatch { members, demand, number: own, .. } = &mut gathering.micro_batches[id];
            (number, is_new) = (*own, members.is_empty());
            members.push((self.clone(), arrival.next_mark, arrival.turn.clone()));
            demand.cost += cost;
            demand.priority = demand.priority.max(priority);
            if members.len() >= arrival.size || demand.cost >= arrival.largest_cost {
                gathering.close(id);
            }
        });
        let seat = |member| Seat { gathering: self.0.gathering.clone(), id, number, member, cost };
        (seat(Some(self.clone())), is_new.then(|| seat(None)), membership)
    }
}

/// A member's or the call's part in a micro-batch, given up on drop.
pub(crate) struct Seat {
    gathering: Arc<Mutex<Gathering>>,
    id: Id,
    /// Unlike `id`, it is not used again.
    number: u32,
    member: Option<Presence>,
    cost: f64,
}

impl Seat {
    pub(crate) fn number(&self) -> u32 {
        self.number
    }

    /// Ready, with the members' demands together and their turns, once the call's micro-batch has closed.
    pub(crate) fn poll_closed(
        &self,
        is_due: impl FnOnce() -> bool,
        waker: &Waker,
    ) -> Poll<(Demand, Vec<Turn>)> {
        let look = |closes: bool| {
            let mut demand = Poll::Pending;
            change(&self.gathering, &mut |gathering| {
                if closes {
                    gathering.close(self.id);
                }
                match &mut gathering.micro_batches[self.id] {
                    MicroBatch { open: Some(_), call, .. } => *call = Some(waker.clone()),
                    MicroBatch { demand: all, members, .. } => {
                        let mut turns = Vec::new();
                        for (.., turn) in members {
                            if let Some(turn) = turn.take() {
                                turns.push(turn);
                            }
                        }
                        demand = Poll::Ready((take(all), turns));
                    }
                }
            });
            demand
        };
        let demand = look(false);
        if demand.is_pending() && is_due() { look(true) } else { demand }
    }
}

impl Drop for Seat {
    fn drop(&mut self) {
        let id = self.id;
        change(&self.gathering, &mut |gathering| {
            if gathering.micro_batches.get(id).is_none_or(|it| it.number != self.number) {
                return;
            }
            let MicroBatch { members, demand, mark, .. } = &mut gathering.micro_batches[id];
            let mark = *mark;
            let Some(Presence(own)) = &self.member else {
                gathering.close(id);
                // Any of them may be retried, and those that are must find each other.
                gathering.move_members(id, mark);
                return gathering.micro_batches.remove(id);
            };
            if let Some(seat) = members.iter().position(|(it, ..)| Arc::ptr_eq(&it.0, own)) {
                members.swap_remove(seat);
            }
            demand.cost = (demand.cost - self.cost).max(0.0);
            if members.is_empty() {
                gathering.close(id);
            }
            gathering.recount(own, Status::moving(mark));
        });
    }
}
