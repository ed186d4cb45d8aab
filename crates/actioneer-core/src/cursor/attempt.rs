//! The attempts of one execution: retry, around a turn, around a deadline.

use super::{Cursor, Outcome, Request, Role};
use crate::{ErrorKind, program::Rules};

impl Cursor {
    #[inline(always)]
    pub(super) fn start_attempt(&mut self) -> Request {
        match self.frame.instruction().rules.as_deref() {
            None => self.operate(),
            Some(Rules { is_measured: true, .. }) => self.ask(Request::Measure, Self::measured),
            Some(_) => self.measured(),
        }
    }

    /// A micro-batch's call has its members' measures.
    pub(super) fn collect(&mut self) -> Request {
        self.ask(Request::Collect, Self::measured)
    }

    fn measured(&mut self) -> Request {
        if self.is_failing() {
            self.give_up()
        } else if self.gathers() {
            self.standing.is_unsaved = false;
            self.ask(Request::Gather, Self::released)
        } else if self.rule(Rules::holds) {
            self.ask(Request::Hold, Self::held)
        } else {
            self.operate()
        }
    }

    fn held(&mut self) -> Request {
        if self.is_failing() { self.give_up() } else { self.operate() }
    }

    #[inline(always)]
    fn operate(&mut self) -> Request {
        self.standing.is_unsaved = false;
        self.ask(Request::Operate, Self::operated)
    }

    fn operated(&mut self) -> Request {
        match self.outcome {
            Outcome::Nested | Outcome::Returned => self.enter(),
            _ => self.attempted(),
        }
    }

    #[inline(always)]
    pub(super) fn attempted(&mut self) -> Request {
        match self.frame.instruction().rules.as_deref() {
            None => self.attempts_ended(),
            Some(rules) if rules.holds() => self.start_release(),
            Some(_) => self.released(),
        }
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
        self.ask(Request::Release, Self::released)
    }

    fn released(&mut self) -> Request {
        // A deadline cuts what lies inside its attempt, which has now ended.
        let depth = self.depth();
        self.standing.cut_from.take_if(|from| *from > depth);

        let may_retry = self.role != Role::MicroBatch
            && self.failure() != Some(ErrorKind::CircuitOpen)
            && self.rules().is_some_and(|rules| self.frame.attempt <= rules.retries);
        if !self.is_failing() {
            self.succeeded()
        } else if !may_retry {
            self.give_up()
        } else {
            self.outcome = Outcome::Done;
            self.consult(|rules| rules.asks_when, Request::RetryWhen, Self::vetted)
        }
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
        if self.frame.is_told { self.ask(Request::TellRetry, Self::retry) } else { self.retry() }
    }

    fn retry(&mut self) -> Request {
        self.forget(Self::start_attempt)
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
        self.standing.is_passed_over =
            self.is_own_activity() && self.rule(|rules| rules.is_optional) && self.can_recover();
        // A policy that fails must not hide the failure that it was asked about.
        self.merge_failures(Request::Attach, Self::attempts_ended)
    }

    /// The operation's work stands from here on, even if an `after` hook then fails.
    fn succeeded(&mut self) -> Request {
        if self.is_original_work() && self.rule(|rules| rules.has_undo) {
            self.standing.has_undos = true;
            return self.ask(Request::Remember, Self::attempts_ended);
        }
        self.attempts_ended()
    }

    fn gathers(&self) -> bool {
        self.is_original_work() && self.rule(|rules| rules.micro_batch.is_some())
    }

    fn is_original_work(&self) -> bool {
        matches!(self.role, Role::Item | Role::Branch)
    }

    fn rule(&self, holds: fn(&Rules) -> bool) -> bool {
        self.rules().is_some_and(holds)
    }
}
