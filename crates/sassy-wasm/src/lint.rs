//! The rule classes and their helpers.

use sassy::{
    Node,
    lint::{self, Checks, Selector},
};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

use crate::{
    data::{from_js, record, to_js},
    error::Result,
};

#[derive(Deserialize)]
#[serde(remote = "Checks")]
enum Group {
    RuleValues,
    RuleStructure,
    Selectors,
    SelectorValues,
    SelectorCoherence,
}

#[wasm_bindgen(js_name = runChecks)]
pub fn run_checks(group: JsValue, data: &JsValue) -> Result<JsValue> {
    let checks = Group::deserialize(serde_wasm_bindgen::Deserializer::from(group))?;
    Ok(to_js(&Node::from_iter(&checks.run(&from_js(data, 0)?))))
}

#[derive(Deserialize, Serialize)]
struct Parsed {
    #[serde(rename = "type")]
    token_type: String,
    #[serde(default)]
    modifiers: Vec<String>,
    #[serde(default)]
    language: Option<String>,
}

impl Parsed {
    fn selector(&self) -> Selector<'_> {
        Selector {
            token_type: &self.token_type,
            modifiers: self.modifiers.iter().map(String::as_str).collect(),
            language: self.language.as_deref().filter(|language| !language.is_empty()),
        }
    }
}

#[wasm_bindgen(js_name = parseSelector)]
pub fn parse_selector(text: &str) -> Result<JsValue> {
    record(&Selector::parse(text).map(|selector| Parsed {
        token_type: selector.token_type.into(),
        modifiers: selector.modifiers.into_iter().map(Into::into).collect(),
        language: selector.language.map(Into::into),
    }))
}

#[wasm_bindgen(js_name = normaliseSelector)]
pub fn normalise_selector(parsed: JsValue) -> Result<String> {
    Ok(serde_wasm_bindgen::from_value::<Parsed>(parsed)?.selector().to_string())
}

#[wasm_bindgen]
pub fn specificity(parsed: JsValue) -> Result<usize> {
    Ok(serde_wasm_bindgen::from_value::<Parsed>(parsed)?.selector().specificity())
}

/// The token types, the modifiers, the font words and the deprecated types.
#[wasm_bindgen(unchecked_return_type = "[string[], string[], string[], [string, string][]]")]
pub fn vocabulary() -> Result<JsValue> {
    record(&(
        lint::STANDARD_TOKEN_TYPES,
        lint::STANDARD_MODIFIERS,
        lint::FONT_WORDS,
        lint::DEPRECATED_TOKEN_TYPES,
    ))
}
