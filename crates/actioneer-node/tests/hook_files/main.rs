//! Hooks files, through the crate's public API. One binary, as each would link QuickJS again.

mod as_in_node;
mod context;
mod generated;
mod hidden;
mod hooks;
mod limits;
mod loading;
mod names;
mod saved;
mod support;
mod taken;
