//! Finds and loads the files that a script imports or requires.

use std::{
    io::ErrorKind,
    path::{Path, PathBuf},
};

use rquickjs::{
    Ctx, Exception, Function, Module, Result, Value,
    context::EvalOptions,
    convert::List,
    loader::{ImportAttributes, Loader, Resolver},
};

use super::{host::invoke, source};

/// The module name of the hooks file itself.
pub(super) fn entry(path: &Path) -> std::result::Result<String, String> {
    match path.canonicalize() {
        Ok(real) if real.is_file() => {
            let name = module_name(real)?;
            let is_empty = source::read(&name)?.trim().is_empty();
            if is_empty { Err(format!("{name} is empty, so it has no export")) } else { Ok(name) }
        }
        Ok(_) => Err(format!("{} is not a file", path.display())),
        Err(error) if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => {
            Err(format!("No such hooks file, {}", path.display()))
        }
        Err(error) => Err(format!("{} cannot be read: {error}", path.display())),
    }
}

/// A module is named by its real path, so that it loads once however it is reached.
fn module_name(real: PathBuf) -> std::result::Result<String, String> {
    real.into_os_string().into_string().map_err(|path| format!("the path {path:?} is not UTF-8"))
}

fn resolve(ctx: &Ctx<'_>, base: &str, name: &str, endings: &[&str]) -> Result<String> {
    let refuse =
        |why: &str| Exception::throw_message(ctx, &format!("{base} cannot import '{name}': {why}"));
    if !(name.starts_with("./") || name.starts_with("../") || Path::new(name).is_absolute()) {
        return Err(refuse(
            "Node's modules and packages are not available to a native pipeline; \
             import files by relative path",
        ));
    }
    let real = endings
        .iter()
        .filter_map(|ending| {
            Path::new(base).parent()?.join([name, ending].concat()).canonicalize().ok()
        })
        .find(|path| path.is_file());
    module_name(real.ok_or_else(|| refuse("there is no such file"))?).map_err(|why| refuse(&why))
}

fn read(ctx: &Ctx<'_>, path: &str) -> Result<String> {
    source::read(path).map_err(|message| Exception::throw_message(ctx, &message))
}

pub(super) fn resolve_required(ctx: Ctx<'_>, base: String, name: String) -> Result<String> {
    resolve(&ctx, &base, &name, &["", ".js", ".json", "/index.js"])
}

/// A CommonJS or JSON file, as the function that fills in its `module`.
pub(super) fn compile_required(ctx: Ctx<'_>, path: String) -> Result<Function<'_>> {
    let text = read(&ctx, &path)?;
    if path.ends_with(".json") {
        return invoke(&ctx, "jsonModule", (path, text));
    }
    // The wrapper shares the first line, which keeps line numbers true.
    let body = text.strip_prefix("#!").map_or_else(|| text.clone(), |rest| format!("//{rest}"));
    let wrapped =
        format!("(function(exports, require, module, __filename, __dirname) {{{body}\n}})");
    let mut options = EvalOptions::default();
    (options.strict, options.filename) = (false, Some(path));
    ctx.eval_with_options(wrapped, options)
}

/// A `.js` file is an ES module if it does not parse as CommonJS, as with `import` or `export`.
fn is_es_module(ctx: &Ctx<'_>, path: &str) -> bool {
    match Path::new(path).extension().and_then(|extension| extension.to_str()) {
        Some("mjs") => true,
        Some("cjs" | "json") => false,
        _ => compile_required(ctx.clone(), path.into()).map_err(|_| ctx.catch()).is_err(),
    }
}

pub(super) struct Files;

impl Resolver for Files {
    fn resolve<'js>(
        &mut self,
        ctx: &Ctx<'js>,
        base: &str,
        name: &str,
        _: Option<ImportAttributes<'js>>,
    ) -> Result<String> {
        resolve(ctx, base, name, &[""])
    }
}

impl Loader for Files {
    fn load<'js>(
        &mut self,
        ctx: &Ctx<'js>,
        path: &str,
        _: Option<ImportAttributes<'js>>,
    ) -> Result<Module<'js>> {
        if is_es_module(ctx, path) {
            return Module::declare(ctx.clone(), path, read(ctx, path)?);
        }
        let List((facade, exports)): List<(String, Value)> = invoke(ctx, "facade", (path,))?;
        let module = Module::declare(ctx.clone(), path, facade)?;
        module.meta()?.set("exports", exports)?;
        Ok(module)
    }
}
