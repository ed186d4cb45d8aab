//! What JavaScript provides. Each function acts on the lane of the task being polled, and none throws.
//!
//! An activity is named by `depth` and `index`, and a failure by its slot (0 for none).
//! Functions that call user code give an [`Answer`].

use wasm_bindgen::prelude::wasm_bindgen;

use crate::answer::Answer;

#[wasm_bindgen(raw_module = "../engine/imports.js")]
extern "C" {
    pub(crate) fn operate(depth: i32, index: i32, attempt: i32) -> Answer;
    pub(crate) fn operate_added(index: i32) -> Answer;
    pub(crate) fn test(depth: i32, index: i32) -> Answer;
    pub(crate) fn split(depth: i32, index: i32) -> Answer;
    pub(crate) fn branch_plan() -> i32;
    pub(crate) fn rejoin(depth: i32, index: i32) -> Answer;
    pub(crate) fn done(failure: i32) -> Answer;
    pub(crate) fn hook(hooks: i32, depth: i32, index: i32, after: i32) -> Answer;
    pub(crate) fn hook_batch(hooks: i32, cleanup: i32) -> Answer;
    pub(crate) fn stage(index: i32, cleanup: i32) -> Answer;
    pub(crate) fn retry_when(depth: i32, index: i32, failure: i32, attempt: f64) -> Answer;
    pub(crate) fn retry_delay(depth: i32, index: i32, failure: i32, attempt: f64) -> Answer;
    pub(crate) fn chosen_delay() -> f64;
    pub(crate) fn sprint(depth: i32, hooks: i32, first_call: i32) -> Answer;

    pub(crate) fn begin(index: f64);
    pub(crate) fn finish(index: f64, failure: i32) -> i32;
    pub(crate) fn skip(index: f64, failure: i32);
    pub(crate) fn abandon(failure: i32);
    pub(crate) fn gather(failure: i32);
    pub(crate) fn explain(fault: i32, depth: i32, index: i32) -> i32;
    pub(crate) fn release(failure: i32);
    pub(crate) fn is_watched() -> i32;
    pub(crate) fn hear(
        event: i32,
        depth: i32,
        index: i32,
        item: f64,
        attempt: f64,
        ms: f64,
        failure: i32,
    );
    pub(crate) fn progress(fulfilled: f64, rejected: f64);
    pub(crate) fn conclude(failure: i32);

    pub(crate) fn pull() -> Answer;
    pub(crate) fn close_source();
    pub(crate) fn wants_result() -> i32;
    pub(crate) fn deliver(index: f64);

    pub(crate) fn spawn() -> i32;
    pub(crate) fn wake(task: i32);
    pub(crate) fn pace() -> i32;
    pub(crate) fn now() -> f64;
    pub(crate) fn random() -> f64;
    pub(crate) fn start_timer(ms: f64) -> i32;
    pub(crate) fn has_fired(timer: i32) -> i32;
    pub(crate) fn stop_timer(timer: i32);

    pub(crate) fn read_outline() -> i32;
    pub(crate) fn write_diagram(code_point: i32);
}
