//! A step that takes the contexts of several items in one call.

use actioneer_core::{
    ActionBuilder, BatchOptions,
    ErrorKind::{self, Activity, Cancelled, InvalidArgument, Panic, Timeout},
    EventKind, HookSet, Limiter, StepResult,
};
use futures::{StreamExt, future::join, stream};

use crate::world::{World, everywhere, fail, hang, ms, outcomes, steady};

type Builder = ActionBuilder<u64>;

/// Stamps the contexts in order, takes 10 ms, adds 100 to each, and fails one that then is 113.
async fn call(w: World, all: &mut [u64]) -> StepResult<Vec<StepResult>> {
    let mut sorted = all.to_vec();
    sorted.sort_unstable();
    w.stamp(format_args!("{sorted:?}"))?;
    w.work(10).await?;
    all.iter_mut().for_each(|n| *n += 100);
    Ok(all.iter().map(|n| if *n == 113 { fail("unlucky") } else { Ok(()) }).collect())
}

/// Each item arrives at the call after as many milliseconds as it says.
fn bulk(w: World, size: usize, wait: u64) -> Builder {
    Builder::new().step("arrive", async move |n| w.work(*n).await).step_batch(
        "bulk",
        size,
        ms(wait),
        async move |all| call(w, all).await,
    )
}

async fn piped(w: World, builder: Builder, items: &[u64]) -> Vec<Result<u64, ErrorKind>> {
    outcomes(w.runner(builder).pipe(items.to_vec(), 10).await.unwrap())
}

#[test]
fn it_is_called_when_full_after_its_wait_and_when_no_other_can_arrive() {
    everywhere(|w| async move {
        let results = piped(w, bulk(w, 3, 20), &[70, 1, 2, 3, 4, 20, 60]).await;
        assert_eq!(results, [170, 101, 102, 103, 104, 120, 160].map(Ok));
        assert_eq!(w.log(), ["[1, 2, 3]@3", "[4, 20]@24", "[60, 70]@70"]);
    });
}

#[test]
fn none_is_waited_for_that_has_failed_has_gone_past_or_has_no_slot() {
    everywhere(|w| async move {
        let gate = Builder::new().step_sync("gate", |n| if *n == 0 { fail("no") } else { Ok(()) });
        let builder = gate.nest("in", bulk(w, 9, 1000)).only_if(|n| *n < 500);
        piped(w, builder.step("rest", async move |n| w.work(*n).await), &[0, 1, 500, 2]).await;
        assert_eq!(w.log(), ["[1, 2]@2"]);

        w.runner(bulk(w, 9, 1000)).pipe([1; 4], 2).await.unwrap();
        w.runner(bulk(w, 9, 1000)).run(1).await.unwrap();
        assert_eq!(w.log(), ["[1, 1]@501", "[1, 1]@512", "[1]@523"]);
    });
}

#[test]
fn nor_one_that_waits_for_the_batchs_limiter() {
    everywhere(|w| async move {
        let options = BatchOptions::new().limiter(&Limiter::new().with_concurrency(2));
        w.runner(bulk(w, 9, 1000)).pipe([1; 4], options).await.unwrap();
        assert_eq!(w.log(), ["[1, 1]@1", "[1, 1]@12"]);

        // But one is waited for that an item which has gone past is about to make room for.
        let options = BatchOptions::new().limiter(&Limiter::new().with_concurrency(2));
        w.runner(
            bulk(w, 9, 1000)
                .only_if(|n| *n != 2)
                .step("rest", async move |n| w.work(*n % 100).await),
        )
        .pipe([1, 2, 3], options)
        .await
        .unwrap();
        assert_eq!(w.log(), ["[1, 3]@29"]);
    });
}

#[test]
fn batches_that_run_at_once_and_different_groups_share_no_call() {
    everywhere(|w| async move {
        let runner = w.runner(bulk(w, 9, 1000).group(|n| (n % 2).to_string()));
        let _ = join(runner.pipe([1, 2, 3, 4], 4), runner.pipe([5, 7], 2)).await;
        assert_eq!(w.sorted_log(), ["[1, 3]@4", "[2, 4]@4", "[5, 7]@7"]);
    });
}

#[test]
fn an_error_in_the_reply_fails_one_item_and_only_that_is_retried() {
    everywhere(|w| async move {
        assert_eq!(piped(w, bulk(w, 9, 50), &[13, 1]).await, [Err(Activity), Ok(101)]);
        assert_eq!(
            piped(w, bulk(w, 9, 50).retry(steady(1, 5)), &[13, 1]).await,
            [Ok(213), Ok(101)]
        );
        assert_eq!(w.log(), ["[1, 13]@13", "[1, 13]@36", "[113]@51"]);
    });
}

#[test]
fn a_failure_a_panic_or_a_reply_of_the_wrong_length_fails_them_all() {
    everywhere(|w| async move {
        let builder = Builder::new().step_batch("bulk", 2, ms(5), async |all| match all[0] {
            0 => Err("down".into()),
            1 => std::panic::resume_unwind(Box::new("broken")),
            _ => Ok(vec![Ok(())]),
        });
        let runner = w.runner(builder);
        for (n, kind) in [(0, Activity), (1, Panic), (2, InvalidArgument)] {
            for result in runner.pipe([n; 2], 2).await.unwrap() {
                let error = result.unwrap_err();
                assert_eq!((error.kind(), error.path().join("/")), (kind, "bulk".into()));
            }
        }
        let error = Builder::new().step_batch("bulk", 0, ms(5), async |_| Ok(vec![])).build();
        assert!(error.unwrap_err().to_string().contains("size"));
    });
}

#[test]
fn the_timeout_is_for_the_call_and_all_are_retried_together() {
    everywhere(|w| async move {
        assert_eq!(piped(w, bulk(w, 2, 99).timeout(ms(11)), &[1, 50]).await, [Ok(101), Ok(150)]);
        let results = piped(w, bulk(w, 2, 99).timeout(ms(5)).retry(steady(1, 3)), &[1, 2]).await;
        assert_eq!(results, [Err(Timeout); 2]);
        assert_eq!(w.log(), ["[1, 50]@50", "[1, 2]@62", "[1, 2]@70"]);
    });
}

#[test]
fn the_limiter_gives_the_call_one_turn_at_the_sum_of_the_costs() {
    everywhere(|w| async move {
        let api = Limiter::new().with_concurrency(1).with_budget(10.0, ms(100));
        let builder = bulk(w, 2, 50).limiter(&api).cost(|n| *n as f64);
        let results = piped(w, builder, &[1, 2, 3, 4, 5, 5]).await;
        assert_eq!(results, [101, 102, 103, 104, 105, 105].map(Ok));
        assert_eq!(w.log(), ["[1, 2]@2", "[3, 4]@12", "[5, 5]@112"]);
    });
}

#[test]
fn hooks_events_and_undo_are_for_each_item() {
    everywhere(|w| async move {
        let hooks = HookSet::new().after("bulk", async move |n| w.note(format_args!("after {n}")));
        let builder = bulk(w, 2, 50).undo(async move |n, _| w.note(format_args!("undo {n}")));
        let builder =
            builder.with_hooks(hooks).step_sync("fail", |_| fail("no")).only_if(|n| *n == 102);
        let runner = w.runner(builder).on_event(move |event| {
            if matches!(event.kind(), EventKind::End { .. }) && event.path() == ["bulk"] {
                let _ = w.note(format_args!("end {}", event.item()));
            }
        });
        runner.pipe([1, 2], 2).await.unwrap();
        let expected = ["[1, 2]@2", "after 101", "after 102", "end 0", "end 1", "undo 102"];
        assert_eq!(w.sorted_log(), expected);
    });
}

#[test]
fn a_cancel_drops_the_call_or_prevents_it_and_done_gets_each_context() {
    everywhere(|w| async move {
        let runner = w.runner(bulk(w, 2, 50).done(async move |n, _| w.note(*n)));
        let options = BatchOptions::new().cancel_on(&w.cancel_after(5));
        let results = runner.pipe([1, 2, 3, 99], options).await.unwrap();
        assert_eq!((outcomes(results), w.now(), w.load()), (vec![Err(Cancelled); 4], 5, 0));
        assert_eq!(w.sorted_log(), ["1", "2", "3", "99", "[1, 2]@2"]);
    });
}

#[test]
fn a_member_that_times_out_leaves_the_call_to_the_others() {
    everywhere(|w| async move {
        let timed = || Builder::new().nest("in", bulk(w, 2, 99)).timeout(ms(20));
        let late = Builder::new().step("late", async move |n| w.work(*n % 2 * 30).await);
        let results = piped(w, late.nest("all", timed()), &[2, 1, 3]).await;
        assert_eq!(results, [Err(Timeout), Ok(101), Ok(103)]);
        assert_eq!(w.log(), ["[1, 3]@33"]);

        let stuck =
            Builder::new().step_batch("bulk", 2, ms(5), async |_| hang().await.map(|()| vec![]));
        let results = piped(w, Builder::new().nest("in", stuck).timeout(ms(20)), &[1, 2]).await;
        assert_eq!((results, w.now()), (vec![Err(Timeout); 2], 63));
    });
}

#[test]
fn a_stream_waits_for_its_source_only_until_the_wait_or_its_end() {
    everywhere(|w| async move {
        let source = stream::iter([0, 5, 50, 1])
            .then(move |gap| async move { w.work(gap).await.map_or(9, |()| 0) });
        let results = w.runner(bulk(w, 9, 20)).stream(source, 4);
        assert_eq!(
            results.map(|it| it.unwrap().result.unwrap()).collect::<Vec<_>>().await,
            [100; 4]
        );
        assert_eq!(w.log(), ["[0, 0]@20", "[0, 0]@56"]);
    });
}

#[test]
fn a_dropped_stream_drops_the_call() {
    everywhere(|w| async move {
        let mut results = w.runner(bulk(w, 2, 50)).stream(stream::iter([1, 2, 8, 9, 10, 99]), 6);
        results.next().await;
        drop(results);
        w.sleep(0).await;
        assert_eq!((w.load(), w.timers()), (0, 0));
    });
}

#[test]
fn the_branches_of_every_item_share_calls() {
    everywhere(|w| async move {
        w.runner(w.fan_out(&[1, 2], bulk(w, 9, 1000))).pipe([0; 2], 2).await.unwrap();
        assert_eq!(w.log(), ["[1, 1, 2, 2]@2", "[Ok(101), Ok(102)]", "[Ok(101), Ok(102)]"]);
        w.runner(w.fan_out(&[1, 2, 3], bulk(w, 9, 1000)).concurrency(2)).run(0).await.unwrap();
        assert_eq!(w.log()[..2], ["[1, 2]@14", "[3]@27"]);
    });
}

#[test]
fn on_threads_each_context_is_in_exactly_one_call_and_comes_back_to_its_item() {
    let builder = Builder::new().step_batch("bulk", 7, ms(60_000), async |all| {
        assert!((1..=7).contains(&all.len()));
        all.iter_mut().for_each(|n| *n += 10_000);
        Ok(all.iter().map(|_| Ok(())).collect())
    });
    let runner = builder.repeat_while(|n| *n < 30_000).build().unwrap();
    let results = outcomes(runner.pipe_blocking(0..3000, 32).unwrap());
    assert_eq!(results, (30_000..33_000).map(Ok).collect::<Vec<_>>());
}

#[test]
fn a_call_that_waits_for_the_turns_of_its_own_members_fails_as_deadlock() {
    everywhere(|w| async move {
        let api = Limiter::new().with_concurrency(2);
        let runner = w.runner(bulk(w, 2, 1000).limiter(&api));
        let results = runner.pipe([1, 1], BatchOptions::new().limiter(&api)).await.unwrap();
        assert_eq!(outcomes(results), [Err(ErrorKind::Deadlock); 2]);
    });
}

#[test]
fn a_failed_call_is_made_again_as_it_was_whatever_the_jitter() {
    everywhere(|w| async move {
        let builder = Builder::new().step_batch("bulk", 8, ms(5), async move |all| {
            w.note(format_args!("{all:?}"))?;
            Err("down".into())
        });
        let builder = builder.retry(actioneer_core::Retry::times(2).delay(ms(1000)));
        assert_eq!(piped(w, builder, &[0, 1, 2, 3, 4, 5, 6, 7]).await, [Err(Activity); 8]);
        let calls = w.log();
        assert_eq!(calls, [&*calls[0]; 3]);
    });
}
