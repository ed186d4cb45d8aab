//! The leader of a batch or a split: setup, feeding the pool, cleanup.

use std::{
    future::poll_fn,
    sync::Arc,
    task::{Context, Poll},
};

use futures::{StreamExt, stream::FuturesUnordered};

use super::{
    Place, Recipe, Workers, YieldWatch,
    call::{contain, discard, outcome},
    course::Course,
    crew::{Crew, InTask},
    give_way,
};
use crate::{
    BatchError, BatchOptions, Error, ErrorKind, Hooks, Runner,
    cancel::Watch,
    cursor::{Cursor, Outcome, Request},
    pool::{Bounds, Move, Pool},
    task::Task,
    threading::{BoxFuture, BoxStream, MaybeSend, lock},
};

pub(crate) type BatchResult<C> = Result<Vec<Result<C, Error>>, BatchError<C>>;

/// Where a batch's contexts come from.
pub(crate) enum Source<'a, C> {
    List(Vec<C>),
    Stream(BoxStream<'a, C>),
}

pub(crate) struct Batch<'a, C> {
    pub(crate) workers: Arc<Workers<C>>,
    pub(super) course: Course,
    /// The hooks in force, and then the runner's own stages.
    pub(super) stages: Vec<Arc<dyn Hooks<C>>>,
    pub(super) source: Source<'a, C>,
}

impl<'a, C: MaybeSend + 'static> Batch<'a, C> {
    pub(crate) fn new(runner: &Runner<C>, source: Source<'a, C>, options: BatchOptions) -> Self {
        let Runner { pipeline, runtime, stages, added } = runner;
        let mut prototype = Cursor::item(pipeline.0.program().clone());
        if added.is_some() {
            prototype.add_steps();
        }
        let mut leader = prototype.batch(stages.len());
        if options.already_set_up {
            leader.skip_setup();
        }
        let bounds = Bounds {
            concurrency: options.concurrency,
            limiters: options.limiters.clone(),
            stops_on_error: options.stop_on_error,
            total: match &source {
                Source::List(list) => Some(list.len() as u64),
                Source::Stream(_) => None,
            },
        };
        let recipe = Recipe::of_items(pipeline.clone(), added.clone());
        let stages = [&recipe.hooks[..], stages].concat();
        let place = Place::new(runtime.clone(), pipeline.0.names.clone());
        #[cfg(feature = "journal")]
        let place = super::saving::Run::join(runner, place, &mut prototype);
        let workers = Workers::new(Pool::new(prototype, bounds), recipe, place.clone(), options);
        Self {
            workers: Arc::new(workers),
            course: Course::new(Task::new(leader), place, None),
            stages,
            source,
        }
    }

    /// A list's results are given back in order; a stream's stay with the workers for its consumer.
    pub(crate) async fn lead(self) -> BatchResult<C> {
        #[cfg(feature = "journal")]
        if let Some(saving) = self.workers.place.saving.clone() {
            return Box::pin(saving.run.around(self)).await;
        }
        self.lead_plainly().await
    }

    /// The same, without opening a journal.
    pub(super) async fn lead_plainly(self) -> BatchResult<C> {
        let Self { workers, mut course, stages, source } = self;
        if workers.options.concurrency == Some(0) {
            let error = Error::new(ErrorKind::InvalidArgument, "concurrency must be at least 1");
            return Err(BatchError { error, results: Vec::new() });
        }
        if workers.cancel.is_cancelled() {
            course.task.cursor.skip_setup();
        }
        let (mut items, mut stream) = match source {
            Source::List(list) => (list, None),
            Source::Stream(stream) => (Vec::new(), Some(stream)),
        };
        let (mut results, mut source_failure) = (Vec::new(), None);
        let mut last = Outcome::Done;
        loop {
            last = match course.advance(last) {
                Request::Setup => outcome(
                    course
                        .call(ErrorKind::Hook, |here| {
                            stages[here.cursor.setup_owner() as usize].setup(&mut items)
                        })
                        .await,
                ),
                Request::RunPool => {
                    let is_list = stream.is_none();
                    let mut feeder =
                        Feeder::new(&workers, std::mem::take(&mut items), stream.take());
                    poll_fn(|cx| feeder.poll(cx)).await;
                    let panic =
                        feeder.panic.take().map(|it| course.here().blame(ErrorKind::Panic, it));
                    source_failure = panic.or(feeder.refusal.take());
                    if is_list {
                        results = workers.state().outbox.take_all();
                    }
                    Outcome::Done
                }
                Request::Cleanup => outcome(
                    course
                        .call(ErrorKind::Hook, |here| {
                            stages[here.cursor.setup_owner() as usize].cleanup(&mut results)
                        })
                        .await,
                ),
                Request::Raise(kind) => course.raise(kind),
                _ => break,
            };
        }
        discard(items);
        match course.take_result().err().or(source_failure) {
            Some(error) => Err(BatchError { error, results }),
            None => Ok(results),
        }
    }
}

/// Makes the pool's moves.
struct Feeder<'a, 'source, C: MaybeSend + 'static> {
    workers: &'a Arc<Workers<C>>,
    stream: Option<BoxStream<'source, C>>,
    watches: [Watch<'a>; 2],
    /// The workers of a list, when there is no spawner to hand them to.
    inline: Option<FuturesUnordered<BoxFuture<'static, ()>>>,
    /// The source's panic, which ends it.
    panic: Option<crate::BoxError>,
    /// Why a journal refused the source's item, which ends it too.
    refusal: Option<Error>,
    has_ended: bool,
}

impl<'a, 'source, C: MaybeSend + 'static> Feeder<'a, 'source, C> {
    fn new(
        workers: &'a Arc<Workers<C>>,
        items: Vec<C>,
        stream: Option<BoxStream<'source, C>>,
    ) -> Self {
        #[cfg(feature = "journal")]
        workers.identify(&items);
        lock(&workers.progress).total = stream.is_none().then_some(items.len());
        let mut state = workers.state();
        state.outbox.reserve(items.len());
        state.unclaimed = items.into();
        let BatchOptions { cancel, stop, .. } = &workers.options;
        let watches = [Watch::new(cancel.as_ref()), Watch::new(stop.as_ref())];
        Self {
            workers,
            stream,
            watches,
            inline: None,
            panic: None,
            refusal: None,
            has_ended: false,
        }
    }

    /// Ready when every item has a result.
    fn poll(&mut self, cx: &mut Context<'_>) -> Poll<()> {
        let (yields, _in_task) = (YieldWatch::start(), InTask::of(cx.waker()));
        self.watches.iter_mut().for_each(|watch| watch.register(cx.waker()));
        // The flag may be a parent token's, which does not know this pool's workers.
        for token in [&self.workers.cancel, &self.workers.halt] {
            if token.is_cancelled() {
                token.cancel();
            }
        }
        loop {
            if self.feed(cx) == Move::End {
                self.has_ended = true;
                self.reject_unclaimed();
                return Poll::Ready(());
            }
            let has_one_ended = match (&mut self.inline, &self.workers.crew) {
                (Some(inline), _) => inline.poll_next_unpin(cx) == Poll::Ready(Some(())),
                (None, Some(crew)) => crew.lead(cx.waker()),
                (None, None) => false,
            };
            if yields.saw_one() {
                return give_way(cx);
            }
            if !has_one_ended {
                return Poll::Pending;
            }
        }
    }

    /// Makes moves until the pool has ended, or has to wait for its workers or its source.
    fn feed(&mut self, cx: &mut Context<'_>) -> Move {
        let workers = self.workers;
        loop {
            let mut state = workers.state();
            if !state.leader.as_ref().is_some_and(|known| known.will_wake(cx.waker())) {
                state.leader = Some(cx.waker().clone());
            }
            match state.pool.next_move() {
                Move::Hire => {
                    let task = state.pool.hire();
                    drop(state);
                    let worker = workers.worker(task);
                    match (&workers.place.runtime.spawner, &workers.crew) {
                        (Some(spawner), _) => spawner.spawn(worker),
                        (None, Some(crew)) => crew.hire(worker),
                        (None, None) => self.inline.get_or_insert_default().push(worker),
                    }
                }
                Move::Pull => {
                    drop(state);
                    let Poll::Ready(item) = self.pull(cx) else { return Move::Wait };
                    #[cfg(feature = "journal")]
                    let item = item.and_then(|item| self.identified(item));
                    let mut state = workers.state();
                    state.pool.offer(item.is_some());
                    state.unclaimed.extend(item);
                }
                last => return last,
            }
        }
    }

    fn pull(&mut self, cx: &mut Context<'_>) -> Poll<Option<C>> {
        let Some(stream) = &mut self.stream else { return Poll::Ready(None) };
        contain(|| stream.as_mut().poll_next(cx)).unwrap_or_else(|panic| {
            self.panic = Some(panic);
            Poll::Ready(None)
        })
    }

    #[cfg(feature = "journal")]
    fn identified(&mut self, item: C) -> Option<C> {
        let Err(refusal) = self.workers.identify_next(&item) else { return Some(item) };
        self.refusal = Some(refusal);
        discard([item]);
        None
    }

    fn reject_unclaimed(&self) {
        let (indexes, contexts) = {
            let mut state = self.workers.state();
            (state.pool.unclaimed(), std::mem::take(&mut state.unclaimed))
        };
        let reason = std::cell::LazyCell::new(|| self.workers.reason_to_skip());
        for (index, context) in indexes.zip(contexts) {
            let error = self.workers.recipe.reject(context, Error::clone(&reason));
            if let Some(host) = &self.workers.place.runtime.host {
                host.skip(index as usize, &error);
            }
            self.workers.state().outbox.put(index as usize, Err(error));
        }
    }
}

impl<C: MaybeSend + 'static> Drop for Feeder<'_, '_, C> {
    fn drop(&mut self) {
        self.workers.state().leader = None;
        if !self.has_ended {
            self.workers.drop_work();
        }
        self.workers.crew.iter().for_each(Crew::disband);
    }
}
