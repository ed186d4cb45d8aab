//! What a cursor asks of its driver, and how the driver answers.
//!
//! The driver keeps the task's context and a list of its failures. Each [`Outcome::Failed`] tells of
//! one more in that list.

use crate::{ErrorKind, program::Flow};

/// The next thing to do, at the cursor's [activity](super::Cursor::activity).
/// Unless it says otherwise, the answer is [`Outcome::Done`] or [`Outcome::Failed`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Request {
    /// Call the operation. It may answer `Nested` or `Returned`.
    Operate,
    /// Call the predicate: `Yes` or `No`.
    Test,
    /// Call the `before` hook of the hooks at this position among those in force.
    Before(u16),
    /// Likewise, the `after` hook.
    After(u16),
    /// Call the splitter. It answers `Nested` if the branches run a pipeline.
    Split,
    /// In place of `Split`: take the branches from the journal.
    Restore,
    /// Run the [branches](super::Cursor::branches) as a batch.
    Fork,
    /// Call the rejoiner.
    Rejoin,
    /// Work out the attempt's cost, priority and group.
    Measure,
    /// In place of `Operate`: join a micro-batch, and wait for its call.
    Gather,
    /// Ask the retry policy whether to go on: `Yes` or `No`.
    RetryWhen,
    /// Ask the retry policy how long to wait: `Yes` if it set the task's delay.
    RetryDelay,
    /// The item or branch starts now.
    Begin,
    /// Tell listeners that an execution starts.
    TellStart,
    /// Fail if the task is cancelled or out of time.
    Check,
    /// Take the attempt's turn and start its deadline.
    Hold,
    /// Wait before a retry.
    Backoff,
    /// Wait until this micro-batch is closed.
    Collect,

    // A cancel or a timeout does not cut the rest short.
    /// Give back what `Hold` took.
    Release,
    /// Ask the limiter at this position in the rules whether to pause: `Yes` if it set the task's delay.
    SlowDown(u16),
    /// Tell listeners that a further attempt begins.
    TellRetry,
    /// Tell listeners that the execution has ended.
    TellEnd,
    /// The nested pipeline has ended.
    Return,
    /// Add the operation that has just succeeded to the work to undo.
    Remember,
    /// Take back the latest work, or answer `No` if none is left.
    Undo,
    /// Call `done`.
    Done,
    /// Go on to the steps that were added after the pipeline: `Nested`.
    Proceed,
    /// Fail if the final context stands for a failure.
    Accept,
    /// Write to the journal. A `Fork` answers `No` if the branches cannot be saved one by one.
    Save(Record),
    /// Call [a setup](super::Cursor::setup_owner).
    Setup,
    /// Likewise, the cleanup.
    Cleanup,
    /// Run the batch's items or branches.
    RunPool,
    /// Make an error of this kind the task's only failure. `Setup`, `Cleanup`, `Multiple` and `Undo`
    /// hold the earlier ones.
    Raise(ErrorKind),
    /// Make the latest failure the only one, and attach the earlier ones to it.
    Attach,
    /// Drop the task's failures.
    Forget,
    /// Not from the cursor: the task has something to wait for, so [poll](crate::binding::Task::poll) it.
    Wait,
    /// The task has ended, with its failure if it has one.
    Finished,
}

impl Request {
    /// Whether a cancel or a timeout fails it.
    #[inline(always)]
    pub(crate) fn is_interruptible(self) -> bool {
        use Request::*;
        matches!(self, Operate | Test | Before(_) | After(_) | Split | Restore | Fork | Rejoin)
            || matches!(self, Measure | Gather | RetryWhen | RetryDelay | Begin | TellStart)
            || matches!(self, Check | Hold | Backoff | Collect)
    }
}

/// How a [`Request`] went.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// It succeeded.
    Done,
    /// It succeeded, and the answer is yes.
    Yes,
    /// It succeeded, and the answer is no.
    No,
    /// The activity holds the pipeline that was just [supplied](super::Cursor::supply).
    Nested,
    /// The operation returned the pipeline that was just supplied.
    Returned,
    /// It failed.
    Failed(ErrorKind),
}

/// What a journal is told, about the task at the cursor's place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Record {
    /// An execution or a rejoiner has ended, in this way.
    Step(Flow),
    /// `done` has run, and added steps follow.
    Done,
    /// A splitter has given its branches.
    Fork,
    /// The task has succeeded.
    Fulfilled,
    /// The task has failed, and had nothing to undo.
    Rejected,
    /// The task has failed, and begins to undo its work.
    Undoing,
    /// The latest work has been dealt with.
    Undid,
    /// The task has failed, and its work is undone, but for what is stuck.
    Undone,
    /// The undo of the latest work has failed, so the task's next try begins with it.
    Stuck,
}
