//! From a value to its place in one of a theme's files.

use std::sync::Arc;

use super::{Node, Origin};
use crate::place::{File, Location, Place};

/// The files of one theme, by the number that their values' origins hold.
#[derive(Clone, Debug, Default)]
pub(crate) struct Places(Vec<Arc<File>>);

impl Places {
    pub(crate) fn next_number(&self) -> u32 {
        self.0.len() as u32
    }

    pub(crate) fn add(&mut self, file: Arc<File>) {
        self.0.push(file);
    }

    pub(crate) fn value(&self, origin: Origin) -> Place {
        self.0[origin.file as usize].place(origin.start as usize..origin.end as usize)
    }

    /// From a value's key to its end.
    pub(crate) fn member(&self, origin: Origin) -> Place {
        self.value(Origin { start: origin.key, ..origin })
    }

    pub(crate) fn location(&self, node: &Node) -> Location {
        self.member(node.origin).location()
    }
}
