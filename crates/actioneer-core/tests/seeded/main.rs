//! Random pipelines under random schedules. A seed decides everything, so a failure can be replayed.
//!
//! `ACTIONEER_SCHEDULES` sets how many seeds each test tries, and `ACTIONEER_SEED` the first.

#[path = "../support/clock.rs"]
mod clock;
mod property;
mod scheduler;
mod services;
mod simulation;

use std::panic::{AssertUnwindSafe, catch_unwind};

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |text| text.parse().expect("a whole number"))
}

/// Calls `test` with each seed, and names the one that fails. Gives the number tried.
fn for_each_seed(default_count: u64, mut test: impl FnMut(u64)) -> u64 {
    let (first, count) =
        (setting("ACTIONEER_SEED", 0), setting("ACTIONEER_SCHEDULES", default_count));
    for seed in first..first + count {
        let outcome = catch_unwind(AssertUnwindSafe(|| test(seed)));
        assert!(outcome.is_ok(), "replay with ACTIONEER_SEED={seed} ACTIONEER_SCHEDULES=1");
    }
    count
}
