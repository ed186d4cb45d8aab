//! A TextMate rule, as the output holds it.

use crate::source::Node;

#[derive(Clone, Copy)]
pub(crate) struct Rule<'a> {
    /// From 1.
    pub(crate) index: usize,
    pub(crate) node: &'a Node,
}

impl<'a> Rule<'a> {
    /// The rules of a `tokenColors` list.
    pub(crate) fn all(rules: &'a [Node]) -> impl Iterator<Item = Self> {
        (1..).zip(rules).map(|(index, node)| Self { index, node })
    }

    pub(crate) fn name(self) -> Option<&'a str> {
        self.node.get("name")?.as_text().filter(|name| !name.is_empty())
    }

    pub(crate) fn label(self) -> String {
        self.name().map_or_else(|| format!("(unnamed rule #{})", self.index), str::to_owned)
    }

    pub(crate) fn scopes(self) -> impl Iterator<Item = &'a str> {
        let scope =
            self.node.get("scope").and_then(Node::as_text).filter(|scope| !scope.is_empty());
        scope.into_iter().flat_map(|scope| scope.split(',')).map(str::trim)
    }

    pub(crate) fn foreground(self) -> Option<&'a Node> {
        self.node.get("settings")?.get("foreground")
    }
}

/// The scopes that `scope` extends by dotted segments, the shortest first.
pub(crate) fn broader_scopes(scope: &str) -> impl DoubleEndedIterator<Item = &str> {
    scope.match_indices('.').map(|(end, _)| &scope[..end])
}
