//! A pool's results, until its consumer takes them.

use std::collections::VecDeque;

use crate::{Error, ErrorKind, Settled};

pub(super) struct Outbox<C> {
    /// In input order from item `taken` on, with gaps; or as they finished, if unordered.
    results: VecDeque<Option<Settled<C>>>,
    taken: usize,
    is_ordered: bool,
}

impl<C> Outbox<C> {
    pub(super) fn new(is_ordered: bool) -> Self {
        Self { results: VecDeque::new(), taken: 0, is_ordered }
    }

    pub(super) fn reserve(&mut self, count: usize) {
        self.results.reserve(count);
    }

    #[inline]
    pub(super) fn put(&mut self, index: usize, result: Result<C, Error>) {
        let place = if self.is_ordered { index - self.taken } else { self.results.len() };
        while self.results.len() <= place {
            self.results.push_back(None);
        }
        self.results[place] = Some(Settled { index, result });
    }

    /// The next result, if it is there yet. After a cancel, an item that it cut short is given only
    /// for the context that it holds, or to keep the order of a later one that had finished.
    pub(super) fn take(&mut self, is_cancelled: bool) -> Option<Settled<C>> {
        let was_cut = |it: &Settled<C>| {
            is_cancelled
                && it.result.as_ref().is_err_and(|error| {
                    error.kind() == ErrorKind::Cancelled && !error.has_context()
                })
        };
        let next_finished = self.results.iter().position(|it| !it.as_ref().is_some_and(was_cut))?;
        self.results[next_finished].as_ref()?;
        if !self.is_ordered {
            self.results.drain(..next_finished);
        }
        self.taken += 1;
        self.results.pop_front()?
    }

    pub(super) fn take_all(&mut self) -> Vec<Result<C, Error>> {
        let mut all = Vec::with_capacity(self.results.len());
        all.extend(self.results.drain(..).flatten().map(|settled| settled.result));
        all
    }
}
