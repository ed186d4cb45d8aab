//! When hooks run, and what a script can use.

use std::sync::mpsc::RecvTimeoutError;

use actioneer_core::{ActionBuilder, ErrorKind};
use futures::{FutureExt, executor::block_on};
use serde::{Deserialize, Serialize};

use crate::support::{Log, PATIENCE, assert_says, class, idle, through, watched};

#[test]
fn hooks_surround_each_turn_of_a_nested_loop() {
    let hooks = class(
        "before$addOne(log) { log.push('before') }
        after$addOne = async(log, result) => { await sleep(1); result.push(`after ${log.length}`) }",
    );
    let body = ActionBuilder::<Log>::new().step_sync("add one", |log| {
        log.push("step".into());
        Ok(())
    });
    let builder = ActionBuilder::new().with_hooks(hooks).nest("loop", body);
    let runner = builder.repeat_while(|log| log.len() < 6).build().unwrap();
    let log = block_on(runner.run(vec![])).unwrap();
    assert_eq!(log, ["before", "step", "after 2", "before", "step", "after 5"]);
}

#[test]
fn the_class_is_constructed_once_and_keeps_its_state() {
    let (hooks, lines) = watched(
        "#count = 0
        constructor(options) { super(options); this.debug('made with %s', Object.keys(options)) }
        before$work(seen) { seen.push(++this.#count) }",
        |hooks| hooks,
    );
    let (first, second) = (idle::<Vec<u32>>(hooks.clone()), idle(hooks));
    let seen = block_on(async { second.run(first.run(first.run(vec![]).await?).await?).await });
    assert_eq!(seen.unwrap(), [1, 2, 3]);
    assert_eq!(lines.try_iter().collect::<Log>(), [r#"made with [ "debug" ]"#]);
}

#[test]
fn clones_on_nested_pipelines_run_once() {
    let hooks = class("before$work(log) { log.push('hook') }");
    let inner = ActionBuilder::<Log>::new().with_hooks(hooks.clone()).step_sync("work", |_| Ok(()));
    let runner = ActionBuilder::new().with_hooks(hooks).nest("inner", inner).build().unwrap();
    assert_eq!(block_on(runner.run(vec![])).unwrap(), ["hook"]);
}

#[test]
fn setup_and_cleanup_surround_a_batch_but_not_a_run() {
    let (hooks, lines) = watched(
        "async setup(items) { await sleep(1); items.forEach(log => log.push('setup')) }
        before$work(log) { if(log[0] === 'bad') throw new Error('refused') }
        async cleanup([good, bad]) { await sleep(1); good.push('cleanup'); this.debug(bad.message) }",
        |hooks| hooks,
    );
    let runner = idle::<Log>(hooks);
    assert_eq!(block_on(runner.run(vec![])).unwrap(), Log::new());
    let results = block_on(runner.pipe([vec![], vec!["bad".into()]], 2)).unwrap();
    assert_eq!(results[0].as_ref().unwrap(), &["setup", "cleanup"]);
    assert_eq!(lines.try_iter().collect::<Log>(), [results[1].as_ref().unwrap_err().to_string()]);
}

#[test]
fn setup_may_not_rearrange_the_batch() {
    for change in ["items.pop()", "items.push([])", "items.reverse()"] {
        let runner = idle::<Log>(class(&format!("setup(items) {{ {change} }}")));
        let error = block_on(runner.pipe([vec![], vec![]], 1)).unwrap_err().error;
        assert_eq!(error.kind(), ErrorKind::Setup);
        assert_says(&error, &["setup: items", "reorder"]);
    }
}

#[test]
fn a_failing_hook_is_named_with_its_file_and_line() {
    let error = through("await sleep(1); throw new RangeError('too far')", 0).unwrap_err();
    assert_eq!((error.kind(), error.path()), (ErrorKind::Hook, &["work".into()][..]));
    assert_says(&error, &["before$work: RangeError: too far", "hooks.js:3"]);
    assert_says(&through("throw {code: 7}", 0).unwrap_err(), &["before$work: { code: 7 }"]);
}

#[test]
fn timers_fire_in_order_and_can_be_cleared() {
    let log = through(
        "setTimeout(word => it.push(word), 0, 'first').unref()
        clearTimeout(setTimeout(() => it.push('cleared')))
        queueMicrotask(() => it.push('microtask'))
        await new Promise(resolve => {
          const timer = setInterval(() => {
            if(it.push('tick') === 4) resolve(clearInterval(timer))
          }, 2)
        })
        await sleep(10)",
        Log::new(),
    );
    assert_eq!(log.unwrap(), ["microtask", "first", "tick", "tick"]);
}

#[test]
fn values_are_formatted_for_people() {
    let (hooks, lines) = watched(
        "before$work() {
          const cycle = {}
          cycle.self = cycle
          this.debug('%s has %d%%', 'a', '5', [1n, null], new Set([1]), new Error('e'))
          this.debug(cycle)
        }",
        |hooks| hooks,
    );
    block_on(idle(hooks).run(0)).unwrap();
    assert_eq!(
        lines.try_iter().collect::<Log>(),
        ["a has 5% [ 1n, null ] Set { 1 } Error: e", "{ self: { self: { self: [Object] } } }"]
    );
}

#[test]
fn an_activity_with_no_hook_neither_serialises_nor_waits() {
    #[derive(Debug, Deserialize)]
    struct Unserialisable;
    impl Serialize for Unserialisable {
        fn serialize<S: serde::Serializer>(&self, _: S) -> Result<S::Ok, S::Error> {
            Err(serde::ser::Error::custom("was serialised"))
        }
    }
    let unhooked = idle(class("before$other() {}"));
    assert!(matches!(unhooked.run(Unserialisable).now_or_never(), Some(Ok(_))));
    assert_says(&through("", Unserialisable).unwrap_err(), &["before$work", "was serialised"]);
}

#[test]
fn items_on_many_threads_each_get_their_own_changes() {
    let hooks = class("async before$work(it) { await sleep(it[0] % 3); it.push(it[0] * 2) }");
    let runner = idle::<Vec<u32>>(hooks).with_spawner(|task| smol::spawn(task).detach());
    let results = block_on(runner.pipe((0..200).map(|n| vec![n]), 16)).unwrap();
    let results: Vec<_> = results.into_iter().map(Result::unwrap).collect();
    assert_eq!(results, (0..200).map(|n| vec![n, n * 2]).collect::<Vec<_>>());
}

#[test]
fn the_script_ends_with_its_last_owner_despite_a_timer() {
    let (hooks, lines) = watched("timer = setInterval(() => {}, 1)", |hooks| hooks);
    drop(hooks);
    assert_eq!(lines.recv_timeout(PATIENCE), Err(RecvTimeoutError::Disconnected));
}
