//! All that the compiler knows of the outside: files, and what to call them.

use std::{
    collections::BTreeMap,
    fmt, fs,
    io::{self, Read, Write},
    path::{Component, Path, PathBuf},
    sync::{
        Mutex, PoisonError,
        atomic::{AtomicUsize, Ordering},
    },
};

/// A file system.
pub trait Files {
    /// The bytes of a file, cut off after `limit`.
    fn read(&self, path: &Path, limit: usize) -> io::Result<Vec<u8>>;

    /// Replaces a file all at once or not at all, creating its directories.
    fn write(&self, path: &Path, bytes: &[u8]) -> io::Result<()>;

    /// Where `path` leads from `directory`, with `.` and `..` worked out.
    fn resolve(&self, directory: &Path, path: &Path) -> PathBuf {
        let mut resolved = PathBuf::new();
        for component in directory.join(path).components() {
            match component {
                Component::CurDir => {}
                Component::ParentDir if resolved.file_name().is_some() => drop(resolved.pop()),
                Component::ParentDir if resolved.has_root() => {}
                _ => resolved.push(component),
            }
        }
        resolved
    }
}

/// The machine's own files.
#[derive(Clone, Copy, Debug, Default)]
pub struct Disk;

impl Files for Disk {
    fn read(&self, path: &Path, limit: usize) -> io::Result<Vec<u8>> {
        let file = fs::File::open(path)?;
        let limit = limit as u64;
        let mut bytes = Vec::with_capacity(file.metadata()?.len().min(limit) as usize);
        file.take(limit).read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    fn write(&self, path: &Path, bytes: &[u8]) -> io::Result<()> {
        static DRAFTS: AtomicUsize = AtomicUsize::new(0);

        // A link stays a link, and a device is not replaced by a file.
        let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        let old = fs::metadata(&path).ok();
        if old.as_ref().is_some_and(|old| !old.is_file()) {
            return fs::write(path, bytes);
        }
        let directory = path.parent().unwrap_or(Path::new(""));
        fs::create_dir_all(directory)?;
        let number = DRAFTS.fetch_add(1, Ordering::Relaxed);
        let draft = directory.join(format!(".sassy-{}-{number}.tmp", std::process::id()));
        let replace = || {
            let mut file = fs::File::create(&draft)?;
            file.write_all(bytes)?;
            if let Some(old) = old {
                file.set_permissions(old.permissions())?;
            }
            file.sync_data()?;
            fs::rename(&draft, &path)
        };
        replace().inspect_err(|_| drop(fs::remove_file(&draft)))
    }
}

/// Files in memory, collected from pairs of a path and a text.
#[derive(Debug, Default)]
pub struct Memory(Mutex<BTreeMap<PathBuf, Vec<u8>>>);

impl<P: Into<PathBuf>, B: Into<Vec<u8>>> FromIterator<(P, B)> for Memory {
    fn from_iter<I: IntoIterator<Item = (P, B)>>(files: I) -> Self {
        Self(Mutex::new(files.into_iter().map(|(path, text)| (path.into(), text.into())).collect()))
    }
}

impl Files for Memory {
    fn read(&self, path: &Path, limit: usize) -> io::Result<Vec<u8>> {
        let files = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let bytes = files.get(path).ok_or(io::ErrorKind::NotFound)?;
        Ok(bytes[..bytes.len().min(limit)].to_vec())
    }

    fn write(&self, path: &Path, bytes: &[u8]) -> io::Result<()> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).insert(path.into(), bytes.into());
        Ok(())
    }
}

/// A file system and the working directory, from which paths start and by which files are labelled.
#[derive(Clone, Copy)]
pub struct Workspace<'a> {
    pub(crate) files: &'a dyn Files,
    pub(crate) directory: Option<&'a Path>,
}

impl<'a> Workspace<'a> {
    /// A workspace with no working directory: paths are used, and shown, as they are given.
    pub fn new(files: &'a dyn Files) -> Self {
        Self { files, directory: None }
    }

    /// The same files, seen from `directory`.
    #[must_use]
    pub fn at(self, directory: &'a Path) -> Self {
        Self { directory: Some(directory), ..self }
    }

    /// What messages call a file: its path from the working directory, if it lies inside.
    pub fn label(&self, path: &Path) -> String {
        let inside = self.directory.and_then(|directory| path.strip_prefix(directory).ok());
        inside.filter(|rest| !rest.as_os_str().is_empty()).unwrap_or(path).display().to_string()
    }

    pub(crate) fn resolve(&self, path: &Path) -> PathBuf {
        self.files.resolve(self.directory.unwrap_or(Path::new("")), path)
    }

    /// Where `path` leads when it is written in `file`.
    pub(crate) fn beside(&self, file: &Path, path: impl AsRef<Path>) -> PathBuf {
        self.files.resolve(file.parent().unwrap_or(Path::new("")), path.as_ref())
    }
}

impl fmt::Debug for Workspace<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Workspace").field("directory", &self.directory).finish_non_exhaustive()
    }
}

/// Why a file could not be used, in the same words on every host.
pub(crate) fn cause(error: &io::Error) -> String {
    match error.kind() {
        io::ErrorKind::NotFound => "there is no such file".into(),
        io::ErrorKind::IsADirectory => "it is a directory".into(),
        io::ErrorKind::NotADirectory | io::ErrorKind::AlreadyExists => {
            "a part of its path is not a directory".into()
        }
        io::ErrorKind::PermissionDenied => "permission denied".into(),
        _ => error.to_string(),
    }
}
