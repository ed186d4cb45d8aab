//! A journal's bytes, in a file.

use std::{
    fs::{self, File, OpenOptions},
    io::{self, Read, Seek, SeekFrom, Write},
    path::{Path, PathBuf},
    sync::Arc,
};

use super::with_suffix;
use crate::journal::book::Storage;

pub(crate) struct FileStorage {
    path: PathBuf,
    /// Shared with the thread that flushes it.
    file: Arc<File>,
    copy: Option<File>,
    /// Where the next bytes go, and whether the file's cursor is there.
    length: u64,
    is_at_end: bool,
    is_name_flushed: bool,
}

fn for_owner_only() -> OpenOptions {
    let mut options = File::options();
    options.read(true).write(true);
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o600);
    options
}

/// Where a link leads, whether or not anything is there yet: the lock and the copy belong beside that.
pub(super) fn target_of(path: &Path) -> PathBuf {
    match (fs::read_link(path), path.parent()) {
        (Ok(link), Some(folder)) => target_of(&folder.join(link)),
        _ => path.to_owned(),
    }
}

impl FileStorage {
    /// Opens the file at `path`, which is made if there is none.
    pub(super) fn open(path: &Path) -> io::Result<Self> {
        Ok(Self::new(path, for_owner_only().create(true).open(path)?))
    }

    pub(super) fn new(path: &Path, file: File) -> Self {
        let (path, file) = (path.to_owned(), Arc::new(file));
        Self { path, file, copy: None, length: 0, is_at_end: false, is_name_flushed: true }
    }

    /// Gives the work of making what has been appended outlive a power cut, to be done elsewhere.
    pub(super) fn flush(&mut self) -> impl FnOnce() -> io::Result<()> + use<> {
        let is_name_flushed = std::mem::replace(&mut self.is_name_flushed, true);
        let folder = self.path.parent().filter(|_| !is_name_flushed).map(Path::to_owned);
        let file = self.file.clone();
        move || {
            // A new name is on the disk only once its folder is flushed. Not every system can do that.
            _ = folder.map(|folder| File::open(folder)?.sync_all());
            file.sync_data()
        }
    }

    pub(super) fn remove(&mut self) -> io::Result<()> {
        self.discard_copy();
        fs::remove_file(&self.path)
    }

    fn copy_path(&self) -> PathBuf {
        with_suffix(&self.path, ".compacting")
    }
}

impl Storage for FileStorage {
    fn read(&mut self, at: u64, into: &mut [u8]) -> io::Result<usize> {
        self.is_at_end = false;
        self.file.seek(SeekFrom::Start(at))?;
        let mut length = 0;
        while let more @ 1.. = self.file.read(&mut into[length..])? {
            length += more;
        }
        Ok(length)
    }

    fn truncate(&mut self, length: u64) -> io::Result<()> {
        if self.file.metadata()?.len() > length {
            self.file.set_len(length)?;
        }
        // Some file systems have no modes, and some files have another owner.
        #[cfg(unix)]
        let _ = self.file.set_permissions(std::os::unix::fs::PermissionsExt::from_mode(0o600));
        self.length = length;
        self.is_name_flushed = length > 0;
        self.discard_copy();
        Ok(())
    }

    fn append(&mut self, bytes: &[u8]) -> io::Result<()> {
        if !std::mem::replace(&mut self.is_at_end, true) {
            self.file.seek(SeekFrom::Start(self.length))?;
        }
        self.length += bytes.len() as u64;
        self.file.write_all(bytes)
    }

    fn append_to_copy(&mut self, bytes: &[u8]) -> io::Result<()> {
        let copy = match self.copy.take() {
            Some(copy) => copy,
            None => for_owner_only().create_new(true).open(self.copy_path())?,
        };
        self.copy.insert(copy).write_all(bytes)
    }

    fn replace(&mut self) -> io::Result<()> {
        let mut copy = self.copy.take().ok_or(io::ErrorKind::NotFound)?;
        let length = copy.stream_position()?;
        copy.sync_data()?;
        fs::rename(self.copy_path(), &self.path)?;
        (self.file, self.length) = (Arc::new(copy), length);
        (self.is_at_end, self.is_name_flushed) = (true, false);
        Ok(())
    }

    fn discard_copy(&mut self) {
        self.copy = None;
        _ = fs::remove_file(self.copy_path());
    }
}
