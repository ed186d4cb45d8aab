//! Direct resume: each task is paired with a JavaScript lane, whose continuations poll it at once.

use std::{
    cell::{Cell, RefCell},
    sync::Arc,
    task::{self, Wake, Waker},
};

use actioneer_core::{BoxFuture, CancelToken};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::{
    answer::{Answer, RESUMED_WITH},
    js,
};

const FINISHED: i32 = 0;
const WAITS_ON_CALLBACK: i32 = 1;
const MAY_BE_WOKEN: i32 = 2;
/// It must be woken soon, unless it is polled first.
const NEEDS_REMINDER: i32 = 3;

struct Task {
    future: BoxFuture<'static, ()>,
    bell: Arc<Bell>,
    waker: Waker,
}

/// A task's own `bell` and `waker` account for this many references to its bell.
const OWN_REFERENCES: usize = 2;

struct Bell(i32);

impl Wake for Bell {
    fn wake(self: Arc<Self>) {
        js::wake(self.0);
    }
}

#[derive(Default)]
struct Slot {
    /// Taken out while it is polled, so that no borrow is open during user code.
    task: Option<Box<Task>>,
    cancel: Option<CancelToken>,
    stop: Option<CancelToken>,
}

thread_local! {
    static SLOTS: RefCell<Vec<Slot>> = const { RefCell::new(Vec::new()) };
    /// The lane of the task being polled.
    pub(crate) static LANE: Cell<usize> = const { Cell::new(0) };
    /// Whether the task being polled has a time limit that is going without a timer for now.
    pub(crate) static WANTS_REMINDER: Cell<bool> = const { Cell::new(false) };
}

/// Makes `future` the task of lane `id`, which JavaScript will resume.
pub(crate) fn install(
    id: i32,
    future: BoxFuture<'static, ()>,
    cancel: Option<CancelToken>,
    stop: Option<CancelToken>,
) {
    let bell = Arc::new(Bell(id));
    let task = Some(Box::new(Task { future, waker: bell.clone().into(), bell }));
    SLOTS.with_borrow_mut(|slots| {
        while slots.len() <= id as usize {
            slots.push(Slot::default());
        }
        slots[id as usize] = Slot { task, cancel, stop };
    });
}

#[inline(always)]
fn with_slot<T>(id: i32, action: impl FnOnce(&mut Slot) -> T) -> T {
    SLOTS.with_borrow_mut(|slots| action(&mut slots[id as usize]))
}

/// Polls the task of lane `id`, whose pending callback gave `answer`, and says how it now stands.
#[wasm_bindgen]
pub fn resume(id: i32, answer: Answer) -> i32 {
    let Some(mut task) = with_slot(id, |slot| slot.task.take()) else { return FINISHED };
    RESUMED_WITH.set(answer);
    WANTS_REMINDER.set(false);
    LANE.set(id as usize);
    if task.future.as_mut().poll(&mut task::Context::from_waker(&task.waker)).is_ready() {
        with_slot(id, std::mem::take);
        return FINISHED;
    }
    // A lane that nothing can wake is spared the promise that a wake needs.
    let is_shared = Arc::strong_count(&task.bell) > OWN_REFERENCES;
    with_slot(id, |slot| slot.task = Some(task));
    match WANTS_REMINDER.get() {
        true => NEEDS_REMINDER,
        false if is_shared => MAY_BE_WOKEN,
        false => WAITS_ON_CALLBACK,
    }
}

/// Cancels the run or batch that lane `id` leads, or stops it gracefully.
#[wasm_bindgen]
pub fn halt(id: i32, gracefully: bool) {
    let token = with_slot(id, |slot| if gracefully { &slot.stop } else { &slot.cancel }.clone());
    if let Some(token) = token {
        token.cancel();
    }
}
