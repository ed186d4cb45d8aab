//! The key of an execution.

use std::collections::HashSet;

use actioneer_core::ActionBuilder;

use crate::world::{World, everywhere, fail, steady};

type Builder = ActionBuilder<u64>;

fn keyed(w: World, builder: Builder, name: &'static str) -> Builder {
    builder.step_with_attempt(name, async move |n, attempt| {
        *n += 1;
        w.note(attempt.key)
    })
}

#[test]
fn every_run_item_step_iteration_and_branch_has_its_own() {
    everywhere(|w| async move {
        let one = || keyed(w, Builder::new(), "a");
        let builder = keyed(w, one(), "b")
            .nest("loop", one().repeat_until(|n| n % 2 == 0))
            .repeat_while(|n| *n < 6)
            .split("fan", async |_| Ok(vec![0, 0]), async |_, _| Ok(()), one());
        let runner = w.runner(builder);
        for _ in 0..2 {
            runner.run(0).await.unwrap();
            runner.pipe([0, 0], 2).await.unwrap();
        }
        let keys = w.log();
        assert_eq!((keys.len(), keys.iter().collect::<HashSet<_>>().len()), (48, 48));
        for key in keys {
            assert_eq!(key.split('-').map(str::len).collect::<Vec<_>>(), [8, 4, 4, 4, 12]);
            assert!(key.chars().all(|it| it == '-' || it.is_ascii_hexdigit()));
        }
    });
}

#[test]
fn attempts_share_it_with_each_other_and_with_the_undo() {
    everywhere(|w| async move {
        let second_works = move |attempt: actioneer_core::Attempt| {
            w.note(attempt.key)?;
            if attempt.number == 1 { fail("busy") } else { Ok(()) }
        };
        let step = Builder::new()
            .step_with_attempt("a", async move |_, attempt| second_works(attempt))
            .retry(steady(1, 1))
            .undo(async move |_, (_, attempt)| second_works(attempt));
        let fan = Builder::new().split("fan", async |_| Ok(vec![0]), async |_, _| fail("no"), step);
        w.runner(fan).run(0).await.unwrap_err();
        let keys = w.log();
        assert_eq!(keys, [&*keys[0]; 4]);
    });
}

#[test]
fn a_step_keeps_it_when_the_pipeline_around_it_is_retried() {
    everywhere(|w| async move {
        let body = keyed(w, Builder::new(), "a").step_sync("b", |_| fail("no"));
        w.runner(Builder::new().nest("all", body).retry(steady(1, 1))).run(0).await.unwrap_err();
        let keys = w.log();
        assert_eq!(keys, [&*keys[0]; 2]);
    });
}

#[test]
fn a_loop_goes_on_counting_when_the_pipeline_around_it_is_retried() {
    everywhere(|w| async move {
        let pages = keyed(w, Builder::new(), "a")
            .step_sync("b", |n| if *n == 3 { fail("no") } else { Ok(()) });
        let body = Builder::new().nest("pages", pages).repeat_while(|n| *n < 5);
        w.runner(Builder::new().nest("all", body).retry(steady(1, 1))).run(0).await.unwrap();
        let keys = w.log();
        assert_eq!((keys.len(), keys.iter().collect::<HashSet<_>>().len()), (5, 4));
        assert_eq!(keys[2], keys[3]);
    });
}
