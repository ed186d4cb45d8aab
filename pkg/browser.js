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

// js/engine/pacer.ts
var HALF_SLICE_MS = 5;
var LONGEST_STRIDE = 16;
var QUICK_MS = 1;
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
  const time = Date.now();
  stride = time - lastReading <= QUICK_MS ? Math.min(stride * 2, LONGEST_STRIDE) : 1;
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

// js/engine/binary.ts
var CARET = 94;
var TILDE = 126;
var KEY_LENGTH = 256;
function compile() {
  const text = "rie.old:cwb(ufNM _^A^j>^K^$^-v^W7x1^X^O^'t)a'm~#~?~mn!~n~l^s]PF}^I^E^L-^T=#q^:?^m^n^|^D^y,sk^38jT|4^)^/^a^0^o^R^h^t^U^q^5^p~.^V~&5~g~e^Z^f^6~|^ W`^{/Dg^}z3[h;&JIEHS0Ay^.^g^wL^>~r~D*^PVp{B^;^NY^x^!^*U^z~(^9G~)~R^CC^#^F^YK^4^B^@RO^,~>^k~_~c^2@~V^_~,^l~ ~!^[^e~u~Y~t^c^r~k~y9~`~v~d^?~z~b~[^(~{~i~]^`~a~2~G+~=~U^M6~A~I~j^u~$~P~N^v~}~F~s%^G~T~H^=~x^8~:^S~-~M^+2~C~S~hX~1~K~W^]~p~f~/^d~0^&^i^H~E~B~;^b^J^7~L^1~o~q~OZ^Q^%~'Q~+~w$r`AJirrri^QimWiprWepprW.ppprWeppipWopppprWipipWripWlppppprWrrW.pppipWoppVprWdpppppprWri*Wi*rWoppp*ipWoppppipWipi*W:ppppppprWe**rWi*ipW:ppp***prWe*prWe*pipWcppppp*pprWbpppppppppprWopp*prW:****ppprWe**ipWopVVprW.**prWopppVrWlpVpVprW.p*prW:pppppppipWlpppppipW.pVpre~wwn>PPFgIz[IgF[JHE0yAPhAu/&EAg^ AE^.0/grc>PPFgIz[IgF[JHE0yAPhA:0g&g`Agrr>PPFgIz[IgF[JHE0yAPhAbAyEH^ y[Jg0rr>PPFgIz[IgF[JHE0yAPhAu/3EAgI^ Dg&`^>ru>PPFgIz[IgF[JHE0yAPhA(^{0`I/3^ H&`Ird>PPFgIz[IgF[JHE0yAPhAcH0Ez0gAAr^A>PPFgIz[IgF[JHE0yAPhAc/EI/&^.Dgrr>PPFgIz[IgF[JHE0yAPhAu0g`D^ E^.y&[Igrd>PPFgIz[IgF[JHE0yAPhAoH^.&&rd>PPFgIz[IgF[JHE0yAPhAo^w`;grr>PPFgIz[IgF[JHE0yAPhAoH`/grd>PPFgIz[IgF[JHE0yAPhA.IE^wru>PPFgIz[IgF[JHE0yAPhA(Ay`0y^ y[Jg0r^j>PPFgIz[IgF[JHE0yAPhAd0`IDEJru>PPFgIz[IgF[JHE0yAPhA:EHg0`ygrw>PPFgIz[IgF[JHE0yAPhAoygAyr.>PPFgIz[IgF[JHE0yAPhAu^w`IyA^ 0gA^.&yrd>PPFgIz[IgF[JHE0yAPhA:Dg&[^gg0rf>PPFgIz[IgF[JHE0yAPhAlAH`^wIrd>PPFgIz[IgF[JHE0yAPhAlAH&[yr.>PPFgIz[IgF[JHE0yAPhAb[A^ ^w`y/3gDrd>PPFgIz[IgF[JHE0yAPhAo3g`0r>>PPFgIz[IgF[JHE0yAPhAd0ghE[Ir.>PPFgIz[IgF[JHE0yAPhAoA;[Hr^K>PPFgIz[IgF[JHE0yAPhAl^{gz[Irf>PPFgIz[IgF[JHE0yAPhAd^}[I[A3r^$>PPFgIz[IgF[JHE0yAPhAdAH0[Iyrw>PPFgIz[IgF[JHE0yAPhA:`^{`IDEIrr>PPFgIz[IgF[JHE0yAPhAdz`y3g0rr>PPFgIz[IgF[JHE0yAPhA:gLH&`[Irw>PPFgIz[IgF[JHE0yAPhAoDEIgrl>PPFgIz[IgF[JHE0yAPhAb0gy0^>^ ^w3gIrN>PPFgIz[IgF[JHE0yAPhA(0gy0^>^ Dg&`^>rN>PPFgIz[IgF[JHE0yAPhAo3EE;rM>PPFgIz[IgF[JHE0yAPhAb3EE;^ ^{`y/3r.>PPFgIz[IgF[JHE0yAPhAw3`A^ ^}[0gDrl>PPFgIz[IgF[JHE0yAPhAfEHg0`yg^ `DDgDrl>PPFgIz[IgF[JHE0yAPhAlAy`zgr.>PPFgIz[IgF[JHE0yAPhAf^w0[yg^ D[`z0`JrrNPFgIz[Ig^ ^{zPhA^'^ ^ ^w^{[IDzgI^ [I[y^ gLyg0I0g^}^ y`^{&grc.~ReGeeeee.e^-v.r.:eroMe..ce^Wrr.eei7eixlo:reeereo1ee:irelrree...relwlr(^X(riiiloi((ri^Oroloieee.ilei^'rlitierrie.riirlw)arerioorrr..rrrrr.rrrrrlrrrrr':_::eirrirbooilieirrriedeerir.iidirriiccciwrrrrlorrrrriirreerrrrrr.rrrriiirrrrrirrrrriro.rlrrrr.:iiiiiiioieooooiiercloriiior recoweHiSSErYcl.irfd^$.pis{{}(prs^HO}(prs^S^,}(:^Be^jdJgJE0^>eroD0`^wr^mo3`&yrJf&[J[yg0^ /E^.Iyr~Ri(&[J[yg0^ Ig^wr|N&[J[yg0^ 0gy[0gr4(&[J[yg0^ Agyr^*iwIgLy^ /`&&r~gfH&`I^ `/y[^g[y^>r^IfH&`I^ /EIy0E&Ar3(H&`I^ ^}[I[A3r^|bH&`I^ 0gy0^>r8d0gA^.Jgr,(Ay`0y^ ^{`y/3rPwAy`0y^ 0^.Ir*M^ ^ `^{E0y^ 3`ID&g0.i^K^ ^ [IAy`I/g^ yg0J[I`ygD.e^K^ ^ ^w^{[IDzgI^ gLyg0I0g^}Aii ^ ^ ^w^{[IDzgI^ Ay`0yr~mw~=iirsi(H^:^:^:^:^:~ue^:^:^:^:^:~ke~Ve^_e~,e^ce~ye^Ye^re~iiq~ce~2i~-i~Wi9e^@i~zi~>e~>e^9e~Gi~Pi~Bi~;i~D^zi{e5^g!^Si~!e~Ei^Hi^ki~>i^2e@e^4e~_e~bi~Ki^s~`e~qi^Ne~Ye^:^@e^le~veUe~|%i^E~Yi?^ke^]iKe^>+i~}i~Re~)i~teKi~ e^,i^ee^t0^;e~Vi~_i~l^:^BeZi^:^:~=iRe~si^:^Fe~Si^:~SiOe^,e^:^V^V^V^Ce^:^V^V^V~deui^Xb^#~T.GeU^T.vp.V.*tiepe,e,e,e,e,e,e,e,e,e,e,e,ep'rs^br;admrsi)(e,e,e,e,e,ti]r0si;Ndrrief.o(r(siu.(tisZrh)^Atis~ ih)(e,e,e,e,ti]r~ isi;Nlrrcie.(r(tis^eih) tis^vih)>e,e,e,e,ti]r^visi;Norrie.(r(tineZi):se)ouw(tine@ea^Kner)^Ws.)ouc(tine^?i):tine9i)_tine^ci)utine^ei)Msi)ou:(tis9ih)^jtis2ih)7e,e,e,e,e,e,ti]r2isi;Ndrrie.ol(r(sl)oub(tineXi)^$sd)ouw(tine^di)^-s:)ouc(ti]rXi).tisi?rXit.jfcsc)ou:(tine^ui)ftine6i) tine+i)bso)oud(tine*)otineL).tine@i):tine^ki)_tineRi)Mu.(si)ouf(tisr?rStis6rha:tine3smQbrrtineWa.nerneralnec)(titlneual=eotitlnecsi;sLSt(hsch=ertds}ht.nerti]rg Ris{K^i2.)wtdne}a(o,e,tdne-)utine5alo,e,tlner)otl)..,to]rnjo,t.neraosch).tonecaofiue((tdt:tl V=e^ttds%rh Ziue((tune ).tiner)ltineo)otdt:=e3tdsr=e^tt(tds%rhawt:t._ertwtltone _irtdne5)wtitd!.^t#. titu=eutit(=ec((tisi?rStitw=evtisr^mittitine^saw=e^kititine}su&twhaN=e@isr()oe,e,.,too,tdsnhtisZrhalte ktdnensiSf.tdne^s).tl ^!et.fetine@i)Ntine^ki)wsr)oui(twtN|o,eptitwsuh=e^kitis6rh)ltine&):tine5a(o,e,t(ner)ot()..,to]rnjo,t.neraosch).tonecaofiue((si)otlt( V).sMue((eptds%rhtwnertwneoa.necsi;sLShscht:tlt.neu_ortdne^p)oe,e,e,tdne^tN.irer(tdne5).tl)csiu.(srtojfi7(tlsitotdne5 #().si)osM():tisr?rRitisr=eCititl=eGititw=eUitit:?rYititc=e{itit.=e*tito=eLsi)oui((tisr?rHti]rtf:tisr?r~ ititis6rha:=e@ititine&a_=e^kititisnhaM=eRititineuao=e*titinecsrtinevs{K^i2.|xa.=eLtis~ ih)(tisZrh)^Aue(ti]rto,tismh Zi(tit.=emtisi?rttis{e^miHud(trse?rrs.uu(tit:=eCitit_=eGititM=eUitisr?r^litito=eYitit.=e{itMne>auo,titu=eKisr)oueltisr?r+itit:=e9itit_=e^cititM=e^ei((tds%rhtis^eihalte -s.).td]r^tseTfdtdne^p)otdne^t).tl ~1it.sc^g)vue(e,e,e,e,e,e,e,e,e,e,e,e,e,e,e,e,.,e,e,e,e,e,e,e,e,e,e,e,e,e,e,e,e,toNcrie.old:c(tisr?r^vitit:=e^?itit_=e9ititu=e^cititM=e^eitis^vih)>tis^eih) si)ouM(tit:=e6itit_=e+ititu=e^`ititM=e^(itit:ne1nernerschao=e^uitune5jo,sr).tisr=e%iub(t:ne1nerner).t:nev)ltit:=eZititl=e^bititus^Srh=e^ditisr=eXitikr#.%itit.sch=e^Hise)ouN(eptis%ih)ct:ne>alo,e,tlner)otl)..,to]rnjo,t.neraosch).tonecaofiue((t:tl Vue((tdsthtcte ]s.).tdnetsiSf7tdnema.optc ^*etit.=e%itine6i):tine^ui)otine^`i)uubltineZisw ^Gi(()otc ^*esi).t>si?rrt  ^9isr)vud(tds^urht^Wte -tine^lenera.o,t.tine^eea.nert.neo ^0(e,td]r4seTo,e,tine^ceacne s{K^i2.Tfrtcner)otc)..,to]rnfit.neralsch).tlnecaofr(tine9eao]rc)ltosi?rctine^ee).tljo,t.nevalo,tlt.ne1awnecsi;sLShschtwne1_lrfe((toneralo,toneo).ltcne )ltc!.c)xtds%rhawt.nert.neoabnecsi;sLShschtbne _irtwtxtltd!.^ttdne5 ^Nit.ner)wt.neoa.nec)bt.neu)ftd!.^t)xtdne5)l'rs ;a.mrt.schtbsi;sLStwhschk{^FC^M.txtlsr|txk{^FC^M.^Vtxk{^FC^M.^Uxawxsrtltwxtf_brt.neu)ltdt.nec=evtdtl=e1t.s hmrtdnev)ltotdne1a.=eototl=er(tltet.neu_.rfrtctine^?eso ^Gi ^;itds,;t^Knerte -td]r4si|fetds^urhso0 Ziue((tdtd!.4#.,(td]r,seTfNtdne8)otdne,).tine%ialo,tlsch ~ci(tineQialo,tltine{e ^&i(tis^(eh ~1itineRes{K^i2.|o,tisUeh ^Qi(tis%ihalnero,tl ^%i(t>si?rrt.s$iSseTf7t  ^9it.sc^g)vt.siSjf1ul(titf=e^=itit =e%ititb=e^vititfne1nernersch=e^Sitbnena.jfltiepeptds%rhtfne>aloptlner)otl).e,.,to]rnjo,t.neracsch).tcnecaofiue((si)otftl V).sMu.(tbnenlt.(tbne^sa.necsi;sLShscht tft.neu_ortdne^p)oe,e,e,tdne^tN.riei(too,tfsrtotdne5 #).siu.ltd]r5scyu.(r(tdne5).srue(tfsrtotdne5 #).si()osM(?r^Hititf=e^ditit.=e^]itito=eXisl)ou((tds%rhtisXihalte ^ptd]r^tseTfftdne^p)otdne^t).tl ^_it.siSf^Wt.s{eSjf(tine^vi)buo(tisXih)ct^$o,tine^Hiawne>alo,tlner)otl)..,to]rnf t.neraosch).tonecaofr((tds%rhtine^]itetine^dineu_ertdne5a.s^NK^i2.TfMtdne^p)ltdne^t)oso)Ne,t.sBK^i2.;Ne^$^'r(tc ^liltine^bi).tis^;K^i2.=e^bit.s^;K^i2.Tf tine^Hi)ltine^di)otc ^lit.sBK^i2.Tf^W(tis^Sih)wt.s{K^i2.|o,tit.=e^(itito^rtl^rkt^!Yax#.9iu:ltine^vi)bud(r(t^-ne>alo,tlner)otl)..,to]rnfwt.neracsch).tcnecaofr((tine^Hia.nertet.neoneu_.rfMtineXitine^]i ^&iud(tine^=iacne>alo,tlner)otl)..,to]rnf_t.nera:sch).t:necaofr((tisi?r2it^j ~IitineCialne sih).tlt.spt.x=e tine{ia.o,tineYine )ltdtineCiac=e3tdsi=e^tt.tds%rhtctl_er(tis^eih Zitisr?r^litineCi):tineGi)_tineKi)utineUi)Msr)ou:(to]rntineCine> ^[ijf^$tito=e^eisi).tisi?r^litineKialnets{K^i2.TfMtineCiafne tlne^t^afMtisr?r2ititf=e^uitit =e6ititlsvhab=e+ititb=e^citis9ih)^jtis2ih)7so)oud(tbne}a.jo,tis^Sih)wue(eptine%i)ceptds%rhtine^=iawne>aloptlner)otl).e,.,to]rnjo,t.neraosch).tonecaofiue((sBK^i2.)otwtl V).sru.(tbne}lt.(tbne-a.necsi;sLShschtctwt.neu_ore,e,e,e,tdne5aosBK^i2.;N.rie.(sBK^i2.)otwsrtdne^ttdne^p #u.(tdne^p).tdne^t)lsr)osiu.(sBK^i2.)otwsrtdne^ttdne^p #ui(tdne^p)wtdne^t().sr()^$tito=e^bititw=e^Hitit.=e^dititl=e^]itit^$=eXisd)oul(tisUeh)ltune acs{K^i2.|optu!.c)xt:ne> I):tds%rhtonertoneoa.necsi;sLShscht.ne _irs$^Y^i2.)okp)1txtd!.^ta^X*axt^X~eo,e,tctdne5ha.s{K^i2.^ho,txkp^Ufitxki*)xt.s{K^i2.;).(tds%rhtxt. ~ditd!.^t)1tdne5)o((tit1#.Cetit:=eUetito=eRetine^ui)otine%i).tine6i):tlltis{K^i2.=eRet:ne>()ct:nev)wtit:ne1=e^bitit:ner=e^=itit:neo=e^Sitit:nec=e2itit:neu=eXitit:ne =e^]itit:]rt?r^1it:]r))Ntitis%iha^Ktwt.x=e^Hititc=e^dititN?r~oitisr?r%etitis^=ih=e+etisr?rYetitis^(eha^W=eZitit:=e^?etitisQih=e9etitl=e^cetito=e^eetit^K=e^letitisZiha^K=e@etisr=eQititine+i=e^`etitine^(i=e^(es.)ouo(tine^=ine )ltine^Siacneo).tcnert.necsi;sLShscht.nev_ r8rrrrrrX^y^_8rrrrrrX^y@8rrrrrr^b^ytb]r^nx)ttb~l.ta^'8rrrrrr^b^ys$$$$:tlsi;a.t.s$$$$:^hxals^'^.a.tlAt.;a.siSx)^Ot.si^ga.o,.,t^Ot^'t^'^_a^'^_t^Ot.siSx)^Ot.si^ga.fr((tbnev^(8rrrrg~}~}s~,tb!. ~i@a^'8$$$$$$~;p8rrrrrr^b^yt^O~,t^Otlsr4xa^Ot^Ot^O^{xa^O8$$$$$$~;pt^O8$$$$$$~;p/xtbnec^(8rrrrg~}~}s~,tb!.r~i@^_a^Ot^Ot^O^{xa^Ot^'t^'t^'^{x)^'tittt^Ot^'t^Ot^'/x^_8rrrr{YPs^_8rrrrrrX^y@Q:a1k+Y^|{ax#.9it^jt1txk+Y^|V^P^[s^d:&=ectine^(i).(twner)lt.txkr^q0jo,tlnertlneoa.necsi;sLShscht.ne>_lro,uNlue(r(tds htlnertlneoalnecsi;sLShschk{^FC^M.txt.sr|txk{^FC^M.^Vtxk{^FC^M.^Uxacxsrt.tcxtlneu_brtdne ).titdne>=e^]itit.=eXititisXih=e^Hititine^=ia^-=e^dis:)oue(sc)oui((t^-tl V)otineXitine^]i ^&iuN(si).tisi?r2it^j ~Iitine^ei)ouN(so).uw(s.)Nu (twtl V).twne1nert. @i)ouc(tdne^p)ltdne^t)oul(so)Nuf(sl)Nuu(tctl V)oud(tisr=e^ciud(tisi?rXiud(twti]r^bitotl #)oui(t>t.?rrui(tc ^liui(so).u:(si).tisi?r2it^j ~Iiti]r^lijfrtis^eih Zi(tisr?r^liui(tener ~(esd)Nue(t(si?rrt.s$iSalseTflt^A ~kiti]rto,tismh Zi(titltvscy0^rto^rkt^!Y#.ttisi?rSsr)wtine^nalo,t.siSjtl]r^fsi|0jo,to]rntine5 ^[i)w((titw?rH(tine,a:jf.sr)ltisr?rStis6rh)(e,tinetsiSoptinemltine5acjfitcner)otc)..,to]rnjo,t.neraosch).tonecaofiu.((t(tc V()l(tisr?r6ititl=eYitit(=e{itit:=eLtitine&=e*ui(t7tN?rrsl).ui(tdschtisZrhalte ^ntdnecsiTo,trse?rrslulltdneu).tl ~vitit.=emtisi?rStit.sr|=etue(r(t(t.?rrui(titine^sab=e^kititine}su&tbhal=e@isr)oui(trse?rrsoui(e,.,e,too,tdtisZrha.te ktdnersiTfitdneo)ot. ^!etisr?rStdti!.tax#.^ttoo,txk$i^N^tjo,tds%rhso0 Zi(ltxktU^[)otx^[)((tito=emtit(=ettisi?rStine^ki)btine@i)lsr)oue(tltbTfetitlsu;aw=e@iti]rtfeeptis6rh)ctine&)utine5a:o,e,t:ner)ot:)..,to]rnjo,t.neraosch).tonecaofiue((si)otct: V).sMue((eptds%rhtwnertlsc;nera.necsi;sLShschtutct.ne _ortdne^p)oe,e,e,tdne^tN.irer(tdne5).tc)^Asiu.(srtojfi7(tcsitotdne5 #().si)osM():tisr?rRitisr=eCititc=eGititw=eUitit:?rYitit^A=e{itit.=e*tito=eLt(s{VSsi0)(si)oui((trse?rrsdui(tineva.s{K^i2.|o,tinec)ltineu)(ti!. )xtds%rhaetinertineone _irtetd!.^ttdne5txt. ^Nitd!.^t)xtdne5)ct(ne )(ti]rt).tdtis6rha^A=e3tdtc=eWtdtx#.5tdse=e^ttdtisthsosit.xhsrt.x=e^ptltet^At(_er(ti]rHopsr)oti]rSo,ti]rto,tismh Zi((srltdtinia=eqtdtiFi~?^mi^nti]r))oti]rt()etrto?ritrte?rrtisr?rStrtdneq=ietrtdFi^n^midsi(?r0tds^brhmr(^JmeupeVtiepepe,e,ep'rsXi;almre,e,e,e,e,ti]rKisi;Nlrrie.o(r(siu.(tine^ki)ou.(siuo(tisBe^mi^Bitine1ner)dtitineta.ne1=e8tit.ner=entit.neo=e^stit.nec=e}tit.neu=e-tit.ne =eqtit.]rt?r4tit.]r)?r^)titdsZrh=e^ntit.nev=e,titisnha.=emtis%rhadt. ~Tititd=e^0tine1neradsZrh).tdneL)oepe,.,to]rnjo,t.neradsch).tdnecaofiue((ti ^eitikr#.ctik{{{{+r#.rtisi?r^@iso)csrui(tineo)ctinec().titc=eRitikr#e*tik{{{{+r#eytit.s.ytchab=e^kisr()oe,e,.,e,too,tlsvhtis@ihadte ^5tlnevsiSfitlne1).td Oit.f.titine{isih=e{itine^ki)btineRi)csr)oue(tctbTf.titcsch=eRisi)dsr)utine s{{{{L|o,tinev)utine>)d(tieptine^0a(ne>awo,e,twner)otw)..,to]rnjo,t.neraosch).tonecaofiue((si)ot(tw V).sMue((eptlsthtcnertcneoa.necsi;sLShschtdtut.ne>_ortlnem)oe,e,e,tlnetN.irer(tlnen).t():siu.(srtojfi7(t(sitotlnen #().si)osM(?r^citit:=e^eitit.=e^litito=e@isi)oui((trsB{{{L=ers.ul(tis^1rht. ~Hi(tikr#eGitik{{{{+r#eYititine*a.j?r^4it.fitisr?r^Bititine s{{{{L|a:?rRitinem)wtinev).tine1acneradne )otds hsrtox)btooVtwne1nernersch)(krlke()Meptine>)otltw=eYitltc=e{itlsr=e^ttlt.=e^0tlt:=e4tlsr^miCitlkr#.Uitlsr=eLtlsr=eHtlsr=eWtlsr=e,tlt(=e^ntltb=eqtlsr=e}tltM#.ttltdsvhsrtdnevx=e3tltds>hsrtdne>x=e5tdsQrh ^ri)wtdt.=eYitdt:=e{itwsr?rrt:optdne o,sos  Gea:t.toh=eut:sp=ect:to=eot:to=ertls^b^N}=e^ptlt:=e^tsiue(tdsch ~Ui)otls9iht.soso ^wtlne^?i):tlne9isiTo,tlne^(i7t: ^#er(tlne^(i)wt.o,t.seya(o,twsrt(Q(r((tls9iht.sosu ^wtlne^?i)ctlne9isiTo,tlne^(i7tc ^#er(tlne^(i)(tdsCih ^ri)btds^lih `tdkr#e^citdt(=e^eitdtc=e^litbsr?rrtb ^ri)ctdsKih ^Ztdt.=e@itdsr=e^kitdtw=eRitdt:=eKitcsr?rrsrtot.t.to^axa.jfi7.,tlsth ^at.si;a.fr(tlne^tsr|ltlt.=e^ptlto=e^tsi(().tdsCih ^risr?rrtdt.?r^vitis@ihaotlsthsZrQbrrtito=e^ki(e,tone}jo,tone5fi(tls htenera.neot.nerner_irtlne>)dtlne ):toneWnera.sCih ^ri)wt.ne6iaco,t.ne^uitcneu_rr(t.td=e^uit.t:=e6itwsr?rr(tener)ds^e^,}ner)fsq)..,t.tohtd ^`it.s ha.s^Sr|fr(toneWnera.sZrh):t.neL).e,.,t.]rnjo,t:nera.sch):t.neca.fiue((toneWnersZrhsr ^;i(tone}o,e,e,e,e,.,e,toneWnersch ^xifoto]rHjo,e,eptoneWa.nera:sch ~Ui)dt:necjo,t:ne a:o,t:sch ^risr?rrt:ne ):t.nersCih ^ria.t:jfe7u.((t.nersCih ^ri().tone3t.nen;td^hfe(toneno,t.sr?rrlt.sr?rrtone3t.ne^s;sptdsiytdsr4x^hf:(tone}a.jf.t.tetone-neu_.rs$iSa.seTfdtot.?rHt.siSjfltotone3sih=e3(epto!.rke^Uo,sr):tosr?rHtlsr=e9iltlschtote ]tlnecsiSf:tlneu):to]rH).tosr?rHtlt:=e9isrt.si|fi7(toneWnera.sCih ^ri)(t.ne@iact.neKiadTo,t.sKihadner)wtd 9itdnecautwtdneuac;^ao,e,tctwtu;ac;)btbtdneraNtw;^otctb^aSo,tbseyacjfitdneoadtwseyhtdtcQbrrui(tNtc;)wtcseyaco,tdneoabtwseyhtuseytbhtcQbrr(tdtw=ec((t.ne@i)ct.neKi)d(t.tcsih=e@it.neRitct.ne^kiha.tdsrt.td^hx;seyht:=ert(sr?rrto ^asi().toneDne1nernerawneu)dtwnectdnecsi;sLShschtdne>_lrf.t:jt.0fitls9ih ^%iui((t.sr?rru.(tosr?rHui(tener ~(et:jt.0fitls9ih ^%iui(to!.rke^qo,to ^*e(toke#.rtone}a.o,t.tone- ^&i(tosr=e}((toneWnersch ^xio,toneWnera.sCih ^risr?rrt.!e^ki)Mt.kr#e^kit.!eKi) t.k{{{{+r#eKitltM#.ntlt #.ttlsth ^Z(e,tone5o,e,si).e,.,t.siSo,tone5tetone^fneu_.rs$iS).s^e^,}nertfTfiue((t.s$iSseTf.ui(tener ~(eue((tone}frtoneWnera.sCih ^risr?rrt.ne+ifrtosi?rStoneWacnera.sCih ^risr?rrt.ne^?ia:s^ss^drtonensiSxtohnerab^)o,tleptoneDawne>ado,e,tdner)otd)..,to]rnjo,t.neraosch).tonecaofiue((twtd Vue((twsd ^Gi(a.=e9ie,.,e,twne1nerneradnetaoo,totdnemadnecsi;sLShscht:tls9ihtdne>_er(tcner)dt.t.neraosih=ertosr4frtdscht:t. ^Rt:sihad):tdtb|fiue((r(tls9ih Zi(tineGe).tisr=eGetineCio,tisCih Zi(tit.=eCiti]rRio,tine1nera.sCih ^risr?rrt.ne9i)ct.ne^ci)dt.kr#e^cit.!e^li)Mt.k{{{{+r#e^litltd=e@itltM#.Ritlsthtcsoso ^wtlnem).tlnetsiTo,tlnen7t. ^#er(tlsr=e^citltlnena:=e^eitlt.=e^litltl!.RiaM#e^(itltlne@ia.=e+itlse=e^stlse=ettltl!e9i#e}tltM#eqtlt.=e,tltc=e8tM^[a.s{{{{L|o,tlsqh)utlne,)dtlne^n)fsr)(e,e,e,.,tco,tcsi;)ctd)o.,e,tosihadt.srt.td^ox;)dtosu&tfhaonerawseTfotoneo)btltonecao=e^Sitltb=e^=itlsr=e%itlto=e^vitltb=e^uitltw=e6itwsiSfrtls6ih Yetls%ih Yetd)otcsi;acsp|fiul((tls%ih Yet(tlne^liTo,tls^lih 9itlne^ei):(t(seyt:hto=ertlt(siha(=e^ciui((tltd=e,tlsr=e8ue(tltc=e8tltd=e,ui(tlsr=e8tlto=e,(tu `(tltl!e^li#.%itltlne^ci=e^SitisYih ^2ititlne^Si=eGititl!.%i#eYi(tis@ih ~&ui(trsB{{{L=ersoue(tisr?r^@itineu)wtineo):tiner)btinecaotine{iad^ho,totd|o,totd;).tds.yt:h)o.,to ~fitosch)ot.si;a.fr((tdtwtdtw^)x).ltdtwtdtw^)x).totw^)opt.to Hrlto()d(t.si^gaco,t:t.s.yhsc;)ot:)..,t.!er)Mt.to!er#ertotM#ertosc;)ot.sch).tcsi;acfr((tit:=e^lititd=e@itit:=e^kititb=eRititds.yt:had=e^eisr()oe,.,e,too,tltis^cihadte ^5tlnersiTfitlneo).td Oit.o,tis^1rht. ~Hi(tine^ei)dtine^li):sr)oue(tdt:Tfetieptit:sch=e^litine^0awne>aco,e,tcner)otc)..,to]rnjo,t.neraosch).tonecaofiue((si)otwtc V).sMue((eptlstht:nert:neoa.necsi;sLShschtineUitineGit.nev_ortlnem)oe,e,e,tlnetN.irer(tlnen).tw)(siu.(srtojfi7(twsitotlnen #().si)osM(?r^(itit(=e^?itit.=e9itito=e^cisi)oui((trsB{{{L=erslui(tisRih ^eitis^1rh)etine*o,tinem).ti]r^4i)dtltenec=entlte!er#.tt.tdsu0tlsth D)oti!.Ui)MtineYi):tineCio,tisCih Zi(ltineCiaooptisUih)ctineYiltisYih)ctineGi)os{{{{L():tc!er)Mte $i(ti]r^Bio,tis h ~)e(trto=eutrtM#eotrt:=ersi(?rKitlsXihmr(~t7e piVtiepe,ep'rs{i;almre,e,e,e,e,e,e,e,e,e,ti]r~rsi;Nbrre.old:ciw(r(ti]r^P)otisi?r^Ptojfwsduc(ti]r^ci)wsiu:(tine{i) tine*)Nseud(s.ul(souo(scu.(tine{i)_tine*)bslue(s:ui(titineH=ettitineya.=emtisnh)dtine1)otinev):tine&aMneracne>o,e,tdt:totcs>h ^)tinem).tinens{{{{LTfrtine^s):tine})o(ltds{{{{L=er(tito=eotit:=ert.ne1)ot.neu)dtit.=e-tito=e^ttit.neo=eqt.nec)otisi=e8titdsih=e,tito=e^ntit.]rt?r^ptit.]r)?r~.tit.ne>=e4tit.nev=e^0t.ne1nerneraonec).titoneuao=eutitonecsi;sLSt.hsch=ectMner!eu)^jtisr=e5tit^j#. sr().e,e,e,e,e,e,e,e,e,e,e,e,e,e,e,e,e,.,e,e,e,e,e,e,e,e,e,e,e,e,e,e,e,e,t.Ncrie.old:c(tine5a.tine>^hfNtit.=e^ntine^tneradnera:neta(o,e,tine t.sn&hnema.se^)frti]r~.siSfrtineo)otiner)ut:nemacnec):tlsnhtdsr Ritlnenfrtis-h)dt:si;sLSt(hsch)(e,e,toNeire(tlsthtunertuneoa:necsi;sLShscht:net_irtlnem):tlnetsiSjfi(tine^n)utine,)^Asr)wtine4afo,tfnerawner)ftwtfsih=ertfsr4o,r((titu=eCitit^A=eGititw=eRitit:=eUitito=eYititc=e{itit(=e*titosiA?r^kitit.tuh=eKitltc=e^ttlt(=e^0tltine^ki=e4tlti!eKi#.,tlti!eGi#.qtlti!eYi#.}e,tine4a:o,e,t:ner).t:)o.,t.]rnjo,tonera.sch)ot.neca.fiue((si).sM)wtdt: V)otlne8jfetls6rh ^Qiue((eptltlne4=eLtltl!.,#.Htltl!.q#.3tltl!.}#.Wtls^=rht(tlsXrhtcnet_ertlne5):e,e,e,tlne^pN.riei(t:o,si).tdsrt:tlne^f #u.lsr).tlne^fu.(r(tlne^f)osr)wtd)Mt:).ue(si).tdsrt:tlne^f #()osM)w(titw?r^cititM=e^eitito=e^litit.=e@isi).u_((tise=eYiuw(e,tws$iSsM|optine^eia:ne>ado,e,tdner).td)o.,t.]rnjo,tonera.sch)ot.neca.fiue((t:td V).si)ot:ne1nert. @i).u.((eptls}htine@itetine^lineu_erse)otlne-)dtlne}acseToptlneqltcsiSf.tlneqa.tdfi7sr)ou.(()ot:ti]r^citdto #).siltine@i)otise=e@itine^li).setotoseTx()o(toseTf^Wtis@ih ~,isi):tosiSf^'tit.=e^ntit.=e5tine4adjfctis-h)ctdner).td)o.,t.]rnfxtonera.sch)ot.neca.fr(uc(tls htNtet neu_ertlne siSf tlne>).tine*tine{i ^&it.jfdu^X(tlsXrhtisQrhadte ^ptl]rWseTf tlneD).tlneW)otd ^_isi):tosiSf^Xtos{eSjflu^K(tlsXrhtis{ihadte ^ptl]rWseTf tlneD).tlneW)otd ^_isi):tosiSf1ti]r*tosc^gs$iS|fou:(tls}htbtet_neu_ertl]r}seTf tlne-).tlne})otine*tine{i ^&isi):tosiSfxtitosc^g?r*uc(ti]rL).e,e,e,ti]r*aosi;Nerie(t.siSfou^A(t.siSjf_ul(t.siSjfeuo(tls}htis{ihadte ntl]r}seTf tlne-).tlne})otd ^Fisi):tosiSf^Wtitosc^g?r*ud(tltisQrhte ^6tlneraoseTf_tlneo).tine*tine{i ^&isi):tosiTfvuo(sr).ud(tine^nadtine>^hfotis-h).titine tdsn&hao=e^ftitdsih=e5titos>h=eqe,e,e,tonerads.;a:srtdt:^hxsi;N.rrie(tinem]rtjf>tls}htosohtinett. ^Utitl!eq#eYititl!e}#e*s.).u:(tlsvhtoneotonecadnecsi;sLShschtinett.tinertineotosthtdneu__rtlnev)Ntitlne1a =e{ititN=e*se).ud(tito=eWtitosuh=eDtonerse^hoptisi?rLsiltisr?rLtinem]rt()otisi?r^>titosiS?r^p(si).e,e,tineWaonersi;N.iire(sr).ti]r^>fi(tit.?r*tls}htosohtinettis-h ^Utitl!eq#eUititl!e}#e{iso).uo(tisr?r^>tine^fneta.jo,e,sr).tineofrtlschtine^tnerti]r~. Ritlneco,tine^fnet).ui(tis-h)ctine4ado,tdner).td)o.,t.]rnfctonera.sch)ot.neca.fr((tineDa.neo)otls}ht.nertonecsi;sLShschtinettctoneu_ortlne-)de,e,tlne}N.irwr(tlneq)otisr?rUititc=eYitito=e{ititd=e*sc).ud(tlneqa.)otdf>ue((tisr?r^7itisr=e+ititinet=e^Hititis-h=e^dititineoao=e^(ititinerad=e^?itito=e9ititd=e^cititineD=e^eitit.schsrt.x=e^`is:).u.(tit.=e3t.jo,tisr?r*ui(ti!.r)^jtinet)oscs{o Geabsr?rQ.tbto=eZ.tbt.=e^1.tbtis-h=e^b.tbt^j#.rs2^;})_tis2^;}=e{ititb=e*sl).ue(tinectineune>_lrfMsd).ui((sr):u (si):tctd V).uM(tlneq)ouu(trse?rrsouM(trse?rrsluN(trse?rrsduf(trse?rrscuu(toscy):uw(trse?rrswub(s{es{otine^fnersoTx):u:(trse?rrs:uc(trse?rrs.u:(tctd V)etine^tnerte @i).uo(si):t.s: ^Gi).u.(tisi?r^Pu.(tcsrtdto #).(si):(tinens{{{{L|o,tisnh ~ui(trt.=eotrt:=ersiui(tener ~(etrse?rrsb(?r~rtls{ihmr(K^Ae piV'rs^bi;a.mre,e,e,e,e,e,e,e,e,e,ti]r^ssi;Nlrrie:.(r(tine})lue(tine})ltine-)oue(eptinec)btineo)ctinerawne>a:o,e,t:ner)lt:)o.,tl]rnjo,toneradsch)otdnecalfiue((s{{{{L)dtwt: V):srue((t.sXrhtcnertcneoadnecsi;sLShschtbtwtdneu_ors{{{{L)dt.neD)le,e,e,e,e,t.neWa:s{{{{L;N.ier.(twsrtlt.ne3 #)lu.(twsrtlt.ne3 #)lue(t.ne3):sr)btl)dsiue(t.!e3)^jt:)d(tl):t^jknU^[)ot^jktU^[)bt^j^[)wsr()ltito^mrstitb?r,titw=e^ntit:=eqtitd=e-titl=e}titos ^g?r^3(tis}h)ce,e,tlo,eptine^na:ne>ado,e,tdner)ltd)o.,tl]rnjo,toneralsch)otlnecalfiue((t:td V)et:ne1nerte @iue((t.sXrhtine-tetineqneu_ert.ne3)dt.neD)lt.neWaos^;{{{L|o,e,e,tos{{{{L;Neilr(t.ne&):tc ^Ciul((t:ti]r,tltd #()ltc ^Ciudltine-)otisB{{{L=e-tosB{{{LTfitine,):tine^n)dtineq)ltc ^Citos{{{{LTfdue(r(tis.?r^sue(titl=e1tito=evtitd^rt:^rkt^!Y#ett.schaotineutine tisvhtineonev_ortiner)(tine>)dtineo)lt.ne )ft.kr#e4t.k{{{{+r#e,tinemacopt.sXrht.neutftcs>hsrtcne>x ^)t.neWs{{{{L|o,t.t.ne3=e^(it.t.!eW#.9ito ~uilt.t.ne =e^(it.t.!ec#.9i(t.t.!.9i#.ct.t.ne^(iao=e t.sXrht.neutososr ^/t.s,; ^eit.t.!e3#.4t.t.!eW#.,sblsp():t.s^=rht( ^3t.ne^faoopt.tosi;ao=e^ft.ne5tosu&hao!eo)^jtonerlsB{{{L()Mtlne aNner)otNtosih=ertosr^Ro,tlne>) tdnerauo,tutuneraosih=ertosr4o,r((sr)de,tco,tcne1abo,tbtbneraosih=ertosr4o,r(tcnet)_ue((sr)b(t(]r))^At(nec)wt(ne1acneu)lt(nevaoo,toneradner)otdtosih=ertosr4o,r((tcnerneracner)otctosih=ertosr4o,r(t.t.ne =e3t.t.!.c#.Wt.t.!e^p#e&t.t.ne^f=eyt.tc=e^cit.t^A?r^eit.td=e^lit.tl=e@it.tw=e^kit.tf=eRit.t_=eKit.tb=eCit.tu=eGit.t =eUit.tN=eYit.t^j#e*t.tM=eLtuo,tuneut:tunecx):(sr)ot(ne>ado,tdneraoner)dtotdsih=ertdsr4o,r((t.sr?r^vit.to=e^`it.sr=e^(it.t:=e^?it.si=e9it.sr^mr~}it.kr#e+it.sXrht.s9ih ^ )ot.t.!.4#.^Sit.t.!.,#.%itito=ent.ti!ev#.Xit.tinet=e^ditiner)oscsRe Gealsr?rKitlto=ettltisnh=e1tlt.ne^di=evtlt.!.Xi#. tlt.!.^Si#.ctlt.!.%i#.rtis^H^;}=e-titl=e}s^H^;})oui(r(t.sXrhtltetoneu_ert.neWaosB{{{LTo,tiso?r^sui(t.t.ne&=ett.t.!eD#.vtine}tine- ^&itos{{{{L|o,t.t.netal=e&t.t.!.v#eDt.to=eWt.sXrh ^2itisnh ^7itinemjf.tismh ^Jiu.(tiept.t.net=e}t.t.!.v#.nt.tineraw=e^nt.tineca:=eqt.tineoac=e-e,twne>ado,e,tdner)ltd)o.,tl]rnjo,toneralsch)otlnecalfiue((twtd V)ot.snh ^2iue((t.t.ne}=e3t.t.!.n#.Wt.s9ihtcnectcneuaonecsi;sLShscht:t.sXrhtwtoneu_:rt.ne^?i)le,e,e,t.ne9iN.riei(sr)otljfeui(t.ne^(i)osrue(twsrtlt.ne^(i #)o(si)lsM(?r^ntitw=eqtitl=e}tito=e-ui(si)oue(t.tis}hadte ^5si)ot.nersiTo,tisl?r^sue(t.neo)ltd Oitisnh ^7itinemjfrtismh ^Ji(tisi?r^ssr)o(trto=ertrtl=eot.s^bihmr(^4_e(piV'rst;a:mre,e,e,e,tr]r~plsi;N.rrie(r(trne^Sl)eui(trsr=evtrsr?r^qtrtrs^=lh=eXltrtrs%lh=e2ltrtrs hae=e^Sltrtrsth=e^=ltrtrne%lsZrhsrtr]r^]lxao=e trto=ettrtr=e^0(eptetiner ^`itrne2lner]r^Gijo,e,epe,epe,e,e,e,trneXlnerao]r^Esi;Norrie.(r(toneqner).siue(to]r-)etosi?r-tejfeseui(tosr^mi}totone^sae=eototoner=ectotenecaeschac=eutoteneysch=e sr()ee,e,e,.,e,e,e,e,teNerie(eptcsUih ^ri)etc ^xiopsrlsrtcneRia.jfi7tct.si;=eRitotcne^cia.=evtcneCitcneKialseyhner)dtct.sih=e^citotd=e1tctlsiha.tcneGialsrt.tl^hx;=eKisi(().tesr?rrtot.=e>t.jfltosBe^mi}totoneva.=ettotone1=emtoneoaet.=eotesi=ertone a.nevaeo,tet.ne1a.necsi;sLShschtonett.neu_irtone ).(tosr?rRitotos}h=e^0tot.=e,totosmhae=e^ntotonec=e^ptotonet=e^ttotos-h=eqtotos^urha.=e-totesrtonemx=e5totoneusth=e4si)eu.(e,e,e,e,e,e,e,e,e,t.]r^tsi;Nlrr.ioe(r(t.ne^p)et.ne5)lu.(t.t.neoal=e>t.neraes^vrh)dt.neu)wteneus{{{{LTo,t.td=e1t.ko#.tt.kr#e^st.kr#e-t.sr^mi^0t.si=e^nt.tw=e,t.t.nec=ent.tes>h=evt.t.s1h=e4t.t.ne =e8t.te!eo#eDt.sr?rLt.t.s^sh=eWt.tl=e^ft.tes h=e5ui(te!e )ft.tene,=e^H.t.td=eX.t.tf#e^].tenev)dtene8)btene>)(tene^n)ut.te]r4?r^.t.sr?ryt.si=eDt.tu=e^ft.sr=e^pt.t.sX.h=eHt.tw=e3t.t(sih=eWt.tes6rhsrtbx=e&t.tesvhsrtdsB{{{L|x=e5teneqadtenecaw^afwtene^s)btene})uteneo)(t.sr?r^&it.tl=e^]it.t.s^=rh=eXit.tw=e9it.t(=e^cit.td=e^eit.t(=e^lit.tesmh=e@it.tes}hsrtux=e^(it.tbschsrtbx=e^?iui(t:scht.s^Srhadti jsi)lt:necsiSo,t.s.?r^tul(t:neu)etd ^1itefesr)et.nevalnerjfet.si?r^otlneralner)etltesih=ertesr4o,r(t.ne>)dscs{o Geaesr?rQ.tetd=eZ.tetl=e^1.tet.s^sh=e^b.teko#.rt.s2^;}=e5t.te=e^ps2^;})lui(t:s ht.sZrhaeti nt:]r se|o,t:ne>)lt:ne )dte ^FitlsrtdsiSx)euelt.sl?r^tu.(r(t:s htetitlneu_ert:]r se|opt:ne>)et:ne )lt.ne^pt.ne5 ^&itesrtlsiSxlt.so?r^tue()e(t.si?r^tsr)lui(si)l(tone^nnerado,tdtone,adnertdneo ^0(tlsiSfltote=entos^urh ~jitone aenevalo,totene1aenecsi;sLStlhschtonettonentene _wral=enltonen)l(toneu)etlo,te]r1siTo,tesi?r^ui((tene>o,tes^1rh ^ri)dteteneYitlsr|h=eYitetene{itljh=e{itene>)ltenevawnec)bt:te!e{i#.vt:te!eL#. tbsi;sLStlhscht:s htwne>_irtdsr?rr(tonemaeo,tosr?r}t:te=e tesch ~cit:s h ^%i(toneosr=ertosr?r^Itoneutonettonen ^Rtone alneo)etlnertenecsi;sLShschtene>_lrfise)eue(tosr^mi}toneu)csr)eui((tosi?r-u.(tdtw Hr(toneosi?rutosi?r^Eu.(s.ui(tiner ~(eso()itoti?r^Es.)esiue((trsth ~]itrs h ~:itrs%lh ^7itr ~esi)esr()itrte?r~plt:sthmrti(Xfe^jplV'rs,hacmrtine )(ti!.c)vtinet)Nti!.r)7tinev)_tine1)Mtine>a^A)^je,e,e,e,.,e,tener)dt7^[).t_neraosch ^ri)>e,e,e,e,tone^0o,s^;K^i2.):t.siSjfitone8tone4a.tone,awsrt.tw^hx;sv&h!.ctv^qfils^;K^i2.):t.siSfi(to]rDfrtone siTo,tone5tone>^hfi(tonens{K^i2.To,tone^f).le,tonev)utcsthtMnertMneoa.necsi;sLShscht.ne _irtone^na:o,e,tutone-a toneqa.tone}alsrt.tl^hx;soyhafnecawtcnenab^otf!.ra^$tc!.ta^-5t^$t^-^UxsiTopt:si;):.,tot:=e^ntot.siha.tlsrt.tl^hx;a.=eqt:jfet:si;):tbt.tlsrt.tl^hx;soyt hafnecaw^ht^-tf!.ra^$~et^$t^-^Uxfr(t:sihlt:(tone^fa.h^afesr):kr)^Wt^$t^-^pfot^$t^-^P)^$tcs}htwtb^)oVt^$^tfltws{K^i2.h)wt^$ki^Plt^$(twtb; ~ditcneq):tc!.})^Wuo((s^;K^i2.):tutone^fa.^ofe((tot.sih=e^ftotone5sih=e5s{K^i2.):ui(tcsvhti!.rti!.ctos h ^qe,tcnevsiTo,tcne1a.tone^0^hfltone8t.tone4ha.tone,awsrt.tw^hx;sv&ha.ner)wt.neoaltdneoabTtwtdneradTSjo,tcschtbtdner_irtc!.c)^$tltwneu_rrt.t^$#er(t.]r jfilsr)wtN)..,t.o,t.neralsuhsrtlneux).tlnect_ner|fisi)wtltlne alsih=e totoneWtljh=eWui((tiki#.rtito!.^tki*av#.ctotv#.^ttcs htdneotdnerner_irtcne>) tcne )ftone^0a.tone,alTo,tos,;a.ner)l'rs ;admrtdscht.t.nersiscsv [tdnecabsB{{{L|fctds hmrt.necautlt.neuad;^ao,e,tdtltu;ad;)btbt.nera^Ktl;^otdtb^aSo,tbsv&adjfit.neoa.tlsv&ht.tdQbrrui(t^Ktd;)ltdsv&ado,t.neoabtlsv&htusv&tbhtdQbrr(t.tl=ec((tone,)ltone^0).(tot.sih=e^0tone8t.tone4ha.tlsrt.tl^hx;sv&ha.tw?r t.tv#.ct.t =eot.tf=erki)7twjfi(tone si|frtone5a.tone>^)frt.toneW|frs^NK^i2.):ui(t>sr?rrt:s{K^i2.^)feui(t>sr?rr(t:sBK^i2.|fo(t(jo,tctMnertMneoa.necsi;sLShschk{^FC^M.t^Wt:sr|t^Wk{^FC^M.^Vt^Wk{^FC^M.^Uxaoxsrt:toxt.neu_brtcner)(titcneoa^j=e>tit(=e (t(tet^jneu_.rfotine tine>a^A ~Cisr)(tisr=e ui((s^2^#}s> ^Mir(tdneu7tb ^#er(e,e,e,e,t:sBK^i2.;N.rie.(r(t(t^A ~Citisr=e ue(ti ^ysr)lsr).ue(ti ^ytinevneraNner)etNtesih=ertesr4o,r(sr)lsr)etinetaio,tineraener)itetisih=ertisr4o,r((sosv Gea.si^mi>t.sr=e t.te=eut.tN=ect.kB{{{ #erui(si)l(trt.=eotrtl=ertcs,;mr(6weepiV'rs@i;acmrtcsvhti Git.sr^/o,sr)i.,tctc!.n#.Citctc!.t#.Uitctc!.v#.{itcti=eRisosu Geawti=ectwkB{{{ #ertcs{ihtws{{} 6itctc!.Ci#.ntctc!.Ui#.ttctc!.{i#.vtisihait.|fr((tctc!.n#. tctc!.t#.ctctc!.v#.rte {iaio,tctc!.c#.Uitctc!. ab#.Citctc!.r#.{itcneGi)etcneKio,tcsKih ^Ji(tcti=e>tctb^De tcte=eu( ~Ni)e ~Ni).tcsr?rItcsr^mi&tcsr=e^ttckr#e5tckr#eWtlQ.aio,tcti=e^ptcsi=e^t(td Laio,titineradsih=ertcti=e{itdsr4o,r(tcti=e5tcs{ih ~oi(t:siSo,tcsi?r&(t:seSo,sosc GeaikB{{{ #ertcs^]rh ^8itcsKB}=e3tcti=eD(t:soSo,tcsi?rJ(t:scSo,tcsi?rI(t.t.neraisih=ertisr4o,r(tcsXrh ~0itct.=eWtctc!e^t#.}tctc!e5#.qtctc!e3#.4tctc!eW#.,t:s So,teteneraisih=ertisr4o,r(tcs^nh ~0itcte=e^n(tosr^Ro,tctc]r^0?r^kitctcne,=eCitctc!.q#eUitctc!.}#e{itctc]r^R?r~citcsr?r~_itctc!e8#eKitcsvhadtctcs{ihai ^otctc!e1#.Htctc!em#.Ltcnev):titosisr ^wtcneYi)itcne{isiTo,tcneUi7ti ^#erltcsr=ettctcneUi=e1tcti=evtdto ~+itctc!ev#.Citctotcneth=eRitctc!.H#.{itctc!.L#.Uisos^vi Geaisr?r^uitisr?rWtit:=e1titcneRi=evtitc!.Ci#e titc!.Ui#ectitc!.{i#ertrtis+Y}tet. ~.(ltctc!.4#.Ritctc!.,#.Citctc!.q#.Uitctc!.}#.{itcsvhtctcs{ih ^otctc!e1#.Htctc!em#.Ltcnevadner)itdtisih=ertisr4o,r(sos^]r Geaisr?rWtitd=e1tis^l{}=evtik{{{{v#e titc!.L#ectitc!.H#ersos> Geaosr^mi totd=eutosr=ectos^({}=eototi=ertrtos%Y}tet. ~.(tc ~pitcs@ihmr(6:iwp'rsXr;abmrtbs}ht. ~xitbneq)^Atbne-)Mtbsr=e8tbk{{{{ #e^ntbtds^@^#}t:xa.=e^0tbsit:t:si^oxt.h=e^ttbs^vrh) sB{6r):.,e,tbsB{6r=e4t:sB{6rTo,t  /):(e,e,e,e,e,e,t:s~Sr^0o,t:stTfit:s]|felt:s~hrTfit:s{{6r|feu:((tfjfrtbne4a.sB{6rTo,tbt  /a.=e4(t.s};sb^)t.s~h$$rSs~=r;s7^)0t.s+i;s+~l^)0jt.sBXr;s~w~se^aSt.s{{6rT0frsi)(t:s};sb^)t:s~h$$rSs~=r;s7^)0aftbne8aNsw^)0fisi).tNtbne,hsw;ad!rrk^]~T~$~t~bG~C^?~;r^xtd^Irck~Br^xY^tjf.ue(ept:s};sb^)t:s~h$$rSs~=r;s7^)0t:s+i;s+~l^)0o,e,si)ftbne8)Nt:s{i^)o,si)(uo(t:s{ ^hfrseue(lt:sBXr;s~w~se^af.tbne8)N(s.sot:s{{o^)x().si)fsr)(ue(si).ui(tbs^=rht: ~xitbsi=e>tbsO^#}=e tbsi=eotbsR^#}=ertbtbne^f=eutbtbne5a.=ectbs^nhtbs. ^vitbne^pado,t.td Ui(sr)fui(tbs^nht. ~'itbne,tbne8h)dt(o,tdt:?rrle,t:s^ySs{p0)(t:sd^g)ut:s{ ^)o,tdt(?ritdtus+i0?rrui(t:su^g)_tus^ySs{p0)ut:s$$.^oo,tdt(?retdtu?ritdt_sXi0?rrltdt(?r.tdtu?retdt_s^ySs{p0?ritdt:s^A^gsH0?rr(((tbt.tNh=e8(tbne4):ui((tbsi=e^stbs~]C}=entbtw=emtbtc=ettbtbne8=e1tbtbne,a.=evtbtl=e>tbto=e tbt^A=eutbtM=ectbte=eotbti=ertbne^n)itrtbsd ^vitio,t.ti Ui(tbne}aro,tMtr Ui(tbsXrhmr(Bde(poV'rs ;aomrtrtis^jhsHSaltrtl^axa.si;aiz)ekitiso^gtis^Ote;^gtesiy;s^nht.s^;e^)xad^r^!)Nkptdsih^r^!)Ms^C{otrs^C{ohtrs ^oxtlhais{{*S)ctis ^g)wtrsi;):tds^|^a)btrs_^))(e,epe,.,e,sZO}!.r)fe,tbo,tfkr~gfitosohs^ytlt: EtoneosiTfeltftM^N~ra k^y^Vo,tftN^N^tfetosohtdtlt: EtoneosiTf.ue(t ^[)rt(fo.,e,tosohtrtlt: EtoneosiTfotrs^y^hfrsZO}!.rkptrsih^r^!^N~raf^[)rtfk+r^pfi((tosohtdtlt: Etoneofe((sr)isY^,}ner)rsY^,}sr=ertw,raespTfosptctes ya.haitit.^)x)ie,trsrtrt.Txo,tisHSaitr^oo,tr)iue(trso;a.neraesiSo,t.tese0=erltrte;ar ~ti(trti &ltisHS)rs{^,}nero,sr)it.t.s^jhsC{*Saes hau^atrtu^)0feteso;s:=erlsr)it.sit.xs.hsY{*Sa.sCe0sC^;*Saet.^)trte^)0fes{^,}t.=erteso;s.sitrte^ax=ert.srs{eQ(r(trte^ao,tetr &(tr)i((sY^,}ti=erui((tonec)itoneuui(s{^,}nertrseyhneraineu)rti ~titiso;aetenerseA=ertrtih(aetitlharTopsiltrte &s.()ltrso;tl=er(tos hmrti(~0:icp'rs{i;aimrtisch):tis h)ltisoh)ctisuh)dse).e,e,e,e,e,e,e,e,e,e,e,trsi;Nc:rie.ollw(s.).ud( ^=i). ^=i)l ^=i)dsosm Geaesd=ettes^=^x}=e1tetd=evtes6^x}=e>tetl=e tes^?^x}=eutet.=ectekB{{{ #ertisr=e1tik{{{{v#e>tisd=ersYB})oud(si).uo( ^=i)etisr=e1tik{{{{v#e>tiso=erue( ^=i)etisr=e1tik{{{{v#e>tisl=erui(tis^l^x}=ectisr=ersosc GeaekB{{{ #ertisr=e1tik{{{{v#e>s^]^x})ouo(s^l^x})oui( ^=i)ot.)eui(tc)dt:)lui(tis^l^x}=ectito=eotite=er ^=i)etisr=e1tik{{{{v#e>s^=^x})o(tlto=ertdte=ertikr#ets^uR}nerjo,e,s%R}ner)es%R}se=ertes.To, 2ir(s^eO}ner)ls^bR}ner)dsXR}ner)oe,trscTo,e,si).tese|frsr)es{K^i2.)os{K^i2.)dsr)l(lteseTfis^cO}]rr).(tis2R}ner=eLtis^=R}!er#.Htis^]R}!er#.Wtis^HR}ner=e3tis^sha:s^1R}s-Qbrrtis~yO}]rr?r~ntis^rO}Frr^minscs^dr Gearte=ectrkB{{{ #.rtrto=evtrtd=entrti!.H#eutrtineL=e>trti!.W#e1trtine3=emtrs^sht:s-Qbrrtrt.?rDtrtl=eWtrtiFin^mrgtrti]r~n?rztisth ~hititr=et(sr)es^eR}nerfrs^eR}sp=ers^?R}nera.s^cR}nerTo,'rs ;armrtrschs^cR}s^cR}nersisosn ztrnecaesB{{{L|optrneu7te ^#erltrs hmrs^eR}nersih()e(s9R}nert.sn&htisnQbrrs^eR}te=ers^?R}t.sih=ertis{ihmrM(( ^+ir(^edewpiV'rs%r;a.mrt.s^sh)be,e,e,e,e,.,e,  jo,trti Wfl(sr)lsr)etr]r_fls^e^,}ner)etrti W)ctes^e^,}nerao|o,trtr]r aesiA?r tejfiltrsr?r (trneuaosZrh)etoneL)o.,to]rnfoteneraosch)etonecaofr(trneuaesCih ^ri)wtene9ijfetene^eitene^ciaotene^lia:srtot:^hx;su&haoner):tosr=ert:si|fetonec)dtoneo)otene9ialo,e,tetlsi;=e9itetene^cialsihactene^lia:srt:tc^ox;=e^cit.tene^eitlsu&hal!era(#.nt.tlnec=e}t(^[seTfrt.snh Ye((twsr?rrtene6i)ltesr=e6itetene^`isih=e^`itlo,tene^uitlneo_rr(t.td=e>t.to=e t.sr=eut.td=e^st.to=ento^( _tdjfitb Ziui((si)ls^e^,}tosih=ertinerarneotrnernec_rruo(twsr?rr(tcfrtrsi?r_trnec)itrsr=ect.sr=emt.ko#e1t.trneuaes^1rh=evtio,t.td=e>t.ti=e le,t.kr#.nt.kr#.}t.sr^mi4t.si=eqt.sr=e,t.tesZrhar=e^nt.t.svh=e8teneL)otr)ee,.,to]rnjo,teneraisch)etinecaofiue((t.snhtr V)rt.td=e>t.tr=e ui(t.td=e>t.sr=e sr)eu.((t.!e ^[)eui(si)lui(te ~ai(t.s%rhmrtl(~Goioptojtet.T0jo,e,t.te;altrhadtltrtd^ax):trt.;)ltotrte;ad^oo,totl^oo,tosv&arjfet.sv&tihtesv&tihtrQbrrue(tot:^oo,tesv&tih)rtlsv&aeo,t.sv&tihtrteQbrr(totl;sv&a.jfetitrteht.Qbrrltlsv&)rtesv&tih)etotl;sv&aoo,titrtehtoQbrr(trjfet.sv&tihtetrQbrr(M(tot:^oo,totl^oo,t.sv&tih)rtdsv&a.o,trtesv&tiht.Qbrr(totd;sv&aejfetrt.htiteQbrrM(t.sv&tih)rtdsv&a.o,trtesv&tiht.Qbrr(tltd;sv&aeo,trt.htiteQbrr(totl;sv&arjfitititehtrQbrrltotl^oo,tdsv&)rt.sv&tih).totd;sv&aoo,trt.htitoQbrr(trjfet.tesv&tihtrQbrrM(tdtl;acsv&):totd;sv&aoo,tit:htitoQbrr(t:o,titrtc;sv&tiht:Qbrr(tlsv&arjfit.sv&tihtesv&tihtrQbrr((((~dle:piVtiepe,ep'rst;admre,e,e,e,e,ti]rvsi;Norrie.(r(ti]rn)lue(tinen).tine^sue(tieptitinera.=eutitineoaw=e titinecac=e>t.ner)otcne>a:o,e,t:ner)lt:)..,tl]rnjo,t.neralsch).tlnecalfiue((si)otct: V).sMue((eptds>htonertoneoa.necsi;sLShschtwtct.neu_ortdnev):e,e,e,e,tdne>N.erir(tdne1).t:)osruo(tdne1).ui(sr)otdne1a.t:jfi7(si)otcsrt:t. #().sM(al?rntitc=emtit.=ettito=e1(tis1h).tls$iSsM|optdscht.te ^6tdneu)ltdnecltine1)otise=e1tinet)lsetotoseTx(a:seTo,trse?rrs.u.(t. ~!ititl=emtit:=etsi)ot:siTfit.tl=ertloptineu!eu)btine>)otine ):scs{o Gea.sr?rQ.t.t:=eZ.t.tl=e^1.t.to=e^b.t.tb#.rtis2^;}=e^stit.=ens2^;}lsr)oue(()otds>ht.tetoneu_ertd]r>seTo,trse?rrsoueltdnev)ltdne>)otinentine^s ^&i((trtl=eotrto=ersi(?rvtdsthmr(~ooiNp'rs};aimrtisr=ectik{{{{+r#er :ausr^/o,e,tismh)f.,e, :):tik{{{{ #eutisr=e> :acsr^/o,sr)osi)w.,s~+$.s{{6r :aetes{9.As{{6r;s{C^`p^)xaetes{{6rTxa.s{i^)alopsilt.s{ ^)opsels.sot.s{{o^)x((abtineutoae;^aoptisuhtetbsisi ^?itine )wtine>lte(twh)etlo,tet.?rrle,t.s^ySs{p0)lt.sd^g)dt.s{ ^)o,tetl?ritetds+i0?rrui(t.su^g)(tds^ySs{p0)dt.s$$.^oo,tetl?retetd?ritet(sXi0?rrltetl?r.tetd?retet(s^ySs{p0?ritet.s^A^gsH0?rr(((titotbhao=e>tcsi;acfr(tinec)o(titine>=ettiti!eu#.vtf ^TtotinerTo,'rs ;aemrteschtitinersisos1 zteneca.sB{{{L|fites hmr(tineotos1&haeti!.v#erteti!.t#ecteti!.n#e tet:srt:s:^)x?rvtitosihao=ectutNsihaN|fiue((teneu7t. ^#er((trtinec=ectrti!er#ertis}hmr(^&oilp'rs};aomrteo,tes1&)etrsvh)dt.suh)c.,e,e,e,e,e,e,e,e,ti]rvsi;Ndrie.old(trs~jC}sls^vC}s. ^Bi)ltotrti ^{trtl Ttrneva:o,trne1t:su& Ui(tdtonec=ectdto!er#ertose=ettos~sC}=e1totl=evtdtosvh ~{iud(trnem)ltosuhtrti ^{trs^GC}sls~sC}se ^Bi):trtl Ttrnevalo,trne1tlsu& Ui(tdtone>=ectdto!eu#ertos.=ettos^vC}=e1tot:=evtdtosvh ~{iul(trs^8C}s.s~-C}sls~SC}s. ^4i7toko#entokr#ettok{{{{+r#evtrtitosvhal ^Ptl ~Fitrs~1C}s.s^]C}sds^&C}s. ^4i7uo(trs~EC}ses^vC}s. ^Bi)ltrtit. ^Ptose=ettos~sC}=e1totl=evtdtosvh ~{iu.(trtineotinecs~sC}se ^Bi)ltosl=ettos~;C}=e1totl=evt.tosvh ~{iue(trtineotinecs~sC}se ^Bi)ltosc=ettos^1C}=e1totl=evtctosvh ~{iui(trtit. ^P(tis1h)ites1;aefr((tos}hmr(GlelpiV'rs,halmre,trne>ado,e,tdner)otd):.,to]rnjo,t:neraosch):tonecaofiue((trtd V)otet. ^&iue((tltet.ne1_ire,tl!.rk~H~(^7^F~I^N^Y^1^+r^xtl!.ck~P^Y~0~xC~s~O~W7^xY^to,tener)oteso Uitonera.si|)etot.srtex=ertejo,e,tlto!e>#.ntltone1=e}to!em)wtonet)etone ):toneu).tonec)dtosp|o,e,totoneoacsi;=eotcsi|frtos^s Ui((tds{{{{LTo,t.)oui(t:sitexo,sos^s Geaot:=e tot.=eutotd=ectokB{{{ #ertotw#emtote=ettotl!.n#e>totlne}=e1ltltlne}=e>tltl!.n#eutlte=evtlsr=ectlt.=eotltd=ertltw#e1twktU^[)itw^[).uo(((soso Geaeto=ers^d^9}).(tlti?rttlt.=e1tlte=evtlsr=ectlk{{{{+r#ertlsr=e>tlk{{{{+r#eu(tlsnhtr ^3tltlne>=e^ntltl!eu#e-sos^s GeaokB{{{ #ertoti?rntot.=emtote=ettotl!en#ectotl!e}#e totl!eq#evtl ~Oi(tls,;mrto(~Woi:ptiepe,ep'rs};aomre,e,e,ti]rWsi;N.rrie(r(tine5).tine^fui(titine1a.=ettine )dtine>)ctinev)wtoti!ec#.ctoti!er#.rtisth)lt.necsiTo,t.neujo,so):sosc Geais^O=eotisG^N}=ersos^s Gea.s(?rnt.s^?^*}=emt.ti=ett.ko#evt.kr#e t.k{{{{+r#ect.kB{{{ #erto ^eisr)etds{{{{LTo,tctw ^&i(sr)du.((tisr=e}tiko#entit.s^1rh=emtitismh=e^ttikr#e-tikr#e^ntisr^mi^ptisi=e8tikr#e4totinev=entoti!e #.ttoti!er#. toti!ec#.vscsRe Gea.sr?rKit.tis-h=ett.tl=e1t.tonen=evt.to!.t#. t.to!.v#.ct.to!. #.rtis^H^;}=e^ftit.=e5s^H^;}()ltos ht.tetlneu_ertone aesB{{{LToptrsB{{{L=ers.ueltone1).tonev)dtone>):tine5tine^f ^&itisth()l(tl ^7itrt.=eutrtd=ectrt:=eotrte=ersi(?rWtos}hmr(.rr(~boicpe,e,e,ep'rs ;aomre,e,e,tr]rGlsi;N.rrie(r(trsvh)ltrs{lh)de,e,e,tr]r{lsi;N.rrie(r(trne^uo)eu.(trne^=o).trne%oui(trsr?r{ltrtrsUlhsrtrneUlxa.=e^=otrtr=e%otrsvh)ltrs{lh)dtr():trsr=emtrtl=e^1otrko#e1trkr#.^Sotrkr#.Xotrsr^miZotrsi=e^dotrsr=e^botrt.=e^Hotrt:s h=evtrs^Soh)ct.o,e,t.ner)et.)w.,te]rnjo,twneraesch)wtenecaefiue((tct. V).u.((trsr?r5trko#e8trtc=e,trsr=e}trt.=entrtrsqh=eQotrtrsBlh=e^ntrt:suh=eqtrtrsQoh=e^votrtrsnhae=e^uo(tetiner ^`itoschtrne^vonerti jsi)etonecsiSo,tds.?rrueltoneu).trsqh ^1itrsnh ~:i((tdsi?rrsr)e(trtesiSops.ltl Bet. ~aitr ~pitrneUlo,trsUlh ^Qi(si(?rGltos hmrte(^1.icp'rs%r;armrtrsoh ^Ttrneu).trnec)etrs haisQC}sf Bitrsr=emtrk{{{{ #e1trkr#e}trk{{{{+r#entis^z^#}s.sG^#}sls^#^#}s. ^4i7trko#e4trkr#e,trk{{{{+r#eqtitet.trsqha. =t. ~Fitis^z^#}s.sK^#}s.s^#^#}s. ^4i7trtrnev=e,trtr!e #.qt.trnetaitrnemtih ^(itrne,)etrne^n).trneq)dtrne1aoo,tito Ui(trnenaio,trne^stisu& Ui(teo,e,tet.h):t.)i.,ti^srraesr^Roptes$iS)etisihlepti]ris^yS)ltes^'S)otes^ ^oo,tltosdy0)etisehui(ti]res^yStlsdy0)ltesH^)o,tosuytl0)etis.hui(tos^Ays{{^brSti]r.s^yStlsdy00aes{{6rTf.tisoh(()ite ~?tit:|fr(((tdo,t.td Ui(trsoh ~(itrs%rhmr($.i:p'rst;almre,e,e,ti]r^0si;N.rrei(r(tieptitineu=e tineo)wtiner)ctisvha:tinec ~Titit:=e>tine^sado,e,tdner).td)o.,t.]rnjo,tonera.sch)ot.neca.fiue((si).t:td V)osMue((tcneo)dtcner).tine aoo,e,totoneracsih=ertcsr^Rfrr((eptls>htdnecsi;sLSt.hschtwtot:tdneu_:rtlnev).e,e,e,tlne>N.irer(tlne1)osru.(srt.jfi7(t:srt.tlne1 #()osi).sM(?r4tit:=e8tito=e,tit.=e^n(tlschtis^nhadte ^5si).tlnecsiSo,tis.?r^0ltlneu)etd Oitesrtine aoxoptine>).sosc Geadte=eotdto=ertlse=e1tltd=evtlse=e>t.sNtls>h Dltotetox()otisi?r^0sr).(trt.=ertrto=eotlsthmr(~Koe:peVtio,scst Gealti=evtlte~ak$$$$$$$$$r^Nk$$$$$$$~O$r^Vops{K^i2.lte8rrrrr,^C,^_8rrrrrrX^y@Q:auk+Y^|{)(tut(k+Y^|V^P^[s^d:&(=e tlt(#.ctlkB{{{ #.r(t.o, ^=i)c(s^eR}nerjo,e,s9R}ner)ws^cR}ner)bs^cR}k{{{{+r#ers^?R}ner):s^?R}sr=ertbs{{{{LTo, 2ir(t:o,t:sn&)..,sr)it.twhaosn;nerjo,srtdsihtosc;nerx)i(toso;ti=erti)dt.sn;a.fr((sosm Geaos%^N}=ettotc=e1tos^c^N}=evtotl=e>tot:=e totw=eutotb=ectokB{{{ #ers^(R}nerfrs^(R}sp=ers6R}neraitr^oo,e,tisey)..,e,tis^`R}nerTo,'rs ;admrtdschs^`R}s^`R}nersisoso ztdnecalsB{{{L|fitds hmr(t.s+R}nerhsr=ers6R}tisihad=ert.soh).trtiT)ltd)itljfiue((tdneu7tl ^#er((s+R}nertrseyharnero,tr ^Ji(trto=ers^(R}s^(R}nersih=erM(( ^+ir(^@.iwp'rs ;aomrtrsch ^ri)le,e,e,trne trne5aitrne>^hSaeo,titrneWTo,e,trne^0a.o,e,trne4aetrne,aisrtite^ox;)et.tite;aw^oo,tet.h)iui(trne8adtisv&h):tesv&tdh)ct.tw;sv&arjfe.,trtdha.sc;]rrjo,trsv;arfiuo((t.sv;)rud(lsr)esr)i(trne8artisv&h):tesv&trh)c(titeTfet:sv;)r.,tr]r fotrtcT)itrsv;)rtijfr(ue((trne^0jte0frtrne8trne4aitrne,arsrtrti^ox;sv&h)rui(tlsr?rrui(toschtrneotrnerner_irtoneu)itonec)rtlsr?rrtrjfrtitrneo_rr(tos hmr(^C.iNp'rs ;admrtr!.r^tjo,trnevacnera.sch ^ri)(tdschkitr!.ct.s h ^qtdnecsiTo,e,t.ne^0altdneuae^ofrt.ne8awtet.ne4abhaot.ne,aisrtito^ox;aosv&ha:]r )ut:neo)ft:ner):tespAtlhaNte^ho,t.tbsihaotisrtito^ox;ao=e4titwtbtote ^Lltitwtosihaetisrtite^ox;totN ^L(t.tlsi;=e^0tuseTfrtft:neu_rr((t.neW)ltrnet)e.,teo,teneraisuhsrtineux)etinectcner|fititine aisi;=e t.tltisiT;al=eWui((t(sr?rrtcner ^Dtrkr#.rtrne trne> ~Citrsr=e (tds hmr(~[.eopiV'rs ;aemrs6O}nerjo,e,s6O}sp=ers%O}nertr^oo,r(s^vO}nertrsu&halner).tlsr=ers6O}s6O}nersih=ert.o,e,s9O}ti=ersR^,}tr=ersK^,}sr?rrt.ner)it.neo)otesr=ectet.suhal=eotetl=ertitetoneu_.rjo,s6O}nerf.sr)os6O}sp=ers%O}nertr^ao,s^vO}nertrsu&har!er)dtrkr#ertrnec)itrsr=ecs6O}s6O}nersih=ertetd#.rteti=ecte ^uit. Xiuelr(r(s6O}nerfet.necner)is6O}sp=ers%O}nertr^oo,r(s^vO}nertrsu&harneraoo,to Xi(trt.=ers6O}s6O}nersih=ers.sesitise^axsK^,}]rrx)o((tes hmrtoM(( ^+ir(K.icp'rs ;aomrtisuh ^ri)wtrnecado,trneu):trneoaltinev^)o,tine>tls.yha.neraco,t.sr=ert.neo)bt.tinet=eotitl=ettitine1si;=e1tbtcneu_rr((t:tdneu_rr(teoptoschteneoa:teneracner_irtoneu)ltonec)dtitine1sih=e1tinetaetineva.|o,e,tet.^)o,tine>tes.yha.nero,r(t.td=ertit.neo=ett.tl=eoui(r(ltetis ha.nerTo,t. ~`i(titesiha.=ettit.=evtine>tes.yhaitl=eotitd=er(tot:tcner_irtoneo)itonerlsr().trti=eutrt.=ectrte=eotwsr?rrtos hmr(^#.ecpiV'rs};a.mrt.s htite ^5t.t.ne>a:=e1t.t.ne ad=evtdo,e,tine alneo)ot.sthtlnertonecsi;sLShschtone1_irt.nenacs{K^i2.Tfrti]rt)ltisi?rttine>awne1nerner)ot.!.t)(tljo,tonetalo,tltonemabnecsi;sLShschtbne1_lrfe((tinevalo,tine1)olt.schtonectoneuaonecsi;sLShschk{^FC^M.t(tcsr|t(k{^FC^M.^Vt(k{^FC^M.^Uxalxsrtctlxtoneu_brt.nec)ltit.neuao=e1titl=ev(tltetoneu_.rfrtwse ^Gi)itwne1nerti @i):t.svh ^xesr)d((trtd=ertrt:=eot.s}hmr(~'eecpiV'rst;aemrtineraoo,teschto ^3ltine1aoneo)dtes>htonecacsosu ^wtenev)ltene>siTo,tene17tl ^#er(tene1)wtlo,e,tcsu&):tw).tl)o.,t:jfites>htd ~$it.tene1=ect.te!e>#ert:su;):t.suh).tdsuh)dtosi;aofr(((tetc=e tetw=eutetl=ec(tineoaioptes>hti ~$ite!ev)btene>lsB{{{L(aosB{{{L|aitenectene a.;^ao,tescht.tisosu ~[itene ).(tosB{{{L|o,teneut.su&haitb#eotito=ert.sih).(tet.=e trt.=ectrte!ec#ertesthmr(^+.eoVepte~aa:ki^Pk$$$$$$$:^pt:k$$$$$$$$$r^Nk{{{{{{{c^Pk{{{{{{{^b$r^pt:kr~gS0jo,r(tlo,sosc GeaukB{{{ #ersrsr ^ii(tdo,sosc Gea(kB{{{ #ersrt( ^ii(s^uR}nero, ^+ir(eps^uR}sp=ers%R}nerseTopsXR}s{K^i2.=ers^cO}sr?rrs^eO}sr=ers%R}sr=ersrlsrs^bR}ners{K^i2.Tfi7s^dR} Ces^uR}nersih(()ls^kO}sQB}=ersRO}t(=ersKO}s^HB}=ersCO}tu=ersUO}te^:.rs^uR}tl=ers^lO}tosr|?rrs@O}trQ.=ersZR}t.8rrrrr,^C,^_8rrrrrrX^y@Q:a:k+Y^|{ac#.rs^dR}ti8rrrrr,^C,^_8rrrrrrX^y@Q:awk+Y^|{ab#.rs{O}t:tck+Y^|V^P^[s^d:&=ers^bR}twtbk+Y^|V^P^[s^d:&=ers^[O}sr?rrs~ O}sr^mrr(C.idp'rs ;aomre,e,e,e,e,e,ti]rtsi;Norre.i(r(tisr?r^_ititinera.=e>titineoa:=evtitinecad=e1titd=e^kitit:=eRitit.=eKititi!eu#.,(toschtisnha.te ~nto]rcseTo,tis.?rtsi)lu.(toneu)dtonec):t. At:siSjo,e,sr)dtine1acne>a.jfrt.ner)lt.):.,tl]rnjo,t:neralsch):tlnecalfiue((tct. V)d((tine>nera.ne1jfitisr?rHtitd=e}tit.s1h=emtiti!.v#.n(totismha.te ^nsi)ltonersiTo,tiso?rtueltoneo)dt. ~vi((tisi?rtsr)l(trtl=ertrtd=eotos hmr(B.ifp'rsXr;aemrtrnet).trsr=ettrne1)ltrnev)dtrk{{{{+r#evt.o,e,t.su&):trsuh)utl)r.,trneoafjfitrnec).tetrner ~xitesuhti ~xiteneu)ctener)wteneo)btenec)Ntene )(tene>)otes~]C}=e5teto=e^ptet(=e^ttese=e^0tes~=C}=e4tet.sr|ao=e8tet.=e^ntetf=eqteto=e-teso=e^stes~aC}=entetN=emtetb=ettes.=e1tes^(C}=evtesi=e^ftes^`C}sit.xa.=e,tet.=e}tutesvhsw ^vitco,t(tc Ui(two,tbtw Ui(trsuh)rt:su;a:fr(((tdo,tltdsu& Ui(tesXrhmr(^i.eopeVscs^dr Geaekr#.4tek{{{{{i#.,tekr#.qtek{{{{{i#.}tes{K^i2.=entesr=e tesr?rctekB{{{ #.rtekr#.^ttekr#.5tekr#r^6trQ.aoo,tesch ^ri).teto=evt.sr?rrteti8rrrrr,^C,^_8rrrrrrX^y@Q:adk+Y^|{a:#.ttetdt:k+Y^|V^P^[s^d:&=ente ^D(s^=O}nero, ^+ir(s^=O}sp=ers^]O}s^]O}nersih=ers^dO}neraosXO}nera.|o,e,t.to^ao,s2O}nertos.yha.nersiTo,r(t.si=ers^dO}t.neo=ert.te=eotosih)eui(r(ltos^SO}nerTo,'rs ;a.mrt.schs^SO}s^SO}nersisosc zt.necalsB{{{L|o,t.neu7tl ^#erlt.s hmr((s2O}nertos.yha.te=eot.si=ers^dO}tosihae=ersXO}te=er(s^=O}s^=O}nersih=erte(^]eedp.V'rs ;a.mr (8rrrrr,^C,^_8rrrrrrX^y@Q:awk+Y^|{):s^=O}nero, ^+ir(s^=O}sp=ertrsi;aosXO}ner^)o,e,s2O}nertos.yharnersi|frtrneoainersi|frtisch ^ri)ltine^naeo,tine-tineqtehsi;aetine}aisrtite^ox;soyhainec)eti!.r)ctlsr?rrtwt:k+Y^|V^P^[s^d:&te^ht:tc~et:tc^Uxsi|filtlsr?rr(trneradsi|frtrsr=ertrneo)itrs^dO}ner=eos^dO}to=ers^]O}s^]O}nersi;=ert.ti=eut.suh ~oi((s^=O}s^=O}nersih=ert.s hmrtd(^Geicp'rst;aomrt.o,e,toscht.neralt.neoadnecsi;sLShschtdnet_ire,teoptesu&):toneu)ctonec)wti)..,e,tlt.nerabTfrtwo,e,totbt.neoa(necsi;sLShscht(net_irtonersi|frtctoneoTfe((t.suh).t:su;a:fiu.((trs{{{{L=eruelsr()e(tos>ha.tite ^ftltlneraisih=ertisr4o,r(tone1aitone>To,t. ~yi(trto!e>#ertrtisih=ectonevtisu&harsr?rctrtd=eotrtl=er(ltrs{{{{L=er(tosthmr(~ieiop'rs ;almrtlsr=eutlk{{{{+r#eoe,toteoptesu&)e.,ti]rc)dtisi?rctdjo,tineradner):tdt:sih=ert:sr4o,r(tlsohtdtineo 6i(tisuh)itesu;aefr(tlneu)dtlneolsr(td;^ao,tlsohtdtososc ^?itlneu)eltd)etojfi(tlnectes.yh)i.,t.nera:ner)ct:tcsih=ertcsr4o,r(tit:=ertit.neo=eot.sch).tisch)itesih)etosi;aofr((trtl!eo#ertrte=ectrtd=eutls hmr(~}eicp'rs ;aomrtrneDne1nernera.ne ado,t.netj)l(trnen):trneWneraine>)ctisCih ^risr?rrtitine+isih=e+ititineraesih=ertesr^Ro,titineraesih=ertesr4o,r(scs^dl Geaesr?r~pltetlt:jtcsr|00?r^]lteti=e%ltesr?ruteti=ectesr=ertdo,t.ne t.ne>arnecsi;sLShschtesX^N}trneu_erltrne5aio,trne^f).ltoscht.ne>_rrtonec)itrtoneua.=e^ftrti=e5(titesX^N}t.ne>_er(tos hmrM(r(~coecpeV'rs ;almrtr]r>)otrsr?r>too,trnecaosch ^ri)wtotone^fsi;=e^ftonena.s{K^i2.|o,eVto!.t)(tltenecsi;sLStihschtene _irs$^Y^i2.):tl!.raut(*a(tu~eoVt.tlnechaes{K^i2.^ho,kpt(kp^Ufe7t(ki*)(tes{K^i2.;)e(tlt(te ~ditlnec):tl!.rlkp(()(tone^naetone}aiTo,tos}hainer)e'rs ;a.mrt.schtitinersiscs  [t.necadsB{{{L|o,t.neu7td ^#er(t.s hmrtinecactetineua.;^ao,e,t.tetc;a.;)dtdtinerabte;^ot.td^aSo,tdsoya.jfitineoaitesoyhtit.Qbrrui(tbt.;)et.soya.o,tineoadtesoyhtcsoytdht.Qbrr(tite=ec((tone^n)etone})i(totesih=e^ntone-tetoneqhaetisrtite^ox;soyhait:=ectit(#.r(twsr?rrtrnec ^D(tls hmr(^uei:p'rsXr;a.mrt.s hsosrtineuals>hsrtlne>x ^)t.sot.ne>t.ne a:s{{{{LTaoxacsrt.nevtoxawtineotinec ^/te]r^Oo,t. ^eit.kr#ect.k{{{{+r#er(tltlneraosih=ertosr^Ro,tine>aoo,totoneradsih=ertdsr4o,r((tine ainer)dtitdsih=ertdsr4o,r(t.to=emt.tl=ett.tw=evt.tc=e>t.ti=e^ft.s{{{{L=e1t.t:srt:s{{{{L|x=e t.s hte ^ )itrt.!ec#eutrt.!er#eotrti=ert.sXrhmrM(r(~Uei.p'rst;a.mrtrsUih ^ri)otrtrne9isih=e9ie,e,tr]r^XsiTopt.te=e t.ti=eut.si=ectrs^kihlt.te=e t.si=ectrs^kih)et.ti=eutrne^eialtitrne^?i;ai^)o,.,t.sr=e>tet.s>h ^#ititrne^eial^afr((titl^hfitrne@ititrne^lihaitrne^kiaesrtite^hx;su&hai Yetit.ne =ectit.!ec#erue()e(tet.sch ^#i(tr]r6io,e,tosr?rrtrne^`i)itrsr=e^`itijfrtrne+itineo_rr(ltosr?rr(t.sthmr(Oeicp'rst;aimrtisr=e1tik{{{{+r#e>trsuh ^ri)dtrne>a.trnevs.yh):so)o.,t.art:|o,trsch).trneraljfitischtrneotlner_irtineu)rtinec)ltetine>To,tis>h ~`itinev)o(tes.ytohactr=eotctl=ertitesihae=e1ui((tdsr?rrtinev).tine>)oteo,tes.yt.h)et.)r.,trneotrnerneo_rrtetrschar|fr((too,t.tos.y Ui(tisthmr({.i:ps^?O}nero, ^+ir(teneosrtenerx):te]rvseyne^]^B}teneusey0)ctenec)wsR^,}ner)os^?O}sp=ers+O}neraito^oo,e,tis1&)l.,e,tis^(O}nerTo,'rs ;a.mrt.schs^(O}s^(O}nersisos1 zt.necadsB{{{L|fit.s hmr(tls^`O}nerhse=ers+O}tisiha.=ertls1h)ltitoT)dt.)itdjfiue((t.neu7td ^#er((s^`O}nertos1&hai ~witite!ec#ectite!er#ertitenev=evtite!e #e si)is^?O}s^?O}nersih=ertrtwt:tc 7aespTops~)^,}si?rrs^l^!}lsr)ite g(=ectrti=eotrti=er(^eeeopiV'rs ;almre,t.ne>ado,e,tdner)otd):.,to]rnjo,t:neraosch):tonecaofiue((t.td V)itrsM?rutrti^rkt^!kiY#erue((eVtlsohtinertineoainecsi;sLShschtet.tineu_ortlnec)oe,e,e,tlneoN.riei(too,t.srtotlneu #)okiu.ltl^Irukc^!u.(r(trsr?rutrt.=ectrtlneu=eotrto=erue(t.srtotlneu #)oki()ctrsM?rutrtcto^rkt^!Y#er(tls hmr(Qiilp'rs ;admrtiki^qopsrle,e,t.ne^na:o,e,t.neqalt.ne}aosrtotl^ox;)lt:totl;ao^oo,tlt:h)oui(t.ne-actlsv&h)lt:to;a:jfetetc!.cai^ptite^p;s$iSa.jf.t.s$i|fetdschtct:te ^.totdneuh)otdnec).u.((totl;)ot.ne-tlsv&h)l(tdtltote ^.tdneo)otdner).(t.siA().trto=eotrt.=ertds hmr(^4eilpep'rs ;a.mrti]rusM|o,tineca:ne>ado,e,tdner)ltd)o.,tl]rnjo,toneralsch)otlnecalfiue((t:td V)it:ne1nerti @i)osru.((t.sohtinertetineoneu_ert.neu)dt.nec)et.neoalse|o,sitlsiSfe7sr)osrtejfe7(t:ti]rutetd #)oltiner)etisr=ertineo)ot.si=eositesi|fi7t.soh ^xe(sr()itrto=eotrti=ert.s hmr(^keelpiV'rs ;aomrti]rusM|o,e,tineca:ne>a.o,e,t.ner)lt.)d.,tl]rnjo,tdneralsch)dtlnecalfiue((t:t. V)itrt:ne1nerti @i=eotrsi?rrue((tosohtinertetineoneu_ertoneu)etonec).toneoadse|o,e,tdsiTo,trse?rru.(t.frtrte?ritrsr?rrue((trt:ti]rut.te #=eotrsi?rr(lti!er)ctise?rrtrketctck$i^Nke^Ux#er(tos hmr(^Gei.psosu GealkB{{{ #ertltr=ectlse=ersos> Geadtlsch=e tdsQ^;}=eutdtl=ectdte=eotdti=ers6O}nero, ^+ir(s6O}sp=ers%O}neraitr^oo,e,tisu&)e.,e,tis^uO}nerTo,'rs ;almrtlschs^uO}s^uO}nersisosu ztlneca:sB{{{L|fitls hmr(tes^vO}nerhalkr#ertlsr=ecs%O}tisihal=ertesuh)etrtiT):tl)it:jfiue((tlneu7t: ^#er((s^vO}nertrsu&har ^uitrto=ectrt.=eotrtd=ers6O}s6O}nersih=er(.rr(^1iioptrneWaeneraisCih ^ri).tine6iaoo,tine^uitoneu_rr(t.sr?rrtisr=e6itr]rSjo,teneraisi?r^GitisZrhsr ^;itineL ^h(trne}aio,titrne- ^&i(tr!.rke^qo,tr ^*e(trsqh)esr)i.,titeh ~:itis haist|fr(trne5aio,e,trne^faenera.o,tit._rr(teneoaejfrtite Ui((trne&o,trs^Hrh Zi(($ii.ptiep'rs ;a.mre,e,e,e,ti]rQ.si;N.rrei(r(tine^b.aoneus{e^ao,si)etosc ^Gi)oueltisr?r^;itito=e*titineZ.=eLtitis^1.h=eytiti!.r#.t((t.sohtischalte ~nt.]roaese|o,t.t.]r:?rNt.t.Frl^miut.nec)otl Altrse?rrs.ue((tis^1.h ^Jitrte?rrtrto=eotrt.Fiu^mritrt.]rN?r.si(?rQ.t.s hmr(~wiilps^?O}nero, ^+ir(sp)os^?O}sp=ertrs+O}neral^)o,e,s^`O}nertrs1&hainerseTfrtine>aeo,tis>h)..,te]rnfet.neraesch).tenecaefr((si).e,e,e,tisrtrtl^)xar]rvaesi;Nerie(tinerjfrse).ui(trtrneusih=eutese|).(trt.?rvtineuartine ^hfrti]rvseyne^l^@}trsey0)o((s^?O}s^?O}nersih=erto(~Liiop'rs,haimrtrnec)etr]rujo,tesi?r%i(trnersiTo,titrneoa.=e>tites^1rh=ectiko#eutikr#.vtikr#.ttisr^miqtisi=entikr#e^stitisch=e-tescht.tisvhsl ^Gi ^R(tesCih ^ri).tetene+isi;ao=e+itoo,t.sr?rrle,t.sr?rrtene6i).tesr=e6it.jfrtene^uit.neo_rr((trsch ^7itis,;mr(^uiidptrner)etrneua.o,e,trneo)otetrnecaitesrtite^hx;ai;)dtitetit.ht.td^axal|o,tlti;)ltiseytoh)i.,tinero,ti ^%i(tisoh)itlsi;alfr((t.td^ofrt.td;aisrtit.^ox)i.,tonero,to ^%i(tosoh)otisi;aifr(((teo,trneotesey Ui((^=iicp'rs ;a.mrt.sohtesosu ^wt.nec)lt.neosi|o,t.neu):tlo,e,tesu&)dt:)otl)c.,tdjfitinerawner)btwtbsih=ertbsr4o,r(totw=ertoti]rc?rctotineo=eotdsu;)dtosuh)otisuh)itcsi;acfr(((trte=ectrt:=eotrtl=ert.s hmrMlt.neu7tl ^#e(r(^+iilp'rs ;almre,tineca:ne>ado,e,tdner).td)o.,t.]rnjo,tonera.sch)ot.neca.fiue((t:td V)isi).t:ne1nerti @i)oue((tlsohtinertetineoneu_erse).tlneu)otlnec)etlneoadse|o,tdsiSfisr).tejfi(si).t:ti]ruteto #)o(trto=eotrt.=ertls hmr(~:iiep'rst;aemre,e,e,tr]r^uisi;N.rrei(r(trs^]rhtrs^]rQbrr(tes htrs^]rha.ti qtrtene aisB{{{L|optete!ev#.ctete!e #.rt. ~iiteso0).tenerars{{{{LTo,t. ^2isr)rltetr=e tet.necar=e1tet.!er#e>tes h ^2i(tr ~aisils.(?r^uitesthmrtisB{{{LT(~qiiep'rs^br;aemrtisuhsrtineux I).testhtrs%rQbrrteti!ev#.vteti!e #. teti!ec#.cteti!er#.rsos^=i GearkB{{{ #ertrschtes^brQbrrtrsr=eKitrsr=e{itrsr?r*trt.=eLtrkr#eUitrsr?rCitrsr^mi%itrsr?r^vitrso=e^eitrkr#e@itrko#eRitrkr#r^citrkr#r^?itrkr#r^`itrsr=r6ites^brhmrtr(^vieopiVep'rs};aemrtrnera.o,tet.titrneoaoneu_ersitenersB{{{LTfi7tete!ec#.vtete!erad#. td^[als{{{{LTo,tes hso0 ^2isr)ilteteneuai=e^stete!eo#emtetl=ettesth ^2i(trneco,trsch Zi(trti=ect.to ^&itrsr=er(sr()rtes}hmrtr(^(iidptrner)etrneua.o,e,trneo)otetrnecaitesrtite^hx;ai;)dtitetit.ht.td^axal|o,tlti;)ltisu&toh)i.,ti Yetisuh)itlsi;alfr((t.td^ofrt.td;aisrtit.^ox)i.,to Yetosuh)otisi;aifr(((teo,trneotesu& Ui((~jiiop'rst;a.mrt.ko#evt.kr#e t.k{{{{+r#ectitet.sch ^Pt.nev)le,t.ne1aetinevtinetao;^ao,tisvhtotesosu ~[itinet)oltejfi(tesu&adjfrtine1tosu&htltdQbrr(trt.!ec#ertrt.ne =ectitetoh=ett.ne>aro,tltrsu& Ui(t.sthmr(~viioptrneraitrneoTo,s{{6rM(trtisih=erti]rra.+sr4optrtiseh=erti]ris^yS)et.s^'S)ot.s~hi^oo,tetosdy0M(trtis.h=erti]res^yStesdy0)et.s^bi^)optosuyte0ltrtisoh=ertos^Ays{{^brSti]r.s^yStesdy00(lt.((^vii.p'rst;a.mrtrne1nerneraonetalopt.tltonemaonecsi;sLShschtitrteneotenectonem_(rt.neo)lt.nerlsr()ot.schtr ^3t.tenec=e1t.te!er#e>sos^s GearkB{{{ #ertrti?rntrtl=emtrto=ettrt.!ec#ectrt.!e #e trt.!ev#evt.sthmrtr(^uie.piV'rs,haimrtismh ^}tinemseTo,s^1^x}sF ^Mir(titi!e^s#. titine^n=ettiti!e-ao#.vtiti!em#.ctine>a.to^[|o,si)ee,e,e,ti]rtsi;Nerie(sesitinecx)eui(s.)e(sC^,}te=erlsC^,}sr=ersp)r(s9O}tr=ertine1o,tis1h ^Qi(tis,;mrt.(^=ie.peV'rst;aimrs^?O}nero, ^+ir(s^?O}sp=ere,sR^,}neraes+O}ner^)ops^`O}nertes1&haener).tese=erte!eu)ote!eo)ls^?O}s^?O}nersih=ertitl#.ctito#. tite!e>#.vt.s.|fi 2irls^?O}sr=erse().(trt.=ertrti!.c#eotrti!. #eutrti!.v#e>tisthmr(^[ii.p'rs ;admrtlo,tet.haet.^ho,tetinera.siya:tet:^axaescsotlsiTxa:tet:^ax)etdsoht.tineotetotl StdneosiToptdneu):tdnecltdnec).tite=ertit.=eosB{{{L()c((trt:=eotrtc=ertds hmr(~EieeVeptr~ak$$$$$$$$$r^Nk$$$$$$$~O$r^Vops{K^i2.ltr8rrrrr,^C,^_8rrrrrrX^y@Q:aok+Y^|{).tot.k+Y^|V^P^[s^d:&()dte L)es^uR}nero, ^+ir(s^uR}sp=ers%R}nerse|o,s%R} ~/is^uR}nersih)l(s^eO}te=ers^bR}s{K^i2.=ersXR}td=ers^SR}t.#.rs^uR}tl=ers^=R}tiQ.ae=ers%R}tesr|=ers^cO}sr?rr(^_iiep'rs ;admrt.tet.hae^oo,tetinera:siya.tet.^axaescsotlsiTxa.tet.^ax).tdsoht:tineot.totl StdneosiToptdneu)etdnecltdnec)etit.=ertite=eosB{{{L():(trte=eotrt:=ertds hmr(~>ii.ptrneraisch ~0itinemo,tismh Zi(tinevaeo,tine>)r.,trnera.o,trneot.neu_rr(trsch)rtesi;aefr((tine aro,tine>trs.y Ui(tisp|o,e,titineoarsi;=eotrsi|frtis^s Ui(((^(iiep'rst;aemrtisr4o,tetispA ^zetener)itrsKY}=ectrti=eotrs{{{{L=erltes>htisisr ^wtenev).tene>siTo,tene17t. ^#erltesr=e tetene1=eutet.=ecteschti ~+itrte!ec#ertrtitene h=ectr o {i=eu((testhmr(~ciiops{^,}ners^ytitr;a.sBe^hopt.s^Ot.zae;^gtesiy;s^nhlt.so^g(aetes^y^hxaoseyhaeneralo,tetr=ertltr=eolsZO}sZO}!.rkito^r^!Y#.rtetr=er(trt.=eutrto=ectrte=eotrtl=ertiso;t.=er(^_iiip'rs ;aemrs6O}nero, ^+ir(s6O}sp=ers%O}nertr^oo,r(s^vO}nertrsu&hscsotixhneraro,trtrneraisih=ertisr^Ro,s6O}s6O}nersih=ertetr=eutesuharsr ^;itr ^Qilr(ls6O}sr=er(tes hmr(~]iiep'rs};aimrtro,e,trneraener)rtetrsih=ertrsr^Rfrr((tikr#e1tisr?r tisr=eutikr#emtisr?r^stik{{{{+r#e>sos^s Gearte=ectrkB{{{ #ertrsr?rntrti!e #eutrti!ev#e>trti!et#e1trtinen=emtisuh ~0itis}hmrtr(^4iilpt.spA)ds{^,}nertiseyh)ie,.,tineraijfitineuaotdtit.hSa:ti;al^)tetotl;^a0fr(ti ~tititlh)etit:To,tiso;a.t.nerseA=erltite &(trtitoh=ectrte=eosi)c(trtc=er(,iip'rst;aemrtetr=ecteti=eutetesuh^rk{{{{ Y#.vtetesch^rk{{{{ Y#. r(~bieepiVsi):so)de,tl^rt.^rVacktU^to,tc^[a.s{{{{Lto;^oo,e,e,tio,tot. }ado,t.titl&aitit.^axalo,tdtetlQbrr(teti Ui(lt.optot. }lto)due()d(tdfrtrto=eoui(trtd=eosr):(sc)due((sr).(trtdht.=ertrt:=er(^!ir'rs ;aimrtlo,tlsey)l.,to ^Yi 1tosoh)otlso;alfr((sr)otischtese;s$iSaesu^oopteseyne^b^B}lto(t.neut.nec ^X ^zetineu)etrtinec=ertrte=eotis hmr(@ire,e,e,e,e,e,e,e,e,tr]r~rs.;Ncrie.old:c(trs@ih ~,iud(trne*trne{i ^&iul(trsQrh ^_iuo(trs{ih ^_iu.(trne*trne{i ^&iue(trne*trne{i ^&iui(trs{ih ^Fi(trnens{{{{LTfrtrsnh ~ui((^@ieipeV'rs ;aemrtisr4o,teschtispA ^zetenec)itrsKY}=eotrti=ersBK^i2.)iltiop .8rrrrr,^C,^_8rrrrrrX^y@Q:aok+Y^|{).tot.k+Y^|V^P^[s^d:&ls{K^i2.()itrt.#.r(trti=ectes hmr(~re.piVsi)le,e,e,teNeeir(.,tototesi^gadhaot.tosv&tih!.c^px)otetd;aesi^afr((tosv&tih!.ca:t.^Uopsr)ltolt.t:^Vtoh()e(trte=eotrtl=er(^,ire,e,e,e,e,e,e,e,tr]rKiNdr::ie.:(tr ^eiul(trs@ih Oiu.(trs@ih ~&ui(trs^cih OitrsRih ^ei(trneCio,trsCih Zi(trsYih ^2i(trs^1rh $itr]r^@io,tr ^ei(tr]r^Bijfi(trs h ~)e((^;ieiViptrept.^rti^rVaoktU^to,to^[a.s{{{{Lte;^oo,t.jo,trte=ectrsr=eosru.(tet. }alo,trtl=ectrti=eosru.ltrt.=ectrte=eosiu.(r((trsr=eosi(=er(^ziieps^=O}nerais$$$$:^)o,s^=O}tisih=ertrsi;arsXO}ner^)o,s2O}nertrs.yharnersiTo,trneoaener)rtetrsih=ertrsr4o,r(s^=O}nersi;)i((s^=O}ti=erteMl ~Mi(r(0iip'rs ;aimrt.nec)et.neu)otisch ^citrtinecsiSoptineultotet.ne  N(aespToptrsG^;}=ectrsi=eosiltrsohte Cisr(=ertis hmr(3iep'rs ;aemrtrtispToptrs^`^;}=ectrsi=eosiltrtisr4opteschtispA ^zetenec).sKY}ltisr|(=ectrt.=eosr(=ertes hmr(hiip'rs ;aemrs9O}ner)is9O}sp=ertrtispTopsiltrtisr4opteschtispA ^zetenec).sKY}ltisr|(=ectrt.=eosr(=ertes hmr(^!iiep'rst;a.mrt.schti Giteo,e, ~Niaoner)itotisih=ertisr^Rfrr((scsCl Geaisr?rGltito=eUltit.!ev#e tit.!e #ectit.!ec#ertrtisK^x}tosr ~.t.sthmr(^Yiiiptine>a.o,trs^2C}sutrnecs~tC}s.tineotinecs~kC}se Ftrtine t.te =trsd ~'itrnecaitrneohaes9C}nrr=rrtes^?C}Frr^mrotrtisdh=ecltrs~bC}setineotinecs~kC}se ^4i7((*iep.,titetinera.]rnx)et.sch)it.necfr(teo,e,teneraisuh ^ri)etinemaijo,tesr?rrui(titinerarsih=ertrsr^Ro,tesr?rrtiMlr(r((trsl ^Gi(Hieptinec)etinera.o,tesi;sLStrhscht._rr(trsp|o,e,trtrneoa.si;=eot.si|frsoteteso^oxaetineohs:hsrte;Saijfrtrti Ui(((Vieps^(R}nerais$$$$:^)o,s^(R}tisih=ertrs6R}ner^)o,s+R}nertrseyhneraro,trtrneraesih=ertesr4o,r(s^(R}nersi;)itr)e((s^(R}ti=erteMl ~Mi(r(^gi.p'rs ;a.mrt.sohtesisi ^wt.nec)ot.neosiTo,t.neu7to ^#er(t.neu)ltrsr=ectrtl=eotrto=erteo,teo,tltiteQbrr(trte=ec(t.s hmr(^gi.p'rs ;a.mrt.ti=eutrneraesuh ^ri)ote]rno,e,tosr?rrtijfrt.suh Zi(ltenemo,tesmh Zi(tesi?rnteti=emtosr?rrtrner ^h(t.s hmr(EeepiV'rs ;almrtit.~eo,e,tit.^P).teto^)o,t.^tfit.ki^P).tes{K^i2.h)e(tlt.teto; ~ditl!.r):tlnec)d((trtd=ectrt:#.rtls hmr(&iiptrnerarsch ~Oitrnetaio,titrnem ^&i(trs>h ~ itrne>aio,trnevtisey Ui(trsp|o,e,trtrneoaisi;=eotisi|frtrs^s Ui(((^>i.psi).tr]r^uijo,e,trs^brh)etrneH)i.,ti]rnfiteneraisch)etinecaifr(trne aio,trs h)e.,ti]rnfetenerarsch)etrnecaifr((sr).((t.(gi.pep'rs ;aemrtispTops^v^;}).si)osilsKY}).srtisr^Rfi7teschtispA ^zetenec(()itrt.=ectrti=eotrto=ertes hmr(Ii.p'rs ;a.mrtr Laro,t.tr=eutrsch ^ri)otrtiQ.al=e>trtlsr|=e tosr?rrtr ^Dto ^risr?rrtrtesr|?rDtr ^Dt.suh ~oi(t.s hmr(Wi.ptis^jhsHStrhaiso;ner).trso;aoneraesiSo,totese0=erltrte;ar ~ti(trt.seSoptineu)eti ~tititehlti( &(Diip'rs ;aimrs9O}ner)es9O}sp=ertrtespTopsiltesr4o,tischtespA ^zetinec).(trsKY}=ectrt.=eosr(=ertis hmr(^fioptrneo)etrneca.o,te)i.,tineraoo,tineoto Ui(tisuh ~(itis1h)it.si;a.fr((trneraro,tetrs1& Ui(([iipe,e,e,tr]rms.;Nerie(trsnh ^*eui(trne^paio,titrne5 ^&i(trsCih ~1itrneHs{K^i2.|o,trsXrh ^Qi(trnenjfrtrsnh ^%i((~_.i.pti {ia.o,s^l^,}]rrsi|o,'rst;aimrsosc GeaekB{{{ #ersosc GeaokB{{{ #ertisr=evtisr=e tis^u{}=eutite=ectis^S{}=eotito=ersosc GeaekB{{{ #ertis h ^8itis^?^!}=e>tite=e sosc GeaekB{{{ #ertisvh ^8itis^u^!}=e1tite=evsosn GeaekB{{{ #erteti!er#ecteti!ec#e teti!e #evteti!ev#ete,e,e,s^l^,}]rrsi;Nerie(s^l^,}se?rrs@^,} ^biui(r(s^l^,}si?rrs@^,}te=ertisthmr(s@^,}nerainer)etitesih=ertesr4o,r(trti=e trt.=eutrsr=e>trsr=ectrk{{{{+r#erMlsXY}s^L ^Mi(r(Jeipi*tinera.se|opsrlti!.c~i8rrrrr,^C,^_tine s^d:I^(8rrrrr,^C,~,@)otineo()rt.teneutenectinevaine1neu^(tine ^(totr ^Yi ^K(^6iep'rs ;aemrtr Laro,tetr=eutrsch ^ri).tiopt.sr?rrtrne^0lt.sr?rrtrne5()rtesuh ~oilsr)r(tes hmrtr(Jiepe,trnero,trnecaineraeo,trneote_rr(tineoaijfitrneoti Uile,e,trneos{{{{L;Ner.i(trsch ZiM(trne jfitrs h ^Ji(((^Ziep'rs ;aemrtisr4o,teschtispA ^zetenec)itrsKY}=eotrti=erltio,ti {i).(trsr=ertrt.=eo(tes hmr(^%iilptrneua.trneraeTo,trner).tr ~yitrnecalt.trneuae;^ao,e,tet.tl;ae;)ototrneradt.;^oteto^aSo,tosu&aejfitrneoaot.su&htoteQbrrui(tdte;).tesu&aeo,trneoaot.su&htlsu&tohteQbrr(trt.=ec((trner)etrneu).(trt.sih=eutrneot.trnechartesrtrte^hx;su&harti!er#ertrtinec=ec(&re,e,e,e,e,e,tr]r0s.;Norie.l(trsZrh ^!eu.(trsZrh ~kiue(trsZrh ~viui(trsZrh ^!e(tr]rSo,tr]rto,trsmh Zi((trsr?rS((hi.p'rs ;aimrtro,e,trneraenetarjfrtitrtenemne1_irti!.rk^(^`~`^G^`~>^x~E,^xti!.ck~y^_^G^BB~T^l^=^ep^xYkr^qfrtrner).((tis hmrt.(Oiiep'rs ;armrtrte=euti^(trsuha.srtex ^Yi ^Waio,e,trti ^zetrner)osos^s Geaisr?rntisKY}=emtito=ettiko#evtikr#e tik{{{{+r#ectikB{{{ #ertejfrt. Zi(lte)i(trs hmrti(~|iep'rs ;a:mrtrtrnemacsih=emtrs^(C}s.tctitet.totltd Ftrtc Tt:ki#ect:tc=eotrsvht:soh ~{it:s hmrtc(/rtrs^MC}setites~AC}se ^4i)esosu Geaito=ectit.=eotite=ertrneva.o,trne1t.su& Ui(trsi=ettrti=e1trsi=evte(Wieptrneraener)itetisi;=ertisiTo,trnertrneo p(trnecaener)itetisi;=ertisiTo,trnectrneu p(trs h ~fi(^5iiptineraineva.opsrtine1ainecsi;sLSt.hscha.tesiSxsrt.tineu_lrxlsr()etrti=eotrte=er(5iepe,tr]rusMTo,trnerjfitrneojfitrsoh Ziltrneoaineraeo,trnerte_rr(tineoaijfitrnerti Ui(((^fiip'rst;armrs9O}ner)es9O}sp=ertesV^0o,tespA i(trsohae ^}te ~wis~)^,}sr?rrsC^,}sr=erti ^Yi xtrsthmr(^oiip'rs ;aemrt.nec)ot.neu).tesch ^citrtenecsiSopteneultine t.tosi )( ^!ites hmr(^oiip'rs ;aemrt.nec)ot.neu).tesch ^citrtenecsiSopteneultine t.tosr )( ^!ites hmr(5re,e,e,e,e,tr]r^ss.;N.rieo(trs}h ^Ciu.(trne}trne- ^&iui(trs}h Oi(trsnh ^7itrnemjfrtrsmh ^Ji((^fieptr]rf)itrsi?rftijo,tr]ru)etrsr?rutrneraisch ^risr?rrtitine5si;=e5titine^ftesr|;=e^ftrner ^D((^oi.ptrneo)etrneca.o,te)i.,tinero,ti Zi(tisoh)it.si;a.fr((trneraro,tetrsey Ui((^hiep'rs ;aemrteti=eutrnerarneta.o,trnemarnecsi;sLSt.hschtesuhtrnev_ir(tes hmrti(^hiip'rs ;aemrtrneroptrnec 'jlteschtineraineotinerner_irtrte!.c#ersi()rtes hmrtr(^qiepe,tr]rusMTo,tr]rrsi|fitrsoh Ziltrneoaineraeo,trnerte_rr(tineoaijfitrnerti Ui(((^qiepe,tr]rusMTo,trnersi|fitrsoh Ziltrneoaineraeo,trnerte_rr(tineoaijfitrnerti Ui(((^5iepe,trnero,trnecaineraeo,trneote_rr(tineoaijfitrneoti Uiltrne sBK^i2.|fitrsch Zi(((^ai.ptrnecaio,trneo)r.,trnera.ner)et.tesi;=ertesiTo,tr Yi(trsoh)rtisi;aifr(((^aiiptr]rusMTo,e,trneraiseTfrtrsoh)rtio,tr ZiM(trnerjfrtr ^Ji(ltrnertrneo ^&i((|iiptrs:;s$iSs.^ho,e,tio,tiner)r.,tr]rnfetinerarsch)itrnecarfr((si)e((te(ji.ptrneo)etrneca.o,te)i.,ti ~fitisch)it.si;a.fr((trneraro,tetrs.y Ui((ji.ptrneo)etrneca.o,te)i.,ti ~fitisuh)it.si;a.fr((trneraro,tetrsu& Ui((#re,e,e,tr]rGlNoieere(trsvh Be(tr ~pitrneUljfrtrsUlh ^Qi((^hieptrneoaetrnerai=ertio,tite=eo(s{^,}nertrnecarseyhnerjo,sZO}sZO}!.rkitr^r^!^x#.r((^)i.psC^,}neraio,e,sC^,}tisi;ai=ersi)etifrs9O}ner).s9O}sp=er((trt.=eotrte=er(^Tiep'rs ;aimrtr]rr)etrsi?rrtite?rMtesiToprltis hmrtr((^/re,e,e,e,e,tr]r]s.;N.rieo(trs}h ~1iu.(trs}h ^9iui(trsqh ~Iitrs}h Zi(trsr?r^s((Tiip'rs ;aimrtischtrtrnersisosu ztinecarsB{{{L|o,tineu7tr ^#erltis hmr((Tiip'rs ;aimrtischtrtrnersisoso ztinecarsB{{{L|o,tineu7tr ^#erltis hmr((Tiip'rs ;aimrtischtrtrnersisosc [tinecarsB{{{L|o,tineu7tr ^#erltis hmr((sre,epe,e,tr]r^0Nor..i.(trneujfetrsuhui(trs^nh Oitrne jfitrs h( Zi((srtes{K^i2.^ho,tikp^UoVsKG}s^W ^Mirltes{K^i2.H)etiki*()i(trte=ectrti#.r(^3iip'rs ;almrtlschtrtitet.to ztlnecarsB{{{L|o,tlneu7tr ^#erltls hmr((^oiipsos6r Gea:sr?r^st:td=e>t:tl=e t:to=eut:te=ect:ti=eot:t.=ertrs{^*}=eotrt:=er(^:r'rs ;aimrtit.=eutrtisuharsrt.x ^Yi ^O ^!it.o,tr Zi(tis hmr(^3iip'rs ;almrtlschtrtitet.to [tlnecarsB{{{L|o,tlneu7tr ^#erltls hmr((^Dieptrteti;a. ~'itrnec)ot.jtiteT0jo,totrneohtit.Qbrr(trt.toh=ec(pi.ptrneca.trnerTo,'rs ;aemrteschtrtrnersisosu [tenecaosB{{{L|o,teneu7to ^#erltes hmr((trt.sih=ectrneot.su&harti!er#ertrtinec=ec(kre,e,e,tr]rWNoreeie(trs1h ^7itrs h ~)etr ^eiM(trne5trne^f ^&itrsth ^7i((,re,e,e,tr]r^Es.;Nerie(trs^urh ~ji(trnemo,tr]r}o,trsmh ^%i((trsr^mi}((^Dieptrneraeo,e,trneca.o,trneutineoTo,tinert.Tfe((trtenerti s(((=iep'rs ;aimrtitr=eutisuhaesrtrx ^Yi dtro,te Zi(tis hmr(^/rte~i8rrrrr,^C,^_t.s^d:I^(8rrrrr,^C,~,@ u).sosu Geait.=ectisr=ertrs^b^!}=eotrti=er(^3rt.neut.necte ^Yit.ne ^( taispTo,trs^;K^i2.=ectrs^k^;}=eotrsi=erltrti y((^Trtrt.nec maispToptrsG^;}=ectrsi=eosiltrsohti Cisr(=er(qiiptrtinerainetaeoptinemltinevsrtine1x)es^d^9}(=eotrte=er(#rtrnero,trneoM(trnecaroptrsch ^risr?rrtrne>sbtrne xlsb((~liip'rs ;aemrteti=eotetr=ertete^rk{{{{tY#.cr(^>i.ptrnecaotrnerTo,'rs ;a.mrt.schtrtrnersisosc zt.necalsB{{{L|o,t.neu7tl ^#erlt.s hmr((trtosih=ectrneotos.yharte=eotrti=er(^Liiptio,.,trneraesr^/o,trneote Ui(trsuh)rtisi;aifr(((^nre,e,e,e,tr]r^ss.;N.rie.(trs}h ^_iM(trs}h ^liui(trne}trne- ^&i((^Dre,e,e,e,tr]r^ts.;N.rie.(trs^Srh ^1iM(trne^ptrne5 ^&iui(trsZrh ^Fi((^Liiptrneraio,ti Xi(trneoo,trsoh ^Qi(trneco,trsch ^Qi((8ieptinec)etineo).tiners{{{{L|o,trt.te Biltrte=ectrt.=eotrs{{{{L=er((=rsr)is9O}ner)es9O}sp=ertespTo,si)iltrsohte Ci(trti=er(|iipsos^s Gearkr#evtrk{{{{+r#e trsr?rutrsr=ectrkB{{{ #ertrkr#ettrsr?rntr(^Iiiptes.ytih)e.,trtinera.tineot.h ^(itetischai|fr((^nrs~)^,}]rr)es~)^,}sr?rrsi)itrteoptiltrs9O}ner g=ectrsr=eosr(=er(^Eiiptrneraio,trneotisu& Ui(trneuaio,trne tisu& Ui((=iip'rs ;aemrteschti ~=iteneu)itrtenec=ertrti=eotes hmr(}iiptrsuh ^7itrneraio,titrneo ^&i(trneco,trsch Zi((=iip'rs ;aemrtesr=eutek{{{{+r#eotrtitesoh D)rtes hmrtr(^mrtrsr=e>trtiner=ertrti!eo#eotrti!eu#eutrtiFit^mittrti!ev#ev(^LiiptrnecaetrnerTo,tr 9i(trtesih=ectrneoteseyhti=er(~Aii.psG^,}]rrsi|o,sosc GeaikB{{{ #ere,e,e,sG^,}]rrsi;Neire(r(sG^,}se?rrsU^,}neraener)rtetrsi;=ertrsi|frsU^,}nerarspTfrtrtrneoaesi;=eotesi|frtrsc Ui(sG^,}si?rrsU^,}ti=er(sU^,}nerarner)itrtisih=ertisr4oprltr((Geicp'rst;a.mrt.s^$h)osb)etials^d:^ho,.,tetohadso;tia:tisC~FrIaisC~Fr&;acs$$.Ss^]rIawsiyFr^2^F}^mrrtdse;tctws^]r&;s$$.SsiyFr^2^F}^mrrteso;)et:s$^c~Ko^afr((tisw^ao,tese;aetohtitis$$.Ss^]rIais^]r&;s$$.SsiyFr^2^F}^mrr(srtltixjo,tesi;aetohtisiy]r@^F}?rr(t.sbte;=eut.tetoh=ectrt.nect.neu Bit.sthmr(^Liiptrneraio,e,titineraisi;=ertisi|frtrnertrneo p(((}iiptrneraio,trtinersr s(trnecaio,trneutineu_rr((-ieptisc;a.ner)et.tesih=ertesr4o,rltrti=eotrsQ^;}=er((^DieVtr (8rrrrr,^C,^_8rrrrrrX^y@Q:aek+Y^|{a.#.rtrtet.k+Y^|V^P^[s^d:&=ec(tiip'rs ;armrtrtrsMh^rk{{{{}Y#.rr()iip'rs ;armrtrtrsMh^rk{{{{+rY#.rr()iip'rs ;armrtrtrsMh^rk{{{{%rY#.rr(Piiptro,e,tineraeo,trte_rr(tineoaijfrtrti Ui(((.rr(~giiptrneraio,e,titineraisi;=ertisi|frtrnerarsch ~/itrspTfrtrtrneoaisi;=eotisi|frtrs^dr Ui(((Prtrnertrneo ^&itrsch ~Litrne trneuneu_rrtrs> Ui(Fre,e,e,tr]rvs.;Nerie(trs1h ~!iui(trnentrne^s ^&i((^Tre,e,e,tr]r~plNoieere(trsth ~]itrs h ~:i(trs%lh ^7itr ~e((~#rs^k^,}s^k^,}nerarsi^0op bltrsi;(ar=ertrj(^Irt.neut.nec ^jaispTo,trs^c^;}=ectrkB{{{v#erltrti ;((~mrtrsuh ^Jitrs h ^bitr ^eitrne>o,trs>h ^Ji((Pieptrneraener)itetisi;=ertisiTo,trnertrneo p((~nrtrnets{K^i2.|o,trsvh Ce(trne5o,trs^Srh ~oi((~niip'rs ;aimrtitr=eutrnec wtisuh ~Litis hmr(~liiptrneraio,e,titineraisi;=ertisi|frtr h(((~?iiptineraeo,trte_rr(tineoaio,trti Ui((niiptro,e,trtrneraesi;=ertesi|frtrti p(((~?iip'rs ;aimrtitrsc;=eutisuh ~Litis hmr(!iiptrsc;arner)itrtisih=ertisr4o,rltr ^di((Prs9O}ner)is9O}sp=ertispTo,trs^;K^i2.=ecltrti y((Prs9O}ner)is9O}sp=ertispTo,trsB{{{L=erltrti ;((~[iiepe,trneraener)itetisi;=ertisiTo,trnerarnecaener)itetisi;=ertisiTo,trnectrneu p(trne aio,e,titineraisi;=ertisi|frtrne trne> p((trsvh ^8itrsth ^8itrspTfitrtrneoaisi;=eotisi|fitrsn Ui(((^veiope,trnera.ner)it.tisi;=ertisiTo,trneraine a.o,tineu)r.,trne>aesr^/o,trnevte Ui(e,e,e,e,e,trneraes.;aosrteto^hxN.rie.(teo,trneotrnec Qi(trsuh ~fiu.(trneotrnec Qiue(trneotrnec Qiui(trneoaoner)etotesi;=ertesi|frtrneotrnec p(trsth ~hitrsnh)rt.si;a.fr((tinecaro,tineutrsn& Ui(tine>o,tis>h ~fi(tis1h ^8itispTfititineoarsi;=eotrsi|fitism Ui(((2eiepe,trneraener)itetisi;=ertisiTo,trnerars^1rh ^bitrsnh ~uie,trne-s{{{{LTo,trsqh ^Jitrne^njfitrs^nh ^Jiltrs^vrh ~fitrs^=rh ~hitrs^Srh ^8itrneqtrne^n ~Aitrne-aio,trneqtisu& Ui(trne,aisr^/o,trne8ti Ui(trne&jfitrs^Hrh ^%i((trne o,trs h ~oi(trne>o,trs>h ^Qi(trnevo,trsvh ^Qi(trs1h ^8itrsZrh ^QitrsKih ^Ztrs^lih `trne6iaio,trne^uitineu_rr(trspTfitrtrneoaisi;=eotisi|fitrs^=i Ui(((^Riepe,trneraener)itetisi;=ertisiTo,trnerarspTfitrtrneoaisi;=eotisi|fitrsu Ui(((!re,e,e,tr]rts.;Nerie(trsnh Aui(trsmh ~vi((~2ei:pe,trneraener)itetisi;=ertisiTo,trneraine}aro,tine-trsoy Ui(tine,)rtine^0aoo,totrtine4aetrsrtrte^ox;a.;ae^a)dtote;srtdx)ltis6rha:ner)etrt.tohtdxaot.|o,t.sv&teh)rtot.;)..,trneotrnerneu_rrtrsvh)rt.si;a.fr((tlo,.,teneotenerneu_rrtesvh)etlsi;alfr((tine,)rltis6rh):(tro,t:nertrsv& Ui(tispTfititineoarsi;=eotrsi|fitis^dr Ui(((~#iiptrneoaetrneuai|o,trtisi;=eu(tite|(~miiptrneoaitrnec ~Aitrneraro,titrsu& Ui((~mieptrneraener)itetisi;=ertisiTo,tr Yi((~?ieptrneraener)itetisi;=ertisiTo,tr h((Jiepe,trneraener)itetisi;=ertisiTo,trnerarschai ~citi ~oitrneuo,trsuh ^%i(trspTfitrtrneoaisi;=eotisi|fitrsv Ui(((miiptitrnertrnecae;^ao,trtetisisi ~[i(()iiptrtrneraesi;=ertesiTo,trti p(()iiptitrnecaespA^ao,trtetisisr ^?i((^Xrtrnerse|o,trne>o,trs>h ^Qi(((tiiptr ~ itrneraio,trneotisey Ui((nre,e,e,tr]rQ.Noieere(trsch A(trs^1.h ^Ji((^Ortr]r^dos.To,trsth ^1itrs h ~:i((aiiptrnec etrneraio,trneotineu_rr((artrsi=eotrtineutineo;ai=ectrti=er(7rtrnero,trneco,trsch Zi(((xrtrnerjo,trneoo,trsoh Zi(((^Xiiptr Oitrnevaio,titrne1 ^&i((1iiptr ^ytrne aio,titrne> ^&i((~#re,e,e,tr]r^uiNoieere(trs^]rh)r(tr ~ii((aiipsoso Geaeti=ertrsKY}=eotrte=er('rs^e^,}s^e^,}nersih=ertrneotrnernec_rr(^Xrtrt.neut.necte ^Yit.ne ^( ^' ~r(>rtrti }aroptrl ^[er((^Ortrners{{{{LTo,trneotrnec ^&i((vrsr)rsC^,}neroptrl >sr|((.rr(1rtrnentrne^s ^iitrne}trne- ^ii((rtro, ^[e(r(viiptrneraio,trneoti Ui((_rse carsr|trspTx(vrtrtoneutonec ^$ ^!it. ^2i(^$rtrtinec=ectrti!.r#.r(7rtrs^d^*}!er#ectrsX^*}!er#er(7rtrsQ{}!er#ectrs^1{}!er#er(7rtrs%^9}!er#ectrs^u^9}!er#er(7rtrs^e^B}!er#ectrs@^B}!er#er(7rtrs+^4}!er#ectrs^(^4}!er#er( rtinec^(tineu^( l(^Artrt.neut.nec M ~r(^jrtrtine =eotrsi=er(Nr ^Atitesrsr ~.( rtrtine sr a ^!i( rtrtine si a ^!i( rtrtinersr ~# ^!i( rtrtinersi ~# ^!i( rtrsr=ectrki#.r(^Artrsn=eotrs~d^#}=er(urti^(te ^Yi ^-(brtrsc; ^di(urs~a^,}si?rrr(frsK^,}si?rrsi(brtrtite ^f(wrtrner i(:rti^( v(wrtrsr=er(wrtrkr#er(wrtrkr#er(or r(or f(.ri(.ri(.rr((~!v^XrsY{}(sorrrorrrurrrurrrfrrrNrrrMrrr rrr_rrrrrrrirrr^Arrr^jrrr>rrrDrrrorrr^Krs%{}(lirrr^$rsX{}(^Iirrr^-rrrvrrr^Wrrr7rrrq~|^s~P^+>~M+F^U^=^AC^F^e^exrrr1rrrorrr1rs^kB}(^Rirrr^Xrrr^Orrr^OrrrsyygJHygDtyEt[I[y[`&[~rgty30g`D]&E/`&t^w3[&gt[yt[At^{g[IztD0EHHgDrs^1B}(lirrr^'rsY^;}(lirrrtrsK^;}(lirrr)rs^l^;}(lirrrars^?^;}(lirrr'rs6^;}(lirrrmrs^=^;}(^>irrr~#rrr~?rrrrerrcrrr~mrrrnrrrvirrcrrr!rrr~nrrr~lrrr^srrr]rrr/EI/^.00gI/^>tJ^.Ayt^{gt`yt&g`Ayt^IrrrrrrvrrrcrrrPrrrFrrr}rrr^Irrr^Errr^Lrs^S^N}(~$iirrr-rrr^Trrr^derrcrrr=rrr#rrr rrrorrrqrrr^:rrr?rrrorrrorrr^mrrr?rrrorrrorrr^mrrr^mrrroeur rrr^nrrr^|rrr rrr^Drrr^yrrr^vrrrorrr,rrrsrrr>rrrorrrkrrr^/`^g`^5/0[Hyt/EJH[&gAt`tH&`Ith^.Ayt^{g^}E0gt[ytAy`0yAt[yr^3rrrCerrcrrr8rs^c^x}(lirrrjrs^`^x}(lirrrTrs^v^x}(lirrr|rs2^x}(lirrr4rs^H^x}(#irrr^)rrr`tAH0[Iyt&`AyAt^.Iy[&t[yt[AtAyEHHgDtE0tD[A/`0DgDrs^c^!}(lirrr^/rs^`^!}(wirrr^arrr^0rs%^!}(~Eoirrr^orrr^Rrrr^hrrr^trrr^Urrr^qrrr^5rrr^prrrurrrorrr~.rrr^Vrrr8rrrorrr~&rrr`t^/`^g`^5/0[Hyt^}`[&^.0grrrrcrrrorrr5rrrrrrrcrrrorrr5rrr5rrr^l.ur rrr~grrr^|rrr rrr^Drrr^y~b/^I7(~B^N^N~=:v^T9~u~yt[IDgLtE^.ytE^}t^{E^.IDA?ty3gt&gIt[At+^At^{^.yty3gt[IDgLt[At+r 0`IzgtgIDt[IDgLt+atE^.ytE^}t0`Izgt^}E0tA&[/gtE^}t&gIzy3t+r `AAg0y[EItW&g^}yt+^-t0[z3yWt^}`[&gDbtt&g^}y?t+wbt0[z3y?t+r `AAg0y[EItW&g^}yt+ t0[z3yWt^}`[&gD?t+wbtt&g^}y?t+wbt0[z3y?t+r4/`IIEyt`//gAAt`t^p30g`Dt^0E/`&t^5yE0`zgt^g`&^.gtD^.0[IztE0t`^}yg0tDgAy0^./y[EI?t+r+e?t+rF^.A0F&[^{F0^.Ay&[^{FA0/F0^.AyF&[^{0`0^>FAyDFA0/FA^>AFA^>I/F0^w&E/;FIE^ y30g`DAP0ArF^.A0F&[^{F0^.Ay&[^{FA0/F0^.AyF&[^{0`0^>F`&&E/FA0/F0`^w^ ^gg/FJEDP0Aret^Z+i^6r^n0gD`/ygD^Drrr~tlurbrs^u^9}(~A(^5^x^f^{1^0^d^Z~P^)~ib^>~S~j7~errrorrrorrr^Zrrr~errrorrrorrr^frrr^Zrrr^Slur^6rrr~|rrr^|rrr^ rrr^DrrrE^gg0^}&E^wt[It8^.0`y[EI??Ig^wy3gt`/y[^g[y^>t^}`[&gD`t3EE;t^}`[&gD`t3EE;ty[JgDtE^.yy3gt3EE;At^}[&gt/E^.&DtIEyt^{gt&E`DgDy3gt`yygJHyty[JgDtE^.yy3gt0^.It^w`At/`I/g&&gDy3gt^{`y/3tAyEHHgDt^{g^}E0gty3[At[ygJtAy`0ygD^{0g`;tE0t/EIy[I^.gtE^.yA[Dgt`t&EEHH[Hg&[IgAt`0gtIgAygDtJE0gty3`It^E^T=tDggHDg`D&E/;?tg^gg0^>ty^.0ItE^}ty3gt&[J[yg0t[At3g&Dt^{^>tgI/&EA[Izt^wE0;H`I[/;gD[I^g`&[Dt`0z^.JgIyAgy^.Ht^}`[&gD/&g`I^.Ht^}`[&gDy3gt[ygJt^}`[&gD^st`IDtAEtD[Dt[yAtDEIg`t0gy0^>t^}`/yE0tJ^.Ayt^{gtHEA[y[^ggt`IDt^}[I[yg[Iyg0I`&tg00E0?tgIyg0gDt^.I0g`/3`^{&gt/EDg/`IIEyt0g/^.0A[^gg&^>t`/S^.[0gtJ^.ygLttA^.^{z0`H3tzt^Zaa^6ttgIDb^ZattIb*t]]^DtI~Daa^P^w3[&g^>gAIE^.Iy[&^ZFaAH&[ya^f^6^Z^fa0ghE[IaF^6[^}^{0g`;/EIy[I^.g^}&E^w/3`0yt^p8bn^ZaAy`0ya^6!gIDt'^m?tt^Dt^h^.ytE^}t^{E^.IDAt`//gAADgA/0[Hy[EIn!t[AtDgH0g/`ygD^mt^.Agt8[AH&`^>/`H`/[y^>tE^gg0^}&E^w[lur?rrr1rrrlrrrW`A^>I/t^}IWt0gA^.JgDt`^}yg0t/EJH&gy[EI}}}^I}^E}^L}-}^T}=}#}q}^:^I}^I^I^I^E^I^L^I-^I^T^I=^I#^Iq^I^:^E}^E^I^E^E^E^L^E-^E^T^E=^E#^Eq^E^:^L}^L^I^L^E^L^L^L-^L^T^L=^L#^Lq^L^:-}-^I-^E-^L---^T-=-#-q-^:^T}^T^I^T^E^T^L^T-^T^T^T=^T#^Tq^T^:=}=^I=^E=^L=-=^T===#=q=^:#}#^I#^E#^L#-#^T#=###q#^:q}q^Iq^Eq^Lq-q^Tq=q#qqq^:^:}^:^I^:^E^:^L^:-^:^T^:=^:#^:q^:^:^}`&Agy0^.g^qg^}^3g&&t`&0g`D^>tJ^.y`^{&^>t^{E00E^wgD^qg^}^3g&&t`&0g`D^>t^{E00E^wgD^|^|rrrrrrorrrorrrWrrr0^w&E/;t3`AtIEyt^{ggIt&E/;gDt^}E0t0g`D[Izrr)lur|rrr^Drrrwrrr`rrrurrrorrr^{rrr/rrrDrrr0^w&E/;tE^gg0^}&E^wgDt0g`Dt&E/;A)lur|rrr^Krrr^srrr~:^:6xw^/^8^A~;-~g^3^cSZ^|rrrrcrrrorrrgrrr`rrrurrrorrr^}rrrrrrrcrrrorrrzrrr3rrr[rrrhrrr;rrr rrrorrr&rrrJrrrIrrrErrrJ^6~N^8^s^t^i/Ls~!~&Sx^9~{rrrrcrrrorrrgrrr`rrrurrrorrr^{rrr/rrrDrrrs//gAAj00E0rrrrrerrrirrrorrrrrrr.rrrirrrerrrlrrrdrrr:rsR^@}(^Cicrrrwrrrbrrrrrrrerrrirrr^jrrrfrrr rrrarrr^Krrr^Krrr~nrrrtrrr~mrrr^|rrrcrrr rrrurrrNrrrmrrr]dur,dur^odur^6durpdurKdur~udur~Hdur~Ldur7:ur~&:ur^ :urE:ur~D:ur^z:urs9R}(iors+R}(iors%R}(iers9O}(f$$$$rrrrrrrrors^vO}(iors2O}(iors^HO}(lHrrro";
  const byteOf = new Uint8Array(128 * 128);
  const bytes = new Uint8Array(text.length);
  let size = -KEY_LENGTH;
  for (let at = 0; at < text.length; size++) {
    let spelling = text.charCodeAt(at++);
    if (spelling === CARET || spelling === TILDE)
      spelling = spelling * 128 + text.charCodeAt(at++);
    if (size < 0)
      byteOf[spelling] = size + KEY_LENGTH;
    else
      bytes[size] = byteOf[spelling];
  }
  return new WebAssembly.Module(bytes.subarray(0, size));
}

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
  lane.awaits(lane.role === WAITING_FOR_TURN ? nextTurn : turnAfterOthers());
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
var turnAfterOthers = () => nextTurn?.then(noop) ?? soon;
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
      this.pollAfter(turnAfterOthers());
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
      return this.pollAfter(nextTurn);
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
var engine = shared(`engine.${"976a9de535c058b9"}`, {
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
