//! A call that keeps a journal: opening it, knowing its items, and closing it.

use std::sync::{Arc, Mutex, OnceLock, atomic::Ordering::Relaxed};

use super::{Held, Saving};
use crate::{
    BatchError, BatchOptions, CancelToken, Error, ErrorKind, Journal, Runner,
    cursor::Cursor,
    journal::{
        book::{Fault, Outline},
        native::{
            Settings,
            log::{Keeper, Log},
            quoted,
        },
    },
    native::{
        Batch, BatchResult, Place, Source, Workers, call::contain, driver::Scope, undo::NEXT_ORDER,
    },
    plan::Pipeline,
    runtime::Runtime,
    threading::lock,
};

impl<C: Send + 'static> Runner<C> {
    /// Has every run, batch and stream save its items' progress in `journal`, and go on from what is
    /// there. One call can use it at a time. With it, a cancel undoes nothing: the work is kept.
    #[must_use]
    pub fn with_journal(mut self, journal: &Journal<C>) -> Self {
        Arc::make_mut(&mut self.runtime).journal = Some(Arc::new(journal.0.clone()));
        self
    }
}

impl<C: Send + 'static> Workers<C> {
    /// Tells the journal, if there is one, of a list's items. Two with one key fail the batch.
    /// Branches are known by their index.
    pub(crate) fn identify(&self, items: &[C]) {
        if let (Some(saving), Scope::Pipeline(_)) = (&self.place.saving, &self.recipe.scope) {
            for fault in items.iter().filter_map(|item| saving.run.identify(item).err()) {
                let error = saving.run.log().fail(fault);
                lock(&saving.run.items).push(Err(error));
            }
        }
    }

    /// The same for a stream's next item. If that is refused, the earlier ones can go on.
    pub(crate) fn identify_next(&self, item: &C) -> Result<(), Error> {
        let Some(Saving { run, .. }) = &self.place.saving else { return Ok(()) };
        run.identify(item).map_err(|fault| run.log().refuse(fault))
    }
}

pub(crate) struct Run {
    pub(super) journal: Arc<Settings>,
    pub(super) pipeline: Box<dyn Held>,
    /// The added steps, and how many activities come before them.
    pub(super) added: Option<(Box<dyn Held>, usize)>,
    /// Only the batch's own cancel keeps work. A branch that is cancelled by a timeout undoes it.
    pub(super) cancel: OnceLock<CancelToken>,
    log: OnceLock<Arc<Log>>,
    /// By index, each item's number in the journal, or why it has none.
    items: Mutex<Vec<Result<usize, Error>>>,
}

impl Run {
    /// Has a new batch's items save their progress, if `runner` has a journal.
    pub(crate) fn join<C: Send + 'static>(
        runner: &Runner<C>,
        mut place: Place,
        items: &mut Cursor,
    ) -> Place {
        let Some(journal) = runner.runtime.journal.clone() else { return place };
        let own_activities = runner.pipeline.0.activities.len();
        items.keep_journal();
        place.saving = Some(Saving::new(Arc::new(Self {
            journal,
            pipeline: Box::new(runner.pipeline.clone()),
            added: runner.added.clone().map(|added| (Box::new(added) as _, own_activities)),
            cancel: OnceLock::new(),
            log: OnceLock::new(),
            items: Mutex::default(),
        })));
        place
    }

    /// A plain run, as a batch of one with no setup or cleanup.
    pub(crate) async fn alone<C: Send + 'static>(
        pipeline: Pipeline<C>,
        runtime: Arc<Runtime>,
        context: C,
        cancel: Option<CancelToken>,
    ) -> Result<C, Error> {
        let runner = Runner { pipeline, runtime, stages: Vec::new(), added: None };
        let options = BatchOptions { cancel, already_set_up: true, ..BatchOptions::new() };
        Batch::new(&runner, Source::List(vec![context]), options).lead().await?.remove(0)
    }

    /// Holds the journal while `batch` runs.
    pub(crate) async fn around<C: Send + 'static>(&self, batch: Batch<'_, C>) -> BatchResult<C> {
        let cancel = self.cancel.get_or_init(|| batch.workers.cancel.clone());
        let keeper = Keeper::open(self.journal.clone(), self.outline(), cancel.clone()).await;
        let keeper = keeper.map_err(|error| BatchError { error, results: Vec::new() })?;
        self.log.get_or_init(|| keeper.log.clone());
        NEXT_ORDER.fetch_max(keeper.log.state().book.latest_undo() + 1, Relaxed);

        let ending = batch.lead_plainly().await;
        match (keeper.close().await, ending) {
            (Ok(()), ending) => ending,
            (Err(error), Ok(results) | Err(BatchError { results, .. })) => {
                Err(BatchError { error, results })
            }
        }
    }

    fn outline(&self) -> Outline {
        let mut nested = Vec::new();
        let mut activities = self.pipeline.outline(&mut nested);
        activities.extend(self.added.iter().flat_map(|(added, _)| added.outline(&mut nested)));
        nested.insert(0, format!("[{}]", activities.join(",")));
        Outline::read(format!("[{}]", nested.join(",")).as_bytes()).unwrap_or_default()
    }

    pub(super) fn log(&self) -> &Log {
        self.log.get().expect("a journal is open before its batch starts")
    }

    /// Takes note of the batch's next item, unless another has its key.
    fn identify<C: 'static>(&self, item: &C) -> Result<(), Fault> {
        let (key, codec) = (self.journal.key::<C>(), self.journal.codec::<C>());
        let json = contain(|| match key {
            Some(key) => Ok(quoted(&key(item)).into_bytes()),
            None => codec.ok_or("it is not of the journal's type")?.json(item),
        });
        let number = json.and_then(|json| json).map_err(|cause| {
            let advice = "Give the journal a key()";
            Error::new(ErrorKind::Journal, format!("the item cannot be known: {cause}. {advice}"))
        });
        let number = match (number, key) {
            (Ok(json), Some(_)) => Ok(self.log().state().book.item_by_key(&json)?),
            (Ok(json), None) => Ok(self.log().state().book.item_by_content(&json)),
            (Err(error), _) => Err(error),
        };
        lock(&self.items).push(number);
        Ok(())
    }

    pub(super) fn item(&self, index: usize) -> Result<usize, Error> {
        lock(&self.items)[index].clone()
    }

    /// The pipeline that a place begins in, and the index there of its first activity.
    pub(super) fn outermost(&self, index: usize) -> (&dyn Held, usize) {
        match &self.added {
            Some((added, first)) if index >= *first => (&**added, index - first),
            _ => (&*self.pipeline, index),
        }
    }
}
