//! How an item or a branch begins, and how it ends: undo, `done`, added steps and the verdict.

use super::{Cursor, Outcome, Record, Request, Role};
use crate::ErrorKind;

impl Cursor {
    pub(super) fn admit(&mut self) -> Request {
        if self.admission.is_some() { self.ask(Request::Hold, Self::begin) } else { self.begin() }
    }

    fn begin(&mut self) -> Request {
        if self.is_failing() { self.finished() } else { self.ask(Request::Begin, Self::begun) }
    }

    fn begun(&mut self) -> Request {
        if self.is_failing() {
            return self.finished();
        }
        self.standing.has_begun = true;
        if self.standing.resume.is_some() {
            return self.resume();
        }
        self.start()
    }

    pub(super) fn start(&mut self) -> Request {
        if self.role == Role::Branch {
            return self.execute();
        }
        self.frame.at = 0;
        self.run()
    }

    /// The activities are over.
    pub(super) fn wind_up(&mut self) -> Request {
        if self.role == Role::Item {
            self.step_outside();
        }
        if self.is_failing() { self.undo_all() } else { self.ask(Request::Check, Self::undo_all) }
    }

    /// A failure before `done` is undone before it, and a later one after it.
    fn undo_all(&mut self) -> Request {
        if !self.is_failing() || !self.standing.has_undos || self.standing.keeps_work {
            return self.undone();
        }
        self.save_undo(Record::Undoing)
    }

    fn save_undo(&mut self, record: Record) -> Request {
        self.outcome = Outcome::Done;
        self.save(record, Self::saved_undo)
    }

    /// A journal that could not be told would have a later run take undone work for done.
    fn saved_undo(&mut self) -> Request {
        if self.outcome == Outcome::Failed(ErrorKind::Journal) {
            self.standing.keeps_work = true;
            return self.merge_failures(Request::Attach, Self::undone);
        }
        self.undo_next()
    }

    pub(super) fn undo_next(&mut self) -> Request {
        self.standing.has_undos = false;
        self.standing.was_undone = true;
        self.ask(Request::Undo, Self::undid)
    }

    fn undid(&mut self) -> Request {
        match self.outcome {
            Outcome::No if self.standing.is_clearing_up && self.standing.failures == 1 => {
                self.standing.is_clearing_up = false;
                self.standing.was_undone = false;
                self.forget(Self::start)
            }
            Outcome::No => self.merge_failures(Request::Raise(ErrorKind::Undo), Self::undone),
            // Work that the journal cannot give back would be stuck for ever.
            Outcome::Failed(kind) if kind != ErrorKind::Journal => self.save_undo(Record::Stuck),
            _ => self.save_undo(Record::Undid),
        }
    }

    fn undone(&mut self) -> Request {
        if std::mem::replace(&mut self.standing.is_past_done, true) {
            self.conclude()
        } else if self.has_done {
            self.ask(Request::Done, Self::did_done)
        } else {
            self.after_done()
        }
    }

    fn did_done(&mut self) -> Request {
        self.merge_failures(Request::Raise(ErrorKind::Multiple), Self::after_done)
    }

    fn after_done(&mut self) -> Request {
        if self.role == Role::Branch {
            self.next_stage()
        } else if self.has_added && self.has_done && !self.is_failing() {
            self.save(Record::Done, Self::proceed)
        } else {
            self.proceed()
        }
    }

    pub(super) fn proceed(&mut self) -> Request {
        if self.has_added && !self.is_failing() {
            return self.ask(Request::Proceed, Self::proceeded);
        }
        self.accept()
    }

    fn proceeded(&mut self) -> Request {
        if self.is_failing() { self.accept() } else { self.enter() }
    }

    pub(super) fn accept(&mut self) -> Request {
        self.standing.is_past_done = true;
        if self.checks_result && !self.is_failing() {
            return self.ask(Request::Accept, Self::accepted);
        }
        self.accepted()
    }

    fn accepted(&mut self) -> Request {
        if self.is_failing() {
            return self.after_result();
        }
        self.save(Record::Fulfilled, Self::saved_result)
    }

    /// A result that an unsaved step left need not be savable: the next run makes it again. But a
    /// branch's record also hands its work to undo to its parent.
    fn saved_result(&mut self) -> Request {
        let hands_work_up = self.role == Role::Branch && self.standing.has_undos;
        if self.is_failing() && self.standing.is_unsaved && !self.has_done && !hands_work_up {
            return self.forget(Self::undo_all);
        }
        self.after_result()
    }

    /// An item whose last activity saved its result has yet to leave that activity.
    fn after_result(&mut self) -> Request {
        if self.role == Role::Item && self.activity().is_some() {
            self.wind_up()
        } else {
            self.undo_all()
        }
    }

    fn conclude(&mut self) -> Request {
        if !self.is_failing() {
            return self.finished();
        }
        if self.standing.keeps_work && !self.standing.was_undone {
            return self.concluded();
        }
        let record = if self.standing.was_undone { Record::Undone } else { Record::Rejected };
        self.save(record, Self::concluded)
    }

    fn concluded(&mut self) -> Request {
        if self.admission.is_some() {
            return self.start_release();
        }
        self.merge_failures(Request::Attach, Self::finished)
    }

    pub(super) fn finished(&mut self) -> Request {
        self.hand_tally_up();
        self.ask(Request::Finished, Self::finished)
    }
}
