//! What a stream's consumer may do between results: use the stream's limiter, or cancel it.

use std::cell::Cell;

use actioneer_core::{ActionBuilder, BatchOptions, CancelToken, Limiter, ResultStream, Runner};
use futures::{FutureExt, StreamExt, TryStreamExt, future::select, stream};

use crate::world::{World, everywhere, ms};

type Builder = ActionBuilder<u64>;

const ITEMS: [u64; 6] = [5, 25, 45, 10, 30, 20];

fn slots(count: usize) -> Limiter {
    Limiter::new().with_concurrency(count)
}

fn calling(w: World, api: &Limiter) -> Runner<u64> {
    w.runner(w.sleeper().limiter(api))
}

fn fetched(runner: &Runner<u64>, options: impl Into<BatchOptions>) -> ResultStream<'static, u64> {
    runner.stream(stream::iter(ITEMS), options)
}

async fn save_each<F: Future<Output = u64>>(
    results: ResultStream<'_, u64>,
    save: impl Fn(u64) -> F,
) {
    let saved = results.then(|settled| save(settled.unwrap().result.unwrap()));
    assert_eq!(saved.collect::<Vec<_>>().await, ITEMS);
}

#[test]
fn it_can_run_under_the_limiter_that_the_items_hold_with_no_delay() {
    everywhere(|w| async move {
        let call = calling(w, &slots(1));
        save_each(fetched(&call, 4), |n| call.run(n).map(Result::unwrap)).await;
        assert_eq!((w.peak(), w.now()), (1, 2 * ITEMS.iter().sum::<u64>()));
    });
}

#[test]
fn so_can_a_batch_a_split_or_a_second_stream() {
    everywhere(|w| async move {
        let api = slots(1);
        let call = calling(w, &api);
        let first = |results: Result<Vec<Result<u64, _>>, _>| results.unwrap().remove(0).unwrap();
        save_each(fetched(&call, 4), |n| call.pipe([n, 1], 2).map(first)).await;

        let fan = w.runner(w.fan_out(&[1, 2], w.sleeper().limiter(&api)));
        save_each(fetched(&call, 4), |n| fan.run(n).map(Result::unwrap)).await;

        let second = call.stream(fetched(&call, 4).map(|it| it.unwrap().result.unwrap()), 2);
        save_each(second, |n| call.run(n).map(Result::unwrap)).await;
        assert_eq!((w.peak(), w.now()), (1, 6 * ITEMS.iter().sum::<u64>() + 6 + 18));
    });
}

#[test]
fn the_stream_may_hold_its_turns_in_any_way() {
    everywhere(|w| async move {
        for api in [slots(2), Limiter::new().with_rate(1, ms(50))] {
            let call = calling(w, &api);
            let save = |n| call.run(n).map(Result::unwrap);
            save_each(fetched(&w.runner(w.sleeper()), BatchOptions::new().limiter(&api)), save)
                .await;

            let fan = w.runner(w.fan_out(&[7, 30, 9], w.sleeper().limiter(&api)));
            save_each(fetched(&fan, 3), save).await;

            let inner = call.clone();
            let wrapper =
                Builder::new().step("wrap", async move |n| Ok(inner.run(*n).await.map(drop)?));
            save_each(fetched(&w.runner(wrapper), 4), save).await;
        }
    });
}

#[test]
fn it_can_wait_for_another_task_that_needs_a_turn() {
    everywhere(|w| async move {
        let call = calling(w, &slots(1));
        save_each(fetched(&call, 4), |n| w.spawn(call.run(n)).map(Result::unwrap)).await;
        assert!(w.now() <= 2 * ITEMS.iter().sum::<u64>() + 100, "it is kept waiting only once");

        let saves = fetched(&call, 4).map_ok(|it| call.run(it.result.unwrap())).try_buffered(2);
        assert_eq!(saves.try_collect::<Vec<_>>().await.unwrap(), ITEMS);
    });
}

#[test]
fn it_can_give_up_waiting_for_a_result_and_take_a_turn_instead() {
    everywhere(|w| async move {
        let call = calling(w, &slots(1));
        let mut results = call.stream(stream::iter([10, 20]), 2);
        select(results.next(), w.sleep(1)).await;
        call.pipe([1], 1).await.unwrap().remove(0).unwrap();
        assert_eq!((w.now(), results.count().await), (31, 2));
    });
}

#[test]
fn it_can_give_up_waiting_for_a_result_and_wait_for_another_task_instead() {
    everywhere(|w| async move {
        let call = calling(w, &slots(1));
        let mut results = call.stream(stream::iter([10, 20]), 2);
        select(results.next(), w.sleep(1)).await;
        assert_eq!(w.spawn(call.run(1)).await.unwrap(), 1);
        assert_eq!(results.count().await, 2);
    });
}

#[test]
fn a_waiter_reaches_the_stream_that_holds_up_the_stream_in_its_way() {
    everywhere(|w| async move {
        let (near, far) = (slots(1), slots(1));
        let mut deep = calling(w, &far).stream(stream::iter([1, 50]), 2);
        deep.next().await;
        let through = Builder::new().nest("far", w.sleeper().limiter(&far).only_if(|n| *n > 1));
        let mut shallow = w.runner(through.limiter(&near)).stream(stream::iter([1, 20]), 2);
        shallow.next().await;
        w.sleep(1).await;
        assert_eq!(calling(w, &near).run(5).await.unwrap(), 5);
        assert_eq!((deep.count().await, shallow.count().await), (1, 1));
    });
}

#[test]
fn many_streams_that_are_left_at_once_do_not_pass_the_work_among_themselves() {
    everywhere(|w| async move {
        let call = calling(w, &slots(1));
        let mut streams: Vec<_> = (0..5).map(|_| fetched(&call, 3)).collect();
        for results in &mut streams {
            results.next().await.unwrap().unwrap().result.unwrap();
        }
        w.spawn(call.run(1)).await.unwrap();
        for results in streams {
            assert_eq!(results.count().await, ITEMS.len() - 1);
        }
    });
}

fn unspawned(w: World, builder: Builder) -> Runner<u64> {
    builder.build().unwrap().with_timer(w)
}

#[test]
fn a_stream_that_is_in_no_ones_way_stands_still() {
    everywhere(|w| async move {
        let own = unspawned(w, w.sleeper().limiter(&slots(1)));
        let mut results = own.stream(stream::iter([1, 2, 3]), 3);
        results.next().await;
        calling(w, &slots(1)).pipe([500, 600], 2).await.unwrap();
        assert_eq!(w.sorted_log().iter().filter(|it| it.starts_with("3@")).count(), 0);
    });
}

#[test]
fn another_task_leaves_the_items_to_a_consumer_that_soon_comes_back() {
    thread_local!(static IS_CONSUMER: Cell<bool> = const { Cell::new(false) });
    everywhere(|w| async move {
        let api = slots(1);
        let place =
            w.sleeper().limiter(&api).step_sync("place", move |_| w.note(IS_CONSUMER.get()));
        let other = w.spawn(calling(w, &api).pipe([3; 40], 4));
        let mut results = fetched(&unspawned(w, place), 4);
        let mut poll = |cx: &mut std::task::Context<'_>| {
            IS_CONSUMER.set(true);
            let next = results.poll_next_unpin(cx);
            IS_CONSUMER.set(false);
            next
        };
        while std::future::poll_fn(&mut poll).await.is_some() {
            w.sleep(60).await;
        }
        assert!(other.await.unwrap().iter().all(Result::is_ok));
        assert_eq!(w.log().iter().filter(|it| *it == "true").count(), ITEMS.len());
    });
}

#[test]
fn after_a_cancel_it_gets_every_result_that_had_finished() {
    everywhere(|w| async move {
        for options in [BatchOptions::from(4), BatchOptions::from(4).unordered()] {
            let token = CancelToken::new();
            let runner = w.runner(w.sleeper());
            let mut results = runner.stream(stream::iter([5, 90, 1, 2]), options.cancel_on(&token));
            let mut finished = Vec::new();
            while let Some(Ok(settled)) = results.next().await {
                finished.extend(settled.result);
                if finished.contains(&5) {
                    token.cancel();
                }
            }
            finished.sort_unstable();
            assert_eq!(finished, [1, 2, 5]);
        }
    });
}
