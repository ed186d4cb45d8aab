//! The loop that does what one task asks.

use std::{future::poll_fn, pin::pin, sync::Arc};

use super::{
    Place,
    call::{answer, contain, discard, outcome},
    course::Course,
    micro_batch::MicroBatches,
    split::Fan,
};
use crate::{
    Call, CancelToken, Error, ErrorKind, Hooks,
    cancel::Watch,
    clock::micros,
    cursor::{Cursor, Outcome, Request},
    plan::{Activity, Done, Keep, Kind, Mode, Pipeline, Work},
    runtime::{Runtime, system},
    task::Task,
    threading::MaybeSend,
};

/// Where the callbacks of the cursor's activity are found.
pub(crate) enum Scope<C> {
    Pipeline(Pipeline<C>),
    /// The one activity that a branch, an undo or a micro-batch's call is for.
    Alone(Arc<Activity<C>>),
}

impl<C> Scope<C> {
    #[inline(always)]
    pub(super) fn activity(&self, cursor: &Cursor) -> &Arc<Activity<C>> {
        match self {
            Self::Pipeline(it) => &it.0.activities[cursor.activity().unwrap_or(0) as usize],
            Self::Alone(activity) => activity,
        }
    }
}

/// The callbacks that a task starts with.
pub(crate) struct Recipe<C> {
    pub(super) scope: Scope<C>,
    /// As the cursor's layers: one for each pipeline with hooks that it is in, outermost first.
    pub(super) hooks: Vec<Arc<dyn Hooks<C>>>,
    pub(super) done: Option<Done<C>>,
    pub(super) keep: Option<Keep<C>>,
    pub(super) added: Option<Pipeline<C>>,
    pub(super) micro_batches: Option<Arc<MicroBatches>>,
}

impl<C> Recipe<C> {
    pub(crate) fn of_items(pipeline: Pipeline<C>, added: Option<Pipeline<C>>) -> Self {
        let (hooks, done) = (pipeline.0.hooks.iter().cloned().collect(), pipeline.0.done.clone());
        let keep = pipeline.0.keep;
        Self { scope: Scope::Pipeline(pipeline), hooks, done, keep, added, micro_batches: None }
    }

    pub(super) fn alone(activity: Arc<Activity<C>>) -> Self {
        let scope = Scope::Alone(activity);
        Self { scope, hooks: Vec::new(), done: None, keep: None, added: None, micro_batches: None }
    }

    /// A context that is not kept is dropped here, where its panic can touch no other item.
    #[cold]
    pub(super) fn reject(&self, context: C, error: Error) -> Error {
        if let Some(keep) = self.keep {
            return keep(error, context);
        }
        discard([context]);
        error
    }
}

impl<C> Clone for Recipe<C> {
    fn clone(&self) -> Self {
        Self {
            scope: match &self.scope {
                Scope::Pipeline(pipeline) => Scope::Pipeline(pipeline.clone()),
                Scope::Alone(activity) => Scope::Alone(activity.clone()),
            },
            hooks: self.hooks.clone(),
            done: self.done.clone(),
            keep: self.keep,
            added: self.added.clone(),
            micro_batches: self.micro_batches.clone(),
        }
    }
}

pub(crate) struct Driver<C> {
    pub(super) course: Course,
    pub(super) recipe: Recipe<C>,
    /// Empty between items, and while a micro-batch has it.
    pub(super) context: Option<C>,
    outer_scopes: Vec<Scope<C>>,
    /// The branches of the split that the task is at.
    pub(super) fan: Option<Box<dyn Fan<C>>>,
}

#[inline(always)]
pub(super) fn present<C>(context: &mut Option<C>) -> &mut C {
    context.as_mut().expect("a task has its context whenever it calls back")
}

impl<C: MaybeSend + 'static> Driver<C> {
    pub(super) fn new(course: Course, recipe: Recipe<C>, context: Option<C>) -> Self {
        Self { course, recipe, context, outer_scopes: Vec::new(), fan: None }
    }

    /// Takes one context through `pipeline`, outside any batch.
    pub(crate) async fn run(
        pipeline: Pipeline<C>,
        runtime: Arc<Runtime>,
        context: C,
        cancel: Option<CancelToken>,
    ) -> Result<C, Error> {
        #[cfg(feature = "journal")]
        if runtime.journal.is_some() {
            return Box::pin(super::saving::Run::alone(pipeline, runtime, context, cancel)).await;
        }
        let task = Task::new(Cursor::item(pipeline.0.program().clone()));
        let course =
            Course::new(task, Place::new(runtime, pipeline.0.names.clone()), cancel.clone());
        let mut driver = Self::new(course, Recipe::of_items(pipeline, None), Some(context));
        watching_for(cancel.as_ref(), async {
            if driver.course.admit(None).await {
                driver.course.watching.set_item(Some(0));
                driver.drive().await;
            }
        })
        .await;
        discard(driver.course.undos.drain(..));
        driver.take_result()
    }

    /// Goes on until the task has finished.
    pub(super) async fn drive(&mut self) {
        let mut last = Outcome::Done;
        loop {
            let request = self.course.advance(last);
            let Self { course, recipe, context, .. } = self;
            last = match request {
                Request::Operate => {
                    const KIND: ErrorKind = ErrorKind::Activity;
                    // These are `call`, spelt out so that a step that does not wait makes no future.
                    let outcome = 'called: {
                        let activity = recipe.scope.activity(&course.task.cursor);
                        let operation = match &activity.kind {
                            Kind::Run(_, Work::Each(operation)) => operation,
                            Kind::Run(_, Work::Awaited(step)) => {
                                let context = present(context);
                                let started =
                                    course.watching.in_span(move || contain(move || step(context)));
                                let future = match started {
                                    Ok(future) => future,
                                    Err(panic) => break 'called course.blame(KIND, panic),
                                };
                                break 'called outcome(course.finish(KIND, future).await);
                            }
                            _ => unreachable!(),
                        };
                        let result = 'answered: {
                            let future = match course
                                .start(|it| operation.call(present(context), (), it))
                            {
                                Call::Ready(result) => break 'answered course.judge(KIND, result),
                                Call::Pending(future) => future,
                            };
                            course.finish(KIND, future).await
                        };
                        match result {
                            Ok(None) => Outcome::Done,
                            Ok(Some(nested)) => {
                                let is_held = activity.body.is_some();
                                self.enter(nested, is_held)
                            }
                            Err(failed) => failed,
                        }
                    };
                    if self.course.place.runtime.timer.should_yield() {
                        system::rest().await;
                    }
                    outcome
                }
                Request::Test => {
                    let (Kind::Break(predicate)
                    | Kind::Continue(predicate)
                    | Kind::Run(
                        Mode::If(predicate) | Mode::While(predicate) | Mode::Until(predicate),
                        _,
                    )) = &recipe.scope.activity(&course.task.cursor).kind
                    else {
                        unreachable!()
                    };
                    answer(
                        course
                            .call(ErrorKind::Activity, |it| {
                                predicate.call(present(context), (), it)
                            })
                            .await,
                    )
                }
                Request::Before(layer) | Request::After(layer) => {
                    let (hooks, context) = (&recipe.hooks[usize::from(layer)], present(context));
                    let called = course.call(ErrorKind::Hook, |here| match request {
                        Request::Before(_) => hooks.before(context, here),
                        _ => hooks.after(context, here),
                    });
                    outcome(called.await)
                }
                Request::Done => {
                    let error = course.failure().cloned();
                    let called = course.call(ErrorKind::Activity, |here| match &recipe.done {
                        Some(done) => done.call(present(context), error, here),
                        None => Call::Ready(Ok(())),
                    });
                    outcome(called.await)
                }
                Request::Wait => course.wait().await,
                Request::Finished => return,
                // Boxed, so that what few tasks do adds nothing to the size of every task.
                Request::Split => Box::pin(self.split()).await,
                Request::Fork => Box::pin(self.fork()).await,
                Request::Rejoin => Box::pin(self.rejoin()).await,
                Request::Gather => Box::pin(self.gather()).await,
                Request::Undo => Box::pin(course.undo_latest()).await,
                #[cfg(feature = "journal")]
                Request::Save(record) => Box::pin(self.save(record)).await,
                Request::RetryWhen | Request::RetryDelay => {
                    Box::pin(self.ask_policy(request)).await
                }
                _ => self.serve_at_once(request),
            };
        }
    }

    /// The final context, or the task's failure.
    #[inline]
    pub(super) fn take_result(&mut self) -> Result<C, Error> {
        let context = self.context.take().expect("a task that has finished has its context");
        self.fan = None;
        match self.course.take_result() {
            Ok(()) => Ok(context),
            Err(error) => Err(self.recipe.reject(context, error)),
        }
    }

    fn serve_at_once(&mut self, request: Request) -> Outcome {
        match request {
            Request::Measure => return self.measure(),
            Request::SlowDown(position) => return self.ask_slow_down(position.into()),
            Request::Remember => return self.remember(),
            #[cfg(feature = "journal")]
            Request::Restore => return self.restore(),
            Request::Raise(kind) => return self.course.raise(kind),
            Request::Attach => return self.course.attach(),
            Request::Proceed => {
                let added = self.recipe.added.clone().expect("the cursor was told of added steps");
                return self.enter(added, true);
            }
            Request::Return => self.leave(),
            Request::Forget => discard(self.course.failures.drain(..)),
            Request::TellStart => self.course.tell_start(),
            Request::TellRetry => self.course.tell_retry(),
            Request::TellEnd => self.course.tell_end(),
            _ => unreachable!("the native driver is never asked to {request:?}"),
        }
        Outcome::Done
    }

    fn enter(&mut self, nested: Pipeline<C>, is_held: bool) -> Outcome {
        let Course { task, place, .. } = &mut self.course;
        place.enter(&task.cursor, nested.0.names.clone());
        task.cursor.supply(nested.0.program().clone());
        self.recipe.hooks.extend(nested.0.hooks.clone());
        self.outer_scopes.push(std::mem::replace(&mut self.recipe.scope, Scope::Pipeline(nested)));
        if is_held { Outcome::Nested } else { Outcome::Returned }
    }

    fn leave(&mut self) {
        self.course.place.leave();
        if let Some(outer) = self.outer_scopes.pop()
            && let Scope::Pipeline(left) = std::mem::replace(&mut self.recipe.scope, outer)
            && left.0.hooks.is_some()
        {
            self.recipe.hooks.pop();
        }
    }

    fn measure(&mut self) -> Outcome {
        let Self { course, recipe, context, .. } = self;
        // An undo's context is what the operation left, which the measures were not written for.
        if course.watching.is_undo {
            course.task.demand = course.demands[0].clone();
            return Outcome::Done;
        }
        let activity = recipe.scope.activity(&course.task.cursor);
        match activity.measures.of(present(context)) {
            Ok(demand) => course.task.demand = demand,
            Err(source) => {
                return course.blame(ErrorKind::InvalidArgument, source);
            }
        }
        if activity.undo.is_some() {
            course.demands.resize_with(course.task.cursor.depth(), Default::default);
            course.demands.push(course.task.demand.clone());
        }
        Outcome::Done
    }

    fn ask_slow_down(&mut self, position: usize) -> Outcome {
        let course = &mut self.course;
        let (Some(rules), Some(error)) = (course.task.cursor.rules(), course.failure()) else {
            return Outcome::Done;
        };
        match contain(|| rules.limiters[position].ask_slow_down(error)) {
            Ok(pause) => course.task.delay = pause.map(micros),
            Err(panic) => return course.blame(ErrorKind::Panic, panic),
        }
        Outcome::Done
    }

    async fn ask_policy(&mut self, request: Request) -> Outcome {
        let Self { course, recipe, .. } = self;
        let retry = recipe.scope.activity(&course.task.cursor).controls.retry.as_ref();
        let (Some(retry), Some(mut error)) = (retry, course.failure().cloned()) else {
            unreachable!()
        };
        match (request, &retry.when, &retry.delay_with) {
            (Request::RetryWhen, Some(when), _) => answer(
                course.call(ErrorKind::Activity, |here| when.call(&mut error, (), here)).await,
            ),
            (_, _, Some(delay)) => {
                let chosen =
                    course.call(ErrorKind::Activity, |here| delay.call(&mut error, (), here)).await;
                outcome(chosen.map(|delay| course.task.delay = delay.map(micros)))
            }
            _ => Outcome::Done,
        }
    }
}

/// Polls `work`, and again when `token` is cancelled.
pub(super) async fn watching_for<T>(
    token: Option<&CancelToken>,
    work: impl Future<Output = T>,
) -> T {
    let (mut watch, mut work) = (Watch::new(token), pin!(work));
    poll_fn(|cx| {
        watch.register(cx.waker());
        work.as_mut().poll(cx)
    })
    .await
}
