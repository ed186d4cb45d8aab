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
var listMessages = (errors) => errors.map(messageOf).join("; ").replaceAll(".; ", "; ");
function together(heading, errors, path) {
  const error = withoutStack(() => new Tantrum(`${heading}: ${listMessages(errors)}`, errors));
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
var wrongType = (what, expected, value, advice = "") => misuse(`Invalid type for ${what}: expected ${expected}, got ${describe(value)}.${advice}`);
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
function readOptions(given, rules, what, advice = "") {
  const options = {};
  if (given === void 0 || given === null)
    return options;
  if (typeof given !== "object" || Array.isArray(given))
    throw wrongType(what, "an object", given, ` Its shape is {${Object.keys(rules).join(", ")}}.`);
  for (const name of Object.keys(given)) {
    if (!Object.hasOwn(rules, name))
      throw misuse(`Unknown option '${name}' in ${what}: expected ${Object.keys(rules).join(", ")}.${advice}`);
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
  const advice = !isSplit && given?.concurrency ? " 'concurrency' is for SPLIT only: give it to 'pipe', 'stream' or a Limiter." : "";
  const controls = readOptions(given, isSplit ? SPLIT : ACTIVITY, "the options of 'do'", advice);
  return Object.keys(controls).length > 0 ? controls : void 0;
}
var readHookTimeout = (given) => readOptions(given, { hookTimeout: nonNegative }, "the options of the hooks").hookTimeout;
var readRunSettings = (given) => ({ ...readOptions(given, RUN, "the options of 'run'"), stemOf: given?.[ITEM_KEY] });
function readBatchSettings(given, method) {
  if (given !== void 0 && (typeof given !== "object" || given === null || Array.isArray(given)))
    return { concurrency: concurrency(given, "concurrency") };
  const settings = readOptions(given, method === "pipe" ? PIPE : STREAM, `the options of '${method}'`);
  return Object.assign(settings, { stemOf: given?.[ITEM_KEY], isAlreadySetUp: given?.[ALREADY_SET_UP] === true });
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
  const text2 = "eironl};uS0(:p-`)9z^d1^R^Y~hb^4^a[$^7^l^wta,Py^y^W^@.g~A^=^v>^;Mc^:^S^E^i^jhfD^o&Q^n~e~u^h sm~(']EkV^t^>3^e+^G5@^L^A^'J~;^#~I7~D^+~j^m~#~|^pW|^,%YL^b^k8R=?!^{2/^.AwFv^c^f^PN^U~_~TO~tB{dX^]^J^)^H^q^DH^N^6^T^I~r^FI#6~i~s^C~)~x~,Z^Q~ ^2q~w^-~oT^O^!^|^1~a~S^V^s~?~`~l^x^?~&~$^0^3~P^z^}~>~d~nK^_^B^X^M^`^8~=x~{~m~g^&~1~y~qG~R~!~}U~V~v~U_^%~.~E^K~Y~:~M^ ~K~N~W^/~2~c~k4~G~F~L^[~O~B^*^r~b^9~p^Z^$^5~f*~H~C~-~0~z~/~+^(~'~[~]C^u^gje|F^{ieeei~wr.Wi{eWi{i{Wr{{eWo{{{eWr{{i{WeeWo{{{i{Wn{{{{eWl{{{{{eWeiOWn{OO{eWi{iOW}{{{{{{eWo{B{eWei{Wn{{{{i{Wr{BeWr{OeWrOOiOWr{Oi{W0{{{{{{{{{{eWn{{O{eW}{{{{{OeWl{{BB{i{Wl{BB{{eWuOOOO{{{{eWo{O{eW;OOOO{{{eWn{{B{eWn{{OBeW}{{{{BBeWn{{{Oi{WrO{iOWl{{B{{i{W;{{{{{{{i{Wl{{{{{i{W}{{{B{{eWr{{iOWo{{{iBWo{O{i{r~SrS1^;^;M^,wRY^kLMR^{^./wvF^;=Fo2/^PeS1^;^;M^,wRY^kLMR^{^./wvF^;=F0Fv/^.^pvR^{Lwee1^;^;M^,wRY^kLMR^{^./wvF^;=F(Fv|wv^pvR^{Lwe^d1^;^;M^,wRY^kLMR^{^./wvF^;=FS8|F^p^bRwLYei1^;^;M^,wRY^kLMR^{^./wvF^;=Fn^P|?Lee1^;^;M^,wRY^kLMR^{^./wvF^;=F}w|2Y/^{eS1^;^;M^,wRY^kLMR^{^./wvF^;=FnwL|YeS1^;^;M^,wRY^kLMR^{^./wvF^;=Fl^PwRvLee-^;ML2^kR2L^p^,^k^;=F^w^p^p^P^,R2Y^kL2^pR2Rv^pLNvLw2wL^b^pv|^,!Lelo~.r_ri}r}irol1nien0nnirrrroi(:;leuoe^Rep;rirrieorr}pooe0i^Yirer~h:eoeer;ieobe0;ooriuioeoer^4:r^arrrloeoni;nrro[irre}eniniie}enero)ri$iiir^7o)9rirr^lr-ir`oe}i;;n^wit;riaiiiirei,ee(irienioeoeeieurPneiyi}enie(eeri`ieieeeerllleeeeeeeripu^yi^Werlrer;orie`rionreie}}}}rrr9ienolll};ieeeiieee^@eieeeeiiieeerr;ieerr-eieireeereiirnizzeeiireiireeliirorrrrrr-iinilnSr^.i~;~;/e^)uloiep}^Yo{isddc({esK6c({es^)~ic(;^3n^v}^{L^{/w^Ure;|vvL^{^.ve^3i}%|2%L!e6il%!|R^{etl%!/FLe~PilYL!|^Ue^Ti)YL^.v8^pR2^pvR^{L/^cve^]i}YLv|R!e~ErnYw|^PeP`^bRwFv^p^c2%!|R^{LYe~Ri}^k|v8Lwe0n8|!ve+n8RwLe(pR28LwRv^p^c2Y/Fe^?iSRvLw|vR/2e~&i:?LL^.^p=/^cw2|!eOo?L^Ue^@p!R^{RvLw^p%/^c2ve~yi(!R^{RvLw^p2L^Pe^Y-!R^{RvLw^pwLvRwLe>(!R^{RvLw^pFLve~|-!R^{RvLw^p^PR2Y/^Pe&;^{L|F^cwLe^GS2LNv^p^{/^fLe~{il/^b^bLwe^(in^./!!eS(^.w/^kw|^{^p|YYe^v-^.w/^kw|^{^p^bR2RF8e.nw|2?e^}i}wLF^c^{Le:(wLF^c^{L^p^bw/^{ealw^c!LFe~jpw^c!LF^p!R^{RvLwe^Hr(w^c!LF^pwLvw^Ue^{(Fv|wv^p^,|v%8e^nSFv|wv^pw^c2e^p(Fv|wv^pF^.!Rve`0Fv|wv^p^c2Y/e^=}F^c^.^.!^UeBnv|?Le^Ii`^p^p|^,/wv^p8|2Y!Lwoi^R^p^pR2Fv|2%L^pvLw^{R2|vLYor^R^p^p^P^,R2Y^kL2^pLNvLw2wL^bFii)^p^p^P^,R2Y^kL2^pFv|wveuSZiiesi(J^R^R^R^R^R~Si~Fi^Rqi^d~rr^t~ir^'~drxr^Kr^?r^)rW~Gi^Ci^Vi^Qi~:r~gr6r~[i^-i2^k^-r^1i~Sr~=r~e~ViZr~gi~ri^Br~nr~Rr~!r~Yr^&r~Mr~Ui~$i~qiQ^Hi^qiR^R~}r~}rUrUrXr~qr~,r~yr~Vr^;~{r~{r~Ur-_r^A^0r^0r~1r~1r^%r^%r~.r~.r~vr^a^R^R^ r:i^Y0^8~Oo_r^(^Wo^7{;BrOPes4i?,ryesxIc.ren )Hre(sxIcs{hresUIc.rete+n e(sGIc.retesrv=.re,l]n s^]Xcsy)^$ie(tl.rxr]n sns:)^_r,ntehrutnmXddd)fretlsZdchrxrtltnsu=hr^&r(tl.rqrtl.rTr)=r tl.r^1r,nsjiAs9+n r r r tl>e^Xr,iszkn tltise)wsjiAaolr tl.rTr,in r tisb!aotl.rqraio r ti.resrkn tite)vpi(tisb=aitosb?,opi:r((snaotlsnti.r)si=)w^a:n((tns^lAsrEn r tns)^f,ntl.rO,o5n e(tl.rNtnslv=,ngoemi^Apetl.rKisukpetngoua^w)ea^ytlsKi=)Etlsi&eKrtlsehrxitlsnhrKitlm{t^wt^y'eeeee I ^!'eeeeee4^hTC;,tO,^wt^wttJ[foGi((tl.rKi,nsuEpnr r r r r sntnsr?tnsi+[-leirSoS(trsdi=tl.r^Mi,u)~pitusb=a1tr.rHiaitrgodia^lr r o r trs#i=tu.rDsu=tu.r^n)~nitrgoZia^wtrgo#iat)^9isq#c.resT#c.retu.rDsu=tu.r^nttt^w)#itin t^lsq#c.resT#c.reti)^gi,ngo.,^w~t,tmet^ltt^+[,^lm^%`^+n tn.rbaotnmifobtnm{tngoc,tm{t^lmrH,at^wtngot~t,,met^wt,^+[,,tat,J[t^lO,at^lta^#[t^lto[,^lO,attta^#[foctnm{t^lt^wO,tt^wtt^#[,^lfo.tnt^lfot((tu.r ,n]n tu.r^eaztu.rVa:tu.rDantrs)=tu.r^n,osns$)^2itrsehrUitrtr.r1,;hrGitrtr.r)hr^&iton r tnsu=,}tosrv=a)tu.rca(tu.r^va-tu.r.a`tu^=oba^yszapseano tns$!a0o r t},osn=a}to.re.ruaSt0ait;aoo ti]pitis$?aito.rua9tos$=aotSt9kpe(t}t)kpi:o((sq#c.resT#c.retS)^gi,o.rJto.r7)~Oia^WtS)~,itrtShr^/ir t`sddddNE,0n sq#c.resT#c.retS)^gi.r^.,opisea;lr trt(hrZitrt-hr^Citrtrs^/i=hr#itrsZ#chrytrtrs#i=hrttrsu=sC#c.resd6c.retSt-t()^*itrst=sS)~mitr.rusiAn tr.r:,opo(t(n sit()z,;]p0lsia;(t(]pet;t-t(C0ee((sq#c.resT#c.retS)^giaotrmefr^Citrmefrqitrmefo.trse&ecto.rYa9s^M#csK#c.re)^zi,osi?,isK#c.re,nEn{tis^0#c.reEn )^ i(s^}#c.retis_i!=mrfoesK#ctohretoltn(ti+n e(s^}#c.retis_i!=,n)~!itnmefoetnsehrttnmdddddifoDtntrgotfoutntrgo.fo)tntr>ec&ebtntrgr#ifrytntrgrZifr^vtntr.rTihr^itns ?sesUeC(etnmefoTitnt(hrqitnt;hrZitnmnfr^Iitnmefo^sitnmefo^0itnsehrGitnmefoxitnt9hr^MitntShrKisq#c.resT#c.retS)^gis^/e=to)drt0n sq#c.resT#c.retS)^gitohr^.ls^(#ctSt-t()^*ito)~Li(tr.rUian(s^}#c.resK#c.reto)ji,iti.rxisi=hrxito)^Zitntr.r^&iEn trs^&i=)^Ki(s(tpt^yt^WY[aptr.rGi,;tns$!=,imefr)titohr:titShrutisehretiseQibtrtnsi=,nhrUit}t)kpe((lszap(trsehr^ itrmddddxefo_itzn tzsrva;o trs_i=,it:.re.r1,o)drsU#c.res_#c.reto)^ui,o.rJa}r to.r7,ntr.r_itr.r^ i,o?3n titotnsnsn)^[itr.r^ iaoltn]pi(tnsrv,i]petr.r^Kitosrv=t}tiC0ee(t:sn=a:trtotn=hr^ it;sn?,;pe((sZ6csZ6cgoemiO,^wfoetu^=ota^ytu^=oba^Ws^K#cs_#c.re)^zi,nsi?,is_#c.re,oEn tisG#c.reEn )~Ki(sU#c.retis*e!=sddddNhr^ms_#ctnhretnao(tito5n e(sU#c.retis*e!=,i)^Xititrgr^&ifr'titr.rUihr^etitrgo_ifo@titr.r^ ihr7tisehr timefoDtisehrctisehrbtit^W^oo)tit^wfoutitp&e8tisehrYtimddddxefr^mtit^y'eeeeeeeeT^`,^lt^lmjjjjjjjjje^Ht^y'eeeeeeee%[foetutnhr (sU#c.res_#c.retn)^ui,i.rbaztisehrbti.r$a^Rr sU#c.res_#c.retn)^ui>e8szEn r sU#c.res_#c.retn)^ui,i.r^e,on ti.rV,;tos$!=a(o s^}#c.resK#c.ret;.r:,:)jiaisq#c.resT#c.ret;.ru)^giaor ti>eb]n tigoemi^Apitogo.tigou^+pi(seaSs^}#c.resK#c.ret:)ji.r1a-sia}'eeeeeeeea^ys`apsU#c.res_#c.retn)^ui,i.r7,o]plti.rJ,0tosrv=a)o szsU#c.res_#c.ret0.re)^ui,i>e8,`t`sz+[s^lAs1En ti.r^e,`n t`s$!aoti.rVaio ti.r:t:En ti.resiEn t-ti.rnEp}((tis$=aitos$?,ope(((t0sn=,0t)kpe(:l(t(t;s$=,;kpe((sU#c.res_#c.retn)^ui,p.r^e,in r tp.rV,:tis$!=a^Ymra^wo s^}#c.resK#c.ret:.r:,~h)jiaisq#c.resT#c.ret:.ru)^gia;trs#i=s^[#c.res^r#c.reti.r^si)^5ir tr.rTin meattrgoZitpgouJtrgo#i,^ltpgoe,aJt^lta^L[pi(meatt;>evpeti.rt,ot;.rDwn ti.rGitisy=t;s^n=to[.re5pi(t;.r7,on tosb!aStp^=o)a^Wt;.rJaotisGe=abtis^ e=a^4ti.r^na^ati.rDa)ti.r a[ti.r'a$mea^lo to^=oe,^yt^y'eeeed^)^;s)^Mr'~)~:^W^r(^;9~u^!Tto>e),(sov,`t^4=^=oe^Ot^W'eeeeee*^ht([^O,^y'eeeeeeee%prr{r r{t`tb=^=oet^y^Oa^yti.r',-n{t-ti.r ,0ti.rD,}set}t0+[?,0=t-t}t0?,}+pi^ati.r^n,9t0sb!=a0t-t}?,-]prt^yt`t9=^=ouY]prt9t-t(t^y)~wit}=:olsea0se((t0?a}ti.r^nt0sb!=a0(t0t}t(t^y)~wi(si?,}t$^tn m{t}t[=,}t)set}t)5[?sb!t^a=goe,atogouO,,tat,^#[,at^lt^ltaJ[a^l(tosb=aotSsb?,Spe(lmea^l(tigo.,tt^lt^lttJ[aPmiat(r t^wmr^An tp.rDt~hkpi(tt@]n t;go.tP^+pi(t:.r:a^dt:.rua^7tPaytta^w(t^Yt:s$=,:kpe(t^wmr^Lpet^dsU#c.res_#c.retn)^ui.rDkn sU#c.res_#c.retn)^ui,oto.r^nsi=hr^ntnt^d)[(s^}#c.resK#c.ret^d)jiaotnsq#c.resT#c.reto.rKi)^gi>evsiFsU#c.res_#c.retn)^ui,o.r^nto.r^e3A)/tntyt^7set^w^VsiA[)~Atrtl.r^&rtl.rxr.re9retr.rnaotr.rea;sU#c.res_#c.retn)^ui,i.rb,}n ti.r$t}.r:9ee(titohr$tit;hrb)):r((tn)~diseaSsU#c.res_#c.retn)^uis1&e8'eeeeeeeea^ysU#c.res_#c.retn)^ui.r^e,:n sea0sea;o sU#c.res_#c.retn)^ui,}.r^et;+n e(s^}#c.resK#c.ret0t}.rV=,o.r:,S)jiaisq#c.resT#c.reto.ru)^gi,(t(.r8si=hr8titi.rGisi=hrGit}^=o)a^Wtiti^=o7'eeeeee*^hT^oo7tit^Wti^=oWT^ooWtoti.r^ihr1ti>eba}toti.r1hrntot}siFhretigoe@]n r ti>ebaotisi&ebtopetS)~t((t0s$=a0t;si=,;t:kpe(seaS(sea}:r((seaSsia}'eeeeeeeea^ysU#c.res_#c.retn)^ui,i>e8,psz^tpesra}ti.rc]pesq#c.resT#c.reti.r.,;)^giaotrs#i=s^[#c.res^r#c.reto.rV)^5itr.rTitnkpeti.r.aotigot,^lsq#c.resT#c.ret;)^gigo.~t^Ba^ysoa}siaS()^,tzn t^Rtz.r:9ee(tu.r)antS]petn]totnkw]n t^ltugou^Lpn(tet^y'eeeee I ^|)rantu.r)n tu.re)i(tut^lfoututnhretutohr)trs#i=tu)~pitrgo#ia^ltr.rZi,ipi:o((tnn tu.re)i(tusehr)trsb=t1t}tp)5s^daor r tr>eb-oeiui(tltr.r$)?szao:;(tr>e^4ai:l()Gre(s^dao:n(tlsxi=te)vp}:;(sraitlsxi=te)v]p}:i(trs#i=,otlsGi=,ntlsxr=,ise)~ itr.r^0isddddNkn trst=toscC0eeltlsKi=te)vn trst=tntisi)~ itrs#i=)~Ciltrst=trs#i=scC0ee((tr.r sddddNEpltrtrgoDfo8trtrgocfoWtrtrgo.fo7trtrgotfo@trtrs ?,egrefo^.trte.ruhrNtl.rHr,esddddNkn tetl.r^Irsisi)Ti(tltrgo8fo#rtltrgoWfoHrtltrgo7fodrtltrgo@fo^(itls^ri=)^8rtltr.rNhr*itltrgo^.fr^ri:n(tltis{)wsjiAao((slair tosz?-rrle((to)~zis}=ai:o(seai:r((slai(sxIcsxIc.resi=hretrs4i=yeti(^1po:{oBrOPes*;?,oyesxIc.ren )Hre(sxIcs{hresUIc.rete+n e(sGIc.retesrv=.re,l]n s^]Xcsy)^$ie(tosxr=tl)~0itls)=,u)^Bi,e]n s~kdcsP)^$ie(tegotmete.r)siA,n[a`te.rbsetn[aStl.r@,}sr5n r tl.r^xr,n]petn>eb]petn.r)aStl.r^0ra0mT~r}t`t`mT~r}7[a`((te.r7ante.rJae)^9i'jjjjjj~f{aztnn o te.rea;tesn=aetzsq#c.resT#c.ret;.ru)^gi,;.rJt;.r7)~Oi)^Mraztnsi?,npe(()^,to^=oxrtzYn tltlMi^+sj^uoAQi^+(seaetuse)^bantusi)^bautosZl=tl)~uto.r^sl,;n tot;si?,ehr^slto.r^1ltesrv=.reae(tosTl=)^8rtotuhrDtotnhr^itotihrctotogoxrfoutotogoGrfo)totogo_rfobtotogo^ rfottotShr totehr^ntot0hr'totz^oo.tl.r^sr,e]n tl)~ii,ehr^sr(tosehr^ ;tosihr^/;tosehr4;tose&e^*;toto^=ou^oo^r;toto^=o)^oo4rte.ruantotls^sr=hrTltotos4r=hr^}ltotos^r;=hr^0ltotos^*;=hr^xltotos4;=hr^sltotos^ ;=hr^1ltotosu=hrqltotos^/;=hrZltnsu=tosZl=sTHc)^Wtete.re,nsi=hretnse^Gn te.ru,u.reantutnsi=hretnseVn e(togo^r;a)to.r4;aSto.r^/;a(to>e^*;sikn{selte.ru,i.reantitnsi=hretnseVn e(to^=o^r;azto.r4;a:to.r^/;(a;to.r^ ;,nn r tntn.r),psi=hr)tntn.r1,-t}t}t-^t[hr1t0petltphr^}r((tls^xr=)^Frtlsi&e^_rtltnhr^xrt;n tl.rVa0tl.rJ,n.rea}tnt}si=hret}seVn e(tosZl=,}sotnt0)Vtos;hr^/ototoMi^}}QiCototo>e^X}&e^Jntos#o=tosGl=s.C0eetoto.r^(lhrxototogo*lfoKototogrClfr^&ototo.r^)}hrUototo.rZ}hr4ototo>e^_}&eXntos4r=,nt}s.C0eetoto>e^B}&e^]ntotogrq}fr^[ototogoxlfoHototogr^1}fr^ZototoMi~d}Qi^gototo>eK}&edntoto.r^x}hr~0ototogoH}fo_ototo.r#}hr^ ototo.r^0}hr^(ot}tltn)!)ea^dtos_}=)Etot;hr~0}totihr*}tosehr^Z}tot:hr^r}totz^oo4}tosehr_}tom{t`t^d'eeeee I ^!'eeeeee4^hTC;,9O,`t`t9J[fo^ }tl.r^xr,in titi.re,nsi=hretnseVn e((tos^&;=)^Frtotihr^&;togoZla`tos4r=tosTl=sKrC0eelmra`(tltShr^0rtlsKi=)Etlsi&eKrtlt(hr^Kitltuhr_itltehrUitltShrGitlt)foxitlslhrKitl.r^0raeto.rb,isddddNkn tito.r$sisi)Ti(to.r^nn tos^n=)Tr(sxIcsxIc.resi=hret`mo^Ln )^6re(tosu=,itos4r=sKrC0eet`mr^An tot`foZltosTl=tisKrC0eetrtosZl=se)^L(tos*;=yete`(e(^!:r^@{iBPes_l?,ryeti)^P,o.run )Hre(tos{hrutoto.rqrsi=hrqrto>e~Wia`to.r^}ia)to>e~Yia9to>e^Kiaztrsb=tos^re=)^0ito.r^Ciantrs)=to.rZi,-sus.)^2itr.r1a0tr.r),(n r t-s.!alt0ait(a}o tl]pitrs^ r=,;tn)^0itit;s.C0eetis.=aitls.?altns.=ant}si?,}pe(((trs^ r=to.rTito.r^1i)~xitogo agto>e~Ia^dto>e^#a1to>e~;a^Rto>eJa^Yto>e^'a~hto>e^Aabto>e^La^4to>e@a^ato.r^na[to.rDa$to>e7a^7to.rVa^lto>e~Kia^wto.rKiatto.r^e,in sns1)z,n]n )Gre(ti.rna;ti>ezautrsu=ti.ru,}sus))^2itr.r:altr.rua:t}n t}snv,Sn tlt;tSC0ee((tntu&eztnt}hrutntlhrntnt:hretntiMi)Qi)tnti.r:hr:lsean(to.r^Mi,in titi.re,}si=hret}seVn e((to.rYaato.rWa,to.rxiaPto>e~Niayto.r^&i,}n t}t}.re,lsi=hretlseVn e((to.rGi,ln tltl.re,;si=hret;seVn e((to>e^ ia^yto>e~Mia^Wto>e~:ia^@to.rUi,;n t;t;.re,usi=hretuseVn e((to.r^xiaStrto.r^0i,usnsn)^2itr.rna:tr.rea.tun tusrv,pn t:tStpC0ee((trtrgobfoKltrtrgotfoxltrtr.r.hrGltrtrgocfo^sltrtrgoDfo^0ltrtrgr^ rfoZltrtr.r4rhrTlto.r_iaptr.r^vaStrst=to.r^Zito.r*i)%trtahr^Cotrt,hr#otrt^7&eHotrt^d&e^Dotrt1&e^qotrt^R&e^Hotrt^Y&e^)otrt~h&e^Jotrtb&e^]otrt^4&eXotrt^a&edotrtnhrCrtrt^lhr^(rtrtgfo*rtrt[hr^Zrtrt$hr^rrtrtogo4ifobtS>e^:antrtShr^xotrt(hrxotrt0hr^&otrt-hrGotrtr.rGlhr^sotrtrgoxlfoTotrtrgoKlfoZotrtrgo^0lfoKotrtrgo^slfo^0otrtr.rTlhr^KotrtrgoZlfrUotrsddddNhr4ntrmefo^ ntrmddddddd^(^hfo_ntrt`&e^Tntrty&e^6ntrt^w&e^Nntrt^y&eHntrt^W&e^Dntrt^@&e^qntrt9&e^Hntrtz&e^)ntrtphrdntrt;hrCotrtlhr^(otrt}hr~0otrtPhr*otrtihr^Zotrtthr^rotrt)hr^[otrtuhr4otrt:hr^/otrt.hr^ otrsdyQi~iltrtn&e6ltrsy&eCntrmefo^ rtrsehr^(ntrmdddddifo*ntrsuhr#ntrmefodltrmefoHltrtrgobfoKntrtrgotfoxntrtrgo.foGntrsi&e#lto.r^Cra(to.r#r.ru,i.rea0tit0si=hret0seVn e(tit()~=iaitr.rdln trsdl=)^Or(trtihrdltrsb=,itrs^ r=sxrC0eetoto.rusi=hrutetito)^Ltrs_l=ye(~&Sio{sxIc.ren )Hre(sxIcs{hresUIc.rete+n e(sGIc.retesrv=.re,o]n s^]Xcsy)^$ie(totrsek&e^xitos)=altis}^tn{tis6^]c=ltis}?,is-3n{eltis^]^]c=((>eearr o r r to>eKrsiEn totr)~h,isjiAs^ykpi(o tor{totr&e^zitrsjiAszEn to.r^Ii]n r{r r r o r to.rtn to.ry)^!rtosehrytosd8sd?toMi^+,isxeA[tiA,iQi^+ltoMi^+ai(tisjjoA]n to.rV,ito.rJ,n.r.5n e(to.rtpir{to>e^3iartn.rytisb!=,n>eesiEn tn.ruaitn.rnantotogobto^:eYOfobtrsiEn tlti)UitoMi^+:rltotnhrVtotogo miOfo (ltrpototisi=hrV(se(aitose&e^3i(tisjjoAsi+n to.rV,ito.rJ,r.r.5n e(tr.rytisb!=,iMi1arti>eeantoti.r:hr^er r tn-riel(to>eYsikpetotogobfo (tosihr@totoMi^mQiWtrtoMi7wses^]tto>e%siA[seto>e^xi[wai(totiseti?tiA,iF,rQi^+tisjjoA,nsnkn{tnsd)En{totoMiWsi?,iQiWtotrsd)setisjjoA,itoMi^m3[wQi^+tito.rO5n e(s^ytis)vsowto.rNtislv=>eb[ltnsxeEpltlti)b(ltotoMiW,isi=,nQiWtotrsnsetoMi~|tnsjjoA3[wQi^+tito.rO5p:s^ytis)vsrwto.rNtislv=>eb[(,isjiAs^yEpi:n((tl)^'ai:r(tl)^)iai:i(tose&e^vseaise:i(tisdBA(tisjiAw:r((tl)^!i(,ihr^1rtis-?sjiAsl5n to>eKrsiA]pr(szarto)p,isjiAs^yEpe((tisjiA,rs:kprto.r^sraito.rGr,rn trsu=ti)^si(szar:i((e(tis)^falr r r r r tisjiA-neniir(to.r@si3prtogo @po:r(tl]pr(toteti)^j]pi(trsxewar(r r to.rTr,en to.rqrte)^fpi(to.r^1r,es^giAsrkpites)^f,eto.rO5n elto.rNteslv=goe@pr((trsdiwar(sxIcsxIc.resi=hretrto.r^esuvw(^u0ou{oBrOPesdi?,ryete>e^?iaitese&e^?ites)=aor ti]n te>e^_rsikpite>e.siA]pi(tose)^baite.r^srtisivsiw)~`r(r te>eKrsiEn r te.r^1rsjiAsz5pete>e^Xr,iszkn tetise)wsjiAanlr te.rTr,in r te.r^.altisb!ante.rqraio r ti.resrkn ti.r),}tl^tn tigou)e'eeeee I ^!'eeeeee4^hTC;7pr((tisb=aitnsb?,npi:r((tesnt}si=)w^asnan:r((tego4i,Sm{^Lpr)e'eeeee I ^!'eeeeee4^hTC;tSJprtesKi=)Etesi&eKrtes;hrKisPaisean:n((stai:r((s)aiteMe~arte>e^Vrs)vwante>e^1ralto)^Biaor r r r r r tls-?-lleiron(to]n s`ai:}(to.r7]n trsu=te)~0itr.rb,isddddNkn titr.r$sisi)Ti(tese)?:l(tegoHraStesddddNhrHrtegodra0temefodrtego^(ia(temddddddd^(^hfo^(itrtego#rfo trtSfoDtrt0foctrt(fo.trsu=te)~utrtr.rbhrNtrtrgo)fo^.to.r7,}s^gjjji5n trsje=)~?ie(to.rJaisnt}srv,ls(=sOA)z,on tomXddd)fret}n tosu=ano ti.re,;.reaut;tusi=hretuseVn e(tnt;hretnsn=antisn=aitlsn?,lpe((trtrgo fr8trtrgoDfrWtrtrgocfr7trtrgo.fr@seansus_e)^_r,isehr)tis1=trsUe=syC0eetisehr tit}hr^ntitohrDtitrgo^.fr'titr.rNhr^etesKi=)Etesi&eKrtetihr^MitesrhrKisPai:}l)Gr(e(to]pnr{te.r^xr,in r togo)@peti>eb]petes^xr=a}ti.r1alse:r((te.r@alsea}si(aite.reantemefoetnnBtegoul)la:togocaSto^=oDsjjjj;tlsi?,ltlsjjjj;5[)~oi'jjjjjj~f{)^Mrapto>eVantptS^B^!togo ^B)^Mrt:'eeeeee4^h^!'eeeeee4^hT'eeeeee*^htn[^!'eeeeee4^hTC;(aSti]n t}.re,lgou,0@aitlm{tSmiO,(t(@[t0ti[foutSt0mi~tti[aS(tS@po)ea:tesKi=)Etesi&eKrseantesehrxitesohrKitem{tSt:'eeeee I ^!'eeeeee4^hTC;,0O,StSt0J[foGisPai:n(sPai:o(te)^h:i(syaitlsykn tlai:r(te>e~Pisokpite.rt]pite.r^xr,e]pitesi&eb:i(s^yai(trsdi=yetitnsuvw(~yuop{rOiBPesc?,lyetlte.rn,}.r.,ohr:tlt}.r^v,rhr)tlt}.r^n,;hr1sddddNant}^=ota`trtoFt;Fsit}.r1t}.r)sddddNE,r[set}.rbtr[)^*ia9tlt}hrytltls1=hrttltls)=hr$tltls:=hrbtltis:=,0hr^vt}^=oea)tltlsb=hr.r t`t)^bn r tlti.r.ti.r^vt9tls.=sh)~mitl.resikpetl.rn,o]pet`t)ti.r)ti.r1to)Ci^=oeT^bprtito)^Di((titi.rWsi=,(hrWsust)^_r,;mefout;mXddd)foet;mefo)t;se&ebt}^=oua`tr]n r t}.rb,n]n siaSsean:i(t}.r1aositn)z,S]n si)^`re(tn]petStotnC0ee((tl.r1a:tl.r)aptl.r:a-tisb=ti.r1)^zi,osi?,uti.r1,rEn{tut0.reEn t0)4i(ti.r)tus^ e!=sddddNhr^etitohr1toltr(tu+n e(ti.r)tus^ e!=,r.r^esddddNkn tr)_i(trsehrJtrt;hrVtrt:hr'trtphr trt-hr^ntrt(hrDtrsehrctrsehr.trtnhrbtrtShr1trtnhr)trmddddxefr^etrt`^ooutrmefoetis^i=tis^ e=tl^jr)t(^?to)sartisy=t9to)~Liti.r)ti.r1to)Ci,ntrhr.tnt9fot(te.re,rtohretite.ru,;.resu=se)^Niti.r)ti.r1tr.re)Ci.rV,o.reantotnsi=hretnse^Gn te.r:,n.ren tn)qr(tntohreti.r)ti.r1tr.re)Ci,o.rJante.r)to.rDhrete.r1tn]&eet;.re,;.reant;tnsi=hretnseVn e(t}.rca0t}.r^i,nn tntn.re,usi=hretuseVn e((to.rJ,uto.r^eEn tosUe=)~Wi(to.r@tus:!=,StnhrutSt0hrntSt;hretotusi=,nhrJtote.rb^=oeto^=oeT,`^ooetoto^=oute.r$^=oe)^Xr^oour tnt}.rD^tn t}^=ott`L]pi(titr.re)^Di(tlsc=ye`(e(~yur;{iBPesxu?,oyesxIc.ren )Hre(sxIcs{hresUIc.reti+n e(sGIc.retisrv=.re,in ti.r^Cialtisehr^Citotlhruti.rJ,n.rea}tnt}si=hret}seVn e(tosZ;=sitnti.rV)Vtoti>e%&e~p;toti.r^.ti.rZi=hrTutotis)=,;si)^bhr^&;tosihrx;ti>eYsiEn tosi&e^Z;tigoba0susb)^_r,nmefo)tnt0foutnmXddd)foeto.r^1un tos^1u=)^2r(tntn.re,}si=hretotnhr^1ut}seVn e(tisTi=a}ti.rTin t})^2r(t}tnhre(toti>e^0i&eKutosxo=ti.rNti.rO)~xito.rC;to.rdusust)Titoto.rGo,nhr^)utotogrxofrC;totiMi^mQi^[;tln totlgobfo_ototlgo)foGototlgoufoxoltomrfoxo(tosZ;=tosxo=)ktotnQi~B;sea}toMi4;s^))setoMi^[;tnsjjoA^t[wautln{tl>ec,ns0vlseanse(aStotn&e~dutotutSti>e^;s`vwwQi4;t;)^Bi,nn tn.r.a}tn.r^van(tln{tos^0i=,ltosZ;=,;se)@tosxo=t;s^siC0eetos^rn=tls^siC0eetosu=)^Qrtns0t}[ltos^0i=,lto.r^/;)~#tosxo=tosZ;=s^siC0eetos^rn=tls^siC0eetns{t}[(altos^0i=tosxo=sTiC0eetoto.e^[nhe^Krtoto.e~Gnhe^%rtosZ;=tos^rn=s^siC0eetosi&e_rtose&e^vtosehr.tomddddxefottotlhr$tosihrbtotr^?fo)tomifoutosd;=ti)~uti.r^sr,r]n ti)~ii,rhr^sr(trtr.re,isi=hretiseVn e(tos^rn=tos^0i=,itosu=,ltosd;=tr)^ytosxo=,rtosZ;=,ns^siC0eesxIcsxIc.resi=hretntrs^siC0eetogo^rna0titos*n=s#rC0eet0mr^Ln )^6reltltns^siC0eetosGo=tis#rC0eetot0foxotetltr)3tosxu=ye`(els^]Xcsy)^$i(e(^|ur:{rBPesc?,ryes^s6c.re,in o s^s6ctisi?,ehres^16c.retesrv=.re,lsi?,esK#c.re^tn r s^}#c.retes_i!=goemr^LpeseaSsZ6csZ6cgoemiO,:foetrsehr1trmddddxefr:soaotlaer r o r te]n tr.r),}tr.r1,esov=su?aitr.r:a;o te]pntianti.rea0tisu?aitesi?aetn.rn,ns^}#c.resK#c.ret0)ji,(.r#i5pe(trtehr1t(.r^Iitnsov=.reaetrs:=t0tnsi=)~fi(s^}#c.resK#c.rete)ji,igoNaptit:foNt:tp^Ln tetlEtSwaSseae:r(sq#c.resT#c.reti.rKi)^gi,}.rDti.rt,nwn r ti.rGi,;tisy=t}s^n=tn[.re^tpeti.rdit;kpetrs:=tese)~fisitotosoE,i[totn[aotetuti[tutn[auseae:o((trsb=s^[#c.res^r#c.reti.r^si)^5itr.r.,u]peseaotesU#c.res_#c.retu)^ui.rD,eEpetepi((tr.r)a}tr.r:a;:i(s^}#c.resK#c.retl)jiaetrsb=s^[#c.res^r#c.rete.r^.)^5itosoE,etr.r.,i]Apet;t}snsu)Tisrsoti[tote[sotSsiA[,osoEpititute[antl)~&rr r r tosi?-reir(s^}#c.resK#c.retn)jiaesq#c.resT#c.rete.rKi)^gi,i.rDalti.r^naitesehrctesite.rGisi=,otosi+[,ohrytetito3tlAhrttn)~T:o(sU#c.res_#c.retn)^ui,l.rYs:!aitl.rWaer o tin te.reaotis:?aites:=aeszsU#c.res_#c.reto)^ui>e8,otosz+[s^lAs1Epi:r((tnsS)^}r:o(tntl.rD)[:r(tnse)/:i(t;t}snsu)Ti((s^s6c.re,ipe((sT6c.res95n r trsT6cs)snsn)Jtr.re,esXdddNEpetr.rn^ate)^`re((trsc=ye(^X;iS{Pes4e?,0yet0sc=to)Mt0.rDazt0.r^ia`t0sehr't0mdddd)fr^nt0t}s~R^Tct;[,ohr^et0sit;t;si+[to=hr@t0sUe=a)sXd^&ea;o r t0sXd^&ehrVt;sXd^&eEn t))~;a;(r r r r r r t;s~ce^en t;stEpit;s>kprlt;s~keEpit;sdd^&ekpr:;((tp]pet0.rV,osXd^&eEn t0t))~;,ohrV(tosc?s0^ttos~kjjeAs~{e?s^a^twtosxi?sx^=^tw]tosX4e?s^g~Ur3Atosdd^&eEwpesia(t;sc?s0^tt;s~kjjeAs~{e?s^a^tw,pt0.r',-sS^twpisiaot-t0.r =sS?,}geem^[~.~R~l~d^I~2^}~fe^Ht}^:eum^5e^H^)@]po:r(r{t;sc?s0^tt;s~kjjeAs~{e?s^a^twt;sxi?sx^=^twn r siapt0.r'a-t;sdi^tn sia(:n(t;sd)5pesr:r(lt;sX4e?s^g~Ur3pot0.r'a-(sosnt;sddn^t[(aosiapsea(:r(siao:i(t0s^Ke=t;)Mt0sihr1t0s~}^Tchr)t0sihrnt0s~!^Tchret0t0.r^mhr:t0t0.r7,ohrut0s^n=t0so)^Drt0.rJtosisi)Tiseap:i(t0s^n=to)^1rt0.r t0.r'=a}t(n t}t;&eelr t;s^hAsd{wa(t;s}^fa:t;sd)^tn t}t(&eit}t:sxiw&ee:i(t;s:^fa9t:s^hAsd{wa:t;sjjo+n t}t(&ert}t:&eit}t9s4iw&eelt}t(&eot}t:&ert}t9s^hAsd{w&eit}t;sz^fs^.w&ee(((t0tot-=hr'(t0.rVa;:i((t0sihr^vt0s*Hchr.t0tShryt0tuhrtt0t0.r'hr$t0t0.r ,ohrbt0tlhr1t0tnhr)t0tzhr:t0t`hrut0trhrnt0tihret0.r^naitet0s})^Drtitosisi)Tit0.rct`sisi)Tit0s4e=ye(X}r({nBPes)?,nyetetis^d=s^.A,ltetl3[,osi?,i^karmitisn^ftis^ltr?^ftrsiv?s^n=tos^]r^t[,}^?^qa-m{t}si=^?^qa`sIdntesIdn=tes)+[tl=,isddOAautis)^faStesi?a;t}s~e3a0tes9^ta(r r{r o r sx6cgoeapr t0n tpme~Dpitnsn=s^htlt;)8tn.rnsiEprltpt`^J~_,)m^h^#n tpt-^J@prtnsn=t}tlt;)8tn.rnsiEpo:r(t)^Vaet(pno r tnsn=tetlt;)8tn.rnsiEpntes^h5pesx6cgoem{tesi=^?^q^J~_,p^VaetpmxeJpi((tnsn=t}tlt;)8tn.rnpr((seaisU6c.reaesU6csehretS e,rs{Epns{tutrs)v,o=,itito^t[air tesetetoE[n tis^.A,ite+n teai:r(tesn?,o.re,rsiAn totrsrwhreltetr?,e)Gi(teti)|ltis^.AaesG6c.ren seaitotos^d=s#dOA,rs)=,:3tet:^twprtrsn?s;hrelseaitosito[so=s^)dOA,os#rws#^]OA,rto^ttetr^twprsG6ctohretrsn?sositetr3[hretosesdrC(e(tetr3n trte)|(teai((sU6ctihre:i((tn.ruaitn.r::i(sG6c.retesrv=.re,i.r:aeti)Gitisn?,rtr.resrFhreteti=(,rtitl=,eEn{siltetr)|so(altesn?tlhre(tns)=yeti(^Xlio{r{r r r r o r te.r),rn te.r1,in ti)^zr(tesehr1tesd8sd?teMi^>,isxeA[tiA,iQi^>lteMi^>ai(tisjjoA]n te.rD,ite.r',o.r.5n e(trpor{te>e^Oiarto.rytisb!=,o>eesiEn to.ruaito.rnaotetegoute^:eJOfoutrsiEn teti)UiteMi^>:rltetohrDtetegocmiOfoc(ltrpltetisi=hrD(se(aitese&e^Oi(tisjjoAsi+n te.rD,ite.r',r.r.5n e(tetr.rytisb!=,i.r:hr^ntiMi1arr r ti>ee-rie}(te>eJsikpetetegoufoc(tesihr teteMi^eQi@trteMiVwses^]tte>e^'siA[sete>eqi[wai(tetiseti?tiA,rF,oQi^>trsjjoA,isnkn{tisd)En{teteMi@si?,iQi@tetosd)setisjjoA,iteMi^e3[wQi^>tite.r!5prs^ytis)vsowte.r8tislv=>eb[ltisxeEp}tetr)b(lteteMi@,isi=,rQi@tetosnseteMi^GtrsjjoA3[wQi^>tite.r!5n e(s^ytis)vsrwte.r8tislv=>eb[(,isjiAs^yEpi:l((e(te)^',isdBA:o(te)^)i,isdBA:r(tese&e$seaise:i(tisdBA(tisjiAw(^Q}oS{nBrOPest?,lyesU#c.res_#c.rete)^ui>e8s1En r sU#c.res_#c.rete)^uis^R&e8sU#c.res_#c.rete)^ui^=o)a-sU#c.res_#c.rete)^ui.r^e,u]peo tlsU#c.res_#c.retet})^Mitl.ruais^}#c.resK#c.retl.r:,S)jiarsq#c.resT#c.reti)^giaitrtr^=o7'eeeeee*~=T,`^oo7trtr^=oWt-^O^ooWt`'eeeeeeee|n trmefoWtrmefo7(ti.r7,on tigo.a0ti.rJ,igoua(tosikn tist=aitosb!sb?sb2ano t(tigoe,:t(t:^#[a(tisb=aitnsi?,npe((tr.rDair tr.r',on r m{t(tr.r^n,;tr.r ,ntisetitn+[?sb!=goe,:O,pt:tp^#[t07n tosi?aoo trtohr'trtnsi=,ntisetitn+[?,nhr to]prtosi?aom{t(tntisetitn+[?sb!t;=goe,:O,pt:tp^#[t07pe(tosi=ao(totn=si?,ntisetitn+[?sb!t;=goe,:t0t0t:J[a0:r((trmefo@trmefoVseao(tltrgo@foutltrgoVfoetitoEn trsD=)Ytr.r'aotr.rDai(trtosi=hr'tr.r^ntotr.r =,otisetito+[?sb!=,it0foetitlgoefoutitlgoufo)trm{t0t(O,(t0t(^#[fo8trtr^=oV'eeeeee*^hT^ooVtrt-tr^=o@T^oo@(tS)~Ttut}si=,}kpe(((tlst=ye(oee(^2}rl{rBPes_e?,lye)^9itlmefoDtlmefo tlmefrttlmefr.s^1#csT#c.re)^zi,}si?,;sT#c.re,nEn{t;sZ#c.reEn )~Mi(sq#c.ret;s^(e!=mrfoesT#ct}hret}ltn(t;+n e(sq#c.ret;s^(e!=,n)#rtnmefobtnmefoetnsehrDtnsnhrWtnmefo7tnmdddddifo@tnmefrYtnmefr!tnse&evtntlgocfottntlgoDfo.tntlgo foctntlgr$fr^ntntlgryfr'tntl.r^vhr^e)^,sns$)^_r,nse&ebtnsehr)tnse&e:tnt}hrutnmXddd)freti'eeeeeeeeYn tlsc=,;tr)^Jrtl.rDa}tlgocaStltnhrVtiCo,un tltS)ditnsi&ebtltuhrDtlm{m{tlgoe,St}s^r;2,utus^r;!t}k=^?O,0tSt0^#[tlgoume^A[foctlt;hr^etlsT^6chrytltlsUe=hrttltlsGe=hr$tls$=)^>le((ton r tns:=)~Biaosnsu)^_r,}mXddd)fretose&eetn.r)aotnt}hr)tn.r1a}tnsddchr1to]petoto.re,;si?hret;sikpetot})Xi((s_Ic.ren )Hre(s_Ics{hres^/Ic.re,ote+n tosrva;o tos^KIc.reEn s^KIc)~.i(t;s^ Ic.re=sehres^/Ictosi=,}hret;sn=a;tetoEaut}aotu]pe((s^ Ic.retesrv=,e.ren te)~ r(tetnhres_Ics_Ic.resi=hretls_e=ye(~.lon{rBiOte>e^1rsykn r tesKi=)EtesuhrKite>e^1r,r]n sltisz?tisjiAs9+[sjiA,rsetrslk[pite.rqrte.rTr)=:i(trs^dkpetegoea}temefoet}mi^Apetegoua}teMi~Srarte.rTraote.rqraltes)=)^Bi,n]petosb!tl=sb?seto[,o]peto.r1,l]petrtn.r75n e(tn.rJtrsrv=,r.resi&eb)eau)^9isq#c.resT#c.retl.rbsu=tl.r$mitu'eeeee I ^!'eeeeee4^hTC;)#itr.re.rualsU#c.res_#c.reto.r1.r1)^ui,r.r^es$!antr.rVsu=arr o traotn]pitns$?antrs$=artlto.rekpe(tosu?,n.r:arsq#c.resT#c.retl)^giaos^}#c.resK#c.retr)jiartnsi&e^4trm{t}togo.,;O,}t}t;J[,}trgo.,;t}t;^#[fo.to.rDsikpetn.r1,ntr.r^ikpeto.r^naotrtnsi=hr^itrsehrctrsitr.rytotr.rt[si^f,ntnsi+[,nhrytrtotn3hrt()^,((te>e^_rte>e^Xr,oszkwn{tesi&eKrs^yartoszkn te>e^1rs93tisjiAs93w]n tetose)wsjiAsuvstwar((trlsiante.rTr]n te.rKisuEn tego4im{^Aan((tetn&eKrs^y((^Olin{r r r r r r r r r r r te>e^!i,lsr5n s^yaotisi?,rtiFsjjoAtrsjjoA+p0s^Rarti8si?-`S0u0;0}i0l0(nor0ls^yaotisi?,rtiFsjjoAtrsjjoA+p0s^Rarr r ti8si?-`(:0eS:uoi;:p}ln:(tese&e$teteMi^>s~o^goAQi^>sSar::(tesi&e^4s~har:((e(te.r)]n te>eJpStemefou:S(te.resiEn te.rnte.rW3n tesehre((r{tlsokn r te>ets`Epete)^Bi,i]pete.r ti.r^m3petesz&e^|ites9s0sz)~vi:r((te)~ai(,rsdBAan:S(tete)~His{Fte>e$wsiA,i&e$ti]n r te.r)pete.rD,lsi=,rte.r',o.r.,i5n e(te.rW]n r te>e^-isiApete>e~oisiApetitl+n e(r to.ry,itlsb!=>ee-leiiiei(trsb!ti=>eeslkpete)~rrao:r((tete>e^Oi)~+iao((tosdBAan:;(te)~rr,rsdBAan:;(tese&e^Oitesehr)tes0hrOs,ar:}(te)~wr,rsdBAan:l(tesehrdite)~e,rsdBAan:n(tes)hrOs`ar:o(tes)hrOsuar:r(tes`hrOspar:i(toar(tntrsjiAw(Hlr({oBPest?,ryer te>e~sr]n tego^ri,:tego*i,p^A,ute>e~ir,SsiA]wn r{r{r r{siansraote.r^)rsiv,0sr=a}te.r^Iralr r te.rt,;n{te.r)n tlp0te>e#rsiAp0te.rHrao:o(trsb=te.r$,it;)'tr.rbte>e#rtlsekw,osiAw]n te.rHrao:r(sitosiAp}^asesrtu[aot:tp^LantSsiAtuwpSt:tego^(i~ta::nltlsdi5pSte.rHraote.r)prte.r$(ai(trs)=tit;)'tr.r)aitr.r1:i(sia(siaite.r1(ansitotl=tns0tisiA[5pr^asesrt:tp~t,ptl^?,-^#,i[aotpt-7antSsiAtiwplt:tego^(i~ta:t(n{siaite.r1:rlte.r$(ai(trsu=tit;)'tr.ruaitr.r:(ansiaot:tn^?mi^qm1tisiA[Jn{sean:nlt}t0siwte>e6r[a}si((ansrao:r((srsote.rHrsete.r^Ir?k,n[ao(te>e#rn r trte.r$te.rt)'tr.resikpete.rHrtr.rn3pete.r^)rsivsiwa}((t}te.r^)rsivsiwtn[,ite.rdr,e.r:kn tesu=ti)~:i(trst=yeto(~lli({Pes4e?,}yete.re,u.re,rsi?,oti.r1,n^tn r ti.r),ltos^ e!=,o.r^esddddNEpeto.rDte.rn.rekpetltntr)Ci,l.r aSte.ru,(.re,:n tl.rJ,;n r t;s:!anseartl.r@,0aoo to.ret:kn trsi=artos:=aotns:?,npi:r((tlt;si?,ohrJt}trs:!t0=,r.ruhr)t}trgrefoutos:!t0=,o.ruantrtogrefretrtnhrut}su=)xitl.rJa;(lsea;(tltl^=oete.r:^=oe^O'eeeeeeee)^Xr^ooet;]n titu.re)^Di(tit(.resu=tSsivsiw)^Ni:i(titu.re)^Dititu.retS)Ltu.re,rsi?,eti.r15n e(ti.r)tes^ e!=,e.r^esddddNkn te)_i(tesddddNhr^etisb=,ltr)drti.r:a;r ti.r1,on r ti.r),etos^ e!,r=s^ eEpetetr=s^0i?ano tn,e.r^1isddddNkpititosi?,rhr1t}su=,ntes^ e=s^ eC0eet}.rJs^]dddN^Gn tn)_i(tosiEpotes^ e?antraotepe(:r((toar(trsrvs ?t;5pet}tis:=trsus^ e)Jt}.re,esXdddNkn t}.rn^ate)^`reltltr)Ii(((t}s4e=ye(4lr({iBPest?,(yesiansU#c.res_#c.rete)^ui,r.r7]n tr.r^esi3an(tr.rDaltrtihrDtln s^}#c.resK#c.retl)ji,rtr.r^)itn?hr^)isU#c.res_#c.rete)^ui,}.rWart}.rYaot}mnfoWt}.r^ma;t}sehr^mton r tos:!tr=autraoo to.re,S]pito.rua0s4#cs^}#c.resK#c.reto.rn,})jis*e=t0)^ltSs{)^.t}tls{)^Stutos:=,okpe(((t;trsns:)Ti(tin r s^}#c.resK#c.reti)ji,rtntr.r^)i=hr^)isU#c.res_#c.rete)^ui,r.r^ntr.r^e3n ti)~&r(sZ6csZ6cgoe,pmiOfoesU#c.res_#c.rete)^ui.r7,}]pemBtp~tapo t:sU#c.res_#c.rete)^ui,r.r7^tn szsU#c.res_#c.retr.rJt:srv=.re,n)^ui>e8,rtrsz+[s^lAs1En sU#c.res_#c.retn)^ui.r^e,on sea;o t(sn=sU#c.res_#c.retnt;)^Mis4#cs^}#c.resK#c.ret(.r),u)jis*e=tpmete)sarsU#c.res_#c.rete)^ui,l.rY,Stl.r^mEn tls^/e=)~Wi(tl.rWtSs:!=,0trhrut0tuhrnt0tnhretltSsi=hrYtnsi)^.tutisi)^Stot;si=,;kpe(((t}t:si=,:kpi:r((e((t(st=ye(~:lo:{rBrOPest?,nyeszsU#c.res_#c.rete)^ui>e8,rtrsz+[s^lAs1En r tisjiAsrkn te)1(sU#c.res_#c.rete)^ui,r.r aotr^=o)a)tr>e8arsU#c.res_#c.rete)^uis^Y&e8sU#c.res_#c.rete)^ui.r^e,0]pes{seto[a(trs1ka:o tnsn=sU#c.res_#c.retetS)^Mis^}#c.resK#c.retn.r),;)jiarsq#c.resT#c.retn.r:,o)^gi,}t}.r8si?hr8trtr.rGisi?hrGitrt(tr.rdi=hrdit:]n r trtr^=o7'eeeeee*~=T,9^oo7trtr^=oWt)^O^ooWt9'eeeeeeee^,petrmefoWtrmefo7((srtitn>e^7[a}s^}#c.resK#c.ret;)jiart}sjiAsq#c.resT#c.reto)^gi,o.rDsikw]n r tr.rtsikpeto.r^nautrtr.rcsi=,lhrctltr.ry,p^tpetrsehrctrsitpsi=,ltlsi+[,lhrytrtltu^thrt((to.ren r tn.rnsikpetr.r1,utn.rukpetrr{to.r)altogoua-togo.a`trse&ebr r t}sjiAsi?-reoi(tr.r)si=,os{to[:i(trmefoese(,ohr)totl^tpetrmifoetrtusi=hr1trm{t-t`O,-t-t`J[fout;)~t((t;)~TtSsi=,St0kpe(((tnst=ye(^xlr0{rBPesdi?,oyesU#c.res_#c.reti)^ui,r.rbautrsehrbtr.r$aSti)~ditisr)$sU#c.res_#c.reti)^ui.r^e,0n o tos)=sU#c.res_#c.retitn)^Mis^}#c.resK#c.reto.r$,()ji,r.rKia;sq#c.resT#c.ret;)^gialtrtr.rxisi?,}hrxit}]n r trgo.,:trgo8,pt:tp^#[a:tr.r)tr.rtwn m{m{tlgo.,pt:t:tpJ[,:tlgouO,pt:tp^#[t:tl.re[,:md^F~v$O,pt:tp^#[m{tr.rZi,}[a:ltr.rZia}(trt:foTit}]petrs4#ctls ?t:met()shr^&i((t;)~,itnsi=,nt0kpe((tisi?,rs_#c.re5n e(sU#c.retrs*e!=,r)^XitrsddddNhr^ms^K#cti)drs_#c.re,in r sU#c.re,ntis*e!=,rs*eEpeo trs1?.resddddNkpis_#ctisi?,ihretos)=,rtis*e!tn=s*eC0eeto.r!sXdddNkn tr)^XisU#c.reans_#c.reai(ti]pitis*e!tn=,rs*e?pe(((sG#c.retisrvs ?3n tosu=sG#ctisus*e)Jto.ru,rsXdddNkn to.r:^atr)^`rels^K#cti)Ii((tetShrntetuhretosdi=ye(~Kni0{Pes)?,uyete.rn,ote.ru,ltr)^Trantltrsi?,;+n e(tn.rbaStn.r1a(tn.r)alt;slvto=sehr$tes:=,0tr)drte.rea:te.ru,on r te.rn,;toslv,}=stEpetosi?ant}t;=s =aor o to,}.r^n]n tetnhrutnsi?a;tn]prtost?aot;ant}pi:r((tnsi=ao:i(t;si=ao((t:tosrvs ?3n tusu=tetosust)Jtu.ru,nsXdddNkn tu.r:^atn)^`relt0to)Ii((r tln seaor o te.rn,nte.ru,}tl)^Tr.r1,0n tnt}t0)^Tr.r1a;tnt}tnt}tlt0)~)i,n)^Trtohr1tnaot;,lpi:r((tnt}tl)^Trtohr1tlan(te.rualte.rna}seaoo t}tltn)^Tr,l.r1a;tlsehr1te.rn,}te.ru,ltnto)~)iaot;,npe(t}tltot()~arlt(n{te.rualte.rna}t(lseao:r(ao(t}tlto)^TrtShrb(tSn{te.rnte.rutS)^Tr,es)=tes1=te.r)trE[lti(tohretrti.rnEn titShrn(tus)=ye(~gnr({oBPes =,ryete.r^)iaitesehr^)itin{trtigobfo)trtigo)foutrtigoufoete.rD,nte.r',o.r.5n e(to.rytnsb!=,o.r:alto.r),nn{tn>eLsiFlsi(a;tln{teMi^elte.r!(ausia}te>e^A]n to>eesiEa}(te>e^'tl]waltn]te>eJ,osiAw]n tn.r^msekao(te>e^|ianteMiVaStrsb=,0tise)~>itrgoba:trgotaptrgo.a-trMi^Saitr.iha(tesehrOt0tesc=s.C0eetetosiA&eJtetlsiA&e^'tet}&e^Atet(hi^GtetuQi^etetiQi^>tetSsddrAsetns^RE[set;siA[QiVtet-fo tetpfoDtet:focte.rW,ite.r7En tes^ e=)~2i(te.r^mtis.!=trsb=s.C0eetetisi=hrWtetr)kteteMi!,iQi^GteteMiVs^))setiteMi^e3[wQiVte.rWte.rHi=sdr+n{te)clte)^Vrtes-hrOtesehr)sT)(lte.rOaitesehrOtin{teti9ielte)^d((aetrs ?yete(~cno;{iBiOPest?,nyesxIc.re]n r sxIcs{hresUIc.rete+n e(sGIc.retesrv=.re,l]n s^]Xcsy)^$ie(tl.rGr,in ti.rupitis{hrutiti.rqrsi?hrqrtis)=a;r r ti>e^|r]n r tigodr,utigo^(i^Lper r{r ti.rc,rn r ti.rtn ti>eTrp}ti.rZrar:o(tnsb=ti.r^vtr)'tn.rbti>eTr,rsiAw]n ti.rcaoti.rZrar:i(trsiAplti.rZrar:n(lti.rZrarti.rtsiEpi(tns)=ti.r^vto)'tn.r)aotn.r1:i(siaoti.ry(s0tosiA[tr+pi(titi.rc,osek&eTrtnsu=ti.r^vto)'ti.r^Crsiv,osiwa}tl.r^srtosr=t}tn.r:tr+[t}tn.rusiA[)~`rtls)=tu)^6ititumiOfodrtitrsi=hrZrtu^BaStl.rGrar:r((teti.r^xrEao'eeeeee*~=aSseaetiartope:i(trtehr^xrtl.rGrar(trsu=t;)Krtiti.rusi=hrusxIc.resi=arl'eeeeee*~=aS(sxIctrhretnst=yetS`(()Hre(Knr}{iBPes)?,SyetSsehr:tSmdddddifrntrn sua0sua}o )}Coa;)}C;a:tutS.rnEn tSsn=)~YitS.rua0(t}t0=,(t:foet(su?t;hretStusi=,uhr:t}s)=a}trtukpe(tS.rua(trsi^f,0n t(trsnv=s)?aut(a}o t}.rea;t}tugoefoet}goua:t}tugoufoutut;hretut:foutus)?aut}s)=a}t0si?,0pe((tra0lsua((tis03n e(sxIc.ren )Hre(ti>e~SXca}tS.rnarsxIcs{hresUIc.rete+n e(sGIc.retesrv=.re,;]n s^]Xcsy)^$ie(r t;.rGr,e]t}s;?sjiAs^gi^twn t}sl?sjiAsr5n t;tnsek,e&egsns1)^_r,it}&eztite&e9titosek&e)titlhr:tit0hrutit(hrntitrhret;.ry,en te)^zr(t;tihry:r(ltesu=t;.r^sr)^si(t;s9&ect;s^dhr^Iit;si&e.t;tis}Ehrttrt(sus))Ti(sxIcsxIc.resi=hretSs)=ye(~cnil{Pesc?,nyetrn trs$!artesb=a}tos:=a;o r r r r r r r r ti>ebsi?-}eironl}(tesCHcslsX^Ncso)^8ialtnteti)7tetl)^ite.rbte.r$sns:)Tit}tn.ruhrut}tngrefretnsrhrttns^)^Nchr$tntlhrbt}tnsb=)~bi:}(te.ryaltns:=teti)7tes^q^Ncsls^)^Ncsr)^8iautetl)^ite.rbte.r$sns:)Tit}tn.r1hrut}tngr:fretnsohrttnsX^Nchr$tntuhrbt}tnsb=)~bi:l(tes^T^Ncsos^F^Ncsls~s^Ncso)~li^atnmnfr.tnmefrttnmddddxefrbtetitnsb=,l){tl)^xrtes~x^Ncsos^Q^Ncs}s~o^Ncso)~li^a:n(tes^!^NcsrsX^Ncso)^8ialtetito){tnsrhrttns^)^Nchr$tntlhrbt}tnsb=)~bi:o(teti.rnti.rus^)^Ncsr)^8ialtnslhrttns^1^Nchr$tntlhrbtotnsb=)~bi:r(teti.rnti.rus^)^Ncsr)^8ialtnsuhrttns~?^Nchr$tntlhrbt;tnsb=)~bi:i(tetito){(tis$=aitrs$?,rpe((tnsc=ye(^1niu{Pes4e?,eyetes1=)]te.r$aote.rbartesu=spsisi)^2ite.ruante.r:,is^z^Tcgeefeltis~&^Tcgeefeetemifrctempfr.temefr temddddxefrDtetihrytetnhrtsesisisi)Titest=,is^X^Tcsos^8^Tcsls~g^Tcso)~li^atemnfr7temefr@temddddxefrVtitrtotesGe=,o),to)^xrtis^X^Tcsos~y^Tcsos~g^Tcso)~li^atete.r.hr@tetegrtfoVtote.rc,rte.r^i)~/ite.rVa}te.r@aite.r^eaote.r^vtrsisi)Tite.rDte.r^nsns:)Titin r tito=a;toaio ti^vee,rse^Gn{trsjiAartisi=lr{ti>eis^hAaltrs^wAantrs^p+n tltns}vwartisr=:i(ti>ers^hAtls}vwaltrs^.^tn tns:vtlwartiso=:i(tnszvsdd*eAti>eos^hAtls}vww,rsdd^&eEpotisn=((aitr);tit;kpe(((t}tosisi)Tites1=)Kites4e=ye(~dnil{Pes4i?,ryete)^Zis^}#c.resK#c.rete)ji,i.r^Mianti.rKialti.rZi,on s^(#ctltoti.rqi)^*ite)h(tesi?,isK#c.re5n e(s^}#c.retis_i!=,i)~!itimrfoes^M#cte)drsK#c.re,en r s^}#c.re,ites_i!=s_i?,o]peo togoemr^ApisK#ctesi?,ehretrs)=,otes_i!ti=s_iC0eetrgo)mo^An to)~!is^}#c.reaisK#c.reae(te]pites_i!ti=s_i?,ope(((s^0#c.retesrvs ?3n trsu=s^0#ctesus_i)Jtr.ru,isXdddNkn tr.r:^ati)^`rels^M#cte)Ii((sq#c.resT#c.retl)^gi,e.rY,itn+n tnti)^`ie(tetisi?,ihrYte.rW,ltnsrv,o=tisrvtl=.rehretitn3n s^}#c.resK#c.retote.rW=.re)jitnhr^Mite.rYai(tes^/e=,e.retisrvs)=3n r trtetisnsn)Jtr.re,esXdddNEpetr.rn^ate)^`re((trs4i=ye(^%nr0{rBPes*e?,}yetr.rt,un tr.r$aSt}tusnsn)^2it}.rna;t}.re,(n r tusrva0t;alt(a:o r t0]prtS.re,p.rea-tpt-si=hret-seVpetltphretlsn=alt0sn?a0tSsn=aSt:si?,:pi:r((e((t}se&e@t}mefoVt}mefo t}mefoDt}seQi8t}mefout}mefoWt}mddddxefo7t}sehi=t}sehrct}mefobsus*e)^_r,lmefoutlmXddd)foetlmefoDtlsehrctlmefo tlmefoVtlse&e@tlmefrYtltuhrWtlt;hr^mtlt(hr7tlseQi!tlt}gobfobtlt}gotfottlt}go.fo.ti.r^Ci,;n r t;t;.re,;si?hret;sikpeti.r^Ci)~]i((titlhr^Cit}su=)~>r(tise)^baltes.=tis^siC0eetrgoua)trgoea`tetrs.C0eetetlhr^)rtetnhrdrtemefo*itemefo^(itemefoHrteseQi#rtese&e~srtet`^ne~irtetogo)fo4itetogoufo^ itetogoefo_itet)met`^V[fo^rit}s*e=ye(^3oi0{Pest?,nyete>eeaotesi&eetnto&eutosiEn e(titesn=,(tr.r)9reseaotes ?a:o r tnsu=te.r^nt:.rete.r^m)^5itn.rb,u]petSte.r1te.rbtu)Ci.r ,SEtoA]n r siaitSsivsr=a0te.ru,rte.r:srv=a}sealseaosea;o tosiAn{traotlltrt}Eprtisrvtr=,osnEprtitl=(aitot}Epio r tosn=artisi=alto.repetlaitr,ot}kpi:o((tisiA]n tit0+t;wa;seaisiao:i((t;tit0+wsiApr((t(tu)^Disiao:i((tese&eete.r7artesehr7te.rJaite.r@aotemddddxefr@tntohr)tntihrutntrsovti=hr1tntihr:tnsu=)^Utnst=ye(~poooBn{rOPes =,nyetns.=)^:tnsu=m~E6^I^?H^%~N~oym^&~B~{^24~1~F^I^dtn.r^v,ltn.rc)^etn.r.tlsisi)Titen tngo)aitngouaro tns$=)^:tn.ryaltn.rta})}au)}aStns.=trtit}tl)^etuCo^?aosoaltngocaitngo.aro trtoti,rO,im^lHti^Hm^_~}~s^*^%^$6^x~={B,im[Hti^Hm~p^|^&^Q^3~n~i^r^C{B,im^wH^Hti^Haitlsi?,lpe(tSC;aosoalo trtoti,rO,im^lHti^Hm^_~}~s^*^%^$6^x~={B,im[Hti^Hm~p^|^&^Q^3~n~i^r^C{B,im^wH^Hti^Haitlsi?,lpe(tn.r$t}sisi)Titet;si=,;kpe(tntifo)tntrfou(tntngo)foctntngoufo.sealmeaio miti^qmj^`~v~]ji^J@n{tls^s^Dc=ltns.=tlsiAsov=,egoemn^Nartetrfoetr^Vs`As^Mdc=(>ee);timiOaitlsi=,lsykpe(tns ?ye(^?nrn{nBPes =,nyetinBtr'eeeee I ^!'eeeeee4^hTC;autr^`mjjjjjjjjje^Jmddddddd^(jeJ^?lmr(aSs4Ic.re]n r s*Icgrea0s^rIcgrea(s^ZIcmefres^(Ic.rea}s~HIcmefees^[Ic.reals^[Icmddddxefretnt(fo.tnt0foctnt}hrDtlsddddNEn )^6re(tntngocfr$tntlhr)tntngo.fr1tntn.rDhrytnsehr$tnsl&e.tns)=tns.=se)^#tntngr)foetntn.rbhrutn.rta}tn>eya;susD)^_r,ltihrbtltufo)tltSfoutlmXddd)foetlt;&e^:tltosek&ectlt}hr^vtltngoefottltn.ruhr.sCIc.repesCIcs{hresH#c.re,ite+n tisrva}o tisd#c.reEn sd#c)~.i(t}s^)#c.re=sehresH#ctisi=,ohret}sn=a}tetiEa;toait;]pe((s^)#c.retesrv=,e.ren te)^Qr(tetlhresCIcsCIc.resi=hretns ?ye`(()Hre(~!oin{Pesdi?,oyete.ruai)^9io r sq#c.resT#c.reti)^gi,r.rY,n]petr.rWtnsrv=sn?,r]petr.re)y:i((tisi?,rsT#c.re5n e(sq#c.retrs^(e!=,r)#rtrmrfoes^1#cti)drsT#c.re,in r sq#c.re,rtis^(e!=s^(e?,n]peo tngoemr^ApisT#ctisi?,ihretosu=,ntis^(e!tr=s^(eC0eetogoumo^An tn)#rsq#c.rearsT#c.reai(ti]pitis^(e!tr=s^(e?,npe(((sZ#c.retisrvs ?3n tosZ#ctisus^(e)Jto.re,rsXdddNkn to.rn^atr)^`rels^1#cti)Ii(()^,te.r),in r titi.re,isi?hretisikpete.r)te.r1)Xi((tes{kn r tete.rn,isi?hrntisikpetes$)^Fi((tosdi=ye(Gor}{oBPest?,nyer sU#c.res_#c.rete)^ui,o.rcn tr]to.r.,l]wn trtlw]prtr]a}ltrtlEn togotti^Lpo((ltr]pi(sU#c.res_#c.rete)^ui,o.rcaltosehrctln sq#c.resT#c.reto.r.)^giaotnsu=,;s^[#c.res^r#c.reto.rV)^5itn.rbaus4#ctosGe=tl)^lt;s^[#c.res^r#c.reto.rV)^5itn.rb,osetetuE[seto[)~'i(t}pesZ6csZ6cgoemiO,Sfoesq#c.resT#c.retr)^giaotnsu=s^[#c.res^r#c.reto.rV)^5isea}tn.rbn r tngoba0titngou,(^An{tit(^+ltngo)tS7(pet0^Va}((s4#ctosGe=titSte)saosU#c.res_#c.rete)^ui,etohrctetrhr.tetifott})~'i(tnst=ye(^Koir{Pesx}?,nyetnsdn=,lsrtr)N,rtr.rytr.r.to)Zi)VtnsbhrUotntnMiqlQi^Zotntn>e^|l&e~-otnsdo=tns^0n=s.C0eetntn.r4nhr^0otntngo^ nfo^sotntngr^[nfr^}otntn.r^Znhr^Motntn.rdlhr_otntn>e^Ol&e~Hotns_r=,rtls.C0eetntn>e^!l&e~Cotntngr^)lfr^Kotntngo^snfo^(rtntngr^Ilfr^/otntnMi^-lQi^5otntn>eTl&e*otntn.r^Clhr^[otntngo*nfoxotntn.r^(nhrGotntn.rZlhr^rotntihrUrtntnsUr=hr^(osxIc.ren )Hre(sxIcs{hresUIc.reti+n e(sGIc.retisrv=.re,i]n s^]Xcsy)^$ie(tltitr)!sxIcsxIc.resi=hretngodnmr^Ln )^6reltnsu=,itlsxrC0eetetise)^Ltnsx}=ye((~moil{Pest?,ryes4Ic.ren )Hre(s4Ics{hre)~lraos*Ics*Ic.resi=,nhres~,^Dctes~]Xc=tes}3[>eea}seaes^ZIc.realton to.r)ae(s^(Ics^(Ic>eetew&eetetiwn s~0Ictnhre(tlsr=aitlsi=ansnaer r r r r r r r t}si?-}el}eiro(trtihr$trtnhrbtrsr&e1s^[Ictrs1=se)^#r r t}sr?-o};ei(trse&eus^[Ictrsu=to)^#:;(trtihr)trtlhr:siae:l(trsi&eS:r(trsr&eS:i(trse&eus^[Ictrsu=to)^#:o(soae:i(trtihr)trtnhr:trsi&eus^[Ictrsu=to)^#trtlhr$trtihrbtrsr&e1s^[Ictrs1=se)^#:i(trte&eus^[Ictrsu=to)^#(s4Ics4Ic.resi=hretrst=ye(CrrS{rBPesc?,iyetisb=)e)^Jrs_Ic.ren )Hre(s_Ics{hres^/Ic.rete+n e(r s_Ics^ Ic.retesrv=,n.re,on{to.resikn{selti.rtaetitigob)ditigoea0)^9im{m{tes^r;2,rtrs^r;!tek=^?t0O,(t0t(^#[,0sq#c.resT#c.reto.ru)^gi,rgocO,(t0t(^#[a0tr.rYsrvaetr.rWsn?artigoume^AalsK#c.rea}s^}#c.rea;r o ten tetr=autesn?aet;t}tu.re)jigoTit07tlwpi:r(()^,tnsehresiaSs_Ics_Ic.resi=hretitohr^vtis^v=)~ r:o()^,s_Ic.resi=(lse(hre(tisc=yetS(^Qoi}{Pes_e?,ryete.rnaote.re>een tito.r1)^Di(ti.r)ti.r1to.r1)Ci,o.r.n trsu=te.ru,e.rnte.re.re9retr.r:aetr.ruaito.rc,nn to.r^itn.r:9ee(totehr^itotihrcltrsehr$trmddddxefr1to.rJ,in tis:!alto.r@su=aisna}o ti.rea;tisehret;n tntr.r1En trs1=)~.itr.rba}(tnsrvt}=t;hretrtnsi=,nhr$(tis:=aitls:?,lpe((trtogobfoDtrtogo)foctrtogoufo.tomefoutrtogoefottomddddddd^(^hfoetosddddNhr)trtr.r$hrVtrtrgr1fo te.r:,e)~Citetrst=scC0ee(trs_e=ye(^*ri;{Pest?,ryes0anti,os^r;5n o tntrs^Y==,;sn?to,ltos#~ve2,os#~ve!?,usjjoAs^[e2,}sivMeZ~rcQeet;sr?tut}s^[e!?sjjoAsivMeZ~rcQeetnsn?antlsj^x~Fn3pe((tosS+n toalltnsr?,ntrs^Y==totosjjoAs^[e2,ls^[e!?sjjoAsivMeZ~rcQee(r setitl[n trsu=s0tn?,lsisi)^2itr.r:aotr.rua}tnaitns0Epiltnsi?,itrs^Y==tlsiv>e^Q~rc&eetrs(tn?,lsisi)^2itr.rnaotr.rea}(tl]petotitrs^Y==tlC0ee(tetlhrutetohrntet}hretrst=ye(~.rrn{iBte.r1artesehr1tr]n tesiQi^>te)^d`(tr.ru,in{r{trtisi?,ihrutr.rntisnv=,igoualtesc=te.r',o.ryto.r.ti.re)Zi)*itetlfoctr.ru]n te>eJsiEn tetlfou(te)~ci(te.rD,ote.r',n.r.5n e(tr>ezair r r r tn.rytosb!=>ee-}eeooiro(tr.ru]prte.r1,in ti)^zr(tetrhr1te)~si`(tisnkpites^ahrOsl:r(tesiQi^>te)^d:i(tiso^tn teseQi^>teti&e^OiltesiQi^>(te)^d(ltesiQi^>te)^d(aetr)^zrte(^ZriS{Pes)?,oyetosehr:tomdddd)frn)}Co,}n o r{tosn=ars^ujosdd^&e)}Co,itisd^0oFsdd^&e?sd#^M{^t[,itisdd^&eE[,isdi^t,nn{silsrtisd)^tpi^asosntisddn^t[((a;trt;)^1rto.ruto.r:=artnn trti&eelr tis^hAsd{wantis}^faltisd)^tn trtn&eitrtlsxiw&ee:i(tis:^fautls^hAsd{waltisjjo+n trtn&ertrtl&eitrtus4iw&eeltrtn&eotrtl&ertrtus^hAsd{w&eitrtisz^fs^.w&ee(((tot;tS=,Shr:t}si?,}pe((teto.r:hrutetogrnfretos)=ye(~brrn{rBPes)?,lyes^}#c.resK#c.rete)jiaotlsu=s^I6c.res#6c.rete^?mt^q,uti^?^),;sis^4)~mitl.rusiEn{to.r#iantl.r:lsH6ct;to.r#i)~LitosHi=tise)~fito.r#i,nsi?(,itn5n e(trtisov,nto.r^Ii=,}.rn=art}trhrntr]n r sH6ct;ti)hto.r#i,rti+n titr)^`ie(totrsi?,rhr#ito.r^Ii,}tn=trsovt}=grefretitr^tn sH6ctnto.r^Ii=^jretu^),;tr)hsH6ct;ti)~Li:i(tipeto.rHito.r^Iisnsu)Titosehr#itomddddxefoHi((te)~&rtls)=ye(~1rr}{iBPest?,ryetrsu=s)titis)+[,nsusb)^2itrsehr$trtr.r:,ihrbtrtr.ru,ohr1totn^tn trs1=setnsusb)^[itr.r$altr.rbai(tnsi?aotlsb!ti=aio timefoetisb=aitosi?,ope(timefoete.rea}te.rnaotetrgr1frete.ruaitetntl=,nhrutrtnhr$tisb!to=alte.rna;toaio r titlEpeo r tisb=aetigoe,u@]petlte,ikpi:r((tumr^Lpet;tntigouti.r))^Jiteai:i((t}tosusb)Titrst=ye(~Ori0{Pes4e?,ryete.rtaotesehrtte.r$ante.rba}temddddxefrbton r tos:!altes:=a;tnaeo te.rn,u]pite.ruaotrte.re)Mtrs:=ti)Mtrsihr^mtrs*Hchr7trtr.r1hrJtrtr.r),Shr@trsrhr^etrs~/HchrVtrtosek,0hr'trs~HHcsito[,(hr trtohr^ntrtuhrDtrt0hr^itrt(hrctrsnhr^vtrs~CHchr.trtr.ruhrytrtr.rn,ohrttrsohr$trs^$Hchrbt;trsb=sS)^Drtr.r:tSsisi)Titr.retosisi)Tites:=aetls:?,lpe(((t}tnsns:)Titrs4e=ye(^Mrio{trsu^fanr r r r r r trsjiA,ls$?-Seiilrlllon(tn)~`iao:n(te.r#isi?,ite.rHi5n elte.r^)itisrv=.reao:n(e(tn)~ziao:r(te.rGr,r]pite.rTrn te)^h(tr.r^srtiEpitr.run )Hreltrse&e^Ortrtr.rZrsi?hrZrtrtr.rqrsi=hrqrtrte>e.,itr>eTrA&eTrtrtr>e^|r,otr>e^ite>ecszkte.rtsekAAwsiA&e^|rtos{FtiwsiAao:r(e(sitlvs^IdtA]tls^d3wpetrs)^fao(s_6ctohretosek(^!ri;{te.ru,nsi?,;tim~)^(~?~[~,~n~c^2^-{BmtH^VAaote.rnaltnn o r tosb!tl=,}goemi^Apet}gouti^Ln trt}.r)Epi(t;tosi=Aao:i(((totn5n e(tosb!tl=mefoetete.r:si?,uhr:t;tosi=A,}sb!tl=,ogoeaitomefoetimi^Ln to.r)artogouaio tltntitr)^Jit;t}si=A,}sb!tl=,o.reaStomefoeto.r)artogouaitSsiApe((tns)tusnv,rtrs)+[3n tetnsr^f)^E((^Tiii{Pest?,oyetetr+n r titr3n totihrutotrhr::i(teti+n totihrutotrhr:ltotehrutotihr:((ltotehrutotrhr:(totos:=^?mddddxe^)fobtotosu=^?mddddxe^)fo)e(~}ri;{Pest?,lyesU#c.res_#c.rete)^ui,}.r^eti+n e(s^}#c.resK#c.ret}.rVtis$!=,i.r:)jiaosq#c.resT#c.reti.ru)^giantrsjiAti>ebsrti.r)[soAkn r tlsu=s^[#c.res^r#c.reto.r^si)^5itl.rbaSti.r)autisehr)tos^si=a;tun s4#ct;tos^0i=ti>eb[tu)^ltntn.r!si?hr!(r r r trsjiA-oeiri(tos^0i=a;(s4#ct;t}goet}goute)saotitrsiA&ebtitohr)tntn.r!si=hr!(tetSkpeti.r:)~T((tlst=ye(qrio{te.re,i.r:ti.r)snsn)Titi.r$aeti.rt,rn o te.r^esddddNkn te)_i(tes^ e=aetrsi?,rpe(ti.r$ae(ti.rbtesus^ e)Titi.ryti.r.snsn)Titi.rcti.r^isusb)Titi.r ti.r'sust)Titi.r^eti.r@snsn)Titi.r^maoti.rW,rn toaeo te.rnte.re.r:9eetesu=aetrsi?,rpe((ti.r7tosnsu)Titis{kn r titi.rn,esi?hrntesikpetis*e)^Fi(((^*irr{rBPesc?,nyete)^caltnst=tr)^Jrtn.r.aetngota}ton ti'eeeeeeeeYn tns)=t})ditlsitim{m{tngo),}tes^r;2,otos^r;!tek=^?O,;t}t;^#[tngobme^A[)Hile(ltiCo,on tnt})ditlsetoKm{m{tngoe,}tes^r;2tes^r;^.sek=^?O,;t}t;^#[tngoume^A[)Hile((tntlhrttnst=)~ rtnsc=ye(^-rrr{rBte.r)n te.r^Ii,in titigo),otegou,ntotn^#[fo)(tes^dhrOsy`(tesi&ebte.r1,in r tesehr1r r ti>ez,rsr?setrsr3[sl?-oeiei(tese&ettes^lhrOtesdrQe^4tetrsSE&e[teti.r:si=hr)ti)^zrsb`(ti>e)n teti.run{tilti)^zrse(hr1lr ti.ru]n ti)^zrseai(tetihr1trsoEpete>e^!isikn tesehrDte)c`(ti]prte)~si`((te)Zr`((te)^-r(^Vrii{PesTl?,}yet}ti)N) t}si&eTitrn t}si&e~oi(t}s^si=t}tosetose^>[)@toseVn t}sehrTr()~lrait}sehr#ot}mddddxefrHotin t}ti.r7hrdot}tigr@fo^(rtis^re)^Fit}sHo=)~Prlt}t}.r#ohrdot}t}grHofo^(r(t}t}go^(rfo^rrt}t}.rdohr*rt}tn^?fo^ rt}tnse^G^?fo_rt}se&e~0rt}tlCo,ihr^[rt}tisekhr4rt}sHo=,it}t}s_r=s_^Dc)~ii)^ytet}s^si=ti)3t}sTl=ye(^)rrl{rBr r r te.r),lsiEn r te.resiEn te.rnte.rW+n te.r^npn:l((te.rdi,isrvano tiarte)^Bi,i]piti.r7tr+pitnti.rJ=.re,os:=)~Bise&eetetrsi=,ihrditnsn=anto.r)]pe(trs)vs^dwaosyai:n((te.r^npetlsr^tpitesehr)saaos^dai:r(sz`(syaos^daite.r^Ii,r]petrtrgo),}tegou,;t}t;^#[fo)(tetihrOto(^gir}{rBPest?,ryetrs)=,;ti.r^Ziti.r*i)%trtigo4i,ufouti.rTr,on r tosb!aoti.rqraio r ti.r1n snsn)^_ranti.r1,l.rea}tlt}si=hret}seVpitntlhret;)^8rtrsihrbtrtnhr1trsihr)(ti.resrkn tigou,StututS^#[au(tisb=aitrtufoutosb?,opi:r((e((tetrgobfo)tetrgo)foutetrgoufoetrst=ye(6rin{Pest?,ryete.rTr,in r tetisi?,ihrTrte.rqrtisb!=,i.re,osoEpeti.rnanti.r1,i]n r to-orere(tn)i:i(trtihr:r r to-oieie(tn)i(te>ecszkn{r{sete.rt]pe^asite.r)sikpe^asisrte.r1te.r^.3[(lse(aetrs)=ti.rbsu=ti.r$)~ni)^9isq#c.resT#c.reti.rbsu=ti.r$trgo)trgob)#iti.r1te)$)^,trs:=)Tr((trst=ye(^xrii{Pesxi?,ryetrsc=tise)~>itrsehr$trmefr1trseQiqitrsz&e^|itrmefrOtrmufo8trmefoWtrmdddddifo7trsz&ettrsehr)trmefoutrsehretrsehe~oitrsehr.trsehr^.trsehr^Citrmefr^Iitrmefr^)itrsehrZitrmnfrvtrtr.r',i>ec&e^-itrtigobfoKitrtigo)fo^0itrtigoufo^sitrtrs^si=)ktrtrMi!,iQi^GtrtrMiVs^))setitrMi^e3[wQiVtrme)^6itetrs^siC0eetrsxi=ye(^*irl{iBtes:=te.ru)^zi,lsi?,;te.ru,}En t;te.reEn te)^/i(tetlhrute.rnt;slv=sehr$tla}(t}t;+n e(ti.rnautitlhrnte.rn,St;slv=,etnhr$tesehrbtemefo)tetofoutetrfoetun tSt}tu)^Tr,egoe,0tr^An{trt0Jltegouto^#(]n tSt}tutl)^Irtl`((titSt}tlti.re)~)ihretl(~Firo{iBPes)?,;yesiausna}r tl^?to^?B,SmtH@n tS^V,osddddNtn?+n r r r{tin{t;tnhr:titl!a}t;su=lsea}t;s:=(t}hrer t;.r:n t;.ru,in trtitnto)~-i:o(topitn:rltopitna}:o(e(tnto)z(,}petetnhrn:i(tet}hrnseau(sua}:r((seao(tet}=tohretetuhret;s)=ye(~+iir{ten tes)=)~Dte.rHr,isddddNkn tite.r^Irsisi)Ti(te.rqraite.rTr,rn tis1=aio ti.ren ti)Tr(tis1?.resiEn tis)?.re)i(tisb=aitrsi?,rpe(te.rqrai(te.rZrtisusb)TitesKi=)Etes^ri=)^8rte.r^srn tes^sr=)^Or(tes^xr=)^Frte.rGr,in ti)^3r(te.rxr,in te.r^&rti.r:9ee(tes_r)^Fi((~ciil{Pes)?,oyetrsrv,nti=alr trn r o r tosu=ti.re)~?rto.r:arto.ru,}siApetisn=aitnsn?,npi:r((tisn=ai:r(tlai(sea}(sia;t}sikn sea;ltitlkn tlti?sr^fano toti.re)~?rtrto.rn,ltrtl^t[trto.resiA[artisn=aitnsi?,npe(((tetrhrntet;hretos)=ye(~Ciou{iOoBPesc?,iyetisehr1timddddxefr:)}Co,}n tisy=a;snaosbano )}aStisb=)^:t;)]s~,^DctSCo,rs~]Xc=trs}3[>eeartlti.r:En tis:=)^Kiti.r)ao(tigrta0tigr.a(tigrba:totn=,utr&eetusb?,rt:fretrt(fr)trt0frutitlsi=,lhr1tns$=antlt}kpe((teti.r1hrutetigr:fretisc=ye(^5iir{te.re,isukn r r r r r r sntisr?tisi+[-leironl(te.rn,esb=)^_ite.rD,r.reaitrtisi?hretisiEn te.rDte.r^n)^Oi(te.r.,isddddNkn tite.r^vsisi)Ti(tes^&e=)^8rte.r)n te.re)i(tes_e)^Fi`(te.ru]pote.r:)i`(te.ru]prte.r:)i`(tesu=)A`(tes)=)Ate.re]pete.rn)i(((~2iiS{tigoemr^An te.r!,rteMi^e,o^tn totrtr)fe(tes^[e=a;ti.r1aSti.r)autrslvtoslv,n?aotnte.r8,l=a}o to,nn tost?aot}.r)a0t}st=a}tut0kpi((trt;.reEn t;)^/ite.r8al(tetrsi=hr!trslvtl=,etigoufoutetigoefoetese&e^4tetnsek&ebtetShr1tetuhr)((~)rii{Pesc?,nyetnsu=trto)~>itemefr1tesehr$teseQiqitesz&e^|itesddiQiVtese&e^OitemefrOtemufo8temefoWtemdddddifo7tetngoufoctetngo)foDtetngobfo tetnMi,Qi^>tetn>e^v&eJtetngryfr^eteti&e^!itesehr^)itesz&ettesehr)temefoutesehretesehr.teseQi^-itese&eTitemefoHitesehr^.temefo#itesehrZitemnfrvtnsc=ye(^9iil{te.rD,nte.r',r.r.5n e(tr.rytnsb!=,i>eeaor r r r r slte>e^|i,lsz?tls9+[sjiAsi?-leiiiri(r r tosr?-rein(teti.rn)Ui:n(teti>ei&e^Oi:i(tosrkpitr.r^varte.r^naoteti.ru,i)Uitrtoktitn+wprtesc=ti)*ites~AhrOtesi&e~wis-`(te)^'`(tetnsi=hrD(tesiQi^>te)^d(~Oiil{)^9isq#c.resT#c.rete.re,n.re.ru)^gi,i.r^narti.rDaote.rntite.ru.r19reti.rD,etoAn{trti.r^nkltetow(aoti.rY,in r seaeo tesq#c.resT#c.retn.re.ru)^gi,r.rY^tn tos^}#c.resK#c.retr.rWtesrv=.re,r)ji,l.rtAsiEn tlsehrt(tr)~Ttitesi=,ekpi:r((e(()^,(~arii{Pes4n?,oyetosu=trsZrC0eeti.r'>e^:artos^0r=tis^siC0eetosddddNhr^sntomefoTntomddddddd^(^hfoZntotr&e~Kntosi&e^ ntosy&e^&ntomefoTrtosehrxntomdddddifoKntosuhr^ otosdyQi~Nntomefo_ntomefoGntos_^Dcgoefodntos^ ^DcgoefoHntos4^Dcgoefo#nsus^0r)^_r,isehrutimXddd)foetis:=tosn=sqrC0eetisehr^xrtitehr^srtetosTr=ti)^Ltos4n=ye(~Eiri{iBtn^?a}soalo tit}tr,iO,rm^lHtr^Hm^_~}~s^*^%^$6^x~={B,rm[Htr^Hm~p^|^&^Q^3~n~i^r^C{B,rm^wH^Htr^Hartlsi?,lpe(tnn totn=ano to^:eea}soalo tit}tr,iO,rm^lHtr^Hm^_~}~s^*^%^$6^x~={B,rm[Htr^Hm~p^|^&^Q^3~n~i^r^C{B,rm^wH^Htr^Hartlsi?,lpe(tntosi=,okpe((tetrfoutetifoe(4iio{Pes)?,oyete)^P,e.ru]n r tesi&e^|rtosu=tesu=,r)^]rto.r:aitrto.ru)Krtiti.resi?hrete.r^xr,rn sxIc.repisxIcs{hresUIc.retr+n e(sGIc.retrsrv=.re,i]n s^]Xcsy)^$ie(ti>e.]n ti>e^XrszEn tis}&e^Xr(tisi&eKr(sxIcsehretr)n(te)^3rtos)=ye`(()Hre(^%iir{Pes)?,nyeton tnsn=)^:ltnsddddNhrn(sxIc.ren )Hre(sxIcs{hresUIc.rete+n e(seaosGIc.retesrv=.re,e]n s^]Xcsy)^$ie(te.rHr,lsddddNkn tlte.r^Irsisi)TisxIc.resi=ao(tetr^oodrteti^oo^(itetngrnfrHrtetn.r:hr#rsxIctohretns)=ye(~Fiir{Pes)?,nyetrsjiA,rsiEn ti)^_iteto&eitesi&eelr tr]n ti.r.,ln tisehr.ti.rt,r.reaotrtosi=hretoseVn elti.ryaotnsn=ti.rcti.r^i)%snsy)^_r,imXddd)fretise&ettitohr$titrhrbtitlhr1titngrnfrutitn.r:hr)tetihrntese&ee:o(e((tesr&ee((tns)=ye(~yii}{Pes^0i?,oyetosu=ti.r')~#ti.r!,nn tnslvalti.r8sb=aitos^(e=a;o ti>eiautisi&eitu]n ti>eesikn t;t})dr((t}si=a}tist=aitlst?,lpe((toto.rdihrTitrn tos^(e=aio titn)drtnsi=antrsi?,rpe((tetosu=s^siC0eetos^0i=ye(~Niin{sxIc.ren )Hre(sxIcs{hresUIc.re,ote+n tosrvalo tos^&Ic.reEn s^&Ic)~.i(tlsGIc.re=sehresUIctosi=,nhretlsn=altetoEa}tnaot}]pe((sus_r)^_r,ntisxrC0eetntrhrGrtnsehrxrsUIc.rete+n elsGIc.retesrv=,e.re)~(tetnhresxIcsxIc.resi=hre((^&iol{iBiOti.rJaote.rngoea;te.re>eealti.r7,nn r tnsb!a}toaro r tr>e)tlEn t;trgou^Lpi(trsb=art}sb?,}pi:r((trte.ru^=oe^ooe`((te.ru^=oeautntis_e=,e.reEn te)~Eiti.rJao(titnsi=hr7tnsb!to=,etl&e)tet;foutetu^ooe(~!irn{iBr{Pesc?,ryete.rW,in r tetisi?,ihrWte.r^mtis.!=,i>ey,osrEpetrsu=tesc=,ns.C0eetntisyC0eeteto&eJtetiMe^yQe~;teti>e^@&e~Itr.r$goualtrs$=)^Qrtlmr^An te.r!,in tetisi?hr!((tes0s(te.r^n[hrOs^Y:r((te)~wr(aetrsc=yete(^ziin{Pes)?,}yeti.re,ltr^tn e(tln{t}tohr:ti.rnaut}su=a;tntl!lt}s:=a;se(alt;tlhrer t}.r:,ln t}.rua;trn tut;tltrtn!,n)~-i,o]prlt;n tut;)^Fi((titrhretitohrn(sXdddNal(tetnhrntetlhret}s)=ye(~Piin{te.re,ite.rnEn sdd^&e`(tetisi=hreti>ee,oxseVn{tetisr=hreti>eis^hAartos^wAantos~ki+n trtns}vw`(tetiso=hreti>ers^hAtrs}vwartos*i^tn{tns:vtrwltetisn=hretnszvsdd*eAti>eos^hAtrs}vww(lto((^Xiro{iBtrn{r{trgo)a}tr>e^,aotr.re]n tr.r7]n setosiA]pr^a((sTi(sGrsxrtosiA[ses)t}@[wwtr>eYsSvwlsxe(ante.r:alte.ru,ote.reEn te)~ki(tetosi=hrute.rntosb!=,etigrefreteti.ruhrutetnQi1tetrhr)tetlhr:(~niio{Pes)?,ryete.re,e.r1ai)^9itrsu=ti)^7tr.r:aotr.ruai)^,tin toti.r:9ee(te.rb,o.reaitotisi?hretisiEn te.rbte.r$)^Oi(tesu=)~1ite.rute.r:snsn)Tites{kn r tete.rn,isi?hrntisikpetesy)^Fi((trs)=ye(~{iin{Pest?,oyetomnfrbtomefr)tomddddxefrutitrtosu=){to.rbalr to.r$,rti.rbti.rt,n?3n tisb=tntrsns:)^[iti.rtanltr]pi(trs:!,}]peti.r$tns:!=tlt}C0ee(tetogrufreteto.r)hrutitrtn=hrtto.r1tlsns:)Titost=ye(~yiio{tes^&e=)^Qrte.r^marte.rW,on trs1=aio ti)^Qrtis.=aitosi?,ope((te.r7trsus.)Tite.rYte.r8sust)Tite.r1)^!rte.r^)in tes^)i=)^Qr(tes^Ii=)Irtes#i=)Irte.r^Ci,in r titi.re,isi?hretisikpete.r^Ci)~]i((te.r^.te.rvsnsn)Ti(~:iir{Pest?,oyes^K6c.ren )Hre(s^K6cs{hres^ 6c.re,r]n sus^re)^_r,rsehr.trmefo)trmefoetrmefo7trmddddxefo@trmefi~|tomefrntrtogrefr^vtomefr:trtogrufr^itomefr1trtogr)fr^ntose&e$trtoge^Rfess^ 6ctrhre(tetrti9res^K6cs^K6c.resi=hretost=ye(^ziii{Pes_e?,uyetut}sek&e^;tut;sek&eMtutlsek&e>tutnsek&e^vtuto^oottutr^oobtuti^oo)tute^ooututusM=hr^etutus^;=hrVtutus>=hr'tutus^v=hr tutust=hr^ntutusb=hrDtutus)=hr^itutusu=hrctusc=s1)^+tus_e=ye(^!iir{Pes)?,}yetotrto=,r+n trti.re,;siv,otrto3[,rsusntlsiE[,otrto3[aot}sn=t;ti.rntotntl)mt}.rnsiEn{t}.r:art}.rult}.ruartitohretitrhrnsXdddN(a;(tetrhrntet;hret}s)=ye(_iii{titi.re,rsi=hretrseVn eltesc=titi.r.si?)~>itesehr$temefr1tesz&e^|ites~hhrOtemufo8temefoWtemdddddifo7tesduQe^Oitemefoditesz&ettesehr)temefoutesehretesehrqitese&eTitesehr.tesehr^.temefo#itemefoHitesehrZitemnfrv((~xiir{Pest?,oyetote)^chrntotiCo,ehr:totesekhrutotosu=hr)tosK^6chr$totos)=hrbtotosn=,ehr1tos1=,n)^>trn tos_^6chr$ltos^r^6chr$(tosihrbtotehr1tn)^>tosn=)~ rtost=ye(^riir{Pes*o?,ryetrsGr=,oti)N) tr.r^Io>e^:aitrsb=tos^siC0eetrsddddNhr#rtrmefoHrtrmddddddd^(^hfodrtrti&e~{rtrsi&exrtrsy&e^xrtrmefoutrsehr^srtrmdddddifoTrtrsuhrxitrsdyQi~mrtrmefoKrtrmefo^0rtrs_^Dcgoefo^ritrs^ ^Dcgoefo*itrs4^Dcgoefo^(itetrsu=se)^Ltrs*o=ye(^rioi{iOrBtite.rn^=oeCo,rhr^vtitrsekhr.tite.re^=oe,o'eeeee I ^!'eeeeee4^hTC;foutito^`mjjjjjjjjje^Jmddddddd^(jeJ^?foete.ru^=oeCo,rnBte.r:^=oe'eeeee I ^!'eeeeee4^hTC;anmilme(altitnfottitrhrbtitlfo)tite.r1>ee&e%tite.r)>ee&e^,tite.r$>ee&eLtite.rb>ee&eY(^-iin{sG6c.res^htite?,osXr5n{tos^lto^k,r?^ftrsiv?s^n=ltosn^f(,rtrs^h5[,nsrv=,r.re,ln trtehretltehrnlsx6csx6cgoemitn^?^q^)foetrtehre(tetohr:tetnhrutetrhrntetlhretisn?tohre(^_ii;{Pes)?,eye))s^}6c.re,in s^}6ctisi?,ohres^06c.re,itosov,n=,r.rnaltr.rearton s^x6c.rea}s^x6cmddddxefres^}6csehrelsnai(s##cse&eetet}hrutetihretetitn=hr:tetihrnte)^Utltr.rn9eels##cse&ee(tes)=ye(~`iiu{Pes)?,oyetosu=trsnsn)^2ito.r:a}to.ru,;n r trsrvant}alt;auo r tn]prti.re,S.rea0tSt0si=hret0seVpetltShretlsn=altnsn?antisn=aitusi?,upi:r((e((tetrhrutet}hrntet;hretos)=ye(^-iil{r te.rearte)~Eite.ru,ntrte.r:,i?3n titrtn?,i?aotote.re,ltr?+tito3An tosb!,i]prte.rn,etrsb!=tetiC0ee:r(tlti?artisb!,in te.rn,otrsb!=tnsb!to=tiC0ee(tetrhru(((^Vii}{te.r)te.r1ti)Ci,o.r@anto.rJaltomnfo@to.r^ea}tosehr^etln tls:!tn=a;tnaoo teto.resu=to.rn,utrtrtu3[sivsiw)^Nit;tos:=,okpe((te.r)te.r1ti)Ci,esUe=)^ritetlhrJtetnhr@tet}hr^e(^2iin{r{te.rWaote.r.siEn{te.r^vlte.r^mtesc=to[,r.r:,n]n te>ebsiAn tr.r1.r.sivsiw:o((tnsivsiw((ansearr{r o trtokn tetitr)~_altrsi=artl]pi:r((tetito)~_s{F:i(sB(tnA(^siri{rBte>e^waitesi&e^wti]n te>e^-in tes,hrOs^4`lte)~gi`(e(te.r)]n te.r^Ii,in titigo),rtegou,otrto^#[fo)(tes^dhrOsy`(te>e^a,isiA]te>e^7siEA]n te^;iVseVn tesahrOsqzsq:tisiA[`((te)^1i(~)iil{tos{Fa}sG6c.retisrv=air o ti.re,i]piti.r:,nt}tito=A,;ti?,l^ttrtntl?3wpe(ti)Gititl=artit;En tisn?,oto.resrFhreltitr)|(tetitn=hrutetrhrnsiau(tetuhre(~?iio{tin r te.rearte.rn,e.rnte.ruti)Ci,e.r^ntr.re.rekpete.r tr.rn.rekpete.r'tr.ru.rekpete.r)sddddNE,ntr.r:,i.r)sddddNE,rAaotrtnwpeseaote.rb,rti.rbkpete.r1ti.r1tr)^&i]ao((to(^siro{iBPes)?,oyetin tes1=aeo te.re,rn r tr>etantrsi&ettnpetotr.rbsu=tr.r$)~nitogoemi^Apetogoual)^9isq#c.resT#c.retr.rbsu=tr.r$mitl)#ite.re.r1)1)^,((tesb=aetisi?,ipe((tos)=ye(~$iro{rBsraotes)=)^Bi,rn trgoemi^Ln m{trgou)e'eeeee I ^!'eeeeee4^hTC;,lO,}tlt}^#[alseao((te.r^.ante.rTr,rte.rZrEn tesZr=)~Ei(tesi&eKrtetrsi=hrTrte.rqrtrsb!=,etihr1tetnhr)tetlfoutetohre(Uiii{Pest?,oyetosu=ti)~utr.r'>e^:aites)=trs^siC0eetesddddNhrHrtemefodrtemddddddd^(^hfo^(iteti&e^_rtesi&eKrtesy&e^1rtemefoetesehrTrtemdddddifoZrtem{fo4itesuhrKitesdyQi^Brtemefo^srtemefo^0rtetogo)fo^riteto.rbhr*itost=ye(~ iii{Pes =,;yet;tlsek&e,t;t}sek&ePt;tnsek&eat;to^oobt;tr^oo)t;ti^oout;te^ooet;t;sP=hr^nt;t;s,=hrDt;t;hr^it;t;sa=hrct;t;sb=hr^vt;t;s)=hr.t;t;su=hryt;sy=s^Y)^+t;s ?ye(qiii{r r r slte>e^|i,isz?tis9+[sjiAsr?-nerrir(te>e[sikte.r),isikw]n teseQi^atese&e^Oitesehr)testhrOs,`(tisr5n tes^whrOtesehr)sTt`lte)^k`(e(tis9Epetes0)^qr`(tesu)^qr(qiin{Pest?,ryesU#c.res_#c.rete)^ui.r^e,nn tisiFalseaio trsn=sU#c.res_#c.reteti)^MisU#c.res_#c.rete)^uiaotetitltr.r)to.rDE,own{toltr>e$(siA)Dtntisi=,ikpe((trst=ye(^Oiio{r tisU#c.res_#c.rete)^ui,e.r ,o=artetrhr szte>e8,ntnsz+[s^lAs1ktosetr[w]n te.r^e,r]pitrs$!arte.rVs:=aeo s^}#c.resK#c.rete.re)ji,otito.rdi=hrdites$=aetrs$?,rpe((((^Fiin{Pest?,iyetite.r1hr:te.r)artitehr$tites:=,ohrbtitesu=hr1titis:=hr)trsu=tis)=sU^Tc)^Wte.r),n.reartntrsi?hretrsiEn tes)=)^o(to.ren to)^Or(tist=ye(qiio{Pest?,oyetesehrtteti&e~artest&e^1rte.r)antesihr)tete>e^Br&e>tetrte.r1,ltrtl^t[trtn[hr1tesKi=)EtemefoetesuhrKitote)~0ito.r),esddddNkn teto.r1sisi)Ti(tost=yeti(^Jiio{te.ryaite.r.,rn tis)=aio ti.re,on to)~>rtos^re)^Fi(tisb=aitrsi?,rpe(te.ryai(te.rttisnsb)Tites{kn r tete.rn,isi?hrntisikpetesD)^Fi(((~,iirBr tegou,o)e'eeeee I ^!'eeeeee4^hTC;,r7n te.re]pilr te.resiEn te.rnailtetitotr~t,rmetrto7[^B'eeeee I ^|)r,ihrntesihre(ti)opese`((te.rn)i(temefoutesehresi(^6iii{s_Ic.re,isjjjj;5n )^Nre(s_Ictisi=hres^/Ic.rete+n e(s^ Ic.retesrv=.re,e]n s_Ictihres^3Xcs^@)^$ie(tete.re,isi=hretise^Gn{s_Ics_Ic.resi?hretele((Hiio{tin r tisb!te=aoo r te.resrkpete.r1,rn r tr>etpetr.r$srvaitr.rbsu=aro ti]pitisn?aitr.reantrsn=artn>eb]pe(:r((totesb=,ekpi:r((si`((se(Hiii{sxIc.ren )Hre(sxIcs{hresUIc.rete+n e(sGIc.retesrv=.re,e]n s^]Xcsy)^$ie(te.rGr,e]n sUdcs^d)^$ie(tete.resi=,ihretin{sxIcsxIc.resi=hretele((^6iii{sCIc.re,isjjjj;5n )^Nre(sCIctisi=hresH#c.rete+n e(s^)#c.retesrv=.re,e]n sCIctihres^ XcsP)^$ie(tete.re,isi=hretise^Gn{sCIcsCIc.resi?hretele((^)iio{te.rn,ite.r:,okn o teti,rsu=,ihrntr.rntr.re.rn9eetitokpe((titokn toti?so^faro ti.rnti.re.r:9eetisu=aitrsi?,rpe((te.rute.resnsu)Ti(^.io{te.r^mtrs.!=tesc=te.rW,ntr3[,e.ru,lte.r1,o.r.5n e(to.rytlsb!=>eesikn{r{tisiFtrtnEA,itr]pe^ate.r:tito.r^v=^t(lsi((^-iin{Pest?,ryes^}#c.resK#c.rete)jiair sq#c.resT#c.reti.rKi)^gi,o>ev]n ti.rt,nto.rDwn ti.rGitisy=tos^n=tn[.re5pr((trsu=s^[#c.res^r#c.reti.r^si)^5itr.rb)~'i(te)~&rtrst=ye(^fii{sxIc.ren )Hre(sxIcs{hresUIc.rete+n e(sGIc.retesrv=.re,r]n s^]Xcsy)^$ie(trMi7aetin trtesddBw,eQi7(sxIcsehretesddrAs`^f(~,iin{Pest?,ryeo s^}#c.resK#c.rete)jiaitrsu=,os^[#c.res^r#c.reti.r^si)^5itr.rbais^}#c.resK#c.rete)jiantos^[#c.res^r#c.retn.r^0i)^5ititr.rbti[,in tis`)^}r:i((trst=ye(~tii{sxIc.ren )Hre(sxIcs{hresUIc.rete+n e(sGIc.retesrv=.re,e]n s^]Xcsy)^$ie(tes^Ci=arti)Naite.r^Cin tr)^Qr(trtihresxIcsxIc.resi=hre(~siii{ti.r1,on tes^KHcs:te.rus4Hcsoti.rnti.rus~LHcsr)9teti.r)totr),tes})^1rte.ru,ite.rn=,rs~OHc.eeheetrs~bHcMeeQentetis}=hrultes~pHcsrti.rnti.rus~LHcsr)~li^a((^nirBtetimjjjj`^Jmx^)~eB,rtimtHmx^)~eB,imt^qO,ofoetetrto^#^?timtHOfou(Aii{ti.re,rn ti.rusi?sNAte=su=tr9ee(tes{kn r tete.rn,rsi?hrntrsikpesnti.ru,rtrsn+[,rti.rn=s;=setr?A,i]peteti)^Fi(((/ii{sxIc.ren )Hre(sxIcs{hresUIc.rete+n e(sGIc.retesrv=.re,en{te.r1aisxIcsehrete.r^.titisek?sete.r)[?ls^]Xcsy)^$ie((!ir{tisi?,ltrm~)^(~?~[~,~n~c^2^-{BmtH^VAantin o tnsb!te=goemi^Ln tltnsi=Aan:i(((titn+n eltnsb!te=,etohr)tetrfoutemifoe((2ir{te.rD,ite.r',r.r.5n e(r r r r tr.rytisb!=>eesr?-ooeir(te>e^Aprtes-hrOtesehr)sT-`(tesphrOsn`(te)^'`(tes:hrOsi(vin{te.rN,rte.rZi,ititr3[,isi^f,on te.rv,rtisrv=sn?aio tr.reantrti.rehretitnhretisn?aitrsn=artosi?,ope((tesehrdite)^qi(Ori{rBte.rdi,ite.rN^tn tes^jhrOtetisi=hrdis^l`(te.r)n tes^dhrOtesehr)sT^asTbte>eb[`(te.r^Ii,in titigo),rtegou,otrto^#[fo)(tes^dhrOsy(vro{iBte.r)te.r1ti)Ci,r.r.aotrsehr.ton trgotaltr.rcantrsehrctnn tesUe=tntr.r^i)~fi(tesy=tlti)htes^i=tes^ e=to)^ltetis{)L((^fii{Pesc?,nyetesi&ebtnti&e;tntehretntr^ooutntofo)tntnsu=hrttntns)=hr$tntns;=hrbtns^K^Nchr^vtntnsb=hr.tntnhrytnsy=)^>tnsc=ye(wir{ti.rnaotitrhrnte.rnaitote.ru,n^tn tosrvti=,oto.resi?hre(trtn5n{o tese)drtrte.ru5pe(te.rnlti(trsrv=,ete.resi=hre(~_ii{te>e^!in tetifoclte)^Vr(te.r1,rn tr)^zr(meaitemefo)tesehretemefobtesz&ette.r^Ii,rn trgouai(tese&e^Oitetifoutes}hrOtesddiQi^>(OesxIc.ren )Hre(sxIcs{hresUIc.rete+n e(sGIc.retesrv=.re,en temifoeteti'eeeee I ^!'eeeeee4^hTC;fousxIcsxIc.resi=hrels^]Xcsy)^$ie((Fir{Pes)?,ryete)^P,e.run )Hrelteti]&e^OrtetegoHrtisek^?OfoHrtrsu=tesu=,o)^]rtr.r:aitotr.ru)Krtiti.resi?hrete)^3rtrs)=ye((/rr{rBPes)?,iyete.r#iartesehr#itrn tegouaotitrhr:tetrgo),ntototnJ[foutis:=)^2r(te.r)n{te)^'ltesghrOs;(aetis)=yete(Wio{tis^d=s^.Ate=,isn?.reaotesn?,n.re,rsiAn tntrsrwhreltetr?,e)Gi(tetosrAn{ti.r:arti)Gititr=lti()|(Ail{te.ruartesehrute.rnaote.realtemddddxefretrn trsrvantoaro tr.re,}si?ti^tn tet})dr(trsn=artnsn?,npe((tltosnsn)Ti(!ii{to]tnmi^Aw]n tosrva}o m{tetitr.re.ru)^gi,ogoctlO,ntntlJ[antotnfo.to.rb]n totnfottomifob(trsn=art}sn?,}pe(((?esxIc.ren )Hre(sxIcs{hresUIc.rete+n e(sGIc.retesrv=.re,en tesl&e^Xrtesi&eKrsxIcsehretetisek&e^Brls^]Xcsy)^$ie((Iiii{sns*e)^_r,esnhr^mtemefrJtemddddxefr^etemufr'temefr^ntemufr^itemefr^vtemddddxefrytemufr$temefr1temddddxefr:tese&eutemXddd)fretemefrWtemefr8tese)~=i(^bir{te.rD,ite.r',r.r.5n{eltesihr teteMi^GQi@teteMiVtr.rytisb!=Mi1ws~]joAses^]tte>e^'siA[sete>eqi[wQi^>te)^d((~,iriOi{tite.r:>ee&eVtite.rn^=oe^ooDtite.ru^=oe'eeeee I ^!'eeeeee4^hTC;fo tite.re^=oe'eeeee I ^!'eeeeee4^hTC;focte.r)^=oearte.r1>eeaotite.rb>ee&e|tito&eWtitrCohr^m(|ro{rBton tetitr)^Trantetito)^Traltra}tetitrtotngoe,;tlgoe,u^An{t;tu7ltngoutlgou7(,e[,rtot}te[)^Ir(tr(Lio{Pes)?,oyetosu=trsust)^2ito.ruanto.r:altesehrutetlhrntetnhretrn trslv,nn tltitnC0ee(tetrhru(tos)=ye(Nir{Pest?,iyeo r sq#c.resT#c.rete)^giartisu=s^[#c.res^r#c.retr.r )^5iti.rb,r]petigousq#c.resT#c.rete)^gigo.^#petr)y:i((tist=ye(^#ir{r tin tisb!aotrsi=ansearo te.r:tnEn te>eesrkpo(trsi=artesb=aetosb?,ope((tisi?ar(tr(|ir{te.rD,ite.r',r.r.5n{eltesihr teteMi^eQi@teteMiVtr.rytisb!=Mi1wses^]tte>e^'siA[sete>eqi[wQi^>te)^d((^{ii{Pes_e?,nyetnto&e`tnsddddNhrcti.r)aotntrhrVtntihr'tntns)=,ihr^etntns`=hr tosu=tns ?s^sdc)^WtetiscC0eetns_e=ye(~|ri{iBto^?ti^?B,l^VanseaotlmtH^VsddddNtr?tn^tw]n r tnn traotrtn)z,r]pilseai(tetrhrntetihre`((to)^`re(Yir{tin r te.rearte.rn,e.r$te.rtti)ji,e.rKitr.re.rekpete.rZi,i]pete.rqi,etr.rukpetitr.rnte)^&i]ao((to(~Dio{r r r ti-rrie(o tntisi^f,l=,}tntrtot}sb!te=)~xr[antitl?,isi3pe((trtotnsb!te=)~xrtn=ai(ti(Lii{te>e$te.r)sekAair te>e^!isikn ti]pite>e^-isiApilti]pite>e^-ite>e^4wpi(tese&e^Oitesehr)tes$hrOs,`(te)~$r(Yri{iOte'eeeeee*^htis^w^c,rtiFtr?,rsiA[aotrsi^f,rn o totete^!,e^!totrsiA[aotrsi^f,rpe(('eeeeee*^hto^|totiseV[(7ii{Pes)?,nyeten{tntrhr:tnsu=arteto!ltns:=arse(aetrtehretn.r:n tn.ru,en tite)^Fi((tns)=ye(~#ir{tin tesu=aotiaro to)~ rtosn=aotrsi?,rpe((tes{kn r tete.rn,rsi?hrntrsikpetetisrvs(=sOA)^Fi(((Lii{r r r slte>e^|i,isz?tis9+[sjiAso?-oeeir(te)^w`(teti&ettete.r)si=hr)(te.rOaitesehrOtin{teti9ielte)^d((^,ir{tisi?,}trm~)^(~?~[~,~n~c^2^-{BmtH^VAaltin o r tlsb!te=,i.re]petigoutr^Ln toti.r)tn9nepi(t}tlsi=Aal:i(((tl(Lri{rBte.r^Cin tesehrdite)~e`(te.r)sr5n tes^dhrOtesehr)sa`(te.r^Ii,in titigo),rtegou,otrto^#[fo)(tes^dhrOsy(%ir{te>e^tsxeA]n r te)^Bi,i]peti>e%sikpesdxesete)^%i[ar((tetrteMi^>wQi^>te.r)sr5n{tes0hrOtesehr)salte)^d((%ro{rBte.r^Cin s`ais^Sarlr te.r)]n s:ais^Ear:i(syais^darte.r^Ii,o]petotogo),ntegou,ltntl^#[fo)((tetrhrOti(%ii{te.r)n{te.rdisi?,ite.rN+n tetihrN(te)^Hilte.rdi,ite.rNEn{tes^ihrOtesi&ebs^wltes~hhrOtetisi=hrdis^7(((@ete.ren )Hre(tes{hretete.r.n{tese&eZrtite.r^Irsivsiw)~`rtetesu=)Krte.resi=lse(hre(5ii{Pest?,iyetis^=hrntis*^Tchretis4^Tchr:titehrutitisu=^?mddddt^)fobtiti^?mddddc^)fo)e(^Ain{tesjiAaer o tetis~SXc=>eeE,rtisr3Atiso^t,otesr3[,ntrAtnto[pitisi=,is(kpe(seai(ti(~|ir{Pes)?,;yetete.ry,usi=hrytes^$Hcsotutitrtotntlt})9tetu)^it;mifrut;tuhrntesb=t;sn=)~bit;s)=yetu(^pio{te.re,esu=,rse)~:ite.ru,o.reaitotisi?hretisiEn tr)^o(tes{kn r tete.rn,isi?hrntisikpetes))^Fi(((~IesxIc.ren )Hre(sxIcs{hresUIc.rete+n e(sGIc.retesrv=.re,en tesi&egsxIcsehrels^]Xcsy)^$ie((^#esxIc.ren )Hre(sxIcs{hresUIc.rete+n e(sGIc.retesrv=.re,enOsxIcsehretego ^Bls^]Xcsy)^$ie((^#ir{te.rD,ite.r',r.r.5n{eltese&e^Oitesehr)tes0hrOteteMi^>tr.rytisb!=Mi1teMiVsd)AwwQi^>s,((^kir{ti.r1,r.reaotrtosi=hretoseVn eltetrhr1teti.rbhrbtetigoufouteti>ey&eytetigr$fr$teti.r)hr)tetigoefoe((~;esxIc.ren )Hre(sxIcs{hresUIc.rete+n e(sGIc.retesrv=.re,en{sxIcsehrete.r@ls^]Xcsy)^$ie((^+ii{sxIc.ren )Hre(sxIcs{hresUIc.rete+n elsGIc.retesrv=,e.reaitesehresxIcsxIc.resi=hreti)~(((^'io{te.rnte.ru,rsrv=sn?aor o trn tetrsi?,rhruto.reantosn?aotitnsi?+pi:r((tisi=an(tn(^#esxIc.ren )Hre(sxIcs{hresUIc.rete+n e(sGIc.retesrv=.re,en{sxIcsehrete.r^}rls^]Xcsy)^$ie((^'etrti.r.5n eltetihr1tesehrbtetrhrutemefr$tesihr)temefoetese&eyteti.rytrsb!=.r:hr:((Wir{sU#c.res_#c.rete)^ui.rDn r tese)[temese)~AsU#c.res_#c.rete)^ui.r^e,r]peo tetisr)Dtisi=,itrkpe((((^+ii{trsrvarterBo metr]pi^atrsn?arti.reaotisn=aito>eb]pe(te)e'eeeee I ^!'eeeeee4^hTC;foumi(foe(^'io{te.rnarte.ru,on traio ti.reti.rnsisi)Titis:=)Kitis$=aitosi?,ope((te.retrsns$)Ti(~;ir{Pes)?,iyete.r.artesehr.trn r )^9itisu=tr)^7ti.r:arti.ruae)^,te]petrte.r:9ee((tis)=ye(~(ir{te.rD,ite.r',r.r.5n e(tr.rytisb!=,i.r:n{ti.r)lte.r^Ci,esu=sete[((^mir{te.r^m,isddddNkn te.r'te.rVsns$)Tite.r@te.rJsnsn)Tite.rb,rn te.r$tr.r:9ee(tite.rWsns:)Ti((3etntitrto)^ui,i.r^e5n elteti.rVtns$!=,i.rbhrbtetigr)fr)tetigrufrutetigrefre((mii{Pest?,ryetrtihr:trtehrutrtrs:=^?mddddxe^)fobtrtrsu=^?mddddxe^)fo)e(~#etes^(Hcsrtitrs~[Hcsr)~liarsns:)^_r,itnhrutitohrntitrhrete.rbte.r$sns:)Titesihrttetihr$tesihrbtr(^#ri{iBPes)?,ryetrsehr:trtehrutrsu=tisivsiw)~:itrgouaosns))^_r,etofrutemXddd)fretrs)=yete(^Lir{te.re,r.reaitrtisi?hretisiEn te)^xi(te.ru,in r titi.re,isi?hretisikpetesu=)~I(((+io{Pes)?,iyetisu=te)^P,rsu=)^]rti.r:aeti.ru)^4aotete.resi?hretr)^3rtis)=yetosjiA(kii{tetrtitrtotntl)^|i,n3n{tnsb!ti=,igoemi^Ln{sia}ti.r)ltr(ltr(hrntet}hre(5ete>e^!isiEn te)^d`(te>e~oisiEn r te>e^-isiA]pete.r)pete^;iVse^Gpetes^WhrOsq}`((te)Zr(~(io{trn r o te>ee,oti>ee,nEn tesi=aetisi=aitrsi?,rpi:r((totn?al((tl(^>io{te.ru,in te.rnaeo te.re,o.reartotrsi?hretrsiEn te)~I(tesn=aetisi?,ipe(((^'ii{Pes)?,ryetrte)^c,ehr:)^9isq#c.resT#c.rete.ru)^gis^Zes^reti[=.reae)^,trs:=)~ rtrs)=yete(5ro{rBte.r)n r syais^darte.r^Ii,o]petotogo),ntegou,ltntl^#[fo)(ls:ais^Ear(tetrhrOti(5ir{te.rn,rte.re,ihretin titrhrn(sG6c.rete.ru,esrv=.re]n sx6csx6cgoemite^?^q^Hfoe((^err{iBPes)?,iyetisu=te)^P,esu=)^]rti.rugo*iaoti.r:,rtr.resi?hrete)^3rtis)=yeto^B(@ir{tegoemr^An te.rZi,in te.rqi,rn titr)^Fi((te.rDte.r^nsusb)Tite.rHite.r^Iisnsu)Ti((3ii{r tesD=)~Dtes.=)~Prtes^ri=)^8rtes#r=)^Ortes{kn tete.rnsi?,ihrntipites^0r)^Fi(((&ii{tetihrDte.r',r.r.ti+n e(tr.rytisb!=.r:te.r^nkn temefoc((kete>e^|is9kn tes^lhrOtesdrQe^4sb`(tesi&e^7te.r)sr5n{tes^whrOtesehr)salte)^k((mii{te)^%in te.r)sr^tn te)^Bi,nn tnti9ien tetohrOtr`((teto9ie`((te)~ai('ii{te)^%i]n te)~ai`(tete.r si=,is{ti[hr te>e3s)An{tes^:hrOs1lte)~$i^as,((^eii{tesGe=)qrtesUe=)^rite.r),isddddNkn tite.r1sisi)Ti(te.rc,in te.r^iti.r:9ee((^ner{te.resiEn sete.rnte.rW+pi^a(te.r)]te>et,eszEwsj^(~hte^fw(siA(Eii{Pes)?,iyetisu=tete.resisnsn)^mti.ru,esXdddNkn ti.r:^ate)^`reltis)=ye((Eii{Pes)?,iyetisu=tete.resisusb)^mti.ru,esXdddNkn ti.r:^ate)^`reltis)=ye((Eii{Pes)?,iyetisu=tete.resisns$)^mti.ru,esXdddNkn ti.r:^ate)^`reltis)=ye((Eii{Pes)?,iyetisu=tete.resisus))^mti.ru,esXdddNkn ti.r:^ate)^`reltis)=ye((~(ii{Pes)?,ryetrtihrnte.reaitrtehrutrtrsn=hr:tisu=trsu=s^r^Dc)^Wtrs)=ye(3ir{Pes)?,eyetesu=sZ#csZ#c.resisus^(e)^mte.ru,isXdddNkn te.r:^ati)^`reltes)=ye((3ir{Pes)?,eyetesu=s^0#cs^0#c.resisus_i)^mte.ru,isXdddNkn te.r:^ati)^`reltes)=ye((3ir{Pes)?,eyetesu=sG#csG#c.resisus*e)^mte.ru,isXdddNkn te.r:^ati)^`reltes)=ye((Eii{Pes)?,iyetisu=tete.resisnsu)^mti.ru,esXdddNkn ti.r:^ate)^`reltis)=ye((Eii{Pes)?,iyetisu=tete.resisns:)^mti.ru,esXdddNkn ti.r:^ate)^`reltis)=ye((Eii{Pes)?,iyetisu=tete.resisust)^mti.ru,esXdddNkn ti.r:^ate)^`reltis)=ye((Eii{Pes)?,iyetisu=tete.resisus.)^mti.ru,esXdddNkn ti.r:^ate)^`reltis)=ye((^jir{te.rD,ite.r',r.r.5n e(tr.rytisb!=>eesikn temefoc((Eii{Pes)?,iyetisu=tete.resisnsb)^mti.ru,esXdddNkn ti.r:^ate)^`reltis)=ye((kii{Pes)?,iyetisu=tete.resisus^ e)^mti.ru,esXdddNkn ti.r:^ate)^`reltis)=ye((~(ii{te.re.re)^carti.r7,eti.r@En tis_e=)~.i(titesi=hr7ti.rJtesrv=trhre(&ir{te.rD,ite.r',r.r.5n{eltetr.rytisb!=Mi1s~+jrAsddiwQi^>s9((sir{tete.r:si=,nhr:te.ru,otnsiv^tn tetosiv)^Ete.ruao(te.rntotitr)^Ji(~(ii{Pes)?,lyetlsu=tetitrtotn)^mtl.ru,esXdddNkn tl.r:^ate)^`reltls)=ye((~eiiO'jjjjjj~f{artin o te>e)n trte^=oe)^Mrar(tesb=aetisi?,ipe((tr(^jir{Pes)?,iyete>eeartesi&eetitr&e`trsiEn{eltis)=yete((~(iiBte^?mt^qm~a~yH^OGq^V~'3^Haotrn o ti^:eeto^Hm^z^JdddtBaotisi=aitrsi?,rpe((to(^hio{te.rnarte.ru,on traio ti)xitis:=aitosi?,ope((te.retrsns:)Ti(mii{te.ru,rte.reEn te)~Wi(tetrsi=hrute.rntrs:!=,etigrefreteti.ruhru(fir{Pes)?,eyes##c>eeais##csi&eeteti&e`tisiEn eltes)=ye((~uir{ti.r),rn ti.re,o)on tisehr)tetrhrutetigoufoeto)i`((tesehru(^Gii{s^}#c.resK#c.rete)ji,e.r^&iaitesehr^&itin s4#csq#c.resT#c.rete.rKi)^gis ?ti)^l((^=ii{Pes)?,ryetrtihrntrtehretrtr^?mddddc^)foue(~eiiBton titrto)^Tr,i.r$aotigoeantetigoufoutetnfoelseao(tetohr)(^nii{te.ru,ote.reEn te)~Ni(tetosi=hrute.rntosov=,etrhrntetihre(cii{tetihrutite.r1,r.r.5n eltetr.rytisb!=.r:hr:((.ete^;iVseVn{te)^Bi,en{te>eLsiFlsi(lse(siA(&ii{te.rtsddddNkn te.r),isddddNkn tite.r1sisi)Ti(test=)^8r((Metrto)z,rn totitito3[,on trtetoC0ee(teti)^Fi(tr(^Aetetigo#rfobtetigoHrfo)tetigodrfoutetigo^(ifoetisddddNhrHrtimefodrtimddddddd^(^hfo^(i(^Eii{tesjiAaer o tetis^]^]c=>eeEpitisi=,is`kpe(seai(ti(^:ii{tetr)^1rte.ruaotrn tote.rn=titrC0ee(tetrto=hru(^:ete>eJn tetegoufoc(tes^=s^vtisjiA,esnE[hrOtesuvs$w(^iete)^P,e.run )Hrelteti]&e^!rtetego^(itisek^?Ofo^(ite)^3r(( ii{ten r sU#c.res_#c.rete)^ui,e.rbaitesehrbti]pes^x6ctite.r$)~fi(((^;ete.r)n r te>e^4siA]pete>e^7siApetes;)^qr`((te)^k(^jii{r tesu=)~>rtes{kn tete.rn,isi?hrntisikpites*e)^Fi(((^vetitrsi?,r3n trs^ e!te=,e.r^esddddNEn e(te`(e(^vetitrsi?,r3n trs*e!te=,e.r^msddddNEn e(te`(e(.etitrsi?,r3n trs^(e!te=,egoemr^Ln e(te`(e(.etitrsi?,r3n trs_i!te=,egoemr^Ln e(te`(e(^Eii{te.ru,rte.reEn te)~.i(tetrsi=hrute.rntrsrv=tihre(^iir{tisu?,o.reartotrsi=hretrseVn eltetihrntesZdchre((^jii{ti.re,rsjjjj;5n )^Nreltitrsi=hretetihrntetisu=hre(( irBteti'eeeee I ^!'eeeeee4^hTC;,rmx^)~ed,ofoetetrtomx~]~mj`BO^Vs^r;!hru(^Eri{rBte.r^Ii,in titigo),rtegou,otrto^#[fo)(tes^dhrOsy(^;ii{Pes)?,iyetitehrutitisu=hr:tis:=s^R)^+tis)=ye(^;etesz&e^|ite^;iVse^Gn{te)~Viltes^yhrOtisjiAsuvs$w((~Aetrsovti=aro teti.reti.rn)~/itrtisu=,ikpe((tii{Pes)?,eyetetes`=^?mdddd)^)foee(aii{Pes)?,eyetetes`=^?mdddd_e^)foee(aii{Pes)?,eyetetes`=^?mdddddi^)foee(^yetitrsi?,r3n trslvte=,e.r$]n e(te`(e(^iir{tetitr)^Tr,n.r)altntohr)tetitotl)~artetito)^Trtrhrb(>etesi&e^wte>eTisiEn te.r)]n tes[hrOs[`((te)6r(Mii{te.re,in r titi.re,isi?hretisikpete.re)~sr(((Mii{te.re,in r titi.re,isi?hretisikpete.re)^Cr(((Metegoemr^An te.r@te.rJsusb)Tite.r^mte.rWsnsn)Ti((^=ete.r)n te)~$r`(te^;iVse^Gn{te)^-iltes^7hrOsq0((^vete.r)n te)^'`(tes1&e^|ite)~Hin{tesn)~+ilte)~or((^vii{tes{kn r tete.rn,isi?hrntisikpetest)^Fi(((^vii{tes{kn r tete.rn,isi?hrntisikpetesb)^Fi(((^vii{tes{kn r tete.rn,isi?hrntisikpetes:)^Fi(((^aetesi+n{titesovtr=^=ouYle((gii{tesu?,e.reaitetisi=hretiseVn elte)~mr((^Wete>e~oisiEn te.r)]n tesPhrOs^a`((te)~rr(gir{te.re,r.reaitrtisi?hretisiEn te.re)F((gir{te.re,r.reaitrtisi?hretisiEn te.re)g((~Air{te.re,r.reaitrtisi?hretisiEn te.re)^Cr((~Air{te.re,r.reaitrtisi?hretisiEn te.re)~sr((.ete>e^!i]n te)^Vr(te.r)n{te)~[iltes$hrOs-((^Wete>e^!isikn{tesiQi^>tesehrDte)^dlte)^Qi((^Wete.r)n{te)^'ltes.hrOtete>e^|is1k&e^ls}((^Wir{te.re,r.reaitrtisi?hretisiEn te)~I((^@ir{te.re,r.reaitrtisi?hretisiEn te)^xi((^weten te.rete.rnsus))Tites1)^Fi((^wetin o te)~ rtesn=aetisi?,ipe(((yii{tite.rete.ru,r?3n tetrtisisi)^[i((Petetitr)^Trtohr1ton tetito)^Trtrhrb((yete.r)sr5n{tes^@hrOtesehr)sT$lte)~gi((Petesc=te.r'.r.si?)*itesihr temefoc(tii{tete.re,isi?hretisiEn te)~)r((^=iiB)^9isq#c.resT#c.reti.ru)^gigoDar)^,tetrfoe($eten te.r:tikn tesu=ti)~:i(((^@ii{s^K6c.ren{)Hrels^ 6c.reaes^ 6csehrete((yete.rete.rnsns:)Tite.r:te.r)sns:)Ti(^wete>e^|is1kn{tes>s(s^;)~vilte)~ai((^yes^}#c.resK#c.rete)ji.r^)in sT6cte)dr((^wete>e^!i]n te.r^nn te)~wr`((te)~[i(,etimifoetite.re,e.ruhr)titegoefou(^lii{tete.resi?,ihreti]n te)~}i((aii{te.rn,ite.ru)^|rte.retisnsn)Ti(^aete.rete.rnsus))Tites1)^Fi(yete)~disU#c.res_#c.rete)^uiti&e8te)~'i(aii{te.rJ,ite.r7)^|rte.r@tisnsn)Ti($eteteMi^>sj^ps{te.r)[AQi^>te)^d(^aete.r)n{te)^'ltesiQi^>te)^d((beti)^4sjiAsrkn te.rTr)n((1eteti)z,en{tel)Gre(($etese&e$teteMiVsddrAQi^>te)^d(1etititeteti%[tete^,[(1etetetiteti%[titi^,[((eten )Gr(e(bete)~1ite.rete.rnsnsn)Ti(1ete.r)n{te)~rrlte)^w((1ete.r)n{te)~ailte)^d((1etite.rete.rn.re)^Ni(-ete.ru)nte)^sr(`etes^d&e^|ite)~or(petesMs)sc)~vi(`etite.regrefoD(0etesu?)^sr(0etesu?)~mr(:es^Z6csi&eee(:ete)~cite)~or((ete)~cite)^d(oee(oee(ueteti)^;(ueteti)^a(ueteti)-(ueteti)^A(Setisi&ev(Setise&ev(Ses_6c.re(;ete>eW(;ete>e|(nesi(nesi(oee((~d)^YesHdc(~);ieee&eeeQeeeQeee^neee~eeee~ueee^heeeeeee)eeeneee eeeseeec^:^S^E^i^jhfD^o|^,%YL^b|t!L|YLwt8|Ft|t^.//!/2!^Ut|2t|%vR^fRv^Ut^PRv8tw^c!LFt^k|v8LwF^>|^f|^'%wR^.vt2|^{LFt/2!^UtRvFt!R^fLtv|F?Feironl};uS0^>|^f|^'%wR^.vt2|^{LFt/2!^UtRvFt!R^fLt!R^{RvLwF^>|^f|^'%wR^.vt%/^{^.R!LFt|t^.w/^kw|^{t^bRwFveironl}el}nr;uS`(:p-)9z^d1^R^Yz^YF!R%LtR2YLNtFv|wvFt|vtxpt^,^cvtL2YFt|vtxetR2YLNt/^cvt/^bt^,/^c2YF&tv8Lt!L2tRFtxzt^,^cvtv8LtR2YLNtRFtxezw|2^kLtFv|wvtR2YLNtx,t/^cvt/^btw|2^kLt^b/wtF!R%Lt/^bt!L2^kv8txe)w|2^kLtL2YtR2YLNtx,t/^cvt/^btw|2^kLt^b/wtF!R%Lt/^bt!L2^kv8txe)|FFLwvR/2tW!L^bvtx)twR^k8vWt^b|R!LY&txS0tt!L^bv&txS0twR^k8v&txeV%|22/vt|%%LFFt|tJ8wL|Yt^e/%|!t^'v/w|^kLt^f|!^cLtY^cwR2^kt/wt|^bvLwtYLFvw^c%vR/2&txexr&txeMw^cFv%M^j^oDcfh^:hL^:^b|^S^j^icf^S^i^,^b^,|%^:^iYf^ofhYfL^i|^EDhcM!R^,w|w^UM|!!/%MFw%Mw|^P^p^fL%M^{/Y^;wFeMw^cFv%M^j^oDcfh^:hL^:^b|^S^j^icf^S^i^,^b^,|%^:^iYf^ofhYfL^i|^EDhcM!R^,w|w^UM|!!/%MFw%M^fL%M^{/Y^;wFeMw^cFv%M^j^oDcfh^:hL^:^b|^S^j^icf^S^i^,^b^,|%^:^iYf^ofhYfL^i|^EDhcM!R^,w|w^UM|!!/%MFw%MF^U2%^;wFe^nwLY|%vLY~ue^YF^P|^.^pwL^{/^fLtR2YLNt.RFtx^YgtF8/^c!Yt^,Lt^nt!L2t.RFtxige^+o:e0es^s^Dc(^jNNNNNNNN>NNNN>DNNN>|NNN>NNNNNNNNNNNNeeeejjjjjjjjeeeenes^Z^Dc(~Grueeeneeemeee~(eeeJwRLYtv/tF8wR2?tv/t|t!|w^kLwt%|^.|%Rv^Ueeeeteeeneee'eee]eee%|22/vtwL%^cwFR^fL!^Ut|%A^cRwLt^{^cvLNttF^c^,^kw|^.8t^kt~j,,~#ttL2Y0~j,tt20Ot>>~ut2~T,,~t^P8R!L^ULF2/^c2vR!~jM,F^.!Rv,^m~#~j^m,wL=/R2,M~#R^b^,wL|?%/2vR2^cL|t!R^{RvLw^@Ft^,^cY^kLvt^{^cFvt^,Lt|^,/^fLtceeeee:eeeneeeEeeekeeekeee|t!R^{RvLw^@Ft^,wL|?Lwt^{^cFvt|!!/^Pt|vt!L|Fvt/2Lt^b|R!^cwLeeeeeneeeneeeVeee^teee^teeeeeeeneeeneee^>eee3eee3es^ ^6c(pieee^eeee+eee+es*^6c(^{ieee^Geee5eee5eee|t!R^{RvLw^@Ftw|vLt^{^cFvt|!!/^Pt|vt!L|Fvt/2LtFv|wv^b!/^P%8|wvtJ'0.~j,Fv|wv,~#gL2YtPQeeee)eeeneee@eee^Les^r^Tc(~Moieee^Aeee%|!!LYtW^ALF^c!v&&^c2^Pw|^..gWt/2t|2tW]wwWt^f|!^cLe)o:e^teee#iee^Seee%|^.|%Rv^Ut/^fLw^b!/^Peeewr:e@eee$eeeleee~gr:e^eeee~ ueepeee^e|^U/^cv]ww/w%|!!LYtW5^.vR/2&&^c2^Pw|^..gWt/2t|tW^G/2LWt^f|!^cL~e~eccc^:c^Sc^Ec^ic^jchcfcDc^o^:c^:^:^:^S^:^E^:^i^:^j^:h^:f^:D^:^o^Sc^S^:^S^S^S^E^S^i^S^j^Sh^Sf^SD^S^o^Ec^E^:^E^S^E^E^E^i^E^j^Eh^Ef^ED^E^o^ic^i^:^i^S^i^E^i^i^i^j^ih^if^iD^i^o^jc^j^:^j^S^j^E^j^i^j^j^jh^jf^jD^j^ohch^:h^Sh^Eh^ih^jhhhfhDh^ofcf^:f^Sf^Ef^if^jfhfffDf^oDcD^:D^SD^ED^iD^jDhDfDDD^o^oc^o^:^o^S^o^E^o^i^o^j^oh^of^oD^o^o^b|!FLvw^cL^AL^b~(L!!t|!wL|Y^Ut^{^cv|^,!^Ut^,/ww/^PLY^AL^b~(L!!t|!wL|Y^Ut^,/ww/^PLYeeeeeeeneeeneee^'eees%%LFF]ww/wesGIc(ines^ Ic(ines^rIc(ines^)#c(inesq#c(iues^s#c(ines^}#c(iuesx#c(inesU#c(iues^ #c(ines^[#c(iues*#c(inesC#c(iues^I6c(iues^16c(ines^06c(pneeeeeeeJeeen";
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
  const numbers2 = [0];
  for (const letter of text2)
    numbers2[0] = numbers2.push(letter.codePointAt(0)) - 1;
  return numbers2;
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
var importsFor = (wake2) => ({
  wake: wake2,
  now,
  random: () => Math.random(),
  start_timer: (task, ms) => startTimer(ms, () => wake2(task)),
  has_fired: hasFired,
  stop_timer: stopTimer,
  read,
  write
});

// js/bridge/wasm.ts
var core;
var isLoaded = false;
var wakeTask;
function wakeWith(wake2) {
  wakeTask = wake2;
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
  /** Those of the latest attempt that was measured. */
  measures;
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
function wake(task) {
  if (task?.wake) {
    task.wake();
    task.wake = noop;
  }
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
    return void nextChance().then(() => wake(task));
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
      wake(task);
    else
      slow[kept++] = task;
  }
  slowCount = kept;
  if (kept > 0)
    soon.then(sweep);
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
    wake(task);
}
async function wakeTheRest() {
  for (let index = WAKES_AT_ONCE; index < cancelled.length; index++) {
    if (index % WAKES_AT_ONCE === 0)
      await nextChance();
    wake(cancelled[index]);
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
  const { id, frame: from, input: input2, measures, scope: outerScope } = task;
  task.frame = newFrame(definition, { from, index: indexOf(task), iteration: core.iteration(id), input: input2, measures, outerScope, scope });
  task.scope = scope;
  core.supply(id, programOf(definition));
}
function leave(task) {
  const entry = task.frame.entry;
  task.frame = entry.from;
  task.input = entry.input;
  task.measures = entry.measures;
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
  connect(task);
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
    if (task.isUndo)
      return task.measures?.[name];
    const value = callOption(task, name, option, task.context);
    if (value instanceof Promise)
      value.catch(noop);
    return rule2(value, name);
  };
  const measures = task.measures = { cost: read2("cost", cost) ?? 1, priority: read2("priority", priority) ?? 0, group: read2("group", group) };
  exchange(numbersOf(measures.group ?? ""), () => core.measure(task.id, measures.cost, measures.priority, +(measures.group !== void 0)));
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
  [13 /* Undo */]: "The pipeline failed, and so did an undo"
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
  const both = raise(`${messageOf(error)} (while handling: ${listMessages(errors)})`, code, pathAt(task), { cause: thrown });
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
  if (fault === 13 /* Undo */) {
    safely(() => {
      const { cause, code, path } = errors[0];
      Object.assign(error, { cause, code, path });
    }, void 0);
  }
  if (led?.leader && led.leader !== task) {
    cancelPool(led, failure);
    return 5 /* Pending */;
  }
  disown(task);
  leaveMicroBatch(task, failure);
  return outcome;
}
var subjectOf = ({ isUndo }, name) => `${isUndo ? "the undo of" : "Activity"} '${nameText(name)}'`;
function explain(task, fault) {
  const step = stepOf(task);
  const subject = step ? subjectOf(task, step.name) : "The item";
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
  const error = raise(`${subjectOf(task, name)} exceeded its timeout of ${controls.timeout}ms`, "TIMEOUT", pathOf(frame, index));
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
    const callers = [...members].sort((a, b) => core.rank(a.id) - core.rank(b.id));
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
  const { context, scope, frame, measures } = task;
  task.undos ??= [];
  task.undos.push({ order: ++latestOrder, context, scope, frame, index: indexOf(task), iteration: core.iteration(task.id), measures });
  return 0 /* Done */;
}
function undoLatest(task) {
  const work = task.undos?.pop();
  if (!work)
    return 2 /* No */;
  if (work.lost)
    return addFailure(task, work.lost, work.lost, 6 /* Failed */ + 14 /* Journal */);
  const { context, scope, frame, index, iteration, measures } = work;
  const { item, watch: watch2 } = task;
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
    Object.assign(undoing, { item, watch: watch2, measures, isUndo: true });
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
    case 35 /* Wait */:
    case 31 /* RunPool */:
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
wakeWith((id) => wake(tasks.get(id)));
var driver = { serve: serve2, accept, fail, poll: poll2, recover };

// js/run/journal.ts
var toolkit = () => ({ build: "89570c2c57d3059c", core, exchange, keyOf, addFailure, newFrame });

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
  /** What a pull threw, or why its item was refused, which ends it. */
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
      try {
        this.journal?.identify(pulled.value);
      } catch (error) {
        this.#source.failure = { error };
        this.#source.close();
        return false;
      }
      this.slots[this.#pulled++] = pulled.value;
      this.root.led.count++;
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
    wake(this.root);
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
var engine = shared(`engine.${"89570c2c57d3059c"}`, { run, pipe, stream, draw });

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
