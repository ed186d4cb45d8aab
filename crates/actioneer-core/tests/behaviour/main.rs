//! The public API, by behaviour. `world::everywhere` runs a test on each executor, on a fake clock.

#[path = "../support/clock.rs"]
mod clock;
mod world;

mod allocation;
mod batches;
mod breaker;
mod builder;
mod cancel;
mod consumers;
mod demands;
mod diagram;
mod done;
mod dropping;
mod embedding;
mod errors;
mod events;
mod executors;
mod flow;
mod hooks;
mod keys;
mod lifecycle;
mod limiter;
mod micro_batch;
mod overruns;
mod panicking_drop;
mod retry;
mod shapes;
mod slow_down;
mod split;
mod stream;
mod timeout;
mod tokio_clock;
mod undo;
