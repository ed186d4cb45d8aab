//! The checks that a rule's `settings` and a semantic style share.

use super::{Context, Issue, Severity};
use crate::{
    colour::is_hex,
    diagnostic::quoted,
    output::FONT_WORDS,
    source::{Node, Value},
};

/// The types of issue that one kind of style gets.
pub(super) struct Kinds {
    pub(super) hex: &'static str,
    pub(super) font_style: &'static str,
    pub(super) value: &'static str,
}

/// Checks the properties of one rule or selector.
pub(super) struct Style<'a> {
    pub(super) context: Context<'a>,
    pub(super) kinds: &'a Kinds,
    /// What messages call it.
    pub(super) subject: String,
    pub(super) issues: Vec<Issue>,
}

impl Style<'_> {
    /// Adds an issue, whose message is the subject and then `predicate`.
    pub(super) fn report(
        &mut self,
        kind: &'static str,
        severity: Severity,
        predicate: &str,
        fields: &[(&str, Node)],
    ) {
        let mut issue = Issue::new(kind, severity, format!("{} {predicate}", self.subject));
        issue.fields = fields.iter().cloned().collect();
        self.issues.push(issue);
    }

    pub(super) fn check_colour(&mut self, property: &str, node: Option<&Node>) {
        if let Some(colour) = self.text(property, node)
            && !(is_hex(colour) && colour.len() != 5)
        {
            let predicate = format!(
                "has the {property} {}, which is not #RGB, #RRGGBB or #RRGGBBAA",
                quoted(colour)
            );
            let fields = [("colour", colour.into()), ("property", property.into())];
            self.report(self.kinds.hex, Severity::High, &predicate, &fields);
        }
    }

    pub(super) fn check_font_style(&mut self, node: Option<&Node>) {
        let Some(text) = self.text("fontStyle", node).filter(|text| !text.is_empty()) else {
            return;
        };
        // White space at either end leaves an empty piece there.
        let (first, last) =
            (text.starts_with(char::is_whitespace), text.ends_with(char::is_whitespace));
        let pieces = first
            .then_some("")
            .into_iter()
            .chain(text.split_whitespace())
            .chain(last.then_some(""));
        for keyword in pieces.filter(|piece| !FONT_WORDS.contains(piece)) {
            let predicate = match keyword {
                "" => "has white space at an end of its fontStyle".into(),
                _ => format!(
                    "has the fontStyle {}, which is none of {}",
                    quoted(keyword),
                    FONT_WORDS.join(", ")
                ),
            };
            self.report(
                self.kinds.font_style,
                Severity::Medium,
                &predicate,
                &[("keyword", keyword.into())],
            );
        }
    }

    pub(super) fn report_value(&mut self, property: &str, node: &Node, expected: &str) {
        let type_of = match node.value {
            Value::Bool(_) => "boolean",
            Value::Number(_) => "number",
            _ => "object",
        };
        let predicate = format!("has a {property} of type {type_of}, where {expected} belongs");
        self.report(
            self.kinds.value,
            Severity::High,
            &predicate,
            &[("value", js_string(node).into())],
        );
    }

    /// The string to check, if there is one. Any other value is reported.
    fn text<'node>(&mut self, property: &str, node: Option<&'node Node>) -> Option<&'node str> {
        let node = node.filter(|node| self.context.has_value(node))?;
        if node.as_text().is_none() {
            self.report_value(property, node, "a string");
        }
        node.as_text()
    }
}

/// JavaScript's `String(value)`.
fn js_string(node: &Node) -> String {
    match &node.value {
        Value::Null => "null".into(),
        Value::Map(_) => "[object Object]".into(),
        Value::List(items) => {
            let item = |item: &Node| if item.is_null() { String::new() } else { js_string(item) };
            items.iter().map(item).collect::<Vec<_>>().join(",")
        }
        _ => node.scalar_text().unwrap_or_default().to_string(),
    }
}
