//! The engine, bound to JavaScript.
//!
//! JavaScript drives: it tells a task how its last request went, gets the next request as a number,
//! and makes the call itself. It owns every context, callback and error, and only numbers cross, so
//! nothing here is a root for the garbage collector and no user code runs above a frame of this crate.
#![cfg(target_arch = "wasm32")]
#![allow(unreachable_pub, reason = "wasm-bindgen exports only `pub` functions")]

mod clock;
mod journal;
mod js;
mod limiters;
mod pools;
mod programs;
mod protocol;
mod tasks;
mod text;

/// Smaller and faster than the default allocator.
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();
