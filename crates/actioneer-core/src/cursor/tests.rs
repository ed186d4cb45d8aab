//! The control flow, as lists: each row is a request that the cursor must make, and the answer it gets.

use std::sync::Arc;

use super::{
    Cursor, Outcome,
    Outcome::{Nested, No, Yes},
    Record, Request,
    Request::*,
    Resume,
};
use crate::{
    ErrorKind,
    diagram::Shape,
    program::{Compiler, Flow, OwnHooks, Program, Rules},
};

const OK: Outcome = Outcome::Done;
const FAILS: Outcome = Outcome::Failed(ErrorKind::Activity);

/// Stands where a request concerns no activity.
const OUTSIDE: u32 = u32::MAX;

#[derive(Default)]
struct Draft {
    compiler: Compiler,
    hooks: Option<OwnHooks>,
    has_done: bool,
}

impl Draft {
    fn of(shapes: &[Shape]) -> Self {
        let mut draft = Self::default();
        shapes.iter().for_each(|shape| draft.compiler.add(*shape, false, None));
        draft
    }

    fn step(mut self, rules: Rules) -> Self {
        self.compiler.add(Shape::Once, false, Some(Box::new(rules)));
        self
    }

    fn hooks(self, identity: usize) -> Self {
        Self { hooks: Some(OwnHooks { identity, timeout: None }), ..self }
    }

    fn done(self) -> Self {
        Self { has_done: true, ..self }
    }

    fn program(self) -> Arc<Program> {
        Arc::new(self.compiler.finish(self.hooks, self.has_done))
    }

    fn begin(self) -> Script {
        Script::begin(Cursor::item(self.program()))
    }
}

struct Script {
    cursor: Cursor,
    answer: Outcome,
}

impl Script {
    fn new(cursor: Cursor) -> Self {
        Self { cursor, answer: OK }
    }

    #[track_caller]
    fn begin(cursor: Cursor) -> Self {
        let mut script = Self::new(cursor);
        assert_eq!(script.cursor.advance(OK), Begin);
        script
    }

    #[track_caller]
    fn asks(mut self, rows: &[(Request, u32, Outcome)]) -> Self {
        for (row, &(request, activity, answer)) in rows.iter().enumerate() {
            let asked =
                (self.cursor.advance(self.answer), self.cursor.activity().unwrap_or(OUTSIDE));
            assert_eq!(asked, (request, activity), "in row {row}");
            self.answer = answer;
        }
        self
    }

    fn supply(mut self, inner: Draft) -> Self {
        self.cursor.supply(inner.program());
        self
    }

    #[track_caller]
    fn ends(mut self, failure: Option<ErrorKind>) {
        assert_eq!((self.cursor.advance(self.answer), self.cursor.failure()), (Finished, failure));
    }

    #[track_caller]
    fn succeeds(self) {
        self.asks(&[(Check, OUTSIDE, OK)]).ends(None);
    }

    #[track_caller]
    fn fails(self) {
        self.ends(Some(ErrorKind::Activity));
    }
}

fn raised(kind: ErrorKind, activity: u32) -> (Request, u32, Outcome) {
    (Raise(kind), activity, Outcome::Failed(kind))
}

fn with_undo() -> Rules {
    Rules { has_undo: true, ..Rules::default() }
}

#[test]
fn steps_run_in_order_and_stop_at_a_failure() {
    let steps = || Draft::of(&[Shape::Once, Shape::Once]).begin();
    steps().asks(&[(Operate, 0, OK), (Operate, 1, OK)]).succeeds();
    steps().asks(&[(Operate, 0, FAILS)]).fails();
    Draft::default().begin().succeeds();
}

#[test]
fn if_and_while_test_first_and_until_tests_last() {
    Draft::of(&[Shape::If, Shape::If, Shape::While, Shape::Until])
        .begin()
        .asks(&[(Test, 0, No), (Test, 1, Yes), (Operate, 1, OK)])
        .asks(&[(Test, 2, Yes), (Operate, 2, OK), (Test, 2, Yes), (Operate, 2, OK), (Test, 2, No)])
        .asks(&[(Operate, 3, OK), (Test, 3, No), (Operate, 3, OK), (Test, 3, Yes)])
        .succeeds();
}

#[test]
fn each_loop_counts_its_own_iterations() {
    let mut script = Draft::of(&[Shape::Until, Shape::Until]).begin();
    for (activity, iteration, is_last) in [(0, 0, No), (0, 1, Yes), (1, 0, Yes)] {
        script = script.asks(&[(Operate, activity, OK)]);
        assert_eq!(script.cursor.iteration(), iteration);
        script = script.asks(&[(Test, activity, is_last)]);
    }
    script.succeeds();
}

#[test]
fn break_and_continue_reach_the_nearest_loop_through_nesting() {
    let body = || Draft::of(&[Shape::Continue, Shape::Once, Shape::Once]);
    Draft::of(&[Shape::While, Shape::Once])
        .begin()
        .asks(&[(Test, 0, Yes), (Operate, 0, Nested)])
        .supply(body())
        .asks(&[(Test, 0, Yes), (Return, 0, OK), (Test, 0, Yes), (Operate, 0, Nested)])
        .supply(body())
        .asks(&[(Test, 0, No), (Operate, 1, Nested)])
        .supply(Draft::of(&[Shape::Break, Shape::Once]))
        .asks(&[(Test, 0, Yes), (Return, 1, OK), (Return, 0, OK), (Operate, 1, OK)])
        .succeeds();
}

#[test]
fn a_break_outside_every_loop_fails_without_being_tested() {
    Draft::of(&[Shape::Break])
        .begin()
        .asks(&[raised(ErrorKind::ControlFlow, 0)])
        .ends(Some(ErrorKind::ControlFlow));
}

#[test]
fn outer_hooks_come_first_and_last_and_the_same_hooks_run_once() {
    let entered = |identity| {
        Draft::of(&[Shape::Once])
            .hooks(1)
            .begin()
            .asks(&[(Before(0), 0, OK), (Operate, 0, Nested)])
            .supply(Draft::of(&[Shape::Once]).hooks(identity))
    };
    let left = [(After(0), 0, OK), (Return, 0, OK), (After(0), 0, OK)];
    entered(2)
        .asks(&[(Before(0), 0, OK), (Before(1), 0, OK), (Operate, 0, OK), (After(1), 0, OK)])
        .asks(&left)
        .succeeds();
    entered(1).asks(&[(Before(0), 0, OK), (Operate, 0, OK)]).asks(&left).succeeds();
}

#[test]
fn a_failure_skips_the_rest_of_its_execution() {
    let hooked = || Draft::of(&[Shape::Once]).hooks(1).begin();
    hooked().asks(&[(Before(0), 0, FAILS)]).fails();
    hooked().asks(&[(Before(0), 0, OK), (Operate, 0, FAILS)]).fails();
}

#[test]
fn hooks_go_around_all_attempts_and_no_turn_is_held_between_them() {
    let rules = Rules { retries: 1, timeout: Some(5), ..Rules::default() };
    let attempt = |outcome| [(Hold, 0, OK), (Operate, 0, outcome), (Release, 0, OK)];
    let retried = || {
        Draft::default()
            .step(rules.clone())
            .hooks(1)
            .begin()
            .asks(&[(Before(0), 0, OK)])
            .asks(&attempt(FAILS))
            .asks(&[(Backoff, 0, OK), (Forget, 0, OK)])
    };
    assert_eq!(retried().cursor.attempt(), 2);
    retried().asks(&attempt(OK)).asks(&[(After(0), 0, OK)]).succeeds();
    retried().asks(&attempt(FAILS)).fails();
}

#[test]
fn a_policy_may_veto_a_retry_and_its_own_failure_hides_nothing() {
    let rules = Rules { retries: 3, asks_when: true, asks_delay: true, ..Rules::default() };
    let failed = || Draft::default().step(rules.clone()).begin().asks(&[(Operate, 0, FAILS)]);
    failed().asks(&[(RetryWhen, 0, No)]).fails();
    failed().asks(&[(RetryWhen, 0, Yes), (RetryDelay, 0, FAILS), (Attach, 0, FAILS)]).fails();
}

#[test]
fn listeners_hear_of_the_start_each_retry_and_the_end() {
    let mut script = Draft::default().step(Rules { retries: 1, ..Rules::default() }).begin();
    script.cursor.is_watched = true;
    script
        .asks(&[(TellStart, 0, OK), (Operate, 0, FAILS), (Backoff, 0, OK), (TellRetry, 0, OK)])
        .asks(&[(Forget, 0, OK), (Operate, 0, FAILS), (TellEnd, 0, OK)])
        .fails();
}

#[test]
fn done_runs_after_a_failure_and_cannot_swallow_it() {
    let failed = || Draft::of(&[Shape::Once]).done().begin().asks(&[(Operate, 0, FAILS)]);
    failed().asks(&[(Done, OUTSIDE, OK)]).fails();
    failed()
        .asks(&[(Done, OUTSIDE, FAILS), raised(ErrorKind::Multiple, OUTSIDE)])
        .ends(Some(ErrorKind::Multiple));
}

#[test]
fn work_is_undone_before_done_even_if_an_undo_fails() {
    let failed = || {
        Draft::default().step(with_undo()).step(with_undo()).done().begin().asks(&[
            (Operate, 0, OK),
            (Remember, 0, OK),
            (Operate, 1, FAILS),
        ])
    };
    failed().asks(&[(Undo, OUTSIDE, OK), (Undo, OUTSIDE, No), (Done, OUTSIDE, OK)]).fails();
    failed()
        .asks(&[(Undo, OUTSIDE, FAILS), (Undo, OUTSIDE, No), raised(ErrorKind::Undo, OUTSIDE)])
        .asks(&[(Done, OUTSIDE, OK)])
        .ends(Some(ErrorKind::Undo));
}

#[test]
fn a_split_forks_and_rejoins_and_each_branch_is_one_execution() {
    let mut parent =
        Draft::of(&[Shape::Split]).hooks(1).begin().asks(&[(Split, 0, OK), (Fork, 0, OK)]);
    let (mut branch, batch, _) = parent.cursor.branches(true);
    branch.restart(7);
    assert_eq!(branch.iteration(), 7);
    Script::begin(branch)
        .asks(&[(Before(0), 0, OK), (Operate, 0, OK), (After(0), 0, OK)])
        .ends(None);
    Script::new(batch).asks(&[(RunPool, OUTSIDE, OK)]).ends(None);
    parent.asks(&[(Rejoin, 0, OK)]).succeeds();
}

#[test]
fn a_batch_cleans_up_only_what_it_set_up() {
    let batch = || Script::new(Cursor::item(Draft::default().hooks(1).program()).batch(1));
    batch()
        .asks(&[(Setup, OUTSIDE, OK), (Setup, OUTSIDE, FAILS), (Cleanup, OUTSIDE, OK)])
        .asks(&[raised(ErrorKind::Setup, OUTSIDE)])
        .ends(Some(ErrorKind::Setup));
    batch()
        .asks(&[(Setup, OUTSIDE, OK), (Setup, OUTSIDE, OK), (RunPool, OUTSIDE, OK)])
        .asks(&[(Cleanup, OUTSIDE, FAILS), (Cleanup, OUTSIDE, OK)])
        .asks(&[raised(ErrorKind::Cleanup, OUTSIDE)])
        .ends(Some(ErrorKind::Cleanup));
}

#[test]
fn a_journal_saves_after_each_execution_and_resumes_inside_a_nested_loop() {
    let step = |activity| (Save(Record::Step(Flow::Next)), activity, OK);
    let mut cursor = Cursor::item(Draft::of(&[Shape::Once, Shape::While]).program());
    cursor.keep_journal();
    cursor.resume_from(Resume {
        failed_undos: 0,
        record: Record::Step(Flow::Next),
        levels: vec![(0, 0), (1, 4)],
        is_in_added_steps: false,
        has_undos: false,
    });
    let script = Script::begin(cursor).asks(&[(Operate, 1, Nested)]);
    assert_eq!(script.cursor.iteration(), 4);
    script
        .supply(Draft::of(&[Shape::Once, Shape::Once]))
        .asks(&[(Operate, 1, OK), step(1), (Return, 1, OK), step(1), (Test, 1, No)])
        .asks(&[(Check, OUTSIDE, OK), (Save(Record::Fulfilled), OUTSIDE, OK)])
        .ends(None);
}
