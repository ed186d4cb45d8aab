//! One pipeline in both languages, crashed in each of its calls and resumed by either.

use std::{
    fs,
    path::Path,
    process::Command,
    sync::{Arc, Mutex},
};

use actioneer_core::{ActionBuilder, Attempt, CancelToken, Error, Journal, StepResult};
use futures::{executor::block_on, future};
use serde::{Deserialize, Serialize};

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

#[derive(Clone, Serialize, Deserialize)]
struct Order {
    id: u32,
    n: u32,
    price: f64,
    note: String,
}

#[derive(Clone, Default)]
struct Calls {
    lines: Arc<Mutex<Vec<String>>>,
    crash_at: Option<usize>,
    crashed: CancelToken,
}

impl Calls {
    async fn call(&self, name: &str, order: &mut Order, attempt: Attempt) -> StepResult {
        let count = {
            let mut lines = self.lines.lock().unwrap();
            lines.push(format!("{name} {} {} {}", order.id, order.n, attempt.key));
            lines.len()
        };
        if self.crash_at == Some(count - 1) {
            self.crashed.cancel();
            future::pending::<()>().await;
        }
        match (name, order.id) {
            ("send", 10) | ("pay", 2) => return Err(format!("{} is declined", order.id).into()),
            ("send" | "pay", _) => {}
            _ => order.n += 1,
        }
        Ok(())
    }

    fn step(&self, to: ActionBuilder<Order>, name: &'static str) -> ActionBuilder<Order> {
        let calls = self.clone();
        to.step_with_attempt(name, async move |order, attempt| {
            calls.call(name, order, attempt).await
        })
    }

    fn undo(&self, to: ActionBuilder<Order>, name: &'static str) -> ActionBuilder<Order> {
        let calls = self.clone();
        to.undo(async move |order, (_, attempt)| calls.call(name, order, attempt).await)
    }
}

fn message(error: &Error) -> String {
    std::error::Error::source(error).unwrap().to_string()
}

async fn parts(order: &mut Order) -> StepResult<Vec<Order>> {
    Ok((0..2).map(|part| Order { id: order.id * 10 + part, ..order.clone() }).collect())
}

async fn rejoin(order: &mut Order, parts: Vec<Result<Order, Error>>) -> StepResult {
    let notes = parts.iter().map(|part| part.as_ref().map_or_else(message, |it| it.n.to_string()));
    order.note = notes.collect::<Vec<_>>().join(",");
    Ok(())
}

type Language = fn(&Path, Option<usize>) -> Vec<String>;

/// Its crash is a dropped future.
fn rust(path: &Path, crash_at: Option<usize>) -> Vec<String> {
    let calls = Calls { crash_at, ..Calls::default() };
    let new = ActionBuilder::new;
    let builder = calls
        .undo(calls.step(new(), "reserve"), "release")
        .nest("loop", calls.step(new(), "add"))
        .repeat_while(|order| order.n < 3)
        .split(
            "fan \"é\"",
            parts,
            rejoin,
            calls.step(calls.undo(calls.step(new(), "pack"), "unpack"), "send"),
        )
        .concurrency(1);
    let runner = calls.step(builder, "pay").build().unwrap().with_journal(&Journal::new(path));
    let items =
        [1, 1, 2].map(|id| Order { id, n: 0, price: f64::from(id) * 1.5, note: "\n😀".into() });

    let race = future::select(Box::pin(runner.pipe(items, 1)), Box::pin(calls.crashed.cancelled()));
    let results = match block_on(race) {
        future::Either::Left((results, _)) => results.unwrap(),
        future::Either::Right(_) => Vec::new(),
    };
    let results = results.iter().map(|result| match result {
        Ok(Order { id, n, note, .. }) => format!("= {id} {n} {note}"),
        Err(error) => format!("= {} {}", error.path().join(","), message(error)),
    });
    calls.lines.lock().unwrap().iter().cloned().chain(results).collect()
}

fn javascript(path: &Path, crash_at: Option<usize>) -> Vec<String> {
    let mut node = Command::new("node");
    node.arg(format!("{ROOT}/tests/journal/support/orders.js")).arg(path);
    let output = node.args(crash_at.map(|at| at.to_string())).output().unwrap();
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");
    String::from_utf8(output.stdout).unwrap().lines().map(Into::into).collect()
}

/// Every run starts from one header, so that their keys can be compared.
fn resumes(first: Language, second: Language, stride: usize) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("run.jsonl");
    first(&path, Some(0));
    let header = fs::read(&path).unwrap();
    let unbroken = second(&path, None);
    let (calls, results) = unbroken.split_at(unbroken.len() - 3);
    assert_eq!(
        results,
        ["= 1 3 10 is declined,4", "= 1 3 10 is declined,4", "= pay 2 is declined"]
    );
    assert_eq!(calls.len(), 29);

    for crash_at in (0..calls.len()).step_by(stride) {
        fs::write(&path, &header).unwrap();
        assert_eq!(first(&path, Some(crash_at)), unbroken[..=crash_at]);
        assert_eq!(second(&path, None), unbroken[crash_at..], "after a crash in {crash_at}");
    }
}

#[test]
fn rust_resumes_itself_with_the_same_keys() {
    resumes(rust, rust, 1);
}

#[test]
fn javascript_resumes_rust() {
    resumes(rust, javascript, 2);
}

#[test]
fn rust_resumes_javascript() {
    resumes(javascript, rust, 3);
}

#[test]
fn both_resume_the_journal_of_version_1() {
    let expected = fs::read_to_string(format!("{ROOT}/tests/fixtures/journal-1.txt")).unwrap();
    for language in [rust, javascript] {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("run.jsonl");
        fs::copy(format!("{ROOT}/tests/fixtures/journal-1.jsonl"), &path).unwrap();
        assert_eq!(language(&path, None), expected.lines().collect::<Vec<_>>());
    }
}

#[test]
fn javascript_is_refused_a_journal_that_rust_holds() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("run.jsonl");
    let journal = Journal::new(&path);
    let ask = ActionBuilder::<String>::new().step_sync("ask", move |said| {
        let script = format!("{ROOT}/tests/journal/support/orders.js");
        *said = String::from_utf8(Command::new("node").arg(script).arg(&path).output()?.stderr)?;
        Ok(())
    });
    let said = block_on(ask.build().unwrap().with_journal(&journal).run(String::new())).unwrap();
    assert!(said.contains(&format!("is in use by process {}.", std::process::id())), "{said}");
}
