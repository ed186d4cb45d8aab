//! The simulation's own books, kept from inside callbacks and independent of the engine's.
//!
//! The engine contains a callback's panic, so a broken promise is noted here and reported at the end.

use std::{
    sync::{Arc, Mutex, MutexGuard},
    time::Duration,
};

use actioneer_core::{CancelToken, ErrorKind, Limiter, Timer};

use crate::{clock::ms, scheduler::Scheduler};

/// Counts what runs at once and when it started, against the bounds it should keep.
#[derive(Clone, Default)]
pub(super) struct Gauge(Arc<Mutex<Readings>>);

#[derive(Default)]
struct Readings {
    bound: Option<usize>,
    rate: Option<(usize, Duration)>,
    running: usize,
    starts: Vec<Duration>,
}

pub(super) struct Running(Gauge);

impl Drop for Running {
    fn drop(&mut self) {
        self.0.0.lock().unwrap().running -= 1;
    }
}

impl Gauge {
    pub(super) fn bounded(bound: Option<usize>) -> Self {
        Self(Arc::new(Mutex::new(Readings { bound, ..Readings::default() })))
    }

    pub(super) fn enter(&self, ledger: &Ledger) -> Running {
        let (mut readings, now) = (self.0.lock().unwrap(), ledger.dice.now());
        readings.running += 1;
        let has_room = readings.bound.is_none_or(|bound| readings.running <= bound);
        ledger.require(has_room, "a concurrency bound was exceeded");
        if let Some((limit, interval)) = readings.rate {
            let earlier = readings.starts.iter().nth_back(limit - 1);
            ledger.require(earlier.is_none_or(|it| now - *it >= interval), "a rate was exceeded");
            readings.starts.push(now);
        }
        Running(self.clone())
    }
}

/// A limiter, and the gauge that checks it.
#[derive(Clone)]
pub(super) struct Gate {
    pub(super) limiter: Limiter,
    pub(super) gauge: Gauge,
}

impl Gate {
    pub(super) fn random(dice: &Scheduler) -> Self {
        let bound = (!dice.one_in(4)).then(|| dice.count(1..5));
        let rate = dice.one_in(2).then(|| (dice.count(1..5), ms(dice.pick(1..20))));
        let mut limiter = Limiter::new();
        limiter.set_concurrency(bound);
        if let Some((limit, interval)) = rate {
            limiter = limiter.with_rate(limit, interval);
        }
        let gauge = Gauge::bounded(bound);
        gauge.0.lock().unwrap().rate = rate;
        Self { limiter, gauge }
    }

    /// Shrinks or pauses the limiter for a while.
    pub(super) async fn meddle(self, dice: Scheduler) {
        dice.nap(0..40).await;
        let bound = self.limiter.concurrency();
        if dice.one_in(2) {
            self.limiter.pause()
        } else {
            self.limiter.set_concurrency(Some(1))
        }
        dice.nap(0..40).await;
        self.limiter.set_concurrency(bound);
        self.limiter.resume();
    }
}

/// The context: an item or a branch.
pub(super) struct Unit {
    pub(super) id: usize,
    /// What it counts towards from its first step to its `done`.
    pub(super) gauges: Vec<Gauge>,
    pub(super) running: Vec<Running>,
    /// Shows whether any context outlives its run.
    _ledger: Ledger,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Life {
    pub(super) has_started: bool,
    pub(super) dones: usize,
    /// The failure that `done` was given.
    pub(super) failure: Option<ErrorKind>,
}

#[derive(Default)]
pub(super) struct Books {
    pub(super) broken: Vec<&'static str>,
    pub(super) lives: Vec<Life>,
    pub(super) setups: usize,
    pub(super) cleanups: usize,
    pub(super) open_executions: isize,
    pub(super) progress_reports: usize,
    pub(super) outcomes: Vec<Option<ErrorKind>>,
}

/// The books of one run, batch or stream.
#[derive(Clone)]
pub(super) struct Ledger {
    pub(super) dice: Scheduler,
    pub(super) cancel: CancelToken,
    books: Arc<Mutex<Books>>,
}

impl Ledger {
    pub(super) fn new(dice: &Scheduler) -> Self {
        Self { dice: dice.clone(), cancel: CancelToken::new(), books: Arc::default() }
    }

    pub(super) fn books(&self) -> MutexGuard<'_, Books> {
        self.books.lock().unwrap()
    }

    pub(super) fn require(&self, holds: bool, otherwise: &'static str) {
        if !holds {
            self.books().broken.push(otherwise);
        }
    }

    pub(super) fn unit(&self, gauges: Vec<Gauge>) -> Unit {
        let lives = &mut self.books().lives;
        lives.push(Life::default());
        Unit { id: lives.len() - 1, gauges, running: Vec::new(), _ledger: self.clone() }
    }

    pub(super) fn close(self) -> Books {
        let books = Arc::into_inner(self.books).expect("a context or a callback was leaked");
        books.into_inner().unwrap()
    }
}
