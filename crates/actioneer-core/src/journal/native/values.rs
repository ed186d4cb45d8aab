//! Contexts and failures as a record's values, and back.

use std::collections::BTreeMap;

use serde::{Serialize, de::DeserializeOwned};

use super::{
    read::{parts, read},
    write::{Writer, quoted},
};
use crate::{BoxError, Error, ErrorKind, error::Details, journal::book::Json, limiter::Demand};

/// A type's `Serialize` and `Deserialize`, for code that cannot ask for them.
pub(crate) struct Codec<C> {
    /// Says whether it wrote a whole number that JavaScript would round.
    write: fn(&C, &str, &mut Vec<u8>) -> Result<bool, BoxError>,
    read: fn(&str) -> Result<C, BoxError>,
}

impl<C: Serialize + DeserializeOwned> Codec<C> {
    pub(super) fn new() -> Self {
        Self {
            write: |context, place, out| {
                let mut writer = Writer::new(out);
                context.serialize(&mut writer).map_err(|flaw| flaw.within(place))?;
                Ok(writer.is_wide)
            },
            read: |json| Ok(read(json)?),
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

    pub(crate) fn text(mut self, name: &str, text: &str) -> Self {
        self.field(name).raw(quoted(text));
        self
    }

    /// Its cost and group, unless they are the usual ones.
    pub(crate) fn demand(mut self, demand: &Demand) -> Self {
        if demand.cost != Demand::default().cost {
            self.field("cost").raw(demand.cost.to_string());
        }
        demand.group.iter().fold(self, |values, group| values.text("group", group))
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

    pub(crate) fn error(mut self, error: &Error) -> Self {
        summarise(self.field("error"), error);
        self
    }

    pub(crate) fn finish(mut self) -> Vec<u8> {
        if self.is_wide {
            self.field("wide").raw("true");
        }
        if !self.json.is_empty() {
            self.json.raw("}");
        }
        self.json
    }
}

/// The values of a record that has been read.
#[derive(Default)]
pub(crate) struct Values(BTreeMap<String, String>);

impl Values {
    pub(crate) fn parse(json: impl AsRef<[u8]>) -> Self {
        let json = String::from_utf8_lossy(json.as_ref());
        let field = |pair: &[&str]| Some((read(pair[0]).ok()?, pair[1].to_owned()));
        Self(parts(&json).chunks_exact(2).filter_map(field).collect())
    }

    fn get<T: DeserializeOwned>(&self, name: &str) -> Option<T> {
        read(self.0.get(name)?).ok()
    }

    pub(crate) fn text(&self, name: &str) -> String {
        self.get(name).unwrap_or_default()
    }

    pub(crate) fn demand(&self) -> Demand {
        let usual = Demand::default();
        Demand { cost: self.get("cost").unwrap_or(usual.cost), group: self.get("group"), ..usual }
    }

    fn plain(&self, name: &str) -> Result<&str, BoxError> {
        if self.0.contains_key("tagged") {
            return Err("JavaScript saved values in it that JSON lacks".into());
        }
        Ok(self.0.get(name).ok_or("it could not be saved")?)
    }

    pub(crate) fn context<C>(&self, codec: &Codec<C>) -> Result<C, BoxError> {
        (codec.read)(self.plain("context")?)
    }

    pub(crate) fn branches<B>(&self, codec: &Codec<B>) -> Result<Vec<B>, BoxError> {
        parts(self.plain("branches")?).into_iter().map(codec.read).collect()
    }

    pub(crate) fn error(&self) -> Error {
        revive(self.0.get("error").map_or("", |summary| summary))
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

fn summarise<'o>(out: &'o mut Vec<u8>, error: &Error) -> &'o mut Vec<u8> {
    let code = CODES.iter().find(|(kind, _)| *kind == error.kind()).map_or("", |(_, code)| code);
    let message = error.own_source().map_or_else(|| error.to_string(), ToString::to_string);
    out.raw(r#"{"message":"#).raw(quoted(&message)).raw(r#","code":"#).raw(quoted(code));
    out.raw(r#","path":"#).list(error.path(), |out, name| out.raw(quoted(name)));
    if !error.errors().is_empty() {
        out.raw(r#","errors":"#).list(error.errors(), summarise);
    }
    out.raw("}")
}

/// Its source comes back as text.
fn revive(summary: &str) -> Error {
    let summary = Values::parse(summary);
    let code = summary.text("code");
    let known = CODES.iter().find(|(_, known)| code == *known);
    let errors = summary.0.get("errors").map(|errors| parts(errors)).unwrap_or_default();
    Error::from_details(Details {
        kind: known.map_or(ErrorKind::Activity, |(kind, _)| *kind),
        path: summary.get("path").unwrap_or_default(),
        source: summary.get::<String>("message").map(BoxError::from),
        errors: errors.into_iter().map(revive).collect(),
    })
}
