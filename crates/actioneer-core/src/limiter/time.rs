//! A limiter's own time: the clock's, plus what its alarms have shown the clock to miss.
//!
//! Fake timers often ring alarms but leave `now` alone.

use crate::clock::Micros;

/// A real timer may ring this early.
const EARLY: Micros = 2000;

#[derive(Default)]
pub(super) struct Time {
    /// As of the last reading.
    pub(super) now: Micros,
    pub(super) offset: Micros,
    /// The time of the first reading, or of the last leap.
    since: Option<Micros>,
}

impl Time {
    pub(super) fn read(&mut self, clock: Micros) {
        self.now = clock.saturating_add(self.offset);
        self.since.get_or_insert(self.now);
    }

    /// An alarm set for `due` has rung: leaps there, unless it is only a little early.
    pub(super) fn believe(&mut self, due: Micros) {
        let shortfall = due.saturating_sub(self.now);
        if shortfall > EARLY {
            // Starts at one fake moment are spread over real time, yet must expire together.
            let spread = self.now.saturating_sub(self.since.unwrap_or(self.now));
            let leap = shortfall.saturating_add(spread.min(shortfall / 4));
            self.offset = self.offset.saturating_add(leap);
            self.now = self.now.saturating_add(leap);
            self.since = Some(self.now);
        }
    }
}
