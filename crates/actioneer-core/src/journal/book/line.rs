//! One line of a journal, as docs/journal-format.md defines it.

use std::sync::LazyLock;

use crc::{CRC_32_ISO_HDLC, Crc, Table};

use super::{
    identity::Id,
    json::{Json, Scanner},
    outline::Outline,
};

pub(super) const VERSION: u64 = 1;
pub(super) const HEADER_START: &str = r#"{"format":"actioneer-journal","version":"#;
pub(super) const RECORD_START: &str = r#"{"item":""#;
const SEAL_START: &str = r#","sum":""#;
const SEAL_LENGTH: usize = r#","sum":"01234567"}"#.len();

fn checksum(bytes: &[u8]) -> u64 {
    // Worked out at run time, so that a browser need not download 16 kB of tables.
    static CRC: LazyLock<Box<Crc<u32, Table<16>>>> = LazyLock::new(|| {
        Box::new(Crc::<u32, Table<16>>::new(std::hint::black_box(&CRC_32_ISO_HDLC)))
    });
    CRC.checksum(bytes).into()
}

/// Ends the line that begins at `start` with its checksum.
pub(super) fn seal(out: &mut Vec<u8>, start: usize) {
    let sum = checksum(&out[start..]);
    out.raw(SEAL_START).hex(sum, 8).raw("\"}\n");
}

/// What comes before a line's checksum, and the checksum, right or wrong.
pub(super) fn split_seal(line: &[u8]) -> Option<(&[u8], u64)> {
    let (body, seal) = line.split_at(line.len().checked_sub(SEAL_LENGTH)?);
    let mut seal = Scanner(seal);
    seal.expect(SEAL_START)?;
    let sum = seal.hex(8)?;
    seal.expect("\"}").map(|()| (body, sum))
}

/// Whether a line has its right checksum, and then something that no record has after that.
pub(super) fn overruns_seal(line: &[u8]) -> bool {
    let Some(at) = line.windows(SEAL_START.len()).rposition(|it| it == SEAL_START.as_bytes())
    else {
        return false;
    };
    let mut seal = Scanner(&line[at + SEAL_START.len()..]);
    seal.hex(8) == Some(checksum(&line[..at])) && !b"\"}".starts_with(seal.0)
}

/// What comes before a line's checksum, if that is right.
pub(super) fn unseal(line: &[u8]) -> Option<Scanner<'_>> {
    split_seal(line).filter(|&(body, sum)| checksum(body) == sum).map(|(body, _)| Scanner(body))
}

/// The first line.
pub(super) struct Header {
    pub(super) id: Id,
    pub(super) outline: Outline,
}

impl Header {
    pub(super) fn write(&self, out: &mut Vec<u8>) {
        let start = out.len();
        self.id.write(out.raw(HEADER_START).number(VERSION).raw(r#","id":""#));
        self.outline.write(out.raw(r#"","pipelines":"#));
        seal(out, start);
    }

    pub(super) fn read(line: &[u8]) -> Option<Self> {
        let mut body = unseal(line)?;
        body.expect(HEADER_START)?;
        body.number().filter(|&version: &u64| version == VERSION)?;
        body.expect(r#","id":""#)?;
        let id = Id::read(&mut body)?;
        body.expect(r#"","pipelines":"#)?;
        Some(Self { id, outline: Outline::read(body.0)? })
    }
}

/// What a record says of its task.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// The execution or rejoiner at its place has ended.
    Step,
    /// The same, by a BREAK.
    Break,
    /// The same, by a CONTINUE.
    Continue,
    /// `done` has run, and added steps follow.
    Done,
    /// The splitter at its place gave its branches.
    Fork,
    /// It has its result.
    Fulfilled,
    /// It failed.
    Rejected,
    /// It failed, and its work is being undone.
    Undoing,
    /// One execution has been dealt with.
    Undid,
    /// All have, so its next try starts from its input.
    Undone,
    /// The undo of one execution has failed, and the task's next try begins with it.
    Stuck,
    /// The execution at its place is to be undone if the task fails.
    Undo,
}

impl Kind {
    /// Every kind, in the order of its number.
    pub const ALL: [Self; 12] = {
        use Kind::*;
        [
            Step, Break, Continue, Done, Fork, Fulfilled, Rejected, Undoing, Undid, Undone, Stuck,
            Undo,
        ]
    };

    /// Its name in a journal.
    pub fn name(self) -> &'static str {
        match self {
            Self::Step => "step",
            Self::Break => "break",
            Self::Continue => "continue",
            Self::Done => "done",
            Self::Fork => "fork",
            Self::Fulfilled => "fulfilled",
            Self::Rejected => "rejected",
            Self::Undo => "undo",
            Self::Undoing => "undoing",
            Self::Undid => "undid",
            Self::Undone => "undone",
            Self::Stuck => "stuck",
        }
    }

    /// Whether a record of this kind counts only once the record that it leads up to is written.
    pub(super) fn is_prelude(self) -> bool {
        matches!(self, Self::Undo | Self::Undone)
    }

    fn has_number(self) -> bool {
        matches!(self, Self::Undo | Self::Undid | Self::Undone | Self::Stuck)
    }
}

/// Any line but the first.
pub(super) struct Record<'a> {
    pub(super) item: Id,
    /// The index of each branch, from the item down to the task.
    pub(super) branch: Vec<u32>,
    pub(super) kind: Kind,
    /// An execution's order among those to undo; for `Undone`, how often the task has been.
    pub(super) number: u64,
    /// By name. Empty if the record has none.
    pub(super) place: &'a [u8],
    /// The other fields, without braces, as the owner of the contexts wrote them.
    pub(super) values: &'a [u8],
}

impl<'a> Record<'a> {
    pub(super) fn write(&self, out: &mut Vec<u8>) {
        let start = out.len();
        self.item.write(out.raw(RECORD_START));
        out.raw("\"");
        if !self.branch.is_empty() {
            out.raw(r#","branch":"#).list(&self.branch, |out, &index| out.number(index.into()));
        }
        out.raw(r#","record":""#).raw(self.kind.name()).raw("\"");
        if self.kind.has_number() {
            out.raw(r#","number":"#).number(self.number);
        }
        if !self.place.is_empty() {
            out.raw(r#","place":"#).raw(self.place);
        }
        if !self.values.is_empty() {
            out.raw(",").raw(self.values);
        }
        seal(out, start);
    }

    pub(super) fn read(line: &'a [u8]) -> Option<Self> {
        let mut body = unseal(line)?;
        body.expect(RECORD_START)?;
        let item = Id::read(&mut body)?;
        body.expect("\"")?;
        let branch = if body.skip(r#","branch":"#) { body.list(Scanner::number)? } else { vec![] };
        body.expect(r#","record":""#)?;
        let name = body.take_while(|byte| byte != b'"');
        let kind = Kind::ALL.into_iter().find(|kind| kind.name().as_bytes() == name)?;
        body.expect("\"")?;
        let number = if body.skip(r#","number":"#) { body.number()? } else { 0 };
        let mut place = &[][..];
        if body.skip(r#","place":"#) {
            let mut start = body;
            body.list(|level| read_level(level).map(drop))?;
            place = start.take(start.0.len() - body.0.len())?;
        }
        body.skip(",");
        Some(Self { item, branch, kind, number, place, values: body.0 })
    }
}

/// One level of a place: an activity's quoted name, the iteration, and its order among those so named.
pub(super) fn read_level<'a>(text: &mut Scanner<'a>) -> Option<(&'a [u8], u64, usize)> {
    text.expect("[")?;
    let name = text.string()?;
    text.expect(",")?;
    let iteration = text.number()?;
    let namesakes = if text.skip(",") { text.number()? } else { 0 };
    text.expect("]").map(|()| (name, iteration, namesakes))
}
