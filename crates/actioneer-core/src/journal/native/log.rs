//! A journal while one call holds it. A thread of its own opens, flushes and closes it.

use std::{
    fs,
    future::poll_fn,
    path::{Path, PathBuf},
    sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError},
    task::{Poll, Waker},
    thread::{self, JoinHandle},
    time::{Duration, Instant},
};

use futures::channel::oneshot;

use super::{
    Settings, failure,
    file::{FileStorage, target_of},
    lock::Lock,
    random, refusal,
};
use crate::{
    CancelToken, Error,
    journal::book::{Book, Entry, Fault, Id, Outline},
    threading::lock,
};

/// Leaves the flush itself the other half of the second that is promised.
const FLUSH_AFTER: Duration = Duration::from_millis(500);
const HEARTBEAT: Duration = Duration::from_secs(2);

/// Whether there is a file at `path`. It is an error for something else to be there.
pub(super) fn is_there(path: &Path) -> Result<bool, Error> {
    match fs::metadata(path) {
        Ok(it) if it.is_file() => Ok(true),
        Ok(it) if it.is_dir() => Err(failure(path, "is not a journal, but a folder. Name a file")),
        Ok(_) => Err(failure(path, "is not a journal, but a device or a pipe. Name a file")),
        Err(error) if error.kind() == std::io::ErrorKind::NotFound => Ok(false),
        Err(error) => Err(refusal(path, error)),
    }
}

/// Holds the journal at `path`, which is made if there is none.
pub(super) fn hold(path: &Path) -> Result<(Book<FileStorage>, Lock), Error> {
    is_there(path)?;
    let target = target_of(path);
    let refuse = |error| refusal(path, error);
    target.parent().map_or(Ok(()), fs::create_dir_all).map_err(refuse)?;
    let lock = Lock::take(&target).map_err(refuse)?;
    let lock = lock.map_err(|who| failure(path, format_args!("is in use by {who}")))?;
    Ok((Book::new(FileStorage::open(&target).map_err(refuse)?), lock))
}

pub(super) fn load(book: &mut Book<FileStorage>) -> Result<(), Fault> {
    while !book.load_some()? {}
    Ok(())
}

pub(crate) struct Log {
    path: PathBuf,
    is_sync: bool,
    /// Cancelled when a write fails.
    cancel: CancelToken,
    state: Mutex<State>,
    has_work: Condvar,
}

pub(crate) struct State {
    pub(crate) book: Book<FileStorage>,
    /// Counts of saves.
    written: u64,
    flushed: u64,
    waiting: Vec<Waker>,
    failure: Option<Error>,
    is_closing: bool,
}

/// Keeps a log open. Dropping it waits for the last flush, so that the journal is free at once.
pub(crate) struct Keeper {
    pub(crate) log: Arc<Log>,
    closed: oneshot::Receiver<()>,
    thread: Option<JoinHandle<()>>,
}

impl Keeper {
    pub(crate) async fn open(
        journal: Arc<Settings>,
        outline: Outline,
        cancel: CancelToken,
    ) -> Result<Self, Error> {
        let path = journal.path.clone();
        let ((tell_opened, opened), (tell_closed, closed)) =
            (oneshot::channel(), oneshot::channel());
        let work = move || match Log::open(&journal, outline, cancel) {
            Ok((log, hold)) => {
                let log = Arc::new(log);
                if tell_opened.send(Ok(log.clone())).is_ok() {
                    log.keep(&hold);
                }
                drop(hold);
                _ = tell_closed.send(());
            }
            Err(error) => _ = tell_opened.send(Err(error)),
        };
        let thread = thread::Builder::new().name("actioneer-journal".into()).spawn(work);
        let thread = Some(thread.map_err(|error| refusal(&path, error))?);
        let log = opened.await.unwrap_or_else(|_| Err(failure(&path, "could not be opened")))?;
        Ok(Self { log, closed, thread })
    }

    /// Flushes and lets go. It fails if any write has.
    pub(crate) async fn close(mut self) -> Result<(), Error> {
        self.log.start_closing();
        _ = (&mut self.closed).await;
        self.log.state().failure.clone().map_or(Ok(()), Err)
    }
}

impl Drop for Keeper {
    fn drop(&mut self) {
        self.log.start_closing();
        _ = self.thread.take().map(JoinHandle::join);
    }
}

impl Log {
    fn open(
        journal: &Settings,
        outline: Outline,
        cancel: CancelToken,
    ) -> Result<(Self, Lock), Error> {
        let Settings { path, is_sync, keeps_changed, .. } = journal.clone();
        let (mut book, hold) = hold(&path)?;
        let begin = || {
            load(&mut book)?;
            if book.begin(outline, keeps_changed, Id([random(), random()]))? {
                book.compact()?;
            }
            // The journal's id is in every key, so it is saved before any operation runs.
            if is_sync {
                book.storage().flush()()?;
            }
            Ok::<_, Fault>(())
        };
        begin().map_err(|fault| refusal(&path, fault))?;
        let (written, waiting) = (u64::from(!is_sync), Vec::new());
        let state = State { book, written, flushed: 0, waiting, failure: None, is_closing: false };
        Ok((
            Self { path, is_sync, cancel, state: Mutex::new(state), has_work: Condvar::new() },
            hold,
        ))
    }

    pub(crate) fn state(&self) -> MutexGuard<'_, State> {
        lock(&self.state)
    }

    /// Writes `entries` at one stroke, and waits for the disk if it has to.
    pub(crate) async fn append(
        &self,
        item: usize,
        branch: &[u32],
        entries: &[Entry<'_>],
    ) -> Result<(), Error> {
        let ticket = self.write(item, branch, entries)?;
        poll_fn(|cx| {
            if !self.is_sync {
                return Poll::Ready(Ok(()));
            }
            let mut state = self.state();
            if state.flushed >= ticket || state.failure.is_some() {
                return Poll::Ready(state.failure.clone().map_or(Ok(()), Err));
            }
            state.waiting.push(cx.waker().clone());
            self.has_work.notify_one();
            Poll::Pending
        })
        .await
    }

    fn write(&self, item: usize, branch: &[u32], entries: &[Entry<'_>]) -> Result<u64, Error> {
        let mut state = self.state();
        state.failure.clone().map_or(Ok(()), Err)?;
        if state.is_closing {
            return Err(failure(&self.path, "is closed"));
        }
        if let Err(fault) = entries.iter().try_for_each(|&it| state.book.save(item, branch, it)) {
            drop(state);
            return Err(self.fail(fault));
        }
        if state.book.is_wasteful() {
            // A journal that cannot be compacted, for lack of room for the copy, can still be added to.
            _ = state.book.compact();
        }
        state.written += 1;
        Ok(state.written)
    }

    /// The error for a fault that leaves the journal sound.
    pub(crate) fn refuse(&self, fault: Fault) -> Error {
        refusal(&self.path, fault)
    }

    /// Cancels the call. Nothing more is written after this.
    pub(crate) fn fail(&self, fault: impl Into<Fault>) -> Error {
        let error = self.state().failure.get_or_insert_with(|| refusal(&self.path, fault)).clone();
        self.cancel.cancel_with(Some(error.clone()));
        error
    }

    fn start_closing(&self) {
        self.state().is_closing = true;
        self.has_work.notify_one();
    }

    /// Flushes, from time to time or when a task waits for it, until the log is closed.
    fn keep(&self, hold: &Lock) {
        let mut last_beat = Instant::now();
        loop {
            let is_idle = |state: &mut State| !state.is_closing && state.waiting.is_empty();
            let woken = self.has_work.wait_timeout_while(self.state(), FLUSH_AFTER, is_idle);
            let (mut state, _) = woken.unwrap_or_else(PoisonError::into_inner);
            let is_last = state.is_closing;
            if is_last && state.book.is_untidy() && state.book.compact().is_ok() {
                state.written += 1;
            }
            let written = state.written;
            let flush = (written > state.flushed).then(|| state.book.storage().flush());
            drop(state);

            if let Some(Err(error)) = flush.map(|flush| flush()) {
                self.fail(error);
            }
            let mut state = self.state();
            state.flushed = written;
            let waiting = std::mem::take(&mut state.waiting);
            drop(state);
            waiting.into_iter().for_each(Waker::wake);
            if is_last {
                return;
            }
            if last_beat.elapsed() >= HEARTBEAT {
                last_beat = Instant::now();
                hold.beat();
            }
        }
    }
}
