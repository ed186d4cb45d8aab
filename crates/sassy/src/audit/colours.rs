//! The workbench colours that VS Code would ignore, or that would hide text.

use super::ids;
use crate::{
    colour::Hex,
    diagnostic::quoted,
    lint::{
        Issue,
        Severity::{High, Low, Medium},
    },
    source::Node,
};

/// The issues of one member of `colors`.
pub(super) fn check(id: &str, node: &Node, colors: &Node) -> Vec<Issue> {
    let issue = |kind, severity, predicate: &str| {
        Issue::new(kind, severity, format!("{} {predicate}", quoted(id))).with("id", id)
    };
    let mut issues = Vec::new();
    let hex = node.as_text().and_then(Hex::parse);
    if hex.is_none() && node.as_text() != Some("default") {
        let value = node.scalar_text().filter(|text| !text.is_empty()).map(|text| quoted(&text));
        let value = value.as_deref().unwrap_or(if node.as_text().is_some() {
            "empty"
        } else {
            node.shape()
        });
        issues.push(issue(
            "invalid-colour",
            High,
            &format!("is {value}, not a hex colour or `default`"),
        ));
    }
    let Some(known) = ids::find(id) else {
        let suggestion = ids::suggest(id);
        let (severity, predicate) = match suggestion {
            Some(near) => (Medium, format!("is not a colour of VS Code; did you mean `{near}`?")),
            None if ids::has_first_segment(id) => {
                (Medium, "is not a colour of VS Code, which ignores it".into())
            }
            None => (Low, "is not a colour of VS Code, but may be an extension's".into()),
        };
        issues
            .push(issue("unknown-colour-id", severity, &predicate).with("suggestion", suggestion));
        return issues;
    };
    if known.is_deprecated && known.replacement.is_none_or(|new| colors.given(new).is_none()) {
        let advice = known.replacement.map(|new| format!("; set `{new}`")).unwrap_or_default();
        let issue = issue("deprecated-colour-id", Low, &format!("is deprecated{advice}"));
        issues.push(issue.with("replacement", known.replacement));
    }
    if let Some(hex) = hex
        .filter(|hex| known.must_be_translucent && hex.alpha.is_none_or(|alpha| alpha == u8::MAX))
    {
        let predicate =
            format!("is opaque ({hex}), so it hides what is under it; give it an alpha");
        issues.push(issue("opaque-colour", Medium, &predicate));
    }
    issues
}
