//! One execution of an operation: its events and its hooks, once around all its attempts.

use super::{Cursor, Request, Role};

impl Cursor {
    #[inline(always)]
    pub(super) fn execute(&mut self) -> Request {
        self.position = self.frame.first_layer.into();
        self.start_execution()
    }

    /// Starts with the `before` hooks from `position` on.
    #[inline(always)]
    pub(super) fn start_execution(&mut self) -> Request {
        self.frame.attempt = 1;
        if self.is_watched && !self.frame.is_quiet {
            return self.ask(Request::TellStart, Self::told);
        }
        self.before()
    }

    fn told(&mut self) -> Request {
        self.frame.is_told = !self.is_failing();
        self.after_before()
    }

    #[inline(always)]
    fn before(&mut self) -> Request {
        while self.position < self.frame.end_layer.into() {
            let layer = self.position;
            self.position += 1;
            if !self.layers[layer as usize].is_repeat {
                return self.ask(Request::Before(layer as u16), Self::after_before);
            }
        }
        self.start_attempt()
    }

    fn after_before(&mut self) -> Request {
        if self.is_failing() { self.attempts_ended() } else { self.before() }
    }

    /// A branch's `done` ends its operation, so it comes before the `after` hooks.
    #[inline(always)]
    pub(super) fn attempts_ended(&mut self) -> Request {
        if self.role == Role::Branch && self.has_done && self.outer.is_empty() {
            return self.wind_up();
        }
        self.start_after()
    }

    #[inline(always)]
    pub(super) fn start_after(&mut self) -> Request {
        self.position = self.frame.end_layer.into();
        self.after()
    }

    #[inline(always)]
    fn after(&mut self) -> Request {
        while self.position > self.frame.first_layer.into() && !self.is_failing() {
            self.position -= 1;
            if !self.layers[self.position as usize].is_repeat {
                return self.ask(Request::After(self.position as u16), Self::after);
            }
        }
        if self.frame.is_told {
            self.frame.is_told = false;
            return self.ask(Request::TellEnd, Self::executed);
        }
        self.executed()
    }

    #[inline(always)]
    fn executed(&mut self) -> Request {
        if !self.is_own_activity() {
            return self.accept();
        }
        if self.is_failing() {
            self.standing.resume = None;
            if std::mem::take(&mut self.standing.is_passed_over) {
                return self.forget(Self::save_step);
            }
        }
        self.save_step()
    }
}
