//! Finds selectors that a more specific one overrides wherever both match.

use std::{
    cmp::Reverse,
    collections::{HashMap, HashSet},
};

use super::{Context, Issue, Selector, Severity, semantic::subject};
use crate::{diagnostic::quoted, source::Node};

/// One selector shadows another if it has every trait of the other's.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Trait<'a> {
    Type(&'a str),
    Modifier(&'a str),
    Language(&'a str),
    Property(&'a str),
}

pub(super) fn shadowed(selectors: &Node, context: Context<'_>) -> Vec<Issue> {
    let valid =
        selectors.members().filter_map(|(text, style)| Some((text, style, Selector::parse(text)?)));
    let mut sorted: Vec<_> = valid.collect();
    sorted.sort_by_key(|(_, _, selector)| Reverse(selector.specificity()));

    let mut holders: HashMap<Trait<'_>, Vec<usize>> = HashMap::new();
    let mut held: HashSet<(usize, Trait<'_>)> = HashSet::new();
    let mut issues = Vec::new();
    for (position, (text, style, selector)) in sorted.iter().enumerate() {
        let properties: Vec<&str> = match style.as_text() {
            Some(_) => vec!["foreground"],
            None => style.members().map(|(key, _)| &**key).collect(),
        };
        let mut traits: Vec<_> = properties.iter().copied().map(Trait::Property).collect();
        traits.extend((selector.token_type != "*").then_some(Trait::Type(selector.token_type)));
        traits.extend(selector.modifiers.iter().copied().map(Trait::Modifier));
        traits.extend(selector.language.map(Trait::Language));

        // Only the holders of its rarest trait need be tried.
        let lists = traits.iter().map(|needed| holders.get(needed).map_or(&[][..], Vec::as_slice));
        let candidates = lists.min_by_key(|list| list.len()).unwrap_or_default();
        let has_all =
            |other: &&usize| traits.iter().all(|needed| held.contains(&(**other, *needed)));
        if !properties.is_empty()
            && let Some(other) = candidates.iter().find(has_all)
        {
            let other = sorted[*other].0;
            let message =
                format!("{} is overridden by {} where both match", subject(text), quoted(other));
            let issue = Issue::new("shadowed-rule", Severity::Low, message)
                .with("selector", (*text).clone())
                .with("shadowedBy", other.clone())
                .with("properties", Node::from_iter(properties));
            issues.push(issue.at(context.places, style));
        }
        for own in traits.into_iter().chain(selector.parent_type().map(Trait::Type)) {
            if held.insert((position, own)) {
                holders.entry(own).or_default().push(position);
            }
        }
    }
    issues
}
