//! Work that waits for a limiter, and meanwhile polls the crews that may be in its way.
//!
//! A crew's steps expect the runtime and the task-local values of their consumer. So only a waiter in
//! the consumer's own task polls them at once, and any other only once it has been kept waiting.

use std::{
    cell::RefCell,
    sync::{Arc, atomic::Ordering::Relaxed},
    task::Waker,
};

use super::{
    Crew,
    board::{self, LimiterId, Seat},
    surroundings::{self, InTask},
};
use crate::{
    Limiter,
    clock::{Clock, Micros},
    runtime::Runtime,
    threading::{BoxFuture, lock},
};

/// How long a consumer may leave work that is ready, before other tasks take it on.
const PATIENCE: Micros = 100_000;

pub(crate) struct Waiter {
    limiters: Vec<LimiterId>,
    seat: Option<Seat>,
    watch: Option<Watch>,
}

/// Crews of other tasks, each with how often its leader had polled it when the alarm was set.
struct Watch {
    alarm: BoxFuture<'static, ()>,
    crews: Vec<(Arc<Crew>, u64)>,
}

impl Waiter {
    pub(crate) fn new(limiters: &[Limiter]) -> Self {
        Self { limiters: limiters.iter().map(Limiter::id).collect(), seat: None, watch: None }
    }

    /// Notes that the crew around this work, if there is one, uses `limiters`.
    pub(crate) fn announce(limiters: &[Limiter]) {
        if let Some(crew) = surroundings::crew() {
            lock(&crew.state).limiters.extend(limiters.iter().map(Limiter::id));
        }
    }

    /// Call each time that the turn has been asked for in vain.
    pub(crate) fn help(&mut self, runtime: &Runtime, waker: &Waker) {
        if let Some(watch) = self.watch.take_if(|it| runtime.has_rung(&mut it.alarm, waker)) {
            for (crew, polls) in watch.crews {
                // A consumer that gave up on `next` has left too, though it took no result.
                crew.change(|state| {
                    if state.leader_polls == polls {
                        state.was_neglected = true;
                        crew.is_left.store(true, Relaxed);
                    }
                });
            }
        }

        let task = surroundings::task(waker);
        let mut crews =
            board::sit(&self.limiters, &mut self.seat, task, surroundings::crew(), waker);
        let mut watched = Vec::new();
        crews.retain(|crew| {
            let state = lock(&crew.state);
            let may_poll =
                state.task == task || (state.was_neglected && crew.is_left.load(Relaxed));
            watched.extend((!may_poll).then(|| (crew.clone(), state.leader_polls)));
            may_poll
        });

        if watched.is_empty() {
            self.watch = None;
        } else if self.watch.is_none() {
            let mut alarm = runtime.set_alarm(PATIENCE);
            if runtime.has_rung(&mut alarm, waker) {
                alarm = Box::pin(async {});
                waker.wake_by_ref();
            }
            self.watch = Some(Watch { alarm, crews: watched });
        }
        if !crews.is_empty() {
            let _in_task = InTask::of(waker);
            poll_each(crews);
        }
    }
}

impl Drop for Waiter {
    fn drop(&mut self) {
        self.seat.inspect(|seat| board::stand(&self.limiters, *seat));
    }
}

/// The waiters in these crews may find more. Those are queued, so that the stack does not grow.
fn poll_each(crews: Vec<Arc<Crew>>) {
    thread_local!(static QUEUE: RefCell<Vec<Arc<Crew>>> = const { RefCell::new(Vec::new()) });
    struct Clear;
    impl Drop for Clear {
        fn drop(&mut self) {
            drop(QUEUE.take());
        }
    }

    let is_outermost = QUEUE.with_borrow_mut(|queue| {
        let was_empty = queue.is_empty();
        for crew in crews {
            if !queue.iter().any(|queued| Arc::ptr_eq(queued, &crew)) {
                queue.push(crew);
            }
        }
        was_empty
    });
    if is_outermost {
        let _clear = Clear;
        for crew in (0..).map_while(|index| QUEUE.with_borrow(|queue| queue.get(index).cloned())) {
            crew.poll(|_| ());
        }
    }
}
