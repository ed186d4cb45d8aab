//! Hooks made from closures.

use std::{borrow::Cow, sync::Arc, time::Duration};

use super::{
    AsyncStep,
    closures::{callback, start},
};
use crate::{
    Error, Hooks, Site,
    error::Name,
    hooks::DEFAULT_HOOK_TIMEOUT,
    plan::{Call, Callback},
    threading::{MaybeSend, MaybeSync},
};

type Named<C> = Vec<(Name, Arc<dyn Callback<C, (), ()>>)>;

trait AroundBatch<T>: for<'a> Fn(&'a mut [T]) -> Call<'a, ()> + MaybeSend + MaybeSync {}
impl<T, F: for<'a> Fn(&'a mut [T]) -> Call<'a, ()> + MaybeSend + MaybeSync> AroundBatch<T> for F {}

/// [`Hooks`] from async closures, matched to activities by their exact names.
/// Setting a hook again replaces it.
///
/// ```
/// use actioneer_core::{ActionBuilder, HookSet};
///
/// let hooks = HookSet::<Vec<&str>>::new()
///     .before("work", async |log| Ok(log.push("before")))
///     .after("work", async |log| Ok(log.push("after")));
/// let runner = ActionBuilder::new()
///     .with_hooks(hooks)
///     .step_sync("work", |log| Ok(log.push("work")))
///     .build()?;
///
/// assert_eq!(futures::executor::block_on(runner.run(vec![]))?, ["before", "work", "after"]);
/// # Ok::<_, actioneer_core::Error>(())
/// ```
#[must_use]
pub struct HookSet<C> {
    before: Named<C>,
    after: Named<C>,
    setup: Option<Box<dyn AroundBatch<C>>>,
    cleanup: Option<Box<dyn AroundBatch<Result<C, Error>>>>,
    timeout: Duration,
}

impl<C: 'static> HookSet<C> {
    /// No hooks yet, and a timeout of one second.
    pub fn new() -> Self {
        let timeout = DEFAULT_HOOK_TIMEOUT;
        Self { before: Vec::new(), after: Vec::new(), setup: None, cleanup: None, timeout }
    }

    /// Runs `hook` before each execution of the activity called `name`.
    pub fn before(mut self, name: impl Into<Cow<'static, str>>, hook: impl AsyncStep<C>) -> Self {
        add(&mut self.before, name.into(), hook);
        self
    }

    /// Runs `hook` after each successful execution of the activity called `name`.
    pub fn after(mut self, name: impl Into<Cow<'static, str>>, hook: impl AsyncStep<C>) -> Self {
        add(&mut self.after, name.into(), hook);
        self
    }

    /// Runs `hook` before a batch, with its items (none for a stream).
    pub fn setup(mut self, hook: impl AsyncStep<[C]>) -> Self {
        self.setup = Some(around_batch(hook));
        self
    }

    /// Runs `hook` after a batch, with its results (none for a stream).
    pub fn cleanup(mut self, hook: impl AsyncStep<[Result<C, Error>]>) -> Self {
        self.cleanup = Some(around_batch(hook));
        self
    }

    /// How long a `before` or `after` hook may wait. `setup` and `cleanup` have no limit.
    pub fn timeout(mut self, limit: Duration) -> Self {
        self.timeout = limit;
        self
    }
}

impl<C: 'static> Default for HookSet<C> {
    fn default() -> Self {
        Self::new()
    }
}

impl<C: 'static> Hooks<C> for HookSet<C> {
    fn before<'a>(&'a self, context: &'a mut C, here: &Site<'_>) -> Call<'a, ()> {
        call_named(&self.before, context, here)
    }

    fn after<'a>(&'a self, context: &'a mut C, here: &Site<'_>) -> Call<'a, ()> {
        call_named(&self.after, context, here)
    }

    fn setup<'a>(&'a self, items: &'a mut [C]) -> Call<'a, ()> {
        self.setup.as_ref().map_or(Call::Ready(Ok(())), |hook| hook(items))
    }

    fn cleanup<'a>(&'a self, results: &'a mut [Result<C, Error>]) -> Call<'a, ()> {
        self.cleanup.as_ref().map_or(Call::Ready(Ok(())), |hook| hook(results))
    }

    fn timeout(&self) -> Option<Duration> {
        Some(self.timeout)
    }
}

opaque_debug!(HookSet<C>, C);

fn add<C: 'static>(hooks: &mut Named<C>, name: Name, hook: impl AsyncStep<C>) {
    hooks.retain(|(known, _)| *known != name);
    hooks.push((name, callback(move |context, (), _| start(&hook, context, Ok))));
}

fn around_batch<T: 'static>(hook: impl AsyncStep<[T]>) -> Box<dyn AroundBatch<T>> {
    fn boxed<T>(
        hook: impl for<'a> Fn(&'a mut [T]) -> Call<'a, ()> + MaybeSend + MaybeSync + 'static,
    ) -> Box<dyn AroundBatch<T>> {
        Box::new(hook)
    }
    boxed(move |items| start(&hook, items, Ok))
}

fn call_named<'a, C: 'static>(
    hooks: &'a Named<C>,
    context: &'a mut C,
    here: &Site<'_>,
) -> Call<'a, ()> {
    match hooks.iter().find(|(name, _)| name == here.name()) {
        Some((_, hook)) => hook.call(context, (), here),
        None => Call::Ready(Ok(())),
    }
}
