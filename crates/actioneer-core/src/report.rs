//! Errors of the user's own types, boxed so that they can still be downcast.
//!
//! A report, such as an `anyhow::Error`, hides its error for good when `?` boxes it. Here it is
//! kept whole, and known only by what it dereferences to.

use std::{error::Error as StdError, fmt, ops::Deref};

use crate::BoxError;

type AnyError = dyn StdError + Send + Sync;

/// An error that a step may return. `Way` only keeps the implementations apart, and is inferred.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the error of a step",
    note = "it must implement `std::error::Error` or be like `anyhow::Error`, and be `Send + Sync`"
)]
pub trait IntoBoxError<Way> {
    /// Boxes it.
    fn into_box_error(self) -> BoxError;
}

impl<E: StdError + Send + Sync + 'static> IntoBoxError<E> for E {
    fn into_box_error(self) -> BoxError {
        Box::new(self)
    }
}

impl<E: Deref<Target = AnyError> + Send + Sync + 'static> IntoBoxError<(E,)> for E {
    fn into_box_error(self) -> BoxError {
        // A box is passed on as it is, since an `Error` in it has to keep its kind.
        let mut error = Some(self);
        let boxed = (&mut error as &mut dyn std::any::Any).downcast_mut::<Option<BoxError>>();
        boxed.and_then(Option::take).unwrap_or_else(|| {
            Box::new(Report(Box::new(error.expect("it was no box, so it is still there"))))
        })
    }
}

impl IntoBoxError<()> for String {
    fn into_box_error(self) -> BoxError {
        self.into()
    }
}

impl IntoBoxError<()> for &str {
    fn into_box_error(self) -> BoxError {
        self.into()
    }
}

struct Report(Box<dyn Deref<Target = AnyError> + Send + Sync>);

/// The error that `source` stands for.
pub(crate) fn unwrapped(source: &BoxError) -> &(dyn StdError + 'static) {
    source.downcast_ref::<Report>().map_or(&**source, |report| &**report.0)
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&**self.0, f)
    }
}

impl fmt::Debug for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&**self.0, f)
    }
}

impl StdError for Report {}
