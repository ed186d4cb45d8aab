//! Going on from a place that a journal saved.

use super::{Cursor, Outcome, Record, Request, Role};
use crate::{ErrorKind, program::Action, stages::BEFORE};

/// Where a task was when it was last saved.
#[derive(Clone, Debug)]
pub struct Resume {
    /// The last record. With `Undoing`, `Undone` or `Rejected`, the driver holds the failure.
    /// `Undone` means that some of its work is stuck.
    pub record: Record,
    /// The activity's index and the iteration in each pipeline, innermost first.
    /// A branch's own split is not among them.
    pub levels: Vec<(u32, u64)>,
    /// Whether the outermost level is among the added steps.
    pub is_in_added_steps: bool,
    /// Whether the driver holds saved work to undo.
    pub has_undos: bool,
    /// With `Undoing` or `Undone`: how many failures of undos the driver holds besides.
    pub failed_undos: u32,
}

impl Resume {
    /// Whether the task has its result, so that it runs nothing and takes no turn.
    pub fn is_settled(&self) -> bool {
        matches!(self.record, Record::Fulfilled | Record::Rejected)
    }
}

impl Cursor {
    /// Has a task that has yet to start go on from `resume`.
    pub fn resume_from(&mut self, resume: Resume) {
        if resume.is_settled() {
            self.standing.failures = u32::from(resume.record == Record::Rejected);
            self.standing.failure = Some(ErrorKind::Journal);
            self.standing.has_begun = true;
            self.next = Some(Self::finished);
            return;
        }
        self.standing.has_undos = resume.has_undos;
        self.standing.resume = Some(Box::new(resume));
    }

    pub(super) fn resume(&mut self) -> Request {
        let Some(resume) = self.standing.resume.take() else { return self.start() };
        if matches!(resume.record, Record::Undoing | Record::Undone) {
            self.standing.is_clearing_up = resume.record == Record::Undone;
            self.standing.failures = 1 + resume.failed_undos;
            self.standing.failure = Some(ErrorKind::Activity);
            return self.undo_next();
        }
        let is_past_done = resume.is_in_added_steps || resume.record == Record::Done;
        self.standing.resume = Some(resume).filter(|resume| !resume.levels.is_empty());
        if is_past_done {
            return self.proceed();
        }
        match self.role {
            Role::Branch if self.standing.resume.is_some() => self.reenter(),
            Role::Branch => self.start(),
            _ => {
                self.frame.at = 0;
                self.start_frame()
            }
        }
    }

    /// Starts on the innermost pipeline: at its first instruction, or where it was saved.
    pub(super) fn start_frame(&mut self) -> Request {
        let Some(mut resume) = self.standing.resume.take() else { return self.run() };
        let Some((index, iteration)) = resume.levels.pop() else { return self.run() };
        self.frame.go_to(self.frame.program.position_of(index));
        self.frame.iteration = iteration;
        if resume.levels.is_empty() {
            self.restore_tally();
        }
        match (self.frame.instruction().action, resume.record) {
            (Action::Execute | Action::Iterate { .. }, _) if !resume.levels.is_empty() => {
                self.standing.resume = Some(resume);
                self.reenter()
            }
            (Action::Split, Record::Fork) => self.ask(Request::Restore, Self::restored),
            (Action::Return, _) => self.run(),
            (_, Record::Step(flow)) => {
                self.flow = flow;
                self.frame.todo = 0;
                self.next_stage()
            }
            _ => self.run(),
        }
    }

    /// Goes back into an execution that was under way, whose `before` hooks have run.
    fn reenter(&mut self) -> Request {
        self.start_execution(self.frame.instruction().stages);
        self.frame.todo &= !BEFORE;
        self.frame.layer = self.frame.end_layer;
        self.next_stage()
    }

    fn restored(&mut self) -> Request {
        self.outcome = Outcome::Yes;
        self.fork()
    }
}
