//! Running on all cores: as tokio's tasks, or on threads of our own for a program with no executor.

use std::{num::NonZero, thread::available_parallelism};

use futures::executor::{ThreadPool, block_on};

use crate::{BatchError, BatchOptions, Error, ErrorKind, Runner, pool::DEFAULT_CONCURRENCY};

/// That of a main thread on Linux and macOS, where such steps would otherwise have run.
const STACK_BYTES: usize = 8 << 20;

impl<C> Runner<C>
where
    C: Send + 'static, // a context must own its data: share a buffer through an `Arc`
{
    /// Runs items and branches as tasks of the tokio runtime that each run is polled in.
    #[cfg(feature = "tokio")]
    #[must_use]
    pub fn on_tokio(self) -> Self {
        self.with_spawner(|task| drop(tokio::spawn(task)))
    }

    /// [`pipe`](Self::pipe) for code that is not async: runs the items on a thread for each core,
    /// in place of any spawner, and waits for them. The default concurrency keeps every core busy.
    ///
    /// ```
    /// let runner = actioneer_core::ActionBuilder::<u64>::new()
    ///     .step_sync("sum", |n| Ok(*n = (1..=*n).sum()))
    ///     .build()?;
    ///
    /// let sums = runner.pipe_blocking([10, 100], actioneer_core::BatchOptions::new())?;
    /// assert_eq!(sums.into_iter().flatten().collect::<Vec<_>>(), [55, 5050]);
    /// # Ok::<_, actioneer_core::Error>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If it is called from inside `futures::executor`, as a step of another such batch is.
    pub fn pipe_blocking(
        &self,
        items: impl IntoIterator<Item = C>,
        options: impl Into<BatchOptions>,
    ) -> Result<Vec<Result<C, Error>>, BatchError<C>> {
        let cores = available_parallelism().map_or(1, NonZero::get);
        let mut options = options.into();
        if options.limiters.iter().all(|limiter| limiter.concurrency().is_none()) {
            options.concurrency.get_or_insert(cores.max(DEFAULT_CONCURRENCY));
        }
        let threads = ThreadPool::builder().pool_size(cores).stack_size(STACK_BYTES).create();
        let threads = threads.map_err(|cause| {
            let cause = Error::new(ErrorKind::Setup, format!("no thread could start: {cause}"));
            BatchError { error: cause, results: Vec::new() }
        })?;
        block_on(self.clone().with_spawner(move |task| threads.spawn_ok(task)).pipe(items, options))
    }
}
