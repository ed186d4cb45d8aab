//! What the members of a micro-batch's call remember of it. If it fails as a whole, they wait for one
//! delay and then make one call again, in the same order, so that it has the same key.

use std::sync::{Arc, Mutex};

use crate::{clock::Micros, threading::lock};

/// How long a call that is made again waits, at least, for members that may have given up.
pub(crate) const REGATHER_WAIT: Micros = 100_000;

/// What a call and its members share.
#[derive(Default)]
struct Roll {
    number: u32,
    members: u32,
    /// The highest of the members' attempts.
    attempt: u32,
    has_failed: bool,
    delay: Option<Micros>,
}

/// A task's part in a call.
#[derive(Clone)]
pub(crate) struct Membership {
    roll: Arc<Mutex<Roll>>,
    /// Rises in the order in which the call gets its members.
    pub(crate) rank: u32,
}

impl Membership {
    /// That of the task that makes the call with this number.
    pub(crate) fn of_call(number: u32) -> Self {
        Self { roll: Arc::new(Mutex::new(Roll { number, ..Roll::default() })), rank: 0 }
    }

    /// Adds a member, which keeps its `rank` if it has one from the call before.
    pub(crate) fn enrol(&self, attempt: u32, rank: Option<u32>) -> Self {
        let mut roll = lock(&self.roll);
        roll.members += 1;
        roll.attempt = roll.attempt.max(attempt);
        Self { roll: self.roll.clone(), rank: rank.unwrap_or(roll.members) }
    }

    pub(crate) fn fail(&self) {
        lock(&self.roll).has_failed = true;
    }

    /// The call's number and size, if it failed as a whole.
    pub(crate) fn failed_call(&self) -> Option<(u32, usize)> {
        let roll = lock(&self.roll);
        roll.has_failed.then_some((roll.number, roll.members as usize))
    }

    /// If the call failed as a whole, the delay that the first member to ask chose for the call's attempt.
    pub(crate) fn delay(&self, choose: &dyn Fn(u32) -> Micros) -> Option<Micros> {
        let Roll { has_failed, attempt, delay, .. } = &mut *lock(&self.roll);
        has_failed.then(|| *delay.get_or_insert_with(|| choose(*attempt)))
    }
}
