//! A pipeline as the native driver runs it: a program, and the callbacks of its activities.

use std::{
    sync::{Arc, OnceLock},
    time::Duration,
};

use crate::{
    Error, Hooks, Limiter, Retry, StepResult,
    clock::micros,
    diagram::{Outline, Shape},
    error::Name,
    measures::Measures,
    native::{Fork, Gather, Site, Split, Undo},
    program::{Compiler, OwnHooks, Program, Rules},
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

/// Puts a failed context in its error.
pub(crate) type Keep<C> = fn(Error, C) -> Error;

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
    /// Limiters whose turns are taken together with that of `limiter`.
    pub(crate) more_limiters: Vec<Limiter>,
    pub(crate) micro_batch: Option<(usize, Duration)>,
    pub(crate) is_unsaved: bool,
}

/// An async step that gives nothing, so that its future needs no wrapper.
pub(crate) trait Step<C>:
    for<'a> Fn(&'a mut C) -> BoxFuture<'a, StepResult> + MaybeSend + MaybeSync
{
}
impl<C, F> Step<C> for F where
    F: for<'a> Fn(&'a mut C) -> BoxFuture<'a, StepResult> + MaybeSend + MaybeSync
{
}

/// What an activity does with a context.
pub(crate) enum Work<C> {
    Each(Operation<C>),
    Awaited(Box<dyn Step<C>>),
    Gathered(Arc<dyn Gather<C>>),
}

pub(crate) enum Kind<C> {
    Run(Mode<C>, Work<C>),
    Break(Predicate<C>),
    Continue(Predicate<C>),
    Split(Box<dyn Fork<C>>),
}

/// One named entry in a pipeline.
pub struct Activity<C> {
    pub(crate) name: Name,
    pub(crate) kind: Kind<C>,
    pub(crate) controls: Controls,
    pub(crate) measures: Measures<C>,
    pub(crate) undo: Option<Undo<C>>,
    pub(crate) body: Option<Body>,
}

/// The pipeline that an activity holds.
#[derive(Clone)]
pub(crate) struct Body {
    pub(crate) outline: Arc<[Outline]>,
    #[cfg(feature = "journal")]
    pub(crate) pipeline: Arc<dyn crate::native::Held>,
}

impl<C: MaybeSend + 'static> Activity<C> {
    /// Runs `operation` as often as `mode` says.
    pub fn run(name: impl Into<Name>, mode: Mode<C>, operation: Operation<C>) -> Self {
        Self::new(name.into(), Kind::Run(mode, Work::Each(operation)))
    }

    /// Leaves the nearest loop if `predicate` is true.
    pub fn break_if(name: impl Into<Name>, predicate: Predicate<C>) -> Self {
        Self::new(name.into(), Kind::Break(predicate))
    }

    /// Ends this iteration of the nearest loop if `predicate` is true.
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
        let split = Arc::new(Split::same_type(splitter, rejoiner, operation));
        Self::new(name.into(), Kind::Split(Box::new(split)))
    }

    /// Applies `controls` to each execution of the operation.
    #[must_use]
    pub fn with_controls(mut self, controls: Controls) -> Self {
        self.controls = controls;
        self
    }

    pub(crate) fn new(name: Name, kind: Kind<C>) -> Self {
        let (controls, measures) = Default::default();
        Self { name, kind, controls, measures, undo: None, body: None }
    }

    /// One execution of `operation` under this activity's controls.
    pub(crate) fn retyped<B: MaybeSend + 'static>(&self, operation: Operation<B>) -> Activity<B> {
        let (controls, body) = (self.controls.clone(), self.body.clone());
        Activity { controls, body, ..Activity::run("", Mode::Once, operation) }
    }

    /// [`retyped`](Self::retyped), with the callbacks that need the same type of context too.
    pub(crate) fn with_operation(&self, operation: Operation<C>) -> Self {
        Self { measures: self.measures.clone(), undo: self.undo.clone(), ..self.retyped(operation) }
    }
}

impl<C> Activity<C> {
    pub(crate) fn outline(&self) -> Outline {
        let body = self.body.as_ref().map_or(&[][..], |body| &body.outline);
        Outline::new(self.shape(), self.name.to_string(), body.to_vec())
    }

    pub(crate) fn shape(&self) -> Shape {
        match self.kind {
            Kind::Run(Mode::Once, _) => Shape::Once,
            Kind::Run(Mode::If(_), _) => Shape::If,
            Kind::Run(Mode::While(_), _) => Shape::While,
            Kind::Run(Mode::Until(_), _) => Shape::Until,
            Kind::Break(_) => Shape::Break,
            Kind::Continue(_) => Shape::Continue,
            Kind::Split(_) => Shape::Split,
        }
    }

    fn rules(&self) -> Option<Box<Rules>> {
        let Controls {
            timeout,
            retry,
            limiter,
            concurrency,
            optional,
            more_limiters,
            micro_batch,
            ..
        } = &self.controls;
        let rules = Rules {
            timeout: timeout.map(micros),
            limiters: limiter.iter().chain(more_limiters).cloned().collect(),
            is_measured: self.measures.has_any(),
            micro_batch: micro_batch.map(|(size, wait)| (size, micros(wait))),
            concurrency: *concurrency,
            is_optional: *optional,
            has_undo: self.undo.is_some(),
            is_unsaved: self.controls.is_unsaved,
            ..retry.as_ref().map(Retry::rules).unwrap_or_default()
        };
        rules.has_any().then(|| Box::new(rules))
    }
}

opaque_debug!(Activity<C>, C);

/// A finished pipeline. Clones share it.
pub struct Pipeline<C>(pub(crate) Arc<Parts<C>>);

pub(crate) struct Parts<C> {
    compiled: OnceLock<Arc<Program>>,
    pub(crate) names: Arc<[Name]>,
    pub(crate) activities: Vec<Arc<Activity<C>>>,
    pub(crate) hooks: Option<Arc<dyn Hooks<C>>>,
    pub(crate) done: Option<Done<C>>,
    pub(crate) keep: Option<Keep<C>>,
}

impl<C: 'static> Parts<C> {
    /// Compiled on first use, as hooks can be asked nothing unless `C` is `'static`, which `Pipeline::new` does not demand.
    pub(crate) fn program(&self) -> &Arc<Program> {
        self.compiled.get_or_init(|| {
            let mut compiler = Compiler::new();
            for activity in &self.activities {
                compiler.add(activity.shape(), activity.body.is_some(), activity.rules());
            }
            let own_hooks = self.hooks.as_ref().map(|hooks| OwnHooks {
                identity: hooks.as_ref().identity().unwrap_or(Arc::as_ptr(hooks).addr()),
                timeout: hooks.timeout().map(micros),
            });
            Arc::new(compiler.finish(own_hooks, self.done.is_some()))
        })
    }
}

impl<C> Pipeline<C> {
    /// A pipeline of `activities`, in order. Their names need not differ.
    pub fn new(
        activities: Vec<Activity<C>>,
        hooks: Option<Arc<dyn Hooks<C>>>,
        done: Option<Done<C>>,
    ) -> Self {
        Self::keeping(activities, hooks, done, None)
    }

    pub(crate) fn keeping(
        activities: Vec<Activity<C>>,
        hooks: Option<Arc<dyn Hooks<C>>>,
        done: Option<Done<C>>,
        keep: Option<Keep<C>>,
    ) -> Self {
        Self(Arc::new(Parts {
            compiled: OnceLock::new(),
            names: activities.iter().map(|activity| activity.name.clone()).collect(),
            activities: activities.into_iter().map(Arc::new).collect(),
            hooks,
            done,
            keep,
        }))
    }
}

impl<C> Clone for Pipeline<C> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

opaque_debug!(Pipeline<C>, C);
