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
function hooksFile(path, exportName, importHooks2) {
  if (typeof path !== "string" && !(isObject(path) && typeof path.href === "string"))
    throw wrongType("the hooks file", "a path or a file: URL", path);
  if (typeof exportName !== "string")
    throw wrongType("the name of the hooks file's export", "a string", exportName);
  return { path, exportName, importHooks: importHooks2 };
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
  async #loadFile({ path, exportName, importHooks: importHooks2 }, debug) {
    if (!importHooks2)
      throw hooksFileError(`Cannot load the hooks file ${path} here. Import "actioneer-wasm/node", or pass the hooks to withHooks.`);
    this.isExportMissing = false;
    const missing = await importHooks2(path, exportName, (chosen) => this.#adopt(chosen, debug));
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

// js/bridge/binary-node.ts
import { Buffer } from "node:buffer";
var compile = () => new WebAssembly.Module(Buffer.from("AGFzbQEAAAABnQIoYAF/AGABfwF/YAJ/fwBgA39/fwBgAn9/AX9gAABgA39/fwF/YAR/f39/AGAFf39/f38AYAABfGAEf3x8fwBgAX8BfGAGf39/f39/AGADf35/AGAAAX9gBH9/f38Bf2ACf34AYAJ/fABgAnx8AXxgAn98AX9gCn9/f39/f39/f38AYAR/f3x/AGAGf39/f398AGAFf39+fn8Bf2AFf35+f38AYAh8fHx8f39/fwBgA398fwBgB3x8fHx/f38AYAR/f35/AGAEf398fgBgBn9/f39+fgBgBH9/f3wBf2ACfH8BfGAFf39+f38Bf2AHf39/f39/fwF/YAV/f39/fwF/YAZ/f39+f38AYAJ/fwF8YAN/f38BfmADf3x/AX8CpgIJFC4uL2JyaWRnZS9pbXBvcnRzLmpzA25vdwAJFC4uL2JyaWRnZS9pbXBvcnRzLmpzCnN0b3BfdGltZXIAABQuLi9icmlkZ2UvaW1wb3J0cy5qcwtzdGFydF90aW1lcgATFC4uL2JyaWRnZS9pbXBvcnRzLmpzCWhhc19maXJlZAABFC4uL2JyaWRnZS9pbXBvcnRzLmpzBHdha2UAABQuLi9icmlkZ2UvaW1wb3J0cy5qcwZyYW5kb20ACRQuLi9icmlkZ2UvaW1wb3J0cy5qcwRyZWFkAAkULi4vYnJpZGdlL2ltcG9ydHMuanMFd3JpdGUAAA4uL2VuZ2luZV9iZy5qcx9fX3diaW5kZ2VuX2luaXRfZXh0ZXJucmVmX3RhYmxlAAUD0gLQAgEGAgYBAgMFFAQBAAQKBAQBAgICAgMBCwwHBQAIAwAVAA0HAgECAgEAAwICBg0DAwAKARYBAgACFwwAAwAAAgcBAAMYAAoHAwMCAQgBAwADAAIZDAIaAgICBQMAAwQBBwQCAgMbAQICAAYABAEEAQEABgAEAAIDEAIBHAEBAQIdAxARAgECAh4CDgECDwMABgEHBwQfASAHAgEhAQEBAQIAASIAAAsBAgEABAEDAAMAAAEACAIjBAABJAEGAAQBAAsAAAIBDwEAAQAAAAACBQUFAAAAAAAAAAIBDQglASYAAgUCAAIHAwIBAA8CAQMEAgABAAYGBgYCAgIRAQAEAwUFBQYHAQAAAAEBAAAAJwABAAAAAAEBAQAAAAICBwEAAAICDgABAAECAAAAAgABAQIEARISAAABAQIAAQECAAAFAQECAwICAgICAg4BAQQBBQQJAnABVVVvAIQIBQMBAA0GFgN/AUGAgDALfwBBuJEwC38AQYSSMAsHsQQsBm1lbW9yeQIAB2F0dGVtcHQAsQEGY2FuY2VsAJEBBWNsYWltACAFY2xvc2UAsgEFZGVsYXkAiwEQZGVwdGhfaW5fdGltZW91dACCAQZkZXRhaWwA0wIEZHJhdwAjD2ZpcnN0X3VuY2xhaW1lZADJAQZnYXRoZXIACgRoYWx0AE0EaGlyZQALDWluaGVyaXRfdW5kb3MArQEJaXRlcmF0aW9uAK4BDGtlZXBfam91cm5hbAB8A2tleQAnDWxpbWl0ZXJfY291bnQAxgELbGltaXRlcl9uZXcAFg5saW1pdGVyX3JldGlyZQAtC2xpbWl0ZXJfc2V0AF4ObGltaXRlcl93aW5kb3cAOgdtZWFzdXJlAE4JbmV4dF9tb3ZlAMEBBW9mZmVyAPgBBHBvbGwACQtwcm9ncmFtX2FkZAAsDnByb2dyYW1fZmluaXNoACgEcmFuawC0AQZyZXN1bWUADAtyZXN1bWVfZnJvbQAhBXJ1bGVzAFsNcnVsZXNfbGltaXRlcgCFAgtydWxlc19yZXRyeQBtC3N0YXJ0X2JhdGNoADwJc3RhcnRfcnVuAF8Lc3RhcnRfc3BsaXQADwpzdGFydF91bmRvACsGc3VwcGx5AH4EdGFrZQCMAQ9fX2Fib3J0X2hhbmRsZXIDARVfX2luc3RhbmNlX3Rlcm1pbmF0ZWQDAhVfX3diaW5kZ2VuX2V4dGVybnJlZnMBARBfX3diaW5kZ2VuX3N0YXJ0AAgJmAEBAEEBC1QVFRUVFaYB4gEVnAETjQJJkgJTtgLAAtQCrQKEAmDhAZQBpwGZAdYCwwKRAvoBngFuZ54CpAGmAr8CPc0BmALDAY0BugK3AskCygLVAsQC1wLPAa8BxwE7hQGGAWkVywLLAswCzAKBAscClwLGAs0CLsECwQLPAg7QAlKwArACxQLFAtEC0QLSAtICzgIaFRXYAgwBFgq+5QPQAvgmAx1/B34CfCMAQeABayICJABBwI8wKAIABEAQiAIAC0HAjzBBfzYCAEHMjzAoAgAgAE0EQAALQciPMCgCACAAQQJ0aigCACIFRQRAQYKBMEEkEO0BAAsgBSgCwAJFBEBBBEEMELkCIgQgADYCCCAEQoGAgIAQNwIAIAVBmIAwNgLAAiAFIARBCGo2AsQCCyAFKAKcAiAFKAKgAhBqAkAgBSgCpAIiBEH/AXFBEU0EQAJAAkACQCAFLQC7AiIBQRJHBEAgBSABQQAQckH/AXEhAwUCQCAFKAKgAiIBBEACQCABQRhsIQMgBSgCnAIhAQNAAkAgASgCAEECRwRAIAEgABB0DQELIAFBGGohASADQRhrIgMNAQwCCwtBBCEDIAVBBCABKAIQQQFqEHIaDAQLCyAEQR5xQQJGBEACQCAEQRB2IgQgBSgCfCIDTwRAAAsgBSgCeCAEQQV0aiIEKQMAQgFSDQAgBSgCuAFBCEcNACAEKQMIIR8QACElIAVBuAFqEEYgBUEBOgC4AiAFQQA2AsABIAVBBDYCuAEgBUJ/IB8gJUQAAAAAAECPQKJEAAAAAAAA4D+g/AciIHwiHyAfICBUGzcDyAELCyAFKAK4ASIEQQhGDQQCQAJAAkACQAJAQQQgBEECayAEQQFNGw4FAAECCQMJCyACQYABaiAFKAK8ASIIEOsBIAhBGGohFCACKAKIASEBIAIpA4ABIR4CQAJAA0ACQCACQZABaiAIKAI4QQhqIAgoAjwQtwEgAikDmAEhHyACKQOQASEgEOoBQZyQMCgCAEGgkDAoAgAgCCgCOEEIaiAIKAI8ICAgHxCQASABBEAgHkGckDAoAgBBoJAwKAIAIAEQ/gEiBCkDKCIffSIgQgAgHiAgWhsiHkLRD1oEQCAEKAIYIQMgBEIBNwMYIARCfyAEKQMwIiBCfyAeQgKIIiEgHyAEKQMgfSIiQgAgHyAiWhsiIiAhICJUGyAefCIhIB4gIVYbIB4gAxsiHnwiISAgICFWGzcDMCAEQn8gHiAffCIgIB8gIFYbIh43AyggBCAeNwMgCwsgCCgCQCIERQRAIAgoAkwhEiAIKAJIIQwgCCgCOCEEIAJBEGogCCgCPCIDQQRBHBCbASACQQA2AswBIAIgAigCFCIHNgLIASACIAIoAhA2AsQBIAMEQAJAIARBCGoiBiADQQJ0aiEQIAgoAjAhCyAIKAIsIQ4gCCgCKCEPIAgrAxghJUESIQ1BACEEA0AgBEEcbCEKA0ACQCAGIgNBBGohBiADKAIAKAIIIQkgCiEBIAchAwNAIAFFDQEgAUEcayEBIAMoAgghESADQRxqIQMgCSARRw0ACyAGIBBHDQEMAwsLQZyQMCgCAEGgkDAoAgAgCRD+ASIDKAJUIAMoAlgQ5QEhJiAJEJcBIAIgCTYC3AECQCAPQYCAgIB4RiIKBEBBnJAwKAIAQaCQMCgCACAJEP4BKAJwIgMNAUEAIQcFAkAgAiALNgKYASACIA42ApQBIAIgAkHcAWo2ApABIAJBmJAwNgIkIAIgAkGQAWo2AiAgAkEIakH8kDAoAgBBgJEwKAIAIAkgDiALEOcBIAJBIGpBCRDCASACKAIIQQFxBEAgAigCDCIDDQMLIAsEQEEBIAsQEiIHRQ0KBUEBIQcLIAtFDQAgByAOIAv8CgAACwtBnJAwKAIAQaCQMCgCACAJEP4BIQMgAkIANwKUASACQgA3ApwBIAJCADcDKCACQQA6ADAgAygCZCERQbyQMEG4kDAoAgAQswEiA0EBayIBQbiQMCgCACIERgR/IAFBsJAwKAIARgRAENgBC0G0kDAoAgAgAUHQAWxqQgI3AwBBuJAwIAM2AgAgAwUgBAsgAU0EQAALQbSQMCgCACABQdABbGoiBBDKASAEQgA3AwAgBEEANgIgIARCgICAgIABNwM4IAQgAikDIDcDCCAEIAIpAyg3AxAgBCACLQAwOgAYIAQgAikCkAE3AiQgBCACKQKYATcCLCAEIAIoAqABNgI0IARBQGtBAEHMAPwLACAEQgA3A6ABIAQgCzYCnAEgBCAHNgKYASAEQgQ3AowBIARCADcDqAEgBEIANwOwASAEQQA2AsgBIARCADcDwAEgBCARNgK8ASAEIAk2ArgBQZyQMCgCAEGgkDAoAgAgCRD+AUHcAGogAxCAAiAKBEBBnJAwKAIAQaCQMCgCACAJEP4BIAM2AnAFQfiQMCAJIA4gCxDnASADEOMBCyACKALMASEEC0G0kDAoAgBBuJAwKAIAIAMQ/wEiASABKALAAUEBajYCwAEgAxDsASAEIAIoAsQBRgRAIAJBxAFqENQBC0ELIA0gJSAmZBshDSACKALIASIHIARBHGxqIgFCADcCECABIAM2AgwgASAJNgIIIAFBADYCACABQQA7ARggAiAEQQFqIgQ2AswBIAYgEEcNAAsLBUESIQ0LIAJBADYC2AEgAkKAgICAwAA3A9ABIBIEQCASQQJ0IQcDQCACQdABaiIBIAwoAgAoAhQiAxCAAkHMkDAoAgBB0JAwKAIAIAMQ/QEiAygCVCEGAkAgAygCWCIEIAIoAtABIAIoAtgBIgNrSwRAIAEgAyAEQQRBBBDkASACKALYASEDBSAERQ0BCyAEQQJ0IgFFDQAgAigC1AEgA0ECdGogBiAB/AoAAAsgDEEEaiEMIAIgAyAEajYC2AEgB0EEayIHDQALC0GYkTBBmJEwKQMAQgF8Ih83AwAgCCsDICElIAgrAxghJkHUkDBB0JAwKAIAELMBIgRBAWsiAUHQkDAoAgAiA0YEQCABQciQMCgCAEYEQBDZAQtBzJAwKAIAIAFB8ABsakGAgICAeDYCXEHQkDAgBDYCACAEIQMLIAEgA08EQAALQcyQMCgCACABQfAAbGoiARC7ASABIAIpAsQBNwJEIAEgAigCzAE2AkwgASACKQPQATcDUCABIAIoAtgBNgJYIAFBADYCQCABQgA3AzggAUEANgIwIAFBADYCGCABICY5AxAgASAfNwMIIAEgDToAaCABQQA2AmQgAUKAgICAwAA3AlwgASAlRAAAAAAAAAAAoL0iHiAeQv///////////wCFICVEAAAAAAAAAABjGzcDACAIIAQ2AkALQcyQMCgCAEHQkDAoAgAgBBD9ASIBKAIYIRIgAUEANgIYIAEoAhwhFQJAQcyQMCgCAEHQkDAoAgAgBBD9AS0AaEESRgRAAkBBzJAwKAIAQdCQMCgCACAEEP0BIgEoAkwiAwRAIAEoAkgiByADQRxsaiELA0BBtJAwKAIAQbiQMCgCACAHKAIMIgwQ/wEhAUGckDAoAgBBoJAwKAIAIAcoAggQ/gEhAwJAIAEtABhFBEAgASkDAEIBUg0BIAMpAyggASkDCFoNAQtBACEJQbSQMCgCAEG4kDAoAgAgDBD/ASgCFCEOQQEhBkQAAAAAAAAAACElQQ8hDUHMkDAoAgBB0JAwKAIAIAQQ/QEiASgCWCIDRQ0FIAEoAlQiCiADQQJ0aiEQA0BBEkHMkDAoAgBB0JAwKAIAIAooAgAQ/QEiAS0AaCIPIA9BEk0bQR5xQRRGBEAgASgCTCIPBEAgD0EcbCEDIAEoAkghAQNAIAEoAgwgDEYEQCABKAIAQQFGBEAgDiABKAIERg0GCwsgAUEcaiEBIANBHGsiAw0ACwsLIApBBGoiCiAQRw0ACwwFCyALIAdBHGoiB0cNAAsLQcyQMCgCAEHQkDAoAgAgBBD9ASINKAJMIgEEQAJAIA0oAkgiDCABQRxsaiEWQgIhHwNAQbSQMCgCAEG4kDAoAgAgDCgCDCIXEP8BIQFBnJAwKAIAQaCQMCgCACAMKAIIEP4BIQcgAkGQAWpB5JAwKAIAQeiQMCgCACABKAKoARDuAQJAIAIoAqABBEBCACEgIAIpA5gBIA0pAwhUIAIpA5ABIh4gDSkDACIhVCAeICFRGw0BC0IAISAgBy0AdA0AIAEoAiAiAyAHKAI4cgRAIAEoAsgBIAFBJGogB0E8aiADGygCAE8NAQsgBygCWCIDBEAgA0EYbCEJIA0rAxAhJiAHKAJUIQMgAUHIAGohGCABQdgAaiEZIAEoAjwhGiABKAI4IRAgASgCQCEbIAEoAkQhHEIAIR4DQCADKwMAIiUgJUQAAAAAgIQuQRC8AkSV1iboCy4RPqKgIAMtABAiC0EDdCIPIBlqKwMAoSAmRAAAAAAAAPA/IAsboSIlRAAAAAAAAAAAYw0CAn8CQAJ/IA8gGGorAwAgJaEhJSABKAJEIg4EfyAOIAEoAkAiCiABKAI4IgZBACAGIApNG2siCmogDiAGIAprIgZNDQEaIAEoAjwiESAKQRhsaiEKIA4gBmsiDkUNAiAlIA8gEWorAwhkRQ0CIBEgDiALICUQnQEgBmoMAwVBACEKQQALCyAKayEGIAEoAjwgCkEYbGohCgsgCiAGIAsgJRCdAQtBAWsiBiAcSQRAQn8gBiAbaiIGIBBBACAGIBBPG2tBGGwgGmopAwAiISADKQMIfCIiICEgIlYbIiEgHiAeICFUGyEeCyADQRhqIQMgCUEYayIJDQALBUIAIR4LIAEpAygiICAeIB4gIFQbISNCASEgCwJAIB9CAlIEQCANKAI4IBdHDQELICBQRQRAIAcpAyggI1oNAQsgDCgCDCETIAwoAgghHSAjISQgICEfCyAWIAxBHGoiDEcNAAsgH0ICUQ0AIBNBzJAwKAIAQdCQMCgCACAEEP0BKAI4RwRAQcyQMCgCAEHQkDAoAgAgBBD9ASIDIAMoAjxBAWo2AjwgBCATEBsLQbSQMCgCAEG4kDAoAgAgExD/ASEDIARBnJAwKAIAQaCQMCgCACADKAK4ARD+AS0AdEEBc0HMkDAoAgBB0JAwKAIAIAQQ/QEiAygCPCADKAJMS3EQbyAEICQgHUEAIB+nQQFxGxAqIAIgBSgCxAIgBSgCwAIoAgARAgAgAigCBCEDIAIoAgAhB0HMkDAoAgBB0JAwKAIAIAQQ/QEiASgCGCIGBEAgASgCHCAGKAIMEQAACyABIAM2AhwgASAHNgIYEBAMAgsLIAQQtgFBACEJQcyQMCgCAEHQkDAoAgAgBBD9AUEUOgBoRAAAAAAAAAAAISVBzJAwKAIAQdCQMCgCACAEEP0BKAJMIgwEQEEAIQpBACEHA0BBzJAwKAIAQdCQMCgCACAEEP0BIgYoAkwgB00EQAALQbSQMCgCAEG4kDAoAgAgCiAGKAJIaiIDKAIMIgkQ/wEhAUGckDAoAgBBoJAwKAIAIAMoAggQ/gEiCyALKAJoQQFqNgJoIAEgASgCyAFBAWo2AsgBIAYrAxAhJiABIAErA1hEAAAAAAAA8D+gOQNYIAEgJiABKwNgoDkDYCADIAEoAjQ2AhQgAS0AGCEGIAMgASgCFDYCBCADIAZBAXM2AgAgASkDAFBFBEACQCABLQAYIQMgAUEBOgAYIAMNACAJEH0LCyAKQRxqIQogB0EBaiIHIAxHDQALQQAhCQtBACEGDAILC0EAIQlBASEGRAAAAAAAAAAAISVBzJAwKAIAQdCQMCgCACAEEP0BIgEtAGgiDUESSQ0AQQIhBiABKAIwRQ0AQZyQMCgCAEGgkDAoAgAgASgCKCIHEP4BIQMgAkGQAWpB5JAwKAIAQeiQMCgCACADKAJIEO4BIAIoAqABIARHDQAgASgCKCEDIAEpAyAiHkGckDAoAgBBoJAwKAIAIAcQ/gEpAyh9uiElQQMhBkEBIQkLEGIgEgRAIBUgEigCDBEAAAsgCCgCECEEIAlFDQAgBEUgAyAER3JFBEAgHiAIKQMIUQ0ECyAAICVEAAAAAABAj0CjEAIhBCAIKAIQBEAgCCgCABABCyAIIB43AwggCCAENgIAIAggAzYCECACQZABaiAIEOsBIAIpA5ABIR4gAigCmAEiAQ0BDAMLCyAEBEAgCCgCABABCyAIQQA2AhAgAkEYaiAUIAYgDRBPQRMhAwJAAkAgAi0AGA4DAAEIAQsgBSACKAIcEGtBEiEDDAcLIAItABkhAQwFCxDIAgALQRMhAwwECyAFQcABaiAAEHQNBgwHC0ECIQEgBUHAAWogABB0RQ0GDAELIAJBkAFqIgMgBUHIAWoiBCAFQcACaiIBQQAQmgEgAigCsAFBgICAgHhHBEAgAkEgaiADQTD8CgAABSAFQbgBaiAAEHQEQCACQSBqIAQgAUEBEJoBIAJBkAFqEPIBBSACQSBqIAJBkAFqQTD8CgAACwsgAigCQEGAgICAeEYNBSACIAIpAzg3A2ggAiACKQMwNwNgIAIgAikDKDcDWCACIAIpAyA3A1AgAiACQUBrIgApAgA3A3AgAiAAKAIINgJ4IAUoAogCIgBBgICAgHhHBEAgACAFKAKMAkEBQQEQoAELIAUgAikDaDcDkAIgBSACKQNgNwOIAiAFIAIpA1g3A4ACIAUgAikDUDcD+AEgBUHoAWoQvgIgBSACKAJ4NgLwASAFIAIpA3A3AugBDAQLIAUgAUF/EHJB/wFxIQMLC0EFIQECQCADQRJrDgICBQALCyADEPUBQQZqIQEMAwtBACEBDAILC0EFIQELQcCPMEHAjzAoAgBBAWo2AgAgAkHgAWokACABC6QNAwx/A34CfCMAQfAHayIDJABBwI8wKAIABEAQiAIAC0HAjzBBfzYCAEHMjzAoAgAgAE0EQAALQciPMCgCACAAQQJ0aigCACIFRQRAQYKBMEEkEO0BAAsgA0HAAmogBRD0ASAFQRBqIggQugEiAEUEQEHfgDBBIxDtAQALIAApAyBCACAAKAIQQQFxIgQbIQ8gACgCGEEAIAQbIQkgBSgCUCIGQQJPBEACQCAFKAKsAiIERQ0AIAQtABhFDQAgBCgCECEJIAUoArACIQpCoI0GIA8gD0KgjQZYGyEPCwsgACgCWCEEIAAoAlQhABDqAUT////////vfyESIAQEQANAIAAoAgAhByAAQQRqIQAgEkGckDAoAgBBoJAwKAIAIAcoAggQ/gEiBygCVCAHKAJYEOUBELwCIRIgBEEBayIEDQALCxBiIAMrA8ACIBJkBEAgBSAFLwFaQf/9A3E7AVoLQQAhACAIQQAQZiEEIAhBARBmIQggA0GYBWogBRA+IAMoAqgFIgcEQCADIAdBAWsiADYCqAUgAygCpAUgAEECdGooAgAhAAsgA0GgBWoQvgIgAyAINgI4IAMgBDYCNCADIAE2AjAgAyADKQPAAjcDCCADIAMpA8gCNwMQIAMgAykD0AI3AxggAyADKQPYAjcDICADIAk2AkAgAyAANgI8IAMgCjYCRCADIBI5AyggBSgCqAIiAEUEQCAFEJIBIgA2AqgCCyADQQA2AtgHIANBATYC3AcgA0EANgLgByADQQA6AOcHIAMgAysDCDkD6AcgAyADKwMQOQPgAiAAKAIIIQQgAyAFQagCajYCoAUgAyADQeACajYCtAUgAyADQegHajYCsAUgAyADQecHajYCrAUgAyADQeAHajYCqAUgAyADQdgHajYCpAUgAyADQQhqNgKcBSADIANB3AdqNgKYBSAEQQhqIANBmAVqQaCIMBAmIAAgACgCACIEQQFqNgIAIARBAE4EQCAAKAIIIggoAgAhBCAIIARBAWo2AgAgBEEASARAAAsgAykD6AchECADKALgByEJIAMoAtwHIQsgAy0A5wdBAUcEf0EABSAAKAIIIgEoAgAhBCABIARBAWo2AgAgBEEASARAAAsgAysD6AchEiADKALgByEMIAMoAtwHCyEHIAMoAtgHIgQEQAJAIAQgBCgCECINQQFqNgIQIAQgBCgCFCIOIAYgBiAOSRs2AhQgCg0AIAUgDTYCtAILCyAFQawCahCOAiAFQQE6ALkCIAUgBDYCrAIgBwRAIAUoAkghCiAFKAJUIgQoAgAhBiAEIAZBAWo2AgAgBkEASARAAAsgA0GYBWoiBkEDIAQgChBIIANBBzYC3AMgAyADLwG0BjsB/AMgAyADLQC7BjoAgwQgA0GQA2ogA0HIBWpBKPwKAAAgAyADKAL4BTYCwAMgAyADKQPwBTcDuAMgAyADKQL8BTcCxAMgAyADKAKEBjYCzAMgAyADKAKYBjYC4AMgAyADLQC5BjoAgQQgA0HgAmoiBCAGQSj8CgAAIAMgAy0AugY6AIIEIAMgAykCnAY3AuQDIAMgAykDwAU3A4gDIAMgAykCpAY3AuwDIAMgAy8BtgY7Af4DIAMgAy0AuAY6AIAEIAMgAygCrAY2AvQDIAMgAykDiAY3A9ADIAMgAygCkAY2AtgDIAMgAygCsAY2AvgDIAYgBSAEEGwQACETIANB0AZqEEYgAyAHNgL0BiADIAE2AvAGIANBADYC7AYgAyAMNgLoBiADIBI5A+AGIANBADYC0AYgA0J/IA8gE0QAAAAAAECPQKJEAAAAAAAA4D+g/AciEXwiDyAPIBFUGzcD2AYgBSgCrAIiAQRAIAEgASgCACIEQQFqNgIAIARBAEgEQAALCyADQcQHahCOAiADIAE2AsQHIAMpA5gFIQ8gA0HgAmogA0GgBWpBuAL8CgAABUICIQ8LIAUgCTYCsAIgBUG4AWoQRiAFQQE6ALgCIAUgCzYC1AEgBSAINgLQASAFIAA2AswBIAUgCTYCyAEgBSAQNwPAASAFQQU2ArgBIAUoArACIQAgAygCGCIBQYCAgIB4RwRAIAEgAygCHEEBQQEQoAELIAMoAjwEQCADQTxqEKACC0HAjzBBwI8wKAIAQQFqNgIAIA9CA1EEQBCKAgALIANBCGoiASADQeACakG4AvwKAAAgD0ICUgRAIAMgDzcDmAUgA0GgBWogAUG4AvwKAAAgAiADQZgFakEAEFELIANB8AdqJAAgAA8LAAuiDAInfwF+IwBB0AVrIgIkACABEHciAygCCARAEIgCAAsgA0F/NgIIIAMgAygCnAJBAWo2ApwCIAMtANsBIQ8gAygCtAEhECADLQDVASERIAMtANQBIRIgAkEYaiADQegAahCwASADKAKUASEEIAJBEGogAygCmAEiDkEIQSgQmwEgAigCFCEKIAIoAhAiCwRAAkAgDkEobCEFIAohASALIQYDQCAFRQ0BIAJB2AJqIgcgBBCwASABIAdBKPwKAAAgAUEoaiEBIAVBKGshBSAEQShqIQQgBkEBayIGDQALCwsgAkHYAmogAygCoAEgAygCpAEQlgEgAykDQCEpIAMtAFchEyADLQBWIRQgAy0AVSEVIAMtAFQhFiADLQBTIRcgAy0AUiEYIAMtAFEhGSADLQBQIRogAygCPCEbIAMoAjghHCADLQBYIR0gAygCSCEeIAMtANkBIR8gAygCuAEhICADKAJMIgEEQEEEQRQQEiIERQRAEMgCAAsgASgCBCEHIAEtABIhCCACQQhqIAEoAggiBkEIQRAQmwEgAigCDCEFIAIoAgghDCAGBEAgBkEEdCIJBEAgBSAHIAn8CgAACwsgBCAIOgASIAQgBjYCCCAEIAU2AgQgBCAMNgIAIAQgAS8BEDsBECAEIAEoAgw2AgwFQQAhBAsgAygCvAEiAQRAIAEgASgCACIGQQFqNgIAIAZBAEgEQAALCyADKAJkISEgAygCYCEiIAMoAsABISMgAy0A2gEhJCADKALEASIGBEAgBiAGKAIAIgVBAWo2AgAgBUEASARAAAsLIAMoAsgBIgUEQCAFIAUoAgAiB0EBajYCACAHQQBIBEAACwsgAy0A2AEhJSADLQDXASEmIAMtANYBIScgAygCzAEiBwRAIAcgBygCACIIQQFqNgIAIAhBAEgEQAALCyADKAKsASEJIAIgAygCsAEiCEEEQQQQmwEgAigCBCEMIAIoAgAhKCAIBEAgCEECdCINBEAgDCAJIA38CgAACwsgAiACKQMYNwO4BSACIAIpAyA3A8AFIAIgAigCKDYCyAUgAiACKQMwNwOoBSACIAIpAzg3A7AFIAIgAikC2AI3A5gFIAIgAigC4AI2AqAFIAMoAtABIQ0gAigCLCEJIAJBIGogAygC7AEgAygC8AEQYyACICE2ApQDIAIgIjYCkAMgAiAdOgCIAyACIBM6AIcDIAIgFDoAhgMgAiAVOgCFAyACIBY6AIQDIAIgFzoAgwMgAiAYOgCCAyACIBk6AIEDIAIgGjoAgAMgAiAENgL8AiACIB42AvgCIAIgKTcD8AIgAiAbNgLsAiACIBw2AugCIAIgAykD4AE3AxggCS0AMSEEIAIgCTYCrAMgAiALNgLAAyACIAo2AsQDIAIgDjYCyAMgAiACKALIBTYCqAMgAiACKQPABTcDoAMgAiACKQO4BTcDmAMgAiACKQOwBTcDuAMgAiACKQOoBTcDsAMgAiACKAKgBTYC1AMgAiACKQOYBTcCzAMgAkGAgICAeDYC4AQgAkIANwPYBCACQoCAgICAgID4PzcD0AQgAiAPOgCLBCACICQ6AIoEIAIgHzoAiQQgAiAlOgCIBCACICY6AIcEIAIgJzoAhgQgAiAROgCFBCACIBI6AIQEIAIgDTYCgAQgAiAHNgL8AyACIAU2AvgDIAIgBjYC9AMgAiAjNgLwAyACIAE2AuwDIAIgIDYC6AMgAiAQNgLkAyACIAg2AuADIAIgDDYC3AMgAiAoNgLYAyACQYAkOwGSBSACIAQ6AJEFIAJBJDoA/AQgAkIANwPYAiACQQA2AvgEIAJCgICAgIABNwPwBCACQQg2ApAEIAJCADcDgAUgAkIANwOIBSACIAIpAxg3A7gEIAIgAikDIDcDwAQgAiACKQMoNwPIBCACQQE6AJAFIAMoApQCIQsgAygCkAIoAggiASgCACEKIAEgCkEBajYCACAKQQBIBEAACyABIAsQvwEhASACKAKABQRAIAJBgAVqEKECCyACIAE2AoAFIAJBGGoiASACQdgCakHAAvwKAAAgAyADKAIIQQFqNgIIIAAgASADEFEgAkHQBWokAAuuCQEDf0HAjzAoAgAEQBCIAgALQcCPMEF/NgIAQcyPMCgCACAATQRAAAtByI8wKAIAIABBAnRqKAIAIgNFBEBBgoEwQSQQ7QEACyADIAJBAEc6AKwBIANBEGohBSABQQZJBH8gAUGRgjBqBSABQQZrIgFBDksEfwAFIAFBgoIwagsLLQAAIQICQANAAkACQCADLQC4AkEBRgRAIAMgAhAXIgFB/wFxQSVHDQELA0AgAwJ/IAMgAjoAswEgAkH/AXFBEkYEQCADKAKMAUUEQAJ/AkACQAJAA0ACQCADKAIgBEAgAygCJBCiAiADQQA2AiQgA0GAaEGAayADLwFaIgFBwABxGyABcSIBOwFaBSADLwFaIQELIAFB//8DcUUEQCADKAJIIgEgAygCVCIEKAIoTwRAAAsgAygCIA0BAn8gAy0AsQEhAiAEKAIkIAFBGGxqIgQtAABBAUYEQCAEKAIIIQEgBCgCBCEEIAMgAykDGCADMQBkfDcDGCACQQFGBEAgBSABEMwBIAMvAVoMAgUgAyAENgJIIAMgAykDQEIBfDcDQAsFIAINAyADIAFBAWo2AkgLQQALIQEgA0EAOgCxAQsgAUH//wNxQQFNBEAgAygCSCIBIAMoAlQiAigCKE8EQAALIAIoAiQgAUEYbGoiAS8BFCECIAEtAAAhBCADIAEoAgw2AkwCQAJAIAQOAgEABQsgAy0AZEEBRw0AIAMgAykDGDcDQAsgA0EBNgJQIAMgAy8BXDsBYCACIAMvAVhyQQBBgiAgAy0AY0EBcRtBACADLQCsARtyIQELIAMgAUEAIAFrIAFxIgFzIgI7AVogAUH//wNxIgRBBEcEfyAEQYAQRgR/IAMgAy8BYEEBayIBOwFgIAMgAkGAEEEAIAFB//8DcSIBIAMvAVxLG3I7AVogASADKAJ8TwRAAAtBJSABQRB0QQNyIAMoAnggAUEFdGotABgbBSAEQcAARg0FIAUgARAYCwUgAyADLwFgIgFBAWoiBDsBYCADIAJBBEEAIAMvAV4gBEH//wNxSxtyOwFaIAEgAygCfE8NDEElIAFBEHRBAnIgAygCeCABQQV0ai0AGBsLIgFB/wFxQSVGDQEMBAsLIAUQUyEBDAILIAUQhAEhAQwBCyADQQA6ACxBACEBQQAMAQsgAUGAfnELIAFB/wFxcgwCCwsgBRCiAQsiATYCpAIgAUEOa0H/AXFBBU8EQCADLQC4AkEBcUUNAgtBEiECIAMQDSIBQf8BcUElRg0ACwsgAUH/AXEiAkEMRw0CIAMoAqgCIQEgAygCyAIiAgRAIAJBCGogARCoAQtBEiECDAELCwALIAFBEHYhBQJAAkACQAJAAkAgAUH/AXEOBAAEAQECCyADKAJQQQFLDQIgAykDQFANAwwCCyAFRQ0CCyADIAAgARA1RQ0BCyACQcAAciECCwJAAkAgAygCoAIiAARAIAMoApwCIAAQdg0BCyADKAKkAiIAQf4BcUECRw0BIABBEHYiACADKAJ8TwRAAAUgAygCeCAAQQV0aikDAFANAgsLIAJBgAFyIQILQcCPMEHAjzAoAgBBAWo2AgAgAiADKAJMQQh0cgv9CgMIfwN+AnwjAEGAAWsiAiQAIAAtAK0BIQEgAEEAOgCtASAAQRBqIQMCQCABRQRAIAAtALkCQQFHDQEgAC0AKEEBcUUNAQsgA0EAEGYhASAAKAKoAiABQQF0QQFyEKoCCwJAIAAtALgCQQFGBEACQCAAKAKkAkH/AXFBEk8NACAALQC7AiIBQRJHBEAgACABQQAQckH/AXEhBAUCQCAAKAKgAiIBBEACQCAAKAJwIQUgAUEYbCEEIAAoApwCIQEDQAJAIAEoAgBBAkcEQCABKAIQIgYgBUkEQCABKQMIEABEAAAAAABAj0CiRAAAAAAAAOA/oPwHWA0CCwsgAUEYaiEBIARBGGsiBA0BDAILCyAAQQQgBkEBahByGkEEIQQMAgsLIAApA+ABIglCf1ENAhAARAAAAAAAQI9AokQAAAAAAADgP6D8ByAJVA0CIABBuAFqEEYgAEEBOgC4AiAAQQc2ArgBQSMhAUEAIQQMBAsLQSAhAQwCCwtBECEBIAAvAKUCIAAtAKcCQRB0ciEEIAAtAKQCIQUgAxC6ASEDAkACQAJAAkACQAJAIAVBDmsOBQUAAQIDBAsgA0UEQEEPIQEMBgsgAygCWEUEQCACQQhqIAAQ9AEgAigCGCIBQYCAgIB4RwRAIAEgAigCHEEBQQEQoAELIABBABBrDAULIAApA4gCIQkgAEGAgICAeDYCiAIgACkDgAIhCiAAQgA3A4ACIAApA/gBIQsgAEKAgICAgICA+D83A/gBIAIgACkDkAI3A0AgAiAJNwM4IAIgCjcDMCACIAs3AyggAkEIaiAAED4gAiACKAIYNgJ4IAIgAikDEDcDcCADKAJYIgZB/v///wFPBEAgAkH/AGoQqQEACyADKAJUIQFBBCAGQQJ0IgVBC2pBfHEQEiIDBEAgA0KBgICAEDcCACAGBEAgA0EIaiEEA0AgASgCACIHKAIAIQggByAIQQFqNgIAIAhBAEgEQAALIAQgBzYCACAEQQRqIQQgAUEEaiEBIAVBBGsiBQ0ACwsgAiACKQNANwJoIAIgAikDODcCYCACIAIpAzA3AlggAiACKQMoNwJQQQAhBEEIQdAAELkCIgFBADYCECABQRRqIAJBzABqQST8CgAAIAFBADYCQCABIAY2AjwgASADNgI4IAEgAikDcDcCRCABIAIoAng2AkwgAEG4AWoQRiAAQQE6ALgCIAAgATYCvAEgAEECNgK4AUEjIQEMBgUQyAILAAsgA0UNBAJ/IAAoAqwCIgEEQAJAIAMpAxBQDQAgAS0AGEUNACAAQawCaiEGIAEoAhQhBUEADAILCyAAKAJQIQVBACEGQQELIQEgACgCACEEIABCADcDACAEBH4gACkDCAUQBSEMIAMpAzAhCSADKwM4Qf////8HIAVBAWsiBSAFQf////8HTxsQnwFE////////738QvAIhDSADLQBIIQQgDSAJuqIgAykDQLoQvAIgDEQAAAAAAADgP6JEAAAAAAAA4D+gRAAAAAAAAPA/IAQbokQAAAAAAADgP6D8BwshCSABRQRAIAYoAgAiBSkDCCIKUCEBIAVCfyAJQgF8IgsgC1AbIAogARs3AwggCSAKQgF9IAEbIQkLIAlQDQMQACEMIABBuAFqEEYgAEEBOgC4AkEAIQQgAEEANgLAASAAQQM2ArgBIABCfyAJIAxEAAAAAABAj0CiRAAAAAAAAOA/oPwHIgp8IgkgCSAKVBs3A8gBQSMhAQwEC0EjIQEMAwsgABA/DAELQSQhASAFQSRHBEAgBSEBDAILIAAtALIBQQNHDQEgACgCIEUNASAAKAKsAiIARQ0BIABBAToAGAwBC0ElIQELIAJBgAFqJAAgASAEQQh0cgvGCAMNfwJ8AX4jAEEwayIFJAAgBSAAKAIEIgYoAigiAzYCDCAFIAYoAiwiAjYCECAFIAYoAjwiBzYCFEGAgICAeCEEIAYrAyAhDyACIANzIAdzQQEgBigCFCAGKAIQQYCAgIB4RiICG0EAIAYoAhggAhsQ5wEhESAFIAY2AiQgBSAFQRRqNgIgIAUgBUEQajYCHCAFIAVBDGo2AhggBSABQQxqIgo2AiwgBisDACEQIAUgBUEYajYCKAJAIA8gEGYEQAJAIAUgASgCKCABKAIsIBEgBUEoakE2EMIBIAUoAgBBAUcNACAFKAIEIgNFDQAgDyAQIAEoAhAgASgCFCADEPwBKwMAoGYNAiABIAMQhwELCyABIAEoAmBBAWoiCzYCYEEIQSAQuQIiB0IANwMIIAdCgYCAgBA3AwAgB0IANwMQIAdBADoAGCAGKwMIIQ8gAkUEQAJAIAYoAhgiBEUEQEEBIQlBACEEDAELIAYoAhQhA0EBIAQQEiIJRQRAQQEQvQIACyAERQ0AIAkgAyAE/AoAAAsLIAUoAhQhDCAFKAIQIQ0gBSgCDCEOIAFBGGogASgCFBCzASIDQQFrIgggASgCFCICRgR/IAggCigCAEYEQCAKEOABCyABKAIQIAhB2ABsakGAgICAeDYCTCABIAM2AhQgAwUgAgsgCE0EQAALIAEoAhAgCEHYAGxqIgIoAkxBgICAgHhHBEAgAhDQAQsgAkEANgJUIAIgBzYCSCACIAw2AkQgAiANNgJAIAIgDjYCPCACIAs2AjggAkEANgIwIAJBADYCKCACIAQ2AhggAiAJNgIUIAIgBDYCECACQoCAgIDAADcCTCACIA85AwggAkIANwMAIAFBNGogAUHYAGogBTUCECALrSADEEEhAiABQSRqIBEgAxDjASABKAIQIAEoAhQgAxD8ASIEIAI2AiggBCARNwMgCyAAKAIAIgIgAzYCACABIAAoAggiBygCAEEIakEAEIkBIAEoAhAgASgCFCACKAIAEPwBKAJIIgMoAgAhBCADIARBAWo2AgAgBEEATgRAIAAoAgwiBCgCAARAIAQQnAILIAQgAzYCACABKAIQIAEoAhQgAigCABD8ASIDKAJUIQQgACgCECADKAI4NgIAIAAoAhQgBEU6AAAgBygCACIHKAIAIQQgByAEQQFqNgIAIARBAEgEQAALIAYoAjAhCiAGKAI0IgQEQCAEIAQoAgAiCEEBajYCACAIQQBIBEAACwsgAygCVCIIIAMoAkxGBEAgA0HMAGoQ2wELIAMoAlAgCEEMbGoiCSAENgIIIAkgCjYCBCAJIAc2AgAgAyAIQQFqIgQ2AlQgAyAAKAIYKwMAIAMrAwCgIg85AwAgAyADKwMIIAAoAhwrAwAQuwI5AwgCQCAEIAYoAjhJBEAgBisDICAPZUUNAQsgASACKAIAEIcBCyAFQTBqJAAPCwALxggCB38BfiMAQcAIayIDJABBwI8wKAIABEAQiAIAC0HAjzBBfzYCAEHMjzAoAgAgAU0EQAALQciPMCgCACABQQJ0aigCACIBBEAgASgClAEhBSABQQA2ApQBIAMgBTYCCCABKAJUIgQoAgAhBiAEIAZBAWo2AgAgBkEASARAAAsgA0GYB2pBASAEIAEoAkgQSCADIAEtAGM6AOsHIAMgASgCcCABKAKYAWo2AqAIIAMgAUEQaiIHQQEQZjYCxAcgA0EBNgLAByABLQBkQQFGBEAgA0EBOgDsByABKQMYIQpBCEEYELkCIgRCADcDECAEIAo3AwggBEKBgICAEDcDACADKAKkCARAIANBpAhqEJsCCyAEIAQoAgAiBkEBajYCACADIAQ2AqQIIAZBAEgEQAALIAFBoAFqIQYgASgCoAEEQCAGEJsCCyAGIAQ2AgALIAMgAS0AsAE6ALgIIANBwANqIAEoAnggASgCfBCWASADKAL8ByADKAKACEEIQSAQoAEgAyADKALIAyIENgKECCADIAMpAsADNwL8ByADIAEvAVw7AeQHIAUEQCADIAUpAxg3A9ADIAMgBSkDEDcDyAMgAyAFKQMINwPAAwUgA0ICNwPAAwsgA0GYB2ogA0HAA2oQRyADIAQ7AeYHQQAhBiADLwHgB0GEEEEAIAMvAeQHIARB//8DcUkbciEIIAUEfyAFLQAwIgRBCnQFQQAhBEEACyEJIAMgBDoAtgggAyAIIAkgAS0ALkEPdHJyOwHgByAHELoBIgQEQCAEKAIoIQYgBCgCLCEECyAFBH8gA0GwAWoiBSADQZgHaiIHQQAQUCADQcADaiAHQagB/AoAACADQegEaiAFQagB/AoAACADQQhqEJkCIARBCiAGGwUgA0GwAWoiBSADKALcBxBdIANBwANqIANBmAdqQagB/AoAACADQegEaiAFQagB/AoAACAEQX8gBhsLIQUgA0GwAWogA0HAA2pBoAH8CgAAIAMgAygA5AQ2ANQCIAMgAygA4QQ2ANECIANBmAdqIANB6ARqQagB/AoAACADQQE6ANACIANBADoALCADQQA2AiggA0KAgICAwAA3AyAgAyAFNgIcIANBATYCGCADIAKtNwMQIANCATcDCCADQYAHaiABED4gASgCqAIiAkUEQCABEJIBIgI2AqgCCyACIAIoAgAiAUEBajYCACABQQBIBEAACyADQegEaiADQbABaiIBIANBCGoiBSADQYAHaiACECUgA0HAA2oiAiADQZgHaiIEQagB/AoAAEHAjzBBwI8wKAIAQQFqNgIAIAQgAkGoAfwKAAAgAykD6AQhCiABIANB8ARqQZAC/AoAACAKQgJRBEAQigIABSAFIARBqAH8CgAAIANByANqIAFBkAL8CgAAIAMgCjcDwAMgACAFIAIQSyADQcAIaiQADwsABUGCgTBBJBDtAQsAC6MIAgx/An4jAEEwayICJABBqJEwKAIAIgEEQANAQaiRMCABQQFrIgA2AgBBpJEwKAIAIABBAnRqKAIAIgVBAWsiAEG4kDAoAgBJBEACQEG0kDAoAgAgAEHQAWxqKQMAQgJRDQBBACEJQZiRMEGYkTApAwBCAXwiDDcDACACQQA2AhQgAkKAgICAwAA3AgxBAyEDIAUhAAJAAkADQAJAIABFBEAgAigCECIGIAIoAhQiAEEDdGpBCGshASACKAIMIQcDQCAARQ0EIAEhBCABKAIAIQogAUEIayEBIABBAWshACAEKAIEIgRBtJAwKAIAQbiQMCgCACAKEP8BIgsoApABTw0ACyACIAA2AhQgCygCjAEgBEEDdGooAgAhACACQQxqIAogBEEBahDvAQtBtJAwKAIAQbiQMCgCACAAEP8BIgEpA3ghDSABIAw3A3ggDCANUQRAIAAgBUYgCXIhCUEAIQAMAgtBnJAwKAIAQaCQMCgCACABKAK4ARD+ASIGKAI4IAEoAiAiBHIEQAJAIAEoAsgBIgcgAUEkaiAGQTxqIAQbKAIASQ0AIAEoAoABIAdHDQAgAkEMaiAAQQAQ7wFBASADIANBA0YiARsgAyAEGyEDIAAgCCABGyAIIAQbIQhBACEADAMLCyACQRhqQeSQMCgCAEHokDAoAgAgASgCqAEQ7gEgAigCKCIIRQ0AQQAhAyAAQcyQMCgCAEHQkDAoAgAgCBD9ASgCOCIARg0AIAANAQsLIAIoAhAhBiACKAIMIQcMAQtBtJAwKAIAQbiQMCgCACAFEP8BIQAgAkEYakHkkDAoAgBB6JAwKAIAIAAoAnAQ7gEgA0EDRiIAIAIoAigiAUVxDQAgByAGQQRBCBCgAUECQQMgARsgAyAAG0EDIAlBAXEbIgNBA0YNASABIAggABshBCAFEK4CAkACQAJAIANBAWsOAgABAgtBtJAwKAIAQbiQMCgCACAEEP8BIQBBnJAwKAIAQaCQMCgCACAAKAK4ARD+ASIBKAI4IQUgASgCPCEBIABBADYCMCAAQQEgACgCyAFBAWoiAyADQQFNGyIDNgIkIAAgASADSyAFcTYCICAEEHsMAwtBzJAwKAIAQdCQMCgCACAEEP0BIgUoAmRBDGwhASAFKAJgIQACQANAIAEEQCAAKAIAIQMgAUEMayEBIABBDGohAEESQcyQMCgCAEHQkDAoAgAgAxD9AS0AaCIDIANBEk0bQR5xQRRGDQEMAgsLIARBCRC0AgwDCyAEIAUoAjgQGwwCCyAEQQAQbwwBCyAHIAZBBEEIEKABCwtBqJEwKAIAIgENAAsLQaCRMCgCAEERTwRAAkAgAkGgkTBBEEEEQQQQVCACKAIAIgBBgYCAgHhGDQAgAigCBBogABC9AgALCyACQTBqJAALuwcBCX8jAEHgAGsiCiQAIApBMGogAxAvIAooAjghEiAKKAI0IQ8gCkEANgJEIApCgICAgBA3AjwgCiAGQcmLMCAHGyIDNgJMIApBASAHIAdBAU0bIANqNgJQIApBzABqIRBBgYDEACEHA0ACQCAKQYGAxAA2AkggB0GBgMQARgRAIBAQVSEHCwJAAkACQAJAAkACQCAHQd4ATARAIAdBIEYNASAHQS1HDQIFIAdB3wBGDQEgB0GAgMQARw0CDAcLCyANRQ0AIAooAkgiA0GBgMQARgRAIAogEBBVIgM2AkgLIANBMGtBCkkgA0Hf//8AcUHBAGtBGklyIANBwAFrQcArSXJFIANBgeAAa0H+zwJLcSADQYCAxABGcg0AQQEhCyAHQTBrQQpJIAdB3///AHFBwQBrQRpJciINIAooAkQiDkEJSXINAUEBIQMgDiAKKAJAakEJayIGKQAAQuTSyau2jN207wCFIAYxAAhC7gCFhFBFDQMMAgsCfyAHQTBrQQpJIAdB3///AHFBwQBrQRpJciAHQcABa0HAK0lyBEACQEEBIQ0gCigCRCEOIAdBgAFJBEBBASELDAQLIAdBgBBPDQBBAgwCCwUgB0GB4ABrQf7PAksNAyAKKAJEIQ4LQQNBBCAHQYCABEkbCyEDQQEhDUEAIQsMAgtBASEDDAELIApB1ABqIAcQLyAKQQE2AhQgCkHLizA2AhAgCkEBNgIEIApByoswNgIAIAogCigCXDYCDCAKIAooAlgiAzYCCCAKQTxqIApBAxCHAiAKKAJUIANBAUEBEKABQQAhDQwBCyAKQTxqIAMQpAIgCigCQCAKKAJEaiEGIAsEQCAGIAc6AAAFAkAgB0E/cUGAf3IhCyAHQQZ2IQwgB0GAEEkEQCAGIAs6AAEgBiAMQcABcjoAAAwBCyAHQQx2IREgDEE/cUGAf3IhDCAHQf//A00EQCAGIAs6AAIgBiAMOgABIAYgEUHgAXI6AAAFIAYgCzoAAyAGIAw6AAIgBiARQT9xQYB/cjoAASAGIAdBEnZBcHI6AAALCwsgCiADIA5qNgJECyAKKAJIIQcMAQsLIApBATYCLCAKQfCIMDYCKCAKIAk2AiQgCiAINgIgIAogCigCRDYCHCAKIAooAkAiAzYCGCAKIAU2AhQgCiAENgIQIAogEjYCDCAKIA82AgggCiACNgIEIAogATYCACAKKAI8IQEgACAKQQYQhwIgASADQQFBARCgASAKKAIwIA9BAUEBEKABIApB4ABqJAALgQYCC38EfiMAQRBrIgQkACAAIAFBE2pBcHEiBSAAIAVLGyIDQQFrIgFnIQJCASABQQR2IAFBHiACa3YgAkEBdGtBPGogA0GCAkkbIgathiEOQn8gBkEBaq2GIQ9Bj4AEIABBj4AEaiAAQRBNGyAFaiIBQYCAfHEhCCABQRB2IQkgAEEBayEHIAZBPUshCiAAQRFJIQsCQAJ/AkADQAJAQcCRMCkDACENAkAgCgRAIA1CAFkNASAEQQRqQT8gBSAHEGggBCgCBEEBRg0CBSANIA+DeiIQQj9WBEAgDSAOg1ANAiAEQQRqIAYgBSAHEGggBCgCBEEBRg0DDAILIBCnIQAgCw0EA0ACQCAEQQRqIAAgBSAHEGggBCgCBEEBRg0EIABBP08NAEHAkTApAwBCfyAAQQFqrYaDeiINpyEAIA1CwABUDQELCyAEQQRqIAYgBSAHEGggBCgCBA0CCwtBACEBQcyRMCgCACEAQcyRMEEANgIAIAlAACICQX9GDQRBfyAIIAJBEHQiA2oiASABIANJGyEBAkAgAEEAIAAgA0YbBEAgAUFwcSIBIABNBEAgACEBDAILIABBBGsiAygCACICQQFxBEAgAyACQQJyNgIABSAAIAJrIgAQyAELIAAgARBhBSABQXBxIQBByJEwKAIABEBBACEBIAMgA0ETakGQgHxxIgJBEGoiDEsgACAMSXINAiACQQRrQQc2AgAFQQAhASADQQEgAxtBA2pBhIB8cSIDQZACckGQgnxxIgIgA0kgACACSXINAkHIkTAgAzYCACACQQRrQQNBASAAIAJLGzYCACADQQBBgAL8CwALIAAgAksEQCACIAAQYQsgACEBCwtBzJEwIAE2AgAMAQsLIAQoAgghASAEKAIMDAELQciRMCgCACAAQQJ0aigCACIBKAIMIQAgARDIASABQQRrIgIgAigCAEECczYCACAAIAFqCyICIAEgBWoiAEYEf0EBBSAAIAIQYUEDCyEFIABBBGsgBTYCAAsgBEEQaiQAIAELuwUBA38CfwJAAkACQAJAA0ACQCAAKAIQIgIEQCAAKAIUIgEEQCABELMCCyAAQQA2AhQgAEGAaEGAayAALwFKIgFBwABxGyABcSIBOwFKBSAALwFKIQELIAFB//8DcUUEQCAAKAI4IgEgACgCRCIDKAIoTwRAAAsgAg0DAn8gAC0AoQEhAiADKAIkIAFBGGxqIgMtAABBAUYEQCADKAIIIQEgAygCBCEDIAAgACkDCCAAMQBUfDcDCCACQQFGBEAgACABEMwBIAAvAUoMAgUgACADNgI4IAAgACkDMEIBfDcDMAsFIAINBSAAIAFBAWo2AjgLQQALIQEgAEEAOgChAQsgAUH//wNxQQFNBEAgACgCOCIBIAAoAkQiAigCKE8EQAALIAAgAigCJCABQRhsaiIBKAIMNgI8IAEvARQhAgJAAkAgAS0AAA4CAQAGCyAALQBUQQFHDQAgACAAKQMINwMwCyAAQQE2AkAgACAALwFMOwFQIAIgAC8BSHJBAEGCICAALQBTQQFxG0EAIAAtAJwBG3IhAQsgACABQQAgAWsgAXEiAnMiAzsBSiACQf//A3EiAUEERwR/IAFBgBBGBH8gACAALwFQQQFrIgE7AVAgACADQYAQQQAgAUH//wNxIgEgAC8BTEsbcjsBSiABIAAoAmxPDQJBJSABQRB0QQNyIAAoAmggAUEFdGotABgbBSABQcAARg0GIAAgAhAYCwUgACAALwFQIgFBAWoiAjsBUCAAIANBBEEAIAAvAU4gAkH//wNxSxtyOwFKIAEgACgCbE8EQAALQSUgAUEQdEECciAAKAJoIAFBBXRqLQAYGwsiAUH/AXFBJUYNAQwFCwsACyAAEFMiAUGAfnEMAwsgABCEASIBQYB+cQwCCyAAQQA6ABxBACEBQQAMAQsgAUGAfnELIAFB/wFxcguZBgMJfwR+AnwjAEEgayIFJABBzJAwKAIAQdCQMCgCACAAEP0BLQBoQRRGBEACQEHMkDAoAgBB0JAwKAIAIAAQ/QFBFToAaEHMkDAoAgBB0JAwKAIAIAAQ/QErAxAhDkHMkDAoAgBB0JAwKAIAIAAQ/QEoAkwiCEUNAANAIAVBzJAwKAIAQdCQMCgCACAAIAYQvAEgBSgCCCEBQbSQMCgCAEG4kDAoAgAgBSgCDCIJEP8BIQJBnJAwKAIAQaCQMCgCACABEP4BIQEgAiACKwNYRAAAAAAAAPC/oCIPOQNYIAIgAisDYCAOoTkDYCAPRAAAAAAAAAAAYQRAIAJCADcDYCACQgA3A1gLIAEoAlgiAwRAIAEpAyghCiABKAJUIgEpAwghCyADQQFHBEAgAUEgaiEBIANBGGxBGGtBGG4hBANAIAsgASkDACIMIAsgDFYbIQsgAUEYaiEBIARBAWsiBA0ACwsgAigCOCEBAkAgAigCRCIDBEACQEJ/IAsgAigCPCIHIAIoAkAiBCABQQAgASAETRtrQRhsaikDACIMfCINIAwgDVYbIApYBEAgA0EBayEDA0AgAiADNgJEIAIgBEEBaiIEIAFBACABIARNG2siBDYCQCADRQ0CIANBAWshA0J/IAsgBCABQQAgASAETRtrQRhsIAdqKQMAIgx8Ig0gDCANVhsgClgNAAsgA0EBaiEDCyADIARqQQFrIgQgAUEAIAEgBE0ba0EYbCAHaikDACIMIAogCiAMVBshCgwCCwsgAkIANwNQIAJCADcDSEEAIQMLIAUgAikDUDcDCCAFIAIpA0g3AwAgASADRgRAIAJBOGoQZCACKAJEIQMgAigCOCEBCyACIANBAWo2AkQgAigCPCADIAIoAkBqIgMgAUEAIAEgA00ba0EYbGoiASAKNwMAIAEgBSkDADcDCCABIAUpAwg3AxAgAkJ/IAogC3wiCyAKIAtWGzcDaCACIAIrA0hEAAAAAAAA8D+gOQNIIAIgDiACKwNQoDkDUAsgCRB7IAggBkEBaiIGRw0ACwsLIAVBIGokAAsDAAALmwYCBX8CfiMAQdAAayIFJAAQ6gEgBUIANwM4IAVCADcDQCAFQgA3AiAgBUIANwIoQaSQMEGgkDAoAgAQswEiBkEBayIHQaCQMCgCACIERgR/IAdBmJAwKAIARgRAENcBC0GckDAoAgAgB0H4AGxqQgI3AwBBoJAwIAY2AgAgBgUgBAsgB00EQAALQZyQMCgCACAHQfgAbGoiBBCQAiAEQgA3AxggBEIANwMAIARBADYCOCAEQQQ2AmAgBEIANwNYIARCgICAgIABNwNQIARCADcCZCAEQgA3AmwgBEEAOgB0IAQgBSkDMDcDICAEIAUpAzg3AyggBCAFKQNANwMwIAQgBSkCHDcCPCAEIAUpAiQ3AkQgBCAFKAIsNgJMEGJBBEEcELkCIgRBADoAGCAEQQA2AhAgBEEAOgAMIAQgBjYCCCAEQoGAgIAQNwIAIAFEAAAAAAAAAABkBEAgBUEwaiIHIAIQgwIgBSgCOCEGIAUpAzAhCSAFIAQ2AkggAfwDIggEQCAFIAkQgAEgBEEBOgAYIAUgCDYCOCAFQn9CfyAFKQMAIgkgBkHoB24iCCAIQegHbCAGR2qtfCIKIAkgClYbIAUpAwhCAFIbNwMwIAUgBzYCTCAFQaCKMDYCJCAFIAVBzABqNgIgIAUgBUHIAGo2AhwgBUEcahBKBQALCyADBEACQCAEQQxqEOYBIQNBBEEIELkCIgZCgYCAgBA3AgAgA0EAOgAAIAQoAhAhAyAEIAY2AhAgBCgCFCEGIARBgIAwNgIUIANFDQAgAyADKAIAIgdBAWs2AgAgB0EBRw0AIAMgBhCBAQsLQdCPMCgCAARAEIgCAAtB0I8wQX82AgBB3I8wKAIAIgMgAE0EQCADQQJ0IQcDQCADQdSPMCgCAEYEQEHUjzAQ0gELIAdB2I8wKAIAakEANgIAQdyPMCADQQFqIgY2AgAgB0EEaiEHIAAgA0YhCCAGIQMgCEUNAAsLQdiPMCgCACAAQQJ0aiIAKAIABEAgABCaAgsgACAENgIAQdCPMEHQjzAoAgBBAWo2AgAgBUHQAGokAAvSBQMEfwJ+AXwgAC0ApAJBJEcEQAJAIABBuAFqEEYgAEEINgK4ASAALQCkAiICRQRAQQUgAUESayABQf8BcUERTRtB/wFxIgJBACACQQVHGw0BIAAoApwCIAAoAqACEGoMAQsgAkETRw0AIAApAwAhBiAAQgA3AwAgBkIBUg0AIAApAwghBiAALwGmAiECIAAoAqACIQMgACgCnAIhBSAAQRBqELoBIgRFDQAgA0EYbCAFakEYa0EAIAMbIgNFDQAgAygCFCIFRQ0AIAIgBCgCWE8EQAALIAQoAlQgAkECdGoiAigCAEEBOgAYEAAhCBDqAUGckDAoAgBBoJAwKAIAIAUoAhhBCGogBSgCHEIBIAhEAAAAAABAj0CiRAAAAAAAAOA/oPwHEJABIAIoAgAoAgghBUHMkDAoAgBB0JAwKAIAIAMoAhQoAhQQ/QEiAigCTEEcbCEEIAIoAkhBCGohAgJAA0AgAiEDIARFDQEgBEEcayEEIAJBHGohAiAFIAMoAgBHDQALIANBCGsiBCgCDCECQZyQMCgCAEGgkDAoAgAgBRD+ASEDQbSQMCgCAEG4kDAoAgAgAhD/ASECIARBAToAGSACQn8gBiADKQMoIgd8IgYgBiAHVBsiBiACKQMoIgcgBiAHVhs3AyggAygCOEEBRw0AIAQoAhQiBCACKAI0Rw0AIAMoAjwhAyACIARBAWo2AjQgAkEANgIwIAJBASACKAIkIAMgAigCIBtBAXYiBCAEQQFNGyIENgIkIAIgAyAESzYCIAsQYgsLIAAtALkCIAAtALsCIgNBEkdyBH8gAEEBOgC4AkElIQIgA0ESRwRAIAAtAKQCQRFLIAFB/wFxQRFLckUEQCAAIANBABByQf8BcUEIdEEgciECCwsgAgVBASEEIAAoAqACRQRAIAAoArgBQQhGBEAgACkD4AFCf1IhBAsLIAAgBDoAuAJBJQsLoQUBBH8CQAJAAkACQAJAAkACQAJAAkACQAJAIAAtAKIBIgVBAk8EQEElIQMgAUEBayICIAFzQf//A3EgAkH//wNxTQ0KQRUhAiABaEEBaw4PCQoICgcKBgEKBQoLBAMCCgVBJSEDIAFBAWsiAiABc0H//wNxIAJB//8DcU0NCkEVIQICQAJAIAFoQQFrDg8LDAoACQwIAwEHDA0GBQQMCyAAQQA6ABwgACAALwFKQZ/+A3E7AUpBCSECDAwLIABBAToAGUEXIQIMCwsACyAAKAIQRQRAIAAtAFQNCSAAQgA3AwgMCQsgACgCAEEBRgRAIAAoAgQgACgCYEsEQCAAQQA2AgALCwJ/IAVBA0cEQAJAIAAtACBBD0YNACAAELoBIgFFDQAgACgCQCABKAJcSw0AIABBEjoAowEgAEERQQpBEhDOAQwCCwsgABClAQsiAkGAfnEhBAwJCyAAIAAQ8QFBf3MgAC0AHHJBAXEiAToAHCABRQRAAkAgACgCEA0AIAAoAjgiBUEBaiICIAAoAkQiAygCKCIBTwRAAAsgACgCYEUEQAJAIAAtAJ4BQQFxDQAgAC0AnwFBAXENACABIAVNBEAACwJAIAMoAiQiASAFQRhsai0AAA4FAAEBAQABCyACQRhsIAFqLQAAQQVHDQAgABCNAiEDDAILCyAAIAAtAKEBEPcBIQMLCyADQYB+cSEEDAcLIAAQjQIiAkGAfnEhBAwHCyAAQQA6AKEBIABBADYCECAAQQo2AnxBIiECDAYLIAAQnQIiAkGAfnEhBAwFCyAAQQA2AoABIAAQPSICQYB+cSEEDAQLIABBEDYCfEEPIQIMAwsgAEEQNgJ8QQghAgwCCyAAQQ82AnxBDSECDAELIAMhAgsgBCACQf8BcXILiAUCC38DfiMAQSBrIgIkAAJAIAAtAJMCRQRAIAApA+gBIgwgACkD8AEiDVIiCCAALQCSAiIJQQFxRXIEQAJ/An8CQAJ/QQEhBEECIQMgACgChAJBAXQiCkECaiEGIAAoAowCIQUCQAJAIAAoAiAiBwR/IAAoAhAEQCAFDQogAC0AkAJBAXENCiAAKAKIAiEDDAMLIAJBGGogACgCHCIBIAcQRCACKAIYIAAtAJACIAVBAEdyIgNBAXFyRQRAIAAoAogCIQMMAgtBASADQQFxDQYaQQBBAiAIGyEDIAwgDVEhBCAJQQFxIAhyDQkgDCAAKQP4AX0hDAwEBSAFQYABTw0JIAAoAogCIQMgACgCEA0CIAAoAhwLIQELIAJBEGogASAHEEQgAigCECEBIAIoAhQMAQtBASELQQEhASAAKAIUCyEEQQEgAyAFaiAEQQogAUEBcRtPDQIaQQBBAiAMIA19Ig0gBa0iDlYiARshAyANIA5YIQQgCUEBcSABcg0FIAwgACkD+AF9IQwgCwR/QQEhASAAKAIUDAIFIAAoAhwLIQELIAJBCGogASAHEEQgAigCCCEBIAIoAgwLIQRBASEDIAwgBK1CAYZCFCABQQFxG1QEf0EAIQQMBAUgBiAKQQFyIAAtAJECGyEGQQELCyEEQQIhAwwCCwtBAkEDIAAoAogCQQAgACgCjAJrRyIEGyEDCyAALQCQAgRAAkAgAiAAKAIcIAAoAiAQRCACKAIAQQFHDQAgACgCiAIgAigCBEsNACAAKAKEAkEBdEEBciEGCwsgBiAAKAKEAkEBdEEBciAEGyIBIAAoAoACIgAoAgxHBEAgAEEIaiABENYBCyACQSBqJAAgAwurBQELfyMAQeAAayIGJAAgACgCACIIKAIAIgJBAWsiAyABKAIUIgRJBEACQCABKAIQIgUgA0HYAGxqIgMoAkxBgICAgHhGDQAgAygCOCAAKAIEKAIARw0AIAUgBCACEPwBIgUoAkAhCSAAKAIIIgsoAgAiDARAIAUoAlQiBwRAAkAgB0EMbCEEQQAhAiAFKAJQIgohAwNAIAMoAgAgDEcEQCACQQFqIQIgA0EMaiEDIARBDGsiBA0BDAILCyAFIAdBAWsiAzYCVCAGIAJBDGwgCmoiAigCCDYCECAGIAIpAgA3AwggA0EMbCAKaiIDKAIIIQQgAiADKQIANwIAIAIgBDYCCCAGQQhqEMABIAUoAlQhBwsFQQAhBwsgBSAFKwMAIAAoAgwrAwChRAAAAAAAAAAAELsCOQMAIAdFBEAgASAIKAIAEIcBCyABIAsoAgBBCGogCUEBdEEBchCJAQwBCyABIAgoAgAQhwEgASAIKAIAIAkQZSAIKAIAIgJBAWsiACABKAIUTwRAAAsgASgCECAAQdgAbGoiACgCTEGAgICAeEcEQCAAENABCyAAQYCAgIB4NgJMIAFBGGoiBSACEIACIAEoAgwhBwJAIAEoAhQiAwRAAkAgASgCECIAIANB2ABsIgJqQdgARg0AIAAgAmpBsAFrIQQDQCAEIgAoAqQBQYCAgIB4Rw0BIAEgA0EBayICNgIUIAZBCGoiBCAAQdgAakHYAPwKAAAgBigCVEGCgICAeE4EQCAEENABCyADQQFGDQMgAEHYAGshBCACIQMgAA0ACwwCCwsgAyECCyACQQJ0QUBrIAdPDQAgBiABQQxqIAJBCEHYABBUIAYoAgAiAEGBgICAeEcEQCAGKAIEGiAAEL0CAAUgBSACEI8BCwsLIAZB4ABqJAAL4AUCC38BfiMAQSBrIgskAEEBIQRBzJAwKAIAQdCQMCgCACAAEP0BIgIoAlhFBEAgAigCTEEBSyEECyACKAI4IQUgAiABNgI4IAUEQEG0kDAoAgBBuJAwKAIAIAUQ/wEiAiACKAKEASAEazYChAFBzJAwKAIAQdCQMCgCACAAEP0BIgYoAmAhAiAGKAJkIQMgBkIENwNgIAYoAlwhByAGQQA2AlwgAwRAAkAgA0EMbCACaiEIIAIhAwNAIAMoAgAiCUUNASADKAIIIQpB4JAwQbSQMCgCAEG4kDAoAgAgAygCBCIGEP8BQfAAaiAKEB4gCUF/EHAgBiAFQX8QMiAIIANBDGoiA0cNAAsLCyAHIAJBBEEMEKABCyABBEACQEG0kDAoAgBBuJAwKAIAIAEQ/wEiAiAEIAIoAoQBajYChAFBzJAwKAIAQdCQMCgCACAAEP0BIgIoAjwgAigCTEsEQCABEK4CC0GYkTBBmJEwKQMAIg1CAXw3AwBBzJAwKAIAQdCQMCgCACAAEP0BKAJYIgZFDQBCfiANfSENA0AgDEHMkDAoAgBB0JAwKAIAIAAQ/QEiAigCWEkEQEESQcyQMCgCAEHQkDAoAgAgAigCVCAMQQJ0aigCACIEEP0BLQBoIgIgAkESTRtBHnFBFEYEQEHMkDAoAgBB0JAwKAIAIAQQ/QEoAkwiAwRAQQAhBwNAIAtBBGpBzJAwKAIAQdCQMCgCACAEIAcQvAFB4JAwQbSQMCgCAEG4kDAoAgAgCygCECIIEP8BQfAAaiANQgAgABBBIQJBzJAwKAIAQdCQMCgCACAAEP0BIgUoAmQiCSAFKAJcRgRAIAVB3ABqENsBCyAFKAJgIAlBDGxqIgogAjYCCCAKIAg2AgQgCiAENgIAIAUgCUEBajYCZCAEQQEQcCAIIAFBARAyIAMgB0EBaiIHRw0ACwsLIAYgDEEBaiIMRw0BDAILCwALCyALQSBqJAAL1gUDDH8CfgJ8IwBBIGsiBCQAQRJBzJAwKAIAQdCQMCgCACAAEP0BLQBoIgIgAkESTRtBHnFBFEYEQAJAIAFB/wFxQQJHBEAgABAUC0HMkDAoAgBB0JAwKAIAIAAQ/QEiAigCQCEDIAIrAxAhECACLQBoIQJBzJAwKAIAQdCQMCgCACAAEP0BQRY6AGhBzJAwKAIAQdCQMCgCACAAEP0BKAJMIgpFDQBBf0EAIAMbIQsgAkEURyEMA0AgBEEEakHMkDAoAgBB0JAwKAIAIAAgCRC8AUG0kDAoAgBBuJAwKAIAIAQoAhAiBxD/ASECQZyQMCgCAEGgkDAoAgAgBCgCDCIDEP4BIgYgBigCaEEBazYCaCACIAIoAsgBQQFrNgLIASACIAsgAigCgAFqNgKAASAMRQRAAkAgAiACKwNYRAAAAAAAAPC/oCIROQNYIAIgAisDYCAQoTkDYCARRAAAAAAAAAAAYg0AIAJCADcDYCACQgA3A1gLC0ECIAEgBC0AHRshBkG0kDAoAgBBuJAwKAIAIAcQ/wEhAiAGQf8BcUGckDAoAgBBoJAwKAIAIAMQ/gEiAygCOEEBR3JFBEACQCACKAIgQQFHDQAgAygCPCEIIAIgAigCMEEBaiIFNgIwIAUgAigCJCINSQ0AIAJBADYCMCACQQEgDUEBaiIFIAVBAU0bIgU2AiQgAiAFIAhJNgIgCwsgAygCAARAAkAgBCgCBEEBRw0AIAIoAhQiCCAEKAIIRw0AIAICfyADKAIQIQUgAykDCCEOIAMpAyghDyACQQA6ABgCQAJAIAZB/wFxQQFrDgIAAwELIAIoAhBBAWoiA0F/IAMbDAELIAJCADcDAEEACyIDNgIQIAMgBUkNACACQgE3AwAgAiAIQQFqNgIUIAJCfyAOIA98Ig4gDiAPVBs3AwggBxB9CwsgBxB7IAlBAWoiCSAKRw0ACwsLIARBIGokAAusBQIKfwJ+IwBBgAFrIgMkAEHMkDAoAgBB0JAwKAIAIAEQ/QEiAigCGCEIIAJBADYCGCACKAIcIQkgARC2ASABQQIQHEHMkDAoAgBB0JAwKAIAIAEQ/QEoAkwiCgRAA0AgA0EQakHMkDAoAgBB0JAwKAIAIAEgBBC8AUG0kDAoAgBBuJAwKAIAIAMoAhwiCxD/ASICKAK4ASEHQZyQMCgCAEGgkDAoAgAgBxD+ASEFIAIgAigCwAFBAWsiBjYCwAEgBkUEQAJAIAIpAygiDCACKQNoIg0gDCANVhshDCACKAIQIAIoAiByBEBCf0J/IAUpAygiDSAMIAwgDVQbIgwgBSkDCHwiDSAMIA1WGyAMIAUoAgAbIgxCgI7OHHwiDSAMIA1WG0J/IAIoApgBIgYbIQwFIAIoApgBIQYLIAIgDDcDoAEgBkUNACACQeCQMCAFQUBrIAxCACALEEE2AsQBCwsgBxCXASAEQQFqIgQgCkcNAAsLIAFBAWsiAkHQkDAoAgBPBEAAC0HMkDAoAgAgAkHwAGxqIgIQuwEgAkGAgICAeDYCXEHUkDAgARCAAkHQkDAoAgAiAQRAAkBBzJAwKAIAIgQgAUHwAGxqIgJB8ABGDQADQCACQRRrKAIAQYCAgIB4Rw0BQdCQMCABQQFrIgE2AgAgA0EQaiICIAFB8ABsIARqQfAA/AoAACADKAJsQYGAgIB4RwRAIAIQuwFBzJAwKAIAIQRB0JAwKAIAIQELIAFFDQEgAUHwAGwgBGoiAkHwAGsNAAsLC0HIkDAoAgAgAUECdEFAa0sEQCADQQhqQciQMCABQQhB8AAQVCADKAIIIgJBgYCAgHhHBEAgAygCDBogAhC9AgAFQdSQMCABEI8BCwsgACAJNgIEIAAgCDYCACADQYABaiQAC9kEAQp/IwBBEGsiCCQAIAAoAgQiAyAAKAIIIgUgAhCLAiEEIAUgAkEBayIHTQRAAAsgBCgCGCEJIAQoAhQhCyAEKAIQIQUgB0EFdCADakEANgIcIABBDGoiCiACEIACIAAoAgAhDCAAKAIIIgMEQAJAIAAoAgQiByADQQV0IgZqQSBGDQAgA0EBayEEIAYgB2pBQGohAwJAA0AgAyIGKAI8RQRAIAAgBDYCCCAEQQFrIQcgBEUNAiADQSBrIQMgByEEIAYNAQwCCwsgBEEBaiEDDAELIAdBAWohAwsLIAwgA0ECdEFAa0sEQCAIQQhqIAAgA0EIQSAQVCAIKAIIIgRBgYCAgHhHBEAgCCgCDBogBBC9AgAFIAogAxCPAQsLAkAgBQRAQQAhAwJAA0AgACgCBCIEIAAoAggiBiAFEIsCKAIUIgoEQCAEIAYgChCLAigCFCEHIAQgBiAEIAYgBSAKEJUBIgQQiwIgAzYCFCAEIQMgByIFDQEMAgsLIAQgBiAFEIsCIAM2AhQgBSEECyAAKAIIIQUgACgCBCEGQQAhAwNAIAYgBSAEEIsCIgUoAhQhByAFQQA2AhQgACgCBCIGIAAoAggiBSAEIAMQlQEhAyAHIgQNAAsgBiAFIAMgCxClAgUgCwR/IAAoAgghBSAAKAIEIQYgCwVBACEDDAILIQMLIAYgBSADEIsCIAk2AhgLIAkEfyAAKAIEIAAoAgggCRCLAiIAQRBqIABBFGogACgCECACRhsFIAELIAM2AgAgAiABKAIERgRAIAEgCTYCBAsgCEEQaiQAC8MEAgt/A34jAEFAaiICJAAgACgChAEhASAAQQA2AoQBIAEEfyACIAEpAxg3AxAgAiABKQMQNwMIIAIgASkDCDcDACAAKAI4IgQgACgCRCIDKAIoTwRAAAsgAygCJCAEQRhsaiIDKAIMIQUgAygCECIEBH8gBC0AZUEBcwVBAQshByAFBH8gAC8BTAUgACgCbAshCEEBIQYgAC0AUkUEQCADLQAAQQFGIQYLIAAtAFMgBUVyIQUgBEUgAC0AVCIDQQFxckUEQCAEKAJcQQBHIQMLIAAtAKMBIQQgAC8BSCEJIAJBGGoiCiABQQAQtQEgAikDGCEMIAIpAyAhDSACKQMoIQ4gAi8BMiEBIAIoATYhCyAAQQA2AnwgCiAAQTBqQSj8CgAAIAAgA0EBcToAVCAAIAVBAXE6AFMgACAGOgBSIAAgCzYBTiAAIAg7AUwgACABOwFKIAAgCUGAgAJxQQAgBEEVRhtBACAHQQFxGzsBSCAAIA43A0AgACANNwM4IAAgDDcDMCAAKAJgIgEgACgCWEYEQCAAQdgAahDdAQsgACgCXCABQShsaiACQRhqQSj8CgAAIAAgAUEBajYCYCAAIAIQRyAAIAAvAWwiATsBTiAAIAAvAUhBhBBBACABIAAvAUxLG3I7AUggACgCYCAAKAKIAWpBgAJNBH8gABAwBSAAEKcCIABBDjYCfCAAQQA2AhBBoBALBSAAKAJ8IQEgAEEANgJ8IAEEfyAAIAERAQAFIAAQEwsLIQAgAkFAayQAIAAL3gQDB38BfgF8IwBBIGsiBCQAQcCPMCgCAEUEQAJAQcCPMEF/NgIAQcyPMCgCACAATQRAAAtByI8wKAIAIABBAnRqKAIAIgVFBEBBgoEwQSQQ7QEACyAFKALIAiIBBEAgASgCCA0BIAFBfzYCCCABIAEoApwCQQFrNgKcAiABQRBqIQcCQAJAIAEtAKMCRQRAAkAgASkDgAIiCCABKQP4AVENAAJAAn8CQCABKAIwIgIEQAJAIAEoAiAEQCABLQCgAg0GIAEoApgCIQIMAwsgBEEYaiABKAIsIAIQRCAEKAIYIAEtAKACIgJBAXFyRQRAIAEoAjAhAyABKAKYAiECDAELIAJBAXENBSABKAKYAiECDAQLBSABKAKYAiECIAEoAiBBAUYNAQsgBEEQaiABKAIsIAMQRCAEKAIQIQMgBCgCFAwBC0EBIQMgASgCJAtBCiADQQFxGyACTQ0BCyABIAEoAjAiA0EARzoAoAIgBEEIaiABKAIsIAMQRCABKAKUAkEBdCIDQQFyIQYgBSgCqAIgA0ECaiAGIAQoAgwgAk0bIAYgBCgCCEEBcRsQqgIgBUEQaiAIEIoBIAEgCEIBfDcDgAIgASACQQFqNgKYAiAIuiEJIAUoAsgCIQIMAgsLIAAgASgCrAJGIQNEAAAAAAAA8L8hCUEAIQAgASECIAMNAAwBCyACIAA2AqwCIAUoAsgCIQILIAJBCGogBxC4AiABIAEoAghBAWo2AghBwI8wKAIAQQFqIQIFRAAAAAAAAPC/IQkLQcCPMCACNgIAIARBIGokACAJDwsLEIgCAAu4BAIGfwF+IwBBEGsiCSQAIAlBADYCDCAJQoCAgICAATcCBCACBEBBCCEKQQghBgNAEAb8AyEHEAb8ByEMIAggCSgCBEYEQCAJQQRqENUBIAkoAgghCgsgBiAKaiILIAw3AwAgC0EIayAHNgIAIAkgCEEBaiIINgIMIAZBEGohBiACIAhHDQALIAkoAgghCyACQQF2IgoEQCALIAJBBHRqQRBrIQggCyEGA0AgBigCACEHIAYgCCkDADcDACAGKQMIIQwgBiAIKQMINwMIIAggBzYCACAIIAw3AwggCEEQayEIIAZBEGohBiAKQQFrIgoNAAsLIAIhCgVBCCELCyABQQpLBEAAC0HAjzAoAgAEQBCIAgALIAEtAKaBMCEGIAkoAgQhAkHAjzBBfzYCAEHMjzAoAgAgAE0EQAALQciPMCgCACAAQQJ0aigCACIHRQRAQYKBMEEkEO0BAAsCQCAHKALIAiIARSAGQQdrQf8BcUH+AUlyBEAgBkEFa0H/AXFBAk8EQCAHIARBAEciADoAKUEEQRQQuQIiASAGOgASIAEgADoAESABIANBAEc6ABAgASAFNgIMIAEgCjYCCCABIAs2AgQgASACNgIAIAcoAiQiAARAIAAQswILIAcgATYCJAwCCwUgAEEIaiAHKAKoAhCoAQsgB0EROgAwIAdBEzYCjAEgB0EBOgAoIAcgAUEGRjYCICACIAtBCEEQEKABC0HAjzBBwI8wKAIAQQFqNgIAIAlBEGokAAveBAEFfyMAQTBrIgQkACACBEAgAkEcbCECIABBGGohBiADQQxqIQcDQAJAAkACQAJAAkACQAJAAkAgAS0AGEEBaw4GAAECAwQFBgsgAEH8iDBBBUGBiTBBAxC+ASEFIAQgACABEFggACAFEDQgACgCGCAAKAIcQQRBDBCgASAGIAQoAgg2AgggBiAEKQIANwIAIARBAjYCICAEQYSJMDYCHCAEIAU2AhggBiAEQRhqEOkBDAYLIAAoAiQhBSAEQQxqIAAgARBYIABBhokwQQVBhIkwQQIQvgEhCCAAIAUQNCAAKAIYIAAoAhxBBEEMEKABIAYgBCgCFDYCCCAGIAQpAgw3AgAgBEEDNgIgIARBgYkwNgIcIAQgCDYCGCAGIARBGGoQ6QEMBQsgAEGLiTBBA0GOiTBBBUGTiTBBAxCrARogBEIENwIoIARCADcCICAEQoCAgIDAADcCGCAAIAEgBEEYaiIFEH8gBRCsAiAAQZaJMEEDQZmJMEEGQZ+JMEEDEKsBGgwECyAAQaKJMEECQYGJMEEDEL4BIQUgACABIAMQfyAEQQI2AiAgBEGEiTA2AhwgBCAFNgIYIAYgBEEYahDpAQwDCyAAIAEoAgQgASgCCEGEiTBBAhC+ASEFIARBBTYCICAEQaSJMDYCHCAEIAU2AhggAyAEQRhqEOkBDAILIAAgASgCBCABKAIIQYSJMEECEL4BIQUgBEEINgIgIARBqYkwNgIcIAQgBTYCGCAHIARBGGoQ6QEMAQsgACABIAMQfwsgAUEcaiEBIAJBHGsiAg0ACwsgBEEwaiQAC6QEAQh/IwBB4ABrIgAkACAAQRRqEEUgACgCHCEDIAAoAhghAiAAQQhqQQ1BAUEBEJsBIAAoAgghBCAAKAIMIgFBs4swKQAANwAFIAFBroswKQAANwAAIABCATcCMCAAQg03AiggAEIANwJAIABCgICAgMAANwI4IAAgATYCJCAAIAQ2AiBBAEEBQQFBARCgASAAQSBqIgFBu4swQQNBvoswQQVBw4swQQMQqwEaIABCBDcCWCAAQgA3AlAgAEKAgICAwAA3AkggASACIAMgAEHIAGoiAxAiIAMQrAIgAUG7izBBA0HGizBBA0HDizBBAxCrARogACAAKAIoNgJQIAAgACkCIDcDSCADIAAoAjAiAiAAKAI0EPYBIAAoAkghBiAAKAJQIQEgACgCTCEDIAAoAiwgAkEBQQEQoAEgACgCOCAAKAI8QQRBDBCgASABBEACQCABIANqIQcgAyEBA0AgASwAACICQQBOBH8gAkH/AXEhAiABQQFqBQJ/IAEtAAFBP3EhBSACQR9xIQQgAkFfTQRAIAUgBEEGdHIhAiABQQJqDAELIAEtAAJBP3EgBUEGdHIhBSACQXBJBEAgBEEMdCAFciECIAFBA2oMAQsgBEESdEGAgPAAcSABLQADQT9xIAVBBnRyciICQYCAxABGDQMgAUEEagsLIQEgAhAHIAEgB0cNAAsLCyAGIANBAUEBEKABIABBFGoQuAEgAEHgAGokAAu2BAEFfyMAQeABayICJAAgABDsAUG0kDAoAgBBuJAwKAIAIAAQ/wEiASgCvAEhBCABKAK4ASEFIAEoApgBIgMEQEH4kDAgBSADIAEoApwBEOcBIAAQNgsgAEEBayIBQbiQMCgCAE8EQAALQbSQMCgCACABQdABbGoiARDKASABQgI3AwBBvJAwIAAQgAJBuJAwKAIAIgAEQAJAQbSQMCgCACIBIABB0AFsakHQAWsiA0UNAANAIAMpAwBCAlINAUG4kDAgAEEBayIANgIAIAJBEGoiAyAAQdABbCABakHQAfwKAAAgAikDEEIDUgRAIAMQygFBtJAwKAIAIQFBuJAwKAIAIQALIABFDQEgAEHQAWwgAWpB0AFrIgMNAAsLC0GwkDAoAgAgAEECdEFAa0sEQCACQQhqQbCQMCAAQQhB0AEQVCACKAIIIgFBgYCAgHhHBEAgAigCDBogARC9AgAFQbyQMCAAEI8BCwtBnJAwKAIAQaCQMCgCACAFEP4BIgAoAmQiASAETQRAIAQgARC9AQALIAAgAUEBayIBNgJkIAAoAmAiBSAEQQJ0IgNqIAFBAnQgBWooAgA2AgAgASAESwRAQbSQMCgCAEG4kDAoAgAgAyAAKAJgaigCABD/ASAENgK8ASAAKAJkIQELIABB3ABqIgAoAgAgAUECdEEQaksEQAJAIAIgACABQQRBBBBUIAIoAgAiAEGBgICAeEYNACACKAIEGiAAEL0CAAsLIAJB4AFqJAAL0QQCCn8CfiMAQfAAayIGJAAgAigCICIIBEAgAigCHCEJIAYgCEEEQQQQmwEgBigCBCEHIAYoAgAiCwRAAkAgCEECdCEKIAchBSALIQwDQAJAIApFDQIgCSgCACINKAIAIQ4gDSAOQQFqNgIAIA5BAEgNACAFIA02AgAgBUEEaiEFIApBBGshCiAJQQRqIQkgDEEBayIMDQEMAgsLAAsLIAZBADoAUCAGQgA3A0ggBkIANwNAIAZCADcDOCAGQQA7AWggBkIANwMIIAZCADcDYCAGQoCAgIDAADcDWCAGQQA2AWogBkEANgIwIAZCADcDGEEIQfAAELkCIgVCADcDCCAFQoGAgIAQNwMAIAVCADcDOCAFQQA2AjAgBUIANwNAIAVCADcDSCAFQQA6AFAgBUIANwJkIAUgCDYCYCAFIAc2AlwgBSALNgJYIAVBADsBbCAFIAYpAxg3AxggBSAGKQMgNwMgIAUgBikDKDcDKCABKAKUASIHBEACQCAHIAcoAgAiB0EBazYCACAHQQFHDQAgASgClAEQ+wELCyABIAU2ApQBIAZBCGoQtQILIAFBABBmIQUgAEEoaiABQagB/AoAACACKQMIIRAgAikDACEPIAAgAkEo/AoAACAAIAU2AoQCIAAgBDYCgAIgAEIANwPwASAAQgA3A/gBIABCADcDiAIgAEEAOwGQAiAAQQA6AJMCIAAgDzwAkgIgACADKQMQNwPgASAAIAMpAwg3A9gBIAAgAykDADcD0AEgACAQQgAgD6cbNwPoASAGQfAAaiQAC7EDAQp/IwBBIGsiBCQAIAAtAAAhAyAAQQE6AAAgBCADOgAIIANBAUYEQAALIAEgAEEEaiILIAIoAhARAgBBACEDIABBQGshDANAAkAgBEEIaiAAKAI8IAwoAgAgACgCXBDuASAEKAIYIghFDQAgCSAAKAIUIAAoAhggCBD8ASgCQCIJRiADcUUEQAJAQQEhASAJQQF0QQJqIQogACgCCCICIAAoAgxBAnRqIQZBACEFQQAhA0EAIQcDQCADQQFxBH8gAiEDIAUFIAIgBkYNAiABQQJ0IAJqIgNBBEYNAiABIAVqCyEBIAMgBkYNAQNAAkAgA0EEaiECIAFBAWohBSADKAIADQAgBSEBIAIiAyAGRw0BDAMLCyABQQFxRQRAIAEgCk0gB3IhB0EAIQFBASEDDAELCyAHIAEgCk1yQQFxDQILCyALIAgQhwFBASEDDAELCyAAQQA6AAAgACgCWCECIABBADYCWCAAKAJUIQEgACgCUCEDIABCgICAgMAANwJQIAQgAzYCECAEIAE2AgggBCACQQN0IAFqNgIUIAQgATYCDCAEQQhqEHkgBEEgaiQAC+sDAwN+BH8CfCMAQUBqIgQkACAEQShqEDEgBEEIakLTkYytiNHanyRCxObBm+DF4owTIAQoAiwiBSAEKAIwEEwgBCgCKCAFQQFBARCgASAABEAgBCkDECEBIAQpAwghAgNAIARBHGoQMSAEKAIkIQUgBCgCICEGEAYhCBAGIQkgBEEoaiACIAEgBiAFEEwgCPwDrSEDQQMhBSAEKQMwIQEgBCkDKCECA0AgAiADIAEiAnwiAUIeiCABhUK5y5Pn0e2RrL9/fiIBQhuIIAGFQuujxJmxt5LolH9+IgFCH4iFIAGFIQEgBUEBayIFDQALIAn8ByEDQQMhBQNAIAIgAyABIgJ8IgFCHoggAYVCucuT59Htkay/f34iAUIbiCABhULro8SZsbeS6JR/fiIBQh+IhSABhSEBIAVBAWsiBQ0ACyAEKAIcIAZBAUEBEKABIAAgB0EBaiIHRw0ACyAEIAE3AxAgBCACNwMICyAEIAQpAxA3AzAgBCAEKQMINwMoQQAhBUIAIQEDQEIBIAGGQv+9zvv/AYNQBH8gBUGohzBqBSAEQShqIAVBAXFBA3RqIgApAwBCBIkhAiAAIAI3AwAgAqdBD3FBvIAwagstAAAQByABQgF8IQEgBUEBaiIFQSRHDQALIARBQGskAAutBAIEfwR+IwBBQGoiBCQAIAEEfiACRAAAAAAAQI9AokQAAAAAAADgP6D8ByEIIAK9Qv///////////wCDQoCAgICAgID4/wBUrQVCAgshCUHgjzAoAgBFBEACQEHwjzApAgAhCkHojzApAgAhC0HsjzBCADcCAEH4jzAoAgAhBkHxjzBCADcAAEHkjzAoAgAhBUHkjzBCgICAgMAANwIAIAQgCzcDKCAEIAo3AzAgBCAGNgI4IAVBgICAgHhGBEAQigIACyAEIAQpAzA3AhwgBCAFNgIQIAQgBCkDKDcCFCAEIAQoAjg2AiQgBEEANgIcIARBBToAKCAEQRBqIARBKGpBABBWIAQgBCkCEDcDACAEIAQoAhg2AgggBCgCICEGIAQtACQhB0EIQTgQuQIiBSABNgIYIAUgCDcDECAFIAk3AwggBUKBgICAEDcDACAFIAc6ADEgBSADQQBHOgAwIAUgBjYCLCAFIAQpAwA3AyAgBSAEKAIINgIoQfyPMCgCAA0AQfyPMEF/NgIAQYiQMCgCACIBIABNBEAgAUECdCEGA0AgAUGAkDAoAgBGBEBBgJAwENIBCyAGQYSQMCgCAGpBADYCAEGIkDAgAUEBaiIDNgIAIAZBBGohBiAAIAFGIQcgAyEBIAdFDQALC0GEkDAoAgAgAEECdGoiACgCAARAIAAQmQILIAAgBTYCAEH8jzBB/I8wKAIAQQFqNgIAIARBQGskAA8LCxCIAgALygMBBH8jAEGAAWsiAyQAIAAoAgghARDqAQNAAkBBnJAwKAIAQaCQMCgCACABEP4BIgIoAmQiBEUNACACKAJgIARBAnRqQQRrIgJFDQAgAigCABAkDAELCyABQQFrIgJBoJAwKAIATwRAAAtBnJAwKAIAIAJB+ABsaiICEJACIAJCAjcDAEGkkDAgARCAAkGgkDAoAgAiAQRAAkBBnJAwKAIAIgIgAUH4AGxqQfgAayIERQ0AA0AgBCkDAEICUg0BQaCQMCABQQFrIgE2AgAgA0EIaiIEIAFB+ABsIAJqQfgA/AoAACADKQMIQgNSBEAgBBCQAkGckDAoAgAhAkGgkDAoAgAhAQsgAUUNASABQfgAbCACakH4AGsiBA0ACwsLQZiQMCgCACABQQJ0QUBrSwRAIANBmJAwIAFBCEH4ABBUIAMoAgAiAkGBgICAeEcEQCADKAIEGiACEL0CAAVBpJAwIAEQjwELCxBiIAAoAhAiAQRAAkAgASABKAIAIgFBAWs2AgAgAUEBRw0AIAAoAhAgACgCFBCBAQsLIABBf0cEQAJAIAAgACgCBCIBQQFrNgIEIAFBAUcNACAAQRwQjgELCyADQYABaiQAC8gDAgZ/A34jAEEgayIEJAACQEHMkDAoAgBB0JAwKAIAIAAQ/QEiAygCMARAIAJFIAMoAigiBUVyBEAgAiAFckUNAiACRSEGBSACIAVGBEAgAykDICABUQ0DCwsFIAJFDQELQcyQMCgCAEHQkDAoAgAgABD9ASIDKAIwIQUgA0EANgIwIAUEQEGckDAoAgBBoJAwKAIAIAMoAigQ/gEhAyAEQQhqIgdB5JAwKAIAQeiQMCgCACADKAJIEO4BIAQoAhghCEHgkDAgA0HIAGogBRAeIAdB5JAwKAIAQeiQMCgCACADKAJIEO4BIAQoAhgiA0EAIAAgCEYbQQAgAxsQ+QELIAYNAEGYkTBBmJEwKQMAQgF8Igk3AwBBnJAwKAIAQaCQMCgCACACEP4BIQMgBEEIakHkkDAoAgBB6JAwKAIAIAMoAkgQ7gFBACEGIAQoAhgEQAJAIAQpAxghCiABIAQpAwgiC1IEfyABIAtaBSAEKQMQIAlYCw0AIAqnIQYLC0HgkDAgA0HIAGogASAJIAAQQSEDQcyQMCgCAEHQkDAoAgAgABD9ASIAIAM2AjAgACACNgIoIAAgATcDICAGEPkBCyAEQSBqJAAL1AMBAn8jAEHABmsiBCQAIARBgARqIgVBAiACEHgiAiACKAIkIAIoAiggAxCYARBIIARBGDYCzAMgBCAELwGcBTsB7AMgBCAELQCjBToA8wMgBEGAA2ogBEGwBGpBKPwKAAAgBCAEKALgBDYCsAMgBCAEKQPYBDcDqAMgBCAEKQLkBDcCtAMgBCAEKALsBDYCvAMgBCAEKAKABTYC0AMgBCAELQChBToA8QMgBEHQAmoiAiAFQSj8CgAAIAQgBC0AogU6APIDIAQgBCkChAU3AtQDIAQgBCkDqAQ3A/gCIAQgBCkCjAU3AtwDIAQgBC8BngU7Ae4DIAQgBC0AoAU6APADIAQgBCgClAU2AuQDIAQgBCkD8AQ3A8ADIAQgBCgC+AQ2AsgDIAQgBCgCmAU2AugDIAQgATYCzAIgBCAEQcwCajYC+ANBwI8wKAIABEAQiAIAC0HAjzBBfzYCAEHMjzAoAgAgAU0EQAALQciPMCgCACABQQJ0aigCACIBRQRAQYKBMEEkEO0BAAsgBSABIAIQbEHAjzBBwI8wKAIAQQFqNgIAIAQpA4AEQgJRBEAQigIABSAEQQhqIgEgBUHAAvwKAAAgACABQQAQUSAEQcAGaiQACwvCAwEFfyMAQSBrIgIkAEHgjzAoAgAEQBCIAgALQeCPMEF/NgIAEKsCIQNB8I8wQfCPMCgCAEEBaiIENgIAQZeHMCAAQfuBMGogAEEGSxstAAAhBkEAIQBB7I8wKAIAIQUgAwRAIAMoAhAhAAtB+I8wQfiPMC0AACAAcjoAACAAIAFyBEBB9I8wIAQ2AgALIAVBAmohASAFQQFqIQRBBCEAAkACQAJAAkACQAJAAkACQCAGQQFrDgYABQYAAQIDCyACIAE2AhwgAiAENgIYIAJBAjoAFEHkjzAgAkEUakEAEFYCQAJAIAZBAmsOAwYHAAELIAJBADoACEHkjzAgAkEIaiADEFYMBwsgAiABNgIQIAIgBTYCDEEBIQAMBQsgAkEBOgAJDAILIAJBAjoACQwBCyACQQA6AAhB5I8wIAJBCGogAxBWDAMLQQMhAAwBCyACIAE2AhAgAiAENgIMIAJBAToACEHkjzAgAkEIaiADEFYgAiAFNgIcIAIgATYCGCACQQI6ABRB5I8wIAJBFGpBABBWDAELIAIgADoACEHkjzAgAkEIaiADEFYLQeCPMEHgjzAoAgBBAWo2AgAgAkEgaiQAC/wCAgl/An4jAEEwayIBJAAgAUEYahAAEIMCQdCPMCgCAARAEIgCAAtB0I8wQX82AgBB3I8wKAIAIABNBEAACwJAQdCPMEHYjzAoAgAgAEECdGoiBCgCACIDBH8gAygCAEEBRwR/QQAFIAEoAiAhACABIAEpAxgQgAEgASkDACEKEOoBQn9CfyAAQegHbiICIAJB6AdsIABHaq0gCnwiCyAKIAtWGyIKQZyQMCgCAEGgkDAoAgAgAygCCBD+ASICKQMwfCILIAogC1YbIQogAigCZEECdCEAIAIoAmBBBGshAiABKQMIQgBSIQVBuJAwKAIAIQZBtJAwKAIAIQcCQANAIAAEQCAAIAJqIQggAEEEayEAIAcgBiAIKAIAEP8BKQOgASAKWCAFcg0BDAILCxBiIARBADYCAEEBIQlB0I8wQdCPMCgCAEEBajYCACABIAM2AiwgAUEsahCaAgwDCxBiQdCPMCgCAEEBagsFQQALNgIACyABQTBqJAAgCQuZAwEGfyMAQdAAayICJAAgACgCBCEDIAAoAgAtAAAEQCABIAMoAhQQhwELIAEoAhAgASgCFCADKAIUEPwBIgMoAigEQCACQQhqIAAoAggiACgCBCAAKAIAKAIAEQIAIAIoAgwhACACKAIIIQEgAygCMCIEBEAgAygCNCAEKAIMEQAACyADIAA2AjQgAyABNgIwBSACQQA2AhwgAkKAgICAwAA3AhQgAygCVCIBBEAgAUEMbCEFIAMoAlBBCGohAUEEIQYDQCABKAIAIQcgAUEANgIAIAcEQCAEIAIoAhRGBEAgAkEUahDSASACKAIYIQYLIARBAnQgBmogBzYCACACIARBAWoiBDYCHAsgAUEMaiEBIAVBDGsiBQ0ACwsgAiADKQMYNwM4IAIgAykDEDcDMCACIAMpAwg3AyggA0IANwMIIAIgAykDADcDICADQoCAgICAgID4PzcDACADQYCAgIB4NgIQIAIgAigCHDYCSCACIAIpAhQ3A0AgACgCDCIAEPIBIAAgAkEgakEw/AoAAAsgAkHQAGokAAvnAgEHfyMAQSBrIgIkAEEKIQQgASIDQegHTwRAA0AgBCACQRZqaiIHQQRrIAMiBSADQZDOAG4iA0GQzgBsayIIQf//A3FB5ABuIgZBAXQvAJiNMDsAACAHQQJrIAggBkHkAGxrQf//A3FBAXQvAJiNMDsAACAEQQRrIQQgBUH/rOIESw0ACwsgA0EJTQRAIAMhBQUgBEECayIEIAJBFmpqIAMgA0H//wNxQeQAbiIFQeQAbGtB//8DcUEBdC8AmI0wOwAACwJAQQAgASAFGwRAIAJBCGpBCiAEayIFQQFBARCbASACKAIMIQMgAigCCCEGIAQhASAEQQpGDQEFIARBAWsiASACQRZqaiAFQQF0LQCZjTA6AAAgAkELIARrIgVBAUEBEJsBIAIoAgQhAyACKAIAIQYLIAVFDQAgAyABIAJBFmpqIAX8CgAACyAAIAU2AgggACADNgIEIAAgBjYCACACQSBqJAAL0gICBH8BfiAAKAIUIQIgAEEANgIUIAJFBEAgAEEBOwFKIAAQEw8LIAIoAggiAQR/An8gAiABQQFrIgE2AgggAigCBCABQQR0aiIBKQMIIQUgAEEwaiAAKAJEIgMoAiQgAygCKCABKAIAEJgBEPABIAAgBTcDMCACKAIIRQRAIAAtAFRBAUYEQCAAIAU3AwgLIAAQ3gELIAAoAjgiAyAAKAJEIgQoAihPBEAACyACLQASIQECQAJAAkACQCAEKAIkIANBGGxqLQAADgYAAAMDAQIDCyACKAIIRQ0CIAAoAhQiAQRAIAEQswILIAAgAjYCFCAAEJMBDwsgAUEERw0BIABBGjYCfEEFDAILIABBATsBSiAAEBMMAQsgAUEDSQRAIABBADsBSiAAIAE6AKEBBSAAQQE7AUoLIAAQEwsFIABBATsBSiAAEBMLIQAgAhCzAiAAC+wCAQl/IwBBEGsiAyQAIANBADYCDCADQoCAgIAQNwIEEAb8AyIGBEADQAJ/IANBBGohAkH9/wNBgIDEABAG/AMiASABQYCwA3NBgIDEAGtBgJC8f0kbIgEgAUGAgMQARhsiAUGAAUkiBAR/QQEFQQIgAUGAEEkNARpBA0EEIAFBgIAESRsLCyEHIAIgBxCkAiADKAIIIAMoAgxqIQIgBARAIAIgAToAAAUCQCABQT9xQYB/ciEEIAFBBnYhBSABQYAQSQRAIAIgBDoAASACIAVBwAFyOgAADAELIAFBDHYhCCAFQT9xQYB/ciEFIAFB//8DTQRAIAIgBDoAAiACIAU6AAEgAiAIQeABcjoAAAUgAiAEOgADIAIgBToAAiACIAhBP3FBgH9yOgABIAIgAUESdkFwcjoAAAsLCyADIAcgCWoiCTYCDCAGQQFrIgYNAAsLIAAgAygCDDYCCCAAIAMpAgQ3AgAgA0EQaiQAC+kCAgR/An4jAEEQayIFJABBtJAwKAIAQbiQMCgCACAAEP8BIQMgBUEIakGMkTAoAgBBkJEwKAIAIACtQiCGIgggAa2EIgdBAUEZEMIBIAUoAghBAUYEfyADKAKQASEEIAUoAgwFQYiRMCAHIAMoApABEOMBIANBiAFqIAFBABDvASADKAKQASIEQQFrCyIBIARPBEAACyACIAFBA3QiBCADKAKMAWoiBigCBGohAiAGIAI2AgQgAkUEQAJAQYiRMCAHIAEQNiADKAKQASICIAFNBEAgASACEL0BAAsgAyACQQFrIgI2ApABIAMoAowBIgYgBGogAkEDdCAGaikCADcCACABIAJJBEBBiJEwIAQgAygCjAFqNQIAIAiEIgcgAhA2QYiRMCAHIAEQ4wEMAQsgAQ0AIAMoAogBIAMoAowBQQRBCBCgASADQQA2ApABIANCgICAgMAANwOIAQsLIAAQrgIgBUEQaiQAC8UCAgZ/AX4jAEEgayICJAAgAkEIakEQIAEgAUEQTRsiBEEIQRgQmwEgAkEANgIcIAIgAigCDCIBNgIYIAIgAigCCCIDNgIUIAMgBEkEQCACQRRqQQAgBEEIQRgQ5AEgAigCHCEFIAIoAhghAQsgBEEBayEDIAVBGGwgAWohAQNAIAFCADcDACABQRhqIQEgA0EBayIDDQALIAFCADcDACAAKAIAIQYgACgCBCEDIAAgAikCFDcCACAAKAIIIQEgACAEIAVqIgQ2AgggAiAENgIcIAFBGGwgA2ohBSAAKAIEIQcgAyEBA0ACQCABIAVGDQADQAJAIAFBGGohACABKQMAIghQRQ0AIAUgACIBRw0BDAILCyAIQgJRDQAgByAEIAEpAwggASgCEBCDASAAIQEMAQsLIAYgA0EIQRgQoAEgAkEgaiQAC+UCAQp/IwBB4ABrIgIkACAAKAIgIQMgAEEANgIgIAAoAhwhBCAAKAIYIQYgAEKAgICAwAA3AhggAwRAAkAgA0EMbCEFIABBDGohByAEIQADQCAAKAIEIghFDQEgACgCCCEDIAIgACgCABAvIAJBDGogARAvIAJBATYCXCACQfCIMDYCWCACIAIoAhQ2AlQgAiACKAIQIgk2AlAgAkECNgJMIAJB9ogwNgJIIAIgA0EARyIKNgJEIAJB8YgwQQEgAxsiCzYCQCACIAM2AjwgAiAINgI4IAIgCjYCNCACIAs2AjAgAkEENgIsIAJB8ogwNgIoIAIgAigCCDYCJCACIAIoAgQiAzYCICACQQM2AhwgAkHtiDA2AhggByACQRhqQQkQhwIgAigCDCAJQQFBARCgASACKAIAIANBAUEBEKABIABBDGohACAFQQxrIgUNAAsLCyAGIARBBEEMEKABIAJB4ABqJAALvAIBA38gAkEIdiEEAkACQAJAAkACQAJAIAJB/wFxIgVBHGsOCQABAQUCBQUFAwQLIAQQqgEhAwwECyAAKAKQAUEBayIBIAAoAogBTwRAAAUgACgChAEgAUECdGooAgAhAwwECwALIAQQ9QEhAwwCCyAAKALIAiICRQ0BIAAoAqACBEAgABA/CyACKAKoAiABRg0BIAIoAggEQBCIAgAFIAJBADoAoQIgAiACKAKYAkEBazYCmAIgAiACKAKcAkEBajYCnAIgAiAALQAoIgEgAi0AoAJxOgCgAiACIAItAKMCIgMgAi0ANCAALQAwQRJHIAAoAiBBAEdxcXJBAXE6AKMCIANBf3MgAXJBAXEhAwwCCwALQQEgBXRBjIAgcUUgBUETS3INACACQRB2IQMLQdCRMCADNgIAIANBAEcLogIBB38gACgCCCIEQQFrIgcgAUKV+Kn6l7fem55/fkIgiKdxIQMgACgCBCEFIAQEQANAAkAgA0EYbCAFaiIGKQMAQgFSDQAgBikDCCABUQRAIAIgBigCEEYNAQsgByADQQFqcSEDDAELCwsgAyAETwRAAAsgA0EYbCAFakIANwMAIAAgACgCDEEBayIINgIMIAcgA0EBanEiBkEYbCAFaiIDKQMAIQEgA0IANwMAIAFCAVEEQCADKAIQIQIgAykDCCEBA0AgBSAEIAEgAhCDASAHIAZBAWpxIgZBGGwgBWoiAygCACEJIANCADcDACADKAIQIQIgAykDCCEBIAlBAXENAAsLIARBECAIQQR0IgIgAkEQTRtLBEAgACAEQQJ2EDMLC4sBAQF/IwBBIGsiAyQAIAAgAk0EQAJAIAEgAksEQCADIAE2AgggAyACNgIMDAELIAAgAU0EQCADIAE2AgggAyACNgIMBSADIAA2AgggAyABNgIMCwsFIAMgADYCCCADIAI2AgwLIAMgA0EMaq1CgICAgMAAhDcDGCADIANBCGqtQoCAgIDAAIQ3AxAAC8sCAQd/IwBBIGsiBSQAQcyQMCgCAEHQkDAoAgAgABD9ASIGKAJMIAFNBEAAC0G0kDAoAgBBuJAwKAIAIAYoAkggAUEcbGoiASgCDBD/ASEDQZyQMCgCAEGgkDAoAgAgASgCCBD+ASEEIAJB/wFxIAEtABhBAiABKAIQG0EDcUcEQAJAIAVBCGpB5JAwKAIAQeiQMCgCACADKAKoARDuASAFKAIYIQkgASgCECEIIAFBADYCECADQagBaiEHIAgEQEHgkDAgByADQbABaiABLQAYGyAIEB4gBCAEKAJsQQFrNgJsCwJAAkACQCACQf8BcQ4DAAECAQsgA0GwAWohBwtB4JAwIAcgBikDACAGKQMIIAAQQSEDIAEgAkEBcToAGCABIAM2AhAgBCAEKAJsQQFqNgJsCyAAIAlHDQAgASgCDBB7CwsgBUEgaiQAC5wCAQN/IAAoAgAiASgCDCABKAIQQQRBBBCgASABKAIcIQAgASgCICICBEADQCAAKAJMQYCAgIB4RwRAIAAQ0AELIABB2ABqIQAgAkEBayICDQALIAEoAhwhAAsgASgCGCAAQQhB2AAQoAEgASgCJCABKAIoQQRBBBCgASABKAIwIAEoAjRBCEEYEKABIAEoAkAgASgCREEIQSAQoAEgASgCTCABKAJQQQRBBBCgASABKAJcIQMgASgCYCICBEAgAyEAA0AgACgCBCAAKAIAKAIMEQAAIABBCGohACACQQFrIgINAAsLIAEoAlggA0EEQQgQoAEgAUF/RwRAAkAgASABKAIEIgBBAWs2AgQgAEEBRw0AIAFB8AAQjgELCwvnAQICfwJ+IwBBMGsiBCQAIAAQdSEFIARBIGogAhCDAiAEKAIoIQAgBCkDICEGIAMEQCABRAAAAAAAAAAAZARAIARBEGogBhCAASAFQQEgAUJ/Qn8gBCkDECIGIABB6AduIgMgA0HoB2wgAEdqrXwiByAGIAdWGyAEKQMYQgBSGxCIAQUACwUgAfwDIgMEQCAEIAYQgAEgBUEAIAO4Qn9CfyAEKQMAIgYgAEHoB24gAEHoB3BBAEdqrXwiByAGIAdWGyAEKQMIQgBSGxCIAQUACwsgBCAFNgIgIARBIGoQmgIgBEEwaiQAC54CAgJ/An4gACgCEARAIAAoAowBIgEEQCABIAEpAxAiAyAAKQMIIgQgAyAEVhs3AxALIABBEzYCfEEkDwsgAEEBOgAYIAAoAhQiAQRAAkAgAEEANgIUAkACQCABLQASIgJBAmtBACACQQJLG0EFaw4DAAEAAQsgAEEAOgAgIABBHjYCfCAAQYACOwAZIAAgAkEJRjoAGyAAIAEoAgxBAWo2AhAgARCzAkEYDwsgAS0AEARAIAAgASgCCAR/IAEFIAEQswJBAAs2AhQFAkAgASgCCEUEQCABELMCQQAhAQsgACABNgIUIAJBA0YNACAALQCiAUEBRwRAIABBADYCOCAAEDAPCyABRQ0CIAAQkwEPCwsgABCYAg8LCyAAEJ4CC6cCAQF/IwBBoAVrIgYkACAGIAEQeBBAIAZBAToAoAEgAgRAIAZBAToAnwELIAZBqAFqIAYgA0EAIANBAEobEFAgA0EASARAIAZBADYCoAILEKsCIQEgBkEANgKQAyAGQoCAgIDAADcCiAMgAQRAIAYgASgCWDYCgAMgBiABKQJQNwP4AiABQegAEI4BIAZBiANqELICBSAGIAYoApADNgKAAyAGIAYpAogDNwP4AgsgBiAGKQP4AjcD6AIgBiAGKAKAAzYC8AIgBiAErTcD2AIgBiAEQQBOrTcD0AIgBkEAOgD0AiAGIAX8AyIBNgLkAiAGIAFBAEc2AuACIAZBiANqIgEgBiAGQdACakHQhzAQkgEQJSAAIAZBqAFqIAEQSyAGQaAFaiQAC4QCAgV/An4CQAJAAkAgACgCECIFQQFGBEACQCAAKAIAQQFGBEAgACgCBCAAKAJgTQRAIAAoAjwNBAwFCwsgACgCgAEiAUECdCEEA0AgASECIAAQugEiAUUNASABKAJYIAJNDQEgBCABKAJUaigCACIDQQxqEOYBQQA6AAAgACACQQFqIgE2AoABIARBBGohBCADKAIQRQ0ACyACQRB0QRNyIQNBJCEBDAQLCyAAKAI8DQAgBUECSQ0BIABBADYCEEEhIQNBEyEBDAILQRIPC0EkIQNBEyEBIAAoAowBIgJFDQAgAiACKQMQIgYgACkDCCIHIAYgB1YbNwMQCyAAIAE2AnwgAwv+AQIGfwJ+IwBBIGsiAiQAIAJBEGoiByABKALsASABKALwARBjIAIgASkD4AEiCDcDCCABKAKgAiIDBEACQCADQRhsIQMgASgCnAIhAQNAAkAgASgCFARAQQRBBBC5AiEEIAEoAhQiBSgCACEGIAUgBkEBajYCACAGQQBIDQEgBCAFNgIAIAcQvgIgAkEBNgIYIAIgBDYCFCACQQE2AhALIAEoAgBBAkcEQCABKQMIIgkgCCAIIAlWGyEICyABQRhqIQEgAiAINwMIIANBGGsiAw0BDAILCwALCyAAIAIpAxg3AxAgACACKQMQNwMIIAAgAikDCDcDACACQSBqJAALkQIBBH8jAEEgayICJAAgACgCoAIiAQRAAkAgACABQQFrIgE2AqACIAAoApwCIAFBGGxqIgEoAgAiA0EDRg0AIAEoAgQhBCABKAIUIgFFBEACQCADDgMCAAIACyAEEAEMAQsgAiABNgIMAkACQCADDgMBAAEACyAEEAELIAAtADBBEkcEfwJ/QQAgACgCIEUNABpBASAAKAIQQQFHDQAaQQFBAiAAKAIUIAAoAnBLGwsFQQALIQAgAkEQaiABKAIYQQhqIAEoAhwQtwEQ6gFBnJAwKAIAQaCQMCgCACABKAIYQQhqIAEoAhwgAikDECACKQMYEJABIAEoAhQgABAcEGIgAkEMahCgAgsLIAJBIGokAAusAgEBfyMAQcABayICJAAgAkEwaiABQQAQtQEgAkEANgIcIAJCADcCFCACQQA7AZwBIAJBEjoAowEgAkIANwJ8IAJCCDcDaCACQgA3A2AgAkKAgICAgAE3A1ggAkESOgAgIAJBADYCECACQgA3AwggAkEANgIAIAJBADYAnwEgAkEANgIoIAJBADYCcCACQQA2ApQBIAJCADcCjAEgAkIANwKEASACQQA2ApgBIAJCBDcCdCACIAIoAkQiAS0AMDoAngEgAiABKQMYNwO4ASACIAEpAxA3A7ABIAIgASkDCDcDqAEgAiACQagBahBHIAIgAi8BbCIBOwFOIAIgAi8BSEGEEEEAIAEgAi8BTEsbcjsBSCACQgAQigEgACACQagB/AoAACACQcABaiQAC+cBAgV/AX4gAEEMaiAAKAIIELMBIgVBAWsiByAAKAIIIgZGBEAgByAAKAIARgRAIAAQ3AELIAAgBTYCCCAAKAIEIAdBBXRqQQA2AhwgBSEGCyAGIAdNBEAACyABKAIEIQggASAFNgIEIAAoAgQiCSAHQQV0aiIAIAQ2AhwgAEEANgIYIABCADcDECAAIAM3AwggACACNwMAIAgEQCAJIAYgCBCLAiIAKQMAIgogAlIEfyACIApUBSAAKQMIIANWC0UEQCAJIAYgCCAFEIwCIAUPCwsgASAJIAYgBSABKAIAEJUBNgIAIAUL4gECA38BfiMAQRBrIgckAEEBIQhBBCEGAkAgBa0gA61+IglCIIhQBEAgCaciA0GAgICAeCAEa00EQAJAAkACfyABBH8gByAENgIMIAEgBWwhBiAHQQhqBUEAIQYgB0EMagsgBjYCAAJAIAcoAgwEQCAHKAIIIgEEQCACIAEgBCADEPMBDAMLIAMNASAEDAIFIAMNASAEIQYMAwsACyAEIAMQEgsiBg0AIAAgBDYCBAwBCyAAIAY2AgRBACEIC0EIIQYMAgsLQQAhAwsgACAGaiADNgIAIAAgCDYCACAHQRBqJAAL9wEBAn8gAARAIABBEGoQWSAAKAKIAiIBQYCAgIB4RwRAIAEgACgCjAJBAUEBEKABCyAAKAKcAiEBIAAoAqACIgIEQCABQRRqIQEDQCABKAIABEAgARCgAgsgAUEUaygCAEEBRgRAIAFBEGsoAgAQAQsgAUEYaiEBIAJBAWsiAg0ACyAAKAKcAiEBCyAAKAKYAiABQQhBGBCgASAAQbgBahBGIABB6AFqEL4CIAAoAqgCBEAgAEGoAmoQoQILIABBrAJqEI4CIAAoAsgCIgEEQCABELECCyAAKALAAiIBBEAgACgCxAIgASgCDBEAAAsgAEHQAhCOAQsL3gEBBX8jAEEQayIDJAAgAkECdCIEIAFqIQUCQCACBEACQANAAkAgA0EIaiABKAIAEKkCIAMoAgwhAiADKAIIIgZBAXENACABQQRqIQEgBEEEayIEDQEMAgsLIAFBBGohAQwCCyAFIQELQQAhBgtBASEHIAZBAUcEQEEAIQcFIAEgBUcEQCAFIAFrQQJ2IQQDQCADIAEoAgAQqQIgAiADKAIEIgUgAiAFSRsgAiADKAIAQQFxGyECIAFBBGohASAEQQFrIgQNAAsLCyAAIAI2AgQgACAHNgIAIANBEGokAAvyAQMIfwF8A34jAEEwayIBJAAgAUEANgIUIAFCgICAgMAANwIMEAb8AyIGBEAgAUEkaiEHQQQhA0EYIQQDQBAGIQkgAUEYahAxIAcQRUGXhzAgCfwDIgJB+4EwaiACQQZLGy0AACECIAUgASgCDEYEQCABQQxqENQBIAEoAhAhAwsgASkCICEKIAEpAighCyABKQIYIQwgAyAEaiIIIAI6AAAgCEEYayICIAw3AgAgAiALNwIQIAIgCjcCCCABIAVBAWoiBTYCFCAEQRxqIQQgBSAGRw0ACwsgACABKAIUNgIIIAAgASkCDDcCACABQTBqJAAL7gEBAn8gACgCACIBQQhHBEACQAJAAkACQAJAAkBBBCABQQJrIAFBAU0bDgUAAQIDBAULIAAoAgQiAEEYahC5ASAAKAI4IgIoAgAhASACIAFBAWs2AgAgAUEBRgRAIAAoAjggACgCPBChAQsgACgCKCIBQYCAgIB4RwRAIAEgACgCLEEBQQEQoAELIABBxABqEL4CIAAoAhAEQCAAKAIAEAELIABB0AAQjgEPCyAAKAIIRQ0DIAAoAgwQAQ8LIAAoAghFDQIgACgCDBABDwsgAEEIahBxDwsgAEEQahBxIAAoAgBFDQAgACgCBBABCwsL3QEBCX8gASkDAEICUgRAIAAoAmwiAiAALwFMIgNJBEAgAyACIAIQNwALIABB5ABqIQcgASgCFCEJIAEoAhAhCCACQQV0IANBBXQiBGshAyAEIAAoAmgiBWohBgNAIAMiBARAIANBIGshAyAGKAIQIQogBkEgaiEGIAggCkcNAQsLIAIgBygCAEYEQCAHENwBIAAoAmghBQsgACACQQFqNgJsIAJBBXQgBWoiACABKQMINwMIIAAgASkDADcDACAAQQA6ABkgACAEQQBHOgAYIAAgCTYCFCAAIAg2AhALC5UCAQF/IwBBMGsiBCQAIARBCGogAiADELUBIABCADcCFCAAQQA2AhwgAEEAOwGcASAAQRI6AKMBIABBgIABOwFIIABBADoAoQEgAEIANwJ8IABCCDcDaCAAQgA3A2AgAEKAgICAgAE3A1ggACAEKQMINwMwIAAgBCkDEDcDOCAAIAQpAxg3A0AgACAELwEiOwFKIAAgBC0ALDoAVCAAIAQpAiQ3AkwgACABOgCiASAAQQA2AoQBIABBEjoAICAAQQA2AhAgAEIANwMIIABBADYCACAAQQA2AiggAEEAOwGeASAAQQA6AKABIABCADcDiAEgAEEANgJwIABCADcDkAEgAEEANgKYASAAQgQ3AnQgBEEwaiQAC+oBAQV/IAAoAjgiBCAAKAJEIgIoAihPBEAACyACKAIkIARBGGxqIgEtAAAhAwJAAkACQAJAAkBBBSAALQCjASIFQRJrIAVBEU0bQf8BcUEBaw4FAAEBAQIBCwJAAkAgA0ECaw4CAAEECyAAIAEoAgQQzAEMBAsgACABLQABOgChAQwBCyADQQJHDQEgAigCLCECIAAoAjwhAyAAIAEoAggiARDMASACIANHIAEgBE1yDQIgAEEwaiABEPABIABBKjYCfCAAQQE6AJ0BQQ4PCyAAEFMPCyAAIARBAWo2AjgLIABBATsBSiAAEBML5QEBBX8Q6gFBnJAwKAIAQaCQMCgCACAAKAIAIgQoAgAoAggQ/gEiASgCPCECIAEoAjghAyAAKAIEIAEgACgCCCgCFBECACABKAI4IgAgA3EEfyACIAEoAjxHBSAAIANyCyEDIAEoAmQiAQRAAkBBACEAA0AgAEGckDAoAgBBoJAwKAIAIAQoAgAoAggQ/gEiAigCZEkEQCADQbSQMCgCAEG4kDAoAgAgAigCYCAAQQJ0aigCACICEP8BIgUoAiBxQQFGBEAgBUEANgIgCyACEHsgASAAQQFqIgBHDQEMAgsLAAsLEGILpQIBAX8jAEHgBGsiAyQAIANBCGogAkGYAvwKAAAgASgCRC0AMSECIANBsAJqIAFBqAH8CgAAIANBgICAgHg2AqgEIANCADcDoAQgA0KAgICAgICA+D83A5gEIAMgAjoA2QQgA0EBOgDYBCADQSQ6AMQEIANCADcDoAIgA0EANgLABCADQoCAgICAATcDuAQgA0EINgLYAyADQYAkOwHaBCADQgA3A9AEIANCADcDyAQgA0HQhzApAwA3A4AEIANB2IcwKQMANwOIBCADQeCHMCkDADcDkARBCEGwAhC5AiIBQQA2AgggAUKBgICAEDcDACABQQxqIANBBGpBnAL8CgAAIAFBADYCrAIgASAANgKoAiAAIANBoAJqIAEQUSADQeAEaiQAC9MBAgF/AX4gBK0hBkEDIQUDQCABIAYgAiIBfCICQh6IIAKFQrnLk+fR7ZGsv39+IgJCG4ggAoVC66PEmbG3kuiUf34iAkIfiIUgAoUhAiAFQQFrIgUNAAsgBARAIAMgBGohBANAIAMxAAAhBkEDIQUDQCABIAYgAiIBfCICQh6IIAKFQrnLk+fR7ZGsv39+IgJCG4ggAoVC66PEmbG3kuiUf34iAkIfiIUgAoUhAiAFQQFrIgUNAAsgBCADQQFqIgNHDQALCyAAIAI3AwggACABNwMAC+ABAQN/IwBBEGsiAyQAIAAQdyIAKAIIRQRAAkAgAEEBOgCjAiADQQhqIABBCGoiAhCCAiADKAIMIQEgAiADKAIIELgCIAEgASgCAEEBazYCACAAKAKsAiICBEBBwI8wKAIADQFBwI8wQX82AgBBzI8wKAIAIAJNBEAAC0HIjzAoAgAgAkECdGooAgAiAUUEQEGCgTBBJBDtAQALIAEtAChFBEAgAS0AuwJBEkYEQCABQQY6ALsCCyABQQE6ALgCC0HAjzBBADYCACACEAQLIAAQsQIgA0EQaiQADwsLEIgCAAvRAQECfyMAQRBrIgQkACADBEAgBEEEahAxBSAEQYCAgIB4NgIEC0HAjzAoAgAEQBCIAgALQcCPMEF/NgIAQcyPMCgCACAATQRAAAtBACEDQciPMCgCACAAQQJ0aigCACIARQRAQYKBMEEkEO0BAAsgACgCiAIiBUGAgICAeEcEQCAFIAAoAowCQQFBARCgAUHAjzAoAgBBAWohAwsgACACOQOAAiAAIAE5A/gBIAAgBCkCBDcCiAIgACAEKAIMNgKQAkHAjzAgAzYCACAEQRBqJAAL4gEBAn8jAEEQayIEJAAgAkH/AXEiAkEBRgRAIAEQuQEgACADOgABIABBAToAAAUCQCACRQRAIAEoAigiBQRAIAFBADYCKCABKAIgIgIoAgAhAyACIANBAWo2AgAgA0EASARAAAUgASgCJCEDIARBBGogASgCMCABKAI0EGNBBEEkELkCIgFCgYCAgBA3AgAgAUEAOgAgIAEgAzYCHCABIAI2AhggASAFNgIUIAEgBCkCBDcCCCABIAQoAgw2AhAgACABNgIEIABBADoAAAwDCwALCyAAQQI6AAALCyAEQRBqJAALxgEBBn8jAEGwAWsiAyQAIANBCGogASgCRBBdIAEoAmwiBARAIARBBXQhBSABKAJoQRhqIQEgA0H4AGohBwNAIAEtAAEhCCABQQE6AAEgCEUEQCABLQAAQQFHBEAgByAGEIACCwsgBkEBaiEGIAFBIGohASAFQSBrIgUNAAsLIAMgAygCgAE2AqABIAIEQCADQfgAaiEBA0AgASAEEIACIARBAWohBCACQQFrIgINAAsLIAAgA0EIakGoAfwKAAAgA0GwAWokAAvaAQEEf0HAjzAoAgAEQBCIAgALQcCPMEF/NgIAQcyPMCgCACIDIABNBEAgA0ECdCEFA0AgA0HEjzAoAgBGBEBBxI8wENIBCyAFQciPMCgCAGpBADYCAEHMjzAgA0EBaiIENgIAIAVBBGohBSAAIANGIQYgBCEDIAZFDQALC0EIQdACELkCIgQgAUHAAvwKAAAgBCACNgLIAiAEQQA2AsACQcyPMCgCACAATQRAAAVByI8wKAIAIABBAnRqIgAoAgAQQyAAIAQ2AgBBwI8wQcCPMCgCAEEBajYCAAsLxAEDBX8BfgF8IAEoAlQhAyAAKAIEKQMAIQcgACgCAC0AACEFIAEoAlgiBARAAkAgBEEYbCEGIAMhAgNAAkAgAi0AECAFRgRAIAcgAikDCFENAQsgAkEYaiECIAZBGGsiBg0BDAILCyACIAAoAggrAwA5AwAPCwsgACgCCCsDACEIIAQgAUHQAGoiACgCAEYEQCAAENMBIAEoAlQhAwsgASAEQQFqNgJYIARBGGwgA2oiACAFOgAQIAAgBzcDCCAAIAg5AwALygECBH8BfgJ/IwBBMGsiAiQAIAAoAmAiAQRAAkAgACABQQFrIgE2AmAgACgCXCABQShsaiIBLQAkIgNBAkYNACACQQhqIABBMGoiBEEo/AoAACAEIAFBJPwKAAAgACADOgBUIAAgAS8AJTsAVSAAIAEtACc6AFcgAigCHCkDCCEFIAJBHGoQmQIgBUICUgRAIAAoAmwiAQRAIAAgAUEBazYCbAsLIABBCkELIAAoAjwbNgJ8QRYMAgsLIAAQnQILIQAgAkEwaiQAIAALswEBBH8jAEEQayIGJAAgASgCACIFIAJJBEAACyAFBH8gBiADNgIMIAEoAgQhCCAGQQhqIQcgBCAFbAUgBkEMaiEHQQALIQUgByAFNgIAAkAgBigCDCIFBEAgBigCCCEHIAIEQCAIIAcgBSACIARsIgQQ8wEiA0UNAgUgBwRAIAggBxCOAQsLIAEgAjYCACABIAM2AgQLQYGAgIB4IQULIAAgBDYCBCAAIAU2AgAgBkEQaiQAC7IBAQR/IAAoAgAiASAAKAIERgRAQYCAxAAPCyAAIAFBAWo2AgAgAS0AACIDwEEASAR/IAAgAUECajYCACABLQABQT9xIQIgA0EfcSEEIANB3wFNBEAgAiAEQQZ0cg8LIAAgAUEDajYCACABLQACQT9xIAJBBnRyIQIgA0HwAUkEfyAEQQx0IAJyBSAAIAFBBGo2AgAgBEESdEGAgPAAcSABLQADQT9xIAJBBnRycgsFIAMLC7sBAgN/AX4gAgR/An8gAikDECEGIAItAGIhAyACKAIARQRAIAIoAlhFBEBBACADQQFxRQ0CGgsLQaABC0HIAkHAAiADQQFxG0EAQRAgBlAbcnIgAi0AZEEJdHIFQcAACyEEIAAoAgwhBSAAKAIIIgMgACgCAEYEQCAAEN8BCyAAIANBAWo2AgggACgCBCADQRhsaiIAIAEpAgA3AgAgACABKAIINgIIIAAgBDsBFCAAIAI2AhAgACAFNgIMC7cBAQN/IwBBEGsiAiQAIAAoAgAiACgCFCEBEOoBIAJBCGogARAdIAIoAgwhAyACKAIIIQEQYiABBEAgAyABKAIMEQAACyAAKAIYIgMoAgAhASADIAFBAWs2AgAgAUEBRgRAIAAoAhggACgCHBChAQsgAEEIahDFASAAKAIIIAAoAgxBBEEEEKABIABBf0cEQAJAIAAgACgCBCIBQQFrNgIEIAFBAUcNACAAQSQQjgELCyACQRBqJAALwQEBBH8jAEEgayIDJAAgA0IENwIYIANCADcCECADQoCAgIDAADcCCCABIAIgA0EIahB/IAMoAhghBQJAIAMoAhwiAiABKAIYIAEoAiAiBGtLBEAgAUEYaiAEIAJBBEEMEOQBIAEoAiAhBAUgAkUNAQsgAkEMbCIGRQ0AIAEoAhwgBEEMbGogBSAG/AoAAAsgACADKQIINwIAIAAgAygCEDYCCCABIAIgBGo2AiAgAygCFCAFQQRBDBCgASADQSBqJAALxgEBA38gAEHEAGoQmQIgACgCXCECIAAoAmAiAwRAIAJBFGohAQNAIAEQmQIgAUEoaiEBIANBAWsiAw0ACwsgACgCWCACQQhBKBCgASAAKAJkIAAoAmhBCEEgEKABIAAoAhQQogIgACgChAEEQCAAQYQBahCZAgsgAEGMAWoQjwIgAEGQAWoQjwIgACgClAEiAQRAAkAgASABKAIAIgFBAWs2AgAgAUEBRw0AIAAoApQBEPsBCwsgACgCcCAAKAJ0QQRBBBCgAQvWAQECfyMAQSBrIgMkAEHUkTAoAgAEQBCIAgALQdSRMEF/NgIAQdiRMCgCACICRQRAQQhB6AAQuQIiAkEANgIoIAJCADcDECACQgA3AwAgAkIANwNYIAJCgICAgMAANwNQIAJCADcBXiADQgA3AgQgAiADKQIANwIsIANCADcCDCACIAMpAgg3AjQgA0IANwIUIAIgAykCEDcCPCADQQA6ABwgAiADKQAVNwBBQdiRMCACNgIACyAAIAIgARECAEHUkTBB1JEwKAIAQQFqNgIAIANBIGokAAuzAQEBfyMAQdAAayIIJAAgCCAGQQBHOgAuIAggB0EARzoALyAIIAVBAEc6AC0gCCAEQQBHOgAsIAggAzkDICAIIAI5AxggCCABOQMQIAggADkDCCAIIAhBL2o2AkwgCCAIQS5qNgJIIAggCEEtajYCRCAIIAhBLGo2AkAgCCAIQSBqNgI8IAggCEEYajYCOCAIIAhBEGo2AjQgCCAIQQhqNgIwIAhBMGpBFBBaIAhB0ABqJAALogEBAn8jAEEQayIGJAAgAyACIANqIgJNBEAgAiABKAIAIgdBAXQiAyACIANLGyICQQhBBCAFQQFGGyIDIAIgA0sbIQMgBkEEaiAHIAEoAgQgAyAEIAUQQiAGKAIEQQFGBH8gBigCDCECIAYoAggFIAYoAgghAiABIAM2AgAgASACNgIEQYGAgIB4CyEHCyAAIAI2AgQgACAHNgIAIAZBEGokAAvQAQEBfyABIAEoAgAiAkEBajYCACACQQBIBEAABSAAQTBqIAEgASgCKEEBaxC1ASAAQQA2AhwgAEIANwIUIABBEjoAowEgAEEXNgJ8IABCCDcDaCAAQgA3A2AgAEKAgICAgAE3A1ggAEGACDsAoQEgAEIANwOAASAAQRI6ACAgAEEANgIQIABCADcDCCAAQQA2AgAgAEEANgKcASAAQQA6AKABIABBADYCKCAAQQA2AnAgAEIANwOQASAAQgA3A4gBIABBADYCmAEgAEIENwJ0CwuWAQECfyMAQSBrIgMkACADIAAQdTYCBCADIAH8AyIANgIMIAMgAEEARzYCCCADIANBCGo2AhAgA0G4ijA2AhwgAyADQRBqNgIYIAMgA0EEaiIANgIUIANBFGoiBBBKIAIEQCADQdCKMDYCHAUgA0HoijA2AhwLIANBATYCGCADIAA2AhQgBBBKIANBBGoQmgIgA0EgaiQAC+gBAQJ/IwBB8ANrIgIkACACQcgCaiIDIAEQeBBAIAIoAowDLQAxIQEgAkEYaiADQagB/AoAACACQYCAgIB4NgKQAiACQgA3A4gCIAJCgICAgICAgPg/NwOAAiACIAE6AMECIAJBAToAwAIgAkEkOgCsAiACQgA3AwggAkEANgKoAiACQoCAgICAATcDoAIgAkEINgLAASACQYAkOwHCAiACQgA3A7gCIAJCADcDsAIgAkHQhzApAwA3A+gBIAJB2IcwKQMANwPwASACQeCHMCkDADcD+AEgACACQQhqQQAQUSACQfADaiQAC+gBAwF/AXwCfiABIAAoAgQrAwD8AyICNgIsIAEgAkEARzYCKCABIAAoAgArAwAiA0QAAAAAAECPQKJEAAAAAAAA4D+g/Ac3AwggASADvUL///////////8Ag0KAgICAgICA+P8AVK03AwAgACgCCCsDAPwDIgIEfiAAKAIMKwMARAAAAAAAQI9AokQAAAAAAADgP6D8ByEEQgEFQgALIQUgASAENwMgIAEgAjYCGCABIAU3AxAgASAAKAIULQAAOgBjIAEgACgCEC0AADoAYiABIAAoAhwtAAA6AGUgASAAKAIYLQAAOgBkC54BAQR/QciRMCgCAEE/IAEgAGsiA0GBAk8EfyADQR4gA2ciAmt2IAJBAXRrQTxqBSADQQR2CyICIAJBP08bIgRBAnRqIgIoAgAiBQRAIAIgADYCACAFIAA2AgQFQcCRMEHAkTApAwBCASAErYaENwMAIAIgADYCAAsgACADNgIMIAAgBDYCCCAAIAI2AgQgACAFNgIAIAFBBGsgAzYCAAu5AQEHfyMAQRBrIgAkABAQQbSRMCgCACIBBEBBtJEwIAFBAWsiAzYCAEGwkTAoAgAiASADQQN0IgRqIgIoAgQhBSACKAIAIQIgAwRAQayRMCgCACEGQayRMEKAgICAwAA3AgBBtJEwQQA2AgAFQQQhAQtBkJAwQQA6AAAgACAGNgIIIAAgATYCACAAIAEgBGo2AgwgACABNgIEIAAQeSAFIAIoAgQRAAAFQZCQMEEAOgAACyAAQRBqJAALqgEBCH8jAEEQayIDJAAgA0EIaiACQQRBBBCbASADKAIMIQYgAygCCCIHBEACQCACQQJ0IQQgBiEFIAchCANAAkAgBEUNAiABKAIAIgkoAgAhCiAJIApBAWo2AgAgCkEASA0AIAUgCTYCACAFQQRqIQUgBEEEayEEIAFBBGohASAIQQFrIggNAQwCCwsACwsgACACNgIIIAAgBjYCBCAAIAc2AgAgA0EQaiQAC54BAQV/AkAgACgCACECIAAQ0wEgACgCCCIEIAIgACgCDCIBa0sEQCABIAIgBGsiAWshAyADIAAoAgAiBSACa00gASADS3EEQCADQRhsIgFFDQIgACgCBCIAIAJBGGxqIAAgAfwKAAAMAgsgBSABayECIAFBGGwiAQRAIAAoAgQiAyACQRhsaiAEQRhsIANqIAH8CgAACyAAIAI2AggLCwunAQEGfyAAKAIQIAAoAhQgARD8ASIDKAJQIQQgAygCVCEFIANCBDcDUCADKAJMIQYgA0EANgJMIAUEQCAFQQxsIARqIQcgBCEDA0AgACADKAIAQQhqIAMoAgQiCCACIAIgCEsbQQF0QQFyEIkBIAcgA0EMaiIDRw0ACwsgACgCECAAKAIUIAEQ/AEiAEHMAGoQ6AEgACAFNgJUIAAgBDYCUCAAIAY2AkwLmwEBBH8CfyAAKAJgIQMgACgCKEEBRgR/IAAoAiwFIAAoAlwgAEEwaiADGyICKAIMIgRFBEAgAC0AGEEBcQRAIAIoAhQoAihBAXRBAXIMAwsLIARBAXRBAXILCyEEQQAhAgJ/AkADQCACIANHBEAgACABIAIQeiEFIAJBAWohAiAFRQ0BDAILCyAAIAEgAxB6QX9zDAELQX4LIARxC6gBAgF/An4gAC0AHyEBIABBAToAHyABRQRAIAAtAJ4BBEAgAEEiNgJ8QRkPBSAAEMMBDwsACyAAKAIQRQRAIAAoAowBIgEEQCABIAEpAxAiAiAAKQMIIgMgAiADVhs3AxALIABBEzYCfEEkDwsgAC0AGiIBQQFxRSAALQAdQQFGcUUEQCAALgFIQQBIBEAgAEEhNgJ8QZwSQZwMIAFBAXEbDwsLIAAQpAELlQEBBX8gA0F/cyEGQciRMCgCACABQQJ0aiEBAkADQCABKAIAIgFFDQEgASgCDCIEIAYgASADanEiByABayIFSSACIAQgBWtLcg0ACyABEMgBIAEgBWohAiABIAdGBEAgAUEEayIDIAMoAgBBAnM2AgAFIAEgAhBhCyAAIAEgBGo2AgggACACNgIEQQEhCAsgACAINgIAC6kBAQN/IAEEQAJAIAAoAgAhAiAAKAIEIgAoAgQgACgCCCABEPwBIgAoAjwgAigCACgCAEcNACAAKAJAIAIoAgQoAgBHDQAgACgCRCACKAIIKAIARw0AIAAoAhBBgICAgHhGIgQgAigCDCIBKAIQQYCAgIB4RiICcSEDIAIgBHINAEEAIQMgACgCGCICIAEoAhhHDQAgACgCFCABKAIUIAIQxAFFIQMLCyADC6gBAgN/AX4jAEEQayIDJAAgAQRAIABBFGohAANAIAAoAgAiAgRAAkAgAi0AICEEIAJBAToAICAEDQAgAyACKAIYQQhqIAIoAhwQtwEgAykDAEIBUg0AIAMpAwghBRDqAUGckDAoAgBBoJAwKAIAIAIoAhhBCGogAigCHEIBIAUQkAEgACgCACgCFBAUEGILCyAAQRhqIQAgAUEBayIBDQALCyADQRBqJAALrwECA38CfkECIQMgAEEQahC6ASICBEAgAikDAEIBUQRAQn8gAikDCBAARAAAAAAAQI9AokQAAAAAAADgP6D8ByIFfCIGIAUgBlYbIQVBACEDCwsgACgCcCEEIAAoAqACIgIgACgCmAJGBEAgAEGYAmoQ0wELIABBAToAuAIgACACQQFqNgKgAiAAKAKcAiACQRhsaiIAIAE2AhQgACAENgIQIAAgBTcDCCAAIAM2AgALzAEBAX8jAEEgayIDJAAgA0EIaiABED4gAigCRC0AMSEBIABBEGogAkGoAfwKAAAgAEGAgICAeDYCiAIgAEIANwOAAiAAQoCAgICAgID4PzcD+AEgACABOgC5AiAAQQE6ALgCIABBJDoApAIgAEIANwMAIABBADYCoAIgAEKAgICAgAE3A5gCIABCfzcD4AEgAEEINgK4ASAAQYAkOwG6AiAAQgA3A6gCIABCADcDsAIgACADKQMQNwPoASAAIAMoAhg2AvABIANBIGokAAuaAQEBfyMAQUBqIgckACAHIAVBAEc6ACIgByAGQQBHOgAjIAcgBEEARzoAISAHIAM5AxggByACOQMQIAcgATkDCCAHIAA5AwAgByAHQSNqNgI8IAcgB0EiajYCOCAHIAc2AjQgByAHQSFqNgIwIAcgB0EYajYCLCAHIAdBEGo2AiggByAHQQhqNgIkIAdBJGpBFhBaIAdBQGskAAucAQEBfwJAAkACQEEFIAAtAKMBIgFBEmsgAUERTRtB/wFxQQJrDgQAAgIBAgsgAC0AG0EBRyAAKAIQIgFBAUdyRQRAIABBADsBGiAAQQA6AKEBIABBADYCECAAQSA2AnxBIg8LIAFBAk8EQCAAQR82AnwgAEEANgIQQaAgDwUgABBnDwsACyABQRFGDQAgAEEKEIYCDwsgAEEIEIYCC5wBAQR/IwBBIGsiAiQAQcyQMCgCAEHQkDAoAgAgABD9ASgCTCIEBEAgAUEBcyEFQQAhAQNAIAJBBGpBzJAwKAIAQdCQMCgCACAAIAEQvAFBzJAwKAIAQdCQMCgCACAAEP0BIQMgACABIAUgAigCECADKAI4RiIDcgR/IAMFIAItABwLQQFxEDggBCABQQFqIgFHDQALCyACQSBqJAALoQEBA38CQCABQcyQMCgCAEHQkDAoAgAgABD9ASIAKAJAIgNqIQIgACACNgJAQRIgAC0AaCIEIARBEk0bQR5xQRRHIANBACACG3JFBEAgACgCTCICRQ0BIAJBHGwhAiAAKAJIQQxqIQADQEG0kDAoAgBBuJAwKAIAIAAoAgAQ/wEiAyABIAMoAoABajYCgAEgAEEcaiEAIAJBHGsiAg0ACwsLC44BAQR/IwBBIGsiASQAIAEgACgCFDYCDCAAKAIQIQIgASAANgIcIAEgAEEMaiIDNgIYIAEgAEEIajYCFCABIAFBDGo2AhAgAkEIaiABQRBqQcyLMBAmIAAoAhAiBCgCACECIAQgAkEBazYCACACQQFGBEAgAEEQahA5CyADKAIABEAgAxChAgsgAUEgaiQAC5wBAQN/IwBBIGsiAyQAIABBADYCICAAIAE6AKUCIABBIDoApAIgACgCECEEIABBATYCECAAIAAtALoCOgAtIAAgAiAAKAIUIgUgAiAFSRsgAiAEGzYCFCAAQbgBahBGIABCADcDACAAQQg2ArgBIAMgABD0ASADKAIQIgBBgICAgHhHBEAgACADKAIUQQFBARCgAQsgA0EgaiQAIAELgwEBA38gACgCJCEBIAAoAigiAgRAIAFBEGohAQNAIAEoAgAiAwRAIAMQtQIgA0HoABCOAQsgAUEYaiEBIAJBAWsiAg0ACyAAKAIkIQELIAAoAiAgAUEEQRgQoAEgAEF/RwRAAkAgACAAKAIEIgFBAWs2AgQgAUEBRw0AIABBOBCOAQsLC5cBAQJ+AkAgACkDCCIDEABEAAAAAABAj0CiRAAAAAAAAOA/oPwHIgJYBEAgACgCAEUNAQUCQCAAKAIAQQFGBEAgACgCBCEBBSAAIAEgAyACfSICQgAgAiADWBu6RAAAAAAAQI9AoxACIgE2AgQgAEEBNgIACyABEAMNAEEADwsLIAAoAgQQAQsgAEIANwMIIABBADYCAEEBC4oBAQF/QdCPMCgCACIBQf////8HTwRAEIkCAAtB0I8wIAFBAWo2AgBB3I8wKAIAIABNBEAAC0HYjzAoAgAgAEECdGooAgAiAEUEQEHQjzAgATYCAEGxgTBBJxDtAQALIAAgACgCACIBQQFqNgIAIAFBAE4Ef0HQjzBB0I8wKAIAQQFrNgIAIAAFAAsLiAEBA38gAQRAAkAgAUEYbCAAaiEDA0ACQCAAKAIAQQJHDQAgACgCFCICBEACQCACLQAgDQAgAigCHEECdCEBIAIoAhhBCGohAgNAIAFFDQEgAUEEayEBIAIoAgAhBCACQQRqIQIgBC0AGEUNAAsMAgsLIAMgAEEYaiIARw0BDAILC0EBDwsLQQALiAEBAX9BwI8wKAIABEAQiAIAC0HAjzBBfzYCAEHMjzAoAgAgAE0EQAALQciPMCgCACAAQQJ0aigCACIARQRAQYKBMEEkEO0BAAsgACgCyAIiAEUEQEHMgDBBExDtAQALIAAgACgCAEEBaiIBNgIAIAEEf0HAjzBBwI8wKAIAQQFqNgIAIAAFAAsLigEBAX9B/I8wKAIAIgFB/////wdPBEAQiQIAC0H8jzAgAUEBajYCAEGIkDAoAgAgAE0EQAALQYSQMCgCACAAQQJ0aigCACIARQRAQfyPMCABNgIAQdiBMEEjEO0BAAsgACAAKAIAIgFBAWo2AgAgAUEATgR/QfyPMEH8jzAoAgBBAWs2AgAgAAUACwuEAQEDfyAAKAIEIgEgACgCDCIDRwRAA0AgACABIgJBCGoiATYCBCACKAIEIAIoAgAoAgQRAAAgASADRw0ACwsgASADRwRAIAMgAWtBA3YhAgNAIAEoAgQgASgCACgCDBEAACABQQhqIQEgAkEBayICDQALCyAAKAIIIAAoAgBBBEEIEKABC3ABA38gACgCXCACQShsaiAAQTBqIAAoAmAiBCACSxsiACgCCCIFIAAoAhQiAygCKE8EQAALIAMoAiQgBUEYbGotAABBAUcEfwJ/IAFBAXMgAiAERnEiASACRQ0AGiAAKAIMIAEgAygCLGpJCwVBAQsLngEBBH8jAEEgayICJABBtJAwKAIAQbiQMCgCACAAEP8BIQECQEGckDAoAgBBoJAwKAIAIAEoArgBEP4BIgMtAHRFBEAgASgCICIEIAMoAjhyBEAgASgCyAEgAUEkaiADQTxqIAQbKAIATw0CCwsgAkEIakHkkDAoAgBB6JAwKAIAIAEoAqgBEO4BIAIoAhgQ+QELIAAQrgIgAkEgaiQAC3YBAX9BwI8wKAIABEAQiAIAC0HAjzBBfzYCAEHMjzAoAgAgAE0EQAALQciPMCgCACAAQQJ0aigCACICRQRAQYKBMEEkEO0BAAsgAi8BWCEAIAEEQCACIABBgIB+ciIAOwFYC0HAjzBBADYCACAAQYCAAnFBD3YLlwEBBH8jAEEgayICJAADQEG0kDAoAgBBuJAwKAIAIAAQ/wEhASACQQhqIgNB5JAwKAIAQeiQMCgCACABKAKoARDuASACKAIYIQFBtJAwKAIAQbiQMCgCACAAEP8BIQQgA0HkkDAoAgBB6JAwKAIAIAQoArABEO4BIAEgAigCGCABGyIBBEAgAUEPELQCDAELCyACQSBqJAALfQEBf0HAjzAoAgAEQBCIAgALQcCPMEF/NgIAQcyPMCgCACAATQRAAAtByI8wKAIAIABBAnRqKAIAIgBFBEBBgoEwQSQQ7QEACyAAQZQBaiECIAEQeCEBIAAoApQBBEAgAhCZAgsgAiABNgIAQcCPMEHAjzAoAgBBAWo2AgALkwEBAX8gASgCFCIDBEAgAEHUiDBBDCAAKAIIQeCIMEEDIAEoAgQgASgCCEHjiDBBAhARIAAgASgCECADIAIQIiAAQQYQpAIgACgCCCIBIAAoAgRqIgJB5YgwKAAANgAAIAJB6YgwLwAAOwAEIAAgAUEGajYCCAUgAEHriDBBAiABKAIEIAEoAghB44gwQQIQqwEaCws8AQJ+IAAgAUL/////D4NCwIQ9fiICIAFCIIhCwIQ9fiIBQiCGfCIDNwMAIAAgAiADVq0gAUIgiHw3AwgLcQEBfyABKAIAIgIEQCABKAIIQQFrQXhxIABqQQhqIAIRAAALIABBf0cEQAJAIAAgACgCBCICQQFrNgIEIAJBAUcNAEEEIAEoAggiAiACQQRNGyICIAEoAgRqQQdqQQAgAmtxIgFFDQAgACABEI4BCwsLbwEBf0HAjzAoAgAEQBCIAgALQcCPMEF/NgIAQcyPMCgCACAATQRAAAtByI8wKAIAIABBAnRqKAIAIgAEfyAAKAIUIQFBwI8wQQA2AgAgACgCcCABIAFBAEdrQQAgACgCEBtrBUGCgTBBJBDtAQALC2wBAn8gAUEBayIFIAJClfip+pe33puef35CIIincSEEIAEEQANAIARBGGwgAGopAwBCAVEEQCAFIARBAWpxIQQMAQsLCyABIARNBEAABSAEQRhsIABqIgAgAzYCECAAIAI3AwggAEIBNwMACwtuAQJ/IAAoAjgiASAAKAJEIgIoAihPBEAACwJAAkACQAJAIAIoAiQgAUEYbGotAABBAmsOAwMAAQILIAAtAFINAiAAQQ42AnwgAEEANgIQQaAODwsgAEENNgJ8QQQPCyAAEFMPCyAAQQw2AnxBAQt0AQR/IAAoAngiAiAAKAKYASIBIAEgAksbIgFBAXYiAwRAIAAoAnQiAiABQQJ0akEEayEBA0AgAigCACEEIAIgASgCADYCACABIAQ2AgAgAUEEayEBIAJBBGohAiADQQFrIgMNAAsLIABBADYCgAEgABCGAQt8AgF/An4gACgCgAEiASAAKAJ4SQRAIABBNTYCfCAAIAFBAWo2AoABQR4PCyAAKAIQBEAgAEETNgJ8IABBADYCEEGgGkGgGCAALQAYGw8LIAAoAowBIgEEQCABIAEpAxAiAiAAKQMIIgMgAiADVhs3AxALIABBEzYCfEEkC3QCA38BfiAAKAIQIAAoAhQgARD8ASICKAIoIQMgAkEANgIoIAMEQCACKQMgIQUgAigCMCEEIAJBADYCMCAEBEAgAEHMAGogBCACKAI0EO8BCyAAQSRqIAUgARA2IABBNGogAEHYAGogAxAeIAAgAUF/EGULC3YBAX8jAEEwayIEJAAgAEEBOgAYIAQgAToAByAEIAA2AgAgBCACOQMIIAQgAzcDECAEIARBCGo2AiAgBCAEQRBqNgIcIAQgBEEHajYCGCAEQdSJMDYCLCAEIARBGGo2AiggBCAENgIkIARBJGoQSiAEQTBqJAALcgECfyABKAIEIQMgASACNgIEIAAoAgQhASADIAAoAggiBEkEQCADQQJ0IAFqIgMgAygCAEEBazYCAAsgAiAETwR/A0AgAEEAEIACIAIgACgCCE8NAAsgACgCBAUgAQsgAkECdGoiACAAKAIAQQFqNgIAC3oBAX8gAC0AogEEQCAAIAE3AzAFIAAQpwILIAAoAhQiAgRAIAIQswILQgAhASAAQgA3AxAgAEEANgIAIABCADcDGCAAQRI6ACAgACgCjAEiAgRAIAIpAwghAQsgAEEAOgChASAAIAE3AwggAEEGNgJ8IABBgIABOwFKC3wAQcCPMCgCAARAEIgCAAtBwI8wQX82AgBBzI8wKAIAIABNBEAAC0HIjzAoAgAgAEECdGooAgAiAARAIABCATcDACAAIAFEAAAAAABAj0CiRAAAAAAAAOA/oPwHNwMIQcCPMEHAjzAoAgBBAWo2AgAFQYKBMEEkEO0BAAsLcwECfyMAQRBrIgIkACAAEHciACgCCARAEIgCAAUgACABRToAoQIgACAAKQOIAiABQQBHrXw3A4gCIAJBCGogAEEIaiIDEIICIAIoAgwhASADIAIoAggQuAIgASABKAIAQQFrNgIAIAAQsQIgAkEQaiQACwtvAgJ/An4jAEEQayIBJAAgACgCkAEhAiAAQQA2ApABIAIEQCAAKQMIIQMgASACNgIMIAAgAikDECIEIAMgAyAEVBs3AwggAUEMahCbAgsgACgCEAR/IAAQUwUgAEEpNgJ8QQcLIQAgAUEQaiQAIAALYAEDfyABQRNqQXBxIABqIgFBBGsoAgAhAyAAQQRrIgQoAgAiAkEBcQRAIAQgAkECcjYCAAUgACACayIAEMgBCyAAIANBAnEEfyABKAIMIQIgARDIASABIAJqBSABCxBhC3EBBX8gACgCCCECIABBADYCCCAAKAIEIQMgACgCACEFIABCgICAgMAANwIAIAIEQCACQQJ0IQQgAyECA0AgAigCACIGQQFrIAFJBEAgACAGEIACCyACQQRqIQIgBEEEayIEDQALCyAFIANBBEEEEKABC2wBAX8gA0UgBEIBUnJFBEAgA0ECdCEGA0BCfyAAIAEgAigCACgCCBD+ASIDKQMwIAV8IgQgBCAFVBshBCADIAQ3AyggAygCGEUEQCADIAQ3AyAgA0IBNwMYCyACQQRqIQIgBkEEayIGDQALCwtrAEHAjzAoAgAEQBCIAgALQcCPMEF/NgIAQcyPMCgCACAATQRAAAtByI8wKAIAIABBAnRqKAIAIgAEQCAAQQU6ALsCIABBAToAuAJBwI8wQQA2AgAgACABQQBHOgC6AgVBgoEwQSQQ7QEACwuPAQEBf0EEQfAAELkCIgBBBDYCXCAAQgA3AlQgAEKAgICAwAA3AkwgAEIINwJEIABCADcCPCAAQgg3AjQgAEIANwIsIABCgICAgMAANwIkIABCCDcCHCAAQgA3AhQgAEKAgICAwAA3AgwgAEEAOgAIIABCgYCAgBA3AgAgAEIANwJgIABCADcCaCAAQQAQvwELZgECfyAAKAI4IgEgACgCRCICKAIoTwR/AAUgAEEBNgJAIAAgAC8BTjsBUCAAIAAvAUggAigCJCABQRhsai8BFHJB+/8DcUEAQYIgIAAtAFNBAXEbQQAgAC0AnAEbcjsBSiAAEBMLC5cBAgF8AX8gASAAKAIMLQAAOgBIIAEgACgCBCsDADkDOCABIAAoAggrAwBEAAAAAABAj0CiRAAAAAAAAOA/oPwHNwNAIAEgACgCACsDAEQAAAAAAECPQKJEAAAAAAAA4D+g/Ac3AzAgACgCECsDACECIAAoAhQtAAAhAyABIAAoAhgtAAA6AGEgASADOgBgIAEgAvwDNgJcC2ECA38CfiADBEAgACABIAIQiwIhBCAAIAEgAxCLAiEFIAIhBiAAIAEgAiADIAQpAwAiByAFKQMAIghSBH8gByAIWAUgBCkDCCAFKQMIWAsiABsiAiADIAYgABsQjAILIAILZQEDfyMAQRBrIgMkACADQQhqIAJBCEEgEJsBIAMoAgghBCADKAIMIQUgAEEANgIIIAAgBTYCBCAAIAQ2AgAgAgRAIAJBBXQiBARAIAUgASAE/AoAAAsgACACNgIICyADQRBqJAALeAECfyMAQSBrIgEkAANAAkBBnJAwKAIAQaCQMCgCACAAEP4BIQIgAUEIakHkkDAoAgBB6JAwKAIAIAIoAkAQ7gEgASgCGCICRQ0AIAEpAwhBnJAwKAIAQaCQMCgCACAAEP4BKQMoVg0AIAIQJAwBCwsgAUEgaiQAC1YBAn8CQCABBEAgAUEYbCEDIAJBAWohBEEAIQIDQCAAKAIMIARGBEAgAC0AAEECRw0DCyACQQFqIQIgAEEYaiEAIANBGGsiAw0ACwsgAUEBayECCyACC2EBAn8gACgCOCIBIAAoAkQiAigCKE8EfwAFIABBATYCQCAAIAAvAUw7AVAgACAALwFIIAIoAiQgAUEYbGovARRyQQBBgiAgAC0AU0EBcRtBACAALQCcARtyOwFKIAAQEwsLbQEBfyMAQdAAayIEJAAgBCADOgAPIARBgICAgHg2AjAgASgCECEDIAQgAjYCSCAEIAE2AkQgBCAEQRBqIgE2AkwgBCAEQQ9qNgJAIANBCGogBEFAa0GogDAQJiAAIAFBMPwKAAAgBEHQAGokAAteAgF/AX4gA60gAa1+IgWnIQRBACEDIAVCIIinQYCAgIB4IAJrIARJckUEQAJAIAQEQCACIQMgAiAEEBIiAkUNAQVBACEBCyAAIAI2AgQgACABNgIADwsLIAMQvQIAC2QBAn8gAQRAAkAgACgCACECIAAoAgQiACgCHCAAKAIgIAEQ/wEiACgCuAEgAigCACgCAEcNACAAKAKYASIBRQ0AIAAoApwBIgAgAigCCEcNACABIAIoAgQgABDEAUUhAwsLIAMLWQEDfwJAAkACQCABDgICAQALA0AgBCABQQF2IgVqIgYgBCACIAMgBkEYbCAAahCWAhshBCABIAVrIgFBAUsNAAsLIAIgAyAEQRhsIABqEJYCIARqIQELIAELZQEBfyAALQAcIAAoAhBBAEdxIQECQCAALQCiAUEBRwRAIAFFDQEgAC0AngFBAXENAQUgAUUNASAALQCeASAALQAZcg0BCyAAQQA6AKEBIABBADYCECAAQRw2AnxBIg8LIAAQrwILZAIBfwF8IABEAAAAAAAA8D8gAUEfdSICIAFzIAJrIgJBAXEbIQMgAkEBdiICBEADQCADIAAgAKIiAKIgAyACQQFxGyEDIAJBAXYiAg0ACwtEAAAAAAAA8D8gA6MgAyABQQBIGwtYAQF/IwBBEGsiBCQAIAAEfyAEIAI2AgwgBEEIaiECIAAgA2wFIARBDGohAkEACyEAIAIgADYCACAEKAIMBEAgBCgCCCIABEAgASAAEI4BCwsgBEEQaiQAC10BAn8gAQRAIABBCGohAyABIQIDQCADEJoCIANBBGohAyACQQFrIgINAAsLIABBf0cEQAJAIAAgACgCBCICQQFrNgIEIAJBAUcNACAAIAFBAnRBC2pBfHEQjgELCwtlAQF/AkACQAJAQQUgAC0AowEiAUESayABQRFNG0H/AXFBA2sOAwAAAQILIAAQHw8LIAAgAToAICAAIAAoAhBBAWo2AhALIAAoAnwhASAAQQA2AnwgAQR/IAAgAREBAAUgABATCwtiAQJ/IAFBAWsiBiACQpX4qfqXt96bnn9+QiCIp3EhBSABBEADQAJAIAVBGGwgAGoiASgCAEUNACABKQMIIAJRBEAgAyABKAIQIAQRBAANAQsgBiAFQQFqcSEFDAELCwsgBQtlAgF/An4gACgClAEEQCAAQQA2AoABIAAQPQ8LIAAoAhBBAk8EQCAAQRM2AnwgAEEANgIQQSEPCyAAKAKMASIBBEAgASABKQMQIgIgACkDCCIDIAIgA1YbNwMQCyAAQRM2AnxBJAtjAQJ/IAAtAElBwABxRQRAAkAgABC6ASIBRQ0AIAEtAGNBAUcNAEGAwABBACAAENEBGyECCwsgACACIAAvAUpyOwFKIAAoAhBBAk8EfyAAQQo2AnwgAEEANgIQQSEFIAAQEwsLYwIDfwJ+IAAoApQBBEBBDyEBQTIhAgUCQCAAKAIQRQRAQQwhAUEzIQIMAQtBJCEBQRMhAiAAKAKMASIDRQ0AIAMgAykDECIEIAApAwgiBSAEIAVWGzcDEAsLIAAgAjYCfCABC2MBAX8gACgCEAR/IAAoAoABQQFrIgEgACgCeE0EQCAAIAE2AngLIAAQhQEFIAAoAoABIgEgACgCeEYEfyAAQTQ2AnwgAEEBOgAYQR8FIABBFzYCfCAAIAFBAWo2AoABQR0LCwtQACAAKAIABEAQiAIACyAAQX82AgAgACAAKAIoBH8gAEEAOgCYAiABIAAoAowCQQF0QQFyEKoCIAAgAEEIahC4AiAAKAIAQQFqBUEACzYCAAtPAQF/IwBBIGsiASQAIAFBKzYCBCABQfCLMDYCACABQeCLMDYCDCABIAA2AgggASABQQhqrUKAgICAIIQ3AxggASABrUKAgICAMIQ3AxAAC1IBBH8gAEH/AXEhAAJAA0AgACABQaaBMGotAABGIgIgAUECS3EgAUEDSSIDIABBAksbIgQgAnEgBCADGw0BIAFBAWoiAUELRw0AC0EAIQELIAELXgECfyMAQRBrIgckACAAIAAoAiQiCEEBajYCJCAAQe2IMEEDIAggASACIAMgBCAFIAYQESAAIAgQNCAHQgE3AgggByAINgIEIABBGGogB0EEahDpASAHQRBqJAAgCAtfAQN/IAAoAgAiAEEIaiICQQAQ1gEgACgCCCIDKAIAIQEgAyABQQFrNgIAIAFBAUYEQCACEDkLIABBf0cEQAJAIAAgACgCBCIBQQFrNgIEIAFBAUcNACAAQRAQjgELCwtXAEHAjzAoAgAEQBCIAgALQcCPMEF/NgIAQcyPMCgCACAATQRAAAtByI8wKAIAIABBAnRqKAIAIgAEQCAAQQE6AClBwI8wQQA2AgAFQYKBMEEkEO0BAAsLVgBBwI8wKAIABEAQiAIAC0HAjzBBfzYCAEHMjzAoAgAgAE0EQAALQciPMCgCACAAQQJ0aigCACIABHxBwI8wQQA2AgAgACkDQLoFQYKBMEEkEO0BAAsLVgECfyAAKAI4IgEgACgCRCICKAIoTwR/AAUgAEEAOgChASAAQQA2AhAgAEEKNgJ8IAAgAC8BSiACKAIkIAFBGGxqLwEUIAAvAUhBgBBxcnI7AUpBIgsLZwECfyABKAIUIgIoAgAhAyACIANBAWo2AgAgA0EASARAAAUgACACNgIUIAAgASgCGDYCGCAAIAEpAwg3AwggACABLQAkOgAkIAAgASkCHDcCHCAAIAEoAhA2AhAgACABKQMANwMACwtVAEHAjzAoAgAEQBCIAgALQcCPMEF/NgIAQcyPMCgCACAATQRAAAtByI8wKAIAIABBAnRqKAIAIgAEf0HAjzBBADYCACAAKAJQBUGCgTBBJBDtAQALC1oBAX9BwI8wKAIABEAQiAIAC0HAjzBBfzYCAEHMjzAoAgAgAE0EQAAFQciPMCgCACAAQQJ0aiIAKAIAIQEgAEEANgIAQcCPMEHAjzAoAgBBAWo2AgAgARBDCwtTAQN/IAAoAgQgACgCCCICQQJ0akEEayEDAkADQCACBEAgACACQQFrIgI2AgggAygCACEEIANBBGshAyABIARBAWtNDQEMAgsLIAFBAWohBAsgBAtWAEHAjzAoAgAEQBCIAgALQcCPMEF/NgIAQcyPMCgCACAATQRAAAtByI8wKAIAIABBAnRqKAIAIgAEf0HAjzBBADYCACAAKAK0AgVBgoEwQSQQ7QEACwtTACACIAEoAihPBEAABSAAIAE2AhQgAEEANgIYIAAgAjYCCCAAQgA3AhwgAEEBNgIQIABCADcDACAAQQA6ACQgACABKAIkIAJBGGxqKAIMNgIMCwtgAQJ/QcyQMCgCAEHQkDAoAgAgABD9ASgCOARAAkAgAEEAEBsgAEIAQQAQKkHMkDAoAgBB0JAwKAIAIAAQ/QEoAkwiAkUNAANAIAAgAUECEDggAUEBaiIBIAJHDQALCwsLWgEBfyACQQJ0IQIgAAJ+A0BCACACRQ0BGiACQQRrIQIgASgCACEDIAFBBGohASADLQAYRQ0ACyAAEABEAAAAAABAj0CiRAAAAAAAAOA/oPwHNwMIQgELNwMAC1MBA38gACgCBCECIAAoAggiAwRAIAIhAQNAIAEoAgAgASgCBEEBQQEQoAEgAUEMahC4ASABQRxqIQEgA0EBayIDDQALCyAAKAIAIAJBBEEcEKABC1UBAn8jAEEQayIBJAAgACgCKCECIABBADYCKCACBEACQBDqASABQQhqIAIQHSABKAIMIQIgASgCCCEAEGIgAEUNACACIAAoAgwRAAALCyABQRBqJAALQwECfyAAKAI4IgEgACgCRCICKAIoTwRAAAsgAigCJCABQRhsaiIBKAIMBH8gASgCEAUgACgClAEiAEEIakEAIAAbCwtcAQJ/IAAoAlwiAUGAgICAeEcEQCAAKAJEIAAoAkhBBEEcEKABIAAoAlAgACgCVEEEQQQQoAEgACgCGCICBEAgACgCHCACKAIMEQAACyABIAAoAmBBBEEMEKABCwtLACAEIAEgAiADEP0BIgEoAkxPBEAABSAAIAEoAkggBEEcbGoiASgCGDYCGCAAIAEpAhA3AhAgACABKQIINwIIIAAgASkCADcCAAsLQgEBfyMAQSBrIgIkACACIAE2AgwgAiAANgIIIAIgAkEMaq1CgICAgMAAhDcDGCACIAJBCGqtQoCAgIDAAIQ3AxAAC10AIABB+IgwQQIgASACQfqIMEECEKsBIQJBBEEMELkCIgEgBDYCCCABIAM2AgQgASACNgIAIAAoAhggACgCHEEEQQwQoAEgAEEBNgIgIAAgATYCHCAAQQE2AhggAgtWAgF/AX4jAEEQayICJAAgAkEANgIMIAIgADYCCCACQQhqIAFBAXRBAXIQ1gEgAikDCCEDQQRBEBC5AiIAIAM3AgggAEKBgICAEDcCACACQRBqJAAgAAtRAQJ/IAAoAgAiAigCACEBIAIgAUEBazYCACABQQFGBEAgABCsAQsgACgCCCIBBEACQCABIAEoAgAiAUEBazYCACABQQFHDQAgAEEIahBXCwsLTQEDfyMAQRBrIgEkACABQQhqIAAQdyICQQhqEIICIAEoAgwhACABKAIIEBkhAyAAIAAoAgBBAWs2AgAgAhCxAiABQRBqJAAgA0H/AXELRwEBfyAAIAIgASACIAMgBCAFEKMBIgRLBH8gBEEYbCABaiIBKQMAQgFRBH9BASEGIAEoAhAFIAILBSACCzYCBCAAIAY2AgALTwAgAC0AogFBAUYEQCAAEBMPCyAALQCfAUEBRgRAAkAgAC0AngFBAXFFDQAgACgCEA0AIAAuAUhBAE4NACAAQSY2AnxBnAYPCwsgABCYAgtDAQN/IAIEQAJAA0AgAC0AACIDIAEtAAAiBEYEQCAAQQFqIQAgAUEBaiEBIAJBAWsiAg0BDAILCyADIARrIQULCyAFC0oBA38gACgCCCIBBEAgACgCBCEAA0AgACgCACIDKAIAIQIgAyACQQFrNgIAIAJBAUYEQCAAEFcLIABBBGohACABQQFrIgENAAsLC1MBAX8jAEEQayICJAAgAiAAEHUiADYCDBDqAUGckDAoAgBBoJAwKAIAIAAoAggQ/gFB7ABB6AAgARtqKAIAIQAQYiACQQxqEJoCIAJBEGokACAAC08CA38CfiAAKAIQBEACQEEkIQFBEyECIAAoAowBIgNFDQAgAyADKQMQIgQgACkDCCIFIAQgBVYbNwMQCwVBDCEBQTMhAgsgACACNgJ8IAELTwECfyAAKAIEIgIgACgCACIBNgIAIAEEQCABIAI2AgQLQciRMCgCACAAKAIIIgBBAnRqKAIARQRAQcCRMEHAkTApAwBCASAArYaFNwMACwtMAgJ/AX4jAEEQayIBJAAgAUEIaiAAEHciAEEIahCCAiABKAIIKQPwASEDIAEoAgwiAiACKAIAQQFrNgIAIAAQsQIgAUEQaiQAIAO6C1ABAn8gACkDAEICUgRAIAAoApgBIgEEQCAAKAKcASICBEAgASACEI4BCwsgACgCOCAAKAI8QQhBGBCgASAAKAKIASAAKAKMAUEEQQgQoAELC0sBAX8CQCAAQThqEFkgAEEoahCyAiAAQegBahC+AiAAQZACahChAiAAQX9HBEAgACAAKAIEQQFrIgE2AgQgAQ0BIABBsAIQjgELCws6AQF/IAAgATYCOCAAKAJEIgIoAiggAU0EQAALIAIoAiQgAUEYbGooAgwgACgCPEcEQCAAQgA3AzALC0cAIAAtAKMBQRFHBEAgAEEeNgJ8IABBgAI7ABlBGA8LIABBAToAHSAAKAIQQQJPBH8gAEEfNgJ8IABBADYCEEEhBSAAEGcLC0IBAX8gABDRAQRAIAAoAhBBAkkEQCAAELoBIgQEQCAEIAERAQAEQCAAIAM2AnwgAg8LCyAAIAMRAQAPCwsgABClAQtEAQF/IAAQ0QFFBEAgABClAQ8LIAAgACgCQEEBaiIBQX8gARs2AkAgAC0AS0EQcQR/IABBMTYCfEEUBSAAEK8BGkEiCwtMAQF/IABByABqEJwCIABBzABqEOgBIAAoAhAiAUGAgICAeEcEQCABIAAoAhRBAUEBEKABCyAAKAIwIgEEQCAAKAI0IAEoAgwRAAALCzwAAn8gACgCAEEBRgRAQQAgACgCBCAAKAJgTQ0BGgsgACgCEEUgAC0AICIAQRJGckH/+BcgAHZyC0EBcQtGAQF/IwBBEGsiASQAIAFBCGogACAAKAIAQQFBBEEEEFwgASgCCCIAQYGAgIB4RwRAIAEoAgwaIAAQvQIABSABQRBqJAALC0YBAX8jAEEQayIBJAAgAUEIaiAAIAAoAgBBAUEIQRgQXCABKAIIIgBBgYCAgHhHBEAgASgCDBogABC9AgAFIAFBEGokAAsLRgEBfyMAQRBrIgEkACABQQhqIAAgACgCAEEBQQRBHBBcIAEoAggiAEGBgICAeEcEQCABKAIMGiAAEL0CAAUgAUEQaiQACwtGAQF/IwBBEGsiASQAIAFBCGogACAAKAIAQQFBCEEQEFwgASgCCCIAQYGAgIB4RwRAIAEoAgwaIAAQvQIABSABQRBqJAALC0MBAX8jAEEQayICJAAgAiABNgIEIAAoAgAhASACIAA2AgggAiACQQRqNgIMIAFBCGogAkEIakHohzAQJiACQRBqJAALSwECfyMAQRBrIgAkACAAQQhqQZiQMEGYkDAoAgBBAUEIQfgAEFwgACgCCCIBQYGAgIB4RwRAIAAoAgwaIAEQvQIABSAAQRBqJAALC0sBAn8jAEEQayIAJAAgAEEIakGwkDBBsJAwKAIAQQFBCEHQARBcIAAoAggiAUGBgICAeEcEQCAAKAIMGiABEL0CAAUgAEEQaiQACwtLAQJ/IwBBEGsiACQAIABBCGpByJAwQciQMCgCAEEBQQhB8AAQXCAAKAIIIgFBgYCAgHhHBEAgACgCDBogARC9AgAFIABBEGokAAsLRgEBfyMAQRBrIgEkACABQQhqIAAgACgCAEEBQQRBCBBcIAEoAggiAEGBgICAeEcEQCABKAIMGiAAEL0CAAUgAUEQaiQACwtGAQF/IwBBEGsiASQAIAFBCGogACAAKAIAQQFBBEEMEFwgASgCCCIAQYGAgIB4RwRAIAEoAgwaIAAQvQIABSABQRBqJAALC0YBAX8jAEEQayIBJAAgAUEIaiAAIAAoAgBBAUEIQSAQXCABKAIIIgBBgYCAgHhHBEAgASgCDBogABC9AgAFIAFBEGokAAsLRgEBfyMAQRBrIgEkACABQQhqIAAgACgCAEEBQQhBKBBcIAEoAggiAEGBgICAeEcEQCABKAIMGiAAEL0CAAUgAUEQaiQACws1AQJ/IAAoAjgiASAAKAJEIgIoAihPBEAACyACKAIkIAFBGGxqLQAAQQFHBEAgAEIANwMwCwtGAQF/IwBBEGsiASQAIAFBCGogACAAKAIAQQFBBEEYEFwgASgCCCIAQYGAgIB4RwRAIAEoAgwaIAAQvQIABSABQRBqJAALC0cBAX8jAEEQayIBJAAgAUEIaiAAIAAoAgBBAUEIQdgAEFwgASgCCCIAQYGAgIB4RwRAIAEoAgwaIAAQvQIABSABQRBqJAALC0MBAX8gACgCACgCABB1IQIgASgCWCIAIAEoAlBGBEAgAUHQAGoQ0gELIAEgAEEBajYCWCABKAJUIABBAnRqIAI2AgALOgECfyAAKAI4IgEgACgCRCICKAIoTwR/AAUgACACKAIkIAFBGGxqLwEUQff/AnFBgIABcjsBSkERCwtBAQJ/IAAgACgCDEEBaiIENgIMIAAoAggiAyAEQQF0SQRAIAAgA0EBdBAzIAAoAgghAwsgACgCBCADIAEgAhCDAQtDAQF/IwBBEGsiBSQAIAVBCGogACABIAIgAyAEEFwgBSgCCCIAQYGAgIB4RwRAIAUoAgwaIAAQvQIABSAFQRBqJAALCz0BAXxE////////738hAiABBEADQCAALQAQBEAgAiAAKwMAELwCIQILIABBGGohACABQQFrIgENAAsLIAILNQECfyMAQRBrIgEkACAALQAAIQIgAEEBOgAAIAEgAjoADyACQQFGBH8ABSABQRBqJAAgAAsLQwEBfiAArUIghkKlxoihyJyn+UuFIQMgAgRAA0AgATEAACADhUKzg4CAgCB+IQMgAUEBaiEBIAJBAWsiAg0ACwsgAws/AQN/IAAoAgQhAiAAKAIIIgMEQCACIQEDQCABEMABIAFBDGohASADQQFrIgMNAAsLIAAoAgAgAkEEQQwQoAELQgEBfyAAKAIIIgIgACgCAEYEQCAAENsBCyAAIAJBAWo2AgggACgCBCACQQxsaiIAIAEpAgA3AgAgACABKAIINgIICzcBAn8jAEEQayIAJABBkJAwLQAAIQFBkJAwQQE6AAAgACABOgAPIAFBAUYEQAAFIABBEGokAAsLPgECfyABKAIQIgIEQCABKAIAIgMQAwRAIAFBADYCECAAIAI2AgggACABKQMINwMAIAMQAQ8LCyAAQQA2AggLTgEBf0G0kDAoAgBBuJAwKAIAIAAQ/wEiACgCxAEhASAAQQA2AsQBIAEEQEHgkDBBnJAwKAIAQaCQMCgCACAAKAK4ARD+AUFAayABEB4LCysBAX8jAEEQayICJAAgAiABNgIEIAIgADYCACACIAKtQoCAgIAwhDcDCAALPQEBfiADBEAgASACIAMQiwIiASgCHCEDIAEpAwAhBCAAIAEpAwg3AwggACAENwMABUEAIQMLIAAgAzYCEAs8AQF/IAAoAggiAyAAKAIARgRAIAAQ2gELIAAgA0EBajYCCCAAKAIEIANBA3RqIgAgAjYCBCAAIAE2AgALMAEBfyAAIAE2AgggASAAKAIUIgIoAihPBEAABSAAIAIoAiQgAUEYbGooAgw2AgwLCygAIAAuAUhBAEgEfyAAELoBIgAEfyAALQBlQQFzBUEBCwVBAAtBAXELOgEBfyAAKAIgQYCAgIB4RwRAIAAoAhAiAUGAgICAeEcEQCABIAAoAhRBAUEBEKABCyAAQSBqEL4CCwsvACACIAMQEiICBEAgAyABIAEgA0sbIgMEQCACIAAgA/wKAAALIAAgARCOAQsgAgtSACAAIAEpA5ACNwMYIAAgASkDiAI3AxAgACABKQOAAjcDCCAAIAEpA/gBNwMAIAFBgICAgHg2AogCIAFCADcDgAIgAUKAgICAgICA+D83A/gBCzMBAX8gAEH/AXEhAAJAA0AgACABQYKCMGotAABGDQEgAUEBaiIBQQ9HDQALQQAhAQsgAQsxAQF/IAAgAhCkAiAAKAIIIQMgAgRAIAMgACgCBGogASAC/AoAAAsgACACIANqNgIICzEAIAAtAFQEQCAAIAApAwg3AzALIABBK0EsIAFB/wFxIgBBBEYbNgJ8IABBCHRBHHILNAAgABB3IgAoAggEQBCIAgAFIAAgAUU6AKICIAAgACkD+AEgAUEAR618NwP4ASAAELECCwtAAQF/IAAEQAJAQcyQMCgCAEHQkDAoAgAgABD9ASIAKAIYIQEgAEEANgIYIAFFDQBBrJEwIAEgACgCHBDvAQsLCy4AIAAoAhAEQAJAIAAtABlBAXFFDQAgAC0AHUEBcQ0AIABBBxCGAg8LCyAAEGcLNQEBfwJAIABBCGoQtQIgAEF/RwRAIAAgACgCBCIBQQFrNgIEIAFBAUcNASAAQfAAEI4BCwsLLAAgASACQQFrIgJLBEAgAkHYAGwgAGoiACgCTEGAgICAeEYEQAALIAAPCwALLAAgASACQQFrIgJLBEAgAkHwAGwgAGoiACgCXEGAgICAeEYEQAALIAAPCwALKAAgASACQQFrIgJLBEAgAkH4AGwgAGoiACkDAEICUQRAAAsgAA8LAAsoACABIAJBAWsiAksEQCACQdABbCAAaiIAKQMAQgJRBEAACyAADwsACzMBAX8gACgCCCICIAAoAgBGBEAgABDSAQsgACACQQFqNgIIIAAoAgQgAkECdGogATYCAAs0AQJ/IAFBCGsiAygCACECIAMgAkEBajYCACACQQBIBEAABSAAIAE2AgQgAEGYgDA2AgALCzUBAX8gASgCACICQf////8HTwRAEIkCAAUgASACQQFqNgIAIAAgATYCBCAAIAFBCGo2AgALC0ABAn4gACABRAAAAAAAQI9AokQAAAAAAADgP6D8ByICQsCEPYAiAzcDACAAIAIgA0LA+8L/D358p0HoB2w2AggLMwIBfwJ+IAAoAowBIgEEQCABIAEpAxAiAiAAKQMIIgMgAiADVhs3AxALIABBEzYCfEEkCy4BAX8jAEEQayIBJAAgASAANgIIIAEgAUEIajYCDCABQQxqQRUQWiABQRBqJAALLgAgAEESOgCjASAALgFIQQBOBH8gABDNAQUgAEElNgJ8IAFB/wFxQQh0QRxyCwsqACACQQN0IAFqIQIDQCAAIAEoAgAgASgCBBD2ASACIAFBCGoiAUcNAAsLIAEBfyMAQRBrIgAkACAAIABBD2qtQoCAgIAQhDcDAAALIQEBfyMAQRBrIgAkACAAIABBD2qtQoCAgIDQAIQ3AwAACyEBAX8jAEEQayIAJAAgACAAQQ9qrUKAgICAgAGENwMAAAslACABIAJBAWsiAksEQCACQQV0IABqIgAoAhxFBEAACyAADwsACzQBAn8gACABIAIQiwIiBCgCECEFIAQgAzYCECAAIAEgAyAFEKUCIAAgASADEIsCIAI2AhgLLQAgAEEBOgAfIAAtAKABQQFGBEAgACgCEEUEQCAAQRs2AnxBGw8LCyAAEJECCy8BAX8gACgCACIBBEACQCABIAEoAgAiAUEBazYCACABQQFHDQAgACgCABCTAgsLCy8BAX8gACgCACIBBEACQCABIAEoAgAiAUEBazYCACABQQFHDQAgACgCABCUAgsLCy8AIAApAwBCAlIEQCAAKAJQIAAoAlRBCEEYEKABIAAoAlwgACgCYEEEQQQQoAELCysAIAAoAhAEQCAAEK8CDwsgAC4BSEEATgR/IAAQngEFIABBHTYCfEGcCgsLLAAgACgCEARAIAAQUw8LIABBFDoAowEgABDxAQR/IABBBBD3AQUgABCfAgsLLAEBfyAAQX9HBEACQCAAIAAoAgQiAUEBazYCBCABQQFHDQAgAEEgEI4BCwsLLAEBfyAAQX9HBEACQCAAIAAoAgQiAUEBazYCBCABQQFHDQAgAEEYEI4BCwsLLAEBfyAAQX9HBEACQCAAIAAoAgQiAUEBazYCBCABQQFHDQAgAEEMEI4BCwsLGgAgAEEBTQR/IAEgAEEDdCACaisDCGQFAAsLKQEBfyAAQQhrIgAoAgAhASAAIAFBAWo2AgAgAUEASARAAAUgABDCAgsLJgAgAC0AnwFBAUYEQCAAKAIQRQRAIABBIzYCfEEaDwsLIAAQjQILKQECfyAAKAIAIgIoAgAhASACIAFBAWs2AgAgAUEBRgRAIAAoAgAQcwsLKQECfyAAKAIAIgIoAgAhASACIAFBAWs2AgAgAUEBRgRAIAAoAgAQKQsLKgECfyAAKAIAIgIoAgAhASACIAFBAWs2AgAgAUEBRgRAIAAoAgAQlAILCyoBAn8gACgCACICKAIAIQEgAiABQQFrNgIAIAFBAUYEQCAAKAIAEJMCCwsoACAALQCiAUUEQCAAEKcCCyAAKAIQBH8gABD6AQUgAEEcNgJ8QQ4LCyYAIAAtAKIBQQFHBH8gAEEBOwFKIABBADYCOCAAEBMFIAAQmQELCyYAIAAoAhAEfyAAEFMFIABBKDYCfCAAIAAtAKMBQRRHOgAeQQYLCyYBAn8gACgCACICKAIAIQEgAiABQQFrNgIAIAFBAUYEQCAAEFcLCycBAn8gACgCACICKAIAIQEgAiABQQFrNgIAIAFBAUYEQCAAEKwBCwsfACAABEAgACgCACAAKAIEQQhBEBCgASAAQRQQjgELCx8AIAEEQANAIAAQmgIgAEEEaiEAIAFBAWsiAQ0ACwsLJAEBfyABIAAoAgAgACgCCCICa0sEQCAAIAIgAUEBQQEQ5AELCyMAIAAgASACEIsCIAM2AhQgAwRAIAAgASADEIsCIAI2AhgLCyQAIAAoAhBBAk8EfyAAQSc2AnwgAEEANgIQQaAcBSAAEMMBCwsjACAAQTBqIAAoAkQoAihBAWsQ8AEgAEEBNgJAIABCADcDMAsgAQF/IAAgACgCACIBQQFrNgIAIAFBAUYEQCAAEJUCCwsrAQF+EOoBQZyQMCgCAEGgkDAoAgAgASgCCBD+ASkDOCECEGIgACACNwMACxwAIAAEQCAAKAIMIAFHBEAgAEEIaiABENYBCwsLJwEBf0HUkTAoAgAEfxCIAgAFQdiRMCgCACEAQdiRMEEANgIAIAALCyQAIAAoAgAgACgCBEEEQQwQoAEgACgCDCAAKAIQQQRBDBCgAQsfACAALQCjAUEURwR/IABBLUELQS4QzgEFIAAQpQELCyUAQbSQMCgCAEG4kDAoAgAgABD/ASgChAEEQEGgkTAgABCAAgsLHwAgAC0AogFFBEAgACgCPARAIAAQnQIPCwsgABD6AQsiACABQgE3AwAgASAAKAIAIgAoAgg2AhAgASAAKQMANwMICx4BAX8gACAAKAIAQQFrIgE2AgAgAUUEQCAAEMsBCwshAQF/IAAoAgQiASAAKAIIEKMCIAAoAgAgAUEEQQQQoAELGgAgACgCACAAKAIEQQhBEBCgASAAQRQQjgELJAAgABC2AUHMkDAoAgBB0JAwKAIAIAAQ/QEgAToAaCAAEPkBCyEBAX8gACgCVCIBIAAoAlgQowIgACgCUCABQQRBBBCgAQscACAAIAAvAUpB/19BfyAAKAIQG3E7AUogABATCxoAIAAoAhAEfyAAEFMFIABBATsBSiAAEBMLCxgAIAEQGUH/AXFBAkcEQCAAKAKgAhAECwsUACAAIAEQEiIABH8gAAUQyAIACwscACAAQQA6ABwgACAALwFIQYCAAnE7AUogABATCxQAIAEgASAAIAAgAWMbIAAgAGIbCxQAIAAgACABIAAgAWMbIAEgAWIbCwsAIAAEQBDIAgsACxgAIAAQxQEgACgCACAAKAIEQQRBBBCgAQsUACAAKAIQBH8gABCNAgUgABAfCwsUACAAKAIQBH8gABClAQUgABATCwsUACABIAAoAgAgACgCBCgCABCJAQsOACAAKAIIEAQgABCoAgsPACAAQRM6AKMBIAAQnwILDQAgAEEvQRBBMBDOAQsPACABIAAoAgApAgA3AzgLCgAgAEEIaxCoAgsKACAAQQhrEMICCwwAQeyRMEEBOgAAAAsMACAAEN4BIAAQnwILCwAgABDeASAAEBMLAwAACwMAAAsIACAAIAEQLgsIACAAIAEQGgsIACAAIAEQDgsIACAAIAEQUgsJACABQQE6AHQLCQAgAUEAOgB0CwkAQdCRMCgCAAsHACAALQBgCwcAIAAtAGELBABBAQsEAEEBCwMAAAsLthAWAEGIgDALlQcBAAAAOgAAADsAAAA7AAAAPAAAAD0AAAA+AAAAPwAAAAAAAAAQAAAABAAAAEAAAABBAAAAMDEyMzQ1Njc4OWFiY2RlZmEgbGVhZGVyIGhhcyBhIHBvb2xvbmx5IGFuIGFjdGl2aXR5IHdpdGggcnVsZXMgZ2F0aGVyc0phdmFTY3JpcHQgbmFtZXMgb25seSBpdHMgbGl2ZSB0YXNrcwABAgMEBQYHCAkKSmF2YVNjcmlwdCBuYW1lcyBvbmx5IGl0cyBsaXZlIGxpbWl0ZXJzSmF2YVNjcmlwdCBjb21waWxlcyBhIHByb2dyYW0gZmlyc3QAAQIDBAUGAAUGBAIHCAkPCwwNDhAREhMUFRYSFnNsaWNlIGluZGV4IHN0YXJ0cyBhdCDADSBidXQgZW5kcyBhdCDAACBpbmRleCBvdXQgb2YgYm91bmRzOiB0aGUgbGVuIGlzIMASIGJ1dCB0aGUgaW5kZXggaXMgwAAScmFuZ2Ugc3RhcnQgaW5kZXggwCIgb3V0IG9mIHJhbmdlIGZvciBzbGljZSBvZiBsZW5ndGggwAAQcmFuZ2UgZW5kIGluZGV4IMAiIG91dCBvZiByYW5nZSBmb3Igc2xpY2Ugb2YgbGVuZ3RoIMAAEGFzc2VydGlvbiBgbGVmdCDAECByaWdodGAgZmFpbGVkOiDACQogIGxlZnQ6IMAJCiByaWdodDogwABIY2Fubm90IGFjY2VzcyBhIFRocmVhZCBMb2NhbCBTdG9yYWdlIHZhbHVlIGR1cmluZyBvciBhZnRlciBkZXN0cnVjdGlvbjogwADAAjogwAAvcnVzdGMvNTk4MDc2MTZlMWZhMjU0MDcyNGJmYmFjMTRkNzk3NmQ3ZTRhMzg2MC9saWJyYXJ5L2FsbG9jL3NyYy9yYXdfdmVjL21vZC5ycwAvcnVzdGMvNTk4MDc2MTZlMWZhMjU0MDcyNGJmYmFjMTRkNzk3NmQ3ZTRhMzg2MC9saWJyYXJ5L2FsbG9jL3NyYy92ZWMvbW9kLnJzAC9ydXN0Yy81OTgwNzYxNmUxZmEyNTQwNzI0YmZiYWMxNGQ3OTc2ZDdlNGEzODYwL2xpYnJhcnkvYWxsb2Mvc3JjL3N5bmMucnMAPHJlZGFjdGVkPgAWc3dhcF9yZW1vdmUgaW5kZXggKGlzIMAWKSBzaG91bGQgYmUgPCBsZW4gKGlzIMABKQBaAwwACgBBqIcwCzV4eHh4eHh4eC14eHh4LTh4eHgtYXh4eC14eHh4eHh4eHh4eHgAAAAA//////////8AAAAABABB7IcwC+ECCAAAAAQAAABCAAAAQwAAAFRyaWVkIHRvIHNocmluayB0byBhIGxhcmdlciBjYXBhY2l0eQAAAAAgAAAABAAAAEQAAABFAAAAY2Fubm90IHJlY3Vyc2l2ZWx5IGFjcXVpcmUgbXV0ZXggIHN1YmdyYXBoIGcgWyIiXSAgZW5kClsiICBuCnwgLS0+IG57IiJ9d2hpbGV5ZXNub3VudGlsWy8ic3BsaXQiXF1bXCJyZWpvaW4iL11pZmJyZWFrY29udGludWVhIGxpbWl0ZXIncyBidWRnZXQgbXVzdCBiZSBhYm92ZSAwAAAAAAAMAAAABAAAAEYAAABHAAAARwAAAGEgbGltaXRlcidzIGJyZWFrZXIgbXVzdCBhbGxvdyBhdCBsZWFzdCBvbmUgZmFpbHVyZQAAAAAABAAAAAQAAABIAAAASQAAAEkAAAAAAAAABAAAAAQAAABKAAAASwAAAEsAQdiKMAsNAQAAAEwAAABNAAAATQBB8IowC20BAAAATgAAAE8AAABPAAAAYSBsaW1pdGVyJ3MgcmF0ZSBtdXN0IGFsbG93IGF0IGxlYXN0IG9uZSBzdGFydGZsb3djaGFydCBURAooWyJzdGFydCJdKWVuZCAjOwAAAAAQAAAABAAAAFAAAABRAEHoizAL1wMBAAAAUgAAAGNhbGxlZCBgUmVzdWx0Ojp1bndyYXAoKWAgb24gYW4gYEVycmAgdmFsdWUAEAMMAEkAAACQAQAAMgAAAGNhcGFjaXR5IG92ZXJmbG93AAAAcgIMAFAAAAAcAAAABQAAAMMCDABMAAAAmggAAA0AAABMYXlvdXRFcnJvcmNhbGxlZCBgT3B0aW9uOjp1bndyYXAoKWAgb24gYSBgTm9uZWAgdmFsdWU9PTAwMDEwMjAzMDQwNTA2MDcwODA5MTAxMTEyMTMxNDE1MTYxNzE4MTkyMDIxMjIyMzI0MjUyNjI3MjgyOTMwMzEzMjMzMzQzNTM2MzczODM5NDA0MTQyNDM0NDQ1NDY0NzQ4NDk1MDUxNTI1MzU0NTU1NjU3NTg1OTYwNjE2MjYzNjQ2NTY2Njc2ODY5NzA3MTcyNzM3NDc1NzY3Nzc4Nzk4MDgxODI4Mzg0ODU4Njg3ODg4OTkwOTE5MjkzOTQ5NTk2OTc5ODk5ZmFsc2V0cnVlUmVmQ2VsbCBhbHJlYWR5IG11dGFibHkgYm9ycm93ZWRSZWZDZWxsIGFscmVhZHkgYm9ycm93ZWQAAAAAAAAABAAAAAQAAABTAAAAQWNjZXNzRXJyb3IAQciPMAsBBABB2I8wCwEEAEHojzALAQQAQYSQMAsBBABBnJAwCwEIAEGokDALAQQAQbSQMAsBCABBwJAwCwEEAEHMkDALAQgAQdiQMAsBBABB5JAwCwEIAEHwkDALAQQAQfyQMAsBCABBjJEwCwEIAEGkkTALAQQAQbCRMAsNBAAAAAAAAABUAAAABA==", "base64"));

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
  const read3 = (name, rule2) => {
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
  const measures = task.measures = { cost: read3("cost", cost) ?? 1, priority: read3("priority", priority) ?? 0, group: read3("group", group) };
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
      const read3 = reader.read();
      read3.then(({ done }) => done && unlock(), () => (hasFailed = true, unlock()));
      return read3;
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

// js/hooks-file/encoding.ts
var TOKEN = /\\.|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`|(\/\/.*|\/\*[^]*?\*\/)/g;
function findMisreading(bytes) {
  const [first, second] = bytes;
  if (first === 255 && second === 254 || first === 254 && second === 255 || first === 0 || second === 0)
    return { line: 1, problem: "its encoding is UTF-16 or UTF-32" };
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const code = new TextDecoder().decode(bytes).replace(TOKEN, (token, comment) => comment ? token.replaceAll("\uFFFD", "") : token);
    const index = code.indexOf("\uFFFD");
    if (index >= 0)
      return { line: code.slice(0, index).split(/\r\n?|\n/).length, problem: "its encoding is not UTF-8" };
  }
}

// js/hooks-file/load.ts
var load2 = (specifier) => import(
  /* webpackIgnore: true */
  /* @vite-ignore */
  specifier
);

// js/hooks-file/place.ts
async function placeOf2(error, path) {
  if (!isObject(error))
    return;
  if (error.position?.file)
    return `${error.position.file}:${error.position.line}`;
  const { fileURLToPath, pathToFileURL } = await load2("node:url");
  const stack = String(error.stack);
  const headOf = (text2) => /^((?:file:|\/|[A-Z]:\\).*):(\d+)\n/.exec(text2);
  for (const name of headOf(stack) ? [] : [pathToFileURL(path).href, path]) {
    const line2 = /^\d+/.exec(stack.split(`${name}:`)[1] ?? "");
    if (line2)
      return `${path}:${line2[0]}`;
  }
  const [, file, line] = headOf(stack) ?? headOf(error.name === "SyntaxError" ? await displayedStack(error) : "") ?? [];
  return file && `${file.startsWith("file:") ? fileURLToPath(file) : file}:${line}`;
}
async function displayedStack(error) {
  const { runInNewContext } = await load2("node:vm");
  const { stack } = error;
  try {
    runInNewContext("throw error", { error }, { displayErrors: true });
  } catch {
  }
  const displayed = String(error.stack);
  if (displayed.startsWith("evalmachine"))
    error.stack = stack;
  return displayed;
}

// js/hooks-file/import-hooks.ts
var importHooks = async (file, exportName, adopt2) => {
  const { url, path, bytes } = await read2(file);
  const failure = async (lead, cause) => {
    const place = await placeOf2(cause, path).catch(noop);
    return hooksFileError(`${lead}: ${messageOf(cause)}${place ? ` (at ${place})` : ""}`, { cause });
  };
  const misreading = findMisreading(bytes);
  if (misreading)
    throw hooksFileError(`The hooks file ${file} failed to load: ${misreading.problem} (at ${path}:${misreading.line}). Save it as UTF-8.`);
  const text2 = new TextDecoder().decode(bytes);
  const missing = `The hooks file ${file} has no export '${exportName}'.`;
  if (text2.trim() === "")
    return `${missing} It is empty.`;
  let exports;
  try {
    const [module, { createRequire }] = await Promise.all([load2(url), load2("node:module")]);
    const commonJs = createRequire(path).cache[path];
    exports = commonJs && commonJs.exports === module.default ? commonJsExports(module.default, text2) : { ...isObject(module.default) ? module.default : void 0, ...module };
  } catch (cause) {
    throw await failure(`The hooks file ${file} failed to load`, cause);
  }
  if (!Object.hasOwn(exports, exportName))
    return `${missing} It exports: ${Object.keys(exports).join(", ") || "nothing"}.`;
  const what = `The export '${exportName}' of the hooks file ${file}`;
  if (!isObject(exports[exportName]))
    throw hooksFileError(`${what} is neither a class nor an object.`);
  try {
    adopt2(exports[exportName]);
  } catch (cause) {
    throw await failure(`${what} could not be constructed`, cause);
  }
};
async function read2(file) {
  const [{ readFile, realpath }, { fileURLToPath, pathToFileURL }] = await Promise.all([load2("node:fs/promises"), load2("node:url")]);
  try {
    const url = typeof file === "string" && !file.startsWith("file:") ? pathToFileURL(file).href : String(file);
    const path = await realpath(fileURLToPath(url));
    return { url, path, bytes: await readFile(path) };
  } catch (cause) {
    const isMissing = isObject(cause) && ["ENOENT", "ENOTDIR"].includes(cause.code);
    throw hooksFileError(isMissing ? `No such hooks file, ${file}` : `The hooks file ${file} failed to load: ${messageOf(cause)}`, { cause });
  }
}
function commonJsExports(exported, text2) {
  if (!isObject(exported))
    return { default: exported };
  const named = {};
  for (const key of typeof exported === "function" ? Object.keys(exported) : Object.getOwnPropertyNames(exported)) {
    if (key !== "__esModule")
      named[key] = exported[key];
  }
  const keys = Object.keys(named);
  const isHooks = Object.getPrototypeOf(exported) !== Object.prototype || (keys.length > 0 ? keys.some((key) => /^(before\$|after\$|setup$|cleanup$)/i.test(key)) : /\bmodule\.exports\s*=/.test(text2));
  return isHooks ? { default: exported, ...named } : named;
}

// js/node.ts
var ActionBuilder2 = class extends ActionBuilder {
  get [IMPORT_HOOKS]() {
    return importHooks;
  }
};
var ActionHooks2 = class extends ActionHooks {
  get [IMPORT_HOOKS]() {
    return importHooks;
  }
};
brand(ActionBuilder2, "ActionBuilder");
brand(ActionHooks2, "ActionHooks");
export {
  ACTIVITY2 as ACTIVITY,
  ActionBuilder2 as ActionBuilder,
  ActionHooks2 as ActionHooks,
  ActionRunner,
  ActionWrapper,
  Activity,
  Limiter,
  Piper,
  Sass,
  Tantrum
};
