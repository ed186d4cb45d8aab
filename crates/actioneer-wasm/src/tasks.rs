//! The engine's half of each task, under the id that JavaScript gave it.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
    sync::Arc,
    task::{Poll, Waker},
};

use actioneer_core::binding::{self as engine, Cursor, Demand, Request, Task};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::{
    clock::{Host, micros},
    journal::number_record,
    pools::Shared,
    programs,
    protocol::{Bits, Outcome, number_fault, number_request, read_outcome},
    text::read_text,
};

pub(crate) struct Slot {
    pub(crate) task: Task<Host>,
    /// The pool that it leads or works for.
    pub(crate) pool: Option<Rc<Shared>>,
    waker: Option<Waker>,
}

thread_local! {
    static SLOTS: RefCell<Vec<Option<Box<Slot>>>> = const { RefCell::new(Vec::new()) };
    static DETAIL: Cell<u32> = const { Cell::new(0) };
}

#[inline(never)]
pub(crate) fn install(id: u32, task: Task<Host>, pool: Option<Rc<Shared>>) {
    SLOTS.with_borrow_mut(|slots| {
        while slots.len() <= id as usize {
            slots.push(None);
        }
        slots[id as usize] = Some(Box::new(Slot { task, pool, waker: None }));
    });
}

#[inline(always)]
pub(crate) fn with_slot<T>(id: u32, action: impl FnOnce(&mut Slot) -> T) -> T {
    SLOTS.with_borrow_mut(|slots| action(slot_of(slots, id)))
}

#[inline(always)]
fn slot_of(slots: &mut [Option<Box<Slot>>], id: u32) -> &mut Slot {
    slots[id as usize].as_mut().expect("JavaScript names only its live tasks")
}

/// Makes task `id` one run of the program in `slot`.
#[wasm_bindgen]
pub fn start_run(id: u32, slot: u32) {
    install(id, Task::new(Cursor::item(programs::get(slot))), None);
}

/// Makes task `id` the undo, for task `owner`, of the activity at `index` of the program in `slot`.
#[wasm_bindgen]
pub fn start_undo(id: u32, owner: u32, slot: u32, index: u32) {
    let cursor = Cursor::undo(programs::get(slot), index);
    install(id, with_slot(owner, |owner| owner.task.errand(cursor)), None);
}

/// Drops a task.
#[wasm_bindgen]
pub fn close(id: u32) {
    drop(SLOTS.with_borrow_mut(|slots| slots[id as usize].take()));
}

/// Tells a task how its last request went, and gives the next.
#[wasm_bindgen]
pub fn resume(id: u32, outcome: u32, is_watched: bool) -> u32 {
    with_slot(id, |slot| {
        slot.task.cursor.is_watched = is_watched;
        let mut outcome = read_outcome(outcome);
        let request = loop {
            match slot.task.advance(outcome, &Host(id)) {
                Request::Begin => outcome = begin(slot),
                request => break request,
            }
        };
        let cursor = &slot.task.cursor;
        let has_detail = match request {
            Request::Operate => cursor.attempt() > 1 || cursor.iteration() > 0,
            Request::Before(0) | Request::After(0) | Request::Test => false,
            _ => note_detail(slot, id, request),
        };
        number_request(request)
            | if has_detail { Bits::HasDetail as u32 } else { 0 }
            | if slot.task.needs_poll() { Bits::NeedsPoll as u32 } else { 0 }
            | slot.task.cursor.activity().map_or(0, |index| index + 1) << Bits::Activity as u32
    })
}

#[inline(never)]
fn begin(Slot { task, pool, .. }: &mut Slot) -> engine::Outcome {
    if let Some(pool) = pool {
        pool.admit(task);
    }
    engine::Outcome::Done
}

/// Says whether the detail is other than 0.
#[inline(never)]
fn note_detail(Slot { task, pool, .. }: &mut Slot, id: u32, request: Request) -> bool {
    DETAIL.set(match (request, pool) {
        (Request::Before(position) | Request::After(position) | Request::SlowDown(position), _) => {
            position.into()
        }
        (Request::Setup | Request::Cleanup, _) => task.cursor.setup_owner(),
        (Request::Raise(kind), _) => number_fault(kind),
        (Request::Save(record), _) => number_record(record),
        (Request::Finished, Some(pool)) => pool.settle(id, task).into(),
        _ => 0,
    });
    DETAIL.get() != 0
}

/// Polls a task's pending request. A failure is one that JavaScript has yet to raise.
#[wasm_bindgen]
pub fn poll(id: u32) -> u32 {
    with_slot(id, |Slot { task, waker, .. }| {
        match task.poll(&Host(id), waker.get_or_insert_with(|| Arc::new(Host(id)).into())) {
            Poll::Ready(Ok(())) => Outcome::Done as u32,
            Poll::Ready(Err(kind)) => Outcome::Failed as u32 + number_fault(kind),
            Poll::Pending => Outcome::Pending as u32,
        }
    })
}

/// The position or the `Fault` that goes with the latest request. For a worker that has finished, it
/// is whether the item counts towards the progress.
#[wasm_bindgen]
pub fn detail() -> u32 {
    DETAIL.get()
}

/// The number of a task's current attempt.
#[wasm_bindgen]
pub fn attempt(id: u32) -> u32 {
    with_slot(id, |slot| slot.task.cursor.attempt())
}

/// The iteration of a task's current loop, or the index of its branch.
#[wasm_bindgen]
pub fn iteration(id: u32) -> f64 {
    with_slot(id, |slot| slot.task.cursor.iteration() as f64)
}

/// How many pipelines a task has entered since the attempt that has just timed out began.
#[wasm_bindgen]
pub fn depth_in_timeout(id: u32) -> usize {
    with_slot(id, |slot| slot.task.cursor.depth() - slot.task.cursor.timed_out_depth())
}

/// Gives a task the program that its next outcome, or its split, concerns.
#[wasm_bindgen]
pub fn supply(id: u32, slot: u32) {
    with_slot(id, |it| it.task.cursor.supply(programs::get(slot)));
}

/// Answers a task's `Measure`. The group is read as text.
#[wasm_bindgen]
pub fn measure(id: u32, cost: f64, priority: f64, has_group: bool) {
    let group = has_group.then(read_text);
    with_slot(id, |slot| slot.task.demand = Demand { cost, priority, group });
}

/// Answers a task's `RetryDelay` or `SlowDown`.
#[wasm_bindgen]
pub fn delay(id: u32, ms: f64) {
    with_slot(id, |slot| slot.task.delay = Some(micros(ms)));
}

/// Has a task join a micro-batch of the operation numbered `activity`, and gives its number.
/// If it is new, `call` becomes the task that makes its call.
#[wasm_bindgen]
pub fn gather(id: u32, activity: usize, call: u32) -> u32 {
    let (number, task) = with_slot(id, |slot| slot.task.gather(activity, &Host(id)));
    if let Some(task) = task {
        install(call, task, None);
    }
    number
}

/// The call of a micro-batch gets its members in the order of this number.
#[wasm_bindgen]
pub fn rank(id: u32) -> u32 {
    with_slot(id, |slot| slot.task.rank())
}

/// Notes that a branch has left work for a task to undo.
#[wasm_bindgen]
pub fn inherit_undos(id: u32) {
    with_slot(id, |slot| slot.task.cursor.inherit_undos());
}

/// Cancels a task. If it `keeps_work`, it undoes nothing.
#[wasm_bindgen]
pub fn cancel(id: u32, keeps_work: bool) {
    with_slot(id, |slot| slot.task.cancel(keeps_work));
}
