//! Whether a build gives a value back.

use crate::{
    colour::Hex,
    source::{Map, Node, Value},
};

/// `node` without its nulls, and without the maps and lists that then have nothing in them.
pub(super) fn pruned(node: &Node) -> Option<Node> {
    match &node.value {
        _ if !node.has_scalar() => None,
        Value::List(items) => Some(node.with(items.iter().filter_map(pruned).collect::<Node>())),
        Value::Map(map) => {
            let members =
                map.members().filter_map(|(key, member)| Some((key.clone(), pruned(member)?)));
            Some(node.with(members.collect::<Map>()))
        }
        _ => Some(node.clone()),
    }
}

/// Each scalar of `original` that `built` lacks or holds otherwise, hex being the same in any spelling.
pub(super) fn changed<'a>(original: &'a Node, built: Option<&Node>) -> Vec<&'a Node> {
    let is_same = match (&original.value, built.map(|built| &built.value)) {
        (Value::Map(map), _) => {
            return map
                .iter()
                .flat_map(|(key, member)| changed(member, built.and_then(|built| built.get(key))))
                .collect();
        }
        (Value::List(items), _) => {
            let built = built.map_or(&[][..], Node::items);
            return items
                .iter()
                .enumerate()
                .flat_map(|(at, item)| changed(item, built.get(at)))
                .collect();
        }
        (Value::Text(old), Some(Value::Text(new))) => {
            old == new || Hex::parse(old).is_some_and(|old| Some(old) == Hex::parse(new))
        }
        (Value::Bool(old), Some(Value::Bool(new))) => old == new,
        (Value::Number(old), Some(Value::Number(new))) => old == new,
        _ => false,
    };
    if is_same { Vec::new() } else { vec![original] }
}
