//! What the command asks of the program that runs it.

use std::{
    path::{Path, PathBuf},
    time::Duration,
};

use super::Job;
use crate::files::Files;

/// One of the two outputs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stream {
    /// Results and progress.
    Stdout,
    /// Errors and warnings.
    Stderr,
}

/// Files, a terminal and a clock.
pub trait Host: Files + Clone {
    /// The working directory.
    fn directory(&self) -> PathBuf;

    /// The value of an environment variable.
    fn variable(&self, name: &str) -> Option<String>;

    /// Whether `stream` leads to a terminal.
    fn is_terminal(&self, stream: Stream) -> bool;

    /// Writes `text`, and says whether it could. A reader that has gone away is no failure.
    fn print(&self, stream: Stream, text: &str) -> bool;

    /// The time since some fixed moment.
    fn now(&self) -> Duration;

    /// A text that changes whenever the file does, and nothing if there is no such file.
    fn stamp(&self, path: &Path) -> Option<String>;

    /// Takes each job through [`Job::STAGES`] until one [fails](Job::failed), and gives the jobs
    /// back in order.
    fn run_jobs(&self, jobs: Vec<Job<Self>>) -> Vec<Job<Self>> {
        let run = |mut job| match Job::STAGES.iter().try_for_each(|(_, stage)| stage(&mut job)) {
            Ok(()) => job,
            Err(error) => job.failed(error),
        };
        jobs.into_iter().map(run).collect()
    }
}
