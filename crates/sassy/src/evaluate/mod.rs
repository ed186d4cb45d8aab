//! Evaluate: each entry's text is rewritten, a step at a time, until it is a value.

mod entry;
mod explain;
pub(crate) mod hidden;
mod names;
mod rewrite;
mod run;
pub(crate) mod scan;

use std::{collections::HashMap, ops::Range, sync::Arc};

pub(crate) use entry::{Entry, Section};
pub(crate) use rewrite::{Rewrite, Step};

use crate::{
    colour::ColourError,
    source::{Map, Node, Sections},
};

/// Entries, and what became of each. They are known by their positions.
#[derive(Debug)]
pub(crate) struct Pool {
    pub(crate) entries: Vec<Entry>,
    pub(crate) names: names::Names,
    pub(crate) is_looked_up: Vec<bool>,
    pub(crate) failures: Vec<Failure>,
    states: Vec<State>,
    /// For a failed entry, the first other that failed for want of it.
    needed_by: HashMap<usize, usize>,
    /// Each entry that gave a function an amount above its range.
    slips: Vec<(usize, &'static str, f64)>,
}

#[derive(Clone, Debug)]
enum State {
    New,
    Begun,
    Done(Arc<str>),
    /// A name whose value is its text as written.
    Kept,
    Failed,
}

#[derive(Debug)]
pub(crate) struct Failure {
    pub(crate) entry: usize,
    pub(crate) fault: Fault,
    /// The entry's text by then, quoted.
    text: Arc<str>,
}

#[derive(Debug)]
pub(crate) enum Fault {
    Unknown { name: String, reference: String },
    Call(String, ColourError),
    Cycle(Vec<usize>),
    Steps,
    Size,
    Expansion,
}

impl Pool {
    pub(crate) fn of_config(config: &Node) -> Self {
        Self::evaluate(entry::of_config(config))
    }

    /// `hidden` are the séances' entries.
    pub(crate) fn of_sections(sections: &Sections, hidden: &[(String, Node)]) -> Self {
        Self::evaluate(entry::of_sections(sections, hidden))
    }

    fn evaluate(entries: Vec<Entry>) -> Self {
        let mut pool = Self {
            names: names::Names::new(&entries),
            is_looked_up: vec![false; entries.len()],
            failures: Vec::new(),
            states: vec![State::New; entries.len()],
            needed_by: HashMap::new(),
            slips: Vec::new(),
            entries,
        };
        run::run(&mut pool);
        pool
    }

    /// An entry's finished value, if it has one.
    pub(crate) fn value(&self, entry: usize) -> Option<&Arc<str>> {
        match &self.states[entry] {
            State::Done(value) => Some(value),
            State::Kept => Some(&self.entries[entry].written),
            _ => None,
        }
    }

    /// Whether an entry stayed as it was written, and so took no step.
    pub(crate) fn is_kept(&self, entry: usize) -> bool {
        matches!(self.states[entry], State::Kept)
    }

    /// The positions of a section's entries.
    pub(crate) fn positions(&self, section: Section) -> Range<usize> {
        let start = self.entries.partition_point(|entry| entry.section < section);
        start..self.entries.partition_point(|entry| entry.section <= section)
    }

    /// `node` with each scalar replaced by the value of the next of `entries`, which are its own.
    /// Nulls go, and so does a map or list with no scalar in it.
    pub(crate) fn fill(&self, node: &Node, entries: &mut Range<usize>) -> Option<Node> {
        if node.is_null() {
            return None;
        }
        if let Some(items) = node.as_list() {
            let items: Vec<_> = items.iter().filter_map(|item| self.fill(item, entries)).collect();
            return (!items.is_empty()).then(|| node.with(items));
        }
        if node.as_map().is_some() {
            let fill =
                |(key, member): (&Arc<str>, _)| Some((key.clone(), self.fill(member, entries)?));
            let map: Map = node.members().filter_map(fill).collect();
            return (!map.is_empty()).then(|| node.with(map));
        }
        entries.next().map(|entry| self.node(entry))
    }

    /// An entry as the output holds it. One that has no value shows its text as written.
    pub(crate) fn node(&self, position: usize) -> Node {
        let entry = &self.entries[position];
        let value = self.value(position).unwrap_or(&entry.written).clone();
        Node { origin: entry.origin, entry: Some(position as u32), ..value.into() }
    }
}
