//! The theme file on disk.

use std::{
    io,
    path::{Path, PathBuf},
};

use crate::{
    diagnostic::{Diagnostic, Result},
    files::{Workspace, cause},
};

/// The name of the theme whose entry file is `source`: `ocean` for `ocean.sassy.yaml`.
pub fn theme_name(source: &Path) -> String {
    let stem = source.file_stem().unwrap_or_default().to_string_lossy();
    stem.strip_suffix(".sassy").unwrap_or(&stem).to_owned()
}

/// How a theme file stands to the text that a build gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Freshness {
    /// It holds those bytes.
    Current,
    /// It holds others.
    Stale,
    /// There is no such file.
    Missing,
}

impl Workspace<'_> {
    /// The theme file that `source` builds in `directory`, which starts from the working directory
    /// or, with none, from the source's.
    pub fn output_path(&self, source: impl AsRef<Path>, directory: impl AsRef<Path>) -> PathBuf {
        let source = source.as_ref();
        let path = directory.as_ref().join(format!("{}.color-theme.json", theme_name(source)));
        if self.directory.is_some() { self.resolve(&path) } else { self.beside(source, path) }
    }

    /// Compares the file at `path` with `text`.
    pub fn freshness(&self, path: impl AsRef<Path>, text: &str) -> Freshness {
        match self.files.read(&self.resolve(path.as_ref()), text.len() + 1) {
            Ok(bytes) if bytes == text.as_bytes() => Freshness::Current,
            Err(error) if error.kind() == io::ErrorKind::NotFound => Freshness::Missing,
            _ => Freshness::Stale,
        }
    }

    /// Replaces the file at `path` with `text`, and says whether it did. Unless it is forced, it
    /// leaves a file alone that holds `text` already.
    pub fn write(&self, path: impl AsRef<Path>, text: &str, force: bool) -> Result<bool> {
        let path = self.resolve(path.as_ref());
        if !force && self.freshness(&path, text) == Freshness::Current {
            return Ok(false);
        }
        self.files.write(&path, text.as_bytes()).map_err(|error| {
            Diagnostic::error(format!("cannot write `{}`: {}", self.label(&path), cause(&error)))
                .detail(format!("{}: {error}", path.display()))
        })?;
        Ok(true)
    }
}
