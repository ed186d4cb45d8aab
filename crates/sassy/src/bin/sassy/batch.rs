//! Builds themes as an Actioneer batch, on all cores.

use std::{num::NonZero, thread};

use actioneer_core::ActionBuilder;
use futures::executor::block_on;
use sassy::command::Job;

use crate::machine::Machine;

pub(crate) fn run(jobs: Vec<Job<Machine>>) -> Vec<Job<Machine>> {
    // A job keeps its own errors, since it has progress and files to report even when it fails.
    let pipeline = Job::STAGES.into_iter().fold(ActionBuilder::new(), |pipeline, (name, stage)| {
        pipeline.step_sync(name, move |job| {
            stage(job);
            Ok(())
        })
    });
    let runner = pipeline.build().expect("the stages have different names");
    let runner = runner.with_spawner(|task| drop(thread::spawn(|| block_on(task))));
    let cores = thread::available_parallelism().map_or(1, NonZero::get);
    let results = block_on(runner.pipe(jobs, cores)).expect("the batch has no setup to fail");
    results.into_iter().map(|result| result.expect("a stage fails only by a panic")).collect()
}
