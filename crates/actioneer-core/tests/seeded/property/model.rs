//! What a program means, with no concurrency and none of the engine's code.

use actioneer_core::ErrorKind;

use super::program::{Body, Item, Kind, Mode, Node, Program};

type Failure = (ErrorKind, Vec<String>);
pub(super) type Outcome = Result<Item, Failure>;

#[derive(Clone, Copy, PartialEq)]
enum Flow {
    Next,
    Break,
    Continue,
}

#[derive(Clone, Default)]
struct Scope {
    path: Vec<String>,
    hooks: Vec<u64>,
    in_loop: bool,
}

pub(super) fn run(program: &Program, mut item: Item) -> Outcome {
    let scope = Scope::default();
    let result = scope.sequence(program, &mut item);
    scope.done(program, &mut item, result).map(|_| item)
}

impl Scope {
    fn fail(&self, kind: ErrorKind) -> Result<Flow, Failure> {
        Err((kind, self.path.clone()))
    }

    fn done(
        &self,
        program: &Program,
        item: &mut Item,
        result: Result<Flow, Failure>,
    ) -> Result<Flow, Failure> {
        match program.done.is_some_and(|salt| item.roll(salt, 20)) {
            true if result.is_err() => self.fail(ErrorKind::Multiple),
            true => self.fail(ErrorKind::Activity),
            false => result,
        }
    }

    fn sequence(&self, program: &Program, item: &mut Item) -> Result<Flow, Failure> {
        for node in &program.nodes {
            let mut scope = self.clone();
            scope.hooks.extend(program.hooks);
            scope.path.push(node.salt.to_string());
            match scope.activity(node, item)? {
                Flow::Next => {}
                jump => return Ok(jump),
            }
        }
        Ok(Flow::Next)
    }

    fn activity(mut self, node: &Node, item: &mut Item) -> Result<Flow, Failure> {
        let coin = |item: &mut Item| item.roll(node.salt, 2);
        match &node.kind {
            Kind::Break | Kind::Continue if !self.in_loop => self.fail(ErrorKind::ControlFlow),
            Kind::Break => Ok(if coin(item) { Flow::Break } else { Flow::Next }),
            Kind::Continue => Ok(if coin(item) { Flow::Continue } else { Flow::Next }),
            Kind::Split(program) => {
                self.in_loop = false;
                let ends = item.branches().into_iter().map(|mut branch| {
                    let ending = self.hooked(&mut branch, |branch| {
                        let result = retried(node, || self.sequence(program, branch));
                        self.done(program, branch, result)
                    });
                    ending.ok().map(|_| branch)
                });
                item.rejoin(ends);
                Ok(Flow::Next)
            }
            Kind::Run { mode, body, is_optional } => {
                self.in_loop |= matches!(mode, Mode::While | Mode::Until);
                let turn = |item: &mut Item| match self
                    .hooked(item, |item| retried(node, || self.body(node, body, item)))
                {
                    Err((ErrorKind::Activity, _)) if *is_optional => Ok(Flow::Next),
                    result => result,
                };
                match mode {
                    Mode::Once => return turn(item),
                    Mode::If if coin(item) => return turn(item),
                    Mode::If => {}
                    Mode::While => while coin(item) && turn(item)? != Flow::Break {},
                    Mode::Until => while turn(item)? != Flow::Break && !coin(item) {},
                }
                Ok(Flow::Next)
            }
        }
    }

    fn body(&self, node: &Node, body: &Body, item: &mut Item) -> Result<Flow, Failure> {
        match body {
            Body::Nested { program, .. } => self.sequence(program, item),
            Body::Step { failure_odds, .. } if item.roll(node.salt, *failure_odds) => {
                self.fail(ErrorKind::Activity)
            }
            Body::Step { .. } => Ok(Flow::Next),
        }
    }

    fn hooked(
        &self,
        item: &mut Item,
        operation: impl FnOnce(&mut Item) -> Result<Flow, Failure>,
    ) -> Result<Flow, Failure> {
        self.hooks.iter().for_each(|salt| item.stir(*salt));
        let flow = operation(item)?;
        self.hooks.iter().rev().for_each(|salt| item.stir(!salt));
        Ok(flow)
    }
}

fn retried(
    node: &Node,
    mut attempt: impl FnMut() -> Result<Flow, Failure>,
) -> Result<Flow, Failure> {
    for _ in 0..node.retries {
        match attempt() {
            Err((ErrorKind::Activity, _)) => {}
            result => return result,
        }
    }
    attempt()
}
