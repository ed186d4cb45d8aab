//! From a dotted path to the place where it is written.

use super::Composition;
use crate::{
    place::Location,
    source::{Node, Places, Source, Target, array_index, holders},
};

/// What makes a path into the compiled theme a path into a source.
const PREFIXES: [&str; 5] = ["", "theme.", "theme.colors.", "config.", "config.custom."];

impl Composition {
    /// Where a path of the source (`vars.std.bg`) or of the compiled theme (`editor.background`)
    /// is last written. List items count from 0, and rules as they stand in the output.
    pub fn locate(&self, path: &str, target: Target) -> Option<Location> {
        locate(path, target, &self.places, |path| self.find(path))
    }

    fn find(&self, path: &str) -> Option<&Node> {
        let Some(in_rules) = path.strip_prefix("theme.tokenColors.") else {
            return self.layers.iter().rev().find_map(|layer| last(&layer.source.data, path));
        };
        let (index, rest) =
            in_rules.split_once('.').map_or((in_rules, None), |(index, rest)| (index, Some(rest)));
        let mut written = self.sections.rules.iter().filter(|rule| rule.has_scalar());
        let rule = written.nth(array_index(index)? as usize)?;
        rest.map_or(Some(rule), |rest| last(rule, rest))
    }
}

impl Source {
    /// [`Composition::locate`] in this file alone, for when its imports cannot be read.
    pub fn locate(&self, path: &str, target: Target) -> Option<Location> {
        let mut places = Places::default();
        // An import's values bear its number in its theme.
        (0..=self.data.origin.file).for_each(|_| places.add(self.file.clone()));
        locate(path, target, &places, |path| last(&self.data, path))
    }
}

fn locate<'a>(
    path: &str,
    target: Target,
    places: &Places,
    find: impl Fn(&str) -> Option<&'a Node>,
) -> Option<Location> {
    let node = PREFIXES.iter().find_map(|prefix| find(&format!("{prefix}{path}")))?;
    Some(match target {
        Target::Key => places.location(node),
        Target::Value => places.value(node.origin).location(),
    })
}

fn last<'a>(root: &'a Node, path: &str) -> Option<&'a Node> {
    holders(root, path, true).pop().map(|(_, node)| node)
}
