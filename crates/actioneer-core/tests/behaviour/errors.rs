//! What a failure or a panic reports, and how far it reaches.

use std::{error::Error as _, io};

use actioneer_core::{ActionBuilder, Error, ErrorKind, HookSet, Limiter};

use crate::{
    done::noting_done,
    lifecycle::stage,
    world::{add, everywhere, outcomes, steady},
};

type Builder = ActionBuilder<u64>;

#[test]
fn an_error_is_wrapped_once_with_its_path_and_its_source() {
    everywhere(|w| async move {
        let read = Builder::new().step("read", async |_| Err(io::Error::other("gone"))?);
        let builder = Builder::new().nest("a", Builder::new().nest("b", read).retry(steady(1, 1)));
        let error = w.runner(builder).run(0).await.unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Activity);
        assert_eq!(error.path(), ["a", "b", "read"]);
        assert_eq!(error.to_string(), "a > b > read: gone");
        assert_eq!(error.downcast_ref::<io::Error>().unwrap().kind(), io::ErrorKind::Other);
        assert!(error.source().unwrap().is::<io::Error>());
        assert!(error.downcast_ref::<std::fmt::Error>().is_none());
    });
}

#[test]
fn a_step_can_choose_its_errors_kind() {
    everywhere(|w| async move {
        let slow = |_: &mut u64| Err(Error::new(ErrorKind::Timeout, "upstream").into());
        let error = w.runner(Builder::new().step_sync("a", slow)).run(0).await.unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Timeout);
        assert_eq!(error.to_string(), "a: the attempt timed out: upstream");
    });
}

#[test]
fn a_panicking_step_fails_only_its_item_and_done_and_cleanup_still_run() {
    everywhere(|w| async move {
        let limiter = Limiter::new().with_concurrency(1);
        let builder = Builder::new()
            .step_sync("sync", |n| if *n == 1 { panic!("a literal") } else { Ok(()) })
            .step("async", async move |n| {
                w.sleep(5).await;
                if *n == 2 { panic!("item {n}") } else { Ok(()) }
            })
            .limiter(&limiter);
        let runner = w.runner(noting_done(w, builder).with_hooks(stage(w, "a")));
        let results = runner.pipe([1, 2, 3], 3).await.unwrap();

        let message = |index: usize| results[index].as_ref().unwrap_err().to_string();
        assert_eq!(message(0), "sync: panicked: a literal");
        assert_eq!(message(1), "async: panicked: item 2");
        assert_eq!(outcomes(results), [Err(ErrorKind::Panic), Err(ErrorKind::Panic), Ok(3)]);
        let log = ["cleanup a 3", "done 1 Panic", "done 2 Panic", "done 3", "setup a 3"];
        assert_eq!(w.sorted_log(), log);
        assert_eq!(limiter.active(), 0);
    });
}

#[test]
fn a_panic_in_any_other_callback_is_contained_too() {
    everywhere(|w| async move {
        let step = || Builder::new().step_sync("a", add(1));
        let failing = Builder::new().step_sync("a", |_| Err("no".into()));
        for builder in [
            step().only_if(|_| panic!("predicate")),
            step().with_hooks(HookSet::new().before("a", async |_| panic!("hook"))),
            step().done(async |_, _| panic!("done")),
            failing.retry(steady(1, 1).when(|_, _| panic!("when"))),
            step().split("s", async |_| panic!("splitter"), async |_, _| Ok(()), step()),
            step().split("s", async |_| Ok(vec![]), async |_, _| panic!("rejoiner"), step()),
        ] {
            let results = w.runner(builder).pipe([0, 0], 1).await.unwrap();
            assert_eq!(outcomes(results), [Err(ErrorKind::Panic); 2]);
        }
    });
}

#[test]
fn a_panicking_branch_fails_only_itself() {
    everywhere(|w| async move {
        let branch = Builder::new().step_sync("a", |_| panic!("branch")).only_if(|n| *n == 1);
        w.runner(w.fan_out(&[1, 2], branch)).run(0).await.unwrap();
        assert_eq!(w.log(), ["[Err(Panic), Ok(2)]"]);
    });
}
