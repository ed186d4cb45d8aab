//! Where a task goes on.

use super::{
    Book, Fault, Id, Kind, Level, Storage,
    line::Record,
    state::{Open, Task},
    storage::Span,
};

/// What a journal holds of a task. Values are JSON objects, with the fields that were saved.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Saved {
    /// What its keys are made from. It differs between journals, tasks, and tries after an undo.
    pub stem: Id,
    /// Its last record and that record's values; none if it starts from its input.
    /// It is `Undone`, with the values of `Undoing`, if it first has stuck work to undo.
    pub last: Option<(Kind, Vec<u8>)>,
    /// The place of a step or a fork.
    pub place: Vec<Level>,
    /// What it is to undo if it fails, earliest first.
    pub undo: Vec<ToUndo>,
    /// While it is `Undoing`: the values of its last step or fork, if it had one.
    pub left: Option<Vec<u8>>,
    /// While it is `Undoing` or `Undone`: the values of the undos that failed.
    pub failed_undos: Vec<Vec<u8>>,
}

/// An execution that is undone if its task fails.
#[derive(Debug, PartialEq, Eq)]
pub struct ToUndo {
    /// Its order among its item's.
    pub number: u64,
    /// None if the pipeline no longer has it.
    pub place: Option<Vec<Level>>,
    /// The values that were saved with it.
    pub values: Vec<u8>,
}

fn object(record: &Record<'_>) -> Vec<u8> {
    [b"{", record.values, b"}"].concat()
}

fn gather(open: &Open, undo: &mut Vec<(u64, Span)>) {
    for branch in &open.branches {
        if let Task::Open(branch) = branch {
            undo.extend(&branch.undo);
            gather(branch, undo);
        }
    }
}

impl<S: Storage> Book<S> {
    /// What is saved of `item`, or of the task that the indexes of `branch` lead to from it.
    pub fn saved(&mut self, item: usize, branch: &[u32]) -> Result<Saved, Fault> {
        let Self { state, reader, storage, header, line, .. } = self;
        let outline = &header.as_ref().ok_or(Fault::Disturbed)?.outline;
        let (stem, task) = descend(state.items[item].id, &state.items[item].task, branch);
        let mut read = |span: Span, take: &mut dyn FnMut(Record<'_>)| {
            line.clear();
            reader.read(storage, span, line)?;
            Record::read(line).map(take).ok_or(Fault::Disturbed)
        };

        let mut saved = Saved { stem, ..Saved::default() };
        let mut as_last = |record: Record<'_>| saved.last = Some((record.kind, object(&record)));
        let open = match task {
            Task::Fresh => return Ok(saved),
            Task::Fulfilled(span) => return read(*span, &mut as_last).map(|()| saved),
            Task::Open(open) => open,
        };
        // A rejected item is tried again, and a rejected branch is not.
        if let Some(span) = open.rejected.filter(|_| !branch.is_empty()).or(open.undoing) {
            read(span, &mut as_last)?;
            if let (true, Some((kind @ Kind::Undoing, _))) = (open.is_stuck, &mut saved.last) {
                *kind = Kind::Undone;
            }
            if let Some(span) = open.place {
                read(span, &mut |record| saved.left = Some(object(&record)))?;
            }
            for &(_, span) in &open.failed_undos {
                read(span, &mut |record| saved.failed_undos.push(object(&record)))?;
            }
        } else if let Some(span) = open.place {
            read(span, &mut |record| {
                let Some(found) = outline.find(record.place, Some(branch.len())) else { return };
                let kind = match record.kind {
                    // Its activity was added to a builder while that ran, so the outline lacked it.
                    kind if kind != Kind::Done && found.levels.is_empty() => return,
                    Kind::Fork if !found.is_split => return,
                    Kind::Break | Kind::Continue if !found.is_in_loop => Kind::Step,
                    kind => kind,
                };
                (saved.last, saved.place) = (Some((kind, object(&record))), found.levels);
            })?;
        }

        let mut undo = open.undo.clone();
        if let Some(&(reached, _)) = open.failed_undos.last() {
            // Work is undone latest first, so the rest has had its try.
            undo.retain(|&(number, _)| number < reached);
        }
        if saved.last.is_none() {
            // Its fork is gone from the pipeline, so no branch will go on and answer for its work.
            gather(open, &mut undo);
        }
        undo.sort_unstable_by_key(|&(number, _)| number);
        for (number, span) in undo {
            read(span, &mut |record| {
                let place = outline.find(record.place, None).map(|found| found.levels);
                let place = place.filter(|levels| !levels.is_empty());
                saved.undo.push(ToUndo { number, place, values: object(&record) });
            })?;
        }
        Ok(saved)
    }
}

/// The task that `branch` leads to, and the stem of its keys.
pub(super) fn descend<'a>(id: Id, task: &'a Task, branch: &[u32]) -> (Id, &'a Task) {
    let stem = id.derive(&[b"keys", &times_undone(task).to_le_bytes()]);
    let Some((index, below)) = branch.split_first() else { return (stem, task) };
    let next = if let Task::Open(open) = task { open.branches.get(*index as usize) } else { None };
    descend(stem.derive(&[b"branch", &index.to_le_bytes()]), next.unwrap_or(&Task::Fresh), below)
}

pub(super) fn times_undone(task: &Task) -> u64 {
    match task {
        Task::Open(open) => open.undone.map_or(0, |(times, _)| times),
        _ => 0,
    }
}
