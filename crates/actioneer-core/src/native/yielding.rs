//! Giving the thread back to the executor, from however deep in a run.

use std::{
    cell::Cell,
    future::{Future, poll_fn},
    task::{Context, Poll},
};

thread_local!(static YIELDS: Cell<u32> = const { Cell::new(0) });

/// Goes to the back of the executor's queue.
pub(crate) fn yield_now() -> impl Future<Output = ()> {
    let mut yielded = false;
    poll_fn(
        move |cx| {
            if std::mem::replace(&mut yielded, true) { Poll::Ready(()) } else { give_way(cx) }
        },
    )
}

/// [`yield_now`] for a `poll` function.
pub(crate) fn give_way<T>(cx: &Context<'_>) -> Poll<T> {
    YIELDS.set(YIELDS.get().wrapping_add(1));
    cx.waker().wake_by_ref();
    Poll::Pending
}

/// Whatever polls several things could go on with another when one yields, so that the executor
/// would never get its turn. This tells it to pass the yield on.
pub(crate) struct YieldWatch(u32);

impl YieldWatch {
    /// Good only within one poll: the next may be on another thread.
    #[inline]
    pub(crate) fn start() -> Self {
        Self(YIELDS.get())
    }

    #[inline]
    pub(crate) fn saw_one(&self) -> bool {
        self.0 != YIELDS.get()
    }
}
