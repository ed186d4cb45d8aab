//! What is due when: the script's timers, and the deadlines of the calls that own them.

use std::{
    cell::Cell,
    collections::{BTreeSet, HashMap, HashSet},
    rc::Rc,
    time::{Duration, Instant},
};

/// Bounds what timed-out calls keep alive. Their further timers are dropped.
const MAX_PAUSED: usize = 1024;

/// A call, and all the timers that descend from it.
#[derive(Default)]
pub(super) struct Owner {
    pub(super) id: u32,
    pub(super) timed_out: Cell<bool>,
    timers: Cell<usize>,
    /// When its code last stopped running.
    pub(super) last_ran: Cell<Option<Instant>>,
}

pub(super) enum Due {
    Timer(u32, Rc<Owner>),
    Deadline(u32),
}

/// In one order, so that a timer that was due first fires first, however late the thread is.
#[derive(Default)]
pub(super) struct Agenda {
    queue: BTreeSet<(Instant, u32)>,
    timers: HashMap<u32, (Instant, Rc<Owner>)>,
    calls: HashMap<u32, (Option<Instant>, Rc<Owner>)>,
    /// Timers that were set by calls that had timed out, and are not in the queue.
    paused: HashSet<u32>,
    last_id: u32,
    /// Whose code is running.
    pub(super) current: Rc<Owner>,
}

impl Agenda {
    pub(super) fn open_call(&mut self, timeout: Option<Duration>) -> Rc<Owner> {
        let owner = Rc::new(Owner { id: self.next_id(), ..Owner::default() });
        let deadline = timeout.and_then(|timeout| Instant::now().checked_add(timeout));
        self.queue.extend(deadline.map(|deadline| (deadline, owner.id)));
        self.calls.insert(owner.id, (deadline, owner.clone()));
        owner
    }

    pub(super) fn close_call(&mut self, id: u32) {
        if let Some((Some(deadline), _)) = self.calls.remove(&id) {
            self.queue.remove(&(deadline, id));
        }
    }

    /// The timer of a call that has timed out is paused, which is what stops a loop around a sleep.
    pub(super) fn set_timer(&mut self, delay: Duration) -> Option<u32> {
        let owner = self.current.clone();
        if owner.timed_out.get() && self.paused.len() >= MAX_PAUSED && !self.needs_paused() {
            return None;
        }
        let (id, due) = (self.next_id(), Instant::now() + delay);
        owner.timers.update(|count| count + 1);
        if owner.timed_out.get() {
            self.paused.insert(id);
        } else {
            self.queue.insert((due, id));
        }
        self.timers.insert(id, (due, owner));
        Some(id)
    }

    pub(super) fn clear_timer(&mut self, id: u32) -> Option<Rc<Owner>> {
        let (due, owner) = self.timers.remove(&id)?;
        self.queue.remove(&(due, id));
        self.paused.remove(&id);
        owner.timers.update(|count| count - 1);
        Some(owner)
    }

    /// A call with no timer of its own may be waiting for work that a timed-out call began.
    fn needs_paused(&self) -> bool {
        self.calls.values().any(|(_, call)| call.timers.get() == 0)
    }

    pub(super) fn time_to_next(&mut self) -> Option<Duration> {
        if !self.paused.is_empty() && self.needs_paused() {
            self.queue.extend(self.paused.drain().map(|id| (self.timers[&id].0, id)));
        }
        self.queue.first().map(|(due, _)| due.saturating_duration_since(Instant::now()))
    }

    pub(super) fn take_due(&mut self, by: Instant) -> Option<Due> {
        self.queue.first().filter(|(due, _)| *due <= by)?;
        let (due, id) = self.queue.pop_first()?;
        let Some(owner) = self.clear_timer(id) else { return Some(Due::Deadline(id)) };

        // A timer that is late because other code held the thread is not its owner's fault.
        let delay = owner.last_ran.get().map_or(due, |last_ran| last_ran.max(due)).elapsed();
        self.postpone(owner.id, delay);
        Some(Due::Timer(id, owner))
    }

    /// Moves a call's deadline, for time that was not the call's own.
    pub(super) fn postpone(&mut self, id: u32, delay: Duration) {
        if let Some((Some(deadline), _)) = self.calls.get_mut(&id) {
            self.queue.remove(&(*deadline, id));
            *deadline = deadline.checked_add(delay).unwrap_or(*deadline);
            self.queue.insert((*deadline, id));
        }
    }

    pub(super) fn is_overdue(&self, id: u32) -> bool {
        matches!(self.calls.get(&id), Some((Some(deadline), _)) if *deadline < Instant::now())
    }

    fn next_id(&mut self) -> u32 {
        loop {
            self.last_id = self.last_id.checked_add(1).unwrap_or(1);
            if !self.timers.contains_key(&self.last_id) && !self.calls.contains_key(&self.last_id) {
                return self.last_id;
            }
        }
    }
}
