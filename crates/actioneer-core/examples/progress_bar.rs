//! Drives an indicatif bar from `on_progress`, over a service that is slow and sometimes fails.
//!
//! `cargo run -p actioneer-core --example progress_bar`

use std::time::Duration;

use actioneer_core::{ActionBuilder, BatchOptions, BoxError, Limiter, Progress, Retry, StepResult};
use indicatif::{ProgressBar, ProgressStyle};

async fn fetch(page: &mut u64) -> StepResult {
    tokio::time::sleep(Duration::from_millis(20 + *page % 7 * 10)).await;
    if *page % 40 == 13 { Err(format!("page {page} is gone").into()) } else { Ok(()) }
}

async fn fetch_all(pages: u64, bar: ProgressBar) -> Result<Vec<String>, BoxError> {
    let api = Limiter::new().with_concurrency(8).with_rate(10, Duration::from_millis(100));
    let runner = ActionBuilder::new().step("fetch", fetch).limiter(&api).retry(Retry::times(1));
    let runner = runner.build()?.with_timer(tokio::time::sleep);

    bar.set_style(ProgressStyle::with_template("{wide_bar} {pos}/{len} {msg}, {eta} left")?);
    bar.set_length(pages);
    let shown = bar.clone();
    let options =
        BatchOptions::new().on_progress(move |Progress { fulfilled, rejected, .. }| {
            shown.set_position((fulfilled + rejected) as u64);
            shown.set_message(format!("({rejected} failed)"));
        });

    let results = runner.pipe(0..pages, options).await?;
    bar.abandon();
    Ok(results.iter().filter_map(|it| Some(it.as_ref().err()?.to_string())).collect())
}

#[tokio::main]
async fn main() -> Result<(), BoxError> {
    for failure in fetch_all(200, ProgressBar::no_length()).await? {
        println!("{failure}");
    }
    Ok(())
}

#[tokio::test(start_paused = true)]
async fn the_bar_counts_every_page_and_every_failure() {
    let bar = ProgressBar::hidden();
    let failures = fetch_all(60, bar.clone()).await.unwrap();
    assert_eq!(failures, ["fetch: page 13 is gone", "fetch: page 53 is gone"]);
    assert_eq!((bar.position(), bar.message()), (60, "(2 failed)".into()));
}
