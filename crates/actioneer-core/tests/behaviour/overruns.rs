//! Time limits that pass while code computes, so that no alarm has had a chance to ring.

use std::{
    future::pending,
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering::SeqCst},
    },
    time::Duration,
};

use actioneer_core::{ActionBuilder, BoxFuture, ErrorKind, HookSet, StepResult, Timer};
use futures::executor::block_on;

use crate::world::ms;

type Builder = ActionBuilder<u64>;

/// A clock that only steps move, and whose alarms never ring.
#[derive(Clone, Default)]
struct Spent(Arc<AtomicU64>);

impl Timer for Spent {
    fn sleep(&self, _: Duration) -> BoxFuture<'static, ()> {
        Box::pin(pending())
    }

    fn now(&self) -> Duration {
        ms(self.0.load(SeqCst))
    }
}

impl Spent {
    fn compute(&self) -> StepResult {
        self.0.fetch_add(20, SeqCst);
        Ok(())
    }

    fn step(&self, builder: Builder, name: impl ToString) -> Builder {
        let clock = self.clone();
        builder.step_sync(name.to_string(), move |_| clock.compute())
    }

    /// How a run fails, and how long it took.
    fn run(&self, builder: Builder) -> (ErrorKind, String, u64) {
        let error = block_on(builder.build().unwrap().with_timer(self.clone()).run(0)).unwrap_err();
        (error.kind(), error.path().join("/"), self.0.swap(0, SeqCst))
    }
}

#[test]
fn a_timeout_falls_between_sync_steps_iterations_retries_and_branches() {
    let clock = Spent::default();
    let one = || clock.step(Builder::new(), "one");
    let many = (0..30).fold(Builder::new(), |builder, index| clock.step(builder, index));
    let flaky = Builder::new().nest("flaky", one().step_sync("fail", |_| Err("no".into())));
    let fan = Builder::new().split("fan", async |_| Ok(vec![0; 30]), async |_, _| Ok(()), one());
    for body in [many, one().repeat_while(|_| true), flaky.retry(crate::world::steady(30, 0)), fan]
    {
        let ending = clock.run(Builder::new().nest("all", body).timeout(ms(50)));
        assert_eq!(ending, (ErrorKind::Timeout, "all".into(), 60));
    }
}

#[test]
fn a_hook_that_waits_after_its_limit_has_passed_times_out() {
    let clock = Spent::default();
    let slow = clock.clone();
    let slow = async move |_: &mut u64| {
        slow.compute()?;
        smol::future::yield_now().await;
        Ok(())
    };
    for hooks in [HookSet::new().before("a", slow.clone()), HookSet::new().after("a", slow)] {
        let builder = Builder::new().with_hooks(hooks.timeout(ms(10))).step_sync("a", |_| Ok(()));
        assert_eq!(clock.run(builder), (ErrorKind::HookTimeout, "a".into(), 20));
    }
}
