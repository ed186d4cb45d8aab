//! Words the failures and slips of an evaluation.

use super::{
    Entry, Failure, Fault, Pool, Section, entry::Kind, hidden::reveal, scan::is_cut_short,
};
use crate::{
    diagnostic::{Diagnostic, Error, Result, nearest, quoted},
    limits, number,
    source::{Places, too_large},
};

/// The links of a chain that an error names. `--nerd` names as many as of a cycle.
const CHAIN_LINKS: usize = 5;
const CYCLE_LINKS: usize = 100;
/// A suggestion compares a name with every entry, so they stop after this many comparisons.
const COMPARISONS: usize = 2_000_000;

impl Pool {
    /// Fails with every failure that is not `excused`, in the order of the entries.
    pub(crate) fn check(&self, places: &Places, excused: impl Fn(&Failure) -> bool) -> Result<()> {
        let mut failures: Vec<_> =
            self.failures.iter().filter(|failure| !excused(failure)).collect();
        failures.sort_by_key(|failure| failure.entry);
        let with_hints = 1 + COMPARISONS / self.entries.len().max(1);
        let explain = |(index, failure)| self.explain(failure, places, index < with_hints);
        Error::check(failures.into_iter().enumerate().map(explain).collect())
    }

    pub(crate) fn warnings(&self, places: &Places) -> Vec<Diagnostic> {
        let warn = |(entry, function, amount): &(usize, &str, f64)| {
            let place = places.value(self.entries[*entry].origin).narrowed(&[function]);
            let (given, share) = (number::text(*amount), number::text(amount / 100.0));
            Diagnostic::warning(format!("`{function}` counts from 0 to 1, so {given} acts as 1"))
                .at(place)
                .help(format!("for {given}%, write {share}"))
        };
        let unclosed = (0..self.entries.len()).filter_map(|entry| self.unclosed(entry, places));
        self.slips.iter().map(warn).chain(unclosed).collect()
    }

    /// YAML ends a value that has no quotes at ` #` and, between brackets, at a comma.
    fn unclosed(&self, position: usize, places: &Places) -> Option<Diagnostic> {
        let entry = &self.entries[position];
        let is_cut = entry.kind == Kind::Value
            && is_cut_short(&entry.written)
            && is_cut_short(self.value(position)?);
        is_cut.then(|| {
            let place = places.value(entry.origin);
            let help =
                match place.file.text[place.span.end..].trim_start_matches(' ').chars().next() {
                    Some('#') => "a `#` after a space starts a comment; put the value in quotes",
                    Some(',') => "between brackets a comma ends the value; put the value in quotes",
                    _ => "add a `)`",
                };
            Diagnostic::warning(format!(
                "the call in {} is never closed, so it stays text",
                title(entry)
            ))
            .at(place)
            .help(help)
        })
    }

    #[inline(never)]
    fn explain(&self, failure: &Failure, places: &Places, with_hint: bool) -> Diagnostic {
        let entry = &self.entries[failure.entry];
        let (place, title) = (places.value(entry.origin), title(entry));
        let mut error = match &failure.fault {
            Fault::Unknown { name, reference } => {
                let shorthand = reference.replacen("palette.", "$", 1);
                let mut error =
                    Diagnostic::error(format!("unknown name {} in {title}", quoted(name)));
                error.help = with_hint.then(|| self.hint(name, entry)).flatten();
                error.at(place.narrowed(&[reference, &shorthand]))
            }
            Fault::Call(call, cause) => {
                let function = call.split('(').next().unwrap_or_default();
                let mut error = Diagnostic::error(format!("{cause}, in {title}"));
                error.help = cause.help(function);
                let place = place.narrowed(&[call, function]);
                if place.file.text[place.span.clone()] != **call {
                    error = error.note(format!("the call is {}", quoted(call)));
                }
                error.at(place)
            }
            Fault::Cycle(cycle) => self.explain_cycle(cycle, places).at(place),
            Fault::Steps => Diagnostic::error(format!(
                "{title} takes more than the limit of {} steps",
                limits::STEPS
            ))
            .at(place),
            Fault::Size => {
                Diagnostic::error(format!("{title} grows past the limit of 1 MB")).at(place)
            }
            Fault::Expansion => too_large(&format!("at {title}, the theme")).at(place),
        };
        let chain = std::iter::successors(self.needed_by.get(&failure.entry), |link| {
            self.needed_by.get(link)
        });
        for (index, link) in chain.take(if with_hint { CYCLE_LINKS } else { 1 }).enumerate() {
            let note = format!("needed by {}", self.link(*link, places));
            error = match index {
                ..CHAIN_LINKS => error.note(note),
                CHAIN_LINKS => error.note("and by more, which `--nerd` lists").detail(note),
                _ => error.detail(note),
            };
        }
        error.detail(format!("its text had become {}", failure.text))
    }

    fn explain_cycle(&self, cycle: &[usize], places: &Places) -> Diagnostic {
        let first = title(&self.entries[cycle[0]]);
        let mut error =
            Diagnostic::error(format!("circular reference: {first} needs its own value"));
        for link in cycle.iter().skip(1).take(CYCLE_LINKS) {
            error = error.note(format!("by way of {}", self.link(*link, places)));
        }
        match cycle.len().saturating_sub(1 + CYCLE_LINKS) {
            0 => error,
            more => error.note(format!("and {more} more")),
        }
    }

    fn link(&self, entry: usize, places: &Places) -> String {
        let entry = &self.entries[entry];
        format!("{} at {}", title(entry), places.member(entry.origin).location())
    }

    fn hint(&self, name: &str, from: &Entry) -> Option<String> {
        if let Some(later) = self.names.last(name) {
            let (there, here) = (self.entries[later].section.key(), from.section.key());
            return Some(format!("it is in `{there}`, and `{here}` cannot see a later section"));
        }
        let in_reach = || {
            let entries = self.entries.iter().filter(|entry| entry.section <= from.section);
            entries.map(|entry| &*entry.name).filter(|other| *other != &*from.name)
        };
        let bare = name.strip_prefix("palette.");
        let moved = bare.map_or_else(|| format!("palette.{name}"), str::to_owned);
        let goes_on = |other: &&str| {
            other.strip_prefix(name).is_some_and(|rest| rest.starts_with(['.', '-']))
        };
        let edits = bare.unwrap_or(name).len().div_ceil(4).min(3);
        let guess = in_reach()
            .find(|other| *other == moved)
            .or_else(|| in_reach().find(goes_on))
            .or_else(|| nearest(name, edits, in_reach()));
        match guess {
            Some(guess) => Some(format!("did you mean {}?", quoted(&reference_to(guess)))),
            None => {
                (from.section == Section::Config).then(|| "`config` sees only its own keys".into())
            }
        }
    }
}

/// An entry's name, for a message.
fn title(entry: &Entry) -> String {
    match entry.section {
        Section::Config | Section::TokenColors => {
            quoted(&format!("{}.{}", entry.section.key(), entry.name))
        }
        _ => quoted(&reveal(&entry.name).unwrap_or_else(|| entry.name.to_string())),
    }
}

/// The shortest way to refer to `name`.
fn reference_to(name: &str) -> String {
    let name =
        name.strip_prefix("palette.").map_or_else(|| name.to_owned(), |rest| format!("${rest}"));
    let is_simple = name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_.$".contains(&byte));
    if is_simple { format!("${name}") } else { format!("$({name})") }
}
