//! Names of a short cut that hosts were once offered. The engine never offers it now.
#![allow(deprecated)]

/// One of the calls that an activity makes.
#[deprecated = "the engine offers no sprints"]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stage {
    /// The `before` hook.
    Before,
    /// The operation.
    Operation,
    /// The `after` hook.
    After,
}

/// What [`Host::sprint`](crate::embed::Host::sprint) would be given. No value of it exists.
#[deprecated = "the engine offers no sprints"]
#[derive(Debug)]
pub struct Sprint(std::convert::Infallible);

impl Sprint {
    /// The depth of its activities.
    pub fn depth(&self) -> usize {
        match self.0 {}
    }

    /// The index of its current activity.
    pub fn index(&self) -> usize {
        match self.0 {}
    }

    /// The current call of that activity.
    pub fn stage(&self) -> Stage {
        match self.0 {}
    }

    /// The identity of the hooks to call.
    pub fn hooks(&self) -> Option<usize> {
        match self.0 {}
    }

    /// How many calls the current activity has made.
    pub fn calls_made(&self) -> usize {
        match self.0 {}
    }

    /// Moves on to the next call.
    pub fn advance(&mut self) -> bool {
        match self.0 {}
    }
}
