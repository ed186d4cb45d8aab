//! Turns plain closures into the engine's callbacks.

use crate::{
    Site, StepResult,
    plan::{Call, Callback},
    threading::{MaybeSend, MaybeSync},
};

/// Names the future of an async closure over `&mut C`, so that it can be required to be `Send`.
pub trait Lends<'a, C: ?Sized + 'a, T>: FnOnce(&'a mut C) -> Self::Future {
    /// What the closure returns.
    type Future: Future<Output = StepResult<T>> + MaybeSend + 'a;
}

impl<'a, C: ?Sized + 'a, T, F, Fut> Lends<'a, C, T> for F
where
    F: FnOnce(&'a mut C) -> Fut,
    Fut: Future<Output = StepResult<T>> + MaybeSend + 'a,
{
    type Future = Fut;
}

/// [`Lends`] for a closure with a second argument.
pub trait LendsWith<'a, C: 'a, A, T>: FnOnce(&'a mut C, A) -> Self::Future {
    /// What the closure returns.
    type Future: Future<Output = StepResult<T>> + MaybeSend + 'a;
}

impl<'a, C: 'a, A, T, F, Fut> LendsWith<'a, C, A, T> for F
where
    F: FnOnce(&'a mut C, A) -> Fut,
    Fut: Future<Output = StepResult<T>> + MaybeSend + 'a,
{
    type Future = Fut;
}

/// An async closure or `async fn` from `&mut C` to a [`StepResult`].
///
/// It is cloned for each call, so share anything large that it captures through an `Arc`.
#[diagnostic::on_unimplemented(
    note = "a step is an async closure that gives a `StepResult` and captures only `Clone + Send + Sync` values",
    note = "a closure that is not async goes to `step_sync`, and one with another type of error to `try_step`"
)]
pub trait AsyncStep<C: ?Sized, T = ()>:
    AsyncFn(&mut C) -> StepResult<T> + for<'a> Lends<'a, C, T> + Clone + MaybeSend + MaybeSync + 'static
{
}

impl<C: ?Sized, T, F> AsyncStep<C, T> for F where
    F: AsyncFn(&mut C) -> StepResult<T>
        + for<'a> Lends<'a, C, T>
        + Clone
        + MaybeSend
        + MaybeSync
        + 'static
{
}

/// An [`AsyncStep`] that also takes an `A`.
pub trait AsyncStepWith<C, A, T = ()>:
    AsyncFn(&mut C, A) -> StepResult<T>
    + for<'a> LendsWith<'a, C, A, T>
    + Clone
    + MaybeSend
    + MaybeSync
    + 'static
{
}

impl<C, A, T, F> AsyncStepWith<C, A, T> for F where
    F: AsyncFn(&mut C, A) -> StepResult<T>
        + for<'a> LendsWith<'a, C, A, T>
        + Clone
        + MaybeSend
        + MaybeSync
        + 'static
{
}

struct FromFn<F>(F);

impl<C: ?Sized, A, T, F> Callback<C, A, T> for FromFn<F>
where
    F: for<'a> Fn(&'a mut C, A, &Site<'_>) -> Call<'a, T> + MaybeSend + MaybeSync + 'static,
{
    fn call<'a>(&'a self, context: &'a mut C, argument: A, here: &Site<'_>) -> Call<'a, T> {
        self.0(context, argument, here)
    }
}

pub(super) fn callback<C: ?Sized, A, T>(
    call: impl for<'a> Fn(&'a mut C, A, &Site<'_>) -> Call<'a, T> + MaybeSend + MaybeSync + 'static,
) -> std::sync::Arc<dyn Callback<C, A, T>> {
    std::sync::Arc::new(FromFn(call))
}

/// Starts `step`, to have its value passed through `convert`.
pub(super) fn start<'a, C: ?Sized, T: 'a, U: 'a>(
    step: &impl AsyncStep<C, T>,
    context: &'a mut C,
    convert: impl FnOnce(T) -> StepResult<U> + MaybeSend + 'a,
) -> Call<'a, U> {
    pending(lend(step.clone(), context), convert)
}

pub(super) fn lend<'a, C: ?Sized, T, F: Lends<'a, C, T>>(step: F, context: &'a mut C) -> F::Future {
    step(context)
}

/// [`start`] for a step with a second argument.
pub(super) fn start_with<'a, C, A, T: 'a, U: 'a>(
    step: &impl AsyncStepWith<C, A, T>,
    context: &'a mut C,
    argument: A,
    convert: impl FnOnce(T) -> StepResult<U> + MaybeSend + 'a,
) -> Call<'a, U> {
    fn call<'a, C, A, T, F: LendsWith<'a, C, A, T>>(
        step: F,
        context: &'a mut C,
        argument: A,
    ) -> F::Future {
        step(context, argument)
    }
    pending(call(step.clone(), context, argument), convert)
}

fn pending<'a, T: 'a, U: 'a>(
    future: impl Future<Output = StepResult<T>> + MaybeSend + 'a,
    convert: impl FnOnce(T) -> StepResult<U> + MaybeSend + 'a,
) -> Call<'a, U> {
    Call::Pending(Box::pin(futures::FutureExt::map(future, |result| result.and_then(convert))))
}
