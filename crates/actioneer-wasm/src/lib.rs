//! The engine, bound to JavaScript.
//!
//! Only numbers cross the boundary. JavaScript owns every context, callback and error, and this
//! side names them by position, so nothing here is a root for the garbage collector. The classes
//! that users import, and the other half of each function here, are in `js/`.
#![cfg(target_arch = "wasm32")]
#![allow(unreachable_pub, reason = "wasm-bindgen exports only `pub` functions")]

mod answer;
mod callbacks;
mod diagram;
mod executor;
mod js;
mod limiters;
mod plans;
mod runs;
mod services;
mod sprints;

/// Smaller and faster than the default allocator.
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

/// Stands for the context, which JavaScript keeps in the lane of the task being polled.
struct Context;
