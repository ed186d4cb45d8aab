//! How user code is called and awaited: guarded against panics, and given up on a cancel or a timeout.

use std::{
    future::ready,
    pin::Pin,
    task::{Context, Poll},
};

use futures::future::Either;

use super::{Site, course::Course};
use crate::{ErrorKind, StepResult, cursor::Outcome, plan::Call};

impl Course {
    /// Calls user code, whose failure becomes an error of `kind`. Gives its value, or else the
    /// outcome of that failure.
    #[inline(always)]
    pub(super) fn call<'a, T>(
        &'a mut self,
        kind: ErrorKind,
        callback: impl FnOnce(&Site<'_>) -> Call<'a, T>,
    ) -> impl Future<Output = Result<T, Outcome>> {
        match self.start(callback) {
            Call::Ready(result) => Either::Left(ready(self.judge(kind, result))),
            Call::Pending(future) => Either::Right(self.finish(kind, future)),
        }
    }

    #[inline(always)]
    pub(super) fn start<'a, T>(
        &self,
        callback: impl FnOnce(&Site<'_>) -> Call<'a, T>,
    ) -> Call<'a, T> {
        let call = self.watching.in_span(|| contain(|| callback(&self.here())));
        call.unwrap_or_else(|panic| Call::Ready(Err(panic)))
    }

    #[inline(always)]
    pub(super) fn finish<F>(&mut self, kind: ErrorKind, future: F) -> Finishing<'_, F> {
        self.task.time_hook(&self.place.runtime);
        Finishing { course: self, kind, future: Some(future), has_waited: false }
    }

    #[inline(always)]
    pub(super) fn judge<T>(
        &mut self,
        kind: ErrorKind,
        result: StepResult<T>,
    ) -> Result<T, Outcome> {
        result.map_err(|source| self.blame(kind, source))
    }

    #[cold]
    pub(super) fn blame(&mut self, kind: ErrorKind, source: crate::BoxError) -> Outcome {
        self.fail(self.here().blame(kind, source))
    }

    #[inline(always)]
    fn is_halting(&mut self) -> bool {
        self.notice_cancel();
        self.task.is_halting()
    }
}

/// Awaits a callback that did not answer at once.
pub(super) struct Finishing<'a, F> {
    course: &'a mut Course,
    kind: ErrorKind,
    future: Option<F>,
    has_waited: bool,
}

impl<F> Finishing<'_, F> {
    /// Ready if the task gives the callback up.
    #[inline(never)]
    fn poll_interruption(&mut self, cx: &Context<'_>) -> Poll<Outcome> {
        let outcome = std::task::ready!(self.course.poll_task(cx));
        discard(self.future.take());
        if let (Some(host), Some(reason)) = (&self.course.place.runtime.host, self.course.failure())
        {
            host.abandon(reason);
        }
        Poll::Ready(outcome)
    }
}

impl<T, F: Future<Output = StepResult<T>> + Unpin> Future for Finishing<'_, F> {
    type Output = Result<T, Outcome>;

    #[inline(always)]
    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Self::Output> {
        let this = self.get_mut();
        if let Some(future) = &mut this.future
            && !(this.has_waited && this.course.is_halting())
        {
            let poll = this.course.watching.in_span(|| contain(|| Pin::new(future).poll(cx)));
            if let Poll::Ready(result) = poll.unwrap_or_else(|panic| Poll::Ready(Err(panic))) {
                discard(this.future.take());
                return Poll::Ready(this.course.judge(this.kind, result));
            }
        }
        this.has_waited = true;
        if !this.course.is_halting() && !this.course.task.needs_poll() {
            return Poll::Pending;
        }
        this.poll_interruption(cx).map(Err)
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
#[inline(always)]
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
