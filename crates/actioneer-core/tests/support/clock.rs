//! A fake clock that jumps to its next timer whenever every task is waiting, on any executor.

use std::{
    collections::BTreeMap,
    pin::Pin,
    sync::{Arc, Mutex},
    task::{Context, Poll, Wake, Waker},
    time::Duration,
};

use actioneer_core::BoxFuture;

pub(crate) fn ms(count: u64) -> Duration {
    Duration::from_millis(count)
}

#[derive(Clone, Default)]
pub(crate) struct Clock(Arc<Mutex<State>>);

#[derive(Default)]
struct State {
    now: Duration,
    /// Timers that have not fired, by deadline and then by age.
    timers: BTreeMap<(Duration, u64), Option<Waker>>,
    timers_made: u64,
    live_timers: usize,
    live_tasks: usize,
    /// Polls that are running or due. Time stands still until there are none.
    busy: usize,
}

impl Clock {
    pub(crate) fn now(&self) -> Duration {
        self.with(|state| state.now)
    }

    /// Even a sleep of zero lasts until every task is waiting.
    pub(crate) fn sleep(&self, duration: Duration) -> BoxFuture<'static, ()> {
        let key = self.with(|state| {
            state.timers_made += 1;
            state.live_timers += 1;
            let key = (state.now + duration, state.timers_made);
            state.timers.insert(key, None);
            key
        });
        Box::pin(Sleep { clock: self.clone(), key })
    }

    pub(crate) fn live_timers(&self) -> usize {
        self.with(|state| state.live_timers)
    }

    pub(crate) fn live_tasks(&self) -> usize {
        self.with(|state| state.live_tasks)
    }

    /// Every task must go through here, so that the clock knows when all are waiting.
    pub(crate) fn track(&self, future: BoxFuture<'static, ()>) -> BoxFuture<'static, ()> {
        self.with(|state| {
            state.live_tasks += 1;
            state.busy += 1;
        });
        let status = Mutex::new(Status { is_due: true, waker: Some(Waker::noop().clone()) });
        let task = Arc::new(Task { clock: self.clone(), status });
        Box::pin(Tracked { future: Some(future), task })
    }

    fn with<T>(&self, action: impl FnOnce(&mut State) -> T) -> T {
        action(&mut self.0.lock().unwrap())
    }

    /// Ends one poll. After the last, fires timers until that wakes a task.
    fn rest(&self) {
        while let Some(wakers) = self.with(State::rest) {
            wakers.into_iter().for_each(Waker::wake);
        }
    }
}

impl State {
    fn rest(&mut self) -> Option<Vec<Waker>> {
        if self.busy > 1 || self.timers.is_empty() {
            self.busy -= 1;
            return None;
        }
        self.now = self.timers.first_key_value()?.0.0;
        let later = self.timers.split_off(&(self.now, u64::MAX));
        Some(std::mem::replace(&mut self.timers, later).into_values().flatten().collect())
    }
}

struct Sleep {
    clock: Clock,
    key: (Duration, u64),
}

impl Future for Sleep {
    type Output = ();

    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<()> {
        let waker = cx.waker().clone();
        let waiting =
            self.clock.with(|state| Some(state.timers.get_mut(&self.key)?.replace(waker)));
        if waiting.is_some() { Poll::Pending } else { Poll::Ready(()) }
    }
}

impl Drop for Sleep {
    fn drop(&mut self) {
        self.clock.with(|state| {
            state.live_timers -= 1;
            state.timers.remove(&self.key)
        });
    }
}

struct Task {
    clock: Clock,
    status: Mutex<Status>,
}

struct Status {
    is_due: bool,
    /// The executor's, until the task ends.
    waker: Option<Waker>,
}

impl Task {
    fn make_due(&self, status: &mut Status) {
        if !std::mem::replace(&mut status.is_due, true) {
            self.clock.with(|state| state.busy += 1);
        }
    }
}

impl Wake for Task {
    fn wake(self: Arc<Self>) {
        let mut status = self.status.lock().unwrap();
        let Some(waker) = status.waker.clone() else { return };
        self.make_due(&mut status);
        drop(status);
        waker.wake();
    }
}

struct Tracked {
    future: Option<BoxFuture<'static, ()>>,
    task: Arc<Task>,
}

impl Future for Tracked {
    type Output = ();

    fn poll(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<()> {
        let task = self.task.clone();
        let mut status = task.status.lock().unwrap();
        task.make_due(&mut status);
        *status = Status { is_due: false, waker: Some(cx.waker().clone()) };
        drop(status);

        let future = self.future.as_mut().expect("a finished task is not polled");
        let poll = future.as_mut().poll(&mut Context::from_waker(&task.clone().into()));
        if poll.is_ready() {
            self.future = None;
            let mut status = task.status.lock().unwrap();
            status.waker = None;
            task.clock.with(|state| {
                state.live_tasks -= 1;
                state.busy -= usize::from(status.is_due);
            });
        }
        task.clock.rest();
        poll
    }
}
