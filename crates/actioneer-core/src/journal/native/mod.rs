//! A journal for a Rust program: a file, with contexts written by serde.

mod file;
mod lock;
pub(crate) mod log;
mod read;
mod settings;
pub(crate) mod values;
mod write;

use std::{
    fmt::Display,
    hash::{BuildHasher, RandomState},
    path::{Path, PathBuf},
};

pub use settings::Journal;
pub(crate) use settings::Settings;
pub(crate) use write::quoted;

use super::book::Fault;
use crate::{Error, ErrorKind};

/// Well short of where reading a context runs out of stack.
const MAX_DEPTH: usize = 128;

/// `problem` is the rest of a sentence about the journal at `path`.
fn failure(path: &Path, problem: impl Display) -> Error {
    Error::new(ErrorKind::Journal, format!("'{}' {problem}", path.display()))
}

fn refusal(path: &Path, fault: impl Into<Fault>) -> Error {
    let fault = fault.into();
    let advice = match &fault {
        Fault::Storage(cause) => format!(": {cause}. Once that is mended, run again to go on"),
        Fault::Changed(_) => ". Put the pipeline back, or use keep_changed() to go on with the \
                              saved work, or clear() the journal to start again"
            .into(),
        _ => String::new(),
    };
    failure(path, format_args!("{fault}{advice}"))
}

/// The system seeds each `RandomState`.
fn random() -> u64 {
    RandomState::new().hash_one(())
}

fn with_suffix(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(suffix);
    name.into()
}
