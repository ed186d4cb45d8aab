//! What a test runs in: an executor, a fake clock and a log.

use std::{
    fmt::Display,
    panic::{AssertUnwindSafe, resume_unwind},
    sync::{Arc, Mutex},
    time::Duration,
};

use actioneer_core::{
    ActionBuilder, BoxFuture, CancelToken, Error, ErrorKind, Retry, Runner, Spawner, StepResult,
    Timer,
};
use futures::{FutureExt, channel::oneshot, executor::block_on, future::select};

use crate::clock::Clock;
pub(crate) use crate::clock::ms;

/// The clock gets this far only when nothing else can happen.
const END_OF_TIME: Duration = Duration::from_secs(1 << 40);

/// Runs `test` on each executor, with and without a `Spawner`. Fails if it hangs, or leaves a timer
/// or a task behind.
pub(crate) fn everywhere<F: Future<Output = ()> + Send + 'static>(test: impl Fn(World) -> F) {
    for spreads in [false, true] {
        eprintln!("futures::executor, spawner: {spreads}");
        let pool = futures::executor::ThreadPool::builder().pool_size(1).create().unwrap();
        block_on(launch(&test, spreads, move |task| pool.spawn_ok(task)));

        eprintln!("smol, spawner: {spreads}");
        let executor = Arc::new(smol::Executor::new());
        let handle = executor.clone();
        smol::block_on(executor.run(launch(&test, spreads, move |it| handle.spawn(it).detach())));

        eprintln!("tokio, spawner: {spreads}");
        let runtime =
            tokio::runtime::Builder::new_multi_thread().worker_threads(3).build().unwrap();
        let handle = runtime.handle().clone();
        runtime.block_on(launch(&test, spreads, move |task| drop(handle.spawn(task))));
    }
}

async fn launch<F: Future<Output = ()> + Send + 'static>(
    test: impl Fn(World) -> F,
    spreads: bool,
    spawner: impl Spawner,
) {
    let (clock, log, load) = Default::default();
    // Leaked so that `World` is `Copy`, which spares each step's closure a clone.
    let parts = Parts { clock, spawner: Box::new(spawner), spreads, log, load };
    let world = World(Box::leak(Box::new(parts)));
    let test = Box::pin(test(world));
    let checked = async move {
        let hang = world.0.clock.sleep(END_OF_TIME);
        drop(select(test, hang).await);
        assert!(world.0.clock.now() < END_OF_TIME, "the test hangs");
        world.sleep(0).await;
        assert_eq!(world.0.clock.live_timers(), 0, "a timer is left");
        assert_eq!(world.0.clock.live_tasks(), 1, "a task is left");
    };
    if let Err(panic) = world.spawn(AssertUnwindSafe(checked).catch_unwind()).await {
        resume_unwind(panic);
    }
}

#[derive(Clone, Copy)]
pub(crate) struct World(&'static Parts);

struct Parts {
    clock: Clock,
    spawner: Box<dyn Spawner>,
    spreads: bool,
    log: Mutex<Vec<String>>,
    /// How much `work` is running, and the most that ever was.
    load: Mutex<(usize, usize)>,
}

impl World {
    pub(crate) fn runner<C: Send + 'static>(self, builder: ActionBuilder<C>) -> Runner<C> {
        let runner = builder.build().unwrap().with_timer(self);
        if !self.0.spreads {
            return runner;
        }
        runner.with_spawner(move |task| self.0.spawner.spawn(self.0.clock.track(task)))
    }

    /// Starts a task of its own, so that it runs only if its own waker is used.
    pub(crate) fn spawn<T: Send + 'static>(
        self,
        future: impl Future<Output = T> + Send + 'static,
    ) -> BoxFuture<'static, T> {
        let (sender, receiver) = oneshot::channel();
        let task = async move { drop(sender.send(future.await)) };
        self.0.spawner.spawn(self.0.clock.track(Box::pin(task)));
        Box::pin(receiver.map(|result| result.expect("a task panicked")))
    }

    pub(crate) fn cancel_after(self, delay: u64) -> CancelToken {
        let token = CancelToken::new();
        let cancel = token.clone();
        drop(self.spawn(self.sleep(delay).map(move |()| cancel.cancel())));
        token
    }

    pub(crate) fn now(self) -> u64 {
        self.0.clock.now().as_millis().try_into().unwrap()
    }

    pub(crate) fn sleep(self, delay: u64) -> BoxFuture<'static, ()> {
        self.0.clock.sleep(ms(delay))
    }

    /// The timers alive now, but for the one that watches for a hang.
    pub(crate) fn timers(self) -> usize {
        self.0.clock.live_timers() - 1
    }

    /// A step that takes `duration`, and counts towards `load` until it ends or is dropped.
    pub(crate) async fn work(self, duration: u64) -> StepResult {
        struct Working(World);
        impl Drop for Working {
            fn drop(&mut self) {
                self.0.0.load.lock().unwrap().0 -= 1;
            }
        }
        {
            let (load, peak) = &mut *self.0.load.lock().unwrap();
            *load += 1;
            *peak = *load.max(peak);
        }
        let _working = Working(self);
        self.sleep(duration).await;
        Ok(())
    }

    pub(crate) fn load(self) -> usize {
        self.0.load.lock().unwrap().0
    }

    /// The highest `load` since this was last asked.
    pub(crate) fn peak(self) -> usize {
        std::mem::take(&mut self.0.load.lock().unwrap().1)
    }

    /// A step that logs `what`.
    pub(crate) fn note(self, what: impl Display) -> StepResult {
        self.0.log.lock().unwrap().push(what.to_string());
        Ok(())
    }

    /// A step that logs `what` with the time, as "what@ms".
    pub(crate) fn stamp(self, what: impl Display) -> StepResult {
        self.note(format_args!("{what}@{}", self.now()))
    }

    /// Takes the log.
    pub(crate) fn log(self) -> Vec<String> {
        std::mem::take(&mut self.0.log.lock().unwrap())
    }

    /// Takes the log in an order that does not depend on which thread came first.
    pub(crate) fn sorted_log(self) -> Vec<String> {
        let mut log = self.log();
        log.sort();
        log
    }

    /// A pipeline that stamps each item as it starts, then works for that many milliseconds.
    pub(crate) fn sleeper(self) -> ActionBuilder<u64> {
        ActionBuilder::<u64>::new().step("sleep", async move |n| {
            self.stamp(*n)?;
            self.work(*n).await
        })
    }

    /// Splits a number into `branches`, and logs how they ended.
    pub(crate) fn fan_out(self, branches: &[u64], body: ActionBuilder<u64>) -> ActionBuilder<u64> {
        let branches = branches.to_vec();
        ActionBuilder::<u64>::new().split(
            "fan",
            async move |_| Ok(branches.clone()),
            async move |_, results| self.note(format_args!("{:?}", outcomes(results))),
            body,
        )
    }
}

impl Timer for World {
    fn sleep(&self, duration: Duration) -> BoxFuture<'static, ()> {
        self.0.clock.sleep(duration)
    }

    fn now(&self) -> Duration {
        self.0.clock.now()
    }
}

pub(crate) fn outcomes<C>(results: Vec<Result<C, Error>>) -> Vec<Result<C, ErrorKind>> {
    results.into_iter().map(|result| result.map_err(|error| error.kind())).collect()
}

/// A step that adds `amount`.
pub(crate) fn add(amount: u64) -> impl Fn(&mut u64) -> StepResult {
    move |n| {
        *n += amount;
        Ok(())
    }
}

pub(crate) fn fail(message: &str) -> StepResult {
    Err(message.into())
}

pub(crate) async fn hang() -> StepResult {
    std::future::pending().await
}

/// `retries` further attempts, exactly `delay` apart.
pub(crate) fn steady(retries: u32, delay: u64) -> Retry {
    Retry::times(retries).delay(ms(delay)).factor(1.0).jitter(false)
}
