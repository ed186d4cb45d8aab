//! What a pool does with each of its contexts.

use std::sync::Arc;

use super::{
    Origin, Site,
    execute::{Step, execute},
    flow::{nest, run_item},
};
use crate::{
    CancelToken, Error,
    error::Name,
    hooks::Layer,
    limiter::Turn,
    plan::{Done, Operation, Pipeline, SharedControls},
    runtime::Runtime,
    threading::MaybeSend,
};

/// Owns all that a worker needs, so that it can run on another thread.
pub(crate) struct Job<C> {
    pub(crate) runtime: Arc<Runtime>,
    pub(crate) hooks: Vec<Layer<C>>,
    pub(crate) work: Work<C>,
}

pub(crate) enum Work<C> {
    /// The items of a batch: a pipeline, then any steps added after it.
    Items {
        pipeline: Pipeline<C>,
        added: Option<Pipeline<C>>,
    },
    Branches(Branch<C>),
}

/// A split's operation, and the place that its branches come from.
pub(crate) struct Branch<C> {
    pub(crate) operation: Operation<C>,
    pub(crate) controls: SharedControls,
    pub(crate) done: Option<Done<C>>,
    /// How many of the job's hooks surround a branch; the rest are its pipeline's own.
    pub(crate) outer_hooks: usize,
    pub(crate) outer_path: Vec<Name>,
    pub(crate) name: Option<Name>,
    pub(crate) index: usize,
    pub(crate) item: usize,
    pub(crate) quiet: bool,
    pub(crate) turn: Option<Turn>,
}

impl<C: MaybeSend + 'static> Job<C> {
    pub(crate) async fn run(
        &self,
        context: &mut C,
        index: usize,
        cancel: Option<&CancelToken>,
        turn: Option<&Turn>,
    ) -> Result<(), Error> {
        let runtime = &self.runtime;
        match &self.work {
            Work::Items { pipeline, added } => {
                let origin = Origin { runtime, item: index, path: &[] };
                let mut root = Site { turn, ..Site::root(&origin, cancel) };
                run_item(pipeline, context, &root, &self.hooks).await?;
                if let Some(added) = added {
                    root.quiet = true;
                    nest(added.clone(), context, &root, &[]).await?;
                }
            }
            Work::Branches(branch) => {
                let origin = Origin { runtime, item: branch.item, path: &branch.outer_path };
                let site = Site {
                    name: branch.name.as_ref(),
                    index: branch.index,
                    depth: branch.outer_path.len() + 1,
                    quiet: branch.quiet,
                    turn: branch.turn.as_ref(),
                    ..Site::root(&origin, cancel)
                };
                let step = Step {
                    operation: &branch.operation,
                    controls: branch.controls.as_deref(),
                    around: &self.hooks[..branch.outer_hooks],
                    hooks: &self.hooks,
                };
                execute(step, branch.done.as_ref(), context, &site).await?;
            }
        }
        Ok(())
    }
}
