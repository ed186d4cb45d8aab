//! Workers that take contexts from a queue in order, and the results that they leave.

use std::{
    collections::VecDeque,
    future::{Future, poll_fn},
    pin::pin,
    sync::{
        Arc, Mutex,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
    task::{Poll, Waker},
};

use super::{Job, Origin, Site, spans, wait::contain, yielding::yield_now};
use crate::{
    BatchOptions, CancelToken, Error, ErrorKind, Progress, Settled,
    cancel::Watch,
    limiter::{Turn, Verdict},
    threading::{BoxFuture, MaybeSend, lock},
};

/// The state that a batch's workers, its feeder and its consumer share.
pub(crate) struct Pool<C> {
    pub(crate) job: Job<C>,
    pub(crate) options: BatchOptions,
    /// A child of the caller's token, so that a stream can cancel its own work alone.
    pub(crate) cancel: CancelToken,
    stopped: AtomicBool,
    dropped: AtomicBool,
    pub(super) progress: Mutex<Progress>,
    pub(super) state: Mutex<State<C>>,
}

pub(super) struct State<C> {
    pub(super) queue: VecDeque<(C, Option<Turn>)>,
    pub(super) started: usize,
    pub(super) settled: usize,
    pub(super) taken: usize,
    pub(super) workers: usize,
    /// In input order from item `taken` on, with gaps; or as they finished, if unordered.
    pub(super) results: VecDeque<Option<Settled<C>>>,
    pub(super) leader: Option<Waker>,
    /// Whether the leader waits on single items, and not only on the last worker.
    pub(super) leader_follows_items: bool,
}

impl<C: MaybeSend + 'static> Pool<C> {
    pub(crate) fn new(job: Job<C>, options: BatchOptions) -> Arc<Self> {
        Arc::new(Self {
            job,
            cancel: CancelToken::child_of(options.cancel.as_ref()),
            options,
            stopped: AtomicBool::new(false),
            dropped: AtomicBool::new(false),
            progress: Mutex::default(),
            state: Mutex::new(State {
                queue: VecDeque::new(),
                started: 0,
                settled: 0,
                taken: 0,
                workers: 0,
                results: VecDeque::new(),
                leader: None,
                leader_follows_items: false,
            }),
        })
    }

    /// Whether nothing more may start.
    pub(super) fn is_halted(&self) -> bool {
        self.stopped.load(Relaxed)
            || self.cancel.is_cancelled()
            || self.options.stop.as_ref().is_some_and(CancelToken::is_cancelled)
    }

    /// Has spawned workers drop their work, as unspawned ones would with their leader.
    pub(super) fn drop_workers(&self) {
        self.dropped.store(true, Relaxed);
        self.cancel.cancel();
        // After an earlier cancel they may be waiting again, in `done`.
        self.cancel.wake_watchers();
    }

    /// The next result for the consumer, if it is there yet.
    pub(crate) fn take(&self) -> Option<Settled<C>> {
        let mut state = lock(&self.state);
        let settled = state.results.front_mut()?.take()?;
        state.results.pop_front();
        state.taken += 1;
        let leader = state.leader.take();
        drop(state);
        leader.into_iter().for_each(Waker::wake);
        Some(settled)
    }

    pub(super) fn take_all(&self) -> Vec<Result<C, Error>> {
        let results = std::mem::take(&mut lock(&self.state).results);
        let mut all = Vec::with_capacity(results.len());
        for settled in results.into_iter().flatten() {
            all.push(settled.result);
        }
        all
    }

    pub(super) fn settle(&self, index: usize, result: Result<C, Error>) {
        let mut state = lock(&self.state);
        state.settled += 1;
        let place = if self.options.unordered { state.results.len() } else { index - state.taken };
        let settled = Some(Settled { index, result });
        while state.results.len() < place {
            state.results.push_back(None);
        }
        match state.results.get_mut(place) {
            Some(gap) => *gap = settled,
            None => state.results.push_back(settled),
        }
        let leader = if state.leader_follows_items { state.leader.take() } else { None };
        drop(state);
        leader.into_iter().for_each(Waker::wake);
    }

    /// A task that works through the queue, and ends when it is empty.
    pub(super) fn worker(self: &Arc<Self>, is_cancellable: bool) -> BoxFuture<'static, ()> {
        lock(&self.state).workers += 1;
        let mut worker = Worker { pool: self.clone(), item: None, finished: false };
        let pool = self.clone();
        Box::pin(spans::inherit(async move {
            let cancel = is_cancellable.then_some(&pool.cancel);
            let mut watch = Watch::new(cancel);
            let mut work = pin!(worker.work(cancel));
            poll_fn(|cx| {
                watch.register(cx.waker());
                if pool.dropped.load(Relaxed) { Poll::Ready(()) } else { work.as_mut().poll(cx) }
            })
            .await;
        }))
    }

    fn claim(&self) -> Option<(usize, C, Option<Turn>)> {
        let mut state = lock(&self.state);
        if self.is_halted() {
            return None;
        }
        let (context, turn) = state.queue.pop_front()?;
        state.started += 1;
        Some((state.started - 1, context, turn))
    }

    fn count(&self, failed: bool) {
        if failed && self.options.stop_on_error {
            self.stopped.store(true, Relaxed);
        }
        if let Some(report) = &self.options.on_progress {
            let mut progress = lock(&self.progress);
            progress.rejected += usize::from(failed);
            progress.fulfilled += usize::from(!failed);
            // The panic hook has reported it, and watching a run must not change it.
            let _ = contain(|| report(*progress));
        }
    }
}

struct Worker<C: MaybeSend + 'static> {
    pool: Arc<Pool<C>>,
    item: Option<usize>,
    finished: bool,
}

impl<C: MaybeSend + 'static> Worker<C> {
    async fn work(&mut self, cancel: Option<&CancelToken>) {
        let pool = &*self.pool;
        let runtime = &*pool.job.runtime;
        while let Some((index, mut context, turn)) = pool.claim() {
            self.item = Some(index);
            if let Some(host) = &runtime.host {
                host.begin(index);
            }
            let mut result = {
                let mut run = pin!(pool.job.run(&mut context, index, cancel, turn.as_ref()));
                poll_fn(|cx| {
                    let poll = run.as_mut().poll(cx);
                    if let Some(turn) = &turn {
                        turn.mark_started(runtime);
                    }
                    poll
                })
                .await
            };
            if let Some(host) = &runtime.host {
                result = host.finish(index, result);
            }
            pool.count(result.is_err());
            if let Some(turn) = turn {
                turn.release(Verdict::Neither, runtime);
            }
            self.item = None;
            pool.settle(index, result.map(|()| context));
            if runtime.timer.should_yield() {
                yield_now().await;
            }
        }
        self.finished = true;
    }
}

impl<C: MaybeSend + 'static> Drop for Worker<C> {
    /// An executor that shuts down drops its tasks; the batch then stops instead of hanging.
    fn drop(&mut self) {
        let pool = &self.pool;
        if !self.finished {
            pool.stopped.store(true, Relaxed);
        }
        if let Some(item) = self.item {
            let origin = Origin { runtime: &pool.job.runtime, item, path: &[] };
            pool.settle(item, Err(Site::root(&origin, None).raise(ErrorKind::Cancelled)));
        }
        let mut state = lock(&pool.state);
        state.workers -= 1;
        let leader = if state.workers == 0 { state.leader.take() } else { None };
        drop(state);
        leader.into_iter().for_each(Waker::wake);
    }
}
