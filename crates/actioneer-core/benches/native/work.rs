//! The contenders. Each gives a digest of its results, in input order.

use std::{hint::black_box, thread};

use actioneer_core::{ActionBuilder, BoxFuture, StepResult};
use futures::{StreamExt, executor::block_on, stream};

const ITEMS: u64 = 2_000;
const STEPS: u64 = 10;
const CONCURRENCY: usize = 10;
const HEAVY_ITEMS: u64 = 200;

pub(crate) type Contender = Box<dyn Fn() -> u64>;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Steps {
    /// Async steps that never wait.
    Ready,
    /// Async steps that each wait once.
    Waiting,
    /// Plain functions.
    Sync,
}

fn mix(n: &mut u64, salt: u64) -> StepResult {
    *n = n.wrapping_mul(31).wrapping_add(salt);
    Ok(())
}

async fn step(n: &mut u64, salt: u64, steps: Steps) -> StepResult {
    if let Steps::Waiting = steps {
        smol::future::yield_now().await;
    }
    mix(n, salt)
}

/// About a tenth of a millisecond of arithmetic.
fn crunch(n: u64) -> u64 {
    (0..50_000).fold(n, |n, round| black_box(n.wrapping_mul(0x9e37_79b9_7f4a_7c15) ^ round))
}

fn digest(values: impl Iterator<Item = u64>) -> u64 {
    values.fold(0, |digest, n| digest.rotate_left(1) ^ n)
}

pub(crate) fn pipe(steps: Steps) -> Contender {
    let add = |builder: ActionBuilder<u64>, salt: u64| match steps {
        Steps::Sync => builder.step_sync(salt.to_string(), move |n| mix(n, salt)),
        _ => builder.step(salt.to_string(), async move |n| step(n, salt, steps).await),
    };
    let runner = (0..STEPS).fold(ActionBuilder::new(), add).build().unwrap();
    Box::new(move || {
        let results = block_on(runner.pipe(0..ITEMS, CONCURRENCY)).unwrap();
        digest(results.into_iter().map(Result::unwrap))
    })
}

pub(crate) fn buffer_unordered(steps: Steps) -> Contender {
    type SyncStep = Box<dyn Fn(&mut u64) -> StepResult>;
    type AsyncStep = Box<dyn Fn(&mut u64) -> BoxFuture<'_, StepResult>>;

    if let Steps::Sync = steps {
        let boxed = |salt| -> SyncStep { Box::new(move |n| mix(n, salt)) };
        let chain: Vec<_> = black_box((0..STEPS).map(boxed).collect());
        return pool(async move |mut n| chain.iter().try_for_each(|step| step(&mut n)).map(|()| n));
    }
    let boxed = |salt| -> AsyncStep {
        Box::new(move |n| Box::pin(async move { step(n, salt, steps).await }))
    };
    let chain: Vec<_> = black_box((0..STEPS).map(boxed).collect());
    pool(async move |mut n| {
        for step in &chain {
            step(&mut n).await?;
        }
        Ok(n)
    })
}

fn pool(run: impl AsyncFn(u64) -> StepResult<u64> + 'static) -> Contender {
    Box::new(move || {
        let mut results: Vec<_> = (0..ITEMS).map(|_| None).collect();
        let items = stream::iter(0..ITEMS).map(async |n| (n as usize, run(n).await));
        let mut settled = items.buffer_unordered(CONCURRENCY);
        block_on(async {
            while let Some((index, result)) = settled.next().await {
                results[index] = Some(result);
            }
        });
        digest(results.into_iter().flatten().map(Result::unwrap))
    })
}

pub(crate) fn spawned(threads: usize) -> Contender {
    let runtime = tokio::runtime::Builder::new_multi_thread().worker_threads(threads).build();
    let runtime = runtime.unwrap();
    let builder = ActionBuilder::<u64>::new().step_sync("crunch", |n| {
        *n = crunch(*n);
        Ok(())
    });
    let runner = builder.build().unwrap().with_spawner(|task| drop(tokio::spawn(task)));
    Box::new(move || {
        let results = runtime.block_on(runner.pipe(0..HEAVY_ITEMS, CONCURRENCY)).unwrap();
        digest(results.into_iter().map(Result::unwrap))
    })
}

pub(crate) fn scoped(threads: usize) -> Contender {
    Box::new(move || {
        let mut items: Vec<_> = (0..HEAVY_ITEMS).collect();
        thread::scope(|scope| {
            for share in items.chunks_mut(HEAVY_ITEMS as usize / threads) {
                scope.spawn(|| share.iter_mut().for_each(|n| *n = crunch(*n)));
            }
        });
        digest(items.into_iter())
    })
}
