//! `tracing` spans. Without that feature, each function gives its future back untouched.

use std::future::Future;

use super::Site;

#[cfg(feature = "tracing")]
pub(crate) use enabled::*;

#[cfg(not(feature = "tracing"))]
pub(crate) use disabled::*;

#[cfg(feature = "tracing")]
mod enabled {
    use tracing::{Instrument, Level, info_span};

    use super::{Future, Site};

    pub(crate) fn are_enabled() -> bool {
        tracing::span_enabled!(target: "actioneer", Level::INFO)
    }

    pub(crate) fn item<F: Future>(site: &Site<'_>, work: F) -> impl Future<Output = F::Output> {
        work.instrument(info_span!(target: "actioneer", "item", index = site.item()))
    }

    pub(crate) fn activity<F: Future>(site: &Site<'_>, work: F) -> impl Future<Output = F::Output> {
        work.instrument(info_span!(target: "actioneer", "activity", name = site.name()))
    }

    /// Keeps a worker under the span that started it, on whichever thread it runs.
    pub(crate) fn inherit<F: Future>(work: F) -> impl Future<Output = F::Output> {
        work.in_current_span()
    }
}

#[cfg(not(feature = "tracing"))]
mod disabled {
    use super::{Future, Site};

    pub(crate) fn are_enabled() -> bool {
        false
    }

    pub(crate) fn item<F: Future>(_: &Site<'_>, work: F) -> F {
        work
    }

    pub(crate) fn activity<F: Future>(_: &Site<'_>, work: F) -> F {
        work
    }

    pub(crate) fn inherit<F: Future>(work: F) -> F {
        work
    }
}
