//! Reading a journal from its start, and telling a torn end from damage.

use super::{
    Book, Fault, Storage,
    json::Scanner,
    line::{HEADER_START, Header, RECORD_START, Record, VERSION, overruns_seal, split_seal},
    state::Line,
    storage::Span,
};

/// Small enough not to hold up an event loop.
const LARGEST_CHUNK: u64 = 256 * 1024;
const FIRST_CHUNK: u64 = 4096;
const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

#[derive(Default)]
pub(super) struct Loading {
    /// The start of a line whose end has not been read, and its offset.
    rest: Vec<u8>,
    at: u64,
    lines: u64,
    /// The records that count only once another follows them, and their items.
    preludes: Vec<(usize, Line)>,
    /// A line that was cut short. That is damage if anything follows it.
    torn: Option<u64>,
    /// Whether the last line that counts has lost its line break.
    pub(super) lacks_break: bool,
}

/// Whether `text` could be the first bytes of a line that begins with `start`.
fn could_begin(text: &[u8], start: &str) -> bool {
    text.iter().zip(start.bytes()).all(|(&byte, expected)| byte == expected)
}

/// A line without what editors add, and how much of that was in front.
fn trim(line: &[u8]) -> (usize, &[u8]) {
    let text = line.strip_prefix(BYTE_ORDER_MARK).unwrap_or(line).trim_ascii_start();
    (line.len() - text.len(), text.trim_ascii_end())
}

impl<S: Storage> Book<S> {
    /// Reads some more of the journal, and says whether that was the last. It changes nothing there.
    pub fn load_some(&mut self) -> Result<bool, Fault> {
        let mut bytes = std::mem::take(&mut self.loading.rest);
        let known = bytes.len();
        let at = self.loading.at + known as u64;
        let chunk = (at * 4).clamp(FIRST_CHUNK, LARGEST_CHUNK) as usize;
        bytes.resize(known + chunk, 0);
        let read = self.storage.read(at, &mut bytes[known..])?;
        bytes.truncate(known + read);
        if self.loading.at == 0 && matches!(*bytes, [0xff, 0xfe, ..] | [0xfe, 0xff, ..]) {
            return Err(Fault::Utf16);
        }

        let mut start = 0;
        for end in memchr::memchr_iter(b'\n', &bytes[known..]) {
            self.load_line(&bytes[start..=known + end])?;
            start = known + end + 1;
        }
        bytes.drain(..start);
        if read < chunk {
            return self.load_line(&bytes).map(|()| true);
        }
        if self.header.is_none() && !could_begin(trim(&bytes).1, HEADER_START) {
            return Err(Fault::NoJournal(self.loading.lines + 1));
        }
        self.loading.rest = bytes;
        Ok(false)
    }

    fn load_line(&mut self, line: &[u8]) -> Result<(), Fault> {
        let loading = &mut self.loading;
        let (indent, text) = trim(line);
        let span = Span { at: loading.at + indent as u64, length: text.len() as u32 };
        let has_break = line.ends_with(b"\n");
        loading.at += line.len() as u64;
        loading.lines += 1;
        if text.is_empty() {
            return Ok(());
        }
        if let Some(torn) = loading.torn {
            return Err(Fault::Damaged(torn));
        }

        if self.header.is_none() {
            self.header = read_header(text, loading.lines, has_break)?;
            if self.header.is_none() {
                return Ok(());
            }
        } else if let Some(record) = Record::read(text) {
            let item = self.state.item(record.item);
            let line = Line::new(record, span);
            if line.kind.is_prelude() {
                loading.preludes.push((item, line));
                return Ok(());
            }
            loading.preludes.drain(..).for_each(|(item, line)| self.state.fold(item, &line));
            self.state.fold(item, &line);
        } else if is_torn(text, has_break) {
            loading.torn = Some(loading.lines);
            return Ok(());
        } else {
            return Err(Fault::Damaged(loading.lines));
        }
        self.length = loading.at;
        loading.lacks_break = !has_break;
        Ok(())
    }
}

/// An editor may have added a line break since, or made every line break a lone carriage return.
fn is_torn(text: &[u8], has_break: bool) -> bool {
    let could_be_cut =
        could_begin(text, RECORD_START) && split_seal(text).is_none() && !overruns_seal(text);
    (could_be_cut || !has_break) && !text.contains(&b'\r')
}

/// Gives `None` for a header that was cut short.
fn read_header(text: &[u8], line: u64, has_break: bool) -> Result<Option<Header>, Fault> {
    if let Some(header) = Header::read(text) {
        return Ok(Some(header));
    }
    let mut start = Scanner(text);
    let is_ours = start.skip(HEADER_START);
    // A later version may have another checksum too.
    if let Some(version) = start.number().filter(|&version| is_ours && version > VERSION) {
        return Err(Fault::Newer(line, version));
    }
    let is_whole = has_break || (0..=text.len()).any(|end| split_seal(&text[..end]).is_some());
    match (is_whole, is_ours) {
        (false, _) if could_begin(text, HEADER_START) => Ok(None),
        (_, true) => Err(Fault::Damaged(line)),
        _ => Err(Fault::NoJournal(line)),
    }
}
