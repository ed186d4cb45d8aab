//! What the sizes of types prove: a struct no larger than the fields that serde reads has no other.

use std::{any::type_name, cell::RefCell, collections::HashMap, mem::needs_drop};

use serde::de::{DeserializeOwned, DeserializeSeed, IntoDeserializer, MapAccess, Visitor};

use super::{Data, Misfit, Shape, de::Reader};

pub(super) const POINTER: usize = size_of::<usize>();

#[derive(Clone, Copy)]
struct Type {
    name: &'static str,
    size: usize,
    align: usize,
    needs_drop: bool,
}

impl Type {
    fn of<T>() -> Self {
        let (size, align) = (size_of::<T>(), align_of::<T>());
        Self { name: type_name::<T>(), size, align, needs_drop: needs_drop::<T>() }
    }
}

/// The bytes of a struct that none of serde's fields takes up.
#[derive(Clone, Copy)]
pub(super) struct Room {
    pub(super) bytes: usize,
    /// Whether alignment explains them.
    pub(super) may_be_padding: bool,
}

/// The Rust types of a context's values, by id. Serde reads tagged and untagged enums and flattened
/// fields from a buffer, so the types within those stay unknown.
#[derive(Default)]
pub(super) struct Survey {
    /// As declared, with any `Option` or `Box`.
    declared: RefCell<HashMap<Option<u32>, Type>>,
    structs: RefCell<HashMap<Option<u32>, Type>>,
    /// The sizes of fields that were left out, by struct and key.
    left_out: RefCell<HashMap<(&'static str, &'static str), usize>>,
}

impl Survey {
    /// Reads `sent` as a `C`, and notes the types on the way.
    pub(super) fn take<C: DeserializeOwned>(sent: &Data) -> Result<(C, Self), Misfit> {
        let survey = Self::default();
        survey.meet::<C>(sent);
        loop {
            let measured = survey.left_out.borrow().len();
            let copy = C::deserialize(Reader::surveying(sent, &survey));
            if survey.left_out.borrow().len() == measured {
                return Ok((copy?, survey));
            }
        }
    }

    pub(super) fn meet<T>(&self, data: &Data) {
        self.declared.borrow_mut().insert(data.id, Type::of::<T>());
    }

    /// Fails if it has spent the visitor on measuring a field that was left out.
    pub(super) fn meet_struct<'de, V: Visitor<'de>>(
        &self,
        data: &Data,
        visitor: V,
    ) -> Result<V, Misfit> {
        let of = Type::of::<V::Value>();
        self.structs.borrow_mut().insert(data.id, of);
        let mut sizes = self.left_out.borrow_mut();
        let Some(key) = data.left_out.iter().find(|key| !sizes.contains_key(&(of.name, key)))
        else {
            return Ok(visitor);
        };
        let size = sizes.entry((of.name, key)).or_default();
        let _ = visitor.visit_map(Measure { key: Some(key), size });
        Err(Misfit::new("a field was being measured"))
    }

    pub(super) fn room(&self, data: &Data) -> Option<Room> {
        let of = *self.structs.borrow().get(&data.id)?;
        let (declared, left_out) = (self.declared.borrow(), self.left_out.borrow());
        let parts = data.items().iter().chain(data.fields().iter().map(|(_, value)| value));
        let sizes = parts.map(|part| declared.get(&part.id).map(|part| part.size));
        let absent = data.left_out.iter().map(|key| left_out.get(&(of.name, *key)).copied());
        let bytes = of.size.checked_sub(sizes.chain(absent).sum::<Option<usize>>()?)?;
        Some(Room { bytes, may_be_padding: bytes < of.align })
    }

    /// Whether it is known to have no `Arc` anywhere within it.
    pub(super) fn owns_nothing(&self, data: &Data) -> bool {
        // Serde's own buffer needs dropping, so it never passes for the type that it stands in for.
        [&self.structs, &self.declared]
            .iter()
            .any(|types| types.borrow().get(&data.id).is_some_and(|of| !of.needs_drop))
    }

    /// Whether it is one owning pointer, and no `Box`: an `Arc` under `transparent` or `with`.
    pub(super) fn is_handle(&self, data: &Data) -> bool {
        let is_thin = |of: &Type| of.size == POINTER && of.needs_drop;
        let is_pointer = |of: &Type| is_thin(of) && !of.name.contains("::Box<");
        !matches!(data.shape, Shape::Null { .. })
            && self.declared.borrow().get(&data.id).is_some_and(is_pointer)
            && !self.structs.borrow().get(&data.id).is_some_and(is_thin)
    }
}

/// Offers a struct one key, to see the type that it asks for.
struct Measure<'a> {
    key: Option<&'static str>,
    size: &'a mut usize,
}

impl<'de> MapAccess<'de> for Measure<'_> {
    type Error = Misfit;

    fn next_key_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Misfit> {
        self.key.take().map(|key| seed.deserialize(key.into_deserializer())).transpose()
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, _: S) -> Result<S::Value, Misfit> {
        *self.size = size_of::<S::Value>();
        Err(Misfit::new(""))
    }
}
