//! The calls that take or give text. It crosses a code point at a time, which is fast enough for these
//! and spares the package `TextDecoder`, which some test environments lack.

use actioneer_core::{
    Key,
    embed::{Outline, to_mermaid},
};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::{js, programs::shape};

fn read_count() -> u32 {
    js::read() as u32
}

/// A length, then code points.
#[inline(never)]
pub(crate) fn read_text() -> String {
    let mut text = String::new();
    for _ in 0..read_count() {
        text.push(char::from_u32(read_count()).unwrap_or(char::REPLACEMENT_CHARACTER));
    }
    text
}

/// Reads an outline, and writes its flowchart.
#[wasm_bindgen]
pub fn draw() {
    to_mermaid(&read_activities()).chars().for_each(|it| js::write(it as i32));
}

/// A count, then for each activity its kind, its name and its body.
fn read_activities() -> Vec<Outline> {
    let mut activities = Vec::new();
    for _ in 0..read_count() {
        activities.push(Outline::new(shape(read_count()), read_text(), read_activities()));
    }
    activities
}

/// Reads a stem, then a name, its namesakes and an iteration for each of `depth` activities, and
/// writes their key.
#[wasm_bindgen]
pub fn key(depth: u32) {
    let mut key = Key::of_item(&read_text());
    for _ in 0..depth {
        key = key.within(&read_text(), read_count(), js::read() as u64);
    }
    key.characters().for_each(|it| js::write(it as i32));
}
