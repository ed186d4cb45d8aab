//! Restores what a script cannot carry. To it `2.0` and `2` are twins, as are `Some(None)` and
//! `None`, and it lists an object's integer keys in an order of its own.

use std::collections::{HashMap, HashSet, VecDeque};

use super::{Data, Form, Misfit, Shape, whole};

/// Stands for a field's name, for the items of every list.
const ITEM: &str = "[]";

/// What a script sees of a value that may have a twin.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Face {
    Null,
    Number(i128),
}

/// A value's face, and which twin it is: 0 for the one that a script makes.
fn twin(data: &Data) -> Option<(Face, u8)> {
    match data.shape {
        Shape::Null { somes } => Some((Face::Null, somes)),
        Shape::Int(int) => Some((Face::Number(int), 0)),
        Shape::Float(number) => whole(number).map(|int| (Face::Number(int.into()), 1)),
        _ => None,
    }
}

/// Whether a script could rearrange `items` and leave them looking the same.
pub(crate) fn has_twins(items: &[Data]) -> bool {
    let twins = || items.iter().filter_map(twin);
    let marked: HashMap<_, _> = twins().filter(|(_, which)| *which > 0).collect();
    twins().any(|(face, which)| marked.get(&face).is_some_and(|other| *other != which))
}

/// Most types know which twin they want: an `f64` takes 2 for 2.0, and a "double option" takes null
/// for `Some(None)`. If `round_trip` shows that, `sent` is given as the script has it.
pub(super) fn without_needless(
    sent: &Data,
    round_trip: impl Fn(&Data) -> Result<Data, Misfit>,
) -> Data {
    [true, false].into_iter().fold(sent.clone(), |data, nulls| {
        let mut flat = data.clone();
        let count = flatten(&mut flat, nulls);
        let is_needless = count == 0
            || round_trip(&flat).is_ok_and(|mut back| flatten(&mut back, nulls) == count);
        if is_needless { flat } else { data }
    })
}

/// Turns either the nulls or the numbers into the twin that a script makes, and counts those changed.
fn flatten(data: &mut Data, nulls: bool) -> usize {
    let mut count = 0;
    data.each_mut(&mut |data| {
        data.shape = match twin(data) {
            Some((Face::Null, 1..)) if nulls => Shape::Null { somes: 0 },
            Some((Face::Number(int), 1..)) if !nulls => Shape::Int(int),
            _ => return,
        };
        count += 1;
    });
    count
}

/// Gives each value in `returned` the form that it had in `sent`, or fails if that is in doubt.
pub(super) fn restore(sent: &Data, returned: &mut Data) -> Result<(), Misfit> {
    let mut twins = Twins::default();
    twins.learn(sent, "");
    twins.restore(Some(sent), returned);
    twins.refuse_doubts(returned, "", &twins.strays.values().copied().collect())
}

#[derive(Default)]
struct Twins<'a> {
    holders: HashMap<Option<u32>, &'a Data>,
    /// Which twin the fields of one name hold. `None` if they disagree.
    by_name: HashMap<(&'a str, Face), Option<u8>>,
    /// The values that a script cannot make, and that have not been found in their place.
    strays: HashMap<Option<u32>, Face>,
}

impl<'a> Twins<'a> {
    fn learn(&mut self, data: &'a Data, name: &'a str) {
        if let Some((face, which)) = twin(data) {
            let agreed = self.by_name.entry((name, face)).or_insert(Some(which));
            *agreed = agreed.filter(|agreed| *agreed == which);
            self.strays.extend((which > 0).then_some((data.id, face)));
        } else if !data.is_scalar() {
            self.holders.insert(data.id, data);
        }
        data.items().iter().for_each(|item| self.learn(item, ITEM));
        data.fields().iter().for_each(|(key, value)| self.learn(value, key));
    }

    /// `in_place` is what was where `data` is now, which is all that is known of a new object.
    fn restore(&mut self, in_place: Option<&'a Data>, data: &mut Data) {
        let known = self.holders.get(&data.id).copied();
        let old = known.or(in_place);
        match &mut data.shape {
            Shape::Object(fields) => {
                if let Some(old) = known {
                    restore_order(old, fields);
                }
                let old = old.map(Data::index).unwrap_or_default();
                for (key, value) in fields {
                    let old = old.get(&**key).copied();
                    self.restore(old, value);
                    self.adopt(old, value, known.is_some(), key);
                }
            }
            Shape::List(items) => {
                let old = old.map_or(&[][..], Data::items);
                // A list with twins keeps its id only while no item of it is moved.
                let is_unmoved = known.is_some() && has_twins(old);
                let mut sources = sources(old, items);
                for (index, item) in items.iter_mut().enumerate() {
                    self.restore(old.get(index), item);
                    let moved =
                        twin(item).and_then(|(face, _)| sources.get_mut(&face)?.pop_front());
                    let source = if is_unmoved { old.get(index) } else { moved };
                    self.adopt(source, item, known.is_some(), ITEM);
                }
            }
            _ => {}
        }
    }

    fn adopt(&mut self, old: Option<&Data>, new: &mut Data, is_certain: bool, name: &str) {
        let Some(old) = old.filter(|old| old.looks_like(new)) else { return };
        let Some((face, _)) = twin(old) else { return };
        if is_certain || self.by_name.get(&(name, face)).is_some_and(Option::is_some) {
            (new.shape, new.id) = (old.shape.clone(), old.id);
            self.strays.remove(&old.id);
        }
    }

    /// A value that is new where it stands may be a stray, or a copy from a field of its name.
    fn refuse_doubts(&self, data: &Data, name: &str, strays: &HashSet<Face>) -> Result<(), Misfit> {
        let is_in_doubt = |face: &Face| {
            strays.contains(face)
                || self.by_name.get(&(name, *face)).is_some_and(|it| *it != Some(0))
        };
        if let Some((face, _)) = twin(data).filter(|it| data.id.is_none() && is_in_doubt(&it.0)) {
            let twins = match face {
                Face::Null => "None from Some(None)".into(),
                Face::Number(int) => format!("{int} from {int}.0"),
            };
            return Err(Misfit::new(format_args!(
                "a script cannot tell {twins}, so it is not known which the hook has put here"
            )));
        }
        for (index, item) in data.items().iter().enumerate() {
            self.refuse_doubts(item, ITEM, strays).map_err(|misfit| misfit.in_item(index))?;
        }
        data.fields().iter().try_for_each(|(key, value)| {
            self.refuse_doubts(value, key, strays).map_err(|misfit| misfit.in_field(key))
        })
    }
}

/// The old items with each face, if they are all one twin and no more of it have arrived.
fn sources<'a>(old: &'a [Data], new: &[Data]) -> HashMap<Face, VecDeque<&'a Data>> {
    let mut sources = HashMap::<_, VecDeque<_>>::new();
    for (item, (face, _)) in old.iter().filter_map(|item| Some((item, twin(item)?))) {
        sources.entry(face).or_default().push_back(item);
    }
    let mut wanted = HashMap::<_, usize>::new();
    new.iter().filter_map(twin).for_each(|(face, _)| *wanted.entry(face).or_default() += 1);
    sources.retain(|face, items| {
        wanted.get(face).is_some_and(|wanted| *wanted <= items.len())
            && items.iter().all(|item| twin(item) == twin(items[0]))
    });
    sources
}

fn restore_order(old: &Data, fields: &mut [(String, Data)]) {
    if old.form == Form::Plain && old.words().count() < old.fields().len() {
        let order: HashMap<&str, usize> =
            old.fields().iter().enumerate().map(|(index, (key, _))| (&**key, index)).collect();
        fields.sort_by_key(|(key, _)| order.get(&**key).copied().unwrap_or(usize::MAX));
    }
}
