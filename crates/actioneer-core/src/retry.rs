//! When, and after how long, a failed operation is tried again.

use std::{sync::Arc, time::Duration};

use crate::{
    Error,
    clock::micros,
    native::Site,
    plan::{Call, Callback},
    program::{Backoff, Rules},
    threading::{MaybeSend, MaybeSync},
};

/// A retry policy: exponential backoff with jitter, unless told otherwise.
///
/// ```
/// use std::time::Duration;
/// use actioneer_core::{ErrorKind, Retry};
///
/// let policy = Retry::times(5)
///     .delay(Duration::from_millis(20))
///     .when(|error, _attempt| error.kind() == ErrorKind::Timeout);
/// ```
#[derive(Clone)]
#[must_use]
pub struct Retry {
    retries: u32,
    delay: Duration,
    factor: f64,
    max_delay: Duration,
    jitter: bool,
    pub(crate) when: Option<Arc<dyn Callback<Error, (), bool>>>,
    pub(crate) delay_with: Option<Arc<dyn Callback<Error, (), Option<Duration>>>>,
}

impl Retry {
    /// Up to `retries` further attempts, 100 ms apart at first, doubling up to 30 s.
    pub fn times(retries: u32) -> Self {
        Self {
            retries,
            delay: Duration::from_millis(100),
            factor: 2.0,
            max_delay: Duration::from_secs(30),
            jitter: true,
            when: None,
            delay_with: None,
        }
    }

    /// The wait before the first retry.
    pub fn delay(mut self, delay: Duration) -> Self {
        self.delay = delay;
        self
    }

    /// What each wait is multiplied by to give the next.
    ///
    /// # Panics
    ///
    /// Unless `factor` is positive and finite.
    pub fn factor(mut self, factor: f64) -> Self {
        assert!(factor > 0.0 && factor.is_finite(), "a retry factor must be positive and finite");
        self.factor = factor;
        self
    }

    /// The longest wait that the backoff grows to.
    pub fn max_delay(mut self, max_delay: Duration) -> Self {
        self.max_delay = max_delay;
        self
    }

    /// Whether each wait is drawn from between half and all of its nominal length.
    pub fn jitter(mut self, jitter: bool) -> Self {
        self.jitter = jitter;
        self
    }

    /// Retries only if `when(error, failed_attempt)` is true.
    pub fn when(
        self,
        when: impl Fn(&Error, u32) -> bool + MaybeSend + MaybeSync + 'static,
    ) -> Self {
        crate::embed::retry_when(self, Advice(when))
    }

    /// Lets `delay(error, failed_attempt)` choose a wait, used as given; `None` leaves it to the backoff.
    pub fn delay_with(
        self,
        delay: impl Fn(&Error, u32) -> Option<Duration> + MaybeSend + MaybeSync + 'static,
    ) -> Self {
        crate::embed::retry_delay_with(self, Advice(delay))
    }

    pub(crate) fn rules(&self) -> Rules {
        let (delay, max_delay) = (micros(self.delay), micros(self.max_delay));
        Rules {
            retries: self.retries,
            backoff: Backoff { delay, factor: self.factor, max_delay, has_jitter: self.jitter },
            asks_when: self.when.is_some(),
            asks_delay: self.delay_with.is_some(),
            ..Rules::default()
        }
    }
}

opaque_debug!(Retry);

struct Advice<F>(F);

impl<T, F> Callback<Error, (), T> for Advice<F>
where
    F: Fn(&Error, u32) -> T + MaybeSend + MaybeSync + 'static,
{
    fn call<'a>(&'a self, error: &'a mut Error, (): (), here: &Site<'_>) -> Call<'a, T> {
        Call::Ready(Ok(self.0(error, here.attempt())))
    }
}
