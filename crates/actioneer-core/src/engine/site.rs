//! Where in a run the engine is, and the errors that arise there.

use std::{borrow::Cow, sync::Arc};

use crate::{
    BoxError, CancelToken, Error, ErrorKind,
    error::{Details, Name},
    limiter::Turn,
    runtime::Runtime,
};

/// What stays the same throughout one item or branch.
pub(crate) struct Origin<'a> {
    pub(crate) runtime: &'a Arc<Runtime>,
    pub(crate) item: usize,
    /// The activities around the split that this branch came from; empty for an item.
    pub(crate) path: &'a [Name],
}

/// The activity that a callback is called for.
#[derive(Clone, Copy)]
pub struct Site<'a> {
    pub(crate) origin: &'a Origin<'a>,
    pub(crate) parent: Option<&'a Site<'a>>,
    pub(crate) name: Option<&'a Name>,
    pub(crate) index: usize,
    pub(crate) depth: usize,
    pub(crate) attempt: u32,
    pub(crate) in_loop: bool,
    /// Set for steps added after a pipeline, which have no events.
    pub(crate) quiet: bool,
    pub(crate) cancel: Option<&'a CancelToken>,
    /// The innermost limiter turn that the surrounding work holds.
    pub(crate) turn: Option<&'a Turn>,
}

impl<'a> Site<'a> {
    /// The activity's name; empty outside any activity.
    pub fn name(&self) -> &'a str {
        self.name.map_or("", |name| name)
    }

    /// The names of the activities, from the outermost down to this one.
    pub fn path(&self) -> Vec<Cow<'static, str>> {
        let mut path = self.parent.map_or_else(|| self.origin.path.to_vec(), Site::path);
        path.extend(self.name.cloned());
        path
    }

    /// The activity's position in its pipeline.
    pub fn index(&self) -> usize {
        self.index
    }

    /// The length of [`path`](Self::path): 1 for an activity of the outermost pipeline.
    pub fn depth(&self) -> usize {
        self.depth
    }

    /// The item's index in its batch; 0 for a plain run.
    pub fn item(&self) -> usize {
        self.origin.item
    }

    /// The attempt's number, from 1.
    pub fn attempt(&self) -> u32 {
        self.attempt
    }

    /// The place outside all of an item's activities.
    pub(crate) fn root(origin: &'a Origin<'a>, cancel: Option<&'a CancelToken>) -> Self {
        Self {
            origin,
            parent: None,
            name: None,
            index: 0,
            depth: 0,
            attempt: 1,
            in_loop: false,
            quiet: false,
            cancel,
            turn: None,
        }
    }

    /// The same place for work that a cancel must not cut short.
    pub(crate) fn shielded(&self) -> Self {
        Self { cancel: None, ..*self }
    }

    pub(crate) fn runtime(&self) -> &'a Runtime {
        self.origin.runtime
    }

    /// Fails if the run was cancelled, or an attempt around this place has timed out.
    #[inline(always)]
    pub(crate) fn check(&self) -> Result<(), Error> {
        match self.cancel {
            Some(token) if token.is_cancelled() => Err(self.interruption(token)),
            _ => Ok(()),
        }
    }

    #[cold]
    fn interruption(&self, token: &CancelToken) -> Error {
        token.reason().unwrap_or_else(|| self.raise(ErrorKind::Cancelled))
    }

    /// An error that the engine itself finds here.
    #[cold]
    pub(crate) fn raise(&self, kind: ErrorKind) -> Error {
        self.gather(kind, Vec::new())
    }

    #[cold]
    pub(crate) fn gather(&self, kind: ErrorKind, errors: Vec<Error>) -> Error {
        let source = self.runtime().host.as_ref().map(|host| host.explain(kind, self, &errors));
        Error::from_details(Details { kind, path: self.path(), source, errors })
    }

    /// The error for a callback that failed here. Once cancelled, the cancel is the cause.
    #[cold]
    pub(crate) fn blame(&self, kind: ErrorKind, source: BoxError) -> Error {
        if let Err(interruption) = self.check() {
            return interruption;
        }
        let details = Error::unplaced(source).unwrap_or_else(|source| Details {
            kind,
            path: Vec::new(),
            source: Some(source),
            errors: Vec::new(),
        });
        Error::from_details(Details { path: self.path(), ..details })
    }

    /// Tells the host that its pending callback is no longer waited for, because of `reason`.
    #[cold]
    pub(crate) fn abandon(&self, reason: Error) -> Error {
        if let Some(host) = &self.runtime().host {
            host.abandon(&reason);
        }
        reason
    }
}

impl std::fmt::Debug for Site<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Site")
            .field("path", &self.path())
            .field("item", &self.item())
            .field("attempt", &self.attempt)
            .finish()
    }
}
