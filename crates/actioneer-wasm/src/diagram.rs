//! Draws the outline that JavaScript reads out. Text crosses a code point at a time, which is fast
//! enough for a diagram and spares the package `TextDecoder`, which some test environments lack.

use actioneer_core::embed::{Outline, Shape, to_mermaid};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::{
    js,
    plans::{BREAK, CONTINUE, IF, SPLIT, UNTIL, WHILE},
};

/// Reads an outline, and writes its flowchart.
#[wasm_bindgen]
pub fn draw() {
    to_mermaid(&read_activities()).chars().for_each(|c| js::write_diagram(c as i32));
}

/// A count, then for each activity its kind, its name (a length and code points) and its body.
fn read_activities() -> Vec<Outline> {
    let mut activities = Vec::new();
    for _ in 0..js::read_outline() {
        let shape = match js::read_outline() {
            WHILE => Shape::While,
            UNTIL => Shape::Until,
            SPLIT => Shape::Split,
            IF => Shape::If,
            BREAK => Shape::Break,
            CONTINUE => Shape::Continue,
            _ => Shape::Once,
        };
        let mut name = String::new();
        for _ in 0..js::read_outline() {
            name.push(
                char::from_u32(js::read_outline() as u32).unwrap_or(char::REPLACEMENT_CHARACTER),
            );
        }
        activities.push(Outline::new(shape, name, read_activities()));
    }
    activities
}
