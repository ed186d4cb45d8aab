//! The checks of `semanticTokenColors`.

use std::collections::HashMap;

use super::{
    Context, DEPRECATED_TOKEN_TYPES, Issue, STANDARD_MODIFIERS, STANDARD_TOKEN_TYPES, Selector,
    Severity::{self, High, Low, Medium},
    style::{Kinds, Style},
};
use crate::{
    diagnostic::quoted,
    output::FONT_WORDS,
    source::{Map, Node, Value},
};

const KINDS: Kinds =
    Kinds { hex: "invalid-hex-colour", font_style: "invalid-fontstyle", value: "invalid-value" };

pub(super) fn subject(selector: &str) -> String {
    format!("the selector {}", quoted(selector))
}

pub(super) fn selectors(selectors: &Node, context: Context<'_>) -> Vec<Issue> {
    let [mut invalid, mut types, mut modifiers, mut duplicates] = [const { Vec::new() }; 4];
    let mut first_spellings = HashMap::new();
    for (text, style) in selectors.members() {
        let issue = |kind, severity: Severity, predicate: &str| {
            let issue = Issue::new(kind, severity, format!("{} {predicate}", subject(text)));
            issue.with("selector", text.clone()).at(context.places, style)
        };
        let Some(selector) = Selector::parse(text) else {
            invalid.push(issue(
                "invalid-selector",
                High,
                "is not of the form type.modifier:language",
            ));
            continue;
        };
        let token_type = selector.token_type;
        if let Some((_, new)) = DEPRECATED_TOKEN_TYPES.iter().find(|(old, _)| *old == token_type) {
            let predicate = format!("has the deprecated type `{token_type}`; use `{new}`");
            let issue = issue("deprecated-token-type", Medium, &predicate);
            types.push(issue.with("tokenType", token_type).with("replacement", *new));
        } else if token_type != "*" && !STANDARD_TOKEN_TYPES.contains(&token_type) {
            let predicate =
                format!("has the type {}, which only an extension can give", quoted(token_type));
            types.push(
                issue("unrecognised-token-type", Low, &predicate).with("tokenType", token_type),
            );
        }
        for modifier in
            selector.modifiers.iter().filter(|modifier| !STANDARD_MODIFIERS.contains(modifier))
        {
            let predicate =
                format!("has the modifier {}, which only an extension can give", quoted(modifier));
            modifiers
                .push(issue("unrecognised-modifier", Low, &predicate).with("modifier", *modifier));
        }
        let first = *first_spellings.entry(selector.to_string()).or_insert(text);
        if first != text {
            let issue =
                issue("duplicate-selector", Medium, &format!("is the same as {}", quoted(first)));
            duplicates.push(issue.with("duplicateOf", first.clone()));
        }
    }
    [invalid, types, modifiers, duplicates].into_iter().flatten().collect()
}

pub(super) fn values(selectors: &Node, context: Context<'_>) -> Vec<Issue> {
    let mut issues = Vec::new();
    for (selector, node) in selectors.members() {
        let mut style =
            Style { context, kinds: &KINDS, subject: subject(selector), issues: Vec::new() };
        match node.as_map() {
            Some(map) => check_style(&mut style, map),
            None if node.as_text().is_some() => style.check_colour("value", Some(node)),
            None => style.report_value("value", node, "a string or a map"),
        }
        let finish =
            |issue: Issue| issue.with("selector", selector.clone()).at(context.places, node);
        issues.extend(style.issues.into_iter().map(finish));
    }
    issues
}

fn check_style(style: &mut Style<'_>, map: &Map) {
    if map.is_empty() {
        style.report("empty-rule", Low, "has an empty style, so it does nothing", &[]);
    }
    style.check_colour("foreground", map.get("foreground"));
    if map.get("background").is_some() {
        let predicate = "has a background, which is deprecated: VS Code draws none";
        style.report(
            "deprecated-property",
            Medium,
            predicate,
            &[("property", "background".into())],
        );
    }
    style.check_font_style(map.get("fontStyle"));
    let flags: Vec<_> =
        map.iter().map(|(key, _)| key).filter(|key| FONT_WORDS.contains(key)).collect();
    if !flags.is_empty() && map.get("fontStyle").and_then(Node::as_text).is_some() {
        let predicate = format!("has a fontStyle, which overrides its {}", flags.join(" and "));
        style.report(
            "fontstyle-conflict",
            Medium,
            &predicate,
            &[("conflictingProps", flags.into_iter().collect())],
        );
    }
}

/// `blamed` is where the setting is, or belongs.
pub(super) fn highlighting(root: &Node, blamed: &Node, context: Context<'_>) -> Option<Issue> {
    let has_selectors = root.get("semanticTokenColors")?.members().next().is_some();
    let is_on = root
        .get("semanticHighlighting")
        .is_some_and(|flag| matches!(flag.value, Value::Bool(true)));
    let message = "`semanticTokenColors` does nothing without `semanticHighlighting: true` in `config.custom`";
    (has_selectors && !is_on).then(|| {
        Issue::new("missing-semantic-highlighting", High, message.into()).at(context.places, blamed)
    })
}
