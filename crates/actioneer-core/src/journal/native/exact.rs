//! Finding what JSON would change in a context, which `serde_json` would write without a word.

use std::fmt;

use serde::{Serialize, ser};

/// `serde_json` reads 128 levels, and a record adds two of its own.
const MAX_DEPTH: usize = 120;
const LARGEST_EXACT_IN_JAVASCRIPT: u128 = (1 << 53) - 1;

/// Something that would not come back as it is, and the way to it, as in `.files[2]`.
#[derive(Debug)]
pub(super) struct Flaw {
    place: String,
    what: String,
}

impl Flaw {
    pub(super) fn within(self, place: impl fmt::Display) -> Self {
        Self { place: format!("{place}{}", self.place), ..self }
    }
}

impl fmt::Display for Flaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", self.place, self.what)
    }
}

impl std::error::Error for Flaw {}

impl ser::Error for Flaw {
    fn custom<T: fmt::Display>(cause: T) -> Self {
        Self { place: String::new(), what: format!("could not be serialised: {cause}") }
    }
}

fn flaw<T>(what: impl fmt::Display) -> Result<T, Flaw> {
    Err(Flaw { place: String::new(), what: format!("is {what}") })
}

/// A serializer that writes nothing. For each value it says whether that is written as `null`.
#[derive(Default)]
pub(super) struct Check {
    depth: usize,
    /// Whether it met a whole number that JavaScript would round.
    pub(super) is_wide: bool,
}

impl Check {
    fn open(&mut self, levels: usize) -> Result<Members<'_>, Flaw> {
        self.depth += levels;
        if self.depth > MAX_DEPTH {
            return flaw(format_args!("nested more than {MAX_DEPTH} deep"));
        }
        Ok(Members { check: self, levels, index: 0 })
    }

    fn whole(&mut self, magnitude: u128) -> Result<bool, Flaw> {
        self.is_wide |= magnitude > LARGEST_EXACT_IN_JAVASCRIPT;
        Ok(false)
    }
}

macro_rules! answers {
    ($answer:literal: $($method:ident($($type:ty),*))*) => {
        $(fn $method(self, $(_: $type),*) -> Result<bool, Flaw> { Ok($answer) })*
    };
}

macro_rules! opens {
    ($($members:ident = $method:ident($($type:ty),*))*) => {$(
        type $members = Members<'a>;
        fn $method(self, $(_: $type),*) -> Result<Members<'a>, Flaw> { self.open(1) }
    )*};
}

type Name = &'static str;

impl<'a> ser::Serializer for &'a mut Check {
    type Ok = bool;
    type Error = Flaw;
    type SerializeTupleVariant = Members<'a>;
    type SerializeStructVariant = Members<'a>;

    answers!(true: serialize_none() serialize_unit() serialize_unit_struct(Name));
    answers!(false: serialize_bool(bool) serialize_char(char) serialize_str(&str)
        serialize_bytes(&[u8]) serialize_unit_variant(Name, u32, Name)
        serialize_i8(i8) serialize_i16(i16) serialize_i32(i32)
        serialize_u8(u8) serialize_u16(u16) serialize_u32(u32));
    opens!(SerializeSeq = serialize_seq(Option<usize>) SerializeMap = serialize_map(Option<usize>)
        SerializeTuple = serialize_tuple(usize) SerializeStruct = serialize_struct(Name, usize)
        SerializeTupleStruct = serialize_tuple_struct(Name, usize));

    fn serialize_i64(self, value: i64) -> Result<bool, Flaw> {
        self.whole(value.unsigned_abs().into())
    }

    fn serialize_u64(self, value: u64) -> Result<bool, Flaw> {
        self.whole(value.into())
    }

    fn serialize_i128(self, value: i128) -> Result<bool, Flaw> {
        self.whole(value.unsigned_abs())
    }

    fn serialize_u128(self, value: u128) -> Result<bool, Flaw> {
        self.whole(value)
    }

    fn serialize_f32(self, value: f32) -> Result<bool, Flaw> {
        self.serialize_f64(value.into())
    }

    fn serialize_f64(self, value: f64) -> Result<bool, Flaw> {
        if value.is_finite() { Ok(false) } else { flaw(format_args!("{value}, which JSON lacks")) }
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Result<bool, Flaw> {
        match value.serialize(self)? {
            true => flaw("a Some that JSON would turn into None"),
            false => Ok(false),
        }
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(
        self,
        _: Name,
        it: &T,
    ) -> Result<bool, Flaw> {
        it.serialize(self)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: Name,
        _: u32,
        variant: Name,
        value: &T,
    ) -> Result<bool, Flaw> {
        let mut members = self.open(1)?;
        members.field(variant, value)?;
        members.close()
    }

    fn serialize_tuple_variant(
        self,
        _: Name,
        _: u32,
        _: Name,
        _: usize,
    ) -> Result<Members<'a>, Flaw> {
        self.open(2)
    }

    fn serialize_struct_variant(
        self,
        _: Name,
        _: u32,
        _: Name,
        _: usize,
    ) -> Result<Members<'a>, Flaw> {
        self.open(2)
    }
}

/// The inside of an array or an object.
pub(super) struct Members<'a> {
    check: &'a mut Check,
    /// An enum's variant is an object around its members.
    levels: usize,
    index: usize,
}

impl Members<'_> {
    fn element<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Flaw> {
        let index = self.index;
        self.index += 1;
        self.member(value, || format!("[{index}]"))
    }

    fn field<T: Serialize + ?Sized>(&mut self, name: Name, value: &T) -> Result<(), Flaw> {
        self.member(value, || format!(".{name}"))
    }

    fn member<T: Serialize + ?Sized>(
        &mut self,
        value: &T,
        place: impl FnOnce() -> String,
    ) -> Result<(), Flaw> {
        value.serialize(&mut *self.check).map(drop).map_err(|flaw| flaw.within(place()))
    }

    fn close(self) -> Result<bool, Flaw> {
        self.check.depth -= self.levels;
        Ok(false)
    }
}

macro_rules! members {
    ($($trait:ident::$method:ident($($name:ident)?) by $own:ident)*) => {$(
        impl ser::$trait for Members<'_> {
            type Ok = bool;
            type Error = Flaw;

            fn $method<T: Serialize + ?Sized>(&mut self, $($name: Name,)? it: &T) -> Result<(), Flaw> {
                self.$own($($name,)? it)
            }

            fn end(self) -> Result<bool, Flaw> {
                self.close()
            }
        }
    )*};
}

members!(SerializeSeq::serialize_element() by element SerializeTuple::serialize_element() by element
    SerializeTupleStruct::serialize_field() by element
    SerializeTupleVariant::serialize_field() by element
    SerializeStruct::serialize_field(name) by field
    SerializeStructVariant::serialize_field(name) by field);

impl ser::SerializeMap for Members<'_> {
    type Ok = bool;
    type Error = Flaw;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, _: &T) -> Result<(), Flaw> {
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<(), Flaw> {
        self.element(value)
    }

    fn serialize_entry<K: Serialize + ?Sized, V: Serialize + ?Sized>(
        &mut self,
        key: &K,
        value: &V,
    ) -> Result<(), Flaw> {
        self.member(value, || format!("[{}]", serde_json::to_string(key).unwrap_or_default()))
    }

    fn end(self) -> Result<bool, Flaw> {
        self.close()
    }
}
