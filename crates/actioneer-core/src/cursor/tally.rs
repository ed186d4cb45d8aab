//! The numbers of the iterations inside a pipeline that may be retried.
//!
//! A further attempt goes on from the context that the failed one left. If its loops counted from 0
//! again, new work would get the keys of earlier work. So all the loops in such a pipeline take their
//! numbers from one tally of the iterations that have ended, which lasts through its attempts.

use std::sync::{
    Arc,
    atomic::{AtomicU64, Ordering::Relaxed},
};

use super::{Cursor, Record, Request};
use crate::program::Action;

/// What the branches of a split share with their parent.
pub(super) struct SplitTally {
    /// What each of them starts from.
    first: u64,
    /// The highest that one has ended with.
    highest: AtomicU64,
}

impl Cursor {
    /// Ends an iteration of the current loop.
    #[inline(always)]
    pub(super) fn tally_iteration(&mut self) {
        self.standing.tally += u64::from(self.frame.is_tallied);
    }

    pub(super) fn share_tally(&mut self, branch: &mut Self) {
        if self.frame.is_tallied {
            let shared = SplitTally { first: self.standing.tally, highest: AtomicU64::new(0) };
            branch.frame.is_tallied = true;
            branch.parent_tally = Some(Arc::new(shared));
            self.branch_tally = branch.parent_tally.clone();
        }
    }

    pub(super) fn start_tally(&mut self) {
        self.standing.tally = self.parent_tally.as_ref().map_or(0, |shared| shared.first);
    }

    pub(super) fn hand_tally_up(&self) {
        if let Some(shared) = &self.parent_tally {
            shared.highest.fetch_max(self.standing.tally, Relaxed);
        }
    }

    pub(super) fn take_branch_tally(&mut self) {
        if let Some(shared) = self.branch_tally.take() {
            self.standing.tally = self.standing.tally.max(shared.highest.load(Relaxed));
        }
    }

    /// Asks for a record that has a place, whose innermost iteration then stands for the tally.
    #[inline(never)]
    pub(super) fn save_place(&mut self, record: Record) -> Request {
        if self.frame.is_tallied {
            self.frame.iteration = self.standing.tally;
        }
        self.ask(
            Request::Save(record),
            if record == Record::Fork { Self::saved_fork } else { Self::saved_step },
        )
    }

    fn saved_fork(&mut self) -> Request {
        self.clear_unless_loop();
        self.fork()
    }

    fn saved_step(&mut self) -> Request {
        self.clear_unless_loop();
        self.next_stage()
    }

    /// At the innermost level of a saved place.
    pub(super) fn restore_tally(&mut self) {
        if self.frame.is_tallied {
            self.standing.tally = self.frame.iteration;
        }
        self.clear_unless_loop();
    }

    #[inline(never)]
    fn clear_unless_loop(&mut self) {
        if !matches!(self.frame.instruction().action, Action::Iterate { .. }) {
            self.frame.iteration = 0;
        }
    }
}
