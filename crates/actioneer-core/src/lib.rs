//! Runs work as pipelines: named steps, loops, branches, parallel splits and hooks, over one
//! context, a batch or a stream, on any executor.
//!
//! # Guarantees
//!
//! - Every item settles exactly once. A failure or a panic in one touches no other.
//! - `done` runs once for each item that started, and cleanup once for each batch that was set up:
//!   after a failure, a panic, a timeout or a [cancel](CancelToken).
//! - No [`Limiter`] bound is exceeded, by a first attempt or a retry. When a run ends or its future
//!   is dropped, it holds no turn and no timer (spawned tasks let go when they are next polled).
//! - An [`Error`] has the path of activities down to the failing one, and the error that caused it.
//! - A run is `Send`, needs no particular runtime, and lets other tasks run even if it never waits.
//!
//! # Example
//!
//! ```
//! use std::time::Duration;
//! use actioneer_core::{ActionBuilder, Retry, StepResult};
//!
//! struct Page {
//!     url: &'static str,
//!     body: String,
//! }
//!
//! async fn fetch(page: &mut Page) -> StepResult {
//!     page.body = format!("the page at {}", page.url);
//!     Ok(())
//! }
//!
//! # futures::executor::block_on(async {
//! let runner = ActionBuilder::<Page>::new()
//!     .step("fetch", fetch)
//!     .retry(Retry::times(3))
//!     .timeout(Duration::from_secs(5))
//!     .step_sync("shorten", |page| {
//!         page.body.replace_range(15.., "…");
//!         Ok(())
//!     })
//!     .only_if(|page| page.body.len() > 15)
//!     .build()?;
//!
//! let pages = ["/a", "/about"].map(|url| Page { url, body: String::new() });
//! let results = runner.pipe(pages, 8).await?;
//!
//! let pages: Vec<Page> = results.into_iter().collect::<Result<_, _>>()?;
//! assert_eq!(pages[0].body, "the page at /a");
//! assert_eq!(pages[1].body, "the page at /ab…");
//! # Ok::<_, actioneer_core::Error>(()) }).unwrap();
//! ```
//!
//! Start at [`ActionBuilder`], then [`Runner`].
//!
//! # Features
//!
//! - `journal` adds `Journal`, a file from which a batch resumes after a crash.
//! - `tokio`: inside a tokio runtime, which must have its time driver enabled, runners sleep and read
//!   the time by its clock, paused or not. It also adds `Runner::on_tokio`.
//! - `tracing` opens an `item` span for each item and an `activity` span for each execution of an
//!   operation, at level `INFO` with the target `actioneer`.
//! - `browser`, which is on by default and acts only on `wasm32-unknown-unknown`, takes time and
//!   random numbers from JavaScript, and adds `Runner::in_browser`.

/// `Debug` for a type that is mostly closures.
macro_rules! opaque_debug {
    ($name:ident $(<$($argument:tt),*>)? $(, $generic:ident)?) => {
        impl $(<$generic>)? std::fmt::Debug for $name $(<$($argument),*>)? {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.debug_struct(stringify!($name)).finish_non_exhaustive()
            }
        }
    };
}

#[cfg(doctest)]
#[doc = include_str!("../../../docs/rust.md")]
mod manual {}

#[doc(hidden)]
pub mod binding;
mod builder;
mod cancel;
mod clock;
mod cursor;
mod deprecated;
mod diagram;
pub mod embed;
mod error;
mod event;
mod gathering;
mod hooks;
mod host;
#[cfg(feature = "journal-format")]
#[doc(hidden)]
pub mod journal;
mod key;
mod limiter;
mod measures;
mod membership;
mod native;
mod options;
mod plan;
mod pool;
mod program;
mod report;
mod retry;
mod runner;
mod runtime;
mod stages;
mod stream;
mod task;
mod threading;

pub use builder::{Action, ActionBuilder, AsyncStep, AsyncStepWith, Attempt, HookSet};
pub use cancel::CancelToken;
pub use error::{BatchError, BoxError, Error, ErrorKind, StepResult};
pub use event::{Event, EventKind};
pub use hooks::Hooks;
#[cfg(feature = "journal")]
pub use journal::{book::Status as JournalStatus, native::Journal};
pub use key::Key;
pub use limiter::Limiter;
pub use native::Site;
pub use options::{BatchOptions, Progress};
pub use plan::Call;
pub use retry::Retry;
pub use runner::Runner;
pub use runtime::{Spawner, Timer};
pub use stream::{ResultStream, Settled};
pub use threading::{BoxFuture, MaybeSend, MaybeSync};
