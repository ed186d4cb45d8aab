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

// js/bridge/binary-node.ts
import { Buffer } from "node:buffer";
var compile = () => new WebAssembly.Module(Buffer.from("AGFzbQEAAAABiAIlYAJ/fwBgAX8AYAF/AX9gA39/fwBgAABgAn9/AX9gA39/fwF/YAR/f39/AGAAAXxgBH98fH8AYAF/AXxgA39+fwBgBX9/f39/AGAAAX9gBn9/f35/fwBgAn9+AGACf3wAYAR/f39/AX9gAn98AX9gCn9/f39/f39/f38AYAR/f3x/AGAGf39/f398AGAEf35+fwF/YAV/fn5/fwBgCHx8fHx/f39/AGAGf39/f39/AGADf3x/AGAHfHx8fH9/fwBgBH9/fn8AYAR/f3x+AGAGf39/f35+AGAEf39/fAF/YAd/f39/f39/AX9gBX9/f39/AX9gBX9/f35/AGADf3x/AX9gAnx8AXwCpgIJFC4uL2JyaWRnZS9pbXBvcnRzLmpzA25vdwAIFC4uL2JyaWRnZS9pbXBvcnRzLmpzCnN0b3BfdGltZXIAARQuLi9icmlkZ2UvaW1wb3J0cy5qcwR3YWtlAAEULi4vYnJpZGdlL2ltcG9ydHMuanMLc3RhcnRfdGltZXIAEhQuLi9icmlkZ2UvaW1wb3J0cy5qcwloYXNfZmlyZWQAAhQuLi9icmlkZ2UvaW1wb3J0cy5qcwRyZWFkAAgULi4vYnJpZGdlL2ltcG9ydHMuanMFd3JpdGUAARQuLi9icmlkZ2UvaW1wb3J0cy5qcwZyYW5kb20ACA4uL2VuZ2luZV9iZy5qcx9fX3diaW5kZ2VuX2luaXRfZXh0ZXJucmVmX3RhYmxlAAQDngKcAgIGAAAAAAAAAAAAAAAAAAAGAAMEEwUBBQkAAAAAAAABAAoHBA4BAhQLAgAAAAMBAwcAAAAACwADAwkVAAEWAAEDAQAAAQMBFwEJAwEBAAwCAwMAGBkaAAAHAAAAGwAAAAUCAgIBAQACBQEAAAMPABwAAB0AEAAAAB4AAQARAAMBBgcfBwABBAAADyAAAQoCAQUAAwEDAAEGAQIAAwwAISICDgYBBQEKAQAFAgEBAQEBAQAAAAsMAAIAAAQAAAEHAxECAwACAAEAAQ0AAgAAEAYGBgEAAwQEBAcAAQYAIwABAAABAQABAQAABwACAQANAQAAAQABAQABAAEAAAUAJAEAAQAAAAAAAAEAAQEDBAADAAAAAAAADQICBQIEBAkCcAFeXm8AhAgFAwEADQYWA38BQYCAMAt/AEGgkTALfwBB7JEwCweKBCkGbWVtb3J5AgAHYXR0ZW1wdACXAQZjYW5jZWwAggEFY2xhaW0AKgVjbG9zZQCYAQVkZWxheQB9EGRlcHRoX2luX3RpbWVvdXQAcAZkZXRhaWwAnwIEZHJhdwAsD2ZpcnN0X3VuY2xhaW1lZACvAQZnYXRoZXIAGQRoYWx0AFEEaGlyZQAaDWluaGVyaXRfdW5kb3MAlQEJaXRlcmF0aW9uAJYBA2tleQAuDWxpbWl0ZXJfY291bnQArQELbGltaXRlcl9uZXcAIQ5saW1pdGVyX3JldGlyZQAyC2xpbWl0ZXJfc2V0AF4ObGltaXRlcl93aW5kb3cAQgdtZWFzdXJlAFIJbmV4dF9tb3ZlAKkBBW9mZmVyAM4BBHBvbGwACQtwcm9ncmFtX2FkZAA0DnByb2dyYW1fZmluaXNoADAGcmVzdW1lAAoFcnVsZXMAXA1ydWxlc19saW1pdGVyANsBC3J1bGVzX3JldHJ5AGULc3RhcnRfYmF0Y2gAQwlzdGFydF9ydW4AfAtzdGFydF9zcGxpdAAbCnN0YXJ0X3VuZG8AOQZzdXBwbHkAdAR0YWtlAI4BD19fYWJvcnRfaGFuZGxlcgMBFV9faW5zdGFuY2VfdGVybWluYXRlZAMCFV9fd2JpbmRnZW5fZXh0ZXJucmVmcwEBEF9fd2JpbmRnZW5fc3RhcnQACAmcAQEAQQELXSAgICDcAY0CbyBxIF+7AYQBc/kBjgIWeT0OjAIPogJ6J78BP5EB7QENJhgV5QER0AEUaIsCjwKGAqAC8wETmgFE6gH6AbEB5wEXoQKQAqMCngGAAYMC4gESIJcClwKYApgC1QGUAugBkwKVAk6BAoECmwIpmgKQAZwCVvwB/AGSApICnQKdAp4CngKZAjrpAcwBICCkAgwBFQrcuAScAu0pAx1/B34CfCMAQbABayIDJABBsI8wKAIABEAQ3wEAC0GwjzBBfzYCAEG8jzAoAgAgAE0EQAALQbiPMCgCACAAQQJ0aigCACIFRQRAQfSAMEEkEMUBAAsgBSgCgAJFBEBBBEEMEIUCIgEgADYCCCABQoGAgIAQNwIAIAVBmIAwNgKAAiAFIAFBCGo2AoQCCyAFKALsASAFKALwARBjAkAgBSkD0AEiH6ciBEH/AXFBEU0EQAJAAkACQCAFLQD6ASIBQRJHBEAgBSABQQAQoAFB/wFxIQIFAkAgBSgC8AEiAQRAAkAgAUEYbCECIAUoAuwBIQEDQAJAIAEoAgBBAkcEQCABIAAQaQ0BCyABQRhqIQEgAkEYayICDQEMAgsLQQQhAiAFQQQgASgCEEEBahCgARoMBAsLIB9CHoNCAlEEQAJAIARBEHYiASAFKAJgIgJPBEAACyAFKAJcIAFBBXRqIgEpAwBCAVINACAFKAKQAUEGRw0AIAEpAwghHxAAISUgBUGQAWoQTSAFQQE6APgBIAVBADYCmAEgBUECNgKQASAFQn8gJUQAAAAAAECPQKJEAAAAAAAA4D+g/AciICAffCIfIB8gIFQbNwOgAQsLAkACQAJAAkACQCAFKAKQAQ4FAAECCQMJCyADQcgAaiAFKAKUASIIEMQBIAMoAlAhASADKQNIIR4CQAJAAkACQANAAkAgA0HYAGogCCgCIEEIaiAIKAIkEJsBIAMpA2AhICADKQNYIR8QwwFBhJAwKAIAQYiQMCgCACAIKAIgQQhqIAgoAiQgHyAgEIEBIAEEQCAeQYSQMCgCAEGIkDAoAgAgARDYASIBKQMoIiJ9Ih9CACAeIB9aGyIeQtEPWgRAIAEoAhghAiABQgE3AxggAUJ/IAEpAzAiIUJ/IB5CAogiICAiIAEpAyB9Ih9CACAfICJYGyIfIB8gIFYbIB58Ih8gHiAfVhsgHiACGyIgfCIfIB8gIVQbNwMwIAFCfyAgICJ8Ih8gHyAiVBsiHjcDKCABIB43AyALCyAIKAIoIgEEfyABKAIIBUEACyERIAgoAiwiBkUEQCAIKAIgIQIgA0EYaiAIKAIkIgFBBEEcEIoBIANBADYCkAEgAyADKAIcIgo2AowBIAMgAygCGDYCiAEgCCsDACEmIAEEQAJAIAJBCGoiDSABQQJ0aiEQQQAhC0EAIAgoAhQiBCAIKAIQQYCAgIB4RiIVGyEJIAgoAhghBkESIRMDQCALQRxsIQcDQAJAIA0iAkEEaiENIAIoAgAoAgghDiAHIQEgCiECA0AgAUUNASABQRxrIQEgAigCCCEPIAJBHGohAiAOIA9HDQALIA0gEEcNAQwDCwtBhJAwKAIAQYiQMCgCACAOENgBIgEoAlgiAgRAAkAgAkEYbCECIAEoAlQhAQNAAkAgAS0AEARAICYgASsDAGQNAQsgAUEYaiEBIAJBGGsiAg0BDAILC0ELIRMLCyAOEIgBIAMgBjYCfCADIAk2AnggAyAONgKUAQJAIBUEQEGEkDAoAgBBiJAwKAIAIA4Q2AEoAnAiBw0BQQAhCwUCQCADIANB+ABqNgKcASADIANBlAFqNgKYASADQYCQMDYCXCAOrUIghkKlxoihyJyn+UuFIR4gAyADQZgBajYCWCAGBEAgBiECIAQhAQNAIAExAAAgHoVCs4OAgIAgfiEeIAFBAWohASACQQFrIgINAAsLIANBEGpB5JAwKAIAQeiQMCgCACAeIANB2ABqQQkQqgEgAygCEEEBcQRAIAMoAhQiBw0DCyAGBEBBASAGEB4iC0UNCgVBASELCyAGRQ0AIAsgBCAG/AoAAAsLQYSQMCgCAEGIkDAoAgAgDhDYASECIANCADcCXCADQgA3AmQgA0IANwOgASADQQA6AKgBIAIoAmQhAUGkkDBBoJAwKAIAEJkBIgdBAWsiD0GgkDAoAgAiAkYEfyAPQZiQMCgCAEYEQCMAQRBrIgokACAKQQhqQZiQMEGYkDAoAgBBAUEIQdABEF0gCigCCCICQYGAgIB4Rw0KIApBEGokAAtBnJAwKAIAIA9B0AFsakICNwMAQaCQMCAHNgIAIAcFIAILIA9NBEAAC0GckDAoAgAgD0HQAWxqIgIQsAEgAkIANwMAIAJBADYCICACQoCAgICAATcDOCACIAMpA5gBNwMIIAIgAykDoAE3AxAgAiADLQCoAToAGCACIAMpAlg3AiQgAiADKQJgNwIsIAIgAygCaDYCNCACQUBrQQBBzAD8CwAgAkIANwOgASACIAY2ApwBIAIgCzYCmAEgAkIENwKMASACQgA3A6gBIAJCADcDsAEgAkEANgLIASACQgA3A8ABIAIgATYCvAEgAiAONgK4AUGEkDAoAgBBiJAwKAIAIA4Q2AFB3ABqIAcQ0wEgFQRAQYSQMCgCAEGIkDAoAgAgDhDYASAHNgJwBSAOrUIghkKlxoihyJyn+UuFIR4gBgRAIAYhAiAEIQEDQCABMQAAIB6FQrODgICAIH4hHiABQQFqIQEgAkEBayICDQALC0HgkDAgHiAHEL0BCyADKAKQASELC0GckDAoAgBBoJAwKAIAIAcQ2QEiAiACKALAAUEBajYCwAEgBxDGASALIAMoAogBRgRAIANBiAFqELYBCyADKAKMASIKIAtBHGxqIgJCADcCECACIAc2AgwgAiAONgIIIAJBADYCACACQQA7ARggAyALQQFqIgs2ApABIA0gEEcNAAsLBUESIRMLQYCRMEGAkTApAwBCAXwiHzcDACAIKwMIISVBvJAwQbiQMCgCABCZASIGQQFrIgRBuJAwKAIAIgJGBEAgBEGwkDAoAgBGBEAjAEEQayIBJAAgAUEIakGwkDBBsJAwKAIAQQFBCEHoABBdIAEoAggiAkGBgICAeEcNByABQRBqJAALQbSQMCgCACAEQegAbGpBgICAgHg2AlRBuJAwIAY2AgAgBiECCyACIARNBEAAC0G0kDAoAgAgBEHoAGxqIgEQtwEgASADKQOIATcDSCABIAMoApABNgJQIAFBADYCRCABQgA3AjwgASARNgI4IAFBADYCMCABQQA2AhggASAmOQMQIAEgHzcDCCABIBM6AGAgAUEANgJcIAFCgICAgMAANwJUIAEgJUQAAAAAAAAAAKC9Ih4gHkL///////////8AhSAlRAAAAAAAAAAAYxs3AwAgCCAGNgIsC0G0kDAoAgBBuJAwKAIAIAYQ2gEiASgCGCEZIAFBADYCGCABKAIcIRwCQEG0kDAoAgBBuJAwKAIAIAYQ2gEtAGBBEkYEQAJAQbSQMCgCAEG4kDAoAgAgBhDaASIBKAJQIgIEQCABKAJMIhEgAkEcbGohDQNAQZyQMCgCAEGgkDAoAgAgESgCDCIJENkBIQFBhJAwKAIAQYiQMCgCACARKAIIENgBIQICQCABLQAYRQRAIAEpAwBCAVINASACKQMoIAEpAwhaDQELQQAhEkGckDAoAgBBoJAwKAIAIAkQ2QEoAhQhB0G0kDAoAgBBuJAwKAIAIAYQ2gEoAjghBEEBIQpEAAAAAAAAAAAhJkEPIRADQCAERQ0GQbSQMCgCAEG4kDAoAgAgBCIBENoBKAI4IQRBEkG0kDAoAgBBuJAwKAIAIAEQ2gEiDy0AYCIBIAFBEk0bQR5xQRRHDQAgDygCUCIBRQ0AIAFBHGwhAiAPKAJMIQEDQCABKAIMIAlGBEAgASgCAEEBRgRAIAcgASgCBEYNBAsLIAFBHGohASACQRxrIgINAAsMAAsACyANIBFBHGoiEUcNAAsLQbSQMCgCAEG4kDAoAgAgBhDaASIUKAJQIgEEQAJAIBQoAkwiDSABQRxsaiEOQgIhIANAQZyQMCgCAEGgkDAoAgAgDSgCDCITENkBIQxBhJAwKAIAQYiQMCgCACANKAIIENgBIRAgA0HYAGpBzJAwKAIAQdCQMCgCACAMKAKoARDHAQJAIAMoAmgEQEIAIR8gAykDYCAUKQMIVCADKQNYIh4gFCkDACIhVCAeICFRGw0BC0IAIR8gEC0AdA0AIAwoAiAiAiAQKAI4cgRAIAwoAsgBIAxBJGogEEE8aiACGygCAE8NAQsgECgCWCICBEAgAkEYbCESIBQrAxAhJiAQKAJUIQIgDEHIAGohFSAMQdgAaiERIAwoAjwhCSAMKAI4IRogDCgCQCEPIAwoAkQhCkIAIR4DQCACKwMAIiUgJUQAAAAAgIQuQRCHAkSV1iboCy4RPqKgIAItABAiFkEDdCIbIBFqKwMAoSAmRAAAAAAAAPA/IBYboSIlRAAAAAAAAAAAYw0CAn8gFSAbaisDACAloSElAkACQCAMKAJEIhcEfyAMKAJAIgEgDCgCOCIHQQAgASAHTxtrIQQgFyAHIARrIgtNBEAgBCAXaiEHDAILIAwoAjwiByAEQRhsaiEEIBcgC2siAUUNAiAlIAcgG2orAwhkRQ0CIAcgASAWICUQiwEgC2oMAwVBACEHQQALIQQLIAcgBGshCyAMKAI8IARBGGxqIQQLIAQgCyAWICUQiwELQQFrIgEgCkkEQEJ/IAEgD2oiASAaQQAgASAaTxtrQRhsIAlqKQMAIiIgAikDCHwiISAhICJUGyIhIB4gHiAhVBshHgsgAkEYaiECIBJBGGsiEg0ACwVCACEeCyAMKQMoIiMgHiAeICNUGyEjQgEhHwsCQCAgQgJSBEAgFCgCPCATRw0BCyAfUEUEQCAQKQMoICNaDQELIA0oAgwhGCANKAIIIR0gIyEkIB8hIAsgDiANQRxqIg1HDQALICBCAlENACAYQbSQMCgCAEG4kDAoAgAgBhDaASgCPEcEQEG0kDAoAgBBuJAwKAIAIAYQ2gEiAiACKAJAQQFqNgJAIAYgGBAkC0GckDAoAgBBoJAwKAIAIBgQ2QEhAiAGQYSQMCgCAEGIkDAoAgAgAigCuAEQ2AEtAHRBAXNBtJAwKAIAQbiQMCgCACAGENoBIgIoAkAgAigCUEtxEGYgBiAkIB1BACAgp0EBcRsQMSADQQhqIAUoAoQCIAUoAoACKAIAEQAAIAMoAgwhAiADKAIIIQRBtJAwKAIAQbiQMCgCACAGENoBIgcoAhgiAQRAIAcoAhwgASgCDBEBAAsgByACNgIcIAcgBDYCGBAcDAILCyAGEJwBQQAhEkG0kDAoAgBBuJAwKAIAIAYQ2gFBFDoAYEQAAAAAAAAAACEmQbSQMCgCAEG4kDAoAgAgBhDaASgCUCINBEBBACEEQQAhBwNAQbSQMCgCAEG4kDAoAgAgBhDaASIPKAJQIAdNBEAAC0GckDAoAgBBoJAwKAIAIAQgDygCTGoiAigCDCIKENkBIQlBhJAwKAIAQYiQMCgCACACKAIIENgBIgEgASgCaEEBajYCaCAJIAkoAsgBQQFqNgLIASAPKwMQISUgCSAJKwNYRAAAAAAAAPA/oDkDWCAJICUgCSsDYKA5A2AgAiAJKAI0NgIUIAktABghASACIAkoAhQ2AgQgAiABQQFzNgIAIAkpAwBQRQRAAkAgCS0AGCECIAlBAToAGCACDQAgChByCwsgBEEcaiEEIAdBAWoiByANRw0ACwtBACEKDAILC0EAIRJBASEKRAAAAAAAAAAAISZBtJAwKAIAQbiQMCgCACAGENoBIgQtAGAiEEESSQ0AQQIhCiAEKAIwRQ0AQYSQMCgCAEGIkDAoAgAgBCgCKCIBENgBIQIgA0HYAGpBzJAwKAIAQdCQMCgCACACKAJIEMcBIAMoAmggBkcNACAEKAIoIQIgBCkDICIeQYSQMCgCAEGIkDAoAgAgARDYASkDKH26ISZBAyEKQQEhEgsQjwEgGQRAIBwgGSgCDBEBAAsgCEFAayIEKAIAIQEgEkUNACABRSABIAJHckUEQCAeIAgpAzhRDQYLIAAgJkQAAAAAAECPQKMQAyEBIAQoAgAEQCAIKAIwEAELIAggHjcDOCAIIAE2AjAgBCACNgIAIANB2ABqIAgQxAEgAykDWCEeIAMoAmAiAQ0BDAULCyABBEAgCCgCMBABCyAIQUBrQQA2AgAgCkH/AXEiAEEBRgRAIAgQoQEgAyAQOgAhIANBAToAIAUCQCAARQRAIAgoAiwiAQRAIAhBADYCLCAIKAIgIgQoAgAhACAEIABBAWo2AgAgAEEATgRAIAgoAiQhAiAIKAIoIgYEQCAGIAYoAgAiAEEBajYCACAAQQBIBEAACwtBBEEcEIUCIgBBADoAGCAAIAY2AhQgACACNgIQIAAgBDYCDCAAIAE2AgggAEKBgICAEDcCACADIAA2AiQgA0EAOgAgDAMLAAsLIANBAjoAIAsLQRMhAgJAAkAgAy0AIA4DAAEKAQsgBSADKAIkEGRBEiECDAkLIAMtACEhAQwHCxCWAgALIAooAgwaIAIQiAIACyABKAIMGiACEIgCAAtBEyECDAQLIAVBmAFqIAAQaUUNBwwGC0ECIQEgBUGYAWogABBpRQ0GDAELIANBgYCAgHg2AmggA0EAOgAgIAMgBUGAAmoiBDYCUCADIANB2ABqNgJMIAMgA0EgajYCSCAFQZQBaiICIANByABqEMEBIAMoAmghASADQYGAgIB4NgJoIAFBgYCAgHhHBEAgAyADKQNgNwOgASADIAMpA1g3A5gBIAMgAykCbDcDeCADIAMoAnQ2AoABBSADIAVBoAFqIAAQaToAICADIAQ2AlAgAyADQdgAajYCTCADIANBIGo2AkggAiADQcgAahDBASADIAMpA1g3A5gBIAMgAykDYDcDoAEgAyADKQJsNwN4IAMgAygCdDYCgAEgAygCaCIBQYGAgIB4Rg0GCyADIAMpA6ABNwNAIAMgAykDmAE3AzggAyADKQN4NwMoIAMgAygCgAE2AjAgBSgCwAEiAEGAgICAeEcEQCAAIAUoAsQBQQFBARCMAQsgBSADKQNANwO4ASAFIAMpAzg3A7ABIAUgATYCwAEgBSADKQMoNwLEASAFIAMoAjA2AswBDAQLIAUgAUF/EKABQf8BcSECCwtBBSEBAkAgAkESaw4CAgUACwsgAhDKAUEGaiEBDAMLQQAhAQwCCwtBBSEBC0GwjzBBsI8wKAIAQQFqNgIAIANBsAFqJAAgAQvkGQMLfwV+A3wjAEFAaiIFJABBsI8wKAIARQRAAkBBsI8wQX82AgBBvI8wKAIAIABNBEAAC0G4jzAoAgAgAEECdGooAgAiA0UEQEH0gDBBJBDFAQALIAMgAkEARzoAiAEgAUEGTwR/IAFBBmsiAUEPSQR/IAEtAOmBMAUACwUgBUGWJDsADCAFQZKm0KgBNgAIIAEgBUEIamotAAALIQIgA0EQaiEIIANBkAFqIQkgBUEwaiENAkACQAJAAkACQAJAAkADQAJAIAMtAPgBBEACQCADLQDQAUEkRwRAAkAgCRBNIANBBjYCkAEgAy0A0AEiAUUEQEEFIAJBEmsgAkH/AXFBEU0bQf8BcSIBQQAgAUEFRxsNASADKALsASADKALwARBjDAELIAFBE0cNACADKQMAIQ4gA0IANwMAIA5CAVINACADKQMIIQ4gAy8B0gEhASADKALwASEEIAMoAuwBIQcgCBCiASIGRQ0AIARBGGwgB2pBGGtBACAEGyIERQ0AIAQoAhQiB0UNACABIAYoAlhPDQQgBigCVCABQQJ0aiIBKAIAQQE6ABgQACETEMMBQYSQMCgCAEGIkDAoAgAgBygCDEEIaiAHKAIQQgEgE0QAAAAAAECPQKJEAAAAAAAA4D+g/AcQgQEgASgCACgCCCEHQbSQMCgCAEG4kDAoAgAgBCgCFCgCCBDaASIEKAJQQRxsIQEgBCgCTEEIaiEEAkADQCAEIQYgAUUNASABQRxrIQEgBEEcaiEEIAcgBigCAEcNAAsgBkEIayIGKAIMIQFBhJAwKAIAQYiQMCgCACAHENgBIQRBnJAwKAIAQaCQMCgCACABENkBIQEgBkEBOgAZIAFCfyAOIAQpAygiD3wiDiAOIA9UGyIOIAEpAygiDyAOIA9WGzcDKCAEKAI4QQFHDQAgBigCFCIGIAEoAjRHDQAgBCgCPCEEIAEgBkEBajYCNCABQQA2AjAgAUEBIAEoAiQgBCABKAIgG0EBdiIGIAZBAU0bIgY2AiQgASAEIAZLNgIgCxCPAQsLIAMtAPoBIgFBEkcEQCADQQE6APgBIAMtANABQRFLIAJB/wFxQRFLcg0BDAULQQEhASADKALwAUUEQCADKAKQAUEGRgRAIAMpA9gBQn9SIQELCyADIAE6APgBCwsgAyACOgCOASACQf8BcUERTQRAIAMgAjoASCADIAMoAjhBAWo2AjgLIAUgCCADKAJwEQAAIAMgBSkDACIONwPQAQJAIAMtAPgBIgFBAXEgDqciAkEOa0H/AXFBBUlyBEAgDiEPAkACQAJAAkACQAJAAkACQAJAA0ACQCABQQFxRSAPp0H/AXFBEk9yRQRAAkAgAy0A+gEiAUESRw0CIAMoAvABIgEEQCADKAJUIQQgAUEYbCECIAMoAuwBIQEDQCABKAIAQQJHBEAgASgCECIGIARJBEAgASkDCBAARAAAAAAAQI9AokQAAAAAAADgP6D8B1gNCAsLIAFBGGohASACQRhrIgINAAsLIAMpA9gBIg9Cf1ENACAPEABEAAAAAABAj0CiRAAAAAAAAOA/oPwHWA0FCwsgAykD0AEhDiAIEKIBIQECQAJAAkACQCAOpyICQf8BcUEOaw4FAwABCAIOCyABRQ0IIAEoAlgNCiADQQAQZAwCCyABRQ0IIAMoAgAhAiADQgA3AwAgAgR+IAMpAwgFIAMoAhwhAhAHIRUgASkDMCEPIAErAzgiFEQAAAAAAADwP0H/////ByACQQFrIgIgAkH/////B08bIgRBH3UiAiAEcyACayICQQFxGyETIAJBAXYiAgRAA0AgEyAUIBSiIhSiIBMgAkEBcRshEyACQQF2IgINAAsLRAAAAAAAAPA/IBOjIBMgBEEASBtE////////738QhwIhEyABLQBIIQIgEyAPuqIgASkDQLoQhwIgFUQAAAAAAADgP6JEAAAAAAAA4D+gRAAAAAAAAPA/IAIbokQAAAAAAADgP6D8BwshDyADQQAQlAEgD1ANAQwKCyADEEULIANBEjoAjgEgBUEIaiAIIAMoAnARAAAgAyAFKQMIIg83A9ABIAMtAPgBIQEMAQsLIAUgDjcDACADIAFBABCgAUH/AXEhAQwHCyAFIA43AwAgA0EEIAZBAWoQoAEaQQQhAQwGCyAFIA43AwAgCRBNIANBAToA+AEgA0EFNgKQAUEjIQIgBUEjOgAAIA5CCIinIQEMCAsgBSAONwMAQSMhAiAFQSM6AAAgDkIIiKchAQwHC0EPIQIMBAtBECECDAMLIAMpA8gBIQ8gAykDwAEhECADKQO4ASERIAMpA7ABIRIgA0KAgICAgICA+D83A7ABIANCADcDuAEgA0GAgICAeDYCwAEgBSAONwMAIAUgEjcDCCAFIBE3AxAgBSAQNwMYIAUgDzcDICAFQShqIAMQRyAFKQMoIQ8gBSAFKAIwIgY2AjAgBSAPNwMoIAEoAlgiB0H+////AU8NCSABKAJUIQFBBCAHQQJ0IgRBC2pBfHEQHiIKRQ0IIApCgYCAgBA3AgAgBwRAIApBCGohAgNAIAEoAgAiCygCACEMIAsgDEEBajYCACAMQQBIBEAACyACIAs2AgAgAkEEaiECIAFBBGohASAEQQRrIgQNAAsLIAYEQCAGIAYoAgAiAUEBajYCACABQQBIBEAACwtBCEHIABCFAiIBQQA2AkAgAUEANgIsIAEgBjYCKCABIAc2AiQgASAKNgIgIAEgBSkDIDcDGCABIAUpAxg3AxAgASAFKQMQNwMIIAEgBSkDCDcDACAJEE0gA0EBOgD4ASADIAE2ApQBIANBADYCkAEgBUEjOgAAIAYEQCANEO4BCyAOQgiIpyEBQSMhAgwECyAFIA43AwAQACETIAkQTSADQQE6APgBIANBADYCmAEgA0EBNgKQASADQn8gDyATRAAAAAAAQI9AokQAAAAAAADgP6D8ByIQfCIPIA8gEFQbNwOgAUEjIQIgBUEjOgAAIA5CCIinIQEMAwtBICECIAVBIDoAACAFIAE6AAEMAgsgBSAONwMACyAOQgiIpyEBCyACQf8BcUEMRw0FQRIhAiADKAKIAiIBRQ0BIAEoAggNCSABQX82AgggAUEIaiIEIAEoAjAEfyABQQA6AOwBIANBABCUASAEIAFBEGoQhAIgASgCCEEBagVBAAs2AgAMAQsLAAsgAyABQQAQoAFB/wFxIQEMAwsQlgIACyMAQSBrIgAkACAAQSs2AgQgAEHgizA2AgAgAEHQizA2AgwgACAFQT9qNgIIIAAgAEEIaq1CgICAgKABhDcDGCAAIACtQoCAgIAghDcDEAALIA5CEIinIQYgDkIgiKchBAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQCACQf8BcSICQQFrDiQgAQIDBAUGBwgJCgALDA0OAAAPEBESExQVFhcYIhkaIRscHR4fCwALIAZB//8DcSEEQQIhAgwgCyAGQf//A3EhBEEDIQIMHwtBBCECDBwLQQUhAgwbC0EGIQIMGgtBByECDBkLQQghAgwYC0EJIQIMFwtBCiECDBYLQQshAgwVC0EMIQIMFAtBDiECDBMLQQ8hAgwSC0EQIQIMEQsgBkH//wNxIQRBEyECDBILQRQhAgwPC0EVIQIMDgtBFiECDA0LQRchAgwMC0EYIQIMCwtBGSECDAoLQRohAgwJC0EbIQIMCAtBHCECDAcLQR4hAgwIC0EfIQIMBQtBISECDAQLQSIhAgwDC0EjIQIMAgsgAygCiAIiAUUEQEG4kTBBADYCAEEkIQIMBQsgAygC8AEEQCADEEULIAAgASgC8AFGBEBBuJEwQQA2AgBBJCECDAULIAEoAggNBSABQX82AgggAygCOCEAIAMtAEghAiABIAEoAuQBQQFrNgLkASABIAEoAugBQQFqNgLoASABIAMtAEAiBCABLQDsAXE6AOwBIAFBADYCCCABIAEtAO4BIgYgAS0ANCACQRJHIABBAEdxcXJBAXE6AO4BIAZBf3MgBHJBAXEhBEEkIQIMAwsgAygCHEEBSyADKQMQQgBSciEEQQAhAgwCC0G4kTBBADYCAAwCC0EgIQIgARDKASEEC0G4kTAgBDYCACACQcAAQQAgBBtyIQILAkAgAygC8AFFBEAgAykD0AEiDkL+AYNCAlINASAOp0EQdiIAIAMoAmBPBEAABSADKAJcIABBBXRqKQMAUA0CCwsgAkGAAXIhAgsgAygCGCIAIAMoAiAiASgCKE8EQAAFIAEoAiQgAEEUbGooAgwhAEGwjzBBsI8wKAIAQQFqNgIAIAVBQGskACACIABBCHRyDwsACwsQ3wEAC/UPAgl/BH4jAEFAaiIGJAAgASgCaCECIAFBADYCaCACBEAgBiACKQMYNwMYIAYgAikDEDcDECAGIAIpAwg3AwggASgCCCIDIAEoAhAiBCgCKE8EQAALIAQoAiQgA0EUbGoiAygCDCEEIAMoAhAiBQR/IAUtAGUFQQALIQcgBAR/IAEvARQFIAEoAlALIQhBASEFIAEtABhFBEAgAy0AAEEBRiEFCyABLQAaIARFciEDIAEpAxghCyABIAEtABtBf3MgB3JBAXEEf0EABSABLQB+QRVGCzoAGyABIANBAXE6ABogAUEAOgAZIAEgBToAGCABKQMQIQwgAUEAOwEWIAEgCDsBFCABIAI2AhAgASkDCCENIAFCgICAgBA3AwggASkDACEOIAFCADcDACAGIAs3AzggBiAMNwMwIAYgDTcDKCAGIA43AyAgASgCRCIDIAEoAjxGBEAgAUE8ahC5AQsgASgCQCADQQV0aiICIAYpAzg3AxggAiAGKQMwNwMQIAIgBikDKDcDCCACIAYpAyA3AwAgASADQQFqNgJEIAEgBkEIahBLIAEgASgCUDsBFiABKAJEIAEoAmxqQYACTQRAIAAgARAMBSAAQqAQNwIAIAEoAhAoAighACABQRs2AmAgAUEANgIoIAEgAEEBazYCCAsFAkAgASgCCCICIAEoAhAiAygCKE8EQAALIAMoAiQgAkEUbGooAhAiAgRAIAIoAgBFBEAgAigCWEUEQCAAIAEQDQwDCwsgAUEANgJkIAAgARBEDAELIAEtAH0iA0EBRgRAAkAgAS0AeUEBcUUNACABKAJEDQAgACABELoBDAILCyABIAEvARYiAjYCZCABKAIoIgVFBEACQCABKAJQIQcgAS8BFCEIIAEoAkwgAkEFdGpBCGshBANAIAIgCE0NASABIAJBAWsiAjYCZCACIAdPBEAACyAELQAAIQkgBEEgayEEIAkNAAsgAUElNgJgIAAgAkEQdEEDcq03AgAMAgsLIAEtABkEQCABQSE2AmAgAUEAOgAZIABCFTcCAAwBCyADBEAgASgCREUEQCAAIAEQ0AEMAgsLAkACQCAFBH8gASgCLCICBEAgAhCCAgsgAUEANgIsIAEtADMhAiABQQA6ADMgAgR/IAFBADoAfCABQQA2AiggAUEgNgJgIABCIjcCAAwEBSABKAIoRQsFQQELRSABLQAbQQFHckUEQAJAIAEgARDUAUF/cyABLQA0ckEBcSICOgA0IAINACABLQB8IQIgAS0AGwRAIAFBHzYCYCAAIAKtQgODQgiGQhyENwIADAULIAEoAggiAyABKAIQIgQoAihPBEAACyABKAIoDQMgBCgCJCADQRRsaiIFLQAAQQFGBEAgAkEBRgRAIAEgBSgCCBCGASABKAIQIQQgASgCCCECBSABIAUoAgQiAjYCCCABIAEpAwBCAXw3AwALBSACDQQgASADQQFqIgI2AggLIAFBADoAfCAEKAIoIAJNBEAACwJAAkACQAJAIAQoAiQgAkEUbGoiBS0AAEECaw4EAwABBwILIAEtABgNAiABQRs2AmAgAUEANgIoIABCoA43AgAMBwsgAEIENwIAIAFBGjYCYAwGCyABQQE2AgwgASABLwEUIgI2AmQgAS0AeEEBRgRAIAEtABpBAXFFBEAgAEINNwIAIAFBFTYCYAwHCwsgAiABKAJQIgMgAiADSxshByACIAEvARYiAyACIANLGyEIIAEoAkwgAkEFdGpBGGohBAJAAkADQAJAIAIgCEYNAiABIAJBAWoiAzYCZCACIAdGDQAgBC0AACEJIARBIGohBCADIQIgCQ0BDAMLCwALIAUoAhAiAkUEQCABQRY2AmAgAUEAOgA0IABCADcCAAwHCyACLQBiRQ0EIABCCDcCACABQQc2AmAMBgsgAUEUNgJgIAAgAkEBa0EQdEECcq03AgAMBQsgAEIBNwIAIAFBGTYCYAwECwsgASgCCCICIAEoAhAiBSgCKE8EQAALIAEoAigNASABLQB8IQMgBSgCJCACQRRsaiIELQAAQQFGBEAgA0EBRgRAIAEgBCgCCBCGASABKAIIIQcgASgCECEFBSABIAQoAgQiBzYCCCABIAEpAwBCAXw3AwALBSADDQIgASACQQFqIgc2AggLIAFBADoAfCAFKAIoIAdNBEAACwJAAkACQAJAIAUoAiQgB0EUbGotAABBAmsOBAMAAQUCCyABLQAYDQIgAUEbNgJgIAFBADYCKCAAQqAONwIADAULIABCBDcCACABQRo2AmAMBAsgAUEBNgIMIAEgAS8BFCICNgJkIAEtAHhBAUYEQCABLQAaQQFxRQRAIABCDTcCACABQRU2AmAMBQsLIAIgASgCUCIDIAIgA0sbIQggAiABLwEWIgMgAiADSxshCSABKAJMIAJBBXRqQRhqIQQCQAJAA0ACQCACIAlGDQIgASACQQFqIgM2AmQgAiAIRg0AIAQtAAAhCiAEQSBqIQQgAyECIAoNAQwDCwsACyAFKAIoIAdNBEAACyAFKAIkIAdBFGxqKAIQIgJFBEAgAUEWNgJgIAFBADoANCAAQgA3AgAMBQsgAi0AYkUNAiAAQgg3AgAgAUEHNgJgDAQLIAFBFDYCYCAAIAJBAWtBEHRBAnKtNwIADAMLIABCATcCACABQRk2AmAMAgsgACABEG8MAQsgACABED8LCyAGQUBrJAAL7Q4CCX8BfiABKAIsIQcgAUEANgIsIAdFBEAgASgCCCIEIAEoAhAiBSgCKE8EQAALAkACQAJAAkACQCAFKAIkIARBFGxqLQAAQQJrDgQEAAECAwsgAS0AGA0DIAFBGzYCYCABQQA2AiggAEKgDjcCAA8LIABCBDcCACABQRo2AmAPCyAAIAEQPw8LIAFBATYCDCABIAEvARQiAjYCZCABLQB4QQFGBEAgAS0AGkEBcUUEQCAAQg03AgAgAUEVNgJgDwsLIAIgASgCUCIDIAIgA0sbIQcgAiABLwEWIgMgAiADSxshCCABKAJMIAJBBXRqQRhqIQMCQAJAA0ACQCACIAhGDQIgASACQQFqIgY2AmQgAiAHRg0AIAMtAAAhCSADQSBqIQMgBiECIAkNAQwDCwsACyAFKAIoIARNBEAACyAFKAIkIARBFGxqKAIQIgJFBEAgAUEWNgJgIAFBADoANCAAQgA3AgAPCyACLQBiBEAgAEIINwIAIAFBBzYCYAUgACABEG8LDwsgAUEUNgJgIAAgAkEBa0EQdEECcq03AgAPCyAAQgE3AgAgAUEZNgJgDwsCQAJAAkAgBygCCCICBEAgByACQQFrIgI2AgggBygCBCACQQR0aiICKQMIIQsgASgCECIEIgMoAiQgBCgCKCACKAIAEIkBIQYgASALNwMAIAEgBjYCCCAEKAIoIAZNBEAACyAHLQAOIQICQAJAAkAgAygCJCAGQRRsai0AACIDDgYAAAICAQUCCyAHKAIIRQ0BIAEoAiwiAgRAIAIQggILIAEgBzYCLCAAIAEQYg8LIAJBBEcNACAAQgU3AgAgAUEoNgJgDAQLIAJBA08EQAJAAkACQAJAIANBAmsOBAMAAQcCCyABLQAYDQIgAUEbNgJgIAFBADYCKCAAQqAONwIADAcLIABCBDcCACABQRo2AmAMBgsgAUEBNgIMIAEgAS8BFCICNgJkIAEtAHhBAUYEQCABLQAaQQFxRQRAIABCDTcCACABQRU2AmAMBwsLIAIgASgCUCIDIAIgA0sbIQggAiABLwEWIgMgAiADSxshCSABKAJMIAJBBXRqQRhqIQUCQANAIAIgCUYNASABIAJBAWoiAzYCZCACIAhGBEAACyAFLQAAIQogBUEgaiEFIAMhAiAKDQALIAFBFDYCYCAAIAJBAWtBEHRBAnKtNwIADAYLIAQoAiggBk0EQAALIAQoAiQgBkEUbGooAhAiAkUEQCABQRY2AmAgAUEAOgA0IABCADcCAAwGCyACLQBiRQ0DIABCCDcCACABQQc2AmAMBQsgAEIBNwIAIAFBGTYCYAwECyABIAI6AHwgBCgCKCAGTQRAAAsgASgCKA0CIAQoAiQgBkEUbGoiAy0AAEEBRgRAIAJBAUYEQCABIAMoAggQhgEgASgCCCEFIAEoAhAhBAUgASADKAIEIgU2AgggASALQgF8NwMACwUgAg0DIAEgBkEBaiIFNgIICyABQQA6AHwgBCgCKCAFTQRAAAsCQAJAAkACQCAEKAIkIAVBFGxqLQAAQQJrDgQDAAEGAgsgAS0AGA0CIAFBGzYCYCABQQA2AiggAEKgDjcCAAwGCyAAQgQ3AgAgAUEaNgJgDAULIAFBATYCDCABIAEvARQiAzYCZCABLQB4QQFGBEAgAS0AGkEBcUUEQCAAQg03AgAgAUEVNgJgDAYLCyADIAEoAlAiAiACIANJGyEIIAMgAS8BFiICIAIgA0kbIQkgASgCTCADQQV0akEYaiECAkADQCADIAlGDQEgASADQQFqIgY2AmQgAyAIRgRAAAsgAi0AACEKIAJBIGohAiAGIQMgCg0ACyABQRQ2AmAgACADQQFrQRB0QQJyrTcCAAwFCyAEKAIoIAVNBEAACyAEKAIkIAVBFGxqKAIQIgJFBEAgAUEWNgJgIAFBADoANCAAQgA3AgAMBQsgAi0AYkUNAiAAQgg3AgAgAUEHNgJgDAQLBSABKAIIIgYgASgCECIFKAIoTwRAAAsCQAJAAkACQCAFKAIkIAZBFGxqLQAAQQJrDgQDAAEGAgsgAS0AGA0CIAFBGzYCYCABQQA2AiggAEKgDjcCAAwGCyAAQgQ3AgAgAUEaNgJgDAULIAFBATYCDCABIAEvARQiAzYCZCABLQB4QQFGBEAgAS0AGkEBcUUEQCAAQg03AgAgAUEVNgJgDAYLCyADIAEoAlAiAiACIANJGyEIIAMgAS8BFiICIAIgA0kbIQkgASgCTCADQQV0akEYaiEEAkADQCADIAlGDQEgASADQQFqIgI2AmQgAyAIRgRAAAsgBC0AACEKIARBIGohBCACIQMgCg0ACyABQRQ2AmAgACACQQFrQRB0QQJyrTcCAAwFCyAFKAIoIAZNBEAACyAFKAIkIAZBFGxqKAIQIgJFBEAgAUEWNgJgIAFBADoANCAAQgA3AgAMBQsgAi0AYkUNAiAAQgg3AgAgAUEHNgJgDAQLCyAAQgE3AgAgAUEZNgJgDAILIAAgARBvDAELIAAgARA/CyAHEIICC+kLAQh/IAEoAiBBAUYEQCABKAIkIAEoAkRLBEAgAUEANgIgCwsCQCABLQB9QQNHBEACQCABLQA4QQ9GBEAgASgCKA0BCyABEKIBIgJFBEAgASgCKARADAIFDAQLAAsgASgCKEUNAiABKAIMIAIoAlxLDQAgAUESOgB+IAAgAUEqQgpBKxCoAQ8LBSABKAIoRQ0BCyAAIAEQEA8LQQEhBSABLQB9QQFNBEACQCABEKIBIgIEQCACLQBkBEAgAUEsNgJgIAFBAToAMSAAQhc3AgAPCwsgAS0AfSIFQQFHDQAgAS0AeUEBcUUNAEEBIQUgASgCRA0AIAAgARC6AQ8LCyABIAEvARYiAjYCZCABKAIoIgNFBEACQCABKAJQIQYgAS8BFCEHIAEoAkwgAkEFdGpBCGshBAJAA0ACQCACIAdNDQMgASACQQFrIgI2AmQgAiAGTw0AIAQtAAAhCCAEQSBrIQQgCA0BDAILCwALIAFBJTYCYCAAIAJBEHRBA3KtNwIADwsLIAEtABkEQCABQSE2AmAgAUEAOgAZIABCFTcCAA8LIAUEQCABKAJERQRAIAAgARDQAQ8LCwJAAkACQAJAAkACQAJAAkACQCADBH8gASgCLCICBEAgAhCCAgsgAUEANgIsIAEtADMhAiABQQA6ADMgAgR/IAFBADoAfCABQQA2AiggAUEgNgJgIABCIjcCAA8FIAEoAihFCwVBAQtFIAEtABtBAUdyRQRAAkAgASABENQBQX9zIAEtADRyQQFxIgI6ADQgAg0AIAEtAHwhAiABLQAbBEAgAUEfNgJgIAAgAq1CA4NCCIZCHIQ3AgAPCyABKAIIIgMgASgCECIEKAIoTwRAAAsgASgCKA0KIAQoAiQgA0EUbGoiBS0AAEEBRgRAIAJBAUYEQCABIAUoAggQhgEgASgCECEEIAEoAgghAgUgASAFKAIEIgI2AgggASABKQMAQgF8NwMACwUgAg0LIAEgA0EBaiICNgIICyABQQA6AHwgBCgCKCACTQRAAAsCQAJAIAQoAiQgAkEUbGoiBS0AAEECaw4EBgAFDAELIAEtABhFDQMMBQsgAUEBNgIMIAEgAS8BFCICNgJkIAEtAHhBAUYEQCABLQAaQQFxRQ0GCyACIAEoAlAiAyACIANLGyEGIAIgAS8BFiIDIAIgA0sbIQcgASgCTCACQQV0akEYaiEEAkADQAJAIAIgB0YNAiABIAJBAWoiAzYCZCACIAZGDQAgBC0AACEIIARBIGohBCADIQIgCA0BDAkLCwALIAUoAhAiAkUNCAwHCwsgASgCCCICIAEoAhAiBigCKE8EQAALIAEoAigNCCABLQB8IQMgBigCJCACQRRsaiIELQAAQQFGBEAgA0EBRgRAIAEgBCgCCBCGASABKAIIIQUgASgCECEGBSABIAQoAgQiBTYCCCABIAEpAwBCAXw3AwALBSADDQkgASACQQFqIgU2AggLIAFBADoAfCAGKAIoIAVNBEAACwJAAkAgBigCJCAFQRRsai0AAEECaw4EBAADCgELIAEtABgNAwwBCyABQQE2AgwgASABLwEUIgI2AmQgAS0AeEEBRgRAIAEtABpBAXFFDQQLIAIgASgCUCIDIAIgA0sbIQcgAiABLwEWIgMgAiADSxshCCABKAJMIAJBBXRqQRhqIQQCQANAAkAgAiAIRg0CIAEgAkEBaiIDNgJkIAIgB0YNACAELQAAIQkgBEEgaiEEIAMhAiAJDQEMBwsLAAsgBigCKCAFTQRAAAsgBigCJCAFQRRsaigCECICRQ0GDAULIAFBGzYCYCABQQA2AiggAEKgDjcCAA8LIABCBDcCACABQRo2AmAPCyAAQgE3AgAgAUEZNgJgDwsgAEINNwIAIAFBFTYCYA8LIAFBFDYCYCAAIAJBAWtBEHRBAnKtNwIADwsgAi0AYkUNASAAQgg3AgAgAUEHNgJgDwsgAUEWNgJgIAFBADoANCAAQgA3AgAPCyAAIAEQbw8LIAAgARA/C9wKAQl/AkACQAJAIAEoAigEQAJAAkAgAS0AfSICQQFGBEAgAS0AeUEBcQRAIAEoAkRFBEAgACABELoBDwsgASABLwEWNgJkIAEtABkNAiABQeQAaiEHDAMLCyABIAEvARY2AmQgAS0AGQ0AIAFB5ABqIQcgAkUNASABKAJEDQEgACABENABDwsgAUEhNgJgIAFBADoAGSAAQhU3AgAPCyABKAIsIgIEQCACEIICCyABQQA2AiwgAS0AMyECIAFBADoAMyACBEAgAUEAOgB8IAFBADYCKCABQSA2AmAgAEIiNwIADwsCQAJAAkACQAJAIAEtABtBAUYEQAJAIAEoAigNACABIAEQ1AFBf3MgAS0ANHJBAXEiAjoANCACDQAgAS0AfCECIAEtABsEQCABQR82AmAgACACrUIDg0IIhkIchDcCAA8LIAEoAggiAyABKAIQIgQoAihPBEAACyABKAIoDQYgBCgCJCADQRRsaiIFLQAAQQFGBEAgAkEBRgRAIAEgBSgCCBCGASABKAIQIQQgASgCCCECBSABIAUoAgQiAjYCCCABIAEpAwBCAXw3AwALBSACDQcgASADQQFqIgI2AggLIAFBADoAfCAEKAIoIAJNBEAACwJAAkAgBCgCJCACQRRsaiIFLQAAQQJrDgQGAAUIAQsgAS0AGEUNAwwFCyABQQE2AgwgASABLwEUIgI2AmQgAS0AeEEBRgRAIAEtABpBAXFFDQYLIAIgASgCUCIDIAIgA0sbIQYgAiABLwEWIgMgAiADSxshCCABKAJMIAJBBXRqQRhqIQQCQANAAkAgAiAIRg0CIAcgAkEBaiIDNgIAIAIgBkYNACAELQAAIQkgBEEgaiEEIAMhAiAJDQEMDAsLAAsgBSgCECICRQ0IDAoLCyABKAIIIgIgASgCECIFKAIoTwRAAAsgASgCKA0EIAEtAHwhAyAFKAIkIAJBFGxqIgQtAABBAUYEQCADQQFGBEAgASAEKAIIEIYBIAEoAgghBiABKAIQIQUFIAEgBCgCBCIGNgIIIAEgASkDAEIBfDcDAAsFIAMNBSABIAJBAWoiBjYCCAsgAUEAOgB8IAUoAiggBk0EQAALAkACQCAFKAIkIAZBFGxqLQAAQQJrDgQEAAMGAQsgAS0AGA0DDAELIAFBATYCDCABIAEvARQiAjYCZCABLQB4QQFGBEAgAS0AGkEBcUUNBAsgAiABKAJQIgMgAiADSxshCCACIAEvARYiAyACIANLGyEJIAEoAkwgAkEFdGpBGGohBAJAA0ACQCACIAlGDQIgByACQQFqIgM2AgAgAiAIRg0AIAQtAAAhCiAEQSBqIQQgAyECIAoNAQwKCwsACyAFKAIoIAZNBEAACyAFKAIkIAZBFGxqKAIQIgJFDQYMCAsgAUEbNgJgIAFBADYCKCAAQqAONwIADwsgAEIENwIAIAFBGjYCYA8LIABCATcCACABQRk2AmAPCyAAQg03AgAgAUEVNgJgDwsgACABED8PBSABKAJkIgIgASgCUCIDIAIgA0sbIQQgAiABLwEWIgMgAiADSxshBSABKAJMIAJBBXRqQRhqIQcCQANAAkAgAiAFRg0CIAEgAkEBaiIDNgJkIAIgBEYNACAHLQAAIQYgB0EgaiEHIAMhAiAGDQEMBQsLAAsgASgCCCICIAEoAhAiAygCKE8EQAALIAMoAiQgAkEUbGooAhAiAkUNAQwDCwALIAFBFjYCYCABQQA6ADQgAEIANwIADwsgAUEUNgJgIAAgAkEBa0EQdEECcq03AgAPCyACLQBiBEAgAEIINwIAIAFBBzYCYA8LIAAgARBvC/sKAQh/IAEtAH5BFEsEQCAAIAEQCw8LIAEoAggiAiABKAIQIgMoAihPBEAACyADKAIkIAJBFGxqKAIQIgIEQCACKAIARQRAIAIoAlhFBEAgACABEA0PCwsgAUEANgJkIAAgARBEDwsgAS0AfSIDQQFGBEACQCABLQB5QQFxRQ0AIAEoAkQNACAAIAEQugEPCwsgASABLwEWIgI2AmQgASgCKCIFRQRAAkAgASgCUCEGIAEvARQhByABKAJMIAJBBXRqQQhrIQQCQANAAkAgAiAHTQ0DIAEgAkEBayICNgJkIAIgBk8NACAELQAAIQggBEEgayEEIAgNAQwCCwsACyABQSU2AmAgACACQRB0QQNyrTcCAA8LCyABLQAZBEAgAUEhNgJgIAFBADoAGSAAQhU3AgAPCyADBEAgASgCREUEQCAAIAEQ0AEPCwsCQAJAAkACQAJAAkACQAJAAkAgBQR/IAEoAiwiAgRAIAIQggILIAFBADYCLCABLQAzIQIgAUEAOgAzIAIEfyABQQA6AHwgAUEANgIoIAFBIDYCYCAAQiI3AgAPBSABKAIoRQsFQQELRSABLQAbQQFHckUEQAJAIAEgARDUAUF/cyABLQA0ckEBcSICOgA0IAINACABLQB8IQIgAS0AGwRAIAFBHzYCYCAAIAKtQgODQgiGQhyENwIADwsgASgCCCIDIAEoAhAiBCgCKE8EQAALIAEoAigNCiAEKAIkIANBFGxqIgUtAABBAUYEQCACQQFGBEAgASAFKAIIEIYBIAEoAhAhBCABKAIIIQIFIAEgBSgCBCICNgIIIAEgASkDAEIBfDcDAAsFIAINCyABIANBAWoiAjYCCAsgAUEAOgB8IAQoAiggAk0EQAALAkACQCAEKAIkIAJBFGxqIgUtAABBAmsOBAYABQwBCyABLQAYRQ0DDAULIAFBATYCDCABIAEvARQiAjYCZCABLQB4QQFGBEAgAS0AGkEBcUUNBgsgAiABKAJQIgMgAiADSxshBiACIAEvARYiAyACIANLGyEHIAEoAkwgAkEFdGpBGGohBAJAA0ACQCACIAdGDQIgASACQQFqIgM2AmQgAiAGRg0AIAQtAAAhCCAEQSBqIQQgAyECIAgNAQwJCwsACyAFKAIQIgJFDQgMBwsLIAEoAggiAiABKAIQIgUoAihPBEAACyABKAIoDQggAS0AfCEDIAUoAiQgAkEUbGoiBC0AAEEBRgRAIANBAUYEQCABIAQoAggQhgEgASgCCCEGIAEoAhAhBQUgASAEKAIEIgY2AgggASABKQMAQgF8NwMACwUgAw0JIAEgAkEBaiIGNgIICyABQQA6AHwgBSgCKCAGTQRAAAsCQAJAIAUoAiQgBkEUbGotAABBAmsOBAQAAwoBCyABLQAYDQMMAQsgAUEBNgIMIAEgAS8BFCICNgJkIAEtAHhBAUYEQCABLQAaQQFxRQ0ECyACIAEoAlAiAyACIANLGyEHIAIgAS8BFiIDIAIgA0sbIQggASgCTCACQQV0akEYaiEEAkADQAJAIAIgCEYNAiABIAJBAWoiAzYCZCACIAdGDQAgBC0AACEJIARBIGohBCADIQIgCQ0BDAcLCwALIAUoAiggBk0EQAALIAUoAiQgBkEUbGooAhAiAkUNBgwFCyABQRs2AmAgAUEANgIoIABCoA43AgAPCyAAQgQ3AgAgAUEaNgJgDwsgAEIBNwIAIAFBGTYCYA8LIABCDTcCACABQRU2AmAPCyABQRQ2AmAgACACQQFrQRB0QQJyrTcCAA8LIAItAGJFDQEgAEIINwIAIAFBBzYCYA8LIAFBFjYCYCABQQA6ADQgAEIANwIADwsgACABEG8PCyAAIAEQPwuACwEIfwJAIAEtAH0EQCABKAJERQ0BCyABEKIBIgJFDQAgAi0AY0EBRw0AIAEQswEhBQsgASAFOgAzIAEoAigiA0ECTwRAIAFBLDYCYCABQQA2AiggAEIhNwIADwsgAS0AfSIGQQFGBEACQCABLQB5QQFxRQ0AIAEoAkQNACAAIAEQugEPCwsgASABLwEWIgI2AmQgA0UEQAJAIAEoAlAhByABLwEUIQggASgCTCACQQV0akEIayEEAkADQAJAIAIgCE0NAyABIAJBAWsiAjYCZCACIAdPDQAgBC0AACEJIARBIGshBCAJDQEMAgsLAAsgAUElNgJgIAAgAkEQdEEDcq03AgAPCwsgAS0AGQRAIAFBITYCYCABQQA6ABkgAEIVNwIADwsgBgRAIAEoAkRFBEAgACABENABDwsLAkACQAJAAkACQAJAAkACQAJAIAMEQAJAIAEoAiwiAgRAAkAgAhCCAiABQQA2AiwgAS0AMyECIAFBADoAMyACDQAgASgCKEUhAgwCCwUgAUEAOgAzIAVFDQMLIAFBADoAfCABQQA2AiggAUEgNgJgIABCIjcCAA8LBUEBIQILIAJFIAEtABtBAUdyDQAgASABENQBQX9zIAEtADRyQQFxIgI6ADQgAg0AIAEtAHwhAiABLQAbBEAgAUEfNgJgIAAgAq1CA4NCCIZCHIQ3AgAPCyABKAIIIgMgASgCECIEKAIoTwRAAAsgASgCKA0IIAQoAiQgA0EUbGoiBS0AAEEBRgRAIAJBAUYEQCABIAUoAggQhgEgASgCCCECIAEoAhAhBAUgASAFKAIEIgI2AgggASABKQMAQgF8NwMACwUgAg0JIAEgA0EBaiICNgIICyABQQA6AHwgBCgCKCACTQRAAAsCQAJAIAQoAiQgAkEUbGoiBS0AAEECaw4EBgAFCgELIAEtABhFDQMMBQsgAUEBNgIMIAEgAS8BFCICNgJkIAEtAHhBAUYEQCABLQAaQQFxRQ0GCyACIAEoAlAiAyACIANLGyEGIAIgAS8BFiIDIAIgA0sbIQcgASgCTCACQQV0akEYaiEEAkADQAJAIAIgB0YNAiABIAJBAWoiAzYCZCACIAZGDQAgBC0AACEIIARBIGohBCADIQIgCA0BDAkLCwALIAUoAhAiAkUNAQwHCyABKAIIIgIgASgCECIGKAIoTwRAAAsgASgCKA0HIAEtAHwhAyAGKAIkIAJBFGxqIgQtAABBAUYEQCADQQFGBEAgASAEKAIIEIYBIAEoAgghBSABKAIQIQYFIAEgBCgCBCIFNgIIIAEgASkDAEIBfDcDAAsFIAMNCCABIAJBAWoiBTYCCAsgAUEAOgB8IAYoAiggBU0EQAALAkACQCAGKAIkIAVBFGxqLQAAQQJrDgQFAAQJAQsgAS0AGA0EDAILIAFBATYCDCABIAEvARQiAjYCZCABLQB4QQFGBEAgAS0AGkEBcUUNBQsgAiABKAJQIgMgAiADSxshByACIAEvARYiAyACIANLGyEIIAEoAkwgAkEFdGpBGGohBAJAA0ACQCACIAhGDQIgASACQQFqIgM2AmQgAiAHRg0AIAQtAAAhCSAEQSBqIQQgAyECIAkNAQwICwsACyAGKAIoIAVNBEAACyAGKAIkIAVBFGxqKAIQIgJFDQAMBgsgAUEWNgJgIAFBADoANCAAQgA3AgAPCyABQRs2AmAgAUEANgIoIABCoA43AgAPCyAAQgQ3AgAgAUEaNgJgDwsgAEIBNwIAIAFBGTYCYA8LIABCDTcCACABQRU2AmAPCyABQRQ2AmAgACACQQFrQRB0QQJyrTcCAA8LIAItAGIEQCAAQgg3AgAgAUEHNgJgDwsgACABEG8PCyAAIAEQPwvpCgEIfyABKAIIIgIgASgCECIDKAIoTwRAAAsgAygCJCACQRRsaigCECICBEAgAigCAEUEQCACKAJYRQRAIAAgARANDwsLIAFBADYCZCAAIAEQRA8LIAEtAH0iA0EBRgRAAkAgAS0AeUEBcUUNACABKAJEDQAgACABELoBDwsLIAEgAS8BFiICNgJkIAEoAigiBUUEQAJAIAEoAlAhBiABLwEUIQcgASgCTCACQQV0akEIayEEAkADQAJAIAIgB00NAyABIAJBAWsiAjYCZCACIAZPDQAgBC0AACEIIARBIGshBCAIDQEMAgsLAAsgAUElNgJgIAAgAkEQdEEDcq03AgAPCwsgAS0AGQRAIAFBITYCYCABQQA6ABkgAEIVNwIADwsgAwRAIAEoAkRFBEAgACABENABDwsLAkACQAJAAkACQAJAAkACQAJAIAUEfyABKAIsIgIEQCACEIICCyABQQA2AiwgAS0AMyECIAFBADoAMyACBH8gAUEAOgB8IAFBADYCKCABQSA2AmAgAEIiNwIADwUgASgCKEULBUEBC0UgAS0AG0EBR3JFBEACQCABIAEQ1AFBf3MgAS0ANHJBAXEiAjoANCACDQAgAS0AfCECIAEtABsEQCABQR82AmAgACACrUIDg0IIhkIchDcCAA8LIAEoAggiAyABKAIQIgQoAihPBEAACyABKAIoDQogBCgCJCADQRRsaiIFLQAAQQFGBEAgAkEBRgRAIAEgBSgCCBCGASABKAIQIQQgASgCCCECBSABIAUoAgQiAjYCCCABIAEpAwBCAXw3AwALBSACDQsgASADQQFqIgI2AggLIAFBADoAfCAEKAIoIAJNBEAACwJAAkAgBCgCJCACQRRsaiIFLQAAQQJrDgQGAAUMAQsgAS0AGEUNAwwFCyABQQE2AgwgASABLwEUIgI2AmQgAS0AeEEBRgRAIAEtABpBAXFFDQYLIAIgASgCUCIDIAIgA0sbIQYgAiABLwEWIgMgAiADSxshByABKAJMIAJBBXRqQRhqIQQCQANAAkAgAiAHRg0CIAEgAkEBaiIDNgJkIAIgBkYNACAELQAAIQggBEEgaiEEIAMhAiAIDQEMCQsLAAsgBSgCECICRQ0IDAcLCyABKAIIIgIgASgCECIFKAIoTwRAAAsgASgCKA0IIAEtAHwhAyAFKAIkIAJBFGxqIgQtAABBAUYEQCADQQFGBEAgASAEKAIIEIYBIAEoAgghBiABKAIQIQUFIAEgBCgCBCIGNgIIIAEgASkDAEIBfDcDAAsFIAMNCSABIAJBAWoiBjYCCAsgAUEAOgB8IAUoAiggBk0EQAALAkACQCAFKAIkIAZBFGxqLQAAQQJrDgQEAAMKAQsgAS0AGA0DDAELIAFBATYCDCABIAEvARQiAjYCZCABLQB4QQFGBEAgAS0AGkEBcUUNBAsgAiABKAJQIgMgAiADSxshByACIAEvARYiAyACIANLGyEIIAEoAkwgAkEFdGpBGGohBAJAA0ACQCACIAhGDQIgASACQQFqIgM2AmQgAiAHRg0AIAQtAAAhCSAEQSBqIQQgAyECIAkNAQwHCwsACyAFKAIoIAZNBEAACyAFKAIkIAZBFGxqKAIQIgJFDQYMBQsgAUEbNgJgIAFBADYCKCAAQqAONwIADwsgAEIENwIAIAFBGjYCYA8LIABCATcCACABQRk2AmAPCyAAQg03AgAgAUEVNgJgDwsgAUEUNgJgIAAgAkEBa0EQdEECcq03AgAPCyACLQBiRQ0BIABCCDcCACABQQc2AmAPCyABQRY2AmAgAUEAOgA0IABCADcCAA8LIAAgARBvDwsgACABED8LtQoBCH8gAS0AfUEBRwRAIAEtAHpBAUYEQAJAIAEtAHlBAXFFDQAgASgCKA0AIAEtABtFDQAgAEKcBjcCACABQTo2AmAPCwsgACABEOIBDwsgASABLwEWIgI2AmQgASgCKCIDRQRAAkAgASgCUCEFIAEvARQhBiABKAJMIAJBBXRqQQhrIQQCQANAAkAgAiAGTQ0DIAEgAkEBayICNgJkIAIgBU8NACAELQAAIQcgBEEgayEEIAcNAQwCCwsACyABQSU2AmAgACACQRB0QQNyrTcCAA8LCyABLQAZBEAgAUEhNgJgIAFBADoAGSAAQhU3AgAPCyABKAJERQRAIAAgARDQAQ8LAkACQAJAAkACQAJAAkACQAJAIAMEfyABKAIsIgIEQCACEIICCyABQQA2AiwgAS0AMyECIAFBADoAMyACBH8gAUEAOgB8IAFBADYCKCABQSA2AmAgAEIiNwIADwUgASgCKEULBUEBC0UgAS0AG0EBR3JFBEACQCABIAEQ1AFBf3MgAS0ANHJBAXEiAjoANCACDQAgAS0AfCECIAEtABsEQCABQR82AmAgACACrUIDg0IIhkIchDcCAA8LIAEoAggiAyABKAIQIgQoAihPBEAACyABKAIoDQogBCgCJCADQRRsaiIFLQAAQQFGBEAgAkEBRgRAIAEgBSgCCBCGASABKAIQIQQgASgCCCECBSABIAUoAgQiAjYCCCABIAEpAwBCAXw3AwALBSACDQsgASADQQFqIgI2AggLIAFBADoAfCAEKAIoIAJNBEAACwJAAkAgBCgCJCACQRRsaiIFLQAAQQJrDgQGAAUMAQsgAS0AGEUNAwwFCyABQQE2AgwgASABLwEUIgI2AmQgAS0AeEEBRgRAIAEtABpBAXFFDQYLIAIgASgCUCIDIAIgA0sbIQYgAiABLwEWIgMgAiADSxshByABKAJMIAJBBXRqQRhqIQQCQANAAkAgAiAHRg0CIAEgAkEBaiIDNgJkIAIgBkYNACAELQAAIQggBEEgaiEEIAMhAiAIDQEMCQsLAAsgBSgCECICRQ0IDAcLCyABKAIIIgIgASgCECIFKAIoTwRAAAsgASgCKA0IIAEtAHwhAyAFKAIkIAJBFGxqIgQtAABBAUYEQCADQQFGBEAgASAEKAIIEIYBIAEoAhAhBSABKAIIIQYFIAEgBCgCBCIGNgIIIAEgASkDAEIBfDcDAAsFIAMNCSABIAJBAWoiBjYCCAsgAUEAOgB8IAUoAiggBk0EQAALAkACQCAFKAIkIAZBFGxqLQAAQQJrDgQEAAMKAQsgAS0AGA0DDAELIAFBATYCDCABIAEvARQiAjYCZCABLQB4QQFGBEAgAS0AGkEBcUUNBAsgAiABKAJQIgMgAiADSxshByACIAEvARYiAyACIANLGyEIIAEoAkwgAkEFdGpBGGohBAJAA0ACQCACIAhGDQIgASACQQFqIgM2AmQgAiAHRg0AIAQtAAAhCSAEQSBqIQQgAyECIAkNAQwHCwsACyAFKAIoIAZNBEAACyAFKAIkIAZBFGxqKAIQIgJFDQYMBQsgAUEbNgJgIAFBADYCKCAAQqAONwIADwsgAEIENwIAIAFBGjYCYA8LIABCATcCACABQRk2AmAPCyAAQg03AgAgAUEVNgJgDwsgAUEUNgJgIAAgAkEBa0EQdEECcq03AgAPCyACLQBiRQ0BIABCCDcCACABQQc2AmAPCyABQRY2AmAgAUEAOgA0IABCADcCAA8LIAAgARBvDwsgACABED8LmQoBCH8gAS0AfSIDQQFGBEACQCABLQB5QQFxRQ0AIAEoAkQNACAAIAEQugEPCwsgASABLwEWIgI2AmQgASgCKCIFRQRAAkAgASgCUCEGIAEvARQhByABKAJMIAJBBXRqQQhrIQQCQANAAkAgAiAHTQ0DIAEgAkEBayICNgJkIAIgBk8NACAELQAAIQggBEEgayEEIAgNAQwCCwsACyABQSU2AmAgACACQRB0QQNyrTcCAA8LCyABLQAZBEAgAUEhNgJgIAFBADoAGSAAQhU3AgAPCyADBEAgASgCREUEQCAAIAEQ0AEPCwsCQAJAAkACQAJAAkACQAJAAkAgBQR/IAEoAiwiAgRAIAIQggILIAFBADYCLCABLQAzIQIgAUEAOgAzIAIEfyABQQA6AHwgAUEANgIoIAFBIDYCYCAAQiI3AgAPBSABKAIoRQsFQQELRSABLQAbQQFHckUEQAJAIAEgARDUAUF/cyABLQA0ckEBcSICOgA0IAINACABLQB8IQIgAS0AGwRAIAFBHzYCYCAAIAKtQgODQgiGQhyENwIADwsgASgCCCIDIAEoAhAiBCgCKE8EQAALIAEoAigNCiAEKAIkIANBFGxqIgUtAABBAUYEQCACQQFGBEAgASAFKAIIEIYBIAEoAhAhBCABKAIIIQIFIAEgBSgCBCICNgIIIAEgASkDAEIBfDcDAAsFIAINCyABIANBAWoiAjYCCAsgAUEAOgB8IAQoAiggAk0EQAALAkACQCAEKAIkIAJBFGxqIgUtAABBAmsOBAYABQwBCyABLQAYRQ0DDAULIAFBATYCDCABIAEvARQiAjYCZCABLQB4QQFGBEAgAS0AGkEBcUUNBgsgAiABKAJQIgMgAiADSxshBiACIAEvARYiAyACIANLGyEHIAEoAkwgAkEFdGpBGGohBAJAA0ACQCACIAdGDQIgASACQQFqIgM2AmQgAiAGRg0AIAQtAAAhCCAEQSBqIQQgAyECIAgNAQwJCwsACyAFKAIQIgJFDQgMBwsLIAEoAggiAiABKAIQIgUoAihPBEAACyABKAIoDQggAS0AfCEDIAUoAiQgAkEUbGoiBC0AAEEBRgRAIANBAUYEQCABIAQoAggQhgEgASgCCCEGIAEoAhAhBQUgASAEKAIEIgY2AgggASABKQMAQgF8NwMACwUgAw0JIAEgAkEBaiIGNgIICyABQQA6AHwgBSgCKCAGTQRAAAsCQAJAIAUoAiQgBkEUbGotAABBAmsOBAQAAwoBCyABLQAYDQMMAQsgAUEBNgIMIAEgAS8BFCICNgJkIAEtAHhBAUYEQCABLQAaQQFxRQ0ECyACIAEoAlAiAyACIANLGyEHIAIgAS8BFiIDIAIgA0sbIQggASgCTCACQQV0akEYaiEEAkADQAJAIAIgCEYNAiABIAJBAWoiAzYCZCACIAdGDQAgBC0AACEJIARBIGohBCADIQIgCQ0BDAcLCwALIAUoAiggBk0EQAALIAUoAiQgBkEUbGooAhAiAkUNBgwFCyABQRs2AmAgAUEANgIoIABCoA43AgAPCyAAQgQ3AgAgAUEaNgJgDwsgAEIBNwIAIAFBGTYCYA8LIABCDTcCACABQRU2AmAPCyABQRQ2AmAgACACQQFrQRB0QQJyrTcCAA8LIAItAGJFDQEgAEIINwIAIAFBBzYCYA8LIAFBFjYCYCABQQA6ADQgAEIANwIADwsgACABEG8PCyAAIAEQPwvrCQEIfyABKAIoIgNFBEACQCABKAJQIQUgAS8BFCEGIAEoAkwgASgCZCICQQV0akEIayEEAkADQAJAIAIgBk0NAyABIAJBAWsiAjYCZCACIAVPDQAgBC0AACEHIARBIGshBCAHDQEMAgsLAAsgAUElNgJgIAAgAkEQdEEDcq03AgAPCwsgAS0AGQRAIAFBITYCYCABQQA6ABkgAEIVNwIADwsgAS0AfQRAIAEoAkRFBEAgACABENABDwsLAkACQAJAAkACQAJAAkACQAJAIAMEfyABKAIsIgIEQCACEIICCyABQQA2AiwgAS0AMyECIAFBADoAMyACBH8gAUEAOgB8IAFBADYCKCABQSA2AmAgAEIiNwIADwUgASgCKEULBUEBC0UgAS0AG0EBR3JFBEACQCABIAEQ1AFBf3MgAS0ANHJBAXEiAjoANCACDQAgAS0AfCECIAEtABsEQCABQR82AmAgACACrUIDg0IIhkIchDcCAA8LIAEoAggiAyABKAIQIgQoAihPBEAACyABKAIoDQogBCgCJCADQRRsaiIFLQAAQQFGBEAgAkEBRgRAIAEgBSgCCBCGASABKAIQIQQgASgCCCECBSABIAUoAgQiAjYCCCABIAEpAwBCAXw3AwALBSACDQsgASADQQFqIgI2AggLIAFBADoAfCAEKAIoIAJNBEAACwJAAkAgBCgCJCACQRRsaiIFLQAAQQJrDgQGAAUMAQsgAS0AGEUNAwwFCyABQQE2AgwgASABLwEUIgI2AmQgAS0AeEEBRgRAIAEtABpBAXFFDQYLIAIgASgCUCIDIAIgA0sbIQYgAiABLwEWIgMgAiADSxshByABKAJMIAJBBXRqQRhqIQQCQANAAkAgAiAHRg0CIAEgAkEBaiIDNgJkIAIgBkYNACAELQAAIQggBEEgaiEEIAMhAiAIDQEMCQsLAAsgBSgCECICRQ0IDAcLCyABKAIIIgIgASgCECIFKAIoTwRAAAsgASgCKA0IIAEtAHwhAyAFKAIkIAJBFGxqIgQtAABBAUYEQCADQQFGBEAgASAEKAIIEIYBIAEoAgghBiABKAIQIQUFIAEgBCgCBCIGNgIIIAEgASkDAEIBfDcDAAsFIAMNCSABIAJBAWoiBjYCCAsgAUEAOgB8IAUoAiggBk0EQAALAkACQCAFKAIkIAZBFGxqLQAAQQJrDgQEAAMKAQsgAS0AGA0DDAELIAFBATYCDCABIAEvARQiAjYCZCABLQB4QQFGBEAgAS0AGkEBcUUNBAsgASgCUCIDIAIgAiADSRshByACIAEvARYiAyACIANLGyEIIAEoAkwgAkEFdGpBGGohBAJAA0ACQCACIAhGDQIgASACQQFqIgM2AmQgAiAHRg0AIAQtAAAhCSAEQSBqIQQgAyECIAkNAQwHCwsACyAFKAIoIAZNBEAACyAFKAIkIAZBFGxqKAIQIgJFDQYMBQsgAUEbNgJgIAFBADYCKCAAQqAONwIADwsgAEIENwIAIAFBGjYCYA8LIABCATcCACABQRk2AmAPCyAAQg03AgAgAUEVNgJgDwsgAUEUNgJgIAAgAkEBa0EQdEECcq03AgAPCyACLQBiRQ0BIABCCDcCACABQQc2AmAPCyABQRY2AmAgAUEAOgA0IABCADcCAA8LIAAgARBvDwsgACABED8LzggBCH8gAS0AfQRAIAEoAkRFBEAgACABENABDwsLAkACQAJAAkACQAJAAkACQCABKAIoBH8gASgCLCICBEAgAhCCAgsgAUEANgIsIAEtADMhAiABQQA6ADMgAgR/IAFBADoAfCABQQA2AiggAUEgNgJgIABCIjcCAA8FIAEoAihFCwVBAQtFIAEtABtBAUdyRQRAAkAgASABENQBQX9zIAEtADRyQQFxIgI6ADQgAg0AIAEtAHwhAiABLQAbBEAgAUEfNgJgIAAgAq1CA4NCCIZCHIQ3AgAPCyABKAIIIgMgASgCECIEKAIoTwRAAAsgASgCKA0JIAQoAiQgA0EUbGoiBS0AAEEBRgRAIAJBAUYEQCABIAUoAggQhgEgASgCECEEIAEoAgghAgUgASAFKAIEIgI2AgggASABKQMAQgF8NwMACwUgAg0KIAEgA0EBaiICNgIICyABQQA6AHwgBCgCKCACTQRAAAsCQAJAIAQoAiQgAkEUbGoiBS0AAEECaw4EBwAGCwELIAEtABhFDQQMBgsgAUEBNgIMIAEgAS8BFCICNgJkIAEtAHhBAUYEQCABLQAaQQFxRQ0HCyACIAEoAlAiAyACIANLGyEGIAIgAS8BFiIDIAIgA0sbIQcgASgCTCACQQV0akEYaiEEAkADQAJAIAIgB0YNAiABIAJBAWoiAzYCZCACIAZGDQAgBC0AACEIIARBIGohBCADIQIgCA0BDAoLCwALIAUoAhAiAkUNAgwICwsgASgCCCICIAEoAhAiBSgCKE8EQAALIAEoAigNByABLQB8IQMgBSgCJCACQRRsaiIELQAAQQFGBEAgA0EBRgRAIAEgBCgCCBCGASABKAIIIQYgASgCECEFBSABIAQoAgQiBjYCCCABIAEpAwBCAXw3AwALBSADDQggASACQQFqIgY2AggLIAFBADoAfCAFKAIoIAZNBEAACwJAAkAgBSgCJCAGQRRsai0AAEECaw4EBQAECQELIAEtABgNBAwCCyABQQE2AgwgASABLwEUIgI2AmQgAS0AeEEBRgRAIAEtABpBAXFFDQULIAIgASgCUCIDIAIgA0sbIQcgAiABLwEWIgMgAiADSxshCCABKAJMIAJBBXRqQRhqIQQCQANAAkAgAiAIRg0CIAEgAkEBaiIDNgJkIAIgB0YNACAELQAAIQkgBEEgaiEEIAMhAiAJDQEMCAsLAAsgBSgCKCAGTQRAAAsgBSgCJCAGQRRsaigCECICRQ0ADAYLIAFBFjYCYCABQQA6ADQgAEIANwIADwsgAUEbNgJgIAFBADYCKCAAQqAONwIADwsgAEIENwIAIAFBGjYCYA8LIABCATcCACABQRk2AmAPCyAAQg03AgAgAUEVNgJgDwsgAUEUNgJgIAAgAkEBa0EQdEECcq03AgAPCyACLQBiBEAgAEIINwIAIAFBBzYCYA8LIAAgARBvDwsgACABED8LoAgBB38gASgCKARAIABCJDcCACABQRA2AmAPCyABQQE6ADACQAJAAkACQCABKAIsIgIEQCABQQA2AiwgAi0ADiIDQQdGBEAgAUEAOgA4IAFBATYCKCABQRw2AmAgAUGAAjsAMSAAQhg3AgAgAhCCAg8LIAItAAwEQCACKAIIRQRAAkAgAhCCAkEAIQIgASgCLCIDRQ0AIAMQggILCyABIAI2AiwFAkAgAigCCEUEQAJAIAIQggJBACECIAEoAiwiBEUNACAEEIICCwsgASACNgIsIANBA0YNACABLQB9QQFHBEAgAUEANgIIIAAgARAMDwsgAgRAIAAgARBiDwsgAUEBNgIMIAEgAS8BFCICNgJkIAEtAHhBAUYEQCABLQAaQQFxRQ0FCyACIAEoAlAiAyACIANLGyEFIAIgAS8BFiIDIAIgA0sbIQYgASgCTCACQQV0akEYaiEEAkADQAJAIAIgBkYNAiABIAJBAWoiAzYCZCACIAVGDQAgBC0AACEHIARBIGohBCADIQIgBw0BDAgLCwALIAEoAggiAiABKAIQIgMoAihPBEAACyADKAIkIAJBFGxqKAIQIgJFDQMMBgsLIAAgARDiAQUgAS0AfUEBRgRAIAFBATYCDCABIAEvARQiAjYCZCABLQB4QQFGBEAgAS0AGkEBcUUNBAsgAiABKAJQIgMgAiADSxshBSACIAEvARYiAyACIANLGyEGIAEoAkwgAkEFdGpBGGohBAJAA0ACQCACIAZGDQIgASACQQFqIgM2AmQgAiAFRg0AIAQtAAAhByAEQSBqIQQgAyECIAcNAQwHCwsACyABKAIIIgIgASgCECIDKAIoTwRAAAsgAygCJCACQRRsaigCECICRQ0CDAULIAFBADYCCCABKAIQIgUoAihFBEAACwJAAkACQAJAAkAgBSgCJC0AAEECaw4EBAABAgMLIAEtABgNAyABQRs2AmAgAUEANgIoIABCoA43AgAPCyAAQgQ3AgAgAUEaNgJgDwsgACABED8PCyABQQE2AgwgASABLwEUIgI2AmQgAS0AeEEBRgRAIAEtABpBAXFFDQQLIAIgASgCUCIDIAIgA0sbIQYgAiABLwEWIgMgAiADSxshByABKAJMIAJBBXRqQRhqIQQCQANAAkAgAiAHRg0CIAEgAkEBaiIDNgJkIAIgBkYNACAELQAAIQggBEEgaiEEIAMhAiAIDQEMBwsLAAsgBSgCKEUEQAALIAUoAiQoAhAiAkUNAgwFCyAAQgE3AgAgAUEZNgJgCw8LIAFBFjYCYCABQQA6ADQgAEIANwIADwsgAEINNwIAIAFBFTYCYA8LIAFBFDYCYCAAIAJBAWtBEHRBAnKtNwIADwsgAi0AYgRAIABCCDcCACABQQc2AmAPCyAAIAEQbwvlBwEIfyABQQA6ADQCQAJAAkACQAJAAkACQAJAIAEtABsEQAJAIAEoAigNACABIAEQ1AFBf3MgAS0ANHJBAXEiAjoANCACDQAgAS0AfCECIAEtABsEQCABQR82AmAgACACrUIDg0IIhkIchDcCAA8LIAEoAggiAyABKAIQIgQoAihPBEAACyABKAIoDQkgBCgCJCADQRRsaiIFLQAAQQFGBEAgAkEBRgRAIAEgBSgCCBCGASABKAIQIQQgASgCCCECBSABIAUoAgQiAjYCCCABIAEpAwBCAXw3AwALBSACDQogASADQQFqIgI2AggLIAFBADoAfCAEKAIoIAJNBEAACwJAAkAgBCgCJCACQRRsaiIFLQAAQQJrDgQHAAYLAQsgAS0AGEUNBAwGCyABQQE2AgwgASABLwEUIgI2AmQgAS0AeEEBRgRAIAEtABpBAXFFDQcLIAIgASgCUCIDIAIgA0sbIQYgAiABLwEWIgMgAiADSxshByABKAJMIAJBBXRqQRhqIQQCQANAAkAgAiAHRg0CIAEgAkEBaiIDNgJkIAIgBkYNACAELQAAIQggBEEgaiEEIAMhAiAIDQEMCgsLAAsgBSgCECICRQ0CDAgLCyABKAIIIgIgASgCECIFKAIoTwRAAAsgASgCKA0HIAEtAHwhAyAFKAIkIAJBFGxqIgQtAABBAUYEQCADQQFGBEAgASAEKAIIEIYBIAEoAgghBiABKAIQIQUFIAEgBCgCBCIGNgIIIAEgASkDAEIBfDcDAAsFIAMNCCABIAJBAWoiBjYCCAsgAUEAOgB8IAUoAiggBk0EQAALAkACQCAFKAIkIAZBFGxqLQAAQQJrDgQFAAQJAQsgAS0AGA0EDAILIAFBATYCDCABIAEvARQiAjYCZCABLQB4QQFGBEAgAS0AGkEBcUUNBQsgAiABKAJQIgMgAiADSxshByACIAEvARYiAyACIANLGyEIIAEoAkwgAkEFdGpBGGohBAJAA0ACQCACIAhGDQIgASACQQFqIgM2AmQgAiAHRg0AIAQtAAAhCSAEQSBqIQQgAyECIAkNAQwICwsACyAFKAIoIAZNBEAACyAFKAIkIAZBFGxqKAIQIgJFDQAMBgsgAUEWNgJgIAFBADoANCAAQgA3AgAPCyABQRs2AmAgAUEANgIoIABCoA43AgAPCyAAQgQ3AgAgAUEaNgJgDwsgAEIBNwIAIAFBGTYCYA8LIABCDTcCACABQRU2AmAPCyABQRQ2AmAgACACQQFrQRB0QQJyrTcCAA8LIAItAGIEQCAAQgg3AgAgAUEHNgJgDwsgACABEG8PCyAAIAEQPwveBwEIfwJAAkACQAJAAkACQAJAAkAgAS0AGwRAAkAgASgCKA0AIAEgARDUAUF/cyABLQA0ckEBcSICOgA0IAINACABLQB8IQIgAS0AGwRAIAFBHzYCYCAAIAKtQgODQgiGQhyENwIADwsgASgCCCIDIAEoAhAiBCgCKE8EQAALIAEoAigNCSAEKAIkIANBFGxqIgUtAABBAUYEQCACQQFGBEAgASAFKAIIEIYBIAEoAhAhBCABKAIIIQIFIAEgBSgCBCICNgIIIAEgASkDAEIBfDcDAAsFIAINCiABIANBAWoiAjYCCAsgAUEAOgB8IAQoAiggAk0EQAALAkACQCAEKAIkIAJBFGxqIgUtAABBAmsOBAcABgsBCyABLQAYRQ0EDAYLIAFBATYCDCABIAEvARQiAjYCZCABLQB4QQFGBEAgAS0AGkEBcUUNBwsgAiABKAJQIgMgAiADSxshBiACIAEvARYiAyACIANLGyEHIAEoAkwgAkEFdGpBGGohBAJAA0ACQCACIAdGDQIgASACQQFqIgM2AmQgAiAGRg0AIAQtAAAhCCAEQSBqIQQgAyECIAgNAQwKCwsACyAFKAIQIgJFDQIMCAsLIAEoAggiAiABKAIQIgUoAihPBEAACyABKAIoDQcgAS0AfCEDIAUoAiQgAkEUbGoiBC0AAEEBRgRAIANBAUYEQCABIAQoAggQhgEgASgCCCEGIAEoAhAhBQUgASAEKAIEIgY2AgggASABKQMAQgF8NwMACwUgAw0IIAEgAkEBaiIGNgIICyABQQA6AHwgBSgCKCAGTQRAAAsCQAJAIAUoAiQgBkEUbGotAABBAmsOBAUABAkBCyABLQAYDQQMAgsgAUEBNgIMIAEgAS8BFCICNgJkIAEtAHhBAUYEQCABLQAaQQFxRQ0FCyACIAEoAlAiAyACIANLGyEHIAIgAS8BFiIDIAIgA0sbIQggASgCTCACQQV0akEYaiEEAkADQAJAIAIgCEYNAiABIAJBAWoiAzYCZCACIAdGDQAgBC0AACEJIARBIGohBCADIQIgCQ0BDAgLCwALIAUoAiggBk0EQAALIAUoAiQgBkEUbGooAhAiAkUNAAwGCyABQRY2AmAgAUEAOgA0IABCADcCAA8LIAFBGzYCYCABQQA2AiggAEKgDjcCAA8LIABCBDcCACABQRo2AmAPCyAAQgE3AgAgAUEZNgJgDwsgAEINNwIAIAFBFTYCYA8LIAFBFDYCYCAAIAJBAWtBEHRBAnKtNwIADwsgAi0AYgRAIABCCDcCACABQQc2AmAPCyAAIAEQbw8LIAAgARA/C4gKAwh/BH4BfCMAQYAGayIDJABBsI8wKAIABEAQ3wEAC0GwjzBBfzYCAEG8jzAoAgAgAE0EQAALQbiPMCgCACAAQQJ0aigCACIEBEAgBEEQahCiASIABH8gACkDICEMIAAoAhhBACAAKQMQpyIJQQFxGwVBAAshBiAEKQPAASELIARBgICAgHg2AsABIAQpA7gBIQ0gBEIANwO4ASAEKQOwASEOIARCgICAgICAgPg/NwOwASADIAQpA8gBNwMYIAMgCzcDECADIA03AwggAyAONwMAQQEhCCAEKAIYIAQoAiAQsgFFBEACQCAEKAJUQQV0IQcgBCgCUCEAA0AgBwRAIAdBIGshByAAIQUgAEEgaiEAIAUoAgggBSgCEBCyAUUNAQwCCwtBACEICwsgBCgC9AEiAEUEQCAEENIBIgA2AvQBCyADIAY2AvQFIAMgATYC8AUgACAAKAIAIgFBAWo2AgAgAUEASARAAAsgAyADKQMYNwOIBCADIAMpAxA3A4AEIAMgAykDCDcD+AMgAyADKQMANwPwAyADIAg6AJQEIAMgADYCkAQgA0EANgL4BSADQQA6AP8FIAMgBEH0AWo2AogCIAMgA0H0BWo2AowCIAMgA0H4BWo2AoQCIAMgA0H/BWo2AoACIAMgA0HwBWo2AvwBIAMgA0HwA2o2AvgBIABBCGogA0H4AWoiAUHEhzAQQSADLQD/BSIFBEAgAyAEKAL0ASgCCBD0ASIINgL4ASABQQMQowFBASEHIAAgACgCACIBQQFqNgIAIAFBAEgEQAALBSAAIAAoAgAiAUEBajYCACABQQBIBEAAC0ECIQdBACEICyADKAL4BSEBIAMoAoAEQYGAgIB4RwRAIANB8ANqEIoCC0ICIQsgBQRAIAQoAhghCiAEKAIgIgUoAgAhBiAFIAZBAWo2AgAgBkEASARAAAsgA0H4AWoiBiAEEEcgAyAFNgKQBCADQQE2AowEIAMgCjYCiAQgA0IANwOABCADKAKAAiEFIANBlARqQQBBJPwLACADQgA3AuQEIANBBjYC4AQgA0EANgLcBCADQoCAgIDAADcC1AQgA0IINwLMBCADQgA3AsQEIANCgICAgIABNwK8BCADQRI6ALgEIANCADcC7AQgA0IANwL0BCADQQA6APwEIANBgICAgHg2ArAFIANCADcDqAUgA0KAgICAgICA+D83A6AFIANBgyQ7AP0EIANCADcD8AMgA0EkOgDABSADQQE6AOgFIANBEjoA6gUgA0IANwPgBSADQoCAgICAATcD2AUgA0EGNgKABSADIAU2AtAFIANBADoA6QUgA0J/NwPIBRAAIQ8gA0GABWoQTSADQQA2ApAFIAMgBzoAjAUgAyABNgKIBSADIAg2AoQFIANBBDYCgAUgA0J/IAwgD0QAAAAAAECPQKJEAAAAAAAA4D+g/AciC3wiDCALIAxWGyALIAlBAXEbNwOYBSADKQPwAyELIAYgA0H4A2pB+AH8CgAACyAEQZABahBNIARBAToA+AEgBEEANgKcASAEIAE2ApgBIAQgADYClAEgBEEDNgKQAUGwjzBBsI8wKAIAQQFqNgIAIAtCA1EEQBDgAQALIAMgA0H4AWpB+AH8CgAAIAtCAlIEQCADIAs3A/ADIANB+ANqIANB+AH8CgAAIAIgA0HwA2pBABBTCyADQYAGaiQAIAEPBUH0gDBBJBDFAQsAC58KAiN/AX4jAEHQBGsiAiQAIAEQayIDKAIIBEAQ3wEACyADQX82AgggAyADKALoAUEBajYC6AEgAy0AtgEhDyADKAKYASEQIAMtALABIREgAkEgaiADQThqELwBIAMoAnghBCACQRhqIAMoAnwiDEEIQSAQigEgAigCHCENIAIoAhgiDgRAAkAgDEEFdCEFIA0hASAOIQYDQCAFRQ0BIAJBoAJqIAQQvAEgASACKQO4AjcDGCABIAIpA7ACNwMQIAEgAikDqAI3AwggASACKQOgAjcDACABQSBqIQEgBUEgayEFIARBIGohBCAGQQFrIgYNAAsLCyACQaACaiADKAKEASADKAKIARCHASADLQBvIRIgAy0AbiETIAMtAG0hFCADLQBsIRUgAy0AayEWIAMtAGohFyADLQBpIRggAy0AaCEZIAMoAlwhGiADKAJYIRsgAy0AcCEcIAMoAmAhHSADLQC0ASEeIAMoApwBIR8gAygCZCIGBEBBBEEQEB4iAUUEQBCWAgALIAYoAgQhByAGLQAOIQggAkEQaiAGKAIIIgRBCEEQEIoBIAIoAhQhBSACKAIQIQkgBARAIARBBHQiCgRAIAUgByAK/AoAAAsLIAEgCDoADiABIAQ2AgggASAFNgIEIAEgCTYCACABIAYvAQw7AQwFQQAhAQsgAygCoAEiBgRAIAYgBigCACIEQQFqNgIAIARBAEgEQAALCyADLQCzASEJIAMtALIBIQogAy0AsQEhICADKAKkASEhIAMtALUBISIgAygCqAEiBARAIAQgBCgCACIFQQFqNgIAIAVBAEgEQAALCyADKAKQASEHIAJBCGogAygClAEiBUEEQQQQigEgAigCDCEIIAIoAgghIyAFBEAgBUECdCILBEAgCCAHIAv8CgAACwsgAiACKQMgNwOwBCACIAIpAyg3A7gEIAIgAikDMDcDwAQgAiACKQM4NwPIBCACIAIpAqACNwOgBCACIAIoAqgCNgKoBCADKAKsASELIAMoAsABIgcEQCAHIAcoAgAiJEEBajYCACAkQQBIBEAACwsgAiACKQOwBDcDsAIgAiACKQO4BDcDuAIgAiACKQPABDcDwAIgAiACKQPIBDcDyAIgAiAMNgL0AiACIA02AvACIAIgDjYC7AIgAiAcOgDoAiACIBI6AOcCIAIgEzoA5gIgAiAUOgDlAiACIBU6AOQCIAIgFjoA4wIgAiAXOgDiAiACIBg6AOECIAIgGToA4AIgAiABNgLcAiACIB02AtgCIAIgGjYC1AIgAiAbNgLQAiADKQO4ASElIAJBgICAgHg2AuADIAJCADcD2AMgAkKAgICAgICA+D83A9ADIAIgDzoArgMgAiAiOgCtAyACIB46AKwDIAIgCToAqwMgAiAKOgCqAyACICA6AKkDIAIgEToAqAMgAiALNgKkAyACIAQ2AqADIAIgITYCnAMgAiAGNgKYAyACIB82ApQDIAIgEDYCkAMgAiAFNgKMAyACIAg2AogDIAIgIzYChAMgAiACKAKoBDYCgAMgAiACKQOgBDcD+AIgAkESOgCaBCACQSQ6APADIAJCADcDoAIgAkIANwOQBCACQoCAgICAATcDiAQgAkEGNgKwAyACICU3A/gDIAIgBzYCgAQgAkEBOwGYBCACIAMoAuABKAIIEPQBNgKUBCACQSBqIgEgAkGgAmpBgAL8CgAAIAMgAygCCEEBajYCCCAAIAEgAxBTIAJB0ARqJAALxgkCB38BfiMAQcAGayIDJABBsI8wKAIABEAQ3wEAC0GwjzBBfzYCAEG8jzAoAgAgAU0EQAALQbiPMCgCACABQQJ0aigCACIBBEAgASgCeCEEIAFBADYCeCABLQAqIQcgAS0ARiEIIAEoAiAiBigCACEFIAYgBUEBajYCACADIAQ2ArwGIAVBAEgEQAALIAEoAhghCUEAIQUgA0EANgI8IANCADcCNCADQQA6AIABIANBEjoAhgEgA0EFNgJoIANBADYCHCADIAY2AhggA0EBNgIUIAMgCTYCECADQgA3AwggA0EAOwEgIANBgAI7AYQBIANCADcCbCADQQA2AkwgA0KAgICAgAE3AkQgAyAIOgAjIAMgBzoAIiADQQA2AiggA0EANgIwIANBEjoAQCADQQA7AIEBIANBADYCZCADQgA3A3ggA0KAgICAwAA3AlwgAyABLQCLAToAgwEgAyABKAJUIAEoAnxqNgJ0IANB0ABqIAEoAlwgASgCYBCHAUEAQQhBCEEgEIwBIAMgAS8BJDsBHCADKAJYIQYgBARAIAMgBCkDGDcD8AEgAyAEKQMQNwPoASADIAQpAwg3A+ABIANBCGogA0HgAWoQSyAELQAwIQUFIANCAjcD4AEgA0EIaiADQeABahBLCyADIAY7AR4gAyAFQQFxOgCBASABQRBqEKIBIgYEQCAGKAIoIQUgBigCLCEGBUEAIQULIAQEfyADQeABaiIHIANBCGoiBEEAEDYgA0HABWogBEH8APwKAAAgAygChAEhBCADQcAEaiAHQYAB/AoAACADQbwGahDrASAGQQogBRsFIAMoAhgiBCgCACEHIAQgB0EBajYCACAHQQBIBEAACyADQgA3AowCIANBADYClAIgA0EAOgDYAiADQRI6AN4CIANBDjYCwAIgA0IANwLEAiADQgg3AqwCIANCADcCpAIgA0KAgICAgAE3ApwCIANCADcC9AEgA0EBNgLsASADQgA3A+ABIANBgAg7AdwCIANBEjoAmAIgA0EANgKIAiADQQA2AoACIAMgBDYC8AEgAyAEKAIoQQFrNgLoASADQQA6ANsCIANBADsA2QIgA0IANwLMAiADQQA2ArwCIANBADYC1AIgA0KAgICAwAA3ArQCIANBwAVqIANBCGpB/AD8CgAAIAMoAoQBIQQgA0HABGogA0HgAWpBgAH8CgAAIAZBfyAFGwshBSADQQhqIANBwAVqQfsA/AoAACADIAQ2AoQBIANBAToAgwEgA0EAOgDkBSADQQA2AuAFIANCgICAgMAANwPYBSADIAU2AtQFIANBATYC0AUgAyACrTcDyAUgA0IBNwPABSADQeABaiABEEcgAygC6AEhAiADKQPgASEKIAEoAvQBIgRFBEAgARDSASIENgL0AQsgBCAEKAIAIgFBAWo2AgAgAUEASARAAAsgA0HgAmogA0EIaiIBIANBwAVqIAogAiAEEC1BsI8wQbCPMCgCAEEBajYCACADKQPgAiEKIAEgA0HoAmpB2AH8CgAAIApCAlEEQBDgAQAFIANB6AFqIAFB2AH8CgAAIAMgCjcD4AEgACADQcAEaiADQeABahBaIANBwAZqJAAPCwAFQfSAMEEkEMUBCwALowgCDH8CfiMAQTBrIgIkAEGQkTAoAgAiAQRAA0BBkJEwIAFBAWsiADYCAEGMkTAoAgAgAEECdGooAgAiBUEBayIAQaCQMCgCAEkEQAJAQZyQMCgCACAAQdABbGopAwBCAlENAEEAIQlBgJEwQYCRMCkDAEIBfCIMNwMAIAJBADYCFCACQoCAgIDAADcCDEEDIQMgBSEAAkACQANAAkAgAEUEQCACKAIQIgYgAigCFCIAQQN0akEIayEBIAIoAgwhBwNAIABFDQQgASEEIAEoAgAhCiABQQhrIQEgAEEBayEAIAQoAgQiBEGckDAoAgBBoJAwKAIAIAoQ2QEiCygCkAFPDQALIAIgADYCFCALKAKMASAEQQN0aigCACEAIAJBDGogCiAEQQFqEMgBC0GckDAoAgBBoJAwKAIAIAAQ2QEiASkDeCENIAEgDDcDeCAMIA1RBEAgACAFRiAJciEJQQAhAAwCC0GEkDAoAgBBiJAwKAIAIAEoArgBENgBIgYoAjggASgCICIEcgRAAkAgASgCyAEiByABQSRqIAZBPGogBBsoAgBJDQAgASgCgAEgB0cNACACQQxqIABBABDIAUEBIAMgA0EDRiIBGyADIAQbIQMgACAIIAEbIAggBBshCEEAIQAMAwsLIAJBGGpBzJAwKAIAQdCQMCgCACABKAKoARDHASACKAIoIghFDQBBACEDIABBtJAwKAIAQbiQMCgCACAIENoBKAI8IgBGDQAgAA0BCwsgAigCECEGIAIoAgwhBwwBC0GckDAoAgBBoJAwKAIAIAUQ2QEhACACQRhqQcyQMCgCAEHQkDAoAgAgACgCcBDHASADQQNGIgAgAigCKCIBRXENACAHIAZBBEEIEIwBQQJBAyABGyADIAAbQQMgCUEBcRsiA0EDRg0BIAEgCCAAGyEEIAUQ+wECQAJAAkAgA0EBaw4CAAECC0GckDAoAgBBoJAwKAIAIAQQ2QEhAEGEkDAoAgBBiJAwKAIAIAAoArgBENgBIgEoAjghBSABKAI8IQEgAEEANgIwIABBASAAKALIAUEBaiIDIANBAU0bIgM2AiQgACABIANLIAVxNgIgIAQQbgwDC0G0kDAoAgBBuJAwKAIAIAQQ2gEiBSgCXEEMbCEBIAUoAlghAAJAA0AgAQRAIAAoAgAhAyABQQxrIQEgAEEMaiEAQRJBtJAwKAIAQbiQMCgCACADENoBLQBgIgMgA0ESTRtBHnFBFEYNAQwCCwsgBEEJEP8BDAMLIAQgBSgCPBAkDAILIARBABBmDAELIAcgBkEEQQgQjAELC0GQkTAoAgAiAQ0ACwtBiJEwKAIAQRFPBEACQCACQYiRMEEQQQRBBBBXIAIoAgAiAEGBgICAeEYNACACKAIEGiAAEIgCAAsLIAJBMGokAAu7BwEJfyMAQeAAayIKJAAgCkEwaiADEDUgCigCOCESIAooAjQhDyAKQQA2AkQgCkKAgICAEDcCPCAKIAZBpYswIAcbIgM2AkwgCkEBIAcgB0EBTRsgA2o2AlAgCkHMAGohEEGBgMQAIQcDQAJAIApBgYDEADYCSCAHQYGAxABGBEAgEBBYIQcLAkACQAJAAkACQAJAIAdB3gBMBEAgB0EgRg0BIAdBLUcNAgUgB0HfAEYNASAHQYCAxABHDQIMBwsLIA1FDQAgCigCSCIDQYGAxABGBEAgCiAQEFgiAzYCSAsgA0Ewa0EKSSADQd///wBxQcEAa0EaSXIgA0HAAWtBwCtJckUgA0GB4ABrQf7PAktxIANBgIDEAEZyDQBBASELIAdBMGtBCkkgB0Hf//8AcUHBAGtBGklyIg0gCigCRCIOQQlJcg0BQQEhAyAOIAooAkBqQQlrIgYpAABC5NLJq7aM3bTvAIUgBjEACELuAIWEUEUNAwwCCwJ/IAdBMGtBCkkgB0Hf//8AcUHBAGtBGklyIAdBwAFrQcArSXIEQAJAQQEhDSAKKAJEIQ4gB0GAAUkEQEEBIQsMBAsgB0GAEE8NAEECDAILBSAHQYHgAGtB/s8CSw0DIAooAkQhDgtBA0EEIAdBgIAESRsLIQNBASENQQAhCwwCC0EBIQMMAQsgCkHUAGogBxA1IApBATYCFCAKQaeLMDYCECAKQQE2AgQgCkGmizA2AgAgCiAKKAJcNgIMIAogCigCWCIDNgIIIApBPGogCkEDEN0BIAooAlQgA0EBQQEQjAFBACENDAELIApBPGogAxDxASAKKAJAIAooAkRqIQYgCwRAIAYgBzoAAAUCQCAHQT9xQYB/ciELIAdBBnYhDCAHQYAQSQRAIAYgCzoAASAGIAxBwAFyOgAADAELIAdBDHYhESAMQT9xQYB/ciEMIAdB//8DTQRAIAYgCzoAAiAGIAw6AAEgBiARQeABcjoAAAUgBiALOgADIAYgDDoAAiAGIBFBP3FBgH9yOgABIAYgB0ESdkFwcjoAAAsLCyAKIAMgDmo2AkQLIAooAkghBwwBCwsgCkEBNgIsIApBzIgwNgIoIAogCTYCJCAKIAg2AiAgCiAKKAJENgIcIAogCigCQCIDNgIYIAogBTYCFCAKIAQ2AhAgCiASNgIMIAogDzYCCCAKIAI2AgQgCiABNgIAIAooAjwhASAAIApBBhDdASABIANBAUEBEIwBIAooAjAgD0EBQQEQjAEgCkHgAGokAAuBBgILfwR+IwBBEGsiBCQAIAAgAUETakFwcSIFIAAgBUsbIgNBAWsiAWchAkIBIAFBBHYgAUEeIAJrdiACQQF0a0E8aiADQYICSRsiBq2GIQ5CfyAGQQFqrYYhD0GPgAQgAEGPgARqIABBEE0bIAVqIgFBgIB8cSEIIAFBEHYhCSAAQQFrIQcgBkE9SyEKIABBEUkhCwJAAn8CQANAAkBBqJEwKQMAIQ0CQCAKBEAgDUIAWQ0BIARBBGpBPyAFIAcQYSAEKAIEQQFGDQIFIA0gD4N6IhBCP1YEQCANIA6DUA0CIARBBGogBiAFIAcQYSAEKAIEQQFGDQMMAgsgEKchACALDQQDQAJAIARBBGogACAFIAcQYSAEKAIEQQFGDQQgAEE/Tw0AQaiRMCkDAEJ/IABBAWqthoN6Ig2nIQAgDULAAFQNAQsLIARBBGogBiAFIAcQYSAEKAIEDQILC0EAIQFBtJEwKAIAIQBBtJEwQQA2AgAgCUAAIgJBf0YNBEF/IAggAkEQdCIDaiIBIAEgA0kbIQECQCAAQQAgACADRhsEQCABQXBxIgEgAE0EQCAAIQEMAgsgAEEEayIDKAIAIgJBAXEEQCADIAJBAnI2AgAFIAAgAmsiABCuAQsgACABEGAFIAFBcHEhAEGwkTAoAgAEQEEAIQEgAyADQRNqQZCAfHEiAkEQaiIMSyAAIAxJcg0CIAJBBGtBBzYCAAVBACEBIANBASADG0EDakGEgHxxIgNBkAJyQZCCfHEiAiADSSAAIAJJcg0CQbCRMCADNgIAIAJBBGtBA0EBIAAgAksbNgIAIANBAEGAAvwLAAsgACACSwRAIAIgABBgCyAAIQELC0G0kTAgATYCAAwBCwsgBCgCCCEBIAQoAgwMAQtBsJEwKAIAIABBAnRqKAIAIgEoAgwhACABEK4BIAFBBGsiAiACKAIAQQJzNgIAIAAgAWoLIgIgASAFaiIARgR/QQEFIAAgAhBgQQMLIQUgAEEEayAFNgIACyAEQRBqJAAgAQuxBwMLfwR+AnwjAEEgayIFJABBtJAwKAIAQbiQMCgCACAAENoBLQBgQRRGBEACQEG0kDAoAgBBuJAwKAIAIAAQ2gFBFToAYEG0kDAoAgBBuJAwKAIAIAAQ2gErAxAhEEG0kDAoAgBBuJAwKAIAIAAQ2gEoAlAiCUUNAANAIAVBtJAwKAIAQbiQMCgCACAAIAcQpQEgBSgCCCEBQZyQMCgCAEGgkDAoAgAgBSgCDCIKENkBIQNBhJAwKAIAQYiQMCgCACABENgBIQEgAyADKwNYRAAAAAAAAPC/oCIROQNYIAMgAysDYCAQoTkDYCARRAAAAAAAAAAAYQRAIANCADcDYCADQgA3A1gLIAEoAlgiAgRAIAEpAyghDCABKAJUIgEpAwghDSACQQFHBEAgAUEgaiEBIAJBGGxBGGtBGG4hBANAIA0gASkDACIOIA0gDlYbIQ0gAUEYaiEBIARBAWsiBA0ACwsgAygCOCEBAkAgAygCRCICBEACQEJ/IA0gAygCPCIGIAMoAkAiBCABQQAgASAETRtrQRhsaikDACIOfCIPIA4gD1YbIAxYBEAgAkEBayECA0AgAyACNgJEIAMgBEEBaiIEIAFBACABIARNG2siBDYCQCACRQ0CIAJBAWshAkJ/IA0gBCABQQAgASAETRtrQRhsIAZqKQMAIg58Ig8gDiAPVhsgDFgNAAsgAkEBaiECCyACIARqQQFrIgQgAUEAIAEgBE0ba0EYbCAGaikDACIOIAwgDCAOVBshDAwCCwsgA0IANwNQIANCADcDSEEAIQILIAUgAykDUDcDCCAFIAMpA0g3AwAgASACRgRAIANBOGoiASgCACECIAEQtQEgASgCCCIIIAIgASgCDCIEa0sEQAJAIAQgAiAIayIEayEGIAYgASgCACILIAJrTSAEIAZLcQRAIAZBGGwiBEUNASABKAIEIgEgAkEYbGogASAE/AoAAAwBCyALIARrIQIgBEEYbCIEBEAgASgCBCIGIAJBGGxqIAhBGGwgBmogBPwKAAALIAEgAjYCCAsLIAMoAkQhAiADKAI4IQELIAMgAkEBajYCRCADKAI8IAIgAygCQGoiAiABQQAgASACTRtrQRhsaiIBIAw3AwAgASAFKQMANwMIIAEgBSkDCDcDECADQn8gDCANfCINIAwgDVYbNwNoIAMgAysDSEQAAAAAAADwP6A5A0ggAyAQIAMrA1CgOQNQCyAKEG4gCSAHQQFqIgdHDQALCwsgBUEgaiQACwMAAAveBgIFfwJ+IwBB0ABrIgUkABDDASAFQgA3AzggBUIANwNAIAVCADcCICAFQgA3AihBjJAwQYiQMCgCABCZASIGQQFrIgdBiJAwKAIAIgRGBH8gB0GAkDAoAgBGBEAjAEEQayIEJAAgBEEIakGAkDBBgJAwKAIAQQFBCEH4ABBdIAQoAggiCEGBgICAeEcEQCAEKAIMGiAIEIgCAAUgBEEQaiQACwtBhJAwKAIAIAdB+ABsakICNwMAQYiQMCAGNgIAIAYFIAQLIAdNBEAAC0GEkDAoAgAgB0H4AGxqIgQQ4wEgBEIANwMYIARCADcDACAEQQA2AjggBEEENgJgIARCADcDWCAEQoCAgICAATcDUCAEQgA3AmQgBEIANwJsIARBADoAdCAEIAUpAzA3AyAgBCAFKQM4NwMoIAQgBSkDQDcDMCAEIAUpAhw3AjwgBCAFKQIkNwJEIAQgBSgCLDYCTBCPAUEEQRwQhQIiBEEAOgAYIARBADYCECAEQQA6AAwgBCAGNgIIIARCgYCAgBA3AgAgAUQAAAAAAAAAAGQEQCAFQTBqIgcgAhDXASAFKAI4IQYgBSkDMCEJIAUgBDYCSCAB/AMiCARAIAUgCRB2IARBAToAGCAFIAg2AjggBUJ/Qn8gBSkDACIJIAZB6AduIgggCEHoB2wgBkdqrXwiCiAJIApWGyAFKQMIQgBSGzcDMCAFIAc2AkwgBUH8iTA2AiQgBSAFQcwAajYCICAFIAVByABqNgIcIAVBHGoQTwUACwsgAwRAAkAgBEEMahDAASEDQQRBCBCFAiIGQoGAgIAQNwIAIANBADoAACAEKAIQIQMgBCAGNgIQIAQoAhQhBiAEQYCAMDYCFCADRQ0AIAMgAygCACIHQQFrNgIAIAdBAUcNACADIAYQdwsLQcCPMCgCAARAEN8BAAtBwI8wQX82AgBBzI8wKAIAIgMgAE0EQCADQQJ0IQcDQCADQcSPMCgCAEYEQEHEjzAQtAELIAdByI8wKAIAakEANgIAQcyPMCADQQFqIgY2AgAgB0EEaiEHIAAgA0YhCCAGIQMgCEUNAAsLQciPMCgCACAAQQJ0aiIAKAIABEAgABDsAQsgACAENgIAQcCPMEHAjzAoAgBBAWo2AgAgBUHQAGokAAvWBQMMfwJ+AnwjAEEgayIEJABBEkG0kDAoAgBBuJAwKAIAIAAQ2gEtAGAiAiACQRJNG0EecUEURgRAAkAgAUH/AXFBAkcEQCAAEB8LQbSQMCgCAEG4kDAoAgAgABDaASICKAJEIQMgAisDECEQIAItAGAhAkG0kDAoAgBBuJAwKAIAIAAQ2gFBFjoAYEG0kDAoAgBBuJAwKAIAIAAQ2gEoAlAiCkUNAEF/QQAgAxshCyACQRRHIQwDQCAEQQRqQbSQMCgCAEG4kDAoAgAgACAJEKUBQZyQMCgCAEGgkDAoAgAgBCgCECIHENkBIQJBhJAwKAIAQYiQMCgCACAEKAIMIgMQ2AEiBiAGKAJoQQFrNgJoIAIgAigCyAFBAWs2AsgBIAIgCyACKAKAAWo2AoABIAxFBEACQCACIAIrA1hEAAAAAAAA8L+gIhE5A1ggAiACKwNgIBChOQNgIBFEAAAAAAAAAABiDQAgAkIANwNgIAJCADcDWAsLQQIgASAELQAdGyEGQZyQMCgCAEGgkDAoAgAgBxDZASECIAZB/wFxQYSQMCgCAEGIkDAoAgAgAxDYASIDKAI4QQFHckUEQAJAIAIoAiBBAUcNACADKAI8IQggAiACKAIwQQFqIgU2AjAgBSACKAIkIg1JDQAgAkEANgIwIAJBASANQQFqIgUgBUEBTRsiBTYCJCACIAUgCEk2AiALCyADKAIABEACQCAEKAIEQQFHDQAgAigCFCIIIAQoAghHDQAgAgJ/IAMoAhAhBSADKQMIIQ4gAykDKCEPIAJBADoAGAJAAkAgBkH/AXFBAWsOAgADAQsgAigCEEEBaiIDQX8gAxsMAQsgAkIANwMAQQALIgM2AhAgAyAFSQ0AIAJCATcDACACIAhBAWo2AhQgAkJ/IA4gD3wiDiAOIA9UGzcDCCAHEHILCyAHEG4gCUEBaiIJIApHDQALCwsgBEEgaiQAC6QFAgp/An4jAEHwAGsiAyQAQbSQMCgCAEG4kDAoAgAgARDaASICKAIYIQggAkEANgIYIAIoAhwhCSABEJwBIAFBAhAiQbSQMCgCAEG4kDAoAgAgARDaASgCUCIKBEADQCADQQhqQbSQMCgCAEG4kDAoAgAgASAEEKUBQZyQMCgCAEGgkDAoAgAgAygCFCILENkBIgIoArgBIQdBhJAwKAIAQYiQMCgCACAHENgBIQUgAiACKALAAUEBayIGNgLAASAGRQRAAkAgAikDKCIMIAIpA2giDSAMIA1WGyEMIAIoAhAgAigCIHIEQEJ/Qn8gBSkDKCINIAwgDCANVBsiDCAFKQMIfCINIAwgDVYbIAwgBSgCABsiDEKAjs4cfCINIAwgDVYbQn8gAigCmAEiBhshDAUgAigCmAEhBgsgAiAMNwOgASAGRQ0AIAIgBUFAayAMQgAgCxBGNgLEAQsLIAcQiAEgBEEBaiIEIApHDQALCyABQQFrIgJBuJAwKAIATwRAAAtBtJAwKAIAIAJB6ABsaiICELcBIAJBgICAgHg2AlRBvJAwIAEQ0wFBuJAwKAIAIgEEQAJAQbSQMCgCACIEIAFB6ABsaiICQegARg0AA0AgAkEUaygCAEGAgICAeEcNAUG4kDAgAUEBayIBNgIAIANBCGoiAiABQegAbCAEakHoAPwKAAAgAygCXEGBgICAeEcEQCACELcBQbSQMCgCACEEQbiQMCgCACEBCyABRQ0BIAFB6ABsIARqIgJB6ABrDQALCwtBsJAwKAIAIAFBAnRBQGtLBEAgA0GwkDAgAUEIQegAEFcgAygCACICQYGAgIB4RwRAIAMoAgQaIAIQiAIABUG8kDAgARB/CwsgACAJNgIEIAAgCDYCACADQfAAaiQAC7sFAgp/AX4jAEEgayIJJABBASEDQbSQMCgCAEG4kDAoAgAgABDaASICKAI4RQRAIAIoAlBBAUshAwsgAigCPCEEIAIgATYCPCAEBEBBnJAwKAIAQaCQMCgCACAEENkBIgIgAigChAEgA2s2AoQBQbSQMCgCAEG4kDAoAgAgABDaASICKAJYIQUgAigCXCEGIAJCBDcDWCACKAJUIQcgAkEANgJUIAYEQAJAIAZBDGwgBWohBiAFIQIDQCACKAIAIghFDQEgAigCCCEKQZyQMCgCAEGgkDAoAgAgAigCBCILENkBQfAAaiAKECUgCEF/EGcgCyAEQX8QOCAGIAJBDGoiAkcNAAsLCyAHIAVBBEEMEIwBCyABBEACQEGckDAoAgBBoJAwKAIAIAEQ2QEiAiADIAIoAoQBajYChAFBtJAwKAIAQbiQMCgCACAAENoBIgIoAkAgAigCUEsEQCABEPsBC0GAkTBBgJEwKQMAIgxCAXw3AwBBtJAwKAIAQbiQMCgCACAAENoBKAI4IgVFDQBCfiAMfSEMA0BBtJAwKAIAQbiQMCgCACAFIgIQ2gEoAjghBUESQbSQMCgCAEG4kDAoAgAgAhDaAS0AYCIDIANBEk0bQR5xQRRGBEBBtJAwKAIAQbiQMCgCACACENoBKAJQIgoEQEEAIQQDQCAJQQRqQbSQMCgCAEG4kDAoAgAgAiAEEKUBQZyQMCgCAEGgkDAoAgAgCSgCECIGENkBQfAAaiAMQgAgABBGIQtBtJAwKAIAQbiQMCgCACAAENoBIgMoAlwiByADKAJURgRAIANB1ABqELgBCyADKAJYIAdBDGxqIgggCzYCCCAIIAY2AgQgCCACNgIAIAMgB0EBajYCXCACQQEQZyAGIAFBARA4IARBAWoiBCAKRw0ACwsLIAUNAAsLCyAJQSBqJAALhAUBCX8jAEEQayIHJABBzJAwKAIAQdCQMCgCACABEOQBIQIgAUEBayIDQdCQMCgCAE8EQAALIAIoAhghCCACKAIUIQYgAigCECEEQcyQMCgCACADQQV0akEANgIcQdSQMCABENMBQciQMCgCACEJQdCQMCgCACIDBEACQEHMkDAoAgAiBSADQQV0akEgRg0AIANBAWshAiAFIANBBXRqQUBqIQMCQANAIAMiCigCPEUEQEHQkDAgAjYCACACQQFrIQUgAkUNAiADQSBrIQMgBSECIAoNAQwCCwsgAkEBaiEDDAELIAVBAWohAwsLIAkgA0ECdEFAa0sEQCAHQQhqQciQMCADQQhBIBBXIAcoAggiAkGBgICAeEcEQCAHKAIMGiACEIgCAAVB1JAwIAMQfwsLAkAgBARAQQAhAwNAQcyQMCgCAEHQkDAoAgAgBBDkASgCFCICBH9BzJAwKAIAQdCQMCgCACACEOQBKAIUIQVBzJAwKAIAQdCQMCgCACAEIAIQhQEhAiAFBSAEIQJBAAshBEHMkDAoAgBB0JAwKAIAIAIQ5AEgAzYCFCACIQMgBA0AC0EAIQMDQEHMkDAoAgBB0JAwKAIAIAIQ5AEiBSgCFCEEIAVBADYCFEHMkDAoAgBB0JAwKAIAIAIgAxCFASEDIAQiAg0AC0HMkDAoAgBB0JAwKAIAIAMgBhDyASADIQYFIAZFBEBBACEGDAILC0HMkDAoAgBB0JAwKAIAIAYQ5AEgCDYCGAsgCAR/QcyQMCgCAEHQkDAoAgAgCBDkASICQRBqIAJBFGogAigCECABRhsFIAALIAY2AgAgASAAKAIERgRAIAAgCDYCBAsgB0EQaiQAC54EAQh/IAEoAggiBiABKAIQIgQoAihPBEAACyABKAIoRQRAAkAgAS0AfCECIAQoAiQgBkEUbGoiAy0AAEEBRgRAIAJBAUYEQCABIAMoAggQhgEgASgCECEEIAEoAgghBQUgASADKAIEIgU2AgggASABKQMAQgF8NwMACwUgAg0BIAEgBkEBaiIFNgIICyABQQA6AHwgBCgCKCAFTQRAAAsCQAJAAkACQCAEKAIkIAVBFGxqLQAAQQJrDgQDAQAEAgsgAEIENwIAIAFBGjYCYA8LIAEtABgNASABQRs2AmAgAUEANgIoIABCoA43AgAPCyABQQE2AgwgASABLwEUIgI2AmQgAS0AeEEBRgRAIAEtABpBAXFFBEAgAEINNwIAIAFBFTYCYA8LCyACIAEoAlAiAyACIANLGyEIIAIgAS8BFiIDIAIgA0sbIQkgASgCTCACQQV0akEYaiEHAkACQANAAkAgAiAJRg0CIAEgAkEBaiIDNgJkIAIgCEYNACAHLQAAIQYgB0EgaiEHIAMhAiAGDQEMAwsLAAsgBCgCKCAFTQRAAAsgBCgCJCAFQRRsaigCECIDRQRAIAFBFjYCYCABQQA6ADQgAEIANwIADwsgAy0AYgRAIABCCDcCACABQQc2AmAFIAAgARBvCw8LIAFBFDYCYCAAIAJBAWtBEHRBAnKtNwIADwsgAEIBNwIAIAFBGTYCYA8LCyAAIAEQPwu0BAEIfyABKAIIIgUgASgCECIDKAIoTwRAAAsgAygCJCAFQRRsaiIELQAAIQICQAJAAkACQAJAQQUgAS0AfiIDQRJrIANBEU0bQf8BcUEBaw4FAAEBAQQBCwJAAkAgAkECaw4CAAEDCyABIAQoAgQQhgEMAwsgASAELQABOgB8DAMLIAJBAkcNACABIAQoAggQhgEMAQsgASAFQQFqNgIICyABKAIIIgYgASgCECIHKAIoTwRAAAsCQAJAAkACQCAHKAIkIAZBFGxqLQAAQQJrDgQDAAEEAgsgAS0AGA0CIAFBGzYCYCABQQA2AiggAEKgDjcCAA8LIABCBDcCACABQRo2AmAPCyABQQE2AgwgASABLwEUIgI2AmQgAS0AeEEBRgRAIAEtABpBAXFFBEAgAEINNwIAIAFBFTYCYA8LCyACIAEoAlAiAyACIANLGyEJIAIgAS8BFiIDIAIgA0sbIQQgASgCTCACQQV0akEYaiEIAkACQANAAkAgAiAERg0CIAEgAkEBaiIDNgJkIAIgCUYNACAILQAAIQUgCEEgaiEIIAMhAiAFDQEMAwsLAAsgBygCKCAGTQRAAAsgBygCJCAGQRRsaigCECIDRQRAIAFBFjYCYCABQQA6ADQgAEIANwIADwsgAy0AYgRAIABCCDcCACABQQc2AmAFIAAgARBvCw8LIAFBFDYCYCAAIAJBAWtBEHRBAnKtNwIADwsgAEIBNwIAIAFBGTYCYA8LIAAgARA/C+8EAgV/AX4jAEHgAWsiAyQAIAAQxgFBnJAwKAIAQaCQMCgCACAAENkBIgIoArwBIQQgAigCuAEhBSACKAKYASIBBEAgBa1CIIZCpcaIocicp/lLhSEGIAIoApwBIgIEQANAIAExAAAgBoVCs4OAgIAgfiEGIAFBAWohASACQQFrIgINAAsLQeCQMCAGIAAQPgsgAEEBayIBQaCQMCgCAE8EQAALQZyQMCgCACABQdABbGoiARCwASABQgI3AwBBpJAwIAAQ0wFBoJAwKAIAIgEEQAJAQZyQMCgCACICIAFB0AFsakHQAWsiAEUNAANAIAApAwBCAlINAUGgkDAgAUEBayIBNgIAIANBEGoiACABQdABbCACakHQAfwKAAAgAykDEEIDUgRAIAAQsAFBnJAwKAIAIQJBoJAwKAIAIQELIAFFDQEgAUHQAWwgAmpB0AFrIgANAAsLC0GYkDAoAgAgAUECdEFAa0sEQCADQQhqQZiQMCABQQhB0AEQVyADKAIIIgBBgYCAgHhHBEAgAygCDBogABCIAgAFQaSQMCABEH8LC0GEkDAoAgBBiJAwKAIAIAUQ2AEiACgCZCIBIARNBEAgBCABEKYBAAsgACABQQFrIgI2AmQgACgCYCIBIARBAnQiBWogAkECdCABaigCADYCACACIARLBEBBnJAwKAIAQaCQMCgCACAFIAAoAmBqKAIAENkBIAQ2ArwBIAAoAmQhAgsgAEHcAGoiACgCACACQQJ0QRBqSwRAAkAgAyAAIAJBBEEEEFcgAygCACIAQYGAgIB4Rg0AIAMoAgQaIAAQiAIACwsgA0HgAWokAAvdBQEOfyMAQSBrIgUkACAAKAIAIgIoAhAhCCACQYGAgIB4NgIQIAhBgYCAgHhHBEACQCACKAIYIQogAigCFCELIAUgAikDCDcDGCAFIAIpAwA3AxAgBSACKQIcNwMAIAUgAigCJDYCCCABKAIEIQYgACgCBCEJAkAgASgCCCICBEACQCACQQZ0IQwgCSgCACENIAhBgICAgHhGIQ4DQAJAIAMgBmoiBygCLCANRgRAAkAgBygCOEUNACAHKAI0IgcoAhAiD0GAgICAeEYgDnIEQCAIQYCAgIB4Rw0BIA9BgICAgHhGDQMFIAogBygCGEcNASAHKAIUIAsgChCrAUUNAwsLCyAEQQFqIQQgA0FAayIDIAxHDQEMAgsLIAIhAyAEIQIMAgsLIAAoAghBAToAACABIAEoAhxBAWoiBzYCHCAJKAIAIQkgAiABKAIARgRAIwBBEGsiAyQAIANBCGogASABKAIAQQFBCEHAABBdIAMoAggiBEGBgICAeEcEfyADKAIMGiAEEIgCAAUgA0EQaiQAIAEoAgQLIQYLIAEgAkEBaiIDNgIIIAJBBnQgBmoiBEEANgI4IARCgICAgIABNwMwIAQgCTYCLCAEIAc2AiggBEEANgIgIARBgYCAgHg2AhALIAIgA08EQAALIAAoAgwgAkEGdCAGaiICKAIoNgIAIAAoAhAoAgBBCGogAUEMaiIEQQMQnQEgAigCOCIDIAIoAjBGBEAjAEEQayIBJAAgAUEIaiACQTBqIAIoAjBBAUEIQSgQXSABKAIIIgZBgYCAgHhHBEAgASgCDBogBhCIAgAFIAFBEGokAAsLIAIoAjQgA0EobGoiASAFKQMYNwMIIAEgBSkDEDcDACABIAo2AhggASALNgIUIAEgCDYCECABIAUpAwA3AhwgASAFKAIINgIkIAIgA0EBaiIBNgI4IAAoAhQoAgAgAUsNACACIAQQMwsLIAVBIGokAAu9BAMGfwF+AXwjAEEgayIDJABBsI8wKAIARQRAAkBBsI8wQX82AgBBvI8wKAIAIABNBEAAC0G4jzAoAgAgAEECdGooAgAiBUUEQEH0gDBBJBDFAQALIAUoAogCIgEEQCABKAIIDQEgAUF/NgIIIAEgASgC6AFBAWs2AugBIAFBEGohBgJAAkAgAS0A7gFFBEACQCABKQPQASIHIAEpA8gBUQ0AAkACfwJAIAEoAjAiAgRAAkAgASgCIARAIAEtAOwBDQYgASgC5AEhAgwDCyADQRhqIAEoAiwgAhBJIAMoAhggAS0A7AEiAkEBcXJFBEAgASgCMCEEIAEoAuQBIQIMAQsgAkEBcQ0FIAEoAuQBIQIMBAsFIAEoAuQBIQIgASgCIEEBRg0BCyADQRBqIAEoAiwgBBBJIAMoAhAhBCADKAIUDAELQQEhBCABKAIkC0EKIARBAXEbIAJNDQELIAEgASgCMCIEQQBHOgDsASADQQhqIAEoAiwgBBBJIAUgAygCCCADKAIMIAJNcRCUASAFQRBqIAcQkgEgASAHQgF8NwPQASABIAJBAWo2AuQBIAe6IQggBSgCiAIhAgwCCwsgACABKAL0AUYhBEQAAAAAAADwvyEIQQAhACABIQIgBA0ADAELIAIgADYC9AEgBSgCiAIhAgsgAkEIaiAGEIQCIAEgASgCCEEBajYCCEGwjzAoAgBBAWohAgVEAAAAAAAA8L8hCAtBsI8wIAI2AgAgA0EgaiQAIAgPCwsQ3wEAC94EAQV/IwBBMGsiBCQAIAIEQCACQRxsIQIgAEEYaiEGIANBDGohBwNAAkACQAJAAkACQAJAAkACQCABLQAYQQFrDgYAAQIDBAUGCyAAQdiIMEEFQd2IMEEDEKcBIQUgBCAAIAEQWSAAIAUQPCAAKAIYIAAoAhxBBEEMEIwBIAYgBCgCCDYCCCAGIAQpAgA3AgAgBEECNgIgIARB4IgwNgIcIAQgBTYCGCAGIARBGGoQwgEMBgsgACgCJCEFIARBDGogACABEFkgAEHiiDBBBUHgiDBBAhCnASEIIAAgBRA8IAAoAhggACgCHEEEQQwQjAEgBiAEKAIUNgIIIAYgBCkCDDcCACAEQQM2AiAgBEHdiDA2AhwgBCAINgIYIAYgBEEYahDCAQwFCyAAQeeIMEEDQeqIMEEFQe+IMEEDEJMBGiAEQgQ3AiggBEIANwIgIARCgICAgMAANwIYIAAgASAEQRhqIgUQdSAFEPgBIABB8ogwQQNB9YgwQQZB+4gwQQMQkwEaDAQLIABB/ogwQQJB3YgwQQMQpwEhBSAAIAEgAxB1IARBAjYCICAEQeCIMDYCHCAEIAU2AhggBiAEQRhqEMIBDAMLIAAgASgCBCABKAIIQeCIMEECEKcBIQUgBEEFNgIgIARBgIkwNgIcIAQgBTYCGCADIARBGGoQwgEMAgsgACABKAIEIAEoAghB4IgwQQIQpwEhBSAEQQg2AiAgBEGFiTA2AhwgBCAFNgIYIAcgBEEYahDCAQwBCyAAIAEgAxB1CyABQRxqIQEgAkEcayICDQALCyAEQTBqJAALpAQBCH8jAEHgAGsiACQAIABBFGoQSiAAKAIcIQMgACgCGCECIABBCGpBDUEBQQEQigEgACgCCCEEIAAoAgwiAUGPizApAAA3AAUgAUGKizApAAA3AAAgAEIBNwIwIABCDTcCKCAAQgA3AkAgAEKAgICAwAA3AjggACABNgIkIAAgBDYCIEEAQQFBAUEBEIwBIABBIGoiAUGXizBBA0GaizBBBUGfizBBAxCTARogAEIENwJYIABCADcCUCAAQoCAgIDAADcCSCABIAIgAyAAQcgAaiIDECsgAxD4ASABQZeLMEEDQaKLMEEDQZ+LMEEDEJMBGiAAIAAoAig2AlAgACAAKQIgNwNIIAMgACgCMCICIAAoAjQQywEgACgCSCEGIAAoAlAhASAAKAJMIQMgACgCLCACQQFBARCMASAAKAI4IAAoAjxBBEEMEIwBIAEEQAJAIAEgA2ohByADIQEDQCABLAAAIgJBAE4EfyACQf8BcSECIAFBAWoFAn8gAS0AAUE/cSEFIAJBH3EhBCACQV9NBEAgBSAEQQZ0ciECIAFBAmoMAQsgAS0AAkE/cSAFQQZ0ciEFIAJBcEkEQCAEQQx0IAVyIQIgAUEDagwBCyAEQRJ0QYCA8ABxIAEtAANBP3EgBUEGdHJyIgJBgIDEAEYNAyABQQRqCwshASACEAYgASAHRw0ACwsLIAYgA0EBQQEQjAEgAEEUahCfASAAQeAAaiQAC60EAgp/An4jAEHwAGsiBiQAIAIoAiAiCQRAIAIoAhwhCiAGIAlBBEEEEIoBIAYoAgQhCCAGKAIAIgwEQAJAIAlBAnQhCyAIIQcgDCENA0ACQCALRQ0CIAooAgAiDigCACEPIA4gD0EBajYCACAPQQBIDQAgByAONgIAIAdBBGohByALQQRrIQsgCkEEaiEKIA1BAWsiDQ0BDAILCwALCyAGQQA6AFAgBkIANwNIIAZCADcDQCAGQgA3AzggBkEAOwFoIAZCADcDCCAGQgA3A2AgBkKAgICAwAA3A1ggBkEANgFqIAZBADYCMCAGQgA3AxhBCEHwABCFAiIHQgA3AwggB0KBgICAEDcDACAHQgA3AzggB0EANgIwIAdCADcDQCAHQgA3A0ggB0EAOgBQIAdCADcCZCAHIAk2AmAgByAINgJcIAcgDDYCWCAHQQA7AWwgByAGKQMYNwMYIAcgBikDIDcDICAHIAYpAyg3AyggASgCcCIIBEACQCAIIAgoAgAiCEEBazYCACAIQQFHDQAgASgCcBDRAQsLIAEgBzYCcCAGQQhqEIACCyAAQShqIAFBgAH8CgAAIAIpAwghESACKQMAIRAgACACQSj8CgAAIAAgBTYC0AEgACAENgKwASAAIAM3A6gBIABCADcDwAEgAEIANwPIASAAQgA3AtQBIABBADoA3AEgAEEAOgDeASAAIBA8AN0BIAAgEUIAIBCnGzcDuAEgBkHwAGokAAvrAwMDfgR/AnwjAEFAaiIEJAAgBEEoahA3IARBCGpC05GMrYjR2p8kQsTmwZvgxeKMEyAEKAIsIgUgBCgCMBBQIAQoAiggBUEBQQEQjAEgAARAIAQpAxAhASAEKQMIIQIDQCAEQRxqEDcgBCgCJCEFIAQoAiAhBhAFIQgQBSEJIARBKGogAiABIAYgBRBQIAj8A60hA0EDIQUgBCkDMCEBIAQpAyghAgNAIAIgAyABIgJ8IgFCHoggAYVCucuT59Htkay/f34iAUIbiCABhULro8SZsbeS6JR/fiIBQh+IhSABhSEBIAVBAWsiBQ0ACyAJ/AchA0EDIQUDQCACIAMgASICfCIBQh6IIAGFQrnLk+fR7ZGsv39+IgFCG4ggAYVC66PEmbG3kuiUf34iAUIfiIUgAYUhASAFQQFrIgUNAAsgBCgCHCAGQQFBARCMASAAIAdBAWoiB0cNAAsgBCABNwMQIAQgAjcDCAsgBCAEKQMQNwMwIAQgBCkDCDcDKEEAIQVCACEBA0BCASABhkL/vc77/wGDUAR/IAVBjIcwagUgBEEoaiAFQQFxQQN0aiIAKQMAQgSJIQIgACACNwMAIAKnQQ9xQbyAMGoLLQAAEAYgAUIBfCEBIAVBAWoiBUEkRw0ACyAEQUBrJAALxwMCCH8CfiMAQSBrIgIkAAJAAkAgAC0A3gFFBEAgAC0A3QEiB0EBcUUgACkDuAEiCSAAKQPAASIKUnIEQAJAAkACfyAAKALYASEDAkAgACgCICIGBEAgACgCEAR/QQIhBSADDQggAC0A3AFBAXENCCAAKALUASEEDAIFIAJBGGogACgCHCIBIAYQSSACKAIYIAAtANwBIANBAEdyIgRBAXFyBH8gBEEBcQRADAcFDAYLAAUgACgC1AELCyEEBSADQYABTw0EIAAoAtQBIQQgACgCEA0BIAAoAhwhAQsgAkEQaiABIAYQSSACKAIUIQEgAigCEAwBCyAAKAIUIQFBASEIQQELIQUgAyAEaiABQQogBUEBcRtPDQELQQAhAUEAIQQgA60gCSAKfVQNBCAHQQFxDQBBASEBQQAhBSAJIAApA8gBfSEJIAgEfyAAKAIUIQNBAQUgAkEIaiAAKAIcIAYQSSACKAIMIQMgAigCCAshBiADrUIBhkIUIAZBAXEbIAlWDQQMAwtBAiEFDAILC0EDIQVBAyEBIAAoAtQBQQAgACgC2AFrRg0BC0ECIQEgBSEECyAAQdABaiAEEKMBIAJBIGokACABC4YEAgR/BH4jAEEwayIEJAAgAQR+IAJEAAAAAABAj0CiRAAAAAAAAOA/oPwHIQggAr1C////////////AINCgICAgICAgPj/AFStBUICCyEJQdCPMCgCAEUEQAJAQeCPMCkCACEKQdiPMCkCACELQdyPMEIANwIAQdSPMCgCACEFQdSPMEKAgICAwAA3AgAgBCALNwMgQeSPMEEANgIAIAQgCjcDKCAFQYCAgIB4RgRAEOABAAsgBCAEKQMoNwIYIAQgBTYCDCAEIAQpAyA3AhAgBEEANgIYIARBBToAICAEQQxqIARBIGpBABCkASAEIAQpAgw3AwAgBCAEKAIUNgIIIAQoAhwhBkEIQTgQhQIiBSABNgIYIAUgCDcDECAFIAk3AwggBUKBgICAEDcDACAFIANBAEc6ADAgBSAGNgIsIAUgBCkDADcDICAFIAQoAgg2AihB6I8wKAIADQBB6I8wQX82AgBB9I8wKAIAIgEgAE0EQCABQQJ0IQYDQCABQeyPMCgCAEYEQEHsjzAQtAELIAZB8I8wKAIAakEANgIAQfSPMCABQQFqIgM2AgAgBkEEaiEGIAAgAUYhByADIQEgB0UNAAsLQfCPMCgCACAAQQJ0aiIAKAIABEAgABDrAQsgACAFNgIAQeiPMEHojzAoAgBBAWo2AgAgBEEwaiQADwsLEN8BAAvAAwIGfwN+IwBBIGsiBCQAAkBBtJAwKAIAQbiQMCgCACAAENoBIgMoAjAEQCACRSADKAIoIgVFcgRAIAIgBXJFDQIgAkUhBgUgAiAFRgRAIAMpAyAgAVENAwsLBSACRQ0BC0G0kDAoAgBBuJAwKAIAIAAQ2gEiAygCMCEFIANBADYCMCAFBEBBhJAwKAIAQYiQMCgCACADKAIoENgBIQMgBEEIaiIHQcyQMCgCAEHQkDAoAgAgAygCSBDHASAEKAIYIQggA0HIAGogBRAlIAdBzJAwKAIAQdCQMCgCACADKAJIEMcBIAQoAhgiA0EAIAAgCEYbQQAgAxsQzwELIAYNAEGAkTBBgJEwKQMAQgF8Igk3AwBBhJAwKAIAQYiQMCgCACACENgBIQMgBEEIakHMkDAoAgBB0JAwKAIAIAMoAkgQxwFBACEGIAQoAhgEQAJAIAQpAxghCiABIAQpAwgiC1IEfyABIAtaBSAEKQMQIAlYCw0AIAqnIQYLCyADQcgAaiABIAkgABBGIQNBtJAwKAIAQbiQMCgCACAAENoBIgAgAzYCMCAAIAI2AiggACABNwMgIAYQzwELIARBIGokAAv9AgIJfwJ+IwBBMGsiASQAIAFBGGoQABDXAUHAjzAoAgAEQBDfAQALQcCPMEF/NgIAQcyPMCgCACAATQRAAAsCQEHAjzBByI8wKAIAIABBAnRqIgQoAgAiAwR/IAMoAgBBAUcEf0EABSABKAIgIQAgASABKQMYEHYgASkDACEKEMMBQn9CfyAAQegHbiICIAJB6AdsIABHaq0gCnwiCyAKIAtWGyIKQYSQMCgCAEGIkDAoAgAgAygCCBDYASICKQMwfCILIAogC1YbIQogAigCZEECdCEAIAIoAmBBBGshAiABKQMIQgBSIQVBoJAwKAIAIQZBnJAwKAIAIQcCQANAIAAEQCAAIAJqIQggAEEEayEAIAcgBiAIKAIAENkBKQOgASAKWCAFcg0BDAILCxCPASAEQQA2AgBBASEJQcCPMEHAjzAoAgBBAWo2AgAgASADNgIsIAFBLGoQ7AEMAwsQjwFBwI8wKAIAQQFqCwVBAAs2AgALIAFBMGokACAJC/wCAwt/BHwBfiMAQRBrIgYkACAAKAI4IQQgAEEANgI4IAAoAjAhCiAAKAI0IQUgAEKAgICAgAE3AzAgBEEobCEHIAUhAgJAIAQEQCAAKwMIIQ0gACsDACEQIAAoAhAhAgNAIAUgCGoiAygCECIEQYGAgIB4RwRAIAMtACQhCyAGIAMoAiAiDDYCDCADKwMIIQ4gAykDGCERIAMoAhQhCSADKwMAIQ8gDEEIaiABIAtBf3NBAXEQnQEgACACQYGAgIB4RgR8IAAgETcDGCAAIAk2AhQgACAENgIQIAQhAiAOBSAEIAkQiQIgECAPoET////////vfxCHAiEPIA4gDiANIA0gDmMbIA0gDWIbCyINOQMIIAAgDyIQOQMAIAZBDGoQ7wEgCEEoaiIIIAdHDQEMAwsLIANBKGohAgsgBSAHaiIBIAJrQShuIQAgASACRg0AA0AgAhCKAiACQShqIQIgAEEBayIADQALCyAKIAVBCEEoEIwBIAZBEGokAAu/AwEFfyMAQSBrIgIkAEHQjzAoAgAEQBDfAQALQdCPMEF/NgIAEPcBIQNB4I8wQeCPMCgCAEEBajYCAEH4hjAgAEHigTBqIABBBksbLQAAIQRB3I8wKAIAIQACQCABRQRAIANFDQEgAykDEFANAQtB5I8wIARBAEcgBEEDR3EgAGo2AgALIABBAmohBSAAQQFqIQZBBCEBAkACQAJAAkACQAJAAkACQCAEQQFrDgYABQYAAQIDCyACIAU2AhwgAiAGNgIYIAJBAjoAFEHUjzAgAkEUakEAEKQBAkACQCAEQQJrDgMGBwABCyACQQA6AAhB1I8wIAJBCGogAxCkAQwHCyACIAU2AhAgAiAANgIMQQEhAQwFCyACQQE6AAkMAgsgAkECOgAJDAELIAJBADoACEHUjzAgAkEIaiADEKQBDAMLQQMhAQwBCyACIAU2AhAgAiAGNgIMIAJBAToACEHUjzAgAkEIaiADEKQBIAIgADYCHCACIAU2AhggAkECOgAUQdSPMCACQRRqQQAQpAEMAQsgAiABOgAIQdSPMCACQQhqIAMQpAELQdCPMEHQjzAoAgBBAWo2AgAgAkEgaiQAC+cCAQd/IwBBIGsiAiQAQQohBCABIgNB6AdPBEADQCAEIAJBFmpqIgdBBGsgAyIFIANBkM4AbiIDQZDOAGxrIghB//8DcUHkAG4iBkEBdC8AiI0wOwAAIAdBAmsgCCAGQeQAbGtB//8DcUEBdC8AiI0wOwAAIARBBGshBCAFQf+s4gRLDQALCyADQQlNBEAgAyEFBSAEQQJrIgQgAkEWamogAyADQf//A3FB5ABuIgVB5ABsa0H//wNxQQF0LwCIjTA7AAALAkBBACABIAUbBEAgAkEIakEKIARrIgVBAUEBEIoBIAIoAgwhAyACKAIIIQYgBCEBIARBCkYNAQUgBEEBayIBIAJBFmpqIAVBAXQtAImNMDoAACACQQsgBGsiBUEBQQEQigEgAigCBCEDIAIoAgAhBgsgBUUNACADIAEgAkEWamogBfwKAAALIAAgBTYCCCAAIAM2AgQgACAGNgIAIAJBIGokAAuMAwEGfyMAQYABayIDJAAgASgCECIEKAIAIQUgBCAFQQFqNgIAIAVBAEgEQAALIANCADcCLCADQQA2AjQgA0EAOgB4IANBEjoAfiADQQ42AmAgA0IANwJkIANCCDcCTCADQgA3AkQgA0KAgICAgAE3AjwgA0IANwIUIANBATYCDCADQgA3AwAgA0GACDsBfCADQRI6ADggA0EANgIoIANBADYCICADIAQ2AhAgAyAEKAIoQQFrNgIIIANBADoAeyADQQA7AHkgA0IANwJsIANBADYCXCADQQA2AnQgA0KAgICAwAA3AlQgA0HUAGohByADIAEoAlAiBQR/IAVBBXQhBiABKAJMQRhqIQRBACEBA0AgBC0AASEIIARBAToAASAIRQRAIAQtAABBAUcEQCAHIAEQ0wELCyABQQFqIQEgBEEgaiEEIAZBIGsiBg0ACyADKAJcBSAGCzYCdCACBEADQCAHIAUQ0wEgBUEBaiEFIAJBAWsiAg0ACwsgACADQYAB/AoAACADQYABaiQAC+wCAQl/IwBBEGsiAyQAIANBADYCDCADQoCAgIAQNwIEEAX8AyIGBEADQAJ/IANBBGohAkH9/wNBgIDEABAF/AMiASABQYCwA3NBgIDEAGtBgJC8f0kbIgEgAUGAgMQARhsiAUGAAUkiBAR/QQEFQQIgAUGAEEkNARpBA0EEIAFBgIAESRsLCyEHIAIgBxDxASADKAIIIAMoAgxqIQIgBARAIAIgAToAAAUCQCABQT9xQYB/ciEEIAFBBnYhBSABQYAQSQRAIAIgBDoAASACIAVBwAFyOgAADAELIAFBDHYhCCAFQT9xQYB/ciEFIAFB//8DTQRAIAIgBDoAAiACIAU6AAEgAiAIQeABcjoAAAUgAiAEOgADIAIgBToAAiACIAhBP3FBgH9yOgABIAIgAUESdkFwcjoAAAsLCyADIAcgCWoiCTYCDCAGQQFrIgYNAAsLIAAgAygCDDYCCCAAIAMpAgQ3AgAgA0EQaiQAC+kCAgR/An4jAEEQayIFJABBnJAwKAIAQaCQMCgCACAAENkBIQMgBUEIakH0kDAoAgBB+JAwKAIAIACtQiCGIgggAa2EIgdBAUEXEKoBIAUoAghBAUYEfyADKAKQASEEIAUoAgwFQfCQMCAHIAMoApABEL0BIANBiAFqIAFBABDIASADKAKQASIEQQFrCyIBIARPBEAACyACIAFBA3QiBCADKAKMAWoiBigCBGohAiAGIAI2AgQgAkUEQAJAQfCQMCAHIAEQPiADKAKQASICIAFNBEAgASACEKYBAAsgAyACQQFrIgI2ApABIAMoAowBIgYgBGogAkEDdCAGaikCADcCACABIAJJBEBB8JAwIAQgAygCjAFqNQIAIAiEIgcgAhA+QfCQMCAHIAEQvQEMAQsgAQ0AIAMoAogBIAMoAowBQQRBCBCMASADQQA2ApABIANCgICAgMAANwOIAQsLIAAQ+wEgBUEQaiQAC5wDAQF/IwBBkAJrIgQkACACEGwiAigCJCACKAIoIAMQiQEhA0GwjzAoAgAEQBDfAQALQbCPMEF/NgIAQbyPMCgCACABTQRAAAtBuI8wKAIAIAFBAnRqKAIAIgEEQCAEQYACaiABEEdBsI8wQbCPMCgCAEEBajYCACAEQgA3AwAgBEIANwMIIARCADcDECAEIAI2AiAgBEEBNgIcIAQgAzYCGCAEKAKIAiEBIARBJGpBAEEk/AsAIARCADcCdCAEQRM2AnAgBEEANgJsIARCgICAgMAANwJkIARCCDcCXCAEQgA3AlQgBEKAgICAgAE3AkwgBEESOgBIIARCADcCfCAEQgA3AoQBIARBADoAjAEgBEESOgD6ASAEQQE7AfgBIARCADcD8AEgBEKAgICAgAE3A+gBIAQgATYC4AEgBEJ/NwPYASAEQSQ6ANABIARBgICAgHg2AsABIARCADcDuAEgBEKAgICAgICA+D83A7ABIARBBjYCkAEgBEGCJDsAjQEgACAEQQAQUyAEQZACaiQABUH0gDBBJBDFAQALC9ICAQh/IwBBQGoiBCQAIAEoAggiBgRAAkAgAUEMaiEJIAZBBnQhByABKAIEIgVBKGohAiAAKAIAKAIAIQgDQCACKAIAIAhHBEAgAkFAayECIANBAWohAyAHQUBqIgcNAQwCCwsgACgCBC0AAARAIAQgA0EGdCAFaiIAQcAA/AoAACAAIAZBAWsiAEEGdCAFakHAAPwKAAAgASAANgIIIAQgCRAzIAQQgwEMAQsgA0EGdCAFaiIBKAI4IgVFDQAgBUEobCEHIAEoAjQiBkEgaiECIAAoAggiACgCACEIQQAhAwNAIAIoAgAgCEcEQCACQShqIQIgA0EBaiEDIAdBKGsiBw0BDAILCyAEIANBKGwgBmoiAkEo/AoAACACIAVBAWsiAkEobCAGakEo/AoAACABIAI2AjggBBCKAiAAKAIAQQhqIAlBABCdAQsLIARBQGskAAvEAgIGfwF+IwBBIGsiAiQAIAJBCGpBECABIAFBEE0bIgRBCEEYEIoBIAJBADYCHCACIAIoAgwiATYCGCACIAIoAggiAzYCFCADIARJBEAgAkEUakEAIARBCEEYEL4BIAIoAhwhBSACKAIYIQELIARBAWshAyAFQRhsIAFqIQEDQCABQgA3AwAgAUEYaiEBIANBAWsiAw0ACyABQgA3AwAgACgCACEGIAAoAgQhAyAAIAIpAhQ3AgAgACgCCCEBIAAgBCAFaiIENgIIIAIgBDYCHCABQRhsIANqIQUgACgCBCEHIAMhAQNAAkAgASAFRg0AA0ACQCABQRhqIQAgASkDACIIUEUNACAFIAAiAUcNAQwCCwsgCEICUQ0AIAcgBCABKQMIIAEoAhAQeCAAIQEMAQsLIAYgA0EIQRgQjAEgAkEgaiQAC+UCAQp/IwBB4ABrIgIkACAAKAIgIQMgAEEANgIgIAAoAhwhBCAAKAIYIQYgAEKAgICAwAA3AhggAwRAAkAgA0EMbCEFIABBDGohByAEIQADQCAAKAIEIghFDQEgACgCCCEDIAIgACgCABA1IAJBDGogARA1IAJBATYCXCACQcyIMDYCWCACIAIoAhQ2AlQgAiACKAIQIgk2AlAgAkECNgJMIAJB0ogwNgJIIAIgA0EARyIKNgJEIAJBzYgwQQEgAxsiCzYCQCACIAM2AjwgAiAINgI4IAIgCjYCNCACIAs2AjAgAkEENgIsIAJBzogwNgIoIAIgAigCCDYCJCACIAIoAgQiAzYCICACQQM2AhwgAkHJiDA2AhggByACQRhqQQkQ3QEgAigCDCAJQQFBARCMASACKAIAIANBAUEBEIwBIABBDGohACAFQQxrIgUNAAsLCyAGIARBBEEMEIwBIAJB4ABqJAALpAIBBn8gAUEBNgIMIAEgAS8BFCICNgJkIAEtAHhBAUYEQCABLQAaQQFxRQRAIABCDTcCACABQRU2AmAPCwsgAiABKAJQIgMgAiADSxshBSACIAEvARYiAyACIANLGyEGIAEoAkwgAkEFdGpBGGohBAJAAkADQAJAIAIgBkYNAiABIAJBAWoiAzYCZCACIAVGDQAgBC0AACEHIARBIGohBCADIQIgBw0BDAMLCwALIAEoAggiAiABKAIQIgMoAihPBEAACyADKAIkIAJBFGxqKAIQIgNFBEAgAUEWNgJgIAFBADoANCAAQgA3AgAPCyADLQBiBEAgAEIINwIAIAFBBzYCYAUgACABEG8LDwsgAUEUNgJgIAAgAkEBa0EQdEECcq03AgALoQIBB38gACgCCCIEQQFrIgcgAUKV+Kn6l7fem55/fkIgiKdxIQMgACgCBCEFIAQEQANAAkAgA0EYbCAFaiIGKQMAQgFSDQAgBikDCCABUQRAIAIgBigCEEYNAQsgByADQQFqcSEDDAELCwsgAyAETwRAAAsgA0EYbCAFakIANwMAIAAgACgCDEEBayIINgIMIAcgA0EBanEiBkEYbCAFaiIDKQMAIQEgA0IANwMAIAFCAVEEQCADKAIQIQIgAykDCCEBA0AgBSAEIAEgAhB4IAcgBkEBanEiBkEYbCAFaiIDKAIAIQkgA0IANwMAIAMoAhAhAiADKQMIIQEgCUEBcQ0ACwsgBEEQIAhBBHQiAiACQRBNG0sEQCAAIARBAnYQOwsLugICBX8FfiMAQSBrIgMkAAJAIAEoAkQiAgRAAkAgASACQQFrIgI2AkQgASgCQCACQQV0aiICLQAbIgRBAkYNACACKAIcIQUgASkDGCEJIAIoABchBiACKQMQIQogAikDCCEHIAIpAwAhCCABIAQ6ABsgASAFNgIcIAEpAwAhCyABIAg3AwAgASkDCCEIIAEgBzcDCCABKQMQIQcgASAKNwMQIAEgBjYAFyADIAk3AxggAyAHNwMQIAMgCDcDCCADIAs3AwAgB6cpAwghByADQRBqEOsBIAdCAlIEQCABKAJQIgIEQCABIAJBAWs2AlALCyABKAIIIgIgASgCECIEKAIoTwRAAAUgAEIWNwIAIAFBI0EkIAQoAiQgAkEUbGooAgwbNgJgDAMLAAsLIAAgARC6AQsgA0EgaiQAC8MCAQd/IwBBIGsiBSQAQbSQMCgCAEG4kDAoAgAgABDaASIGKAJQIAFNBEAAC0GckDAoAgBBoJAwKAIAIAYoAkwgAUEcbGoiASgCDBDZASEDQYSQMCgCAEGIkDAoAgAgASgCCBDYASEEIAJB/wFxIAEtABhBAiABKAIQG0EDcUcEQAJAIAVBCGpBzJAwKAIAQdCQMCgCACADKAKoARDHASAFKAIYIQkgASgCECEIIAFBADYCECADQagBaiEHIAgEQCAHIANBsAFqIAEtABgbIAgQJSAEIAQoAmxBAWs2AmwLAkACQAJAIAJB/wFxDgMAAQIBCyADQbABaiEHCyAHIAYpAwAgBikDCCAAEEYhAyABIAJBAXE6ABggASADNgIQIAQgBCgCbEEBajYCbAsgACAJRw0AIAEoAgwQbgsLIAVBIGokAAudAgEEfyMAQSBrIgMkACAAKAIAIgBBCGoQwAEhBSABIABBDGogAigCEBEAAEEAIQJBACEBIAAoAhhFBEAgACgCIEUgACgCHEVyIQELIANBADYCDCADQoCAgIDAADcCBCAAKAIUIgQEfyAAQRhqIQYgBEEGdCECIAAoAhAhAANAIAEEQCAAIAYQMwsgACgCICIEBEAgACgCEEGBgICAeEcEQCAAQQA2AiAgA0EEaiAEIAAoAiQQyAELCyAAQUBrIQAgAkFAaiICDQALIAMoAgwhAiADKAIEIQEgAygCCAVBACEBQQQLIQAgBUEAOgAAIAMgATYCGCADIAA2AhAgAyACQQN0IABqNgIcIAMgADYCFCADQRBqEG0gA0EgaiQAC+MBAgJ/An4jAEEwayIEJAAgABBqIQUgBEEgaiACENcBIAQoAighACAEKQMgIQYgAwRAIAFEAAAAAAAAAABkBEAgBEEQaiAGEHYgBUEBIAFCf0J/IAQpAxAiBiAAQegHbiIDIANB6AdsIABHaq18IgcgBiAHVhsgBCkDGEIAUhsQewUACwUgAfwDIgMEQCAEIAYQdiAFQQAgA7hCf0J/IAQpAwAiBiAAQegHbiAAQegHcEEAR2qtfCIHIAYgB1YbIAQpAwhCAFIbEHsFAAsLIAQgBTYCICAEQSBqEOwBIARBMGokAAuvAgEBfyMAQaAEayIGJAAgBkEIaiABEGwQTCAGQQE6AIMBIAIEQCAGQQE6AIIBCyAGQYgBaiAGQQhqIANBACADQQBKGxA2IANBAEgEQCAGQQA2AuQBCxD3ASEBIAZBADYCyAIgBkKAgICAwAA3AsACIAEEQCAGIAEoAlg2ArgCIAYgASkCUDcDsAIgAUHoABB+IAZBwAJqEP4BBSAGIAYoAsgCNgK4AiAGIAYpAsACNwOwAgsgBiAGKQOwAjcDoAIgBiAGKAK4AjYCqAIgBkEAOgCsAiAGIAStNwOQAiAGIARBAE6tNwOIAiAGIAX8AyIBNgKcAiAGIAFBAEc2ApgCIAZBwAJqIgEgBkEIaiAGQYgCakJ/QQAQ0gEQLSAAIAZBiAFqIAEQWiAGQaAEaiQAC/4BAgV/AX4CfiAAIQQgASgCKCIFQQFGBEACQCABKAIgQQFGBEAgASgCJCABKAJETQ0BCyABKAJkIgBBAnQhAwNAIAAhAiABEKIBIgBFDQEgACgCWCACTQ0BIAMgACgCVGooAgAiBkEMahDAAUEAOgAAIAEgAkEBaiIANgJkIANBBGohAyAGKAIQRQ0ACyABQS42AmAgAkEQdEETcq0MAgsLIAEoAggiACABKAIQIgIoAihPBEAACyACKAIkIABBFGxqKAIMBEAgAUEeNgJgQhIMAQsgBUECTwR+IAFBEDYCYCABQQA2AihCIQUgAUEQNgJgQiQLCyEHIAQgBzcCAAuSAgEEfyMAQSBrIgIkACAAKALwASIBBEACQCAAIAFBAWsiATYC8AEgACgC7AEgAUEYbGoiASgCACIDQQNGDQAgASgCBCEEIAEoAhQiAUUEQAJAIAMOAwIAAgALIAQQAQwBCyACIAE2AgwCQAJAIAMOAwEAAQALIAQQAQsgAC0ASEESRwR/An9BACAAKAI4RQ0AGkEBIAAoAjBBAUcNABpBAUECIAAoAjQgACgCVEsbCwVBAAshACACQRBqIAEoAgxBCGogASgCEBCbARDDAUGEkDAoAgBBiJAwKAIAIAEoAgxBCGogASgCECACKQMQIAIpAxgQgQEgASgCCCAAECIQjwEgAkEMahDuAQsLIAJBIGokAAvOAgIEfwF+QdSQMEHQkDAoAgAQmQEiBUEBayIHQdCQMCgCACIGRgR/IAdByJAwKAIARgRAIwBBEGsiBCQAIARBCGpByJAwQciQMCgCAEEBQQhBIBBdIAQoAggiBkGBgICAeEcEQCAEKAIMGiAGEIgCAAUgBEEQaiQACwtBzJAwKAIAIAdBBXRqQQA2AhxB0JAwIAU2AgAgBQUgBgsgB00EQAALIAAoAgQhBiAAIAU2AgRBzJAwKAIAIAdBBXRqIgQgAzYCHCAEQQA2AhggBEIANwMQIAQgAjcDCCAEIAE3AwAgBgRAQcyQMCgCAEHQkDAoAgAgBhDkASIDKQMAIgggAVIEfyABIAhUBSADKQMIIAJWC0UEQEHMkDAoAgBB0JAwKAIAIAYgBRDhASAFDwsLIABBzJAwKAIAQdCQMCgCACAFIAAoAgAQhQE2AgAgBQvpAQIFfwJ+IwBBEGsiBCQAIAEoAuABIgIEQAJAIAIgAigCACIDQQFqNgIAIANBAE4NAAALCyABKQPYASEHIAEoAvABIgMEQAJAIANBGGwhBSABKALsASEBA0ACQCABKAIUIgMEQCADIAMoAgAiBkEBajYCACAGQQBIDQEgBCACNgIMIAIEQCAEQQxqEO4BCyADIQILIAEoAgBBAkcEQCABKQMIIgggByAHIAhWGyEHCyABQRhqIQEgBUEYayIFDQEMAgsLIAAgBzcDACAAIAI2AggACwsgACAHNwMAIAAgAjYCCCAEQRBqJAAL9gEBAn8gAARAIABBEGoQVCAAKALAASIBQYCAgIB4RwRAIAEgACgCxAFBAUEBEIwBCyAAKALsASEBIAAoAvABIgIEQCABQRRqIQEDQCABKAIABEAgARDuAQsgAUEUaygCAEEBRgRAIAFBEGsoAgAQAQsgAUEYaiEBIAJBAWsiAg0ACyAAKALsASEBCyAAKALoASABQQhBGBCMASAAQZABahBNIAAoAuABBEAgAEHgAWoQ7gELIAAoAvQBBEAgAEH0AWoQ7wELIAAoAogCIgEEQCABEP0BCyAAKAKAAiIBBEAgACgChAIgASgCDBEBAAsgAEGQAhB+CwveAQEFfyMAQRBrIgMkACACQQJ0IgQgAWohBQJAIAIEQAJAA0ACQCADQQhqIAEoAgAQ9gEgAygCDCECIAMoAggiBkEBcQ0AIAFBBGohASAEQQRrIgQNAQwCCwsgAUEEaiEBDAILIAUhAQtBACEGC0EBIQcgBkEBRwRAQQAhBwUgASAFRwRAIAUgAWtBAnYhBANAIAMgASgCABD2ASACIAMoAgQiBSACIAVJGyACIAMoAgBBAXEbIQIgAUEEaiEBIARBAWsiBA0ACwsLIAAgAjYCBCAAIAc2AgAgA0EQaiQAC/IBAwh/AXwDfiMAQTBrIgEkACABQQA2AhQgAUKAgICAwAA3AgwQBfwDIgYEQCABQSRqIQdBBCEDQRghBANAEAUhCSABQRhqEDcgBxBKQfiGMCAJ/AMiAkHigTBqIAJBBksbLQAAIQIgBSABKAIMRgRAIAFBDGoQtgEgASgCECEDCyABKQIgIQogASkCKCELIAEpAhghDCADIARqIgggAjoAACAIQRhrIgIgDDcCACACIAs3AhAgAiAKNwIIIAEgBUEBaiIFNgIUIARBHGohBCAFIAZHDQALCyAAIAEoAhQ2AgggACABKQIMNwIAIAFBMGokAAu2AgEJfyABKQMAQgJSBEACQCAAKAJQIgMgAC8BFCICTwRAIABByABqIQcgASgCFCEJIAEoAhAhCCADQQV0IAJBBXQiBGshAiAEIAAoAkwiBWohBgNAIAIiBARAIAJBIGshAiAGKAIQIQogBkEgaiEGIAggCkcNAQsLIAMgBygCAEYEQCAHELkBIAAoAkwhBQsgACADQQFqNgJQIANBBXQgBWoiACABKQMINwMIIAAgASkDADcDACAAQQA6ABkgACAEQQBHOgAYIAAgCTYCFCAAIAg2AhAMAQsjAEEgayIAJAAgAiADTSIBBEAgAQRAIAAgAzYCCAUgACACNgIICwUgACACNgIICyAAIAM2AgwgACAAQQxqrUKAgICAwACENwMYIAAgAEEIaq1CgICAgMAAhDcDEAALCwuRAgEBfyMAQaABayICJAAgAkEANgI8IAJCADcCNCACQQA6AIABIAJBEjoAhgEgAkEFNgJoIAJCCDcCVCACQgA3AkwgAkKAgICAgAE3AkQgAkIANwIcIAJCgICAgBA3AxAgAkIANwMIIAJCADcCbCACQRI6AEAgAkEANgIwIAJBADYCKCACQQA2AYIBIAJBADYCdCACIAE2AhggAkEANgJkIAJCADcDeCACQoCAgIDAADcCXCACIAEtADA6AIEBIAIgASkDGDcDmAEgAiABKQMQNwOQASACIAEpAwg3A4gBIAJBCGoiASACQYgBahBLIAIgAigCWDsBHiABQgAQkgEgACABQYAB/AoAACACQaABaiQAC+sBAQJ/IAAoAgAiAUEGRwRAAkACQAJAAkACQAJAIAEOBQABAgMEBQsgACgCBCIAEKEBIAAoAiAiAigCACEBIAIgAUEBazYCACABQQFGBEAgACgCICAAKAIkEI0BCyAAKAIQIgFBgICAgHhHBEAgASAAKAIUQQFBARCMAQsgACgCKARAIABBKGoQ7gELIABBQGsoAgAEQCAAKAIwEAELIABByAAQfg8LIAAoAghFDQMgACgCDBABDwsgACgCCEUNAiAAKAIMEAEPCyAAQQRqEKwBDwsgAEEEahCsASAAKAIQRQ0AIAAoAhQQAQsLC/cBAgJ/AX4jAEEwayIDJAAgACgCAC0AAARAIAEgAhAzCyABKQMQIQUgAUGBgICAeDYCECADIAEpAxg3AyggAyAFNwMgIAMgASkDCDcDGCADIAEpAwA3AxAgACgCBCICKAIQIgRBgoCAgHhOBEAgBCACKAIUQQFBARCMAQsgAiADKQMoNwMYIAIgAykDIDcDECACIAMpAxg3AwggAiADKQMQNwMAIANBCGogACgCCCIAKAIEIAAoAgAoAgARAAAgAygCDCEAIAMoAgghAiABKAIgIgQEQCABKAIkIAQoAgwRAQALIAEgAjYCICABIAA2AiQgA0EwaiQAC+YBAQV/EMMBQYSQMCgCAEGIkDAoAgAgACgCACIEKAIAKAIIENgBIgEoAjwhAiABKAI4IQMgACgCBCABIAAoAggoAhQRAAAgASgCOCIAIANxBH8gAiABKAI8RwUgACADcgshAyABKAJkIgEEQAJAQQAhAANAIABBhJAwKAIAQYiQMCgCACAEKAIAKAIIENgBIgIoAmRJBEAgA0GckDAoAgBBoJAwKAIAIAIoAmAgAEECdGooAgAiAhDZASIFKAIgcUEBRgRAIAVBADYCIAsgAhBuIAEgAEEBaiIARw0BDAILCwALCxCPAQvTAQIBfwF+IAStIQZBAyEFA0AgASAGIAIiAXwiAkIeiCAChUK5y5Pn0e2RrL9/fiICQhuIIAKFQuujxJmxt5LolH9+IgJCH4iFIAKFIQIgBUEBayIFDQALIAQEQCADIARqIQQDQCADMQAAIQZBAyEFA0AgASAGIAIiAXwiAkIeiCAChUK5y5Pn0e2RrL9/fiICQhuIIAKFQuujxJmxt5LolH9+IgJCH4iFIAKFIQIgBUEBayIFDQALIAQgA0EBaiIDRw0ACwsgACACNwMIIAAgATcDAAvgAQEDfyMAQRBrIgMkACAAEGsiACgCCEUEQAJAIABBAToA7gEgA0EIaiAAQQhqIgIQ1gEgAygCDCEBIAIgAygCCBCEAiABIAEoAgBBAWs2AgAgACgC9AEiAgRAQbCPMCgCAA0BQbCPMEF/NgIAQbyPMCgCACACTQRAAAtBuI8wKAIAIAJBAnRqKAIAIgFFBEBB9IAwQSQQxQEACyABLQBARQRAIAEtAPoBQRJGBEAgAUEGOgD6AQsgAUEBOgD4AQtBsI8wQQA2AgAgAhACCyAAEP0BIANBEGokAA8LCxDfAQAL0QEBAn8jAEEQayIEJAAgAwRAIARBBGoQNwUgBEGAgICAeDYCBAtBsI8wKAIABEAQ3wEAC0GwjzBBfzYCAEG8jzAoAgAgAE0EQAALQQAhA0G4jzAoAgAgAEECdGooAgAiAEUEQEH0gDBBJBDFAQALIAAoAsABIgVBgICAgHhHBEAgBSAAKALEAUEBQQEQjAFBsI8wKAIAQQFqIQMLIAAgAjkDuAEgACABOQOwASAAIAQpAgQ3AsABIAAgBCgCDDYCyAFBsI8wIAM2AgAgBEEQaiQAC9oBAQR/QbCPMCgCAARAEN8BAAtBsI8wQX82AgBBvI8wKAIAIgMgAE0EQCADQQJ0IQUDQCADQbSPMCgCAEYEQEG0jzAQtAELIAVBuI8wKAIAakEANgIAQbyPMCADQQFqIgQ2AgAgBUEEaiEFIAAgA0YhBiAEIQMgBkUNAAsLQQhBkAIQhQIiBCABQYAC/AoAACAEIAI2AogCIARBADYCgAJBvI8wKAIAIABNBEAABUG4jzAoAgAgAEECdGoiACgCABBIIAAgBDYCAEGwjzBBsI8wKAIAQQFqNgIACwvJAQEDfyAAQRBqEOsBIAAoAkAhAiAAKAJEIgMEQCACQRBqIQEDQCABEOsBIAFBIGohASADQQFrIgMNAAsLIAAoAjwgAkEIQSAQjAEgACgCSCAAKAJMQQhBIBCMASAAKAIsIgEEQCABKAIAIAEoAgRBCEEQEIwBIAFBEBB+CyAAKAJoBEAgAEHoAGoQ6wELIAAoAnAiAQRAAkAgASABKAIAIgFBAWs2AgAgAUEBRw0AIAAoAnAQ0QELCyAAKAJUIAAoAlhBBEEEEIwBC8gBAQN/IwBBEGsiAiQAIAAoAgAiACgCCCEBEMMBIAJBCGogARAjIAIoAgwhAyACKAIIIQEQjwEgAQRAIAMgASgCDBEBAAsgACgCDCIDKAIAIQEgAyABQQFrNgIAIAFBAUYEQCAAKAIMIAAoAhAQjQELIAAoAhQiAQRAAkAgASABKAIAIgFBAWs2AgAgAUEBRw0AIABBFGoQVQsLIABBf0cEQAJAIAAgACgCBCIBQQFrNgIEIAFBAUcNACAAQRwQfgsLIAJBEGokAAvEAQMFfwF+AXwgASgCVCEDIAAoAgQpAwAhByAAKAIALQAAIQUgASgCWCIEBEACQCAEQRhsIQYgAyECA0ACQCACLQAQIAVGBEAgByACKQMIUQ0BCyACQRhqIQIgBkEYayIGDQEMAgsLIAIgACgCCCsDADkDAA8LCyAAKAIIKwMAIQggBCABQdAAaiIAKAIARgRAIAAQtQEgASgCVCEDCyABIARBAWo2AlggBEEYbCADaiIAIAU6ABAgACAHNwMIIAAgCDkDAAuyAQEEfyMAQRBrIgYkACABKAIAIgUgAkkEQAALIAUEfyAGIAM2AgwgASgCBCEIIAZBCGohByAEIAVsBSAGQQxqIQdBAAshBSAHIAU2AgACQCAGKAIMIgUEQCAGKAIIIQcgAgRAIAggByAFIAIgBGwiBBDJASIDRQ0CBSAHBEAgCCAHEH4LCyABIAI2AgAgASADNgIEC0GBgICAeCEFCyAAIAQ2AgQgACAFNgIAIAZBEGokAAuyAQEEfyAAKAIAIgEgACgCBEYEQEGAgMQADwsgACABQQFqNgIAIAEtAAAiA8BBAEgEfyAAIAFBAmo2AgAgAS0AAUE/cSECIANBH3EhBCADQd8BTQRAIAIgBEEGdHIPCyAAIAFBA2o2AgAgAS0AAkE/cSACQQZ0ciECIANB8AFJBH8gBEEMdCACcgUgACABQQRqNgIAIARBEnRBgIDwAHEgAS0AA0E/cSACQQZ0cnILBSADCwvBAQEEfyMAQSBrIgMkACADQgQ3AhggA0IANwIQIANCgICAgMAANwIIIAEgAiADQQhqEHUgAygCGCEFAkAgAygCHCICIAEoAhggASgCICIEa0sEQCABQRhqIAQgAkEEQQwQvgEgASgCICEEBSACRQ0BCyACQQxsIgZFDQAgASgCHCAEQQxsaiAFIAb8CgAACyAAIAMpAgg3AgAgACADKAIQNgIIIAEgAiAEajYCICADKAIUIAVBBEEMEIwBIANBIGokAAvrAQEBfyMAQfADayIDJAAgA0EQaiACQeAB/AoAACADQYACaiABQYAB/AoAACADQYCAgIB4NgKwAyADQgA3A6gDIANCgICAgICAgPg/NwOgAyADQRI6AOoDIANBJDoAwAMgA0IANwPwASADQoCAgICAATcD2AMgA0EBOwHoAyADQQA2AtADIANCfzcDyAMgA0EGNgKAAyADQgA3A+ADQQhB+AEQhQIiAUEANgIIIAFCgYCAgBA3AwAgAUEMaiADQQxqQeQB/AoAACABQQA2AvQBIAEgADYC8AEgACADQfABaiABEFMgA0HwA2okAAvWAQECfyMAQSBrIgMkAEG8kTAoAgAEQBDfAQALQbyRMEF/NgIAQcCRMCgCACICRQRAQQhB6AAQhQIiAkEANgIoIAJCADcDECACQgA3AwAgAkIANwNYIAJCgICAgMAANwNQIAJCADcBXiADQgA3AgQgAiADKQIANwIsIANCADcCDCACIAMpAgg3AjQgA0IANwIUIAIgAykCEDcCPCADQQA6ABwgAiADKQAVNwBBQcCRMCACNgIACyAAIAIgAREAAEG8kTBBvJEwKAIAQQFqNgIAIANBIGokAAuzAQEBfyMAQdAAayIIJAAgCCAGQQBHOgAuIAggB0EARzoALyAIIAVBAEc6AC0gCCAEQQBHOgAsIAggAzkDICAIIAI5AxggCCABOQMQIAggADkDCCAIIAhBL2o2AkwgCCAIQS5qNgJIIAggCEEtajYCRCAIIAhBLGo2AkAgCCAIQSBqNgI8IAggCEEYajYCOCAIIAhBEGo2AjQgCCAIQQhqNgIwIAhBMGpBCxBbIAhB0ABqJAAL+gICB38BfiMAQRBrIgckACADIAIgA2oiAk0EQCAHQQRqIQkgASgCACEKIAEoAgQhDCMAQRBrIgYkAEEBIQtBBCEDAkAgBa0gAiAKQQF0IgggAiAISxsiAkEIQQQgBUEBRhsiCCACIAhLGyIIrX4iDUIgiFAEQCANpyICQYCAgIB4IARrTQRAAkACQAJ/IAoEfyAGIAQ2AgwgBSAKbCEDIAZBCGoFQQAhAyAGQQxqCyADNgIAAkAgBigCDARAIAYoAggiAwRAIAwgAyAEIAIQyQEMAwsgAg0BIAQMAgUgAg0BIAQhAwwDCwALIAQgAhAeCyIDDQAgCSAENgIEDAELIAkgAzYCBEEAIQsLQQghAwwCCwtBACECCyADIAlqIAI2AgAgCSALNgIAIAZBEGokACAHKAIEQQFGBH8gBygCDCECIAcoAggFIAcoAgghAiABIAg2AgAgASACNgIEQYGAgIB4CyEGCyAAIAI2AgQgACAGNgIAIAdBEGokAAuWAQECfyMAQSBrIgMkACADIAAQajYCBCADIAH8AyIANgIMIAMgAEEARzYCCCADIANBCGo2AhAgA0GUijA2AhwgAyADQRBqNgIYIAMgA0EEaiIANgIUIANBFGoiBBBPIAIEQCADQayKMDYCHAUgA0HEijA2AhwLIANBATYCGCADIAA2AhQgBBBPIANBBGoQ7AEgA0EgaiQAC+gBAwF/AXwCfiABIAAoAgQrAwD8AyICNgIsIAEgAkEARzYCKCABIAAoAgArAwAiA0QAAAAAAECPQKJEAAAAAAAA4D+g/Ac3AwggASADvUL///////////8Ag0KAgICAgICA+P8AVK03AwAgACgCCCsDAPwDIgIEfiAAKAIMKwMARAAAAAAAQI9AokQAAAAAAADgP6D8ByEEQgEFQgALIQUgASAENwMgIAEgAjYCGCABIAU3AxAgASAAKAIULQAAOgBjIAEgACgCEC0AADoAYiABIAAoAhwtAAA6AGUgASAAKAIYLQAAOgBkC54BAQR/QbCRMCgCAEE/IAEgAGsiA0GBAk8EfyADQR4gA2ciAmt2IAJBAXRrQTxqBSADQQR2CyICIAJBP08bIgRBAnRqIgIoAgAiBQRAIAIgADYCACAFIAA2AgQFQaiRMEGokTApAwBCASAErYaENwMAIAIgADYCAAsgACADNgIMIAAgBDYCCCAAIAI2AgQgACAFNgIAIAFBBGsgAzYCAAuVAQEFfyADQX9zIQZBsJEwKAIAIAFBAnRqIQECQANAIAEoAgAiAUUNASABKAIMIgQgBiABIANqcSIHIAFrIgVJIAIgBCAFa0tyDQALIAEQrgEgASAFaiECIAEgB0YEQCABQQRrIgMgAygCAEECczYCAAUgASACEGALIAAgASAEajYCCCAAIAI2AgRBASEICyAAIAg2AgALmAEBAn8gAUEBNgIMIAEgAS8BFjYCZCABLQB4QQFGBEAgAS0AGkEBcUUEQCAAQg03AgAgAUEVNgJgDwsLIAEoAggiAiABKAIQIgMoAihPBEAACyADKAIkIAJBFGxqKAIQIgJFBEAgAUEWNgJgIAFBADoANCAAQgA3AgAPCyACLQBiBEAgAEIINwIAIAFBBzYCYAUgACABEG8LC6kBAgN/AX4jAEEQayIDJAAgAQRAIABBFGohAANAIAAoAgAiAgRAAkAgAi0AGCEEIAJBAToAGCAEDQAgAyACKAIMQQhqIAIoAhAQmwEgAykDAEIBUg0AIAMpAwghBRDDAUGEkDAoAgBBiJAwKAIAIAIoAgxBCGogAigCEEIBIAUQgQEgACgCACgCCBAfEI8BCwsgAEEYaiEAIAFBAWsiAQ0ACwsgA0EQaiQAC68BAgN/An5BAiEDIABBEGoQogEiAgRAIAIpAwBCAVEEQEJ/IAIpAwgQAEQAAAAAAECPQKJEAAAAAAAA4D+g/AciBXwiBiAFIAZWGyEFQQAhAwsLIAAoAlQhBCAAKALwASICIAAoAugBRgRAIABB6AFqELUBCyAAQQE6APgBIAAgAkEBajYC8AEgACgC7AEgAkEYbGoiACABNgIUIAAgBDYCECAAIAU3AwggACADNgIAC5oBAQF/IwBBQGoiByQAIAcgBUEARzoAIiAHIAZBAEc6ACMgByAEQQBHOgAhIAcgAzkDGCAHIAI5AxAgByABOQMIIAcgADkDACAHIAdBI2o2AjwgByAHQSJqNgI4IAcgBzYCNCAHIAdBIWo2AjAgByAHQRhqNgIsIAcgB0EQajYCKCAHIAdBCGo2AiQgB0EkakENEFsgB0FAayQAC5wBAQR/IwBBIGsiAiQAQbSQMCgCAEG4kDAoAgAgABDaASgCUCIEBEAgAUEBcyEFQQAhAQNAIAJBBGpBtJAwKAIAQbiQMCgCACAAIAEQpQFBtJAwKAIAQbiQMCgCACAAENoBIQMgACABIAUgAigCECADKAI8RiIDcgR/IAMFIAItABwLQQFxEEAgBCABQQFqIgFHDQALCyACQSBqJAALoQEBA38CQCABQbSQMCgCAEG4kDAoAgAgABDaASIAKAJEIgNqIQIgACACNgJEQRIgAC0AYCIEIARBEk0bQR5xQRRHIANBACACG3JFBEAgACgCUCICRQ0BIAJBHGwhAiAAKAJMQQxqIQADQEGckDAoAgBBoJAwKAIAIAAoAgAQ2QEiAyABIAMoAoABajYCgAEgAEEcaiEAIAJBHGsiAg0ACwsLC44BAQF/IAEtADchAiABQQE6ADcgAkUEQCABLQB5BEAgAEIZNwIAIAFBMjYCYAUgACABEBILDwsgASgCKEUEQCAAQiQ3AgAgAUEQNgJgDwsgAS0AMiICQQFxRSABLQA1QQFGcUUEQCABLQAbBEAgAUExNgJgIABCnBJCnAwgAkEBcRs3AgAPCwsgACABELEBC5cBAQJ+AkAgACkDCCIDEABEAAAAAABAj0CiRAAAAAAAAOA/oPwHIgJYBEAgACgCAEUNAQUCQCAAKAIAQQFGBEAgACgCBCEBBSAAIAEgAyACfSICQgAgAiADWBu6RAAAAAAAQI9AoxADIgE2AgQgAEEBNgIACyABEAQNAEEADwsLIAAoAgQQAQsgAEIANwMIIABBADYCAEEBC4oBAQF/QcCPMCgCACIBQf////8HTwRAEN4BAAtBwI8wIAFBAWo2AgBBzI8wKAIAIABNBEAAC0HIjzAoAgAgAEECdGooAgAiAEUEQEHAjzAgATYCAEGYgTBBJxDFAQALIAAgACgCACIBQQFqNgIAIAFBAE4Ef0HAjzBBwI8wKAIAQQFrNgIAIAAFAAsLiAEBAX9BsI8wKAIABEAQ3wEAC0GwjzBBfzYCAEG8jzAoAgAgAE0EQAALQbiPMCgCACAAQQJ0aigCACIARQRAQfSAMEEkEMUBAAsgACgCiAIiAEUEQEHMgDBBExDFAQALIAAgACgCAEEBaiIBNgIAIAEEf0GwjzBBsI8wKAIAQQFqNgIAIAAFAAsLigEBAX9B6I8wKAIAIgFB/////wdPBEAQ3gEAC0HojzAgAUEBajYCAEH0jzAoAgAgAE0EQAALQfCPMCgCACAAQQJ0aigCACIARQRAQeiPMCABNgIAQb+BMEEjEMUBAAsgACAAKAIAIgFBAWo2AgAgAUEATgR/QeiPMEHojzAoAgBBAWs2AgAgAAUACwuEAQEDfyAAKAIEIgEgACgCDCIDRwRAA0AgACABIgJBCGoiATYCBCACKAIEIAIoAgAoAgQRAQAgASADRw0ACwsgASADRwRAIAMgAWtBA3YhAgNAIAEoAgQgASgCACgCDBEBACABQQhqIQEgAkEBayICDQALCyAAKAIIIAAoAgBBBEEIEIwBC54BAQR/IwBBIGsiAiQAQZyQMCgCAEGgkDAoAgAgABDZASEBAkBBhJAwKAIAQYiQMCgCACABKAK4ARDYASIDLQB0RQRAIAEoAiAiBCADKAI4cgRAIAEoAsgBIAFBJGogA0E8aiAEGygCAE8NAgsLIAJBCGpBzJAwKAIAQdCQMCgCACABKAKoARDHASACKAIYEM8BCyAAEPsBIAJBIGokAAuLAQEBfyABKAIoBEAgACABEBAPCyABLQB9QQFNBEACQCABEKIBIgJFDQAgAikDEFANACABQR42AmAgAUEAOgA0IABCCTcCAA8LCyABEKIBIgIEQAJAIAIoAgBFBEAgAigCWEUNAQsgAEIPNwIAIAFBHTYCYA8LCyABQRY2AmAgAUEAOgA0IABCADcCAAtzAQJ/QbCPMCgCAARAEN8BAAtBsI8wQX82AgBBvI8wKAIAIABNBEAAC0G4jzAoAgAgAEECdGooAgAiAAR/IAAoAjAhAiAAKAI0IQFBsI8wQQA2AgAgACgCVCABIAFBAEdrQQAgAhtrBUH0gDBBJBDFAQALC3sBA38gAQRAAkAgACgCACECIAAoAgQiACgCHCAAKAIgIAEQ2QEiACgCuAEgAigCACgCAEcNACAAKAKYASIBIAIoAgQiBCgCACICckUhAyABRSACRXINAEEAIQMgACgCnAEiACAEKAIERw0AIAEgAiAAEKsBRSEDCwsgAwuXAQEEfyMAQSBrIgIkAANAQZyQMCgCAEGgkDAoAgAgABDZASEBIAJBCGoiA0HMkDAoAgBB0JAwKAIAIAEoAqgBEMcBIAIoAhghAUGckDAoAgBBoJAwKAIAIAAQ2QEhBCADQcyQMCgCAEHQkDAoAgAgBCgCsAEQxwEgASACKAIYIAEbIgEEQCABQQ8Q/wEMAQsLIAJBIGokAAt9AQF/IAEoAigEQCABKAJkQQFrIgIgASgCXE0EQCABIAI2AlwLIAAgARB5BSABKAJkIgIgASgCXE8EQCABQRI2AmAgAUEBOgAwIABCHzcCAAUgAUEONgJgIAEgAkEBajYCZCAAIAEoAlggAkECdGo1AgBCIIZCHYQ3AgALCwt8AQF/QbCPMCgCAARAEN8BAAtBsI8wQX82AgBBvI8wKAIAIABNBEAAC0G4jzAoAgAgAEECdGooAgAiAEUEQEH0gDBBJBDFAQALIABB+ABqIQIgARBsIQEgACgCeARAIAIQ6wELIAIgATYCAEGwjzBBsI8wKAIAQQFqNgIAC5MBAQF/IAEoAhQiAwRAIABBsIgwQQwgACgCCEG8iDBBAyABKAIEIAEoAghBv4gwQQIQHSAAIAEoAhAgAyACECsgAEEGEPEBIAAoAggiASAAKAIEaiICQcGIMCgAADYAACACQcWIMC8AADsABCAAIAFBBmo2AggFIABBx4gwQQIgASgCBCABKAIIQb+IMEECEJMBGgsLPAECfiAAIAFC/////w+DQsCEPX4iAiABQiCIQsCEPX4iAUIghnwiAzcDACAAIAIgA1atIAFCIIh8NwMIC3ABAX8gASgCACICBEAgASgCCEEBa0F4cSAAakEIaiACEQEACyAAQX9HBEACQCAAIAAoAgQiAkEBazYCBCACQQFHDQBBBCABKAIIIgIgAkEETRsiAiABKAIEakEHakEAIAJrcSIBRQ0AIAAgARB+CwsLbAECfyABQQFrIgUgAkKV+Kn6l7fem55/fkIgiKdxIQQgAQRAA0AgBEEYbCAAaikDAEIBUQRAIAUgBEEBanEhBAwBCwsLIAEgBE0EQAAFIARBGGwgAGoiACADNgIQIAAgAjcDCCAAQgE3AwALC3MBBH8gASgCXCIDIAEoAnQiAiACIANLGyICQQF2IgQEQCABKAJYIgMgAkECdGpBBGshAgNAIAMoAgAhBSADIAIoAgA2AgAgAiAFNgIAIAJBBGshAiADQQRqIQMgBEEBayIEDQALCyABQQA2AmQgACABEHoLaQAgACABKAJkIgAgASgCXEkEfiABQRg2AmAgASAAQQFqNgJkIAEoAlggAEECdGo1AgBCIIZCHoQFIAEoAigEfiABQRA2AmAgAUEANgIoQqAaQqAYIAEtADAbBSABQRA2AmBCJAsLNwIAC3YBAX8jAEEwayIEJAAgAEEBOgAYIAQgAToAByAEIAA2AgAgBCACOQMIIAQgAzcDECAEIARBCGo2AiAgBCAEQRBqNgIcIAQgBEEHajYCGCAEQbCJMDYCLCAEIARBGGo2AiggBCAENgIkIARBJGoQTyAEQTBqJAALmQEBAX8jAEGAAmsiAiQAIAJBEGogARBsEEwgAkGAgICAeDYCwAEgAkIANwO4ASACQoCAgICAgID4PzcDsAEgAkESOgD6ASACQSQ6ANABIAJCADcDACACQoCAgICAATcD6AEgAkEBOwH4ASACQQA2AuABIAJCfzcD2AEgAkEGNgKQASACQgA3A/ABIAAgAkEAEFMgAkGAAmokAAt8AEGwjzAoAgAEQBDfAQALQbCPMEF/NgIAQbyPMCgCACAATQRAAAtBuI8wKAIAIABBAnRqKAIAIgAEQCAAQgE3AwAgACABRAAAAAAAQI9AokQAAAAAAADgP6D8BzcDCEGwjzBBsI8wKAIAQQFqNgIABUH0gDBBJBDFAQALC2ABA38gAUETakFwcSAAaiIBQQRrKAIAIQMgAEEEayIEKAIAIgJBAXEEQCAEIAJBAnI2AgAFIAAgAmsiABCuAQsgACADQQJxBH8gASgCDCECIAEQrgEgASACagUgAQsQYAtxAQV/IAAoAgghAiAAQQA2AgggACgCBCEDIAAoAgAhBSAAQoCAgIDAADcCACACBEAgAkECdCEEIAMhAgNAIAIoAgAiBkEBayABSQRAIAAgBhDTAQsgAkEEaiECIARBBGsiBA0ACwsgBSADQQRBBBCMAQthAQJ/IAEoAggiAiABKAIQIgMoAihPBEAACyADKAIkIAJBFGxqKAIQIgJFBEAgAUEWNgJgIAFBADoANCAAQgA3AgAPCyACLQBiBEAgAEIINwIAIAFBBzYCYAUgACABEG8LC2wBAX8gA0UgBEIBUnJFBEAgA0ECdCEGA0BCfyAAIAEgAigCACgCCBDYASIDKQMwIAV8IgQgBCAFVBshBCADIAQ3AyggAygCGEUEQCADIAQ3AyAgA0IBNwMYCyACQQRqIQIgBkEEayIGDQALCwtrAEGwjzAoAgAEQBDfAQALQbCPMEF/NgIAQbyPMCgCACAATQRAAAtBuI8wKAIAIABBAnRqKAIAIgAEQCAAQQU6APoBIABBAToA+AFBsI8wQQA2AgAgACABQQBHOgD5AQVB9IAwQSQQxQEACwtxAQN/IAAoAjQhASAAKAI4IgMEQCABIQIDQCACEIoCIAJBKGohAiADQQFrIgMNAAsLIAAoAjAgAUEIQSgQjAEgACgCECIBQYGAgIB4RwRAIAEgACgCFBCJAgsgACgCICIBBEAgACgCJCABKAIMEQEACwuXAQIBfAF/IAEgACgCDC0AADoASCABIAAoAgQrAwA5AzggASAAKAIIKwMARAAAAAAAQI9AokQAAAAAAADgP6D8BzcDQCABIAAoAgArAwBEAAAAAABAj0CiRAAAAAAAAOA/oPwHNwMwIAAoAhArAwAhAiAAKAIULQAAIQMgASAAKAIYLQAAOgBhIAEgAzoAYCABIAL8AzYCXAthAgN/An4gAwRAIAAgASACEOQBIQQgACABIAMQ5AEhBSACIQYgACABIAIgAyAEKQMAIgcgBSkDACIIUgR/IAcgCFgFIAQpAwggBSkDCFgLIgAbIgIgAyAGIAAbEOEBCyACC1IBA38gACgCCCIDIAAoAhAiAigCKCIETwRAAAsgACABNgIIIAEgBE8EQAALIAIoAiQiAiABQRRsaigCDCADQRRsIAJqKAIMRwRAIABCADcDAAsLZQEDfyMAQRBrIgMkACADQQhqIAJBCEEgEIoBIAMoAgghBCADKAIMIQUgAEEANgIIIAAgBTYCBCAAIAQ2AgAgAgRAIAJBBXQiBARAIAUgASAE/AoAAAsgACACNgIICyADQRBqJAALeAECfyMAQSBrIgEkAANAAkBBhJAwKAIAQYiQMCgCACAAENgBIQIgAUEIakHMkDAoAgBB0JAwKAIAIAIoAkAQxwEgASgCGCICRQ0AIAEpAwhBhJAwKAIAQYiQMCgCACAAENgBKQMoVg0AIAIQKAwBCwsgAUEgaiQAC1YBAn8CQCABBEAgAUEUbCEDIAJBAWohBEEAIQIDQCAAKAIMIARGBEAgAC0AAEECRw0DCyACQQFqIQIgAEEUaiEAIANBFGsiAw0ACwsgAUEBayECCyACC14CAX8BfiADrSABrX4iBachBEEAIQMgBUIgiKdBgICAgHggAmsgBElyRQRAAkAgBARAIAIhAyACIAQQHiICRQ0BBUEAIQELIAAgAjYCBCAAIAE2AgAPCwsgAxCIAgALWQEDfwJAAkACQCABDgICAQALA0AgBCABQQF2IgVqIgYgBCACIAMgBkEYbCAAahDmARshBCABIAVrIgFBAUsNAAsLIAIgAyAEQRhsIABqEOYBIARqIQELIAELVwEBfyMAQRBrIgQkACAABH8gBCACNgIMIARBCGohAiAAIANsBSAEQQxqIQJBAAshACACIAA2AgAgBCgCDARAIAQoAggiAARAIAEgABB+CwsgBEEQaiQAC1wBAn8gAQRAIABBCGohAyABIQIDQCADEOwBIANBBGohAyACQQFrIgINAAsLIABBf0cEQAJAIAAgACgCBCICQQFrNgIEIAJBAUcNACAAIAFBAnRBC2pBfHEQfgsLC2YBA38jAEEQayIBJAAgABBrIgAoAggEQBDfAQAFIAAgACkD2AFCAXw3A9gBIAFBCGogAEEIaiIDENYBIAEoAgwhAiADIAEoAggQhAIgAiACKAIAQQFrNgIAIAAQ/QEgAUEQaiQACwtyAQR/IwBBEGsiACQAEBxBnJEwKAIAIQJBmJEwKAIAIQFBmJEwQgQ3AwBB+I8wQQA6AABBlJEwKAIAIQNBlJEwQQA2AgAgACADNgIIIAAgATYCACAAIAJBA3QgAWo2AgwgACABNgIEIAAQbSAAQRBqJAALYwEEfyABKAIIQQZ0IQIgASgCBEEoaiEEIAAoAgAoAgQhBQJAA0AgBCEDIAJFDQEgAkFAaiECIANBQGshBCAFIAMoAgBHDQALIAAoAgQgA0EoayABQQxqIAAoAggoAhARAwALC2QAIAEtAH5BFEYEQCABKAIoQQJPBEAgAUEmNgJgIAFBADYCKCAAQqAgNwIABSAAIAEQaAsFIAEtABsEQCAAQpwQNwIAIAFBJzYCYAUgAUEcNgJgIAFBgAI7ADEgAEIYNwIACwsLZgEBfyAAIAAtAH0EfiABBSAAQQE2AgwgACAAKAIQKAIoQQFrNgIIQgALNwMAIAAoAiwiAgRAIAIQggILIABCADcDKCAAQQA2AiAgAEIANwMwIABBADoAfCAAQRI6ADggAEEFNgJgC14BAn8jAEEQayIHJAAgACAAKAIkIghBAWo2AiQgAEHJiDBBAyAIIAEgAiADIAQgBSAGEB0gACAIEDwgB0IBNwIIIAcgCDYCBCAAQRhqIAdBBGoQwgEgB0EQaiQAIAgLXAECfyMAQRBrIgIkACAAKAL0ASIDBEACQCACIAE6AAcgAy0ADCABQf8BcUYNACACIABB9AFqNgIIIAIgAkEHajYCDCADQQhqIAJBCGpB4IAwEEELCyACQRBqJAALVwBBsI8wKAIABEAQ3wEAC0GwjzBBfzYCAEG8jzAoAgAgAE0EQAALQbiPMCgCACAAQQJ0aigCACIABEAgAEEBOgBBQbCPMEEANgIABUH0gDBBJBDFAQALC1YAQbCPMCgCAARAEN8BAAtBsI8wQX82AgBBvI8wKAIAIABNBEAAC0G4jzAoAgAgAEECdGooAgAiAAR8QbCPMEEANgIAIAApAxC6BUH0gDBBJBDFAQALC1UAQbCPMCgCAARAEN8BAAtBsI8wQX82AgBBvI8wKAIAIABNBEAAC0G4jzAoAgAgAEECdGooAgAiAAR/QbCPMEEANgIAIAAoAhwFQfSAMEEkEMUBAAsLWgEBf0GwjzAoAgAEQBDfAQALQbCPMEF/NgIAQbyPMCgCACAATQRAAAVBuI8wKAIAIABBAnRqIgAoAgAhASAAQQA2AgBBsI8wQbCPMCgCAEEBajYCACABEEgLC1MBA38gACgCBCAAKAIIIgJBAnRqQQRrIQMCQANAIAIEQCAAIAJBAWsiAjYCCCADKAIAIQQgA0EEayEDIAEgBEEBa00NAQwCCwsgAUEBaiEECyAEC1cAIAEoAigEQAJAIAEtADFBAXFFDQAgAS0ANUEBcQ0AIAEtABsEQCAAQpwONwIAIAFBJzYCYAUgAUEcNgJgIAFBgAI7ADEgAEIYNwIACw8LCyAAIAEQaAtgAQF/IAJBAnQhAiAAAn4CQANAIAIEQCACQQRrIQIgASgCACEDIAFBBGohASADLQAYRQ0BDAILC0IADAELIAAQAEQAAAAAAECPQKJEAAAAAAAA4D+g/Ac3AwhCAQs3AwALYAECf0G0kDAoAgBBuJAwKAIAIAAQ2gEoAjwEQAJAIABBABAkIABCAEEAEDFBtJAwKAIAQbiQMCgCACAAENoBKAJQIgJFDQADQCAAIAFBAhBAIAFBAWoiASACRw0ACwsLC0oBAX8gAC0ABCEDIAAgAjoABCADQQNNBEAgA0ECdCABaiIAIAAoAgBBAWs2AgAgAkH/AXFBAnQgAWoiACAAKAIAQQFqNgIABQALC1sBAX8gARCzAUUEQCAAIAEQEA8LIAEgASgCDEEBaiICQX8gAhs2AgwgAS0AGQRAIABCFDcCACABQTk2AmAFIAFBADoAfCABQQA2AiggAUE4NgJgIABCIjcCAAsLUwEDfyAAKAIEIQIgACgCCCIDBEAgAiEBA0AgASgCACABKAIEQQFBARCMASABQQxqEJ8BIAFBHGohASADQQFrIgMNAAsLIAAoAgAgAkEEQRwQjAELXwECfyAAQQA2AjggACABOgDRASAAQSA6ANABIAAoAjAhAyAAQQE2AjAgACAALQD5AToARSAAIAIgACgCNCIEIAIgBEkbIAIgAxs2AjQgAEGQAWoQTSAAQQY2ApABIAELVgECfyMAQRBrIgEkACAAKAIsIQIgAEEANgIsIAIEQAJAEMMBIAFBCGogAhAjIAEoAgwhAiABKAIIIQAQjwEgAEUNACACIAAoAgwRAQALCyABQRBqJAALQgECfyAAKAIIIgEgACgCECICKAIoTwRAAAsgAigCJCABQRRsaiIBKAIMBH8gASgCEAUgACgCcCIAQQhqQQAgABsLC1ABAn8jAEEQayICJAAgAiABOgAHIAAoAgAiAy0ADCABQf8BcUcEQCACIAA2AgggAiACQQdqNgIMIANBCGogAkEIakGwhzAQQQsgAkEQaiQAC5QBAQR/IAAoAgwhBSAAKAIIIgQgACgCAEYEQCMAQRBrIgMkACADQQhqIAAgACgCAEEBQQRBFBBdIAMoAggiBkGBgICAeEcEQCADKAIMGiAGEIgCAAUgA0EQaiQACwsgACAEQQFqNgIIIAAoAgQgBEEUbGoiACABKQIANwIAIAAgASgCCDYCCCAAIAI2AhAgACAFNgIMC0sAIAQgASACIAMQ2gEiASgCUE8EQAAFIAAgASgCTCAEQRxsaiIBKAIYNgIYIAAgASkCEDcCECAAIAEpAgg3AgggACABKQIANwIACwtCAQF/IwBBIGsiAiQAIAIgATYCDCACIAA2AgggAiACQQxqrUKAgICAwACENwMYIAIgAkEIaq1CgICAgMAAhDcDEAALXQAgAEHUiDBBAiABIAJB1ogwQQIQkwEhAkEEQQwQhQIiASAENgIIIAEgAzYCBCABIAI2AgAgACgCGCAAKAIcQQRBDBCMASAAQQE2AiAgACABNgIcIABBATYCGCACC0oBAX8gARCzAQRAIAEoAihBAkkEQCABEKIBIgUEQCAFIAIRAgAEQCAAIAM3AgAgASAENgJgDwsLIAAgASAEEQAADwsLIAAgARAQC00BA38jAEEQayIBJAAgAUEIaiAAEGsiAkEIahDWASABKAIMIQAgASgCCBAvIQMgACAAKAIAQQFrNgIAIAIQ/QEgAUEQaiQAIANB/wFxC5YBAQR/IAJBAWsiCCADQpX4qfqXt96bnn9+QiCIp3EhBiACBEADQAJAIAZBGGwgAWoiBygCAEUNACAHKQMIIANRBEAgBCAHKAIQIAURBQANAQsgCCAGQQFqcSEGDAELCwsgACACIAZLBH8gBkEYbCABaiIBKQMAQgFRBH9BASEJIAEoAhAFIAILBSACCzYCBCAAIAk2AgALQwEDfyACBEACQANAIAAtAAAiAyABLQAAIgRGBEAgAEEBaiEAIAFBAWohASACQQFrIgINAQwCCwsgAyAEayEFCwsgBQtLAQJ/IwBBEGsiASQAIAAoAgAhAiABIAA2AgwgASAAQQhqNgIIIAEgAEEEajYCBCACQQhqIAFBBGpBqIswEEEgABDvASABQRBqJAALVAEBfyMAQRBrIgIkACACIAAQaiIANgIMEMMBQYSQMCgCAEGIkDAoAgAgACgCCBDYAUHsAEHoACABG2ooAgAhABCPASACQQxqEOwBIAJBEGokACAAC08BAn8gACgCBCICIAAoAgAiATYCACABBEAgASACNgIEC0GwkTAoAgAgACgCCCIAQQJ0aigCAEUEQEGokTBBqJEwKQMAQgEgAK2GhTcDAAsLTAICfwF+IwBBEGsiASQAIAFBCGogABBrIgBBCGoQ1gEgASgCCCkDwAEhAyABKAIMIgIgAigCAEEBazYCACAAEP0BIAFBEGokACADugtPAQJ/IAApAwBCAlIEQCAAKAKYASIBBEAgACgCnAEiAgRAIAEgAhB+CwsgACgCOCAAKAI8QQhBGBCMASAAKAKIASAAKAKMAUEEQQgQjAELC0cAIAEoAnAEQCABQQA2AmQgACABEEQPCyABKAIoQQJPBEAgAUEQNgJgIAFBADYCKCAAQiE3AgAFIABCJDcCACABQRA2AmALCy0AIAEoAiggAE0EQAALIAEoAiQgAEEUbGotAABBAUcEfyABKAIsIABLBUEBCws8AAJ/IAAoAiBBAUYEQEEAIAAoAiQgACgCRE0NARoLIAAoAihFIAAtADgiAEESRnJB//gXIAB2cgtBAXELRgEBfyMAQRBrIgEkACABQQhqIAAgACgCAEEBQQRBBBBdIAEoAggiAEGBgICAeEcEQCABKAIMGiAAEIgCAAUgAUEQaiQACwtGAQF/IwBBEGsiASQAIAFBCGogACAAKAIAQQFBCEEYEF0gASgCCCIAQYGAgIB4RwRAIAEoAgwaIAAQiAIABSABQRBqJAALC0YBAX8jAEEQayIBJAAgAUEIaiAAIAAoAgBBAUEEQRwQXSABKAIIIgBBgYCAgHhHBEAgASgCDBogABCIAgAFIAFBEGokAAsLSwECfyAAKAJUIgFBgICAgHhHBEAgACgCSCAAKAJMQQRBHBCMASAAKAIYIgIEQCAAKAIcIAIoAgwRAQALIAEgACgCWEEEQQwQjAELC0YBAX8jAEEQayIBJAAgAUEIaiAAIAAoAgBBAUEEQQwQXSABKAIIIgBBgYCAgHhHBEAgASgCDBogABCIAgAFIAFBEGokAAsLRgEBfyMAQRBrIgEkACABQQhqIAAgACgCAEEBQQhBIBBdIAEoAggiAEGBgICAeEcEQCABKAIMGiAAEIgCAAUgAUEQaiQACwtHACABLQB9RQRAIAFBATYCDCABQgA3AwAgASABKAIQKAIoQQFrNgIICyABKAIoBEAgACABEJoBBSAAQg43AgAgAUEtNgJgCwtDAQF/IAAoAgAoAgAQaiECIAEoAlgiACABKAJQRgRAIAFB0ABqELQBCyABIABBAWo2AlggASgCVCAAQQJ0aiACNgIAC0kBAn8gASgCECICKAIAIQMgAiADQQFqNgIAIANBAEgEQAAFIAAgAjYCECAAIAEpAhQ3AhQgACABKQMINwMIIAAgASkDADcDAAsLQAECfyAAIAAoAgxBAWoiBDYCDCAAKAIIIgMgBEEBdEkEQCAAIANBAXQQOyAAKAIIIQMLIAAoAgQgAyABIAIQeAtDAQF/IwBBEGsiBSQAIAVBCGogACABIAIgAyAEEF0gBSgCCCIAQYGAgIB4RwRAIAUoAgwaIAAQiAIABSAFQRBqJAALCz8AIAEoAigEQCAAIAEQPw8LIAFBFDoAfiABENQBBEAgAS0AGwRAIABCnAg3AgAgAUEiNgJgDwsLIAAgARDlAQs1AQJ/IwBBEGsiASQAIAAtAAAhAiAAQQE6AAAgASACOgAPIAJBAUYEfwAFIAFBEGokACAACwtCAQJ/IwBBEGsiAiQAIAAoAgAhAyACQaiAMDYCDCACIAE2AgggAiAANgIEIANBCGogAkEEakH8hzAQQSACQRBqJAALQgEBfyAAKAIIIgIgACgCAEYEQCAAELgBCyAAIAJBAWo2AgggACgCBCACQQxsaiIAIAEpAgA3AgAgACABKAIINgIICzcBAn8jAEEQayIAJABB+I8wLQAAIQFB+I8wQQE6AAAgACABOgAPIAFBAUYEQAAFIABBEGokAAsLPgECfyABKAJAIgIEQCABKAIwIgMQBARAIAFBADYCQCAAIAI2AgggACABKQM4NwMAIAMQAQ8LCyAAQQA2AggLKwEBfyMAQRBrIgIkACACIAE2AgQgAiAANgIAIAIgAq1CgICAgCCENwMIAAtKAQF/QZyQMCgCAEGgkDAoAgAgABDZASIAKALEASEBIABBADYCxAEgAQRAQYSQMCgCAEGIkDAoAgAgACgCuAEQ2AFBQGsgARAlCws9AQF+IAMEQCABIAIgAxDkASIBKAIcIQMgASkDACEEIAAgASkDCDcDCCAAIAQ3AwAFQQAhAwsgACADNgIQC3kBA38gACgCCCIEIAAoAgBGBEAjAEEQayIDJAAgA0EIaiAAIAAoAgBBAUEEQQgQXSADKAIIIgVBgYCAgHhHBEAgAygCDBogBRCIAgAFIANBEGokAAsLIAAgBEEBajYCCCAAKAIEIARBA3RqIgAgAjYCBCAAIAE2AgALLgAgAiADEB4iAgRAIAMgASABIANLGyIDBEAgAiAAIAP8CgAACyAAIAEQfgsgAgszAQF/IABB/wFxIQACQANAIAAgAUHpgTBqLQAARg0BIAFBAWoiAUEPRw0AC0EAIQELIAELMQEBfyAAIAIQ8QEgACgCCCEDIAIEQCADIAAoAgRqIAEgAvwKAAALIAAgAiADajYCCAspACAAKAIALQAAIgBBA00EQCAAQQJ0IAFqIgAgACgCDEEBazYCDAUACwtAAQF/IABBCGoQwAFBADoAACAAIAAoAhhBAWo2AhhBBEEQEIUCIgFBADoADCABIAA2AgggAUKBgICAEDcCACABCzQAIAAQayIAKAIIBEAQ3wEABSAAIAFFOgDtASAAIAApA8gBIAFBAEetfDcDyAEgABD9AQsLQAEBfyAABEACQEG0kDAoAgBBuJAwKAIAIAAQ2gEiACgCGCEBIABBADYCGCABRQ0AQZSRMCABIAAoAhwQyAELCwszACABQQE6ADcgAS0Ae0EBRgRAIAEoAihFBEAgAEIbNwIAIAFBLzYCYA8LCyAAIAEQ6gELNAEBfwJAIABBCGoQgAIgAEF/RwRAIAAgACgCBCIBQQFrNgIEIAFBAUcNASAAQfAAEH4LCwtDAQF/QQRBLBCFAiIAQgA3AhQgAEKAgICAgAE3AgwgAEEAOgAIIABCgYCAgBA3AgAgAEIANwIcIABCADcCJCAAEM0BCzMBAX8gACgCCCICIAAoAgBGBEAgABC0AQsgACACQQFqNgIIIAAoAgQgAkECdGogATYCAAsoACAALQAbQQFGBH8gABCiASIABH8gAC0AZUEBcwVBAQsFQQALQQFxCzQBAn8gAUEIayIDKAIAIQIgAyACQQFqNgIAIAJBAEgEQAAFIAAgATYCBCAAQZiAMDYCAAsLNQEBfyABKAIAIgJB/////wdPBEAQ3gEABSABIAJBAWo2AgAgACABNgIEIAAgAUEIajYCAAsLQAECfiAAIAFEAAAAAABAj0CiRAAAAAAAAOA/oPwHIgJCwIQ9gCIDNwMAIAAgAiADQsD7wv8PfnynQegHbDYCCAsoACABIAJBAWsiAksEQCACQfgAbCAAaiIAKQMAQgJRBEAACyAADwsACygAIAEgAkEBayICSwRAIAJB0AFsIABqIgApAwBCAlEEQAALIAAPCwALLAAgASACQQFrIgJLBEAgAkHoAGwgAGoiACgCVEGAgICAeEYEQAALIAAPCwALLgEBfyMAQRBrIgEkACABIAA2AgggASABQQhqNgIMIAFBDGpBDBBbIAFBEGokAAswAQF/IAFBD0EQQREgASgCKCICGyABKAJwIgEbNgJgIABCD0IkQgwgAhsgARs3AgALKgAgAkEDdCABaiECA0AgACABKAIAIAEoAgQQywEgAiABQQhqIgFHDQALCyABAX8jAEEQayIAJAAgACAAQQ9qrUKAgICAEIQ3AwAACyABAX8jAEEQayIAJAAgACAAQQ9qrUKAgICAMIQ3AwAACyEBAX8jAEEQayIAJAAgACAAQQ9qrUKAgICAgAGENwMAAAs0AQJ/IAAgASACEOQBIgQoAhAhBSAEIAM2AhAgACABIAMgBRDyASAAIAEgAxDkASACNgIYCywAIAEtAHpBAUYEQCABKAIoRQRAIABCGjcCACABQSk2AmAPCwsgACABENABCy8AIAApAwBCAlIEQCAAKAJQIAAoAlRBCEEYEIwBIAAoAlwgACgCYEEEQQQQjAELCyUAIAEgAkEBayICSwRAIAJBBXQgAGoiACgCHEUEQAALIAAPCwALLAAgASgCKARAIAAgARA/BSABQTA2AmAgAEIGNwIAIAEgAS0AfkEURzoANgsLGgAgAEEBTQR/IAEgAEEDdCACaisDCGQFAAsLKgAgASgCKEECTwRAIAFBOzYCYCABQQA2AiggAEKgHDcCAAUgACABEBILCykBAX8gAEEIayIAKAIAIQEgACABQQFqNgIAIAFBAEgEQAAFIAAQkQILCygBAX8jAEEQayICJAAgAiAAKAIANgIMIAJBDGogARDMASACQRBqJAALKgAgASgCKEUEQCABLQAbBEAgAEKcCjcCACABQS02AmAPCwsgACABEJoBC6MBAQN/AkAgACgCACICKAIAIQEgAiABQQFrNgIAIAFBAUYEQCAAKAIAIgAoAiQhASAAKAIoIgIEQCABQRBqIQEDQCABKAIAIgMEQCADEIACIANB6AAQfgsgAUEUaiEBIAJBAWsiAg0ACyAAKAIkIQELIAAoAiAgAUEEQRQQjAEgAEF/Rg0BIAAgACgCBCIBQQFrNgIEIAFBAUcNASAAQTgQfgsLC+0DAQR/IAAoAgAiAygCACECIAMgAkEBazYCACACQQFGBEAgACgCACECIwBBgAFrIgMkACACKAIIIQAQwwEDQAJAQYSQMCgCAEGIkDAoAgAgABDYASIBKAJkIgRFDQAgASgCYCAEQQJ0akEEayIBRQ0AIAEoAgAQKAwBCwsgAEEBayIBQYiQMCgCAE8EQAALQYSQMCgCACABQfgAbGoiARDjASABQgI3AwBBjJAwIAAQ0wFBiJAwKAIAIgAEQAJAQYSQMCgCACIBIABB+ABsakH4AGsiBEUNAANAIAQpAwBCAlINAUGIkDAgAEEBayIANgIAIANBCGoiBCAAQfgAbCABakH4APwKAAAgAykDCEIDUgRAIAQQ4wFBhJAwKAIAIQFBiJAwKAIAIQALIABFDQEgAEH4AGwgAWpB+ABrIgQNAAsLC0GAkDAoAgAgAEECdEFAa0sEQCADQYCQMCAAQQhB+AAQVyADKAIAIgFBgYCAgHhHBEAgAygCBBogARCIAgAFQYyQMCAAEH8LCxCPASACKAIQIgAEQAJAIAAgACgCACIAQQFrNgIAIABBAUcNACACKAIQIAIoAhQQdwsLIAJBf0cEQAJAIAIgAigCBCIAQQFrNgIEIABBAUcNACACQRwQfgsLIANBgAFqJAALCyYAIAEoAigEQCAAIAEQEAUgAUEWNgJgIAFBADoANCAAQgA3AgALCyYBAn8gACgCACICKAIAIQEgAiABQQFrNgIAIAFBAUYEQCAAEFULC4ACAQR/IAAoAgAiAigCACEBIAIgAUEBazYCACABQQFGBEAjAEEQayIDJAAgAyAAKAIAIgBBDGo2AgwgAEEIaiADQQxqQbyLMBBBIAAoAggiAigCACEBIAIgAUEBazYCACABQQFGBEACQCAAKAIIIgEoAhAhAiABKAIUIgQEQANAIAIQgwEgAkFAayECIARBAWsiBA0ACyABKAIQIQILIAEoAgwgAkEIQcAAEIwBIAFBf0YNACABIAEoAgQiAkEBazYCBCACQQFHDQAgAUEsEH4LCyAAQX9HBEACQCAAIAAoAgQiAUEBazYCBCABQQFHDQAgAEEQEH4LCyADQRBqJAALCx8AIAEEQANAIAAQ7AEgAEEEaiEAIAFBAWsiAQ0ACwsLJAEBfyABIAAoAgAgACgCCCICa0sEQCAAIAIgAUEBQQEQvgELCyMAIAAgASACEOQBIAM2AhQgAwRAIAAgASADEOQBIAI2AhgLCyEAIAEtAH5BFEcEQCAAIAFBNEILQTUQqAEFIAAgARAQCwsiAQF/IAAgACgCACIBQQFqNgIAIAFBAEgEfwAFIAAQzQELC0EBAX8CQCAAIAAoAgAiAUEBazYCACABQQFGBEAgAEF/Rg0BIAAgACgCBCIBQQFrNgIEIAFBAUcNASAAQQwQfgsLCywBAX4QwwFBhJAwKAIAQYiQMCgCACABKAIIENgBKQM4IQIQjwEgACACNwMACycBAX9BvJEwKAIABH8Q3wEABUHAkTAoAgAhAEHAkTBBADYCACAACwskACAAKAIAIAAoAgRBBEEMEIwBIAAoAgwgACgCEEEEQQwQjAELHwAgAUEQQREgASgCKCIBGzYCYCAAQiRCDCABGzcCAAsfACABKAIoBEAgACABED8FIABCBzcCACABQTM2AmALCyUAQZyQMCgCAEGgkDAoAgAgABDZASgChAEEQEGIkTAgABDTAQsLIgAgAUIBNwMAIAEgACgCACIAKAIINgIQIAEgACkDADcDCAtnAQF/AkAgACAAKAIAQQFrIgE2AgAgAUUEQCAAQThqEFQgAEEoahD+ASAAKALAAQRAIABBwAFqEO4BCyAAQeABahDvASAAQX9GDQEgACAAKAIEQQFrIgE2AgQgAQ0BIABB+AEQfgsLCyEBAX8gACgCBCIBIAAoAggQ8AEgACgCACABQQRBBBCMAQskACAAEJwBQbSQMCgCAEG4kDAoAgAgABDaASABOgBgIAAQzwELIQEBfyAAKAJUIgEgACgCWBDwASAAKAJQIAFBBEEEEIwBCx0AIAAoAgAoAgBBCGogAUEMaiAAKAIELQAAEJ0BCxkAIAAoAgAgACgCBEEIQRAQjAEgAEEQEH4LHgAgAUEAOgB8IAFBADYCKCABQTg2AmAgAEIiNwIACxgAIAEQL0H/AXFBAkcEQCAAKALoARACCwsUACAAIAEQHiIABH8gAAUQlgIACwsYACABKAIoBEAgACABENABBSAAIAEQCwsLFAAgACAAIAEgACABYxsgASABYhsLCwAgAARAEJYCCwALGQAgAEGAgICAeEcEQCAAIAFBAUEBEIwBCwsXACAAQSBqEO8BIAAoAhAgACgCFBCJAgsYACABQRw2AmAgAUGAAjsAMSAAQhg3AgALEwAgASABKAIoRToAGSAAIAEQDgsQACAAQhE3AgAgAUEHNgJgCxAAIABCJDcCACABQRA2AmALEAAgAUETOgB+IAAgARDlAQsPACAAIAFBNkIQQTcQqAELDgAgACgCCBACIAAQ9QELDwAgASAAKAIAKQIANwM4CwoAIABBCGsQ9QELCgAgAEEIaxCRAgsKACAAIAEgAhBOCwwAQdSRMEEBOgAAAAsDAAALDQAgAEGAlOvcAzYCCAsIACAAIAEQOgsJACAAIAEQkAELCAAgACABECkLCAAgACABEFYLCQAgAUEBOgB0CwkAIAFBADoAdAsJAEG4kTAoAgALBwAgAC0AYAsHACAALQBhCwQAQQELBABBAQsDAAALC68QFQBBiIAwC/kGAQAAAD8AAABAAAAAQAAAAEEAAABCAAAAQwAAAEQAAAAAAAAADAAAAAQAAABFAAAARgAAADAxMjM0NTY3ODlhYmNkZWZhIGxlYWRlciBoYXMgYSBwb29sAAAAAAAIAAAABAAAAEcAAABIAAAASmF2YVNjcmlwdCBuYW1lcyBvbmx5IGl0cyBsaXZlIHRhc2tzSmF2YVNjcmlwdCBuYW1lcyBvbmx5IGl0cyBsaXZlIGxpbWl0ZXJzSmF2YVNjcmlwdCBjb21waWxlcyBhIHByb2dyYW0gZmlyc3QAAQIDBAUGAAUGBAIHCAkPCwwNDhARFnNsaWNlIGluZGV4IHN0YXJ0cyBhdCDADSBidXQgZW5kcyBhdCDAACBpbmRleCBvdXQgb2YgYm91bmRzOiB0aGUgbGVuIGlzIMASIGJ1dCB0aGUgaW5kZXggaXMgwAAScmFuZ2Ugc3RhcnQgaW5kZXggwCIgb3V0IG9mIHJhbmdlIGZvciBzbGljZSBvZiBsZW5ndGggwAAQcmFuZ2UgZW5kIGluZGV4IMAiIG91dCBvZiByYW5nZSBmb3Igc2xpY2Ugb2YgbGVuZ3RoIMAAEGFzc2VydGlvbiBgbGVmdCDAECByaWdodGAgZmFpbGVkOiDACQogIGxlZnQ6IMAJCiByaWdodDogwABIY2Fubm90IGFjY2VzcyBhIFRocmVhZCBMb2NhbCBTdG9yYWdlIHZhbHVlIGR1cmluZyBvciBhZnRlciBkZXN0cnVjdGlvbjogwADAAjogwAAvcnVzdGMvNTk4MDc2MTZlMWZhMjU0MDcyNGJmYmFjMTRkNzk3NmQ3ZTRhMzg2MC9saWJyYXJ5L2FsbG9jL3NyYy9yYXdfdmVjL21vZC5ycwAvcnVzdGMvNTk4MDc2MTZlMWZhMjU0MDcyNGJmYmFjMTRkNzk3NmQ3ZTRhMzg2MC9saWJyYXJ5L2FsbG9jL3NyYy92ZWMvbW9kLnJzAC9ydXN0Yy81OTgwNzYxNmUxZmEyNTQwNzI0YmZiYWMxNGQ3OTc2ZDdlNGEzODYwL2xpYnJhcnkvYWxsb2Mvc3JjL3N5bmMucnMAPHJlZGFjdGVkPgAWc3dhcF9yZW1vdmUgaW5kZXggKGlzIMAWKSBzaG91bGQgYmUgPCBsZW4gKGlzIMABKQAAAAA7AwwACgBBjIcwC50DeHh4eHh4eHgteHh4eC04eHh4LWF4eHgteHh4eHh4eHh4eHh4AAAAAAgAAAAEAAAARwAAAEgAAAAAAAAAGAAAAAQAAABJAAAASgAAAFRyaWVkIHRvIHNocmluayB0byBhIGxhcmdlciBjYXBhY2l0eQAAAAAMAAAABAAAAEsAAABMAAAAY2Fubm90IHJlY3Vyc2l2ZWx5IGFjcXVpcmUgbXV0ZXggIHN1YmdyYXBoIGcgWyIiXSAgZW5kClsiICBuCnwgLS0+IG57IiJ9d2hpbGV5ZXNub3VudGlsWy8ic3BsaXQiXF1bXCJyZWpvaW4iL11pZmJyZWFrY29udGludWVhIGxpbWl0ZXIncyBidWRnZXQgbXVzdCBiZSBhYm92ZSAwAAAAAAAMAAAABAAAAE0AAABOAAAATgAAAGEgbGltaXRlcidzIGJyZWFrZXIgbXVzdCBhbGxvdyBhdCBsZWFzdCBvbmUgZmFpbHVyZQAAAAAABAAAAAQAAABPAAAAUAAAAFAAAAAAAAAABAAAAAQAAABRAAAAUgAAAFIAQbSKMAsNAQAAAFMAAABUAAAAVABBzIowC4EBAQAAAFUAAABWAAAAVgAAAGEgbGltaXRlcidzIHJhdGUgbXVzdCBhbGxvdyBhdCBsZWFzdCBvbmUgc3RhcnRmbG93Y2hhcnQgVEQKKFsic3RhcnQiXSllbmQgIzsAAAAADAAAAAQAAABXAAAAWAAAAAAAAAAEAAAABAAAAFkAAABaAEHYizAL1wMBAAAAWwAAAGNhbGxlZCBgUmVzdWx0Ojp1bndyYXAoKWAgb24gYW4gYEVycmAgdmFsdWUA8QIMAEkAAACQAQAAMgAAAGNhcGFjaXR5IG92ZXJmbG93AAAAUwIMAFAAAAAcAAAABQAAAKQCDABMAAAAmggAAA0AAABMYXlvdXRFcnJvcmNhbGxlZCBgT3B0aW9uOjp1bndyYXAoKWAgb24gYSBgTm9uZWAgdmFsdWU9PTAwMDEwMjAzMDQwNTA2MDcwODA5MTAxMTEyMTMxNDE1MTYxNzE4MTkyMDIxMjIyMzI0MjUyNjI3MjgyOTMwMzEzMjMzMzQzNTM2MzczODM5NDA0MTQyNDM0NDQ1NDY0NzQ4NDk1MDUxNTI1MzU0NTU1NjU3NTg1OTYwNjE2MjYzNjQ2NTY2Njc2ODY5NzA3MTcyNzM3NDc1NzY3Nzc4Nzk4MDgxODI4Mzg0ODU4Njg3ODg4OTkwOTE5MjkzOTQ5NTk2OTc5ODk5ZmFsc2V0cnVlUmVmQ2VsbCBhbHJlYWR5IG11dGFibHkgYm9ycm93ZWRSZWZDZWxsIGFscmVhZHkgYm9ycm93ZWQAAAAAAAAABAAAAAQAAABcAAAAQWNjZXNzRXJyb3IAQbiPMAsBBABByI8wCwEEAEHYjzALAQQAQfCPMAsBBABBhJAwCwEIAEGQkDALAQQAQZyQMAsBCABBqJAwCwEEAEG0kDALAQgAQcCQMAsBBABBzJAwCwEIAEHYkDALAQQAQeSQMAsBCABB9JAwCwEIAEGMkTALAQQAQZiRMAsNBAAAAAAAAABdAAAABA==", "base64"));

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
  const read3 = (name, rule2) => {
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
  const measures = [read3("cost", cost) ?? 1, read3("priority", priority) ?? 0];
  const text2 = read3("group", group);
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
      const read3 = reader.read();
      read3.then(({ done }) => done && unlock(), unlock);
      return await read3;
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
