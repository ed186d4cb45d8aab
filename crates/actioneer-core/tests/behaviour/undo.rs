//! Taking back the work of an item that fails.

use actioneer_core::{ActionBuilder, BatchOptions, ErrorKind, EventKind, HookSet, Limiter};
use futures::{StreamExt, stream};

use crate::world::{World, add, everywhere, fail, hang, ms, outcomes, steady};

type Builder = ActionBuilder<u64>;

/// Adds a step that adds 1, and whose undo stamps its name and context, then takes 10 ms.
fn booking(w: World, builder: Builder, name: &'static str) -> Builder {
    builder.step_sync(name, add(1)).undo(async move |n, _| {
        w.stamp(format_args!("{name}{n}"))?;
        *n = 0;
        w.work(10).await
    })
}

fn failing(builder: Builder) -> Builder {
    builder.step_sync("fail", |_| fail("declined"))
}

fn ending(w: World, builder: Builder) -> Builder {
    builder.done(async move |n, _| w.stamp(format_args!("done{n}")))
}

#[test]
fn each_success_is_undone_latest_first_one_at_a_time_before_done() {
    everywhere(|w| async move {
        let looped = booking(w, booking(w, Builder::new(), "a"), "b").repeat_while(|n| *n < 3);
        let skipped = booking(w, looped, "never").only_if(|_| false);
        let builder = failing(skipped.nest("inner", booking(w, Builder::new(), "c")))
            .undo(async move |_, _| w.note("the failed step's own"));
        let error = w.runner(ending(w, builder)).run(0).await.unwrap_err();
        assert_eq!(error.to_string(), "fail: declined");
        assert_eq!(w.log(), ["c4@0", "b3@10", "b2@20", "a1@30", "done4@40"]);
    });
}

#[test]
fn an_item_that_succeeds_leaves_nothing_for_the_next_to_undo() {
    everywhere(|w| async move {
        let builder = booking(w, Builder::new(), "a").step_sync("soft", |_| fail("no")).optional();
        let runner = w.runner(failing(builder).only_if(|n| *n > 20));
        let results = runner.pipe([10, 20, 0], 1).await.unwrap();
        assert_eq!(outcomes(results), [Ok(11), Err(ErrorKind::Activity), Ok(1)]);
        assert_eq!(w.log(), ["a21@0"]);
    });
}

#[test]
fn it_is_given_the_failure_and_its_steps_retry_timeout_and_limiter() {
    everywhere(|w| async move {
        let builder = Builder::new()
            .step_sync("a", add(1))
            .timeout(ms(20))
            .retry(steady(2, 5))
            .limiter(&Limiter::new().with_rate(1, ms(100)))
            .undo(async move |_, (error, attempt)| {
                w.stamp(format_args!("{error} #{}", attempt.number))?;
                if attempt.number == 1 { hang().await } else { Ok(()) }
            });
        let error = w.runner(failing(builder)).run(0).await.unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Activity);
        assert_eq!(w.log(), ["fail: declined #1@100", "fail: declined #2@200"]);
    });
}

#[test]
fn one_that_fails_or_panics_stops_no_other_and_is_reported_after_the_failure() {
    everywhere(|w| async move {
        let builder = booking(w, Builder::new(), "a")
            .step_sync("b", add(1))
            .undo(async |_, _| std::panic::resume_unwind(Box::new("broken")))
            .step_sync("c", add(1))
            .undo(async |_, _| fail("stuck"));
        let error = w.runner(failing(builder)).run(0).await.unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Undo);
        let held: Vec<_> = error.errors().iter().map(ToString::to_string).collect();
        assert_eq!(held, ["fail: declined", "c: stuck", "b: panicked: broken"]);
        assert_eq!(w.log(), ["a1@0"]);
    });
}

#[test]
fn a_failing_after_hook_or_done_undoes_too_and_no_hook_runs_around_an_undo() {
    everywhere(|w| async move {
        let hooks = HookSet::new()
            .before("a", async move |_| w.note("before"))
            .after("a", async |_| fail("no"));
        w.runner(booking(w, Builder::new().with_hooks(hooks), "a")).run(0).await.unwrap_err();
        assert_eq!(w.log(), ["before", "a1@0"]);

        let builder = booking(w, Builder::new(), "a").done(async |_, _| fail("no"));
        w.runner(builder).run(0).await.unwrap_err();
        assert_eq!(w.log(), ["a1@10"]);
    });
}

/// Books, fans out into branches that sleep and book, of which an odd one fails, and books again.
fn fanned(w: World, branches: &'static [u64]) -> Builder {
    let branch = Builder::new().step("sleep", async move |n| w.work(*n).await);
    let branch = failing(booking(w, branch, "b")).only_if(|n| n % 2 == 0);
    let first = booking(w, Builder::new(), "a");
    booking(
        w,
        first.split("fan", async |_| Ok(branches.to_vec()), async |_, _| Ok(()), branch),
        "c",
    )
}

#[test]
fn a_failed_branch_undoes_at_once_and_a_fulfilled_one_only_with_its_parent() {
    everywhere(|w| async move {
        w.runner(fanned(w, &[40, 5, 20])).run(0).await.unwrap();
        assert_eq!(w.log(), ["b6@5"]);
        w.runner(failing(fanned(w, &[40, 5, 20]))).run(0).await.unwrap_err();
        assert_eq!(w.log(), ["b6@45", "c2@80", "b41@90", "b21@100", "a1@110"]);
    });
}

#[test]
fn an_undo_on_a_split_is_for_each_branch_and_reaches_up_through_nested_splits() {
    everywhere(|w| async move {
        let inner =
            w.fan_out(&[2, 1], w.sleeper()).undo(async move |n, _| w.note(format!("undo{n}")));
        w.runner(failing(w.fan_out(&[0], inner))).run(0).await.unwrap_err();
        assert_eq!(w.log()[4..], ["undo2", "undo1"]);
    });
}

#[test]
fn a_cancel_undoes_and_waits_for_it_in_a_split_too() {
    everywhere(|w| async move {
        let runner = w.runner(ending(w, fanned(w, &[2, 4, 500])));
        let error = runner.run_until(0, &w.cancel_after(50)).await.unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Cancelled);
        assert_eq!(w.log(), ["b5@50", "b3@60", "a1@70", "done1@80"]);
    });
}

#[test]
fn a_cancel_does_not_cut_an_undo_short_nor_does_a_timeout_around_its_step() {
    everywhere(|w| async move {
        let two = || booking(w, booking(w, Builder::new(), "a"), "b");
        let error = w.runner(failing(two())).run_until(0, &w.cancel_after(5)).await.unwrap_err();
        assert_eq!((error.kind(), w.now()), (ErrorKind::Activity, 20));

        let slow = Builder::new().nest("all", two().step("hang", async |_| hang().await));
        let error = w.runner(slow.timeout(ms(5))).run(0).await.unwrap_err();
        assert_eq!((error.kind(), w.now()), (ErrorKind::Timeout, 45));
        assert_eq!(w.log(), ["b2@0", "a1@10", "b2@25", "a1@35"]);
    });
}

#[test]
fn a_cancelled_batch_and_a_closed_stream_undo_only_their_unfinished_items() {
    everywhere(|w| async move {
        let builder =
            booking(w, Builder::new(), "a").step("sleep", async move |n| w.work(*n).await);
        let runner = w.runner(builder);
        runner.pipe([1, 90], BatchOptions::new().cancel_on(&w.cancel_after(5))).await.unwrap();
        assert_eq!((w.log(), w.now()), (vec!["a91@5".into()], 15));

        let mut results = runner.stream(stream::iter([1, 90]), 2);
        results.next().await;
        results.close().await.unwrap();
        assert_eq!((w.log(), w.now()), (vec!["a91@17".into()], 27));
    });
}

#[test]
fn a_listener_hears_one_event_for_each_undo() {
    everywhere(|w| async move {
        let inner = booking(w, Builder::new(), "a").step_sync("b", add(1));
        let inner = inner.retry(steady(1, 3)).undo(async |_, _| fail("stuck"));
        let runner = w.runner(failing(Builder::new().nest("in", inner))).on_event(move |event| {
            let path = event.path().join("/");
            let _ = match event.kind() {
                EventKind::Undo { duration, error, .. } => {
                    w.note(format_args!("{path} {duration:?} {:?}", error.map(|it| it.kind())))
                }
                _ => w.note("other"),
            };
        });
        runner.run(0).await.unwrap_err();
        assert_eq!(w.log()[8..], ["in/b 3ms Some(Activity)", "a1@3", "in/a 10ms None"]);
    });
}

#[test]
fn an_undo_queues_as_its_operation_did_and_is_not_measured_again() {
    everywhere(|w| async move {
        let limiter = Limiter::new().with_breaker(1, ms(60_000));
        let in_group = |builder: Builder, group: &'static str| {
            builder.limiter(&limiter).group(move |n| {
                assert!(*n == 0 || group == "down" && *n == 1);
                group.to_owned()
            })
        };
        let inner = in_group(booking(w, Builder::new(), "in"), "down");
        let outer = Builder::new().nest("out", inner).undo(async move |_, _| w.note("out"));
        let builder = in_group(failing(in_group(outer, "up")), "down");
        let error = w.runner(builder).run(0).await.unwrap_err();
        let kinds: Vec<_> = error.errors().iter().map(|it| it.kind()).collect();
        assert_eq!(kinds, [ErrorKind::Activity, ErrorKind::CircuitOpen]);
        assert_eq!(w.log(), ["out"]);
    });
}
