//! One execution of an operation, stage by stage.

use super::{Cursor, Request, Role};
use crate::{program::Action, stages::*};

impl Cursor {
    #[inline(never)]
    pub(super) fn next_stage(&mut self) -> Request {
        self.run_stages()
    }

    /// Goes on until something has to be asked for. This is the engine's inner loop, so `advance`
    /// has it inline, and all else calls `next_stage`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn run_stages(&mut self) -> Request {
        loop {
            if self.is_failing() {
                self.standing.resume = None;
                self.frame.todo = after_failure(self.frame.todo);
            }
            if self.frame.todo == 0 && !self.move_on() {
                return self.leave();
            }
            if self.frame.todo <= START {
                let instruction = self.frame.instruction();
                let (action, stages) = (instruction.action, instruction.stages);
                self.frame.activity = instruction.activity;
                match action {
                    Action::Execute => {}
                    Action::Iterate { .. } if self.frame.is_tallied => {
                        self.frame.iteration = self.standing.tally
                    }
                    Action::Iterate { .. } => {}
                    _ => return self.run_instruction(),
                }
                self.start_execution(stages);
            }
            let stage = self.frame.todo & self.frame.todo.wrapping_neg();
            self.frame.todo ^= stage;
            if stage == OPERATE {
                self.standing.is_unsaved = false;
                return Request::Operate;
            }
            let request = match stage {
                BEFORE => self.before(),
                AFTER => self.after(),
                _ => self.run_stage(stage),
            };
            if let Some(request) = request {
                return request;
            }
        }
    }

    /// Starts an execution of the current instruction.
    pub(super) fn execute(&mut self) -> Request {
        self.start_execution(self.frame.instruction().stages);
        self.next_stage()
    }

    #[inline(always)]
    pub(super) fn start_execution(&mut self, own: Stages) {
        let is_told = self.is_watched && !self.frame.is_quiet;
        self.frame.todo = own | self.frame.stages | when(is_told, TELL_START | TELL_END);
        self.frame.layer = self.frame.first_layer;
        self.frame.attempt = 1;
    }

    #[inline(always)]
    fn before(&mut self) -> Option<Request> {
        let layer = self.frame.layer;
        self.frame.layer += 1;
        self.frame.todo |= when(self.frame.layer < self.frame.end_layer, BEFORE);
        (!self.layers[usize::from(layer)].is_repeat).then_some(Request::Before(layer))
    }

    #[inline(always)]
    fn after(&mut self) -> Option<Request> {
        self.frame.layer -= 1;
        let layer = self.frame.layer;
        self.frame.todo |= when(layer > self.frame.first_layer, AFTER);
        (!self.layers[usize::from(layer)].is_repeat).then_some(Request::After(layer))
    }

    #[inline(never)]
    fn run_stage(&mut self, stage: Stages) -> Option<Request> {
        // An undo or a micro-batch's call has the activity's rules, but is not the activity's own work.
        let is_own_work = matches!(self.role, Role::Item | Role::Branch);
        Some(match stage {
            TELL_START => self.ask(Request::TellStart, Self::told),
            MEASURE => self.ask(Request::Measure, Self::prepared),
            GATHER if is_own_work => {
                self.frame.todo &= !(HOLD | OPERATE | RELEASE);
                self.standing.is_unsaved = false;
                Request::Gather
            }
            HOLD => self.ask(Request::Hold, Self::prepared),
            RELEASE => self.start_release(),
            JUDGE if self.is_failing() => self.judge(),
            // No record outside a retried pipeline has the tally, so the next one must not depend on it.
            JUDGE if !self.frame.is_tallied => {
                self.standing.tally = 0;
                return None;
            }
            REMEMBER if is_own_work => {
                self.standing.has_undos = true;
                Request::Remember
            }
            WIND_UP => self.wind_up(),
            TELL_END => Request::TellEnd,
            PASS_OVER => self.forget(Self::next_stage),
            END_TASK => self.accept(),
            SAVE => return self.save_step(),
            _ => return None,
        })
    }

    fn told(&mut self) -> Request {
        self.frame.todo &= !when(self.is_failing(), TELL_END);
        self.next_stage()
    }
}
