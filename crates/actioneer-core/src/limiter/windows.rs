//! Sliding windows: the rates and budgets of a limiter, and the starts that count against them.

use std::collections::VecDeque;

use crate::clock::Micros;

/// What a window adds up.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Measure {
    Starts,
    Cost,
}

/// An amount of each [`Measure`].
type Amounts = [f64; 2];

/// No span of `interval` may hold more than `limit`.
pub(super) struct Window {
    pub(super) measure: Measure,
    pub(super) limit: f64,
    pub(super) interval: Micros,
}

/// The recent starts of one group. They carry running totals, so one list serves every window.
#[derive(Default)]
pub(super) struct Usage {
    /// The time of each, and the total before it.
    starts: VecDeque<(Micros, Amounts)>,
    total: Amounts,
    /// Turns granted whose work has not begun: they count, at no time yet.
    reserved: Amounts,
    /// When the last start has left every window.
    pub(super) clear_at: Micros,
}

fn add(amounts: &mut Amounts, starts: f64, cost: f64) {
    amounts[Measure::Starts as usize] += starts;
    amounts[Measure::Cost as usize] += cost;
}

impl Usage {
    /// When every window has room for `cost`. Unknown while reserved turns alone fill one.
    pub(super) fn room_at(&self, windows: &[Window], cost: f64) -> Option<Micros> {
        let mut at = 0;
        for window in windows {
            let measure = window.measure as usize;
            // Three costs of 0.1 must fit a limit of 0.3.
            let rounding = window.limit.min(1e6) * 1e-9;
            let room = window.limit + rounding - self.reserved[measure] - [1.0, cost][measure];
            if room < 0.0 {
                return None;
            }
            let must_leave = self.total[measure] - room;
            let leavers = self.starts.partition_point(|(_, before)| before[measure] < must_leave);
            if let Some((last, _)) = self.starts.get(leavers.wrapping_sub(1)) {
                at = at.max(last.saturating_add(window.interval));
            }
        }
        Some(at)
    }

    pub(super) fn reserve(&mut self, cost: f64) {
        add(&mut self.reserved, 1.0, cost);
    }

    pub(super) fn unreserve(&mut self, cost: f64) {
        add(&mut self.reserved, -1.0, -cost);
        if self.reserved[Measure::Starts as usize] == 0.0 {
            self.reserved = Amounts::default();
        }
    }

    pub(super) fn record(&mut self, windows: &[Window], cost: f64, now: Micros) {
        let Some(longest) = windows.iter().map(|window| window.interval).max() else { return };
        while self.starts.front().is_some_and(|(at, _)| at.saturating_add(longest) <= now) {
            self.starts.pop_front();
        }
        // Threads read the clock before they take the lock, so their times may come out of order.
        let now = match self.starts.back() {
            Some((last, _)) => now.max(*last),
            None => {
                self.total = Amounts::default();
                now
            }
        };
        self.starts.push_back((now, self.total));
        add(&mut self.total, 1.0, cost);
        self.clear_at = now.saturating_add(longest);
    }
}
