//! A limiter that stops calling a service which keeps failing.

use actioneer_core::{
    ActionBuilder, BatchOptions,
    ErrorKind::{Activity, Cancelled, CircuitOpen, Timeout},
    Limiter,
};

use crate::world::{World, everywhere, fail, ms, outcomes, steady};

/// Takes as many milliseconds as the item says, and fails if that is odd.
fn service(w: World) -> ActionBuilder<u64> {
    ActionBuilder::<u64>::new().step("call", async move |n| {
        w.stamp(*n)?;
        w.work(*n).await?;
        if *n % 2 == 1 { fail("down") } else { Ok(()) }
    })
}

fn breaker(failures: u32) -> Limiter {
    Limiter::new().with_breaker(failures, ms(100))
}

#[test]
fn only_failures_in_a_row_open_it_on_a_step_and_on_a_batch() {
    everywhere(|w| async move {
        let items = [1, 2, 1, 1, 2, 2];
        let expected = [
            Err(Activity),
            Ok(2),
            Err(Activity),
            Err(Activity),
            Err(CircuitOpen),
            Err(CircuitOpen),
        ];
        let results = w.runner(service(w).limiter(&breaker(2))).pipe(items, 1).await;
        assert_eq!(outcomes(results.unwrap()), expected);
        let results =
            w.runner(service(w)).pipe(items, BatchOptions::from(1).limiter(&breaker(2))).await;
        assert_eq!(outcomes(results.unwrap()), expected);
        assert_eq!((w.log().len(), w.now()), (8, 10));
    });
}

#[test]
fn it_ends_retries_and_fails_those_that_wait() {
    everywhere(|w| async move {
        let runner = w.runner(service(w).limiter(&breaker(2)).retry(steady(9, 10)));
        assert_eq!((runner.run(1).await.unwrap_err().kind(), w.now()), (CircuitOpen, 22));
        assert_eq!(w.log(), ["1@0", "1@11"]);

        let runner = w.runner(service(w).limiter(&breaker(1).with_concurrency(1)));
        let results = outcomes(runner.pipe([5; 4], 4).await.unwrap());
        assert_eq!(
            (results.iter().filter(|it| **it == Err(CircuitOpen)).count(), w.now()),
            (3, 27)
        );
    });
}

#[test]
fn after_the_cooldown_one_trial_opens_it_again_or_closes_it() {
    everywhere(|w| async move {
        let runner = w.runner(service(w).limiter(&breaker(1)));
        runner.run(1).await.unwrap_err();
        for trial in [5, 6] {
            w.sleep(99).await;
            assert_eq!(runner.run(2).await.unwrap_err().kind(), CircuitOpen);
            w.sleep(1).await;
            let trial = w.spawn(runner.run(trial));
            w.sleep(1).await;
            assert_eq!(runner.run(2).await.unwrap_err().kind(), CircuitOpen);
            drop(trial.await);
        }
        assert_eq!(outcomes(runner.pipe([2, 2], 2).await.unwrap()), [Ok(2); 2]);
        assert_eq!(w.log(), ["1@0", "5@101", "6@206", "2@212", "2@212"]);
    });
}

#[test]
fn a_timeout_counts_but_a_cancel_or_a_slow_down_does_not() {
    everywhere(|w| async move {
        let api = breaker(1).with_slow_down(|error| (error.kind() == Activity).then_some(ms(1)));
        let runner = w.runner(service(w).limiter(&api).timeout(ms(20)));
        let mut results = vec![runner.run_until(10, &w.cancel_after(5)).await];
        results.extend(runner.pipe([1, 50, 2], 1).await.unwrap());
        assert_eq!(outcomes(results), [Cancelled, Activity, Timeout, CircuitOpen].map(Err));
    });
}

#[test]
fn a_cancelled_batch_does_not_open_its_own_limiter() {
    everywhere(|w| async move {
        let (runner, options) = (w.runner(service(w)), BatchOptions::new().limiter(&breaker(1)));
        runner.pipe([10, 10], options.clone().cancel_on(&w.cancel_after(5))).await.unwrap();
        assert_eq!(outcomes(runner.pipe([2], options).await.unwrap()), [Ok(2)]);
    });
}

#[test]
fn each_group_has_its_own() {
    everywhere(|w| async move {
        let builder = service(w).limiter(&breaker(1)).group(|n| (n / 10).to_string());
        let results = w.runner(builder).pipe([1, 10, 2, 12], 1).await.unwrap();
        assert_eq!(outcomes(results), [Err(Activity), Ok(10), Err(CircuitOpen), Ok(12)]);
    });
}
