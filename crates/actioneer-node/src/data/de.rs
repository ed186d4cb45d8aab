//! From [`Data`] to a Rust value, naming the place of whatever does not fit.

use serde::{
    Deserializer,
    de::{
        DeserializeSeed, Error as _, IntoDeserializer, MapAccess, SeqAccess, Unexpected, Visitor,
        value::MapAccessDeserializer,
    },
    forward_to_deserialize_any,
};

use super::{Data, Form, Misfit, Shape, key::Key, layout::Survey, whole};

#[derive(Clone, Copy)]
pub(super) struct Reader<'a> {
    data: &'a Data,
    /// How many of the `Some`s around a null have been read.
    somes: u8,
    /// Is told of the types that are met.
    survey: Option<&'a Survey>,
}

impl<'a> Reader<'a> {
    pub(super) fn new(data: &'a Data) -> Self {
        Self { data, somes: 0, survey: None }
    }

    pub(super) fn surveying(data: &'a Data, survey: &'a Survey) -> Self {
        Self { data, somes: 0, survey: Some(survey) }
    }

    fn parts(self) -> Parts<'a> {
        Parts { whole: self, taken: 0 }
    }

    fn read_struct<'de, V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Misfit> {
        let Some(survey) = self.survey.filter(|_| self.data.form != Form::Variant) else {
            return self.deserialize_any(visitor);
        };
        self.deserialize_any(survey.meet_struct(self.data, visitor)?)
    }
}

macro_rules! integers {
    ($($method:ident)*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Misfit> {
            match self.data.shape {
                // Adding zero mends the negative zero that arithmetic such as `0 * -1` gives.
                Shape::Float(number) if number.fract() == 0.0 => match whole(number + 0.0) {
                    Some(int) => visitor.visit_i64(int),
                    None => Err(Misfit::new(format_args!(
                        "{number} is too large to be exact as a number; use a BigInt"
                    ))),
                },
                _ => self.deserialize_any(visitor),
            }
        }
    )*};
}

impl<'de> Deserializer<'de> for Reader<'_> {
    type Error = Misfit;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Misfit> {
        match &self.data.shape {
            Shape::Null { somes } if *somes > self.somes => self.deserialize_option(visitor),
            Shape::Null { .. } => visitor.visit_unit(),
            Shape::Bool(flag) => visitor.visit_bool(*flag),
            Shape::Int(int) => match (u64::try_from(*int), i64::try_from(*int)) {
                (Ok(int), _) => visitor.visit_u64(int),
                (_, Ok(int)) => visitor.visit_i64(int),
                _ => visitor.visit_i128(*int),
            },
            Shape::Huge(int) => visitor.visit_u128(*int),
            Shape::Float(number) => visitor.visit_f64(*number),
            Shape::Text(text) => visitor.visit_str(text),
            Shape::List(items) => {
                let mut access = self.parts();
                let value = visitor.visit_seq(&mut access)?;
                if access.taken < items.len() {
                    return Err(Misfit::invalid_length(items.len(), &&*access.taken.to_string()));
                }
                Ok(value)
            }
            Shape::Object(_) => visitor.visit_map(self.parts()),
        }
    }

    fn deserialize_f32<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Misfit> {
        let Shape::Float(number) = self.data.shape else { return self.deserialize_f64(visitor) };
        // By its digits, as it was written. A cast would round a second time.
        match number.to_string().parse::<f32>() {
            Ok(single) if single.is_finite() == number.is_finite() => visitor.visit_f32(single),
            _ => Err(Misfit::invalid_value(Unexpected::Float(number), &visitor)),
        }
    }

    fn deserialize_f64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Misfit> {
        match self.data.shape {
            Shape::Int(int) => visitor.visit_f64(int as f64),
            _ => self.deserialize_any(visitor),
        }
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Misfit> {
        match self.data.shape {
            Shape::Null { somes } if somes == self.somes => visitor.visit_none(),
            Shape::Null { .. } => visitor.visit_some(Self { somes: self.somes + 1, ..self }),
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

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &str,
        _: &[&str],
        visitor: V,
    ) -> Result<V::Value, Misfit> {
        self.read_struct(visitor)
    }

    fn deserialize_tuple_struct<V: Visitor<'de>>(
        self,
        _: &str,
        _: usize,
        visitor: V,
    ) -> Result<V::Value, Misfit> {
        self.read_struct(visitor)
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &str,
        _: &[&str],
        visitor: V,
    ) -> Result<V::Value, Misfit> {
        match &self.data.shape {
            Shape::Text(variant) => visitor.visit_enum(variant.as_str().into_deserializer()),
            Shape::Object(fields) if fields.len() == 1 => {
                visitor.visit_enum(MapAccessDeserializer::new(self.parts()))
            }
            _ => self.deserialize_any(visitor),
        }
    }

    integers! {
        deserialize_i8 deserialize_i16 deserialize_i32 deserialize_i64 deserialize_i128
        deserialize_u8 deserialize_u16 deserialize_u32 deserialize_u64 deserialize_u128
    }

    forward_to_deserialize_any! {
        bool char str string bytes byte_buf unit unit_struct seq tuple map identifier ignored_any
    }
}

/// A list's items, or an object's fields.
struct Parts<'a> {
    whole: Reader<'a>,
    taken: usize,
}

impl<'a> Parts<'a> {
    fn take<'de, S: DeserializeSeed<'de>>(
        &mut self,
        data: &'a Data,
        seed: S,
    ) -> Result<S::Value, Misfit> {
        self.taken += 1;
        if let Some(survey) = self.whole.survey {
            survey.meet::<S::Value>(data);
        }
        seed.deserialize(Reader { data, somes: 0, ..self.whole })
    }
}

impl<'de> SeqAccess<'de> for Parts<'_> {
    type Error = Misfit;

    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Misfit> {
        let index = self.taken;
        let Some(item) = self.whole.data.items().get(index) else { return Ok(None) };
        self.take(item, seed).map(Some).map_err(|misfit| misfit.in_item(index))
    }
}

impl<'de> MapAccess<'de> for Parts<'_> {
    type Error = Misfit;

    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Misfit> {
        let Some((key, _)) = self.whole.data.fields().get(self.taken) else { return Ok(None) };
        seed.deserialize(Key(key)).map(Some).map_err(|misfit| misfit.in_field(key))
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value, Misfit> {
        let field = self.whole.data.fields().get(self.taken);
        let (key, value) = field.ok_or_else(|| Misfit::new("no value"))?;
        self.take(value, seed).map_err(|misfit| misfit.in_field(key))
    }
}
