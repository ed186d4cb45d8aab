//! Reading the compact JSON that either language wrote.
//!
//! `serde_json` would do, but its `PartialEq<Value> for u64` and the like make `assert_eq!(numbers, [])`
//! ambiguous in every program that links it, so a feature that brought it in would break builds.

use std::{borrow::Cow, str::FromStr};

use serde::{
    Deserialize,
    de::{
        self, DeserializeSeed, Error as _, IntoDeserializer, Visitor,
        value::{Error, MapAccessDeserializer},
    },
    forward_to_deserialize_any,
};

use super::MAX_DEPTH;

type Result<T> = std::result::Result<T, Error>;
type Name = &'static str;
type Names = &'static [Name];

pub(super) fn read<'de, T: Deserialize<'de>>(json: &'de str) -> Result<T> {
    T::deserialize(&mut Reader { rest: json, depth: 0, is_key: false })
}

/// The JSON of each element of an array, or of each key and value of an object, one after the other.
/// It reads none of them, so one that Rust cannot read leaves the others readable.
pub(super) fn parts(json: &str) -> Vec<&str> {
    let (mut parts, mut start, mut depth, mut is_in_string) = (Vec::new(), 1, 0, false);
    let mut bytes = json.bytes().enumerate();
    while let Some((at, byte)) = bytes.next() {
        match byte {
            b'"' => is_in_string = !is_in_string,
            b'\\' => _ = bytes.next(),
            _ if is_in_string => {}
            b'[' | b'{' => depth += 1,
            b',' | b':' | b']' | b'}' if depth == 1 => {
                parts.extend(json.get(start..at).filter(|part| !part.is_empty()));
                start = at + 1;
            }
            b']' | b'}' => depth -= 1,
            _ => {}
        }
    }
    parts
}

struct Reader<'de> {
    rest: &'de str,
    depth: usize,
    /// A map's key has quotes, even if it is a number or a boolean.
    is_key: bool,
}

fn malformed() -> Error {
    Error::custom("its JSON has another shape")
}

impl<'de> Reader<'de> {
    fn skip(&mut self, text: &str) -> bool {
        self.rest.strip_prefix(text).map(|rest| self.rest = rest).is_some()
    }

    fn expect(&mut self, text: &str) -> Result<()> {
        self.skip(text).then_some(()).ok_or_else(malformed)
    }

    fn take(&mut self, length: usize) -> Result<&'de str> {
        let taken;
        (taken, self.rest) = self.rest.split_at_checked(length).ok_or_else(malformed)?;
        Ok(taken)
    }

    /// A number, `true`, `false` or `null`.
    fn word(&mut self) -> Result<&'de str> {
        self.take(self.rest.find([',', ']', '}']).unwrap_or(self.rest.len()))
    }

    fn string(&mut self) -> Result<Cow<'de, str>> {
        self.expect("\"")?;
        let mut text = Cow::Borrowed("");
        loop {
            text += self.take(self.rest.find(['"', '\\']).ok_or_else(malformed)?)?;
            if self.take(1)? == "\"" {
                return Ok(text);
            }
            text.to_mut().push(match self.take(1)? {
                "b" => '\u{8}',
                "f" => '\u{c}',
                "n" => '\n',
                "r" => '\r',
                "t" => '\t',
                // A whole surrogate pair is never escaped.
                "u" => u32::from_str_radix(self.take(4)?, 16)
                    .ok()
                    .and_then(char::from_u32)
                    .ok_or_else(|| Error::custom("a string in it is not valid Unicode"))?,
                itself => itself.chars().next().ok_or_else(malformed)?,
            });
        }
    }

    /// Moves past the next value only if it is a `T`.
    fn scalar<T: FromStr>(&mut self) -> Option<T> {
        let start = self.rest;
        let text = if self.is_key { self.string() } else { self.word().map(Cow::from) };
        let value = text.ok().and_then(|text| text.parse().ok());
        if value.is_none() {
            self.rest = start;
        }
        value
    }

    fn inside<T>(
        &mut self,
        closing: Name,
        visit: impl FnOnce(Members<'_, 'de>) -> Result<T>,
    ) -> Result<T> {
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            return Err(Error::custom(format_args!("it is nested more than {MAX_DEPTH} deep")));
        }
        let value = visit(Members { reader: self, closing, is_first: true })?;
        self.depth -= 1;
        self.expect(closing).map(|()| value)
    }
}

macro_rules! scalars {
    ($($method:ident $visit:ident)*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
            match self.scalar() {
                Some(value) => visitor.$visit(value),
                None => self.deserialize_any(visitor),
            }
        }
    )*};
}

impl<'de> de::Deserializer<'de> for &mut Reader<'de> {
    type Error = Error;

    scalars!(deserialize_bool visit_bool deserialize_f32 visit_f32 deserialize_f64 visit_f64
        deserialize_i8 visit_i8 deserialize_i16 visit_i16 deserialize_i32 visit_i32
        deserialize_i64 visit_i64 deserialize_i128 visit_i128 deserialize_u8 visit_u8
        deserialize_u16 visit_u16 deserialize_u32 visit_u32 deserialize_u64 visit_u64
        deserialize_u128 visit_u128);
    forward_to_deserialize_any!(char str string bytes byte_buf unit unit_struct seq tuple
        tuple_struct map struct identifier ignored_any);

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        if self.skip("[") {
            self.inside("]", |members| visitor.visit_seq(members))
        } else if self.skip("{") {
            self.inside("}", |members| visitor.visit_map(members))
        } else if self.rest.starts_with('"') {
            match self.string()? {
                Cow::Borrowed(text) => visitor.visit_borrowed_str(text),
                Cow::Owned(text) => visitor.visit_string(text),
            }
        } else if self.skip("null") {
            visitor.visit_unit()
        } else if let Some(value) = self.scalar() {
            visitor.visit_u64(value)
        } else if let Some(value) = self.scalar() {
            visitor.visit_i64(value)
        } else if let Some(value) = self.scalar() {
            visitor.visit_bool(value)
        } else {
            visitor.visit_f64(self.scalar().ok_or_else(malformed)?)
        }
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        if self.skip("null") { visitor.visit_none() } else { visitor.visit_some(self) }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: Name,
        visitor: V,
    ) -> Result<V::Value> {
        // It writes itself as a struct, and asks for it back in this way.
        match name {
            "$serde_json::private::RawValue" => self.deserialize_any(visitor),
            _ => visitor.visit_newtype_struct(self),
        }
    }

    fn deserialize_enum<V: Visitor<'de>>(self, _: Name, _: Names, visitor: V) -> Result<V::Value> {
        match self.skip("{") {
            true => self.inside("}", |it| visitor.visit_enum(MapAccessDeserializer::new(it))),
            false => visitor.visit_enum(self.string()?.into_deserializer()),
        }
    }
}

/// The inside of an array or an object.
struct Members<'a, 'de> {
    reader: &'a mut Reader<'de>,
    closing: Name,
    is_first: bool,
}

impl<'de> de::SeqAccess<'de> for Members<'_, 'de> {
    type Error = Error;

    fn next_element_seed<T: DeserializeSeed<'de>>(&mut self, seed: T) -> Result<Option<T::Value>> {
        if self.reader.rest.starts_with(self.closing) {
            return Ok(None);
        }
        if !std::mem::take(&mut self.is_first) {
            self.reader.expect(",")?;
        }
        seed.deserialize(&mut *self.reader).map(Some)
    }
}

impl<'de> de::MapAccess<'de> for Members<'_, 'de> {
    type Error = Error;

    fn next_key_seed<K: DeserializeSeed<'de>>(&mut self, seed: K) -> Result<Option<K::Value>> {
        self.reader.is_key = true;
        let key = de::SeqAccess::next_element_seed(self, seed);
        self.reader.is_key = false;
        key
    }

    fn next_value_seed<V: DeserializeSeed<'de>>(&mut self, seed: V) -> Result<V::Value> {
        self.reader.expect(":")?;
        seed.deserialize(&mut *self.reader)
    }
}
