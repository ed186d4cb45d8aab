//! A value as `{:#?}` shows it. Serde never tells of the fields that it skips, but `Debug` does.

use std::{
    collections::HashMap,
    hash::{DefaultHasher, Hash, Hasher},
    iter::Peekable,
    str::Lines,
};

#[derive(Default)]
pub(super) struct Shown<'a> {
    /// The field's name, or the map's key.
    pub(super) label: &'a str,
    /// All of a value that takes one line. Of another, up to and with its opening bracket.
    pub(super) head: &'a str,
    pub(super) parts: Vec<Shown<'a>>,
    /// Whether the value that it was [compared](Self::compare) with shows otherwise.
    pub(super) differs: bool,
    /// Stands for the key, which may take several lines.
    key: u64,
    /// Stands for the key and the value.
    digest: u64,
}

impl<'a> Shown<'a> {
    pub(super) fn parse(text: &'a str) -> Self {
        let mut parts = block(&mut text.lines().peekable(), 0, false);
        if parts.len() == 1 { parts.remove(0) } else { Self { parts, ..Self::default() }.sealed() }
    }

    fn sealed(mut self) -> Self {
        let mut digests: Vec<u64> = self.parts.iter().map(|part| part.digest).collect();
        // Equal hash maps and sets list their entries in different orders.
        if self.head.ends_with('{') {
            digests.sort_unstable();
        }
        self.digest = hash((self.key, self.head, digests));
        self
    }

    /// Marks whatever `other` does not show alike.
    pub(super) fn compare(&mut self, other: Option<&Shown<'_>>) {
        self.differs = other.is_none_or(|other| other.digest != self.digest);
        if !self.differs {
            return;
        }
        let others = other.map_or(&[][..], |other| &other.parts);
        let name = |part: &Shown<'_>| if part.label.is_empty() { part.digest } else { part.key };
        let by_name: Option<HashMap<_, _>> =
            self.head.ends_with('{').then(|| others.iter().map(|it| (name(it), it)).collect());
        for (index, part) in self.parts.iter_mut().enumerate() {
            part.compare(match &by_name {
                Some(others) => others.get(&name(part)).copied(),
                None => others.get(index),
            });
        }
    }

    /// What is inside any `Some`, newtype or variant with one value.
    pub(super) fn peeled(&self) -> &Self {
        match &self.parts[..] {
            [inner] if self.head.ends_with('(') && self.head != "(" => inner.peeled(),
            _ => self,
        }
    }

    pub(super) fn is_struct(&self) -> bool {
        let is_name = |label: &str| label.starts_with(|c: char| c.is_alphabetic() || c == '_');
        self.head.ends_with(" {") && self.parts.iter().any(|part| is_name(part.label))
    }

    /// Whether it is one of the types through which a shared value is changed.
    pub(super) fn is_lock(&self) -> bool {
        let name = self.head.split([' ', '(']).next().unwrap_or_default();
        matches!(name, "Mutex" | "RwLock" | "OnceLock") && !self.parts.is_empty()
    }

    pub(super) fn any(&self, is_wanted: &impl Fn(&Self) -> bool) -> bool {
        is_wanted(self) || self.parts.iter().any(|part| part.any(is_wanted))
    }
}

/// The values that start at `indent` or deeper.
fn block<'a>(lines: &mut Peekable<Lines<'a>>, indent: usize, has_labels: bool) -> Vec<Shown<'a>> {
    let indent_of = |line: &str| line.len() - line.trim_start_matches(' ').len();
    let mut values = Vec::new();
    while let Some(line) = lines.next_if(|line| indent_of(line) >= indent) {
        let (own, line) = (indent_of(line), line.trim_start_matches(' '));
        let (mut label, mut head) = if has_labels { split_label(line) } else { ("", line) };
        let mut key = hash(label);
        loop {
            let parts = block(lines, own + 1, head.ends_with('{'));
            let is_end = |line: &&str| !parts.is_empty() && indent_of(line) == own;
            let end = lines.next_if(is_end).unwrap_or_default();
            head = head.strip_suffix(',').unwrap_or(head);
            let value = Shown { label, head, parts, key, ..Shown::default() }.sealed();
            // What seemed to be a value was a key of several lines.
            let Some((_, rest)) = end.split_once(": ") else { break values.push(value) };
            (label, head, key) = (value.head, rest, value.digest);
        }
    }
    values
}

fn split_label(line: &str) -> (&str, &str) {
    let mut is_escaped = false;
    let is_closing = |letter| {
        let closes = letter == '"' && !is_escaped;
        is_escaped = letter == '\\' && !is_escaped;
        closes
    };
    let quoted = line.strip_prefix('"').and_then(|rest| rest.find(is_closing)).unwrap_or(0);
    let end = line.get(quoted..).and_then(|rest| rest.find(": ")).map(|end| quoted + end);
    end.map_or(("", line), |end| (&line[..end], &line[end + 2..]))
}

fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}
