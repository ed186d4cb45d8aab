//! Where a journal's bytes are kept.

use std::io;

/// A run of bytes that grows at its end, and that a copy can replace at one stroke.
pub trait Storage {
    /// Fills `into` from the offset `at`, as far as there are bytes, and gives their number.
    fn read(&mut self, at: u64, into: &mut [u8]) -> io::Result<usize>;

    /// Drops all but the first `length` bytes. It is called once, before anything is appended.
    fn truncate(&mut self, length: u64) -> io::Result<()>;

    /// Adds `bytes` at the end. A failure may leave some of them there.
    fn append(&mut self, bytes: &[u8]) -> io::Result<()>;

    /// Adds `bytes` to the copy, which is begun if there is none.
    fn append_to_copy(&mut self, bytes: &[u8]) -> io::Result<()>;

    /// Puts the copy in the original's place, so that a crash leaves the one or the other.
    fn replace(&mut self) -> io::Result<()>;

    /// Drops the copy, after a failure.
    fn discard_copy(&mut self);
}

/// Where a line is, without its line break. Only this is held in memory, not the line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Span {
    pub(super) at: u64,
    pub(super) length: u32,
}

impl Span {
    pub(super) fn size(self) -> u64 {
        u64::from(self.length) + 1
    }
}

const BLOCK: usize = 16 * 1024;
const BLOCKS: usize = 8;

/// Reads lines through a few blocks, since items are asked for in about the order they were saved.
#[derive(Default)]
pub(super) struct Reader([(u64, Vec<u8>); BLOCKS]);

impl Reader {
    /// Adds the line at `span` to `out`.
    pub(super) fn read(
        &mut self,
        storage: &mut impl Storage,
        span: Span,
        out: &mut Vec<u8>,
    ) -> io::Result<()> {
        let (mut at, end) = (span.at, span.at + u64::from(span.length));
        while at < end {
            let (number, from) = (at / BLOCK as u64, (at % BLOCK as u64) as usize);
            let to = (end - number * BLOCK as u64).min(BLOCK as u64) as usize;
            let (held, block) = &mut self.0[number as usize % BLOCKS];
            if *held != number || block.len() < to {
                *block = vec![0; BLOCK];
                let read = storage.read(number * BLOCK as u64, block);
                block.truncate(*read.as_ref().unwrap_or(&0));
                *held = number;
                read?;
            }
            out.extend_from_slice(block.get(from..to).ok_or(io::ErrorKind::UnexpectedEof)?);
            at += (to - from) as u64;
        }
        Ok(())
    }
}
