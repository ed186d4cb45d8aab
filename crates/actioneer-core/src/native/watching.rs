//! A task's events and, with that feature, its `tracing` spans.

use std::time::Duration;

use super::{call::contain, course::Course};
use crate::{Event, EventKind, runtime::Runtime};

struct Execution {
    /// When it started, if the listener heard of it.
    started: Option<Duration>,
    #[cfg(feature = "tracing")]
    span: tracing::Span,
}

/// The executions under way. The innermost is kept apart so that a flat pipeline allocates nothing.
#[derive(Default)]
pub(super) struct Watching {
    pub(super) is_undo: bool,
    innermost: Option<Execution>,
    outer: Vec<Execution>,
    #[cfg(feature = "tracing")]
    item: Option<tracing::Span>,
}

impl Watching {
    #[inline(always)]
    pub(super) fn is_wanted(runtime: &Runtime) -> bool {
        #[cfg(feature = "tracing")]
        if tracing::span_enabled!(target: "actioneer", tracing::Level::INFO) {
            return true;
        }
        runtime.listener.as_ref().is_some_and(|listener| listener.is_listening())
    }

    /// Opens the span of the item at `index`, or with none, closes it.
    #[inline(always)]
    pub(super) fn set_item(&mut self, _index: Option<usize>) {
        #[cfg(feature = "tracing")]
        {
            self.item = _index.map(|index| tracing::info_span!(target: "actioneer", "item", index));
        }
    }

    #[inline(always)]
    pub(super) fn in_span<T>(&self, code: impl FnOnce() -> T) -> T {
        #[cfg(feature = "tracing")]
        let _entered =
            self.innermost.as_ref().map(|it| &it.span).or(self.item.as_ref()).map(|it| it.enter());
        code()
    }
}

/// Keeps a worker under the span that started it, on whichever thread it runs.
pub(super) fn in_current_span<F: Future>(work: F) -> impl Future<Output = F::Output> {
    #[cfg(feature = "tracing")]
    let work = tracing::Instrument::in_current_span(work);
    work
}

impl Course {
    pub(super) fn tell_start(&mut self) {
        let Runtime { listener, timer, .. } = &*self.place.runtime;
        let is_heard = listener.as_ref().is_some_and(|listener| listener.is_listening());
        if is_heard && !self.watching.is_undo {
            self.tell(EventKind::Start);
        }
        let execution = Execution {
            started: is_heard.then(|| timer.now()),
            #[cfg(feature = "tracing")]
            span: self.watching.in_span(
                || tracing::info_span!(target: "actioneer", "activity", name = self.here().name()),
            ),
        };
        self.watching.outer.extend(self.watching.innermost.replace(execution));
    }

    pub(super) fn tell_retry(&self) {
        if self.watching.innermost.as_ref().is_some_and(|it| it.started.is_some())
            && !self.watching.is_undo
        {
            self.tell(EventKind::Retry);
        }
    }

    pub(super) fn tell_end(&mut self) {
        if let Some(Execution { started: Some(started), .. }) = self.watching.innermost {
            let (duration, error) =
                (self.place.runtime.timer.now().saturating_sub(started), self.failure());
            self.tell(match self.watching.is_undo {
                true => EventKind::Undo { duration, error },
                false => EventKind::End { duration, error },
            });
        }
        self.watching.innermost = self.watching.outer.pop();
    }

    fn tell(&self, kind: EventKind<'_>) {
        if let Some(listener) = &self.place.runtime.listener {
            let here = &self.here();
            // The panic hook has reported it, and watching a run must not change it.
            let _ = self.watching.in_span(|| contain(|| listener.hear(Event { kind, here }, here)));
        }
    }
}
