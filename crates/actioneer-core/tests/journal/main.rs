//! The journal: its logic, and native runs that keep one.

mod book;
mod contexts;
mod orders;
mod runs;
