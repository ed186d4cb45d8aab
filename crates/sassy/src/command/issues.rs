//! `sassy lint` and `sassy audit`, which report alike.

use std::{collections::HashSet, path::Path};

use indexmap::IndexMap;

use super::{
    Host,
    arguments::Audit,
    console::{Console, Ink, counted},
};
use crate::{
    audit::AuditOptions,
    diagnostic::{Diagnostic, Result, printable, quoted},
    lint::{Issue, Severity},
    source::{Node, Source},
};

const LISTED_PER_EXTENSION: usize = 5;

#[inline(never)]
pub(super) fn lint<H: Host>(console: &Console<H>, file: &Path, strict: bool) -> Result<()> {
    let workspace = console.workspace();
    let mut issues =
        Source::load_entry(&workspace, file)?.compose(&workspace)?.lint()?.into_issues();
    judge(console, &mut issues, strict);
    print(console, &issues);
    Ok(())
}

#[inline(never)]
pub(super) fn audit<H: Host>(console: &Console<H>, arguments: Audit) -> Result<()> {
    let Audit { mut files, contrast, mut allow, strict, json } = arguments;
    let workspace = console.workspace();
    // In `--allow gitlens. theme.json`, the option has taken the file too.
    if files.is_empty() {
        let is_file =
            |value: &&String| console.host.read(&workspace.resolve(value.as_ref()), 1).is_ok();
        let count = allow.iter().skip(1).rev().take_while(is_file).count();
        files.extend(allow.drain(allow.len() - count..).map(Into::into));
    }
    if files.is_empty() {
        let message = format!(
            "no file to audit: `--allow` took `{}`, which is no file",
            allow.pop().unwrap_or_default()
        );
        return Err(Diagnostic::error(message).into());
    }
    let options = AuditOptions { contrast, allow };
    let (mut issues, mut is_whole) = (Vec::new(), true);
    for file in &files {
        match crate::audit::audit(&workspace, file, &options) {
            Ok(found) => issues.extend(found),
            Err(error) => {
                console.error(error);
                is_whole = false;
            }
        }
    }
    // Themes that share a file would each report its issues.
    if files.len() > 1 {
        let mut seen = HashSet::new();
        issues.retain(|issue| {
            seen.insert((issue.location.as_ref().map(ToString::to_string), issue.message.clone()))
        });
    }
    judge(console, &mut issues, strict);
    if json {
        console.document(&Node::from_iter(&issues).to_json());
    } else if is_whole || !issues.is_empty() {
        print(console, &issues);
    }
    Ok(())
}

/// Puts the worst first, and fails the command if that is bad enough.
fn judge<H: Host>(console: &Console<H>, issues: &mut [Issue], strict: bool) {
    issues.sort_by_key(|issue| issue.severity);
    let bar = if strict { Severity::Medium } else { Severity::High };
    if issues.first().is_some_and(|worst| worst.severity <= bar) {
        console.fail();
    }
}

/// A theme that supports an extension may set a hundred of its colours, which then share a line.
fn fold_extensions(issues: &[Issue]) -> Vec<Issue> {
    let mut groups: IndexMap<_, Vec<&Issue>> = IndexMap::new();
    for (position, issue) in issues.iter().enumerate() {
        let id = issue.fields.get("id").and_then(Node::as_text);
        let id =
            id.filter(|_| issue.kind == "unknown-colour-id" && issue.severity == Severity::Low);
        let extension =
            id.and_then(|id| Some((id.split_once('.')?.0, &issue.location.as_ref()?.file)));
        groups.entry(extension.ok_or(position)).or_default().push(issue);
    }
    let fold = |(key, group): (std::result::Result<(&str, _), _>, Vec<&Issue>)| match key {
        Ok((extension, _)) if group.len() > LISTED_PER_EXTENSION => {
            let (count, prefix) = (group.len(), quoted(&format!("{extension}.")));
            let message = format!(
                "{count} ids under {prefix} may be an extension's; `--json` lists them, `--allow` hides them"
            );
            vec![Issue { message, ..group[0].clone() }]
        }
        _ => group.into_iter().cloned().collect(),
    };
    groups.into_iter().flat_map(fold).collect()
}

fn print<H: Host>(console: &Console<H>, issues: &[Issue]) {
    if issues.is_empty() {
        return console.line("No issues found.");
    }
    for Issue { kind, severity, message, location, .. } in &fold_extensions(issues) {
        let level = match severity {
            Severity::High => console.paint(Ink::Red, "error"),
            Severity::Medium => console.paint(Ink::Yellow, "warning"),
            Severity::Low => console.paint(Ink::Cyan, "info"),
        };
        let location = console
            .paint(Ink::Bold, &location.as_ref().map(ToString::to_string).unwrap_or_default());
        let kind = console.paint(Ink::Dim, &format!("[{kind}]"));
        console.line(&format!("{location}: {level}: {} {kind}", printable(message)));
    }
    let count = |severity| issues.iter().filter(|issue| issue.severity == severity).count();
    let (errors, warnings) =
        (counted(count(Severity::High), "error"), counted(count(Severity::Medium), "warning"));
    console.line(&format!("{errors}, {warnings}, {} info", count(Severity::Low)));
}
