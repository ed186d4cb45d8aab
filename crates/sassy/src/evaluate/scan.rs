//! Finds references and calls in a text.

use std::{borrow::Cow, ops::Range};

fn is_word(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || *byte == b'_'
}

/// The length of `\w+(\.\w+)*` at the start of `bytes`.
fn dotted_length(bytes: &[u8]) -> usize {
    let mut length = bytes.iter().take_while(|byte| is_word(byte)).count();
    while length > 0 && bytes.get(length) == Some(&b'.') {
        match bytes[length + 1..].iter().take_while(|byte| is_word(byte)).count() {
            0 => break,
            word => length += 1 + word,
        }
    }
    length
}

/// The length of what the bracket at the start of `bytes` encloses, if no other of its kind does.
fn enclosed_length(bytes: &[u8]) -> Option<usize> {
    let (open, close) = match bytes.first()? {
        b'(' => (b'(', b')'),
        b'{' => (b'{', b'}'),
        _ => return None,
    };
    let length = bytes[1..].iter().position(|byte| *byte == open || *byte == close)?;
    (bytes[1 + length] == close).then_some(length)
}

/// Spells out `$$x`, `$($x)` and `${$x}`.
pub(crate) fn expand_shorthand(text: &str) -> Cow<'_, str> {
    let (mut expanded, mut copied, mut from) = (String::new(), 0, 0);
    while let Some(at) = text[from..].find('$').map(|at| from + at + 1) {
        from = at;
        let rest = &text.as_bytes()[at..];
        let (dollar, length) = match rest {
            [b'$', name @ ..] => (at, dotted_length(name)),
            [_, b'$', ..] => (at + 1, enclosed_length(rest).map_or(0, |length| length - 1)),
            _ => continue,
        };
        if length > 0 {
            expanded.extend([&text[copied..dollar], "palette."]);
            copied = dollar + 1;
            from = copied + length;
        }
    }
    if copied == 0 { text.into() } else { (expanded + &text[copied..]).into() }
}

/// Where `$(name)`, `${name}` or `$name` stands in a text.
#[derive(Clone, Debug)]
pub(crate) struct Reference {
    pub(crate) whole: Range<usize>,
    pub(crate) name: Range<usize>,
}

/// The references of `text` from the offset `from` on, left to right.
pub(crate) fn references(text: &str, mut from: usize) -> impl Iterator<Item = Reference> {
    std::iter::from_fn(move || {
        loop {
            let dollar = from + text[from..].find('$')?;
            from = dollar + 1;
            let rest = &text.as_bytes()[from..];
            let (bracket, length) = match enclosed_length(rest) {
                Some(length) => (1, length),
                None => (0, dotted_length(rest)),
            };
            if length > 0 {
                let name = from + bracket..from + bracket + length;
                from = name.end + bracket;
                return Some(Reference { whole: dollar..from, name });
            }
        }
    })
}

/// The names that `text` refers to as it stands, with palette shorthand spelled out.
pub(crate) fn names_in(text: &str) -> Vec<String> {
    let raw = expand_shorthand(text);
    references(&raw, 0).map(|reference| raw[reference.name].to_owned()).collect()
}

/// The first `\w+\([^()]+\)` that ends after the offset `from`.
pub(super) fn call(text: &str, from: usize) -> Option<Range<usize>> {
    let bytes = text.as_bytes();
    text[from..].match_indices(')').find_map(|(at, _)| {
        let close = from + at;
        let open = bytes[..close].iter().rposition(|byte| matches!(byte, b'(' | b')'))?;
        if bytes[open] != b'(' || open + 1 == close {
            return None;
        }
        let name = bytes[..open].iter().rev().take_while(|byte| is_word(byte)).count();
        (name > 0).then(|| open - name..close + 1)
    })
}

/// Whether `text` has the form `\w+\(.*\)`.
pub(crate) fn is_expression(text: &str) -> bool {
    let name = text.bytes().take_while(is_word).count();
    name > 0
        && text[name..].starts_with('(')
        && text.ends_with(')')
        && !text.contains(['\n', '\r', '\u{2028}', '\u{2029}'])
}

/// Whether `text` starts a call and never closes it.
pub(super) fn is_cut_short(text: &str) -> bool {
    let name = text.bytes().take_while(is_word).count();
    name > 0
        && text[name..].starts_with('(')
        && text.matches('(').count() > text.matches(')').count()
}
