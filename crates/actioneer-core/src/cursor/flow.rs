//! The instructions: order, tests, loops, nesting and splits.

use super::{Cursor, Frame, Outcome, Record, Request};
use crate::{
    ErrorKind,
    program::{Action, Flow},
    stages::{SAVE, START, when},
};

const MAX_NESTING: usize = 256;

impl Cursor {
    /// Starts on the instruction at `frame.at`.
    pub(super) fn run(&mut self) -> Request {
        self.frame.todo = START;
        self.next_stage()
    }

    /// Starts on an instruction that is no execution.
    pub(super) fn run_instruction(&mut self) -> Request {
        match self.frame.instruction().action {
            Action::Leave(_) if !self.frame.is_in_loop => {
                self.raise(ErrorKind::ControlFlow, Self::leave)
            }
            Action::Test { .. } | Action::Leave(_) => self.ask(Request::Test, Self::tested),
            Action::Split => self.ask(Request::Split, Self::split),
            _ => self.leave(),
        }
    }

    fn tested(&mut self) -> Request {
        match (self.frame.instruction().action, self.outcome) {
            (_, Outcome::Failed(_)) => return self.leave(),
            (Action::Test { yes, .. }, Outcome::Yes) => self.jump(yes),
            // An UNTIL's test leads back, not past.
            (Action::Test { no, .. }, _)
                if self.frame.activity == self.frame.program.last_gathering
                    && no > self.frame.at =>
            {
                self.jump(no);
                self.frame.go_to(no);
                self.has_new_mark = true;
                return self.ask(Request::Check, Self::go_past);
            }
            (Action::Test { no, .. }, _) => self.jump(no),
            (Action::Leave(flow), Outcome::Yes) => {
                self.flow = flow;
                return self.leave();
            }
            _ => self.frame.at += 1,
        }
        self.run()
    }

    fn go_past(&mut self) -> Request {
        if self.is_failing() { self.leave() } else { self.run() }
    }

    fn jump(&mut self, to: u32) {
        self.frame.at = to;
        if self.frame.instruction().activity != self.frame.activity {
            self.frame.iteration = 0;
        }
    }

    /// Goes past an execution or a split that has ended, unless its pipeline ends with it.
    #[inline(always)]
    pub(super) fn move_on(&mut self) -> bool {
        match (self.frame.instruction().action, self.flow) {
            _ if self.is_failing() => return false,
            (Action::Iterate { exit, .. }, Flow::Break) => {
                self.tally_iteration();
                self.jump(exit);
            }
            (Action::Iterate { test, .. }, _) => {
                self.tally_iteration();
                self.frame.iteration += 1;
                self.frame.at = test;
            }
            (_, Flow::Next) => self.frame.at += 1,
            _ => return false,
        }
        self.flow = Flow::Next;
        true
    }

    /// Enters the supplied program, as the current activity's operation or as the added steps.
    pub(super) fn enter(&mut self) -> Request {
        let Some(program) = self.supplied.take() else { return self.decide() };
        let (hooks, instruction) = (program.hooks, self.frame.instruction());
        let is_added = instruction.activity == 0;
        let is_unsaved = instruction.rules.as_ref().is_some_and(|rules| rules.is_unsaved);
        let inner = Frame {
            first_layer: if is_added { self.layers.len() as u16 } else { self.frame.first_layer },
            is_in_loop: self.frame.is_in_loop
                || matches!(instruction.action, Action::Iterate { .. }),
            is_quiet: self.frame.is_quiet || is_added,
            is_tallied: self.frame.is_tallied
                || instruction.rules.as_ref().is_some_and(|rules| rules.retries > 0),
            // A returned pipeline cannot be found again without running the step that returned it.
            stages: when(!is_unsaved && self.outcome == Outcome::Nested, self.frame.stages & SAVE),
            ..Frame::new(program, 0)
        };
        self.next = None;
        self.outer.push(std::mem::replace(&mut self.frame, inner));
        self.add_layer(hooks);
        self.frame.set_end_layer(self.layers.len());

        if self.base_depth + self.depth() > MAX_NESTING {
            self.step_outside();
            return self.raise(ErrorKind::TooDeep, Self::leave);
        }
        self.start_frame()
    }

    /// Ends the innermost pipeline, whether it failed, jumped or ran out.
    pub(super) fn leave(&mut self) -> Request {
        let Some(outer) = self.outer.pop() else { return self.wind_up() };
        if std::mem::replace(&mut self.frame, outer).program.hooks.is_some() {
            self.layers.pop();
        }
        let was_added = self.activity().is_none();
        self.ask(Request::Return, if was_added { Self::accept } else { Self::next_stage })
    }

    fn split(&mut self) -> Request {
        if self.is_failing() {
            return self.leave();
        }
        self.outcome = Outcome::No;
        if self.is_saved() { self.save_place(Record::Fork) } else { self.fork() }
    }

    pub(super) fn fork(&mut self) -> Request {
        if self.is_failing() {
            return self.leave();
        }
        self.standing.branches_save = self.outcome != Outcome::No;
        self.ask(Request::Fork, Self::rejoin)
    }

    fn rejoin(&mut self) -> Request {
        self.take_branch_tally();
        if self.is_failing() { self.leave() } else { self.ask(Request::Rejoin, Self::rejoined) }
    }

    fn rejoined(&mut self) -> Request {
        self.standing.is_unsaved = false;
        self.frame.todo = self.frame.stages & SAVE;
        self.next_stage()
    }

    /// Saves the place after the current activity.
    pub(super) fn save_step(&mut self) -> Option<Request> {
        // The pipelines around an unsaved step would otherwise save the context that it left.
        self.standing.is_unsaved |= !self.is_saved();
        if self.standing.is_unsaved || self.is_failing() {
            return None;
        }
        // The record of the result says all that this one would.
        Some(if self.leaves_result() {
            self.accept()
        } else {
            self.save_place(Record::Step(self.flow))
        })
    }

    /// Whether nothing follows the current activity in its task.
    fn leaves_result(&self) -> bool {
        let next = &self.frame.program.instructions[self.frame.at as usize + 1];
        self.outer.is_empty()
            && !(self.has_done || self.has_added)
            && matches!(self.frame.instruction().action, Action::Execute | Action::Split)
            && matches!(next.action, Action::Return)
    }

    fn is_saved(&self) -> bool {
        self.frame.saves() && !self.rules().is_some_and(|rules| rules.is_unsaved)
    }
}
