//! The books of one schedule, kept from inside callbacks. A broken promise is reported at the end.

use std::sync::{Arc, Mutex, MutexGuard};

use actioneer_core::{ErrorKind, Key, Timer};

use super::service::{Group, PAUSE_IGNORED, Service};
use crate::scheduler::Scheduler;

/// The context: an item or a branch.
#[derive(Clone, Copy)]
pub(super) struct Unit {
    pub(super) id: usize,
    pub(super) group: u64,
    pub(super) cost: u64,
    pub(super) priority: u64,
    /// The success that left it as it is.
    pub(super) success: usize,
}

/// What an attempt asks for.
#[derive(Clone)]
pub(super) struct Claim {
    pub(super) services: Vec<usize>,
    pub(super) group: Group,
    pub(super) cost: u64,
}

pub(super) struct Life {
    parent: Option<usize>,
    /// Set by `done`.
    pub(super) has_failed: Option<bool>,
}

/// An execution that succeeded and has an undo.
pub(super) struct Success {
    pub(super) unit: usize,
    pub(super) key: Option<Key>,
    pub(super) undos: usize,
}

#[derive(Default)]
pub(super) struct Books {
    broken: Vec<&'static str>,
    pub(super) lives: Vec<Life>,
    pub(super) successes: Vec<Success>,
    /// The undos that a limiter refused, so that they were never called.
    pub(super) refused_undos: usize,
    /// In order of arrival. They are kept only in a calm schedule.
    pub(super) waiters: Vec<(Unit, Claim)>,
    pub(super) outcomes: Vec<Option<ErrorKind>>,
    pub(super) open_callers: usize,
    pub(super) shared_calls: usize,
    waiters_checked: usize,
}

#[derive(Clone)]
pub(super) struct World {
    pub(super) dice: Scheduler,
    pub(super) services: Arc<[Service; 3]>,
    /// Whether every wait ends in a start, so that the books can tell who waits.
    pub(super) is_calm: bool,
    books: Arc<Mutex<Books>>,
}

/// An attempt that its services count as running.
pub(super) struct Running(World, Claim);

impl Drop for Running {
    fn drop(&mut self) {
        self.1.services.iter().for_each(|index| self.0.services[*index].end(self.1.group));
    }
}

impl World {
    pub(super) fn new(dice: Scheduler) -> Self {
        let is_calm = dice.one_in(4);
        let services =
            [0, 1, 2].map(|index| Service::random(&dice, index, !is_calm && dice.one_in(4)));
        Self { dice, services: Arc::new(services), is_calm, books: Arc::default() }
    }

    pub(super) fn books(&self) -> MutexGuard<'_, Books> {
        self.books.lock().unwrap()
    }

    pub(super) fn require(&self, holds: bool, otherwise: &'static str) {
        self.books().broken.extend((!holds).then_some(otherwise));
    }

    pub(super) fn unit(&self, parent: Option<usize>) -> Unit {
        let [group, cost, priority] = [2, 5, 3].map(|count| self.dice.pick(0..count));
        let lives = &mut self.books().lives;
        lives.push(Life { parent, has_failed: None });
        Unit { id: lives.len() - 1, group, cost, priority, success: usize::MAX }
    }

    /// Work that nests may yield between its turn and its first step, so a pause can come between.
    pub(super) fn start(&self, claim: Claim, nests: bool) -> Running {
        let now = self.dice.now();
        for service in claim.services.iter().map(|index| &self.services[*index]) {
            let obstacle = service.obstacle(claim.group, claim.cost, now);
            self.books().broken.extend(obstacle.filter(|it| !nests || *it != PAUSE_IGNORED));
            service.start(claim.group, claim.cost, now);
        }
        Running(self.clone(), claim)
    }

    /// Each waiter needs a reason: a bound, or a waiter of a better rank for one of the same groups.
    pub(super) fn check_waiters(&self) {
        let (now, waiters) = (self.dice.now(), self.books().waiters.clone());
        for (position, (unit, claim)) in waiters.iter().enumerate() {
            let is_barred = claim.services.iter().map(|index| &self.services[*index]).any(|it| {
                it.obstacle(claim.group, claim.cost, now).is_some() || it.may_be_full(claim.group)
            });
            let is_behind = waiters.iter().enumerate().any(|(place, (other, theirs))| {
                (other.priority, position) > (unit.priority, place)
                    && theirs.group == claim.group
                    && theirs.services.iter().any(|index| claim.services.contains(index))
            });
            self.require(is_barred || is_behind, "a waiter could have started");
            self.books().waiters_checked += 1;
        }
    }

    /// Gives how each item ended, and how many undos, shared calls and waiters there were.
    pub(super) fn close(self) -> (Vec<Option<ErrorKind>>, [usize; 3]) {
        for Service { limiter, .. } in &*self.services {
            assert_eq!((limiter.active(), limiter.waiting()), (0, 0), "a turn or a waiter is left");
        }
        let books = Arc::into_inner(self.books).expect("a callback was leaked");
        let books = books.into_inner().unwrap();
        assert_eq!(books.broken, [""; 0]);

        let (mut undone, mut missed, mut maybe_given_up) = (0, 0, 0);
        for Success { unit, undos, key } in &books.successes {
            let mut lineage = std::iter::successors(Some(*unit), |id| books.lives[*id].parent);
            let is_owed = lineage.any(|id| books.lives[id].has_failed.expect("done did not run"));
            assert!(*undos <= usize::from(is_owed), "a success was undone needlessly, or twice");
            undone += undos;
            // A member that a cancel or a timeout cut short has failed, though its call went on.
            let count =
                if key.is_none() && !self.is_calm { &mut maybe_given_up } else { &mut missed };
            *count += usize::from(is_owed) - undos;
        }
        let excused = missed..=missed + maybe_given_up;
        assert!(excused.contains(&books.refused_undos), "a success was not undone");
        (books.outcomes, [undone, books.shared_calls, books.waiters_checked])
    }
}
