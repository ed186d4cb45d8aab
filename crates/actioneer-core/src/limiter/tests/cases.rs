//! One rule at a time: windows, order, lists, groups, slow-downs, breakers and clocks.

use std::{
    sync::Arc,
    task::{Wake, Waker},
    time::Duration,
};

use super::{costing, ms, ranked, slots, stage::Stage, within};
use crate::{
    Error,
    ErrorKind::{self, CircuitOpen, InvalidArgument},
    limiter::{
        Demand, Limiter, Ticket,
        Verdict::{Failed, Neither},
        state::change,
    },
};

fn groups_of(limiter: &Limiter) -> usize {
    change(|state| state.gates[limiter.gate()].groups.len())
}

#[test]
fn every_rate_holds_and_one_of_the_same_interval_replaces_the_earlier() {
    let mut stage = Stage::default();
    let limiter = Limiter::new().with_rate(1, ms(10)).with_rate(3, ms(100)).with_rate(2, ms(10));
    for _ in 0..7 {
        stage.ask(&[&limiter]);
    }
    stage.pass(1000);
    assert_eq!(stage.start_times(), [0, 0, 10, 100, 100, 110, 200]);
}

#[test]
fn a_large_cost_is_not_overtaken_and_one_above_the_limit_fails_at_once() {
    let (mut stage, limiter) = (Stage::default(), Limiter::new().with_budget(10.0, ms(100)));
    let jobs = [4.0, 10.0, 1.0, 10.5].map(|cost| stage.join(&[&limiter], costing(cost), None));
    assert_eq!(stage.refusal(jobs[3]), Some(InvalidArgument));
    stage.pass(1000);
    assert_eq!(stage.starts, [(0, 0), (1, 100), (2, 200)]);
}

#[test]
fn fractions_fill_a_budget_exactly() {
    let (mut stage, limiter) = (Stage::default(), Limiter::new().with_budget(0.3, ms(100)));
    for _ in 0..3000 {
        stage.join(&[&limiter], costing(0.1), None);
    }
    stage.pass(100_000);
    assert_eq!(stage.start_times(), Vec::from_iter((0..3000).map(|job| job / 3 * 100)));
}

#[test]
fn endless_spans_and_vast_costs_do_not_overflow() {
    let mut stage = Stage::default();
    stage.pass(5);
    let once = Limiter::new().with_rate(1, Duration::MAX);
    let vast = Limiter::new().with_budget(f64::MAX, ms(100));
    for limiter in [&once, &once, &vast, &vast, &vast, &vast] {
        stage.join(&[limiter], costing(f64::MAX), None);
    }
    stage.pass(1000);
    assert_eq!(stage.starts, [(0, 5), (2, 5), (3, 105), (4, 205), (5, 305)]);
}

#[test]
fn a_higher_priority_goes_first_and_equals_in_arrival_order() {
    let (mut stage, limiter) = (Stage::default(), slots(1));
    for priority in [0.0, -0.0, 0.0, -2.0, f64::INFINITY, -0.5, 0.5, f64::NEG_INFINITY, 3.0] {
        stage.join(&[&limiter], ranked(priority), None);
    }
    for job in [0, 4, 8, 6, 1, 2, 5, 3, 7] {
        stage.finish(job);
    }
}

#[test]
fn a_limiter_listed_twice_counts_once() {
    let (mut stage, limiter) = (Stage::default(), slots(1));
    let job = stage.ask(&[&limiter, &limiter.clone()]);
    assert_eq!((stage.holds(job), limiter.active()), (true, 1));
}

#[test]
fn a_waiting_list_takes_nothing_and_lets_others_use_its_free_limiters() {
    let (mut stage, a, b) = (Stage::default(), slots(1), slots(1));
    let [on_a, on_b, list] = [&[&a][..], &[&b], &[&a, &b]].map(|list| stage.ask(list));
    stage.finish(on_a);
    assert_eq!((a.active(), a.waiting(), b.waiting()), (0, 1, 1));
    for _ in 0..10 {
        let passer = stage.ask(&[&a]);
        stage.finish(passer);
    }
    stage.finish(on_b);
    assert_eq!(stage.holders(), [list]);
}

#[test]
fn a_list_is_not_starved_by_limiters_that_are_never_free_together() {
    let (mut stage, limiters) = (Stage::default(), [slots(1), slots(1), slots(1)]);
    let mut holders = limiters.each_ref().map(|limiter| stage.ask(&[limiter]));
    let list = stage.ask(&limiters.each_ref());
    for index in (0..3).cycle().take(9) {
        if stage.holds(holders[index]) {
            let next = stage.ask(&[&limiters[index]]);
            stage.finish(std::mem::replace(&mut holders[index], next));
        }
    }
    assert_eq!(stage.holders(), [list]);
}

#[test]
fn a_pause_does_not_spread_through_a_list_that_keeps_its_places() {
    let (mut stage, a, b) = (Stage::default(), slots(1), slots(1));
    let list = stage.make_list_keep(&b, &a);
    let held_up = stage.ask(&[&b]);
    assert!(stage.waits(held_up));
    a.pause();
    stage.settle();
    assert!(stage.holds(held_up) && stage.waits(list));
}

#[test]
fn a_full_slowed_or_broken_group_holds_up_no_other() {
    let (mut stage, limiter) = (Stage::default(), slots(1).with_breaker(1, ms(100)));
    let [_, slowed, broken] = ["a", "b", "c"].map(|it| stage.join(&[&limiter], within(it), None));
    stage.slow_down(slowed, &limiter, 50);
    stage.end(broken, Failed);
    let [a, b, c, d] = ["a", "b", "c", ""].map(|it| stage.join(&[&limiter], within(it), None));
    let ungrouped = stage.ask(&[&limiter]);
    assert!(stage.waits(a) && stage.waits(b) && stage.holds(d) && stage.holds(ungrouped));
    assert_eq!(stage.refusal(c), Some(CircuitOpen));
}

#[test]
fn an_idle_group_is_forgotten_once_it_has_nothing_to_remember() {
    let mut stage = Stage::default();
    let limiter = Limiter::new().with_rate(1, ms(100)).with_breaker(2, ms(1000));
    let [good, bad] = ["good", "bad"].map(|group| stage.join(&[&limiter], within(group), None));
    stage.finish(good);
    stage.end(bad, Failed);
    let counts = [99, 1, 60_999, 1].map(|wait| {
        stage.pass(wait);
        let visitor = stage.add(&[&limiter], within("visitor"), None);
        stage.poll(visitor);
        stage.cancel(visitor);
        groups_of(&limiter)
    });
    assert_eq!(counts, [2, 1, 1, 0]);
}

#[test]
fn it_is_spent_only_when_it_remembers_nothing() {
    let (mut stage, limiter) = (Stage::default(), Limiter::new().with_breaker(2, ms(10)));
    let job = stage.ask(&[&limiter]);
    assert!(!limiter.is_spent(0));
    stage.slow_down(job, &limiter, 5);
    assert_eq!([4999, 5000].map(|now| limiter.is_spent(now)), [false, true]);
    let job = stage.ask(&[&limiter]);
    stage.pass(5);
    stage.end(job, Failed);
    assert!(!limiter.is_spent(1 << 60));
    let job = stage.ask(&[&limiter]);
    stage.finish(job);
    assert!(limiter.is_spent(5000));
}

#[test]
fn a_slow_down_halves_once_for_those_running_and_successes_grow_it_back() {
    let (mut stage, limiter) = (Stage::default(), slots(4));
    for _ in 0..20 {
        stage.ask(&[&limiter]);
    }
    (0..4).for_each(|job| stage.slow_down(job, &limiter, 100 - job as u64));
    stage.pass(99);
    assert_eq!(limiter.active(), 0);
    stage.pass(1);
    let widths = [4, 5, 6, 7, 8, 9, 10].map(|job| (limiter.active(), stage.finish(job)).0);
    assert_eq!(widths, [2, 2, 3, 3, 3, 4, 4]);
}

#[test]
fn slow_down_is_asked_outside_any_lock() {
    let limiter = Limiter::new();
    assert!(!limiter.has_slow_down());
    let other = slots(3);
    let limiter = limiter.with_slow_down(move |_| other.concurrency().map(|it| ms(it as u64)));
    assert!(limiter.has_slow_down());
    assert_eq!(limiter.ask_slow_down(&Error::new(ErrorKind::Activity, "429")), Some(ms(3)));
}

#[test]
fn a_breaker_fails_those_waiting_and_then_lets_one_trial_through() {
    let (mut stage, limiter, other) = (Stage::default(), slots(1).with_breaker(1, ms(9)), slots(1));
    let jobs = [&[&other][..], &[&limiter], &[&limiter], &[&other, &limiter]];
    let [_, first, queued, elsewhere] = jobs.map(|list| stage.ask(list));
    stage.end(first, Failed);
    assert_eq!([queued, elsewhere].map(|job| stage.refusal(job)), [Some(CircuitOpen); 2]);
    stage.pass(9);
    for verdict in [Neither, Failed] {
        let [trial, second] = [(); 2].map(|()| stage.ask(&[&limiter]));
        assert_eq!(stage.refusal(second), Some(CircuitOpen));
        stage.end(trial, verdict);
    }
    stage.pass(8);
    let early = stage.ask(&[&limiter]);
    assert_eq!(stage.refusal(early), Some(CircuitOpen));
    stage.pass(1);
    let trial = stage.ask(&[&limiter]);
    stage.finish(trial);
    let [one, two] = [(); 2].map(|()| stage.ask(&[&limiter]));
    assert!(stage.holds(one) && stage.waits(two));
}

/// The alarms that it takes to start the last of three, at one a second.
fn rings_needed(shown_at: impl Fn(u64) -> u64) -> usize {
    let (mut stage, limiter) = (Stage::default(), Limiter::new().with_rate(1, ms(1000)));
    let last = [(); 3].map(|()| stage.ask(&[&limiter]))[2];
    let mut rings = 0;
    while stage.waits(last) {
        let at = stage.clock.next_alarm().unwrap();
        stage.clock.shown.set(Some(shown_at(at)));
        stage.clock.go_to(at);
        stage.settle();
        rings += 1;
    }
    rings
}

#[test]
fn an_alarm_is_believed_over_a_clock_that_stands_still_but_not_when_a_little_early() {
    assert_eq!(rings_needed(|at| at), 2);
    assert_eq!(rings_needed(|_| 0), 2);
    assert_eq!(rings_needed(|at| at - 1500), 3);
}

#[test]
fn starts_at_one_fake_moment_expire_together_though_real_time_ran_between_them() {
    let (mut stage, limiter) = (Stage::default(), Limiter::new().with_rate(3, ms(1000)));
    for real in 0..12 {
        stage.clock.shown.set(Some(real * 300));
        stage.ask(&[&limiter]);
    }
    let started = [(); 3].map(|()| {
        stage.clock.go_to(stage.clock.time.get() + 1_000_000);
        while let Some(job) = stage.next_woken() {
            stage.clock.shown.set(stage.clock.shown.get().map(|real| real + 300));
            if stage.poll(job) {
                stage.turn(job).mark_started(&stage.clock);
            }
        }
        limiter.active()
    });
    assert_eq!(started, [6, 9, 12]);
}

#[test]
fn wakers_are_woken_and_dropped_outside_the_lock() {
    struct Nosy(Limiter);
    impl Wake for Nosy {
        fn wake(self: Arc<Self>) {
            assert_eq!(self.0.active(), 0);
        }
    }
    impl Drop for Nosy {
        fn drop(&mut self) {
            self.0.waiting();
        }
    }
    let (mut stage, limiter) = (Stage::default(), slots(1));
    let holder = stage.ask(&[&limiter]);
    let list = [limiter.clone()];
    let mut tickets = [(); 2].map(|()| Ticket::new(&list, Demand::default(), Vec::new()));
    for index in [0, 0, 1] {
        let waker = Waker::from(Arc::new(Nosy(limiter.clone())));
        assert!(tickets[index].poll(&stage.clock, &waker).is_pending());
    }
    stage.finish(holder);
    tickets.into_iter().rev().for_each(drop);
    assert_eq!(limiter.waiting(), 0);
}
