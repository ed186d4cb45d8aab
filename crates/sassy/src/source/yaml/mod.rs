//! Builds values from the events of YAML 1.2.

mod controls;
mod members;
mod slips;

use std::{collections::HashMap, ops::Range, sync::Arc};

use granit_parser::{Event, Parser, ScalarStyle, StructureStyle};

use self::{
    controls::Masked,
    members::{Merged, insert, merge},
    slips::{ODD_SPACE, hex_comment, syntax_error},
};
use super::{Map, Node, Origin, scalar, too_deep};
use crate::{
    diagnostic::{Diagnostic, Result},
    limits,
    place::File,
};

/// The documents of a file, and what is likely to be a slip in them.
pub(super) fn parse(file: &Arc<File>, number: u32) -> Result<(Vec<Node>, Vec<Diagnostic>)> {
    let mut builder = Builder {
        file,
        number,
        open: Vec::new(),
        anchors: HashMap::new(),
        aliased: 0,
        last_end: 0,
        documents: Vec::new(),
        warnings: Vec::new(),
    };
    let masked = Masked::new(&file.text);
    for event in Parser::new_from_str(&masked.text) {
        let (mut event, span) = event.map_err(|error| {
            let at = masked.original_offset(error.marker().byte_offset().unwrap_or_default());
            syntax_error(file, &error, at)
        })?;
        if let Event::Scalar { value, .. } = &mut event {
            masked.restore(value);
        }
        let span = span.byte_range().unwrap_or_default();
        let [start, end] = [span.start, span.end].map(|offset| masked.original_offset(offset));
        let start = builder.start_of(&event, start);
        builder.take(event, start..end)?;
        builder.last_end = end;
    }
    Ok((builder.documents, builder.warnings))
}

/// A finished value, with what an alias of it would cost.
#[derive(Clone)]
struct Built {
    node: Node,
    values: usize,
    height: usize,
    is_merge_key: bool,
}

/// A map or list that has not ended yet.
struct Open {
    contents: Contents,
    start: usize,
    is_block: bool,
    anchor: usize,
    values: usize,
    height: usize,
}

enum Contents {
    List(Vec<Node>),

    Map { map: Map, key: Option<Built>, merged: Merged },
}

struct Builder<'a> {
    file: &'a Arc<File>,
    number: u32,
    open: Vec<Open>,
    anchors: HashMap<usize, Built>,
    aliased: usize,
    /// Where the event before this one ended.
    last_end: usize,
    documents: Vec<Node>,
    warnings: Vec<Diagnostic>,
}

impl Builder<'_> {
    /// The parser places three kinds of value further on than they are written.
    fn start_of(&self, event: &Event<'_>, reported: usize) -> usize {
        let gap = self.file.text.get(self.last_end..reported).unwrap_or_default();
        let mut lines = gap.split_inclusive(['\n', '\r']).scan(self.last_end, |next, line| {
            let start = std::mem::replace(next, *next + line.len());
            Some((start, line.split('#').next().unwrap_or_default()))
        });
        let is_in_map =
            self.open.last().is_some_and(|open| matches!(open.contents, Contents::Map { .. }));
        let start = match event {
            Event::Scalar {
                style: ScalarStyle::Literal { .. } | ScalarStyle::Folded { .. },
                ..
            } => lines.find_map(|(start, code)| Some(start + code.find(['|', '>'])?)),
            Event::Scalar { style: ScalarStyle::Plain { implicit: true, .. }, .. }
                if !is_in_map =>
            {
                lines.filter_map(|(start, code)| Some(start + code.rfind('-')? + 1)).last()
            }
            Event::SequenceStart { style: StructureStyle::Block, .. } if is_in_map => lines
                .filter(|(_, code)| code.trim_start().starts_with('-'))
                .find_map(|(start, code)| Some(start + code.find('-')?)),
            _ => None,
        };
        start.unwrap_or(reported)
    }

    fn take(&mut self, event: Event<'_>, span: Range<usize>) -> Result<()> {
        match event {
            Event::Scalar { value, style, anchor_id, tag, .. } => {
                let is_plain = matches!(style, ScalarStyle::Plain { .. });
                let is_absent = matches!(style, ScalarStyle::Plain { implicit: true, .. });
                let node =
                    scalar::resolve(if is_absent { "" } else { &value }, is_plain, tag.as_deref());
                let span = if is_absent { span.start..span.start } else { span };
                if node.is_null() {
                    self.warnings.extend(hex_comment(self.file, span.end));
                }
                let is_merge_key = is_plain && tag.is_none() && value == "<<";
                self.add(Built { node, values: 1, height: 0, is_merge_key }, span, anchor_id)
            }
            Event::Alias { anchor_id, .. } => self.alias(anchor_id, span),
            Event::SequenceStart { style, anchor_id, .. } => {
                self.start(Contents::List(Vec::new()), style, anchor_id, span)
            }
            Event::MappingStart { style, anchor_id, .. } => {
                let contents = Contents::Map { map: Map::default(), key: None, merged: None };
                self.start(contents, style, anchor_id, span)
            }
            Event::SequenceEnd { .. } | Event::MappingEnd { .. } => self.end(span.end),
            _ => Ok(()),
        }
    }

    fn alias(&mut self, anchor: usize, span: Range<usize>) -> Result<()> {
        let refusal = match self.anchors.get(&anchor) {
            None => Diagnostic::error("this alias is inside the value that it stands for"),
            Some(built) if self.open.len() + built.height > limits::NESTING => too_deep(),
            Some(built) if self.aliased + built.values > limits::ALIASED_VALUES => {
                Diagnostic::error("aliases expand to more than the limit of a million values")
            }
            Some(built) => {
                self.aliased += built.values;
                return self.add(built.clone(), span, 0);
            }
        };
        Err(refusal.at(self.file.place(span)).into())
    }

    fn start(
        &mut self,
        contents: Contents,
        style: StructureStyle,
        anchor: usize,
        span: Range<usize>,
    ) -> Result<()> {
        if self.open.len() == limits::NESTING {
            return Err(too_deep().at(self.file.place(span)).into());
        }
        let is_block = matches!(style, StructureStyle::Block);
        self.open.push(Open {
            contents,
            start: span.start,
            is_block,
            anchor,
            values: 1,
            height: 1,
        });
        Ok(())
    }

    fn end(&mut self, end: usize) -> Result<()> {
        let Some(Open { contents, start, anchor, values, height, .. }) = self.open.pop() else {
            return Ok(());
        };
        let node = match contents {
            Contents::List(items) => items.into(),
            Contents::Map { map, .. } => map.into(),
        };
        self.add(Built { node, values, height, is_merge_key: false }, start..end, anchor)
    }

    fn add(&mut self, mut built: Built, span: Range<usize>, anchor: usize) -> Result<()> {
        let (start, end) = (span.start as u32, span.end as u32);
        built.node.origin = Origin { file: self.number, key: start, start, end };
        if anchor != 0 {
            self.anchors.insert(anchor, built.clone());
        }
        let Some(parent) = self.open.last_mut() else {
            self.documents.push(built.node);
            return Ok(());
        };
        match &mut parent.contents {
            Contents::Map { map, key: key @ None, merged } => {
                if parent.is_block && map.is_empty() && merged.is_none() {
                    parent.start = span.start;
                }
                if self.file.text[span.start..].starts_with('\u{a0}') {
                    return Err(Diagnostic::error(ODD_SPACE).at(self.file.place(span)).into());
                }
                *key = Some(built);
                return Ok(());
            }
            Contents::Map { map, key, merged } => {
                let Some(key) = key.take() else { return Ok(()) };
                let Origin { start, end, .. } = key.node.origin;
                built.node.origin.key = start;
                if span.is_empty() {
                    (built.node.origin.start, built.node.origin.end) = (start, end);
                }
                let inserted = match key.is_merge_key {
                    true => merge(map, merged, &built.node),
                    false => insert(map, merged, &key.node, built.node, self.file),
                };
                let place = || self.file.place(start as usize..end as usize);
                inserted.map_err(|message| Diagnostic::error(message).at(place()))?;
            }
            Contents::List(items) => items.push(built.node),
        }
        parent.values += built.values;
        parent.height = parent.height.max(built.height + 1);
        Ok(())
    }
}
