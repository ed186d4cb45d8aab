//! Assembling a pipeline, and the misuse that is refused.

use std::sync::{
    Arc,
    atomic::{AtomicU64, Ordering::SeqCst},
};

use actioneer_core::{Action, ActionBuilder, ErrorKind, HookSet, Limiter, Retry};

use crate::world::{add, everywhere, ms, outcomes};

type Builder = ActionBuilder<u64>;

#[test]
fn an_action_sets_up_steps_that_share_it() {
    struct Total(AtomicU64);
    impl Action for Total {
        type Context = u64;

        fn setup(self: Arc<Self>, builder: Builder) -> Builder {
            let this = self.clone();
            builder
                .step("count", async move |n| {
                    this.0.fetch_add(*n, SeqCst);
                    Ok(())
                })
                .step_sync("read", move |n| add(self.0.load(SeqCst))(n))
        }
    }
    everywhere(|w| async move {
        let runner = w.runner(Builder::from_action(Total(AtomicU64::new(100))));
        assert_eq!(outcomes(runner.pipe([1, 2], 1).await.unwrap()), [Ok(102), Ok(105)]);
    });
}

#[test]
fn build_names_the_first_misuse() {
    let step = || Builder::new().step_sync("a", add(1));
    let split = || Builder::new().split("s", async |_| Ok(vec![]), async |_, _| Ok(()), step());
    let done = |builder: Builder| builder.done(async |_, _| Ok(()));
    let hooked = |builder: Builder| builder.with_hooks(HookSet::new());
    for (builder, message) in [
        (step().step_sync("a", add(1)), "activity 'a' has already been registered"),
        (done(done(step())), "done has already been set"),
        (hooked(hooked(step())), "hooks have already been configured"),
        (Builder::new().timeout(ms(1)).retry(Retry::times(1)), "timeout must follow"),
        (Builder::new().break_if("b", |_| true).retry(Retry::times(1)), "retry must follow"),
        (step().only_if(|_| true).repeat_while(|_| true), "repeat_while must follow"),
        (split().only_if(|_| true), "only_if must follow"),
        (split().optional(), "optional must follow"),
        (split().concurrency(0), "at least 1"),
        (step().concurrency(2), "concurrency must follow a split"),
        (Builder::new().nest("outer", Builder::new().optional()), "optional must follow"),
    ] {
        let error = builder.build().expect_err(message);
        assert_eq!(error.kind(), ErrorKind::InvalidArgument);
        assert!(error.to_string().contains(message), "{error}");
    }
}

#[test]
fn misuse_in_a_returned_builder_fails_the_item() {
    everywhere(|w| async move {
        let builder = Builder::new().nest_with("choose", async |_| Ok(Builder::new().optional()));
        let error = w.runner(builder).run(0).await.unwrap_err();
        assert_eq!(error.kind(), ErrorKind::InvalidArgument);
        assert_eq!(error.path(), ["choose"]);
    });
}

#[test]
#[should_panic(expected = "concurrency must be at least 1")]
fn a_limiter_of_no_turns_is_refused() {
    let _ = Limiter::new().with_concurrency(0);
}

#[test]
#[should_panic(expected = "at least one start")]
fn a_rate_of_no_starts_is_refused() {
    let _ = Limiter::new().with_rate(0, ms(1));
}

#[test]
#[should_panic(expected = "positive and finite")]
fn a_factor_that_is_no_number_is_refused() {
    let _ = Retry::times(1).factor(f64::NAN);
}
