//! The script's thread. It works in turns: a call or a timer, then every promise job that follows.

use std::{
    collections::HashMap,
    rc::Rc,
    sync::{
        Arc,
        mpsc::{Receiver, RecvTimeoutError},
    },
    time::{Duration, Instant},
};

use actioneer_core::{Error, ErrorKind};
use futures::channel::oneshot;
use rquickjs::{Context, Runtime, Value};

use super::{
    Changed, Loaded, Request, SCRIPT_STACK, Settings,
    agenda::{Due, Owner},
    host::{Host, Outcome, invoke, report},
    misfit_message,
    modules::{self, Files},
    values::{Origins, Reader},
    watchdog::{Reply, Watchdog},
};
use crate::{
    data::{Data, Misfit},
    names::Point,
};

const LEAST_MEMORY: usize = 1 << 20;
/// Loading compiles the file, which a timeout chosen for hooks may be too short for.
const LEAST_LOAD_TIME: Duration = Duration::from_secs(5);

pub(super) fn run(settings: &Settings, inbox: Receiver<Request>, loaded: oneshot::Sender<Loaded>) {
    let watchdog = Arc::new(Watchdog::new(inbox));
    let mut loaded = Some(loaded);
    if let Err(message) = serve(settings, &watchdog, &mut loaded)
        && let Some(loaded) = loaded
    {
        let _ = loaded.send(Err(message));
    }
}

fn serve(
    settings: &Settings,
    watchdog: &Arc<Watchdog>,
    loaded: &mut Option<oneshot::Sender<Loaded>>,
) -> Result<(), String> {
    if settings.memory_limit < LEAST_MEMORY {
        return Err(format!("memory_limit is {} bytes, less than 1 MiB", settings.memory_limit));
    }
    let entry = modules::entry(&settings.path)?;
    let failed = |error| format!("the script engine could not start: {error}");
    let runtime = Runtime::new().map_err(failed)?;
    runtime.set_memory_limit(settings.memory_limit);
    runtime.set_max_stack_size(SCRIPT_STACK);
    runtime.set_loader(Files, Files);
    let guard = watchdog.clone();
    runtime.set_interrupt_handler(Some(Box::new(move || guard.should_interrupt())));
    runtime.set_host_promise_rejection_tracker(Some(Box::new(Host::track_rejection)));

    Context::full(&runtime).map_err(failed)?.with(|ctx| {
        let host = Host::install(ctx, settings).map_err(failed)?;
        let mut event_loop = EventLoop { settings, watchdog, host, calls: HashMap::new() };
        if let Some(loaded) = loaded.take() {
            event_loop.load(&entry, loaded);
        }
        event_loop.run();
        Ok(())
    })
}

struct Call<'js> {
    owner: Rc<Owner>,
    /// `None` for the loading of the file.
    point: Option<Point>,
    name: String,
    limit: Duration,
    sent: Vec<Result<Data, String>>,
    /// For each item that was sent.
    origins: Vec<Origins<'js>>,
}

enum Failure {
    TimedOut,
    Message(String),
}

struct EventLoop<'a, 'js> {
    settings: &'a Settings,
    watchdog: &'a Watchdog,
    host: Host<'js>,
    calls: HashMap<u32, Call<'js>>,
}

impl<'js> EventLoop<'_, 'js> {
    /// Takes what is due by now, then one request, so that neither starves the other.
    fn run(&mut self) {
        loop {
            self.catch_up(Instant::now());
            let wait = self.host.agenda().time_to_next();
            match self.watchdog.receive(wait) {
                Ok(request) if !request.reply.is_canceled() => self.call(request),
                Ok(_) | Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => return,
            }
        }
    }

    fn catch_up(&mut self, now: Instant) {
        loop {
            let due = self.host.agenda().take_due(now);
            match due {
                Some(Due::Timer(id, owner)) => self.turn(&owner, |this| this.host.fire(id)),
                Some(Due::Deadline(id)) => self.fail(id, Failure::TimedOut),
                None => return,
            }
        }
    }

    fn load(&mut self, entry: &str, reply: oneshot::Sender<Loaded>) {
        let limit = self.settings.timeout.max(LEAST_LOAD_TIME);
        let owner = self.open(None, entry.into(), limit, Vec::new(), Reply::Load(reply));
        self.turn(&owner, |this| this.host.load(owner.id, entry, &this.settings.export));
    }

    fn call(&mut self, Request { point, hook, items, reply }: Request) {
        let owner = self.open(Some(point), hook, self.settings.timeout, items, Reply::Hook(reply));
        self.turn(&owner, |this| {
            let Some(call) = this.calls.get_mut(&owner.id) else { return Ok(()) };
            let started = Instant::now();
            let items = call.sent.iter().zip(&mut call.origins);
            let values = items.map(|(item, origins)| match item {
                Ok(data) => origins.make(&this.host.ctx, data),
                Err(message) => invoke(&this.host.ctx, "error", (message.as_str(),)),
            });
            let values = values.collect::<Result<_, _>>()?;
            this.host.agenda().postpone(owner.id, started.elapsed());
            this.host.call(owner.id, point, &call.name, values)
        });
    }

    fn open(
        &mut self,
        point: Option<Point>,
        name: String,
        limit: Duration,
        sent: Vec<Result<Data, String>>,
        reply: Reply,
    ) -> Rc<Owner> {
        let is_timed = !point.is_some_and(Point::is_around_batch);
        let owner = self.host.agenda().open_call(is_timed.then_some(limit));
        let origins = sent.iter().map(|_| Origins::default()).collect();
        let call = Call { owner: owner.clone(), point, name, limit, sent, origins };
        self.calls.insert(owner.id, call);
        self.watchdog.state().replies.insert(owner.id, reply);
        owner
    }

    /// Promise jobs do not say whose they are, so all of a turn is put down to whoever began it.
    fn turn(&mut self, owner: &Rc<Owner>, begin: impl FnOnce(&mut Self) -> rquickjs::Result<()>) {
        let call = self.calls.get(&owner.id);
        let point = call.and_then(|call| call.point);
        let is_exempt = point.is_some_and(Point::is_around_batch);
        let is_timed_hook = point.is_some() && !is_exempt;
        let limit = call.map_or(self.settings.timeout, |call| call.limit);
        self.host.agenda().current = owner.clone();
        self.watchdog.begin_turn(limit, is_exempt.then_some(owner.id));

        let mut thrown = begin(self).err().map(|error| self.host.explain(error));
        let (mut answers, mut has_overrun) = (Vec::new(), false);
        loop {
            while let Err(failed) = self.host.ctx.drain_jobs() {
                let value = failed.into_value(&self.host.ctx);
                thrown.get_or_insert_with(|| match value {
                    Ok(value) => self.host.describe(value),
                    Err(error) => self.host.explain(error),
                });
            }
            // Reading a context can run getters, and so make more jobs.
            let settled = self.host.take_settled();
            if settled.is_empty() {
                break;
            }
            // QuickJS looks at the time only now and then, and never within one native call.
            has_overrun |= is_timed_hook
                && settled.iter().any(|(id, _)| *id == owner.id)
                && self.host.agenda().is_overdue(owner.id);
            for (id, outcome) in settled {
                answers.extend(self.calls.get(&id).map(|call| (id, self.read(call, outcome))));
            }
        }
        self.host.report_rejections();
        let was_interrupted = self.watchdog.end_turn();
        owner.last_ran.set(Some(Instant::now()));

        if was_interrupted || has_overrun {
            owner.timed_out.set(true);
            self.fail_or_report(owner, Failure::TimedOut);
        } else if let Some(message) = thrown {
            self.fail_or_report(owner, Failure::Message(message));
        }
        for (id, answer) in answers {
            match answer {
                Ok(answer) => self.succeed(id, answer),
                Err(message) => self.fail(id, Failure::Message(message)),
            }
        }
    }

    fn read(&self, call: &Call<'js>, outcome: Outcome<'js>) -> Result<Answer, String> {
        let named = |message| format!("{}: {message}", call.name);
        let value = outcome.map_err(|thrown| named(self.host.describe(thrown)))?;
        let Some(point) = call.point else {
            return value.get().map(Answer::Names).map_err(|it| named(self.host.explain(it)));
        };
        let items: Vec<Value> = value.get().map_err(|it| named(self.host.explain(it)))?;
        let mut reader = Reader::new(&self.host, self.settings.memory_limit);
        let mut changed = Vec::new();
        for (index, (sent, item)) in call.sent.iter().zip(items).enumerate() {
            let Ok(sent) = sent else { continue };
            let misfit = |misfit: Misfit| misfit_message(point, &call.name, index, misfit);
            let returned = reader.read(item, &call.origins[index]).map_err(misfit)?;
            if !sent.is_untouched_in(&returned) {
                changed.push(Changed { index, sent: sent.clone(), returned });
            }
        }
        Ok(Answer::Changed(changed))
    }

    fn close(&mut self, id: u32) -> Option<(Call<'js>, Reply)> {
        self.host.agenda().close_call(id);
        self.calls.remove(&id).zip(self.watchdog.state().replies.remove(&id))
    }

    fn succeed(&mut self, id: u32, answer: Answer) {
        match (self.close(id), answer) {
            (Some((_, Reply::Load(reply))), Answer::Names(names)) => drop(reply.send(Ok(names))),
            (Some((_, Reply::Hook(reply))), Answer::Changed(items)) => drop(reply.send(Ok(items))),
            _ => {}
        }
    }

    /// For a failure that no promise carries.
    fn fail_or_report(&mut self, owner: &Owner, failure: Failure) {
        match (self.calls.get(&owner.id), failure) {
            (Some(call), Failure::Message(message)) => {
                self.fail(owner.id, Failure::Message(format!("{}: {message}", call.name)));
            }
            (Some(_), Failure::TimedOut) => self.fail(owner.id, Failure::TimedOut),
            (None, Failure::Message(message)) => report(&format!("Uncaught {message}")),
            (None, Failure::TimedOut) => report("A timer's callback outlasted the hook timeout"),
        }
    }

    fn fail(&mut self, id: u32, failure: Failure) {
        let Some((Call { owner, name, limit, .. }, reply)) = self.close(id) else { return };
        let limit = limit.as_micros() as f64 / 1000.0;
        let (kind, message) = match failure {
            Failure::Message(message) => {
                // QuickJS does not collect cycles when it meets its limit, so later calls would fail too.
                if message.contains("out of memory") {
                    self.host.ctx.run_gc();
                }
                (ErrorKind::Hook, message)
            }
            Failure::TimedOut => {
                owner.timed_out.set(true);
                let message = match reply {
                    Reply::Load(_) => format!("{name}: still loading after {limit}ms"),
                    Reply::Hook(_) => {
                        format!("Hook {name} execution exceeded timeout of {limit}ms")
                    }
                };
                (ErrorKind::HookTimeout, message)
            }
        };
        match reply {
            Reply::Load(reply) => drop(reply.send(Err(message))),
            Reply::Hook(reply) => drop(reply.send(Err(Error::new(kind, message)))),
        }
    }
}

enum Answer {
    Names(Vec<String>),
    Changed(Vec<Changed>),
}
