//! How user code is called and awaited: it is guarded against panics, and it
//! gives way to a cancel, so that everything above unwinds in order and can still run `done`.

use std::{
    future::Future,
    pin::Pin,
    task::{Context, Poll},
    time::Duration,
};

use super::Site;
use crate::{Error, ErrorKind, StepResult, plan::Call, runtime::Runtime, threading::BoxFuture};

/// A callback that has been called, and may still be running.
pub(crate) enum Wait<'a, T> {
    Settled(Option<Result<T, Error>>),
    Running(Running<'a, T>),
}

impl<T> Unpin for Wait<'_, T> {}

/// Calls user code, unless the run is cancelled. Its failure becomes an error of `kind`.
#[inline]
pub(crate) fn invoke<'a, T>(
    site: &'a Site<'a>,
    kind: ErrorKind,
    callback: impl FnOnce() -> Call<'a, T>,
) -> Wait<'a, T> {
    Wait::Settled(Some(match site.check() {
        Err(interruption) => Err(interruption),
        Ok(()) => match contain(callback) {
            Ok(Call::Pending(future)) => return Wait::Running(Running::new(future, site, kind)),
            Ok(Call::Ready(Ok(value))) => Ok(value),
            Ok(Call::Ready(Err(source))) | Err(source) => Err(site.blame(kind, source)),
        },
    }))
}

impl<T> Future for Wait<'_, T> {
    type Output = Result<T, Error>;

    #[inline]
    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Self::Output> {
        match self.get_mut() {
            Self::Settled(result) => result.take().map_or(Poll::Pending, Poll::Ready),
            Self::Running(running) => Pin::new(running).poll(cx),
        }
    }
}

/// A pending callback, polled unless the run is cancelled.
pub(crate) struct Running<'a, T> {
    future: BoxFuture<'a, StepResult<T>>,
    site: &'a Site<'a>,
    kind: ErrorKind,
}

impl<'a, T> Running<'a, T> {
    pub(crate) fn new(
        future: BoxFuture<'a, StepResult<T>>,
        site: &'a Site<'a>,
        kind: ErrorKind,
    ) -> Self {
        Self { future, site, kind }
    }
}

impl<T> Future for Running<'_, T> {
    type Output = Result<T, Error>;

    // On wasm32, size counts for more than this call does.
    #[cfg_attr(not(target_arch = "wasm32"), inline(always))]
    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Self::Output> {
        let Self { future, site, kind } = self.get_mut();
        site.check().map_err(|reason| site.abandon(reason))?;
        contain(|| future.as_mut().poll(cx))
            .unwrap_or_else(|panic| Poll::Ready(Err(panic)))
            .map_err(|source| site.blame(*kind, source))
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
    Error::new(ErrorKind::Panic, message.unwrap_or("no message")).into()
}

/// Where panics abort there is nothing to catch.
#[cfg(not(panic = "unwind"))]
#[inline]
pub(crate) fn contain<T>(code: impl FnOnce() -> T) -> StepResult<T> {
    Ok(code())
}

/// A time limit that takes a timer only if the work turns out to be pending.
#[derive(Default)]
pub(crate) struct Deadline {
    has_waited: bool,
    sleep: Option<BoxFuture<'static, ()>>,
}

impl Deadline {
    /// `remaining` is asked as the timer is taken. Must not be polled again once it has passed.
    #[inline]
    pub(crate) fn has_passed(
        &mut self,
        cx: &mut Context<'_>,
        runtime: &Runtime,
        remaining: impl FnOnce() -> Duration,
    ) -> bool {
        if !std::mem::replace(&mut self.has_waited, true)
            && runtime.host.as_ref().is_some_and(|host| host.remind())
        {
            return false;
        }
        self.sleep.get_or_insert_with(|| runtime.sleep(remaining())).as_mut().poll(cx).is_ready()
    }
}
