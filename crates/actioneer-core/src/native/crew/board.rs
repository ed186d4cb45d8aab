//! Where the crews that need a poll, and the waiters that could give it, are listed by limiter.

use std::{
    collections::{BTreeMap, BTreeSet},
    iter::successors,
    ops::RangeInclusive,
    sync::{Arc, Mutex, atomic::Ordering::Relaxed},
    task::Waker,
};

use super::{Crew, surroundings::TaskId};
use crate::threading::lock;

pub(super) type LimiterId = u32;

/// A crew's need of a poll: the task of its consumer, and whether that has left it.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Call {
    pub(super) task: TaskId,
    pub(super) is_left: bool,
}

/// Stands for the task of a crew that is left.
const NO_TASK: TaskId = TaskId::MAX;
const ALL_TASKS: RangeInclusive<TaskId> = 0..=NO_TASK;

/// Where a waiter is: whether in a crew, its task, that crew's id, and a number of its own.
pub(super) type Seat = (bool, TaskId, usize, u64);

pub(super) type Seated = (Waker, Option<Arc<Crew>>);

/// One in a crew is woken only as that crew is polled. This runs inside a waker, and the waiter's
/// may be one that is locked further up the stack, as that of a `Shared` future is.
pub(super) fn wake((waker, crew): Seated) {
    let Some(crew) = crew else { return waker.wake() };
    crew.change(|state| {
        if !state.is_disbanded && !state.helpers.iter().any(|known| known.will_wake(&waker)) {
            state.helpers.push(waker.clone());
        }
        state.is_woken = true;
    });
}

struct Board {
    calls: BTreeMap<(LimiterId, TaskId, usize), Arc<Crew>>,
    waiters: BTreeMap<(LimiterId, Seat), Seated>,
    latest_number: u64,
}

static BOARD: Mutex<Board> =
    Mutex::new(Board { calls: BTreeMap::new(), waiters: BTreeMap::new(), latest_number: 0 });

/// Replaces a crew's call, and gives the waiters to wake for it.
pub(super) fn repost(
    crew: &Arc<Crew>,
    limiters: &BTreeSet<LimiterId>,
    before: Option<Call>,
    after: Option<Call>,
) -> Vec<Seated> {
    let mut helpers = Vec::new();
    for &limiter in limiters {
        let key = |it: Call| (limiter, if it.is_left { NO_TASK } else { it.task }, crew.id());
        let mut board = lock(&BOARD);
        before.map(|call| board.calls.remove(&key(call)));
        if let Some(call) = after {
            board.calls.insert(key(call), crew.clone());
            helpers.extend(board.helpers(limiter, call.task, Some(crew.id())));
        }
    }
    helpers
}

/// Lists a waiter, in place of its earlier `seat`, and gives the crews for it to look after.
pub(super) fn sit(
    limiters: &[LimiterId],
    seat: &mut Option<Seat>,
    task: TaskId,
    crew: Option<Arc<Crew>>,
    waker: &Waker,
) -> Vec<Arc<Crew>> {
    let (mut calling, mut old_wakers) = (Vec::new(), Vec::new());
    let mut board = lock(&BOARD);
    board.latest_number += 1;
    let new = (crew.is_some(), task, crew.as_deref().map_or(0, Crew::id), board.latest_number);
    let old = seat.replace(new);
    for &limiter in limiters {
        old_wakers.extend(old.and_then(|old| board.waiters.remove(&(limiter, old))));
        board.waiters.insert((limiter, new), (waker.clone(), crew.clone()));
        let calls = |tasks| board.calls(limiter, tasks);
        // Most other crews are about to be polled by their consumers, so one at a time will do.
        let one_other = calls(ALL_TASKS).take(1);
        calling
            .extend(calls(task..=task).chain(calls(NO_TASK..=NO_TASK)).chain(one_other).cloned());
    }
    drop(board);
    calling
}

/// Takes a waiter off the board, and wakes others for the calls that it may have been woken for.
pub(super) fn stand(limiters: &[LimiterId], seat: Seat) {
    for &limiter in limiters {
        let mut board = lock(&BOARD);
        let _old_waker = board.waiters.remove(&(limiter, seat));
        let is_called = board.calls(limiter, ALL_TASKS).next().is_some();
        let helpers = if is_called { board.helpers(limiter, seat.1, None) } else { Vec::new() };
        drop(board);
        helpers.into_iter().for_each(wake);
    }
}

impl Board {
    fn calls(
        &self,
        limiter: LimiterId,
        tasks: RangeInclusive<TaskId>,
    ) -> impl Iterator<Item = &Arc<Crew>> {
        let (first, last) = tasks.into_inner();
        self.calls.range((limiter, first, 0)..=(limiter, last, usize::MAX)).map(|(_, crew)| crew)
    }

    /// A waiter that is sure to be polled when it is woken, from `task` if possible. One in a crew
    /// is not, but its crew then calls in its turn.
    fn helpers(&self, limiter: LimiterId, task: TaskId, caller: Option<usize>) -> Vec<Seated> {
        let outside_crews = |tasks| self.one_in_each(limiter, false, tasks).next();
        if let Some(waiter) = outside_crews(task..=task) {
            return vec![waiter.clone()];
        }
        let mut helpers = Vec::from_iter(outside_crews(ALL_TASKS).cloned());
        let elsewhere = helpers.is_empty().then(|| self.one_in_each(limiter, true, ALL_TASKS));
        let at_home = self.one_in_each(limiter, true, task..=task);
        for waiter @ (_, crew) in at_home.chain(elsewhere.into_iter().flatten()) {
            let Some(crew) = crew.as_ref().filter(|it| Some(it.id()) != caller) else { continue };
            helpers.push(waiter.clone());
            if !crew.is_left.load(Relaxed) {
                break;
            }
        }
        helpers
    }

    /// One waiter of each crew or, outside crews, of each task.
    fn one_in_each(
        &self,
        limiter: LimiterId,
        in_crews: bool,
        tasks: RangeInclusive<TaskId>,
    ) -> impl Iterator<Item = &Seated> {
        let (first, last) = tasks.into_inner();
        let end = (limiter, (in_crews, last, usize::MAX, u64::MAX));
        let from =
            move |task, crew| self.waiters.range((limiter, (in_crews, task, crew, 0))..=end).next();
        successors(from(first, 0), move |&(&(_, (_, task, crew, _)), _)| from(task, crew + 1))
            .map(|(_, waiter)| waiter)
    }
}
