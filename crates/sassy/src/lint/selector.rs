//! The selectors of `semanticTokenColors`.

use std::fmt;

/// The token types that VS Code knows without an extension.
pub const STANDARD_TOKEN_TYPES: [&str; 23] = [
    "comment",
    "string",
    "keyword",
    "number",
    "regexp",
    "operator",
    "namespace",
    "type",
    "struct",
    "class",
    "interface",
    "enum",
    "typeParameter",
    "function",
    "method",
    "macro",
    "variable",
    "parameter",
    "property",
    "enumMember",
    "event",
    "decorator",
    "label",
];

/// The modifiers that VS Code knows without an extension.
pub const STANDARD_MODIFIERS: [&str; 10] = [
    "declaration",
    "definition",
    "readonly",
    "static",
    "deprecated",
    "abstract",
    "async",
    "modification",
    "documentation",
    "defaultLibrary",
];

/// Each deprecated token type, with its replacement.
pub const DEPRECATED_TOKEN_TYPES: [(&str, &str); 1] = [("member", "method")];

/// `type.modifier.modifier:language`. It displays with its modifiers sorted.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Selector<'a> {
    /// A token type, or `*`.
    pub token_type: &'a str,
    /// In the order written.
    pub modifiers: Vec<&'a str>,
    /// The language, if it has one.
    pub language: Option<&'a str>,
}

impl<'a> Selector<'a> {
    /// Reads a selector, if `text` is one.
    pub fn parse(text: &'a str) -> Option<Self> {
        let (rest, language) =
            text.split_once(':').map_or((text, None), |(rest, language)| (rest, Some(language)));
        let mut parts = rest.split('.');
        let selector = Self { token_type: parts.next()?, modifiers: parts.collect(), language };
        let is_name = |part: &&str| {
            part.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_-".contains(&byte))
                && part.starts_with(|first| first != '-')
        };
        let is_valid = (selector.token_type == "*" || is_name(&selector.token_type))
            && selector.modifiers.iter().chain(&language).all(is_name);
        is_valid.then_some(selector)
    }

    /// 100 for a type and for each modifier, and 10 for a language.
    pub fn specificity(&self) -> usize {
        100 * (usize::from(self.token_type != "*") + self.modifiers.len())
            + 10 * usize::from(self.language.is_some())
    }

    /// The type that its own is a kind of.
    pub(super) fn parent_type(&self) -> Option<&'static str> {
        match self.token_type {
            "method" | "macro" => Some("function"),
            "enumMember" | "parameter" | "property" => Some("variable"),
            _ => None,
        }
    }
}

impl fmt::Display for Selector<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut modifiers = self.modifiers.clone();
        modifiers.sort_unstable();
        f.write_str(self.token_type)?;
        modifiers.iter().try_for_each(|modifier| write!(f, ".{modifier}"))?;
        self.language.map_or(Ok(()), |language| write!(f, ":{language}"))
    }
}
