//! What a `YamlSource` holds.

use sassy::Target;
use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::{data::record, error::Result, host::workspace};

#[wasm_bindgen]
#[derive(Debug)]
pub struct Outline(sassy::Outline);

#[derive(Serialize)]
struct Position {
    line: usize,
    /// From 0.
    column: usize,
}

pub(crate) fn target(is_value: bool) -> Target {
    if is_value { Target::Value } else { Target::Key }
}

#[wasm_bindgen]
impl Outline {
    #[wasm_bindgen(constructor)]
    pub fn new(text: &str, label: &str) -> Result<Self> {
        Ok(Self(sassy::Outline::parse(text, label)?))
    }

    pub fn paths(&self) -> Vec<String> {
        self.0.paths().map(Into::into).collect()
    }

    pub fn position(&self, path: &str, is_value: bool) -> Result<JsValue> {
        let location = self.0.locate(path, target(is_value));
        record(
            &location.map(|location| Position { line: location.line, column: location.column - 1 }),
        )
    }

    pub fn location(&self, path: &str, is_value: bool) -> Option<String> {
        self.0.locate(path, target(is_value)).map(|location| location.to_string())
    }

    pub fn documents(&self) -> usize {
        self.0.documents()
    }
}

/// What locations call the file at `path`.
#[wasm_bindgen]
pub fn label(path: &str, directory: Option<String>) -> String {
    workspace(&directory).label(path.as_ref())
}

#[wasm_bindgen(js_name = readText)]
pub fn read_text(path: &str) -> Result<String> {
    Ok(workspace(&None).read(path)?)
}
