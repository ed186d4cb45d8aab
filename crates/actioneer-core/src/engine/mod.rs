//! The interpreter. An item goes `batch` → `pool` → `flow` → `execute` → `attempt` → `wait`.

mod attempt;
mod batch;
mod execute;
mod feeder;
mod flow;
mod job;
mod pool;
mod site;
mod spans;
mod split;
mod sprint;
mod wait;
mod yielding;

pub(crate) use batch::{BatchResult, Lifecycle, Source, run_batch};
pub(crate) use flow::run_item;
pub(crate) use job::{Job, Work};
pub(crate) use pool::Pool;
pub(crate) use site::Origin;
pub use site::Site;
pub(crate) use split::{Fork, Split};
pub use sprint::{Sprint, Stage};
pub(crate) use yielding::{YieldWatch, give_way};
