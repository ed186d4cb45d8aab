//! Prints for the command. Users' text reaches a terminal only through here.

use std::{cell::Cell, path::PathBuf};

use super::{Host, Stream};
use crate::{
    diagnostic::{Diagnostic, Error, Look, printable, render},
    files::Workspace,
};

/// An ANSI style.
#[derive(Clone, Copy)]
pub(super) enum Ink {
    Bold = 1,
    Dim = 2,
    Red = 31,
    Green = 32,
    Yellow = 33,
    Cyan = 36,
}

#[derive(Debug)]
pub(super) struct Console<H> {
    pub(super) host: H,
    pub(super) directory: PathBuf,
    nerd: bool,
    has_colour: bool,
    has_failed: Cell<bool>,
}

impl<H: Host> Console<H> {
    pub(super) fn new(host: H, nerd: bool) -> Self {
        let (directory, has_colour) = (host.directory(), takes_colour(&host, Stream::Stdout));
        Self { host, directory, nerd, has_colour, has_failed: Cell::new(false) }
    }

    pub(super) fn workspace(&self) -> Workspace<'_> {
        Workspace::new(&self.host).at(&self.directory)
    }

    pub(super) fn has_colour(&self) -> bool {
        self.has_colour
    }

    /// `text`, made safe to print, in `ink` if stdout takes colour.
    pub(super) fn paint(&self, ink: Ink, text: &str) -> String {
        let text = printable(text);
        if self.has_colour { format!("\x1b[{}m{text}\x1b[0m", ink as u8) } else { text }
    }

    /// Prints a line whose parts are printable already.
    pub(super) fn line(&self, line: &str) {
        self.out(&format!("{line}\n"));
    }

    /// Prints JSON or YAML: as it is to a file or a pipe, and with more escapes to a terminal.
    pub(super) fn document(&self, text: &str) {
        if self.host.is_terminal(Stream::Stdout) {
            self.out(&printable_lines(text))
        } else {
            self.out(text)
        }
    }

    /// Prints diagnostics. Any error among them fails the command.
    pub(super) fn report(&self, diagnostics: &[Diagnostic]) {
        if diagnostics.iter().any(|diagnostic| !diagnostic.is_warning) {
            self.fail();
        }
        if !diagnostics.is_empty() {
            let look =
                Look { colour: takes_colour(&self.host, Stream::Stderr), details: self.nerd };
            self.host.print(Stream::Stderr, &render(diagnostics, look));
        }
    }

    pub(super) fn error(&self, error: impl Into<Error>) {
        self.report(error.into().diagnostics());
    }

    pub(super) fn fail(&self) {
        self.has_failed.set(true);
    }

    pub(super) fn exit_status(&self) -> u8 {
        self.has_failed.get().into()
    }

    fn out(&self, text: &str) {
        if !self.host.print(Stream::Stdout, text) && !self.has_failed.get() {
            self.error(Diagnostic::error("cannot write to stdout"));
        }
    }
}

fn takes_colour(host: &impl Host, stream: Stream) -> bool {
    host.is_terminal(stream)
        && host.variable("NO_COLOR").is_none_or(|value| value.is_empty())
        && host.variable("TERM").as_deref() != Some("dumb")
}

/// `text` with all that a terminal would act on escaped, but for its line breaks.
pub fn printable_lines(text: &str) -> String {
    text.split('\n').map(printable).collect::<Vec<_>>().join("\n")
}

/// "1 rule", "2 rules".
pub(super) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
