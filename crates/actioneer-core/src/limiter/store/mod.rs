//! Three small collections. Those of `std` would weigh more than the whole limiter in a browser,
//! and its heap cannot give up an entry from the middle.

mod arena;
mod heap;
mod table;

pub(crate) use arena::{Arena, Id};
pub(crate) use heap::{Heap, Key, Nodes};
pub(crate) use table::{Table, hash};
