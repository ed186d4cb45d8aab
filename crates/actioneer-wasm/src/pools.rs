//! The pool that a batch's or a split's leader shares with its workers.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use actioneer_core::binding::{Bounds, Cursor, Move, Pool, Task};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::{
    clock::Host,
    js,
    limiters::count,
    programs,
    protocol::number_move,
    tasks::{install, with_slot},
};

pub(crate) struct Shared {
    pool: RefCell<Pool>,
    leader: u32,
    /// The worker that claimed last, which is the only one that may be waiting for the limiter.
    latest: Cell<u32>,
}

impl Shared {
    pub(crate) fn admit(&self, worker: &Task<Host>) {
        let mut pool = self.pool.borrow_mut();
        if pool.is_limited() {
            pool.admit(worker);
            self.consider_leader(&pool);
        }
    }

    /// Says whether the item that task `id` has finished counts towards the progress.
    pub(crate) fn settle(&self, id: u32, task: &mut Task<Host>) -> bool {
        task.end(&Host(id));
        id != self.leader
            && self
                .pool
                .borrow_mut()
                .settle(task.cursor.has_begun(), task.cursor.failure().is_some())
    }

    #[inline(never)]
    fn consider_leader(&self, pool: &Pool) {
        if pool.next_move() != Move::Wait {
            js::wake(self.leader as i32);
        }
    }
}

#[inline(never)]
fn install_leader(id: u32, cursor: Cursor, pool: Pool) {
    let shared = Shared { pool: RefCell::new(pool), leader: id, latest: Cell::new(0) };
    install(id, Task::new(cursor), Some(Rc::new(shared)));
}

#[inline(never)]
fn shared_by(leader: u32) -> Rc<Shared> {
    with_slot(leader, |slot| slot.pool.clone().expect("a leader has a pool"))
}

/// Makes task `id` the leader of a batch of `total` items, or of a stream if that is negative, under
/// the limiter of the rules described last. `stages` counts the runner's own setups and cleanups, and
/// is negative if not even the hooks are to be set up.
#[wasm_bindgen]
pub fn start_batch(id: u32, slot: u32, has_added: bool, stages: i32, total: i32, concurrency: f64) {
    let mut prototype = Cursor::item(programs::get(slot));
    prototype.check_results();
    if has_added {
        prototype.add_steps();
    }
    let mut leader = prototype.batch(stages.max(0) as usize);
    if stages < 0 {
        leader.skip_setup();
    }
    let bounds = Bounds {
        concurrency: count(concurrency),
        limiters: programs::take_rules().map_or(Vec::new(), |rules| rules.limiters),
        total: u64::try_from(total).ok(),
        stops_on_error: false,
    };
    install_leader(id, leader, Pool::new(prototype, bounds));
}

/// Makes task `id` the leader of the `total` branches of the split that task `parent` is at.
#[wasm_bindgen]
pub fn start_split(id: u32, parent: u32, total: u32) {
    let (leader, pool) = with_slot(parent, |parent| {
        let (mut prototype, leader, width) = parent.task.cursor.branches(true);
        prototype.check_results();
        (leader, Pool::under(&mut parent.task, prototype, width, total.into()))
    });
    install_leader(id, leader, pool);
}

/// A leader's next `Move`.
#[wasm_bindgen]
pub fn next_move(leader: u32) -> u32 {
    number_move(shared_by(leader).pool.borrow().next_move())
}

/// Makes task `id` a worker of `leader`.
#[wasm_bindgen]
pub fn hire(id: u32, leader: u32) {
    let shared = shared_by(leader);
    let worker = shared.pool.borrow_mut().hire();
    install(id, worker, Some(shared));
}

/// The index of a worker's next item, or -1 if it has retired.
#[wasm_bindgen]
pub fn claim(id: u32) -> f64 {
    with_slot(id, |slot| {
        let Some(shared) = &slot.pool else { return -1.0 };
        let mut pool = shared.pool.borrow_mut();
        let index = pool.claim(&mut slot.task);
        if index.is_some() || shared.latest.get() == id {
            shared.latest.set(index.map_or(0, |_| id));
        }
        shared.consider_leader(&pool);
        index.map_or(-1.0, |index| index as f64)
    })
}

/// A leader's source has given an item or, if not `has_item`, has ended.
#[wasm_bindgen]
pub fn offer(leader: u32, has_item: bool) {
    shared_by(leader).pool.borrow_mut().offer(has_item);
}

/// The consumer of a leader's stream has taken a result or, if not `has_result`, waits for one.
#[wasm_bindgen]
pub fn take(leader: u32, has_result: bool) {
    let shared = shared_by(leader);
    shared.pool.borrow_mut().take(has_result);
    shared.consider_leader(&shared.pool.borrow());
}

/// Lets nothing more start in a leader's pool.
#[wasm_bindgen]
pub fn halt(leader: u32) {
    let shared = shared_by(leader);
    shared.pool.borrow_mut().halt();
    shared.consider_leader(&shared.pool.borrow());
    if let latest @ 1.. = shared.latest.get() {
        with_slot(latest, |slot| slot.task.stop());
        js::wake(latest as i32);
    }
}

/// The index of the first item that no worker of `leader` has claimed.
#[wasm_bindgen]
pub fn first_unclaimed(leader: u32) -> f64 {
    shared_by(leader).pool.borrow().unclaimed().start as f64
}
