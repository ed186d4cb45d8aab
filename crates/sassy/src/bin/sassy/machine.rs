//! This machine, as the command's host.

use std::{
    env, fs,
    io::{self, IsTerminal, Write},
    path::{Path, PathBuf},
    sync::LazyLock,
    time::{Duration, Instant},
};

use crossterm::terminal::is_raw_mode_enabled;
use sassy::{
    Disk, Files,
    command::{Host, Job, Stream},
};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Machine;

impl Files for Machine {
    fn read(&self, path: &Path, limit: usize) -> io::Result<Vec<u8>> {
        Disk.read(path, limit)
    }

    fn write(&self, path: &Path, bytes: &[u8]) -> io::Result<()> {
        Disk.write(path, bytes)
    }
}

impl Host for Machine {
    fn directory(&self) -> PathBuf {
        env::current_dir().unwrap_or_default()
    }

    fn variable(&self, name: &str) -> Option<String> {
        env::var(name).ok()
    }

    fn is_terminal(&self, stream: Stream) -> bool {
        if stream == Stream::Stdout {
            io::stdout().is_terminal()
        } else {
            io::stderr().is_terminal()
        }
    }

    fn print(&self, stream: Stream, text: &str) -> bool {
        // A raw terminal does not return the carriage by itself.
        let is_raw = is_raw_mode_enabled().unwrap_or(false) && self.is_terminal(stream);
        let text = if is_raw { &text.replace('\n', "\r\n") } else { text };
        let written = match stream {
            Stream::Stdout => io::stdout().write_all(text.as_bytes()),
            _ => io::stderr().write_all(text.as_bytes()),
        };
        written.err().is_none_or(|error| error.kind() == io::ErrorKind::BrokenPipe)
    }

    fn now(&self) -> Duration {
        static START: LazyLock<Instant> = LazyLock::new(Instant::now);
        START.elapsed()
    }

    fn stamp(&self, path: &Path) -> Option<String> {
        let file = fs::metadata(path).ok()?;
        // These change even if a file is swapped for one of the same size and date.
        #[cfg(unix)]
        let identity = {
            use std::os::unix::fs::MetadataExt;
            (file.ino(), file.ctime(), file.ctime_nsec())
        };
        #[cfg(not(unix))]
        let identity = file.created().ok();
        Some(format!("{identity:?} {:?} {}", file.modified().ok(), file.len()))
    }

    fn run_jobs(&self, jobs: Vec<Job<Self>>) -> Vec<Job<Self>> {
        crate::batch::run(jobs)
    }
}
