//! Builder methods that modify the activity added last.

use std::{sync::Arc, time::Duration};

use super::{
    ActionBuilder, AsyncStep, AsyncStepWith, Attempt, async_predicate,
    closures::{callback, start_with},
    sync_predicate,
};
use crate::{
    Error, Limiter, Retry,
    native::Undo,
    plan::{Activity, Controls, Kind, Mode},
    threading::{MaybeSend, MaybeSync},
};

impl<C: MaybeSend + 'static> ActionBuilder<C> {
    /// Runs the last step only if `predicate` is true.
    pub fn only_if(self, predicate: impl Fn(&C) -> bool + MaybeSend + MaybeSync + 'static) -> Self {
        self.mode("only_if", Mode::If(sync_predicate(predicate)))
    }

    /// [`only_if`](Self::only_if), with a predicate that may wait or fail.
    pub fn only_if_async(self, predicate: impl AsyncStep<C, bool>) -> Self {
        self.mode("only_if_async", Mode::If(async_predicate(predicate)))
    }

    /// Tests, then runs the last step, for as long as `predicate` is true.
    pub fn repeat_while(
        self,
        predicate: impl Fn(&C) -> bool + MaybeSend + MaybeSync + 'static,
    ) -> Self {
        self.mode("repeat_while", Mode::While(sync_predicate(predicate)))
    }

    /// [`repeat_while`](Self::repeat_while), with a predicate that may wait or fail.
    pub fn repeat_while_async(self, predicate: impl AsyncStep<C, bool>) -> Self {
        self.mode("repeat_while_async", Mode::While(async_predicate(predicate)))
    }

    /// Runs the last step, then tests, until `predicate` is true.
    pub fn repeat_until(
        self,
        predicate: impl Fn(&C) -> bool + MaybeSend + MaybeSync + 'static,
    ) -> Self {
        self.mode("repeat_until", Mode::Until(sync_predicate(predicate)))
    }

    /// [`repeat_until`](Self::repeat_until), with a predicate that may wait or fail.
    pub fn repeat_until_async(self, predicate: impl AsyncStep<C, bool>) -> Self {
        self.mode("repeat_until_async", Mode::Until(async_predicate(predicate)))
    }

    /// Fails an attempt of the last step that is still waiting after `limit`. Time queued at a
    /// limiter does not count.
    ///
    /// ```
    /// use std::{future::pending, time::Duration};
    /// use actioneer_core::{ActionBuilder, ErrorKind};
    ///
    /// let runner = ActionBuilder::<()>::new()
    ///     .step("hang", async |_| pending().await)
    ///     .timeout(Duration::from_millis(1))
    ///     .build()?;
    ///
    /// let error = futures::executor::block_on(runner.run(())).unwrap_err();
    /// assert_eq!(error.kind(), ErrorKind::Timeout);
    /// # Ok::<_, actioneer_core::Error>(())
    /// ```
    pub fn timeout(self, limit: Duration) -> Self {
        self.control("timeout", |controls| controls.timeout = Some(limit))
    }

    /// Tries the last step again when it fails, on the context as the failed attempt left it.
    ///
    /// ```
    /// use std::time::Duration;
    /// use actioneer_core::{ActionBuilder, Retry};
    ///
    /// let runner = ActionBuilder::<u32>::new()
    ///     .step_sync("flaky", |tries| {
    ///         *tries += 1;
    ///         if *tries < 3 { Err("not yet".into()) } else { Ok(()) }
    ///     })
    ///     .retry(Retry::times(5).delay(Duration::from_millis(1)))
    ///     .build()?;
    ///
    /// assert_eq!(futures::executor::block_on(runner.run(0))?, 3);
    /// # Ok::<_, actioneer_core::Error>(())
    /// ```
    pub fn retry(self, retry: Retry) -> Self {
        self.control("retry", |controls| controls.retry = Some(retry))
    }

    /// Has each attempt of the last step take a turn of `limiter`. None is held during a backoff.
    ///
    /// A second limiter adds to the first: their turns are taken together or not at all. Nested work
    /// that waits for turns which only work waiting for it holds fails as `Deadlock`.
    pub fn limiter(self, limiter: &Limiter) -> Self {
        self.control("limiter", |controls| controls.more_limiters.push(limiter.clone()))
    }

    /// What each attempt of the last step counts for in its limiters' budgets; 1 otherwise.
    pub fn cost(self, cost: impl Fn(&C) -> f64 + MaybeSend + MaybeSync + 'static) -> Self {
        self.on_context("cost", |activity| activity.measures.cost = Some(Arc::new(cost)))
    }

    /// Has the last step's limiters serve a higher `priority` first; it is 0 otherwise.
    pub fn priority(self, priority: impl Fn(&C) -> f64 + MaybeSend + MaybeSync + 'static) -> Self {
        self.on_context("priority", |activity| {
            activity.measures.priority = Some(Arc::new(priority))
        })
    }

    /// Has the last step's limiters keep separate counts, pauses and breakers for each `group`, such
    /// as a host or a tenant.
    pub fn group(self, group: impl Fn(&C) -> String + MaybeSend + MaybeSync + 'static) -> Self {
        self.on_context("group", |activity| activity.measures.group = Some(Arc::new(group)))
    }

    /// Takes back the last step's work if its item fails later, or is cancelled. Undos run latest
    /// first, one at a time, before `done`, each under its step's retry, timeout and limiter.
    ///
    /// `undo` gets a clone of the context as its step left it, with the item's failure and an
    /// [`Attempt`] that has the step's key.
    ///
    /// ```
    /// let (sender, released) = std::sync::mpsc::channel();
    /// let runner = actioneer_core::ActionBuilder::<&str>::new()
    ///     .step_sync("book", |seat| Ok(*seat = "12A"))
    ///     .undo(async move |seat, (_error, _attempt)| Ok(sender.send(*seat)?))
    ///     .step_sync("pay", |_| Err("declined".into()))
    ///     .build()?;
    ///
    /// assert!(futures::executor::block_on(runner.run("")).is_err());
    /// assert_eq!(released.try_recv(), Ok("12A"));
    /// # Ok::<_, actioneer_core::Error>(())
    /// ```
    pub fn undo(self, undo: impl AsyncStepWith<C, (Error, Attempt)>) -> Self
    where
        C: Clone,
    {
        let callback = callback(move |context, error, here| {
            start_with(&undo, context, (error, Attempt::at(here)), |()| Ok(None))
        });
        self.on_context("undo", |activity| activity.undo = Some(Undo { callback, copy: C::clone }))
    }

    /// Lets the pipeline go on when the last step has failed, retries included. Its `after` hooks
    /// are skipped and its `End` event has the error. A cancel or a failing hook still fails the item.
    pub fn optional(self) -> Self {
        match self.activities.last() {
            Some(Activity { kind: Kind::Run(..), .. }) => {
                self.control("optional", |controls| controls.optional = true)
            }
            _ => self.misused("optional must follow a step; nest anything else first".into()),
        }
    }

    /// Runs `branches` of the last split at a time.
    pub fn concurrency(self, branches: usize) -> Self {
        match self.activities.last() {
            Some(Activity { kind: Kind::Split(_), .. }) if branches > 0 => {
                self.control("concurrency", |controls| controls.concurrency = Some(branches))
            }
            _ => self.misused("concurrency must follow a split, and be at least 1".into()),
        }
    }

    /// Has a [journal](crate::Journal) save nothing after this activity, so that a resumed item goes
    /// back to the save before it.
    #[cfg(feature = "journal")]
    pub fn unsaved(self) -> Self {
        self.control("unsaved", |controls| controls.is_unsaved = true)
    }

    fn mode(mut self, method: &str, chosen: Mode<C>) -> Self {
        match self.activities.last_mut() {
            Some(Activity { kind: Kind::Run(mode @ Mode::Once, _), .. }) => *mode = chosen,
            _ => {
                let advice = "must follow a step with no condition yet; nest anything else first";
                return self.misused(format!("{method} {advice}"));
            }
        }
        self
    }

    /// Gives the last activity a callback that takes the context of each execution.
    fn on_context(mut self, method: &str, set: impl FnOnce(&mut Activity<C>)) -> Self {
        let Some(activity) = self.activities.last_mut().filter(|it| match &it.kind {
            Kind::Run(..) => true,
            Kind::Split(split) => split.is_same_type(),
            _ => false,
        }) else {
            let advice =
                "must follow a step or a split; for split_into, put it on a step of the branch";
            return self.misused(format!("{method} {advice}"));
        };
        set(activity);
        self
    }

    pub(super) fn control(mut self, method: &str, set: impl FnOnce(&mut Controls)) -> Self {
        match self.activities.last_mut() {
            Some(Activity { kind: Kind::Run(..) | Kind::Split(_), controls, .. }) => {
                set(controls);
            }
            _ => return self.misused(format!("{method} must follow a step or a split")),
        }
        self
    }
}
