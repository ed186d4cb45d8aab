//! Reads an XML property list, which a `.tmTheme` is.

use std::sync::Arc;

use quick_xml::{Reader, escape::resolve_xml_entity, events::Event};

use crate::{
    diagnostic::{Diagnostic, Error, Result, quoted},
    limits, number,
    place::File,
    source::{Map, Node, Origin, too_deep},
};

pub(super) fn parse(file: &Arc<File>, number: u32) -> Result<Node> {
    let mut reader = Reader::from_str(&file.text);
    reader.config_mut().expand_empty_elements = true;
    let mut parser = Parser { file, number, reader, start: 0 };
    if parser.element()?.as_deref() != Some("plist") {
        return Err(parser.invalid("its root is not `<plist>`"));
    }
    let name = parser.element()?.ok_or_else(|| parser.invalid("it is empty"))?;
    parser.value(&name, 1)
}

struct Parser<'a> {
    file: &'a Arc<File>,
    number: u32,
    reader: Reader<&'a [u8]>,
    /// Where the latest event began.
    start: usize,
}

impl<'a> Parser<'a> {
    fn invalid(&self, cause: &str) -> Error {
        let place = self.file.place(self.start..self.reader.buffer_position() as usize);
        Diagnostic::error(format!("invalid property list: {cause}")).at(place).into()
    }

    fn event(&mut self) -> Result<Event<'a>> {
        self.start = self.reader.buffer_position() as usize;
        match self.reader.read_event() {
            Ok(Event::Eof) => Err(self.invalid("it ends too soon")),
            event => event.map_err(|error| self.invalid(&error.to_string())),
        }
    }

    /// The name of the next element, or nothing at the end of the one that is open.
    fn element(&mut self) -> Result<Option<String>> {
        loop {
            match self.event()? {
                Event::Start(element) => return Ok(Some(element.name().as_ref().to_owned())),
                Event::End(_) => return Ok(None),
                Event::Text(text) if !text.trim().is_empty() => {
                    return Err(self.invalid("this text is in no value"));
                }
                _ => {}
            }
        }
    }

    /// The rest of the open element, as text.
    fn text(&mut self) -> Result<String> {
        let mut text = String::new();
        loop {
            match self.event()? {
                Event::Text(part) => text += &part.xml10_content(),
                Event::CData(part) => text += &part.xml10_content(),
                Event::GeneralRef(entity) => match entity.resolve_char_ref() {
                    Ok(Some(character)) => text.push(character),
                    _ => {
                        text += resolve_xml_entity(&entity)
                            .ok_or_else(|| self.invalid("this entity is unknown"))?
                    }
                },
                Event::Start(_) => return Err(self.invalid("this element is inside a text")),
                Event::End(_) => return Ok(text),
                _ => {}
            }
        }
    }

    fn value(&mut self, name: &str, depth: usize) -> Result<Node> {
        let start = self.start as u32;
        let node: Node = match name {
            "dict" | "array" if depth > limits::NESTING => {
                return Err(too_deep().at(self.file.place(self.start..self.start)).into());
            }
            "dict" => self.dict(depth)?.into(),
            "array" => {
                let mut items = Vec::new();
                while let Some(name) = self.element()? {
                    items.push(self.value(&name, depth + 1)?);
                }
                items.into()
            }
            "string" | "date" | "data" => self.text()?.into(),
            "true" | "false" => self.text().map(|_| name == "true")?.into(),
            "integer" | "real" => number::decimal(self.text()?.trim())
                .ok_or_else(|| self.invalid("this is not a number"))?
                .into(),
            _ => return Err(self.invalid(&format!("{} is not a kind of value", quoted(name)))),
        };
        let end = self.reader.buffer_position() as u32;
        Ok(Node { origin: Origin { file: self.number, key: start, start, end }, ..node })
    }

    fn dict(&mut self, depth: usize) -> Result<Map> {
        let mut map = Map::default();
        while let Some(name) = self.element()? {
            if name != "key" {
                return Err(self.invalid("a `<key>` belongs here"));
            }
            let (start, key) = (self.start as u32, self.text()?);
            let name = self.element()?.ok_or_else(|| self.invalid("the last key has no value"))?;
            let mut node = self.value(&name, depth + 1)?;
            node.origin.key = start;
            map.insert(key, node);
        }
        Ok(map)
    }
}
