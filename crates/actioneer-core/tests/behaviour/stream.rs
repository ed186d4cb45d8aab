//! `stream`: order, backpressure, and how it ends.

use actioneer_core::{BatchOptions, ErrorKind, ResultStream};
use futures::{Stream, StreamExt, stream};

use crate::{
    done::noting_done,
    lifecycle::stage,
    world::{World, everywhere, fail},
};

type Delivery = Result<(usize, Result<u64, ErrorKind>), ErrorKind>;

async fn drain(results: ResultStream<'_, u64>) -> Vec<Delivery> {
    let results = results.map(|next| match next {
        Ok(settled) => Ok((settled.index, settled.result.map_err(|error| error.kind()))),
        Err(error) => Err(error.kind()),
    });
    results.collect().await
}

/// Gives `first`, then `rest` for ever. Logs each pull, and its own end.
fn endless(w: World, first: u64, rest: u64) -> impl Stream<Item = u64> {
    struct Source(World, Option<u64>, u64);
    impl Iterator for Source {
        type Item = u64;

        fn next(&mut self) -> Option<u64> {
            self.0.note("pull").unwrap();
            self.1.take().or(Some(self.2))
        }
    }
    impl Drop for Source {
        fn drop(&mut self) {
            self.0.note("closed").unwrap();
        }
    }
    stream::iter(Source(w, Some(first), rest))
}

fn count(log: &[String], line: &str) -> usize {
    log.iter().filter(|it| *it == line).count()
}

#[test]
fn results_come_in_input_order_or_as_they_finish() {
    everywhere(|w| async move {
        let runner = w.runner(w.sleeper().step_sync("check", |_| fail("no")).only_if(|n| *n == 20));
        let items = [30, 10, 20];
        let [a, b, c] = [Ok((0, Ok(30))), Ok((1, Ok(10))), Ok((2, Err(ErrorKind::Activity)))];
        assert_eq!(drain(runner.stream(stream::iter(items), 3)).await, [a, b, c]);
        let unordered = BatchOptions::new().unordered();
        assert_eq!(drain(runner.stream(stream::iter(items), unordered)).await, [b, c, a]);
    });
}

#[test]
fn a_result_does_not_wait_for_a_slow_source() {
    everywhere(|w| async move {
        let source = stream::iter([5, 6]).then(move |n| async move {
            w.sleep(100).await;
            n
        });
        let times = w.runner(w.sleeper()).stream(source, 4).map(|_| w.now());
        assert_eq!(times.collect::<Vec<_>>().await, [105, 206]);
    });
}

#[test]
fn it_holds_at_most_twice_the_concurrency_in_items_not_taken() {
    everywhere(|w| async move {
        let mut results = w.runner(w.sleeper()).stream(endless(w, 1000, 1), 3);
        let mut pulled = 0;
        for taken in 1..30 {
            results.next().await.unwrap().unwrap();
            w.sleep(10).await;
            pulled += count(&w.log(), "pull");
            assert!((6..=taken + 6).contains(&pulled), "{pulled} pulled for {taken} taken");
        }
        assert_eq!(w.peak(), 3);
    });
}

#[test]
fn one_slow_item_does_not_idle_an_unordered_pool() {
    everywhere(|w| async move {
        let options = BatchOptions::new().concurrency(3).unordered();
        let results = w.runner(w.sleeper()).stream(endless(w, 1000, 10), options);
        assert_eq!((results.take(100).count().await, w.now()), (100, 500));
    });
}

#[test]
fn closing_cancels_running_items_drops_the_source_and_cleans_up() {
    everywhere(|w| async move {
        let runner = w.runner(noting_done(w, w.sleeper().with_hooks(stage(w, "a"))));
        let mut results = runner.stream(endless(w, 5, 50), 2);
        results.next().await.unwrap().unwrap();
        w.sleep(1).await;
        let started = w.log().iter().filter(|line| line.starts_with("50@")).count();
        results.close().await.unwrap();

        let log = w.log();
        assert!(started > 0);
        assert_eq!(count(&log, "done 50 Cancelled"), started);
        assert_eq!((count(&log, "pull"), count(&log, "closed")), (0, 1));
        assert_eq!((log.last().unwrap().as_str(), w.now()), ("cleanup a 0", 6));
    });
}

#[test]
fn dropping_it_stops_draining_the_source() {
    everywhere(|w| async move {
        let mut results = w.runner(w.sleeper()).stream(endless(w, 5, 50), 2);
        results.next().await.unwrap().unwrap();
        w.sleep(1).await;
        w.log();
        drop(results);
        w.sleep(500).await;
        assert_eq!(w.log(), ["closed"]);
    });
}

#[test]
fn a_cancel_is_its_last_word_even_while_the_source_is_silent() {
    everywhere(|w| async move {
        let source = stream::iter([5, 50]).chain(stream::pending());
        let options = BatchOptions::new().cancel_on(&w.cancel_after(10));
        let results = drain(w.runner(w.sleeper()).stream(source, options)).await;
        assert_eq!((results, w.now()), (vec![Ok((0, Ok(5))), Err(ErrorKind::Cancelled)], 10));
    });
}

#[test]
fn a_stop_delivers_the_running_items_and_ends() {
    everywhere(|w| async move {
        let options = BatchOptions::new().concurrency(2).stop_on(&w.cancel_after(1));
        let results = drain(w.runner(w.sleeper()).stream(endless(w, 5, 50), options)).await;
        assert_eq!(results, [Ok((0, Ok(5))), Ok((1, Ok(50)))]);
    });
}

#[test]
fn the_batchs_own_failure_comes_last() {
    everywhere(|w| async move {
        let results = |hooks| w.runner(w.sleeper().with_hooks(hooks)).stream(stream::iter([5]), 1);
        let bad_setup = stage(w, "a").setup(async |_| fail("no"));
        let bad_cleanup = || stage(w, "a").cleanup(async |_| fail("no"));
        assert_eq!(drain(results(bad_setup)).await, [Err(ErrorKind::Setup)]);
        assert_eq!(drain(results(bad_cleanup())).await, [Ok((0, Ok(5))), Err(ErrorKind::Cleanup)]);

        let mut left_early = results(bad_cleanup());
        left_early.next().await.unwrap().unwrap();
        assert_eq!(left_early.close().await.unwrap_err().kind(), ErrorKind::Cleanup);
    });
}

#[test]
fn a_source_that_panics_has_its_earlier_items_delivered_and_cleaned_up() {
    everywhere(|w| async move {
        let runner = w.runner(w.sleeper().with_hooks(stage(w, "a")));
        let source = stream::iter([5, 0]).map(|n| if n == 0 { panic!("source") } else { n });
        assert_eq!(drain(runner.stream(source, 2)).await, [Ok((0, Ok(5))), Err(ErrorKind::Panic)]);
        assert_eq!(w.log(), ["setup a 0", "5@0", "cleanup a 0"]);
    });
}

#[test]
fn progress_has_no_total() {
    everywhere(|w| async move {
        let options = BatchOptions::new().on_progress(move |it| {
            w.note(format_args!("{} {:?}", it.fulfilled, it.total)).unwrap()
        });
        drain(w.runner(w.sleeper()).stream(stream::iter([5]), options)).await;
        assert_eq!(w.log(), ["5@0", "1 None"]);
    });
}
