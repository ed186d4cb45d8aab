//! Copying the lines that still matter, and putting the copy in the journal's place.

use super::{
    Book, Fault, Storage,
    storage::{Reader, Span},
};

/// Small enough not to hold up an event loop.
const CHUNK: usize = 256 * 1024;

/// A compaction under way.
pub(super) struct Copying {
    /// The lines that were live when it began, in their order, each with its offset in the copy once it is there.
    lines: Vec<(Span, u64)>,
    copied: usize,
    length: u64,
    /// The journal's length and its waste when it began. What is saved later is copied whole.
    tail_at: u64,
    waste: u64,
}

impl<S: Storage> Book<S> {
    /// Whether a run should stop to compact. The floor spares a small journal constant flushes.
    pub fn is_wasteful(&self) -> bool {
        self.wastes(3, 1024 * 1024)
    }

    /// Whether the journal should be compacted before it is put away.
    pub fn is_untidy(&self) -> bool {
        self.wastes(1, 4096)
    }

    fn wastes(&self, times_live: u64, floor: u64) -> bool {
        let waste = self.state.waste.0;
        waste > self.length.saturating_sub(waste) * times_live + floor
            && self.length >= self.compact_from
            && !self.is_broken
    }

    /// Copies some more, and says whether that was the last. Saves may go on meanwhile. After a
    /// failure of this or of [`Self::replace`], the journal is as it was and can go on.
    pub fn copy_some(&mut self) -> Result<bool, Fault> {
        let mut bytes = Vec::new();
        let mut copying = self.copying.take().unwrap_or_else(|| {
            self.header.iter().for_each(|header| header.write(&mut bytes));
            let mut lines = Vec::new();
            self.state.visit(&mut |span| lines.push((*span, 0)));
            lines.sort_unstable_by_key(|(span, _)| span.at);
            Copying { lines, copied: 0, length: 0, tail_at: self.length, waste: self.state.waste.0 }
        });
        while let Some((span, moved_to)) = copying.lines.get_mut(copying.copied) {
            *moved_to = copying.length + bytes.len() as u64;
            let read = self.reader.read(&mut self.storage, *span, &mut bytes);
            read.map_err(|error| self.give_up(error))?;
            bytes.push(b'\n');
            copying.copied += 1;
            if bytes.len() >= CHUNK {
                break;
            }
        }
        self.storage.append_to_copy(&bytes).map_err(|error| self.give_up(error))?;
        copying.length += bytes.len() as u64;
        let is_complete = copying.copied == copying.lines.len();
        self.copying = Some(copying);
        Ok(is_complete)
    }

    /// Puts the complete copy in the journal's place.
    pub fn replace(&mut self) -> Result<(), Fault> {
        let Some(Copying { lines, length, tail_at, waste, .. }) = self.copying.take() else {
            return Ok(());
        };
        self.copy_tail(tail_at)
            .and_then(|()| self.storage.replace())
            .map_err(|error| self.give_up(error))?;
        self.state.visit(&mut |span| {
            span.at = match span.at.checked_sub(tail_at) {
                Some(in_tail) => length + in_tail,
                None => lines[lines.partition_point(|(line, _)| line.at < span.at)].1,
            };
        });
        self.state.waste.0 -= waste;
        self.reader = Reader::default();
        self.length = length + (self.length - tail_at);
        self.compact_from = 0;
        Ok(())
    }

    fn copy_tail(&mut self, from: u64) -> std::io::Result<()> {
        for at in (from..self.length).step_by(CHUNK) {
            let (mut bytes, length) = (Vec::new(), (self.length - at).min(CHUNK as u64) as u32);
            self.reader.read(&mut self.storage, Span { at, length }, &mut bytes)?;
            self.storage.append_to_copy(&bytes)?;
        }
        Ok(())
    }

    /// Compacts in one go.
    pub fn compact(&mut self) -> Result<(), Fault> {
        while !self.copy_some()? {}
        self.replace()
    }

    fn give_up(&mut self, error: std::io::Error) -> Fault {
        self.storage.discard_copy();
        self.compact_from = self.length * 2;
        error.into()
    }
}
