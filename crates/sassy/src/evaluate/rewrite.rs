//! The text of one entry, and the next step that it takes.

use std::ops::Range;

use super::{Pool, entry::Kind, scan};
use crate::colour::Hex;

pub(crate) enum Step {
    ShortHex(Hex),
    /// With the entry that it names, if there is one.
    Reference(scan::Reference, Option<usize>),
    Call(Range<usize>),
    BareName(usize),
}

pub(crate) struct Rewrite {
    pub(crate) entry: usize,
    pub(crate) text: String,
    pub(super) steps: usize,
    // So that a text of many steps is not searched from its start for each.
    no_dollar_before: usize,
    no_call_before: usize,
}

impl Rewrite {
    pub(crate) fn new(pool: &Pool, entry: usize) -> Self {
        let text = pool.entries[entry].raw.to_string();
        Self { entry, text, steps: 0, no_dollar_before: 0, no_call_before: 0 }
    }

    /// The first step that fits. With none, the text is the entry's value.
    pub(crate) fn next_step(&mut self, pool: &Pool) -> Option<Step> {
        let is_value = pool.entries[self.entry].kind == Kind::Value;
        if is_value && let Some(hex) = Hex::parse(&self.text) {
            return (self.text.len() <= 5).then_some(Step::ShortHex(hex));
        }
        let unsearched = &self.text[self.no_dollar_before..];
        self.no_dollar_before += unsearched.find('$').unwrap_or(unsearched.len());
        if let Some(reference) = scan::references(&self.text, self.no_dollar_before).next() {
            let name = &self.text[reference.name.clone()];
            let target = pool.names.target(name, self.entry, &pool.entries);
            return Some(Step::Reference(reference, target));
        }
        if !is_value {
            return None;
        }
        if let Some(call) = scan::call(&self.text, self.no_call_before) {
            self.no_call_before = call.start;
            return Some(Step::Call(call));
        }
        pool.names.earlier(&self.text, self.entry).map(Step::BareName)
    }

    /// Takes `step`, whose outcome is `new`. It is no step if the text stays the same.
    pub(crate) fn take(&mut self, step: &Step, new: &str) -> bool {
        let range = match step {
            Step::Reference(reference, _) => reference.whole.clone(),
            Step::Call(call) => call.clone(),
            Step::ShortHex(_) | Step::BareName(_) => 0..self.text.len(),
        };
        if self.text[range.clone()] == *new {
            return false;
        }
        self.no_dollar_before = match self.no_dollar_before.checked_sub(range.end) {
            Some(after) if !new.contains('$') => range.start + new.len() + after,
            _ => self.no_dollar_before.min(range.start),
        };
        self.no_call_before = self.no_call_before.min(range.start);
        self.text.replace_range(range, new);
        self.steps += 1;
        true
    }
}
