//! Resolve: where a colour came from.

mod answer;
mod trail;

pub use answer::{Answer, Derivation};
pub use trail::{Kind, Mark};

use crate::{
    diagnostic::{Result, quoted},
    output::{Rule, Theme, broader_scopes},
    source::Node,
};

/// A rule, or a selector seen as one.
struct Candidate<'a> {
    name: Option<&'a str>,
    scopes: Vec<&'a str>,
    foreground: Option<&'a Node>,
}

impl Theme {
    /// Explains the last entry called `name`: a colour, a variable or `palette.blue`.
    pub fn resolve_color(&self, name: &str) -> Result<Answer> {
        let Some(entry) = self.pool.names.last(name) else { return Ok(Answer::Missing(None)) };
        let value = self.pool.value(entry).map(|value| value.to_string()).unwrap_or_default();
        Ok(Answer::Entry(Derivation { value, trail: trail::trail(&self.pool, entry)? }))
    }

    /// Explains the foreground of a TextMate scope. `scope:2` picks the second rule that has it.
    pub fn resolve_token_color(&self, scope: &str) -> Result<Answer> {
        let rules = Rule::all(self.output().get("tokenColors").map_or(&[][..], Node::items));
        let candidates = rules.map(|rule| Candidate {
            name: rule.name(),
            scopes: rule.scopes().collect(),
            foreground: rule.foreground(),
        });
        self.resolve_scope(scope, &candidates.collect::<Vec<_>>())
    }

    /// Explains the foreground of a semantic selector.
    pub fn resolve_semantic_token_color(&self, selector: &str) -> Result<Answer> {
        let selectors =
            self.output().get("semanticTokenColors").into_iter().flat_map(Node::members);
        let candidates = selectors.map(|(selector, style)| Candidate {
            name: None,
            scopes: selector.split(',').map(str::trim).collect(),
            foreground: if style.as_text().is_some() {
                Some(style)
            } else {
                style.get("foreground")
            },
        });
        self.resolve_scope(selector, &candidates.collect::<Vec<_>>())
    }

    fn resolve_scope(&self, query: &str, rules: &[Candidate<'_>]) -> Result<Answer> {
        let having =
            |scope: &str| Vec::from_iter(rules.iter().filter(|rule| rule.scopes.contains(&scope)));
        match having(query)[..] {
            [] => {}
            [rule] => return self.hit(rule, None),
            ref several => {
                let describe = |(k, rule): (usize, &&Candidate<'_>)| {
                    (
                        format!("{query}:{k}"),
                        rule.name.map_or_else(|| format!("Entry {k}"), str::to_owned),
                    )
                };
                return Ok(Answer::Ambiguous((1..).zip(several).map(describe).collect()));
            }
        }
        if let Some((scope, digits)) = query.rsplit_once(':')
            && !digits.is_empty()
            && digits.bytes().all(|byte| byte.is_ascii_digit())
            && let matches @ [_, ..] = &having(scope)[..]
        {
            let picked = digits.parse::<usize>().ok().and_then(|k| matches.get(k.checked_sub(1)?));
            let [first, last] = [1, matches.len()].map(|k| quoted(&format!("{scope}:{k}")));
            let missing = Answer::Missing(Some(format!("its rules are {first} to {last}")));
            return picked.map_or(Ok(missing), |rule| self.hit(rule, None));
        }
        let broader =
            broader_scopes(query).rev().find_map(|scope| Some((having(scope).pop()?, scope)));
        broader.map_or(Ok(Answer::Missing(None)), |(rule, scope)| self.hit(rule, Some(scope)))
    }

    fn hit(&self, rule: &Candidate<'_>, via: Option<&str>) -> Result<Answer> {
        let mut foreground = None;
        if let Some(node) = rule.foreground
            && let Some(value) = node.as_text().filter(|value| !value.is_empty())
        {
            let derived = node
                .entry
                .map(|entry| entry as usize)
                .filter(|entry| !trail::is_static(&self.pool, *entry));
            let trail = derived.map(|entry| trail::trail(&self.pool, entry)).transpose()?;
            foreground = Some(Derivation { value: value.into(), trail: trail.unwrap_or_default() });
        }
        Ok(Answer::Rule {
            name: rule.name.unwrap_or("Unnamed").into(),
            via: via.map(Into::into),
            foreground,
        })
    }
}
