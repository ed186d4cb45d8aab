//! A batch from end to end: setup, the pool, cleanup.

use std::{future::poll_fn, sync::Arc};

use super::{Pool, Site, feeder::Feeder, wait::invoke};
use crate::{
    BatchError, Error, ErrorKind, Hooks,
    hooks::Layer,
    threading::{BoxFuture, BoxStream, MaybeSend},
};

pub(crate) type BatchResult<C> = Result<Vec<Result<C, Error>>, BatchError<C>>;

/// Where a batch's contexts come from.
pub(crate) enum Source<'a, C> {
    List(Vec<C>),
    Stream(BoxStream<'a, C>),
}

impl<C> Source<'_, C> {
    pub(super) fn total(&self) -> Option<usize> {
        match self {
            Self::List(list) => Some(list.len()),
            Self::Stream(_) => None,
        }
    }
}

/// What a batch sets up and cleans up: hooks, outermost first, then the runner's own stages.
pub(crate) struct Lifecycle<C> {
    stages: Vec<Arc<dyn Hooks<C>>>,
    hook_count: usize,
}

impl<C> Lifecycle<C> {
    pub(crate) fn none() -> Self {
        Self { stages: Vec::new(), hook_count: 0 }
    }

    /// Takes on the layers that no enclosing batch has set up, and marks them for those within.
    pub(crate) fn claim(layers: &mut [Layer<C>], added: &[Arc<dyn Hooks<C>>]) -> Self {
        let mut stages = Vec::new();
        for layer in layers {
            if !std::mem::replace(&mut layer.set_up, true) {
                stages.push(layer.hooks.clone());
            }
        }
        let hook_count = stages.len();
        stages.extend_from_slice(added);
        Self { stages, hook_count }
    }

    /// The first `reached` stages were set up, so only they clean up: inner hooks before outer.
    fn into_cleanups(mut self, reached: usize) -> Vec<Arc<dyn Hooks<C>>> {
        self.stages.truncate(reached);
        self.stages[..self.hook_count.min(reached)].reverse();
        self.stages
    }
}

/// A list's results are given back in order; a stream's stay in the pool for its consumer.
pub(crate) fn run_batch<'a, C: MaybeSend + 'static>(
    pool: &'a Arc<Pool<C>>,
    mut source: Source<'a, C>,
    mut lifecycle: Lifecycle<C>,
    site: &'a Site<'a>,
) -> BoxFuture<'a, BatchResult<C>> {
    Box::pin(async move {
        let site = &Site { cancel: Some(&pool.cancel), ..*site };
        let shielded = &site.shielded();
        if pool.cancel.is_cancelled() {
            lifecycle = Lifecycle::none();
        }

        let mut errors = Vec::new();
        let mut reached = 0;
        for stage in &lifecycle.stages {
            let items = match &mut source {
                Source::List(list) => list.as_mut_slice(),
                Source::Stream(_) => &mut [],
            };
            if let Err(error) = invoke(shielded, ErrorKind::Hook, || stage.setup(items)).await {
                errors.push(error);
                break;
            }
            reached += 1;
        }

        let is_set_up = errors.is_empty();
        let mut results = Vec::new();
        let mut source_failure = None;
        if is_set_up {
            let is_list = source.total().is_some();
            let mut feeder = Feeder::new(pool, source, site);
            poll_fn(|cx| feeder.poll(cx)).await;
            source_failure = feeder.failure.take();
            if is_list {
                results = pool.take_all();
            }
        }

        for stage in &lifecycle.into_cleanups(reached) {
            let cleanup = invoke(shielded, ErrorKind::Hook, || stage.cleanup(&mut results));
            if let Err(error) = cleanup.await {
                errors.push(error);
            }
        }
        if errors.is_empty() {
            return match source_failure {
                Some(error) => Err(BatchError { error, results }),
                None => Ok(results),
            };
        }
        let kind = if is_set_up { ErrorKind::Cleanup } else { ErrorKind::Setup };
        Err(BatchError { error: site.gather(kind, errors), results })
    })
}
