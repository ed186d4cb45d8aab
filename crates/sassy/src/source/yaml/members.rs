//! Adds members to a map: its own, and those that `<<` merges.

use std::{collections::HashSet, sync::Arc};

use crate::{
    diagnostic::quoted,
    place::File,
    source::{Map, Node},
};

/// Set by `<<`: the merged keys, which the map's own may still override.
pub(super) type Merged = Option<HashSet<Arc<str>>>;

pub(super) fn insert(
    map: &mut Map,
    merged: &mut Merged,
    key: &Node,
    node: Node,
    file: &File,
) -> Result<(), String> {
    let text = if key.is_null() { Some("".into()) } else { key.scalar_text() };
    let key = text.ok_or_else(|| format!("a key must be a scalar, not {}", key.shape()))?;
    if let Some(first) = map.get(&key)
        && !merged.as_mut().is_some_and(|merged| merged.remove(&key))
    {
        let line = file.location(first.origin.key as usize).line;
        return Err(format!("the key {} is repeated: line {line} has it already", quoted(&key)));
    }
    map.insert(key, node);
    Ok(())
}

pub(super) fn merge(map: &mut Map, merged: &mut Merged, node: &Node) -> Result<(), String> {
    if merged.is_some() {
        return Err("the key `<<` is repeated: give it a list of maps".into());
    }
    let merged = merged.insert(HashSet::new());
    for source in node.as_list().unwrap_or(std::slice::from_ref(node)) {
        if source.as_map().is_none() {
            return Err(format!("`<<` merges a map or a list of maps, not {}", source.shape()));
        }
        for (key, member) in source.members() {
            if map.get(key).is_none() {
                merged.insert(key.clone());
                map.insert(key.clone(), member.clone());
            }
        }
    }
    Ok(())
}
