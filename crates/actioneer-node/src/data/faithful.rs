//! Checks that the Rust type has taken what a hook left as it is. Serde lets a type ignore a field,
//! fall back to a default, round or clamp, and report success.

use std::{cell::OnceCell, fmt::Debug};

use super::{Data, Form, Misfit, Shape, pairing::plain, shown::Shown};

const NO_SUCH_FIELD: &str = "the Rust type has no such field for a hook to set";

pub(super) struct Comparison<'a> {
    /// The value that was read from what the hook left.
    taken: &'a dyn Debug,
    shown_fields: OnceCell<Vec<(String, String)>>,
}

impl<'a> Comparison<'a> {
    pub(super) fn new(taken: &'a dyn Debug) -> Self {
        Self { taken, shown_fields: OnceCell::new() }
    }

    /// Compares the field at `path`. `held` is what serde writes of the value that it has taken.
    pub(super) fn check(&self, left: &Data, held: &Data, path: &[&str]) -> Result<(), Misfit> {
        match (&left.shape, &held.shape) {
            // A field that only `held` has is a default, which the hook has left to the type.
            (Shape::Object(fields), Shape::Object(_)) => {
                let index = held.index();
                let rest = path.get(1..).unwrap_or_default();
                let is_wanted = |key: &str| path.first().is_none_or(|wanted| *wanted == key);
                fields.iter().filter(|(key, _)| is_wanted(key)).try_for_each(|(key, left)| {
                    match index.get(&**key) {
                        Some(held) => self.check(left, held, rest),
                        None if self.is_left_out(key, left, held) => Ok(()),
                        None if held.left_out.contains(&&**key) => Err(altered(left, "nothing")),
                        None => Err(Misfit::new(NO_SUCH_FIELD)),
                    }
                    .map_err(|misfit| misfit.in_field(key))
                })
            }
            (Shape::List(items), Shape::List(kept)) if items.len() == kept.len() => {
                let mut items: Vec<_> = items.iter().enumerate().collect();
                let mut kept: Vec<_> = kept.iter().collect();
                if held.form == Form::Set {
                    items.sort_by_cached_key(|(_, item)| sort_key(item));
                    kept.sort_by_cached_key(|item| sort_key(item));
                }
                items.into_iter().zip(kept).try_for_each(|((index, left), held)| {
                    self.check(left, held, &[]).map_err(|misfit| misfit.in_item(index))
                })
            }
            _ if left.looks_like(held) || is_same_value(&left.shape, &held.shape) => Ok(()),
            (Shape::Text(_), Shape::Text(_)) => Err(altered(left, "another text")),
            _ => Err(altered(left, &describe(held))),
        }
    }

    /// Whether `holder` has the field as the hook left it, and `skip_serializing_if` omits it.
    fn is_left_out(&self, key: &str, left: &Data, holder: &Data) -> bool {
        let is_known = holder.left_out.contains(&key);
        // Serde does not say what it omits beside a flattened field.
        if !is_known && holder.form != Form::Plain {
            return false;
        }
        left.literal().is_some_and(|literal| {
            literal == "None"
                || is_known && matches!(&*literal, "false" | "0" | "\"\"" | "[]" | "{}")
                || self.shows(key, &literal)
        })
    }

    fn shows(&self, key: &str, literal: &str) -> bool {
        fn collect(shown: &Shown<'_>, found: &mut Vec<(String, String)>) {
            found.push((plain(shown.label), loose(shown.peeled().head)));
            shown.parts.iter().for_each(|part| collect(part, found));
        }
        fn loose(literal: &str) -> String {
            literal.trim_end_matches(".0").trim_matches('"').to_lowercase()
        }
        let fields = self.shown_fields.get_or_init(|| {
            let mut found = Vec::new();
            collect(&Shown::parse(&format!("{:#?}", self.taken)), &mut found);
            found.sort_unstable();
            found
        });
        fields.binary_search(&(plain(key), loose(literal))).is_ok()
    }
}

/// The differences that are only in how a value is written.
fn is_same_value(left: &Shape, held: &Shape) -> bool {
    match (left, held) {
        (Shape::Float(left), Shape::Int(0)) => *left == 0.0,
        // The digits of an `f32` end where it is told from its neighbours: 2³¹ is 2147483600.
        (Shape::Int(left), Shape::Float(held)) => {
            let single = *held as f32;
            let is_single = single.to_string().parse() == Ok(*held);
            held.fract() == 0.0 && (*held as i128 == *left || is_single && single as i128 == *left)
        }
        // An `f32` holds the nearest value that it can.
        (Shape::Float(left), Shape::Float(held)) => {
            *left as f32 == *held as f32 && (*held as f32).is_normal()
        }
        (Shape::Text(left), Shape::Text(held)) => {
            instant(left).is_some_and(|left| Some(left) == instant(held))
        }
        _ => false,
    }
}

/// A time in UTC without its trailing zeros, which `toISOString` writes and Rust's crates do not.
fn instant(text: &str) -> Option<(&str, &str)> {
    let text = text.strip_suffix('Z').or(text.strip_suffix("+00:00"))?;
    let (seconds, fraction) = text.split_once('.').unwrap_or((text, ""));
    (seconds.len() == 19 && seconds.as_bytes()[10] == b'T')
        .then(|| (seconds, fraction.trim_end_matches('0')))
}

/// The same for values that a script cannot tell apart.
fn sort_key(data: &Data) -> String {
    match &data.shape {
        Shape::List(items) => {
            let mut keys: Vec<_> = items.iter().map(sort_key).collect();
            keys.sort_unstable();
            keys.join(",")
        }
        Shape::Object(fields) => {
            let set = fields.iter().filter(|(_, value)| !matches!(value.shape, Shape::Null { .. }));
            let mut keys: Vec<_> = set.map(|(key, value)| [key.clone(), sort_key(value)]).collect();
            keys.sort_unstable();
            keys.concat().join(",")
        }
        Shape::Float(number) => number.to_string(),
        _ => data.literal().unwrap_or_default(),
    }
}

fn altered(left: &Data, held: &str) -> Misfit {
    Misfit::new(format_args!(
        "the hook left {}, but the Rust type would hold {held}",
        describe(left)
    ))
}

/// Gives no text, which may be a secret.
fn describe(data: &Data) -> String {
    match &data.shape {
        Shape::Null { .. } => "null".into(),
        Shape::Text(_) => "a text".into(),
        Shape::List(items) => format!("a list of length {}", items.len()),
        Shape::Object(_) => "an object".into(),
        _ => data.literal().unwrap_or_default(),
    }
}
