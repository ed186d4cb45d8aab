//! Lint: what is wrong or idle in a theme's rules, selectors and variables.

mod issue;
mod rules;
mod selector;
mod semantic;
mod shadow;
mod style;
mod variables;

pub use issue::{Issue, Severity};
pub use selector::{DEPRECATED_TOKEN_TYPES, STANDARD_MODIFIERS, STANDARD_TOKEN_TYPES, Selector};

pub use crate::output::FONT_WORDS;
use crate::{
    compose::Composition,
    diagnostic::Result,
    evaluate::Pool,
    output::{EmptyStyles, assemble},
    source::{Map, Node, Places},
};

/// The issues of a theme, by section.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// Those of the TextMate rules.
    pub token_colors: Vec<Issue>,
    /// Those of the semantic selectors.
    pub semantic_token_colors: Vec<Issue>,
    /// Undefined names in the workbench colours.
    pub colors: Vec<Issue>,
    /// Variables that are never used.
    pub variables: Vec<Issue>,
}

impl Report {
    /// All of them.
    pub fn into_issues(self) -> Vec<Issue> {
        [self.token_colors, self.semantic_token_colors, self.colors, self.variables]
            .into_iter()
            .flatten()
            .collect()
    }
}

/// `{tokenColors, semanticTokenColors, colors, variables}`.
impl From<&Report> for Node {
    fn from(report: &Report) -> Self {
        Map::default()
            .with("tokenColors", Self::from_iter(&report.token_colors))
            .with("semanticTokenColors", Self::from_iter(&report.semantic_token_colors))
            .with("colors", Self::from_iter(&report.colors))
            .with("variables", Self::from_iter(&report.variables))
            .into()
    }
}

/// Where the checked data came from. Plain data has no such thing.
#[derive(Clone, Copy, Default)]
struct Context<'a> {
    places: Option<&'a Places>,
    pool: Option<&'a Pool>,
}

impl Context<'_> {
    fn location(self, node: &Node) -> Option<String> {
        self.places.map(|places| places.location(node).to_string())
    }

    /// An undefined name leaves a string without one.
    fn has_value(self, node: &Node) -> bool {
        self.pool.zip(node.entry).is_none_or(|(pool, entry)| pool.value(entry as usize).is_some())
    }
}

impl Composition {
    /// Lints the theme. An undefined name in a colour or a style is an issue; whatever else would
    /// fail the build is an error.
    pub fn lint(&self) -> Result<Report> {
        let pool = self.evaluate();
        let context = Context { places: Some(&self.places), pool: Some(&pool) };
        let config = &self.config.node;
        let root = assemble(config, &self.sections, &pool, EmptyStyles::Kept);
        let rules = root.get("tokenColors").map_or(&[][..], Node::items);
        let selectors = root.get("semanticTokenColors").cloned().unwrap_or_default();

        let mut undefined = variables::Undefined::new(self, &pool);
        let (colors, in_rules, in_selectors) =
            (undefined.in_colors(), undefined.in_rules(rules), undefined.in_selectors());
        pool.check(&self.places, |failure| undefined.covers(failure))?;

        let custom = config.get("custom");
        let setting = custom
            .and_then(|custom| custom.get("semanticHighlighting"))
            .or(custom)
            .unwrap_or(config);
        let rule_checks =
            [rules::duplicate_scopes, rules::precedence, rules::values, rules::structure];
        let semantic_token_colors = semantic::selectors(&selectors, context)
            .into_iter()
            .chain(semantic::values(&selectors, context))
            .chain(semantic::highlighting(&root, setting, context))
            .chain(shadow::shadowed(&selectors, context))
            .chain(in_selectors)
            .collect();
        Ok(Report {
            token_colors: rule_checks
                .iter()
                .flat_map(|check| check(rules, context))
                .chain(in_rules)
                .collect(),
            semantic_token_colors,
            colors,
            variables: variables::unused(self, &pool),
        })
    }
}

/// A group of checks that can run on plain data.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Checks {
    /// The settings of each of a list of rules.
    RuleValues,
    /// The global defaults among a list of rules.
    RuleStructure,
    /// The keys of a map of selectors.
    Selectors,
    /// The styles of a map of selectors.
    SelectorValues,
    /// A theme's root: whether its selectors take effect.
    SelectorCoherence,
}

impl Checks {
    /// The issues of `data`, without locations.
    pub fn run(self, data: &Node) -> Vec<Issue> {
        let context = Context::default();
        match self {
            Self::RuleValues => rules::values(data.items(), context),
            Self::RuleStructure => rules::structure(data.items(), context),
            Self::Selectors => semantic::selectors(data, context),
            Self::SelectorValues => semantic::values(data, context),
            Self::SelectorCoherence => {
                let shadowed =
                    data.get("semanticTokenColors").map(|map| shadow::shadowed(map, context));
                semantic::highlighting(data, data, context)
                    .into_iter()
                    .chain(shadowed.unwrap_or_default())
                    .collect()
            }
        }
    }
}
