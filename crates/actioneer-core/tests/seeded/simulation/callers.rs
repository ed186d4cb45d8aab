//! One use of a runner: a run, a batch or a stream, perhaps cancelled, stopped, closed or dropped.

use actioneer_core::{BatchOptions, CancelToken, Error, ErrorKind, EventKind, Runner};
use futures::{StreamExt, future::select, stream};

use super::{
    ledger::{Gate, Gauge, Ledger, Unit},
    pipelines::Generator,
};

pub(super) struct Caller {
    ledger: Ledger,
    runner: Runner<Unit>,
    options: BatchOptions,
    concurrency: Option<usize>,
    items: Vec<Unit>,
    is_batch: bool,
}

impl Caller {
    pub(super) fn random(ledger: &Ledger, gates: &[Gate]) -> Self {
        let dice = &ledger.dice;
        let is_batch = !dice.one_in(5);
        let is_cancelled = dice.one_in(3);
        if is_cancelled {
            cancel_later(ledger, ledger.cancel.clone());
        }

        let progress = ledger.clone();
        let mut options = BatchOptions::new()
            .cancel_on(&ledger.cancel)
            .on_progress(move |_| progress.books().progress_reports += 1);
        let concurrency = (!dice.one_in(4)).then(|| dice.count(1..5));
        let mut gauges = vec![Gauge::bounded(concurrency)];
        if let Some(concurrency) = concurrency {
            options = options.concurrency(concurrency);
        }
        if is_batch && dice.one_in(3) {
            options = options.limiter(&gates[0].limiter);
            gauges.push(gates[0].gauge.clone());
        }
        match dice.pick(0..8) {
            0 => options = options.stop_on_error(),
            1 => {
                let stop = CancelToken::new();
                options = options.stop_on(&stop);
                cancel_later(ledger, stop);
            }
            _ => {}
        }

        let generator = Generator { ledger, gates, may_hang: is_cancelled, depth: 2 };
        let mut runner = dice.adopt(generator.whole(None).build().unwrap());
        if dice.one_in(2) {
            let ledger = ledger.clone();
            runner = runner.on_event(move |event| match event.kind() {
                EventKind::Start => ledger.books().open_executions += 1,
                EventKind::End { .. } => ledger.books().open_executions -= 1,
                _ => {}
            });
        }
        let count = if is_batch { dice.pick(0..9) } else { 1 };
        let items = (0..count).map(|_| ledger.unit(gauges.clone())).collect();
        Self { ledger: ledger.clone(), runner, options, concurrency, items, is_batch }
    }

    pub(super) async fn call(self) {
        let dice = self.ledger.dice.clone();
        dice.nap(0..10).await;
        if dice.one_in(8) {
            select(Box::pin(self.finish()), dice.nap(0..60)).await;
        } else {
            self.finish().await;
        }
    }

    /// Whatever must hold when the caller gets its answer is checked at that moment.
    async fn finish(mut self) {
        let (ledger, count) = (self.ledger.clone(), self.items.len());
        let batches = usize::from(self.is_batch && !ledger.cancel.is_cancelled());
        let is_batch = self.is_batch;
        if !is_batch {
            let result = self.runner.run_until(self.items.remove(0), &ledger.cancel).await;
            settled(&ledger, 0, result);
        } else if ledger.dice.one_in(2) {
            let results = self.runner.pipe(self.items, self.options).await.unwrap();
            assert_eq!(results.len(), count);
            results.into_iter().enumerate().for_each(|(index, it)| settled(&ledger, index, it));
        } else {
            self.consume().await;
        }

        let books = ledger.books();
        assert!(books.lives.iter().all(|life| life.dones >= usize::from(life.has_started)));
        assert!(books.setups >= batches, "a batch was not set up");
        assert_eq!(books.cleanups, books.setups);
        assert_eq!(books.open_executions, 0);
        let ended = books.lives[..count].iter().filter(|life| life.dones > 0).count();
        assert_eq!(books.progress_reports, if is_batch { ended } else { 0 });
    }

    async fn consume(self) {
        let (ledger, dice) = (&self.ledger, &self.ledger.dice);
        let is_ordered = dice.one_in(2);
        let options = if is_ordered { self.options } else { self.options.unordered() };
        let (pulls, pulled) = std::sync::mpsc::channel();
        let source = stream::iter(self.items).then(async |unit| {
            if dice.one_in(3) {
                dice.nap(0..8).await;
            }
            pulls.send(()).unwrap();
            unit
        });
        let mut results = self.runner.stream(source, options);

        let (mut seen, mut pull_count) = (Vec::new(), 0);
        while let Some(next) = results.next().await {
            let Ok(next) = next else {
                assert!(ledger.cancel.is_cancelled() && results.next().await.is_none());
                return;
            };
            pull_count += pulled.try_iter().count();
            assert!(pull_count - seen.len() <= 2 * self.concurrency.unwrap_or(10), "it ran ahead");
            assert!(!seen.contains(&next.index), "an item settled twice");
            assert!(!is_ordered || next.index == seen.len(), "results were out of order");
            seen.push(next.index);
            settled(ledger, next.index, next.result);
            match dice.pick(0..12) {
                0 => return results.close().await.unwrap(),
                1..4 => dice.nap(0..15).await,
                _ => {}
            }
        }
        assert_eq!(seen.len(), pull_count + pulled.try_iter().count(), "an item never settled");
    }
}

fn cancel_later(ledger: &Ledger, token: CancelToken) {
    let delay = ledger.dice.nap(0..80);
    ledger.dice.spawn(async move {
        delay.await;
        token.cancel();
    });
}

/// Checks a result against what the item's own callbacks saw.
fn settled(ledger: &Ledger, index: usize, result: Result<Unit, Error>) {
    let life = ledger.books().lives[index];
    assert_eq!(life.dones, usize::from(life.has_started));
    let kind = result.as_ref().err().map(Error::kind);
    match result {
        Ok(unit) => assert!(unit.id == index && life.has_started && life.failure.is_none()),
        Err(_) if !life.has_started => {
            assert!(matches!(kind, Some(ErrorKind::Cancelled | ErrorKind::Stopped)), "{kind:?}");
        }
        Err(error) => match life.failure {
            Some(failure) => assert_eq!(error.errors().first().unwrap_or(&error).kind(), failure),
            None => assert!(error.path().is_empty(), "only done can still have failed: {error}"),
        },
    }
    assert!(kind != Some(ErrorKind::Cancelled) || ledger.cancel.is_cancelled());
    ledger.books().outcomes.push(kind);
}
