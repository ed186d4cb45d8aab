//! Between [`Data`] and the script's own values.

use rquickjs::{Array, Coerced, Ctx, IntoJs, Object, Result, Type, Value, object::Property};

use super::host::{Host, invoke};
use crate::data::{Data, MAX_SAFE_INTEGER, Misfit, whole};

/// What comes back is walked recursively, on the stack of the executor's thread.
const MAX_DEPTH: usize = 128;

pub(super) fn to_js<'js>(ctx: &Ctx<'js>, data: &Data) -> Result<Value<'js>> {
    match data {
        Data::Null => Ok(Value::new_null(ctx.clone())),
        Data::Bool(flag) => flag.into_js(ctx),
        Data::Int(int) if int.unsigned_abs() <= MAX_SAFE_INTEGER.into() => {
            Ok(Value::new_number(ctx.clone(), *int as f64))
        }
        Data::Int(int) => invoke(ctx, "bigInt", (int.to_string(),)),
        Data::Huge(int) => invoke(ctx, "bigInt", (int.to_string(),)),
        Data::Float(number) => Ok(Value::new_float(ctx.clone(), *number)),
        Data::Text(text) => text.as_str().into_js(ctx),
        Data::List(items) => {
            let array = Array::new(ctx.clone())?;
            for (index, item) in items.iter().enumerate() {
                array.set(index, to_js(ctx, item)?)?;
            }
            Ok(array.into_value())
        }
        Data::Object(fields) => {
            let object = Object::new(ctx.clone())?;
            for (key, value) in fields {
                // Defined, not assigned, so that `__proto__` is a key like any other.
                let property = Property::from(to_js(ctx, value)?);
                object.prop(key.as_str(), property.writable().enumerable().configurable())?;
            }
            Ok(object.into_value())
        }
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

    pub(super) fn read(&mut self, value: Value<'js>) -> Read {
        self.spend(size_of::<Data>())?;
        if let Some(number) = value.as_number() {
            return Ok(whole(number).map_or(Data::Float(number), |int| Data::Int(int.into())));
        }
        match value.type_of() {
            Type::Null | Type::Undefined => Ok(Data::Null),
            Type::Bool => self.check(value.get()).map(Data::Bool),
            Type::String => self.text(&value).map(Data::Text),
            Type::BigInt => {
                let Coerced::<String>(digits) = self.check(value.get())?;
                let int = digits.parse().map(Data::Int).or_else(|_| digits.parse().map(Data::Huge));
                int.map_err(|_| Misfit::new("the BigInt does not fit in 128 bits"))
            }
            _ => self.nested(value),
        }
    }

    fn nested(&mut self, value: Value<'js>) -> Read {
        let kind: String = self.check(invoke(&self.host.ctx, "kindOf", (&value,)))?;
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
        let data = if kind == "Array" { self.list(&object) } else { self.fields(&object) };
        self.ancestors.pop();
        data
    }

    fn list(&mut self, array: &Object<'js>) -> Read {
        let length: u32 = self.check(array.get("length"))?;
        let item = |index: u32| {
            let item = self.check(array.get(index)).and_then(|item| self.read(item));
            item.map_err(|misfit| misfit.in_item(index as usize))
        };
        (0..length).map(item).collect::<Read<_>>().map(Data::List)
    }

    fn fields(&mut self, object: &Object<'js>) -> Read {
        let mut fields = Vec::new();
        for key in object.keys::<Value>() {
            let key = self.check(key)?;
            let name = self.text(&key)?;
            let value: Value = self.check(object.get(key)).map_err(|it| it.in_field(&name))?;
            if !value.is_undefined() {
                let value = self.read(value).map_err(|misfit| misfit.in_field(&name))?;
                fields.push((name, value));
            }
        }
        Ok(Data::Object(fields))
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
