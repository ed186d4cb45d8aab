//! Runs a pipeline on one context, a list of them or a stream of them.

use std::sync::Arc;

use futures::Stream;

use crate::{
    BatchError, BatchOptions, CancelToken, Error, Event, Hooks, ResultStream, Spawner, Timer,
    native::{Batch, Driver, Source},
    plan::Pipeline,
    runtime::Runtime,
    threading::{MaybeSend, MaybeSync},
};

/// A built pipeline, ready for any number of runs at once. Clones share it.
///
/// Work runs inside the caller's future unless the runner has a [`Spawner`]. Dropping that future
/// drops the work and releases its turns and timers; to have `done` and cleanup run as well, cancel
/// with a [`CancelToken`].
pub struct Runner<C> {
    pub(crate) pipeline: Pipeline<C>,
    pub(crate) runtime: Arc<Runtime>,
    pub(crate) stages: Vec<Arc<dyn Hooks<C>>>,
    pub(crate) added: Option<Pipeline<C>>,
}

// The compiler quotes a `'static` bound, with its comment, to a program whose contexts borrow.
impl<C> Runner<C>
where
    C: MaybeSend + 'static, // a context must own its data: share a buffer through an `Arc`
{
    /// Uses `timer` for timeouts, backoff, rates and durations, in place of the default.
    #[must_use]
    pub fn with_timer(mut self, timer: impl Timer) -> Self {
        Arc::make_mut(&mut self.runtime).timer = Arc::new(timer);
        self
    }

    /// Runs the items of a batch, and the branches of a split, as tasks of `spawner`.
    #[must_use]
    pub fn with_spawner(mut self, spawner: impl Spawner) -> Self {
        Arc::make_mut(&mut self.runtime).spawner = Some(Arc::new(spawner));
        self
    }

    /// Adds the `setup` and `cleanup` of `stage` to every batch, after the hooks' own and in the
    /// order added. Its `before` and `after` are not used.
    #[must_use]
    pub fn with_lifecycle(mut self, stage: impl Hooks<C>) -> Self {
        self.stages.push(Arc::new(stage));
        self
    }

    /// Calls `listener` as each execution of an operation starts, retries and ends, in place of any
    /// earlier listener. Its panics change no result.
    ///
    /// ```
    /// use actioneer_core::{ActionBuilder, EventKind};
    ///
    /// let runner = ActionBuilder::<u32>::new().step_sync("idle", |_| Ok(())).build()?;
    /// let runner = runner.on_event(|event| {
    ///     if let EventKind::End { duration, .. } = event.kind() {
    ///         println!("{} took {duration:?}", event.path().join(" > "));
    ///     }
    /// });
    /// futures::executor::block_on(runner.run(0))?;
    /// # Ok::<_, actioneer_core::Error>(())
    /// ```
    #[must_use]
    pub fn on_event(
        mut self,
        listener: impl Fn(Event<'_>) + MaybeSend + MaybeSync + 'static,
    ) -> Self {
        Arc::make_mut(&mut self.runtime).listener = Some(Arc::new(listener));
        self
    }

    /// Runs one context to the end. This is no batch: setup and cleanup do not run.
    pub fn run(&self, context: C) -> impl Future<Output = Result<C, Error>> + use<C> {
        self.run_one(context, None)
    }

    /// Like [`run`](Self::run), until `token` is cancelled: then the running operation is dropped,
    /// `done` runs, and the run fails as `Cancelled`.
    pub fn run_until(
        &self,
        context: C,
        token: &CancelToken,
    ) -> impl Future<Output = Result<C, Error>> + use<C> {
        self.run_one(context, Some(token))
    }

    pub(crate) fn run_one(
        &self,
        context: C,
        token: Option<&CancelToken>,
    ) -> impl Future<Output = Result<C, Error>> + use<C> {
        Driver::run(self.pipeline.clone(), self.runtime.clone(), context, token.cloned())
    }

    /// Runs every item, starting them in order, and gives one result for each, in input order.
    /// The batch itself fails only if its options, its setup or its cleanup do.
    ///
    /// ```
    /// # futures::executor::block_on(async {
    /// let runner = actioneer_core::ActionBuilder::<u32>::new()
    ///     .step_sync("invert", |n| {
    ///         *n = 12_u32.checked_div(*n).ok_or("division by zero")?;
    ///         Ok(())
    ///     })
    ///     .build()?;
    ///
    /// let results = runner.pipe([3, 0, 6], 2).await?;
    /// let values: Vec<_> = results.into_iter().map(Result::ok).collect();
    /// assert_eq!(values, [Some(4), None, Some(2)]);
    /// # Ok::<_, actioneer_core::Error>(()) }).unwrap();
    /// ```
    pub fn pipe<I: IntoIterator<Item = C>, O: Into<BatchOptions>>(
        &self,
        items: I,
        options: O,
    ) -> impl Future<Output = Result<Vec<Result<C, Error>>, BatchError<C>>> + use<C, I, O>
    where
        I::Item: 'static, // a context must own its data: share a buffer through an `Arc`
    {
        let options = BatchOptions { unordered: false, ..options.into() };
        Batch::new(self, Source::List(items.into_iter().collect()), options).lead()
    }

    /// Runs the items of `source` as they come, holding at most twice the concurrency in items that
    /// the consumer has not taken.
    ///
    /// ```
    /// # futures::executor::block_on(async {
    /// use futures::{StreamExt, stream};
    ///
    /// let runner = actioneer_core::ActionBuilder::<u64>::new()
    ///     .step_sync("square", |n| Ok(*n *= *n))
    ///     .build()?;
    ///
    /// let mut squares = runner.stream(stream::iter(0..), 4);
    /// while let Some(settled) = squares.next().await {
    ///     if settled?.result? > 1000 {
    ///         break;
    ///     }
    /// }
    /// squares.close().await?;
    /// # Ok::<_, actioneer_core::Error>(()) }).unwrap();
    /// ```
    pub fn stream<'a>(
        &self,
        source: impl Stream<Item = C> + MaybeSend + 'a,
        options: impl Into<BatchOptions>,
    ) -> ResultStream<'a, C> {
        ResultStream::new(Batch::new(self, Source::Stream(Box::pin(source)), options.into()))
    }
}

impl<C> Clone for Runner<C> {
    fn clone(&self) -> Self {
        Self {
            pipeline: self.pipeline.clone(),
            runtime: self.runtime.clone(),
            stages: self.stages.clone(),
            added: self.added.clone(),
        }
    }
}

opaque_debug!(Runner<C>, C);
