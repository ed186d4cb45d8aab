//! One execution of an operation: its events and its hooks, once around all attempts.

use std::{
    future::{Future, poll_fn},
    pin::Pin,
    task::Poll,
};

use super::{
    Site,
    attempt::{is_recoverable, run_attempts},
    flow::{Flow, run_done},
    spans,
    wait::{Deadline, Wait, contain, invoke},
};
use crate::{
    Error, ErrorKind, Event, EventKind,
    event::Listener,
    hooks::Layer,
    plan::{Controls, Done, Operation},
    threading::MaybeSend,
};

/// An operation and what surrounds it.
pub(crate) struct Step<'a, C> {
    pub(crate) operation: &'a Operation<C>,
    pub(crate) controls: Option<&'a Controls>,
    /// The hooks that run before and after the operation.
    pub(crate) around: &'a [Layer<C>],
    /// The hooks that a pipeline nested by the operation inherits.
    pub(crate) hooks: &'a [Layer<C>],
}

/// `done` is a split branch's: it ends the operation, so it runs before the `after` hooks.
pub(crate) fn execute<'a, C: MaybeSend + 'static>(
    step: Step<'a, C>,
    done: Option<&'a Done<C>>,
    context: &'a mut C,
    site: &'a Site<'a>,
) -> impl Future<Output = Result<Flow, Error>> + 'a {
    spans::activity(site, async move {
        let mut site = *site;
        let timer = &*site.runtime().timer;
        let audience = site.listener().filter(|_| site.check().is_ok()).map(|listener| {
            site.tell(listener, EventKind::Start);
            (listener, timer.now())
        });

        let mut result = Ok(Flow::Next);
        for layer in step.around {
            let hook = invoke(&site, ErrorKind::Hook, || layer.hooks.before(context, &site));
            if let Err(error) = within_timeout(hook, layer, &site).await {
                result = Err(error);
                break;
            }
        }
        let mut is_passed_over = false;
        if result.is_ok() {
            let listener = audience.map(|(listener, _)| listener);
            result = run_attempts(&step, context, &mut site, listener).await;
            is_passed_over = step.controls.is_some_and(|controls| controls.optional)
                && result.as_ref().is_err_and(|error| is_recoverable(error, &site));
        }
        if let Some(done) = done {
            let ending = result.and_then(|_| site.check());
            result = run_done(done, context, &site, ending).await.map(|()| Flow::Next);
        }
        for layer in step.around.iter().rev() {
            if result.is_err() {
                break;
            }
            let hook = invoke(&site, ErrorKind::Hook, || layer.hooks.after(context, &site));
            result = within_timeout(hook, layer, &site).await.and(result);
        }

        if let Some((listener, started)) = audience {
            let duration = timer.now().saturating_sub(started);
            site.tell(listener, EventKind::End { duration, error: result.as_ref().err() });
        }
        if is_passed_over { Ok(Flow::Next) } else { result }
    })
}

#[inline]
fn within_timeout<'a, C: 'static>(
    mut hook: Wait<'a, ()>,
    layer: &'a Layer<C>,
    site: &'a Site<'a>,
) -> impl Future<Output = Result<(), Error>> + 'a {
    let mut deadline = Deadline::default();
    poll_fn(move |cx| {
        let poll = Pin::new(&mut hook).poll(cx);
        if poll.is_pending()
            && let Some(timeout) = layer.hooks.timeout()
            && deadline.has_passed(cx, site.runtime(), || timeout)
        {
            return Poll::Ready(Err(site.abandon(site.raise(ErrorKind::HookTimeout))));
        }
        poll
    })
}

impl<'a> Site<'a> {
    /// Whoever wants this place's events now.
    #[inline]
    pub(crate) fn listener(&self) -> Option<&'a dyn Listener> {
        self.runtime().listener.as_deref().filter(|listener| listener.is_listening() && !self.quiet)
    }

    pub(crate) fn tell(&self, listener: &dyn Listener, kind: EventKind<'_>) {
        // The panic hook has reported it, and watching a run must not change it.
        let _ = contain(|| listener.hear(Event { kind, site: self }, self));
    }
}
