//! Tells JavaScript each call of a sprint, and replays the activity that the sprint stopped in.

use std::{
    cell::{Cell, RefCell},
    future::poll_fn,
    task::Poll,
};

use actioneer_core::{
    Call,
    embed::{Sprint, Stage},
};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::{
    answer::{Answer, PENDING, RESUMED_WITH},
    executor::LANE,
    js,
};

/// The answer of a call that succeeded and nested nothing.
const SUCCEEDED: Answer = 0;
const NO_CALL: i32 = -1;

thread_local! {
    /// By lane, and apart from the tasks, so that a step touches little memory.
    static SPRINTS: RefCell<Vec<Option<Sprint>>> = const { RefCell::new(Vec::new()) };
    static HAS_JUST_BEGUN: Cell<bool> = const { Cell::new(false) };
    /// The calls that the engine is about to ask for, but which a sprint has made already.
    static REPLAYS: Cell<usize> = const { Cell::new(0) };
}

/// The form that `js/engine/sprint.ts` reads.
#[inline(always)]
fn current_call(sprint: &Sprint) -> i32 {
    let stage = match sprint.stage() {
        Stage::Before => 0,
        Stage::After => 1,
        _ => 2,
    };
    (sprint.index() as i32) << 2 | stage
}

pub(crate) fn begin(sprint: Sprint) -> Call<'static, usize> {
    let lane = LANE.get();
    let (depth, hooks, first_call) =
        (sprint.depth(), sprint.hooks().unwrap_or(0), current_call(&sprint));
    SPRINTS.with_borrow_mut(|sprints| {
        while sprints.len() <= lane {
            sprints.push(None);
        }
        sprints[lane] = Some(sprint);
    });
    match js::sprint(depth as i32, hooks as i32, first_call) {
        // Any later poll ends the sprint. The future has no size, so this box allocates nothing.
        PENDING => {
            HAS_JUST_BEGUN.set(true);
            Call::Pending(Box::pin(poll_fn(|_| match HAS_JUST_BEGUN.take() {
                true => Poll::Pending,
                false => Poll::Ready(Ok(stop(RESUMED_WITH.get()))),
            })))
        }
        answer => Call::Ready(Ok(stop(answer))),
    }
}

/// The call after one that succeeded, or else -1: the task of `lane` must take over.
#[wasm_bindgen]
pub fn next_call(lane: usize) -> i32 {
    SPRINTS.with_borrow_mut(|sprints| {
        let Some(Some(sprint)) = sprints.get_mut(lane) else { return NO_CALL };
        if sprint.advance() { current_call(sprint) } else { NO_CALL }
    })
}

/// Ends the sprint, whose latest call gave `answer`, and gives the index that it reached.
fn stop(answer: Answer) -> usize {
    let sprint = take().expect("a sprint lasts until it is stopped or discarded");
    REPLAYS.set(sprint.calls_made());
    RESUMED_WITH.set(if REPLAYS.get() > 0 { answer } else { PENDING });
    sprint.index()
}

fn take() -> Option<Sprint> {
    SPRINTS.with_borrow_mut(|sprints| sprints.get_mut(LANE.get())?.take())
}

/// The answer that a sprint got for the call that the engine asks for now, if it made that call.
#[inline]
pub(crate) fn replayed() -> Option<Answer> {
    let left = REPLAYS.get().checked_sub(1)?;
    REPLAYS.set(left);
    Some(if left > 0 { SUCCEEDED } else { RESUMED_WITH.replace(PENDING) })
}

/// An activity that is being replayed began unheard, so it stays unheard.
pub(crate) fn is_replaying() -> bool {
    REPLAYS.get() > 0
}

/// The engine has given up its wait.
pub(crate) fn discard() {
    take();
    HAS_JUST_BEGUN.take();
    REPLAYS.take();
}
