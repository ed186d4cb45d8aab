//! A cursor with what it holds and waits for: turns, deadlines, a backoff, a cancel.
//!
//! It serves the requests that need only a clock or a limiter, so that both drivers share them, and
//! passes on the rest.

use std::{
    sync::Arc,
    task::{Poll, Waker, ready},
};

use crate::{
    ErrorKind, Limiter,
    clock::{Clock, Deadline, Micros},
    cursor::{Cursor, Outcome, Request},
    gathering::{Arrival, Presence, Seat, Status},
    limiter::{Demand, Ticket, Turn, Verdict},
    membership::{Membership, REGATHER_WAIT},
};

const NEVER: Micros = Micros::MAX;

/// What the work around a task holds.
#[derive(Clone)]
pub(crate) struct Around {
    /// The innermost turn. Around a micro-batch's call, each member's.
    turns: Vec<Turn>,
    deadline: Micros,
}

impl Around {
    pub(crate) const NOTHING: Self = Self { turns: Vec::new(), deadline: NEVER };
}

/// What one attempt holds, or an item for its whole run.
struct Hold<K: Clock> {
    depth: usize,
    turn: Option<Turn>,
    deadline: Option<Deadline<K>>,
}

enum Wait<K: Clock> {
    Turn(Box<Ticket<K>>),
    Backoff(Deadline<K>),
    Hook(Deadline<K>),
    /// A member waits for its micro-batch's call.
    Member(#[expect(dead_code, reason = "it is kept to be dropped")] Seat),
    /// The call waits for its members.
    Call(Seat, Deadline<K>),
    /// A deadline around this branch has passed, so its parent is about to cancel it.
    Cancel,
}

/// One item, branch, undo, micro-batch call or batch, as a driver runs it.
pub struct Task<K: Clock> {
    /// Its place.
    pub cursor: Cursor,
    /// The driver's answer to [`Measure`](Request::Measure).
    pub demand: Demand,
    /// The driver's answer to [`RetryDelay`](Request::RetryDelay) or [`SlowDown`](Request::SlowDown).
    pub delay: Option<Micros>,
    asked: Request,
    /// Whether any of the next five has to be looked at, which for most steps none has.
    is_engaged: bool,
    /// Whether it tells micro-batches of each move, so that they do not wait for it in vain.
    is_followed: bool,
    halt: Option<ErrorKind>,
    holds: Vec<Hold<K>>,
    wait: Option<Wait<K>>,
    around: Around,
    keeps_work: bool,
    pub(crate) presence: Option<Presence>,
    /// Of the latest micro-batch that it joined, or whose call it makes.
    membership: Option<Arc<Membership>>,
    call_number: u32,
    rank: u32,
}

impl<K: Clock> Task<K> {
    /// A task with no work around it.
    pub fn new(cursor: Cursor) -> Self {
        Self::within(cursor, Around::NOTHING)
    }

    pub(crate) fn within(cursor: Cursor, around: Around) -> Self {
        Self {
            is_followed: cursor.program().has_micro_batch,
            cursor,
            demand: Demand::default(),
            delay: None,
            asked: Request::Finished,
            is_engaged: true,
            halt: None,
            holds: Vec::new(),
            wait: None,
            around,
            keeps_work: false,
            presence: None,
            membership: None,
            call_number: 0,
            rank: 0,
        }
    }

    /// A task that this one waits for, and that no cancel or deadline of this one's cuts short.
    pub fn errand(&self, cursor: Cursor) -> Self {
        Self::within(cursor, Around { deadline: NEVER, ..self.around_inner_work() })
    }

    pub(crate) fn around_inner_work(&self) -> Around {
        let mut around = self.around.clone();
        for Hold { turn, deadline, .. } in &self.holds {
            if let Some(turn) = turn {
                around.turns = vec![turn.clone()];
            }
            around.deadline = around.deadline.min(deadline.as_ref().map_or(NEVER, |it| it.at));
        }
        around
    }

    /// [`Cursor::advance`], but for the requests that are served here.
    #[inline(always)]
    pub fn advance(&mut self, mut outcome: Outcome, clock: &K) -> Request {
        if self.is_engaged
            && let Some(halt) = self.take_note(outcome, clock)
        {
            return halt;
        }
        loop {
            let request = self.cursor.advance(outcome);
            self.asked = request;
            let is_served_here = matches!(
                request,
                Request::Check
                    | Request::Hold
                    | Request::Backoff
                    | Request::Collect
                    | Request::Release
            );
            if !self.is_engaged && !is_served_here {
                return request;
            }
            if let Some(request) = self.serve(clock) {
                return request;
            }
            outcome = Outcome::Done;
        }
    }

    /// Polls the request that is pending, whether it is a [`Wait`](Request::Wait) or a callback.
    /// On `Ok` the outcome is `Done`. On `Err` the driver gives the request up, and raises that kind.
    pub fn poll(&mut self, clock: &K, waker: &Waker) -> Poll<Result<(), ErrorKind>> {
        self.mark_started(clock);
        if !self.asked.is_interruptible() {
            return Poll::Pending;
        }
        if let Some(kind) = self.interruption(|_, deadline| deadline.has_passed(clock, waker)) {
            return Poll::Ready(Err(kind));
        }
        self.time_hook(clock);
        let failure = match &mut self.wait {
            Some(Wait::Turn(ticket)) => match ready!(ticket.poll(clock, waker)) {
                Ok(turn) => {
                    self.hold(Some(turn), clock);
                    return Poll::Ready(Ok(()));
                }
                Err(refusal) => refusal,
            },
            Some(Wait::Backoff(end)) => {
                return if end.has_passed(clock, waker) {
                    Poll::Ready(Ok(()))
                } else {
                    Poll::Pending
                };
            }
            Some(Wait::Hook(limit)) => match limit.has_passed(clock, waker) {
                true => ErrorKind::HookTimeout,
                false => return Poll::Pending,
            },
            Some(Wait::Call(seat, end)) => {
                (self.demand, self.around.turns) =
                    ready!(seat.poll_closed(|| end.has_passed(clock, waker), waker));
                return Poll::Ready(Ok(()));
            }
            _ => return Poll::Pending,
        };
        Poll::Ready(Err(self.interrupt(failure, usize::MAX)))
    }

    /// Whether a callback that stays pending must be [polled](Self::poll), even if nothing wakes it.
    #[inline(always)]
    pub fn needs_poll(&self) -> bool {
        !self.holds.is_empty() && self.has_timed_hold()
            || self.cursor.hook_timeout(self.asked).is_some()
    }

    #[inline(never)]
    fn has_timed_hold(&self) -> bool {
        self.holds
            .iter()
            .any(|it| it.deadline.is_some() || it.turn.as_ref().is_some_and(Turn::awaits_start))
    }

    /// The limiters whose turn it waits for, if that is what it waits for.
    pub(crate) fn awaited_limiters(&self) -> Option<&[Limiter]> {
        let rules = self.cursor.rules().filter(|_| matches!(self.wait, Some(Wait::Turn(_))))?;
        Some(&rules.limiters)
    }

    /// Starts the time limit of the hook that was just called, unless it has started.
    #[inline]
    pub(crate) fn time_hook(&mut self, clock: &K) {
        if let Some(limit) = self.cursor.hook_timeout(self.asked)
            && self.wait.is_none()
        {
            self.wait_for(Wait::Hook(Deadline::after(limit, clock)));
        }
    }

    /// Fails what the task is doing, and what it would do next, short of undo and `done`.
    /// If it `keeps_work`, for a journal to resume, it undoes nothing.
    pub fn cancel(&mut self, keeps_work: bool) {
        self.keeps_work = keeps_work;
        self.halt = Some(ErrorKind::Cancelled);
        self.is_engaged = true;
    }

    /// Fails an item that has yet to begin.
    pub fn stop(&mut self) {
        if !self.cursor.has_begun() {
            self.halt.get_or_insert(ErrorKind::Stopped);
            self.is_engaged = true;
        }
    }

    /// Whether the pending request is about to fail, whatever its callback gives.
    #[inline(always)]
    pub(crate) fn is_halting(&self) -> bool {
        self.halt.is_some() && self.asked.is_interruptible()
    }

    /// Answers [`Gather`](Request::Gather): joins a micro-batch of the operation known as `activity`.
    /// Gives its number and, for its first member, the task that makes its call.
    pub fn gather(&mut self, activity: usize, clock: &K) -> (u32, Option<Self>) {
        let demand = self.take_demand();
        let rules = self.cursor.rules().expect("only an activity with rules gathers");
        let (mut size, mut wait) = rules.micro_batch.unwrap_or_default();
        let (attempt, mut repeats) = (self.cursor.attempt(), 0);
        if let Some(earlier) = self.membership.as_ref().filter(|it| attempt > 1 && it.has_failed())
        {
            (repeats, size, wait) = (self.call_number, earlier.size(), wait.max(REGATHER_WAIT));
        }
        let largest_cost = Limiter::largest_cost(&rules.limiters);
        if demand.cost > largest_cost {
            self.cursor.forgo_retries();
        }
        let (mark, next_mark) = (self.cursor.mark(false), self.cursor.mark(true));
        let turn = self.around_inner_work().turns.pop();
        let arrival =
            Arrival { activity, mark, next_mark, demand, turn, size, largest_cost, repeats };
        let (seat, call_seat, membership) = self.presence().join(&arrival);
        if let Some(membership) = &membership {
            let rank = membership.enrol(attempt);
            if repeats == 0 {
                self.rank = rank;
            }
        }
        self.membership = membership;
        self.is_followed = true;
        let call = call_seat.map(|seat| {
            let mut call = self.errand(self.cursor.micro_batch());
            call.wait = Some(Wait::Call(seat, Deadline::after(wait, clock)));
            call.membership = self.membership.clone();
            call
        });
        self.call_number = seat.number();
        self.wait_for(Wait::Member(seat));
        (self.call_number, call)
    }

    /// The call of a micro-batch gets its members in the order of this number.
    pub fn rank(&self) -> u32 {
        self.rank
    }

    /// Gives back the turn that an item held, once its batch knows how it ended.
    pub fn end(&mut self, clock: &K) {
        if !self.holds.is_empty() {
            self.release(clock);
        }
    }

    pub(crate) fn presence(&mut self) -> &Presence {
        self.presence.get_or_insert_with(Presence::new)
    }

    #[inline(never)]
    fn take_note(&mut self, outcome: Outcome, clock: &K) -> Option<Request> {
        if self.asked != Request::Finished {
            self.wait = None;
        }
        match (self.asked, outcome) {
            (Request::Operate, Outcome::Done | Outcome::Failed(_)) => self.mark_started(clock),
            (Request::SlowDown(position), _) => self.slow_down(position.into(), clock),
            _ => {}
        }
        self.is_engaged = self.is_followed
            || self.halt.is_some()
            || !self.holds.is_empty()
            || self.wait.is_some()
            || self.around.deadline != NEVER;
        // Work that fails once it is cancelled has failed because of that.
        let halt =
            self.halt.filter(|_| self.is_halting() && matches!(outcome, Outcome::Failed(_)))?;
        Some(Request::Raise(self.interrupt(halt, 0)))
    }

    /// Gives what the driver is to do, unless the request is done with.
    #[inline(never)]
    fn serve(&mut self, clock: &K) -> Option<Request> {
        if std::mem::take(&mut self.cursor.has_new_mark)
            || self.is_followed && self.cursor.has_begun()
        {
            self.set_status(Status::moving(self.cursor.mark(false)));
        }
        if self.is_engaged && self.asked.is_interruptible() {
            // An attempt's own deadline has only just started, and counts from its first wait.
            let depth = self.cursor.depth();
            let is_late = |held_at, it: &mut Deadline<K>| held_at < depth && it.at <= clock.now();
            if let Some(kind) = self.interruption(is_late) {
                return Some(Request::Raise(kind));
            }
            if self.around.deadline != NEVER && self.around.deadline <= clock.now() {
                return Some(self.wait_for(Wait::Cancel));
            }
        }
        match (self.asked, self.cursor.rules()) {
            (Request::Check, _) => {}
            (Request::Release, _) => self.release(clock),
            (Request::Collect, _) => return Some(Request::Wait),
            (Request::Hold, Some(rules)) if rules.limiters.is_empty() => {
                self.take_demand();
                self.hold(None, clock);
            }
            (Request::Hold, Some(rules)) => {
                let (demand, outer) = (std::mem::take(&mut self.demand), self.around_inner_work());
                let ticket = Ticket::new(&rules.limiters, demand, outer.turns);
                return Some(self.wait_for(Wait::Turn(Box::new(ticket))));
            }
            (Request::Backoff, Some(rules)) => {
                let failed_call = self
                    .membership
                    .as_ref()
                    .filter(|it| rules.micro_batch.is_some() && it.has_failed());
                let attempt = failed_call.map_or(self.cursor.attempt(), |it| it.attempt());
                let usual = || rules.backoff.after(attempt, clock.jitter());
                let own = self.delay.take().unwrap_or_else(usual);
                let delay = failed_call.map_or(own, |it| it.agree_on(own));
                if delay > 0 {
                    return Some(self.wait_for(Wait::Backoff(Deadline::after(delay, clock))));
                }
            }
            (Request::Finished, _) if self.cursor.is_failed_call() => {
                self.membership.iter().for_each(|it| it.fail());
                return Some(Request::Finished);
            }
            (request, _) => return Some(request),
        }
        None
    }

    /// The outermost cause wins: a task that is cancelled has not merely timed out.
    fn interruption(
        &mut self,
        mut has_passed: impl FnMut(usize, &mut Deadline<K>) -> bool,
    ) -> Option<ErrorKind> {
        if let Some(halt) = self.halt {
            return Some(self.interrupt(halt, 0));
        }
        let is_late = |hold: &mut Hold<K>| {
            has_passed(hold.depth, hold.deadline.as_mut()?).then_some(hold.depth)
        };
        let depth = self.holds.iter_mut().find_map(is_late)?;
        Some(self.interrupt(ErrorKind::Timeout, depth + 1))
    }

    fn interrupt(&mut self, kind: ErrorKind, cuts_from: usize) -> ErrorKind {
        self.cursor.cut(cuts_from, self.keeps_work);
        self.asked = Request::Raise(kind);
        self.wait = None;
        // Answers that were not used must not reach a later activity.
        self.delay = None;
        self.take_demand();
        kind
    }

    fn wait_for(&mut self, wait: Wait<K>) -> Request {
        self.wait = Some(wait);
        self.is_engaged = true;
        Request::Wait
    }

    fn hold(&mut self, turn: Option<Turn>, clock: &K) {
        let timeout = self.cursor.rules().and_then(|rules| rules.timeout);
        let deadline = timeout.map(|limit| Deadline::after(limit, clock));
        self.holds.push(Hold { depth: self.cursor.depth(), turn, deadline });
        self.is_engaged = true;
    }

    fn release(&mut self, clock: &K) {
        let Some(Hold { turn: Some(turn), .. }) = self.holds.pop() else { return };
        let verdict = match self.cursor.failure() {
            None => Verdict::Succeeded,
            Some(_) if self.cursor.is_cut() => Verdict::Neither,
            Some(_) => Verdict::Failed,
        };
        turn.release(verdict, clock);
    }

    /// A start is timed from when its work first waits or returns, so that a rate holds however long that takes.
    fn mark_started(&self, clock: &K) {
        self.holds
            .iter()
            .filter_map(|hold| hold.turn.as_ref())
            .for_each(|it| it.mark_started(clock));
    }

    fn slow_down(&mut self, position: usize, clock: &K) {
        if let Some(pause) = self.delay.take()
            && let (Some(Hold { turn: Some(turn), .. }), Some(rules)) =
                (self.holds.last(), self.cursor.rules())
        {
            turn.slow_down(&rules.limiters[position], pause, clock);
        }
    }

    #[inline(never)]
    fn take_demand(&mut self) -> Demand {
        std::mem::take(&mut self.demand)
    }

    pub(crate) fn set_status(&self, status: Status) {
        if let Some(presence) = &self.presence {
            presence.set(status);
        }
    }
}

impl<K: Clock> std::fmt::Debug for Task<K> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Task").finish_non_exhaustive()
    }
}
