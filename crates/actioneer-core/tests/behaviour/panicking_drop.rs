//! A panic in a `Drop` of the user's, wherever the engine is the one to drop the value.

use std::{fmt, panic::resume_unwind};

use actioneer_core::{ActionBuilder, BatchOptions, ErrorKind, HookSet};
use futures::{StreamExt, stream};

use crate::world::{World, everywhere, fail, hang, ms, steady};

/// Panics when it is dropped, unless it is 0.
#[derive(Clone, Debug)]
struct Fuse(u64);

impl Drop for Fuse {
    fn drop(&mut self) {
        if self.0 != 0 {
            resume_unwind(Box::new("a fuse blew"));
        }
    }
}

impl fmt::Display for Fuse {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("fuse")
    }
}

impl std::error::Error for Fuse {}

type Builder = ActionBuilder<Fuse>;

/// How items 0, 1 and 0 end, in a batch and in a stream alike.
async fn endings(w: World, builder: Builder) -> Vec<Option<ErrorKind>> {
    let (runner, items) = (w.runner(builder), || [0, 1, 0].map(Fuse));
    let ending = |it: Result<Fuse, actioneer_core::Error>| it.err().map(|error| error.kind());
    let piped: Vec<_> = runner.pipe(items(), 2).await.unwrap().into_iter().map(ending).collect();
    let streamed = runner.stream(stream::iter(items()), 2).map(|it| ending(it.unwrap().result));
    assert_eq!(streamed.collect::<Vec<_>>().await, piped);
    piped
}

fn defuse(builder: Builder) -> Builder {
    builder.done(async |fuse, _| {
        fuse.0 = 0;
        Ok(())
    })
}

#[test]
fn a_failed_context_or_an_abandoned_step_touches_no_other_item() {
    everywhere(|w| async move {
        let failing = Builder::new().step_sync("a", |_| fail("no")).only_if(|it| it.0 == 1);
        assert_eq!(endings(w, failing).await, [None, Some(ErrorKind::Activity), None]);

        let holding = Builder::new().step("a", async |fuse| {
            let _held = fuse.clone();
            hang().await
        });
        let holding = holding.only_if(|it| it.0 == 1).timeout(ms(5));
        assert_eq!(endings(w, holding).await, [None, Some(ErrorKind::Timeout), None]);
    });
}

#[test]
fn nor_does_an_error_that_is_passed_over_or_the_clone_kept_for_an_undo() {
    everywhere(|w| async move {
        let retried = Builder::new().try_step_sync("a", |fuse| Err(fuse.clone()));
        assert_eq!(endings(w, defuse(retried.retry(steady(1, 1)).optional())).await, [None; 3]);

        let undoable =
            || defuse(Builder::new().step_sync("a", |_| Ok(())).undo(async |_, _| Ok(())));
        assert_eq!(endings(w, undoable()).await, [None; 3]);
        assert!(w.runner(undoable()).run(Fuse(1)).await.is_ok());
    });
}

#[test]
fn nor_do_branches_that_are_never_rejoined() {
    everywhere(|w| async move {
        let fan = |branch| {
            let two = async |fuse: &mut Fuse| Ok(vec![fuse.clone(), fuse.clone(), Fuse(0)]);
            Builder::new().split("fan", two, async |_, _| Ok(()), branch)
        };
        let unclean = HookSet::new().cleanup(async |_| fail("no"));
        let ended = endings(w, fan(Builder::new().with_hooks(unclean))).await;
        assert_eq!(ended, [Some(ErrorKind::Cleanup); 3]);

        let unready = HookSet::new().setup(async |_| fail("no"));
        let ended = endings(w, fan(Builder::new().with_hooks(unready))).await;
        assert_eq!(ended, [Some(ErrorKind::Setup); 3]);

        let slow = fan(Builder::new().step("a", async |_| hang().await).only_if(|it| it.0 == 0));
        let ended = endings(w, Builder::new().nest("all", slow).timeout(ms(5))).await;
        assert_eq!(ended, [Some(ErrorKind::Timeout); 3]);
    });
}

#[test]
fn nor_do_items_that_never_start() {
    everywhere(|w| async move {
        let runner = w.runner(Builder::new().step_sync("a", |_| fail("no")));
        let results = runner.pipe([1, 2, 3].map(Fuse), BatchOptions::from(1).stop_on_error()).await;
        let kinds: Vec<_> = results.unwrap().into_iter().map(|it| it.unwrap_err().kind()).collect();
        assert_eq!(kinds, [ErrorKind::Activity, ErrorKind::Stopped, ErrorKind::Stopped]);
    });
}
