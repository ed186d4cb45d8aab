//! The journal: its logic, and native runs that keep one.

mod book;
mod orders;
mod runs;
