//! What a scalar means in YAML 1.2's core schema.

use granit_parser::Tag;

use super::{Node, Value};
use crate::number;

/// The value of `text`, when it is written without quotes and without a tag.
pub(crate) fn plain(text: &str) -> Value {
    match text {
        "" | "~" | "null" | "Null" | "NULL" => Value::Null,
        "true" | "True" | "TRUE" => Value::Bool(true),
        "false" | "False" | "FALSE" => Value::Bool(false),
        _ => read_number(text).map_or_else(|| Value::Text(text.into()), Value::Number),
    }
}

pub(super) fn resolve(text: &str, is_plain: bool, tag: Option<&Tag>) -> Node {
    let is_typed = match tag.and_then(Tag::core_suffix) {
        Some("str") => false,
        Some("null" | "bool" | "int" | "float") => true,
        _ => is_plain && tag.is_none_or(|tag| tag.original() != "!"),
    };
    if is_typed { plain(text).into() } else { text.into() }
}

fn read_number(text: &str) -> Option<f64> {
    match (text, text.strip_prefix(['+', '-']).unwrap_or(text)) {
        (".nan" | ".NaN" | ".NAN", _) => Some(f64::NAN),
        (_, ".inf" | ".Inf" | ".INF") if text.starts_with('-') => Some(f64::NEG_INFINITY),
        (_, ".inf" | ".Inf" | ".INF") => Some(f64::INFINITY),
        _ => match text.split_at_checked(2) {
            Some(("0x", digits)) => number::in_radix(digits, 16),
            Some(("0o", digits)) => number::in_radix(digits, 8),
            _ => number::decimal(text),
        },
    }
}
