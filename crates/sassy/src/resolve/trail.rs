//! Takes an entry's steps again, and writes down each text on the way.

use std::collections::{HashMap, HashSet};

use indexmap::IndexMap;

use crate::{
    colour,
    diagnostic::Result,
    evaluate::{Pool, Rewrite, Step, hidden, scan::is_expression},
    limits,
    source::too_large,
};

/// What a value in a trail is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// A call.
    Expression,
    /// A text that starts with a reference.
    Variable,
    /// A reference to an earlier layer's text.
    Seance,
    /// Any other text that was written.
    Literal,
    /// Short hex, doubled.
    Normalised,
    /// Any other outcome of a step.
    Resolved,
}

impl Kind {
    /// Its name in results.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Expression => "expression",
            Self::Variable => "variable",
            Self::Seance => "séance",
            Self::Literal => "literal",
            Self::Normalised => "normalised",
            Self::Resolved => "resolved",
        }
    }
}

/// One text on the way to a value.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mark {
    /// The text.
    pub value: String,
    /// What it is.
    pub kind: Kind,
    /// How many references and inner calls deep it lies.
    pub depth: usize,
}

/// An entry whose steps are being taken, at some level.
struct Visit {
    rewrite: Rewrite,
    level: usize,
}

struct Trail<'a> {
    pool: &'a Pool,
    marks: IndexMap<String, (Kind, usize)>,
    size: usize,
    /// A second visit to an entry could add nothing.
    visited: HashSet<usize>,
}

/// Whether an entry took no step but the doubling of short hex.
pub(super) fn is_static(pool: &Pool, entry: usize) -> bool {
    let mut rewrite = Rewrite::new(pool, entry);
    match rewrite.next_step(pool) {
        None | Some(Step::ShortHex(_)) => true,
        Some(Step::BareName(target)) => {
            pool.value(target).is_some_and(|value| **value == rewrite.text)
        }
        Some(_) => false,
    }
}

pub(super) fn trail(pool: &Pool, entry: usize) -> Result<Vec<Mark>> {
    let mut trail = Trail { pool, marks: IndexMap::new(), size: 0, visited: HashSet::new() };
    let mut visits = Vec::from_iter(trail.enter(entry, 0));
    while let Some(mut visit) = visits.pop() {
        let Some(step) = visit.rewrite.next_step(pool) else { continue };
        if let Step::Reference(reference, Some(target)) = &step {
            trail.add(&visit.rewrite.text[reference.whole.clone()], Kind::Literal, visit.level);
            // The same step comes up again when the target has been visited.
            if let Some(inner) = trail.enter(*target, visit.level + 1) {
                visits.extend([visit, inner]);
                continue;
            }
        }
        if trail.take(&step, &mut visit).is_some() {
            visits.push(visit);
        }
        if trail.size > limits::EXPANSION {
            return Err(too_large("the trail").into());
        }
    }
    Ok(trail.finish())
}

impl Trail<'_> {
    fn enter(&mut self, entry: usize, level: usize) -> Option<Visit> {
        if !self.visited.insert(entry) {
            return None;
        }
        self.add_raw(entry, level);
        (!self.pool.is_kept(entry))
            .then(|| Visit { rewrite: Rewrite::new(self.pool, entry), level })
    }

    /// Gives nothing if the step changes nothing.
    fn take(&mut self, step: &Step, Visit { rewrite, level }: &mut Visit) -> Option<()> {
        let (pool, level) = (self.pool, *level);
        let mut outcome = Kind::Resolved;
        let new = match step {
            Step::ShortHex(hex) => {
                self.add(&rewrite.text, Kind::Literal, level);
                outcome = Kind::Normalised;
                hex.to_string()
            }
            Step::Reference(_, target) => {
                let (entry, value) = (&pool.entries[(*target)?], pool.value((*target)?)?);
                if *value != entry.raw {
                    self.add(value, Kind::Resolved, level + 1);
                }
                value.to_string()
            }
            Step::Call(range) => {
                let call = &rewrite.text[range.clone()];
                let result = colour::call(call).ok()?.to_string();
                let level = level + usize::from(call.len() < rewrite.text.len());
                self.add(call, Kind::Literal, level);
                self.add(&result, Kind::Resolved, level);
                result
            }
            Step::BareName(target) => {
                let value = pool.value(*target).filter(|value| ***value != rewrite.text)?;
                self.add_raw(*target, level);
                value.to_string()
            }
        };
        rewrite.take(step, &new).then(|| self.add(&rewrite.text, outcome, level))
    }

    fn add_raw(&mut self, entry: usize, level: usize) {
        let entry = &self.pool.entries[entry];
        if entry.raw != entry.name {
            self.add(&entry.raw, Kind::Literal, level);
        }
    }

    /// `plain` is its kind if it is neither an expression nor a variable.
    fn add(&mut self, value: &str, plain: Kind, level: usize) {
        if !self.marks.contains_key(value) {
            let kind = match value {
                _ if is_expression(value) => Kind::Expression,
                _ if value.starts_with('$') => Kind::Variable,
                _ => plain,
            };
            self.size += value.len();
            self.marks.insert(value.to_owned(), (kind, level));
        }
    }

    fn finish(self) -> Vec<Mark> {
        let mut depths = HashMap::new();
        let mark = |(text, (kind, level)): (String, (Kind, usize))| {
            let next = depths.len();
            let value = hidden::replace(&text, hidden::reveal);
            let kind = if kind == Kind::Variable && value != text { Kind::Seance } else { kind };
            Mark { value, kind, depth: *depths.entry(level).or_insert(next) }
        };
        self.marks.into_iter().map(mark).collect()
    }
}
