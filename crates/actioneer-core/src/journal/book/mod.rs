//! A journal's logic, for both languages: its format, its live state, and where a task goes on.
//!
//! It does no I/O but through [`Storage`], and never looks into a context. This is no stable API: it
//! is public for the WebAssembly module behind `actioneer-wasm/journal`.

mod compact;
mod fault;
mod identity;
mod json;
mod line;
mod load;
mod outline;
mod resume;
mod state;
mod storage;

pub use fault::Fault;
pub use identity::Id;
pub use json::Json;
pub use line::Kind;
pub use outline::{Level, Outline};
pub use resume::{Saved, ToUndo};
pub use storage::Storage;

use compact::Copying;
use identity::Canonical;
use line::{Header, Record};
use load::Loading;
use state::{Line, State, Task};
use storage::{Reader, Span};

/// How many of a journal's items have come how far. One that has saved nothing is not counted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Status {
    /// The items that have their result.
    pub fulfilled: usize,
    /// The items whose last try failed.
    pub rejected: usize,
    /// The items that stopped part of the way.
    pub unfinished: usize,
}

/// A record to be saved.
#[derive(Clone, Copy, Debug)]
pub struct Entry<'a> {
    /// What it says.
    pub kind: Kind,
    /// For `Undo`, `Undid` and `Stuck`, the execution's order among its item's.
    pub number: u64,
    /// From the outermost pipeline inward; empty for none.
    pub place: &'a [Level],
    /// A compact JSON object, or nothing.
    pub values: &'a [u8],
}

/// An open journal. [Load](Self::load_some) it, [begin](Self::begin), and then save.
pub struct Book<S> {
    storage: S,
    header: Option<Header>,
    state: State,
    /// Where the last line that counts ends.
    length: u64,
    loading: Loading,
    reader: Reader,
    copying: Option<Copying>,
    /// The length at which to try again, after a compaction has failed.
    compact_from: u64,
    /// After a failed write, another would leave the torn line in the middle.
    is_broken: bool,
    /// The lines of the save under way, and what they do to which item.
    unwritten: (Vec<u8>, Vec<(usize, Line)>),
    canonical: Canonical,
    /// Room for one line or place.
    line: Vec<u8>,
}

impl<S: Storage> Book<S> {
    /// A journal of which nothing has been read yet.
    pub fn new(storage: S) -> Self {
        Self {
            storage,
            header: None,
            state: State::default(),
            length: 0,
            loading: Loading::default(),
            reader: Reader::default(),
            copying: None,
            compact_from: 0,
            is_broken: false,
            unwritten: Default::default(),
            canonical: Canonical::default(),
            line: Vec::new(),
        }
    }

    /// Where it is kept.
    pub fn storage(&mut self) -> &mut S {
        &mut self.storage
    }

    /// Counts the items.
    pub fn status(&self) -> Status {
        let mut status = Status::default();
        for item in &self.state.items {
            match &item.task {
                Task::Fresh => {}
                Task::Fulfilled(_) => status.fulfilled += 1,
                Task::Open(open) if open.rejected.is_some() => status.rejected += 1,
                Task::Open(_) => status.unfinished += 1,
            }
        }
        status
    }

    /// A number that no saved execution to undo is above, so that later ones can follow them.
    pub fn latest_undo(&self) -> u64 {
        self.state.latest_undo
    }

    /// Readies a loaded journal for the pipeline `outline`; a new one takes `random` as its id.
    /// Gives true if the pipeline has changed and `keep` allows that: then compact, to save its outline.
    pub fn begin(&mut self, outline: Outline, keep: bool, random: Id) -> Result<bool, Fault> {
        let saved = self.header.as_ref();
        let is_changed = match saved.and_then(|saved| outline.difference(&saved.outline)) {
            Some(difference) if !keep => return Err(Fault::Changed(difference)),
            difference => difference.is_some(),
        };
        let header = Header { id: saved.map_or(random, |saved| saved.id), outline };
        if saved.is_none() {
            header.write(&mut self.unwritten.0);
        } else if self.loading.lacks_break {
            self.unwritten.0.push(b'\n');
        }
        self.header = Some(header);
        self.loading = Loading::default();
        self.storage.truncate(self.length)?;
        self.write().map(|()| is_changed)
    }

    /// Gives the number by which to name the batch's next item, known by its content as compact JSON.
    pub fn item_by_content(&mut self, json: &[u8]) -> usize {
        let journal = self.id();
        let id = journal.derive(&[b"content", self.canonical.of(json).unwrap_or(json)]);
        match self.claim(id) {
            (first, 0) => first,
            (_, equals) => self.state.item(id.derive(&[b"equal", &equals.to_le_bytes()])),
        }
    }

    /// The same for an item known by its key, which is a JSON string.
    pub fn item_by_key(&mut self, key: &[u8]) -> Result<usize, Fault> {
        match self.claim(self.id().derive(&[b"key", key])) {
            (item, 0) => Ok(item),
            _ => Err(Fault::SameKey(String::from_utf8_lossy(key).into_owned())),
        }
    }

    fn id(&self) -> Id {
        self.header.as_ref().map(|header| header.id).unwrap_or_default()
    }

    /// The item `id`, and how often it has been claimed before.
    fn claim(&mut self, id: Id) -> (usize, u32) {
        let item = self.state.item(id);
        let equals = &mut self.state.items[item].equals;
        (item, std::mem::replace(equals, *equals + 1))
    }

    /// Saves a record of the task that `branch` leads to from `item`. An `Undo` is held back, to be
    /// written with the next record of another kind. After a failure, nothing more can be saved.
    pub fn save(&mut self, item: usize, branch: &[u32], entry: Entry<'_>) -> Result<(), Fault> {
        if entry.kind == Kind::Undone {
            let (_, task) = resume::descend(Id::default(), &self.state.items[item].task, branch);
            let number = resume::times_undone(task) + 1;
            // In two records, as the count has to outlive the rejection.
            self.add(item, branch, Entry { number, values: &[], ..entry });
            self.add(item, branch, Entry { kind: Kind::Rejected, ..entry });
        } else {
            self.add(item, branch, entry);
        }
        if entry.kind == Kind::Undo { Ok(()) } else { self.write() }
    }

    fn add(&mut self, item: usize, branch: &[u32], entry: Entry<'_>) {
        let Entry { kind, number, place, values } = entry;
        self.line.clear();
        if self.header.as_ref().and_then(|it| it.outline.name(place, &mut self.line)).is_none() {
            self.line.clear();
        }
        let values = values.get(1..values.len().saturating_sub(1)).unwrap_or_default();
        let (id, branch) = (self.state.items[item].id, branch.to_vec());
        let record = Record { item: id, branch, kind, number, place: &self.line, values };
        let (bytes, lines) = &mut self.unwritten;
        let start = bytes.len();
        record.write(bytes);
        let span =
            Span { at: self.length + start as u64, length: (bytes.len() - start - 1) as u32 };
        lines.push((item, Line::new(record, span)));
    }

    fn write(&mut self) -> Result<(), Fault> {
        let (bytes, lines) = &mut self.unwritten;
        let written = match self.is_broken {
            true => Err(std::io::ErrorKind::WriteZero.into()),
            false if bytes.is_empty() => Ok(()),
            false => self.storage.append(bytes),
        };
        self.is_broken = written.is_err();
        if written.is_ok() {
            self.length += bytes.len() as u64;
            lines.iter().for_each(|(item, line)| self.state.fold(*item, line));
        }
        bytes.clear();
        lines.clear();
        Ok(written?)
    }
}

opaque_debug!(Book<S>, S);
