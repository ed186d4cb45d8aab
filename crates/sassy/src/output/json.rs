//! Prints data as `JSON.stringify(data, null, 2)` does.

use std::fmt::Write;

use crate::{
    number,
    source::{Node, Value},
};

impl Node {
    /// It as indented JSON, with a final newline.
    pub fn to_json(&self) -> String {
        let mut json = String::new();
        write_node(&mut json, self, 0);
        json + "\n"
    }
}

fn write_node(json: &mut String, node: &Node, depth: usize) {
    match &node.value {
        Value::Bool(flag) => json.push_str(if *flag { "true" } else { "false" }),
        Value::Number(value) if value.is_finite() => json.push_str(&number::text(*value)),
        Value::Null | Value::Number(_) => json.push_str("null"),
        Value::Text(text) => write_string(json, text, |_| false),
        Value::List(items) => {
            write_all(json, ['[', ']'], items.iter().map(|item| (None, item)), depth)
        }
        Value::Map(map) => {
            write_all(json, ['{', '}'], map.iter().map(|(key, node)| (Some(key), node)), depth)
        }
    }
}

fn write_all<'a>(
    json: &mut String,
    [open, close]: [char; 2],
    members: impl Iterator<Item = (Option<&'a str>, &'a Node)>,
    depth: usize,
) {
    let new_line = |json: &mut String, depth| {
        json.push('\n');
        json.extend(std::iter::repeat_n("  ", depth));
    };
    json.push(open);
    let mut is_empty = true;
    for (key, node) in members {
        if !std::mem::take(&mut is_empty) {
            json.push(',');
        }
        new_line(json, depth + 1);
        if let Some(key) = key {
            write_string(json, key, |_| false);
            json.push_str(": ");
        }
        write_node(json, node, depth + 1);
    }
    if !is_empty {
        new_line(json, depth);
    }
    json.push(close);
}

/// Writes `text` in double quotes, escaping what JSON must and what `also_escapes` picks.
pub(super) fn write_string(json: &mut String, text: &str, also_escapes: fn(char) -> bool) {
    json.push('"');
    for character in text.chars() {
        match character {
            '"' | '\\' => json.extend(['\\', character]),
            '\u{8}' => json.push_str("\\b"),
            '\u{c}' => json.push_str("\\f"),
            '\n' => json.push_str("\\n"),
            '\r' => json.push_str("\\r"),
            '\t' => json.push_str("\\t"),
            _ if character < ' ' || also_escapes(character) => {
                let _ = write!(json, "\\u{:04x}", character as u32);
            }
            _ => json.push(character),
        }
    }
    json.push('"');
}
