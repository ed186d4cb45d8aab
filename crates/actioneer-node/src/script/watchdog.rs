//! Stops a script that holds the thread too long, and keeps the lines to those who wait for it.

use std::{
    cell::{Cell, RefCell},
    collections::HashMap,
    sync::mpsc::{Receiver, RecvTimeoutError},
    thread,
    time::{Duration, Instant},
};

use actioneer_core::Error;
use futures::channel::oneshot::Sender;

use super::{Changed, Loaded, Request};

/// How long a script may survive being interrupted.
const LAST_CHANCE: Duration = Duration::from_secs(5);

pub(super) enum Reply {
    Load(Sender<Loaded>),
    Hook(Sender<Result<Vec<Changed>, Error>>),
}

#[derive(Clone, Copy)]
struct Turn {
    started: Instant,
    limit: Duration,
    /// A call that may pass the limit, for as long as someone waits for it.
    exempt: Option<u32>,
}

#[derive(Default)]
pub(super) struct Watchdog {
    inbox: RefCell<Option<Receiver<Request>>>,
    pub(super) replies: RefCell<HashMap<u32, Reply>>,
    turn: Cell<Option<Turn>>,
    first_interrupt: Cell<Option<Instant>>,
}

impl Watchdog {
    pub(super) fn new(inbox: Receiver<Request>) -> Self {
        Self { inbox: RefCell::new(Some(inbox)), ..Self::default() }
    }

    pub(super) fn receive(&self, wait: Option<Duration>) -> Result<Request, RecvTimeoutError> {
        let inbox = self.inbox.borrow();
        let inbox = inbox.as_ref().ok_or(RecvTimeoutError::Disconnected)?;
        inbox.recv_timeout(wait.unwrap_or(Duration::MAX))
    }

    pub(super) fn begin_turn(&self, limit: Duration, exempt: Option<u32>) {
        self.turn.set(Some(Turn { started: Instant::now(), limit, exempt }));
    }

    /// Whether the turn was interrupted.
    pub(super) fn end_turn(&self) -> bool {
        self.turn.set(None);
        self.first_interrupt.take().is_some()
    }

    /// QuickJS asks this every ten thousand calls and jumps.
    pub(super) fn should_interrupt(&self) -> bool {
        let Some(Turn { started, limit, exempt }) = self.turn.get() else { return false };
        if started.elapsed() <= limit || exempt.is_some_and(|id| self.is_awaited(id)) {
            return false;
        }
        let first = self.first_interrupt.get().unwrap_or_else(Instant::now);
        self.first_interrupt.set(Some(first));
        if first.elapsed() > LAST_CHANCE {
            self.give_up();
        }
        true
    }

    fn is_awaited(&self, id: u32) -> bool {
        matches!(self.replies.borrow().get(&id), Some(Reply::Hook(reply)) if !reply.is_canceled())
    }

    /// `new Promise` turns even an interrupt into a rejection, so a loop around one can go on for
    /// ever. Nothing gets the thread back then, but no caller need hang and no core need spin.
    fn give_up(&self) -> ! {
        self.inbox.take();
        self.replies.take();
        loop {
            thread::park();
        }
    }
}
