//! How a JavaScript callback's outcome reaches the engine, now or on a later resume.

use std::{
    cell::Cell,
    fmt,
    marker::PhantomData,
    pin::Pin,
    task::{self, Poll},
};

use actioneer_core::{BoxError, Call, Error, StepResult};

use crate::js;

/// A value if it is 0 or more, [`PENDING`], or else `PENDING` minus the slot of a failure.
pub(crate) type Answer = i32;

pub(crate) const PENDING: Answer = -1;

thread_local! {
    /// What the task being polled was resumed with.
    pub(crate) static RESUMED_WITH: Cell<Answer> = const { Cell::new(PENDING) };
}

/// What a callback gives, read from the number that JavaScript answered with.
pub(crate) trait FromAnswer: 'static {
    fn from_answer(value: i32) -> Self;
}

impl FromAnswer for () {
    fn from_answer(_: i32) {}
}

impl FromAnswer for bool {
    fn from_answer(value: i32) -> Self {
        value != 0
    }
}

#[inline]
pub(crate) fn call<T: FromAnswer>(answer: Answer) -> Call<'static, T> {
    match answer {
        // The future has no size, so this box allocates nothing.
        PENDING => Call::Pending(Box::pin(Resumption(PhantomData))),
        settled => Call::Ready(decode(settled)),
    }
}

/// Frees the failure, if any, that arrived for a wait which has just been given up.
pub(crate) fn discard_resumption() {
    let answer = RESUMED_WITH.replace(PENDING);
    if answer < PENDING {
        js::release(PENDING - answer);
    }
}

#[inline]
fn decode<T: FromAnswer>(answer: Answer) -> StepResult<T> {
    if answer >= 0 { Ok(T::from_answer(answer)) } else { Err(Failure::boxed(PENDING - answer)) }
}

/// A task waits on one callback at a time, so whatever it is resumed with is that one's answer.
struct Resumption<T>(PhantomData<fn() -> T>);

impl<T: FromAnswer> Future for Resumption<T> {
    type Output = StepResult<T>;

    fn poll(self: Pin<&mut Self>, _: &mut task::Context<'_>) -> Poll<Self::Output> {
        match RESUMED_WITH.replace(PENDING) {
            PENDING => Poll::Pending,
            settled => Poll::Ready(decode(settled)),
        }
    }
}

/// A failure that JavaScript keeps in a slot for as long as the engine refers to it.
pub(crate) struct Failure(i32);

impl Failure {
    #[cold]
    pub(crate) fn boxed(slot: i32) -> BoxError {
        Box::new(Self(slot))
    }

    pub(crate) fn slot(error: Option<&Error>) -> i32 {
        error.and_then(Error::downcast_ref::<Self>).map_or(0, |failure| failure.0)
    }
}

impl Drop for Failure {
    fn drop(&mut self) {
        js::release(self.0);
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a JavaScript failure")
    }
}

impl fmt::Debug for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Failure {}
