//! Dotted paths, whose keys may hold dots themselves.

use std::fmt::Write;

use super::{Node, Value, array_index};

/// A value that stands at some path, with the keys that lead to it.
pub(crate) type Holder<'path, 'node> = (Vec<&'path str>, &'node Node);

/// Every value at `path`, however it is spelled, in the order written. List items count from 0.
pub(crate) fn holders<'path, 'node>(
    root: &'node Node,
    path: &'path str,
    enters_lists: bool,
) -> Vec<Holder<'path, 'node>> {
    let mut found = Vec::new();
    let mut trying = vec![(Vec::new(), root, path)];
    while let Some((keys, node, rest)) = trying.pop() {
        for end in rest.match_indices('.').map(|(at, _)| at).chain([rest.len()]) {
            let key = &rest[..end];
            let child = match &node.value {
                Value::Map(map) => map.get(key),
                Value::List(items) if enters_lists => {
                    array_index(key).and_then(|index| items.get(index as usize))
                }
                _ => break,
            };
            let Some(child) = child else { continue };
            let keys = [&keys[..], &[key]].concat();
            match rest.get(end + 1..) {
                Some(rest) => trying.push((keys, child, rest)),
                None => found.push((keys, child)),
            }
        }
    }
    found.sort_by_key(|(_, node)| (node.origin.file, node.origin.key));
    found
}

/// How [`walk`] treats a list.
#[derive(Clone, Copy)]
pub(crate) enum Lists {
    /// It is not entered.
    Whole,
    /// Its first item has this number.
    From(usize),
}

/// Visits everything inside `node`, depth first and in key order, with its dotted path.
/// The paths start with `prefix`, which is empty or ends in a dot.
pub(crate) fn walk<'node>(
    node: &'node Node,
    prefix: &str,
    lists: Lists,
    visit: &mut dyn FnMut(&str, &'node Node),
) {
    descend(node, &mut prefix.to_owned(), lists, visit);
}

fn descend<'node>(
    node: &'node Node,
    path: &mut String,
    lists: Lists,
    visit: &mut dyn FnMut(&str, &'node Node),
) {
    let length = path.len();
    let mut enter = |path: &mut String, child: &'node Node| {
        visit(path, child);
        path.push('.');
        descend(child, path, lists, visit);
        path.truncate(length);
    };
    match (&node.value, lists) {
        (Value::Map(map), _) => {
            for (key, member) in map.iter() {
                path.push_str(key);
                enter(path, member);
            }
        }
        (Value::List(items), Lists::From(first)) => {
            for (number, item) in (first..).zip(items.iter()) {
                let _ = write!(path, "{number}");
                enter(path, item);
            }
        }
        _ => {}
    }
}
