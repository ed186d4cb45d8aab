//! The workers of a pool, and what they share with their leader.

use std::{
    collections::VecDeque,
    future::poll_fn,
    pin::pin,
    sync::{
        Arc, Mutex, MutexGuard,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
    task::{Poll, Waker},
};

use super::{
    Driver, Place, Recipe,
    call::{contain, discard},
    course::Course,
    crew::Crew,
    driver::Scope,
    outbox::Outbox,
    undo::Undoable,
    watching::in_current_span,
};
use crate::{
    BatchOptions, CancelToken, Error, ErrorKind, Progress, Settled,
    cancel::Watch,
    pool::{Move, Pool},
    runtime::{Runtime, system},
    task::Task,
    threading::{BoxFuture, MaybeSend, lock},
};

pub(crate) struct Workers<C> {
    pub(super) recipe: Recipe<C>,
    pub(super) place: Place,
    pub(super) options: BatchOptions,
    /// A child of the caller's token, so that a stream or a split can cancel its own work alone.
    pub(crate) cancel: CancelToken,
    /// Likewise for a graceful stop. It wakes the worker that waits for a limiter.
    pub(super) halt: CancelToken,
    /// The workers of a stream that has no spawner.
    pub(crate) crew: Option<Arc<Crew>>,
    is_dropped: AtomicBool,
    /// Apart from the state, so that a slow report holds up only other reports.
    pub(super) progress: Mutex<Progress>,
    state: Mutex<State<C>>,
}

pub(super) struct State<C> {
    pub(super) pool: Pool,
    pub(super) unclaimed: VecDeque<C>,
    pub(super) outbox: Outbox<C>,
    pub(super) leader: Option<Waker>,
    /// The work of the branches that succeeded.
    pub(super) undos: Vec<Box<dyn Undoable>>,
}

impl<C> State<C> {
    /// Gives `driver` the next item, and that item's index.
    #[inline]
    fn claim(&mut self, driver: &mut Driver<C>) -> Option<usize> {
        let index = self.pool.claim(&mut driver.course.task)?;
        driver.context = self.unclaimed.pop_front();
        Some(index as usize)
    }
}

impl<C: MaybeSend + 'static> Workers<C> {
    pub(super) fn new(
        pool: Pool,
        mut recipe: Recipe<C>,
        place: Place,
        options: BatchOptions,
    ) -> Self {
        recipe.micro_batches.get_or_insert_default();
        let crew = (pool.is_stream() && place.runtime.spawner.is_none()).then(Crew::new);
        let outbox = Outbox::new(!options.unordered);
        let state =
            State { pool, unclaimed: VecDeque::new(), outbox, leader: None, undos: Vec::new() };
        Self {
            recipe,
            place,
            cancel: CancelToken::child_of(options.cancel.as_ref()),
            halt: CancelToken::child_of(options.stop.as_ref()),
            options,
            crew,
            is_dropped: AtomicBool::new(false),
            progress: Mutex::default(),
            state: Mutex::new(state),
        }
    }

    #[inline]
    pub(super) fn state(&self) -> MutexGuard<'_, State<C>> {
        let mut state = lock(&self.state);
        if self.cancel.is_cancelled() || self.halt.is_cancelled() {
            state.pool.halt();
        }
        state
    }

    /// Applies `edit`, and wakes the leader, outside the lock, if that gives it something to do.
    #[inline]
    fn change<T>(&self, edit: impl FnOnce(&mut State<C>) -> T) -> T {
        let mut state = self.state();
        let value = edit(&mut state);
        // A stream's consumer waits for each result with the leader's waker.
        let is_needed = state.pool.next_move() != Move::Wait || state.pool.is_stream();
        let leader = state.leader.take_if(|_| is_needed);
        drop(state);
        leader.into_iter().for_each(Waker::wake);
        value
    }

    /// The next result for a stream's consumer, if it is there yet.
    pub(crate) fn take(&self) -> Option<Settled<C>> {
        let mut state = self.state();
        let Some(settled) = state.outbox.take(self.cancel.is_cancelled()) else {
            state.pool.take(false);
            // No move comes of it, but a micro-batch may close.
            state.pool.next_move();
            return None;
        };
        drop(state);
        self.change(|state| state.pool.take(true));
        Some(settled)
    }

    /// Has spawned workers drop their work, as unspawned ones would with their leader.
    pub(super) fn drop_work(&self) {
        self.is_dropped.store(true, Relaxed);
        self.cancel.cancel();
        // After an earlier cancel they may be waiting again, in `done`.
        self.cancel.wake_watchers();
    }

    /// Why an item that has not started never will.
    pub(crate) fn reason_to_skip(&self) -> Error {
        let cursor = self.state().pool.prototype.clone();
        let mut course =
            Course::new(Task::new(cursor), self.place.clone(), Some(self.cancel.clone()));
        course.raise(if self.cancel.is_cancelled() {
            ErrorKind::Cancelled
        } else {
            ErrorKind::Stopped
        });
        course.failures.remove(0)
    }

    /// A future that takes one item after another, until the pool has none for it.
    pub(super) fn worker(self: &Arc<Self>, task: Task<Runtime>) -> BoxFuture<'static, ()> {
        let course = Course::new(task, self.place.clone(), Some(self.cancel.clone()));
        let driver = Driver::new(course, self.recipe.clone(), None);
        let mut worker = Worker { workers: self.clone(), driver, item: None, has_retired: false };
        let workers = self.clone();
        Box::pin(in_current_span(async move {
            let mut watch = Watch::new(Some(&workers.cancel));
            let mut work = pin!(worker.work());
            poll_fn(|cx| {
                watch.register(cx.waker());
                if workers.is_dropped.load(Relaxed) {
                    Poll::Ready(())
                } else {
                    work.as_mut().poll(cx)
                }
            })
            .await;
        }))
    }

    fn report(&self, has_failed: bool, was_saved: bool) {
        if let Some(report) = &self.options.on_progress {
            let mut progress = lock(&self.progress);
            progress.rejected += usize::from(has_failed);
            progress.fulfilled += usize::from(!has_failed);
            progress.resumed += usize::from(!has_failed && was_saved);
            // The panic hook has reported it, and watching a run must not change it.
            let _ = contain(|| report(*progress));
        }
    }
}

struct Worker<C: MaybeSend + 'static> {
    workers: Arc<Workers<C>>,
    driver: Driver<C>,
    item: Option<usize>,
    has_retired: bool,
}

impl<C: MaybeSend + 'static> Worker<C> {
    async fn work(&mut self) {
        let Self { workers, driver, item, has_retired } = self;
        let is_branch = matches!(workers.recipe.scope, Scope::Alone(_));
        let host = workers.place.runtime.host.as_ref();
        let is_watched = workers.options.on_progress.is_some();
        let is_limited = !workers.options.limiters.is_empty();
        loop {
            if !*has_retired && item.is_none() {
                *item = workers.change(|state| state.claim(driver));
            }
            let Some(index) = *item else { break };
            if !is_branch {
                driver.course.place.item = index;
            }

            // A saved result takes no turn of a limiter.
            let is_settled = false;
            #[cfg(feature = "journal")]
            let is_settled = is_settled
                || workers
                    .place
                    .saving
                    .as_ref()
                    .is_some_and(|it| driver.recall(it, index, is_branch));
            let has_begun = is_settled || driver.course.admit(Some(&workers.halt)).await;
            if has_begun && is_limited {
                workers.change(|state| state.pool.admit(&driver.course.task));
            }
            if has_begun && !is_settled {
                host.inspect(|host| host.begin(index));
                driver.course.watching.set_item((!is_branch).then_some(index));
                driver.drive().await;
            }

            let mut result = driver.take_result();
            match (host, &result) {
                (Some(host), Err(reason)) if !has_begun => host.skip(index, reason),
                (Some(host), _) => {
                    let verdict =
                        host.finish(index, result.as_ref().map(drop).map_err(Error::clone));
                    result = verdict.and(result);
                }
                _ => {}
            }
            let has_failed = result.is_err();
            let should_yield = workers.place.runtime.timer.should_yield();
            // With nothing to do between two items, one lock serves both.
            let goes_straight_on = !(has_failed || should_yield || is_watched || is_limited);
            *item = None;
            let counts = workers.change(|state| {
                state.outbox.put(index, result);
                if is_branch {
                    state.undos.append(&mut driver.course.undos);
                }
                let counts = state.pool.settle(has_begun, has_failed);
                if goes_straight_on {
                    *item = state.claim(driver);
                    *has_retired = item.is_none();
                }
                counts
            });
            if !driver.course.undos.is_empty() {
                discard(driver.course.undos.drain(..));
            }
            if counts {
                workers.report(has_failed, is_settled);
            }
            if has_failed && workers.state().pool.is_halted() {
                workers.halt.cancel();
            }
            driver.course.task.end(&workers.place.runtime);
            driver.course.watching.set_item(None);
            if should_yield {
                system::rest().await;
            }
        }
        *has_retired = true;
    }
}

impl<C: MaybeSend + 'static> Drop for Worker<C> {
    /// An executor that shuts down drops its tasks; the batch then stops instead of hanging.
    fn drop(&mut self) {
        if self.has_retired {
            return;
        }
        let lost = self
            .item
            .map(|item| (item, self.driver.course.here().raise(ErrorKind::Cancelled, Vec::new())));
        self.workers.change(|state| {
            if let Some((item, error)) = lost {
                state.outbox.put(item, Err(error));
                state.pool.settle(true, true);
            }
            state.pool.lose_worker();
        });
    }
}
