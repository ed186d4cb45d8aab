//! The bounds that keep time and memory in step with the source.

/// The size of one file, in bytes.
pub(crate) const FILE_SIZE: usize = 64 << 20;
/// Maps and lists inside one another.
pub(crate) const NESTING: usize = 128;
/// The values that one file's aliases stand for.
pub(crate) const ALIASED_VALUES: usize = 1_000_000;
/// The steps of one entry.
pub(crate) const STEPS: usize = 10_000;
/// The text that one entry grows to, in bytes.
pub(crate) const ENTRY_SIZE: usize = 1 << 20;
/// The names and text that a whole theme expands to, in bytes.
pub(crate) const EXPANSION: usize = 256 << 20;
