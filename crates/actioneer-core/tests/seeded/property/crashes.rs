//! Any number of crashes gives the results of a run with none.

use std::{
    fs,
    path::Path,
    sync::{
        Arc, Mutex, OnceLock,
        atomic::{AtomicU64, Ordering::Relaxed},
    },
};

use actioneer_core::{BatchOptions, CancelToken, Journal};

use super::{
    model::{self, Outcome},
    outcome,
    program::{Body, Item, Kind, Node, Program},
};
use crate::{for_each_seed, scheduler::Scheduler};

const MOST_CRASHES: u64 = 8;

/// A resumed execution counts its attempts from 1, so retrying a nested pipeline is not repeatable.
fn without_nested_retries(program: &mut Arc<Program>) {
    for Node { kind, retries, .. } in &mut Arc::get_mut(program).unwrap().nodes {
        if let Kind::Split(inner) | Kind::Run { body: Body::Nested { program: inner, .. }, .. } =
            kind
        {
            *retries = 0;
            without_nested_retries(inner);
        }
    }
}

/// Gives `None` if the batch crashed, at its event numbered `fuse`. The file is then as it was at that moment.
fn run(
    scheduler: &Scheduler,
    program: &Program,
    items: &[Item],
    path: &Path,
    fuse: u64,
) -> Option<Vec<Outcome>> {
    let (token, left, results) =
        (CancelToken::new(), Arc::new(OnceLock::new()), Arc::new(Mutex::new(None)));
    let options = BatchOptions::new().concurrency(scheduler.count(1..5)).cancel_on(&token);
    let (events, file, leave) = (AtomicU64::new(0), path.to_owned(), left.clone());
    let runner = program.builder(scheduler).build().unwrap().with_journal(&Journal::new(path));
    let runner = scheduler.adopt(runner).on_event(move |_| {
        if events.fetch_add(1, Relaxed) == fuse {
            leave.set(fs::read(&file).unwrap()).unwrap();
            token.cancel();
        }
    });
    let (items, report) = (items.to_vec(), results.clone());
    scheduler.spawn(async move {
        let results = runner.pipe(items, options).await.unwrap();
        *report.lock().unwrap() = Some(results.into_iter().map(outcome).collect());
    });
    scheduler.run_until(|| results.lock().unwrap().is_some());
    match left.get() {
        Some(bytes) => fs::write(path, bytes).map(|()| None).unwrap(),
        None => results.lock().unwrap().take(),
    }
}

#[test]
fn any_number_of_crashes_gives_the_results_of_a_run_with_none() {
    let (folder, mut all_crashes) = (tempfile::tempdir().unwrap(), 0);
    let count = for_each_seed(150, |seed| {
        let (scheduler, path) = (Scheduler::new(seed), folder.path().join(seed.to_string()));
        let mut program = Program::random(&scheduler, 3, false);
        without_nested_retries(&mut program);
        let items: Vec<_> = (0..4).map(|_| Item::new(scheduler.pick(0..u64::MAX))).collect();
        let results = (0..).find_map(|crashes| {
            all_crashes += crashes.min(1);
            let fuse = if crashes < MOST_CRASHES { scheduler.pick(0..30) } else { u64::MAX };
            run(&scheduler, &program, &items, &path, fuse)
        });
        let expected = items.iter().map(|item| model::run(&program, *item)).collect();
        assert_eq!(results, Some(expected), "{program:#?}");
        fs::remove_file(path).unwrap();
    });
    assert!(all_crashes > count || count < 100, "only {all_crashes} crashes");
}
