//! Brings a hook's changes back into the context: all of them, or none and an error.
//!
//! Serde can only make a value anew, so a change replaces a place: the whole context, or one field
//! of structs that are read in place. That is safe if the new value is what the hook left
//! ([`Comparison`]) and the old one held nothing that the hook did not see ([`Audit`]).

use std::{collections::HashSet, fmt::Debug};

use serde::{Serialize, de::DeserializeOwned};

use super::{
    Data, Form, Misfit, Shape, de::Reader, faithful::Comparison, hidden::Audit, layout::Survey,
    patch::patch, shown::Shown, to_data, twins,
};

type Path<'a> = Vec<&'a str>;

/// `sent` is what the script was given for `context`, and `returned` is what it left.
pub(crate) fn merge<C>(context: &mut C, sent: &Data, mut returned: Data) -> Result<(), Misfit>
where
    C: Serialize + DeserializeOwned + Debug,
{
    let readable = twins::without_needless(sent, |data| to_data(&read::<C>(data)?));
    twins::restore(&readable, &mut returned)?;
    let rebuilt: C = read(&returned)?;
    let held = to_data(&rebuilt)?;
    let change = Change { sent: &readable, returned: &returned, held: &held };
    let places = change.places::<C>()?;

    let comparison = Comparison::new(&rebuilt);
    places.iter().try_for_each(|place| comparison.check(&returned, &held, place))?;

    let (copy, survey) = Survey::take::<C>(&readable)?;
    let (text, copy_text) = (format!("{context:#?}"), format!("{copy:#?}"));
    let mut shown = Shown::parse(&text);
    shown.compare(Some(&Shown::parse(&copy_text)));
    let audit = Audit::new(&survey);
    for place in places.iter().chain(&change.sources(&places)) {
        audit.check_field(sent, Some(&shown), place)?;
    }

    if places.iter().any(Vec::is_empty) {
        *context = rebuilt;
    } else {
        places.iter().for_each(|place| _ = change.write(context, place));
    }
    Ok(())
}

fn read<C: DeserializeOwned>(data: &Data) -> Result<C, Misfit> {
    C::deserialize(Reader::new(data))
}

struct Change<'a> {
    sent: &'a Data,
    returned: &'a Data,
    /// `returned` as the Rust type holds it, with defaults filled in.
    held: &'a Data,
}

impl<'a> Change<'a> {
    /// The smallest places that cover the change and can be written, found by trial on copies.
    fn places<C: Serialize + DeserializeOwned + Debug>(&self) -> Result<Vec<Path<'a>>, Misfit> {
        let mut changed = Vec::new();
        differences(Some(self.sent), Some(self.returned), &mut Vec::new(), &mut changed);
        let mut places: Vec<Path<'a>> = Vec::new();
        for mut path in changed {
            if places.iter().any(|outer| path.starts_with(outer)) {
                continue;
            }
            while !path.is_empty() {
                let mut copy: C = read(self.sent)?;
                match self.write(&mut copy, &path) {
                    reached if reached < path.len() => path.truncate(reached),
                    _ if self.is_written(&copy, &path)? => break,
                    _ => _ = path.pop(),
                }
            }
            places.retain(|inner| !inner.starts_with(&path));
            places.push(path);
        }
        Ok(places)
    }

    /// The other places that objects were taken from, as what those hide does not come with them.
    fn sources(&self, places: &[Path<'a>]) -> Vec<Path<'a>> {
        let mut taken = HashSet::new();
        for written in places.iter().filter_map(|place| self.returned.at(place)) {
            written.each(&mut |data| taken.extend(data.id.filter(|_| !data.is_scalar())));
        }
        let mut found = Vec::new();
        holders(self.sent, &taken, &mut Vec::new(), &mut found);
        found.retain(|source| !places.iter().any(|place| source.starts_with(place)));
        found
    }

    fn write<C: DeserializeOwned>(&self, target: &mut C, path: &[&str]) -> usize {
        let null = Shape::Null { somes: 0 }.into();
        patch(target, path, self.returned.at(path).or(self.held.at(path)).unwrap_or(&null))
    }

    fn is_written<C: Serialize + Debug>(&self, copy: &C, path: &[&str]) -> Result<bool, Misfit> {
        let comparison = Comparison::new(copy);
        Ok(match (self.held.at(path), to_data(copy)?.at(path)) {
            (Some(wanted), Some(written)) => {
                comparison.check(wanted, written, &[]).is_ok()
                    && comparison.check(written, wanted, &[]).is_ok()
            }
            (wanted, written) => wanted.is_none() && written.is_none(),
        })
    }
}

/// Collects the innermost fields that differ, of structs that the hook has left in their place.
fn differences<'a>(
    old: Option<&'a Data>,
    new: Option<&'a Data>,
    path: &mut Path<'a>,
    found: &mut Vec<Path<'a>>,
) {
    match (old, new) {
        (Some(old), Some(new)) if old.form == Form::Struct && old.id == new.id => {
            let added = new.fields().iter().filter(|(key, _)| old.get(key).is_none());
            let new = new.index();
            for (key, _) in old.fields().iter().chain(added) {
                path.push(key);
                differences(old.get(key), new.get(&**key).copied(), path, found);
                path.pop();
            }
        }
        (Some(old), Some(new)) if old.is_untouched_in(new) => {}
        _ => found.push(path.clone()),
    }
}

/// Collects the innermost fields of structs that are or hold a value with one of `ids`.
fn holders<'a>(data: &'a Data, ids: &HashSet<u32>, path: &mut Path<'a>, found: &mut Vec<Path<'a>>) {
    let is_wanted = |data: &Data| data.id.is_some_and(|id| ids.contains(&id));
    if data.form == Form::Struct && !is_wanted(data) {
        for (key, value) in data.fields() {
            path.push(key);
            holders(value, ids, path, found);
            path.pop();
        }
    } else {
        let mut holds = false;
        data.each(&mut |data| holds |= is_wanted(data));
        found.extend(holds.then(|| path.clone()));
    }
}
