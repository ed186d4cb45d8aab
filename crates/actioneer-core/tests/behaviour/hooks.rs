//! `before` and `after`: order, inheritance, failure and timeout.

use std::sync::Arc;

use actioneer_core::{ActionBuilder, Call, ErrorKind, HookSet, Hooks, Site};

use crate::world::{World, add, everywhere, fail, hang, ms, steady};

type Builder = ActionBuilder<u64>;

/// Logs around every activity, as "label>name" and "label<name".
struct Spy(World, &'static str);

impl<C> Hooks<C> for Spy {
    fn before<'a>(&'a self, _: &'a mut C, site: &Site<'_>) -> Call<'a, ()> {
        Call::Ready(self.0.note(format_args!("{}>{}", self.1, site.name())))
    }

    fn after<'a>(&'a self, _: &'a mut C, site: &Site<'_>) -> Call<'a, ()> {
        Call::Ready(self.0.note(format_args!("{}<{}", self.1, site.name())))
    }
}

#[test]
fn they_run_around_each_turn_of_their_activity_and_can_change_the_context() {
    everywhere(|w| async move {
        let hooks = HookSet::<u64>::new()
            .before("loop", async |_| fail("replaced"))
            .before("loop", async move |n| w.note(format_args!("before {n}")))
            .after("loop", async |n| add(10)(n))
            .before("skipped", async |_| fail("its operation never runs"));
        let builder = Builder::new()
            .with_hooks(hooks)
            .step_sync("loop", add(1))
            .repeat_while(|n| *n < 20)
            .step_sync("skipped", add(1))
            .only_if(|_| false)
            .step_sync("unhooked", add(100));
        assert_eq!(w.runner(builder).run(0).await.unwrap(), 122);
        assert_eq!(w.log(), ["before 0", "before 11"]);
    });
}

#[test]
fn they_run_once_around_all_attempts_and_after_is_skipped_on_failure() {
    everywhere(|w| async move {
        let builder = Builder::new()
            .with_hooks(Spy(w, ""))
            .step_sync("try", move |_| w.note("try").and(fail("no")))
            .retry(steady(1, 1));
        w.runner(builder).run(0).await.unwrap_err();
        assert_eq!(w.log(), [">try", "try", "try"]);
    });
}

#[test]
fn nested_hooks_run_inside_inherited_ones() {
    everywhere(|w| async move {
        let inner = Builder::new().with_hooks(Spy(w, "in")).step_sync("a", add(1));
        let builder = Builder::new().with_hooks(Spy(w, "out")).nest("n", inner);
        w.runner(builder.step_sync("b", add(1))).run(0).await.unwrap();
        assert_eq!(w.log(), ["out>n", "out>a", "in>a", "in<a", "out<a", "out<n", "out>b", "out<b"]);
    });
}

#[test]
fn shared_hooks_run_once_however_many_builders_name_them() {
    everywhere(|w| async move {
        let shared = Arc::new(Spy(w, ""));
        let inner = Builder::new().with_hooks(shared.clone()).step_sync("a", add(1));
        w.runner(Builder::new().with_hooks(shared).nest("n", inner)).run(0).await.unwrap();
        assert_eq!(w.log(), [">n", ">a", "<a", "<n"]);
    });
}

#[test]
fn a_parents_hooks_surround_each_branch_and_the_branchs_own_stay_inside() {
    everywhere(|w| async move {
        let branch = Builder::new().with_hooks(Spy(w, "in")).step_sync("a", add(1));
        let builder = w.fan_out(&[1, 2], branch).concurrency(1).with_hooks(Spy(w, "out"));
        w.runner(builder).run(0).await.unwrap();
        let each = ["out>fan", "out>a", "in>a", "in<a", "out<a", "out<fan"];
        assert_eq!(w.log(), [&each[..], &each, &["[Ok(2), Ok(3)]"]].concat());
    });
}

#[test]
fn branches_of_another_type_have_only_their_own_hooks() {
    everywhere(|w| async move {
        let branch =
            ActionBuilder::<()>::new().with_hooks(Spy(w, "in")).step_sync("a", |()| Ok(()));
        let builder = Builder::new().with_hooks(Spy(w, "out")).split_into(
            "fan",
            async |_| Ok(vec![()]),
            async |_, _| Ok(()),
            branch,
        );
        w.runner(builder).run(0).await.unwrap();
        assert_eq!(w.log(), ["in>fan", "in>a", "in<a", "in<fan"]);
    });
}

#[test]
fn a_break_passes_through_the_after_hooks() {
    everywhere(|w| async move {
        let body = Builder::new().break_if("stop", |_| true);
        let builder = Builder::new().with_hooks(Spy(w, "")).nest("n", body).repeat_while(|_| true);
        w.runner(builder).run(0).await.unwrap();
        assert_eq!(w.log(), [">n", "<n"]);
    });
}

#[test]
fn a_failing_hook_fails_the_item_and_is_neither_retried_nor_optional() {
    everywhere(|w| async move {
        let before = HookSet::new().before("a", async |_| fail("no"));
        let after = HookSet::new().after("a", async |_| fail("no"));
        for (hooks, runs) in [(before, 0), (after, 1)] {
            let step = Builder::new().with_hooks(hooks).step_sync("a", move |_| w.note("ran"));
            let error = w.runner(step.retry(steady(3, 1)).optional()).run(0).await.unwrap_err();
            assert_eq!(error.kind(), ErrorKind::Hook);
            assert_eq!(error.to_string(), "a: a hook failed: no");
            assert_eq!(w.log().len(), runs);
        }
    });
}

#[test]
fn a_pending_hook_times_out_after_a_second_unless_told_otherwise() {
    everywhere(|w| async move {
        let before = HookSet::new().before("a", async |_| hang().await);
        let after = HookSet::new().after("a", async |_| hang().await).timeout(ms(50));
        for (hooks, time) in [(before, 1000), (after, 1050)] {
            let runner = w.runner(Builder::new().with_hooks(hooks).step_sync("a", add(1)));
            assert_eq!(runner.run(0).await.unwrap_err().kind(), ErrorKind::HookTimeout);
            assert_eq!(w.now(), time);
        }
    });
}

#[test]
fn no_timer_outlives_its_hook() {
    everywhere(|w| async move {
        let hooks = HookSet::new().before("a", async move |_| w.work(999).await);
        let builder = Builder::new().with_hooks(hooks).step_sync("a", move |_| w.note(w.timers()));
        w.runner(builder).run(0).await.unwrap();
        assert_eq!(w.log(), ["0"]);
    });
}
