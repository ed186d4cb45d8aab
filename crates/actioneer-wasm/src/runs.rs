//! Starts a run, a batch or a stream as the task of a lane.

use std::{
    future::poll_fn,
    pin::Pin,
    sync::Arc,
    task::{self, Poll, ready},
};

use actioneer_core::{BatchOptions, BoxFuture, CancelToken, Error, ResultStream, Runner, embed};
use futures::{Stream, StreamExt};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::{
    Context,
    answer::{Failure, PENDING},
    callbacks::Stage,
    executor::install,
    js, limiters, plans,
    services::RUNTIME,
};

// The flags in `js/engine/batch-job.ts`.
const STOP_ON_ERROR: i32 = 1;
const REPORT_PROGRESS: i32 = 2;
const UNORDERED: i32 = 4;
const ALREADY_SET_UP: i32 = 8;
const CANCELLABLE: i32 = 16;

fn runner(plan: i32) -> Runner<Context> {
    let plan = plans::get(plan).expect("JavaScript compiles a plan just before it starts it");
    embed::runner(plan, RUNTIME.with(Arc::clone))
}

fn conclude(error: Option<Error>) {
    js::conclude(Failure::slot(error.as_ref()));
}

/// Makes one run of `plan` the task of `lane`.
#[wasm_bindgen]
pub fn start_run(lane: i32, plan: i32, cancellable: bool) {
    let runner = runner(plan);
    let cancel = cancellable.then(CancelToken::new);
    let token = cancel.clone();
    let run = async move { conclude(embed::run(&runner, Context, token.as_ref()).await.err()) };
    install(lane, Box::pin(run), cancel, None);
}

/// Makes a batch of `count` items the task of `lane`, or a stream if `count` is negative.
/// `added` is the plan of the piper's added steps, and `stages` counts its setups and cleanups.
#[wasm_bindgen]
#[expect(clippy::too_many_arguments, reason = "only numbers cross the boundary")]
pub fn start_batch(
    lane: i32,
    plan: i32,
    added: i32,
    stages: i32,
    count: i32,
    concurrency: f64,
    limiter: i32,
    flags: i32,
) {
    let mut runner = (0..stages).map(Stage).fold(runner(plan), Runner::with_lifecycle);
    if let Some(added) = plans::get(added) {
        runner = embed::followed_by(runner, added);
    }
    let (cancel, stop) = (CancelToken::new(), CancelToken::new());
    let mut options = batch_options(concurrency, limiter, flags).stop_on(&stop);
    if flags & CANCELLABLE != 0 {
        options = options.cancel_on(&cancel);
    }
    let task: BoxFuture<'static, ()> = if count < 0 {
        Box::pin(forward(runner.stream(Source, options)))
    } else {
        let batch = runner.pipe((0..count).map(|_| Context), options);
        Box::pin(async move { conclude(batch.await.err().map(Error::from)) })
    };
    install(lane, task, Some(cancel), Some(stop));
}

fn batch_options(concurrency: f64, limiter: i32, flags: i32) -> BatchOptions {
    let mut options = BatchOptions::new();
    if let Some(concurrency) = limiters::count(concurrency) {
        options = options.concurrency(concurrency);
    }
    if let Some(limiter) = limiters::get(limiter) {
        options = options.limiter(&limiter);
    }
    if flags & STOP_ON_ERROR != 0 {
        options = options.stop_on_error();
    }
    if flags & REPORT_PROGRESS != 0 {
        options = options
            .on_progress(|so_far| js::progress(so_far.fulfilled as f64, so_far.rejected as f64));
    }
    if flags & UNORDERED != 0 {
        options = options.unordered();
    }
    if flags & ALREADY_SET_UP != 0 {
        options = embed::already_set_up(options);
    }
    options
}

/// Hands results over as the consumer asks, and all that are left once the batch has ended.
fn forward(mut results: ResultStream<'static, Context>) -> impl Future<Output = ()> {
    poll_fn(move |cx| {
        loop {
            if js::wants_result() == 0 {
                ready!(results.poll_progress(cx));
            }
            match ready!(results.poll_next_unpin(cx)) {
                Some(Ok(settled)) => js::deliver(settled.index as f64),
                end => {
                    conclude(end.and_then(Result::err));
                    return Poll::Ready(());
                }
            }
        }
    })
}

/// The iterator behind a stream. JavaScript wakes the lane when a pending item arrives.
struct Source;

impl Stream for Source {
    type Item = Context;

    fn poll_next(self: Pin<&mut Self>, _: &mut task::Context<'_>) -> Poll<Option<Context>> {
        match js::pull() {
            PENDING => Poll::Pending,
            pulled => Poll::Ready((pulled != 0).then_some(Context)),
        }
    }
}

impl Drop for Source {
    fn drop(&mut self) {
        js::close_source();
    }
}
