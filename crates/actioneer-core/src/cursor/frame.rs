//! One of the pipelines that a cursor is in.

use std::sync::Arc;

use crate::{
    program::{Instruction, OwnHooks, Program},
    stages::{self, Stages, when},
};

/// A program that is running.
#[derive(Clone)]
pub(super) struct Frame {
    pub(super) program: Arc<Program>,
    pub(super) at: u32,
    /// The current instruction's, kept here because every request names it.
    pub(super) activity: u32,
    /// The stages that every execution here has, and those that the current one has yet to go through.
    pub(super) stages: Stages,
    pub(super) todo: Stages,
    /// The loop's iteration, or the branch's index.
    pub(super) iteration: u64,
    pub(super) attempt: u32,
    /// The hooks around its operations, as positions in the cursor's `layers`.
    pub(super) first_layer: u16,
    pub(super) end_layer: u16,
    /// Rises through the `before` hooks, and falls through the `after` hooks.
    pub(super) layer: u16,
    pub(super) is_in_loop: bool,
    pub(super) is_quiet: bool,
    /// Whether an activity around it may be retried, so that the [tally](super::tally) numbers its iterations.
    pub(super) is_tallied: bool,
}

impl Frame {
    pub(super) fn new(program: Arc<Program>, at: u32) -> Self {
        Self {
            activity: program.instructions[at as usize].activity,
            program,
            at,
            stages: 0,
            todo: 0,
            iteration: 0,
            attempt: 1,
            first_layer: 0,
            end_layer: 0,
            layer: 0,
            is_in_loop: false,
            is_quiet: false,
            is_tallied: false,
        }
    }

    #[inline(always)]
    pub(super) fn instruction(&self) -> &Instruction {
        &self.program.instructions[self.at as usize]
    }

    pub(super) fn go_to(&mut self, at: u32) {
        self.at = at;
        self.activity = self.instruction().activity;
    }

    /// Puts the layers up to `end` around its operations.
    pub(super) fn set_end_layer(&mut self, end: usize) {
        self.end_layer = end as u16;
        self.stages |= when(self.end_layer > self.first_layer, stages::BEFORE | stages::AFTER);
    }

    pub(super) fn saves(&self) -> bool {
        self.stages & stages::SAVE != 0
    }
}

/// The hooks of one of the pipelines around the cursor.
#[derive(Clone, Copy)]
pub(super) struct Layer {
    pub(super) hooks: OwnHooks,
    /// Whether an outer layer runs the same hooks.
    pub(super) is_repeat: bool,
    pub(super) is_set_up: bool,
}
