//! Core pipelines, assembled an activity at a time and kept in slots that JavaScript recycles.

use std::{cell::RefCell, sync::Arc};

use actioneer_core::{
    Hooks, Retry,
    embed::{self, Activity, Controls, Done, Mode, Pipeline},
};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::{
    Context,
    callbacks::{AddedStep, Function, HooksObject},
    limiters,
    services::{duration, finite_duration},
};

// The values of `ACTIVITY`, and then the kinds that only a piper's added steps have.
pub(crate) const WHILE: i32 = 1;
pub(crate) const UNTIL: i32 = 2;
pub(crate) const SPLIT: i32 = 3;
pub(crate) const IF: i32 = 4;
pub(crate) const BREAK: i32 = 5;
pub(crate) const CONTINUE: i32 = 6;
const ADDED: i32 = 7;
const ADDED_OPTIONAL: i32 = 8;

thread_local! {
    static PLANS: RefCell<Vec<Option<Pipeline<Context>>>> = const { RefCell::new(Vec::new()) };
    static ACTIVITIES: RefCell<Vec<Activity<Context>>> = const { RefCell::new(Vec::new()) };
    static CONTROLS: RefCell<Option<Controls>> = const { RefCell::new(None) };
    static FUNCTION: Arc<Function> = Arc::new(Function);
}

#[inline(never)]
fn function() -> Arc<Function> {
    FUNCTION.with(Arc::clone)
}

/// The plan in `slot`; slot 0 is always empty.
pub(crate) fn get(slot: i32) -> Option<Pipeline<Context>> {
    PLANS.with_borrow(|plans| plans.get(slot as usize)?.clone())
}

/// Gives the next activity controls. An infinite `timeout` and a 0 for the others mean none.
#[wasm_bindgen]
pub fn plan_controls(timeout: f64, concurrency: f64, limiter: i32) {
    let mut controls = Controls::default();
    controls.timeout = finite_duration(timeout);
    controls.concurrency = limiters::count(concurrency);
    controls.limiter = limiters::get(limiter);
    CONTROLS.set(Some(controls));
}

/// Adds a retry policy to those controls.
#[wasm_bindgen]
pub fn plan_retry(
    retries: f64,
    delay: f64,
    factor: f64,
    max_delay: f64,
    jitter: bool,
    asks_when: bool,
    asks_delay: bool,
) {
    let mut retry = Retry::times(retries as u32)
        .delay(duration(delay))
        .factor(factor)
        .max_delay(duration(max_delay))
        .jitter(jitter);
    if asks_when {
        retry = embed::retry_when(retry, Function);
    }
    if asks_delay {
        retry = embed::retry_delay_with(retry, Function);
    }
    CONTROLS.with_borrow_mut(|controls| controls.get_or_insert_default().retry = Some(retry));
}

/// Adds an activity of `kind` (0 to run once). Its name stays in JavaScript.
#[wasm_bindgen]
pub fn plan_activity(kind: i32) {
    let mode = match kind {
        WHILE => Mode::While(function()),
        UNTIL => Mode::Until(function()),
        IF => Mode::If(function()),
        _ => Mode::Once,
    };
    let mut activity = match kind {
        SPLIT => Activity::split("", function(), function(), function()),
        BREAK => Activity::break_if("", function()),
        CONTINUE => Activity::continue_if("", function()),
        ADDED | ADDED_OPTIONAL => Activity::run("", mode, Arc::new(AddedStep)),
        _ => Activity::run("", mode, function()),
    };
    let mut controls = CONTROLS.take();
    if kind == ADDED_OPTIONAL {
        controls.get_or_insert_default().optional = true;
    }
    if let Some(controls) = controls {
        activity = activity.with_controls(controls);
    }
    ACTIVITIES.with_borrow_mut(|activities| activities.push(activity));
}

/// Puts the activities added so far in `slot`. Runs of the plan that was there keep their own copy.
#[wasm_bindgen]
pub fn plan_finish(slot: i32, hooks: i32, hook_timeout: f64, has_done: bool) {
    let hooks = (hooks != 0).then(|| {
        Arc::new(HooksObject { id: hooks, timeout: finite_duration(hook_timeout) })
            as Arc<dyn Hooks<Context>>
    });
    let done = has_done.then(|| function() as Done<Context>);
    let plan = Pipeline::new(ACTIVITIES.take(), hooks, done);
    PLANS.with_borrow_mut(|plans| {
        while plans.len() <= slot as usize {
            plans.push(None);
        }
        plans[slot as usize] = Some(plan);
    });
}
