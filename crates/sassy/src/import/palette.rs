//! Gathers the colours that a theme repeats, and refers to them by name.

use std::collections::HashMap;

use indexmap::IndexMap;

use super::naming::{Swatch, name_all};
use crate::{
    colour::{Hex, byte},
    number,
    source::{Map, Node, Sections},
};

pub(super) struct Palette {
    /// In the order of the file.
    pub(super) swatches: Vec<Swatch>,
    names: HashMap<[u8; 3], String>,
}

impl Palette {
    pub(super) fn of(sections: &Sections) -> Self {
        let mut uses: IndexMap<[u8; 3], Vec<String>> = IndexMap::new();
        map_colours(sections, &mut |hex, user| {
            uses.entry(hex.rgb).or_default().push(user.to_owned());
            None
        });
        let swatches = name_all(uses.into_iter().filter(|(_, users)| users.len() > 1));
        let names = swatches.iter().map(|swatch| (swatch.rgb, swatch.name.clone())).collect();
        Self { swatches, names }
    }

    /// `sections` with this palette, and references to it in place of its colours.
    pub(super) fn apply(&self, sections: &Sections) -> Sections {
        let entry = |swatch: &Swatch| {
            (swatch.name.clone(), Hex { rgb: swatch.rgb, alpha: None }.to_string().into())
        };
        let palette = self.swatches.iter().map(entry).collect::<Map>().into();
        let refer = &mut |hex: Hex, _: &str| {
            Some(match (self.names.get(&hex.rgb), hex.alpha) {
                (None, _) => hex.to_string(),
                (Some(name), None) => format!("$${name}"),
                (Some(name), Some(alpha)) => format!("alpha($${name}, {})", shortest_share(alpha)),
            })
        };
        Sections { palette, ..map_colours(sections, refer) }
    }
}

/// The shortest decimal that gives the byte `alpha`.
fn shortest_share(alpha: u8) -> String {
    let shares =
        [10.0, 100.0, 1000.0].map(|scale| libm::round(f64::from(alpha) / 255.0 * scale) / scale);
    number::text(shares.into_iter().find(|share| byte(*share) == alpha).unwrap_or(shares[2]))
}

/// Is given a colour and the id, scope or selector that uses it, and may give a text to replace it.
type Replace<'a> = &'a mut dyn FnMut(Hex, &str) -> Option<String>;

fn map_colours(sections: &Sections, replace: Replace<'_>) -> Sections {
    let colors = map_members(&sections.colors, |id, colour| map_style(colour, id, replace));
    let map_rule = |rule: &Node| {
        let scope = rule.given("scope").map(|scope| scope.items().first().unwrap_or(scope));
        let user = scope
            .and_then(Node::as_text)
            .and_then(|scope| scope.split(',').next())
            .unwrap_or("text");
        map_members(rule, |key, member| {
            if key == "settings" { map_style(member, user, replace) } else { member.clone() }
        })
    };
    let rules = sections.rules.iter().map(map_rule).collect();
    let selectors =
        map_members(&sections.selectors, |selector, style| map_style(style, selector, replace));
    Sections { colors, rules, selectors, ..Sections::default() }
}

fn map_style(node: &Node, user: &str, replace: Replace<'_>) -> Node {
    match node.as_text().and_then(Hex::parse) {
        Some(hex) => replace(hex, user).map_or_else(|| node.clone(), |text| node.with(text)),
        None => map_members(node, |key, member| {
            if key == "fontStyle" { member.clone() } else { map_style(member, user, replace) }
        }),
    }
}

fn map_members(node: &Node, mut change: impl FnMut(&str, &Node) -> Node) -> Node {
    if node.as_map().is_none() {
        return node.clone();
    }
    node.with(
        node.members().map(|(key, member)| (key.clone(), change(key, member))).collect::<Map>(),
    )
}
