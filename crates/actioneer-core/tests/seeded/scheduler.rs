//! An executor that polls ready tasks in a seeded random order, on the fake clock.

use std::{
    ops::Range,
    sync::{Arc, Mutex},
    task::{Context, Wake, Waker},
    thread,
    time::{Duration, Instant},
};

use actioneer_core::{BoxFuture, Runner, Timer};
use fastrand::Rng;

use crate::clock::{Clock, ms};

const MOST_POLLS: usize = 5_000_000;
const PATIENCE: Duration = Duration::from_secs(60);

#[derive(Clone)]
pub(crate) struct Scheduler(Arc<Shared>);

struct Shared {
    clock: Clock,
    rng: Mutex<Rng>,
    ready: Arc<Mutex<Vec<Arc<Task>>>>,
}

struct Task {
    future: Mutex<Option<BoxFuture<'static, ()>>>,
    ready: Arc<Mutex<Vec<Arc<Task>>>>,
}

impl Wake for Task {
    fn wake(self: Arc<Self>) {
        let mut ready = self.ready.lock().unwrap();
        // A second poll for one wake could hide a wake that the engine forgot.
        if !ready.iter().any(|task| Arc::ptr_eq(task, &self)) {
            ready.push(self.clone());
        }
    }
}

impl Scheduler {
    pub(crate) fn new(seed: u64) -> Self {
        let rng = Mutex::new(Rng::with_seed(seed));
        Self(Arc::new(Shared { clock: Clock::default(), rng, ready: Arc::default() }))
    }

    pub(crate) fn pick(&self, range: Range<u64>) -> u64 {
        self.0.rng.lock().unwrap().u64(range)
    }

    pub(crate) fn count(&self, range: Range<usize>) -> usize {
        self.pick(range.start as u64..range.end as u64) as usize
    }

    pub(crate) fn one_in(&self, odds: u64) -> bool {
        self.pick(0..odds) == 0
    }

    /// Sleeps for a random number of milliseconds.
    pub(crate) fn nap(&self, range: Range<u64>) -> BoxFuture<'static, ()> {
        self.sleep(ms(self.pick(range)))
    }

    /// Puts `runner` on this clock and, half the time, its work in tasks of their own.
    pub(crate) fn adopt<C: Send + 'static>(&self, runner: Runner<C>) -> Runner<C> {
        let (runner, scheduler) = (runner.with_timer(self.clone()), self.clone());
        if self.one_in(2) { runner } else { runner.with_spawner(move |task| scheduler.spawn(task)) }
    }

    pub(crate) fn spawn(&self, future: impl Future<Output = ()> + Send + 'static) {
        let future = Mutex::new(Some(self.0.clock.track(Box::pin(future))));
        Arc::new(Task { future, ready: self.0.ready.clone() }).wake();
    }

    /// Runs until nothing more can happen. Fails if a task or a timer is then left.
    pub(crate) fn run(&self) {
        self.run_until(|| true);
    }

    /// The same, but until `is_over` it waits for wakes from other threads, such as a journal's.
    pub(crate) fn run_until(&self, is_over: impl Fn() -> bool) {
        let next_task = || {
            let idle_since = Instant::now();
            loop {
                match self.next_task() {
                    None if !is_over() && idle_since.elapsed() < PATIENCE => {
                        thread::sleep(Duration::from_micros(50))
                    }
                    task => return task,
                }
            }
        };
        for (polls, task) in std::iter::from_fn(next_task).enumerate() {
            assert!(polls < MOST_POLLS, "a task spins");
            let waker = Waker::from(task.clone());
            let cx = &mut Context::from_waker(&waker);
            task.future.lock().unwrap().take_if(|future| future.as_mut().poll(cx).is_ready());
        }
        assert_eq!(self.0.clock.live_tasks(), 0, "a task hangs");
        assert_eq!(self.0.clock.live_timers(), 0, "a timer is left");
    }

    fn next_task(&self) -> Option<Arc<Task>> {
        let mut ready = self.0.ready.lock().unwrap();
        let count = ready.len();
        (count > 0).then(|| ready.swap_remove(self.count(0..count)))
    }
}

impl Timer for Scheduler {
    fn sleep(&self, duration: Duration) -> BoxFuture<'static, ()> {
        self.0.clock.sleep(duration)
    }

    fn now(&self) -> Duration {
        self.0.clock.now()
    }

    fn should_yield(&self) -> bool {
        self.one_in(8)
    }

    fn jitter(&self) -> f64 {
        self.0.rng.lock().unwrap().f64()
    }
}
