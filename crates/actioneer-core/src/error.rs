//! What a failed item, batch or build reports.

use std::{
    any::Any,
    borrow::Cow,
    error::Error as StdError,
    fmt,
    sync::{Arc, Mutex},
};

use crate::{report::unwrapped, threading::lock};

/// Any error a step can return; `?` converts into it.
pub type BoxError = Box<dyn StdError + Send + Sync>;

/// What steps, hooks and other callbacks return.
pub type StepResult<T = ()> = Result<T, BoxError>;

/// An activity's name.
pub(crate) type Name = Cow<'static, str>;

/// The cause of an [`Error`], in broad terms.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// An operation, predicate, splitter, rejoiner or `done` returned an error.
    Activity,
    /// A hook returned an error.
    Hook,
    /// A `before` or `after` hook outlasted its timeout.
    HookTimeout,
    /// Hooks could not be loaded from their file.
    HooksFile,
    /// An attempt outlasted its timeout.
    Timeout,
    /// The run's [`CancelToken`](crate::CancelToken) was cancelled.
    Cancelled,
    /// The batch stopped gracefully before this item started.
    Stopped,
    /// A break or continue was reached outside a loop.
    ControlFlow,
    /// Pipelines were nested more than 256 deep.
    TooDeep,
    /// Nested work waited on a limiter whose every turn is held by the work around it.
    Deadlock,
    /// A callback panicked.
    Panic,
    /// A builder or an option was misused.
    InvalidArgument,
    /// A batch's setup failed; see [`Error::errors`].
    Setup,
    /// A batch's cleanup failed; see [`Error::errors`].
    Cleanup,
    /// An item failed, and so did its `done`; see [`Error::errors`].
    Multiple,
    /// A limiter's breaker is open, so the attempt was not made.
    CircuitOpen,
    /// An item failed, and so did the `undo` of some of its work; see [`Error::errors`].
    Undo,
    /// A journal could not be opened or written, or a context could not be saved in it.
    Journal,
}

impl ErrorKind {
    fn describe(self) -> &'static str {
        match self {
            Self::Activity => "the activity failed",
            Self::Hook => "a hook failed",
            Self::HookTimeout => "a hook timed out",
            Self::HooksFile => "the hooks file could not be loaded",
            Self::Timeout => "the attempt timed out",
            Self::Cancelled => "the run was cancelled",
            Self::Stopped => "the batch stopped before this item started",
            Self::ControlFlow => "break or continue outside a loop",
            Self::TooDeep => "pipelines are nested more than 256 deep",
            Self::Deadlock => "deadlock: every turn of the limiter is held by enclosing work",
            Self::CircuitOpen => "the limiter's circuit breaker is open",
            Self::Undo => "the item failed, and so did an undo",
            Self::Journal => "the journal failed",
            Self::Panic => "panicked",
            Self::InvalidArgument => "invalid argument",
            Self::Setup => "setup failed",
            Self::Cleanup => "cleanup failed",
            Self::Multiple => "the item failed, and so did its done",
        }
    }
}

/// A failure, with the path of activities that led to it and the error that caused it.
///
/// ```
/// # futures::executor::block_on(async {
/// use actioneer_core::{ActionBuilder, ErrorKind};
///
/// let parse = ActionBuilder::<String>::new().step_sync("parse", |text| {
///     text.parse::<u32>()?;
///     Ok(())
/// });
/// let runner = ActionBuilder::new().nest("load", parse).build()?;
///
/// let error = runner.run("many".into()).await.unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Activity);
/// assert_eq!(error.path(), ["load", "parse"]);
/// assert!(error.downcast_ref::<std::num::ParseIntError>().is_some());
/// assert_eq!(error.to_string(), "load > parse: invalid digit found in string");
/// # Ok::<_, actioneer_core::Error>(()) }).unwrap();
/// ```
#[derive(Clone)]
pub struct Error(Arc<Details>, Option<KeptContext>);

/// Apart from the details, which several items may share.
type KeptContext = Arc<Mutex<Box<dyn Any + Send>>>;

pub(crate) struct Details {
    pub(crate) kind: ErrorKind,
    pub(crate) path: Vec<Name>,
    pub(crate) source: Option<BoxError>,
    pub(crate) errors: Vec<Error>,
}

impl Error {
    /// An error of a chosen kind. Returned from a callback, it keeps that kind and gains the path.
    pub fn new(kind: ErrorKind, source: impl Into<BoxError>) -> Self {
        Self::from_details(Details {
            kind,
            path: Vec::new(),
            source: Some(source.into()),
            errors: Vec::new(),
        })
    }

    pub(crate) fn from_details(details: Details) -> Self {
        Self(Arc::new(details), None)
    }

    /// Takes apart an error made by [`Error::new`]; any other is given back as it is.
    pub(crate) fn unplaced(source: BoxError) -> Result<Details, BoxError> {
        let Self(details, context) = *source.downcast::<Self>()?;
        match Arc::try_unwrap(details) {
            Ok(details) if details.path.is_empty() && details.source.is_some() => Ok(details),
            Ok(details) => Err(Self(Arc::new(details), context).into()),
            Err(shared) => Err(Self(shared, context).into()),
        }
    }

    /// What the callback returned, without falling back on the errors that this one holds.
    #[cfg(feature = "journal")]
    pub(crate) fn own_source(&self) -> Option<&BoxError> {
        self.0.source.as_ref()
    }

    /// This error, holding the `earlier` failures that it followed.
    pub(crate) fn holding(self, mut earlier: Vec<Error>) -> Self {
        Self::from_details(match Arc::try_unwrap(self.0) {
            Ok(mut details) => {
                earlier.append(&mut details.errors);
                Details { errors: earlier, ..details }
            }
            Err(shared) => {
                let (kind, path) = (shared.kind, shared.path.clone());
                Details { kind, path, source: Some(Self(shared, None).into()), errors: earlier }
            }
        })
    }

    pub(crate) fn with_context<C: Send + 'static>(self, context: C) -> Self {
        Self(self.0, Some(Arc::new(Mutex::new(Box::new(Some(context))))))
    }

    pub(crate) fn has_context(&self) -> bool {
        self.1.is_some()
    }

    /// The failed item's context, if its builder was told to
    /// [keep it](crate::ActionBuilder::keep_failed_contexts) and it is a `C`. Clones of an error
    /// share it, so only the first call gets it.
    pub fn take_context<C: 'static>(&self) -> Option<C> {
        lock(self.1.as_ref()?).downcast_mut::<Option<C>>()?.take()
    }

    /// The cause, in broad terms.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The names of the activities, from the outermost down to the one that failed.
    pub fn path(&self) -> &[Cow<'static, str>] {
        &self.0.path
    }

    /// The first `E` among the error that the callback returned and that error's sources.
    ///
    /// When `?` turns an `anyhow::Error` into a [`BoxError`], anyhow hides its outermost error, and
    /// only those beneath a `context` can be found. [`try_step`](crate::ActionBuilder::try_step)
    /// keeps them all.
    pub fn downcast_ref<E: StdError + 'static>(&self) -> Option<&E> {
        let returned = self.0.source.as_ref().map(unwrapped);
        std::iter::successors(returned, |&error| error.source())
            .find_map(<dyn StdError>::downcast_ref)
    }

    /// The failures that a `Setup`, `Cleanup`, `Multiple` or `Undo` error holds. When a retry policy
    /// fails, the failure that it was asked about is here too.
    pub fn errors(&self) -> &[Error] {
        &self.0.errors
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Details { kind, path, source, errors } = &*self.0;
        for (index, name) in path.iter().enumerate() {
            f.write_str(name)?;
            f.write_str(if index + 1 < path.len() { " > " } else { ": " })?;
        }
        match source {
            Some(source) if *kind == ErrorKind::Activity => write!(f, "{source}")?,
            Some(source) => write!(f, "{}: {source}", kind.describe())?,
            None => f.write_str(kind.describe())?,
        }
        errors.iter().try_for_each(|error| write!(f, " [{error}]"))
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Error")
            .field("kind", &self.0.kind)
            .field("path", &self.0.path)
            .field("source", &self.0.source)
            .field("errors", &self.0.errors)
            .finish()
    }
}

impl StdError for Error {
    fn source(&self) -> Option<&(dyn StdError + 'static)> {
        match &self.0.source {
            Some(source) => Some(unwrapped(source)),
            None => self.0.errors.first().map(|first| first as _),
        }
    }
}

/// A batch that failed as a whole: its options, its setup or its cleanup.
#[non_exhaustive]
pub struct BatchError<C> {
    /// What went wrong.
    pub error: Error,
    /// The items' results after a failed cleanup; empty when no item could start.
    pub results: Vec<Result<C, Error>>,
}

impl<C> fmt::Display for BatchError<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.error.fmt(f)
    }
}

impl<C> fmt::Debug for BatchError<C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BatchError").field("error", &self.error).finish_non_exhaustive()
    }
}

impl<C> StdError for BatchError<C> {
    fn source(&self) -> Option<&(dyn StdError + 'static)> {
        self.error.source()
    }
}

impl<C> From<BatchError<C>> for Error {
    fn from(batch: BatchError<C>) -> Self {
        batch.error
    }
}
