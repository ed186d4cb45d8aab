//! The `embed` layer, as a binding uses it.

use std::sync::Arc;

use actioneer_core::{
    BatchOptions, BoxError, Call, Error, ErrorKind, Limiter, Runner, Site, Timer,
    embed::{self, Activity, Branches, Callback, Controls, Host, Mode, Pipeline, Runtime},
};

use crate::{
    lifecycle::stage,
    world::{World, everywhere, fail, ms, outcomes},
};

/// Plays every part: the host, an operation that works for `n` ms, a splitter and a rejoiner.
struct Binding(World);

type Nested = Option<Pipeline<u64>>;

impl Callback<u64, (), Nested> for Binding {
    fn call<'a>(&'a self, n: &'a mut u64, (): (), site: &Site<'_>) -> Call<'a, Nested> {
        self.0
            .note(format_args!("call {} at {}.{}", site.name(), site.depth(), site.index()))
            .unwrap();
        match *n {
            0 => Call::Ready(fail("zero").map(|()| None)),
            n => Call::Pending(Box::pin(async move { self.0.work(n).await.map(|()| None) })),
        }
    }
}

impl Callback<u64, (), Branches<u64>> for Binding {
    fn call<'a>(&'a self, n: &'a mut u64, (): (), _: &Site<'_>) -> Call<'a, Branches<u64>> {
        Call::Ready(Ok(Branches::new((1..=*n).collect(), None)))
    }
}

impl Callback<u64, Vec<Result<u64, Error>>, ()> for Binding {
    fn call<'a>(
        &'a self,
        n: &'a mut u64,
        all: Vec<Result<u64, Error>>,
        _: &Site<'_>,
    ) -> Call<'a, ()> {
        *n = all.into_iter().flatten().sum();
        Call::Ready(Ok(()))
    }
}

impl Host for Binding {
    fn begin(&self, index: usize) {
        self.0.note(format_args!("begin {index}")).unwrap();
    }

    fn finish(&self, index: usize, result: Result<(), Error>) -> Result<(), Error> {
        self.0.note(format_args!("finish {index}")).unwrap();
        result.and(Err(Error::new(ErrorKind::Hook, "the host's last word")))
    }

    fn skip(&self, index: usize, reason: &Error) {
        self.0.note(format_args!("skip {index} {:?}", reason.kind())).unwrap();
    }

    fn abandon(&self, reason: &Error) {
        self.0.note(format_args!("abandon {:?}", reason.kind())).unwrap();
    }

    fn explain(&self, kind: ErrorKind, _: &Site<'_>, _: &[Error]) -> BoxError {
        format!("explained {kind:?}").into()
    }
}

fn only(activity: Activity<u64>) -> Pipeline<u64> {
    Pipeline::new(vec![activity], None, None)
}

fn step(w: World, name: &'static str) -> Activity<u64> {
    Activity::run(name, Mode::Once, Arc::new(Binding(w)))
}

fn unhosted(w: World, activity: Activity<u64>) -> Runner<u64> {
    embed::runner(only(activity), Arc::new(Runtime::new(w)))
}

#[test]
fn the_host_is_told_of_each_item_in_order_and_has_the_last_word() {
    everywhere(|w| async move {
        let mut runtime = Runtime::new(w);
        runtime.host = Some(Arc::new(Binding(w)));
        let runner = embed::runner(only(step(w, "a")), Arc::new(runtime));
        let options = BatchOptions::new().concurrency(1).cancel_on(&w.cancel_after(10));
        let results = runner.pipe([5, 50, 1], options).await.unwrap();

        let first = ["begin 0", "call a at 1.0", "finish 0", "begin 1", "call a at 1.0"];
        let rest = ["abandon Cancelled", "finish 1", "skip 2 Cancelled"];
        assert_eq!(w.log(), [&first[..], &rest].concat());
        assert!(results[1].as_ref().unwrap_err().to_string().ends_with("explained Cancelled"));
        let kinds = [ErrorKind::Hook, ErrorKind::Cancelled, ErrorKind::Cancelled];
        assert_eq!(outcomes(results), kinds.map(Err));
    });
}

#[test]
fn branches_of_a_function_start_all_at_once() {
    everywhere(|w| async move {
        let part = || Arc::new(Binding(w));
        let runner = unhosted(w, Activity::split("fan", part(), part(), part()));
        assert_eq!((embed::run(&runner, 20, None).await.unwrap(), w.peak()), (210, 20));
    });
}

#[test]
fn added_steps_follow_the_pipeline_only_in_a_batch_and_have_no_events() {
    everywhere(|w| async move {
        let mut optional = Controls::default();
        optional.optional = true;
        let runner = unhosted(w, step(w, "a").with_controls(optional.clone()));
        let runner = embed::followed_by(runner, only(step(w, "added").with_controls(optional)))
            .on_event(move |event| w.note(event.path().join(".")).unwrap());
        assert_eq!(outcomes(runner.pipe([0], 1).await.unwrap()), [Ok(0)]);
        assert_eq!(w.log(), ["a", "call a at 1.0", "a", "call added at 1.0"]);
        runner.run(1).await.unwrap();
        assert_eq!(w.log(), ["a", "call a at 1.0", "a"]);
    });
}

#[test]
fn a_batch_that_is_already_set_up_has_no_setup_or_cleanup() {
    everywhere(|w| async move {
        let runner = unhosted(w, step(w, "a")).with_lifecycle(stage(w, "a"));
        runner.pipe([1], embed::already_set_up(BatchOptions::new())).await.unwrap();
        assert_eq!(w.log(), ["call a at 1.0"]);
    });
}

#[test]
fn a_limiter_is_spent_once_it_is_unshared_and_its_window_is_empty() {
    everywhere(|w| async move {
        let limiter = Limiter::new().with_rate(1, ms(100));
        let runner = w.runner(w.sleeper().limiter(&limiter));
        assert!(!embed::is_spent(&limiter, Timer::now(&w)));
        runner.run(1).await.unwrap();
        drop(runner);
        assert!(!embed::is_spent(&limiter, ms(99)));
        assert!(embed::is_spent(&limiter, ms(100)));
    });
}

#[test]
fn a_pipeline_can_be_made_where_nothing_is_known_of_its_context() {
    fn empty<C>() -> Pipeline<C> {
        Pipeline::new(Vec::new(), None, None)
    }
    everywhere(|w| async move {
        let runner = embed::runner(empty::<u64>(), Arc::new(Runtime::new(w)));
        assert_eq!(runner.run(7).await.unwrap(), 7);
    });
}
