//! `pipe`: order, concurrency, graceful stops and progress.

use actioneer_core::{ActionBuilder, BatchOptions, ErrorKind};

use crate::{
    lifecycle::stage,
    world::{everywhere, fail, outcomes},
};

#[test]
fn results_keep_input_order_and_a_free_slot_is_refilled_at_once() {
    everywhere(|w| async move {
        let options = BatchOptions::new().concurrency(2).unordered();
        let results = w.runner(w.sleeper()).pipe([50, 10, 11, 12, 13], options).await.unwrap();
        assert_eq!(outcomes(results), [50, 10, 11, 12, 13].map(Ok));
        assert_eq!(w.sorted_log(), ["10@0", "11@10", "12@21", "13@33", "50@0"]);
    });
}

#[test]
fn ten_items_run_at_a_time_unless_told_otherwise() {
    everywhere(|w| async move {
        let runner = w.runner(w.sleeper());
        for (options, peak) in [(BatchOptions::new(), 10), (3.into(), 3), (usize::MAX.into(), 25)] {
            assert_eq!(runner.pipe([5; 25], options).await.unwrap().len(), 25);
            assert_eq!(w.peak(), peak);
        }
    });
}

#[test]
fn an_empty_batch_is_still_set_up_and_a_concurrency_of_zero_is_refused() {
    everywhere(|w| async move {
        let runner = w.runner(w.sleeper().with_hooks(stage(w, "a")));
        assert!(runner.pipe([], 1).await.unwrap().is_empty());
        assert_eq!(runner.pipe([1], 0).await.unwrap_err().error.kind(), ErrorKind::InvalidArgument);
        assert_eq!(w.log(), ["setup a 0", "cleanup a 0"]);
    });
}

#[test]
fn nothing_runs_until_the_future_is_polled() {
    everywhere(|w| async move {
        let runner = w.runner(w.sleeper());
        let (run, batch) = (runner.run(1), runner.pipe([2], 1));
        w.sleep(10).await;
        run.await.unwrap();
        batch.await.unwrap();
        assert_eq!(w.log(), ["1@10", "2@11"]);
    });
}

#[test]
fn one_runner_serves_many_batches_at_once() {
    everywhere(|w| async move {
        let runner = w.runner(w.sleeper());
        let first = w.spawn(runner.pipe([10, 20], 2));
        assert_eq!(outcomes(runner.pipe([15, 5], 2).await.unwrap()), [Ok(15), Ok(5)]);
        assert_eq!(outcomes(first.await.unwrap()), [Ok(10), Ok(20)]);
        assert_eq!((w.now(), w.peak()), (20, 4));
    });
}

#[test]
fn a_stop_lets_running_items_finish_and_the_next_batch_starts_afresh() {
    everywhere(|w| async move {
        let runner = w.runner(w.sleeper()).with_lifecycle(stage(w, "a"));
        let options = BatchOptions::new().concurrency(2).stop_on(&w.cancel_after(5));
        let results = outcomes(runner.pipe([10, 20, 30], options).await.unwrap());
        assert_eq!(results, [Ok(10), Ok(20), Err(ErrorKind::Stopped)]);
        assert_eq!(w.sorted_log(), ["10@0", "20@0", "cleanup a 3", "setup a 3"]);
        assert_eq!(outcomes(runner.pipe([30], 1).await.unwrap()), [Ok(30)]);
    });
}

#[test]
fn stop_on_error_stops_at_the_first_failure() {
    everywhere(|w| async move {
        let runner = w.runner(w.sleeper().step_sync("check", |_| fail("no")).only_if(|n| *n == 10));
        let options = BatchOptions::new().concurrency(2).stop_on_error();
        let results = outcomes(runner.pipe([20, 10, 30], options).await.unwrap());
        assert_eq!(results, [Ok(20), Err(ErrorKind::Activity), Err(ErrorKind::Stopped)]);
    });
}

#[test]
fn progress_counts_each_started_item_as_it_settles() {
    everywhere(|w| async move {
        let runner = w.runner(w.sleeper().step_sync("check", |_| fail("no")).only_if(|n| *n == 10));
        let options = BatchOptions::new().concurrency(2).stop_on_error().on_progress(move |it| {
            w.stamp(format_args!("{} {} of {:?}", it.fulfilled, it.rejected, it.total)).unwrap();
        });
        runner.pipe([20, 10, 30], options).await.unwrap();
        assert_eq!(w.log()[2..], ["0 1 of Some(3)@10", "1 1 of Some(3)@20"]);
    });
}

#[test]
fn a_panic_in_on_progress_changes_no_result() {
    everywhere(|w| async move {
        let options = BatchOptions::new().on_progress(|_| panic!("in on_progress"));
        let results = w.runner(ActionBuilder::new()).pipe([1, 2, 3], options).await.unwrap();
        assert_eq!(outcomes(results), [1, 2, 3].map(Ok));
    });
}
