//! The attempts of one execution: retry, around a turn, around a deadline.

use super::{Cursor, Outcome, Request, Role};
use crate::{ErrorKind, program::Rules, stages::*};

impl Cursor {
    /// A micro-batch's call has its members' measures, and leaves retries to them.
    pub(super) fn collect(&mut self) -> Request {
        self.frame.todo = self.frame.instruction().stages & !MEASURE | END_TASK;
        Request::Collect
    }

    /// An attempt that could not be measured, or was refused a turn, is not retried.
    pub(super) fn prepared(&mut self) -> Request {
        if self.is_failing() { self.give_up() } else { self.next_stage() }
    }

    /// Has the current attempt be the last, however it ends.
    pub(crate) fn forgo_retries(&mut self) {
        self.frame.todo &= !JUDGE;
    }

    /// The turn is kept while its limiters are asked to pause, so that nothing starts in between.
    pub(super) fn start_release(&mut self) -> Request {
        self.position = 0;
        self.slow_down()
    }

    fn slow_down(&mut self) -> Request {
        let is_own_failure = self.standing.failures == 1 && !self.is_cut();
        while is_own_failure
            && let Some(limiter) =
                self.rules().and_then(|it| it.limiters.get(self.position as usize))
        {
            let (asks, position) = (limiter.has_slow_down(), self.position as u16);
            self.position += 1;
            if asks {
                return self.ask(Request::SlowDown(position), Self::slow_down);
            }
        }
        if self.activity().is_none() {
            return self.merge_failures(Request::Attach, Self::finished);
        }
        Request::Release
    }

    /// Decides what follows an attempt that failed.
    pub(super) fn judge(&mut self) -> Request {
        // A deadline cuts what lies inside its attempt, which has now ended.
        let depth = self.depth();
        self.standing.cut_from.take_if(|from| *from > depth);

        let may_retry = self.role != Role::MicroBatch
            && self.failure() != Some(ErrorKind::CircuitOpen)
            && self.rules().is_some_and(|rules| self.frame.attempt <= rules.retries);
        if !may_retry {
            return self.give_up();
        }
        self.outcome = Outcome::Done;
        self.consult(|rules| rules.asks_when, Request::RetryWhen, Self::vetted)
    }

    fn vetted(&mut self) -> Request {
        if self.outcome == Outcome::No {
            return self.give_up();
        }
        self.consult(|rules| rules.asks_delay, Request::RetryDelay, Self::back_off)
    }

    fn back_off(&mut self) -> Request {
        self.consult(|_| true, Request::Backoff, Self::backed_off)
    }

    fn backed_off(&mut self) -> Request {
        if !self.can_recover() {
            return self.give_up();
        }
        self.frame.attempt = self.frame.attempt.saturating_add(1);
        if self.frame.todo & TELL_END != 0 {
            self.ask(Request::TellRetry, Self::retry)
        } else {
            self.retry()
        }
    }

    fn retry(&mut self) -> Request {
        self.frame.todo |= self.frame.instruction().stages | self.frame.stages & AFTER;
        self.forget(Self::next_stage)
    }

    /// Goes on towards a retry while one is still possible, with `request` if the rules call for it.
    fn consult(
        &mut self,
        asks: fn(&Rules) -> bool,
        request: Request,
        next: super::Decision,
    ) -> Request {
        if !self.can_recover() || self.standing.failures > 1 {
            self.give_up()
        } else if self.rule(asks) {
            self.ask(request, next)
        } else {
            next(self)
        }
    }

    /// A cancel, or a fault in the pipeline's own shape, would only happen again.
    fn can_recover(&self) -> bool {
        use ErrorKind::{ControlFlow, Deadlock, Journal, TooDeep};
        !self.is_cut()
            && !matches!(self.failure(), Some(ControlFlow | Deadlock | Journal | TooDeep))
    }

    fn give_up(&mut self) -> Request {
        let is_own_activity = self.frame.stages & END_TASK == 0;
        let passes = is_own_activity && self.rule(|rules| rules.is_optional) && self.can_recover();
        self.frame.todo |= when(passes, PASS_OVER);
        // A policy that fails must not hide the failure that it was asked about.
        self.merge_failures(Request::Attach, Self::next_stage)
    }

    fn rule(&self, holds: fn(&Rules) -> bool) -> bool {
        self.rules().is_some_and(holds)
    }
}
