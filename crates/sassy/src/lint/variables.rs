//! Names that are used and not defined, or defined and not used.

use std::collections::{HashMap, HashSet};

use indexmap::IndexMap;

use super::{Issue, Severity};
use crate::{
    compose::Composition,
    diagnostic::quoted,
    evaluate::{Failure, Fault, Pool, Section, scan::names_in},
    output::Rule,
    source::{Lists, Node, Origin, walk},
};

/// Finds the strings that refer to a name that no entry has.
pub(super) struct Undefined<'a> {
    composition: &'a Composition,
    pool: &'a Pool,
    /// What evaluation missed in each string, which takes in the names that it computed.
    missed: HashMap<Origin, Vec<&'a str>>,
    reported: HashSet<String>,
}

impl<'a> Undefined<'a> {
    pub(super) fn new(composition: &'a Composition, pool: &'a Pool) -> Self {
        let mut missed: HashMap<_, Vec<_>> = HashMap::new();
        for failure in &pool.failures {
            if let Fault::Unknown { name, .. } = &failure.fault {
                missed.entry(pool.entries[failure.entry].origin).or_default().push(&**name);
            }
        }
        Self { composition, pool, missed, reported: HashSet::new() }
    }

    /// Whether an issue speaks for `failure`, so that it need not be an error.
    pub(super) fn covers(&self, failure: &Failure) -> bool {
        matches!(&failure.fault, Fault::Unknown { name, .. } if self.reported.contains(name))
    }

    pub(super) fn in_colors(&mut self) -> Vec<Issue> {
        let mut issues = Vec::new();
        for layer in self.composition.layers() {
            walk(&layer.sections.colors, "", Lists::Whole, &mut |path, node| {
                issues.extend(self.check(node, Section::Colors, path, "Object 1", node));
            });
        }
        issues
    }

    /// `output` is the rules as lint sees them, which have the indices and the finished names.
    pub(super) fn in_rules(&mut self, output: &[Node]) -> Vec<Issue> {
        let mut output = Rule::all(output);
        let mut issues = Vec::new();
        for written in self.composition.sections.rules.iter().filter(|rule| rule.has_scalar()) {
            let Some(rule) = output.find(|rule| rule.node.origin == written.origin) else { break };
            let Some(settings) = written.get("settings") else { continue };
            let label = rule.label();
            walk(settings, "", Lists::Whole, &mut |path, node| {
                issues.extend(self.check(node, Section::TokenColors, path, &label, written));
            });
        }
        issues
    }

    pub(super) fn in_selectors(&mut self) -> Vec<Issue> {
        let mut issues = Vec::new();
        for (selector, style) in
            self.composition.layers().iter().flat_map(|layer| layer.sections.selectors.members())
        {
            let mut check = |path: &str, node: &Node| {
                issues.extend(self.check(
                    node,
                    Section::SemanticTokenColors,
                    path,
                    "Object 1",
                    style,
                ));
            };
            check(selector, style);
            walk(style, &format!("{selector}."), Lists::Whole, &mut check);
        }
        issues
    }

    fn check(
        &mut self,
        node: &Node,
        section: Section,
        property: &str,
        rule: &str,
        blamed: &Node,
    ) -> Option<Issue> {
        let text = node.as_text()?;
        let mut names = names_in(text);
        names.extend(
            self.missed.get(&node.origin).into_iter().flatten().map(|name| name.to_string()),
        );
        names.retain(|name| self.pool.names.last(name).is_none());
        let owner = if section == Section::TokenColors {
            format!(" of {}", quoted(rule))
        } else {
            String::new()
        };
        let message = format!(
            "{} is not defined, and {}{owner} is {}",
            quoted(names.first()?),
            quoted(property),
            quoted(text)
        );
        self.reported.extend(names);
        let issue = Issue::new("undefined-variable", Severity::High, message)
            .with("variable", text)
            .with("rule", rule)
            .with("property", property)
            .with("section", section.key());
        Some(issue.at(Some(&self.composition.places), blamed))
    }
}

pub(super) fn unused(composition: &Composition, pool: &Pool) -> Vec<Issue> {
    let looked_up = pool.entries.iter().zip(&pool.is_looked_up).filter(|(_, is_used)| **is_used);
    let mut used: HashSet<String> = looked_up.map(|(entry, _)| entry.name.to_string()).collect();
    let mut defined = IndexMap::new();
    for sections in composition.layers().iter().map(|layer| &layer.sections) {
        walk(&sections.vars, "", Lists::From(1), &mut |name, node| {
            if node.as_map().is_none() && node.as_list().is_none() {
                defined.insert(name.to_owned(), node);
            }
        });
        for section in [&sections.vars, &sections.colors, &sections.selectors]
            .into_iter()
            .chain(&sections.rules)
        {
            walk(section, "", Lists::From(1), &mut |_, node| {
                used.extend(node.as_text().into_iter().flat_map(names_in))
            });
        }
    }
    let report = |(name, node): (String, &Node)| {
        let variable = format!("${name}");
        let message = format!("the variable {} is never used", quoted(&variable));
        Issue::new("unused-variable", Severity::Low, message)
            .with("variable", variable)
            .with("occurrence", composition.places.location(node).file)
            .at(Some(&composition.places), node)
    };
    defined.into_iter().filter(|(name, _)| !used.contains(name)).map(report).collect()
}
