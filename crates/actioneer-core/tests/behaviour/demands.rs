//! What an attempt asks of its limiters: several at once, a cost, a priority and a group.

use actioneer_core::{ActionBuilder, BatchOptions, ErrorKind, Limiter};
use futures::future::join;

use crate::world::{World, everywhere, fail, ms, outcomes, steady};

type Builder = ActionBuilder<u64>;

fn slots(count: usize) -> Limiter {
    Limiter::new().with_concurrency(count)
}

/// A step that items reach a millisecond apart, in order. It stamps each, and takes `duration`.
fn staggered(w: World, duration: u64) -> Builder {
    Builder::new()
        .step_with_attempt("arrive", async move |_, attempt| w.work(attempt.item as u64).await)
        .step("call", async move |n| {
            w.stamp(*n)?;
            w.work(duration).await
        })
}

#[test]
fn a_second_limiter_adds_to_the_first_on_a_step_a_split_and_a_batch() {
    everywhere(|w| async move {
        for [first, second] in [[slots(2), slots(8)], [slots(8), slots(2)]] {
            w.runner(w.sleeper().limiter(&first).limiter(&second)).pipe([5; 8], 8).await.unwrap();
            assert_eq!(w.peak(), 2);
            let fan = w.fan_out(&[5; 8], w.sleeper()).limiter(&first).limiter(&second);
            w.runner(fan).run(0).await.unwrap();
            assert_eq!(w.peak(), 2);
            let options = BatchOptions::new().limiter(&first).limiter(&second);
            w.runner(w.sleeper()).pipe([5; 8], options).await.unwrap();
            assert_eq!(w.peak(), 2);
        }
    });
}

#[test]
fn lists_in_opposite_orders_finish_and_one_named_twice_counts_once() {
    everywhere(|w| async move {
        let (a, b) = (slots(1), slots(1));
        let forward = w.runner(w.sleeper().limiter(&a).limiter(&b).limiter(&a));
        let backward = w.runner(w.sleeper().limiter(&b).limiter(&a));
        let (one, other) = join(forward.pipe([5; 4], 4), backward.pipe([5; 4], 4)).await;
        assert_eq!([outcomes(one.unwrap()), outcomes(other.unwrap())], [[Ok(5); 4]; 2]);
        assert_eq!((w.peak(), w.now()), (1, 40));
    });
}

#[test]
fn a_list_takes_no_turn_while_it_waits_for_another() {
    everywhere(|w| async move {
        let (free, paused) = (slots(1), slots(1));
        paused.pause();
        let both = w.spawn(w.runner(w.sleeper().limiter(&free).limiter(&paused)).run(1));
        w.sleep(1).await;
        w.runner(w.sleeper().limiter(&free)).run(5).await.unwrap();
        paused.resume();
        both.await.unwrap();
        assert_eq!(w.log(), ["5@1", "1@6"]);
    });
}

#[test]
fn every_rate_of_a_limiter_holds() {
    everywhere(|w| async move {
        let api = Limiter::new().with_rate(2, ms(10)).with_rate(3, ms(100));
        w.runner(w.sleeper().limiter(&api)).pipe([0; 6], 6).await.unwrap();
        assert_eq!(w.log(), ["0@0", "0@0", "0@10", "0@100", "0@100", "0@110"]);
    });
}

#[test]
fn a_budget_adds_up_costs_and_lets_no_small_one_overtake_a_large_one() {
    everywhere(|w| async move {
        let api = Limiter::new().with_budget(10.0, ms(100));
        let runner = w.runner(staggered(w, 0).limiter(&api).cost(|n| *n as f64));
        runner.pipe([6, 9, 1, 2], 4).await.unwrap();
        assert_eq!(w.log(), ["6@0", "9@100", "1@100", "2@200"]);
    });
}

#[test]
fn each_attempt_is_measured_on_the_context_as_it_is_then() {
    everywhere(|w| async move {
        let builder = Builder::new().step_sync("shrink", move |n| {
            w.stamp(*n)?;
            *n /= 2;
            fail("too long")
        });
        let api = Limiter::new().with_budget(12.0, ms(100));
        let builder = builder.limiter(&api).cost(|n| *n as f64).retry(steady(2, 1));
        w.runner(builder).run(8).await.unwrap_err();
        assert_eq!(w.log(), ["8@0", "4@1", "2@100"]);
    });
}

#[test]
fn a_bad_measure_fails_its_item_at_once_by_name_and_leaves_the_limiter_sound() {
    everywhere(|w| async move {
        let api = slots(1).with_budget(10.0, ms(100));
        let builder = w
            .sleeper()
            .limiter(&api)
            .retry(steady(3, 50))
            .cost(|n| [-1.0, f64::NAN, f64::INFINITY, 11.0].get(*n as usize).map_or(10.0, |it| *it))
            .priority(|n| if *n == 4 { f64::NAN } else { 0.0 })
            .group(
                |n| if *n == 5 { std::panic::resume_unwind(Box::new("lost")) } else { "g".into() },
            );
        let mut results = w.runner(builder).pipe(0..7, 7).await.unwrap();
        assert_eq!((results.pop().unwrap().unwrap(), w.now()), (6, 6));
        for (result, word) in
            results.into_iter().zip(["cost"; 4].into_iter().chain(["priority", "group"]))
        {
            let error = result.unwrap_err();
            assert!(error.to_string().contains(word), "{error}");
        }
        assert_eq!((api.active(), api.waiting()), (0, 0));
    });
}

#[test]
fn a_higher_priority_goes_first_and_equals_in_order_of_arrival() {
    everywhere(|w| async move {
        let builder = staggered(w, 10).limiter(&slots(1)).priority(|n| (n / 10) as f64 - 2.0);
        w.runner(builder).pipe([0, 11, 31, 12, 32, 20], 6).await.unwrap();
        assert_eq!(w.log(), ["0@0", "31@10", "32@20", "20@30", "11@40", "12@50"]);
    });
}

#[test]
fn a_full_group_holds_up_no_other() {
    everywhere(|w| async move {
        let api = slots(1).with_rate(2, ms(100));
        let builder = staggered(w, 10).limiter(&api).group(|n| (n / 10).to_string());
        w.runner(builder).pipe([10, 11, 12, 20, 21], 5).await.unwrap();
        assert_eq!(w.log(), ["10@0", "20@3", "11@10", "21@13", "12@100"]);
    });
}

#[test]
fn the_branches_of_a_split_are_measured_one_by_one() {
    everywhere(|w| async move {
        let fan = w.fan_out(&[10, 10, 20], w.sleeper()).limiter(&slots(1)).group(u64::to_string);
        w.runner(fan).run(0).await.unwrap();
        assert_eq!(w.sorted_log()[..3], ["10@0", "10@10", "20@0"]);
    });
}

#[test]
fn of_two_that_wait_for_each_others_limiter_one_fails_and_the_other_finishes() {
    everywhere(|w| async move {
        let (a, b) = (slots(1), slots(1));
        let nested = |outer, inner| {
            let body = w.sleeper().step_sync("inner", |_| Ok(())).limiter(inner);
            w.runner(Builder::new().nest("outer", body).limiter(outer))
        };
        let (first, second) = join(nested(&a, &b).run(1), nested(&b, &a).run(2)).await;
        let failures: Vec<_> =
            outcomes(vec![first, second]).into_iter().filter_map(Result::err).collect();
        assert_eq!(failures, [ErrorKind::Deadlock]);
    });
}
