//! A hooks file running on its own thread, as the rest of the crate sees it.

mod agenda;
mod event_loop;
mod host;
mod modules;
mod source;
mod values;
mod watchdog;

use std::{
    path::PathBuf,
    sync::{Arc, OnceLock, mpsc},
    thread,
    time::Duration,
};

use actioneer_core::{Error, ErrorKind};
use futures::{FutureExt, channel::oneshot, future::Shared};

use crate::{
    data::{Data, Misfit},
    names::{Names, Point},
};

/// What scripts may use of the thread's stack. The rest is for the Rust code that they call.
const SCRIPT_STACK: usize = 4 << 20;
const THREAD_STACK: usize = 16 << 20;

const STOPPED: &str =
    "the script engine has shut down, after a panic or a script that would not stop";

type Listener = Arc<dyn Fn(&str) + Send + Sync>;

#[derive(Clone)]
pub(crate) struct Settings {
    pub(crate) path: PathBuf,
    pub(crate) export: String,
    pub(crate) timeout: Duration,
    pub(crate) memory_limit: usize,
    pub(crate) debug: Option<Listener>,
}

/// An item that a hook has changed.
pub(crate) struct Changed {
    pub(crate) index: usize,
    pub(crate) sent: Data,
    pub(crate) returned: Data,
}

struct Request {
    point: Point,
    hook: String,
    items: Vec<Result<Data, String>>,
    reply: oneshot::Sender<Result<Vec<Changed>, Error>>,
}

type Loaded = Result<Vec<String>, String>;

/// Dropping it ends the thread.
pub(crate) struct Script {
    requests: mpsc::Sender<Request>,
    loading: Shared<oneshot::Receiver<Loaded>>,
    names: OnceLock<Names>,
}

impl Script {
    pub(crate) fn start(settings: Settings) -> Self {
        let (requests, inbox) = mpsc::channel();
        let (report, mut loading) = oneshot::channel();
        let thread = thread::Builder::new().name("actioneer-hooks".into()).stack_size(THREAD_STACK);
        if let Err(error) = thread.spawn(move || event_loop::run(&settings, inbox, report)) {
            let report;
            (report, loading) = oneshot::channel();
            let _ = report.send(Err(format!("no thread could be started for it: {error}")));
        }
        Self { requests, loading: loading.shared(), names: OnceLock::new() }
    }

    /// The hooks, once [`loaded`](Self::loaded) has given them.
    pub(crate) fn names(&self) -> Option<&Names> {
        self.names.get()
    }

    pub(crate) async fn loaded(&self) -> Result<&Names, Error> {
        let loaded = self.loading.clone().await.unwrap_or_else(|_| Err(STOPPED.into()));
        let names = loaded.map_err(|message| Error::new(ErrorKind::HooksFile, message))?;
        Ok(self.names.get_or_init(|| Names(names)))
    }

    pub(crate) async fn call(
        &self,
        point: Point,
        hook: &str,
        items: Vec<Result<Data, String>>,
    ) -> Result<Vec<Changed>, Error> {
        let (reply, answer) = oneshot::channel();
        // If the thread is gone the request is dropped, which the answer reports.
        let _ = self.requests.send(Request { point, hook: hook.into(), items, reply });
        let stopped = |_| Err(Error::new(ErrorKind::Hook, format!("{hook}: {STOPPED}")));
        answer.await.unwrap_or_else(stopped)
    }
}

pub(crate) fn misfit_message(point: Point, hook: &str, index: usize, misfit: Misfit) -> String {
    let misfit = if point.is_around_batch() {
        misfit.in_item(index).in_root("items")
    } else {
        misfit.in_root("context")
    };
    format!("{hook}: {misfit}")
}
