//! A pipeline compiled to a flat list of instructions. It holds no callback and no name: a driver
//! finds those by an activity's index.

use crate::{
    Limiter,
    clock::Micros,
    diagram::Shape,
    stages::{self, Stages, when},
};

/// What applies to each execution of an operation.
#[derive(Clone, Debug, Default)]
pub struct Rules {
    /// The limit for one attempt, not counting time queued.
    pub timeout: Option<Micros>,
    /// Further attempts after a failure.
    pub retries: u32,
    /// The waits between attempts.
    pub backoff: Backoff,
    /// Whether a callback may veto a retry.
    pub asks_when: bool,
    /// Whether a callback may choose the wait before a retry.
    pub asks_delay: bool,
    /// Each attempt takes a turn of all of these.
    pub limiters: Vec<Limiter>,
    /// Whether an attempt has a cost, a priority or a group of its own.
    pub is_measured: bool,
    /// The size and the longest wait of the micro-batches that the operation takes.
    pub micro_batch: Option<(usize, Micros)>,
    /// For a split, the branches that run at a time.
    pub concurrency: Option<usize>,
    /// Whether the pipeline goes on when the last attempt has failed.
    pub is_optional: bool,
    /// Whether a callback takes the operation's work back.
    pub has_undo: bool,
    /// Whether a journal passes over it.
    pub is_unsaved: bool,
}

impl Rules {
    /// Whether they ask anything of an execution.
    pub fn has_any(&self) -> bool {
        let has_flag = self.is_optional || self.has_undo || self.is_unsaved;
        has_flag
            || self.holds()
            || self.retries > 0
            || self.micro_batch.is_some()
            || self.concurrency.is_some()
    }

    fn stages(&self) -> Stages {
        use stages::{GATHER, HOLD, JUDGE, MEASURE, RELEASE, REMEMBER};
        JUDGE
            | when(self.is_measured, MEASURE)
            | when(self.micro_batch.is_some(), GATHER)
            | when(self.holds(), HOLD | RELEASE)
            | when(self.has_undo, REMEMBER)
    }

    /// Whether an attempt holds a turn or a deadline while it runs, or has a demand to hand in.
    fn holds(&self) -> bool {
        self.timeout.is_some() || !self.limiters.is_empty() || self.is_measured
    }
}

/// Waits that grow by a factor, up to a cap.
#[derive(Clone, Copy, Debug, Default)]
pub struct Backoff {
    /// The wait before the first retry.
    pub delay: Micros,
    /// What each wait is multiplied by to give the next.
    pub factor: f64,
    /// The longest wait.
    pub max_delay: Micros,
    /// Whether each wait is drawn from between half and all of its nominal length.
    pub has_jitter: bool,
}

impl Backoff {
    /// The wait after attempt number `failed`, for a `random` from 0 to 1.
    pub(crate) fn after(&self, failed: u32, random: f64) -> Micros {
        // Floats saturate to infinity where integers would overflow, and the cast saturates too.
        let growth = self.factor.powi(i32::try_from(failed - 1).unwrap_or(i32::MAX)).min(f64::MAX);
        let nominal = (self.delay as f64 * growth).min(self.max_delay as f64);
        let share = if self.has_jitter { 0.5 + random / 2.0 } else { 1.0 };
        (nominal * share + 0.5) as Micros
    }
}

/// How a pipeline or an execution ended, short of failing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flow {
    /// It ran to its end.
    Next,
    /// It reached a break.
    Break,
    /// It reached a continue.
    Continue,
}

/// Jumps are to positions in the same program.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Action {
    /// Executes the operation, and goes to the next instruction.
    Execute,
    /// Executes the operation as one iteration of a loop.
    Iterate {
        test: u32,
        exit: u32,
    },
    /// Asks the predicate where to go.
    Test {
        yes: u32,
        no: u32,
    },
    /// Asks the predicate whether to break or continue.
    Leave(Flow),
    Split,
    Return,
}

#[derive(Debug)]
pub(crate) struct Instruction {
    pub(crate) action: Action,
    /// The activity's index plus one, so that 0 can stand for none.
    pub(crate) activity: u32,
    /// The stages that its own rules give an execution.
    pub(crate) stages: Stages,
    pub(crate) rules: Option<Box<Rules>>,
}

/// The hooks that a pipeline has of its own.
#[derive(Clone, Copy, Debug)]
pub struct OwnHooks {
    /// Nested pipelines whose hooks have the same identity run them once.
    pub identity: usize,
    /// How long a `before` or `after` hook may take.
    pub timeout: Option<Micros>,
}

/// A compiled pipeline.
#[derive(Debug)]
pub struct Program {
    pub(crate) instructions: Vec<Instruction>,
    pub(crate) hooks: Option<OwnHooks>,
    pub(crate) has_done: bool,
    /// The number of the last activity that is a micro-batch or may hold one, or 0.
    pub(crate) last_gathering: u32,
    pub(crate) has_micro_batch: bool,
}

impl Program {
    /// The position of the instruction that does the work of the activity at `index`.
    pub(crate) fn position_of(&self, index: u32) -> u32 {
        let is_its_work = |it: &Instruction| {
            it.activity == index + 1 && !matches!(it.action, Action::Test { .. })
        };
        self.instructions.iter().position(is_its_work).map_or(self.end(), |at| at as u32)
    }

    /// The position of the last instruction, which belongs to no activity.
    pub(crate) fn end(&self) -> u32 {
        self.instructions.len() as u32 - 1
    }
}

/// Compiles a [`Program`], an activity at a time.
#[derive(Debug, Default)]
pub struct Compiler {
    instructions: Vec<Instruction>,
    activities: u32,
    last_gathering: u32,
    has_micro_batch: bool,
}

impl Compiler {
    /// A compiler with no activities yet.
    pub const fn new() -> Self {
        Self { instructions: Vec::new(), activities: 0, last_gathering: 0, has_micro_batch: false }
    }

    /// Adds an activity. It `nests` if its operation is a pipeline.
    pub fn add(&mut self, shape: Shape, nests: bool, rules: Option<Box<Rules>>) {
        self.activities += 1;
        let first = self.instructions.len() as u32;
        let (second, exit) = (first + 1, first + 2);
        let gathers = rules.as_ref().is_some_and(|rules| rules.micro_batch.is_some());
        self.has_micro_batch |= gathers;
        if nests || gathers {
            self.last_gathering = self.activities;
        }
        if matches!(shape, Shape::If | Shape::While) {
            self.emit(Action::Test { yes: second, no: exit }, None);
        }
        let work = match shape {
            Shape::Once | Shape::If => Action::Execute,
            Shape::While => Action::Iterate { test: first, exit },
            Shape::Until => Action::Iterate { test: second, exit },
            Shape::Split => Action::Split,
            Shape::Break => Action::Leave(Flow::Break),
            Shape::Continue => Action::Leave(Flow::Continue),
        };
        self.emit(work, rules);
        if shape == Shape::Until {
            self.emit(Action::Test { yes: exit, no: first }, None);
        }
    }

    /// The program of the activities added.
    pub fn finish(mut self, hooks: Option<OwnHooks>, has_done: bool) -> Program {
        self.activities = 0;
        self.emit(Action::Return, None);
        let Self { instructions, last_gathering, has_micro_batch, .. } = self;
        Program { instructions, hooks, has_done, last_gathering, has_micro_batch }
    }

    fn emit(&mut self, action: Action, rules: Option<Box<Rules>>) {
        let stages = stages::OPERATE | rules.as_deref().map_or(0, Rules::stages);
        self.instructions.push(Instruction { action, activity: self.activities, stages, rules });
    }
}
