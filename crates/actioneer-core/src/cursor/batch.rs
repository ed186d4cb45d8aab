//! A batch from end to end (setup, the pool, cleanup), and the cursors of a split's branches.

use super::{Cursor, Frame, Request, Role};
use crate::{ErrorKind, pool::DEFAULT_CONCURRENCY};

impl Cursor {
    /// At a [`Fork`](Request::Fork): the cursor that each branch starts as, the cursor of their batch,
    /// and how many run at a time. The hooks of a supplied program follow those now in force.
    pub fn branches(&mut self, inherits_hooks: bool) -> (Self, Self, usize) {
        let nested = self.supplied.take();
        let frame = Frame {
            is_quiet: self.frame.is_quiet,
            saves: self.standing.branches_save,
            ..Frame::new(self.frame.program.clone(), self.frame.at)
        };
        let mut branch = Self::new(Role::Branch, frame);
        branch.base_depth = self.base_depth + self.depth();
        branch.checks_result = self.checks_result;
        if inherits_hooks {
            branch.layers = self.layers.clone();
            branch.frame.first_layer = self.frame.first_layer;
        }
        let inherited = branch.layers.len();
        branch.add_layer(nested.as_ref().and_then(|program| program.hooks));
        // With nothing to inherit, the branches' own hooks stand in for the hooks around the split.
        branch.frame.end_layer =
            if inherits_hooks { inherited } else { branch.layers.len() } as u16;
        branch.has_done = nested.as_ref().is_some_and(|program| program.has_done);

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
                batch.stages.push(position as u32);
            }
        }
        batch.hook_stages = batch.stages.len();
        for position in self.layers.len()..self.layers.len() + added {
            batch.stages.push(position as u32);
        }
        batch
    }

    /// The cursor of a batch with no setup or cleanup.
    pub fn bare_batch(&self) -> Self {
        let frame = Frame::new(self.frame.program.clone(), self.frame.program.end());
        Self { next: Self::set_up, ..Self::new(Role::Batch, frame) }
    }

    /// Has a batch that has yet to start go without its setup and cleanup.
    pub fn skip_setup(&mut self) {
        self.stages.clear();
    }

    fn set_up(&mut self) -> Request {
        if self.is_failing() {
            self.stages.truncate(self.position as usize - 1);
            return self.start_cleanup();
        }
        let Some(&stage) = self.stages.get(self.position as usize) else {
            self.standing.has_begun = true;
            return self.ask(Request::RunPool, Self::start_cleanup);
        };
        self.position += 1;
        self.ask(Request::Setup(stage), Self::set_up)
    }

    /// Only the stages that were set up clean up, inner hooks before outer.
    fn start_cleanup(&mut self) -> Request {
        let hooks = self.hook_stages.min(self.stages.len());
        self.stages[..hooks].reverse();
        self.position = 0;
        self.clean_up()
    }

    fn clean_up(&mut self) -> Request {
        if let Some(&stage) = self.stages.get(self.position as usize) {
            self.position += 1;
            return self.ask(Request::Cleanup(stage), Self::clean_up);
        }
        match (self.is_failing(), self.has_begun()) {
            (false, _) => self.finished(),
            (true, false) => self.raise(ErrorKind::Setup, Self::finished),
            (true, true) => self.raise(ErrorKind::Cleanup, Self::finished),
        }
    }
}
