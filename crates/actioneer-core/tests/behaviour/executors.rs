//! Living on an executor: threads, fairness and real timers.

use std::{
    cell::Cell,
    collections::HashSet,
    pin::pin,
    sync::{
        Arc, Condvar, Mutex,
        atomic::{AtomicUsize, Ordering::SeqCst},
    },
    task::{Context, Waker},
    thread::{self, ThreadId},
    time::Duration,
};

use actioneer_core::{
    ActionBuilder, BatchOptions, CancelToken, ErrorKind, Limiter, Runner, StepResult,
};
use futures::{StreamExt, executor::block_on, stream};

use crate::world::{add, fail, hang, ms, steady};

type Builder = ActionBuilder<u64>;

/// Blocks its thread until a second thread has come too.
#[derive(Default)]
struct Meeting(Mutex<HashSet<ThreadId>>, Condvar);

impl Meeting {
    fn attend(&self) -> StepResult {
        let mut threads = self.0.lock().unwrap();
        threads.insert(thread::current().id());
        self.1.notify_all();
        let patience = Duration::from_secs(30);
        let (_threads, wait) =
            self.1.wait_timeout_while(threads, patience, |it| it.len() < 2).unwrap();
        if wait.timed_out() { fail("no other thread came") } else { Ok(()) }
    }
}

/// Runs two items, then two branches, that can only finish on different threads.
fn meet(spread: impl Fn(Runner<u64>) -> Runner<u64>) {
    let meeting = || {
        let meeting = Meeting::default();
        Builder::new().step_sync("meet", move |_| meeting.attend())
    };
    for result in block_on(spread(meeting().build().unwrap()).pipe([0, 0], 2)).unwrap() {
        result.unwrap();
    }
    let split = Builder::new().split(
        "fan",
        async |_| Ok(vec![1, 2]),
        async |n, results| add(results.into_iter().sum::<Result<_, _>>()?)(n),
        meeting(),
    );
    assert_eq!(block_on(spread(split.build().unwrap()).run(0)).unwrap(), 3);
}

#[test]
fn with_a_spawner_items_and_branches_use_several_threads() {
    let runtime = tokio::runtime::Builder::new_multi_thread().worker_threads(2).build().unwrap();
    let _inside = runtime.enter();
    meet(|runner| runner.with_spawner(|task| drop(tokio::spawn(task))));

    let pool = futures::executor::ThreadPool::builder().pool_size(2).create().unwrap();
    meet(|runner| {
        let pool = pool.clone();
        runner.with_spawner(move |task| pool.spawn_ok(task))
    });

    let executor = Arc::new(smol::Executor::new());
    let (_running, stopped) = smol::channel::bounded::<()>(1);
    for (executor, stopped) in vec![(executor.clone(), stopped); 2] {
        thread::spawn(move || smol::block_on(executor.run(stopped.recv())));
    }
    meet(|runner| {
        let executor = executor.clone();
        runner.with_spawner(move |task| executor.spawn(task).detach())
    });
}

#[test]
fn a_run_holds_no_turn_once_it_has_ended_on_another_thread() {
    // The spawner keeps each finished task's thread from tidying up until the test is over.
    let finished = Arc::new(Mutex::new(Vec::new()));
    let runner_of = |builder: Builder| {
        let finished = finished.clone();
        builder.build().unwrap().with_spawner(move |mut task| {
            let finished = finished.clone();
            thread::spawn(move || {
                block_on(&mut task);
                finished.lock().unwrap().push(task);
            });
        })
    };
    let limiter = Limiter::new();
    let split =
        Builder::new().split("fan", async |_| Ok(vec![0; 4]), async |_, _| Ok(()), Builder::new());
    let runner = runner_of(Builder::new().nest("outer", split).limiter(&limiter));
    for _ in 0..300 {
        block_on(runner.run(0)).unwrap();
        assert_eq!(limiter.active(), 0);
    }
}

#[test]
fn runs_are_send_even_when_the_context_is_not_sync() {
    let runner = ActionBuilder::<Cell<u64>>::new().step("add", async |n| add(1)(n.get_mut()));
    let (runner, token) = (runner.build().unwrap(), CancelToken::new());
    let run = runner.run(Cell::new(0));
    let run_until = runner.run_until(Cell::new(1), &token);
    let pipe = runner.pipe([Cell::new(2)], 1);
    let mut stream = runner.stream(stream::iter([Cell::new(3)]), 1);
    let all = async {
        let piped = pipe.await.unwrap().remove(0);
        let streamed = stream.next().await.unwrap().unwrap().result;
        stream.close().await.unwrap();
        [run.await, run_until.await, piped, streamed].map(|result| result.unwrap().get())
    };
    assert_eq!(thread::scope(|scope| scope.spawn(|| block_on(all)).join()).unwrap(), [1, 2, 3, 4]);
}

/// Counts the steps of work that never waits, and panics if it is not interrupted.
#[derive(Clone, Default)]
struct Spinner(Arc<AtomicUsize>);

impl Spinner {
    const PATIENCE: usize = 2000;

    fn step(&self) -> Builder {
        let count = self.0.clone();
        Builder::new().step_sync("spin", move |_| match count.fetch_add(1, SeqCst) {
            ..Self::PATIENCE => Ok(()),
            _ => fail("never yielded"),
        })
    }

    /// Each poll of `work` must give the thread back after a bounded number of steps.
    fn assert_yields(&self, what: &str, work: impl Future) {
        let mut work = pin!(work);
        let mut total = 0;
        while total < 3 * Self::PATIENCE {
            let poll = work.as_mut().poll(&mut Context::from_waker(Waker::noop()));
            let steps = self.0.swap(0, SeqCst);
            assert!(poll.is_pending() && steps < Self::PATIENCE, "{what}: {steps} steps in a poll");
            total += steps;
        }
    }
}

#[test]
fn a_pipeline_that_is_always_ready_lets_other_tasks_run() {
    let spinner = Spinner::default();
    let endless = |body: Builder| Builder::new().nest("loop", body).repeat_while(|_| true);
    spinner.assert_yields("a loop", endless(spinner.step()).build().unwrap().run(0));

    let failing = Builder::new().nest("try", spinner.step().step_sync("fail", |_| fail("no")));
    let retrying = failing.retry(steady(u32::MAX, 0)).build().unwrap();
    spinner.assert_yields("retries", retrying.run(0));

    let runner = spinner.step().build().unwrap();
    spinner.assert_yields("a batch", runner.pipe(0..10_000, 10));
    let limited = BatchOptions::new().limiter(&Limiter::new());
    spinner.assert_yields("a limited batch", runner.pipe(0..10_000, limited));
}

#[test]
fn so_does_a_loop_of_splits() {
    let spinner = Spinner::default();
    for branches in 1..=12 {
        for lead in 0..4 {
            let split = Builder::new().split(
                "fan",
                async move |_| Ok(vec![0; branches]),
                async |_, results| Ok(results.into_iter().try_for_each(|it| it.map(drop))?),
                spinner.step(),
            );
            // Leading steps shift which operation is the one that has to yield.
            let looping = Builder::new()
                .step_sync("lead", add(1))
                .repeat_while(move |n| *n < lead)
                .nest("loop", split)
                .repeat_while(|_| true);
            spinner.assert_yields("splits", looping.build().unwrap().run(0));
        }
    }
}

#[test]
fn so_does_a_stream_whose_consumer_never_waits() {
    let spinner = Spinner::default();
    let runner = spinner.step().build().unwrap();
    for concurrency in [1, 2, 10, 100] {
        let results = runner.stream(stream::iter(0..10_000), concurrency);
        spinner.assert_yields("a stream", results.count());
    }
}

#[test]
fn an_item_that_spins_does_not_starve_a_streams_consumer() {
    let spinning =
        Builder::new().step_sync("spin", add(2)).repeat_while(|n| *n % 2 == 1 && *n < 1 << 20);
    let results =
        spinning.build().unwrap().stream(stream::iter([1, 2]), BatchOptions::new().unordered());
    let order = block_on(results.map(|settled| settled.unwrap().index).collect::<Vec<_>>());
    assert_eq!(order, [1, 0]);
}

#[test]
fn a_timeout_fires_on_the_default_timer_and_on_each_runtimes_own() {
    let spinning = Builder::new().step_sync("spin", |_| Ok(())).repeat_while(|_| true);
    let stuck = Builder::new().step("hang", async |_| hang().await);
    for body in [spinning, stuck] {
        let runner = Builder::new().nest("slow", body).timeout(ms(1)).build().unwrap();
        let on_smol = runner.clone().with_timer(smol::Timer::after);
        let on_tokio = runner.clone().with_timer(tokio::time::sleep);
        let tokio = tokio::runtime::Builder::new_multi_thread().enable_time().build().unwrap();
        for result in [
            block_on(runner.run(0)),
            smol::block_on(on_smol.run(0)),
            tokio.block_on(on_tokio.run(0)),
        ] {
            assert_eq!(result.unwrap_err().kind(), ErrorKind::Timeout);
        }
    }
}
