//! What a run asks of the heap.

use std::time::Duration;

use actioneer_core::{ActionBuilder, HookSet, Retry};
use futures::{StreamExt, executor::block_on, stream};

use crate::world::add;

type Builder = ActionBuilder<u64>;

/// Counts this thread's allocations, after a first call has set up the executor.
fn measure(work: impl Fn()) -> allocation_counter::AllocationInfo {
    work();
    allocation_counter::measure(work)
}

fn steps(count: usize) -> Builder {
    (0..count).fold(Builder::new(), |builder, index| builder.step_sync(index.to_string(), add(1)))
}

#[test]
fn a_run_of_sync_steps_allocates_nothing() {
    let looping = steps(10).step_sync("loop", add(1)).repeat_while(|n| *n < 1000);
    let runner = looping.build().unwrap();
    assert_eq!(measure(|| assert_eq!(block_on(runner.run(0)).unwrap(), 1000)).count_total, 0);
}

#[test]
fn nor_does_a_retry_or_a_listener_that_has_nothing_to_do() {
    let runner = steps(1).retry(Retry::times(3)).build().unwrap().on_event(|_| ());
    assert_eq!(measure(|| assert_eq!(block_on(runner.run(0)).unwrap(), 1)).count_total, 0);
}

#[test]
fn a_batch_allocates_no_more_for_more_sync_steps() {
    let count = |length| {
        let hooks = HookSet::new().before("absent", async |_| Ok(()));
        let runner = steps(length).with_hooks(hooks).build().unwrap();
        measure(|| assert_eq!(block_on(runner.pipe(0..100, 1)).unwrap().len(), 100)).count_total
    };
    assert_eq!(count(1), count(50));
}

#[test]
fn an_async_step_allocates_once() {
    let runner = Builder::new().step("a", async |n| add(1)(n)).repeat_while(|n| *n < 100);
    let runner = runner.build().unwrap();
    assert_eq!(measure(|| assert_eq!(block_on(runner.run(0)).unwrap(), 100)).count_total, 100);
}

#[test]
fn a_stream_runs_in_flat_memory() {
    let runner = steps(1).timeout(Duration::from_secs(1)).build().unwrap();
    let peak = |length: u64| {
        let drain = || block_on(runner.stream(stream::iter(0..length), 4).count());
        measure(|| assert_eq!(drain() as u64, length)).bytes_max
    };
    assert!(peak(20_000) < 2 * peak(200));
}
