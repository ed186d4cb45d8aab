//! Assemble and write: from evaluated entries to a theme file.

mod assemble;
mod json;
mod rule;
mod write;
mod yaml;

use std::path::Path;

pub use assemble::FONT_WORDS;
pub(crate) use assemble::{EmptyStyles, assemble, join};
use indexmap::IndexMap;
pub(crate) use rule::{Rule, broader_scopes};
pub use write::{Freshness, theme_name};

use crate::{
    compose::Composition,
    diagnostic::{Diagnostic, Result},
    evaluate::Pool,
    files::Workspace,
    source::{Node, Source},
};

/// A compiled theme, which knows where each of its values came from.
#[derive(Debug)]
pub struct Theme {
    pub(crate) composition: Composition,
    pub(crate) pool: Pool,
    root: Node,
}

/// A named value of a theme.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Token<'a> {
    /// Its dotted name.
    pub name: &'a str,
    /// Its text, with palette shorthand spelled out.
    pub raw: &'a str,
    /// What that came to.
    pub value: &'a str,
}

impl Composition {
    /// Evaluates every entry. The error holds all that failed.
    pub fn compile(self) -> Result<Theme> {
        let pool = self.evaluate();
        pool.check(&self.places, |_| false)?;
        let root = assemble(&self.config.node, &self.sections, &pool, EmptyStyles::Dropped);
        Ok(Theme { composition: self, pool, root })
    }
}

impl Theme {
    /// Loads, composes and compiles the entry file at `path`.
    pub fn build(workspace: &Workspace<'_>, path: impl AsRef<Path>) -> Result<Self> {
        Source::load_entry(workspace, path)?.compose(workspace)?.compile()
    }

    /// The data of the theme file. [`Node::to_json`] gives its text.
    pub fn output(&self) -> &Node {
        &self.root
    }

    /// What it was compiled from.
    pub fn composition(&self) -> &Composition {
        &self.composition
    }

    /// Its entries, in order. The last of a name stands in the place of the first.
    pub fn tokens(&self) -> impl Iterator<Item = Token<'_>> {
        let tokens = self.pool.entries.iter().enumerate().filter_map(|(position, entry)| {
            let token =
                Token { name: &entry.name, raw: &entry.raw, value: self.pool.value(position)? };
            Some((token.name, token))
        });
        tokens.collect::<IndexMap<_, _>>().into_values()
    }

    /// What is likely to be a slip in its files or its calls.
    pub fn warnings(&self) -> Vec<Diagnostic> {
        [self.composition.warnings(), self.pool.warnings(&self.composition.places)].concat()
    }

    /// How its file in `directory` stands to it. Nothing is written.
    pub fn check(&self, workspace: &Workspace<'_>, directory: impl AsRef<Path>) -> Freshness {
        let path = workspace.output_path(self.composition.entry().path(), directory);
        workspace.freshness(path, &self.root.to_json())
    }
}
