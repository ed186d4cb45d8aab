//! The rule for contexts, over generated values and edits. Each edit is made twice: by a hook, and
//! in Rust, where nothing is hidden. The two must agree, or the hook must fail and change nothing.

mod node;

use std::collections::BTreeMap;

use actioneer_core::{Call, Hooks};
use actioneer_node::HooksFile;
use futures::executor::block_on;
use serde::{Deserialize, Serialize};

use crate::support::{Context, class};
use node::{Dice, Node, Skipping};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct World {
    /// What the hook runs.
    code: String,
    count: u32,
    left: Skipping,
    right: Skipping,
    list: Vec<Node>,
    spare: Option<Node>,
    by_name: BTreeMap<String, Node>,
}

impl World {
    fn new(dice: &mut Dice) -> Self {
        Self {
            code: String::new(),
            count: 0,
            left: Skipping::new(dice),
            right: Skipping::new(dice),
            list: (0..=dice.roll(3)).map(|_| Node::new(dice, 3)).collect(),
            spare: (dice.roll(2) == 0).then(|| Node::new(dice, 3)),
            by_name: (0..dice.roll(3)).map(|key| (key.to_string(), Node::new(dice, 2))).collect(),
        }
    }

    /// Makes some edits, and gives the script that does the same.
    fn edit(&mut self, dice: &mut Dice) -> String {
        let mut script = Vec::new();
        // Nodes are edited first, as where Rust clones one the script has two names for it.
        for _ in 0..dice.roll(3) {
            let index = dice.roll(self.list.len() as u32) as usize;
            script.push(self.list[index].edit(dice, &format!("it.list[{index}]")));
        }
        script.extend((0..dice.roll(3)).map(|_| self.rearrange(dice)));
        script.join("; ")
    }

    fn rearrange(&mut self, dice: &mut Dice) -> String {
        let (script, ()) = match dice.roll(8) {
            0 => ("it.count++", self.count += 1),
            1 => ("it.left.n++", self.left.n += 1),
            2 => (
                "[it.left, it.right] = [it.right, it.left]",
                std::mem::swap(&mut self.left, &mut self.right),
            ),
            3 => ("it.list.reverse()", self.list.reverse()),
            4 => ("it.list.push(it.list.shift())", self.list.rotate_left(1)),
            5 => ("it.spare = it.list[0]", self.spare = Some(self.list[0].clone())),
            6 => (
                "if(it.spare) it.list.push(it.spare); delete it.spare",
                self.list.extend(self.spare.take()),
            ),
            _ => (
                "it.list = [...Object.values(it.by_name), ...it.list]",
                drop(self.list.splice(..0, self.by_name.values().cloned())),
            ),
        };
        script.into()
    }
}

fn run<C: Context>(hooks: &HooksFile, context: &mut C) -> Result<(), String> {
    let Call::Pending(call) = hooks.setup(std::slice::from_mut(context)) else { unreachable!() };
    block_on(call).map_err(|error| error.to_string())
}

/// How many of the seeds' changes went through.
fn accepted(seeds: std::ops::Range<u64>, hides: u32) -> usize {
    let hooks = class("setup([it]) { eval(it.code) }");
    let mut accepted = 0;
    for seed in seeds {
        let mut dice = Dice::new(seed, hides);
        let mut before = World::new(&mut dice);
        let mut expected = before.clone();
        before.code = expected.edit(&mut dice);
        expected.code = before.code.clone();

        // A boxed context is replaced whole, as every context is without the `in-place` feature.
        let (mut plain, mut boxed) = (before.clone(), Box::new(before.clone()));
        for (outcome, after) in
            [(run(&hooks, &mut plain), plain), (run(&hooks, &mut boxed), *boxed)]
        {
            match outcome {
                Ok(()) => assert_eq!(after, expected, "seed {seed}"),
                Err(ref message) => {
                    assert!(message.starts_with("setup: items[0]."), "seed {seed}: {message}");
                    assert!(hides > 0, "seed {seed} hides nothing: {message}\n{before:?}");
                    assert_eq!(after, before, "seed {seed}");
                }
            }
            accepted += usize::from(outcome.is_ok());
        }
    }
    accepted
}

#[test]
fn a_change_arrives_exactly_or_is_refused_with_its_place() {
    let accepted = accepted(0..600, 6);
    assert!((300..1000).contains(&accepted), "{accepted} of 1200 is too one-sided to tell much");
}

#[test]
fn no_change_is_refused_where_nothing_is_hidden() {
    assert_eq!(accepted(0..200, 0), 400);
}
