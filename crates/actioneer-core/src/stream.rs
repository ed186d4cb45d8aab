//! The consumer's end of a streamed batch.

use std::{
    future::poll_fn,
    pin::Pin,
    sync::Arc,
    task::{Context, Poll, ready},
};

use futures::Stream;

use crate::{
    Error,
    native::{Batch, BatchResult, Workers, YieldWatch, give_way},
    threading::{BoxFuture, MaybeSend},
};

/// One item's result, with its place in the source.
#[derive(Debug)]
#[non_exhaustive]
pub struct Settled<C> {
    /// The item's position in the source, from 0.
    pub index: usize,
    /// The final context, or why the item failed.
    pub result: Result<C, Error>,
}

type Leader<'a, C> = BoxFuture<'a, BatchResult<C>>;

/// The results of [`Runner::stream`](crate::Runner::stream).
///
/// An `Err` is the batch's own failure (its setup, its cleanup, a cancel or a panic in the source),
/// and comes last. After a cancel, the results that had finished come first.
/// Dropping the stream drops its work; [`close`](Self::close) also runs `done` and cleanup.
/// Without a [`Spawner`](crate::Spawner), items advance only while the stream is polled, or while
/// other work waits for a [`Limiter`](crate::Limiter) that they use.
#[must_use = "streams do nothing unless polled"]
pub struct ResultStream<'a, C> {
    workers: Arc<Workers<C>>,
    leader: Option<Leader<'a, C>>,
    failure: Option<Error>,
    gave_way: bool,
    ended: bool,
}

impl<'a, C: MaybeSend + 'static> ResultStream<'a, C> {
    pub(crate) fn new(batch: Batch<'a, C>) -> Self {
        let (workers, leader) = (batch.workers.clone(), Box::pin(batch.lead()));
        Self { workers, leader: Some(leader), failure: None, gave_way: false, ended: false }
    }

    /// Lets the batch go on while the consumer is busy, as far as backpressure allows.
    /// Ready once the batch has ended and been cleaned up.
    pub fn poll_progress(&mut self, cx: &mut Context<'_>) -> Poll<()> {
        if let Some(leader) = &mut self.leader {
            self.failure = ready!(leader.as_mut().poll(cx)).err().map(Error::from);
            self.leader = None;
        }
        Poll::Ready(())
    }

    /// Leaves early: cancels the running items, and waits for their `done` and for cleanup.
    pub async fn close(mut self) -> Result<(), Error> {
        self.workers.cancel.cancel();
        poll_fn(|cx| self.poll_progress(cx)).await;
        self.failure.map_or(Ok(()), Err)
    }
}

impl<C: MaybeSend + 'static> Stream for ResultStream<'_, C> {
    type Item = Result<Settled<C>, Error>;

    fn poll_next(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Option<Self::Item>> {
        let this = self.get_mut();
        if this.ended {
            return Poll::Ready(None);
        }
        let yields = YieldWatch::start();
        let progress = this.poll_progress(cx);
        // Never twice running, or one item that spins would hold back the others' results.
        this.gave_way = yields.saw_one() && !this.gave_way;
        if this.gave_way {
            return give_way(cx);
        }
        let workers = &this.workers;
        if let Some(settled) = workers.take() {
            workers.crew.iter().for_each(|crew| crew.leave());
            return Poll::Ready(Some(Ok(settled)));
        }
        ready!(progress);
        this.ended = true;
        let cancellation = || workers.cancel.is_cancelled().then(|| workers.reason_to_skip());
        Poll::Ready(this.failure.take().or_else(cancellation).map(Err))
    }
}

opaque_debug!(ResultStream<'_, C>, C);
