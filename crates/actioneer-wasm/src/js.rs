//! What JavaScript provides. None of it throws, or calls back. Any type but `i32` and `f64` would need glue.

use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen(raw_module = "../bridge/imports.js")]
extern "C" {
    /// Has the task polled soon.
    pub(crate) fn wake(task: i32);
    pub(crate) fn now() -> f64;
    pub(crate) fn random() -> f64;
    /// A timer that wakes `task`.
    pub(crate) fn start_timer(task: i32, ms: f64) -> i32;
    pub(crate) fn has_fired(timer: i32) -> i32;
    pub(crate) fn stop_timer(timer: i32);
    /// The next of the numbers that the call under way was given.
    pub(crate) fn read() -> f64;
    /// Adds to the text that the call under way gives.
    pub(crate) fn write(code_point: i32);
}
