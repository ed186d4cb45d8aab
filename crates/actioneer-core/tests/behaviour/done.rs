//! `done`: when it runs, what it is given, and what it cannot do.

use actioneer_core::{ActionBuilder, ErrorKind};

use crate::world::{World, add, everywhere, fail};

type Builder = ActionBuilder<u64>;

/// Gives `builder` a `done` that logs what it gets.
pub(crate) fn noting_done(w: World, builder: Builder) -> Builder {
    builder.done(async move |n, error| match error {
        Some(error) => w.note(format_args!("done {n} {:?}", error.kind())),
        None => w.note(format_args!("done {n}")),
    })
}

#[test]
fn it_runs_last_and_can_change_the_result() {
    everywhere(|w| async move {
        let builder = Builder::new()
            .done(async move |n, _| {
                *n *= 10;
                w.work(5).await
            })
            .step_sync("add", add(1));
        assert_eq!(w.runner(builder).run(1).await.unwrap(), 20);
    });
}

#[test]
fn it_gets_the_latest_context_and_the_error_which_it_cannot_swallow() {
    everywhere(|w| async move {
        let builder = Builder::new().step_sync("add", add(1)).step_sync("fail", |_| fail("no"));
        let error = w.runner(noting_done(w, builder)).run(1).await.unwrap_err();
        assert_eq!(error.to_string(), "fail: no");
        assert_eq!(w.log(), ["done 2 Activity"]);
    });
}

#[test]
fn its_own_failure_is_reported_beside_the_items() {
    everywhere(|w| async move {
        let builder = Builder::new().step_sync("fail", |_| fail("first")).only_if(|n| *n == 1);
        let runner = w.runner(builder.done(async |_, _| fail("second")));
        assert_eq!(runner.run(0).await.unwrap_err().to_string(), "second");

        let error = runner.run(1).await.unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Multiple);
        let both: Vec<_> = error.errors().iter().map(ToString::to_string).collect();
        assert_eq!(both, ["fail: first", "second"]);
    });
}

#[test]
fn it_runs_once_for_each_branch_however_many_attempts_it_had() {
    everywhere(|w| async move {
        let branch = Builder::new().step_sync("fail", |_| fail("no")).only_if(|n| *n == 2);
        let split = w.fan_out(&[1, 2], noting_done(w, branch)).retry(crate::world::steady(2, 1));
        w.runner(noting_done(w, split)).run(0).await.unwrap();
        assert_eq!(w.log(), ["done 1", "done 2 Activity", "[Ok(1), Err(Activity)]", "done 0"]);
    });
}

#[test]
fn it_never_runs_for_a_builder_nested_in_any_other_way() {
    everywhere(|w| async move {
        let inner = move || noting_done(w, Builder::new().step_sync("add", add(1)));
        let builder = Builder::new()
            .nest("once", inner())
            .nest("loop", inner())
            .repeat_while(|n| *n < 3)
            .nest_with("returned", async move |_| Ok(inner()));
        w.runner(noting_done(w, builder)).run(0).await.unwrap();
        assert_eq!(w.log(), ["done 4"]);
    });
}
