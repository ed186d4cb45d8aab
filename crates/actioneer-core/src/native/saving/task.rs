//! An item or a branch that keeps a journal: where it starts, and what each record holds.

use std::{any::Any, sync::Arc};

use super::{
    Run,
    held::{GONE, Revival},
};
use crate::{
    BoxError, Error, ErrorKind, Key,
    cursor::{Outcome, Record, Resume},
    journal::{
        book::{Entry, Kind, Level, Saved, ToUndo},
        native::values::{Values, Writing},
    },
    native::{
        Driver, Place, Site,
        call::contain,
        course::Course,
        place::Stem,
        undo::{Undoable, Work},
    },
    plan,
    program::Flow,
    threading::BoxFuture,
};

/// Which task of which journal a place belongs to. An unsaved branch has its parent's.
#[derive(Clone)]
pub(crate) struct Saving {
    pub(crate) run: Arc<Run>,
    item: usize,
    branch: Vec<u32>,
}

impl Saving {
    pub(crate) fn new(run: Arc<Run>) -> Self {
        Self { run, item: 0, branch: Vec::new() }
    }

    pub(crate) fn keeps_work(&self) -> bool {
        self.run.cancel.get().is_some_and(|cancel| cancel.is_cancelled())
    }

    /// The place of `here`, as a journal counts it.
    pub(crate) fn levels(&self, here: &Site<'_>) -> Vec<Level> {
        let mut levels: Vec<_> =
            here.levels().map(|(_, index, iteration)| (index, iteration)).collect();
        if let (Some((_, first)), Some((index, _))) = (&self.run.added, levels.first_mut())
            && here.place.is_in_added_steps()
        {
            *index += first;
        }
        levels
    }
}

/// What a task keeps from one record to the next.
#[derive(Default)]
pub(crate) struct Notes {
    /// The `Branches` of the fork that it resumes at.
    branches: Option<Box<dyn Any + Send>>,
    /// The work that it undoes next, and its number of failures before that.
    undoing: (u64, usize),
}

/// The place and the values of work that has yet to be recorded.
pub(crate) type UndoRecord = (Vec<Level>, Vec<u8>);

/// Saved work that cannot be undone, and says so when it would be.
struct Lost(u64, Error);

impl Undoable for Lost {
    fn order(&self) -> u64 {
        self.0
    }

    fn undo(self: Box<Self>, _: &Course, _: Error) -> BoxFuture<'static, Result<(), Error>> {
        Box::pin(std::future::ready(Err(self.1)))
    }

    fn record(&mut self) -> Option<UndoRecord> {
        None
    }
}

fn revive(
    ToUndo { number, place: levels, values }: ToUndo,
    run: &Run,
    place: &Place,
) -> Box<dyn Undoable> {
    let values = Values::parse(values);
    let (activity, key) = (values.text("activity"), values.text("key"));
    let revived = levels.zip(Key::parse(&key)).ok_or(GONE.into()).and_then(|(mut levels, key)| {
        let pipeline;
        (pipeline, levels[0].0) = run.outermost(levels[0].0);
        let place = place.outermost(Stem::Exactly(key));
        let work = Revival { order: number, place, values: &values, journal: &run.journal };
        contain(|| pipeline.revive(&levels, work))?
    });
    revived.unwrap_or_else(|cause| {
        let message =
            format!("the work of '{activity}' with the key {key} cannot be undone: {cause}");
        Box::new(Lost(number, Error::new(ErrorKind::Journal, message)))
    })
}

impl<C: 'static> Work<C> {
    pub(crate) fn record_once(&mut self) -> Option<UndoRecord> {
        let (levels, saving) = (self.unrecorded.take()?, self.place.saving.as_ref()?);
        let here = Site { place: &self.place, cursor: &self.cursor };
        let named = || {
            Writing::default()
                .text("activity", here.name())
                .text("key", &here.key().to_string())
                .demand(&self.demand)
        };
        // Without its context it is still recorded, so that a later run can say what it cannot undo.
        let whole = contain(|| named().context(saving.run.journal.codec()?, &self.context).ok());
        Some((levels, whole.ok().flatten().unwrap_or_else(named).finish()))
    }
}

impl Course {
    fn expect_undo(&mut self) {
        self.notes.undoing =
            (self.undos.last().map_or(0, |work| work.order()), self.failures.len());
    }
}

impl<C: Send + 'static> Driver<C> {
    /// Readies the item or branch at `index` under `parent`. Gives true if the journal has its result.
    pub(crate) fn recall(&mut self, parent: &Saving, index: usize, is_branch: bool) -> bool {
        if !self.course.task.cursor.saves() {
            return false;
        }
        let mut saving = parent.clone();
        let item = if is_branch { Ok(saving.item) } else { saving.run.item(index) };
        saving.branch.extend(is_branch.then_some(index as u32));
        let recalled = item.and_then(|item| {
            saving.item = item;
            let saved = saving.run.log().state().book.saved(item, &saving.branch);
            let saved = saved.map_err(|fault| saving.run.log().fail(fault))?;
            contain(|| self.resume(saved, saving)).and_then(|it| it).map_err(|cause| {
                Error::new(ErrorKind::Journal, format!("the saved context cannot be read: {cause}"))
            })
        });
        recalled.unwrap_or_else(|error| {
            self.course.failures = vec![error];
            true
        })
    }

    fn resume(&mut self, saved: Saved, saving: Saving) -> Result<bool, BoxError> {
        let Saved { stem, last, place, undo, left, failed_undos } = saved;
        let (course, run) = (&mut self.course, saving.run.clone());
        let codec = run.journal.codec::<C>().ok_or("it is not of the journal's type")?;
        course.place.stem = Stem::Item(Key::of_item(&stem.to_string()));
        course.place.saving = Some(saving);

        let (kind, values) = last.map(|(kind, values)| (kind, Values::parse(values))).unzip();
        let values = values.unwrap_or_default();
        match (kind, left) {
            (Some(Kind::Rejected | Kind::Undone), _) | (Some(Kind::Undoing), None) | (None, _) => {}
            (Some(Kind::Undoing), Some(left)) => {
                self.context = Some(Values::parse(left).context(codec)?)
            }
            _ => self.context = Some(values.context(codec)?),
        }
        if let Some(Kind::Rejected | Kind::Undoing | Kind::Undone) = kind {
            let others = failed_undos.iter().map(|values| Values::parse(values).error());
            course.failures = [values.error()].into_iter().chain(others).collect();
        }
        let record = match kind {
            Some(Kind::Fulfilled | Kind::Rejected) => return Ok(true),
            None if undo.is_empty() => return Ok(false),
            Some(Kind::Break) => Record::Step(Flow::Break),
            Some(Kind::Continue) => Record::Step(Flow::Continue),
            Some(Kind::Done) => Record::Done,
            Some(Kind::Fork) => Record::Fork,
            Some(Kind::Undoing) => Record::Undoing,
            Some(Kind::Undone) => Record::Undone,
            _ => Record::Step(Flow::Next),
        };

        let first = place.first().map_or(0, |&(index, _)| index);
        let (outermost, own_first) = run.outermost(first);
        let mut levels: Vec<_> =
            place.iter().map(|&(index, iteration)| (index as u32, iteration)).collect();
        levels.iter_mut().take(1).for_each(|(index, _)| *index = own_first as u32);
        if record == Record::Fork {
            let held =
                levels.iter().try_fold(outermost, |held, (index, _)| held.inner(*index as usize));
            let held = held.ok_or("its split has no pipeline for its branches")?;
            course.notes.branches = Some(held.read_branches(&values, &run.journal)?);
        }
        course.undos = undo.into_iter().map(|work| revive(work, &run, &course.place)).collect();
        course.expect_undo();

        // A branch is already at the levels down to its own split.
        let around = course.here().depth();
        course.task.cursor.resume_from(Resume {
            record,
            levels: levels.into_iter().skip(around).rev().collect(),
            is_in_added_steps: around == 0
                && run.added.as_ref().is_some_and(|(_, own)| !place.is_empty() && first >= *own),
            has_undos: !course.undos.is_empty(),
            failed_undos: failed_undos.len() as u32,
        });
        Ok(false)
    }

    pub(crate) fn restore(&mut self) -> Outcome {
        let activity = self.recipe.scope.activity(&self.course.task.cursor);
        if let (plan::Kind::Split(split), Some(branches)) =
            (&activity.kind, self.course.notes.branches.take())
        {
            self.fan = split.restore(branches);
        }
        Outcome::Done
    }

    pub(crate) async fn save(&mut self, record: Record) -> Outcome {
        let Some(saving) = self.course.place.saving.clone() else { return Outcome::No };
        let values = match contain(|| self.values_of(record, &saving.run)).and_then(|it| it) {
            Ok(Some(values)) => values.finish(),
            Ok(None) => return Outcome::No,
            Err(cause) => {
                let message =
                    format!("{cause}. Change how it is serialised, or mark the step unsaved()");
                return self
                    .course
                    .fail(self.course.here().blame(ErrorKind::Journal, message.into()));
            }
        };
        let course = &mut self.course;
        let (kind, place) = match record {
            Record::Step(Flow::Next) => (Kind::Step, saving.levels(&course.here())),
            Record::Step(Flow::Break) => (Kind::Break, saving.levels(&course.here())),
            Record::Step(Flow::Continue) => (Kind::Continue, saving.levels(&course.here())),
            Record::Fork => (Kind::Fork, saving.levels(&course.here())),
            Record::Done => (Kind::Done, Vec::new()),
            Record::Fulfilled => (Kind::Fulfilled, Vec::new()),
            Record::Rejected => (Kind::Rejected, Vec::new()),
            Record::Undoing => (Kind::Undoing, Vec::new()),
            Record::Undid => (Kind::Undid, Vec::new()),
            Record::Undone => (Kind::Undone, Vec::new()),
            Record::Stuck => (Kind::Stuck, Vec::new()),
        };
        let unrecorded =
            course.undos.iter_mut().rev().map_while(|it| Some((it.order(), it.record()?)));
        let unrecorded: Vec<_> = unrecorded.collect();
        let entries = unrecorded.iter().rev().map(|(number, (place, values))| Entry {
            kind: Kind::Undo,
            number: *number,
            place,
            values,
        });
        let own = Entry { kind, number: course.notes.undoing.0, place: &place, values: &values };
        let entries: Vec<_> = entries.chain([own]).collect();
        course.expect_undo();
        match saving.run.log().append(saving.item, &saving.branch, &entries).await {
            Ok(()) => Outcome::Done,
            Err(error) => course.fail(error),
        }
    }

    /// Gives `None` for branches that cannot be saved one by one.
    fn values_of(&self, record: Record, run: &Run) -> Result<Option<Writing>, BoxError> {
        let Self { course, context, recipe, fan, .. } = self;
        let with_context = || match (run.journal.codec(), context) {
            (Some(codec), Some(context)) => Writing::default().context(codec, context),
            _ => Err("the context is not of the journal's type".into()),
        };
        let with_error =
            |error: Option<&Error>| error.into_iter().fold(Writing::default(), Writing::error);
        match record {
            Record::Step(_) | Record::Done | Record::Fulfilled => with_context().map(Some),
            Record::Fork => match (&recipe.scope.activity(&course.task.cursor).body, fan) {
                (Some(body), Some(fan)) => body
                    .pipeline
                    .write_branches(fan.branches(), with_context()?, &run.journal)
                    .transpose(),
                _ => Ok(None),
            },
            Record::Undid | Record::Stuck => {
                Ok(Some(with_error(course.failures.get(course.notes.undoing.1))))
            }
            Record::Rejected | Record::Undoing | Record::Undone => {
                Ok(Some(with_error(course.failure())))
            }
        }
    }
}
