//! Which method is an activity's hook. The npm package is tested on the same cases.

use actioneer_core::ActionBuilder;
use futures::executor::block_on;

use crate::support::{Log, class};

#[derive(serde::Deserialize)]
struct Case {
    activity: String,
    hook: String,
}

/// Those of `hooks` that run before `activity`.
fn called(activity: &str, hooks: &[&str]) -> Log {
    let method = |hook| format!("'before${hook}'(log) {{ log.push('{hook}') }}");
    let hooks = class(&hooks.iter().map(method).collect::<String>());
    let builder = ActionBuilder::new().with_hooks(hooks).step_sync(activity.to_owned(), |_| Ok(()));
    block_on(builder.build().unwrap().run(Log::new())).unwrap()
}

#[test]
fn names_follow_the_npm_packages_rule() {
    let cases = include_str!("../../../../tests/fixtures/hook-names.json");
    let cases: Vec<Case> = serde_json::from_str(cases).unwrap();
    assert!(!cases.is_empty());
    for Case { activity, hook } in cases {
        assert_eq!(called(&activity, &[&hook]), [hook], "for {activity:?}");
    }
}

#[test]
fn only_the_plainest_spelling_runs() {
    assert_eq!(called("CountUp", &["CountUp", "countUp", "countup"]), ["countup"]);
    assert_eq!(called("CountUp", &["CountUp", "countUp"]), ["countUp"]);
}

#[test]
fn a_near_miss_is_no_hook() {
    assert_eq!(called("do work", &["dowork", "do", "doWorks", "DoWork"]), Log::new());
    assert_eq!(called("???", &[""]), Log::new());
}
