//! A limiter, and what the service behind it sees of each group.

use std::{
    collections::HashMap,
    fmt,
    sync::{Arc, Mutex},
    time::Duration,
};

use actioneer_core::{Limiter, Timer};

use crate::{clock::ms, scheduler::Scheduler};

pub(super) type Group = Option<u64>;

/// The failure that asks for a pause.
#[derive(Debug)]
pub(super) struct Busy {
    pub(super) pause: Duration,
    /// The services that the attempt was made to. The others do not answer it.
    pub(super) services: Vec<usize>,
    pub(super) group: Group,
    /// Outer work, and each member of a micro-batch, pass the same failure on.
    pub(super) answered_by: Mutex<Vec<usize>>,
}

impl fmt::Display for Busy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("busy")
    }
}

impl std::error::Error for Busy {}

#[derive(Default)]
struct Seen {
    running: usize,
    starts: Vec<(Duration, u64)>,
    /// Set by a slow-down, which may also have halved the concurrency.
    paused_until: Option<Duration>,
}

/// A limit on the starts, or on their costs, in any span of `interval`.
struct Window {
    counts_cost: bool,
    limit: u64,
    interval: Duration,
}

pub(super) struct Service {
    pub(super) limiter: Limiter,
    concurrency: Option<usize>,
    windows: Vec<Window>,
    seen: Arc<Mutex<HashMap<Group, Seen>>>,
}

impl Service {
    pub(super) fn random(dice: &Scheduler, index: usize, has_breaker: bool) -> Self {
        let (mut limiter, mut windows) = (Limiter::new(), Vec::new());
        let concurrency = (!dice.one_in(4)).then(|| dice.count(1..4));
        limiter.set_concurrency(concurrency);
        for (counts_cost, limits, intervals) in
            [(false, 1..4, 1..8), (false, 3..8, 8..25), (true, 4..10, 1..15)]
        {
            if dice.one_in(3) {
                let (limit, interval) = (dice.pick(limits), ms(dice.pick(intervals)));
                limiter = match counts_cost {
                    true => limiter.with_budget(limit as f64, interval),
                    false => limiter.with_rate(limit as usize, interval),
                };
                windows.push(Window { counts_cost, limit, interval });
            }
        }
        if has_breaker {
            limiter = limiter.with_breaker(dice.pick(1..4) as u32, ms(dice.pick(1..20)));
        }
        let seen = Arc::<Mutex<HashMap<Group, Seen>>>::default();
        if dice.one_in(2) {
            let (seen, dice) = (seen.clone(), dice.clone());
            limiter = limiter.with_slow_down(move |error| {
                let busy =
                    error.downcast_ref::<Busy>().filter(|it| it.services.contains(&index))?;
                let mut answered_by = busy.answered_by.lock().unwrap();
                if answered_by.contains(&index) {
                    return None;
                }
                answered_by.push(index);
                let mut seen = seen.lock().unwrap();
                let until = &mut seen.entry(busy.group).or_default().paused_until;
                *until = (*until).max(Some(dice.now() + busy.pause));
                Some(busy.pause)
            });
        }
        Self { limiter, concurrency, windows, seen }
    }

    /// The bound that a start would break now, if any.
    pub(super) fn obstacle(&self, group: Group, cost: u64, now: Duration) -> Option<&'static str> {
        let mut seen = self.seen.lock().unwrap();
        let Seen { running, starts, paused_until } = seen.entry(group).or_default();
        let overflows = |window: &Window| {
            let recent = starts.iter().rev().take_while(|(at, _)| now - *at < window.interval);
            let costs = recent.map(|(_, cost)| *cost).chain([cost]);
            costs.map(|cost| if window.counts_cost { cost } else { 1 }).sum::<u64>() > window.limit
        };
        if self.concurrency.is_some_and(|limit| *running >= limit) {
            Some("a concurrency was exceeded")
        } else if self.windows.iter().any(overflows) {
            Some("a window was exceeded")
        } else {
            paused_until.filter(|until| now < *until).map(|_| PAUSE_IGNORED)
        }
    }

    /// Whether a halving could be what keeps the group's waiters waiting.
    pub(super) fn may_be_full(&self, group: Group) -> bool {
        let seen = self.seen.lock().unwrap();
        seen.get(&group).is_some_and(|it| it.paused_until.is_some() && it.running > 0)
    }

    pub(super) fn start(&self, group: Group, cost: u64, now: Duration) {
        let mut seen = self.seen.lock().unwrap();
        let seen = seen.entry(group).or_default();
        seen.running += 1;
        seen.starts.push((now, cost));
    }

    pub(super) fn end(&self, group: Group) {
        self.seen.lock().unwrap().entry(group).or_default().running -= 1;
    }
}

pub(super) const PAUSE_IGNORED: &str = "an attempt started during a slow-down";
