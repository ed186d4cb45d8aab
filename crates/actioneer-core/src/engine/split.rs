//! A split: fan out over a pool, then rejoin.

use std::sync::Arc;

use super::{Job, Lifecycle, Pool, Site, Source, Work, job::Branch, run_batch, wait::invoke};
use crate::{
    BatchOptions, Error, ErrorKind,
    hooks::{Layer, extend},
    options::DEFAULT_CONCURRENCY,
    plan::{Branches, Operation, Rejoiner, SharedControls, Splitter},
    threading::{BoxFuture, MaybeSend, MaybeSync},
};

/// A split with the type of its branches erased.
pub(crate) trait Fork<C>: MaybeSend + MaybeSync {
    fn fork<'a>(
        &'a self,
        context: &'a mut C,
        site: &'a Site<'a>,
        hooks: &'a [Layer<C>],
        controls: &'a SharedControls,
    ) -> BoxFuture<'a, Result<(), Error>>;
}

/// The hooks around each branch, given those around the split.
type BranchHooks<C, B> = fn(&[Layer<C>], &Branches<B>) -> Vec<Layer<B>>;

pub(crate) struct Split<C, B> {
    splitter: Splitter<C, B>,
    rejoiner: Rejoiner<C, B>,
    operation: Operation<B>,
    branch_hooks: BranchHooks<C, B>,
}

impl<C> Split<C, C> {
    pub(crate) fn same_type(
        splitter: Splitter<C, C>,
        rejoiner: Rejoiner<C, C>,
        operation: Operation<C>,
    ) -> Self {
        Self { splitter, rejoiner, operation, branch_hooks: |outer, _| outer.to_vec() }
    }
}

impl<C, B: 'static> Split<C, B> {
    /// Hooks on a `C` cannot take a `B`, so the branches' own hooks stand in for them.
    pub(crate) fn other_type(
        splitter: Splitter<C, B>,
        rejoiner: Rejoiner<C, B>,
        operation: Operation<B>,
    ) -> Self {
        let branch_hooks = |_: &[Layer<C>], branches: &Branches<B>| {
            let own = branches.pipeline.as_ref().and_then(|pipeline| pipeline.0.hooks.as_ref());
            extend(&[], own).unwrap_or_default()
        };
        Self { splitter, rejoiner, operation, branch_hooks }
    }
}

impl<C: MaybeSend + 'static, B: MaybeSend + 'static> Fork<C> for Split<C, B> {
    fn fork<'a>(
        &'a self,
        context: &'a mut C,
        site: &'a Site<'a>,
        hooks: &'a [Layer<C>],
        controls: &'a SharedControls,
    ) -> BoxFuture<'a, Result<(), Error>> {
        Box::pin(async move {
            let branches =
                invoke(site, ErrorKind::Activity, || self.splitter.call(context, (), site)).await?;
            let hooks = (self.branch_hooks)(hooks, &branches);
            let (pool, lifecycle) = self.prepare(&branches, hooks, controls, site);

            let results =
                run_batch(&pool, Source::List(branches.contexts), lifecycle, site).await?;
            let rejoin = || self.rejoiner.call(context, results, site);
            invoke(site, ErrorKind::Activity, rejoin).await
        })
    }
}

impl<C, B: MaybeSend + 'static> Split<C, B> {
    fn prepare(
        &self,
        branches: &Branches<B>,
        mut hooks: Vec<Layer<B>>,
        controls: &SharedControls,
        site: &Site<'_>,
    ) -> (Arc<Pool<B>>, Lifecycle<B>) {
        let outer_hooks = hooks.len();
        let mut lifecycle = Lifecycle::none();
        let mut width = usize::MAX;
        if let Some(pipeline) = &branches.pipeline {
            hooks = extend(&hooks, pipeline.0.hooks.as_ref()).unwrap_or(hooks);
            lifecycle = Lifecycle::claim(&mut hooks, &[]);
            width = DEFAULT_CONCURRENCY;
        }
        let mut outer_path = site.path();
        let name = outer_path.pop();
        let branch = Branch {
            operation: self.operation.clone(),
            controls: controls.clone(),
            done: branches.pipeline.as_ref().and_then(|pipeline| pipeline.0.done.clone()),
            outer_hooks,
            outer_path,
            name,
            index: site.index,
            item: site.item(),
            quiet: site.quiet,
            turn: site.turn.cloned(),
        };
        let job = Job { runtime: site.origin.runtime.clone(), hooks, work: Work::Branches(branch) };
        let options = BatchOptions {
            concurrency: controls.as_ref().and_then(|it| it.concurrency).or(Some(width)),
            cancel: site.cancel.cloned(),
            ..BatchOptions::default()
        };
        (Pool::new(job, options), lifecycle)
    }
}
