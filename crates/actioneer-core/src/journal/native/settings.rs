//! A journal as its user describes it.

use std::{
    any::Any,
    fs::File,
    marker::PhantomData,
    path::{Path, PathBuf},
    sync::Arc,
};

use serde::{Serialize, de::DeserializeOwned};

use super::{
    file::FileStorage,
    log::{hold, is_there, load},
    refusal,
    values::Codec,
};
use crate::{
    Error,
    journal::book::{Book, Fault, Status},
};

pub(crate) type KeyOf<C> = Box<dyn Fn(&C) -> String + Send + Sync>;

/// A [`Journal`] with its types erased.
#[derive(Clone)]
pub(crate) struct Settings {
    pub(super) path: PathBuf,
    pub(super) is_sync: bool,
    pub(super) keeps_changed: bool,
    key: Option<Arc<dyn Any + Send + Sync>>,
    codecs: Vec<Arc<dyn Any + Send + Sync>>,
}

impl Settings {
    pub(crate) fn codec<C: 'static>(&self) -> Option<&Codec<C>> {
        self.codecs.iter().find_map(|codec| codec.downcast_ref())
    }

    pub(crate) fn key<C: 'static>(&self) -> Option<&KeyOf<C>> {
        self.key.as_ref()?.downcast_ref()
    }
}

/// A file that keeps each item's place and context, so that a later run goes on from there.
///
/// **An operation that was in flight at a crash runs again.** To make that safe, send its
/// [`key`](crate::Attempt::key) to a service that takes an idempotency key.
///
/// Records are written from the task that runs the item. A thread of the journal's own opens the
/// file, flushes it and closes it. Nothing is touched until a run starts.
///
/// ```
/// # futures::executor::block_on(async {
/// use actioneer_core::{ActionBuilder, Journal};
///
/// # let folder = tempfile::tempdir()?;
/// # let path = folder.path().join("run.jsonl");
/// let journal = Journal::new(path);
/// let square = ActionBuilder::<u32>::new().step_sync("square", |n| Ok(*n *= *n));
/// square.build()?.with_journal(&journal).pipe([2, 3], 4).await?;
///
/// let never = ActionBuilder::<u32>::new().step_sync("square", |_| Err("it ran again".into()));
/// assert_eq!(never.build()?.with_journal(&journal).run(3).await?, 9);
/// assert_eq!(journal.status()?.fulfilled, 2);
/// # Ok::<_, actioneer_core::BoxError>(()) }).unwrap();
/// ```
#[must_use]
pub struct Journal<C>(pub(crate) Settings, PhantomData<fn(&C)>);

impl<C: Serialize + DeserializeOwned + 'static> Journal<C> {
    /// The journal at `path`. Its folder is made if need be.
    pub fn new(path: impl AsRef<Path>) -> Self {
        let path = std::path::absolute(&path).unwrap_or_else(|_| path.as_ref().to_owned());
        let settings =
            Settings { path, is_sync: false, keeps_changed: false, key: None, codecs: vec![] };
        Self(settings, PhantomData).branches::<C>()
    }

    /// Knows an item by `key`, which no other item of its batch may have, and not by its content.
    /// Items that hold a `HashSet` need this, since its order differs between runs.
    pub fn key(mut self, key: impl Fn(&C) -> String + Send + Sync + 'static) -> Self {
        self.0.key = Some(Arc::new(Box::new(key) as KeyOf<C>));
        self
    }

    /// Waits for the disk before each next operation, with many items sharing a flush. Otherwise a
    /// killed process loses nothing, and a power cut up to a second.
    pub fn sync(mut self) -> Self {
        self.0.is_sync = true;
        self
    }

    /// Accepts a pipeline whose activities have changed. Fulfilled items stay so, and the others go
    /// on after their last saved activity, or start again if it is gone.
    pub fn keep_changed(mut self) -> Self {
        self.0.keeps_changed = true;
        self
    }

    /// Saves one by one the branches of a [`split_into`](crate::ActionBuilder::split_into) `B`.
    /// Otherwise such a split is saved as one step.
    pub fn branches<B: Serialize + DeserializeOwned + 'static>(mut self) -> Self {
        self.0.codecs.push(Arc::new(Codec::<B>::new()));
        self
    }

    /// Reads the file, and counts the items that have saved something. A run may be under way.
    pub fn status(&self) -> Result<Status, Error> {
        let path = &self.0.path;
        if !is_there(path)? {
            return Ok(Status::default());
        }
        let file = File::open(path).map_err(|error| refusal(path, error))?;
        let mut book = Book::new(FileStorage::new(path, file));
        load(&mut book).map(|()| book.status()).map_err(|fault| refusal(path, fault))
    }

    /// Removes the journal, damaged or not. It is refused while in use, or if the file is no journal.
    pub fn clear(&self) -> Result<(), Error> {
        let path = &self.0.path;
        if !is_there(path)? {
            return Ok(());
        }
        let (mut book, _hold) = hold(path)?;
        match book.load_some() {
            Err(fault @ (Fault::NoJournal(_) | Fault::Utf16 | Fault::Storage(_))) => {
                Err(refusal(path, fault))
            }
            _ => book.storage().remove().map_err(|error| refusal(path, error)),
        }
    }
}

impl<C> Clone for Journal<C> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

opaque_debug!(Journal<C>, C);
