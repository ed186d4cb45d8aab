//! Code that runs around operations and around batches.

use std::{sync::Arc, time::Duration};

use crate::{
    Error,
    native::Site,
    plan::Call,
    threading::{MaybeSend, MaybeSync},
};

pub(crate) const DEFAULT_HOOK_TIMEOUT: Duration = Duration::from_secs(1);

/// A source of hooks. [`HookSet`](crate::HookSet) makes one from closures; implement this to hook
/// every activity, or to bring hooks from elsewhere.
///
/// Nested pipelines inherit their parents' hooks: the outer `before` runs first, the outer `after` last.
///
/// ```
/// use actioneer_core::{ActionBuilder, Call, Hooks, Site};
///
/// struct Trail;
///
/// impl Hooks<Vec<String>> for Trail {
///     fn after<'a>(&'a self, trail: &'a mut Vec<String>, site: &Site<'_>) -> Call<'a, ()> {
///         trail.push(site.path().join("/"));
///         Call::Ready(Ok(()))
///     }
/// }
///
/// let inner = ActionBuilder::new().step_sync("inner", |_| Ok(()));
/// let runner = ActionBuilder::new().with_hooks(Trail).nest("outer", inner).build()?;
///
/// assert_eq!(futures::executor::block_on(runner.run(vec![]))?, ["outer/inner", "outer"]);
/// # Ok::<_, actioneer_core::Error>(())
/// ```
pub trait Hooks<C>: MaybeSend + MaybeSync + 'static {
    /// Runs before each execution of the operation at `site`, once for all its attempts.
    fn before<'a>(&'a self, _context: &'a mut C, _site: &Site<'_>) -> Call<'a, ()> {
        Call::Ready(Ok(()))
    }

    /// Runs after each execution of the operation at `site`, unless it failed.
    fn after<'a>(&'a self, _context: &'a mut C, _site: &Site<'_>) -> Call<'a, ()> {
        Call::Ready(Ok(()))
    }

    /// Runs before a batch, with its items (none for a stream).
    fn setup<'a>(&'a self, _items: &'a mut [C]) -> Call<'a, ()> {
        Call::Ready(Ok(()))
    }

    /// Runs after a batch that these hooks set up, with its results (none for a stream).
    fn cleanup<'a>(&'a self, _results: &'a mut [Result<C, Error>]) -> Call<'a, ()> {
        Call::Ready(Ok(()))
    }

    /// How long `before` and `after` may stay pending: one second, unless overridden.
    fn timeout(&self) -> Option<Duration> {
        Some(DEFAULT_HOOK_TIMEOUT)
    }

    /// Hooks with the same identity run once, however many nested pipelines name them.
    /// Without one, each use counts as different hooks.
    fn identity(&self) -> Option<usize> {
        None
    }
}

/// Shared hooks, which run once however many nested pipelines are given a clone.
impl<C, H: Hooks<C> + ?Sized> Hooks<C> for Arc<H> {
    fn before<'a>(&'a self, context: &'a mut C, site: &Site<'_>) -> Call<'a, ()> {
        H::before(self, context, site)
    }

    fn after<'a>(&'a self, context: &'a mut C, site: &Site<'_>) -> Call<'a, ()> {
        H::after(self, context, site)
    }

    fn setup<'a>(&'a self, items: &'a mut [C]) -> Call<'a, ()> {
        H::setup(self, items)
    }

    fn cleanup<'a>(&'a self, results: &'a mut [Result<C, Error>]) -> Call<'a, ()> {
        H::cleanup(self, results)
    }

    fn timeout(&self) -> Option<Duration> {
        H::timeout(self)
    }

    fn identity(&self) -> Option<usize> {
        H::identity(self).or(Some(Arc::as_ptr(self).addr()))
    }
}
