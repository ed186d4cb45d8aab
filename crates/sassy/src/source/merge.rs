//! Lays one value over another.

use super::Node;

/// Where both sides hold a map they are merged. Otherwise `later` replaces what is there.
pub(crate) fn merge(base: &mut Node, later: &Node) {
    let is_filled = base.as_map().is_some_and(|map| !map.is_empty());
    if !is_filled || later.as_map().is_none() {
        *base = later.clone();
        return;
    }
    base.origin = later.origin;
    let Some(map) = base.as_map_mut() else { return };
    for (key, member) in later.members() {
        match map.get_mut(key) {
            Some(held) => merge(held, member),
            None => map.insert(key.clone(), member.clone()),
        }
    }
}
