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
  if (safely(() => addTraceTo(thrown, trace), false))
    return thrown;
  const error = new Sass(messageOf(thrown), { cause: thrown, code: code2, path });
  error.trace = trace;
  return error;
}
function addTraceTo(thrown, trace) {
  if (!isObject(thrown) || typeof thrown.addTrace !== "function")
    return false;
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
  async #loadFile({ path, exportName, importHooks: importHooks2 }, debug) {
    if (!importHooks2)
      throw hooksFileError(`Cannot load the hooks file ${path} here. Import "actioneer-wasm/node", or pass the hooks to withHooks.`);
    const exports = await importHooks2(path);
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

// js/engine/pacer.ts
var HALF_SLICE_MS = 5;
var LONGEST_STRIDE = 16;
var QUICK_MS = 0.25;
var MOST_READINGS = 8192;
var nextTurn;
var releaseLanes;
var recallMessage;
var stride = 1;
var readings = 0;
var lastReading = 0;
var halfStarted = 0;
function pace() {
  if (nextTurn)
    return 0;
  const time = performance.now();
  stride = time - lastReading < QUICK_MS ? Math.min(stride * 2, LONGEST_STRIDE) : 1;
  lastReading = time;
  if (readings++ === 0)
    halfStarted = time;
  if (time - halfStarted < HALF_SLICE_MS && readings < MOST_READINGS)
    return stride;
  if (recallMessage) {
    nextTurn = new Promise((resolve) => {
      releaseLanes = resolve;
    });
    return 0;
  }
  recallMessage = post(rest);
  readings = 1;
  halfStarted = time;
  return stride;
}
function rest() {
  readings = 0;
  if (recallMessage) {
    recallMessage();
    releaseLanes?.();
    nextTurn = releaseLanes = recallMessage = void 0;
  }
}
function post(arrive) {
  if (typeof MessageChannel !== "function") {
    const timer = setTimeout(arrive);
    return () => clearTimeout(timer);
  }
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = arrive;
  port2.postMessage(0);
  return () => {
    port1.onmessage = null;
    port1.close();
    port2.close();
  };
}

// js/engine/binary-node.ts
import { Buffer as Buffer2 } from "node:buffer";
var compile = () => new WebAssembly.Module(Buffer2.from("AGFzbQEAAAAB+QEkYAF/AGACf38AYAN/f38AYAJ/fwF/YAR/f39/AGABfwF/YAV/f39/fwBgAAF/YAAAYAN/f38Bf2AEf39+fwBgBn9/f39/fwBgAAF8YAF8AGAEf39/fwF/YAR/f398AX9gAX8BfGAHf39/f39/fwBgAnx8AGABfAF/YAd/f398fHx/AGACfH8AYAJ8fwF/YAh/f39/f3x/fwBgCn9/f39/f39/f38AYAR/f3x/AGAHfHx8fH9/fwBgAnx8AX9gBH9+fn8AYAN8fH8AYAR/f39+AGAFf35/fn8AYAN/fH8AYAd/f39/f39/AX9gBX9/f39/AX9gA39+fwACvgkmFC4uL2VuZ2luZS9pbXBvcnRzLmpzDGNsb3NlX3NvdXJjZQAIFC4uL2VuZ2luZS9pbXBvcnRzLmpzB3JlbGVhc2UAABQuLi9lbmdpbmUvaW1wb3J0cy5qcwpzdG9wX3RpbWVyAAAULi4vZW5naW5lL2ltcG9ydHMuanMMY2hvc2VuX2RlbGF5AAwULi4vZW5naW5lL2ltcG9ydHMuanMLYnJhbmNoX3BsYW4ABxQuLi9lbmdpbmUvaW1wb3J0cy5qcwhwcm9ncmVzcwASFC4uL2VuZ2luZS9pbXBvcnRzLmpzCGNvbmNsdWRlAAAULi4vZW5naW5lL2ltcG9ydHMuanMMcmVhZF9vdXRsaW5lAAcULi4vZW5naW5lL2ltcG9ydHMuanMEcHVsbAAHFC4uL2VuZ2luZS9pbXBvcnRzLmpzBHdha2UAABQuLi9lbmdpbmUvaW1wb3J0cy5qcwRwYWNlAAcULi4vZW5naW5lL2ltcG9ydHMuanMDbm93AAwULi4vZW5naW5lL2ltcG9ydHMuanMLc3RhcnRfdGltZXIAExQuLi9lbmdpbmUvaW1wb3J0cy5qcwZyYW5kb20ADBQuLi9lbmdpbmUvaW1wb3J0cy5qcwdvcGVyYXRlAAkULi4vZW5naW5lL2ltcG9ydHMuanMEdGVzdAADFC4uL2VuZ2luZS9pbXBvcnRzLmpzDHdhbnRzX3Jlc3VsdAAHFC4uL2VuZ2luZS9pbXBvcnRzLmpzB2RlbGl2ZXIADRQuLi9lbmdpbmUvaW1wb3J0cy5qcwVzcGF3bgAHFC4uL2VuZ2luZS9pbXBvcnRzLmpzBXNwbGl0AAMULi4vZW5naW5lL2ltcG9ydHMuanMEaGVhcgAUFC4uL2VuZ2luZS9pbXBvcnRzLmpzBnJlam9pbgADFC4uL2VuZ2luZS9pbXBvcnRzLmpzBHNraXAAFRQuLi9lbmdpbmUvaW1wb3J0cy5qcwViZWdpbgANFC4uL2VuZ2luZS9pbXBvcnRzLmpzBmZpbmlzaAAWFC4uL2VuZ2luZS9pbXBvcnRzLmpzBGhvb2sADhQuLi9lbmdpbmUvaW1wb3J0cy5qcwdhYmFuZG9uAAAULi4vZW5naW5lL2ltcG9ydHMuanMGZ2F0aGVyAAAULi4vZW5naW5lL2ltcG9ydHMuanMHZXhwbGFpbgAJFC4uL2VuZ2luZS9pbXBvcnRzLmpzBGRvbmUABRQuLi9lbmdpbmUvaW1wb3J0cy5qcwpyZXRyeV93aGVuAA8ULi4vZW5naW5lL2ltcG9ydHMuanMLcmV0cnlfZGVsYXkADxQuLi9lbmdpbmUvaW1wb3J0cy5qcwpob29rX2JhdGNoAAMULi4vZW5naW5lL2ltcG9ydHMuanMJaGFzX2ZpcmVkAAUULi4vZW5naW5lL2ltcG9ydHMuanMNb3BlcmF0ZV9hZGRlZAAFFC4uL2VuZ2luZS9pbXBvcnRzLmpzBXN0YWdlAAMULi4vZW5naW5lL2ltcG9ydHMuanMNd3JpdGVfZGlhZ3JhbQAADi4vZW5naW5lX2JnLmpzH19fd2JpbmRnZW5faW5pdF9leHRlcm5yZWZfdGFibGUACAOOAowCAgICAwICFxgDAAkDBgIABA4CAwgCGQIDAAACAgEaARsFBAYAAgICAgAcBgEAAgAGAgACAgMDAwACBQkLHQsAAQEBBQQCAQsLAAEeAAQFAQICAgMBBQIEAR8ABQEgAQIAAAECAwABAQAFCSEiAAIAAQAAAAMDAAAABAQAAAMAAAAFAAUAAAAAACMGEQYGAAIBAAABAAoEBAEFAQIBAAAABQECAgcCAAEAAwEBBwEAAAABAQgICAEJAAAABQQHAAAAAAABAQAAAgIAAAAAAAADAAAAAAEBAQAAAAAAAQAAAAAAAQAEAwAAAAAAAwYBAQEBAQEBBAECBQQEBAQBAQIACAUEAAEBAQQAEAACCAQJAnABcXFvAIQIBQMBAA0GFgN/AUGAgDALfwBBsJkwC38AQZyaMAsHigISBm1lbW9yeQIABGRyYXcAOQRoYWx0AGcNbGltaXRlcl9jb3VudACJAQtsaW1pdGVyX25ldwBFDmxpbWl0ZXJfcmV0aXJlAEYLbGltaXRlcl9zZXQAggENcGxhbl9hY3Rpdml0eQAvDXBsYW5fY29udHJvbHMAYgtwbGFuX2ZpbmlzaAA7CnBsYW5fcmV0cnkAQwZyZXN1bWUAMAtzdGFydF9iYXRjaAAsCXN0YXJ0X3J1bgB2D19fYWJvcnRfaGFuZGxlcgMBFV9faW5zdGFuY2VfdGVybWluYXRlZAMCFV9fd2JpbmRnZW5fZXh0ZXJucmVmcwEBEF9fd2JpbmRnZW5fc3RhcnQAJQnBAQEAQQELcDg4ODg4pwI4ODg4OKwCnwKgAqECqgKtApACqwK2ATebAroB1wHgAa4CkgGwAZgCmAKJArsBxwHsAe0BdYQB/gFTcSfWAaQC6wHqAZ8BngGdAp4CkgKaArEB3wEprwL0AYECqAI4lAKiArAChgJazQExpQE9mQLhAZECfLwByAGcAogBqQKPAaMClQGmAjptgAKaAZYBKjiTAvYBODi9AZUCzAE4jwLcATjcAZYClwI4UVFRjAI4UVFRsQIMAR0KlMYDjAK/MAMYfwN+A3wgAQJ/AkACQAJAAkACQAJAAkACQAJAAkACQAJAAn8jAEHwAGsiBCQAQQEhBwJAAkACQAJAAkAgAS0AckEBaw4GAAABAg0DBAsAC0EBDAMLIAFB+ABqIRggAUGlAWohCwJAAkACQAJAIAEtAKUBQQFrDgUAAAgBAgMLAAsgAUGoAWohECABQcwBaiETAkACQAJAAkAgAS0AzAFBAWsOBAAAAQIDCwALIAEoAvgBIQhBAiEDDAkLIAEoAqACIhQoAgAhGUEDIQMMCAsgASgCtAEhCCABKAKwASERIAEoAqwBIQwgASgCqAEhDkEBIQMMBwsgAUGwAWohEiABQdwBaiEVAkACQAJAAkACQAJAIAEtANwBQQFrDgYAAAECAwQFCwALQQUhAwwKCyABKALgASEWQQYhAwwJCyABKALoASEaQQchAwwICyABLQDgASEDIAFBAToA4AEgA0UNCEEIIQMMBwsgASgCyAEhDSABKALEASEQIAEoAsABIQpBBCEDDAYLIAEoAnwhAyABKAJ4IQUgASgCoAEhCCABKAKcASERIAEoApgBIQ4MAwtBASEGDA0LIAFBADoAcSABQcQAaiIGIAEoAmhBJPwKAAAgASgCYCIDKAIAKAIAIgUoAgghByABIAUoAgwiBTYCBCABIAUoAghBAWtBeHEgB2pBCGo2AgAgBEEwaiADKAIAIAEtAGUQkwFBgJTr3AMhAyAEKAIwIgcEQCAEKAI0IQUgBCAGEKYBIgg2AlAgCARAIARB0ABqEPYBBSAFKAIQIQMgASgCACEIIAEoAgQhCyAEIAY2AmggBEEANgJQIAcgBEHQAGoiDCAGIAMRAgAgDCAIIAsoAhARAQAgBCgCWCEDIAEgBCkDUDcDECABIAU2AgwgASAHNgIICwsgAUEBOgBxIAEgAzYCGCABQQA7ASAgASABKAIsIgM2ApwBIAEgASgCMEEMbCADaiIGNgKgAUEACyEFAkACQANAIAUEQCAEQShqIAFB+ABqIgMgAhBBIAQoAihBAXENAyAEKAIsIQYgAxCEAiAGDQIgASgCoAEhBiABKAKcASEDQQAhBQwBCyADIAZHBEACfyABIANBDGo2ApwBIAEoAmwhB0EPIQsgAUHEAGoiBRCmASIIRQRAIARB0ABqIAMoAgAgAygCBCIIKAIIQQFrQXhxakEIaiAHIAUgCCgCDBEEACAEKAJUIQcCQAJAAkAgBCgCUA4DAQACAAtBASELIAQoAlghCCAFIQkgBwwDC0EAIQhBASAHRQ0CGgsgBUEBIAcgBCgCWBA2IQgLQQELIQcgAUEAOgCYASABQQA2ApABIAEgBTYCjAEgASADNgKIASABIAs6AIQBIAEgCTYCgAEgASAINgJ8IAEgBzYCeEEBIQUMAQsLIAFBADoAcCABLQAgDQcgAUEAOgClASABIAFBxABqIgg2AqABIAEgASgCbCIRNgKcASABIAFBKGoiDjYCmAEgASABKAIMIgM2AnwgASABKAIIQQAgASgCGEGAlOvcA0cbIgU2AnggAUGlAWohCyABQfgAaiEYDAILIAEtACAEQCABQSRqEPYBCyABIAY2AiQgAUEBOgAgIAFBgAI7AXAMBgsgAEECOgAAQQMMDAsgASAINgKQASABIBE2AowBIAEgDjYCiAEgAUEAOgCkASABIAM2AoQBIAEgBTYCgAEgDigCFCIMBEAgASAMNgKUAUEAIQMMAgUgAUEAOgDAASABIAg2ArABIAEgETYCrAEgASAONgKoAQsLIARB0ABqIAFBqAFqIgcgAhAzQQMhBiAELQBQQQJGDQYgBCgCVCEDIAQoAlAhBSAHEN4BIAVBCHYhFwwCCwJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAA0ACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQCADDggAAQIDBAUGBwgLIAFBADoAzAEgASAINgK0ASABIBE2ArABIAEgDDYCrAEgASAONgKoASABQcwBaiETIAFBqAFqIRBBASEDDA8LIAEgCDYCxAEgASARNgLAASABIAw2ArwBIAEgDjYCuAEgASAIKAIcKAIAKAIAQQhqIgM2AsgBIAwoAlhFBEBBACEHIAFBADYC0AEMCgsgCCgCHCgCACgCACEDIAgoAhghBSABIAg2AvgBIAEgBTYC8AEgASAMQdgAajYC6AEgAUEANgLgASABQgA3A9ABIAEgA0EIajYC7AFBAiEDDA4LIAFB0AFqIQUgCBCmASIDRQRAIARBIGogBSACECtBAyEHIAQoAiBBAXENGSAEKAIkIgcEfyAFEIUCIAEgBzYC0AEgASgCxAEhCCABKALIASEDIAEoArwBIQwMCgUgASgC+AFBCRDOAQshAwsgBRCFAkEBIQUgE0EBOgAAIBAQhgFBACEXDAYLIARByABqIBkgAhAzIAEoAqQCKAIAIgYEQCAGIAEoAqgCIgYoAgAgBigCBBBKCwJAIAQtAEhBAkYEQAJAIAEoAqwCIgcoAhBBgJTr3ANGDQAgBygCACEDIAchBQNAIAMtACgNASAFKAIAIgZBCGohBSAGKAIIIgMNAAsgASgCsAIiCS0ACCEGIAlBAToACCABKAKoAiEDIAZFBEAgAygCGCIGBEAgBiADKAIcIgUoAghBAWtBeHFqQQhqIAUoAhwRBQANAgsLIAkoAgAiBgRAIAkoAgQhBQUgBygCECEGIAcpAwghGyAEQdAAaiIFIAMoAgAgAygCBCIPKAIIQQFrQXhxakEIaiAPKAIQEQEAIAUgGyAGIAQpA1AgBCgCWBB+IAMoAgAhBSADKAIEIgYoAgghCiAGKAIMIQ0gBCkDUCEbIAQoAlghAyMAQRBrIgYkACAGQQhqIApBAWtBeHEgBWpBCGpCgJKQwwMgGyADQQBHIBtCgJKQwwNWIBtCgJKQwwNRGyIFG0EAIAMgBRsgDREKACAGKAIMIQMgBCAGKAIINgIYIAQgAzYCHCAGQRBqJAAgBCgCGCEGIAkgBCgCHCIFNgIEIAkgBjYCAAsgBiACIAUoAgwRAwANACAHIAEoArQCQQQQzgEQfSAEQUBrIBQoAgAgAhAzIAQtAEhBAUcNAiAEQcgAakEEchD2AQwCCwsgBCAEKQNINwNACyAELQBAQQJGDQ0gBCgCRCEDIAQoAkAhBSABKALQASIGBEAgBkEIahCXAQsgASgC/AEiBgRAIAYgASgCgAIQ6AELIAFBuAJqEN4BIAEoApgCQYCU69wDRwRAIAFBiAJqEPcBCyABQdABaiIHKAIABEAgBxD4AQsgE0EBOgAAIAVB/wFxQQJGDRkgEBCGASAFQQh2IRcgBUEBcUUNHAwFCyABIA02AtQBIAEgEDYC0AEgASAKNgLMASABIA0oAhwoAgAoAgBBCGo2AtgBIAooAihFDQUgAQJ/IA0QpgEiAwR/QQEFAn8gBEHQAGogCigCKCAKKAIsIgMoAghBAWtBeHFqQQhqIBAgDSADKAIMEQQAIAQoAlQhBgJAAkACQCAEKAJQDgMAAQIBCyAGBEAgDUEAIAYgBCgCWBA2IQNBAQwDBSAELQBYQQh0DAMLAAsgBCgCWCEDIAYhB0EADAMLIA1BACAGIAQoAlgQNiEDQQELCyEHQQ8LOgDsASABIA02AugBIAEgAzYC5AEgASAHNgLgAUEFIQMMCwsgBEHQAGogAUHgAWoiByACEFYgBC0AUEECRg0MIAQoAlQhAyAEKAJQIQUgBxCbASAFQQFxDRggBUGAAnFFDQkgASgCzAEhCgwECyABQeABaiEHIBYEQCABKALsASIPEKYBIgYNDSAEQdAAaiABKALkASACIAEoAugBKAIMEQIAIAQoAlgiBUGDlOvcA0YNDiAEKAJUIQYgBCgCUCEDQQQhCQJAIAVBgZTr3ANrDgIVHwALIAcQnQEFIAEoAvABIQUgAUGClOvcAzYC8AEgBUGClOvcA0YNDyABKALsASEGIAEoAugBIQMgBxCdASAFQYGU69wDRg0YCyABQdgBaiEHIAVBgJTr3ANHBEAgASAFNgK4ASABIAOtIAatQiCGhCIbNwOwAQwHBSABKALMASEKDAYLAAsgGhCmASIDDQ8gASgC7AEiAygCACACIAMoAgQoAgwRAwANDiABKALgASABKALkARDoAQwGCyABKALUARCmASEDIAFBAToA3AEgEhDCASADDRYgASgCkAEiBSgCEEEBaiEDIAUgA0F/IAMbNgIQIAEoAoABIgMEQCABKAKEASgCECEFIAQgASgCkAEiBzYCaCAEQQE2AlAgAyAEQdAAaiAHIAURAgALIAFBqAFqEPYBIAFBADoApAEgASgCkAEhCCABKAKMASERIAEoApQBIQwgASgCiAEhDkEAIQMMBwsgAy0AKCABKAKQASgCFBCiAUUNFiABIAM2AqgBQQEhBSABQQE6AKQBIAEoApQBIgcoAiBBgJTr3ANGDQ4gASgCkAEiDSgCECAHKAJQSw0OIAFBADoA3AEgASANNgLIASABIBA2AsQBIAEgB0EYaiIKNgLAASABIAo2AqwBIAFBsAFqIRIgAUHcAWohFUEEIQMMBgsgCigCMEUEQCABQdgBaiEHDAILAn8gASgC0AEhByABKALUASIDEKYBIgUEQEGBlOvcAyEHBQJ/IARB0ABqIAooAjAgCigCNCIFKAIIQQFrQXhxakEIaiAHIAMgBSgCDBEEAAJAAkACQAJAIAQoAlgiB0GBlOvcA2sOAwABAgMLQYGU69wDIQcgA0EAIAQoAlAgBCgCVBA2DAMLIAQoAlQhBSAEKAJQIQZBACEHQQEMBAtBgZTr3AMhByADQQAgBCgCUCAEKAJUEDYMAQsgBCgCVCEDIAQoAlALIQULQQALIRYgASAHNgLwASABIAM2AuwBIAEgBTYC6AEgASAGNgLkASABIBY2AuABQQYhAwwFCyABQYgCaiEFIAwoAhAiBkGAlOvcA0cEfyAMKQMIIRsgCCgCFBBoIQkgBEHQAGogAygCACADKAIEIgMoAghBAWtBeHFqQQhqIAMoAhARAQBB/5Pr3AMhA0J/IRwgGyAEKQNQIh18IhsgHVoEQAJAIAYgBCgCWGoiB0GAlOvcA08EQCAbQn9RDQEgG0IBfCEbIAdBgJTr3ANrIQcLIARB0ABqIBsgBxCuASAEKQNQIRwgBCgCWCEDCwsgASAcNwOQAiABIAk2AogCIAEgAzYCmAIgASgCyAEhAyABKALQASEHIAEoAsQBIQggBQUgAUGAlOvcAzYCmAIgCCgCFAshBiAIKAIYIQkgASAIKAIcNgLwASABIAgoAgA2AtQBIAEgCCgCBDYC2AEgASAIKAIINgLcASABIAgoAgw2AuABIAEgCCgCEDYC5AEgASAILQAgOgD0ASAILQAhIQ8gASABQdABaiIUIAkgBxs2AuwBIAEgBjYC6AEgASAPOgD1ASABQQA6ANACIAEgAUHUAWo2AsACIAFBADoAhAIgASABQbgCaiIZNgL4ASABIAg2ArQCIAEgAUH8AWo2ArACIAEgBTYCrAIgASADNgKoAiABIBQ2AqQCIAEgAUH4AWoiFDYCoAIgAUEANgL8ASABIAEoAsABNgK8AiABIAEoArgBNgK4AkEDIQMMBAsgASgC1AEoAhAhBSABKALYASIJKAIEIQMgCSgCACADKAIIQQFrQXhxakEIaiADKAIYERAARAAAAAAAAOA/okQAAAAAAADgP6BEAAAAAAAA8D8gCi0APBshICAKKwMgIh9EAAAAAAAA8D9B/////wcgBUEBayIDIANB/////wdPGyIDQR91IgUgA3MgBWsiBUEBcRshHiAFQQF2IgUEQANAIB4gHyAfoiIfoiAeIAVBAXEbIR4gBUEBdiIFDQALCyAKKAIYuEQAAAAAZc3NQaMgCikDELqgIh9E////////739EAAAAAAAA8D8gHqMgHiADQQBIGyIeIB4gHmIbIh5E////////738gHkT////////vf2MbIAooAgi4RAAAAABlzc1BoyAKKQMAuqCiIh4gHiAeYhsiHiAfIB8gH2IbIR8gASAgIB4gHyAeIB9jG6JEAAAAAICELkGiRAAAAAAAAOA/oPwHIhxCwIQ9gCIbNwOwASASIBwgG0LAhD1+fadB6AdsNgIIIAEoArgBIQULIAcoAgAhAyAFIBtCAFJyRQRAIAMoAgAgAygCBCIDKAIIQQFrQXhxakEIaiADKAIUEQUABEAMDQUMAgsACyAEQRBqIAMoAgAgAygCBCIDKAIIQQFrQXhxakEIakKAkpDDAyAbIAVBAEcgG0KAkpDDA1YgG0KAkpDDA1EbIgcbQQAgBSAHGyADKAIMEQoAIAQoAhAhAyABIAQoAhQ2AuQBIAEgAzYC4AEgASABQeABajYC7AEgASABKALUASIaNgLoAUEHIQMMAgtBCCEDDAELC0EBIQUgAUEBOgDcASASEMIBIAEoAqgBIQMMDwtBBCEHDAkLQQMhCQwRCyAPKAIcKAIAIAYQmQEhAwwICyAEKAJUIQYgBCgCUCEDDAULQQQhCQwOC0EFIQkMDQsgASgC4AEgASgC5AEQ6AEMBgsgAUEANgKsAQwHCyABQQE6AOABDAcLIA8gAS0A8AEgAyAGEDYhAwwBCyATIAc6AAAMAQsgBxCdAQwBC0EEIQYMCAsgFUEBOgAAIBIQwgELQQEhBSABLQCkAUUNACABQagBahD2AQsgAUEAOgCkAQwBCyACKAIAEIgCQQYhCQwCCyALQQE6AAAgBUH/AXEiBkECRg0FIBgQqQEgAS0AIARAIAFBJGoQ9gELIAEgBiAXQQh0cq0gA61CIIaENwMgIAFBAToAcUEAIQcgASgCPCIGBEAgBUEBcUUgBi0AXEEBR3JFBEAgAy0AKCABKAJYEKIBIQcLCyABIAc6AHALIAEoAkAiA0UNAyABQQA6AHEgAUHEAGohBiABKAIgQQFxBH8gASgCJAUgBhCmAQshByABQQA6AMQBIAEgBzYChAEgASAGNgKAASABIAM2AnggASABKAJsNgJ8DAELIBUgCToAAEEFIQYMAQsgBEEIaiABQfgAaiIDIAIQPCAEKAIIQQFGBEAgAEECOgAAQQUMBQUgBCgCDCEGIAMQrQEgASAGNgIkIAFBAToAcSABIAZBAEc2AiAMAgsACyALIAY6AAAMAQsgASABKAIsIgs2ApwBIAEgASgCMEEMbCALaiIFNgKgAUEAIQYMAQsgAEECOgAAQQQMAQsgBiEDAkADQAJAIAMEQCAEIAFB+ABqIgYgAhBBIAQoAgBBAUYNASAEKAIEIQMgBhCEAiABQQA6AHEgBCABKQMgIhs3A1AgAwRAIBtC/wGDUEUEQCAEQdAAakEEchD2AQsFIBtCIIinIQMgG6chBwsgASADNgIkIAEgBzYCICABQQE6AHEgASgCnAEhCyABKAKgASEFQQAhAwwCCyAFIAtGDQIgASAFQQxrIgo2AqABIAEtACANAgJ/IAEoAmwhCEEPIQYgAUHEAGoiAxCmASIJRQRAIARB0ABqIAooAgAgBUEIaygCACIJKAIIQQFrQXhxakEIaiAIIAMgCSgCEBEEACAEKAJUIQgCQAJAAkAgBCgCUA4DAQACAAtBASEGIAQoAlghCSADIQ8gCAwDC0EAIQlBASAIRQ0CGgsgA0EBIAggBCgCWBA2IQkLQQELIQggAUEAOgCYASABQQA2ApABIAEgAzYCjAEgASAKNgKIASABIAY6AIQBIAEgDzYCgAEgASAJNgJ8IAEgCDYCeCAHQYB+cUEBciEHQQEhAwwBCwsgAEECOgAAQQYMAQsgASgCGCIGQYCU69wDRwRAIAEoAgghAyABKAIMIQUgASkDECEbIARB0ABqIgIgASgCACABKAIEKAIQEQEAIAIgBCkDUCAEKAJYIBsgBhB+IAQpA1AhGyAEKAJYIQcgBSgCECEFIAEtACAhBiAEIAFBxABqIgk2AmggBCAHNgJgIAQgGzcDWCAEQQI2AlAgBCABQSBqQQRBASAGG2pBACAGGzYCVCADIAIgCSAFEQIACyABLQBwBH9BACEDIAEtAHEEQCABLQAgBEAgAUEkahD2AQsLQQAFIAQgASgBIjYCOCAEIAEvASY7ATwgAS0AISEDIAEtACALIQIgACADOgABIAAgAjoAACABQQA6AHEgACAEKAI4NgECIAAgBC8BPDsBBkEBCzoAciAEQfAAaiQAC8ojAgx/An4gAQJ/An8CQAJAAn8jAEHgAWsiBSQAAkACQAJAAkACQCABLQCUAUEBaw4FAAABAgMECwALQQEMAwsgASgCnAEhBAwDC0EBDAQLIAFBgQI7AZYBIAEoAhwoAgAhBCABIAEoAiAiAygCHDYCRCABIAMoAgA2AiggASADKAIENgIsIAEgAygCCDYCMCABIAMoAgw2AjQgASADKAIQNgI4IAEgAy0AIDoASCABIAMtACE6AEkgASAEQfgAajYCPCABIAMoAhg2AkAgASABQShqIgM2AiQgAUHQAGoiBCADEM8BIAEgBDYCTCABKAIcKAIAIgNB+ABqIQYgAygCeCEEAn8CQANAIAQtAChFBEAgBigCACIDQQhqIQYgAygCCCIEDQEMAgsLIAEQowEgAUIANwMIIAFCgICAgMAANwMAIAFBAToAlwFBBCEHQQAMAQsgASgCBCEHIAEoAggLIQMgASAHNgKYASABQgA3AnwgAUKAgICAwAA3AnQgASADQQN0IAdqIgY2ApwBQQALIQQCQAJAA0ACQCAEBEAgBUEYaiABQaABaiIEIAIQWSAFKAIYQQFxDQEgBSgCHCEDIAQQlAEgAw0DIAEgASgCgAFBAWo2AoABIAEoApwBIQYgASgCmAEhB0EAIQQMAgsgBiAHRg0DIAEgB0EIajYCmAFBACEDQQEhCiABKAIQQYCAgIB4RwRAIAEoAhQhCiABKAIYIQMLQQEhDAJ/QQ8hCyABKAJMIgQQpgEiCAR/IAwFIAVBIGogBygCACAHKAIEIggoAghBAWtBeHFqQQhqIAogAyAIKAIUEQQAIAUoAiQhAwJAAkACQCAFKAIgDgMBAAIACyAFKAIoIQggBCEJQQEhCyADDAMLQQAhCEEBIANFDQIaCyAEQQEgAyAFKAIoEDYhCEEBCwshAyABIAs6AKwBIAEgCTYCqAEgASAINgKkASABIAM2AqABQQEhBAwBCwsgAEGBgICAeDYCAEEDDAULIAFB9ABqIAMQ0AELIAFCADcCjAEgAUKAgICAwAA3AoQBIAEgASgCfCIDRToAlQEgAw0BIAFBADoAlgEgASABKAIQQYCAgIB4RyIGOgCYASABKAIkIQggASgCGCEEIAEoAhwiCygCACIDKAIQIQcgA0EQakEAIAcbIQogBwR+IAgoAhwoAgAoAgBBCGohCUIABUICCyEPAn8gASgCFCEHIAUgCDYChAEgBSALNgKAASAFQQA2AlAgBSAENgJMIAUgBjYCSCAFQQA7AZABIAVCADcDiAEgBUEANgJ4IAVBADYCcCAFQQA2AmAgBUEANgJAIAUgCTYCPCAFIAo2AjggBUEANgIwIAUgDzcDICAFIANBGGpBACADKAIYGzYCaCAFIANBFGpBACADKAIUGzYCWCADQfwAahCoASEJIAMgBDYChAEgAyAGNgKAASAJQQA6AAAgBgR/IAMoAhAEQEEEQRAQigIiBiAEIAdqNgIMIAZBfzYCCCAGIAc2AgQgBiAHNgIAIAVB8IMwNgJUIAUgBjYCUEEBDAILIANBCGoQvgEhByAFQbABaiAEQQRBBBByIAUoArQBIQogBSgCsAFBAUYEQCAFKAK4ARogChCOAgALIAUoArgBIQYgBARAIARBAnQiCQRAIAZBACAJ/AsACwsgBUGwAWogBEEEQQwQciAFKAK0ASEJIAUoArABQQFGBEAgBSgCuAEaIAkQjgIACyAFKAK4ASELIANBkAFqEKgBIQggA0GkAWoQXSADQgA3AqwBIAMgCzYCqAEgAyAJNgKkASAIQQA6AAAgCBCoASEJIANBlAFqEFcgAyAENgKgASADQQA2ApwBIAMgBjYCmAEgAyAKNgKUASAJQQA6AABBACAHIAQgBCAHSxsiBkUNARoDQCAFQSBqEEkgBkEBayIGDQALIAUoAlBBAEcFIAUgBDYCVCAFIAc2AlBBAQsLIQQgA0GQAWoQqAFBADoAACADIAQ6AMwBIAFBoAFqIgQgBUEgakH4APwKAAAgASAENgKcAQsCQCAEKAIwRQRAIAQoAlgNAQsgBUEQaiACKAIAIgMoAgQgAygCACgCABEBACAFKAIUIQcgBSgCECEGIAQoAmAoAgAiA0GQAWoQqAEhCSADKALEASIIBEAgAygCyAEgCCgCDBEAAAsgAyAHNgLIASADIAY2AsQBIAlBADoAAAsgAigCACEDQeyZMCgCACEMQTghBgNAIAQgBmogAxC4ASAGQRBqIgZB2ABHDQALIAQoAmAoAgAiA0H4AGohByADKAJ4IQYCQANAIAYtAChFBEAgBygCACIDQQhqIQcgAygCCCIGDQEMAgsLIAQoAmAoAgBB+ABqQQAQfQsgBCgCMARAAkACQAJAAkADQAJAIAQoAmAoAgBBCGoQgAENBCAELQBwRQRAAkACfyAEKAJgIgcoAgAiBkEIahC+ASEDIAYoAghFBEAgBigCECIGBEAgBkEIahCoAUEAOgAAIAYoAhAhCSAHKAIAQZABahCoASIGIAlFDQIaDAMLCyAHKAIAQZABahCoAQshBiAEKAJoIAYoAihrIANPDQILIAQoAigEQCAGQQA6AAAFIAZBADoAACAEKAJoIAYoAixrQX8gA0EBdCADQQBIG08NBwsgBCgCMCIDRQ0DIAMgAiAEKAI0KAIMEQMAQf8BcSIDQQJGDQYgBCADOgBwIANBAXFFDQUgBCAEKAJoQQFqNgJoCwJ/IAQpAwBCAlEEQEEAIQcgBEEAOgBwIAVBADYCsAEFIAVBCGogBCACECsgBSgCCEEBcQ0HIAUoAgwhByAELQBwIQMgBEEAOgBwIAUgBzYCsAFBACADQQFHDQEaCyAEKAJgKAIAIgZBkAFqEKgBIQ0gBigCoAEiCCAGKAKUASIDRgRAIAZBlAFqIgMoAgAhCiADEKsBIAMoAggiCyAKIAMoAgwiCWtLBEACQCAJIAogC2siCWshCCAIIAlJIAggAygCACIOIAprTXEEQCAIQQJ0IglFDQEgAygCBCIDIApBAnRqIAMgCfwKAAAMAQsgDiAJayEKIAlBAnQiCQRAIAMoAgQiCCAKQQJ0aiALQQJ0IAhqIAn8CgAACyADIAo2AggLCyAGKAKgASEIIAYoApQBIQMLIAYgCEEBajYCoAEgBigCmAEgCCAGKAKcAWoiBiADQQAgAyAGTRtrQQJ0aiAHNgIAIA1BADoAACAEEElBAQshCiAEKAJkKAIcKAIAKAIAIgYoAgwhAyAGKAIIIAMoAghBAWtBeHFqQQhqIAMoAhQRBQANAyAHRSAKcg0BIAVBsAFqEPgBDAELCyAGQQA6AAAMAwsgBEEAOgBwDAELIAIoAgAQiAIgB0UgCnINASAFQbABahD4AQwBCyAEKQMAQgJSBEAgBBCFAgsgBEICNwMAIAQoAjAiAwRAIAMgBCgCNBDoAQsgBEEANgIwCwsgBCgCYCgCAEEIahCAAQRAIAQoAmAoAgAiA0GQAWoQqAFBADoAACADKQKcASEPIANCADcCnAEgAykClAEhECADQoCAgIDAADcClAEgBSAPNwMoIAUgEDcDICAFQSBqEFcLAkAgBCgCWARAAkBBASEGAkADQCAGQQFxBEAgBCgCWCACIAQoAlwoAgwRAwBB/wFxIQZB7JkwKAIAIAxGDQEMAgsLIAZB/wFxQQJGDQMMAQsgAigCABCIAgwCCwsgBCgCMA0AIAQoAmAoAgAiA0GQAWoQqAFBADoAACADKALAAQ0AIARBAToAcSAEKAJgIgcoAgAiA0GQAWoQqAFBADoAACADKAK0ASIGQSxB6AAgBCgCKEEBcRsgBGooAgAiCUkEQCAEKAJkIgMQpgEiBEUEQCADQQYQzgEhBAsgBSAENgKwASADQRxqIQoCQANAAkAgAygCHCgCACgCACIIKAIgIgsEQCALIAgoAiQiCCgCCEEBa0F4cWpBCGogBiAFQbABaiAIKAIUEQIACyAHKAIAIQggBCAEKAIAIgtBAWo2AgAgC0EASA0AIAhBCGogBiAEEE0gCSAGQQFqIgZHDQEMAgsLAAsgBUGwAWoQ9gELIAEoAowCIQMgAUEANgKMAiABKAKQAQRAIAFBkAFqEPYBCyABIAM2ApABIAEtAJgBBEAgASgCHCgCACIDQZABahCoAUEAOgAAIAMoArABIQggAygCrAEhBCADQgA3AqwBIAMpAqQBIQ8gA0KAgICAwAA3AqQBIAUgBDYCoAEgBSAPNwOYASAFQSBqIAhBBEEEEHIgBSgCJCEDIAUoAiBBAUYEQCAFKAIoGiADEI4CAAsgBUEANgKsASAFIAUoAigiBzYCqAEgBSADNgKkASAFIAUpA5gBIg83ArgBIAUgBSgCoAEiAzYCwAEgBUECNgIsIAVBAjYCICAFIAUpArABNwIwIAUgDzcCOCAFIAM2AkAgBSAINgJEIA+nIgZBgICAgHhHBEAgBUE4aiENIAUoAkAhAyAFKAI8IQpBACEJAkACQAJAA0AgCARAIAhBAWshCCADIQQDQAJAIARBAWoiAyAGQQAgAyAGTxtrIQMgBEEMbCAKaiIEKAIAIgtBAkYNBCAEKAIEIQwgBSAEKAIIIgQ2AtgBIAUgDDYC1AEgBUEANgLQASAFIAQ2AswBIAUgDDYCyAEgBSALNgLEASALQQFxDQAgBUHEAWoQggIgBUHQAWoQggIgAyEEIAhBAWsiCEF/Rw0BDAULCyAFQdABahCCAiAJIAUoAqQBRgRAIAVBpAFqEKsBIAUoAqgBIQcLIAlBAnQgB2ogBDYCACAFIAlBAWoiCTYCrAEMAQsLIAUgAzYCQCAFQQA2AkQMAgsgBSAINgJEIAUgAzYCQAwBCyAFQQA2AkQgBSAENgJACyANEF0LIAUgBSkCpAE3A9ABIAUgBSgCrAE2AtgBIAFBhAFqEJgBIAEgBSgC2AE2AowBIAEgBSkD0AE3AoQBCyABQaABahBSDAELIABBgYCAgHg2AgBBBAwCCyABQQA6AJcBIAEoAgwhCSABKAIEIQYgASgCACELIAEoAggiBCABKAKAASIDTwRAIAMgBEcEQCAEIANrIQcgA0EDdCAGaiEEA0AgBBDkASAEQQhqIQQgB0EBayIHDQALCyADIAkgAyAJSRshBwUgAyAJIAMgCUkbIQcgBCAJSQR/IAcgBBBrAAUgBAshAwsgB0EBdiIIBEAgBiAHQQN0akEIayEEIAYhBwNAIAcpAgAhDyAHIAQpAgA3AgAgBCAPNwIAIARBCGshBCAHQQhqIQcgCEEBayIIDQALCyABIAY2AqQBIAEgAzYCoAEgASAGNgKcASABIAs2ApgBIAEgA0EDdCAGaiIDNgKoAUEACyEEAkADQAJAIAQEQCAFIAFBrAFqIgQgAhBZIAUoAgBBAUYNASAFKAIEIQMgBBCUASADBEAgAUH0AGogAxDQAQsgASgCqAEhAyABKAKkASEGQQAhBAwCCyADIAZGDQIgAQJ/IAEgBkEIajYCpAFBASEHIAEoAkwiCRCmASIIRQRAIAVBIGogBigCACAGKAIEIgQoAghBAWtBeHFqQQhqIAEoAogBIAEoAowBIAQoAhgRBAAgBSgCJCEEAkACQAJAIAUoAiAOAwEAAgALIAUoAighCCAEIQcgCSEKQQEMAwtBACEIQQ8gBEUNAhoLIAlBASAEIAUoAigQNiEIC0EPCzoAuAEgASAKNgK0ASABIAg2ArABIAEgBzYCrAFBASEEDAELCyAAQYGAgIB4NgIAQQUMAQsgAUGYAWoQowEgAUH0AGohAiABKAJ8BEAgASgCJCEDIAEtAJUBIQQgBSACKAIINgIoIAUgAikCADcDICADIARBDHIgBUEgahBgIQQgASkDiAEhDyABKAKEASEHIAEoApABBEAgAUGQAWoQ9gELBSABKAKQASIEBH8gASgChAEhByABQYgBagUgASgCjAEhBEGAgICAeCEHIAFBhAFqCykCACEPIAIQ/QELIAEtAJYBBEAgAUEQahCLAgsgACAENgIMIAAgDzcCBCAAIAc2AgBBAQs6AJQBIAVB4AFqJAALwxgCEH8BfiABAn8CQAJ/IwBBgAFrIgQkAAJAAkACQAJAAkACQAJAAkACQAJAIAEtAHpBAWsOCgAAAgMEBQYHCAEJCwALIAEtAH0hBSABQQE6AH0gBUUNCUEGDAgLIAEtAKwBIQhBAQwHCyABKAKAASEQIAEoAnwhDkECDAYLQQMMBQtBBAwEC0EIDAMLIAEoAoABIREgASgCfCEJQQUMAgtBBwwBCyABIAEoAnA2AiAgASABKAJ0IgM2AiQgAUEoaiEHIAEoAhwhBiABKAIYIQUgASgCbCIPKAIAIgooAhQEQAJAIAcgBSAGIApBFGoQRyABKAIkIQMgASgCKEGAgICAeEYNACABKAIsIQUgASgCMCEGCwUgB0GAgICAeDYCAAsgASAGNgIEIAEgBTYCACADKAIcIQUgAygCDCEGIAEgAzYCNCABIAU2AlAgASADKAIENgI4IAMoAgghBSABQQE2AkQgASAGQQFqNgJAIAEgBTYCPCABIAMtACA6AFQgASADLQAhOgBVIAEgAygCFDYCSCABIAMoAhg2AkwgAygCHCgCACgCACIFKAIIIQMgASAFKAIMIgU2AgwgASAFKAIIQQFrQXhxIANqQQhqNgIIIA8oAgApAgwhEyABQQA2AlggASATNwMQQQALIQMCQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQANAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkACQAJAAkAgAw4IAAECAwQFBgcICyABKAJYIgMgASgCFE8NDiABIAM2AjwgASgCUCgCACIFKAIAIgYoAiAiCwRAAkAgASgCECADQShsaigCJCIDQQJJDQAgAS0AVUEBcQ0AIAEoAgQhByABKAIAIQwgBigCJCIKKAIIIQYgBEEoaiAFQQAQkwEgBCgCKA0AIAFBNGohBSAGQQFrQXhxIAtqQQhqIQsCQAJAIAcOAgEAAgsgBEEgaiAMKAIAIAwoAgQiBigCCEEBa0F4cWpBCGogBigCIBEBACAEKAIkIQYgBCgCIEEBcUUNAQsgASgCPCEMIAEoAkAhEkEAIQggASgCSCINBEAgDSgCACIIKAIAIQ0gCCANQQFqNgIAIA1BAEgEQAALCyABIAw2ApABIAEgEjYCjAEgASAINgKYASABIAY2AogBIAEgBzYChAEgASAKNgKAASABIAs2AnxBASEGIAEgB0EBczoAnAEgASADIAxqNgKUASAEIAo2AlAgBCALNgJMIAQgASgCnAE2AkggBCABKQKUATcDQCAEIAEpAowBNwM4IAQgASkChAE3AzACQCAFEKYBIgMEQEEPIQggBCgCREUNASAEQcQAahD3AQUCfyAEIAQoAkg2AnggBCAEKQNANwNwIAQgBCkDODcDaCAEIAQpAzA3A2AgBEHUAGogCyAEQeAAaiAKKAIgEQIAIAQoAlghBgJAAkACQCAEKAJUDgMAAQIBCyAGBEAgBUEAIAYgBCgCXBA2IQNBAQwDBSAEKAJcIQNBAAwDCwALIAQoAlwhA0EAIQggBSEPDAMLIAVBACAGIAQoAlwQNiEDQQELIQZBDyEICwsgASAIOgCsASABIA82AqgBIAEgAzYCpAEgASAGNgKgAUEBIQMMEQsLIAFBAjYChAEMCQsCQCAIQf8BcUEPRwR/IAEoAqgBIgYQpgEiAwRAQQEhBSAGKAIcKAIAIAMQmQEhAwwCCwJ/IARBMGogASgCoAEgAiABKAKkASgCDBECAEECIQUgBCgCNCEHIAQoAjAiCkECRgR/IAQoAjgFIApBAXENAyAEKAI4IgMgBw0BGkEAIQUMAwsLIQNBASEFIAYgCCAHIAMQNgUgASgCoAEhBSABQQI2AqABQQIgBSAFQQJGGyEFIAEoAqQBCyEDCyAFQQJGDREgAUGgAWoQnAFBASEGIAVBAXENHiABIAM2AjwgASADNgJYIAFBNGoQpgEiAw0QDAgLIARBEGogDiACIBAoAgwRAgAgBCgCEEEBcQ0RIAQoAhQhAyABKAJ8IAEoAoABEOgBIANFDQYMHAsgBEHgAGogAUH8AGoiBiACEFYgBC0AYEECRg0RIAQoAmQhAyAEKAJgIQUgBhCbAUEBIQYgBUEBcQ0cIAVBgAJxRQ0FDBcLIARB4ABqIAFBgAFqIgYgAhBWIAQtAGBBAkYNESAEKAJkIQMgBCgCYCEFIAYQmwFBASEGIAVBAXENGyABLQB8IAVBCHZB/wFxRw0EDAcLIARBMGogCSACIBEoAgwRAgAgBC0AMEECRg0RIAQoAjQhAyAEKAIwIQUgASgCfCABKAKAARDoAUEBIQYgBUEBcQ0aIAEgBUEIdjoAfAwICyABLQB4IQMCQAJAAkAgAS0AfCIFQQFrDgIAAQILIANBAXENBAwTCyADQQFxRQ0SDAULIANBAXFFDQIMBAsgBEEwaiABQYABaiIGIAIQJiAELQAwQQJGDREgBCgCNCEDIAQoAjAhBSAGEI0BQQEhBiAFQQFxDRggASAFQQh2OgB8DAYLIAQgAUH8AGogAhBqIAQoAgAiBUECRg0TIAQoAgQhAyABKAJ8IAEoAoABEOgBQQEhBiAFQQFGDRcMBAtBACEDDAYLIAEoAjwiBiABKAIUTw0EIAFBNGohAyABIAEoAhAgBkEobGoiBTYCXCABIAZBAWo2AlggASAFQRRqNgI4AkACQAJAIAUoAgAiBkEDayIHQQAgBiAHTxtBAWsOAwAAAQILIAEoAiQtACBFDREgBEEwaiAFKAIEIAUoAgggASgCICADEFUgASAEKQI4NwKEASABIAQpAjA3AnxBAyEDDAcLIARBGGogBSgCBCAFKAIIIgYoAghBAWtBeHFqQQhqIAEoAiAgAyABKAIAIAEoAgQgBUEgaiAGKAIMEREAIAQoAhghDiABIAQoAhwiEDYCgAEgASAONgJ8QQIhAwwGCyABIAU2AmAgASAFQQxqNgJkIAUoAgBBAk8EfyABQQE6AHhBAQUgAUEAOgB4IAEoAiQtACALIQUgAUEBOgB5IAEgBUEBcToAVAtBASEGAkACQCABKAJgIgUoAgBBAWsOAwEBAAILQQAhBiABLQB5DQELIAEgBjoAfCAEQTBqIAUoAgQgBSgCCCABKAIgIAFBNGoQVSABIAQpAjg3AogBIAEgBCkCMDcCgAFBBCEDDAQLIAFBADoAeSABKAJcKAIgIgNFBEACQEEAIQMgASgCBA0AIARBCGogASgCUCgCACABLQBVEJMBIAQoAggEQCABKAJcKAIgIQMMAQsgAUE0aiIFEKYBIgMNFCABKAJkIgYoAgQhAyAEQTBqIAYoAgAgAygCCEEBa0F4cWpBCGogASgCICAFIAMoAgwRBAAgBCgCNCEGAkACQCAEKAIwDgMBAAgACyAEKAI4IQMgAUEAOgCIASABIAU2AoQBIAEgAzYCgAEgASAGNgJ8QQghAwwGCyAEKAI4IQMgBg0TDAILCyABQQA6APIBIAFBADYCwAEgASABKAIgNgLsASABIAFBNGo2AugBIAEgASgCBCIFNgK4ASABIAEoAgAiBjYCtAEgASAFNgKwASABIAY2AqwBIAEgASgCZDYCqAEgASADQQhqQQAgAxs2ArwBQQchAwwDCyABIAM2AmggA0UEQCABQQA6AHwMAQsgASkDACETIAEoAiAhBUEIQYAEEIoCIglBADoA/AMgCSAFNgL4AyAJIAM2AvQDIAkgAUE0ajYC8AMgCSATNwMAQdyCMCERIAFB3IIwNgKAASABIAk2AnxBBSEDDAILIAEoAgggASgCDCgCFBEFAA0OQQYhAwwBCwtBACEGDA8LIAQoAjghAwwMCyABKAJQKAIAIAMQmQEhAwwNCyAAQQI6AABBAwwOCyAAQQI6AABBBAwNCyAAQQI6AABBBQwMCyAAQQI6AABBBgwLCyAAQQI6AABBCAwKCyAFQQh0IQYMBwsgAEECOgAAQQkMCAtBASEGIANBBxDOASEDDAULQYACQYAEIAEoAlwoAgBBBEYbIQYMBAsgAEECOgAAQQcMBQsgAUEBOgB9DAMLIAVBACAGIAMQNiEDC0EBIQYLIAEoAihBgICAgHhHBEAgAUEoahCkAQsgACADNgIEIAAgBjYCAEEBDAELIAIoAgAQiAIgAEECOgAAQQoLOgB6IARBgAFqJAALlRECC38BfiMAQSBrIgckAAJAAkACQAJAIAAtAOUFQQFrDgMAAAECCwALIAAoAtgFIQIMAQsgAEEANgIYIABBADoAUiAAIABB1AVqNgLgBSAAIABB0AVqNgLcBSAAIABBEGoiAjYC2AUgACAAQSBqNgLUBSAAIAAoAtAFQfgAakEAIAAtAOQFGyIENgIQIAAgBDYCICAAIAA2AkwLAn8gAiABKAIAELgBIAAoAtwFKAIALQDRAUUEQAJAAn8CQAJ/AkACQAJAAkAgACgC4AUoAgAiBC0AMkEBaw4EAAABAgMLAAsgBCgCOCgCACEDQQEMAgsgBC0ANCECIARBAToANCACRQ0CQQIMAQsgBEEAOwEwIAQgBCgCLCICNgIEIAQgBCgCADYCCCAEIAIoAggiAkEIaiIINgIMIAQgAigCdEEIajYCEEEACyECAkACQAJAA0ACQAJAAkACQCACDgIAAQILAn8gCEGIAWoQqAEhAiAIEIABBH9BAAVBACAIKAKYASIDRQ0BGiAIIANBAWs2ApgBIAQgCCgCrAEiAzYCGCAIKAKQASAIKAKUASIFQQJ0aigCACEGIAggA0EBajYCrAEgBCAGNgIcIAggBUEBaiIDIAgoAowBIgVBACADIAVPG2s2ApQBQQELCyEDIAJBADoAACAEIAM2AhQgA0UNBSAEQYECOwEwIAQgBCgCGCIDNgIgIAQgBCgCHDYCJCAEKAIEIgIgAzYCBCACQQE2AgAgBCgCECIDKAIYIgIEQCACIAMoAhwiAygCCEEBa0F4cWpBCGogBCgCICADKAIMEQEAIAQoAhAhAwsgBEEAOgCYASAEIARBMGo2AkwgBCADNgJAIAQgBEEkaiICNgI8IAQgBCgCCDYCVCAEIAQoAiA2AlAgBCAEQTRqNgI4IAQgBEHIAGoiAzYCNCAEIAJBACAEKAIkGzYCWCAEIAQoAgxBIGo2AkhBASECDAMLAkACQAJAAkACQAJAAkACQAJAIAMtAFBBAWsOBQAAAwEEAgsACyADKAJUIQIgAygCWCEFDAMLIAMgAygCBCIFNgIUIAMoAgAiAkHMAGohBiADKAIMIQkgAigCDEGAgICAeEYEQCADIAY2AhwgA0IENwMgIANCADcCLCADQgA3AjQgA0EAOwFMIANBATYCPCADIAk2AkAgAyADKAIINgIoIAMgAkEUajYCGCADIANBHGo2AkggAyADKAIQNgJEIAMgAikCBDcCZCADQQA6AHggAyADQSxqNgJgIAMgBTYCXCADIAJBEGo2AlgMAQsgAikCECENIAMgAigCQDYC7AMgAyAGNgLgAyADIA03AuQDIAIoAhghBiACKAJEIQogAigCFCELIAIoAjwhDCADIAItAEg6AHUgA0EAOgB0IANBATYCZCADIAw2AlwgA0EANgJUIAMgA0HgA2o2AnAgAyAJNgJoIAMgC0EBajYCYCADIAJBxABqQQAgChs2AmwgAyACQRhqQQAgBkGBgICAeEcbNgJYIAIoAjgiBiACKAIIIglLDQkgAigCLCEKIAIoAjAhDCACKAIEIQsgA0EAOgDqASADIAU2AuQBIAMgA0HUAGo2AuABIAMgCTYCsAEgAyALNgKsASADIAY2AqgBIAMgCzYCpAEgAyACQSRqNgKgASADIAJBMGpBACAMGzYCuAEgAyAKQQhqQQAgChs2ArQBDAELIAdBCGogA0HYAGoiBiABEEtBASEFIAcoAghBAXEEQCADQQM6AFAMBQsgBygCDCECIAYQ8gEgAg0CQQAhAiADKAIYIgUoAgBFDQIgA0EBOgBNIAUoAgAiBSgCACECIAUgAkEBajYCACACQQBIBEAACyADKAIUIQZBCEGABBCKAiICQQA6APwDIAIgBjYC+AMgAiAFNgL0AyACIANBLGo2AvADIAJCBDcDACADQdyCMDYCWCADIAI2AlRB3IIwIQUMAQsgB0EQaiADQfgAaiICIAEQJiAHLQAQQQJHBEAgBygCFCEFIAcoAhAhBiACEI0BIAVBACAGQQFxGyECDAIFIANBBToAUAwDCwALIAdBEGogAiABIAUoAgwRAgAgBy0AEEECRwR/IAcoAhQhAiAHKAIQIQUgAygCVCADKAJYEOgBIAJBACAFQQFxGwUgA0EEOgBQDAILIQILIANBAToAUEEAIQUMAQtBASEFCyAEKAI8KAIAIgYEQCAGIAQoAkAiBigCACAGKAIEEEoLIAVBAXENBSAEIAI2AiggBEHIAGoQwwEgBCgCECICKAIYIgUEQCAEIAIoAhwiAigCCEEBa0F4cSAFakEIaiAEKAIgIAQoAiggAigCEBEJACIFNgIoBSAEKAIoIQULIAQoAgwhAiAFBEAgAi0AHEEBRgRAIAJBAToAyAELCyACKAIUBEAgAkH0AGoQqAEhBiACIAIoAoQBIAVBAEdqNgKEASACIAIoAoABIAVFajYCgAEgAigCFCEFIAIoAhgiCSgCCCEKIAcgAikCgAE3AxggByACKQJ4NwMQIApBAWtBeHEgBWpBCGogB0EQaiAJKAIUEQEAIAZBADoAAAsgBCgCJCICBEAgBEEAOgAwIAcgAjYCECACQQhqEJcBIAdBEGoQ+AELIAQoAgRBADYCACAEQQA6ADEgBCgCDCAEKAIgIAQoAigQTSAEKAIQIgUoAgQhAiAFKAIAIAIoAghBAWtBeHFqQQhqIAIoAhQRBQANAUECIQIMAgsgBEEAOwEwIAQoAgwhCEEAIQIMAQsLIARBAToANAwDCyAGIAkQawALIAQoAgRBAToADCAEQQE6ADIMAwtBAwwBCyABKAIAEIgCQQQLIQEgBCABOgAyQQMhAkEBDAILCyAAQSBqELcBIABBEGoQ1QEgAEHQBWoQ8AEgABBUQQEhAkEACyEBIAAgAjoA5QUgB0EgaiQAIAEL2BACEH8BfiMAQfABayIDJAACQAJAAkACQAJAAkACQAJAAkACQCABLQAsQQFrDgUAAAECBwMLAAsgASgCMCEGDAILIAEoAjAhBiABKAI0IQcMAgsgASgCCCEHIAEoAgQhCCABKAIAIgUQpgEiCQRAQYCAgIB4IQcFAn8gA0HgAGogCCgCACAIKAIEIgQoAghBAWtBeHFqQQhqIAcgBSAEKAIMEQQAQYCAgIB4IQcgAygCZCEEAkACQAJAAkACQCADKAJgIghBgICAgHhrDgMBAgADCyAFQQAgBCADKAJoEDYhBAwDCyAFQQAgBCADKAJoEDYhBAwCC0EBIQYgBCEHIAMoAmgMAgsgAykCaCETIAghBwsgE0IoiKchCCATQiCIpyEKIBOnIQUgBAshCQsgASAIOwBBIAEgCjoAQCABIAU2AjwgASAJNgI4IAEgBzYCNCABIAY2AjAgASAIQRB2OgBDCyABQTBqIQgCQAJAIAYEQCABKAI8IgcQpgEiBAR/IAcoAhwoAgAgBBCZAQUgA0HgAGogASgCNCACIAEoAjgoAgwRAgAgAygCaCEJIAMoAmQhBiADKAJgIgVBgoCAgHhHBEACQAJAIAVBgICAgHhrDgIBBQALIAMoAmwhByAIEIoBDAULCyAHIAEtAEAgBiAJEDYLIQYgCBCKAQwGBSABKAI0IQUgAUGBgICAeDYCNCAFQYGAgIB4Rg0BIAEoAkAhByABKAI8IQkgASgCOCEGIAgQigEgBUGAgICAeEYNBgwCCwALIAFBAzoALAwCCyABIAY2AhwgASAFNgIYIAEgCa0gB61CIIaENwIgIANBCGoiBCABKAIMIAEoAhAgAUEYaiABKAIEKAIYEQQAIAEoAgAhCyABKAIUIQkgASgCBCEIIAMoAhAhDSADQgA3AkggA0KAgICAwAA3AkAgASgCJCIFBH8gA0HgAGogAygCDCANIAVBFGpBACAFKAIUGxBHIAMoAmBBgICAgHhHBEAgAyADKAJoNgK4ASADIAMpAmA3A7ABIAQQpAEFIAMgAygCEDYCuAEgAyADKQIINwOwAQsgAyADKQOwATcDCCADIAMoArgBIgQ2AhAgA0HgAGogAygCDCAEQQRBABBIIANBQGsQowEgAyADKQJoNwNIIAMgAykCYDcDQEEKBUF/CyEHIANB1ABqIAsQQiADKAJcIgQEfyADIARBAWsiBDYCXCADKAJYIARBDGxqIgQpAgQhEyAEKAIABUGBgICAeAshDyAIKAIQIg4oAgAhBCAOIARBAWo2AgAgBEEATgRAIAgoAhQhECAJKAIAIgwEQCAMIAwoAgAiBEEBajYCACAEQQBIBEAACwtBACEJAkAgBQRAIAUoAhwiCgRAIAogCigCACIEQQFqNgIAIARBAEgEQAALIAUoAiAhEQwCCwtBACEKCyALLQAhIRIgCygCCCEGIAsoAhwiBSgCDCEIIAsoAhgiBARAIAQoAgAiCSgCACEEIAkgBEEBajYCACAEQQBIBEAACwsgBSgCACgCACIFKAIAIQQgBSAEQQFqNgIAIARBAEgEQAALIAMgAygCEDYCaCADIAMpAwg3A2AgAyADKQJUNwJsIAMgAygCXDYCdCADIAU2AqwBIAMgEjoAqAEgAyAJNgKkASADIAg2AqABIAMgBjYCnAEgAyANNgKYASADIBE2ApQBIAMgCjYCkAEgAyAMNgKMASADIBA2AogBIAMgDjYChAEgAyATNwJ8IAMgDzYCeCAMBEAgDCgCDCAHIAwoAggbIQcLQQAhBSALKAIUIgQEQCAEKAIAIgUoAgAhBCAFIARBAWo2AgAgBEEASARAAAsLIANBADoAzAEgAyAFNgK8ASADQQA2ArgBIAMgBzYCtAEgA0EBNgKwASADQQA7AM0BIANCADcCwAEgA0HgAGogA0GwAWoQWyEEIAMgAykDSDcD2AEgAyADKQNANwPQASABIAQ2AiggAyABKQIYNwPgASADIAEoAiA2AugBIAEoAgAhBEEIQZgCEIoCIgZBADoAlAEgBiAENgIgIAYgAUEoajYCHCAGIAMoAugBNgIYIAYgAykD4AE3AxAgBiADKQPYATcDCCAGIAMpA9ABNwMAIAFB7IIwNgI0IAEgBjYCMEHsgjAhBwwBCwALIANB4ABqIAYgAiAHKAIMEQIAIAMoAmAiBEGBgICAeEYEQCABQQQ6ACwMAQsgAyADKAJsNgIgIAMgAykCZDcDGCABKAIwIAEoAjQQ6AEgBEGAgICAeEcEQCADIAMoAiAiBjYCbCADIAMpAxg3AmQgAyAENgJgIANB4ABqEJgBIAFBKGoQ8AEgASgCJEUNAyABQSRqEO8BDAMLIAECfyADIAMoAiA2AjAgAyADKQMYNwMoIAMgASgCACIGNgI8IAMgASgCCCIHNgI4IAMgASgCBCIENgI0IAYQpgEiCARAIANBKGoQmAEFAn8gAyADKAIgNgJoIAMgAykDGDcDYCADQbABaiAEKAIIIAQoAgwiBCgCCEEBa0F4cWpBCGogByADQeAAaiAGIAQoAgwRBgAgAygCtAEhBQJAAkACQCADKAKwAQ4DAAECAQtBACAFRQ0CGgwBCyADKAK4ASEIQQAMAwsgBkEAIAUgAygCuAEQNgshCAtBASEFQQ8LOgA8IAEgBjYCOCABIAU2AjAgASAINgI0DAELQQEhAgwCCyADIAFBMGoiBCACEFlBASECIAMoAgBBAUYEQCABQQU6ACwMAgsgAygCBCEGIAQQlAEgAUEoahDwASABKAIkRQ0AIAFBJGoQ7wELIAFBAToALEEAIQILIAAgAjYCACAAIAY2AgQgA0HwAWokAAvgDQITfwV+IwBBQGoiCCQAIAEoAhAhCyABKQMIIRggASgCICEOIAEpAwAhGiABKAIYIREgASgCHCEPIAEoAhQiEiETAkACQAJAAkADQAJAIAIoAgAhBiAapyEDIBEoAgAiBEEIahCoASEUAkACQAJAAkAgBCgCTARAQYKU69wDIQcgA0EBcUUNASAEKAJEIAQoAkgiAyAEKAJAIglBACADIAlPG2tBGGxqKQMIIBhSDQEFQYKU69wDIQcgA0EBcQ0BCyAELQBkDQAgBCgCEEEBRgRAIAQoAlggBCgCFE8NAQsgBCgCKEGAlOvcA0YEQCAEKAJcIQMFAkAgBCgCGCEMIAhBIGogDygCACAPKAIEIgMoAghBAWtBeHFqQQhqIAMoAhARAQAgBCgCPCIHBEACQCAMIAQoAjQiECAEKAI4IgMgBCgCMCIFQQAgAyAFTxtrQQR0aiINKAIIIgkgCCgCKCIKTSANKQMAIhYgCCkDICIXWCAWIBdRG0EBRgR/IAdBAWshBwNAIAQgBzYCPCAEIANBAWoiAyAFQQAgAyAFTxtrIgM2AjggB0UNAiAHQQFrIQcgCiADIAVBACADIAVPG2tBBHQgEGoiDSgCCCIJTyAXIA0pAwAiFlogFiAXURsNAAsgB0EBagUgBwsgBCgCXCIDaksNAkEAIQdCACEZIBYgF1QNBCAWIBd9IRYgCEEwaiAJIApJBH4gFlANBSAJQYCU69wDaiEJIBZCAX0FIBYLIAkgCmsQrgEgCCgCOCEHIAgpAzAhGQwECwtBgpTr3AMhByAMIAQoAlwiA00NAgsLIAQgA0EBajYCXCAEIAQoAlhBAWo2AlhBgJTr3AMhBwwBCyAIQRhqIAEpAwAgASkDCCAEQRBqEE8CQCAIKAIYQQFGBEAgCCgCHCIDIAQoAkxPDQUgBCgCRCADIAQoAkhqIgMgBCgCQCIJQQAgAyAJTxtrQRhsaiIDKAIAIQkgAygCBCIFIAYoAgQiCkYgCSAGKAIAIgZGcUUEQCAIQQhqIAogBigCABEBACAIKQMIIRYgBSAJKAIMEQAAIAMgFjcCAAsgAy0AEEUNAQVBACEJIA4hAwNAIAMEQCADKAIAIgVBDGpBACAFKAIMGyEDIAUoAgggESgCAEcNAUEBIQkgBSAFKAIQIgVBAWo2AhAgBCAEKAJgIAVFajYCYAwBCwsgAUIBNwMAIAEgBCkDUEIBfCIYNwMIIAQgGDcDUCAIQRBqIAYoAgQgBigCACgCABEBACAIKAIUIRAgCCgCECENIAQoAkwiAyAEKAJAIgVGBEAgBEFAayIDKAIAIQUjAEEQayIGJAAgBkEIaiADIAMoAgBBAUEIQRgQYyAGKAIIIgpBgYCAgHhHDQggBkEQaiQAIAMoAggiDCAFIAMoAgwiBmtLBEACQCAGIAUgDGsiBmshCiAKIAMoAgAiFSAFa00gBiAKS3EEQCAKQRhsIgZFDQEgAygCBCIDIAVBGGxqIAMgBvwKAAAMAQsgFSAGayEFIAZBGGwiBgRAIAMoAgQiCiAFQRhsaiAMQRhsIApqIAb8CgAACyADIAU2AggLCyAEKAJAIQUgBCgCTCEDCyAEIANBAWo2AkwgBCgCRCADIAQoAkhqIgMgBUEAIAMgBU8ba0EYbGoiAyAJOgAQIAMgGDcDCCADIBA2AgQgAyANNgIAQgEhGiAJRQ0BCyAEKAIQQQFHDQAgBCgCWCIDIAQoAhRJDQAgAyAEKAJgRw0AQYOU69wDIQcMAQsgFEEAOgAAIAdBgJTr3ANJDQIMAQsgFEEAOgAACyAHQYGU69wDRw0ECyALRQRAIAggDygCACAPKAIEIgMoAghBAWtBeHFqQQhqQoCSkMMDIBkgB0EARyAZQoCSkMMDViAZQoCSkMMDURsiBBtBACAHIAQbIAMoAgwRCgAgCCgCACELIAEgCCgCBCITNgIUIAEgCzYCEAsgCyACIBMoAgwRAwANBCABKAIQIAEoAhQiEhDbAUEAIQsgAUEANgIQDAELC0HvkDBBFBC/AQALIAYoAgwaIAoQjgIACwJAAkACQAJAIAdBgZTr3ANrDgMAAQIDCwALIAsgEhDbASABQQA2AhAMAgsgARA/QQAhBUEAIQMMAgsgARA/IAEoAhgoAgAiDigCACECIA4gAkEBajYCACACQQBIBEAAC0EAIQVBACECIAEoAiAiAQRAIAEoAgAiAigCACEBIAIgAUEBajYCACABQQBIBEAACwtBBEEYEIoCIgNBATsBFCADQQA2AhAgAyACNgIMIAMgDjYCCCADQoGAgIAQNwIADAELQQEhBQsgACADNgIEIAAgBTYCACAIQUBrJAALwwkCAn8BfiMAQaABayIIJAAgCEEYaiABEIcBIANBAEoEQEEAIQEDQCAIIAgpAyg3A5ABIAggCCkDIDcDiAEgCCAIKQMYNwOAASAIIAE2ApgBQQRBDBCKAiIJIAE2AgggCUKBgICAEDcCACAIQYABaiAJQYCAMBDAASAIIAgpA5ABNwMoIAggCCkDiAE3AyAgCCAIKQOAATcDGCABQQFqIgEgA0cNAAsLIAggCCkDKDcDECAIIAgpAyA3AwggCCAIKQMYNwMAIAIQeiIBBEAgCCAIKQMINwOIASAIIAgpAxAiCjcDkAEgCCAIKQMANwOAASAIKAKMASECIAgoApQBBEAgCEGUAWoQ7wELIAggATYCFCAIIAo+AhAgCCACNgIMCxDJASECEMkBIQMgCEEAOgBuIAhBADsBbCAIQQA2AlAgCEIANwJYIAhCADcCYCAF/AMiAQRAIAggATYCVCAIQQE2AlALIAYQcyIBBEAgASABKAIAIgZBAWo2AgAgCCABNgKAASAGQQBIBEAACyAIIAE2AlggCEGAAWoQ8wELIAdBAXEEQCAIQQE6AGwLIAdBAnEEQEEEQQgQigIiAUKBgICAEDcCACAIQeQAahDTASAIQZSBMDYCaCAIIAE2AmQLIAdBBHEEQCAIQQE6AG0LIAdBCHEEQCAIQQE6AG4LIAMgAygCACIBQQFqNgIAIAFBAEgEQAALIAhB4ABqEOcBIAggAzYCYCAIIAgpAlA3AzAgCCAIKQJYNwM4IAggCCkCaDcDSCAIIAgpAmA3A0AgB0EQcQRAIAIgAigCACIBQQFqNgIAIAFBAEgEQAALIAhBPGoQ5wEgCCACNgI8CyAEQQBOBEAgCCAILQBMOgCcASAIIAgoAkA2ApABIAggCCkDODcCiAEgCCAIKQMwNwKAASAIIAgtAE46AJ4BIAhBADoAnQEgCCAIKQJENwKUASAIQRhqIgYgCCAIQYABaiIBEEwgCCAIKQIcNwNwIAggCCkCJDcDeCAIKAIYIQcgASAEQQFBABByIAgoAoQBIQEgCCgCgAFBAUYEQCAIKAKIARogARCOAgAFIAhBADYCICAIIAgoAogBNgIcIAggATYCGCAGIAQQ+wEgCCAIKQIYNwOQASAIIAQgCCgCIGo2ApgBIAggCCkDcDcDgAEgCCAIKQN4NwOIAUEEQcwBEIoCIgFBADoAyAEgAUEAOgBgIAEgBzYCHCABIAgoApgBNgIYIAEgCCkDkAE3AhAgASAIKQOIATcCCCABIAgpA4ABNwIAIAAgAUHAhDAgAiADEFALBSAIIAgpA0g3A5gBIAggCCkDQDcDkAEgCCAIKQM4NwOIASAIIAgpAzA3A4ABIAhBGGogCCAIQYABahBMIAggCCkCHDcDcCAIIAgpAiQ3A3ggCCgCGCIGKAIAIQEgBiABQQFqNgIAIAFBAEgEQAALQQRB5AAQigIiAUEAOgBgIAEgBjYCHCABQaSAMDYCGCABQoCAgIAYNwIQIAEgCCkDeDcCCCABIAgpA3A3AgBBBEEUEIoCIgRBADsBECAEIAY2AgwgBEEANgIIIARBuIAwNgIEIAQgATYCACAAIARB0IQwIAIgAxBQCyAIEOMBIAhBoAFqJAALxAcBCX8jAEHgAGsiCiQAIApBMGogAxDSASAKKAI4IRIgCigCNCEPIApBADYCRCAKQoCAgIAQNwI8IAogBkHnkDAgBxsiAzYCTCAKQQEgByAHQQFNGyADajYCUCAKQcwAaiEQQYGAxAAhBwNAAkAgCkGBgMQANgJIIAdBgYDEAEYEQCAQEF8hBwsCQAJAAkACQAJAAkAgB0HeAEwEQCAHQSBGDQEgB0EtRw0CBSAHQd8ARg0BIAdBgIDEAEcNAgwHCwsgDUUNACAKKAJIIgNBgYDEAEYEQCAKIBAQXyIDNgJICyADQTBrQQpJIANB3///AHFBwQBrQRpJciADQcABa0HAK0lyRSADQYHgAGtB/s8CS3EgA0GAgMQARnINAEEBIQsgB0Ewa0EKSSAHQd///wBxQcEAa0EaSXIiDSAKKAJEIg5BCUlyDQFBASEDIA4gCigCQGpBCWsiBikAAELk0smrtozdtO8AhSAGMQAIQu4AhYRQRQ0DDAILAn8gB0Ewa0EKSSAHQd///wBxQcEAa0EaSXIgB0HAAWtBwCtJcgRAAkBBASENIAooAkQhDiAHQYABSQRAQQEhCwwECyAHQYAQTw0AQQIMAgsFIAdBgeAAa0H+zwJLDQMgCigCRCEOC0EDQQQgB0GAgARJGwshA0EBIQ1BACELDAILQQEhAwwBCyAKQdQAaiAHENIBIApBATYCFCAKQemQMDYCECAKQQE2AgQgCkHokDA2AgAgCiAKKAJcNgIMIAogCigCWCIDNgIIIApBPGogCkEDEMoBIAooAlQiBgRAIAMgBhCDAQtBACENDAELIApBPGogAxD5ASAKKAJAIAooAkRqIQYgCwRAIAYgBzoAAAUCQCAHQT9xQYB/ciELIAdBBnYhDCAHQYAQSQRAIAYgCzoAASAGIAxBwAFyOgAADAELIAdBDHYhESAMQT9xQYB/ciEMIAdB//8DTQRAIAYgCzoAAiAGIAw6AAEgBiARQeABcjoAAAUgBiALOgADIAYgDDoAAiAGIBFBP3FBgH9yOgABIAYgB0ESdkFwcjoAAAsLCyAKIAMgDmo2AkQLIAooAkghBwwBCwsgCkEBNgIsIApBi5AwNgIoIAogCTYCJCAKIAg2AiAgCiAKKAJENgIcIAogCigCQCIDNgIYIAogBTYCFCAKIAQ2AhAgCiASNgIMIAogDzYCCCAKIAI2AgQgCiABNgIAIAooAjwhASAAIApBBhDKASABBEAgAyABEIMBCyAKKAIwIgAEQCAPIAAQgwELIApB4ABqJAALgQYCC38EfiMAQRBrIgQkACAAIAFBE2pBcHEiBSAAIAVLGyIDQQFrIgFnIQJCASABQQR2IAFBHiACa3YgAkEBdGtBPGogA0GCAkkbIgathiEOQn8gBkEBaq2GIQ9Bj4AEIABBj4AEaiAAQRBNGyAFaiIBQYCAfHEhCCABQRB2IQkgAEEBayEHIAZBPUshCiAAQRFJIQsCQAJ/AkADQAJAQbiZMCkDACENAkAgCgRAIA1CAFkNASAEQQRqQT8gBSAHEGkgBCgCBEEBRg0CBSANIA+DeiIQQj9WBEAgDSAOg1ANAiAEQQRqIAYgBSAHEGkgBCgCBEEBRg0DDAILIBCnIQAgCw0EA0ACQCAEQQRqIAAgBSAHEGkgBCgCBEEBRg0EIABBP08NAEG4mTApAwBCfyAAQQFqrYaDeiINpyEAIA1CwABUDQELCyAEQQRqIAYgBSAHEGkgBCgCBA0CCwtBACEBQcSZMCgCACEAQcSZMEEANgIAIAlAACICQX9GDQRBfyAIIAJBEHQiA2oiASABIANJGyEBAkAgAEEAIAAgA0YbBEAgAUFwcSIBIABNBEAgACEBDAILIABBBGsiAygCACICQQFxBEAgAyACQQJyNgIABSAAIAJrIgAQpwELIAAgARBmBSABQXBxIQBBwJkwKAIABEBBACEBIAMgA0ETakGQgHxxIgJBEGoiDEsgACAMSXINAiACQQRrQQc2AgAFQQAhASADQQEgAxtBA2pBhIB8cSIDQZACckGQgnxxIgIgA0kgACACSXINAkHAmTAgAzYCACACQQRrQQNBASAAIAJLGzYCACADQQBBgAL8CwALIAAgAksEQCACIAAQZgsgACEBCwtBxJkwIAE2AgAMAQsLIAQoAgghASAEKAIMDAELQcCZMCgCACAAQQJ0aigCACIBKAIMIQAgARCnASABQQRrIgIgAigCAEECczYCACAAIAFqCyICIAEgBWoiAEYEf0EBBSAAIAIQZkEDCyEFIABBBGsgBTYCAAsgBEEQaiQAIAEL6QcBCH8jAEGAAWsiASQAIAFBCGohByABQRBqIQUgAUEEaiEIIAFBDGohBkECIQMCQAJAAkACQAJAAkACQAJAAkACQAJAIABBAWsOCAcAAQIDBAUFCQtBAyEDDAYLENEBIQMQ0QEhBRDRASEGQQRBJBCKAiICQQY2AiAgAkHUhTA2AhwgAiAGNgIYIAJBxIUwNgIUIAIgBTYCECACQbSFMDYCDCACIAM2AgggAkKBgICAEDcCACABQQA2AhwgAUKAgICAGDcCFCABQQY2AgBBhIEwIQQMBgtBASEDDAQLENEBIQIgAUEANgIcIAFCgICAgBg3AhQgAUEENgIADAILENEBIQIgAUEANgIcIAFCgICAgBg3AhQgAUEFNgIADAELIAFBpIUwNgIIIAFBADYCAEEEQQgQigIiAkKBgICAEDcCACABQQA2AhwgAUKAgICAGDcCFEHkhTAhBAwEC0GkhTAhBAwBCxDRASEEIAMhAgwBCyAIIQYgByEFDAELIAFBpIUwNgIIIAEgBDYCBCABIAI2AgAQ0QEhAiABQQA2AhwgAUKAgICAGDcCFEHUhTAhBAsgBSAENgIAIAYgAjYCACABQgA3AiBBgJgwKAIARQRAAkBBiJgwKAIAIQJBiJgwQQI2AgAgAkEDRgRAENgBAAtB4JgwKAIAIQVBqJgwKAIAIQZBmJgwKAIAIQQCQCAAQQhGBEACQEEBIQMgAkECRw0AQQAhAkGAlOvcAyEEQYCU69wDIQZBACEFCwUgAkECRg0BQeSYMC0AACEDCyABQZSYMCgCADYCeCABQYyYMCkCADcDcCABQZyYMCkCADcDYCABQaSYMCgCADYCaCABQSxqIgdBrJgwQTT8CgAAIAFB55gwLQAAOgAqIAFB5ZgwLwAAOwEoQQhB6AAQigIiACACNgIIIABCgYCAgBA3AwAgACAENgIYIAAgBjYCKCAAIAEpA3A3AgwgACABKAJ4NgIUIAAgASkDYDcCHCAAIAEoAmg2AiQgAEEsaiAHQTT8CgAAIAAgAzoAZCAAIAU2AmAgACABLwEoOwBlIAAgAS0AKjoAZyABQSBqEN0BIAEgADYCIAtBACECQeCXMCgCAA0AQeCXMEF/NgIAQeyXMCgCACIDQeSXMCgCAEYEQCMAQRBrIgAkACAAQQhqQeSXMEHklzAoAgBBAUEEQSgQYSAAKAIIIgJBgYCAgHhHBH8gACgCDBogAhCOAgAFIABBEGokAEHglzAoAgBBAWoLIQILQeiXMCgCACADQShsaiABQSj8CgAAQeCXMCACNgIAQeyXMCADQQFqNgIAIAFBgAFqJAAPCwsQ2gEAC/QGAgZ/AX4jAEEQayIGJABBiJkwKAIARQRAAkBBiJkwQX82AgBBlJkwKAIAIABNBEAAC0GQmTAoAgAgAEEMbGoiBSgCACEDIAVBADYCAEGImTBBiJkwKAIAQQFqNgIAIAMEQAJAAkBB6JgwIAMoAgBBAkcEf0EBIQggAkUEQCADLQAwIQgLIANBFGohBQJAA0ACQCABQQBHIAhyQQFxDQIgBSgCACIBBEAgBSEEA0AgAS0AKA0CIAQoAgAiAUEIaiEEIAEoAggiAQ0ACwtBASEEAkACQAJAAkAgAy0AGEEBaw4CAAECCyADKAIARQ0AQQIhBAwBC0EAIQEQ4gENBCADIAMtABhBAkciBDoAGCADIAMoAgxBAWoiBzYCDCADKAIQIAdNDQQMAQsgAyAEOgAYIAMoAgwiByADKAIQTw0BCwJ/IAMoAgghASAEQQFHBEAgAygCAARAIAMoAgQgASAHIARBAkYQGQwCCwsgASAHQQEQDgsiAUF/Rw0BDAQLC0EAIQELQdCZMEEBOgAAQdSZMCADKAIMNgIAQdiZMCADEMUBIgQ2AgAgAUF/IAQbBSABCzYCACMAQSBrIgEkAEHcmTAgAkEARzoAACADKAIcIQIgAygCICEEIAFBADYCDCABIANBKGoiBTYCCCABIAU2AgQgAiABQQRqIgIgBCgCDBEDACEEIAIQswEgAxD8ASADIAEoAhw2AhggAyABKQIUNwIQIAMgASkCDDcCCCADIAEpAgQ3AgAgA0HdmTAtAAA6ADBB3ZkwQQA6AAAgAUEgaiQAIARBAXNFDQBBiJkwKAIADQNBACEEQYiZMEF/NgIAQZSZMCgCACAASwRAQZCZMCgCACAAQQxsaiIAKQIAIQkgAEIANwIAIAAoAgghASAAQQA2AghBiJkwQYiZMCgCAEEBajYCACAGIAk3AwAgBiABNgIIIAYQxAEgAxDUAQwCBQALAAsCfwJAIAMoAgBBAkcEQCADLQAYQQFHDQELIAMtADANAEECQQEgAygCJCgCAEECSxsMAQtBBgshBEGImTAoAgANAkGImTBBfzYCAEGUmTAoAgAgAE0EQAALQZCZMCgCACAAQQxsaiIAKAIAIgEEQCABENQBCyAAIAM2AgBBiJkwQYiZMCgCAEEBajYCAAsLIAZBEGokACAEDwsLENoBAAvpBQIJfwF+IwBB0ABrIgMkACADQSxqIQoCQAJAAkACQAJAAkADQAJAEBBFBEAgACABEFwNBgtBACEFIAAtABENAEHsmTAoAgAhAiAAIAEQXCEIIAJB7JkwKAIAIgRHBEAgACAALQAQIgJBAXM6ABAgAkUNAwUgAEEAOgAQCyAAKAIMIgJB+ABqIQQgAigCeCECA0AgAi0AKA0FIAQoAgAiAkEIaiEEIAIoAggiAg0ACyAAKAIMIgJBkAFqEKgBIQkgAigCsAFFDQMgAigCqAEgAigCrAEiBCACKAKkASIGQQAgBCAGTxtrQQxsaiIEKAIAIQYgBEEANgIAIAZBAUcNAyAEKAIIIQcgBCgCBCEFIAIoArABIgQEQAJAIAIgBEEBazYCsAEgAiACKAKsASIEQQFqIgggAigCpAEiBkEAIAYgCE0bazYCrAEgAyACKAKoASAEQQxsaiIEKQIAIgs3AyggAyAEKAIINgIwIAunQQJGDQAgA0EoahCCAgsLIAlBADoAACACKALEASEEIAJBADYCxAEgAiACKAK8AUEBajYCvAEgBARAIAIoAsgBIAQoAgQRAAALIAMgBzYCFCADIAU2AhAgA0EANgIMIAMgBzYCLCADIAU2AiggBbgQESAHRQ0BIAoQ9gEMAQsLQQAhAgwEC0EBIQVB7JkwIARBAWo2AgAgASgCACIAKAIEIAAoAgAoAggRAAAMBAsgCUEAOgAACyAIDQAgAEEBOgARIAAoAgghAUEAIQIgAEEANgIIIANBADYCJCADQgQ3AhwgAyAAKAIMIgBB9ABqNgIYIAEEQCADIAc2AhQgAyABNgIQBSADQgA3AyggA0IANwMwIANBADsBSCADQQE2AjggA0EANgJAIAMgAEH4AGo2AjwgAyADQRhqNgJEIANBKGoQpgEhACADIAc2AhQgAyAANgIQIABFDQILIAMpAhCnIQIMAQtBASEFDAELIAIQuQELIANB0ABqJAAgBQu/BAEEfyAERSACIANGckUEQAJAIAMgAmsiBSAAaiIGIAUgACAGSxshByAAIANrIQUgBCAAIAJrIgZNBEAgBCAFTQRAIARBGGwiAEUNAiADQRhsIAFqIAJBGGwgAWogAPwKAAAMAgsgBCAHTQRAIAJBGGwgAWohACAFQRhsIgIEQCADQRhsIAFqIAAgAvwKAAALIAQgBWtBGGwiA0UNAiABIAAgAmogA/wKAAAFIAVBGGwhACACQRhsIAFqIQIgBCAFa0EYbCIEBEAgASAAIAJqIAT8CgAACyAARQ0CIANBGGwgAWogAiAA/AoAAAsPCyAEIAdNBEAgBCAFTQRAIANBGGwgAWohACAGQRhsIgMEQCAAIAJBGGwgAWogA/wKAAALIAQgBmtBGGwiAkUNAiAAIANqIAEgAvwKAAAPCyADQRhsIAFqIQAgBkEYbCIDBEAgACACQRhsIAFqIAP8CgAACyAFIAZrQRhsIgIEQCAAIANqIAEgAvwKAAALIAQgBWtBGGwiAEUNASABIAEgAmogAPwKAAAFIAQgBU0EQCAGQRhsIQAgA0EYbCABaiEDIAQgBmtBGGwiBARAIAAgA2ogASAE/AoAAAsgAEUNAiADIAJBGGwgAWogAPwKAAAPCyAGIAVrIghBGGwhByAEIAZrQRhsIgQEQCABIAdqIAEgBPwKAAALIAcEQCABIAAgCGtBGGwgAWogB/wKAAALIAVBGGwiAEUNASADQRhsIAFqIAJBGGwgAWogAPwKAAALCwsL8AQCBn8BfiABAn8CQAJ/IwBBIGsiBSQAAkACQAJAAkACQCABLQAYQQFrDgQAAAECAwsACyABLQAoIQYMAgsgASgCKCEDIAEoAiwMAgsgASABKAIAIgM2AgwgASABKAIEIgg2AhAgASABKAIIIgc2AhQgAygCACEDAkAgBxCmASIERQRAIAVBFGogAygCACADKAIEIgMoAghBAWtBeHFqQQhqIAggByADKAIMEQQAIAUoAhghAwJAAkACQAJAIAUoAhQOAwIAAQALIAUoAhwhBAwECyAFKAIcIQQMAQsgBSgCHCEEIAMNAEEPIQZBACEDDAILIAdBACADIAQQNiEEC0EPIQZBASEDCyABIAY6ACggASAHNgIkIAEgBDYCICABIAM2AhwLIAFBHGohAyAGQf8BcUEPRwR/IAVBCGogAyACEGogBSgCDCEGIAUoAggFIAEoAhwhBCABQQI2AhwgASgCICEGQQIgBCAEQQJGGwsiB0ECRgRAIABBAjoAAEEDDAMLIAMQoQEgASAGNgIkIAEgBzYCIEEBIQQgB0EBRg0BIAMgBjYCACAGBH8gASgCDCkCDCEJIAEoAhQhBCABKAIQIQdBCEGABBCKAiIDQQA6APwDIAMgBzYC+AMgAyAGNgL0AyADIAQ2AvADIAMgCTcDACABQdyCMDYCLCABIAM2AihB3IIwBUEAIQQMAgsLIQYgBUEUaiADIAIgBigCDBECACAFLQAUQQJGBEAgAEECOgAAQQQMAgUgBSgCGCEGIAUoAhQhBCABKAIoIAEoAiwQ6AELCyAAIAY2AgQgACAENgIAQQELOgAYIAVBIGokAAv1BAEOfyMAQTBrIgEkACABQQA2AgggAUKAgICAwAA3AgAQByIMQQBKBEACQCABQSRqIQ0DQAJAEAchByABQoCAgIAQNwIMIAFBADYCFBAHIghBAEoEQEEAIQRBASEJA0BB/f8DQYCAxAAQByICIAJBgLADc0GAgMQAa0GAkLx/SRsiAiACQYCAxABGGyIDQYABSSIFBH9BAQUgA0GAEEkEf0ECBUEDQQQgA0GAgARJGwsLIgogASgCDCAEIgJrSwR/IAFBDGogAiAKQQFBARCvASABKAIQIQkgASgCFAUgAgsgCWohAiAFBEAgAiADOgAABQJAIANBP3FBgH9yIQUgA0EGdiEGIANBgBBJBEAgAiAFOgABIAIgBkHAAXI6AAAMAQsgA0EMdiELIAZBP3FBgH9yIQYgA0H//wNNBEAgAiAFOgACIAIgBjoAASACIAtB4AFyOgAABSACIAU6AAMgAiAGOgACIAIgC0E/cUGAf3I6AAEgAiADQRJ2QXByOgAACwsLIAEgBCAKaiIENgIUIAhBAWsiCA0ACyABKAIIIQQLIAEgASgCFDYCICABIAEpAgw3AxggDRA0IAQgASgCAEYEQCMAQRBrIgIkACACQQhqIAEgASgCAEEBQQRBHBBhIAIoAggiA0GBgICAeEcNASACQRBqJAALIAEoAgQgBEEcbGoiAiABKQMYNwIAIAIgASkDIDcCCCACIAEpAyg3AhAgAiAHQQAgB0EHSRs6ABggASAEQQFqIgQ2AgggDCAOQQFqIg5HDQEMAgsLIAIoAgwaIAMQjgIACwsgACABKAIINgIIIAAgASkCADcCACABQTBqJAAL6gQBBX8jAEEwayIEJAAgAgRAIAJBHGwhAiAAQRhqIQYgA0EMaiEIA0ACQAJAAkACQAJAAkACQAJAIAEtABhBAWsOBgABAgMEBQYLIABBl5AwQQVBnJAwQQMQkQEhBSAEIAAgARBeIAAgBRBEIAAoAhgiBwRAIAAoAhwgB0EMbBCDAQsgBiAEKAIINgIIIAYgBCkCADcCACAEQQI2AiAgBEGfkDA2AhwgBCAFNgIYIAYgBEEYahC1AQwGCyAAKAIkIQUgBEEMaiAAIAEQXiAAQaGQMEEFQZ+QMEECEJEBIQcgACAFEEQgACgCGCIFBEAgACgCHCAFQQxsEIMBCyAGIAQoAhQ2AgggBiAEKQIMNwIAIARBAzYCICAEQZyQMDYCHCAEIAc2AhggBiAEQRhqELUBDAULIABBppAwQQNBqZAwQQVBrpAwQQMQkAEaIARCBDcCKCAEQgA3AiAgBEKAgICAwAA3AhggACABIARBGGoiBRB3IAUQywEgAEGxkDBBA0G0kDBBBkG6kDBBAxCQARoMBAsgAEG9kDBBAkGckDBBAxCRASEFIAAgASADEHcgBEECNgIgIARBn5AwNgIcIAQgBTYCGCAGIARBGGoQtQEMAwsgACABKAIEIAEoAghBn5AwQQIQkQEhBSAEQQU2AiAgBEG/kDA2AhwgBCAFNgIYIAMgBEEYahC1AQwCCyAAIAEoAgQgASgCCEGfkDBBAhCRASEFIARBCDYCICAEQcSQMDYCHCAEIAU2AhggCCAEQRhqELUBDAELIAAgASADEHcLIAFBHGohASACQRxrIgINAAsLIARBMGokAAuMBQIFfwF+IwBBQGoiBSQAAkAgACgCFCIGBEACQCAGKAIAIQQgBiEHA0AgBC0AKEUEQCAHKAIAIgRBCGohByAEKAIIIgQNAQwCCwsgACAGEHghBCACIAMQ6AEMAgsLIAUgAiADKAIcEQEAAkAgBSkDAELTivKSxoOT9NsAhSAFKQMIQsqT6dWQz/fjGoWEUARAIAIoAgAhBCACQQQQgwEgBCgCACIDQQFHIQIgBCADQQAgAhs2AgAgAkUEQAJAIAUgBCkCFDcDKCAFIAQoAhw2AjAgBCkCJCEJIAQoAiAhAiAEKAIQIQcgBCgCDCEDIAQoAgghBiAEQX9HBEACQCAEIAQoAgQiCEEBazYCBCAIQQFHDQAgBEEsEIMBCwsgBkGAgICAeEYEQCADIQQMAQsgB0EBIAIbBEBBBEEsEIoCIgQgBzYCECAEIAM2AgwgBCAGNgIIIARCgYCAgBA3AgAgBCAJNwIkIAQgAjYCICAEIAUpAyg3AhQgBCAFKAIwNgIcBSAFIAUoAjA2AhQgBSAFKQMoNwIMIAUgAjYCGCAFQQA2AgggBSADNgIEIAUgBjYCACAFIAk3AhwgCUIgiKchASAJpyEDDAQLCwtBBEEEEIoCIgIgBDYCAEG4izAhAwsgBSABOgAgIAUgAzYCHCAFIAI2AhggBUEANgIIIAVCgICAgMAANwIAIAVBADYCFCAFQoCAgIDAADcCDAsgBUEoaiAAEEIgBSAFKAIUNgI8IAUgBSkCDDcCNEEEQSwQigIiBEKBgICAEDcCACAEIAE6ACggBCADNgIkIAQgAjYCICAEIAUpAig3AgggBCAFKQIwNwIQIAQgBSkCODcCGCAFEPUBCyAFQUBrJAAgBAvjBAEHfyABAn8CQAJ/IwBBMGsiBCQAAkACQAJAIAEtAGBBAWsOAwAAAQILAAsgASgCWCEDIAEoAlwMAQsgASABKAIcIgM2AiAgASgCECEGIAEoAhQhCCABKAIYIQkgBCABKQIINwMIIAQgASkCADcDACABQSBqIQUgAygCCEEBRgRAIAMoAgxFBEBBBCEHQQRBCBCKAiIBQR42AgQgAUGMgzA2AgBBBEEsEIoCIgNBCzoAKCADQYSHMDYCJCADIAE2AiAgA0IENwIYIANCADcCECADQoCAgIDAADcCCCADQoGAgIAQNwIAIAQQowFBACECIAZBgICAgHhGBEAgCCAJEOgBC0EAIQYMAwsLIAFBADYCMCABQgQ3AiggASADQfQAajYCJCABIAFBJGo2AlAgAUIANwI0IAFCADcCPCABQQA7AVQgAUEBNgJEIAFCADcCSCAEIAEoAhg2AiggBCABKQIQNwMgIAQgASkCADcDECAEIAEpAgg3AxhBCEGYAhCKAiIDQQA6AJQBIAMgAUE0ajYCICADIAU2AhwgAyAEKAIoNgIYIAMgBCkDIDcDECADIAQpAxg3AwggAyAEKQMQNwMAIAFB7IIwNgJcIAEgAzYCWEHsgjALIQUgBEEQaiADIAIgBSgCDBECACAEKAIQIgJBgYCAgHhGBH8gAEGBgICAeDYCAEEDDAIFIAQoAhwhAyAEKAIYIQYgBCgCFCEHIAEoAlggASgCXBDoASABQSBqCyEFCyAFEPABIAAgAzYCDCAAIAY2AgggACAHNgIEIAAgAjYCAEEBCzoAYCAEQTBqJAALAwAAC/MDAQh/IwBB0ABrIgAkACAAQQRqEDQgACgCDCEDIAAoAgghAiAAQRBqIgFBzJAwQQ0QeyAAQQA2AiQgAEKAgICAEDcCHCAAQgA3AjAgAEKAgICAwAA3AiggAUHZkDBBA0HckDBBBUHhkDBBAxCQARogAEIENwJIIABCADcCQCAAQoCAgIDAADcCOCABIAIgAyAAQThqIgMQNSADEMsBIAFB2ZAwQQNB5JAwQQNB4ZAwQQMQkAEaIAAgACgCGDYCQCAAIAApAhA3AzggAyAAKAIgIgEgACgCJCABahC0ASAAKAJAIQIgACgCPCEDIAAoAjghBiAAKAIcIgQEQCABIAQQgwELIAAoAigiAQRAIAAoAiwgAUEMbBCDAQsgAgRAAkAgAiADaiEHIAMhAQNAIAEsAAAiAkEATgR/IAJB/wFxIQIgAUEBagUCfyABLQABQT9xIQUgAkEfcSEEIAJBX00EQCAFIARBBnRyIQIgAUECagwBCyABLQACQT9xIAVBBnRyIQUgAkFwSQRAIARBDHQgBXIhAiABQQNqDAELIARBEnRBgIDwAHEgAS0AA0E/cSAFQQZ0cnIiAkGAgMQARg0DIAFBBGoLCyEBIAIQJCABIAdHDQALCwsgBgRAIAMgBhCDAQsgAEEEahCFASAAQdAAaiQAC8EEAgR/A34CQAJ/IwBBIGsiBCQAIAIoAgwhBSACKAIIIQMgAi0AGCIBQQFHBEAgAigCAARAIAIoAgQgAyAFIAFBAkYQGQwCCwsgAyAFQQEQDgsiA0F/RwRAAkAgAkEUaiEFAkADQAJAIAMNAiAFKAIAIgMEfyAFIQEDQCADLQAoDQIgASgCACIDQQhqIQEgAygCCCIDDQALIAItABgFIAELIQNBASEBAkACQAJAAkAgA0H/AXEiBkEBaw4CAAECCyACKAIARQ0AQQIhAQwBC0EAIQMQ4gENBCACIAZBAkciAToAGCACIAIoAgxBAWoiBjYCDCACKAIQIAZNDQQMAQsgAiABOgAYIAIoAgwiBiACKAIQTw0BCwJ/IAIoAgghAyABQQFHBEAgAigCAARAIAIoAgQgAyAGIAFBAkYQGQwCCwsgAyAGQQEQDgsiA0F/Rw0BDAMLC0EAIQMLQdCZMEEBOgAAQdSZMCACKAIMNgIAQdiZMCACEMUBIgE2AgAgAEH0hTA2AgggAEKBgICAEDcCAEHomDAgA0F/IAEbNgIAIAIoAhRFDQIgBRD3AQwCCwtB7JgwKQIAIQdB7JgwIAIpAgA3AgBB9JgwKQIAIQhB9JgwIAIpAgg3AgBB/JgwKQIAIQlB/JgwIAIpAhA3AgBBhJkwKAIAIQFBhJkwIAIoAhg2AgAgBCABNgIYIAQgCTcDECAEIAg3AwggBCAHNwMAIAQQ/AEgAEH0hTA2AgggAEKBgICAEDcCAAsgBEEgaiQAC+IEAgd/An4gAQRAQQhBIBCKAiIFIAE2AhggBSACvUL///////////8Ag0L/////////9/8AVgR/QYCU69wDBSACRAAAAAAAQI9AokQAAAAAAADgP6D8ByIMQsCEPYAhCyAMIAtCwIQ9fn2nQegHbAs2AhAgBSALNwMIIAVCgYCAgBA3AwALIAMEQBDRASEIC0HglzAoAgBFBEACQEHolzAoAgAhCUHklzAoAgAhCkHklzBCgICAgMAANwIAQeyXMCgCACEHQeyXMEEANgIAIApBgICAgHhGBEAQ2AEACyAHBEAgB0EobCEDA0BBACEBIAMgCWoiBEEoaygCAEUEQEEAIAZBAWogBEEIaygCABshAQsgBEEEayABNgIAIAEhBiADQShrIgMNAAsLQQRBJBCKAiIEQdCDMDYCICAEIAg2AhwgBEGsgzA2AhggBCAFNgIUIAQgBzYCECAEIAk2AgwgBCAKNgIIIARCgYCAgBA3AgBB8JcwKAIADQBB8JcwQX82AgBB/JcwKAIAIgEgAE0EQAJAIAFBAnQhAwNAAkAgAUH0lzAoAgBGBEAjAEEQayIGJAAgBkEIakH0lzBB9JcwKAIAQQFBBEEEEGEgBigCCCIFQYGAgIB4Rw0BIAZBEGokAAsgA0H4lzAoAgBqQQA2AgBB/JcwIAFBAWoiBjYCACADQQRqIQMgACABRiEFIAYhASAFRQ0BDAILCyAGKAIMGiAFEI4CAAsLQfiXMCgCACAAQQJ0aiIAKAIABEAgABDvAQsgACAENgIAQfCXMEHwlzAoAgBBAWo2AgAPCwsQ2gEAC8wDAQd/IwBBIGsiBCQAAkACQAJAIAEtAExBAWsOAwAAAgELAAsgASABKAIMNgIQIAEoAgQhByABKAIAIQMgAUEYaiIFIAEoAggQzwEgASAFNgIUAkAgBRCmASIGRQRAIAMoAgQhBiADKAIAIQggASgCECIDBEACQCADIAMoAgAiCUEBajYCACAJQQBODQAACwsgBEEUaiAGKAIIQQFrQXhxIAhqQQhqIAcgAyAFIAYoAgwRBgAgBCgCGCEDAkACQAJAIAQoAhQOAwEAAgALQQAhByAEKAIcIQYMAwsgAw0AQQAhBkEPIQdBASEDDAILIAVBACADIAQoAhwQNiEGC0EPIQdBASEDCyABIAc6AEggASAFNgJEIAEgBjYCQCABIAM2AjwLIARBCGogAUE8aiIFIAIQWUEBIQMgBCgCCEEBcQRAIAFBAzoATAUgBCgCDCECIAUQlAEgAkEAIAEoAhAiAxsEfyABKAIUIQZBBEEIEIoCIgUgAjYCBCAFIAM2AgAgBEECNgIcIAQgBTYCGCAEQQI2AhQgBkEOIARBFGoQYAUgAyACIAMbCyECIAFBAToATEEAIQMLIAAgAzYCACAAIAI2AgQgBEEgaiQAC4EEAQd/AkACQAJAAn8jAEEQayIDJAACQAJAAkAgAC0AjAVBAWsOAwAAAQILAAsgAEEYaiEEIABBgAVqIQUCQAJAAkAgAC0AgAVBAWsOAwAAAQILAAsgACgCyAQhAgwDCyAAKALUBCECIAAoAtAEDAELIABBADoAgAUgACAAQYgFakEAIAAoAogFGyICNgLUBCAAIAA2AtAEIABBGGohBCAAQYAFaiEFIAALIQYgAEEANgIkIAAgBDYC9AQgAEIENwIcIABCADcD2AQgAEIANwPgBCAAQQA7AfgEIABBATYC6AQgAEEANgLwBCAAIAI2AuwEIAAgBkEQajYCGCAAQdgEaiIIEKYBIgcNASAAQQA6AFggAEIENwJEIAAgCDYCQCAAQQA2AjAgACACNgIoIAAgAEE4ajYC/AQgACAAQYEFajYCPCAAIAZBDGo2AjggACAAQfwEajYCzAQgACAAQShqIgI2AsgECyACIAEoAgAQuAEgA0EIaiAAKALMBCgCACABEEtBASEBIAMoAghBAXEEQCAFQQM6AAAMAgUgAygCDCEHIABBOGoQ8gEgAEEoahDVAQsLIAVBAToAAEEAIQELQQMhAiAAIAFBAXEEfyACBSAEEP8BIAcQuQEgABDjASAAKAKIBQRAIABBiAVqEPcBC0EBCzoAjAUgA0EQaiQAIAELlwMBCX8jAEEQayIEJAAgAEEIahCoASEFAkACQAJAIAAoAhAgACgCWCIBIAAoAhRPcSICBEAgASAAKAJgRgRAAkAgACgCTCIDBEACQCAAKAJIIgIgACgCQCIBQQAgASACTRtrIQIgAyABIAJrIglNBEAgAiADaiEBDAELIAAoAkQiBiABQRhsaiEHIAJBGGwgBmohCCADIAlrQRhsIgBFDQIDQCAAIAZqIgNBCGstAABFBEAgAEEYayIADQEMBAsLIANBGGshAAwGCwVBACECQQAhAQsgACgCRCIAIAFBGGxqIQcgAkEYbCAAaiEICyABIAJGDQIgB0EYayEAA0AgAC0AEA0EIAAgCEYhASAAQRhrIQAgAUUNAAsMAgsLIAAoAkxFIAJyDQAgACgCRCAAKAJIIgEgACgCQCIAQQAgACABTRtrQRhsaiEADAELIAVBADoAAAwBCyAEQQhqIAAoAgQgACgCACgCABEBACAEKAIMIQEgBCgCCCEAIAVBADoAACAARQ0AIAEgACgCBBEAAAsgBEEQaiQAC48DAQ5/IwBBEGsiBiQAIAApAwBQRQRAIAAoAhgiCCgCACIDQQhqEKgBIQsgBkEIakIBIAApAwggA0EQahBPIAYoAghBAUYEQAJAIAMoAkwiBSAGKAIMIgJNDQAgAygCRCIJIAIgAygCSCIKaiIEIAMoAkAiAUEAIAEgBE0bayIEQRhsaiIHLQAQIQwgBygCBCENIAcoAgAhByACQX9zIAVqIg4gAk8EQCADIApBAWoiBCABQQAgASAETRtrIgQ2AkggASAJIAogBCACEDIFIAEgCSAEQQFqIgIgAUEAIAEgAk0bayAEIA4QMgsgAyAFQQFrNgJMIAxBAkYNACANIAcoAgwRAAALCyADKAJgIQUgACgCICECA0AgAgRAIAIoAgAiAUEMakEAIAEoAgwbIQIgASgCCCAIKAIARw0BIAEgASgCECIBQQFrNgIQIAMgBSABQQFGayIFNgJgDAELCyALQQA6AAAgCCgCABA+IABCADcDACAAKAIQIAAoAhQQ2wEgAEEANgIQCyAGQRBqJAALlAMBCH8jAEEQayIEJAAgAUEMahCoASEJIAAoAggiBgRAIAAoAgwhByAAKAIEIgUgASgCGEkEQCABKAIUIAVBA3RqIgMoAgAiCARAIANBADYCACADKAIEIQogAyABKAIgNgIEIAEgBTYCICABIAEoAhxBAWs2AhwgCiAIKAIMEQAACwsgByAGKAIMEQAACyACBH8gBEEIaiACKAIEIgcgAigCACIIKAIAEQEAIAQoAgwhBSAEKAIIIQYgASABKAIcQQFqNgIcIAEoAiAiAiABKAIYIgNHBEACQCACIANJBEAgASgCFCACQQN0aiIDKAIABEAACyADIAY2AgAgASADKAIENgIgIAMgBTYCBAwBCwALBSACIAFBEGoiAygCAEYEQCADEKwBCyABIAJBAWoiAzYCICABIAM2AhggASgCFCACQQN0aiIBIAU2AgQgASAGNgIACyAEIAcgCCgCABEBACAEKAIEIQEgBCgCAAVBAAshAyAAIAE2AgwgACADNgIIIAAgAjYCBCAJQQA6AAAgBEEQaiQAC5EDAgh/AX4jAEEwayIDJAAgA0EQaiABIAIQWSADIAMoAhQiBzYCHCADIAMoAhAiBjYCGCAGBEACQCABKAIQIgUoAgQhBCADQSBqIAUoAgAgBCgCCEEBa0F4cWpBCGogBCgCHBEBACADKAIoIghBgJTr3ANGDQAgAS0AICEFIAFBAToAICABKAIUIgkoAhwoAgAoAgAhBCADKQMgIQsgBUUEQCAEKAIgIgUEQCAFIAQoAiQiCigCCEEBa0F4cWpBCGogCigCHBEFAA0CCwsgASgCGCIFBEAgASgCHCEEBSADQQhqIAQoAgggBCgCDCIEKAIIQQFrQXhxakEIakKAkpDDAyALIAhBAEcgC0KAkpDDA1YgC0KAkpDDA1EbIgUbQQAgCCAFGyAEKAIMEQoAIAMoAgghBSABIAMoAgwiBDYCHCABIAU2AhgLIAUgAiAEKAIMEQMADQAgCUECEM4BIQEgCSgCHCgCACABEJkBIQcgA0EYahCDAkEAIQYLCyAAIAY2AgAgACAHNgIEIANBMGokAAv7AgIIfwF+IwBBIGsiAiQAIAEoAgAiBARAIAJBCGogBBBCBSABKAIcIgQoAgQhBiACQRRqIAQoAggiCEEEQQwQciACKAIYIQUgAigCFEEBRgRAIAIoAhwaIAUQjgIACyACKAIcIQkgBQRAAkAgCEEMbCEHIAkhAyAFIQQDQCAHRQ0BIAJBFGogBhDGASADIAIoAhw2AgggAyACKQIUNwIAIAdBDGshByADQQxqIQMgBkEMaiEGIARBAWsiBA0ACwsLIAIgCDYCECACIAk2AgwgAiAFNgIICyABKAIEIgEEfyACQRRqIAEQxgEgAikCGCEKIAIoAhQFQYGAgIB4CyIEQYGAgIB4RyIBIAIoAgggAigCECIDa0sEQCACQQhqIAMgAUEEQQwQsgEgAigCECEDCyAEQYGAgIB4RwRAIAIoAgwgA0EMbGoiASAKNwIEIAEgBDYCACADQQFqIQMLIAIgAzYCECAAIAM2AgggACACKQIINwIAIAJBIGokAAvbAwIEfgJ/IAK9IgdCAX1C/////////wdUIAdC////////////AINCgICAgICAgAh9QoCAgICAgIDw/wBUIAdCAFlxckUEQAALIAUEQEEEQQgQigIiDEKBgICAEDcCAEEAQQAQ6QELIAYEQEEEQQgQigIiC0KBgICAEDcCAEEAIAsQ6QELQYCYMCgCAARAENoBAAsCf0GAmDBBfzYCAEGImDAoAgBBAkYEf0GYmDBBgJTr3AM2AgBB5JgwQQA6AABB4JgwQQA2AgBBiJgwQQA2AgBBAAVBAEGomDAoAgBBgJTr3ANGDQEaQaCYMBCNAkGAmDAoAgBBAWoLCyEFQdSYMEH8gTA2AgBB0JgwIAs2AgBBzJgwQeyBMDYCAEHImDAgDDYCAEHAmDAgAjkDAEGAmDAgBTYCAEHcmDAgBEEARzoAAEHYmDAgAPwDNgIAQbCYMCADRAAAAAAAQI9AokQAAAAAAADgP6D8ByIHQsCEPYAiCDcDAEGgmDAgAUQAAAAAAECPQKJEAAAAAAAA4D+g/AciCULAhD2AIgo3AwBBuJgwIAcgCELAhD1+fadB6AdsNgIAQaiYMCAJIApCwIQ9fn2nQegHbDYCAEHfmDBBADoAAEHdmDBBADsAAAuBAwENfyMAQeAAayICJAAgACgCICEDIABBADYCICAAKAIcIQUgACgCGCEGIABCgICAgMAANwIYIAMEQAJAIANBDGwhByAAQQxqIQwgBSEAA0AgACgCBCINRQ0BIAAoAgghAyACIAAoAgAQ0gEgAkEMaiABENIBIAIoAgwhCCACKAIAIQkgAigCBCEKIAIoAgghDiACKAIQIQsgAigCFCEEIAJBi5AwNgJYIAIgBDYCVCACIAs2AlAgAkECNgJMIAJBkZAwNgJIIAIgA0EARyIENgJEIAIgAzYCPCACIA02AjggAiAENgI0IAJBBDYCLCACQY2QMDYCKCACIA42AiQgAiAKNgIgIAJBAzYCHCACQYiQMDYCGCACQQE2AlwgAkGMkDBBASADGyIDNgJAIAIgAzYCMCAMIAJBGGpBCRDKASAIBEAgCyAIEIMBCyAJBEAgCiAJEIMBCyAAQQxqIQAgB0EMayIHDQALCwsgBgRAIAUgBkEMbBCDAQsgAkHgAGokAAvrAwIEfwJ+QQhB6AAQigIiAkIANwNIIAJCgICAgIABNwNAIAJCADcDOCACQoCAgICAATcDMCACQYCU69wDNgIoIAJBADYCECACQQA6AAggAkKBgICAEDcDACACQgA3A1AgAkIANwNYIAJCADcAXSAA/AMiBARAIAJBCGoQqAEhAyACIAQ2AhggA0EAOgAAIAIgAUQAAAAAAECPQKJEAAAAAAAA4D+g/AciBkLAhD2AIgc3AyAgAiAGIAdCwIQ9fn2nQegHbDYCKCACED4LQZiZMCgCAARAENoBAAtBmJkwQX82AgBBqJkwQaiZMCgCAEEBajYCAEGsmTAoAgAiBEGkmTAoAgAiA0cEQAJAIAMgBEsEQEGgmTAoAgAgBEEDdGoiAygCAEEBRgRAAAsgA0EBNgIAQayZMCADKAIENgIAIAMgAjYCBCAEQQFqIQIMAQsACwUgBEGcmTAoAgBGBEAjAEEQayIDJAAgA0EIakGcmTBBnJkwKAIAQQFBBEEIEGEgAygCCCIFQYGAgIB4RwRAIAMoAgwaIAUQjgIABSADQRBqJAALC0GgmTAoAgAgBEEDdGoiAyACNgIEIANBATYCAEGsmTAgBEEBaiICNgIAQaSZMCACNgIAC0GYmTBBmJkwKAIAQQFqNgIAIAIL5AICBn8DfiMAQRBrIgMkABALRAAAAAAAQI9AokQAAAAAAADgP6D8ByIJQsCEPYAhB0GYmTAoAgAEQBDaAQALQZiZMEF/NgIAIABBAWsiBEGkmTAoAgBJBEACQEGgmTAoAgAgBEEDdGoiACgCAEEBRw0AIAAoAgQiASgCAEEBRw0AIAFBCGoQqAEhBSABKAI8IgIEQCABKAI0IAEoAjggAmpBAWsiAiABKAIwIgFBACABIAJNG2tBBHRqIgEoAgghAiABKQMAIQggBUEAOgAAIAkgB0LAhD1+fadB6AdsIAJPIAcgCFogByAIURtBAUcNAQUgBUEAOgAACyAAKAIAIgZBAUcNACAAQQA2AgAgACgCBCEBIABBrJkwKAIANgIEQayZMCAENgIAQaiZMEGomTAoAgBBAWs2AgAgAyABNgIMIANBDGoQ8wELC0GYmTBBmJkwKAIAQQFqNgIAIANBEGokACAGC9ECAQh/IwBBIGsiBCQAIAMEQAJAIARBCGogAygCACIFIAMoAgQiBigCCEEBa0F4cWpBCGogBigCIBEBAAJAIAIEfyACQQxsIQcgBCgCDCEIIAQoAgghCSABIQMDQAJAIAUgAygCACIKRg0AIAkEQAJAIAQgCiADKAIEIgsoAghBAWtBeHFqQQhqIAsoAiARAQAgBCgCAEEBRw0AIAggBCgCBEYNAgsLIANBDGohAyAHQQxrIgcNAQwDCwsgAEGAgICAeDYCAAwCBUEACyECCyAEQRRqIgMgASACEFggBSAFKAIAIgFBAWo2AgAgAUEASARAAAsgBCgCHCIBIAQoAhRGBEAgAxCqAQsgACAEKQIUNwIAIAAgAUEBajYCCCAEKAIYIAFBDGxqIgBBADoACCAAIAY2AgQgACAFNgIACwUgAEGAgICAeDYCAAsgBEEgaiQAC7oCAQR/IwBBEGsiBSQAIAVBADYCDCAFQoCAgIDAADcCBAJAIAQgAgR/IAJBDGwhAgNAIAEtAAghBiABQQE6AAggBkUEQCABKAIAIgYoAgAhByAGIAdBAWo2AgAgB0EASARAAAsgBUEEaiAGIAEoAgQQwAELIAFBDGohASACQQxrIgINAAsgBSgCDCEGIAUoAgQFQQALIAZrSwRAIAVBBGogBiAEQQRBCBCvASAFKAIMIQIFIAYhAiAERQ0BCyAFKAIIIAJBA3RqIQEDQCADKAIAIgcoAgAhCCAHIAhBAWo2AgAgCEEASARAAAsgASAHNgIAIAEgAygCBDYCBCADQQhqIQMgAUEIaiEBIAJBAWohAiAEQQFrIgQNAAsLIAAgBSkCBDcCACAAIAI2AgggACAGNgIMIAVBEGokAAvNAgEIfyMAQRBrIgQkACAAKAJkKAIcKAIAKAIAIgMoAhAiBgRAIAMoAiBFIQULIAAoAighByAAKAJgKAIAIgEoAhQhCCABQZABahCoAUEAOgAAIAEgASgCwAFBAWo2AsABIAEgASgCACICQQFqNgIAIAJBAE4EQCABIAEoAgAiAkEBajYCACACQQBIBEAAC0EIQegFEIoCIgJBADoA5QUgAiAFIAdFIAhBAEdycjoA5AUgAiABNgLQBSACQQA6AAwgAiABNgIIIAJBADYCACAGBEAgAygCECADKAIUIgAoAghBAWtBeHFqQQhqIAJB4IMwIAAoAgwRAgAFIAAoAlgiAQRAIAAoAlwhAwUgBEEIaiADKAIUEQAAIAQoAgghASAAIAQoAgwiAzYCXCAAIAE2AlgLIAEgAkHggzAgAygCFBECAAsgBEEQaiQADwsAC54EAgh/An4jAEEQayIFJAAgAC0AFCEEIABBADoAFCAEBEAgACgCCCIEQQhqEKgBIQkgBCAEKAJcQQFrNgJcIAQoAigiA0GAlOvcA0cEQAJ+IAQpAyAhCyAFIAIoAghBAWtBeHEgAWpBCGogAigCEBEBAEH/k+vcAyEHIAUpAwAiDCALfCILIAxaBH4gAyAFKAIIaiICQYCU69wDTwRAQn8gC0J/UQ0CGiALQgF8IQsgAkGAlOvcA2shAgsgBSALIAIQrgEgBSgCCCEHIAUpAwAFQn8LCyELIAQoAjwiAiAEKAIwIgFGBEAgBEEwaiIBKAIAIQIjAEEQayIDJAAgA0EIaiABIAEoAgBBAUEIQRAQYyADKAIIIgZBgYCAgHhHBEAgAygCDBogBhCOAgALIANBEGokACABKAIIIgggAiABKAIMIgNrSwRAAkAgAyACIAhrIgNrIQYgBiABKAIAIgogAmtNIAMgBktxBEAgBkEEdCIDRQ0BIAEoAgQiASACQQR0aiABIAP8CgAADAELIAogA2shAiADQQR0IgMEQCABKAIEIgYgAkEEdGogCEEEdCAGaiAD/AoAAAsgASACNgIICwsgBCgCPCECIAQoAjAhAQsgBCACQQFqNgI8IAQoAjQgAiAEKAI4aiICIAFBACABIAJNG2tBBHRqIgEgBzYCCCABIAs3AwALIAlBADoAACAAKAIIED4LIAVBEGokAAvOAgEEfyMAQRBrIgMkAAJAAkACQAJAAkACQCABLQAgQQFrDgQAAAIDAQsACyABQQA6AKIBIAEgASgCACIENgIUIAEgASgCBCIFNgIYIAEgASgCCCIGNgIcIAEgBjYCnAEgASAFNgKYASABIAQ2ApQBIAEgASkCDDcDQAsgA0EIaiABQShqIgUgAhAoIAMtAAhBAkYEQCABQQM6ACBBASECDAMLIAMoAgwhBCADKAIIIQYgBRBuIAZBAXFFBEAgASgCHBCmASEECyABKAIUKAIAIgUoAhxFDQEgAUEAOgBwIAEgBDYCMCABIAVBHGo2AiQgASABKQMYNwMoCyADIAFBJGoiBSACEDxBASECIAMoAgBBAUYEQCABQQQ6ACAMAgUgAygCBCEEIAUQrQELCyABQQE6ACBBACECCyAAIAI2AgAgACAENgIEIANBEGokAAvIAgEHfyMAQeAAayIDJAAgA0EQakEEQQAgASgCDCIFQRRqQQAgBSgCFBsQRyADQQQgAygCFCADKAIQIgdBgICAgHhGIgQbIghBACADKAIYIAQbIgkgASgCBCABKAIIEEggAi0AHgRAIAMQowEgA0IANwIIIANCgICAgMAANwIACyAFIAUoAgAiBEEBajYCACAEQQBOBEAgASgCFCIEBEAgBCAEKAIAIgZBAWo2AgAgBkEASARAAAsLIAEoAhAiASgCACEGIAEgBkEBajYCACAGQQBIBEAACyADIAQ2AiQgAyAFNgIgIAMgCTYCGCADIAg2AhQgAyABNgJcIANBgICAgHg2AhwgAyAHQQAgB0GAgICAeEcbNgIQIANBEGogAhBbIQEgACADKQIINwIMIAAgAykCADcCBCAAIAE2AgAgA0HgAGokAA8LAAvCAgEDfyMAQSBrIgMkACAAQYgBahCoASEEIAAgACgCsAFBAWo2ArABAkACQCAALQAdQQFGBH8gAyACNgIQIAMgATYCDCADQQE2AgggAEGcAWoFIAMgAjYCECADQQE2AgggAEGcAWohAiADIAE2AgwgACgCqAEiBSABIAAoArQBayIBSQRAA0AgA0EANgIUIAIgA0EUahCMASABIAAoAqgBIgVLDQALCyABIAVPDQEgACgCoAEgASAAKAKkAWoiASAAKAKcASICQQAgASACTxtrQQxsaiIBEIICIAEgAygCEDYCCCABIAMpAgg3AgAMAgshAgsgAiADQQhqEIwBCyAALQDEAQRAAkAgBEEAOgAAIAAoArwBIQEgAEEANgK8ASABRQ0AIAAoAsABIAEoAgQRAAALBSAEQQA6AAALIANBIGokAAuZAgEIfyMAQSBrIgEkACABQQA2AhwgAUKAgICAwAA3AhQgAEEMahCoASEGIAAoAhQiAyAAKAIYQQN0aiEHQQQhBANAIAMiACAHRwRAIABBCGohAyAAKAIAIgVFDQEgAUEIaiAAKAIEIAUoAgARAQAgASgCDCEAIAEoAgghBSACIAEoAhRGBEAgAUEUahCsASABKAIYIQQLIAJBA3QgBGoiCCAANgIEIAggBTYCACABIAJBAWoiAjYCHAwBCwsgBkEAOgAAIAEoAhghAyABKAIUIQQgAgRAIAJBA3QgA2ohAiADIQADQCAAKAIEIAAoAgAoAgQRAAAgAiAAQQhqIgBHDQALCyAEBEAgAyAEQQN0EIMBCyABQSBqJAAL/AEBBX8jAEEQayIGJAAgAUIBUgR/QQAFAkACQCADKAI8IgcEQAJAIAMoAjgiBSADKAIwIgRBACAEIAVNG2shBSAHIAQgBWsiBE0EQCAFIAdqIQQMAQsgAygCNCIIIAVBGGxqIQUgByAEayIHRQ0CIAIgCCkDCCIBVCABIAJUa0H/AXEiA0UNAyADQf8BRw0CIAZBCGogCCAHIAIQcCAEIAYoAgxqIQQgBigCCCEDDAMLCyAEIAVrIQQgAygCNCAFQRhsaiEFCyAGIAUgBCACEHAgBigCBCEEIAYoAgAhAwsgA0EBcwshAyAAIAQ2AgQgACADNgIAIAZBEGokAAvfAgEDf0EEQQwQigIiBUKBgICAEDcCACAFIAA2AgggBUECNgIAQQRBNBCKAiIGQQA6ADAgBiAFQQhqNgIsIAZB/IIwNgIoIAYgBTYCJCAGIAI2AiAgBiABNgIcIAZBAjYCAEGImTAoAgAEQBDaAQALQYiZMEF/NgIAQZSZMCgCACIBIABNBEACQCABQQxsIQIDQAJAIAFBjJkwKAIARgRAIwBBEGsiBSQAIAVBCGpBjJkwQYyZMCgCAEEBQQRBDBBhIAUoAggiB0GBgICAeEcNASAFQRBqJAALIAJBkJkwKAIAaiIFQgA3AgAgBUEANgIIQZSZMCABQQFqIgU2AgAgAkEMaiECIAAgAUYhByAFIQEgB0UNAQwCCwsgBSgCDBogBxCOAgALC0GQmTAoAgAgAEEMbGoiABDEASAAIAQ2AgggACADNgIEIAAgBjYCAEGImTBBiJkwKAIAQQFqNgIACwMAAAvzAQEEfyAAKAJgIgIoAgAiAUGQAWoQqAEhAyABKALEASIEBEAgASgCyAEgBCgCDBEAAAsgA0EAOgAAIAFBADYCxAEgAC0AcUUEQCACKAIAIgFBAToA0QEgAUH4AGpBABB9IAEoAngQTgsgACgCMCIBBEAgASAAKAI0EOgBCyAAKQMAQgJSBEAgABCFAgsgAEE4aiECQQAhAQNAIAEgAmoQ1QEgAUEQaiIBQSBHDQALIAAoAlgiAQRAAkAgACgCXCICKAIAIgMEQCABIAMRAAALIAIoAgQiAkUNACABIAIQgwELCyAAKAJsBEAgAEHsAGoQ9gELC/8BAQN/IAECfyMAQRBrIgMkAAJAAkACQAJAIAEtAPwDQQFrDgMAAAIBCwALIAEoAvADIgQoAgxBgAJLBEBBASECIARBCBDOASEEDAIFIAFBADoAggEgASAENgJ8IAEgASgC+AM2AnggASABQfQDajYCdCABIAEpAwA3AyALCyADQQRqIAFBCGoiBSACECggAy0ABCICQQJHBEAgAyADLQAHOgAOIAMgAy8ABTsBDCADKAIIIQQgBRBuBSAAQQI6AABBAwwCCwsgAUH0A2oQ7wEgACACOgAAIAAgBDYCBCAAIAMvAQw7AAEgACADLQAOOgADQQELOgD8AyADQRBqJAAL8wEBBH8jAEFAaiIBJAAgACgCCCECIAAtAAxFBEAgAkEBOgDQAQsgACgCAEEBRgRAIAEgACgCBCIDNgIUIAEgAkH0AGo2AgggAUIENwIMIAFCADcDGCABQgA3AyAgAUEAOwE4IAFBATYCKCABQgA3AiwgASABQQhqNgI0IAJBCGogAyABQRhqQQUQzgEQTQsgAkGQAWoQqAEhAyACIAIoAsABQQFrIgQ2AsABIAQEQCADQQA6AAAFAkAgA0EAOgAAIAIoAsQBIQMgAkEANgLEASADRQ0AIAIoAsgBIAMoAgQRAAALCyAAQQhqEPABIAFBQGskAAvmAQICfwF+IwBBEGsiBSQAIAQQpgEiBgRAIABBDzoADCAAIAatQiCGQgGENwIABQJAAn4gBUEEaiACKAIIQQFrQXhxIAFqQQhqIAMgBCACKAIMEQQAIAUoAgghAQJAAkACQCAFKAIEDgMAAQIBCyABBEAgBEEAIAEgBSgCDBA2IQRCAQwDBSAFMQAMQgiGDAMLAAsgAEEAOgAMIAAgBDYCCCAAIAUoAgw2AgQgACABNgIADAILIARBACABIAUoAgwQNiEEQgELIQcgAEEPOgAMIAAgByAErUIghoQ3AgALCyAFQRBqJAAL4gECBH8BfiMAQRBrIgMkACABLQAMIgZBD0cEQAJAIAEoAggiBRCmASIEBEAgACAFKAIcKAIAIAQQmQE2AgQgAEEBOgAADAELIANBBGogASgCACACIAEoAgQoAgwRAgAgAygCDCEBIAMoAgghAiADKAIEIgRBAkcEQAJAIARBAUYEQCAAQQI6AAAMAwsgAg0AIAAgAToAASAAQQA6AAAMAgsLIAAgBSAGIAIgARA2NgIEIABBAToAAAsFIAEpAgAhByABQQI6AAAgAEICIAcgB0L/AYNCAlEbNwIACyADQRBqJAALyAEBBn8gACgCACECIAAoAgwiAwRAAkAgACgCBCEEIAIgACgCCCIBIAJBACABIAJPG2siAWshBiABIAIgASADaiADIAZLGyIFRwRAIAUgAWshBSABQQJ0IARqIQEDQCABKAIABEAgARD4AQsgAUEEaiEBIAVBAWsiBQ0ACwsgAyAGTQ0AIAMgBmsiAUEAIAEgA00bIQEDQCAEKAIABEAgBBD4AQsgBEEEaiEEIAFBAWsiAQ0ACwsLIAIEQCAAKAIEIAJBAnQQgwELC9QBAQh/IwBBEGsiAyQAIANBBGogAkEEQQwQciADKAIIIQUgAygCBEEBRwRAIAMoAgwhByAFBEACQCACQQxsIQYgByEEIAUhCANAIAZFDQEgASgCACIJKAIAIQogCSAKQQFqNgIAIApBAEgEQAALIAQgCTYCACAEIAEtAAg6AAggBCABKAIENgIEIAZBDGshBiAEQQxqIQQgAUEMaiEBIAhBAWsiCA0ACwsLIAAgAjYCCCAAIAc2AgQgACAFNgIAIANBEGokAA8FIAMoAgwaIAUQjgILAAvfAQEFfyMAQRBrIgMkAAJAIAEtAAwiBkEPRwR/IAEoAggiBBCmASIFBEBBACEBIAQoAhwoAgAgBRCZASECDAILIANBBGogASgCACACIAEoAgQoAgwRAgAgAygCDCEHIAMoAgghBUEBIQECQAJAIAMoAgQOAwADAQMLQQAhAUEAIQIgBUUNAgsgBCAGIAUgBxA2IQJBAAUgASgCACEEIAFBADYCACABKAIEIQJBASEBIANBATYCBCAEQQFHDQEgA0EEahCDAkEACyEBCyAAIAI2AgQgACABNgIAIANBEGokAAvXAQECfyMAQSBrIgIkAAJAAkACQCAALQDIAUEBaw4DAAACAQsACyAAQeQAaiAAQeQA/AoAAAsgAkEQaiAAQeQAaiIDIAEQNyAAIAIoAhAiAUGBgICAeEcEfyACIAIpAhg3AwggAiACKQIQNwMAIAMQtgEgAkEEciEDIAIoAgAiAEGAgICAeEYEQCADEJgBQQAhAAUgAiAANgIQIAIgAygCCCIANgIcIAIgAykCADcCFCACQRBqEJgBCyAAELkBQQEFQQMLOgDIASACQSBqJAAgAUGBgICAeEYL9gEBAn8jAEHwAGsiAiQAIAFBDGpBACABKAIMGxBoIQMgAkEgaiAAQdAA/AoAACACIAEpAhg3AxggAiABKQIQNwMQIAIgASkCCDcDCCACIAEpAgA3AwBBBEHUARCKAiIAQoGAgIAQNwIAIABBCGogAkHwAPwKAAAgAEEANgKUASAAQQA2AoABIABBADoAfCAAIAM2AnggAEIANwKIASAAQQA6AJABIABBADsB0AEgAEEAOgDMASAAQQQ2AqgBIABCADcCoAEgAEIENwKYASAAQgA3AKwBIABCADcAtAEgAEIANwC8ASAAQQA2AMQBIAJB8ABqJAAgAAvMAQIEfwF+An8jAEEwayICJAAgACgCACIDBEAgAiADIAEgACgCBCIEKAIMEQIAQQEgAigCAEGBgICAeEYNARogAiACKQIINwMYIAIgAikCACIGNwMQIAanIgVBgICAgHhGBEAgAkEQakEEchCYAUEAIQEFIAIgAigCDCIBNgIsIAIgAikCBDcCJCACIAU2AiAgAkEgahCYAQsgACgCCARAIABBCGoQ9gELIAAgATYCCCADIAQQ6AEgAEEANgIAC0EACyEAIAJBMGokACAAC7gBAQZ/IAAoAgAhAiAAKAIMIgMEQAJAIAAoAgQhBCACIAAoAggiASACQQAgASACTxtrIgFrIQYgASACIAEgA2ogAyAGSxsiBUcEQCAFIAFrIQUgAUEMbCAEaiEBA0AgARCCAiABQQxqIQEgBUEBayIFDQALCyADIAZNDQAgAyAGayIBQQAgASADTRshAQNAIAQQggIgBEEMaiEEIAFBAWsiAQ0ACwsLIAIEQCAAKAIEIAJBDGwQgwELC8cBAQR/IwBBIGsiAyQAIANCBDcCGCADQgA3AhAgA0KAgICAwAA3AgggASACIANBCGoQdyADKAIYIQUCQCADKAIcIgIgASgCGCABKAIgIgRrSwRAIAFBGGogBCACQQRBDBCyASABKAIgIQQFIAJFDQELIAJBDGwiBkUNACABKAIcIARBDGxqIAUgBvwKAAALIAAgAykCCDcCACAAIAMoAhA2AgggASACIARqNgIgIAMoAhQiAARAIAUgAEEMbBCDAQsgA0EgaiQAC7IBAQR/IAAoAgAiASAAKAIERgRAQYCAxAAPCyAAIAFBAWo2AgAgAS0AACIDwEEASAR/IAAgAUECajYCACABLQABQT9xIQIgA0EfcSEEIANB3wFNBEAgAiAEQQZ0cg8LIAAgAUEDajYCACABLQACQT9xIAJBBnRyIQIgA0HwAUkEfyAEQQx0IAJyBSAAIAFBBGo2AgAgBEESdEGAgPAAcSABLQADQT9xIAJBBnRycgsFIAMLC8wBAQN/IwBBIGsiAyQAIAAoAhwoAgAoAgAiBCgCICIFBH8gAyAFIAQoAiQiBCgCCEEBa0F4cWpBCGogASAAIAIoAgQgAigCCCAEKAIkEQsAIAMoAgQhBSADKAIABUEACyEEIANBCGogABBCIAMgAigCCDYCHCADIAIpAgA3AhRBBEEsEIoCIgBCgYCAgBA3AgAgACABOgAoIAAgBTYCJCAAIAQ2AiAgACADKQIINwIIIAAgAykCEDcCECAAIAMpAhg3AhggA0EgaiQAIAALpwEBA38jAEEQayIGJAAgBQRAIAIgA2oiAiADTwRAIAIgASgCACIDQQF0IgcgAiAHSxsiAkEIQQQgBUEBRhsiByACIAdLGyECIAZBBGogAyABKAIEIAIgBCAFEGwgBigCBEEBRgR/IAYoAgwhByAGKAIIBSAGKAIIIQMgASACNgIAIAEgAzYCBEGBgICAeAshCAsLIAAgBzYCBCAAIAg2AgAgBkEQaiQAC+0BAgJ+An8gAL1C////////////AINC//////////f/AFYEf0GAlOvcAwUgAEQAAAAAAECPQKJEAAAAAAAA4D+g/AciBELAhD2AIQMgBCADQsCEPX59p0HoB2wLIQYgAhBzIQJBgJgwKAIABEAQ2gEAC0GAmDBBfzYCAEGImDAoAgBBAkcEQEGImDAQ5QFBgJgwKAIAQQFqIQULQeCYMCACNgIAQaiYMEGAlOvcAzYCAEGYmDAgBjYCAEGQmDAgAzcDAEGAmDAgBTYCAEGMmDAgAfwDIgI2AgBBiJgwIAJBAEc2AgBB5JgwQQA6AAALogEBAn8jAEEQayIGJAAgAyACIANqIgJNBEAgAiABKAIAIgdBAXQiAyACIANLGyICQQhBBCAFQQFGGyIDIAIgA0sbIQMgBkEEaiAHIAEoAgQgAyAEIAUQbCAGKAIEQQFGBH8gBigCDCECIAYoAggFIAYoAgghAiABIAM2AgAgASACNgIEQYGAgIB4CyEHCyAAIAI2AgQgACAHNgIAIAZBEGokAAubAQEDfyAAKAIAIgFBCGoQ5wEgASgCJARAIAFBJGoQ9gELIAEoAhgiAgRAIAEoAhQhAANAIAAoAgAiAwRAIAAoAgQgAygCDBEAAAsgAEEIaiEAIAJBAWsiAg0ACwsgASgCECIABEAgASgCFCAAQQN0EIMBCyABQX9HBEACQCABIAEoAgQiAEEBazYCBCAAQQFHDQAgAUEsEIMBCwsLtwEBAn8jAEEgayICJAAgAUEASARAIAIgAUF/cxCHAiACKAIAIQEgAEGUhDA2AgggACABNgIEIABBgICAgHg2AgAFIAJBFGogAUEBQQAQciACKAIYIQMgAigCFEEBRgRAIAIoAhwaIAMQjgIABSACQQA2AhAgAiACKAIcNgIMIAIgAzYCCCACQQhqIAEQ+wEgACACKQIINwIAIAAgASACKAIQajYCCCAAEAQQejYCDAsLIAJBIGokAAueAQEEf0HAmTAoAgBBPyABIABrIgNBgQJPBH8gA0EeIANnIgJrdiACQQF0a0E8agUgA0EEdgsiAiACQT9PGyIEQQJ0aiICKAIAIgUEQCACIAA2AgAgBSAANgIEBUG4mTBBuJkwKQMAQgEgBK2GhDcDACACIAA2AgALIAAgAzYCDCAAIAQ2AgggACACNgIEIAAgBTYCACABQQRrIAM2AgALoQEBAX8jAEEQayICJABBiJkwKAIABEAQ2gEAC0GImTBBfzYCAEGUmTAoAgAgAE0EQAALQZCZMCgCACAAQQxsakEIQQQgARtqKAIAIgAEQCAAIAAoAgAiAUEBajYCACABQQBOBEBBiJkwQYiZMCgCAEEBajYCACACIAA2AgwgAkEMaiIAQQAQfSAAEPcBBQALBUGImTBBADYCAAsgAkEQaiQAC7sBAQJ/IwBBMGsiASQAIAAEQAJAIAAoAgAiAigCACEAIAIgAEEBajYCACAAQQBODQAACwsgAUIANwIcIAFBADoAECABQQA2AgwgAUIANwIkIAFBADoALCABQoCAgIDAADcCFEEEQSwQigIiACACNgIIIABCgYCAgBA3AgAgAEEAOgAoIAAgASkCEDcCDCAAIAEpAhg3AhQgACABKQIgNwIcIAAgASgCKDYCJCABQQxqEOcBIAFBMGokACAAC5UBAQV/IANBf3MhBkHAmTAoAgAgAUECdGohAQJAA0AgASgCACIBRQ0BIAEoAgwiBCAGIAEgA2pxIgcgAWsiBUkgAiAEIAVrS3INAAsgARCnASABIAVqIQIgASAHRgRAIAFBBGsiAyADKAIAQQJzNgIABSABIAIQZgsgACABIARqNgIIIAAgAjYCBEEBIQgLIAAgCDYCAAubAQEFfyMAQRBrIgMkAAJAIAEoAggiBRCmASIEBH8gBSgCHCgCACAEEJkBBSADQQRqIAEoAgAgAiABKAIEKAIMEQIAQQIhAiADKAIMIQQgAygCCCEGIAMoAgQiB0ECRwRAIAdBAXENAkEAIQIgBkUNAgsgBSABLQAMIAYgBBA2CyEEQQEhAgsgACAENgIEIAAgAjYCACADQRBqJAALQAEBfyMAQSBrIgIkACACIAA2AgggAiABNgIMIAIgAkEMaq1CgICAgBCENwMYIAIgAkEIaq1CgICAgBCENwMQAAu2AQICfwF+QQEhB0EEIQYCQCAFrSADrX4iCEIgiFAEQCAIpyIDQYCAgIB4IARrTQRAAkACQCABBEAgBCADEC4iBgRAIAMgASAFbCIBIAEgA0sbIgUEQCAGIAIgBfwKAAALIAIgARCDAQsFIAMEfyAEIAMQLgUgBCEGDAILIQYLIAYNACAAIAQ2AgQMAQsgACAGNgIEQQAhBwtBCCEGDAILC0EAIQMLIAAgBmogAzYCACAAIAc2AgALhgEAIwBBEGsiASQAIAUEQCAFQQJ0IQUDQCAEEI4BEBsgBEEEaiEEIAVBBGsiBQ0ACwtBACEEIAFBCGogAkECa0H/AXEiAkEMTQR/IAJBAnQoArSWMAUgBAsgAygCDCADKAIIEBwQhwIgASgCDCECIAAgASgCCDYCACAAIAI2AgQgAUEQaiQAC6ABAAJAAkACQAJAAkACQAJAAkACQCAALQB6QQNrDggAAQIDBAUGBwgLIABBoAFqEJwBDAYLIAAoAnwgACgCgAEQ6AEMBQsgAEH8AGoQmwEMBAsgAEGAAWoQmwEMAwsgACgCfCAAKAKAARDoAQwCCyAAKAJ8IAAoAoABEOgBDAELIABBgAFqEI0BCyAAKAIoQYCAgIB4Rg0AIABBKGoQpAELC5cBAgF/An4jAEEQayICJAAgAUEASARAIAJBCGogAUF/cxCHAiACKAIIIQEgAEGUhDA2AgQgACABNgIAQYGU69wDIQEFIAEEfxADRAAAAAAAQI9AokQAAAAAAADgP6D8ByIEQsCEPYAhAyAEIANCwIQ9fn2nQegHbAVBgJTr3AMLIQEgACADNwMACyAAIAE2AgggAkEQaiQAC3oCA38BfkEBIQUCQAJAAkAgAg4CAgEACwNAIAQgBCACQQF2IgZqIgQgAyAEQRhsIAFqKQMIVBshBCACIAZrIgJBAUsNAAsLIARBGGwgAWopAwgiByADUQR/QQAhBSAEBSADIAdWIARqCyECCyAAIAI2AgQgACAFNgIAC5oBAAJAAkACQAJAAkACQAJAAkAgAC0AlAEOBgAHBwECAwcLIAAQowEMBQsgAEGgAWoQlAEMAwsgAEGgAWoQUgwBCyAAQawBahCUASAAQZgBahCjAQsgACgCkAEEQCAAQZABahD2AQsgAEGEAWoQmAELIABB9ABqEP0BIAAtAJcBBEAgABCjAQsgAC0AlgFFDQELIABBEGoQiwILC4IBAgF+AX8gAAJ/IAOtIAGtfiIEQiCIUARAIASnIgNBgICAgHggAmtNBEAgA0UEQCAAIAI2AgggAEEANgIEQQAMAwsgAiADEC4iBQRAIAAgBTYCCCAAIAE2AgRBAAwDBSAAIAM2AgggACACNgIEQQEMAwsACwsgAEEANgIEQQELNgIAC4kBAQJ/QZiZMCgCACIBQf////8HSQRAQZiZMCABQQFqNgIAIABBAWsiAEGkmTAoAgBJBEBBoJkwKAIAIABBA3RqIgAoAgBBAUYEQCAAKAIEIgIoAgAhACACIABBAWo2AgAgAEEASARAAAtBmJkwKAIAQQFrIQELC0GYmTAgATYCACACDwUQ2QELAAtoAQJ/IwBBEGsiAiQAIAAgAUF/RgR/IABBvIIwNgIIIABBATYCBEEBBSAAIAFBAEgEfyACQQhqIAFBf3MQhwIgAigCCCEDQZSEMAUgAUEARws2AgggACADNgIEQQALNgIAIAJBEGokAAtqAQF/IwBBEGsiAiQAQeiYMCgCACEBQeiYMEF/NgIAIAAgAUF/RgR/QQEFIAAgAUEASAR/IAJBCGogAUF/cxCHAiACKAIIIQNBlIQwBSABQQBHCzYCCCAAIAM2AgRBAAs2AgAgAkEQaiQAC4YBAQJ/IwBBIGsiAyQAIANBCGogARCHASACBEACQBDJASIEKAIAIQEgBCABQQFqNgIAIAFBAE4NAAALC0EIQZAFEIoCIgFBADoAjAUgASAENgKIBSABIAMpAhg3AhAgASADKQIQNwIIIAEgAykCCDcCACAAIAFBlIUwIARBABBQIANBIGokAAuTAQEBfyABKAIUIgMEQCAAQe+PMEEMIAAoAghB+48wQQMgASgCBCABKAIIQf6PMEECEC0gACABKAIQIAMgAhA1IABBBhD5ASAAKAIIIgEgACgCBGoiAkGAkDAoAAA2AAAgAkGEkDAvAAA7AAQgACABQQZqNgIIBSAAQYaQMEECIAEoAgQgASgCCEH+jzBBAhCQARoLC3wBAn8DQCABIAIgASgCACIDLQAoGyECIANBCGohASADKAIIDQALIAIEQAJAIAIoAgAiAUEMahCoASECIAEoAiQiAUUEQCACQQA6AAAMAQsgASABKAIAIgBBAWo2AgAgAEEATgRAIAJBADoAACABDwUACwALCyAAQQUQzgELcAECfyABKAIIIQIgASgCACIDBEAgAkEBa0F4cSAAakEIaiADEQAACyAAQX9HBEACQCAAIAAoAgQiA0EBazYCBCADQQFHDQBBBCACIAJBBE0bIgIgASgCBGpBB2pBACACa3EiAUUNACAAIAEQgwELCwt+AQJ/QfCXMCgCACIBQf////8HSQRAQfCXMCABQQFqNgIAIABB/JcwKAIASQRAQfiXMCgCACAAQQJ0aigCACIABEAgACAAKAIAIgJBAWo2AgAgAkEASARAAAtB8JcwKAIAQQFrIQEgACECCwtB8JcwIAE2AgAgAg8FENkBCwALdgEDfyMAQRBrIgMkACADQQRqIAJBAUEBEHIgAygCCCEEIAMoAgRBAUYEQCADKAIMGiAEEI4CAAsgAygCDCEFIABBADYCCCAAIAU2AgQgACAENgIAIAIEQCACBEAgBSABIAL8CgAACyAAIAI2AggLIANBEGokAAt8ACAAAn9BACEBAkBB2JkwKAIAIgIEQEHYmTAgAkEBayICNgIAIAINAUHomDAoAgAhAUHomDBBfzYCAAUgAygCDCADKAIIIAMoAhAQDiEBCyABQX9HDQAgAEGMgjA2AgggAEEBNgIEQQEMAQsgAEEEaiABEIsBQQALNgIAC3YBA38jAEEQayIDJAAgAyABNgIMIAAoAgAiAkEMahCoASEEIAItACgEQAJAIARBADoAACABRQ0AIANBDGoQ9gELBSACKAIkBEAgAkEkahD2AQsgAkEBOgAoIAIgATYCJCAEQQA6AAAgACgCABBOCyADQRBqJAALbwICfwF+IwBBEGsiBSQAIAEgA1oEQAJAIAEgA30hAyACIARJBEAgA1ANASADQgF9IQMgAkGAlOvcA2ohAgsgBSADIAIgBGsQrgEgBSkDACEHIAUoAgghBgsLIAAgBjYCCCAAIAc3AwAgBUEQaiQAC2wBAX8gACgCACIAQQhqEPUBIAAoAiAiAQRAIAEgACgCJBDoAQsgAEEUahCgASAAKAIUIgEEQCAAKAIYIAFBAnQQgwELIABBf0cEQAJAIAAgACgCBCIBQQFrNgIEIAFBAUcNACAAQSwQgwELCwt5AQN/QQEhAyAALQDIAUUEQAJAIABB8ABqIQIgACgCcCEBA0AgAS0AKA0BIAIoAgAiAUEIaiECIAEoAggiAQ0ACyAAKAIQIgEEQCAAQRBqIQIDQCABLQAoDQIgAigCACIAQQhqIQIgACgCCCIBDQALC0EAIQMLCyADC2UBA38CfyMAQRBrIgIkACABQX9GBH9BzIIwIQNBASEEQQEFQZSEMCEDQQAgAUEATg0BGiACQQhqIAFBf3MQhwIgAigCCAsLIQEgACADNgIIIAAgATYCBCAAIAQ2AgAgAkEQaiQAC24BA38jAEEQayIDJAAgABBzIgAEQCADIAA2AgwgAEEIahCoASEEIAAgAfwDIgU2AhQgACAFQQBHNgIQIARBADoAACAAED4gBBCoAUEAOgAAIAAgAkEARzoAZCAAED4gA0EMahDzAQsgA0EQaiQAC2ABA38gAUETakFwcSAAaiIBQQRrKAIAIQMgAEEEayIEKAIAIgJBAXEEQCAEIAJBAnI2AgAFIAAgAmsiABCnAQsgACADQQJxBH8gASgCDCECIAEQpwEgASACagUgAQsQZgtkAQF/IwBBEGsiASQAQeiYMCgCACECQeiYMEF/NgIAIAAgAkF/RgR/QQEFIAJBAEgEQCABQQhqIAJBf3MQhwIgASgCCCEDCyAAQZSEMDYCCCAAIAM2AgRBAAs2AgAgAUEQaiQAC1wBBH8gACgCBCECIAAoAggiAwRAIAIhAQNAIAEoAgAiBARAIAEoAgQgBBCDAQsgAUEMahCFASABQRxqIQEgA0EBayIDDQALCyAAKAIAIgAEQCACIABBHGwQgwELC2kBAX8CQAJAAkAgAC0AJEEDaw4CAAECCyAAQShqEIUCDAELIAAoAlQiAQRAIAEgACgCWBDoAQsgAEGQAWoQ3gEgACgCcEGAlOvcA0cEQCAAQeAAahD3AQsgACgCKEUNACAAQShqEPgBCwucAwEDfyABEHoiAwRAQeiZMC0AAEEBRwRAIwBBIGsiASQAQQRBCBCKAiICQoGAgIAQNwIAQQRBCBCKAiIEQoGAgIAQNwIAIAFBADYCGCABQQA2AhAgAUHIgDA2AgwgASACNgIIIAFB2IAwNgIEIAEgBDYCAEEEQQgQigIiAkKBgICAEDcCACABQRBqENMBIAFBhIYwNgIUIAEgAjYCEEEEQQgQigIiAkKBgICAEDcCACABQRhqENMBIAFBmIYwNgIcIAEgAjYCGEEEQSgQigIiAkKBgICAEDcCACACIAEpAgA3AgggAiABKQIINwIQIAIgASkCEDcCGCACIAEpAhg3AiACQAJAAkBB6JkwLQAAQQFrDgIAAQILQeiZMEECOgAAQeSZMBDuAQwBCwALQeiZMEEBOgAAQeSZMCACNgIAIAFBIGokAAtB5JkwKAIAIgEoAgAhAiABIAJBAWo2AgAgAkEASARAAAsgACABNgIQIAAgAzYCDCAAQQA2AhQgAEEANgIIIABCgICAgMAANwIADwVB4IQwQTMQvwELAAttAgF/AXwgASgCACIDQQJHBH9BAAUgASkDCLpEAAAAAABAj0CiIAEoAhBB6AduuEQAAAAAAECPQKOgIQQgASgCBAshACADIAIoAgwgAigCCCABKAIYIgEoAhwoAgy4IAEoAhC4IAQgABCOARAUC10BAn8jAEEQayICJAAgABBzIgAEQCACIAA2AgwgAEEIahCoASEDIAEEfyADQQA6AAAgACgCTAUgA0EAOgAAIAAoAlgLIQAgAkEMahDzAQVBACEACyACQRBqJAAgAAttAQJ/AkAgACgCAARAIAAoAggiASgCACICBEAgACgCBCACEQAACyABKAIEIgFFDQEgACgCBCABEIMBBQJAAkAgACgCBEGAgICAeGsOAgADAQsgAEEIahD2AQ8LIAAoAhBFDQEgAEEQahDvAQsLC1oBAn8jAEEQayICJAAgAUEASARAIAJBCGogAUF/cxCHAiACKAIIIQEgAEGUhDA2AgQgACABNgIABSABBEAgARB6IQMLIABBADYCACAAIAM2AgQLIAJBEGokAAv6AQEFfyAAKAIMIgMgACgCACICRgRAIAAoAgAhAyAAEKoBIAAoAggiBSADIAAoAgwiAmtLBEACQCACIAMgBWsiAmshBCAEIAAoAgAiBiADa00gAiAES3EEQCAEQQxsIgJFDQEgACgCBCIEIANBDGxqIAQgAvwKAAAMAQsgBiACayEDIAJBDGwiAgRAIAAoAgQiBCADQQxsaiAFQQxsIARqIAL8CgAACyAAIAM2AggLCyAAKAIAIQIgACgCDCEDCyAAIANBAWo2AgwgACgCBCADIAAoAghqIgAgAkEAIAAgAk8ba0EMbGoiACABKQIANwIAIAAgASgCCDYCCAtsAAJAAkACQAJAAkACQCAALQByQQNrDgQAAQIDBQsgAEH4AGoQhAIMAwsgAEH4AGoQqQEMAgsgAEH4AGoQrQEMAQsgAEH4AGoQhAILIAAtAHEEQCAALQAgBEAgAEEkahD2AQsLIABBADoAcQsLagEDfyMAQRBrIgEkACAABEACQCAAKAIAIgIoAiAiAEUNACABIAAgAigCJCgCHBEBACABKQMAQri8sdG8m4XtQIUgASkDCEKvotGWgdKk1Kh/hYRCAFINACAAKAIAIQMLCyABQRBqJAAgAwuZAQECfyMAQRBrIgAkACAAIAI2AgwgAbggAEEMaiIDQQAgAhsQjgEQGCIBBEACQCAAIAEQhwIgACgCACEEQQRBLBCKAiIBQQA6ACggAUGUhDA2AiQgASAENgIgIAFCBDcCGCABQgA3AhAgAUKAgICAwAA3AgggAUKBgICAEDcCACACRQ0AIAMQ9gELBSACIQELIABBEGokACABC14BAn8jAEEQayIHJAAgACAAKAIkIghBAWo2AiQgAEGIkDBBAyAIIAEgAiADIAQgBSAGEC0gACAIEEQgB0IBNwIIIAcgCDYCBCAAQRhqIAdBBGoQtQEgB0EQaiQAIAgLYwAgAEGTkDBBAiABIAJBlZAwQQIQkAEhAkEEQQwQigIiASAENgIIIAEgAzYCBCABIAI2AgAgACgCGCIDBEAgACgCHCADQQxsEIMBCyAAQQE2AiAgACABNgIcIABBATYCGCACC2ABAn8gACgCACICKAIAIQEgAiABQQFrNgIAIAFBAUYEQCAAKAIAIAAoAgQQeQsgACgCCCICKAIAIQEgAiABQQFrNgIAIAFBAUYEQCAAKAIIIAAoAgwQeQsgAEEQahDkAQtTAQF/IAEoAgAiASgCGCIDBH9BACABKAIcIgEoAghBAWtBeHEgA2pBCGoiAyACQQFxG0EAIAMgASgCDBEFABsFQQALIQIgACABNgIEIAAgAjYCAAtYAQJ/AkAgAC0ADEEPRgRAIAAoAgBFDQEgACgCBEUNASAAQQRqEPYBBSAAKAIEIgEoAgAiAgRAIAAoAgAgAhEAAAsgASgCBCIBRQ0BIAAoAgAgARCDAQsLC10BAX8jAEEgayIAJABB6JgwKAIAIQJB6JgwQX82AgAgAkF+TARAIAJBf3MQAQsgAEEEaiICELMBIAIQ/AFB0JkwQQA6AABB2JkwQQA2AgAgARCOARAaIABBIGokAAtYAAJAAkACQAJAAkAgAC0ALEEDaw4DAAECBAsgAEEwahCKAQwDCyAAKAIwIAAoAjQQ6AEMAQsgAEEwahCUAQsgAEEoahDwASAAKAIkRQ0AIABBJGoQ7wELC1wBAn8gAC0ADSEBIABBAToADSABRQRAIAAtAAwhAiAAQQA6AAwgACgCACIBQQhqEKgBQQA6AAAgASABKAJYQQFrNgJYIAEgASgCXCACQQBHazYCXCAAKAIAED4LC00BA38gACgCBCECIAAoAggiAwRAIAIhAQNAIAEoAgAEQCABEPYBCyABQQRqIQEgA0EBayIDDQALCyAAKAIAIgAEQCACIABBAnQQgwELC08BAn8jAEEQayICJAAgAiABNgIMIAAoAgAiACgCICIDBEAgACgCJCIAKAIIQQFrQXhxIANqQQhqIAJBDGogACgCGBEBAAsgAkEQaiQAIAELTwEBfyMAQRBrIgIkACAAKAIABH8gACgCCBAhRQUgAkEIaiABKAIAIgEoAgQgASgCACgCABEBACAAIAIpAwg3AgBBAQshACACQRBqJAAgAAtSAQJ/AkAgAC0ADEEPRgRAIAAtAABBAUcNASAAQQRqEPYBBSAAKAIEIgEoAgAiAgRAIAAoAgAgAhEAAAsgASgCBCIBRQ0BIAAoAgAgARCDAQsLC1IBAn8CQCAALQAMQQ9GBEAgACgCAEEBRw0BIABBBGoQ9gEFIAAoAgQiASgCACICBEAgACgCACACEQAACyABKAIEIgFFDQEgACgCACABEIMBCwsLUwECfwJAIAAoAgAEQCAAKAIIIgEoAgAiAgRAIAAoAgQgAhEAAAsgASgCBCIBRQ0BIAAoAgQgARCDAQUgACgCEEGBlOvcA0cNASAAQQhqEPYBCwsLWAEBf0EAIQJB2JkwKAIAIgQEQAJAQdiZMCAEQQFrIgE2AgAgAQ0AQeiYMCgCACECQeiYMEF/NgIACwUgASgCECADKAIMIAMoAghBARAZIQILIAAgAhCBAQtYAQF/QQAhAkHYmTAoAgAiBARAAkBB2JkwIARBAWsiATYCACABDQBB6JgwKAIAIQJB6JgwQX82AgALBSABKAIQIAMoAgwgAygCCEEAEBkhAgsgACACEIEBC0oBA38gACgCCCIBBEAgACgCBCEAA0AgACgCACIDKAIAIQIgAyACQQFrNgIAIAJBAUYEQCAAEH8LIABBBGohACABQQFrIgENAAsLC0sBAX8gAC0ADEEPRgRAAkAgACgCACIBQQJGDQAgAEEEaiEAIAEEQCAAEPYBDwsgACgCAEUNACAAEO8BCwUgACgCACAAKAIEEOgBCwtHAQF/IABBB2tB/wFxQQNPBEACQCABBEAgASgCACEAA0AgAC0AKA0CIAEoAgAiAEEIaiEBIAAoAggiAA0ACwtBASECCwsgAgtFAQN/IAAoAgQhAiAAKAIIIgMEQCACIQEDQCABEOQBIAFBCGohASADQQFrIgMNAAsLIAAoAgAiAARAIAIgAEEDdBCDAQsLRQEDfyAAKAIEIQIgACgCCCIDBEAgAiEBA0AgARDkASABQQxqIQEgA0EBayIDDQALCyAAKAIAIgAEQCACIABBDGwQgwELCzcAAkACQAJAIAAtAIwFDgQBAgIAAgsgAEEYahD/AQsgABDjASAAKAKIBUUNACAAQYgFahD3AQsLSQEEfyAAKAIUIgIEQAJAIAIoAgAhASACIQMDQCABLQAoRQRAIAMoAgAiAUEIaiEDIAEoAggiAQ0BDAILCyAAIAIQeCEECwsgBAtPAQJ/IAAoAgQiAiAAKAIAIgE2AgAgAQRAIAEgAjYCBAtBwJkwKAIAIAAoAggiAEECdGooAgBFBEBBuJkwQbiZMCkDAEIBIACthoU3AwALCzUBAn8jAEEQayIBJAAgAC0AACECIABBAToAACABIAI6AA8gAkEBRgR/AAUgAUEQaiQAIAALC0oAAkACQAJAAkACQCAALQAtQQNrDgMAAQIECyAAQTBqEN4BDAMLIABBMGoQhgEMAQsgAEE4ahDCASAAQTBqEPYBCyAAQQA6ACwLC0YBAX8jAEEQayIBJAAgAUEIaiAAIAAoAgBBAUEEQQwQYSABKAIIIgBBgYCAgHhHBEAgASgCDBogABCOAgAFIAFBEGokAAsLRgEBfyMAQRBrIgEkACABQQhqIAAgACgCAEEBQQRBBBBhIAEoAggiAEGBgICAeEcEQCABKAIMGiAAEI4CAAUgAUEQaiQACwtGAQF/IwBBEGsiASQAIAFBCGogACAAKAIAQQFBBEEIEGMgASgCCCIAQYGAgIB4RwRAIAEoAgwaIAAQjgIABSABQRBqJAALC0EAAkACfwJAAkAgAC0ATA4EAAMDAQMLIAAoAgxFDQIgAEEMagwBCyAAQTxqEJQBIAAoAhBFDQEgAEEQagsQ9gELC0EAIAJBgJTr3ANPBEAgAUJ/UQR+QeSLMEEZEL8BAAUgAkGAlOvcA3AhAiABQgF8CyEBCyAAIAI2AgggACABNwMAC0MBAX8jAEEQayIFJAAgBUEIaiAAIAEgAiADIAQQYSAFKAIIIgBBgYCAgHhHBEAgBSgCDBogABCOAgAFIAVBEGokAAsLTQEBf0EEQcQAEIoCIgdBADoALCAHIAY2AhQgByAFNgIQIAcgBDYCDCAHIAI2AgggByABNgIEIAcgAzYCACAAQdCGMDYCBCAAIAc2AgALOQAjAEEQayIBJAAgASADNgIMIAAgAUEMaiIAQQAgAxsQjgEQHRCBASADBEAgABD2AQsgAUEQaiQAC0MBAX8jAEEQayIFJAAgBUEIaiAAIAEgAiADIAQQYyAFKAIIIgBBgYCAgHhHBEAgBSgCDBogABCOAgAFIAVBEGokAAsLTgEBf0HsmDAoAgAhAUHsmDBBAjYCACABQQNGBEAQ2AEABSAAIAE2AgAgAEHwmDApAgA3AgQgAEH4mDApAgA3AgwgAEGAmTApAgA3AhQLCz4BAn8gACACIAFrIgMQ+QEgACgCCCEEIANFIAEgAkZyRQRAIAQgACgCBGogASAD/AoAAAsgACADIARqNgIIC38BA38gACgCCCIDIAAoAgBGBEAjAEEQayICJAAgAkEIaiAAIAAoAgBBAUEEQQwQYyACKAIIIgRBgYCAgHhHBEAgAigCDBogBBCOAgAFIAJBEGokAAsLIAAgA0EBajYCCCAAKAIEIANBDGxqIgAgASkCADcCACAAIAEoAgg2AggLQgACQAJAAkAgAC0AYA4EAAICAQILIABBHGoQ8AEgAEEQahCLAiAAEKMBDwsgACgCWCAAKAJcEOgBIABBIGoQ8AELC0AAAkACQAJAIAAtADJBA2sOAgABAgsgAEHIAGoQwwELIAAoAiQEQCAALQAwBEAgAEEkahD4AQsLIABBADsBMAsLPgECfyAAKAIAIgIEQAJAIAAoAggiAwRAIAAoAgwgASgCBEYEQCABKAIAIANGDQILCyAAIAIoAgAgARBACwsLNgECfyMAQRBrIgEkACABIAA2AgwgAUEMaiICQQAgABsQjgEQBiAABEAgAhD2AQsgAUEQaiQAC0oAIAK6RAAAAAAAQI9AoiADQegHbrhEAAAAAABAj0CjoBAMIQNBBEEMEIoCIgEgAzYCCCABQQA2AgAgAEHAhjA2AgQgACABNgIAC0MAIAMoAgwgAygCCCACEI4BIAMoAhC4EB8iAUF/RgRAIABBgpTr3AM2AgggAEGcgjA2AgQgAEEBNgIABSAAIAEQbwsLNQAgACADKAIIECIiAUF/RgR/IABBjIIwNgIIIABBATYCBEEBBSAAQQRqIAEQiwFBAAs2AgALOAEBfyAAIAEoAgAiASgCICICBH8gASgCJAUgASgCGEEAIAEoAhwbIQJBuIswCzYCBCAAIAI2AgALNwAgACgCAARAIAAoAgQPCyAAKAIIIgAEfyAAQQhqEKgBQQA6AAAgACgCFEEKIAAoAhAbBUEKCwsrAQF/IwBBEGsiAiQAIAIgATYCBCACIAA2AgAgAiACrUKAgICAIIQ3AwgAC3kBA38gACgCCCIEIAAoAgBGBEAjAEEQayIDJAAgA0EIaiAAIAAoAgBBAUEEQQgQYSADKAIIIgVBgYCAgHhHBEAgAygCDBogBRCOAgAFIANBEGokAAsLIAAgBEEBajYCCCAAKAIEIARBA3RqIgAgAjYCBCAAIAE2AgALMwEBfyABBEADQCAAKAIAIgJBAEoEQCAAKAIEIAIQgwELIABBDGohACABQQFrIgENAAsLCzwAAkACQAJAAkAgAC0ALEEDaw4DAAECAwsgAEEwahCbAQ8LIABBMGoQnQEMAQsgACgCMCAAKAI0EOgBCws+AAJAAkACQAJAIAAtAFBBA2sOAwABAgMLIABB2ABqEPIBDwsgACgCVCAAKAJYEOgBDAELIABB+ABqEI0BCwszAQF/IAAoAgAiAQRAIAEQ1AELIAAoAgQEQCAAQQRqEPcBCyAAKAIIBEAgAEEIahD3AQsLQAEBfyAAKAIMIAAoAhBGBEBBAA8LQQEhAQJAAkACQCAALQAYQQFrDgIAAQILQQJBASAAKAIAGw8LQQMhAQsgAQtDAQJ/IAEoAgghAiABKAIEIQMgASgCAEGAgICAeEcEQCAAIAMgAhB7BSAAIAI2AgggACADNgIEIABBgICAgHg2AgALCzYAQQAhAUHomDAoAgAhAkHomDBBfzYCACACQX9GBEBBASEBBSAAQQRqIAIQiwELIAAgATYCAAs4AEEAIQFB0JkwLQAAIQJB0JkwQQA6AAAgAgRAIABB1JkwNQIAQiCGNwIEBUEBIQELIAAgATYCAAtHAQF/QQRBLBCKAiIAQgA3AhggAEKAgICAwAA3AhAgAEEAOgAMIABBADYCCCAAQoGAgIAQNwIAIABCADcCICAAQQA6ACggAAsxAQF/IAJBA3QgAWohAgNAIAAgASgCACIDIAEoAgQgA2oQtAEgAiABQQhqIgFHDQALCzIBAX8gACgCACIBBEAgACgCBCABQQxsEIMBCyAAKAIMIgEEQCAAKAIQIAFBDGwQgwELCzYBAX8jAEEQayICJAAgAkEIaiABEL0BIAIoAgwhASAAIAIoAgg2AgAgACABNgIEIAJBEGokAAswAQF/IABBDGoQ8AEgACgCACIBBEAgASAAKAIEEOgBCyAAKAIIBEAgAEEIahD2AQsLNgEBfyMAQRBrIgIkACACQQA2AgwgAkKAgICAwAA3AgQgACABIAJBBGoQYCEAIAJBEGokACAACzsAIABBADYCFCAAIAEoAgA2AgAgACABKQIENwIEIAAgASkCDDcCDCAAIAEvASA7ASAgACABKQIYNwIYCzMBAX8gACgCCCICIAAoAgBGBEAgABCrAQsgACACQQFqNgIIIAAoAgQgAkECdGogATYCAAvFAQEDf0HMmTAtAABBAUcEQEEEQQgQigIiAUKBgICAEDcCAAJAAkACQEHMmTAtAABBAWsOAgEAAgsAC0HMmTBBAjoAAEHImTAoAgAiAigCACEAIAIgAEEBazYCACAAQQFHDQBByJkwKAIAIgBBf0YNACAAIAAoAgQiAkEBazYCBCACQQFHDQAgAEEIEIMBC0HMmTBBAToAAEHImTAgATYCAAtByJkwKAIAIgAoAgAhASAAIAFBAWo2AgAgAUEASAR/AAUgAAsLiwIBCH8jAEEgayIDJAAgA0EWaiEEQQohAiABIgVB6AdPBEADQCACIARqIgZBBGsgASIHIAFBkM4AbiIBQZDOAGxrIghB//8DcUHkAG4iCUEBdC8A75EwOwAAIAZBAmsgCCAJQeQAbGtB//8DcUEBdC8A75EwOwAAIAJBBGshAiAHQf+s4gRLDQALCyABQQlLBEAgAkECayICIARqIAEgAUH//wNxQeQAbiIBQeQAbGtB//8DcUEBdC8A75EwOwAAC0EAIAUgARtFBEAgAkEBayICIARqIAFBAXQtAPCRMDoAAAsgA0EKIAJrNgIMIAMgAiAEajYCCCAAIAMoAgggAygCDBB7IANBIGokAAszAQF/IAAoAgAiAQRAAkAgASABKAIAIgFBAWs2AgAgAUEBRw0AIAAoAgAgACgCBBB5CwsLMwAgACgCHCAAKAIgEOgBIABBJGoQ8QEgACgCLCAAKAIoKAIMEQAAIAAQ/AEgAEE0EIMBCzABAX8gACgCACIBBEAgACABKAIAQQAQQAsgACgCCCIBBEAgACgCDCABKAIMEQAACws0AQJ/IAFBCGsiAygCACECIAMgAkEBajYCACACQQBIBEAABSAAIAE2AgQgAEH8gjA2AgALCz4BAn4gABALRAAAAAAAQI9AokQAAAAAAADgP6D8ByICQsCEPYAiAzcDACAAIAIgA0LAhD1+fadB6AdsNgIICyABAX8jAEEQayIAJAAgACAAQQ9qrUKAgICAMIQ3AwAACyEBAX8jAEEQayIAJAAgACAAQQ9qrUKAgICAwACENwMAAAshAQF/IwBBEGsiACQAIAAgAEEPaq1CgICAgNAAhDcDAAALLgEBfyAABEACQCABKAIAIgIEQCAAIAIRAAALIAEoAgQiAUUNACAAIAEQgwELCwsDAAALWQEBfyAAKAIAIgEEQAJAIAEgASgCACIBQQFrNgIAIAFBAUcNACAAKAIAIgBBCGoQ5QEgAEF/Rg0AIAAgACgCBCIBQQFrNgIEIAFBAUcNACAAQegAEIMBCwsLLwACQAJAAkAgAC0AGEEDaw4CAAECCyAAQRxqEKEBDAELIAAoAiggACgCLBDoAQsLNQACQAJAAkAgAC0A5QUOBAECAgACCyAAQSBqELcBIABBEGoQ1QELIABB0AVqEPABIAAQVAsLJQBB4JkwQeCZMCgCACIAQQFMBH8QCgUgAEEBawsiADYCACAARQsxACADKAIMIAMoAggQEyIBQX9GBEAgAEGsgjA2AgggAEKBgICAGDcCAAUgACABEGULCycBAX9B4JkwQeCZMCgCACIAQQFMBH8QCgUgAEEBawsiADYCACAARQsnACAAQQxqEO8BIABBEGoQ7gEgABCjASAAKAIUBEAgAEEUahDvAQsLLgECfyAAKAIAIgIoAgAhASACIAFBAWs2AgAgAUEBRgRAIAAoAgAgACgCBBB5CwsqACAAKAIgQYCU69wDRwRAIABBGGoQjQILIAAoAlgEQCAAQdgAahDzAQsLKgEBfyMAQRBrIgEkACABIAA2AgwgACgCCBAJIAFBDGoQ8QEgAUEQaiQACysBAX8gACgCACIBBEACQCABIAEoAgAiAUEBazYCACABQQFHDQAgABBkCwsLJgEBfyABKAIAIgIEQCAAIAIRAAALIAEoAgQiAQRAIAAgARCDAQsLKAEBfyAABEACQCAAIAAoAgAiAkEBazYCACACQQFHDQAgACABEHkLCwsmAQF/IwBBEGsiASQAIAEgAEEIazYCDCABQQxqEPEBIAFBEGokAAspAQF/IABBCGsiACgCACEBIAAgAUEBajYCACABQQBIBEAABSAAEOYBCwsuAEHomDAoAgAhAUHomDBBfzYCACABQX9GBEAgAEGClOvcAzYCCAUgACABEG8LCy4AQeiYMCgCACEBQeiYMEF/NgIAIAFBf0YEQCAAQYGAgIB4NgIABSAAIAEQZQsLtwEBAn8CQCAAKAIAIgIoAgAhASACIAFBAWs2AgAgAUEBRgRAIAAoAgAiACgCCCICKAIAIQEgAiABQQFrNgIAIAFBAUYEQCAAKAIIIAAoAgwQeQsgACgCECIBBEACQCABIAEoAgAiAUEBazYCACABQQFHDQAgACgCECAAKAIUEHkLCyAAQRhqENMBIABBIGoQ0wEgAEF/Rg0BIAAgACgCBCIBQQFrNgIEIAFBAUcNASAAQSgQgwELCwvMAgEEfwJAIAAoAgAiAygCACEBIAMgAUEBazYCACABQQFGBEAgACgCACIBKAIQIgMEQCABKAIMIQADQCAAKAIUIgJBAEoEQCAAKAIYIAIQgwELAkACQAJAAkACQCAAKAIAIgJBA2siBEEAIAIgBE8bDgMAAQIDCyACBEAgACgCBCAAKAIIEPoBCyAAQQxqEOQBDAMLIAAoAgQgACgCCBD6AQwCCyAAKAIEIAAoAggQ+gEMAQsgACgCBCIEKAIAIQIgBCACQQFrNgIAIAJBAUcNACAAKAIEIAAoAggQeQsgAEEgahDdASAAQShqIQAgA0EBayIDDQALCyABKAIIIgAEQCABKAIMIABBKGwQgwELIAEoAhQEQCABQRRqEOQBCyABQRxqENMBIAFBf0YNASABIAEoAgQiAEEBazYCBCAAQQFHDQEgAUEkEIMBCwsL3AIBAn8CQCAAKAIAIgIoAgAhASACIAFBAWs2AgAgAUEBRgRAIAAoAgAiAEH0AGoQ7gEgAEEoahCkAQJAIAAoAjRBgICAgHhGBEAgAEE4ahDvASAAKAI8RQ0BIABBPGoQ7wEFIABBzABqEOQBIABB1ABqEN0BIABB2ABqENMBIAAoAjggACgCPBDBASAAKAI0IgEEQCAAKAI4IAFBDGwQgwELIAAoAkAiAUEASgRAIAAoAkQgARCDAQsgACgCbEUNASAAQewAahD4AQsLIAAoAhAEQCAAQRBqEPMBCyAAKAIUBEAgAEEUahD3AQsgACgCGARAIABBGGoQ9wELIABBHGoQ0wEgAEH4AGoQ9wEgAEGUAWoQVyAAQaQBahBdIAAoAsQBIgEEQCAAKALIASABKAIMEQAACyAAQX9GDQEgACAAKAIEIgFBAWs2AgQgAUEBRw0BIABB1AEQgwELCwtOAQJ/AkAgACgCACICKAIAIQEgAiABQQFrNgIAIAFBAUYEQCAAKAIAIgBBf0YNASAAIAAoAgQiAUEBazYCBCABQQFHDQEgAEEMEIMBCwsLKQACQAJAAkAgAC0AIEEDaw4CAAECCyAAQShqEG4MAQsgAEEkahCtAQsLvgIBB38CQCAAKAIAIgIoAgAhASACIAFBAWs2AgAgAUEBRgRAIAAoAgAiASgCMCIABEAgASgCNCAAQQR0EIMBCyABKAJAIQAgASgCTCIEBEAgBCAAIAEoAkgiAiAAQQAgACACTRtrIgNrIgJLIQYgBCACa0EAIAYbIQUgAUHEAGoiBygCACECIAAgAyAEaiAGGyIEIANHBEAgA0EYbCACaiEAIAQgA2shAwNAIAAoAgQgACgCACgCDBEAACAAQRhqIQAgA0EBayIDDQALCyAFBEADQCACKAIEIAIoAgAoAgwRAAAgAkEYaiECIAVBAWsiBQ0ACwsgASgCQCEABSABQcQAaiEHCyAABEAgBygCACAAQRhsEIMBCyABQX9GDQEgASABKAIEIgBBAWs2AgQgAEEBRw0BIAFB6AAQgwELCwslAQF/IAAoAgQiAiAAKAIMIgFHBEAgACABQQFrNgIMCyABIAJHCycBAX8gACgCBCIBIAAoAggQwQEgACgCACIABEAgASAAQQxsEIMBCwsmAQJ/IAAoAgAiAigCACEBIAIgAUEBazYCACABQQFGBEAgABB/CwsmAQJ/IAAoAgAiAigCACEBIAIgAUEBazYCACABQQFGBEAgABBkCwttAQJ/AkAgACgCACICKAIAIQEgAiABQQFrNgIAIAFBAUYEQCAAKAIAIgBBCGoiARCXASABEPMBIAAoAgwEQCAAQQxqEPgBCyAAQX9GDQEgACAAKAIEIgFBAWs2AgQgAUEBRw0BIABBGBCDAQsLCyQBAX8gASAAKAIAIAAoAggiAmtLBEAgACACIAFBAUEBELIBCwshAQF/IAAgACgCACICQQFrNgIAIAJBAUYEQCAAIAEQeQsLIQEBfyABIAAoAggiAkF/c0sEQCAAIAIgAUEBQQAQrwELCx0AIAAoAgBBAkcEQCAAKAIUBEAgAEEUahD3AQsLCyABAX8gABCgASAAKAIAIgEEQCAAKAIEIAFBAnQQgwELCygAAkACQAJAIAAtAPwDDgQBAgIAAgsgAEEIahBuCyAAQfQDahDvAQsLHgAgAC0A6ARBA0YEQCAAQSBqEPIBIABBEGoQ1QELCyIBAX8gACgCCBACIAAoAgAiAQRAIAAoAgQgASgCDBEAAAsLIgAgAEEBNgIEIAAgASgCDCABKAIEayIBNgIIIAAgATYCAAsaACAAKAIABEAgACgCCARAIABBCGoQ9gELCwsbACAAKAIARQRAIAAoAgQEQCAAQQRqEPYBCwsLHQEBfyAAEJQBIAAoAhgiAQRAIAEgACgCHBDoAQsLHAEBfyAAED8gACgCECIBBEAgASAAKAIUEOgBCwslAAJAAkACQCAALQDIAQ4EAQICAAILIABB5ABqIQALIAAQtgELCyIBAX9BBEEEEIoCIgIgATYCACAAQZSEMDYCBCAAIAI2AgALIwBB7JkwQeyZMCgCAEEBajYCACAAKAIEIAAoAgAoAggRAAALHQAgACADKAIMIAMoAgggAhCOASADKAIQuBAeEHQLFAAgACABEC4iAAR/IAAFEKUCAAsLHgAgACgCAEGAgICAeEYEQCAAKAIEIAAoAggQ6AELCwMAAAscACAAKAIoIAAoAiwQ6QEgACgCMCAAKAI0EOkBCwsAIAAEQBClAgsACxgBAX8gACgCACIBBEAgACgCBCABEIMBCwsRAEECEAgiAEEARyAAQX9GGwsYACAAIAQoAgwgBCgCCBAVEIEBIAMQmAELFgAgACABKAIINgIIIAAgASkDADcDAAsaACAAQbiHMCkCADcCCCAAQbCHMCkCADcCAAsaACAAQfyAMCkCADcCCCAAQfSAMCkCADcCAAsaACAAQaCLMCkCADcCCCAAQZiLMCkCADcCAAsaACAAQfiVMCkCADcCCCAAQfCVMCkCADcCAAsaACAAQZCVMCkCADcCCCAAQYiVMCkCADcCAAsQACABKAIIuCABKAIMuBAFCxIAIAAgAygCDCADKAIIEA8QdAsTACAAIAEoAhA2AgQgAEEBNgIACw4AEBIgASACQQBBABBQCxIAQdyZMC0AAEHYmTAoAgBFcQsQACAAIAEoAhBBABAgEIEBCxAAIAAgASgCEEEBECAQgQELEAAgACABKAIAQQAQIxCBAQsQACAAIAEoAgBBARAjEIEBCxAAIABBADYCCCAAQgE3AwALEgAgAEEoNgIEIABBg5EwNgIACwwAIAG4IAIQjgEQFgsKACAAQQhrEOYBCwwAQYGaMEEBOgAAAAsNAEHdmTBBAToAAEEBCwoAIAAgASACEFgLCQAgACgCABABCwcAIAG4EBcLCQAgAEEANgIACwkAIABCADcCAAsJACAAQgA3AgALBAAQAAsEABANCwMAAQsDAAELAwAACwvUFx0AQYSAMAtBBAAAAAQAAAAMAAAADAAAAA0AAAAOAAAADwAAABAAAAARAAAAAAAAAAEAAAASAAAAEwAAABQAAABkAAAABAAAABUAQdCAMAsFAQAAABYAQeCAMAsxAQAAABcAAAAYAAAAGQAAABoAAAA4XizK2xTawC9R1BKQkqioGwAAABwAAAAEAAAAHABBnIEwC04BAAAAHQAAAB4AAAAeAAAAQXR0ZW1wdGVkIHRvIGluaXRpYWxpemUgdGhyZWFkLWxvY2FsIHdoaWxlIGl0IGlzIGJlaW5nIGRyb3BwZWQAQfSBMAsFAQAAAB8AQYSCMAsFAQAAACAAQZSCMAsFAQAAACEAQaSCMAsFAQAAACIAQbSCMAsFAQAAACMAQcSCMAsFAQAAACQAQdSCMAt5AQAAACUAAAAmAAAAAAIAAAgAAAAnAAAAKAAAABgBAAAIAAAAKQAAACoAAAArAAAALAAAAC0AAABjb25jdXJyZW5jeSBtdXN0IGJlIGF0IGxlYXN0IDEAAAAAAAAYAAAACAAAAC4AAAAvAAAAMAAAADEAAAAyAAAAMwBB2IMwC8kBAQAAADQAAAA1AAAA6AIAAAgAAAA2AAAANwAAABAAAAAEAAAAOAAAADkAAAA6AAAABAAAAAQAAAA7AAAAOgAAAAQAAAAEAAAAOwAAADsAAAAEAgwAEAAAADwAAAA9AAAAEAAAAD4AAAA/AAAAzAAAAAQAAABAAAAAQQAAABQAAAAEAAAAQgAAAEphdmFTY3JpcHQgY29tcGlsZXMgYSBwbGFuIGp1c3QgYmVmb3JlIGl0IHN0YXJ0cyBpdABDAAAAkAIAAAgAAABEAEGshTALBQEAAABFAEG8hTALBQEAAABGAEHMhTALBQEAAABHAEHchTALBQEAAABIAEHshTALBQEAAABJAEH8hTALBQEAAABKAEGMhjALCQEAAABLAAAATABBoIYwC+0EAQAAAE0AAABOAAAATwAAAFAAAABRAAAAUgAAAFMAAABUAAAADAAAAAQAAABVAAAAVgAAAEQAAAAEAAAAVwAAAGEgSmF2YVNjcmlwdCBmYWlsdXJlAAAAAAgAAAAEAAAAWAAAAAAAAAAIAAAABAAAAFgAAABYAAAAdAMMABAAAABZAAAAPQAAABAAAAA+AAAAP7ZjMRoL7oODwQcYNbCpryBpbmRleCBvdXQgb2YgYm91bmRzOiB0aGUgbGVuIGlzIMASIGJ1dCB0aGUgaW5kZXggaXMgwAAQcmFuZ2UgZW5kIGluZGV4IMAiIG91dCBvZiByYW5nZSBmb3Igc2xpY2Ugb2YgbGVuZ3RoIMAAEGFzc2VydGlvbiBgbGVmdCDAFyByaWdodGAgZmFpbGVkCiAgbGVmdDogwAkKIHJpZ2h0OiDAABBhc3NlcnRpb24gYGxlZnQgwBAgcmlnaHRgIGZhaWxlZDogwAkKICBsZWZ0OiDACQogcmlnaHQ6IMAASGNhbm5vdCBhY2Nlc3MgYSBUaHJlYWQgTG9jYWwgU3RvcmFnZSB2YWx1ZSBkdXJpbmcgb3IgYWZ0ZXIgZGVzdHJ1Y3Rpb246IMAAwAI6IMAAL3Vzci9saWIvcnVzdGxpYi9zcmMvcnVzdC9saWJyYXJ5L3N0ZC9zcmMvc3lzL3N5bmMvcndsb2NrL25vX3RocmVhZHMucnMAL3Vzci9saWIvcnVzdGxpYi9zcmMvcnVzdC9saWJyYXJ5L2FsbG9jL3NyYy9yYXdfdmVjL21vZC5ycwACIFvAAV0APHJlZGFjdGVkPgAAAHsFDAAKAEGYizALuQtThVxiHEzoW8pJugp53scaWgAAAAQAAAAEAAAAWwAAAFoAAAAEAAAABAAAAFwAAABbAAAAqAUMAF0AAABeAAAAPQAAAF8AAAA+AAAAb3ZlcmZsb3cgaW4gRHVyYXRpb246Om5ld3RoZSBhY3Rpdml0eSBmYWlsZWRhIGhvb2sgZmFpbGVkYSBob29rIHRpbWVkIG91dHRoZSBob29rcyBmaWxlIGNvdWxkIG5vdCBiZSBsb2FkZWR0aGUgYXR0ZW1wdCB0aW1lZCBvdXR0aGUgcnVuIHdhcyBjYW5jZWxsZWR0aGUgYmF0Y2ggc3RvcHBlZCBiZWZvcmUgdGhpcyBpdGVtIHN0YXJ0ZWRicmVhayBvciBjb250aW51ZSBvdXRzaWRlIGEgbG9vcHBpcGVsaW5lcyBhcmUgbmVzdGVkIG1vcmUgdGhhbiAyNTYgZGVlcGRlYWRsb2NrOiBldmVyeSB0dXJuIG9mIHRoZSBsaW1pdGVyIGlzIGhlbGQgYnkgZW5jbG9zaW5nIHdvcmtwYW5pY2tlZGludmFsaWQgYXJndW1lbnRzZXR1cCBmYWlsZWRjbGVhbnVwIGZhaWxlZHRoZSBpdGVtIGZhaWxlZCwgYW5kIHNvIGRpZCBpdHMgZG9uZWEgcmV0cnkgZmFjdG9yIG11c3QgYmUgcG9zaXRpdmUgYW5kIGZpbml0ZWludGVybmFsIGVycm9yOiBlbnRlcmVkIHVucmVhY2hhYmxlIGNvZGVjYW5ub3QgcmVjdXJzaXZlbHkgYWNxdWlyZSBtdXRleCAgc3ViZ3JhcGggZyBbIiJdICBlbmQKWyIgIG4KfCAtLT4gbnsiIn13aGlsZXllc25vdW50aWxbLyJzcGxpdCJcXVtcInJlam9pbiIvXWlmYnJlYWtjb250aW51ZWZsb3djaGFydCBURAooWyJzdGFydCJdKWVuZCAjOzogID4gT3V0IG9mIGJvdW5kcyBhY2Nlc3NkZXNjcmlwdGlvbigpIGlzIGRlcHJlY2F0ZWQ7IHVzZSBEaXNwbGF5Y2FwYWNpdHkgb3ZlcmZsb3c5BQwAOgAAABwAAAAFAAAAYGFzeW5jIGZuYCByZXN1bWVkIGFmdGVyIGNvbXBsZXRpb24wMDAxMDIwMzA0MDUwNjA3MDgwOTEwMTExMjEzMTQxNTE2MTcxODE5MjAyMTIyMjMyNDI1MjYyNzI4MjkzMDMxMzIzMzM0MzUzNjM3MzgzOTQwNDE0MjQzNDQ0NTQ2NDc0ODQ5NTA1MTUyNTM1NDU1NTY1NzU4NTk2MDYxNjI2MzY0NjU2NjY3Njg2OTcwNzE3MjczNzQ3NTc2Nzc3ODc5ODA4MTgyODM4NDg1ODY4Nzg4ODk5MDkxOTI5Mzk0OTU5Njk3OTg5OWZhbHNldHJ1ZVJlZkNlbGwgYWxyZWFkeSBtdXRhYmx5IGJvcnJvd2VkUmVmQ2VsbCBhbHJlYWR5IGJvcnJvd2VkPT0AAAAAAAAEAAAABAAAAGAAAAByd2xvY2sgaGFzIG5vdCBiZWVuIGxvY2tlZCBmb3IgcmVhZGluZwAA8QQMAEcAAAA+AAAACQAAAGEAAAAMAAAABAAAAGIAAABjAAAAZAAAAHJ3bG9jayBvdmVyZmxvd2VkIHJlYWQgbG9ja3PxBAwARwAAABUAAAAsAAAA1znEGwlK1hLvNFlDrHH4PQAAAAAIAAAABAAAAGUAAABhAAAADAAAAAQAAABmAAAAAAAAAAgAAAAEAAAAZwAAAGgAAABpAAAAagAAAGsAAAAQAAAABAAAAGwAAABtAAAAbgAAAG8AAABtXcvWLFDrY3hBpldxG4u5AAAAAAgAAAAEAAAAZQAAAGEAAAAMAAAABAAAAGIAAABjAAAAZAAAAEFjY2Vzc0Vycm9yAAQAAAAAAAAAAwAAAAEAAAACAAAABQAAAAYAAAAHAEHcljALgwEIAAAACQAAAAoAAAATAAAADQAAABAAAAAiAAAAFQAAABUAAAAqAAAAIAAAACcAAAA9AAAACAAAABAAAAAMAAAADgAAACQAAAD9BQwAEAYMAB0GDAAtBgwATwYMAGQGDAB5BgwAowYMAMMGDADqBgwAJwcMAC8HDAA/BwwASwcMAFkHDABB6JcwCwEEAEH4lzALAQQAQYiYMAsBAgBB6JgwCwX/////AgBBkJkwCwEEAEGgmTALAQQAQbCZMAsFcAAAAAQ=", "base64"));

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
    if (lane.isListed = lane.sweepsLeft > 0)
      listed[kept++] = lane;
  }
  count = kept;
  if (kept > 0)
    soon.then(sweep);
}

// js/engine/lane.ts
var FINISHED = 0;
var MAY_BE_WOKEN = 2;
var NEEDS_REMINDER = 4;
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
    const error = code2 ? blame(thrown, code2, pathOf(this.frame, this.index), typeof place === "function" ? place(this) : place) : thrown;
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
    let state;
    current = this;
    try {
      state = core.resume(this.id, answer, +this.job.hub.isWatched);
    } catch (trap) {
      current = void 0;
      return recover(trap);
    }
    current = void 0;
    this.sweepsLeft = 0;
    if (state === FINISHED)
      return this.#close();
    if (state & NEEDS_REMINDER)
      remind(this);
    if (this.#hasWokenItself) {
      this.#hasWokenItself = false;
      this.pollAfter(nextTurn ?? soon);
    } else if (state & MAY_BE_WOKEN && !this.#ring && !this.#isPollDue) {
      this.#listenForWake();
    }
  }
  #listenForWake() {
    new Promise((resolve) => {
      this.#ring = resolve;
    }).then(() => this.#poll());
  }
  #poll() {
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
  stage: () => stage,
  start_timer: () => startTimer,
  stop_timer: () => stopTimer,
  test: () => test,
  wake: () => wake,
  wants_result: () => wantsResult,
  write_diagram: () => writeDiagram
});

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
var NESTING = { accept: nest };
function operate(depth, index, attempt) {
  const lane = current;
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
      throw Object.assign(wrongType(`the result of the splitter of '${nameText(name)}'`, "an array", items), { path: pathOf(frame, index) });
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
var BRANCHING = { accept: branchInto };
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
  accept(lane, ms) {
    if (ms === void 0 || ms === null)
      return 0;
    if (typeof ms !== "number" || Number.isNaN(ms))
      throw Object.assign(wrongType("the result of the retry's delay", "a number of ms", ms), { path: pathOf(lane.frame, lane.index) });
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
    if (type === "abort")
      this.#batches?.forEach((batch) => batch.stop(payload));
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
function hear(event, depth, index, item, attempt, duration, failure) {
  const { hub } = current.job;
  const type = ACTIVITY_EVENTS[event];
  if (!hub.has(type))
    return;
  const path = pathOf(frameAt(current.frame, depth), index);
  const payload = type !== "activity:end" ? { path, item, attempt } : failure === 0 ? { path, item, attempt, status: "fulfilled", duration } : { path, item, attempt, status: "rejected", duration, reason: errorIn(failure) };
  hub.emit(type, payload);
}

// js/model/hook-names.ts
var capitalise = (word) => word.replace(/^./u, (letter) => letter.toUpperCase());
var camelCase = (words) => words.filter(Boolean).map((word, index) => index > 0 ? capitalise(word) : word).join("");
function hookKeys(kind, name) {
  const words = nameText(name).split(/\s+/);
  const plain = camelCase(words.map((word) => word.replace(/\W/g, "").toLowerCase()));
  const asWritten = camelCase(words.map((word) => word.replace(/[^\p{L}\p{M}\p{N}_]/gu, "")));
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
function hook(id, depth, index, isAfter) {
  const lane = current;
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
  /** What it threw, which ends it. */
  failure;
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
    try {
      const closed = this.#iterator?.return?.();
      if (isThenable(closed) && this.#isPulling)
        closed.then(void 0, noop);
      else if (isThenable(closed))
        this.closing = Promise.resolve(closed).then(void 0, (error) => this.#fail(error));
    } catch (error) {
      this.#fail(error);
    }
  }
  #ask() {
    try {
      this.#iterator ??= this.#iterable[this.#isAsync ? Symbol.asyncIterator : Symbol.iterator]();
      const next = this.#iterator.next();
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
    this.failure ??= { error };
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
    const own = this.#hasLeft && failure?.error === this.cancellation?.error ? void 0 : failure;
    const sources = this.source.failure;
    const isCancel = own?.error === this.cancellation?.error;
    this.#failure = own && sources && !isCancel ? { error: together("The source failed, and so did cleanup", [sources.error, own.error], []) } : own ?? sources;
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
    const failure = this.#hasToldEnd ? void 0 : this.#failure ?? (isAborted ? { error: this.signal.reason } : void 0);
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
var engine = shared(`engine.${"252f94cd87252218"}`, {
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

// js/import-hooks.ts
var load2 = (specifier) => import(
  /* webpackIgnore: true */
  /* @vite-ignore */
  specifier
);
var importHooks = async (file) => {
  const [{ stat }, { fileURLToPath, pathToFileURL }] = await Promise.all([load2("node:fs/promises"), load2("node:url")]);
  let isFound = false;
  try {
    const url = typeof file === "string" && !file.startsWith("file:") ? pathToFileURL(file).href : String(file);
    await stat(fileURLToPath(url));
    isFound = true;
    return exportsOf(await load2(url));
  } catch (cause) {
    const isMissing = !isFound && isObject(cause) && ["ENOENT", "ENOTDIR"].includes(cause.code);
    throw hooksFileError(isMissing ? `No such hooks file, ${file}` : `The hooks file ${file} failed to load: ${messageOf(cause)}`, { cause });
  }
};
function exportsOf(module) {
  return { ...isObject(module.default) ? module.default : void 0, ...module };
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
  ACTIVITY,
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
