//! Joins a journal to the driver: `run` is a whole call's part, and `task` that of an item or a branch.

mod held;
mod run;
mod task;

pub(crate) use held::Held;
pub(crate) use run::Run;
pub(super) use task::{Notes, Saving, UndoRecord};
