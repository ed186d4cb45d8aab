// Generated from crates/actioneer-wasm by `npm run pkg`. Do not edit.
var __defProp = Object.defineProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};

// js/model/brand.ts
var DEFINITION = /* @__PURE__ */ Symbol.for("actioneer.definition");
var HOOK_SOURCE = /* @__PURE__ */ Symbol.for("actioneer.hookSource");
var LIMITER_STATE = /* @__PURE__ */ Symbol.for("actioneer.limiterState");
var IMPORT_HOOKS = /* @__PURE__ */ Symbol.for("actioneer.importHooks");
var ALREADY_SET_UP = /* @__PURE__ */ Symbol.for("actioneer.alreadySetUp");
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

// js/model/values.ts
var noop = () => {
};
var soon = Promise.resolve();
var isObject = (value) => typeof value === "object" ? value !== null : typeof value === "function";
var isThenable = (value) => isObject(value) && typeof value.then === "function";
var nameText = (name) => typeof name === "symbol" ? name.description ?? "" : name;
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

// js/engine/frame.ts
var OUTSIDE = -1;
var hookIds = /* @__PURE__ */ new WeakMap();
var lastHookId = 0;
function hookIdOf(definition) {
  const identity = definition.hooks?.identity;
  if (!identity)
    return 0;
  if (!hookIds.has(identity))
    hookIds.set(identity, lastHookId = lastHookId % 1073741823 + 1);
  return hookIds.get(identity);
}
function findLayer(layer, id) {
  while (layer && layer.id !== id)
    layer = layer.outer;
  return layer;
}
function withHooksOf(definition, outer) {
  const id = hookIdOf(definition);
  return id === 0 || findLayer(outer, id) ? outer : { id, target: definition.hooks.target, timeout: definition.hookTimeout, outer };
}
var newFrame = (definition, parent, index = OUTSIDE, opener) => ({
  definition,
  steps: definition.steps,
  depth: parent ? parent.depth + 1 : 1,
  self: definition.action ?? parent?.self,
  relay: definition.relay ?? parent?.relay,
  hooks: withHooksOf(definition, parent?.hooks),
  parent,
  index,
  opener
});
function frameAt(frame, depth) {
  while (frame.depth > depth)
    frame = frame.parent;
  return frame;
}
function pathOf(frame, index) {
  const path = frame.parent ? pathOf(frame.parent, frame.index) : [];
  if (index !== OUTSIDE)
    path.push(frame.steps[index].name);
  return path;
}

// js/api/errors.ts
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
  /** Prints the message and the trace with `console.error`, and the stack too if asked. */
  report(withStack = false) {
    console.error(describe(this, withStack));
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
    console.error(describe(this, withStack));
  }
};
for (const [type, name] of [[Sass, "Sass"], [Tantrum, "Tantrum"]]) {
  brand(type, name);
  Object.defineProperty(type.prototype, "name", { value: name, writable: true, configurable: true });
}
function describe(error, withStack) {
  if (!isObject(error))
    return messageOf(error);
  const details = Array.isArray(error.trace) ? error.trace.map(String) : [];
  if (error instanceof Tantrum)
    details.push(...error.errors.map((inner) => describe(inner, withStack)));
  else if (withStack)
    details.push(String(error.cause?.stack ?? error.stack));
  const { name = "Error", code: code2 } = error;
  const heading = `${name}${code2 ? ` [${code2}]` : ""}: ${messageOf(error)}`;
  return [heading, ...details].join("\n").replaceAll("\n", "\n  ");
}

// js/model/blame.ts
var traceOf = (path, place) => path.map((name) => `in activity '${nameText(name)}'`).concat(place ? `in ${place}` : []);
function raise(message, code2, path, options) {
  const error = new Sass(message, { ...options, code: code2, path });
  error.trace = traceOf(path, void 0);
  return error;
}
function together(heading, errors, path) {
  const error = new Tantrum(`${heading}: ${errors.map(messageOf).join("; ")}`, errors);
  error.trace = traceOf(path, void 0);
  return error;
}
function blame(thrown, code2, path, place) {
  const trace = traceOf(path, place);
  if (safely(() => addTraceTo(thrown, path, trace), false))
    return thrown;
  const error = new Sass(messageOf(thrown), { cause: thrown, code: code2, path });
  error.trace = trace;
  return error;
}
function addTraceTo(thrown, path, trace) {
  if (!isObject(thrown) || typeof thrown.addTrace !== "function")
    return false;
  if (thrown instanceof Sass && thrown.path.length === 0)
    thrown.path = path;
  const known = thrown instanceof Sass ? thrown.trace : [];
  for (let index = trace.length - 1; index >= 0; index--) {
    if (!known.includes(trace[index]))
      thrown.addTrace(trace[index]);
  }
  return true;
}

// js/model/validate.ts
var misuse = (message) => new Sass(message, { code: "INVALID_ARGUMENT" });
function describe2(value) {
  if (isObject(value))
    return typeof value === "function" ? "a function" : Array.isArray(value) ? "an array" : "an object";
  return typeof value === "string" ? JSON.stringify(value) : typeof value === "bigint" ? `${value}n` : String(value);
}
var wrongType = (what, expected, value) => misuse(`Invalid type for ${what}: expected ${expected}, got ${describe2(value)}.`);
var badOption = (name, expected, value) => misuse(`Invalid option '${name}': expected ${expected}, got ${describe2(value)}.`);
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

// js/model/hook-source.ts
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
    this.identity = given;
    this.target = typeof given === "function" ? void 0 : given;
    this.file = file;
    this.#debug = debug;
  }
  /** Gives a promise if it has to wait. A failure is not remembered, so a mended file gets another try. */
  load(debug) {
    if (this.target)
      return;
    if (this.identity)
      return void this.#adopt(this.identity, debug, "The hooks class", "HOOK_FAILED");
    if (this.file)
      return this.#loading ??= this.#loadFile(this.file, debug).finally(() => {
        this.#loading = void 0;
      });
  }
  async #loadFile({ path, exportName, importHooks }, debug) {
    if (!importHooks)
      throw hooksFileError(`Cannot load the hooks file ${path} here. Import "actioneer-wasm/node", or pass the hooks to withHooks.`);
    const exports = await importHooks(path);
    this.isExportMissing = !Object.hasOwn(exports, exportName);
    if (this.isExportMissing)
      throw hooksFileError(`The hooks file ${path} has no export '${exportName}'. It exports: ${Object.keys(exports).join(", ") || "nothing"}.`);
    const chosen = exports[exportName];
    const what = `The export '${exportName}' of the hooks file ${path}`;
    if (!isObject(chosen))
      throw hooksFileError(`${what} is neither a class nor an object.`);
    this.#adopt(chosen, debug, what, "HOOKS_FILE");
  }
  #adopt(chosen, debug, what, code2) {
    try {
      this.target = typeof chosen === "function" ? new chosen({ debug: this.#debug ?? debug ?? noop }) : chosen;
      this.identity = chosen;
    } catch (cause) {
      throw new Sass(`${what} could not be constructed: ${messageOf(cause)}`, { cause, code: code2 });
    }
  }
};

// js/model/relay.ts
var Relay = class {
  #hub;
  #subscriptions = [];
  constructor(action, hub) {
    this.#hub = hub;
    if (action.emit === void 0)
      action.emit = (type, payload) => this.#hub?.emit(type, payload);
    if (action.on === void 0)
      action.on = (type, listener) => this.#on(type, listener);
    if (action.off === void 0)
      action.off = (type, listener) => this.#off(type, listener);
  }
  connect(hub) {
    if (this.#hub !== hub) {
      this.#hub = hub;
      this.#subscriptions.forEach(([type, listener]) => hub.on(type, listener));
    }
  }
  #on(type, listener) {
    this.#subscriptions.push([type, aFunction(listener, "the listener")]);
    this.#hub?.on(type, listener);
    return () => this.#off(type, listener);
  }
  #off(type, listener) {
    this.#subscriptions = this.#subscriptions.filter((known) => known[0] !== type || known[1] !== listener);
    this.#hub?.off(type, listener);
  }
};

// js/model/definition.ts
var CONSUMED = "Action has already been consumed by a builder and cannot be reused.";
var FEW_NAMES = 24;
var actionsInSetup = shared("actionsInSetup", /* @__PURE__ */ new WeakSet());
var Definition = class {
  /** Only ever appended to, so a run that is under way keeps its meaning. */
  steps = [];
  action;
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
  setDone(done2) {
    this.done = done2;
    this.plan = void 0;
  }
  setHooks(hooks, timeout) {
    this.hooks = hooks;
    this.hookTimeout = timeout ?? DEFAULT_HOOK_TIMEOUT;
    this.plan = void 0;
  }
  /** Sets the action up and loads the hooks. Gives a promise only if it has to wait, and may throw. */
  prepare(hub) {
    if (this.#isSetupDue)
      this.#setUp(this.action, hub);
    if (this.#setupFailure)
      throw this.#setupFailure.error;
    return this.#setup ? this.#setup.then(() => this.prepare(hub)) : this.hooks?.load(this.debug);
  }
  #setUp(action, hub) {
    if (action.tag && this.#mustOwnAction)
      throw misuse(CONSUMED);
    this.#isSetupDue = false;
    if (action.tag)
      return;
    actionsInSetup.add(action);
    try {
      action.tag = this.tag;
      this.relay = new Relay(action, hub);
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

// js/engine/table.ts
var Table = class {
  #values = [void 0];
  #free = [];
  get isEmpty() {
    return this.#free.length === this.#values.length - 1;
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

// js/engine/failures.ts
var PENDING = -1;
var failures = new Table();
var keep = (error, thrown = error, cutsFrom = Infinity) => failures.add({ error, thrown, cutsFrom });
var errorIn = (slot) => failures.get(slot).error;
var release = (slot) => failures.remove(slot);

// js/engine/control.ts
var Line = class {
  /** Changes as each operation ends. */
  call = 0;
  controller;
  hangUp() {
    this.call = this.call + 1 & 1073741823;
    this.controller = void 0;
  }
  abort(reason) {
    (this.controller ??= new AbortController()).abort(reason);
  }
};
var Control = class {
  #line;
  #call;
  #signal;
  constructor(attempt, line) {
    this.attempt = attempt;
    this.#line = line;
    this.#call = line.call;
  }
  get signal() {
    const hasEnded = this.#call !== this.#line.call;
    return this.#signal ??= (hasEnded ? new AbortController() : this.#line.controller ??= new AbortController()).signal;
  }
};

// js/engine/pacer-workerd.ts
var STRIDE = 16;
var STRIDES_IN_A_SLICE = 1024;
var nextTurn;
var strides = 0;
function pace() {
  if (nextTurn)
    return 0;
  if (++strides < STRIDES_IN_A_SLICE)
    return STRIDE;
  strides = 0;
  nextTurn = new Promise((resolve) => setTimeout(resolve));
  soon.then(() => {
    nextTurn = void 0;
  });
  return 0;
}
var ownTurn = () => nextTurn ?? soon;
function rest() {
  strides = 0;
}

// js/engine/binary-workerd.ts
import module from "./engine.wasm";
var compile = () => module;

// js/engine/wasm.ts
var core;
var isLoaded = false;
var imports;
function provide(functions) {
  imports = functions;
}
function load() {
  if (isLoaded)
    return;
  try {
    const modules = { "../engine/imports.js": imports, "./engine_bg.js": { __wbindgen_init_externref_table: noop } };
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

// js/engine/limiters.ts
var FIRST_SWEEP = 64;
var bound = /* @__PURE__ */ new Map();
var nextSweep = FIRST_SWEEP;
var limiterIdOf = (state) => state ? (bound.get(state) ?? bind(state)).id : 0;
function bind(state) {
  if (bound.size >= nextSweep) {
    unbindWhere((id2) => core.limiter_retire(id2));
    nextSweep = Math.max(FIRST_SWEEP, bound.size * 2);
  }
  const id = core.limiter_new(state.rate?.limit ?? 0, state.rate?.interval ?? 0);
  const binding = {
    id,
    update: () => core.limiter_set(id, state.concurrency ?? 0, +state.isPaused),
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
    }
  }
}
var forgetLimiters = () => unbindWhere(() => true);

// js/engine/plans.ts
var SLOTS = 256;
var receipts = [];
var lastSlot = 0;
function planOf(definition) {
  const { plan } = definition;
  return plan && receipts[plan.slot] === plan ? plan.slot : compilePlan(definition);
}
function compilePlan(definition) {
  for (const { kind, controls } of definition.steps) {
    if (controls)
      describeControls(controls);
    core.plan_activity(kind);
  }
  const slot = lastSlot = lastSlot % SLOTS + 1;
  core.plan_finish(slot, hookIdOf(definition), definition.hookTimeout, +!!definition.done);
  receipts[slot] = definition.plan = { slot };
  return slot;
}
function describeControls({ timeout, concurrency: concurrency2, limiter: limiter2, retry: retry2 }) {
  core.plan_controls(timeout ?? Infinity, concurrency2 ?? 0, limiterIdOf(limiter2));
  if (retry2)
    core.plan_retry(retry2.retries, retry2.delay, retry2.factor, retry2.maxDelay, +retry2.jitter, +!!retry2.when, +!!retry2.chooseDelay);
}
function forgetPlans() {
  receipts = [];
}

// js/engine/timers.ts
var LONGEST_HOST_DELAY = 2 ** 31 - 1;
var timers = new Table();
function arm(timer, lane, ms) {
  timer.handle = setTimeout(() => {
    timer.hasFired = ms <= LONGEST_HOST_DELAY;
    if (timer.hasFired)
      lane.wake();
    else
      arm(timer, lane, ms - LONGEST_HOST_DELAY);
  }, Math.min(ms, LONGEST_HOST_DELAY));
  return timer;
}
var startTimer = (ms) => timers.add(arm({ hasFired: false }, current, Math.ceil(ms)));
var hasFired = (id) => timers.get(id).hasFired;
function stopTimer(id) {
  clearTimeout(timers.get(id).handle);
  timers.remove(id);
}
var stopAllTimers = () => timers.drain().forEach((timer) => clearTimeout(timer.handle));

// js/engine/recover.ts
function recover(cause) {
  const error = new Sass(`Actioneer's engine stopped: ${messageOf(cause)}`, { cause, code: "ENGINE" });
  const live = lanes.drain();
  failures.drain();
  stopAllTimers();
  forgetPlans();
  forgetLimiters();
  rest();
  unload();
  for (const lane of live) {
    lane.isClosed = true;
    lane.disown();
  }
  new Set(live.map((lane) => lane.job)).forEach((job2) => job2.end({ error }));
}

// js/engine/reminders.ts
var SWEEPS = 3;
var listed = [];
var count = 0;
function remind(lane) {
  lane.sweepsLeft = SWEEPS;
  if (lane.isListed)
    return;
  lane.isListed = true;
  if (count === 0)
    soon.then(sweep);
  listed[count++] = lane;
}
function sweep() {
  let kept = 0;
  for (let index = 0; index < count; index++) {
    const lane = listed[index];
    listed[index] = void 0;
    if (--lane.sweepsLeft === 0)
      lane.wake();
    lane.isListed = lane.sweepsLeft > 0;
    if (lane.isListed)
      listed[kept++] = lane;
  }
  count = kept;
  if (kept > 0)
    soon.then(sweep);
}

// js/api/types.ts
var ACTIVITY = Object.freeze({ WHILE: 1, UNTIL: 2, SPLIT: 3, IF: 4, BREAK: 5, CONTINUE: 6 });

// js/model/options.ts
var limiter = (value, name) => {
  if (!value[LIMITER_STATE])
    throw badOption(name, "a Limiter", value);
  return value[LIMITER_STATE];
};
var signal = rule("an AbortSignal", (value) => typeof value.aborted === "boolean" && !!value.addEventListener);
var count2 = rule("a whole number, 0 or more", (value) => value === Infinity || Number.isInteger(value) && value >= 0);
var delay = rule("a number, 0 or more, or a function", (value) => {
  return typeof value === "function" || typeof value === "number" && value >= 0;
});
var factor = rule("a finite, positive number", (value) => Number.isFinite(value) && value > 0);
var RETRY = { retries: count2, delay, factor, maxDelay: nonNegative, jitter: flag, when: callable };
var retry = (value, name) => {
  const given = readOptions(isObject(value) ? value : { retries: count2(value, name) }, RETRY, "the option 'retry'");
  return {
    retries: count2(given.retries, "retries"),
    delay: typeof given.delay === "number" ? given.delay : 100,
    factor: given.factor ?? 2,
    maxDelay: given.maxDelay ?? 3e4,
    jitter: given.jitter ?? true,
    when: given.when,
    chooseDelay: typeof given.delay === "function" ? given.delay : void 0
  };
};
var ACTIVITY2 = { timeout: positive, retry, limiter };
var SPLIT = { ...ACTIVITY2, concurrency };
var RUN = { signal };
var PIPE = { concurrency, limiter, signal, stopOnError: flag, onProgress: callable };
var STREAM = { ...PIPE, ordered: flag };
function readControls(given, isSplit) {
  const controls = readOptions(given, isSplit ? SPLIT : ACTIVITY2, "the options of 'do'");
  return Object.keys(controls).length > 0 ? controls : void 0;
}
var readHookTimeout = (given) => readOptions(given, { hookTimeout: nonNegative }, "the options of the hooks").hookTimeout;
var readRunSignal = (given) => readOptions(given, RUN, "the options of 'run'").signal;
function readBatchSettings(given, method) {
  if (given !== void 0 && (typeof given !== "object" || given === null || Array.isArray(given)))
    return { concurrency: concurrency(given, "concurrency") };
  return readOptions(given, method === "pipe" ? PIPE : STREAM, `the options of '${method}'`);
}

// js/model/step.ts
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
    step.controls = readControls(options, step.kind === ACTIVITY.SPLIT);
  return step;
}
function readStep(name, args) {
  if (typeof name !== "string" && typeof name !== "symbol")
    throw wrongType("the activity's name", "a string or a symbol", name);
  const count3 = args.length;
  if (count3 === 1 || count3 === 2 && typeof args[0] !== "number")
    return withOperation(newStep(name, ONCE), args[0], args[1]);
  const [kind, first, second, third, fourth] = args;
  const isSplitWithOptions = count3 === 5 && kind === ACTIVITY.SPLIT && !isOperation(fourth);
  if (count3 === 0 || count3 > 4 && !isSplitWithOptions)
    throw misuse("Invalid number of arguments passed to 'do'");
  if (typeof kind !== "number")
    throw wrongType("the activity's kind", "a value of ACTIVITY", kind);
  if (count3 === 4 && kind !== ACTIVITY.SPLIT && isOperation(third))
    throw misuse("4-argument form of 'do' is only valid for ACTIVITY.SPLIT");
  const step = newStep(name, kind);
  switch (kind) {
    case ACTIVITY.SPLIT:
      if (count3 < 4)
        throw misuse("ACTIVITY.SPLIT takes a splitter, a rejoiner and an operation.");
      step.splitter = aFunction(first, "the splitter");
      step.rejoiner = aFunction(second, "the rejoiner");
      return withOperation(step, third, fourth);
    case ACTIVITY.WHILE:
    case ACTIVITY.UNTIL:
    case ACTIVITY.IF:
      if (count3 < 3)
        throw misuse("ACTIVITY.WHILE, UNTIL and IF take a predicate and an operation.");
      step.pred = aFunction(first, "the predicate");
      return withOperation(step, second, third);
    case ACTIVITY.BREAK:
    case ACTIVITY.CONTINUE:
      if (count3 > 2)
        throw misuse("ACTIVITY.BREAK and CONTINUE take only a predicate.");
      step.pred = aFunction(first, "the predicate");
      return step;
    default:
      throw misuse(`Unknown activity kind ${kind}: expected a value of ACTIVITY.`);
  }
}

// js/engine/calls.ts
var code = "ACTIVITY_FAILED";
function keepUnlessUndefined(lane, value) {
  if (value !== void 0 && !Object.is(value, lane.context))
    lane.context = value;
  return 0;
}
var truthiness = (_, value) => value ? 1 : 0;
function isPrepared(lane, definition, role) {
  lane.role = role;
  return !lane.awaits(definition.prepare(lane.job.hub)?.then(() => definition));
}
function nest(lane, definition) {
  if (!isPrepared(lane, definition, NESTING))
    return PENDING;
  lane.frame = newFrame(definition, lane.frame, lane.index, lane.frame.steps[lane.index].nested ? void 0 : lane.takeLine());
  return planOf(definition);
}
function acceptResult(lane, value) {
  const nested = definitionOf(value);
  if (nested)
    return nest(lane, nested);
  lane.line.hangUp();
  return keepUnlessUndefined(lane, value);
}
var OPERATION = { accept: acceptResult, code };
var NESTING = { accept: nest, code };
var operate = (depth, index, attempt) => operateOn(current, depth, index, attempt);
function operateOn(lane, depth, index, attempt) {
  try {
    const frame = lane.enter(depth, index, OPERATION);
    const step = frame.steps[index];
    if (step.nested)
      return nest(lane, step.nested);
    const result = step.op.call(frame.self, lane.context, new Control(attempt, lane.line));
    return lane.awaits(result) ? PENDING : acceptResult(lane, result);
  } catch (thrown) {
    return lane.fail(thrown);
  }
}
function call(lane, callback, ...args) {
  try {
    return lane.settle(callback.apply(lane.frame.self, args));
  } catch (thrown) {
    return lane.fail(thrown);
  }
}
var ADDED_STEP = {
  accept(lane, value) {
    lane.line.hangUp();
    return keepUnlessUndefined(lane, value ?? void 0);
  },
  code
};
function operateAdded(index) {
  const lane = current;
  lane.frame = lane.job.addedFrame;
  return call(lane, lane.enter(1, index, ADDED_STEP).steps[index].op, lane.context, new Control(1, lane.line));
}
var PREDICATE = { accept: truthiness, code, place: "its predicate" };
function test(depth, index) {
  const lane = current;
  return call(lane, lane.enter(depth, index, PREDICATE).steps[index].pred, lane.context);
}
var SPLITTER = {
  accept(lane, items) {
    const { frame, index } = lane;
    const { name, nested } = frame.steps[index];
    if (!Array.isArray(items))
      throw wrongType(`the result of the splitter of '${nameText(name)}'`, "an array", items);
    lane.led = { home: frame, index, branch: nested, items, slots: [...items], onRejected: void 0 };
    return nested ? branchInto(lane, nested) : items.length;
  },
  code,
  place: "its splitter"
};
function branchInto(lane, branch) {
  if (!isPrepared(lane, branch, BRANCHING))
    return PENDING;
  const pool = lane.led;
  lane.led = { ...pool, home: { ...pool.home, hooks: withHooksOf(branch, pool.home.hooks) } };
  return pool.slots.length;
}
var BRANCHING = { accept: branchInto, code };
function split(depth, index) {
  const lane = current;
  return call(lane, lane.enter(depth, index, SPLITTER).steps[index].splitter, lane.context);
}
function branchPlan() {
  const { branch } = current.led;
  return branch ? planOf(branch) : 0;
}
var REJOINER = { accept: keepUnlessUndefined, code, place: "its rejoiner" };
function rejoin(depth, index) {
  const lane = current;
  const settled = lane.led.slots;
  lane.led = void 0;
  return call(lane, lane.enter(depth, index, REJOINER).steps[index].rejoiner, lane.context, settled);
}
var DONE = { accept: keepUnlessUndefined, code, place: "the done callback" };
function done(failure) {
  const lane = current;
  const { pool } = lane;
  const frame = lane.enter(pool?.home.depth ?? 1, pool?.index ?? OUTSIDE, DONE);
  const definition = pool?.branch ?? frame.definition;
  definition.relay?.connect(lane.job.hub);
  const callback = definition.action ? definition.done.bind(definition.action) : definition.done;
  return failure === 0 ? call(lane, callback, lane.context) : call(lane, callback, lane.context, errorIn(failure));
}
var RETRY_WHEN = { accept: truthiness, code, place: "its retry's when" };
function retryWhen(depth, index, failure, attempt) {
  const { when } = current.enter(depth, index, RETRY_WHEN).steps[index].controls.retry;
  return call(current, when, failures.get(failure).thrown, attempt);
}
var latestDelay = 0;
var RETRY_DELAY = {
  accept(_, ms) {
    if (ms === void 0 || ms === null)
      return 0;
    if (typeof ms !== "number" || Number.isNaN(ms))
      throw wrongType("the result of the retry's delay", "a number of ms", ms);
    latestDelay = ms;
    return 1;
  },
  code,
  place: "its retry's delay"
};
function retryDelay(depth, index, failure, attempt) {
  const { chooseDelay } = current.enter(depth, index, RETRY_DELAY).steps[index].controls.retry;
  return call(current, chooseDelay, failures.get(failure).thrown, attempt);
}
var chosenDelay = () => latestDelay;

// js/model/hook-names.ts
var capitalise = (word) => word.replace(/^./u, (letter) => letter.toUpperCase());
var camelCase = (words) => words.filter(Boolean).map((word, index) => index > 0 ? capitalise(word) : word).join("");
var keepLetters = (word) => word.replace(/^[ -~]*$/.test(word) ? /\W/g : new RegExp("[^\\p{L}\\p{M}\\p{N}_]", "gu"), "");
function hookKeys(kind, name) {
  const words = nameText(name).split(/\s+/);
  const plain = camelCase(words.map((word) => word.replace(/\W/g, "").toLowerCase()));
  const asWritten = camelCase(words.map((word) => keepLetters(word)));
  const spellings = /* @__PURE__ */ new Set([plain, asWritten.replace(/^./u, (letter) => letter.toLowerCase()), asWritten]);
  return [...spellings].filter(Boolean).map((spelling) => `${kind}$${spelling}`);
}
var findHook = (hooks, keys) => keys.find((key) => typeof hooks[key] === "function");

// js/engine/hook-calls.ts
var ignoreResult = () => 0;
var HOOK = { accept: ignoreResult, code: "HOOK_FAILED", place: (lane) => `the hook ${latestHook(lane).key}` };
var SETUP = { accept: ignoreResult, code: "HOOK_FAILED", place: "the setup" };
var CLEANUP = { accept: ignoreResult, code: "HOOK_FAILED", place: "the cleanup" };
var keysOf = (step, isAfter) => (step.hookKeys ??= [hookKeys("before", step.name), hookKeys("after", step.name)])[isAfter];
function latestHook({ frame, index, hookId, isAfterHook }) {
  const { target, timeout } = findLayer(frame.hooks, hookId);
  const keys = keysOf(frame.steps[index], isAfterHook);
  return { key: safely(() => findHook(target, keys), void 0) ?? keys[0], timeout };
}
var hook = (id, depth, index, isAfter) => hookOn(current, id, depth, index, isAfter);
function hookOn(lane, id, depth, index, isAfter) {
  try {
    const frame = lane.enter(depth, index, HOOK);
    const { context } = lane;
    const inputs = lane.inputs ??= [];
    if (!isAfter && !Object.is(inputs[depth], context))
      inputs[depth] = context;
    lane.hookId = id;
    lane.isAfterHook = isAfter;
    const { target } = findLayer(frame.hooks, id);
    const keys = keysOf(frame.steps[index], isAfter);
    for (let spelling = 0; spelling < keys.length; spelling++) {
      const found = target[keys[spelling]];
      if (typeof found === "function")
        return lane.awaits(isAfter ? found.call(target, inputs[depth], context) : found.call(target, context)) ? PENDING : 0;
    }
    return 0;
  } catch (thrown) {
    return lane.fail(thrown);
  }
}
function callAroundBatch(lane, owner, isCleanup) {
  const { home, index, items } = lane.led;
  try {
    lane.enter(home.depth, index, isCleanup ? CLEANUP : SETUP);
    const callback = isCleanup ? owner.cleanup : owner.setup;
    return typeof callback === "function" ? lane.settle(callback.call(owner, items)) : 0;
  } catch (thrown) {
    return lane.fail(thrown);
  }
}
var hookBatch = (id, isCleanup) => callAroundBatch(current, findLayer(current.led.home.hooks, id).target, isCleanup);
var stage = (index, isCleanup) => callAroundBatch(current, current.job.request.stages[index], isCleanup);

// js/engine/sprint.ts
var OPERATION2 = 2;
var NO_CALL = -1;
var WAITING_FOR_TURN = { accept: () => 0, code: "ENGINE" };
var fuel = 0;
function beginSprint(depth, hooks, firstCall) {
  const lane = current;
  lane.sprintDepth = depth;
  lane.hookId = hooks;
  const answer = makeCall(lane, firstCall) || sprint(lane);
  lane.isSprinting = answer === PENDING;
  return answer;
}
function sprint(lane) {
  for (; ; ) {
    if (--fuel <= 0 && (fuel = pace()) === 0)
      return waitForTurn(lane);
    const call2 = lane.job.hub.isWatched ? NO_CALL : core.next_call(lane.id);
    if (call2 === NO_CALL)
      return 0;
    const answer = makeCall(lane, call2);
    if (answer !== 0)
      return answer;
  }
}
function makeCall(lane, call2) {
  const stage2 = call2 & 3;
  if (stage2 === OPERATION2)
    return operateOn(lane, lane.sprintDepth, call2 >> 2, 1);
  const answer = hookOn(lane, lane.hookId, lane.sprintDepth, call2 >> 2, stage2);
  if (answer === PENDING)
    lane.remindSoon();
  return answer;
}
function waitForTurn(lane) {
  lane.awaits(ownTurn());
  lane.role = WAITING_FOR_TURN;
  return PENDING;
}

// js/engine/lane.ts
var FINISHED = 0;
var MAY_BE_WOKEN = 2;
var NEEDS_REMINDER = 3;
var nativeThen = Promise.prototype.then;
var lanes = new Table();
var current = void 0;
var Lane = class {
  id = lanes.add(this);
  job;
  /** The pool that it works for, if any. */
  pool;
  /** The batch or SPLIT that it leads now, if any. */
  led;
  context;
  // The latest call into user code.
  frame;
  index = OUTSIDE;
  role = void 0;
  line = new Line();
  hookId = 0;
  isAfterHook = 0;
  /** By depth, the context that each running operation got, for its `after$` hooks. */
  inputs;
  isClosed = false;
  /** Whether the pending callback's success goes to a sprint, and not to the task. */
  isSprinting = false;
  sprintDepth = 0;
  // Its place in `reminders.ts`.
  isListed = false;
  sweepsLeft = 0;
  #onValue;
  #onError;
  /** Resolves a promise made in this lane's own async context, so a waker's context cannot leak in. */
  #ring;
  #isPollDue = false;
  #hasWokenItself = false;
  constructor(job2, frame, pool) {
    this.job = job2;
    this.frame = frame;
    this.pool = pool;
    job2.lanes?.add(this);
  }
  /** Notes that user code is about to be called for the activity at `depth` and `index`. */
  enter(depth, index, role) {
    if (this.frame.depth !== depth)
      this.frame = frameAt(this.frame, depth);
    this.index = index;
    this.role = role;
    this.frame.relay?.connect(this.job.hub);
    return this.frame;
  }
  /** If `result` is a thenable, has its outcome resume the task. It may throw. */
  awaits(result) {
    const then = isObject(result) && result.then;
    if (typeof then !== "function")
      return false;
    if (!this.#onValue)
      this.#makeContinuations();
    const promise = then === nativeThen ? result : adopt(result, then);
    promise.then(this.#onValue, this.#onError);
    return true;
  }
  /** The answer for a callback's `result`. It may throw. */
  settle(result) {
    return this.awaits(result) ? PENDING : this.role.accept(this, result);
  }
  /** The answer for a callback that threw. */
  fail(thrown) {
    const { code: code2, place } = this.role;
    const error = blame(thrown, code2, pathOf(this.frame, this.index), typeof place === "function" ? place(this) : place);
    this.line.hangUp();
    return PENDING - keep(error, thrown);
  }
  /** Stops listening to the pending callback, which may settle after the lane has moved on. */
  disown() {
    this.#onValue = void 0;
  }
  /** Leaves the running operation, if any, the line that it has. */
  takeLine() {
    const { line } = this;
    this.line = new Line();
    return line;
  }
  /** Aborts the signals of the operations that are running from `depth` inwards. */
  abortFrom(depth, reason) {
    this.takeLine().abort(reason);
    for (let frame = this.frame; frame && frame.depth > depth; frame = frame.parent)
      frame.opener?.abort(reason);
  }
  /** Has the task polled soon. */
  wake() {
    if (this.#isPollDue)
      return;
    if (current === this) {
      this.#hasWokenItself = true;
    } else if (this.#ring) {
      this.#isPollDue = true;
      this.#ring();
      this.#ring = void 0;
    }
  }
  pollAfter(promise) {
    this.#isPollDue = true;
    promise.then(() => this.#poll());
  }
  /** Polls the task now. Call it only from a microtask in this lane's async context. */
  resume(answer) {
    if (this.isClosed)
      return;
    this.sweepsLeft = 0;
    this.isSprinting = false;
    let state;
    current = this;
    try {
      state = core.resume(this.id, answer);
    } catch (trap) {
      current = void 0;
      return recover(trap);
    }
    current = void 0;
    if (state === FINISHED)
      return this.#close();
    if (this.#hasWokenItself) {
      this.#hasWokenItself = false;
      this.pollAfter(ownTurn());
    }
    if (state === MAY_BE_WOKEN)
      this.#listenForWake();
    if (state === NEEDS_REMINDER) {
      this.isSprinting = false;
      this.remindSoon();
    }
  }
  /** Has the task polled after a few microtasks, unless its pending callback settles first. */
  remindSoon() {
    this.#listenForWake();
    remind(this);
  }
  #listenForWake() {
    if (!this.#ring && !this.#isPollDue)
      new Promise((resolve) => {
        this.#ring = resolve;
      }).then(() => this.#poll());
  }
  #poll() {
    if (nextTurn)
      return this.pollAfter(ownTurn());
    this.#isPollDue = false;
    this.resume(PENDING);
  }
  #close() {
    this.isClosed = true;
    this.#ring = void 0;
    this.job.lanes?.delete(this);
    lanes.remove(this.id);
    if (lanes.isEmpty)
      rest();
  }
  #makeContinuations() {
    const onValue = this.#onValue = (value) => {
      if (this.#onValue !== onValue)
        return;
      let answer;
      try {
        answer = this.role.accept(this, value);
      } catch (thrown) {
        answer = this.fail(thrown);
      }
      if (answer === 0 && this.isSprinting) {
        this.sweepsLeft = 0;
        answer = sprint(this);
      }
      if (answer !== PENDING)
        this.resume(answer);
    };
    this.#onError = (thrown) => {
      if (this.#onValue === onValue)
        this.resume(this.fail(thrown));
    };
  }
};
var adopt = (thenable, then) => new Promise((resolve, reject) => then.call(thenable, resolve, reject));
var wake = (id) => lanes.get(id)?.wake();

// js/engine/signals.ts
var watches = /* @__PURE__ */ new WeakMap();
function watchSignal(signal2, job2) {
  if (signal2.aborted)
    return job2.cancel(signal2.reason);
  if (!watches.has(signal2)) {
    const jobs = /* @__PURE__ */ new Set();
    const listener = () => jobs.forEach((each) => each.cancel(signal2.reason));
    watches.set(signal2, { jobs, listener });
    signal2.addEventListener("abort", listener);
  }
  watches.get(signal2).jobs.add(job2);
}
function unwatchSignal(signal2, job2) {
  const watch = watches.get(signal2);
  if (watch?.jobs.delete(job2) && watch.jobs.size === 0) {
    watches.delete(signal2);
    signal2.removeEventListener("abort", watch.listener);
  }
}

// js/engine/job.ts
var Job = class {
  hub;
  /** Its live lanes, if it can be cancelled. */
  lanes;
  /** Why it was cancelled. */
  cancellation;
  leader;
  signal;
  #definition;
  #isWaitingForSetup = false;
  constructor(definition, hub, signal2) {
    this.#definition = definition;
    this.hub = hub;
    this.signal = signal2;
    this.lanes = signal2 && /* @__PURE__ */ new Set();
  }
  /** Starts after `gate`, in the caller's async context. */
  launch(gate = soon) {
    gate.then(() => this.#prepare());
  }
  cancel(reason) {
    if (this.cancellation)
      return;
    this.cancellation = { error: reason };
    if (this.leader) {
      core.halt(this.leader.id, 0);
      this.lanes.forEach((lane) => lane.abortFrom(0, reason));
    } else if (this.#stopWaiting()) {
      this.launch();
    }
  }
  end(failure) {
    if (this.signal)
      unwatchSignal(this.signal, this);
    this.settle(failure);
    this.leader = void 0;
  }
  #prepare() {
    if (this.signal)
      watchSignal(this.signal, this);
    let preparing;
    try {
      load();
      preparing = this.cancellation ? void 0 : this.#definition.prepare(this.hub);
    } catch (error) {
      return this.end({ error });
    }
    this.#isWaitingForSetup = !!preparing && !this.cancellation;
    preparing?.then(() => this.#stopWaiting() && this.#prepare(), (error) => this.#stopWaiting() && this.end({ error }));
    if (!this.#isWaitingForSetup)
      this.#start();
  }
  /** True for whichever comes first: the end of the action's setup, or a cancel. */
  #stopWaiting() {
    const wasWaiting = this.#isWaitingForSetup;
    this.#isWaitingForSetup = false;
    return wasWaiting;
  }
  #start() {
    const definition = this.cancellation ? new Definition() : this.#definition;
    const leader = this.leader = new Lane(this, newFrame(definition));
    try {
      this.install(leader, definition);
      if (this.cancellation)
        core.halt(leader.id, 0);
    } catch (trap) {
      return recover(trap);
    }
    leader.resume(PENDING);
  }
};
var RunJob = class extends Job {
  #context;
  #resolve;
  #reject;
  result = new Promise((resolve, reject) => {
    this.#resolve = resolve;
    this.#reject = reject;
  });
  constructor(definition, hub, context, signal2) {
    super(definition, hub, signal2);
    this.#context = context;
    this.launch();
  }
  install(leader, definition) {
    leader.context = this.#context;
    core.start_run(leader.id, planOf(definition), +!!this.signal);
  }
  settle(failure) {
    if (failure)
      this.#reject(failure.error);
    else
      this.#resolve(this.leader.context);
  }
};
var conclude = (slot) => current.job.end(slot === 0 ? void 0 : failures.get(slot));

// js/engine/batch-job.ts
var STOP_ON_ERROR = 1;
var REPORT_PROGRESS = 2;
var UNORDERED = 4;
var ALREADY_SET_UP2 = 8;
var CANCELLABLE = 16;
var BatchJob = class extends Job {
  request;
  addedFrame;
  /** Undefined for a stream. */
  total;
  /** Why it was stopped gracefully. */
  stopping;
  slots;
  #items;
  constructor(request, items, slots, total) {
    super(request.definition, request.hub, request.settings.signal);
    this.request = request;
    this.addedFrame = request.added && newFrame(request.added);
    this.total = total;
    this.slots = slots;
    this.#items = items;
  }
  stop(reason) {
    if (this.stopping || this.cancellation)
      return;
    this.stopping = { error: reason };
    this.hub.reason = reason;
    if (this.leader)
      core.halt(this.leader.id, 1);
  }
  end(failure) {
    this.hub.leave(this);
    if (this.stopping)
      this.hub.emit("aborted", this.stopping.error);
    super.end(failure);
  }
  install(leader, definition) {
    const { added, stages, settings, debug } = this.request;
    if (debug)
      notify(() => debug("Starting a batch of %o items", 2, this.total ?? "streamed"), void 0, "the debug logger");
    const onRejected = settings.stopOnError ? (reason) => this.stop(reason) : void 0;
    leader.led = { home: leader.frame, index: OUTSIDE, branch: void 0, items: this.#items, slots: this.slots, onRejected };
    const flags = (settings.stopOnError ? STOP_ON_ERROR : 0) | (settings.onProgress ? REPORT_PROGRESS : 0) | (settings.ordered === false ? UNORDERED : 0) | (settings.isAlreadySetUp ? ALREADY_SET_UP2 : 0) | (this.lanes ? CANCELLABLE : 0);
    const addedPlan = added ? compilePlan(added) : 0;
    const plan = planOf(definition);
    core.start_batch(leader.id, plan, addedPlan, stages.length, this.total ?? -1, settings.concurrency ?? 0, limiterIdOf(settings.limiter), flags);
    if (this.stopping)
      core.halt(leader.id, 1);
  }
};
var PipeJob = class extends BatchJob {
  #resolve;
  #reject;
  result = new Promise((resolve, reject) => {
    this.#resolve = resolve;
    this.#reject = reject;
  });
  constructor(request, items) {
    super(request, items, [...items], items.length);
    this.hub.enter(this);
    this.launch();
  }
  settle(failure) {
    if (failure)
      this.#reject(failure.error);
    else
      this.#resolve(this.slots);
  }
};
function progress(fulfilled, rejected2) {
  const { request, total } = current.job;
  notify(request.settings.onProgress, { total, fulfilled, rejected: rejected2 }, "onProgress");
}

// js/engine/diagram.ts
var DEEPEST = 256;
var outline;
var chart = "";
async function draw(definition) {
  const numbers = [];
  await describe3(definition, [], numbers);
  load();
  outline = numbers.values();
  core.draw();
  const drawn = chart;
  outline = void 0;
  chart = "";
  return drawn;
}
async function describe3(definition, ancestors, numbers) {
  if (!definition || ancestors.includes(definition) || ancestors.length > DEEPEST)
    return void numbers.push(0);
  await definition.prepare(void 0);
  const steps = [...definition.steps];
  numbers.push(steps.length);
  for (const { kind, name, nested } of steps) {
    const letters = [...nameText(name)];
    numbers.push(kind, letters.length);
    letters.forEach((letter) => numbers.push(letter.codePointAt(0)));
    await describe3(nested, [...ancestors, definition], numbers);
  }
}
var readOutline = () => outline.next().value;
function writeDiagram(codePoint) {
  chart += String.fromCodePoint(codePoint);
}

// js/engine/imports.ts
var imports_exports = {};
__export(imports_exports, {
  abandon: () => abandon,
  begin: () => begin,
  branch_plan: () => branchPlan,
  chosen_delay: () => chosenDelay,
  close_source: () => closeSource,
  conclude: () => conclude,
  deliver: () => deliver,
  done: () => done,
  explain: () => explain,
  finish: () => finish,
  gather: () => gather,
  has_fired: () => hasFired,
  hear: () => hear,
  hook: () => hook,
  hook_batch: () => hookBatch,
  is_watched: () => isWatched,
  now: () => now,
  operate: () => operate,
  operate_added: () => operateAdded,
  pace: () => pace,
  progress: () => progress,
  pull: () => pull,
  random: () => random,
  read_outline: () => readOutline,
  rejoin: () => rejoin,
  release: () => release,
  retry_delay: () => retryDelay,
  retry_when: () => retryWhen,
  skip: () => skip,
  spawn: () => spawn,
  split: () => split,
  sprint: () => beginSprint,
  stage: () => stage,
  start_timer: () => startTimer,
  stop_timer: () => stopTimer,
  test: () => test,
  wake: () => wake,
  wants_result: () => wantsResult,
  write_diagram: () => writeDiagram
});

// js/model/hub.ts
var ACTIVITY_EVENTS = ["activity:start", "activity:retry", "activity:end"];
var Hub = class {
  /** Whether anything listens to an activity event. */
  isWatched = false;
  /** Why the latest batch was stopped. */
  reason;
  // The lists are replaced, never changed, so listeners can come and go during an `emit`.
  #listeners;
  #batches;
  on(type, listener) {
    const listeners = this.#listenersOf(type);
    if (!listeners.includes(aFunction(listener, "the listener")))
      this.#replace(type, [...listeners, listener]);
  }
  off(type, listener) {
    this.#replace(type, this.#listenersOf(type).filter((known) => known !== listener));
  }
  has(type) {
    return this.#listeners?.has(type) ?? false;
  }
  emit(type, payload) {
    if (type === "abort" && this.#batches?.size)
      this.#batches.forEach((batch) => batch.stop(payload));
    else if (type === "abort")
      this.reason = payload;
    for (const listener of this.#listenersOf(type))
      notify(listener, payload, `a listener of ${String(type)}`);
  }
  enter(batch) {
    this.#batches ??= /* @__PURE__ */ new Set();
    if (this.#batches.size === 0)
      this.reason = void 0;
    this.#batches.add(batch);
  }
  leave(batch) {
    this.#batches?.delete(batch);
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

// js/engine/events.ts
var isWatched = () => current.job.hub.isWatched;
function hear(event, depth, index, item, attempt, duration, failure) {
  const { hub } = current.job;
  const type = ACTIVITY_EVENTS[event];
  if (!hub.has(type))
    return;
  const path = pathOf(frameAt(current.frame, depth), index);
  const payload = type !== "activity:end" ? { path, item, attempt } : failure === 0 ? { path, item, attempt, status: "fulfilled", duration } : { path, item, attempt, status: "rejected", duration, reason: errorIn(failure) };
  hub.emit(type, payload);
}

// js/engine/faults.ts
var CANCELLED = 1;
var STOPPED = 2;
var TIMEOUT = 3;
var HOOK_TIMEOUT = 4;
var CONTROL_FLOW = 5;
var TOO_DEEP = 6;
var DEADLOCK = 7;
var SETUP2 = 8;
var CLEANUP2 = 9;
var MULTIPLE = 10;
var gathered = [];
function gather(failure) {
  gathered.push(errorIn(failure));
}
function explain(fault, depth, index) {
  const lane = current;
  if (fault === CANCELLED && lane.job.cancellation)
    return keep(lane.job.cancellation.error, void 0, 0);
  const frame = depth > 0 ? frameAt(lane.frame, depth) : void 0;
  const path = frame ? pathOf(frame, index) : [];
  const step = frame?.steps[index];
  const name = step && nameText(step.name);
  const plain = (message, code2) => keep(raise(message, code2, path));
  switch (fault) {
    case STOPPED:
      return keep(raise("The batch was stopped before this item started.", "ABORTED", path, { cause: lane.job.stopping?.error }));
    case TIMEOUT: {
      const error = raise(`Activity '${name}' exceeded its timeout of ${step.controls.timeout}ms`, "TIMEOUT", path);
      lane.abortFrom(depth, error);
      return keep(error, error, depth);
    }
    case HOOK_TIMEOUT: {
      const { key, timeout } = latestHook(lane);
      return plain(`Hook ${key} execution exceeded timeout of ${timeout}ms`, "HOOK_TIMEOUT");
    }
    case CONTROL_FLOW:
      return plain("Invalid use of control flow outside of context.", "CONTROL_FLOW");
    case TOO_DEEP:
      return plain("Pipelines are nested more than 256 deep.", "TOO_DEEP");
    case DEADLOCK:
      return plain(`Activity '${name}' would deadlock: every turn of its Limiter is held by work that waits for it.`, "INVALID_ARGUMENT");
    case SETUP2:
      return keep(together("Setup failed", gathered.splice(0), path));
    case CLEANUP2: {
      const error = together("Cleanup failed", gathered.splice(0), path);
      const { slots } = lane.led;
      if (Array.isArray(slots))
        error.results = slots;
      return keep(error);
    }
    case MULTIPLE:
      return keep(together("The pipeline failed, and so did its done callback", gathered.splice(0), path));
    default:
      return plain("The engine gave up this work.", "ENGINE");
  }
}
function abandon(failure) {
  const { cutsFrom, error } = failures.get(failure);
  current.abortFrom(cutsFrom, error);
  current.disown();
}

// js/engine/pool.ts
function spawn() {
  const pool = current.led;
  const worker = new Lane(current.job, pool.home, pool);
  worker.pollAfter(soon);
  return worker.id;
}
function begin(index) {
  const lane = current;
  lane.frame = lane.pool.home;
  lane.context = lane.pool.slots[index];
}
function finish(index, failure) {
  const lane = current;
  const pool = lane.pool;
  const value = lane.context;
  lane.context = void 0;
  if (failure === 0 && !isError(value)) {
    pool.slots[index] = { status: "fulfilled", value };
    return 0;
  }
  const reason = failure === 0 ? value : errorIn(failure);
  pool.slots[index] = rejected(reason);
  pool.onRejected?.(reason);
  return failure === 0 ? keep(reason) : 0;
}
function skip(index, failure) {
  current.led.slots[index] = rejected(errorIn(failure));
}
var rejected = (reason) => ({ status: "rejected", reason });
function isError(value) {
  try {
    return isObject(value) && value instanceof Error;
  } catch {
    return false;
  }
}

// js/engine/source.ts
var END = { done: true, value: void 0 };
var Source = class {
  /** What a pull threw, which ends it. */
  failure;
  closeFailure;
  /** Settles when it has finished closing, if that is worth waiting for. */
  closing;
  #iterable;
  #isAsync;
  #onArrival;
  #iterator;
  #arrived;
  #isPulling = false;
  #isOver = false;
  constructor(iterable, onArrival) {
    this.#isAsync = typeof iterable?.[Symbol.asyncIterator] === "function";
    if (!this.#isAsync && typeof iterable?.[Symbol.iterator] !== "function")
      throw wrongType("the source", "an iterable or an async iterable", iterable);
    this.#iterable = iterable;
    this.#onArrival = onArrival;
  }
  /** The next item or the end; undefined if that has yet to arrive. */
  pull() {
    if (!this.#arrived && !this.#isPulling)
      this.#ask();
    const pulled = this.#arrived;
    this.#arrived = void 0;
    return pulled;
  }
  close() {
    if (this.#isOver)
      return;
    this.#isOver = true;
    const fail = (error) => {
      this.closeFailure = { error };
    };
    try {
      const closed = this.#open().return?.();
      if (isThenable(closed) && this.#isPulling)
        closed.then(void 0, noop);
      else if (isThenable(closed))
        this.closing = Promise.resolve(closed).then(void 0, fail);
      if (this.#iterable.readable)
        this.#iterable.destroy?.();
    } catch (error) {
      fail(error);
    }
  }
  #open() {
    const reader = !this.#iterator && this.#iterable.getReader?.();
    return this.#iterator ??= reader ? { next: () => reader.read(), return: () => reader.cancel() } : this.#iterable[this.#isAsync ? Symbol.asyncIterator : Symbol.iterator]();
  }
  #ask() {
    try {
      const next = this.#open().next();
      if (!this.#isAsync)
        return this.#receive(next);
      Promise.resolve(next).then((pulled) => this.#receive(pulled), (error) => this.#fail(error)).then(() => {
        this.#isPulling = false;
        this.#onArrival();
      });
      this.#isPulling = true;
    } catch (error) {
      this.#fail(error);
    }
  }
  #receive(pulled) {
    try {
      if (!isObject(pulled))
        throw wrongType("what the source's next() gave", "an object", pulled);
      this.#arrived = pulled.done ? END : { done: false, value: pulled.value };
      this.#isOver ||= this.#arrived === END;
    } catch (error) {
      this.#fail(error);
    }
  }
  #fail(error) {
    if (!this.#isOver)
      this.failure = { error };
    this.#arrived = END;
    this.#isOver = true;
  }
};

// js/engine/stream-job.ts
var StreamJob = class extends BatchJob {
  source;
  /** Calls of `next` and `return` that have no answer yet. */
  waiters = [];
  /** Results that the consumer had not asked for when the batch ended. */
  #leftovers = [];
  #pulled = 0;
  #open;
  #hasLeft = false;
  #hasEnded = false;
  #hasToldEnd = false;
  #failure;
  /** A consumer that leaves is not told of what the source threw beyond the place that it reached. */
  #failureOnLeaving;
  constructor(request, iterable) {
    super(request, Array.isArray(iterable) ? iterable : [], {}, void 0);
    this.source = new Source(iterable, () => this.leader?.wake());
    this.lanes = /* @__PURE__ */ new Set();
    this.launch(new Promise((resolve) => {
      this.#open = resolve;
    }));
  }
  /** The consumer's end. */
  iterator() {
    const iterator = { next: () => this.#next(), return: () => this.#leave(), [Symbol.asyncIterator]: () => iterator };
    return iterator;
  }
  pull() {
    const pulled = this.source.pull();
    if (!pulled || pulled.done)
      return pulled ? 0 : PENDING;
    this.slots[this.#pulled++] = pulled.value;
    return 1;
  }
  deliver(index) {
    const value = { index, ...this.slots[index] };
    delete this.slots[index];
    if (this.waiters.length > 0)
      this.waiters.shift()({ done: false, value });
    else
      this.#leftovers.push(value);
  }
  settle(failure) {
    this.source.close();
    if (this.source.closing)
      this.source.closing.then(() => this.#conclude(failure));
    else
      this.#conclude(failure);
  }
  #conclude(failure) {
    const { cancellation, source } = this;
    const isCancel = failure && cancellation && failure.error === cancellation.error;
    const own = isCancel ? void 0 : failure;
    const sources = source.failure ?? source.closeFailure;
    this.#failure = own && sources ? { error: together("The source failed, and so did the batch", [sources.error, own.error], []) } : own ?? sources;
    this.#failureOnLeaving = own ?? source.closeFailure;
    this.#hasEnded = true;
    this.#leftovers.reverse();
    this.waiters.splice(0).forEach((waiter) => waiter(this.#nextAfterEnd()));
  }
  #next() {
    if (this.#hasEnded)
      return this.#nextAfterEnd();
    if (this.#open) {
      this.hub.enter(this);
      this.#open();
      this.#open = void 0;
    }
    this.leader?.wake();
    return new Promise((resolve) => this.waiters.push(resolve));
  }
  async #nextAfterEnd() {
    const isAborted = this.signal?.aborted && !this.#hasLeft;
    if (isAborted || this.#hasLeft)
      this.#leftovers.length = 0;
    if (this.#leftovers.length > 0)
      return { done: false, value: this.#leftovers.pop() };
    const abort = isAborted ? this.#failureOnLeaving ?? { error: this.signal.reason } : void 0;
    const failure = !this.#hasToldEnd && (this.#hasLeft ? this.#failureOnLeaving : abort ?? this.#failure);
    this.#hasToldEnd = true;
    if (failure)
      throw failure.error;
    return { done: true, value: void 0 };
  }
  #leave() {
    this.#hasLeft = true;
    this.#hasEnded ||= this.#open !== void 0;
    if (!this.#hasEnded)
      this.cancel(new DOMException("The stream's consumer has left.", "AbortError"));
    return this.#next();
  }
};
var job = () => current.job;
var pull = () => job().pull();
var deliver = (index) => job().deliver(index);
var wantsResult = () => job().waiters.length;
var closeSource = () => job().source.close();

// js/engine/imports.ts
var now = () => performance.now();
var random = () => Math.random();

// js/engine/index.ts
provide(imports_exports);
var engine = shared(`engine.${"6d3ec080470990ac"}`, {
  run: (definition, hub, context, signal2) => new RunJob(definition, hub, context, signal2).result,
  pipe: (request, items) => new PipeJob(request, items).result,
  stream: (request, source) => new StreamJob(request, source).iterator(),
  draw
});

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
  /** The file that the hooks come from. */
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
    const call2 = () => kind === "after" ? target[key](second, first) : target[key](first);
    const definition = new Definition();
    definition.add({ ...newStep(name, ONCE, noop), hookKeys: [[key], []] });
    definition.setHooks(new HookSource({ [key]: call2 }, void 0, void 0), this.timeout);
    await engine.run(definition, new Hub(), void 0, void 0);
  }
};
brand(ActionHooks, "ActionHooks");

// js/api/activity.ts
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
      return op.call(action, context, { signal: new AbortController().signal, attempt: 1 });
    const definition = new Definition();
    definition.action = action;
    definition.add(readStep(name, [op]));
    return engine.run(definition, new Hub(), context, void 0);
  }
};
brand(Activity, "Activity");

// js/api/action-wrapper.ts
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
brand(ActionWrapper, "ActionWrapper");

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
  /** What the action's `tag` is set to. */
  get tag() {
    return this.#definition.tag;
  }
  /** What {@link withHooks} was given, or null. */
  get hooks() {
    return this.#hooks;
  }
  do(name, ...args) {
    this.#definition.refuseDuplicate(name);
    this.#definition.add(readStep(name, args));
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
  /** Sets the action up, loads the hooks, and gives the pipeline for inspection. A runner needs no such call. */
  async build() {
    await this.#definition.prepare(void 0);
    const { action, debug, done: done2, steps } = this.#definition;
    const activities = /* @__PURE__ */ new Map();
    for (const { name, kind, op, pred, splitter, rejoiner } of steps)
      activities.set(name, { action, name, kind: kind || void 0, op, pred, splitter, rejoiner });
    return new ActionWrapper({ activities, hooks: this.#loadedHooks(), debug, done: done2, action });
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

// js/api/piper.ts
var PIPELINE = /* @__PURE__ */ Symbol("pipeline");
var HUB = /* @__PURE__ */ Symbol("hub");
var Piper = class {
  #hub = new Hub();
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
  get [HUB]() {
    return this.#hub;
  }
  /** Why the latest batch was stopped gracefully; undefined if it was not. */
  get reason() {
    return this.#hub.reason;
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
  /** Listens to an event, and gives a function that unsubscribes. A listener that fails is reported with `console.error`. */
  on(type, listener) {
    this.#hub.on(type, listener);
    return () => this.#hub.off(type, listener);
  }
  /** Stops listening. */
  off(type, listener) {
    this.#hub.off(type, listener);
  }
  /** Calls the listeners of `type`. `emit("abort", reason)` also stops the batches in progress, gracefully. */
  emit(type, payload) {
    this.#hub.emit(type, payload);
  }
  #request(method, options) {
    const settings = readBatchSettings(options, method);
    settings.isAlreadySetUp = isObject(options) && options[ALREADY_SET_UP] === true;
    const definition = this[PIPELINE] ?? new Definition();
    return { definition, hub: this.#hub, added: this.#added, stages: this.#stages ?? [], settings, debug: this.#debug };
  }
};
async function* failingStream(error) {
  yield Promise.reject(error);
}
brand(Piper, "Piper");

// js/api/action-runner.ts
var ActionRunner = class extends Piper {
  #definition;
  /** Nothing is built or run yet. */
  constructor(builder, options) {
    super(options);
    this.#definition = definitionOf(builder);
    if (!this.#definition && builder !== void 0 && builder !== null)
      throw misuse("ActionRunner takes an instance of an ActionBuilder");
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
      return engine.run(this.#definition, this[HUB], context, options === void 0 ? void 0 : readRunSignal(options));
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
var limit = rule("a whole number, 1 or more", (value) => Number.isInteger(value) && value > 0);
var rate = (value) => {
  const given = readOptions(value, { limit, interval: positive }, "the option 'rate'");
  return { limit: limit(given.limit, "limit"), interval: positive(given.interval, "interval") };
};
var Limiter = class {
  #state;
  /** Makes a limiter that is not paused. */
  constructor(options) {
    const given = readOptions(options, { concurrency, rate }, "the options of a Limiter");
    if (!given.concurrency && !given.rate)
      throw misuse("A Limiter needs a concurrency, a rate or both.");
    this.#state = { concurrency: given.concurrency, rate: given.rate, isPaused: false, bindings: /* @__PURE__ */ new Set() };
  }
  /** @internal */
  get [LIMITER_STATE]() {
    return this.#state;
  }
  /** Turns at a time; `Infinity` if only a rate was given. A change acts at once, and cuts no work short. */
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
  ACTIVITY,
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
