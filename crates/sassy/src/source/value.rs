//! Data as JavaScript holds it, with the place that each value came from.

use std::sync::Arc;

use indexmap::IndexMap;

use crate::number;

/// JSON's kinds of data. Clones share their contents.
#[derive(Clone, Debug, Default)]
pub enum Value {
    /// `null`.
    #[default]
    Null,
    /// `true` or `false`.
    Bool(bool),
    /// A double, which may not be finite.
    Number(f64),
    /// A string.
    Text(Arc<str>),
    /// A list.
    List(Arc<Vec<Node>>),
    /// A map.
    Map(Arc<Map>),
}

/// Where a value was written: the number of its file, and byte offsets in that.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Origin {
    pub(crate) file: u32,
    /// The start of its key, or of the value itself in a list.
    pub(crate) key: u32,
    pub(crate) start: u32,
    pub(crate) end: u32,
}

/// A value in a source or a theme.
#[derive(Clone, Debug, Default)]
pub struct Node {
    /// The data.
    pub value: Value,
    pub(crate) origin: Origin,
    /// In a compiled theme, the entry that gave the value.
    pub(crate) entry: Option<u32>,
}

impl Node {
    /// The member `key`, if this is a map that has it.
    pub fn get(&self, key: &str) -> Option<&Node> {
        self.as_map()?.get(key)
    }

    /// The string, if this is one.
    pub fn as_text(&self) -> Option<&str> {
        if let Value::Text(text) = &self.value { Some(text) } else { None }
    }

    /// The items, if this is a list.
    pub fn as_list(&self) -> Option<&[Node]> {
        if let Value::List(items) = &self.value { Some(items) } else { None }
    }

    /// The members, if this is a map.
    pub fn as_map(&self) -> Option<&Map> {
        if let Value::Map(map) = &self.value { Some(map) } else { None }
    }

    pub(crate) fn as_map_mut(&mut self) -> Option<&mut Map> {
        if let Value::Map(map) = &mut self.value { Some(Arc::make_mut(map)) } else { None }
    }

    pub(crate) fn is_null(&self) -> bool {
        matches!(self.value, Value::Null)
    }

    /// The member `key`, unless it is missing or null.
    pub(crate) fn given(&self, key: &str) -> Option<&Node> {
        self.get(key).filter(|node| !node.is_null())
    }

    /// The members of a map, and nothing of anything else.
    pub(crate) fn members(&self) -> impl Iterator<Item = (&Arc<str>, &Node)> {
        self.as_map().into_iter().flat_map(Map::members)
    }

    /// The items of a list, and nothing of anything else.
    pub(crate) fn items(&self) -> &[Node] {
        self.as_list().unwrap_or_default()
    }

    /// The text of a string, a number or a boolean.
    pub(crate) fn scalar_text(&self) -> Option<Arc<str>> {
        match &self.value {
            Value::Text(text) => Some(text.clone()),
            Value::Number(number) => Some(number::text(*number).into()),
            Value::Bool(flag) => Some(flag.to_string().into()),
            _ => None,
        }
    }

    /// Whether there is a string, a number or a boolean anywhere in it.
    pub(crate) fn has_scalar(&self) -> bool {
        match &self.value {
            Value::Null => false,
            Value::List(items) => items.iter().any(Self::has_scalar),
            Value::Map(map) => map.members.values().any(Self::has_scalar),
            _ => true,
        }
    }

    /// Its kind, for a message.
    pub(crate) fn shape(&self) -> &'static str {
        match self.value {
            Value::Null => "null",
            Value::Bool(_) => "a boolean",
            Value::Number(_) => "a number",
            Value::Text(_) => "a string",
            Value::List(_) => "a list",
            Value::Map(_) => "a map",
        }
    }

    /// Another value from the same place.
    pub(crate) fn with(&self, other: impl Into<Node>) -> Node {
        Node { value: other.into().value, origin: self.origin, entry: None }
    }
}

macro_rules! node_from {
    ($($name:ident: $type:ty => $value:expr,)*) => {$(
        impl From<$type> for Node {
            fn from($name: $type) -> Self {
                Self { value: $value, origin: Origin::default(), entry: None }
            }
        }
    )*};
}

node_from! {
    value: Value => value,
    flag: bool => Value::Bool(flag),
    number: f64 => Value::Number(number),
    count: usize => Value::Number(count as f64),
    text: &str => Value::Text(text.into()),
    text: String => Value::Text(text.into()),
    text: Arc<str> => Value::Text(text),
    items: Vec<Node> => Value::List(Arc::new(items)),
    map: Map => Value::Map(Arc::new(map)),
}

impl<T: Into<Node>> From<Option<T>> for Node {
    fn from(option: Option<T>) -> Self {
        option.map(Into::into).unwrap_or_default()
    }
}

impl<T: Into<Node>> FromIterator<T> for Node {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        items.into_iter().map(Into::into).collect::<Vec<Node>>().into()
    }
}

/// A map in JavaScript's order: keys that are array indices first, ascending, then the rest as
/// they were first inserted.
#[derive(Clone, Debug, Default)]
pub struct Map {
    members: IndexMap<Arc<str>, Node>,
    /// Each key that is an array index, with its position in `members`.
    indices: Vec<(u32, usize)>,
    longest_key: usize,
}

impl Map {
    /// The member `key`.
    pub fn get(&self, key: &str) -> Option<&Node> {
        // So that trying every prefix of a very long path does not hash them all.
        if key.len() > self.longest_key { None } else { self.members.get(key) }
    }

    /// The keys and values, in order.
    pub fn iter(&self) -> impl Iterator<Item = (&str, &Node)> {
        self.members().map(|(key, node)| (&**key, node))
    }

    /// The number of members.
    pub fn len(&self) -> usize {
        self.members.len()
    }

    /// Whether it has no members.
    pub fn is_empty(&self) -> bool {
        self.members.is_empty()
    }

    /// Sets a member. One that is there already keeps its place.
    pub fn insert(&mut self, key: impl Into<Arc<str>>, node: impl Into<Node>) {
        let key = key.into();
        let index = array_index(&key);
        self.longest_key = self.longest_key.max(key.len());
        if let (position, None) = self.members.insert_full(key, node.into()) {
            self.indices.extend(index.map(|index| (index, position)));
        }
    }

    pub(crate) fn with(mut self, key: &str, node: impl Into<Node>) -> Self {
        self.insert(key, node);
        self
    }

    pub(crate) fn get_mut(&mut self, key: &str) -> Option<&mut Node> {
        self.members.get_mut(key)
    }

    pub(crate) fn members(&self) -> impl Iterator<Item = (&Arc<str>, &Node)> {
        let mut indices = self.indices.clone();
        indices.sort_unstable();
        let first = indices.into_iter().filter_map(|(_, at)| self.members.get_index(at));
        first.chain(self.members.iter().filter(|(key, _)| array_index(key).is_none()))
    }
}

impl<K: Into<Arc<str>>> FromIterator<(K, Node)> for Map {
    fn from_iter<I: IntoIterator<Item = (K, Node)>>(members: I) -> Self {
        let mut map = Self::default();
        for (key, node) in members {
            map.insert(key, node);
        }
        map
    }
}

/// The number that `key` is the canonical spelling of, from 0 to 2³² − 2.
pub(crate) fn array_index(key: &str) -> Option<u32> {
    let is_canonical = matches!(key.as_bytes(), [b'0'] | [b'1'..=b'9', ..]);
    is_canonical.then(|| key.parse().ok()).flatten().filter(|index| *index != u32::MAX)
}
