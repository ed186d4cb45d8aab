//! The engine without a driver, for `actioneer-wasm`. None of this is part of the crate's API.

pub use crate::{
    clock::{Clock, Micros},
    cursor::{Cursor, Outcome, Record, Request, Resume},
    limiter::Demand,
    pool::{Bounds, Move, Pool},
    program::{Backoff, Compiler, Flow, OwnHooks, Program, Rules},
    task::Task,
};
