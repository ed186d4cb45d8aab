//! Where each path of a YAML text stands, for editors and other tools.

use std::sync::Arc;

use indexmap::IndexMap;

use super::{Lists, check_size, walk, weigh, yaml};
use crate::{
    diagnostic::Result,
    place::{File, Location},
};

/// Which part of a member to point at.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Target {
    /// Its key, or the start of a list item.
    #[default]
    Key,
    /// Its value.
    Value,
}

/// The dotted paths of a YAML text of any number of documents. List items count from 0.
#[derive(Clone, Debug)]
pub struct Outline {
    file: Arc<File>,
    offsets: IndexMap<String, (u32, u32)>,
    documents: usize,
}

impl Outline {
    /// Parses `text`. Its locations have the file `label`.
    pub fn parse(text: &str, label: &str) -> Result<Self> {
        check_size(text.len(), label)?;
        let text = text.trim_start_matches('\u{feff}');
        let file = File::new(label.into(), label.into(), text.into());
        let (documents, _) = yaml::parse(&file, 0)?;
        let mut offsets = IndexMap::new();
        for document in &documents {
            weigh(document, label)?;
            walk(document, "", Lists::From(0), &mut |path, node| {
                offsets.insert(path.to_owned(), (node.origin.key, node.origin.start));
            });
        }
        Ok(Self { file, offsets, documents: documents.len().max(1) })
    }

    /// Every path, in order.
    pub fn paths(&self) -> impl Iterator<Item = &str> {
        self.offsets.keys().map(String::as_str)
    }

    /// Where `path` stands. If it does so twice, the later place.
    pub fn locate(&self, path: &str, target: Target) -> Option<Location> {
        let (key, value) = *self.offsets.get(path)?;
        Some(self.file.location(if target == Target::Key { key } else { value } as usize))
    }

    /// The number of documents. An empty text is one.
    pub fn documents(&self) -> usize {
        self.documents
    }
}
