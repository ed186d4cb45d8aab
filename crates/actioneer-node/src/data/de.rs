//! From [`Data`] to a Rust value, naming the place of whatever does not fit.

use std::collections::HashMap;

use serde::{
    Deserializer,
    de::{
        DeserializeSeed, Error as _, IntoDeserializer, MapAccess, SeqAccess, Unexpected, Visitor,
        value::MapAccessDeserializer,
    },
    forward_to_deserialize_any,
};

use super::{Data, Misfit};

pub(super) const NO_SUCH_FIELD: &str = "the Rust type has no such field for a hook to set";

#[derive(Clone, Copy)]
pub(super) struct Reader<'a> {
    data: &'a Data,
    /// What the script was given here. The Rust type may ignore only what is still the same.
    sent: Option<&'a Data>,
}

impl<'a> Reader<'a> {
    pub(super) fn new(data: &'a Data, sent: Option<&'a Data>) -> Self {
        Self { data, sent }
    }

    fn fields(self, fields: &'a [(String, Data)]) -> Fields<'a> {
        Fields { rest: fields, sent: self.sent.map(Data::index).unwrap_or_default() }
    }
}

macro_rules! integers {
    ($($method:ident)*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Misfit> {
            match *self.data {
                // Arithmetic such as `0 * -1` gives a negative zero.
                Data::Float(0.0) => visitor.visit_u64(0),
                Data::Float(number) if number.fract() == 0.0 => Err(Misfit::new(format_args!(
                    "{number} is too large to be exact as a number; use a BigInt"
                ))),
                _ => self.deserialize_any(visitor),
            }
        }
    )*};
}

impl<'de> Deserializer<'de> for Reader<'_> {
    type Error = Misfit;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Misfit> {
        match self.data {
            Data::Null => visitor.visit_unit(),
            Data::Bool(flag) => visitor.visit_bool(*flag),
            Data::Int(int) => match (self.sent, u64::try_from(*int), i64::try_from(*int)) {
                // A script cannot tell 1.0 from 1, but a self-describing Rust type can.
                (Some(sent @ Data::Float(float)), ..) if sent == self.data => {
                    visitor.visit_f64(*float)
                }
                (_, Ok(int), _) => visitor.visit_u64(int),
                (_, _, Ok(int)) => visitor.visit_i64(int),
                _ => visitor.visit_i128(*int),
            },
            Data::Huge(int) => visitor.visit_u128(*int),
            Data::Float(number) => visitor.visit_f64(*number),
            Data::Text(text) => visitor.visit_str(text),
            Data::List(items) => {
                let sent = if let Some(Data::List(sent)) = self.sent { &sent[..] } else { &[] };
                let mut access = Items { items, sent, taken: 0 };
                let value = visitor.visit_seq(&mut access)?;
                if access.taken < items.len() {
                    return Err(Misfit::invalid_length(items.len(), &&*access.taken.to_string()));
                }
                Ok(value)
            }
            Data::Object(fields) => visitor.visit_map(self.fields(fields)),
        }
    }

    fn deserialize_f32<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Misfit> {
        match *self.data {
            Data::Float(number) if number.is_finite() && (number as f32).is_infinite() => {
                Err(Misfit::invalid_value(Unexpected::Float(number), &visitor))
            }
            _ => self.deserialize_any(visitor),
        }
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Misfit> {
        match self.data {
            Data::Null => visitor.visit_none(),
            _ => visitor.visit_some(self),
        }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _: &str,
        visitor: V,
    ) -> Result<V::Value, Misfit> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &str,
        _: &[&str],
        visitor: V,
    ) -> Result<V::Value, Misfit> {
        match self.data {
            Data::Text(variant) => visitor.visit_enum(variant.as_str().into_deserializer()),
            Data::Object(fields) if fields.len() == 1 => {
                visitor.visit_enum(MapAccessDeserializer::new(self.fields(fields)))
            }
            _ => self.deserialize_any(visitor),
        }
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Misfit> {
        if self.sent != Some(self.data) {
            return Err(Misfit::new(NO_SUCH_FIELD));
        }
        visitor.visit_unit()
    }

    integers! {
        deserialize_i8 deserialize_i16 deserialize_i32 deserialize_i64 deserialize_i128
        deserialize_u8 deserialize_u16 deserialize_u32 deserialize_u64 deserialize_u128
    }

    forward_to_deserialize_any! {
        bool f64 char str string bytes byte_buf unit unit_struct seq tuple tuple_struct map struct
        identifier
    }
}

struct Items<'a> {
    items: &'a [Data],
    sent: &'a [Data],
    taken: usize,
}

impl<'de> SeqAccess<'de> for Items<'_> {
    type Error = Misfit;

    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Misfit> {
        let index = self.taken;
        let Some(item) = self.items.get(index) else { return Ok(None) };
        self.taken += 1;
        let reader = Reader::new(item, self.sent.get(index));
        seed.deserialize(reader).map(Some).map_err(|misfit| misfit.in_item(index))
    }
}

struct Fields<'a> {
    rest: &'a [(String, Data)],
    sent: HashMap<&'a str, &'a Data>,
}

impl<'de> MapAccess<'de> for Fields<'_> {
    type Error = Misfit;

    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Misfit> {
        let Some((key, _)) = self.rest.first() else { return Ok(None) };
        seed.deserialize(Key(key)).map(Some).map_err(|misfit| misfit.in_field(key))
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, Misfit> {
        let (key, value) = self.rest.split_off_first().ok_or_else(|| Misfit::new("no value"))?;
        let reader = Reader::new(value, self.sent.get(key.as_str()).copied());
        seed.deserialize(reader).map_err(|misfit| misfit.in_field(key))
    }
}

/// A script's keys are all text, whatever they were in Rust.
struct Key<'a>(&'a str);

macro_rules! parsed {
    ($($method:ident => $visit:ident,)*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Misfit> {
            match self.0.parse() {
                Ok(value) => visitor.$visit(value),
                Err(_) => Err(Misfit::invalid_value(Unexpected::Str(self.0), &visitor)),
            }
        }
    )*};
}

impl<'de> Deserializer<'de> for Key<'_> {
    type Error = Misfit;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Misfit> {
        visitor.visit_str(self.0)
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        _: &str,
        visitor: V,
    ) -> Result<V::Value, Misfit> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &str,
        _: &[&str],
        visitor: V,
    ) -> Result<V::Value, Misfit> {
        visitor.visit_enum(self.0.into_deserializer())
    }

    parsed! {
        deserialize_bool => visit_bool,
        deserialize_i8 => visit_i8,
        deserialize_i16 => visit_i16,
        deserialize_i32 => visit_i32,
        deserialize_i64 => visit_i64,
        deserialize_i128 => visit_i128,
        deserialize_u8 => visit_u8,
        deserialize_u16 => visit_u16,
        deserialize_u32 => visit_u32,
        deserialize_u64 => visit_u64,
        deserialize_u128 => visit_u128,
    }

    forward_to_deserialize_any! {
        f32 f64 char str string bytes byte_buf option unit unit_struct seq tuple tuple_struct map
        struct identifier ignored_any
    }
}
