//! Fanning out and rejoining.

use actioneer_core::{ActionBuilder, ErrorKind, Limiter};
use futures::executor::block_on;

use crate::world::{everywhere, fail, ms, steady};

type Builder = ActionBuilder<u64>;

#[test]
fn results_are_in_input_order_and_a_failure_stops_no_sibling() {
    everywhere(|w| async move {
        let branch = w.sleeper().step_sync("check", |_| fail("no")).only_if(|n| *n == 10);
        w.runner(w.fan_out(&[30, 10, 20], branch)).run(0).await.unwrap();
        assert_eq!(w.log().last().unwrap(), "[Ok(30), Err(Activity), Ok(20)]");
        assert_eq!(w.now(), 30);
    });
}

#[test]
fn branches_run_ten_at_a_time_unless_told_otherwise() {
    everywhere(|w| async move {
        let split = || w.fan_out(&[5; 25], w.sleeper());
        for (builder, peak) in
            [(split(), 10), (split().concurrency(3), 3), (split().concurrency(usize::MAX), 25)]
        {
            w.runner(builder).run(0).await.unwrap();
            assert_eq!(w.peak(), peak);
        }
    });
}

#[test]
fn branches_start_in_index_order() {
    everywhere(|w| async move {
        w.runner(w.fan_out(&[3, 1, 2], w.sleeper()).concurrency(1)).run(0).await.unwrap();
        assert_eq!(w.log()[..3], ["3@0", "1@3", "2@4"]);
    });
}

#[test]
fn no_branches_still_rejoin() {
    everywhere(|w| async move {
        assert_eq!(w.runner(w.fan_out(&[], w.sleeper())).run(4).await.unwrap(), 4);
        assert_eq!(w.log(), ["[]"]);
    });
}

#[test]
fn branches_may_have_another_type_and_keep_the_whole_path() {
    everywhere(|w| async move {
        let digit = ActionBuilder::<char>::new().step_sync("digit", |c| {
            *c = char::from_digit(c.to_digit(10).ok_or("no digit")? + 1, 10).ok_or("too big")?;
            Ok(())
        });
        let each = ActionBuilder::<String>::new().split_into(
            "each",
            async |text| Ok(text.chars().collect()),
            async |text, results| {
                let show = |it: Result<char, _>| it.map_or_else(|e| format!("({e})"), String::from);
                *text = results.into_iter().map(show).collect();
                Ok(())
            },
            digit,
        );
        let runner = w.runner(ActionBuilder::new().nest("outer", each));
        assert_eq!(runner.run("1x3".into()).await.unwrap(), "2(outer > each > digit: no digit)4");
    });
}

#[test]
fn a_failing_splitter_or_rejoiner_fails_the_item() {
    everywhere(|w| async move {
        let runner = w.runner(Builder::new().split(
            "fan",
            async |n| if *n == 0 { Err("splitter".into()) } else { Ok(vec![*n]) },
            async |_, _| fail("rejoiner"),
            w.sleeper(),
        ));
        assert_eq!(runner.run(0).await.unwrap_err().to_string(), "fan: splitter");
        assert_eq!(runner.run(1).await.unwrap_err().to_string(), "fan: rejoiner");
        assert_eq!(w.log(), ["1@0"]);
    });
}

#[test]
fn break_does_not_reach_a_loop_outside_its_branch() {
    everywhere(|w| async move {
        let split = w.fan_out(&[1], Builder::new().break_if("out", |_| true));
        let builder = Builder::new().nest("loop", split).repeat_until(|_| true);
        w.runner(builder).run(0).await.unwrap();
        assert_eq!(w.log(), ["[Err(ControlFlow)]"]);
    });
}

#[test]
fn nested_splits_never_wait_for_their_parents_slots() {
    everywhere(|w| async move {
        let inner = w.fan_out(&[5, 5], w.sleeper()).concurrency(1);
        let runner = w.runner(w.fan_out(&[0, 0], inner).concurrency(1));
        assert!(runner.pipe([0, 0], 1).await.unwrap().iter().all(Result::is_ok));
        assert_eq!((w.now(), w.peak()), (40, 1));
    });
}

#[test]
fn controls_apply_to_each_branch() {
    everywhere(|w| async move {
        let limiter = Limiter::new().with_concurrency(2);
        let split = w.fan_out(&[4, 50, 6], w.sleeper());
        let runner = w.runner(split.timeout(ms(10)).retry(steady(1, 100)).limiter(&limiter));
        runner.run(0).await.unwrap();
        let log = w.log();
        assert_eq!(log.last().unwrap(), "[Ok(4), Err(Timeout), Ok(6)]");
        assert_eq!(log.iter().filter(|line| line.starts_with("50@")).count(), 2);
        assert_eq!(w.peak(), 2);
    });
}

/// Splits into one branch that does the same, for ever.
#[test]
fn splits_nested_too_deep_are_refused_within_a_main_threads_stack() {
    let around = |branch, _| {
        Builder::new().split(
            "fan",
            async |n| Ok(vec![*n]),
            async |_, mut results| Ok(results.remove(0).map(drop)?),
            branch,
        )
    };
    let descend = move || {
        let run = |depth| block_on((0..depth).fold(Builder::new(), around).build()?.run(0));
        assert!(run(256).is_ok());
        let error = run(257).unwrap_err();
        let innermost = std::iter::successors(Some(&error), |it| it.downcast_ref()).last().unwrap();
        assert_eq!(innermost.kind(), ErrorKind::TooDeep);
    };
    std::thread::Builder::new().stack_size(8 << 20).spawn(descend).unwrap().join().unwrap();
}
