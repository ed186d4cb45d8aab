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
var queue = [];
var served = 0;
var ownTurn = () => nextTurn ? new Promise((resolve) => queue.push(resolve) === 1 && serve()) : soon;
function serve() {
  if (!nextTurn)
    queue[served++]();
  if (served * 2 >= queue.length) {
    queue = queue.slice(served);
    served = 0;
  }
  if (queue.length > 0)
    (nextTurn ?? soon).then(serve);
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
  const text = "rie.old:c0v(uf$H,O^!^T>^U^L^Bb^D^oT1^q^-^zt)='g~.~;~0n&~i~{^e[PU}^]^l^E-^ja#2^|?^&^t^'^M^y sw~(6jxE/^s^X^p^k^i^+^n7^R^V~t^{~)^4~-4~}^Z~s^h^3~#^,W_^b5Dm^cXq]h;k3A|NS!Iy^ ^f^PL^O~,~wC^K8p{G^}^AZ^.^`^F+^J~ ^H^I~E~L^:R^C^x~?M9FV^>~&~>~R^[~a^%~UQ~O^$^5^#~=~|^0^u~m~_^?^m^_~!~`^v~k~:~$^S~[~]^/^a~P^Y~A^N~o~g~IK~j^6^2^)~M~T~N^;~F~y~H^1~h~K^*%~l~n^W^g~W~q~x^(~B^Q^9B~S~c~ez~z~C~r^w~u~'~vJ~+~V@^d~b^@~1^r~D~d~/*^G^7~p^=~Y~2^8Y~G~f`r_I3irrri`i~.WiprWepprW.ppprWopppprWeppipWipipWripWrrWlppppprW.pppipWopp8prWriCWdpppppprWiCrWopppCipWoppppipWipiCW:ppppppprW.p8prWeCCrWiCipW:pppCCCprWeCprWeCpipWcpppppCpprWvpppppppppprWoppCprW:CCCCppprWeCCipWop88prW.CCprWoppp8rWlp8p8prW.pCprW:pppppppipWlpppppipWeCCiCe~f0n>PPUmAX]AmU]3N|!yIPhI(^b!_A5q^,Nk_Ard>PPUmAX]AmU]3N|!yIPhIu5q|ImA^,Dmk_^Or(>PPUmAX]AmU]3N|!yIPhIu5k|Im^,I|^ !5mr:>PPUmAX]AmU]3N|!yIPhI:!mkm_Imrr>PPUmAX]AmU]3N|!yIPhIvIy|N^,y]3m!rr>PPUmAX]AmU]3N|!yIPhIcN!|X!mIIr^T>PPUmAX]AmU]3N|!yIPhIc5|A5k^ Dmrr>PPUmAX]AmU]3N|!yIPhIu!m_D^,|^ yk]Amrd>PPUmAX]AmU]3N|!yIPhIoN^ kkrd>PPUmAX]AmU]3N|!yIPhIo^P_;mrr>PPUmAX]AmU]3N|!yIPhIoN_5mrd>PPUmAX]AmU]3N|!yIPhI.A|^Pr(>PPUmAX]AmU]3N|!yIPhI(Iy_!y^,y]3m!r>>PPUmAX]AmU]3N|!yIPhId!_AD|3r(>PPUmAX]AmU]3N|!yIPhI:|Nm!_ymr0>PPUmAX]AmU]3N|!yIPhIoymIyro>PPUmAX]AmU]3N|!yIPhIu^P_AyI^,!mI^ kyrd>PPUmAX]AmU]3N|!yIPhI:Dmk]^fm!rf>PPUmAX]AmU]3N|!yIPhIlIN_^PArd>PPUmAX]AmU]3N|!yIPhIlINk]yro>PPUmAX]AmU]3N|!yIPhIv]I^,^P_y5qmDrd>PPUmAX]AmU]3N|!yIPhIoqm_!r^U>PPUmAX]AmU]3N|!yIPhId!mh|]Aro>PPUmAX]AmU]3N|!yIPhIoI;]Nr^L>PPUmAX]AmU]3N|!yIPhIl^bmX]Arf>PPUmAX]AmU]3N|!yIPhId^c]A]Iqr^B>PPUmAX]AmU]3N|!yIPhIdIN!]Ayr0>PPUmAX]AmU]3N|!yIPhI:_^b_AD|Arr>PPUmAX]AmU]3N|!yIPhIdX_yqm!rr>PPUmAX]AmU]3N|!yIPhI:mLNk_]Ar0>PPUmAX]AmU]3N|!yIPhIoD|Amrl>PPUmAX]AmU]3N|!yIPhIv!my!^O^,^PqmAr$>PPUmAX]AmU]3N|!yIPhI(!my!^O^,Dmk_^Or$>PPUmAX]AmU]3N|!yIPhIoq||;rH>PPUmAX]AmU]3N|!yIPhIvq||;^,^b_y5qro>PPUmAX]AmU]3N|!yIPhI0q_I^,^c]!mDrl>PPUmAX]AmU]3N|!yIPhIf|Nm!_ym^,_DDmDrl>PPUmAX]AmU]3N|!yIPhIlIy_Xmro>PPUmAX]AmU]3N|!yIPhIf^P!]ym^,D]_X!_3rr$PUmAX]Am^,^bXPhI^z^,^,^P^b]ADXmA^,]A]y^,mLym!A!m^c^,y_^bkmr:.+e^`eeeeeoeb^DorooceHr.:eoe^orroeTeie1ril.rcieeee.^qeecelrreooorelr0rleu^-irl.iiuiri^zirl.ieeeoliitrli)ie.r.rieoi.irl0=reri..rrroorr'rrrorrrrlrrrrrrc^!Oc^!rriirrirv..ilierrreedeiroiidrriiei:::rrrrrl.rrrrrirreerrrrrrorrriirrrrirrirrrrr.rolgrrocriiiii.ire....iieir:l.riii.r,e:o0eNiDD|rZcl.irfd^L.pis{{}(prsMV}(prsYV}(:Fe^Td3m3|!^OeroD!_^Pr^|oq_kyr3fk]3]ym!^,5|^ Ayr~Ei(k]3]ym!^,Am^Prx$k]3]ym!^,!my]!mr^s(k]3]ym!^,ImyrZi0AmLy^,5_kkr4fNk_A^,_5y]^f]y^Or^]fNk_A^,5|Ay!|kIrq(Nk_A^,^c]A]Iqr^'vNk_A^,!my!^Orwd!mI^ 3mr (Iy_!y^,^b_y5qrP0Iy_!y^,!^ Ar~,H^,^,_^b|!y^,q_ADkm!.i^U^,^,]AIy_A5m^,ym!3]A_ymD.e^U^,^,^P^b]ADXmA^,mLym!A!m^cIii,^,^,^P^b]ADXmA^,Iy_!yr~00^viirsi(5^l^l^l^l^l^#e^l^l^l^l^lQeQe~me~Re^[e^%e^ue~_e~Ee^0e~Ai?^>e~Ii~qi~zi^?e9i^SiMeMe@i~Fi^di^O^`i^`eKi~2i~-^ &~Wi~Oe~Vi~+i~>i~&i~&e~>eReFe~[izi^eVe~/i~Gi~=e^l^Ce~ae^meZe^h~Ki^E^ui^&9e~Ci~Le^P~ji^1i^Je^Ii~|e~?i~Ue^>i^5e^R|Yi~Ui^[i~{^l^xe*i^l^l^6i~?e~hi^l^_eui^qv^9^1.^`e~W-.bp.8.Ctiepe e e e e e e e e e e e ep'rs^rr;=dgrsi)(e e e e e ti[r!si;$drrief.o(r(siu.(tis^=rh)^!tis~=ih)(e e e e ti[r~=isi;$lrrcie.(r(tis^uih),tis^1ih)>e e e e ti[r^1isi;$orrie.(r(tine^=i):se)ou0(tineQe=^Uner)^Ds.)ouc(tine^Si):tine^vi)Otine^mi)utine^ui)Hsi)ou:(tis^vih)^TtisBih)^oe e e e e e ti[rBisi;$drrie.ol(r(sl)ouv(tinezi)^Lsd)ou0(tineJi)^Bs:)ouc(ti[rzi).tisi?rzit.jfcsc)ou:(tine^;i)ftine^)i),tineKi)vso)oud(tineC)otineL).tineQi):tine^[i)Otine^>i)Hu.(si)ouf(tisr?rStis^)rh=:tineqsgYvrrtineW=.nerner=lnec)(titlneu=laeotitlnecsi;sLSt(hschaertds}ht.nerti[rm,Fis{M@B.)0tdne}=(o e tdne-)utine4=lo e tlner)otl).. to[rnjo t.ner=osch).tonec=ofiue((tdt:tl,Cae7tds%rh,*iue((tune,).tiner)ltineo)otdt:aeqtdsrae7t(tds%rh=0t:t.Oert0tltone,Oirtdne4)0titd&.7#.,tituaeutit(aec((tisi?rStit0aebtisr^&ittitine^e=0ae^[ititine}sukt0h=$aeQisr()oe e . too tdsnhtis^=rh=lte,~(tdnensiSf.tdne^e).tl,^}et.fetineQi)$tine^[i)0sr)oui(t0t$Eo eptit0suhae^[itis^)rh)ltinek):tine4=(o e t(ner)ot().. to[rnjo t.ner=osch).tonec=ofiue((si)otlt(,C).sHue((eptds%rht0nert0neo=.necsi;sLShscht:tlt.neuO.rtdne^{)oe e e tdne7$.irer(tdne4).tl)csiu.(srtojfi^o(tlsitotdne4,a().si)osH():tisr?r^>itisraeRititlae^Iitit0ae+itit:?rZititcae{itit.aeCtitoaeLsi)oui((tisr?rNti[rtf:tisr?r~=ititis^)rh=:aeQititinek=Oae^[ititisnh=Hae^>ititineu=oaeCtitinecsrtinebs{M@B.ET=.aeLtis~=ih)(tis^=rh)^!ue(ti[rto tisgh,*i(tit.aegtisi?rttis{e^&iNud(trse?rrs.uu(tit:aeRititOae^IititHae+itisr?r^#ititoaeZitit.ae{itHne>=uo tituaeMisr)oueltisr?rKitit:ae^vititOae^mititHae^ui((tds%rhtis^uih=lte,^js.).td[r7sexfdtdne^{)otdne7).tl,~eit.sc^f)bue(e e e e e e e e e e e e e e e e . e e e e e e e e e e e e e e e e to$crie.old:c(tisr?r^1itit:ae^SititOae^vitituae^mititHae^uitis^1ih)>tis^uih),si)ouH(tit:ae^)ititOaeKitituae^NititHae^aitit:ne1nernersch=oae^;itune4jo sr).tisrae%iuv(t:ne1nerner).t:neb)ltit:ae^=ititlae^rititus^(rhaeJitisraezitiwr#.%itit.schae^dise)ou$(eptis%ih)ct:ne>=lo e tlner)otl).. to[rnjo t.ner=osch).tonec=ofiue((t:tl,Cue((tdsthtcte,[s.).tdnetsiSf^otdneg=.optc,^Aetit.ae%itine^)i):tine^;i)otine^Ni)uuvltine^=is0,^*i(()otc,^Aesi).t>si?rrt,,~ isr)bud(tds^;rht^Dte,^jtine^#ener=.o t.tine^ue=.nert.neo,^+(e td[r/sexo e tine^me=cne,s{M@B.xfrtcner)otc).. to[rnfit.ner=lsch).tlnec=ofr(tine^ve=o[rc)ltosi?rctine^ue).tljo t.neb=lo tlt.ne1=0necsi;sLShscht0ne1Olrfe((toner=lo toneo).ltcne,)ltc&.c)Ttds%rh=0t.nert.neo=vnecsi;sLShschtvne,Oirt0tTtltd&.7tdne4,{it.ner)0t.neo=.nec)vt.neu)ftd&.7)Ttdne4)l'rs,;=.grt.schtvsi;sLSt0hschw{^xR^2.tTtlsrEtTw{^xR^2.^4tTw{^xR^2.^RT=0Tsrtlt0TtfOvrt.neu)ltdt.necaebtdtlae1t.s,hgrtdneb)ltotdne1=.aeototlaer(tltet.neuOorfrtctine^Seso,^*i,ptds ;t^Unerte,^jtd[r/siEfetds^;rhso!,*iue((tdtd&./#. (td[r sexf$tdne6)otdne ).tine%i=lo tlsch,~ai(tineYi=lo tltine{e,Ji(tis^aeh,~eitine^>es{M@B.Eo tis+eh,^Gi(tis%ih=lnero tl,^7i(t>si?rrt.s`iSsexf^ot,,~ it.sc^f)bt.siSjf1ul(titfae^gitit,ae%ititvae^1ititfne1nernerschae^(itvnen=.jfltiepeptds%rhtfne>=loptlner)otl).e . to[rnjo t.ner=csch).tcnec=ofiue((si)otftl,C).sHu.(tvnenlt.(tvne^e=.necsi;sLShscht,tft.neuO.rtdne^{)oe e e tdne7$.riei(too tfsrtotdne4,a).siu.ltd[r4scyu.(r(tdne4).srue(tfsrtotdne4,a).si()osH(?r^dititfaeJitit.ae^wititoaezisl)ou((tds%rhtiszih=lte,~)td[r7sexfftdne^{)otdne7).tl,Qit.siSf^Dt.s{eSjf(tine^1i)vuo(tiszih)ct^Lo tine^di=0ne>=lo tlner)otl).. to[rnf,t.ner=osch).tonec=ofr((tds%rhtine^witetineJineuOertdne4=.s^AM@B.xfHtdne^{)ltdne7)oso)$e t.sGM@B.;$e^L^zr(tc,^5iltine^ri).tis^}M@B.ae^rit.s^}M@B.xf,tine^di)ltineJi)otc,^5it.sGM@B.xf^D(tis^(ih)0t.s{M@B.Eo tit.ae^aitito^_tl^_wt^`Z=T#.^viu:ltine^1i)vud(r(t^Bne>=lo tlner)otl).. to[rnf0t.ner=csch).tcnec=ofr((tine^di=.nertet.neoneuOorfHtinezitine^wi,Jiud(tine^gi=cne>=lo tlner)otl).. to[rnfOt.ner=:sch).t:nec=ofr((tisi?rBit^T,~TitineRi=lne,sih).tlt.spt.Tae,tine{i=.o tineZine,)ltdtineRi=caeqtdsiae7t.tds%rhtctlOer(tis^uih,*itisr?r^#itineRi):tine^Ii)OtineMi)utine+i)Hsr)ou:(to[rntineRine>,~|ijf^Ltitoae^uisi).tisi?r^#itineMi=lnets{M@B.xfHtineRi=fne,tlne7^pfHtisr?rBititfae^;itit,ae^)ititlsbh=vaeKititvae^mitis^vih)^TtisBih)^oso)oud(tvne}=.jo tis^(ih)0ue(eptine%i)ceptds%rhtine^gi=0ne>=loptlner)otl).e . to[rnjo t.ner=osch).tonec=ofiue((sGM@B.)ot0tl,C).sru.(tvne}lt.(tvne-=.necsi;sLShschtct0t.neuO.re e e e tdne4=osGM@B.;$.rie.(sGM@B.)ot0srtdne7tdne^{,au.(tdne^{).tdne7)lsr)osiu.(sGM@B.)ot0srtdne7tdne^{,aui(tdne^{)0tdne7().sr()^Ltitoae^ritit0ae^ditit.aeJititlae^witit^Laezisd)oul(tis+eh)ltune,=cs{M@B.Eoptu&.c)Tt:ne>,;):tds%rhtonertoneo=.necsi;sLShscht.ne,Oirs`~?@B.)owp)1tTtd&.7=^qC=Tt^q^Zo e tctdne4h=.s{M@B.^no tTwp^RfitTwiC)Tt.s{M@B.;).(tds%rhtTt.,~$itd&.7)1tdne4)o((tit1#.Retit:ae+etitoae^>etine^;i)otine%i).tine^)i):tlltis{M@B.ae^>et:ne>()ct:neb)0tit:ne1ae^ritit:nerae^gitit:neoae^(itit:necaeBitit:neuaezitit:ne,ae^witit:[rt?r*it:[r))$titis%ih=^Ut0t.Tae^dititcaeJitit$?r^Gitisr?r%etitis^gihaeKetisr?rZetitis^aeh=^Dae^=itit:ae^SetitisYihae^vetitlae^metitoae^uetit^Uae^#etitis^=ih=^UaeQetisraeYititineKiae^Netitine^aiae^aes.)ouo(tine^gine,)ltine^(i=cneo).tcnert.necsi;sLShscht.nebO,r)ttvnec)ctv&.r)Ttv~{.t=^z6rrrrrr^r^ys````:tlsi;=.t.s````:^nT=ls^z^ =.tlIt.;=.siST)^-t.si^f=.o . t^-t^zt^z^$=^z^$t^-t.siST)^-t.si^f=.fr((ti6rrrrrr^r^yt^-^5t^-tlsr/T6``````~1p,~ etc^a6rrrrm~h~hs^5tT^YQ^$tvneb^a6rrrrm~h~hs^5tv&.,^YQ,~ ett6rrrrrrz^y^$6rrrrrrz^yQ6rrrrrr^r^ytv[r^tT^$6rrrr{ZPs^$6rrrrrrz^yQY:=1wKZ^'{=T#.^vit^Tt1tTwKZ^'8^K^0sJ:kaectine^ai).(t0ner)lt.tTwr^V!jo tlnertlneo=.necsi;sLShscht.ne>Olro u$lue(r(tds,htlnertlneo=lnecsi;sLShschw{^xR^2.tTt.srEtTw{^xR^2.^4tTw{^xR^2.^RT=cTsrt.tcTtlneuOvrtdne,).titdne>ae^witit.aezititiszihae^dititine^gi=^BaeJis:)oue(sc)oui((t^Btl,C)otinezitine^wi,Jiu$(si).tisi?rBit^T,~Titine^ui)ou$(so).u0(s.)$u,(t0tl,C).t0ne1nert.,^%i)ouc(tdne^{)ltdne7)oul(so)$uf(sl)$uu(tctl,C)oud(tisrae^miud(tisi?rziud(t0ti[r^ritotl,a)oui(t>t.?rrui(tc,^5iui(so).u:(si).tisi?rBit^T,~Titi[r^#ijfrtis^uih,*i(tisr?r^#iui(tener,^.esd)$ue(t(si?rrt.s`iS=lsexflt^!,^_iti[rto tisgh,*i(titltbscy!^_to^_wt^`Z#.ttisi?rSsr)0tine^t=lo t.siSjtl[r^hsiE!jo to[rntine4,~|i)0((tit0?rN(tine =:jf.sr)ltisr?rStis^)rh)(e tinetsiSoptinegltine4=cjfitcner)otc).. to[rnjo t.ner=osch).tonec=ofiu.((t(tc,C()l(tisr?r^)ititlaeZitit(ae{itit:aeLtitinekaeCui(t^ot$?rrsl).ui(tdschtis^=rh=lte,^ttdnecsixo trse?rrslulltdneu).tl,~kitit.aegtisi?rStit.srEaetue(r(t(t.?rrui(titine^e=vae^[ititine}suktvh=laeQisr)oui(trse?rrsoui(e . e too tdtis^=rh=.te,~(tdnersixfitdneo)ot.,^}etisr?rStdti&.t=T#.7too tTw`i^A7jo tds%rhso!,*i(ltTwt+^0)otT^0)((titoaegtit(aettisi?rStine^[i)vtineQi)lsr)oue(tltvxfetitlsu;=0aeQiti[rtfeeptis^)rh)ctinek)utine4=:o e t:ner)ot:).. to[rnjo t.ner=osch).tonec=ofiue((si)otct:,C).sHue((eptds%rht0nertlsc;ner=.necsi;sLShschtutct.ne,O.rtdne^{)oe e e tdne7$.irer(tdne4).tc)^!siu.(srtojfi^o(tcsitotdne4,a().si)osH():tisr?r^>itisraeRititcae^Iitit0ae+itit:?rZitit^!ae{itit.aeCtitoaeLt(s{8Ssi!)(si)oui((trse?rrsdui(tineb=.s{M@B.Eo tinec)ltineu)(ti&.,)Ttds%rh=etinertineone,Oirtetd&.7tdne4tTt.,{itd&.7)Ttdne4)ct(ne,)(ti[rt).tdtis^)rh=^!aeqtdtcaeWtdtT#.4tdseae7tdtisthsosit.Thsrt.Tae^{tltet^!t(Oer(ti[rNopsr)oti[rSo ti[rto tisgh,*i((srltdtini=ae2tdtiUi~;^&i^tti[r))oti[rt()etrto?ritrte?rrtisr?rStrtdne2aietrtdUi^t^&idsi(?r!tds^rrhgr(^wgeupe8tiepepe e ep'rs^ri;=lgre e e e e ti[rMisi;$lrrie.o(r(siu.(tine^[i)ou.(siuo(tisGe^&iFitine1ner)dtitinet=.ne1ae6tit.neraentit.neoae^etit.necae}tit.neuae-tit.ne,ae2tit.[rt?r/tit.[r)?r^stitds^=rhae^ttit.nebae titisnh=.aegtis%rh=dt.,%ititdae^ktine1ner=ds^=rh).tdneL)oepe . to[rnjo t.ner=dsch).tdnec=ofiue((ti,^/itiwr#.ctiw{{{{Kr#.rtisi?rViso)vsrui(tineo)vtinec().titvae^>itiwr#eCtiw{{{{Kr#eytit.s.ytvh=uae^[isr()oe e . e too tls}htisQih=dte,^{tlne}siSfitlne-).td,Vit.f.titine{isihae{itine^[i)utine^>i)vsr)oue(tvtuxf.titvschae^>isi)dsr)ctine,s{{{{LEo tineb)ctine>)d(tieptine^k=:ne>=(o e t(ner)ot().. to[rnjo t.ner=osch).tonec=ofiue((si)ot:t(,C).sHue((eptls2htvnertvneo=.necsi;sLShschtdtct.ne>O.rtlne^t)oe e e tlne2$.irer(tlne ).t:)0siu.(srtojfi^o(t:sitotlne ,a().si)osH(?r^mitit0ae^uitit.ae^#ititoaeQisi)oui((trsG{{{Laers.ul(tis*rht.,~li(tiwr#e^Iitiw{{{{Kr#eZititineC=.j?r9it.fitisr?rFititine,s{{{{LE=d?r^>itineg)ctineb):tine1=vner=.s,hsrt.ne,=oT)utoo8tcne1nernersch)0wrlwe()Heptine>)(tisQih)otltcae^[itltvae^>itlsraeqtlt:aeDtltdaeWtlsr^&i^uitlwr#.QitlsraeRitlsrae+itlsraeLtlsrae4tlt0ae^{tltuae7tlsrae/tltH#.2tlt.sbhsrt.nebTae{itlt.s>hsrt.ne>TaeNt.sYrh,^?i)ct.t:aeZit.tdae{itcsr?rrtdopt.ne,o sos,,+e=dt:t(haeutdspaectdt(aeotdt(aertls^r^A}aektltdaeqsiue(t.sch,^2i)ctlsnht:soso,^Jisr)dtlsrae^;itltlne^eae^)itltlnen=0aeKit:t0^po tlsKihsrt:soso,~:itlne^;i)d(tct:t:tc^pT)ct:o t:sey=0o tlne^)itdseyhsrt0Y(r(tdt:h)d(srt(sisr,^Fitl&.Ki)Htlsthtdsosu,^Jitl&.t),t.sRih,^?i):t.s^#ih,^,t.wr#e^mit.t,#e^#it:sr?rrt:,^?i):t.sMih,^Zt.tdaeQit.srae^[it.tHwt+^Me^>it.tH^MeMit:sr?rrsrtcjfi^o. tls2h,^ptcsi;=cfr(tlneqsrEltlt:aektlt(aeqsi(()dt.sRih,^?isr?rrt.td?r^1itotls2hs^=rYvrrtitoae^[i(e tone}jo tone4fi(tlsbhtener=.neot.nernerOirtlne1)dtlneb):toneWner=.sRih,^?i)ct.ne^)i=0o t.ne^;it0neuOrr(t.tdae^;it.t:ae^)itcsr?rr(tener)ds%V}ner)us2).. t.tohtd,~oit.s,h=.s^(rEfr(toneWner=.s^=rh)ct.neL).e . t.[rnjo tcner=.sch)ct.nec=.fiue((toneWners^=rhsr,p(tone}o e e e e . e toneWnersch,^}ifoto[rNjo e eptoneW=.ner=:sch,^2i)dt:necjo t:ne,=:o t:sch,^?isr?rrt:ne,):t.nersRih,^?i=.t:jfe^ou.((t.nersRih,^?i().toneqt.nen;td^nfe(toneno t.sr?rrlt.sr?rrtoneqt.ne^e;sptdsiytdsr/T^nf:(tone}=.jf.t.tetone-neuOors`iS=.sexfdtot.?rNt.siSjfltotoneqsihaeq(epto&.rwe^Ro sr)ctosr?rNtlsraeKiltls,htote,[tlne,siSf:tlne>)cto[rN).tosr?rNtltcaeKisrt.siEfi^o(toneWner=.sRih,^?i)ft.neQi=vt.neMi=dxo t.sMih=dner):td,~!itdnec=vt:tdneu=0;^po e t0t:tv;=0;)(t(tdner=$t:;^it0t(^pSo t(sey=0jfitdneo=dt:seyhtdt0Yvrrui(t$t0;):t0sey=0o tdneo=(t:seyhtvseyt(ht0Yvrr(tdt:aec((t.neQi)vt.neMi)d(t.tvsihaeQit.ne^>itvt.ne^[ih=.tdsrt.td^nT;seyhtcaertfsr?rrto,^psi().toneDne1nerner=:neu)dt:nectdnecsi;sLShschtdne>Olrf.tcjt.!fitlsKih,^7iui((t.sr?rru.(tosr?rNui(tener,^.etcjt.!fitlsKih,^7iui(to&.rwe^Vo to,^Ae(towe#.rtone}=.o t.tone-,Ji(tosrae}((toneWnersch,^}io toneWner=.sRih,^?isr?rrt.&e^[i)Ht.wr#e^[it.&eMi),t.w{{{{Kr#eMitltH#. tlt,#.2tls2h,^Z(e tone4o e si).e . t.siSo tone4tetone^hneuOors`iS).s%V}nertuxfiue((t.s`iSsexf.ui(tener,^.eue((tone}frtoneWner=.sRih,^?isr?rrt.neKifrtosi?rStoneW=0ner=.sRih,^?isr?rrt.ne^Si=cs^esJrtonenTtohner=(^so tleptoneD=:ne>=do e tdner)otd).. to[rnjo t.ner=osch).tonec=ofiue((t:td,Cue((t:sd,^*i(=.aeKie . e t:ne1nerner=dnet=oo totdneg=dnecsi;sLShschtctlsKihtdne>Oer(t0ner)dt.t.ner=osihaertosr/frtdschtct.,7tcsih=d)ctdt(Efiue((r(tlsKih,*i(tine^Ie).tisrae^IetineRio tisRih,*i(tisQih):tit.aeRiti[r^>io tine1ner=.sRih,^?isr?rrt.ne^vi)vt.ne^mi)dt.wr#e^mit.&e^#i)Ht.w{{{{Kr#e^#itltdae%itltH#e^;itlschtvsoso,^Jitlsrae^Nitltlneu=.ae^aitltlnecae^Sitlseae6tlseae2tltl&eKi#e/tltl&e^;i=H#e7tltlne%iae4tltvae^htH^0=cs{{{{LEo tls%rh)ftlne4)dtlne^{)$sr)0e e e . tvo tvsi;)vtd)o. e tosih=dtcsrtdtc^nT;)dtosukt$h=oner=(sexfotoneo)utltonec=oaeJitltuae^witlsraezitltoaeBitltuae^(itlt(ae^git(siSfrtls^gih,`itlszih,`itd)otvsi;=vspEfiul((tlszih,`it0tlne^Sixo tls^Sih,~!itlne^ai).(t0seyt.htoaertlt0sih=0ae^Niui((tltdae4tlsrae^hue(tltvae^htltdae4ui(tlsrae^htltoae4(tf,^,(tltl&e^Si#.zitltlne^NiaeJitisZih,^0ititlneJiae^Iititl&.zi#eZi(t:,^bui(trsG{{{Laersoue(tisr?rVitineu)0tineo)ctiner)(tinec=otine{i=d^no totdEo totd;).tds.ytch)o. to,~ritosch)ot.si;=.fr((tdt0tdt0^sT).ltdt0tdt0^sT).tot0^sopt.to,Arlto()d(t.si^f=vo tct.s.yhsc;)otc).. t.&er)Ht.to&er#ertotH#ertosc;)ot.sch).tvsi;=vfr((titcae^#ititdaeQititcae^[itit(ae^>ititds.ytch=dae^uisr()oe . e too tltis^mih=dte,^{tlnersixfitlneo).td,Vit.o tis*rht.,~li(tine^ui)dtine^#i)csr)oue(tdtcxfetieptitcschae^#itine^k=0ne>=(o e t(ner)ot().. to[rnjo t.ner=osch).tonec=ofiue((si)ot0t(,C).sHue((eptls2htcnertcneo=.necsi;sLShschtine+itine^Iit.nebO.rtlne^t)oe e e tlne2$.irer(tlne ).t0):siu.(srtojfi^o(t0sitotlne ,a().si)osH(?r^aitit:ae^Sitit.ae^vititoae^misi)oui((trsG{{{Laerslui(tis^>ih,^/itis*rh)etineCo tineg).ti[r9i)dtltenecae tlte&er#.2t.tdsu!tls2h,5)oti&.+i)HtineZi)ctineRio tisRih,*i(ltineRi=ooptis+ih)vtineZiltisZih)vtine^Ii)os{{{{L()ctv&er)Hte,^Ie(ti[rFio tis,h,~ci(trtoaeutrtH#eotrtcaersi(?rMitls^rihgr(^?^oe,pi8tiepe ep'rs{i;=lgre e e e e e e e e e ti[r~,si;$vrre.old:ci0(r(ti[r^K)otisi?r^Ktojf0sduc(ti[r^mi)0siu:(tine{i),tineC)$seud(s.ul(souo(scu.(tine{i)OtineC)vslue(s:ui(titineNaettitiney=.aegtisnh)dtine1)otineb):tinek=Hner=cne>o e tdt:totcs>h,^Xtineg).tinens{{{{Lxfrtine^e):tine})o(ltds{{{{Laer(titoaeotit:aert.ne1)ot.neu)dtit.ae-titoae7tit.neoae2t.nec)otisiae6titdsihae titoae^ttit.[rt?r^{tit.[r)?r~)tit.ne>ae/tit.nebae^kt.ne1nerner=onec).titoneu=oaeutitonecsi;sLSt.hschaectHner&eu)^Ttisrae4tit^T#.,sr().e e e e e e e e e e e e e e e e e . e e e e e e e e e e e e e e e e t.$crie.old:c(tine4=.tine>^nf$tit.ae^ttine7ner=dner=:net=(o e tine,t.snkhneg=.se^sfrti[r~)siSfrtineo)otiner)ut:neg=cnec):tlsnhtdsr,Fitlnenfrtis-h)dt:si;sLSt(hsch)(e e to$eire(tlsthtunertuneo=:necsi;sLShscht:netOirtlneg):tlnetsiSjfi(tine^t)utine )^!sr)0tine/=fo tfner=0ner)ft0tfsihaertfsr/o r((tituaeRitit^!ae^Iitit0ae^>itit:ae+ititoaeZititcae{itit(aeCtitosiI?r^[itit.tuhaeMitltcae7tlt(ae^ktltine^[iae/tlti&eMi#. tlti&e^Ii#.2tlti&eZi#.}e tine/=:o e t:ner).t:)o. t.[rnjo toner=.sch)ot.nec=.fiue((si).sH)0tdt:,C)otlne6jfetls^)rh,^Giue((eptltlne/aeLtltl&. #.Ntltl&.2#.qtltl&.}#.Wtls^grht(tlszrhtcnetOertlne4):e e e tlne^{$.riei(t:o si).tdsrt:tlne^h,au.lsr).tlne^hu.(r(tlne^h)osr)0td)Ht:).ue(si).tdsrt:tlne^h,a()osH)0(tit0?r^mititHae^uititoae^#itit.aeQisi).uO((tiseaeZiu0(e t0s`iSsHEoptine^ui=:ne>=do e tdner).td)o. t.[rnjo toner=.sch)ot.nec=.fiue((t:td,C).si)ot:ne1nert.,^%i).u.((eptls}htineQitetine^#ineuOerse)otlne-)dtlne}=csexoptlne2ltcsiSf.tlne2=.tdfi^osr)ou.(()ot:ti[r^mitdto,a).siltineQi)otiseaeQitine^#i).setotosexT()o(tosexf^DtisQih,~Oisi):tosiSf^ztit.ae^ttit.ae4tine/=djfctis-h)ctdner).td)o. t.[rnfTtoner=.sch)ot.nec=.fr(uc(tls,ht$tet,neuOertlne,siSf,tlne>).tineCtine{i,Jit.jfdu^q(tlszrhtisYrh=dte,~)tl[rWsexf,tlneD).tlneW)otd,Qisi):tosiSf^qtos{eSjflu^U(tlszrhtis{ih=dte,~)tl[rWsexf,tlneD).tlneW)otd,Qisi):tosiSf1ti[rCtosc^fs`iSEfou:(tls}htvtetOneuOertl[r}sexf,tlne-).tlne})otineCtine{i,Jisi):tosiSfTtitosc^f?rCuc(ti[rL).e e e ti[rC=osi;$erie(t.siSfou^!(t.siSjfOul(t.siSjfeuo(tls}htis{ih=dte,ntl[r}sexf,tlne-).tlne})otd,^Cisi):tosiSf^Dtitosc^f?rCud(tltisYrhte,~stlner=osexfOtlneo).tineCtine{i,Jisi):tosixfbuo(sr).ud(tine^t=dtine>^nfotis-h).titine,tdsnkh=oae^htitdsihae4titos>hae2e e e toner=ds.;=:srtdt:^nTsi;$.rrie(tineg[rtjf>tls}htosohtinett.,^Vtitl&e2#eZititl&e}#eCs.).u:(tlsbhtoneotonec=dnecsi;sLShschtinett.tinertineotosthtdneuOOrtlneb)$titlne1=,ae{itit$aeCse).ud(titoaeWtitosuhaeDtonerse^noptisi?rLsiltisr?rLtineg[rt()otisi?r^OtitosiS?r^{(si).e e tineW=onersi;$.iire(sr).ti[r^Ofi(tit.?rCtls}htosohtinettis-h,^Vtitl&e2#e+ititl&e}#e{iso).uo(tisr?r^Otine^hnet=.jo e sr).tineofrtlschtine7nerti[r~),Fitlneco tine^hnet).ui(tis-h)ctine/=do tdner).td)o. t.[rnfctoner=.sch)ot.nec=.fr((tineD=.neo)otls}ht.nertonecsi;sLShschtinettctoneuO.rtlne-)de e tlne}$.ir0r(tlne2)otisr?r+ititcaeZititoae{ititdaeCsc).ud(tlne2=.)otdf>ue((tisr?r~ditisraeKititinetae^dititis-haeJititineo=oae^aititiner=dae^Sititoae^vititdae^mititineDae^uitit.schsrt.Tae^Nis:).u.(tit.aeqt.jo tisr?rCui(ti&.r)^Ttinet)oscs{o,+e=vsr?rY.tvtoae^=.tvt.ae*.tvtis-hae^r.tvt^T#.rsB^}})OtisB^}}ae{ititvaeCsl).ue(tinectineune>OlrfHsd).ui((sr):u,(si):tctd,C).uH(tlne2)ouu(trse?rrsouH(trse?rrslu$(trse?rrsduf(trse?rrscuu(toscy):u0(trse?rrs0uv(s{es{otine^hnersoxT):u:(trse?rrs:uc(trse?rrs.u:(tctd,C)etine7nerte,^%i).uo(si):t.s:,^*i).u.(tisi?r^Ku.(tcsrtdto,a).(si):(tinens{{{{LEo tisnh,^ai(trt.aeotrt:aersiui(tener,^.etrse?rrsv(?r~,tls{ihgr(M^!e,pi8'rs^ri;=.gre e e e e e e e e e ti[r^esi;$lrrie:.(r(tine})lue(tine})ltine-)oue(eptinec)vtineo)ctiner=0ne>=:o e t:ner)lt:)o. tl[rnjo toner=dsch)otdnec=lfiue((s{{{{L)dt0t:,C):srue((t.szrhtcnertcneo=dnecsi;sLShschtvt0tdneuO.rs{{{{L)dt.neD)le e e e e t.neW=:s{{{{L;$.ier.(t0srtlt.neq,a)lu.(t0srtlt.neq,a)lue(t.neq):sr)vtl)dsiue(t.&eq)^Tt:)d(tl):t^Twn+^0)ot^Twt+^0)vt^T^0)0sr()ltito^&rstitv?r tit0ae^ttit:ae2titdae-titlae}titos,^f?r~((tis}h)ce e tlo eptine^t=:ne>=do e tdner)ltd)o. tl[rnjo toner=lsch)otlnec=lfiue((t:td,C)et:ne1nerte,^%iue((t.szrhtine-tetine2neuOert.neq)dt.neD)lt.neW=os^}{{{LEo e e tos{{{{L;$eilr(t.nek):tc,Giul((t:ti[r tltd,a()ltc,Giudltine-)otisG{{{Lae-tosG{{{Lxfitine ):tine^t)dtine2)ltc,Gitos{{{{Lxfdue(r(tis.?r^eue(titlae1titoaebtitd^_t:^_wt^`Z#ett.sch=otineutine,tisbhtineonebO.rtiner)(tine>)dtineo)lt.ne,)ft.wr#e/t.w{{{{Kr#e tineg=copt.szrht.neutftcs>hsrtcne>T,^Xt.neWs{{{{LEo t.t.neqae^ait.t.&eW#.^vito,^ailt.t.ne,ae^ait.t.&ec#.^vi(t.t.&.^vi#.ct.t.ne^ai=oae,t.szrht.neutososr,^kt.s ;,^/it.t.&eq#./t.t.&eW#. svlsp():t.s^grht(,/t.ne^h=oopt.tosi;=oae^ht.ne4tosukh=o&eo)^TtonerlsG{{{L()Htlne,=$ner)ot$tosihaertosr^+o tlne>),tdner=uo tutuner=osihaertosr/o r((sr)de tco tcne1=vo tvtvner=osihaertosr/o r(tcnet)Oue((sr)v(t([r))^!t(nec)0t(ne1=cneu)lt(neb=oo toner=dner)otdtosihaertosr/o r((tcnerner=cner)otctosihaertosr/o r(t.t.ne,aeqt.t.&.c#.Wt.t.&e^{#ekt.t.ne^haeyt.tcae^mit.t^!?r^uit.tdae^#it.tlaeQit.t0ae^[it.tfae^>it.tOaeMit.tvaeRit.tuae^Iit.t,ae+it.t$aeZit.t^T#eCt.tHaeLtuo tuneut:tunecT):(sr)ot(ne>=do tdner=oner)dtotdsihaertdsr/o r((t.sr?r^1it.toae^Nit.srae^ait.t:ae^Sit.siae^vit.sr^&r~hit.wr#eKit.szrht.s^vih,^3)ot.t.&./#.^(it.t.&. #.%ititoaent.ti&eb#.zit.tinetaeJitiner)oscs^>e,+e=lsr?rMitltoaettltisnhae1tlt.neJiaebtlt.&.zi#.,tlt.&.^(i#.ctlt.&.%i#.rtis^d^}}ae-titlae}s^d^}})oui(r(t.szrhtltetoneuOert.neW=osG{{{Lxo tiso?r^eui(t.t.nekaett.t.&eD#.btine}tine-,Jitos{{{{LEo t.t.net=laekt.t.&.b#eDt.toaeWt.szrh,^0itisnh,^@itinegjf.tisgh,^riu.(tiept.t.netae}t.t.&.b#.nt.tiner=0ae^tt.tinec=:ae2t.tineo=cae-e t0ne>=do e tdner)ltd)o. tl[rnjo toner=lsch)otlnec=lfiue((t0td,C)ot.snh,^0iue((t.t.ne}aeqt.t.&.n#.Wt.s^vihtcnectcneu=onecsi;sLShscht:t.szrht0toneuOcrt.ne^Si)le e e t.ne^vi$.riei(sr)otljfeui(t.ne^ai)osrue(t0srtlt.ne^ai,a)o(si)lsH(?r^ttit0ae2titlae}titoae-ui(si)oue(t.tis}h=dte,^{si)ot.nersixo tisl?r^eue(t.neo)ltd,Vitisnh,^@itinegjfrtisgh,^ri(tisi?r^esr)o(trtoaertrtlaeot.s^rihgr(9Oe(pi8'rst;=:gre e e e tr[r~ulsi;$.rrie(r(trne^(l)eui(trsraebtrsr?r^Vtrtrs^glhaezltrtrs%lhaeBltrtrs,h=eae^(ltrtrsthae^gltrtrne%ls^=rhsrtr[r^wlT=oae,trtoaettrtrae^k(eptetiner,~oitrneBlner[r~lijo e epe epe e e e trnezlner=o[r^lsi;$orrie.(r(tone2ner).siue(to[r-)etosi?r-tejfeseui(tosr^&i}totone^e=eaeototoneraectotenec=esch=caeutoteneyschae,sr()ee e e . e e e e te$erie(eptcs+ih,^?i)etc,^}iopsrlsrtcne^>i=.jfi^otct.si;ae^>itotcne^mi=.aebtcneRitcneMi=lseyhner)dtct.sihae^mitotdae1tctlsih=.tcne^Ii=lsrt.tl^nT;aeMisi(().tesr?rrtot.ae>t.jfltosGe^&i}totoneb=.aettotone1aegtoneo=et.aeotesiaertone,=.neb=eo tet.ne1=.necsi;sLShschtonett.neuOirtone,).(tosr?r^>itotos}hae^ktot.ae totosgh=eae^ttotonecae^{totonetae7totos-hae2totos^;rh=.ae-totesrtonegTae4totoneusthae/si)eu.(e e e e e e e e e t.[r7si;$lrr.ioe(r(t.ne^{)et.ne4)lu.(t.t.neo=lae>t.ner=es^1rh)dt.neu)0teneus{{{{Lxo t.tdae1t.wo#.tt.wr#e^et.wr#e-t.sr^&i^kt.siae^tt.t0ae t.t.necaent.tes>haebt.t.s1hae/t.t.ne,ae6t.te&eo#eDt.sr?rLt.t.s^ehaeWt.tlae^ht.tes,hae4ui(te&e,)ft.tene ae^d.t.tdaez.t.tf#e^w.teneb)dtene6)vtene>)(tene^t)ut.te[r/?r^ t.sr?ryt.siaeDt.tuae^ht.srae^{t.t.sz.haeNt.t0aeqt.t(sihaeWt.tes^)rhsrtvTaekt.tesbhsrtdsG{{{LETae4tene2=dtenec=0^pf0tene^e)vtene})uteneo)(t.sr?r~Vit.tlae^wit.t.s^grhaezit.t0ae^vit.t(ae^mit.tdae^uit.t(ae^#it.tesghaeQit.tes}hsrtuTae^ait.tvschsrtvTae^Siui(t:scht.s^(rh=dti,jsi)lt:necsiSo t.s.?r7ul(t:neu)etd,~Ditefesr)et.neb=lnerjfet.si?r^itlner=lner)etltesihaertesr/o r(t.ne>)dscs{o,+e=esr?rY.tetdae^=.tetlae*.tet.s^ehae^r.tewo#.rt.sB^}}ae4t.teae^{sB^}})lui(t:s,ht.s^=rh=eti,nt:[r,seEo t:ne>)lt:ne,)dte,^CitlsrtdsiST)euelt.sl?r7u.(r(t:s,htetitlneuOert:[r,seEopt:ne>)et:ne,)lt.ne^{t.ne4,JitesrtlsiSTlt.so?r7ue()e(t.si?r7sr)lui(si)l(tone^tner=do tdtone =dnertdneo,^+(tlsiSfltoteaentos^;rh,~Nitone,=eneb=lo totene1=enecsi;sLStlhschtonettonentene,O0r=laenltonen)l(toneu)etlo te[r1sixo tesi?r^;i((tene>o tes*rh,^?i)dteteneZitlsrEhaeZitetene{itljhae{itene>)lteneb=0nec)vt:te&e{i#.bt:te&eL#.,tvsi;sLStlhscht:s,ht0ne>Oirtdsr?rr(toneg=eo tosr?r}t:teae,tesch,~ait:s,h,^7i(toneosraertosr?r^]toneutonettonen,7tone,=lneo)etlnertenecsi;sLShschtene>Olrfise)eue(tosr^&i}toneu)csr)eui((tosi?r-u.(tdt0,Ar(toneosi?rutosi?r^lu.(s.ui(tiner,^.eso()itoti?r^ls.)esiue((trsth,^Nitrs,h,^gitrs%lh,^@itr,~}si)esr()itrte?r~ult:sthgrti(~+fe^Tpl8'rs h=cgrtine,)(ti&.c)btinet)$ti&.r)^otineb)^Ttine1)Htine>=,)Oe e e e . e tener)dt^o^0).t^Tner=osch,^?i)>e e e e tone^ko s^}M@B.):t.siSjfitone6tone/=.tone =0srt.t0^nT;sbkh&.ctb^Vfils^}M@B.):t.siSfi(to[rDfrtone,sixo tone4tone>^nfi(tonens{M@B.xo tone^h).le toneb)utcsthtHnertHneo=.necsi;sLShscht.ne,Oirtone^t=:o e tutone-=^!tone2=.tone}=lsrt.tl^nT;soyh=fnec=0tcnen=v^itf&.r=^Ltc&.t=^B4t^Lt^B^RTsixopt:si;):. tot:ae^ttot.sih=.tlsrt.tl^nT;=.ae2t:jfet:si;):tvt.tlsrt.tl^nT;soyt^!h=fnec=0^nt^Btf&.r=^L^Zt^Lt^B^RTfr(t:sihlt:(tone^h=.h^pfesr):wr)^Dt^Lt^B^{fot^Lt^B^K)^Ltcs}ht0tv^so8t^L7flt0s{M@B.h)0t^Lwi^Klt^L(t0tv;,~]itcne2):tc&.})^Duo((s^}M@B.):tutone^h=.^ife((tot.sihae^htotone4sihae4s{M@B.):ui(tcsbhti&.rti&.ctos,h,~te tcnebsixo tcne1=.tone^k^nfltone6t.tone/h=.tone =0srt.t0^nT;sbkh=.ner)0t.neo=ltdneo=vxt0tdner=dxSjo tcschtvtdnerOirtc&.c)^Ltlt0neuOrrt.t^L#er(t.[r,jfilsr)0t$).. t.o t.ner=lsuhsrtlneuT).tlnect^TnerEfisi)0tltlne,=lsihae,totoneWtljhaeWui((tiwi#.rtito&.7wiC=b#.ctotb#.7tcs,htdneotdnernerOirtcne>)^!tcne,)ftone^k=.tone =lxo tos ;=.ner)l'rs,;=dgrtdscht.t.nersiscsb,Xtdnec=vsG{{{LEfctds,hgrt.nec=utlt.neu=d;^po e tdtltu;=d;)vtvt.ner=^Utl;^itdtv^pSo tvsbk=djfit.neo=.tlsbkht.tdYvrrui(t^Utd;)ltdsbk=do t.neo=vtlsbkhtusbktvhtdYvrr(t.tlaec((tone )ltone^k).(tot.sihae^ktone6t.tone/h=.tlsrt.tl^nT;sbkh=.t0?r,t.tb#.ct.t^!aeot.tfaerwi)^ot0jfi(tone,siEfrtone4=.tone>^sfrt.toneWEfrs^AM@B.):ui(t>sr?rrt:s{M@B.^sfeui(t>sr?rr(t:sGM@B.Efo(t(jo tctHnertHneo=.necsi;sLShschw{^xR^2.t^Dt:srEt^Dw{^xR^2.^4t^Dw{^xR^2.^RT=oTsrt:toTt.neuOvrtcner)(tcneo)Osrt,,^(ititOae>tit(ae,(t(tetOneuOorfotine,tine>=,,^(isr)(tisrae,ui((s^?^C}s>,^)ir(tdneu^otv,^Her(e e e e t:sGM@B.;$.rie.(r(t(t,,^(itisrae,ue(ti,^ysr)lsr).ue(ti,^ytinebner=$ner)et$tesihaertesr/o r(sr)lsr)etinet=io tiner=ener)itetisihaertisr/o r((sosb,+e=.si^&i>t.srae,t.teaeut.t$aect.wG{{{,#erui(si)l(trt.aeotrtlaertcs ;gr(^>0eepi8'rsKi;=cgrtcsJrhti,^Hit.sr^Xo sr)i. tctc&.L#.^vitctc&.N#.^uitctc&.q#.Qitctiae^aisosu,+e=0tiaect0wG{{{,#ertcsQiht0s{{},~Mitctc&.^vi#.Ltctc&.^ui#.Ntctc&.Qi#.qtisih=it.Efr((tctc&.L#.ttctc&.N#.btctc&.q#.,te,^K=io tctc&.b#.^uitctc&.t=v#.^vitctc&.,#.Qitcne^mi)etcne^Sio tcs^Sih,^ri(tctiaegtctv^Mettcteae1(,~Hi)e,~Hi).tcsr?r^ctcsr^&iDtcsrae/tcwr#e7tcwr#e4tlY.=io tctiae^ktcsiae/(td,^f=io titiner=dsihaertctiaeQitdsr/o r(tctiae7tcsQih,~di(t:siSo tcsi?rD(t:seSo sosc,+e=iwG{{{,#ertcsBrh,^WitcsZG}aeWtctiae^h(t:soSo tcsi?rm(t:scSo tcsi?r^c(t.t.ner=isihaertisr/o r(tcs^(rh,~vitct.ae4tctc&e/#.ntctc&e7#.}tctc&eW#. tctc&e4#.2t:s,So tetener=isihaertisr/o r(tcs-h,~vitcteae-(tosr^+o tctc[r6?r^Nitctcne2ae^vitctc&.}#e^uitctc&.n#eQitctc[rx?r~gitcsr?r~oitctc&e^t#e^Sitcs+ihtcs,htcsQih=i,^ntctc&e^Ii#.qtctc&eMi#.Ntcne+i)dtcschtosisr,^Jitcsrae^uitctc&.c#eQitito,^=itctc&eQi#.Ltctotcne^uihae{isos^1i,+e=isr?r^;itisr?rWtitdae1titcne{iaebtitc&.L#e,titc&.N#ectitc&.q#ertrtisKZ}tet.,^4ltctc&. #.^aitctc&.2#.^vitctc&.}#.^uitctc&.n#.QitcsJrhtcs,htcsQih,^ntctc&ek#.+itctc&ey#.Ritcneq=dner)itdtisihaertisr/o r(sos^wr,+e=isr?rWtitdae1tis^#{}aebtiw{{{{b#e,titc&.Ri#ectitc&.+i#ersos>,+e=osr^&i,totdaeutosraectos^a{}aeototiaertrtos%Z}tet.,^4(tcs,h,^witcsKihgr(~A:i0p'rszr;=vgrtvs}ht.,6tvne2)^!tvne-)Htvsrae6tvw{{{{,#e^ttvtds^5^C}t:T=.ae^ktvsit:t:si^iTt.hae7tvs^1rh),sG{^)r):. e tvsG{^)rae/t:sG{^)rxo t,,_):(e e e e e e t:s~cr^ko t:stxfit:s[Efelt:s~erxfit:s{{^)rEfeu:((tfjfrtvne/=.sG{^)rxo tvt,,_=.ae/(t.s};sv^st.s~e``rSs~jr;s^o^s!t.sKi;sK~{^s!jt.sGzr;s~f^*e^pSt.s{{^)rx!frsi)(t:s};sv^st:s~e``rSs~jr;s^o^s!=ftvne6=$s0^s!fisi).t$tvne hs0;=d&rrw^w~n~F^?~]^I~S^S~1r^.td^]rcw^@r^.Z7jf.ue(ept:s};sv^st:s~e``rSs~jr;s^o^s!t:sKi;sK~{^s!o e si)ftvne6)$t:s{i^so si)(uo(t:s{,^nfrseue(lt:sGzr;s~f^*e^pf.tvne6)$(s.sot:s{{o^sT().si)fsr)(ue(si).ui(tvs^grht:,6tvsiae>tvs~=^C}ae,tvsiaeotvs^#^C}aertvtvne^haeutvtvne4=.aectvs^thtvs.,~xitvne^{t.sisi,^:isr)fui(tvs^tht.,~pitvne tvne6h)dt(o tdt:?rrle t:s^ySs{p!)(t:sd^f)ut:s{,^so tdt(?ritdtusKi!?rrui(t:su^f)Otus^ySs{p!)ut:s``.^io tdt(?retdtu?ritdtOszi!?rrltdt(?r.tdtu?retdtOs^ySs{p!?ritdt:s^!^fsN!?rr(((tvt.t$hae6(tvne/):ui((tvsiae^etvs~NR}aentvt0aegtvtcaettvtvne6ae1tvtvne =.aebtvtlae>tvtoae,tvt^!aeutvtHaectvteaeotvtiaertvne^t)itrtvsd,~xitit.sisi,^:itvne}tHsisi,^:itvszrhgr(Gde(po8'rs,;=ogrtrtis^ThsNS=ltrtl^pT=.si;=iX)ewitiso^ftis^-te;^ftesiy;s^tht.s^}e^sT=d^_^`)$wptdsih^_^`)Hs^:{otrs^:{ohtrs,^iTtlh=is{{CS)ctis,^f)0trsi;):tds^'^p)vtrsO^s)(e epe . e sQV}&.r)fe tvo tfwr~}fitosohs^ytlt:,ktoneosixfeltftH^A~,=,w^y^4o tft$^A7fetosohtdtlt:,ktoneosixf.ue(t,^0)rt(fo. e tosohtrtlt:,ktoneosixfotrs^y^nfrsQV}&.rwptrsih^_^`^A~,=f^0)rtfwKr^{fi((tosohtdtlt:,ktoneofe((sr)is^mV}ner)rs^mV}sraert0 r=espxfosptctes,y=.h=itit.^sT)ie trsrtrt.xTo tisNS=itr^io tr)iue(trso;=.ner=esiSo t.tese!aerltrte;=r,~mi(trti,]ltisNS)rs^uV}nero sr)it.t.s^ThsR{CS=es,h=u^ptrtu^s!feteso;s:aerlsr)it.sit.Ts.hsZ{CS=.sRe!sR^}CS=et.^strte^s!fes^uV}t.aerteso;s.sitrte^pTaert.srs{eY(r(trte^po tetr,](tr)i((s^mV}tiaerui((tonec)itoneuui(s^uV}nertrseyhner=ineu)rti,~mitiso;=etenerseIaertrtih(=etitlh=rxopsiltrte,]s.()ltrso;tlaer(tos,hgrti(~+:icp'rs{i;=igrtisch):tis,h)ltisoh)ctisuh)dse).e e e e e e e e e e e trsi;$c:rie.oll0(s.).ud(,~ni).,~ni)l,~ni)dsosg,+e=esdaettes^g^.}ae1tetdaebtes^)^.}ae>tetlae,tes^S^.}aeutet.aectewG{{{,#ertisrae1tiw{{{{b#e>tisdaers*{})oud(si).uo(,~ni)etisrae1tiw{{{{b#e>tisoaerue(,~ni)etisrae1tiw{{{{b#e>tislaerui(tis^#^.}aectisraersosc,+e=ewG{{{,#ertisrae1tiw{{{{b#e>s^w^.})ouo(s^#^.})oui(,~ni)ot.)eui(tc)dt:)lui(tis^#^.}aectitoaeotiteaer,~ni)etisrae1tiw{{{{b#e>s^g^.})o(tltoaertdteaertiwr#ets^r9}nerjo e s^=9}ner)es^=9}seaertes.xo ,^9ir(s%F}ner)ls^>F}ner)ds+F}ner)oe trscxo e si).teseEfrsr)es{M@B.)os{M@B.)dsr)l(ltesexfis^gF}[rr).(tisZF}neraeLtisY9}&er#.Ntis^IF}&er#.WtisMF}neraeqtis^eh=:s^[F}s-Yvrrtis~xF}[rr?r~itis~WF}Urr^&inscsJr,+e=rteaectrwG{{{,#.rtrtoaebtrtdaentrti&.N#eutrtineLae>trti&.W#e1trtineqaegtrs^eht:s-Yvrrtrt.?rDtrtlaeWtrtiUin^&rmtrti[r~i?rXtisth,Bititraet(sr)es%9}nerfrs%9}spaersB9}ner=.s^g9}nerxo 'rs,;=rgrtrschs^g9}s^g9}nersisosn,Xtrnec=esG{{{LEoptrneu^ote,^Herltrs,hgrs%9}nersih()e(s^(9}nert.snkhtisnYvrrs%9}teaersB9}t.sihaertis{ihgrH((,^Qir(.rr(^ude0pi8'rs%r;=.grt.s^eh)ve e e e e . e ,,jo trti,~#fl(sr)lsr)etr[rOfls%V}ner)etrti,~#)ctes%V}ner=oEo trtr[r,=esiI?r,tejfiltrsr?r,(trneu=os^=rh)etoneL)o. to[rnfotener=osch)etonec=ofr(trneu=esRih,^?i)0tene^vijfetene^uitene^mi=otene^#i=:srtot:^nT;sukh=oner):tosraert:siEfetonec)dtoneo)otene^vi=lo e tetlsi;ae^vitetene^mi=lsih=ctene^#i=:srt:tc^iT;ae^mit.tene^uitlsukh=l&er=(#.nt.tlnecae}t(^0sexfrt.snh,`i((t0sr?rrtene^)i)ltesrae^)itetene^Nisihae^Nitlo tene^;itlneoOrr(t.tdae>t.toae,t.sraeut.tdae^et.toaento^a,Otdjfitv,*iui((si)ls%V}tosihaertiner=rneotrnernecOrruo(t0sr?rr(tcfrtrsi?rOtrnec)itrsraect.sraegt.wo#e1t.trneu=es*rhaebtio t.tdae>t.tiae,le t.wr#.nt.wr#.}t.sr^&i/t.siae2t.srae t.tes^=rh=rae^tt.t.sbhae6teneL)otr)ee . to[rnjo tener=isch)etinec=ofiue((t.snhtr,C)rt.tdae>t.trae,ui(t.tdae>t.srae,sr)eu.((t.&e,^0)eui(si)lui(te,~gi(t.s%rhgrtl(~Ioioptojtet.x!jo e t.te;=ltrh=dtltrtd^pT):trt.;)ltotrte;=d^io totl^io tosbk=rjfet.sbktihtesbktihtrYvrrue(tot:^io tesbktih)rtlsbk=eo t.sbktihtrteYvrr(totl;sbk=.jfetitrteht.Yvrrltlsbk)rtesbktih)etotl;sbk=oo titrtehtoYvrr(trjfet.sbktihtetrYvrr(H(tot:^io totl^io t.sbktih)rtdsbk=.o trtesbktiht.Yvrr(totd;sbk=ejfetrt.htiteYvrrH(t.sbktih)rtdsbk=.o trtesbktiht.Yvrr(tltd;sbk=eo trt.htiteYvrr(totl;sbk=rjfitititehtrYvrrltotl^io tdsbk)rt.sbktih).totd;sbk=oo trt.htitoYvrr(trjfet.tesbktihtrYvrrH(tdtl;=csbk):totd;sbk=oo tit:htitoYvrr(t:o titrtc;sbktiht:Yvrr(tlsbk=rjfit.sbktihtesbktihtrYvrr((((~$le:pi8tiepe ep'rst;=dgre e e e e ti[rbsi;$orrie.(r(ti[rn)lue(tinen).tine^eue(tieptitiner=.aeutitineo=0ae,titinec=cae>t.ner)otcne>=:o e t:ner)lt:).. tl[rnjo t.ner=lsch).tlnec=lfiue((si)otct:,C).sHue((eptds>htonertoneo=.necsi;sLShscht0tct.neuO.rtdneb):e e e e tdne>$.erir(tdne1).t:)osruo(tdne1).ui(sr)otdne1=.t:jfi^o(si)otcsrt:t.,a().sH(=l?rntitcaegtit.aettitoae1(tis1h).tls`iSsHEoptdscht.te,~stdneu)ltdnecltine1)otiseae1tinet)lsetotosexT(=:sexo trse?rrs.u.(t.,~=ititlaegtit:aetsi)ot:sixfit.tlaertloptineu&eu)vtine>)otine,):scs{o,+e=.sr?rY.t.t:ae^=.t.tlae*.t.toae^r.t.tv#.rtisB^}}ae^etit.aensB^}}lsr)oue(()otds>ht.tetoneuOertd[r>sexo trse?rrsoueltdneb)ltdne>)otinentine^e,Ji((trtlaeotrtoaersi(?rbtdsthgr(~Elelpi8'rs h=lgre trne>=do e tdner)otd):. to[rnjo t:ner=osch):tonec=ofiue((trtd,C)otet.,Jiue((tltet.ne1Oire tl&.rw^a~?^;^g~e^w^}^`Rp^.tl&.cw~IG^A~l~aQM^9~>p^.Z7o tener)oteso,^.itoner=.siE)etot.srteTaertejo e tlto&e>#.ntltone1ae}to&eg)0tonet)etone,):toneu).tonec)dtospEo e totoneo=csi;aeotcsiEfrtos^e,^.i((tds{{{{Lxo t.)oui(t:siteTo sos^e,+e=ot:ae,tot.aeutotdaectowG{{{,#ertot0#egtoteaettotl&.n#e>totlne}ae1ltltlne}ae>tltl&.n#eutlteaebtlsraectlt.aeotltdaertlt0#e1t0wt+^0)it0^0).uo(((soso,+e=etoaers*^H}).(tlti?rttlt.ae1tlteaebtlsraectlw{{{{Kr#ertlsrae>tlw{{{{Kr#eu(tlsnhtr,/tltlne>ae^ttltl&eu#e-sos^e,+e=owG{{{,#ertoti?rntot.aegtoteaettotl&en#ectotl&e}#e,totl&e2#ebtl,^Fe(tls ;grto(~Uoe$pe8'rs};=igrtisraectiw{{{{Kr#er,:=fsr^Xo tisgh)$so):. ,:)ctiw{{{{,#eutisrae>,:=0sr^Xo sr)v. eptisuh)es~G`.s{{^)r,:=.t.s{^v.Is{{^)r;s{R^Np^sT=.t.s{{^)rxT=.s{i^s=oopsilset.s{,^sfi^os.sot.s{{o^sT(()(tet(,~pitine,tine>h)etoo tet.?rrle t.s^ySs{p!)ot.sd^f)lt.s{,^so teto?ritetlsKi!?rrui(t.su^f)utls^ySs{p!)lt.s``.^io teto?retetl?ritetuszi!?rrlteto?r.tetl?retetus^ySs{p!?ritet.s^!^fsN!?rr(((titvt(h=vae>t0si;=0fr((titine>aettiti&eu#.bt$,#tdtinerxo ti,^vitineo):(tds1kt:h=eti&.b#erti&.t)Hti&.n),tetcsrtcs:^sT?rbtet,#e,tetH#ectitdsih=daectdtfEfr((trtinecaectrti&er#ertis}hgr(~coilp'rs};=ogrteo tes1k)etrsbh)dt.suh):. e e e e e e e e ti[rbsi;$drie.old(trs^WR}sls^(R}s.,^$i)ltotrti,^ctrtl,^itrnebtrne1sosu,^:itdtonecaectdto&er#ertoseaettos^9R}ae1totlaebtdtosbh,^Yiud(trneg)ltosuhtrti,^ctrs~SR}sls^9R}se,^$i)ctrtl,^itrnebtrne1sosu,^:itdtone>aectdto&eu#ertos.aettos^(R}ae1totcaebtdtosbh,^Yiul(trs~CR}s.s~uR}sls~VR}s.,Mi^otowo#entowr#ettow{{{{Kr#ebtrtitosbh=l,~wtl,~fitrs~bR}s.s^rR}sds^7R}s.,Mi^ouo(trs~YR}ses^(R}s.,^$i)ltrtit.,~wtoseaettos^9R}ae1totlaebtdtosbh,^Yiu.(trtineotinecs^9R}se,^$i)ltoslaettos^8R}ae1totlaebt.tosbh,^Yiue(trtineotinecs^9R}se,^$i)ltoscaettos{^C}ae1totlaebt:tosbh,^Yiui(trtit.,~w(tis1h)ites1;=efr((tos}hgr(^#oicp'rszr;=rgrtrs>h,#trne1).trneb)etrschsfsisi,^Jitrnec)otrneu=is~E^C}&rr#rltis+^C}&rr#rrtrwi#e}trwf#entrwr#e trw{{{{Kr#e2trtiaegtrtoaetsrsisisi,^:itrsth=is9^C}s.s^>^C}sls~a^C}s.,Mi^otrwo#e4trwr#e7trw{{{{Kr#e/titet.trs^;rh=.,2t.,~fitis9^C}s.sQ^C}s.s~a^C}s.,Mi^otrtrnenae7trtr&et#./t.trne}=etrne-,~yitrne/)dtrne7)itrne^k).trne^etesisi,^:itrne2trne^tsosu,^:itio e tit.h):t.)i. ti^err=esr^+optes`iS)etisihlepti[ris^yS)ltes^zS)otes^,^io tltosdy!)etisehui(ti[res^yStlsdy!)ltesN^so tosuytl!)etis.hui(tos^!ys{{^rrSti[r.s^yStlsdy!!=es{{^)rxf.tisoh(()ite,~;tit:Efr(((tdt.sisi,^Fitrs>h,~Ritrszrhgr(^Woilptiepe ep'rs h=ogre e e ti[rWsi;$.rrie(r(tine4).tine^hui(titine1=.aettotinebaectoti&e,#.rtoti&ec#.btoti&er#.,tisth)lt.necsixo t.neujo so)dsosc,+e=is^-aeotis^I^A}aersos^e,+e=.s(?rnt.s^S^F}aegt.tiaett.wo#ebt.wr#e,t.w{{{{Kr#ect.wG{{{,#ertos,h,^/ito,~cisr)eu.((tisrae}tiwo#entit.s*rhaegtitisghae7tiwr#e-tiwr#e^ttisr^&i^{tisiae6tiwr#e/totinebae2toti&e,#.}toti&er#.ttoti&ec#.nscs^>e,+e=.sr?rMit.tis-haett.tlae1t.tone2aebt.to&.}#.,t.to&.n#.ct.to&.t#.rtis^d^}}ae^htit.ae4s^d^}}()ltostht.tetlneuOertonet=esG{{{LEoptone^e).tonen):toneg)dtine4tine^h,JitisthltrsG{{{Laers.ue()l(tl,^@itrt.aeutrt:aectrtdaeotrteaersi(?rWtos ;gr(~]oicpe e e ep'rs,;=ogre e e tr[r^Ilsi;$.rrie(r(trsbh)ltrs{lh)de e e tr[r{lsi;$.rrie(r(trne^;o)eu.(trne^go).trne%oui(trsr?r{ltrtrs+lhsrtrne+lT=.ae^gotrtrae%otrsbh)ltrs{lh)dtr():trsraegtrtlae*otrwo#e1trwr#.^(otrwr#.zotrsr^&i^=otrsiaeJotrsrae^rotrt.ae^dotrt:s,haebtrs^(oh)ct.o e t.ner)et.)0. te[rnjo t0ner=esch)0tenec=efiue((tct.,C).u.((trsr?r4trwo#e6trtcae trsrae}trt.aentrtrs2haeYotrtrsGlhae^ttrt:suhae2trtrsYohae^1otrtrsnh=eae^;o(tetiner,~oitoschtrne^1onerti,jsi)etonecsiSo tds.?rrueltoneu).trs2h,~Ditrsnh,^gi((tdsi?rrsr)e(trtesiSops.ltl,^8it.,~gitr,^witrne+lo trs+lh,^Gi(si(?r^Iltos,hgrte(`.i:p'rst;=lgre e e ti[r^ksi;$.rrei(r(tieptitineuae,tineo)0tiner)ctisbh=:tinec,%itit:ae>tine^e=do e tdner).td)o. t.[rnjo toner=.sch)ot.nec=.fiue((si).t:td,C)osHue((tcneo)dtcner).tine,=oo e totoner=csihaertcsr^+frr((eptls>htdnecsi;sLSt.hscht0tot:tdneuOcrtlneb).e e e tlne>$.irer(tlne1)osru.(srt.jfi^o(t:srt.tlne1,a()osi).sH(?r/tit:ae6titoae tit.ae^t(tlschtis^th=dte,^{si).tlnecsiSo tis.?r^kltlneu)etd,Vitesrtine,=oToptine>).sosc,+e=dteaeotdtoaertlseae1tltdaebtlseae>t.s$tls>h,5ltotetoT()otisi?r^ksr).(trt.aertrtoaeotlsthgr(~aoe:pe8tio scst,+e=ltiaebtlte~ow`````````r^Aw```````~p`r^4ops{M@B.lte6rrrrr ^: ^$6rrrrrrz^yQY:=(wKZ^'{=uwK^8^6`H8t(C^0sJ:k(ae,tltu#.ctlwG{{{,#.r(t.o ,~ni)c(s%9}nerjo e s^(9}ner)0s^g9}ner)vs^g9}w{{{{Kr#ersB9}ner)dsB9}sraertvs{{{{Lxo ,^9ir(tdo tdsnk).. sr)it.t0h=osn;nerjo srt:sihtosc;nerT)i(toso;tiaerti):t.sn;=.fr((sosg,+e=os%^A}aettotcae1tos^m^A}aebtotlae>totdae,tot0aeutotvaectowG{{{,#ersz9}nerfrsz9}spaers^d9}ner=itr^io tisey).. tis^w9}nerxo s^w9},~!i(t.sJ9}nerhsraers^d9}tisih=:aert.soh).trtix)lt:)itljfr((sJ9}nertrseyh=rnero tr,^ri(trtoaersz9}sz9}nersihaerH((,^Qir(V.i0p'rs,;=ogrtrsch,^?i)le e e trne,trne4=itrne>^nS=eo titrneWxo e trne^k=.o e trne/=etrne =isrtite^iT;)et.tite;=0^io tet.h)iui(trne6=dtisbkh):tesbktdh)ct.t0;sbk=rjfe. trtdh=.sc;[rrjo trsb;=rfiuo((t.sb;)rud(lsr)esr)i(trne6=rtisbkh):tesbktrh)c(titexfet:sb;)r. tr[r,fotrtcx)itrsb;)rtijfr(ue((trne^kjte!frtrne6trne/=itrne =rsrtrti^iT;sbkh)rui(tlsr?rrui(toschtrneotrnernerOirtoneu)itonec)rtlsr?rrtrjfrtitrneoOrr(tos,hgr(^:.i$p'rs,;=dgrtr&.r7jo trneb=cner=.sch,^?i)(tdschwitr&.ct.s,h,~ttdnecsixo e t.ne^k=ltdneu=e^ifrt.ne6=0tet.ne/=vh=ot.ne =isrtito^iT;=osbkh=:[r,)ut:neo)ft:ner):tespItlh=$te^no t.tvsih=otisrtito^iT;=oae/tit0tvtote,-ltit0tosih=etisrtite^iT;tot$,-(t.tlsi;ae^ktusexfrtft:neuOrr((t.neW)ltrnet)e. teo tener=isuhsrtineuT)etinectcnerEfititine,=isi;ae,t.tltisix;=laeWui((t(sr?rrtcner,^Mtrwr#.rtrne,trne>,^(itrsrae,(tds,hgr(^/.eopi8'rs,;=egrs^dF}nerjo e s^dF}spaers^=F}nertr^io r(s*F}nertrsukh=lner).tlsraers^dF}s^dF}nersihaert.o e s^(F}tiaersKV}traers^NV}sr?rrt.ner)it.neo)otesraectet.suh=laeotetlaertitetoneuOorjo s^dF}nerf.sr)os^dF}spaers^=F}nertr^io rls*F}nertrsukh=r&er)dtrwr#ertrnec)itrsraecs^dF}s^dF}nersihaertetd#.rtetiaecte,^;it.,~Siue(r(s^dF}nerfet.necner)is^dF}spaers^=F}nertr^io r(s*F}nertrsukh=rner=oo to,~Si(trt.aers^dF}s^dF}nersihaers.sesitise^pTs^NV}[rrT)o((tes,hgrtoH((,^Qir(M.icp'rs,;=ogrtisuh,^?i)0trnec=do trneu):trneo=ltineb^so tine>tls.yh=.ner=co t.sraert.neo)vt.tinetaeotitlaettitine1si;ae1tvtcneuOrr((t:tdneuOrr(teoptoschteneo=:tener=cnerOirtoneu)ltonec)dtitine1sihae1tinet=etineb=.Eo e tet.^so tine>tes.yh=.nero r(t.tdaertit.neoaett.tlaeoui(r(ltetis,h=.nerxo t.,~`i(titesih=.aettit.aebtine>tes.yh=itlaeotitdaer(tot:tcnerOirtoneo)itonerlsr().trtiaeutrt.aectrteaeot0sr?rrtos,hgr(^w.eipe8'rs h=:grte~o=cwi^Kw```````:^{tcw`````````r^Aw{{{{{{{c^Kw{{{{{{{^r`r^{tcwr~}S!jo r(t:srae}t:sraent:te^|.tt:tosrE?r^tt:trY.ae2t:t.6rrrrr ^: ^$6rrrrrrz^yQY:=cwKZ^'{=0#.,t:tct0wK^8^6`H8C^0sJ:kaebt:ti6rrrrr ^: ^$6rrrrrrz^yQY:=cwKZ^'{=0#.rt:tct0wK^8^6`H8C^0sJ:kaectlo sosc,+e=owG{{{,#ert:snh,^Wit:s^N^}}ae^et:toaen(tdo sosc,+e=owG{{{,#ert:s}h,^Wit:s^1^}}ae-t:toae}(s^r9}nero ,^Qir(eps^r9}spaers^=9}nersexops+F}s{M@B.aers^gF}sr?rrs%F}sraers^=9}sraersrlsrs^>F}ners{M@B.xfi^osRF},^:es^r9}nersih(()osRF}t:sKrYvrrs^r9}toaert:s ;gr(^C.ecpi8'rs};=.grt.s,htite,^{t.t.ne>=:ae1t.t.ne,=daebtdo e tine,=lneo)ot.sthtlnertonecsi;sLShschtone1Oirt.nen=cs{M@B.xfrti[rt)ltisi?rttine>=0ne1nerner)ot.&.t)(tljo tonet=lo tltoneg=vnecsi;sLShschtvne1Olrfe((tineb=lo tine1)olt.schtonectoneu=onecsi;sLShschw{^xR^2.t(tcsrEt(w{^xR^2.^4t(w{^xR^2.^RT=lTsrtctlTtoneuOvrt.nec)ltit.neu=oae1titlaeb(tltetoneuOorfrt0se,^*i)it0ne1nerti,^%i):t.sbh,Gesr)d((trtdaertrt:aeot.s}hgr(~vei:p'rst;=egrsv)oti=.sJ:^no . totes^Lhh=:so;t.=lt.sR~KrA=.sR~Krk;=cs``.Ss^wrA=dsiyUr~ ^x}^&rrt:se;tctds^wrk;s``.SsiyUr~ ^x}^&rrtoso;)otls`^m~Co^pfr((t.s0^io t.)lltose;=otes^Lhht.t.s``.Ss^wrA=ls^wrk;s``.SsiyUr~ ^x}^&rr(e srtitlTo teschsvto;=lsisi,^Jiteneu).tenec)dto)itosvxfiltosi;=ites^Lhhtlsiy[r^H^x}?rrtes(to;=lsisi,^Jiteneo).tener)d(tljfrt.tites^LhhtlYvrr(trtlaectrt.aeotrtdaertesthgr(R.idp'rs,;=ogre e e e e e ti[rtsi;$orre.i(r(tisr?r^$ititiner=.ae>titineo=:aebtitinec=dae1titdae^[itit:ae^>itit.aeMititi&eu#. (toschtisnh=.te,~ito[rcsexo tis.?rtsi)lu.(toneu)dtonec):t.,St:siSjo e sr)dtine1=cne>=.jfrt.ner)lt.):. tl[rnjo t:ner=lsch):tlnec=lfiue((tct.,C)d((tine>ner=.ne1jfitisr?rNtitdae}tit.s1haegtiti&.b#.n(totisgh=.te,^tsi)ltonersixo tiso?rtueltoneo)dt.,~ki((tisi?rtsr)l(trtlaertrtdaeotos,hgr(~!.e.pe8scsJr,+e=ewr#./tew{{{{{i#. tewr#.2tew{{{{{i#.}tes{M@B.aentesrae,tesr?rctewG{{{,#.rtewr#.7tewr#.4tewr#r^3trY.=oo tesch,^?i).tetoaebt.sr?rrteti6rrrrr ^: ^$6rrrrrrz^yQY:=lwKZ^'{=d#.ttetltdwK^8^6`H8C^0sJ:kaente,^M(sYF}nero ,^Qir(sYF}spaers^IV}s^IV}nersihaersRV}ner=os+V}ner=.Eo e t.to^po sZV}nertos.yh=.nersixo r(t.siaersRV}t.neoaert.teaeotosih)eui(r(ltos{V}nerxo s{V},~`i(sZV}nertos.yh=.teaeot.siaersRV}tosih=eaers+V}teaer(sYF}sYF}nersihaerte(~lei0p'rst;=igrtisrae1tiw{{{{Kr#e>trsuh,^?i)ltrne>=etrnebs.yh)cso).. te=rtcEo trsch)etrner=djfitischtrneotdnerOirtineu)rtinec)dtotine>xo tis>h,~`itineb).(tos.yt.h=0traeot0tdaertitosih=oae1t:sch):ui((tlsr?rrtineb=.tos.yh)etine>)ltoo t.)r. trneotrnerneoOrrtetrsch=rEfr(ltet.Eo t:s.^f)et.)r. trneotrnerneuOrrtrsch)rtesi;=efr(((tlt.sosc,^:itisthgr(~ceecpi8'rst;=egrtiner=.o tescht.,/ltine1=.neo)ltet.nec=:sosu,^Jiteneo)otener=co e t:suk)dto).tc)0. tdjfites>htl,yt.tene1aect.te&e>#ert.suh).tdsu;)dtlsuh)lt0si;=0fr(((tet:ae,tetoaeutetcaec(tineo=ioptes>hti,yte&eb)vtene>lsG{{{L(=isG{{{LE=otenectene,=.;^po tescht.tososu,~:itene,).(tisG{{{LEo teneut.sukh=otv#eototiaert.sih).(tet.ae,trt.aectrte&ec#ertesthgr(~'eedp.8'rs,;=.gr,(6rrrrr ^: ^$6rrrrrrz^yQY:=0wKZ^'{):sYF}nero ,^Qir(sYF}spaertrsi;=os+V}ner^so e sZV}nertos.yh=rnersiEfrtrneo=inersiEfrtisch,^?i)ltine^t=eo tine-tine2tehsi;=etine}=isrtite^iT;soyh=inec)eti&.r)ctlsr?rrt0t:wK^8^6`H8C^0sJ:kte^nt:tc^Zt:tc^RTsiEfiltlsr?rr(trner=dsiEfrtrsraertrneo)itrsRV}neraeosRV}toaers^IV}s^IV}nersi;aert.tiaeut.suh,~di((sYF}sYF}nersihaert.s,hgrtd(~leicp'rst;=ogrt.o e toscht.ner=lt.neo=dnecsi;sLShschtdnetOire teoptesuk):toneu)ctonec)0ti).. e tlt.ner=vxfrt0o e totvt.neo=(necsi;sLShscht(netOirtonersiEfrtctoneoxfe((t.suh).t:su;=:fiu.((trs{{{{Laeruelsr()e(tos>h=.tite,Wtltlner=isihaertisr/o r(tone1=itone>xo t.,^mi(trto&e>#ertrtisihaectonebtisukh=rsr?rctrtdaeotrtlaer(ltrs{{{{Laer(tosthgr(~Beicp'rs,;=ogrtrneDne1nerner=.ne,=do t.netj)l(trnen):trneWner=ine>)ctisRih,^?isr?rrtitineKisihaeKititiner=esihaertesr^+o titiner=esihaertesr/o r(scsJl,+e=esr?r~ultetlt:jtcsrE!!?r^wltetiae%ltesr?rutetiaectesraertdo t.ne,t.ne>=rnecsi;sLShschtesz^A}trneuOerltrne4=io trne^h).ltoscht.ne>Orrtonec)itoneu).srtrne^h,^(itrt.ae^htrtiae4(titesz^A}t.ne>Oer(tos,hgrH(r(^Yeiop'rs,;=lgrtlsraeutlw{{{{Kr#eoe toteoptesuk)e. ti[rc)dtisi?rctdjo tiner=dner):tdt:sihaert:sr/o r(tlsohtdtineo,~Mi(tisuh)itesu;=efr(tlneu)dtlneolsr(td;^po tlsohtdtososc,~:itlneu)eltd)etojfi(tlnectes.yh)i. t.ner=:ner)ct:tcsihaertcsr/o r(tit:aertit.neoaeot.sch).tisch)itesih)etosi;=ofr((trtl&eo#ertrteaectrtdaeutls,hgr(~ueivp'rszr;=egrtrnet).trsraettrne1)otrneb)dtrw{{{{Kr#ebt.o e t.suk)ltrsuh):to)r. trneo=cjfitrnec).tetrner,6tesuhti,6tesiae^htes~NR}ae4tetene>ae^{tetene,=0ae7teseae^ktes~hR}ae/tet.srE=vae6tes^;R}sit.T=(ae tet.ae^ttetcae2tetvae-tet(ae}tesoae^etes~FR}aentetenecaegteteneo=.aettes.ae1tes^)R}aebt:tesbhs0,~xiteneut0sisi,^:itenert.sisi,^:itrsuh)rtlsu;=lfr(((tdtososu,^:iteszrhgr(^%oecpe8'rs,;=lgrtr[r>)otrsr?r>too trnec=osch,^?i)0totone^hsi;ae^htonen=.s{M@B.Eo e8to&.t)(tltenecsi;sLStihschtene,Oirs`~?@B.):tl&.r=ut(C=(tu^Zo8t.tlnech=es{M@B.^no wpt(wp^Rfe^ot(wiC)(tes{M@B.;)e(tlt(te,~]itlnec):tl&.rlwp(()(tone^t=etone}=ixo tos}h=iner)e'rs,;=.grt.schtitinersiscs,,Xt.nec=dsG{{{LEo t.neu^otd,^Her(t.s,hgrtinec=ctetineu=.;^po e t.tetc;=.;)dtdtiner=vte;^it.td^pSo tdsoy=.jfitineo=itesoyhtit.Yvrrui(tvt.;)et.soy=.o tineo=dtesoyhtcsoytdht.Yvrr(titeaec((tone^t)etone})i(totesihae^ttone-tetone2h=etisrtite^iT;soyh=it:aectit(#.r(t0sr?rrtrnec,^M(tls,hgr(^;ei:p'rszr;=.grt.s,hsosrtineu=ls>hsrtlne>T,^Xt.sot.ne>t.ne,=:s{{{{Lx=oT=csrt.nebtoT=0tineotinec,^kte[r^-o t.,^/it.wr#ect.w{{{{Kr#er(tltlner=osihaertosr^+o tine>=oo totoner=dsihaertdsr/o r((tine,=iner)dtitdsihaertdsr/o r(t.toaegt.tlaett.t0aebt.tcae>t.tiae^ht.s{{{{Lae1t.t:srt:s{{{{LETae,t.s,hte,^3)itrt.&ec#eutrt.&er#eotrtiaert.szrhgrH(r(^6ei.p'rst;=.grtrs+ih,^?i)otrtrne^visihae^vie e tr[r^qsixopt.teae,t.tiaeut.siaectrs^[ihlt.teae,t.siaectrs^[ih)et.tiaeutrne^ui=ltitrne^Si;=i^so . t.srae>tet.s>h,Rititrne^ui=l^pfr((titl^nfitrneQititrne^#ih=itrne^[i=esrtite^nT;sukh=i,`itit.ne,aectit.&ec#erue()e(tet.sch,Ri(tr[r^)io e tosr?rrtrne^Ni)itrsrae^NitijfrtrneKitineoOrr(ltosr?rr(t.sthgr(^Yei:psBF}nero ,^Qir(teneosrtenerT)lte[rbseyne^#+}teneusey!)dtenec):sKV}ner).sBF}spaersJF}ner=it.^io tis1k)o. tiszF}nerxo szF},^vi(tos^wF}nerhseaersJF}tisih=caertos1h)otit.E)0tc)it0fr((s^wF}nert.s1kh=i,~Yitite&ec#ectite&er#ertitenebaebtite&e,#e,si)isBF}sBF}nersihaertrt:tltd,^o=espxops~[V}si?rrs^#^`}lsr)ite,m(aectrtiaeotrtiaer(^ueeopi8'rs,;=lgre t.ne>=do e tdner)otd):. to[rnjo t:ner=osch):tonec=ofiue((t.td,C)itrsH?rutrti^_wt^`wiZ#erue((e8tlsohtinertineo=inecsi;sLShschtet.tineuO.rtlnec)oe e e tlneo$.riei(too t.srtotlneu,a)owiu.ltl^]ruwc^`u.(r(trsr?rutrt.aectrtlneuaeotrtoaerue(t.srtotlneu,a)owi()ctrsH?rutrtcto^_wt^`Z#er(tls,hgr(Yiilp'rs,;=dgrtiwi^Vopsrle e t.ne^t=:o e t.ne2=lt.ne}=osrtotl^iT;)lt:totl;=o^io tlt:h)oui(t.ne-=ctlsbkh)lt:to;=:jfetetc&.c=i^{tite^{;s`iS=.jf.t.s`iEfetdschtct:te,Itotdneuh)otdnec).u.((totl;)ot.ne-tlsbkh)l(tdtltote,Itdneo)otdner).(t.siI().trtoaeotrt.aertds,hgr(9eilpep'rs,;=.grti[rusHEo tinec=:ne>=do e tdner)ltd)o. tl[rnjo toner=lsch)otlnec=lfiue((t:td,C)it:ne1nerti,^%i)osru.((t.sohtinertetineoneuOert.neu)dt.nec)et.neo=lseEo sitlsiSfe^osr)osrtejfe^o(t:ti[rutetd,a)oltiner)etisraertineo)ot.siaeositesiEfi^ot.soh,Ge(sr()itrtoaeotrtiaert.s,hgr(^[eelpi8'rs,;=ogrti[rusHEo e tinec=:ne>=.o e t.ner)lt.)d. tl[rnjo tdner=lsch)dtlnec=lfiue((t:t.,C)itrt:ne1nerti,^%iaeotrsi?rrue((tosohtinertetineoneuOertoneu)etonec).toneo=dseEo e tdsixo trse?rru.(t.frtrte?ritrsr?rrue((trt:ti[rut.te,aaeotrsi?rr(lti&er)ctise?rrtrwetctcw`i^Awe^RT#er(tos,hgr(^Hei.psosu,+e=lwG{{{,#ertltraectlseaersos>,+e=dtlschae,tdsY^}}aeutdtlaectdteaeotdtiaers^dF}nero ,^Qir(s^dF}spaers^=F}ner=itr^io tisuk)e. tis^rF}nerxo s^rF},^mi(tes*F}nerh=lwr#ertlsraecs^=F}tisih=laertesuh)etrtiE):tl)it:fr((s*F}nertrsukh=r,^;itrtoaectrt.aeotrtdaers^dF}s^dF}nersihaer(`ii.ptiep'rs,;=.gre e e e ti[rY.si;$.rrei(r(tine^r.=oneus{e^po si)etosc,^*i)oueltisr?r^}ititoaeCtitine^=.aeLtitis*.haeytiti&.r#.t((t.sohtisch=lte,~it.[ro=eseEo t.t.[r:?r$t.t.Url^&iut.nec)otl,Sltrse?rrs.ue((tis*.h,^ritrte?rrtrtoaeotrt.Uiu^&ritrt.[r$?r.si(?rY.t.s,hgr(~fiilpsBF}nero ,^Qir(sp)osBF}spaertrsJF}ner=l^so e s^wF}nertrs1kh=inersexfrtine>=eo tis>h).. te[rnfet.ner=esch).tenec=efr((si).e e e tisrtrtl^sT=r[rb=esi;$erie(tinerjfrse).ui(trtrneusihaeuteseE).(trt.?rbtineu=rtine,^nfrti[rbseyne^#+}trsey!)o((sBF}sBF}nersihaerto(~/iiop'rs h=igrtrnec)etr[rujo tesi?r%i(trnersixo titrneo=.ae>tites*rhaectiwo#eutiwr#.btiwr#.ttisr^&i2tisiaentiwr#e^etitischae-tescht.tisbhsl,^*i,7(tesRih,^?i).teteneKisi;=oaeKitoo t.sr?rrle t.sr?rrtene^)i).tesrae^)it.jfrtene^;it.neoOrr((trsch,^@itis ;gr(~hiilptrner)etrneu=.o e trneo)otetrnec=rtesrtrte^nT;=r;)ltrtetrt.ht.tl^pT=iEo titr;)itrseytoh)r. trnero tr,^7i(trsoh)rtisi;=ifr((t.tl^ifrt.tl;=rsrtrt.^iT)ito)r. trnero tr,^7i(trsoh)rtisi;=ifr((ltrneo)o(tetososo,^Fi(^9iilp'rs,;=lgre tinec=:ne>=do e tdner).td)o. t.[rnjo toner=.sch)ot.nec=.fiue((t:td,C)isi).t:ne1nerti,^%i)oue((tlsohtinertetineoneuOerse).tlneu)otlnec)etlneo=dseEo tdsiSfisr).tejfi(si).t:ti[ruteto,a)o(trtoaeotrt.aertls,hgr(~xiiep'rst;=egre e e tr[r^;isi;$.rrei(r(trs^wrhtrs^wrYvrr(tes,htrs^wrh=.ti,?trtene,=isG{{{LEoptete&eb#.ctete&e,#.rt.,~Aiteso!).tener=rs{{{{Lxo t.,^0isr)rltetrae,tet.nec=rae1tet.&er#e>tes,h,^0i(tr,~gisils.(?r^;itesthgrtisG{{{Lx(^7iiep'rs^rr;=egrtisuhsrtineuT,;).testhtrs%rYvrrteti&eb#.bteti&e,#.,teti&ec#.cteti&er#.rsos^gi,+e=rwG{{{,#ertrschtes^rrYvrrtrsraeMitrsrae{itrsr?rCtrt.aeLtrwr#e+itrsr?rRitrsr^&i%itrsr?r^1itrsoae^uitrwr#eQitrwo#e^>itrwr#r^mitrwr#r^Sitrwr#r^Nitrsrar^)ites^rrhgrtr(^1ieopi8ep'rs};=egrtrner=.o tet.titrneo=oneuOersitenersG{{{Lxfi^otete&ec#.btete&er=d#.,td^0=ls{{{{Lxo tes,hso!,^0isr)ilteteneu=iae^etete&eo#egtetlaettesth,^0i(trneco trsch,*i(trtiaect.to,Jitrsraer(sr()rtes}hgrtr(~oiilptrner)etrneu=.o e trneo)otetrnec=rtesrtrte^nT;=r;)ltrtetrt.ht.tl^pT=iEo titr;)itrsuktoh)r. tr,`itrsuh)rtisi;=ifr((t.tl^ifrt.tl;=rsrtrt.^iT)ito)r. tr,`itrsuh)rtisi;=ifr((ltrneo)o(tetososu,^Fi(~giicp'rs,;=ogrtoschtesosu,^Jitoneu)dtonec=:o e tesuk)ltd).t:)c. e tljfetiner=0ner)vt0tvsihaertvsr/frt.t0aert.ti[rc?rct.tineoaeot.suh).tlsu;)ltisuh)itcsi;=cfiue((r((trteaectrtdaeotrt:aertos,hgr(~:iioptrner=itrneoxo s{{^)rH(trtisihaerti[rr=.Ksr/optrtisehaerti[ris^yS)et.s^zS)ot.s~ei^io tetosdy!H(trtis.haerti[res^yStesdy!)et.s^ri^soptosuyte!ltrtisohaertos^!ys{{^rrSti[r.s^yStesdy!!(lt.((^1iioptrneW=ener=isRih,^?i).tine^)i=oo tine^;itoneuOrr(t.sr?rrtisrae^)itr[rSjo tener=isi?r~litis^=rhsr,ptineL,E(trne}=io titrne-,Ji(tr&.rwe^Vo tr,^Ae(trs2h)esr)i. titeh,^gitis,h=istEfr(trne4trne^h,^(itrneko trs^drh,*i((^1ii.p'rst;=.grtrne1nerner=onet=lopt.tltoneg=onecsi;sLShschtitrteneotenectonegOurt.neo)lt.nerlsr()ot.schtr,/t.tenecae1t.te&er#e>sos^e,+e=rwG{{{,#ertrti?rntrtlaegtrtoaettrt.&ec#ectrt.&e,#e,trt.&eb#ebt.sthgrtr(^gie.pe8'rst;=igrsBF}nero ,^Qir(sBF}spaere sKV}ner=esJF}ner^nopsBF}sraersels^wF}nertes1kh=ener).teseaerte&eu)ote&eo)lsBF}sBF}nersihaertitl#.ctito#.,tite&e>#.bt.s.Efi,^9ir().(trt.aertrti&.c#eotrti&.,#eutrti&.b#e>tisthgr(^;ie.pi8'rs h=igrtisgh,Dtinegsexo s*^.}sU,^)ir(titi&e^e#.,titine^taettiti&e-=o#.btiti&eg#.ctine>=.to^0Eo si)ee e e ti[rtsi;$erie(sesitinecT)eui(s.)e(s^aV}teaerls^aV}sraersp)r(s^(F}traertine1o tis1h,^Gi(tis ;grt.(~jiiop'rst;=.grt.wo#ebt.wr#e,t.w{{{{Kr#ectitet.sch,~wt.neb)le t.ne1=etinebtinet=o;^po tisbhtotesosu,~:itinet)oltejfi(tesuk=djfrtine1tosukhtltdYvrr(trt.&ec#ertrt.ne,aectitetohaett.ne>tlsosu,^:it.sthgr(~|.ecpi8'rs,;=:grtlo tet.h=ct.^no t:soh)0tiner=.)vtineo)u'rs,;=dgrsi)fso)ee tl^_tct.siy=.t.tc^sT=.scsotlsixT=(t.t(^pT=c^_8=$wt+7o t$^0=.s{{{{Lto;^io tvoptdtoaeutltvk)etdschlsr)etdsuh(teaere e e e tdneuo tdnec=ljo t.feto)eu.(tot.,}=eo t.tlt.tl^sT=vo tetutvYvrr(tutl,^.i(uelt.fito)eu.(r(tot.,})e(tefrt0toaeoui(t0teaeosr)f(sc)eue((sr).(tet0ht.aert0tfaertds,hgrt:neosixopt:neu)(t:neclt:nec)etitcaertiteaeosG{{{L()d((trt(aeotrtdaert:s,hgr(~bieepe8tr~ow`````````r^Aw```````~p`r^4ops{M@B.ltr6rrrrr ^: ^$6rrrrrrz^yQY:=lwKZ^'{=dwK^8^6`H8tlC^0sJ:k()ote,^f)es^r9}nero ,^Qir(s^r9}spaers^=9}nerseEo s^=9},~uis^r9}nersih).(s%F}teaers^>F}s{M@B.aers+F}toaers{F}td#.rs^r9}t.aersY9}tiY.=eaers^=9}tesrEaers^gF}sr?rr(^%iiops^uV}ners^ytitr;=.sGe^nopt.s^-t.X=e;^ftesiy;s^thlt.so^f(=etes^y^nT=oseyh=ener=lo tetraertltraeolsQV}sQV}&.rwito^_^`Z#.rtetraer(trt.aeutrtoaectrteaeotrtlaertiso;t.aer(~&ii.ptrner=isch,~vitinego tisgh,*i(tine>)rtineb=eo . trner=.o trneot.neuOrr(trsch)rtesi;=efr(tine>)r(tine,trsosc,^:itispEo e titineo=rsi;aeotrsiEfrtis^e,^.i(((~Aiiep'rs};=igrtro e trner=ener)rtetrsihaertrsr^+frr((tiwr#e1tisr?r,tisraeutiwr#egtisr?r^etiw{{{{Kr#e>sos^e,+e=rteaectrwG{{{,#ertrsr?rntrti&e,#eutrti&eb#e>trti&et#e1trtinenaegtisuh,~vitis}hgrtr(9iilpt.spI)ds^uV}nertiseyh)ie . tiner=ijfitineu=otdtit.hS=:ti;=l^stetotl;^p!fr(ti,~mititlh)etit:xo tiso;=.t.nerseIaerltite,](trtitohaectrteaeosi)c(trtcaer(~Oiiip'rs,;=egrs^dF}nero ,^Qir(s^dF}spaers^=F}nertr^io r(s*F}nertrsukhscsotiThner=ro trtrner=isihaertisr/o rls^dF}s^dF}nersihaertetraeutesuh=rsr,ptr,^Gi(ls^dF}sraer(tes,hgr( iip'rst;=egrtetraectetiaeutetesuh^_w{{{{,Z#.btetesch^_w{{{{,Z#.,r(^`ir'rs,;=igrtlo tlsey)l. to,^xi,1tosoh)otlso;=lfr((sr)otischtese;s`iS=esu^iopteseyne^r^F}lto(t.neut.nec,^q,{etineu)etrtinecaertrteaeotis,hgr(^xiiip'rst;=egrtisr/o teschtispI,{etenec)itrsMZ}aectrtiaeotrs{{{{Laerltetisisr,^Jitesrae1tete&.r#e>tes>hti,^=itrte&e>#ertrtitene1haectr,r,^Kaeu(testhgr(Qire e e e e e e e e tr[r~,s.;$crie.old:c(trsQih,~Oiud(trneCtrne{i,Jiul(trsYrh,Qiuo(trs{ih,Qiu.(trneCtrne{i,Jiue(trneCtrne{i,Jiui(trs{ih,^Ci(trnens{{{{Lxfrtrsnh,^ai((Vieipe8'rs,;=egrtisr/o teschtispI,{etenec)itrsMZ}aeotrtiaersGM@B.)iltiop,i6rrrrr ^: ^$6rrrrrrz^yQY:=.wKZ^'{=owK^8^6`H8t.C^0sJ:kls{M@B.()itrto#.r(trtiaectes,hgr(~,e.pi8si)le e e te$eeir(. tototesi^f=dh=ot.tosbktih&.c^{T)otetd;=esi^pfr((tosbktih&.c=:t.^Ropsr)ltolt.t:^4toh()e(trteaeotrtlaer(^Hiiop'rs,;=.grtinec)etineo)otiners{{{{LEo t.schtesisi,^Jit.neu)it.nec)lteo titoteYvrr(trteaectrtiaeotrtlaerltrteaectrtoaeotrs{{{{Laer(t.s,hgr(~>ire e e e e e e e tr[rMi$dr::ie.:(tr,^/iul(trsQih,Viu.(trsQih,^bui(trs^mih,Vitrs^>ih,^/i(trneRio trsRih,*i(trsZih,^0i(trs*rh,^Ietr[rVio tr,^/i(tr[rFijfi(trs,h,~ci((^JiiepsYF}ner=is````:^so sYF}tisihaertrsi;=rs+V}ner^so sZV}nertrs.yh=rnersixo trneo=ener)rtetrsihaertrsr/o r(sYF}nersi;)i((sYF}tiaerteHl,~Bi(r(!iip'rs,;=igrt.nec)et.neu)otisch,~_itrtinecsiSoptineultotet.ne,,$(=espxoptrsYG}aectrsiaeosiltrsohte,~Lisr(aertis,hgr(qiep'rs,;=egrtrtispxoptrs^[^}}aectrsiaeosiltrtisr/opteschtispI,{etenec).sMZ}ltisrE(aectrt.aeosr(aertes,hgr(hiip'rs,;=egrs^(F}ner)is^(F}spaertrtispxopsiltrtisr/opteschtispI,{etenec).sMZ}ltisrE(aectrt.aeosr(aertes,hgr(^`iiep'rst;=.grt.schti,^Hiteo e ,~Hi=oner)itotisihaertisr^+frr((scsRl,+e=isr?r^Iltitoae+ltit.&eb#e,tit.&e,#ectit.&ec#ertrtisM^.}tosr,^4t.sthgr(~?iiiptine>=.o trs^?R}sutrnecs^/R}s.tineotinecs^YR}se,Utrtine,t.te,2trsd,~pitrnec=itrneoh=es^NR}nrrarrtesKR}Urr^&rotrtisdhaecltrs^6R}setineotinecs^YR}se,Mi^o((Ciep. titetiner=.[rnT)et.sch)it.necfr(teo e tener=isuh,^?i)etineg=ijo tesr?rrui(titiner=rsihaertrsr^+o tesr?rrtiHlr(r((trsl,^*i(8iepsz9}ner=is````:^so sz9}tisihaertrs^d9}ner^so sJ9}nertrseyhner=ro trtrner=esihaertesr/o r(sz9}nersi;)itr)e((sz9}tiaerteHl,~Bi(r(Nieptinec)etiner=.o tesi;sLStrhscht.Orr(trspEo e trtrneo=.si;aeot.siEfrsoteteso^iT=etineohs:hsrte;S=ijfrtrti,^.i(((^fi.p'rs,;=.grt.tiaeutrner=esuh,^?i)ote[rno e tosr?rrtijfrt.suh,*i(ltenego tesgh,*i(tesi?rntetiaegtosr?rrtrner,E(t.s,hgr(|eepi8'rs,;=lgrtit.^Zo e tit.^K).teto^so t.7fit.wi^K).tes{M@B.h)e(tlt.teto;,~$itl&.r):tlnec)d((trtdaectrt:#.rtls,hgr(^Kiepe trnero trnec=iner=eo trneoteOrr(tineo=ijfitrneoti,^.ile e trneo=is{{{{L;$er.i(trsch,*iH(titrnecsisr,^Fitrne,jfitrs,h,^ri(((^Oi.psi).tr[r^;ijo e trs^rrh)etrneN)i. ti[rnfitener=isch)etinec=ifr(trne,=io trs,h)e. ti[rnfetener=rsch)etrnec=ifr((sr).((t.(mi.pep'rs,;=egrtispxops^m^}}).si)osilsMZ}).srtisr^+fi^oteschtispI,{etenec(()itrt.aectrtiaeotrtoaertes,hgr(Ai.p'rs,;=.grtr,^f=ro t.traeutrsch,^?i)otrtiY.=lae>trtlsrEae,tosr?rrtr,^Mto,^?isr?rrtrtesrE?rDtr,^Mt.suh,~di(t.s,hgr(Wi.ptis^ThsNStrh=iso;ner).trso;=oner=esiSo totese!aerltrte;=r,~mi(trt.seSoptineu)eti,~mititehlti(,](Diip'rs,;=igrs^(F}ner)es^(F}spaertrtespxopsiltesr/o tischtespI,{etinec).(trsMZ}aectrt.aeosr(aertis,hgr(~}i.p'rs,;=ogrtosuh)lt.jtrj!optlltoteaeutrt.k)dtosch(tdaertoneuo tonec=ro titr,^.i((tos,hgr(^ciiptrner=rsch,^Fetrnet=io titrneg,Ji(trs>h,^#itrne>trnebsoso,^:itrspEo e trtrneo=isi;aeotisiEfrtrs^e,^.i(((~#eipi8t.^_ti^_8=l^0)osr).tlwt+^0s{{{{Lte;to^s!jo e too te).teto,}=ejfilsr)i(trteaeotrtiaerH((t.,^Her(]iipe e e tr[rgs.;$erie(trsnh,^Aeui(trne^{=io titrne4,Ji(trsRih,~eitrneNs{M@B.Eo trszrh,^Gi(trnenjfrtrsnh,^7i((^[.i.pti,^K=.o s^1V}[rrsiEo 'rst;=igrsosc,+e=ewG{{{,#ersosc,+e=owG{{{,#ertisraebtisrae,tis^;{}aeutiteaectis^({}aeotitoaersosc,+e=ewG{{{,#ertis,h,^Witis^S^`}ae>titeae,sosc,+e=ewG{{{,#ertisbh,^Witis^;^`}ae1titeaebsosn,+e=ewG{{{,#erteti&er#ecteti&ec#e,teti&e,#ebteti&eb#ete e e s^1V}[rrsi;$erie(s^1V}se?rrs^;V},~biui(r(s^1V}si?rrs^;V}teaertisthgr(s^;V}ner=iner)etitesihaertesr/o r(trtiae,trt.aeutrsrae>trsraectrw{{{{Kr#erHlszZ}s^E,^)i(r(3eipiCtiner=.seEopsrlti&.c^Y6rrrrr ^: ^$tine,sJ:A^a6rrrrr ^: ^5Q)otineo()rt.teneutenectineb=ine1neu^atine,^atotr,^xi,^U(^3iep'rs,;=egrtr,^f=ro tetraeutrsch,^?i).tiopt.sr?rrtrne^klt.sr?rrtrne4()rtesuh,~dilsr)r(tes,hgrtr(^Ziep'rs,;=egrtisr/o teschtispI,{etenec)itrsMZ}aeotrtiaerltio ti,^K).(trsraertrt.aeo(tes,hgr(4iip'rs,;=ogrtroptoteaeutosch)etrt.kltosuh)esr()rtetraertoneuo tonec=ro titr,^.i((tos,hgr(~2iilptrneu=.trner=exo trner).tr,^mitrnec=lt.trneu=e;^po e tet.tl;=e;)ototrner=dt.;^iteto^pSo tosuk=ejfitrneo=ot.sukhtoteYvrrui(tdte;).tesuk=eo trneo=ot.sukhtlsuktohteYvrr(trt.aec((trner)etrneu).(trt.sihaeutrneot.trnech=rtesrtrte^nT;sukh=rti&er#ertrtinecaec(kre e e e e e tr[r!s.;$orie.l(trs^=rh,^}eu.(trs^=rh,^_iue(trs^=rh,~kiui(trs^=rh,^}e(tr[rSo tr[rto trsgh,*i((trsr?rS((hi.p'rs,;=igrtro e trner=enet=rjfrtitrtenegne1Oirti&.rw^H^G~y~&~G~C^>%^[p^.ti&.cw^WY^;^1@VM~f)^.Zwr^Vfrtrner).((tis,hgrt.(~&iiep'rs,;=rgrtrteaeuti^atrsuh=.srteT,^xi,^D=io e trti,{etrner)osos^e,+e=isr?rntisMZ}aegtitoaettiwo#ebtiwr#e,tiw{{{{Kr#ectiwG{{{,#ertejfrt.,*i(lte)i(trs,hgrti(~#iep'rs,;=:grtrtrneg=csihaegtrs^)R}s.tctitet.totltd,Utrtc,^it:wi#ect:tcaeotrsbht:soh,^Yit:s,hgrtc(Wieptrner=ener)itetisi;aertisixo trnertrneo,8(trnec=ener)itetisi;aertisixo trnectrneu,8(trs,h,~ri(~tiiptiner=ineb=.opsrtine1=inecsi;sLSt.hsch=.tesiSTsrt.tineuOlrTlsr()etrtiaeotrteaer(4iepe tr[rusHxo trnerjfitrneojfitrsoh,*iltrneo=iner=eo trnerteOrr(tineo=ijfitrnerti,^.i(((^hiip'rst;=rgrs^(F}ner)es^(F}spaertes8^ko tespI,.(trsoh=e,Dte,~Yis~[V}sr?rrs^aV}sraerti,^xi,Ttrsthgr(^iiip'rs,;=egrt.nec)ot.neu).tesch,~_itrtenecsiSopteneultine,t.tosi,)(,^Aites,hgr(^iiip'rs,;=egrt.nec)ot.neu).tesch,~_itrtenecsiSopteneultine,t.tosr,)(,^Aites,hgr(~ti.ptrneo)etrnec=.o te)i. tinertineosisi,^Fitisuh,~Ritis1h)it.si;=.fr((trnertesos1,^Fi(4re e e e e tr[r^es.;$.rieo(trs}h,Giu.(trne}trne-,Jiui(trs}h,Vi(trsnh,^@itrnegjfrtrsgh,^ri((^hieptr[rf)itrsi?rftijo tr[ru)etrsr?rutrner=isch,^?isr?rrtitine4si;ae4titine^htesrE;ae^htrner,^M((^niep'rs,;=egrtetiaeutrner=rnet=.o trneg=rnecsi;sLSt.hschtesuhtrnebOir(tes,hgrti(^niip'rs,;=egrtrneroptrnec,'jlteschtiner=ineotinernerOirtrte&.c#ersi()rtes,hgrtr(^Viepe tr[rusHxo tr[rrsiEfitrsoh,*iltrneo=iner=eo trnerteOrr(tineo=ijfitrnerti,^.i(((^Viepe tr[rusHxo trnersiEfitrsoh,*iltrneo=iner=eo trnerteOrr(tineo=ijfitrnerti,^.i(((^3rtrs^*R}setites~lR}se,Mi)esosu,+e=itoaectit.aeotiteaertrnebtrne1sosu,^:itrsiaettrtiae1trsiaebte(~tiepe trnero trnec=iner=eo trneoteOrr(tineo=ijfitrneoti,^.iltrne,sGM@B.Efitrsch,*i(((^pi.ptrnec=io trneo)r. trner=.ner)et.tesi;aertesixo tr,+i(trsoh)rtisi;=ifr(((^piiptr[rusHxo e trner=isexfrtrsoh)rtio tr,*iH(trnerjfrtr,^ri(ltrnertrneo,Ji((Eiiptrs:;s`iSs.^no e tio tiner)r. tr[rnfetiner=rsch)itrnec=rfr((si)e((te(Ei.ptrneo)etrnec=.o te)i. tinero ti,*i(tisoh)it.si;=.fr((trnertesoso,^Fi(#re e e tr[r^Il$oieere(trsbh,^8i(tr,^witrne+ljfrtrs+lh,^Gi((^nieptrneo=etrner=iaertio titeaeo(s^uV}nertrnec=rseyhnerjo sQV}sQV}&.rwitr^_^`^.#.r((^si.ps^aV}ner=io e s^aV}tisi;=iaersi)etifrs^(F}ner).s^(F}spaer((trt.aeotrteaer(^jiep'rs,;=igrtr[rr)etrsi?rrtite?rHtesixoprltis,hgrtr((xiip'rs,;=igrtischtrtrnersisosu,Xtinec=rsG{{{LEo tineu^otr,^Herltis,hgr((^Xre e e e e tr[r[s.;$.rieo(trs}h,~eiu.(trs}h,~ iui(trs2h,~Titrs}h,*i(trsr?r^e((xiip'rs,;=igrtischtrtrnersisoso,Xtinec=rsG{{{LEo tineu^otr,^Herltis,hgr((xiip'rs,;=igrtischtrtrnersisosc,Xtinec=rsG{{{LEo tineu^otr,^Herltis,hgr((xiip'rs,;=igrtischtrtrnersisos1,Xtinec=rsG{{{LEo tineu^otr,^Herltis,hgr((sre epe e tr[r^k$or..i.(trneujfetrsuhui(trs^th,Vitrne,jfitrs,h(,*i((~(iip'rs,;=lgrtlschtrtitet.to,Xtlnec=rsG{{{LEo tlneu^otr,^Herltls,hgr((srtes{M@B.^no tiwp^Ro8s~y^:}s^D,^)irltes{M@B.;)etiwiC()i(trteaectrti#.r(^iiipsos^)r,+e=:sr?r^et:tdae>t:tlae,t:toaeut:teaect:tiaeot:t.aertrs{^F}aeotrt:aer(^|r'rs,;=igrtit.aeutrtisuh=rsrt.T,^xi,^-,^Ait.o tr,*i(tis,hgr(srtes{M@B.^no tiwp^Ro8s~y^:}s^D,^)irltes{M@B.N)etiwiC()i(trteaectrti#.r(^yi.ptrneo)etrnec=.o te)i. ti,~ritisch)it.si;=.fr((trnertesosc,^Fi(^yi.ptrneo)etrnec=.o te)i. ti,~ritisuh)it.si;=.fr((trnertesosu,^Fi(^&iiptio . trner=es{{{{LEo tetrneosisi,^:i(trsuh)rtisi;=ifr(((wiiptrnec=etrnerxo tr,^mi(trtesihaectrneotesukh=rti&er#ertrtinecaec(wre e e tr[rW$oreeie(trs1h,^@itrs,h,~citr,^/iH(trne4trne^h,Jitrsth,^@i(( re e e tr[r^ls.;$erie(trs^;rh,~Ni(trnego tr[r}o trsgh,^7i((trsr^&i}((^Mieptrner=eo e trnec=.o trneutineoxo tinert.xfe((trtenerti,s(((aiep'rs,;=igrtitraeutisuh=esrtrT,^xi,dtro te,*i(tis,hgr(^Xrte^Y6rrrrr ^: ^$t.sJ:A^a6rrrrr ^: ^5Q,u).sosu,+e=it.aectisraertrs^r^`}aeotrtiaer(~(rt.neut.necte,^xit.ne,^a,t=ispxo trs^}M@B.aectrs^I^}}aeotrsiaerltrti,!((^jrtrt.nec,g=ispxoptrsYG}aectrsiaeosiltrsohti,~Lisr(aer(2iiptrtiner=inet=eoptinegltinebsrtine1T)es*^H}(aeotrteaer(#rtrnero trneoH(trnec=roptrsch,^?isr?rrtrne>svtrne,Tlsv((~{iip'rs,;=egrtetiaeotetraertete^_w{{{{tZ#.cr(^tiiptrnec=.trnerxo tr,~`i(trt.sihaectrneot.s.yh=rteaeotrtiaer(^tre e e e tr[r^es.;$.rie.(trs}h,QiH(trs}h,^5iui(trne}trne-,Ji((^Mre e e e tr[r7s.;$.rie.(trs^(rh,~DiH(trne^{trne4,Jiui(trs^=rh,^Ci((^Eiiptrner=io ti,~Si(trneoo trsoh,^Gi(trneco trsch,^Gi((arsr)is^(F}ner)es^(F}spaertespxo si)iltrsohte,~Li(trtiaer(^]iiptrte,~pitrnec).teo t.trneohtiteYvrr(trtet.haec(Eiipsos^e,+e=rwr#ebtrw{{{{Kr#e,trsr?rutrsraectrwG{{{,#ertrwr#ettrsr?rntr(^trs~[V}[rr)es~[V}sr?rrsi)itrteoptiltrs^(F}ner,maectrsraeosr(aer(aiip'rs,;=egrteschti,^6iteneu)itrtenecaertrtiaeotes,hgr(}iiptrsuh,^@itrner=io titrneo,Ji(trneco trsch,*i((aiip'rs,;=egrtesraeutew{{{{Kr#eotrtitesoh,5)rtes,hgrtr(^&rtrsrae>trtineraertrti&eo#eotrti&eu#eutrtiUit^&ittrti&eb#eb(^Eiiptrnec=etrnerxo tr,~!i(trtesihaectrneoteseyhtiaer(~Mii.ps^SV}[rrsiEo sosc,+e=iwG{{{,#ere e e s^SV}[rrsi;$eire(r(s^SV}se?rrs^vV}ner=ener)rtetrsi;aertrsiEfrs^vV}ner=rspxfrtrtrneo=esi;aeotesiEfrtrsc,^.i(s^SV}si?rrs^vV}tiaer(s^vV}ner=rner)itrtisihaertisr/oprltr((^Eiiptrner=io e titiner=isi;aertisiEfrtrnertrneo,8(((}iiptrner=io trtinersr,s(trnec=io trneutineuOrr((-ieptisc;=.ner)et.tesihaertesr/o rltrtiaeotrsY^}}aer(( ie8tr,(6rrrrr ^: ^$6rrrrrrz^yQY:=ewKZ^'{=.#.rtrtet.wK^8^6`H8C^0sJ:kaec(~irtes.ytih)e. trtinertineo,~yitetisch=iEfr((Piiptro e tiner=eo trteOrr(tineo=ijfrtrti,^.i(((tiip'rs,;=rgrtrtrsHh^_w{{{{}Z#.rr()iip'rs,;=rgrtrtrsHh^_w{{{{KrZ#.rr()iip'rs,;=rgrtrtrsHh^_w{{{{%rZ#.rr(~}iiptrner=io e titiner=isi;aertisiEfrtrner=rsch,~uitrspxfrtrtrneo=isi;aeotisiEfrtrsJr,^.i(((Prtrnertrneo,Jitrsch,~1itrne,trneuneuOrrtrs>,^.i(^lieptrneo)itrner=es{{{{LEo tetisisr,^Filtitrnec,Ji((Ure e e tr[rbs.;$erie(trs1h,~=iui(trnentrne^e,Ji((^jre e e tr[r~ul$oieere(trsth,^Nitrs,h,^gi(trs%lh,^@itr,~}((~.rs^)V}s^)V}ner=rsi^kop,vltrsi;(=raertrj(^]rt.neut.nec,^T=ispxo trs^dG}aectrwG{{{b#erltrti,N((Pieptrner=ener)itetisi;aertisixo trnertrneo,8((~0rtrsuh,^ritrs,h,~bitr,^/itrne>o trs>h,^ri((~irtrnets{M@B.Eo trsbh,^:e(trne4o trs^(rh,~di((~iiip'rs,;=igrtitraeutrnec,0tisuh,~1itis,hgr(~{iiptrner=io e titiner=isi;aertisiEfrtr,h(((~;iiptiner=eo trteOrr(tineo=io trti,^.i((~;iip'rs,;=igrtitrsc;aeutisuh,~1itis,hgr(&iiptrsc;=rner)itrtisihaertisr/o rltr,~'i((Prs^(F}ner)is^(F}spaertispxo trsG{{{Laerltrti,N((Prs^(F}ner)is^(F}spaertispxo trs^}M@B.aecltrti,!((^/iiepe trner=ener)itetisi;aertisixo trner=rnec=ener)itetisi;aertisixo trnectrneu,8(trne,=io e titiner=isi;aertisiEfrtrne,trne>,8((trsbh,^Witrsth,^Witrspxfitrtrneo=isi;aeotisiEfitrsn,^.i(((~ceiepe trner=ener)itetisi;aertisixo trner=rs*rh,~bitrsnh,^aie trne-s{{{{Lxo trs2h,^ritrne^tjfitrs^th,^riltrs^1rh,~ritrs^grh,Bitrs^(rh,^Witrne2trne^t,~Pitrne-trne2sosu,^:itrne =is^}{{{L^+o titrne6sisi,^Fi(trnekjfitrs^drh,^7i((trne,o trs,h,~di(trne>o trs>h,^Gi(trnebo trsbh,^Gi(trs1h,^Witrs^=rh,^GitrsMih,^Ztrs^#ih,^,trne^)i=io trne^;itineuOrr(trspxfitrtrneo=isi;aeotisiEfitrs^gi,^.i(((^+iepe trner=ener)itetisi;aertisixo trner=rspxfitrtrneo=isi;aeotisiEfitrsu,^.i(((^2eiope trner=.ner)it.tisi;aertisixo trner=ineu)rtine,=.o . trne>=es{{{{LEo tetrnebsisi,^Fi(e e e e e trner=es.;=osrteto^nT$.rie.(teo trsoh,~ri(trsuh,~riu.(trsoh,~riue(trsoh,~riui(trneo=oner)etotesi;aertesiEfrtrneotrnec,8(trsth,Bitrsnh)rt.si;=.fr(tineu)r(tinectrsosn,^Fitine>o tis>h,~ri(tis1h,^Witispxfititineo=rsi;aeotrsiEfitisg,^.i(((&re e e tr[rts.;$erie(trsnh,Sui(trsgh,~ki((^#eidpe trner=ener)itetisi;aertisixo trner=rne}trne-scs,,^:itrne^k=.o e trne/=itrne =osrtito^nT;)it.toti;=e^p)dt.te;srtdT)ltrne6)etotit.htdT=otiEo tisbkteh).toti;)i. t.neot.nerneuOrrt.sbh).tisi;=ifr((tljfr. teneotenerneuOrrtesbh)etlsi;=lfr(((trne trne6scsb,^:itrspxfitrtrneo=isi;aeotisiEfitrsJr,^.i(((~.iiptrneo=etrneu=iEo trtisi;aeu(titeE(~0ieptrner=ener)itetisi;aertisixo tr,+i((~;ieptrner=ener)itetisi;aertisixo tr,h((3iepe trner=ener)itetisi;aertisixo trner=rsch=i,~aiti,~ditrneuo trsuh,^7i(trspxfitrtrneo=isi;aeotisiEfitrsb,^.i(((giiptitrnertrnec=e;^po trtetisisi,~:i(()iiptitrnec=espI^po trtetisisr,~:i((^qrtrnerseEo trne>o trs>h,^Gi(((nre e e tr[rY.$oieere(trsch,S(trs*.h,^ri((^-rtr[rJos.xo trsth,~Ditrs,h,^gi((=iiptrnec,otrner=io trneotineuOrr((=rtrsiaeotrtineutineo;=iaectrtiaer(grtrnertrneososu,^:itrneutrne,sosu,^:i(^ortrnero trneco trsch,*i(((=iipsoso,+e=etiaertrsMZ}aeotrteaer(Trtrnerjo trneoo trsoh,*i(((^qiiptr,Vitrneb=io titrne1,Ji((1iiptr,^ytrne,=io titrne>,Ji((~.re e e tr[r^;i$oieere(trs^wrh)r(tr,~Ai(('rs%V}s%V}nersihaertrneotrnernecOrr(^qrtrt.neut.necte,^xit.ne,^a,^z,L()iiptrneo=itrnec,~Pitrnertisosu,^:i(>rtrti,}=roptrl,^$er((brsr)rs^aV}neroptrl,>srE((>rtrtrtitrti5Ttiti^bT((rtro ,^$e(r(brtr,^#itrnertrneososo,^:i(Orse,c=rsrEtrspxT(brtrtoneutonec,^L,^Ait.,^0i(^!rtrsnh,^Witrs}h,^Wi(^Lrtrtinecaectrti&.r#.r(^ortrs^#G}&er#ectrs^[G}&er#er(^ortrsJ^F}&er#ectrsz^F}&er#er(^ortrsB^H}&er#ectrs^g^H}&er#er(,rtinec^atineu^a,l(^!rtrt.neut.nec,H,L(^Trtrtine,aeotrsiaer(,rsrtrnersisr,^Fi($r,^!titesrsr,^4(,rtrtine,sr,=,^Ai(,rtrtine,si,=,^Ai(,rtrtinersr,~.,^Ai(,rtrtinersi,~.,^Ai(^!rtrsnaeotrs~I^C}aer(,rtrsraectrwi#.r(urti^ate,^xi,^B(.rr(vrtrsc;,~'i(urs^wV}si?rrr(frs^NV}si?rrsi(vrtrtite,W(0rtrner,.(:rti^a,b(0rtrwr#er(0rtrsraer(0rtrwr#er(or,e(or,f(.ri(.rr((~y^U^qrsZ{}(sorrrorrr$rrr$rrrHrrr,rrrOrrr^!rrr^Trrrrrrrirrr>rrr^Urrr^LrrrDrrrorrr^Brs%{}(lirrrbrsz{}()irrr^Drrr^orrrTrrr1rrr^qrrr1rrrorrr^-rs^IG}(~#irrr^zrrrtrrrtrrr^H^Y^l^W^B5Q^[~t^M^x~P~g7Y)syym3NymDty|t]A]y]_k]~,mtyq!m_D[k|5_kt^Pq]kmt]yt]It^bm]AXtD!|NNmDrs*G}(lirrr)rsZ^}}(lirrr=rsM^}}(lirrr'rs^#^}}(lirrrgrs^S^}}(lirrr~.rs^)^}}(lirrr~;rs^g^}}(^Oirrr~0rrrnrrrrerrcrrr&rrr~irrrbirrcrrr~{rrr^errr[rrrPrrrUrrr5|A5^ !!mA5^Ot3^ Iyt^bmt_ytkm_Iyt^]rrrrrrbrrrcrrr}rrr^]rrr^lrrr^Errr-rrr^jrs^(^A}(~Fiirrrarrr#rrrJerrcrrr2rrr^|rrr,rrrorrr?rrr^&rrr^trrrorrrorrr^'rrr^trrrorrrorrr^'rrr^'rrroeur^!rrr^Mrrr^yrrr^!rrr rrrsrrr^1rrrorrrwrrr~(rrr>rrrorrr6rrr^X_^f_~t5!]Nyt5|3N]kmIt_tNk_Ath^ Iyt^bm^c|!mt]ytIy_!yIt]yrjrrrRerrcrrrxrs^m^.}(lirrrErs^N^.}(lirrr/rs^1^.}(lirrr^srsB^.}(lirrr^Xrs^d^.}(#irrr^prrr_tIN!]Aytk_IyIt^ Ay]kt]yt]ItIy|NNmDt|!tD]I5_!DmDrs^m^`}(lirrr^krs^N^`}(0irrr^irrr^+rs%^`}(~oiirrr^nrrr7rrr^Rrrr^Vrrr~trrr^{rrr~)rrr^4rrrurrrorrr~-rrr4rrr6rrrorrr~}rrr_t^X_^f_~t5!]Nyt^c_]k^ !mrrrrcrrrorrr^Zrrrrrrrcrrrorrr^Zrrr^Zrrr^#.ur^!rrr~srrr^yrrr^!rrr rrr^8^/^$E^5~v^e^f~b|(p~$~H~)qorrrrrrr.rrrirrrerrrlrrrdrrr:rs^>+}(~k.crrr0rrrvrrrrrrrerrrirrrt]ADmLt|^ yt|^ct^b|^ ADI?tyqmtkmAt]ItK^!t^b^ ytyqmt]ADmLt]ItKr,!_AXmtmADt]ADmLtK=t|^ yt|^ct!_AXmt^c|!tIk]5mt|^ctkmAXyqtKr,_IIm!y]|AtWkm^cytK^Bt!]XqyWt^c_]kmDvttkm^cy?tK0vt!]Xqy?tKr,_IIm!y]|AtWkm^cytK,t!]XqyWt^c_]kmD?tK0vttkm^cy?tK0vt!]Xqy?tKr/5_AA|yt_55mIIt_t^{q!m_Dt^k|5_kt~ty|!_Xmt^f_k^ mtD^ !]AXt|!t_^cym!tDmIy!^ 5y]|A?tKrKe?tKrU!^ Iy5U^j^|2}#a^]am^]^c_^l^j-}#^l-^b^c^b_5^]-D#^|#aD#m-_^E2a}Uk]^b!_!^OU_kk|5UI!5U!_^P^,^fm5U3|DP!Iret~sKi^3r^t!mD_5ymD^Mr~Plurvrs^g^H}(~p0^a0^x~2~.(uR~IKt^Qi^R~]~>^hrrrorrrorrr^3rrr^hrrrorrrorrr~#rrr^3rrr^wlur^,rrrWrrr^yrrr_rrr rrryqmt_5y]^f]y^Ot^c_]kmD_tq||;t^c_]kmD_tq||;ty]3mDt|^ yyqmtq||;It^c]kmt5|^ kDtA|yt^bmtk|_DmDyqmt_yym3Nyty]3mDt|^ yyqmt!^ At^P_It5_A5mkkmDyqmt^b_y5qtIy|NNmDt^bm^c|!mtyq]It]ym3tIy_!ymD^b!m_;t|!t5|Ay]A^ mt|^ yI]Dmt_tk||NN]Nmk]AmIt_!mtAmIymDt3|!mtyq_At^l^jatDmmNDm_Dk|5;?tm^fm!^Oty^ !At|^ctyqmtk]3]ym!t]ItqmkDt^b^OtmA5k|I]AXt^P|!;N_A]5;mD]A^f_k]Dt_!X^ 3mAyImy^ Nt^c_]kmD5km_A^ Nt^c_]kmDyqmt]ym3t^c_]kmD^et_ADtI|tD]Dt]yItD|Am_t!my!^Ot^c_5y|!t3^ Iyt^bmtN|I]y]^fmt_ADt^c]A]ym|^fm!^ck|^Pt]At6^ !_y]|A??Am^P]Aym!A_ktm!!|!?tmAym!mDt^ A!m_5q_^bkmt5|Dm5_AA|yt!m5^ !I]^fmk^Ot_5S^ ]!mt3^ ymLttI^ ^bX!_NqtXt~s==^3ttmADv~s=ttAvCt[[^MtA~w==^K^Pq]km^OmIA|^ Ay]k~sU=INk]y=^h^3~s^h=!mh|]A=U^3]^c^b!m_;5|Ay]A^ m^ck|^P5q_!yt^{6vn~s=Iy_!y=^3&mADt'^&?tt^Mt^n^ yt|^ct^b|^ ADIt_55mIIDmI5!]Ny]|An&t]ItDmN!m5_ymD^&t^ Imt6]INk_^O5_N_5]y^Ot|^fm!^ck|^P_lur7rrr1rrrlrrr^'^'}}}^]}^l}^E}-}^j}a}#}2}^|^]}^]^]^]^l^]^E^]-^]^j^]a^]#^]2^]^|^l}^l^]^l^l^l^E^l-^l^j^la^l#^l2^l^|^E}^E^]^E^l^E^E^E-^E^j^Ea^E#^E2^E^|-}-^]-^l-^E---^j-a-#-2-^|^j}^j^]^j^l^j^E^j-^j^j^ja^j#^j2^j^|a}a^]a^la^Ea-a^jaaa#a2a^|#}#^]#^l#^E#-#^j#a###2#^|2}2^]2^l2^E2-2^j2a2#222^|^|}^|^]^|^l^|^E^|-^|^j^|a^|#^|2^|^|W_I^OA5t^cAWt!mI^ 3mDt_^cym!t5|3Nkmy]|A^c_kImy!^ m^Vm^c~(mkkt_k!m_D^Ot3^ y_^bk^Ot^b|!!|^PmD^Vm^c~(mkkt_k!m_D^Ot^b|!!|^PmDrrrrrrorrrorrr^brrrs55mIIj!!|!r^Trrrfrrr,rrr=rrr^Urrr^Urrr~irrrtrrr~0rrr^'rrrcrrr,rrrurrr$rrrgrrrtdur^Edur dur7dur!dur^Fdur^[dur~Tdur~'durf:ur^X:ur^V:ur^b:urA:urC:urs^(9}(iorsJ9}(iors^=9}(iers^(F}(f````rrrrrrrrors*F}(iorsZV}(iorsMV}(l5rrro";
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
