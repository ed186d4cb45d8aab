//! A short cut through plain activities, for a host that answers its callbacks itself.
//!
//! Polling a task descends through its worker, its item and its pipelines, which costs more than a
//! quick step does. A sprint owns all that it needs, so the host can advance it without a poll.
//! It knows only success: for anything else it stops, and the engine takes that activity over.

use super::Site;
use crate::CancelToken;

/// One of the calls that an activity makes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stage {
    /// The `before` hook.
    Before,
    /// The operation.
    Operation,
    /// The `after` hook.
    After,
}

/// A cursor over the calls of consecutive activities that each run once, with no controls or listener.
#[derive(Debug)]
pub struct Sprint {
    depth: usize,
    index: usize,
    end: usize,
    stage: Stage,
    hooks: Option<usize>,
    cancel: Option<CancelToken>,
}

impl Sprint {
    /// Covers `length` activities from `site` on, inside the hooks of that identity, if any.
    pub(super) fn new(site: &Site<'_>, length: usize, hooks: Option<usize>) -> Self {
        Self {
            depth: site.depth,
            index: site.index,
            end: site.index + length,
            stage: if hooks.is_some() { Stage::Before } else { Stage::Operation },
            hooks,
            cancel: site.cancel.cloned(),
        }
    }

    /// The [`Site::depth`] of the activities.
    pub fn depth(&self) -> usize {
        self.depth
    }

    /// The [`Site::index`] of the current activity; one past the last when the sprint is over.
    pub fn index(&self) -> usize {
        self.index
    }

    /// The current call of that activity.
    pub fn stage(&self) -> Stage {
        self.stage
    }

    /// The [`identity`](crate::Hooks::identity) of the hooks to call.
    pub fn hooks(&self) -> Option<usize> {
        self.hooks
    }

    /// How many calls the current activity has made, with the current one; 0 when the sprint is over.
    pub fn calls_made(&self) -> usize {
        match self.stage {
            _ if self.index == self.end => 0,
            Stage::Operation if self.hooks.is_some() => 2,
            Stage::Before | Stage::Operation => 1,
            Stage::After => 3,
        }
    }

    /// Moves on from a call that succeeded and nested nothing, and says whether to make the next.
    /// The host must let its executor run others now and then, as the engine does not see these calls.
    #[inline(always)]
    pub fn advance(&mut self) -> bool {
        if let Some(token) = &self.cancel
            && token.is_cancelled()
        {
            return false;
        }
        self.stage = match self.stage {
            Stage::Before => Stage::Operation,
            Stage::Operation if self.hooks.is_some() => Stage::After,
            last => {
                self.index += 1;
                if last == Stage::After { Stage::Before } else { Stage::Operation }
            }
        };
        self.index < self.end
    }
}
