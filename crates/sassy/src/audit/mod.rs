//! Audit: what VS Code would ignore, or a reader could not see.

mod colours;
mod contrast;
mod ids;

use std::path::Path;

use self::contrast::Contrast;
use crate::{
    compiled::{Compiled, is_source},
    compose::config::looks_compiled,
    diagnostic::{Diagnostic, Result, quoted},
    files::Workspace,
    lint::{Issue, Severity},
    number,
    output::{Rule, Theme, join},
    source::{self, Node, Places, Sections},
};

/// What an audit looks for.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct AuditOptions {
    /// The least WCAG 2 ratio that text must have, from 1 to 21. Without it, contrast is not checked.
    pub contrast: Option<f64>,
    /// Ids and scopes that start with any of these get no issue.
    pub allow: Vec<String>,
}

impl AuditOptions {
    fn allows(&self, subject: &str) -> bool {
        let mut prefixes = self.allow.iter().filter(|prefix| !prefix.is_empty());
        prefixes.any(|prefix| subject.starts_with(prefix.trim_end_matches('*')))
    }
}

/// Audits the source or the compiled theme at `path`.
pub fn audit(
    workspace: &Workspace<'_>,
    path: impl AsRef<Path>,
    options: &AuditOptions,
) -> Result<Vec<Issue>> {
    let file = source::read(workspace, &workspace.resolve(path.as_ref()))?;
    if !file.is_xml() {
        let source = file.clone().parse(0)?;
        if is_source(&source.data)
            || ["palette", "vars", "theme"].iter().any(|key| source.data.get(key).is_some())
                && !looks_compiled(&source.data)
        {
            return source.compose(workspace)?.compile()?.audit(options);
        }
    }
    let Compiled { others, sections, places, .. } = Compiled::read(workspace, file)?;
    run(&sections, others.get("type"), &places, options)
}

impl Theme {
    /// Audits it, with locations in its sources.
    pub fn audit(&self, options: &AuditOptions) -> Result<Vec<Issue>> {
        let places = &self.composition.places;
        run(
            &Sections::of_compiled(self.output(), places)?,
            self.output().get("type"),
            places,
            options,
        )
    }
}

fn run(
    theme: &Sections,
    kind: Option<&Node>,
    places: &Places,
    options: &AuditOptions,
) -> Result<Vec<Issue>> {
    if let Some(ratio) = options.contrast.filter(|ratio| !(1.0..=21.0).contains(ratio)) {
        return Err(Diagnostic::error(format!(
            "a contrast ratio is from 1 to 21, not {}",
            number::text(ratio)
        ))
        .into());
    }
    let contrast = options
        .contrast
        .map(|least| Contrast::new(least, &theme.colors, kind.and_then(Node::as_text)));
    let mut issues = Vec::new();
    for (id, node) in theme.colors.members().filter(|(id, _)| !options.allows(id)) {
        let mut found = colours::check(id, node, &theme.colors);
        // What VS Code never draws cannot be too faint.
        if !found
            .iter()
            .any(|issue| issue.kind == "unknown-colour-id" && issue.severity == Severity::Medium)
        {
            found.extend(
                contrast.as_ref().and_then(|contrast| contrast.of_colour(id, &theme.colors)),
            );
        }
        issues.extend(found.into_iter().map(|issue| issue.at(Some(places), node)));
    }
    let Some(contrast) = contrast else { return Ok(issues) };

    for rule in
        Rule::all(&theme.rules).filter(|rule| rule.node.given("scope").is_none_or(Node::has_scalar))
    {
        let scope = join(rule.node.get("scope").cloned().unwrap_or_default());
        let scope = scope.as_text().unwrap_or_default();
        let scopes: Vec<_> = scope.split(',').map(str::trim).collect();
        let subject = match scopes[..] {
            _ if scopes.iter().any(|scope| options.allows(scope)) => continue,
            [""] => "the default rule".into(),
            [only] => format!("the scope {}", quoted(only)),
            _ => format!("the scope {} and {} more", quoted(scopes[0]), scopes.len() - 1),
        };
        issues.extend(
            contrast
                .of_scope(&subject, scope, rule.foreground())
                .map(|issue| issue.at(Some(places), rule.node)),
        );
    }
    for (selector, style) in
        theme.selectors.members().filter(|(selector, _)| !options.allows(selector))
    {
        let subject = format!("the selector {}", quoted(selector));
        let issue = contrast.of_scope(&subject, selector, style.get("foreground").or(Some(style)));
        issues.extend(issue.map(|issue| issue.at(Some(places), style)));
    }
    Ok(issues)
}
