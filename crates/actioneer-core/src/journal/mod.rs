//! Resuming after a crash: `book` is the logic that both languages share, and `native` is Rust's file and types.

pub mod book;
#[cfg(feature = "journal")]
pub(crate) mod native;
