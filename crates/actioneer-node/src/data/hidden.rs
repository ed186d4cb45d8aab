//! Finds state that serde leaves out. Serde itself never tells of it, but `Debug` shows it.

use std::{
    collections::{BTreeMap, BTreeSet},
    fmt::Debug,
};

const INDENT: usize = 4;

/// The lines of a value's `{:#?}`, under the path of the field that they describe.
pub(super) struct Outline(BTreeMap<String, Vec<String>>);

impl Outline {
    /// Fields deeper than `depth` count as part of the one that holds them.
    pub(super) fn new(value: &impl Debug, depth: usize) -> Self {
        let text = format!("{value:#?}");
        let mut fields = BTreeMap::<_, Vec<_>>::new();
        let mut path = Vec::new();
        for line in text.lines() {
            let content = line.trim_start();
            if content.starts_with([')', ']', '}']) {
                continue;
            }
            let level = (line.len() - content.len()) / INDENT;
            if level <= depth {
                path.truncate(level.saturating_sub(1));
                path.extend(content.split([':', ' ', '(']).next().filter(|_| level > 0));
            }
            fields.entry(path.join(".")).or_default().push(line.to_owned());
        }
        // Equal hash maps list their entries in different orders.
        fields.values_mut().for_each(|lines| lines.sort_unstable());
        Self(fields)
    }

    /// The fields that differ, or that only one of the two has.
    pub(super) fn differences<'a>(&'a self, other: &'a Self) -> BTreeSet<&'a String> {
        let fields = self.0.keys().chain(other.0.keys());
        fields.filter(|field| self.0.get(*field) != other.0.get(*field)).collect()
    }
}
