//! Brings every entry to its value.
//!
//! An entry that needs an unfinished one waits on a stack of our own, so a chain may be any length.

use std::{collections::HashSet, sync::Arc};

use super::{
    Failure, Fault, Pool, Rewrite, State, Step,
    entry::Kind,
    scan::{self, Reference},
};
use crate::{colour, diagnostic::quoted, limits};

/// What a step costs of the theme's budget, beside the text that it pastes and passes over.
const STEP_COST: usize = 16;

/// Why an entry's steps came to a stop.
enum Stop {
    Done,
    Needs(usize),
    Unknown,
    Fault(Fault),
}

pub(super) fn run(pool: &mut Pool) {
    let written: usize = pool.entries.iter().map(|entry| entry.raw.len()).sum();
    let mut budget = limits::EXPANSION.saturating_add(written.saturating_mul(16));
    let mut waiting = Vec::new();
    for first in 0..pool.entries.len() {
        if pool.entries[first].kind != Kind::Custom && matches!(pool.states[first], State::New) {
            waiting.push(pool.begin(first));
        }
        while let Some(mut rewrite) = waiting.pop() {
            match pool.advance(&mut rewrite, &mut budget) {
                Stop::Done => pool.finish(rewrite),
                Stop::Needs(target) if matches!(pool.states[target], State::New) => {
                    waiting.extend([rewrite, pool.begin(target)]);
                }
                Stop::Needs(target) if matches!(pool.states[target], State::Begun) => {
                    waiting.push(rewrite);
                    let start = waiting.iter().rposition(|rewrite| rewrite.entry == target);
                    pool.fail_cycle(&waiting.split_off(start.unwrap_or(0)));
                }
                Stop::Needs(target) => {
                    pool.needed_by.entry(target).or_insert(rewrite.entry);
                    pool.fail(&rewrite, None);
                }
                Stop::Unknown if pool.entries[rewrite.entry].kind == Kind::Name => {
                    pool.states[rewrite.entry] = State::Kept;
                }
                Stop::Unknown => pool.fail(&rewrite, None),
                Stop::Fault(Fault::Expansion) => {
                    return pool.fail(&rewrite, Some(Fault::Expansion));
                }
                Stop::Fault(fault) => pool.fail(&rewrite, Some(fault)),
            }
        }
    }
}

impl Pool {
    fn begin(&mut self, entry: usize) -> Rewrite {
        self.states[entry] = State::Begun;
        Rewrite::new(self, entry)
    }

    fn advance(&mut self, rewrite: &mut Rewrite, budget: &mut usize) -> Stop {
        while let Some(step) = rewrite.next_step(self) {
            let new: Arc<str> = match &step {
                Step::ShortHex(hex) => hex.to_string().into(),
                Step::Reference(_, None) => return Stop::Unknown,
                Step::Reference(_, Some(target)) | Step::BareName(target) => {
                    self.is_looked_up[*target] = true;
                    match self.value(*target) {
                        Some(value) => value.clone(),
                        None => return Stop::Needs(*target),
                    }
                }
                Step::Call(range) => {
                    let call = &rewrite.text[range.clone()];
                    let slip = colour::wasted_amount(call);
                    self.slips.extend(slip.map(|(name, amount)| (rewrite.entry, name, amount)));
                    match colour::call(call) {
                        Ok(hex) => hex.to_string().into(),
                        Err(error) => return Stop::Fault(Fault::Call(call.into(), error)),
                    }
                }
            };
            let old_size = rewrite.text.len();
            if !rewrite.take(&step, &new) {
                break;
            }
            match budget.checked_sub(STEP_COST + new.len() + old_size / 16) {
                None => return Stop::Fault(Fault::Expansion),
                Some(_) if rewrite.steps > limits::STEPS => return Stop::Fault(Fault::Steps),
                Some(_) if rewrite.text.len() > limits::ENTRY_SIZE => {
                    return Stop::Fault(Fault::Size);
                }
                Some(left) => *budget = left,
            }
        }
        Stop::Done
    }

    fn finish(&mut self, rewrite: Rewrite) {
        let raw = &self.entries[rewrite.entry].raw;
        let value = if rewrite.steps == 0 { raw.clone() } else { rewrite.text.into() };
        self.states[rewrite.entry] = State::Done(value);
    }

    fn fail_cycle(&mut self, cycle: &[Rewrite]) {
        let mut fault = Some(Fault::Cycle(cycle.iter().map(|rewrite| rewrite.entry).collect()));
        cycle.iter().for_each(|rewrite| self.fail(rewrite, fault.take()));
    }

    /// Records `fault`, and each unknown name that is left in the text, so that one run finds all.
    fn fail(&mut self, Rewrite { entry, text, .. }: &Rewrite, fault: Option<Fault>) {
        self.states[*entry] = State::Failed;
        let mut faults = Vec::from_iter(fault);
        let mut seen = HashSet::new();
        for Reference { whole, name } in scan::references(text, 0) {
            let name = &text[name];
            if self.entries[*entry].kind != Kind::Name
                && self.names.target(name, *entry, &self.entries).is_none()
                && seen.insert(name)
            {
                faults.push(Fault::Unknown { name: name.into(), reference: text[whole].into() });
            }
        }
        let text: Arc<str> = quoted(text).into();
        self.failures.extend(faults.into_iter().map(|fault| Failure {
            entry: *entry,
            fault,
            text: text.clone(),
        }));
    }
}
