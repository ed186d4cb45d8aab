//! The seam for a binding whose contexts and errors live in another language.

use crate::{
    BoxError, Call, Error, ErrorKind,
    native::Site,
    threading::{MaybeSend, MaybeSync},
};

/// Told what the engine does, so that a binding can keep its own values in step.
///
/// Each method is called from the task that the news concerns. A host polls every task to its end:
/// it stops work with a token, never by dropping it.
pub trait Host: MaybeSend + MaybeSync + 'static {
    /// This task starts on item or branch `index` of its pool.
    fn begin(&self, index: usize);

    /// The item or branch that this task began has ended. The host has the last word on how.
    fn finish(&self, index: usize, result: Result<(), Error>) -> Result<(), Error>;

    /// Item or branch `index` of the pool that this task leads will never start.
    fn skip(&self, index: usize, reason: &Error);

    /// The engine no longer waits for this task's pending callback.
    fn abandon(&self, reason: &Error);

    /// Never called.
    #[deprecated = "the engine offers no reminders"]
    fn remind(&self) -> bool {
        false
    }

    /// Never called.
    #[deprecated = "the engine offers no sprints"]
    #[allow(deprecated)]
    fn sprint(&self, sprint: crate::embed::Sprint) -> Call<'static, usize> {
        Call::Ready(Ok(sprint.index()))
    }

    /// The source for a failure that the engine itself raises, holding `errors` if it gathers several.
    fn explain(&self, kind: ErrorKind, site: &Site<'_>, errors: &[Error]) -> BoxError;
}
