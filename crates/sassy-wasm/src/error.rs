//! Every failure reaches JavaScript as a `Sass`.

use sassy::{Diagnostic, colour::ColourError};
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(raw_module = "../api/sass.js")]
extern "C" {
    type Sass;

    #[wasm_bindgen(constructor)]
    fn new(message: &str, options: JsValue) -> Sass;
}

#[derive(Debug, thiserror::Error)]
pub enum Failure {
    #[error(transparent)]
    Source(#[from] sassy::Error),
    #[error(transparent)]
    Colour(#[from] ColourError),
    #[error("{0:?} is not a hex colour")]
    NotHex(String),
    #[error("invalid argument: {0}")]
    Argument(#[from] serde_wasm_bindgen::Error),
    #[error("the data is nested too deeply, or holds itself")]
    TooDeep,
}

pub type Result<T> = std::result::Result<T, Failure>;

/// A diagnostic, as JavaScript gets it.
#[derive(Serialize)]
pub(crate) struct Problem<'a> {
    message: &'a str,
    location: Option<String>,
    notes: &'a [String],
    help: Option<&'a str>,
}

pub(crate) fn problems(diagnostics: &[Diagnostic]) -> Vec<Problem<'_>> {
    let mut problems = Vec::new();
    for diagnostic @ Diagnostic { message, notes, help, .. } in diagnostics {
        let location = diagnostic.location().map(|location| location.to_string());
        problems.push(Problem { message, location, notes, help: help.as_deref() });
    }
    problems
}

impl From<Failure> for JsValue {
    fn from(failure: Failure) -> Self {
        #[derive(Serialize)]
        struct Options<'a> {
            diagnostics: Vec<Problem<'a>>,
        }
        let diagnostics = match &failure {
            Failure::Source(error) => problems(error.diagnostics()),
            _ => Vec::new(),
        };
        let options = crate::data::record(&Options { diagnostics }).unwrap_or_default();
        Sass::new(&failure.to_string(), options).into()
    }
}
