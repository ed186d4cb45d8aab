//! Finding a saved place in the pipelines that a pipeline holds, whatever the types of their contexts.

use std::{any::Any, sync::Arc};

use crate::{
    BoxError,
    cursor::Cursor,
    diagram::Shape,
    journal::{
        book::Level,
        native::{
            Settings, quoted,
            values::{Values, Writing},
        },
    },
    native::{
        Place,
        undo::{Undoable, Work},
    },
    plan::{Branches, Pipeline},
};

/// A pipeline with the type of its context erased.
pub(crate) trait Held: Send + Sync {
    /// The pipeline that its activity at `index` holds.
    fn inner(&self, index: usize) -> Option<&dyn Held>;

    /// Its activities as a header has them. Those that they hold are added to `pipelines`.
    fn outline(&self, pipelines: &mut Vec<String>) -> Vec<String>;

    /// Adds its `Branches` to a record, unless the journal has not been told of their type.
    fn write_branches(
        &self,
        branches: &dyn Any,
        to: Writing,
        journal: &Settings,
    ) -> Option<Result<Writing, BoxError>>;

    fn read_branches(
        &self,
        from: &Values,
        journal: &Settings,
    ) -> Result<Box<dyn Any + Send>, BoxError>;

    /// The saved work that the activity at `levels` did, to be undone.
    fn revive(&self, levels: &[Level], work: Revival<'_>) -> Result<Box<dyn Undoable>, BoxError>;
}

pub(crate) struct Revival<'a> {
    pub(super) order: u64,
    pub(super) place: Place,
    pub(super) values: &'a Values,
    pub(super) journal: &'a Settings,
}

const UNKNOWN_TYPE: &str = "the journal was not told of its type, with branches()";
pub(super) const GONE: &str =
    "its undo is gone from the pipeline, or was in one that a step returned";

fn kind(shape: Shape) -> &'static str {
    match shape {
        Shape::Once => "once",
        Shape::While => "while",
        Shape::Until => "until",
        Shape::Split => "split",
        Shape::If => "if",
        Shape::Break => "break",
        Shape::Continue => "continue",
    }
}

impl<C: Send + 'static> Held for Pipeline<C> {
    fn inner(&self, index: usize) -> Option<&dyn Held> {
        Some(&*self.0.activities.get(index)?.body.as_ref()?.pipeline)
    }

    fn outline(&self, pipelines: &mut Vec<String>) -> Vec<String> {
        let activities = self.0.activities.iter().map(|activity| {
            let nested = activity.body.as_ref().map(|body| {
                let activities = body.pipeline.outline(pipelines);
                pipelines.push(format!("[{}]", activities.join(",")));
                format!(r#","nested":{}"#, pipelines.len())
            });
            let (name, kind) = (quoted(&activity.name), kind(activity.shape()));
            format!(r#"{{"name":{name},"kind":"{kind}"{}}}"#, nested.unwrap_or_default())
        });
        activities.collect()
    }

    fn write_branches(
        &self,
        branches: &dyn Any,
        to: Writing,
        journal: &Settings,
    ) -> Option<Result<Writing, BoxError>> {
        Some(to.branches(journal.codec()?, &branches.downcast_ref::<Branches<C>>()?.contexts))
    }

    fn read_branches(
        &self,
        from: &Values,
        journal: &Settings,
    ) -> Result<Box<dyn Any + Send>, BoxError> {
        let contexts = from.branches(journal.codec().ok_or(UNKNOWN_TYPE)?)?;
        Ok(Box::new(Branches::new(contexts, Some(self.clone()))))
    }

    fn revive(
        &self,
        levels: &[Level],
        mut work: Revival<'_>,
    ) -> Result<Box<dyn Undoable>, BoxError> {
        let (&(index, iteration), inner) = levels.split_first().ok_or(GONE)?;
        work.place.names = self.0.names.clone();
        if !inner.is_empty() {
            work.place.enter_at(Some(index as u32), iteration, Arc::default());
            return self.inner(index).ok_or(GONE)?.revive(inner, work);
        }
        let Revival { order, place, values, journal } = work;
        let activity = self.0.activities.get(index).ok_or(GONE)?.clone();
        let undo = activity.undo.clone().ok_or(GONE)?;
        let context = values.context(journal.codec().ok_or(UNKNOWN_TYPE)?)?;
        let cursor = Cursor::undo(self.0.program().clone(), index as u32);
        let demand = values.demand();
        Ok(Box::new(Work {
            order,
            context,
            activity,
            undo,
            demand,
            cursor,
            place,
            unrecorded: None,
        }))
    }
}
