//! Brings a hook's changes back into the context: all of them, or none and an error.

use std::fmt::Debug;

use serde::{Serialize, de::DeserializeOwned};

use super::{
    Data, Misfit,
    de::{NO_SUCH_FIELD, Reader},
    hidden::Outline,
    patch::patch,
    to_data,
};

type Path<'a> = Vec<&'a str>;

/// `sent` is what the script was given for `context`, and `returned` is what it left.
pub(crate) fn merge<C>(context: &mut C, sent: &Data, returned: &Data) -> Result<(), Misfit>
where
    C: Serialize + DeserializeOwned + Debug,
{
    if sent == returned {
        return Ok(());
    }
    let rebuilt = C::deserialize(Reader::new(returned, Some(sent)))?;
    let accepted = to_data(&rebuilt)?;
    refuse_dropped(Some(sent), returned, &accepted)?;

    let change = Change { sent, returned, accepted: &accepted };
    match change.rehearse(context)? {
        Some(paths) => paths.iter().for_each(|path| change.write(context, path)),
        None => {
            let copy = Outline::new(&change.copy::<C>()?, 1);
            if let Some(field) = Outline::new(context, 1).differences(&copy).first() {
                return Err(would_lose(field));
            }
            *context = rebuilt;
        }
    }
    Ok(())
}

struct Change<'a> {
    sent: &'a Data,
    returned: &'a Data,
    /// `returned` as the Rust type holds it: rounded, and with defaults filled in.
    accepted: &'a Data,
}

impl<'a> Change<'a> {
    /// The context without whatever serde leaves out.
    fn copy<C: DeserializeOwned>(&self) -> Result<C, Misfit> {
        C::deserialize(Reader::new(self.sent, Some(self.sent)))
    }

    /// Tries the change on a copy. Gives the fields to write, or `None` if only a new context will do.
    fn rehearse<C>(&self, context: &C) -> Result<Option<Vec<Path<'a>>>, Misfit>
    where
        C: Serialize + DeserializeOwned + Debug,
    {
        let mut changed = Vec::new();
        differences(Some(self.sent), Some(self.returned), &mut Vec::new(), &mut changed);
        let mut copy: C = self.copy()?;
        let mut written: Vec<Path<'a>> = Vec::new();
        for mut path in changed {
            let is_covered = written.iter().any(|outer| path.starts_with(outer));
            if is_covered || self.sent.at(&path) == self.accepted.at(&path) {
                continue;
            }
            while !self.try_field(context, &mut copy, &path)? {
                if path.pop().is_none() {
                    return Ok(None);
                }
            }
            written.push(path);
        }
        Ok(Some(written))
    }

    /// Whether the field at `path` can be written alone. Fails if that would lose something in it.
    fn try_field<C>(&self, context: &C, copy: &mut C, path: &[&str]) -> Result<bool, Misfit>
    where
        C: Serialize + DeserializeOwned + Debug,
    {
        let can_hide = self.sent.at(path).is_some_and(Data::has_parts);
        let outline = can_hide.then(|| Outline::new(copy, path.len()));
        let before = to_data(copy)?;
        self.write(copy, path);
        if to_data(copy)?.at(path) == before.at(path) {
            return Ok(false);
        }
        if let Some(before) = outline {
            let (real, after) = (Outline::new(context, path.len()), Outline::new(copy, path.len()));
            let (hiding, rewritten) = (before.differences(&real), before.differences(&after));
            if let Some(field) = hiding.intersection(&rewritten).next() {
                return Err(would_lose(field));
            }
        }
        Ok(true)
    }

    fn write<C: DeserializeOwned>(&self, target: &mut C, path: &[&str]) {
        let value = self.returned.at(path).or(self.accepted.at(path)).unwrap_or(&Data::Null);
        patch(target, path, Reader::new(value, self.sent.at(path)));
    }
}

fn would_lose(field: &str) -> Misfit {
    let misfit = Misfit::new(
        "it holds state that serde skips, which the hook's change would reset; \
         keep skipped fields in plain structs, outside options, collections, enums and flatten",
    );
    field.rsplit('.').filter(|key| !key.is_empty()).fold(misfit, Misfit::in_field)
}

/// Collects the innermost object fields that differ.
fn differences<'a>(
    old: Option<&'a Data>,
    new: Option<&'a Data>,
    path: &mut Path<'a>,
    found: &mut Vec<Path<'a>>,
) {
    match (old, new) {
        (Some(old @ Data::Object(old_fields)), Some(new @ Data::Object(new_fields))) => {
            let (old, new) = (old.index(), new.index());
            let added = new_fields.iter().filter(|(key, _)| !old.contains_key(&**key));
            for (key, _) in old_fields.iter().chain(added) {
                path.push(key);
                differences(old.get(&**key).copied(), new.get(&**key).copied(), path, found);
                path.pop();
            }
        }
        _ if old != new => found.push(path.clone()),
        _ => {}
    }
}

/// Under `flatten` and tagged enums serde drops unknown fields without asking the reader.
fn refuse_dropped(sent: Option<&Data>, returned: &Data, accepted: &Data) -> Result<(), Misfit> {
    match (returned, accepted) {
        (Data::Object(fields), Data::Object(_)) => {
            let (sent, accepted) = (sent.map(Data::index).unwrap_or_default(), accepted.index());
            fields.iter().try_for_each(|(key, value)| {
                let sent = sent.get(&**key).copied();
                match accepted.get(&**key) {
                    Some(accepted) => refuse_dropped(sent, value, accepted),
                    None if sent.is_some() || is_blank(value) => Ok(()),
                    None => Err(Misfit::new(NO_SUCH_FIELD)),
                }
                .map_err(|misfit| misfit.in_field(key))
            })
        }
        (Data::List(items), Data::List(accepted)) => {
            let sent = if let Some(Data::List(sent)) = sent { &sent[..] } else { &[] };
            items.iter().zip(accepted).enumerate().try_for_each(|(index, (item, accepted))| {
                refuse_dropped(sent.get(index), item, accepted).map_err(|it| it.in_item(index))
            })
        }
        _ => Ok(()),
    }
}

/// What `skip_serializing_if` leaves out, although the type has taken it.
fn is_blank(data: &Data) -> bool {
    match data {
        Data::Null | Data::Bool(false) | Data::Int(0) => true,
        Data::Text(text) => text.is_empty(),
        Data::List(_) | Data::Object(_) => !data.has_parts(),
        _ => false,
    }
}
