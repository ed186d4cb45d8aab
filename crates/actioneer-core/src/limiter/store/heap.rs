//! Pairing heaps, whose entries can leave from anywhere.
//!
//! Entries that arrive in order (or in reverse) form a plain chain, where every operation takes
//! constant time. Others take logarithmic time, amortised.

use super::{Arena, Id};

/// The least comes first.
pub(crate) type Key = (u64, u64);

/// One heap. Its entries are in [`Nodes`].
#[derive(Default)]
pub(crate) struct Heap {
    root: Option<Id>,
    /// Where the next entry is likely to belong.
    latest: Option<Id>,
}

/// The entries of every heap.
#[derive(Default)]
pub(crate) struct Nodes(Arena<Node>);

struct Node {
    key: Key,
    value: Id,
    child: Option<Id>,
    next: Option<Id>,
    /// The sibling before this one, or else the parent.
    previous: Option<Id>,
}

impl Nodes {
    pub(crate) const fn new() -> Self {
        Self(Arena::new())
    }

    pub(crate) fn first(&self, heap: &Heap) -> Option<(Key, Id)> {
        let node = &self.0[heap.root?];
        Some((node.key, node.value))
    }

    pub(crate) fn first_value(&self, heap: &Heap) -> Option<Id> {
        Some(self.first(heap)?.1)
    }

    /// Gives the entry, by which to remove it.
    pub(crate) fn insert(&mut self, heap: &mut Heap, key: Key, value: Id) -> Id {
        let entry = self.0.insert(Node { key, value, child: None, next: None, previous: None });
        match heap.latest.replace(entry) {
            Some(latest) if self.0[latest].key <= key => self.adopt(latest, entry),
            _ => heap.root = Some(self.meld(entry, heap.root)),
        }
        entry
    }

    pub(crate) fn remove(&mut self, heap: &mut Heap, entry: Id) {
        let Node { child, next, previous, .. } = self.0[entry];
        self.0.remove(entry);
        let merged = self.merge_siblings(child);
        if let Some(merged) = merged {
            self.set_next(merged, next);
        }
        let heir = merged.or(next);
        if let Some(heir) = heir {
            self.0[heir].previous = previous;
        }
        *match previous.map(|previous| &mut self.0[previous]) {
            Some(parent) if parent.child == Some(entry) => &mut parent.child,
            Some(sibling) => &mut sibling.next,
            None => &mut heap.root,
        } = heir;
        if heap.latest == Some(entry) {
            heap.latest = previous;
        }
    }

    fn set_next(&mut self, node: Id, next: Option<Id>) {
        self.0[node].next = next;
        if let Some(next) = next {
            self.0[next].previous = Some(node);
        }
    }

    fn adopt(&mut self, parent: Id, child: Id) {
        let sibling = self.0[parent].child.replace(child);
        self.set_next(child, sibling);
        self.0[child].previous = Some(parent);
    }

    /// Joins two trees, and gives the root.
    fn meld(&mut self, one: Id, other: Option<Id>) -> Id {
        let Some(other) = other else { return one };
        let (parent, child) =
            if self.0[one].key <= self.0[other].key { (one, other) } else { (other, one) };
        self.adopt(parent, child);
        parent
    }

    /// Melds them in pairs, then the pairs from last to first.
    fn merge_siblings(&mut self, mut rest: Option<Id>) -> Option<Id> {
        let mut pairs = None;
        while let Some(one) = rest {
            let other = self.0[one].next;
            rest = other.and_then(|other| self.0[other].next);
            let pair = self.meld(one, other);
            self.0[pair].next = pairs.replace(pair);
        }
        let mut root = None;
        while let Some(pair) = pairs {
            pairs = self.0[pair].next.take();
            root = Some(self.meld(pair, root));
        }
        root
    }
}
