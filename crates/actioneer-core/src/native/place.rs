//! Where in a run a task is, by name, and the errors that arise there.

use std::{
    borrow::Cow,
    sync::{
        Arc, LazyLock,
        atomic::{AtomicU64, Ordering::Relaxed},
    },
};

use crate::{
    BoxError, Error, ErrorKind, Key,
    cursor::Cursor,
    error::{Details, Name},
    runtime::{Runtime, system::random},
};

/// One of the activities around a task.
#[derive(Clone)]
struct Level {
    names: Arc<[Name]>,
    /// None around added steps.
    index: Option<u32>,
    iteration: u64,
}

/// What the keys of a task's executions are made from.
#[derive(Clone, Copy)]
pub(crate) enum Stem {
    /// The number of a run or a batch within this process.
    Run(u64),
    /// What a journal gave the item or the branch.
    #[cfg(feature = "journal")]
    Item(Key),
    /// An undo has the key of the execution that it takes back.
    Exactly(Key),
}

/// All that a [`Site`] knows besides its cursor.
#[derive(Clone)]
pub(crate) struct Place {
    pub(crate) runtime: Arc<Runtime>,
    pub(crate) item: usize,
    pub(crate) stem: Stem,
    outer: Vec<Level>,
    /// The names of the innermost pipeline's activities.
    pub(super) names: Arc<[Name]>,
    #[cfg(feature = "journal")]
    pub(super) saving: Option<super::saving::Saving>,
}

impl Place {
    /// The place where a new run or batch starts.
    pub(crate) fn new(runtime: Arc<Runtime>, names: Arc<[Name]>) -> Self {
        static RUNS: AtomicU64 = AtomicU64::new(0);
        Self {
            runtime,
            item: 0,
            stem: Stem::Run(RUNS.fetch_add(1, Relaxed)),
            outer: Vec::new(),
            names,
            #[cfg(feature = "journal")]
            saving: None,
        }
    }

    /// Goes into the cursor's activity, whose pipeline has `names`.
    pub(crate) fn enter(&mut self, cursor: &Cursor, names: Arc<[Name]>) {
        self.enter_at(cursor.activity(), cursor.iteration(), names);
    }

    pub(super) fn enter_at(&mut self, index: Option<u32>, iteration: u64, names: Arc<[Name]>) {
        let names = std::mem::replace(&mut self.names, names);
        self.outer.push(Level { names, index, iteration });
    }

    /// The same item, outside all its activities.
    #[cfg(feature = "journal")]
    pub(super) fn outermost(&self, stem: Stem) -> Self {
        Self { stem, outer: Vec::new(), ..self.clone() }
    }

    #[cfg(feature = "journal")]
    pub(super) fn is_in_added_steps(&self) -> bool {
        self.outer.first().is_some_and(|level| level.index.is_none())
    }

    pub(crate) fn leave(&mut self) {
        if let Some(level) = self.outer.pop() {
            self.names = level.names;
        }
    }

    /// The names of the activities, down to the one around the pipeline that the task entered `depth`
    /// deep, where it is now `deepest` deep.
    pub(crate) fn path_to(&self, depth: usize, deepest: usize) -> Vec<Name> {
        let levels = &self.outer[..self.outer.len() + 1 + depth - deepest];
        levels.iter().filter_map(|it| Some(it.names[it.index? as usize].clone())).collect()
    }
}

/// The activity that a callback is called for.
#[derive(Clone, Copy)]
pub struct Site<'a> {
    pub(crate) place: &'a Place,
    pub(crate) cursor: &'a Cursor,
}

impl<'a> Site<'a> {
    /// The activity's name; empty outside any activity.
    pub fn name(&self) -> &'a str {
        self.cursor.activity().map_or("", |index| &self.place.names[index as usize])
    }

    /// The names of the activities, from the outermost down to this one.
    pub fn path(&self) -> Vec<Cow<'static, str>> {
        self.levels().map(|(names, index, _)| names[index].clone()).collect()
    }

    /// The activity's position in its pipeline.
    pub fn index(&self) -> usize {
        self.cursor.activity().unwrap_or(0) as usize
    }

    /// The length of [`path`](Self::path): 1 for an activity of the outermost pipeline.
    pub fn depth(&self) -> usize {
        self.levels().count()
    }

    /// The item's index in its batch; 0 for a plain run.
    pub fn item(&self) -> usize {
        self.place.item
    }

    /// The attempt's number, from 1.
    pub fn attempt(&self) -> u32 {
        self.cursor.attempt()
    }

    /// The key of this execution.
    pub(crate) fn key(&self) -> Key {
        static PROCESS: LazyLock<Key> =
            LazyLock::new(|| Key::of_item("").with(random()).with(random()));
        let item = match self.place.stem {
            Stem::Run(run) => PROCESS.with(run).with(self.item() as u64),
            #[cfg(feature = "journal")]
            Stem::Item(key) => key,
            Stem::Exactly(key) => return key,
        };
        self.levels().fold(item, |key, (names, index, iteration)| {
            let namesakes = names[..index].iter().filter(|name| **name == names[index]).count();
            key.within(&names[index], namesakes as u32, iteration)
        })
    }

    /// Each activity of the path: the names in its pipeline, its index and its iteration.
    pub(super) fn levels(&self) -> impl Iterator<Item = (&'a [Name], usize, u64)> + use<'a> {
        let outer = self.place.outer.iter().map(|it| (&it.names, it.index, it.iteration));
        let own = (&self.place.names, self.cursor.activity(), self.cursor.iteration());
        outer.chain([own]).filter_map(|(names, index, it)| Some((&**names, index? as usize, it)))
    }

    /// An error that the engine itself finds here, holding `errors` if it gathers several.
    #[cold]
    pub(crate) fn raise(&self, kind: ErrorKind, errors: Vec<Error>) -> Error {
        let (depth, deepest) = (self.cursor.timed_out_depth(), self.cursor.depth());
        let is_outer_timeout = kind == ErrorKind::Timeout && depth < deepest;
        let path = if is_outer_timeout { self.place.path_to(depth, deepest) } else { self.path() };
        let source = match &self.place.runtime.host {
            Some(host) => Some(host.explain(kind, self, &errors)),
            None => (kind == ErrorKind::InvalidArgument)
                .then(|| "the cost is above the limit of a limiter's budget".into()),
        };
        Error::from_details(Details { kind, path, source, errors })
    }

    /// The error for a callback that failed here.
    #[cold]
    pub(crate) fn blame(&self, kind: ErrorKind, source: BoxError) -> Error {
        let details = Error::unplaced(source).unwrap_or_else(|source| Details {
            kind,
            path: Vec::new(),
            source: Some(source),
            errors: Vec::new(),
        });
        Error::from_details(Details { path: self.path(), ..details })
    }
}

impl std::fmt::Debug for Site<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Site")
            .field("path", &self.path())
            .field("item", &self.item())
            .field("attempt", &self.attempt())
            .finish()
    }
}
