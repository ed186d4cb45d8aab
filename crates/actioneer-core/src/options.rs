//! How one batch is run.

use std::sync::Arc;

use crate::{
    CancelToken, Limiter,
    threading::{MaybeSend, MaybeSync},
};

/// How far a batch has come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// The items in the batch; unknown for a stream.
    pub total: Option<usize>,
    /// The items that have succeeded.
    pub fulfilled: usize,
    /// The items that started and failed.
    pub rejected: usize,
    /// How many of the fulfilled items gave a result that a journal had saved.
    pub resumed: usize,
}

pub(crate) trait OnProgress: Fn(Progress) + MaybeSend + MaybeSync {}
impl<F: Fn(Progress) + MaybeSend + MaybeSync> OnProgress for F {}

/// The options of [`pipe`](crate::Runner::pipe) and [`stream`](crate::Runner::stream).
/// A bare number converts to options with that concurrency.
///
/// ```
/// use actioneer_core::{BatchOptions, CancelToken};
///
/// let token = CancelToken::new();
/// let options = BatchOptions::new()
///     .concurrency(4)
///     .cancel_on(&token)
///     .on_progress(|progress| println!("{} done", progress.fulfilled));
/// ```
#[derive(Clone, Default)]
#[must_use]
#[non_exhaustive]
pub struct BatchOptions {
    pub(crate) concurrency: Option<usize>,
    pub(crate) limiters: Vec<Limiter>,
    pub(crate) cancel: Option<CancelToken>,
    pub(crate) stop: Option<CancelToken>,
    pub(crate) stop_on_error: bool,
    pub(crate) on_progress: Option<Arc<dyn OnProgress>>,
    pub(crate) unordered: bool,
    pub(crate) already_set_up: bool,
}

impl BatchOptions {
    /// Ten items at a time, in order, with no other control.
    pub fn new() -> Self {
        Self::default()
    }

    /// The items that run at a time. 0 is refused when the batch starts.
    pub fn concurrency(mut self, concurrency: usize) -> Self {
        self.concurrency = Some(concurrency);
        self
    }

    /// Each item holds one of `limiter`'s turns for its whole run. Its concurrency, if it has one,
    /// replaces the default of ten. A second limiter adds to the first.
    pub fn limiter(mut self, limiter: &Limiter) -> Self {
        self.limiters.push(limiter.clone());
        self
    }

    /// When `token` is cancelled nothing more starts and running operations are dropped; `done` and
    /// cleanup still run. Finished results are kept, and the rest fail as `Cancelled`.
    pub fn cancel_on(mut self, token: &CancelToken) -> Self {
        self.cancel = Some(token.clone());
        self
    }

    /// When `token` is cancelled running items finish, and those not started fail as `Stopped`.
    pub fn stop_on(mut self, token: &CancelToken) -> Self {
        self.stop = Some(token.clone());
        self
    }

    /// The first failed item stops the batch, as [`stop_on`](Self::stop_on) would.
    pub fn stop_on_error(mut self) -> Self {
        self.stop_on_error = true;
        self
    }

    /// Calls `report` as each started item settles, one call at a time. Its panics change no result.
    pub fn on_progress(
        mut self,
        report: impl Fn(Progress) + MaybeSend + MaybeSync + 'static,
    ) -> Self {
        self.on_progress = Some(Arc::new(report));
        self
    }

    /// A stream gives results as they finish, not in input order. `pipe` always keeps input order.
    pub fn unordered(mut self) -> Self {
        self.unordered = true;
        self
    }
}

impl From<usize> for BatchOptions {
    fn from(concurrency: usize) -> Self {
        Self::new().concurrency(concurrency)
    }
}

opaque_debug!(BatchOptions);
