//! A batch from end to end (setup, the pool, cleanup), and the cursors of a split's branches.

use super::{Cursor, Frame, Request, Role};
use crate::{
    ErrorKind,
    pool::DEFAULT_CONCURRENCY,
    stages::{SAVE, WIND_UP, when},
};

impl Cursor {
    /// At a [`Fork`](Request::Fork): the cursor that each branch starts as, the cursor of their batch,
    /// and how many run at a time. The hooks of a supplied program follow those now in force.
    pub fn branches(&mut self, inherits_hooks: bool) -> (Self, Self, usize) {
        let nested = self.supplied.take();
        let mut branch = Self::alone(Role::Branch, self.frame.program.clone(), self.frame.at);
        branch.frame.is_quiet = self.frame.is_quiet;
        branch.base_depth = self.base_depth + self.depth();
        branch.split_mark = Some(self.mark(true));
        self.share_tally(&mut branch);
        branch.checks_result = self.checks_result;
        if inherits_hooks {
            branch.layers = self.layers.clone();
            branch.frame.first_layer = self.frame.first_layer;
        }
        let inherited = branch.layers.len();
        branch.add_layer(nested.as_ref().and_then(|program| program.hooks));
        // With nothing to inherit, the branches' own hooks stand in for the hooks around the split.
        branch.frame.set_end_layer(if inherits_hooks { inherited } else { branch.layers.len() });
        branch.has_done = nested.as_ref().is_some_and(|program| program.has_done);
        branch.frame.stages |=
            when(branch.has_done, WIND_UP) | when(self.standing.branches_save, SAVE);

        let width = self.rules().and_then(|rules| rules.concurrency);
        let (batch, usual_width) = match nested {
            Some(_) => (branch.batch(0), DEFAULT_CONCURRENCY),
            None => (branch.bare_batch(), usize::MAX),
        };
        (branch, batch, width.unwrap_or(usual_width))
    }

    /// Notes that a branch has left work for this task to undo.
    pub fn inherit_undos(&mut self) {
        self.standing.has_undos = true;
    }

    /// The cursor of a batch whose tasks start as this one. It sets up the hooks that no batch around
    /// it has, and then `added` stages of the runner's own.
    pub fn batch(&mut self, added: usize) -> Self {
        let mut batch = self.bare_batch();
        for (position, layer) in self.layers.iter_mut().enumerate() {
            if !std::mem::replace(&mut layer.is_set_up, true) && !layer.is_repeat {
                batch.setups.push(position as u32);
            }
        }
        batch.hook_setups = batch.setups.len();
        for position in self.layers.len()..self.layers.len() + added {
            batch.setups.push(position as u32);
        }
        batch
    }

    /// The cursor of a batch with no setup or cleanup.
    pub fn bare_batch(&self) -> Self {
        let frame = Frame::new(self.frame.program.clone(), self.frame.program.end());
        Self { next: Some(Self::set_up), ..Self::new(Role::Batch, frame) }
    }

    /// Has a batch that has yet to start go without its setup and cleanup.
    pub fn skip_setup(&mut self) {
        self.setups.clear();
    }

    /// Whose setup or cleanup is asked for: a position among the hooks in force, and then the runner's own.
    pub fn setup_owner(&self) -> u32 {
        self.setups[self.position as usize - 1]
    }

    fn set_up(&mut self) -> Request {
        if self.is_failing() {
            self.setups.truncate(self.position as usize - 1);
            return self.start_cleanup();
        }
        if self.setups.len() == self.position as usize {
            self.standing.has_begun = true;
            return self.ask(Request::RunPool, Self::start_cleanup);
        }
        self.position += 1;
        self.ask(Request::Setup, Self::set_up)
    }

    /// Only the stages that were set up clean up, inner hooks before outer.
    fn start_cleanup(&mut self) -> Request {
        let hooks = self.hook_setups.min(self.setups.len());
        self.setups[..hooks].reverse();
        self.position = 0;
        self.clean_up()
    }

    fn clean_up(&mut self) -> Request {
        if self.setups.len() > self.position as usize {
            self.position += 1;
            return self.ask(Request::Cleanup, Self::clean_up);
        }
        match (self.is_failing(), self.has_begun()) {
            (false, _) => self.finished(),
            (true, false) => self.raise(ErrorKind::Setup, Self::finished),
            (true, true) => self.raise(ErrorKind::Cleanup, Self::finished),
        }
    }
}
