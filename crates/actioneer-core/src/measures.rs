//! An attempt's cost, priority and group, as worked out from its context.

use std::sync::Arc;

use crate::{
    StepResult,
    limiter::Demand,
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
        let cost = self.cost.as_ref().map_or(usual.cost, |cost| cost(context));
        if !(cost.is_finite() && cost >= 0.0) {
            return Err(format!("cost must be a finite number, 0 or more, but is {cost}").into());
        }
        let priority = self.priority.as_ref().map_or(usual.priority, |priority| priority(context));
        if priority.is_nan() {
            return Err("priority must be a number, but is NaN".into());
        }
        Ok(Demand { cost, priority, group: self.group.as_ref().map(|group| group(context)) })
    }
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
