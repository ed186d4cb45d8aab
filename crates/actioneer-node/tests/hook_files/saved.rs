//! Hooks files as compilers and editors save them.

use actioneer_core::Error;
use actioneer_node::HooksFile;
use futures::executor::block_on;

use crate::support::{Log, assert_says, directory, idle};

const CLASS: &str = "class { before$work(log) { log.push(`one\ntwo`) } }";

fn run(name: &str, content: impl AsRef<[u8]>, export: &str) -> Result<Log, Error> {
    let directory = directory(&[(name, content)]);
    block_on(idle(HooksFile::new(directory.path().join(name), export)).run(Log::new()))
}

#[test]
fn a_default_export_that_was_compiled_to_commonjs_runs() {
    for text in [
        format!(
            "Object.defineProperty(exports, '__esModule', {{value: true}}); exports.default = {CLASS}"
        ),
        format!("exports.default = new ({CLASS})"),
        format!("module.exports = Object.defineProperty({{}}, 'default', {{get: () => {CLASS}}})"),
        format!("module.exports = new ({CLASS})"),
    ] {
        assert_eq!(run("hooks.cjs", &text, "default").expect(&text), ["one\ntwo"]);
    }
}

#[test]
fn a_commonjs_file_with_only_named_exports_has_no_default() {
    let error = run("hooks.js", format!("exports.Hooks = {CLASS}"), "default").unwrap_err();
    assert_says(&error, &["no export 'default'", "It exports: Hooks"]);
}

#[test]
fn line_endings_change_no_text() {
    for (name, start) in [("hooks.mjs", "export default"), ("hooks.cjs", "module.exports =")] {
        for ending in ["\r\n", "\r"] {
            let text = format!("\u{feff}#!/usr/bin/env node\n// Hooks.\n{start} {CLASS}\n");
            assert_eq!(run(name, text.replace('\n', ending), "default").unwrap(), ["one\ntwo"]);
        }
    }
}

#[test]
fn an_empty_or_damaged_file_is_named_as_such() {
    for text in ["", "\u{feff}", " \r\n"] {
        assert_says(&run("hooks.js", text, "default").unwrap_err(), &["hooks.js is empty"]);
    }
    // As PowerShell's `>>` leaves a UTF-8 file.
    let error = run("hooks.js", "export default {}\n/\0/\0\r\0\n\0", "default").unwrap_err();
    assert_says(&error, &["hooks.js:2", "UTF-16"]);
}
