//! A file's text, and places in it.

use std::{
    fmt,
    ops::Range,
    path::PathBuf,
    sync::{Arc, OnceLock},
};

/// Columns are counted from the nearest checkpoint, so that a file of one long line is no slower.
const CHECKPOINT: usize = 256;

/// A place in a file. It displays as `label:line:column`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Location {
    /// The file's label.
    pub file: String,
    /// The line, from 1.
    pub line: usize,
    /// The column, from 1, in UTF-16 units as editors count it.
    pub column: usize,
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.file.is_empty() {
            write!(f, "{}:", self.file)?;
        }
        write!(f, "{}:{}", self.line, self.column)
    }
}

pub(crate) struct File {
    pub(crate) path: PathBuf,
    pub(crate) label: String,
    pub(crate) text: Arc<str>,
    index: OnceLock<Index>,
}

struct Index {
    line_starts: Vec<usize>,
    /// The UTF-16 units before each checkpoint.
    units: Vec<usize>,
}

impl File {
    pub(crate) fn new(path: PathBuf, label: String, text: Arc<str>) -> Arc<Self> {
        Arc::new(Self { path, label, text, index: OnceLock::new() })
    }

    pub(crate) fn place(self: &Arc<Self>, span: Range<usize>) -> Place {
        let boundary = |at: usize| {
            (0..=at.min(self.text.len())).rfind(|at| self.text.is_char_boundary(*at)).unwrap_or(0)
        };
        Place { file: self.clone(), span: boundary(span.start)..boundary(span.end.max(span.start)) }
    }

    pub(crate) fn location(&self, offset: usize) -> Location {
        let Index { line_starts, units } = self.index();
        let units_before = |at: usize| {
            units[at / CHECKPOINT] + utf16_units(&self.text.as_bytes()[at - at % CHECKPOINT..at])
        };
        let line = line_starts.partition_point(|start| *start <= offset);
        let column = units_before(offset) - units_before(line_starts[line - 1]) + 1;
        Location { file: self.label.clone(), line, column }
    }

    /// The line that holds `offset`, without its line break.
    pub(crate) fn line_around(&self, offset: usize) -> Range<usize> {
        let starts = &self.index().line_starts;
        let line = starts.partition_point(|start| *start <= offset);
        let (start, end) = (starts[line - 1], starts.get(line).map_or(self.text.len(), |end| *end));
        start..start + self.text[start..end].trim_end_matches(['\r', '\n']).len()
    }

    fn index(&self) -> &Index {
        self.index.get_or_init(|| {
            let bytes = self.text.as_bytes();
            let ends_line = |at: &usize| {
                bytes[*at] == b'\n' || bytes[*at] == b'\r' && bytes.get(at + 1) != Some(&b'\n')
            };
            let later_starts = (0..bytes.len()).filter(ends_line).map(|at| at + 1);
            let mut units = vec![0];
            for chunk in bytes.chunks(CHECKPOINT) {
                units.push(units[units.len() - 1] + utf16_units(chunk));
            }
            Index { line_starts: [0].into_iter().chain(later_starts).collect(), units }
        })
    }
}

impl fmt::Debug for File {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.label.fmt(f)
    }
}

/// A character is one unit, or two if it takes four bytes.
fn utf16_units(bytes: &[u8]) -> usize {
    bytes.iter().map(|byte| usize::from(byte & 0xc0 != 0x80) + usize::from(*byte >= 0xf0)).sum()
}

/// A stretch of a file, in bytes.
#[derive(Clone, Debug)]
pub(crate) struct Place {
    pub(crate) file: Arc<File>,
    pub(crate) span: Range<usize>,
}

impl Place {
    pub(crate) fn location(&self) -> Location {
        self.file.location(self.span.start)
    }

    /// The first of `parts` that is written here, or else all of the place.
    pub(crate) fn narrowed(self, parts: &[&str]) -> Self {
        let (text, start) = (&self.file.text[self.span.clone()], self.span.start);
        let find = |part: &&str| {
            // `$a` is not the start of `$ab`.
            let goes_on = |next: char| next.is_ascii_alphanumeric() || next == '_';
            let is_whole = |at: &usize| {
                !(part.ends_with(goes_on) && text[at + part.len()..].starts_with(goes_on))
            };
            let at = text.match_indices(part).map(|(at, _)| at).find(is_whole)?;
            Some(start + at..start + at + part.len())
        };
        Self { span: parts.iter().find_map(find).unwrap_or(self.span), file: self.file }
    }
}
