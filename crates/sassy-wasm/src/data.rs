//! Carries data between the two languages.

use std::{collections::HashMap, sync::Arc};

use js_sys::{Array, Object};
use sassy::{Map, Node, Value};
use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use wasm_bindgen::prelude::*;

use crate::error::{Failure, Result};

const DEEPEST: usize = 128;

/// A struct of ours as a plain object, with `null` for what it lacks.
pub(crate) fn record(record: &impl Serialize) -> Result<JsValue> {
    Ok(record.serialize(&Serializer::json_compatible())?)
}

pub(crate) fn to_js(node: &Node) -> JsValue {
    convert(node, &mut HashMap::new())
}

/// A map that Rust shares is one object, as is a rule in each of the issues that hold it.
fn convert(node: &Node, shared: &mut HashMap<*const Map, JsValue>) -> JsValue {
    match &node.value {
        Value::Null => JsValue::NULL,
        Value::Bool(flag) => (*flag).into(),
        Value::Number(number) => (*number).into(),
        Value::Text(text) => (&**text).into(),
        Value::List(items) => {
            items.iter().map(|item| convert(item, shared)).collect::<Array>().into()
        }
        Value::Map(map) => {
            if let Some(object) = shared.get(&Arc::as_ptr(map)) {
                return object.clone();
            }
            // Not by assignment, as serde would, for which `__proto__` is no plain key.
            let pair = |(key, member): (&str, _)| Array::of2(&key.into(), &convert(member, shared));
            let pairs: Array = map.iter().map(pair).collect();
            let object = Object::from_entries(&pairs).map_or(JsValue::NULL, Into::into);
            if Arc::strong_count(map) > 1 {
                shared.insert(Arc::as_ptr(map), object.clone());
            }
            object
        }
    }
}

/// A member that is `undefined` is left out.
pub(crate) fn from_js(value: &JsValue, depth: usize) -> Result<Node> {
    if depth > DEEPEST {
        return Err(Failure::TooDeep);
    }
    if let Some(items) = value.dyn_ref::<Array>() {
        return items.iter().map(|item| from_js(&item, depth + 1)).collect();
    }
    if value.is_object() {
        let mut map = Map::default();
        for pair in
            Object::entries(value.unchecked_ref::<Object>()).iter().map(Array::unchecked_from_js)
        {
            let pair: Array = pair;
            if !pair.get(1).is_undefined() {
                map.insert(
                    pair.get(0).as_string().unwrap_or_default(),
                    from_js(&pair.get(1), depth + 1)?,
                );
            }
        }
        return Ok(map.into());
    }
    let text = || value.as_string().map(Node::from);
    Ok(value
        .as_bool()
        .map(Node::from)
        .or(value.as_f64().map(Node::from))
        .or_else(text)
        .unwrap_or_default())
}
