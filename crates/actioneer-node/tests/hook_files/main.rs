//! Hooks files, through the crate's public API. One binary, as each would link QuickJS again.

mod context;
mod hooks;
mod limits;
mod loading;
mod names;
mod support;
