//! When the items of a batch, or the branches of a split, may start. It only counts: the driver
//! keeps their contexts and results.
//!
//! A leader pulls items from the source and hires workers. A worker takes one item after another, so
//! quick items share a few tasks however wide the pool is.

use crate::{
    Limiter,
    clock::Clock,
    cursor::Cursor,
    gathering::{Mark, Presence, Status},
    program::Rules,
    task::{Around, Task},
};

pub(crate) const DEFAULT_CONCURRENCY: usize = 10;

/// Workers are hired this many ahead of their starting, which gives earlier ones time to come free.
const MOST_IDLE: usize = 128;

/// What a pool's leader does next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// [Hire](Pool::hire) a worker.
    Hire,
    /// Ask the source for an item, and [offer](Pool::offer) it.
    Pull,
    /// Nothing, until a worker or the consumer has made a change.
    Wait,
    /// All that started have ended. Reject the [rest](Pool::unclaimed).
    End,
}

/// How a pool is bounded.
#[derive(Clone, Debug, Default)]
pub struct Bounds {
    /// The items at a time, unless the limiters' concurrency or the default is to decide.
    pub concurrency: Option<usize>,
    /// Each item holds a turn of all of these for its whole run.
    pub limiters: Vec<Limiter>,
    /// Whether the first failure halts the pool.
    pub stops_on_error: bool,
    /// The number of items; none for a stream.
    pub total: Option<u64>,
}

/// The counts that a leader, its workers and a stream's consumer share.
pub struct Pool {
    /// The cursor that each item or branch starts as.
    pub prototype: Cursor,
    bounds: Bounds,
    around: Around,
    leader: Presence,
    /// The mark that each item or branch starts at.
    mark: Mark,
    offered: u64,
    claimed: u64,
    taken: u64,
    running: usize,
    idle: usize,
    /// Whether the item claimed last still waits for the limiters. Only one ever does.
    is_queueing: bool,
    /// Whether a stream's consumer has found no result since an item last ended.
    is_awaited: bool,
    is_exhausted: bool,
    is_halted: bool,
}

impl Pool {
    /// The pool of a batch.
    pub fn new(prototype: Cursor, bounds: Bounds) -> Self {
        Self::within(prototype, bounds, Around::NOTHING, Presence::new())
    }

    /// The pool of the split that `parent` has reached.
    pub fn under<K: Clock>(
        parent: &mut Task<K>,
        prototype: Cursor,
        width: usize,
        total: u64,
    ) -> Self {
        let bounds = Bounds { concurrency: Some(width), total: Some(total), ..Bounds::default() };
        Self::within(prototype, bounds, parent.around_inner_work(), parent.presence().clone())
    }

    fn within(mut prototype: Cursor, bounds: Bounds, around: Around, leader: Presence) -> Self {
        if !bounds.limiters.is_empty() {
            prototype
                .admit_through(Rules { limiters: bounds.limiters.clone(), ..Rules::default() });
        }
        Self {
            mark: prototype.mark(false),
            prototype,
            around,
            leader,
            offered: bounds.total.unwrap_or(0),
            claimed: 0,
            taken: 0,
            running: 0,
            idle: 0,
            is_queueing: false,
            is_awaited: false,
            is_exhausted: bounds.total.is_some(),
            is_halted: false,
            bounds,
        }
    }

    /// What the leader has to do now. Ask after each change, and wake the leader unless it is `Wait`.
    pub fn next_move(&self) -> Move {
        let unclaimed = self.offered - self.claimed;
        let has_more = !self.is_halted && (unclaimed > 0 || !self.is_exhausted);
        let mut status = if has_more { Status::supplying(self.mark) } else { Status::WAITING };
        let next = if !has_more {
            if self.running + self.idle == 0 { Move::End } else { Move::Wait }
        } else if !self.has_room(self.idle) {
            Move::Wait
        } else if unclaimed > self.idle as u64 {
            Move::Hire
        } else if self.is_exhausted {
            Move::Wait
        } else if self.offered - self.taken < (self.width() as u64).saturating_mul(2) {
            Move::Pull
        } else {
            // Only the consumer holds it back, unless that waits for an earlier item.
            if !self.is_awaited {
                status = Status::moving(self.mark);
            }
            Move::Wait
        };
        // The item in the queue is on its way as soon as a running one has ended.
        if self.is_queueing && self.limit().is_some_and(|limit| self.running <= limit) {
            status = Status::moving(self.mark);
        }
        self.leader.set(if next == Move::Wait { status } else { Status::moving(self.mark) });
        next
    }

    /// A new worker, which starts by [claiming](Self::claim).
    pub fn hire<K: Clock>(&mut self) -> Task<K> {
        self.idle += 1;
        let mut worker = Task::within(self.prototype.clone(), self.around.clone());
        worker.presence = Some(self.leader.another(self.mark));
        worker
    }

    /// Readies `worker` for the next item, and gives that item's index. Without one it has retired,
    /// and must be dropped after the leader has been considered.
    #[inline]
    pub fn claim<K: Clock>(&mut self, worker: &mut Task<K>) -> Option<u64> {
        self.idle -= 1;
        if self.is_halted || self.claimed == self.offered || !self.has_room(0) {
            return None;
        }
        self.is_queueing = !self.bounds.limiters.is_empty();
        let is_blocked = self.limit().is_some_and(|limit| self.running >= limit);
        worker.set_status(if is_blocked {
            Status::supplying(self.mark)
        } else {
            Status::moving(self.mark)
        });
        worker.cursor.restart(self.claimed);
        self.running += 1;
        self.claimed += 1;
        Some(self.claimed - 1)
    }

    /// The item that `worker` claimed has begun, or never will.
    #[inline]
    pub fn admit<K: Clock>(&mut self, worker: &Task<K>) {
        self.is_queueing = false;
        worker.set_status(Status::moving(self.mark));
    }

    /// A claimed item has ended. Says whether it counts towards the progress.
    #[inline]
    pub fn settle(&mut self, has_begun: bool, has_failed: bool) -> bool {
        self.running -= 1;
        self.idle += 1;
        self.is_queueing &= has_begun;
        self.is_awaited = false;
        let counts = has_begun || !self.is_halted;
        self.is_halted |= has_failed && self.bounds.stops_on_error;
        counts
    }

    /// An idle worker was dropped by its executor.
    pub(crate) fn lose_worker(&mut self) {
        self.idle -= 1;
        self.is_halted = true;
    }

    /// The source has given an item or, if not `has_item`, has ended.
    pub fn offer(&mut self, has_item: bool) {
        self.offered += u64::from(has_item);
        self.is_exhausted = !has_item;
    }

    /// A stream's consumer has taken a result or, if not `has_result`, waits for one.
    pub fn take(&mut self, has_result: bool) {
        self.taken += u64::from(has_result);
        self.is_awaited = !has_result;
    }

    /// Lets nothing more start.
    pub fn halt(&mut self) {
        self.is_halted = true;
    }

    /// Whether nothing more may start.
    pub fn is_halted(&self) -> bool {
        self.is_halted
    }

    pub(crate) fn is_stream(&self) -> bool {
        self.bounds.total.is_none()
    }

    /// Whether each item has to wait for a limiter.
    pub fn is_limited(&self) -> bool {
        !self.bounds.limiters.is_empty()
    }

    /// The items that no worker has claimed.
    pub fn unclaimed(&self) -> std::ops::Range<u64> {
        self.claimed..self.offered
    }

    /// Whether one more item may be claimed after `ahead` others.
    #[inline]
    fn has_room(&self, ahead: usize) -> bool {
        let has_slot = || self.running + ahead < self.width();
        if !self.is_limited() {
            return ahead < MOST_IDLE && has_slot();
        }
        // Queueing at the limiter, not here, is what lets its resize wake this batch.
        let limiter_decides = self.bounds.concurrency.is_none() && self.limit().is_some();
        ahead == 0 && !self.is_queueing && (limiter_decides || has_slot())
    }

    #[inline]
    fn width(&self) -> usize {
        self.bounds.concurrency.or_else(|| self.limit()).unwrap_or(DEFAULT_CONCURRENCY)
    }

    #[inline]
    fn limit(&self) -> Option<usize> {
        self.bounds.limiters.iter().filter_map(Limiter::concurrency).min()
    }
}

opaque_debug!(Pool);
