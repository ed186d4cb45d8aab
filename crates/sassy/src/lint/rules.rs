//! The checks of `tokenColors`.

use std::collections::{HashMap, HashSet};

use indexmap::IndexMap;

use super::{
    Context, Issue,
    Severity::{High, Low, Medium},
    style::{Kinds, Style},
};
use crate::{
    diagnostic::quoted,
    output::{Rule, broader_scopes},
    source::{Map, Node},
};

const PROPERTIES: [&str; 6] =
    ["foreground", "background", "fontStyle", "fontFamily", "fontSize", "lineHeight"];
/// A rule of a few thousand repeated scopes would otherwise have millions of pairs.
const PAIRS_PER_SCOPE: usize = 16;
const KINDS: Kinds = Kinds {
    hex: "tc-invalid-hex-colour",
    font_style: "tc-invalid-fontstyle",
    value: "tc-invalid-value",
};

fn subject(rule: Rule<'_>) -> String {
    rule.name().map_or_else(|| rule.label(), |name| format!("the rule {}", quoted(name)))
}

pub(super) fn duplicate_scopes(rules: &[Node], context: Context<'_>) -> Vec<Issue> {
    let mut uses: IndexMap<&str, Vec<Rule<'_>>> = IndexMap::new();
    for rule in Rule::all(rules) {
        rule.scopes().for_each(|scope| uses.entry(scope).or_default().push(rule));
    }
    let occurrence = |rule: &Rule<'_>| {
        let map = Map::default().with("index", rule.index).with("name", rule.label());
        map.with("entry", rule.node.clone()).with("location", context.location(rule.node))
    };
    let report = |(scope, rules): (&str, Vec<Rule<'_>>)| {
        let (first, last) = (rules[0], rules[rules.len() - 1]);
        let message = format!(
            "the scope {} occurs {} times: first in {}, last in {}",
            quoted(scope),
            rules.len(),
            subject(first),
            subject(last)
        );
        Issue::new("duplicate-scope", Medium, message)
            .with("scope", scope)
            .with("occurrences", Node::from_iter(rules.iter().map(occurrence)))
            .at(context.places, first.node)
    };
    uses.into_iter().filter(|(_, rules)| rules.len() > 1).map(report).collect()
}

pub(super) fn precedence(rules: &[Node], context: Context<'_>) -> Vec<Issue> {
    let mut issues = Vec::new();
    for rule in Rule::all(rules) {
        let mut earlier: HashMap<&str, Vec<usize>> = HashMap::new();
        let mut lengths = HashSet::new();
        let mut pairs = Vec::new();
        for (position, specific) in rule.scopes().enumerate() {
            let broader = broader_scopes(specific).filter(|broad| lengths.contains(&broad.len()));
            let covering = broader.flat_map(|broad| {
                earlier.get(broad).into_iter().flatten().map(move |at| (*at, broad, specific))
            });
            pairs.extend(covering.take(PAIRS_PER_SCOPE));
            earlier.entry(specific).or_default().push(position);
            lengths.insert(specific.len());
        }
        pairs.sort_by_key(|(position, ..)| *position);
        for (_, broad, specific) in pairs {
            let message = format!(
                "in {}, {} already covers {}",
                subject(rule),
                quoted(broad),
                quoted(specific)
            );
            let mut issue = Issue::new("precedence-issue", Low, message);
            for (side, scope) in [("specific", specific), ("broad", broad)] {
                issue = issue
                    .with(&format!("{side}Scope"), scope)
                    .with(&format!("{side}Rule"), rule.label())
                    .with(&format!("{side}Index"), rule.index)
                    .with(&format!("{side}Location"), context.location(rule.node));
            }
            issues.push(issue.at(context.places, rule.node));
        }
    }
    issues
}

pub(super) fn values(rules: &[Node], context: Context<'_>) -> Vec<Issue> {
    let check = |rule: Rule<'_>| {
        let mut style =
            Style { context, kinds: &KINDS, subject: subject(rule), issues: Vec::new() };
        match rule.node.get("settings").and_then(Node::as_map) {
            Some(settings) => check_settings(&mut style, settings),
            None => style.report("tc-missing-settings", High, "has no `settings` map", &[]),
        }
        let finish = |issue: Issue| issue.with("rule", rule.label()).at(context.places, rule.node);
        style.issues.into_iter().map(finish).collect::<Vec<_>>()
    };
    Rule::all(rules).flat_map(check).collect()
}

fn check_settings(style: &mut Style<'_>, settings: &Map) {
    if settings.is_empty() {
        style.report("tc-empty-settings", Low, "has empty `settings`, so it does nothing", &[]);
    }
    for (property, _) in settings.iter().filter(|(property, _)| !PROPERTIES.contains(property)) {
        let predicate = format!("has the unknown setting {}", quoted(property));
        style.report(
            "tc-unknown-settings-property",
            Low,
            &predicate,
            &[("property", property.into())],
        );
    }
    style.check_colour("foreground", settings.get("foreground"));
    if settings.get("background").is_some() {
        style.report(
            "tc-deprecated-background",
            Medium,
            "has a background, which is deprecated: VS Code draws none",
            &[],
        );
    }
    style.check_colour("background", settings.get("background"));
    style.check_font_style(settings.get("fontStyle"));
}

pub(super) fn structure(rules: &[Node], context: Context<'_>) -> Vec<Issue> {
    let is_default = |rule: &Rule<'_>| {
        rule.node.get("settings").and_then(Node::as_map).is_some()
            && rule.node.given("scope").is_none_or(|scope| scope.as_text() == Some(""))
    };
    let mut defaults: Vec<_> = Rule::all(rules).filter(is_default).collect();
    let Some(last) = defaults.pop() else { return Vec::new() };
    let report = |rule: Rule<'_>| {
        let message = format!(
            "{} is a global default, with no scope, and {} overrides it",
            subject(rule),
            subject(last)
        );
        Issue::new("tc-multiple-global-defaults", Medium, message)
            .with("rule", rule.label())
            .with("index", rule.index)
            .at(context.places, rule.node)
    };
    defaults.into_iter().map(report).collect()
}
