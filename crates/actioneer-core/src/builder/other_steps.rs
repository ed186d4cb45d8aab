//! Steps in the other shapes that programs have: with an error type of their own, or by value.
//!
//! They are methods of their own because `step` must fix its error type for `Ok(())` to be inferred.

use std::borrow::Cow;

use futures::TryFutureExt;

use super::ActionBuilder;
use crate::{
    StepResult,
    report::IntoBoxError,
    threading::{MaybeSend, MaybeSync},
};

/// [`Lends`](super::closures::Lends), for any type of error.
pub trait TryLends<'a, C: 'a, E>: FnOnce(&'a mut C) -> Self::Future {
    /// What the closure returns.
    type Future: Future<Output = Result<(), E>> + MaybeSend + 'a;
}

impl<'a, C: 'a, E, F, Fut> TryLends<'a, C, E> for F
where
    F: FnOnce(&'a mut C) -> Fut,
    Fut: Future<Output = Result<(), E>> + MaybeSend + 'a,
{
    type Future = Fut;
}

/// Says that `Next` is `Self`, so that the compiler can give advice when it is not.
#[diagnostic::on_unimplemented(
    message = "a pipeline has one type of context, and this step turns `{Self}` into `{Next}`",
    note = "run a second pipeline on the result of the first: `numbers.run(texts.run(text).await?.parse()?)`",
    note = "or hold both types in an enum, or work on parts of another type with `split_into`"
)]
pub trait Stays<Next> {
    /// Gives `next` back.
    fn from_next(next: Next) -> Self;
}

impl<C> Stays<C> for C {
    fn from_next(next: C) -> C {
        next
    }
}

/// With one implementation, the compiler would take `Next` for granted and report a plain mismatch.
impl<C> Stays<Unnameable<C>> for C {
    fn from_next(next: Unnameable<C>) -> C {
        next.0
    }
}

#[derive(Debug)]
pub struct Unnameable<C>(C);

impl<C: MaybeSend + 'static> ActionBuilder<C> {
    /// [`step`](Self::step), for a function with an error type of its own: any that implements
    /// [`std::error::Error`], an `anyhow::Error` or the like, or text.
    ///
    /// ```
    /// async fn parse(text: &mut String) -> anyhow::Result<()> {
    ///     *text = text.parse::<u32>()?.to_string();
    ///     Ok(())
    /// }
    ///
    /// let runner = actioneer_core::ActionBuilder::new().try_step("parse", parse).build()?;
    /// let error = futures::executor::block_on(runner.run("many".into())).unwrap_err();
    /// assert!(error.downcast_ref::<std::num::ParseIntError>().is_some());
    /// # Ok::<_, actioneer_core::Error>(())
    /// ```
    pub fn try_step<E: IntoBoxError<Way> + 'static, Way: 'static>(
        self,
        name: impl Into<Cow<'static, str>>,
        step: impl AsyncFn(&mut C) -> Result<(), E>
        + for<'a> TryLends<'a, C, E>
        + Clone
        + MaybeSend
        + MaybeSync
        + 'static,
    ) -> Self {
        fn start<'a, C, E, F: TryLends<'a, C, E>>(step: F, context: &'a mut C) -> F::Future {
            step(context)
        }
        self.awaited(name.into(), move |context| {
            Box::pin(start(step.clone(), context).map_err(E::into_box_error))
        })
    }

    /// [`step_sync`](Self::step_sync), with the errors that [`try_step`](Self::try_step) takes.
    pub fn try_step_sync<E: IntoBoxError<Way>, Way>(
        self,
        name: impl Into<Cow<'static, str>>,
        step: impl Fn(&mut C) -> Result<(), E> + MaybeSend + MaybeSync + 'static,
    ) -> Self {
        self.step_sync(name, move |context| step(context).map_err(E::into_box_error))
    }

    /// Adds a step that takes a clone of the context and gives the next, so it can be written as
    /// `|context| async move { .. }`. An attempt that fails leaves the context as it was.
    ///
    /// ```
    /// let runner = actioneer_core::ActionBuilder::<u32>::new()
    ///     .map("double", |n| async move { Ok(n * 2) })
    ///     .build()?;
    ///
    /// assert_eq!(futures::executor::block_on(runner.run(21))?, 42);
    /// # Ok::<_, actioneer_core::Error>(())
    /// ```
    pub fn map<Next: 'static, Fut>(
        self,
        name: impl Into<Cow<'static, str>>,
        step: impl FnOnce(C) -> Fut + Clone + MaybeSend + MaybeSync + 'static,
    ) -> Self
    where
        C: Clone + Stays<Next>,
        Fut: Future<Output = StepResult<Next>> + MaybeSend + 'static,
    {
        self.awaited(name.into(), move |context| {
            let next = step.clone()(context.clone());
            Box::pin(next.map_ok(move |next| *context = C::from_next(next)))
        })
    }
}
