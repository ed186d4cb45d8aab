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

/// A crew's need of a poll. Its consumer's task may always answer, and any other if it `is_left`.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Call {
    pub(super) task: TaskId,
    pub(super) is_left: bool,
}

const ANY_TASK: TaskId = TaskId::MAX;
const NO_CREW: usize = 0;

/// Where a waiter is: its task, the id of its crew, and a number of its own.
pub(super) type Seat = (TaskId, usize, u64);

struct Board {
    /// By the task that may answer, and the crew's id.
    calls: BTreeMap<(LimiterId, TaskId, usize), Arc<Crew>>,
    waiters: BTreeMap<(LimiterId, Seat), (Waker, Option<Arc<Crew>>)>,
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
) -> Vec<Waker> {
    let mut helpers = Vec::new();
    for &limiter in limiters {
        let key = |it: Call| (limiter, if it.is_left { ANY_TASK } else { it.task }, crew.id());
        let mut board = lock(&BOARD);
        before.map(|call| board.calls.remove(&key(call)));
        if let Some(call) = after {
            board.calls.insert(key(call), crew.clone());
            helpers.extend(board.helpers(limiter, call, Some(crew.id())));
        }
    }
    helpers
}

/// Lists a waiter, in place of its earlier `seat`, and gives the crews that it may poll.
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
    let new = (task, crew.as_deref().map_or(NO_CREW, Crew::id), board.latest_number);
    let old = seat.replace(new);
    for &limiter in limiters {
        old_wakers.extend(old.and_then(|old| board.waiters.remove(&(limiter, old))));
        board.waiters.insert((limiter, new), (waker.clone(), crew.clone()));
        calling.extend(
            board.calls_to(limiter, task).chain(board.calls_to(limiter, ANY_TASK)).cloned(),
        );
    }
    drop(board);
    calling
}

/// Takes a waiter off the board, and wakes others for the calls that it may have been woken for.
pub(super) fn stand(limiters: &[LimiterId], seat: Seat) {
    for &limiter in limiters {
        let mut board = lock(&BOARD);
        let _old_waker = board.waiters.remove(&(limiter, seat));
        let has_calls = |task| board.calls_to(limiter, task).next().is_some();
        let call = Call { task: seat.0, is_left: has_calls(ANY_TASK) };
        let is_called = call.is_left || has_calls(call.task);
        let helpers = if is_called { board.helpers(limiter, call, None) } else { Vec::new() };
        drop(board);
        helpers.into_iter().for_each(Waker::wake);
    }
}

impl Board {
    fn calls_to(&self, limiter: LimiterId, task: TaskId) -> impl Iterator<Item = &Arc<Crew>> {
        self.calls.range((limiter, task, 0)..=(limiter, task, usize::MAX)).map(|(_, crew)| crew)
    }

    /// One waiter outside `caller` that will be polled when it is woken, from the caller's own task
    /// if possible. Failing that, one in each crew that is left, which then calls in its turn.
    fn helpers(&self, limiter: LimiterId, call: Call, caller: Option<usize>) -> Vec<Waker> {
        let anywhere = call.is_left.then(|| self.one_in_each_crew(limiter, 0..=ANY_TASK));
        let at_home = self.one_in_each_crew(limiter, call.task..=call.task);
        let mut left = Vec::new();
        for (waker, crew) in at_home.chain(anywhere.into_iter().flatten()) {
            match crew {
                Some(crew) if Some(crew.id()) == caller => {}
                Some(crew) if crew.is_left.load(Relaxed) => left.push(waker),
                _ => return vec![waker.clone()],
            }
        }
        left.into_iter().cloned().collect()
    }

    fn one_in_each_crew(
        &self,
        limiter: LimiterId,
        tasks: RangeInclusive<TaskId>,
    ) -> impl Iterator<Item = &(Waker, Option<Arc<Crew>>)> {
        let (first, last) = tasks.into_inner();
        let from = move |seat: Seat| {
            let end = (limiter, (last, usize::MAX, u64::MAX));
            self.waiters.range((limiter, seat)..=end).next()
        };
        successors(from((first, 0, 0)), move |&(&(_, (task, crew, _)), _)| {
            from((task, crew + 1, 0))
        })
        .map(|(_, waiter)| waiter)
    }
}
