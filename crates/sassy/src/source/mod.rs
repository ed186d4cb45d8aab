//! Load: from a file's bytes to data that knows where it was written.

mod damage;
mod decode;
pub(crate) mod json;
mod merge;
mod outline;
mod path;
mod places;
pub(crate) mod scalar;
mod sections;
mod value;
mod yaml;

use std::{path::Path, sync::Arc};

pub(crate) use merge::merge;
pub use outline::{Outline, Target};
pub(crate) use path::{Lists, holders, walk};
pub(crate) use places::Places;
pub(crate) use sections::{Sections, misshapen};
pub use value::{Map, Node, Value};
pub(crate) use value::{Origin, array_index};

use crate::{
    diagnostic::{Diagnostic, Result},
    files::{Workspace, cause},
    limits,
    place::File,
};

/// A parsed file of JSON, JSON5 or YAML. Clones share it.
#[derive(Clone, Debug)]
pub struct Source {
    pub(crate) file: Arc<File>,
    pub(crate) data: Node,
    pub(crate) warnings: Arc<[Diagnostic]>,
    /// The bytes that its names and values take when spelled out.
    pub(crate) weight: usize,
}

impl Source {
    /// Reads and parses a file, whatever its extension.
    pub fn load(workspace: &Workspace<'_>, path: impl AsRef<Path>) -> Result<Self> {
        read(workspace, &workspace.resolve(path.as_ref()))?.parse(0)
    }

    /// The file's path.
    pub fn path(&self) -> &Path {
        &self.file.path
    }

    /// What the file holds, as written. An empty file holds null.
    pub fn data(&self) -> &Node {
        &self.data
    }

    /// The file's text.
    pub fn text(&self) -> &str {
        &self.file.text
    }
}

impl Workspace<'_> {
    /// The text of a file, decoded as a source's is.
    pub fn read(&self, path: impl AsRef<Path>) -> Result<String> {
        Ok(read(self, &self.resolve(path.as_ref()))?.file.text.to_string())
    }
}

/// A file that has been read, and not yet parsed.
#[derive(Clone)]
pub(crate) struct Unparsed {
    pub(crate) file: Arc<File>,
    stray_byte: Option<(usize, u8)>,
}

pub(crate) fn read(workspace: &Workspace<'_>, path: &Path) -> Result<Unparsed> {
    let label = workspace.label(path);
    let unreadable = |cause: &str| Diagnostic::error(format!("cannot read `{label}`: {cause}"));
    let bytes = workspace.files.read(path, limits::FILE_SIZE + 1).map_err(|error| {
        unreadable(&cause(&error)).detail(format!("{}: {error}", path.display()))
    })?;
    check_size(bytes.len(), &label)?;
    let decoded = decode::decode(bytes).map_err(unreadable)?;
    let file = File::new(path.into(), label, decoded.text.into());
    Ok(Unparsed { file, stray_byte: decoded.stray })
}

impl Unparsed {
    /// Whether it is XML, as a `.tmTheme` is.
    pub(crate) fn is_xml(&self) -> bool {
        let text = self.file.text.trim_start();
        ["<?xml", "<!", "<plist"].iter().any(|start| text.starts_with(start))
    }

    /// Parses it as JSON5 or, failing that, as YAML. `number` is the file's in its theme.
    pub(crate) fn parse(self, number: u32) -> Result<Source> {
        self.parse_with(|file| match json::parse(file, number) {
            Ok(data) => Ok((data, Vec::new())),
            Err(json_error) => one_yaml_document(file, number)
                .map_err(|yaml_error| if suggests_json(file) { json_error } else { yaml_error }),
        })
    }

    pub(crate) fn parse_with(
        self,
        parser: impl FnOnce(&Arc<File>) -> Result<(Node, Vec<Diagnostic>)>,
    ) -> Result<Source> {
        let Self { file, stray_byte } = self;
        let parsed = parser(&file).and_then(|(data, warnings)| {
            let weight = weigh(&data, &file.label)?;
            Ok(Source { file: file.clone(), data, warnings: warnings.into(), weight })
        });
        // No guess is made at a code page. Its bytes do no harm if all of them are in comments.
        match stray_byte {
            Some((at, byte)) if !parsed.as_ref().is_ok_and(|source| is_intact(&source.data)) => {
                let message = format!("`{}` is not UTF-8: it has the byte {byte:#04X}", file.label);
                let help = "its encoding may be a Windows code page; save it as UTF-8";
                Err(Diagnostic::error(message).at(file.place(at..at + 3)).help(help).into())
            }
            _ => parsed,
        }
    }
}

fn one_yaml_document(file: &Arc<File>, number: u32) -> Result<(Node, Vec<Diagnostic>)> {
    let (documents, warnings) = yaml::parse(file, number)?;
    if let Some(second) = documents.get(1) {
        let start = second.origin.start as usize;
        let error = Diagnostic::error("a source is one YAML document, and a second starts here");
        return Err(error.at(file.place(start..start)).into());
    }
    Ok((documents.into_iter().next().unwrap_or_default(), warnings))
}

fn suggests_json(file: &File) -> bool {
    let extension = file.path.extension().unwrap_or_default().to_ascii_lowercase();
    match extension.to_str() {
        Some("json" | "json5" | "jsonc") => true,
        Some("yaml" | "yml") => false,
        _ => file.text.trim_start().starts_with(['{', '/']),
    }
}

fn is_intact(node: &Node) -> bool {
    let is_whole = |text: &str| !text.contains(char::REPLACEMENT_CHARACTER);
    node.as_text().is_none_or(is_whole)
        && node.items().iter().all(is_intact)
        && node.members().all(|(key, member)| is_whole(key) && is_intact(member))
}

fn check_size(size: usize, label: &str) -> Result<()> {
    if size > limits::FILE_SIZE {
        return Err(
            Diagnostic::error(format!("`{label}` is larger than the limit of 64 MB")).into()
        );
    }
    Ok(())
}

/// A long key over many members, or many aliases of a long string, is small only in the file.
fn weigh(data: &Node, label: &str) -> Result<usize> {
    fn weight(node: &Node, path: u64) -> u64 {
        let items = node.items().iter().map(|item| weight(item, path + 2));
        let members =
            node.members().map(|(key, member)| weight(member, path + key.len() as u64 + 1));
        let own = path + node.as_text().map_or(0, str::len) as u64;
        items.chain(members).fold(own, u64::saturating_add)
    }
    let weight =
        usize::try_from(weight(data, 0)).ok().filter(|weight| *weight <= limits::EXPANSION);
    Ok(weight.ok_or_else(|| too_large(&format!("`{label}`")))?)
}

pub(crate) fn too_large(subject: &str) -> Diagnostic {
    Diagnostic::error(format!(
        "{subject} expands to more than the limit of 256 MB of names and text"
    ))
}

pub(crate) fn too_deep() -> Diagnostic {
    Diagnostic::error(format!("nesting is deeper than the limit of {} levels", limits::NESTING))
}
