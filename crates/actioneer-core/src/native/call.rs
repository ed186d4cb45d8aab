//! How user code is called and awaited: guarded against panics, and given up on a cancel or a timeout.

use std::{
    pin::Pin,
    task::{Context, Poll},
};

use super::{Site, course::Course};
use crate::{ErrorKind, StepResult, cursor::Outcome, plan::Call, threading::BoxFuture};

/// A callback that has been called. It gives its value, or else the outcome of its failure.
pub(super) struct Called<'a, T> {
    course: &'a mut Course,
    kind: ErrorKind,
    call: Option<Call<'a, T>>,
}

impl<T> Unpin for Called<'_, T> {}

impl Course {
    /// Calls user code, whose failure becomes an error of `kind`.
    #[inline(always)]
    pub(super) fn call<'a, T>(
        &'a mut self,
        kind: ErrorKind,
        callback: impl FnOnce(&Site<'_>) -> Call<'a, T>,
    ) -> Called<'a, T> {
        let call = self.watching.in_span(|| contain(|| callback(&self.site())));
        Called {
            course: self,
            kind,
            call: Some(call.unwrap_or_else(|panic| Call::Ready(Err(panic)))),
        }
    }

    #[inline(always)]
    fn poll_callback<T>(
        &mut self,
        future: &mut BoxFuture<'_, StepResult<T>>,
        cx: &mut Context<'_>,
    ) -> Poll<StepResult<T>> {
        self.notice_cancel();
        if self.task.is_halting() {
            return Poll::Pending;
        }
        self.task.time_hook(&self.place.runtime);
        let poll = self.watching.in_span(|| contain(|| future.as_mut().poll(cx)));
        poll.unwrap_or_else(|panic| Poll::Ready(Err(panic)))
    }

    #[cold]
    fn abandon<T>(&self, call: Option<Call<'_, T>>) {
        // The task has failed already, so a panic in the future's `Drop` adds nothing.
        let _ = contain(|| drop(call));
        if let (Some(host), Some(reason)) = (&self.place.runtime.host, self.failure()) {
            host.abandon(reason);
        }
    }
}

impl<T> Future for Called<'_, T> {
    type Output = Result<T, Outcome>;

    #[inline(always)]
    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Self::Output> {
        let Self { course, kind, call } = self.get_mut();
        let result = match call {
            Some(Call::Pending(future)) => match course.poll_callback(future, cx) {
                Poll::Ready(result) => result,
                Poll::Pending => {
                    let outcome = std::task::ready!(course.poll_task(cx));
                    course.abandon(call.take());
                    return Poll::Ready(Err(outcome));
                }
            },
            _ => match call.take() {
                Some(Call::Ready(result)) => result,
                _ => return Poll::Pending,
            },
        };
        Poll::Ready(result.map_err(|source| course.fail(course.site().blame(*kind, source))))
    }
}

/// The outcome of a callback that gives nothing.
#[inline(always)]
pub(super) fn outcome(result: Result<(), Outcome>) -> Outcome {
    result.err().unwrap_or(Outcome::Done)
}

/// The outcome of a callback that answers a question.
#[inline(always)]
pub(super) fn answer(result: Result<bool, Outcome>) -> Outcome {
    result.map_or_else(|failed| failed, |is_yes| if is_yes { Outcome::Yes } else { Outcome::No })
}

/// Drops the user's values one by one, so that a panic in one `Drop` touches nothing else.
pub(super) fn discard<T>(values: impl IntoIterator<Item = T>) {
    for value in values {
        // The panic hook has reported it, and the work that the value was for has ended.
        let _ = contain(|| drop(value));
    }
}

/// Runs user code, turning its panic into an error.
#[cfg(panic = "unwind")]
#[inline(always)]
pub(crate) fn contain<T>(code: impl FnOnce() -> T) -> StepResult<T> {
    std::panic::catch_unwind(std::panic::AssertUnwindSafe(code)).map_err(panic_error)
}

#[cfg(panic = "unwind")]
#[cold]
fn panic_error(payload: Box<dyn std::any::Any + Send>) -> crate::BoxError {
    let literal = payload.downcast_ref::<&str>().copied();
    let message = literal.or(payload.downcast_ref::<String>().map(String::as_str));
    crate::Error::new(ErrorKind::Panic, message.unwrap_or("no message")).into()
}

/// Where panics abort there is nothing to catch.
#[cfg(not(panic = "unwind"))]
#[inline]
pub(crate) fn contain<T>(code: impl FnOnce() -> T) -> StepResult<T> {
    Ok(code())
}
