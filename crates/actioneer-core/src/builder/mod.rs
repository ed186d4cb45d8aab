//! The typed way to assemble a pipeline: its activities here, what modifies them in `modifiers`.

mod closures;
mod hook_set;
mod modifiers;
mod other_steps;

use std::{borrow::Cow, sync::Arc, time::Duration};

pub use closures::{AsyncStep, AsyncStepWith};
use closures::{callback, lend, start, start_with};
pub use hook_set::HookSet;

use crate::{
    Error, ErrorKind, Hooks, Key, Runner, StepResult,
    diagram::{Outline, to_mermaid},
    embed,
    error::Name,
    native::{MicroBatched, Split},
    plan::{
        Activity, Body, Branches, Call, Done, Keep, Kind, Mode, Operation, Pipeline, Predicate,
        Rejoiner, Splitter, Work,
    },
    runtime::Runtime,
    threading::{BoxFuture, MaybeSend, MaybeSync},
};

/// A type that assembles its own pipeline, whose steps can share it.
///
/// ```
/// use std::sync::Arc;
/// use actioneer_core::{Action, ActionBuilder};
///
/// struct Scale(u32);
///
/// impl Action for Scale {
///     type Context = u32;
///
///     fn setup(self: Arc<Self>, builder: ActionBuilder<u32>) -> ActionBuilder<u32> {
///         builder.step_sync("scale", move |n| Ok(*n *= self.0))
///     }
/// }
///
/// let runner = ActionBuilder::from_action(Scale(3)).build()?;
/// assert_eq!(futures::executor::block_on(runner.run(2))?, 6);
/// # Ok::<_, actioneer_core::Error>(())
/// ```
pub trait Action {
    /// What the pipeline works on.
    type Context;

    /// Adds the action's activities to `builder`.
    fn setup(
        self: Arc<Self>,
        builder: ActionBuilder<Self::Context>,
    ) -> ActionBuilder<Self::Context>;
}

/// Which try a step is on; see [`ActionBuilder::step_with_attempt`].
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Attempt {
    /// The attempt's number, from 1.
    pub number: u32,
    /// The item's index in its batch; 0 for a plain run.
    pub item: usize,
    /// The same for each attempt of one execution and for its `undo`, and for no other.
    pub key: Key,
}

impl Attempt {
    fn at(here: &crate::Site<'_>) -> Self {
        Self { number: here.attempt(), item: here.item(), key: here.key() }
    }
}

/// Assembles a pipeline over contexts of type `C`.
///
/// Some methods add an activity; others, such as [`repeat_while`](Self::repeat_while) and
/// [`retry`](Self::retry), modify the one added last. [`build`](Self::build) reports any misuse.
///
/// ```
/// use actioneer_core::ActionBuilder;
///
/// let collatz = ActionBuilder::<u64>::new()
///     .break_if("reached one", |n| *n == 1)
///     .step_sync("next", |n| Ok(*n = if *n % 2 == 0 { *n / 2 } else { 3 * *n + 1 }));
/// let runner = ActionBuilder::new().nest("descend", collatz).repeat_while(|_| true).build()?;
///
/// assert_eq!(futures::executor::block_on(runner.run(27))?, 1);
/// # Ok::<_, actioneer_core::Error>(())
/// ```
#[must_use]
pub struct ActionBuilder<C> {
    activities: Vec<Activity<C>>,
    hooks: Option<Arc<dyn Hooks<C>>>,
    done: Option<Done<C>>,
    keep: Option<Keep<C>>,
    misuse: Option<String>,
}

impl<C> ActionBuilder<C>
where
    C: MaybeSend + 'static, // a context must own its data: share a buffer through an `Arc`
{
    /// An empty pipeline, which gives back its input.
    pub fn new() -> Self {
        Self { activities: Vec::new(), hooks: None, done: None, keep: None, misuse: None }
    }

    /// The pipeline that `action` sets up.
    pub fn from_action(action: impl Action<Context = C>) -> Self {
        Arc::new(action).setup(Self::new())
    }

    /// Adds an async step. A timeout or a cancel drops its future.
    pub fn step(
        self,
        name: impl Into<Cow<'static, str>>,
        // The compiler quotes the next line, in errors that no attribute can add advice to.
        step: impl AsyncStep<C>, // `async move |c| ..`; see `map` and `try_step` for other forms
    ) -> Self {
        self.awaited(name.into(), move |context| Box::pin(lend(step.clone(), context)))
    }

    /// Adds a step that does not wait. Running it allocates nothing.
    pub fn step_sync(
        self,
        name: impl Into<Cow<'static, str>>,
        step: impl Fn(&mut C) -> StepResult + MaybeSend + MaybeSync + 'static, // `move` an `Arc` in
    ) -> Self {
        self.operation(
            name.into(),
            callback(move |context, (), _| Call::Ready(step(context).map(|()| None))),
        )
    }

    /// Adds an async step that is told which [`Attempt`] it is on.
    pub fn step_with_attempt(
        self,
        name: impl Into<Cow<'static, str>>,
        step: impl AsyncStepWith<C, Attempt>,
    ) -> Self {
        let operation = callback(move |context, (), here| {
            start_with(&step, context, Attempt::at(here), |()| Ok(None))
        });
        self.operation(name.into(), operation)
    }

    /// Adds a step that takes the contexts of up to `size` items or branches in one call, and gives a
    /// result for each. It is called when `size` have gathered, `wait` after the first, or as soon as
    /// no other can arrive.
    ///
    /// A timeout and a limiter apply to the call, with the costs added; retries, hooks and events to
    /// each item. An item whose context the call has is waited for, even past a timeout around it.
    ///
    /// ```
    /// use std::time::Duration;
    ///
    /// let runner = actioneer_core::ActionBuilder::<usize>::new()
    ///     .step_batch("count", 2, Duration::from_secs(60), async |all| {
    ///         all.fill(all.len());
    ///         Ok(all.iter().map(|_| Ok(())).collect())
    ///     })
    ///     .build()?;
    ///
    /// let results = futures::executor::block_on(runner.pipe([0; 3], 10))?;
    /// assert_eq!(results.into_iter().flatten().collect::<Vec<_>>(), [2, 2, 1]);
    /// # Ok::<_, actioneer_core::Error>(())
    /// ```
    pub fn step_batch(
        self,
        name: impl Into<Cow<'static, str>>,
        size: usize,
        wait: Duration,
        step: impl AsyncStep<[C], Vec<StepResult>>,
    ) -> Self {
        if size == 0 {
            return self.misused("the size of step_batch must be at least 1".into());
        }
        let operation = MicroBatched(callback(move |contexts, (), _| start(&step, contexts, Ok)));
        self.push(name.into(), Kind::Run(Mode::Once, Work::Gathered(Arc::new(operation))), None)
            .control("step_batch", |controls| controls.micro_batch = Some((size, wait)))
    }

    /// Adds `body` as one activity. It inherits this pipeline's hooks; its own `done` is not run.
    pub fn nest(mut self, name: impl Into<Cow<'static, str>>, body: Self) -> Self {
        let (pipeline, outline) = self.adopt(body);
        self.push(name.into(), Kind::Run(Mode::Once, Work::Each(nesting(pipeline))), outline)
    }

    /// Adds a step that chooses a pipeline, which is then run nested. This is how one recurses.
    pub fn nest_with(
        self,
        name: impl Into<Cow<'static, str>>,
        choose: impl AsyncStep<C, Self>,
    ) -> Self {
        let finish = |body: Self| Ok(Some(body.into_pipeline()?));
        self.operation(name.into(), callback(move |context, (), _| start(&choose, context, finish)))
    }

    /// Leaves the nearest loop, through any nesting, if `predicate` is true.
    pub fn break_if(
        self,
        name: impl Into<Cow<'static, str>>,
        predicate: impl Fn(&C) -> bool + MaybeSend + MaybeSync + 'static,
    ) -> Self {
        self.push(name.into(), Kind::Break(sync_predicate(predicate)), None)
    }

    /// [`break_if`](Self::break_if), with a predicate that may wait or fail.
    pub fn break_if_async(
        self,
        name: impl Into<Cow<'static, str>>,
        predicate: impl AsyncStep<C, bool>,
    ) -> Self {
        self.push(name.into(), Kind::Break(async_predicate(predicate)), None)
    }

    /// Ends this iteration of the nearest loop, through any nesting, if `predicate` is true.
    pub fn continue_if(
        self,
        name: impl Into<Cow<'static, str>>,
        predicate: impl Fn(&C) -> bool + MaybeSend + MaybeSync + 'static,
    ) -> Self {
        self.push(name.into(), Kind::Continue(sync_predicate(predicate)), None)
    }

    /// [`continue_if`](Self::continue_if), with a predicate that may wait or fail.
    pub fn continue_if_async(
        self,
        name: impl Into<Cow<'static, str>>,
        predicate: impl AsyncStep<C, bool>,
    ) -> Self {
        self.push(name.into(), Kind::Continue(async_predicate(predicate)), None)
    }

    /// Runs `branch` on each context that `splitter` gives, ten at a time, then hands `rejoiner`
    /// their results in order. One branch failing does not stop the others. The branches inherit
    /// this pipeline's hooks, and each ends with `branch`'s `done`.
    pub fn split(
        mut self,
        name: impl Into<Cow<'static, str>>,
        splitter: impl AsyncStep<C, Vec<C>>,
        rejoiner: impl AsyncStepWith<C, Vec<Result<C, Error>>>,
        branch: Self,
    ) -> Self {
        let (pipeline, outline) = self.adopt(branch);
        let (splitter, rejoiner) = fan(splitter, rejoiner, pipeline.clone());
        let split = Split::same_type(splitter, rejoiner, nesting(pipeline));
        self.push(name.into(), Kind::Split(Box::new(Arc::new(split))), outline)
    }

    /// [`split`](Self::split) into branches of another type. Hooks on a `C` cannot take a `B`, so
    /// only `branch`'s own hooks run: around each branch, under `name`, and inside it.
    ///
    /// ```
    /// use actioneer_core::ActionBuilder;
    ///
    /// let shout = ActionBuilder::<char>::new().step_sync("upper", |c| Ok(c.make_ascii_uppercase()));
    /// let runner = ActionBuilder::<String>::new()
    ///     .split_into(
    ///         "letters",
    ///         async |text| Ok(text.chars().collect()),
    ///         async |text, letters| Ok(*text = letters.into_iter().collect::<Result<_, _>>()?),
    ///         shout,
    ///     )
    ///     .build()?;
    ///
    /// assert_eq!(futures::executor::block_on(runner.run("hey".into()))?, "HEY");
    /// # Ok::<_, actioneer_core::Error>(())
    /// ```
    pub fn split_into<B: MaybeSend + 'static>(
        mut self,
        name: impl Into<Cow<'static, str>>,
        splitter: impl AsyncStep<C, Vec<B>>,
        rejoiner: impl AsyncStepWith<C, Vec<Result<B, Error>>>,
        branch: ActionBuilder<B>,
    ) -> Self {
        let (pipeline, outline) = self.adopt(branch);
        let (splitter, rejoiner) = fan(splitter, rejoiner, pipeline.clone());
        let split = Split::other_type(splitter, rejoiner, nesting(pipeline));
        self.push(name.into(), Kind::Split(Box::new(Arc::new(split))), outline)
    }

    /// Ends each item, or each branch of a split over this builder, also after a failure, a panic
    /// or a cancel. It is given the error, if any, and cannot swallow it.
    ///
    /// ```
    /// let (sender, endings) = std::sync::mpsc::channel();
    /// let runner = actioneer_core::ActionBuilder::<u32>::new()
    ///     .step_sync("fail", |_| Err("no".into()))
    ///     .done(async move |n, error| Ok(sender.send((*n, error.is_some()))?))
    ///     .build()?;
    ///
    /// assert!(futures::executor::block_on(runner.run(7)).is_err());
    /// assert_eq!(endings.try_recv(), Ok((7, true)));
    /// # Ok::<_, actioneer_core::Error>(())
    /// ```
    pub fn done(mut self, done: impl AsyncStepWith<C, Option<Error>>) -> Self {
        if self.done.is_some() {
            return self.misused("done has already been set".into());
        }
        self.done = Some(callback(move |context, error, _| start_with(&done, context, error, Ok)));
        self
    }

    /// Has the error of each item, or of each branch of a split over this builder, hold its context
    /// for [`Error::take_context`], even if it never started. Otherwise that is dropped at once.
    ///
    /// ```
    /// let runner = actioneer_core::ActionBuilder::<Vec<u8>>::new()
    ///     .step_sync("send", |_| Err("refused".into()))
    ///     .keep_failed_contexts()
    ///     .build()?;
    ///
    /// let error = futures::executor::block_on(runner.run(vec![1, 2])).unwrap_err();
    /// assert_eq!(error.take_context(), Some(vec![1_u8, 2]));
    /// # Ok::<_, actioneer_core::Error>(())
    /// ```
    pub fn keep_failed_contexts(mut self) -> Self
    where
        C: Send,
    {
        self.keep = Some(Error::with_context);
        self
    }

    /// Runs `hooks` around this pipeline's operations, and those of pipelines nested in it.
    pub fn with_hooks(mut self, hooks: impl Hooks<C>) -> Self {
        if self.hooks.is_some() {
            return self.misused("hooks have already been configured".into());
        }
        self.hooks = Some(Arc::new(hooks));
        self
    }

    /// A Mermaid flowchart of the pipeline, in which names stay text.
    pub fn to_mermaid(&self) -> String {
        to_mermaid(&self.outline())
    }

    /// Finishes the pipeline, or fails as `InvalidArgument`, naming the first misuse.
    pub fn build(self) -> Result<Runner<C>, Error> {
        Ok(embed::runner(self.into_pipeline()?, Arc::new(Runtime::system())))
    }

    fn operation(self, name: Name, operation: Operation<C>) -> Self {
        self.push(name, Kind::Run(Mode::Once, Work::Each(operation)), None)
    }

    fn awaited(
        self,
        name: Name,
        step: impl for<'a> Fn(&'a mut C) -> BoxFuture<'a, StepResult> + MaybeSend + MaybeSync + 'static,
    ) -> Self {
        self.push(name, Kind::Run(Mode::Once, Work::Awaited(Box::new(step))), None)
    }

    fn push(mut self, name: Name, kind: Kind<C>, body: Option<Body>) -> Self {
        if self.activities.iter().any(|activity| activity.name == name) {
            return self.misused(format!("activity '{name}' has already been registered"));
        }
        self.activities.push(Activity { body, ..Activity::new(name, kind) });
        self
    }

    fn misused(mut self, message: String) -> Self {
        self.misuse.get_or_insert(message);
        self
    }

    fn adopt<B: MaybeSend + 'static>(
        &mut self,
        mut body: ActionBuilder<B>,
    ) -> (Pipeline<B>, Option<Body>) {
        self.misuse = self.misuse.take().or(body.misuse.take());
        let (outline, pipeline) = (body.outline().into(), body.assemble());
        let body = Body {
            outline,
            #[cfg(feature = "journal")]
            pipeline: Arc::new(pipeline.clone()),
        };
        (pipeline, Some(body))
    }

    fn into_pipeline(mut self) -> Result<Pipeline<C>, Error> {
        match self.misuse.take() {
            Some(message) => Err(Error::new(ErrorKind::InvalidArgument, message)),
            None => Ok(self.assemble()),
        }
    }

    fn assemble(self) -> Pipeline<C> {
        Pipeline::keeping(self.activities, self.hooks, self.done, self.keep)
    }

    fn outline(&self) -> Vec<Outline> {
        self.activities.iter().map(Activity::outline).collect()
    }
}

impl<C: MaybeSend + 'static> Default for ActionBuilder<C> {
    fn default() -> Self {
        Self::new()
    }
}

opaque_debug!(ActionBuilder<C>, C);

fn nesting<C: 'static>(pipeline: Pipeline<C>) -> Operation<C> {
    callback(move |_, (), _| Call::Ready(Ok(Some(pipeline.clone()))))
}

fn sync_predicate<C: 'static>(
    predicate: impl Fn(&C) -> bool + MaybeSend + MaybeSync + 'static,
) -> Predicate<C> {
    callback(move |context, (), _| Call::Ready(Ok(predicate(context))))
}

fn async_predicate<C: 'static>(predicate: impl AsyncStep<C, bool>) -> Predicate<C> {
    callback(move |context, (), _| start(&predicate, context, Ok))
}

fn fan<C: 'static, B: 'static>(
    splitter: impl AsyncStep<C, Vec<B>>,
    rejoiner: impl AsyncStepWith<C, Vec<Result<B, Error>>>,
    pipeline: Pipeline<B>,
) -> (Splitter<C, B>, Rejoiner<C, B>) {
    let splitter = callback(move |context, (), _| {
        let pipeline = pipeline.clone();
        start(&splitter, context, |contexts| Ok(Branches::new(contexts, Some(pipeline))))
    });
    (splitter, callback(move |context, results, _| start_with(&rejoiner, context, results, Ok)))
}
