//! The engine beside hand-written code: divan's table, then ratios from alternating rounds.
//!
//! `cargo bench -p actioneer-core`

mod work;

use std::time::Instant;

use divan::Bencher;
use work::{Contender, Steps};

const ROUNDS: usize = 101;
const KINDS: [Steps; 3] = [Steps::Ready, Steps::Waiting, Steps::Sync];

#[divan::bench(args = KINDS, sample_count = 20)]
fn buffer_unordered(bencher: Bencher, steps: Steps) {
    bencher.bench_local(work::buffer_unordered(steps));
}

#[divan::bench(args = KINDS, sample_count = 20)]
fn pipe(bencher: Bencher, steps: Steps) {
    bencher.bench_local(work::pipe(steps));
}

#[divan::bench(args = [1, 2], sample_count = 20)]
fn threads(bencher: Bencher, count: usize) {
    bencher.bench_local(work::spawned(count));
}

fn main() {
    divan::main();
    // `cargo test` runs each benchmark once, without this flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return;
    }
    println!(
        "Time ratios over {ROUNDS} alternating rounds: median (quartiles), and of the fastest runs"
    );
    for steps in KINDS {
        let label = format!("pipe / buffer_unordered, {steps:?} steps");
        compare(&label, work::pipe(steps), work::buffer_unordered(steps));
    }
    compare("one thread / two, through a Spawner", work::spawned(1), work::spawned(2));
    // The most that this machine, as busy as it is now, gives any program.
    compare("one thread / two, with std::thread", work::scoped(1), work::scoped(2));
}

/// Adjacent runs meet the same noise, so the ratio is taken within each round.
fn compare(label: &str, first: Contender, second: Contender) {
    assert_eq!(first(), second(), "{label}: the results differ");
    let time = |contender: &Contender| {
        let start = Instant::now();
        divan::black_box(contender());
        start.elapsed().as_secs_f64()
    };
    let rounds: Vec<_> = (0..ROUNDS).map(|_| [&first, &second].map(time)).collect();
    let fastest = |side: usize| rounds.iter().map(|it| it[side]).fold(f64::INFINITY, f64::min);
    let best = fastest(0) / fastest(1);
    let mut ratios: Vec<_> = rounds.iter().map(|[first, second]| first / second).collect();
    ratios.sort_by(f64::total_cmp);
    let [low, median, high] = [1, 2, 3].map(|quarter| ratios[ROUNDS * quarter / 4]);
    println!("{label:<42} {median:.2} ({low:.2} to {high:.2})  {best:.2}");
}
