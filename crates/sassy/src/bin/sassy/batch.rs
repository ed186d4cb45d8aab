//! Builds themes as an Actioneer batch, on all cores.

use actioneer_core::{ActionBuilder, BatchOptions, Error};
use sassy::command::Job;

use crate::machine::Machine;

pub(crate) fn run(jobs: Vec<Job<Machine>>) -> Vec<Job<Machine>> {
    let pipeline = Job::STAGES
        .into_iter()
        .fold(ActionBuilder::new(), |pipeline, (name, stage)| pipeline.try_step_sync(name, stage));
    let runner = pipeline.keep_failed_contexts().build().expect("the stages have different names");
    let results = runner.pipe_blocking(jobs, BatchOptions::new()).expect("threads can start");
    results.into_iter().map(|result| result.unwrap_or_else(failed_job)).collect()
}

fn failed_job(error: Error) -> Job<Machine> {
    match (error.take_context::<Job<Machine>>(), error.downcast_ref::<sassy::Error>()) {
        (Some(job), Some(cause)) => job.failed(cause.clone()),
        _ => panic!("a stage panicked: {error}"),
    }
}
