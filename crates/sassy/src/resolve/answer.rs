//! What resolve answers, and that as plain data.

use super::Mark;
use crate::source::{Map, Node};

/// Where a colour came from.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Answer {
    /// An entry has the name.
    Entry(Derivation),
    /// One rule gives the scope its colour.
    #[non_exhaustive]
    Rule {
        /// The rule's name, or `Unnamed`.
        name: String,
        /// The broader scope that the rule has, if it lacks the one asked for.
        via: Option<String>,
        /// Its foreground, if it has one.
        foreground: Option<Derivation>,
    },
    /// Several rules have the scope. For each, the query that picks it, and its name.
    Ambiguous(Vec<(String, String)>),
    /// Nothing fits. If the query picks a rule that is not there, what it could pick.
    Missing(Option<String>),
}

/// A value, and the way to it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Derivation {
    /// The finished value.
    pub value: String,
    /// The texts on the way. A foreground that is written as it stands has none.
    pub trail: Vec<Mark>,
}

impl Answer {
    /// It as the JavaScript API gives it, for the `query` that it answers.
    pub fn to_node(&self, query: &str) -> Node {
        let found = Map::default().with("found", !matches!(self, Self::Missing(_)));
        let map = match self {
            Self::Entry(Derivation { value, trail }) => {
                found.with("name", query).with("resolution", &**value).with("trail", marks(trail))
            }
            Self::Rule { name, via, foreground } => {
                let via = via
                    .as_deref()
                    .map(|scope| Map::default().with("scope", scope).with("relation", "via"));
                let hit =
                    found.with("name", query).with("entryName", &**name).with("resolvedVia", via);
                match foreground {
                    Some(Derivation { value, trail }) => hit
                        .with("resolution", &**value)
                        .with("static", trail.is_empty())
                        .with("trail", marks(trail)),
                    None => hit
                        .with("resolution", Node::default())
                        .with("noForeground", true)
                        .with("trail", marks(&[])),
                }
            }
            Self::Ambiguous(matches) => {
                let describe = |(qualifier, name): &(String, String)| {
                    Map::default().with("qualifier", &**qualifier).with("entryName", &**name)
                };
                let matches = Node::from_iter(matches.iter().map(describe));
                found.with("ambiguous", true).with("name", query).with("matches", matches)
            }
            Self::Missing(Some(message)) => found.with("name", query).with("message", &**message),
            Self::Missing(None) => found.with("name", query),
        };
        map.into()
    }
}

fn marks(trail: &[Mark]) -> Node {
    let describe = |mark: &Mark| {
        Map::default()
            .with("value", &*mark.value)
            .with("type", mark.kind.as_str())
            .with("depth", mark.depth)
    };
    trail.iter().map(describe).collect()
}
