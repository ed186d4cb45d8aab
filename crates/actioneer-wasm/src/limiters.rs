//! The engine's side of each JavaScript `Limiter` that is in use, under the id that JavaScript gave it.

use std::{cell::RefCell, time::Duration};

use actioneer_core::{Limiter, embed};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::{clock::micros, js};

thread_local! {
    static LIMITERS: RefCell<Vec<Option<Limiter>>> = const { RefCell::new(Vec::new()) };
}

#[inline(never)]
pub(crate) fn get(id: usize) -> Limiter {
    LIMITERS.with_borrow(|all| all[id].clone()).expect("JavaScript names only its live limiters")
}

/// JavaScript's 0 means no bound was given, and its `Infinity` saturates.
pub(crate) fn count(number: f64) -> Option<usize> {
    Some(number as usize).filter(|count| *count > 0)
}

#[inline(never)]
fn duration(ms: f64) -> Duration {
    Duration::from_micros(micros(ms))
}

/// Makes limiter `id`, with a breaker unless `failures` is 0.
#[wasm_bindgen]
pub fn limiter_new(id: usize, failures: f64, cooldown: f64, slows_down: bool) {
    let mut limiter = Limiter::new();
    if failures > 0.0 {
        limiter = limiter.with_breaker(failures as u32, duration(cooldown));
    }
    if slows_down {
        // The engine only needs to know that it must ask: JavaScript answers.
        limiter = limiter.with_slow_down(|_| None);
    }
    LIMITERS.with_borrow_mut(|limiters| {
        while limiters.len() <= id {
            limiters.push(None);
        }
        limiters[id] = Some(limiter);
    });
}

/// Adds a window of a rate or of a budget.
#[wasm_bindgen]
pub fn limiter_window(id: usize, limit: f64, interval: f64, is_budget: bool) {
    let (limiter, interval) = (get(id), duration(interval));
    drop(match is_budget {
        true => limiter.with_budget(limit, interval),
        false => limiter.with_rate(limit as usize, interval),
    });
}

/// Applies the settings that can change.
#[wasm_bindgen]
pub fn limiter_set(id: usize, concurrency: f64, is_paused: bool) {
    let limiter = get(id);
    limiter.set_concurrency(count(concurrency));
    if is_paused { limiter.pause() } else { limiter.resume() }
}

/// The waiters queued, or else the turns held.
#[wasm_bindgen]
pub fn limiter_count(id: usize, waiting: bool) -> usize {
    let limiter = get(id);
    if waiting { limiter.waiting() } else { limiter.active() }
}

/// Frees the limiter if nothing uses it and it remembers nothing, and says whether it did.
#[wasm_bindgen]
pub fn limiter_retire(id: usize) -> bool {
    let now = duration(js::now());
    LIMITERS
        .with_borrow_mut(|all| all[id].take_if(|limiter| embed::is_spent(limiter, now)))
        .is_some()
}
