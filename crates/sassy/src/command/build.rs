//! `sassy build`.

use std::{collections::HashMap, path::PathBuf};

use indexmap::IndexSet;

use super::{
    Host, Job,
    arguments::Build,
    console::{Console, Ink},
    job::{Mode, Progress},
};
use crate::{
    diagnostic::{Diagnostic, Error, Result, printable},
    files::cause,
};

/// The themes to build, each once. Nothing is built if one is missing, or would overwrite another.
pub(super) fn sources<H: Host>(console: &Console<H>, options: &Build) -> Result<Vec<PathBuf>> {
    let workspace = console.workspace();
    let sources: IndexSet<_> = options.files.iter().map(|file| workspace.resolve(file)).collect();
    let (mut errors, mut writers) = (Vec::new(), HashMap::new());
    for source in &sources {
        let (label, output) =
            (workspace.label(source), workspace.output_path(source, &options.output_dir));
        if console.host.stamp(source).is_none() {
            let cause = console.host.read(source, 0).err().map(|error| cause(&error));
            errors.push(Diagnostic::error(format!(
                "cannot read `{label}`: {}",
                cause.unwrap_or_default()
            )));
        } else if let Some(first) =
            writers.insert(output.clone(), label.clone()).filter(|_| !options.dry_run)
        {
            let message =
                format!("`{first}` and `{label}` both build `{}`", workspace.label(&output));
            errors.push(
                Diagnostic::error(message)
                    .help("rename one, or build them into different directories"),
            );
        }
    }
    Error::check(errors).map(|()| sources.into_iter().collect())
}

/// Builds `sources` and prints how it went.
pub(super) fn run<H: Host>(
    console: &Console<H>,
    options: &Build,
    sources: Vec<PathBuf>,
    force: bool,
) -> Vec<Job<H>> {
    let mode = match options {
        Build { dry_run: true, .. } => Mode::DryRun,
        Build { check: true, .. } => Mode::Check,
        _ if force => Mode::Force,
        _ => Mode::Write,
    };
    let job = |source: PathBuf| {
        let output = console.workspace().output_path(&source, &options.output_dir);
        Job::new(console.host.clone(), source, output, mode)
    };
    let jobs = console.host.run_jobs(sources.into_iter().map(job).collect());
    for job in &jobs {
        if !options.silent {
            job.progress.iter().for_each(|progress| print_progress(console, progress));
            console.report(&job.warnings);
        }
        console.report(job.error.as_ref().map_or(&[], Error::diagnostics));
        if let Some(json) = job.json.as_ref().filter(|_| job.mode == Mode::DryRun) {
            console.document(&format!("{json}\n"));
        }
    }
    jobs
}

fn print_progress<H: Host>(
    console: &Console<H>,
    Progress { status, subject, size, time }: &Progress,
) {
    let tenths = time.as_micros() / 100;
    let status = console.paint(Ink::Green, &format!("{status:>8}"));
    let figures = console.paint(Ink::Dim, &format!("({size}, {}.{} ms)", tenths / 10, tenths % 10));
    console.line(&format!("{status} {} {figures}", printable(subject)));
}
