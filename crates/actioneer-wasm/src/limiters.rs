//! The engine's side of each JavaScript `Limiter` that is in use. Ids start at 1.

use std::cell::RefCell;

use actioneer_core::{Limiter, embed};
use slab::Slab;
use wasm_bindgen::prelude::wasm_bindgen;

use crate::{js, services::duration};

thread_local! {
    static LIMITERS: RefCell<Slab<Limiter>> = const { RefCell::new(Slab::new()) };
}

fn key(id: i32) -> usize {
    (id as usize).wrapping_sub(1)
}

pub(crate) fn get(id: i32) -> Option<Limiter> {
    LIMITERS.with_borrow(|limiters| limiters.get(key(id)).cloned())
}

/// JavaScript's 0 means no bound was given, and its `Infinity` saturates.
pub(crate) fn count(number: f64) -> Option<usize> {
    Some(number as usize).filter(|count| *count > 0)
}

/// Makes a limiter, with a rate unless `limit` is 0, and gives its id.
#[wasm_bindgen]
pub fn limiter_new(limit: f64, interval: f64) -> i32 {
    let limiter = match count(limit) {
        Some(limit) => Limiter::new().with_rate(limit, duration(interval)),
        None => Limiter::new(),
    };
    LIMITERS.with_borrow_mut(|limiters| limiters.insert(limiter)) as i32 + 1
}

/// Applies the settings that can change.
#[wasm_bindgen]
pub fn limiter_set(id: i32, concurrency: f64, paused: bool) {
    if let Some(limiter) = get(id) {
        limiter.set_concurrency(count(concurrency));
        if paused { limiter.pause() } else { limiter.resume() }
    }
}

/// The waiters queued, or else the turns held.
#[wasm_bindgen]
pub fn limiter_count(id: i32, waiting: bool) -> i32 {
    get(id).map_or(0, |limiter| if waiting { limiter.waiting() } else { limiter.active() }) as i32
}

/// Frees the limiter if nothing uses it and its rate's window is empty, and says whether it did.
#[wasm_bindgen]
pub fn limiter_retire(id: i32) -> bool {
    let now = duration(js::now());
    LIMITERS.with_borrow_mut(|limiters| {
        limiters.get(key(id)).is_some_and(|limiter| embed::is_spent(limiter, now))
            && limiters.try_remove(key(id)).is_some()
    })
}
