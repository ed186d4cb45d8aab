//! Puts the values back into the shape of a theme.

use std::{ops::Range, sync::Arc};

use crate::{
    compose::config::HEADER,
    evaluate::{Pool, Section},
    number,
    source::{Lists, Map, Node, Sections, Value, merge, walk},
};

/// The words of a `fontStyle`, which a semantic style can also have as flags.
pub const FONT_WORDS: [&str; 4] = ["italic", "bold", "underline", "strikethrough"];

/// What becomes of a `settings` or a style that is written `{}`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum EmptyStyles {
    Dropped,
    /// For lint, which reports them.
    Kept,
}

/// The root of the theme file.
pub(crate) fn assemble(
    config: &Node,
    sections: &Sections,
    pool: &Pool,
    empty_styles: EmptyStyles,
) -> Node {
    let colour = |at: usize| (pool.entries[at].name.clone(), pool.node(at));
    let colors: Map = pool.positions(Section::Colors).map(colour).collect();
    let entries = pool.positions(Section::TokenColors).start..pool.entries.len();
    let mut filler = Filler { pool, entries, empty_styles };
    let rules = sections.rules.iter().filter_map(|rule| filler.rule(rule)).collect();
    let selectors =
        filler.members(&sections.selectors, |filler, _, style| filler.style(style, keep_flag));
    let selectors = selectors.unwrap_or_else(|| Map::default().into());
    let theme = Sections { colors: colors.into(), rules, selectors, ..Sections::default() }.theme();

    // The header's keys hold their places even if only `custom` gives them values.
    let header = HEADER.map(|key| (key, config.get(key).cloned().unwrap_or_default()));
    let mut root: Node = Map::from_iter(header).into();
    if let Some(custom) = config.get("custom") {
        merge(&mut root, custom);
    }
    merge(&mut root, &theme.into());
    let is_set = |key: &str| !HEADER.contains(&key) || root.given(key).is_some();
    let members = root.members().filter(|(key, _)| is_set(key));
    members.map(|(key, node)| (key.clone(), node.clone())).collect::<Map>().into()
}

struct Filler<'a> {
    pool: &'a Pool,
    entries: Range<usize>,
    empty_styles: EmptyStyles,
}

/// The value that a property has in place of its text, given its key, its source and that text.
type Retype = fn(&str, &Node, &str) -> Option<Value>;

impl Filler<'_> {
    fn rule(&mut self, rule: &Node) -> Option<Node> {
        self.members(rule, |filler, key, member| match key {
            "settings" => filler.style(member, read_size),
            "scope" => filler.pool.fill(member, &mut filler.entries).map(join),
            _ => filler.pool.fill(member, &mut filler.entries),
        })
    }

    fn style(&mut self, style: &Node, retype: Retype) -> Option<Node> {
        match style.as_map() {
            None => self.pool.fill(style, &mut self.entries),
            Some(map) if map.is_empty() => {
                (self.empty_styles == EmptyStyles::Kept).then(|| style.clone())
            }
            Some(_) => self.members(style, |filler, key, member| {
                let mut node = filler.pool.fill(member, &mut filler.entries)?;
                if let Some(value) = node.as_text().and_then(|text| retype(key, member, text)) {
                    node.value = value;
                }
                Some(node)
            }),
        }
    }

    fn members(
        &mut self,
        node: &Node,
        mut fill: impl FnMut(&mut Self, &str, &Node) -> Option<Node>,
    ) -> Option<Node> {
        let filled = |(key, member): (&Arc<str>, _)| Some((key.clone(), fill(self, key, member)?));
        let map: Map = node.members().filter_map(filled).collect();
        (!map.is_empty()).then(|| node.with(map))
    }
}

fn read_size(key: &str, _: &Node, text: &str) -> Option<Value> {
    let size = matches!(key, "fontSize" | "lineHeight").then(|| number::decimal(text))??;
    size.is_finite().then_some(Value::Number(size))
}

fn keep_flag(key: &str, written: &Node, _: &str) -> Option<Value> {
    (FONT_WORDS.contains(&key) && matches!(written.value, Value::Bool(_)))
        .then(|| written.value.clone())
}

/// A list of scopes as one text.
pub(crate) fn join(scope: Node) -> Node {
    if scope.as_list().is_none() {
        return scope;
    }
    let mut scopes = Vec::new();
    walk(&scope, "", Lists::From(0), &mut |_, node| scopes.extend(node.scalar_text()));
    scope.with(scopes.join(", "))
}
