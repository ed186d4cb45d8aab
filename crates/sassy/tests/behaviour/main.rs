//! The library's behaviour, on files in memory. `tests/sassy` has the two commands and the npm package.

mod audit;
mod compose;
mod errors;
mod import;
mod limits;
mod lint;
mod properties;
mod sources;
mod support;
#[cfg(feature = "command")]
mod watch;
