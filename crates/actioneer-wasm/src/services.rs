//! The engine's timer, spawner, listener and host, served by JavaScript.

use std::{
    cell::Cell,
    pin::Pin,
    sync::Arc,
    task::{self, Poll, Waker},
    time::Duration,
};

use actioneer_core::{
    BoxError, BoxFuture, Call, Error, ErrorKind, Event, EventKind, Site, Spawner, Timer,
    embed::{Host, Listener, Runtime, Sprint},
};

use crate::{
    answer::{Failure, discard_resumption},
    callbacks::place,
    executor::{WANTS_REMINDER, install},
    js, sprints,
};

thread_local! {
    pub(crate) static RUNTIME: Arc<Runtime> = {
        let mut runtime = Runtime::spawning(JavaScript, JavaScript);
        runtime.listener = Some(Arc::new(JavaScript));
        runtime.host = Some(Arc::new(JavaScript));
        Arc::new(runtime)
    };
    /// The operations left before JavaScript is next asked whether the event loop is due a turn.
    static FUEL: Cell<i32> = const { Cell::new(0) };
}

/// Saturates, so `Infinity` is merely very long.
pub(crate) fn duration(ms: f64) -> Duration {
    Duration::from_micros((ms * 1e3 + 0.5) as u64)
}

pub(crate) fn finite_duration(ms: f64) -> Option<Duration> {
    ms.is_finite().then(|| duration(ms))
}

fn milliseconds(duration: Duration) -> f64 {
    duration.as_secs() as f64 * 1e3 + f64::from(duration.subsec_micros()) / 1e3
}

struct JavaScript;

impl Timer for JavaScript {
    fn sleep(&self, duration: Duration) -> BoxFuture<'static, ()> {
        Box::pin(Sleep { timer: js::start_timer(milliseconds(duration)), waker: None })
    }

    fn now(&self) -> Duration {
        duration(js::now())
    }

    fn should_yield(&self) -> bool {
        let fuel = if FUEL.get() > 1 { FUEL.get() - 1 } else { js::pace() };
        FUEL.set(fuel);
        fuel == 0
    }

    fn jitter(&self) -> f64 {
        js::random()
    }
}

struct Sleep {
    timer: i32,
    /// JavaScript wakes the lane itself; holding its waker tells the executor that it may.
    waker: Option<Waker>,
}

impl Future for Sleep {
    type Output = ();

    fn poll(mut self: Pin<&mut Self>, cx: &mut task::Context<'_>) -> Poll<()> {
        match self.waker {
            None => self.waker = Some(cx.waker().clone()),
            Some(_) if js::has_fired(self.timer) != 0 => return Poll::Ready(()),
            Some(_) => {}
        }
        Poll::Pending
    }
}

impl Drop for Sleep {
    fn drop(&mut self) {
        js::stop_timer(self.timer);
    }
}

impl Spawner for JavaScript {
    fn spawn(&self, task: BoxFuture<'static, ()>) {
        install(js::spawn(), task, None, None);
    }
}

impl Listener for JavaScript {
    fn is_listening(&self) -> bool {
        !sprints::is_replaying() && js::is_watched() != 0
    }

    fn hear(&self, event: Event<'_>, site: &Site<'_>) {
        let (kind, ms, error) = match event.kind() {
            EventKind::Start => (0, 0.0, None),
            EventKind::Retry => (1, 0.0, None),
            EventKind::End { duration, error, .. } => (2, milliseconds(duration), error),
            _ => return,
        };
        let (depth, index) = place(site);
        let (item, attempt) = (event.item() as f64, event.attempt().into());
        js::hear(kind, depth, index, item, attempt, ms, Failure::slot(error));
    }
}

impl Host for JavaScript {
    fn begin(&self, index: usize) {
        js::begin(index as f64);
    }

    fn finish(&self, index: usize, result: Result<(), Error>) -> Result<(), Error> {
        match js::finish(index as f64, Failure::slot(result.as_ref().err())) {
            0 => result,
            slot => Err(Error::new(ErrorKind::Activity, Failure::boxed(slot))),
        }
    }

    fn skip(&self, index: usize, reason: &Error) {
        js::skip(index as f64, Failure::slot(Some(reason)));
    }

    fn abandon(&self, reason: &Error) {
        discard_resumption();
        sprints::discard();
        js::abandon(Failure::slot(Some(reason)));
    }

    fn sprint(&self, sprint: Sprint) -> Call<'static, usize> {
        sprints::begin(sprint)
    }

    fn remind(&self) -> bool {
        WANTS_REMINDER.set(true);
        true
    }

    fn explain(&self, kind: ErrorKind, site: &Site<'_>, errors: &[Error]) -> BoxError {
        errors.iter().for_each(|error| js::gather(Failure::slot(Some(error))));
        // The numbers are those in `js/engine/faults.ts`.
        let fault = match kind {
            ErrorKind::Cancelled => 1,
            ErrorKind::Stopped => 2,
            ErrorKind::Timeout => 3,
            ErrorKind::HookTimeout => 4,
            ErrorKind::ControlFlow => 5,
            ErrorKind::TooDeep => 6,
            ErrorKind::Deadlock => 7,
            ErrorKind::Setup => 8,
            ErrorKind::Cleanup => 9,
            ErrorKind::Multiple => 10,
            _ => 0,
        };
        let (depth, index) = place(site);
        Failure::boxed(js::explain(fault, depth, index))
    }
}
