//! Random tickets and turns on a few limiters, each step checked against the model.

use std::collections::HashMap;

use fastrand::Rng;

use super::{
    model::{
        Group, Model, Record, Rules,
        Status::{self, Holding, Over, Waiting},
    },
    ms,
    stage::{Job, Stage},
};
use crate::{
    ErrorKind::{self, CircuitOpen, Deadlock, InvalidArgument},
    limiter::{Demand, Limiter, Verdict, state::change},
};

struct Simulation {
    dice: Rng,
    limiters: Vec<Limiter>,
    stage: Stage,
    model: Model,
    nests: bool,
    names: usize,
    /// A ring may undo a halving, by steps that the model does not follow.
    width_is_known: bool,
    refusals: Vec<ErrorKind>,
}

fn random_limiter(dice: &mut Rng, is_plain: bool) -> (Limiter, Rules) {
    let concurrency = (is_plain || dice.u8(..4) > 0).then(|| dice.usize(1..5));
    let (mut limiter, mut rules) = (Limiter::new(), Rules { concurrency, ..Rules::default() });
    limiter.set_concurrency(concurrency);
    for interval in [7, 20].into_iter().filter(|_| !is_plain) {
        if dice.u8(..3) == 0 {
            let limit = dice.usize(1..6);
            limiter = limiter.with_rate(limit, ms(interval));
            rules.rates.push((limit, interval));
        }
        if dice.u8(..3) == 0 {
            let limit = f64::from(dice.u8(4..12));
            limiter = limiter.with_budget(limit, ms(interval));
            rules.budgets.push((limit, interval));
        }
    }
    if !is_plain && dice.u8(..3) == 0 {
        let (failures, cooldown) = (dice.u32(1..4), dice.u64(..15));
        limiter = limiter.with_breaker(failures, ms(cooldown));
        rules.breaker = Some((failures, cooldown));
    }
    (limiter, rules)
}

impl Simulation {
    fn new(seed: u64) -> Self {
        let mut dice = Rng::with_seed(seed);
        let (count, is_plain) = (dice.usize(1..5), dice.bool());
        let (limiters, rules) = (0..count).map(|_| random_limiter(&mut dice, is_plain)).unzip();
        Self {
            limiters,
            stage: Stage::default(),
            model: Model { rules, ..Model::default() },
            nests: dice.u8(..3) > 0,
            names: dice.usize(1..4),
            width_is_known: true,
            refusals: Vec::new(),
            dice,
        }
    }

    fn pick(&mut self, status: Status) -> Option<usize> {
        self.dice.choice(self.model.all(status))
    }

    /// A turn with no work left inside it.
    fn pick_endable(&mut self) -> Option<usize> {
        let live = [Waiting, Holding].map(|status| self.model.all(status)).concat();
        let mut turns = self.model.all(Holding);
        turns.retain(|turn| !live.iter().any(|job| self.model.is_inside(*job, *turn)));
        self.dice.choice(turns)
    }

    fn arrive(&mut self) {
        let outer = self.pick(Holding).filter(|_| self.nests && self.dice.bool());
        let dice = &mut self.dice;
        let demand = Demand {
            cost: f64::from(dice.u8(..10)) / 2.0,
            priority: if dice.u8(..4) == 0 { dice.i8(-1..3).into() } else { 0.0 },
            group: [None, Some("a"), Some("b")][dice.usize(..self.names)].map(String::from),
        };
        let length = if dice.bool() { 1 } else { dice.usize(2..4) };
        let list = Vec::from_iter((0..length).map(|_| dice.usize(..self.limiters.len())));
        let mut groups = Vec::from_iter(list.iter().map(|it| (*it, demand.group.clone())));
        groups.sort();
        groups.dedup();
        for group in &groups {
            self.model.health.entry(group.clone()).or_default();
        }
        let list = Vec::from_iter(list.iter().map(|it| &self.limiters[*it]));
        let job = self.stage.add(&list, demand.clone(), outer);
        self.model.jobs.push(Record { groups, demand, outer, status: Waiting, started_at: None });
        if self.model.is_too_dear(job) {
            self.stage.poll(job);
            assert_eq!(self.stage.refusal(job), Some(InvalidArgument));
            self.refused(job, InvalidArgument);
            return;
        }
        if self.model.meets_open_breaker(job) {
            self.model.cut_off.push(job);
        }
        self.poll(job);
    }

    fn poll(&mut self, job: usize) {
        if self.stage.poll(job) {
            let (model, groups) = (&self.model, &self.model.jobs[job].groups);
            assert!(!model.meets_open_breaker(job), "{job} passed an open breaker");
            for group in groups {
                let widest = model.rules[group.0].concurrency.unwrap_or(usize::MAX);
                let width = if self.width_is_known { model.width(group) } else { widest };
                assert!(model.has_room(group, job, width), "{job} exceeds a limit of {group:?}");
            }
            for other in model.all(Waiting).into_iter().filter(|it| model.outranks(*it, job)) {
                let needs_more = model.jobs[other].groups.iter().any(|it| !groups.contains(it));
                assert!(needs_more, "{job} overtook {other}");
            }
            self.model.grant(job);
        }
        self.check_refusals();
    }

    fn end(&mut self, job: usize) {
        let verdict = [Verdict::Succeeded, Verdict::Failed, Verdict::Neither][self.dice.usize(..3)];
        let slowed: Option<Group> = (self.dice.choice(self.model.jobs[job].groups.clone()))
            .filter(|_| verdict == Verdict::Failed && self.dice.u8(..5) == 0);
        let (turn, clock) = (self.stage.turn(job), &self.stage.clock);
        if let Some(group) = &slowed {
            let pause = self.dice.u64(..10);
            turn.slow_down(&self.limiters[group.0], pause * 1000, clock);
            self.model.slow_down(job, group, pause);
            self.width_is_known &= !self.nests;
        }
        if verdict != Verdict::Neither || self.dice.bool() {
            turn.release(verdict, clock);
            turn.release(Verdict::Failed, clock);
        }
        // A refused ticket that has not been polled yet would keep the turn from being dropped.
        for inner in (job..self.model.jobs.len()).filter(|it| self.model.is_inside(*it, job)) {
            self.stage.jobs[inner] = Job::Ended;
        }
        self.stage.jobs[job] = Job::Ended;
        self.model.end(job, verdict, slowed.as_ref());
    }

    fn meddle(&mut self) {
        let index = self.dice.usize(..self.limiters.len());
        let (limiter, rules) = (&self.limiters[index], &mut self.model.rules[index]);
        if rules.is_paused || self.dice.u8(..3) == 0 {
            rules.is_paused ^= true;
            return if rules.is_paused { limiter.pause() } else { limiter.resume() };
        }
        let concurrency = Some(self.dice.usize(..4)).filter(|it| *it > 0);
        limiter.set_concurrency(concurrency);
        if std::mem::replace(&mut rules.concurrency, concurrency) != concurrency {
            let groups = self.model.health.iter_mut().filter(|(group, _)| group.0 == index);
            groups.for_each(|(_, health)| health.halved_to = None);
        }
    }

    fn go_to(&mut self, now: u64) {
        self.model.now = now;
        self.stage.clock.go_to(now * 1000);
    }

    fn act(&mut self) {
        match self.dice.u8(..20) {
            0..8 => self.arrive(),
            8..13 => self.pick_endable().into_iter().for_each(|job| self.end(job)),
            13..15 => {
                let wait = self.dice.u64(1..9);
                self.go_to(self.model.now + wait);
            }
            15 => self.pick(Waiting).into_iter().for_each(|job| self.poll(job)),
            16 => self.pick(Waiting).into_iter().for_each(|job| {
                (self.stage.jobs[job], self.model.jobs[job].status) = (Job::Ended, Over);
            }),
            17 => self.meddle(),
            _ => self.model.all(Holding).into_iter().for_each(|job| {
                self.stage.turn(job).mark_started(&self.stage.clock);
                self.model.jobs[job].started_at.get_or_insert(self.model.now);
            }),
        }
        self.check_refusals();
    }

    fn refused(&mut self, job: usize, kind: ErrorKind) {
        self.model.jobs[job].status = Over;
        self.refusals.push(kind);
    }

    fn check_refusals(&mut self) {
        let refusal = |stage: &Stage, job: usize| match &stage.jobs[job] {
            Job::Waiting(ticket, _) => ticket.refusal(),
            _ => stage.refusal(job),
        };
        for job in std::mem::take(&mut self.model.cut_off) {
            assert_eq!(refusal(&self.stage, job), Some(CircuitOpen), "{job} meets a breaker");
            self.refused(job, CircuitOpen);
        }
        let mut victims = self.model.all(Waiting);
        victims.retain(|job| refusal(&self.stage, *job).is_some());
        assert!(self.were_all_doomed(&victims, &[]), "false alarm among {victims:?}");
        for job in victims {
            assert_eq!(refusal(&self.stage, job), Some(Deadlock));
            assert!(self.model.jobs[job].outer.is_some(), "failing {job} frees nothing");
            self.refused(job, Deadlock);
        }
    }

    /// Whether, in some order, each was still doomed after those before it had failed.
    fn were_all_doomed(&self, victims: &[usize], gone: &[usize]) -> bool {
        victims.len() == gone.len()
            || (self.model.doomed(gone).into_iter().filter(|job| victims.contains(job)))
                .any(|job| self.were_all_doomed(victims, &[gone, &[job]].concat()))
    }

    /// Polls the woken in any order, then checks that all who still wait have a reason to.
    fn settle(&mut self) {
        for polls in 0.. {
            assert!(polls < 10_000, "waiters wake each other for ever");
            self.dice.shuffle(self.stage.woken.lock().unwrap().make_contiguous());
            let Some(job) = self.stage.next_woken() else { break };
            self.poll(job);
        }
        let model = &self.model;
        let waiters = model.all(Waiting);
        let is_held_back = |job: usize, group: &Group| {
            let width = if self.width_is_known { model.width(group) } else { 1 };
            !model.has_room(group, job, width)
                || model.on(group, Waiting).iter().any(|other| model.outranks(*other, job))
        };
        for job in 0..model.jobs.len() {
            assert_eq!(self.stage.waits(job), waiters.contains(&job), "{job} was not woken");
        }
        for &job in &waiters {
            let groups = &model.jobs[job].groups;
            assert!(groups.iter().any(|group| is_held_back(job, group)), "{job} could start");
        }
        for (index, limiter) in self.limiters.iter().enumerate() {
            let uses_it =
                |job: &usize| model.jobs[*job].groups.iter().any(|group| group.0 == index);
            let counts =
                [Holding, Waiting].map(|it| model.all(it).into_iter().filter(uses_it).count());
            assert_eq!([limiter.active(), limiter.waiting()], counts);
        }
        assert!(self.stage.clock.alarms().len() <= self.limiters.len().min(waiters.len()));
    }

    /// With no more arrivals or cancels, everything must end, and leave nothing behind.
    fn drain(&mut self) {
        self.limiters.iter().for_each(Limiter::resume);
        self.model.rules.iter_mut().for_each(|rules| rules.is_paused = false);
        loop {
            self.check_refusals();
            self.settle();
            let mut turns = self.model.all(Holding).into_iter();
            if let Some(job) = turns.find(|job| self.model.jobs[*job].started_at.is_none()) {
                self.stage.turn(job).mark_started(&self.stage.clock);
                self.model.jobs[job].started_at = Some(self.model.now);
            } else if let Some(job) = self.pick_endable() {
                self.end(job);
            } else if let Some(at) = self.stage.clock.next_alarm() {
                self.go_to(at / 1000);
            } else {
                break;
            }
        }
        assert_eq!(self.model.all(Waiting), [], "these wait for ever");
        self.go_to(self.model.now + 100_000);
        for limiter in &self.limiters {
            let job = self.stage.add(&[limiter], Demand::default(), None);
            assert!(self.stage.poll(job), "a turn has leaked");
            self.stage.finish(job);
            assert_eq!(change(|state| state.gates[limiter.gate()].groups.len()), 1);
            assert_eq!(std::sync::Arc::strong_count(&limiter.0), 1);
        }
    }
}

/// Names the seed of a failing run.
struct Seed(u64);

impl Drop for Seed {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!("seed {}", self.0);
        }
    }
}

#[test]
fn every_promise_holds_under_random_schedules() {
    let count = std::env::var("LIMITER_SEEDS").map_or(600, |count| count.parse().unwrap());
    let mut tally = HashMap::<ErrorKind, usize>::new();
    for seed in (0..count).map(Seed) {
        let mut simulation = Simulation::new(seed.0);
        for _ in 0..120 {
            simulation.act();
            if simulation.dice.u8(..3) > 0 {
                simulation.settle();
            }
        }
        simulation.drain();
        simulation.refusals.iter().for_each(|kind| *tally.entry(*kind).or_default() += 1);
    }
    println!("{count} schedules: {tally:?}");
    assert_eq!(tally.len(), 3, "some kind of refusal never came up");
}
