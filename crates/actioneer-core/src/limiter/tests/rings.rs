//! Nested work that waits in a ring.

use super::{ms, slots, stage::Stage, within};
use crate::{
    ErrorKind::Deadlock,
    limiter::{Limiter, Verdict},
};

impl Stage {
    /// A list that has been sent to and fro, and now keeps `kept` free while it waits for `awaited`.
    /// The job after it holds `awaited`. Both limiters have one slot.
    pub(super) fn make_list_keep(&mut self, kept: &Limiter, awaited: &Limiter) -> usize {
        let (first, second) = (self.ask(&[awaited]), self.ask(&[kept]));
        let list = self.ask(&[awaited, kept]);
        self.ask(&[awaited]);
        self.finish(first);
        self.finish(second);
        list
    }

    fn deadlocks(&self) -> Vec<usize> {
        (0..self.jobs.len()).filter(|job| self.refusal(*job) == Some(Deadlock)).collect()
    }
}

#[test]
fn a_ring_of_any_length_fails_only_the_waiter_that_closes_it() {
    for length in 1..6 {
        let mut stage = Stage::default();
        let limiters = Vec::from_iter((0..length).map(|_| slots(1)));
        let outers = Vec::from_iter(limiters.iter().map(|limiter| stage.ask(&[limiter])));
        for outer in outers {
            stage.nest(outer, &[&limiters[(outer + 1) % length]]);
        }
        assert_eq!(stage.deadlocks(), [2 * length - 1]);
        for outer in (1..length).rev() {
            stage.finish(outer);
            stage.finish(length + outer - 1);
        }
    }
}

#[test]
fn a_ring_through_many_groups_is_found_without_recursion() {
    let (mut stage, limiter, length) = (Stage::default(), slots(1), 20_000);
    for group in 0..length {
        stage.join(&[&limiter], within(group), None);
    }
    for group in 0..length {
        stage.join(&[&limiter], within((group + 1) % length), Some(group));
    }
    assert_eq!(stage.deadlocks(), [2 * length - 1]);
}

#[test]
fn a_ring_closes_when_the_last_turn_that_could_end_is_given_to_another() {
    let (mut stage, a, b) = (Stage::default(), slots(2), slots(1));
    let [on_a, bystander, on_b, next] = [&a, &a, &b, &a].map(|limiter| stage.ask(&[limiter]));
    stage.nest(on_a, &[&b]);
    stage.nest(on_b, &[&a]);
    stage.finish(bystander);
    assert_eq!(stage.deadlocks(), []);
    let closer = stage.nest(next, &[&b]);
    assert_eq!(stage.deadlocks(), [closer]);
}

#[test]
fn a_list_that_keeps_a_free_limiter_from_nested_work_stands_aside() {
    let (mut stage, a, b) = (Stage::default(), slots(1), slots(1));
    let list = stage.make_list_keep(&b, &a);
    let inner = stage.nest(list + 1, &[&b]);
    for job in [inner, list + 1, list] {
        stage.finish(job);
    }
}

#[test]
fn halving_does_not_make_a_deadlock() {
    let (mut stage, limiter) = (Stage::default(), slots(2));
    let [outer, refused] = [(); 2].map(|()| stage.ask(&[&limiter]));
    stage.slow_down(refused, &limiter, 10);
    let inner = stage.nest(outer, &[&limiter]);
    stage.pass(10);
    assert_eq!(stage.starts.last(), Some(&(inner, 10)));
}

#[test]
fn a_waiter_that_outlives_the_turn_around_it_is_in_no_ring() {
    let (mut stage, a, b) = (Stage::default(), slots(2), slots(1));
    let [on_a, gone, on_b] = [&a, &a, &b].map(|limiter| stage.ask(&[limiter]));
    let members = [stage.nest(on_a, &[&b]), stage.nest(on_b, &[&a])];
    a.set_concurrency(Some(3));
    a.pause();
    let orphan = stage.nest(gone, &[&b]);
    stage.finish(gone);
    a.set_concurrency(Some(1));
    stage.settle();
    assert!(stage.waits(orphan));
    assert_eq!(members.map(|job| stage.waits(job)).iter().filter(|it| **it).count(), 1);
}

#[test]
fn a_breakers_trial_may_use_its_own_limiter_again() {
    let (mut stage, limiter) = (Stage::default(), Limiter::new().with_breaker(1, ms(10)));
    let first = stage.ask(&[&limiter]);
    stage.end(first, Verdict::Failed);
    stage.pass(10);
    let trial = stage.ask(&[&limiter]);
    let inner = stage.nest(trial, &[&limiter]);
    assert!(stage.holds(inner));
}
