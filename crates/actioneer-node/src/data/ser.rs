//! From a Rust value to [`Data`], in the shapes that JSON would give it.

use serde::{Serialize, ser};

use super::{Data, Misfit};

type Made<T = Data> = Result<T, Misfit>;

pub(crate) fn to_data<T: Serialize + ?Sized>(value: &T) -> Made {
    value.serialize(Writer)
}

struct Writer;

macro_rules! scalars {
    ($($method:ident($type:ty) => $variant:ident,)*) => {$(
        fn $method(self, value: $type) -> Made {
            Ok(Data::$variant(value.into()))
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
        serialize_f32(f32) => Float,
        serialize_f64(f64) => Float,
        serialize_char(char) => Text,
        serialize_str(&str) => Text,
    }

    fn serialize_u128(self, value: u128) -> Made {
        Ok(value.try_into().map_or(Data::Huge(value), Data::Int))
    }

    fn serialize_bytes(self, bytes: &[u8]) -> Made {
        self.collect_seq(bytes)
    }

    fn serialize_none(self) -> Made {
        Ok(Data::Null)
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Made {
        to_data(value)
    }

    fn serialize_unit(self) -> Made {
        Ok(Data::Null)
    }

    fn serialize_unit_struct(self, _: &str) -> Made {
        Ok(Data::Null)
    }

    fn serialize_unit_variant(self, _: &str, _: u32, variant: &str) -> Made {
        Ok(Data::Text(variant.into()))
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: &str, value: &T) -> Made {
        to_data(value)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: &str,
        _: u32,
        variant: &str,
        value: &T,
    ) -> Made {
        Ok(tagged(Some(variant), to_data(value).map_err(|misfit| misfit.in_field(variant))?))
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

    fn serialize_struct(self, _: &str, _: usize) -> Made<Object> {
        Ok(Object::default())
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
        Some(variant) => Data::Object(vec![(variant.into(), data)]),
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
                self.items.push(to_data(value).map_err(|it| it.in_item(self.items.len()))?);
                Ok(())
            }

            fn end(self) -> Made {
                Ok(tagged(self.variant, Data::List(self.items)))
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
    fields: Vec<(String, Data)>,
    next_key: String,
}

impl Object {
    fn push<T: Serialize + ?Sized>(&mut self, key: String, value: &T) -> Made<()> {
        let value = to_data(value).map_err(|misfit| misfit.in_field(&key))?;
        self.fields.push((key, value));
        Ok(())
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

            fn end(self) -> Made {
                Ok(tagged(self.variant, Data::Object(self.fields)))
            }
        }
    )*};
}

structs!(SerializeStruct, SerializeStructVariant);

impl ser::SerializeMap for Object {
    type Ok = Data;
    type Error = Misfit;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Made<()> {
        self.next_key = match to_data(key)? {
            Data::Text(text) => text,
            Data::Bool(flag) => flag.to_string(),
            Data::Int(int) => int.to_string(),
            Data::Huge(int) => int.to_string(),
            _ => return Err(Misfit::new("a map's keys must be text, integers or booleans")),
        };
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Made<()> {
        let key = std::mem::take(&mut self.next_key);
        self.push(key, value)
    }

    fn end(self) -> Made {
        Ok(Data::Object(self.fields))
    }
}
