//! The driver for Rust programs: it does what a [`Task`](crate::task::Task) asks, with futures.
//!
//! `batch` leads a pool of `workers`, each of which has a `driver` take one item after another and
//! puts the results in the `outbox`. A driver has the context and the callbacks; its `course` has
//! all that is the same for every type of context, and `call`s user code at a `place`.
//!
//! `split`, `micro_batch`, `undo`, `watching` and `saving` each serve the requests of one feature.
//! `crew` matters only to a stream that has no spawner and shares a limiter.

mod batch;
mod call;
mod course;
mod crew;
mod driver;
mod micro_batch;
mod outbox;
mod place;
#[cfg(feature = "journal")]
mod saving;
mod split;
mod undo;
mod watching;
mod workers;
mod yielding;

pub(crate) use batch::{Batch, BatchResult, Source};
pub(crate) use call::contain;
pub(crate) use driver::{Driver, Recipe};
pub(crate) use micro_batch::{Gather, MicroBatched};
pub(crate) use place::Place;
pub use place::Site;
#[cfg(feature = "journal")]
pub(crate) use saving::Held;
pub(crate) use split::{Fork, Split};
pub(crate) use undo::Undo;
pub(crate) use workers::Workers;
pub(crate) use yielding::{YieldWatch, give_way, yield_now};
