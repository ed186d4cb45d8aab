//! Which task and which crew this thread is polling.
//!
//! A step may start a run of its own, so this cannot be handed down as an argument.

use std::{
    cell::{Cell, RefCell},
    sync::Arc,
    task::Waker,
};

use super::Crew;

/// The address behind a task's waker.
pub(super) type TaskId = usize;

thread_local! {
    static TASK: Cell<Option<TaskId>> = const { Cell::new(None) };
    static CREW: RefCell<Option<Arc<Crew>>> = const { RefCell::new(None) };
}

/// The task that `waker` leads to, through any pools in between.
pub(super) fn task(waker: &Waker) -> TaskId {
    TASK.get().unwrap_or(waker.data().addr())
}

/// Held while a pool polls its workers with wakers of its own.
pub(crate) struct InTask(Option<TaskId>);

impl InTask {
    pub(crate) fn of(waker: &Waker) -> Self {
        Self(TASK.replace(Some(task(waker))))
    }
}

impl Drop for InTask {
    fn drop(&mut self) {
        TASK.set(self.0);
    }
}

/// The innermost crew that is being polled.
pub(super) fn crew() -> Option<Arc<Crew>> {
    CREW.with_borrow(Clone::clone)
}

pub(super) fn within(crew: &Arc<Crew>, poll: impl FnOnce()) {
    struct Restore(Option<Arc<Crew>>);
    impl Drop for Restore {
        fn drop(&mut self) {
            CREW.set(self.0.take());
        }
    }
    let _outer = Restore(CREW.replace(Some(crew.clone())));
    poll();
}
