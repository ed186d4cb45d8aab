//! The key of one execution, for services that take an idempotency key.

use std::fmt;

const FORM: &str = "xxxxxxxx-xxxx-8xxx-axxx-xxxxxxxxxxxx";

/// Tells one execution of an operation from every other. Each of its attempts has the same key, and
/// so has its `undo`. It is displayed as a UUID.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Key([u64; 2]);

impl Key {
    /// The start of the keys of the item known by `stem`. Journals rely on all of this staying as it is.
    #[doc(hidden)]
    pub fn of_item(stem: &str) -> Self {
        Self([0x243f_6a88_85a3_08d3, 0x1319_8a2e_0370_7344]).with_text(stem)
    }

    /// Goes into the activity `name`, the one after `namesakes` others of that name in its pipeline.
    #[doc(hidden)]
    #[must_use]
    pub fn within(self, name: &str, namesakes: u32, iteration: u64) -> Self {
        self.with_text(name).with(namesakes.into()).with(iteration)
    }

    /// The 36 characters that it is displayed as.
    #[doc(hidden)]
    pub fn characters(self) -> impl Iterator<Item = char> {
        let mut words = self.0;
        FORM.bytes().enumerate().map(move |(position, mark)| {
            let word = &mut words[position % 2];
            *word = word.rotate_left(if mark == b'x' { 4 } else { 0 });
            char::from(if mark == b'x' { b"0123456789abcdef"[*word as usize % 16] } else { mark })
        })
    }

    /// A key that is displayed as `text`.
    #[cfg(feature = "journal")]
    pub(crate) fn parse(text: &str) -> Option<Self> {
        let (mut words, mut digits) = ([0; 2], [0; 2]);
        for (position, (mark, character)) in FORM.bytes().zip(text.chars()).enumerate() {
            if mark == b'x' {
                digits[position % 2] += 1;
                words[position % 2] |=
                    u64::from(character.to_digit(16)?) << (64 - 4 * digits[position % 2]);
            }
        }
        Some(Self(words)).filter(|key| key.characters().eq(text.chars()))
    }

    pub(crate) fn with(self, number: u64) -> Self {
        // SplitMix64's finaliser, as the rounds of a Feistel network.
        let scramble = |word: u64| {
            let word = (word ^ word >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
            let word = (word ^ word >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
            word ^ word >> 31
        };
        let round =
            |[left, right]: [u64; 2], _| [right, left ^ scramble(right.wrapping_add(number))];
        Self((0..3).fold(self.0, round))
    }

    fn with_text(self, text: &str) -> Self {
        text.bytes().fold(self.with(text.len() as u64), |key, byte| key.with(byte.into()))
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.characters().try_for_each(|character| fmt::Write::write_char(f, character))
    }
}

impl fmt::Debug for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
