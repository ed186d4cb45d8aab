//! The attempts of one execution: retry around limiter around timeout.

use std::{
    future::{Future, poll_fn},
    pin::pin,
    time::Duration,
};

use super::{
    Site,
    execute::Step,
    flow::{Flow, nest},
    wait::{Deadline, invoke},
    yielding::yield_now,
};
use crate::{
    CancelToken, Error, ErrorKind, EventKind, Limiter, Retry,
    event::Listener,
    limiter::{Demand, Ticket, Turn, Verdict},
    plan::Controls,
    threading::MaybeSend,
};

/// Tries the operation until it succeeds or may not be retried. `site` counts the attempts.
pub(crate) async fn run_attempts<C: MaybeSend + 'static>(
    step: &Step<'_, C>,
    context: &mut C,
    site: &mut Site<'_>,
    listener: Option<&dyn Listener>,
) -> Result<Flow, Error> {
    let Some(controls) = step.controls else { return perform(step, context, site).await };
    loop {
        let mut error = match run_attempt(step, controls, context, site).await {
            Err(error) if is_recoverable(&error, site) => error,
            result => return result,
        };
        let retry = controls.retry.as_ref().filter(|retry| site.attempt <= retry.retries);
        match retry {
            Some(retry) if back_off(retry, &mut error, site).await? => {}
            _ => return Err(error),
        }
        site.attempt = site.attempt.saturating_add(1);
        if let Some(listener) = listener {
            site.tell(listener, EventKind::Retry);
        }
    }
}

/// A cancel, or a fault in the pipeline's own shape, would only happen again.
pub(super) fn is_recoverable(error: &Error, site: &Site<'_>) -> bool {
    use ErrorKind::{ControlFlow, Deadlock, TooDeep};
    !matches!(error.kind(), ControlFlow | TooDeep | Deadlock)
        && !site.cancel.is_some_and(CancelToken::is_cancelled)
}

/// Waits out the delay before the next attempt, or gives false if the policy vetoes one.
async fn back_off(retry: &Retry, error: &mut Error, site: &Site<'_>) -> Result<bool, Error> {
    let runtime = site.runtime();
    if let Some(when) = &retry.when
        && !invoke(site, ErrorKind::Activity, || when.call(error, (), site)).await?
    {
        return Ok(false);
    }
    let chosen = match &retry.delay_with {
        Some(delay) => invoke(site, ErrorKind::Activity, || delay.call(error, (), site)).await?,
        None => None,
    };
    let delay = chosen.unwrap_or_else(|| retry.backoff(site.attempt, runtime.timer.jitter()));
    if delay > Duration::ZERO {
        let mut sleep = runtime.sleep(delay);
        poll_fn(|cx| {
            site.check()?;
            sleep.as_mut().poll(cx).map(Ok::<(), Error>)
        })
        .await?;
    } else if runtime.timer.should_yield() {
        yield_now().await;
    }
    site.check().map(|()| true)
}

async fn run_attempt<C: MaybeSend + 'static>(
    step: &Step<'_, C>,
    controls: &Controls,
    context: &mut C,
    site: &Site<'_>,
) -> Result<Flow, Error> {
    let runtime = site.runtime();
    let turn = match &controls.limiter {
        Some(limiter) => Some(take_turn(limiter, site).await?),
        None => None,
    };
    // A timeout cancels rather than drops, so that nested branches still get their `done`.
    let timeout = controls.timeout.map(|limit| {
        (CancelToken::child_of(site.cancel), runtime.timer.now().saturating_add(limit))
    });
    let inner = Site {
        cancel: timeout.as_ref().map(|(token, _)| token).or(site.cancel),
        turn: turn.as_ref().or(site.turn),
        ..*site
    };

    let mut work = pin!(perform(step, context, &inner));
    let mut deadline = Deadline::default();
    let result = poll_fn(|cx| {
        let poll = work.as_mut().poll(cx);
        if let Some(turn) = &turn {
            turn.mark_started(runtime);
        }
        if poll.is_pending()
            && let Some((token, end)) = &timeout
            && !token.is_cancelled()
            && deadline.has_passed(cx, runtime, || end.saturating_sub(runtime.timer.now()))
        {
            token.cancel_with(Some(site.raise(ErrorKind::Timeout)));
            return work.as_mut().poll(cx);
        }
        poll
    })
    .await;
    if let Some(turn) = &turn {
        turn.release(Verdict::Neither, runtime);
    }
    result
}

fn take_turn<'a>(
    limiter: &'a Limiter,
    site: &'a Site<'a>,
) -> impl Future<Output = Result<Turn, Error>> + 'a {
    let mut ticket = Ticket::new(std::slice::from_ref(limiter), Demand::default(), site.turn);
    poll_fn(move |cx| {
        site.check()?;
        ticket.poll(site.runtime(), cx.waker()).map_err(|kind| site.raise(kind))
    })
}

async fn perform<C: MaybeSend + 'static>(
    step: &Step<'_, C>,
    context: &mut C,
    site: &Site<'_>,
) -> Result<Flow, Error> {
    match invoke(site, ErrorKind::Activity, || step.operation.call(context, (), site)).await? {
        Some(nested) => nest(nested, context, site, step.hooks).await,
        None => Ok(Flow::Next),
    }
}
