//! Lays a source out in paragraphs, as a person would.

use super::naming::{Group, Swatch};
use crate::source::Node;

pub(super) fn print(source: &Node, swatches: &[Swatch]) -> String {
    let colors = source.get("theme").and_then(|theme| theme.get("colors"));
    let parts: Vec<_> =
        colors.into_iter().flat_map(Node::members).map(|(id, _)| id.split('.').next()).collect();
    // Ids that stand alone share a paragraph.
    let has_company =
        |at: usize| parts.get(at + 1) == parts.get(at) || at > 0 && parts[at - 1] == parts[at];
    source.to_spaced_yaml(&|keys, at| match keys {
        [] | ["theme"] | ["theme", "tokenColors"] => true,
        ["palette"] => match (swatches[at - 1].group, swatches[at].group) {
            (Group::Lead(_), Group::Lead(_)) | (Group::Hue(_), Group::Hue(_)) => false,
            (above, group) => above != group,
        },
        ["theme", "colors"] => {
            parts[at - 1] != parts[at] && (has_company(at - 1) || has_company(at))
        }
        _ => false,
    })
}
