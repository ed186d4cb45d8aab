//! The entry file's `config`, evaluated on its own.

use crate::{
    diagnostic::{Diagnostic, Error, Result},
    evaluate::{Pool, Section},
    source::{Map, Node, Places, Source, misshapen},
};

/// The keys of `config` that head the output, in order.
pub(crate) const HEADER: [&str; 3] = ["$schema", "name", "type"];

#[derive(Clone, Debug)]
pub(crate) struct Config {
    /// Evaluated, with `custom` as written and no `import`.
    pub(crate) node: Node,
    pub(super) imports: Vec<Node>,
}

impl Config {
    pub(super) fn of(entry: &Source, places: &Places) -> Result<Self> {
        let written = find(entry)?;
        check_shapes(written, places)?;
        let pool = Pool::of_config(written);
        pool.check(places, |_| false)?;

        let mut entries = pool.positions(Section::Config);
        let (mut map, mut imports) = (Map::default(), Vec::new());
        for (key, member) in written.members() {
            match (&**key, pool.fill(member, &mut entries)) {
                ("import", Some(paths)) => {
                    imports = paths.as_list().map_or_else(|| vec![paths.clone()], Vec::from)
                }
                ("custom", _) if !member.is_null() => map.insert("custom", member.clone()),
                (_, Some(value)) => map.insert(key.clone(), value),
                (_, None) => {}
            }
        }
        Ok(Self { node: written.with(map), imports })
    }
}

/// Whether `data` has a theme's sections at its root, as only a compiled theme does.
pub(crate) fn looks_compiled(data: &Node) -> bool {
    ["colors", "tokenColors", "semanticTokenColors", "include"]
        .iter()
        .any(|key| data.get(key).is_some())
        || data.get("settings").is_some_and(|rules| rules.as_list().is_some())
}

/// The `config` of an entry file, as written.
pub(crate) fn find(entry: &Source) -> Result<&Node> {
    let (label, data) = (&entry.file.label, &entry.data);
    let error = match data.given("config") {
        Some(config) if config.as_map().is_some() => return Ok(config),
        Some(config) => {
            Diagnostic::error(format!("`config` must be a map, not {}", config.shape()))
        }
        None if looks_compiled(data) => return Err(compiled_theme(label).into()),
        None => Diagnostic::error(format!("`{label}` has no `config`")).help(
            "an entry file needs one, if only `config: {}`; a file without one can be imported",
        ),
    };
    let start = data.get("config").unwrap_or(data).origin.key as usize;
    Err(error.at(entry.file.place(start..start)).into())
}

pub(crate) fn compiled_theme(label: &str) -> Diagnostic {
    Diagnostic::error(format!("`{label}` is a compiled theme, not a source: it has no `config`"))
        .help(format!("`sassy import {label}` turns it into one"))
}

fn check_shapes(config: &Node, places: &Places) -> Result<()> {
    let mut errors = Vec::new();
    for (key, node) in config.members().filter(|(_, node)| !node.is_null()) {
        let mut refuse =
            |node, shape| errors.push(misshapen(places, node, &format!("`config.{key}`"), shape));
        match &**key {
            "custom" if node.as_map().is_none() => refuse(node, "a map"),
            "import" => {
                let paths = node.as_list().unwrap_or(std::slice::from_ref(node)).iter();
                let others = paths.filter(|path| path.as_text().is_none() && !path.is_null());
                others.for_each(|other| refuse(other, "a path or a list of paths"));
            }
            key if HEADER.contains(&key) && node.scalar_text().is_none() => {
                refuse(node, "a scalar")
            }
            _ => {}
        }
    }
    Error::check(errors)
}
