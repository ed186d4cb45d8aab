//! The mistakes that are easy to make in YAML, in words that name them.

use std::sync::Arc;

use granit_parser::{ErrorKind, ScanError};

use crate::{
    colour::is_hex,
    diagnostic::Diagnostic,
    place::File,
    source::{damage, too_deep},
};

/// `at` is the error's offset in the file.
#[inline(never)]
pub(super) fn syntax_error(file: &Arc<File>, error: &ScanError, at: usize) -> Diagnostic {
    let place = file.place(at..at);
    if matches!(error.kind(), ErrorKind::RecursionLimitExceeded) {
        return too_deep().at(place);
    }
    let at = place.span.start;
    let help = damage::explain(file, at).or_else(|| explain(file, error.kind(), at));
    let error = Diagnostic::error(format!("invalid YAML: {}", error.info())).at(place);
    Diagnostic { help: help.map(Into::into), ..error }
}

fn explain(file: &File, kind: &ErrorKind, at: usize) -> Option<&'static str> {
    let span = file.line_around(at);
    let line = &file.text[span.clone()];
    let indent = &line[..line.len() - line.trim_start().len()];
    // A key that is not seen as one may fail only on the next line.
    let above = file.text[..span.start].trim_end().lines().next_back().unwrap_or_default();
    Some(match kind {
        _ if indent.contains('\t') => "YAML is indented with spaces, and this line has a tab",
        _ if !indent.is_ascii() => ODD_SPACE,
        _ if [line, above].iter().any(|line| line.contains(":\u{a0}")) => {
            "a colon on this line or the one above has a no-break space after it; YAML needs a plain one"
        }
        _ if line.contains(" #")
            && !line.contains(['"', '\''])
            && line.contains(['(', '[', '{']) =>
        {
            "a `#` after a space starts a comment; put the value in quotes"
        }
        ErrorKind::UnknownAnchor | ErrorKind::MissingAnchorOrAliasName => {
            "`*` starts an alias, whose `&anchor` must come first; put a selector such as `*.static` in quotes"
        }
        ErrorKind::MappingValueNotAllowed if line.matches(": ").count() > 1 => {
            "put a value that has `: ` in quotes"
        }
        ErrorKind::ExpectedBlockMappingKey if at > span.start + indent.len() => {
            "text follows a closing quote or bracket; put the whole value in quotes"
        }
        ErrorKind::ExpectedBlockMappingKey
        | ErrorKind::ExpectedBlockSequenceEntry
        | ErrorKind::MappingValueNotAllowed => {
            "check that this line is indented like its siblings, and that the key above has its `:`"
        }
        _ => return None,
    })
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
