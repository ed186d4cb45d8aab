//! The seam for a binding whose contexts and errors live in another language.

use crate::{
    BoxError, Call, Error, ErrorKind,
    engine::{Site, Sprint},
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

    /// Offers to poll this task again very soon, unless something else does first. A time limit
    /// then goes without a timer until that poll, which most waits never see.
    fn remind(&self) -> bool {
        false
    }

    /// Offers a short cut. A host that takes it makes the sprint's calls itself, and gives the index
    /// at which it stopped. The engine goes on from the start of that activity, so the host must
    /// answer the calls that it has [already made](Sprint::calls_made) without making them again.
    fn sprint(&self, sprint: Sprint) -> Call<'static, usize> {
        Call::Ready(Ok(sprint.index()))
    }

    /// The source for a failure that the engine itself raises, holding `errors` if it gathers several.
    fn explain(&self, kind: ErrorKind, site: &Site<'_>, errors: &[Error]) -> BoxError;
}
