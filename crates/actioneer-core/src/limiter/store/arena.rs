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
    id.get() as usize - 1
}

impl<T> Arena<T> {
    pub(crate) const fn new() -> Self {
        Self { slots: Vec::new(), vacant: Vec::new() }
    }

    pub(crate) fn insert(&mut self, value: T) -> Id {
        while let Some(id) = self.vacant.pop() {
            if let Some(slot) = self.slots.get_mut(position(id)) {
                *slot = Some(value);
                return id;
            }
        }
        let id = Id::MIN.saturating_add(self.slots.len() as u32);
        self.slots.push(Some(value));
        id
    }

    pub(crate) fn remove(&mut self, id: Id) {
        self.slots[position(id)] = None;
        self.vacant.push(id);
        while self.slots.pop_if(|slot| slot.is_none()).is_some() {}
        let len = self.slots.len();
        if self.slots.capacity() > 4 * (len + SPARE) {
            self.slots.shrink_to(len + SPARE);
            self.vacant = self.vacant.iter().copied().filter(|id| position(*id) < len).collect();
        }
    }

    pub(crate) fn get(&self, id: Id) -> Option<&T> {
        self.slots.get(position(id))?.as_ref()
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
