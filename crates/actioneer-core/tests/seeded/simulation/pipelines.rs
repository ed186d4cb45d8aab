//! Random pipelines that mix every control with failures, panics and hangs.

use std::{future::pending, panic::resume_unwind};

use actioneer_core::{ActionBuilder, HookSet, Retry, StepResult};

use super::ledger::{Gate, Gauge, Ledger, Unit};
use crate::clock::ms;

type Builder = ActionBuilder<Unit>;

pub(super) struct Generator<'a> {
    pub(super) ledger: &'a Ledger,
    /// Nested work takes limiters only in this order: a cycle across two cannot be detected.
    pub(super) gates: &'a [Gate],
    /// Whether a timeout or a cancel is sure to end a hang here.
    pub(super) may_hang: bool,
    pub(super) depth: u32,
}

impl Generator<'_> {
    /// A pipeline for items or branches, which books their start and their `done`.
    pub(super) fn whole(&self, gauge: Option<Gauge>) -> Builder {
        let (entry, exit) = (self.ledger.clone(), self.ledger.clone());
        let start = Builder::new().step_sync("start", move |unit| {
            drop(gauge.as_ref().map(|gauge| gauge.enter(&entry)));
            if !std::mem::replace(&mut entry.books().lives[unit.id].has_started, true) {
                unit.running = unit.gauges.iter().map(|gauge| gauge.enter(&entry)).collect();
            }
            Ok(())
        });
        let builder = self.activities(start, None).done(async move |unit, error| {
            let outcome = misbehave(&exit, false).await;
            let life = &mut exit.books().lives[unit.id];
            life.dones += 1;
            life.failure = error.map(|error| error.kind());
            unit.running.clear();
            outcome.or_else(|error| if exit.dice.one_in(4) { Err(error) } else { Ok(()) })
        });
        builder.with_hooks(self.hooks())
    }

    fn hooks(&self) -> HookSet<Unit> {
        let [hook, setup, cleanup] = [(); 3].map(|()| self.ledger.clone());
        let hook = async move |_: &mut Unit| {
            if hook.dice.one_in(4) { misbehave(&hook, true).await } else { Ok(()) }
        };
        HookSet::new()
            .before("0", hook.clone())
            .after("1", hook)
            .timeout(ms(self.ledger.dice.pick(5..30)))
            .setup(async move |_| {
                setup.dice.nap(0..3).await;
                setup.books().setups += 1;
                Ok(())
            })
            .cleanup(async move |results| {
                cleanup.dice.nap(0..3).await;
                for unit in results.iter().flatten() {
                    let dones = cleanup.books().lives[unit.id].dones;
                    cleanup.require(dones == 1, "cleanup came before a done");
                }
                cleanup.books().cleanups += 1;
                Ok(())
            })
    }

    /// `gauge` is that of a limiter on the activity around these, which counts each start.
    fn activities(&self, mut builder: Builder, gauge: Option<Gauge>) -> Builder {
        if let Some(gauge) = gauge {
            let ledger = self.ledger.clone();
            builder = builder.step_sync("count", move |_| {
                gauge.enter(&ledger);
                Ok(())
            });
        }
        (0..self.ledger.dice.pick(1..4)).fold(builder, |it, index| self.activity(it, index))
    }

    fn activity(&self, builder: Builder, index: u64) -> Builder {
        let (dice, name) = (&self.ledger.dice, index.to_string());
        let timeout = dice.one_in(3).then(|| ms(dice.pick(0..30)));
        let retries = dice.pick(0..6).saturating_sub(3) as u32;
        let first_gate = dice.one_in(2).then(|| dice.count(0..self.gates.len()));
        let gate = first_gate.map(|first| &self.gates[first]);
        let gauge = gate.map(|gate| gate.gauge.clone());
        let inner = Generator {
            ledger: self.ledger,
            gates: &self.gates[first_gate.unwrap_or(0)..],
            may_hang: self.may_hang || timeout.is_some(),
            depth: self.depth.saturating_sub(1),
        };

        let mut builder = match dice.pick(0..5) {
            0 if self.depth > 0 => inner.split(builder, name, gauge),
            1 if self.depth > 0 => builder.nest(name, inner.activities(Builder::new(), gauge)),
            _ => inner.step(builder, name, gauge, retries),
        };
        if let Some(limit) = timeout {
            builder = builder.timeout(limit);
        }
        if let Some(gate) = gate {
            builder = builder.limiter(&gate.limiter);
        }
        if retries > 0 {
            builder = builder.retry(Retry::times(retries).delay(ms(dice.pick(0..8))));
        }
        builder
    }

    fn step(&self, builder: Builder, name: String, gauge: Option<Gauge>, retries: u32) -> Builder {
        let (ledger, may_hang, dice) =
            (self.ledger.clone(), self.may_hang, self.ledger.dice.clone());
        let builder = builder.step_with_attempt(name, async move |unit, attempt| {
            let dones = ledger.books().lives[unit.id].dones;
            ledger.require(dones == 0, "a step ran after done");
            ledger.require(!ledger.cancel.is_cancelled(), "a step started after the cancel");
            ledger.require(attempt.number <= retries + 1, "there were too many attempts");
            let _running = gauge.as_ref().map(|gauge| gauge.enter(&ledger));
            if ledger.dice.one_in(40) {
                // Unlike `panic!`, this prints nothing.
                resume_unwind(Box::new("a step panicked"));
            }
            misbehave(&ledger, may_hang).await
        });
        match dice.pick(0..8) {
            0 => builder.optional(),
            1 => builder.repeat_until(move |_| dice.one_in(2)),
            _ => builder,
        }
    }

    fn split(&self, builder: Builder, name: String, gauge: Option<Gauge>) -> Builder {
        let (splitter, rejoiner) = (self.ledger.clone(), self.ledger.clone());
        let (count, width) = (splitter.dice.count(0..5), splitter.dice.count(1..4));
        builder
            .split(
                name,
                async move |_| {
                    let gauge = Gauge::bounded(Some(width));
                    Ok((0..count).map(|_| splitter.unit(vec![gauge.clone()])).collect())
                },
                async move |_, results| {
                    rejoiner.require(results.len() == count, "a branch did not settle once");
                    let ids = results.iter().flatten().map(|unit| unit.id);
                    rejoiner.require(ids.is_sorted(), "branches were out of order");
                    Ok(())
                },
                self.whole(gauge),
            )
            .concurrency(width)
    }
}

async fn misbehave(ledger: &Ledger, may_hang: bool) -> StepResult {
    let dice = &ledger.dice;
    if may_hang && dice.one_in(8) {
        pending::<()>().await;
    }
    if !dice.one_in(3) {
        dice.nap(0..12).await;
    }
    if dice.one_in(8) { Err("unlucky".into()) } else { Ok(()) }
}
