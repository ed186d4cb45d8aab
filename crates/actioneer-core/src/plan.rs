//! A pipeline as the engine runs it: activities whose callbacks are trait objects.

use std::{sync::Arc, time::Duration};

use crate::{
    Error, Hooks, Limiter, Retry, StepResult,
    engine::{Fork, Site, Split},
    error::Name,
    threading::{BoxFuture, MaybeSend, MaybeSync},
};

/// A callback's answer: now, at no cost, or later.
#[non_exhaustive]
pub enum Call<'a, T> {
    /// The callback has finished.
    Ready(StepResult<T>),
    /// The engine awaits this, and drops it on a timeout or a cancel.
    Pending(BoxFuture<'a, StepResult<T>>),
}

opaque_debug!(Call<'_, T>, T);

/// User code that the engine calls with a context `C` and an argument `A`, for a `T`.
pub trait Callback<C: ?Sized, A, T>: MaybeSend + MaybeSync + 'static {
    /// Calls it on behalf of the activity at `site`.
    fn call<'a>(&'a self, context: &'a mut C, argument: A, site: &Site<'_>) -> Call<'a, T>;
}

/// Does an activity's work. A pipeline that it gives is run, nested, on the same context.
pub type Operation<C> = Arc<dyn Callback<C, (), Option<Pipeline<C>>>>;

/// Decides a branch or a loop.
pub type Predicate<C> = Arc<dyn Callback<C, (), bool>>;

/// Ends an item or a branch, given its failure if it had one.
pub type Done<C> = Arc<dyn Callback<C, Option<Error>, ()>>;

/// Makes a split's branches.
pub type Splitter<C, B> = Arc<dyn Callback<C, (), Branches<B>>>;

/// Folds a split's results, in input order, back into the context.
pub type Rejoiner<C, B> = Arc<dyn Callback<C, Vec<Result<B, Error>>, ()>>;

/// What a splitter gives.
pub struct Branches<B> {
    pub(crate) contexts: Vec<B>,
    pub(crate) pipeline: Option<Pipeline<B>>,
}

impl<B> Branches<B> {
    /// With the `pipeline` that their operation nests, the branches are a batch: they run ten at a
    /// time, between its hooks' setup and cleanup, and each ends with its `done`.
    pub fn new(contexts: Vec<B>, pipeline: Option<Pipeline<B>>) -> Self {
        Self { contexts, pipeline }
    }
}

opaque_debug!(Branches<B>, B);

/// How often an activity's operation runs.
#[non_exhaustive]
pub enum Mode<C> {
    /// Once.
    Once,
    /// Once, if the predicate is true.
    If(Predicate<C>),
    /// Test, then run; repeat while true.
    While(Predicate<C>),
    /// Run, then test; stop when true.
    Until(Predicate<C>),
}

opaque_debug!(Mode<C>, C);

/// What applies to each execution of an operation.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Controls {
    /// The limit for one attempt, not counting time queued.
    pub timeout: Option<Duration>,
    /// Further attempts after a failure.
    pub retry: Option<Retry>,
    /// Each attempt takes a turn.
    pub limiter: Option<Limiter>,
    /// For a split, the branches that run at a time.
    pub concurrency: Option<usize>,
    /// Whether the pipeline goes on when the last attempt has failed.
    pub optional: bool,
}

pub(crate) type SharedControls = Option<Arc<Controls>>;

pub(crate) enum Kind<C> {
    Run(Mode<C>, Operation<C>),
    Break(Predicate<C>),
    Continue(Predicate<C>),
    Split(Arc<dyn Fork<C>>),
}

/// One named entry in a pipeline.
pub struct Activity<C> {
    pub(crate) name: Name,
    pub(crate) kind: Kind<C>,
    pub(crate) controls: SharedControls,
    /// How many activities in a row, from this one on, just run once.
    pub(crate) plain_run: usize,
}

impl<C: MaybeSend + 'static> Activity<C> {
    /// Runs `operation` as often as `mode` says.
    pub fn run(name: impl Into<Name>, mode: Mode<C>, operation: Operation<C>) -> Self {
        Self::new(name.into(), Kind::Run(mode, operation))
    }

    /// Leaves the nearest loop if `predicate` is true.
    pub fn break_if(name: impl Into<Name>, predicate: Predicate<C>) -> Self {
        Self::new(name.into(), Kind::Break(predicate))
    }

    /// Ends this turn of the nearest loop if `predicate` is true.
    pub fn continue_if(name: impl Into<Name>, predicate: Predicate<C>) -> Self {
        Self::new(name.into(), Kind::Continue(predicate))
    }

    /// Runs `operation` on each branch, under the hooks that surround this activity.
    pub fn split(
        name: impl Into<Name>,
        splitter: Splitter<C, C>,
        rejoiner: Rejoiner<C, C>,
        operation: Operation<C>,
    ) -> Self {
        let split = Split::same_type(splitter, rejoiner, operation);
        Self::new(name.into(), Kind::Split(Arc::new(split)))
    }

    /// Applies `controls` to each execution of the operation.
    #[must_use]
    pub fn with_controls(mut self, controls: Controls) -> Self {
        self.controls = Some(Arc::new(controls));
        self
    }

    pub(crate) fn new(name: Name, kind: Kind<C>) -> Self {
        Self { name, kind, controls: None, plain_run: 0 }
    }
}

opaque_debug!(Activity<C>, C);

/// A finished pipeline. Clones share it.
pub struct Pipeline<C>(pub(crate) Arc<Parts<C>>);

pub(crate) struct Parts<C> {
    pub(crate) activities: Vec<Activity<C>>,
    pub(crate) hooks: Option<Arc<dyn Hooks<C>>>,
    pub(crate) done: Option<Done<C>>,
}

impl<C> Pipeline<C> {
    /// A pipeline of `activities`, in order. Their names need not differ.
    pub fn new(
        mut activities: Vec<Activity<C>>,
        hooks: Option<Arc<dyn Hooks<C>>>,
        done: Option<Done<C>>,
    ) -> Self {
        let mut run = 0;
        for activity in activities.iter_mut().rev() {
            let is_plain =
                matches!(activity.kind, Kind::Run(Mode::Once, _)) && activity.controls.is_none();
            run = if is_plain { run + 1 } else { 0 };
            activity.plain_run = run;
        }
        Self(Arc::new(Parts { activities, hooks, done }))
    }
}

impl<C> Clone for Pipeline<C> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

opaque_debug!(Pipeline<C>, C);
