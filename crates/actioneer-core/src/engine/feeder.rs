//! The leader of a pool: admits contexts as room, backpressure and the limiter allow.

use std::{
    collections::VecDeque,
    sync::Arc,
    task::{Context, Poll, ready},
};

use futures::StreamExt;

use super::{Pool, Site, Source, YieldWatch, give_way, wait::contain};
use crate::{
    Error, ErrorKind,
    cancel::Watch,
    limiter::{Demand, Ticket},
    runtime::{Crew, Runtime, Workers},
    threading::{BoxStream, MaybeSend, lock},
};

pub(super) struct Feeder<'a, C: MaybeSend + 'static> {
    pool: &'a Arc<Pool<C>>,
    site: &'a Site<'a>,
    source: Option<BoxStream<'a, C>>,
    /// The length of a list. A stream has none, and is held back by its consumer instead.
    total: Option<usize>,
    pulled: usize,
    /// Pulled from the source, and waiting for the limiter.
    next: Option<C>,
    acquire: Option<Ticket<Runtime>>,
    watches: [Watch<'a>; 2],
    /// The workers, when there is no spawner to hand them to.
    inline: Option<Box<dyn Crew>>,
    /// The source's panic, which ends it.
    pub(super) failure: Option<Error>,
    finished: bool,
}

impl<'a, C: MaybeSend + 'static> Feeder<'a, C> {
    pub(super) fn new(pool: &'a Arc<Pool<C>>, source: Source<'a, C>, site: &'a Site<'a>) -> Self {
        let options = &pool.options;
        let mut feeder = Self {
            pool,
            site,
            source: None,
            total: source.total(),
            pulled: 0,
            next: None,
            acquire: options
                .limiter
                .as_ref()
                .map(|it| Ticket::new(std::slice::from_ref(it), Demand::default(), None)),
            watches: [Watch::new(options.cancel.as_ref()), Watch::new(options.stop.as_ref())],
            inline: None,
            failure: None,
            finished: false,
        };
        lock(&pool.progress).total = feeder.total;
        match source {
            // Nothing can hold these back, so the workers serve themselves without the leader.
            Source::List(list) if options.limiter.is_none() => {
                let workers = list.len().min(options.width());
                let queue: Vec<_> = list.into_iter().map(|context| (context, None)).collect();
                lock(&pool.state).results = VecDeque::with_capacity(queue.len());
                lock(&pool.state).queue = queue.into();
                (0..workers).for_each(|_| feeder.hire());
            }
            Source::List(list) => feeder.source = Some(Box::pin(futures::stream::iter(list))),
            Source::Stream(stream) => feeder.source = Some(stream),
        }
        lock(&pool.state).leader_follows_items = feeder.source.is_some();
        feeder
    }

    /// Ready when every context has a result.
    pub(super) fn poll(&mut self, cx: &mut Context<'_>) -> Poll<()> {
        // Inline workers wake their leader anyway, and this is polled for each of their waits.
        if self.source.is_some() || self.inline.is_none() {
            lock(&self.pool.state).leader = Some(cx.waker().clone());
        }
        let yields = YieldWatch::start();
        self.watches.iter_mut().for_each(|watch| watch.register(cx.waker()));
        if self.pool.cancel.is_cancelled() {
            // The flag may be a parent token's, which does not know this pool's workers.
            self.pool.cancel.cancel();
        }
        if self.source.is_some() && self.poll_admit(cx).is_ready() {
            self.acquire = None;
            self.source = None;
        }
        if self.pool.is_halted() {
            // Dropped outside the lock: this gives back the turns of items that will not start.
            let queue = std::mem::take(&mut lock(&self.pool.state).queue);
            drop(queue);
        }
        if let Some(inline) = &mut self.inline {
            let mut ending = Poll::Ready(Some(()));
            while ending == Poll::Ready(Some(())) {
                ending = inline.poll_next_unpin(cx);
                if yields.saw_one() {
                    return give_way(cx);
                }
            }
            if ending.is_pending() {
                return Poll::Pending;
            }
        }
        if self.source.is_some() || lock(&self.pool.state).workers > 0 {
            return Poll::Pending;
        }
        self.finished = true;
        self.reject_unstarted();
        Poll::Ready(())
    }

    /// Ready when nothing more will be admitted.
    fn poll_admit(&mut self, cx: &mut Context<'_>) -> Poll<()> {
        while !self.pool.is_halted() {
            if self.next.is_none() {
                if !self.has_room() {
                    return Poll::Pending;
                }
                self.next = ready!(self.poll_source(cx));
                if self.next.is_none() {
                    break;
                }
                self.pulled += 1;
            }
            let turn = match &mut self.acquire {
                Some(acquire) => ready!(acquire.poll(self.site.runtime(), cx.waker())).ok(),
                None => None,
            };
            if let Some(context) = self.next.take() {
                lock(&self.pool.state).queue.push_back((context, turn));
                self.hire();
            }
            if self.site.runtime().timer.should_yield() {
                return give_way(cx);
            }
        }
        Poll::Ready(())
    }

    fn poll_source(&mut self, cx: &mut Context<'_>) -> Poll<Option<C>> {
        let Some(source) = &mut self.source else { return Poll::Ready(None) };
        contain(|| source.as_mut().poll_next(cx)).unwrap_or_else(|panic| {
            self.failure = Some(self.site.blame(ErrorKind::Panic, panic));
            Poll::Ready(None)
        })
    }

    fn has_room(&self) -> bool {
        let options = &self.pool.options;
        let width = options.width();
        // Queueing at the limiter, not here, is what lets its resize wake this batch.
        let limiter_decides = options.concurrency.is_none()
            && options.limiter.as_ref().is_some_and(|limiter| limiter.concurrency().is_some());
        let state = lock(&self.pool.state);
        (limiter_decides || self.pulled - state.settled < width)
            && (self.total.is_some() || self.pulled - state.taken < width.saturating_mul(2))
    }

    fn hire(&mut self) {
        let Runtime { workers, host, .. } = self.site.runtime();
        // Only a token, a stream's `close` or a drop from another task can cut a worker short.
        let may_be_dropped = matches!(workers, Workers::Spawned(_)) && host.is_none();
        let is_cancellable =
            self.pool.options.cancel.is_some() || self.total.is_none() || may_be_dropped;
        let worker = self.pool.worker(is_cancellable);
        match workers {
            Workers::Spawned(spawner) => spawner.spawn(worker),
            Workers::Inline(new_crew) => self.inline.get_or_insert_with(new_crew).push(worker),
        }
    }

    fn reject_unstarted(&self) {
        let unstarted = lock(&self.pool.state).started..self.total.unwrap_or(self.pulled);
        if unstarted.is_empty() {
            return;
        }
        let reason = self.site.check().err().unwrap_or_else(|| self.site.raise(ErrorKind::Stopped));
        for index in unstarted {
            if let Some(host) = &self.site.runtime().host {
                host.skip(index, &reason);
            }
            self.pool.settle(index, Err(reason.clone()));
        }
    }
}

impl<C: MaybeSend + 'static> Drop for Feeder<'_, C> {
    fn drop(&mut self) {
        lock(&self.pool.state).leader = None;
        if !self.finished {
            self.pool.drop_workers();
        }
    }
}
