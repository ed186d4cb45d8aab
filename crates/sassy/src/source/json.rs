//! Reads JSON5, and so JSON with or without comments.

use std::sync::Arc;

use jsonc_parser::{
    CollectOptions, ParseOptions, ast, common::Ranged, errors::ParseErrorKind, parse_to_ast,
};

use super::{Map, Node, Origin, Value, damage, too_deep};
use crate::{
    diagnostic::{Diagnostic, Result},
    limits, number,
    place::File,
};

pub(crate) fn parse(file: &Arc<File>, number: u32) -> Result<Node> {
    let options = ParseOptions { allow_missing_commas: false, ..ParseOptions::default() };
    let text = smoothed(&file.text);
    let parsed = parse_to_ast(&text, &CollectOptions::default(), &options).map_err(|error| {
        let place = file.place(error.range().start..error.range().end);
        match error.kind() {
            ParseErrorKind::NestingDepthExceeded => too_deep().at(place),
            kind => {
                let help = damage::explain(file, place.span.start).map(Into::into);
                Diagnostic { help, ..invalid(&kind.to_string()).at(place) }
            }
        }
    })?;
    let reader = Reader { file, number };
    parsed.value.map_or(Ok(Node::default()), |value| reader.node(value, 1))
}

/// `text`, at the same offsets, without two things in JSON5 that the library trips over: a comment
/// that touches a key, and a key such as `true_blue`.
fn smoothed(text: &str) -> String {
    let (mut smooth, mut rest) = (String::with_capacity(text.len()), text);
    while let Some(at) = rest.find(['"', '\'', '/', '_']) {
        smooth += &rest[..at];
        rest = &rest[at..];
        let (length, filler) = match rest.as_bytes() {
            [b'_', ..] => (1, Some('z')),
            [b'/', b'/', ..] => (rest.find(['\n', '\r']).unwrap_or(rest.len()), Some(' ')),
            [b'/', b'*', ..] => {
                rest[2..].find("*/").map_or((rest.len(), None), |end| (end + 4, Some(' ')))
            }
            [quote @ (b'"' | b'\''), inside @ ..] => {
                let mut is_escaped = false;
                let closes = |byte: &u8| {
                    let was_escaped = is_escaped;
                    is_escaped = !was_escaped && *byte == b'\\';
                    !was_escaped && byte == quote
                };
                (inside.iter().position(closes).map_or(rest.len(), |end| end + 2), None)
            }
            _ => (1, None),
        };
        match filler {
            Some(filler) => smooth.extend(std::iter::repeat_n(filler, length)),
            None => smooth += &rest[..length],
        }
        rest = &rest[length..];
    }
    smooth + rest
}

fn invalid(cause: &str) -> Diagnostic {
    let (first, rest) = cause.split_at_checked(1).unwrap_or(("", cause));
    Diagnostic::error(format!("invalid JSON: {}{rest}", first.to_lowercase()))
}

struct Reader<'a> {
    file: &'a Arc<File>,
    number: u32,
}

impl Reader<'_> {
    fn node(&self, value: ast::Value<'_>, depth: usize) -> Result<Node> {
        let span = value.start()..value.end();
        let node: Node = match value {
            ast::Value::Array(_) | ast::Value::Object(_) if depth > limits::NESTING => {
                return Err(too_deep().at(self.file.place(span)).into());
            }
            ast::Value::NullKeyword(_) => Value::Null.into(),
            ast::Value::BooleanLit(flag) => flag.value.into(),
            ast::Value::NumberLit(literal) => read_number(literal.value).into(),
            ast::Value::StringLit(literal) => self.string(&literal)?.into(),
            ast::Value::Array(array) => {
                let items = array.elements.into_iter().map(|item| self.node(item, depth + 1));
                items.collect::<Result<Vec<_>>>()?.into()
            }
            ast::Value::Object(object) => {
                let mut map = Map::default();
                for member in object.properties {
                    let key = self.key(&member.name)?;
                    let mut node = self.node(member.value, depth + 1)?;
                    node.origin.key = member.range.start as u32;
                    map.insert(key, node);
                }
                map.into()
            }
        };
        let (start, end) = (span.start as u32, span.end as u32);
        Ok(Node { origin: Origin { file: self.number, key: start, start, end }, ..node })
    }

    // The library accepts more than JSON5 in keys and strings. Such text is YAML's to read.

    fn key(&self, name: &ast::ObjectPropName<'_>) -> Result<Arc<str>> {
        match name {
            ast::ObjectPropName::String(literal) => self.string(literal),
            ast::ObjectPropName::Word(word) => {
                if word.value.starts_with(|first: char| first.is_ascii_digit())
                    || word.value.contains(['-', '+', '.'])
                {
                    let place = self.file.place(word.start()..word.end());
                    return Err(invalid("this key needs quotes").at(place).into());
                }
                Ok(self.file.text[word.start()..word.end()].into())
            }
        }
    }

    fn string(&self, literal: &ast::StringLit<'_>) -> Result<Arc<str>> {
        let written = &self.file.text.as_bytes()[literal.start()..literal.end()];
        let breaks = |pair: &[u8]| match pair {
            [b'\\', _] | [b'\r', b'\n'] => false,
            _ => matches!(pair[1], b'\r' | b'\n'),
        };
        if written.windows(2).any(breaks) {
            let place = self.file.place(literal.start()..literal.end());
            return Err(invalid("this string is not closed on its line").at(place).into());
        }
        Ok(literal.value.as_ref().into())
    }
}

fn read_number(text: &str) -> f64 {
    let unsigned = text.trim_start_matches(['+', '-']);
    let size = match unsigned.split_at_checked(2) {
        Some(("0x" | "0X", digits)) => number::in_radix(digits, 16),
        _ => unsigned.parse().ok(),
    };
    size.unwrap_or(f64::NAN) * if text.starts_with('-') { -1.0 } else { 1.0 }
}
