//! The code that Rust users write: their own errors, steps by value, contexts given back.

use std::{
    collections::HashSet,
    error::Error as _,
    io,
    num::ParseIntError,
    sync::{Arc, Mutex},
    thread,
    time::{Duration, Instant},
};

use actioneer_core::{ActionBuilder, BatchOptions, Error, ErrorKind, StepResult};
use anyhow::Context;
use futures::{StreamExt, executor::block_on, stream};

use crate::world::{add, everywhere, fail, outcomes, steady};

type Builder = ActionBuilder<u64>;

fn failure(builder: Builder) -> Error {
    block_on(builder.build().unwrap().run(0)).unwrap_err()
}

fn refused() -> Result<(), io::Error> {
    Err(io::ErrorKind::ConnectionRefused.into())
}

#[test]
fn a_downcast_looks_beneath_any_context() {
    let error =
        failure(Builder::new().step_sync("a", |_| Ok(refused().context("x").context("y")?)));
    assert_eq!(error.downcast_ref().map(io::Error::kind), Some(io::ErrorKind::ConnectionRefused));
    assert!(error.downcast_ref::<ParseIntError>().is_none());
}

#[test]
fn a_downcast_looks_into_the_error_of_a_run_inside_a_step() {
    let inner = Builder::new().try_step_sync("inner", |_| refused()).build().unwrap();
    let error =
        failure(Builder::new().step("outer", async move |_| Ok(inner.run(0).await.map(drop)?)));
    assert!(error.downcast_ref::<io::Error>().is_some());
    assert_eq!(error.downcast_ref::<Error>().unwrap().path(), ["inner"]);
}

#[test]
fn try_step_keeps_every_layer_of_an_anyhow_error() {
    async fn bare(_: &mut u64) -> anyhow::Result<()> {
        Ok(refused()?)
    }
    let error = failure(Builder::new().try_step("a", bare));
    assert!(error.downcast_ref::<io::Error>().is_some());
    assert!(error.source().unwrap().is::<io::Error>());

    let error = failure(Builder::new().try_step("a", async |_| refused().context("calling")));
    assert_eq!(error.to_string(), "a: calling");
    assert!(error.downcast_ref::<io::Error>().is_some());
    assert!(anyhow::Error::from(error).chain().any(<dyn std::error::Error>::is::<io::Error>));
}

#[test]
fn try_step_takes_plain_errors_text_and_boxes() {
    assert!(
        failure(Builder::new().try_step("a", async |_| refused()))
            .source()
            .unwrap()
            .is::<io::Error>()
    );
    assert_eq!(failure(Builder::new().try_step_sync("a", |_| Err("no"))).to_string(), "a: no");
    let owned = Builder::new().try_step_sync("a", |n| Err(n.to_string()));
    assert_eq!(failure(owned).to_string(), "a: 0");
    let chosen = |_: &mut u64| -> StepResult { Err(Error::new(ErrorKind::Timeout, "late").into()) };
    assert_eq!(failure(Builder::new().try_step_sync("a", chosen)).kind(), ErrorKind::Timeout);
}

#[test]
fn a_step_by_value_is_retried_on_the_context_as_it_was() {
    everywhere(|w| async move {
        let factor = Arc::new(3);
        let builder = Builder::new()
            .map("scale", move |mut n| async move {
                w.stamp(n)?;
                n *= *factor;
                if w.now() == 0 { Err("busy".into()) } else { Ok(n) }
            })
            .retry(steady(1, 5))
            .map("parse", async |n| Ok(format!("{n}0").parse::<u64>()?));
        assert_eq!(w.runner(builder).run(2).await.unwrap(), 60);
        assert_eq!(w.log(), ["2@0", "2@5"]);
    });
}

#[test]
fn a_run_outlives_its_runner_and_its_token() {
    everywhere(|w| async move {
        let runner = w.runner(w.sleeper());
        let runs = [w.spawn(runner.run(5)), w.spawn(runner.run_until(9, &w.cancel_after(7)))];
        drop(runner);
        let results = futures::future::join_all(runs).await;
        assert_eq!(outcomes(results), [Ok(5), Err(ErrorKind::Cancelled)]);
    });
}

fn kept(result: Result<u64, Error>) -> (Option<ErrorKind>, u64) {
    result.map_or_else(|error| (Some(error.kind()), error.take_context().unwrap()), |n| (None, n))
}

#[test]
fn a_failed_context_comes_back_once_as_done_left_it_and_only_on_request() {
    let failing = || Builder::new().step_sync("a", add(1)).step_sync("b", |_| fail("no"));
    assert_eq!(failure(failing()).take_context::<u64>(), None);

    let error = failure(failing().done(async |n, _| add(10)(n)).keep_failed_contexts());
    assert_eq!(error.take_context::<String>(), None);
    assert_eq!(error.clone().take_context::<u64>(), Some(11));
    assert_eq!(error.take_context::<u64>(), None);
}

#[test]
fn items_that_were_cancelled_or_never_started_come_back_too() {
    everywhere(|w| async move {
        let runner = w.runner(w.sleeper().keep_failed_contexts());
        let options = || BatchOptions::from(2).cancel_on(&w.cancel_after(5));
        let cancelled = Some(ErrorKind::Cancelled);
        let expected = [(None, 1), (cancelled, 20), (cancelled, 30), (cancelled, 40)];

        let results = runner.pipe([1, 20, 30, 40], options()).await.unwrap();
        assert_eq!(results.into_iter().map(kept).collect::<Vec<_>>(), expected);

        let results: Vec<_> = runner.stream(stream::iter([1, 20, 30]), options()).collect().await;
        let settled = results.into_iter().flatten().map(|it| kept(it.result));
        assert_eq!(settled.collect::<Vec<_>>(), expected[..3]);
    });
}

#[test]
fn branches_and_the_members_of_a_failed_call_each_get_their_own_back() {
    everywhere(|w| async move {
        let branch = Builder::new()
            .step_batch("all", 2, Duration::MAX, async |_| Err("down".into()))
            .keep_failed_contexts();
        let sum = async |n: &mut u64, results: Vec<_>| {
            add(results.into_iter().map(|it| kept(it).1).sum())(n)
        };
        let builder = Builder::new().split("fan", async |_| Ok(vec![3, 40]), sum, branch);
        assert_eq!(w.runner(builder).run(500).await.unwrap(), 543);
    });
}

#[test]
fn pipe_blocking_uses_every_core_at_once() {
    let cores = thread::available_parallelism().unwrap().get();
    let threads = Arc::new(Mutex::new(HashSet::new()));
    let builder = Builder::new().step_sync("meet", move |n| {
        threads.lock().unwrap().insert(thread::current().id());
        let start = Instant::now();
        while threads.lock().unwrap().len() < cores {
            assert!(start.elapsed() < Duration::from_secs(60), "a core stays idle");
            thread::sleep(Duration::from_millis(1));
        }
        if *n == 1 { fail("one") } else { Ok(()) }
    });
    let items = 0..cores as u64 + 3;
    let results = builder.build().unwrap().pipe_blocking(items.clone(), BatchOptions::new());
    let expected = items.map(|n| if n == 1 { Err(ErrorKind::Activity) } else { Ok(n) });
    assert_eq!(outcomes(results.unwrap()), expected.collect::<Vec<_>>());
}
