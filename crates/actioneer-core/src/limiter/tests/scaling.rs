//! Wide work costs no more for each item than narrow work, and leaves no memory.

use std::task::{Poll, Waker};

use fastrand::Rng;

use super::{STEPS, ms, ranked, slots, stage::Stage, within};
use crate::limiter::{Demand, Limiter, Ticket, Verdict};

type Workload = fn(&mut Stage, usize);

const WORKLOADS: [(&str, Workload); 13] = [
    ("uncontended", |stage, count| {
        let (list, clock) = ([slots(1)], &stage.clock);
        for _ in 0..count {
            let poll = Ticket::new(&list, Demand::default(), Vec::new()).poll(clock, Waker::noop());
            let Poll::Ready(Ok(turn)) = poll else { panic!("a free turn was not given") };
            turn.mark_started(clock);
            turn.release(Verdict::Succeeded, clock);
        }
    }),
    ("waiters", |stage, count| serve(stage, count, &[&slots(4)], |_| Demand::default())),
    ("three priorities", |stage, count| {
        serve(stage, count, &[&slots(4)], |job| ranked((job % 3) as f64));
    }),
    ("all priorities differ", |stage, count| {
        let mut dice = Rng::with_seed(1);
        serve(stage, count, &[&slots(4)], |_| ranked(dice.f64()));
    }),
    ("lists", |stage, count| {
        let rate = Limiter::new().with_rate(6, ms(1)).with_budget(500.0, ms(100));
        serve(stage, count, &[&slots(4), &rate], |_| Demand::default());
    }),
    ("groups", |stage, count| serve(stage, count, &[&slots(1)], within)),
    ("groups that wait for a rate", |stage, count| {
        serve(stage, count, &[&Limiter::new().with_rate(1, ms(5))], |job| within(job / 2));
    }),
    ("cancels, first to last", |stage, count| cancel(stage, (0..count).collect())),
    ("cancels, at random", |stage, count| {
        let mut order = Vec::from_iter(0..count);
        Rng::with_seed(1).shuffle(&mut order);
        cancel(stage, order);
    }),
    ("three levels, two jammed", |stage, count| {
        let levels = [slots(count / 3), slots(count / 6), slots(1)];
        let mut outers = vec![None; count / 3];
        for limiter in &levels {
            let nest = |outer: &Option<usize>| stage.join(&[limiter], Demand::default(), *outer);
            let jobs = Vec::from_iter(outers.iter().map(nest));
            outers = jobs.into_iter().filter(|job| stage.holds(*job)).map(Some).collect();
        }
    }),
    ("one turn around many groups", |stage, count| {
        let (outer, inner) = (stage.ask(&[&slots(1)]), slots(1));
        for job in 0..count {
            stage.join(&[&inner], within(job / 2), Some(outer));
        }
    }),
    ("a chain of groups, from its end", |stage, count| {
        let limiter = slots(1);
        for group in 0..count / 2 {
            let outer = stage.join(&[&limiter], within(group + 1), None);
            stage.join(&[&limiter], within(group), Some(outer));
        }
    }),
    ("a wide ring, closed again and again", |stage, count| {
        let limiter = slots(count / 4);
        (0..count / 2).for_each(|_| _ = stage.ask(&[&limiter]));
        for outer in 0..count / 2 {
            let inner = stage.nest(outer, &[&limiter]);
            assert_eq!(stage.waits(inner), outer + 1 < count / 4);
            if !stage.waits(inner) && outer + 1 < count / 2 {
                stage.finish(outer);
            }
        }
    }),
];

/// Queues them all, then ends each as it starts.
fn serve(
    stage: &mut Stage,
    count: usize,
    list: &[&Limiter],
    mut demand: impl FnMut(usize) -> Demand,
) {
    for job in 0..count {
        stage.join(list, demand(job), None);
    }
    for served in 0..count {
        while stage.starts.len() == served {
            assert!(stage.clock.alarms().len() <= list.len());
            stage.clock.go_to(stage.clock.next_alarm().unwrap());
            stage.settle();
        }
        stage.finish(stage.starts[served].0);
    }
}

fn cancel(stage: &mut Stage, order: Vec<usize>) {
    let limiter = Limiter::new();
    limiter.pause();
    order.iter().for_each(|_| _ = stage.ask(&[&limiter]));
    order.into_iter().for_each(|job| stage.cancel(job));
    assert_eq!(limiter.waiting(), 0);
}

#[test]
fn the_steps_for_each_item_do_not_grow_with_the_width() {
    for (name, workload) in WORKLOADS {
        let [narrow, wide] = [1000, 16_000].map(|count| {
            STEPS.set(0);
            workload(&mut Stage::default(), count);
            STEPS.get() / count as u64
        });
        assert!(wide * 2 <= narrow * 3, "{name}: {narrow} steps for each item, then {wide}");
    }
}

/// This thread's time on a CPU, in nanoseconds, as Linux counts it.
fn cpu_time() -> f64 {
    std::thread::yield_now();
    let figures = std::fs::read_to_string("/proc/thread-self/schedstat").unwrap();
    figures.split(' ').next().unwrap().parse().unwrap()
}

/// `cargo test --release -p actioneer-core --lib limiter::tests::scaling -- --ignored --nocapture`
#[test]
#[ignore = "a measurement, which needs the process to itself"]
fn measure_time_and_memory() {
    for (name, workload) in WORKLOADS {
        let nanos_each = |count: usize| {
            let began = cpu_time();
            (0..100_000 / count).for_each(|_| workload(&mut Stage::default(), count));
            (cpu_time() - began) / 1e5
        };
        let rounds = [(); 5].map(|()| [1000, 100_000].map(nanos_each));
        let [narrow, wide] = [0, 1].map(|it| rounds.iter().fold(f64::MAX, |a, b| a.min(b[it])));
        let kept = allocation_counter::measure(|| workload(&mut Stage::default(), 100_000));
        println!(
            "{name:36} {narrow:5.0} ns, {wide:5.0} ns: {:.2}x; {} B each, {} B kept",
            wide / narrow,
            kept.bytes_max / 100_000,
            kept.bytes_current,
        );
    }
}
