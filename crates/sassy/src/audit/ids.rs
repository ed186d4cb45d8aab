//! The workbench colours that VS Code has.

use std::{collections::HashSet, sync::LazyLock};

use indexmap::IndexMap;

use crate::diagnostic::nearest;

#[derive(Clone, Copy, Default)]
pub(super) struct Id {
    pub(super) must_be_translucent: bool,
    pub(super) is_deprecated: bool,
    pub(super) replacement: Option<&'static str>,
}

static IDS: LazyLock<IndexMap<&str, Id>> = LazyLock::new(|| {
    let lines = include_str!("../../data/vscode-colours.tsv").lines();
    lines.filter(|line| !line.starts_with('#')).filter_map(parse).collect()
});

static FIRST_SEGMENTS: LazyLock<HashSet<&str>> =
    LazyLock::new(|| IDS.keys().map(|id| first_segment(id)).collect());

fn parse(line: &'static str) -> Option<(&'static str, Id)> {
    let mut columns = line.split_whitespace();
    let (name, mut id) = (columns.next()?, Id::default());
    for flag in columns {
        id.must_be_translucent |= flag == "transparent";
        id.is_deprecated |= flag.starts_with("deprecated");
        id.replacement = id.replacement.or(flag.strip_prefix("deprecated="));
    }
    Some((name, id))
}

fn first_segment(id: &str) -> &str {
    id.split('.').next().unwrap_or_default()
}

pub(super) fn find(id: &str) -> Option<Id> {
    IDS.get(id).copied()
}

/// The id that `unknown` may be a slip for.
pub(super) fn suggest(unknown: &str) -> Option<&'static str> {
    // Ids share long endings such as `.background`, so a third edit is a slip only in a long one.
    let edits = if unknown.len() >= 28 { 3 } else { 2 };
    let near = nearest(unknown, edits, IDS.keys().copied())?;
    Some(IDS[near].replacement.unwrap_or(near))
}

/// Whether VS Code has any id that starts as `id` does.
pub(super) fn has_first_segment(id: &str) -> bool {
    FIRST_SEGMENTS.contains(first_segment(id))
}
