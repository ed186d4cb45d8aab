//! The public API, by behaviour. `world::everywhere` runs a test on each executor, on a fake clock.

#[path = "../support/clock.rs"]
mod clock;
mod world;

mod allocation;
mod batches;
mod builder;
mod cancel;
mod diagram;
mod done;
mod dropping;
mod embedding;
mod errors;
mod events;
mod executors;
mod flow;
mod hooks;
mod lifecycle;
mod limiter;
mod retry;
mod split;
mod stream;
mod timeout;
