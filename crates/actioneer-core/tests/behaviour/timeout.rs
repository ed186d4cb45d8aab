//! The time limit of an attempt.

use std::time::Duration;

use actioneer_core::{ActionBuilder, ErrorKind, Limiter};

use crate::{
    done::noting_done,
    lifecycle::stage,
    world::{add, everywhere, ms, outcomes, steady},
};

type Builder = ActionBuilder<u64>;

#[test]
fn a_slow_attempt_is_dropped_and_a_quick_one_leaves_no_timer() {
    everywhere(|w| async move {
        let runner = w.runner(w.sleeper().timeout(ms(10)));
        let error = runner.run(50).await.unwrap_err();
        assert_eq!((error.kind(), w.now(), w.load()), (ErrorKind::Timeout, 10, 0));
        assert_eq!(error.path(), ["sleep"]);
        assert_eq!((runner.run(9).await.unwrap(), w.timers()), (9, 0));
    });
}

#[test]
fn an_abandoned_attempt_cannot_overwrite_the_retrys_result() {
    everywhere(|w| async move {
        let builder = Builder::new()
            .step_with_attempt("a", async move |n, attempt| {
                w.sleep(if attempt.number == 1 { 30 } else { 5 }).await;
                *n = attempt.number.into();
                Ok(())
            })
            .timeout(ms(10))
            .retry(steady(1, 1))
            .step("outlast", async move |_| w.work(100).await);
        assert_eq!((w.runner(builder).run(0).await.unwrap(), w.now()), (2, 116));
    });
}

#[test]
fn time_queued_does_not_count() {
    everywhere(|w| async move {
        let limiter = Limiter::new().with_concurrency(1);
        let runner = w.runner(w.sleeper().timeout(ms(10)).limiter(&limiter));
        assert_eq!(outcomes(runner.pipe([8; 4], 4).await.unwrap()), [Ok(8); 4]);
        assert_eq!(w.now(), 32);
    });
}

#[test]
fn a_very_long_timeout_does_not_fire_at_once() {
    everywhere(|w| async move {
        for limit in [ms(1 << 32), Duration::MAX] {
            assert_eq!(w.runner(w.sleeper().timeout(limit)).run(1 << 31).await.unwrap(), 1 << 31);
        }
    });
}

#[test]
fn an_outer_timeout_is_not_retried_or_passed_over_inside() {
    everywhere(|w| async move {
        let inner = w.sleeper().timeout(ms(100)).retry(steady(5, 1)).optional();
        let builder = Builder::new().nest("outer", inner.step_sync("add", add(1))).timeout(ms(10));
        let error = w.runner(noting_done(w, builder)).run(50).await.unwrap_err();
        assert_eq!(error.path(), ["outer"]);
        assert_eq!(w.log(), ["50@0", "done 50 Timeout"]);
    });
}

#[test]
fn branches_cut_short_still_get_their_done_and_their_cleanup() {
    everywhere(|w| async move {
        let branch = noting_done(w, w.sleeper().with_hooks(stage(w, "a")));
        let split = w.fan_out(&[5, 50, 60], branch).concurrency(1);
        let runner = w.runner(Builder::new().nest("outer", split).timeout(ms(10)));
        assert_eq!((runner.run(0).await.unwrap_err().kind(), w.now()), (ErrorKind::Timeout, 10));
        let log = ["setup a 3", "5@0", "done 5", "50@5", "done 50 Timeout", "cleanup a 3"];
        assert_eq!(w.log(), log);
    });
}
