//! Cancelling by token.

use std::{
    pin::pin,
    sync::Arc,
    task::{Context, Wake, Waker},
};

use actioneer_core::{ActionBuilder, BatchOptions, CancelToken, ErrorKind, HookSet, Limiter};

use crate::{
    done::noting_done,
    lifecycle::stage,
    world::{add, everywhere, fail, hang, ms, outcomes, steady},
};

type Builder = ActionBuilder<u64>;

const CANCELLED: Result<u64, ErrorKind> = Err(ErrorKind::Cancelled);

#[test]
fn it_ends_every_kind_of_wait_at_once_and_done_runs() {
    everywhere(|w| async move {
        let paused = Limiter::new();
        paused.pause();
        let step = || Builder::new().step_sync("a", |_| Ok(()));
        for builder in [
            Builder::new().step("a", async |_| hang().await).timeout(ms(99)).optional(),
            Builder::new().step_sync("a", |_| fail("no")).retry(steady(3, 99)),
            step().limiter(&paused),
            step().only_if_async(async |_| hang().await.map(|()| true)),
            step().with_hooks(HookSet::new().after("a", async |_| hang().await)),
            w.fan_out(&[1], w.fan_out(&[2], Builder::new().step("a", async |_| hang().await))),
        ] {
            let (runner, start) = (w.runner(noting_done(w, builder)), w.now());
            let error = runner.run_until(0, &w.cancel_after(5)).await.unwrap_err();
            assert_eq!((error.kind(), w.now() - start), (ErrorKind::Cancelled, 5));
            assert_eq!(w.log(), ["done 0 Cancelled"]);
            assert_eq!((w.timers(), paused.waiting()), (0, 0));
        }
    });
}

#[test]
fn a_batch_keeps_finished_results_settles_the_rest_and_cleans_up() {
    everywhere(|w| async move {
        let runner = w.runner(noting_done(w, w.sleeper().with_hooks(stage(w, "a"))));
        let options = BatchOptions::new().concurrency(1).cancel_on(&w.cancel_after(15));
        let results = outcomes(runner.pipe([10, 20, 30], options).await.unwrap());
        assert_eq!((results, w.now()), (vec![Ok(10), CANCELLED, CANCELLED], 15));
        let log = ["setup a 3", "10@0", "done 10", "20@10", "done 20 Cancelled", "cleanup a 3"];
        assert_eq!(w.log(), log);
    });
}

#[test]
fn not_one_more_step_or_item_starts() {
    everywhere(|w| async move {
        let token = CancelToken::new();
        let options = BatchOptions::new().concurrency(1).cancel_on(&token);
        let builder = Builder::new()
            .step_sync("cancel", move |n| {
                token.cancel();
                w.note(n)
            })
            .step_sync("next", move |_| w.note("next"));
        assert_eq!(
            outcomes(w.runner(builder).pipe([1, 2], options).await.unwrap()),
            [CANCELLED; 2]
        );
        assert_eq!(w.log(), ["1"]);
    });
}

#[test]
fn a_token_cancelled_beforehand_runs_nothing() {
    everywhere(|w| async move {
        let token = w.cancel_after(5);
        token.cancelled().await;
        let runner = w.runner(noting_done(w, w.sleeper().with_hooks(stage(w, "a"))));
        assert_eq!(runner.run_until(1, &token).await.unwrap_err().kind(), ErrorKind::Cancelled);
        let results = runner.pipe([1, 2], BatchOptions::new().cancel_on(&token)).await.unwrap();
        assert_eq!((outcomes(results), w.log()), (vec![CANCELLED; 2], vec![]));
    });
}

#[test]
fn setup_done_and_cleanup_are_awaited() {
    everywhere(|w| async move {
        let slow = HookSet::new()
            .setup(async move |_| w.work(10).await)
            .cleanup(async move |_| w.work(100).await);
        let builder = w.sleeper().with_hooks(slow).done(async move |_, _| w.work(1000).await);
        let runner = w.runner(builder);
        for (cancel_after, duration) in [(5, 110), (15, 1115)] {
            let start = w.now();
            let options = BatchOptions::new().cancel_on(&w.cancel_after(cancel_after));
            assert_eq!(outcomes(runner.pipe([50], options).await.unwrap()), [CANCELLED]);
            assert_eq!(w.now() - start, duration);
        }
    });
}

#[test]
fn a_cancelled_waiter_keeps_neither_its_place_nor_any_quota() {
    everywhere(|w| async move {
        let limiter = Limiter::new().with_concurrency(1).with_rate(1, ms(100));
        let runner = w.runner(w.sleeper().limiter(&limiter));
        runner.run(1).await.unwrap();

        let token = w.cancel_after(50);
        let options = BatchOptions::new().cancel_on(&token);
        let by_step = w.spawn(runner.pipe([2, 3], options.clone()));
        let by_item = w.spawn(w.runner(w.sleeper()).pipe([4, 5], options.limiter(&limiter)));
        w.sleep(10).await;
        runner.run(6).await.unwrap();

        assert_eq!(outcomes(by_step.await.unwrap()), [CANCELLED; 2]);
        assert_eq!(outcomes(by_item.await.unwrap()), [CANCELLED; 2]);
        assert_eq!(w.log(), ["1@0", "6@100"]);
    });
}

#[test]
fn a_long_lived_token_keeps_nothing_of_finished_runs() {
    struct Task(std::thread::Thread);
    impl Wake for Task {
        fn wake(self: Arc<Self>) {
            self.0.unpark();
        }
    }
    let task = Arc::new(Task(std::thread::current()));
    let waker = Waker::from(task.clone());
    let cx = &mut Context::from_waker(&waker);
    let token = CancelToken::new();
    let runner = Builder::new().step_sync("a", add(1)).build().unwrap();

    let options = BatchOptions::new().cancel_on(&token).stop_on(&token);
    assert!(pin!(runner.run_until(0, &token)).poll(cx).is_ready());
    assert!(pin!(runner.pipe([0, 1], options)).poll(cx).is_ready());
    assert!(pin!(token.cancelled()).poll(cx).is_pending());
    assert_eq!(Arc::strong_count(&task), 2, "only `task` and `waker` should be left");
}
