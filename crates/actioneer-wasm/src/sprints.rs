//! Makes the calls of the engine's sprints, and replays the activity that one stopped in.

use std::{cell::Cell, future::poll_fn, task::Poll};

use actioneer_core::{
    Call,
    embed::{Sprint, Stage},
};

use crate::{
    answer::{Answer, PENDING, RESUMED_WITH},
    js,
    services::is_turn_due,
};

/// The answer of a call that succeeded and nested nothing.
const SUCCEEDED: Answer = 0;

thread_local! {
    /// A sprint that the task being polled has begun, for the executor to go on with.
    pub(crate) static BEGUN: Cell<Option<Sprint>> = const { Cell::new(None) };
    /// Where the sprint of the task being polled has stopped.
    static STOPPED_AT: Cell<Option<usize>> = const { Cell::new(None) };
    /// The calls that the engine is about to ask for, but which that sprint has made already.
    static REPLAYS: Cell<usize> = const { Cell::new(0) };
}

pub(crate) fn begin(mut sprint: Sprint) -> Call<'static, usize> {
    let answer = make_call(&sprint);
    if answer == PENDING || go_on(&mut sprint, answer, false) {
        BEGUN.set(Some(sprint));
    }
    // The future has no size, so this box allocates nothing.
    Call::Pending(Box::pin(poll_fn(|_| {
        STOPPED_AT.take().map(Ok).map_or(Poll::Pending, Poll::Ready)
    })))
}

/// Takes the current call's `answer`, and makes further calls. True if one of those is pending;
/// false if the sprint has stopped, and its task must be polled.
#[inline(always)]
pub(crate) fn go_on(sprint: &mut Sprint, mut answer: Answer, must_stop: bool) -> bool {
    while answer == SUCCEEDED && !must_stop && sprint.advance(is_turn_due) {
        answer = make_call(sprint);
        if answer == PENDING {
            return true;
        }
    }
    STOPPED_AT.set(Some(sprint.index()));
    REPLAYS.set(sprint.calls_made());
    RESUMED_WITH.set(if sprint.calls_made() > 0 { answer } else { PENDING });
    false
}

#[inline(always)]
fn make_call(sprint: &Sprint) -> Answer {
    let (depth, index) = (sprint.depth() as i32, sprint.index() as i32);
    match (sprint.stage(), sprint.hooks()) {
        (Stage::Operation, _) | (_, None) => js::operate(depth, index, 1),
        (stage, Some(hooks)) => {
            js::hook(hooks as i32, depth, index, (stage == Stage::After).into())
        }
    }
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
    BEGUN.take();
    STOPPED_AT.take();
    REPLAYS.take();
}
