//! Dropping a run's future.

use std::sync::Arc;

use actioneer_core::{ActionBuilder, BatchOptions, ErrorKind, Limiter};
use futures::{StreamExt, executor::block_on, future::select, stream};

use crate::world::{World, everywhere, fail, hang, ms, outcomes, steady};

type Builder = ActionBuilder<u64>;

/// Polls `future` for 10 ms, drops it, and lets spawned tasks see that.
async fn abandon(w: World, future: impl Future) {
    drop(select(Box::pin(future), w.sleep(10)).await);
    w.sleep(0).await;
}

#[test]
fn it_releases_turns_places_in_the_queue_and_timers() {
    everywhere(|w| async move {
        let (steps, items) =
            (Limiter::new().with_concurrency(2), Limiter::new().with_rate(3, ms(99)));
        let branch = w.sleeper().limiter(&steps).timeout(ms(500));
        let runner = w.runner(w.fan_out(&[100; 4], branch));
        let options = BatchOptions::new().limiter(&items);
        let held = || [steps.active(), steps.waiting(), items.active(), items.waiting()];

        abandon(w, runner.run(0)).await;
        assert_eq!((w.peak(), w.load(), w.timers(), held()), (2, 0, 0, [0; 4]));
        abandon(w, runner.pipe([0; 5], options.clone())).await;
        assert_eq!((w.peak(), w.load(), w.timers(), held()), (2, 0, 0, [0; 4]));
        w.sleep(100).await;
        abandon(w, runner.stream(stream::repeat(0), options).count()).await;
        assert_eq!((w.peak(), w.load(), w.timers(), held()), (2, 0, 0, [0; 4]));
    });
}

#[test]
fn it_ends_a_backoff() {
    everywhere(|w| async move {
        let builder = Builder::new().step_sync("a", move |_| w.note("try").and(fail("no")));
        abandon(w, w.runner(builder.retry(steady(3, 50))).pipe([0], 1)).await;
        assert_eq!(w.timers(), 0);
        w.sleep(500).await;
        assert_eq!(w.log(), ["try"]);
    });
}

#[test]
fn it_ends_a_done_that_a_cancel_is_waiting_for() {
    everywhere(|w| async move {
        let limiter = Limiter::new();
        let runner = w.runner(w.sleeper().done(async |_, _| hang().await));
        let options = BatchOptions::new().limiter(&limiter).cancel_on(&w.cancel_after(5));
        abandon(w, runner.pipe([50], options)).await;
        assert_eq!(limiter.active(), 0);
    });
}

#[test]
fn it_drops_every_context() {
    everywhere(|w| async move {
        let context = Arc::new(());
        let runner = w.runner(ActionBuilder::new().step("a", async move |_| w.work(6).await));
        abandon(w, runner.pipe(vec![context.clone(); 6], 2)).await;
        assert_eq!(Arc::strong_count(&context), 1);
    });
}

#[test]
fn an_executor_that_drops_its_tasks_stops_the_batch_instead_of_hanging() {
    let runner = Builder::new().build().unwrap().with_spawner(drop);
    assert_eq!(outcomes(block_on(runner.pipe([1, 2], 1)).unwrap()), [Err(ErrorKind::Stopped); 2]);
}
