//! Time, memory and stack, and that one hook's trouble stays its own.

use std::{
    pin::pin,
    sync::{Mutex, mpsc},
    time::Duration,
};

use actioneer_core::{Error, ErrorKind, Runner};
use actioneer_node::HooksFile;
use futures::{FutureExt, executor::block_on};

use crate::support::{Log, PATIENCE, assert_says, class, idle, watched};

fn impatient(hooks: HooksFile) -> HooksFile {
    hooks.timeout(Duration::from_millis(250))
}

fn item(name: &str) -> Log {
    vec![name.into()]
}

fn assert_works(runner: &Runner<Log>) {
    assert_eq!(block_on(runner.run(item("good"))).unwrap(), ["good", "hooked"]);
}

/// The error that `trouble` causes, twice, with a good run after each and a clean end to the script.
fn survive(trouble: &str, configure: fn(HooksFile) -> HooksFile) -> Error {
    let members = format!(
        "async before$work(log) {{
          if(log[0] === 'bad') {{ {trouble} }}
          await sleep(1)
          log.push('hooked')
        }}"
    );
    let (hooks, lines) = watched(&members, configure);
    let runner = idle(hooks);
    let [first, second] = [(); 2].map(|()| {
        let error = block_on(runner.run(item("bad"))).expect_err(trouble);
        assert_works(&runner);
        error
    });
    assert_eq!(first.kind(), second.kind());
    drop(runner);
    assert_eq!(lines.recv_timeout(PATIENCE), Err(mpsc::RecvTimeoutError::Disconnected));
    second
}

#[test]
fn the_timeout_stops_every_kind_of_hang() {
    for hang in [
        "while(true);",
        "await sleep(1); while(true);",
        "while(true) try { while(true); } catch {}",
        "while(true) await null",
        "while(true) await new Promise(resolve => resolve())",
        "while(true) await sleep(1)",
        "await new Promise(() => {})",
        "await new Promise(() => { while(true); })",
        "await new Promise(() => setTimeout(() => { while(true); }))",
        "await new Promise(() => { const spin = () => Promise.resolve().then(spin); spin() })",
        "/(a+)+$/.test('a'.repeat(60) + 'b')",
    ] {
        let error = survive(hang, impatient);
        assert_eq!(error.kind(), ErrorKind::HookTimeout, "{hang}: {error}");
        assert_says(&error, &["Hook before$work execution exceeded timeout of 250ms"]);
    }
}

#[test]
fn a_loop_around_a_sleep_does_not_outlive_its_timeout() {
    let (hooks, _) = watched(
        "turns = 0
        async before$work(log) {
          while(log[0] === 'bad') await sleep(1).then(() => this.turns++)
          const before = this.turns
          await sleep(20)
          log.push(`${this.turns - before} more turns`)
        }",
        impatient,
    );
    let runner = idle(hooks);
    block_on(runner.run(item("bad"))).unwrap_err();
    // The timer that was running at the timeout still fires, during this run at the latest.
    block_on(runner.run(item("good"))).unwrap();
    assert_eq!(block_on(runner.run(vec![])).unwrap(), ["0 more turns"]);
}

#[test]
fn shared_work_that_a_timed_out_hook_began_still_serves_later_runs() {
    let (hooks, _) = watched(
        "async before$work(log) {
          if(log[0] === 'pause') return sleep(100)
          await (this.connected ??= sleep(260).then(() => sleep(1)))
          log.push('hooked')
        }",
        impatient,
    );
    let runner = idle(hooks);
    assert_eq!(block_on(runner.run(item("first"))).unwrap_err().kind(), ErrorKind::HookTimeout);
    block_on(runner.run(item("pause"))).unwrap();
    assert_works(&runner);
}

#[test]
fn setup_and_cleanup_have_no_timeout() {
    let (hooks, _) = watched(
        "setup([log]) { for(const end = Date.now() + 30; Date.now() < end;); log.push('setup') }
        async cleanup([log]) { await sleep(30); log.push('cleanup') }",
        |hooks| hooks.timeout(Duration::from_millis(1)),
    );
    let results = block_on(idle::<Log>(hooks).pipe([vec![]], 1)).unwrap();
    assert_eq!(results[0].as_ref().unwrap(), &["setup", "cleanup"]);
}

#[test]
fn memory_is_capped() {
    for hog in [
        "const all = []; while(true) all.push('x'.repeat(100_000) + all.length)",
        "let list = null; while(true) list = {list}",
        "const all = []; while(true) all.push({all, bytes: new Uint8Array(100_000)})",
        "while(true) setTimeout(() => {})",
        "new ArrayBuffer(16 << 20)",
    ] {
        assert_says(&survive(hog, |hooks| hooks.memory_limit(8 << 20)), &["out of memory"]);
    }
    let sparse = survive("log.length = 2 ** 32 - 2", |hooks| hooks.memory_limit(8 << 20));
    assert_says(&sparse, &["larger than memory_limit"]);
}

#[test]
fn the_stack_is_capped() {
    let error = survive("const dive = () => 1 + dive(); dive()", |hooks| hooks);
    assert_says(&error, &["before$work", "Maximum call stack size exceeded"]);
}

#[test]
fn a_script_that_holds_its_thread_leaves_the_executor_free() {
    let (release, released) = mpsc::channel::<()>();
    let released = Mutex::new(released);
    let (hooks, _) = watched("before$work(log) { this.debug(); log.push('hooked') }", |hooks| {
        hooks.on_debug(move |_| released.lock().unwrap().recv_timeout(PATIENCE).unwrap())
    });
    let runner = idle::<Log>(hooks);
    let mut run = pin!(runner.run(vec![]));
    assert!(run.as_mut().now_or_never().is_none());
    release.send(()).unwrap();
    assert_eq!(block_on(run).unwrap(), ["hooked"]);
}

#[test]
fn a_waiting_hook_holds_up_no_other() {
    let hooks = class(
        "gate = Promise.withResolvers()
        finished = 0
        async before$work(log) {
          await (log[0] === 'waits' ? this.gate.promise : sleep(1))
          log.push(`finished ${++this.finished}`)
          if(this.finished === 2) this.gate.resolve()
        }",
    );
    let results = block_on(idle(hooks).pipe(["waits", "b", "c"].map(item), 2)).unwrap();
    let order: Log = results.into_iter().map(|log| log.unwrap().remove(1)).collect();
    assert_eq!(order, ["finished 3", "finished 1", "finished 2"]);
}

#[test]
fn one_hooks_timeout_is_not_anothers() {
    let (hooks, _) = watched(
        "async before$work([kind]) {
          if(kind === 'waits') await new Promise(() => {})
          while(kind === 'spins');
          await sleep(5)
          await sleep(5)
        }",
        impatient,
    );
    let items = ["waits", "good", "spins", "good", "spins", "good"].map(item);
    let results = block_on(idle(hooks).pipe(items, 6)).unwrap();
    let kinds: Vec<_> = results.iter().map(|it| it.as_ref().err().map(Error::kind)).collect();
    assert_eq!(kinds, [Some(ErrorKind::HookTimeout), None].repeat(3));
}

#[test]
fn a_script_that_cannot_be_stopped_fails_its_callers() {
    let members = "before$work() { while(true) new Promise(() => { while(true); }) }";
    let runner = idle(watched(members, impatient).0);
    for _ in 0..2 {
        assert_says(&block_on(runner.run(0)).unwrap_err(), &["before$work", "would not stop"]);
    }
}

#[test]
fn a_built_in_that_is_first_used_with_no_memory_left_still_works_later() {
    let (hooks, _) = watched(
        "before$work(log) {
          const names = Object.getOwnPropertyNames(String.prototype)
          if(log[0] === 'good') return log.push(...names.filter(name => ''[name] === undefined))
          let list = null
          for(let index = 0; index < names.length; index++) {
            try { while(true) list = {list} } catch {}
            try { ''[names[index]] } catch {}
          }
        }",
        |hooks| hooks.memory_limit(8 << 20),
    );
    let runner = idle(hooks);
    // Whether this one fails depends on the last few bytes.
    let _ = block_on(runner.run(item("bad")));
    assert_eq!(block_on(runner.run(item("good"))).unwrap(), ["good"]);
}
