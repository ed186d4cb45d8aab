//! The names of the entries that séances leave in the palette.

use super::scan;

const PREFIX: &str = "palette.__prior__.";

/// The name for the text that the `count`-th séance at `path` summons.
pub(crate) fn name(path: &str, count: usize) -> String {
    if count == 1 { format!("{PREFIX}{path}") } else { format!("{PREFIX}__{count}__.{path}") }
}

/// How a hidden entry's name is shown: `^(path)`.
pub(crate) fn reveal(name: &str) -> Option<String> {
    let rest = name.strip_prefix(PREFIX)?;
    let later = rest.strip_prefix("__").and_then(|rest| rest.split_once("__."));
    let later = later.filter(|(count, _)| count.parse::<usize>().is_ok());
    Some(format!("^({})", later.map_or(rest, |(_, path)| path)))
}

/// `text` with each reference to a hidden entry replaced by what `show` gives for its name.
pub(crate) fn replace<T: AsRef<str>>(
    text: &str,
    mut show: impl FnMut(&str) -> Option<T>,
) -> String {
    let (mut shown, mut copied) = (String::new(), 0);
    for reference in scan::references(text, 0) {
        let name = &text[reference.name];
        if let Some(new) = name.starts_with(PREFIX).then(|| show(name)).flatten() {
            shown.extend([&text[copied..reference.whole.start], new.as_ref()]);
            copied = reference.whole.end;
        }
    }
    shown + &text[copied..]
}
