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
  const text2 = "eironl}?uT&(:p2N)@z^mj^q^&^Yb^8^)]$~t^u^kta,`g^#^R^%.y~`^,^?!^p'c^;^1^|q^xhfH^i>J^n~e~r^a sm^HDIEA4^s^27^ +^43^r^`^S^+^{~i^I~F^e~T~:^K^O~p~y^.V|^:^(Y1^g^j*C=#w^lG/^t[0Pv^h^d^CF^$~x~-K~sB{d5^o^QQ^f^D^FR^[^>^b^T~v~ok;6~h~l^0^U~n^P9^z~S~c_~b^*~kO~u^E~.^G^5~0^N^!~(~H~C^W^}^M~'^c~f~)^]^=~$~,^X%^6^9~;^-~#~ ^Zx~d~a~1^y~w~=~[X~]~&^JM~+~E~LL~?~D~P^'~V~O~R^v~/~U~N^V~M~m~{-~A^/~K^_~>~Y^LZ~I~q~g^7~!~|~j8~W~B~z^3~2~G^@W^A^w^BU~_~}Se|P^lieeei~br.Vi{eVi{i{Vr{{eVo{{{eVr{{i{VeeVo{{{i{Vn{{{{eVl{{{{{eVeiKVn{KK{eVi{iKV}{{{{{{eVo{B{eVei{Vn{{{{i{Vr{BeVr{KeVrKKiKVr{Ki{V&{{{{{{{{{{eVn{{K{eV}{{{{{KeVl{{BB{i{Vl{BB{{eVuKKKK{{{{eVo{K{eV?KKKK{{{eVn{{B{eVn{{KBeV}{{{{BBeVn{{{Ki{VrK{iKVl{{B{{i{V?{{{{{{{i{Vl{{{{{i{V}{{{B{{eVr{{iKVo{{{iBVo{K{i{r~0rTj^p^p'^:0CY^j1'C^l^t/0vP^p=PoG/^CeTj^p^p'^:0CY^j1'C^l^t/0vP^p=P&Pv/^t^.vC^l10eej^p^p'^:0CY^j1'C^l^t/0vP^p=P(Pv|0v^.vC^l10e^mj^p^p'^:0CY^j1'C^l^t/0vP^p=PT*|P^.^gC01Yeij^p^p'^:0CY^j1'C^l^t/0vP^p=Pn^C|#1eej^p^p'^:0CY^j1'C^l^t/0vP^p=P}0|GY/^leTj^p^p'^:0CY^j1'C^l^t/0vP^p=Pn01|YeTj^p^p'^:0CY^j1'C^l^t/0vP^p=Pl^C0Cv1ee2^p'1G^jCG1^.^:^j^p=P^k^.^.^C^:CGY^j1G^.CGCv^.1Fv10G01^g^.v|^:w1elo~[r~wri}}riljronen&innirrrro(:i?leuoe^qep?rirreoirr}pooe&^&rer^Y:oeeeriiebeo&?io?oruiioeor^8:^)rrloeoenr?rrr]rorne}eniniie}einero)ri$iir~to@rrr^ur2irNoe}i??n^kit?riaiirei,ee(iieneoe)eoireuri`neigi}ene(eeriNiieeeerllleeeeeeripu^#i^Rerlreeir?oiriieNrioreie}}}}rrr@enolll}?ieiie^%eieeiiieeerr?ieerr2eieireeereiiirniizzeeiireiireelirorrrrrr2iinilnTr^ti^+^+/eQuloiep}^&o{isddc({es%6c({esQ~hc(?~(n^,}^l1^l/0^$re?|vv1^l^tve~Hi}^(|G^(1we~vil^(w|C^le^kl^(w/P1e~CilY1w|^$eRi)Y1^tv*^.CG^.vC^l1/^hve5i}Y1v|CweXrnY0|^Ce`N^gC0Pv^.^hG^(w|C^l1Ye~1i}^j|v*10e&n*|wve^2n*C01e:pCG*10Cv^.^hGY/Pe^NiTCv10|vC/Ge^!i:#11^t^.=/^h0G|we~-o#1^$e^%pwC^lCv10^.^(/^hGve~di(wC^lCv10^.G1^Ce^q2wC^lCv10^.01vC01e!(wC^lCv10^.P1ve^O2wC^lCv10^.^CCGY/^Ce>?^l1|P^h01e^ TG1Fv^.^l/^d1e^-il/^g^g10e~zin^t/wweT(^t0/^j0|^l^.|YYe^?2^t0/^j0|^l^.^gCGCP*e.}01P^h^l1e((01P^h^l1^.^g0/^letl0^hw1Pe~:p0^hw1P^.wC^lCv10eSi(0^hw1P^.01v0^$e=(Pv|0v^.^:|v^(*eJTPv|0v^.0^hGe1(Pv|0v^.P^twCve@&Pv|0v^.^hGY/e^,}P^h^t^tw^$e~snv|#1e^[iN^.^.|^:/0v^.*|GYw10oi^q^.^.CGPv|G^(1^.v10^lCG|v1Yor^q^.^.^C^:CGY^j1G^.1Fv10G01^gPii)^.^.^C^:CGY^j1G^.Pv|0veuT^Uiiesi(^Sjjjjj^>r~Uij9i^&^FrE~qi~i~Hr~,r~]r~ur^Zr~p~/i;i~ui^Ui^Jr^6r^[r~2i~Si~Yi~Sr~[i~or~ i^7i~x~$rA~'r^cr~Cr~hr~&r^9rMr~]i~(i^Wr^4Qi%iGjxrxr~dr~drUi~#r~vr^-r~ar^p^Xr^Xr^yr)~wr^S^Gr^Gr~;r~;r~=r~=r~[r~[r~1r^)jj~+r:i^&&~j~Po~wrW^Ro~t{?BrK`es-i#,rgesxkc.ren )^ore(sxkcs{hresMkc.rete+n e(sXkc.retesrv=.re,lIn s^o5csg)^Lie(tl.r9rIn sns:)^Mr,ntehrutnm5ddd)fretls9dchr9rtltnsu=hr_r(tl.rQrtl.rRr)^jr tl.r^Tr,nsSi[s@+n r r r tl!e^Pr,iszAn tltise)^tsSi[aolr tl.rRr,in r tisbwaotl.rQraio r ti.resrAn tite)0pi(tisb=aitosb#,opi:r((snaotlsnti.r)si=)^t^):n((tns^u[srEn r tns)^d,ntl.rw,o3n e(tl.r*tnslv=,nyoemi^Spetl.rOisuApetnyoua^k)ea^#tlsOi=)^Htlsi>e^0rtlsehr^!itlsnhrOitlm{t^kt^#Deeeee k ^EDeeeeee-^aOU?,tK,^kt^ktt^{]fo^ci((tl.rOi,nsuEpnr r r r r sntnsr#tnsi+]2leirToT(trsdi=tl.r^Gi,u)~Kitusb=ajtr.rRiaitryodia^ur r o r trs;i=tu.rHsu=tu.r^n)^Mitryo9ia^ktryo;iat)^/is_;c.resO;c.retu.rHsu=tu.r^nttt^k)^Titin t^us_;c.resO;c.reti)^Ai,nyo.,^k~s,tmet^utt~:],^um~?N~:n tn.rbaotnmifobtnm{tnyoc,tm{t^umrR,at^ktnyot~s,,met^kt,~:],,tat,^{]t^uK,at^uta^I]t^uto],^uK,attta^I]foctnm{t^ut^kK,tt^ktt^I],^ufo.tnt^ufot((tu.r ,nIn tu.r^ aztu.r4a:tu.rHantrs)=tu.r^n,osns$)^PitrsehrMitrtr.rj,?hrXitrtr.r)hr^yiton r tnsu=,}tosrv=a)tu.rca(tu.r^?a2tu.r.aNtu^,oba^#szapseano tns$wa&o r t},osn=a}to.re.ruaTt&ait?aoo tiIpitis$#aito.rua@tos$=aotTt@Ape(t}t)Api:o((s_;c.resO;c.retT)^Ai,o.r^{to.r^e)~Mia^RtT)~litrtThr^Vir tNsddddFE,&n s_;c.resO;c.retT)^Ai.r^t,opisea?lr trt(hr9itrt2hr^0itrtrs^Vi=hr;itrs9;chrgtrtrs;i=hrttrsu=sU;c.resd6c.retTt2t()~{itrst=sT)~#itr.rusi[n tr.r:,opo(t(n sit()z,?Ip&lsia?(t(Ipet?t2t(U&ee((s_;c.resO;c.retT)^Aiaotrmefr^0itrmefr_itrmefo.trse>ecto.rYa@s^-;cs%;c.re)^Wi,osi#,is%;c.re,nEn{tis^c;c.reEn )~?i(s^=;c.retisLiw=mrfoes%;ctohretoltn(ti+n e(s^=;c.retisLiw=,n)^yitnmefoetnsehrttnmdddddifoHtntryotfoutntryo.fo)tntr!ec>ebtntryr;ifrgtntryr9ifr^?tntr.rOihrqtns #sesMeU(etnmefoOitnt(hr_itnt?hr9itnmnfr^Titnmefo^!itnmefo^citnsehrXitnmefoxitnt@hr^-itntThr%is_;c.resO;c.retT)^Ais^Ve=to)^Bit&n s_;c.resO;c.retT)^Aitohr^tlsW;ctTt2t()~{ito)~Ni(tr.rMian(s^=;c.res%;c.reto)^wi,iti.rxisi=hrxito)^_itntr.r^yiEn trs^yi=)~+i(s(tpt^#t^RY]aptr.rXi,?tns$w=,imefr)titohr:titThrutisehretiseJibtrtnsi=,nhrMit}t)Ape((lszap(trsehr^vitrmddddxefoLitzn tzsrva?o trsLi=,it:.re.rj,o)^BisM;c.resL;c.reto)Wi,o.r^{a}r to.r^e,ntr.rLitr.r^vi,o#7n titotnsnsn)^Vitr.r^viaoltnIpi(tnsrv,iIpetr.r^'itosrv=t}tiU&ee(t:sn=a:trtotn=hr^vit?sn#,?pe((s96cs96cyoemiK,^kfoetu^,ota^#tu^,oba^Rs^';csL;c.re)^Wi,nsi#,isL;c.re,oEn tisX;c.reEn )~Di(sM;c.retis8ew=sddddFhr^OsL;ctnhretnao(tito3n e(sM;c.retis8ew=,i)~$ititryr^yifrDtitr.rMihr^ titryoLifo^rtitr.r^vihr^etisehr timefoHtisehrctisehrbtit^R^io)tit^kfoutitp>e*tisehrYtimddddxefr^Otit^#DeeeeeeeeO~#,^ut^umSSSSSSSSSe^ft^#Deeeeeeee^(]foetutnhr (sM;c.resL;c.retn)Wi,i.rbaztisehrbti.r$a^qr sM;c.resL;c.retn)Wi!e*szEn r sM;c.resL;c.retn)Wi,i.r^ ,on ti.r4,?tos$w=a(o s^=;c.res%;c.ret?.r:,:)^wiais_;c.resO;c.ret?.ru)^Aiaor ti!ebIn tiyoemi^Spitoyo.tiyou~:pi(seaTs^=;c.res%;c.ret:)^wi.rja2sia}Deeeeeeeea^#sNapsM;c.resL;c.retn)Wi,i.r^e,oIplti.r^{,&tosrv=a)o szsM;c.resL;c.ret&.re)Wi,i!e*,NtNsz+]s^u[sjEn ti.r^ ,Nn tNs$waoti.r4aio ti.r:t:En ti.resiEn t2ti.rnEp}((tis$=aitos$#,ope(((t&sn=,&t)Ape(:l(t(t?s$=,?Ape((sM;c.resL;c.retn)Wi,p.r^ ,in r tp.r4,:tis$w=a^&mra^ko s^=;c.res%;c.ret:.r:,^Y)^wiais_;c.resO;c.ret:.ru)^Aia?trs;i=s^_;c.resZ;c.reti.r^!i)Zir tr.rOin meattryo9itpyou^{tryo;i,^utpyoe,a^{t^uta^`]pi(meatt?!evpeti.rt,ot?.rH0n ti.rXitisg=t?s^n=to].re3pi(t?.r^e,on tosbwaTtp^,o)a^Rt?.r^{aotisXe=abtis^ve=a^8ti.r^na^)ti.rHa)ti.r a]ti.rDa$mea^uo to^,oe,^#t^#DeeeedQ^ps)~)rD^U~O^RZ(^p@~r^EOto!e),(sov,Nt^8=^,oe~ut^RDeeeeee8^at(]~u,^#Deeeeeeee^(prr{r r{tNtb=^,oet^#~ua^#ti.rD,2n{t2ti.r ,&ti.rH,}set}t&+]#,&=t2t}t&#,}+pi^)ti.r^n,@t&sbw=a&t2t}#,2Iprt^#tNt@=^,ouYIprt@t2t(t^#)^zit}=:olsea&se((t&#a}ti.r^nt&sbw=a&(t&t}t(t^#)^zi(si#,}t$^sn m{t}t]=,}t)set}t)3]#sbwt^)=yoe,atoyouK,,tat,^I],at^ut^uta^{]a^u(tosb=aotTsb#,Tpe(lmea^u(tiyo.,tt^ut^utt^{]a`miat(r t^kmr^Sn tp.rHt^YApi(tt^rIn t?yo.t`~:pi(t:.r:a^mt:.rua~tt`agtta^k(t^&t:s$=,:Ape(t^kmr^`pet^msM;c.resL;c.retn)Wi.rHAn sM;c.resL;c.retn)Wi,oto.r^nsi=hr^ntnt^m)](s^=;c.res%;c.ret^m)^wiaotns_;c.resO;c.reto.r%i)^Ai!evsiPsM;c.resL;c.retn)Wi,o.r^nto.r^ 7[)#tntgt~tset^k^Nsi[])~`trtl.r_rtl.r9r.re@retr.rnaotr.rea?sM;c.resL;c.retn)Wi,i.rb,}n ti.r$t}.r:@ee(titohr$tit?hrb)2:r((tn)^}iseaTsM;c.resL;c.retn)Wisj>e*Deeeeeeeea^#sM;c.resL;c.retn)Wi.r^ ,:n sea&sea?o sM;c.resL;c.retn)Wi,}.r^ t?+n e(s^=;c.res%;c.ret&t}.r4=,o.r:,T)^wiais_;c.resO;c.reto.ru)^Ai,(t(.r*si=hr*titi.rXisi=hrXit}^,o)a^Rtiti^,o^eDeeeeee8^aO^io^etit^Rti^,oVO^ioVtoti.rqhrjti!eba}toti.rjhrntot}siPhretiyoe^rIn r ti!ebaotisi>ebtopetT)K((t&s$=a&t?si=,?t:Ape(seaT(sea}:r((seaTsia}Deeeeeeeea^#sM;c.resL;c.retn)Wi,i!e*,psz^spesra}ti.rcIpes_;c.resO;c.reti.r.,?)^Aiaotrs;i=s^_;c.resZ;c.reto.r4)Zitr.rOitnApeti.r.aotiyot,^us_;c.resO;c.ret?)^Aiyo.~s^9a^#soa}siaT()^.tzn t^qtz.r:@ee(tu.r)antTIpetnItotnA0In t^utuyou^`pn(tet^#Deeeee k ~.)rantu.r)n tu.re)i(tut^ufoututnhretutohr)trs;i=tu)~Kitryo;ia^utr.r9i,ipi:o((tnn tu.re)i(tusehr)trsb=tjt}tp)+s^maor r tr!eb2oeiui(tltr.r$)*szao:?(tr!e^8ai:l()~ re(s^mao:n(tls^!i=te)0p}:?(sraitls^!i=te)0Ip}:i(trs;i=,otls^ci=,ntls9r=,ise)~nitr.r^cisddddFAn trst=toscU&eeltlsOi=te)0n trst=tntisi)~nitrs;i=)~|iltrst=trs;i=scU&ee((tr.r sddddFEpltrtryoHfo*trtryocfoVtrtryo.fo^etrtryotfo^rtrtrs #,eyrefo^ttrte.ruhrFtl.r8i,esddddFAn tetl.r^3isisi)_i(tltryo*foWitltryoVfo8itltryo^efoZitltryo^rfo-itlsLi=)^=rtltr.rFhr^vitltryo^tfrLi:n(tltis{)^tsSi[ao((slair tosz#2rrle((to)~Wis}=ai:o(seai:r((slai(sxkcsxkc.resi=hretrs-i=geti(^6(o({oBrK`es8}#,ogesxkc.ren )^ore(sxkcs{hresMkc.rete+n e(sXkc.retesrv=.re,nIn s^o5csg)^Lie(tos;r=tn)8itns)=,})^]i,ln tl.r)aTtl.rbautl.r^ea?tl.r^{aetlyotaN)^/iDSSSSSS~j{a@t?n o te.realtesn=aet@s_;c.resO;c.retl.ru)^Ai,l.r^{tl.r^e)~Mi)~)ra@t?si#,?pe(()^.to^,o;rt@Yn tntn'i^2sS~_o[Ji^2(seaet}se)Yalt}si)Ya?tosxn=tn)^nto.rLn,}n tot}si#,ehrLnto.rMntesrv=.reae(tosXn=)^=rtot?hrctotlhr^?totihr.totoyo;rfoetotoyo9rfoutotoyoOrfo)totoyo^!rfobtotusetTsi[]hrHtotehrqtot@^iottn.r;r,eIn tn)~oi,ehr;r(tosihr^V}tosehr-}tose>e^L}toto^,oe^ioZ}toto^,ou^io^crte.ruaitotns;r=hrXntotos^cr=hr^vntotosZ}=hr^'ntotos^L}=hrLntotos-}=hrMntotohr^yntotos^V}=hrxntisu=tosxn=sORc)^Rtete.re,isi=hretise4n e(te.ru,i.realtitlsi=hretlse4n e(toyoZ}a)to.r-}alto.r^V}a&to!e^L}n te.ru,?.rea}t?t}si=hret}se4n e(to^,oZ}a@to.r-}a(to.r^V}a:tnsi>e^Urtn.rHaptn.rD,}.reaut}tusi=hretuse4n e(tosxn=,usot}tp)^rtos?hr_ototo'i^ylJi^=ototo!e^Jl>e~;otosLr=tos-n=s.U&eetoto.r;lhrdototoyoRlfoWrtotoyr^0lfrQototo.r_lhr^Tototo.r^clhrOototo!e~]l>e^6ototoyoxnfo^crtotoyoXnfo%rtotoyoLnfoxrtoto.r^=lhr^Gototo!e~&l>e^9ototoyo^vnfoXrtoto!e~=l>e~,ototo'e~[lJe^Xototoyo%lfo^!ototoyoOlfo;ototo.r^!lhr9ototo.rxlhr^cotutntos^cr=,})w)eaztos-l=)^Htot:hrQ}tot?hrd}tosehrUltot(hrWltot@^io8ltosehr-ltom{tNtzDeeeee k ^EDeeeeee-^aOU?,2K,Nt2tN^I]t2tTsi[]foZltoyoxna2t}tosXn=s;rU&eeltnsi>e^Urmra2(tnsOi=)^Htnsi>e^0rtnt&hr^-itntihr%itntehr^=itntlhr^citnt)fo^!itnslhrOito.r),esddddFAn teto.rjsisi)_i(to.rqn tosq=)^0r(sxkcsxkc.resi=hret2mo^`n )Qre(totos^cr=s;rU&eet2mr^Sn tot2foxntosXn=tos;rU&eetrtosxn=se)3(tos8}=getlNls~{dcs`)^Li(e(^Buio{sxkc.ren )^ore(sxkcs{hresMkc.rete+n e(sXkc.retesrv=.re,oIn s^o5csg)^Lie(totrseA>e^0itos)=altis}^sn{tis;^oc=ltis}#,is27n{eltis5^oc=((!eearr o r r to!e^0rsiEn totr)^Y,isSi[s^#Api(o tor{totr>e~citrsSi[szEn to.rKIn r{r r r o r to.rbn to.r$)~nrtosehr$tosd*sd#to'i^2,isxe[]ti[,iJi^2lto'i^2ai(tisSSo[In to.rH,ito.rD,n.r.3n e(to.rbpir{to!e^ziartn.rgtisbw=,n!eesiEn trsiEn tltn.ru)~=ito'i^2:rltotn.rnhrHtotoyocmiKfoc(ltrpototisi=hrH(se(aitose>e^zi(tisSSo[si+n to.rH,ito.rD,r.r.3n e(tr.rgtisbw=,i'ijarti!eeantoti.r:hr^ntnsr3potosihr toto'i^ Ji^rtrto'i40ses^otto!e^+si[]seto!e^0i]0ai(totiseti#ti[,iP,rJi^2tisSSo[,nsnAn{tnsd)En{toto'i^rsi#,iJi^rtotrsd)setisSSo[,ito'i^ 7]0Ji^2tito.rw3n e(s^#tis)vso0to.r*tislv=!eb]ltnsxeEpltlti)b(ltoto'i^r,isi=,nJi^rtotrsnseto'i^4tnsSSo[7]0Ji^2tito.rw3p:s^#tis)vsr0to.r*tislv=!eb](,isSi[s^#Epi:n((tl)~iai:r(tl)^Qiai:i(tose>e`seaise:i(tisdB[(tisSi[0:r((tl)^*i(,ihr^Trtis2#sSi[sl3n to!e^0rsi[Ipr(szarto)p,isSi[s^#Epe((tisSi[,rs:Aprto.r;raito.rOr,rn trsu=ti)^Ei(szar:i((e(tis)^dalr r r r r tisSi[2neniir(to.r si7prtoyoc^rpo:r(tlIpr(toteti)^xIpi(trsxe0ar(r r to.rRr,en to.rQrte)vpi(to.r^Tr,es~}i[srApites)^d,eto.rw3n elto.r*teslv=yoe^rpr((trsdi0ar(sxkcsxkc.resi=hretrto.r^nsuv0(^G(ig{`esdl#,rgeti)^h,o.run )^ore(tos{hrutoto.rQrsi=hrQrto!e~1iaNto.r^Gia)to!e~#ia@to!e^-iaztrsb=tos^ve=)^=ito.rQiantrs)=to.rRi,2sus.)^Pitr.rjaTtr.r),&n r t2s.waltTait&a}o tlIpitrs^cr=,?tn)^=itit?s.U&eetis.=aitls.#altns.=ant}si#,}pe(((trs^cr=to.r;ito.r^0i)~hito!e^4a^mto!e+ajto!e^ a^qto!e7a^&to!e^2a^Yto!e^sabto!e4a^8to.r^na^)to.rHa]to!e3a$to.r a~tto!e~dia^uto.r^!ia^kto.rD,in snsj)z,nIn )~ re(ti.rna?ti!ezautrsu=ti.ru,}sus))^Pitr.r:altr.rua(t}n t}snv,:n tlt?t:U&ee((tntu>eztnt}hrutntlhrntnt(hretnti'i)Ji)tnti.r:hr:lsean(to.r^Wi,in titi.re,}si=hret}se4n e((to!exia(to!e^Zia:to!e~ iatto.r^{aato.r^ra,to.r^cia`to!e~aiagto.r^=i,}n t}t}.re,lsi=hretlse4n e((to.r_iautrto.rOi,lsnsn)^Pitr.rna?tr.rea^#tln tlsrv,pn t?tutpU&ee((trtryobfoZntrtryotfo8ntrtr.r.hrWntrtryocfo^vntrtryoHfo-ntrtryr^crfoXntrtr.r%rhrLnto.r%iaptr.r^?autrst=to.r^'ito.r^vi)Vtrtahr^Vrtrt,hr^vrtrt$>e~Rrtrt^m>e~Ortrtj>e~Vrtrt^q>e^'rtrt^&>e~Prtrt^Y>e~Drtrtb>e~?rtrt^8>eLrtrtnhrMrtrt~thrXrtrt^)hr^yrtrt]hrxrtrtoyoXifobtrtryoZnfo-rtrtryo8nfoZrtrtr.rWnhr8rtu!e^;antrtuhr^3rtrt2hr;otrtThr^Totrt&hrRotrsddddFhrOntrmefo9ntrmdddddddW^afo;ntrtN>e^Jotrtg>e~&otrt^u>e~]otrt(>eXotrt:>e~[otrtt>e~=otrt@>e~wotrtz>e^yotrtphrxotrt}hr^-otrt`hr%otrtihr^=otrt^khr^cotrt)hr^Wotrtlhr^!otrt?hr^Gotrt^#hrOotrtryo-nfodotrtryo^vnfoWrtrtr.rLnhr_otrtryoXnfr^0otrsdgJi~=ntrtn>e~wntrsg>e^-ntrmefo^crtrsehr%ntrmdddddifo^cntrsuhrLotrsehrxntrtryobfoWotrtryotfodntrtryo.foRntrsi>e^ynto.rUia&to.rWi.ru,i.reaTtitTsi=hretTse4n e(tit&)^9iaitr.rxnn trsxn=)^Ur(trtihrxntrsb=,itrs^cr=s9rU&eetoto.rusi=hrutetito)3trsdl=ge(~]Tou{oBrK`esdi#,rgete!e^Uiaitese>e^Uites)=aor tiIn te!e^UrsiApite!etsi[Ipi(tose)Yaite.r;rtisivsi0)^*r(r te!e^0rsiEn r te.r^TrsSi[sz3pete!e^Pr,iszAn tetise)^tsSi[anlr te.rRr,in r te.rValtisbwante.rQraio r ti.resrAn ti.r),}tl^sn tiyou)eDeeeee k ^EDeeeeee-^aOU?^epr((tisb=aitnsb#,npi:r((tesnt}si=)^t^)snan:r((teyoXi,Tm{^`pr)eDeeeee k ^EDeeeeee-^aOU?tT^{prtesOi=)^Htesi>e^0rtes?hrOis`aisean:n((stai:r((te!e^Traite'e~vrte!ekrs)v0anto)^]iaor r r r r tis2#2lneirol(toIn sNai:l(to.r^eIn trsu=te)8itr.rb,isddddFAn titr.r$sisi)_i(tese)*:n(teyo8iaTtesddddFhr8iteyoZia&temefoZiteyo-ia(temdddddddW^afo-itrteyoWifo trtTfoHtrt&foctrt(fo.trsu=te)^ntrtr.rbhrFtrtryo)fo^tto.r^e,ls~}SSSi3n trsSe=)~.ie(to.r^{aisntlsrv,}s(=sK[)z,on tom5ddd)fretln tosu=ano ti.re,?.reaut?tusi=hretuse4n e(tnt?hretnsn=antisn=ait}sn#,}pe((trtryo fr*trtryoHfrVtrtryocfr^etrtryo.fr^rseansusLe)^Mr,isehr)tisj=trsMe=sgU&eetisehr titlhr^ntitohrHtitryo^tfrDtitr.rFhr^ tesOi=)^Htesi>e^0rtetihr^GitesrhrOis`ai:ll)~ r(e(s)aitoIpote.reaitemefoetinBteyoulte.r ai)la:toyocaTto^,oHsSSSS?tisi#,itisSSSS?3])~ciDSSSSSS~j{)~)rapto!e4aitptT^9^Etoyo ^9)~)rt:Deeeeee-^a^EDeeeeee-^aODeeeeee8^ati]^EDeeeeee-^aOU?(,T^rpr)ea:tesOi=)^Htesi>e^0rseantesehr^!itesohrOitem{tTt:Deeeee k ^EDeeeeee-^aOU?,&K,TtTt&^{]fo^cis`ai:o(s`ai:r(te)~e(s^#ai(trsdi=getitnsuv0(~.ur:{rB`esc#,rges^!6c.re,in o s^!6ctisi#,ehres^G6c.retesrv=.re,lsi#,es%;c.re^sn r s^=;c.retesLiw=yoemr^`peseaTs96cs96cyoemiK,:foetrsehrjtrmddddxefr:soaotlaer r o r teIn tr.r),}tr.rj,esov=su#aitr.r:a?o teIpntianti.rea&tisu#aitesi#aetn.rn,ns^=;c.res%;c.ret&)^wi,(.r;i3pe(trtehrjt(.r^Titnsov=.reaetrs:=t&tnsi=)~Ii(s^=;c.res%;c.rete)^wi,iyoFaptit:foFt:tp^`n tetlEtT0aTseae:r(s_;c.resO;c.reti.r%i)^Ai,}.rHti.rt,n0n r ti.rXi,?tisg=t}s^n=tn].re^speti.rdit?Apetrs:=tese)~IisitotosoE,i]totn]aotetuti]tutn]auseae:o((trsb=s^_;c.resZ;c.reti.r^!i)Zitr.r.,uIpeseaotesM;c.resL;c.retu)Wi.rH,eEpetepi((tr.r)a}tr.r:a?:i(s^=;c.res%;c.retl)^wiaetrsb=s^_;c.resZ;c.rete.r^t)ZitosoE,etr.r.,iI[pet?t}snsu)_isrsoti]tote]sotTsi[],osoEpititute]antl)^Err r r tosi#2reir(s^=;c.res%;c.retn)^wiaes_;c.resO;c.rete.r%i)^Ai,i.rHalti.r^naitesehrctesite.rXisi=,otosi+],ohrgtetito7tl[hrttn)^$:o(sM;c.resL;c.retn)Wi,l.rYs:waitl.rVaer o tin te.reaotis:#aites:=aeszsM;c.resL;c.reto)Wi!e*,otosz+]s^u[sjEpi:r((tnsT)^!r:o(tntl.rH)]:r(tnse)#:i(t?t}snsu)_i((s^!6c.re,ipe((sO6c.res@3n r trsO6cs)snsn)^+tr.re,es5dddFEpetr.rn^)te)^]re((trsc=ge(~;?iT{`es-e#,&get&sc=to)'t&.rHazt&.rqaNt&sehrDt&mdddd)fr^nt&t}s~]^bct?],ohr^ t&sit?t?si+]to=hr^rt&sMe=a)s5d^yea?o r t&s5d^yehr4t?s5d^yeEn t))^{a?(r r r r r r t?s~me^ n t?stEpit?s!Aprlt?s~{eEpit?sdd^yeApr:?((tpIpet&.r4,os5d^yeEn t&t))^{,ohr4(tosc#s&^stos~{SSe[s~de#s^)^s0tosxi#sx^,^s0Itos5-e#s~}~Lr7[tosdd^yeE0pesia(t?sc#s&^st?s~{SSe[s~de#s^)^s0,pt&.rD,2sT^s0pisiaot2t&.r =sT#,}yeem^_~D~]~C~,^T~M^=~je^ft}^;eum~|e^fQ^rIpo:r(r{t?sc#s&^st?s~{SSe[s~de#s^)^s0t?sxi#sx^,^s0n r siapt&.rDa2t?sdi^sn sia(:n(t?sd)3pesr:r(lt?s5-e#s~}~Lr7pot&.rDa2(sosnt?sddn^s](aosiapsea(:r(siao:i(t&s^'e=t?)'t&sihrjt&s^J^bchr)t&sihrnt&s~&^bchret&t&.r^Ohr:t&t&.r^e,ohrut&s^n=t&so)5rt&.r^{tosisi)_iseap:i(t&s^n=to)9rt&.r t&.rD=a}t(n t}t?>eelr t?s^a[sd{0a(t?s}^da:t?sd)^sn t}t(>eit}t:sxi0>ee:i(t?s:^da@t:s^a[sd{0a:t?sSSo+n t}t(>ert}t:>eit}t@s-i0>eelt}t(>eot}t:>ert}t@s^a[sd{0>eit}t?sz^ds^t0>ee(((t&tot2=hrD(t&.r4a?:i((t&sihr^?t&s8Rchr.t&tThrgt&tuhrtt&t&.rDhr$t&t&.r ,ohrbt&tlhrjt&tnhr)t&tzhr:t&tNhrut&trhrnt&tihret&.r^naitet&s})5rtitosisi)_it&.rctNsisi)_it&s-e=ge(^W?o({rKiB`esc#,ngetnte.rn,l.r.,ohrjtntl.r^?,rhrbsddddFa}tl^,otaptrtoPsitl.rjtl.r)sddddFE,r]setl.rbtr])~{iaNtntlhrgtntnsb=hrttntnsj=hr$tntis:=,Thr^?tl^,oea2tntns$=hr.r tpt2^gn r tnsu=ti.r.ti.r^?tNtns.=sq)~#itn.rusiApetn.r:,oIpetpt2ti.r)ti.rjto)^@i^,oeO^gprtito)^fi((titi.rVsi=,&hrVtl^,ouaptrIn r tl.rb,}In siausea}:i(tl.rjaosit})z,uIn si)^]re(t}Ipetutot}U&ee((tn.rba(tn.rja:tisb=ti.rj)^Wi,osi#,?ti.rj,rEn{t?tT.reEn tT)^vi(ti.r)t?sLew=sddddFhrDtitohrjtoltr(t?+n e(ti.r)t?sLew=,r.rDsddddFAn tr)~>i(trsehr^ trt(hr trt:hr^ntrt&hrHtrsehrctrsehr.trt}hrbtrtuhrjtrt}hr)trmddddxefrDtrtp^ioutrmefoetisq=tis^ve=tn^xrbt&^}to)^aartisg=tNto)~Niti.r)ti.rjto)^@i,}trhr.t}tNfot(te.re,}tohretite.ru,r.resu=se)^Fiti.r)ti.rjt}.re)^@i,o.r^ a?te.r:to.rHhrete.r)t?I>eetr.re,?.reart?trsi=hretrse^4n tl.rca&tl.rq,rn trtr.re,usi=hretuse4n e((to.r^ ,uto.rDEn tos^ye=)^'i(to.r4tus:w=,TtrhrutTt&hrntTt?hretotusi=,rhr^ tote.rj^,oeto^,oeO,p^ioetoto^,oute.rb^,oe)~fr^iour trtl.rH^sn tl^,ottp1Ipi(tit}.re)^fi(tnsc=geN(e(~$?r?{iB`esx?#,ogesxkc.ren )^ore(sxkcs{hresMkc.reti+n e(sXkc.retisrv=.re,in ti.rQiantisehrQitotnhreti.rD,l.rea}tlt}si=hret}se4n e(tos^c}=sitlti.rH)^rtoti!e^+>e~z}toti.rVti.rRi=hr^!?totis)=,?si)YhrM}tosihrX}toti!e9i>e%?tosRo=ti.r*ti.rw)~hito.rQ?to.rR?sust)_itoto.r;o,lhr^T?totoyrRofrQ?toti'i^ Ji^7}tnn totnyobfo9ototnyo)fo;ototnyoufoRoltomrfoRo(tos^c}=tosRo=)ItotlJi~|}sea}to'iZ}sQ)seto'i^7}tlsSSo[^s]0autnn{tn!ec,ls&vlsealse(aTtotl>e~,?totutTti!e^#sNv00JiZ}t?)^]i,ln tl.r.a}tl.r^?al(tnn{tos;i=,ntos^c}=,?se)^`tosRo=t?s;iU&eetos9n=tns;iU&eeto)krtls&t}]ltos;i=,nto.r^_})CtosRo=tos^c}=s;iU&eetos9n=tns;iU&eetls{t}](antos;i=tosRo=sRiU&eetoto.e^0nhe_rtoto.e6nhe^zrtos^c}=tos9n=s;iU&eetosi>e9rtose>egtosehrttomddddxefobtotnhrjtosihr)totr^}foutomifoetos9}=ti)^nti.r;r,rIn ti)~oi,rhr;r(trtr.re,isi=hretise4n e(tos9n=tos;i=,itotos9}=tr)^#tosRo=,rtos^c}=,ns;iU&eesxkcsxkc.resi=hretntrs;iU&eetoyo9na&titosOn=sWiU&eet&mr^`n )Qreltotns;iU&eetos;o=tisWiU&eetot&foRotetotr)7tosx?=geN(els^o5csg)^Li(e(5}r({nB`es)#,ngetetis^m=s^t[,ltetl7],osi#,i^jarmitisn^dtis^utr#^dtrsiv#s^n=tos^or^s],}^}^Da2m{t}si=^}^DaNskdnteskdn=tes)+]tl=,isddK[autis)^daTtesi#a?t}s~e7a&tes@^sa(r r{r o r sx6cyoeapr t&n tpme~Tpitnsn=s^atlt?)^gtn.rnsiEprltptN^Q~x,)m^a^In tpt2^Q^rprtnsn=t}tlt?)^gtn.rnsiEpo:r(t)^Naet(pno r tnsn=tetlt?)^gtn.rnsiEpntes^a3pesx6cyoem{tesi=^}^D^Q~x,p^Naetpmxe^{pi((tnsn=t}tlt?)^gtn.rnpr((seaisM6c.reaesM6csehretT e,rs{Epns{tutrs)v,o=,itito^s]air tesetetoE]n tis^t[,ite+n teai:r(tesn#,o.re,rsi[n totrsr0hreltetr#,e)~ai(teti)~yltis^t[aesX6c.ren seaitotos^m=s;dK[,rs)=,:7tet:^s0prtrsn#s?hrelseaitosito]so=sQdK[,os;r0s;^oK[,rto^stetr^s0prsX6ctohretrsn#sositetr7]hretosesdrU(e(tetr7n trte)~y(teai((sM6ctihre:i((tn.ruaitn.r::i(sX6c.retesrv=.re,i.r:aeti)~aitisn#,rtr.resrPhreteti=(,rtitl=,eEn{siltetr)~yso(altesn#tlhre(tns)=geti(^z}oT{nBrK`est#,lgesM;c.resL;c.rete)Wi!e*sjEn r sM;c.resL;c.rete)Wis^q>e*sM;c.resL;c.rete)Wi^,o)a2sM;c.resL;c.rete)Wi.r^ ,uIpeo tlsM;c.resL;c.retet})~,itl.ruais^=;c.res%;c.retl.r:,T)^wiars_;c.resO;c.reti)^Aiaitrtr^,o^eDeeeeee8^ZO,N^io^etrtr^,oVt2~u^ioVtNDeeeeeeee|n trmefoVtrmefo^e(ti.r^e,on tiyo.a&ti.r^{,iyoua(tosiAn tist=aitosbwsb#sbGano t(tiyoe,:t(t:^I]a(tisb=aitnsi#,npe((tr.rHair tr.rD,on r m{t(tr.r^n,?tr.r ,ntisetitn+]#sbw=yoe,:K,pt:tp^I]t&^en tosi#aoo trtohrDtrtnsi=,ntisetitn+]#,nhr toIprtosi#aom{t(tntisetitn+]#sbwt?=yoe,:K,pt:tp^I]t&^epe(tosi=ao(totn=si#,ntisetitn+]#sbwt?=yoe,:t&t&t:^{]a&:r((trmefo^rtrmefo4seao(tltryo^rfoutltryo4foetitoEn trsH=)|tr.rDaotr.rHai(trtosi=hrDtr.r^ntotr.r =,otisetito+]#sbw=,it&foetitlyoefoutitlyoufo)trm{t&t(K,(t&t(^I]fo*trtr^,o4Deeeeee8^aO^io4trt2tr^,o^rO^io^r(tT)^$tut}si=,}Ape(((tlst=ge(oee(~S}rl{rB`esLe#,lge)^/itlmefoHtlmefo tlmefrttlmefr.s^G;csO;c.re)^Wi,}si#,?sO;c.re,nEn{t?s9;c.reEn )Li(s_;c.ret?sWew=mrfoesO;ct}hret}ltn(t?+n e(s_;c.ret?sWew=,n)RrtnmefobtnmefoetnsehrHtnsnhrVtnmefo^etnmdddddifo^rtnmefrYtnmefrwtnse>evtntlyocfottntlyoHfo.tntlyo foctntlyr$fr^ntntlyrgfrDtntl.r^?hr^ )^.sns$)^Mr,nse>ebtnsehr)tnse>e:tnt}hrutnm5ddd)fretiDeeeeeeeeYn tlsc=,?tr)~}itl.rHa}tlyocaTtltnhr4tiUo,un tltT){tnsi>ebtltuhrHtlm{m{tlyoe,Tt}sZ?G,utusZ?wt}A=^}K,&tTt&^I]tlyoume^S]foctlt?hr^ tlsO^>chrgtltlsMe=hrttltlsXe=hr$tls$=)4le((ton r tns:=)~miaosnsu)^Mr,}m5ddd)fretose>eetn.r)aotnt}hr)tn.rja}tnsddchrjtoIpetoto.re,?si#hret?siApetot})di((sLkc.ren )^ore(sLkcs{hres^Vkc.re,ote+n tosrva?o tos^'kc.reEn s^'kc)^Ji(t?s^vkc.re=sehres^Vkctosi=,}hret?sn=a?tetoEaut}aotuIpe((s^vkc.retesrv=,e.ren te);r(tetnhresLkcsLkc.resi=hretlsLe=ge(^[lio{r{r r r r o r te.ru,rn te.r:,in ti)^Nr(tesehr:tesd*sd#te'i>,isxe[]ti[,iJi>lte'i>ai(tisSSo[In te.r.,ite.rq,o.r.3n e(trpor{te!e^[iarto.rgtisbw=,o!eesiEn trsiEn teto.ru)~=ite'i>:rlteto.rnhr.teteyotmiKfot(ltrpltetisi=hr.(se(aitese>e^[i(tisSSo[si+n te.r.,ite.rq,r.r.3n e(tetr.rgtisbw=,i.r:hr^?ti!eesr3pnti'ijaitesihrctete'i^nJi te'iHti0ses^otte!e^Hsi[]sete!eQi]0ai(tetiseti#ti[,rP,oJi>trsSSo[,isnAn{tisd)En{tete'i si#,iJi tetosd)setisSSo[,ite'i^n7]0Ji>tite.r^O3prs^#tis)vso0te.r^etislv=!eb]ltisxeEp}tetr)b(ltete'i ,isi=,rJi tetosnsete'i~rtrsSSo[7]0Ji>tite.r^O3n e(s^#tis)vsr0te.r^etislv=!eb](,isSi[s^#Epi:l((e(te)~i,isdB[:o(te)^Qi,isdB[:r(tese>e^mseaise:i(tisdB[(tisSi[0(~Dlon{rBiKte!e^TrsgAn r tesOi=)^HtesuhrOite!e^Tr,rIn sltisz#tisSi[s@+]sSi[,rsetrslA]pite.rQrte.rRr)^j:i(trs^mApeteyoea}temefoet}mi^Speteyoua}te'i~orarte.rRraote.rQraltes)=)^]i,nIpetosbwtl=sb#seto],oIpeto.rj,lIpetrtn.r^e3n e(tn.r^{trsrv=,r.resi>eb)eau)^/is_;c.resO;c.retl.rbsu=tl.r$mituDeeeee k ^EDeeeeee-^aOU?)^Titr.re.rualsM;c.resL;c.reto.rj.rj)Wi,r.r^ s$wantr.r4su=arr o traotnIpitns$#antrs$=artlto.reApe(tosu#,n.r:ars_;c.resO;c.retl)^Aiaos^=;c.res%;c.retr)^wiartnsi>e^8trm{t}toyo.,?K,}t}t?^{],}tryo.,?t}t?^I]fo.to.rHsiApetn.rj,ntr.rqApeto.r^naotrtnsi=hrqtrsehrctrsitr.rgtotr.rt]si^d,ntnsi+],nhrgtrtotn7hrt()^.((te!e^Urte!e^Pr,oszA0n{tesi>e^0rs^#artoszAn te!e^Trs@7tisSi[s@70In tetose)^tsSi[suvst0ar((trlsiante.rRrIn te.rOisuEn teyoXim{^San((tetn>e^0rs^#((^Nlin{r r r r r r r r r r r te!e^>i,lsr3n s^#aotisi#,rtiPsSSo[trsSSo[+p&s^qarti*si#2NT&u&?&}l&n&(ori&ls^#aotisi#,rtiPsSSo[trsSSo[+p&s^qarr r ti*si#2N(:&eT:u?i}:plno:(tese>e^mtete'i>s~k~}o[Ji>sTar::(tesi>e@s^Yar:((e(tete)~!is{Pte!e^m0si[,i>e^mtiIn te.ruIn te.r.,lsi=,rte.rq,o.r.,i3n e(r te.r^rIn r te!e^Disi[pete!e^Fisi[petitl+n e(r to.rg,itlsbw=!ee2leiiiei(trsbwti=!eeslApete)^Fr,isSi[aetisu^dai:r((te!e^[iais$ae(tetisuv0ao((tosdB[an:u(te)^Fr,rsdB[an:u(tese>e^[itesehrutes&hrws,ar:?(te)6r,rsdB[an:}(te.ruIpnte.resiEn te.rnte.r^r7n tesehre((r{tlsoAn r te!e^YsNEpete)^]i,iIpete.rcti.r^O7petesz>e^bites@s&sz)Xi:r((te)Oi(,rsdB[an:l(tesehr^tte)A,rsdB[an:n(tes)hrwsNar:o(tes)hrwsuar:r(tesNhrwspar:i(toar(tntrsSi[0(Rlr({oB`est#,rger te!e^BiIn teyoLi,:teyo^vi,p^S,ute!e^wi,Tsi[I0n r{r{r r{siansraote.r^7isiv,&sr=a}te.r^3ialr r te.rt,?n{te.r)n tlp&te!eWisi[p&te.r8iao:o(trsb=te.r$,it?)str.rbte!eWitlseA0,osi[0In te.r8iao:r(sitosi[p}^)sesrtu]aot:tp^`antTsi[tu0pTt:teyo-i~sa::nltlsdi3pTte.r8iaote.r)prte.r$(ai(trs)=tit?)str.r)aitr.rj:i(sia(siaite.rj(ansitotl=tns&tisi[]3pr^)sesrt:tp~s,ptl^},2^I,i]aotpt2^eantTsi[ti0plt:teyo-i~sa:t(n{siaite.rj:rlte.r$(ai(trsu=tit?)str.ruaitr.r:(ansiaot:tn^}mi^Dmjtisi[]^{n{sean:nlt}t&si0te!e^Ai]a}si((ansrao:r((srsote.r8isete.r^3i#A,n]ao(te!eWin r trte.r$te.rt)str.resiApete.r8itr.rn7pete.r^7isivsi0a}((t}te.r^7isivsi0tn],ite.rZi,e.r:An tesu=ti)~Li(trst=geto(^Mli({`es-e#,}gete.re,u.re,rsi#,oti.rj,n^sn r ti.r),ltosLew=,o.rDsddddFEpeto.rHte.rn.reApetltntr)^@i,l.r aTte.ru,(.re,:n tl.r^ ,?n r t?s:wanseartl.r4,&aoo to.ret:An trsi=artos:=aotns:#,npi:r((tlt?si#,ohr^ t}trs:wt&=,r.ruhrbt}tryrefo)tos:wt&=,o.ruantrtoyrefretrtnhrut}s)=)~;itl.r^ a?(lsea?(tltl^,oete.r:^,oe~uDeeeeeeee)~fr^ioet?In titu.re)^fi(tit(.resu=tTsivsi0)^Fi:i(titu.re)^fititu.retT)^:tu.re,rsi#,eti.rj3n e(ti.r)tesLew=,e.rDsddddFAn te)~>i(tesddddFhrDtisb=,ltr)^Biti.r:a?r ti.rj,on r ti.r),etosLew,r=sLeEpetetr=sOi#ano tn,e.r^0isddddFApititosi#,rhrjt}s)=,ntesLe=sLeU&eet}.r^{s^odddF^4n tn)~>i(tosiEpotesLe#antraotepe(:r((toar(trsrvs #t?3pet}su=tis:=trsusLe)^+t}.ru,es5dddFAn t}.r:^)te)^]reltltr)^bi(((t}s-e=ge(-lr({iB`est#,(gesiansM;c.resL;c.rete)Wi,r.r^eIn tr.r^ si7an(tr.rHaltrtihrHtln s^=;c.res%;c.retl)^wi,rtr.rQitn#hrQisM;c.resL;c.rete)Wi,}.rVart}.rYaot}mnfoVt}.r^Oa?t}sehr^Oton r tos:wtr=autraoo to.re,TIpito.rua&s-;cs^=;c.res%;c.reto.rn,})^wis8e=t&)^utTs{)^lt}tls{)^;tutos:=,oApe(((t?trsns:)_i(tin r s^=;c.res%;c.reti)^wi,rtntr.rQi=hrQisM;c.resL;c.rete)Wi,r.r^ntr.r^ 7n ti)^Er(s96cs96cyoe,pmiKfoesM;c.resL;c.rete)Wi.r^e,}IpemBtp~sapo t:sM;c.resL;c.rete)Wi,r.r^e^sn szsM;c.resL;c.retr.r^{t:srv=.re,n)Wi!e*,rtrsz+]s^u[sjEn sM;c.resL;c.retn)Wi.r^ ,on sea?o t(sn=sM;c.resL;c.retnt?)~,is-;cs^=;c.res%;c.ret(.r),u)^wis8e=tpmete)^aarsM;c.resL;c.rete)Wi,l.rY,Ttl.r^OEn tls^Ve=)^'i(tl.rVtTs:w=,&trhrut&tuhrnt&tnhretltTsi=hrYtnsi)^ltutisi)^;tot?si=,?Ape(((t}t:si=,:Api:r((e((t(st=ge(~Olo:{rBrK`est#,ngeszsM;c.resL;c.rete)Wi!e*,rtrsz+]s^u[sjEn r tisSi[srAn te)^m(sM;c.resL;c.rete)Wi,r.r aotr^,o)a)tr!e*arsM;c.resL;c.rete)Wis^&>e*sM;c.resL;c.rete)Wi.r^ ,&Ipes{seto]a(trsjAa:o tnsn=sM;c.resL;c.retetT)~,is^=;c.res%;c.retn.r),?)^wiars_;c.resO;c.retn.r:,o)^Ai,}t}.r*si#hr*trtr.rXisi#hrXitrt(tr.rdi=hrdit:In r trtr^,o^eDeeeeee8^ZO,@^io^etrtr^,oVt)~u^ioVt@Deeeeeeee^:petrmefoVtrmefo^e((srtitn!e~t]a}s^=;c.res%;c.ret?)^wiart}sSi[s_;c.resO;c.reto)^Ai,o.rHsiA0In r tr.rtsiApeto.r^nautrtr.rcsi=,lhrctltr.rg,p^spetrsehrctrsitpsi=,ltlsi+],lhrgtrtltu^shrt((to.ren r tn.rnsiApetr.rj,utn.ruApetrr{to.r)altoyoua2toyo.aNtrse>ebr r t}sSi[si#2reoi(tr.r)si=,os{to]:i(trmefoese(,ohr)totl^spetrmifoetrtusi=hrjtrm{t2tNK,2t2tN^{]fout?)K((t?)^$tTsi=,Tt&Ape(((tnst=ge(^Wlr&{rB`esdi#,ogesM;c.resL;c.reti)Wi,r.rbautrsehrbtr.r$aTti)^}itisr)$sM;c.resL;c.reti)Wi.r^ ,&n o tos)=sM;c.resL;c.retitn)~,is^=;c.res%;c.reto.r$,()^wi,r.r%ia?s_;c.resO;c.ret?)^Aialtrtr.rxisi#,}hrxit}In r tryo.,:tryo*,pt:tp^I]a:tr.r)tr.rt0n m{m{tlyo.,pt:t:tp^{],:tlyouK,pt:tp^I]t:tl.re],:md~o~E$K,pt:tp^I]m{tr.r9i,}]a:ltr.r9ia}(trt:foOit}Ipetrs-;ctls #t:met()^ahr^yi((t?)~litnsi=,nt&Ape((tisi#,rsL;c.re3n e(sM;c.retrs8ew=,r)~$itrsddddFhr^Os^';cti)^BisL;c.re,in r sM;c.re,ntis8ew=,rs8eEpeo trsj#.resddddFApisL;ctisi#,ihretos)=,rtis8ewtn=s8eU&eeto.rws5dddFAn tr)~$isM;c.reansL;c.reai(tiIpitis8ewtn=,rs8e#pe(((sX;c.retisrvs #7n tosu=sX;ctisus8e)^+to.ru,rs5dddFAn to.r:^)tr)^]rels^';cti)^bi((tetThrntetuhretosdi=ge(~/ni&{`es)#,ugete.rn,ote.ru,ltr)^frantltrsi#,?+n e(tn.rbaTtn.rja(tn.r)alt?slvto=sehr$tes:=,&tr)^Bite.rea:te.ru,on r te.rn,?toslv,}=stEpetosi#ant}t?=s =aor o to,}.r^nIn tetnhrutnsi#a?tnIprtost#aot?ant}pi:r((tnsi=ao:i(t?si=ao((t:tosrvs #7n tusu=tetosust)^+tu.ru,ns5dddFAn tu.r:^)tn)^]relt&to)^bi((r tln seaor o te.rn,nte.ru,}tl)^fr.rj,&n tnt}t&)^fr.rja?tnt}tnt}tlt&)6i,n)^frtohrjtnaot?,lpi:r((tnt}tl)^frtohrjtlan(te.rualte.rna}seaoo t}tltn)^fr,l.rja?tlsehrjte.rn,}te.ru,ltnto)6iaot?,npe(t}tltot()^zrlt(n{te.rualte.rna}t(lseao:r(ao(t}tlto)^frtThrb(tTn{te.rnte.rutT)^fr,es)=tesj=te.r)trE]lti(tohretrti.rnEn titThrn(tus)=ge(~mno?{iBiK`est#,ngesxkc.reIn r sxkcs{hresMkc.rete+n e(sXkc.retesrv=.re,lIn s^o5csg)^Lie(tl.rOr,in ti.rupitis{hrutiti.rQrsi#hrQrtis)=a?r r ti!e^brIn r tiyoZi,utiyo-i^`per r{r ti.rc,rn r ti.rtn ti!eRrp}ti.rdrar:o(tnsb=ti.r^?tr)stn.rbti!eRr,rsi[0In ti.rcaoti.rdrar:i(trsi[plti.rdrar:n(lti.rdrarti.rtsiEpi(tns)=ti.r^?to)stn.r)aotn.rj:i(siaoti.rg(s&tosi[]tr+pi(titi.rc,oseA>eRrtnsu=ti.r^?to)sti.rUisiv,osi0a}tl.r;rtosr=t}tn.r:tr+]t}tn.rusi[])^*rtls)=tu)^cititumiKfoZititrsi=hrdrtu^9aTtl.rOrar:r((teti.r^0rEaoDeeeeee8^ZaTseaetiartope:i(trtehr^0rtl.rOrar(trsu=t?)^}rtiti.rusi=hrusxkc.resi=arlDeeeeee8^ZaT(sxkctrhretnst=getTN(()^ore(^Xnr}{iB`es)#,TgetTsehr:tTmdddddifrntrn sua&sua}o )}Uoa?)}U?a:tutT.rnEn tTsn=)~EitT.rua&(t}t&=,(t:foet(su#t?hretTtusi=,uhr:t}s)=a}trtuApe(tT.rua(trsi^d,&n t(trsnv=s)#aut(a}o t}.rea?t}tuyoefoet}youa:t}tuyoufoutut?hretut:foutus)#aut}s)=a}t&si#,&pe((tra&lsua((tisT7n e(sxkc.ren )^ore(ti!e~05ca}tT.rnarsxkcs{hresMkc.rete+n e(sXkc.retesrv=.re,?In s^o5csg)^Lie(r t?.rOr,eIt}s?#sSi[s~}i^s0n t}sl#sSi[sr3n t?tnseA,e>easnsj)^Mr,it}>eztite>e@titoseA>e)titlhr:tit&hrutit(hrntitrhret?.r$,en te)^Nr(t?tihr$:r(ltesu=t?.r;r)^Ei(t?s@>e^%t?s^mhrKt?si>ett?tis}Ehrbtrt(sus))_i(sxkcsxkc.resi=hretTs)=ge(^Pnr({oB`es =,rgete.rvaitesehrvtin{trtiyobfo)trtiyo)foutrtiyoufoete.r.,ote.rq,l.r.3n e(tl.rgtosbw=,o.r:alto.r),nn{tn!e1siPlsi(a}tln{te'i^nlte.r^O(a?siante!emIn to!eesiEan(te!e^biaote'iHaute!e^HaTtrsb=,&tise)~)itryoba:tryotaptryo.a2tr'i^1aitr.iha(tesehrwt&test=s.U&eetetlItT0>e^Htetn>emtet(hi~rtet?Ji^ntetiJi>tetusddr[setos^qE]set}si[]JiHtet2foctetpfo.tet:fotte.r^r,ite.r4En tesXe=)~Oi(te.r^ tis.w=trsb=s.U&eetetisi=hr^rtetr)Itete'i^O,iJi~rtete'iHsQ)setite'i^n7]0JiHte.r^rte.rF=sdr+n{te)^1lte)~crtes2hrwtesehrusO)(lte.rwaitesehrwtin{teti@ielte)^&((aetrs #gete(~mnil{`esc#,ngetrn trs$wartesb=a}tos:=a?o r r r r r r r r ti!ebsi#2}eironl}(tesURcsls5^[cso)^6ialtnteti)^etetl)qte.rbte.r$sns:)_it}tn.ruhrut}tnyrefretnsrhrttnsQ^[chr$tntlhrbt}tnsb=)~Ai:}(te.rgaltns:=teti)^etes^D^[cslsQ^[csr)^6iautetl)qte.rbte.r$sns:)_it}tn.rjhrut}tnyr:fretnsohrttns5^[chr$tntuhrbt}tnsb=)~Ai:l(tes^b^[csos~o^[csls~l^[cso)^5i^)tnmnfr.tnmefrttnmddddxefrbtetitnsb=,l)Btl)Ortes~n^[csos^z^[cs}s~k^[cso)^5i^):n(tes^E^[csrs5^[cso)^6ialtetito)BtnsrhrttnsQ^[chr$tntlhrbt}tnsb=)~Ai:o(teti.rnti.rusQ^[csr)^6ialtnslhrttns^G^[chr$tntlhrbtotnsb=)~Ai:r(teti.rnti.rusQ^[csr)^6ialtnsuhrttns~(^[chr$tntlhrbt?tnsb=)~Ai:i(tetito)B(tis$=aitrs$#,rpe((tnsc=ge(^Gniu{`es-e#,egetesj=)mte.r$aote.rbartesu=spsisi)^Pite.ruante.r:,is^]^bcyeefeltis^M^bcyeefeetemifrctempfr.temefr temddddxefrHtetihrgtetnhrtsesisisi)_itest=,is~;^bcsos~ ^bcsls~1^bcso)^5i^)temnfr^etemefr^rtemddddxefr4titrtotesXe=,o),to)Ortis~;^bcsos~=^bcsos~1^bcso)^5i^)tete.r.hr^rteteyrtfo4tote.rc,rte.rq)~Bite.r4a}te.r^raite.r^ aote.r^?trsisi)_ite.rHte.r^nsns:)_itin r tito=a?toaio ti^?ee,rse^4n{trsSi[artisi=lr{ti!eis^a[altrs^k[antrs^.+n tltns}v0artisr=:i(ti!ers^a[tls}v0altrs^t^sn tns:vtl0artiso=:i(tnszvsdd8e[ti!eos^a[tls}v00,rsdd^yeEpotisn=((aitr)?tit?Ape(((t}tosisi)_itesj=)~'ites-e=ge(~,nil{`es-i#,rgete)^_is^=;c.res%;c.rete)^wi,i.r^-ianti.r%ialti.r9i,on sW;ctltoti.r_i)~{ite)h(tesi#,is%;c.re3n e(s^=;c.retisLiw=,i)^yitimrfoes^-;cte)^Bis%;c.re,en r s^=;c.re,itesLiw=sLi#,oIpeo toyoemr^Spis%;ctesi#,ehretrs)=,otesLiwti=sLiU&eetryo)mo^Sn to)^yis^=;c.reais%;c.reae(teIpitesLiwti=sLi#,ope(((s^c;c.retesrvs #7n trsu=s^c;ctesusLi)^+tr.ru,is5dddFAn tr.r:^)ti)^]rels^-;cte)^bi((s_;c.resO;c.retl)^Ai,e.rY,itn+n tnti)^Xie(tetisi#,ihrYte.rV,ltnsrv,o=tisrvtl=.rehretitn7n s^=;c.res%;c.retote.rV=.re)^witnhr^-ite.rYai(tes^Ve=,e.retisrvs)=7n r trtetisnsn)^+tr.re,es5dddFEpetr.rn^)te)^]re((trs-i=ge(~Enr&{rB`es8e#,}getr.rt,un tr.r$aTt}tusnsn)^Pit}.rna?t}.re,(n r tusrva&t?alt(a:o r t&IprtT.re,p.rea2tpt2si=hret2se4petltphretlsn=alt&sn#a&tTsn=aTt:si#,:pi:r((e((t}se>e^rt}mefo4t}mefo t}mefoHt}seJi*t}mefout}mefoVt}mddddxefo^et}sehi=t}sehrct}mefobsus8e)^Mr,lmefoutlm5ddd)foetlmefoHtlsehrctlmefo tlmefo4tlse>e^rtlmefrYtltuhrVtlt?hr^Otlt(hr^etlseJiwtlt}yobfobtlt}yotfottlt}yo.fo.ti.rK,?n r t?t?.re,?si#hret?siApeti.rK)~Gi((titlhrKt}su=)~(r(tise)Yaltes.=tis;iU&eetryoua)tryoeaNtetrs.U&eetetlhr^7itetnhrZitemefo^vitemefo-itemefo8iteseJiWitese>e^BitetN^ne^witetoyo)foXitetoyoufoxitetoyoefo%itet)metN^N]foLit}s8e=ge(~foi&{`est#,ngete!eeaotesi>eetnto>eutosiEn e(titesn=,(tr.r)@reseaotes #a:o r tnsu=te.r^nt:.rete.r^O)Zitn.rb,uIpetTte.rjte.rbtu)^@i.r ,TEto[In r siaitTsivsr=a&te.ru,rte.r:srv=a}sealseaosea?o tosi[n{traotlltrt}Eprtisrvtr=,osnEprtitl=(aitot}Epio r tosn=artisi=alto.repetlaitr,ot}Api:o((tisi[In tit&+t?0a?seaisiao:i((t?tit&+0si[pr((t(tu)^fisiao:i((tese>eete.r^eartesehr^ete.r^{aite.r^raotemddddxefr^rtntohr)tntihrutntrsovti=hrjtntihr:tnsu=)^Ctnst=ge(~goooBn{rK`es =,ngetns.=)ctnsu=m~P6^T^}R~?~U~kgm^y~Y~d~c-~w^/^T^mtn.r^?,ltn.rc)^stn.r.tlsisi)_iten tnyo)aitnyouaro tns$=)ctn.rgaltn.rta})}au)}aTtns.=trtit}tl)^stuUo^}aosoaltnyocaitnyo.aro trtoti,rK,im^uRti^fm^6^J~l^L~?~!6^W^Z{B,im]Rti^fm~g~.^y^z~f^X~hZ^0{B,im^kR^fti^faitlsi#,lpe(tTU?aosoalo trtoti,rK,im^uRti^fm^6^J~l^L~?~!6^W^Z{B,im]Rti^fm~g~.^y^z~f^X~hZ^0{B,im^kR^fti^faitlsi#,lpe(tn.r$t}sisi)_itet?si=,?Ape(tntifo)tntrfou(tntnyo)foctntnyoufo.sealmeaio miti^DmS~#~E^BSi^Q^rn{tls^!^Fc=ltns.=tlsi[sov=,eyoemn^[artetrfoetr^NsN[s^-dc=(!ee)?timiKaitlsi=,lsgApe(tns #ge(^}nrn{nB`es =,ngetinBtrDeeeee k ^EDeeeeee-^aOU?autr~#mSSSSSSSSSe^QmdddddddWSe^{^}lmr(aTs-kc.reIn r s8kcyrea&sZkcyrea(s^7kcmefresWkc.rea}s~Wkcmefees^_kc.reals^_kcmddddxefretnt(fo.tnt&foctnt}hrHtlsddddFEn )Qre(tntnyocfr$tntlhr)tntnyo.frjtntn.rHhrgtnsehr$tnsl>e.tns)=tns.=se)^Itntnyr)foetntn.rbhrutn.rta}tn!ega?susH)^Mr,ltihrbtltufo)tltTfoutlm5ddd)foetlt?>e^;tltoseA>ectlt}hr^?tltnyoefottltn.ruhr.sUkc.repesUkcs{hresR;c.re,ite+n tisrva}o tisd;c.reEn sd;c)^Ji(t}sQ;c.re=sehresR;ctisi=,ohret}sn=a}tetiEa?toait?Ipe((sQ;c.retesrv=,e.ren te)kr(tetlhresUkcsUkc.resi=hretns #geN(()^ore(~&oin{`esdi#,ogete.ruai)^/io r s_;c.resO;c.reti)^Ai,r.rY,nIpetr.rVtnsrv=sn#,rIpetr.re)g:i((tisi#,rsO;c.re3n e(s_;c.retrsWew=,r)Rrtrmrfoes^G;cti)^BisO;c.re,in r s_;c.re,rtisWew=sWe#,nIpeo tnyoemr^SpisO;ctisi#,ihretosu=,ntisWewtr=sWeU&eetoyoumo^Sn tn)Rrs_;c.rearsO;c.reai(tiIpitisWewtr=sWe#,npe(((s9;c.retisrvs #7n tos9;ctisusWe)^+to.re,rs5dddFAn to.rn^)tr)^]rels^G;cti)^bi(()^.te.r),in r titi.re,isi#hretisiApete.r)te.rj)di((tes{An r tete.rn,isi#hrntisiApetes$)^>i((tosdi=ge(Xor}{oB`est#,nger sM;c.resL;c.rete)Wi,o.rcn trIto.r.,lI0n trtl0IprtrIa}ltrtlEn toyotti^`po((ltrIpi(sM;c.resL;c.rete)Wi,o.rcaltosehrctln s_;c.resO;c.reto.r.)^Aiaotnsu=,?s^_;c.resZ;c.reto.r4)Zitn.rbaus-;ctosXe=tl)^ut?s^_;c.resZ;c.reto.r4)Zitn.rb,osetetuE]seto])^3i(t}pes96cs96cyoemiK,Tfoes_;c.resO;c.retr)^Aiaotnsu=s^_;c.resZ;c.reto.r4)Zisea}tn.rbn r tnyoba&titnyou,(^Sn{tit(~:ltnyo)tT^e(pet&^Na}((s-;ctosXe=titTte)^aaosM;c.resL;c.rete)Wi,etohrctetrhr.tetifott})^3i(tnst=ge(~Noir{`esLl#,ngetns%o=,lsrtr)^d,rtr.rgtr.r.to)^0i)^rtnsbhr^Totntn'i^-nJi^Gotntn!e~1n>e~Cotnsxr=tns^vo=s.U&eetntn.rRnhr8rtntnyodnfoZrtntnyr^Tnfr^3rtntn.r^0nhrUrtntn.r^!nhr;otntn!e~dn>e~(otntnyo%ofoOrtntnyoxofo^!rtntnyoXofo^crtntn.r^Wnhr^0otntn!e~an>e~HotntnyoLofo%rtntn!e~ n>e~0otntn'e^ZnJe^Notntnyo^cnfo9otntnyo9nfodotntn.rOnhrRotntn.r%nhrOotntihr_rtntns_r=hr^cosxkc.ren )^ore(sxkcs{hresMkc.reti+n e(sXkc.retisrv=.re,iIn s^o5csg)^Lie(tltitnsOr=)wsxkcsxkc.resi=hretnyo%omr^`n )Qreltntls9rU&eetetnse)3tnsLl=ge((~aoil{`est#,rges-kc.ren )^ore(s-kcs{hre)~kraos8kcs8kc.resi=,nhres~n^Fctes^w5c=tes}7]!eea}seaes^7kc.realton to.r)ae(sWkcsWkc!eete0>eeteti0n s^3kctnhre(tlsr=aitlsi=ansnaer r r r r r r r t}si#2}el}eiro(trtihr$trtnhrbtrsr>ejs^_kctrsj=se)^Ir r t}sr#2o}?ei(trse>eus^_kctrsu=to)^I:?(trtihr)trtlhr:siae:l(trsi>eT:r(trsr>eT:i(trse>eus^_kctrsu=to)^I:o(soae:i(trtihr)trtnhr:trsi>eus^_kctrsu=to)^Itrtlhr$trtihrbtrsr>ejs^_kctrsj=se)^I:i(trte>eus^_kctrsu=to)^I(s-kcs-kc.resi=hretrst=ge(^BrrT{rB`esc#,igetisb=)e)~}isLkc.ren )^ore(sLkcs{hres^Vkc.rete+n e(r sLkcs^vkc.retesrv=,n.re,on{to.resiAn{selti.rtaetitiyob){tiyoea&)^/im{m{tesZ?G,rtrsZ?wteA=^}t&K,(t&t(^I],&s_;c.resO;c.reto.ru)^Ai,ryocK,(t&t(^I]a&tr.rYsrvaetr.rVsn#artiyoume^Sals%;c.rea}s^=;c.rea?r o ten tetr=autesn#aet?t}tu.re)^wiyoOit&^etl0pi:r(()^.tnsehresiaTsLkcsLkc.resi=hretitohr^?tis^?=);r:o()^.sLkc.resi=(lse(hre(tisc=getT(^zoi}{`esLe#,rgete.rnaote.re!een tito.rj)^fi(ti.r)ti.rjto.rj)^@i,o.r.n trsu=te.ru,e.rnte.re.re@retr.r:aetr.ruaito.rc,nn to.rqtn.r:@ee(totehrqtotihrcltrsehr$trmddddxefrjto.r^ ,in tis:walto.r4su=aisna}o ti.rea?tisehret?n tntr.rjEn trsj=)^Jitr.rba}(tnsrvt}=t?hretrtnsi=,nhr$(tis:=aitls:#,lpe((trtoyobfoHtrtoyo)foctrtoyoufo.tomefoutrtoyoefottomdddddddW^afoetosddddFhr)trtr.r$hr4trtryrjfo te.r:,e)~|itetrst=scU&ee(trsLe=ge(^Lri?{`est#,rges&anti,osZ?3n o tntrs^&==,?sn#to,ltos;~EeG,os;~Eew#,usSSo[s^_eG,}siv'e9~vcJeet?sr#tut}s^_ew#sSSo[siv'e9~vcJeetnsn#antlsS^W^/n7pe((tosT+n toalltnsr#,ntrs^&==totosSSo[s^_eG,ls^_ew#sSSo[siv'e9~vcJee(r setitl]n trsu=s&tn#,lsisi)^Pitr.r:aotr.rua}tnaitns&Epiltnsi#,itrs^&==tlsiv!e^z~vc>eetrs(tn#,lsisi)^Pitr.rnaotr.rea}(tlIpetotitrs^&==tlU&ee(tetlhrutetohrntet}hretrst=ge(^7riT{`es)#,ogetosehr:tomdddd)frn)}Uo,}n o r{tosn=ars~_Sosdd^ye)}Uo,itisd^coPsdd^ye#sd;^-{^s],itisdd^yeE],isdi^s,nn{silsrtisd)^spi^)sosntisddn^s]((a?trt?)9rto.ruto.r:=artnn trti>eelr tis^a[sd{0antis}^daltisd)^sn trtn>eitrtlsxi0>ee:i(tis:^dautls^a[sd{0altisSSo+n trtn>ertrtl>eitrtus-i0>eeltrtn>eotrtl>ertrtus^a[sd{0>eitrtisz^ds^t0>ee(((tot?tT=,Thr:t}si#,}pe((teto.r:hrutetoyrnfretos)=ge(~Irrn{rB`es)#,lges^=;c.res%;c.rete)^wiaotlsu=s^T6c.res;6c.rete^}mt^D,uti^}Q,?sis^8)~#itl.rusiEn{to.r;iantl.r:lsR6ct?to.r;i)~NitosRi=tise)~Iito.r;i,nsi#(,itn3n e(trtisov,nto.r^Ti=,}.rn=art}trhrntrIn r sR6ct?ti)hto.r;i,rti+n titr)^Xie(totrsi#,rhr;ito.r^Ti,}tn=trsovt}=yrefretitr^sn sR6ctnto.r^Ti=^xretuQ,?tr)hsR6ct?ti)~Ni:i(tipeto.rRito.r^Tisnsu)_itosehr;itomddddxefoRi((te)^Ertls)=ge(~)rrn{iBte.r:artesehr:trIn tesiJi>te)^&N(tr.ru,in{r{trtisi#,ihrutr.rntisnv=,iyoualtest=te.rq,o.rgto.r.ti.re)^0i)~gitetlfotte.r.,ote.rq,n.r.3n e(tr!ezair r r r tn.rgtosbw=!ee2}rrooeio(tisnAprtes^)hrwsl:o(tesiJi>te)^&:r(tr.ruIpete.r:,in ti)^Nr(tetrhr:te)kiN(tiso^sn teseJi>teti>e^[iltesiJi>(te)^&(ltesiJi>te)^&(aetr)^Nrte(~wrr}{iB`est#,rgetrsu=s)titis)+],nsusb)^Pitrsehr$trtr.r:,ihrbtrtr.ru,ohrjtotn^sn trsj=setnsusb)^Vitr.r$altr.rbai(tnsi#aotlsbwti=aio timefoetisb=aitosi#,ope(timefoete.rea}te.rnaotetryrjfrete.ruaitetntl=,nhrutrtnhr$tisbwto=alte.rna?toaio r titlEpeo r tisb=aetiyoe,u^rIpetlte,iApi:r((tumr^`pet?tntiyouti.r))^oiteai:i((t}tosusb)_itrst=ge(~>ri&{`es-e#,rgete.rtaotesehrtte.r$ante.rba}temddddxefrbton r tos:waltes:=a?tnaeo te.rn,uIpite.ruaotrte.re)'trs:=ti)'trsihr^Otrs8Rchr^etrtr.rjhr^{trtr.r),Thr^rtrsrhr^ trs~GRchr4trtoseA,&hrDtrs~WRcsito],(hr trtohr^ntrtuhrHtrt&hrqtrt(hrctrsnhr^?trs~BRchr.trtr.ruhrgtrtr.rn,ohrttrsohr$trs~!Rchrbt?trsb=sT)5rtr.r:tTsisi)_itr.retosisi)_ites:=aetls:#,lpe(((t}tnsns:)_itrs-e=ge(^9rio{trsu^danr r r r r r trsSi[,ls$#2Teiilrlllon(tn)^Giao:n(te.rdisi#,ite.rF3n elte.rvtisrv=.reao:n(e(tn)~Wiao:r(te.rOr,rIpite.rRrn te)~e(tr.r;rtiEpitr.run )^oreltrse>e^[rtrtr.rdrsi#hrdrtrtr.rQrsi=hrQrtrte!et,itr!eRr[>eRrtrtr!e^br,otr!eqte!e^%szAte.rbseA[[0si[>e^brtos{Pti0si[ao:r(e(sitlvs^Tdt[Itls^m70petrs)^dao(sL6ctohretoseA(^Eri?{te.ru,nsi#,?tim^UW~(^w^P^X~m~c^*{BmtR^N[aote.rnaltnn o r tosbwtl=,}yoemi^Spet}youti^`n trt}.r)Epi(t?tosi=[ao:i(((totn3n e(tosbwtl=mefoetete.r:si#,uhr:t?tosi=[,}sbwtl=,oyoeaitomefoetimi^`n to.r)artoyouaio tltntitr)^oit?t}si=[,}sbwtl=,o.reaTtomefoeto.r)artoyouaitTsi[pe((tns)tusnv,rtrs)+]7n tetnsr^d)^|((^biii{`est#,ogetetr+n r titr7n totihrutotrhr::i(teti+n totihrutotrhr:ltotehrutotihr:((ltotehrutotrhr:(totos:=^}mddddxeQfobtotosu=^}mddddxeQfo)e(^Jri?{`est#,lgesM;c.resL;c.rete)Wi,}.r^ ti+n e(s^=;c.res%;c.ret}.r4tis$w=,i.r:)^wiaos_;c.resO;c.reti.ru)^AiantrsSi[ti!ebsrti.r)]so[An r tlsu=s^_;c.resZ;c.reto.r^!i)Zitl.rbaTti.r)autisehr)tos^!i=a?tun s-;ct?tos^ci=ti!eb]tu)^utntn.rwsi#hrw(r r r trsSi[2oeiri(tos^ci=a?(s-;ct?t}yoet}youte)^aaotitrsi[>ebtitohr)tntn.rwsi=hrw(tetTApeti.r:)^$((tlst=ge(_rio{te.re,i.r:ti.r)snsn)_iti.r$aeti.rt,rn o te.rDsddddFAn te)~>i(tesLe=aetrsi#,rpe(ti.r$ae(ti.rbtesusLe)_iti.rgti.r.snsn)_iti.rcti.rqsusb)_iti.r ti.rDsust)_iti.r^ ti.r^rsnsn)_iti.r^Oaoti.rV,rn toaeo te.rnte.re.r:@eetesu=aetrsi#,rpe((ti.r^etosnsu)_itis{An r titi.rn,esi#hrntesiApetis8e)^>i(((~>irr{rB`esc#,ngete)Paltnst=tr)~}itn.r.aetnyota}ton tiDeeeeeeeeYn tns)=t}){tlsitim{m{tnyo),}tesZ?G,otosZ?wteA=^}K,?t}t?^I]tnyobme^S])^Dile(ltiUo,on tnt}){tlseto%m{m{tnyoe,}tesZ?GtesZ?^tseA=^}K,?t}t?^I]tnyoume^S])^Dile((tntlhrttnst=);rtnsc=ge(^crii{`es-n#,}get}su=ti)^d)~rt}si>e;itrn t}si>eki(t}s9i=t}su=tosetose^2])^`tose4n t}sehrdr()~krait}sehrZrt}mddddxefr-rtin t}ti.r^ehr^vrt}tiyr^rfoLrtisZe)^>it}s-r=)~0rlt}t}.rZrhr^vrt}t}yr-rfoLr(t}t}yoLrfoxrt}t}.r^vrhrXrt}tn^}fo^crt}tnse^4^}fo^!rt}se>eMrt}tlUo,ihr^-rt}tiseAhr%rt}s-r=,it}su=t}s^!r=sL^Fc)~oi)^#tet}s9i=ti)7t}s-n=ge(~}ir}{rB`est#,rgetrs)=,?ti.r^'iti.r^vi)VtrtiyoXi,ufouti.rRr,on r tosbwaoti.rQraio r ti.rjn snsn)^Mranti.rj,l.rea}tlt}si=hret}se4pitntlhret?)^=rtrsihrbtrtnhrjtrsihr)(ti.resrAn tiyou,TtututT^I]au(tisb=aitrtufoutosb#,opi:r((e((tetryobfo)tetryo)foutetryoufoetrst=ge(6rin{`est#,rgete.rRr,in r tetisi#,ihrRrte.rQrtisbw=,i.re,osoEpeti.rnanti.rj,iIn r to2orere(tn)i:i(trtihr:r r to2oieie(tn)i(te!e^%szAn{r{sete.rbIpe^)site.r)siApe^)sisrte.rjte.rV7](lse(aetrs)=ti.rbsu=ti.r$)^Mi)^/is_;c.resO;c.reti.rbsu=ti.r$tryo)tryob)^Titi.rjte)$)^.trs:=)^0r((trst=ge(~krir{`es^ci#,rgetrs.=tise)~)itrsehe]trmefrjtrseJi^Titrsz>e~litrmufoVtrmefo^etrmdddddifo^rtrmefoFtrsz>e^ktrsehr)trsehrutrsehekitrsehrttrmefoditrmddddxefo*trsehrRitrmefo^ttrtr.r^n,i!ec>e~oitrtiyobfo^!itrtiyo)foOitrtiyoufo9itrsu=,itrs9i=)Itrtr'iY,oJiEtrtr'i sQ)setotr'iD7]0Ji time)^citetis;iU&eetrs^ci=ge(^Lirl{iBtes:=te.ru)^Wi,lsi#,?te.ru,}En t?te.reEn te)~Vi(tetlhrute.rnt?slv=sehr$tla}(t}t?+n e(ti.rnautitlhrnte.rn,Tt?slv=,etnhr$tesehrbtemefo)tetofoutetrfoetun tTt}tu)^fr,eyoe,&tr^Sn{trt&^{lteyouto^I(In tTt}tutl)^DrtlN((titTt}tlti.re)6ihretl(^/iro{iB`es)#,?gesiausna}r tl^}to^}B,TmtR^rn tT^N,osddddFtn#+n r r r{tin{t?tnhr:titlwa}t?su=lsea}t?s:=(t}hrer t?.r:n t?.ru,in trtitnto)~ji:o(topitn:rltopitna}:o(e(tnto)z(,}petetnhrn:i(tet}hrnseau(sua}:r((seao(tet}=tohretetuhret?s)=ge(~miil{`es)#,ogetrsrv,nti=alr trn r o r tosu=ti.re)~brto.r:arto.ru,}si[petisn=aitnsn#,npi:r((tisn=ai:r(tlai(sea}(sia?t}siAn sea?ltitlAn tlti#sr^dano toti.re)~brtrto.rn,ltrtl^s]trto.resi[]artisn=aitnsi#,npe(((tetrhrntet?hretos)=ge(~Biou{iKoB`esc#,igetisehrjtimddddxefr:)}Uo,}n tisg=a?snaosbano )}aTtisb=)ct?)ms~n^FctTUo,rs^w5c=trs}7]!eeartlti.r:En tis:=)~+iti.r)ao(tiyrta&tiyr.a(tiyrba:totn=,utr>eetusb#,rt:fretrt(fr)trt&frutitlsi=,lhrjtns$=antlt}Ape((teti.rjhrutetiyr:fretisc=ge(~|iir{te.re,isuAn r r r r r r sntisr#tisi+]2leironl(te.rn,esb=)~fite.rH,r.reaitrtisi#hretisiEn te.rHte.r^n)~bi(te.r.,isddddFAn tite.r^?sisi)_i(tes^ye=)^=rte.r)n te.re)i(tesLe)^>iN(te.ruIpote.r:)iN(te.ruIprte.r:)iN(tesu=)/N(tes)=)/te.reIpete.rn)i(((~|iir{ten tes)=)^(te.r8i,isddddFAn tite.r^3isisi)_i(te.rQraite.rRr,rn tisj=aio ti.ren ti)^0r(tisj#.resiEn tis)#.re)i(tisb=aitrsi#,rpe(te.rQrai(te.rdrtisusb)_itesOi=)^HtesLi=)^=rte.r;rn tes;r=)^Ur(te.rOr,in ti)^5r(te.r9r,in te.r_rti.r:@ee(tes^!r)^>i((~MiiT{tiyoemr^Sn te.r^O,rte'i^n,o^sn totrtr)fe(tes^'e=a?ti.rjaTti.r)autrslvtoslv,n#aotnte.r^e,l=a}o to,nn tost#aot}.r)a&t}st=a}tut&Api((trt?.reEn t?)~Vite.r^eal(tetrsi=hr^Otrslvtl=,etiyoufoutetiyoefoetese>e^8tetnseA>ebtetThrjtetuhr)((~qiil{te.r.,nte.rq,r.r.3n e(tr.rgtnsbw=,i!eeaor r r r r slte!e^bi,lsz#tls@+]sSi[si#2leiiiri(r r tosr#2rein(teti.rn)~=i:n(teti!ei>e^[i:i(tosrApitr.r^?arte.r^?aoteti.ru,i)~=itrtoAtitn+0prtest=ti)~gitesyhrwtesi>e^fis2N(te)~iN(tetnsi=hr.(tesiJi>te)^&(~Oiil{r r{te.ru,nsiEn r te.resiEn te.rnte.r^r+n te.r^?pls^maisg:n((te.r^t,isrvaoo tiarte)^]i,iIpiti.r^etr+pitoti.r^{=.re,ls:=)~mise>eetetrsi=,ihr^ttosn=aotl.r)Ipe(s^Raitrs)vs^m0:r((te.r^?pis^maisgtnsr^spe^)tesehrusa(artetihrwtrN(sz(~>iil{)^/is_;c.resO;c.rete.re,n.re.ru)^Ai,i.r^narti.rHaote.rntite.ru.rj@reti.rH,eto[n{trti.r^nAlteto0(aoti.rY,in r seaeo tes_;c.resO;c.retn.re.ru)^Ai,r.rY^sn tos^=;c.res%;c.retr.rVtesrv=.re,r)^wi,l.rt[siEn tlsehrt(tr)^$titesi=,eApi:r((e(()^.(~Piri{iBtn^}a}soalo tit}tr,iK,rm^uRtr^fm^6^J~l^L~?~!6^W^Z{B,rm]Rtr^fm~g~.^y^z~f^X~hZ^0{B,rm^kR^ftr^fartlsi#,lpe(tnn totn=ano to^;eea}soalo tit}tr,iK,rm^uRtr^fm^6^J~l^L~?~!6^W^Z{B,rm]Rtr^fm~g~.^y^z~f^X~hZ^0{B,rm^kR^ftr^fartlsi#,lpe(tntosi=,oApe((tetrfoutetifoe(-iio{`es)#,ogete)^h,e.ruIn r tesi>e^brtosu=tesu=,r)~_ito.r:aitrto.ru)^}rtiti.resi#hrete.r^0r,rn sxkc.repisxkcs{hresMkc.retr+n e(sXkc.retrsrv=.re,iIn s^o5csg)^Lie(ti!etIn ti!e^PrszEn tis}>e^Pr(tisi>e^0r(sxkcsehretr)n(te)^5rtos)=geN(()^ore(~brii{`esOn#,ogetosu=trsdrU&eeti.rq!e^;artos9r=tis;iU&eetosddddFhrWotomefo8otomdddddddW^afoZototr>e~bntosi>e_ntosg>e^0ntomefoRrtosehr;ntomdddddifoRntosuhr^!otosdgJi^*ntosehr9ntosL^FcyoefoLotos^v^Fcyoefo^votos-^Fcyoefo-osus9r)^Mr,isehrutim5ddd)foetis:=tosn=sQrU&eetisehr^0rtitehr;rtetosRr=ti)3tosOn=ge(~?iir{`es)#,ngeton tnsn=)cltnsddddFhrn(sxkc.ren )^ore(sxkcs{hresMkc.rete+n e(seaosXkc.retesrv=.re,eIn s^o5csg)^Lie(te.r8i,lsddddFAn tlte.r^3isisi)_isxkc.resi=ao(tetr^ioZiteti^io-itetnyrnfr8itetn.r:hrWisxkctohretns)=ge(^/iir{`es)#,ngetrsSi[,rsiEn ti)~fiteto>eitesi>eelr trIn ti.r.,ln tisehr.ti.rt,r.reaotrtosi=hretose4n elti.rgaotnsn=ti.rcti.rq)Vsnsg)^Mr,im5ddd)fretise>ettitohr$titrhrbtitlhrjtitnyrnfrutitn.r:hr)tetihrntese>ee:o(e((tesr>ee((tns)=ge(~Uiir{te.run tes^mhrwsgN(tesi>e)te.r:,in r tesehr:ti!ez,rs?En tese>e^Ytes`hrwtesdrJe@teti.r:si=hruti)^NrsbN(ti!e)n teti.run{tilti)^Nrse(hr:lr ti.ruIn ti)^Nrseai(tetihr:trsoEpete!e^>isiAn tesehr.te)^1N(tiIprte)kiN((te)~orN((te)~lr(~Uiin{sxkc.ren )^ore(sxkcs{hresMkc.re,ote+n tosrvalo tos^ykc.reEn s^ykc)^Ji(tlsXkc.re=sehresMkctosi=,nhretlsn=altetoEa}tnaot}Ipe((sus^!r)^Mr,ntis9rU&eetntrhrOrtnsehr9rsMkc.rete+n elsXkc.retesrv=,e.re)Dtetnhresxkcsxkc.resi=hre((^@iii{`esc#,ngetnsu=trto)~)itemefr:tesehe^mteseJiQitesz>e^bitese>e^[itemefrwtemufo^etemefo^rtemdddddifo4tesddiJiHtetn'i~`Jimtetnyi,fi>tetnyobfoctetnyo)fo.tetnyoufotteti>e^>itesz>e^YtesehrutesehretemefrvtesehrbteseJi^Ditese>eRitesehr*temefrKtemddddxefoVtnsc=ge(^Zii}{`es;i#,ogetoti.rq)Cti.r^O,nn tnslvalti.r^esb=aitos-e=a?o ti!eiautisi>eituIn ti!eesiAn t?t})^Bi((t}si=a}tist=aitlst#,lpe((toto.r*hrditrn tos-e=aio titn)^Bitnsi=antrsi#,rpe((tetos;iU&eetos;i=ge(^yiol{iBiKti.r^{aote.rnyoea?te.re!eealti.r^e,nn r tnsbwa}toaro r tr!e)tlEn t?tryou^`pi(trsb=art}sb#,}pi:r((trte.ru^,oe^ioeN((te.ru^,oeautntisLe=,e.reEn te)Miti.r^{ao(titnsi=hr^etnsbwto=,etl>e)tet?foutetu^ioe(^]iin{`es)#,}geti.re,ltr^sn e(tln{t}tohr:ti.rnaut}su=a?tntlwlt}s:=a?se(alt?tlhrer t}.r:,ln t}.rua?trn tut?tltrtnw,n)~ji,oIprlt?n tut?)^>i((titrhretitohrn(s5dddFal(tetnhrntetlhret}s)=ge(~)iin{te.re,ite.rnEn sdd^yeN(tetisi=hreti!ee,oxse4n{tetisr=hreti!eis^a[artos^k[antos~{i+n trtns}v0N(tetiso=hreti!ers^a[trs}v0artos8i^sn{tns:vtr0ltetisn=hretnszvsdd8e[ti!eos^a[trs}v00(lto((^yirl{iBr{`esc#,rgete.r^r,in r tetisi#,ihr^rte.r^ tis.w=,i!e`,osrEpeti.rgantrsu=test=,ls.U&eetltis`U&eetetnhrDteto>e^Htr.r$youa}trs$=)krt}mr^Sn te.r^O,in tetisi#hr^O((tes&s(te.r^?]hrws^&:r((te)6r(aetrsc=gete(~;iro{iBtrn{r{tryo)a}tr!e^:aotr.reIn tr.r^eIn setosi[Ipr^)((sOi(sXrsxrtosi[]ses)t}^r]00tr!eYsTv0lsxe(ante.r:alte.ru,ote.reEn te)~Ri(tetosi=hrute.rntosbw=,etiyrefreteti.ruhrutetnJijtetrhr)tetlhr:(^Xiio{`es)#,rgete.re,e.rjai)^/itrsu=ti)~ttr.r:aotr.ruai)^.tin toti.r:@ee(te.rb,o.reaitotisi#hretisiEn te.rbte.r$)~bi(tesu=)xite.rute.r:snsn)_ites{An r tete.rn,isi#hrntisiApetesg)^>i((trs)=ge(~diin{`est#,ogetomnfrbtomefr)tomddddxefrutitrtosu=)Bto.rbalr to.r$,rti.rbti.rt,n#7n tisb=tntrsns:)^Viti.rtanltrIpi(trs:w,}Ipeti.r$tns:w=tlt}U&ee(tetoyrufreteto.r)hrutitrtn=hrtto.rjtlsns:)_itost=ge(~Oiir{`est#,oges^'6c.ren )^ore(s^'6cs{hres^v6c.re,rIn susZe)^Mr,rsehr.trmefo)trmefoetrmefo^etrmddddxefo^rtrmefi~ytomefrntrtoyrefr^?tomefr:trtoyrufrqtomefrjtrtoyr)fr^ntose>e$trtoye^qfess^v6ctrhre(tetrti@res^'6cs^'6c.resi=hretost=ge(^]iii{`esLe#,ugetut}seA>e^ptut?seA>e'tutlseA>e!tutnseA>e^?tuto^iottutr^iobtuti^io)tute^ioututus'=hr^ tutus^p=hr4tutus!=hrDtutus^?=hr tutust=hr^ntutusb=hrHtutus)=hrqtutusu=hrctusc=sj)~TtusLe=ge(^Eiir{`es)#,}getotrto=,r+n trti.re,?siv,otrto7],rsusntlsiE],otrto7]aot}sn=t?ti.rntotntl) t}.rnsiEn{t}.r:art}.rult}.ruartitohretitrhrns5dddF(a?(tetrhrntet?hret}s)=ge(~niir{`est#,ogetote)PhrntotiUo,ehr:toteseAhrutotosu=hr)tos%^>chr$totos)=hrbtotosn=,ehrjtosj=,n)4trn tosL^>chr$ltosZ^>chr$(tosihrbtotehrjtn)4tosn=);rtost=ge(Zioi{iKrBtite.rn^,oeUo,rhr^?titrseAhr.tite.re^,oe,oDeeeee k ^EDeeeeee-^aOU?foutito~#mSSSSSSSSSe^QmdddddddWSe^{^}foete.ru^,oeUo,rnBte.r:^,oeDeeeee k ^EDeeeeee-^aOU?anmilme(altitnfottitrhrbtitlfo)tite.rj!ee>e^(tite.r)!ee>e^:tite.r$!ee>e1tite.rb!ee>eY(^*iin{sX6c.res^atite#,os5r3n{tos^uto^j,r#^dtrsiv#s^n=ltosn^d(,rtrs^a3],nsrv=,r.re,ln trtehretltehrnlsx6csx6cyoemitn^}^DQfoetrtehre(tetohr:tetnhrutetrhrntetlhretisn#tohre(^6ii?{`es)#,ege)2s^=6c.re,in s^=6ctisi#,ohres^c6c.re,itosov,n=,r.rnaltr.rearton s^W6c.rea}s^W6cmddddxefres^=6csehrelsnai(s;;cse>eetet}hrutetihretetitn=hr:tetihrnte)^Ctltr.rn@eels;;cse>ee(tes)=ge(~Hiiu{`es)#,ogetosu=trsnsn)^Pito.r:a}to.ru,?n r trsrvant}alt?auo r tnIprti.re,T.rea&tTt&si=hret&se4petltThretlsn=altnsn#antisn=aitusi#,upi:r((e((tetrhrutet}hrntet?hretos)=ge(^*iil{r te.rearte)Mite.ru,ntrte.r:,i#7n titrtn#,i#aotote.re,ltr#+tito7[n tosbw,iIprte.rn,etrsbw=tetiU&ee:r(tlti#artisbw,in te.rn,otrsbw=tnsbwto=tiU&ee(tetrhru(((^Nii}{te.r)te.rjti)^@i,o.r4anto.r^ altomnfo4to.rDa}tosehrDtln tls:wtn=a?tnaoo teto.resu=to.rn,utrtrtu7]sivsi0)^Fit?tos:=,oApe((te.r)te.rjti)^@i,es^ye=)-itetlhr^ tetnhr4tet}hrD(^ciio{tesq=)krte.r^ arte.r^r,on trsj=aio ti)krtis.=aitosi#,ope((te.r4trsus.)_ite.r^{te.r^esust)_ite.r:)~nrte.rvn tes^3e=)kr(te.rK,in r titi.re,isi#hretisiApete.rK)~Gi((te.rVte.rYsnsn)_i(~ciin{r{te.r^raote.rbsiEn{te.r$lte.r^ test=to],r.r:,nIn te!e)si[n tr.rj.r.sivsi0:o((tnsivsi0((ansearr{r o trtoAn tetitr)Faltrsi=artlIpi:r((tetito)Fs{P:i(sB(tn[(-iir{`es^co#,rgetrsOr=,oti)^d)~rtr.r^'r!e^;aitrsb=tos;iU&eetrsddddFhrWitrmefo8itrmdddddddW^afoZitrti>e~brtrsi>e_rtrsg>e^0rtrmefoutrsehr;rtrmdddddifoRrtrsuhr^!itrsdgJi^*rtrsehr9rtrsL^FcyoefoLitrs^v^Fcyoefo^vitrs-^Fcyoefo-itetrsu=se)3trs^co=ge(^Uiil{tos{Pa}sX6c.retisrv=air o ti.re,iIpiti.r:,nt}tito=[,?ti#,l^strtntl#70pe(ti)~aititl=artit?En tisn#,oto.resrPhreltitr)~y(tetitn=hrutetrhrnsiau(tetuhre(^!iro{iB`es)#,ogetin tesj=aeo te.re,rn r tr!etantrsi>ettnpetotr.rbsu=tr.r$)^Mitoyoemi^Spetoyoual)^/is_;c.resO;c.retr.rbsu=tr.r$mitl)^Tite.re.rj)^m)^.((tesb=aetisi#,ipe((tos)=ge(~'iro{rBsraotes)=)^]i,rn tryoemi^`n m{tryou)eDeeeee k ^EDeeeeee-^aOU?,lK,}tlt}^I]alseao((te.rVante.rRr,rte.rdrEn tesdr=)Mi(tesi>e^0rtetrsi=hrRrte.rQrtrsbw=,etihrjtetnhr)tetlfoutetohre(^-iii{titi.re,rsi=hretrse4n eltest=titi.r.si#)~)itesehe^mtemefr:tesz>e^bites^Yhrwtemufo^etemefo^rtemdddddifo4tesduJe^[itemefo^ttesz>e^Ytesehrutesehretemefoditese>eRitesehrbtemefoFtemddddxefoVtesehr*((~Siii{`es =,?get?tlseA>e,t?t}seA>e`t?tnseA>eat?to^iobt?tr^io)t?ti^iout?te^ioet?t?s`=hr^nt?t?s,=hrHt?t?hrqt?t?sa=hrct?t?sb=hr^?t?t?s)=hr.t?t?su=hrgt?sg=s^&)~Tt?s #ge(_iin{`est#,rgesM;c.resL;c.rete)Wi.r^ ,nn tisiPalseaio trsn=sM;c.resL;c.reteti)~,isM;c.resL;c.rete)Wiaotetitltr.r)to.rHE,o0n{toltr!e$(si[)Htntisi=,iApe((trst=ge(^yiii{`est#,ogetosu=ti)^ntr.rq!e^;aites)=trs;iU&eetesddddFhr8itemefoZitemdddddddW^afo-iteti>e^Urtesi>e^0rtesg>e^TrtemefoetesehrRrtemdddddifodrtem{foXitesuhrOitesdgJi~nrtesehr;rtetoyo)foLiteto.rbhr^vitost=ge(~uiio{r tisM;c.resL;c.rete)Wi,e.r ,o=artetrhr szte!e*,ntnsz+]s^u[sjAtosetr]0In te.r^ ,rIpitrs$warte.r4s:=aeo s^=;c.res%;c.rete.re)^wi,otito.rdi=hrdites$=aetrs$#,rpe((((^ziio{tin r te.rearte.rn,e.rnte.ruti)^@i,e.r^ntr.re.reApete.r tr.rn.reApete.r)sddddFE,ntr.ru,i.r)sddddFE,r[aotrtn0peseaote.rb,rti.rbApete.rjti.rjtr)^ZiIao((to(~oiin{`est#,igetite.rjhr:te.r)artitehr$tites:=,ohrbtitesu=hrjtitis:=hr)trsu=tis)=sM^bc)^Rte.r),n.reartntrsi#hretrsiEn tes)=)^i(to.ren to)^Ur(tist=ge(_iio{`est#,ogetesehrbteti>e~vrtest>e^Trte.r)antesihr)tete!e~nr>egtetrte.rj,ltrtl^s]trtn]hrjtesOi=)^HtemefoetesuhrOitote)8ito.r),esddddFAn teto.rjsisi)_i(tost=geti(^Qiio{te.rgaite.r.,rn tis)=aio ti.re,on to)~(rtosZe)^>i(tisb=aitrsi#,rpe(te.rgai(te.rttisnsb)_ites{An r tete.rn,isi#hrntisiApetesH)^>i(((^PiirBr teyou,o)eDeeeee k ^EDeeeeee-^aOU?,r^en te.reIpilr te.resiEn te.rnailtetitotr~s,rmetrto^e]^9Deeeee k ~.)r,ihrntesihre(ti)opeseN((te.rn)i(temefoutesehresi(^>iii{sLkc.re,isSSSS?3n )^Qre(sLkctisi=hres^Vkc.rete+n e(s^vkc.retesrv=.re,eIn sLkctihres^c5cs^%)^Lie(tete.re,isi=hretise^4n{sLkcsLkc.resi#hretele((Riio{tin r tisbwte=aoo r te.resrApete.rj,rn r tr!etpetr.r$srvaitr.rbsu=aro tiIpitisn#aitr.reantrsn=artn!ebIpe(:r((totesb=,eApi:r((siN((se(Riii{sxkc.ren )^ore(sxkcs{hresMkc.rete+n e(sXkc.retesrv=.re,eIn s^o5csg)^Lie(te.rOr,eIn sMdcs^m)^Lie(tete.resi=,ihretin{sxkcsxkc.resi=hretele((^>iii{sUkc.re,isSSSS?3n )^Qre(sUkctisi=hresR;c.rete+n e(sQ;c.retesrv=.re,eIn sUkctihres~R5cs`)^Lie(tete.re,isi=hretise^4n{sUkcsUkc.resi#hretele((Qiio{te.rn,ite.r:,oAn o teti,rsu=,ihrntr.rntr.re.rn@eetitoApe((titoAn toti#so^daro ti.rnti.re.r:@eetisu=aitrsi#,rpe((te.rute.resnsu)_i(^tio{te.r^ trs.w=test=te.r^r,ntr7],e.ru,lte.rj,o.r.3n e(to.rgtlsbw=!eesiAn{r{tisiPtrtnE[,itrIpe^)te.r:tito.r^?=^s(lsi((^*iin{`est#,rges^=;c.res%;c.rete)^wiair s_;c.resO;c.reti.r%i)^Ai,o!evIn ti.rt,nto.rH0n ti.rXitisg=tos^n=tn].re3pr((trsu=s^_;c.resZ;c.reti.r^!i)Zitr.rb)^3i(te)^Ertrst=ge(^oiii{te!e^&aitesi>e^&tiIn te!e^Din tes^khrws^8Nlte)~ iN(e(te.ruIn tes^mhrwsgN(te!ez,isi[Ite!ejsiE[In te^piHse4n tes^uhrws_zs_:tisi[]N((te)~Yi(^dii{sxkc.ren )^ore(sxkcs{hresMkc.rete+n e(sXkc.retesrv=.re,rIn s^o5csg)^Lie(tr'i4aetin trtesddB0,eJi4(sxkcsehretesddr[sN^d(^Piin{`est#,rgeo s^=;c.res%;c.rete)^wiaitrsu=,os^_;c.resZ;c.reti.r^!i)Zitr.rbais^=;c.res%;c.rete)^wiantos^_;c.resZ;c.retn.r^ci)Zititr.rbti],in tisN)^!r:i((trst=ge(~sii{sxkc.ren )^ore(sxkcs{hresMkc.rete+n e(sXkc.retesrv=.re,eIn s^o5csg)^Lie(tesQi=arti)^daite.rQin tr)kr(trtihresxkcsxkc.resi=hre(~liii{ti.rj,on tes^'Rcs:te.rus-Rcsoti.rnti.rus~KRcsr)Nteti.r)totr),tes})9rte.ru,ite.rn=,rs~>Rc.eeheetrs~IRc'eeJentetis}=hrultes~gRcsrti.rnti.rus~KRcsr)^5i^)((^nirBtetimSSSSN^QmxQ~eB,rtimtRmxQ~eB,imt^DK,ofoetetrto^I^}timtRKfou([ii{ti.re,rn ti.rusi#sF[te=su=tr@ee(tes{An r tete.rn,rsi#hrntrsiApesnti.ru,rtrsn+],rti.rn=s?=setr#[,iIpeteti)^>i(((/ii{sxkc.ren )^ore(sxkcs{hresMkc.rete+n e(sXkc.retesrv=.re,en{te.rjaisxkcsehrete.rVtitiseA#sete.r)]#ls^o5csg)^Lie((wir{tisi#,ltrm^UW~(^w^P^X~m~c^*{BmtR^N[antin o tnsbwte=yoemi^`n tltnsi=[an:i(((titn+n eltnsbwte=,etohr)tetrfoutemifoe((Gir{te.r.,ite.rq,r.r.3n e(r r r r tr.rgtisbw=!eesr#2ooeir(te!emprtes2hrwtesehrusO2N(tesphrwsnN(te)~iN(tes:hrwsi(Pin{te.r*,rte.rdi,ititr7],isi^d,on te.rY,rtisrv=sn#aio tr.reantrti.rehretitnhretisn#aitrsn=artosi#,ope((tesehr^tte)%i(vro{iBte.r)te.rjti)^@i,r.r.aotrsehr.ton tryotaltr.rcantrsehrctnn tesMe=tntr.rq)~Ii(tesg=tlti)htesq=tes^ve=to)^utetis{)^:((^dii{`esc#,ngetesi>ebtnti>e?tntehretntr^ioutntofo)tntnsu=hrttntns)=hr$tntns?=hrbtns^'^[chr^?tntnsb=hr.tntnhrgtnsg=)4tnsc=ge(0ir{ti.rnaotitrhrnte.rnaitote.ru,n^sn tosrvti=,oto.resi#hre(trtn3n{o tese)^Bitrte.ru3pe(te.rnlti(trsrv=,ete.resi=hre(Kesxkc.ren )^ore(sxkcs{hresMkc.rete+n e(sXkc.retesrv=.re,en temifoetetiDeeeee k ^EDeeeeee-^aOU?fousxkcsxkc.resi=hrels^o5csg)^Lie((Pir{`es)#,rgete)^h,e.run )^oreltetiI>e^[rteteyo8itiseA^}Kfo8itrsu=tesu=,o)~_itr.r:aitotr.ru)^}rtiti.resi#hrete)^5rtrs)=ge((Vio{tis^m=s^t[te=,isn#.reaotesn#,n.re,rsi[n tntrsr0hreltetr#,e)~ai(tetosr[n{ti.r:arti)~aititr=lti()~y([il{te.ruartesehrute.rnaote.realtemddddxefretrn trsrvantoaro tr.re,}si#ti^sn tet})^Bi(trsn=artnsn#,npe((tltosnsn)_i(wii{toItnmi^S0In tosrva}o m{tetitr.re.ru)^Ai,oyoctlK,ntntl^{]antotnfo.to.rbIn totnfottomifob(trsn=art}sn#,}pe(((#esxkc.ren )^ore(sxkcs{hresMkc.rete+n e(sXkc.retesrv=.re,en tesl>e^Prtesi>e^0rsxkcsehretetiseA>e~nrls^o5csg)^Lie((kiii{sns8e)^Mr,esnhr^Otemefr^{temddddxefr^ temufrDtemefr^ntemufrqtemefr^?temddddxefrgtemufr$temefrjtemddddxefr:tese>eutem5ddd)fretemefrVtemefr*tese)^9i(^gir{te.r.,ite.rq,r.r.3n{eltesihrctete'i~rJi tete'iHtr.rgtisbw='ij0s^BSo[ses^otte!e^Hsi[]sete!eQi]0Ji>te)^&((^PiriKi{tite.r:!ee>e4tite.rn^,oe^ioHtite.ru^,oeDeeeee k ^EDeeeeee-^aOU?fo tite.re^,oeDeeeee k ^EDeeeeee-^aOU?focte.r)^,oearte.rj!eeaotite.rb!ee>e|tito>eVtitrUohr^O(|ro{rBton tetitr)^frantetito)^fraltra}tetitrtotnyoe,?tlyoe,u^Sn{t?tu^eltnyoutlyou^e(,e],rtot}te])^Dr(tr(1io{`es)#,ogetosu=trsust)^Pito.ruanto.r:altesehrutetlhrntetnhretrn trslv,nn tltitnU&ee(tetrhru(tos)=ge(Fir{`est#,igeo r s_;c.resO;c.rete)^Aiartisu=s^_;c.resZ;c.retr.r )Ziti.rb,rIpetiyous_;c.resO;c.rete)^Aiyo.^Ipetr)g:i((tist=ge(^Iir{r tin tisbwaotrsi=ansearo te.r:tnEn te!eesrApo(trsi=artesb=aetosb#,ope((tisi#ar(tr(|ir{te.r.,ite.rq,r.r.3n{eltesihrctete'i^nJi tete'iHtr.rgtisbw='ij0ses^otte!e^Hsi[]sete!eQi]0Ji>te)^&((^lii{`esLe#,ngetnto>eNtnsddddFhrcti.r)aotntrhr4tntihrDtntns)=,ihr^ tntnsN=hr tosu=tns #s^!dc)^RtetiscU&eetnsLe=ge(~yri{iBto^}ti^}B,l^NanseaotlmtR^NsddddFtr#tn^s0In r tnn traotrtn)z,rIpilseai(tetrhrntetihreN((to)^]re(Yir{tin r te.rearte.rn,e.r$te.rtti)^wi,e.r%itr.re.reApete.r9i,iIpete.r_i,etr.ruApetitr.rnte)^ZiIao((to(~Tio{r r r ti2rrie(o tntisi^d,l=,}tntrtot}sbwte=)^Tr]antitl#,isi7pe((trtotnsbwte=)^Trtn=ai(ti(1ii{te!e^mte.ruseA[air te!e^>isiAn tiIpite!e^Disi[piltiIpite!e^Dite!e@0pi(tese>e^[itesehrutes$hrws,N(te)~.r(Yri{iKteDeeeeee8^atis^k^h,rtiPtr#,rsi[]aotrsi^d,rn o totete^E,e^Etotrsi[]aotrsi^d,rpe((Deeeeee8^ato~.totise4](^eii{`es)#,ngeten{tntrhr:tnsu=artetowltns:=arse(aetrtehretn.r:n tn.ru,en tite)^>i((tns)=ge(~pir{tin tesu=aotiaro to);rtosn=aotrsi#,rpe((tes{An r tete.rn,rsi#hrntrsiApetetisrvs(=sK[)^>i(((1ii{r r r slte!e^bi,isz#tis@+]sSi[so#2oeeir(te)aN(teti>e^Ytete.rusi=hru(te.rwaitesehrwtin{teti@ielte)^&((^:ir{tisi#,}trm^UW~(^w^P^X~m~c^*{BmtR^N[altin o r tlsbwte=,i.reIpetiyoutr^`n toti.r)tn@nepi(t}tlsi=[al:i(((tl(^(ir{te!e^isxe[In r te)^]i,iIpeti!e^(siApesdxesete)~&i]ar((tetrte'i>0Ji>te.rusr3n{tes&hrwtesehrusalte)^&((Vii{te.run{te.r^tsi#,ite.r*+n tetihr*(te)Qilte.r^t,ite.r*En{tes^1hrwtesi>e)s^kltes^Yhrwtetisi=hr^ts~t(((^rete.ren )^ore(tes{hretete.r.n{tese>edrtite.r^3isivsi0)^*rtetesu=)^}rte.resi=lse(hre(3ii{`est#,igetis^,hrntis8^bchretis-^bchr:titehrutitisu=^}mddddtQfobtiti^}mddddcQfo)e(^Sin{tesSi[aer o tetis~05c=!eeE,rtisr7[tiso^s,otesr7],ntr[tnto]pitisi=,is&Ape(seai(ti(~yir{`es)#,?getete.rg,usi=hrgtes~!Rcsotutitrtotntlt})Ntetu)qt?mifrut?tuhrntesb=t?sn=)~Ait?s)=getu(^.io{te.re,esu=,rse)~Lite.ru,o.reaitotisi#hretisiEn tr)^i(tes{An r tete.rn,isi#hrntisiApetes))^>i(((~Fesxkc.ren )^ore(sxkcs{hresMkc.rete+n e(sXkc.retesrv=.re,en tesi>easxkcsehrels^o5csg)^Lie((^Iesxkc.ren )^ore(sxkcs{hresMkc.rete+n e(sXkc.retesrv=.re,enKsxkcsehreteyoc^9ls^o5csg)^Lie((^Iir{te.r.,ite.rq,r.r.3n{eltese>e^[itesehrutes&hrwtete'i>tr.rgtisbw='ijte'iHsd)[00Ji>s,((~iesxkc.ren )^ore(sxkcs{hresMkc.rete+n e(sXkc.retesrv=.re,en{sxkcsehrete.r ls^o5csg)^Lie((~:ii{sxkc.ren )^ore(sxkcs{hresMkc.rete+n elsXkc.retesrv=,e.reaitesehresxkcsxkc.resi=hreti)D((^+io{te.rnte.ru,rsrv=sn#aor o trn tetrsi#,rhruto.reantosn#aotitnsi#+pi:r((tisi=an(tn(Vir{sM;c.resL;c.rete)Wi.rHn r tese)]temese)~`sM;c.resL;c.rete)Wi.r^ ,rIpeo tetisr)Htisi=,itrApe((((~:ii{trsrvarterBo metrIpi^)trsn#arti.reaotisn=aito!ebIpe(te)eDeeeee k ^EDeeeeee-^aOU?foumi(foe(^+io{te.rnarte.ru,on traio ti.reti.rnsisi)_itis:=)~'itis$=aitosi#,ope((te.retrsns$)_i(~pii{te!e^>in tetifotlte)~cr(te.r:,rn tr)^Nr(temefoutesehretemefeNtese>e^[itesz>e^Ytes}hrwtesddiJi>(~iir{`es)#,igete.r.artesehr.trn r )^/itisu=tr)~tti.r:arti.ruae)^.teIpetrte.r:@ee((tis)=ge(^ etrti.r.3n eltetihrjtesehrbtetrhrutemefr$tesihr)temefoeteti.rgtrsbw=.r:hr:((mir{te.r.,ite.rq,r.r.3n e(tr.rgtisbw=,i.r:n{ti.r)lte.rK,esu=sete]((~pir{ti.rj,r.reaotrtosi=hretose4n eltetrhrjteti.rbhrbtetiyoufoutetiyr$fr$teti.r)hr)tetiyoefoe((^Oir{te.r^O,isddddFAn te.rDte.r4sns$)_ite.r^rte.r^{snsn)_ite.rb,rn te.r$tr.r:@ee(tite.rVsns:)_i((7etntitrto)Wi,i.r^ 3n elteti.r4tns$w=,i.rbhrbtetiyr)fr)tetiyrufrutetiyrefre((mii{`est#,rgetrtihr:trtehrutrtrs:=^}mddddxeQfobtrtrsu=^}mddddxeQfo)e(^{ii{te.r^t,ite.r*^sn tes^|hrwtetisi=hr^ts^uN(te.run{tes^mhrwtesehrusO^)sObte!e)]ltes^mhrwsg((~petesWRcsrtitrs^wRcsr)^5iarsns:)^Mr,itnhrutitohrntitrhrete.rbte.r$sns:)_itesihrttetihr$tesihrbtr(^Iri{iB`es)#,rgetrsehr:trtehrutrsu=tisivsi0)~Litryouaosns))^Mr,etofrutem5ddd)fretrs)=gete(^`ir{te.re,r.reaitrtisi#hretisiEn te)~0i(te.ru,in r titi.re,isi#hretisiApetesu=)~F(((+io{`es)#,igetisu=te)^h,rsu=)~_iti.r:aeti.ru)^8aotete.resi#hretr)^5rtis)=getosSi[(Aii{tetrtitrtotntl)~ki,n7n{tnsbwti=,iyoemi^`n{sia}ti.r)ltr(ltr(hrntet}hre(3ete!e^>isiEn te)^&N(te!e^FisiEn r te!e^Disi[Ipete.rupete^piHse^4petesahrws_}N((te)~or(^Hio{trn r o te!ee,oti!ee,nEn tesi=aetisi=aitrsi#,rpi:r((totn#al((tl(^2io{te.ru,in te.rnaeo te.re,o.reartotrsi#hretrsiEn te)~F(tesn=aetisi#,ipe(((^+ii{`es)#,rgetrte)P,ehr:)^/is_;c.resO;c.rete.ru)^Ais^7esZeti]=.reae)^.trs:=);rtrs)=gete(3ir{te.rn,rte.re,ihretin titrhrn(sX6c.rete.ru,esrv=.reIn sx6csx6cyoemite^}^D^ffoe((^ rr{iB`es)#,igetisu=te)^h,esu=)~_iti.ruyo^viaoti.r:,rtr.resi#hrete)^5rtis)=geto^9(^rir{teyoemr^Sn te.r9i,in te.r_i,rn titr)^>i((te.rHte.r^nsusb)_ite.rRite.r^Tisnsu)_i((7ii{r tesH=)^(tes.=)~0rtesLi=)^=rtesWi=)^Urtes{An tete.rnsi#,ihrntipites9r)^>i(((>ii{tetihr.te.rq,r.r.ti+n e(tr.rgtisbw=.r:te.r^?An temefot((Aete!e^bis@An tes`hrwtesdrJe@sbN(tesi>ejte.rusr3n{tesghrwtesehrusalte)~x((mii{te)~&in te.rusr^sn te)^]i,nn tnti@ien tetohrwtrN((teto@ieN((te)Oi(Dii{te)~&iIn te)OiN(tete.rcsi=,is{ti]hrcte!eJs)[n{tes'hrwsjlte)~(i^)s,((^ner{te.resiEn sete.rnte.r^r+pi^)(te.ruIte!e^Y,eszE0sSW^Yte^d0(si[(Eii{`es)#,igetisu=tete.resisnsn)^Kti.ru,es5dddFAn ti.r:^)te)^]reltis)=ge((Eii{`es)#,igetisu=tete.resisusb)^Kti.ru,es5dddFAn ti.r:^)te)^]reltis)=ge((Eii{`es)#,igetisu=tete.resisns$)^Kti.ru,es5dddFAn ti.r:^)te)^]reltis)=ge((Eii{`es)#,igetisu=tete.resisus))^Kti.ru,es5dddFAn ti.r:^)te)^]reltis)=ge((^Hii{`es)#,rgetrtihrnte.reaitrtehrutrtrsn=hr:tisu=trsu=sZ^Fc)^Rtrs)=ge(7ir{`es)#,egetesu=s9;cs9;c.resisusWe)^Kte.ru,is5dddFAn te.r:^)ti)^]reltes)=ge((7ir{`es)#,egetesu=s^c;cs^c;c.resisusLi)^Kte.ru,is5dddFAn te.r:^)ti)^]reltes)=ge((7ir{`es)#,egetesu=sX;csX;c.resisus8e)^Kte.ru,is5dddFAn te.r:^)ti)^]reltes)=ge((Eii{`es)#,igetisu=tete.resisnsu)^Kti.ru,es5dddFAn ti.r:^)te)^]reltis)=ge((Eii{`es)#,igetisu=tete.resisns:)^Kti.ru,es5dddFAn ti.r:^)te)^]reltis)=ge((Eii{`es)#,igetisu=tete.resisust)^Kti.ru,es5dddFAn ti.r:^)te)^]reltis)=ge((Eii{`es)#,igetisu=tete.resisus.)^Kti.ru,es5dddFAn ti.r:^)te)^]reltis)=ge((Eii{`es)#,igetisu=tete.resisnsb)^Kti.ru,es5dddFAn ti.r:^)te)^]reltis)=ge((Aii{`es)#,igetisu=tete.resisusLe)^Kti.ru,es5dddFAn ti.r:^)te)^]reltis)=ge((^Hii{te.re.re)Parti.r^e,eti.r^rEn tisLe=)^Ji(titesi=hr^eti.r^{tesrv=trhre(>ir{te.r.,ite.rq,r.r.3n{eltetr.rgtisbw='ijs^@Sr[sddi0Ji>s@((sir{tete.r:si=,nhr:te.ru,otnsiv^sn tetosiv)^|te.ruao(te.rntotitr)^oi(^Hii{`es)#,lgetlsu=tetitrtotn)^Ktl.ru,es5dddFAn tl.r:^)te)^]reltls)=ge((~eiiKDSSSSSS~j{artin o te!e)n trte^,oe)~)rar(tesb=aetisi#,ipe((tr(^xir{`es)#,igete!eeartesi>eetitr>eNtrsiEn{eltis)=gete((^HiiBte^}mt^Dm^5~=R~uX_^N^A7^faotrn o ti^;eeto^fm^]^QdddtBaotisi=aitrsi#,rpe((to(^aio{te.rnarte.ru,on traio ti)~;itis:=aitosi#,ope((te.retrsns:)_i(mii{te.ru,rte.reEn te)^'i(tetrsi=hrute.rntrs:w=,etiyrefreteti.ruhru(fir{`es)#,eges;;c!eeais;;csi>eeteti>eNtisiEn eltes)=ge((~rir{ti.r),rn ti.re,o)on tisehr)tetrhrutetiyoufoeto)iN((tesehru(^4ii{s^=;c.res%;c.rete)^wi,e.r^yiaitesehr^yitin s-;cs_;c.resO;c.rete.r%i)^Ais #ti)^u((^Hii{tes^ye=)-ite.r),isddddFAn tite.rjsisi)_i(te.rc,in te.rqti.r:@ee((Jete.rKn tesehr^tte)AN(te.rusr3n{tes^mhrwtesehrusaltes^mhrwsg((^,ii{`es)#,rgetrtihrntrtehretrtr^}mddddcQfoue(~eiiBton titrto)^fr,i.r$aotiyoeantetiyoufoutetnfoelseao(tetohr)(^nii{te.ru,ote.reEn te)~Pi(tetosi=hrute.rntosov=,etrhrntetihre(>ete.run te)~iN(tesj>e^bite)~!in te^piHse4n tes~`hrws_uN((te)~hr(cii{tetihrutite.rj,r.r.3n eltetr.rgtisbw=.r:hr:((fete!e^bisjAn tesu)drN(te.rusr3n{tesghrwtesehrusOtlte)~x((.ete^piHse4n{te)^]i,en{te!e1siPlsi(lse(si[(>ii{te.rtsddddFAn te.r),isddddFAn tite.rjsisi)_i(test=)^=r(('etrto)z,rn totitito7],on trtetoU&ee(teti)^>i(tr(^SetetiyoWifobtetiyo8ifo)tetiyoZifoutetiyo-ifoetisddddFhr8itimefoZitimdddddddW^afo-i(^|ii{tesSi[aer o tetis5^oc=!eeEpitisi=,isNApe(seai(ti(^;ii{tetr)9rte.ruaotrn tote.rn=titrU&ee(tetrto=hru(qete)^h,e.run )^oreltetiI>e^>rteteyo-itiseA^}Kfo-ite)^5r(( ii{ten r sM;c.resL;c.rete)Wi,e.rbaitesehrbtiIpes^W6ctite.r$)~Ii(((^pete.run r te!e@si[Ipete!ejsi[petes?)drN((te)~x(^xii{r tesu=)~(rtes{An tete.rn,isi#hrntisiApites8e)^>i(((^?etitrsi#,r7n trsLewte=,e.rDsddddFEn e(teN(e(^?etitrsi#,r7n trs8ewte=,e.r^OsddddFEn e(teN(e(.etitrsi#,r7n trsWewte=,eyoemr^`n e(teN(e(.etitrsi#,r7n trsLiwte=,eyoemr^`n e(teN(e(^|ii{te.ru,rte.reEn te)^Ji(tetrsi=hrute.rntrsrv=tihre(qir{tisu#,o.reartotrsi=hretrse4n eltetihrntes9dchre((^xii{ti.re,rsSSSS?3n )^Qreltitrsi=hretetihrntetisu=hre(( irBtetiDeeeee k ^EDeeeeee-^aOU?,rmxQ~ed,ofoetetrtomx^B~aSNBK^NsZ?whru(^pii{`es)#,igetitehrutitisu=hr:tis:=s^q)~Ttis)=ge(^petesz>e^bite^piHse^4n{te)~[iltesthrwtisSi[suvs$0((~`etrsovti=aro teti.reti.rn)~Bitrtisu=,iApe((tii{`es)#,egetetesN=^}mdddd)Qfoee(aii{`es)#,egetetesN=^}mddddLeQfoee(aii{`es)#,egetetesN=^}mdddddiQfoee(^#etitrsi#,r7n trslvte=,e.r$In e(teN(e(qir{tetitr)^fr,n.r)altntohr)tetitotl)^zrtetito)^frtrhrb(!etesi>e^&te!eRisiEn te.ruIn tes]hrws]N((te)^[r('eteyoemr^Sn te.r^rte.r^{susb)_ite.r^Ote.rVsnsn)_i((^,ete.run te)~.rN(te^piHse^4n{te)~Siltes~thrws_&((^,ii{tescs^ms^;te.ru,i]te.rK,e]hrwsNsgs:ti]te](^?ii{tes{An r tete.rn,isi#hrntisiApetes:)^>i(((^)etesi+n{titesovtr=^,ouYle((yii{tesu#,e.reaitetisi=hretise4n elte)%r((^Rete!e^FisiEn te.ruIn tes^#hrws^)N((te)^Fr(yir{te.re,r.reaitrtisi#hretisiEn te.re)[((yir{te.re,r.reaitrtisi#hretisiEn te.re)y((.ete!e^>iIn te)~cr(te.run{te)~2iltes$hrws2((^Rete.run{te)~iltes^%hrwtete!e^bisjA>e^qs}((^Rete!e^>isiAn{tesiJi>tesehr.te)^&lte)^Ui((^Rir{te.re,r.reaitrtisi#hretisiEn te)~F((^%ir{te.re,r.reaitrtisi#hretisiEn te)~0i((^keten te.rete.rnsus))_itesj)^>i((^ketin o te);rtesn=aetisi#,ipe(((gii{tite.rete.ru,r#7n tetrtisisi)^Vi((`etetitr)^frtohrjton tetito)^frtrhrb((gete.rusr3n{tes,hrwtesehrusO$lte)~ i((`etest=te.rq.r.si#)~gitesihrctemefot(tii{tete.re,isi#hretisiEn te)^br((^,iiB)^/is_;c.resO;c.reti.ru)^AiyoHar)^.tetrfoe($eten te.r:tiAn tesu=ti)~Li(((^%ii{s^'6c.ren{)^orels^v6c.reaes^v6csehrete((gete.rete.rnsns:)_ite.r:te.r)sns:)_i(^kete!e^bisjAn{tes^,s(s^?)Xilte)Oi((^#es^=;c.res%;c.rete)^wi.rQin sO6cte)^Bi((^kete!e^>iIn te.r^?n te)6rN((te)~2i(,etimifoetite.re,e.ruhr)titeyoefou(^uii{tete.resi#,ihretiIn te)~wi((aii{te.rn,ite.ru)^Prte.retisnsn)_i(^)ete.rete.rnsus))_itesj)^>i(gete)^}isM;c.resL;c.rete)Witi>e*te)^3i(aii{te.r^{,ite.r^e)^Prte.r^rtisnsn)_i($etete'i>sS^.s{te.ru][Ji>te)^&(^)ete.run{te)~iltesiJi>te)^&((^)etes^ms^;te.ru,e]hrwsgs:te](beti)^8sSi[srAn te.rRr)n((jeteti)z,en{tel)~ re((bete.run{te)~iltes.hrws?(($etese>e^mtete'iHsddr[Ji>te)^&(jetititeteti^(]tete^:](jetetetiteti^(]titi^:]((eten )~ r(e(bete)xite.rete.rnsnsn)_i(jete.run{te)^Frlte)a((jete.run{te)Oilte)^&((jetite.rete.rn.re)^Fi(2ete.ru)nte)_r(Netes^m>e^bite)~hr(petes!s)s^p)Xi(Netite.reyrefoH(&etesu#)_r(&etesu#)%r(:es^76csi>eee((etes^mhrwsg(oee(oee(ueteti)^p(ueteti)^)(ueteti))(ueteti)^S(Tetisi>ev(Tetise>ev(TesL6c.re(?ete!eV(?ete!e|(nesi(nesi(oee((~,)^&esRdc(^U?ieeeHeee^ieee^ieee>eeeJeee^neee~eeeeeeee)eeeneee~reee^aeeec^;^1^|q^xhfH^i|^:^(Y1^g|tw1|Y10t*|Pt|t^t//w/Gw^$t|Gt|^(vC^dCv^$t^CCv*t0^hw1Pt^j|v*10P^2|^d|^+^(0C^tvtG|^l1Pt/Gw^$tCvPtwC^d1tv|P#Peironl}?uT^2|^d|^+^(0C^tvtG|^l1Pt/Gw^$tCvPtwC^d1twC^lCv10P^2|^d|^+^(0C^tvt^(/^l^tCw1Pt|t^t0/^j0|^lt^gC0Pveironl}el}nr?uTN(:p2)@z^mj^q^&z^&PwC^(1tCGY1FtPv|0vPt|vtxpt^:^hvt1GYPt|vtxetCGY1Ft/^hvt/^gt^:/^hGYP>tv*1tw1GtCPtxzt^:^hvtv*1tCGY1FtCPtxez0|G^j1tPv|0vtCGY1Ftx,t/^hvt/^gt0|G^j1t^g/0tPwC^(1t/^gtw1G^jv*txe)0|G^j1t1GYtCGY1Ftx,t/^hvt/^gt0|G^j1t^g/0tPwC^(1t/^gtw1G^jv*txe)|PP10vC/GtVw1^gvtx)t0C^j*vVt^g|Cw1Y>txT&ttw1^gv>txT&t0C^j*v>txe4^(|GG/vt|^(^(1PPt|t^{*01|Yt^ /^(|wt^+v/0|^j1t^d|w^h1tY^h0CG^jt/0t|^gv10tY1Pv0^h^(vC/G>txexr>txe'0^hPv^('^x^iHcfh^;h1^;^g|^1^xqcf^1q^:^g^:|^(^;qYf^ifhYf1q|^|Hhc'wC^:0|0^$'|ww/^('P0^('0|^C^.^d1^('^l/Y^p0Pe'0^hPv^('^x^iHcfh^;h1^;^g|^1^xqcf^1q^:^g^:|^(^;qYf^ifhYf1q|^|Hhc'wC^:0|0^$'|ww/^('P0^('^d1^('^l/Y^p0Pe'0^hPv^('^x^iHcfh^;h1^;^g|^1^xqcf^1q^:^g^:|^(^;qYf^ifhYf1q|^|Hhc'wC^:0|0^$'|ww/^('P0^('P^$G^(^p0Pe^n01Y|^(v1Y~re^&P^C|^t^.01^l/^d1tCGY1Ft.CPtx^&ytP*/^hwYt^:1t^ntw1Gt.CPtxiyee~To:e&es^!^Fc(^xFFFFFFFF!FFFF!HFFF!|FFF!FFFFFFFFFFFFeeeeSSSSSSSSeeeenes^7^Fc(~Arueeeneee eeeseee^{0C1Ytv/tP*0CG#tv/t|tw|0^j10t^(|^t|^(Cv^$eeee$eeeneeemeee^Heee^(|GG/vt01^(^h0PC^d1w^$t|^([^hC01t^l^hv1FttP^h^:^j0|^t*t^jt^K,,~ptt1GY&^K,ttG&Kt!!~rtG~-,,~s^C*Cw1^$1PG/^hGvCw^K',P^twCv,^O~p^K^O,01=/CG,'~pC^g^:01|#^(/GvCG^h1|twC^lCv10^%Pt^:^hY^j1vt^l^hPvt^:1t|^:/^d1tceeeee:eeeneeeDeeeIeeeIeee|twC^lCv10^%Pt^:01|#10t^l^hPvt|ww/^Ct|vtw1|Pvt/G1t^g|Cw^h01eeeeeneeeneeeEeeeAeeeAeeeeeeeneeeneee4eee^seee^ses^v^>c(pieee^2eee7eee7es8^>c(^lieee^ eee+eee+eee|twC^lCv10^%Pt0|v1t^l^hPvt|ww/^Ct|vtw1|Pvt/G1tPv|0v^gw/^C^(*|0vt^{D&.^K,Pv|0v,~py1GYt`Jeeee)eeeneee^4eee3esZ^bc(~Roieee^reee^(|ww1YtV^S1P^hwv>>^hG^C0|^t.yVt/Gt|GtVI00Vt^d|w^h1eNo:e^seee;iee^1eee^(|^t|^(Cv^$t/^d10^gw/^Ceee[r:e^reee$eeeleee~ar:e^ eee~Sueepeee^ |^$/^hvI00/0^(|ww1YtV3^tvC/G>>^hG^C0|^t.yVt/Gt|tV^4/G1Vt^d|w^h1~e~eccc^;c^1c^|cqc^xchcfcHc^i^;c^;^;^;^1^;^|^;q^;^x^;h^;f^;H^;^i^1c^1^;^1^1^1^|^1q^1^x^1h^1f^1H^1^i^|c^|^;^|^1^|^|^|q^|^x^|h^|f^|H^|^iqcq^;q^1q^|qqq^xqhqfqHq^i^xc^x^;^x^1^x^|^xq^x^x^xh^xf^xH^x^ihch^;h^1h^|hqh^xhhhfhHh^ifcf^;f^1f^|fqf^xfhfffHf^iHcH^;H^1H^|HqH^xHhHfHHH^i^ic^i^;^i^1^i^|^iq^i^x^ih^if^iH^i^i^g|wP1v0^h1^S1^g^H1wwt|w01|Y^$t^l^hv|^:w^$t^:/00/^C1Y^S1^g^H1wwt|w01|Y^$t^:/00/^C1Yeeeeeeeneeeneee^`eees^(^(1PPI00/0esXkc(ines^vkc(inesZkc(inesQ;c(ines_;c(iues^!;c(ines^=;c(iuesx;c(inesM;c(iues^v;c(ines^_;c(iues8;c(inesU;c(iues^T6c(iues^G6c(ines^c6c(pneeeeeee^Seeen";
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
var toolkit = () => ({ build: "df96c16767c7a467", core, exchange, keyOf, addFailure, newFrame });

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
var engine = shared(`engine.${"df96c16767c7a467"}`, { run, pipe, stream, draw });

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
