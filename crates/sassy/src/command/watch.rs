//! `sassy build --watch`.
//!
//! It compares the stamps of a theme's few files at each tick. Unlike file events, those behave alike
//! on every host, across a save by rename, and for a file that does not exist yet.

use std::{path::PathBuf, time::Duration};

use super::{
    Host,
    arguments::Build,
    build,
    console::{Console, Ink, counted},
    job::Stamps,
};
use crate::diagnostic::printable;

/// How often a host calls [`Watch::tick`].
pub const TICK: Duration = Duration::from_millis(50);

/// A rebuild waits until the files have been still for this long.
const DEBOUNCE: Duration = Duration::from_millis(100);

const CTRL_C: u8 = 3;
const F5: &[u8] = b"\x1b[15~";

/// A build that goes on. Its host feeds it ticks and keys, and exits with 0 when it ends.
#[derive(Debug)]
pub struct Watch<H> {
    console: Console<H>,
    options: Build,
    themes: Vec<Watched>,
}

#[derive(Debug, Default)]
struct Watched {
    source: PathBuf,
    stamps: Stamps,
    changed_at: Option<Duration>,
    builds: usize,
    failures: usize,
}

impl<H: Host> Watch<H> {
    pub(super) fn new(console: Console<H>, options: Build, sources: Vec<PathBuf>) -> Self {
        let themes =
            sources.into_iter().map(|source| Watched { source, ..Watched::default() }).collect();
        Self { console, options, themes }
    }

    /// Builds for the first time. Call it when keys and signals are being caught.
    pub fn start(&mut self) {
        self.build(false, |_| true);
    }

    /// Rebuilds each theme whose files have changed, and then been still.
    pub fn tick(&mut self) {
        let now = self.console.host.now();
        for theme in &mut self.themes {
            for (path, known) in &mut theme.stamps {
                let stamp = self.console.host.stamp(path);
                if stamp != *known {
                    (*known, theme.changed_at) = (stamp, Some(now));
                }
            }
        }
        self.build(false, |theme| theme.changed_at.is_some_and(|at| now >= at + DEBOUNCE));
    }

    /// Acts on what was typed, and says whether to go on.
    pub fn keys(&mut self, mut typed: &[u8]) -> bool {
        while let [key, rest @ ..] = typed {
            match key {
                b'q' | &CTRL_C => return false,
                _ if *key == b'r' || typed.starts_with(F5) => self.build(true, |_| true),
                _ => {}
            }
            typed = rest;
        }
        true
    }

    /// Prints how each theme fared.
    pub fn finish(&self) {
        for Watched { source, builds, failures, .. } in &self.themes {
            let label = printable(&self.console.workspace().label(source));
            self.console.line(&format!(
                "{label}: {}, {}",
                counted(*builds, "build"),
                counted(*failures, "failure")
            ));
        }
    }

    fn build(&mut self, force: bool, is_due: impl Fn(&Watched) -> bool) {
        let due: Vec<_> = self.themes.iter_mut().filter(|theme| is_due(theme)).collect();
        if due.is_empty() {
            return;
        }
        let sources = due.iter().map(|theme| theme.source.clone()).collect();
        for (theme, job) in
            due.into_iter().zip(build::run(&self.console, &self.options, sources, force))
        {
            theme.builds += 1;
            theme.failures += usize::from(job.error.is_some());
            (theme.stamps, theme.changed_at) = (job.stamps, None);
        }
        if !self.options.silent {
            self.console.line(&format!(
                "{} for changes: r rebuilds, q quits",
                self.console.paint(Ink::Cyan, "watching")
            ));
        }
    }
}
