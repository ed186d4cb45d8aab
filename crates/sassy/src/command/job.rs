//! One theme's way through a build. It prints nothing, so that jobs can run side by side.

use std::{
    cell::RefCell,
    io,
    path::{Path, PathBuf},
    time::Duration,
};

use super::{Host, console::counted};
use crate::{
    diagnostic::{Diagnostic, Error, Result},
    files::{Files, Workspace},
    output::{Freshness, theme_name},
    source::{Node, Source},
};

/// What is done with a compiled theme.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Mode {
    Write,
    Force,
    DryRun,
    Check,
}

/// A line of progress.
#[derive(Debug)]
pub(super) struct Progress {
    pub(super) status: &'static str,
    pub(super) subject: String,
    pub(super) size: String,
    pub(super) time: Duration,
}

/// Each file that a job tried to read, with its stamp from just before.
pub(super) type Stamps = Vec<(PathBuf, Option<String>)>;

/// A named stage of a job. A failed job still has progress to show, and files to watch.
pub type Stage<H> = (&'static str, fn(&mut Job<H>) -> Result<()>);

/// The build of one theme.
#[derive(Debug)]
pub struct Job<H> {
    host: H,
    pub(super) source: PathBuf,
    output: PathBuf,
    pub(super) mode: Mode,
    entry: Option<Source>,
    pub(super) json: Option<String>,
    pub(super) stamps: Stamps,
    pub(super) progress: Vec<Progress>,
    pub(super) warnings: Vec<Diagnostic>,
    pub(super) error: Option<Error>,
}

impl<H: Host> Job<H> {
    /// The stages, in order.
    pub const STAGES: [Stage<H>; 3] =
        [("load", Self::load), ("compile", Self::compile), ("write", Self::write)];

    pub(super) fn new(host: H, source: PathBuf, output: PathBuf, mode: Mode) -> Self {
        let (entry, json, stamps, progress, warnings, error) = Default::default();
        Self { host, source, output, mode, entry, json, stamps, progress, warnings, error }
    }

    /// The job, with the error of the stage that it stopped at.
    #[must_use]
    pub fn failed(self, error: Error) -> Self {
        Self { error: Some(error), ..self }
    }

    fn load(&mut self) -> Result<()> {
        self.stage(|job, workspace| {
            let entry = job.entry.insert(Source::load_entry(workspace, &job.source)?);
            Ok(("loaded", workspace.label(&job.source), size(entry.text())))
        })
    }

    fn compile(&mut self) -> Result<()> {
        let entry = self.entry.take().expect("`load` comes first");
        self.stage(|job, workspace| {
            job.warnings = entry.warnings.to_vec();
            let composition = entry.compose(workspace)?;
            job.warnings = composition.warnings();
            let theme = composition.compile()?;
            job.warnings = theme.warnings();
            job.json = Some(theme.output().to_json());
            let section = |key| theme.output().get(key);
            let counts = [
                counted(theme.composition().layers().len(), "file"),
                counted(
                    section("colors").and_then(Node::as_map).map_or(0, |map| map.len()),
                    "colour",
                ),
                counted(section("tokenColors").map_or(0, |rules| rules.items().len()), "rule"),
            ];
            Ok(("compiled", theme_name(&job.source), counts.join(", ")))
        })
    }

    fn write(&mut self) -> Result<()> {
        let json = self.json.take().expect("`compile` comes first");
        let stamps = self.stamps.len();
        let result = self.stage(|job, workspace| {
            let label = workspace.label(&job.output);
            let status = match job.mode {
                Mode::DryRun => "dry-run",
                Mode::Check => match workspace.freshness(&job.output, &json) {
                    Freshness::Current => "current",
                    freshness => return Err(job.out_of_date(workspace, freshness, &json).into()),
                },
                mode if workspace.write(&job.output, &json, mode == Mode::Force)? => "written",
                _ => "skipped",
            };
            Ok((status, label, size(&json)))
        });
        // Its own output is no reason to rebuild.
        self.stamps.truncate(stamps);
        self.json = Some(json);
        result
    }

    fn out_of_date(
        &self,
        workspace: &Workspace<'_>,
        freshness: Freshness,
        json: &str,
    ) -> Diagnostic {
        let state = if freshness == Freshness::Missing { "missing" } else { "stale" };
        let error = Diagnostic::error(format!("`{}` is {state}", workspace.label(&self.output)));
        if workspace.freshness(&self.output, &json.replace('\n', "\r\n")) == Freshness::Current {
            return error.help("only its line endings differ; in .gitattributes, give it `eol=lf`");
        }
        error.help(format!("build `{}` without `--check`", workspace.label(&self.source)))
    }

    fn stage(
        &mut self,
        work: impl FnOnce(&mut Self, &Workspace<'_>) -> Result<(&'static str, String, String)>,
    ) -> Result<()> {
        let files = Stamping { host: self.host.clone(), stamps: RefCell::default() };
        let (directory, start) = (self.host.directory(), self.host.now());
        let result = work(self, &Workspace::new(&files).at(&directory));
        self.stamps.extend(files.stamps.into_inner());
        let (status, subject, size) = result?;
        let time = self.host.now().saturating_sub(start);
        self.progress.push(Progress { status, subject, size, time });
        Ok(())
    }
}

fn size(text: &str) -> String {
    match text.len() {
        bytes @ ..1000 => counted(bytes, "byte"),
        bytes => format!("{}.{} kB", bytes / 1000, bytes / 100 % 10),
    }
}

/// Notes which files are read, so that even a failed build says what to watch.
struct Stamping<H> {
    host: H,
    stamps: RefCell<Stamps>,
}

impl<H: Host> Files for Stamping<H> {
    fn read(&self, path: &Path, limit: usize) -> io::Result<Vec<u8>> {
        self.stamps.borrow_mut().push((path.into(), self.host.stamp(path)));
        self.host.read(path, limit)
    }

    fn write(&self, path: &Path, bytes: &[u8]) -> io::Result<()> {
        self.host.write(path, bytes)
    }

    fn resolve(&self, directory: &Path, path: &Path) -> PathBuf {
        self.host.resolve(directory, path)
    }
}
