//! A shared `Limiter`: concurrency, rate, order, pause, resizing and deadlock.

use actioneer_core::{ActionBuilder, BatchOptions, ErrorKind, Limiter};
use futures::future::join_all;

use crate::world::{everywhere, fail, ms, outcomes, steady};

type Builder = ActionBuilder<u64>;

#[test]
fn it_bounds_activities_and_batches_of_different_runners_together() {
    everywhere(|w| async move {
        let limiter = Limiter::new().with_concurrency(3);
        let by_step = w.spawn(w.runner(w.sleeper().limiter(&limiter)).pipe([10; 6], 6));
        let by_item = w.runner(w.sleeper()).pipe([10; 6], BatchOptions::new().limiter(&limiter));
        assert_eq!(outcomes(by_item.await.unwrap()), [Ok(10); 6]);
        assert_eq!(outcomes(by_step.await.unwrap()), [Ok(10); 6]);
        assert_eq!((w.peak(), w.now(), limiter.active()), (3, 40, 0));
    });
}

#[test]
fn it_serves_in_arrival_order_and_counts_who_holds_and_who_waits() {
    everywhere(|w| async move {
        let limiter = Limiter::new().with_concurrency(1);
        let runner = w.runner(w.sleeper().limiter(&limiter));
        let mut runs = Vec::new();
        for item in [40, 30, 10, 20] {
            runs.push(w.spawn(runner.pipe([item], 1)));
            w.sleep(1).await;
        }
        assert_eq!((limiter.active(), limiter.waiting()), (1, 3));
        join_all(runs).await;
        assert_eq!(w.log(), ["40@0", "30@40", "10@70", "20@80"]);
        assert_eq!((limiter.active(), limiter.waiting()), (0, 0));
    });
}

#[test]
fn the_rates_window_slides_so_no_double_burst_gets_through() {
    everywhere(|w| async move {
        let runner = w.runner(w.sleeper().limiter(&Limiter::new().with_rate(3, ms(100))));
        runner.run(90).await.unwrap();
        runner.pipe([1; 6], 6).await.unwrap();
        assert_eq!(w.log(), ["90@0", "1@90", "1@90", "1@100", "1@190", "1@190", "1@200"]);
    });
}

#[test]
fn retries_do_not_bypass_the_rate() {
    everywhere(|w| async move {
        let builder = Builder::new()
            .step_sync("a", move |_| w.stamp("try").and(fail("no")))
            .retry(steady(3, 1))
            .limiter(&Limiter::new().with_rate(2, ms(100)));
        w.runner(builder).run(0).await.unwrap_err();
        assert_eq!(w.log(), ["try@0", "try@1", "try@100", "try@101"]);
    });
}

#[test]
fn no_turn_is_held_during_a_backoff() {
    everywhere(|w| async move {
        let limiter = Limiter::new().with_concurrency(1);
        let failing = Builder::new().step_sync("a", |_| fail("no")).retry(steady(1, 100));
        let batch = w.spawn(w.runner(failing.limiter(&limiter)).pipe([0], 1));
        w.sleep(50).await;
        assert_eq!((limiter.active(), limiter.waiting()), (0, 0));
        assert_eq!(
            (outcomes(batch.await.unwrap()), w.now()),
            (vec![Err(ErrorKind::Activity)], 100)
        );
    });
}

#[test]
fn an_item_holds_its_turn_through_its_done() {
    everywhere(|w| async move {
        let options = BatchOptions::new().limiter(&Limiter::new().with_concurrency(1));
        let runner = w.runner(w.sleeper().done(async move |_, _| w.work(100).await));
        runner.pipe([1, 2], options).await.unwrap();
        assert_eq!(w.log(), ["1@0", "2@101"]);
    });
}

#[test]
fn its_concurrency_replaces_a_batchs_default_but_not_a_given_one() {
    everywhere(|w| async move {
        let wide = BatchOptions::new().limiter(&Limiter::new().with_concurrency(15));
        let rate_only = BatchOptions::new().limiter(&Limiter::new().with_rate(99, ms(1)));
        for (options, peak) in [(wide.clone(), 15), (wide.concurrency(4), 4), (rate_only, 10)] {
            w.runner(w.sleeper()).pipe([5; 30], options).await.unwrap();
            assert_eq!(w.peak(), peak);
        }
    });
}

#[test]
fn a_pause_holds_new_starts_until_resume() {
    everywhere(|w| async move {
        let limiter = Limiter::new().with_concurrency(1);
        let options = BatchOptions::new().limiter(&limiter);
        let batch = w.spawn(w.runner(w.sleeper()).pipe([10, 20], options));
        w.sleep(5).await;
        limiter.pause();
        w.sleep(95).await;
        assert_eq!((limiter.active(), limiter.waiting()), (0, 1));
        limiter.resume();
        batch.await.unwrap();
        assert_eq!(w.log(), ["10@0", "20@100"]);
    });
}

#[test]
fn a_resize_acts_on_a_running_batch() {
    everywhere(|w| async move {
        let limiter = Limiter::new().with_concurrency(1);
        let options = BatchOptions::new().limiter(&limiter);
        let batch = w.spawn(w.runner(w.sleeper()).pipe([100; 20], options));
        let mut loads = Vec::new();
        for (wait, concurrency) in [(10, 12), (10, 2), (10, 2), (100, 2)] {
            w.sleep(wait).await;
            loads.push(w.load());
            limiter.set_concurrency(Some(concurrency));
        }
        assert_eq!(loads, [1, 12, 12, 2]);
        assert_eq!(outcomes(batch.await.unwrap()), [Ok(100); 20]);
    });
}

#[test]
fn waiting_for_a_turn_that_only_enclosing_work_holds_fails_with_a_message() {
    everywhere(|w| async move {
        let limiter = Limiter::new().with_concurrency(1);
        let inner = || w.sleeper().limiter(&limiter).retry(steady(3, 1));

        let nested = w.runner(Builder::new().nest("outer", inner()).limiter(&limiter));
        let error = nested.run(1).await.unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Deadlock);
        assert!(error.to_string().starts_with("outer > sleep: deadlock: every turn"), "{error}");

        let options = BatchOptions::new().limiter(&limiter);
        let results = w.runner(inner()).pipe([1, 2], options.clone()).await.unwrap();
        assert_eq!(outcomes(results), [Err(ErrorKind::Deadlock); 2]);

        w.runner(w.fan_out(&[1, 2], inner())).pipe([0], options).await.unwrap();
        assert_eq!(w.log(), ["[Err(Deadlock), Err(Deadlock)]"]);
        assert_eq!((w.now(), limiter.active(), limiter.waiting()), (0, 0, 0));
    });
}

#[test]
fn nested_use_of_one_limiter_works_while_a_turn_can_come() {
    everywhere(|w| async move {
        let limiter = Limiter::new().with_concurrency(2);
        let split = w.fan_out(&[5, 5, 5], w.sleeper().limiter(&limiter));
        w.runner(Builder::new().nest("outer", split).limiter(&limiter)).run(0).await.unwrap();
        assert_eq!(w.log(), ["5@0", "5@5", "5@10", "[Ok(5), Ok(5), Ok(5)]"]);
    });
}

#[test]
fn a_resize_that_leaves_nested_work_no_turn_fails_it() {
    everywhere(|w| async move {
        let limiter = Limiter::new().with_concurrency(2).with_rate(1, ms(100));
        let nested = Builder::new().nest("outer", w.sleeper().limiter(&limiter));
        let runner = w.runner(nested.limiter(&limiter));
        let run = w.spawn(async move { runner.run(1).await });
        w.sleep(10).await;
        limiter.set_concurrency(Some(1));
        assert_eq!((run.await.unwrap_err().kind(), w.now()), (ErrorKind::Deadlock, 10));
    });
}
