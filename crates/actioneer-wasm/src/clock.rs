//! The engine's clock and wakers, served by JavaScript.

use std::{
    sync::Arc,
    task::{Wake, Waker},
};

use actioneer_core::binding::{Clock, Micros};

use crate::js;

/// Saturates, so `Infinity` is merely very long.
pub(crate) fn micros(ms: f64) -> Micros {
    (ms * 1e3 + 0.5) as Micros
}

pub(crate) fn finite_micros(ms: f64) -> Option<Micros> {
    ms.is_finite().then(|| micros(ms))
}

/// The surroundings of the task with this id.
pub(crate) struct Host(pub(crate) u32);

pub(crate) struct Timer(i32);

impl Drop for Timer {
    fn drop(&mut self) {
        js::stop_timer(self.0);
    }
}

impl Clock for Host {
    type Alarm = Timer;

    fn now(&self) -> Micros {
        micros(js::now())
    }

    fn set_alarm(&self, after: Micros) -> Timer {
        Timer(js::start_timer(self.0 as i32, after as f64 / 1e3))
    }

    fn has_rung(&self, timer: &mut Timer, _: &Waker) -> bool {
        js::has_fired(timer.0) != 0
    }

    fn jitter(&self) -> f64 {
        js::random()
    }
}

impl Wake for Host {
    fn wake(self: Arc<Self>) {
        js::wake(self.0 as i32);
    }
}
