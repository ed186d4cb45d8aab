//! The members of a micro-batch lend their contexts to one call, which any of them may poll.

use std::{
    any::Any,
    collections::HashMap,
    future::poll_fn,
    sync::{Arc, Mutex, Weak},
    task::Poll,
};

use futures::{FutureExt, future::Shared};

use super::{Driver, Recipe, Site, course::Course, driver::watching_for};
use crate::{
    Call, CancelToken, Error, ErrorKind, StepResult,
    cursor::Outcome,
    plan::{Activity, Callback, Kind, Pipeline, Work},
    threading::{BoxFuture, MaybeSend, MaybeSync, lock},
};

#[cfg(not(target_arch = "wasm32"))]
type Erased = Box<dyn Any + Send>;
#[cfg(target_arch = "wasm32")]
type Erased = Box<dyn Any>;

/// The micro-batches of one run or batch, by number. Its lock also makes joining one a single step.
#[derive(Default)]
pub(crate) struct MicroBatches(Mutex<HashMap<u32, Erased>>);

/// An operation that takes micro-batches. It is a trait so that only programs that have one compile
/// a driver for a list of contexts.
pub(crate) trait Gather<C>: MaybeSend + MaybeSync {
    fn start(
        &self,
        course: Course,
        activity: &Activity<C>,
        among: Weak<MicroBatches>,
    ) -> MicroBatch<C>;
}

pub(crate) struct MicroBatched<C>(pub(crate) Arc<dyn Callback<[C], (), Vec<StepResult>>>);

pub(crate) struct MicroBatch<C> {
    seats: Arc<Mutex<Vec<Seat<C>>>>,
    call: Shared<BoxFuture<'static, Result<(), Error>>>,
    /// Cancelled when no member wants the call any more.
    cancel: CancelToken,
}

impl<C> Clone for MicroBatch<C> {
    fn clone(&self) -> Self {
        Self { seats: self.seats.clone(), call: self.call.clone(), cancel: self.cancel.clone() }
    }
}

struct Seat<C> {
    context: Option<C>,
    result: StepResult,
    is_wanted: bool,
    rank: u32,
}

/// The context of the call: those of the seats given, and their results.
struct Lent<C> {
    seats: Vec<usize>,
    contexts: Vec<C>,
    results: Vec<StepResult>,
}

struct Lender<C> {
    operation: Arc<dyn Callback<[C], (), Vec<StepResult>>>,
    seats: Arc<Mutex<Vec<Seat<C>>>>,
    among: Weak<MicroBatches>,
}

impl<C: MaybeSend + 'static> Callback<Lent<C>, (), Option<Pipeline<Lent<C>>>> for Lender<C> {
    fn call<'a>(
        &'a self,
        lent: &'a mut Lent<C>,
        (): (),
        here: &Site<'_>,
    ) -> Call<'a, Option<Pipeline<Lent<C>>>> {
        let Lent { seats, contexts, results } = lent;
        // The member that filled it may not have sat down yet.
        drop(self.among.upgrade().as_deref().map(|among| lock(&among.0)));
        let mut all = lock(&self.seats);
        seats.extend((0..all.len()).filter(|&position| all[position].context.is_some()));
        seats.sort_by_key(|&position| all[position].rank);
        contexts.extend(seats.iter().filter_map(|&position| all[position].context.take()));
        drop(all);
        let expected = contexts.len();
        let mut keep = move |given: Vec<StepResult>| match given.len() {
            length if length == expected => Ok(std::mem::replace(results, given)).map(|_| None),
            length => {
                let message =
                    format!("step_batch was given {expected} contexts, but gave {length} results");
                Err(Error::new(ErrorKind::InvalidArgument, message).into())
            }
        };
        match self.operation.call(contexts, (), here) {
            Call::Ready(given) => Call::Ready(given.and_then(keep)),
            Call::Pending(given) => {
                Call::Pending(Box::pin(given.map(move |it| it.and_then(&mut keep))))
            }
        }
    }
}

impl<C: MaybeSend + 'static> Gather<C> for MicroBatched<C> {
    fn start(
        &self,
        mut course: Course,
        activity: &Activity<C>,
        among: Weak<MicroBatches>,
    ) -> MicroBatch<C> {
        let (seats, cancel) = (Arc::<Mutex<Vec<Seat<C>>>>::default(), CancelToken::new());
        course.cancel = Some(cancel.clone());
        let lender = Lender { operation: self.0.clone(), seats: seats.clone(), among };
        let recipe = Recipe::alone(Arc::new(activity.retyped(Arc::new(lender))));
        let lent = Lent { seats: Vec::new(), contexts: Vec::new(), results: Vec::new() };
        let mut driver = Driver::new(course, recipe, Some(lent));
        let (returned, token) = (seats.clone(), cancel.clone());
        let call: BoxFuture<'static, _> = Box::pin(async move {
            watching_for(Some(&token), driver.drive()).await;
            let Some(Lent { seats, contexts, results }) = driver.context.take() else {
                unreachable!()
            };
            let (mut all, mut results) = (lock(&returned), results.into_iter());
            for (position, context) in seats.into_iter().zip(contexts) {
                all[position].context = Some(context);
                all[position].result = results.next().unwrap_or(Ok(()));
            }
            driver.course.take_result()
        });
        MicroBatch { seats, call: call.shared(), cancel }
    }
}

impl<C: MaybeSend + 'static> Driver<C> {
    pub(super) async fn gather(&mut self) -> Outcome {
        let among = self.recipe.micro_batches.get_or_insert_default().clone();
        let (number, position, MicroBatch { seats, mut call, cancel }) = self.join(&among);
        let Self { course, context, .. } = self;

        let mut interrupted = None;
        let called = poll_fn(|cx| {
            if let Poll::Ready(outcome) = course.poll_task(cx) {
                interrupted = Some(outcome);
                let mut open = lock(&among.0);
                let mut seats = lock(&seats);
                seats[position].is_wanted = false;
                *context = seats[position].context.take();
                let is_deserted = seats.iter().all(|seat| !seat.is_wanted);
                let deserted = is_deserted.then(|| open.remove(&number));
                drop((seats, open));
                deserted.inspect(|_| cancel.cancel());
            }
            // A call that has the context is waited for, as `done` needs it back.
            if context.is_some() { Poll::Ready(None) } else { call.poll_unpin(cx).map(Some) }
        })
        .await;

        let Some(called) = called else { return interrupted.unwrap_or(Outcome::Done) };
        let _ended = lock(&among.0).remove(&number);
        let result = {
            let seat = &mut lock(&seats)[position];
            *context = seat.context.take();
            std::mem::replace(&mut seat.result, Ok(()))
        };
        let result =
            called.and_then(|()| result.map_err(|it| course.here().blame(ErrorKind::Activity, it)));
        interrupted
            .unwrap_or_else(|| result.map_or_else(|error| course.fail(error), |()| Outcome::Done))
    }

    /// Gives the micro-batch's number, this member's seat, and the micro-batch.
    fn join(&mut self, among: &Arc<MicroBatches>) -> (u32, usize, MicroBatch<C>) {
        let Self { course, recipe, context, .. } = self;
        let activity = recipe.scope.activity(&course.task.cursor);
        let Kind::Run(_, Work::Gathered(gather)) = &activity.kind else { unreachable!() };
        let mut open = lock(&among.0);
        let (number, call) = course.task.gather(Arc::as_ptr(gather).addr(), &course.place.runtime);
        if let Some(call) = call {
            let course = Course::new(call, course.place.clone(), None);
            open.insert(number, Box::new(gather.start(course, activity, Arc::downgrade(among))));
        }
        let joined = open.get(&number).and_then(|it| it.downcast_ref::<MicroBatch<C>>());
        let joined = joined.expect("a micro-batch is kept while it has members").clone();
        let mut seats = lock(&joined.seats);
        seats.push(Seat {
            context: context.take(),
            result: Ok(()),
            is_wanted: true,
            rank: course.task.rank(),
        });
        let position = seats.len() - 1;
        drop(seats);
        (number, position, joined)
    }
}
