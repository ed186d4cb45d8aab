//! Draws diagnostics, each with its source line.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

use super::{Diagnostic, Look, printable};
use crate::place::Place;

/// Later diagnostics get one line each.
const DRAWN_IN_FULL: usize = 100;
/// The characters shown of a marked place, and on each side of it.
const CONTEXT: usize = 60;

pub(crate) fn render(diagnostics: &[Diagnostic], look: Look) -> String {
    let mut report = String::new();
    for (index, diagnostic) in diagnostics.iter().enumerate() {
        report += &if index < DRAWN_IN_FULL { draw(diagnostic, look) } else { line(diagnostic) };
        report.push('\n');
    }
    report
}

fn line(diagnostic: &Diagnostic) -> String {
    let level = if diagnostic.is_warning { "warning" } else { "error" };
    let location = diagnostic.location().map(|location| format!("{location}: "));
    printable(&format!("{}{level}: {}", location.unwrap_or_default(), diagnostic.message))
}

fn draw(diagnostic: &Diagnostic, look: Look) -> String {
    let level = if diagnostic.is_warning { Level::WARNING } else { Level::ERROR };
    let mut group = Group::with_title(level.primary_title(printable(&diagnostic.message)));
    let mut details = diagnostic.details.clone();
    let mut headings = None;
    if let Some(place) = &diagnostic.place {
        let location = place.location();
        let (text, marked) = excerpt(place);
        // The library would give the column in the excerpt, which is cut and escaped.
        let column = text[..marked.start].chars().count() + 1;
        let ours = printable(&location.to_string());
        headings = Some((format!("file:{}:{column}\n", location.line), ours + "\n"));
        let snippet = Snippet::source(text).path("file").line_start(location.line);
        group = group.element(snippet.annotation(AnnotationKind::Primary.span(marked)));
        details.push(format!("bytes {:?} of {}", place.span, place.file.path.display()));
    }
    for note in diagnostic.notes.iter().chain(details.iter().filter(|_| look.details)) {
        group = group.element(Level::NOTE.message(printable(note)));
    }
    if let Some(help) = &diagnostic.help {
        group = group.element(Level::HELP.message(printable(help)));
    }
    let renderer = if look.colour { Renderer::styled() } else { Renderer::plain() };
    let drawn = renderer.render(&[group]) + "\n";
    match headings {
        Some((theirs, ours)) => drawn.replacen(&theirs, &ours, 1),
        None => drawn,
    }
}

/// The line on which `place` starts, cut to size, and the part of it to mark.
fn excerpt(place: &Place) -> (String, Range<usize>) {
    let (text, line) = (&place.file.text, place.file.line_around(place.span.start));
    let start = place.span.start.min(line.end);
    let end = place.span.end.clamp(start, line.end);
    let show = |text: &str| printable(&text.replace('\t', "    "));
    let head = |text: &str| match text.char_indices().nth(CONTEXT) {
        Some((cut, _)) => show(&text[..cut]) + "…",
        None => show(text),
    };
    let before = &text[line.start..start];
    let before = match before.char_indices().nth_back(CONTEXT) {
        Some((cut, _)) => format!("…{}", show(&before[cut..])),
        None => show(before),
    };
    let marked = head(&text[start..end]);
    let range = before.len()..before.len() + marked.len();
    (before + &marked + &head(&text[end..line.end]), range)
}
