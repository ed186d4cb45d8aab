//! `^` in the palette: the text that an earlier file had there.

use std::collections::HashMap;

use crate::{
    diagnostic::{Diagnostic, Result, quoted},
    evaluate::hidden,
    limits,
    source::{Map, Node, Places, too_large},
};

#[derive(Clone, Debug, Default)]
pub(super) struct Seances {
    /// Each summoned text, with the name of its entry.
    pub(super) hidden: Vec<(String, Node)>,
    /// Each `^` that had nothing to summon.
    unanswered: Vec<(String, Node)>,
    counts: HashMap<String, usize>,
    /// The bytes that references have added. Past the limit, no more are made.
    pub(super) growth: usize,
}

impl Seances {
    /// `node`, with each `^` in it referring to `earlier`.
    pub(super) fn hold(&mut self, path: &str, node: &Node, earlier: Option<&Node>) -> Node {
        let Some(text) = node.as_text().filter(|text| text.contains('^')) else {
            return node.clone();
        };
        let Some(earlier) = earlier.filter(|earlier| earlier.as_text().is_some()) else {
            self.unanswered.push((path.into(), node.clone()));
            return node.clone();
        };
        let count = self.counts.entry(path.into()).and_modify(|count| *count += 1).or_insert(1);
        let name = hidden::name(path, *count);
        let reference =
            if name.contains(['(', ')']) { format!("${{{name}}}") } else { format!("$({name})") };
        self.hidden.push((name, earlier.clone()));
        let growth = text.matches('^').count().saturating_mul(reference.len());
        self.growth = self.growth.saturating_add(growth);
        if self.growth > limits::EXPANSION {
            return node.clone();
        }
        let mut pieces = text.split('^');
        let mut summoned = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let rest = piece.strip_prefix("()").or_else(|| piece.strip_prefix("{}"));
            summoned.extend([&reference, rest.unwrap_or(piece)]);
        }
        node.with(summoned)
    }

    pub(super) fn warnings(&self, places: &Places) -> impl Iterator<Item = Diagnostic> {
        self.unanswered.iter().map(|(path, node)| {
            let name = quoted(&format!("palette.{path}"));
            Diagnostic::warning(format!(
                "`^` has nothing before it: no earlier file gives {name} a string"
            ))
            .at(places.value(node.origin).narrowed(&["^"]))
        })
    }

    /// `palette` with the earlier text in place of each `^`, through every layer.
    pub(super) fn spell_out(&self, palette: &Node) -> Result<Node> {
        let mut speller = Speller { texts: HashMap::new(), size: 0 };
        for (name, node) in &self.hidden {
            let text = speller.spell(node);
            speller.texts.insert(name, text);
        }
        let palette = speller.spell(palette);
        if speller.size > limits::EXPANSION {
            return Err(too_large("with each `^` spelled out, the palette").into());
        }
        Ok(palette)
    }
}

struct Speller<'a> {
    texts: HashMap<&'a str, Node>,
    size: usize,
}

impl Speller<'_> {
    fn spell(&mut self, node: &Node) -> Node {
        if node.as_map().is_some() {
            let members = node.members().map(|(key, member)| (key.clone(), self.spell(member)));
            return node.with(members.collect::<Map>());
        }
        let Some(text) = node.as_text() else { return node.clone() };
        node.with(hidden::replace(text, |name| {
            let earlier = self.texts.get(name)?.as_text()?;
            self.size = self.size.saturating_add(earlier.len());
            (self.size <= limits::EXPANSION).then_some(earlier)
        }))
    }
}
