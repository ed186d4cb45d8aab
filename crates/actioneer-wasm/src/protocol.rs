//! The numbers that both sides agree on. The build writes them out as TypeScript.

use actioneer_core::{ErrorKind, binding as engine};
use wasm_bindgen::prelude::wasm_bindgen;

/// The parts of the number that a request crosses as.
#[wasm_bindgen]
#[derive(Debug)]
pub enum Bits {
    /// Masks the `Request`.
    Kind = 63,
    /// Set unless `detail` is 0; for an operation, unless it is the first attempt of the first iteration.
    HasDetail = 64,
    /// Set if the task must be polled should the callback stay pending.
    NeedsPoll = 128,
    /// The activity's index, plus one, starts at this bit.
    Activity = 8,
}

/// Defines the enum `$name`, and `$convert` from the engine's enum of that name.
macro_rules! numbered {
    ($(#[$doc:meta])* $name:ident, $convert:ident: $($variant:ident),*) => {
        $(#[$doc])*
        #[wasm_bindgen]
        #[derive(Debug)]
        #[allow(missing_docs, reason = "the engine's enum explains each")]
        pub enum $name { $($variant),* }

        #[inline(always)]
        pub(crate) fn $convert(value: engine::$name) -> u32 {
            match value { $(engine::$name::$variant { .. } => $name::$variant as u32),* }
        }
    };
}

numbered! {
    /// What a task asks for, in the engine's order, so that numbering one costs nothing.
    Request, number_request:
    Operate, Test, Before, After, Split, Restore, Fork, Rejoin, Measure, Gather, RetryWhen, RetryDelay,
    Begin, TellStart, Check, Hold, Backoff, Collect, Release, SlowDown, TellRetry, TellEnd, Return,
    Remember, Undo, Done, Proceed, Accept, Save, Setup, Cleanup, RunPool, Raise, Attach, Forget, Wait,
    Finished
}

numbered! {
    /// What a pool's leader does next.
    Move, number_move: Hire, Pull, Wait, End
}

/// How a request went.
#[wasm_bindgen]
#[derive(Debug)]
pub enum Outcome {
    /// It succeeded.
    Done,
    /// The answer is yes.
    Yes,
    /// The answer is no.
    No,
    /// The activity holds the program that was just supplied.
    Nested,
    /// The operation returned the program that was just supplied.
    Returned,
    /// Never given to a task: there is no outcome yet.
    Pending,
    /// It failed. A `Fault` is added to this.
    Failed,
}

macro_rules! faults {
    ($($kind:ident),*) => {
        /// The kinds of failure that the engine tells apart.
        #[wasm_bindgen]
        #[derive(Debug)]
        #[allow(missing_docs, reason = "`ErrorKind` explains each")]
        pub enum Fault { $($kind),* }

        const FAULTS: &[ErrorKind] = &[$(ErrorKind::$kind),*];
    };
}

faults!(
    Activity,
    Cancelled,
    Stopped,
    Timeout,
    HookTimeout,
    ControlFlow,
    TooDeep,
    Deadlock,
    CircuitOpen,
    InvalidArgument,
    Setup,
    Cleanup,
    Multiple,
    Undo,
    Journal
);

#[inline(never)]
pub(crate) fn number_fault(kind: ErrorKind) -> u32 {
    FAULTS.iter().position(|known| *known == kind).unwrap_or(0) as u32
}

#[inline(always)]
pub(crate) fn read_outcome(number: u32) -> engine::Outcome {
    use engine::Outcome::*;
    const ANSWERS: &[engine::Outcome] = &[Done, Yes, No, Nested, Returned, Done];
    match ANSWERS.get(number as usize) {
        Some(answer) => *answer,
        None => Failed(FAULTS[(number - Outcome::Failed as u32) as usize]),
    }
}
