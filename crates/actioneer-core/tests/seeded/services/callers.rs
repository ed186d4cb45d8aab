//! One use of a runner. A stream's consumer runs a pipeline of its own on the same services.

use actioneer_core::{BatchOptions, CancelToken, Error, ErrorKind, EventKind, Runner};
use futures::{StreamExt, channel::oneshot, future::select, stream};

use super::{
    books::{Unit, World},
    pipelines::whole,
};

fn runner(world: &World, depth: u32) -> Runner<Unit> {
    let listener = world.clone();
    world.dice.adopt(whole(world, depth).build().unwrap()).on_event(move |event| {
        if let EventKind::Undo { error: Some(error), .. } = event.kind() {
            let is_refusal = matches!(error.kind(), ErrorKind::CircuitOpen | ErrorKind::Deadlock);
            listener.books().refused_undos += usize::from(is_refusal && event.attempt() == 1);
        }
    })
}

pub(super) async fn call(world: World) {
    let (dice, token) = (&world.dice, CancelToken::new());
    let mut options = BatchOptions::from(dice.count(1..7)).cancel_on(&token);
    if !world.is_calm && dice.one_in(4) {
        options = options.limiter(&world.services[dice.count(0..3)].limiter);
    }
    if !world.is_calm && dice.one_in(4) {
        let (delay, token) = (dice.nap(0..60), token.clone());
        dice.spawn(async move {
            delay.await;
            token.cancel();
        });
    }
    let items: Vec<_> = (0..dice.pick(1..8)).map(|_| world.unit(None)).collect();
    let runner = runner(&world, 2);

    dice.nap(0..10).await;
    match dice.pick(0..5) {
        0 => settled(&world, items[0], runner.run_until(items[0], &token).await),
        1 | 2 => {
            let results = runner.pipe(items.clone(), options).await.unwrap();
            assert_eq!(results.len(), items.len());
            items.into_iter().zip(results).for_each(|(unit, it)| settled(&world, unit, it));
        }
        _ => {
            let mut results = runner.stream(stream::iter(items.clone()), options);
            let mut count = 0;
            loop {
                // It turns to other work while it has no result yet.
                if !world.is_calm && dice.one_in(4) {
                    let progress = std::future::poll_fn(|cx| results.poll_progress(cx));
                    select(progress, dice.nap(0..5)).await;
                    save(&world, dice.one_in(2)).await;
                }
                let Some(Ok(next)) = results.next().await else { break };
                assert_eq!(next.index, count, "an item was lost, or settled twice");
                count += 1;
                settled(&world, items[next.index], next.result);
                if !world.is_calm && dice.one_in(2) {
                    save(&world, dice.one_in(2)).await;
                }
            }
            assert!(count == items.len() || token.is_cancelled(), "an item never settled");
        }
    }
    world.books().open_callers -= 1;
}

async fn save(world: &World, is_another_task: bool) {
    let unit = world.unit(None);
    let run = runner(world, 1).run(unit);
    if !is_another_task {
        return settled(world, unit, run.await);
    }
    let (sender, result) = oneshot::channel();
    world.dice.spawn(async move { drop(sender.send(run.await)) });
    settled(world, unit, result.await.unwrap());
}

fn settled(world: &World, unit: Unit, result: Result<Unit, Error>) {
    let mut books = world.books();
    assert_eq!(books.lives[unit.id].has_failed.unwrap_or(true), result.is_err());
    assert!(result.as_ref().ok().is_none_or(|it| it.id == unit.id), "contexts were mixed up");
    books.outcomes.push(result.err().map(|error| error.kind()));
}
