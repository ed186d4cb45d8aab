//! Stops a script that holds the thread too long, and keeps the lines to those who wait for it.

use std::{
    collections::HashMap,
    sync::{
        Mutex, MutexGuard, PoisonError,
        mpsc::{Receiver, RecvTimeoutError},
    },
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

/// Only the script's thread uses it, but with rquickjs's `parallel` feature, which any crate in the
/// program can turn on, an interrupt handler must be `Send`.
pub(super) struct Watchdog(Mutex<State>);

#[derive(Default)]
pub(super) struct State {
    inbox: Option<Receiver<Request>>,
    pub(super) replies: HashMap<u32, Reply>,
    turn: Option<Turn>,
    first_interrupt: Option<Instant>,
}

impl Watchdog {
    pub(super) fn new(inbox: Receiver<Request>) -> Self {
        Self(Mutex::new(State { inbox: Some(inbox), ..State::default() }))
    }

    pub(super) fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn receive(&self, wait: Option<Duration>) -> Result<Request, RecvTimeoutError> {
        let state = self.state();
        let inbox = state.inbox.as_ref().ok_or(RecvTimeoutError::Disconnected)?;
        inbox.recv_timeout(wait.unwrap_or(Duration::MAX))
    }

    pub(super) fn begin_turn(&self, limit: Duration, exempt: Option<u32>) {
        self.state().turn = Some(Turn { started: Instant::now(), limit, exempt });
    }

    /// Whether the turn was interrupted.
    pub(super) fn end_turn(&self) -> bool {
        let mut state = self.state();
        state.turn = None;
        state.first_interrupt.take().is_some()
    }

    /// QuickJS asks this every ten thousand calls and jumps.
    pub(super) fn should_interrupt(&self) -> bool {
        let mut state = self.state();
        let Some(Turn { started, limit, exempt }) = state.turn else { return false };
        if started.elapsed() <= limit || exempt.is_some_and(|id| state.is_awaited(id)) {
            return false;
        }
        if state.first_interrupt.get_or_insert_with(Instant::now).elapsed() > LAST_CHANCE {
            state.give_up();
        }
        true
    }
}

impl State {
    fn is_awaited(&self, id: u32) -> bool {
        matches!(self.replies.get(&id), Some(Reply::Hook(reply)) if !reply.is_canceled())
    }

    /// `new Promise` turns even an interrupt into a rejection, so a loop around one can go on for
    /// ever. Nothing gets the thread back then, but no caller need hang and no core need spin.
    fn give_up(&mut self) -> ! {
        *self = Self::default();
        loop {
            thread::park();
        }
    }
}
