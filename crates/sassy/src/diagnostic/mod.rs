//! Errors and warnings as plain data. They are drawn only at the edge.

mod render;
mod wording;

pub(crate) use render::render;
pub(crate) use wording::{is_unprintable, nearest, printable, quoted};

use crate::place::{Location, Place};

/// One error or warning.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Whether the work went on in spite of it.
    pub is_warning: bool,
    /// The cause, in one line.
    pub message: String,
    /// More facts, such as the chain of references that led there.
    pub notes: Vec<String>,
    /// What to try.
    pub help: Option<String>,
    /// What only `--nerd` shows.
    pub(crate) details: Vec<String>,
    pub(crate) place: Option<Place>,
}

impl Diagnostic {
    pub(crate) fn error(message: impl Into<String>) -> Self {
        Self {
            is_warning: false,
            message: message.into(),
            notes: Vec::new(),
            help: None,
            details: Vec::new(),
            place: None,
        }
    }

    pub(crate) fn warning(message: impl Into<String>) -> Self {
        Self { is_warning: true, ..Self::error(message) }
    }

    pub(crate) fn at(self, place: impl Into<Option<Place>>) -> Self {
        Self { place: place.into(), ..self }
    }

    pub(crate) fn note(mut self, note: impl Into<String>) -> Self {
        self.notes.push(note.into());
        self
    }

    pub(crate) fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    pub(crate) fn detail(mut self, detail: impl Into<String>) -> Self {
        self.details.push(detail.into());
        self
    }

    /// Where it is, if it has a place in a file.
    pub fn location(&self) -> Option<Location> {
        self.place.as_ref().map(Place::location)
    }
}

/// Every error that one run found. It displays as the command's report, without colour.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{}", render(&self.0, Look::default()).trim_end())]
pub struct Error(Vec<Diagnostic>);

impl Error {
    /// The errors, of which there is at least one.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.0
    }

    /// Fails if there are any `errors`.
    pub(crate) fn check(errors: Vec<Diagnostic>) -> Result<()> {
        if errors.is_empty() { Ok(()) } else { Err(Self(errors)) }
    }

    /// Gives `place` to the errors that have none: a missing file is blamed on the line that names it.
    pub(crate) fn or_at(mut self, place: Place) -> Self {
        for diagnostic in &mut self.0 {
            diagnostic.place.get_or_insert_with(|| place.clone());
        }
        self
    }
}

impl From<Diagnostic> for Error {
    fn from(diagnostic: Diagnostic) -> Self {
        Self(vec![diagnostic])
    }
}

/// The result of anything that reads a source.
pub type Result<T> = std::result::Result<T, Error>;

/// How a report is drawn.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Look {
    pub(crate) colour: bool,
    pub(crate) details: bool,
}
