//! Between [`Data`] and the script's own values.

use std::collections::{HashMap, HashSet};

use rquickjs::{Array, Coerced, Ctx, IntoJs, Object, Result, Type, Value, object::Property};

use super::host::{Host, invoke};
use crate::data::{Data, MAX_SAFE_INTEGER, Misfit, Shape, has_twins, whole};

/// What comes back is walked recursively, on the stack of the executor's thread.
const MAX_DEPTH: usize = 128;

/// The objects and arrays that were made for a context, so that each is known wherever it ends up.
#[derive(Default)]
pub(super) struct Origins<'js> {
    ids: HashMap<Value<'js>, Option<u32>>,
    /// The lists that could be rearranged and look the same.
    watched: HashSet<Value<'js>>,
}

impl<'js> Origins<'js> {
    pub(super) fn make(&mut self, ctx: &Ctx<'js>, data: &Data) -> Result<Value<'js>> {
        let holder = match &data.shape {
            Shape::Null { .. } => return Ok(Value::new_null(ctx.clone())),
            Shape::Bool(flag) => return flag.into_js(ctx),
            Shape::Int(int) if int.unsigned_abs() <= MAX_SAFE_INTEGER.into() => {
                return Ok(Value::new_number(ctx.clone(), *int as f64));
            }
            Shape::Int(int) => return invoke(ctx, "bigInt", (int.to_string(),)),
            Shape::Huge(int) => return invoke(ctx, "bigInt", (int.to_string(),)),
            Shape::Float(number) => return Ok(Value::new_float(ctx.clone(), *number)),
            Shape::Text(text) => return text.as_str().into_js(ctx),
            Shape::List(items) => self.list(ctx, items)?,
            Shape::Object(fields) => self.object(ctx, fields)?,
        };
        self.ids.insert(holder.clone(), data.id);
        Ok(holder)
    }

    fn list(&mut self, ctx: &Ctx<'js>, items: &[Data]) -> Result<Value<'js>> {
        let array = Array::new(ctx.clone())?;
        for (index, item) in items.iter().enumerate() {
            array.set(index, self.make(ctx, item)?)?;
        }
        if !has_twins(items) {
            return Ok(array.into_value());
        }
        let watched: Value = invoke(ctx, "watch", (array,))?;
        self.watched.insert(watched.clone());
        Ok(watched)
    }

    fn object(&mut self, ctx: &Ctx<'js>, fields: &[(String, Data)]) -> Result<Value<'js>> {
        let object = Object::new(ctx.clone())?;
        for (key, value) in fields {
            // Defined, not assigned, so that `__proto__` is a key like any other.
            let property = Property::from(self.make(ctx, value)?);
            object.prop(key.as_str(), property.writable().enumerable().configurable())?;
        }
        Ok(object.into_value())
    }

    fn id(&self, value: &Value<'js>) -> Result<Option<u32>> {
        if self.watched.contains(value) && invoke(value.ctx(), "isRearranged", (value,))? {
            return Ok(None);
        }
        Ok(self.ids.get(value).copied().flatten())
    }
}

type Read<T = Data> = std::result::Result<T, Misfit>;

pub(super) struct Reader<'a, 'js> {
    host: &'a Host<'js>,
    /// Bytes left. A value that is small in the script, being shared or sparse, can be vast as a copy.
    budget: usize,
    ancestors: Vec<Object<'js>>,
}

impl<'a, 'js> Reader<'a, 'js> {
    pub(super) fn new(host: &'a Host<'js>, budget: usize) -> Self {
        Self { host, budget, ancestors: Vec::new() }
    }

    /// Reads `value` as `JSON.stringify` would, but refuses what that would drop or flatten.
    pub(super) fn read(&mut self, value: Value<'js>, origins: &Origins<'js>) -> Read {
        let value = self.plain(value, "")?;
        self.value(value, origins)
    }

    /// What the value's `toJSON` gives, if it has one.
    fn plain(&self, value: Value<'js>, key: impl IntoJs<'js>) -> Read<Value<'js>> {
        if !value.is_object() {
            return Ok(value);
        }
        self.check(invoke(&self.host.ctx, "plain", (value, key)))
    }

    fn value(&mut self, value: Value<'js>, origins: &Origins<'js>) -> Read {
        self.spend(size_of::<Shape>())?;
        if let Some(number) = value.as_number() {
            return Ok(whole(number)
                .map_or(Shape::Float(number), |it| Shape::Int(it.into()))
                .into());
        }
        let shape = match value.type_of() {
            Type::Null | Type::Undefined => Shape::Null { somes: 0 },
            Type::Bool => Shape::Bool(self.check(value.get())?),
            Type::String => Shape::Text(self.text(&value)?),
            Type::BigInt => {
                let Coerced::<String>(digits) = self.check(value.get())?;
                let int = digits.parse().map(Shape::Int).or(digits.parse().map(Shape::Huge));
                int.map_err(|_| Misfit::new("the BigInt does not fit in 128 bits"))?
            }
            _ => return self.nested(value, origins),
        };
        Ok(shape.into())
    }

    fn nested(&mut self, value: Value<'js>, origins: &Origins<'js>) -> Read {
        let kind: String = self.check(invoke(&self.host.ctx, "kindOf", (&value,)))?;
        let id = self.check(origins.id(&value))?;
        let Some(object) = value.into_object().filter(|_| kind == "Object" || kind == "Array")
        else {
            return Err(Misfit::new(format_args!("a value of type {kind} cannot cross to Rust")));
        };
        if self.ancestors.contains(&object) {
            return Err(Misfit::new("a value that holds itself cannot cross to Rust"));
        }
        if self.ancestors.len() == MAX_DEPTH {
            return Err(Misfit::new(format_args!("nested more than {MAX_DEPTH} deep")));
        }
        self.ancestors.push(object.clone());
        let shape = if kind == "Array" {
            self.list(&object, origins)
        } else {
            self.fields(&object, origins)
        };
        self.ancestors.pop();
        let mut data = Data::from(shape?);
        data.id = id;
        Ok(data)
    }

    fn list(&mut self, array: &Object<'js>, origins: &Origins<'js>) -> Read<Shape> {
        let length: u32 = self.check(array.get("length"))?;
        let item = |index: u32| {
            let item = self.check(array.get(index)).and_then(|item| self.plain(item, index));
            let item = item.and_then(|item| self.value(item, origins));
            item.map_err(|misfit| misfit.in_item(index as usize))
        };
        (0..length).map(item).collect::<Read<_>>().map(Shape::List)
    }

    fn fields(&mut self, object: &Object<'js>, origins: &Origins<'js>) -> Read<Shape> {
        let mut fields = Vec::new();
        for key in object.keys::<Value>() {
            let key = self.check(key)?;
            let name = self.text(&key)?;
            let value = self.check(object.get(key.clone())).and_then(|it| self.plain(it, key));
            let value = value.map_err(|misfit| misfit.in_field(&name))?;
            if !value.is_undefined() {
                let value = self.value(value, origins).map_err(|misfit| misfit.in_field(&name))?;
                fields.push((name, value));
            }
        }
        Ok(Shape::Object(fields))
    }

    fn text(&mut self, value: &Value<'js>) -> Read<String> {
        let Coerced::<String>(text) = match value.get() {
            Err(rquickjs::Error::Utf8(_)) => {
                Err(Misfit::new("the text has half of a surrogate pair"))
            }
            text => self.check(text),
        }?;
        self.spend(text.len())?;
        Ok(text)
    }

    fn spend(&mut self, bytes: usize) -> Read<()> {
        let left = self.budget.checked_sub(bytes);
        self.budget = left.ok_or_else(|| Misfit::new("the context is larger than memory_limit"))?;
        Ok(())
    }

    fn check<T>(&self, result: Result<T>) -> Read<T> {
        result.map_err(|error| Misfit::new(self.host.explain(error)))
    }
}
