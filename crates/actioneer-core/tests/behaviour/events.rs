//! What a listener hears.

use actioneer_core::{ActionBuilder, EventKind, HookSet, Runner};

use crate::world::{World, add, everywhere, fail, outcomes, steady};

type Builder = ActionBuilder<u64>;

/// Logs each event as "what path item/attempt@time".
fn watched(w: World, builder: Builder) -> Runner<u64> {
    w.runner(builder).on_event(move |event| {
        let what = match event.kind() {
            EventKind::End { duration, error: None, .. } => format!("ok({duration:?})"),
            EventKind::End { error: Some(error), .. } => format!("{:?}", error.kind()),
            other => format!("{other:?}"),
        };
        let path = event.path().join(".");
        w.stamp(format_args!("{what} {path} {}/{}", event.item(), event.attempt())).unwrap();
    })
}

#[test]
fn each_execution_starts_retries_and_ends_around_its_hooks() {
    everywhere(|w| async move {
        let hooks = HookSet::new().before("b", async move |_| w.work(3).await);
        let inner = Builder::new()
            .step_with_attempt("b", async |_, it| if it.number < 3 { fail("no") } else { Ok(()) })
            .retry(steady(5, 10));
        watched(w, Builder::new().with_hooks(hooks).nest("a", inner)).run(0).await.unwrap();
        let inner = ["Start a.b 0/1@0", "Retry a.b 0/2@13", "Retry a.b 0/3@23"];
        let ends = ["ok(23ms) a.b 0/3@23", "ok(23ms) a 0/1@23"];
        assert_eq!(w.log(), [&["Start a 0/1@0"][..], &inner, &ends].concat());
    });
}

#[test]
fn each_turn_of_a_loop_is_an_execution_and_a_skipped_step_is_none() {
    everywhere(|w| async move {
        let runner = watched(w, Builder::new().step_sync("a", add(1)).repeat_while(|n| *n < 2));
        runner.pipe([5, 0], 1).await.unwrap();
        assert_eq!(w.log(), ["Start a 1/1@0", "ok(0ns) a 1/1@0"].repeat(2));
    });
}

#[test]
fn each_branch_is_an_execution_of_its_item() {
    everywhere(|w| async move {
        let split = w.fan_out(&[7, 8], Builder::new()).concurrency(1);
        let runner = watched(w, Builder::new().nest("a", split).only_if(|n| *n == 1));
        runner.pipe([0, 1], 1).await.unwrap();
        assert_eq!(w.log()[1..5], ["Start a.fan 1/1@0", "ok(0ns) a.fan 1/1@0"].repeat(2));
    });
}

#[test]
fn the_end_carries_a_failure_or_a_cancel() {
    everywhere(|w| async move {
        watched(w, Builder::new().step_sync("a", |_| fail("no"))).run(0).await.unwrap_err();
        assert_eq!(w.log(), ["Start a 0/1@0", "Activity a 0/1@0"]);

        watched(w, w.sleeper()).run_until(50, &w.cancel_after(5)).await.unwrap_err();
        assert_eq!(w.log(), ["Start sleep 0/1@0", "50@0", "Cancelled sleep 0/1@5"]);
    });
}

#[test]
fn an_optional_steps_failure_is_heard_and_skips_its_after_hook() {
    everywhere(|w| async move {
        let hooks = HookSet::new().after("a", async move |_| w.note("after"));
        let builder = Builder::new().with_hooks(hooks).step_sync("a", |_| fail("no")).optional();
        assert_eq!(watched(w, builder).run(4).await.unwrap(), 4);
        assert_eq!(w.log(), ["Start a 0/1@0", "Activity a 0/1@0"]);
    });
}

#[test]
fn a_panic_in_the_listener_changes_no_result() {
    everywhere(|w| async move {
        let runner = w.runner(Builder::new().step_sync("a", add(1))).on_event(|_| panic!("heard"));
        assert_eq!(outcomes(runner.pipe([1, 2], 2).await.unwrap()), [Ok(2), Ok(3)]);
    });
}
