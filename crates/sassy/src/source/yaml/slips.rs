//! The mistakes that are easy to make in YAML, in words that name them.

use std::sync::Arc;

use granit_parser::{ErrorKind, ScanError};

use crate::{colour::is_hex, diagnostic::Diagnostic, place::File, source::too_deep};

pub(super) fn syntax_error(file: &Arc<File>, error: &ScanError) -> Diagnostic {
    let at = error.marker().byte_offset().unwrap_or_default();
    if matches!(error.kind(), ErrorKind::RecursionLimitExceeded) {
        return too_deep().at(file.place(at..at));
    }
    let diagnostic = Diagnostic::error(format!("invalid YAML: {}", error.info()));
    let line = &file.text[file.line_around(at)];
    let indent = &line[..line.len() - line.trim_start().len()];
    let diagnostic = diagnostic.at(file.place(at..at));
    if indent.contains('\t') {
        diagnostic.help("YAML is indented with spaces, and this line has a tab")
    } else if !indent.is_ascii() {
        diagnostic.help(ODD_SPACE)
    } else if line.contains(['“', '”', '‘', '’']) {
        diagnostic.help("this line has curly quotes, which YAML does not take for quotes")
    } else if line.contains(" #") && !line.contains(['"', '\'']) && line.contains(['(', '[', '{']) {
        diagnostic.help("a `#` after a space starts a comment; put the value in quotes")
    } else {
        diagnostic
    }
}

pub(super) const ODD_SPACE: &str =
    "this line is indented with no-break spaces; YAML needs plain ones";

/// A warning, if a comment that looks like a colour follows the null value that ends at `after`.
pub(super) fn hex_comment(file: &Arc<File>, after: usize) -> Option<Diagnostic> {
    let rest = file.text[after..].trim_start_matches([' ', '\t', ':']);
    let digits = rest.strip_prefix('#')?.bytes().take_while(u8::is_ascii_alphanumeric).count();
    let (word, start) = (&rest[..=digits], file.text.len() - rest.len());
    is_hex(word).then(|| {
        Diagnostic::warning(format!("`{word}` is a comment, so this value is null"))
            .at(file.place(start..start + word.len()))
            .help(format!("put it in quotes: \"{word}\""))
    })
}
