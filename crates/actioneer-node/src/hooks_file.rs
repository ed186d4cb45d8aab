//! The public face: which file to load, and under what limits.

use std::{
    fmt::{self, Debug},
    path::{Path, PathBuf},
    sync::{Arc, OnceLock},
    time::Duration,
};

use actioneer_core::{ActionBuilder, Error};
use serde::{Serialize, de::DeserializeOwned};

use crate::script::{Script, Settings};

/// Adds [`with_hooks_file`](Self::with_hooks_file) to [`ActionBuilder`].
///
/// The context crosses to the script by serde. It must be `Debug` as well, as that shows the fields
/// that serde skips, so that a change which would reset one can be refused.
pub trait WithHooksFile: sealed::Sealed {
    /// Takes the pipeline's hooks from the class that the module at `path` exports as `export`.
    ///
    /// This is short for `with_hooks(HooksFile::new(path, export))`; see [`HooksFile`].
    #[must_use]
    fn with_hooks_file(self, path: impl AsRef<Path>, export: impl Into<String>) -> Self;
}

impl<C: Serialize + DeserializeOwned + Debug + Send + 'static> WithHooksFile for ActionBuilder<C> {
    fn with_hooks_file(self, path: impl AsRef<Path>, export: impl Into<String>) -> Self {
        self.with_hooks(HooksFile::new(path, export))
    }
}

mod sealed {
    pub trait Sealed {}
    impl<C> Sealed for actioneer_core::ActionBuilder<C> {}
}

/// [`Hooks`](actioneer_core::Hooks) from a class in a JavaScript file.
///
/// The file is loaded, and the class constructed, once: by [`load`](Self::load) or by the first run.
/// If that fails, every run fails before its first step, with
/// [`ErrorKind::HooksFile`](actioneer_core::ErrorKind::HooksFile). Clones share the instance, and its
/// thread ends when the last of them is dropped. Setting an option gives hooks that load afresh.
///
/// ```
/// use std::time::Duration;
/// use actioneer_core::{ActionBuilder, ErrorKind};
/// use actioneer_node::HooksFile;
///
/// # let directory = tempfile::tempdir()?;
/// # let path = directory.path().join("hooks.js");
/// std::fs::write(&path, "export class Hooks { before$work() { while(true); } }")?;
///
/// let hooks = HooksFile::new(&path, "Hooks").timeout(Duration::from_millis(50));
/// let runner = ActionBuilder::<u32>::new().with_hooks(hooks).step_sync("work", |_| Ok(())).build()?;
///
/// let error = futures::executor::block_on(runner.run(0)).unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::HookTimeout);
/// # Ok::<_, Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
#[must_use]
pub struct HooksFile {
    settings: Settings,
    script: Arc<OnceLock<Script>>,
}

impl HooksFile {
    /// The class that the ES or CommonJS module at `path` exports as `export`, which may be
    /// `"default"`. A relative path starts from the working directory as it is now.
    pub fn new(path: impl AsRef<Path>, export: impl Into<String>) -> Self {
        let path = path.as_ref();
        Self::with(Settings {
            path: std::path::absolute(path).unwrap_or_else(|_| PathBuf::from(path)),
            export: export.into(),
            timeout: Duration::from_secs(1),
            memory_limit: 256 << 20,
            debug: None,
        })
    }

    /// How long a `before$` or `after$` hook may take: one second by default. Time queued behind
    /// other hooks does not count, and `setup` and `cleanup` have no limit.
    pub fn timeout(self, timeout: Duration) -> Self {
        Self::with(Settings { timeout, ..self.settings })
    }

    /// The most bytes that the script may hold: 256 MiB by default. Less than 1 MiB fails the load.
    pub fn memory_limit(self, bytes: usize) -> Self {
        Self::with(Settings { memory_limit: bytes, ..self.settings })
    }

    /// Receives, on the script's thread, what the class passes to the `debug` function that its
    /// constructor is given, formatted as by `console.log`. By default that is discarded.
    pub fn on_debug(self, listener: impl Fn(&str) + Send + Sync + 'static) -> Self {
        Self::with(Settings { debug: Some(Arc::new(listener)), ..self.settings })
    }

    /// Loads the file now, if it is not loaded yet, so that a broken one is found at start-up.
    ///
    /// ```
    /// let hooks = actioneer_node::HooksFile::new("absent.js", "Hooks");
    /// let error = futures::executor::block_on(hooks.load()).unwrap_err();
    /// assert!(error.to_string().contains("No such hooks file"));
    /// ```
    pub async fn load(&self) -> Result<(), Error> {
        self.script().loaded().await.map(drop)
    }

    fn with(settings: Settings) -> Self {
        Self { settings, script: Arc::default() }
    }

    pub(crate) fn script(&self) -> &Script {
        self.script.get_or_init(|| Script::start(self.settings.clone()))
    }

    pub(crate) fn address(&self) -> usize {
        Arc::as_ptr(&self.script).addr()
    }
}

impl Debug for HooksFile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("HooksFile")
            .field("path", &self.settings.path)
            .field("export", &self.settings.export)
            .field("timeout", &self.settings.timeout)
            .field("memory_limit", &self.settings.memory_limit)
            .finish_non_exhaustive()
    }
}
