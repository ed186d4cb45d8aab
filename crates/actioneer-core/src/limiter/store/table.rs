//! A hash table from numbers to numbers, by linear probing. A key may have several values.

const FEWEST_SLOTS: usize = 16;

/// A key for `name`, among the names of `owner`: FNV-1a.
#[inline(never)]
pub(crate) fn hash(owner: u32, name: &str) -> u64 {
    let start = 0xcbf2_9ce4_8422_2325 ^ u64::from(owner) << 32;
    name.bytes().fold(start, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
}

#[derive(Default)]
pub(crate) struct Table {
    /// A power of two of them, at most half in use.
    slots: Vec<Option<(u64, u32)>>,
    len: usize,
}

impl Table {
    pub(crate) const fn new() -> Self {
        Self { slots: Vec::new(), len: 0 }
    }

    /// The first value of `key` that `is_wanted`.
    pub(crate) fn find(&self, key: u64, is_wanted: &dyn Fn(u32) -> bool) -> Option<u32> {
        Some(self.slots.get(self.probe(key, is_wanted))?.as_ref()?.1)
    }

    pub(crate) fn insert(&mut self, key: u64, value: u32) {
        self.len += 1;
        if self.len * 2 > self.slots.len() {
            self.resize(self.slots.len() * 2);
        }
        self.place(key, value);
    }

    /// The pair must be there.
    pub(crate) fn remove(&mut self, key: u64, value: u32) {
        let mut slot = self.probe(key, &|found| found == value);
        self.slots[slot] = None;
        self.len -= 1;
        // Those that follow may have been pushed past the gap.
        loop {
            slot = self.wrap(slot + 1);
            let Some((key, value)) = self.slots[slot].take() else { break };
            self.place(key, value);
        }
        if self.slots.len() > FEWEST_SLOTS.max(self.len * 16) {
            self.resize(self.slots.len() / 4);
        }
    }

    fn wrap(&self, slot: usize) -> usize {
        #[cfg(test)]
        crate::limiter::tests::count_step();
        slot & self.slots.len().wrapping_sub(1)
    }

    /// The slot of the wanted value, or else the empty one that ends the search.
    fn probe(&self, key: u64, is_wanted: &dyn Fn(u32) -> bool) -> usize {
        let mut slot = self.wrap((key.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 32) as usize);
        while let Some(&Some((found, value))) = self.slots.get(slot)
            && !(found == key && is_wanted(value))
        {
            slot = self.wrap(slot + 1);
        }
        slot
    }

    fn place(&mut self, key: u64, value: u32) {
        let slot = self.probe(key, &|_| false);
        self.slots[slot] = Some((key, value));
    }

    fn resize(&mut self, slots: usize) {
        let old = std::mem::replace(&mut self.slots, vec![None; slots.max(FEWEST_SLOTS)]);
        for (key, value) in old.into_iter().flatten() {
            self.place(key, value);
        }
    }
}
