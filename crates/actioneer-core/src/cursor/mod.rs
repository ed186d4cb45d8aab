//! Where one task is in its program, and what comes next.
//!
//! A cursor decides and a driver does: [`Cursor::advance`] takes the outcome of the last request and
//! gives the next. It has no future, clock, callback or context.
//!
//! `flow` goes from instruction to instruction, and `execution` through the [stages](crate::stages)
//! of each. `attempt` decides on retries, and `ending` on undo and `done`. A request whose answer
//! calls for a decision names the function that makes it; after any other, the next stage follows.

mod attempt;
mod batch;
mod ending;
mod execution;
mod flow;
mod frame;
mod mark;
mod protocol;
mod resume;
mod tally;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use frame::{Frame, Layer};
pub use protocol::{Outcome, Record, Request};
pub use resume::Resume;
use tally::SplitTally;

use crate::{
    ErrorKind,
    clock::Micros,
    gathering::Mark,
    program::{Flow, Instruction, OwnHooks, Program, Rules},
    stages,
};

type Decision = fn(&mut Cursor) -> Request;

/// What a task is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Role {
    /// A plain run, or an item of a batch: a whole program.
    Item,
    /// One execution of a split's operation.
    Branch,
    /// The attempts of an `undo`.
    Undo,
    /// The one attempt that the members of a micro-batch share.
    MicroBatch,
    /// Setup, a pool and cleanup.
    Batch,
}

/// What a cursor knows of the task in hand. It starts afresh for each item.
#[derive(Clone, Default)]
struct Standing {
    /// How many failures the driver holds, and the kind of the latest.
    failures: u32,
    failure: Option<ErrorKind>,
    /// No failure at this depth or deeper can be retried or passed over.
    cut_from: Option<usize>,
    has_begun: bool,
    has_undos: bool,
    was_undone: bool,
    /// Whether it is undoing what an earlier try could not, and starts afresh if that succeeds.
    is_clearing_up: bool,
    /// Whether the context was left by a step that a journal passes over.
    is_unsaved: bool,
    /// Whether a cancel leaves the work done for a journal to resume.
    keeps_work: bool,
    branches_save: bool,
    is_past_done: bool,
    /// The iterations that have ended in the outermost pipeline that may be retried.
    tally: u64,
    resume: Option<Box<Resume>>,
}

/// The place of one task.
#[derive(Clone)]
pub struct Cursor {
    /// Whether the executions that start now are told to listeners.
    pub is_watched: bool,
    /// Set when a test has led past the last activity that may gather, until the task has noted that.
    pub(crate) has_new_mark: bool,
    next: Option<Decision>,
    outcome: Outcome,
    frame: Frame,
    outer: Vec<Frame>,
    layers: Vec<Layer>,
    /// Counts through the limiters or setups that are being asked.
    position: u32,
    flow: Flow,
    standing: Standing,
    supplied: Option<Arc<Program>>,
    role: Role,
    /// The pipelines that lie around the first frame.
    base_depth: usize,
    /// For a branch, the mark that its parent goes on from.
    split_mark: Option<Mark>,
    /// Shared with its parent, and with the branches that it waits for.
    parent_tally: Option<Arc<SplitTally>>,
    branch_tally: Option<Arc<SplitTally>>,
    has_done: bool,
    has_added: bool,
    checks_result: bool,
    /// What an item holds for its whole run.
    admission: Option<Arc<Rules>>,
    /// A batch's setups, of which the first `hook_setups` belong to hooks.
    setups: Vec<u32>,
    hook_setups: usize,
}

impl Cursor {
    /// A cursor that takes a context through `program`.
    pub fn item(program: Arc<Program>) -> Self {
        let mut cursor = Self::new(Role::Item, Frame::new(program, 0));
        cursor.has_done = cursor.frame.program.has_done;
        cursor.add_layer(cursor.frame.program.hooks);
        cursor.frame.set_end_layer(cursor.layers.len());
        cursor.restart(0);
        cursor
    }

    /// A cursor that takes back the work of the activity at `index`.
    pub fn undo(program: Arc<Program>, index: u32) -> Self {
        let at = program.position_of(index);
        Self { next: Some(Self::execute), ..Self::alone(Role::Undo, program, at) }
    }

    /// A cursor that makes the call of the micro-batch that this one is gathering in.
    pub(crate) fn micro_batch(&self) -> Self {
        let call = Self::alone(Role::MicroBatch, self.frame.program.clone(), self.frame.at);
        Self { next: Some(Self::collect), ..call }
    }

    /// A cursor for one execution of the instruction `at`.
    fn alone(role: Role, program: Arc<Program>, at: u32) -> Self {
        Self::new(role, Frame { stages: stages::END_TASK, ..Frame::new(program, at) })
    }

    fn new(role: Role, frame: Frame) -> Self {
        Self {
            is_watched: false,
            has_new_mark: false,
            next: None,
            outcome: Outcome::Done,
            frame,
            outer: Vec::new(),
            layers: Vec::new(),
            position: 0,
            flow: Flow::Next,
            standing: Standing::default(),
            supplied: None,
            role,
            base_depth: 0,
            split_mark: None,
            parent_tally: None,
            branch_tally: None,
            has_done: false,
            has_added: false,
            checks_result: false,
            admission: None,
            setups: Vec::new(),
            hook_setups: 0,
        }
    }

    /// Has each item go on to added steps after its `done`.
    pub fn add_steps(&mut self) {
        self.has_added = true;
    }

    /// Has each item or branch end with an [`Accept`](Request::Accept).
    pub fn check_results(&mut self) {
        self.checks_result = true;
    }

    /// Has the task [`Save`](Request::Save) its progress.
    pub fn keep_journal(&mut self) {
        self.frame.stages |= stages::SAVE;
    }

    /// Whether the task, where it is now, saves its progress.
    pub fn saves(&self) -> bool {
        self.frame.saves()
    }

    pub(crate) fn admit_through(&mut self, rules: Rules) {
        self.admission = Some(Arc::new(rules));
    }

    /// Readies a cursor that is new or has finished for the item or branch at `index`.
    pub(crate) fn restart(&mut self, index: u64) {
        match self.role {
            Role::Item => self.step_outside(),
            _ => self.frame.iteration = index,
        }
        self.standing = Standing::default();
        self.start_tally();
        self.flow = Flow::Next;
        self.frame.todo = stages::END_TASK;
        self.next = Some(Self::admit);
    }

    /// Takes the outcome of the last request, and gives the next. The first outcome is `Done`.
    #[inline(always)]
    pub fn advance(&mut self, outcome: Outcome) -> Request {
        self.outcome = outcome;
        if matches!(outcome, Outcome::Done) && self.next.is_none() {
            return self.run_stages();
        }
        self.take_outcome()
    }

    #[inline(never)]
    fn take_outcome(&mut self) -> Request {
        match self.outcome {
            Outcome::Nested | Outcome::Returned => return self.enter(),
            Outcome::Failed(kind) => {
                self.standing.failures += 1;
                self.standing.failure = Some(kind);
            }
            _ => {}
        }
        self.decide()
    }

    #[inline(always)]
    fn decide(&mut self) -> Request {
        match self.next.take() {
            Some(decision) => decision(self),
            None => self.next_stage(),
        }
    }

    /// Gives the cursor the program of a `Nested` or `Returned` outcome, just before that outcome.
    pub fn supply(&mut self, program: Arc<Program>) {
        self.supplied = Some(program);
    }

    /// Notes that the last request is about to fail, and that this ends all work from `depth` inwards.
    pub(crate) fn cut(&mut self, depth: usize, keeps_work: bool) {
        self.standing.failures = 0;
        self.standing.cut_from = Some(self.standing.cut_from.unwrap_or(depth).min(depth));
        self.standing.keeps_work = keeps_work;
    }

    /// The index of the current activity in the innermost pipeline, unless the task is outside all.
    #[inline(always)]
    pub fn activity(&self) -> Option<u32> {
        self.frame.activity.checked_sub(1)
    }

    /// The program of the innermost pipeline.
    pub(crate) fn program(&self) -> &Arc<Program> {
        &self.frame.program
    }

    /// The nested pipelines that this task has entered.
    #[inline(always)]
    pub fn depth(&self) -> usize {
        self.outer.len()
    }

    /// The current attempt's number, from 1.
    #[inline(always)]
    pub fn attempt(&self) -> u32 {
        self.frame.attempt
    }

    /// The current loop's iteration, or else the branch's index.
    #[inline(always)]
    pub fn iteration(&self) -> u64 {
        self.frame.iteration
    }

    /// The kind of the task's failure, if it has one.
    pub fn failure(&self) -> Option<ErrorKind> {
        self.standing.failure.filter(|_| self.is_failing())
    }

    /// Whether the item or branch got as far as starting.
    pub fn has_begun(&self) -> bool {
        self.standing.has_begun
    }

    /// The rules of the current activity or, outside all, of the item.
    pub fn rules(&self) -> Option<&Rules> {
        match self.frame.instruction() {
            Instruction { activity: 0, .. } => self.admission.as_deref(),
            Instruction { rules, .. } => rules.as_deref(),
        }
    }

    /// How long the hook of `request` may take.
    #[inline(always)]
    pub(crate) fn hook_timeout(&self, request: Request) -> Option<Micros> {
        match request {
            Request::Before(layer) | Request::After(layer) => {
                self.layers[usize::from(layer)].hooks.timeout
            }
            _ => None,
        }
    }

    /// The depth of the attempt whose timeout was just raised.
    pub fn timed_out_depth(&self) -> usize {
        self.standing.cut_from.unwrap_or(0).saturating_sub(1)
    }

    /// Whether this is the call of a micro-batch, and has failed.
    pub(crate) fn is_failed_call(&self) -> bool {
        self.role == Role::MicroBatch && self.is_failing()
    }

    pub(crate) fn is_cut(&self) -> bool {
        self.standing.cut_from.is_some_and(|depth| depth <= self.depth())
    }

    #[inline(always)]
    fn is_failing(&self) -> bool {
        self.standing.failures > 0
    }

    #[inline(always)]
    fn ask(&mut self, request: Request, next: Decision) -> Request {
        self.next = Some(next);
        request
    }

    fn raise(&mut self, kind: ErrorKind, next: Decision) -> Request {
        self.standing.failures = 0;
        self.ask(Request::Raise(kind), next)
    }

    /// Makes one failure of several with `request`, if there are several.
    fn merge_failures(&mut self, request: Request, next: Decision) -> Request {
        if self.standing.failures < 2 {
            return next(self);
        }
        self.standing.failures = 0;
        self.ask(request, next)
    }

    fn forget(&mut self, next: Decision) -> Request {
        self.standing.failures = 0;
        self.flow = Flow::Next;
        self.ask(Request::Forget, next)
    }

    fn save(&mut self, record: Record, next: Decision) -> Request {
        if self.frame.saves() { self.ask(Request::Save(record), next) } else { next(self) }
    }

    fn step_outside(&mut self) {
        self.frame.go_to(self.frame.program.end());
        self.frame.iteration = 0;
        self.frame.attempt = 1;
    }

    fn add_layer(&mut self, hooks: Option<OwnHooks>) {
        if let Some(hooks) = hooks {
            let outer = &self.layers[usize::from(self.frame.first_layer)..];
            let is_repeat = outer.iter().any(|layer| layer.hooks.identity == hooks.identity);
            self.layers.push(Layer { hooks, is_repeat, is_set_up: false });
        }
    }
}

opaque_debug!(Cursor);
