//! What the engine's hook points do: send contexts to the script, and take its changes back.

use std::{fmt::Debug, time::Duration};

use actioneer_core::{Call, Error, Hooks, Site, StepResult};
use serde::{Serialize, de::DeserializeOwned};

use crate::{
    HooksFile,
    data::{merge, to_data},
    names::Point,
    script::{Script, misfit_message},
};

/// A context, or in `cleanup` the message of the error that took its place.
type Item<'a, C> = Result<&'a mut C, String>;

impl<C: Serialize + DeserializeOwned + Debug + Send> Hooks<C> for HooksFile {
    fn before<'a>(&'a self, context: &'a mut C, site: &Site<'_>) -> Call<'a, ()> {
        start(self.script(), Point::Before, site.name(), || vec![Ok(context)])
    }

    fn after<'a>(&'a self, context: &'a mut C, site: &Site<'_>) -> Call<'a, ()> {
        start(self.script(), Point::After, site.name(), || vec![Ok(context)])
    }

    fn setup<'a>(&'a self, items: &'a mut [C]) -> Call<'a, ()> {
        start(self.script(), Point::Setup, "", || items.iter_mut().map(Ok).collect())
    }

    fn cleanup<'a>(&'a self, results: &'a mut [Result<C, Error>]) -> Call<'a, ()> {
        let item = |result: &'a mut Result<C, Error>| result.as_mut().map_err(|it| it.to_string());
        start(self.script(), Point::Cleanup, "", move || results.iter_mut().map(item).collect())
    }

    /// The script's thread keeps the time, as only it knows when a hook has started.
    fn timeout(&self) -> Option<Duration> {
        None
    }

    fn identity(&self) -> Option<usize> {
        Some(self.address())
    }
}

fn start<'a, C: Serialize + DeserializeOwned + Debug + Send + 'a>(
    script: &'a Script,
    point: Point,
    activity: &str,
    items: impl FnOnce() -> Vec<Item<'a, C>>,
) -> Call<'a, ()> {
    match script.names().map(|names| names.find(point, activity)) {
        Some(None) => Call::Ready(Ok(())),
        Some(Some(hook)) => Call::Pending(Box::pin(call(script, point, hook, items()))),
        None => {
            let (activity, items) = (activity.to_owned(), items());
            Call::Pending(Box::pin(async move {
                match script.loaded().await?.find(point, &activity) {
                    Some(hook) => call(script, point, hook, items).await,
                    None => Ok(()),
                }
            }))
        }
    }
}

async fn call<C: Serialize + DeserializeOwned + Debug>(
    script: &Script,
    point: Point,
    hook: &str,
    mut items: Vec<Item<'_, C>>,
) -> StepResult {
    let mut sent = Vec::with_capacity(items.len());
    for (index, item) in items.iter().enumerate() {
        sent.push(match item {
            Ok(context) => {
                Ok(to_data(context).map_err(|it| misfit_message(point, hook, index, it))?)
            }
            Err(message) => Err(message.clone()),
        });
    }
    for changed in script.call(point, hook, sent).await? {
        if let Some(Ok(context)) = items.get_mut(changed.index) {
            merge(*context, &changed.sent, changed.returned)
                .map_err(|misfit| misfit_message(point, hook, changed.index, misfit))?;
        }
    }
    Ok(())
}
