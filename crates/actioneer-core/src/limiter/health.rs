//! How a group answers a service in trouble: a breaker for failures, a throttle for `slowDown`.
//!
//! Each counts eras, so that news from turns granted before it last acted does not act again.

use super::Verdict;
use crate::clock::Micros;

#[derive(Clone, Copy)]
pub(super) struct BreakerRule {
    pub(super) failures: u32,
    pub(super) cooldown: Micros,
}

#[derive(Default)]
pub(super) struct Breaker {
    /// Failures in a row.
    pub(super) failures: u32,
    /// Set while it is open: when a trial may go through.
    pub(super) trial_at: Option<Micros>,
    pub(super) is_on_trial: bool,
    pub(super) era: u32,
}

impl Breaker {
    pub(super) fn refuses(&self, now: Micros) -> bool {
        self.is_on_trial || self.trial_at.is_some_and(|at| now < at)
    }

    /// Notes a granted turn, and says whether it is the trial.
    pub(super) fn admit(&mut self) -> bool {
        self.trial_at.is_some() && !std::mem::replace(&mut self.is_on_trial, true)
    }

    /// Notes how a turn of this era ended, and says whether that opens the breaker.
    pub(super) fn hear(&mut self, verdict: Verdict, rule: BreakerRule, now: Micros) -> bool {
        self.is_on_trial = false;
        match verdict {
            Verdict::Succeeded => (self.failures, self.trial_at) = (0, None),
            Verdict::Failed => self.failures = self.failures.saturating_add(1),
            Verdict::Neither => return false,
        }
        let opens = self.failures >= rule.failures;
        if opens {
            self.trial_at = Some(now.saturating_add(rule.cooldown));
            self.era = self.era.wrapping_add(1);
        }
        opens
    }
}

#[derive(Default)]
pub(super) struct Throttle {
    /// Nothing starts before this.
    pub(super) resume_at: Micros,
    /// The concurrency in force, while that is below the limiter's own.
    pub(super) reduced: Option<usize>,
    successes: usize,
    pub(super) era: u32,
}

impl Throttle {
    pub(super) fn halve(&mut self, concurrency: usize) {
        self.era = self.era.wrapping_add(1);
        self.set(self.reduced.unwrap_or(concurrency) / 2, concurrency);
    }

    pub(super) fn count_success(&mut self, concurrency: usize) {
        if let Some(reduced) = self.reduced {
            self.successes += 1;
            if self.successes >= reduced {
                self.set(reduced + 1, concurrency);
            }
        }
    }

    pub(super) fn set(&mut self, reduced: usize, concurrency: usize) {
        self.reduced = Some(reduced.max(1)).filter(|reduced| *reduced < concurrency);
        self.successes = 0;
    }
}
