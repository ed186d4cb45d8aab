//! Contexts and failures as a record's values, and back.

use std::collections::BTreeMap;

use serde::{Serialize, de::DeserializeOwned};
use serde_json::{Value, json, value::RawValue};

use super::exact::Check;
use crate::{BoxError, Error, ErrorKind, error::Details, journal::book::Json};

/// A type's `Serialize` and `Deserialize`, for code that cannot ask for them.
pub(crate) struct Codec<C> {
    /// Says whether it wrote a whole number that JavaScript would round.
    write: fn(&C, &str, &mut Vec<u8>) -> Result<bool, BoxError>,
    read: fn(&str) -> serde_json::Result<C>,
}

impl<C: Serialize + DeserializeOwned> Codec<C> {
    pub(super) fn new() -> Self {
        Self {
            write: |context, place, out| {
                let mut check = Check::default();
                context.serialize(&mut check).map_err(|flaw| flaw.within(place))?;
                serde_json::to_writer(out, context)?;
                Ok(check.is_wide)
            },
            read: |json| serde_json::from_str(json),
        }
    }
}

impl<C> Codec<C> {
    pub(crate) fn json(&self, item: &C) -> Result<Vec<u8>, BoxError> {
        let mut json = Vec::new();
        (self.write)(item, "item", &mut json).map(|_| json)
    }
}

/// The values of a record that is being written.
#[derive(Default)]
pub(crate) struct Writing {
    json: Vec<u8>,
    is_wide: bool,
}

impl Writing {
    fn field(&mut self, name: &str) -> &mut Vec<u8> {
        let before = if self.json.is_empty() { "{\"" } else { ",\"" };
        self.json.raw(before).raw(name).raw("\":")
    }

    pub(crate) fn value(mut self, name: &str, value: impl Into<Value>) -> Self {
        self.field(name).raw(value.into().to_string());
        self
    }

    pub(crate) fn context<C>(mut self, codec: &Codec<C>, context: &C) -> Result<Self, BoxError> {
        self.is_wide |= (codec.write)(context, "context", self.field("context"))?;
        Ok(self)
    }

    pub(crate) fn branches<B>(mut self, codec: &Codec<B>, all: &[B]) -> Result<Self, BoxError> {
        self.field("branches").raw("[");
        for (index, branch) in all.iter().enumerate() {
            let out = self.json.raw(if index == 0 { "" } else { "," });
            self.is_wide |= (codec.write)(branch, &format!("branches[{index}]"), out)?;
        }
        self.json.raw("]");
        Ok(self)
    }

    pub(crate) fn error(self, error: &Error) -> Self {
        self.value("error", summarise(error))
    }

    pub(crate) fn finish(mut self) -> Vec<u8> {
        if self.is_wide {
            self.field("wide").raw("true");
        }
        if !self.json.is_empty() {
            self.json.raw("}");
        }
        // A `RawValue` is written as it came. In JSON, a line break can only be space between tokens.
        if memchr::memchr2(b'\n', b'\r', &self.json).is_some() {
            self.json.retain(|byte| !b"\r\n".contains(byte));
        }
        self.json
    }
}

/// The values of a record that has been read.
#[derive(Default)]
pub(crate) struct Values(BTreeMap<String, Box<RawValue>>);

impl Values {
    pub(crate) fn parse(json: &[u8]) -> Self {
        Self(serde_json::from_slice(json).unwrap_or_default())
    }

    pub(crate) fn text(&self, name: &str) -> String {
        self.0.get(name).and_then(|it| serde_json::from_str(it.get()).ok()).unwrap_or_default()
    }

    fn plain(&self, name: &str) -> Result<&str, BoxError> {
        if self.0.contains_key("tagged") {
            return Err("JavaScript saved values in it that JSON lacks".into());
        }
        Ok(self.0.get(name).ok_or("it could not be saved")?.get())
    }

    pub(crate) fn context<C>(&self, codec: &Codec<C>) -> Result<C, BoxError> {
        Ok((codec.read)(self.plain("context")?)?)
    }

    pub(crate) fn branches<B>(&self, codec: &Codec<B>) -> Result<Vec<B>, BoxError> {
        let all: Vec<&RawValue> = serde_json::from_str(self.plain("branches")?)?;
        Ok(all.iter().map(|branch| (codec.read)(branch.get())).collect::<Result<_, _>>()?)
    }

    pub(crate) fn error(&self) -> Error {
        let summary = self.0.get("error").and_then(|it| serde_json::from_str(it.get()).ok());
        revive(&summary.unwrap_or_default())
    }
}

/// As JavaScript's errors have them, where it has that kind.
const CODES: [(ErrorKind, &str); 18] = [
    (ErrorKind::Activity, "ACTIVITY_FAILED"),
    (ErrorKind::Hook, "HOOK_FAILED"),
    (ErrorKind::HookTimeout, "HOOK_TIMEOUT"),
    (ErrorKind::HooksFile, "HOOKS_FILE"),
    (ErrorKind::Timeout, "TIMEOUT"),
    (ErrorKind::Cancelled, "ABORTED"),
    (ErrorKind::Stopped, "STOPPED"),
    (ErrorKind::ControlFlow, "CONTROL_FLOW"),
    (ErrorKind::TooDeep, "TOO_DEEP"),
    (ErrorKind::Deadlock, "DEADLOCK"),
    (ErrorKind::CircuitOpen, "CIRCUIT_OPEN"),
    (ErrorKind::Panic, "PANIC"),
    (ErrorKind::InvalidArgument, "INVALID_ARGUMENT"),
    (ErrorKind::Setup, "SETUP"),
    (ErrorKind::Cleanup, "CLEANUP"),
    (ErrorKind::Multiple, "MULTIPLE"),
    (ErrorKind::Undo, "UNDO"),
    (ErrorKind::Journal, "JOURNAL"),
];

fn summarise(error: &Error) -> Value {
    let code = CODES.iter().find(|(kind, _)| *kind == error.kind()).map(|(_, code)| code);
    let message = error.own_source().map_or_else(|| error.to_string(), ToString::to_string);
    let mut summary = json!({"message": message, "code": code, "path": error.path()});
    if !error.errors().is_empty() {
        summary["errors"] = error.errors().iter().map(summarise).collect();
    }
    summary
}

/// Its source comes back as text.
fn revive(summary: &Value) -> Error {
    let list = |name: &str| summary[name].as_array().into_iter().flatten();
    let known = CODES.iter().find(|(_, code)| summary["code"] == *code);
    Error::from_details(Details {
        kind: known.map_or(ErrorKind::Activity, |(kind, _)| *kind),
        path: list("path").filter_map(|name| Some(name.as_str()?.to_owned().into())).collect(),
        source: summary["message"].as_str().map(BoxError::from),
        errors: list("errors").map(revive).collect(),
    })
}
