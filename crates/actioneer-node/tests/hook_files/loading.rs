//! Which files load, and what is said of those that do not.

use std::path::Path;

use actioneer_core::{ActionBuilder, Error, ErrorKind};
use actioneer_node::{HooksFile, WithHooksFile};
use futures::executor::block_on;

use crate::support::{Log, assert_says, directory};

const CLASS: &str = "class Hooks {\n  before$work(log) { log.push('hooked é') }\n}\n";

fn run(path: &Path, export: &str) -> Result<Log, Error> {
    let builder = ActionBuilder::new().with_hooks_file(path, export);
    block_on(builder.step_sync("work", |_| Ok(())).build()?.run(Log::new()))
}

/// Runs with the export `Hooks` of the first file.
fn run_files(files: &[(&str, impl AsRef<[u8]>)]) -> Result<Log, Error> {
    run(&directory(files).path().join(files[0].0), "Hooks")
}

#[track_caller]
fn assert_refused(files: &[(&str, impl AsRef<[u8]>)], parts: &[&str]) {
    let error = run_files(files).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::HooksFile);
    assert_says(&error, parts);
}

#[test]
fn modules_load_in_every_common_form() {
    let (esm, cjs) = (format!("export {CLASS}"), format!("exports.Hooks = {CLASS}"));
    for (name, text) in [
        ("hooks.js", esm.clone()),
        ("hooks.mjs", format!("await new Promise(resolve => setTimeout(resolve))\n{esm}")),
        ("hooks.js", format!("{CLASS}export default {{Hooks: new Hooks()}}")),
        ("hooks.js", cjs.clone()),
        ("hooks.cjs", format!("{CLASS}module.exports = {{Hooks}} // no final newline")),
        ("hooks.js", format!("\u{feff}{}", esm.replace('\n', "\r\n"))),
        ("hooks.cjs", format!("\u{feff}{}", cjs.replace('\n', "\r\n"))),
        ("hooks.js", format!("#!/usr/bin/env node\n{esm}")),
        ("hooks.js", format!("#!/usr/bin/env node\n{cjs}")),
        ("c# 100%/données 钩子.js", esm.clone()),
    ] {
        assert_eq!(run_files(&[(name, &text)]).expect(&text), ["hooked é"]);
    }
}

#[test]
fn the_default_export_can_be_named() {
    for prefix in ["export default", "module.exports ="] {
        let directory = directory(&[("hooks.js", format!("{prefix} {CLASS}"))]);
        assert_eq!(run(&directory.path().join("hooks.js"), "default").unwrap(), ["hooked é"]);
    }
}

#[test]
fn a_relative_path_starts_from_the_working_directory() {
    block_on(HooksFile::new("../../examples/manifest/hooks.js", "ManifestHooks").load()).unwrap();
}

#[test]
fn imports_are_relative_to_their_file_and_load_once() {
    let hooks = "import {words} from './lib/words.js'
        import '../app/lib/add.js'
        import {old} from './old.cjs'
        import data from './data.json' with {type: 'json'}
        export class Hooks {
          async before$work(log) { log.push(...words, old, data.word, (await import('./late.js')).late) }
        }";
    let log = run_files(&[
        ("app/hooks.js", hooks),
        ("app/lib/words.js", "export const words = ['static']"),
        ("app/lib/add.js", "import {words} from '../lib/words.js'; words.push('shared')"),
        ("app/old.cjs", "exports.old = require('./older')"),
        ("app/older.js", "module.exports = 'required'"),
        ("app/data.json", r#"{"word": "json"}"#),
        ("app/late.js", "export const late = 'dynamic'"),
    ]);
    assert_eq!(log.unwrap(), ["static", "shared", "required", "json", "dynamic"]);
}

#[test]
fn a_missing_file_fails_every_run_before_its_first_step() {
    let directory = tempfile::tempdir().unwrap();
    let path = directory.path().join("absent.js");
    let builder = ActionBuilder::<u32>::new().with_hooks_file(&path, "Hooks");
    let runner = builder.step_sync("work", |_| Err("the step ran".into())).build().unwrap();
    let message = format!("No such hooks file, {}", path.display());
    for _ in 0..2 {
        let error = block_on(runner.run(0)).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::HooksFile);
        assert_says(&error, &[&message]);
    }
    assert_says(&block_on(runner.pipe([0], 1)).unwrap_err().error, &[&message]);
    assert_says(&run(directory.path(), "Hooks").unwrap_err(), &["not a file"]);
}

#[test]
fn a_missing_export_lists_those_that_exist() {
    let text = "export class Alpha {}\nexport class Beta {}";
    assert_refused(&[("hooks.js", text)], &["hooks.js", "no export 'Hooks'", "Alpha, Beta"]);
    assert_refused(&[("hooks.js", "export const Hooks = 1")], &["neither a class nor an object"]);
}

#[test]
fn a_syntax_error_gives_its_file_and_line() {
    let broken = "// one\r\n// two\r\nconst = 3\r\n";
    assert_refused(&[("hooks.js", broken)], &["SyntaxError", "hooks.js:3"]);
    assert_refused(&[("hooks.cjs", broken)], &["SyntaxError", "hooks.cjs:3"]);
    assert_refused(
        &[("hooks.js", "import './b.js'"), ("b.js", broken)],
        &["SyntaxError", "b.js:3"],
    );
    assert_refused(&[("hooks.js", "require('./b.json')"), ("b.json", "{")], &["b.json"]);
}

#[test]
fn a_throwing_module_or_constructor_gives_its_error_and_line() {
    assert_refused(
        &[("hooks.mjs", "\nthrow new Error('no config')")],
        &["no config", "hooks.mjs:2"],
    );
    let text = "export class Hooks {\n  constructor() { throw new Error('no key') }\n}";
    assert_refused(
        &[("hooks.js", text)],
        &["'Hooks' could not be constructed", "no key", "hooks.js:2"],
    );
}

#[test]
fn an_import_that_cannot_be_served_is_named() {
    for (text, name, why) in [
        ("import fs from 'node:fs'", "node:fs", "not available"),
        ("import pad from 'left-pad'", "left-pad", "not available"),
        ("require('fs')", "fs", "not available"),
        ("await import('node:fs')", "node:fs", "not available"),
        ("import './absent.js'", "./absent.js", "no such file"),
    ] {
        assert_refused(&[("hooks.js", text)], &[&format!("hooks.js cannot import '{name}'"), why]);
    }
}

#[test]
fn a_cycle_of_imports_loads_or_reports_its_broken_member() {
    let neighbour = ("b.js", "import './hooks.js'".to_owned());
    let whole = ("hooks.js", format!("import './b.js'\nexport {CLASS}"));
    assert_eq!(run_files(&[whole, neighbour.clone()]).unwrap(), ["hooked é"]);
    let broken = ("hooks.js", "import './b.js'\nimport 'node:fs'".to_owned());
    assert_refused(&[broken, neighbour], &["cannot import 'node:fs'"]);
}

#[test]
fn another_encoding_is_named() {
    for mark in ["", "\u{feff}"] {
        let text = format!("{mark}export {CLASS}");
        for to_bytes in [u16::to_le_bytes, u16::to_be_bytes] {
            let bytes: Vec<u8> = text.encode_utf16().flat_map(to_bytes).collect();
            assert_refused(&[("hooks.js", bytes)], &["hooks.js is encoded as UTF-16", "as UTF-8"]);
        }
        for to_bytes in [u32::to_le_bytes, u32::to_be_bytes] {
            let bytes: Vec<u8> = text.chars().map(u32::from).flat_map(to_bytes).collect();
            assert_refused(&[("hooks.js", bytes)], &["hooks.js is encoded as UTF-32"]);
        }
    }
    assert_refused(&[("hooks.js", b"\n// caf\xE9")], &["hooks.js:2", "0xE9", "Windows-1252"]);
}

#[test]
fn a_module_that_never_finishes_loading_is_stopped() {
    assert_refused(&[("hooks.js", "while(true);")], &["still loading after 5000ms"]);
}

#[test]
fn a_memory_limit_too_small_to_start_in_is_refused() {
    let error = block_on(HooksFile::new("hooks.js", "Hooks").memory_limit(0).load()).unwrap_err();
    assert_says(&error, &["memory_limit", "1 MiB"]);
}
