//! tokio's paused time and its budget, with its `sleep` as the timer and with the `tokio` feature.

use std::time::Duration;

use actioneer_core::{ActionBuilder, ErrorKind, HookSet, Limiter, Runner, StepResult};
use tokio::time::{Instant, sleep};

use crate::world::{fail, hang, ms, outcomes, steady};

type Builder = ActionBuilder<u64>;

const MINUTE: Duration = Duration::from_secs(60);

type Way = fn(Runner<u64>) -> Runner<u64>;

const WAYS: &[Way] = &[
    |runner| runner.with_timer(sleep),
    #[cfg(feature = "tokio")]
    |runner| runner,
    #[cfg(feature = "tokio")]
    Runner::on_tokio,
];

#[tokio::test(start_paused = true)]
async fn rates_budgets_pauses_backoffs_and_timeouts_take_their_time_in_paused_time() {
    for adapt in WAYS {
        let idle = || Builder::new().step_sync("a", |_| Ok(()));
        let failing = || Builder::new().step_sync("a", |_| fail("no"));
        let slowing = Limiter::new().with_concurrency(1).with_slow_down(|_| Some(MINUTE));
        let pipelines = [
            idle().limiter(&Limiter::new().with_rate(1, MINUTE)),
            idle().limiter(&Limiter::new().with_budget(5.0, MINUTE)).cost(|_| 3.0),
            failing().limiter(&slowing),
            failing().retry(steady(4, 30_000)),
            Builder::new().step("a", async |_| hang().await).timeout(2 * MINUTE),
        ];
        for (index, builder) in pipelines.into_iter().enumerate() {
            let start = Instant::now();
            adapt(builder.build().unwrap()).pipe([1, 2, 3], 3).await.unwrap();
            // A closure's alarms are set by the real clock, which a busy machine moves on.
            assert_eq!((start.elapsed().as_secs() + 15) / 30, 4, "pipeline {index}");
        }
    }
}

#[tokio::test]
async fn a_step_or_a_hook_that_spends_the_budget_still_times_out() {
    async fn drain(_: &mut u64) -> StepResult {
        let (sender, mut receiver) = tokio::sync::mpsc::unbounded_channel();
        let start = Instant::now();
        while start.elapsed() < MINUTE {
            sender.send(())?;
            receiver.recv().await;
        }
        Ok(())
    }
    for adapt in WAYS {
        let step = Builder::new().step("a", drain).timeout(ms(10));
        let hooks = HookSet::new().before("a", drain).timeout(ms(10));
        let hook = Builder::new().with_hooks(hooks).step_sync("a", |_| Ok(()));
        for (builder, kind) in [(step, ErrorKind::Timeout), (hook, ErrorKind::HookTimeout)] {
            let results = adapt(builder.build().unwrap()).pipe([1, 2], 2).await.unwrap();
            assert_eq!(outcomes(results), [Err(kind); 2]);
        }
    }
}

#[cfg(feature = "tokio")]
#[tokio::test(start_paused = true)]
async fn the_default_timer_sees_time_that_passes_with_no_alarm_of_its_own() {
    let api = Limiter::new().with_rate(1, MINUTE).with_breaker(1, MINUTE);
    let (sender, durations) = std::sync::mpsc::channel();
    let builder = Builder::new().step("a", async |n| {
        sleep(ms(*n)).await;
        if *n == 0 { fail("down") } else { Ok(()) }
    });
    let runner = builder.limiter(&api).build().unwrap().on_event(move |event| {
        if let actioneer_core::EventKind::End { duration, .. } = event.kind() {
            sender.send(duration.as_millis()).unwrap();
        }
    });

    runner.run(0).await.unwrap_err();
    assert_eq!(runner.run(1).await.unwrap_err().kind(), ErrorKind::CircuitOpen);
    sleep(MINUTE).await;
    assert_eq!(runner.run(700).await.unwrap(), 700);
    assert_eq!(durations.try_iter().collect::<Vec<_>>(), [0, 0, 700]);
}
