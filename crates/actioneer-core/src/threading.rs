//! The one switch between targets: native work is `Send`, wasm32 work need not be.

use std::sync::{Mutex, MutexGuard, PoisonError};

pub(crate) use target::BoxStream;
pub use target::{BoxFuture, MaybeSend, MaybeSync};

#[cfg(not(target_arch = "wasm32"))]
mod target {
    /// `Send`, except on wasm32, where every type has it.
    pub trait MaybeSend: Send {}
    impl<T: Send + ?Sized> MaybeSend for T {}

    /// `Sync`, except on wasm32, where every type has it.
    pub trait MaybeSync: Sync {}
    impl<T: Sync + ?Sized> MaybeSync for T {}

    /// A boxed future that is `Send`, except on wasm32.
    pub type BoxFuture<'a, T> = futures::future::BoxFuture<'a, T>;
    pub(crate) type BoxStream<'a, T> = futures::stream::BoxStream<'a, T>;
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
}

/// Locks through poison: the engine's state is whole between any two statements that can panic.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
