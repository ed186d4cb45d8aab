//! Compose: the imports and the entry file, folded into one source.

pub(crate) mod config;
mod fold;
mod locate;
mod seance;
mod warnings;

use std::{
    collections::HashMap,
    path::{Path, PathBuf},
};

use self::{config::Config, fold::fold, seance::Seances};
use crate::{
    diagnostic::{Error, Result},
    evaluate::Pool,
    files::Workspace,
    limits,
    place::File,
    source::{self, Map, Node, Places, Sections, Source, merge, too_large},
};

/// One file of a theme.
#[derive(Clone, Debug)]
pub struct Layer {
    pub(crate) source: Source,
    pub(crate) sections: Sections,
}

impl Layer {
    /// The file.
    pub fn source(&self) -> &Source {
        &self.source
    }

    /// What it gives: `palette`, `vars`, `colors`, `tokenColors` and `semanticTokenColors`.
    pub fn sections(&self) -> Map {
        let own = [("palette", &self.sections.palette), ("vars", &self.sections.vars)];
        let theme = self.sections.theme();
        own.into_iter().chain(theme.iter()).map(|(key, node)| (key, node.clone())).collect()
    }
}

/// A theme with its imports folded in, and nothing but `config` evaluated.
#[derive(Clone, Debug)]
pub struct Composition {
    pub(crate) config: Config,
    pub(crate) sections: Sections,
    pub(crate) places: Places,
    layers: Vec<Layer>,
    seances: Seances,
}

impl Source {
    /// Loads the entry file of a theme, which must have a `config`. Its imports are not read yet.
    pub fn load_entry(workspace: &Workspace<'_>, path: impl AsRef<Path>) -> Result<Self> {
        let unparsed = source::read(workspace, &workspace.resolve(path.as_ref()))?;
        if unparsed.is_xml() {
            return Err(config::compiled_theme(&unparsed.file.label).into());
        }
        let entry = unparsed.parse(0)?;
        config::find(&entry)?;
        Ok(entry)
    }

    /// Reads the imports of this entry file, and folds it over them.
    pub fn compose(&self, workspace: &Workspace<'_>) -> Result<Composition> {
        let File { path, text, .. } = &*self.file;
        let entry = Self {
            file: File::new(path.clone(), workspace.label(path), text.clone()),
            ..self.clone()
        };
        let mut places = Places::default();
        places.add(entry.file.clone());
        let config = Config::of(&entry, &places)?;
        let layers = read_layers(workspace, entry, &config, &mut places)?;

        let (mut all, mut seances) = (Sections::default(), Seances::default());
        for Layer { sections, .. } in &layers {
            fold(&mut all.palette, &sections.palette, Some(&mut seances));
            fold(&mut all.vars, &sections.vars, None);
            fold(&mut all.colors, &sections.colors, None);
            all.rules.extend_from_slice(&sections.rules);
            merge(&mut all.selectors, &sections.selectors);
        }
        if seances.growth > limits::EXPANSION {
            return Err(too_large("with each `^` named, the palette").into());
        }
        Ok(Composition { config, sections: all, places, layers, seances })
    }
}

/// Every import is tried, so that one run reports all that is wrong with them.
fn read_layers(
    workspace: &Workspace<'_>,
    entry: Source,
    config: &Config,
    places: &mut Places,
) -> Result<Vec<Layer>> {
    let (mut layers, mut errors) = (Vec::new(), Vec::new());
    let mut known: HashMap<PathBuf, Option<Layer>> = HashMap::new();
    let mut weight = entry.weight;
    for import in &config.imports {
        let path = workspace.beside(entry.path(), import.as_text().unwrap_or_default());
        let layer = known.entry(path).or_insert_with_key(|path| {
            let layer = read_import(workspace, path, places);
            let blame = |error: Error| error.or_at(places.value(import.origin));
            layer.map_err(|error| errors.extend_from_slice(blame(error).diagnostics())).ok()
        });
        if let Some(layer) = layer.as_ref().filter(|layer| !layer.source.data.is_null()) {
            weight += layer.source.weight;
            if weight > limits::EXPANSION {
                return Err(too_large("with this import, the theme")
                    .at(places.value(import.origin))
                    .into());
            }
            layers.push(layer.clone());
        }
    }
    match Sections::of(&entry.data, places) {
        Ok(sections) => layers.push(Layer { source: entry, sections }),
        Err(error) => errors.extend_from_slice(error.diagnostics()),
    }
    Error::check(errors).map(|()| layers)
}

fn read_import(workspace: &Workspace<'_>, path: &Path, places: &mut Places) -> Result<Layer> {
    let source = source::read(workspace, path)?.parse(places.next_number())?;
    places.add(source.file.clone());
    Ok(Layer { sections: Sections::of(&source.data, places)?, source })
}

impl Composition {
    /// The imports that are not empty, in order, and then the entry file.
    pub fn layers(&self) -> &[Layer] {
        &self.layers
    }

    /// The one source that the files add up to: `config`, `palette`, `vars` and `theme`.
    pub fn proof(&self) -> Result<Node> {
        let proof = Map::default()
            .with("config", self.config.node.clone())
            .with("palette", self.seances.spell_out(&self.sections.palette)?)
            .with("vars", self.sections.vars.clone())
            .with("theme", self.sections.theme());
        Ok(proof.into())
    }

    pub(crate) fn entry(&self) -> &Source {
        &self.layers[self.layers.len() - 1].source
    }

    pub(crate) fn evaluate(&self) -> Pool {
        Pool::of_sections(&self.sections, &self.seances.hidden)
    }
}
