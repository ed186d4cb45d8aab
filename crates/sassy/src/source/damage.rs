//! What befalls a file of any syntax on its way through git, a chat or a word processor.

use crate::place::File;

/// The likely cause of a syntax error at `offset`, if the file shows one.
#[inline(never)]
pub(super) fn explain(file: &File, offset: usize) -> Option<&'static str> {
    let has_line = |start| file.text.lines().any(|line| line.starts_with(start));
    let line = &file.text[file.line_around(offset)];
    if has_line("<<<<<<< ") {
        Some("the file has the markers of a merge conflict")
    } else if has_line("```") {
        Some("the file has a Markdown code fence; remove the lines that start with ```")
    } else if line.contains(['“', '”', '‘', '’']) {
        Some("this line has curly quotes; only straight ones quote a text")
    } else if line.trim_start().starts_with(char::is_control) {
        Some("this line starts with a control character; remove it")
    } else {
        None
    }
}
