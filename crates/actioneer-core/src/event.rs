//! What a listener hears about each execution of an operation.

use std::{borrow::Cow, time::Duration};

use crate::{
    Error,
    native::Site,
    threading::{MaybeSend, MaybeSync},
};

/// The moment that an [`Event`] reports.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum EventKind<'a> {
    /// An execution begins, ahead of its `before` hooks.
    Start,
    /// A further attempt begins, its backoff over.
    Retry,
    /// The execution has ended, after its last attempt and its `after` hooks.
    #[non_exhaustive]
    End {
        /// The time since `Start`.
        duration: Duration,
        /// Why it failed, if it did.
        error: Option<&'a Error>,
    },
    /// The execution's `undo` has ended, after its last attempt.
    #[non_exhaustive]
    Undo {
        /// The time that it took.
        duration: Duration,
        /// Why it failed, if it did.
        error: Option<&'a Error>,
    },
}

/// One moment in the execution of an operation; see [`Runner::on_event`](crate::Runner::on_event).
#[derive(Clone, Copy, Debug)]
pub struct Event<'a> {
    pub(crate) kind: EventKind<'a>,
    pub(crate) here: &'a Site<'a>,
}

impl<'a> Event<'a> {
    /// What happened.
    pub fn kind(&self) -> EventKind<'a> {
        self.kind
    }

    /// The names of the activities, from the outermost down to this one.
    pub fn path(&self) -> Vec<Cow<'static, str>> {
        self.here.path()
    }

    /// The item's index in its batch; 0 for a plain run.
    pub fn item(&self) -> usize {
        self.here.item()
    }

    /// The attempt's number, from 1.
    pub fn attempt(&self) -> u32 {
        self.here.attempt()
    }
}

/// Hears events, and can switch them off while nobody listens.
pub trait Listener: MaybeSend + MaybeSync + 'static {
    /// Asked before each execution; when false, that execution has no events.
    fn is_listening(&self) -> bool {
        true
    }

    /// Hears one event, which happened at `site`.
    fn hear(&self, event: Event<'_>, site: &Site<'_>);
}

impl<F: Fn(Event<'_>) + MaybeSend + MaybeSync + 'static> Listener for F {
    fn hear(&self, event: Event<'_>, _: &Site<'_>) {
        self(event);
    }
}
