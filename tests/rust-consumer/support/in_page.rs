//! What the browser test calls, beside the manual's program.

use std::{cell::RefCell, future::pending, rc::Rc, time::Duration};

use actioneer_core::{ActionBuilder, EventKind, Limiter, Retry, Runner};
use futures::{StreamExt, stream};
use wasm_bindgen::prelude::*;

const TICK: Duration = Duration::from_millis(100);

#[wasm_bindgen]
extern "C" {
    /// The page notes the time of each call.
    fn mark(name: &str);
    fn has_timer_fired() -> bool;
    async fn nap(milliseconds: f64);
}

/// Readies a runner in one of the ways that a page can.
fn ready(way: &str, builder: ActionBuilder<u32>) -> Runner<u32> {
    let runner = builder.build().unwrap();
    match way {
        "spawned" => runner.in_browser(),
        "closure timer" => runner.with_timer(|span: Duration| nap(span.as_secs_f64() * 1000.0)),
        _ => runner,
    }
}

async fn ending(runner: Runner<u32>, count: u32) -> String {
    let results = runner.pipe(0..count, 10).await.unwrap();
    mark("end");
    format!("{:?}", Vec::from_iter(results.into_iter().map(|it| it.map_err(|it| it.kind()))))
}

#[wasm_bindgen]
pub async fn timeout(way: &str) -> String {
    mark("start");
    let builder = ActionBuilder::new().step("hang", async |_| pending().await).timeout(TICK);
    ending(ready(way, builder), 1).await
}

#[wasm_bindgen]
pub async fn retry(way: &str) -> String {
    let builder = ActionBuilder::new().step_with_attempt("flaky", async |n, attempt| {
        mark(&attempt.key.to_string());
        *n = attempt.number;
        if *n < 3 { Err("not yet".into()) } else { Ok(()) }
    });
    ending(ready(way, builder.retry(Retry::times(5).delay(TICK).jitter(false))), 1).await
}

#[wasm_bindgen]
pub async fn rate(way: &str) -> String {
    let builder = ActionBuilder::new().step_sync("call", |_| Ok(mark("call")));
    ending(ready(way, builder.limiter(&Limiter::new().with_rate(2, TICK))), 5).await
}

#[wasm_bindgen]
pub async fn busy_loop(way: &str) -> String {
    let builder = ActionBuilder::new().step_sync("spin", |_| Ok(()));
    ending(ready(way, builder.repeat_until(|_| has_timer_fired())), 2).await
}

/// A stream whose consumer uses its limiter, with steps that are not `Send`.
#[wasm_bindgen]
pub async fn consumer(way: &str) -> Vec<f64> {
    let durations = Rc::new(RefCell::new(Vec::new()));
    let noted = durations.clone();
    let builder = ActionBuilder::new().step("call", async |_| Ok(nap(20.0).await));
    let builder = builder.limiter(&Limiter::new().with_concurrency(1));
    let runner = ready(way, builder).on_event(move |event| {
        if let EventKind::End { duration, .. } = event.kind() {
            noted.borrow_mut().push(duration.as_secs_f64() * 1000.0);
        }
    });
    let mut results = runner.stream(stream::iter(0..3), 3);
    while let Some(settled) = results.next().await {
        runner.run(settled.unwrap().result.unwrap()).await.unwrap();
    }
    durations.take()
}
