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
  /** The action's `emit`, `on` and `off`. */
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
  const text2 = "eiro.c}?uSw(:p'`)V4^gE^H^_^Db^B^)[H^3^l^yta,_g^]^-^%ny~H^}^.!^fYl^v@^T6^xh;U^(&Z^a~s~h^, sm^*GA1I3^r^97^O-^U^tQ^$^S^q^n~C^;~+^e~p^5~f^P~;~1^dDO^:*LT^b^w^ C=#>^=qz^c]0Pv%^p^`N^C~'~DM^4K{d2^N^1W^I^+^R$^E^6^M^!^j~)kf8~#^@^i^7~,^8R^K~?~ ^A^J~l~k5^/^|^V^Q~c~m^F^k~E~g~V^u^#~Y~R^s~y~[~a^X~U~v~t^&~u~o~b~e~=~M^Yj~0~2^'/^z~d~/|~L~q~]^?~K~A~I^o^Z~O~W~r~n~j^hX^[~T~G^{~|~i^>B~-~_~`^L^W~w~&9~B~z~.^0^2~>~{+~x~$~}^m~P~(~SJ~N~!~FF~:^GxeOP^=ieeeidrgDi{i{Dr{{eDi{eDo{{{eDr{{i{DeeDo{{{i{D.{{{{eDeiMD.{MM{eDi{iMDo{K{eDc{{{{{eD.{{{{i{Dei{D}{{{{{{eD}{{{K{{eDr{KeDr{MeDr{Mi{Dw{{{{{{{{{{eD.{{M{eD}{{{{{MeD.{KK{i{Dc{KK{{eDuMMMM{{{{eDo{M{eD?MMMM{{{eD.{{K{eD.{{MKeD}{{{{KKeD.{{{Mi{D?{{{{{{{i{Dc{{{{{i{Do{M{i{DrMMiMr~mrSE^f^fY^:0CL^wTYC^=^cz0vP^f=Poqz^`euE^f^fY^:0CL^wTYC^=^cz0vP^f=PwPvz^c^dvC^=T0erE^f^fY^:0CL^wTYC^=^cz0vP^f=P.^`O#TerE^f^fY^:0CL^wTYC^=^cz0vP^f=P}0OqLz^=euE^f^fY^:0CL^wTYC^=^cz0vP^f=P(PvO0v^dvC^=T0e^gE^f^fY^:0CL^wTYC^=^cz0vP^f=PS^ OP^d^bC0TLeeE^f^fY^:0CL^wTYC^=^cz0vP^f=P.0TOLeuE^f^fY^:0CL^wTYC^=^cz0vP^f=Pc^`0CvTer'^fYTq^wCqT^d^:^w^f=P^y^d^d^`^:CqL^wTq^dCqCv^dTNvT0q0T^b^dvO^:>Teco^|r5re}eicEo.er.S.ieiii`riw?e?}c)r^H(eiiiroieii(ooS^_r^DireoriireorbrSoeorri?:eeoooi^B`^)ii?ii[iii.eeerre..rioViieHe^34ii^lireipor}e?^ye?ircieeetiVrweer.oror}rioeii:ieae)e}r.rwripee.errrrrrie(:eiicieir?oeeiepeoieirer'ii}}}i4r.occc?er}ee,rierreerrii?eerri'rerirrririeeei.ee_rireereeirroceioiiiiii'ee.ec.Sr^ci^;^;zeWucoiep}^_o{isddl({es^s8l({esF8l(?~m.^}}^=T^=z0^Cre?OvvT^=^cve~#i}*Oq*T>eNc*>OC^=e^lc*>zPTe^@icLT>O^Cev)LT^cv^ ^dCq^dvC^=Tz%ve^c}LTvOC>e^Vr.L0O^`e_`^bC0Pv^d%q*>OC^=TLe~Vi}^wOv^ T0ew.^ O>veA.^ C0Te:pCq^ T0Cv^d%qLzPekiSCvT0OvCzqefi:#TT^c^d=z%0qO>e^ o#T^Ce^]p>C^=CvT0^d*z%qve~Ei(>C^=CvT0^dqT^`eE'>C^=CvT0^d0TvC0Ten(>C^=CvT0^dPTve~+'>C^=CvT0^d^`CqLz^`e^x?^=TOP%0Te1SqTNv^d^=z^pTe^Qicz^b^bT0e^oi.^cz>>eS(^c0z^w0O^=^dOLLe~H'^c0z^w0O^=^d^bCqCP^ e^-}0TP%^=Te,(0TP%^=T^d^b0z^=e[c0%>TPe~Cp0%>TP^d>C^=CvT0e^{i(0%>TP^d0Tv0^Ce~;(PvO0v^d^:Ov*^ ehSPvO0v^d0%qez(PvO0v^dP^c>Cve`wPvO0v^d%qLze^y}P%^c^c>^Ce#.vO#Te^+i`^d^dO^:z0v^d^ OqL>T0oi^H^d^dCqPvOq*T^dvT0^=CqOvTLor^H^d^d^`^:CqL^wTq^dTNvT0q0T^bPii)^d^d^`^:CqL^wTq^dPvO0veuS^Kiiesi(~C^g^g^gZ~/iQ^g^g~&i~oi^gC~?r^e~ui~D^Midi~mr0^|iV~`i^+rfr^QrFi^Ir~{i~wi~Oi^6rs~cr^@r^1i^Fr~Ri8i~.i8r~2i~Pi~mi^ir^Mr^si~qi^w^Rr3^g~ r~ r^Ar^Ar~ji^8r~Bi~,rRrmWrWr~kr^3~lr$i5r^O^Gi^Gi^7r^7r^/r^/r^|r^|r^Jr^f~zi~Ai^g^g^kr:i^Hw~|~vo5r9yo^3{?KrM_es^si#,ogesjklnre. )^>ie(sjkls{hres^?klnrete-. e(s|klnretesrv=nre,cA. s^mdlsg)^'ie(tcnrdrA. s.s:)^Er,itehrutim2ddd);retcsRdlhrdrtctisu=hrWr(tcnr^0itcnr+i)~fr tcnr^mi,.sxi]sV-. r r r tc!e^Gi,is4I. tctise)^Kisxi]arcr tcnr+i,i. r tisb>artcnr^0iaio r tinresrI. tite)Opi(tisb=aitrsb#,rpi:r((s.artcs.tinr)si=)^Ki^):.((t.s^l]sr1. r t.s)^p,itcnrL,r^t. e(tcnrDtiscv=,iyoemi^SpetcnrRis}Ipetiyoua^y)ea^]tcsRi=) tcsi&eFitcsehr5itcsrhrRitcm{t^]Geeeee k ^|GeeeeeeB^,5F?,tt^yM,^yt^ytt^n[;o^ki((r r r r r tcnrRi'ceirSoS(tos|e=tcnr^Ai,u)~0itonrQaitoyo3a^lr r r r o r tosXe=tunrtsu=tunrg)^7itoyoDattoyo^ea^y)jis^iflnresRflnretunrtsu=tunrgt^ytt)^`ti. t^ls^iflnresRflnreti)Xi,iyon,,^4,^ymet^lt^y^5[,^lm^Z`^5. tinrbartimi;obtim{tiyol,am{t^lmr$,tt,tiyot^4,^ymet^yt,^e[,^yt^ytt^;[t^lM,^yt^lt^y^;[t^ltr[,tM,^yt^yta^n[;oltim{ttt,M,^yt^yt,^n[,^l;ontit^l;ot((tunrn,i.{tinrucse(aVtunr^.,}A. tunrtartosb=tunrg,is.sH)2itosehrfitotonrH,whr^!itotonrbhr$itu^}oea^-ti. r trsu=,ptisrv=a)sea(setunrE,.tunr)sddddN1,^H[aStunrba}s4a^go t(sH>a?o r tp,rs.=aptrnrenrua't?aitwaro tiApitisH#aitrnrua`trsH=art't`Ipe(tpt)Ipi:o((s^iflnresRflnret')Xi,inr^e,r. r trsb>artinr^naio r ti!e). t^-ti^}oeLpi(tisb=aitrsb#,rpi:r((s(a^g((t')Ktot}hrMtotShrNtot'hr^iir t^H. s^iflnresRflnret')Xinr^c,?pisea(cr totosJe=hr^Aitotos^ii=hrRitosfflhr^Pt'^#mt^+m~c~d$^/|^A^F~N7^Ia^ltotosRi=hr^et}. t}art.aio ti^veet^l^Im~a^1dddtKa^ltisi=aitrsi#,rpe((tos)=s^mflnresJflnret^ltosXe=s:)~citonr)si]. tonrE,?po(t}. sit})),(Apwcsia((t}Apet(t.t}Fwee((s^iflnresRflnret')Xiartome;r^Ptome;rLtome;o5itose&e^kitrnrLais^Xfls^sflnre)^ii,?si#,`s^sflnre,r1.{t`s^kflnre1. _es)#,wgetwsu=s^kfls^kflnresisus^oi)^;twnru,rs2dddNIpwtws)=ge(s^uflnret`s^oi>=mr;oes^sflt?hret?ctr(t`-. e(s^uflnret`s^oi>=,r)^uitrme;oetrsehrttrmdddddi;oUtrtoyoRi;outrtoyo5i;o)trto!e^ki&ebtrtoyr^e;rgtrtoyrD;r^.trtonr^ hr6trs #ses^?eF(etrme;o5itrt}hr^Aitrt(hrRitrm.;r^!itrme;o^kitrme;o^sitrsehr|itrme;ojitrtihr~eitrt'hr^&is^iflnresRflnret')Xis^{e=t?)~nit^H. s^iflnresRflnret')Xit?hr^cct'^#mt^+m~c~d$^/|^A^F~N7^Ia^lt}. t}art.aio ti^veet^l^Im~a^1dddtKa^ltisi=aitrsi#,rpe((s+flt^lt?)~bi(tonrfia((s^uflnres^sflnret?)^[i,rtrnrjisi=hrjit?)/it(tonr$i1. tos$i=)~Ui(tonr^!i,wt(sH>=,rme;r)trt?hr:trt'hrutrsehretrseZibtot(si=,(hrfitpt)Ipe((cs4a^g(sf8lsf8lyoemiM,^y;oetu^}oua^]s^?fls|flnre)^ii,}si#,.s|flnre,r1. t.sjflnre1. _es)#,igetisu=sjflsjflnresisus9e)^;tinru,rs2dddNIp?tis)=ge(s/flnret.s9e>=sddddNhr^ns|flt}hret}ar(trt.-. e(s/flnret.s9e>=,i)~vititoyo$i;o3titonrfihrQtisehrGtime;r^atitVhrUtisehrltisehrbtit^-^(o)tit^y;outit^g&eDtisehr^Ptimddddje;r^ntit^]Geeeeeeee5~=,^lt^lmxxxxxxxxxe^It^]Geeeeeeee*[;oetut}hr^.(s/flnres|flnret})^hi,inrba^BtisehrbtinrHaHr s/flnres|flnret})^hi!eDs41. r s/flnres|flnret})^hi,inrQ,r. tinr^O,VtrsH>=apo s^uflnres^sflnretVnr:,S)^[iais^iflnresRflnretVnru)Xiarr ti!ebA. tiyoemi^Spitryontiyou^5pi(sea4s^uflnres^sflnretS)^[inrEa?s/flnres|flnret})^hinrUa.siawGeeeeeeeea^-s`a)o t.Ap}s/flnres|flnret.,i)^hinrUa.s4s/flnres|flnreti)^hi,`!eD,itis4-[s^l]sEIpet`nrQ,iApetisH>art`nr^Oaio tinr:tS1. tinresi1. t?tinr.1p.((tisH=aitrsH#,rpe(:e(e(tptVsH=,VIpe((s/flnres|flnret})^hi,EnrQ,i. r tEnr^O,ptisH>=a'mrato s^uflnres^sflnretpnr:,^g)^[ia:s^iflnresRflnretpnru)Xia)tosXe=s^{flnresBflnret:nr^ki)^zir tonr^ . mea^ytoyoDtEyou^ntoyo^e,^ltEyoe,a^nt^lta^$[pi(mea^yt)!evpet:nrt,rt)nrU0. t:nr|it:sg=t)s^a=tr[nre^tpi(t)nr^e,r. trsb>a4tE^}o)a^-t)nr^nart:s|e=a^Ht:sXe=aVt:nr^aaSt:nrUa^)t:nr a`t:nrGawmea^lo tr^}oe,^]t^]GeeeedW^fs)^!rG^7~j^-9(^fV~h^|5tr!e),^_sov,[tV=^}oe^/t^-Geeeeee+^,t^_[^/,^]Geeeeeeee*prr{t^Ht[=^}oet^]^/a^]r r t:nrG,^D.{t:nr ,it:nrU,?setit?^t[#a.t^Dt?t.#,(-. t.t^D=a?:r(t:nr^a,?t.sb>=a.t^Dt(#,iAprt^]t?t[=^}ouLAprt?tit^_t^])^Nit(=:ocsea?se(a.(t?t.#a(t:nr^at.sb>=a.(t.t(t^_t^])^Ni(si#,itw^r. m{tit`=,it^)setit^)^t[#sb>tS=yoe,,tryouM,atat,^n[,at^lt^lta^n[a^l(trsb=art4sb#,4pe(cmea^l(t:yon,_t^lt^lt_^n[a_mia^y(r ttmr^S. tEnr^at^gIpi(t^yQA. t)yont_^5pi(tpnr:abtpnrua^3t_agt^yat(t'tpsH=,pIpe(ttmr^$petbs/flnres|flnret})^hinr^aI. s/flnres|flnret})^hi,rtrnr si=hr t}tb)^B(s^uflnres^sflnretb)^[iart}s^iflnresRflnretrnr^&i)Xi!evsiPs/flnres|flnret})^hi,rnr trnrQ7])^dt}tgt^3sett^Fsi][)^%tosu=tcnrWrtcnrdrnreVietonr:artonrua.s/flnres|flnret})^hi,?nrb,i. t?nrHtinr:Vre(t?trhrHt?t.hrb)p:r((t})~,isea4s/flnres|flnret})^hisE&eDGeeeeeeeea^-s/flnres|flnret})^hinrQ,p. sea.sea?o s/flnres|flnret})^hi,`nrQt?-. e(s^uflnres^sflnret.t`nr^O=,rnr:,w)^[iaSs^iflnresRflnretrnru)Xi,itinr^ si=hr^ tStSnr|isi=hr|it`^}o)a^]tStS^}o^eGeeeeee+^,5^(o^etSt^]tS^}oD5^(oDtrtSnr6hrEtS!ebaitrtSnrEhr.trtisiPhretSyoeQA. r tS!ebartSsi&ebtrpetw)=((t.sH=a.t?si=,?tpIpe((seaw:r((sea4siawGeeeeeeeea^-s/flnres|flnret})^hi,.!eD,)s4^rpesrawt.nrlApes^iflnresRflnret.nrn,i)XiartosXe=s^{flnresBflnretrnr3)^zitonr^ t}Ipet.nrnart.yot,^ls^iflnresRflnreti)Xiyon^4~oa^-soawsia4()^Rit^B. tHt^Bnr:Vre(tus #,.nreait4ApetiAtitrI0A. t^ltuyoU^$p}(tet^-Geeeee k ^V).ait.nre. tunrl)i(tut^l;oUtutihrlt.trhretosXe=tu)~0itoyo^ea^ltonrD,ipi:c((ti. tunrl)i(tus #sehretwsxi],esi1. tu)~?itot)&eatosi&etcr teA. tunr^.,i. tusehr^.tunrt,.nreaet.tesi=hretese^U. tunrgartunrn,}. t}t}nre,esi=hretese3. e((s.sH)^Er,ese&ebtet}hrEtetrhr)tet.hr:tetihrutem2ddd);retotehrgtose&et:o(e((tosr&et((s^garr r to!et'oeiwi(tctonrg)^Ps4ar:S(to!eaai:?()^Kre(twnr:^)tr)^jre(tinr:^)tr)^jre(s^gar:.(tcs5i=te)OAp?:}(sraitcs5i=te)OAp}:i(tos2dddNhr^ tose&ettotcsdr=,.hrQtotosXe=hr^Ototost=hr3tcs^Ai=,rtos|e=)~Mitonr^ aitos2dddNhr^ tis2dddNI. totoyoD;o5itotoyo^e;oRitotoyr>;oNtotonrvhrdictotcs^ki=te)O&ettot.hrQtotosXe=hr^Ototost=hr3trtos|e=)~Mitotoyo^e;oRitotoyoD;o5itotoyr>;oNtotonrvhrditonr^ ,is2dddN1p}(totoyo5i;o totoyoRi;oUtotoyoN;ontotonrdihrltcnr|i,esddddNI. tetcnr^?isisi)Wi(tctoyo ;ojitctoyoU;o^&itctihr|itctoyon;r^?itctonrlhr~ri:.(tctis{)^Kisxi]ar((scair trs4#'rrce((tr)^?is}=ai:o(seai:r((scai(sjklsjklnresi=hretos^si=geti(~Kwop{.KiM_esd}#,ogesjklnre. )^>ie(sjkls{hres^?klnrete-. e(s|klnretesrv=nre,e. tes)=,c)^Ji,..{t.yotaVt.nrbset.yo)^F,wsi][cse(auteyo|ia)tesddddNhr|iteyojia4teme;ojiteyo^&ia^gtemdddddddJ^,;o^&itoteyo^oi;obtot);o)tot4;outot^g;oetc)^6iactenrJi,.A. te)~ri,.hrJi(totuhr^mctotihr+ct.t.nre,isi=hretise3. e(totoyob;o$.totoyo);od.totoyou;oJototoyoe;o+ototc&e^i.tot.hrf.tosehrJctose&exctotesJi=hr$rtotos^mc=hr^!rtotosJc=hrWrtotosxc=hrdrtotos+c=hrFitotos+o=hrJit.su=tosJi=,is~r^Rl)6to!exc,}. totenrJinru)~(i,uhrJitiso)~kisiait.t.nre,csi=hretcse3. e(ct.t.nre,isi=hretise3. e(sraiseau(tonrJcactonrd.s2dddNI. tos+o=)kr(mra)t}. tenrlaStenr^a,}nrea?t}t?si=hret?se3. e(tos+o=,?sot}tS)-toYi^0.a}to!e~}.aStosfr=tos$.=snFweetotonr^&.hrjrtotoyo^s.;o^&rtotoyr~e.;r/rtotonr/.hr^?rtotoyo+o;oJitotoyoJo;odrtotoyod.;o$rtoyoX.a)toyoB.a4toYi~>.a(toYi+.a:to!e~$.aptotonr^o.hrXrtotoyo|.;o^ortonr9.a't?te)^(tonrJoa?tosd.=tosJi=,`s^LeFweetosddddNhr^&ctome;o^sctomdddddddJ^,;o^kctotS&e^1ctotp&e^Nctot:Zidctot(Zi^G.tot}ZiF.tot'hrJ.tot4;o+.tot);o9.toswhr^L.tos4&e~>ctosg&e^Lctome;o+otosehrBctomdddddi;oXctosi&e^0ctose&e^2ctot?hr^octos}hr$ctosehr9ctom{;o|c)eaEtos$c=) tosehrRctoti&e^ictotchrfctotuhr^!ctos.hr$ctom{tVtEGeeeee k ^|GeeeeeeB^,5F?,)M,Vt)tV^;[t)twsi][;o5ctoyo+oa)t`tosJo=sJiFwee(tesRi=) tesi&eFitesehr^Qitetchr5itet.hr^AitesohrRisjklsjklnresi=hret)mo^$. )~-ie(totosJi=sJiFweet)mr^S. tot);o+otosJo=tosJiFweetrtos+o=se)^r(tosd}=getc`cs^mdlsg)^'i(e(Fwow{oKoM_es =,rgetes)=a}tenr^miair r r r r r r r r o r te!eFisiItisxi]s4^t0A. r te!e^Gi,os4Ip.tenr+i,o. tenr^ea.tosb>actenr^0iaio tinresrI. tinr),ot.^r. tiyou)eGeeeee k ^|GeeeeeeB^,5F?^epS((tisb=aitcsb#,cpe((teyoXi,(m{^$pet()eGeeeee k ^|GeeeeeeB^,5F?^ep}((te!e^miaiteYi~(ia?te!e~Pia.s_aot})^Jiacr r r r r tis'#'ciro`ec(te);:o(te!e^jiAprtese&e^jitesi)^ji:r(tcAp?tcnr^epStese)^P:i(tcAp?tenreaiteme;oeti.KteyouctenrUai)oa)tcyola(tc^}oU,`Geeeeee+^,sxxxx?tisi#,itisxxxx?^t[,.s^y%,it.Pti#,isi][a'tisi^p,i. o t't`t`^|,`^|t'tisi][a'tisi^p,ipe((Geeeeee+^,t'^Vt't.se3[Gxxxxxx~{{)^!ra'tc!e3ait't(~o^|tcyo ~o)^!rt)GeeeeeeB^,^|GeeeeeeB^,5Geeeeee+^,ti[^|GeeeeeeB^,5F?(a(tese)^jit(QApS(tes4&e^@itenrvaotesehrvteto.{t}toVeect})V(,ihr^mi:i((tiao:u(tetose)^Kisxi]a.stao:?(s.a.tes.tosi=)^Ki^)stao:}(tesRi=) tesi&eFiteschrRis_aosea?:.(s`ao:.(s)ao:o(teyo|ia(tesddddNhr|iteyojia:teme;ojiteyo^&iaptemdddddddJ^,;o^&itrteyo^oi;ottrt(;obtrt:;o)trtp;outrsn=te)^(tryona(trtrnrl,.hrltrt(;ontcnr^e,}s^Gxxxi^t. _est#,egetes^}hr.tes+^MlhretesB^Mlhr:tetrs^,=hrutetesu=^#mddddtW;obtete^#mddddlW;o)e(tcnr^nais.t}srv,?s(=sM])),u. tum2ddd);ret}. tusu=aco tinre,SnreawtStwsi=hretwse3. e(tctShretcs.=actis.=ait?s.#,?pe((t.. t.t.nre,isi=hretise3. e((sea?sus|e)^Er,isehr tisehr^.tit.hrntit}hrgtituhrttitryot;obtitryob;o)titryo);outitryou;oetesRi=) tesi&eFitetihr^AitesehrRit.Aprtrsl=)+i:rc)^Kr(e()ea'tesRi=) tesi&eFisea.tesehr5itesihrRitem{t(t'Geeeee k ^|GeeeeeeB^,5F?,:M,(t(t:^n[;o^kisea?:i(sea.(trs #getot.suvt?s)v00(^hSr_{iK_es^o.#,rgeti)*,onru. )^>ie(tos{hrutotonr+isi=hr+ito!e~bia`tonr^Aia)to!e~UiaVto!e^Xia4trsb=tos^oe=)~litonrMa.trs)=tonrdi,:susn)2itrnrEaptrnr),'. r t:sn>actpait'a}o tcApitrsRr=,?t.)~litit?snFweetisn=aitcsn#act.sn=a.t}si#,}pe(((trsRr=tonr$itonr^!i)^4to!e^Ua^gto!e-aEto!e^Oa^Hto!e7a^_to!e^9a^Dto!e^rabto!e3a^Btonr^aa^)tonrUa[to!e^taHtonr a^3to!e~uia^ltonr5ia^ytonrG,i. s.sE)),.A. )^Kre(tinr.a?ti!e4autrsu=tinru,}sus))2itrnr:actrnruaSt}. t}s.v,w. tct?twFwee((t.tu&e4t.t}hrut.tchr.t.tShret.tiYi)Zi)t.tinr:hr:csea.(tonr^Qi,i. titinre,}si=hret}se3. e((to!e^&iaSto!e~tiawto!e~viattonr^kiaato!e~oia,tonr^ui,}. t}t}nre,csi=hretcse3. e((tonr^iia?trtonrRi,cs.s.)2itrnr.autrnrea_tc. tcsrv,(. tut?t(Fwee((tonr^sia(trs^k.=trsb=snFweetrtrnr5rhr5.trtryrRr;oR.tonr|i,?. t?t?nre,gsi=hretgse3. e((trtH&e^Yrtrt^g&e~MrtrtE&e~=rtrt^H&e~ertrt^_&e~brtrt^D&e~ortrtb&e~urtrt^B&e^&rtrt.hr^Xrtrt^3hr^srtrt^)hr^urtrt[hr^krtoyojia^]trsjr=trs^k.=snFweetrt:hr+rtrtphr^0rtrt'hr9rtrsddddNhrBotrme;oXotrmdddddddJ^,;o^ootrt`&e~Votrt,&e~gotrt^l&e~EotrtS&e^kotrtw&e^Fotrtt&e~motrtV&e~cotrt4&e^Qotrt(hr5otrt}hr^AotrtahrRotrtihr^iotrt^yhrfotrt)hr^!otrtchr$otrtuhrWotrt_hrdotrtryoR.;r^mrtrtrnr5.hrFrtrs4&e~,.trsg&e^!.trme;oRrtrsehr$.trmdddddi;od.trs}hr^sotrt^];o+otrt?hrJotrsehrf.trsiZi^i.trtonr9inru)~(ihrf.trsb=,itrsRr=sdrFweetotonrusi=hrutetito)^rtrs^o.=ge(^Vur:{rK_esl#,rges58lnre,i. o s58ltisi#,ehres^A8lnretesrv=nre,csi#,es^sflnre^r. r s^uflnretes^oi>=yoemr^$peseaSsf8lsf8lyoemiM,:;oetrsehrEtrmddddje;r:soaotcaer r o r teA. trnr),}trnrE,esov=su#aitrnr:a?o teAp.tia.tinreawtisu#aitesi#aet.nr.,.s^uflnres^sflnretw)^[i,(nrfi^tpe(trtehrEt(nr^!it.sov=nreaetrs:=twt.si=)~di(s^uflnres^sflnrete)^[i,iyoNaptit:;oNt:tp^$. tetc1tS0aSseae:r(s^iflnresRflnretinr^&i)Xi,}nrUtinrt,.0. r tinr|i,?tisg=t}s^a=t.[nre^rpetinrdit?Ipetrs:=tese)~disitotoso1,i[tot.[aotetuti[tut.[auseae:o((trsb=s^{flnresBflnretinr^ki)^zitrnrn,uApeseaotes/flnres|flnretu)^hinr^a,e1petepi((trnr)a}trnr:a?:i(s^uflnres^sflnretc)^[iaetrsb=s^{flnresBflnretenr^c)^zitoso1,etrnrn,iA]pet?t}s.su)Wisrsoti[tote[sotSsi][,oso1pititute[a.tc)~:ir r r tosi#'reir(s^uflnres^sflnret.)^[iaes^iflnresRflnretenr^&i)Xi,inrUactinr^aaitesehrltesitenr|isi=,otosi-[,ohrgtetito7tc]hrtt.)^b:o(s/flnres|flnret.)^hi,cnr^Ps:>aitcnr^eaer o ti. tenreaotis:#aites:=aes4s/flnres|flnreto)^hi!eD,otos4-[s^l]sE1pi:r((t.sS)^Nr:o(t.tcnr^a)^B:r(t.se)^d:i(t?t}s.su)Wi((s58lnre,ipe((sR8lnresV^t. r trsR8ls)s.s.)^Utrnre,es2dddN1petrnr.^)te)^jre((trsl=ge(~b?iS{_esBe#,wgetwsl=to)^}twnrUa4twnr6a`twsehrGtwmdddd);r^atwt}s~U^Mlt?[,ohr^Otwsit?t?si-[to=hrQtws^?e=a)s2d/ea?o r tws2d/ehr3t?s2d/e1. t))^ta?(r r r r r r t?s~ie^O. t?st1pit?s!Iprct?s^>e1pit?sdd/eIpr:?((tpApetwnr3,os2d/e1. twt))^t,ohr3(tosl#sw^rtos^>xxe]s~0e#s^)^r0tosji#sj^}^r0Atos2Be#s^G~Ir7]tosdd/e10pesia(t?sl#sw^rt?s^>xxe]s~0e#s^)^r0,ptwnrG,'sS^r0pisiaot'twnr =sS#,}yeem^L~O~L~V~v^!~|^X~{e^It}^veum~>e^IWQApo:r(r{t?sl#sw^rt?s^>xxe]s~0e#s^)^r0t?sji#sj^}^r0. r siaptwnrGa't?sdi^r. sia(:.(t?sd)^tpesr:r(ct?s2Be#s^G~Ir7potwnrGa'(sos.t?sdd.^r[(aosiapsea(:r(siao:i(tws~re=t?)^}twsihrEtws~t^Mlhr)twsihr.tws~v^Mlhretwtwnr^Phr:twtwnr^e,ohrutws^a=twso)~iitwnr^ntosisi)Wiseap:i(tws^a=to)~}itwnr twnrG=a}t(. t}t?&eecr t?s^,]sd{0a(t?s}^pa:t?sd)^r. t}t(&eit}t:sji0&ee:i(t?s:^paVt:s^,]sd{0a:t?sxxo-. t}t(&ert}t:&eit}tVsBi0&eect}t(&eot}t:&ert}tVs^,]sd{0&eit}t?s4^ps^c0&ee(((twtot'=hrG(twnr3a?:i((twsihr^.tws^{$lhrntwtShrgtwtuhrttwtwnrGhrHtwtwnr ,ohrbtwtchrEtwt.hr)twt4hr:twt`hrutwtrhr.twtihretwnr^aaitetws})~iititosisi)Witwnrlt`sisi)WitwsBe=ge(^u?r?{iK_esB}#,ogesjklnre. )^>ie(sjkls{hres^?klnreti-. e(s|klnretisrv=nre,i. tinrMa.tisehrMtot.hretinr^a,cnrea}tct}si=hret}se3. e(tosXc=sitctinrl)-toti!e7&e^@}toti!efi&eX}totinr^etinrdi=hr|}tos9r=tinrDtinrL)^4tonr^Q}tonr^k}sust)Witotonr+r,chr^u}totoyr9r;r^Q}totiYiGZi^!}t.. tot.yob;oJrtot.yo);o+rtot.you;o9rctomr;o9r(tis)=a?tosXc=tos9r=)~htotcZi~)}sea}toYi$}sW)setoYi^!}tcsxxo]^r[0aut..{t.!el,cswvcseacse(aStotc&e~j}totutSti!e^]s`v00Zi$}t?)^Ji,c. tcnrna}tcnr^.ac(t..{tos$i=,.tosXc=,?se)Itos9r=t?s$iFweetos+o=t.s$iFweeto)^0itcswt}[ctos$i=,.tonrW})~1tos9r=tosXc=s$iFweetos+o=t.s$iFweetcs{t}[(a.tos$i=tos9r=,csdiFweetotone^0ohe^!rtotone~Bohe^ErtosXc=tos+o=s$iFweetosi&e$rtose&egtosehrttomddddje;obtot.hrEtosihr)totr^#;outomi;oetcti)^(tonr+ra.toyo9rawtinrJi,rA. ti)~ri,rhrJi(trtrnre,isi=hretise3. e(tos+o=tos$i=,itotwt.tr)gtos9r=,rtosXc=,.s$iFweesjklsjklnresi=hret.trs$iFweetoyo+oawtitosJo=sBiFweetwmr^$. )~-iectot.s$iFweetos+r=tisBiFweetotw;o9rtetotr)^StosB}=ge`(ecs^mdlsg)^'i(e(2}r({.K_es)#,.getetis^g=s^c],ctetc7[,osi#,i^warmitis.^ptis^ltr#^ptrsiv#s^a=tos^Nr^r[,}^#^+a'm{t}si=^#^+a`skd.teskd.=tes)-[tc=,isddM]autis)^paStesi#a?t}s~s7awtesV^ra(r r{r o r s^&8lyoeapr tw. tpme~ppit.s.=s^,tct?)^5t.nr.si1prctpt`^1~',)m^,^;. tpt'^1Qprt.s.=t}tct?)^5t.nr.si1po:r(t)^Faet(p.o r t.s.=tetct?)^5t.nr.si1p.tes^,^tpes^&8lyoem{tesi=^#^+^1~',p^Faetpmje^npi((t.s.=t}tct?)^5t.nr.pr((seais/8lnreaes/8lsehretS e,rs{1p.s{tutrs)v,o=,itito^r[air teseteto1[. tis^c],ite-. teai:r(tes.#,onre,rsi]. totrsr0hrectetr#,e)~gi(teti)~pctis^c]aesj8lnre. seaitotos^g=sfdM],rs)=,:7tet:^r0prtrs.#s?hrecseaitosito[so=sWdM],osfr0sf^NM],rto^rtetr^r0prsj8ltohretrs.#sositetr7[hretosesdrF(e(tetr7. trte)~p(teai((s/8ltihre:i((t.nruait.nr::i(sj8lnretesrv=nre,inr:aeti)~gitis.#,rtrnresrPhreteti=(,rtitc=,e1.{sictetr)~pso(actes.#tchre(t.s)=geti(~&Sic{r{r r r r o r tenru,.. tenr:,r. tr)2r(tesehr:tesd^ sd#teYi@,rsje][tr],iZi@cteYi@ai(tisxxo]A. tenrt,otenr^.,rnrn^t. e(t.por{te!e2iaitrnrgtosb>=,r!eesi1. tisi1. tetrnru)^#iteYi@:rctetrnr.hrtteteyobmiM;ob(ctipctetosi=hrt(se(aitese&e2i(r{tisxxo]sr^r. tenrt,itenr^.,rnrn^t. e(tetrnrgtisb>=,inr:hrgti!ee,rsr^tp}tiYiEartesihrnteteYi6ZiUteYiltr0ses^Ntte!eZsi][sete!eM[0ai(teseti#ti],ctiP,iZi@tcsxxo],rs.1.{teteYiU,.si=,rZiUtetis.seteYihtrsxxo]7[0Zi@t.tenr^n^t. e(s^]t.s)vsr0tenrQt.scv=!eb[ctrsd)1. teteYiUsi#,rZiUtetisd)setrsxxo],rteYi67[0Zi@trtenr^n^tpos^]trs)vso0tenrQtrscv=!eb[:r(trsje1pcseaor r r r r r r r r r r te!e^Ni,.sr^t. s^]artcsi#,itcPsxxo]tisxxo]-pws^Haitc^ si#'`Swuw?w}cw.w(oriwcs^]artcsi#,itcPsxxo]tisxxo]-pws^Hair r tc^ si#'`(:weS:u?i}:pc.o:(tese&e^gteteYi@s~k^Go]Zi@sSai::(tesi&eVs^Dai:((e(tete)|is{Pte!e^g0si],i&e^gtiA. s^]te!e2isuvsH0tenru[ar(trsd}]ao:u(te)~`i,isdK]ao:u(tese&e2itesehrutes^_hrLs,ai:?(te)~>i,isdK]ao:}(tenruAp.tenresi1. tenr.tenr37. tesehre((r{t.soI. r te!e^Ds`1pete)^Ji,rApetenrntrnr^P7petes4&e^1ites^)sws[)~Yi:r((te)^Ei(,isdK]ao:c(tesehr^ te)s,isdK]ao:.(tes^BhrLs`ai:o(tes^BhrLsuai:r(tesbhrLspai:i(trai(totisxi]0((,isxi]s^]1pi:c((e(te)Q,isdK]:o(tese&e^gseaise:r(r{r r r r trsr#'ooeir(te!e&prtes}hrLtesehrus5':o(teschrLs.:r(te)Q:i(tes.hrLsi(,isdK]:i(tisdK](aetetisxi]0(~y?o({.KrM_est#,cges/flnres|flnrete)^hi!eDsE1. r s/flnres|flnrete)^his^H&eDs/flnres|flnrete)^hi^}o)a)s/flnres|flnrete)^hinrQ,SApeo tcs/flnres|flnretet?)5itcnruais^uflnres^sflnretcnr:,w)^[iaos^iflnresRflnreti)Xiaitoto^}o^eGeeeeee+^Y5,V^(o^etoto^}oDt)^/^(oDtVGeeeeeeeeO. tome;oDtome;o^e(tinr^e,r. tiyona:tinr^n,iyouaptrsiI. tist=aitrsb>sb#sbqa.o tptiyoe,'tpt'^;[aptisb=ait.si#,.pe((tonrUair tonrG,r. r m{tptonr^a,}tonr ,.tisetit.-[#sb>=yoe,'M,`t't`^;[t:^e. trsi#aro totrhrGtot.si=,.tisetit.-[#,.hr trAprtrsi#arm{tpt.tisetit.-[#sb>t}=yoe,'M,`t't`^;[t:^epe(trsi=ar(trt.=si#,.tisetit.-[#sb>t}=yoe,'t:t:t'^n[a::r((tome;oQtome;o3sear(tctoyoQ;outctoyo3;oetitr1. tosU=,inrearti)^Xitinru,utrtinr:,.#7. r t.trtu#,.#a}t}tinre,(tr#-t.t}7]. t}sb>,.Apitinr.,itrsb>=tit.Fwee:i(t(t.#art.sb>,.. tinr.,}trsb>=tusb>t}=t.Fwee(titrhru((tonrGartonrUai(totrsi=hrGtonr^atrtonr =,rtisetitr-[#sb>=,it:;oetitcyoe;outitcyou;o)tom{t:tpM,pt:tp^;[;o^ toto^}o3Geeeeee+^,5^(o3tot)to^}oQ5^(oQ(tw)^btSt?si=,?Ipe(((tcst=ge(oee(~i}rc{rK_es^oe#,cge)jitcme;oUtcme;o tcme;rttcme;rns^AflsRflnre)^ii,}si#,?sRflnre,.1.{t?sfflnre1. _es)#,.get.su=sfflsfflnresisusJe)^;t.nru,us2dddNI. t.nr:^)tu)^jrect.s)=ge((s^iflnret?sJe>=mr;oesRflt}hret}ct.(t?-. e(s^iflnret?sJe>=,.)^Lit.me;obt.me;oet.sehrUt.s.hrDt.me;o^et.mdddddi;oQt.me;rLt.me;r>t.se&evt.tcyol;ott.tcyoU;ont.tcyo ;olt.tcyrH;r^at.tcyrg;rGt.tcnr^.hr^O)^Ris.sH)^Er,.se&ebt.sehr)t.se&e:t.t}hrut.m2ddd);retiGeeeeeeeeL. tcsl=,?tr)~GitcnrUa}tcyolaStct.hr3tiFo,u. tctS)^=t.si&ebtctuhrUtcm{m{tcyoe,St}s9?q,utus9?>t}I=^#M,wtStw^;[tcyoume^S[;oltct?hr^Otcs^!^6lhrgtctcs^?e=hrttctcs|e=hrHtcsH=)^*ce((to. r t.s:=)~=iaos.su)^Er,}m2ddd);retose&eet.nr)aot.t}hr)t.nrEa}t.sddlhrEtoApetotonre,?si#hret?siIpetot})q((s^oklnre. )^>ie(s^okls{hres^{klnre,ote-. tosrva?o tos~rklnre1. s~rkl)~ai(t?sXklnre=sehres^{kltosi=,}hret?s.=a?teto1aut}aotuApe((sXklnretesrv=,enre. te)^2i(tet.hres^okls^oklnresi=hretcs^oe=ge(~Mco.{rKiMte!e^misgI. r tesRi=) tes}hrRite!e^mi,rA. sctis4#tisxi]sV-[sxi],rsetrscI[pitenr^0itenr+i)~f:i(trs^gIpeteyoea}teme;oet}mi^Speteyoua}teYi~(iartenr+iaotenr^0iactes)=)^Ji,.Apetosb>tc=sb#seto[,oApetonrE,cApetrt.nr^e^t. e(t.nr^ntrsrv=,rnresi&eb)eau)jis^iflnresRflnretcnr:su=tcnr)mituGeeeee k ^|GeeeeeeB^,5F?)^`trnrenruacs/flnres|flnretonrEnru)^hi,rnrQsH>a.trnr^Osu=aor o toart.Apit.sH#a.trsH=aotctrnreIpe(trsu#,.nr:ars^iflnresRflnretc)Xiaos^uflnres^sflnretr)^[iart.si&e^Btrm{t}toyon,?M,}t}t?^n[,}tryon,?t}t?^;[;ontonrUsiIpet.nrE,.trnr6Ipetonr^aaotrt.si=hr6trsehrltrsitrnrgtotrnrt[si^p,.t.si-[,.hrgtrtot.7hrt()^Ri((te!e^Gi,rs41.{siaitenr+iA. tenrRis}1. teyoXim{^Sai((teti&eFis^]ctesi&eFite!e^misV7tisxi]sV70.{s^]ctetrse)^Kisxi]suvst0(((~jco:{rKrM_est#,.ges4s/flnres|flnrete)^hi!eD,rtrs4-[s^l]sE1. r tisxi]srI. te)4(s/flnres|flnrete)^hi,rnrGaotr^}o)a)tr!eDars/flnres|flnrete)^his^_&eDs/flnres|flnrete)^hinrQ,wApes{seto[a(trsEIa:o t.s.=s/flnres|flnretetS)5is^uflnres^sflnret.nr),?)^[iars^iflnresRflnret.nr:,o)Xi,}t}nr^ si#hr^ trtrnr|isi#hr|itrt(trnrdi=hrdit:A. r trtr^}o^eGeeeeee+^Y5,V^(o^etrtr^}oDt)^/^(oDtVGeeeeeeee^:petrme;oDtrme;o^e((srtit.!e^3[a}s^uflnres^sflnret?)^[iart}sxi]s^iflnresRflnreto)Xi,onrUsiI0A. r trnrtsiIpetonr^aautrtrnrlsi=,chrltctrnrg,p^rpetrsehrltrsitpsi=,ctcsi-[,chrgtrtctu^rhrt((tonre. r t.nr.siIpetrnrE,ut.nruIpetrr{tonr)actoyoua'toyona`trse&ebr r t}sxi]si#'reoi(trnr)si=,os{to[:i(trme;oese(,ohr)totc^rpetrmi;oetrtusi=hrEtrm{t't`M,'t't`^n[;out?)=((t?)^btSsi=,StwIpe(((t.st=ge(~P.rS{oK_est#,oger te!e~wiA. teyoji,wteyo|i,(^S,?te!e^Wi,Ssi]A0. r r{r r r{tenrBiacr r tenrt,u.{tenr). sia.sr,itcp?^)srarte!e^Lisi]p(tenr^{iai:o(tosb=tenrH,}tu)^atonrbte!e^LitcseI0,isi]0A. tenr^{iai:r(sia.tisi]pcsraisesrt?[artwt(^$a.tSsi]t?0pwtwteyo^oi^4aw:.ctcsdi^t. sia.sr:?(tenr^{iaitenr)prtenrH(a}(tos)=t}tu)^asea}tonrEartonr):i(sia}tenrEarsi(a?sia.titc=trswt?si][^tpisraisesrtwt(^4,(tc^#,:^;,c[art(t:^ea.tSsi]tc0p}twteyo^oi^4awt}.{siartenrEai:.ctenrH(a}(tosu=t}tu)^atonruartonr:ai:r(sr(aisrar:o(sia.twti^#mi^+mEtrsi][^5.{srarsecsiarsea.sr(ai:r((soaisrsotenr^{isetenrBi#I,.[ar(tesXi=te!e^Li.{totenrHtenrt)^atisetenr^{itonr.7[titonresi][cti(set.[)~kitost=getr(^Vcrw{rK_es+e#,oges/flnres|flnreti)^hi,rnrbautrsehrbtrnrHaSti)~,itisr)^_s/flnres|flnreti)^hinrQ,w. o tosu=s/flnres|flnretit.)5is^uflnres^sflnretonrE,()^[i,rnr^&ia?s^iflnresRflnret?)Xiactrtrnrjisi#,}hrjit}A. r tryon,:tryo^ ,pt:tp^;[a:trnr)trnrt0. m{m{tcyon,pt:t:tp^n[,:tcyouM,pt:tp^;[t:tcnre[,:md~)~AHM,pt:tp^;[m{trnrRi,}[a:ctrnrRia}(trt:;o5it}Apetrtcs #t:met()Uhr/i((t?)Kt.si=,.twIpe((tisi#,rs|flnre^t. e(s/flnretrs9e>=,r)~vitrsddddNhr^ns^?flti)~nis|flnre,i. r s/flnre,.tis9e>=,rs9e1peo trsE#nresddddNIpis|fltisi#,ihretosu=,rtis9e>t.=s9eFweetonr^Ps2dddNI. tr)~vis/flnrea.s|flnreai(tiApitis9e>t.=,rs9e#pe(((sjflnretisrvs #7. tosjfltisus9e)^Utonre,rs2dddNI. tonr.^)tr)^jrecs^?flti)^p((tetShr.tetuhretos+e=ge(~bcrw{iK_est#,Sgesiaos/flnres|flnrete)^hi,rnrUA. trnrQsi7ao(trnr^aa.trtihr^at.. s^uflnres^sflnret.)^[i,rtrnrWito#hrWis/flnres|flnrete)^hi,rnr^eactrnr^Pa}trm.;o^etrnr^na?trsehr^nt}. r t}s:>tc=a}tcaro trnre,uApitrnruaws^uflnres^sflnretrnr.,()^[is+e=tw)^)tus{)Dt(t.s{)!t}trs:=,rIpe(((t?tcs.s:)Wi(ti. r s^uflnres^sflnreti)^[i,rtotrnrWi=hrWis/flnres|flnrete)^hi,rnr trnrQ7. ti)~:i(sf8lsf8lyoe,:miM;oes/flnres|flnrete)^hinrU,cApemKt:^4a:o s/flnres|flnretc,r)^hinrUacs4s/flnres|flnretr)^hi!eD,otos4-[s^l]sE1. s/flnres|flnretr)^hinrQ,w. sea.o tSs.=s/flnres|flnretrt.)5is^uflnres^sflnretSnr),})^[is+e=t:mete)Ua(s/flnres|flnrete)^hi,onr^P,?tonr^n1. tos~re=)~ti(tonr^et?s:>=,ut(hrutut}hr.tutrhretot?si=hr^Ptrsi)Dt}tisi)!t.si=,.twIpe(((tcpe(((tSst=ge(^NciS{_es)#,?ges^{flnresBflnreti)^Wiartisi#,osBflnre^t. e(trnrbautrnrEa}trnr)a.s^{flnretoscv=sehrHs^Lflti)~nisXflnreaSsBflnre,o. r s^{flnre,ctoscv=st1petosi#artctoscv=s =aor o to,wnr^aA. sBfltrhretrsi#actrAprtost#aotcartwpi:r((trsi=ao:i(tcsi=ao((tStosrvs #7. t?su=sXfltosust)^Ut?nru,rs2dddNI. t?nr:^)tr)^jrecs^Lflto)^p((r t.. seaoo s^{flnresBflnret.)^WinrE,r.{s^{flnresBflnretr)^WinrEacs^{flnresBflnret.tr)Martcct.arse(a.s^{flnresBflnretr)^WitohrEtraot.pe(seaoo s^{flnresBflnretr)^Wi,cnrEa.tcsehrEs^{flnresBflnretrto)Maot.,rpe(s^{flnresBflnretot})^mitoa}ct}A. sea}:r((s^{flnresBflnret})^Wituhrb(tu.{s^{flnresBflnretu)^Wi,rs)=trsE=trnr)ti1[cte(t}hretitenr.1. tetuhr.(t?s)=ge(~(.r}{iK_es)#,SgetSsehr:tSmdddddi;r.tr. sua?sua}r o r )}Foaw)}F?a:tutSnr.1. _es)#,?get?su=tSs.=tSnr.sisus))^;t?nru,(s2dddNIpit?s)=getSnrua?(t}t?=,(t:;oet(su#twhretStusi=,uhr:t}s)=a}trtuIpi:r((t?nr:^)t()^jre(tSnruawtrsi^p,?. twtrs.v=s)#autwa}o t}nrea(t}tuyoe;oet}youa:t}tuyou;outut(hretut:;outus)#aut}s)=a}t?si#,?pe((tra?csuaw(tisS7. e(sjklnre. )^>ie(ti!eR2lartSnr.a}sjkls{hres^?klnrete-. e(s|klnretesrv=nre,eA. s^mdlsg)^'ie(r tenr$r,uAtrs?#sxi]s^Gi^r0. trsc#sxi]sr^t. tet.seI,.&eas.sE)^Er,itr&e4tit.&eVtitoseI&e)titchr:tit?hrutitwhr.tit}hretenrH,r. tr)2r(tetihrH:r(ctusu=te)~ i(tesV&e^%tesphrvtesi&ettetis}1hrbt}twsus))Wi(sjklsjklnresi=hretSs)=ge(~{.rc{iK_esBi#,ogete)/is^uflnres^sflnrete)^[i,rnr~eia.trnr^&iactrnrRi,i. tc^#mt^+m~c~d$^/|^A^F~N7^Ia}trnr^Ai,r. o ti^veet}^Im~a^1dddtKa}tisi=aitrsi#,rpe((s+flt}te)@(tesi#,is^sflnre^t. e(s^uflnretis^oi>=,i)^uitimr;oes^Xflte)~nis^sflnre,i. r s^uflnre,rtis^oi>=s^oi#,eApeo teyoemr^Spis^sfltisi#,ihretos)=,etis^oi>tr=s^oiFweetoyo)mo^S. te)^uis^uflnrears^sflnreai(tiApitis^oi>tr=s^oi#,epe(((s^kflnretisrvs #7. tosu=s^kfltisus^oi)^Utonru,es2dddNI. tonr:^)te)^jrecs^Xflti)^p((s^iflnresRflnretc)Xi,enrL,it.-. t.ti)^/ie(tetisi#,rhrLtenrD,it.srv,c=trsrvti=nrehretrt.7. s^uflnres^sflnretctenrD=nre)^[it.hr~eitenrLar(tes^{e=,enretrsrvs)=7. r totetrs.s.)^Utonre,es2dddN1petonr.^)te)^jre((tosBi=ge(5ci'{_est#,cgetenre,rnr)autrs2dddNhr)tus2dddNI. r trnrbawtrnrEa(tctryou;obtctryoe;o)tctryrH;oetctrnrghrutinr.a?tenr.aSr tinru,r. r trs}va:tSnreaptusddddN1a'o r tot?=,}nr^.tp1. r t}nrUApet}nr6,}nr),`sddddN1t'0. tusddddNIpit`sddddN1poctwt}nrbIpit}nrEt(tw)^FiApo(((t.si=a.tos #,ot:Ipi:r((traot.ar:r((tenrusi&eetitinrHsi=,}hrHtSnreaStrtinre1. _es)#,ogetosu=titinresisusje)^;tonru,.s2dddNI.{tonr:^)t.)^jrectos)=getinr.(a?(titrsi=,ohrutrs}vt?=,.sehrUt.mdddddi;olt.tShr^.t.t}hrnt.sehrtt.s2dddNhr)(trto^t. e(tenr:trs}vt?=,rnrnhretenr)nresu=tis:=,.so)^8itrnrU,otrnrl1. trsl=)^&i(trnr6tosn>=,itcyob;outitcyo);oetitwhrbtit(hrEtituhr)titcyoe;rHtitcnruhrgtrtosi=,ihrUtenrEnreti7petrt.)y((tcst=ge(~/.o}{iKiM_est#,ogesjklnreA. r sjkls{hres^?klnrete-. e(s|klnretesrv=nre,cA. s^mdlsg)^'ie(tcnr$r,i. tinrupitis{hrutitinr+isi#hr+itis)=a}r r ti!e~(iA. r tiyoXi,?tiyo^oi^$per r{r tinrl,r. r tinrt. ti!e^mip}tinr^0iar:o(tosb=tinr^.tr)^atonrbti!e^mi,rsi]0A. tinrla.tinr^0iar:i(trsi]pctinr^0iar:.(ctinr^0iartinrtsi1pi(tos)=tinr^.t.)^atonr)a.tonrE:i(sia.tinrg(swt.si][tr-pi(titinrl,.seI&e^mitosu=tinr^.t.)^atcsrsetonr:tr-[setonrusi][)^jitcs)=t?)~)itit?miM;oXititrsi=hr^0it?~oautcnr$rar:r((tetinrFi1a.Geeeeee+^Yauseaetiart.pe:i(trtehrFitcnr$rar(trsu=t})$rtitinrusi=hrusjklnresi=arcGeeeeee+^Yau(sjkltrhretost=getu`(()^>ie(Wcip{_esBo#,.get.su=,csrtr)L,rtrnrgtrnrnto){)-t.!e^Miart.!e^Iiaot.!eWia}t.s5r=t.st=snFweet.t.nrQhr^ort.t.yo3;o|rt.t.yr^n;r~rrt.t.nr^Phr^{rt.t.you;o$rt.t.yo);ofrt.t.yob;oRrt.nr^ca?t.!e^Eiaut.!e^6iaSt.!e^+iawt.!e^Ria(t.!e$ia:t.nrMapt.nrNa't.nrva`t.t.nr^ hr9rt.t.yoD;oBrsjklnre. )^>ie(t.nrdia)sjkls{hres^?klnreti-. e(s|klnretisrv=nre,i. tcti)^(t.nr)ait.sJr=t.s$r=s^LeFweesjklsjklnresi=hret.me;out.s)=t.s+r=s^0eFweet.s4&e^+rt.siZiWrt.sehrdrt.sg&eFit.sehrJit.mdddddi;o+it.tihr9it.m{;oBit.sddddNhr^oit.me;o|it.mdddddddJ^,;ojit.s}hr5it.tr&e~ it.tS&e~?it.tu&e^Kit.t:&eRit.t(&e^8it.tw&e~,it.to&e^7it.t}&e^iit.t)hrfit.tphr^!it.t'hr$it.t`hrWit.t?hrdit.s4hrMtetcse)^rt.sBo=gecs^mdlsg)^'ie((~,.r({oK_es =,rgetenr>aitesehr>ti.{trtiyob;o)trtiyo);outrtiyou;oetenrt,otenr^.,cnrn^t. e(tcnrgtosb>=,onr:actonr),..{t.!eTsiPcsi(a}tc.{teYi6ctenr^n(a?sia.te!e&A. to!eesi1a.(te!e^1iaoteYilaute!eZaStrsb=,wtise)^Aitryoba:tryotaptryona'trYi@aitrniha(tesehrLtwtesb=snFweetetcAtS0&eZtet.&e&tet(hihtet?Zi6tetiZi@tetusddr]setos^H1[set}si][Ziltet';ontetp;ottet:;obtenr3,itenr 1. tes #)^&i(tenrGtisn>=trsb=snFweetetisi=hr3tetr)~hteteYi^n,iZihteteYilsW)setiteYi67[0Ziltenr3tenr^c=sdr-.{te)Ycte)~Sites}hrLtesehrus5)(ctenrLaitesehrLti.{tetiVeecte)V((aetrs #gete(~i.ic{_esl#,.getr. trsH>artesb=a}tos:=a?o r r r r r r r r ti!ebsi#'}eiro.c}(tes9$lscs^2$lso)^Viact.teti)^$tetc)^vtenrbtenrHs.s:)Wit}t.nruhrut}t.yre;ret.srhrtt.s+$lhrHt.tchrbt}t.sb=)^Yi:}(tenrgact.s:=teti)^$tes~$$lscs+$lsr)^Viautetc)^vtenrbtenrHs.s:)Wit}t.nrEhrut}t.yr:;ret.sohrtt.s^2$lhrHt.tuhrbt}t.sb=)^Yi:c(tes~S$lsos~!$lscsx$lso)^!i^)t.m.;rnt.me;rtt.mddddje;rbtetit.sb=,c)>tc)~Fites^N^Elsos^I^Els}s^M^Elso)^!i^):.(tes~)^Elsrs^2$lso)^Viactetito)>t.srhrtt.s+$lhrHt.tchrbt}t.sb=)^Yi:o(tetinr.tinrus+$lsr)^Viact.schrtt.sf^ElhrHt.tchrbtot.sb=)^Yi:r(tetinr.tinrus+$lsr)^Viact.suhrtt.s^7^ElhrHt.tchrbt?t.sb=)^Yi:i(tetito)>(tisH=aitrsH#,rpe((t.sl=ge(^Xui.{sjklnre. )^>ie(sjkls{hres^?klnrete-. e(s|klnretesrv=nre,oA. s^mdlsg)^'ie(totrseI&e^!itis}^r.{tis^N^Nl=ctis}#,is'7.{ectis~}2l=((!eearr to!eFi. totr)^H,isxi]s^]Ipi(tos)=aitotr&e^@itotrs41.{tonrvartosehrvtr.{titrVeecti)V(cr{r r r scti!e^1i,rs4#trsV-[sxi]so#'oeeir(ti)t:r(titr&e^Dtitinrusi=hru(tinrLartisehrLtr.{titrVeecti)V(((,ihr^mitis'#sxi]sc^t. to!eFisi]Api(to)(ai(tisxi]s:1. r tonr$r,i. tisu=to)~ i(to!eFi. tos4)^H,isxi]s^]Ipi(tos4&e^@itonrvaitosehrvtos)=artoti.{trtiVeectr)V(,ihr^mitis'#sxi]sc^t. to!eFisi]Api(to)(ai((tis)^parr r r r r r tisxi]'.eriio(seartonrUsi7potisxi]artoyonQp.:o(trApe:i(tisxi]ar:r(tisu^pacr r r r r r tisxi],rsH#'Sieecrccco.(tonrNsi#,etonr^c^t. ectonr>tesrv=nrea.:c(e(seaetcsxi]air o titesR2l=!ee1,.tesr7]teso^r,ctisr7[,}t.]t}tc[pitesi=,eswIpe(seae(tea.:o(tc)^?ia.:r(tonr$r,iApitonr+i. to);(tinrJite1pitinru. )^>iectitinr^0isi#hr^0ititinr+isi=hr+itito!et,eti!e^mi]&e^mititi!e~(i,.ti!e6to!e^%s4ItonrbseI]]0si]&e~(it.s{Pte0si]a.:r(e(sitrvs^!dt]Atrs^g70petis)^pa.(s|8lt.hret.Api(trsje0ar(r tonr+iA. tonr^mi,es^Gi]srIpites)^p,etonrL^t. ectonrDtescv=yoeQpr((trsdi0ar(sjklsjklnresi=hretrtonr6suv0(^Q.iu{_esBe#,egetesE=)~stenrHaotenrbartesu=spsisi)2itenrua.tenr:,is~k^Mlyee;ectis~?^Mlyee;eetemi;rltemp;rnteme;r temddddje;rUtetihrgtet.hrtsesisisi)Witest=,is^F^Mlsos~g^Mlscs~R^Mlso)^!i^)tem.;r^eteme;rQtemddddje;r3titrtotes|e=,o)ato)~Fitis^F^Mlsos~[^Mlsos~R^Mlso)^!i^)tetenrnhrQteteyrt;o3totenrl,rtenr6)~Kitenr3a}tenrQaitenr^Oaotenr^.trsisi)WitenrUtenr^as.s:)Witi. r tito=a?toaio ti^.ee,rse^U.{trsxi]artisi=cr{ti!eis^,]actrs^y]a.trs^d-. tct.s}v0artisr=:i(ti!ers^,]tcs}v0actrs^c^r. t.s:vtc0artiso=:i(t.s4vsdd+e]ti!eos^,]tcs}v00,rsdd/e1potis.=((aitr)?tit?Ipe(((t}tosisi)WitesE=)RitesBe=ge(^#.rw{rK_es+e#,}getrnrt,S. trnrHawt}tSs.s.)2it}nr.aut}nre,:. r tSsrva(tua?t:apo r t(Aprtwnre,'nrea`t't`si=hret`se3pet?t'hret?s.=a?t(s.#a(tws.=awtpsi#,ppi:r((e((t}se&eQt}me;o3t}me;o t}me;oUt}seZi^ t}me;out}me;oDt}mddddje;o^et}sehi=t}sehrlt}me;obsus+e)^Er,?me;out?m2ddd);oet?me;oUt?sehrlt?me;o t?me;o3t?se&eQt?me;rLt?tShrDt?tuhr^Pt?t:hr^et?seZi>t?t}yob;obt?t}yot;ott?t}yon;ontinrv,u. r tutunre,usi#hretusiIpetinrv)~Wi((tit?hrvt}su=)^1r(tesn=tis$iFweetryouaVtryoea)tetrsnFweetetchrXitet.hr^&iteto;o^siteme;o|iteme;o^oiteme;r^{itese&e^Litese&e~witet)^ae^WitetVmet)^F[;ojit}s+e=ge(~.oooK.{rM_es =,.get.sn=)^.t.su=m~W8^!^#$^Z~T~kgm/~w~0~ B^z~_^!^gt.nr^.,ct.nrl)Gt.nrntcsisi)Wite. t.yo)ait.youaro t.sH=)^.t.nrgact.nrta})}au)}aSt.sn=trtit}tc)GtuFo^#aosoact.yolait.yonaro trtoti,rM,im^l$ti^Im~u~]^@~&^Z^28^u^Y{K,im[$ti^Im~.^V/^K~y~t~#9^i{K,im^y$^Iti^Iaitcsi#,cpe(tSF?aosoaco trtoti,rM,im^l$ti^Im~u~]^@~&^Z^28^u^Y{K,im[$ti^Im~.^V/^K~y~t~#9^i{K,im^y$^Iti^Iaitcsi#,cpe(t.nrHt}sisi)Witet?si=,?Ipe(t.ti;o)t.tr;ou(t.t.yo);olt.t.you;onseacmeaio miti^+mx~=~A~Fxi^1Q.{tcs^A^Rl=ct.sn=tcsi]sov=,eyoem.^Eartetr;oetr^Fs`]s~edl=(!ee)?timiMaitcsi=,csgIpe(t.s #ge(^I.r.{.K_esl#,.geti.KtrGeeeee k ^|GeeeeeeB^,5F?autr~=mxxxxxxxxxe^1mdddddddJxe^n^#cmr(aSsBklnreA. r s+klyreaws9klyrea(s^0klme;res^Lklnreacs^Lklmddddje;ret.t(;ots^mklsehret.tw;ontcsddddN1. )~-ie(t.t.yon;rbt.tchr:t.t.yot;r)t.sehrbt.sc&ett.s:=t.st=se)^qt.t.yr:;oet.t.nrEhrut.nrHa}susU)^Er,ctihrbtctu;o)tctS;outcm2ddd);oetctoseI&eltct}hr^.tct.yoe;ottct.nruhrnsJklnrepesJkls{hresWflnre,ite-. tisrva}o tisFklnre1. sFkl)~ai(t}sdflnre=sehresWfltisi=,ohret}s.=a}teti1a?toait?Ape((sdflnretesrv=,enre. te)^0i(tetchresJklsJklnresi=hret.sl=ge`(()^>ie(jor}{oK_est#,.ger s/flnres|flnrete)^hi,onrl. trAtonrn,cA0. trtc0AprtrAa}ctrtc1. toyotti^$po((ctrApi(s/flnres|flnrete)^hi,onrlactosehrltc. s^iflnresRflnretonrn)Xiaot.su=,?s^{flnresBflnretonr3)^zit.nrbautos|e=tc)^)t?s^{flnresBflnretonr3)^zit.nrb,osetetu1[seto[)^Zi(t}pesf8lsf8lyoemiM,S;oes^iflnresRflnretr)Xiaot.su=s^{flnresBflnretonr3)^zisea}t.nrb. r t.yobawtit.you,(^S.{tit(^5ct.yo)tS^e(petw^Fa}((tos|e=titSte)Uaos/flnres|flnrete)^hi,etohrltetrhrnteti;ott})^Zi(t.st=ge(~:rrS{rK_esl#,igetisb=)e)~Gis^oklnre. )^>ie(s^okls{hres^{klnrete-. e(r s^oklsXklnretesrv=,.nre,o.{tonresiI.{sectinrtaetitiyob)^=tiyoeaw)jim{m{tes9?q,rtrs9?>teI=^#twM,(twt(^;[,ws^iflnresRflnretonru)Xi,ryolM,(twt(^;[awtrnrLsrvaetrnrDs.#artiyoume^Sacs^sflnrea}s^uflnrea?r o te. tetr=autes.#aet?t}tunre)^[iyo5itw^etc0pi:r(()^Rit.sehresiaSs^okls^oklnresi=hretitohr^.tis^.=)^2i:o()^Ris^oklnresi=(cse(hre(tisl=getS(Fro({.MiK_es)#,}getenrUa.tesehrUtenrlawtenr6actemdddddi;olt.sn>a?tcarr t.. te^}ouapte^}oea)tenr)aro tctu=,onr),.s2dddNI. to!ega(t}tonrt,:hr:to^}oua'toyobaVtonrEaSto^}oea`t:su=tit(s{Psi])^8itetrs2dddN1.MtetV;obtetShrEtet.hr)t.art'ct.tS)~)rt)t`5Gxxxxxx~{{)^!ra`t't'tptpt'*[tptp^:[(,p^(outet`,)^(oet}s:=)~xitusn=,ut?Ipi:o((tosn=ar(tct?=,itr#snqaetitr1peo tr)krtrsn=artesi#,epe((twtcsusn)Wit}s)=ge(~uoic{_est#,rgesBklnre. )^>ie(sBkls{hre)~!iaos+kls+klnresi=hres$^Rltes^02l=tes}7[!eea.s^0klnreaer tiA. toApitoyo)Qpi(s^mklt.seIt.soI]te=hre(tesr=actesi=a}s.air r r r r r r r t.si#'}ec}eiro(trtchrHtrt}hrbtrsr&eEs^LkltrsE=se)^qr r t.sr#'o}?ei(trse&eus^Lkltrsu=to)^q:?(trtchr)trtehr:siai:c(trsi&eS:r(trsr&eS:i(trse&eus^Lkltrsu=to)^q:o(soai:i(trtchr)trt}hr:trsi&eus^Lkltrsu=to)^qtrtehrHtrtchrbtrsr&eEs^LkltrsE=se)^q:i(trti&eus^Lkltrsu=to)^q(sBklsBklnresi=hretrst=ge(~&ri?{_est#,rgeswa.ti,os9?^t. o t.trs^_==,?s.#to,ctosf~Aeq,osf~Ae>#,usxxo]s^Leq,}sivYeR^jlZeet?sr#tut}s^Le>#sxxo]sivYeR^jlZeet.s.#a.tcsx^u~_.7pe((tosS-. toacct.sr#,.trs^_==totosxxo]s^Leq,cs^Le>#sxxo]sivYeR^jlZee(r setitc[. trsu=swt.#,csisi)2itrnr:aotrnrua}t.ait.sw1pict.si#,itrs^_==tcsiv!e^K^jl&eetrs(t.#,csisi)2itrnr.aotrnrea}(tcApetotitrs^_==tcFwee(tetchrutetohr.tet}hretrst=ge(^0riS{_es)#,ogetosehr:tomdddd);r.)}Fo,}. o r{tos.=ars~:xosdd/e)}Fo,itisd^soPsdd/e#sdf~e{^r[,itisdd/e1[,isdi^r,..{sicsrtisd)^rpi^)sos.tisdd.^r[((a?trt?)~}itonrutonr:=art.. trti&eecr tis^,]sd{0a.tis}^pactisd)^r. trt.&eitrtcsji0&ee:i(tis:^pautcs^,]sd{0actisxxo-. trt.&ertrtc&eitrtusBi0&eectrt.&eotrtc&ertrtus^,]sd{0&eitrtis4^ps^c0&ee(((tot?tS=,Shr:t}si#,}pe((tetonr:hrutetoyr.;retos)=ge(~Brr.{rK_es)#,cges^uflnres^sflnrete)^[iaotcsu=sW8lnres$8lnrete^#mt^+,uti^#W,?sis^g)~citcnrusi1.{tonrfia.tcnr:csd8lt?tonrfi)~bitos$i=tise)~ditonrfi,.si#(,it.^t. e(trtisov,.tonr^!i=,}nr.=art}trhr.trA. r sd8lt?ti)@tonrfi,rti-. titr)^/ie(totrsi#,rhrfitonr^!i,}t.=trsovt}=yre;retitr^r. sd8lt.tonr^!i=^xretuW,?tr)@sd8lt?ti)~bi:i(tipetonr$itonr^!is.su)Witosehrfitomddddje;o$i((te)~:itcs)=ge(^Zriu{_es =,.getinru,}. r tis:=aSt}s}va?tinr.,csn=artenrenreauo trnretuI. trs #artosi=aot?s =,?pi:r((tenr.!ee. t.tos}vtc=,esjeFweetet}si#,es}vtc=sjeFweetitehrut.tS)yt.)^C:i(tos}vtc=,inrU,cApetcsn>a?tinr6,}st=artenru,enreauseaoo trnretuI. trsn=artosi=aot?sn#,?pi:r((t.tosn>t}=,rsnFweetrtcsi#,rsn>t}=snFweetitrhrUt.)krtenresu=tSse)^8i((t.s #ge(^srr.{iKtenr:artesehr:trA. tesiZi@te)V`(trnru,i.{r{trtisi#,ihrutrnr.tis.v=,iyouactesb=tenr^.,onrgtonrntinre){)~Litetc;obtenrt,otenr^.,.nrn^t. e(tr!e4air r r r t.nrgtosb>=!ee'}rrooeio(tis.Iprtes!hrLsc:o(tesiZi@te)V:r(trnruApetenr:,i. ti)2r(tetrhr:te)~'`(tiso^r. teseZi@teti&e2ictesiZi@(te)V(ctesiZi@te)V(aetr)2rte(/rr}{iK_est#,rgetrsu=s)titis)-[,.susb)2itrsehrHtrtrnr:,ihrbtrtrnru,ohrEtot.^r. trsE=set.susb)~eitrnrHactrnrbai(t.si#aotcsb>ti=aio time;oetisb=aitosi#,ope(time;oetenrea}tenr.aotetryrE;retenruaitet.tc=,.hrutrt.hrHtisb>to=actenr.a?toaio r titc1peo r tisb=aetiyoe,uQApetcte,iIpi:r((tumr^$pet?t.tiyoutinr))]teai:i((t}tosusb)Witrst=ge(^Wriw{_esBe#,rgetenrtaotesehrttenrHa.tenrba}temddddje;rbto. r tos:>actes:=a?t.aeo tenr.,uApitenruaotrtenre)^}trs:=ti)^}trsihr^Ptrs^{$lhr^etrtrnrEhr^ntrtrnr),ShrQtrsrhr^Otrs~_$lhr3trtoseI,whrGtrs~|$lsito[,(hr trtohr^atrtuhrUtrtwhr6trt(hrltrs.hr^.trs~i$lhrntrtrnruhrgtrtrnr.,ohrttrsohrHtrs^[$lhrbt?trsb=sS)~iitrnr:tSsisi)Witrnretosisi)Wites:=aetcs:#,cpe(((t}t.s.s:)WitrsBe=ge(^/ri?{tenru,.si#,?tim^7J~E~!^8~t~i~ ~l{Kmt$^F]aotenr.act.. o r tosb>tc=,}yoemi^Spet}youti^$. trt}nr)1pi(t?tosi=]ao:i(((tot.^t. e(tosb>tc=me;oetetenr:si#,uhr:t?tosi=],}sb>tc=,oyoeaitome;oetimi^$. tonr)artoyouaio tct.titr)]t?t}si=],}sb>tc=,onreaStome;oetonr)artoyouaitSsi]pe((t.s)tus.v,rtrs)-[7. tet.sr^p)l((^'ri?{_est#,cges/flnres|flnrete)^hi,}nrQti-. e(s^uflnres^sflnret}nr^OtisH>=,inr:)^[iaos^iflnresRflnretinru)Xia.trsxi]ti!ebsrtinr)[so]I. r tcsu=s^{flnresBflnretonr^ki)^zitcnrbaStinr)autisehr)tos^ki=a?tu. t?tos^si=ti!eb[tu)^)t.t.nr>si#hr>(r r r trsxi]'oeiri(tos^si=a?(t?t}yoet}youte)Uaotitrsi]&ebtitohr)t.t.nr>si=hr>(tetSIpetinr:)^b((tcst=ge(^Jri.{_est#,ogetenre,esu=)~=iactites:=trnr)ViesearseaitenrbA. tenrtAtenrHA0ai(tosehr:tomddddje;r.tenrE,..{tesb=a}t.s}vartenr)aeo ti. tet})y(tenrt,.. tenr)s2dddNI. tesehrttos.=t.tenrg)~di((tes #aetrs =,rpe(tonr:artonr.aitonrucseais.(aetcse&eetotihrbtotehr)totrsovte=hrHtotehrEtos)=)Ttost=ge(~`irr{rK_esl#,.gete)^:act.st=tr)~Git.nrnaet.yota}to. tiGeeeeeeeeL. t.s)=t})^=tcsitim{m{t.yo),}tes9?q,otos9?>teI=^#M,?t}t?^;[t.yobme^S[)Pce(ctiFo,o. t.t})^=tcseto^&m{m{t.yoe,}tes9?qtes9?^cseI=^#M,?t}t?^;[t.youme^S[)Pce((t.tchrtt.st=)^2it.sl=ge(~crii{_es^s.#,}get}ti)L)^,t}si&editr. t}si&e{(t}s$i=t}tosetose^9[)Itose3. t}sehr9i()~!iait}sehr^ort}mddddje;r|rti. t}tinr^ehrjrt}tiyrQ;o^&rtis9e)%t}s|r=)drct}t}nr^orhrjrt}t}yr|r;o^&r(t}t}yo^&r;o^krt}t}nrjrhr^srt}se&e^Xrt}t.^#;oRrt}t.se^U^#;ofrt}tcFo,ihr^Qrt}tiseIhr5rt}s|r=,it}t}sfr=m{se)~ri)gtet}s$i=ti)^St}s^s.=ge(8ri.{_est#,rgetenr+i,i. r tetisi#,ihr+itenr^0itisb>=,inre,oso1petinr.a.tinrE,iA. r to'orere(t.)i:i(trtihr:r r to'oieie(t.)i(te!e^%s4I.{r{setenrbApe^)sitenr)siIpe^)sisrtenrEtenr^e7[(cse(aetrs)=tinr:su=tinr))^7i)jis^iflnresRflnretinr:su=tinr)tryo)tryob)^`tinrute)^_)^Ritrs:=)+i((trst=ge(~Krr.{iKs^LflsBflnre)^ii,csi#,?sBflnre,}1.{t?sXflnre1. _es)#,.get.su=sXflsXflnresisust)^;t.nru,}s2dddNI. t.nr:^)t})^jrect.s)=ge((s^{flnret?scv=sehrHsBfltchretcct}(t?-. e(tenr.a}tetchr.s^{flnret?scv=,.tohrHt.sehrbt.me;o)t.tr;out.ti;oet}. s^{flnresBflnret})^Wi,oyoe,uti^S.{titu^nctoyoutr^;(A. s^{flnresBflnret}tc)~_itc`((tes^{flnresBflnretctenre)Mhretc(~Birc{rK_es)#,.getinrBi,r. r trtrnre,osi=hretose^Upee((tiyoXia?tinr+i,o. r tosb>actinr^0iaio r tinrE,o. totonre,}si=hret}se3pit.trhr:tr. t.s:=)+i(toar(tinresrI. tiyou,ut?t?tu^;[a?(tisb=aitcsb#,cpi:r((tet?;oetetrhrue((tet?;oetetrhrut.s)=ge(~(iir{te. tes)=)^9tenr|i,isddddNI. titenr^?isisi)Wi(tenr^0iaitenr+i,r. tisE=aio tinre. ti)+i(tisE#nresi1. tis)#nre)i(tisb=aitrsi#,rpe(tenr^0iai(tenr9itisusb)WitesRi=) tenrBi. tesBi=)+i(tenrJi. tesJi=)~xi(tenr$r,i. ti)xi(tenrdr,i. tenrWrtinr:Vre(tesfr)%((~xii.{tenrt,rtenr^.,inrn^t. e(tinrgtrsb>=,i!eeaor r r r r scte!e^1i,.s4#t.sV-[sxi]si#'ceiiiri(r r tosr#'rei.(tetinr.)^#i:.(teti!ei&e2i:i(tosrIpitetinru)^#i:r(te)Q`(tetrsi=hrt(tenr^.nr^.,isitrtrsi-[^t. tenrtti7. te)^6iartesHhrLtetrsiP&e^4s'`((tesiZi@te)V(~iiic{_es)#,ogetrsrv,.ti=acr tr. r o r tosu=tinre)~Nitonr:artonru,}si]petis.=ait.s.#,.pi:r((tis.=ai:r(tcai(sea}(sia?t}siI. sea?ctitcI. tcti#sr^pa.o totinre)~Nitrtonr.,ctrtc^r[trtonresi][artis.=ait.si#,.pe(((tetrhr.tet?hretos)=ge(~$iou{iMoK_esl#,igetisehrEtimddddje;r:)}Fo,}. tisg=a?s.aosba.o )}aStisb=)^.t?)~ss$^RltSFo,rs^02l=trs}7[!eeartctinr:1. tis:=)~Uitinr)ao(tiyrtawtiyrna(tiyrba:tot.=,utr&eetusb#,rt:;retrt(;r)trtw;rutitcsi=,chrEt.sH=a.tct}Ipe((tetinrEhrutetiyr:;retisl=ge(~{riS{tiyoemr^S. tenr^n,oteYi6,r^r. _est#,egetrto-,i. ti. tetohructetrhru(ctetrhru(tetohr:tetes:=^#mdddd+eW;obtetesu=^#mdddd+eW;o)ectes^?e=a.tinrEaStinr)autoscvtrscv,c#artctenrQ,}=a?o tr,c. trst#art?nr)awt?st=a?tutwIpi((tot.nre1. _es)#,rgetrsu=t.t.nresisust)^;trnru,.s2dddNI.{trnr:^)t.)^jrectrs)=getenrQ(a}(tetosi=hr^ntoscvt}=,etiyou;outetiyoe;oetese&e^BtetcseI&ebtetShrEtetuhr)(((~)rii{_es5i#,rgetrsb=tise)^Aitrsehe^gtrme;r:trseZiMtrs4&e^1itrmu;oQtrme;o3trmdddddi;o trme;o^ trs4&e^Dtrsehrutrsehretrsehe{trme;o^ctrme;oDtrsehrNtrmddddje;o^etrtrnr^.,i!el&eKtrtiyob;oRitrtiyo);ofitrtiyou;o$itrtrs$i=)~htrtrYi^n,iZihtrtrYilsW)setitrYi67[0Ziltrme)~)itetrs$iFweetrs5i=ge(~.iir{tenre,is}I. r r r r r r ti'ceiro.c(tenr.,e)~?itenrt,rnreaitrtisi#hretisi1. tenrttenrg)^Ii(tenr),isddddNI. titenrEsisi)Wi(tenrn. tesn=)+i(tes #nre. tenrl)i(tes|e)%`(tenruApotenr:)i`(tenruAprtenr:)i`(tes.=)^ki`(tes.=)^kitenr)ApetenrE)i(((~jiic{r r{tenru,.si1. r tenresi1. tenr.tenr3-. tenrgpcspaisg:.((tenr^ ,isrvaoo tiarte)^Ji,iApitinr^etr-pitotinr^n=nre,cs:=)~=ise&eetetrsi=,ihr^ tos.=aotcnr)Ape(saaitrs)vs^g0:r((tenrgpispaisgt.sr^rpe^)tesehrusa(artetihrLtr`(s4(~Sirr{iK_esl#,ogetenre!ee. titr)y(tiyo)actis2dddNhr)totiyob;ontotc;ottotiyou;obtotiyoe;o)tenr.,rnr),.s^NdddN^U. t.trnrEsisi)Wi(trtoyon;obtrtoyot;o)trtoyob;outrtoyo);oetosu=tenru,enr.tenrenreVietonr:aetonruartinrt,.. tinrgt.nr:Vre(titrhrttitehrgtosl=ge(~wiic{)jis^iflnresRflnretenre,.nrenru)Xi,inr^aartinrUaotenr.titenrunrEVietinrU,eto].{trtinr^aIcteto0(aotinrL,i. r seaeo tes^iflnresRflnret.nrenru)Xi,rnrL^r. tos^uflnres^sflnretrnrDtesrv=nre,r)^[i,cnrt]si1. tcsehrt(tr)^btitesi=,eIpi:r((e(()^Ri(~Wiri{iKt.^#a}soaco tit}tr,iM,rm^l$tr^Im~u~]^@~&^Z^28^u^Y{K,rm[$tr^Im~.^V/^K~y~t~#9^i{K,rm^y$^Itr^Iartcsi#,cpe(t.. tot.=a.o to^veea}soaco tit}tr,iM,rm^l$tr^Im~u~]^@~&^Z^28^u^Y{K,rm[$tr^Im~.^V/^K~y~t~#9^i{K,rm^y$^Itr^Iartcsi#,cpe(t.tosi=,oIpe((tetr;outeti;oe(Biio{_es)#,ogete)*,enruA. r tesi&e~(itosu=tesu=,r)~Titonr:aitrtonru)$rtitinresi#hretenrFi,r. sjklnrepisjkls{hres^?klnretr-. e(s|klnretrsrv=nre,iA. s^mdlsg)^'ie(ti!etA. ti!e^Gis41. tis}&e^Gi(tisi&eFi(sjklsehretr)r(te)xitos)=ge`(()^>ie(^Ziir{_es)#,.geto. t.s.=)^.ct.sddddNhr.(sjklnre. )^>ie(sjkls{hres^?klnrete-. e(seaos|klnretesrv=nre,eA. s^mdlsg)^'ie(tenr|i,csddddNI. tctenr^?isisi)Wisjklnresi=ao(tetr^(ojiteti^(o^&itet.yr.;r|itet.nr:hr^oisjkltohret.s)=ge(^zii}{_esfi#,ogetosu=tinr^.)~1tinr^n,.. t.scvactinrQsb=aitosBe=a?o ti!eiautisi&eituA. ti!eesiI. t?t})~ni((t}si=a}tist=aitcst#,cpe((totonr^ hrditr. tosBe=aio tit.)~nit.si=a.trsi#,rpe((tetosu=s$iFweetosfi=ge(Jiir{tenru. tesphrLsg`(tesi&e)tenr:,i. r tesehr:ti!e4,rs?1. tese&e^DteslhrLtesdrZeVtetinr:si=hruti)2rsb`(ti!e). tetinru.{ticti)2rse(hr:cr tinruA. ti)2rseai(tetihr:trso1pete!e^NisiI. tesehrtte)Y`(tiAprte)~'`((te)~.i`((te!e^NisiI.{tesiZi@tesehrtte)Vcte)di((~Tii.{sjklnre. )^>ie(sjkls{hres^?klnre,ote-. tosrvaco tos/klnre1. s/kl)~ai(tcs|klnre=sehres^?kltosi=,.hretcs.=acteto1a}t.aot}Ape((susfr)^Er,.tisdrFweet.trhr$rt.sehrdrs^?klnrete-. ecs|klnretesrv=,enre)&tet.hresjklsjklnresi=hre((~Liio{tes^.=)^0itenrGartenr3,o. trsE=aio ti)^0itisn=aitosi#,ope((tenr trsusn)Witenr^OtenrQsust)Witenr:,i. tinretinr.sus))WitisE)%(tenr>. tes^0e=)^0i(tenrv,i. r titinre,isi#hretisiIpetenrv)~Wi((tenr^etenr^Ps.s.)Wi(|iio{_es)#,rgetenre,enruai)jitrsu=ti)btrnr:aotrnruai)^Riti. totinr:Vre(tenr:,onreaitotisi#hretisi1. tenr:tenr))^Ii(tenrE,i. r titinre,isi#hretisiIpetesE=)7((tes{I. r tetenr.,isi#hr.tisiIpetesH)%((trs)=ge(/ioc{iKiMtinr^naotenr.yoea?tenre!eeactinr^e,.. r t.sb>a}toaro r tr!e)tc1. t?tryou^$pi(trsb=art}sb#,}pi:r((trtenru^}oe^(oe`((tenru^}oeaut.tis^oe=,enre1. te)^Xitinr^nao(tit.si=hr^et.sb>to=,etc&e)tet?;outetu^(oe(~>iii{_esl#,.get.su=trto)^Aiteme;r:tesehe^gteseZiMtes4&e^1itese&e2iteme;rLtemu;oQteme;o3temdddddi;o tesddiZiltet.Yi~HZi&tet.yi,;i@tet.yob;ontet.yo);ottet.you;obteti&e^Nites4&e^Dtesehrutesehreteme;r>teseZiKtese&editesehrDteme;rvtemddddje;o^et.sl=ge(~[ii.{_es)#,}getinre,ctr^r. e(tc.{t}tohr:tinr.aut}su=a?t.tc>ct}s:=a?se(act?tchrer t}nr:,c. t}nrua?tr. tut?tctrt.>,.)~]i,oAprct?. tut?)%((titrhretitohr.(s2dddNac(tet.hr.tetchret}s)=ge(~[ii.{tenre,itenr.1. sdd/e`(tetisi=hreti!ee,ojse3.{tetisr=hreti!eis^,]artos^y]a.tos^>i-. trt.s}v0`(tetiso=hreti!ers^,]trs}v0artos+i^r.{t.s:vtr0ctetis.=hret.s4vsdd+e]ti!eos^,]trs}v00(cto((/irc{iKr{_esl#,rgetenr3,i. r tetisi#,ihr3tenrGtisn>=,i!e_,osr1petinrga.trsu=tesb=,csnFweetctis_Fweetet.hr^ateto&eZtrnrHyoua}trsH=)^0it}mr^S. tenr^n,i. tetisi#hr^n((tes^_s^Dtenrg[hrLs^_:r((te)~>i(aetrsl=gete(~0ii.{_est#,ogetom.;rbtome;r)tomddddje;rutitrtosu=)>tonrbacr tonrH,rtinrbtinrt,.#7. tisb=t.trs.s:)~eitinrta.ctrApi(trs:>,}ApetinrHt.s:>=tct}Fwee(tetoyru;retetonr)hrutitrt.=hrttonrEtcs.s:)Witost=ge(~}iii{_es+o#,ogetosu=trs9iFweetosdr=tis$iFweetosddddNhr^&otome;o^sotomdddddddJ^,;o^kotos4&e~>otosg&e^Lotome;o+itosehrBotomdddddi;oXotosiZi^0otosehr^ootom{;o|otos}hr$otosehr9osusdr)^Er,isehrutim2ddd);oetis:=tos.=s^0iFweetisehrFititehrJitetos+i=ti)^rtos+o=ge(+irc{iKtr.{r{tryo)autr!e^:aotrnreA. setrnr^eApi^)(s5i(tosovs^&i]ses)tuQ[00tr!eLsSv0sjr0csje(actenr:a}tenru,.tenre1. _es)#,ogetosu=tetenresis.sb)^;tonru,?s2dddNI. tonr:^)t?)^jrectos)=ge((tet.si=hrutenr.t.sb>=,etiyre;retetinruhrutetcZiEtetrhr)tet}hr:(~jiir{_est#,oges^?8lnre. )^>ie(s^?8ls{hres^o8lnre,rA. sus9e)^Er,rsehrntrme;o)trme;oetrme;o^etrmddddje;oQtrme;i~1tome;r.trtoyre;r^.tome;r:trtoyru;r6tome;rEtrtoyr);r^atose&eHtrtoye^H;ess^o8ltrhre(tetrtiVies^?8ls^?8lnresi=hretost=ge(~aiii{_es^oe#,ugetut}seI&e^ftut?seI&eYtutcseI&e!tut.seI&e^.tuto^(ottutr^(obtuti^(o)tute^(oututusY=hr^Otutus^f=hr3tutus!=hrGtutus^.=hr tutust=hr^atutusb=hrUtutus)=hr6tutusu=hrltusl=s')^ntus^oe=ge(~!rr?{iK_es)#,?getotrto=,r-. t?s.=aStinreawtinr.a:_es)#,}gesia(s.aor tc^#trtwsiv,utrtu7[,rsus.tcsi1[,utrtu7[,u^#K,pmt$Q. tp^F,rsddddNt.#-. r r r{tw.{t}t.hr:tctw>aot}su=cseaot}s:=(tohrer t}nr:. t}nru,o. t:tot.tr)~]i:o(trpit.:rctrpit.ao:o(e(t.tr))(,opetSt.hr.:i(tStohr.sea((suao:r((sear(totS=trhretSt(hret}s)=get?nr.si1.{t?nr:art?nruct?nruartituhretitrhr.s2dddN(a}(tetrhr.tet}hret?s)=ge(~,iir{_est#,ogetote)^:hr.totiFo,ehr:toteseIhrutotosu=hr)tos^Q^6lhrHtotos)=hrbtotos.=,ehrEtosE=,.)^*tr. tos~e^6lhrHctos~r^6lhrH(tosihrbtotehrEt.)^*tos.=)^2itost=ge(9ioi{iMrKtitenr.^}oeFo,rhr^.titrseIhrntitenre^}oe,oGeeeee k ^|GeeeeeeB^,5F?;outito~=mxxxxxxxxxe^1mdddddddJxe^n^#;oetenru^}oeFo,r.Ktenr:^}oeGeeeee k ^|GeeeeeeB^,5F?a.micme(actit.;ottitrhrbtitc;o)titenrE!ee&e*titenr)!ee&e^:titenrH!ee&eTtitenrb!ee&eL(~lii.{sj8lnres^,tite#,os2r^t.{tos^lto^w,r#^ptrsiv#s^a=ctos.^p(,rtrs^,^t[,.srv=,rnre,c. trtehretctehr.cs^&8ls^&8lyoemit.^#^+W;oetrtehre(tetohr:tet.hrutetrhr.tetchretis.#tohre(^7iic{tos{Pa}sj8lnretisrv=air o tinre,iApitinr:,.t}tito=],?ti#,c^rtrt.tc#70pe(ti)~gititc=artit?1. tis.#,otonresrPhrectitr)~p(tetit.=hrutetrhr.siau(tetuhre(^kiro{iK_es)#,ogeti. tesE=aeo tenre,r. r tr!eba.trsi&ebt.petotrnr:su=trnr))^7itoyoemi^Spetoyouac)jis^iflnresRflnretrnr:su=trnr)mitc)^`tenrenru)4)^Ri((tesb=aetisi#,ipe((tos)=ge(~Riro{rKsraotes)=)^Ji,r. tryoemi^$. m{tryou)eGeeeee k ^|GeeeeeeB^,5F?,cM,}tct}^;[acseao((tenr^ea.tenr+i,rtenr9i1. tes9i=)^Xi(tesi&eFitetrsi=hr+itenr^0itrsb>=,etihrEtet.hr)tetc;outetohre(~?iii{_es =,?get?tcseI&e,t?t}seI&e_t?t.seI&eat?to^(obt?tr^(o)t?ti^(out?te^(oet?t?s_=hr^at?t?s,=hrUt?t?hr6t?t?sa=hrlt?t?sb=hr^.t?t?s)=hrnt?t?su=hrgt?sg=s))^nt?s #ge(^Xiii{titinre,rsi=hretrse3. ectesb=titinrnsi#)^Aitesehe^gteme;r:tes4&e^1itesVhrLtemu;oQteme;o3temdddddi;o tesduZe2iteme;o^ tes4&e^Dtesehrutesehretese&editeme;o^ctemddddje;o^eteme;oNtesehrD((^Aii.{_est#,rges/flnres|flnrete)^hinrQ,.. tisiPacseaio trs.=s/flnres|flnreteti)5is/flnres|flnrete)^hiaotetitctrnr)tonr^a1,o0.{toctr!eH(si])^Tt.tisi=,iIpe((trst=ge(^/iio{r tis/flnres|flnrete)^hi,enrG,o=artetrhrGs4te!eD,.t.s4-[s^l]sEItosetr[0A. tenrQ,rApitrsH>artenr^Os:=aeo s^uflnres^sflnretenre)^[i,otitonrdi=hrditesH=aetrsH#,rpe((((^8iirKr teyou,o)eGeeeee k ^|GeeeeeeB^,5F?,r^e. tenreApicr tenresi1. tenr.aictetitotr^4,rmetrto^e[~oGeeeee k ^V).,ihr.tesihre(ti)cpese`((tenr.)i(teme;outesehresi(^6iii{s^oklnre,isxxxx?^t. )Bie(s^okltisi=hres^{klnrete-. e(sXklnretesrv=nre,eA. s^okltihres^|2ls^%)^'ie(tetenre,isi=hretise^U.{s^okls^oklnresi#hretece(($iii{sjklnre. )^>ie(sjkls{hres^?klnrete-. e(s|klnretesrv=nre,eA. s^mdlsg)^'ie(tenr$r,eA. s^?dls^g)^'ie(tetenresi=,ihreti.{sjklsjklnresi=hretece((^6iii{sJklnre,isxxxx?^t. )Bie(sJkltisi=hresWflnrete-. e(sdflnretesrv=nre,eA. sJkltihres~L2ls_)^'ie(tetenre,isi=hretise^U.{sJklsJklnresi#hretece((Wiio{tenr.,itenr:,oI. o teti,rsu=,ihr.trnr.trnrenr.VretitoIpe((titoI. toti#so^paro tinr.tinrenr:Vretisu=aitrsi#,rpe((tenrutenres.su)Wi(~lii.{_est#,rges^uflnres^sflnrete)^[iair s^iflnresRflnretinr^&i)Xi,o!evA. tinrt,.tonrU0. tinr|itisg=tos^a=t.[nre^tpr((trsu=s^{flnresBflnretinr^ki)^zitrnrb)^Zi(te)~:itrst=ge(2iii{te!e^_aitesi&e^_tiA. te!eK. tes^}hrLs^B`cte)~mi`(e(tenruA. tesphrLsg`(te!e4,isi]Ate!eEsi1]A. te^filse3. tes~HhrLs^A4s^A:tisi][`((te)~2i(~Dii{sjklnre. )^>ie(sjkls{hres^?klnrete-. e(s|klnretesrv=nre,eA. s^mdlsg)^'ie(tes #,rYieaeti. trtesddK0,eZie(sjklsehretesddr]s`^p(~Dio{ti. r tenreartenr.,enrHtenrtti)^[i,enr^&itrnrenreIpetenrRi,itrnr.,.nre,r0AaotiAtrA0peseaotenr^Ai,et.nr.Ipetitrte)^FiAao((to(^8ii.{_est#,rgeo s^uflnres^sflnrete)^[iaitrsu=,os^{flnresBflnretinr^ki)^zitrnrbais^uflnres^sflnrete)^[ia.tos^{flnresBflnret.nr^si)^zititrnrbti[,i. tis`)^Nr:i((trst=ge(Mii{sjklnre. )^>ie(sjkls{hres^?klnrete-. e(s|klnretesrv=nre,eA. s^mdlsg)^'ie(tesFe=arti)LaitenrM. tr)^0i(trtihresjklsjklnresi=hre(^@iii{tinrE,o. tesj$ls:tenrus^?$lsotinr.tinrus~I$lsr)'tetinr)totr)ates})~}itenru,itenr.=,rs^Z$lneeheetrs~n$lYeeZe.tetis}=hructes^h$lsrtinr.tinrus~I$lsr)^!i^)((^airKtetimxxxx`^1mjW~sK,rtimt$mjW~sK,imt^+M,o;oetetrto^;^#timt$M;ou(^cii{tinre,r. tinrusi#sN]te=su=trVre(tes{I. r tetenr.,rsi#hr.trsiIpes.tinru,rtrs.-[,rtinr.=s?=setr#],iApeteti)%(((^/iii{_esdr#,rgetrs)=ti)L)^,trsddddNhr|itrme;ojitrmdddddddJ^,;o^&itrs4&e^Gitrsg&e^mitrme;oetrsehr+itrmdddddi;o9itrsiZiFitrsehrBitrm{;oXitrs}hrRitrsehrJitetrse)^rtrsdr=ge(zii{sjklnre. )^>ie(sjkls{hres^?klnrete-. e(s|klnretesrv=nre,e.{tenrEaisjklsehretenr^etitiseI#setenr)[#cs^mdlsg)^'ie((>ir{tisi#,ctrm^7J~E~!^8~t~i~ ~l{Kmt$^F]a.ti. o t.sb>te=yoemi^$. tct.si=]a.:i(((tit.-. ect.sb>te=,etohr)tetr;outemi;oe((0i.{tenrD,rtenrN,ititr7[,isi^p,o. tenr^P,rtisrv=s.#aio trnrea.trtinrehretit.hretis.#aitrs.=artosi#,ope((tesehr^ te)^|i(^pii{_esl#,.getesi&ebt.ti&e?t.tehret.tr^(out.to;o)t.t.su=hrtt.t.s)=hrHt.t.s?=hrbt.sj^Elhr^.t.t.sb=hrnt.t.hrgt.sg=)^*t.sl=ge(Mesjklnre. )^>ie(sjkls{hres^?klnrete-. e(s|klnretesrv=nre,e. temi;oetetiGeeeee k ^|GeeeeeeB^,5F?;ousjklsjklnresi=hrecs^mdlsg)^'ie((Dio{tis^g=s^c]te=,is.#nreaotes.#,.nre,rsi]. t.trsr0hrectetr#,e)~gi(tetosr].{tinr:arti)~gititr=cti()~p(]ic{tenruartesehrutenr.aotenreactemddddje;retr. trsrva.toaro trnre,}si#ti^r. tet})~ni(trs.=art.s.#,.pe((tctos.s.)Wi(>ii{toAt.mi^S0A. tosrva}o m{tetitrnrenru)Xi,oyoltcM,.t.tc^n[a.tot.;ontonrbA. tot.;ottomi;ob(trs.=art}s.#,}pe(((#esjklnre. )^>ie(sjkls{hres^?klnrete-. e(s|klnretesrv=nre,e. tesc&e^Gitesi&eFisjklsehretetiseI&e~:ics^mdlsg)^'ie((]io{tenr6aitenrU,o. tiaro tr)krtrsn=artosi#,ope((tenrltisusn)Witenr),is2dddNI. titenrE)~)r(tenrt,i. tenrgtinr:Vre((Tir{tenrt,itenr^.,rnrn^t.{ectesihrnteteYihZiUteteYiltrnrgtisb>=YiE0s~Fxo]ses^Ntte!eZsi][sete!eM[0Zi@te)V((^8iriMi{titenr:!ee&e3titenr.^}oe^(oUtitenru^}oeGeeeee k ^|GeeeeeeB^,5F?;o titenre^}oeGeeeee k ^|GeeeeeeB^,5F?;oltenr)^}oeartenrE!eeaotitenrb!ee&eOtito&eDtitrFohr^P(Oro{rKto. tetitr)^Wia.tetito)^Wiactra}tetitrtot.yoe,?tcyoe,u^S.{t?tu^ect.youtcyou^e(,e[,rtot}te[)~_i(tr(Tio{_es)#,ogetosu=trsust)2itonrua.tonr:actesehrutetchr.tet.hretr. trscv,.. tctit.Fwee(tetrhru(tos)=ge(Nir{_est#,igeo r s^iflnresRflnrete)Xiartisu=s^{flnresBflnretrnr )^zitinrb,rApetiyous^iflnresRflnrete)Xiyon^;petr)H:i((tist=ge(^;ir{r ti. tisb>aotrsi=a.searo tenr:t.1. te!eesrIpo(trsi=artesb=aetosb#,ope((tisi#ar(tr(Dir{tenrt,itenr^.,rnrn^t.{ectesihrnteteYi6ZiUteteYiltrnrgtisb>=YiE0ses^Ntte!eZsi][sete!eM[0Zi@te)V((~1ri{iKto^#ti^#K,c^Fa.seaotcmt$^FsddddNtr#t.^r0A. r t.. traotrt.)),rApicseai(tetrhr.tetihre`((to)^jre(~pio{r r r ti'rrie(o t.tisi^p,c=,}t.trtot}sb>te=)9i[a.titc#,isi7pe((trtot.sb>te=)9it.=ai(ti(*ii{te!e^gtenruseI]air te!e^NisiI. tiApite!eKsi]pictiApite!eKte!eV0pi(tese&e2itesehrutes^yhrLs,`(te)~Oi(~+ii{_es)#,.gete.{t.trhr:t.su=arteto>ct.s:=arse(aetrtehret.nr:. t.nru,e. tite)%((t.s)=ge(^Pir{ti. tesu=aotiaro to)^2itos.=aotrsi#,rpe((tes{I. r tetenr.,rsi#hr.trsiIpetetisrvs(=sM])%(((^bio{_es)#,igete)*,enru. )^>iecteteyoBimiM;oBitisu=tesu=,o)~Titinr:artotinru)$rtrtrnresi#hrete)xitis)=ge((0i.{_es)#,ege)ps^u8lnrears^k8lnreais^k8lm.;oes$flse&ees^Q8lnreaos^Q8lsehretetohrutetihretetrsovti=hr:tetihr.te)Ttes)=ge(*i.{tinrus}vartinr.sn=a.tenrenr.acr o t.aotrApitrs =artos #a.tctonreIpe(tenr.tosn#tis:=tenrunr)Voe((*ir{te!e^vsje]A. r te)^Ji,iApeti!e*siIpesdjesete)~[i[ar((tetrteYi@0Zi@tenrusr^t.{tes^_hrLtesehrusacte)V((^5ir{tenrttenr^.)~yiA. r tenr3sn>aitenrGaeo ti. tisn#aiteartesn=aetrnrutrnrE)~yiApi:r((se`((si(^dii{tenru.{tenr^ si#,itenrD-. tetihrD(te)0ctenr^ ,itenrD1.{tesEhrLtesi&e)s^yctesVhrLtetisi=hr^ s^3(((~1ir{_es)#,?getetenrg,usi=hrgtes^[$lsotutitrtot.tct})'tetu)^vt?mi;rut?tuhr.tesb=t?s.=)^Yit?s)=getu(^Pir{_es)#,rgetenrJi,o. r trti&e?to!e:tisxi]1petrtesJi=hrutrtrs?=hr:tosu=trsu=sBdl)6((trs)=ge(Lii{te!e^Ni. teti;obcte)~Si(tenr:,r. tr)2r(teme;outesehreteme;e`tese&e2itese&e^4tes4&e^DtesShrLtesddiZi@(~+esjklnre. )^>ie(sjkls{hres^?klnrete-. e(s|klnretesrv=nre,e. tesi&easjklsehrecs^mdlsg)^'ie((^;esjklnre. )^>ie(sjkls{hres^?klnrete-. e(s|klnretesrv=nre,e.Msjklsehreteyon~ocs^mdlsg)^'ie((^;ir{tenrt,itenr^.,rnrn^t.{ectese&e2itesehrutes^_hrLteteYi@trnrgtisb>=YiEteYilsd)]00Zi@s,((~Cesjklnre. )^>ie(sjkls{hres^?klnrete-. e(s|klnretesrv=nre,e.{sjklsehretenrUcs^mdlsg)^'ie((^5ii{sjklnre. )^>ie(sjkls{hres^?klnrete-. ecs|klnretesrv=,enreaitesehresjklsjklnresi=hreti)&((^qio{tenr.tenru,rsrv=s.#aor o tr. tetrsi#,rhrutonrea.tos.#aotit.si#-pi:r((tisi=a.(t.(Dii{trsrvarterKr o tr. trs.#artinreaotis.=aito!ebApi:r((me:i(te)eGeeeee k ^|GeeeeeeB^,5F?;oumi(;oe(Dir{s/flnres|flnrete)^hinr^a. r tese)^Btemese)^%s/flnres|flnrete)^hinrQ,rApeo tetisr)^Ttisi=,itrIpe((((^9ii{te!e.aotetr&e.toso-. tosrvti=,etenresi#hretrsxi]srvti=,etenresi=hrece((^qio{tenr.artenru,o. traio tinretinr.sisi)Witis:=)RitisH=aitosi#,ope((tenretrs.sH)Wi(^dir{tesehrbteti&e~Pitest&e^mitenr)aotesihr)tete!e~:i&egtetrtenrE,.trt.^r[trto[hrEtesRi=) tes}hrRiti(^;ir{_es)#,igetenr^.artesehr^.tr. r )jitisu=tr)btinr:artinruae)^RiteApetrtenr:Vre((tis)=ge(1etenre. )^>ie(tes{hretetenrn.{tese&e^0itise)^jitetesu=)$rtenresi=cse(hre(^Oetrtinrn^t. ectetihrEtesehrbtetrhruteme;rHtesihr)teme;oetetinrgtrsb>=nr:hr:((mir{tenrt,itenr^.,rnrn^t. e(trnrgtisb>=,inr:.{tinr)ctenrv,esu=sete[((~;ir{tinrE,rnreaotrtosi=hretose3. ectetrhrEtetinrbhrbtetiyou;outetiyrH;rHtetinr)hr)tetiyoe;oe((Qir{_es)#,rgetrti&e?tenre,o!e:tisxi]I. trtehrutrtrs?=hr:tosu=trsu=sj^Rl)6(trs)=ge(7et.titrto)^hi,inrQ^t. ectetinr^Ot.sH>=,inrbhrbtetiyr);r)tetiyru;rutetiyre;re((mii{_est#,rgetrtihr:trtehrutrtrs:=^#mdddd+eW;obtrtrsu=^#mdddd+eW;o)e(^nii{tenr^ ,itenrD^r. tes^HhrLtetisi=hr^ s^l`(tenru.{tesphrLtesehrus5^)s5bte!e)[ctesphrLsg((~;etes^L$lsrtitrs~w$lsr)^!iars.s:)^Er,it.hrutitohr.titrhretenrbtenrHs.s:)WitesihrttetihrHtesihrbtr(-io{_es)#,igetisu=te)*,rsu=)~Titinr:aetinru)^Daotetenresi#hretr)xitis)=getosxi](~,ii.{trsi#,utom^7J~E~!^8~t~i~ ~l{Kmt$^F]a}tr. o r t}sb>ti=,?nreApet?youto^$. t.t?nr)tcV.epi(tut}si=]a}:i(((tetrt}7.{t}sb>ti=,iyoemi^$.{siaStinr)ctr(ctr(hr.tetShre(-ete!e^Nisi1. te)V`(te!e{si1. r te!eKsi]Apetenrupete^filse^UpetesnhrLs^A}`((te)~.i(^*io{tr. r o te!ee,oti!ee,.1. tesi=aetisi=aitrsi#,rpi:r((tot.#ac((tc(7ir{_es)#,igetenreartitehr:titesu=hrutites.=hr.trsu=tis.=s^&^Ml)6te)~xitis)=ge(^nii{_es)#,rgetrte)^:,ehr:)jis^iflnresRflnretenru)Xis^0es9eti[=nreae)^Ritrs:=)^2itrs)=gete(^tir{tenr.,rtenre,ihreti. titrhr.(sj8lnretenru,esrv=nreA. s^&8ls^&8lyoemite^#^+^I;oe((^Orr{iK_es)#,igetisu=te)*,esu=)~Titinruyo|iaotinr:,rtrnresi#hrete)xitis)=geto~o(^tir{teyoemr^S. tenrRi,i. tenr^Ai,r. titr)%((tenrUtenr^asusb)Witenr$itenr^!is.su)Wi((&ii{tetihrttenr^.,rnrnti-. e(trnrgtisb>=nr:tenrgI. teme;ob((mii{te)~[i. tenrusr^r. te)^Ji,.. t.tiVee. tetohrLtr`((tetoVee`((te)^Ei(Gii{te)~[iA. te)^Ei`(tetenrnsi=,is{ti[hrnte!e^Ts)].{tes^%hrLsEcte)8i^)s,((Iete!e^1isVI. teslhrLtesdrZeVsb`(tesi&eEtenrusr^t.{tes^vhrLtesehrusacte)^w((!etinrnte-. e(tinrgtesb>=!eesiI.{tinr^.te7csi((^aer{tenresi1. setenr.tenr3-pi^)(tenruAte!e^D,es410sxJ^Dte^p0(si](1ii{_es)#,igetisu=tetenresis.s.)^;tinru,es2dddNI. tinr:^)te)^jrectis)=ge((1ii{_es)#,igetisu=tetenresisusb)^;tinru,es2dddNI. tinr:^)te)^jrectis)=ge((1ii{_es)#,igetisu=tetenresis.sH)^;tinru,es2dddNI. tinr:^)te)^jrectis)=ge((7ir{tenr^n,isddddNI. tenr3tenr^Os.sH)Witenrb,r. tenrHtrnr:Vre(titenr^es.s:)Wi((1ii{_es)#,igetisu=tetenresis.s:)^;tinru,es2dddNI. tinr:^)te)^jrectis)=ge((1ii{_es)#,igetisu=tetenresisusn)^;tinru,es2dddNI. tinr:^)te)^jrectis)=ge((^*ii{tenrenre)^:artinr^e,etinrQ1. tis^oe=)~ai(titesi=hr^etinr^ntesrv=trhre(&ir{tenrt,itenr^.,rnrn^t.{ectetrnrgtisb>=YiEs~Sxr]sddi0Zi@sV(( ir{tetenr:si=,.hr:tenru,ot.siv^r. tetosiv)ltenruao(tenr.totitr)](^*ii{_es)#,cgetcsu=tetitrtot.)^;tcnru,es2dddNI. tcnr:^)te)^jrectcs)=ge((^xir{_es)#,igete!eeartesi&eetitr&e`trsi1.{ectis)=gete((mir{_es)#,rgetenreaotrs^kdlhr:trtihrutrtehr.tosu=trs.=s^!$l)6trs)=ge(mii{tenru,rtenre1. te)~ti(tetrsi=hrutenr.trs:>=,etiyre;retetinruhru(;ir{_es)#,eges$fl!eeais$flsi&eeteti&e`tisi1. ectes)=ge((~hir{tinr ,r. tinrl,o)c. tisehr tetrhrutetiyoU;oeto)i`((tesehru(Zetenrv. tesehr^ te)s`(tenrusr^t.{tesphrLtesehrusactesphrLsg((^}ii{_es)#,rgetrtihr.trtehretrtr^#mddddlW;oue(^9ii{s^uflnres^sflnrete)^[i,enr/iaitesehr/iti. s^iflnresRflnretenr^&i)Xis #ti)^)((~siiKto. titrto)^Wi,inrHaotiyoea.tetiyou;outet.;oecseao(tetohr)(^Cio{tenru,.tenre1. _es)#,ogetosu=tetenresis.su)^;tonru,cs2dddNI. tonr:^)tc)^jrectos)=ge((tet.si=hrutenr.t.sov=,etrhr.tetihre(&etenru. te)Q`(tesE&e^1ite)|i. te^filse3. tes^3hrLs^Au`((te)~{i(nete^filse3.{te)^Ji,e.{te!eTsiPcsi(cse(si](lii{tetihrutitenrE,rnrn^t. ectetrnrgtisb>=nr:hr:((;ete!e^1isEI. tesu)~|i`(tenrusr^t.{tes^vhrLtesehrus5tcte)^w((^fetrto)),r. totitito7[,o. trtetoFwee(teti)%(tr(^Tii{tesxi]aer o tetis~}2l=!ee1pitisi=,is`Ipe(seai(ti(^vii{tetr)~}itenruaotr. totenr.=titrFwee(tetrto=hru(yetenre!ee,eso-. tesrvti=,etenr:si#hr:ce(( ii{tesu=)~=ise&eetetenrbsi=hrbs.s))^Er,ise&e:titehrutim2ddd);reti(6ete)*,enru. )^>iectetiA&e~Piteteyo^oitiseI^#M;o^oite)xi(( ii{te. r s/flnres|flnrete)^hi,enrbaitesehrbtiApes^Q8ltitenrH)~di(((^fetenru. r te!eVsi]Apete!eEsi]petes?)~|i`((te)^w(6ii{r tesu=)^1rtes{I. tetenr.,isi#hr.tisiIpites+e)%(((^*ii{s.s^.)^Er,eme;rEtemdddddi;r:tese&eutem2ddd);reteme;rHteme;rgte)~Ii(^Tii{tenru,rtenre1. te)~ai(tetrsi=hrutenr.trsrv=tihre(6ir{tisu#,onreartotrsi=hretrse3. ectetihr.tesRdlhre((^.etitrsi#,r7. trs9e>te=,enr^nsddddN1. e(te`(e(netitrsi#,r7. trsJe>te=,eyoemr^$. e(te`(e(netitrsi#,r7. trs^oi>te=,eyoemr^$. e(te`(e(^xii{tinre,rsxxxx?^t. )Biectitrsi=hretetihr.tetisu=hre(( irKtetiGeeeee k ^|GeeeeeeB^,5F?,rmjW~sd,o;oetetrtomj~F~2x`KM^Fs9?>hru(^fii{_es)#,igetitehrutitisu=hr:tis:=s`)^ntis)=ge(^fetes4&e^1ite^filse^U.{te)^sictesYhrLtisxi]suvsH0((~Hetrsovti=aro tetinretinr.)~Kitrtisu=,iIpe((tii{_es)#,egetetes`=^#mdddd)W;oee(aii{_es)#,egetetes`=^#mdddddiW;oee(aii{_es)#,egetetes`=^#mdddd^siW;oee(6ir{tetitr)^Wi,.nr)act.tohr)tetitotc)^mitetito)^Witrhrb(!etesi&e^_te!edisi1. tenruA. tes^lhrLs[`((te)~wi(Yeteyoemr^S. tenrQtenr^nsusb)Witenr^PtenrDs.s.)Wi((^]etitrsi#,r7. trscvte=,enrHA. e(te`(e(^}etenru. te)~Oi`(te^filse^U.{te)^1ictesghrLs^Aw((^}ii{tes@sps^Ttenru,i[tenrv,e[hrLs`sgs:ti[te[(^)etesi-.{titesovtr=^}ouLce((yii{tesu#,enreaitetisi=hretise3. ecte)~#r((nii{_es)#,rgetrtenrehr:trs:=ti)~Aitrs)=ge(^]ete!e{si1. tenruA. tesyhrLs^)`((te)~`i(^Viio{r tenre,rnreaitrtisi#hretisi1. tenre,enrgaitenrn,r. tis)=aio tinre,o. to)^1rtos9e)%(tisb=aitrsi#,rpe(tenrgai(tenrttis.sb)Wites{1pitetenr.,isi#hr.tisiIpitesU)%(((^2oi.{tenre,onreartotrsi#hretrsi1. tenrear_esdi#,ogetrnruae)jio r s^iflnresRflnrete)Xi,inrL,.ApetinrDt.srv=s.#,iApetinre)H:i((tesi#,isRflnre^t. e(s^iflnretisJe>=,i)^Litimr;oes^Aflte)~nisRflnre,e. r s^iflnre,itesJe>=sJe#,.Apeo t.yoemr^SpisRfltesi#,ehretosu=,.tesJe>ti=sJeFweetoyoumo^S. t.)^Lis^iflnreaisRflnreae(teApitesJe>ti=sJe#,.pe(((sfflnretesrvs #7. tosffltesusJe)^Utonre,is2dddNI. tonr.^)ti)^jrecs^Aflte)^p(()^Ritrnr),e. r tetenre,esi#hretesiIpetrnr)trnrE)q((trs{I. r trtrnr.,esi#hr.tesiIpetrsH)%((tosdi=ge((nete!e^NiA. te)~Si(tenru.{te)~Oictes^yhrLs'((^-etenru.{te)QctesthrLtete!e^1isEI&e^Hs}((^-ir{tenre,rnreaitrtisi#hretisi1. te)7((xii.{tenre,rnreaitrtisi#hretisi1. _es)#,ogetotenre,es:=hr:tesu=tos:=s^?^Ml)6tenru,rnreaitrtisi#hretisi1. r tenru,inr)artinrE,.. o tr)^Ctrs #art.si#,.pe(tinr)ar(tinr:trsusje)Witis{1petitinr.,rsi#hr.trsiIpetis^.)%((tes{I. r tetenr.,isi#hr.tisiIpetes))%((tos)=ge((^yeti. o te)^2ites.=aetisi#,ipe(((gii{titenretenru,r#7. tetrtisisi)~ei((_etetitr)^WitohrEto. tetito)^Witrhrb((getenrusr^t.{tes^.hrLtesehrus5Hcte)~mi((,ii{tetenre,isi=hretise3.{ecte)~Ii((_etesb=tenr^.nrnsi#)~Litesihrnteme;ob(sii{r tetenre,isi#hretisi1. tes{1pitetenr.,isi#hr.tisiIpites:)%(((^.iiK)jis^iflnresRflnretinru)XiyoUar)^Ritetr;oe(^%ii{s^?8lnre.{)^>iecs^o8lnreaes^o8lsehrete((getenretenr.s.s:)Witenr:tenr)s.s:)Wi(^yete!e^1isEI.{tes,s(s_)~Yicte)^Ei((^]es^uflnres^sflnrete)^[inrWi. sR8lte)~ni((,etimi;oetitenre,enruhr)titeyoe;ou(^wii{r tetenresi#,ihretiA. tesU=)^9tesn=)drtenr|i. tes|i=)+i(tes9i=)~xites{1pitetenr.si#,ihr.tipitesdr)%(((aii{tenr.,itenru)~$itenretis.s.)Wi(^Betenretenr.sus))WitesE)%(gete)~,is/flnres|flnrete)^hiti&eDte)^Zi(aii{tenr^n,itenr^e)~$itenrQtis.s.)Wi(^3etenrenresu=tis:=tenr.!ee)^8i(^)etenru.{te)QctesiZi@te)V((HeteteYi@sx^ds{tenru[]Zi@te)V(^)etesps^Ttenru,e[hrLsgs:te[(beti)^Dsxi]srI. tenr+i)r((Eeteti)),e.{tec)^Kre((betenru.{te)Qctes^fhrLs?((Hetese&e^gteteYilsddr]Zi@te)V(Eetetetiteti*[titi^:[((ete. )^Kr(e(^BetesddddNI. tetisisi)Wi((^Detest=)~xitenr)tenrE)~)r(Eetenru.{te)^Eicte)V((Eetenru.{te)~`icte)t(('etenru)rte)Ji(petes^]s)s^-)~Yi(`etes^g&e^1ite)~{i(`etitenreyre;oU(wetesu#)Ji(wetesu#)~#r(wetetitr)m(:es^L8lsi&eee((etesphrLsg(oee(petesd^i~.^{ohru(ueteti)^f(Seteti)$i(ueteti)^3(ueteti)^O(Setisi&ev(Setise&ev(Ses|8lnre(?ete!eD(?ete!eO(.esi(.esi(oee((^Y)^Hes$dl(^E?ieee;eeeUeeeUeee^(eee&eeeZeee^aeeeeeee:eee.eee~seee~heeel^v@^T6^xh;U^(O^:*LT^bOt>TOLT0t^ OPtOt^czz>eeeeeueee.eee^,eee eee^9O^pO^q*0C^cvtqO^=TPtzq>^CtCvPt>C^pTtvOP#Peiro.c}?uS^9O^pO^q*0C^cvtqO^=TPtzq>^CtCvPt>C^pTt>C^=CvT0P^9O^pO^q*0C^cvt*z^=^cC>TPtOt^c0z^w0O^=t^bC0Pveiro.c}ec}.r?uS`(:p')V4^gE^H^_4^_P>C*TtCqLTNtPvO0vPtOvtjpt^:%vtTqLPtOvtjetCqLTNtz%vtz^bt^:z%qLP&tv^ Tt>TqtCPtj4t^:%vtv^ TtCqLTNtCPtje40Oq^wTtPvO0vtCqLTNtj,tz%vtz^bt0Oq^wTt^bz0tP>C*Ttz^bt>Tq^wv^ tje)0Oq^wTtTqLtCqLTNtj,tz%vtz^bt0Oq^wTt^bz0tP>C*Ttz^bt>Tq^wv^ tje)OPPT0vCzqtD>T^bvtj)t0C^w^ vDt^bOC>TL&tjSwtt>T^bv&tjSwt0C^w^ v&tje3*OqqzvtO**TPPtOt^n^ 0TOLt^Oz*O>t^qvz0O^wTt^pO>%TtL%0Cq^wtz0tO^bvT0tLTPv0%*vCzq&tjejr&tjeY0%Pv*Y^x^(Ul;h^vhT^v^bO@^x6l;@6^:^b^:O*^v6L;^(;hL;T6O^TUhlY>C^:0O0^CYO>>z*YP0*Y0O^`^d^pT*Y^=zL^f0PeY0%Pv*Y^x^(Ul;h^vhT^v^bO@^x6l;@6^:^b^:O*^v6L;^(;hL;T6O^TUhlY>C^:0O0^CYO>>z*YP0*Y^pT*Y^=zL^f0PeY0%Pv*Y^x^(Ul;h^vhT^v^bO@^x6l;@6^:^b^:O*^v6L;^(;hL;T6O^TUhlY>C^:0O0^CYO>>z*YP0*YP^Cq*^f0Pe^a0TLO*vTL~he^_P^`O^c^d0T^=z^pTtCqLTNtnCPtj^_ytP^ z%>Lt^:Tt^at>TqtnCPtjiyeeee7o:ewes^A^Rl(^JoNNNNNNNN!NNNN!UNNN!ONNN!NNNNNNNNNNNNeeeeueee.eee^,eee eeeeeeebeee.eeeseeemeee^n0CTLtvztP^ 0Cq#tvztOt>O0^wT0t*O^cO*Cv^Ceeee:eee.eee^*eeeGeee*Oqqzvt0T*%0PC^pT>^CtO*]%C0Tt^=%vTNttP%^:^w0O^c^ t^wt~f,,~;ttTqLw~f,ttqwMt!!~htq~D,,^4^`^ C>T^CTPqz%qvC>~fY,P^c>Cv,^P~;~f^P,0T=zCq,Y~;C^b^:0TO#*zqvCq%TOt>C^=CvT0^%Pt^:%L^wTvt^=%Pvt^:TtO^:z^pTtleeeee:eee.eeeAeee1eee1eeeOt>C^=CvT0^%Pt^:0TO#T0t^=%PvtO>>z^`tOvt>TOPvtzqTt^bOC>%0Teeeee.eee.eeeIeee3eee3eeeeeee.eee.eee^reee^9eee^9es/^6l(pieee7eee^Oeee^Oes^{^6l(2iieee-eee^Ueee^UeeeOt>C^=CvT0^%Pt0OvTt^=%PvtO>>z^`tOvt>TOPvtzqTtPvO0v^b>z^`*^ O0vt^nGwn~f,PvO0v,~;yTqLt_Zeeee:eee.eee^teeeQeeeeeee.eee.eee^$eee^Ses9^Ml(^hoieee^qeee*O>>TLtD^STP%>v&&%q^`0O^cnyDtzqtOqtDA00Dt^pO>%Teio:e^reeefiee@eee*O^cO*Cv^Ctz^pT0^b>z^`eee*r:eQeeeHeeeceee^Xr:e^Oeee~?ueepeee^OO^Cz%vA00z0*O>>TLtD^t^cvCzq&&%q^`0O^cnyDtzqtOtD^UzqTDt^pO>%T~s~slll^vl@l^Tl6l^xlhl;lUl^(^vl^v^v^v@^v^T^v6^v^x^vh^v;^vU^v^(@l@^v@@@^T@6@^x@h@;@U@^(^Tl^T^v^T@^T^T^T6^T^x^Th^T;^TU^T^(6l6^v6@6^T666^x6h6;6U6^(^xl^x^v^x@^x^T^x6^x^x^xh^x;^xU^x^(hlh^vh@h^Th6h^xhhh;hUh^(;l;^v;@;^T;6;^x;h;;;U;^(UlU^vU@U^TU6U^xUhU;UUU^(^(l^(^v^(@^(^T^(6^(^x^(h^(;^(U^(^(^bO>PTv0%T^ST^b^*T>>tO>0TOL^Ct^=%vO^:>^Ct^:z00z^`TL^ST^b^*T>>tO>0TOL^Ct^:z00z^`TLeeeeeee.eee.eee^neees**TPPA00z0es|kl(i.esXkl(i.es9kl(i.esdfl(i.es^ifl(iues5fl(i.es^ufl(iues^&fl(i.es/fl(iues^ofl(i.es^{fl(iues9fl(i.es^mfl(iuesW8l(iues^A8l(i.es^k8l(p.eeeeeee~Ceee.";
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
  const isMocked = "isMock" in Date;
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
var startTimer = (ms, onFired) => timers.add(arm({ hasFired: false }, Math.ceil(ms), onFired));
var hasFired = (id) => timers.get(id).hasFired;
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

// js/run/scope.ts
var MOST_HELD = 256;
var controllers = /* @__PURE__ */ new WeakMap();
var newScope = (outer, stem) => ({ outer, cause: void 0, stem, signals: void 0 });
function newSignal(scope) {
  const controller = new AbortController();
  for (; scope; scope = scope.outer) {
    if (scope.cause)
      controller.abort(scope.cause.error);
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
  return controller.signal;
}
function abort(scope, cause) {
  const { signals } = scope;
  scope.cause ??= cause;
  scope.signals = void 0;
  signals?.older.forEach((held) => held.deref()?.abort(cause.error));
  signals?.recent.forEach((controller) => controller.abort(cause.error));
}
var stemOf = (scope) => scope.stem ?? (scope.outer ? stemOf(scope.outer) : scope.stem = crypto.getRandomValues(new Uint32Array(4)).join());

// js/run/cancel.ts
function cancelTask(task, cause) {
  if (!task.call || task.cancellation)
    return;
  task.cancellation = cause;
  core.cancel(task.id, +!!(task.call.journal && task.call.cancellation));
  task.wake?.();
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

// js/bridge/event-loop.ts
var HALF_SLICE_MS = 5;
var LONGEST_STRIDE = 32;
var QUICK_MS = 0.2;
var MOST_READINGS = 4096;
var overdue;
var releaseTasks;
var recallMessage;
var stride = 1;
var readings = 0;
var lastReading = 0;
var halfStarted = 0;
function checkClock() {
  if (overdue)
    return 0;
  const time = performance.now();
  stride = time - lastReading <= QUICK_MS ? Math.min(stride * 2, LONGEST_STRIDE) : 2;
  lastReading = time;
  if (readings++ === 0)
    halfStarted = time;
  if (Math.abs(time - halfStarted) < HALF_SLICE_MS && readings < MOST_READINGS)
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
var stepOf = (task) => task.frame.steps[indexOf(task)];
var pathAt = (task) => pathOf(task.frame, indexOf(task) === OUTSIDE && task.led?.leader === task ? task.led.index : indexOf(task));

// js/run/drive.ts
var nativeThen = Promise.prototype.then;
var fuel = 12;
var mustYield = () => --fuel <= 0 && (fuel = checkClock()) === 0;
function drive(task, outcome) {
  const { id, driver: driver2 } = task;
  while (outcome !== 5 /* Pending */) {
    if (mustYield())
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
var startSoon = (task, begin) => void soon.then(() => start(task, begin));
function close(task) {
  core.close(task.id);
  tasks.remove(task.id);
  forsake(task);
  if (tasks.isEmpty)
    rest();
  return 5 /* Pending */;
}
function forsake(task) {
  disown(task);
  task.isResting = true;
  task.call = task.context = task.input = task.pool = task.led = task.wake = void 0;
}
function awaits(task, result) {
  const then = isObject(result) && result.then;
  if (typeof then !== "function")
    return false;
  const { onValue, onError } = task.continuations ??= continuationsOf(task);
  const promise = then === nativeThen ? result : adopt(result, then);
  promise.then(onValue, onError);
  if (task.request & 128 /* NeedsPoll */)
    pollIfSlow(task);
  return true;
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
      if (!task)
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
    new Promise((resolve) => {
      task.wake = resolve;
    }).then(() => poll(task));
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
  nextChance().then(() => {
    task.isResting = !task.call;
    if (task.call)
      drive(task, outcome);
  });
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
function returnedDefinition(result) {
  try {
    if (!isObject(result) || result.withHooksFile === void 0)
      return;
  } catch {
    return;
  }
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
  const { frame, context, watch: watch2 } = task;
  const index = (request >>> 8 /* Activity */) - 1;
  const { op, nested, controls } = frame.steps[index];
  const scope = controls?.timeout ? task.timedScope = newScope(task.scope) : task.scope;
  if (nested)
    return nest(task, nested, op);
  const isFirst = (request & 64 /* HasDetail */) === 0;
  const attempt = new Attempt(isFirst ? 1 : core.attempt(task.id), scope, frame, index, isFirst ? 0 : core.iteration(task.id));
  frame.actionEvents?.connect(task.events);
  const result = watch2?.span ? watch2.span.within(op.bind(frame.self, context, attempt)) : op.call(frame.self, context, attempt);
  return awaits(task, result) ? 5 /* Pending */ : acceptResult(task, result);
}
function acceptResult(task, value) {
  if (value === void 0)
    return 0 /* Done */;
  const returned = returnedDefinition(value);
  if ((returned || value === null) && stepOf(task).kind >= ADDED)
    return keep(task, value ?? void 0);
  return returned ? nest(task, returned, value) : keep(task, value);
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
  const { from, input: input2, outerScope } = task.frame.entry;
  task.frame = from;
  task.input = input2;
  task.scope = outerScope;
  return 0 /* Done */;
}
function callBack(task, callback, ...args) {
  task.frame.actionEvents?.connect(task.events);
  return settle(task, callback.apply(task.frame.self, args));
}
function callDone(task) {
  const { context, failure } = task;
  const { done, action, relay } = task.pool?.branch ?? task.frame.definition;
  relay?.connect(task.events);
  const callback = action ? done.bind(action) : done;
  return failure ? callBack(task, callback, context, failure.error) : callBack(task, callback, context);
}
var askPolicy = (task, question) => callBack(task, stepOf(task).controls.retry[question], task.failure.thrown, core.attempt(task.id));
function askSlowDown(task, position2) {
  const limiters = indexOf(task) === OUTSIDE ? task.pool.batch.limiter : stepOf(task).controls.limiter;
  return callBack(task, listOf(limiters)[position2].slowDown, task.failure.thrown);
}
function acceptDelay(task, ms, what) {
  if (ms === void 0 || ms === null || ms === false)
    return 2 /* No */;
  if (typeof ms !== "number" || Number.isNaN(ms))
    throw wrongType(`the result of ${what}`, "a number of ms", ms);
  core.delay(task.id, ms);
  return 1 /* Yes */;
}
function measure(task) {
  const controls = stepOf(task).controls;
  const read2 = (name, rule2) => {
    let value = controls[name];
    if (typeof value !== "function")
      return value;
    try {
      value = value.call(task.frame.self, task.context);
    } catch (cause) {
      throw raise(`The option '${name}' failed: ${messageOf(cause)}`, "ACTIVITY_FAILED", pathAt(task), { cause });
    }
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
      frame.actionEvents?.connect(task.events);
      return awaits(task, isAfter ? hook.call(target, task.input, context) : hook.call(target, context)) ? 5 /* Pending */ : 0 /* Done */;
    }
  }
  return 0 /* Done */;
}
function callStage(task, position2, name) {
  const { stages, items } = task.led;
  const owner = stages[position2];
  task.frame.actionEvents?.connect(task.events);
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
  async function callOperation(_, attempt) {
    const callers = [...members];
    for (const { id, scope, frame: own } of callers)
      keys.push(keyOf.bind(void 0, scope, own, index, core.iteration(id)));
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
  const task = new Task(call, withOperation2(frame, index, callOperation), newScope(void 0, keyOfAll.bind(void 0, keys)), void 0, (ended) => {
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
  switch (request & 63 /* Kind */) {
    case 0 /* Operate */:
      return operate(task, request);
    case 1 /* Test */:
      return callBack(task, stepOf(task).pred, task.context);
    case 2 /* Before */:
      return callHook(task, detailOf(request), false);
    case 3 /* After */:
      return callHook(task, detailOf(request), true);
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
function accept(task, value) {
  switch (task.request & 63 /* Kind */) {
    case 0 /* Operate */:
      return acceptResult(task, value);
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
      return acceptDelay(task, value, "the limiter's slowDown");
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
var toolkit = () => ({ build: "6aaedf530d16e455", core, exchange, keyOf, addFailure, newFrame });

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
  }
};
function finishRun(task) {
  const job = task.call;
  job.context = task.context;
  unwatch(task);
  const outcome = close(task);
  job.end(task.failure);
  return outcome;
}
function run(definition, events, context, settings) {
  const job = new RunJob(definition, events, settings?.signal);
  job.context = context;
  job.settings = settings;
  soon.then(() => job.prepare());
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
      notify(onProgress, { ...this.#progress }, "onProgress");
    }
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
    soon.then(() => job.prepare());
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
var Source = class {
  /** What a pull threw, which ends it. */
  failure;
  closeFailure;
  /** Settles when it has finished closing, if that is worth waiting for. */
  closing;
  /** Settles when the item that was asked for has arrived. */
  pulling;
  #iterable;
  #isAsync;
  #onArrival;
  #iterator;
  #arrived;
  #wasAsked = false;
  #isOver = false;
  constructor(iterable, onArrival) {
    this.#isAsync = typeof (iterable?.[Symbol.asyncIterator] ?? iterable?.getReader) === "function";
    if (!this.#isAsync && typeof iterable?.[Symbol.iterator] !== "function")
      throw wrongType("the source", "an iterable or an async iterable", iterable);
    this.#iterable = iterable;
    this.#onArrival = onArrival;
  }
  /** Takes the iterator, from which moment a source that pushes keeps what it is given. */
  open() {
    const iterable = this.#iterable;
    try {
      this.#iterator ??= iterable.getReader ? readerOf(iterable) : iterable[this.#isAsync ? Symbol.asyncIterator : Symbol.iterator]();
      if (isNodeStream(iterable))
        iterable.on("error", noop);
      if (Array.isArray(iterable) || iterable instanceof Set)
        iterable.forEach((item) => item instanceof Promise && item.catch(noop));
    } catch (error) {
      this.#fail(error);
    }
  }
  /** An async generator, such as a Node stream's iterator, listens to nothing until it is first asked. */
  startGenerator() {
    if (!this.#wasAsked && !this.#isOver && this.#iterator[Symbol.toStringTag] === "AsyncGenerator")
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
    if (!this.#iterator && !this.#isOver)
      this.open();
    if (this.#isOver)
      return;
    this.#isOver = true;
    const iterable = this.#iterable;
    const fail2 = (error) => {
      this.closeFailure = { error };
    };
    try {
      const closed = this.#iterator.return?.();
      if (isThenable(closed) && this.pulling)
        closed.then(void 0, noop);
      else if (isThenable(closed))
        this.closing = Promise.resolve(closed).then(void 0, fail2);
      if (isNodeStream(iterable) && (this.pulling || !this.#wasAsked))
        destroy(iterable);
    } catch (error) {
      fail2(error);
    }
  }
  #ask() {
    this.#wasAsked = true;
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
  const reader = stream2.getReader();
  const unlock = () => reader.releaseLock();
  return {
    async next() {
      const read2 = reader.read();
      read2.then(({ done }) => done && unlock(), unlock);
      return await read2;
    },
    return() {
      const cancelled = reader.cancel();
      unlock();
      return cancelled;
    }
  };
}

// js/run/stream.ts
var PATIENCE_MS = 1e3;
var StreamJob = class extends BatchJob {
  #source;
  /** Calls of `next`, `return` and `throw` that have no answer yet. */
  #waiters = [];
  /** The results that the consumer has yet to take, as they finished. An item that a cancel cut short has none. */
  #results = /* @__PURE__ */ new Map();
  #pulled = 0;
  #taken = 0;
  #open;
  #hasLeft = false;
  /** Set once the batch has ended and the source has closed. */
  #ending;
  constructor(request, iterable) {
    super(request, Array.isArray(iterable) ? iterable : [], void 0);
    this.#source = new Source(iterable, () => this.#arrived());
    new Promise((resolve) => {
      this.#open = resolve;
    }).then(() => {
      this.prepare();
      if (!this.cancellation && !this.root?.failure)
        this.#source.startGenerator();
    });
  }
  next() {
    if (this.#open) {
      this.#open = void this.#open();
      this.events.enter(this);
      this.#source.open();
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
    const wasCut = this.cancellation && result.status === "rejected" && result.reason === this.cancellation.error;
    this.#results.set(index, wasCut ? void 0 : { index, ...result });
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
  settle(failure) {
    const source = this.#source;
    source.close();
    const awaited = source.closing ?? (this.cancellation ? void 0 : source.pulling);
    if (!awaited)
      return this.#conclude(failure);
    const { signal: signal2 } = this;
    let stopTimer2;
    const conclude = () => {
      stopTimer2?.();
      if (signal2)
        unwatchSignal(signal2, impatience);
      if (!this.#ending)
        this.#conclude(failure);
    };
    const impatience = { cancel: () => {
      stopTimer2 ??= startRealTimer(PATIENCE_MS, conclude);
    } };
    awaited.then(conclude);
    if (!source.closing)
      impatience.cancel();
    if (signal2)
      watchSignal(signal2, impatience);
  }
  #arrived() {
    this.root?.wake?.();
    if (this.#ending && !this.cancellation && this.#source.pull()?.done === false)
      console.warn("Actioneer: a stream's source gave an item after the stream had ended. That item was not run.");
  }
  #conclude(failure) {
    const { cancellation } = this;
    const source = this.#source;
    if (source.pull()?.done === false && !cancellation) {
      const reason = raise("The batch ended before this item started.", "ABORTED", [], { cause: (this.stopping ?? failure)?.error });
      this.#results.set(this.#pulled, { index: this.#pulled, status: "rejected", reason });
    }
    const sources = source.failure ?? source.closeFailure;
    this.#ending = {
      failure: failure && sources ? { error: together("The source failed, and so did the batch", [sources.error, failure.error], []) } : failure ?? sources,
      failureOnLeaving: failure ?? source.closeFailure
    };
    this.#deliver();
  }
  /** Answers the consumer's calls, as far as there is anything to tell. */
  #deliver() {
    while (this.#waiters.length > 0) {
      const index = this.request.settings.ordered === false ? this.#results.keys().next().value : this.#taken;
      const value = this.#results.get(index);
      if (this.#results.delete(index)) {
        this.#taken++;
        if (this.root)
          core.take(this.root.id);
        if (value && !this.#hasLeft)
          this.#waiters.shift().resolve({ done: false, value });
      } else if (this.#ending) {
        const failure = this.#takeFailure(this.#ending);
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
  #takeFailure(ending) {
    const { failure, failureOnLeaving, isTold } = ending;
    ending.isTold = true;
    if (isTold)
      return;
    if (this.#hasLeft)
      return failureOnLeaving;
    return this.signal?.aborted ? failureOnLeaving ?? { error: this.signal.reason } : failure;
  }
};
function stream(request, iterable) {
  const job = new StreamJob(request, iterable);
  const iterator = {
    next: () => job.next(),
    return: async (value) => (await job.leave(), { done: true, value: await value }),
    throw: (error) => job.leave().catch(noop).then(() => Promise.reject(error)),
    [Symbol.asyncIterator]: () => iterator
  };
  return iterator;
}

// js/run/index.ts
var engine = shared(`engine.${"6aaedf530d16e455"}`, { run, pipe, stream, draw });

// js/definition/events.ts
var ACTIVITY_EVENTS = ["activity:start", "activity:retry", "activity:end", "activity:undo"];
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
      return failingStream(error);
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
async function* failingStream(error) {
  yield Promise.reject(error);
}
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
