//! Setup and cleanup around a batch.

use std::sync::Arc;

use actioneer_core::{ActionBuilder, ErrorKind, HookSet};

use crate::world::{World, add, everywhere, fail, outcomes};

type Builder = ActionBuilder<u64>;

/// Hooks that log their setup and cleanup, with how many items each was given.
pub(crate) fn stage(w: World, name: &'static str) -> HookSet<u64> {
    HookSet::<u64>::new()
        .setup(async move |items| w.note(format_args!("setup {name} {}", items.len())))
        .cleanup(async move |results| w.note(format_args!("cleanup {name} {}", results.len())))
}

#[test]
fn they_surround_a_batch_with_the_hooks_own_first_and_skip_a_plain_run() {
    everywhere(|w| async move {
        let runner = w.runner(w.sleeper().with_hooks(stage(w, "hooks")));
        let runner = runner.with_lifecycle(stage(w, "a")).with_lifecycle(stage(w, "b"));
        runner.pipe([5], 1).await.unwrap();
        let setups = ["setup hooks 1", "setup a 1", "setup b 1"];
        let cleanups = ["cleanup hooks 1", "cleanup a 1", "cleanup b 1"];
        assert_eq!(w.log(), [&setups[..], &["5@0"], &cleanups].concat());

        runner.run(1).await.unwrap();
        assert_eq!(w.log(), ["1@5"]);
    });
}

#[test]
fn they_have_no_timeout_and_can_change_the_items_and_the_results() {
    everywhere(|w| async move {
        let hooks = HookSet::<u64>::new()
            .setup(async move |items| w.work(5000).await.and(add(10)(&mut items[0])))
            .cleanup(async move |results| {
                results.reverse();
                w.work(5000).await
            });
        let runner = w.runner(Builder::new().with_hooks(hooks).step_sync("add", add(1)));
        assert_eq!(outcomes(runner.pipe([1, 2], 2).await.unwrap()), [Ok(3), Ok(12)]);
    });
}

#[test]
fn a_failing_setup_starts_no_item_and_cleans_up_what_was_set_up() {
    everywhere(|w| async move {
        let runner = w
            .runner(w.sleeper().with_hooks(stage(w, "a")))
            .with_lifecycle(stage(w, "b").setup(async |_| fail("no disk")))
            .with_lifecycle(stage(w, "c"));
        let failure = runner.pipe([1, 2], 2).await.unwrap_err();
        assert_eq!((failure.error.kind(), failure.results.len()), (ErrorKind::Setup, 0));
        assert!(failure.to_string().contains("no disk"));
        assert_eq!(w.log(), ["setup a 2", "cleanup a 0"]);
    });
}

#[test]
fn every_cleanup_runs_after_one_fails_and_the_results_are_kept() {
    everywhere(|w| async move {
        let runner = w
            .runner(Builder::new().step_sync("add", add(1)))
            .with_lifecycle(HookSet::new().cleanup(async |_| fail("first")))
            .with_lifecycle(HookSet::new().cleanup(async |_| panic!("second")))
            .with_lifecycle(stage(w, "c"));
        let failure = runner.pipe([1, 2], 2).await.unwrap_err();
        assert_eq!(failure.error.kind(), ErrorKind::Cleanup);
        assert_eq!(failure.to_string(), "cleanup failed [a hook failed: first] [panicked: second]");
        assert_eq!(outcomes(failure.results), [Ok(2), Ok(3)]);
        assert_eq!(w.log(), ["setup c 2", "cleanup c 2"]);
    });
}

#[test]
fn a_split_is_a_batch_even_when_empty() {
    everywhere(|w| async move {
        let branch = Builder::new().with_hooks(stage(w, "in"));
        w.runner(w.fan_out(&[], branch).with_hooks(stage(w, "out"))).run(0).await.unwrap();
        assert_eq!(w.log(), ["setup out 0", "setup in 0", "cleanup in 0", "cleanup out 0", "[]"]);
    });
}

#[test]
fn a_split_does_not_set_up_hooks_that_a_batch_around_it_has() {
    everywhere(|w| async move {
        let shared = Arc::new(stage(w, "shared"));
        let inner = w.fan_out(&[7, 8], Builder::new().with_hooks(shared.clone()));
        let outer = w.fan_out(&[1], inner.with_hooks(stage(w, "own"))).with_hooks(shared);
        w.runner(outer).pipe([0], 1).await.unwrap();
        let (setups, cleanups) = (["setup shared 1", "setup own 1"], ["cleanup own 1", "[Ok(1)]"]);
        let expected = [&setups[..], &["[Ok(7), Ok(8)]"], &cleanups, &["cleanup shared 1"]];
        assert_eq!(w.log(), expected.concat());
    });
}
