//! Keeping work that may have to be taken back, and taking it back.

use std::sync::{
    Arc,
    atomic::{AtomicU64, Ordering::Relaxed},
};

use super::{
    Driver, Place, Recipe, Site, call::contain, course::Course, driver::present, place::Stem,
};
use crate::{
    Call, Error, ErrorKind,
    cursor::{Cursor, Outcome},
    limiter::Demand,
    plan::{Activity, Callback, Pipeline},
    threading::{BoxFuture, MaybeSend},
};

/// An activity's `undo`, which is given the failure, and how to keep the context for it.
pub(crate) struct Undo<C> {
    pub(crate) callback: Arc<dyn Callback<C, Error, Option<Pipeline<C>>>>,
    pub(crate) copy: fn(&C) -> C,
}

impl<C> Clone for Undo<C> {
    fn clone(&self) -> Self {
        Self { callback: self.callback.clone(), copy: self.copy }
    }
}

/// One execution that succeeded, with the type of its context erased.
pub(crate) trait Undoable: MaybeSend {
    /// Later work has a higher number, whichever branch did it.
    fn order(&self) -> u64;

    fn undo(self: Box<Self>, owner: &Course, error: Error)
    -> BoxFuture<'static, Result<(), Error>>;

    /// What a journal has to be told of it, unless it has been.
    #[cfg(feature = "journal")]
    fn record(&mut self) -> Option<super::saving::UndoRecord>;
}

pub(super) struct Work<C> {
    pub(super) order: u64,
    pub(super) context: C,
    pub(super) activity: Arc<Activity<C>>,
    pub(super) undo: Undo<C>,
    pub(super) demand: Demand,
    pub(super) cursor: Cursor,
    pub(super) place: Place,
    /// Its place, until a journal has been told of it.
    #[cfg(feature = "journal")]
    pub(super) unrecorded: Option<Vec<crate::journal::book::Level>>,
}

/// The order of the next work to be remembered.
pub(super) static NEXT_ORDER: AtomicU64 = AtomicU64::new(0);

/// An `undo` as the operation of a task of its own, which gives it the activity's controls.
struct Undoing<C>(Undo<C>, Error);

impl<C: 'static> Callback<C, (), Option<Pipeline<C>>> for Undoing<C> {
    fn call<'a>(
        &'a self,
        context: &'a mut C,
        (): (),
        here: &Site<'_>,
    ) -> Call<'a, Option<Pipeline<C>>> {
        self.0.callback.call(context, self.1.clone(), here)
    }
}

impl<C: MaybeSend + 'static> Undoable for Work<C> {
    fn order(&self) -> u64 {
        self.order
    }

    fn undo(
        self: Box<Self>,
        owner: &Course,
        error: Error,
    ) -> BoxFuture<'static, Result<(), Error>> {
        let Self { context, activity, undo, demand, cursor, place, .. } = *self;
        let mut course = Course::new(owner.task.errand(cursor), place, None);
        course.watching.is_undo = true;
        course.demands.push(demand);
        let activity = activity.with_operation(Arc::new(Undoing(undo, error)));
        let mut driver = Driver::new(course, Recipe::alone(Arc::new(activity)), Some(context));
        Box::pin(async move {
            driver.drive().await;
            let result = driver.take_result();
            contain(|| result.map(drop)).unwrap_or(Ok(()))
        })
    }

    #[cfg(feature = "journal")]
    fn record(&mut self) -> Option<super::saving::UndoRecord> {
        self.record_once()
    }
}

impl<C: MaybeSend + 'static> Driver<C> {
    pub(super) fn remember(&mut self) -> Outcome {
        let Self { course, recipe, context, .. } = self;
        let cursor = &course.task.cursor;
        let activity = recipe.scope.activity(cursor).clone();
        let (Some(undo), Some(index)) = (activity.undo.clone(), cursor.activity()) else {
            unreachable!()
        };
        let context = match contain(|| (undo.copy)(present(context))) {
            Ok(copy) => copy,
            Err(panic) => return course.blame(ErrorKind::Panic, panic),
        };
        let measured = course.demands.get(cursor.depth()).filter(|_| activity.measures.has_any());
        let demand = measured.cloned().unwrap_or_default();
        let mut place = course.place.clone();
        place.stem = Stem::Exactly(course.here().key());
        let (order, cursor) =
            (NEXT_ORDER.fetch_add(1, Relaxed), Cursor::undo(cursor.program().clone(), index));
        course.undos.push(Box::new(Work {
            order,
            context,
            activity,
            undo,
            demand,
            cursor,
            #[cfg(feature = "journal")]
            unrecorded: place.saving.as_ref().map(|it| it.levels(&course.here())),
            place,
        }));
        Outcome::Done
    }
}

impl Course {
    pub(super) async fn undo_latest(&mut self) -> Outcome {
        let (Some(work), Some(error)) = (self.undos.pop(), self.failure().cloned()) else {
            return Outcome::No;
        };
        let mut undoing = work.undo(self, error);
        let watching = &mut self.watching;
        let undone =
            std::future::poll_fn(move |cx| watching.in_span(|| undoing.as_mut().poll(cx))).await;
        undone.map_or_else(|error| self.fail(error), |()| Outcome::Done)
    }
}
