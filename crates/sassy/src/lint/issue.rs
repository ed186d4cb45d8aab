//! What lint and audit find.

use crate::{
    place::Location,
    source::{Map, Node, Places},
};

/// How much an issue matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Severity {
    /// An error.
    High,
    /// A warning.
    Medium,
    /// For information.
    Low,
}

impl Severity {
    /// `high`, `medium` or `low`.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::High => "high",
            Self::Medium => "medium",
            Self::Low => "low",
        }
    }
}

/// One finding.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Issue {
    /// Its type, such as `duplicate-scope`.
    pub kind: &'static str,
    /// How much it matters.
    pub severity: Severity,
    /// What is wrong, and with what.
    pub message: String,
    /// Where. Plain data, which no file holds, has no locations.
    pub location: Option<Location>,
    /// The facts that its type has.
    pub fields: Map,
}

impl Issue {
    pub(crate) fn new(kind: &'static str, severity: Severity, message: String) -> Self {
        Self { kind, severity, message, location: None, fields: Map::default() }
    }

    pub(crate) fn with(mut self, field: &str, value: impl Into<Node>) -> Self {
        self.fields.insert(field, value);
        self
    }

    pub(crate) fn at(self, places: Option<&Places>, node: &Node) -> Self {
        Self { location: places.map(|places| places.location(node)), ..self }
    }
}

/// `{type, severity, message, location}`, and its fields.
impl From<&Issue> for Node {
    fn from(issue: &Issue) -> Self {
        let mut map = Map::default()
            .with("type", issue.kind)
            .with("severity", issue.severity.as_str())
            .with("message", &*issue.message);
        if let Some(location) = &issue.location {
            map.insert("location", location.to_string());
        }
        issue.fields.members().for_each(|(field, value)| map.insert(field.clone(), value.clone()));
        map.into()
    }
}
