//! The layer beneath [`ActionBuilder`](crate::ActionBuilder), for bindings to other languages.
//!
//! Applications need none of this. A binding implements [`Callback`] for its own functions,
//! assembles a [`Pipeline`] from [`Activity`] values, and turns it into a [`runner`].

use std::{sync::Arc, time::Duration};

#[allow(deprecated)]
pub use crate::deprecated::{Sprint, Stage};
use crate::{
    BatchOptions, CancelToken, Error, Limiter, Retry, Runner, clock::micros, threading::MaybeSend,
};
pub use crate::{
    diagram::{Outline, Shape, to_mermaid},
    event::Listener,
    host::Host,
    plan::{
        Activity, Branches, Callback, Controls, Done, Mode, Operation, Pipeline, Predicate,
        Rejoiner, Splitter,
    },
    runtime::Runtime,
};

/// A runner for `pipeline`.
pub fn runner<C>(pipeline: Pipeline<C>, runtime: Arc<Runtime>) -> Runner<C> {
    Runner { pipeline, runtime, stages: Vec::new(), added: None }
}

/// In a batch, has each item go through `steps` after its pipeline's `done`, with no events.
pub fn followed_by<C>(runner: Runner<C>, steps: Pipeline<C>) -> Runner<C> {
    Runner { added: Some(steps), ..runner }
}

/// [`Runner::run`] or [`Runner::run_until`], as one type of future.
pub fn run<C: MaybeSend + 'static>(
    runner: &Runner<C>,
    context: C,
    token: Option<&CancelToken>,
) -> impl Future<Output = Result<C, Error>> {
    runner.run_one(context, token)
}

/// Makes a batch part of a longer one that is open elsewhere, which owns setup and cleanup.
pub fn already_set_up(options: BatchOptions) -> BatchOptions {
    BatchOptions { already_set_up: true, ..options }
}

/// [`Retry::when`], for a callback that may wait or fail.
pub fn retry_when(mut retry: Retry, when: impl Callback<Error, (), bool>) -> Retry {
    retry.when = Some(Arc::new(when));
    retry
}

/// [`Retry::delay_with`], for a callback that may wait or fail.
pub fn retry_delay_with(
    mut retry: Retry,
    delay: impl Callback<Error, (), Option<Duration>>,
) -> Retry {
    retry.delay_with = Some(Arc::new(delay));
    retry
}

/// Whether this is the last handle to a limiter that, at `now`, remembers nothing a new one would not.
pub fn is_spent(limiter: &Limiter, now: Duration) -> bool {
    limiter.is_spent(micros(now))
}
