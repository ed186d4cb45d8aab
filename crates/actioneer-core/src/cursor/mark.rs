//! How far along a task is, for the micro-batches that may be waiting for it.
//!
//! A mark is twice the number of the outermost pipeline's activity, and one more once the task can
//! reach no further micro-batch inside that activity.

use super::{Cursor, Frame};
use crate::{gathering::Mark, program::Action};

impl Cursor {
    /// The task's mark, with its current operation still to come or, if `is_past`, behind it.
    pub(crate) fn mark(&self, is_past: bool) -> Mark {
        let is_loop = |frame: &Frame| matches!(frame.instruction().action, Action::Iterate { .. });
        let first = self.outer.first().unwrap_or(&self.frame);
        let mark = match (self.split_mark, first.activity) {
            (Some(mark), _) => mark,
            (None, 0) if self.has_begun() => 2 * first.program.end() + 3,
            (None, activity) => 2 * activity + 1,
        };
        let may_gather = (0..=self.depth()).any(|depth| {
            let frame = self.outer.get(depth).unwrap_or(&self.frame);
            let is_ahead = !is_past && depth == self.depth();
            is_loop(frame)
                || match depth {
                    0 => is_ahead,
                    _ => frame.activity < frame.program.last_gathering + u32::from(is_ahead),
                }
        });
        mark & !u32::from(may_gather)
    }
}
