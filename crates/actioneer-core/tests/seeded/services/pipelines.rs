//! Random pipelines whose activities take any limiters, in any order and at any depth.

use actioneer_core::{ActionBuilder, Key, Retry, StepResult};

use super::{
    books::{Claim, Success, Unit, World},
    service::Busy,
};
use crate::clock::ms;

type Builder = ActionBuilder<Unit>;

/// One activity's limiters, and whether it keeps groups apart.
#[derive(Clone)]
struct Needs {
    world: World,
    services: Vec<usize>,
    is_grouped: bool,
    has_undo: bool,
}

/// A pipeline for items or branches, which books their `done`.
pub(super) fn whole(world: &World, depth: u32) -> Builder {
    ending(world, activities(world, Builder::new(), depth))
}

fn ending(world: &World, builder: Builder) -> Builder {
    let world = world.clone();
    builder.done(async move |unit, error| {
        let earlier = world.books().lives[unit.id].has_failed.replace(error.is_some());
        world.require(earlier.is_none(), "done ran twice");
        Ok(())
    })
}

fn activities(world: &World, builder: Builder, depth: u32) -> Builder {
    (0..world.dice.pick(1..4))
        .fold(builder, |it, index| activity(world, it, index.to_string(), depth))
}

fn activity(world: &World, builder: Builder, name: String, depth: u32) -> Builder {
    let (dice, shape) = (&world.dice, world.dice.pick(0..6));
    let nests = shape < 2 && depth > 0;
    // The books cannot see when the turn of these is asked for, or given back.
    let is_limited = !(world.is_calm && (nests || shape == 2));
    let mut services: Vec<_> = (0..3).filter(|_| is_limited && dice.one_in(3)).collect();
    services.sort_by_cached_key(|_| dice.pick(0..9));
    // Nor can they see an undo ask for its turn, as it is not measured.
    let has_undo = !nests && dice.one_in(2) && (!world.is_calm || services.is_empty());
    let needs = Needs { world: world.clone(), services, is_grouped: dice.one_in(2), has_undo };

    let mut builder = match shape {
        0 if nests => builder.nest(name, needs.body(depth)),
        1 if nests => needs.split(builder, name, ending(world, needs.body(depth))),
        2 => needs.clone().step_batch(builder, name),
        _ => needs.clone().step(builder, name),
    };
    if !(nests && shape == 1) {
        builder = match dice.pick(0..8) {
            0 => builder.optional(),
            1 => builder.only_if(|unit| unit.priority > 0),
            2 => {
                let dice = dice.clone();
                builder.repeat_until(move |_| dice.one_in(2))
            }
            _ => builder,
        };
    }
    if !world.is_calm && dice.one_in(4) {
        builder = builder.timeout(ms(dice.pick(1..25)));
    }
    if dice.one_in(3) {
        builder = builder.retry(Retry::times(2).delay(ms(dice.pick(0..5))).jitter(false));
    }
    needs.apply(builder)
}

impl Needs {
    fn claim(&self, units: &[Unit]) -> Claim {
        let group = self.is_grouped.then_some(units[0].group);
        Claim { services: self.services.clone(), group, cost: units.iter().map(|it| it.cost).sum() }
    }

    fn apply(self, mut builder: Builder) -> Builder {
        for index in &self.services {
            builder = builder.limiter(&self.world.services[*index].limiter);
        }
        if self.is_grouped {
            builder = builder.group(|unit| unit.group.to_string());
        }
        if self.has_undo {
            let needs = self.clone();
            builder = builder.undo(async move |unit, (_, attempt)| {
                if attempt.number == 1 {
                    needs.book_undo(unit, attempt.key);
                }
                needs.attempt(&[*unit]).await
            });
        }
        builder.priority(|unit| unit.priority as f64).cost(move |unit| {
            if self.world.is_calm && !self.services.is_empty() {
                self.world.books().waiters.push((*unit, self.claim(&[*unit])));
            }
            unit.cost as f64
        })
    }

    async fn attempt(&self, units: &[Unit]) -> StepResult {
        let (world, dice, claim) = (&self.world, &self.world.dice, self.claim(units));
        world.books().waiters.retain(|(waiter, _)| waiter.id != units[0].id);
        let _running = world.start(claim.clone(), false);
        if !dice.one_in(4) {
            dice.nap(0..10).await;
        }
        let Claim { services, group, .. } = claim;
        match dice.pick(0..14) {
            0 => Err("unlucky".into()),
            1 => Err(Busy {
                pause: ms(dice.pick(0..15)),
                services,
                group,
                answered_by: <_>::default(),
            }
            .into()),
            _ => Ok(()),
        }
    }

    fn book_success(&self, unit: &mut Unit, key: Option<Key>) {
        if self.has_undo {
            let successes = &mut self.world.books().successes;
            unit.success = successes.len();
            successes.push(Success { unit: unit.id, key, undos: 0 });
        }
    }

    fn book_undo(&self, unit: &Unit, key: Key) {
        let mut books = self.world.books();
        let (success, earlier) = books.successes[..=unit.success].split_last_mut().unwrap();
        success.undos += 1;
        let has_its_key = success.key.is_none_or(|own| own == key);
        let is_in_order = earlier.iter().all(|it| it.unit != unit.id || it.undos == 0);
        drop(books);
        self.world.require(has_its_key, "an undo had another key than its step");
        self.world.require(is_in_order, "earlier work was undone first");
    }

    fn step(self, builder: Builder, name: String) -> Builder {
        builder.step_with_attempt(name, async move |unit, attempt| {
            self.attempt(&[*unit]).await?;
            self.book_success(unit, Some(attempt.key));
            Ok(())
        })
    }

    fn step_batch(self, builder: Builder, name: String) -> Builder {
        let (size, wait) = (self.world.dice.count(1..5), ms(self.world.dice.pick(0..12)));
        builder.step_batch(name, size, wait, async move |units| {
            let world = &self.world;
            world
                .require((1..=size).contains(&units.len()), "a micro-batch was empty or too large");
            let is_one_group =
                !self.is_grouped || units.iter().all(|it| it.group == units[0].group);
            world.require(is_one_group, "groups shared a call");
            world.books().shared_calls += usize::from(units.len() > 1);
            self.attempt(units).await?;
            let reply = |unit| match world.dice.one_in(8) {
                true => Err("refused".into()),
                false => {
                    self.book_success(unit, None);
                    Ok(())
                }
            };
            Ok(units.iter_mut().map(reply).collect())
        })
    }

    /// A nested pipeline whose first step counts as the start of the activity around it.
    fn body(&self, depth: u32) -> Builder {
        let needs = self.clone();
        let start = Builder::new().step_sync("start", move |unit| {
            needs.world.start(needs.claim(&[*unit]), true);
            Ok(())
        });
        activities(&self.world, start, depth - 1)
    }

    fn split(&self, builder: Builder, name: String, branch: Builder) -> Builder {
        let (world, count) = (self.world.clone(), self.world.dice.count(0..4));
        let rejoiner = world.clone();
        builder
            .split(
                name,
                async move |unit| Ok((0..count).map(|_| world.unit(Some(unit.id))).collect()),
                async move |_, results| {
                    rejoiner.require(results.len() == count, "a branch did not settle once");
                    Ok(())
                },
                branch,
            )
            .concurrency(self.world.dice.count(1..4))
    }
}
