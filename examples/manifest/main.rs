//! The twin of `main.js`, with the same hooks file: `cargo run --example manifest -- [DIRECTORY]`.
//! With no directory it covers this repository, apart from the folders in `GENERATED`.

use std::{
    env,
    fmt::Display,
    fs,
    io::{self, Write},
    path::{Path, PathBuf},
    process::ExitCode,
};

use actioneer_core::{ActionBuilder, BoxError, Error, Runner, StepResult};
use actioneer_node::WithHooksFile;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};
use smol::io::AsyncReadExt;

const REPOSITORY: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");
const GENERATED: &[&str] = &[".git", "node_modules", "target"];
const USAGE: &str = "Usage: cargo run --example manifest -- [DIRECTORY]";
const CHUNK_SIZE: usize = 64 * 1024;
const FILES_AT_ONCE: usize = 8;

/// Hooks see the fields that serde does not skip.
#[derive(Debug, Default, Serialize, Deserialize)]
struct File {
    size: u64,
    ended: bool,
    digest: String,
    #[serde(skip)]
    path: PathBuf,
    #[serde(skip)]
    handle: Option<smol::fs::File>,
    #[serde(skip)]
    hash: Sha256,
}

fn hash_file() -> Result<Runner<File>, Error> {
    ActionBuilder::<File>::new()
        .with_hooks_file(Path::new(REPOSITORY).join("examples/manifest/hooks.js"), "ManifestHooks")
        .step("open", open)
        .step("read chunk", read_chunk)
        .repeat_while(|file| !file.ended)
        .step_sync("finish digest", |file| {
            file.digest = format!("{:x}", file.hash.finalize_reset());
            Ok(())
        })
        .done(async |file, _error| {
            file.handle = None;
            Ok(())
        })
        .build()
}

async fn open(file: &mut File) -> StepResult {
    file.handle = Some(smol::fs::File::open(&file.path).await?);
    Ok(())
}

async fn read_chunk(file: &mut File) -> StepResult {
    let mut chunk = vec![0; CHUNK_SIZE];
    let count = file.handle.as_mut().ok_or("the file is not open")?.read(&mut chunk).await?;
    file.hash.update(&chunk[..count]);
    file.size += count as u64;
    file.ended = count == 0;
    Ok(())
}

/// File names are bytes, and need not be UTF-8.
fn escape(name: &[u8]) -> Vec<u8> {
    let escaped = name.iter().flat_map(|byte| match byte {
        b'\\' => b"\\\\",
        b'\n' => b"\\n",
        b'\r' => b"\\r",
        _ => std::slice::from_ref(byte),
    });
    escaped.copied().collect()
}

fn line(digest: &str, name: &[u8]) -> Vec<u8> {
    let escaped = escape(name);
    let mark: &[u8] = if escaped == name { b"" } else { b"\\" };
    // To sha256sum, a bare "-" means its standard input.
    let shown: &[u8] = if name == b"-" { b"./-" } else { &escaped };
    [mark, digest.as_bytes(), b"  ", shown, b"\n"].concat()
}

#[derive(Default)]
struct Manifest {
    left_out: &'static [&'static str],
    files: Vec<(Vec<u8>, PathBuf)>,
    has_failed: bool,
}

impl Manifest {
    fn report(&mut self, name: impl Display, error: impl Display) {
        eprintln!("manifest: {name}: {error}");
        self.has_failed = true;
    }

    /// Finds the files under `folder`. A link counts as its file; a link to a folder is not followed.
    fn walk(&mut self, folder: &Path, prefix: &[u8]) {
        let entries = match fs::read_dir(folder).and_then(Iterator::collect::<io::Result<Vec<_>>>) {
            Ok(entries) => entries,
            Err(error) => return self.report(folder.display(), error),
        };
        for entry in entries {
            let (path, own_name) = (entry.path(), entry.file_name());
            let name = [prefix, own_name.as_encoded_bytes()].concat();
            if self.left_out.iter().any(|left_out| own_name == *left_out) {
                continue;
            }
            if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
                self.walk(&path, &[&name[..], b"/"].concat());
            } else if fs::metadata(&path).map_or(true, |target| target.is_file()) {
                // A broken link is kept, so that it is reported.
                self.files.push((name, path));
            }
        }
    }

    fn print(&mut self) -> Result<(), BoxError> {
        self.files.sort();
        let (names, paths): (Vec<_>, Vec<_>) = self.files.drain(..).unzip();
        let files = paths.into_iter().map(|path| File { path, ..File::default() });
        let results = smol::block_on(hash_file()?.pipe(files, FILES_AT_ONCE));
        for (name, result) in names.iter().zip(results.map_err(Error::from)?) {
            match result {
                Ok(file) => match io::stdout().write_all(&line(&file.digest, name)) {
                    // A reader such as `head` may leave early.
                    Err(error) if error.kind() == io::ErrorKind::BrokenPipe => {}
                    written => written?,
                },
                Err(error) => self.report(String::from_utf8_lossy(&escape(name)), error),
            }
        }
        Ok(())
    }
}

fn main() -> ExitCode {
    let mut manifest = Manifest::default();
    match &env::args_os().skip(1).collect::<Vec<_>>()[..] {
        [] => {
            eprintln!("Covering the repository, without {}.", GENERATED.join(", "));
            manifest.left_out = GENERATED;
            manifest.walk(Path::new(REPOSITORY), b"");
        }
        [flag] if flag == "--help" || flag == "-h" => {
            println!("{USAGE}");
            return ExitCode::SUCCESS;
        }
        [directory] if !directory.is_empty() => manifest.walk(Path::new(directory), b""),
        _ => {
            eprintln!("{USAGE}");
            return ExitCode::from(2);
        }
    }
    if let Err(error) = manifest.print() {
        manifest.report("stopped", error);
    }
    if manifest.has_failed { ExitCode::FAILURE } else { ExitCode::SUCCESS }
}
