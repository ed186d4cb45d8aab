//! A split: the splitter, a batch of its branches, the rejoiner.

use std::{future::poll_fn, sync::Arc, task::Poll};

use futures::FutureExt;

use super::{
    Batch, Driver, Recipe, Site, Source, Workers,
    call::{discard, outcome},
    course::Course,
    driver::present,
    undo::Undoable,
};
use crate::{
    BatchError, BatchOptions, CancelToken, Error, ErrorKind,
    cursor::Outcome,
    plan::{Activity, Branches, Call, Kind, Operation, Rejoiner, Splitter},
    pool::Pool,
    program::Program,
    task::Task,
    threading::{BoxFuture, MaybeSend, MaybeSync},
};

/// A split with the type of its branches erased.
pub(crate) trait Fork<C>: MaybeSend + MaybeSync {
    fn split<'a>(&'a self, context: &'a mut C, here: &Site<'_>) -> Call<'a, Box<dyn Fan<C>>>;

    /// Whether the branches have the type of their parent, so that its callbacks can take them.
    fn is_same_type(&self) -> bool;

    /// In place of `split`, given the `Branches` that a journal had.
    #[cfg(feature = "journal")]
    fn restore(&self, branches: Box<dyn std::any::Any + Send>) -> Option<Box<dyn Fan<C>>>;
}

/// The branches that a splitter gave, and then their results.
pub(crate) trait Fan<C>: MaybeSend {
    fn program(&self) -> Option<Arc<Program>>;

    #[cfg(feature = "journal")]
    fn branches(&self) -> &dyn std::any::Any;

    /// Gives the token that cancels the branches, and the future that runs them.
    fn fork(
        &mut self,
        course: &mut Course,
        recipe: &Recipe<C>,
    ) -> (CancelToken, BoxFuture<'_, Forked>);

    fn rejoin<'a>(&'a mut self, context: &'a mut C, here: &Site<'_>) -> Call<'a, ()>;
}

/// The work that the branches left to undo, and the failure of their setup or cleanup.
type Forked = (Vec<Box<dyn Undoable>>, Option<Error>);

/// What each branch starts with, given what its parent has.
type Inherit<C, B> = fn(&Recipe<C>, &Activity<C>, Operation<B>) -> Recipe<B>;

pub(crate) struct Split<C, B> {
    splitter: Splitter<C, B>,
    rejoiner: Rejoiner<C, B>,
    operation: Operation<B>,
    inherit: Inherit<C, B>,
    is_same_type: bool,
}

impl<C: MaybeSend + 'static> Split<C, C> {
    pub(crate) fn same_type(
        splitter: Splitter<C, C>,
        rejoiner: Rejoiner<C, C>,
        operation: Operation<C>,
    ) -> Self {
        let inherit: Inherit<C, C> = |parent, split, operation| Recipe {
            hooks: parent.hooks.clone(),
            ..Recipe::alone(Arc::new(split.with_operation(operation)))
        };
        Self { splitter, rejoiner, operation, inherit, is_same_type: true }
    }
}

impl<C: MaybeSend + 'static, B: MaybeSend + 'static> Split<C, B> {
    pub(crate) fn other_type(
        splitter: Splitter<C, B>,
        rejoiner: Rejoiner<C, B>,
        operation: Operation<B>,
    ) -> Self {
        let inherit: Inherit<C, B> =
            |_, split, operation| Recipe::alone(Arc::new(split.retyped(operation)));
        Self { splitter, rejoiner, operation, inherit, is_same_type: false }
    }
}

impl<C: MaybeSend + 'static, B: MaybeSend + 'static> Fork<C> for Arc<Split<C, B>> {
    fn split<'a>(&'a self, context: &'a mut C, here: &Site<'_>) -> Call<'a, Box<dyn Fan<C>>> {
        let fan =
            |branches| Box::new(Fanned { split: self.clone(), branches, results: Vec::new() }) as _;
        match self.splitter.call(context, (), here) {
            Call::Ready(branches) => Call::Ready(branches.map(fan)),
            Call::Pending(branches) => Call::Pending(Box::pin(branches.map(move |it| it.map(fan)))),
        }
    }

    fn is_same_type(&self) -> bool {
        self.is_same_type
    }

    #[cfg(feature = "journal")]
    fn restore(&self, branches: Box<dyn std::any::Any + Send>) -> Option<Box<dyn Fan<C>>> {
        let branches = *branches.downcast().ok()?;
        Some(Box::new(Fanned { split: self.clone(), branches, results: Vec::new() }))
    }
}

struct Fanned<C, B> {
    split: Arc<Split<C, B>>,
    branches: Branches<B>,
    results: Vec<Result<B, Error>>,
}

impl<C, B> Drop for Fanned<C, B> {
    fn drop(&mut self) {
        discard(self.branches.contexts.drain(..));
        discard(self.results.drain(..));
    }
}

impl<C: MaybeSend + 'static, B: MaybeSend + 'static> Fan<C> for Fanned<C, B> {
    fn program(&self) -> Option<Arc<Program>> {
        self.branches.pipeline.as_ref().map(|pipeline| pipeline.0.program().clone())
    }

    #[cfg(feature = "journal")]
    fn branches(&self) -> &dyn std::any::Any {
        &self.branches
    }

    fn fork(
        &mut self,
        course: &mut Course,
        parent: &Recipe<C>,
    ) -> (CancelToken, BoxFuture<'_, Forked>) {
        let Self { split, branches: Branches { contexts, pipeline }, results } = self;
        let activity = parent.scope.activity(&course.task.cursor);
        let mut recipe = (split.inherit)(parent, activity, split.operation.clone());
        recipe.micro_batches = parent.micro_batches.clone();
        if let Some(pipeline) = pipeline {
            recipe.hooks.extend(pipeline.0.hooks.clone());
            recipe.done = pipeline.0.done.clone();
            recipe.keep = pipeline.0.keep;
        }

        let (prototype, leader, width) = course.task.cursor.branches(split.is_same_type);
        let pool = Pool::under(&mut course.task, prototype, width, contexts.len() as u64);
        let mut inside = course.place.clone();
        inside.enter(&course.task.cursor, Arc::default());
        let options = BatchOptions { cancel: course.cancel.clone(), ..BatchOptions::default() };
        let stages = recipe.hooks.clone();
        let workers = Arc::new(Workers::new(pool, recipe, course.place.clone(), options));
        let batch = Batch {
            workers: workers.clone(),
            course: Course::new(Task::new(leader), inside, None),
            stages,
            source: Source::List(std::mem::take(contexts)),
        };
        let cancel = workers.cancel.clone();
        let forked = batch.lead_plainly().map(move |ending| {
            let undos = std::mem::take(&mut workers.state().undos);
            let failure;
            (*results, failure) = match ending {
                Ok(all) => (all, None),
                Err(BatchError { error, results }) => (results, Some(error)),
            };
            (undos, failure)
        });
        (cancel, Box::pin(forked))
    }

    fn rejoin<'a>(&'a mut self, context: &'a mut C, here: &Site<'_>) -> Call<'a, ()> {
        self.split.rejoiner.call(context, std::mem::take(&mut self.results), here)
    }
}

impl<C: MaybeSend + 'static> Driver<C> {
    pub(super) async fn split(&mut self) -> Outcome {
        let Self { course, recipe, context, fan, .. } = self;
        let Kind::Split(split) = &recipe.scope.activity(&course.task.cursor).kind else {
            unreachable!()
        };
        let called =
            course.call(ErrorKind::Activity, |here| split.split(present(context), here)).await;
        outcome(called.map(|branches| *fan = Some(branches)))
    }

    /// A cancel or a timeout is passed on to the branches, which are then waited for.
    pub(super) async fn fork(&mut self) -> Outcome {
        let Self { course, recipe, fan: Some(fan), .. } = self else { unreachable!() };
        recipe.micro_batches.get_or_insert_default();
        if let Some(program) = fan.program() {
            course.task.cursor.supply(program);
        }
        let (cancel, mut branches) = fan.fork(course, recipe);
        let mut last = Outcome::Done;
        let (undos, failure) = poll_fn(|cx| {
            loop {
                let poll = course.watching.in_span(|| branches.as_mut().poll(cx));
                if poll.is_ready() {
                    return poll;
                }
                let Poll::Ready(interrupted) = course.poll_task(cx) else { return Poll::Pending };
                last = interrupted;
                cancel.cancel_with(course.failure().cloned());
            }
        })
        .await;
        if !undos.is_empty() {
            course.task.cursor.inherit_undos();
            course.undos.extend(undos);
            course.undos.sort_by_key(|undo| undo.order());
        }
        failure.map_or(last, |error| {
            course.failures.clear();
            course.fail(error)
        })
    }

    pub(super) async fn rejoin(&mut self) -> Outcome {
        let Some(mut fan) = self.fan.take() else { unreachable!() };
        let context = present(&mut self.context);
        outcome(self.course.call(ErrorKind::Activity, |here| fan.rejoin(context, here)).await)
    }
}
