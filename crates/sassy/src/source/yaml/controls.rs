//! Gets control characters past the parser, which refuses them even in a comment. The original takes
//! them, and text that once went through the wrong encoding is full of them.

use std::borrow::Cow;

/// A control's stand-in is this far above it, among the characters for private use.
const OFFSET: u32 = 0x10_ff00;

/// A text with a stand-in for each control character.
pub(super) struct Masked<'a> {
    pub(super) text: Cow<'a, str>,
    /// Where each stand-in ends, in this text and in the original.
    ends: Vec<(usize, usize)>,
}

fn is_refused(character: char) -> bool {
    character.is_control() && !matches!(character, '\t' | '\n' | '\r' | '\u{85}')
}

fn control_behind(character: char) -> Option<char> {
    char::from_u32(u32::from(character).checked_sub(OFFSET)?).filter(|control| is_refused(*control))
}

impl<'a> Masked<'a> {
    pub(super) fn new(original: &'a str) -> Self {
        // A text that has stand-ins of its own is left for the parser to refuse.
        if !original.contains(is_refused) || original.contains(|c| control_behind(c).is_some()) {
            return Self { text: original.into(), ends: Vec::new() };
        }
        let (mut text, mut ends) = (String::with_capacity(original.len()), Vec::new());
        for (at, character) in original.char_indices() {
            if is_refused(character) {
                text.extend(char::from_u32(OFFSET + u32::from(character)));
                ends.push((text.len(), at + character.len_utf8()));
            } else {
                text.push(character);
            }
        }
        Self { text: text.into(), ends }
    }

    /// Where `offset` of this text is in the original.
    pub(super) fn original_offset(&self, offset: usize) -> usize {
        let before = &self.ends[..self.ends.partition_point(|(end, _)| *end <= offset)];
        before.last().map_or(offset, |(end, original_end)| original_end + (offset - end))
    }

    /// Puts the controls back into a scalar that was parsed from this text.
    pub(super) fn restore(&self, scalar: &mut Cow<'_, str>) {
        if !self.ends.is_empty() {
            *scalar = scalar.chars().map(|c| control_behind(c).unwrap_or(c)).collect();
        }
    }
}
