use std::{
    fmt::Debug,
    fs,
    sync::mpsc::{Receiver, channel},
    time::Duration,
};

use actioneer_core::{ActionBuilder, Error, Runner};
use actioneer_node::HooksFile;
use futures::executor::block_on;
use serde::{Serialize, de::DeserializeOwned};
use tempfile::TempDir;

/// Never reached by a passing test, however busy the machine is.
pub(crate) const PATIENCE: Duration = Duration::from_secs(60);

pub(crate) type Log = Vec<String>;

pub(crate) trait Context: Serialize + DeserializeOwned + Debug + Send + 'static {}
impl<C: Serialize + DeserializeOwned + Debug + Send + 'static> Context for C {}

pub(crate) fn directory(files: &[(&str, impl AsRef<[u8]>)]) -> TempDir {
    let directory = tempfile::tempdir().unwrap();
    for (name, content) in files {
        let path = directory.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }
    directory
}

/// A loaded class with these members, and what it passes to `debug`.
pub(crate) fn watched(
    members: &str,
    configure: impl FnOnce(HooksFile) -> HooksFile,
) -> (HooksFile, Receiver<String>) {
    let source = format!(
        "const sleep = ms => new Promise(resolve => setTimeout(resolve, ms))
        class Base {{ constructor({{debug}}) {{ this.debug = debug }} }}
        export class Hooks extends Base {{ {members} }}"
    );
    let directory = directory(&[("hooks.js", source)]);
    let (sender, lines) = channel();
    let hooks = HooksFile::new(directory.path().join("hooks.js"), "Hooks")
        .timeout(PATIENCE)
        .on_debug(move |line| drop(sender.send(line.to_owned())));
    let hooks = configure(hooks);
    block_on(hooks.load()).unwrap();
    (hooks, lines)
}

pub(crate) fn class(members: &str) -> HooksFile {
    watched(members, |hooks| hooks).0
}

/// A pipeline of one step, `work`, that does nothing.
pub(crate) fn idle<C: Context>(hooks: HooksFile) -> Runner<C> {
    ActionBuilder::new().with_hooks(hooks).step_sync("work", |_| Ok(())).build().unwrap()
}

/// Runs `body` as a hook on `context`, which it knows as `it`.
pub(crate) fn through<C: Context>(body: &str, context: C) -> Result<C, Error> {
    block_on(idle(class(&format!("async before$work(it) {{ {body} }}"))).run(context))
}

#[track_caller]
pub(crate) fn assert_says(error: &Error, parts: &[&str]) {
    for part in parts {
        assert!(error.to_string().contains(part), "{part:?} is not in: {error}");
    }
}
