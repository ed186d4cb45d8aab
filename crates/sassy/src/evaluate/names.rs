//! Which entry a name means.

use std::{collections::HashMap, sync::Arc};

use super::Entry;

/// The entries of each name, by their positions, ascending.
#[derive(Debug)]
pub(crate) struct Names(HashMap<Arc<str>, Vec<usize>>);

impl Names {
    pub(super) fn new(entries: &[Entry]) -> Self {
        let mut names = HashMap::with_capacity(entries.len());
        for (position, entry) in entries.iter().enumerate() {
            names.entry(entry.name.clone()).or_insert_with(|| Vec::with_capacity(1)).push(position);
        }
        Self(names)
    }

    pub(crate) fn last(&self, name: &str) -> Option<usize> {
        self.0.get(name)?.last().copied()
    }

    /// The nearest entry of that name before `position`.
    pub(super) fn earlier(&self, name: &str, position: usize) -> Option<usize> {
        let positions = self.0.get(name)?;
        positions[..positions.partition_point(|other| *other < position)].last().copied()
    }

    /// The nearest earlier entry of that name, or else the last in the same section.
    pub(super) fn target(&self, name: &str, position: usize, entries: &[Entry]) -> Option<usize> {
        let positions = self.0.get(name)?;
        let section = entries[position].section;
        let reach = match positions.partition_point(|other| *other < position) {
            0 => positions.partition_point(|other| entries[*other].section == section),
            earlier => earlier,
        };
        positions[..reach].last().copied()
    }
}
