//! Builder methods that modify the activity added last.

use std::time::Duration;

use super::{ActionBuilder, AsyncStep, Draft, async_predicate, sync_predicate};
use crate::{
    Limiter, Retry,
    plan::{Controls, Kind, Mode},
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
    /// Nested work that waits for a limiter whose every turn is held by the work around it fails as
    /// `Deadlock`. A cycle through two limiters is not detected: always nest them in one order.
    pub fn limiter(self, limiter: &Limiter) -> Self {
        self.control("limiter", |controls| controls.limiter = Some(limiter.clone()))
    }

    /// Lets the pipeline go on when the last step has failed, retries included. Its `after` hooks
    /// are skipped and its `End` event has the error. A cancel or a failing hook still fails the item.
    pub fn optional(self) -> Self {
        match self.drafts.last() {
            Some(Draft { kind: Kind::Run(..), .. }) => {
                self.control("optional", |controls| controls.optional = true)
            }
            _ => self.misused("optional must follow a step; nest anything else first".into()),
        }
    }

    /// Runs `branches` of the last split at a time.
    pub fn concurrency(self, branches: usize) -> Self {
        match self.drafts.last() {
            Some(Draft { kind: Kind::Split(_), .. }) if branches > 0 => {
                self.control("concurrency", |controls| controls.concurrency = Some(branches))
            }
            _ => self.misused("concurrency must follow a split, and be at least 1".into()),
        }
    }

    fn mode(mut self, method: &str, chosen: Mode<C>) -> Self {
        match self.drafts.last_mut() {
            Some(Draft { kind: Kind::Run(mode @ Mode::Once, _), .. }) => *mode = chosen,
            _ => {
                let advice = "must follow a step with no condition yet; nest anything else first";
                return self.misused(format!("{method} {advice}"));
            }
        }
        self
    }

    fn control(mut self, method: &str, set: impl FnOnce(&mut Controls)) -> Self {
        match self.drafts.last_mut() {
            Some(Draft { kind: Kind::Run(..) | Kind::Split(_), controls, .. }) => {
                set(controls.get_or_insert_default());
            }
            _ => return self.misused(format!("{method} must follow a step or a split")),
        }
        self
    }
}
