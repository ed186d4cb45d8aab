//! The `tracing` feature. It has a process to itself: `tracing` remembers, for every thread, a span
//! that another test has reached with no subscriber.

use std::{
    fmt::Debug,
    sync::{Arc, Mutex},
    thread,
};

use actioneer_core::{ActionBuilder, Runner};
use futures::executor::block_on;
use tracing::{
    Dispatch, Event, Subscriber,
    dispatcher::with_default,
    field::Field,
    span::{Attributes, Id},
};
use tracing_subscriber::{
    Layer,
    layer::{Context, SubscriberExt},
    registry::LookupSpan,
};

type Builder = ActionBuilder<u64>;

/// Logs the spans around each event, outermost first.
struct Scopes(Arc<Mutex<Vec<String>>>);

impl<S: Subscriber + for<'a> LookupSpan<'a>> Layer<S> for Scopes {
    fn on_new_span(&self, attributes: &Attributes<'_>, id: &Id, context: Context<'_, S>) {
        let mut label = attributes.metadata().name().to_owned();
        attributes.record(&mut |field: &Field, value: &dyn Debug| {
            label += &format!("({field}={value:?})");
        });
        context.span(id).unwrap().extensions_mut().insert(label);
    }

    fn on_event(&self, event: &Event<'_>, context: Context<'_, S>) {
        let spans = context.event_scope(event).unwrap().from_root();
        let labels: Vec<String> = spans.filter_map(|it| it.extensions().get().cloned()).collect();
        self.0.lock().unwrap().push(labels.join(" "));
    }
}

fn scopes(spread: impl FnOnce(Runner<u64>, Dispatch) -> Runner<u64>) -> Vec<String> {
    let log = Arc::new(Mutex::new(Vec::new()));
    let dispatch = Dispatch::new(tracing_subscriber::registry().with(Scopes(log.clone())));
    let branch = Builder::new().step_sync("log", |_| {
        tracing::info!("here");
        Ok(())
    });
    let split = Builder::new().split("fan", async |_| Ok(vec![0]), async |_, _| Ok(()), branch);
    let runner = spread(split.build().unwrap(), dispatch.clone());
    with_default(&dispatch, || {
        tracing::info_span!("caller").in_scope(|| block_on(runner.pipe([0, 0], 1)).unwrap())
    });
    std::mem::take(&mut log.lock().unwrap())
}

#[test]
fn each_item_and_activity_has_a_span_under_the_callers_on_any_thread() {
    let expected = [0, 1].map(|index| {
        format!(r#"caller item(index={index}) activity(name="fan") activity(name="log")"#)
    });
    assert_eq!(scopes(|runner, _| runner), expected);

    let on_threads = |runner: Runner<u64>, dispatch: Dispatch| {
        runner.with_spawner(move |task| {
            let dispatch = dispatch.clone();
            thread::spawn(move || with_default(&dispatch, || block_on(task)));
        })
    };
    assert_eq!(scopes(on_threads), expected);
}
