//! Time as the engine and the limiter see it, whichever driver supplies it.

use std::{task::Waker, time::Duration};

/// A moment or a span, in microseconds. All arithmetic on it saturates.
pub type Micros = u64;

/// Rounds up, so that no wait is cut short.
pub(crate) fn micros(duration: Duration) -> Micros {
    let fraction = duration.subsec_nanos().div_ceil(1000);
    duration.as_secs().saturating_mul(1_000_000).saturating_add(fraction.into())
}

/// A source of time and of alarms.
pub trait Clock {
    /// A running timer. Dropping it releases the timer.
    type Alarm;

    /// The time since some fixed moment. It never goes back.
    fn now(&self) -> Micros;

    /// An alarm that rings `after` this long.
    fn set_alarm(&self, after: Micros) -> Self::Alarm;

    /// Whether `alarm` has rung. If not, it wakes `waker` when it does. Never asked again after true.
    fn has_rung(&self, alarm: &mut Self::Alarm, waker: &Waker) -> bool;

    /// A number from 0 to 1, which spreads retries out.
    fn jitter(&self) -> f64;
}

/// A moment to wait for. It takes an alarm only when it is polled, which quick work never is.
pub(crate) struct Deadline<K: Clock> {
    pub(crate) at: Micros,
    alarm: Option<K::Alarm>,
}

impl<K: Clock> Deadline<K> {
    pub(crate) fn after(span: Micros, clock: &K) -> Self {
        Self { at: clock.now().saturating_add(span), alarm: None }
    }

    /// Both are asked: fake timers ring without moving the clock, and a busy thread rings no alarm.
    pub(crate) fn has_passed(&mut self, clock: &K, waker: &Waker) -> bool {
        let left = self.at.saturating_sub(clock.now());
        if left == 0
            || clock.has_rung(self.alarm.get_or_insert_with(|| clock.set_alarm(left)), waker)
        {
            *self = Self { at: 0, alarm: None };
        }
        self.at == 0
    }
}
