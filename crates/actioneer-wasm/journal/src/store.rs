//! The storage that JavaScript provides. It keeps the error of a call that failed.

use std::io;

use actioneer_core::journal::book::Storage;

/// Each gives a negative number if it failed, and none throws. Bytes cross as an address and a
/// length, since any type but `i32` and `f64` would need glue.
mod js {
    use wasm_bindgen::prelude::wasm_bindgen;

    #[wasm_bindgen(raw_module = "store")]
    extern "C" {
        pub(super) fn read(at: f64, into: i32, length: i32) -> i32;
        pub(super) fn truncate(length: f64) -> i32;
        pub(super) fn append(bytes: i32, length: i32) -> i32;
        pub(super) fn append_to_copy(bytes: i32, length: i32) -> i32;
        pub(super) fn replace() -> i32;
        pub(super) fn discard_copy() -> i32;
    }
}

fn check(answer: i32) -> io::Result<usize> {
    answer.try_into().map_err(|_| io::ErrorKind::Other.into())
}

pub(crate) struct Store;

impl Storage for Store {
    fn read(&mut self, at: u64, into: &mut [u8]) -> io::Result<usize> {
        check(js::read(at as f64, into.as_mut_ptr() as i32, into.len() as i32))
    }

    fn truncate(&mut self, length: u64) -> io::Result<()> {
        check(js::truncate(length as f64)).map(drop)
    }

    fn append(&mut self, bytes: &[u8]) -> io::Result<()> {
        check(js::append(bytes.as_ptr() as i32, bytes.len() as i32)).map(drop)
    }

    fn append_to_copy(&mut self, bytes: &[u8]) -> io::Result<()> {
        check(js::append_to_copy(bytes.as_ptr() as i32, bytes.len() as i32)).map(drop)
    }

    fn replace(&mut self) -> io::Result<()> {
        check(js::replace()).map(drop)
    }

    fn discard_copy(&mut self) {
        js::discard_copy();
    }
}
