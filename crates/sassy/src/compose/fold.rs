//! Merges a section in which `a: {b: …}` and `a.b: …` are the same place.

use std::sync::Arc;

use super::seance::Seances;
use crate::source::{Map, Node, holders, merge};

/// A value of the later file whose dotted path the earlier files hold.
struct Override {
    path: String,
    keys: Vec<Arc<str>>,
    /// The spellings under which it is held.
    places: Vec<Vec<String>>,
    node: Node,
}

struct Sorter<'a> {
    base: &'a Node,
    later: &'a Node,
    seances: Option<&'a mut Seances>,
    overrides: Vec<Override>,
}

pub(super) fn fold(base: &mut Node, later: &Node, seances: Option<&mut Seances>) {
    let mut sorter = Sorter { base, later, seances, overrides: Vec::new() };
    let new = sorter.sort(later, &mut Vec::new());
    let mut overrides = sorter.overrides;
    if let Some(new) = new {
        merge(base, &new);
    }
    // `a` may replace the map in which `a.b` was held, so it goes first.
    overrides.sort_by_key(|value| value.path.len());
    for Override { keys, places, node, .. } in overrides {
        let mut is_placed = false;
        for place in places {
            let held =
                place.iter().try_fold(&mut *base, |node, key| node.as_map_mut()?.get_mut(key));
            if let Some(held) = held {
                (*held, is_placed) = (node.clone(), true);
            }
        }
        if !is_placed {
            let nest = |inner: Node, key: &Arc<str>| node.with(Map::default().with(key, inner));
            merge(base, &keys.iter().rev().fold(node.clone(), nest));
        }
    }
}

impl Sorter<'_> {
    /// Sets the overrides in `node` aside, and gives what is left of it.
    fn sort(&mut self, node: &Node, keys: &mut Vec<Arc<str>>) -> Option<Node> {
        let Some(map) = node.as_map() else { return self.sort_value(node, keys) };
        let mut new = Map::default();
        for (key, member) in map.members() {
            keys.push(key.clone());
            if let Some(member) = self.sort(member, keys) {
                new.insert(key.clone(), member);
            }
            keys.pop();
        }
        (map.is_empty() || !new.is_empty()).then(|| node.with(new))
    }

    fn sort_value(&mut self, node: &Node, keys: &[Arc<str>]) -> Option<Node> {
        let path = keys.join(".");
        let mut held = holders(self.base, &path, false);
        // The later file merges a map of its own into such a place.
        held.retain(|(place, _)| {
            place
                .iter()
                .try_fold(self.later, |node, key| node.get(key))
                .and_then(Node::as_map)
                .is_none()
        });
        // `a.b` can be a value in one spelling and a group in another, and then the group stays.
        if held.iter().any(|(_, node)| node.as_map().is_none()) {
            held.retain(|(place, node)| {
                node.as_map().is_none() || place.iter().copied().eq(keys.iter().map(|key| &**key))
            });
        }
        let earlier = held.iter().map(|(_, node)| *node).rfind(|node| node.as_text().is_some());
        let node = match &mut self.seances {
            Some(seances) => seances.hold(&path, node, earlier),
            None => node.clone(),
        };
        if held.is_empty() {
            return Some(node);
        }
        let places = held
            .into_iter()
            .map(|(place, _)| place.into_iter().map(Into::into).collect())
            .collect();
        self.overrides.push(Override { places, path, keys: keys.to_vec(), node });
        None
    }
}
