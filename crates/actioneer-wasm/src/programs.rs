//! Programs, compiled an activity at a time and kept in slots that JavaScript recycles.

use std::{cell::RefCell, sync::Arc};

use actioneer_core::{
    binding::{Backoff, Compiler, OwnHooks, Program, Rules},
    embed::Shape,
};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::{
    clock::{finite_micros, micros},
    limiters::{self, count},
};

thread_local! {
    static PROGRAMS: RefCell<Vec<Option<Arc<Program>>>> = const { RefCell::new(Vec::new()) };
    static COMPILER: RefCell<Compiler> = const { RefCell::new(Compiler::new()) };
    static RULES: RefCell<Option<Box<Rules>>> = const { RefCell::new(None) };
}

#[inline(never)]
pub(crate) fn get(slot: u32) -> Arc<Program> {
    PROGRAMS
        .with_borrow(|all| all[slot as usize].clone())
        .expect("JavaScript compiles a program first")
}

/// The shape of a value of `ACTIVITY`. Any other kind runs once.
pub(crate) fn shape(kind: u32) -> Shape {
    use Shape::*;
    *[Once, While, Until, Split, If, Break, Continue].get(kind as usize).unwrap_or(&Once)
}

pub(crate) fn take_rules() -> Option<Box<Rules>> {
    RULES.take()
}

#[inline(never)]
fn describe(edit: &mut dyn FnMut(&mut Rules)) {
    RULES.with_borrow_mut(|rules| edit(rules.get_or_insert_default()));
}

/// Gives the next activity rules. An infinite `timeout`, and a 0 for a count, mean none.
#[wasm_bindgen]
#[expect(clippy::too_many_arguments, reason = "only numbers cross the boundary")]
pub fn rules(
    timeout: f64,
    concurrency: f64,
    batch_size: f64,
    batch_wait: f64,
    is_measured: bool,
    is_optional: bool,
    has_undo: bool,
    is_unsaved: bool,
) {
    describe(&mut |rules| {
        rules.timeout = finite_micros(timeout);
        rules.concurrency = count(concurrency);
        rules.micro_batch = count(batch_size).map(|size| (size, micros(batch_wait)));
        (rules.is_measured, rules.is_optional) = (is_measured, is_optional);
        (rules.has_undo, rules.is_unsaved) = (has_undo, is_unsaved);
    });
}

/// Adds a retry policy to those rules.
#[wasm_bindgen]
pub fn rules_retry(
    retries: f64,
    delay: f64,
    factor: f64,
    max_delay: f64,
    has_jitter: bool,
    asks_when: bool,
    asks_delay: bool,
) {
    describe(&mut |rules| {
        rules.backoff =
            Backoff { delay: micros(delay), factor, max_delay: micros(max_delay), has_jitter };
        (rules.retries, rules.asks_when, rules.asks_delay) =
            (retries as u32, asks_when, asks_delay);
    });
}

/// Adds a limiter to those rules.
#[wasm_bindgen]
pub fn rules_limiter(id: usize) {
    describe(&mut |rules| rules.limiters.push(limiters::get(id)));
}

/// Adds an activity of `kind`, with the rules described since the last. Its name stays in JavaScript.
#[wasm_bindgen]
pub fn program_add(kind: u32, nests: bool) {
    COMPILER.with_borrow_mut(|compiler| compiler.add(shape(kind), nests, take_rules()));
}

/// Puts the activities added so far in `slot`. Runs of the program that was there keep it.
#[wasm_bindgen]
pub fn program_finish(slot: usize, hooks: usize, hook_timeout: f64, has_done: bool) {
    let hooks =
        (hooks != 0).then(|| OwnHooks { identity: hooks, timeout: finite_micros(hook_timeout) });
    let program = Arc::new(COMPILER.take().finish(hooks, has_done));
    PROGRAMS.with_borrow_mut(|programs| {
        while programs.len() <= slot {
            programs.push(None);
        }
        programs[slot] = Some(program);
    });
}
