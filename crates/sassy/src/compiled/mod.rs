//! Reads a compiled theme as VS Code does, for import and audit.

mod plist;
mod textmate;

use std::collections::HashSet;

use crate::{
    compose::config::looks_compiled,
    diagnostic::{Diagnostic, Error, Result, quoted},
    files::Workspace,
    limits,
    source::{
        self, Map, Node, Places, Sections, Source, Unparsed, Value, json, merge, misshapen,
        too_large,
    },
};

/// A theme with its includes folded in.
pub(crate) struct Compiled {
    /// The keys of the root other than the sections and `include`.
    pub(crate) others: Map,
    pub(crate) sections: Sections,
    pub(crate) places: Places,
    pub(crate) warnings: Vec<Diagnostic>,
}

/// Whether `data` is an entry file. One may have a root key such as `colors`, to hold anchors.
pub(crate) fn is_source(data: &Node) -> bool {
    let has_sections = ["palette", "vars", "theme"].iter().any(|key| data.get(key).is_some());
    data.get("config").is_some_and(|config| {
        has_sections || config.get("import").is_some() || !looks_compiled(data)
    })
}

impl Compiled {
    pub(crate) fn read(workspace: &Workspace<'_>, first: Unparsed) -> Result<Self> {
        let mut reader =
            Reader { workspace, places: Places::default(), weight: 0, implied: Map::default() };
        let mut source = reader.theme(first)?;
        check_is_theme(&source)?;
        let (mut files, mut seen) = (Vec::new(), HashSet::new());
        loop {
            seen.insert(source.path().to_owned());
            files.push((reader.sections(&source)?, source.clone()));
            let Some(include) = source.data.given("include") else { break };
            let next = reader.follow(&source, include, "`include`")?;
            if seen.contains(&next.file.path) {
                let chain =
                    files.iter().map(|(_, source)| &*source.file.label).chain([&*next.file.label]);
                let error = Diagnostic::error("circular `include`")
                    .note(chain.collect::<Vec<_>>().join(" includes "));
                return Err(error.at(reader.places.value(include.origin)).into());
            }
            source = reader.theme(next)?;
        }
        let (others, sections, warnings) = (Map::default(), Sections::default(), Vec::new());
        let mut compiled = Self { others, sections, places: reader.places, warnings };
        files.iter().rev().for_each(|(sections, source)| compiled.fold(&source.data, sections));
        compiled.warn_of_implied(&reader.implied);
        Ok(compiled)
    }

    fn fold(&mut self, root: &Node, later: &Sections) {
        for (key, node) in root.members() {
            let is_on =
                self.others.get(key).is_some_and(|held| matches!(held.value, Value::Bool(true)));
            match &**key {
                "include" | "colors" | "tokenColors" | "semanticTokenColors" => {}
                // In VS Code, any file can turn it on, and none off.
                "semanticHighlighting" if is_on => {}
                _ => self.others.insert(key.clone(), node.clone()),
            }
        }
        if let Some(colors) = self.sections.colors.as_map_mut() {
            later
                .colors
                .members()
                .for_each(|(id, colour)| colors.insert(id.clone(), colour.clone()));
        }
        self.sections.rules.extend_from_slice(&later.rules);
        let Some(selectors) = self.sections.selectors.as_map_mut() else { return };
        for (selector, style) in later.selectors.members() {
            match selectors.get_mut(selector) {
                // VS Code keeps both rules, and the later wins property by property.
                Some(held) if held.as_map().is_some() || style.as_map().is_some() => {
                    *held = as_style(held);
                    merge(held, &as_style(style));
                }
                _ => selectors.insert(selector.clone(), style.clone()),
            }
        }
    }

    fn warn_of_implied(&mut self, implied: &Map) {
        for (id, colour) in implied.iter().filter(|(id, _)| self.sections.colors.get(id).is_none())
        {
            let warning = Diagnostic::warning(format!(
                "only in a .tmTheme does this setting stand for `{id}`"
            ));
            let help =
                format!("it stays in its rule; to keep its effect, add `{id}` to the colours");
            self.warnings.push(warning.at(self.places.member(colour.origin)).help(help));
        }
    }
}

fn as_style(style: &Node) -> Node {
    if style.as_text().is_some() {
        style.with(Map::default().with("foreground", style.clone()))
    } else {
        style.clone()
    }
}

fn check_is_theme(Source { data, file, .. }: &Source) -> Result<()> {
    let has = |key, values: &[&str]| {
        data.get(key).and_then(Node::as_text).is_some_and(|text| values.contains(&text))
    };
    let has_header = has("type", &["dark", "light", "hc", "hcDark", "hcLight"])
        || has("$schema", &["vscode://schemas/color-theme"]);
    // A tsconfig.json has a list under `include`.
    let only_lists_files = data.get("include").is_some_and(|include| include.as_list().is_some())
        && !["colors", "tokenColors", "semanticTokenColors"]
            .iter()
            .any(|key| data.get(key).is_some());
    if is_source(data) {
        return Err(already_a_source(&file.label));
    }
    if has_header || looks_compiled(data) && !only_lists_files {
        return Ok(());
    }
    let start = data.origin.start as usize;
    let error = Diagnostic::error(format!("`{}` is not a colour theme", file.label))
        .at(file.place(start..start))
        .note("it has no `colors`, `tokenColors`, `semanticTokenColors` or `include`");
    Err(match data.get("contributes") {
        Some(_) => error.help(
            "an extension lists its theme files under `contributes.themes`; give one of those",
        ),
        None => error,
    }
    .into())
}

fn already_a_source(label: &str) -> Error {
    Diagnostic::error(format!("`{label}` is a Sassy source already"))
        .help(format!("`sassy build {label}` compiles it"))
        .into()
}

struct Reader<'a> {
    workspace: &'a Workspace<'a>,
    places: Places,
    weight: usize,
    /// The workbench colours that VS Code takes from the `.tmTheme` files that `tokenColors` name.
    implied: Map,
}

impl Reader<'_> {
    fn follow(&self, from: &Source, path: &Node, subject: &str) -> Result<Unparsed> {
        let text =
            path.as_text().ok_or_else(|| misshapen(&self.places, path, subject, "a path"))?;
        source::read(self.workspace, &self.workspace.beside(from.path(), text))
            .map_err(|error| error.or_at(self.places.value(path.origin)))
    }

    fn parse(&mut self, file: Unparsed) -> Result<Source> {
        let number = self.places.next_number();
        let parse = if file.is_xml() { plist::parse } else { json::parse };
        let source = file.parse_with(|file| Ok((parse(file, number)?, Vec::new())))?;
        self.places.add(source.file.clone());
        self.weight += source.weight;
        if self.weight > limits::EXPANSION {
            return Err(too_large("the theme").into());
        }
        Ok(source)
    }

    fn theme(&mut self, file: Unparsed) -> Result<Source> {
        let is_xml = file.is_xml();
        let mut source = self.parse(file.clone()).map_err(|error| match file.parse(0) {
            Ok(yaml) if is_source(&yaml.data) => already_a_source(&yaml.file.label),
            _ => error,
        })?;
        if is_xml {
            source.data = textmate::as_theme(&source.data, self.textmate_rules(&source)?);
        }
        Ok(source)
    }

    fn textmate_rules<'source>(&self, source: &'source Source) -> Result<&'source Node> {
        let rules = source.data.get("settings").filter(|rules| rules.as_list().is_some());
        let message = || {
            format!(
                "{} is not a TextMate theme: it has no list of `settings`",
                quoted(&source.file.label)
            )
        };
        Ok(rules.ok_or_else(|| Diagnostic::error(message()).at(source.file.place(0..0)))?)
    }

    fn sections(&mut self, source: &Source) -> Result<Sections> {
        let mut root = source.data.clone();
        let Some(map) = root.as_map_mut() else {
            let error =
                Diagnostic::error(format!("a theme must be a map, not {}", source.data.shape()));
            return Err(error.at(source.file.place(0..0)).into());
        };
        if let Some(path) = source.data.get("tokenColors").filter(|rules| rules.as_text().is_some())
        {
            let textmate = self.parse(self.follow(source, path, "`tokenColors`")?)?;
            let rules = self.textmate_rules(&textmate)?;
            for (id, colour) in textmate::workbench_colours(rules).iter() {
                self.implied.insert(id, colour.clone());
            }
            map.insert("tokenColors", rules.clone());
        }
        Sections::of_compiled(&root, &self.places)
    }
}
