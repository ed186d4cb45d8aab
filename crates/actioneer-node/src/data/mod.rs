//! A context on its way between Rust and a script: plain data that can change threads.
//!
//! [`merge`] brings a hook's changes back, and shows how the other modules fit together.

mod de;
mod faithful;
mod hidden;
mod key;
mod layout;
mod merge;
mod misfit;
mod pairing;
mod patch;
mod ser;
mod shown;
mod twins;

use std::collections::HashMap;

pub(crate) use merge::merge;
pub(crate) use misfit::Misfit;
pub(crate) use ser::to_data;
pub(crate) use twins::has_twins;

/// The largest integer that a JavaScript number tells from its neighbours.
pub(crate) const MAX_SAFE_INTEGER: u64 = (1 << 53) - 1;

#[derive(Clone, Debug)]
pub(crate) struct Data {
    pub(crate) shape: Shape,
    /// Which value of the context this is, wherever a hook has put it. `None` if the hook made it.
    pub(crate) id: Option<u32>,
    form: Form,
    /// Whether it is behind an `Arc` or an `Rc`.
    is_shared: bool,
    /// The fields that `skip_serializing_if` has left out.
    left_out: Box<[&'static str]>,
}

/// All that a script sees of a value, but for `somes` and the difference between 1 and 1.0.
#[derive(Clone, Debug)]
pub(crate) enum Shape {
    /// `Some(None)` has one `Some`.
    Null {
        somes: u8,
    },
    Bool(bool),
    Int(i128),
    /// Only what `Int` cannot hold.
    Huge(u128),
    Float(f64),
    Text(String),
    List(Vec<Data>),
    Object(Vec<(String, Data)>),
}

/// What a value was in Rust, where its shape does not say.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Form {
    Plain,
    /// A list whose order means nothing.
    Set,
    /// An object that is not a map. A struct with a flattened field passes for a map.
    Struct,
    /// An object whose last field is what a variant holds.
    Variant,
    /// The name of a variant that holds nothing, and of its enum.
    UnitVariant(&'static str),
    /// A field that serde adds to name a variant.
    Tag,
}

impl From<Shape> for Data {
    fn from(shape: Shape) -> Self {
        Self { shape, id: None, form: Form::Plain, is_shared: false, left_out: Box::default() }
    }
}

impl Data {
    fn items(&self) -> &[Self] {
        if let Shape::List(items) = &self.shape { items } else { &[] }
    }

    fn fields(&self) -> &[(String, Self)] {
        if let Shape::Object(fields) = &self.shape { fields } else { &[] }
    }

    fn get(&self, key: &str) -> Option<&Self> {
        self.fields().iter().find(|(name, _)| name == key).map(|(_, value)| value)
    }

    fn at(&self, path: &[&str]) -> Option<&Self> {
        path.iter().try_fold(self, |data, key| data.get(key))
    }

    /// Finds fields in constant time, as a map may have any number.
    fn index(&self) -> HashMap<&str, &Self> {
        self.fields().iter().map(|(key, value)| (key.as_str(), value)).collect()
    }

    fn is_scalar(&self) -> bool {
        !matches!(self.shape, Shape::List(_) | Shape::Object(_))
    }

    fn has_parts(&self) -> bool {
        !self.items().is_empty() || !self.fields().is_empty()
    }

    /// Visits this value and all within it.
    fn each(&self, visit: &mut impl FnMut(&Self)) {
        visit(self);
        self.items().iter().for_each(|item| item.each(visit));
        self.fields().iter().for_each(|(_, value)| value.each(visit));
    }

    fn each_mut(&mut self, visit: &mut impl FnMut(&mut Self)) {
        visit(self);
        match &mut self.shape {
            Shape::List(items) => items.iter_mut().for_each(|item| item.each_mut(visit)),
            Shape::Object(fields) => fields.iter_mut().for_each(|(_, it)| it.each_mut(visit)),
            _ => {}
        }
    }

    /// Whether both are scalars that a script cannot tell apart.
    fn looks_like(&self, other: &Self) -> bool {
        match (&self.shape, &other.shape) {
            (Shape::Null { .. }, Shape::Null { .. }) => true,
            (Shape::Bool(a), Shape::Bool(b)) => a == b,
            (Shape::Int(a), Shape::Int(b)) => a == b,
            (Shape::Huge(a), Shape::Huge(b)) => a == b,
            (Shape::Float(a), Shape::Float(b)) => {
                a.to_bits() == b.to_bits() || a.is_nan() && b.is_nan()
            }
            (Shape::Int(int), Shape::Float(float)) | (Shape::Float(float), Shape::Int(int)) => {
                whole(*float).is_some_and(|whole| i128::from(whole) == *int)
            }
            (Shape::Text(a), Shape::Text(b)) => a == b,
            _ => false,
        }
    }

    /// Whether a hook has left this as `returned`. An equal object in its place is a change, as the
    /// two may differ in what the script cannot see.
    pub(crate) fn is_untouched_in(&self, returned: &Self) -> bool {
        match (&self.shape, &returned.shape) {
            (Shape::List(old), Shape::List(new)) => {
                self.id == returned.id
                    && old.len() == new.len()
                    && old.iter().zip(new).all(|(old, new)| old.is_untouched_in(new))
            }
            (Shape::Object(old), Shape::Object(new)) => {
                let index = returned.index();
                let is_kept = |(key, old): &(String, Self)| {
                    index.get(&**key).is_some_and(|new| old.is_untouched_in(new))
                };
                self.id == returned.id
                    && old.len() == new.len()
                    && old.iter().all(is_kept)
                    && (self.form != Form::Plain || self.words().eq(returned.words()))
            }
            _ => self.looks_like(returned),
        }
    }

    /// The keys whose order a script keeps. It lists integers first, ascending.
    fn words(&self) -> impl Iterator<Item = &str> {
        self.fields().iter().map(|(key, _)| &**key).filter(|key| key.parse::<u32>().is_err())
    }

    /// A scalar or an empty collection, as `Debug` writes it.
    fn literal(&self) -> Option<String> {
        Some(match &self.shape {
            Shape::Null { .. } => "None".into(),
            Shape::Bool(flag) => flag.to_string(),
            Shape::Int(int) => int.to_string(),
            Shape::Huge(int) => int.to_string(),
            Shape::Float(number) => format!("{number:?}"),
            Shape::Text(text) => format!("{text:?}"),
            _ if self.has_parts() => return None,
            Shape::List(_) => "[]".into(),
            Shape::Object(_) => "{}".into(),
        })
    }
}

/// The integer that `number` is, if it is exactly one.
pub(crate) fn whole(number: f64) -> Option<i64> {
    let int = number as i64;
    ((int as f64).to_bits() == number.to_bits() && int.unsigned_abs() <= MAX_SAFE_INTEGER)
        .then_some(int)
}
