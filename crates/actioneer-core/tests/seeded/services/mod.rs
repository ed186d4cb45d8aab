//! Callers that share services: budgets, priorities, groups, lists, slow-downs, breakers,
//! micro-batches and undo, in any nesting, so that limiters may wait for each other in rings.

mod books;
mod callers;
mod pipelines;
mod service;

use std::{collections::HashMap, time::Duration};

use actioneer_core::{ErrorKind, Timer};

use crate::{clock::ms, for_each_seed, scheduler::Scheduler};
use books::World;

fn simulate(seed: u64) -> (Vec<Option<ErrorKind>>, [usize; 3]) {
    let world = World::new(Scheduler::new(seed));
    let callers = world.dice.count(1..4);
    world.books().open_callers = callers;
    for _ in 0..callers {
        world.dice.spawn(callers::call(world.clone()));
    }
    if world.is_calm {
        world.dice.spawn(inspect(world.clone()));
    }
    world.dice.run();
    world.close()
}

/// All else happens at whole milliseconds, so in between nothing is about to start.
async fn inspect(world: World) {
    world.dice.sleep(Duration::from_micros(500)).await;
    while world.books().open_callers > 0 && world.dice.now() < ms(60_000) {
        world.check_waiters();
        world.dice.sleep(ms(1)).await;
    }
}

#[test]
fn limits_and_undo_hold_under_every_schedule() {
    use ErrorKind::{Activity, Cancelled, CircuitOpen, Deadlock, Timeout, Undo};

    let (mut tally, mut seen) = (HashMap::<_, u64>::new(), [0; 3]);
    let count = for_each_seed(1000, |seed| {
        let (outcomes, counts) = simulate(seed);
        outcomes.into_iter().for_each(|outcome| *tally.entry(outcome).or_default() += 1);
        seen.iter_mut().zip(counts).for_each(|(all, count)| *all += count);
    });
    println!("{count} schedules: {tally:?}; undos, shared calls and waiters checked: {seen:?}");
    let failures = [Activity, Cancelled, CircuitOpen, Deadlock, Timeout, Undo];
    for outcome in failures.map(Some).into_iter().chain([None]) {
        assert!(tally.contains_key(&outcome) || count < 1000, "no item ended as {outcome:?}");
    }
    assert!(seen.iter().all(|seen| *seen > 100) || count < 1000);
}
