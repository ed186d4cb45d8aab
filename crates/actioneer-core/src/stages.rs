//! The stages of an execution, as a set. A feature that an activity lacks is no stage of it, and so costs nothing.

/// A set of the constants below. They run in the order of their bits, lowest first.
pub(crate) type Stages = u16;

/// Not a stage: the instruction has yet to start.
pub(crate) const START: Stages = 1;
pub(crate) const TELL_START: Stages = 1 << 1;
pub(crate) const BEFORE: Stages = 1 << 2;
// From here to `JUDGE` is one attempt.
pub(crate) const MEASURE: Stages = 1 << 3;
pub(crate) const GATHER: Stages = 1 << 4;
pub(crate) const HOLD: Stages = 1 << 5;
pub(crate) const OPERATE: Stages = 1 << 6;
pub(crate) const RELEASE: Stages = 1 << 7;
/// Retries, or gives up.
pub(crate) const JUDGE: Stages = 1 << 8;
/// The operation's work stands from here on, even if an `after` hook then fails.
pub(crate) const REMEMBER: Stages = 1 << 9;
/// A branch's `done` ends its operation, so it comes before the `after` hooks.
pub(crate) const WIND_UP: Stages = 1 << 10;
pub(crate) const AFTER: Stages = 1 << 11;
pub(crate) const TELL_END: Stages = 1 << 12;
/// Drops the failure of an optional step.
pub(crate) const PASS_OVER: Stages = 1 << 13;
/// Ends a task that is only this one execution.
pub(crate) const END_TASK: Stages = 1 << 14;
pub(crate) const SAVE: Stages = 1 << 15;

/// The stages that are left of `stages` after a failure.
pub(crate) fn after_failure(stages: Stages) -> Stages {
    let of_attempt = if stages & OPERATE == 0 { RELEASE | JUDGE } else { 0 };
    stages & (of_attempt | WIND_UP | TELL_END | PASS_OVER | END_TASK | SAVE)
}

/// `stages` if `is_wanted`, or else none.
#[inline(always)]
pub(crate) fn when(is_wanted: bool, stages: Stages) -> Stages {
    if is_wanted { stages } else { 0 }
}
