//! The fold of records into live state: which lines still say something about each task.
//!
//! Compaction keeps just those lines, in their order, so they must fold to the same state again.

use std::mem::{replace, take};

use hashbrown::{HashTable, hash_table::Entry};

use super::{
    identity::Id,
    line::{Kind, Record},
    storage::Span,
};

/// What is known of an item, or of a branch.
#[derive(Default)]
pub(super) enum Task {
    #[default]
    Fresh,
    Fulfilled(Span),
    Open(Box<Open>),
}

#[derive(Default)]
pub(super) struct Open {
    /// Its last step or fork.
    pub(super) place: Option<Span>,
    is_forked: bool,
    pub(super) branches: Vec<Task>,
    /// The executions to undo, with their numbers.
    pub(super) undo: Vec<(u64, Span)>,
    pub(super) undoing: Option<Span>,
    /// The undos that have failed in this try, with their executions' numbers.
    pub(super) failed_undos: Vec<(u64, Span)>,
    /// Whether `undo` and `undoing` are left from an earlier try.
    pub(super) is_stuck: bool,
    pub(super) rejected: Option<Span>,
    /// How often it has been undone.
    pub(super) undone: Option<(u64, Span)>,
    /// Its latest `undid` is kept, as an `undo` or an `undone` counts only if a line follows it.
    undid: Option<Span>,
}

/// Counts the bytes of the lines that no longer matter.
#[derive(Default)]
pub(super) struct Waste(pub(super) u64);

impl Waste {
    fn add(&mut self, spans: impl IntoIterator<Item = Span>) {
        self.0 += spans.into_iter().map(Span::size).sum::<u64>();
    }

    fn add_task(&mut self, mut task: Task) {
        task.visit(&mut |span| self.0 += span.size());
    }
}

impl Task {
    pub(super) fn visit(&mut self, visit: &mut dyn FnMut(&mut Span)) {
        match self {
            Self::Fresh => {}
            Self::Fulfilled(span) => visit(span),
            Self::Open(open) => {
                open.branches.iter_mut().for_each(|branch| branch.visit(visit));
                let single =
                    [&mut open.place, &mut open.undoing, &mut open.rejected, &mut open.undid];
                let numbered =
                    open.undo.iter_mut().chain(&mut open.undone).chain(&mut open.failed_undos);
                single.into_iter().flatten().chain(numbered.map(|(_, span)| span)).for_each(visit);
            }
        }
    }

    /// Folds in a record of the task `below` this one. Gives what this one's parent is to undo.
    fn fold(&mut self, below: &[u32], line: &Line, waste: &mut Waste) -> Vec<(u64, Span)> {
        let Line { kind, number, span, .. } = *line;
        if matches!(self, Self::Fresh) {
            if below.is_empty() && kind == Kind::Fulfilled {
                *self = Self::Fulfilled(span);
                return Vec::new();
            }
            *self = Self::Open(Box::default());
        }
        let Self::Open(open) = self else {
            waste.add([span]);
            return Vec::new();
        };
        waste.add(open.rejected.take());
        match (below.split_first(), kind) {
            (Some((&index, below)), _) => match open.branch(index as usize) {
                Some(branch) => {
                    let handed_up = branch.fold(below, line, waste);
                    open.undo.extend(handed_up);
                }
                // Its fork is over, and was compacted away.
                None if kind == Kind::Undo => open.undo.push((number, span)),
                None => waste.add([span]),
            },
            (_, Kind::Step | Kind::Break | Kind::Continue | Kind::Done | Kind::Fork) => {
                open.end_fork(waste);
                waste.add(open.place.replace(span));
                open.is_forked = kind == Kind::Fork;
            }
            (_, Kind::Fulfilled) => {
                open.end_fork(waste);
                let undo = take(&mut open.undo);
                waste.add_task(replace(self, Self::Fulfilled(span)));
                return undo;
            }
            (_, Kind::Rejected) => {
                open.rejected = Some(span);
                for branch in &mut open.branches {
                    if let Self::Open(branch) = branch {
                        waste.add(branch.rejected.take());
                    }
                }
            }
            (_, Kind::Undo) => open.undo.push((number, span)),
            (_, Kind::Undoing) => {
                open.end_fork(waste);
                open.undo.sort_unstable_by_key(|&(number, _)| number);
                waste.add(open.undoing.replace(span));
            }
            (_, Kind::Undid) => {
                let at = open.undo.iter().rposition(|&(other, _)| other == number);
                waste.add(at.map(|at| open.undo.remove(at).1));
                if open.is_stuck && open.undo.is_empty() {
                    open.is_stuck = false;
                    waste.add(open.undoing.take());
                    waste.add(open.failed_undos.drain(..).map(|(_, span)| span));
                }
                match open.undoing {
                    Some(_) if line.has_values => open.failed_undos.push((number, span)),
                    _ => waste.add(open.undid.replace(span)),
                }
            }
            (_, Kind::Stuck) => open.failed_undos.push((number, span)),
            (_, Kind::Undone) => {
                let mut again = Open { undone: Some((number, span)), ..Open::default() };
                if !open.undo.is_empty() && open.undoing.is_some() {
                    again.is_stuck = true;
                    (again.undo, again.undoing) = (take(&mut open.undo), open.undoing.take());
                }
                waste.add_task(replace(self, Self::Open(Box::new(again))));
            }
        }
        Vec::new()
    }
}

impl Open {
    fn branch(&mut self, index: usize) -> Option<&mut Task> {
        // The fork's line holds every branch, so it is longer than their number.
        self.place.filter(|fork| self.is_forked && index < fork.length as usize)?;
        if index >= self.branches.len() {
            self.branches.resize_with(index + 1, Task::default);
        }
        self.branches.get_mut(index)
    }

    /// Forgets the branches, but not the work of theirs that may have to be undone.
    fn end_fork(&mut self, waste: &mut Waste) {
        self.is_forked = false;
        for mut branch in take(&mut self.branches) {
            if let Task::Open(open) = &mut branch {
                open.end_fork(waste);
                self.undo.append(&mut open.undo);
            }
            waste.add_task(branch);
        }
    }
}

/// What the fold needs of a record.
pub(super) struct Line {
    pub(super) kind: Kind,
    branch: Vec<u32>,
    number: u64,
    has_values: bool,
    span: Span,
}

impl Line {
    pub(super) fn new(record: Record<'_>, span: Span) -> Self {
        let Record { kind, branch, number, values, .. } = record;
        Self { kind, branch, number, has_values: !values.is_empty(), span }
    }
}

pub(super) struct Item {
    pub(super) id: Id,
    /// How many items of the batch under way have had this content, or this key.
    pub(super) equals: u32,
    pub(super) task: Task,
}

/// Every item that has a record, or is in the batch under way.
#[derive(Default)]
pub(super) struct State {
    pub(super) items: Vec<Item>,
    /// Each item's index, beside enough of its id to spare most visits to `items`.
    index: HashTable<(u32, u32)>,
    pub(super) waste: Waste,
    /// The highest number that an execution to undo has had.
    pub(super) latest_undo: u64,
}

impl State {
    /// The index of the item `id`, which is added if it is new.
    pub(super) fn item(&mut self, id: Id) -> usize {
        let Self { items, index, .. } = self;
        let part = id.0[0] as u32;
        let hash = |part: u32| u64::from(part) << 32 | u64::from(part);
        let is_it = |&(other, at): &(u32, u32)| other == part && items[at as usize].id == id;
        match index.entry(hash(part), is_it, |&(part, _)| hash(part)) {
            Entry::Occupied(entry) => entry.get().1 as usize,
            Entry::Vacant(entry) => {
                entry.insert((part, items.len() as u32));
                items.push(Item { id, equals: 0, task: Task::Fresh });
                items.len() - 1
            }
        }
    }

    pub(super) fn fold(&mut self, item: usize, line: &Line) {
        self.latest_undo = self.latest_undo.max(line.number);
        let never_undone = self.items[item].task.fold(&line.branch, line, &mut self.waste);
        self.waste.add(never_undone.into_iter().map(|(_, span)| span));
    }

    pub(super) fn visit(&mut self, visit: &mut dyn FnMut(&mut Span)) {
        self.items.iter_mut().for_each(|item| item.task.visit(visit));
    }
}
