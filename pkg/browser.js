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
var RUN = { signal };
var PIPE = { concurrency, limiter, signal, stopOnError: flag, onProgress: callable };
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
  const text2 = "rieo.l:;cTj(pdO>,^i5^k[^{z^B!^h2]C^/^.^ ta Fy^L^Y~lnw~k^y%?^[Pu^#^`^u+^w={-^d&^]^:~c~b8)sf~uMvkE^)^(^@U3$^XqY^'^x^q^=~'^N~t^r~|~(~e^S^U~[^m0N^t^a1_^A^j^?BhmA^p4G^lSIRb^f^v^D`^O~]~AL^FK#}*^C^$/^g^,^7|^8^R^MX~d~Ixg^s~r^Z^H~0~)^%^&^*~{~}9~:~i~w'^z^I^3^W~,~_^T^|~j~W~D^5Q~T~RV~p~`~f7~$~P~sW~x^+~B^0~;~+^4D~#~&^J^1^K~S^2^c~1~-~E^;~V~?~LJ~o~>^9^!~q~m~U^o^E^}~/^G~n^-^_6~Y~ ~N^>~O~F~g^n~y~H^V^P~a^6~.^e~C~M~z^b~K~2~G@~!^Q~=Z~h~vHrNR^pirrri|e^L0e##r0i#r0i#i#0o###r0rr0e##i#0o###i#0.####r0riL0.#LL#r0i#iL0o#K#r0l#####r0ri#0:###K##r0e#Kr0e#Lr0.####i#0e#Li#0j##########r0.##L#r0:#####Lr0.#KK#i#0l#KK##r0cLLLL####r0:######r0o#L#r0;LLLL###r0.##K#r0.##LKr0:####KKr0.###Li#0;#######i#0l#####i#0l###K#r0o#L#i#0eLLiLe~_eT[^[^[P^tIB1^j_PB^p^lGIbR^[hRo4G^Drc[^[^[P^tIB1^j_PB^p^lGIbR^[hRjRbG^l^mbB^p_Iri[^[^[P^tIB1^j_PB^p^lGIbR^[hR.^DNm_ri[^[^[P^tIB1^j_PB^p^lGIbR^[hR(RbNIb^mbB^p_Ir5[^[^[P^tIB1^j_PB^p^lGIbR^[hRT^?NR^m^ABI_1re[^[^[P^tIB1^j_PB^p^lGIbR^[hR.I_N1rc[^[^[P^tIB1^j_PB^p^lGIbR^[hRl^DIBb_ri[^[^[P^tIB1^j_PB^p^lGIbR^[hR:IN41G^prcO^[P_4^jB4_^m^t^j^[hR^ ^m^m^D^tB41^j_4^mB4Bb^m_`b_I4I_^A^mbN^tA_r.o~ie9ee:rrrrrrrrrrrrrr:ro.^klilTrrrrrrirj;.Oie[(errroio;rrrr(rooT^{rizrioirrioi^BiToiirpeoor!^h2rr;rrr]rrrleeeiirelirro>rCrr^/r,rrr^.rir^iroi:;^ ;ri.rr>trijeilroiori:ieropra eO:ilijirleiiiiiirrr(prerr.rri;o^ieoreriridrerr,:::iro...;ri:rFrirriiriirr;reirdirririiririrrlryirirrrrrririio.rorrrrrrdeele..Te^li~[~[Gr/cloird:zo#is}}u(#rs'^su(#rs^P^su(;^R.w:^p_^pGI^Oer;Nbb_^p^lbr^%i:^aN4^a_Ar^Cil^aANB^pr~kl^aAGR_r^&il1_AN^Or^F,1_^lb^?^mB4^mbB^p_G^fbr^l:1_bNBAr~we.1IN^Dr%>^ABIRb^m^f4^aANB^p_1r~Ri:^jNb^?_Ir^h.^?NAbr^'.^?BI_r2dB4^?_IBb^m^f41GRr~0iTBb_INbBG4r~)iom_^Or^[dAB^pBb_I^m^aG^f4brQi(AB^pBb_I^m4_^DraOAB^pBb_I^mI_bBI_r^`(AB^pBb_I^mR_br~[OAB^pBb_I^m^DB41G^Drf;^p_NR^fI_r^xT4_`b^m^pG^v_r~jilG^A^A_Ir~?i.^lGAArT(^lIG^jIN^p^mN11r+O^lIG^jIN^p^m^AB4BR^?ru:I_R^f^p_rjlI^fA_Rr^SdI^fA_R^mAB^pBb_Ir~/i(I^fA_R^mI_bI^Or_(RbNIb^m^tNb^a^?r~uTRbNIb^mI^f4rL(RbNIb^mR^lABbr]jRbNIb^m^f41Gr^d:R^f^l^lA^Orb.bNm_r~Ii>^m^mN^tGIb^m^?N41A_Ioi^{^m^mB4RbN4^a_^mb_I^pB4Nb_1oe^{^m^m^D^tB41^j_4^m_`b_I4I_^ARii,^m^m^D^tB41^j_4^mRbNIbrcT9iirsi(^Utttt^Gi~deGtSt^m~Bi/iR~!i~Iez^O~cOXe>^Ie~]~l^4i8^si~aid^Y!^{~Oi^iJi[^?^Mexe^,e'e~zi^k~{iM~Hi^Qi~pi~gi^B^zege^3e~ii}i^$e~ i5t^%e^%e^&e^&e~qi^He^ni^Ze~0e^X*e*e~}ew~{egi9e^NZiZi~re~re~:e~:e~ie~ie^*e&~yi^;itt^Wepi^{j^GW.9e~awo^/#;KeLFrsVim oyrsVxuner.),^_ir(sVxus#=ers^0xunertr$.)r(sWxunertrsebhner lv.)s^b}usy,^Kir(tlne}ev.)s.sp,^ge itr=ectif*}}},{ertls^&}u=e}etltisch=e/e(tlne^Pitlne^ei,^ae)tlwoJi ^ ^T .sHiSs^i$.)e)e)e)tl?r^Qi is5E.)tltisr,'isHiSaele)tlne^ei i.)e)tis!Aaetlne^Piaio)e)tinerseE.)titr,Bdi(tis!haites!m edipe((s.aetls.tine,sih,'i2p.((t^ f^.^$fe^'.)e)t.s,^v itlne0 eq.)r(tlne^Stislbh iworfi^xdrtlnegis:Edrtiwoca^ ,ra^Ltlsgih,$tlsi&r@itlsr=e^&itlse=egitlf#t^LMrrrrr)x)^IMrrrrrr68'Z; tt^ L ^ t^ tt^=]{o'i((e)e)e)e)e)tlnegiOlrieToT(tos^crhtlne^Hi c,^1itoneYaitowo^)a^.e)e)e)e)o)e)tos^orhtcnetschtcney,~}itowo0attowo^ra^ ,^Jis/guners|gunertcnetschtcneyt^ tt,*iti.)t^.s/guners|gunerti,^oi iwon  ^F ^ frt^.t^ ~(] ^.f~o>~(.)tine!aetifi{o!tif#tiwou af#t^.fe| tt tiwot^F ^ frt^ t ^r] ^ t^ tt^N]t^.L ^ t^.t^ ^N]t^.te] tL ^ t^ ta^=]{outif#ttt L ^ t^ t ^=] ^.{ontit^.{ot((tcnen i.#tineclsr(a^itcne% :v.)tcnetaetos!htcney is.sC,^Ritosr=egitotoneC j=eXitotone!=e|itc^yora^Yti.)e)tesch dtisebha,sra(srtcne[ .tcne,s}}}}`k ^{]aTtcne!a:s5a^ko)t(sCAa;o)e)td es.hadtenernecaOt;aitjaeo)tivditisCmaiteneca>tesChaetOt>Edr(tdt,Edipo((s/guners|gunertO,^oi ine^r e.)e)tes!Aaetine^=aio)e)ti?r,.)t^Yti^yor1di(tis!haites!m edipe((s(a^k((tO,|itot:=eLtotT=e`totO=e^Hie)t^{.)s/guners|gunertO,^oine^l ;disra(le)totos@rh=e9itotos^Hih=e^&itos}gu=e^StOQft^,f~,~S|^z^c9^T~!U^ga^.totos^&ih=e^rt:.)t:aet.aio)ti^#rrt^.^gf~f^$}}}tKa^.tisihaitesim edr((tos,hs^>guners^ngunert^.tos^orhsT,~Witone,siS.)tone[ ;do(t:.)sit:,^. (vdjlsia((t:vdrt(t.t:Zjrr((s/guners|gunertO,^oiaetofr{e^Stofr{e1tofr{o'itosr&r^|itene1ais^Wgus'guner,^*i ;sim >s'guner ek.#t>s^&gunerk.)Frs,m jyrtjschs^&gus^&gunersiscsJi,^Utjnec es*}}}`Edjtjs,hyr(s9gunert>sJiAhfe{ors'gut;=ert;lte(t>$.)r(s9gunert>sJiAh e,Vitefr{ortesr=ettef}}}}}i{o-tetowo^&i{octetowo'i{o,teto?r^|i&r!tetowe^r{eytetowe0{e%tetone^?=e+tes)msrs^;rZ(rtefr{o'itet:=e9itet(=e^&itef.{eXitefr{o^|itefr{oVitesr=e^citefr{oDiteti=e^0itetO=eWis/guners|gunertO,^ois^Grht;,^9it^{.)s/guners|gunertO,^oit;=e^lltOQft^,f~,~S|^z^c9^T~!U^ga^.t:.)t:aet.aio)ti^#rrt^.^gf~f^$}}}tKa^.tisihaitesim edr((s6gut^.t;,~;i(tonegia((s9guners'gunert;,^Ei eteneDisih=eDit;,~Sit(tone|ik.)tos|ih,~Pi(toneXi jt(sCAh efr{e,tet;=eptetO=ectesr=ertesr^]i!tot(sih (=egitdt,Edr((ls5a^k(s}^sus}^suworfiL ^ {ortc^yoca^Ls^0gusWguner,^*i :sim .sWguner ek.)t.sVgunerk.)Frs,m iyrtischsVgusVgunersiscs^nr,^Utinec es*}}}`Ed;tis,hyr(s7gunert.s^nrAhs}}}}`=e^=sWgut:=ert:ae(tet.$.)r(s7gunert.s^nrAh i,~sititowo|i{o^)titonegi=eYtisr=eMtifr{e^:tit^i=e-tisr=eutisr=e!tit^Y^do,tit^ {octit^k&r0tisr=e^Stif}}}}Dr{e^=tit^LMrrrrrrrr'~; ^.t^.fHHHHHHHHHr^gt^LMrrrrrrrr^a]{ortct:=e%(s7gunersWgunert:,^}i ine!a^htisr=e!tineCaCe)s7gunersWgunert:,^}i?r0s5k.)e)s7gunersWgunert:,^}i ineY e.)tine3 ^itesCAhado)s9guners'gunert^inep T,^Eiais/guners|gunert^inec,^oiaee)ti?r!v.)tiworfi^xditewontiwoc~(di(sra5s9guners'gunertT,^Eine[a;s7gunersWgunert:,^}ine-a.siajMrrrrrrrra^Ys>a,o)t.vd:s7gunersWgunert. i,^}ine-a.s5s7gunersWgunerti,^}i >?r0 itis5$]s^.Ss[Edrt>neY ivdrtisCAaet>ne3aio)tineptTk.)tinersik.)t;tine.kd.((tisChaitesCm edr(pr(r(tdt^isCh ^iEdr((s7gunersWgunert:,^}i [neY i.)e)t[ne3 dtisCAhaOfeato)s9guners'gunertdnep ^k,^Eiaps/guners|gunertdnec,^oia,tos^orhs^;gunersJgunertpne^|i,^2ie)tone^?.)fra^ towo0t[woc^=towo^r ^.t[wor a^=t^.ta^']di(fra^ t,?rbdrtpnet et,ne-I.)tpne^citpsyht,s^:hte]nerqdi(t,ne^r e.)tes!Aa5t[^yo,a^Yt,ne^=aetps^crha^{tps^orha^itpne^:aTtpne-a2tpne)a>tpneMajfra^.o)te^yor ^Lt^LMrrrr}/^[s,^7eM~0~m^Y^n(^[^i~b^I'te?r, zsob ]t^ih^yor^zt^YMrrrrrr^e8tz]^z ^LMrrrrrrrr^adee#t^{t]h^yort^L^za^Le)e)tpneM ^B.#tpne) itpne- ;srtit;q]ma.t^Bt;t.m ($.)t.t^Bha;pe(tpne^: ;t.s!Aha.t^Bt(m ivdet^Lt;t]h^yoc1vdet;titzt^L,^Mit(hpolsra;sr(a.(t;t.ma(tpne^:t.s!Aha.(t.t(tzt^L,^Mi(sim itj^(.)f#tit>h it2srtit2q]ms!AtThwor  tewocL atat ^=] at^.t^.ta^=]a^.(tes!haet5s!m 5dr(lfra^.(tpwon Ft^.t^.tF^=]aFfia^ (e)ttfe^x.)t[ne^:t^kEdi(t^ Yv.)t,wontF~(di(tdnepa!tdneca^/tFayt^ at(tOtdsCh dEdr(ttfe^'drt!s7gunersWgunert:,^}ine^:E.)s7gunersWgunert:,^}i etene)sih=e)t:t!,y(s9guners'gunert!,^Eiaet:s/guners|gunerteneWi,^oi?rbsiRs7gunersWgunert:,^}i ene)teneYUS,^At:tyt^/srtt^TsiS],^#toschtlne/etlne}ener^irrtonepaetoneca.s7gunersWgunert:,^}i ;ne! i.)t;neCtinep^iir(t;te=eCt;t.=e!,Cpe((t:,9isra5s7gunersWgunert:,^}is[&r0Mrrrrrrrra^Ys7gunersWgunert:,^}ineY d.)sra.sra;o)s7gunersWgunert:,^}i >neYt;$.)r(s9guners'gunert.t>ne3h enep j,^EiaTs/guners|gunertenec,^oi itine^?sih=e^?tTtTne^cisih=e^cit>^yo,a^LtTtT^yo^rMrrrrrr^e8'^do^rtTt^LtT^yo0'^do0tetTne+=e[tT?r!aitetTne[=e.tetisiR=ertTworYv.)e)tT?r!aetTsi&r!tedrtj,I((t.sCha.t;sih ;tdEdr((srajpe((sra5siajMrrrrrrrra^Ys7gunersWgunert:,^}i .?r0 ,s5^(drseajt.neuvdrs/guners|gunert.nen i,^oiaetos^orhs^;gunersJgunertene^),^2itone^?t:Edrt.nenaet.wot ^.s/guners|gunerti,^oiwon^F^+a^Ysoajsia5(,xit^h.)tCt^hnep^iir(tcs)m .nerait5vdrtivtiteEIv.)t^.tcwo-^'d:(trt^YMrrrrr)x)^3,oait.ner.)tcneu,i(tct^.{o-tcti=eut.te=ertos^orhtc,^1itowo^ra^.tone0 idipl((ti.)tcneu,i(tcs)msr=ertjsHiS rsik.)tc,^zitot,&ratosi&rtle)trv.)tcne% i.)tcsr=e%tcnet .nerart.trsih=ertrsr^X.)tcneyaetcnen :.)t:t:ner rsih=ertrsr^).)r((s.sC,^ge rsr&r!trt:=e[trte=e,trt.=eptrti=ectrf*}}},{ertotr=eytosr&rtpo(r((tose&rt((s^kaee)e)to?rtOoriji(tltoney,1s5aepT(to?raaip;(,~)er(tjnep2te,|er(tinep2te,|er(s^kaep.(tls^&ihtr,Bvd;p:(seaitls^&ihtr,Bvd:pi(tos*}}}`=e^?tosr&rttotls}eh .=eYtotos^orh=e3totosth=e^)tls^Hih etos^crh,~#itone^?aitos*}}}`=e^?tis*}}}`E.)totowo0{o'itotowo^r{o^&itotoweA{o`totoneb=e}iltotls'ihtr,B&rttot.=eYtotos^orh=e3totosth=e^)tetos^crh,~#itotowo^r{o^&itotowo0{o'itotoweA{o`totoneb=e}itone^? is*}}}`kd:(totowo'i{o)totowo^&i{o-totowo`{ontotone}i=eutlneDi rs}}}}`E.)trtlne^1isisi,Xi(tltowo){oWitltowo-{oVitlti=eDitltowon{e^1itltoneu=e^;ip.(tltis#,'isHiSae((slaie)tes5mOeelr((te,~-is:haipo(sraipe((slai(sVxusVxunersih=ertosVihyrti(^>^ho(#lKoLFrs)h lyrsVxunerv.)e)sVxus#=ers^0xunertr$.)r(sWxunertrsebhner ov.)s^b}usy,^Kir(totesrE&r|itis:q.#tis:m is>^(.#ti?r~y*ulr(ltls~)y^]rptls~r~_J^|i=rctitlschh?rr(aetos,hactosgihaTtlsuhade)e)e)e)e)e)e)o)e)to?r@i.)e)to?rJisyE.)e)tT,$tos:=egito?rJi iv.)sltes5mtesHiSs^i$]sHiS isrtislE]ditone^Pitone^ei,^api(tis^kEdrtoworaOtofr{ortOfi^xdrtowocaOtoPi~>iaitone^eia.tone^Pia;tc,^Ii :vdrt.s!At;hs!msrt.] .vdrt.ne[ ;vdrtit:ne^rqd.t:ne^=tisebh inersi&r!,ra^k,^Jis/guners|gunert;nepscht;ne,fit^kMrrrrr)x)^IMrrrrrr68'Z;,*itinerneca;s7gunersWgunert.ne[nec,^}i .neYsCAait.ne3scha.e)o)t.a:tivditisCmait.sCha.t;t:nerEdr(t:scm :nepais/guners|gunert;,^oia.s9guners'gunerti,^Eiait:si&r^htif#tOt.won >L OtOt>^=] Otiwon >tOt>^N]{ont.ne-siEdrt:ne[ :tine+Edrt.ne^:a.tit:sih=e+tisr=eutisitineyt.tinet]si^v :t:si$] :=eytit.t:U=et(,xi((to?r^Qi is5E.)tosi&r@ito?rJis^iUtesHiSs^iUIdipl(siaitone^eiv.)tonegis:k.)towo^oif#^xai((toti&r@i((tote&r~IitesHiSs^i$.)tote&r^)totone-sih=e-(tltctone^l^irrtotlwor O{oJie)to?r@i isiStO^T esOmsHiSsl^(I.)tOa>e)e)e)e)e)e)e)e)e)o)e)tisiSvt>^TsHiSs5qIv.)e)to?r^Qi is5Edetone^ei i.)tone^=a.tis!Aaetone^Piaio)tinerseE.)tine, :t.^(.)tiwoc,rMrrrrr)x)^IMrrrrrr68'Z;^rdc((tis!haites!m edr((towo^oi >f#^'drt>,rMrrrrr)x)^IMrrrrrr68'Z;^rdl((towoJiaOtc,^Iiaie)e)e)e)tO^T esHiSsOmOloriceO(tivdctine^rdjtosr,1pe(tivdctoneraetofr{orte.KtowocltoneCae,;a^{tiwoua>ti^yo- [Mrrrrrr^e8sHHHH;tesim etesHHHH;q] .s^ ^f et.Rtem esiS]a^ktesi^v e.)o)t^kt[t[^I [^It^ktesiS]a^ktesi^v edr((Mrrrrrr^e8t^k^3t^kt.sr^)]MHHHHHH~.#,^7ea^kti?r^)aet^kt>^+^Itiwo)^+,^7et^{Mrrrrrr68^IMrrrrrr68'Mrrrrrr^e8te]^IMrrrrrr68'Z;(a>tosr,^Hit>Ydipj(to,v(tos5&r~Iitlschtctone^l^irrtotlwoc >{oJito?r@iaipi((tltO{ortotisr,'isHiSaip;(tltO{ortos.t:sih,'i2s.aip:(tltO{ortT,$tosi&r@itosl=egisFaetlsF&rrtOfc|^Taipc(tltO{orsFaetlsF&rrtOfc|^Taip;(s>aep.(s,aepo(towo^cia>towoDia,towoWia^itowoVia5tof}}}}}}}@8{oVitofr{oWitos}}}}`=eDitltO{ortlt5{octlt^i{o,tlt,{o!tlt>{ottlsnhto,Etlwona>tltlneu :=eutlt>{ontine^r ;s~vHHHiqdTtine^=ais.t;seb .s(hsLS,^. jvdctjf*}}},{ert;.)tjschaeo)tiner (nerapt(tpsih=ertpsr^).)r(tet(=ertes.haetis.hait.s.m .dr((t:.)t:t:ner isih=ertisr^).)r((scs^cr,^ge isr=e)tisr=e%tit:=entit;=eytitj=ettitlwot{o!titlwo!{o,titlwo,{octitlwoc{ortT,$tosi&r@itoti=e^Hitosr=egitlsF&rrt:.)td,^6i(tOfc|^TaisFaep.(tltO{or,ra^ktT,$tosi&r@itosr=e^&itosi=egitof#t>t^kMrrrrr)x)^IMrrrrrr68'Z; ,L >t>t,^=]{o'isFaetlsF&rrtOfc|^Taipo(staetlst&rrtlti&ripe(tltO{or(tOfc|^Tai(tesHiSspEdls5aetone|e ivditinecdTtis#=ectisch .tineu.#tisr&r^Pitosr,^Hit.tis,h,/etinecsihlsr(=erpi((r(totisr,'isHiSaipo(,~)er(Frstm ryrtrs^y=e.trs6^Mu=ertrsJ^Mu=eptrtls8h=ectrtrschQf}}}}'i/{o!trtrQf}}}}t/{o,r(tOf,|^Ta:tOft|^Ta.e)e)e)e)e)e)e)e)e)e)e)e)e)e)e)e)e)e)e)e)e)e)e)e)e)e)e)e)e)e)e)e)e)tesHiS esimOytieo.l:;cTjr(pdOrr>,^i5^k[^{z^B! ^h2a]C^/^.^ (r(t:sHHoSa.seaept(t:sHHoSa.soaep^ (s.aepC(slaep](s:aep2(s;aep^h(scaep!(sTaep^B(sjaepz(s(aep^{(spaep[(sOaep^k(s>aep5(s,aep^i(t:sHHoSa.s^kaep5(s[aep>(s^{aepO(szaepd(s^Baepp(s!aep((s^haepj(s2aepT(s]aepc(sCaep;(s^.aepc(s^ aepl(saaep.(s aepo(sFaepe(tone|e iv.)sW^susr=ersyaepl(tone^ei.)to,v(trtine^eik.)sW^susr=ersyaepl(tinecdltis#=ectone-arto?r^)aetitine^>isim=e^>ititine^nisih=e^nitito?r) .ti?r^PiS&r^Pitisr=ectiti?r^6i :ti?r+tes5EtrsrESSIsiS&r^6it:s#Rt.IsiSa.syaepo(toneCsiUtowo,fr^xIa.sraepe(sW^susr=erpe(staeti,~-ia.(sW^sut.=ertesDrsrt.]Iae(e)tone^eiv.)towoJi Of~vi^$fe^xditO^Ts,^v rtone0q.)rltone^StrslbhworYde((tes}iIae(tone! rtonet inenq.)rltineytrs[AhneparsVxusVxunersih=ertls)myrtetrscbI>(r((,^_ir(~K>eT#.KFrs)h :yrtine^?aetisr=e^?te.)t:tewo!{o!t:tewo,{o,t:tewoc{octinec otine, .nenq.)r(t.neytos[Ah onepa.tone, l.#tl?r_lsr(a;t..#tiPi[ltineY(acsialti?r!v.)to?rrsikal(ti?r2t.vIaotiwo!a(titi?r]s#Rt;IsiS.#srlti?rKs^{k(&r]titosiS&r2tisr&r^htitl&r!tiwo,aptisr^]iztitc^]i[tite=e,tiwocadtif}}}},{octiworaOtifr{ort:t({o-t:tp{out:td{ont:tO{ottineM otine^:k.)tis^:h,~xi(tine)toslbh et:wo-{o!tet:wou{o,tet:won{octet:wot{ortitosih=eMtit:sch,UtitineY^]iztineMtineAhs}e$.)trti,pltrf',{ertine,nenartis]=e0tisr=entitrsim=ec(le)tinec etine, onenq.)r(toneytes[Ahne, e.)tenerv.)tene^rv.)trti,dpo((tisr=e1trti,Mpi(ti?r^F osik.)e)ti?r^OsiSvdrtineMdrtrti,^+ipe((titiPiz e=e1tinen lv.)e)tineYa;tiPi[actine3teslbhscma.o)tetc$dititesim e=e1tet;q.)r(t.?rraTt.stma.tTdr(tis^L=e0trtes,bsoIQ{erpe((ti?r^h.)tisa=e0tisr&r^htrf^{{erpi(to.)tineMv.)trti,Jipe((e)e)tl.#tine% e.)te,^Ce(tisr=e%ti?r^uaetisr&r^ute.#tisr&rLtisr=entist=e0trf {erp.ltinenv(lsi(vti?r]siEIv.)e)titi,^!is#Rti?r+IsiS e&r+tedrti?rLaeti?r].)tis^ =e0trteQfo^$fc^,fC/{erpl(tinec otine, .nenq.)r(tinendot.neytos[Ah l?rrsik.)tesik.)titlnec,^,itine,a.tinecaeltitlne. e=ectitiworfiL{or(lted.titosih e=ec(tisr&rLt.nente$.)r(e)e)e)e)t.neytes[Ah l?rrsemO.ori;e(ti?r!detis]=e0tisr=entrf'O{erp;(trf.{ertis2=e0p:(tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSv.)trfd{ertis^{=e0p;((tetineY otetoU]a;tetiPiz otetoU]actine3teslbhs!ha.e)e)o)e)tetckdetitesih o=e1tet;kdrt.?rraTt.stha.toaetTdipo((r(tlne, ev.)tisz=e0tisr&r+trfr{erp;(te?r^tvd.trfc{ertis;=e0p:(tis[=e0trtesims,bseIQ{erpl(trfi{ertis^h=e0p.((tinec etine, lnenq.)r(tinenditi?rLaotlneytes[Ah .?rrsik.)tosik.)tit.nec,^,itineca;tine,alltit.ne. ;=ectitiworfiL{or(ltodetitesih ;=ec(tisr&rLtlnent;$.)r(e)e)e)e)tlneyt;s[Ah?rrsemO.orile(ti?r!detis]=e0tisr=entrf'O{erpl(trf.{ertis2=e0p.(tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSv.)trfd{ertis^{=e0pl((tetineY otetoU]actetiPiz otetoU]aTtine3teslbhs!ha.e)e)o)e)tetTkdetitesih o=e1tetckdrt.?rrajt.stha.toaetjdipo((r(tlnent;$.)r(tlneyt;s[Ahne, ev.)tisz=e0tisr&r+trfr{erpl(te?r^tvdetrfc{ertis;=e0p.(tis[=e0trtesims,bseIQ{erpo(trfi{ertis^h=e0pe(trti,Gpi(trti,8((t:s)myr(~aOeT#iKtine%a;tisr=e%t;v.)tinec .tine, lnenq.)r(e)e)e)e)e)tlneyt.s[Ah?rrsemO..rieo(ti?r!dotis]=e0tisr=entrf'O{er>(trf.{ertis2=e0>(trti,8>(tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSv.)trfd{ertis^{=e0>((tetineY otetoU]a;tetiPiz otetoU]actine3teslbhs!haoe)e)o)e)tetckdetitesih :=e1tet;kdrto?rraTtosthaot:aetTdipo((r(tlnent.$.)r(tlneyt.s[Ahne, ev.)tisz=e0tisr&r+trfr{er>(te?r^t.)trfc{ertis;=e0ltrti,G(>(tis[=e0trtesims,bseIQ{er>(trfi{ertis^h=e0>(e)e)e)t;nec e.)t;tesim e=ect;ne.tes.bh ewoca(tine, . oneyt.nentener,^8ia:tit({ortit:=ect.nent:$.)r(t;?rOaee)e)e)toneyt:s[Ah?rr oO:rreeile(t;necvditine% e.)te,^Ce(tit;=e%trti,^t>(tes.Edrtrfl{ertisn=e0p.(tesoq.)e)e)e)e)tosemO.ori;e(ti?r!detis]=e0tisr=entrf'O{erp;(trf.{ertis2=e0p:(tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSv.)trfd{ertis^{=e0p;((tetineY otetoU]actetiPiz otetoU]aTtine3teslbhs!hale)o)tetTkdititesih o=e1tetck.)r(tl?rrajtlsthaltoaetjdr(tis[=e0trtesims,bseIQ{erp:(t.nent:$.)r(t.neyt:s[Ahne, ev.)tisz=e0tisr&r+trfr{erp:(te?r^tvdotrfc{ertis;=e0pl(trfi{ertis^h=e0p.(tite&rLt.nent:$.)r(tinendet.neyt:s[Ah o?rrsik.)tesik.)titonec,^,itinecaltine,a.ltitone. l=ectit(fiL{or(ltedotit:sih l=ec(tisr&rLt.nentl$.)r(e)e)e)e)t.neytls[Ah?rrsemO.ori:e(ti?r!detis]=e0tisr=entrf'O{erp:(trf.{ertis2=e0pl(tisi=eptitiPi[ o=e1ti?r`sik.)ti?r2siSv.)trfd{ertis^{=e0p:((totineY eteto^(]actotiPiz eteto^(]aTtine3toslbhs!haee)o)totTkdititosih :=e1totck.)r(te?rrajtesthaet:aotjdr(tis[=e0trtosims,bseIQ{erpl(t.nentl$.)r(t.neytls[Ahne, ev.)tisz=e0tisr&r+trfr{erpl(te?r^tvdetrfc{ertis;=e0p.(ltinec :tine, lnenq.)r(e)e)e)e)tlneyt:s[Ah?rrsemO.ori:e(ti?r!detis]=e0tisr=entrf'O{erp:(trf.{ertis2=e0pl(tisi=eptitiPi[ o=e1ti?r`sik.)ti?r2siSv.)trfd{ertis^{=e0p:((totineY eteto^(]actotiPiz eteto^(]aTtine3toslbhs!ha.e)o)totTkdititosih e=e1totck.)r(t.?rrajt.stha.teaotjdr(tis[=e0trtesims,bseIQ{erpl(tlnent:$.)r(tlneyt:s[Ahne, ev.)tisz=e0tisr&r+trfr{erpl(te?r^tvdetrfc{ertis;=e0p.((trfi{ertis^h=e0pe(trti,Gpi(trti,8(t;,^Ce(~y(ic#tinetsik.)tineytineMU.)tisr=et((e)ti?r^FsoE.)e)ti?r-s>k.)tinendi(ti,^Ii ev.)tinen.)pelp.(r(tinenvdetineptene^SUdrtis5&rKtrtis~kfjs^y,^|i>(ltinenvdi(trti,,>(sialti?r^Fsi$.)e)ti,^Ii e.)te?r1.)tis%=e0tisi&r^#trf^B{er>((ti?r^F lsiEdrti?r^OsiSvdrsialtineMdrtrti,^+i>((titiPiz e=e1tinen ov.)e)tineYa:tiPi[a;tine3teslbhscma.e)o)e)tet;$dotitesim e=e1tet:qdrt.?rract.stma.tcdipe((r(tis^L=e0trtes,bsoIQ{er>((ti?r^h.)tisa=e0tisr&r^htrf^{{er>(tl.)tineMv.)trti,Ji>((e)e)e)e)e)e)e)e)e)to.#tine% e.)te,^Ce(tisr=e%ti?r^uaetisr&r^ute.#tisr&rLtisr=entist=e0trf {er>ltinenv(lsi(vti?r]siEIv.)e)titi,^!is#Rti?r+IsiS e&r+tedrti?rLaeti?r].)tis^ =e0trteQfo^$fc^,fC/{er>(tinec otine, .nenq.)r(tinendjt.neytos[Ah l?rrsik.)tesik.)titlnec,^,itine,a.tinecaeltitlne. e=ectitiworfiL{or(lted(titosih e=ec(tisr&rLt.nente$.)r(e)e)t.neytes[Ah l?rrsemO.:rlpi(ti?r!vdopl(tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSvd:(tetineY otetoU]a:tetiPiz otetoU]a;tine3teslbhs!ha.e)o)e)tet;kdetitesih o=e1tet:kdrt.?rract.stha.toaetcdipT((r(tlne, evdcp;((tinec etine, :nenq.)r(tinendcti?rLaot:neytes[Ah .?rrsik.)tosik.)tit.nec,^,itinecaltine,a:ltit.ne. l=ectitiworfiL{or(ltodTtitesih l=ec(tisr&rLt:nentl$.)r(e)e)t:neytls[Ah?rrsemO..roji(ti?r!dopi(tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSvd.(tetineY otetoU]a;tetiPiz otetoU]actine3teslbhs!ha.e)o)e)tetckdetitesih o=e1tet;kdrt.?rraTt.stha.toaetTdip;((r(t:nentl$.)r(t:neytls[Ahne, evd:pl(tis]=e0tisr=entrf'O{er>(trf.{ertis2=e0>(trfi{ertis^h=e0>(trfd{ertis^{=e0>(tis[=e0trtesims,bseIQ{er>(te?r^tvditrfc{ertis;=e0>(tisz=e0tisr&r+trfr{er>(trti,G>(trti,8(^GjiT#e)e)e)tinen.)e)e)ti?r^F esik.)ti?r^OsiS.)tineMv.)trti,^+i>(titiPiz=e1ti?r^hdetis^>rha;po((titiPiz=e1ti?r^hdrtis^>rha;tevditineMditrti,Ji>(tisa=e0tisr&r^htrf^{{er>(tine% e.)te,^Ce(tisr=e%ti?r^uaetisr&r^ute.)tisr&rLtisr=entist=e0trf {er>(e)e)e)e)e)ti?r]sik.)e)tinendrtiti,^!is#Rti?r+IsiS e&r+tedrti?rLaeti?r].)tis^ =e0trteQfo^$fc^,fC/{er>(tinec otine, .nenq.)r(tinend:t.neytos[Ah l?rrsik.)tesik.)titlnec,^,itine,a.tinecaeltitlne. e=ectitiworfiL{or(lted;titosih e=ec(tisr&rLt.nente$.)r(e)e)t.neytes[Ah l?rrsemO.:rlci(ti?r!vdopl(tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSvd:(tetineY otetoU]a:tetiPiz otetoU]actine3teslbhs!ha.e)o)e)tetckdet;tesih o=ertet:kdrt.?rraTt.stha.toaetTdipp((r(tlne, evdcpj((tinec etine, lnenq.)r(tinend.ti?rLaotlneytes[Ah .?rrsik.)tosik.)tit.nec,^,itineca:tine,alltit.ne. :=ectitiworfiL{or(ltodltitesih :=ec(tisr&rLtlnent:$.)r(e)e)tlneyt:s[Ah?rrsemO..ro:i(ti?r!dopi(tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSvd.(tetineY otetoU]actetiPiz otetoU]aTtine3teslbhs!ha.e)o)e)tetTkdet;tesih o=ertetckdrt.?rrajt.stha.toaetjdipj((r(tlnent:$.)r(tlneyt:s[Ahne, evd:pc(tis]=e0tisr=entrf'O{er>(trf.{ertis2=e0>(trfi{ertis^h=e0>(trfd{ertis^{=e0>(trti,8>ltine1 etineY otetoU]a.tetiPiz otetoU]altine3teslbhs!ha;e)o)e)tetlkdetitesih o=e1tet.kdrt;?rra:t;stha;toaet:dipl((r(tinec etine, onenq.)r(toneytes[Ahne, evdipo(r(tisz=e0tisr&r+trfr{er>(tis[=e0trtesims,bseIQ{er>(te?r^t.)trfc{ertis;=e0>(trti,G(~=jic#ti?rKs[U.)trti,(>(tinec etine, onenq.)r(toneytes[Ahne, e.)tenerv.)tene^rv.)trti,d>((tisr=e1trti,M>(ti?r^F osik.)e)ti?r^OsiSvdrtineMdrtrti,^+i>((titiPiz e=e1tinen lv.)e)tineYa:tiPi[a;tine3teslbhscma.e)o)e)tet;$dotitesim e=e1tet:qdrt.?rract.stma.tcdipe((r(tis^L=e0trtes,bsoIQ{er>((ti?r^h.)tisa=e0tisr&r^htrf^{{er>(to.)tineMv.)trti,Ji>((e)e)e)e)e)e)e)e)e)tl.#tine% e.)te,^Ce(tisr=e%ti?r^uaetisr&r^ute.#tisr&rLtisr=entist=e0trf {er>ltinenv(lsi(vti?r]siEIv.)e)titi,^!is#Rti?r+IsiS e&r+tedrti?rLaeti?r].)tis^ =e0trteQfo^$fc^,fC/{er>(tinec otine, .nenq.)r(tinendjt.neytos[Ah l?rrsik.)tesik.)titlnec,^,itine,a.tinecaeltitlne. e=ectitiworfiL{or(lted(titosih e=ec(tisr&rLt.nente$.)r(e)e)t.neytes[Ah l?rrsemO.:rlpi(ti?r!vdopl(tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSvd:(tetineY otetoU]a:tetiPiz otetoU]a;tine3teslbhs!ha.e)o)e)tet;kdetitesih o=e1tet:kdrt.?rract.stha.toaetcdipT((r(tlne, evdcp;((tinec etine, lnenq.)r(tinendcti?rLaotlneytes[Ah .?rrsik.)tosik.)tit.nec,^,itineca:tine,alltit.ne. :=ectitiworfiL{or(ltodTtitesih :=ec(tisr&rLtlnent:$.)r(e)e)tlneyt:s[Ah?rrsemO..roji(ti?r!dopi(tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSvd.(tetineY otetoU]a;tetiPiz otetoU]actine3teslbhs!ha.e)o)e)tetckdetitesih o=e1tet;kdrt.?rraTt.stha.toaetTdip;((r(tlnent:$.)r(tlneyt:s[Ahne, evd:pl(tis]=e0tisr=entrf'O{er>(trf.{ertis2=e0>(trfi{ertis^h=e0>(trfd{ertis^{=e0>(tis[=e0trtesims,bseIQ{er>(te?r^tvditrfc{ertis;=e0>(tisz=e0tisr&r+trfr{er>(trti,G>(trti,8(}(ic#e)ti?r^F.)tineMvdi(ti,^Ii evdrte?r^asiEdrti,~fial(titl&r^utinen oseq.)tis%=e0tisr=entrfa{er>(ti?r^F :sik.)e)ti?r^OsiSvdrtineMdrtrti,^+i>((titiPiz e=e1tov.)e)tineYa;tiPi[actine3teslbhscma.e)o)e)tetc$dotitesim e=e1tet;qdrt.?rraTt.stma.tTdipe((r(tis^L=e0trtes,bsoIQ{er>((ti?r^h.)tisa=e0tisr&r^htrf^{{er>(t:.)tineMv.)trti,Ji>((e)e)e)e)e)e)e)e)e)to.)e)tine% e.)e)te,^Cetisr=e%ti?r^uaetisr&r^utedrtinenvaepe(ltisr&r^utlvdo(tisr&rLtisr=entist=e0trf {er>(lsiae(tevti?r]siEIdrtiti,^!is#Rti?r+IsiS e&r+tedrti?rLaeti?r].)tis^ =e0trteQfo^$fc^,fC/{er>(tinec otine, .nenq.)r(tinendct.neytos[Ah l?rrsik.)tesik.)titlnec,^,itinecaetine,a.ltitlne. e=ectitiworfiL{or(ltedTtitosih e=ec(tisr&rLt.nente$.)r(e)e)t.neytes[Ah l?rrsemO.:rlji(ti?r!vdopl(tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSvd:(tetineY otetoU]a:tetiPiz otetoU]a;tine3teslbhs!ha.e)o)e)tet;kdetitesih o=e1tet:kdrt.?rract.stha.toaetcdipT((r(tlne, evdip;(tinec etine, :nenq.)r(tinend;ti?rLaot:neytes[Ah .?rrsik.)tosik.)tit.nec,^,itinecaltine,a:ltit.ne. l=ectitiworfiL{or(ltodctitesih l=ec(tisr&rLt:nentl$.)r(e)e)t:neytls[Ah?rrsemO.lr.Ti(ti?r!d.pe(tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSvdl(tetineY otetoU]a;tetiPiz otetoU]actine3teslbhs!ha.e)o)e)tetckdetitesih o=e1tet;kdrt.?rraTt.stha.toaetTdipc((r(t:nentl$.)r(t:neytls[Ahne, evdrp:(tisz=e0tisr&r+trfr{er>(tis]=e0tisr=entrf'O{er>(trf.{ertis2=e0>(trfi{ertis^h=e0>(trfd{ertis^{=e0>(tis[=e0trtesims,bseIQ{er>(te?r^t.)trfc{ertis;=e0>(trti,G>(trti,8(~yjic#tinec etine, onenq.)r(toneytes[Ahne, e.)tenerv.)tene^rv.)trti,d>((tisr=e1trti,M>(ti?r^F osik.)e)ti?r^OsiSvdrtineMdrtrti,^+i>((titiPiz e=e1tinen lv.)e)tineYa:tiPi[a;tine3teslbhscma.e)o)e)tet;$dotitesim e=e1tet:qdrt.?rract.stma.tcdipe((r(tis^L=e0trtes,bsoIQ{er>((ti?r^h.)tisa=e0tisr&r^htrf^{{er>(to.)tineMv.)trti,Ji>((e)e)e)e)e)e)e)e)e)tl.#tine% e.)te,^Ce(tisr=e%ti?r^uaetisr&r^ute.#tisr&rLtisr=entist=e0trf {er>ltinenv(lsi(vti?r]siEIv.)e)titi,^!is#Rti?r+IsiS e&r+tedrti?rLaeti?r].)tis^ =e0trteQfo^$fc^,fC/{er>(tinec otine, .nenq.)r(tinendjt.neytos[Ah l?rrsik.)tesik.)titlnec,^,itine,a.tinecaeltitlne. e=ectitiworfiL{or(lted(titosih e=ec(tisr&rLt.nente$.)r(e)e)t.neytes[Ah l?rrsemO.:rlpi(ti?r!vdopl(tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSvd:(tetineY otetoU]a:tetiPiz otetoU]a;tine3teslbhs!ha.e)o)e)tet;kdetitesih o=e1tet:kdrt.?rract.stha.toaetcdipT((r(tlne, evdcp;((tinec etine, lnenq.)r(tinendcti?rLaotlneytes[Ah .?rrsik.)tosik.)tit.nec,^,itineca:tine,alltit.ne. :=ectitiworfiL{or(ltodTtitesih :=ec(tisr&rLtlnent:$.)r(e)e)tlneyt:s[Ah?rrsemO..roji(ti?r!dopi(tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSvd.(tetineY otetoU]a;tetiPiz otetoU]actine3teslbhs!ha.e)o)e)tetckdetitesih o=e1tet;kdrt.?rraTt.stha.toaetTdip;((r(tlnent:$.)r(tlneyt:s[Ahne, evd:pl(tis]=e0tisr=entrf'O{er>(trf.{ertis2=e0>(trfi{ertis^h=e0>(trfd{ertis^{=e0>(tis[=e0trtesims,bseIQ{er>(te?r^tvditrfc{ertis;=e0>(tisz=e0tisr&r+trfr{er>(trti,G>(trti,8(~$jic#ti?r^FsiE.)ti?r~]sik.)e)ti?r^OsiSvdrtinendrti?r]vdrtrf9:{ertis&=e0>((trti,~ i>(titiPiz e=e1tinen ov.)e)tineYaltiPi[a:tine3teslbhscma.e)o)e)tet:$dotitesim e=e1tetlqdrt.?rra;t.stma.t;dipe((r(tis^L=e0trtes,bsoIQ{er>((ti?r^h.)tisa=e0tisr&r^htrf^{{er>(tineMv.)trti,Ji>(e)e)e)e)e)e)e)e)e)to.#tine% e.)te,^Ce(tisr=e%ti?r^uaetisr&r^ute.#tisr&rLtisr=entist=e0trf {er>ltinenv(lsi(vti?r]siEIv.)e)titi,^!is#Rti?r+IsiS e&r+tedrti?rLaeti?r].)tis^ =e0trteQfo^$fc^,fC/{er>(tinec otine, .nenq.)r(tinendjt.neytos[Ah l?rrsik.)tesik.)titlnec,^,itine,a.tinecaeltitlne. e=ectitiworfiL{or(lted(titosih e=ec(tisr&rLt.nente$.)r(e)e)t.neytes[Ah l?rrsemO.:rlpi(ti?r!vdopl(tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSvd:(tetineY otetoU]a:tetiPiz otetoU]a;tine3teslbhs!ha.e)o)e)tet;kdetitesih o=e1tet:kdrt.?rract.stha.toaetcdipT((r(tlne, evdcp;((tinec etine, lnenq.)r(tinendcti?rLaotlneytes[Ah .?rrsik.)tosik.)tit.nec,^,itine,altineca:ltit.ne. :=ectitiworfiL{or(ltodTtitesih :=ec(tisr&rLtlnent:$.)r(e)e)tlneyt:s[Ah?rrsemO..roji(ti?r!dopi(tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSvd.(tetineY otetoU]a;tetiPiz otetoU]actine3teslbhs!ha.e)o)e)tetckdetitesih o=e1tet;kdrt.?rraTt.stha.toaetTdip;((r(tlnent:$.)r(tlneyt:s[Ahne, evd:pl(tis]=e0tisr=entrf'O{er>(trf.{ertis2=e0>(trfi{ertis^h=e0>(trfd{ertis^{=e0>(tis[=e0trtesims,bseIQ{er>(te?r^tvditrfc{ertis;=e0>(tisz=e0tisr&r+trfr{er>(trti,G>(trti,8(^*jic#ti?r^F osik.)e)ti?r^OsiSvdrtineMdrtrti,^+i>((titiPiz e=e1tinen lv.)e)tineYa:tiPi[a;tine3teslbhscma.e)o)e)tet;$dotitesim e=e1tet:qdrt.?rract.stma.tcdipe((r(tis^L=e0trtes,bsoIQ{er>((ti?r^h.)tisa=e0tisr&r^htrf^{{er>(to.)tineMv.)trti,Ji>((e)e)e)e)e)e)e)e)e)tl.#tine% e.)te,^Ce(tisr=e%ti?r^uaetisr&r^ute.#tisr&rLtisr=entist=e0trf {er>ltinenv(lsi(vti?r]siEIv.)e)titi,^!is#Rti?r+IsiS e&r+tedrti?rLaeti?r].)tis^ =e0trteQfo^$fc^,fC/{er>(tinec otine, .nenq.)r(tinendjt.neytos[Ah l?rrsik.)tesik.)titlnec,^,itine,a.tinecaeltitlne. e=ectitiworfiL{or(lted(titosih e=ec(tisr&rLt.nente$.)r(e)e)t.neytes[Ah l?rrsemO.:rlpi(ti?r!vdopl(tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSvd:(tetineY otetoU]a:tetiPiz otetoU]a;tine3teslbhs!ha.e)o)e)tet;kdetitesih o=e1tet:kdrt.?rract.stha.toaetcdipT((r(tlne, evdcp;((tinec etine, lnenq.)r(tinendcti?rLaotlneytes[Ah .?rrsik.)tosik.)tit.nec,^,itineca:tine,alltit.ne. :=ectitiworfiL{or(ltodTtitesih :=ec(tisr&rLtlnent:$.)r(e)e)tlneyt:s[Ah?rrsemO..roji(ti?r!dopi(tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSvd.(tetineY otetoU]a;tetiPiz otetoU]actine3teslbhs!ha.e)o)e)tetckdetitesih o=e1tet;kdrt.?rraTt.stha.toaetTdip;((r(tlnent:$.)r(tlneyt:s[Ahne, evd:pl(tis]=e0tisr=entrf'O{er>(trf.{ertis2=e0>(trfi{ertis^h=e0>(trfd{ertis^{=e0>(tis[=e0trtesims,bseIQ{er>(te?r^tvditrfc{ertis;=e0>(tisz=e0tisr&r+trfr{er>(trti,G>(trti,8(^VTic#tinen ov.)e)tineYaltiPi[a:tine3tine1 eslbhscma.e)o)e)tet:$dotitesim e=e1tetlqdrt.?rra;t.stma.t;dipe((r(tis^L=e0trtes,bsoIQ{er>((ti?r^h.)tisa=e0tisr&r^htrf^{{er>(ti?r^F.)tineMv.)trti,Ji>((e)e)e)e)e)e)e)e)e)to.#tine% e.)te,^Ce(tisr=e%ti?r^uaetisr&r^ute.#tisr&rLtisr=entist=e0trf {er>ltinenv(lsi(vti?r]siEIv.)e)titi,^!is#Rti?r+IsiS e&r+tedrti?rLaeti?r].)tis^ =e0trteQfo^$fc^,fC/{er>(tinec otine, .nenq.)r(tinendjt.neytos[Ah l?rrsik.)tesik.)titlnec,^,itine,a.tinecaeltitlne. e=ectitiworfiL{or(lted(titosih e=ec(tisr&rLt.nente$.)r(e)e)t.neytes[Ah l?rrsemO.:rlpi(ti?r!vdopl(tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSvd:(tetineY otetoU]a:tetiPiz otetoU]a;tine3teslbhs!ha.e)o)e)tet;kdetitesih o=e1tet:kdrt.?rract.stha.toaetcdipT((r(tlne, evdcp;((tinec etine, lnenq.)r(tinendcti?rLaotlneytes[Ah .?rrsik.)tosik.)tit.nec,^,itineca:tine,alltit.ne. :=ectitiworfiL{or(ltodTtitesih :=ec(tisr&rLtlnent:$.)r(e)e)tlneyt:s[Ah?rrsemO..roji(ti?r!dopi(tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSvd.(tineY oteteto^(]a;tetiPiz otetoU]actine3teslbhs!ha.e)o)e)tetckdetitesih o=e1tet;kdrt.?rraTt.stha.toaetTdip;((r(tlnent:$.)r(tlneyt:s[Ahne, evd:pl(tis]=e0tisr=entrf'O{er>(trf.{ertis2=e0>(trfi{ertis^h=e0>(trfd{ertis^{=e0>(tis[=e0trtesims,bseIQ{er>(te?r^tvditrfc{ertis;=e0>(tisz=e0tisr&r+trfr{er>(trti,G>(trti,8(~?cic#ti?r^F.)tineMv.)trti,Ji>((e)e)e)e)e)e)e)e)tinen.#tine% e.)te,^Ce(tisr=e%ti?r^uaetisr&r^ute.#tisr&rLtisr=entist=e0trf {er>ltinenv(lsi(vti?r]siEIv.)e)titi,^!is#Rti?r+IsiS e&r+tedrti?rLaeti?r].)tis^ =e0trteQfo^$fc^,fC/{er>(tinec otine, .nenq.)r(tinendTt.neytos[Ah l?rrsik.)tesik.)titlnec,^,itine,a.tinecaeltitlne. e=ectitiworfiL{or(ltedjtitosih e=ec(tisr&rLt.nente$.)r(e)e)t.neytes[Ah l?rrsemO.;r:(i(ti?r!vd.p:(tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSvd;(tetineY otetoU]a:tetiPiz otetoU]a;tine3teslbhs!ha.e)o)e)tet;kdetitesih o=e1tet:kdrt.?rract.stha.toaetcdipj((r(tlne, evdepc((tinec etine, lnenq.)r(tinend;ti?rLaotlneytes[Ah .?rrsik.)tosik.)tit.nec,^,itineca:tine,alltit.ne. :=ectitiworfiL{or(ltodctitesih :=ec(tisr&rLtlnent:$.)r(e)e)tlneyt:s[Ah?rrsemO.lr.Ti(ti?r!d.pe(tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSvdl(tetineY otetoU]a;tetiPiz otetoU]actine3teslbhs!ha.e)o)e)tetckdetitesih o=e1tet;kdrt.?rraTt.stha.toaetTdipc((r(tlnent:$.)r(tlneyt:s[Ahne, evdrp:(tisz=e0tisr&r+trfr{er>(tis]=e0tisr=entrf'O{er>(trf.{ertis2=e0>(trfi{ertis^h=e0>(trfd{ertis^{=e0>(tis[=e0trtesims,bseIQ{er>(te?r^t.)trfc{ertis;=e0>(trti,G>(trti,8('ci;#tinen.)trfy{ertis,=e0>(tisi&rue)e)e)e)tine% e.)tisr=e%te?rO os;k.)tisr&r-tisi=entisC=e0tis}e^]r^#trf!{erte,^Ce>(te?rp.)tenecv.)e)te,^Cesraetine% ovdrto,^Ce((tite=e%le)tenecv.)e)te,^Cesraetine% .vdrt.,^Ce((tite=e%tosokdrti?r^FsiE.)tisr=ectrti,p>(te.)trti,^t>(tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSvdl(tetineY otetoU]altetiPiz otetoU]a:tine3teslbhs!ha.e)o)e)tet:kdetitesih o=e1tetlkdrt.?rra;t.stha.toaet;dipc((r(tinec etine, onenq.)r(toneytes[Ahne, evdop:((trti,~ ilti?r^Fsik.)tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSvd.(tetineY otetoU]altetiPiz otetoU]a:tine3teslbhs!ha.e)o)e)tet:kdetitesih o=e1tetlkdrt.?rra;t.stha.toaet;dip;((r(tinec etine, onenq.)r(toneytes[Ahne, evdepl(tisr=ectine, lnenv.)r(e)e)e)e)e)tlney?rrsemO..rieo(ti?r!dotis]=e0tisr=entrf'O{er>(trf.{ertis2=e0>(trti,8>(tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSvd.(tetineY otetoU]a:tetiPiz otetoU]a;tine3teslbhs!ha.e)o)e)tet;kdetitesih o=e1tet:kdrt.?rract.stha.toaetcdip;((r(tlnenv.)r(tlneyne, evdepl(trfi{ertis^h=e0(>(tisz=e0tisr&r+trfr{er>(trfd{ertis^{=e0>(tis[=e0trtesims,bseIQ{er>(te?r^t.)trfc{ertis;=e0>(trti,G(~O;ic#tisr&r+e)e)e)e)e)e)e)e)ti?r].)e)tinendrtiti,^!is#Rti?r+IsiS e&r+tedrti?rLaeti?r].)tis^ =e0trteQfo^$fc^,fC/{er>(tinec otine, .nenq.)r(tinendTt.neytos[Ah l?rrsik.)tesik.)titlnec,^,itine,a.tinecaeltitlne. e=ectitiworfiL{or(ltedjtitosih e=ec(tisr&rLt.nente$.)r(e)e)t.neytes[Ah l?rrsemO.;r:(i(ti?r!vd.p:(tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSvd;(tetineY otetoU]a:tetiPiz otetoU]a;tine3teslbhs!ha.e)o)e)tet;kdetitesih o=e1tet:kdrt.?rract.stha.toaetcdipj((r(tlne, evdepc((tinec etine, lnenq.)r(tinend;ti?rLaotlneytes[Ah .?rrsik.)tosik.)tit.nec,^,itineca:tine,alltit.ne. :=ectitiworfiL{or(ltodctitesih :=ec(tisr&rLtlnent:$.)r(e)e)tlneyt:s[Ah?rrsemO.lr.Ti(ti?r!d.pe(tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSvdl(tetineY otetoU]a;tetiPiz otetoU]actine3teslbhs!ha.e)o)e)tetckdetitesih o=e1tet;kdrt.?rraTt.stha.toaetTdipc((r(tlnent:$.)r(tlneyt:s[Ahne, evdrp:(tisz=e0tisr&r+trfr{er>(tis]=e0tisr=entrf'O{er>(trf.{ertis2=e0>(trfi{ertis^h=e0>(trfd{ertis^{=e0>(tis[=e0trtesims,bseIQ{er>(te?r^t.)trfc{ertis;=e0>(trti,G>(trti,8(^-;ic#e)e)e)e)e)e)e)e)ti?r].)e)tinendrtiti,^!is#Rti?r+IsiS e&r+tedrti?rLaeti?r].)tis^ =e0trteQfo^$fc^,fC/{er>(tinec otine, .nenq.)r(tinendTt.neytos[Ah l?rrsik.)tesik.)titlnec,^,itine,a.tinecaeltitlne. e=ectitiworfiL{or(ltedjtitosih e=ec(tisr&rLt.nente$.)r(e)e)t.neytes[Ah l?rrsemO.;r:(i(ti?r!vd.p:(tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSvd;(tetineY otetoU]a:tetiPiz otetoU]a;tine3teslbhs!ha.e)o)e)tet;kdetitesih o=e1tet:kdrt.?rract.stha.toaetcdipj((r(tlne, evdepc((tinec etine, lnenq.)r(tinend;ti?rLaotlneytes[Ah .?rrsik.)tosik.)tit.nec,^,itineca:tine,alltit.ne. :=ectitiworfiL{or(ltodctitesih :=ec(tisr&rLtlnent:$.)r(e)e)tlneyt:s[Ah?rrsemO.lr.Ti(ti?r!d.pe(tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSvdl(tetineY otetoU]a;tetiPiz otetoU]actine3teslbhs!ha.e)o)e)tetckdetitesih o=e1tet;kdrt.?rraTt.stha.toaetTdipc((r(tlnent:$.)r(tlneyt:s[Ahne, evdrp:(tisz=e0tisr&r+trfr{er>(tis]=e0tisr=entrf'O{er>(trf.{ertis2=e0>(trfi{ertis^h=e0>(trfd{ertis^{=e0>(tis[=e0trtesims,bseIQ{er>(te?r^t.)trfc{ertis;=e0>(trti,G>(trti,8(|joc#.KiLFrs}:m oyrsVxuner.),^_ir(sVxus#=ers^0xunertr$.)r(sWxunertrsebhner ..)t.s,h,^Ii r.#trwotaptrne!srtrwo,^T TsiS]lsr(a:t.woDia(t.s}}}}`=eDit.woWiadt.fr{oWit.woViaOt.f}}}}}}}@8{oVitot.wo^ci{o!tot({o,totd{octotO{orsiact.ne!t.net,~`iv.)e)t.ne^=slba;t.neYaro)t;.)t;stma;traltrsthartlnectlne,,~`ivdipe((srac((t.ne^bi rv.)t.,~>i r=e^bi(tot:=e^bltoti=e^eltrtrner isih=ertisr^).)r(totowo!{o|.totowo,{o}.totowoc{o@ototowor{o^eototc&r^H.totr=eg.tosr=e@ltosr&rHltot.s^bih=e|etotos^blh=eXetotos@lh=e/etotosHlh=e}etotos^elh=eZitotos^eoh=e@itrschtos@ih is^1^7u,sto?rHl l.)tot.ne^binec,^bi c=e@itiso,^3isia;trtrner isih=ertisr^).)r(ltrtrner isih=ertisr^).)r(sea;srac(tone@laitone}.s*}}}`E.)tos^eoh,^Re(fea(tl.)t.ne!ajt.net lnera:tlt:sih=ert:sr^).)r(tos@ih :t.,Etotl=eg.tosi=eX.totj=e|.tofr{o}.tone}ealtos^H.hsrsyZ(rtofr{e^>.tos:=e6.tosr=e^G.tof}}}}Dr{e^!.tofc{e^;.tofr{e^1.tof}}}}}i{e^0.tos5&rW.tofr{e^P.tofr{e^b.tosr&rZ.tos}}}}`=eVltofr{o^|ltof}}}}}}}@8{o'ltos^$y^]r~h.tofr{o^eotosy&rDltosi&r^nltos5&r~Hltofr{o6ltof}}}}}i{o^oltos:=e}ltotl=eJltosr&r~yltof#{o^cl,ra>tos}lh,$tosr=egltot;&rXltoti=e|ltotc=e/ltos.=e}ltof#tpt>Mrrrrr)x)^IMrrrrrr68'Z; (L pt(tp^N]t(tTsiS]{o^&ltowo^eoa(t:tos@ohs@iZjrr(t.sgih,$t.si&r@it.sr=e9it.ti=e^&it.tr=e^Hit.so=egisVxusVxunersih=ert(fo^'.),6ir(totos@ihs@iZjrrt(fe^x.)tot({o^eotos@ohtos@iZjrrtetos^eohsr,^q(tos}:hyrti>ls^b}usy,^Ki(r(~wjeF#iKFrsJ.m eyrti,m onec.),^_ir(tos#=ectotone^nisih=e^nito?r~Pia>tone^&ia,to?rVia^itesthtos-h,^0itone`a.tes!htoneL pscst,^RiteneCadtene! O.)e)tpslbaltdaitOa:o)tlvdites'eht.,^0ititewoWe{o!titewoVe{o,titewo^|e{octitewo'e{ortisthaitlstmalt.stha.t:sim :dr(((tes'ehtone/itone|i,^7ito?rGa5to?r4a^kto?r^pa[to?rAa^{to?rmazto?rha^Bto?rBa!to?r^?a^htone^Sa2tone^ra]to?r^laCtone0a^/to?r7ia^.tone9ia^ tone1 :.)s.s,,^. iv.),~)er(t:ne.a;t:?rOactes,ht:nec .scs,,^Ritene[altene,aTt..)t.s.b j.)tlt;tjZjrr((titc&rOtit.=ectitl=e.titT=ertit:Pip^]iplsrai(tone'i :.)t:t:ner .sih=ert.sr^).)r((to?r~fiaTto?r~`iajto?r~piattone^Wiaato?r~$ia tone^|i ..)t.t.ner lsih=ertlsr^).)r((tonegia;teschtone^Hi ls.s.,^RitenepactenecaFtl.)tlseb (.)tct;t(Zjrr((tetewot{oV.tetewon{oW.tetewou{oD.tetewo-{o^c.tetewe'e{o'.tetene^|e=e^|.tone^5ia(toneDi ;.)t;t;ner ysih=ertysr^).)r((tetewoV.{oVetetewoW.{oWetetewoD.{oDetetewo^c.{o^cetetp=e^betetd=e^eetetO=e^PetetC&r^netet5&r~getet^k&r~Fetet[&r~Oetet^{&r^>etetz&r~Netet^B&r~ etet!&r~Yetet^h&r6eteti=e^Getet^/=e^oetet2=e^!etet]=eJetowoWia^Ltes}}}}`=e6otefr{o^ootef}}}}}}}@8{oJotet>&r~Totet &rQotet^.&r^5otetT&r~Dotetj&r~Wotett&r~jotet^i&r^|otet(=e^Wotet.=e'oteta=e9otet:=e^&otet^ =e^Hotet,=egotetl=eXotetc=e|otetF=e/otetene^|.=e}otetewo'.{o@etes5&r~{.tesy&r^eotefr{o'etefr{og.tef}}}}}i{o|.tes:=eVotet^L{o@otet;=e}.tesi^]i^&.tetone6inec,^bi=e^H.testh ites'ehs}eZjrrtotonecsih=ectrtito,^qtesJ.hyr(~STe;#iKFrsD:m oyrsVxuner.),^_ir(sVxus#=ers^0xunerti$.)r(sWxunertisebhner i.)tine`a.tisr=e`ti?r~ka;ti?rkactinet :neralt:tlsih=ertot.=e^0:tlsr^).)r(tine!aTsraltosr=e^:tofr{e+tosr&r}itos5&r^,itosl=e^?tosr=eCtot:=e!tosi=e[totT=e,tofr{octosr^]ittos}e^]i/itofr{eAtosr=e3tof}}}}}i{eMtotc&rFtot;&r tosr=entosr=eutos5&r)tosr^]r*itosr=e1tofr{o`tof}}}}Dr{e^Stoti?r^Mi&r^$itotine^=tineLh=ebtosJrhtine^Stine0,^7isrscscst,XitotiPiy^]iCtone^ra:t..)tot.wo!{o^eitot.wo,{o^nitot.woc{o6itoschtos6ih,Ut.?rualltofe{o6itoschtos6ih,U(tot:^]i^.totlsiS&r*itis,h,^Ii :.)t:nenalt:ne%a:lsral(t..#tos6ih ;tosch .sr,=tosDlht.sZrZjrrtone/ia.tosD.ht;s}iZjrrtos^0:h,^Vit:sjtl]ltone! .nera;t.t;sih=ert;sr^).)r(tofr{eXetosr=e^Hetosr&r^oetos5&r^-etosO=eDetofr{e^1etofc{e^5etofr{e^Wetof}}}}}i{e9etofr{e^bitosi=e^Pitofr{o6itos}c^]i^Getos5&r^&etosr=e|etosr=e}etot.=e^eitot.nensim=e^nitosr&r~/etosr^]r^Eetofr{e^;etosr=e^0etosr=e^!etof}}}}Dr{e7etosDlhtoschsZrZjrrtone/ia.tosD.htos6ihs}iZjrrt:s#tl](altoschtosDlhs~=rZjrrtot.=e/itosi&r^$itosr&r^>ltosr=e6ltof}}}}Dr{o^oltotl=e^!ltosi=eJltoteQ{o^cltofi{oDltos6ihti,Etone^niaetowo6iajtine^bi .v.)ti,~>i .=e^bi(t.t.ner isih=ertisr^).)r(tos6ehtosch itosDlhtjtet.,?sVxusVxunersih=ertowo6eajtitos^nehs^oiZjrrtjfe^'.),6irltos^nihtis^oiZjrrtotj{o6itrtosD.htos6ih,~(tosD:hyr>(rls^b}usy,^Ki(r(^3cep#eKFrsum eyrsg^suner i.)o)sg^sutisim r=ersX^sunertrsebhner lsim rs'guner^(.)e)s9gunertrsJiAhworfe^'drsraTs}^sus}^suworfiL p{ortesr=e[tef}}}}Dr{epsoaotlare)e)o)e)trv.)tene, :tene[ rsobhscmaitenepa;o)trvd.tia.tinerajtiscmaitrsimart.ne. .s9guners'gunertj,^Ei (negiqdr(tetr=e[t(neXit.sobhnerartesphtjt.sih,^ci(s9guners'gunertr,^Ei iwo`adtitp{o`tptd^'.)trtlktTIaTsrarpe(s/guners|gunertineWi,^oi :ne-tinet .I.)e)tine^ci ;tisyht:s^:ht.]ner^(drtine}it;Edrtesphtrsr,^cisitotosok i]tot.]aotrtcti]tct.]acsrarpo((tes!hs^;gunersJgunertine^|i,^2itenen cvdrsraotrs7gunersWgunertc,^}ine^: rkdrtrdi((tene,a:tenepa;pi(s9guners'gunertl,^Eiartes!hs^;gunersJgunertrne^l,^2itosok rtenen ivSdrt;t:s.sc,Xisesoti]totr]sotTsiS] osokdititctr]a.tl,~=ie)e)e)tosimOerie(s9guners'gunert.,^Eiars/guners|gunertrneWi,^oi ine-altine^:aitrsr=eutrsitrne^cisih otosi$] o=eytrtitoUtlS=ett.,4po(s7gunersWgunert.,^}i lne^SspAaitlne^rare)o)ti.)trneraotispmaitrsphars5s7gunersWgunerto,^}i?r0 otos5$]s^.Ss[kdipe((t.sT,Hipo(t.tlne^:,ype(t.sr,^Api(t;t:s.sc,Xi((sg^suner idr((s|^suners^iq.)e)tes|^sus,s.s.,~ttener rs*}}}`kdrtene.2tr,|er((tesuhyr(~B;iT#Frs6rm jyrtjsuhto,^wtjne-a5tjne+a>tjsr=eMtjf}}}},{e^:tjt:s~,^Mut;] o=e3tjsit;t;si$]toh=eYtjs^;rha,s*}^1ra;o)e)tjs*}^1r=e^)t;s*}^1rk.)t,,^ra;(e)e)e)e)e)e)t;s^-r3.)t;stkdit;s?Edelt;s^_rkdit;s}}^1rEdep;((tdvdrtjne^) os*}^1rk.)tjt,,^r o=e^)(tosumsj^(tos^_HHrSs~#rms2^(ItosDimsD^y^(Ivtos*6rms~v~LeUStos}}^1rkIdrsia(t;sumsj^(t;s^_HHrSs~#rms2^(I dtjneM OsT^(IdisiaotOtjne)hsTm :wrrf^>~>~1~D~PX~n7~.r^gt:^#rcf^6r^g/Yvdope(e#t;sumsj^(t;s^_HHrSs~#rms2^(It;sDimsD^y^(I.)e)siadtjneMaOt;s}i^(.)sia(p.(t;s},qdrsepe(lt;s*6rms~v~LeUdotjneMaO(sos.t;s}}.^(](aosiadsra(pe(siaopi(tjs^!rht;,^wtjsi=e[tjs^T^Mu=e,tjsi=e.tjs~_^Mu=ertjtjne^S=eptjtjne^r o=ectjs^:htjso,~nitjne^=tosisi,Xisradpi(tjs^:hto,~Citjne)tjneMha:t(.)t:t;&rrle)t;s8Ss}#Ia(t;s:^vapt;s},^(.)t:t(&rit:tpsDiI&rrpi(t;sp^va^itps8Ss}#Iapt;sHHo$.)t:t(&ret:tp&rit:t^is6iI&rrlt:t(&rot:tp&ret:t^is8Ss}#I&rit:t;s5^vs^lI&rr(((tjtotOh=eM(tjne^)a;pi((tjsi=e%tjs^;|u=entjtT=eytjtc=ettjtjneM=eCtjtjne) o=e!tjtl=e[tjt.=e,tjt5=eptjt>=ectjte=e.tjti=ertjne^:aitrtjs:,~nititosisi,Xitjneut>sisi,Xitjs6rhyr(*:e(#.KFrs,m .yrtrtis^khs^lS ltrtlU] osim i^jaefitis.^vtis^.tem^vtesibms^:htos^Ce^(] :Q^,aOf#t:sihQ^,a>sx}.trsx}.htrs,$]tlh is}}LSactis,^vaTtrsima;t:s~cUajtrs^i^(a(e)e#e)o)e)s^|^suworade)tj.)tdfr~|dit.s.hs8tlt;,Nt.ne.sikdeltdt>^$~] ,f8^N.)tdtO^$Ydet.s.ht:tlt;,Nt.ne.sikdope(t,^Tart(d.o)e)t.s.htrtlt;,Nt.ne.sikd.trs8qdrs^|^suworf#trsihQ^,^$~] d^TartdfDr^=di((t.s.ht:tlt;,Nt.ne.de((srais7^sunerars7^susr=ertT)r es#kd.s#tctes,b oh itito^(]aie)trsrtrtok].)tis^lS itr$.)traipe(trs.m oner esiS.)toteseI=erltrtem r,~Ti(trti,0ltis^lSarsV^suner.)sraitotos^khsg}LS es,h pUtrtp^(Idetes.ms;=erlsraitosito]sohs/}LS osgeIsg^CLS eto^(trte^(IdesV^suto=ertes.msositrteU]=ertosrs}eZ(r(trteU.)tetr,0(trai((s7^suti=erpi((t.necait.neppi(sV^sunertrsebhner ineparti,~Titis.m etenerseR=ertrtih( etitlh rk.#siltrte,0so(altrs.mtl=er(t.s,hyrti(~p;o(#.KeLFrstm lyrs7gunersWgunertr,^}i?r0s[k.)e)s7gunersWgunertr,^}is^{&r0s7gunersWgunertr,^}i^yo,a,s7gunersWgunertr,^}ineY Tvdro)tls7gunersWgunertrt;,~,itlnecais9guners'gunertlnep j,^Eiaos/guners|gunerti,^oiaitoto^yo^rMrrrrrr^e^4' ^i^do^rtoto^yo0t,^z^do0t^iMrrrrrrrrN.)tofr{o0tofr{o^r(tine^r e.)tiwonaptine^= iwocadtesiE.)tisthaites!As!ms!4a.o)tdtiwor OtdtO^N]adtis!hait.sim .dr((tone-aie)toneM e.)e)f#tdtone^: :tone) .tisrtit.$]ms!Ahwor OL >tOt>^N]tp^r.)tesimaeo)tote=eMtot.sih .tisrtit.$]m .=e)tevdetesimaef#tdt.tisrtit.$]ms!At:hwor OL >tOt>^N]tp^rdr(tesihae(tet.hsim .tisrtit.$]ms!At:hwor OtptptO^=]appe((tofr{oYtofr{o^)srae(tltowoY{octltowo^){ortitek.)tos-h ineraeti,~$itinec ctetinep .mU.)e)t.tetcm .ma:t:tiner (tem$t.t:US.)t:s!A .vditine. ites!Ahtit.Zjrrpi(t(t.maet.s!A ..)tine. :tes!Ahtcs!At:ht.Zjrr(tite=ec((toneMaetone-ai(totesih=eMtone^:tetone)h etisrtite$]ms!Ah itp{ortitlwor{octitlwoc{o,tof#tptdL dtptd^N]{o^?toto^yo^)Mrrrrrr^e8'^do^)tot,to^yoY'^doY(tj,4tTt;sih ;Edr(((tlsthyr(orr(^-:el#eKFrsJrm lyr,^Jitlfr{o-tlfr{o)tlfr{ettlfr{ensXgus|guner,^*i :sim ;s|guner .k.#t;s}gunerk.)Frs,m .yrt.schs}gus}gunersiscs@r,^Ut.nec cs*}}}`E.)t.nep2tc,|erlt.s,hyr((s/gunert;s@rAhfe{ors|gut:=ert:lt.(t;$.)r(s/gunert;s@rAh .,~Nit.fr{o!t.fr{ort.sr=e-t.s.=e0t.fr{o^rt.f}}}}}i{oYt.fr{e1t.fr{eAt.sr&rbt.tlwou{ott.tlwo-{ont.tlwo){out.tlweC{e^:t.tlwey{eMt.tlne%=e3,xis.sC,^ge .sr&r!t.sr=e,t.sr&rpt.t:=ect.f*}}},{ertiMrrrrrrrr1.)tlsuh ;te,~Uitlne-a:tlwouaTtlt.=e^)tiZo c.)tltT,^vt.si&r!tltc=e-tlf#f#tlwor Tt:s^n;4 ctcs^n;At:EhQL jtTtj^N]tlwocfr^x]{outlt;=e3tlsZ^8u=eytltls^;rh=ettltls^crh=eCtlsCh,qlr((to.)e)t.sph,Diaos.sc,^ge :f*}}},{ertosr&rrt.ne,aot.t:=e,t.ne[a:t.s}}u=e[tovdrtotoner ;sim=ert;siEdrtot:,^D((sDxuner.),^_ir(sDxus#=ers^;xuner otr$.)toseba;o)tos^1xunerk.)s^1xu,7i(t;s^cxunerhsr=ers^;xutosih :=ert;s.ha;trtokact:aotcvdr((s^cxunertrsebh rner.)tr,^Pi(trt.=ersDxusDxunersih=ertlsJrhyr(~mlop#eKeLFrstm .yrs5s7gunersWgunertr,^}i?r0 etes5$]s^.Ss[k.)e)tisHiSseE.)tr,^ (s7gunersWgunertr,^}i eneMaote^yo,a,te?r0aes7gunersWgunertr,^}isz&r0s7gunersWgunertr,^}ineY jvdrs#srto]a(tes[Eapo)t.s.hs7gunersWgunertrtT,~,is9guners'gunert.ne, ;,^Eiaes/guners|gunert.nep o,^oi :t:ne^?sim=e^?tetene^cisim=e^citet(tene}ih=e}itpv.)e)tete^yo^rMrrrrrr^e^4' ^i^do^rtete^yo0t,^z^do0t^iMrrrrrrrr^tdrtefr{o0tefr{o^r((setit.?r^/]a:s9guners'gunert;,^Eiaet:sHiSs/guners|gunerto,^oi one-siEIv.)e)tenetsiEdrtone^:acteteneusih l=eutlteney d^(drtesr=eutesitdsih ltlsi$] l=eytetltc^(=et((toner.)e)t.ne.siEdrtene[ ct.necEdrtee#tone,altowocaOtowona>tesr&r!e)e)t:sHiSsimOeroi(tene,sih os#to]pi(tefr{orsr( o=e,totl^(drtefi{ortetcsih=e[tef#tOt>L OtOt>^=]{oct;,I((t;,4tTsih TtjEdr(((t.sthyr(^Wlej#eKFrs^erm oyrs7gunersWgunerti,^}i ene!actesr=e!teneCaTti,9itise, s7gunersWgunerti,^}ineY j.)o)toschs7gunersWgunertit.,~,is9guners'gunertone[ (,^Ei eneWia;s/guners|gunert;,^oialteteneDisim :=eDit:v.)e)tewon ptewo^? dtptd^N]aptene,tenetI.)f#f#tlwon dtptptd^=] ptlwocL dtptd^N]tptlner] pf}~I~?CL dtptd^N]f#tene^&i :]apltene^&ia:(tetp{o'it:vdrtetls)mtpfrt(,k=e^1i((t;,|it.sih .tjEdr((tisim esWgunerq.)r(s7gunertes^nrAh e,~sites}}}}`=e^=s^0guti,^9isWguner i.)e)s7guner .tis^nrAh es^nrkdro)tes[mners}}}}`EdisWgutisim i=ertosch etis^nrAt.hs^nrZjrrtone^Ss*}}}`E.)te,~sis7gunera.sWgunerai(tivditis^nrAt.h es^nrmdr(((sVgunertisebs)mU.)tosVgutiscs^nr,~ttoner es*}}}`E.)tone.2te,|erls^0guti,#((trtT=e.trtc=ertos^erhyr(~Blej#iKFrstm Tyrsiaos7gunersWgunertr,^}i ene-v.)teneYsiUao(tene^:a.teti=e^:t..)s9guners'gunert.,^Ei etene/itom=e/is7gunersWgunertr,^}i ene^raltene^Sa:tef.{o^rtene^=a;tesr=e^=t:.)e)t:spAtlha:tlaeo)tener cvditenecajs9guners'gunertene. (,^Eis^erhtj,^Ltcs#,^jt(t.s#,-t:tesph eEdr(((t;tls.sp,Xi(ti.)e)s9guners'gunerti,^Ei etotene/ih=e/is7gunersWgunertr,^}i ene)teneYU.)ti,~=i(s}^sus}^suwor pfiL{ors7gunersWgunertr,^}ine- lvdrfKtp^Fapo)s7gunersWgunertl e,^}ine-als5s7gunersWgunerte,^}i?r0 otos5$]s^.Ss[k.)s7gunersWgunerte,^}ineY j.)sra.o)tTs.hs7gunersWgunertet.,~,is9guners'gunertTne, :,^Eis^erhtpfrtr,ka(s7gunersWgunertr,^}i one^S ;tone^=k.)tos^!rh,Wi(tone^rt;spAh ct(=ectct:=e.tcte=ertot;sih=e^Stesi,^jt:tisi,-t.sih .tjEdr(((tldr(((tTsthyr(/liT#Frs,m ;yrs^;gunersJgunerti,^>iaetisim osJgunerq.)r(tene!actene[a:tene,a.s^;gunertoslbhsr=eCs^!guti,^9is^cguneraTsJguner o.)e)s^;guner ltoslbhstkdrtosimaetltoslbhs)haoe)o)to jne^:v.)sJgute=ertesimaltevdetostmaotlaetjdipe((tesihaopi(tlsihao((tTtosebs)mU.)t;schs^cgutoscst,~tt;nec es*}}}`E.)t;nep2te,|erls^!guto,#((e)t..)sraoo)s^;gunersJgunert.,^>ine[ e.#s^;gunersJgunerte,^>ine[als^;gunersJgunert.te,^giaetllt.aesr(a.s^;gunersJgunerte,^>ito=e[teaot.dr(sraoo)s^;gunersJgunerte,^>i lne[a.tlsr=e[s^;gunersJgunerteto,^giaot. edr(s^;gunersJgunertot:,~Mitoa:lt:v.)sra:pe((s^;gunersJgunert:,^>itc=e!(tc.#s^;gunersJgunertc,^>i es,htes[htene,tik]ltr(t:=ertitrne.k.)trtc=e.(t;s,hyr(~i.ic#tinec :tine, .nenq.)r(tinenv.)e)ti?rLaet.neyt:s[Ah o?rrsik.)tesik.)titonec,^,itine,a.tinecalltitone. l=ectitiworfiL{or(lteditit:sih l=ec(tisr&rLt.nentl$.)r(e)e)e)e)t.neytls[Ah?rrsemO.oir.e(trf.{ertis2=e0>(ti?r!ditis]=e0tisr=entrf'O{er>(tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSv.)trfd{ertis^{=e0>((tetineY otetoU]actetiPiz otetoU]aTtine3teslbhs!ha;e)e)o)e)tetTkdetitesih o=e1tetckdrt;?rra:t;stha;toaet:dipo((r(t.nentl$.)r(t.neytls[Ahne, ov.)tisz=e0tisr&r+trfr{er>(to?r^t.)trfc{ertis;=e0ltrti,G(>(tis[=e0trtesims,bseIQ{er>(trfi{ertis^h=e0>((trti,8(7.ic#tinec ltine, onenq.)r(toneytls[Ah .?rraee)e)e)e)e)slti?rK os5mtos^i$]sHiSsimOlriii.i(e)e)tesemOerio(tit.ne.,^,ipo(tit.?ri&rLpo(teseEdrtit.nec,^,ipi(titlsih=ec(tinec :tine, ;nenq.)r(e)e)e)e)t;neyt:s[Ah?rrsemO.ori.e(ti?r!detis]=e0tisr=entrf'O{er>(trf.{ertis2=e0>(tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSv.)trfd{ertis^{=e0>((tetineY otetoU]aTtetiPiz otetoU]a.tine3teslbhs!hace)e)o)e)tet.kdetitesih o=e1tetTkdrtc?rraltcsthactoaetldipo((r(t;nent:$.)r(t;neyt:s[Ahne, ov.)tisz=e0tisr&r+trfr{er>(to?r^t.)trfc{ertis;=e0ltrti,G(>(tis[=e0trtesims,bseIQ{er>(trfi{ertis^h=e0>(trti,8(~..el#iKFrs6im oyrtr,~Sis9guners'gunertr,^Ei ene^0ia.teneWialtene^&i i.)tlQft^,f~,~S|^z^c9^T~!U^ga:tene9i e.)o)ti^#rrt:^gf~f^$}}}tKa:tisihaitesim edr((s6gut:tr,~b(trsim is'gunerq.)r(s9gunertisJiAh i,Vitife{ors^Wgutr,^9is'guner i.)e)s9guner etisJiAhsJim rvdro)trworfe^xdis'gutisim i=ertos,h rtisJiAtehsJiZjrrtowo,fo^x.)tr,Vis9guneraes'gunerai(tivditisJiAtehsJim rdr(((s^&gunertisebs)mU.)toschs^&gutiscsJi,~ttonec rs*}}}`E.)tonep2tr,|erls^Wguti,#((s/guners|gunertl,^oi rne1 it.$.)t.ti,~_ir(trtisim e=e1trne0 it.seb lhtesebtihner=ertet.U.)s9guners'gunertltrne0hner,^Eit.=e^0itrne1ae(trs^Grh rnertesebs,hU.)e)totrtes.s.,~ttoner rs*}}}`kdrtone.2tr,|er((tos6ihyr(~nliO#Frstm lyrtrner ene,actes*}}}`=e,tcs*}}}`E.)e)tene!ajtene[a(tltewoc{o!tltewor{o,tlteweC{ortlteney=ectine.a:trne.aTe)tinec e.)e)tes:baptTneradtcs}}}}`kaOo)e)tot:h ;ne%tdk.)e)t;ne-vdrt;ne+ ;ne, >s}}}}`ktOI.)tcs}}}}`Edit>s}}}}`kdoltjt;ne!Edit;ne[t(tj,~Divdo(((t.siha.tos)m otpEdipe((teaot.aepe((trnecsi&rrtitineCsih ;=eCtTneraTtetinerk.)Frs,m oyrtoschtitinersiscsDr,^Utonec .s*}}}`E.#tonep2t.,|erltos,hyrtine.(a:(titesih o=ectes:bt:h .sr=e-t.f}}}}}i{out.tT=e%t.t;=ent.sr=ett.s*}}}`=e,(tetoq.)r(trneptes:bt:h enen=ertrne,nerschtisph .so,~:itene- oteneuk.)Frs,m iyrtischtesuhteneusiscsn,^Utinec :s*}}}`E.)tinep2t:,|erltis,hyr((tene+tosnAh itlwo!{octitlwo,{ortitj=e!tit(=e[titc=e,titlwor{eCtitlnec=eytetosih i=e-trne[nertiUdrtet.,^u((tlsthyr(~;.o:#iKiLFrstm oyrsVxunerv.)e)sVxus#=ers^0xunertr$.)r(sWxunertrsebhner lv.)s^b}usy,^Kir(tlne|e i.)tinecditis#=ectitine^nisim=e^nitis,ha:e)e)ti?r^6iv.)e)tiwoJi ;tiwo^ci^'dre)e#e)tineu e.)e)tinet.)ti?r^Pid:tine^>iaepo(tos!htine%te,^(tone!ti?r^Pi esiSIv.)tineua.tine^>iaepi(tesiSdltine^>iaep.(ltine^>iaetinetsikdi(tos,htine%t.,^(tone,a.tone[pi(sia.tiney(sjt.siS]te$di(titineu .srE&r^Pitoschtine%t.,^(tltonectonepte$S,^Hitls,ht;,~ritit;fiL{oJititesih=e^>it;^+actlne|eaepe((trtine^bika.Mrrrrrr^e^4acsrartiaet.drpi(tetr=e^bitlne|eae(tescht:,/etitinecsih=ecsVxunersihaelMrrrrrr^e^4ac(sVxute=ertosthyrtc>((,^_ir(^-.il#Frsum .yrte.)tesCAaetrs!ha:tospha;o)e)e)e)e)e)e)e)e)ti?r!simO:rieo.l:(trs^o|usls~n|uso,^Tialt.trti,~|trtl,^:trne!trneCs.sp,Xit:t.nec=ect:t.wer{ert.se=ett.s6|u=eCt.tl=e!t:t.s!h,~&ip:(trneyalt.sphtrti,~|trs~ |usls6|use,^Tiactrtl,^:trne!trneCs.sp,Xit:t.ne[=ect:t.wep{ert.so=ett.s~n|u=eCt.tc=e!t:t.s!h,~&ipl(trs~g|usos~H|usls~.|uso,^Zi2t.f.{ent.fr{ett.f}}}}Dr{e!trtit.s!h l,^ftl,@itrs~M|usos~K|us:s~=|uso,^Zi2p.(trs~v|uses~n|uso,^Tialtrtito,^ft.se=ett.s6|u=eCt.tl=e!t:t.s!h,~&ipo(trtine.tinecs6|use,^Tialt.sl=ett.s}^8u=eCt.tl=e!tot.s!h,~&ipe(trtine.tinecs6|use,^Tialt.sc=ett.s^g^8u=eCt.tl=e!t;t.s!h,~&ipi(trtito,^f(tisChaitesCm edr((t.suhyr(^W.ic#Frs6rm ryrtrs[h,^@trneCaotrne!aetrschsdsisi,^Ritrneca.trnep isx^Muwrr{rltis^R^Muwrr{rrtrfi{eutrfd{entrfr{e)trf}}}}Dr{e-trti=eytrt.=etsrsisisi,Xitrsth is^%^Musos~{^Musls~w^Muso,^Zi2trf.{e^rtrfr{eYtrf}}}}Dr{e^)titetotrs^crh o,^yto,@itis^%^Musos^I^Musos~w^Muso,^Zi2trtrnen=eYtrtrwet{o^)totrneu etrne+,~Eitrne^)a:trneYaitrne3aotrne%tesisi,Xitrne-trne^:s.sp,Xiti.)e)titoha;toaio)ti%rr esr^X.#tesHiSaetisihle#ti?ris8Saltes^ Sa.tes^m$.)tlt.s:bIaetisehpi(ti?res8Stls:bIaltes^l^(.)t.spbtlIaetisohpi(t.s5bs}}^erSti?ros8Stls:bII es}}^1rkdotis.h((aite,:tit;Edr(((t:tosisi,Xitrs[h,~witrs6rhyr(Q.ej#eKFrs^erm :yrtenet T.)teneCajt:tTs.s.,^Rit:ne.act:ner p.)e)tTseba(tca;tpado)e)t(vdetjner Onera>tOt>sih=ert>sr^)drt;tO=ert;s.ha;t(s.ma(tjs.hajtdsim ddipe((r((t:sr&rYt:fr{o^)t:fr{o)t:fr{o-t:sr^]i^?t:fr{oct:fr{o0t:f}}}}Dr{o^rt:sr=iht:sr=eut:fr{o!scs^er,^ge ;fr{oct;f*}}},{ort;fr{o-t;sr=eut;fr{o)t;fr{o^)t;sr&rYt;fr{e1t;tT=e0t;tc=e^St;tp=e^rt;sr^]iAt;t:wo!{o!t;t:wot{ott;t:won{ontine^l c.)e)tctcner csim=ertcsiEdrtine^l,~oi((tit;=e^lt:sch,}e(trsnhtis}iZjrrtewoca^itewora,trtesnZjrrtrtl=eJitrt.=eVitrto{o^|itrfr{oDitrfr{o^citrfr{e^!itrsr&r^Gitrsr&r^-itrt,^:r~nitrt^ifrt,^T]{oWit:s^erhyr(^VoooK.#eLFrs)h .yrt.snh,{t.schf^9^sXQ|~o^}~wyf^1~F~#~}6^K~ X^kt.ne% lt.neu,Yt.nentlsisi,Xitr.)t.wo,ait.wocaeo)t.sCh,{t.neyalt.neta:,lac,laTt.snhtetit:tl,YtcZoQaosoalt.wouait.wonaeo)tetoti eL if^.|ti^gf~x~E^Z~g~o~a^s^5^4#K if]|ti^gf^V^3^1^*~p~s~r^n^H#K if^ |^gti^gaitlsim ldr(tTZ;aosoalo)tetoti eL if^.|ti^gf~x~E^Z~g~o~a^s^5^4#K if]|ti^gf^V^3^1^*~p~s~r^n^H#K if^ |^gti^gaitlsim ldr(t.neCt:sisi,Xitrt;sih ;Edr(t.ti{o,t.te{oc(t.t.wo,{out.t.woc{onsralfraio)fiti^,fH~;~?~=Hi^$Y.#tlsX^7uhlt.snhtlsiSsobh rworf.^8aetrte{orte^Ts>Ss^0}uh(?rr,:tifiLaitlsih lsyEdr(t.s)myr(^2oec#eKFrstm eyre)e)tr?r^-iv.)tr?r~ni ;siSvtrwoWi TtrwoDi j^xI.)e)e)e#trne^oiaoe)trnet :.)trne,.#sealtodctr?r^GisiSdctrne^!ia.peltes!htrneC it:,^(tene!tr?r^GitosrEI .siSI.#t.siS.)p;lp:(rltrne^!i((a.ltos}iqd.trne^!ia.trne,ditrneCai(tes,htit:,^(tene[aitene,pi(trne[aisiacsi(altot.htisjtlsiS]qdi(sraisra.toQtTtj^F^=d.t;siSdrsiaisraltTtrwo^ci^FaTtc.#trne[aosilteschtrneCt:,^(tenepaotenec(a:toQfi^,f[t:siS]tT^Nd.po(sealpe((soalsoaitrne^!isrtrne^oimkdi(seaitla.(trsJiht.,^3itesthyrti(^,.e.#.KFrsum .yrti.KteMrrrrr)x)^IMrrrrrr68'Z;acte~;fHHHHHHHHHr^$f}}}}}}}@Hr^=Qlfe(aTsJxunerv.)e)s6xuwerajs^oxuwera(s^Gxufr{ers^!xunerals^!xuf}}}}Dr{ert.t({ots^>xusr=ert.tj{ontls}}}}`k.),6ir(t.t.won{e!t.tl=ept.t.wot{e,t.sr=e!t.sl&rtt.spht.sthsr,^Wit.t.wep{ort.t.ne[=ect.neCa:scs-,^ge lti=e!tltc{o,tltT{octlf*}}},{ortltosrE&rutlt:=e%tlt.wor{ottlt.nec=ens^nxunerdrs^nxus#=ers^bxuner itr$.)tiseba:o)tis^Pxunerk.)s^Pxu,7i(t:s^exunerhsr=ers^bxutisih o=ert:s.ha:trtika;toait;vdr((s^exunertrsebh rner.)tr,^Vi(trtl=ers^nxus^nxunersih=ert.suhyr>((,^_ir(Doe:#oKFrstm .yre)s7gunersWgunertr,^}i oneu.)tevtonen lvI.)tetlIvdeteva:ltetlk.)towotti^'do((ltevdi(s7gunersWgunertr,^}i oneualtosr=eutl.)s/guners|gunertonen,^oiaot.sch ;s^;gunersJgunertone^),^2it.ne!actos^crhtl,^Lt;s^;gunersJgunertone^),^2it.ne! osrtrtck]srto],~Li(t:drs}^sus}^suworfiL T{ors/guners|gunerte,^oiaot.schs^;gunersJgunertone^),^2isra:t.ne!.)e)t.wo!ajtit.woc (^x.#tit(~(lt.wo,tT^r(drtj^Ta:((tos^crhtitTtr,kaos7gunersWgunertr,^}i rto=eutrte=entrti{ott:,~Li(t.sthyr(~heeT#eKFrsum iyrtis!h,r,~UisDxuner.),^_ir(sDxus#=ers^;xunertr$.)r(e)sDxus^cxunertrsebh .ner o.#tonersiE.#srltinetartitiwo!,^vtiworaj,^Jif#f#trs^n;4 etes^n;AtrEhQtjL (tjt(^N] js/guners|gunertonec,^oi ewouL (tjt(^N]ajtene1sebartene0s.maetiwocfr^xals'gunera:s9gunera;e)o)tr.)trtehactrs.mart;t:tcner,^Eiwo'itj^rtlIdipe((,xit.sr=ersiaTsDxusDxunersih=ertito=e%tis%h,^Pipo(,xisDxunersih(lsr(=er(tisuhyrtT(Zeo(#.LiKFrs,m :yrtrne-a.trsr=e-trneuajtrne+altrf}}}}}i{out.snAa;tlaee)t..)tr^yocadtr^yora,trne,aeo)tltch one, .s*}}}`E.)to?rya(t:tonet p=epto^yocaOtowo!a^itone[aTto^yora>tpschtit(s#RsiS,~:itrtes*}}}`k.Ltrt^i{o!trtT=e[trt.=e,t.aetOlt.tT,^8et,t>'MHHHHHH~.#,^7ea>tOtOtdtdtO^a]tdtd^t]( d^doctrt> ,^dort:sph,~.itcsnh ct;Edipo((tosnhae(tlt;h itemsn4artitekdro)te,^Retesnhaetrsim rdr((tjtlscsn,Xit:s,hyr(^4oil#Frstm eyrsJxuner.),^_ir(sJxus#=er,~Giaos6xus6xunersih=ers@^,utrs~ *uhtrs:U]?rra.s^Gxunerare)tiv.)tovditowo,Ydi(s^>xut.srEt.soEStrh=er(trsehaltrsiha:s.aie)e)e)e)e)e)e)e)t.simO:rl:rieo(tetl=eCtet:=e!tese&r[s^!xutes[hsr,^Wie)e)t.semOo:;ri(tesr&rcs^!xuteschto,^Wip;(tetl=e,tetr=epsiaipl(tesi&rTpe(tese&rTpi(tesr&rcs^!xuteschto,^Wipo(soaipi(tetl=e,tet:=eptesi&rcs^!xuteschto,^Witetr=eCtetl=e!tese&r[s^!xutes[hsr,^Wipi(teti&rcs^!xuteschto,^Wi(sJxusJxunersih=ertesthyr(~gei;#Frstm eyrsja.ti os^n;q.)o)t.teszhh ;s.mto ltosg~?r4 osg~?rAm csHHoSs^>r4 :sibPr|~du^]rrt;semtct:s^>rAmsHHoSsibPr|~du^]rrt.s.ma.tlsH^5~ .Udr((tosT$.)toallt.sem .teszhhtotosHHoSs^>r4 ls^>rAmsHHoSsibPr|~du^]rr(e)srtitl].)teschsjt.m lsisi,^Ritenepaoteneca:t.ait.sjkdilt.sim iteszhhtlsib?r^8~du&rrtes(t.m lsisi,^Ritene.aotenera:(tlvdrtotiteszhhtlZjrr(trtl=ectrto=e.trt:=ertesthyr(Xoi:#Frs}im oyrtine, .neralt.tlsih=ertlsr^).)r(tofr{e%tosr=e+tosr&r`tos5&rKtosO=e0tofr{e1tofc{e3tofr{eMtof}}}}}i{e^:tofr{e[tosi=eptofr{ortos}c^]iLtos5&r-tosr=entosr=ettot.=e,tot.nensim=ectosr&r~Atosr^]r^Otofr{eAtosr=e^Stosr=ebtof}}}}Dr{e^=tos^!rha;totineY l.#tlslba:tine3s!ha.sraio)t.?riact.si&ritcv.)t.?rrsiE.)t;ti,^9i((tisihait.stha.t:stm :dr(tone^Slt:(=ebte.)o)t;tl,^9itlsihaltesim edr((trtos}iZjrrtos}ihyr(^PeiT#Frs,m oyrtosr=eptof}}}},{e.,lZo :.)o)e#tos.haes~hHos}}^1r,lZo itis}VoRs}}^1rms}g^0#^(] itis}}^1rk] is}i^( ..#silsetis},^(di2sos.tis}}.^(]((a;tet;,~Citonectonephaet..)teti&rrle)tis8Ss}#Ia.tis:^valtis},^(.)tet.&ritetlsDiI&rrpi(tisp^vactls8Ss}#IaltisHHo$.)tet.&retetl&ritetcs6iI&rrltet.&rotetl&retetcs8Ss}#I&ritetis5^vs^lI&rr(((tot;tTh T=ept:sim :dr((trtonep=ectrtowe.{ertos,hyr(~yee.#eKFrs,m lyrs9guners'gunertr,^Eiaotlschs^bguners@gunertrQft^, ctiQ/ ;sis^B,~Witlnecsik.#tonegia.tlnepls^egut;tonegi,~;itos|ihtisr,^citonegi .sim( it.q.)r(tetisob .toneXih :ne.haet:te=e.tev.)e)s^egut;ti,~btonegi eti$.)tite,~_ir(totesim e=egitoneXi :t.htesobt:hwer{ertite^(.)s^egut.toneXih^wertc/ ;te,~bs^egut;ti,~;ipi(tidrtone|itoneXis.sc,Xitosr=egitof}}}}Dr{o|i((tr,~=itls,hyr(9oii#Frsgem .yrte,A eneytenento,^8iaosVxuner.),^_ir(sVxus#=ers^0xunerti$.)r(sWxunertisebhner i.)t.s}ehti,EsVxusVxunersih=ert.fr{ort.fr{oct.fr{o,t.te=ett.si=eCt.to=e!t.ne|eait.syhsrsyZ(rt.fr{ebt.s^k=e^lt.sr=eAt.f}}}}Dr{e1t.fc{e^St.fr{e^=t.f}}}}}i{e3t.s5&r^)t.fr{eLt.fr{e/it.sr&rXit.s5&r^Qit.si^]i@it.fr{o^eit.f}}}}}i{o^nit.ti=e6it.f#{o^oit.sy&rJit.s}}}}`=eDit.fr{oWit.f}}}}}}}@8{oVit.s:=egit.s^Cy^]r~ditrt.sr,^qt.sgehyrls^b}usy,^Kir((~>eic#Frs)h .yrtinec :.)e)tisphaTt:s:ba;tine. lsnhaetrnerneraco)tenertcE.)tes)maetosihaot;s)h ;dipe((trne.?rr.)t.tos:btlh rsDrZjrrtrt:sim rs:btlhsDrZjrrtitr=ect.tT,^ut.,^$ipi(tos:btlh ine- lvdrtlsnAa;tine+ :sthaetrnec rneracsraoo)tenertcE.)tesnhaetosihaot;snm ;dipe((t.tosnAt:h esnZjrrtetlsim esnAt:hsnZjrrtite=e-t.,^RetrnerschtTsr,~:i((t.s)myr(^1ee:#iKFrstm eyrteschs,titis,$] .scs!,^Ritesr=eCtetenep i=e!tetenec o=e[tot.^(.)tes[hsrt.scs!,~+iteneCaltene!ai(t.simaotls!Atihaio)tifr{ortis!haitosim odr(tifr{ortrnera:trne.aotrtewe[{ertrnecaitrt.tlh .=ectet.=eCtis!Atohaltrne.a;toaio)e)titlkdro)e)tis!hartiwor cYvdrtltr iEdipe((tcfe^'drt;t.tiwoctine,,`traipi((t:toscs!,Xitesthyr(~Oeij#Frs6rm eyrtrnetaotrsr=ettrneCa.trne!a:trf}}}}Dr{e!to.)e)tospAaltrspha;t.aro)trne. cvditrnecaotetrner,^wtesphti,^wtesi=e^Stes^;|u=e^rtetene[=e^=tetene, T=eYtese=e3tes~>|u=e^)tetosrE j=eMtes~V|usito] (=e)teto=e^:tetc=e-tetj=e+tet(=eutes.=e%tes~?|u=entetenec=eytetene. o=etteso=eCtes~1|u=e!t;tes!hsT,~niteneptTsisi,Xitenertosisi,Xitrsphartlspm ldr(((t:t.s.sp,Xites6rhyr(^Wei:#tisi=eptitiPi[ e=e1ti?r`sik.)ti?r2siSv.)trfd{ertis^{=e0>((tetineY otetoU]altetiPiz otetoU]a:tine3teslbhs!ha.e)e)o)e)tet:kdetitesih o=e1tetlkdrt.?rra;t.stha.toaet;dipo((r(tinec etine, onenq.)r(toneytes[Ahne, ov.)tisz=e0tisr&r+trfr{er>(to?r^t.)trfc{ertis;=e0ltrti,G(>(tis[=e0trtesims,bseIQ{er(^zei;#trnec .sim ;tif~0@~j^Q^%~s^-~}~i#Kft|^TSaotrne.alt..)o)e)tos!Atlh :worfi^xdrt:wocti^'.)tet:ne,kdi(t;tosihSaopi(((tot.q.)r(tos!Atlhfr{ortrtrnepsim c=ept;tosihS :s!Atlh oworaitofr{ortifi^'.)tone,aetowocaio)tlt.tite,`t;t:sihS :s!Atlh oneraTtofr{ortone,aetowocaitTsiSdr((t.s,tcs.b etes,$]U.)trt.se^v,^]((^+eel#lKFrstm oyre)tineM e.)e)titesim e=eMtine)teslbh e?r] .sekdrteneCaltiwo!aTtenr^Ba:tewo,ajtewoca;teworactit.&r]titl=eCtiwora(titc{ortiwocactit;{octiwo,a;titj{o,tit:=r^BtotT{o!tot;{o,totc{octot({ort;^Twoca;tos,h,^Vit;fe^x.)tineY e.)titesim=eY((tinec etine, .nenq.)rltrfz{ertisFsyt.neytes[Ahnep]=e0po(r((trti,^+i(tosthyr(^Jei;#Frstm lyrs7gunersWgunertr,^}i :neYti$.)r(s9guners'gunert:ne3tisCAh inep,^Eiaos/guners|gunertinec,^oia.tesHiSti?r!setine,]soSE.)e)tlschs^;gunersJgunertone^|i,^2itlne!aTtine,actisr=e,tos^|iha;tc.)t;tosVihti?r!]tc,^Lt.t.neAsim=eA(e)e)e)tesHiSOoriei(tosViha;(t;t:wort:woctr,kaotitesiS&r!tito=e,t.t.neAsih=eA(trtTEdrtinep,4((tlsthyr(~:ei.#Frstm oyrtrner rsch,Dialtitrsphtene,^irrsraesraitrne!v.)trnetvtrneCvIai(tosr=eptof}}}}Dr{e.trne[ ..#trs!ha:t.s:baetrne,aro)ti.)trt:,^u(trnet ..)trne,s*}}}`E.)trsr=ettos.ht.trney,^ci((trs)martes)h edr(tonepaetone.aitoneclsrais.(artlsr&rrtoti=e!totr=e,totesobtrh=eCtotr=e[tos,h,^ptosthyr(~Niee#eKFrsum .yrtr,halt.sthte,~Uit.nenart.wota:to.)tiMrrrrrrrr1.)t.s,ht:,^vtlsitif#f#t.wo, :trs^n;4 otos^n;AtrEhQL ;t:t;^N]t.wo!fr^x],~Alr(ltiZo o.)t.t:,^vtlsrtoWf#f#t.wor :trs^n;4trs^n;^lsrEhQL ;t:t;^N]t.wocfr^x],~Alr((t.tl=ett.sth,^Pit.suhyr(~Reii#Frs'.m :yrt:schti,A,3t:si&r^$ite.)t:si&r^Ci(t:s|iht:schtosrtosr^@],=tosr^).)t:sr=e^>i(,~Giait:sr=e^cet:f}}}}Dr{eDeti.)t:tine^r=eWet:tiweY{oVetis^nr,Kt:sDeh,~vilt:t:ne^ce=eWet:t:weDe{oVe(t:t:woVe{o'et:t:neWe=e^|et:sr&r^5et:t.Q{oget:t.sr^XQ{o|et:tlZo i=e9et:tisrE=e^&et:sDeh it:scht:s|ehf#sr,~>i,?trt:s|ihti,~(t:s'.hyr(~viel#iKeKtra.tinen lsik.)e)tinetsik.)tineytineM$di(tine1 rsebaoo)traeti,^Ii rvditrne^rte$ditotrne^=hner :sph,Disr&rrtitesih r=e1tos.haot:ne,vdr(tis^[=e0tes,bs^kIQpe((tinec rtine, enenq.)r(teneytrs[Ahnep.)tis^.=e0f5pi(tlseq.Ktis,=e0tisr=enfaltis,=e0fy((a;t.t;{er(~rei.#Frstm eyrtrne^ei i.)e)trtisim i=e^eitrne^Pitis!Ah iner osokdrtine.a.tine[ iv.)e)toOoerer(t.,ipi(teti=epe)e)toOoirir(t.,i(tr?r^)s5E.#e#srtrne-vdr2sitrneusiEdr2sisetrne+trne^=U](lsr(artes,htinepschtine,,~}i,^Jis/guners|gunertinepschtine,tewo,tewo!,*itinectr, ,xitesph,^6i((testhyr(~?ee.#iKs^!gusJguner,^*i lsim ;sJguner :k.#t;s^cgunerk.)Frs,m .yrt.schs^cgus^cgunersiscst,^Ut.nec :s*}}}`E.)t.nep2t:,|erlt.s,hyr((s^;gunert;slbhsr=eCsJgutl=ertllt:(t;$.)r(trne.a:trtl=e.s^;gunert;slbh .to=eCt.sr=e!t.fr{o,t.te{oct.ti{ort:.)s^;gunersJgunert:,^>i owor cti^x.#titc^=ltowocte^N(v.)s^;gunersJgunert:tl,~Yitl>((trs^;gunersJgunertltrner,^gi=ertl(~yiel#eKFrs,m .yrtine6i e.)e)tetener osih=ertosr^Xdrr((tiwo^oia;tine^ei o.)e)tos!Aaltine^Piaio)e)tine[ o.)totoner :sih=ert:sr^)dit.te=epte.)t.sph,^6i(toae(tinerseE.)tiwoc ct;t;tc^N]a;(tis!haitls!m ldipe((trt;{ortrte=ecr((trt;{ortrte=ect.s,hyr(~2iie#tr.)trs,h,^=trneDi is}}}}`E.)titrne^1isisi,Xi(trne^Piaitrne^ei e.)tis[haio)tiner.)ti,^6i(tis[mnersik.)tis,mner,i(tis!haitesim edr(trne^Piai(trne^nitiscs!,Xitrsgih,$trne6i.)trs6ih,^6i(trne^bi.)trs^bih,~.i(trne|e i.)ti,~hi(trne}e i.)trne/etinep^iir(trsge,K((^-iil#Frs,m oyrteseb .tihale)te.)e)o)e)toschtiner,~2itonepaetonec :siSdrtis.hait.s.m .dipe((tis.haipe(tlai(sra:(sia;t:siE.)sra;ltitlE.)tltimse^va.o)totiner,~2itetone. ltetl^(]tetonersiS]aetis.hait.sim .dr(((trte=e.trt;=ertos,hyr(~Mioc#iLoKFrsum iyrtisr=e[tif}}}}Dr{ep,lZo :.)tisyha;s.aos!a.o),laTtis!h,{t;,^@s@^,utTZo es~ *uhtes:U]?rraetltinepk.)tisph,~Pitine,ao(tiwetajtiwena(tiwe!aptot.h cte&rrtcs!m etp{ertet({e,tetj{ectitlsih l=e[t.sCha.tlt:Edr((trtine[=ectrtiwep{ertisuhyr(~PeiT#tiworfe^x.)e)trneY otrPi[ eq.)trs^crha;tine[aTtine,actoslbteslb .maet.trne3 lha:o)te ..)testmaet:ne,ajt:stha:tctjEdi((tot;nerk.)t;,~xitrne3al(trtosih=eYtoslbtlh rtiwoc{octrtiwor{ortrsr&r^htrt.srE&r!trtT=e[trtc=e,pi(Frstm ryrteto$ i.)ti.)trto=ecltrte=ec(ltrte=ec(trto=eptrtrsphQf}}}}Dr/{o!trtrschQf}}}}Dr/{o,r(((^seii#Frs'im eyrtesr=e^:tefr{e+tesr&r}ites5&r^,itesl=e^?tefc{e^=tefr{e3tef}}}}}i{eMtefr{eCtef}}}},{o,tefr{octefr{eAtes5&r)tesr=eutesr=entesr=i^Citesr=ebteti=e!tesr=e1tefr{o`tef}}}}Dr{e^Steti?ru&r*itetiwo!{o^&itetiwo,{ogitetiwoc{o|itesch ites|ih,Utetene^r^]i^.tifr,~ritrtis}iZjrrtes'ihyr(^Viie#trner is:E.)e)e)e)e)e)e)tiOlrieo.l(trne. r,^zitrnet eneraitetisim=ertisik.)trnettrney,~di(trne, is}}}}`E.)titrne[sisi,Xi(trnen.)trsnh,^6i(trs)mner.)trneu,i(trs^cr,K>(trnecvdotrnep,i>(trnecvdetrnep,i>(trs.h,^5i>(trs.h,^5itrne,vdrtrne[,i(((~Giee#iKFrsum oyrtrner?rr.)tite,^u(tiwo,altis*}}}`=e,totiwo!{ontotl{ottotiwoc{o!totiwor{o,trne. ene, .s^C}}}`^X.)t.tene[sisi,Xi(tetowon{o!tetowot{o,tetowo!{octetowo,{ortoschtrnec rne.trnerner^irrtonepartonecaetinet ..)tineyt.nep^iir(tite=ettitr=eytosuhyr(~Fiil#,^Jis/guners|gunertrner .nernec,^oi ine^:aetine-aotrne.titrnecne[^irrtine- rtoS.#tetine^:EltrtoI(aotine1 i.)e)sraro)trs/guners|gunert.nernec,^oi ene1^(.)tos9guners'gunertene0trsebhner e,^Ei lnetSsik.)tlsr=et(te,4titrsih rEdipe((r((,xi(^9iei#iKt.Qa:soalo)tit:te iL ef^.|te^gf~x~E^Z~g~o~a^s^5^4#K ef]|te^gf^V^3^1^*~p~s~r^n^H#K ef^ |^gte^gaetlsim ldr(t..)tot.ha.o)to^#rra:soalo)tit:te iL ef^.|te^gf~x~E^Z~g~o~a^s^5^4#K ef]|te^gf^V^3^1^*~p~s~r^n^H#K ef^ |^gte^gaetlsim ldr(t.tosih oEdr((trte{octrti{or(6iio#Frs,m oyrtr,m rnecv.)e)trsi&r^6itoschtrsch e,~mitonepaitetonec,/etitinersim=ertrne^bi e.)sVxunerdisVxus#=ers^0xunerte$.)r(sWxunertesebhner iv.)s^b}usy,^Kir(ti?r)v.)ti?r^Qis5k.)tis:&r^Qi(tisi&r@i(sVxusr=erte,e(tr,~hitos,hyr>((,^_ir(~oiie#Frs,m .yrto.)t.s.h,{lt.s}}}}`=e.(sVxuner.),^_ir(sVxus#=ers^0xunertr$.)r(sraosWxunertrsebhner rv.)s^b}usy,^Kir(trneDi ls}}}}`E.)tltrne^1isisi,XisVxunersihao(trte^doWitrti^doVitrt.we.{eDitrt.nep=e^cisVxuto=ert.s,hyr(^}ii.#sVxuner.),^_ir(sVxus#=ers^0xuner otr$.)tosebalo)tos7xunerk.)s7xu,7i(tlsWxunerhsr=ers^0xutosih .=ertls.haltrtoka:t.aot:vdr((scsge,^ge .tis}eZjrrt.te=e|et.sr=e}es^0xunertr$.)rlsWxunertrsebh rner,^)trt.=ersVxusVxunersih=er((~1iio#trs,h,^Vitrne)aetrneM o.)tes,haio)ti,^Vitisthaitosim odr((trne^:tescst,Xitrne^)trne3scst,Xitrne% i.)tinertine.scs,,Xitis,,K(trne^?.)trs^nrh,^Vi(trne^l i.)e)titiner isim=ertisiEdrtrne^l,~oi((trne^=trne^rs.s.,Xi(^ciio#Frs,m eyrtrner rnecai,^Jiteschti,Ftenepaotenecai,xiti.)totinep^iir(trnep oneraitotisim=ertisik.)trneptrne,,~di(trne[ i.)e)titiner isim=ertisiEdrtrs[h,~'((trs#E.)e)trtrne. isim=e.tisiEdrtrsC,K((tes,hyr(^1iol#iKiLtine^=aotrne.wora;trner?rraltine^r ..)e)t.s!Aa:toaeo)e)te?r,tlk.)t;tewoc^'di(tes!haet:s!m :dipe((tetrnec^yor^dor>((trnec^yoract.tisJrh rnerk.)tr,~$itine^=ao(tit.sih=e^rt.s!Atoh rtl&r,trt;{octrtc^dor(~`ii.#Frs,m :yrtiner lte^(.)r(tl.#t:to=eptine.act:scha;t.tlAlt:spha;sr(alt;tl=ere)t:nep l.)t:neca;te.)tct;tltet.A .,~1i ovdelt;.)tct;,K((tite=ertito=e.(s*}}}`al(trt.=e.trtl=ert:s,hyr(~`ii.#trner itrne.k.)s}}^1r>(trtisih=erti?rr oDsr^).#trtiseh=erti?ris8Saetos^ Sa.tos^_i$.)tet.s:bI>(trtisoh=erti?res8Stes:bIaetos^ei^(.#t.spbteIltrtis.h=ert.s5bs}}^erSti?ros8Stes:bII(lto((~#ii.#Frstm oyrtof.{e!tofr{e,tof}}}}Dr{ectitetosch,^ftone!ale)toneC etine!tinet .mU.)tis!ht.tes.sp,~+itineta.ltevdi(tespA :vdrtineCt.spAhtlt:Zjrr(trtowec{ertrtone,=ectitet.h=ettone[tls.sp,Xitosthyr(^Viii#Frs^eom oyrtos,htes6iZjrrtos}ehtis}iZjrrtos}}}}`=eVotofr{o^|otof}}}}}}}@8{o'otos5&r~Hotosy&rDotofr{o^eitof}}}}}i{o^ootosi^]i^notosr=eJotof#{o^cotos:=e}otofr{o6oscs@i,^ge isr=ectif*}}},{ortisphtosphs^>iZjrrtisr=e^bititr=e^eitrtos^eihti,^qtos^eohyr(~miie#Frstm oyrs^0^suner.),^_ir(s^0^sus#=ersD^suner ev.)scs^nr,^ge esr=entefr{o,tefr{ortefr{o^rtef}}}}Dr{oYtefr{i~[tofr{e.tetower{e%tofr{eptetowec{e+tofr{e[tetowe,{e^:tosr&rCtetowr^{{rssD^sute=er(trteti^irrs^0^sus^0^sunersih=ertosthyr(~fiii#FrsJrm cyrtct:srE&r^[tct;srE&rPtctlsrE&r?tct.srE&r%tcto^dottcte^do!tcti^do,tctr^doctctcsPh=e3tctcs^[h=e^)tctcs?h=eMtctcs%h=e)tctcsth=e^:tctcs!h=e-tctcs,h=e+tctcsch=eutcsuhs(,~etcsJrhyr(^Qee;#iKFrs,m ;yrtotetoh e$.)t;s.haTtinerajtine.apFrs,m :yrsia(s.aoe)tlQtetjsib ctetcU] escs.tlsik] ctetcU] cQK dft|Y.)td^T es}}}}`t.m$.)e)e)e#tj.#t:t.=eptltjAaot:schlsraot:sph(to=ere)t:nep.)t:nec o.)tptot.te,~1ipo(tedit.peltedit.aopo(r(t.te,^.( odrtTt.=e.pi(tTto=e.sra((scaope((srae(totThte=ertTt(=ert:s,hyrt;ne.sik.#t;nepaet;neclt;necaetitc=ertite=e.s*}}}`(a:(trte=e.trt:=ert;s,hyr(~)iie#Frstm oyrtotr,h=e.totiZo r=eptotrsrE=ectotosch=e,tos^H^Ru=eCtotos,h=e!totos.h r=e[tos[h .,qte.)tos^5^Ru=eCltos^1^Ru=eC(tosi=e!totr=e[t.,qtos.h,^Pitosthyr(^nioi#iLeKtitrne.^yorZo e=e%titesrE=entitrner^yor oMrrrrr)x)^IMrrrrrr68'Z;{octito~;fHHHHHHHHHr^$f}}}}}}}@Hr^=Q{ortrnec^yorZo e.Ktrnep^yorMrrrrr)x)^IMrrrrrr68'Z;a.filfr(altit.{ottite=e!titl{o,titrne[?rr&r^atitrne,?rr&r^ttitrneC?rr&r_titrne!?rr&r1(~iii.#sV^suners8titrm os*eq.#tos^.to^j em^vtesibms^:hltos.^v( etes8q] .sebh ener l.)tetr=ertltr=e.ls^|^sus^|^suworfit.Q^,/{ortetr=er(trto=eptrt.=ectrte=e.trtl=ertis.mto=er(~0iil#tos#Ra:sV^sunertisebhaie)o)tiner ivditinep .t:titohS ;tim l^(tet.tlmUIdr(ti,~Tititlhaetit;k.)tis.m otonerseR=erltite,0(trtit.h=ectrte=e.siac(trtc=er(^&iie#tisi=eptitiPiz=e1ti?r`sik.)ti?r2siSv.)trfd{ertis^{=e0>((tinec etine, onenq.)r(toneytes[Ahne, ev.)tisz=e0tisr&r+trfr{er>(te?r^t.)trfc{ertis;=e0ltrti,G((~jieo#iKFrs,m oyrti.)trs[haro)trner e.)e)te?r!a.tesi&r!t.drtotenepschtene,,~}itoworfi^xdrtowocal,^Jis/guners|gunertenepschtene,fitl,*itrnernec,^ ,xi((trs!hartisim idr((tos,hyr(~Rieo#eKseaotrs,h,^Ii e.)teworfi^'.)f#tewoc,rMrrrrr)x)^IMrrrrrr68'Z; lL :tlt:^N]alsrao((trne^=a.trne^ei etrne^nik.)trs^nih,~$i(trsi&r@itrtesih=e^eitrne^Pites!Ah rti=e[trt.=e,trtl{octrto=er(~{iii#Frs)h ;yrt;tlsrE&r t;t:srE&rFt;t.srE&rat;to^do!t;te^do,t;ti^doct;tr^dort;t;sFh=e^:t;t;s h=e-t;t;=e+t;t;sah=eut;t;s!h=e%t;t;s,h=ent;t;sch=eyt;syhsd,~et;s)myr(9ii.#Frstm eyrs7gunersWgunertr,^}ineY ..)tisiRalsraio)tes.hs7gunersWgunertrti,~,is7gunersWgunertr,^}iaotrtitltene,tone^:k oI.#tolte?rC(siS,)t.tisih iEdr((testhyr(^ziio#e)tis7gunersWgunertr,^}i rneM ohaetrte=eMs5tr?r0 .t.s5$]s^.Ss[Etosrte]Iv.)trneY evditesCAaetrne3spharo)s9guners'gunertrner,^Ei otitone}ih=e}itrsChartesCm edr((((~Iiii#ti?r{aetisi&r{tev.)ti?r^O.)trf^h{ertis^`=e0ltrti,5(>(tinenv.)trfy{ertis,=e0>(ti?r^` esiSvti?r^wsikSv.)ti?r].)tis^#=e0trf95f9ptesiS]{er>((trti,~pi(^%iieKe)trwoc o,rMrrrrr)x)^IMrrrrrr68'Z; e^r.)trnervdile)trnersik.)trne.ailtrtitote^F efrteto^r]^+Mrrrrr)x)^3,o i=e.trsi=er(ti,.drsr>((trne.,i(trfr{octrsr=ersi(^Riii#sDxuner isHHHH;q.),^-ir(sDxutisih=ers^;xunertr$.)r(s^cxunertrsebhner rv.)sDxuti=ers^&*us~l,^Kir(trtrner isih=ertisr^X.#sDxusDxunersim=ertrlr((|iii#sVxuner.),^_ir(sVxus#=ers^0xunertr$.)r(sWxunertrsebhner rv.)s^b}usy,^Kir(trne|e rv.)s^;}us^k,^Kir(trtrnersih i=erti.#sVxusVxunersih=ertrlr((^Riii#s^nxuner isHHHH;q.),^-ir(s^nxutisih=ers^bxunertr$.)r(s^exunertrsebhner rv.)s^nxuti=ers^4*usF,^Kir(trtrner isih=ertisr^X.#s^nxus^nxunersim=ertrlr((/iio#trne. itrnep oE.)o)trti esch i=e.tene.tenerne.^iirtitoEdr((titoE.)totimso^vaeo)tine.tinernep^iirtischaitesim edr((trnectrners.sc,Xi(~iii.#Frstm eyrs9guners'gunertr,^Eiaie)s/guners|gunertineWi,^oi o?rbv.)tinet .tone-I.)tine^citisyhtos^:ht.]nerqde((teschs^;gunersJgunertine^|i,^2itene!,~Li(tr,~=itesthyr(^Miii#tinen.)trti,,>(ti?r^Fsi$.)e)ti,^Ii evdrtewo,Ydrtis^.=e0tisr&r+trfT{er>((ti,^Ii e.)e)tenerv.)tene^rvdi(trf>{ertis^/=e0>((tisz=e0tisr&r+trfr{er(Rie#sVxuner.),^_ir(sVxus#=ers^0xunertr$.)r(sWxunertrsebhner r.#trneuaetrne+aisVxusr=ertrne^=titisrEmsrte]mls^b}usy,^Kir((~Aio#ti.)e)trneraetrne. rneCtrnetti,^Ei rneWitenernerEdrtrne^&i itene. .ner eIvaotivtevIdrsraotrne9i rt.ne.Edrtitetr,~Divao((to(^%ii.#Frstm eyro)s9guners'gunertr,^Eiaitesch os^;gunersJgunertine^|i,^2itene!ais9guners'gunertr,^Eia.tos^;gunersJgunert.neVi,^2ititene!ti] i.)tis>,Hipi((testhyr(^Fii#tinen.)tine1sim etine^S$.)tite=e^S(trti,^Oltine1 etine^Sq.)tis5=e0tisi&rutrf^ {erltisO=e0titesih=e1trtine^rtesebh^werft^,f^//{er(((Lii#sVxuner.),^_ir(sVxus#=ers^0xunertr$.)r(sWxunertrsebhner rv.)s^b}usy,^Kir(trs@rhaeti,Aaitrne`.)te,^Vi(teti=ersVxusVxunersih=er(^Ziii#tine[ o.)trsV|usptrnecs^0|usotine.tinecs^4|use,^/trtine,tote,^ytrs:,~Citrnec itrne.h es~#|unrr=rrtes^K|uPrr^]r.trtis:h=ecltrs^2|usetine.tinecs^4|use,^Zi2((^:ieKtrtifHHHH>^$fD/~cK etift|fD/~cK ift^,L o{ortrteto^NQtift|L{oc(^lii#tiner e.)tinecsims`Strhschte^iir(trs#E.)e)trtrne. esim=e.tesiEdrs.tinec etes.$] etine.hs;hsrtemS ivdrtrti,K(((Aie#tisim ltef~0@~j^Q^%~s^-~}~i#Kft|^TSa.ti.)o)t.s!Atrhworfi^'.)tlt.sihSa.pi(((tit.$.)rlt.s!Atrh rto=e,trte{octrfi{or((Ri.#tine^S otineb etetoU] esi^v ..)tine^r otesebhs.maeo)toneraltotener=ertetl=ertes.maetos.haot.sim .dr((tisr=e1trti,~](Brtrtine1 rtine^S^(.Ktis!=e0titrsih=e1tine^rtrsebh^werft^,f^./ltinen.Ktis,=e0tisr=enf'2f'!ti?ru]ltis,=e0fy(({er(^vii#Frsum .yrtrsi&r!t.ti&r;t.tr=ert.te^doct.to{o,t.t.sch=ett.t.s,h=eCt.t.s;h=e!t.sV^8u=e%t.t.s!h=ent.t.=eyt.syh,qt.suhyr(^*iii#Frs}em eyrtes,hti,A,3tes}}}}`=eDitefr{oWitef}}}}}}}@8{oVites5&r^Qitesy&rJitefr{ortef}}}}}i{o^nitesi^]i@itesr=e6itef#{o^oites:=egitefr{o^eitrtesr,^qtes}ehyr(LrsVxuner.),^_ir(sVxus#=ers^0xunertr$.)r(sWxunertrsebhner r.)trfi{ortrtiMrrrrr)x)^IMrrrrrr68'Z;{ocsVxusVxunersih=erls^b}usy,^Kir((0io#tis^khs^lStrh is.mneraotrs.m .ner esiS.)t.teseI=erltrtem r,~Ti(trtoseS.#tinepaeti,~Tititehlti(,0(Sil#trnecaetrsr=ectrne.aotrneraltrf}}}}Dr{erte.)teseba.toaeo)tener :simti^(.)trt:,^9i(tes.haet.s.m .dr((tltos.s.,Xi(Nie#tinec etine, onenq.)r(toneytes[Ahne, ev.)tisz=e0tisr&r+trfr{er>(te?r^t.)trfc{ertis;=e0ltrti,G((Aii#tovt.fi^xIv.)toseba:o)f#trtitenernec,^oi owoutlL .t.tl^=]a.tot.{ontone!v.)tot.{ottofi{o!(tes.haet:s.m :dr(((mrsVxuner.),^_ir(sVxus#=ers^0xunertr$.)r(sWxunertrsebhner r.)trsl&r^Qitrsi&r@isVxusr=ertrtisrE&r~!ils^b}usy,^Kir((Sio#trne+aitrne- o.)tiaeo)te,^Retesnhaetosim odr((trneutiscsn,Xitrne, is*}}}`E.)titrne[,^8e(trnet i.)trneytinep^iir((^%ieiLi#titrnep?rr&r^)titrne.^yor^do-titrnec^yorMrrrrr)x)^IMrrrrrr68'Z;{o)titrner^yorMrrrrr)x)^IMrrrrrr68'Z;{outrne,^yoraetrne[?rraotitrne!?rr&rNtito&r0titeZo=e^S(Neo#eKto.)trtite,^>ia.trtito,^>ialtea:trtitetot.wor ;tlwor c^x.#t;tc^rlt.woctlwoc^r( r] etot:tr],~Yi(te(^xio#trnec otrne, enen .q.)r(trti=ectit.q.)r(teney etis[Ahneptos[AtehnepE.)trfr{or((_io#Frs,m oyrtoschtescst,^Ritoneca.tonepaltrsr=ectrtl=e.trt.=erte.)teslb ..)tltit.Zjrr(trte=ec(tos,hyr(`ie#Frstm iyro)e)s/guners|gunertr,^oiaetischs^;gunersJgunertene),^2itine! evdrtiwocs/guners|gunertr,^oiwon^Ndrte,npi((tisthyr(^Nie#e)ti.)tis[Aaotesiha.sraeo)trnept.k.)tr?rrseEdo(tesihaetrs[hartos[m odr((tisimae(te(~[ei#iKtoQtiQK l^Ta.sraotlft|^Ts}}}}`temt.^(Iv.)e)t..)teaotet.,^. evdilsrai(trte=e.trti=er>((to,|er(~|io#e)e)e)tiOeeir(o)t.tisi^v lh :t.tetot:s!Atrh,~Fi]a.titlm isiUdr((tetot.s!Atrh,~Fit.hai(ti(~tii#Frs,m .yrtr.#t.te=ept.schaetrtoAlt.sphaesr(artetr=ert.nep.)t.nec r.)titr,K((t.s,hyr(^Sie#ti.)trschaotiaeo)to,^Pitos.haotesim edr((trs#E.)e)trtrne. esim=e.tesiEdrtrtisebs(hsLS,K(((^Aio#Frs,m iyrtr,m rnec.),^_irltrtrwo^oifiL{o^oitischtrsch o,~mitinepaetotinec,/etetenersim=ertr,~hitis,hyr((Ii.#Frs,m ryr,Cs9^suneraes^&^sunerais^&^suf.{ors@xusr&rrs^H^suneraos^H^susr=ertrto=ectrti=ertrtesobtih=eptrti=e.tr,^ptrs,hyr(^ai.#tinecs:baetine.snha.trnerne.ale)o)t.aotevdites)haetos)ma.tltonerEdr(trne.tosnmtisphtrnecne,^ior((1rti?rKs[k.)tinenseq.)tis^Y=e0tisr=entrf't{erltrti,^?(lti?r].)trf9,{ertis~l=e0ltisC=e0tis}e^]r^#trf!{er(((^Aii#trtr?r^F.Ktiltrsi=eptrtrne,nensim=ecfr({ortrne% e.)te,^Ce(trfr{ontrsr=ettrfr{outrsr&rLtrs5&r-trsl=e0(~[ie#Frs,m ;yrtrtrney csih=eytrs~1|usotctitetot.tlt:,^/trtc,^:t;fi{ect;tc=e.trs!ht;s.h,~&it;s,hyrtc(^Sie#Frs,m eyrtrne^bi o.)e)teti&r;to?rptisHiSkdrtetrs^bih=ectetes;h=eptoschteschs6}u,s((tes,hyr(~trsVxuner.),^_ir(sVxus#=ers^0xunertr$.)r(sWxunertrsebhner r.)trsi&rssVxusr=erls^b}usy,^Kir((^NrsVxuner.),^_ir(sVxus#=ers^0xunertr$.)r(sWxunertrsebhner r.LsVxusr=ertrwo,^+ls^b}usy,^Kir((~'rsVxuner.),^_ir(sVxus#=ers^0xunertr$.)r(sWxunertrsebhner r.#sVxusr=ertrneCls^b}usy,^Kir((~(ii#sVxuner.),^_ir(sVxus#=ers^0xunertr$.)rlsWxunertrsebh rneraitrsr=ersVxusVxunersih=erti,^)((^qio#trne.trnec esebhs.maoe)o)te.)trtesim e=ectonera.tos.maotit.sim$dipe((tisiha.(t.(~trtinen.)e)ti?r^#siSvdrti?r^wsiSdrti?r].)trf9O{ertis~l=e0ltisC=e0tis}e^]r^#trf!{er(>((trti,^?(0ii#tesebaetreKe)o)te.)tes.maetineraotis.haito?r!vdipe((frpi(tr,rMrrrrr)x)^IMrrrrrr68'Z;{ocfi({or(0ie#s7gunersWgunertr,^}ine^:.)e)trsr,ytrfrsr,^#s7gunersWgunertr,^}ineY evdro)trtise,)tisih iteEdr((((^@ii#tr?r.aotrte&r.toso$.)tosebtih rtrnersim=ertesHiSsebtih rtrnersih=erlr((~eii#ti,~fiv.)trti,,>(titinepsih es#te]=epti?r^h.)trf[{ertis^d=e0ltisr&rLtisr=entis-=e0trf {er((^qio#trne.aetrnec o.)teaio)tinertine.sisi,Xitisph,~witisChaitosim odr((trnertes.sC,Xi(^mie#trsr=e-trti&r~oitrst&rJitrneuaotrsi=eutrtr?r~!i&rvtrtetrne+ .tet.^(]teto]=e+trsgih,$trs:=egiti(^Nie#Frs,m iyrtrne%aetrsr=e%te.)e),^Jitischte,Ftinepaetinecar,xitrvdrtetrnep^iir((tis,hyr(fie#trnec itrne, enenq.)r(teneytis[Ah inep.#tine,ltrne^l rschsrtr]((Yie#Frs,m eyrteti&r;trner o?rptisHiSE.)tetr=ectetes;h=eptoschteschsV^7u,s(tes,hyr(^Hii.#trnepaltrnec .trnerk.)Frs,m oyrtoschtrtrnersis.s[,^Utonec :s*}}}`E.)tonep2t:,|erltos,hyr((trt.sih=ectrne.t.s[Ah rtiwer{ertrtinec=ectrte=e,trtl=ep(Urt.titeto,^}i ineYq.)rltrtine3t.sCAh ine!=e!trtiwe,{e,trtiwec{ectrtiwer{er((fii#Frstm eyrteti=eptetr=ectetesphQf}}}}Dr/{o!teteschQf}}}}Dr/{o,r(^Urtrs^!|usetites~m|use,^Ziaes.sp,^ge it.=ectito=e.tite=ertrne!trneCs.sp,Xitrsi=ettrti=eCtrsi=e!te(^@ii#ti,~fi.)tinense^(.)ti,^Ii l.)tlte^ier.)trto{ertit.=e0>((trtit.^irr>((trti,,($io#Frs,m iyrtischtr,m esch,~mitinepartinec,Paotrtrnersim=erte,~hitis,hyrtosHiS(~)ii.#tesim ctof~0@~j^Q^%~s^-~}~i#Kft|^TSa:te.)o)e)t:s!Atih ;nervdrt;wocto^'.)t.t;ne,tl^ilrdi(tct:sihSa:pi(((trtet:U.#t:s!Atih iworfi^'.#siaTtine,lte(lte(=e.trtT=er(~uio#te.)e)o)tr?rr oti?rr .k.)trsihartisihaitesim edipe((tot.mal((tl(Uie#Frs,m iyrtrneraetitr=eptitrsch=ectitrs.h=e.teschtis.hs^|^Mu,str,~.itis,hyr(^=ii#Frs,m eyrtetr,h r=ep,^Jis/guners|gunertrnec,^ois^Prs^nrti]hnerar,xitesph,^Pites,hyrtr(qie#trne. etrner i=erti.)tite=e.(sV^sunertrnec rsebhnerv.)s^|^sus^|^suworfitrQ^,^g{or((3ee#iKFrs,m iyrtischtr,m rsch,~mitinecwoDiaotinep etenersim=ertr,~hitis,hyrto^+(qie#trworfe^x.)trne^&i i.)trne9i e.)tite,K((trne-trne^:scs!,Xitrne|itrneXis.sc,Xi((Ertine^l.)tisr=e1trti,M>(tinenseq.)tis,=e0tisr=entrfa{erltrfy{ertis,=e0((?rtinentr$.)r(tineytrs[Ah?rrsiE.#tine%trUlsi((^:re#trnetsik.)srtrneytrneM$di2(trnenvtr?r- rs5kIsH@^Btr^vI(siS(kii#Frs,m iyrtischtrtrnersis.s.,^Utinec rs*}}}`E.)tinep2tr,|erltis,hyr((kii#Frs,m iyrtischtrtrnersiscs!,^Utinec rs*}}}`E.)tinep2tr,|erltis,hyr((kii#Frs,m iyrtischtrtrnersis.sC,^Utinec rs*}}}`E.)tinep2tr,|erltis,hyr((Uie#trne^= is}}}}`E.)trne^)trne3s.sC,Xitrne! e.)trneCtenep^iir(titrne^rs.sp,Xi((kii#Frs,m iyrtischtrtrnersis.sp,^Utinec rs*}}}`E.)tinep2tr,|erltis,hyr((kii#Frs,m iyrtischtrtrnersiscst,^Utinec rs*}}}`E.)tinep2tr,|erltis,hyr((Erti?r^Fv.)tisi=eptifr{ortitine,nensim=ec(tinen.)trti,~{iltrfO{ertis?=e0((~uii#trnerner,haetine^r rtineYk.)tisJrh,7i(titrsih=e^rtine^=trsebhte=er(^(ie#tine, eneraotetosih=ertosr^).)rltrte=e,trtiwe[{e[trtiwoc{octrtiwor{or(()ie#trtrnepsih .=eptrnec ot.sib^(.)trtosib,^]trnecao(trne.totite,`(~uii#Frs,m lyrtlschtrtitetot.,^Utlnec rs*}}}`E.)tlnep2tr,|erltls,hyr((8rtinen.)trti,8>(tis[&rKti,^!i.)ti?r].)trf9c{ertis =e0>((trti,~Oi(^wie#Frs,m iyrtr?rraetrsi&rrtite&r>tesik.#rltis,hyrtr((fie#Frs,m eyrtrneraotes^|}u=epteti=ectetr=e.toschtes.hsZ^7u,stes,hyr(fii#trnec etrnerk.)tr,Wi(trtesih=ectrne.tespAh rtiwer{ertrtinec=ec({ie#Frs,m ryrs@xu?rrais@xusi&rrtrti&r>tisik.)rltrs,hyr((~bie#tine) e.)tineu o,..)tisr=e)trte=ectrtiwo-{orto,i>((trsr=ec(^yii#Frs,m eyrteti=e.tetr=erteteQf}}}}t/{ocr(^@ii#s9guners'gunertr,^Ei rne^1iaitrsr=e^1iti.)s/guners|gunertrneWi,^ois)mti,^L((~ciiKto.)titeto,^>i ineCaotiwora.trtiwoc{octrt.{orlsrao(trto=e,(^Oio#trnec .trnerk.)Frs,m oyrtoschtrtrnersis.sc,^Utonec ls*}}}`E.)tonep2tl,|erltos,hyr((trt.sih=ectrne.t.sobh rte=e.trti=er(^[rteto,^. e.)totititoU] o.)tetrtoZjrr(trti,K(te(^uii#trsHiSare)o)trtis~y*uh?rrkditisih is>Edr(srai(ti(^#ii#trte,~Citrnecaote.)totrne.htiteZjrr(trtetoh=ec(wrtrner?rr rso$.)trsebtih rtrnepsim=eplr(()ii#trsch,Disr&rrtrtrne!sih=e!s.s,,^ge isr&rptitr=ectif*}}},{erti(+rtr,m rnec.),^_irltrtiv&r~aitrtrwo^citisrEQL{o^citr,~hi(()ii#tr.)e)s7gunersWgunertr,^}i rne!aitrsr=e!tivdrs^H^sutitrneC,^ci(((^urtisi&r{ti?r~Asik.)tinenv.)trf]{ertisP=e0>((trti,~Hi(+ii#e)trsch,}etrs#E.)trtrne. isim=e.tisiEditrs^er,K(((~uii#s.s%,^ge rfr{e[trf}}}}}i{eptrsr&rctrf*}}},{ertrfr{eCtrfr{eytr,~Vi(^uii#trnec etrnerk.)tr,7i(trtesih=ectrne.tesebhti=er(nrtr?r]sik.#tr,^Ii r.#tr?r_siRlsi(lsr(siS(+ie#tiscm oneraetotesih=ertesr^).)rltrti=e.trs^&}u=er((^wii#tiner esHHHH;q.),^-irltitesih=ertrti=e.trtisch=er(()ieKtrtiMrrrrr)x)^IMrrrrrr68'Z; efD/~c} o{ortrtetofD~=~&H>KL^Ts^n;A=ec(nrtitesim eU.)tes@rAtrh rworfe^'.)r(tr>(r(nrtitesim eU.)tesJiAtrh rworfe^'.)r(tr>(r(%rtitesim eU.)tes^nrAtrh rne^=s}}}}`k.)r(tr>(r(^[ii#Frs,m iyrtitr=ectitisch=eptisphsp,~etis,hyr(uii#tis>s,s^itinen e]tine^l i]=e0trf>fyfpte]ti]{er(~krtesobtihaeo)trtinertine.,~Eitetisch iEdr((tii#Frs,m ryrtrtrs>hQf}}}},/{orr(tii#Frs,m ryrtrtrs>hQf}}}}u/{orr(aii#Frs,m ryrtrtrs>hQf}}}}}i/{orr(+ie#trtite,^>i .ne,alt.to=e,trtitotl,~Mitrtito,^>ite=e!(%rti?r~]sik.)tinenv.)trf2{ertisw=e0>((trti,Ji(Prtrworfe^x.)trneYtrne^=scs!,Xitrne^Strne0s.s.,Xi((^Lrtitesim eU.)teslbtrh rneCv.)r(tr>(r(%rtinen.)trti,8ltisu=e0trf:{ertiti?rKs[E&r=((2rtrsi$.#titrsobteh^yoc1lr((~krtinenseq.)tis^]=e0tisr=entrf'C{erltrti,5((wii#trscm rneraitrtisih=ertisr^).)rltr,^se((nii#Frs,m eyrtetrner=eptesphti,^;ites,hyr(~krtinenv.)ti?r].)trf9j{ertis?=e0>((trti,~{i(^3iio#e)trner eneraitetisim=ertisik.)trner rneyaitrnen e.)tis,haio)tiner o.)to,}etos^nr,K(tis[haitesim edr(trneyai(trnettis.s[,Xitrs#kditrtrne. isim=e.tisiEditrs-,K(((~aoi.#trner oneraetotesim=ertesik.)trneraeFrs}im oyrtenecar,^Jio)e)s/guners|gunertr,^oi ine1 .vdrtine0t.sebhs.m ivdrtiner,npi((trsim is|gunerq.)r(s/gunertis@rAh i,~Nitife{orsXgutr,^9is|guner r.)e)s/guner itrs@rAhs@rm .vdro)t.worfe^xdis|gutrsim r=ertosch .trs@rAtihs@rZjrrtowocfo^x.)t.,~Nis/gunerais|gunerar(trvditrs@rAtihs@rm .dr(((s}gunertrsebs)mU.)tos}gutrscs@r,~ttoner is*}}}`E.)tone.2ti,|erlsXgutr,#((,xitene, r.)e)trtrner rsim=ertrsiEdrtene,tene[,^D((tes#E.)e)tetene. rsim=e.trsiEdrtesC,K((tos}ihyr((^Yrtinen.)trti,,ltisz=e0tisr&r+trfr{er((^Yie#trner eneraitetisim=ertisik.)tr,~'((}ei.#trner eneraitetisim=ertisik.)Frs,m oyrtotrner rsph=eptrschtosphs^0^Mu,strnec eneraitetisim=ertisik.)e)trnec ine,aetine[ ..)o)te,^$ites)maet.sim .dr(tine,ae(tineptescsDr,Xitis#kdrtitine. esim=e.tesiEdrtis%,K((trs#E.)e)trtrne. isim=e.tisiEdrtrs,,K((tos,hyr((^ rti.)o)tr,^Pitrs.hartisim idr(((yii#titrnertrnec emU.)trtetisisi,~+i((Frtrtite,^>ito=e[to.)trtito,^>ite=e!((arti?rKs[E.)trtis+f(s^w,^|iltrti,,(( ii#trtrner isih=ertisr^).#rltr,~Vi((sii#e)trtrner isim=ertisik.)trs#kditrtrne. isim=e.tisiEditrsp,K(((%iiK,^Jis/guners|gunertinec,^oiwo-ae,xitrte{or(~lii#s^0^suner.#,^_irlsD^sunerarsD^susr=ertr((yrtrnertrne.s.sp,Xitrneptrne,s.sp,Xi(^ rtis,s^itinen i]=e0trfyfpti]{er(^ rtinen.)trti,8ltrf;{ertis^u=e0((^Lrs9guners'gunertr,^Eine/i.)s|^sutr,^9i(( rtifi{ortitrner rnec=e,titrwor{oc(^jii#e)trtrnersim i=ertiv.)trs-h,^=trsnh,~vitrneDi.)trsDih,^6i(trs6ih,~.itrs#kditrtrne.sim i=e.tiditrs@i,K(((aii#trne. itrnec,^eitrnertis.s.,Xi(yrtr,9is7gunersWgunertr,^}iti&r0tr,~Li(aii#trne^= itrne^r,^eitrneYtis.s.,Xi(^/rtrnernerschtisphtrne.?rr,~:i(^hrtrnertrne.scs,,Xitrs,,K(^.rtisr&rLtisr=entis-=e0trf {er(!rti,PsHiSseE.)trne^ni,e(([rtrti,^. r.#trl,~)er((!rtinen.)trti,Jiltrti,((([rtrtrtitrti^a]titi^t]((rtr.),~)e(r(^hrtrs}}}}`E.)trtisisi,Xi((^Brtrsth,~.itrne,trne[,^8e(!rtisC=e0tis}e^]r^#trf!{er(^krtitinenv&r^htrti,O(,rtrf^i{ertis;=e0(,rtrfy{ertis,=e0(,rtis^k&rKtrti,~Oi(>rtrtis=f,s{,^|i(Ortrnec,etr,~Ki(>rtitrnerwer{o-(jrtrscm,~Ki(jrtrscm,^se(jrtrtite,^X(prs^!^susi&rrr(orr(drtrs}^H^V^Go=ec(crtrti,&(Trtrti,gi(crtrti,w(crtrti,^N(Trtisi&rb(Trtisr&rb(TrsW^suner(;rtr?r0(;rtr?rN(.rsi(.rsi(orr((~R,^{rs|}u(~!:irrr8rrr)rrr)rrrsrrrfrrr~urrrMrrrrrrrprrr.rrrvrrrkrrru^#^`^u+^w={-^dN^t^a1_^ANtA_N1_It^?NRtNt^lGGArrrrrcrrr.rrrErrr^)rrr^@N^vN^q^aIB^lbt4N^p_RtG4A^OtBbRtAB^v_tbNRmR^@N^vN^q^aIB^lbt4N^p_RtG4A^OtBbRtAB^v_tAB^pBb_IR^@N^vN^q^aIB^lbt^aG^p^lBA_RtNt^lIG^jIN^pt^ABIRbrieo.l:rl:.e;cT>(pdO,^izRAB^a_tB41_`tRbNIbRtNbtDdt^t^fbt_41RtNbtDrtB41_`tG^fbtG^At^tG^f41R&tb^?_tA_4tBRtD5t^t^fbtb^?_tB41_`tBRtDr5IN4^j_tRbNIbtB41_`tD tG^fbtG^AtIN4^j_t^AGItRAB^a_tG^AtA_4^jb^?tDr,IN4^j_t_41tB41_`tD tG^fbtG^AtIN4^j_t^AGItRAB^a_tG^AtA_4^jb^?tDr,NRR_IbBG4t0A_^AbtD,tIB^j^?b0t^ANBA_1&tDTjttA_^Ab&tDTjtIB^j^?b&tDr^)^aN44GbtN^a^a_RRtNt^=^?I_N1t3G^aNAt^qbGIN^j_t^vNA^f_t1^fIB4^jtGItN^Ab_It1_RbI^f^abBG4&tDrDe&tDrPI^fRb^aP^w^d-u{=^#=_^#^AN^`^w+u{^`+^t^A^tN^a^#+1{^d{=1{_+N^u-=uPAB^tINI^OPNAAG^aPRI^aPIN^D^m^v_^aP^pG1^[IRrPI^fRb^aP^w^d-u{=^#=_^#^AN^`^w+u{^`+^t^A^tN^a^#+1{^d{=1{_+N^u-=uPAB^tINI^OPNAAG^aPRI^aP^v_^aP^pG1^[IRrPI^fRb^aP^w^d-u{=^#=_^#^AN^`^w+u{^`+^t^A^tN^a^#+1{^d{=1{_+N^u-=uPAB^tINI^OPNAAG^aPRI^aPR^O4^a^[IRr^:I_1N^ab_1~brzR^DN^l^mI_^pG^v_tB41_`tnBRtDzwtR^?G^fA1t^t_t^:tA_4tnBRtDiwrrrr^]oprjrsX^7u(~:o````````?````?-```?N```?````````````rrrrcrrr.rrrErrr^)rrrrrrr!rrr.rrr^(rrr^@rrr^=IB_1tbGtR^?IB4mtbGtNtANI^j_It^aN^lN^aBb^Orrrrprrr.rrrUrrr3rrr^aN44GbtI_^a^fIRB^v_A^OtN^aS^fBI_t^p^fb_`ttR^f^t^jIN^l^?t^jt~e  ^Utt_41j~e tt4jLt??~bt4~A  ^F^D^?BA_^O_R4G^f4bBA~eP R^lABb ^S^U~e^S I_hGB4 P^UB^A^tI_Nm^aG4bB4^f_NtAB^pBb_I~lRt^t^f1^j_bt^p^fRbt^t_tN^tG^v_turrrrrprrr.rrr$rrr^Xrrr^XrrrNtAB^pBb_I~lRt^tI_Nm_It^p^fRbtNAAG^DtNbtA_NRbtG4_t^ANBA^fI_rrrrr.rrr.rrrqrrrYrrrYrrrrrrr.rrr.rrr^'rrr^xrrr^xrs7^Ru(dirrr^qrrr^=rrr^=rs^;^Ru(*iirrr~'rrr^Nrrr^NrrrNtAB^pBb_I~lRtINb_t^p^fRbtNAAG^DtNbtA_NRbtG4_tRbNIb^AAG^D^a^?NIbt^=Mjn~e RbNIb ^Uw_41tF^]rrrrprrr.rrr~trrr^rrrrrrrr.rrr.rrr~|rrr~(rs^o^Mu(~Uoirrr~errr^aNAA_1t0^x_R^fAb&&^f4^DIN^lnw0tG4tN4t0vII0t^vNA^f_r~Cepr^(rrrgirr^`rrr^aN^lN^aBb^OtG^v_I^AAG^Drrr^qeprYrrrCrrrlrrr^Wepr3rrr~{crrdrrr3N^OG^fbvIIGI^aNAA_1t0q^lbBG4&&^f4^DIN^lnw0tG4tNt0^XG4_0t^vNA^f_~c~cuuu^#u^`u^uu+u^wu=u{u-u^d^#u^#^#^#^`^#^u^#+^#^w^#=^#{^#-^#^d^`u^`^#^`^`^`^u^`+^`^w^`=^`{^`-^`^d^uu^u^#^u^`^u^u^u+^u^w^u=^u{^u-^u^d+u+^#+^`+^u+++^w+=+{+-+^d^wu^w^#^w^`^w^u^w+^w^w^w=^w{^w-^w^d=u=^#=^`=^u=+=^w==={=-=^d{u{^#{^`{^u{+{^w{={{{-{^d-u-^#-^`-^u-+-^w-=-{---^d^du^d^#^d^`^d^u^d+^d^w^d=^d{^d-^d^d^ANAR_bI^f_^x_^A~u_AAtNAI_N1^Ot^p^fbN^tA^Ot^tGIIG^D_1^x_^A~u_AAtNAI_N1^Ot^tGIIG^D_1rrrrrrr.rrr.rrr^Srrrs^a^a_RRvIIGIrsWxu(i.rs^cxu(i.rs^oxu(i.rs^exu(i.rs/gu(icrsggu(i.rs9gu(icrs^|gu(i.rs7gu(icrsDgu(i.rs^;gu(icrs^ogu(i.rs^>gu(icrs^bgu(icrsX^su(i.rs^&^su(d.rrrrrrr^Urrr.";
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
  core.cancel(task.id, 0);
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
      request = task.request = core.resume(id, outcome, +task.events.isWatched);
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
var keysOf = (step, isAfter) => (step.hookKeys ??= [hookKeys("before", step.name), hookKeys("after", step.name)])[+isAfter];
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
    case 12 /* TellStart */:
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
    if (this.signal)
      unwatchSignal(this.signal, this);
    this.root = void 0;
    this.settle(failure);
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
  stemOf;
  install(definition) {
    const task = this.root = new Task(this, newFrame(definition), newScope(void 0, this.stemOf?.(0)), this.context, finishRun);
    task.mayBeInterrupted = !!this.signal;
    core.start_run(task.id, programOf(definition));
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
  job.stemOf = settings?.stemOf;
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
    this.#progress = { total, fulfilled: 0, rejected: 0 };
  }
  stemOf(index) {
    return this.request.settings.stemOf?.(index);
  }
  pull() {
    return false;
  }
  settled(_index, result, counts) {
    const { stopOnError, onProgress } = this.request.settings;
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
  end(failure) {
    this.root = void 0;
    this.events.leave(this);
    notify((last) => this.request.settings.onProgress?.[PROGRESS_END]?.(last), { ...this.#progress }, "onProgress");
    if (this.stopping)
      this.events.emit("aborted", this.stopping.error);
    super.end(failure);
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
    leader.mayBeInterrupted = !!this.signal || total === void 0;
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
var engine = shared(`engine.${"8ec35869a6f6573b"}`, { run, pipe, stream, draw });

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
