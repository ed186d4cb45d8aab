//! What a theme's files hold that has no effect, and is likely to be a slip.

use std::collections::HashSet;

use super::{Composition, Layer};
use crate::{
    diagnostic::{Diagnostic, nearest, quoted},
    source::Node,
};

impl Composition {
    /// What is likely to be a slip in the files, though it is no error.
    pub fn warnings(&self) -> Vec<Diagnostic> {
        let mut seen = HashSet::new();
        let mut warnings = Vec::new();
        for Layer { source, .. } in
            self.layers.iter().filter(|layer| seen.insert(layer.source.path()))
        {
            let (root, config) = (Some(&source.data), source.data.get("config"));
            warnings.extend_from_slice(&source.warnings);
            warnings.extend(config.and_then(|config| self.nested_import(config)));
            warnings.extend(self.misspelt(root, &["palette", "vars", "theme"]));
            warnings.extend(self.misspelt(config, &["import"]));
            let sections = ["colors", "tokenColors", "semanticTokenColors"];
            warnings.extend(self.misspelt(source.data.get("theme"), &sections));
        }
        warnings.extend(self.seances.warnings(&self.places));
        warnings
    }

    fn nested_import(&self, config: &Node) -> Option<Diagnostic> {
        let nested = config.get("import")?;
        (nested.origin.file != 0 && nested.has_scalar()).then(|| {
            Diagnostic::warning("imports do not nest, so this `config.import` is ignored")
                .at(self.places.member(nested.origin))
                .help("list these files in the entry file")
        })
    }

    /// The keys of `map` that are near one of the `known` that it lacks.
    fn misspelt(&self, map: Option<&Node>, known: &[&str]) -> Vec<Diagnostic> {
        let Some(map) = map else { return Vec::new() };
        let lacking = || known.iter().copied().filter(|key| map.get(key).is_none());
        let warn = |(key, node): (&str, &Node)| {
            let meant = nearest(key, if key.len() < 7 { 1 } else { 2 }, lacking())?;
            Some(
                Diagnostic::warning(format!("the key {} has no meaning here", quoted(key)))
                    .at(self.places.member(node.origin).narrowed(&[key]))
                    .help(format!("did you mean `{meant}`?")),
            )
        };
        map.members().filter_map(|(key, node)| warn((key, node))).collect()
    }
}
