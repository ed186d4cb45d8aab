//! Order, conditions, loops, break and continue, and nesting.

use actioneer_core::{ActionBuilder, ErrorKind, StepResult};

use crate::world::{add, everywhere, fail, outcomes};

type Builder = ActionBuilder<u64>;

#[test]
fn an_empty_pipeline_returns_its_input() {
    everywhere(|w| async move { assert_eq!(w.runner(Builder::new()).run(7).await.unwrap(), 7) });
}

#[test]
fn closures_and_async_fns_run_in_order_on_one_context() {
    async fn parse(text: &mut String) -> StepResult {
        *text = (text.parse::<u32>()? + 1).to_string();
        Ok(())
    }
    everywhere(|w| async move {
        let builder = ActionBuilder::<String>::new()
            .step("closure", async move |text| {
                w.sleep(5).await;
                text.push('1');
                Ok(())
            })
            .step("function", parse)
            .step_sync("sync", |text| {
                text.push('!');
                Ok(())
            });
        assert_eq!(w.runner(builder).run("4".into()).await.unwrap(), "42!");
    });
}

#[test]
fn a_failure_skips_the_steps_after_it() {
    everywhere(|w| async move {
        let builder = Builder::new()
            .step_sync("first", move |_| w.note("first"))
            .step_sync("second", |_| fail("no"))
            .step_sync("third", move |_| w.note("third"));
        assert_eq!(w.runner(builder).run(0).await.unwrap_err().path(), ["second"]);
        assert_eq!(w.log(), ["first"]);
    });
}

#[test]
fn if_runs_once_or_not_at_all_while_tests_first_and_until_runs_first() {
    let step = || Builder::new().step_sync("add", add(1));
    everywhere(|w| async move {
        let cases = [
            (step().only_if(|n| *n < 3), [1, 5]),
            (step().only_if_async(async |n| Ok(*n < 3)), [1, 5]),
            (step().repeat_while(|n| *n < 3), [3, 5]),
            (step().repeat_while_async(async |n| Ok(*n < 3)), [3, 5]),
            (step().repeat_until(|n| *n >= 3), [3, 6]),
            (step().repeat_until_async(async |n| Ok(*n >= 3)), [3, 6]),
        ];
        for (builder, expected) in cases {
            assert_eq!(
                outcomes(w.runner(builder).pipe([0, 5], 2).await.unwrap()),
                expected.map(Ok)
            );
        }
    });
}

#[test]
fn a_failing_predicate_fails_its_activity() {
    everywhere(|w| async move {
        let builder =
            Builder::new().step_sync("add", add(1)).repeat_while_async(async |_| Err("no".into()));
        assert_eq!(w.runner(builder).run(0).await.unwrap_err().to_string(), "add: no");
    });
}

#[test]
fn break_leaves_only_the_nearest_loop_through_any_nesting() {
    everywhere(|w| async move {
        let check = Builder::new().break_if_async("third", async |n| Ok(*n % 3 == 0));
        let inner = Builder::new()
            .step_sync("add", add(1))
            .nest("check", check)
            .only_if(|_| true)
            .step_sync("rest", move |n| w.note(n));
        let outer = Builder::new()
            .nest("inner", inner)
            .repeat_until(|_| false)
            .step_sync("after", move |_| w.note("after"));
        let builder = Builder::new().nest("outer", outer).repeat_while(|n| *n < 6);
        assert_eq!(w.runner(builder).run(0).await.unwrap(), 6);
        assert_eq!(w.log(), ["1", "2", "after", "4", "5", "after"]);
    });
}

#[test]
fn continue_ends_the_turn_and_the_predicate_is_tested_next() {
    everywhere(|w| async move {
        let body = || {
            Builder::new()
                .step_sync("add", add(1))
                .nest("check", Builder::new().continue_if("even", |n| *n % 2 == 0))
                .continue_if_async("three", async |n| Ok(*n == 3))
                .step_sync("rest", move |n| w.note(n))
        };
        let looping = || Builder::new().nest("loop", body());
        for builder in [looping().repeat_while(|n| *n < 6), looping().repeat_until(|n| *n >= 6)] {
            assert_eq!(w.runner(builder).run(0).await.unwrap(), 6);
            assert_eq!(w.log(), ["1", "5"]);
        }
    });
}

#[test]
fn break_touches_only_its_own_item() {
    everywhere(|w| async move {
        let body = Builder::new()
            .step("wait", async move |_| w.work(1).await)
            .step_sync("add", add(1))
            .break_if("round", |n| *n % 10 == 0);
        let runner = w.runner(Builder::new().nest("loop", body).repeat_while(|_| true));
        assert_eq!(outcomes(runner.pipe([9, 11, 25], 3).await.unwrap()), [10, 20, 30].map(Ok));
    });
}

#[test]
fn break_and_continue_outside_a_loop_fail_whatever_their_predicate() {
    everywhere(|w| async move {
        let after_a_loop = Builder::new().step_sync("add", add(1)).repeat_until(|_| true);
        let stray = Builder::new().continue_if("stray", |_| false);
        for (builder, path) in [
            (Builder::new().break_if("stray", |_| false), &["stray"][..]),
            (after_a_loop.nest("inner", stray), &["inner", "stray"]),
        ] {
            let error = w.runner(builder).run(0).await.unwrap_err();
            assert_eq!(error.kind(), ErrorKind::ControlFlow);
            assert_eq!(error.path(), path);
        }
    });
}

/// Nests as deep as the context says.
fn descend() -> Builder {
    Builder::new()
        .nest_with("down", async |n| {
            *n -= 1;
            Ok(descend())
        })
        .only_if(|n| *n > 0)
}

#[test]
fn a_returned_builder_runs_nested_up_to_256_deep() {
    everywhere(|w| async move {
        let runner = w.runner(descend());
        assert_eq!(runner.run(256).await.unwrap(), 0);
        assert_eq!(runner.run(257).await.unwrap_err().kind(), ErrorKind::TooDeep);
    });
}

#[test]
fn long_sync_loops_and_batches_use_constant_stack() {
    everywhere(|w| async move {
        let runner =
            w.runner(Builder::new().step_sync("add", add(1)).repeat_while(|n| *n < 50_000));
        assert_eq!(runner.run(0).await.unwrap(), 50_000);
        let results = runner.pipe(vec![49_999; 20_000], 1).await.unwrap();
        assert_eq!(outcomes(results), vec![Ok(50_000); 20_000]);
    });
}

#[test]
fn a_runner_can_be_used_from_inside_a_step() {
    everywhere(|w| async move {
        let inner = w.runner(Builder::new().step_sync("add", add(1)));
        let outer = w.runner(Builder::new().step("twice", async move |n| {
            *n = inner.run(*n).await?;
            *n = inner.pipe([*n], 1).await?.remove(0)?;
            Ok(())
        }));
        assert_eq!(outcomes(outer.pipe([0, 10], 2).await.unwrap()), [Ok(2), Ok(12)]);
    });
}
