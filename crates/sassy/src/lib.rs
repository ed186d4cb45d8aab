//! Compiles a palette, variables and colour functions to a VS Code colour theme, and lints,
//! explains, imports and audits themes. The language comes from `@gesslar/sassy`.
//!
//! ```
//! use sassy::{Memory, Theme, Workspace};
//!
//! let source = "
//! config: {name: Sea, type: dark}
//! palette: {blue: '#336699'}
//! theme:
//!   colors:
//!     editor.background: darken($$blue, 40)
//! ";
//! let files = Memory::from_iter([("sea.yaml", source)]);
//! let theme = Theme::build(&Workspace::new(&files), "sea.yaml")?;
//! assert!(theme.output().to_json().contains(r##""editor.background": "#002e5c""##));
//! # Ok::<_, sassy::Error>(())
//! ```
//!
//! A theme goes from [`Source::load_entry`], through [`Source::compose`] and
//! [`Composition::compile`], to a [`Theme`]. Files are reached only through [`Files`].
//!
//! # Features
//!
//! `cli`, the default, is the `sassy` program. `command` is that program's behaviour without its
//! terminal and threads. The library needs neither.

mod audit;
pub mod colour;
#[cfg(feature = "command")]
pub mod command;
mod compiled;
mod compose;
mod diagnostic;
mod evaluate;
mod files;
mod import;
mod limits;
pub mod lint;
mod number;
mod output;
mod place;
pub mod resolve;
mod source;

pub use audit::{AuditOptions, audit};
pub use compose::{Composition, Layer};
pub use diagnostic::{Diagnostic, Error, Result};
pub use files::{Disk, Files, Memory, Workspace};
pub use import::{Imported, import};
pub use output::{Freshness, Theme, Token, theme_name};
pub use place::Location;
pub use source::{Map, Node, Outline, Source, Target, Value};

#[cfg(doctest)]
#[doc = include_str!("../../../docs/sassy/rust.md")]
mod manual {}
