//! Further attempts, and the waits between them.

use std::time::Duration;

use actioneer_core::{ActionBuilder, ErrorKind, Retry};

use crate::world::{World, add, everywhere, fail, ms, outcomes, steady};

type Builder = ActionBuilder<u64>;

/// The milliseconds between the attempts of a step that always fails.
async fn waits(w: World, retry: Retry) -> Vec<u64> {
    let builder = Builder::new().step_sync("a", move |_| w.note(w.now()).and(fail("no")));
    w.runner(builder.retry(retry)).run(0).await.unwrap_err();
    let times: Vec<u64> = w.log().iter().map(|time| time.parse().unwrap()).collect();
    times.windows(2).map(|pair| pair[1] - pair[0]).collect()
}

#[test]
fn the_wait_starts_at_100_ms_and_doubles_up_to_30_s() {
    everywhere(|w| async move {
        let expected = [100, 200, 400, 800, 1600, 3200, 6400, 12_800, 25_600, 30_000, 30_000];
        assert_eq!(waits(w, Retry::times(11).jitter(false)).await, expected);
        let custom = Retry::times(4).delay(ms(2)).factor(3.0).max_delay(ms(20)).jitter(false);
        assert_eq!(waits(w, custom).await, [2, 6, 18, 20]);
        assert_eq!(waits(w, Retry::times(0)).await, []);
    });
}

#[test]
fn jitter_spreads_waits_between_half_and_all_of_their_length() {
    everywhere(|w| async move {
        let waits = waits(w, steady(200, 1000).jitter(true)).await;
        let (shortest, longest) = (waits.iter().min().unwrap(), waits.iter().max().unwrap());
        assert!((500..600).contains(shortest) && (900..=1000).contains(longest), "{waits:?}");
    });
}

#[test]
fn backoff_does_not_overflow_after_many_attempts() {
    everywhere(|w| async move {
        let many = Retry::times(1100).jitter(false);
        assert_eq!(waits(w, many.clone()).await[9..], [30_000; 1091]);
        assert_eq!(waits(w, many.delay(Duration::ZERO)).await, [0; 1100]);
    });
}

#[test]
fn a_very_long_delay_does_not_fire_at_once() {
    const YEAR: u64 = 365 * 24 * 3600 * 1000;
    everywhere(|w| async move {
        let endless = Retry::times(1).delay(Duration::MAX).max_delay(Duration::MAX);
        assert!(waits(w, endless).await[0] > YEAR);
        assert!(waits(w, Retry::times(1).delay_with(|_, _| Some(Duration::MAX))).await[0] > YEAR);
    });
}

#[test]
fn a_chosen_delay_is_used_as_given_and_none_leaves_it_to_the_backoff() {
    everywhere(|w| async move {
        let retry = steady(3, 7).max_delay(ms(10)).delay_with(|error, attempt| {
            (error.to_string() == "a: no" && attempt != 2).then(|| ms(1000) * attempt)
        });
        assert_eq!(waits(w, retry).await, [1000, 7, 3000]);
    });
}

#[test]
fn when_can_veto_a_retry() {
    everywhere(|w| async move {
        let retry = steady(9, 5).when(|error, attempt| error.path() == ["a"] && attempt < 3);
        assert_eq!(waits(w, retry).await, [5, 5]);
    });
}

#[test]
fn attempts_count_from_one_share_the_context_and_report_the_last_error() {
    everywhere(|w| async move {
        let builder = Builder::new().step_with_attempt("a", async |n, attempt| {
            *n += 10;
            Err(format!("item {} attempt {} left {n}", attempt.item, attempt.number).into())
        });
        let mut results = w.runner(builder.retry(steady(2, 1))).pipe([0, 1], 2).await.unwrap();
        assert_eq!(results.remove(1).unwrap_err().to_string(), "a: item 1 attempt 3 left 31");
    });
}

#[test]
fn each_turn_of_a_loop_has_its_own_attempts() {
    everywhere(|w| async move {
        let builder = Builder::new()
            .step_with_attempt(
                "a",
                async |n, it| if it.number < 2 { fail("no") } else { add(1)(n) },
            )
            .retry(steady(1, 10))
            .repeat_while(|n| *n < 3);
        assert_eq!(w.runner(builder).run(0).await.unwrap(), 3);
        assert_eq!(w.now(), 30);
    });
}

#[test]
fn a_nested_pipeline_is_retried_whole_unless_its_shape_is_at_fault() {
    everywhere(|w| async move {
        let body = Builder::new()
            .step_sync("add", add(1))
            .step_sync("fail", |_| fail("no"))
            .only_if(|n| *n < 3);
        let runner = w.runner(Builder::new().nest("a", body).retry(steady(5, 10)));
        assert_eq!((runner.run(0).await.unwrap(), w.now()), (3, 20));

        let stray = Builder::new().break_if("stray", |_| true);
        let runner = w.runner(Builder::new().nest("a", stray).retry(steady(5, 10)).optional());
        assert_eq!(
            (runner.run(0).await.unwrap_err().kind(), w.now()),
            (ErrorKind::ControlFlow, 20)
        );
    });
}

#[test]
fn an_optional_step_is_passed_over_after_its_last_attempt() {
    everywhere(|w| async move {
        let builder = Builder::new()
            .step_sync("a", |n| add(1)(n).and(fail("no")))
            .retry(steady(2, 1))
            .optional()
            .step_sync("b", add(10));
        assert_eq!(outcomes(w.runner(builder).pipe([0], 1).await.unwrap()), [Ok(13)]);
    });
}
