//! A limiter that backs off when a service asks it to.

use actioneer_core::{ActionBuilder, BatchOptions, Error, ErrorKind, Limiter};

use crate::world::{World, everywhere, fail, ms, outcomes, steady};

/// Takes 10 ms, and then refuses an item that is not 0, asking for that many milliseconds.
fn service(w: World) -> ActionBuilder<u64> {
    ActionBuilder::<u64>::new().step("call", async move |n| {
        w.note(w.now())?;
        w.work(10).await?;
        if *n == 0 { Ok(()) } else { fail(&std::mem::take(n).to_string()) }
    })
}

fn polite() -> Limiter {
    Limiter::new().with_slow_down(|error: &Error| {
        let asked = error.to_string().strip_prefix("call: ")?.parse().ok()?;
        (asked > 1).then(|| ms(asked))
    })
}

fn starts(w: World) -> Vec<u64> {
    w.log().iter().map(|time| time.parse().unwrap()).collect()
}

#[test]
fn nothing_starts_for_the_time_asked_not_even_a_retry() {
    everywhere(|w| async move {
        let runner = w.runner(service(w).limiter(&polite()).retry(steady(1, 5)));
        assert_eq!(outcomes(runner.pipe([100, 1, 0], 1).await.unwrap()), [Ok(0); 3]);
        assert_eq!(starts(w), [0, 110, 120, 135, 145]);
    });
}

#[test]
fn a_batchs_limiter_is_asked_about_each_failed_item() {
    everywhere(|w| async move {
        let options = BatchOptions::from(1).limiter(&polite());
        w.runner(service(w)).pipe([100, 1, 0], options).await.unwrap();
        assert_eq!(starts(w), [0, 110, 120]);
    });
}

#[test]
fn the_concurrency_halves_once_for_those_running_and_grows_back() {
    everywhere(|w| async move {
        let api = polite().with_concurrency(4);
        let runner = w.runner(service(w).limiter(&api));
        runner.pipe([50; 4], 4).await.unwrap();
        runner.pipe([0; 13], 13).await.unwrap();
        let starts = starts(w);
        let waves: Vec<_> = starts.chunk_by(|a, b| a == b).map(|it| (it[0], it.len())).collect();
        assert_eq!(waves, [(0, 4), (60, 2), (70, 3), (80, 4), (90, 4)]);
        assert_eq!(api.concurrency(), Some(4));
    });
}

#[test]
fn only_the_limiter_that_answers_and_only_that_group_waits() {
    everywhere(|w| async move {
        let (api, other) = (polite(), Limiter::new());
        let by_size = |n: &u64| (*n > 0).to_string();
        let runner = w.runner(service(w).limiter(&other).limiter(&api).group(by_size));
        runner.pipe([100, 0], 1).await.unwrap();
        w.runner(service(w).limiter(&other).group(by_size)).run(1).await.unwrap_err();
        runner.run(1).await.unwrap_err();
        assert_eq!(starts(w), [0, 10, 20, 110]);
    });
}

#[test]
fn it_is_asked_about_a_timeout_but_not_a_cancel() {
    everywhere(|w| async move {
        let api = Limiter::new().with_slow_down(move |error| {
            w.note(format!("{:?}", error.kind())).err().map(|_| ms(0))
        });
        let runner = w.runner(
            ActionBuilder::new()
                .step("a", async move |_| w.work(9).await)
                .limiter(&api)
                .timeout(ms(5)),
        );
        runner.run_until((), &w.cancel_after(1)).await.unwrap_err();
        runner.run(()).await.unwrap_err();
        assert_eq!(w.log(), ["Timeout"]);
    });
}

#[test]
fn a_panic_in_it_fails_the_item_without_hiding_the_failure_or_keeping_the_turn() {
    everywhere(|w| async move {
        let api = Limiter::new().with_concurrency(1);
        let api = api.with_slow_down(|_| std::panic::resume_unwind(Box::new("broken")));
        let mut results = w.runner(service(w).limiter(&api)).pipe([7, 0], 1).await.unwrap();
        assert_eq!(results.pop().unwrap().unwrap(), 0);
        let error = results.pop().unwrap().unwrap_err();
        assert_eq!(
            (error.kind(), error.errors()[0].to_string()),
            (ErrorKind::Panic, "call: 7".into())
        );
    });
}
