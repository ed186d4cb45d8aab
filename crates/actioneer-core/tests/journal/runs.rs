//! What a journal does for a Rust program.

use std::{
    collections::BTreeMap,
    fs,
    io::{BufRead, BufReader},
    path::PathBuf,
    process::{Command, Stdio},
    sync::{Arc, Mutex},
    time::Duration,
};

use actioneer_core::{
    ActionBuilder, BatchOptions, CancelToken, Error, ErrorKind, Journal, Limiter, Runner,
    StepResult,
};
use futures::{StreamExt, executor::block_on, stream};
use serde::{Serialize, de::DeserializeOwned};
use tempfile::TempDir;

/// A journal's folder, and the steps that have run. A step that is told to fail does so.
#[derive(Clone)]
struct Scene {
    folder: Arc<TempDir>,
    ran: Arc<Mutex<Vec<String>>>,
    fails: Arc<Mutex<&'static str>>,
}

impl Scene {
    fn new() -> Self {
        Self {
            folder: Arc::new(TempDir::new().unwrap()),
            ran: Arc::default(),
            fails: Arc::default(),
        }
    }

    fn path(&self) -> PathBuf {
        self.folder.path().join("deep/run.jsonl")
    }

    fn journal<C: Serialize + DeserializeOwned + 'static>(&self) -> Journal<C> {
        Journal::new(self.path())
    }

    fn note(&self, entry: String) -> StepResult {
        let fails = entry == *self.fails.lock().unwrap();
        self.ran.lock().unwrap().push(entry);
        if fails { Err("told to fail".into()) } else { Ok(()) }
    }

    /// Each adds its name to the text.
    fn steps(&self, names: &[&'static str]) -> ActionBuilder<String> {
        names.iter().fold(ActionBuilder::new(), |builder, &name| {
            let scene = self.clone();
            builder.step_sync(name, move |text| {
                text.push_str(name);
                scene.note(text.clone())
            })
        })
    }

    fn runner(&self, builder: ActionBuilder<String>) -> Runner<String> {
        builder.build().unwrap().with_journal(&self.journal())
    }

    /// Gives the steps that ran, and the results.
    fn pipe(&self, runner: &Runner<String>, items: &[&str], fails: &'static str) -> [String; 2] {
        *self.fails.lock().unwrap() = fails;
        let results = block_on(runner.pipe(items.iter().map(|&it| it.into()), 1)).unwrap();
        let results: Vec<_> = results.into_iter().map(|it| it.unwrap_or("!".into())).collect();
        [std::mem::take(&mut *self.ran.lock().unwrap()).join(" "), results.join(" ")]
    }
}

fn assert_refusal(error: impl Into<Error>, part: &str) {
    let error = error.into();
    assert_eq!(error.kind(), ErrorKind::Journal);
    assert!(error.to_string().contains(part), "{error}");
}

#[test]
fn a_failed_item_goes_on_from_its_saved_context_however_the_list_has_changed() {
    let scene = Scene::new();
    let runner = scene.runner(scene.steps(&["a", "b"]));
    assert_eq!(scene.pipe(&runner, &["1", "2"], "2ab"), ["1a 1ab 2a 2ab", "1ab !"]);
    let status = scene.journal::<String>().status().unwrap();
    assert_eq!((status.fulfilled, status.rejected, status.unfinished), (1, 1, 0));
    assert_eq!(scene.pipe(&runner, &["2", "1", "1"], ""), ["2ab 1a 1ab", "2ab 1ab 1ab"]);

    scene.journal::<String>().clear().unwrap();
    assert_eq!(fs::read_dir(scene.path().parent().unwrap()).unwrap().count(), 0);
    assert_eq!(scene.pipe(&runner, &["1"], ""), ["1a 1ab", "1ab"]);
}

#[test]
fn saved_results_count_as_resumed_and_take_no_turn_of_a_limiter() {
    let scene = Scene::new();
    let runner = scene.runner(scene.steps(&["a"]));
    scene.pipe(&runner, &["1", "2"], "");
    let (seen, limiter) =
        (Arc::new(Mutex::new(Vec::new())), Limiter::new().with_rate(1, Duration::from_secs(3600)));
    let report = seen.clone();
    let options = BatchOptions::new().limiter(&limiter);
    let options =
        options.on_progress(move |it| report.lock().unwrap().push((it.fulfilled, it.resumed)));
    let results = runner.stream(stream::iter(["1", "2", "3"].map(String::from)), options);
    let results: Vec<_> = block_on(results.map(|it| it.unwrap().result.unwrap()).collect());
    assert_eq!(results, ["1a", "2a", "3a"]);
    assert_eq!(*seen.lock().unwrap(), [(1, 1), (2, 2), (3, 2)]);
}

#[test]
fn a_changed_pipeline_is_refused_unless_it_is_kept() {
    let scene = Scene::new();
    scene.pipe(&scene.runner(scene.steps(&["a", "b"])), &["1"], "1ab");
    let changed = scene.runner(scene.steps(&["n", "a", "c"]));
    assert_refusal(block_on(changed.run("1".into())).unwrap_err(), "\"n\" was added");
    let kept = changed.with_journal(&scene.journal().keep_changed());
    assert_eq!(scene.pipe(&kept, &["1"], ""), ["1ac", "1ac"]);
}

#[test]
fn keys_replace_content_and_must_differ() {
    let scene = Scene::new();
    let journal = scene.journal().key(|text: &String| text[..1].into());
    let runner = scene.steps(&["a"]).build().unwrap().with_journal(&journal);
    scene.pipe(&runner, &["1old"], "");
    assert_eq!(scene.pipe(&runner, &["1new"], ""), ["", "1olda"]);
    assert_refusal(block_on(runner.pipe(["2".into(), "2x".into()], 1)).unwrap_err(), "key \"2\"");
    assert!(scene.ran.lock().unwrap().is_empty());
}

#[test]
fn an_unsaved_step_runs_again() {
    let scene = Scene::new();
    let runner = scene.runner(scene.steps(&["a", "b"]).unsaved().nest("rest", scene.steps(&["c"])));
    scene.pipe(&runner, &["1"], "1abc");
    assert_eq!(scene.pipe(&runner, &["1"], ""), ["1ab 1abc", "1abc"]);
}

#[test]
fn branches_of_another_type_are_saved_once_the_journal_is_told_of_it() {
    for (is_told, expected) in [(true, "2"), (false, "1 2")] {
        let scene = Scene::new();
        let noting = scene.clone();
        let builder = ActionBuilder::<String>::new()
            .split_into(
                "fan",
                async |_: &mut String| Ok(vec![1, 2]),
                async |_: &mut String, parts: Vec<Result<u8, Error>>| {
                    Ok(parts.into_iter().try_for_each(|it| it.map(drop))?)
                },
                ActionBuilder::new()
                    .step_sync("part", move |part: &mut u8| noting.note(part.to_string())),
            )
            .concurrency(1);
        let journal = if is_told { scene.journal().branches::<u8>() } else { scene.journal() };
        let runner = builder.build().unwrap().with_journal(&journal);
        scene.pipe(&runner, &["x"], "2");
        assert_eq!(scene.pipe(&runner, &["x"], ""), [expected, "x"]);
    }
}

#[test]
fn a_cancel_keeps_the_work_and_an_undo_that_is_gone_fails_aloud() {
    let (scene, token) = (Scene::new(), CancelToken::new());
    let (noting, cancel) = (scene.clone(), token.clone());
    let builder = scene
        .steps(&["a"])
        .undo(async move |_, _| noting.note("undo".into()))
        .step_sync("stop", move |_| {
            cancel.cancel();
            Ok(())
        })
        .nest("rest", scene.steps(&["b"]));
    let error = block_on(scene.runner(builder).run_until("1".into(), &token)).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Cancelled);
    assert_eq!(*scene.ran.lock().unwrap(), ["1a"]);

    let without = scene.steps(&["a", "stop"]).nest("rest", scene.steps(&["b"]));
    *scene.fails.lock().unwrap() = "1ab";
    let error = block_on(scene.runner(without).run("1".into())).unwrap_err();
    assert_refusal(error.errors()[1].clone(), "the work of 'a' with the key");
}

#[test]
fn what_json_would_change_fails_its_item_and_is_named() {
    type Context = BTreeMap<String, Vec<Option<Option<f64>>>>;
    let scene = Scene::new();
    let builder = ActionBuilder::<Context>::new().step_sync("make", |context| {
        let value = [Some(None), Some(Some(f64::NAN)), Some(Some(0.1 + 0.2))][context.len()];
        context.insert("made".into(), vec![None, value]);
        Ok(())
    });
    let runner = builder.build().unwrap().with_journal(&scene.journal());
    let items = || (0..3).map(|length| (0..length).map(|key| (key.to_string(), vec![])).collect());
    for _ in 0..2 {
        let mut results = block_on(runner.pipe(items(), 1)).unwrap();
        assert_eq!(results.pop().unwrap().unwrap()["made"], [None, Some(Some(0.1 + 0.2))]);
        assert_refusal(results.pop().unwrap().unwrap_err(), "context[\"made\"][1] is NaN");
        assert_refusal(
            results.pop().unwrap().unwrap_err(),
            "make: the journal failed: context[\"made\"][1] is a Some",
        );
    }
}

#[test]
fn a_file_that_is_no_journal_is_left_as_it_is() {
    let scene = Scene::new();
    fs::create_dir(scene.path().parent().unwrap()).unwrap();
    fs::write(scene.path(), "my notes").unwrap();
    assert_refusal(
        block_on(scene.runner(scene.steps(&["a"])).run("1".into())).unwrap_err(),
        "line 1",
    );
    assert_refusal(scene.journal::<String>().clear().unwrap_err(), "is not a journal");
    assert_eq!(fs::read_to_string(scene.path()).unwrap(), "my notes");
}

#[tokio::test(flavor = "multi_thread")]
async fn spawned_items_share_a_flushed_journal_that_stays_small() {
    let scene = Scene::new();
    let builder = ActionBuilder::<(u32, String)>::new()
        .step_sync("count", |(count, _)| {
            *count += 1;
            Ok(())
        })
        .repeat_while(|(count, _)| *count < 20);
    let runner = builder.build().unwrap().with_journal(&scene.journal().sync());
    let runner = runner.with_spawner(|task| drop(tokio::spawn(task)));
    let results = runner.pipe((0..50).map(|id| (0, format!("{id:2000}"))), 25).await.unwrap();
    assert!(
        results.into_iter().map(Result::unwrap).eq((0..50).map(|id| (20, format!("{id:2000}"))))
    );
    assert_eq!(scene.journal::<String>().status().unwrap().fulfilled, 50);
    let metadata = fs::metadata(scene.path()).unwrap();
    assert!(metadata.len() < 50 * 2200 * 2, "{} bytes", metadata.len());
    #[cfg(unix)]
    assert_eq!(std::os::unix::fs::PermissionsExt::mode(&metadata.permissions()) & 0o777, 0o600);
}

/// Runs the calling test again in a process of its own, where `ACTIONEER_JOURNAL` is set.
fn again_as_child(scene: &Scene, shell: &str) -> std::process::Child {
    let test = std::thread::current().name().unwrap().to_owned();
    let mut command = Command::new("sh");
    command
        .args(["-c", &format!("{shell} exec \"$@\""), "sh"])
        .arg(std::env::current_exe().unwrap());
    command.args([&test, "--exact", "--nocapture"]).env("ACTIONEER_JOURNAL", scene.path());
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap()
}

fn first_line_with(child: &mut std::process::Child, part: &str) -> String {
    let mut lines = BufReader::new(child.stdout.as_mut().unwrap()).lines();
    lines.find(|line| line.as_ref().unwrap().contains(part)).unwrap().unwrap()
}

#[test]
fn another_process_is_refused_until_it_is_killed() {
    let scene = Scene::new();
    if let Ok(path) = std::env::var("ACTIONEER_JOURNAL") {
        let builder = scene.steps(&["a"]).step_sync("b", |_| {
            println!("holding");
            Ok(std::io::stdin().read_line(&mut String::new()).map(drop)?)
        });
        fs::remove_dir(scene.folder.path()).unwrap();
        return drop(block_on(
            builder.build().unwrap().with_journal(&Journal::new(path)).run("1".into()),
        ));
    }
    let mut child = again_as_child(&scene, "");
    first_line_with(&mut child, "holding");
    let runner = scene.runner(scene.steps(&["a", "b"]));
    assert_refusal(
        block_on(runner.run("1".into())).unwrap_err(),
        &format!("in use by process {}.", child.id()),
    );
    child.kill().unwrap();
    child.wait().unwrap();
    assert_eq!(scene.pipe(&runner, &["1"], ""), ["1ab", "1ab"]);
}

#[test]
fn when_the_file_can_grow_no_more_nothing_further_starts_and_a_later_run_resumes() {
    let scene = Scene::new();
    let (builder, items) = (scene.steps(&["a", "b"]), (0..50).map(|id| id.to_string()));
    if let Ok(path) = std::env::var("ACTIONEER_JOURNAL") {
        let runner = builder.build().unwrap().with_journal(&Journal::new(path));
        assert_refusal(
            block_on(runner.pipe(items, 1)).unwrap_err(),
            "could not be read or written",
        );
        return println!("ran: {}", scene.ran.lock().unwrap().len());
    }
    let mut child = again_as_child(&scene, "trap '' XFSZ; ulimit -f 8;");
    let line = first_line_with(&mut child, "ran: ");
    let before: usize = line.rsplit(' ').next().unwrap().parse().unwrap();
    child.wait().unwrap();
    assert!(block_on(scene.runner(builder).pipe(items, 1)).unwrap().iter().all(Result::is_ok));
    let after = scene.ran.lock().unwrap().len();
    assert!(before > 5 && after > 5 && before + after <= 101, "{before} and {after}");
}

#[test]
fn a_repeated_key_ends_a_stream_after_its_earlier_items() {
    let scene = Scene::new();
    let journal = scene.journal().key(String::clone);
    let runner = scene.steps(&["a"]).build().unwrap().with_journal(&journal);
    let source = stream::iter(["1", "2", "1", "3"].map(String::from));
    let mut results: Vec<_> = block_on(runner.stream(source, 4).collect());
    assert_refusal(results.pop().unwrap().unwrap_err(), "key \"1\"");
    let values: Vec<_> = results.into_iter().map(|it| it.unwrap().result.unwrap()).collect();
    assert_eq!(values, ["1a", "2a"]);
}

#[test]
fn an_undo_that_failed_is_tried_again_before_the_item_starts_afresh() {
    let scene = Scene::new();
    let (outage, undoer) = (scene.clone(), scene.clone());
    let builder = scene
        .steps(&["a"])
        .undo(async move |text, _| undoer.note(format!("-{text}")))
        .step_sync("pay", move |_| match outage.fails.lock().unwrap().is_empty() {
            true => Ok(()),
            false => Err("down".into()),
        });
    let runner = scene.runner(builder);
    assert_eq!(scene.pipe(&runner, &["1"], "-1a"), ["1a -1a", "!"]);
    assert_eq!(scene.pipe(&runner, &["1"], "-1a"), ["-1a", "!"]);
    assert_eq!(scene.pipe(&runner, &["1"], ""), ["-1a 1a", "1a"]);
}
