//! Puts users' text into messages.

use std::fmt::Write;

/// Longer text is cut short in a message.
const LONGEST_QUOTE: usize = 200;

/// Whether a terminal would act on `character`, or reorder text for it, rather than show it.
pub(crate) fn is_unprintable(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{feff}')
}

/// `text` on one line, with what a terminal would act on escaped as in JSON.
pub(crate) fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        if is_unprintable(character) {
            let _ = write!(shown, "\\u{:04x}", character as u32);
        } else {
            shown.push(character);
        }
    }
    shown
}

/// `text` between backticks.
pub(crate) fn quoted(text: &str) -> String {
    match text.char_indices().nth(LONGEST_QUOTE) {
        Some((end, _)) => format!("`{}…`", &text[..end]),
        None => format!("`{text}`"),
    }
}

/// The first of the `candidates` that take the fewest edits to reach, if that is at most `edits`.
/// Letter case is free.
pub(crate) fn nearest<'a>(
    word: &str,
    edits: usize,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    if word.len() > LONGEST_QUOTE {
        return None;
    }
    let word = word.to_ascii_lowercase();
    let letters = letter_set(&word);
    candidates
        .into_iter()
        // An edit changes the length by one at most, and the set of letters by two.
        .filter(|candidate| candidate.len().abs_diff(word.len()) <= edits)
        .filter(|candidate| (letter_set(candidate) ^ letters).count_ones() as usize <= 2 * edits)
        .map(|candidate| (strsim::osa_distance(&word, &candidate.to_ascii_lowercase()), candidate))
        .filter(|(distance, _)| *distance <= edits)
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, candidate)| candidate)
}

fn letter_set(text: &str) -> u128 {
    text.bytes().fold(0, |set, byte| set | 1 << (byte.to_ascii_lowercase() & 127))
}
