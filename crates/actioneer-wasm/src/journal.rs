//! Handing a task what its journal has saved. The journal itself is a module of its own, in `journal/`.

use actioneer_core::binding::{self as engine, Flow, Resume};
use wasm_bindgen::prelude::wasm_bindgen;

use crate::{js, tasks::with_slot};

/// What a journal is told, numbered as its own `Kind` is. Only the last is no request of a cursor's.
#[wasm_bindgen]
#[derive(Debug)]
#[allow(missing_docs, reason = "the journal's `Kind` explains each")]
pub enum Record {
    Step,
    Break,
    Continue,
    Done,
    Fork,
    Fulfilled,
    Rejected,
    Undoing,
    Undid,
    Undone,
    Stuck,
    Undo,
}

const RECORDS: [engine::Record; 11] = {
    use engine::Record::*;
    let [next, stop, skip] = [Step(Flow::Next), Step(Flow::Break), Step(Flow::Continue)];
    [next, stop, skip, Done, Fork, Fulfilled, Rejected, Undoing, Undid, Undone, Stuck]
};

#[inline(never)]
pub(crate) fn number_record(record: engine::Record) -> u32 {
    RECORDS.iter().position(|known| *known == record).unwrap_or(0) as u32
}

/// Has an item save its progress. Says whether the task does: a branch does if its fork was saved.
#[wasm_bindgen]
pub fn keep_journal(id: u32, is_item: bool) -> bool {
    with_slot(id, |slot| {
        if is_item {
            slot.task.cursor.keep_journal();
        }
        slot.task.cursor.saves()
    })
}

/// Has a task go on after `record`. It reads an index and an iteration for each of `depth` levels.
#[wasm_bindgen]
pub fn resume_from(
    id: u32,
    record: usize,
    depth: u32,
    is_added: bool,
    has_undos: bool,
    failed_undos: u32,
) {
    let mut levels = Vec::new();
    for _ in 0..depth {
        levels.push((js::read() as u32, js::read() as u64));
    }
    levels.reverse();
    let resume = Resume {
        record: RECORDS[record],
        levels,
        is_in_added_steps: is_added,
        has_undos,
        failed_undos,
    };
    with_slot(id, |slot| {
        if let Some(pool) = slot.pool.as_ref().filter(|_| resume.is_settled()) {
            pool.admit(&slot.task);
        }
        slot.task.cursor.resume_from(resume);
    });
}
