//! Writing a context as JSON, and refusing what JSON would change, which `serde_json` does not.

use std::{fmt, io::Write};

use serde::{Serialize, ser};

use super::MAX_DEPTH;
use crate::journal::book::Json;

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

/// `text` as a JSON string, escaped as JavaScript does it, since names and items are compared as written.
pub(crate) fn quoted(text: &str) -> String {
    let mut out = String::with_capacity(text.len() + 2);
    out.push('"');
    for letter in text.chars() {
        match letter {
            '"' | '\\' => out.extend(['\\', letter]),
            '\u{8}' => out.push_str("\\b"),
            '\u{c}' => out.push_str("\\f"),
            '\t' | '\n' | '\r' => out.extend(letter.escape_default()),
            ..' ' => out.push_str(&format!("\\u{:04x}", u32::from(letter))),
            _ => out.push(letter),
        }
    }
    out + "\""
}

/// Gives values the shapes that `serde_json` does.
pub(super) struct Writer<'o> {
    out: &'o mut Vec<u8>,
    depth: usize,
    /// Whether it met a whole number that JavaScript would round.
    pub(super) is_wide: bool,
}

type Written = Result<(), Flaw>;
type Name = &'static str;

impl<'o> Writer<'o> {
    pub(super) fn new(out: &'o mut Vec<u8>) -> Self {
        Self { out, depth: 0, is_wide: false }
    }

    fn put(&mut self, text: impl fmt::Display) -> Written {
        write!(self.out, "{text}").map_err(ser::Error::custom)
    }

    /// `closing` has a bracket for each level that `opening` enters.
    fn open(&mut self, opening: &str, closing: Name) -> Result<Members<'_, 'o>, Flaw> {
        self.depth += closing.len();
        if self.depth > MAX_DEPTH {
            return flaw(format_args!("nested more than {MAX_DEPTH} deep"));
        }
        self.out.raw(opening);
        Ok(Members { writer: self, closing, count: 0, key: 0 })
    }
}

macro_rules! numbers {
    ($($whole:ident($int:ty))*; $($fractional:ident($float:ty))*) => {
        $(fn $whole(self, value: $int) -> Written {
            self.is_wide |= value.abs_diff(0) as u128 > LARGEST_EXACT_IN_JAVASCRIPT;
            self.put(value)
        })*
        $(fn $fractional(self, value: $float) -> Written {
            match value.is_finite() {
                true => self.put(format_args!("{value:?}")),
                false => flaw(format_args!("{value}, which JSON lacks")),
            }
        })*
    };
}

macro_rules! collections {
    ($($members:ident = $method:ident($($type:ty),*) $opening:literal $closing:literal)*;
     $($of_variant:ident = $variant:ident $inner:literal $both:literal)*) => {
        $(type $members = Members<'a, 'o>;
        fn $method(self, $(_: $type),*) -> Result<Members<'a, 'o>, Flaw> {
            self.open($opening, $closing)
        })*
        $(type $of_variant = Members<'a, 'o>;
        fn $variant(self, _: Name, _: u32, name: Name, _: usize) -> Result<Members<'a, 'o>, Flaw> {
            self.open(&["{", &quoted(name), ":", $inner].concat(), $both)
        })*
    };
}

impl<'a, 'o> ser::Serializer for &'a mut Writer<'o> {
    type Ok = ();
    type Error = Flaw;

    numbers!(serialize_i8(i8) serialize_i16(i16) serialize_i32(i32) serialize_i64(i64)
        serialize_i128(i128) serialize_u8(u8) serialize_u16(u16) serialize_u32(u32)
        serialize_u64(u64) serialize_u128(u128); serialize_f32(f32) serialize_f64(f64));
    collections!(SerializeSeq = serialize_seq(Option<usize>) "[" "]"
        SerializeTuple = serialize_tuple(usize) "[" "]"
        SerializeTupleStruct = serialize_tuple_struct(Name, usize) "[" "]"
        SerializeMap = serialize_map(Option<usize>) "{" "}"
        SerializeStruct = serialize_struct(Name, usize) "{" "}";
        SerializeTupleVariant = serialize_tuple_variant "[" "]}"
        SerializeStructVariant = serialize_struct_variant "{" "}}");

    fn serialize_bool(self, value: bool) -> Written {
        self.put(value)
    }

    fn serialize_char(self, value: char) -> Written {
        self.serialize_str(value.encode_utf8(&mut [0; 4]))
    }

    fn serialize_str(self, value: &str) -> Written {
        self.put(quoted(value))
    }

    fn serialize_bytes(self, value: &[u8]) -> Written {
        self.collect_seq(value)
    }

    fn serialize_unit(self) -> Written {
        self.put("null")
    }

    fn serialize_none(self) -> Written {
        self.serialize_unit()
    }

    fn serialize_unit_struct(self, _: Name) -> Written {
        self.serialize_unit()
    }

    fn serialize_unit_variant(self, _: Name, _: u32, name: Name) -> Written {
        self.serialize_str(name)
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Written {
        let start = self.out.len();
        value.serialize(&mut *self)?;
        match &self.out[start..] {
            b"null" => flaw("a Some that JSON would make a None"),
            _ => Ok(()),
        }
    }

    fn serialize_newtype_struct<T: Serialize + ?Sized>(self, _: Name, value: &T) -> Written {
        value.serialize(self)
    }

    fn serialize_newtype_variant<T: Serialize + ?Sized>(
        self,
        _: Name,
        _: u32,
        name: Name,
        value: &T,
    ) -> Written {
        let mut members = self.open("{", "}")?;
        members.field(name, value)?;
        members.close()
    }
}

/// The inside of an array or an object.
pub(super) struct Members<'a, 'o> {
    writer: &'a mut Writer<'o>,
    closing: Name,
    count: usize,
    /// Where the latest key of a map begins.
    key: usize,
}

impl Members<'_, '_> {
    fn next(&mut self) -> &mut Vec<u8> {
        self.count += 1;
        self.writer.out.raw(if self.count > 1 { "," } else { "" })
    }

    fn element<T: Serialize + ?Sized>(&mut self, value: &T) -> Written {
        self.next();
        let written = value.serialize(&mut *self.writer);
        written.map_err(|flaw| flaw.within(format_args!("[{}]", self.count - 1)))
    }

    fn field<T: Serialize + ?Sized>(&mut self, name: Name, value: &T) -> Written {
        self.next().raw(quoted(name)).raw(":");
        value.serialize(&mut *self.writer).map_err(|flaw| flaw.within(format_args!(".{name}")))
    }

    fn close(self) -> Written {
        self.writer.depth -= self.closing.len();
        self.writer.put(self.closing)
    }
}

macro_rules! members {
    ($($trait:ident::$method:ident($($name:ident)?) by $own:ident)*) => {$(
        impl ser::$trait for Members<'_, '_> {
            type Ok = ();
            type Error = Flaw;

            fn $method<T: Serialize + ?Sized>(&mut self, $($name: Name,)? it: &T) -> Written {
                self.$own($($name,)? it)
            }

            fn end(self) -> Written {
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

impl ser::SerializeMap for Members<'_, '_> {
    type Ok = ();
    type Error = Flaw;

    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Written {
        self.key = self.next().len();
        let out = &mut *self.writer.out;
        key.serialize(&mut Writer::new(out))?;
        match out[self.key] {
            b'"' => {}
            b'[' | b'{' | b'n' => return flaw("a map whose keys are no text, numbers or booleans"),
            _ => out.raw("\"").insert(self.key, b'"'),
        }
        Ok(())
    }

    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Written {
        let key = self.key..self.writer.out.len();
        self.writer.out.raw(":");
        value.serialize(&mut *self.writer).map_err(|flaw| {
            flaw.within(format_args!("[{}]", String::from_utf8_lossy(&self.writer.out[key])))
        })
    }

    fn end(self) -> Written {
        self.close()
    }
}
