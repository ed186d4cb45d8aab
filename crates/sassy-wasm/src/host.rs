//! Node, as the command's host and the library's files.

use std::{
    io,
    path::{Path, PathBuf},
    time::Duration,
};

use js_sys::Reflect;
use sassy::{
    Files, Workspace,
    command::{Host, Stream},
};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(raw_module = "../engine/host.js")]
extern "C" {
    #[wasm_bindgen(catch)]
    fn read(path: &str, limit: usize) -> Result<Vec<u8>, JsValue>;
    #[wasm_bindgen(catch)]
    fn write(path: &str, bytes: &[u8]) -> Result<(), JsValue>;
    fn resolve(directory: &str, path: &str) -> String;
    fn stamp(path: &str) -> Option<String>;
    fn variable(name: &str) -> Option<String>;
    #[wasm_bindgen(js_name = isTerminal)]
    fn is_terminal(descriptor: u8) -> bool;
    fn print(descriptor: u8, text: &str) -> bool;
    fn seconds() -> f64;
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Node;

/// Node's files, seen from `directory` if there is one.
pub(crate) fn workspace(directory: &Option<String>) -> Workspace<'_> {
    let workspace = Workspace::new(&Node);
    directory.as_ref().map_or(workspace, |directory| workspace.at(Path::new(directory)))
}

fn io_error(thrown: JsValue) -> io::Error {
    let field = |name: &str| Reflect::get(&thrown, &name.into()).ok()?.as_string();
    let kind = match field("code").as_deref() {
        Some("ENOENT") => io::ErrorKind::NotFound,
        Some("EISDIR") => io::ErrorKind::IsADirectory,
        Some("ENOTDIR") => io::ErrorKind::NotADirectory,
        Some("EEXIST") => io::ErrorKind::AlreadyExists,
        Some("EACCES" | "EPERM") => io::ErrorKind::PermissionDenied,
        _ => io::ErrorKind::Other,
    };
    io::Error::new(kind, field("message").unwrap_or_default())
}

fn descriptor(stream: Stream) -> u8 {
    if stream == Stream::Stdout { 1 } else { 2 }
}

impl Files for Node {
    fn read(&self, path: &Path, limit: usize) -> io::Result<Vec<u8>> {
        read(&path.to_string_lossy(), limit).map_err(io_error)
    }

    fn write(&self, path: &Path, bytes: &[u8]) -> io::Result<()> {
        write(&path.to_string_lossy(), bytes).map_err(io_error)
    }

    // Only Node knows whether these are paths of Windows.
    fn resolve(&self, directory: &Path, path: &Path) -> PathBuf {
        resolve(&directory.to_string_lossy(), &path.to_string_lossy()).into()
    }
}

impl Host for Node {
    fn directory(&self) -> PathBuf {
        resolve(".", ".").into()
    }

    fn variable(&self, name: &str) -> Option<String> {
        variable(name)
    }

    fn is_terminal(&self, stream: Stream) -> bool {
        is_terminal(descriptor(stream))
    }

    fn print(&self, stream: Stream, text: &str) -> bool {
        print(descriptor(stream), text)
    }

    fn now(&self) -> Duration {
        Duration::from_secs_f64(seconds())
    }

    fn stamp(&self, path: &Path) -> Option<String> {
        stamp(&path.to_string_lossy())
    }
}
