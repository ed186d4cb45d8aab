//! The journal's logic, bound to JavaScript. An instance of this module is one open journal.
//!
//! It is a module of its own so that only `actioneer-wasm/journal` carries it. Text crosses in one
//! buffer, both ways. A function that fails gives a negative number, and leaves its message there.
//! The other half of each is in `js/journal/book.ts`.
#![cfg(target_arch = "wasm32")]
#![allow(unreachable_pub, reason = "wasm-bindgen exports only `pub` functions")]

mod store;

use std::cell::RefCell;

use actioneer_core::journal::book::{Book, Entry, Fault, Id, Json, Kind, Level, Outline, Saved};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::store::Store;

#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

struct Open {
    book: Book<Store>,
    /// What JavaScript wrote for the next call.
    input: Vec<u8>,
    output: Vec<u8>,
    branch: Vec<u32>,
    place: Vec<Level>,
}

thread_local! {
    static OPEN: RefCell<Open> = RefCell::new(Open {
        book: Book::new(Store),
        input: Vec::new(),
        output: Vec::new(),
        branch: Vec::new(),
        place: Vec::new(),
    });
}

fn answer(call: impl FnOnce(&mut Open) -> Result<usize, Fault>) -> i32 {
    OPEN.with_borrow_mut(|open| {
        open.output.clear();
        let result = call(open);
        open.branch.clear();
        open.place.clear();
        result.map(|number| number as i32).unwrap_or_else(|fault| {
            open.output = fault.to_string().into_bytes();
            match fault {
                Fault::Storage(_) => -1,
                Fault::Changed(_) => -2,
                Fault::NoJournal(_) | Fault::Utf16 => -3,
                _ => -4,
            }
        })
    })
}

/// Makes room for `length` bytes of input, and gives their address.
#[wasm_bindgen]
pub fn input(length: usize) -> *mut u8 {
    OPEN.with_borrow_mut(|open| {
        open.input.resize(length, 0);
        open.input.as_mut_ptr()
    })
}

/// The address of the last call's text.
#[wasm_bindgen]
pub fn output() -> *const u8 {
    OPEN.with_borrow(|open| open.output.as_ptr())
}

/// The length of the last call's text.
#[wasm_bindgen]
pub fn output_length() -> usize {
    OPEN.with_borrow(|open| open.output.len())
}

/// Has the next call be about this branch, of the item or of the branch named before.
#[wasm_bindgen]
pub fn in_branch(index: u32) {
    OPEN.with_borrow_mut(|open| open.branch.push(index));
}

/// Adds a level to the next call's place.
#[wasm_bindgen]
pub fn at_level(index: usize, iteration: f64) {
    OPEN.with_borrow_mut(|open| open.place.push((index, iteration as u64)));
}

/// Reads some more, and gives 1 if that was the last.
#[wasm_bindgen]
pub fn load_some() -> i32 {
    answer(|open| open.book.load_some().map(usize::from))
}

/// Leaves the numbers of fulfilled, rejected and unfinished items, as JSON.
#[wasm_bindgen]
pub fn status() -> i32 {
    answer(|Open { book, output, .. }| {
        let status = book.status();
        output.raw(r#"{"fulfilled":"#).number(status.fulfilled as u64);
        output.raw(r#","rejected":"#).number(status.rejected as u64);
        output.raw(r#","unfinished":"#).number(status.unfinished as u64).raw("}");
        Ok(0)
    })
}

/// Takes the pipeline's outline, and gives 1 if a compaction has to save it.
#[wasm_bindgen]
pub fn begin(length: usize, keep: bool, random_high: u64, random_low: u64) -> i32 {
    answer(|open| {
        let outline = Outline::read(&open.input[..length]).ok_or(Fault::Disturbed)?;
        open.book.begin(outline, keep, Id([random_high, random_low])).map(usize::from)
    })
}

/// Takes an item's content or its key, and gives the item's number.
#[wasm_bindgen]
pub fn identify(length: usize, is_key: bool) -> i32 {
    answer(|Open { book, input, .. }| match is_key {
        true => book.item_by_key(&input[..length]),
        false => Ok(book.item_by_content(&input[..length])),
    })
}

/// Takes a record's values and saves it. Gives 1 if it is time to compact.
#[wasm_bindgen]
pub fn save(item: usize, kind: usize, number: f64, length: usize) -> i32 {
    answer(|Open { book, input, branch, place, .. }| {
        let (kind, values) = (Kind::ALL[kind], &input[..length]);
        book.save(item, branch, Entry { kind, number: number as u64, place, values })?;
        Ok(book.is_wasteful().into())
    })
}

/// Leaves what is saved of a task, as JSON. Gives 1 if it is fulfilled: then that is just its values.
#[wasm_bindgen]
pub fn saved(item: usize) -> i32 {
    answer(|open| {
        match open.book.saved(item, &open.branch)? {
            Saved { last: Some((Kind::Fulfilled, values)), .. } => {
                open.output = values;
                return Ok(1);
            }
            saved => write_saved(&saved, &mut open.output),
        }
        Ok(0)
    })
}

fn write_saved(saved: &Saved, out: &mut Vec<u8>) {
    fn write_place<'a>(out: &'a mut Vec<u8>, place: &[Level]) -> &'a mut Vec<u8> {
        let numbers = place.iter().flat_map(|&(index, iteration)| [index as u64, iteration]);
        out.raw(r#","place":"#).list(numbers, Json::number)
    }
    saved.stem.write(out.raw(r#"{"stem":""#));
    write_place(out.raw("\""), &saved.place);
    if let Some((kind, values)) = &saved.last {
        out.raw(r#","kind":"#).number(*kind as u64).raw(r#","values":"#).raw(values);
    }
    if let Some(left) = &saved.left {
        out.raw(r#","left":"#).raw(left);
    }
    out.raw(r#","failedUndos":"#).list(&saved.failed_undos, Json::raw);
    out.raw(r#","undo":"#).list(&saved.undo, |out, undo| {
        out.raw(r#"{"number":"#).number(undo.number).raw(r#","values":"#).raw(&undo.values);
        if let Some(place) = &undo.place {
            write_place(out, place);
        }
        out.raw("}")
    });
    out.raw("}");
}

/// A number that no saved execution to undo is above.
#[wasm_bindgen]
pub fn latest_undo() -> f64 {
    OPEN.with_borrow(|open| open.book.latest_undo() as f64)
}

/// Whether to compact before closing.
#[wasm_bindgen]
pub fn is_untidy() -> bool {
    OPEN.with_borrow(|open| open.book.is_untidy())
}

/// Copies some more of the live lines, and gives 1 if that was the last.
#[wasm_bindgen]
pub fn copy_some() -> i32 {
    answer(|open| open.book.copy_some().map(usize::from))
}

/// Puts the complete copy in the journal's place.
#[wasm_bindgen]
pub fn replace() -> i32 {
    answer(|open| open.book.replace().map(|()| 0))
}
