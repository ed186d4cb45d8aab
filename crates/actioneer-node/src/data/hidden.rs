//! Checks that a value can be made anew from what serde wrote of it, with nothing lost.
//!
//! Three witnesses must agree. `Debug` must show a copy as it shows the value. Each field that
//! `Debug` shows and serde does not must be plainly empty, as a shared counter or a redacted secret
//! also looks like its copy. And a struct's size must leave no room for a field that neither shows.

use super::{
    Data, Form, Misfit,
    layout::{POINTER, Room, Survey},
    pairing::{Pairing, pair},
    shown::Shown,
};

const SKIPPED: &str = "it holds state that serde skips, which the hook's change would reset";
const SHARED: &str = "it may be shared, and the hook's change would leave a separate copy";
const ALTERED: &str = "serde does not read it back as it was, so the hook's change would alter it";
const REMEDY: &str = "keep it in plain structs, outside options, collections, enums and flatten, \
                      and build actioneer-node with its `in-place` feature";

fn loss(problem: &str) -> Misfit {
    Misfit::new(format_args!("{problem}; {REMEDY}"))
}

#[derive(Clone, Copy)]
pub(super) struct Audit<'a> {
    survey: &'a Survey,
    /// Whether a type around the value is known to have no `Arc` within it.
    owns_nothing: bool,
}

impl<'a> Audit<'a> {
    pub(super) fn new(survey: &'a Survey) -> Self {
        Self { survey, owns_nothing: false }
    }

    /// Checks the field at `path`. `shown` has been compared with a copy that was made from `data`.
    pub(super) fn check_field(
        self,
        data: &Data,
        shown: Option<&Shown<'_>>,
        path: &[&str],
    ) -> Result<(), Misfit> {
        let Some((key, rest)) = path.split_first() else { return self.check(data, shown) };
        let Some(index) = data.fields().iter().position(|(name, _)| name == key) else {
            return Ok(());
        };
        let field = &data.fields()[index].1;
        let paired = shown.and_then(|shown| pair(data, shown)?.shown[index]);
        let may_differ = paired.is_none() && shown.is_some_and(|shown| shown.differs);
        if may_differ && field.at(rest).is_some_and(Data::has_parts) {
            return Err(loss(SKIPPED).in_field(key));
        }
        self.within(data).check_field(field, paired, rest).map_err(|misfit| misfit.in_field(key))
    }

    fn within(self, data: &Data) -> Self {
        Self { owns_nothing: self.owns_nothing || self.survey.owns_nothing(data), ..self }
    }

    fn check(mut self, data: &Data, shown: Option<&Shown<'_>>) -> Result<(), Misfit> {
        self = self.within(data);
        if data.is_shared || self.survey.is_handle(data) {
            return Err(loss(SHARED));
        }
        if let (Form::Variant, Some((key, content))) = (data.form, data.fields().last()) {
            return self.check(content, shown).map_err(|misfit| misfit.in_field(key));
        }
        if shown.is_some_and(|shown| shown.peeled().is_lock()) {
            return Err(loss(SHARED));
        }
        let pairing = shown.and_then(|shown| pair(data, shown));
        self.check_hidden(data, pairing.as_ref())?;

        let paired = |index: usize| pairing.as_ref().and_then(|pairing| pairing.shown[index]);
        for (index, item) in data.items().iter().enumerate() {
            self.check(item, paired(index)).map_err(|misfit| misfit.in_item(index))?;
        }
        for (index, (key, field)) in data.fields().iter().enumerate() {
            self.check(field, paired(index)).map_err(|misfit| misfit.in_field(key))?;
        }
        match shown {
            Some(shown) if shown.differs => Err(loss(ALTERED)),
            Some(shown) if pairing.is_none() && shown.any(&Shown::is_lock) => Err(loss(SHARED)),
            _ => Ok(()),
        }
    }

    fn check_hidden(self, data: &Data, pairing: Option<&Pairing<'_>>) -> Result<(), Misfit> {
        let room = self.survey.room(data);
        let hidden = pairing.map_or(&[][..], |pairing| &pairing.hidden);
        let left_out = pairing.map_or(&[][..], |pairing| &pairing.left_out);
        let is_full = room.is_some_and(|room| room.bytes == 0);
        let changed = hidden.iter().find(|field| field.differs);
        let doubtful = || hidden.iter().find(|field| !is_full && !self.is_empty(field, room));
        let locked = || left_out.iter().find(|field| field.differs || field.any(&Shown::is_lock));
        match changed.or_else(doubtful).or_else(locked) {
            Some(field) if field.label.is_empty() => Err(loss(SKIPPED)),
            Some(field) => Err(loss(SKIPPED).in_field(field.label)),
            None if hidden.is_empty() && room.is_some_and(|it| !it.may_be_padding) => {
                Err(loss(SKIPPED))
            }
            None => Ok(()),
        }
    }

    /// Whether a hidden field that looks like its default can be nothing more than that.
    fn is_empty(self, field: &Shown<'_>, room: Option<Room>) -> bool {
        let fits = |pointers| room.is_none_or(|room| room.bytes >= pointers * POINTER);
        match field.head {
            _ if field.is_lock() => false,
            _ if !field.parts.is_empty() => field.parts.iter().all(|it| self.is_empty(it, room)),
            "None" | "\"\"" | "()" | "0ns" => true,
            // A collection takes three words or more, and an `Arc` around a concurrent one takes one.
            "[]" | "{}" => fits(3),
            head if head.starts_with("PhantomData") => true,
            // An `Arc` around an atomic shows as a bare number too.
            head if head.parse::<bool>().is_ok() || head.parse::<i128>().is_ok() => {
                self.owns_nothing || !fits(1)
            }
            head => head.parse::<f64>().is_ok(),
        }
    }
}
