//! One user of a journal's file at a time. docs/journal-format.md defines the lock, which JavaScript shares.

use std::{
    fs::{self, File},
    io,
    path::{Path, PathBuf},
    time::{Duration, SystemTime},
};

use fs4::{FileExt, TryLockError};

use super::{random, with_suffix};

/// A holder that cannot be looked at, such as one on another machine, is dead after this long a silence.
const SILENCE: Duration = Duration::from_secs(20);
const MOST_TRIES: usize = 20;

fn machine() -> String {
    let is_plain = |it: char| it.is_ascii_alphanumeric() || "_.-".contains(it);
    let name = gethostname::gethostname();
    name.to_string_lossy().chars().map(|it| if is_plain(it) { it } else { '_' }).take(100).collect()
}

/// On Linux, what tells a process from a later one with its id, or `None` if it has died.
fn start_of(process: u32) -> io::Result<Option<String>> {
    let boot = fs::read_to_string("/proc/sys/kernel/random/boot_id")?;
    let Ok(stat) = fs::read(format!("/proc/{process}/stat")) else { return Ok(None) };
    let stat = String::from_utf8_lossy(&stat);
    let mut fields = stat.rsplit(") ").next().unwrap_or_default().split(' ');
    let is_alive = fields.next().is_some_and(|state| state != "Z" && state != "X");
    Ok(fields.nth(18).filter(|_| is_alive).map(|ticks| format!("{boot:.8}_{ticks}")))
}

/// Who has `file` in a lock's folder, unless they have died.
fn describe_if_alive(file: &Path) -> Option<String> {
    let (holder, host) = file.file_name()?.to_str()?.split_once('@')?;
    let [process, start, _, has_flock] = *holder.split('-').collect::<Vec<_>>() else {
        return None;
    };
    let process = process.parse().ok()?;
    let is_here = host.is_empty() || host == machine();
    let is_alive = match start_of(process) {
        _ if is_here && has_flock == "flock" => {
            let file = File::options().write(true).open(file).ok()?;
            matches!(FileExt::try_lock(&file), Err(TryLockError::WouldBlock))
        }
        Ok(now) if is_here => now.is_some_and(|now| start.is_empty() || now == start),
        _ => file.metadata().ok()?.modified().ok()?.elapsed().unwrap_or_default() < SILENCE,
    };
    is_alive.then(|| match (is_here, process == std::process::id()) {
        (false, _) => format!(
            "process {process} on {host}. If that has died, its hold ends within {} seconds",
            SILENCE.as_secs()
        ),
        (_, true) => format!("another call in this process ({process}). {WAY_OUT}"),
        _ => format!("process {process}. {WAY_OUT}"),
    })
}

const WAY_OUT: &str = "Wait for it to end, or choose another name";

/// The hold on a journal, which ends when this is dropped.
pub(super) struct Lock {
    folder: PathBuf,
    holder: String,
    file: Option<File>,
}

impl Lock {
    /// Holds the journal at `path`, or says who does.
    pub(super) fn take(path: &Path) -> io::Result<Result<Self, String>> {
        let (process, token) = (std::process::id(), format!("{:08x}", random() as u32));
        let start = start_of(process).ok().flatten().unwrap_or_default();
        let mut lock = Self {
            folder: with_suffix(path, &format!(".lock-{token}")),
            holder: format!("{process}-{start}-{token}-flock@{}", machine()),
            file: None,
        };
        fs::create_dir(&lock.folder)?;
        let file = File::create(lock.folder.join(&lock.holder))?;
        // Windows moves no folder that has an open file, and some file systems have no locks.
        if cfg!(windows) || FileExt::try_lock(&file).is_err() {
            drop(file);
            let unlocked = lock.holder.replace("-flock@", "-@");
            fs::rename(lock.folder.join(&lock.holder), lock.folder.join(&unlocked))?;
            lock.holder = unlocked;
        } else {
            lock.file = Some(file);
        }

        // A folder can be renamed onto another only if that is empty, so of many who try, one succeeds.
        let folder = with_suffix(path, ".lock");
        for _ in 1..MOST_TRIES {
            if fs::rename(&lock.folder, &folder).is_ok() {
                lock.folder = folder;
                return Ok(Ok(lock));
            }
            for holder in fs::read_dir(&folder).into_iter().flatten().flatten() {
                if let Some(who) = describe_if_alive(&holder.path()) {
                    return Ok(Err(who));
                }
                _ = fs::remove_file(holder.path());
            }
            _ = fs::remove_dir(&folder);
        }
        fs::rename(&lock.folder, &folder)?;
        lock.folder = folder;
        Ok(Ok(lock))
    }

    /// Shows those who cannot look at this process that it is alive.
    pub(super) fn beat(&self) {
        let file = File::options().write(true).open(self.folder.join(&self.holder));
        _ = file.and_then(|file| file.set_modified(SystemTime::now()));
    }
}

impl Drop for Lock {
    fn drop(&mut self) {
        _ = fs::remove_file(self.folder.join(&self.holder));
        _ = fs::remove_dir(&self.folder);
    }
}
