//! Writes one field of a Rust value, leaving all the others as they are.
//!
//! With serde_derive's `deserialize_in_place` feature, a struct stores each field as soon as it is
//! read. So it is offered a single field, then an error, before it can reset those it has not seen.

use std::{any::type_name, cell::Cell};

use serde::{
    Deserializer,
    de::{DeserializeOwned, DeserializeSeed, IntoDeserializer, MapAccess, Visitor},
    forward_to_deserialize_any,
};

use super::{Data, Misfit, de::Reader};

/// Gives how many keys of `path` are fields of structs that are read in place. Unless all are, the
/// value is not written and `target` may be spoilt, as a lenient type takes an error for a default.
pub(super) fn patch<C: DeserializeOwned>(target: &mut C, path: &[&str], value: &Data) -> usize {
    let reached = Cell::new(0);
    if let Some((key, rest)) = path.split_first() {
        let field = OneField { key: Some(key), rest, value, reached: &reached };
        // It always ends in an error, so only a look at the target tells whether the value fitted.
        let _ = C::deserialize_in_place(field, target);
    }
    reached.get()
}

struct OneField<'a> {
    key: Option<&'a str>,
    rest: &'a [&'a str],
    value: &'a Data,
    reached: &'a Cell<usize>,
}

fn stop<T>() -> Result<T, Misfit> {
    Err(Misfit::new(""))
}

/// What reads in place gives nothing back.
fn is_in_place<Value>() -> bool {
    type_name::<Value>() == "()"
}

impl<'de> Deserializer<'de> for OneField<'_> {
    type Error = Misfit;

    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value, Misfit> {
        stop()
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &str,
        _: &[&str],
        visitor: V,
    ) -> Result<V::Value, Misfit> {
        if !is_in_place::<V::Value>() {
            return stop();
        }
        self.reached.update(|count| count + 1);
        visitor.visit_map(self)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _: &str,
        visitor: V,
    ) -> Result<V::Value, Misfit> {
        if is_in_place::<V::Value>() { visitor.visit_newtype_struct(self) } else { stop() }
    }

    forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf option
        unit unit_struct seq tuple tuple_struct map enum identifier ignored_any
    }
}

impl<'de> MapAccess<'de> for OneField<'_> {
    type Error = Misfit;

    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Misfit> {
        let Some(key) = self.key.take() else { return stop() };
        seed.deserialize(key.into_deserializer()).map(Some)
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, Misfit> {
        match self.rest.split_first() {
            Some((key, rest)) => seed.deserialize(Self { key: Some(key), rest, ..*self }),
            None => seed.deserialize(Reader::new(self.value)),
        }
    }
}
