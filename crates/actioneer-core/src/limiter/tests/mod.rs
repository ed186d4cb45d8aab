//! Tickets and turns, driven by hand on a fake clock.

mod cases;
mod model;
mod rings;
mod scaling;
mod simulation;
mod stage;
mod store;

use std::{cell::Cell, time::Duration};

use super::{Demand, Limiter};

thread_local!(static STEPS: Cell<u64> = const { Cell::new(0) });

/// Counts one look into a collection: a measure of work that no load on the machine can change.
pub(super) fn count_step() {
    STEPS.set(STEPS.get() + 1);
}

fn ms(count: u64) -> Duration {
    Duration::from_millis(count)
}

fn slots(concurrency: usize) -> Limiter {
    Limiter::new().with_concurrency(concurrency)
}

fn costing(cost: f64) -> Demand {
    Demand { cost, ..Demand::default() }
}

fn ranked(priority: f64) -> Demand {
    Demand { priority, ..Demand::default() }
}

fn within(group: impl ToString) -> Demand {
    Demand { group: Some(group.to_string()), ..Demand::default() }
}
