//! A context on its way between Rust and a script: plain data that can change threads.

mod de;
mod hidden;
mod merge;
mod patch;
mod ser;

use std::fmt;

pub(crate) use merge::merge;
pub(crate) use ser::to_data;

/// The largest integer that a JavaScript number tells from its neighbours.
pub(crate) const MAX_SAFE_INTEGER: u64 = (1 << 53) - 1;

#[derive(Clone, Debug)]
pub(crate) enum Data {
    Null,
    Bool(bool),
    Int(i128),
    /// Only what `Int` cannot hold.
    Huge(u128),
    Float(f64),
    Text(String),
    List(Vec<Data>),
    Object(Vec<(String, Data)>),
}

impl Data {
    fn get(&self, key: &str) -> Option<&Self> {
        let Self::Object(fields) = self else { return None };
        fields.iter().find(|(name, _)| name == key).map(|(_, value)| value)
    }

    fn at(&self, path: &[&str]) -> Option<&Self> {
        path.iter().try_fold(self, |data, key| data.get(key))
    }

    /// Finds fields in constant time, as a map may have any number.
    fn index(&self) -> std::collections::HashMap<&str, &Self> {
        let Self::Object(fields) = self else { return Default::default() };
        fields.iter().map(|(key, value)| (key.as_str(), value)).collect()
    }

    fn has_parts(&self) -> bool {
        match self {
            Self::List(items) => !items.is_empty(),
            Self::Object(fields) => !fields.is_empty(),
            _ => false,
        }
    }
}

/// Equal as far as a script can tell: it has one kind of number, and orders keys its own way.
impl PartialEq for Data {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Null, Self::Null) => true,
            (Self::Bool(a), Self::Bool(b)) => a == b,
            (Self::Int(a), Self::Int(b)) => a == b,
            (Self::Huge(a), Self::Huge(b)) => a == b,
            (Self::Float(a), Self::Float(b)) => {
                a.to_bits() == b.to_bits() || a.is_nan() && b.is_nan()
            }
            (Self::Int(int), Self::Float(float)) | (Self::Float(float), Self::Int(int)) => {
                whole(*float).is_some_and(|whole| i128::from(whole) == *int)
            }
            (Self::Text(a), Self::Text(b)) => a == b,
            (Self::List(a), Self::List(b)) => a == b,
            (Self::Object(a), Self::Object(b)) => {
                let others = other.index();
                a.len() == b.len() && a.iter().all(|(key, a)| others.get(&**key) == Some(&a))
            }
            _ => false,
        }
    }
}

/// The integer that `number` is, if it is exactly one.
pub(crate) fn whole(number: f64) -> Option<i64> {
    let int = number as i64;
    ((int as f64).to_bits() == number.to_bits() && int.unsigned_abs() <= MAX_SAFE_INTEGER)
        .then_some(int)
}

/// A value that cannot cross, and where in the context it is.
#[derive(Debug)]
pub(crate) struct Misfit {
    place: String,
    problem: String,
}

impl Misfit {
    pub(crate) fn new(problem: impl fmt::Display) -> Self {
        Self { place: String::new(), problem: problem.to_string() }
    }

    pub(crate) fn in_field(mut self, key: &str) -> Self {
        let is_plain = key.chars().all(|c| c.is_alphanumeric() || c == '_') && !key.is_empty();
        self.place.insert_str(0, &if is_plain { format!(".{key}") } else { format!("[{key:?}]") });
        self
    }

    pub(crate) fn in_item(mut self, index: usize) -> Self {
        self.place.insert_str(0, &format!("[{index}]"));
        self
    }

    /// Names what the place starts from.
    pub(crate) fn in_root(mut self, root: &str) -> Self {
        self.place.insert_str(0, root);
        self
    }
}

impl fmt::Display for Misfit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.place, self.problem)
    }
}

impl std::error::Error for Misfit {}

impl serde::ser::Error for Misfit {
    fn custom<T: fmt::Display>(problem: T) -> Self {
        Self::new(problem)
    }
}

impl serde::de::Error for Misfit {
    fn custom<T: fmt::Display>(problem: T) -> Self {
        Self::new(problem)
    }
}
