//! From a Rust value to [`Data`], in the shapes that JSON would give it.

use std::any::type_name;

use serde::{Serialize, ser};

use super::{Data, Form, Misfit, Shape};

type Made<T = Data> = Result<T, Misfit>;

pub(crate) fn to_data<T: Serialize + ?Sized>(value: &T) -> Made {
    let (mut data, mut ids) = (write(value)?, 0..);
    data.each_mut(&mut |data| data.id = ids.next());
    Ok(data)
}

fn write<T: Serialize + ?Sized>(value: &T) -> Made {
    let mut data = value.serialize(Writer)?;
    let name = type_name::<T>().trim_start_matches('&').trim_start_matches("alloc::boxed::Box<");
    let pointee = name.strip_prefix("alloc::sync::").or(name.strip_prefix("alloc::rc::"));
    // Text cannot change behind its pointer, so a copy serves as well.
    data.is_shared |= pointee.is_some_and(|name| !name.ends_with("c<str>"));
    Ok(data)
}

fn formed(shape: Shape, form: Form) -> Data {
    Data { form, ..shape.into() }
}

struct Writer;

macro_rules! scalars {
    ($($method:ident($type:ty) => $variant:ident,)*) => {$(
        fn $method(self, value: $type) -> Made {
            Ok(Shape::$variant(value.into()).into())
        }
    )*};
}

impl ser::Serializer for Writer {
    type Ok = Data;
    type Error = Misfit;
    type SerializeSeq = List;
    type SerializeTuple = List;
    type SerializeTupleStruct = List;
    type SerializeTupleVariant = List;
    type SerializeMap = Object;
    type SerializeStruct = Object;
    type SerializeStructVariant = Object;

    scalars! {
        serialize_bool(bool) => Bool,
        serialize_i8(i8) => Int,
        serialize_i16(i16) => Int,
        serialize_i32(i32) => Int,
        serialize_i64(i64) => Int,
        serialize_i128(i128) => Int,
        serialize_u8(u8) => Int,
        serialize_u16(u16) => Int,
        serialize_u32(u32) => Int,
        serialize_u64(u64) => Int,
        serialize_f64(f64) => Float,
        serialize_char(char) => Text,
        serialize_str(&str) => Text,
    }

    fn serialize_u128(self, value: u128) -> Made {
        Ok(value.try_into().map_or(Shape::Huge(value), Shape::Int).into())
    }

    /// By its digits, as in JSON: widening would turn 0.1 into 0.10000000149011612.
    fn serialize_f32(self, value: f32) -> Made {
        self.serialize_f64(value.to_string().parse().unwrap_or(value.into()))
    }

    fn collect_seq<I: IntoIterator<Item: Serialize>>(self, items: I) -> Made {
        let mut list = List::default();
        for item in items {
            ser::SerializeSeq::serialize_element(&mut list, &item)?;
        }
        let collection = type_name::<I>().split('<').next().unwrap_or_default();
        let is_set = collection.ends_with("Set") || collection.ends_with("Heap");
        Ok(formed(Shape::List(list.items), if is_set { Form::Set } else { Form::Plain }))
    }

    fn serialize_bytes(self, bytes: &[u8]) -> Made {
        self.collect_seq(bytes)
    }

    fn serialize_none(self) -> Made {
        Ok(Shape::Null { somes: 0 }.into())
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Made {
        let mut data = write(value)?;
        if let Shape::Null { somes } = &mut data.shape {
            *somes = somes.saturating_add(1);
        }
        Ok(data)
    }

    fn serialize_unit(self) -> Made {
        Ok(Shape::Null { somes: 0 }.into())
    }

    fn serialize_unit_struct(self, _: &str) -> Made {
        Ok(Shape::Null { somes: 0 }.into())
    }

    fn serialize_unit_variant(self, name: &'static str, _: u32, variant: &str) -> Made {
        Ok(formed(Shape::Text(variant.into()), Form::UnitVariant(name)))
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: &str, value: &T) -> Made {
        write(value)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: &str,
        _: u32,
        variant: &str,
        value: &T,
    ) -> Made {
        Ok(tagged(Some(variant), write(value).map_err(|misfit| misfit.in_field(variant))?))
    }

    fn serialize_seq(self, _: Option<usize>) -> Made<List> {
        Ok(List::default())
    }

    fn serialize_tuple(self, _: usize) -> Made<List> {
        Ok(List::default())
    }

    fn serialize_tuple_struct(self, _: &str, _: usize) -> Made<List> {
        Ok(List::default())
    }

    fn serialize_tuple_variant(self, _: &str, _: u32, name: &'static str, _: usize) -> Made<List> {
        Ok(List { variant: Some(name), ..List::default() })
    }

    fn serialize_map(self, _: Option<usize>) -> Made<Object> {
        Ok(Object::default())
    }

    fn serialize_struct(self, name: &'static str, _: usize) -> Made<Object> {
        Ok(Object { name, ..Object::default() })
    }

    fn serialize_struct_variant(
        self,
        _: &str,
        _: u32,
        name: &'static str,
        _: usize,
    ) -> Made<Object> {
        Ok(Object { variant: Some(name), ..Object::default() })
    }
}

fn tagged(variant: Option<&str>, data: Data) -> Data {
    match variant {
        Some(variant) => formed(Shape::Object(vec![(variant.into(), data)]), Form::Variant),
        None => data,
    }
}

#[derive(Default)]
struct List {
    variant: Option<&'static str>,
    items: Vec<Data>,
}

macro_rules! lists {
    ($($trait:ident::$method:ident),*) => {$(
        impl ser::$trait for List {
            type Ok = Data;
            type Error = Misfit;

            fn $method<T: Serialize + ?Sized>(&mut self, value: &T) -> Made<()> {
                self.items.push(write(value).map_err(|it| it.in_item(self.items.len()))?);
                Ok(())
            }

            fn end(self) -> Made {
                Ok(tagged(self.variant, Shape::List(self.items).into()))
            }
        }
    )*};
}

lists!(
    SerializeSeq::serialize_element,
    SerializeTuple::serialize_element,
    SerializeTupleStruct::serialize_field,
    SerializeTupleVariant::serialize_field
);

#[derive(Default)]
struct Object {
    variant: Option<&'static str>,
    name: &'static str,
    fields: Vec<(String, Data)>,
    left_out: Vec<&'static str>,
    next_key: String,
}

impl Object {
    fn push<T: Serialize + ?Sized>(&mut self, key: String, value: &T) -> Made<()> {
        let mut value = write(value).map_err(|misfit| misfit.in_field(&key))?;
        // No field of a struct has the type `str`.
        if type_name::<T>() == "str" {
            value.form = Form::Tag;
        }
        self.fields.push((key, value));
        Ok(())
    }

    fn into_struct(self) -> Data {
        // An adjacently tagged enum passes for a struct that starts with a variant of itself.
        let is_enum =
            self.fields.first().is_some_and(|(_, tag)| tag.form == Form::UnitVariant(self.name));
        let form = if is_enum { Form::Variant } else { Form::Struct };
        let data = formed(Shape::Object(self.fields), form);
        tagged(self.variant, Data { left_out: self.left_out.into(), ..data })
    }
}

macro_rules! structs {
    ($($trait:ident),*) => {$(
        impl ser::$trait for Object {
            type Ok = Data;
            type Error = Misfit;

            fn serialize_field<T: Serialize + ?Sized>(&mut self, key: &str, value: &T) -> Made<()> {
                self.push(key.into(), value)
            }

            fn skip_field(&mut self, key: &'static str) -> Made<()> {
                self.left_out.push(key);
                Ok(())
            }

            fn end(self) -> Made {
                Ok(self.into_struct())
            }
        }
    )*};
}

structs!(SerializeStruct, SerializeStructVariant);

impl ser::SerializeMap for Object {
    type Ok = Data;
    type Error = Misfit;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Made<()> {
        self.next_key = match write(key)?.shape {
            Shape::Text(text) => text,
            Shape::Bool(flag) => flag.to_string(),
            Shape::Int(int) => int.to_string(),
            Shape::Huge(int) => int.to_string(),
            _ => return Err(Misfit::new("a map's keys must be text, integers or booleans")),
        };
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Made<()> {
        let key = std::mem::take(&mut self.next_key);
        self.push(key, value)
    }

    fn end(self) -> Made {
        Ok(Shape::Object(self.fields).into())
    }
}
