//! Flatten: each scalar of each section becomes a named entry.

use std::{borrow::Cow, sync::Arc};

use super::scan::expand_shorthand;
use crate::source::{Lists, Node, Origin, Sections, walk};

/// The parts of a source that hold entries, in the order in which they see one another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Section {
    Config,
    Palette,
    Vars,
    Colors,
    TokenColors,
    SemanticTokenColors,
}

impl Section {
    pub(crate) fn key(self) -> &'static str {
        match self {
            Self::Config => "config",
            Self::Palette => "palette",
            Self::Vars => "vars",
            Self::Colors => "colors",
            Self::TokenColors => "tokenColors",
            Self::SemanticTokenColors => "semanticTokenColors",
        }
    }
}

/// How much of the language an entry takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// All of it.
    Value,
    /// References only.
    Text,
    /// Text that stays as written if a reference in it is unknown.
    Name,
    /// Text that is evaluated only if something refers to it.
    Custom,
}

#[derive(Debug)]
pub(crate) struct Entry {
    pub(crate) name: Arc<str>,
    pub(crate) written: Arc<str>,
    /// With palette shorthand spelled out.
    pub(crate) raw: Arc<str>,
    pub(crate) section: Section,
    pub(crate) origin: Origin,
    pub(super) kind: Kind,
}

pub(super) fn of_config(config: &Node) -> Vec<Entry> {
    let mut flattener = Flattener { entries: Vec::new(), section: Section::Config };
    for (key, node) in config.members() {
        let kind = match &**key {
            "name" => Kind::Name,
            "custom" => Kind::Custom,
            _ => Kind::Text,
        };
        flattener.add(key, node, kind);
    }
    flattener.entries
}

pub(super) fn of_sections(sections: &Sections, hidden: &[(String, Node)]) -> Vec<Entry> {
    let mut flattener = Flattener { entries: Vec::new(), section: Section::Palette };
    flattener.add("palette", &sections.palette, Kind::Value);
    for (name, node) in hidden {
        flattener.add(name, node, Kind::Value);
    }
    for (section, node) in [(Section::Vars, &sections.vars), (Section::Colors, &sections.colors)] {
        flattener.section = section;
        node.members().for_each(|(key, member)| flattener.add(key, member, Kind::Value));
    }
    flattener.section = Section::TokenColors;
    for (number, rule) in sections.rules.iter().enumerate() {
        for (key, member) in rule.members() {
            let name = format!("{number}.{key}");
            match &**key {
                "name" => flattener.add(&name, member, Kind::Name),
                "scope" | "fontStyle" => flattener.add(&name, member, Kind::Text),
                "settings" => flattener.add_style(&name, member),
                _ => flattener.add(&name, member, Kind::Value),
            }
        }
    }
    flattener.section = Section::SemanticTokenColors;
    sections.selectors.members().for_each(|(selector, style)| flattener.add_style(selector, style));
    flattener.entries
}

struct Flattener {
    entries: Vec<Entry>,
    section: Section,
}

impl Flattener {
    fn add(&mut self, name: &str, node: &Node, kind: Kind) {
        if !self.add_scalar(name, node, kind) {
            walk(node, &format!("{name}."), Lists::From(1), &mut |name, node| {
                self.add_scalar(name, node, kind);
            });
        }
    }

    fn add_style(&mut self, name: &str, style: &Node) {
        if style.as_map().is_none() {
            self.add(name, style, Kind::Value);
        }
        for (key, member) in style.members() {
            let kind = if &**key == "fontStyle" { Kind::Text } else { Kind::Value };
            self.add(&format!("{name}.{key}"), member, kind);
        }
    }

    fn add_scalar(&mut self, name: &str, node: &Node, kind: Kind) -> bool {
        let Some(written) = node.scalar_text() else { return false };
        let raw = match expand_shorthand(&written) {
            Cow::Borrowed(_) => written.clone(),
            Cow::Owned(raw) => raw.into(),
        };
        let (section, origin) = (self.section, node.origin);
        self.entries.push(Entry { name: name.into(), written, raw, section, origin, kind });
        true
    }
}
