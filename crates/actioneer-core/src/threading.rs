//! The one switch between targets: native work is `Send`, wasm32 work need not be.

use std::sync::{Mutex, MutexGuard, PoisonError};

pub use target::{BoxFuture, MaybeSend, MaybeSync};
pub(crate) use target::{BoxStream, sendable};

#[cfg(not(target_arch = "wasm32"))]
mod target {
    /// `Send`, except on wasm32, where every type has it.
    pub trait MaybeSend: Send {}
    impl<T: Send + ?Sized> MaybeSend for T {}

    /// `Sync`, except on wasm32, where every type has it.
    #[diagnostic::on_unimplemented(
        message = "this callback holds something that cannot be shared between threads",
        note = "a runner can be used from any thread: share state through `Arc<Mutex<_>>` or a channel",
        note = "with no spawner, a value that must stay on its thread can go in a `send_wrapper::SendWrapper`"
    )]
    pub trait MaybeSync: Sync {}
    #[diagnostic::do_not_recommend]
    impl<T: Sync + ?Sized> MaybeSync for T {}

    /// A boxed future that is `Send`, except on wasm32.
    pub type BoxFuture<'a, T> = futures::future::BoxFuture<'a, T>;
    pub(crate) type BoxStream<'a, T> = futures::stream::BoxStream<'a, T>;

    pub(crate) fn sendable(future: BoxFuture<'static, ()>) -> BoxFuture<'static, ()> {
        future
    }
}

#[cfg(target_arch = "wasm32")]
mod target {
    /// `Send`, except on wasm32, where every type has it.
    pub trait MaybeSend {}
    impl<T: ?Sized> MaybeSend for T {}

    /// `Sync`, except on wasm32, where every type has it.
    pub trait MaybeSync {}
    impl<T: ?Sized> MaybeSync for T {}

    /// A boxed future that is `Send`, except on wasm32.
    pub type BoxFuture<'a, T> = futures::future::LocalBoxFuture<'a, T>;
    pub(crate) type BoxStream<'a, T> = futures::stream::LocalBoxStream<'a, T>;

    /// Lets a waker own `future`, which must still be polled and dropped on this thread.
    pub(crate) fn sendable(
        future: BoxFuture<'static, ()>,
    ) -> futures::future::BoxFuture<'static, ()> {
        Box::pin(send_wrapper::SendWrapper::new(future))
    }
}

/// Locks through poison: the engine's state is whole between any two statements that can panic.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
