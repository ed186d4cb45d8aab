//! An item in a concurrent batch ends as it does alone, and as a plain interpreter says it should.

#[cfg(feature = "journal")]
mod crashes;
mod model;
mod program;

use std::sync::{Arc, Mutex};

use actioneer_core::Error;
use futures::{StreamExt, stream};

use crate::{for_each_seed, scheduler::Scheduler};
use model::Outcome;
use program::{Item, Program};

fn outcome(result: Result<Item, Error>) -> Outcome {
    let path = |error: &Error| error.path().iter().map(ToString::to_string).collect();
    result.map_err(|error| (error.kind(), path(&error)))
}

#[test]
fn a_concurrent_batch_equals_each_item_alone() {
    let (mut fulfilled, mut rejected) = (0, 0);
    let count = for_each_seed(1000, |seed| {
        let scheduler = Scheduler::new(seed);
        let program = Program::random(&scheduler, 3, false);
        let items: Vec<_> = (0..8).map(|_| Item::new(scheduler.pick(0..u64::MAX))).collect();
        let expected: Vec<_> = items.iter().map(|item| model::run(&program, *item)).collect();
        fulfilled += expected.iter().filter(|it| it.is_ok()).count() as u64;
        rejected += expected.iter().filter(|it| it.is_err()).count() as u64;

        let runner = scheduler.adopt(program.builder(&scheduler).build().unwrap());
        let concurrency = scheduler.count(2..10);
        let seen = Arc::new(Mutex::new(Vec::new()));
        let record = seen.clone();
        scheduler.spawn(async move {
            let alone = stream::iter(items.clone()).then(|item| runner.run(item)).collect().await;
            let piped = runner.pipe(items.clone(), concurrency);
            let streamed = runner.stream(stream::iter(items), concurrency);
            let streamed = streamed.map(|settled| settled.unwrap().result).collect();
            let (piped, streamed) = futures::future::join(piped, streamed).await;
            *record.lock().unwrap() = vec![alone, piped.unwrap(), streamed];
        });
        scheduler.run();

        let seen = std::mem::take(&mut *seen.lock().unwrap());
        let seen: Vec<Vec<_>> =
            seen.into_iter().map(|it| it.into_iter().map(outcome).collect()).collect();
        assert_eq!(seen, vec![expected; 3], "alone, piped and streamed: {program:#?}");
    });
    let is_varied = fulfilled > count && rejected > count / 2;
    assert!(is_varied || count < 100, "{fulfilled} fulfilled and {rejected} rejected");
}
