//! Why a journal cannot be used.

use std::{fmt, io};

use super::line::VERSION;

/// A failure of a whole journal. It reads as the rest of a sentence that begins with its name.
#[derive(Debug)]
pub enum Fault {
    /// Its storage failed.
    Storage(io::Error),
    /// The first line that is not blank is no header.
    NoJournal(u64),
    /// It was saved again as UTF-16.
    Utf16,
    /// The header, on this line, has this later version.
    Newer(u64, u64),
    /// This line is not as it was written.
    Damaged(u64),
    /// A line that was sound when the journal was opened no longer is.
    Disturbed,
    /// The pipeline differs from the saved one, first in this way.
    Changed(String),
    /// Two items have this key, written as JSON.
    SameKey(String),
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Storage(_) => f.write_str("could not be read or written"),
            Self::NoJournal(line) => write!(
                f,
                "is not a journal: line {line} is no journal's header. Choose another name, or \
                 remove that file"
            ),
            Self::Utf16 => f.write_str(
                "is not a journal: line 1 is UTF-16. If it was one, save it again as UTF-8",
            ),
            Self::Newer(line, version) => write!(
                f,
                "has a newer format: line {line} says version {version}, and this release reads \
                 version {VERSION}. Upgrade Actioneer, or clear the journal to start again"
            ),
            Self::Damaged(line) => write!(
                f,
                "is damaged at line {line}, which is not as it was written. Restore it from a \
                 copy, or clear it to start again"
            ),
            Self::Disturbed => f.write_str("was changed by another program while it was in use"),
            Self::Changed(difference) => write!(f, "was saved by another pipeline: {difference}"),
            Self::SameKey(key) => write!(
                f,
                "was given two items with the key {key}. Each item of a batch needs its own"
            ),
        }
    }
}

impl From<io::Error> for Fault {
    fn from(error: io::Error) -> Self {
        Self::Storage(error)
    }
}
