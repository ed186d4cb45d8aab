//! Random nested pipelines, as data and as builders.

use std::sync::Arc;

use actioneer_core::{ActionBuilder, Call, Hooks, Retry, Site, StepResult, Timer};

use crate::{clock::ms, scheduler::Scheduler};

/// Every callback stirs the hash, so equal hashes mean the same calls in the same order.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub(super) struct Item {
    hash: u64,
}

impl Item {
    pub(super) fn new(hash: u64) -> Self {
        Self { hash }
    }

    pub(super) fn stir(&mut self, salt: u64) {
        self.hash = fastrand::Rng::with_seed(self.hash ^ salt).u64(..);
    }

    /// Stirs, and is true one time in `odds`.
    pub(super) fn roll(&mut self, salt: u64, odds: u64) -> bool {
        self.stir(salt);
        self.hash.is_multiple_of(odds)
    }

    pub(super) fn branches(&self) -> Vec<Self> {
        (0..self.hash % 4).map(|index| Self::new(self.hash.rotate_left(7) ^ index)).collect()
    }

    pub(super) fn rejoin(&mut self, branches: impl Iterator<Item = Option<Self>>) {
        branches.for_each(|branch| self.stir(branch.map_or(0, |it| it.hash)));
    }

    fn step(&mut self, salt: u64, odds: u64) -> StepResult {
        if self.roll(salt, odds) { Err("unlucky".into()) } else { Ok(()) }
    }
}

#[derive(Debug)]
pub(super) struct Program {
    pub(super) nodes: Vec<Node>,
    pub(super) hooks: Option<u64>,
    pub(super) done: Option<u64>,
}

#[derive(Debug)]
pub(super) struct Node {
    /// Also its name.
    pub(super) salt: u64,
    pub(super) kind: Kind,
    pub(super) retries: u32,
}

#[derive(Debug)]
pub(super) enum Kind {
    Run { mode: Mode, body: Body, is_optional: bool },
    Break,
    Continue,
    Split(Arc<Program>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Mode {
    Once,
    If,
    While,
    Until,
}

#[derive(Debug)]
pub(super) enum Body {
    Step { is_async: bool, failure_odds: u64 },
    Nested { is_returned: bool, program: Arc<Program> },
}

impl Program {
    pub(super) fn random(dice: &Scheduler, depth: u32, in_loop: bool) -> Arc<Self> {
        let salt = || dice.pick(0..u64::MAX);
        let node = |_| {
            let mode = [Mode::Once, Mode::If, Mode::While, Mode::Until][dice.count(0..4)];
            let run = |body| Kind::Run { mode, body, is_optional: dice.one_in(6) };
            let kind = match dice.pick(0..10) {
                0 if in_loop || dice.one_in(10) => Kind::Break,
                1 if in_loop || dice.one_in(10) => Kind::Continue,
                2 | 3 if depth > 0 => Kind::Split(Self::random(dice, depth - 1, false)),
                4..7 if depth > 0 => {
                    let in_loop = in_loop || matches!(mode, Mode::While | Mode::Until);
                    let program = Self::random(dice, depth - 1, in_loop);
                    run(Body::Nested { is_returned: dice.one_in(3), program })
                }
                _ => run(Body::Step { is_async: dice.one_in(2), failure_odds: dice.pick(2..40) }),
            };
            Node { salt: salt(), kind, retries: dice.pick(0..8).saturating_sub(5) as u32 }
        };
        let nodes = (0..dice.pick(0..5)).map(node).collect();
        Arc::new(Self { nodes, hooks: dice.one_in(4).then(salt), done: dice.one_in(2).then(salt) })
    }

    pub(super) fn builder(&self, scheduler: &Scheduler) -> ActionBuilder<Item> {
        let mut builder = ActionBuilder::<Item>::new();
        if let Some(salt) = self.hooks {
            builder = builder.with_hooks(Stirring(salt, scheduler.clone()));
        }
        if let Some(salt) = self.done {
            builder = builder.done(async move |item, _| item.step(salt, 20));
        }
        self.nodes.iter().fold(builder, |builder, node| node.add_to(builder, scheduler))
    }
}

impl Node {
    fn add_to(&self, builder: ActionBuilder<Item>, scheduler: &Scheduler) -> ActionBuilder<Item> {
        let (salt, name) = (self.salt, self.salt.to_string());
        let coin = async move |item: &mut Item| Ok(item.roll(salt, 2));
        let builder = match &self.kind {
            Kind::Break => return builder.break_if_async(name, coin),
            Kind::Continue => return builder.continue_if_async(name, coin),
            Kind::Split(branch) => builder
                .split(
                    name,
                    async |item| Ok(item.branches()),
                    async |item, results| {
                        item.rejoin(results.into_iter().map(Result::ok));
                        Ok(())
                    },
                    branch.builder(scheduler),
                )
                .concurrency(scheduler.count(1..4)),
            Kind::Run { mode, body, is_optional } => {
                let builder = body.add_to(builder, salt, scheduler.clone());
                let builder = match mode {
                    Mode::Once => builder,
                    Mode::If => builder.only_if_async(coin),
                    Mode::While => builder.repeat_while_async(coin),
                    Mode::Until => builder.repeat_until_async(coin),
                };
                if *is_optional { builder.optional() } else { builder }
            }
        };
        match self.retries {
            0 => builder,
            retries => builder.retry(Retry::times(retries).delay(ms(scheduler.pick(0..5)))),
        }
    }
}

impl Body {
    fn add_to(
        &self,
        to: ActionBuilder<Item>,
        salt: u64,
        scheduler: Scheduler,
    ) -> ActionBuilder<Item> {
        let name = salt.to_string();
        match *self {
            Self::Step { is_async: false, failure_odds } => {
                to.step_sync(name, move |item| item.step(salt, failure_odds))
            }
            Self::Step { is_async: true, failure_odds } => to.step(name, async move |item| {
                scheduler.nap(0..10).await;
                item.step(salt, failure_odds)
            }),
            Self::Nested { is_returned: false, ref program } => {
                to.nest(name, program.builder(&scheduler))
            }
            Self::Nested { is_returned: true, ref program } => {
                let program = program.clone();
                to.nest_with(name, async move |_| Ok(program.builder(&scheduler)))
            }
        }
    }
}

/// Hooks around every activity: a sync `before` and an async `after`.
struct Stirring(u64, Scheduler);

impl Hooks<Item> for Stirring {
    fn before<'a>(&'a self, item: &'a mut Item, _: &Site<'_>) -> Call<'a, ()> {
        item.stir(self.0);
        Call::Ready(Ok(()))
    }

    fn after<'a>(&'a self, item: &'a mut Item, _: &Site<'_>) -> Call<'a, ()> {
        Call::Pending(Box::pin(async move {
            self.1.sleep(ms(1)).await;
            item.stir(!self.0);
            Ok(())
        }))
    }
}
