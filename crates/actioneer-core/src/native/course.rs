//! The half of a driver that is the same for every type of context: the task, its failures, and waiting.

use std::{
    future::poll_fn,
    task::{Context, Poll},
};

use super::{Place, Site, crew::Waiter, undo::Undoable, watching::Watching};
use crate::{
    CancelToken, Error, ErrorKind,
    cancel::Watch,
    cursor::{Outcome, Request},
    limiter::Demand,
    runtime::Runtime,
    task::Task,
};

pub(crate) struct Course {
    pub(super) task: Task<Runtime>,
    pub(super) place: Place,
    pub(super) cancel: Option<CancelToken>,
    pub(super) failures: Vec<Error>,
    /// The work to take back if the task fails.
    pub(super) undos: Vec<Box<dyn Undoable>>,
    /// By depth, the demand of the latest attempt that has an undo. An undo queues with the same.
    pub(super) demands: Vec<Demand>,
    pub(super) watching: Watching,
    #[cfg(feature = "journal")]
    pub(super) notes: super::saving::Notes,
}

impl Course {
    pub(super) fn new(task: Task<Runtime>, place: Place, cancel: Option<CancelToken>) -> Self {
        let (failures, undos, demands, watching) = Default::default();
        Self {
            task,
            place,
            cancel,
            failures,
            undos,
            demands,
            watching,
            #[cfg(feature = "journal")]
            notes: Default::default(),
        }
    }

    #[inline(always)]
    pub(super) fn here(&self) -> Site<'_> {
        Site { place: &self.place, cursor: &self.task.cursor }
    }

    #[inline(always)]
    pub(super) fn advance(&mut self, outcome: Outcome) -> Request {
        self.notice_cancel();
        self.task.cursor.is_watched = Watching::is_wanted(&self.place.runtime);
        self.task.advance(outcome, &self.place.runtime)
    }

    #[inline(always)]
    pub(super) fn notice_cancel(&mut self) {
        if self.cancel.as_ref().is_some_and(CancelToken::is_cancelled) {
            #[cfg(feature = "journal")]
            if let Some(saving) = &self.place.saving {
                return self.task.cancel(saving.keeps_work());
            }
            self.task.cancel(false);
        }
    }

    /// Takes an item or a branch as far as its start, and says whether it got there before a `halt`.
    pub(super) async fn admit(&mut self, halt: Option<&CancelToken>) -> bool {
        let mut watch = Watch::new(halt);
        let notice_halt = |task: &mut Task<_>| {
            if halt.is_some_and(CancelToken::is_cancelled) {
                task.stop();
            }
        };
        let mut outcome = Outcome::Done;
        loop {
            notice_halt(&mut self.task);
            outcome = match self.advance(outcome) {
                Request::Begin => return true,
                Request::Raise(kind) => self.raise(kind),
                Request::Wait => {
                    let mut waiter = None;
                    poll_fn(|cx| {
                        watch.register(cx.waker());
                        notice_halt(&mut self.task);
                        self.poll_wait(&mut waiter, cx)
                    })
                    .await
                }
                _ => return false,
            };
        }
    }

    /// Answers [`Request::Wait`].
    pub(super) fn wait(&mut self) -> impl Future<Output = Outcome> {
        let mut waiter = None;
        poll_fn(move |cx| self.poll_wait(&mut waiter, cx))
    }

    fn poll_wait(&mut self, waiter: &mut Option<Box<Waiter>>, cx: &Context<'_>) -> Poll<Outcome> {
        if let (None, Some(limiters)) = (&waiter, self.task.awaited_limiters()) {
            Waiter::announce(limiters);
        }
        let poll = self.poll_task(cx);
        if let (Poll::Pending, Some(limiters)) = (poll, self.task.awaited_limiters()) {
            let waiter = waiter.get_or_insert_with(|| Box::new(Waiter::new(limiters)));
            waiter.help(&self.place.runtime, cx.waker());
        }
        poll
    }

    /// Ready when the task's own wait is over, or when it gives up the request that is pending.
    pub(super) fn poll_task(&mut self, cx: &Context<'_>) -> Poll<Outcome> {
        self.notice_cancel();
        let ending = self.task.poll(&self.place.runtime, cx.waker());
        ending.map(|ending| ending.map_or_else(|kind| self.raise(kind), |()| Outcome::Done))
    }

    #[cold]
    pub(super) fn fail(&mut self, error: Error) -> Outcome {
        let kind = error.kind();
        self.failures.push(error);
        Outcome::Failed(kind)
    }

    #[cold]
    pub(super) fn raise(&mut self, kind: ErrorKind) -> Outcome {
        use ErrorKind::{Cancelled, Cleanup, Multiple, Setup, Undo};
        let mut earlier = std::mem::take(&mut self.failures);
        if !matches!(kind, Setup | Cleanup | Multiple | Undo) {
            earlier.clear();
        }
        // A branch fails for the reason that its parent did.
        let inherited =
            self.cancel.as_ref().filter(|_| kind == Cancelled).and_then(CancelToken::reason);
        self.fail(inherited.unwrap_or_else(|| self.here().raise(kind, earlier)))
    }

    pub(super) fn attach(&mut self) -> Outcome {
        let mut earlier = std::mem::take(&mut self.failures);
        let latest =
            earlier.pop().expect("the cursor attaches only when there are several failures");
        self.fail(latest.holding(earlier))
    }

    /// The failure that the task has, if any.
    pub(super) fn failure(&self) -> Option<&Error> {
        self.failures.first()
    }

    #[inline]
    pub(super) fn take_result(&mut self) -> Result<(), Error> {
        self.failures.pop().map_or(Ok(()), Err)
    }
}
