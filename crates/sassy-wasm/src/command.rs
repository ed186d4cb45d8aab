//! The `sassy` command.

use sassy::command::{self, Outcome, TICK, Watch};
use wasm_bindgen::prelude::*;

use crate::host::Node;

/// Runs the command, and gives its exit status or else the watch to keep going.
#[wasm_bindgen(unchecked_return_type = "number | Watcher")]
pub fn run(words: Vec<String>) -> JsValue {
    match command::run(Node, words) {
        Outcome::Exit(status) => status.into(),
        Outcome::Watch(watch) => Watcher(watch).into(),
        _ => 1.into(),
    }
}

#[wasm_bindgen]
#[derive(Debug)]
pub struct Watcher(Watch<Node>);

#[wasm_bindgen]
impl Watcher {
    /// Builds for the first time, and gives the milliseconds between ticks.
    pub fn start(&mut self) -> u32 {
        self.0.start();
        TICK.as_millis() as u32
    }

    pub fn tick(&mut self) {
        self.0.tick();
    }

    pub fn keys(&mut self, typed: &[u8]) -> bool {
        self.0.keys(typed)
    }

    pub fn finish(&self) {
        self.0.finish();
    }
}

#[wasm_bindgen(js_name = printableLines)]
pub fn printable_lines(text: &str) -> String {
    command::printable_lines(text)
}
