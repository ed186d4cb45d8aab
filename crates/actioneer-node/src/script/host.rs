//! The two-way bridge to `js/`: the native functions that it gets, and the functions that it gives.

use std::{
    cell::{RefCell, RefMut},
    io::{self, Write},
    rc::Rc,
    time::Duration,
};

use rquickjs::{
    Ctx, Error, FromJs, Function, Object, Result, Value, context::EvalOptions, convert::List,
    function::IntoArgs,
};

use super::{Settings, agenda::Agenda, modules};
use crate::names::Point;

/// Each is a function of the bridge, which holds the native functions, and adds its own to it.
const PRELUDE: [&str; 8] = [
    include_str!("js/built-ins.js"),
    include_str!("js/values.js"),
    include_str!("js/format.js"),
    include_str!("js/console.js"),
    include_str!("js/locale.js"),
    include_str!("js/timers.js"),
    include_str!("js/commonjs.js"),
    include_str!("js/hooks.js"),
];
/// The prelude's name in stack traces, by which its frames are left out of messages.
const PRELUDE_NAME: &str = "<actioneer>";

/// What a call gave, or what it threw.
pub(super) type Outcome<'js> = std::result::Result<Value<'js>, Value<'js>>;

pub(super) struct Host<'js> {
    pub(super) ctx: Ctx<'js>,
    agenda: Rc<RefCell<Agenda>>,
}

impl<'js> Host<'js> {
    pub(super) fn install(ctx: Ctx<'js>, settings: &Settings) -> Result<Self> {
        let bridge = Object::new(ctx.clone())?;
        let agenda = Rc::new(RefCell::new(Agenda::default()));
        let (setter, clearer) = (agenda.clone(), agenda.clone());
        let set_timer =
            move |ms: u32| setter.borrow_mut().set_timer(Duration::from_millis(ms.into()));
        let clear_timer = move |id: u32| drop(clearer.borrow_mut().clear_timer(id));

        bridge.set("name", PRELUDE_NAME)?;
        bridge.set("setTimer", Function::new(ctx.clone(), set_timer))?;
        bridge.set("clearTimer", Function::new(ctx.clone(), clear_timer))?;
        bridge
            .set("print", Function::new(ctx.clone(), |line: String| print(io::stdout(), &line)))?;
        bridge.set("report", Function::new(ctx.clone(), |line: String| report(&line)))?;
        bridge.set("resolve", Function::new(ctx.clone(), modules::resolve_required))?;
        bridge.set("compile", Function::new(ctx.clone(), modules::compile_required))?;
        if let Some(listener) = settings.debug.clone() {
            bridge.set("debug", Function::new(ctx.clone(), move |line: String| listener(&line)))?;
        }
        for source in PRELUDE {
            let mut options = EvalOptions::default();
            options.filename = Some(PRELUDE_NAME.into());
            ctx.eval_with_options::<Function, _>(source, options)?
                .call::<_, ()>((bridge.clone(),))?;
        }
        // The runtime owns the bridge, so that the engine's callbacks can reach it.
        ctx.store_userdata(bridge)?;
        Ok(Self { ctx, agenda })
    }

    pub(super) fn agenda(&self) -> RefMut<'_, Agenda> {
        self.agenda.borrow_mut()
    }

    pub(super) fn load(&self, id: u32, entry: &str, export: &str) -> Result<()> {
        invoke(&self.ctx, "load", (id, entry, export))
    }

    pub(super) fn call(
        &self,
        id: u32,
        point: Point,
        hook: &str,
        items: Vec<Value<'js>>,
    ) -> Result<()> {
        let caller = match point {
            Point::Before => "before",
            Point::After => "after",
            Point::Setup | Point::Cleanup => "aroundBatch",
        };
        invoke(&self.ctx, caller, (id, hook, items))
    }

    pub(super) fn fire(&self, timer: u32) -> Result<()> {
        invoke(&self.ctx, "fire", (timer,))
    }

    /// The calls that have ended since this was last asked.
    pub(super) fn take_settled(&self) -> Vec<(u32, Outcome<'js>)> {
        let settled: Vec<List<(u32, bool, Value)>> = self.try_invoke("takeSettled", ());
        let outcome = |List((id, is_ok, value))| (id, if is_ok { Ok(value) } else { Err(value) });
        settled.into_iter().map(outcome).collect()
    }

    pub(super) fn track_rejection<'a>(
        ctx: Ctx<'a>,
        promise: Value<'a>,
        reason: Value<'a>,
        is_handled: bool,
    ) {
        let tracked: Result<()> = invoke(&ctx, "trackRejection", (promise, reason, is_handled));
        if tracked.is_err() {
            ctx.catch();
        }
    }

    pub(super) fn report_rejections(&self) {
        self.try_invoke("reportRejections", ())
    }

    /// The message for a failed call into the engine.
    pub(super) fn explain(&self, error: Error) -> String {
        match error {
            Error::Exception => self.describe(self.ctx.catch()),
            error => error.to_string(),
        }
    }

    /// The message for a thrown value.
    pub(super) fn describe(&self, thrown: Value<'js>) -> String {
        // With no memory left for an error, QuickJS throws null.
        if thrown.is_null() {
            return "out of memory, or the script threw null".into();
        }
        self.try_invoke::<Option<String>>("describe", (thrown,)).unwrap_or_else(|| {
            "out of memory, or the script threw a value with no description".into()
        })
    }

    /// Even the prelude fails when memory or time has run out. The call's deadline reports that.
    fn try_invoke<R: FromJs<'js> + Default>(&self, name: &str, arguments: impl IntoArgs<'js>) -> R {
        invoke(&self.ctx, name, arguments).unwrap_or_else(|_| {
            self.ctx.catch();
            R::default()
        })
    }
}

/// Calls one of the prelude's functions.
pub(super) fn invoke<'js, R: FromJs<'js>>(
    ctx: &Ctx<'js>,
    name: &str,
    arguments: impl IntoArgs<'js>,
) -> Result<R> {
    let function: Function = ctx.userdata::<Object>().ok_or(Error::Unknown)?.get(name)?;
    function.call(arguments)
}

pub(super) fn report(line: &str) {
    print(io::stderr(), line);
}

/// Unlike `println!`, survives a closed pipe.
fn print(mut output: impl Write, line: &str) {
    let _ = output.write_all(format!("{line}\n").as_bytes());
}
