//! The methods of `Colour`.

use sassy::colour::{self, Colour, ColourError, Hex};
use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::error::{Failure, Result};

/// The functions of one colour. Those that mix or turn hues take it at full precision.
#[wasm_bindgen(js_name = changeColour)]
pub fn change_colour(function: &str, text: &str, amount: f64) -> Result<String> {
    let exact: Colour = text.parse()?;
    let rounded = Colour::from(exact.hex());
    let hex = match function {
        "lighten" => rounded.lighten(amount),
        "invert" => rounded.invert(),
        "saturate" => rounded.saturate(amount),
        "contrast" => rounded.contrast(),
        "alpha" => rounded.alpha(amount),
        "solidify" => rounded.solidify(amount),
        "shiftHue" => exact.shift_hue(amount),
        "tint" => exact.tint(amount),
        "shade" => exact.shade(amount),
        "css" => exact.hex(),
        _ => return Err(ColourError::UnknownFunction(function.into()).into()),
    };
    Ok(hex.to_string())
}

#[wasm_bindgen]
pub fn mix(first: &str, second: &str, percent: f64) -> Result<String> {
    Ok(first.parse::<Colour>()?.mix(second.parse()?, percent).to_string())
}

#[wasm_bindgen(js_name = isHex)]
pub fn is_hex(text: &str) -> bool {
    colour::is_hex(text)
}

#[wasm_bindgen(js_name = normaliseHex)]
pub fn normalise_hex(text: &str) -> Result<String> {
    colour::normalise_hex(text).ok_or_else(|| Failure::NotHex(text.into()))
}

#[derive(Serialize)]
struct Parts<'a> {
    colour: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    alpha: Option<Alpha>,
}

#[derive(Serialize)]
struct Alpha {
    hex: String,
    decimal: f64,
}

#[wasm_bindgen(js_name = splitHex)]
pub fn split_hex(text: &str) -> Result<JsValue> {
    let hex = Hex::parse(text).ok_or_else(|| Failure::NotHex(text.into()))?;
    let (colour, digits) = text.split_at(if text.len() <= 5 { 4 } else { 7 });
    let alpha =
        hex.alpha.map(|_| Alpha { hex: digits.repeat(2 / digits.len()), decimal: hex.opacity() });
    crate::data::record(&Parts { colour, alpha })
}

#[wasm_bindgen(js_name = alphaToPercent)]
pub fn alpha_to_percent(digits: &str) -> Result<f64> {
    let byte = u8::from_str_radix(digits, 16).map_err(|_| Failure::NotHex(digits.into()))?;
    Ok(colour::alpha_to_percent(byte))
}

#[wasm_bindgen(js_name = percentToAlpha)]
pub fn percent_to_alpha(percent: f64) -> String {
    format!("{:02x}", colour::percent_to_alpha(percent))
}
