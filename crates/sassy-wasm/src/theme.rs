//! A theme's files, from loading to writing.

use std::cell::OnceCell;

use js_sys::Array;
use sassy::{AuditOptions, Composition, Freshness, Node, Source, Theme};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

use crate::{
    data::{record, to_js},
    error::{Problem, Result, problems},
    host::workspace,
    outline::target,
};

/// A file that has been read and parsed.
#[wasm_bindgen]
#[derive(Debug)]
pub struct Loaded(Source);

#[wasm_bindgen]
impl Loaded {
    pub fn file(path: &str, directory: Option<String>) -> Result<Self> {
        Ok(Self(Source::load(&workspace(&directory), path)?))
    }

    pub fn entry(path: &str, directory: Option<String>) -> Result<Self> {
        Ok(Self(Source::load_entry(&workspace(&directory), path)?))
    }

    pub fn data(&self) -> JsValue {
        to_js(self.0.data())
    }

    pub fn locate(&self, path: &str, is_value: bool) -> Option<String> {
        self.0.locate(path, target(is_value)).map(|location| location.to_string())
    }

    pub fn compose(&self, directory: Option<String>) -> Result<Composed> {
        Ok(Composed {
            composition: self.0.compose(&workspace(&directory))?,
            theme: OnceCell::new(),
        })
    }
}

/// A composition, which is compiled when that is first needed.
#[wasm_bindgen]
#[derive(Debug)]
pub struct Composed {
    composition: Composition,
    theme: OnceCell<Theme>,
}

#[wasm_bindgen]
impl Composed {
    pub fn paths(&self) -> Vec<String> {
        self.composition
            .layers()
            .iter()
            .map(|layer| layer.source().path().display().to_string())
            .collect()
    }

    pub fn text(&self, layer: usize) -> String {
        self.composition.layers()[layer].source().text().into()
    }

    pub fn sections(&self, layer: usize) -> JsValue {
        to_js(&self.composition.layers()[layer].sections().into())
    }

    pub fn locate(&self, path: &str, is_value: bool) -> Option<String> {
        self.composition.locate(path, target(is_value)).map(|location| location.to_string())
    }

    pub fn proof(&self) -> Result<JsValue> {
        Ok(to_js(&self.composition.proof()?))
    }

    #[wasm_bindgen(js_name = proofYaml)]
    pub fn proof_yaml(&self) -> Result<String> {
        Ok(self.composition.proof()?.to_yaml())
    }

    pub fn lint(&self) -> Result<JsValue> {
        Ok(to_js(&Node::from(&self.composition.lint()?)))
    }

    pub fn compile(&self) -> Result<()> {
        self.theme().map(drop)
    }

    pub fn output(&self) -> Result<JsValue> {
        Ok(to_js(self.theme()?.output()))
    }

    pub fn json(&self) -> Result<String> {
        Ok(self.theme()?.output().to_json())
    }

    #[wasm_bindgen(unchecked_return_type = "[name: string, raw: string, value: string][]")]
    pub fn tokens(&self) -> Result<Array> {
        let tokens = self.theme()?.tokens();
        Ok(tokens
            .map(|token| Array::of3(&token.name.into(), &token.raw.into(), &token.value.into()))
            .collect())
    }

    pub fn color(&self, name: &str) -> Result<JsValue> {
        Ok(to_js(&self.theme()?.resolve_color(name)?.to_node(name)))
    }

    #[wasm_bindgen(js_name = tokenColor)]
    pub fn token_color(&self, scope: &str) -> Result<JsValue> {
        Ok(to_js(&self.theme()?.resolve_token_color(scope)?.to_node(scope)))
    }

    #[wasm_bindgen(js_name = semanticTokenColor)]
    pub fn semantic_token_color(&self, selector: &str) -> Result<JsValue> {
        Ok(to_js(&self.theme()?.resolve_semantic_token_color(selector)?.to_node(selector)))
    }

    pub fn audit(&self, options: JsValue) -> Result<JsValue> {
        Ok(to_js(&Node::from_iter(&self.theme()?.audit(&audit_options(options)?)?)))
    }
}

impl Composed {
    fn theme(&self) -> Result<&Theme> {
        if let Some(theme) = self.theme.get() {
            return Ok(theme);
        }
        let theme = self.composition.clone().compile()?;
        Ok(self.theme.get_or_init(|| theme))
    }
}

#[wasm_bindgen(js_name = themeName)]
pub fn theme_name(source: &str) -> String {
    sassy::theme_name(source.as_ref())
}

#[wasm_bindgen(js_name = outputPath)]
pub fn output_path(source: &str, output_directory: &str, directory: Option<String>) -> String {
    workspace(&directory).output_path(source, output_directory).display().to_string()
}

#[wasm_bindgen(unchecked_return_type = r#""current" | "stale" | "missing""#)]
pub fn freshness(path: &str, text: &str) -> String {
    let word = match workspace(&None).freshness(path, text) {
        Freshness::Current => "current",
        Freshness::Missing => "missing",
        _ => "stale",
    };
    word.into()
}

#[wasm_bindgen(js_name = writeOutput)]
pub fn write_output(path: &str, text: &str, force: bool) -> Result<bool> {
    Ok(workspace(&None).write(path, text, force)?)
}

#[wasm_bindgen(js_name = importTheme)]
pub fn import_theme(path: &str, directory: Option<String>) -> Result<JsValue> {
    #[derive(Serialize)]
    struct Imported<'a> {
        source: &'a str,
        warnings: Vec<Problem<'a>>,
    }
    let imported = sassy::import(&workspace(&directory), path)?;
    record(&Imported { source: &imported.source, warnings: problems(&imported.warnings) })
}

#[wasm_bindgen(js_name = auditFile)]
pub fn audit_file(path: &str, directory: Option<String>, options: JsValue) -> Result<JsValue> {
    Ok(to_js(&Node::from_iter(&sassy::audit(
        &workspace(&directory),
        path,
        &audit_options(options)?,
    )?)))
}

fn audit_options(given: JsValue) -> Result<AuditOptions> {
    #[derive(Deserialize)]
    struct Given {
        contrast: Option<f64>,
        allow: Option<Vec<String>>,
    }
    let Given { contrast, allow } = serde_wasm_bindgen::from_value(given)?;
    let mut options = AuditOptions::default();
    (options.contrast, options.allow) = (contrast, allow.unwrap_or_default());
    Ok(options)
}
