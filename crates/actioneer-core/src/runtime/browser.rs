//! Time, chance and tasks for a Rust program in a page or a worker.

use std::{cell::Cell, time::Duration};

use futures_timer::Delay;
use wasm_bindgen::prelude::wasm_bindgen;

use crate::Runner;

/// `setTimeout` fires at once when it is given more milliseconds than this.
const LONGEST_TIMEOUT: u64 = i32::MAX as u64;

/// How long steps that never wait may keep the event loop from its other work.
const LONGEST_STRETCH: Duration = Duration::from_millis(10);

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance, js_name = now)]
    fn milliseconds_since_load() -> f64;

    #[wasm_bindgen(js_namespace = crypto, js_name = getRandomValues)]
    fn fill_with_random(bytes: &mut [u8]);
}

pub(crate) fn now() -> Duration {
    Duration::from_secs_f64(milliseconds_since_load() / 1000.0)
}

/// The standard library has no source here, so its hashers are the same in every page.
pub(crate) fn random() -> u64 {
    let mut bytes = [0; 8];
    fill_with_random(&mut bytes);
    u64::from_le_bytes(bytes)
}

/// `Delay` drops a part of a millisecond, so it is rounded up here.
pub(crate) async fn sleep(duration: Duration) {
    let mut left = u64::try_from(duration.as_nanos().div_ceil(1_000_000)).unwrap_or(u64::MAX);
    while left > LONGEST_TIMEOUT {
        Delay::new(Duration::from_millis(LONGEST_TIMEOUT)).await;
        left -= LONGEST_TIMEOUT;
    }
    Delay::new(Duration::from_millis(left)).await;
}

/// A woken future runs as a microtask, ahead of any timer or paint. Only a timer lets those go first.
pub(crate) async fn rest() {
    thread_local!(static RESTED_AT: Cell<Duration> = const { Cell::new(Duration::ZERO) });
    if now().saturating_sub(RESTED_AT.get()) < LONGEST_STRETCH {
        return crate::native::yield_now().await;
    }
    sleep(Duration::ZERO).await;
    RESTED_AT.set(now());
}

impl<C: 'static> Runner<C> {
    /// Runs items and branches as tasks of `wasm-bindgen-futures`.
    #[must_use]
    pub fn in_browser(self) -> Self {
        self.with_spawner(wasm_bindgen_futures::spawn_local)
    }
}
