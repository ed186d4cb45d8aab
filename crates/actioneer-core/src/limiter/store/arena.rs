//! Values that refer to each other by number, in memory that is given back as they go.

use std::{
    num::NonZeroU32,
    ops::{Index, IndexMut},
};

/// Names a value in an [`Arena`], until it is removed.
pub(crate) type Id = NonZeroU32;

/// Room that is kept even when empty, so that light use does not allocate.
const SPARE: usize = 16;

pub(crate) struct Arena<T> {
    slots: Vec<Option<T>>,
    /// May also name slots that have since been cut off the end.
    vacant: Vec<Id>,
}

fn position(id: Id) -> usize {
    #[cfg(test)]
    crate::limiter::tests::count_step();
    id.get() as usize - 1
}

// These two are apart from `Arena` so that every kind of value shares their code.
#[inline(never)]
fn next_id(vacant: &mut Vec<Id>, len: usize) -> Id {
    while let Some(id) = vacant.pop() {
        if position(id) < len {
            return id;
        }
    }
    Id::MIN.saturating_add(len as u32)
}

#[inline(never)]
fn trim(vacant: &mut Vec<Id>, len: usize) {
    for id in std::mem::take(vacant) {
        if position(id) < len {
            vacant.push(id);
        }
    }
}

impl<T> Arena<T> {
    pub(crate) const fn new() -> Self {
        Self { slots: Vec::new(), vacant: Vec::new() }
    }

    pub(crate) fn insert(&mut self, value: T) -> Id {
        let id = next_id(&mut self.vacant, self.slots.len());
        if position(id) == self.slots.len() {
            self.slots.push(None);
        }
        self.slots[position(id)] = Some(value);
        id
    }

    pub(crate) fn remove(&mut self, id: Id) {
        self.slots[position(id)] = None;
        self.vacant.push(id);
        while let Some(None) = self.slots.last() {
            self.slots.pop();
        }
        let len = self.slots.len();
        if self.slots.capacity() > 4 * (len + SPARE) {
            self.slots.shrink_to_fit();
            trim(&mut self.vacant, len);
        }
    }

    pub(crate) fn get(&self, id: Id) -> Option<&T> {
        self.slots.get(position(id))?.as_ref()
    }
}

impl<T> Default for Arena<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T> Index<Id> for Arena<T> {
    type Output = T;

    fn index(&self, id: Id) -> &T {
        self.get(id).unwrap()
    }
}

impl<T> IndexMut<Id> for Arena<T> {
    fn index_mut(&mut self, id: Id) -> &mut T {
        self.slots.get_mut(position(id)).and_then(Option::as_mut).unwrap()
    }
}
