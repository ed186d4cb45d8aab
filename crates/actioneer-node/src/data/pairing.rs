//! Matches the parts that `Debug` shows of a value with those that serde wrote.

use std::collections::HashMap;

use super::{Data, Form, shown::Shown};

#[derive(Default)]
pub(super) struct Pairing<'a> {
    /// For each of serde's items or fields, in order.
    pub(super) shown: Vec<Option<&'a Shown<'a>>>,
    /// The fields that `skip_serializing_if` has left out.
    pub(super) left_out: Vec<&'a Shown<'a>>,
    /// What serde knows nothing of.
    pub(super) hidden: Vec<&'a Shown<'a>>,
}

/// `None` if the two are not laid out alike, as with a `Duration` or a URL.
pub(super) fn pair<'a>(data: &Data, shown: &'a Shown<'a>) -> Option<Pairing<'a>> {
    let shown = shown.peeled();
    let count = data.items().len() + data.fields().len();
    if shown.is_struct() && (!data.fields().is_empty() || data.form == Form::Struct) {
        return Some(pair_fields(data, shown));
    }
    match &shown.parts[..] {
        // A struct under `transparent` is written as one of its fields.
        [inner] if shown.is_struct() => pair(data, inner),
        parts if shown.is_struct() => {
            let written = parts.iter().position(|part| resembles(data, part))?;
            let unpaired = || Pairing { shown: vec![None; count], ..Pairing::default() };
            let mut pairing = pair(data, &parts[written]).unwrap_or_else(unpaired);
            pairing.hidden.extend(parts[..written].iter().chain(&parts[written + 1..]));
            Some(pairing)
        }
        _ if data.is_scalar() => None,
        // Both come from one value, so even a hash map gives them in one order.
        parts if parts.len() == count => {
            Some(Pairing { shown: parts.iter().map(Some).collect(), ..Pairing::default() })
        }
        parts if shown.head.ends_with('(') && parts.len() > count => {
            let mut pairing = Pairing { shown: vec![None; count], ..Pairing::default() };
            pairing.hidden = parts.iter().collect();
            pairing.pair_by_looks(data.items().iter().enumerate());
            Some(pairing)
        }
        _ => None,
    }
}

fn pair_fields<'a>(data: &Data, shown: &'a Shown<'a>) -> Pairing<'a> {
    let fields = data.fields();
    let written = fields.iter().enumerate().filter(|(_, (_, value))| value.form != Form::Tag);
    let keys = written.clone().map(|(index, (key, _))| (plain(key), Some(index)));
    let mut keys: HashMap<_, _> =
        keys.chain(data.left_out.iter().map(|key| (plain(key), None))).collect();

    let mut pairing = Pairing { shown: vec![None; fields.len()], ..Pairing::default() };
    pairing.pair_by_name(shown, &mut keys, data.form == Form::Plain);

    // What is left was renamed, is a flattened variant that is only its tag, or is hidden.
    let tags = fields.iter().enumerate().filter(|(_, (_, value))| value.form == Form::Tag);
    pairing.pair_by_looks(tags.map(|(index, (_, tag))| (index, tag)));
    let values = written.map(|(index, (_, value))| (index, value));
    pairing.pair_by_looks(values.clone());
    let unpaired: Vec<_> = values.filter(|(index, _)| pairing.shown[*index].is_none()).collect();
    let left_out = keys.values().filter(|index| index.is_none()).count();
    if left_out == 0 && pairing.hidden.len() == unpaired.len() {
        for ((index, _), shown) in unpaired.into_iter().zip(pairing.hidden.drain(..)) {
            pairing.shown[index] = Some(shown);
        }
    } else if pairing.hidden.len() == unpaired.len() + left_out {
        pairing.left_out.append(&mut pairing.hidden);
    }
    pairing
}

impl<'a> Pairing<'a> {
    fn pair_by_name(
        &mut self,
        shown: &'a Shown<'a>,
        keys: &mut HashMap<String, Option<usize>>,
        may_flatten: bool,
    ) {
        let mut rest = Vec::new();
        for part in &shown.parts {
            match keys.remove(&plain(part.label)) {
                Some(Some(index)) => self.shown[index] = Some(part),
                Some(None) => self.left_out.push(part),
                None => rest.push(part),
            }
        }
        for part in rest {
            let has_key =
                |it: &Shown<'_>| !it.label.is_empty() && keys.contains_key(&plain(it.label));
            let inner = part.peeled();
            if (may_flatten || shown.parts.len() == 1) && !inner.is_lock() && inner.any(&has_key) {
                self.pair_by_name(inner, keys, may_flatten);
            } else {
                self.hidden.push(part);
            }
        }
    }

    fn pair_by_looks<'d>(&mut self, values: impl Iterator<Item = (usize, &'d Data)>) {
        for (index, data) in values {
            if self.shown[index].is_none()
                && let Some(found) = self.hidden.iter().position(|shown| resembles(data, shown))
            {
                self.shown[index] = Some(self.hidden.remove(found));
            }
        }
    }
}

fn resembles(data: &Data, shown: &Shown<'_>) -> bool {
    let shown = shown.peeled();
    let is_named = |name: &str| !name.is_empty() && plain(name) == plain(shown.head);
    match (data.form, data.literal()) {
        (Form::UnitVariant(_) | Form::Tag, Some(name)) => is_named(&name),
        (_, Some(literal)) => literal == shown.head,
        (Form::Struct, None) => data.fields().iter().any(|(key, _)| {
            shown.is_struct() && shown.parts.iter().any(|part| plain(part.label) == plain(key))
        }),
        _ => !shown.is_struct() && shown.parts.len() == data.items().len() + data.fields().len(),
    }
}

/// A name as it is under every `rename_all`.
pub(super) fn plain(name: &str) -> String {
    let letters = name.trim_start_matches("r#").chars().filter(|it| it.is_alphanumeric());
    letters.flat_map(char::to_lowercase).collect()
}
