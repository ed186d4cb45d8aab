// Generated from crates/actioneer-wasm by `npm run pkg`. Do not edit.

// js/values/values.ts
var noop = () => {
};
var soon = Promise.resolve();
var isObject = (value) => typeof value === "object" ? value !== null : typeof value === "function";
var isThenable = (value) => isObject(value) && typeof value.then === "function";
var nameText = (name) => typeof name === "symbol" ? name.description ?? "" : name;
var printable = (text2) => text2.replace(/[^\t -~\xa0-\u2027\u202f-\u2065\u206a-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
function safely(look, fallback) {
  try {
    return look();
  } catch {
    return fallback;
  }
}
var messageOf = (thrown) => safely(() => {
  if (!isObject(thrown))
    return String(thrown);
  return typeof thrown.message === "string" ? thrown.message : JSON.stringify(thrown) ?? String(thrown);
}, "A value that cannot be shown was thrown.");
function notify(watcher, payload, what) {
  const complain = (error) => console.error("Actioneer: %s failed.", what, error);
  try {
    const result = watcher(payload);
    if (isThenable(result))
      result.then(void 0, complain);
  } catch (error) {
    complain(error);
  }
}

// js/values/brand.ts
var DEFINITION = /* @__PURE__ */ Symbol.for("actioneer.definition");
var HOOK_SOURCE = /* @__PURE__ */ Symbol.for("actioneer.hookSource");
var LIMITER_STATE = /* @__PURE__ */ Symbol.for("actioneer.limiterState");
var IMPORT_HOOKS = /* @__PURE__ */ Symbol.for("actioneer.importHooks");
var ALREADY_SET_UP = /* @__PURE__ */ Symbol.for("actioneer.alreadySetUp");
var ITEM_KEY = /* @__PURE__ */ Symbol.for("actioneer.itemKey");
var OPEN_SPAN = /* @__PURE__ */ Symbol.for("actioneer.openSpan");
var PROGRESS_END = /* @__PURE__ */ Symbol.for("actioneer.progressEnd");
var JOURNAL = /* @__PURE__ */ Symbol.for("actioneer.journal");
var PROGRESS_CANCEL = /* @__PURE__ */ Symbol.for("actioneer.progressCancel");
var brandOf = (name) => /* @__PURE__ */ Symbol.for(`actioneer.${name}`);
function brand(type, name) {
  const key = brandOf(name);
  Object.defineProperty(type.prototype, key, { value: true });
  Object.defineProperties(type, {
    name: { value: name },
    [Symbol.hasInstance]: {
      value(value) {
        return this === type ? value?.[key] === true : Function.prototype[Symbol.hasInstance].call(this, value);
      }
    }
  });
}
function shared(name, value) {
  const key = brandOf(name);
  Reflect.defineProperty(globalThis, key, { value });
  return Reflect.get(globalThis, key) ?? value;
}

// js/errors/report.ts
var DEEPEST = 100;
function reportOf(outermost, withStack) {
  const lines2 = [];
  const seen = /* @__PURE__ */ new Set();
  function add(text2, depth) {
    String(text2).split(/\r?\n/).forEach((line, index) => lines2.push("  ".repeat(index ? depth + 1 : depth) + printable(line)));
  }
  function addError(error, depth, prefix = "") {
    const isRepeat = isObject(error) && seen.has(error);
    const kind = safely(() => typeof error.message === "string" ? `${error.name ?? "Error"}${error.code ? ` [${error.code}]` : ""}: ` : "", "");
    add(`${prefix}${kind}${messageOf(error)}${isRepeat ? " (shown above)" : ""}`, depth);
    if (isObject(error) && !isRepeat)
      safely(() => addDetails(error, depth + 1), void 0);
  }
  function addDetails(error, depth) {
    seen.add(error);
    if (depth > DEEPEST)
      return add("(and deeper ones)", depth);
    const { trace, errors, cause } = error;
    if (Array.isArray(trace))
      trace.forEach((line) => add(printable(String(line)), depth));
    const isWrapper = error.name === "Sass" && messageOf(cause) === error.message && !seen.has(cause);
    if (withStack && error.stack && !(isWrapper && cause?.stack) && error.name !== "Tantrum")
      add(error.stack, depth);
    const inner = Array.isArray(errors) ? errors : error.name === "SuppressedError" ? [error.error, error.suppressed] : [];
    inner.forEach((each) => addError(each, depth));
    if (isWrapper && isObject(cause))
      addDetails(cause, depth);
    else if (!isWrapper && cause !== void 0)
      addError(cause, depth, "caused by ");
  }
  addError(outermost, 0);
  return lines2.join("\n");
}

// js/errors/errors.ts
var Sass = class extends Error {
  /** What kind of failure this is. */
  code;
  /** The names of the activities, from the outermost down to the failing one. */
  path;
  /** Readable lines that say where it happened, from outermost to innermost. */
  trace = [];
  /** Makes a failure with no trace yet. */
  constructor(message, options) {
    super(message, options);
    this.code = options?.code ?? "ACTIVITY_FAILED";
    this.path = options?.path ?? [];
  }
  /** Adds an outermost line to the trace. */
  addTrace(line) {
    this.trace.unshift(line);
    return this;
  }
  /** Prints the message, the trace and the errors behind it with `console.error`, and their stacks too if asked. */
  report(withStack = false) {
    console.error(reportOf(this, withStack));
  }
};
var Tantrum = class extends AggregateError {
  /** Readable lines that say where it happened, from outermost to innermost. */
  trace = [];
  /** Gathers `errors` under one message. */
  constructor(message, errors = []) {
    super(errors, message);
  }
  /** Adds an outermost line to the trace. */
  addTrace(line) {
    this.trace.unshift(line);
    return this;
  }
  /** Prints the message, the trace and each error with `console.error`, and their stacks too if asked. */
  report(withStack = false) {
    console.error(reportOf(this, withStack));
  }
};
for (const [type, name] of [[Sass, "Sass"], [Tantrum, "Tantrum"]]) {
  brand(type, name);
  Object.defineProperty(type.prototype, "name", { value: name, writable: true, configurable: true });
}

// js/errors/blame.ts
var lines = /* @__PURE__ */ new Map();
var MOST_LINES = 1e3;
function lineOf(name) {
  if (lines.size > MOST_LINES)
    lines.clear();
  return lines.get(name) ?? lines.set(name, `in activity '${nameText(name)}'`).get(name);
}
var traceOf = (path, place) => path.map(lineOf).concat(place ? `in ${place}` : []);
function withoutStack(make) {
  const limit = Error.stackTraceLimit;
  const isLimited = limit !== void 0 && Reflect.set(Error, "stackTraceLimit", 0);
  try {
    return make();
  } finally {
    if (isLimited)
      Error.stackTraceLimit = limit;
  }
}
function raise(message, code, path, options, place) {
  const error = withoutStack(() => new Sass(message, { ...options, code, path }));
  error.trace = traceOf(path, place);
  return error;
}
function together(heading, errors, path) {
  const error = withoutStack(() => new Tantrum(`${heading}: ${errors.map(messageOf).join("; ")}`, errors));
  error.trace = traceOf(path, void 0);
  return error;
}
function blame(thrown, code, path, place) {
  return safely(() => addTraceTo(thrown, path, place), false) ? thrown : raise(messageOf(thrown), code, path, { cause: thrown }, place);
}
function addTraceTo(thrown, path, place) {
  if (!isObject(thrown) || typeof thrown.addTrace !== "function")
    return false;
  if (thrown instanceof Sass && thrown.path.length === 0)
    thrown.path = path;
  const trace = traceOf(path, place);
  const known = thrown instanceof Sass ? thrown.trace : [];
  for (let index = trace.length - 1; index >= 0; index--) {
    if (!known.includes(trace[index]))
      thrown.addTrace(trace[index]);
  }
  return true;
}

// js/errors/validate.ts
var misuse = (message) => new Sass(message, { code: "INVALID_ARGUMENT" });
function describe(value) {
  if (isObject(value))
    return typeof value === "function" ? "a function" : Array.isArray(value) ? "an array" : "an object";
  return typeof value === "string" ? JSON.stringify(value) : typeof value === "bigint" ? `${value}n` : String(value);
}
var wrongType = (what, expected, value) => misuse(`Invalid type for ${what}: expected ${expected}, got ${describe(value)}.`);
var badOption = (name, expected, value) => misuse(`Invalid option '${name}': expected ${expected}, got ${describe(value)}.`);
function aFunction(value, what) {
  if (typeof value !== "function")
    throw wrongType(what, "a function", value);
  return value;
}
var rule = (expected, fits) => (value, name) => {
  if (!fits(value))
    throw badOption(name, expected, value);
  return value;
};
var flag = rule("true or false", (value) => typeof value === "boolean");
var callable = rule("a function", (value) => typeof value === "function");
var positive = rule("a positive number", (value) => typeof value === "number" && value > 0);
var nonNegative = rule("a number, 0 or more", (value) => typeof value === "number" && value >= 0);
var concurrency = (value, name) => {
  const number = typeof value === "string" ? Number(value) : value;
  if (typeof number !== "number" || !(number > 0))
    throw badOption(name, "a positive number", value);
  return Math.ceil(number);
};
function readOptions(given, rules, what) {
  const options = {};
  if (given === void 0 || given === null)
    return options;
  if (typeof given !== "object" || Array.isArray(given))
    throw wrongType(what, "an object", given);
  for (const name of Object.keys(given)) {
    if (!Object.hasOwn(rules, name))
      throw misuse(`Unknown option '${name}' in ${what}: expected ${Object.keys(rules).join(", ")}.`);
  }
  for (const name in rules) {
    const value = given[name];
    if (value !== void 0 && value !== null)
      options[name] = rules[name](value, name);
  }
  return options;
}

// js/definition/listening.ts
var isListener = (known, listener) => known === listener || known.listener === listener;
function listen(channel, type, listener, emitter, options) {
  aFunction(listener, "the listener");
  const { once, signal: signal2 } = options ?? {};
  let added = listener;
  const stop = () => {
    signal2?.removeEventListener("abort", stop);
    unlisten(channel, type, added, emitter);
  };
  if (signal2?.aborted)
    return stop;
  if (!emitter) {
    let isHeard = false;
    if (once) {
      added = Object.assign((payload) => {
        if (isHeard)
          return;
        isHeard = true;
        stop();
        return listener(payload);
      }, { listener });
    }
    channel.on(type, added);
  } else if (once && emitter.once) {
    emitter.once(type, listener);
  } else if (emitter.on) {
    emitter.on(type, listener, void 0, { once });
  } else if (emitter.addEventListener) {
    emitter.addEventListener(type, listener, { once });
  } else {
    throw wrongType("the emitter", "an event emitter", emitter);
  }
  signal2?.addEventListener("abort", stop);
  return stop;
}
function unlisten(channel, type, listener, emitter) {
  const source = emitter || channel;
  void (source.off ?? source.removeListener ?? source.removeEventListener).call(source, type, listener);
}

// js/definition/action-events.ts
var ActionEvents = class {
  #events;
  #subscriptions = [];
  constructor(action, events) {
    this.#events = events;
    if (action.emit === void 0)
      action.emit = (type, payload) => this.#events?.emit(type, payload);
    if (action.on === void 0)
      action.on = listen.bind(void 0, this);
    if (action.off === void 0)
      action.off = unlisten.bind(void 0, this);
  }
  connect(events) {
    if (this.#events !== events) {
      this.#events = events;
      this.#subscriptions.forEach(([type, listener]) => events.on(type, listener));
    }
  }
  on(type, listener) {
    this.#subscriptions.push([type, listener]);
    this.#events?.on(type, listener);
  }
  off(type, listener) {
    this.#subscriptions = this.#subscriptions.filter((known) => known[0] !== type || !isListener(known[1], listener));
    this.#events?.off(type, listener);
  }
};

// js/definition/original.ts
var fromOriginal = (lead) => misuse(`${lead} was made by @gesslar/actioneer, which a plug-in may have its own copy of. Override that package with actioneer-wasm.`);
var isMethod = (value, name) => name in value && typeof value[name] === "function";
var isOriginalBuilder = (value) => isObject(value) && !(DEFINITION in value) && ["do", "build", "withHooksFile"].every((name) => isMethod(value, name));
var isOriginalHooks = (value) => isObject(value) && isMethod(value, "callHook") && ("actionKind" in value || value.constructor?.name === "ActionHooks");

// js/definition/hook-source.ts
var DEFAULT_HOOK_TIMEOUT = 1e3;
var hooksFileError = (message, options) => new Sass(message, { ...options, code: "HOOKS_FILE" });
function hooksFile(path, exportName, importHooks) {
  if (typeof path !== "string" && !(isObject(path) && typeof path.href === "string"))
    throw wrongType("the hooks file", "a path or a file: URL", path);
  if (typeof exportName !== "string")
    throw wrongType("the name of the hooks file's export", "a string", exportName);
  return { path, exportName, importHooks };
}
var HookSource = class {
  /** The object whose methods are the hooks, once it is loaded. */
  target;
  /** The object or class that was chosen. Nested pipelines that chose the same one run it once. */
  identity;
  /** Set when the file loaded but lacks the export. */
  isExportMissing = false;
  file;
  #debug;
  #loading;
  constructor(given, file, debug) {
    if (given !== void 0 && !isObject(given))
      throw wrongType("the hooks", "an object, a class or an ActionHooks", given);
    if (given && !(HOOK_SOURCE in given) && isOriginalHooks(given))
      throw fromOriginal("The ActionHooks");
    this.identity = given;
    this.target = typeof given === "function" ? void 0 : given;
    this.file = file;
    this.#debug = debug;
  }
  /** Gives a promise if it has to wait. A failure is not remembered, so a mended file gets another try. */
  load(debug) {
    if (this.target)
      return;
    if (this.file)
      return this.#loading ??= this.#loadFile(this.file, debug).finally(() => {
        this.#loading = void 0;
      });
    try {
      if (this.identity)
        this.#adopt(this.identity, debug);
    } catch (cause) {
      throw new Sass(`The hooks class could not be constructed: ${messageOf(cause)}`, { cause, code: "HOOK_FAILED" });
    }
  }
  async #loadFile({ path, exportName, importHooks }, debug) {
    if (!importHooks)
      throw hooksFileError(`Cannot load the hooks file ${path} here. Import "actioneer-wasm/node", or pass the hooks to withHooks.`);
    this.isExportMissing = false;
    const missing = await importHooks(path, exportName, (chosen) => this.#adopt(chosen, debug));
    if (missing) {
      this.isExportMissing = true;
      throw hooksFileError(missing);
    }
  }
  #adopt(chosen, debug) {
    const isFunction = typeof chosen === "function";
    if (isFunction && !safely(() => Reflect.construct(Object, [], chosen), false))
      throw new TypeError("it is a function, but no class");
    this.target = isFunction ? new chosen({ debug: this.#debug ?? debug ?? noop }) : chosen;
    this.identity = chosen;
  }
};

// js/definition/definition.ts
var CONSUMED = "Action has already been consumed by a builder and cannot be reused.";
var FEW_NAMES = 24;
var actionsInSetup = shared("actionsInSetup", /* @__PURE__ */ new WeakSet());
var Definition = class {
  /** Only ever appended to, so a run that is under way keeps its meaning. */
  steps = [];
  action;
  /** The action's `emit`, `on` and `off`, under the name that released copies read. */
  relay;
  done;
  hooks;
  hookTimeout = DEFAULT_HOOK_TIMEOUT;
  /** An engine's receipt for its compiled plan. Any change discards it. */
  plan;
  debug;
  #builder;
  #tag;
  #names;
  /** Whether it is an error for another builder to set the action up first. */
  #mustOwnAction = false;
  #isSetupDue = false;
  #setup;
  #setupFailure;
  constructor(builder, tag, debug) {
    this.#builder = builder;
    this.#tag = tag;
    this.debug = debug;
  }
  get tag() {
    return this.#tag ??= /* @__PURE__ */ Symbol("ActionBuilder");
  }
  /** Takes an action that this definition will set up, unless that action's `setup` is the caller. */
  claim(action) {
    if (action.tag && !actionsInSetup.has(action))
      throw misuse(CONSUMED);
    if (typeof action.setup !== "function")
      throw misuse("Setup must be a function.");
    this.bind(action);
    this.#mustOwnAction = !action.tag;
  }
  /** Takes an action as `this`, and sets it up only if no other builder has. */
  bind(action) {
    this.action = action;
    this.#isSetupDue = typeof action.setup === "function";
  }
  refuseDuplicate(name) {
    if (this.steps.length > FEW_NAMES)
      this.#names ??= new Set(this.steps.map((step) => step.name));
    if (this.#names ? this.#names.has(name) : this.steps.some((step) => step.name === name))
      throw misuse(`Activity '${nameText(name)}' has already been registered.`);
  }
  add(step) {
    this.steps.push(step);
    this.#names?.add(step.name);
    this.plan = void 0;
  }
  setDone(done) {
    this.done = done;
    this.plan = void 0;
  }
  setHooks(hooks, timeout) {
    this.hooks = hooks;
    this.hookTimeout = timeout ?? DEFAULT_HOOK_TIMEOUT;
    this.plan = void 0;
  }
  /** Sets the action up and loads the hooks. Gives a promise only if it has to wait, and may throw. */
  prepare(events) {
    if (this.#isSetupDue)
      this.#setUp(this.action, events);
    if (this.#setupFailure)
      throw this.#setupFailure.error;
    return this.#setup ? this.#setup.then(() => this.prepare(events)) : this.hooks?.load(this.debug);
  }
  #setUp(action, events) {
    if (action.tag && this.#mustOwnAction)
      throw misuse(CONSUMED);
    this.#isSetupDue = false;
    if (action.tag)
      return;
    actionsInSetup.add(action);
    try {
      action.tag = this.tag;
      this.relay = new ActionEvents(action, events);
      this.debug?.("Setting up the action", 2);
      const result = action.setup(this.#builder);
      if (isThenable(result))
        this.#setup = Promise.resolve(result).then(() => this.#endSetup(), (thrown) => this.#failSetup(thrown));
      else
        this.#endSetup();
    } catch (thrown) {
      this.#failSetup(thrown);
    }
  }
  #endSetup() {
    actionsInSetup.delete(this.action);
    this.#setup = void 0;
  }
  #failSetup(thrown) {
    this.#endSetup();
    this.#setupFailure = { error: blame(thrown, "ACTIVITY_FAILED", [], "the action's setup") };
  }
};

// js/definition/options.ts
var listOf = (given) => [given ?? []].flat();
var oneOrMore = (one) => (value, name) => Array.isArray(value) ? Array.from(value, (each) => one(each, name)) : one(value, name);
var orFunction = (plain) => (value, name) => typeof value === "function" ? value : plain(value, name);
var wholeNumber = rule("a whole number, 1 or more", (value) => Number.isInteger(value) && value > 0);
var cost = rule("a finite number, 0 or more", (value) => Number.isFinite(value) && value >= 0);
var priority = rule("a number", (value) => typeof value === "number" && !Number.isNaN(value));
var text = rule("a string", (value) => typeof value === "string" || Number.isFinite(value));
var group = (value, name) => String(text(value, name));
var batch = (value) => {
  const given = readOptions(value, { size: wholeNumber, wait: nonNegative }, "the option 'batch'");
  return { size: wholeNumber(given.size, "size"), wait: given.wait ?? 10 };
};
var limiter = (value, name) => {
  if (!value?.[LIMITER_STATE])
    throw badOption(name, "a Limiter", value);
  return value[LIMITER_STATE];
};
var journal = (value, name) => {
  if (!value[JOURNAL])
    throw badOption(name, "a journal() from actioneer-wasm/journal", value);
  return value[JOURNAL];
};
var signal = rule("an AbortSignal", (value) => typeof value.aborted === "boolean" && !!value.addEventListener);
var count = rule("a whole number, 0 or more", (value) => value === Infinity || Number.isInteger(value) && value >= 0);
var delay = rule("a number, 0 or more, or a function", (value) => {
  return typeof value === "function" || typeof value === "number" && value >= 0;
});
var factor = rule("a finite, positive number", (value) => Number.isFinite(value) && value > 0);
var RETRY = { retries: count, delay, factor, maxDelay: nonNegative, jitter: flag, when: callable };
var retry = (value, name) => {
  const given = readOptions(isObject(value) ? value : { retries: count(value, name) }, RETRY, "the option 'retry'");
  return {
    retries: count(given.retries, "retries"),
    delay: typeof given.delay === "number" ? given.delay : 100,
    factor: given.factor ?? 2,
    maxDelay: given.maxDelay ?? 3e4,
    jitter: given.jitter ?? true,
    when: given.when,
    chooseDelay: typeof given.delay === "function" ? given.delay : void 0
  };
};
var EXECUTION = {
  timeout: positive,
  retry,
  limiter: oneOrMore(limiter),
  cost: orFunction(cost),
  priority: orFunction(priority),
  group: callable,
  undo: callable,
  save: flag
};
var ACTIVITY = { ...EXECUTION, batch };
var SPLIT = { ...EXECUTION, concurrency };
var RUN = { signal, journal };
var PIPE = { concurrency, limiter, signal, journal, stopOnError: flag, onProgress: callable };
var STREAM = { ...PIPE, ordered: flag };
function readControls(given, isSplit) {
  const controls = readOptions(given, isSplit ? SPLIT : ACTIVITY, "the options of 'do'");
  return Object.keys(controls).length > 0 ? controls : void 0;
}
var readHookTimeout = (given) => readOptions(given, { hookTimeout: nonNegative }, "the options of the hooks").hookTimeout;
var readRunSettings = (given) => ({ ...readOptions(given, RUN, "the options of 'run'"), stemOf: given?.[ITEM_KEY] });
function readBatchSettings(given, method) {
  if (given !== void 0 && (typeof given !== "object" || given === null || Array.isArray(given)))
    return { concurrency: concurrency(given, "concurrency") };
  const settings = readOptions(given, method === "pipe" ? PIPE : STREAM, `the options of '${method}'`);
  return { ...settings, stemOf: given?.[ITEM_KEY], isAlreadySetUp: given?.[ALREADY_SET_UP] === true };
}

// js/values/kinds.ts
var ACTIVITY2 = Object.freeze({ WHILE: 1, UNTIL: 2, SPLIT: 3, IF: 4, BREAK: 5, CONTINUE: 6 });

// js/definition/step.ts
var ONCE = 0;
var ADDED = 7;
var ADDED_OPTIONAL = 8;
var BUILDER = brandOf("ActionBuilder");
var definitionOf = (value) => isObject(value) && value[BUILDER] === true ? value[DEFINITION] : void 0;
var newStep = (name, kind, op) => ({
  name,
  kind,
  op,
  nested: void 0,
  pred: void 0,
  splitter: void 0,
  rejoiner: void 0,
  controls: void 0,
  hookKeys: void 0
});
var isOperation = (value) => typeof value === "function" || definitionOf(value) !== void 0;
function withOperation(step, op, options) {
  if (typeof op !== "function" && !(step.nested = definitionOf(op)))
    throw wrongType("the operation", "a function or an ActionBuilder", op);
  step.op = op;
  if (options !== void 0)
    step.controls = readControls(options, step.kind === ACTIVITY2.SPLIT);
  if (step.nested && step.controls?.batch)
    throw misuse("Invalid option 'batch': it is for a function, not a nested ActionBuilder.");
  return step;
}
function readStep(name, args) {
  if (typeof name !== "string" && typeof name !== "symbol")
    throw wrongType("the activity's name", "a string or a symbol", name);
  const count2 = args.length;
  if (count2 === 1 || count2 === 2 && typeof args[0] !== "number")
    return withOperation(newStep(name, ONCE), args[0], args[1]);
  const [kind, first, second, third, fourth] = args;
  const isSplitWithOptions = count2 === 5 && kind === ACTIVITY2.SPLIT && !isOperation(fourth);
  if (count2 === 0 || count2 > 4 && !isSplitWithOptions)
    throw misuse("Invalid number of arguments passed to 'do'");
  if (typeof kind !== "number")
    throw wrongType("the activity's kind", "a value of ACTIVITY", kind);
  if (count2 === 4 && kind !== ACTIVITY2.SPLIT && isOperation(third))
    throw misuse("4-argument form of 'do' is only valid for ACTIVITY.SPLIT");
  const step = newStep(name, kind);
  switch (kind) {
    case ACTIVITY2.SPLIT:
      if (count2 < 4)
        throw misuse("ACTIVITY.SPLIT takes a splitter, a rejoiner and an operation.");
      step.splitter = aFunction(first, "the splitter");
      step.rejoiner = aFunction(second, "the rejoiner");
      return withOperation(step, third, fourth);
    case ACTIVITY2.WHILE:
    case ACTIVITY2.UNTIL:
    case ACTIVITY2.IF:
      if (count2 < 3)
        throw misuse("ACTIVITY.WHILE, UNTIL and IF take a predicate and an operation.");
      step.pred = aFunction(first, "the predicate");
      return withOperation(step, second, third);
    case ACTIVITY2.BREAK:
    case ACTIVITY2.CONTINUE:
      if (count2 > 2)
        throw misuse("ACTIVITY.BREAK and CONTINUE take only a predicate.");
      step.pred = aFunction(first, "the predicate");
      return step;
    default:
      throw misuse(`Unknown activity kind ${kind}: expected a value of ACTIVITY.`);
  }
}

// js/bridge/binary.ts
var CARET = 94;
var TILDE = 126;
var KEY_LENGTH = 256;
function compile() {
  const text2 = "eironl}#uj>(:pW_)4+^yT^'^H^Rb^4^=[$^k^!^]ta,`g^`^J^Q.y~N^a^dk^fVc^?^I^|z^xhf'^r0%*^W^Y^l sm^MDAEI3^i~o9^bY^+QX^L^>~t^c~-^m~B7~f~l~n^A~c~j^:RL^g^n-x^v^w^(F=?&^h2/@]w|v^{^p^PP^$~F~EM~eH{dJ^j^KU^S^_^-S^C^1^E^}~rZ!;^t~u^3^;^8~.~i^u~d~L^5^o~H^X~;O^Z^O^U^6~{~(^DN~0~+~O^2^#~/~w6~#~T~CB~V~&^%C~>^*~|^N~)~'^9G^7~?~_^&~x~}^G5~!~`~m^,^/^@~Sq~,~D~k^q~Y~[~2^)~R~$~ ^ ^[^0^V^e~U~P~q^F~]^T~:8^B~M~a^z~A~z~I^.~K~s~p~=~G~g~y^s~1~h~WK~v~b1eL|^hieeeiZr^JRi{eRi{i{Rr{{eRo{{{eRr{{i{Ro{{{i{ReeRn{{{{eReiMRn{MM{eRi{iMRo{H{eRl{{{{{eRei{Rn{{{{i{R}{{{{{{eR}{{{H{{eRr{HeRr{MeRrMMiMRr{Mi{R>{{{{{{{{{{eRn{{M{eR}{{{{{MeRl{{HH{i{Rl{HH{{eRuMMMM{{{{eRo{M{eR#MMMM{{{eRn{{H{eRn{{MHeR}{{{{HHeRn{{{Mi{R#{{{{{{{i{Rl{{{{{i{Rr{{iMRo{{{iHRo{M{i{r~(rjT^f^fV^gwF-^wxVF^h@/wv|^f=|o2/^PeuT^f^fV^gwF-^wxVF^h@/wv|^f=|>|v/@^:vF^hxweeT^f^fV^gwF-^wxVF^h@/wv|^f=|(|vLwv^:vF^hxweTT^f^fV^gwF-^wxVF^h@/wv|^f=|j^(L|^:^vFwx-eiT^f^fV^gwF-^wxVF^h@/wv|^f=|n^PL?xeeT^f^fV^gwF-^wxVF^h@/wv|^f=|}wL2-/^heuT^f^fV^gwF-^wxVF^h@/wv|^f=|nwxL-euT^f^fV^gwF-^wxVF^h@/wv|^f=|l^PwFvxeeW^fVx2^wF2x^:^g^w^f=|^]^:^:^P^gF2-^wx2^:F2Fv^:xPvxw2wx^v^:vL^g&xe}o^Dr~{rilri}^'ornienj#nrirorr>_i#l}e)oe^H(rireoirr(eojr^Rerrebeoeriie^4ejio#oeeor:iioor^=_[rron#rrr$rrrnelniiieleinero4#ri^kir^!o+rrr^]rpirWoeli#nti#r}iiraeee>iienoee4eoir:ri,ni)ilne>eriWiieeereeeeri(:`igr}reeir#oiriiWrioreiellllrrr+eno}}}l#ieii^`eieeiieerr#ieerrpeieireeereiiirnii^y^yeiireiiree}irorrrrrrpiini}njr@i~t~t/eUuloiep}^Ho{isddc({esO^tc({es^z^tc(#~(n^a}^hx^h/w^$re#Lvvx^h@ve~Li}^nL2^nx&eJil^n&LF^he^!l^n&/|xe^5il-x&L^$eM)-x@v^(^:F2^:vF^hx/^{ve^p}-xvLF&eNrn-wL^Pe`_^vFw|v^:^{2^n&LF^hx-e6i}^wLv^(xwe>n^(L&veAn^(Fwxe(pF2^(xwFv^:^{2-/|e~iijFvxwLvF/2e^ui:?xx@^:=/^{w2L&e/o?x^$e^Qp&F^hFvxw^:^n/^{2ve~/i(&F^hFvxw^:2x^Pe^'W&F^hFvxw^:wxvFwxe^a(&F^hFvxw^:|xve~BW&F^hFvxw^:^PF2-/^Pe^x#^hxL|^{wxeEj2xPv^:^h/^pxe~+il/^v^vxwe~2in@/&&ej(@w/^wwL^h^:L--e~NW@w/^wwL^h^:^vF2F|^(e.}wx|^{^hxe,(wx|^{^hx^:^vw/^he^]lw^{&x|e~-pw^{&x|^:&F^hFvxwe~qi(w^{&x|^:wxvw^$eR(|vLwv^:^gLv^n^(efj|vLwv^:w^{2eL(|vLwv^:|@&Fve_>|vLwv^:^{2-/e^H}|^{@@&^$e]nvL?xe~e_^:^:L^g/wv^:^(L2-&xwoi^'^:^:F2|vL2^nx^:vxw^hF2Lvx-or^'^:^:^P^gF2-^wx2^:xPvxw2wx^v|ii)^:^:^P^gF2-^wx2^:|vLwveuj^;iiesi(^>TTTs~Si^LTT~ziGiT^Ei~;r7^9iUi~ui^Ci~Or+~ai^}r~.r~0r^jr^Er~Gi~dr~Ai~Ri~ri~mi~Wi~Ci~Ki^2i~,i2^8rm;r^tr~+r~Lr^2r~Vi~di~rrIP^Di-TOrOr^Zr^Zr^ei~Hr^.i^or^Orh~ir~ir^6r)~{r^+^Sr^Sr^5r^5r~(r~(r^Dr^Dr^UrbTT^#r:i^'>~v5o~{r^#^Qo${#HrM`esOi?,ogesN!c.ren )^Tie(sN!cs{hresB!c.reteYn e(s6!c.retesrv=.re,}An s^jJcsg)^,ie(t}.r;rAn sns:)!r,itehrutimJddd)fret}s^udchr;rt}tisu=hr^;r(t}.rKit}.rdr)~cr t}.rUr,ls1i]s4Yn r r r t}ke!r,is+In t}tise)^vs1i]arlr t}.rdr,in r tisb&art}.rKiaio r ti.resrIn tite)^wpi(tisb=aitrsb?,rpi:r((snart}snti.r)si=)^v^=:n((tls^!]srEn r tls)^p,it}.r&,rQn e(t}.r^(tislv=,iyoemi^>pet}.rOisuIpetiyoua^!)eagt}sOi=)^Wt}si0e^}rt}sehrNit}snhrOit}m{t^!tgDeeeee ! ^ODeeeeee^e^lOK#,^!M,^]t^!t^]^m[fo6i((t}.rOi,isuEpnr r r r r sntisr?tisiY[Wleirjoj(tos5e=t}.r^6i,#)5ito.rXaitoyo3a^kr r r r o r tos^)e=t#.rtsu=t#.rg)~HitoyoRa^!toyo7a^])^GisU;c.resS;c.ret#.rtsu=t#.rgt^]t^!)ditin t^ksU;c.resS;c.reti)^[i,iyo.,^!~e,^]met^kt^]~l[,^km~,_~ln ti.rbartimifobtim{tiyoc,^]m{t^kmrS,tt^!tiyot~e,amet^!ta~l[,attta^c[t^kM,tt^ktt^m[t^ktr[,^kM,tt^]tt^m[foctim{t^kt^!M,^]t^!t^]^m[,^kfo.tit^kfot((t#.r.,in{ti.rulse(a4t#.r^d,lAn t#.rtaitosb=t#.rg,rsns$)^1itosehrditoto.r$,uhrMtoto.rbhrPt#^aoeagtrn r tisu=,>trsrv=aWt#.rba(t#.rTa:t#.r)a_s+apseajo tjs$&alo r t>,rsn=a>tr.re.ruantlaituaro tiApitis$?aitr.rua)trs$=artnt)Ipe(t>tWIpi:o((sU;c.resS;c.retn)^[i,r.r^ctr.r7)~_ia^`tn)^-itotnhrUir t_sddddPE,)n sU;c.resS;c.retn)^[i.r@,rpiseaulr tot(hrRtot:hr^AtotosUi=hr7tosd;chr^}itotos^)e=hrSitos)=s^F;c.res8;c.retnt:t()~xitosSi=s:)~Oito.r)si]n to.rT,rpo(t(n sit()4,uAp>lsiau(t(Apetut:t(K>ee((sU;c.resS;c.retn)^[iartomefr^Atomefr-tomefo;itose0e^uitr.r-ajs^6;csO;c.re)^oi,rsi?,lsO;c.re,iEn{tls^u;c.reEn `es)?,igetisu=s^u;cs^u;c.resisusqi)^mti.ru,+sJdddPIp>tis)=ge(s^o;c.retlsqi&=mrfoesO;ctrhretrlti(tlYn e(s^o;c.retlsqi&=,i)~#itimefoetisehrttimdddddifo'titoyoSifoutitoyo;ifo)titoke^ui0ebtitoyr7frgtitoyrRfr^dtito.r^(hrztis ?ses^,eK(etimefoOitit(hr^oitituhr^uitimnfr^}itimefoNitimefo6itisehr5itimefoGititjhr^NititnhrCisU;c.resS;c.retn)^[is^ e=tr)^Vit)n sU;c.resS;c.retn)^[itrhr@ls^e;ctnt:t()~xitr)^7i(to.rdiaj(s^o;c.resO;c.retr)^0i,iti.rGisi=hrGitr)~!itjto.rPEn tos^se=)~>i(s(tptgt^`-[apto.rM,utjs$&=,imefr)titrhr:titnhrutisehretise%ibtotjsi=,jhrdit>tWIpe((ls+ap(sd^tcsd^tcyoemiM,^!foet#^aoua^`s^N;csC;c.re)^oi,lsi?,isC;c.re,rEn tis6;c.reEn `es)?,rgetrsu=s6;cs6;c.resisus8e)^mtr.ru,nsJdddPIp#trs)=ge(sB;c.retis8e&=sddddPhr^csC;ctlhretlar(titrQn e(sB;c.retis8e&=,i)~|ititoyoPfo3tito.rdihrXtisehrDtimefr*tit4hr'tisehrctisehrbtitg^ro)tit^!foutitp0eRtisehr^AtimddddGefr^ctit^`DeeeeeeeeO~),^kt^km111111111e^St^`Deeeeeeee^n[foet#tlhr^d(sB;c.resC;c.retl)^ i,i.rba4tisehrbti.r$aTr sB;c.resC;c.retl)^ ikeRs+En r sB;c.resC;c.retl)^ i,i.rX,rn ti.r^b,utrs$&=a:o s^o;c.resO;c.retu.r:,>)^0iaisU;c.resS;c.retu.ru)^[iarr tikebAn tiyoemi^>pitryo.tiyou~lpi(sea(s^o;c.resO;c.ret>)^0i.rTaWsB;c.resC;c.retl)^ i.r'ansiajDeeeeeeeeags_apo tnAp}sB;c.resC;c.retn,i)^ i.r'ans+sB;c.resC;c.reti)^ i,ikeR,_t_s+Y[s^!]sTIpeti.rX,_Apet_s$&arti.r^baio ti.r:t>En ti.resiEn tWti.rnEpn((tis$=aitrs$?,rpe(:e(e(t:tus$=,uIpe((sB;c.resC;c.retl)^ i,:.rX,in r t:.r^b,>tis$&=a^'mra^!o s^o;c.resO;c.ret>.r:,^H)^0iaisU;c.resS;c.ret>.ru)^[iaptos^)e=s^,;c.resq;c.reti.rNi)^/ir to.r^(n mea^]toyoRt:you^ctoyo7,^kt:yoe,t^ct^ktt^L[pi(mea^]tpkevpeti.rt,rtp.r'wn ti.r5itisg=tps*=tr[.reQpi(tp.r7,rn trsb&a(t:^ao)a^`tp.r^cartis5e=a^Rtis^)e=abti.r*a^4ti.r'a_ti.r a^=ti.rDa[mea^ko tr^aoe,gtgDeeeedU^fs)^3rD^8~[^J8(^f4^Y^OOtrke),Wsov,)tb=^aoe^Zt^`Deeeeee^.^ltW[^Z,gDeeeeeeee^nprr{t)t^R=^aoetg^Zagr r ti.rD,un{ti.r ,nti.r',jsetntjQ[?antutjtn?,jYn tntu=au:r(ti.r*,+tnsb&=antutj?,uAprtgt)t+=^aou-Aprt+tutWtg)^}itj=:olseause(an(tutn?ajti.r*tnsb&=an(tntjtWtg)^}i(si?,nt[^in m{tnt^==,nt_setnt_Q[?sb&t^4=yoe,ttryouM,attta^m[,tt^kt^ktt^c[a^k(trsb=art(sb?,(pe(lmea^k(tiyo.,^]t^kt^kt^]^c[a,mia^](r t^!mr^>n t:.r*t^HIpi(t^]XAn tpyo.t,~lpi(t>.r:a^yt>.rua$t,a`t^]a^!(t^'t>s$=,>Ipe(t^!mr^Lpet^ysB;c.resC;c.retl)^ i.r*In sB;c.resC;c.retl)^ i,rtr.r si=hr tlt^y)^k(s^o;c.resO;c.ret^y)^0iartlsU;c.resS;c.retr.rCi)^[ikevsi|sB;c.resC;c.retl)^ i,r.r tr.rX9])^gtlt`t$set^!^Dsi][)ytosu=t}.r^;rt}.r;r.re4reto.r:arto.ruansB;c.resC;c.retl)^ i,i.rb,un ti.r$tu.r:4ee(titrhr$titnhrb)p:r((tl)^Xisea(sB;c.resC;c.retl)^ isT0eRDeeeeeeeeagsB;c.resC;c.retl)^ i.rX,>n seanseajo sB;c.resC;c.retl)^ i,u.rXtjYn e(s^o;c.resO;c.retntu.r^b=,r.r:,:)^0iaisU;c.resS;c.retr.ru)^[i,WtW.r^(si=hr^(titi.r5isi=hr5itu^ao)a^`titi^ao7Deeeeee^.^lO^ro7tit^`ti^aoRO^roRtrti.rzhrTtikebautrti.rThrntrtusi|hretiyoeXAn r tikebartisi0ebtrpet:)@((tns$=antjsi=,jt>Ipe((seaj:r((sea(siajDeeeeeeeeagsB;c.resC;c.retl)^ i,ikeR,ps+^ipesrajti.rcApesU;c.resS;c.reti.r.,n)^[iartos^)e=s^,;c.resq;c.retr.r3)^/ito.r^(tlIpeti.r.artiyot,^ksU;c.resS;c.retn)^[iyo.~e^*agsoajsia(();it4n tTt4.r:4ee(t#s ?,l.reait(ApetiAtitrIwAn t^kt#yo'^Lp}(tetgDeeeee ! ^U)raitl.ren t#.rc)i(t#t^kfo't#tihrctltrhretos^)e=t#)5itoyo7a^kto.rR,ipi:l((tin t#.rc)i(t#s ?sehretjs1i],esiEn t#)^Zitotp0eatosi0etlr teAn t#.r^d,ln t#sehr^dt#.rt,i.reaetitesi=hretese^+n t#.rgant#.r.,rn trtr.re,esi=hretese3n e((sns$)!r,ese0ebtetrhrTtetnhr)tetihr:tetlhrutemJddd)fretotehrgtose0et:o(e((tosr0et((s^yarr r toketWoei>i(t}to.rg)~js+ar:j(tokeaai:#()^Xre(ti.r:^=t+)^;re(tr.r:^=tn)^;re(s^yar:n(t}sNi=te)^wp}:#(srait}sNi=te)^wAp}:i(tos^)e=t}s6i=,rt}s;r=,ise)vto.r^(sJdddPIn totoyo@fo totoyo^(fo'totoyoRfoctotoyo7fo.lt}sOi=te)^wn tos.=trtisi)vltotoyo@fo totoyo^(fo'totoyoRfoctotoyo7fo.((to.r'sJdddPEplt}.r^)i,esddddPIn tet}.r^ isisi)Zi(t}toyo fo^eit}toyo'fo^)it}toyocfoqit}toyo.fo5i:n(t}tis{)^vs1i]ar((slair trs+?Wrrle((tr)~Yis}=ai:o(seai:r((slai(sN!csN!c.resi=hretosOi=geti(^5po){lHrM`es;#?,ogesN!c.ren )^Tie(sN!cs{hresB!c.reteYn e(s6!c.retesrv=.re,nAn s^jJcsg)^,ie(tos;r=tn)^qitns)=,})^Ui,ln tl.r),(si]a#tl.rbajtl.r7autl.r^caetlyotaT)^GiD111111~I{abtun o te.realtesn=aetbsU;c.resS;c.retl.ru)^[i,l.r^ctl.r7)~_i)^3rabtusi?,upe(();ito^ao;rtb-n tntnVi~os1~vo]%i~o(t}se)~naetot}si)~nhr'totehrztotihrctotoyo;rfoutotoyo^urfo)totoyoOrfobtotoyoNrfottotjset#[hr*totb^ro.tn.rSr,eAn tn)^ji,ehrSr(tosihr5}tosehr^s}tose0e!#toto^aou^ro^)}toto^ao)^ro6rte.ruaitotnsSr=hrGntotos6r=hrqntotos^)}=hr^,ntotos!#=hr5ntotos^s}=hr^&ntotosu=hr^Nntotos5}=hrCntisu=tosCn=sUSc)^Jtete.re,isi=hretise3n e(te.ru,i.realtitlsi=hretlse3n e(toyo^)}a^'to.r^s}alto.r5}ajtoke!#n te.ru,u.rea}tut}si=hret}se3n e(to^ao^)}abto.r^s}a:to.r5}aptnsi0e~rrtn.r'a>tn.rD,}.rea#t}t#si=hret#se3n e(tos6r=,#sot}t>)^itotoyoqrfo^s}totoyo^)rfod#toto.r^erhrS#totoyo8rfo^)}totoyo^.rfo^e}totoyo^srfo8}toto.rdohr^.}totoyrUofo5}toto.r^}ohrq}toke~|oa>toViBoaWto.r^Fra}totoyo6rfo5ntotoyoCrfoqntotoyoGrfo^)ntotoyo;ofoNltoto.r^uohr6ltoke^*oa_to.i~&oa)to.r6oa4toyoNoa^ytoyoOoa^Htoyo5ra^Rt#tn)0tot^Rfo^entot}hrKntotoyo^s}fo8ntotoyod#fo^.ntoto.rS#hr^sntotoyo^)}fodltotoyo^e}foSltotoyo8}fo;ltoto.r^.}hr^ulto.rCra+t}ke^?a}tos>hrBltot^HfoCltot^yfoGltot4hr5ltosddddPhr;}tomefoS}tomddddddd^s^lfod}totW%i^,ltot)hi^@ltot>0e~kltot_0e~DltomefoCntos+0e^G}tot}0e~x}tosg0e^N}toto.rq}hr^6ltotoyo5}fr^oltosi0e^&}tosehrC}tomdddddifo6}tose0e~}}tot+hrN}tosehrG}tosuhr^)ltom{foO})ea^4tos^)l=)^WtotphrKltotuhr^sltosehr~=ltot:hr^.ltotb^ro8ltosehr^)ltom{tTt^4Deeeee ! ^ODeeeeee^e^lOK#,^yM,Tt^ytT^m[t^yt(si][fo^eltoyoCna^yt#tosGn=sSrK>eeltnsi0e~rrmra^y(tnsOi=)^Wtnsi0e^}rtntjhr^NitntihrCitntehrBitntlhr6itnt^'foNitnslhrOito.rb,esddddPIn teto.r$sisi)Zi(sN!csN!c.resi=hret^ymo^Ln )8ie(tosu=,etos6r=sSrK>eet^ymr^>n tot^yfoCntosGn=tesSrK>eetrtosCn=se)3(tos;#=getl_ls^Vdcs`)^,i(e(^O(r^J{iH`es^.n?,rgeti)F,o.run )^Tie(tos{hrutoto.rKisi=hrKitoke~_iaWto.r^6ia_toke~)ia)toke^Nia4trsb=tos^)e=)^6ito.rUiantrs)=to.rSi,psus.)^1itr.rTajtr.r),>n r tps.&altjait>a}o tlApitrsNr=,#tn)^6itit#s.K>eetis.=aitls.?altns.=ant}si?,}pe(((trsNr=to.r;ito.r^;i)^_itoke^+a+tokeYa^ytoke^baTtoke9a^'toke~oa^Htoke^ia^Rtoke3abto.r*a^4to.r'a^=tokeQa[to.r a$toke^7ia^kto.rNia^!to.rD,in snsT)4,nAn )^Xre(ti.rna#tike+a(trsu=ti.ru,}sus))^1itr.r:altr.ruaut}n t}snv,:n tlt#t:K>ee((tnt(0e+tnt}hrutntlhrntntuhretntiVi)%i)tnti.r:hr:lsean(to.r^2i,in titi.re,}si=hret}se3n e((tokeGia:toke^9ia^]toke~'iatto.r^caato.rXa,to.r6ia`toke~?iagto.rBi,}n t}t}.re,lsi=hretlse3n e((to.r^oia#trto.rOi,lsnsn)^1itr.rna(tr.rea^`tln tlsrv,un t(t#tuK>ee((trtryobfo^)ntrtryotfo^entrtr.r.hr8ntrtryocfo5ntrtryo'foqntrtryrNrfoCntrtr.r6rhrGnto.rCia^Jtr.r^dauto.rqi,#n t#t#.re,^Qsi=hret^Qse3n e((trtahr^qrtrt,hrqrtrt[0e~Srtrt+0e^@rtrt^y0e^/rtrtT0e^,rtrt^'0e~mrtrt^H0e~`rtrt^R0e~!rtrtb0e5rtrtnhr^&rtrt$hrGrtrt^4hr^Nrtrt^=hrCrtrtryo^)nfo^)rtrtryo^enfo^ertrtr.r8nhr8rtoyo5ia.tuke^?antrtuhr^zrtrt>hrdotrtjhrUotrtphrSotrt^`hr^uotrt(hr^ootrtlhrOotrt_hr^6otrt^!hrNotrtihr^2otrt`hr6otrt}hrBotrt^JhrCotrsddddPhrdntrmefo^sotrmddddddd^s^lfo^.otrtW0e~_otrtg0e~?otrt^k0e^7otrt:0eGotrt^]0e^9otrtt0e~'otrt)0e~)otrt40e^Notrtryo5nfo^.rtrtryoqnfo^srtrtryoCnfr^}otrtr.rGnhr^;otrsdg%i~&ntrtn0e~Vntrsg0e^2ntrmefoNrtrsehrNntrmdddddifoOntrsuhr5otrt.fo;ntrt#hr^untrsehr6ntrsi0eBnto.r~=ia>to.r^.i.ru,i.reajtitjsi=hretjse3n e(tit>)~0iaitr.r6nn trs6n=)~yi(trtihr6ntrsb=,itrsNr=s;rK>eetoto.rusi=hrutetito)3trs^.n=ge(^7(o>{oHoM`esqe?,ogetes)=a}r r r r r r r r r o r teke^8iartese0e^8ir trAn teke~rrsiIpiteketsi]Api(t}se)~narte.rSrtrsivsiw)1i(teke^}rsiEn r te.rUrs1i]s+Qpeteke!r,rs+Ipnte.rdr,rn te.rRantrsb&alte.rKiaio ti.resrIn ti.r),rtn^in tiyou)eDeeeee ! ^ODeeeeee^e^lOK#7pj((tisb=aitlsb?,lpe((teyo8i,(m{^Lpet()eDeeeee ! ^ODeeeeee^e^lOK#7p}((tekeUraiteVi^_ra#teke^Srans`art})^Uialr r r r tisW?WloeiWrn(tlAputl.r7p>tosu=te)^qito.rb,rsddddPIn trto.r$sisi)Zi(tese)~j:r(tlApute.reaitemefoetinHteyoulte.r ai)la)tlyoca(tl^ao',_Deeeeee^.^ls1111#tisi?,itis1111#Q[,ns^]^{,itn|ti?,isi][aWtisi^p,in o tWt_t_^O,_^OtWtisi][aWtisi^p,ipe((Deeeeee^.^ltW^UtWtnse3[D111111~I{)^3raWtlke3aitWt(^*^Otlyo ^*)^3rt)Deeeeee^e^l^ODeeeeee^e^lODeeeeee^.^lti[^ODeeeeee^e^lOK#(,(Xpi:>(te)'(tes+0e^5ite.rMartesehrMtetrn{t}tr4ielt})+(hrUr:i((tiar:u(tetrse)^vs1i]anstar:#(snantesntrsi=)^v^=star:}(tesOi=)^Wtesi0e^}rtes#hrOis`arsea#:n(s_ar:n(s)ar:o(teyo^)ia(tesddddPhr^)iteyoqia:temefoqiteyo5iaptemddddddd^s^lfo5itoteyo^eifo tot(fo'tot:foctotpfo.tosu=te)0toyoua(toto.r),nhr)tot(foutl.r7,}s~b111iQn `est?,egetes^ahrntes^q^Echretes^&^Echr:tetos~Se=hrutetesu=^#mddddtUfobtete^#mddddcUfo)e(tl.r^caisnt}srv,#s(=sM])4,un tumJddd)fret}n tusu=alo ti.re,j.rea>tjt>si=hret>se3n e(tltjhretlsn=altisn=ait#sn?,#pe((tnn tntn.re,isi=hretise3n e((sea#sus5e)!r,isehr tisehr^dtitnhr.tit}hrgtituhrttitoyo fobtitoyo'fo)titoyocfoutitoyo.foetesOi=)^Wtesi0e^}rtetihr^6itesrhrOitnAprtos)=)~gi:rl)^Xr(e()eaWtesOi=)^Wtesi0e^}rseantesehrNitesohrOitem{t(tWDeeeee ! ^ODeeeeee^e^lOK#,:M,(t(t:^c[fo6isea#:i(sean(tosqe=getrtnsuvt#s)vww(^Uur:{rH`esc?,rges;^tc.re,in o s;^tctisi?,ehres^}^tc.retesrv=.re,lsi?,esO;c.re^in r s^o;c.retesqi&=yoemr^Lpeseajsd^tcsd^tcyoemiM,:foetrsehrTtrmddddGefr:soaotlaer r o r teAn tr.r),}tr.rT,esov=su?aitr.r:a#o teApntianti.rea>tisu?aitesi?aetn.rn,ns^o;c.resO;c.ret>)^0i,(.r;iQpe(trtehrTt(.r^}itnsov=.reaetrs:=t>tnsi=)^@i(s^o;c.resO;c.rete)^0i,iyoPaptit:foPt:tp^Ln tetlEtjwajseae:r(sU;c.resS;c.reti.rCi)^[i,}.r'ti.rt,nwn r ti.r5i,#tisg=t}s*=tn[.re^ipeti.rdit#Ipetrs:=tese)^@isitotosoE,i[totn[aotetuti[tutn[auseae:o((trsb=s^,;c.resq;c.reti.rNi)^/itr.r.,uApeseaotesB;c.resC;c.retu)^ i.r*,eEpetepi((tr.r)a}tr.r:a#:i(s^o;c.resO;c.retl)^0iaetrsb=s^,;c.resq;c.rete.r@)^/itosoE,etr.r.,iA]pet#t}snsu)Zisrsoti[tote[sotjsi][,osoEpititute[antl)^Krr r r tosi?Wreir(s^o;c.resO;c.retn)^0iaesU;c.resS;c.rete.rCi)^[i,i.r'alti.r*aitesehrctesite.r5isi=,otosiY[,ohrgtetito9tl]hrttn)^h:o(sB;c.resC;c.retn)^ i,l.r^As:&aitl.r7aer o tin te.reaotis:?aites:=aes+sB;c.resC;c.reto)^ ikeR,otos+Y[s^!]sTEpi:r((tnsj)^Cr:o(tntl.r*)^k:r(tnse)^g:i(t#t}snsu)Zi((s;^tc.re,ipe((sS^tc.res4Qn r trsS^tcs)snsn)Qtr.re,esJdddPEpetr.rn^=te)^;re((trsc=ge(~|#ij{`es^ee?,>get>sc=to)^dt>.r'a+t>.rza_t>sehrDt>mdddd)fr*t>t}s^#^Ect#[,ohr^bt>sit#t#siY[to=hrXt>s^,e=a)sJd^&ea#o r t>sJd^&ehr3t#sJd^&eEn t))Xa#(r r r r r r t#s^0e^bn t#stEpit#skIprlt#s^VeEpit#sdd^&eIpr:#((tpApet>.r3,osJd^&eEn t>t))X,ohr3(tosc?s>^itos^V11e]s^7e?s^=^iwtosGi?sG^a^iwAtosJ^ee?s~b~Sr9]tosdd^&eEwpesia(t#sc?s>^it#s^V11e]s^7e?s^=^iw,pt>.rD,Wsj^iwpisiaotWt>.r =sj?,}yeem^F~D~!~O~&^}^[B~Ie^St}^?eum~ze^SUXApo:r(r{t#sc?s>^it#s^V11e]s^7e?s^=^iwt#sGi?sG^a^iwn r siapt>.rDaWt#sdi^in sia(:n(t#sd)Qpesr:r(lt#sJ^ee?s~b~Sr9pot>.rDaW(sosnt#sddn^i[(aosiapsea(:r(siao:i(t>s^qe=t#)^dt>sihrTt>s~w^Echr)t>sihrnt>s~/^Echret>t>.r^Ahr:t>t>.r7,ohrut>s*=t>so)~]it>.r^ctosisi)Ziseap:i(t>s*=to)~1it>.r t>.rD=a}t(n t}t#0eelr t#s^l]sd{wa(t#s}^pa:t#sd)^in t}t(0eit}t:sGiw0ee:i(t#s:^pa4t:s^l]sd{wa:t#s11oYn t}t(0ert}t:0eit}t4s^eiw0eelt}t(0eot}t:0ert}t4s^l]sd{w0eit}t#s+^ps@w0ee(((t>totW=hrD(t>.r3a#:i((t>sihr^dt>s^qSchr.t>tjhrgt>tuhrtt>t>.rDhr$t>t>.r ,ohrbt>tlhrTt>tnhr)t>t+hr:t>t_hrut>trhrnt>tihret>.r*aitet>s})~]ititosisi)Zit>.rct_sisi)Zit>s^ee=ge(~!#r#{iH`esO#?,ogesN!c.ren )^Tie(sN!cs{hresB!c.retiYn e(s6!c.retisrv=.re,in ti.rUialtisehrUitotlhruti.rD,n.rea}tnt}si=hret}se3n e(tos;}=sitnti.r')^itotike~t0e~k}toti.rRti.rSi=hrS#totis)=,#si)~nhr^2}tosihrN}totike^ui0e^u#tosSo=ti.r^(ti.r&)^_ito.r^F}to.r8}sust)Zitoto.r;o,nhr^z}totoyrSofr^F}totiVi^b%i^,}tln totlyobfo^uototlyo)fo;ototlyoufoSoltomrfoSo(tos;}=tosSo=) totn%i^@}sea}toVi5}sU)setoVi^,}tns11o]^i[wautln{tlkec,ns>vlseanse(ajtotn0e~.#totutjtike^`s_vww%i5}t#)^Ui,nn tn.r.a}tn.r^dan(tln{tos^ui=,ltos;}=,#se)~otosSo=t#s;iK>eetos^un=tls;iK>eetosu=)~sitns>t}[ltos^ui=,lto.r^&})^:tosSo=tos;}=s;iK>eetos^un=tls;iK>eetns{t}[(altos^ui=tosSo=,nsSiK>eetoto.e^;nhe^6rtoto.e^tnhe^Zrtos;}=tos^un=s;iK>eetosi0eOrtose0e^dtosehr.tomddddGefottotlhr$tosihrbtotr^#fo)tomifoutnti)0to.r;oantoyoSoa>ti.rSr,rAn ti)^ji,rhrSr(trtr.re,isi=hretise3n e(tos^un=tos^ui=,itosu=,lt>tntr)^`tosSo=,rtos;}=,ns;iK>eesN!csN!c.resi=hretntrs;iK>eetoyo^una>titosOn=s^.iK>eet>mr^Ln )8ieltltns;iK>eetos;o=tis^.iK>eetot>foSotetltr)YtosO#=ge_(els^jJcsg)^,i(e(~)#o({rMiH`esc?,ngetnte.rn,}.r.,ohrTtnt}.r^d,rhrbsddddPalt}^aotaptrto|sit}.rTt}.r)sddddPE,r[set}.rbtr[)~xia_tnt}hrgtntnsb=hrttntnsT=hr$tntis:=,uhr^dt}^aoeaWtntns$=hr.r tptW^vn r tnsu=ti.r.ti.r^dt_tns.=sz)~Oitn.rusiIpetn.r:,oApetptWti.r)ti.rTto)~ i^aoeO^vprtito)^$((titi.rRsi=,>hrRt}^aouaptrAn r t}.rb,lAn siajseal:i(t}.rTaositl)4,jAn si)^;re(tlApetjtotlK>ee((tn.rba(tn.rTa:tisb=ti.rT)^oi,osi?,#ti.rT,rEn{t#tu.reEn `es)?,rgetrsu=tutu.resisusqe)^mtr.ru,usJdddPIn tr.r:^=tu)^;reltrs)=ge((ti.r)t#sqe&=sddddPhrDtitohrTtoltr(t#Yn e(ti.r)t#sqe&=,r.rDsddddPIn tr)~`i(trsehr^btrt(hr trt:hr*trt>hr'trsehrctrsehr.trtlhrbtrtjhrTtrtlhr)trmddddGefrDtrtp^routrmefoetisz=tis^)e=tn^xrbt>^#to)*artisg=t_to)^7iti.r)ti.rTto)~ i,ltrhr.tlt_fot(te.re,rtohretite.ru,l.resu=se)~Eti.r)ti.rTtr.re)~ i,o.r^ba#te.r:to.r'hrete.r)t#A0eetl.re,l.rea#tlt#si=hret#se3n e(t}.rcauto.r^b,#to.rDEn tos^&e=)^Ni(to.r3t#sov=,jtuhrntjtlhretot#si=,lhr^btote.rT^aoeto^aoeO,p^roetoto^aoute.rb^aoe)~ur^rour tlt}.rz^in t}^aottpxApi(titr.re)^$(tnsc=ge(J}r({nH`es)?,ngetetis^y=s@],ltetl9[,osi?,i^warmitisn^ptis^!tr?^ptrsiv?s*=tos^jr^i[,}^#^_aWm{t}si=^#^_a_s!dntes!dn=tes)Y[tl=,isddM]autis)^pajtesi?a#t}s^W9a>tes4^ia(r r{r o r sN^tcyoeapr t>n tpme~fpitnsn=s^ltlt#)^Atn.rnsiEprltpt_^K~F,)m^l^mn tptW^KXprtnsn=t}tlt#)^Atn.rnsiEpo:r(t)^Daet(pno r tnsn=tetlt#)^Atn.rnsiEpntes^lQpesN^tcyoem{tesi=^#^_^K~F,p^DaetpmGe^cpi((tnsn=t}tlt#)^Atn.rnpr((seaisB^tc.reaesB^tcsehretj e,rs{Epns{tutrs)v,o=,itito^i[air tesetetoE[n tis@],iteYn teai:r(tesn?,o.re,rsi]n totrsrwhreltetr?,e)~wi(teti)~fltis@]aes6^tc.ren seaitotos^y=s;dM],rs)=,:9tet:^iwprtrsn?s#hrelseaitosito[so=sUdM],os;rws;^jM],rto^itetr^iwprs6^tctohretrsn?sositetr9[hretosesdrK(e(tetr9n trte)~f(teai((sB^tctihre:i((tn.ruaitn.r::i(s6^tc.retesrv=.re,i.r:aeti)~witisn?,rtr.resr|hreteti=(,rtitl=,eEn{siltetr)~fso(altesn?tlhre(tns)=geti(~y>il{r{r r r r o r te.ru,nn te.r:,rn tr)Sr(tesehr:tesd^(sd?teVi0,rsGe][tr],i%i0lteVi0ai(tis11o]An te.r.,ote.rz,r.r.Qn e(tnpor{teke^Ciaitr.rgtosb&=,rkeesiEn tisiEn tetr.ru)~TiteVi0:rltetr.rnhr.teteyotmiMfot(ltipltetosi=hr.(se(aitese0e^Ci(r{tis11o]sr^in te.r.,ite.rz,r.r.Qn e(tetr.rgtisb&=,i.r:hr^dtikee,rsrQp}tiViTartesihrcteteVi*%i teVi'trwses^jtteke^Msi][setekeUi[wai(teseti?ti],lti|,i%i0tls11o],rsnEn{teteVi ,nsi=,r%i tetisnseteVi^Ytrs11o]9[w%i0tnte.r^AQn e(s^`tns)vsrwte.r7tnslv=keb[ltrsd)En teteVi si?,r%i tetisd)setrs11o],rteVi*9[w%i0trte.r^AQpos^`trs)vsowte.r7trslv=keb[:r(trsGeEplseaor r r r r r r r r r r teke^1i,nsrQn s^`artlsi?,itl|s11o]tis11o]Yp>s^'aitl^(si?W_j>u>#>}l>n>(ori>ls^`artlsi?,itl|s11o]tis11o]Yp>s^'air r tl^(si?W_(:>ej:u#i}:plno:(tese0e^yteteVi0s~;~bo]%i0sjai::(tesi0e4s^Rai:((e(tete)~Dis{|teke^ywsi],i0e^ytiAn te.ruAn te.r.,osi=,nte.rz,i.r.,rQn e(r{te.rXAn r teke^_isi]peteke^-isi]petrtoYn e(r ti.rg,rtosb&=keeWleiiiei(tnsb&tr=keeslIpete)~ai,is1i]artisu^p:r((s$arteke^Ci(suvtrwar((trsdH]ao:u(te)~ai,isdH]ao:u(tese0e^CitesehrutesThr&s,ai:#(te)~=i,isdH]ao:}(te.ruApnte.resiEn te.rnte.rX9n tesehre((r{tnsoIn r teke^Rs_Epete)^Ui,rApete.rctr.r^A9petes+0e^Eitesbs>s^4)Bi:r((te)^ti(,isdH]ao:l(tesehr@te)m,isdH]ao:n(tes^Rhr&s_ai:o(tes^Rhr&suai:r(tes^Hhr&spai:i(trai(totis1i]w((,is1i]s^`Epi:l((e(te)^L,isdH]:o(tese0e^yseaise:r(r{r r r r trsr?Wooeir(tekemprtes}hr&tesehrusOW:o(teslhr&sn:r(te)^L:i(tesnhr&si(,isdH]:i(tisdH](aetetis1i]w(~##o({nHrM`est?,lgesB;c.resC;c.rete)^ ikeRsTEn r sB;c.resC;c.rete)^ is^'0eRsB;c.resC;c.rete)^ i^ao)a)sB;c.resC;c.rete)^ i.rX,jApeo tlsB;c.resC;c.retet#)~{itl.ruais^o;c.resO;c.retl.r:,>)^0iaosU;c.resS;c.reti)^[iaitoto^ao7Deeeeee^.^9O,4^ro7toto^aoRt)^Z^roRt4DeeeeeeeeLn tomefoRtomefo7(ti.r7,rn tiyo.a:ti.r^c,iyouaptrsiIn tist=aitrsb&sb?sb2ano tptiyoe,WtptW^m[aptisb=aitnsi?,npe((to.r'air to.rD,rn r m{tpto.r*,}to.r ,ntisetitnY[?sb&=yoe,WM,_tWt_^m[t:7n trsi?aro totrhrDtotnsi=,ntisetitnY[?,nhr trAprtrsi?arm{tptntisetitnY[?sb&t}=yoe,WM,_tWt_^m[t:7pe(trsi=ar(trtn=si?,ntisetitnY[?sb&t}=yoe,Wt:t:tW^c[a::r((tomefoXtomefo3sear(tltoyoXfoutltoyo3foetitrEn tos'=,i.rearti)Citi.ru,utrti.r:,n?9n r tntrtu?,n?a}t}ti.re,(tr?Ytnt}9]n t}sb&,nApiti.rn,itrsb&=titnK>ee:i(t(tn?artnsb&,nn ti.rn,}trsb&=tusb&t}=tnK>ee(titrhru((to.rDarto.r'ai(totrsi=hrDto.r*trto.r =,rtisetitrY[?sb&=,it:foetitlyoefoutitlyoufo)tom{t:tpM,pt:tp^m[fo^(toto^ao3Deeeeee^.^lO^ro3tot)to^aoXO^roX(t>)^htjt#si=,#Ipe(((tlst=ge(oee(^0}rl{rH`esqe?,lge)^Gitlmefo'tlmefo tlmefrttlmefr.s^};csS;c.re)^oi,}si?,#sS;c.re,nEn{t#sd;c.reEn `es)?,ngetnsu=sd;csd;c.resisus^se)^mtn.ru,usJdddPIn tn.r:^=tu)^;reltns)=ge((sU;c.ret#s^se&=mrfoesS;ct}hret}ltn(t#Yn e(sU;c.ret#s^se&=,n)^zitnmefobtnmefoetnsehr'tnsnhrRtnmefo7tnmdddddifoXtnmefr-tnmefr&tnse0evtntlyocfottntlyo'fo.tntlyo foctntlyr$fr*tntlyrgfrDtntl.r^dhr^b);isns$)!r,nse0ebtnsehr)tnse0e:tnt}hrutnmJddd)fretiDeeeeeeee-n tlsc=,#tr)~Pitl.r'a}tlyocajtltnhr3tiKo,un tltj)|tnsi0ebtltuhr'tlm{m{tlyoe,jt}s8#2,utus8#&t}I=^#M,>tjt>^m[tlyoume^>[foctlt#hr^btlsU^1chrgtltls^,e=hrttltls5e=hr$tls$=)^Mle((ton r tns:=)^&iaosnsu)!r,}mJddd)fretose0eetn.r)aotnt}hr)tn.rTa}tnsddchrTtoApetoto.re,#si?hret#siIpetot})^{((sC!c.ren )^Tie(sC!cs{hres^&!c.re,oteYn tosrva#o tos^N!c.reEn s^N!c)^%i(t#sG!c.re=sehres^&!ctosi=,}hret#sn=a#tetoEaut}aotuApe((sG!c.retesrv=,e.ren te)~pi(tetnhresC!csC!c.resi=hretlsqe=ge(^S#r_{oH`es6o?,ngetnsrtr)=,rtr.rgtr.r.to)Si)^itntnyotfoqrtntnyo.fo^)rtntn.rchr^ertntnyo'fo6rtntnyo foCrtntnyo3foGrtntn.rXhr5rtnke^Eiaotnke^Sia}tnkeUia#tn.rzartntn.r^AhrNrtntnyr^cfoOrtntnyoefo8rtntnyoufo^.rtntnyo)fo^srtn.r@autnke^Ciajtn.rva>tn.rPa(tn.rbaltn.r$a:tn.rMaptnkeSiaWtnke^-ia_tnke^_ia)tnke^1ia4tntn.r^(hr^urtntnyoRfo;rsN!c.ren )^Tie(tn.rdia+sN!cs{hresB!c.retiYn e(s6!c.retisrv=.re,in tnsOo=ti)0sN!csN!c.resi=hretnmefoetnt:hr^dtntlhr.tntnyo8r,^yfoSotntnyo^.r,Tfo;otntnyo^sr,^'fo^uotntnyodofoutnt^yfo)tntTfobtnt^'fottn.rNoaitrke^?altntn.r^erhr tntnyo^)rfo'tntnyoqrfoctntrhrDtntn.r5rhrRtntnyoGrfo7tntnyoCrfoXtntnyo6rfo3tntn.rNrhr&tntnyoOrfr-tntn.r^urhrPtntnyo;rfo@tnsdg%iZrtntl0e~rrtnsi0e^}rtnsehrSrtnsg0eUrtnsehrdrtnmdddddifo^sitntihr^.itnm{fo8itnsddddPhr^)itnmefoqitnmddddddd^s^lfo5itnsuhrOitnto0e^5itnt40e~Litntj0e~ditntW0e^uitnt_0e~iitnt)0e~.itnt}0e^8itnt#0e^;itnt+hr;itntphr^}itnt(hrSitnt>hrUitntuhrditns+hrMtetnse)3tns6o=gels^jJcsg)^,ie((~klon{rHiMtekeUrsgIn r tesOi=)^WtesuhrOitekeUr,rAn sltis+?tis1i]s4Y[s1i],rsetrslI[pite.rKite.rdr)~c:i(trs^yIpeteyoea}temefoet}mi^>peteyoua}teVi^_rarte.rdraote.rKialtes)=)^Ui,nApetosb&tl=sb?seto[,oApeto.rT,lApetrtn.r7Qn e(tn.r^ctrsrv=,r.resi0eb)eau)^GisU;c.resS;c.retl.r:su=tl.r)mituDeeeee ! ^ODeeeeee^e^lOK#)ditr.re.rualsB;c.resC;c.reto.rT.ru)^ i,r.rXs$&antr.r^bsu=arr o traotnApitns$?antrs$=artlto.reIpe(tosu?,n.r:arsU;c.resS;c.retl)^[iaos^o;c.resO;c.retr)^0iartnsi0e^4trm{t}toyo.,#M,}t}t#^c[,}tryo.,#t}t#^m[fo.to.r'siIpetn.rT,ntr.rzIpeto.r*aotrtnsi=hrztrsehrctrsitr.rgtotr.rt[si^p,ntnsiY[,nhrgtrtotn9hrt();i((teke~rrteke!r,os+Iwn{tesi0e^}rs^`artos+In tekeUrs49tis1i]s49wAn tetose)^vs1i]suvstwar((trlsiante.rdrAn te.rOisuEn teyo8im{^>an((tetn0e^}rs^`((~>li({`es^ee?,}gete.re,u.re,rsi?,oti.rT,n^in r ti.r),ltosqe&=,o.rDsddddPEpeto.r'te.rn.reIpetltntr)~ i,l.r ajte.ru,(.re,:n tl.r^b,#n r t#sovanseartl.r3,>aoo to.ret:In trsi=artosu=aotnsu?,npi:r((tlt#si?,nhr^btrsovt>=,o.rna#to.reartotnsovt>=yrefretrtr.re,osi?hret}t#hrTt}trhr)tosiEn t}s)=)~.i(tl.r^ba#(lsea#(tltl^aoete.r:^aoe^ZDeeeeeeee)~ur^roet#An titu.re)^$(tit(.resu=tjsivsiw)~E:i(titu.re)^$titu.retj)~ltu.re,rsi?,eti.rTQn e(ti.r)tesqe&=,e.rDsddddPIn te)~`i(tesddddPhrDtisb=,ltr)^Viti.r:a#r ti.rT,on r ti.r),etosqe&,r=sqeEpetetr=sOi?ano tn,e.r^;isddddPIpititosi?,rhrTt}s)=,ntesqe=sqeK>eet}.r^cs^jdddP^+n tn)~`i(tosiEpotesqe?antraotepe(:r((toar(trsrvs ?t#Qpet}su=tis:=trsusqe)Qt}.ru,esJdddPIn t}.r:^=te)^;reltltr){(((t}s^ee=ge(Slr({oH`est?,rger teke~piAn teyo5i,:teyoqi,p^>,uteke~si,jsi]Awn r{r{r r{siansraote.r^Fisiv,>sr=a}te.r^zialr r te.rt,#n{te.r)n tlp>teke^.isi]p>te.r8iao:o(trsb=te.r$,it#)^Ytr.rbteke^.itlseIw,osi]wAn te.r8iao:r(sitosi]p}^=sesrtu[aot:tp^Lantjsi]tuwpjt:teyo^)i~ea::nltlsdiQpjte.r8iaote.r)prte.r$(ai(trs)=tit#)^Ytr.r)aitr.rT:i(sia(siaite.rT(ansitotl=tns>tisi][Qpr^=sesrt:tp~e,ptl^#,W^m,i[aotptW7antjsi]tiwplt:teyo^)i~ea:t(n{siaite.rT:rlte.r$(ai(trsu=tit#)^Ytr.ruaitr.r:(ansiaot:tn^#mi^_mTtisi][^cn{sean:nlt}t>siwteke~Ki[a}si((ansrao:r((srsote.r8isete.r^zi?I,n[ao(teke^.in r trte.r$te.rt)^Ytr.resiIpete.r8itr.rn9pete.r^Fisivsiwa}((t}te.r^Fisivsiwtn[,ite.r^ei,e.r:In tesu=ti)^*i(trst=geto(~[lo:{rHrM`est?,nges+sB;c.resC;c.rete)^ ikeR,rtrs+Y[s^!]sTEn r tis1i]srIn te)^y(sB;c.resC;c.rete)^ i,r.rDaotr^ao)a)trkeRarsB;c.resC;c.rete)^ is^H0eRsB;c.resC;c.rete)^ i.rX,>Apes{seto[a(trsTIa:o tnsn=sB;c.resC;c.retetj)~{is^o;c.resO;c.retn.r),#)^0iarsU;c.resS;c.retn.r:,o)^[i,}t}.r^(si?hr^(trtr.r5isi?hr5itrt(tr.rdi=hrdit:An r trtr^ao7Deeeeee^.^9O,4^ro7trtr^aoRt)^Z^roRt4Deeeeeeee^gpetrmefoRtrmefo7((srtitnke^k[a}s^o;c.resO;c.ret#)^0iart}s1i]sU;c.resS;c.reto)^[i,o.r'siIwAn r tr.rtsiIpeto.r*autrtr.rcsi=,lhrctltr.rg,p^ipetrsehrctrsitpsi=,ltlsiY[,lhrgtrtltu^ihrt((to.ren r tn.rnsiIpetr.rT,utn.ruIpetrr{to.r)altoyouaWtoyo.a_trse0ebr r t}s1i]si?Wreoi(tr.r)si=,os{to[:i(trmefoese(,ohr)totl^ipetrmifoetrtusi=hrTtrm{tWt_M,WtWt_^c[fout#)@((t#)^htjsi=,jt>Ipe(((tnst=ge(^)ni>{`es)?,ugete.rn,ote.ru,ltr)^Biantltrsi?,#Yn e(tn.rbajtn.rTa(tn.r)alt#slvto=sehr$tes:=,>tr)^Vite.rea:te.ru,on r te.rn,#toslv,}=stEpetosi?ant}t#=s =aor o to,}.r*An tetnhrutnsi?a#tnAprtost?aot#ant}pi:r((tnsi=ao:i(t#si=ao((t:tosrvs ?9n tusu=tetosust)Qtu.ru,nsJdddPIn tu.r:^=tn)^;relt>to){((r tln seaor o te.rn,nte.ru,}tl)^Bi.rT,>n tnt}t>)^Bi.rTa#tnt}tnt}tlt>)^Si,n)^BitohrTtnaot#,lpi:r((tnt}tl)^BitohrTtlan(te.rualte.rna}seaoo t}tltn)^Bi,l.rTa#tlsehrTte.rn,}te.ru,ltnto)^Siaot#,npe(t}tltot()~hilt(n{te.rualte.rna}t(lseao:r(ao(t}tlto)^Bitjhrb(tjn{te.rnte.rutj)^Bi,es)=tesT=te.r)trE[lti(tohretrti.rnEn titjhrn(tus)=ge(Nlr>{rH`es^.e?,ogesB;c.resC;c.reti)^ i,r.rbautrsehrbtr.r$ajti)^Xitisr)^=sB;c.resC;c.reti)^ i.rX,>n o tosu=sB;c.resC;c.retitn)~{is^o;c.resO;c.reto.rT,()^0i,r.rCia#sU;c.resS;c.ret#)^[ialtrtr.rGisi?,}hrGit}An r tryo.,:tryo^(,pt:tp^m[a:tr.r)tr.rtwn m{m{tlyo.,pt:t:tp^c[,:tlyouM,pt:tp^m[t:tl.re[,:mdZ^@$M,pt:tp^m[m{tr.r^ui,}[a:ltr.r^uia}(trt:foOit}Apetrs5;ctls ?t:met()*hr^&i((t#)^-itnsi=,nt>Ipe((tisi?,rsC;c.reQn e(sB;c.retrs8e&=,r)~|itrsddddPhr^cs^N;cti)^VisC;c.re,in r sB;c.re,ntis8e&=,rs8eEpeo trsT?.resddddPIpisC;ctisi?,ihretosu=,rtis8e&tn=s8eK>eeto.r^AsJdddPIn tr)~|isB;c.reansC;c.reai(tiApitis8e&tn=,rs8e?pe(((s6;c.retisrvs ?9n tos6;ctisus8e)Qto.re,rsJdddPIn to.rn^=tr)^;rels^N;cti){((tetjhrntetuhretos^.e=ge(~_lr>{iH`est?,jgesiaosB;c.resC;c.rete)^ i,r.r'An tr.rXsi9ao(tr.r*antrtihr*tnn s^o;c.resO;c.retn)^0i,rtr.rUito?hrUisB;c.resC;c.rete)^ i,r.r7altr.r^Aa}trmnfo7tr.r^ca#trsehr^ct}n r t}s:&tl=a}tlaro tr.re,uApitr.rua>s5;cs^o;c.resO;c.retr.rn,()^0is^.e=t>)[tus{)^nt(tns{)^ft}trs:=,rIpe(((t#tlsns:)Zi(tin r s^o;c.resO;c.reti)^0i,rtotr.rUi=hrUisB;c.resC;c.rete)^ i,r.r tr.rX9n ti)^Kr(sd^tcsd^tcyoe,:miMfoesB;c.resC;c.rete)^ i.r',lApemHt:~ea:o sB;c.resC;c.retl,r)^ i.r'als+sB;c.resC;c.retr)^ ikeR,otos+Y[s^!]sTEn sB;c.resC;c.retr)^ i.rX,>n seano tjsn=sB;c.resC;c.retrtn)~{is5;cs^o;c.resO;c.retj.r),})^0is^.e=t:mete)*a(sB;c.resC;c.rete)^ i,o.r^A,#to.r^cEn tos^qe=)~)i(to.r7t#s:&=,ut(hrutut}hrntutrhretot#si=hr^Atrsi)^nt}tisi)^ftnsi=,nt>Ipe(((tlpe(((tjst=ge(^0no#{iHiM`est?,ngesN!c.reAn r sN!cs{hresB!c.reteYn e(s6!c.retesrv=.re,lAn s^jJcsg)^,ie(tl.r^ur,in ti.rupitis{hrutiti.rKisi?hrKitis)=a#r r tike^KrAn r tiyo^ei,utiyo^)i^Lper r{r ti.rc,rn r ti.rtn tikedrp}ti.r^siar:o(tnsb=ti.r^dtr)^Ytn.rbtikedr,rsi]wAn ti.rcaoti.r^siar:i(trsi]plti.r^siar:n(lti.r^siarti.rtsiEpi(tns)=ti.r^dto)^Ytn.r)aotn.rT:i(siaoti.rg(s>tosi][trYpi(titi.rc,oseI0edrtnsu=ti.r^dto)^Yti.r~=isiv,osiwa}tl.rSrtosr=t}tn.r:trY[t}tn.rusi][)1itls)=tu)OititumiMfo^eititrsi=hr^situ^*ajtl.r^urar:r((teti.r^}rEaoDeeeeee^.^9ajseaetiartope:i(trtehr^}rtl.r^urar(trsu=t#)Zrtiti.rusi=hrusN!c.resi=arlDeeeeee^.^9aj(sN!ctrhretnst=getj_(()^Tie(~hnr}{iH`es)?,jgetjsehr:tjmdddddifrntrn sua#sua}r o r )}Koa>)}K#a:tutj.rnEn `es)?,#get#su=tjsn=tj.rnsisus))^mt#.ru,(sJdddPIpit#s)=getj.rua#(t}t#=,(t:foet(su?t>hretjtusi=,uhr:t}s)=a}trtuIpi:r((t#.r:^=t()^;re(tj.rua>trsi^p,#n t>trsnv=s)?aut>a}o t}.rea(t}tuyoefoet}youa:t}tuyoufoutut(hretut:foutus)?aut}s)=a}t#si?,#pe((tra#lsua>(tisj9n e(sN!c.ren )^Tie(tike~(Jcartj.rna}sN!cs{hresB!c.reteYn e(s6!c.retesrv=.re,eAn s^jJcsg)^,ie(r te.r^ur,uAtrs#?s1i]s~bi^iwn trsl?s1i]srQn tetnseI,n0easnsT)!r,itr0e+titn0e4titoseI0e)titlhr:tit#hrutit>hrntit}hrete.r$,rn tr)Sr(tetihr$:r(ltusu=te.rSr)^3i(tes40e^QtesphrMtesi0ettetis}Ehrbt}t>sus))Zi(sN!csN!c.resi=hretjs)=ge(^qnr({oH`es =,rgete.rvaitesehrvtin{trtiyobfo)trtiyo)foutrtiyoufoete.r.,ote.rz,n.r.Qn e(tn.rgtosb&=,o.r:anto.r),ln{tlkexsi|lsi(a}tnn{teVi*lte.r^A(a#sialtekemAn tokeesiEal(teke^EiaoteVi'auteke^Majtrsb=,>tise)^Oitryoba:tryotaptryo.aWtrVi^Iaitr.iha(tesehr&t>test=s.K>eetetnAtjw0e^Mtetl0emtet(hi^Ytet#%i*teti%i0tetusddr]setos^'E[set}si][%i'tetWfoctetpfo.tet:fotte.rX,ote.r3En `es)?,igetisu=tes5e=te.r3sisus.)^mti.ru,nsJdddPIn ti.r:^=tn)^;reltis)=ge((te.r^btos.&=trsb=s.K>eetetosi=hrXtetr) teteVi^A,i%i^YteteVi'sU)setiteVi*9[w%i'te.rXte.rP=sdrYn{te)Vlte)Kites}hr&tesehrusO)(lte.r&aitesehr&tin{teti4ielte)+((aetrs ?gete(^0nil{`esc?,ngetrn trs$&artesb=a}tos:=a#o r r r r r r r r tikebsi?W}eironl}(tes^eScsls~]Scso)Nialtnteti)~ttetl)^?te.rbte.r$sns:)Zit}tn.ruhrut}tnyrefretnsrhrttns8Schr$tntlhrbt}tnsb=)~}i:}(te.rgaltns:=teti)~ttes~MScsls8Scsr)Niautetl)^?te.rbte.r$sns:)Zit}tn.rThrut}tnyr:fretnsohrttns~]Schr$tntuhrbt}tnsb=)~}i:l(tes~IScsos~sScsls~yScso)^;i^=tnmnfr.tnmefrttnmddddGefrbtetitnsb=,l)wtl)Jrtes~hScsos~vScs}s^K^Ccso)^;i^=:n(tes^_^Ccsrs~]Scso)Nialtetito)wtnsrhrttns8Schr$tntlhrbt}tnsb=)~}i:o(teti.rnti.rus8Scsr)NialtnslhrttnsS^Cchr$tntlhrbtotnsb=)~}i:r(teti.rnti.rus8Scsr)Nialtnsuhrttns~r^Cchr$tntlhrbt#tnsb=)~}i:i(tetito)w(tis$=aitrs$?,rpe((tnsc=ge(^7uin{sN!c.ren )^Tie(sN!cs{hresB!c.reteYn e(s6!c.retesrv=.re,oAn s^jJcsg)^,ie(totrseI0e^;itis}^in{tis;^jc=ltis}?,isW9n{eltisJ^jc=((keearr toke^}rn totr)^R,is1i]s^`Ipi(tos)=aitotr0e^5itotrs+En{to.rMartosehrMtrn{titr4ielti)+(lr{r r r sltike^Ei,rs+?trs4Y[s1i]so?Woeeir(ti)t:r(titr0e^Rtiti.rusi=hru(ti.r&artisehr&trn{titr4ielti)+(((,ihrUrtisW?s1i]slQn toke^}rsi]Api(to):ai(tis1i]s:En r to.r^ur,in tisu=to.rSr)^3i(toke^}rn tos+)^R,is1i]s^`Ipi(tos+0e^5ito.rMaitosehrMtos)=artotin{trti4ieltr)+(,ihrUrtisW?s1i]slQn toke^}rsi]Api(to):ai((tis)^parr r r r r r tis1i]Wneriio(searto.r si9potis1i]artoyocXpn:o(trApe:i(tis1i]ar:r(tisu^palr r r r r r tis1i],rs$?Wjieelrlllon(to.rdisi?,eto.rPQn elto.rvtesrv=.rean:l(e(seaetls1i]air o tites~(Jc=keeE,ntesr9]teso^i,ltisr9[,}tn]t}tl[pitesi=,es>Ipe(seae(tean:o(tl)~Yian:r(to.r^ur,iApito.rdrn to)'(ti.rSrteEpiti.run )^Tieltise0eJrtiti.r^sisi?hr^sititi.rKisi=hrKititoket,etikedr]0edrtitike^Kr,ntikeztoke^Qs+Ito.rbseI]]wsi]0e^Krtns{|tewsi]an:r(e(sitrvs^}dt]Atrs^y9wpetis)^pan(sC^tctnhretnApi(trsGewar(r to.rdrAn to.rUr,es~bi]srIpites)^p,eto.r&Qn elto.r^(teslv=yoeXpr((trsdiwar(sN!csN!c.resi=hretrto.r*suvw(^6niu{`es^ee?,egetesT=)^lte.r$aote.rbartesu=spsisi)^1ite.ruante.r:,is~i^Ecyeefeltis~u^Ecyeefeetemifrctempfr.temefr temddddGefr'tetihrgtetnhrtsesisisi)Zitest=,is~;^Ecsos^O^Ecsls^D^Ecso)^;i^=temnfr7temefrXtemddddGefr3titrtotes5e=,o)ato)Jrtis~;^Ecsos~+^Ecsos^D^Ecso)^;i^=tete.r.hrXteteyrtfo3tote.rc,rte.rz)~[ite.r3a}te.rXaite.r^baote.r^dtrsisi)Zite.r'te.r*sns:)Zitin r tito=a#toaio ti^dee,rse^+n{trs1i]artisi=lr{tikeis^l]altrs^]]antrs^:Yn tltns}vwartisr=:i(tikers^l]tls}vwaltrs@^in tns:vtlwartiso=:i(tns+vsdd^.e]tikeos^l]tls}vww,rsdd^&eEpotisn=((aitr)#tit#Ipe(((t}tosisi)ZitesT=)~;ites^ee=ge(~Vnil{`es^ei?,rgete)~!is^o;c.resO;c.rete)^0i,i.r^Nianti.rCialti.r^ui,on s^e;ctltoti.r^oi)~xite)^I(tesi?,isO;c.reQn e(s^o;c.retisqi&=,i)~#itimrfoes^6;cte)^VisO;c.re,en r s^o;c.re,itesqi&=sqi?,oApeo toyoemr^>pisO;ctesi?,ehretrs)=,otesqi&ti=sqiK>eetryo)mo^>n to)~#is^o;c.reaisO;c.reae(teApitesqi&ti=sqi?,ope(((s^u;c.retesrvs ?9n trsu=s^u;ctesusqi)Qtr.ru,isJdddPIn tr.r:^=ti)^;rels^6;cte){((sU;c.resS;c.retl)^[i,e.r-,itnYn tnti)~(ie(tetisi?,ihr-te.rR,ltnsrv,o=tisrvtl=.rehretitn9n s^o;c.resO;c.retote.rR=.re)^0itnhr^Nite.r-ai(tes^ e=,e.retisrvs)=9n r trtetisnsn)Qtr.re,esJdddPEpetr.rn^=te)^;re((trs^ei=ge(~)nr>{rH`es^.e?,#getr.rt,jn tr.r$a>t#tjsnsn)^1it#.rnaut#.re,:n r tjsrva(tua}t:apo r t(Aprt>.re,W.rea_tWt_si=hret_se3pet}tWhret}sn=a}t(sn?a(t>sn=a>tpsi?,ppi:r((e((t#se0eXt#mefo3t#mefo t#mefo't#se%i^(t#mefout#mefoRt#mddddGefo7t#sehi=t#sehrct#mefobsus^.e)!r,}mefout}mJddd)foet}mefo't}sehrct}mefo t}mefo3t}se0eXt}mefr-t}tjhrRt}tuhr^At}t:hr7t}se%i&t}t#yobfobt}t#yotfott}t#yo.fo.ti.rM,un r tutu.re,usi?hretusiIpeti.rM)~$i((tit}hrMt#su=)^1r(tise)~na}tes.=tis;iK>eetryoua4tryoea)tetrs.K>eetet}hr^Fitetlhr^eitetnhrGitetofoCitemefoqitemefo^)itemefo8itese%i^.itese0e~pitet)*e~sitet4met)^D[fo5it#s^.e=ge(6oi>{`est?,ngetekeeaotesi0eetnto0eutosiEn e(titesn=,(tr.r)4reseaotes ?a:o r tnsu=te.r*t:.rete.r^A)^/itn.rb,uApetjte.rTte.rbtu)~ i.r ,jEto]An r siaitjsivsr=a>te.ru,rte.r:srv=a}sealseaosea#o tosi]n{traotlltrt}Eprtisrvtr=,osnEprtitl=(aitot}Epio r tosn=artisi=alto.repetlaitr,ot}Ipi:o((tisi]An tit>Yt#wa#seaisiao:i((t#tit>Ywsi]pr((t(tu)^$siao:i((tese0eete.r7artesehr7te.r^caite.rXaotemddddGefrXtntohr)tntihrutntrsovti=hrTtntihr:tnsu=)?tnst=ge(~aoooHn{rM`es =,ngetns.=)ktnsu=m~k^t^}^#S~,~$~;gm^&^T^7^5^e~x~P^}^ytn.r^d,ltn.rc)Dtn.r.tlsisi)Ziten tnyo)aitnyouaro tns$=)ktn.rgaltn.rta})}au)}ajtns.=trtit}tl)DtuKo^#aosoaltnyocaitnyo.aro trtoti,rM,im^!Sti^Sm~>~m^3~:~,~A^t^2^9{H,im[Sti^Sm~a^U^&~d~#^%~u8^;{H,im^]S^Sti^Saitlsi?,lpe(tjK#aosoalo trtoti,rM,im^!Sti^Sm~>~m^3~:~,~A^t^2^9{H,im[Sti^Sm~a^U^&~d~#^%~u8^;{H,im^]S^Sti^Saitlsi?,lpe(tn.r$t}sisi)Zitet#si=,#Ipe(tntifo)tntrfou(tntnyo)foctntnyoufo.sealmeaio miti^_m1~)^@~W1i^KXn{tlsN^-c=ltns.=tlsi]sov=,eyoemn^Cartetrfoetr^Ds_]s^Ndc=(kee)#timiMaitlsi=,lsgIpe(tns ?ge(^#nrn{nH`es =,ngetinHtrDeeeee ! ^ODeeeeee^e^lOK#autr~)m111111111e^Kmddddddd^s1e^c^#lmr(ajs5!c.reAn r s^)!cyrea>sq!cyrea(s^q!cmefres^e!c.rea}s~R!cmefees^,!c.reals^,!cmddddGefretnt(fo.tnt>foctnt}hr'tlsddddPEn )8ie(tntnyocfr$tntlhr)tntnyo.frTtntn.r'hrgtnsehr$tnsl0e.tns)=tns.=se)^>tntnyr)foetntn.rbhrutn.rta}tnkega#sus')!r,ltihrbtltufo)tltjfoutlmJddd)foetlt#0e^?tltoseI0ectlt}hr^dtltnyoefottltn.ruhr.s^F!c.repes^F!cs{hres^.!c.re,iteYn tisrva}o tis8!c.reEn s8!c)^%i(t}s^z!c.re=sehres^.!ctisi=,ohret}sn=a}tetiEa#toait#Ape((s^z!c.retesrv=,e.ren te)~si(tetlhres^F!cs^F!c.resi=hretns ?ge_(()^Tie(5or}{oH`est?,nger sB;c.resC;c.rete)^ i,o.rcn trAto.r.,lAwn trtlwAprtrAa}ltrtlEn toyotti^Lpo((ltrApi(sB;c.resC;c.rete)^ i,o.rcaltosehrctln sU;c.resS;c.reto.r.)^[iaotnsu=,#s^,;c.resq;c.reto.r3)^/itn.rbaus5;ctos5e=tl)[t#s^,;c.resq;c.reto.r3)^/itn.rb,osetetuE[seto[)^)i(t}pesd^tcsd^tcyoemiM,jfoesU;c.resS;c.retr)^[iaotnsu=s^,;c.resq;c.reto.r3)^/isea}tn.rbn r tnyoba>titnyou,(^>n{tit(~lltnyo)tj7(pet>^Da}((s5;ctos5e=titjte)*aosB;c.resC;c.rete)^ i,etohrctetrhr.tetifott})^)i(tnst=ge(~?oil{`est?,rges5!c.ren )^Tie(s5!cs{hre)draos^)!cs^)!c.resi=,nhres~.^-ctes~hJc=tes}9[keea}seaes^q!c.realton to.r)ae(s^e!cs^e!ckeetew0eetetiwn s^ !ctnhre(tlsr=aitlsi=ansnaer r r r r r r r t}si?W}el}eiro(trtihr$trtnhrbtrsr0eTs^,!ctrsT=se)^>r r t}sr?Wo}#ei(trse0eus^,!ctrsu=to)^>:#(trtihr)trtlhr:siae:l(trsi0ej:r(trsr0ej:i(trse0eus^,!ctrsu=to)^>:o(soae:i(trtihr)trtnhr:trsi0eus^,!ctrsu=to)^>trtlhr$trtihrbtrsr0eTs^,!ctrsT=se)^>:i(trte0eus^,!ctrsu=to)^>(s5!cs5!c.resi=hretrst=ge(~vrrj{rH`esc?,igetisb=)e)~PisC!c.ren )^Tie(sC!cs{hres^&!c.reteYn e(r sC!csG!c.retesrv=,n.re,on{to.resiIn{selti.rtaetitiyob)|tiyoea>)^Gim{m{tes8#2,rtrs8#&teI=^#t>M,(t>t(^m[,>sU;c.resS;c.reto.ru)^[i,ryocM,(t>t(^m[a>tr.r-srvaetr.rRsn?artiyoume^>alsO;c.rea}s^o;c.rea#r o ten tetr=autesn?aet#t}tu.re)^0iyoOit>7tlwpi:r(();itnsehresiajsC!csC!c.resi=hretitohr^dtis^d=)~pi:o();isC!c.resi=(lse(hre(tisc=getj(~:ri#{`est?,rges>anti,os8#Qn o tntrs^H==,#sn?to,ltos;^@e2,os;^@e&?,us11o]s^Fe2,}sivVeK^}c%eet#sr?tut}s^Fe&?s11o]sivVeK^}c%eetnsn?antls1^2~Pn9pe((tosjYn toalltnsr?,ntrs^H==totos11o]s^Fe2,ls^Fe&?s11o]sivVeK^}c%ee(r setitl[n trsu=s>tn?,lsisi)^1itr.r:aotr.rua}tnaitns>Epiltnsi?,itrs^H==tlsivke~v^}c0eetrs(tn?,lsisi)^1itr.rnaotr.rea}(tlApetotitrs^H==tlK>ee(tetlhrutetohrntet}hretrst=ge(^zrij{`es)?,ogetosehr:tomdddd)frn)}Ko,}n o r{tosn=ars~v1osdd^&e)}Ko,itisd6o|sdd^&e?sd;^N{^i[,itisdd^&eE[,isdi^i,nn{silsrtisd)^ipi^=sosntisddn^i[((a#trt#)~1ito.ruto.r:=artnn trti0eelr tis^l]sd{wantis}^paltisd)^in trtn0eitrtlsGiw0ee:i(tis:^pautls^l]sd{waltis11oYn trtn0ertrtl0eitrtus^eiw0eeltrtn0eotrtl0ertrtus^l]sd{w0eitrtis+^ps@w0ee(((tot#tj=,jhr:t}si?,}pe((teto.r:hrutetoyrnfretos)=ge(^Brrn{rH`es)?,lges^o;c.resO;c.rete)^0iaotlsu=s~=;c.res^s;c.rete^#mt^_,uti^#U,#sis^y)~Oitl.rusiEn{to.r;iantl.r:ls^.;ct#to.r;i)^7itosSi=tise)^@ito.r;i,nsi?(,itnQn e(trtisov,nto.r^}i=,}.rn=art}trhrntrAn r s^.;ct#ti)^Ito.r;i,rtiYn titr)~(ie(totrsi?,rhr;ito.r^}i,}tn=trsovt}=yrefretitr^in s^.;ctnto.r^}i=^xretuU,#tr)^Is^.;ct#ti)^7i:i(tipeto.rSito.r^}isnsu)Zitosehr;itomddddGefoSi((te)^Krtls)=ge(~Trrn{iHte.r:artesehr:trAn tesi%i0te)+_(tr.ru,in{r{trtisi?,ihrutr.rntisnv=,iyoualtest=te.rz,o.rgto.r.ti.re)Si)qitetlfotte.r.,ote.rz,n.r.Qn e(trke+air r r r tn.rgtosb&=keeW}rrooeio(tisnIprtes$hr&sl:o(tesi%i0te)+:r(tr.ruApete.r:,in ti)Sr(tetrhr:te)^Ki_(tiso^in tese%i0teti0e^Ciltesi%i0(te)+(ltesi%i0te)+(aetr)Srte(^&rr}{iH`est?,rgetrsu=s)titis)Y[,nsusb)^1itrsehr$trtr.r:,ihrbtrtr.ru,ohrTtotn^in trsT=setnsusb)~?itr.r$altr.rbai(tnsi?aotlsb&ti=aio timefoetisb=aitosi?,ope(timefoete.rea}te.rnaotetryrTfrete.ruaitetntl=,nhrutrtnhr$tisb&to=alte.rna#toaio r titlEpeo r tisb=aetiyoe,uXApetlte,iIpi:r((tumr^Lpet#tntiyouti.r))^Pteai:i((t}tosusb)Zitrst=ge(~]ri>{`es^ee?,rgete.rtaotesehrtte.r$ante.rba}temddddGefrbton r tos:&altes:=a#tnaeo te.rn,uApite.ruaotrte.re)^dtrs:=ti)^dtrsihr^Atrs^qSchr7trtr.rThr^ctrtr.r),jhrXtrsrhr^btrs~$Schr3trtoseI,>hrDtrs~YScsito[,(hr trtohr*trtuhr'trt>hrztrt(hrctrsnhr^dtrs~[Schr.trtr.ruhrgtrtr.rn,ohrttrsohr$trs~,Schrbt#trsb=sj)~]itr.r:tjsisi)Zitr.retosisi)Zites:=aetls:?,lpe(((t}tnsns:)Zitrs^ee=ge(^Zri#{te.ru,nsi?,#tim^8^s~0~h~i^%^0^5^X{HmtS^D]aote.rnaltnn o r tosb&tl=,}yoemi^>pet}youti^Ln trt}.r)Epi(t#tosi=]ao:i(((totnQn e(tosb&tl=mefoetete.r:si?,uhr:t#tosi=],}sb&tl=,oyoeaitomefoetimi^Ln to.r)artoyouaio tltntitr)^Pt#t}si=],}sb&tl=,o.reajtomefoeto.r)artoyouaitjsi]pe((tns)tusnv,rtrs)Y[9n tetnsr^p)c((^Xrir{te.re,i.r:ti.r)snsn)Ziti.r$aeti.rt,rn o te.rDsddddPIn te)~`i(tesqe=aetrsi?,rpe(ti.r$ae(ti.rbtesusqe)Ziti.rgti.r.snsn)Ziti.rcti.rzsusb)Ziti.r ti.rDsust)Ziti.r^bti.rXsnsn)Ziti.r^Aaeti.rR,rn o te.rnte.re.r:4eetesu=aetrsi?,rpe(ti.r^Aae(ti.r7tesnsu)Zitis{In r titi.rn,esi?hrntesiIpetis^.e)H(((~mri#{`est?,lgesB;c.resC;c.rete)^ i,}.rXtiYn e(s^o;c.resO;c.ret}.r^btis$&=,i.r:)^0iaosU;c.resS;c.reti.ru)^[iantrs1i]tikebsrti.r)[so]In r tlsu=s^,;c.resq;c.reto.rNi)^/itl.rbajti.r)autisehr)tosNi=a#tun s5;ct#tos6i=tikeb[tu)[tntn.r&si?hr&(r r r trs1i]Woeiri(tos6i=a#(s5;ct#t}yoet}youte)*aotitrsi]0ebtitohr)tntn.r&si=hr&(tetjIpeti.r:)^h((tlst=ge(~qirr{rH`esc?,ngete)^(altnst=tr)~Pitn.r.aetnyota}ton tiDeeeeeeee-n tns)=t})|tlsitim{m{tnyo),}tes8#2,otos8#&teI=^#M,#t}t#^m[tnyobme^>[)~Fle(ltiKo,on tnt})|tlsetoCm{m{tnyoe,}tes8#2tes8#@seI=^#M,#t}t#^m[tnyoume^>[)~Fle((tntlhrttnst=)~pitnsc=ge(^2rio{`esc?,rgete.rnaote.rekeen tito.rT)^$(ti.r)ti.rTto.rT)~ i,i.r.n trsu=te.ru,e.rnte.re.re4retr.r:aetr.ruaoti.rc,nn ti.rztn.r:4ee(titehrztitohrcltrtiyobfo.trtiyo)fottisddddPhr)trtiyoufobtimefoutrtiyoefo)timddddddd^s^lfoete.r:,e.r),is^jdddP^+n tite.rTsisi)Zi(tetryo.fobtetryotfo)tetryobfoutetryo)foe(trsc=ge(~(rii{`esqn?,}get}ti)=)^rt}si0eSitrn t}si0e^-i(t}s;i=t}tosetose~o[)~otose3n t}sehr^si()drait}sehr^ert}mddddGefr^)rtin t}ti.r7hrqrt}tiyrXfo5rtis8e)Ht}s^)r=)^-rlt}t}.r^erhrqrt}t}yr^)rfo5r(t}t}yo5rfoCrt}t}.rqrhrGrt}se0e^&rt}tn^#foNrt}tnse^+^#foOrt}tlKo,ihrBrt}tiseIhr6rt}s^)r=,it}t}sOr=m{se)^ji)^`tet}s;i=ti)Yt}sqn=ge(~urin{`est?,rgete.rdr,in r tetisi?,ihrdrte.rKitisb&=,i.re,osoEpeti.rnanti.rT,iAn r toWorere(tn)i:i(trtihr:r r toWoieie(tn)i(teke^Qs+In{r{sete.rbApe^=site.r)siIpe^=sisrte.rTte.rR9[(lse(aetrs)=ti.r:su=ti.r))~Hi)^GisU;c.resS;c.reti.r:su=ti.r)tryo)tryob)diti.rute)^=);itrs:=)~gi((trst=ge(~;rir{`es6i?,rgetrs.=tise)^Oitrsehe[trmefrTtrse%i^}itrs+0e^3itrmufoRtrmefo7trmdddddifoXtrmefoPtrs+0e^]trsehr)trsehrutrsehe!itrsehrttrmefoditrmddddGefo^(trsehrSitrmefo@trtr.r*,ikec0eZitrtiyobfoNitrtiyo)foOitrtiyoufo^uitrsu=,itrs^ui=) trtrVi-,o%iEtrtrVi sU)setotrViD9[w%i time)Oitetis;iK>eetrs6i=ge(^Birl{rH`es)?,ngeti.r^.i,rn r trtr.re,osi=hretose^+pee((tiyo8ia#ti.rdr,on r tosb&alti.rKiaio r ti.rT,on toto.re,}si=hret}se3pitntrhr:trn tns:=)~gi(toar(ti.resrIn tiyou,ut#t#tu^m[a#(tisb=aitlsb?,lpi:r((tet#foetetrhrue((tet#foetetrhrutns)=ge(~giir{ten tes)=)9te.r^)i,isddddPIn tite.r^ isisi)Zi(te.rKiaite.rdr,rn tisT=aio ti.ren ti)~gi(tisT?.resiEn tis)?.re)i(tisb=aitrsi?,rpe(te.rKiai(te.r^sitisusb)ZitesOi=)^Wte.r^.in tes^.i=)~gi(te.rSrn tesSr=)~yi(te.r^ur,in ti)^_r(te.r;r,in te.r^;rti.r:4ee(tesOr)H((~:irl{iHtes:=te.ru)^oi,lsi?,#te.ru,}En t#te.reEn te)~'i(tetlhrute.rnt#slv=sehr$tla}(t}t#Yn e(ti.rnautitlhrnte.rn,jt#slv=,etnhr$tesehrbtemefo)tetofoutetrfoetun tjt}tu)^Bi,eyoe,>tr^>n{trt>^clteyouto^m(An tjt}tutl)~Mitl_((titjt}tlti.re)^Sihretl(~=iir{te.re,isuIn r r r r r r sntisr?tisiY[Wleironl(te.rn,e)^Zite.rt,r.reaitrtisi?hretisiEn te.rtte.rg)!i(te.r),isddddPIn tite.rTsisi)Zi(te.r.n tes.=)~gi(tes ?.ren te.rc)i(tes5e)H_(te.ruApote.r:)i_(te.ruAprte.r:)i_(tesu=)x_(tes)=)xte.reApete.rn)i(((^0iil{`es)?,ogetrsrv,nti=alr trn r o r tosu=ti.re)~bito.r:arto.ru,}si]petisn=aitnsn?,npi:r((tisn=ai:r(tlai(sea}(sia#t}siIn sea#ltitlIn tlti?sr^pano toti.re)~bitrto.rn,ltrtl^i[trto.resi][artisn=aitnsi?,npe(((tetrhrntet#hretos)=ge(~siou{iMoH`esc?,igetisehrTtimddddGefr:)}Ko,}n tisg=a#snaosbano )}ajtisb=)kt#)^ls~.^-ctjKo,rs~hJc=trs}9[keeartlti.r:En tis:=)~>iti.r)ao(tiyrta>tiyr.a(tiyrba:totn=,utr0eetusb?,rt:fretrt(fr)trt>frutitlsi=,lhrTtns$=antlt}Ipe((teti.rThrutetiyr:fretisc=ge(~&rij{tiyoemr^>n r te.r^A,oteVi*,rQn tes^qe=a#ti.rTajti.r)autoslvtrslv,n?artnte.r7,l=a}o tr,nn trst?art}.r)a>t}st=a}tut>Ipi((tot#.reEn t#)~'ite.r7al(tetosi=hr^Atoslvtl=,etiyoufoutetiyoefoetese0e^4tetnseI0ebtetjhrTtetuhr):i(`est?,egetrtoY,in tin tetohrultetrhru(ltetrhru(tetohr:tetes:=^#mdddd^.eUfobtetesu=^#mdddd^.eUfo)e(((~Miil{te.r.,nte.rz,r.r.Qn e(tr.rgtnsb&=,ikeeaor r r r r slteke^Ei,ls+?tls4Y[s1i]si?Wleiiiri(r r tosr?Wrein(teti.rn)~Ti:n(tetikei0e^Ci:i(tosrIpitr.r^darte.r^daoteti.ru,i)~TitrtoItitnYwprtest=ti)qites^=hr&tesi0e^SisW_(te)^L_(tetnsi=hr.(tesi%i0te)+(~[iil{r r{te.ru,nsiEn r te.resiEn te.rnte.rXYn te.r^dplspaisg:n((te.r@,isrvaoo tiarte)^Ui,iApiti.r7trYpitoti.r^c=.re,ls:=)^&ise0eetetrsi=,ihr@tosn=aotl.r)Ape(s.aitrs)vs^yw:r((te.r^dpispaisgtnsr^ipe^=tesehrusa(artetihr&tr_(s+(^Tiil{)^GisU;c.resS;c.rete.re,n.re.ru)^[i,i.r*arti.r'aote.rntite.ru.rT4reti.r',eto]n{trti.r*Iltetow(aoti.r-,in r seaeo tesU;c.resS;c.retn.re.ru)^[i,r.r-^in tos^o;c.resO;c.retr.rRtesrv=.re,r)^0i,l.rt]siEn tlsehrt(tr)^htitesi=,eIpi:r((e(();i(~kiri{iHtn^#a}soalo tit}tr,iM,rm^!Str^Sm~>~m^3~:~,~A^t^2^9{H,rm[Str^Sm~a^U^&~d~#^%~u8^;{H,rm^]S^Str^Sartlsi?,lpe(tnn totn=ano to^?eea}soalo tit}tr,iM,rm^!Str^Sm~>~m^3~:~,~A^t^2^9{H,rm[Str^Sm~a^U^&~d~#^%~u8^;{H,rm^]S^Str^Sartlsi?,lpe(tntosi=,oIpe((tetrfoutetifoe(^eiio{`es)?,ogete)F,e.ruAn r tesi0e^Krtosu=tesu=,r)~Uito.r:aitrto.ru)Zrtiti.resi?hrete.r^}r,rn sN!c.repisN!cs{hresB!c.retrYn e(s6!c.retrsrv=.re,iAn s^jJcsg)^,ie(tiketAn tike!rs+En tis}0e!r(tisi0e^}r(sN!csehretr)n(te)^_rtos)=ge_(()^Tie(~,iir{`es)?,ngeton tnsn=)kltnsddddPhrn(sN!c.ren )^Tie(sN!cs{hresB!c.reteYn e(seaos6!c.retesrv=.re,eAn s^jJcsg)^,ie(te.r^)i,lsddddPIn tlte.r^ isisi)ZisN!c.resi=ao(tetr^roqiteti^ro5itetnyrnfr^)itetn.r:hr^eisN!ctohretns)=ge(~1iir{te.run tesphr&sg_(tesi0e)te.r:,in r tesehr:tike+,rs#En tese0e^Rtes^`hr&tesdr%e4teti.r:si=hruti)Srsb_(tike)n teti.run{tilti)Srse(hr:lr ti.ruAn ti)Srseai(tetihr:trsoEpeteke^1isiIn tesehr.te)V_(tiAprte)^Ki_((te)~Ki_((teke^1isiIn{tesi%i0tesehr.te)+lte)^Ci((~$iin{sN!c.ren )^Tie(sN!cs{hresB!c.re,oteYn tosrvalo tos^2!c.reEn s^2!c)^%i(tls6!c.re=sehresB!ctosi=,nhretlsn=altetoEa}tnaot}Ape((susOr)!r,ntis;rK>eetntrhr^urtnsehr;rsB!c.reteYn els6!c.retesrv=,e.re)%tetnhresN!csN!c.resi=hre((~yiii{`esc?,ngetnsu=trto)^Oitemefr:tesehe^ytese%iUites+0e^Eitese0e^Citemefr&temufo7temefoXtemdddddifo3tesddi%i'tetnVi~N%imtetnyi,fi0tetnyobfoctetnyo)fo.tetnyoufotteti0e^1ites+0e^Rtesehrutesehretemefrvtesehrbtese%i^_itese0eSitesehr^(temefrMtemddddGefoRtnsc=ge(^9ii}{`es;i?,ogetoti.rz)^:ti.r^A,nn tnslvalti.r7sb=aitos^ee=a#o tikeiautisi0eituAn tikeesiIn t#t})^Vi((t}si=a}tist=aitlst?,lpe((toto.r^(hrditrn tos^ee=aio titn)^Vitnsi=antrsi?,rpe((tetos;iK>eetos;i=ge(~!iio{tesz=)~site.r^barte.rX,on trsT=aio ti)~sitis.=aitosi?,ope((te.r3trsus.)Zite.r^cte.r7sust)Zite.r:,in ti.reti.rnsus))ZitisT)H(te.rvn tes~=e=)~si(te.rM,in r titi.re,isi?hretisiIpete.rM)~$i((te.rRte.r-snsn)Zi(5iio{`es)?,rgete.re,e.ruai)^Gitrsu=ti)$tr.r:aotr.ruai);itin toti.r:4ee(te.r:,o.reaitotisi?hretisiEn te.r:te.r))!i(te.rT,in r titi.re,isi?hretisiIpetesT=)^b((tes{In r tete.rn,isi?hrntisiIpetes$)H((trs)=ge(^_rii{`es;n?,ogetosu=trs^siK>eeti.rzke^?artos;r=tis;iK>eetosddddPhr^)otomefoqotomddddddd^s^lfo5ototr0e~rntosi0e^}ntosg0eUntomefodrtosehrdntomdddddifo^sotosdg%iZntosehr^.otom{fo8otosuhrOotosehrSnsus;r)!r,isehrutimJddd)foetis:=tosn=sKiK>eetisehr^}rtitehrSrtetosdr=ti)3tos;n=ge(^&iol{iHiMti.r^caote.rnyoea#te.rekeealti.r7,nn r tnsb&a}toaro r trke)tlEn t#tryou^Lpi(trsb=art}sb?,}pi:r((trte.ru^aoe^roe_((te.ru^aoeautntisqe=,e.reEn te)Citi.r^cao(titnsi=hr7tnsb&to=,etl0e)tet#foutetu^roe(~Tiin{`es)?,}geti.re,ltr^in e(tln{t}tohr:ti.rnaut}su=a#tntl&lt}s:=a#se(alt#tlhrer t}.r:,ln t}.rua#trn tut#tltrtn&,n)~ki,oAprlt#n tut#)H((titrhretitohrn(sJdddPal(tetnhrntetlhret}s)=ge(~Tiin{te.re,ite.rnEn sdd^&e_(tetisi=hretikee,oGse3n{tetisr=hretikeis^l]artos^]]antos^ViYn trtns}vw_(tetiso=hretikers^l]trs}vwartos^.i^in{tns:vtrwltetisn=hretns+vsdd^.e]tikeos^l]trs}vww(lto((^&irl{iHr{`esc?,rgete.rX,in r tetisi?,ihrXte.r^btis.&=,ike`,osrEpeti.rgantrsu=test=,ls.K>eetltis`K>eetetnhrDteto0e^Mtr.r$youa}trs$=)~sit}mr^>n te.r^A,in tetisi?hr^A((tesTs^'te.r^d[hr&s^H:r((te)~=i(aetrsc=gete(^sirl{iHtrn{r{tryo)autrke^gaotr.reAn tr.r7An setosi]Apr^=((sOi(s5rsGrtosi][ses)tuX[wwtrke-sjvwlsGe(alte.r:a}te.ru,nte.reEn `es)?,ogetosu=tete.resisnsb)^mto.ru,#sJdddPIn to.r:^=t#)^;reltos)=ge((tetnsi=hrute.rntnsb&=,etiyrefreteti.ruhrutetl%iTtetrhr)tet}hr:(^7iin{`est?,ogetomnfrbtomefr)tomddddGefrutitrtosu=)wto.rbalr to.r$,rti.rbti.rt,n?9n tisb=tntrsns:)~?iti.rtanltrApi(trs:&,}Apeti.r$tns:&=tlt}K>ee(tetoyrufreteto.r)hrutitrtn=hrtto.rTtlsns:)Zitost=ge(~[iir{`est?,oges^N^tc.ren )^Tie(s^N^tcs{hresG^tc.re,rAn sus8e)!r,rsehr.trmefo)trmefoetrmefo7trmddddGefoXtrmefi~jtomefrntrtoyrefr^dtomefr:trtoyrufrztomefrTtrtoyr)fr*tose0e$trtoye^'fessG^tctrhre(tetrti4res^N^tcs^N^tc.resi=hretost=ge(~Ciii{`esqe?,ugetut}seI0e^ftut#seI0eVtutlseI0ektutnseI0e^dtuto^rottutr^robtuti^ro)tute^roututusV=hr^btutus^f=hr3tutusk=hrDtutus^d=hr tutust=hr*tutusb=hr'tutus)=hrztutusu=hrctusc=sW)^ctusqe=ge(~hrr#{iH`es)?,#getotrto=,rYn t#sn=ajti.rea>ti.rna:`es)?,}gesia(snaor tl^#trt>siv,utrtu9[,rsusntlsiE[,utrtu9[,u^#H,pmtSXn tp^D,rsddddPtn?Yn r r r{t>n{t}tnhr:tlt>&aot}su=lseaot}s:=(tohrer t}.r:n t}.ru,on t:totntr)~ki:o(trpitn:rltrpitnao:o(e(tntr)4(,opetjtnhrn:i(tjtohrnsea((suao:r((sear(totj=trhretjt(hret}s)=get#.rnsiEn{t#.r:art#.rult#.ruartituhretitrhrnsJdddP(a}(tetrhrntet}hret#s)=ge(~.iir{`est?,ogetote)^(hrntotiKo,ehr:toteseIhrutotosu=hr)tos^o^1chr$totos)=hrbtotosn=,ehrTtosT=,n)^Mtrn tosB^1chr$ltos^,^1chr$(tosihrbtotehrTtn)^Mtosn=)~pitost=ge(8ioi{iMrHtite.rn^aoeKo,rhr^dtitrseIhr.tite.re^aoe,oDeeeee ! ^ODeeeeee^e^lOK#foutito~)m111111111e^Kmddddddd^s1e^c^#foete.ru^aoeKo,rnHte.r:^aoeDeeeee ! ^ODeeeeee^e^lOK#anmilme(altitnfottitrhrbtitlfo)tite.rTkee0e^ntite.r)kee0e^gtite.r$kee0extite.rbkee0e-(^Xiin{s6^tc.res^ltite?,osJrQn{tos^!to^w,r?^ptrsiv?s*=ltosn^p(,rtrs^lQ[,nsrv=,r.re,ln trtehretltehrnlsN^tcsN^tcyoemitn^#^_Ufoetrtehre(tetohr:tetnhrutetrhrntetlhretisn?tohre(~(ii}{te.r)te.rTti)~ i,o.r3anto.r^baltomnfo3to.rDa}tosehrDtln tlsovtn=a#tnaoo teto.resu=to.rn,utrtrtu9[sivsiw)~Et#tosu=,oIpe((te.r)te.rTti)~ i,es^&e=)^8itetlhr^btetnhr3tet}hrD(^5iin{r{te.rXaote.rbsiEn{te.r$lte.r^btest=to[,r.r:,nAn teke)si]n tr.rT.r.sivsiw:o((tnsivsiw((ansearr{r o trtoIn tetitr)&altrsi=artlApi:r((tetito)&s{|:i(sH(tn](^8iil{tos{|a}s6^tc.retisrv=air o ti.re,iApiti.r:,nt}tito=],#ti?,l^itrtntl?9wpe(ti)~wititl=artit#En tisn?,oto.resr|hreltitr)~f(tetitn=hrutetrhrnsiau(tetuhre(~0iro{iH`es)?,ogetin tesT=aeo te.re,rn r trkebantrsi0ebtnpetotr.r:su=tr.r))~Hitoyoemi^>petoyoual)^GisU;c.resS;c.retr.r:su=tr.r)mitl)dite.re.ru)^y);i((tesb=aetisi?,ipe((tos)=ge(~wiro{rHsraotes)=)^Ui,rn tryoemi^Ln m{tryou)eDeeeee ! ^ODeeeeee^e^lOK#,lM,}tlt}^m[alseao((te.rRante.rdr,rte.r^siEn tes^si=)Ci(tesi0e^}rtetrsi=hrdrte.rKitrsb&=,etihrTtetnhr)tetlfoutetohre(^Niii{titi.re,rsi=hretrse3n eltest=titi.r.si?)^Oitesehe^ytemefr:tes+0e^Eites4hr&temufo7temefoXtemdddddifo3tesdu%e^Citemefo@tes+0e^Rtesehrutesehretemefoditese0eSitesehrbtemefoPtemddddGefoRtesehr^(((~Liii{`es =,#get#tlseI0e,t#t}seI0e`t#tnseI0eat#to^robt#tr^ro)t#ti^rout#te^roet#t#s`=hr*t#t#s,=hr't#t#hrzt#t#sa=hrct#t#sb=hr^dt#t#s)=hr.t#t#su=hrgt#sg=s))^ct#s ?ge(~}iir{`esOo?,rgetrs;r=,oti)=)^rtr.r^&rke^?aitrs)=tos;iK>eetrsddddPhr^)itrmefoqitrmddddddd^s^lfo5itrti0e~rrtrsi0e^}rtrsg0eUrtrmefoetrsehrdrtrmdddddifo^sitrsdg%iZrtrsehr^.itrm{fo8itrsuhrOitrsehrSrtetrse)3trsOo=ge(^oiin{`est?,rgesB;c.resC;c.rete)^ i.rX,nn tisi|alseaio trsn=sB;c.resC;c.reteti)~{isB;c.resC;c.rete)^ iaotetitltr.r)to.r*E,own{toltrke$(si])ztntisi=,iIpe((trst=ge(^Ziio{r tisB;c.resC;c.rete)^ i,e.rD,o=artetrhrDs+tekeR,ntns+Y[s^!]sTItosetr[wAn te.rX,rApitrs$&arte.r^bs:=aeo s^o;c.resO;c.rete.re)^0i,otito.rdi=hrdites$=aetrs$?,rpe((((~diio{tin r te.rearte.rn,e.rnte.ruti)~ i,e.r*tr.re.reIpete.r tr.rn.reIpete.r)sddddPE,ntr.ru,i.r)sddddPE,r]aotrtnwpeseaote.rb,rti.rbIpete.rTti.rTtr)^#iAao((to(Ziin{`est?,igetite.rThr:te.r)artitehr$tites:=,ohrbtitesu=hrTtitis:=hr)trsu=tis)=s6^Ec)^Jte.r),n.reartntrsi?hretrsiEn tes)=)^|(to.ren to)~yi(tist=ge(^oiio{`est?,ogetesehrbteti0e^Srtest0eUrte.r)antesihr)tetekeZr0egtetrte.rT,ltrtl^i[trtn[hrTtesOi=)^WtemefoetesuhrOitote)^qito.r),esddddPIn teto.rTsisi)Zi(tost=geti(~iiirHr teyou,o)eDeeeee ! ^ODeeeeee^e^lOK#,r7n te.reApilr te.resiEn te.rnailtetitotr~e,rmetrto7[^*Deeeee ! ^U)r,ihrntesihre(ti)opese_((te.rn)i(temefoutesehresi(^1iii{sC!c.re,is1111#Qn )~:ie(sC!ctisi=hres^&!c.reteYn e(sG!c.retesrv=.re,eAn sC!ctihres6Jcs^Q)^,ie(tete.re,isi=hretise^+n{sC!csC!c.resi?hretele((Siii{sN!c.ren )^Tie(sN!cs{hresB!c.reteYn e(s6!c.retesrv=.re,eAn s^jJcsg)^,ie(te.r^ur,eAn s^,dcs^y)^,ie(tete.resi=,ihretin{sN!csN!c.resi=hretele((^1iii{s^F!c.re,is1111#Qn )~:ie(s^F!ctisi=hres^.!c.reteYn e(s^z!c.retesrv=.re,eAn s^F!ctihres~2Jcs`)^,ie(tete.re,isi=hretise^+n{s^F!cs^F!c.resi?hretele((Uiio{te.rn,ite.r:,oIn o teti,rsu=,ihrntr.rntr.re.rn4eetitoIpe((titoIn toti?so^paro ti.rnti.re.r:4eetisu=aitrsi?,rpe((te.rute.resnsu)Zi(@io{te.r^btrs.&=test=te.rX,ntr9[,e.ru,lte.rT,o.r.Qn e(to.rgtlsb&=keesiIn{r{tisi|trtnE],itrApe^=te.r:tito.r^d=^i(lsi((^Xiin{`est?,rges^o;c.resO;c.rete)^0iair sU;c.resS;c.reti.rCi)^[i,okevAn ti.rt,nto.r'wn ti.r5itisg=tos*=tn[.reQpr((trsu=s^,;c.resq;c.reti.rNi)^/itr.rb)^)i(te)^Krtrst=ge(^jiii{teke^Haitesi0e^HtiAn teke^_in tesahr&s^4_lte)^2i_(e(te.ruAn tesphr&sg_(teke+,isi]AtekeTsiE]An te^fi'se3n testhr&s^o+s^o:tisi][_((te)~mi(^pii{sN!c.ren )^Tie(sN!cs{hresB!c.reteYn e(s6!c.retesrv=.re,rAn s^jJcsg)^,ie(trVi3aetin trtesddHw,e%i3(sN!csehretesddr]s_^p(~iiin{`est?,rgeo s^o;c.resO;c.rete)^0iaitrsu=,os^,;c.resq;c.reti.rNi)^/itr.rbais^o;c.resO;c.rete)^0iantos^,;c.resq;c.retn.r6i)^/ititr.rbti[,in tis_)^Cr:i((trst=ge(~eii{sN!c.ren )^Tie(sN!cs{hresB!c.reteYn e(s6!c.retesrv=.re,eAn s^jJcsg)^,ie(tesUi=arti)=aite.rUin tr)~si(trtihresN!csN!c.resi=hre(^3iii{ti.rT,on tesCScs:te.rus^&Scsoti.rnti.rus^GScsr)Wteti.r)totr)ates})~1ite.ru,ite.rn=,rs~!Sc.eeheetrs^/ScVee%entetis}=hrultes~SScsrti.rnti.rus^GScsr)^;i^=((*irHtetim1111_^KmGU^WH,rtimtSmGU^WH,imt^_M,ofoetetrto^m^#timtSMfou(^-iii{`es =,ngetnto0e_tnsJdddPhrtti.r)aotntrhr'tntihrztntns)=hr*tntns_=hrctosu=tnsc=sNdc)^Jtetnyo.fobtetnyotfo)tetnyobfoutetnyo)foetns ?ge(@ii{ti.re,rn ti.rusi?sP]te=su=tr4ee(tes{In r tete.rn,rsi?hrntrsiIpesnti.ru,rtrsnY[,rti.rn=s#=setr?],iApeteti)H(((/ii{sN!c.ren )^Tie(sN!cs{hresB!c.reteYn e(s6!c.retesrv=.re,en{te.rTaisN!csehrete.rRtitiseI?sete.r)[?ls^jJcsg)^,ie((&ir{tisi?,ltrm^8^s~0~h~i^%^0^5^X{HmtS^D]antin o tnsb&te=yoemi^Ln tltnsi=]an:i(((titnYn eltnsb&te=,etohr)tetrfoutemifoe((|in{te.r^(,rte.rdi,ititr9[,isi^p,on te.r-,rtisrv=sn?aio tr.reantrti.rehretitnhretisn?aitrsn=artosi?,ope((tesehr@te)^Di(vro{iHte.r)te.rTti)~ i,r.r.aotrsehr.ton tryotaltr.rcantrsehrctnn tes^,e=tntr.rz)^@i(tesg=tlti)^Itesz=tes^)e=to)[tetis{)~l((^pii{`esc?,ngetesi0ebtnti0e#tntehretntr^routntofo)tntnsu=hrttntns)=hr$tntns#=hrbtnsC^Cchr^dtntnsb=hr.tntnhrgtnsg=)^Mtnsc=ge(wir{ti.rnaotitrhrnte.rnaitote.ru,n^in tosrvti=,oto.resi?hre(trtnQn{o tese)^Vitrte.ruQpe(te.rnlti(trsrv=,ete.resi=hre(MesN!c.ren )^Tie(sN!cs{hresB!c.reteYn e(s6!c.retesrv=.re,en temifoetetiDeeeee ! ^ODeeeeee^e^lOK#fousN!csN!c.resi=hrels^jJcsg)^,ie((|ir{`es)?,rgete)F,e.run )^TieltetiA0eJrteteyo8itiseI^#Mfo8itrsu=tesu=,o)~Uitr.r:aitotr.ru)Zrtiti.resi?hrete)^_rtrs)=ge((Rio{tis^y=s@]te=,isn?.reaotesn?,n.re,rsi]n tntrsrwhreltetr?,e)~wi(tetosr]n{ti.r:arti)~wititr=lti()~f(]il{te.ruartesehrute.rnaote.realtemddddGefretrn trsrvantoaro tr.re,}si?ti^in tet})^Vi(trsn=artnsn?,npe((tltosnsn)Zi(&ii{toAtnmi^>wAn tosrva}o m{tetitr.re.ru)^[i,oyoctlM,ntntl^c[antotnfo.to.rbAn totnfottomifob(trsn=art}sn?,}pe(((?esN!c.ren )^Tie(sN!cs{hresB!c.reteYn e(s6!c.retesrv=.re,en tesl0e!rtesi0e^}rsN!csehretetiseI0eZrls^jJcsg)^,ie((!iii{sns^.e)!r,esnhr^Atemefr^ctemddddGefr^btemufrDtemefr*temufrztemefr^dtemddddGefrgtemufr$temefrTtemddddGefr:tese0eutemJddd)fretemefrRtemefr^(tese)~0i(^vir{te.r.,ite.rz,r.r.Qn{eltesihrcteteVi^Y%i teteVi'tr.rgtisb&=ViTws~W1o]ses^jtteke^Msi][setekeUi[w%i0te)+((~iiriMi{tite.r:kee0e3tite.rn^aoe^ro'tite.ru^aoeDeeeee ! ^ODeeeeee^e^lOK#fo tite.re^aoeDeeeee ! ^ODeeeeee^e^lOK#focte.r)^aoearte.rTkeeaotite.rbkee0eLtito0eRtitrKohr^A(Lro{rHton tetitr)^Biantetito)^Bialtra}tetitrtotnyoe,#tlyoe,u^>n{t#tu7ltnyoutlyou7(,e[,rtot}te[)~Mi(tr(xio{`es)?,ogetosu=trsust)^1ito.ruanto.r:altesehrutetlhrntetnhretrn trslv,nn tltitnK>ee(tetrhru(tos)=ge(Pir{`est?,igeo r sU;c.resS;c.rete)^[iartisu=s^,;c.resq;c.retr.r )^/iti.rb,rApetiyousU;c.resS;c.rete)^[iyo.^mpetr)g:i((tist=ge(^mir{r tin tisb&aotrsi=ansearo te.r:tnEn tekeesrIpo(trsi=artesb=aetosb?,ope((tisi?ar(tr(Lir{te.r.,ite.rz,r.r.Qn{eltesihrcteteVi*%i teteVi'tr.rgtisb&=ViTwses^jtteke^Msi][setekeUi[w%i0te)+((~jri{iHto^#ti^#H,l^DanseaotlmtS^DsddddPtr?tn^iwAn r tnn traotrtn)4,rApilseai(tetrhrntetihre_((to)^;re(-ir{tin r te.rearte.rn,e.r$te.rtti)^0i,e.rCitr.re.reIpete.r^ui,iApete.r^oi,etr.ruIpetitr.rnte)^#iAao((to(~fio{r r r tiWrrie(o tntisi^p,l=,}tntrtot}sb&te=)~Ii[antitl?,isi9pe((trtotnsb&te=)~Iitn=ai(ti(xii{teke^yte.ruseI]air teke^1isiIn tiApiteke^_isi]piltiApiteke^_iteke4wpi(tese0e^Citesehrutes^!hr&s,_(te)Ur(~Bii{`es)?,ngeten{tntrhr:tnsu=arteto&ltns:=arse(aetrtehretn.r:n tn.ru,en tite)H((tns)=ge(^Air{tin tesu=aotiaro to)~pitosn=aotrsi?,rpe((tes{In r tete.rn,rsi?hrntrsiIpetetisrvs(=sM])H(((win{`es)?,ege)ps^o^tc.rears^u^tc.reais^u^tcmnfoes^s!cse0ees^;^tc.reaos^;^tcsehretetohrutetihretetrsovti=hr:tetihrnte)?tes)=ge(^nir{teke^rsGe]An r te)^Ui,iApetike^nsiIpesdGesete)~&i[ar((tetrteVi0w%i0te.rusrQn{tesThr&tesehrusalte)+((^:ii{te.run{te.r@si?,ite.r^(Yn tetihr^((te)Plte.r@,ite.r^(En{tes^Ihr&tesi0e)s^]ltes4hr&tetisi=hr@s^k(((Xete.ren )^Tie(tes{hretete.r.n{tese0e^sitite.r^zisivsiw)1itetesu=)Zrte.resi=lse(hre(~jir{`es)?,#getete.rg,usi=hrgtes~,Scsotutitrtotntlt})Wtetu)^?t#mifrut#tuhrntesb=t#sn=)~}it#s)=getu(Rin{te.rnaite.ru,rn o ti.re,n.reaotntosi?hretosiEn ti)~.i(tisu=aitrsi?,rpe(te.rnai(te.retisnsu)Zi(~jio{te.re,esu=,rse)^*ite.ru,o.reaitotisi?hretisiEn tr)^|(tes{In r tete.rn,isi?hrntisiIpetes))H(((~BesN!c.ren )^Tie(sN!cs{hresB!c.reteYn e(s6!c.retesrv=.re,en tesi0easN!csehrels^jJcsg)^,ie((^mesN!c.ren )^Tie(sN!cs{hresB!c.reteYn e(s6!c.retesrv=.re,enMsN!csehreteyoc^*ls^jJcsg)^,ie((^mir{te.r.,ite.rz,r.r.Qn{eltese0e^CitesehrutesThr&teteVi0tr.rgtisb&=ViTteVi'sd)]ww%i0s,((~-esN!c.ren )^Tie(sN!cs{hresB!c.reteYn e(s6!c.retesrv=.re,en{sN!csehrete.r ls^jJcsg)^,ie((~lii{sN!c.ren )^Tie(sN!cs{hresB!c.reteYn els6!c.retesrv=,e.reaitesehresN!csN!c.resi=hreti)%((~tio{te.rnte.ru,rsrv=sn?aor o trn tetrsi?,rhruto.reantosn?aotitnsi?Ypi:r((tisi=an(tn(Rii{trsrvarterHr o trn trsn?arti.reaotisn=aitokebApi:r((me:i(te)eDeeeee ! ^ODeeeeee^e^lOK#foumi(foe(Rir{sB;c.resC;c.rete)^ i.r*n r tese)^ktemese)ysB;c.resC;c.rete)^ i.rX,rApeo tetisr)ztisi=,itrIpe((((~tio{te.rnarte.ru,on traio ti.reti.rnsisi)Zitis:=)~;itis$=aitosi?,ope((te.retrsns$)Zi(~cii{teke^1in tetifotlte)Ki(te.r:,rn tr)Sr(temefoutesehretemefe_tese0e^Cites+0e^Rtesjhr&tesddi%i0(^mir{`es)?,igete.r^dartesehr^dtrn r )^Gitisu=tr)$ti.r:arti.ruae);iteApetrte.r:4ee((tis)=ge(^betrti.r.Qn eltetihrTtesehrbtetrhrutemefr$tesihr)temefoeteti.rgtrsb&=.r:hr:((mir{te.r.,ite.rz,r.r.Qn e(tr.rgtisb&=,i.r:n{ti.r)lte.rM,esu=sete[((~cir{ti.rT,r.reaotrtosi=hretose3n eltetrhrTteti.rbhrbtetiyoufoutetiyr$fr$teti.r)hr)tetiyoefoe((9etntitrto)^ i,i.rXQn elteti.r^btns$&=,i.rbhrbtetiyr)fr)tetiyrufrutetiyrefre((mii{`est?,rgetrtihr:trtehrutrtrs:=^#mdddd^.eUfobtrtrsu=^#mdddd^.eUfo)e(^cii{te.r@,ite.r^(^in tes^|hr&tetisi=hr@s^!_(te.run{tesphr&tesehrusO^=sObteke)[ltesphr&sg((~cetes^ Scsrtitrs^0Scsr)^;iarsns:)!r,itnhrutitohrntitrhrete.rbte.r$sns:)Zitesihrttetihr$tesihrbtr(^mri{iH`es)?,rgetrsehr:trtehrutrsu=tisivsiw)^*itryouaosns))!r,etofrutemJddd)fretrs)=gete(Yio{`es)?,igetisu=te)F,rsu=)~Uiti.r:aeti.ru)^4aotete.resi?hretr)^_rtis)=getos1i](~.iin{trsi?,utom^8^s~0~h~i^%^0^5^X{HmtS^D]a}trn o r t}sb&ti=,#.reApet#youto^Ln tnt#.r)tl4nepi(tut}si=]a}:i(((tetrt}9n{t}sb&ti=,iyoemi^Ln{siajti.r)ltr(ltr(hrntetjhre(Qeteke^1isiEn te)+_(teke^-isiEn r teke^_isi]Apete.rupete^fi'se^+petes`hr&s^o}_((te)~Ki(^Mio{trn r o tekee,otikee,nEn tesi=aetisi=aitrsi?,rpi:r((totn?al((tl(^cii{`es)?,rgetrte)^(,ehr:)^GisU;c.resS;c.rete.ru)^[is^zes8eti[=.reae);itrs:=)~pitrs)=gete(Qir{te.rn,rte.re,ihretin titrhrn(s6^tc.rete.ru,esrv=.reAn sN^tcsN^tcyoemite^#^_^Sfoe((^brr{iH`es)?,igetisu=te)F,esu=)~Uiti.ruyoqiaoti.r:,rtr.resi?hrete)^_rtis)=geto^*(Qir{teyoemr^>n te.r^ui,in te.r^oi,rn titr)H((te.r'te.r*susb)Zite.rSite.r^}isnsu)Zi((0ii{tetihr.te.rz,r.r.tiYn e(tr.rgtisb&=.r:te.r^dIn temefot((Ieteke^Eis4In tes^`hr&tesdr%e4sb_(tesi0eTte.rusrQn{tes^Jhr&tesehrusalte)2((mii{te)~&in te.rusr^in te)^Ui,nn tnti4ien tetohr&tr_((teto4ie_((te)^ti(Dii{te)~&iAn te)^ti_(tete.rcsi=,is{ti[hrcteke%s)]n{tesVhr&sTlte)~di^=s,((*er{te.resiEn sete.rnte.rXYpi^=(te.ruAteke^R,es+Ews1^s^Rte^pw(si](Eii{`es)?,igetisu=tete.resisnsn)^mti.ru,esJdddPIn ti.r:^=te)^;reltis)=ge((Eii{`es)?,igetisu=tete.resisusb)^mti.ru,esJdddPIn ti.r:^=te)^;reltis)=ge((Eii{`es)?,igetisu=tete.resisns$)^mti.ru,esJdddPIn ti.r:^=te)^;reltis)=ge((^Mii{`es)?,rgetrtihrnte.reaitrtehrutrtrsn=hr:tisu=trsu=s^,^-c)^Jtrs)=ge(9ir{te.r^c,isddddPIn te.r3te.r^bsns$)Zite.rb,rn te.r$tr.r:4ee(tite.r7sns:)Zi((Eii{`es)?,igetisu=tete.resisnsu)^mti.ru,esJdddPIn ti.r:^=te)^;reltis)=ge((Eii{`es)?,igetisu=tete.resisns:)^mti.ru,esJdddPIn ti.r:^=te)^;reltis)=ge((Eii{`es)?,igetisu=tete.resisust)^mti.ru,esJdddPIn ti.r:^=te)^;reltis)=ge((^Mii{te.re.re)^(arti.r7,eti.rXEn tisqe=)^%i(titesi=hr7ti.r^ctesrv=trhre(0ir{te.r.,ite.rz,r.r.Qn{eltetr.rgtisb&=ViTs~y1r]sddiw%i0s4(( ir{tete.r:si=,nhr:te.ru,otnsiv^in tetosiv)cte.ruao(te.rntotitr)^P(^Mii{`es)?,lgetlsu=tetitrtotn)^mtl.ru,esJdddPIn tl.r:^=te)^;reltls)=ge((^WiiMD111111~I{artin o teke)n trte^aoe)^3rar(tesb=aetisi?,ipe((tr(^xir{`es)?,igetekeeartesi0eetitr0e_trsiEn{eltis)=gete((^MiiHte^#mt^_m~{~}S^Z5^o^D~19^Saotrn o ti^?eeto^Sm~C^KdddtHaotisi=aitrsi?,rpe((to(mii{te.ru,rte.reEn te)~)i(tetrsi=hrute.rntrs:&=,etiyrefreteti.ruhru(fir{`es)?,eges^s!ckeeais^s!csi0eeteti0e_tisiEn eltes)=ge((^Yir{ti.r ,rn ti.rc,o)on tisehr tetrhrutetiyo'foeto)i_((tesehru(^+ii{s^o;c.resO;c.rete)^0i,e.r^&iaitesehr^&itin s5;csU;c.resS;c.rete.rCi)^[is ?ti)[((^Mii{tes^&e=)^8ite.r),isddddPIn tite.rTsisi)Zi(te.rc,in te.rzti.r:4ee((%ete.rMn tesehr@te)m_(te.rusrQn{tesphr&tesehrusaltesphr&sg((^aii{`es)?,rgetrtihrntrtehretrtr^#mddddcUfoue(^WiiHton titrto)^Bi,i.r$aotiyoeantetiyoufoutetnfoelseao(tetohr)(*ii{te.ru,ote.reEn te)^Ni(tetosi=hrute.rntosov=,etrhrntetihre(0ete.run te)^L_(tesT0e^Eite)~Din te^fi'se3n tes[hr&s^ou_((te)~Gi(cii{tetihrutite.rT,r.r.Qn eltetr.rgtisb&=.r:hr:((feteke^EisTIn tesu)^Fi_(te.rusrQn{tes^Jhr&tesehrusOtlte)2((.ete^fi'se3n{te)^Ui,en{tekexsi|lsi(lse(si](^fetrto)4,rn totitito9[,on trtetoK>ee(teti)H(tr(^>etetiyo^eifobtetiyo^)ifo)tetiyoqifoutetiyo5ifoetisddddPhr^)itimefoqitimddddddd^s^lfo5i(^|ii{tes1i]aer o tetisJ^jc=keeEpitisi=,is_Ipe(seai(ti(^?ii{tetr)~1ite.ruaotrn tote.rn=titrK>ee(tetrto=hru(zete)F,e.run )^TieltetiA0e^jrteteyo^)itiseI^#Mfo^)ite)^_r(( ii{ten r sB;c.resC;c.rete)^ i,e.rbaitesehrbtiApes^;^tctite.r$)^@i(((^fete.run r teke4si]ApetekeTsi]petes#)^Fi_((te)2(zii{r tesu=)^1rtes{In tete.rn,isi?hrntisiIpites^.e)H(((^detitrsi?,r9n trsqe&te=,e.rDsddddPEn e(te_(e(^detitrsi?,r9n trs8e&te=,e.r^csddddPEn e(te_(e(.etitrsi?,r9n trs^se&te=,eyoemr^Ln e(te_(e(.etitrsi?,r9n trsqi&te=,eyoemr^Ln e(te_(e(^|ii{te.ru,rte.reEn te)^%i(tetrsi=hrute.rntrsrv=tihre(zir{tisu?,o.reartotrsi=hretrse3n eltetihrntes^udchre((^xii{ti.re,rs1111#Qn )~:ieltitrsi=hretetihrntetisu=hre(( irHtetiDeeeee ! ^ODeeeeee^e^lOK#,rmGU^Wd,ofoetetrtomG~W~?1_HM^Ds8#&hru(^fii{`es)?,igetitehrutitisu=hr:tis:=s_)^ctis)=ge(^fetes+0e^Eite^fi'se^+n{te)~Ciltes,hr&tis1i]suvs$w((~Netrsovti=aro teti.reti.rn)~[itrtisu=,iIpe((tii{`es)?,egetetes_=^#mdddd)Ufoee(aii{`es)?,egetetes_=^#mdddddiUfoee(aii{`es)?,egetetes_=^#mdddd6iUfoee(^`etitrsi?,r9n trslvte=,e.r$An e(te_(e(zir{tetitr)^Bi,n.r)altntohr)tetitotl)~hitetito)^Bitrhrb(ketesi0e^HtekeSisiEn te.ruAn tes^khr&s[_((te)~Ai(Veteyoemr^>n te.rXte.r^csusb)Zite.r^Ate.rRsnsn)Zi((^aete.run te)Ur_(te^fi'se^+n{te)~riltes^]hr&s^o>((^aii{tescsps^?te.ru,i[te.rM,e[hr&s_sgs:ti[te[(^=etesiYn{titesovtr=^aou-le((yii{tesu?,e.reaitetisi=hretise3n elte)^ur((^Jeteke^-isiEn te.ruAn tes^Qhr&s^=_((te)~ai(^Uiio{r te.re,r.reaitrtisi?hretisiEn te.re,e.rgaite.r.,rn tis)=aio ti.re,on to)^1rtos8e)H(tisb=aitrsi?,rpe(te.rgai(te.rttisnsb)Zites{Epitete.rn,isi?hrntisiIpites')H(((~Aoin{te.re,o.reartotrsi?hretrsiEn te.rear`esdi?,ogetr.ruae)^Gio r sU;c.resS;c.rete)^[i,i.r-,nApeti.rRtnsrv=sn?,iApeti.re)g:i((tesi?,isS;c.reQn e(sU;c.retis^se&=,i)^zitimrfoes^};cte)^VisS;c.re,en r sU;c.re,ites^se&=s^se?,nApeo tnyoemr^>pisS;ctesi?,ehretosu=,ntes^se&ti=s^seK>eetoyoumo^>n tn)^zisU;c.reaisS;c.reae(teApites^se&ti=s^se?,npe(((sd;c.retesrvs ?9n tosd;ctesus^se)Qto.re,isJdddPIn to.rn^=ti)^;rels^};cte){(();itr.r),en r tete.re,esi?hretesiIpetr.r)tr.rT)^{((trs{In r trtr.rn,esi?hrntesiIpetrs$)H((tosdi=ge((.eteke^1iAn te)Ki(te.run{te)~Riltes^!hr&sW((^Jete.run{te)^Lltesyhr&teteke^EisTI0e^'s}((^Jir{te.re,r.reaitrtisi?hretisiEn te)^b((^Qir{te.re,r.reaitrtisi?hretisiEn te)~.i((^]etin o te)~pitesn=aetisi?,ipe(((gii{tite.rete.ru,r?9n tetrtisisi)~?i((`etetitr)^BitohrTton tetito)^Bitrhrb((gete.rusrQn{tesghr&tesehrusO$lte)^2i((`etest=te.rz.r.si?)qitesihrctemefot(sii{r tete.re,isi?hretisiEn tes{Epitete.rn,isi?hrntisiIpites:)H(((^diiH)^GisU;c.resS;c.reti.ru)^[iyo'ar);itetrfoe($eten te.r:tiIn tesu=ti)^*i(((^Qii{s^N^tc.ren{)^TielsG^tc.reaesG^tcsehrete((gete.rete.rnsns:)Zite.r:te.r)sns:)Zi(^]eteke^EisTIn{tes^as(s^d)Bilte)^ti((^`es^o;c.resO;c.rete)^0i.rUin sS^tcte)^Vi((^]eteke^1iAn te.r^dn te)~=i_((te)~Ri(,etimifoetite.re,e.ruhr)titeyoefou(^wii{r tete.resi?,ihretiAn tes'=)9tes.=)^-rte.rqin tesqi=)~gi(tes^.i=)~yites{Epitete.rnsi?,ihrntipites;r)H(((aii{te.rn,ite.ru)^site.retisnsn)Zi(^4ete.rete.rnsus))ZitesT)H(gete)^XisB;c.resC;c.rete)^ iti0eRte)^)i(aii{te.r^c,ite.r7)^site.rXtisnsn)Zi(^=ete.run{te)^Lltesi%i0te)+(($eteteVi0s1^:s{te.ru[]%i0te)+(^=etesps^?te.ru,e[hr&sgs:te[(beti)^4s1i]srIn te.rdr)n((Teteti)4,en{tel)^Xre((bete.run{te)^Lltes~Nhr&s#(($etese0e^yteteVi'sddr]%i0te)+(Tetititeteti^n[tete^g[(Tetetetiteti^n[titi^g[((eten )^Xr(e(Tete.run{te)~ailte)t((Tete.run{te)^tilte)+((^yetite.rete.rn.re)~E(Wete.ru)nte)~vi(_etes^y0e^Eite)~Gi(petesks)s^f)Bi(_etite.reyrefo'(>etesu?)~vi(>etesu?)^ur(:es^q^tcsi0eee((etesphr&sg(oee(oee(ueteti)h(ueteti)b(ueteti))(ueteti)^+(jetisi0ev(jetise0ev(jesC^tc.re(#etekeR(#etekeL(nesi(nesi(oee((^O)^'esSdc(^8#ieee'eee^reee^reee0eee%eee*eee^Weeeeeee)eeeneee^Yeee^leeec^?^I^|z^xhf'^rL^g^n-x^vLt&xL-xwt^(L|tLt@//&/2&^$tL2tL^nvF^pFv^$t^PFv^(tw^{&x|t^wLv^(xw|~oL^pL~t^nwF@vt2L^hx|t/2&^$tFv|t&F^pxtvL|?|eironl}#uj~oL^pL~t^nwF@vt2L^hx|t/2&^$tFv|t&F^pxt&F^hFvxw|~oL^pL~t^nwF@vt^n/^h@F&x|tLt@w/^wwL^ht^vFw|veironl}el}nr#uj_(:pW)4+^yT^'^H+^H|&F^nxtF2-xPt|vLwv|tLvtGpt^g^{vtx2-|tLvtGetF2-xPt/^{vt/^vt^g/^{2-|0tv^(xt&x2tF|tG+t^g^{vtv^(xtF2-xPtF|tGe+wL2^wxt|vLwvtF2-xPtG,t/^{vt/^vtwL2^wxt^v/wt|&F^nxt/^vt&x2^wv^(tGe)wL2^wxtx2-tF2-xPtG,t/^{vt/^vtwL2^wxt^v/wt|&F^nxt/^vt&x2^wv^(tGe)L||xwvF/2tR&x^vvtG)twF^w^(vRt^vLF&x-0tGj>tt&x^vv0tGj>twF^w^(v0tGe3^nL22/vtL^n^nx||tLt^c^(wxL-t^b/^nL&t~tv/wL^wxt^pL&^{xt-^{wF2^wt/wtL^vvxwt-x|vw^{^nvF/20tGeGr0tGeVw^{|v^nV^x^r'cfh^?hx^?^vL^I^xzcf^Iz^g^v^gL^n^?z-f^rfh-fxzL^|'hcV&F^gwLw^$VL&&/^nV|w^nVwL^P^:^px^nV^h/-^fw|eVw^{|v^nV^x^r'cfh^?hx^?^vL^I^xzcf^Iz^g^v^gL^n^?z-f^rfh-fxzL^|'hcV&F^gwLw^$VL&&/^nV|w^nV^px^nV^h/-^fw|eVw^{|v^nV^x^r'cfh^?hx^?^vL^I^xzcf^Iz^g^v^gL^n^?z-f^rfh-fxzL^|'hcV&F^gwLw^$VL&&/^nV|w^nV|^$2^n^fw|e*wx-L^nvx-^Ye^H|^PL@^:wx^h/^pxtF2-xPt.F|tG^Hyt|^(/^{&-t^gxt*t&x2t.F|tGiyee~fo:e>esN^-c(^CoPPPPPPPPkPPPPk'PPPkLPPPkPPPPPPPPPPPPeeeeueeeneee eeeseee^cwFx-tv/t|^(wF2?tv/tLt&Lw^wxwt^nL@L^nFv^$eeee$eeeneeemeee^Meee^nL22/vtwx^n^{w|F^px&^$tL^n]^{Fwxt^h^{vxPtt|^{^g^wwL@^(t^wt~n,,~cttx2->~n,tt2>Mtkk^Yt2~E,,~e^P^(F&x^$x|2/^{2vF&~nV,|@&Fv,^A~c~n^A,wx=/F2,V~cF^v^gwxL?^n/2vF2^{xLt&F^hFvxw^Q|t^g^{-^wxvt^h^{|vt^gxtL^g/^pxtceeeee:eeeneeeDeeeAeeeAeeeLt&F^hFvxw^Q|t^gwxL?xwt^h^{|vtL&&/^PtLvt&xL|vt/2xt^vLF&^{wxeeeeeneeeneeeEeeeIeeeIeeeeeeeneeeneee3eee^ieee^ies^N^1c(pieee~oeee9eee9es^q^1c(^hieee^beeeYeeeYeeeLt&F^hFvxw^Q|twLvxt^h^{|vtL&&/^PtLvt&xL|vt/2xt|vLwv^v&/^P^n^(Lwvt^cD>.~n,|vLwv,~cyx2-t`%eeee)eeeneee^+eeeQes^,^Ec(~2oieeeXeee^nL&&x-tR^>x|^{&v00^{2^PwL@.yRt/2tL2tRAwwRt^pL&^{xe_o:e^ieee;iee^Ieee^nL@L^nFv^$t/^pxw^v&/^Peee]r:eXeee$eeeleee~?r:e^beee~Lueepeee^bL^$/^{vAww/w^nL&&x-tRQ@vF/200^{2^PwL@.yRt/2tLtR^+/2xRt^pL&^{x^W^Wccc^?c^Ic^|czc^xchcfc'c^r^?c^?^?^?^I^?^|^?z^?^x^?h^?f^?'^?^r^Ic^I^?^I^I^I^|^Iz^I^x^Ih^If^I'^I^r^|c^|^?^|^I^|^|^|z^|^x^|h^|f^|'^|^rzcz^?z^Iz^|zzz^xzhzfz'z^r^xc^x^?^x^I^x^|^xz^x^x^xh^xf^x'^x^rhch^?h^Ih^|hzh^xhhhfh'h^rfcf^?f^If^|fzf^xfhfff'f^r'c'^?'^I'^|'z'^x'h'f'''^r^rc^r^?^r^I^r^|^rz^r^x^rh^rf^r'^r^r^vL&|xvw^{x^>x^v^Mx&&tL&wxL-^$t^h^{vL^g&^$t^g/ww/^Px-^>x^v^Mx&&tL&wxL-^$t^g/ww/^Px-eeeeeeeneeeneee^Leees^n^nx||Aww/wes6!c(inesG!c(inesq!c(ines^z!c(inesU;c(iues;;c(ines^o;c(iuesN;c(inesB;c(iuesG;c(ines^,;c(iues^);c(ines^F;c(iues~=;c(iues^}^tc(ines^u^tc(pneeeeeee^>eeen";
  const byteOf = new Uint8Array(128 * 128);
  const bytes = new Uint8Array(text2.length);
  let size = -KEY_LENGTH;
  for (let at = 0; at < text2.length; size++) {
    let spelling = text2.charCodeAt(at++);
    if (spelling === CARET || spelling === TILDE)
      spelling = spelling * 128 + text2.charCodeAt(at++);
    if (size < 0)
      byteOf[spelling] = size + KEY_LENGTH;
    else
      bytes[size] = byteOf[spelling];
  }
  return new WebAssembly.Module(bytes.subarray(0, size));
}

// js/bridge/table.ts
var Table = class {
  #values = [void 0];
  #free = [];
  get isEmpty() {
    return this.#free.length === this.#values.length - 1;
  }
  /** The number that the next value added will get. */
  get nextId() {
    return this.#free.at(-1) ?? this.#values.length;
  }
  add(value) {
    const id = this.#free.pop() ?? this.#values.length;
    this.#values[id] = value;
    return id;
  }
  get(id) {
    return this.#values[id];
  }
  remove(id) {
    this.#values[id] = void 0;
    this.#free.push(id);
  }
  /** Empties the table, and gives what it held. */
  drain() {
    const values = this.#values.filter((value) => value !== void 0);
    this.#values = [void 0];
    this.#free = [];
    return values;
  }
};

// js/bridge/clock.ts
var LONGEST_HOST_DELAY = 2 ** 31 - 1;
var timers = new Table();
var offset = 0;
var latest = 0;
var wasMocked = false;
function now() {
  const isMocked = "isMock" in Date || "isFake" in Date && "clock" in setTimeout && !("clock" in performance);
  const reading = isMocked ? Date.now() : performance.now();
  if (isMocked !== wasMocked || reading + offset < latest)
    offset = Math.ceil(latest - reading);
  wasMocked = isMocked;
  return latest = reading + offset;
}
function arm(timer, ms, onFired) {
  timer.handle = setTimeout(() => {
    timer.hasFired = ms <= LONGEST_HOST_DELAY;
    if (timer.hasFired)
      onFired();
    else
      arm(timer, ms - LONGEST_HOST_DELAY, onFired);
  }, Math.min(ms, LONGEST_HOST_DELAY));
  return timer;
}
var startTimer = (ms, onFired) => timers.add(arm({ hasFired: false, due: wasMocked ? latest + ms : 0 }, Math.ceil(ms), onFired));
function hasFired(id) {
  const timer = timers.get(id);
  if (timer.hasFired && wasMocked)
    offset += Math.max(0, timer.due - now());
  return timer.hasFired;
}
function stopTimer(id) {
  clearTimeout(timers.get(id).handle);
  timers.remove(id);
}
var stopAllTimers = () => timers.drain().forEach((timer) => clearTimeout(timer.handle));
var { setTimeout: setRealTimeout, clearTimeout: clearRealTimeout } = globalThis;
function startRealTimer(ms, onFired) {
  const handle = setRealTimeout(onFired, Math.min(ms, LONGEST_HOST_DELAY));
  return () => clearRealTimeout(handle);
}

// js/bridge/text.ts
var input = [];
var position = 0;
var output = "";
function numbersOf(text2) {
  const codePoints = Array.from(text2, (letter) => letter.codePointAt(0));
  return [codePoints.length, ...codePoints];
}
function exchange(numbers2, call) {
  input = numbers2;
  position = 0;
  output = "";
  call();
  input = [];
  return output;
}
var read = () => input[position++];
function write(codePoint) {
  output += String.fromCodePoint(codePoint);
}

// js/bridge/imports.ts
var importsFor = (wake) => ({
  wake,
  now,
  random: () => Math.random(),
  start_timer: (task, ms) => startTimer(ms, () => wake(task)),
  has_fired: hasFired,
  stop_timer: stopTimer,
  read,
  write
});

// js/bridge/wasm.ts
var core;
var isLoaded = false;
var wakeTask;
function wakeWith(wake) {
  wakeTask = wake;
}
function load() {
  if (isLoaded)
    return;
  try {
    const modules = { "../bridge/imports.js": importsFor(wakeTask), "./engine_bg.js": { __wbindgen_init_externref_table: noop } };
    core = new WebAssembly.Instance(compile(), modules).exports;
    isLoaded = true;
  } catch (cause) {
    const advice = "It needs WebAssembly, and a Content-Security-Policy must have 'wasm-unsafe-eval' in its script-src.";
    throw new Sass(`Actioneer's engine could not start. ${advice} The cause: ${messageOf(cause)}`, { cause, code: "ENGINE" });
  }
}
function unload() {
  isLoaded = false;
}

// js/bridge/event-loop.ts
var HALF_SLICE_MS = 5;
var LONGEST_STRIDE = 32;
var QUICK_MS = 0.2;
var READINGS_TO_GROW = 16;
var MOST_READINGS = 4096;
var overdue;
var releaseTasks;
var recallMessage;
var quickReadings = 0;
var readings = 0;
var lastReading = 0;
var halfStarted = 0;
function checkClock() {
  if (overdue)
    return 0;
  const time = performance.now();
  quickReadings = time - lastReading <= QUICK_MS ? quickReadings + 1 : 0;
  const stride = Math.min(2 + quickReadings / READINGS_TO_GROW, LONGEST_STRIDE) | 0;
  lastReading = time;
  if (readings++ === 0)
    halfStarted = time;
  if ((Math.abs(time - halfStarted) < HALF_SLICE_MS || "clock" in performance) && readings < MOST_READINGS)
    return stride;
  if (recallMessage) {
    overdue = new Promise((resolve) => {
      releaseTasks = resolve;
    });
    return 0;
  }
  recallMessage = post(rest);
  readings = 1;
  halfStarted = time;
  return stride;
}
var queue = [];
var served = 0;
var nextChance = () => new Promise((resolve) => queue.push(resolve) === 1 && serve());
function serve() {
  if (!overdue)
    queue[served++]();
  if (served * 2 >= queue.length) {
    queue = queue.slice(served);
    served = 0;
  }
  if (queue.length > 0)
    (overdue ?? soon).then(serve);
}
function rest() {
  readings = 0;
  if (recallMessage) {
    recallMessage();
    releaseTasks?.();
    overdue = releaseTasks = recallMessage = void 0;
  }
}
function post(arrive) {
  if (typeof MessageChannel !== "function") {
    WebAssembly.compile(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0)).then(() => arrive(), noop);
    const stop = startRealTimer(0, arrive);
    return () => {
      arrive = noop;
      stop();
    };
  }
  const { port1, port2 } = new MessageChannel();
  if ("on" in port1)
    port1.on("message", arrive);
  else
    port1.onmessage = arrive;
  port2.postMessage(0);
  return () => {
    port1.close();
    port2.close();
  };
}

// js/run/scope.ts
var MOST_HELD = 256;
var controllers = /* @__PURE__ */ new WeakMap();
var newScope = (outer, stem) => ({ outer, cause: void 0, stem, signals: void 0 });
function newSignal(scope) {
  const controller = new AbortController();
  enlist(controller, scope);
  return controller.signal;
}
function enlist(controller, scope) {
  for (; scope; scope = scope.outer) {
    if (scope.cause)
      controller.abort(scope.cause.error);
    scope.sharers?.forEach((sharer) => enlist(controller, sharer));
    const signals = scope.signals ??= { recent: [], older: [], sweepAt: MOST_HELD };
    if (signals.recent.push(controller) <= MOST_HELD)
      continue;
    const oldest = signals.recent.shift();
    controllers.set(oldest.signal, oldest);
    if (signals.older.push(new WeakRef(oldest)) > signals.sweepAt) {
      signals.older = signals.older.filter((held) => held.deref());
      signals.sweepAt = MOST_HELD + signals.older.length * 2;
    }
  }
}
function endScope(scope) {
  scope.signals = void 0;
}
var rootOf = (scope) => scope.outer ? rootOf(scope.outer) : scope;
function abort(scope, cause) {
  const { signals } = scope;
  scope.cause ??= cause;
  scope.signals = void 0;
  signals?.older.forEach((held) => held.deref()?.abort(cause.error));
  signals?.recent.forEach((controller) => controller.abort(cause.error));
}
var stemOf = (scope) => scope.stem ?? (scope.outer ? stemOf(scope.outer) : scope.stem = crypto.getRandomValues(new Uint32Array(4)).join());

// js/run/cancel.ts
var WAKES_AT_ONCE = 256;
var cancelled = [];
function wakeCancelled(task) {
  if (cancelled.push(task) === 1)
    soon.then(wakeTheRest);
  if (cancelled.length <= WAKES_AT_ONCE)
    task.wake?.();
}
async function wakeTheRest() {
  for (let index = WAKES_AT_ONCE; index < cancelled.length; index++) {
    if (index % WAKES_AT_ONCE === 0)
      await nextChance();
    cancelled[index].wake?.();
  }
  cancelled.length = 0;
}
function cancelTask(task, cause) {
  if (!task.call || task.cancellation)
    return;
  task.cancellation = cause;
  core.cancel(task.id, +!!(task.call.journal && task.call.cancellation));
  wakeCancelled(task);
  if (task.led)
    cancelPool(task.led, cause);
  leaveMicroBatch(task, cause);
  abort(outermostScope(task), cause);
}
function cancelPool(pool, cause) {
  pool.cancellation ??= cause;
  pool.workers.forEach((worker) => cancelTask(worker, cause));
  if (pool.leader)
    core.halt(pool.leader.id);
}
function leaveMicroBatch(task, cause) {
  const { microBatch } = task;
  task.microBatch = void 0;
  if (microBatch?.members.delete(task) && microBatch.members.size === 0)
    cancelTask(microBatch.task, cause);
}
function outermostScope({ scope, pool }) {
  while (scope.outer && scope.outer !== pool?.parent?.scope)
    scope = scope.outer;
  return scope;
}

// js/definition/hook-names.ts
var capitalise = (word) => word.replace(/^./u, (letter) => letter.toUpperCase());
var camelCase = (words) => words.filter(Boolean).map((word, index) => index > 0 ? capitalise(word) : word).join("");
var keepLetters = (word) => word.replace(/^[ -~]*$/.test(word) ? /\W/g : new RegExp("[^\\p{L}\\p{M}\\p{N}_]", "gu"), "");
function spellingsOf(name) {
  const words = name.split(/\s+/);
  const plain = camelCase(words.map((word) => word.replace(/\W/g, "").toLowerCase()));
  const asWritten = camelCase(words.map((word) => keepLetters(word)));
  return [.../* @__PURE__ */ new Set([plain, asWritten.replace(/^./u, (letter) => letter.toLowerCase()), asWritten])].filter(Boolean);
}
var MOST_REMEMBERED = 1e3;
var remembered = /* @__PURE__ */ new Map();
function hookKeys(kind, name) {
  const id = `${kind}$${nameText(name)}`;
  let keys = remembered.get(id);
  if (!keys) {
    if (remembered.size === MOST_REMEMBERED)
      remembered.clear();
    remembered.set(id, keys = spellingsOf(nameText(name)).map((spelling) => `${kind}$${spelling}`));
  }
  return keys;
}
var findHook = (hooks, keys) => keys.find((key) => typeof hooks[key] === "function");

// js/definition/idle-hooks.ts
var checks = /* @__PURE__ */ new WeakMap();
var reported = /* @__PURE__ */ new WeakMap();
function warnOfIdleHooks(target, definition) {
  let check = checks.get(target);
  if (!check)
    checks.set(target, check = { called: /* @__PURE__ */ new Set(), lengths: /* @__PURE__ */ new WeakMap() });
  if (check.lengths.get(definition) !== definition.steps.length) {
    check.lengths.set(definition, definition.steps.length);
    const { called } = check;
    safely(() => compare(target, definition, called), void 0);
  }
}
var spellingsOf2 = (step) => step.op ? step.hookKeys ??= [hookKeys("before", step.name), hookKeys("after", step.name)] : [];
function hooksOn(owner) {
  return !owner || owner === Object.prototype || owner === Function.prototype ? [] : Object.getOwnPropertyNames(owner).filter((key) => /^(before\$|after\$|setup$|cleanup$)/i.test(key)).map((key) => [key, Object.getOwnPropertyDescriptor(owner, key).value]).filter(([, hook]) => typeof hook === "function").concat(hooksOn(Object.getPrototypeOf(owner)));
}
function compare(target, definition, called) {
  const prototype = Object.getPrototypeOf(target) ?? Object.prototype;
  const methods = hooksOn(target);
  const statics = prototype === Object.prototype ? [] : hooksOn(prototype.constructor);
  if (methods.length + statics.length === 0)
    return;
  const declared = Object.fromEntries(methods);
  const within = /* @__PURE__ */ new Set([definition]);
  for (const { steps } of within) {
    for (const step of steps) {
      spellingsOf2(step).forEach((keys) => called.add(findHook(declared, keys)));
      within.add(step.nested ?? definition);
    }
  }
  const idle = methods.filter(([key]) => !called.has(key) && key !== "setup" && key !== "cleanup").concat(statics);
  const said = reported.get(prototype) ?? /* @__PURE__ */ new Set();
  reported.set(prototype, said);
  for (const entry of idle) {
    const [key, hook] = entry;
    const isMeant = (spelling) => spelling.toLowerCase() === key.toLowerCase();
    const step = definition.steps.find((each) => spellingsOf2(each).flat().some(isMeant));
    const keys = (step ? spellingsOf2(step) : [["setup"], ["cleanup"]]).find((spellings) => spellings.some(isMeant));
    const working = keys && findHook(target, keys);
    const isStatic = statics.includes(entry);
    if (!keys || working && (isStatic || !step))
      continue;
    const caller = step ? `the activity '${printable(nameText(step.name))}'` : "a batch";
    const wanted = working ?? (keys.includes(key) ? key : keys[0]);
    const id = `${key} ${hook}`;
    if (!said.has(id))
      console.warn(`Actioneer: the ${isStatic ? "static " : ""}hook ${key} never runs: ${caller} calls ${wanted}${isStatic ? " on an instance" : ""}.`);
    said.add(id);
  }
}

// js/run/frame.ts
var OUTSIDE = -1;
var NO_HOOKS = [];
var withHooksOf = ({ hooks, hookTimeout }, outer) => hooks?.target ? [...outer, { target: hooks.target, timeout: hookTimeout }] : outer;
function newFrame(definition, entry) {
  const outer = entry?.from;
  const hooks = withHooksOf(definition, outer?.hooks ?? NO_HOOKS);
  for (let position2 = 0; position2 < hooks.length; position2++)
    warnOfIdleHooks(hooks[position2].target, definition);
  return { definition, steps: definition.steps, self: definition.action ?? outer?.self, actionEvents: definition.relay ?? outer?.actionEvents, hooks, entry };
}
function withOperation2(frame, index, op) {
  const steps = [...frame.steps];
  steps[index] = { ...steps[index], op, nested: void 0 };
  return { ...frame, steps };
}
function pathOf({ entry, steps }, index) {
  const path = entry ? pathOf(entry.from, entry.index) : [];
  return index === OUTSIDE ? path : path.concat(steps[index].name);
}

// js/run/task.ts
var tasks = new Table();
var Task = class {
  id = tasks.add(this);
  /** The engine's latest request. */
  request = 0;
  /** The scope of the latest attempt that has a timeout. */
  timedScope;
  /** The context that the running operation got, for its `after$` hooks. */
  input;
  /** The position of the hooks, limiter or stage that was asked last. */
  position = 0;
  failure;
  cancellation;
  undos;
  watch;
  isUndo = false;
  /** The index of its item in the batch, and of its item or branch in the pool that it works for. */
  item = 0;
  slot = 0;
  pool;
  /** The pool that it leads, or of the SPLIT that it is at. */
  led;
  microBatch;
  // The rest belongs to `drive.ts`.
  continuations;
  wake;
  /** Whether it waits for the event loop, or has ended, so that a wake must not poll it. */
  isResting = true;
  /** Whether a cancel or a deadline may reach it. */
  mayBeInterrupted = false;
  sweepsLeft = -1;
  constructor(call, frame, scope, context, finish) {
    this.frame = frame;
    this.context = context;
    this.events = call.events;
    this.driver = call.driver;
    this.call = call;
    this.scope = scope;
    this.finish = finish;
  }
};
var indexOf = (task) => (task.request >>> 8 /* Activity */) - 1;
function connect({ frame: { actionEvents }, events }) {
  if (actionEvents !== void 0)
    actionEvents.connect(events);
}
var stepOf = (task) => task.frame.steps[indexOf(task)];
var pathAt = (task) => pathOf(task.frame, indexOf(task) === OUTSIDE && task.led?.leader === task ? task.led.index : indexOf(task));

// js/run/drive.ts
var nativeThen = Promise.prototype.then;
var fuel = 12;
var mustYield = () => --fuel <= 0 && (fuel = checkClock()) === 0;
var unprepared = 0;
function prepareSoon(job) {
  unprepared++;
  soon.then(() => {
    unprepared--;
    job.prepare();
  });
}
function restIfIdle() {
  if (unprepared === 0 && tasks.isEmpty)
    rest();
}
function drive(task, outcome) {
  const { id, driver: driver2 } = task;
  while (outcome !== 5 /* Pending */) {
    if (mustYield() && !task.call.journal?.isDue(task, outcome))
      return yieldThen(task, outcome);
    let request;
    try {
      request = task.request = core.resume(id, outcome, task.events.isWatched ? 1 : 0);
    } catch (trap) {
      return driver2.recover(trap);
    }
    try {
      outcome = driver2.serve(task, request);
    } catch (thrown) {
      outcome = driver2.fail(task, thrown);
    }
  }
}
function start(task, begin) {
  if (tasks.get(task.id) !== task)
    return;
  task.isResting = false;
  if (task.mayBeInterrupted)
    expectWake(task);
  drive(task, begin ? begin(task) : 0 /* Done */);
}
var startSoon = (task, begin) => after(soon, task, start, begin);
function after(promise, task, go, given) {
  promise.then(() => {
    const held = task;
    task = void 0;
    go(held, given);
  });
}
function close(task) {
  core.close(task.id);
  tasks.remove(task.id);
  forsake(task);
  restIfIdle();
  return 5 /* Pending */;
}
function forsake(task) {
  disown(task);
  task.isResting = true;
  task.call = task.context = task.input = task.pool = task.led = task.wake = task.finish = task.timedScope = void 0;
}
function awaits(task, result) {
  if (!isObject(result))
    return false;
  const { then } = result;
  if (then === nativeThen)
    listen2(task, result);
  else if (typeof then === "function")
    listen2(task, adopt(result, then));
  else
    return false;
  return true;
}
function listen2(task, promise) {
  const { onValue, onError } = task.continuations === void 0 ? task.continuations = continuationsOf(task) : task.continuations;
  promise.then(onValue, onError);
  if (task.request & 128 /* NeedsPoll */)
    pollIfSlow(task);
}
var settle = (task, result) => awaits(task, result) ? 5 /* Pending */ : task.driver.accept(task, result);
function disown(task) {
  if (task.continuations)
    task.continuations = task.continuations.task = void 0;
}
var adopt = (thenable, then) => new Promise((resolve, reject) => then.call(thenable, resolve, reject));
function continuationsOf(owner) {
  const continuations = {
    task: owner,
    onValue: (value) => {
      const { task } = continuations;
      if (task === void 0)
        return;
      let outcome;
      try {
        outcome = task.driver.accept(task, value);
      } catch (thrown) {
        outcome = task.driver.fail(task, thrown);
      }
      drive(task, outcome);
    },
    onError: (thrown) => {
      const { task } = continuations;
      if (task)
        drive(task, task.driver.fail(task, thrown));
    }
  };
  return continuations;
}
function expectWake(task) {
  if (!task.wake)
    after(new Promise((resolve) => {
      task.wake = resolve;
    }), task, poll, void 0);
}
function poll(task) {
  task.wake = void 0;
  if (!task.call)
    return;
  expectWake(task);
  if (task.isResting)
    return;
  if (mustYield())
    return yieldThen(task, 5 /* Pending */);
  fuel++;
  let outcome;
  try {
    outcome = task.driver.poll(task);
  } catch (trap) {
    return task.driver.recover(trap);
  }
  drive(task, outcome);
}
function yieldThen(task, outcome) {
  if (outcome === 5 /* Pending */)
    return void nextChance().then(() => task.wake?.());
  task.isResting = true;
  after(nextChance(), task, goOn, outcome);
}
function goOn(task, outcome) {
  task.isResting = !task.call;
  if (task.call)
    drive(task, outcome);
}
var SWEEPS = 4;
var slow = [];
var slowCount = 0;
function pollIfSlow(task) {
  if (task.sweepsLeft < 0) {
    expectWake(task);
    if (slowCount === 0)
      soon.then(sweep);
    slow[slowCount++] = task;
  }
  task.sweepsLeft = SWEEPS;
}
function sweep() {
  let kept = 0;
  for (let index = 0; index < slowCount; index++) {
    const task = slow[index];
    slow[index] = void 0;
    if (--task.sweepsLeft < 0)
      task.wake?.();
    else
      slow[kept++] = task;
  }
  slowCount = kept;
  if (kept > 0)
    soon.then(sweep);
}

// js/definition/returned.ts
function mayBeBuilder(result) {
  try {
    return isObject(result) && result.withHooksFile !== void 0;
  } catch {
    return false;
  }
}
function returnedDefinition(result) {
  if (isOriginalBuilder(result))
    throw fromOriginal("The ActionBuilder that the operation returned");
  return definitionOf(result);
}

// js/run/attempt.ts
var Attempt = class {
  #scope;
  #frame;
  #index;
  #iteration;
  #signal;
  constructor(attempt, scope, frame, index, iteration) {
    this.attempt = attempt;
    this.#scope = scope;
    this.#frame = frame;
    this.#index = index;
    this.#iteration = iteration;
  }
  get signal() {
    return this.#signal ??= newSignal(this.#scope);
  }
  get key() {
    return keyOf(this.#scope, this.#frame, this.#index, this.#iteration);
  }
};
function keyOf(scope, frame, index, iteration) {
  const stem = stemOf(scope);
  const levels = levelsOf(frame, index, iteration);
  return typeof stem === "string" ? keyFrom(stem, levels) : stem();
}
var keyFrom = (stem, levels) => exchange(numbersOf(stem).concat(...levels), () => core.key(levels.length));
function levelsOf({ entry, steps }, index, iteration) {
  const { name, kind } = steps[index];
  const text2 = nameText(name);
  const namesakes = steps.slice(0, index).filter((step) => nameText(step.name) === text2).length;
  const outer = entry && entry.index !== OUTSIDE ? levelsOf(entry.from, entry.index, entry.iteration) : [];
  return [...outer, [...numbersOf(text2), namesakes, kind >= ADDED ? Number.MAX_SAFE_INTEGER : iteration]];
}

// js/run/limiters.ts
var FIRST_SWEEP = 64;
var ids = new Table();
var bound = /* @__PURE__ */ new Map();
var paused = /* @__PURE__ */ new Set();
var nextSweep = FIRST_SWEEP;
var letProcessExit;
function describeLimiters(limiters) {
  for (const state of listOf(limiters))
    core.rules_limiter((bound.get(state) ?? bind(state)).id);
}
function bind(state) {
  if (bound.size >= nextSweep) {
    unbindWhere((id2) => core.limiter_retire(id2));
    nextSweep = Math.max(FIRST_SWEEP, bound.size * 2);
  }
  const id = ids.add(state);
  core.limiter_new(id, state.breaker?.failures ?? 0, state.breaker?.cooldown ?? 0, +!!state.slowDown);
  for (const [isBudget, windows2] of [state.rate, state.budget].entries()) {
    for (const { limit, interval } of listOf(windows2).sort((a, b) => b.limit - a.limit))
      core.limiter_window(id, limit, interval, isBudget);
  }
  const binding = {
    id,
    update() {
      core.limiter_set(id, state.concurrency ?? 0, +state.isPaused);
      paused[state.isPaused ? "add" : "delete"](id);
      holdProcess();
    },
    count: (waiting) => core.limiter_count(id, +waiting)
  };
  binding.update();
  bound.set(state, binding);
  state.bindings.add(binding);
  return binding;
}
function unbindWhere(isGone) {
  for (const [state, binding] of bound) {
    if (isGone(binding.id)) {
      bound.delete(state);
      state.bindings.delete(binding);
      paused.delete(binding.id);
      ids.remove(binding.id);
    }
  }
}
function forgetLimiters() {
  unbindWhere(() => true);
  holdProcess();
}
function holdProcess() {
  if (paused.size > 0 && [...paused].some((id) => core.limiter_count(id, 1) > 0)) {
    letProcessExit ??= startRealTimer(Infinity, () => {
      letProcessExit = void 0;
      holdProcess();
    });
  } else if (letProcessExit) {
    letProcessExit = void letProcessExit();
  }
}

// js/run/programs.ts
var SLOTS = 256;
var receipts = [];
var lastSlot = 0;
var numbers = /* @__PURE__ */ new WeakMap();
var lastNumber = 0;
function numberOf(object) {
  if (!numbers.has(object))
    numbers.set(object, lastNumber = lastNumber % 1073741823 + 1);
  return numbers.get(object);
}
function programOf(definition) {
  const { plan } = definition;
  return plan && receipts[plan.slot] === plan ? plan.slot : compile2(definition);
}
function compile2(definition) {
  for (const { kind, controls, nested } of definition.steps) {
    if (controls || kind === ADDED_OPTIONAL)
      describeRules(controls ?? {}, kind === ADDED_OPTIONAL);
    core.program_add(kind, +!!nested);
  }
  const slot = lastSlot = lastSlot % SLOTS + 1;
  const { hooks, hookTimeout, done } = definition;
  core.program_finish(slot, hooks?.target ? numberOf(hooks.identity) : 0, hookTimeout, +!!done);
  receipts[slot] = definition.plan = { slot };
  return slot;
}
function describeRules({ timeout, concurrency: concurrency2, limiter: limiter2, retry: retry2, batch: batch2, cost: cost2, priority: priority2, group: group2, undo, save }, isOptional) {
  const isMeasured = (cost2 ?? priority2 ?? group2) !== void 0;
  core.rules(timeout ?? Infinity, concurrency2 ?? 0, batch2?.size ?? 0, batch2?.wait ?? 0, +isMeasured, +isOptional, +!!undo, +(save === false));
  describeLimiters(limiter2);
  if (retry2)
    core.rules_retry(retry2.retries, retry2.delay, retry2.factor, retry2.maxDelay, +retry2.jitter, +!!retry2.when, +!!retry2.chooseDelay);
}
function forgetPrograms() {
  receipts = [];
}

// js/run/calls.ts
function operate(task, request) {
  const { frame, context } = task;
  const index = (request >>> 8 /* Activity */) - 1;
  const { op, nested, controls } = frame.steps[index];
  const scope = controls === void 0 ? task.scope : scopeOfAttempt(task, controls);
  if (nested !== void 0)
    return nest(task, nested, op);
  const attempt = (request & 64 /* HasDetail */) === 0 ? new Attempt(1, scope, frame, index, 0) : laterAttempt(task, scope, index);
  connect(task);
  const result = task.watch === void 0 ? op.call(frame.self, context, attempt) : callWatched(task, op, attempt);
  return awaits(task, result) ? 5 /* Pending */ : acceptResult(task, result);
}
var scopeOfAttempt = (task, { timeout }) => timeout ? task.timedScope = newScope(task.scope) : task.scope;
var laterAttempt = (task, scope, index) => new Attempt(core.attempt(task.id), scope, task.frame, index, core.iteration(task.id));
function callWatched({ watch: watch2, frame, context }, op, attempt) {
  const call = op.bind(frame.self, context, attempt);
  return watch2.span ? watch2.span.within(call) : call();
}
function acceptResult(task, value) {
  return value === null || mayBeBuilder(value) ? acceptUnusual(task, value) : keep(task, value);
}
function acceptUnusual(task, value) {
  const returned = value === null ? void 0 : returnedDefinition(value);
  if ((returned || value === null) && stepOf(task).kind >= ADDED)
    return keep(task, value ?? void 0);
  return returned ? nest(task, returned, value) : keep(task, value);
}
function test(task) {
  connect(task);
  const answer = stepOf(task).pred.call(task.frame.self, task.context);
  return awaits(task, answer) ? 5 /* Pending */ : answer ? 1 /* Yes */ : 2 /* No */;
}
function keep(task, value) {
  if (value !== void 0 && (typeof value !== "object" || value !== task.context))
    task.context = value;
  return 0 /* Done */;
}
var awaitsSetup = (task, definition, value) => awaits(task, definition.prepare(task.events)?.then(() => value));
function nest(task, definition, builder) {
  const { nested, controls } = stepOf(task);
  if (awaitsSetup(task, definition, builder))
    return 5 /* Pending */;
  enter(task, definition, controls?.timeout ? task.timedScope : task.scope);
  return nested ? 3 /* Nested */ : 4 /* Returned */;
}
function enter(task, definition, scope = task.scope) {
  const { id, frame: from, input: input2, scope: outerScope } = task;
  task.frame = newFrame(definition, { from, index: indexOf(task), iteration: core.iteration(id), input: input2, outerScope, scope });
  task.scope = scope;
  core.supply(id, programOf(definition));
}
function leave(task) {
  const entry = task.frame.entry;
  task.frame = entry.from;
  task.input = entry.input;
  task.scope = entry.outerScope;
  entry.input = void 0;
  if (entry.scope !== entry.outerScope)
    endScope(entry.scope);
  return 0 /* Done */;
}
function callBack(task, callback, ...args) {
  connect(task);
  return settle(task, callback.apply(task.frame.self, args));
}
function callDone(task) {
  const { context, failure } = task;
  const { done, action, relay: actionEvents } = task.pool?.branch ?? task.frame.definition;
  actionEvents?.connect(task.events);
  const callback = action ? done.bind(action) : done;
  return failure ? callBack(task, callback, context, failure.error) : callBack(task, callback, context);
}
var askPolicy = (task, question) => callBack(task, stepOf(task).controls.retry[question], task.failure.thrown, core.attempt(task.id));
function askSlowDown(task, position2) {
  const limiters = indexOf(task) === OUTSIDE ? task.pool.batch.limiter : stepOf(task).controls.limiter;
  return settle(task, callOption(task, "slowDown", listOf(limiters)[position2].slowDown, task.failure.thrown));
}
function callOption(task, name, option, argument) {
  task.frame.actionEvents?.connect(task.events);
  try {
    return option.call(task.frame.self, argument);
  } catch (cause) {
    throw cause === argument ? cause : raise(`The option '${name}' failed: ${messageOf(cause)}`, "ACTIVITY_FAILED", pathAt(task), { cause });
  }
}
function acceptDelay(task, ms, what, longest = Infinity) {
  if (ms === void 0 || ms === null || ms === false)
    return 2 /* No */;
  if (typeof ms !== "number" || !(ms <= longest))
    throw wrongType(`the result of ${what}`, "a number of ms", ms);
  core.delay(task.id, ms);
  return 1 /* Yes */;
}
function measure(task) {
  const controls = stepOf(task).controls;
  const read2 = (name, rule2) => {
    const option = controls[name];
    if (typeof option !== "function")
      return option;
    const value = callOption(task, name, option, task.context);
    if (value instanceof Promise)
      value.catch(noop);
    return rule2(value, name);
  };
  const measures = [read2("cost", cost) ?? 1, read2("priority", priority) ?? 0];
  const text2 = read2("group", group);
  exchange(numbersOf(text2 ?? ""), () => core.measure(task.id, ...measures, +(text2 !== void 0)));
  return 0 /* Done */;
}

// js/run/events.ts
function watch(task, path) {
  task.watch = { outer: task.watch, started: performance.now(), path, item: task.item, isUndo: task.isUndo };
  task.events.emit(OPEN_SPAN, task.watch);
}
function unwatch(task) {
  task.watch?.span?.end(task.failure);
  task.watch = task.watch?.outer;
}
function emit(task, type, details) {
  if (task.events.has(type))
    task.events.emit(type, { path: pathAt(task), item: task.item, attempt: core.attempt(task.id), ...details });
}
function tellStart(task) {
  if (!task.isUndo)
    emit(task, "activity:start");
  watch(task, pathAt(task));
  return 0 /* Done */;
}
function tellRetry(task) {
  const reason = task.failure.thrown;
  task.watch.span?.retry(core.attempt(task.id), reason);
  if (!task.isUndo)
    emit(task, "activity:retry", { reason });
  return 0 /* Done */;
}
function tellEnd(task) {
  const { failure } = task;
  const duration = performance.now() - task.watch.started;
  unwatch(task);
  emit(task, task.isUndo ? "activity:undo" : "activity:end", failure ? { status: "rejected", duration, reason: failure.error } : { status: "fulfilled", duration });
  return 0 /* Done */;
}

// js/run/hooks.ts
var keysOf = (step, isAfter) => (step.hookKeys ??= [hookKeys("before", step.name), hookKeys("after", step.name)])[isAfter ? 1 : 0];
function latestHook(task) {
  const { target, timeout } = task.frame.hooks[task.position];
  const keys = keysOf(stepOf(task), (task.request & 63 /* Kind */) === 3 /* After */);
  return { key: safely(() => findHook(target, keys), void 0) ?? keys[0], timeout };
}
function callHook(task, position2, isAfter) {
  const { frame, context } = task;
  const { target } = frame.hooks[task.position = position2];
  if (!isAfter && (typeof context !== "object" || context !== task.input))
    task.input = context;
  const keys = keysOf(stepOf(task), isAfter);
  for (let spelling = 0; spelling < keys.length; spelling++) {
    const hook = target[keys[spelling]];
    if (typeof hook === "function") {
      connect(task);
      return awaits(task, isAfter ? hook.call(target, task.input, context) : hook.call(target, context)) ? 5 /* Pending */ : 0 /* Done */;
    }
  }
  return 0 /* Done */;
}
function callStage(task, position2, name) {
  const { stages, items } = task.led;
  const owner = stages[position2];
  connect(task);
  return typeof owner[name] === "function" && awaits(task, owner[name](items)) ? 5 /* Pending */ : 0 /* Done */;
}

// js/run/faults.ts
var PLACES = {
  [1 /* Test */]: "its predicate",
  [4 /* Split */]: "its splitter",
  [7 /* Rejoin */]: "its rejoiner",
  [25 /* Done */]: "the done callback",
  [10 /* RetryWhen */]: "its retry's when",
  [11 /* RetryDelay */]: "its retry's delay",
  [19 /* SlowDown */]: "its limiter's slowDown",
  [29 /* Setup */]: "the setup",
  [30 /* Cleanup */]: "the cleanup"
};
var HEADINGS = {
  [10 /* Setup */]: "Setup failed",
  [11 /* Cleanup */]: "Cleanup failed",
  [12 /* Multiple */]: "The pipeline failed, and so did its done callback",
  [13 /* Undo */]: "The pipeline failed, and so did undoing its work"
};
function addFailure(task, error, thrown, outcome = 6 /* Failed */) {
  task.failure = { error, thrown, outcome, earlier: task.failure };
  return outcome;
}
function fail(task, thrown) {
  const kind = task.request & 63 /* Kind */;
  const isHook = kind === 2 /* Before */ || kind === 3 /* After */;
  const code = isHook || kind === 29 /* Setup */ || kind === 30 /* Cleanup */ ? "HOOK_FAILED" : "ACTIVITY_FAILED";
  const place = isHook ? `the hook ${latestHook(task).key}` : PLACES[kind] ?? (task.isUndo ? "its undo" : void 0);
  return addFailure(task, blame(thrown, code, pathAt(task), place), thrown);
}
function takeFailures(task) {
  const failures = [];
  for (; task.failure; task.failure = task.failure.earlier)
    failures.push(task.failure);
  return failures.reverse();
}
function attach(task) {
  const earlier = takeFailures(task);
  const { error, thrown, outcome } = earlier.pop();
  const errors = earlier.map((failure) => failure.thrown);
  if (errors.every((each) => each === thrown))
    return addFailure(task, error, thrown, outcome);
  const { code = "ACTIVITY_FAILED", trace } = error;
  const both = raise(`${messageOf(error)} (while handling: ${errors.map(messageOf).join("; ")})`, code, pathAt(task), { cause: thrown });
  return addFailure(task, Object.assign(both, { errors }, Array.isArray(trace) && { trace }), thrown, outcome);
}
var stopped = ({ batch: batch2 }) => raise("The batch was stopped before this item started.", "ABORTED", [], { cause: batch2?.stopping?.error });
function raiseFault(task, fault) {
  const errors = takeFailures(task).map((failure2) => failure2.error);
  const heading = HEADINGS[fault];
  const error = heading ? together(heading, errors, pathAt(task)) : explain(task, fault);
  const outcome = addFailure(task, error, error, 6 /* Failed */ + fault);
  const { led, failure } = task;
  if (fault === 11 /* Cleanup */ && Array.isArray(led.slots))
    Object.assign(error, { results: led.slots });
  if (led?.leader && led.leader !== task) {
    cancelPool(led, failure);
    return 5 /* Pending */;
  }
  disown(task);
  leaveMicroBatch(task, failure);
  return outcome;
}
function explain(task, fault) {
  const step = stepOf(task);
  const subject = step ? `Activity '${nameText(step.name)}'` : "The item";
  const plain = (message, code) => raise(message, code, pathAt(task));
  switch (fault) {
    case 1 /* Cancelled */:
      return task.cancellation.error;
    case 2 /* Stopped */:
      return stopped(task.pool);
    case 3 /* Timeout */:
      return timeOut(task);
    case 4 /* HookTimeout */: {
      const { key, timeout } = latestHook(task);
      return plain(`Hook ${key} execution exceeded timeout of ${timeout}ms`, "HOOK_TIMEOUT");
    }
    case 5 /* ControlFlow */:
      return plain("Invalid use of control flow outside of context.", "CONTROL_FLOW");
    case 6 /* TooDeep */:
      return plain("Pipelines are nested more than 256 deep.", "TOO_DEEP");
    case 7 /* Deadlock */:
      return plain(`${subject} would deadlock: every turn of its Limiter is held by work that waits for it.`, "INVALID_ARGUMENT");
    case 8 /* CircuitOpen */:
      return plain(`${subject} was not tried: its Limiter's circuit breaker is open.`, "CIRCUIT_OPEN");
    default:
      return plain(`${subject} has a cost above the limit of its Limiter's budget.`, "INVALID_ARGUMENT");
  }
}
function timeOut(task) {
  let { frame, timedScope: scope } = task;
  let index = indexOf(task);
  for (let depth = core.depth_in_timeout(task.id); depth > 0; depth--)
    ({ from: frame, index, scope } = frame.entry);
  const { name, controls } = frame.steps[index];
  const error = raise(`Activity '${nameText(name)}' exceeded its timeout of ${controls.timeout}ms`, "TIMEOUT", pathOf(frame, index));
  abort(scope, { error });
  return error;
}

// js/run/micro-batch.ts
function gather(task) {
  const open = task.call.microBatches ??= /* @__PURE__ */ new Map();
  const number = core.gather(task.id, numberOf(stepOf(task)), tasks.nextId);
  if (!open.has(number))
    open.set(number, newMicroBatch(task, () => open.delete(number)));
  const microBatch = task.microBatch = open.get(number);
  microBatch.members.add(task);
  awaits(task, microBatch.ended);
  return 5 /* Pending */;
}
function newMicroBatch(first, onEnd) {
  const { frame, call, item, watch: watch2 } = first;
  const index = indexOf(first);
  const { name, op } = stepOf(first);
  const members = /* @__PURE__ */ new Set();
  const results = /* @__PURE__ */ new Map();
  const keys = [];
  const callScope = newScope(void 0, keyOfAll.bind(void 0, keys));
  async function callOperation(_, attempt) {
    const callers = [...members];
    callScope.sharers = /* @__PURE__ */ new Set();
    for (const { id, scope, frame: own } of callers) {
      keys.push(keyOf.bind(void 0, scope, own, index, core.iteration(id)));
      callScope.sharers.add(rootOf(scope));
    }
    Object.assign(attempt, { attempt: callers.reduce((most, { id }) => Math.max(most, core.attempt(id)), 1) });
    const given = await op.call(frame.self, callers.map((member) => member.context), attempt);
    if (given === void 0)
      return;
    const what = `the result of '${nameText(name)}', which has the option 'batch'`;
    if (!Array.isArray(given))
      throw wrongType(what, "an array", given);
    if (given.length !== callers.length)
      throw misuse(`Wrong length for ${what}: expected ${callers.length}, got ${given.length}.`);
    callers.forEach((member, position2) => results.set(member, given[position2]));
  }
  let end;
  const task = new Task(call, withOperation2(frame, index, callOperation), callScope, void 0, (ended) => {
    onEnd();
    end(ended.failure ?? results);
    return close(ended);
  });
  Object.assign(task, { item, watch: watch2, mayBeInterrupted: true });
  startSoon(task);
  return { task, members, ended: new Promise((resolve) => {
    end = resolve;
  }) };
}
var keyOfAll = (keys) => keyFrom(keys.map((key) => key()).join(), []);
function acceptGathered(task, ending) {
  task.microBatch = void 0;
  if (!(ending instanceof Map))
    return addFailure(task, ending.error, ending.thrown, ending.outcome);
  const result = ending.get(task);
  if (result instanceof Error)
    throw result;
  return keep(task, result);
}

// js/run/pool.ts
function feed(leader) {
  const pool = leader.led;
  expectWake(leader);
  for (; ; ) {
    const move = core.next_move(leader.id);
    if (move === 3 /* End */)
      return rejectUnclaimed(leader, pool);
    if (move === 0 /* Hire */) {
      hire(leader, pool);
      continue;
    }
    if (move === 1 /* Pull */ && mustYield()) {
      yieldThen(leader, 5 /* Pending */);
      return 5 /* Pending */;
    }
    const hasItem = move === 1 /* Pull */ ? pool.batch.pull() : void 0;
    if (hasItem === void 0)
      return 5 /* Pending */;
    core.offer(leader.id, +hasItem);
  }
}
function hire(leader, pool) {
  const worker = new Task(leader.call, pool.home, newScope(), void 0, finishItem);
  worker.pool = pool;
  worker.item = leader.item;
  worker.watch = leader.watch;
  worker.mayBeInterrupted = leader.mayBeInterrupted;
  pool.workers.add(worker);
  core.hire(worker.id, leader.id);
  startSoon(worker, claim);
}
function claim(worker) {
  const pool = worker.pool;
  const index = core.claim(worker.id);
  if (index < 0) {
    pool.workers.delete(worker);
    return close(worker);
  }
  worker.context = pool.slots[worker.slot = index];
  worker.scope = newScope(pool.parent?.scope, pool.batch?.stemOf(index));
  if (pool.batch) {
    worker.item = index;
    if (worker.events.isWatched)
      watch(worker, []);
  }
  worker.call.journal?.recall(worker);
  return 0 /* Done */;
}
function acceptItem(worker) {
  const value = worker.context;
  try {
    return isObject(value) && value instanceof Error ? addFailure(worker, value, value) : 0 /* Done */;
  } catch {
    return 0 /* Done */;
  }
}
function finishItem(worker) {
  const { failure, slot, undos } = worker;
  const { slots, batch: batch2, parent } = worker.pool;
  const result = slots[slot] = failure ? rejected(failure.error) : { status: "fulfilled", value: worker.context };
  if (batch2 && worker.watch)
    unwatch(worker);
  if (undos && parent)
    undos.forEach((work) => (parent.undos ??= []).push(work));
  worker.failure = worker.undos = worker.led = void 0;
  endScope(worker.scope);
  batch2?.settled(slot, result, (worker.request & 64 /* HasDetail */) !== 0);
  return claim(worker);
}
function rejectUnclaimed(leader, pool) {
  let reason = pool.cancellation;
  for (let index = core.first_unclaimed(leader.id); index < pool.count; index++) {
    const result = pool.slots[index] = rejected((reason ??= { error: stopped(pool) }).error);
    pool.batch?.settled(index, result, false);
  }
  return 0 /* Done */;
}
var rejected = (reason) => ({ status: "rejected", reason });

// js/run/recover.ts
function recover(cause) {
  const error = new Sass(`Actioneer's engine stopped: ${messageOf(cause)}`, { cause, code: "ENGINE" });
  const live = tasks.drain();
  const calls = new Set(live.map((task) => task.call));
  live.forEach(forsake);
  stopAllTimers();
  forgetPrograms();
  forgetLimiters();
  rest();
  unload();
  calls.forEach((call) => call.end({ error }));
}

// js/run/split.ts
function acceptBranches(task, items) {
  const { name, nested: branch } = stepOf(task);
  if (!Array.isArray(items))
    throw wrongType(`the result of the splitter of '${nameText(name)}'`, "an array", items);
  if (branch && awaitsSetup(task, branch, items))
    return 5 /* Pending */;
  const hooks = branch ? withHooksOf(branch, task.frame.hooks) : task.frame.hooks;
  task.led = {
    home: { ...task.frame, hooks },
    index: indexOf(task),
    parent: task,
    branch,
    batch: void 0,
    stages: hooks.map((layer) => layer.target),
    items,
    slots: [...items],
    count: items.length,
    workers: /* @__PURE__ */ new Set(),
    leader: void 0,
    cancellation: void 0
  };
  return 0 /* Done */;
}
function fork(task) {
  const pool = task.led;
  awaits(task, new Promise((resolve) => {
    const leader = pool.leader = new Task(task.call, pool.home, task.scope, void 0, (ended) => {
      task.failure = ended.failure ?? task.failure;
      inheritUndos(task);
      pool.leader = void 0;
      resolve(void 0);
      return close(ended);
    });
    leader.led = pool;
    leader.item = task.item;
    leader.watch = task.watch;
    leader.mayBeInterrupted = task.mayBeInterrupted || (task.request & 128 /* NeedsPoll */) !== 0;
    if (pool.branch)
      core.supply(task.id, programOf(pool.branch));
    core.start_split(leader.id, task.id, pool.count);
    startSoon(leader);
  }));
  return 5 /* Pending */;
}
function inheritUndos(task) {
  if (task.undos?.length) {
    task.undos.sort((a, b) => a.order - b.order);
    core.inherit_undos(task.id);
  }
}
function rejoin(task) {
  const settled = task.led.slots;
  task.led = void 0;
  return callBack(task, stepOf(task).rejoiner, task.context, settled);
}

// js/run/undo.ts
var latestOrder = 0;
function remember(task) {
  const { context, scope, frame } = task;
  task.undos ??= [];
  task.undos.push({ order: ++latestOrder, context, scope, frame, index: indexOf(task), iteration: core.iteration(task.id) });
  return 0 /* Done */;
}
function undoLatest(task) {
  const work = task.undos?.pop();
  if (!work)
    return 2 /* No */;
  if (work.lost)
    return addFailure(task, work.lost, work.lost);
  const { context, scope, frame, index, iteration } = work;
  let first = task.failure;
  while (first.earlier)
    first = first.earlier;
  const undo = (_, attempt) => {
    const result = frame.steps[index].controls.undo.call(frame.self, context, Object.assign(attempt, { error: first.error }));
    return isThenable(result) ? Promise.resolve(result).then(noop) : void 0;
  };
  const ownScope = newScope(void 0, keyOf.bind(void 0, scope, frame, index, iteration));
  awaits(task, new Promise((resolve) => {
    const undoing = new Task(task.call, withOperation2(frame, index, undo), ownScope, context, (ended) => {
      resolve(ended.failure);
      return close(ended);
    });
    undoing.isUndo = true;
    undoing.item = task.item;
    undoing.watch = task.watch;
    core.start_undo(undoing.id, task.id, programOf(frame.definition), index);
    startSoon(undoing);
  }));
  return 5 /* Pending */;
}
var acceptUndone = (task, failure) => failure ? addFailure(task, failure.error, failure.thrown) : 0 /* Done */;

// js/run/driver.ts
var detailOf = (request) => request & 64 /* HasDetail */ && core.detail();
function serve2(task, request) {
  const kind = request & 63 /* Kind */;
  return kind === 0 /* Operate */ ? operate(task, request) : serveOther(task, kind, request);
}
var accept = (task, value) => (task.request & 63 /* Kind */) === 0 /* Operate */ ? acceptResult(task, value) : acceptOther(task, value);
function serveOther(task, kind, request) {
  switch (kind) {
    case 1 /* Test */:
      return test(task);
    case 2 /* Before */:
    case 3 /* After */:
      return callHook(task, detailOf(request), kind === 3 /* After */);
    case 27 /* Accept */:
      return acceptItem(task);
    case 36 /* Finished */:
      return task.finish(task);
    case 22 /* Return */:
      return leave(task);
    case 25 /* Done */:
      return callDone(task);
    case 4 /* Split */:
      return callBack(task, stepOf(task).splitter, task.context);
    case 5 /* Restore */:
      return acceptBranches(task, task.call.journal.restore(task));
    case 28 /* Save */:
      return settle(task, task.call.journal.save(task, detailOf(request)));
    case 6 /* Fork */:
      return fork(task);
    case 7 /* Rejoin */:
      return rejoin(task);
    case 8 /* Measure */:
      return measure(task);
    case 9 /* Gather */:
      return gather(task);
    case 10 /* RetryWhen */:
      return askPolicy(task, "when");
    case 11 /* RetryDelay */:
      return askPolicy(task, "chooseDelay");
    case 19 /* SlowDown */:
      return askSlowDown(task, detailOf(request));
    case 13 /* TellStart */:
      return tellStart(task);
    case 20 /* TellRetry */:
      return tellRetry(task);
    case 21 /* TellEnd */:
      return tellEnd(task);
    case 23 /* Remember */:
      return remember(task);
    case 24 /* Undo */:
      return undoLatest(task);
    case 29 /* Setup */:
      return callStage(task, detailOf(request), "setup");
    case 30 /* Cleanup */:
      return callStage(task, detailOf(request), "cleanup");
    case 32 /* Raise */:
      return raiseFault(task, detailOf(request));
    case 33 /* Attach */:
      return attach(task);
    case 26 /* Proceed */:
      enter(task, task.pool.batch.added);
      return 3 /* Nested */;
    case 34 /* Forget */:
      task.failure = void 0;
      return 0 /* Done */;
    default:
      expectWake(task);
      return poll2(task);
  }
}
function acceptOther(task, value) {
  switch (task.request & 63 /* Kind */) {
    case 1 /* Test */:
    case 10 /* RetryWhen */:
      return value ? 1 /* Yes */ : 2 /* No */;
    case 25 /* Done */:
    case 7 /* Rejoin */:
      return keep(task, value);
    case 4 /* Split */:
      return acceptBranches(task, value);
    case 28 /* Save */:
      return value;
    case 6 /* Fork */:
      return task.failure?.outcome ?? 0 /* Done */;
    case 9 /* Gather */:
      return acceptGathered(task, value);
    case 24 /* Undo */:
      return acceptUndone(task, value);
    case 11 /* RetryDelay */:
      return acceptDelay(task, value, "the retry's delay");
    case 19 /* SlowDown */:
      return acceptDelay(task, value, "the limiter's slowDown", Number.MAX_VALUE);
    default:
      return 0 /* Done */;
  }
}
function poll2(task) {
  if ((task.request & 63 /* Kind */) === 31 /* RunPool */)
    return feed(task);
  const outcome = core.poll(task.id);
  holdProcess();
  return outcome >= 6 /* Failed */ ? raiseFault(task, outcome - 6 /* Failed */) : outcome;
}
wakeWith((id) => tasks.get(id)?.wake?.());
var driver = { serve: serve2, accept, fail, poll: poll2, recover };

// js/run/journal.ts
var toolkit = () => ({ build: "8232ec4d9e308d87", core, exchange, keyOf, addFailure, newFrame });

// js/run/signals.ts
var watches = /* @__PURE__ */ new WeakMap();
function watchSignal(signal2, job) {
  if (signal2.aborted)
    return job.cancel(signal2.reason);
  if (!watches.has(signal2)) {
    const jobs = /* @__PURE__ */ new Set();
    const listener = () => jobs.forEach((each) => each.cancel(signal2.reason));
    watches.set(signal2, { jobs, listener });
    signal2.addEventListener("abort", listener);
  }
  watches.get(signal2).jobs.add(job);
}
function unwatchSignal(signal2, job) {
  const watch2 = watches.get(signal2);
  if (watch2?.jobs.delete(job) && watch2.jobs.size === 0) {
    watches.delete(signal2);
    signal2.removeEventListener("abort", watch2.listener);
  }
}

// js/run/job.ts
var Job = class {
  driver = driver;
  microBatches;
  /** Why it was cancelled. */
  cancellation;
  journal;
  /** The task of a run, or the leader of a batch, while it is under way. */
  root;
  isWaitingForSetup = false;
  constructor(definition, events, signal2) {
    this.definition = definition;
    this.events = events;
    this.signal = signal2;
  }
  /** Gets the pipeline ready, and starts it. Call it from a microtask in the caller's async context. */
  prepare() {
    if (this.signal)
      watchSignal(this.signal, this);
    let preparing;
    try {
      load();
      preparing = this.cancellation ? void 0 : this.definition.prepare(this.events);
      if (!preparing && !this.cancellation && !this.journal)
        preparing = (this.journal = this.joinJournal())?.opened;
    } catch (error) {
      return this.end({ error });
    }
    this.isWaitingForSetup = !!preparing && !this.cancellation;
    preparing?.then(() => this.stopWaiting() && this.prepare(), (error) => this.stopWaiting() && this.end({ error }));
    if (!this.isWaitingForSetup)
      this.start();
  }
  cancel(reason) {
    if (this.cancellation)
      return;
    this.cancellation = { error: reason };
    if (this.root)
      this.interrupt(this.root, this.cancellation);
    else if (this.stopWaiting())
      soon.then(() => this.prepare());
  }
  end(failure) {
    const { journal: journal2 } = this;
    this.root = this.journal = void 0;
    if (journal2)
      journal2.close().then(() => this.conclude(failure), (error) => this.conclude({ error }));
    else
      this.conclude(failure);
  }
  conclude(failure) {
    if (this.signal)
      unwatchSignal(this.signal, this);
    this.settle(failure);
  }
  join(journal2, items, added) {
    const { definition, events } = this;
    return journal2?.join(toolkit(), { definition, added, events, items, onFailure: (error) => this.cancel(error) });
  }
  /** True for whichever comes first: the end of the action's setup, or a cancel. */
  stopWaiting() {
    const wasWaiting = this.isWaitingForSetup;
    this.isWaitingForSetup = false;
    return wasWaiting;
  }
  start() {
    try {
      this.install(this.cancellation ? new Definition() : this.definition);
      if (this.cancellation)
        this.interrupt(this.root, this.cancellation);
    } catch (trap) {
      return driver.recover(trap);
    }
    start(this.root);
  }
};
var RunJob = class extends Job {
  resolve = noop;
  reject = noop;
  /** The input, and at the end the result. */
  context;
  settings;
  joinJournal() {
    return this.settings?.journal && this.join(this.settings.journal, [this.context]);
  }
  install(definition) {
    const task = this.root = new Task(this, newFrame(definition), newScope(void 0, this.settings?.stemOf?.(0)), this.context, finishRun);
    task.mayBeInterrupted = !!(this.signal ?? this.journal);
    core.start_run(task.id, programOf(definition));
    if (!this.cancellation)
      this.journal?.recall(task);
    if (this.events.isWatched)
      watch(task, []);
  }
  interrupt(root, cause) {
    cancelTask(root, cause);
  }
  settle(failure) {
    if (failure)
      this.reject(failure.error);
    else
      this.resolve(this.context);
    this.context = void 0;
    this.resolve = this.reject = noop;
  }
};
function finishRun(task) {
  const job = task.call;
  job.context = task.context;
  unwatch(task);
  endScope(task.scope);
  const outcome = close(task);
  job.end(task.failure);
  return outcome;
}
function run(definition, events, context, settings) {
  const job = new RunJob(definition, events, settings?.signal);
  job.context = context;
  job.settings = settings;
  prepareSoon(job);
  return new Promise((resolve, reject) => {
    job.resolve = resolve;
    job.reject = reject;
  });
}

// js/run/batch.ts
var BatchJob = class extends Job {
  limiter;
  added;
  stopping;
  request;
  slots = {};
  #items;
  #progress;
  /** `total` is undefined for a stream. */
  constructor(request, items, total) {
    super(request.definition, request.events, request.settings.signal);
    this.request = request;
    this.limiter = request.settings.limiter;
    this.added = request.added;
    this.#items = items;
    this.#progress = { total, fulfilled: 0, rejected: 0, ...request.settings.journal && { resumed: 0 } };
  }
  stemOf(index) {
    return this.request.settings.stemOf?.(index);
  }
  pull() {
    return false;
  }
  settled(index, result, counts) {
    const { stopOnError, onProgress } = this.request.settings;
    if (this.journal?.wasResumed(index))
      this.#progress.resumed++;
    if (counts && stopOnError && result.status === "rejected")
      this.stop(result.reason);
    if (counts && onProgress) {
      this.#progress[result.status]++;
      if (this.wasCut(result))
        onProgress[PROGRESS_CANCEL]?.();
      notify(onProgress, { ...this.#progress }, "onProgress");
    }
  }
  wasCut(result) {
    return !!this.cancellation && result.status === "rejected" && result.reason === this.cancellation.error;
  }
  stop(reason) {
    if (this.stopping || this.cancellation)
      return;
    this.stopping = { error: reason };
    this.events.reason = reason;
    if (this.root)
      core.halt(this.root.id);
  }
  joinJournal() {
    return this.join(this.request.settings.journal, this.#progress.total ? this.slots : [], this.added);
  }
  conclude(failure) {
    this.events.leave(this);
    notify((last) => this.request.settings.onProgress?.[PROGRESS_END]?.(last), { ...this.#progress }, "onProgress");
    if (this.stopping)
      this.events.emit("aborted", this.stopping.error);
    super.conclude(failure);
    this.slots = this.#items = [];
  }
  install(definition) {
    const { stages, settings, debug } = this.request;
    const { total } = this.#progress;
    if (debug)
      notify(() => debug("Starting a batch of %o items", 2, total ?? "streamed"), void 0, "the debug logger");
    const home = newFrame(definition);
    const leader = this.root = new Task(this, home, newScope(), void 0, () => {
      const outcome = close(leader);
      this.end(leader.failure);
      return outcome;
    });
    leader.mayBeInterrupted = !!(this.signal ?? this.journal) || total === void 0;
    leader.led = {
      home,
      index: OUTSIDE,
      parent: void 0,
      branch: void 0,
      batch: this,
      stages: [...home.hooks.map((layer) => layer.target), ...stages],
      items: this.#items,
      slots: this.slots,
      count: total ?? 0,
      workers: /* @__PURE__ */ new Set(),
      leader,
      cancellation: void 0
    };
    const program = programOf(definition);
    describeLimiters(this.limiter);
    const isSetUp = settings.isAlreadySetUp || this.cancellation;
    core.start_batch(leader.id, program, +!!this.added, isSetUp ? -1 : stages.length, total ?? -1, settings.concurrency ?? 0);
    if (this.stopping)
      core.halt(leader.id);
  }
  interrupt(leader, cause) {
    cancelPool(leader.led, cause);
  }
};
var PipeJob = class _PipeJob extends BatchJob {
  #promise;
  static start(request, items) {
    const job = new _PipeJob(request, items, items.length);
    job.slots = [...items];
    job.events.enter(job);
    prepareSoon(job);
    return new Promise((resolve, reject) => {
      job.#promise = { resolve, reject };
    });
  }
  settle(failure) {
    if (failure)
      this.#promise.reject(failure.error);
    else
      this.#promise.resolve(this.slots);
    this.#promise = void 0;
  }
};
var pipe = PipeJob.start;

// js/run/diagram.ts
var DEEPEST2 = 256;
async function draw(definition) {
  const numbers2 = [];
  await describe2(definition, [], numbers2);
  load();
  return exchange(numbers2.flat(), core.draw);
}
async function describe2(definition, ancestors, numbers2) {
  if (!definition || ancestors.includes(definition) || ancestors.length > DEEPEST2)
    return void numbers2.push([0]);
  await definition.prepare(void 0);
  const steps = [...definition.steps];
  numbers2.push([steps.length]);
  for (const { kind, name, nested } of steps) {
    numbers2.push([kind], numbersOf(nameText(name)));
    await describe2(nested, [...ancestors, definition], numbers2);
  }
}

// js/run/source.ts
var END = { done: true, value: void 0 };
var QUICK_MICROTASKS = 100;
var WATCHED_ITEMS = 3;
var Source = class {
  /** What a pull threw, which ends it. */
  failure;
  closeFailure;
  /** Settles when it has finished closing. */
  closing;
  /** Settles when the item that was asked for has arrived. */
  pulling;
  /** Whether it has been seen to wait and then give an item, as a pager or a cursor does. */
  answersSlowly = false;
  #onArrival;
  #iterable;
  #isAsync = false;
  #iterator;
  #arrived;
  #asked = 0;
  #isOver = false;
  constructor(iterable, onArrival) {
    this.#iterable = iterable;
    this.#onArrival = onArrival;
  }
  /** Whether it can close only once the item that was asked for has come, which may be never. */
  get isStuck() {
    return this.pulling && this.#iterator[Symbol.toStringTag] === "AsyncGenerator";
  }
  /** Takes the iterator, from which moment a source that pushes keeps what it is given. */
  open() {
    const iterable = this.#iterable;
    if (this.#iterator || this.#isOver)
      return;
    try {
      const asyncIterator = iterable?.getReader ? () => readerOf(iterable) : iterable?.[Symbol.asyncIterator];
      const iterator = asyncIterator ?? iterable?.[Symbol.iterator];
      if (typeof iterator !== "function")
        throw wrongType("the source", "an iterable or an async iterable", iterable);
      this.#isAsync = !!asyncIterator;
      this.#iterator = iterator.call(iterable);
      if (isNodeStream(iterable))
        iterable.on("error", noop);
      if (Array.isArray(iterable) || iterable instanceof Set)
        iterable.forEach((item) => item instanceof Promise && item.catch(noop));
    } catch (error) {
      this.#fail(error);
    }
  }
  /**
   * An async generator, such as a Node stream's iterator, listens to nothing until it is first asked.
   * It is known by its `throw`, which a transpiled one and another stream have too.
   */
  startGenerator() {
    if (this.#asked === 0 && !this.#isOver && this.#isAsync && this.#iterator?.throw)
      this.#ask();
  }
  /** The next item or the end; undefined if that has yet to arrive. */
  pull() {
    if (!this.#arrived && !this.pulling && !this.#isOver)
      this.#ask();
    const pulled = this.#arrived ?? (this.pulling ? void 0 : END);
    this.#arrived = void 0;
    return pulled;
  }
  close() {
    this.open();
    if (this.#isOver)
      return;
    this.#isOver = true;
    const iterable = this.#iterable;
    const fail2 = (error) => {
      this.closeFailure = { error };
    };
    try {
      this.closing = Promise.resolve(this.#iterator.return?.()).catch(fail2);
      if (isNodeStream(iterable) && (this.pulling || this.#asked === 0))
        destroy(iterable);
    } catch (error) {
      fail2(error);
    }
  }
  /** Gives the item that was asked for the time to arrive, if it waits for nothing. Says whether it is still to come. */
  async isWaiting() {
    const { pulling } = this;
    for (let left = QUICK_MICROTASKS; pulling && this.pulling === pulling; await soon) {
      if (left-- === 0)
        return true;
    }
    return false;
  }
  /** Lets go of a source that is closed, as the stack of an error may keep this object for ever. */
  forget() {
    if (this.#asked > 0 && isNodeStream(this.#iterable))
      this.#iterable.removeListener?.("error", noop);
    this.#iterable = this.#iterator = void 0;
  }
  #ask() {
    this.#asked++;
    try {
      const next = this.#iterator.next();
      if (this.#isAsync)
        return this.#await(next, (pulled) => this.#receive(pulled));
      this.#receive(next);
      const item = this.#arrived.value;
      if (isThenable(item)) {
        this.#arrived = void 0;
        this.#await(item, (value) => {
          this.#arrived = { done: false, value };
        });
      }
    } catch (error) {
      this.#fail(error);
    }
  }
  #await(promise, receive) {
    this.pulling = Promise.resolve(promise).then(receive).catch((error) => this.#fail(error, !this.#isAsync)).then(() => {
      this.pulling = void 0;
      this.#onArrival();
    });
    if (this.#asked <= WATCHED_ITEMS)
      Promise.all([this.isWaiting(), this.pulling]).then(([hasWaited]) => this.answersSlowly ||= hasWaited);
  }
  #receive(pulled) {
    if (!isObject(pulled))
      throw wrongType("what the source's next() gave", "an object", pulled);
    this.#arrived = pulled.done ? END : { done: false, value: pulled.value };
    this.#isOver ||= this.#arrived === END;
  }
  /** An iterator that threw has closed itself, but not one whose item was rejected. */
  #fail(error, isStillOpen = false) {
    if (!this.#isOver)
      this.failure = { error };
    if (isStillOpen)
      this.close();
    this.#arrived = END;
    this.#isOver = true;
  }
};
var isNodeStream = (iterable) => typeof iterable.on === "function" && typeof iterable.destroy === "function";
function destroy(stream2) {
  if (stream2.httpVersion && stream2.method && !stream2.stream)
    stream2.socket = null;
  stream2.destroy();
}
function readerOf(stream2) {
  let reader = stream2.getReader();
  let hasFailed = false;
  const unlock = () => reader = void reader?.releaseLock();
  return {
    next() {
      const read2 = reader.read();
      read2.then(({ done }) => done && unlock(), () => (hasFailed = true, unlock()));
      return read2;
    },
    return() {
      const cancelled2 = reader?.cancel().catch((error) => hasFailed || Promise.reject(error));
      unlock();
      return cancelled2;
    }
  };
}

// js/run/stream.ts
var PATIENCE_MS = 1e3;
var StreamJob = class extends BatchJob {
  #source;
  /** Calls of `next`, `return` and `throw` that have no answer yet. */
  #waiters = [];
  /** The results that the consumer has yet to take, by their place in the loop. An item that a cancel cut short has none. */
  #results = /* @__PURE__ */ new Map();
  #pulled = 0;
  #finished = 0;
  #taken = 0;
  #open;
  #hasLeft = false;
  /** Whether the batch has ended and the source has closed. */
  #hasEnded = false;
  /** What the batch itself failed with. */
  #failure;
  #hasToldEnd = false;
  constructor(request, iterable, refusal) {
    super(request, Array.isArray(iterable) ? iterable : [], void 0);
    this.#source = new Source(iterable, () => this.#arrived());
    new Promise((resolve) => {
      this.#open = resolve;
    }).then(() => {
      if (refusal || this.#source.failure)
        return this.end(refusal);
      this.prepare();
      if (!this.cancellation && !this.root?.failure)
        this.#source.startGenerator();
    });
  }
  subscribe() {
    this.#source.open();
  }
  next() {
    if (this.#open) {
      this.#open = void this.#open();
      this.events.enter(this);
      this.subscribe();
    }
    return new Promise((resolve, reject) => {
      this.#waiters.push({ resolve, reject });
      this.#deliver();
    });
  }
  leave() {
    this.#hasLeft = true;
    if (this.#open) {
      this.#open = void 0;
      this.settle(void 0);
    }
    this.cancel(withoutStack(() => new DOMException("The stream's consumer has left.", "AbortError")));
    return this.next();
  }
  pull() {
    const pulled = this.#source.pull();
    if (pulled && !pulled.done) {
      this.slots[this.#pulled++] = pulled.value;
      this.root.led.count++;
      this.journal?.identify(pulled.value);
    }
    return pulled && !pulled.done;
  }
  settled(index, result, counts) {
    super.settled(index, result, counts);
    delete this.slots[index];
    this.#results.set(this.request.settings.ordered === false ? this.#finished++ : index, this.wasCut(result) ? void 0 : { index, ...result });
    this.#deliver();
  }
  stop(reason) {
    super.stop(reason);
    this.#closeSoon();
  }
  cancel(reason) {
    super.cancel(reason);
    this.#closeSoon();
  }
  /** Not at once, as the source itself may be what stopped the batch. */
  #closeSoon() {
    soon.then(() => this.#source.close());
  }
  async settle(failure) {
    const source = this.#source;
    source.close();
    await source.isWaiting();
    if (!this.cancellation || !source.isStuck || source.answersSlowly && !this.signal?.aborted)
      await this.#awaitSource();
    if (source.pull()?.done === false && !this.cancellation) {
      const reason = raise("The batch ended before this item started.", "ABORTED", [], { cause: (this.stopping ?? failure)?.error });
      this.#results.set(this.#pulled, { index: this.#pulled, status: "rejected", reason });
    }
    source.forget();
    this.#hasEnded = true;
    this.#failure = failure;
    this.#deliver();
  }
  /** As in `for await`, an idle source has all the time that it needs to close, unless the signal aborts. */
  async #awaitSource() {
    const { signal: signal2 } = this;
    const { closing, pulling } = this.#source;
    let stopTimer2;
    let giveUp;
    const impatience = { cancel: () => {
      stopTimer2 ??= startRealTimer(PATIENCE_MS, giveUp);
    } };
    await new Promise((resolve) => {
      giveUp = resolve;
      Promise.all([closing, this.cancellation || pulling]).then(resolve);
      if (pulling)
        impatience.cancel();
      if (signal2)
        watchSignal(signal2, impatience);
    });
    stopTimer2?.();
    if (signal2)
      unwatchSignal(signal2, impatience);
  }
  #arrived() {
    this.root?.wake?.();
    if (this.#hasEnded && !this.cancellation && this.#source.pull()?.done === false)
      console.warn("Actioneer: a stream's source gave an item after the stream had ended. That item was not run.");
  }
  /** Answers the consumer's calls, as far as there is anything to tell. */
  #deliver() {
    while (this.#waiters.length > 0) {
      const value = this.#results.get(this.#taken);
      const hasResult = this.#results.delete(this.#taken);
      if (this.root)
        core.take(this.root.id, +hasResult);
      if (hasResult) {
        this.#taken++;
        if (value && !this.#hasLeft)
          this.#waiters.shift().resolve({ done: false, value });
      } else if (this.#hasEnded) {
        const failure = !this.#hasToldEnd && this.#lastWord();
        this.#hasToldEnd = true;
        const { resolve, reject } = this.#waiters.shift();
        if (failure)
          reject(failure.error);
        else
          resolve({ done: true, value: void 0 });
      } else {
        return;
      }
    }
  }
  /** What the loop throws after its results, if anything. */
  #lastWord() {
    const failure = this.#failure;
    const source = this.#source;
    if (this.#hasLeft)
      return failure ?? source.closeFailure;
    if (this.signal?.aborted)
      return failure ?? { error: this.signal.reason };
    const sources = source.failure ?? source.closeFailure;
    return failure && sources ? { error: together("The source failed, and so did the batch", [sources.error, failure.error], []) } : failure ?? sources;
  }
};
function stream(request, iterable, refusal) {
  const job = new StreamJob(request, iterable, refusal);
  const iterator = {
    next: () => job.next(),
    return: async (value) => (await job.leave(), { done: true, value: await value }),
    throw: (error) => job.leave().catch(noop).then(() => Promise.reject(error)),
    [Symbol.asyncIterator]: () => (job.subscribe(), iterator)
  };
  return iterator;
}

// js/run/index.ts
var engine = shared(`engine.${"8232ec4d9e308d87"}`, { run, pipe, stream, draw });

// js/definition/events.ts
var ACTIVITY_EVENTS = ["activity:start", "activity:retry", "activity:end", "activity:undo", OPEN_SPAN];
var placeOf = (type) => `a listener of ${String(type)}`;
var Events = class {
  /** Whether anything listens to an activity event. */
  isWatched = false;
  /** Why the latest batch was stopped. */
  reason;
  // The lists are replaced, never changed, so listeners can come and go during an `emit`.
  #listeners;
  #batches;
  on(type, listener) {
    const listeners = this.#listenersOf(type);
    if (!listeners.includes(listener))
      this.#replace(type, [...listeners, listener]);
  }
  off(type, listener) {
    this.#replace(type, this.#listenersOf(type).filter((known) => !isListener(known, listener)));
  }
  has(type) {
    return this.#listeners?.has(type) ?? false;
  }
  /** The engine's own events only watch, so they never throw. A rejection has nobody to go to, and is always printed. */
  emit(type, payload) {
    const isEngines = type === "aborted" || ACTIVITY_EVENTS.includes(type);
    for (const listener of this.#begin(type, payload)) {
      const result = isEngines ? void 0 : listener(payload);
      if (isEngines || isThenable(result))
        notify(isEngines ? listener : () => result, payload, placeOf(type));
    }
  }
  async emitAndWait(type, payload) {
    const settled = await Promise.allSettled(this.#begin(type, payload).map(async (listener) => listener(payload)));
    const errors = settled.flatMap((result) => result.status === "rejected" ? [blame(result.reason, "ACTIVITY_FAILED", [], placeOf(type))] : []);
    if (errors.length > 0)
      throw errors.length > 1 ? together(`Listeners of ${nameText(type)} failed`, errors, []) : errors[0];
  }
  enter(batch2) {
    this.#batches ??= /* @__PURE__ */ new Set();
    if (this.#batches.size === 0)
      this.reason = void 0;
    this.#batches.add(batch2);
  }
  leave(batch2) {
    this.#batches?.delete(batch2);
  }
  /** Acts on the event, and gives its listeners. */
  #begin(type, payload) {
    if (type === "abort" && this.#batches?.size)
      this.#batches.forEach((batch2) => batch2.stop(payload));
    else if (type === "abort")
      this.reason = payload;
    return this.#listenersOf(type);
  }
  #listenersOf(type) {
    return this.#listeners?.get(type) ?? [];
  }
  #replace(type, listeners) {
    this.#listeners ??= /* @__PURE__ */ new Map();
    if (listeners.length > 0)
      this.#listeners.set(type, listeners);
    else
      this.#listeners.delete(type);
    this.isWatched = ACTIVITY_EVENTS.some((event) => this.has(event));
  }
};

// js/api/action-hooks.ts
var ActionHooks = class {
  #config;
  #source;
  /** A file is not loaded until a pipeline that uses these hooks is built. */
  constructor(config) {
    const { hooks, hooksFile: path, actionKind, debug } = this.#config = { ...config };
    nonNegative(this.timeout, "hookTimeout");
    const file = path && !hooks ? hooksFile(path, actionKind ?? "default", this[IMPORT_HOOKS]) : void 0;
    this.#source = new HookSource(hooks ?? void 0, file, debug ?? void 0);
  }
  /** Loads at once. Gives null if there are no hooks or the export is missing; rejects if the file is missing or broken. */
  static async new(config, debug) {
    const hooks = new this({ ...config, debug: debug ?? config?.debug });
    try {
      await hooks.#source.load(void 0);
    } catch (error) {
      if (!hooks.#source.isExportMissing)
        throw error;
    }
    return hooks.#source.target ? hooks : null;
  }
  /** @internal */
  get [HOOK_SOURCE]() {
    return this.#source;
  }
  /** @internal */
  get [IMPORT_HOOKS]() {
    return void 0;
  }
  /** The name of the file's export. */
  get actionKind() {
    return this.#config.actionKind ?? null;
  }
  /** The hooks object, or null if there is none yet. */
  get hooks() {
    return this.#source.target ?? this.#config.hooks ?? null;
  }
  /** The path or URL that the hooks come from, or null. */
  get hooksFile() {
    return this.#config.hooksFile ?? null;
  }
  /** The ms that a `before$` or `after$` hook may stay pending. */
  get timeout() {
    return this.#config.hookTimeout ?? DEFAULT_HOOK_TIMEOUT;
  }
  /** The hooks' own `setup` function. */
  get setup() {
    return this.#source.target?.setup ?? null;
  }
  /** The hooks' own `cleanup` function. */
  get cleanup() {
    return this.#source.target?.cleanup ?? null;
  }
  async callHook(kind, name, first, second) {
    await this.#source.load(void 0);
    const { target } = this.#source;
    const key = target && findHook(target, hookKeys(kind, name));
    if (!key)
      return;
    const call = () => kind === "after" ? target[key](second, first) : target[key](first);
    const definition = new Definition();
    definition.add({ ...newStep(name, ONCE, noop), hookKeys: [[key], []] });
    definition.setHooks(new HookSource({ [key]: call }, void 0, void 0), this.timeout);
    await engine.run(definition, new Events(), void 0);
  }
};
brand(ActionHooks, "ActionHooks");

// js/api/inspection.ts
var Activity = class {
  #parts;
  #id = /* @__PURE__ */ Symbol("Activity");
  /** Makes an activity from its parts. */
  constructor(definition) {
    this.#parts = { ...definition };
  }
  /** A symbol of this activity's own. */
  get id() {
    return this.#id;
  }
  /** `this` in the operation. */
  get action() {
    return this.#parts.action;
  }
  /** The activity's name. */
  get name() {
    return this.#parts.name;
  }
  /** The function or nested builder. */
  get op() {
    return this.#parts.op;
  }
  /** Which of the two the operation is. */
  get opKind() {
    return definitionOf(this.#parts.op) ? "ActionBuilder" : "Function";
  }
  /** A value of `ACTIVITY`; undefined for an activity that runs once. */
  get kind() {
    return this.#parts.kind;
  }
  /** The test of a loop, IF, BREAK or CONTINUE. */
  get pred() {
    return this.#parts.pred;
  }
  /** What is called around the operation. */
  get hooks() {
    return this.#parts.hooks;
  }
  /** A SPLIT's splitter. */
  get splitter() {
    return this.#parts.splitter;
  }
  /** A SPLIT's rejoiner. */
  get rejoiner() {
    return this.#parts.rejoiner;
  }
  /** The wrapper that the activity came from. */
  get wrapper() {
    return this.#parts.wrapper ?? null;
  }
  /** Replaces the hooks, unless given a falsy value. */
  setActionHooks(hooks) {
    if (hooks)
      this.#parts.hooks = hooks;
    return this;
  }
  /** Runs the operation once between its hooks, whatever the kind, and gives the operation's result. */
  async run(context) {
    const { name, hooks } = this.#parts;
    await hooks?.callHook("before", name, context);
    const result = await this.#operate(context);
    await hooks?.callHook("after", name, result, context);
    return result;
  }
  #operate(context) {
    const { action, name, op } = this.#parts;
    if (typeof op === "function")
      return op.call(action, context, { signal: new AbortController().signal, attempt: 1, key: Math.random().toString(36).slice(2) });
    const definition = new Definition();
    definition.action = action;
    definition.add(readStep(name, [op]));
    return engine.run(definition, new Events(), context);
  }
};
var ActionWrapper = class {
  #parts;
  #id = /* @__PURE__ */ Symbol("ActionWrapper");
  /** Wraps the parts of a pipeline. */
  constructor(config) {
    this.#parts = { ...config };
    config.debug?.("Built a pipeline of %o activities", 2, config.activities.size);
  }
  /** A symbol of this wrapper's own. */
  get id() {
    return this.#id;
  }
  /** A fresh iterator of the activities, in order, each with this wrapper's hooks. */
  get activities() {
    return this.#activities();
  }
  /** The hooks around each activity. */
  get hooks() {
    return this.#parts.hooks ?? null;
  }
  /** The `done` callback. */
  get done() {
    return this.#parts.done ?? null;
  }
  /** The action. */
  get action() {
    return this.#parts.action ?? null;
  }
  *#activities() {
    for (const definition of this.#parts.activities.values())
      yield new Activity({ ...definition, hooks: this.#parts.hooks, wrapper: this });
  }
};
brand(Activity, "Activity");
brand(ActionWrapper, "ActionWrapper");

// js/api/piper.ts
var PIPELINE = /* @__PURE__ */ Symbol("pipeline");
var EVENTS = /* @__PURE__ */ Symbol("events");
var Piper = class {
  #events = new Events();
  #debug;
  #added;
  #stages;
  /** Makes a pool with no steps. */
  constructor(options) {
    this.#debug = options?.debug ?? void 0;
  }
  /** @internal What items go through before the added steps. */
  get [PIPELINE]() {
    return void 0;
  }
  /** @internal */
  get [EVENTS]() {
    return this.#events;
  }
  /** Why the latest batch was stopped gracefully; undefined if it was not. */
  get reason() {
    return this.#events.reason;
  }
  /** Adds a step for each item of a batch. A result of `undefined` or `null` keeps the item. */
  addStep(step, options, thisArg) {
    const op = aFunction(step, "the step").bind(thisArg ?? this);
    const added = this.#added ??= new Definition();
    added.add(newStep(options?.name ?? `step ${added.steps.length + 1}`, options?.required ?? true ? ADDED : ADDED_OPTIONAL, op));
    return this;
  }
  /** Adds a function that runs before each batch. If it fails, no item starts. */
  addSetup(setup, thisArg) {
    (this.#stages ??= []).push({ setup: aFunction(setup, "the setup").bind(thisArg ?? this) });
    return this;
  }
  /** Adds a function that runs after each batch whose earlier setups succeeded, however the batch ended. */
  addCleanup(cleanup, thisArg) {
    (this.#stages ??= []).push({ cleanup: aFunction(cleanup, "the cleanup").bind(thisArg ?? this) });
    return this;
  }
  /**
   * Runs every item, and gives one settled result for each, in input order. A non-array is one item.
   * It rejects only for bad options, or if building, setup or cleanup fails.
   * @param options A concurrency (10 by default), or an object of options.
   */
  pipe(items, options) {
    try {
      return engine.pipe(this.#request("pipe", options), Array.isArray(items) ? items : [items]);
    } catch (error) {
      return Promise.reject(error);
    }
  }
  /**
   * Runs the items of `source` as the consumer takes their results, holding at most twice `concurrency`
   * of them. Nothing starts until it is iterated, and leaving the loop cancels what is running.
   */
  stream(source, options) {
    try {
      return engine.stream(this.#request("stream", options), source);
    } catch (error) {
      return engine.stream(this.#request("stream"), source, { error });
    }
  }
  /**
   * Listens to an event, and gives a function that unsubscribes.
   * @param emitter Another event emitter or `EventTarget` to listen on, instead of this piper.
   */
  on(type, listener, emitter, options) {
    return listen(this.#events, type, listener, emitter, options);
  }
  /** Stops listening. */
  off(type, listener, emitter) {
    unlisten(this.#events, type, listener, emitter);
  }
  /** Calls the listeners of `type`, and throws if one does. `emit("abort", reason)` also stops the batches in progress, gracefully. */
  emit(type, payload) {
    this.#events.emit(type, payload);
  }
  /** Emits `payload` (by default an empty object) for the listeners to fill in, and gives it back. */
  request(type, payload = {}) {
    this.#events.emit(type, payload);
    return payload;
  }
  /** Emits, and waits for every listener. It rejects if any failed. */
  asyncEmit(type, payload) {
    return this.#events.emitAndWait(type, payload);
  }
  /**
   * {@link asyncEmit}, not waited for. A failure goes to `onError`, or else to `console.error`.
   * Once `signal` has aborted, nothing is emitted and no failure is passed on.
   */
  fire(type, payload, onError, signal2) {
    const handle = onError ? aFunction(onError, "onError") : (error) => Promise.reject(error);
    if (!signal2?.aborted)
      notify(() => this.#events.emitAndWait(type, payload).catch((error) => signal2?.aborted || handle(error)), void 0, placeOf(type));
  }
  #request(method, options) {
    const settings = readBatchSettings(options, method);
    const definition = this[PIPELINE] ?? new Definition();
    return { definition, events: this.#events, added: this.#added, stages: this.#stages ?? [], settings, debug: this.#debug };
  }
};
brand(Piper, "Piper");

// js/api/action-builder.ts
var CONFIGURED = "Hooks have already been configured.";
var ActionBuilder = class {
  #definition;
  #hooks = null;
  /** The action's `setup` is not called until the first build or run. */
  constructor(action, options) {
    this.#definition = new Definition(this, options?.tag, options?.debug ?? void 0);
    if (action !== void 0 && action !== null)
      this.#definition.claim(action);
  }
  /** @internal */
  get [DEFINITION]() {
    return this.#definition;
  }
  /** @internal */
  get [IMPORT_HOOKS]() {
    return void 0;
  }
  /** What the action's `tag` is set to: a symbol, unless a string was given. */
  get tag() {
    return this.#definition.tag;
  }
  /** What {@link withHooks} was given, or null. */
  get hooks() {
    return this.#hooks;
  }
  do(name, ...args) {
    this.#definition.refuseDuplicate(name);
    try {
      this.#definition.add(readStep(name, args));
    } catch (error) {
      throw args.some(isOriginalBuilder) ? fromOriginal("Invalid type for the operation: the ActionBuilder") : error;
    }
    return this;
  }
  done(callback) {
    this.#definition.setDone(aFunction(callback, "the done callback"));
    return this;
  }
  /** Sets the hooks: an object, a class (constructed once, with `{debug}`) or an {@link ActionHooks}. */
  withHooks(hooks, options) {
    if (hooks === void 0 || hooks === null || hooks === this.#hooks)
      return this;
    if (this.#definition.hooks)
      throw misuse(CONFIGURED);
    const timeout = readHookTimeout(options);
    if (hooks instanceof ActionHooks)
      this.#definition.setHooks(hooks[HOOK_SOURCE], timeout ?? hooks.timeout);
    else if (isOriginalHooks(hooks) && hooks.hooks)
      this.#definition.setHooks(new HookSource(hooks.hooks, void 0, void 0), timeout ?? hooks.timeout);
    else
      this.#definition.setHooks(new HookSource(hooks, void 0, void 0), timeout);
    this.#hooks = hooks;
    return this;
  }
  /** Sets the hooks to an export of a module, imported at build time. A path starts from the working directory. */
  withHooksFile(file, exportName, options) {
    const chosen = this.#definition.hooks;
    if (chosen && String(chosen.file?.path) === String(file) && chosen.file?.exportName === exportName)
      return this;
    if (chosen)
      throw misuse(CONFIGURED);
    const source = new HookSource(void 0, hooksFile(file, exportName, this[IMPORT_HOOKS]), void 0);
    this.#definition.setHooks(source, readHookTimeout(options));
    return this;
  }
  /** Sets the action if there is none. Its `setup` runs only if no other builder has run it. */
  withAction(action) {
    if (action && !this.#definition.action)
      this.#definition.bind(action);
    return this;
  }
  /**
   * Sets the action up, loads the hooks, and gives the pipeline for inspection. A runner needs no such call.
   * @param runner What the action's `emit`, `on` and `off` reach until it first runs.
   */
  async build(runner) {
    await this.#definition.prepare(runner?.[EVENTS]);
    const { action, debug, done, steps } = this.#definition;
    const activities = /* @__PURE__ */ new Map();
    for (const { name, kind, op, pred, splitter, rejoiner } of steps)
      activities.set(name, { action, name, kind: kind || void 0, op, pred, splitter, rejoiner });
    return new ActionWrapper({ activities, hooks: this.#loadedHooks(), debug, done, action });
  }
  /** A Mermaid flowchart of the pipeline and the builders nested in it. */
  toMermaid() {
    return engine.draw(this.#definition);
  }
  #loadedHooks() {
    const { hooks, hookTimeout, debug } = this.#definition;
    if (this.#hooks instanceof ActionHooks && this.#hooks.timeout === hookTimeout)
      return this.#hooks;
    const { path, exportName } = hooks?.file ?? {};
    return hooks && new ActionHooks({ hooks: hooks.target, hooksFile: path, actionKind: exportName, hookTimeout, debug });
  }
};
brand(ActionBuilder, "ActionBuilder");

// js/api/action-runner.ts
var NEEDS_BUILDER = "ActionRunner takes an instance of an ActionBuilder";
var ActionRunner = class extends Piper {
  #definition;
  /** Nothing is built or run yet. */
  constructor(builder, options) {
    super(options);
    this.#definition = definitionOf(builder);
    if (!this.#definition && builder !== void 0 && builder !== null)
      throw isOriginalBuilder(builder) ? fromOriginal(`${NEEDS_BUILDER}, and this one`) : misuse(NEEDS_BUILDER);
  }
  /** @internal */
  get [PIPELINE]() {
    return this.#definition;
  }
  /** Takes one context through the pipeline, and gives the final one. It is no batch: no setup, cleanup or added step runs. */
  run(context, options) {
    try {
      if (!this.#definition)
        throw misuse("This ActionRunner was given no ActionBuilder, so it has nothing to run.");
      return engine.run(this.#definition, this[EVENTS], context, options === void 0 ? void 0 : readRunSettings(options));
    } catch (error) {
      return Promise.reject(error);
    }
  }
  /** Gives `[object ActionRunner]`. */
  toString() {
    return "[object ActionRunner]";
  }
};
brand(ActionRunner, "ActionRunner");

// js/api/limiter.ts
var windows = (limit) => oneOrMore((value, name) => {
  const given = readOptions(value, { limit, interval: positive }, `the option '${name}'`);
  return { limit: limit(given.limit, "limit"), interval: positive(given.interval, "interval") };
});
var breaker = (value) => {
  const given = readOptions(value, { failures: wholeNumber, cooldown: nonNegative }, "the option 'breaker'");
  return { failures: wholeNumber(given.failures, "failures"), cooldown: nonNegative(given.cooldown, "cooldown") };
};
var OPTIONS = { concurrency, rate: windows(wholeNumber), budget: windows(positive), slowDown: callable, breaker };
var Limiter = class {
  #state;
  /** Makes a limiter that is not paused. */
  constructor(options) {
    const given = readOptions(options, OPTIONS, "the options of a Limiter");
    if (Object.values(given).flatMap(listOf).length === 0)
      throw misuse("A Limiter needs at least one of concurrency, rate, budget, slowDown and breaker.");
    this.#state = { ...given, isPaused: false, bindings: /* @__PURE__ */ new Set() };
  }
  /** @internal */
  get [LIMITER_STATE]() {
    return this.#state;
  }
  /** Turns at a time; `Infinity` if none was given. A change acts at once, and cuts no work short. */
  get concurrency() {
    return this.#state.concurrency ?? Infinity;
  }
  set concurrency(value) {
    this.#change({ concurrency: concurrency(value, "concurrency") });
  }
  /** The turns held now. */
  get active() {
    return this.#count(false);
  }
  /** The waiters queued now. A batch that has this limiter queues only its next item. */
  get waiting() {
    return this.#count(true);
  }
  /** Grants no more turns until {@link resume}. Work that has one goes on. */
  pause() {
    this.#change({ isPaused: true });
  }
  /** Grants turns again, in arrival order. */
  resume() {
    this.#change({ isPaused: false });
  }
  #change(settings) {
    Object.assign(this.#state, settings).bindings.forEach((binding) => binding.update());
  }
  #count(waiting) {
    return [...this.#state.bindings].reduce((total, binding) => total + binding.count(waiting), 0);
  }
};
brand(Limiter, "Limiter");
export {
  ACTIVITY2 as ACTIVITY,
  ActionBuilder,
  ActionHooks,
  ActionRunner,
  ActionWrapper,
  Activity,
  Limiter,
  Piper,
  Sass,
  Tantrum
};
