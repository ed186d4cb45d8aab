//! JavaScript's functions as the engine's callbacks and hooks.

use std::time::Duration;

use actioneer_core::{
    Call, Error, Hooks, Site,
    embed::{Branches, Callback, Pipeline},
};

use crate::{
    Context,
    answer::{Failure, FromAnswer, call},
    js, plans,
    services::duration,
    sprints::replayed,
};

/// Whichever function the activity at a site has for the role it is called in.
pub(crate) struct Function;

/// A step added to a piper, which belongs to no builder.
pub(crate) struct AddedStep;

type Nested = Option<Pipeline<Context>>;

#[inline]
pub(crate) fn place(site: &Site<'_>) -> (i32, i32) {
    (site.depth() as i32, site.index() as i32)
}

impl Callback<Context, (), Nested> for Function {
    fn call<'a>(&'a self, _: &'a mut Context, (): (), site: &Site<'_>) -> Call<'a, Nested> {
        let (depth, index) = place(site);
        call(replayed().unwrap_or_else(|| js::operate(depth, index, site.attempt() as i32)))
    }
}

impl Callback<Context, (), Nested> for AddedStep {
    fn call<'a>(&'a self, _: &'a mut Context, (): (), site: &Site<'_>) -> Call<'a, Nested> {
        call(js::operate_added(place(site).1))
    }
}

impl Callback<Context, (), bool> for Function {
    fn call<'a>(&'a self, _: &'a mut Context, (): (), site: &Site<'_>) -> Call<'a, bool> {
        let (depth, index) = place(site);
        call(js::test(depth, index))
    }
}

impl Callback<Context, (), Branches<Context>> for Function {
    fn call<'a>(
        &'a self,
        _: &'a mut Context,
        (): (),
        site: &Site<'_>,
    ) -> Call<'a, Branches<Context>> {
        let (depth, index) = place(site);
        call(js::split(depth, index))
    }
}

impl Callback<Context, Vec<Result<Context, Error>>, ()> for Function {
    fn call<'a>(
        &'a self,
        _: &'a mut Context,
        _: Vec<Result<Context, Error>>,
        site: &Site<'_>,
    ) -> Call<'a, ()> {
        let (depth, index) = place(site);
        call(js::rejoin(depth, index))
    }
}

impl Callback<Context, Option<Error>, ()> for Function {
    fn call<'a>(&'a self, _: &'a mut Context, error: Option<Error>, _: &Site<'_>) -> Call<'a, ()> {
        call(js::done(Failure::slot(error.as_ref())))
    }
}

impl Callback<Error, (), bool> for Function {
    fn call<'a>(&'a self, error: &'a mut Error, (): (), site: &Site<'_>) -> Call<'a, bool> {
        let (depth, index) = place(site);
        call(js::retry_when(depth, index, Failure::slot(Some(error)), site.attempt().into()))
    }
}

impl Callback<Error, (), Option<Duration>> for Function {
    fn call<'a>(
        &'a self,
        error: &'a mut Error,
        (): (),
        site: &Site<'_>,
    ) -> Call<'a, Option<Duration>> {
        let (depth, index) = place(site);
        call(js::retry_delay(depth, index, Failure::slot(Some(error)), site.attempt().into()))
    }
}

impl FromAnswer for Nested {
    #[inline]
    fn from_answer(plan: i32) -> Self {
        if plan == 0 { None } else { plans::get(plan) }
    }
}

impl FromAnswer for Branches<Context> {
    fn from_answer(count: i32) -> Self {
        Self::new((0..count).map(|_| Context).collect(), plans::get(js::branch_plan()))
    }
}

impl FromAnswer for Option<Duration> {
    fn from_answer(chosen: i32) -> Self {
        (chosen != 0).then(|| duration(js::chosen_delay()))
    }
}

/// A hooks object, by the number that JavaScript gave it.
pub(crate) struct HooksObject {
    pub(crate) id: i32,
    pub(crate) timeout: Option<Duration>,
}

impl Hooks<Context> for HooksObject {
    fn before<'a>(&'a self, _: &'a mut Context, site: &Site<'_>) -> Call<'a, ()> {
        let (depth, index) = place(site);
        call(replayed().unwrap_or_else(|| js::hook(self.id, depth, index, 0)))
    }

    fn after<'a>(&'a self, _: &'a mut Context, site: &Site<'_>) -> Call<'a, ()> {
        let (depth, index) = place(site);
        call(replayed().unwrap_or_else(|| js::hook(self.id, depth, index, 1)))
    }

    fn setup<'a>(&'a self, _: &'a mut [Context]) -> Call<'a, ()> {
        call(js::hook_batch(self.id, 0))
    }

    fn cleanup<'a>(&'a self, _: &'a mut [Result<Context, Error>]) -> Call<'a, ()> {
        call(js::hook_batch(self.id, 1))
    }

    fn timeout(&self) -> Option<Duration> {
        self.timeout
    }

    fn identity(&self) -> Option<usize> {
        Some(self.id as usize)
    }
}

/// One `addSetup` or `addCleanup` call, by its position.
pub(crate) struct Stage(pub(crate) i32);

impl Hooks<Context> for Stage {
    fn setup<'a>(&'a self, _: &'a mut [Context]) -> Call<'a, ()> {
        call(js::stage(self.0, 0))
    }

    fn cleanup<'a>(&'a self, _: &'a mut [Result<Context, Error>]) -> Call<'a, ()> {
        call(js::stage(self.0, 1))
    }
}
