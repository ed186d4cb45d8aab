//! Callers that share limiters, under random failures, panics, hangs, cancels and drops.

mod callers;
mod ledger;
mod pipelines;

use std::collections::HashMap;

use actioneer_core::ErrorKind;

use crate::{for_each_seed, scheduler::Scheduler};
use callers::Caller;
use ledger::{Gate, Ledger};

/// Gives how each item ended.
fn simulate(seed: u64) -> Vec<Option<ErrorKind>> {
    let scheduler = Scheduler::new(seed);
    let gates = [(); 2].map(|()| Gate::random(&scheduler));
    for gate in gates.iter().filter(|_| scheduler.one_in(4)) {
        scheduler.spawn(gate.clone().meddle(scheduler.clone()));
    }
    let ledgers: Vec<_> = (0..scheduler.pick(1..4)).map(|_| Ledger::new(&scheduler)).collect();
    for ledger in &ledgers {
        scheduler.spawn(Caller::random(ledger, &gates).call());
    }
    scheduler.run();

    for Gate { limiter, .. } in gates {
        assert_eq!((limiter.active(), limiter.waiting()), (0, 0), "a turn or a waiter is left");
    }
    let mut outcomes = Vec::new();
    for books in ledgers.into_iter().map(Ledger::close) {
        assert_eq!(books.broken, [""; 0]);
        assert!(books.lives.iter().all(|life| life.dones <= 1), "done ran twice");
        outcomes.extend(books.outcomes);
    }
    outcomes
}

#[test]
fn the_guarantees_hold_under_every_schedule() {
    use ErrorKind::{Activity, Cancelled, Deadlock, Hook, HookTimeout, Panic, Stopped, Timeout};

    let mut tally = HashMap::<_, u64>::new();
    let count = for_each_seed(3000, |seed| {
        simulate(seed).into_iter().for_each(|outcome| *tally.entry(outcome).or_default() += 1);
    });
    println!("{count} schedules: {tally:?}");
    let failures = [Activity, Cancelled, Deadlock, Hook, HookTimeout, Panic, Stopped, Timeout];
    for outcome in failures.map(Some).into_iter().chain([None]) {
        assert!(tally.contains_key(&outcome) || count < 1000, "no item ended as {outcome:?}");
    }
}

#[test]
fn a_seed_replays_its_schedule() {
    (0..50).for_each(|seed| assert_eq!(simulate(seed), simulate(seed)));
}
