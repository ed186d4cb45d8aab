//! What the members of a micro-batch's call remember of it. If it fails as a whole, they wait for one
//! delay and then make one call again, in the same order, so that it has the same key.

use std::sync::atomic::{AtomicBool, AtomicU32, AtomicU64, Ordering::Relaxed};

use crate::clock::Micros;

/// How long a call that is made again waits, at least, for members that may have given up.
pub(crate) const REGATHER_WAIT: Micros = 100_000;

/// What a call and its members share. The driver orders their accesses, as it hands them its result.
#[derive(Default)]
pub(crate) struct Membership {
    members: AtomicU32,
    /// The highest of the members' attempts.
    attempt: AtomicU32,
    has_failed: AtomicBool,
    /// One more than the delay, once that is chosen.
    delay: AtomicU64,
}

impl Membership {
    /// Adds a member, and gives its place in the order of arrival.
    pub(crate) fn enrol(&self, attempt: u32) -> u32 {
        self.attempt.fetch_max(attempt, Relaxed);
        self.members.fetch_add(1, Relaxed)
    }

    pub(crate) fn size(&self) -> usize {
        self.members.load(Relaxed) as usize
    }

    pub(crate) fn attempt(&self) -> u32 {
        self.attempt.load(Relaxed)
    }

    pub(crate) fn fail(&self) {
        self.has_failed.store(true, Relaxed);
    }

    pub(crate) fn has_failed(&self) -> bool {
        self.has_failed.load(Relaxed)
    }

    /// The delay that the first member to ask has `chosen`.
    pub(crate) fn agree_on(&self, chosen: Micros) -> Micros {
        let earlier = self.delay.compare_exchange(0, chosen.saturating_add(1), Relaxed, Relaxed);
        earlier.map_or_else(|delay| delay - 1, |_| chosen)
    }
}
