//! The short cut that a host is offered through plain activities.

use std::sync::Arc;

use actioneer_core::{
    BoxError, Call, Error, ErrorKind, Hooks, Site,
    embed::{self, Activity, Callback, Controls, Host, Mode, Pipeline, Runtime, Sprint},
};

use crate::world::{World, everywhere};

/// A host that makes at most `calls` calls of each sprint, and the operation and hooks that it runs.
struct Sprinter {
    world: World,
    calls: usize,
}

type Nested = Option<Pipeline<()>>;

impl Callback<(), (), Nested> for Sprinter {
    fn call<'a>(&'a self, (): &'a mut (), (): (), site: &Site<'_>) -> Call<'a, Nested> {
        Call::Ready(self.world.note(format_args!("engine {}", site.index())).map(|()| None))
    }
}

impl Hooks<()> for Sprinter {
    fn identity(&self) -> Option<usize> {
        Some(7)
    }
}

impl Host for Sprinter {
    fn sprint(&self, mut sprint: Sprint) -> Call<'static, usize> {
        for made in 1.. {
            self.world.note(format_args!("{:?} {}", sprint.stage(), sprint.index())).unwrap();
            if made == self.calls || !sprint.advance() {
                break;
            }
        }
        self.world.note(format_args!("{:?} made {}", sprint.hooks(), sprint.calls_made())).unwrap();
        Call::Ready(Ok(sprint.index()))
    }

    fn begin(&self, _: usize) {}

    fn finish(&self, _: usize, result: Result<(), Error>) -> Result<(), Error> {
        result
    }

    fn skip(&self, _: usize, _: &Error) {}

    fn abandon(&self, _: &Error) {}

    fn explain(&self, kind: ErrorKind, _: &Site<'_>, _: &[Error]) -> BoxError {
        format!("{kind:?}").into()
    }
}

/// The log of two plain activities, one with controls, and a last plain one.
async fn log_of(world: World, calls: usize, has_hooks: bool) -> Vec<String> {
    let sprinter = Arc::new(Sprinter { world, calls });
    let plain = || Activity::run("", Mode::Once, sprinter.clone());
    let activities = vec![plain(), plain(), plain().with_controls(Controls::default()), plain()];
    let hooks = has_hooks.then(|| sprinter.clone() as Arc<dyn Hooks<()>>);
    let mut runtime = Runtime::new(world);
    runtime.host = Some(sprinter.clone());
    let runner = embed::runner(Pipeline::new(activities, hooks, None), Arc::new(runtime));
    runner.run(()).await.unwrap();
    world.log()
}

#[test]
fn a_sprint_covers_consecutive_plain_activities_and_no_others() {
    everywhere(|w| async move {
        let expected = ["Operation 0", "Operation 1", "None made 0", "engine 2", "engine 3"];
        assert_eq!(log_of(w, usize::MAX, false).await, expected);
    });
}

#[test]
fn the_engine_takes_over_at_the_activity_that_a_sprint_stopped_in() {
    everywhere(|w| async move {
        let sprint = ["Before 0", "Operation 0", "After 0", "Before 1", "Operation 1"];
        let rest = ["Some(7) made 2", "engine 1", "engine 2", "engine 3"];
        assert_eq!(log_of(w, 5, true).await, [&sprint[..], &rest].concat());
    });
}
