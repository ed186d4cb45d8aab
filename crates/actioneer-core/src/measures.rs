//! An attempt's cost, priority and group, as worked out from its context.

use std::sync::Arc;

use crate::{
    Error, ErrorKind, StepResult,
    limiter::Demand,
    native::contain,
    threading::{MaybeSend, MaybeSync},
};

pub(crate) trait Measure<C, T>: Fn(&C) -> T + MaybeSend + MaybeSync {}
impl<C, T, F: Fn(&C) -> T + MaybeSend + MaybeSync> Measure<C, T> for F {}

pub(crate) struct Measures<C> {
    pub(crate) cost: Option<Arc<dyn Measure<C, f64>>>,
    pub(crate) priority: Option<Arc<dyn Measure<C, f64>>>,
    pub(crate) group: Option<Arc<dyn Measure<C, String>>>,
}

impl<C> Measures<C> {
    pub(crate) fn has_any(&self) -> bool {
        self.cost.is_some() || self.priority.is_some() || self.group.is_some()
    }

    pub(crate) fn of(&self, context: &C) -> StepResult<Demand> {
        let usual = Demand::default();
        let cost = ask("cost", &self.cost, context)?.unwrap_or(usual.cost);
        if !(cost.is_finite() && cost >= 0.0) {
            return Err(format!("cost must be a finite number, 0 or more, but is {cost}").into());
        }
        let priority = ask("priority", &self.priority, context)?.unwrap_or(usual.priority);
        if priority.is_nan() {
            return Err("priority must be a number, but is NaN".into());
        }
        Ok(Demand { cost, priority, group: ask("group", &self.group, context)? })
    }
}

/// A panic is reported with the name of the `option`.
fn ask<C, T>(
    option: &str,
    measure: &Option<Arc<dyn Measure<C, T>>>,
    context: &C,
) -> StepResult<Option<T>> {
    contain(|| measure.as_ref().map(|measure| measure(context))).map_err(|panic| {
        let message = panic.source().map_or_else(String::new, ToString::to_string);
        Error::new(ErrorKind::Panic, format!("in {option}: {message}")).into()
    })
}

impl<C> Default for Measures<C> {
    fn default() -> Self {
        Self { cost: None, priority: None, group: None }
    }
}

impl<C> Clone for Measures<C> {
    fn clone(&self) -> Self {
        Self { cost: self.cost.clone(), priority: self.priority.clone(), group: self.group.clone() }
    }
}
