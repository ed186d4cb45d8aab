//! Sassy, bound to JavaScript. The classes in `js/` are the public face of these exports.

#![cfg(target_arch = "wasm32")]
// What JavaScript imports must be `pub`, though no Rust can reach it.
#![allow(unreachable_pub)]

mod colour;
mod command;
mod data;
mod error;
mod host;
mod lint;
mod outline;
mod theme;
