//! What limiters promise, worked out the slow way from a plain history of jobs.

use std::collections::HashMap;

use crate::limiter::{Demand, Verdict};

#[derive(Default)]
pub(super) struct Rules {
    pub(super) concurrency: Option<usize>,
    pub(super) rates: Vec<(usize, u64)>,
    pub(super) budgets: Vec<(f64, u64)>,
    pub(super) breaker: Option<(u32, u64)>,
    pub(super) is_paused: bool,
}

/// A limiter's number, and a group.
pub(super) type Group = (usize, Option<String>);

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Status {
    Waiting,
    Holding,
    Over,
}

pub(super) struct Record {
    pub(super) groups: Vec<Group>,
    pub(super) demand: Demand,
    pub(super) outer: Option<usize>,
    pub(super) status: Status,
    pub(super) started_at: Option<u64>,
}

#[derive(Default)]
pub(super) struct Health {
    quiet_until: u64,
    pub(super) halved_to: Option<usize>,
    successes: usize,
    /// Running at the last halving.
    halved_for: Vec<usize>,
    failures: u32,
    open_until: Option<u64>,
    trial: Option<usize>,
    /// Running when the breaker opened, or inside its trial.
    unheard: Vec<usize>,
}

/// Times are in milliseconds.
#[derive(Default)]
pub(super) struct Model {
    pub(super) now: u64,
    pub(super) rules: Vec<Rules>,
    pub(super) jobs: Vec<Record>,
    pub(super) health: HashMap<Group, Health>,
    /// Waiters that a breaker has to fail now.
    pub(super) cut_off: Vec<usize>,
}

impl Model {
    pub(super) fn all(&self, status: Status) -> Vec<usize> {
        (0..self.jobs.len()).filter(|job| self.jobs[*job].status == status).collect()
    }

    pub(super) fn on(&self, group: &Group, status: Status) -> Vec<usize> {
        self.all(status).into_iter().filter(|job| self.jobs[*job].groups.contains(group)).collect()
    }

    pub(super) fn is_inside(&self, job: usize, turn: usize) -> bool {
        self.jobs[job].outer.is_some_and(|outer| outer == turn || self.is_inside(outer, turn))
    }

    pub(super) fn outranks(&self, job: usize, other: usize) -> bool {
        let [mine, theirs] = [job, other].map(|job| self.jobs[job].demand.priority);
        mine > theirs || (mine == theirs && job < other)
    }

    pub(super) fn is_too_dear(&self, job: usize) -> bool {
        let Record { groups, demand, .. } = &self.jobs[job];
        groups.iter().flat_map(|group| &self.rules[group.0].budgets).any(|it| demand.cost > it.0)
    }

    pub(super) fn meets_open_breaker(&self, job: usize) -> bool {
        self.jobs[job].groups.iter().map(|group| &self.health[group]).any(|health| {
            let is_cooling = health.open_until.is_some_and(|until| self.now < until);
            health.trial.map_or(is_cooling, |trial| !self.is_inside(job, trial))
        })
    }

    pub(super) fn width(&self, group: &Group) -> usize {
        self.health[group].halved_to.or(self.rules[group.0].concurrency).unwrap_or(usize::MAX)
    }

    /// Whether `group` could take `job` now, if it had `width` slots.
    pub(super) fn has_room(&self, group: &Group, job: usize, width: usize) -> bool {
        let rules = &self.rules[group.0];
        let costs_within = |interval: u64| {
            let counts = move |it: &&Record| match it.started_at {
                Some(at) => at + interval > self.now,
                None => it.status == Status::Holding,
            };
            let others = self.jobs.iter().filter(|it| it.groups.contains(group)).filter(counts);
            others.chain([&self.jobs[job]]).map(|it| it.demand.cost)
        };
        !rules.is_paused
            && self.now >= self.health[group].quiet_until
            && self.on(group, Status::Holding).len() < width
            && rules.rates.iter().all(|&(limit, span)| costs_within(span).count() <= limit)
            && rules.budgets.iter().all(|&(limit, span)| costs_within(span).sum::<f64>() <= limit)
    }

    /// The waiters, but for `gone`, that could never be served unless one of them failed.
    pub(super) fn doomed(&self, gone: &[usize]) -> Vec<usize> {
        let mut doomed = self.all(Status::Waiting);
        doomed.retain(|job| !gone.contains(job));
        loop {
            let before = doomed.clone();
            let never_ends = |turn: &usize| before.iter().any(|job| self.is_inside(*job, *turn));
            let never_frees = |group: &Group| {
                let kept = self.on(group, Status::Holding).into_iter().filter(never_ends).count();
                self.rules[group.0].concurrency.is_some_and(|limit| kept >= limit)
            };
            doomed.retain(|job| self.jobs[*job].groups.iter().any(never_frees));
            if doomed == before {
                return doomed;
            }
        }
    }

    pub(super) fn grant(&mut self, job: usize) {
        self.jobs[job].status = Status::Holding;
        for group in self.jobs[job].groups.clone() {
            let waiters = self.on(&group, Status::Waiting);
            let health = self.health.get_mut(&group).unwrap();
            if health.trial.is_some() {
                health.unheard.push(job);
            } else if health.open_until.is_some() {
                health.trial = Some(job);
                self.cut_off.extend(waiters);
            }
        }
    }

    pub(super) fn slow_down(&mut self, job: usize, group: &Group, pause: u64) {
        let (running, width) = (self.on(group, Status::Holding), self.width(group));
        let health = self.health.get_mut(group).unwrap();
        health.quiet_until = health.quiet_until.max(self.now + pause);
        if width != usize::MAX && !health.halved_for.contains(&job) {
            (health.halved_to, health.successes) = (Some((width / 2).max(1)), 0);
            health.halved_for = running;
        }
    }

    pub(super) fn end(&mut self, job: usize, verdict: Verdict, slowed: Option<&Group>) {
        self.jobs[job].status = Status::Over;
        if verdict != Verdict::Neither {
            self.jobs[job].started_at.get_or_insert(self.now);
        }
        for group in self.jobs[job].groups.clone() {
            let [running, waiters] =
                [Status::Holding, Status::Waiting].map(|it| self.on(&group, it));
            let (rules, health) = (&self.rules[group.0], self.health.get_mut(&group).unwrap());
            health.trial.take_if(|trial| *trial == job);
            let is_heard = !health.unheard.contains(&job) && slowed != Some(&group);
            if verdict == Verdict::Succeeded {
                health.successes += 1;
                if health.halved_to == Some(health.successes) {
                    health.halved_to = rules.concurrency.min(Some(health.successes + 1));
                    health.successes = 0;
                }
                if is_heard {
                    (health.failures, health.open_until) = (0, None);
                }
            } else if let (Verdict::Failed, true, Some(rule)) = (verdict, is_heard, rules.breaker) {
                health.failures += 1;
                if health.failures >= rule.0 {
                    (health.open_until, health.unheard) = (Some(self.now + rule.1), running);
                    self.cut_off.extend(waiters);
                }
            }
        }
    }
}
