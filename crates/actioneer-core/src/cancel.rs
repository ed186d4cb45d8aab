//! Cancellation: a flag that the engine checks before and during every wait.

use std::{
    future::poll_fn,
    sync::{
        Arc, Mutex,
        atomic::{AtomicBool, Ordering},
    },
    task::{Poll, Waker},
};

use slab::Slab;

use crate::{Error, threading::lock};

/// Cancels or stops the runs it is given to. Clones share one state.
///
/// ```
/// # futures::executor::block_on(async {
/// use actioneer_core::{ActionBuilder, CancelToken, ErrorKind};
///
/// let token = CancelToken::new();
/// let inside = token.clone();
/// let runner = ActionBuilder::<u32>::new()
///     .step("hang", async move |_| {
///         inside.cancel();
///         std::future::pending().await
///     })
///     .build()?;
///
/// let error = runner.run_until(0, &token).await.unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Cancelled);
/// # Ok::<_, actioneer_core::Error>(()) }).unwrap();
/// ```
#[derive(Clone, Default)]
pub struct CancelToken(Arc<Shared>);

#[derive(Default)]
struct Shared {
    cancelled: AtomicBool,
    parent: Option<CancelToken>,
    state: Mutex<State>,
}

#[derive(Default)]
struct State {
    reason: Option<Error>,
    watchers: Slab<Waker>,
}

impl CancelToken {
    /// A token that is not cancelled.
    pub fn new() -> Self {
        Self::default()
    }

    /// Cancels, for good. Later calls do nothing.
    pub fn cancel(&self) {
        self.cancel_with(None);
    }

    /// Whether [`cancel`](Self::cancel) has been called.
    #[inline]
    pub fn is_cancelled(&self) -> bool {
        let mut token = self;
        while !token.is_own_flag_set() {
            let Some(parent) = &token.0.parent else { return false };
            token = parent;
        }
        true
    }

    /// Waits until the token is cancelled.
    pub async fn cancelled(&self) {
        let mut watch = Watch::new(Some(self));
        poll_fn(|cx| {
            watch.register(cx.waker());
            if self.is_cancelled() { Poll::Ready(()) } else { Poll::Pending }
        })
        .await;
    }

    /// A token that reads as cancelled when its parent is. The parent does not wake its watchers.
    pub(crate) fn child_of(parent: Option<&Self>) -> Self {
        Self(Arc::new(Shared { parent: parent.cloned(), ..Shared::default() }))
    }

    pub(crate) fn cancel_with(&self, reason: Option<Error>) {
        let mut state = lock(&self.0.state);
        if self.is_own_flag_set() {
            return;
        }
        state.reason = reason;
        self.0.cancelled.store(true, Ordering::Release);
        drop(state);
        self.wake_watchers();
    }

    /// Wakes them outside the lock. They stay registered, so they can be woken again.
    pub(crate) fn wake_watchers(&self) {
        let mut wakers = Vec::new();
        for (_, waker) in &lock(&self.0.state).watchers {
            wakers.push(waker.clone());
        }
        wakers.into_iter().for_each(Waker::wake);
    }

    /// The outermost cause wins: a run that is cancelled has not merely timed out.
    pub(crate) fn reason(&self) -> Option<Error> {
        let lineage = std::iter::successors(Some(self), |token| token.0.parent.as_ref());
        let outermost = lineage.filter(|token| token.is_own_flag_set()).last()?;
        lock(&outermost.0.state).reason.clone()
    }

    #[inline(always)]
    fn is_own_flag_set(&self) -> bool {
        self.0.cancelled.load(Ordering::Acquire)
    }
}

impl std::fmt::Debug for CancelToken {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("CancelToken").field("cancelled", &self.is_cancelled()).finish()
    }
}

/// Wakes a task when a token is cancelled. One watch serves every wait in that task.
pub(crate) struct Watch<'a> {
    token: Option<&'a CancelToken>,
    registered: Option<(usize, Waker)>,
}

impl<'a> Watch<'a> {
    pub(crate) fn new(token: Option<&'a CancelToken>) -> Self {
        Self { token, registered: None }
    }

    /// Call before checking the token, so that no cancel falls between the two.
    #[inline]
    pub(crate) fn register(&mut self, waker: &Waker) {
        if let Some(token) = self.token
            && !self.registered.as_ref().is_some_and(|(_, known)| known.will_wake(waker))
        {
            self.replace(token, Some(waker));
        }
    }

    fn replace(&mut self, token: &CancelToken, waker: Option<&Waker>) {
        let mut state = lock(&token.0.state);
        if let Some((key, _)) = self.registered.take() {
            state.watchers.try_remove(key);
        }
        self.registered = waker.map(|waker| (state.watchers.insert(waker.clone()), waker.clone()));
    }
}

impl Drop for Watch<'_> {
    #[inline]
    fn drop(&mut self) {
        if let (Some(token), Some(_)) = (self.token, &self.registered) {
            self.replace(token, None);
        }
    }
}
