//! Import: from a compiled theme to a source that builds it.
//!
//! What the language would change is found by evaluating the new source, not by a second set of rules.

mod compare;
mod layout;
mod naming;
mod palette;

use std::{collections::HashSet, path::Path};

use self::{
    compare::{changed, pruned},
    palette::Palette,
};
use crate::{
    compiled::Compiled,
    compose::config::HEADER,
    diagnostic::{Diagnostic, Error, Result, quoted},
    evaluate::{Pool, scan::names_in},
    files::Workspace,
    output::{EmptyStyles, assemble, join},
    source::{self, Map, Node, Origin, Places, Sections},
};

/// A source that was made from a compiled theme.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Imported {
    /// The source, in YAML.
    pub source: String,
    /// The number of colours in its palette.
    pub palette_size: usize,
    /// What it leaves out, because it has no effect or can have none.
    pub warnings: Vec<Diagnostic>,
}

/// Turns the compiled theme at `path` into a source with a named palette, which builds the same theme.
pub fn import(workspace: &Workspace<'_>, path: impl AsRef<Path>) -> Result<Imported> {
    let file = source::read(workspace, &workspace.resolve(path.as_ref()))?;
    let Compiled { others, sections, places, mut warnings } = Compiled::read(workspace, file)?;
    let (mut config, mut custom) = (Map::default(), Map::default());
    for key in HEADER {
        // `config` would evaluate a `$`, and turn a number into a string.
        if let Some(text) =
            others.get(key).and_then(Node::as_text).filter(|text| names_in(text).is_empty())
        {
            config.insert(key, text);
        }
    }
    for (key, node) in others.iter().filter(|(key, _)| config.get(key).is_none()) {
        custom.insert(key, node.clone());
    }

    let mut kept = tidy(&sections, &places, &mut warnings);
    set_aside(&mut kept.colors, "colors", &mut custom, |_, colour| colour.as_text().is_none());
    let trial = Trial::of(&Palette::of(&kept).apply(&kept));
    set_aside(&mut kept.colors, "colors", &mut custom, |id, colour| {
        trial.changes("colors", id, colour)
    });
    let section = "semanticTokenColors";
    set_aside(&mut kept.selectors, section, &mut custom, |selector, style| {
        trial.changes(section, selector, style)
    });

    let palette = Palette::of(&kept);
    let written = palette.apply(&kept);
    Trial::of(&written).check(&kept, &places)?;

    if !custom.is_empty() {
        config.insert("custom", custom);
    }
    let body =
        Map::default().with("palette", written.palette.clone()).with("theme", written.theme());
    let mut source = Map::default().with("config", config);
    pruned(&body.into())
        .iter()
        .flat_map(Node::members)
        .for_each(|(key, node)| source.insert(key.clone(), node.clone()));
    let source = layout::print(&source.into(), &palette.swatches);
    Ok(Imported { source, palette_size: palette.swatches.len(), warnings })
}

/// `sections` without what has no effect.
fn tidy(sections: &Sections, places: &Places, warnings: &mut Vec<Diagnostic>) -> Sections {
    let tidy_rule = |rule: &Node| {
        // Without its scope, it would apply to everything.
        if let Some(scope) = rule.given("scope").filter(|scope| !scope.has_scalar()) {
            let warning = Diagnostic::warning(
                "this rule's scope is empty, so it matches nothing and is left out",
            );
            warnings.push(warning.at(places.member(scope.origin)));
            return None;
        }
        pruned(rule)
    };
    let tidy_map = |map| pruned(map).unwrap_or_else(|| Map::default().into());
    Sections {
        colors: tidy_map(&sections.colors),
        rules: sections.rules.iter().filter_map(tidy_rule).collect(),
        selectors: tidy_map(&sections.selectors),
        ..Sections::default()
    }
}

/// Moves the members that the language cannot hold to `config.custom`, where nothing is evaluated.
fn set_aside(
    section: &mut Node,
    key: &str,
    custom: &mut Map,
    is_unfit: impl Fn(&str, &Node) -> bool,
) {
    let mut aside = custom.get(key).and_then(Node::as_map).cloned().unwrap_or_default();
    let mut fit = Map::default();
    for (name, node) in section.members() {
        if is_unfit(name, node) { &mut aside } else { &mut fit }.insert(name.clone(), node.clone());
    }
    *section = fit.into();
    if !aside.is_empty() {
        custom.insert(key, aside);
    }
}

/// What some sections build to.
struct Trial {
    root: Node,
    failed: HashSet<Origin>,
}

impl Trial {
    fn of(sections: &Sections) -> Self {
        let pool = Pool::of_sections(sections, &[]);
        let failed =
            pool.entries.iter().enumerate().filter(|(position, _)| pool.value(*position).is_none());
        Self {
            root: assemble(&Node::default(), sections, &pool, EmptyStyles::Dropped),
            failed: failed.map(|(_, entry)| entry.origin).collect(),
        }
    }

    fn changes(&self, section: &str, key: &str, original: &Node) -> bool {
        !self
            .losses(original, self.root.get(section).and_then(|section| section.get(key)))
            .is_empty()
    }

    /// The scalars of `original` that fail to build, or come out otherwise than they are.
    fn losses(&self, original: &Node, built: Option<&Node>) -> Vec<Node> {
        let all = changed(original, None).into_iter();
        let changed: HashSet<_> =
            changed(original, built).iter().map(|scalar| scalar.origin).collect();
        all.filter(|scalar| {
            self.failed.contains(&scalar.origin) || changed.contains(&scalar.origin)
        })
        .cloned()
        .collect()
    }

    fn check(&self, original: &Sections, places: &Places) -> Result<()> {
        let mut losses = self.losses(&original.colors, self.root.get("colors"));
        for (rule, built) in
            original.rules.iter().zip(self.root.get("tokenColors").map_or(&[][..], Node::items))
        {
            for (key, member) in rule.members() {
                let (scopes, built) = (member.items(), built.get(key));
                if &**key != "scope" || scopes.is_empty() {
                    losses.extend(self.losses(member, built));
                } else if built.and_then(Node::as_text) != join(member.clone()).as_text()
                    || scopes.iter().any(|scope| self.failed.contains(&scope.origin))
                {
                    let has_reference = |scope: &&Node| {
                        scope.as_text().is_some_and(|text| !names_in(text).is_empty())
                    };
                    losses.push(scopes.iter().find(has_reference).unwrap_or(member).clone());
                }
            }
        }
        losses.extend(self.losses(&original.selectors, self.root.get("semanticTokenColors")));
        Error::check(losses.iter().map(|node| cannot_keep(node, places)).collect())
    }
}

fn cannot_keep(node: &Node, places: &Places) -> Diagnostic {
    let cause = match node.as_text() {
        Some(text) if !names_in(text).is_empty() => {
            "its `$` would start a reference, and the language has no escape"
        }
        Some(text) if text.contains('(') => {
            "it would be run as a call, and VS Code reads only hex colours"
        }
        Some(_) => "a build would write another value in its place",
        None => "a build would write it as a string",
    };
    let text = node.scalar_text().map_or_else(|| "this value".into(), |text| quoted(&text));
    Diagnostic::error(format!("{text} cannot be kept: {cause}"))
        .at(places.value(node.origin))
        .help("change or remove it, and import again")
}
