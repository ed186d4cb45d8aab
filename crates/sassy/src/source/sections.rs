//! The five sections of a source, checked for their shapes.

use super::{Map, Node, Places};
use crate::diagnostic::{Diagnostic, Error, Result};

/// A missing or null section is empty.
#[derive(Clone, Debug)]
pub(crate) struct Sections {
    pub(crate) palette: Node,
    pub(crate) vars: Node,
    pub(crate) colors: Node,
    pub(crate) rules: Vec<Node>,
    pub(crate) selectors: Node,
}

impl Default for Sections {
    fn default() -> Self {
        let empty = || Map::default().into();
        Self {
            palette: empty(),
            vars: empty(),
            colors: empty(),
            rules: Vec::new(),
            selectors: empty(),
        }
    }
}

impl Sections {
    pub(crate) fn of(data: &Node, places: &Places) -> Result<Self> {
        let mut shapes = Shapes { places, errors: Vec::new() };
        shapes.map(Some(data), "a source");
        let theme = shapes.map(data.get("theme"), "`theme`");
        let sections = Self {
            palette: shapes.map(data.get("palette"), "`palette`"),
            vars: shapes.map(data.get("vars"), "`vars`"),
            ..shapes.theme(&theme)
        };
        Error::check(shapes.errors).map(|()| sections)
    }

    /// The three sections that a compiled theme has at its root.
    pub(crate) fn of_compiled(root: &Node, places: &Places) -> Result<Self> {
        let mut shapes = Shapes { places, errors: Vec::new() };
        let sections = shapes.theme(root);
        Error::check(shapes.errors).map(|()| sections)
    }

    /// `colors`, `tokenColors` and `semanticTokenColors`.
    pub(crate) fn theme(&self) -> Map {
        Map::default()
            .with("colors", self.colors.clone())
            .with("tokenColors", self.rules.clone())
            .with("semanticTokenColors", self.selectors.clone())
    }
}

struct Shapes<'a> {
    places: &'a Places,
    errors: Vec<Diagnostic>,
}

impl Shapes<'_> {
    fn theme(&mut self, theme: &Node) -> Sections {
        let colors = self.map(theme.get("colors"), "`colors`");
        let mut rules = Vec::new();
        if let Some(list) = theme.given("tokenColors") {
            if list.as_list().is_none() {
                self.errors.push(misshapen(self.places, list, "`tokenColors`", "a list of rules"));
            }
            let given = list.items().iter().filter(|rule| !rule.is_null());
            rules = given.map(|rule| self.map(Some(rule), "a rule")).collect();
        }
        let selectors = self.map(theme.get("semanticTokenColors"), "`semanticTokenColors`");
        Sections { colors, rules, selectors, ..Sections::default() }
    }

    fn map(&mut self, node: Option<&Node>, subject: &str) -> Node {
        match node {
            Some(node) if node.as_map().is_some() => return node.clone(),
            Some(node) if !node.is_null() => {
                self.errors.push(misshapen(self.places, node, subject, "a map"))
            }
            _ => {}
        }
        Map::default().into()
    }
}

pub(crate) fn misshapen(places: &Places, node: &Node, subject: &str, shape: &str) -> Diagnostic {
    Diagnostic::error(format!("{subject} must be {shape}, not {}", node.shape()))
        .at(places.member(node.origin))
}
