//! How an item is known from one run to the next.

use std::hash::Hasher;

use siphasher::sip128::{Hasher128, SipHasher13};

use super::json::{Json, Scanner};

/// 128 bits that stand for a journal, an item, or the keys of a task.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Id(pub [u64; 2]);

impl Id {
    /// A hash of `parts` under this secret, so that nobody can make two items collide.
    pub(super) fn derive(self, parts: &[&[u8]]) -> Self {
        let mut hasher = SipHasher13::new_with_keys(self.0[0], self.0[1]);
        parts.iter().for_each(|part| hasher.write(part));
        Self(hasher.finish128().as_u64().into())
    }

    /// Writes 32 hexadecimal digits.
    pub fn write(self, out: &mut Vec<u8>) {
        out.hex(self.0[0], 16).hex(self.0[1], 16);
    }

    pub(super) fn read(text: &mut Scanner<'_>) -> Option<Self> {
        Some(Self([text.hex(16)?, text.hex(16)?]))
    }
}

impl std::fmt::Display for Id {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{:016x}{:016x}", self.0[0], self.0[1])
    }
}

/// Spells compact JSON one way, whatever the order of its keys and the language that wrote it.
#[derive(Default)]
pub(super) struct Canonical {
    text: Vec<u8>,
    /// Where in `text` the members of the objects that are open begin and end.
    members: Vec<(usize, usize)>,
}

impl Canonical {
    pub(super) fn of(&mut self, json: &[u8]) -> Option<&[u8]> {
        self.text.clear();
        self.members.clear();
        self.value(&mut Scanner(json))?;
        Some(&self.text)
    }

    fn value(&mut self, json: &mut Scanner<'_>) -> Option<()> {
        match *json.0.first()? {
            b'{' => self.object(json)?,
            b'[' => {
                self.text.push(b'[');
                json.list(|json| self.value(json).map(|()| self.text.push(b',')))?;
                self.text.push(b']');
            }
            b'"' => self.text.extend_from_slice(json.string()?),
            b'a'..=b'z' => self.text.extend_from_slice(json.take_while(|b| b.is_ascii_lowercase())),
            _ => self.number(json)?,
        }
        Some(())
    }

    fn object(&mut self, json: &mut Scanner<'_>) -> Option<()> {
        json.expect("{")?;
        self.text.push(b'{');
        let (start, first) = (self.text.len(), self.members.len());
        while !json.skip("}") {
            let from = self.text.len();
            self.text.extend_from_slice(json.string()?);
            json.expect(":")?;
            self.value(json)?;
            self.text.push(b',');
            self.members.push((from, self.text.len()));
            json.skip(",");
        }
        let Self { text, members } = self;
        let end = text.len();
        members[first..].sort_unstable_by_key(|&(from, to)| &text[from..to]);
        members.drain(first..).for_each(|(from, to)| text.extend_from_within(from..to));
        text.drain(start..end);
        text.push(b'}');
        Some(())
    }

    /// As its significant digits and a power of ten: Rust writes `1.0` where JavaScript writes `1`.
    fn number(&mut self, json: &mut Scanner<'_>) -> Option<()> {
        let is_digit = |byte: u8| byte.is_ascii_digit();
        self.text.push(if json.skip("-") { b'-' } else { b'+' });
        let whole = Some(json.take_while(is_digit)).filter(|digits| !digits.is_empty())?;
        let fraction = if json.skip(".") { json.take_while(is_digit) } else { &[] };
        let mut power = -(fraction.len() as i64);
        if json.skip("e") {
            let sign = if !json.skip("+") && json.skip("-") { -1 } else { 1 };
            power += sign * i64::from(json.number::<u32>()?);
        }
        let start = self.text.len();
        self.text.extend(whole.iter().chain(fraction).skip_while(|&&digit| digit == b'0'));
        while self.text[start..].ends_with(b"0") {
            self.text.pop();
            power += 1;
        }
        if self.text.len() > start {
            self.text.raw(if power < 0 { "e-" } else { "e" }).number(power.unsigned_abs());
        }
        Some(())
    }
}
