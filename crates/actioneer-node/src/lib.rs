//! Drives a native [Actioneer](actioneer_core) pipeline with hooks from a JavaScript file: the same
//! file that the npm package loads. The engine, QuickJS, is embedded, so no Node is needed.
//!
//! # Guarantees
//!
//! - Scripts run on a thread of their own and never block an executor. A hook that waits holds up
//!   no other.
//! - A hook's changes to the context come back whole, or the item fails with an error that names
//!   the hook and the field.
//! - Time, memory and stack are capped, and later runs still work after a hook has hit a cap.
//! - An activity with no hook is not serialised and does not wait.
//!
//! ```
//! use actioneer_core::ActionBuilder;
//! use actioneer_node::WithHooksFile;
//!
//! #[derive(Debug, serde::Serialize, serde::Deserialize)]
//! struct Order {
//!     total: u32,
//! }
//!
//! # let directory = tempfile::tempdir()?;
//! # let path = directory.path().join("hooks.js");
//! std::fs::write(&path, "export class Hooks { before$addTax(order) { order.total -= 10 } }")?;
//!
//! let runner = ActionBuilder::<Order>::new()
//!     .with_hooks_file(&path, "Hooks")
//!     .step_sync("add tax", |order| Ok(order.total += order.total / 5))
//!     .build()?;
//!
//! let order = futures::executor::block_on(runner.run(Order { total: 110 }))?;
//! assert_eq!(order.total, 120);
//! # Ok::<_, Box<dyn std::error::Error>>(())
//! ```
//!
//! [`HooksFile`] has the options, and loads a file ahead of the first run.
//!
//! # Features
//!
//! - `in-place`: a hook's change is written to the one field that it concerns, so a context of plain
//!   structs keeps its skipped fields and shared handles. Without it, such a change is refused. It
//!   turns on `serde_derive`'s `deserialize_in_place` for the whole program, under which a
//!   `#[repr(packed)]` struct cannot derive `Deserialize`.

mod calls;
mod data;
mod hooks_file;
mod names;
mod script;

pub use hooks_file::{HooksFile, WithHooksFile};
