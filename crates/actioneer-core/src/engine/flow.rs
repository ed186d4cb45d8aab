//! The order of activities: sequence, branches, loops, nesting and `done`.

use super::{
    Site, Sprint,
    execute::{Step, execute},
    spans,
    wait::{Running, Wait, contain, invoke},
    yielding::yield_now,
};
use crate::{
    Error, ErrorKind,
    hooks::{Layer, extend},
    host::Host,
    plan::{Call, Done, Kind, Mode, Pipeline, Predicate},
    threading::{BoxFuture, MaybeSend},
};

const MAX_NESTING: usize = 256;

/// How a pipeline or an operation ended, short of failing.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Flow {
    Next,
    Break,
    Continue,
}

/// Runs one item through its outermost pipeline and that pipeline's `done`.
pub(crate) async fn run_item<C: MaybeSend + 'static>(
    pipeline: &Pipeline<C>,
    context: &mut C,
    root: &Site<'_>,
    hooks: &[Layer<C>],
) -> Result<(), Error> {
    let activities = spans::item(root, run_activities(pipeline, context, root, hooks));
    let result = activities.await.and_then(|_| root.check());
    match &pipeline.0.done {
        Some(done) => run_done(done, context, root, result).await,
        None => result,
    }
}

/// Runs `done`, which a cancel cannot cut short and which cannot swallow the failure.
pub(crate) async fn run_done<C: 'static>(
    done: &Done<C>,
    context: &mut C,
    site: &Site<'_>,
    result: Result<(), Error>,
) -> Result<(), Error> {
    let site = &site.shielded();
    let call = invoke(site, ErrorKind::Activity, || done.call(context, result.clone().err(), site));
    match (call.await, result) {
        (Err(second), Err(first)) => Err(site.gather(ErrorKind::Multiple, vec![first, second])),
        (ending, result) => result.and(ending),
    }
}

/// Runs `pipeline` inside the activity at `site`.
pub(crate) fn nest<'a, C: MaybeSend + 'static>(
    pipeline: Pipeline<C>,
    context: &'a mut C,
    site: &'a Site<'a>,
    hooks: &'a [Layer<C>],
) -> BoxFuture<'a, Result<Flow, Error>> {
    Box::pin(async move {
        if site.depth > MAX_NESTING {
            return Err(site.raise(ErrorKind::TooDeep));
        }
        run_activities(&pipeline, context, site, hooks).await
    })
}

async fn run_activities<C: MaybeSend + 'static>(
    pipeline: &Pipeline<C>,
    context: &mut C,
    outer: &Site<'_>,
    inherited: &[Layer<C>],
) -> Result<Flow, Error> {
    let extended = pipeline.0.hooks.as_ref().and_then(|own| extend(inherited, Some(own)));
    let hooks = extended.as_deref().unwrap_or(inherited);
    let mut site = Site { parent: Some(outer), depth: outer.depth + 1, attempt: 1, ..*outer };
    let timer = &*outer.runtime().timer;
    let activities = pipeline.0.activities.as_slice();
    let mut next = 0;

    while next < activities.len() {
        site.index = next;
        if let Some((host, sprint)) = plan_sprint(&site, activities[next].plain_run, hooks) {
            next = invoke(&site, ErrorKind::Activity, || host.sprint(sprint)).await?;
            site.index = next;
            // A call that the sprint made may have cancelled the run, and may still be pending.
            site.check().map_err(|reason| site.abandon(reason))?;
        }
        let Some(activity) = activities.get(site.index) else { break };
        next = site.index + 1;
        site.name = Some(&activity.name);
        let (mode, operation) = match &activity.kind {
            Kind::Run(mode, operation) => (mode, operation),
            Kind::Split(split) => {
                split.fork(context, &site, hooks, &activity.controls).await?;
                continue;
            }
            Kind::Break(predicate) | Kind::Continue(predicate) => {
                if !outer.in_loop {
                    return Err(site.raise(ErrorKind::ControlFlow));
                }
                match (test(predicate, context, &site).await?, &activity.kind) {
                    (false, _) => continue,
                    (true, Kind::Break(_)) => return Ok(Flow::Break),
                    (true, _) => return Ok(Flow::Continue),
                }
            }
        };

        let is_loop = matches!(mode, Mode::While(_) | Mode::Until(_));
        site.in_loop = is_loop || outer.in_loop;
        let mut is_first_turn = true;
        loop {
            if let Some((predicate, goes_on)) = condition(mode, is_first_turn)
                && test(predicate, context, &site).await? != goes_on
            {
                break;
            }
            is_first_turn = false;

            // An operation with nothing around it skips the layers that hooks and controls need.
            let flow = if activity.controls.is_none() && hooks.is_empty() && !is_watched(&site) {
                // This is `invoke`, unrolled so that a step which is ready builds no future.
                site.check()?;
                let nested = 'call: {
                    let future = match contain(|| operation.call(context, (), &site)) {
                        Ok(Call::Ready(Ok(nested))) => break 'call nested,
                        Ok(Call::Pending(future)) => future,
                        Ok(Call::Ready(Err(source))) | Err(source) => {
                            return Err(site.blame(ErrorKind::Activity, source));
                        }
                    };
                    Running::new(future, &site, ErrorKind::Activity).await?
                };
                match nested {
                    Some(nested) => nest(nested, context, &site, hooks).await?,
                    None => Flow::Next,
                }
            } else {
                let controls = activity.controls.as_deref();
                let step = Step { operation, controls, around: hooks, hooks };
                execute(step, None, context, &site).await?
            };
            if timer.should_yield() {
                yield_now().await;
            }

            match flow {
                Flow::Break | Flow::Continue if !is_loop => return Ok(flow),
                Flow::Next | Flow::Continue if is_loop => {}
                _ => break,
            }
        }
    }
    Ok(Flow::Next)
}

/// A sprint over the next `length` activities, if there is a host and one is worth offering.
#[inline]
fn plan_sprint<'a, C: 'static>(
    site: &Site<'a>,
    length: usize,
    hooks: &[Layer<C>],
) -> Option<(&'a dyn Host, Sprint)> {
    let host = site
        .runtime()
        .host
        .as_deref()
        .filter(|_| length > 1 && !site.quiet && !is_watched(site))?;
    let hooks = match hooks {
        [] => None,
        [only] => Some(only.hooks.as_ref().identity()?),
        _ => return None,
    };
    Some((host, Sprint::new(site, length, hooks)))
}

/// The predicate to test before a turn, and the answer that lets the turn run.
#[inline]
fn condition<C>(mode: &Mode<C>, is_first_turn: bool) -> Option<(&Predicate<C>, bool)> {
    match mode {
        Mode::If(predicate) | Mode::While(predicate) => Some((predicate, true)),
        Mode::Until(predicate) if !is_first_turn => Some((predicate, false)),
        Mode::Until(_) | Mode::Once => None,
    }
}

fn test<'a, C: 'static>(
    predicate: &'a Predicate<C>,
    context: &'a mut C,
    site: &'a Site<'a>,
) -> Wait<'a, bool> {
    invoke(site, ErrorKind::Activity, || predicate.call(context, (), site))
}

#[inline]
fn is_watched(site: &Site<'_>) -> bool {
    site.listener().is_some() || spans::are_enabled()
}
