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

// js/engine/binary.ts
var CARET = 94;
var TILDE = 126;
var KEY_LENGTH = 256;
function compile() {
  const text = "rie.ol{:c!0(ufPK)_^I^jk^-^P^Wy^U%T1^X^O^Rt =Dm~&~e~an&~=~n^tIFC}^T^1^x-^Ea#B^`?^#^i^_^M^g,sw^%3xjEQ^o^/^a^v^r^K^)8^C^q~.^p~}^Z~>5^3~r^5^f^4~!^=W$^}/Ug^h7Z[h;>X]O'SbAv^s^?^S|^;^6~k6^N@pdM^u2Y^>^$^zq~W^n^V^b~h^k^'H^J^Y^*R^7~i^l`L~[^9^m~:~]~l*~A^H^B^d~c^[^]4~I~B~j^:^|~p~f^c~`~$~q^D~;~#~P^.~T~(~z^2~?~N~m+~)~x^+^(~+~F~V^&~S~u~Y^A~d^8~19^Q~g~s^!~y~2~G^y~H^@~vz~,~b~oJ~-~E~L^{~{~/~0V~ ~C^e^w~'~O^F^,~|~w~t^L~D^0^G^ ~R~U~MG~K~_Nr$AXirrri~RimWiprWepprW.ppprWeppipWopppprWipipWlppppprWripWrrW.pppipWopp@prW{pppppprWri6Wi6rWoppppipWoppp6ipWipi6W:ppppppprWe66rWi6ipW:ppp666prWe6prWe6pipWcppppp6pprW0pppppppppprWopp6prW:6666ppprWe66ipWop@@prW.66prWoppp@rWlp@p@prW.p6prW:pppppppipWlpppppipW.p@pre~N!~ekFFCg]7[]gC[X'ObvAFhAu/>OAg^=AO^sb/grckFFCg]7[]gC[X'ObvAFhA:bg>g$AgrrkFFCg]7[]gC[X'ObvAFhA0AvO'^=v[XgbrrkFFCg]7[]gC[X'ObvAFhAu/ZOAg]^=Ug>$^;rukFFCg]7[]gC[X'ObvAFhA(^}b$]/Z^='>$]r:kFFCg]7[]gC[X'ObvAFhAc'bO7bgAAr^IkFFCg]7[]gC[X'ObvAFhAc/O]/>^sUgrrkFFCg]7[]gC[X'ObvAFhAubg$U^=O^sv>[]gr:kFFCg]7[]gC[X'ObvAFhAo'^s>>r:kFFCg]7[]gC[X'ObvAFhAo^S$;grrkFFCg]7[]gC[X'ObvAFhAo'$/gr:kFFCg]7[]gC[X'ObvAFhA.]O^SrukFFCg]7[]gC[X'ObvAFhA(Av$bv^=v[Xgbr^jkFFCg]7[]gC[X'ObvAFhA{b$]UOXrukFFCg]7[]gC[X'ObvAFhA:O'gb$vgr!kFFCg]7[]gC[X'ObvAFhAovgAvr.kFFCg]7[]gC[X'ObvAFhAu^S$]vA^=bgA^s>vr:kFFCg]7[]gC[X'ObvAFhA:Ug>[^?gbrfkFFCg]7[]gC[X'ObvAFhAlA'$^S]r:kFFCg]7[]gC[X'ObvAFhAlA'>[vr.kFFCg]7[]gC[X'ObvAFhAoZg$brkkFFCg]7[]gC[X'ObvAFhA{bghO[]r.kFFCg]7[]gC[X'ObvAFhAoA;['r^-kFFCg]7[]gC[X'ObvAFhAl^}g7[]rfkFFCg]7[]gC[X'ObvAFhA{^h[][AZr^PkFFCg]7[]gC[X'ObvAFhAoZOO;rPkFFCg]7[]gC[X'ObvAFhA:$^}$]UO]rrkFFCg]7[]gC[X'ObvAFhA{7$vZgbrrkFFCg]7[]gC[X'ObvAFhA:g|'>$[]r!kFFCg]7[]gC[X'ObvAFhAoUO]grlkFFCg]7[]gC[X'ObvAFhA0bgvb^;^=^SZg]rKkFFCg]7[]gC[X'ObvAFhA(bgvb^;^=Ug>$^;rKkFFCg]7[]gC[X'ObvAFhA0ZOO;^=^}$v/Zr.kFFCg]7[]gC[X'ObvAFhA!Z$A^=^h[bgUrlkFFCg]7[]gC[X'ObvAFhAfO'gb$vg^=$UUgUrlkFFCg]7[]gC[X'ObvAFhAlAv$7gr.kFFCg]7[]gC[X'ObvAFhAf^Sb[vg^=U[$7b$XrrPFCg]7[]g^=^}7FhA^R^=^=^S^}[]U7g]^=[][v^=g|vgb]bg^h^=v$^}>grc.^ke^beeee.ee^Wy.r!.{eroPe.ce^Ue.rreei%iTlo{reeeer1{irer{eree...rel!(^X(riiiloei((ri^Orolieee.ileoi^Rrlitierrie.riirl! =rerirrr..rrroorr.rrrlrlrrrrrD{_{{reirrir0ooilieirrrliee:erir.ii:irrriiccci!rrrlo:rrrrriirreerrrrrr.rrrriiirrrrrirrrrriro.rrrrr.{iiiiiiioielooooiiercloriiior)reco!e'iSSOrYcl.irf{^P.pisdd}(prs^cL}(prs^m~[}(:^ne^I{XgXOb^;eroUb$^Sr^`oZ$>vr7f>[X[vgb^=/O^s]vr~Wi(>[X[vgb^=]g^SrxP>[X[vgb^=bgv[bgrj(>[X[vgb^=Agvr^uif'>$]^=$/v[^?[v^;rCf'>$]^=/O]vbO>Ar^}('>$]^=^h[][AZr^#0'>$]^=bgvb^;r^%{bgA^sXgr}(Av$bv^=^}$v/Zr^t!Av$bv^=b^s]r^?K^=^=$^}Obv^=Z$]U>gb.i^-^=^=[]Av$]/g^=vgbX[]$vgU.e^-^=^=^S^}[]U7g]^=g|vgb]bg^hAii)^=^=^S^}[]U7g]^=Av$bvr~&!~)iirsi('BBBBB^]eBBBBB^:e~le*e~Ae~Be^|eHe~je~#i#^9e~(i~GiJi~pe^Yi^ci`e`e~We~zi~Vi^wi~'i^sYi~_i~.S~a~2i^de^ei~Ci~li~]i~:e~]e^Ye~[e~`i~oi&~fe^LiMe4eBRe^He^ce^$e~r~di^T~ci^_Le~-i^Je6^2i^&i^meqi~Ie^'i^Be^7i^[e?Xde~[i~ii~=B^*e^0iBB~?i^7e^AiB^'eziBzi~ie^leB^C^C^C^beB^C^C^C~`eui^X0R~F.^be~m}.yp.@.6tiepe,e,e,e,e,e,e,e,e,e,e,e,epDrs^,r;=omrsi :e,e,e,e,e,tiIrbsi;P{rrief.o(r(siu.(tis^ rh ytis~cih (e,e,e,e,tiIr~cisi;Plrrcie.(r(tis4ih )tis^Aih ^je,e,e,e,tiIr^Aisi;Porrie.(r(tine^ i cse .u!(tine*e=kner ^Us. .uc(tine^Di ctine^ci _tine^:i utine4i Psi .u:(tis^cih ^Itiszih ^-e,e,e,e,e,e,tiIrzisi;P{rrie.ol(r(sl .u0(tineJi ^Ps{ .u!(tineVi %s: .uc(tiIrJi .tisi?rJit.xfcsc .u:(tine^&i ftine^(i )tine+i 0so .u{(tine6 .tine| ltine*i ctine^mi _tine`i Pu.(si {uf(tisr?rStis^(rh={tineZsmG0rrtineW=.nerner=lnec :titlneu=laeotitlnecsi;s|St:hschaertos}ht.nertiIrg)^*isdR^ez. .tone}=:o,tone- ltot{)^[i=cae8tco,tos9rh)^0iltlne) .tiner ctineo (tot{aeZtosrae8t:tos9rh=ut{t._ertutct(ne)_irtone5 .tito&.8#.)titlaeutit:aec((tisi?rStit.aeytisr^#ittitine^t=.ae^mititine}su>t.h={ae*isr( le,e,.,tlo,tosnhtis^ rh=.te)stonensiSf.tone^t {t.)Yet{fetine*i {tine^mi .sr lui(t.t{Eo,eptit.suhae^mitine> :sK (tis^(rh=l)^[i=cxo,tos9rht.nert.neo=cnecsi;s|Shscht:tltcneu_ortone^p :e,e,e,tone8P.irer(si (tone5 ctl !t:u.(sr csit:xfe%(tlsit:tone5)a c(si( :tisr?r`itisraeHititlae^bitit.aeqitit(?rYitit!aedititcae6tit:ae|si lui((tisr?r'tiIrtf:tisr?r~cititis^(rh=cae*ititine>=_ae^mititisnh=Pae`ititineu=.ae6titinecsrtineysdR^ez.ET=lae|tis~cih (tis^ rh yue(tiIrto,tismh)^0i(tit{aemtisi?rttisde^#i'u{(trse?rrs.uu(titcaeHitit_ae^bititPaeqitisr?r^ditit.aeYititlaeditPnek=uo,tituaeRisr .ueltisr?r+ititcae^citit_ae^:ititPae4i((tos9rhtis4ih=:te)^xs. {toIr8sejf{tone^p .tone8 lt:)~bitlsc^? ^Wue(e,e,e,e,e,e,e,e,e,e,e,e,e,e,e,e,.,e,e,e,e,e,e,e,e,e,e,e,e,e,e,e,e,t.Pcrie.ol{:c(tisr?r^Aititcae^Ditit_ae^citituae^:ititPae4itis^Aih ^jtis4ih )si .uK(titcae^(itit_ae+itituae^2ititPae^.ititcne1nernersch=.ae^&itune5xo,sr :tisrae9iu0(tcne1nerner .tcney ltitcae^ ititlae^,ititus^yrhaeVitisraeJitiwr#.9itit.schae^wise .uP(tis9ih ltc)^[i=.xo,tosthtlte)~ns. :tonetsiSf^Utonem=:optl)^>etit:ae9itine^(i ctine^&i .tine^2i uu0ltine^ is!)^8i( .(tl)^>esi lt^jsi?rrt))^$isr ^Wu{(tos^&rht^Ute)^xtine^dener={o,t{tine4e={nert{neo)^/(e,toIrQsejo,e,tine^:e=:ne)sdR^ez.jfrt:ner .t: l.,t.Irnfitlner={sch lt{nec=.fr(tine^ce=!Irc {t!si?rctine4e .t{xo,t.ney={o,t{t.ne1=lnecsi;s|Shschtlne1_lrfe((t!ner={o,t!neo llt:ne) {t:&.c Ttos9rh=lt.nert.neo=Knecsi;s|ShschtKne)_irtltTt{to&.8tone5)@t.ner lt.neo={nec 0t{neu fto&.8 Ttone5 .Drs);={mrt{scht0si;s|Stlhschwd^YH^+.tTt.srEtTwd^YH^+.^ZtTwd^YH^+.^CT=lTsrt.tlTtf_0rt{neu .tot{necaeytot.ae1t{s)hmrtoney {t!tone1=laeot!t{aer(t{tetlneu_.rfrt:tine^Deso)^8i)^Ntos,;tknerte)^xtoIrQsiEfetos^&rhsob)^0iue((toto&.Q#.,(toIr,sejfftone3 .tone, ltine9i={o,t{sch)^li(tineGi={o,t{tinede)Vi(tis^.eh)~bitine`esdR^ez.Eo,tisqeh)^Gi(tis9ih=:nero,t:)^ i(t^jsi?rrtlsNiSsejf^Ut))^$itlsc^? ^WtlsiSxf1ul(titfae^!itit)ae9itit0ae^Aititfne1nernerschae^yit0nenxfltieptf)^[i=.opsileptos9rht0nent0ne^t=.necsi;s|Shscht)tft.neu_ortone^p {e,e,e,tone8P.riei(t{o,tfsrt{tone5)a .siu.ltoIr5scvu.(r(tone5 .t{ :sru.(tfsrt{tone5)a .si(( :sK(?r^wititfaeVitit.ae^{itit:aeJisl .u((tos9rhtisJih=:te)^ZtoIr8sejfutone^p .tone8 lt:)^9itlsiSfytlsdeSxf!tine^Ai 0uo(tisJih :t^Po,tine^wi=K)^[i={fftos9rhtine^{itetineVineu_ertone5=ls2R^ez.jfPtone^p {tone8 .so !e,tlsMR^ez.;Pe^-^Rr(t:)~:iltine^,i ltis^uR^ez.ae^,itls^uR^ez.jfKtine^wi {tineVi .t:)~:itlsMR^ez.jfy(tis^yih :tlsdR^ez.Eo,titlae^.itit.^|t{^|wt^$Y=T#.^ciu:ltine^Ai 0u{(r(t%)^[i=.fKtine^wi=.nertet.neoneu_.rfPtineJitine^{i)Viu{(tine^!i)^[i .tisi?rzit^I)~xit.f^PtineHi=lne)sih .tlt.spt.Tae)tinedi=.o,tineYine) ltotineHi=:aeZtosiae8t.tos9rht:tl_er(tis4ih)^0itisr?r^ditineHi ctine^bi _tineRi utineqi Psr .u:(t.IrntineHinek)^Hixf^Ptit.ae4isi ltisi?r^ditineRi=:netsdR^ez.jfPtineHi=fne)t:ne8^afPtisr?rzititfae^&itit)ae^(itit:syh=0ae+itit0ae^:itis^cih ^Itiszih ^-so .u{(t0ne}xo,tis^yih :ue(eptine9i :tine^!i=.)^[i=lo,sMR^ez. :leptos9rht0ne}t0ne-=lnecsi;s|Shscht:t.tlneu_ore,e,e,e,tone5=:sMR^ez.;P.rie.(sMR^ez. :t.srtone8tone^p)au.(tone^p ltone8 {sr :siuo(sMR^ez. :t.srtone8tone^p)aui(tone^p .tone8( l(sr( ^Ptit:ae^,itit.ae^wititlaeVitit{ae^{itit^PaeJis{ .ul(tisqeh ltune)={sdR^ez.Eoptu&.c Ttcnek)Z !tos9rht.nert.neo=.necsi;s|Shscht.ne)_irsN^*^ez. .wp 1tTto&.8=^X6=Tt^X~ro,e,t{tone5h=:sdR^ez.^)o,tTwp^CfitTwi6 Tt:sdR^ez.; :(tos9rhtTt:)~pito&.8 1tone5 .((tit1#.Hetit!aeqetit.ae`etine^&i .tine9i :tine^(i ctlltisdR^ez.ae`etcnek( {tcney !titcne1ae^,ititcnerae^!ititcneoae^yititcnecaezititcneuaeJititcne)ae^{ititcIrt?r^LitcIr  Ktitis9ih=kt!t:Tae^witit{aeVititK?r~Ditisr?r9etitis^!ihae+etisr?rYetitis^.eh=^Uae^ ititcae^DetitisGihae^cetitlae^:etit.ae4etitkae^detitis^ ih=kae*etisraeGititine+iae^2etitine^.iae^.es. .uo(tine^!ine) ltine^yi=!neo .t!nert.necsi;s|Shscht.ney_)r3rrrrrrJ^g^H3rrrrrrJ^g*3rrrrrr^,^gt0Ir^iT tt0~n.t=^R3rrrrrr^,^gsNNNN:tlsi;=.t.sNNNN:^)T=.s^R^s=lt.Atl;=lsiST ^Otlsi^?=lo,.,t^Ot^Rt^R^H=^R^Ht^OtlsiST ^Otlsi^?=lfr((t0ney^.3rrrrg~d~ds^Bt0&.)~(*=^R3NNNNNN^Fp3rrrrrr^,^gt^O^Bt^Ot.srQT=^Ot^Ot^O^}T=^O3NNNNNN^Fpt^O3NNNNNN^Fp/Tt0nec^.3rrrrg~d~ds^Bt0&.r~(*^H=^Ot^Ot^O^}T=^Ot^Rt^Rt^R^}T ^Rtittt^Ot^Rt^Ot^R/T^H3rrrrdYFs^H3rrrrrrJ^g*G:=1w+Y^_d=T#.^cit^It1tTw+Y^_@^N^]sV:>aectine^.i l(t:ner .tltTwr^qbxo,t.nert.neo=.necsi;s|Shscht.nek_lro,uflue(r(tos)ht.nert.neo=.necsi;s|Shschwd^YH^+.tTtlsrEtTwd^YH^+.^ZtTwd^YH^+.^CT=:Tsrtlt:Tt.neu_0rtone) .titonekae^{itit.aeJititisJihae^wititine^!i=%aeVis: .ue(sc .ui((si ltisi?rzit^I)~xitine4i .uK(so :u!(s. !u_(tKne1nert{)Li .uc(tone^p {tone8 .ul(so !uP(sl !uf(tineJitine^{i)Viu{(tisrae^:iu:(tisi?rJiu:(tKtiIr^,it.t{)a .ui(t^jt:?rrui(t:)~:iui(so {uc(t^-si?rrt^I)~xi(si ltiIr^dixfrtis4ih)^0i(tisr?r^diui(tener)qes{ !ue(t(si?rrtlsNiS={sejflty)~IitiIrto,tismh)^0i(tit{t^Wscvb^|t.^|wt^$Y#.ttisi?rSsr :tine^i={o,tlsiSxt{Ir^fsiEbxo,t.Irntine5)^Hi :((tit:?r'(tine,=.xf.tisr?rStis^(rh {tinetsiSoptinemlt{)^[i( :tisr?r^(itit:aeYitit{aeditit.ae|titine>ae6ui(t^-t!?rrsl {ui(toschtis^ rh=.te)^itonecsijo,trse?rrslulltoneu {t.)^|itit{aemtisi?rStit{srEaetue(r(t(t{?rrui(titine^t=(ae^mititine}su>t(h=lae*isr {ui(trse?rrsoui(t{ .e,.,e,t.o,totis^ rh={te)stonersijfitoneo .t{)Yetisr?rStoti&.t=T#.8t.o,tTwNi28xo,tos9rhsob)^0i(ltTwtq^] .tT^] :(tit.aemtit:aettisi?rStine^mi (tine*i lsr .ue(tlt(jfetitlsu;=0ae*itiIrtfeeptine> csK {tis^(rh=.)^[i=!xo,tos9rht0nertlsc;ner=!necsi;s|Shschtct.t!ne)_ortone^p ce,e,e,tone8P.irer(si {tone5 !t. Ktcu.(sr !sitcxfe%(t.sitctone5)a !(si( ctisr?r`itisraeHitit.ae^bitit0aeqitit{?rYititKaeditit!ae6titcae|t:sd@Ssib :si .ui((trse?rrs{ui(tiney={sdR^ez.Eo,tinec .tineu lti&.) Ttos9rh=etinertineone)_irteto&.8tone5tTt{)@to&.8 Ttone5 :tlne) ltiIrt {totis^(rh=!aeZtot:aeWtotT#.5toseae8totisthsosit{Thsrt{Tae^pt.tet!tl_er(tiIr'opsr .tiIrSo,tiIrto,tismh)^0i((srltotini=aeBtotiCi~e^#i^itiIr  .tiIrt( etrt.?ritrte?rrtisr?rStrtoneBaietrtoCi^i^#i{si(?rbtos^,rhmr(~uDeupe@tiepepe,e,epDrsJi;=lmre,e,e,e,e,tiIrRisi;Plrrie.o(r(siu.(tine^mi ou.(siuo(tisMe^#i~iitine1ner otitinet=.ne1ae3tit.neraentit.neoae^ttit.necae}tit.neuae-tit.ne)aeBtit.Irt?rQtit.Ir ?r^otitos^ rhae^itit.neyae,titisnh=.aemtis9rh=ot.)~1ititoae^vtine1ner=.s^ rh {t.ne| oepe,.,toIrnxo,t{ner=.sch {t.nec=ofiue((ti)^Bitiwr#.ctiwdddd+r#.rtisi?r^liso :srui(tineo :tinec( .tit:ae`itiwr#e6tiwdddd+r#evtit.s.vt:h={ae^misr( oe,e,.,e,too,tlsyhtis*ih=ote)^3tlneysiSfitlne1 .to)Rit.f.titinedisihaeditine^mi {tine`i :sr oue(t{t:jf.tit:schae`isr .si 0tine)sdddd|Eo,tinek 0tiney .(si uepsK (tine^v=o)^[i=coptultlstht:nert:neo=cnecsi;s|Shscht0t.tcnek_ortlnem .e,e,e,tlnetP.irer(tlnen cto !si (t.u.(sr csit.xfe%(tosit.tlnen)a csi(( .tit(?r^:itit!ae4ititcae^ditit.ae*isi oui((trsMddd|aers.ul(tis^Lrht.)9i(tiwr#e^bitiwdddd+r#eYititine6=.x?r^7it.fitisr?r~iititine)sdddd|E={?r`itinem ctiney otine1=(ner=.ne) :t.s)hsrt:T 0t:o@tcne1nernersch !wrlwe( Keptinek :tltcaeYitlt(aeditlsrae8tltoae^vtlt{aeQtlsr^#iHitlwr#.qitlsrae|tlsrae'tlsraeWtlsrae,tlt!ae^itlt0aeBtlsrae}tltK#.ttlt.syhsrt.neyTaeZtlt.skhsrt.nekTae5t.sGrh)4i !t.toaeYit.t{aedit!sr?rrt{opt.ne)o,sos))^ne={tot:haeut{spaect{t:aeot{t:aertls^,2}ae^ptlt{ae8siue(t.sch)~Ni :tls^cihtososo)btlne^Di 0tlne^cisijo,tlne^.i%t0)^ker(tlne^.i {too,tosev=!o,t{srt!G(r((tls^cihtososu)btlne^Di !tlne^cisijo,tlne^.i%t!)^ker(tlne^.i (t.sHih)4i ct.s^dih)^4t.wr#e^:it.t(ae4it.t!ae^ditcsr?rrtc)4i !t.sRih)~>t.toae*it.srae^mit.t{ae`it.t0aeRit!sr?rrsrt:totot:^aT={xfi%.,tlsth)^ot{si;={fr(tlne8srEltltoae^ptlt:ae8si(( ot.sHih)4isr?rrt.to?r^Aitis*ih=otlsths^ rG0rrtitoae^mi(e,tone}xo,tone5fi(tls)htener=.neot.nerner_irtlnek :tlne) {toneWner=.sHih)4i !t.ne^(i=co,t.ne^&itcneu_rr(t.t:ae^&it.t{ae^(it!sr?rr(tener .s^wL}ner usB {.,tot{ht.)^.it{s)h={s^yrEfr(toneWner=.s^ rh :t.ne| {e,.,t{Irnxo,t:ner=.sch :t.nec={fiue((toneWners^ rhsr)^N(tone}o,e,e,e,e,.,e,toneWnersch)difotoIr'xo,e,eptoneW=:ner={sch)~Ni .t{necxo,t{ne)={o,t{sch)4isr?rrt{ne) !t:nersHih)4i={t!xfe%u.((t:nersHih)4i( {toneZt{nen;t.^)fe(toneno,t{sr?rrlt{sr?rrtoneZt{ne^t;spt.sivt.srQT^)f:(tone}=.xf.t.tetone-neu_.rsNiS=.sejf{tot.?r't.siSxfltotoneZsihaeZ(epto&.rwe^Co,sr :tosr?r'tlsrae^ciltlschtote)~ntlnecsiSf:tlneu :toIr' .tosr?r'tlt:ae^cisrt.siEfi%(toneWner={sHih)4i ft{ne*i=ct{neRi=.jo,t{sRih=.ner 0t.)~jit.nec=(t0t.neu=!;^ao,e,t!t0t(;=!; ctct!^otct.ner=Pt0;^rSo,tcsev=!xfit.neo=.t0sevht.t!G0rrui(tPt!; 0t!sev=!o,t.neo=ct0sevht(sevtcht!G0rr(t.t0aec((t{ne*i ct{neRi .(t{tcsihae*it{ne`itct{ne^mih={t.srt.t{^rT;sevht:aertfsr?rrto)^osi( 0toneUne1nerner={neu .t{nect.necsi;s|Shscht.nek_lrf.t:xt0bfitls^cih)^ iui((t{sr?rru.(tosr?r'ui(tener)qet:xt0bfitls^cih)^ iui(to&.rwe^qo,to)^>e(towe#.rtone}=.o,t.tone-)Vi(tosrae}((toneWnersch)dio,toneWner=.sHih)4isr?rrt.&e^mi Kt.wr#e^mit.&eRi )t.wdddd+r#eRitltK#.ntlt)#.ttlsth)~>(e,tone5o,e,si {e,.,t{siSo,tone5tetone^fneu_.rsNiS {s^wL}nertujfiue((t{sNiSsejf.ui(tener)qeue((tone}frtoneWner=.sHih)4isr?rrt.ne+ifrtosi?rStoneW=:ner=.sHih)4isr?rrt.ne^Di={s^tsVrtonensiSTtohner=!^oo,toneU=.)^[i=oxo,t.s{)^8i o(tltoae^cit.s1h 0e,.,e,t.ne1nerner=cnet=(o,t(tcnem=cnecsi;s|Shscht{tls^cihtcnek_er(t:ner ctotoner=(sihaert(srQfrtcscht{to)^rt!t{sih={Efiue((r(tls^cih)^0i(tine^be .tisrae^betineHio,tisHih)^0i(tit.aeHitiIr`io,tine1ner=.sHih)4isr?rrt.ne^ci ct.ne^:i ot.wr#e^:it.&e^di Kt.wdddd+r#e^ditltoae*itltK#.`itlsthtcsoso)btlnem .tlnetsijo,tlnen%t.)^ker(tlsrae^:itltlnen=:ae4itlt.ae^ditltl&.`i=K#e^.itltlne*i=.ae+itlseae^ttlseaettltl&e^ci#e}tltK#eBtlt.ae,tltcae3tK^]={sdddd|Eo,tlsBh ftlne, .tlne^i 0sr !e,e,e,.,tco,tcsi; ct. o.,e,tosih=.t{srt.t{^)T; .tosu>t0h=oner=(sejfotoneo utltonec=oae^yitltuae^!itlsrae9itltoae^Aitltuae^&itlt(ae^(it(siSfrtls^(ih)^uetls9ih)^uet. otcsi;=cspEfiul((tls9ih)^uet!tlne^dijo,tls^dih)~jitlne4i :(t!sevt:htoaertlt!sih=!ae^:iui((tlt.ae,tlsrae3ue(tltcae3tlt.ae,ui(tlsrae3tltoae,(tf)^4(tltl&e^di#.9itltlne^:iae^yitisYih)`ititlne^yiae^bititl&.9i#eYi(tis*ih)^qui(trsMddd|aersoue(tisr?r^litineu !tineo {tiner (tinec=otinedi=.^)o,t.toEo,tot.; :t.s.vt{h o.,to)^{itosch ot:si;=:fr((t.t!t.t!^oT :lt.t!t.t!^oT :tot!^oopt:to);rlto( .(t:si^?=co,t{t:s.vhsc; ot{ :.,t:&er Kt:to&er#ertotK#ertosc; ot:sch :tcsi;=cfr((tit{ae^ditit.ae*itit{ae^mitit(ae`itit.s.vt{h=.ae4isr( oe,.,e,too,tltis^:ih=ote)^3tlnersijfitlneo .to)Rit.o,tis^Lrht.)9i(tine4i .tine^di {sr oue(t.t{jfetieptit{schae^disi :tine^v=!)^[i=cxo,tlstht{nert{neo=onecsi;s|Shschtineqitine^bitoney_ortlnem oe,e,e,tlnetP.irer(tlnen cto :t! 0siu.(sr csKtoxfe%(t!sitotlnen)a c(sK(?r^.itit0ae^Dititcae^citit:ae^:isi oui((trsMddd|aerslui(tis`ih)^Bitis^Lrh etine6o,tinem .tiIr^7i otltenecaentlte&er#.tt.tosubtlsth)W oti&.qi KtineYi :tineHio,tisHih)^0i(ltineHi=ooptineYi :tisqihltine^bi osdddd| :tisYih(&er Kte)~Ki(tiIr~iio,tis)h)^Ve(trtoaeutrtK#eotrt:aersi(?rRitlsJihmr(^+ye)pi@tiepe,epDrsdi;=omre,e,e,e,e,e,e,e,e,e,tiIr^6si;P0rre.ol{:ci!(r(tiIr^N ltisi?r^Ntlxf!s{uc(tiIr^:i csiu:(tinedi )tine6 Pseu{(s.ul(souo(scu.(tinedi _tine6 !slue(s:ui(titine'aettitinev=.aemtisnh :tine1 {tiney ltine>=Kner=0neko,e,t:tlt{t0skh)Etinem .tinensdddd|jfrtine^t ltine} {(lt:sdddd|aer(tit{aeotitlaert.ne1 lt.neu {tit.ae-titlae8tit.neoaeBt.nec ltisiae3tit{sihae,titlae^itit.Irt?r^ptit.Ir ?r~}tit.nekaeQtit.neyae^vt.ne1nerner=lnec .titlneu=laeutitlnecsi;s|St.hschaectKner&eu ^jtisrae5tit^j#.)sr( .e,e,e,e,e,e,e,e,e,e,e,e,e,e,e,e,.,e,e,e,e,e,e,e,e,e,e,e,e,e,e,e,e,t.Pcrie.ol{:c(tine5=.tinek^)fPtit.ae^itine8ner=lner={net=(o,e,tine)t.sn>hnem=.se^ofrtiIr~}siSfrtineo :tiner ut{nem=0nec {tosnhtlsr)^*itonenfrtis-h lt{si;s|St(hsch (e,e,t:Peire(tosthtunertuneo={necsi;s|Shscht{net_irtonem {tonetsiSxfi(tine^i utine, ^Isr ctineQ=fo,tfner=cner ftctfsihaertfsrQo,r((tituaeHitit^Iae^bititcae`itit{aeqitit:aeYitit0aeditit(ae6si {tit:siA?r^mitit.tuhaeRitot0ae8tot(ae^vtotine^miaeQtoti&eRi#.,toti&e^bi#.Btoti&eYi#.}e,tl)^[i=.o,sK ctone3xfitos^(rh)^GileptotoneQae|toto&.,#.'toto&.B#.Ztoto&.}#.Wtos^!rht(tosJrht0net_ertone5 {e,e,e,tone^pP.riei(t{o,tlsrt{tone^f)a .siu.ltone^f .sru.(r(tone^f .sr ctl Ku.(tlsrt{tone^f)a .si( {sK c((titc?r^:ititKae4itit.ae^ditit{ae*isi .u_((tiseaeYiu!(e,tcsNiSsKEoptine4i={)^[i=.o,si lt{ne1nert.)Li .ue(eptos}htine*itetine^dineu_erse ltone- :tone}=0sejoptoneBlt0siSf.toneB=.t:fi%sr lu.(( .si lt{tct:t.)altine*i ltiseae*isetltlsejT ltine^di( .(tlsejf_tis*ih)^misi {tlsiSf^Otit.ae^itit.ae5tis-h)^[i=.f)uc(tos)htPtet)neu_ertone)siSf_tonek .tine6tinedi)Vit.xf{u1(tosJrhtisGrh={te)^ZtoIrWsejf_toneU .toneW lt{)^9isi {tlsiSf1tlsdeSxflu^W(tosJrhtisdih={te)^ZtoIrWsejf_toneU .toneW lt{)^9isi {tlsiSfTtiIr6tlsc^?sNiSEfou:(tos}ht!tet_neu_ertoIr}sejf_tone- .tone} ltine6tinedi)Visi {tlsiSf%titlsc^??r6uc(tiIr| .e,e,e,tiIr6=lsi;Perie(t.siSfou^j(t.siSxf^Iul(t.siSxfeuo(tos}htisdih={te)~etoIr}sejf_tone- .tone} lt{)~hisi {tlsiSfytitlsc^??r6u{(totisGrhte)htoner=lsejf^jtoneo .tine6tinedi)Visi {tlsijf^Wuo(sr .u{(tine^i={tinek^)fotis-h .titine)t{sn>h=lae^ftit{sihae5titlskhaeBe,e,e,tlner={s.;=:srt{t:^)Tsi;P.rrie(tinemIrtxf_tos}htlneotlnectinett.)~}tito&eB#eYitito&e}#e6s. .u:(tosyhtlneotlnec={necsi;s|Shschtinett.tinertineotlstht{neu__rtoney Ptitone1=)aedititPae6se .u{(titlaeWtitlsuhaeUtlnerse^)optisi?r|siltisr?r|tinemIrt( ltisi?r^;titlsiS?r^p(si {e,e,tineW=lnersi;P.iire(sr {tiIr^;fi(tit{?r6tos}htlneotlnectinettis-h)~}tito&eB#eqitito&e}#ediso .uo(tisr?r^;tine^fnet=.xo,e,sr .tineofrtoschtine8nertiIr~})^*itoneco,tine^fnet .ui(tis-h=l)^[i=.fktineU={neo .tos}ht{nert.necsi;s|Shschtinettlt.neu_ortone- {e,e,tone}P.ircr(toneB .tisr?rqititlaeYitit.aeditit{ae6sc .u{(toneB .t{f^jue((tisr?r~witisrae+ititinetae^wititis-haeVititineo=lae^.ititiner={ae^Dititlae^citit{ae^:ititineUae4itit.schsrt.Tae^2is: .u.(tit.aeZt.xo,tisr?r6ui(ti&.r ^jtinet lscsdo)^ne=!sr?rG.t!tlae^ .t!t.ae^L.t!tis-hae^,.t!t^j#.rsz^u} _tisz^u}aeditit!ae6sl .ue(tinectineunek_lrfPs{ .ui((sr {uK(toneB .uu(tine8nert.)Li .uf(trse?rrs.uP(trse?rrsouf(trse?rrsluu(trse?rrs{u((trse?rrscu0(tlscv {u:(trse?rrs!uc(si {t.s:)^8i .ul(sdesdotine^fnersojT {uo(trse?rrs:ul(tisi?r^Nu.(tlsrt{t.)a .(si {(tinensdddd|Eo,tisnh)^di(trt.aeotrt{aersiui(tener)qetrse?rrs0(?r^6tosdihmr(^7_e(pi@Drst;=:mre,e,e,e,trIr~{lsi;P.rrie(r(trne^yl eui(trsraeytrsr?r^qtrtrs^!lhaeJltrtrs9lhaezltrtrs)h=eae^yltrtrsthae^!ltrtrne9ls^ rhsrtrIr^{lT=oae)trtoaettrtrae^v(eptetiner)^.itrnezlnerIr^Qixo,e,epe,epe,e,e,e,trneJlner=oIr^1si;Porrie.(r(toneBner .siue(toIr- etosi?r-texfeseui(tosr^#i}totone^t=eaeototoneraectotenec=esch=caeutotenevschae)sr( ee,e,e,.,e,e,e,e,tePerie(eptcsqih)4i etc)diopsrlsrtcne`i=.xfi%tct.si;ae`itotcne^:i=.aeytcneHitcneRi=lsevhner {tct.sihae^:itot{ae1tctlsih=.tcne^bi=lsrt.tl^)T;aeRisi(( .tesr?rrtot.aekt.xfltosMe^#i}totoney=.aettotone1aemtoneo=et.aeotesiaertone)=.ney=eo,tet.ne1=.necsi;s|Shschtonett.neu_irtone) .(tosr?r`itotos}hae^vtot.ae,totosmh=eae^itotonecae^ptotonetae8totos-haeBtotos^&rh=.ae-totesrtonemTae5totoneusthaeQsi eu.(e,e,e,e,e,e,e,e,e,t.Ir8si;Plrr.ioe(r(t.ne^p et.ne5 lu.(t.t.neo=laekt.ner=es^Arh {t.neu !teneusdddd|jo,t.t{ae1t.wo#.tt.wr#e^tt.wr#e-t.sr^#i^vt.siae^it.t!ae,t.t.necaent.teskhaeyt.t.s1haeQt.t.ne)ae3t.te&eo#eUt.sr?r|t.t.s^thaeWt.tlae^ft.tes)hae5ui(te&e) ft.tene,ae^w.t.t{aeJ.t.tf#e^{.teney {tene3 0tenek (tene^i ut.teIrQ?r^st.sr?rvt.siaeUt.tuae^ft.srae^pt.t.sJ.hae't.t!aeZt.t(sihaeWt.tes^(rhsrt0Tae>t.tesyhsrt{sMddd|ETae5teneB={tenec=!^af!tene^t 0tene} uteneo (t.sr?r~Cit.tlae^{it.t.s^!rhaeJit.t!ae^cit.t(ae^:it.t{ae4it.t(ae^dit.tesmhae*it.tes}hsrtuTae^.it.t0schsrt0Tae^Diui(t:scht.s^yrh={ti)^asi lt:necsiSo,t.s.?r8ul(t:neu et{)~witefesr et.ney=lnerxfet.si?r^rtlner=lner etltesihaertesrQo,r(t.nek {scsdo)^ne=esr?rG.tet{ae^ .tetlae^L.tet.s^thae^,.tewo#.rt.sz^u}ae5t.teae^psz^u} lui(t:s)ht.s^ rh=eti)~et:Ir)seEo,t:nek lt:ne) {te)~hitlsrt{siST euelt.sl?r8u.(r(t:s)htetitlneu_ert:Ir)seEopt:nek et:ne) lt.ne^pt.ne5)VitesrtlsiSTlt.so?r8ue( e(t.si?r8sr lui(si l(tone^iner={o,t{tone,={nert{neo)^/(tlsiSfltoteaentos^&rh)^+itone)=eney=lo,totene1=enecsi;s|Stlhschtonettonentene)_!r=laenltonen l(toneu etlo,teIr1sijo,tesi?r^&i((teneko,tes^Lrh)4i {teteneYitlsrEhaeYiteteneditlxhaeditenek lteney=!nec 0t:te&edi#.yt:te&e|#.)t0si;s|Stlhscht:s)ht!nek_irt{sr?rr(tonem=eo,tosr?r}t:teae)tesch)^lit:s)h)^ i(toneosraertosr?r^Ttoneutonettonen)^rtone)=lneo etlnertenecsi;s|Shschtenek_lrfise eue(tosr^#i}toneu csr eui((tosi?r-u.(t{t!);r(toneosi?rutosi?r^1u.(s.ui(tiner)qeso( itoti?r^1s. esiue((trsth)~Pitrs)h)~yitrs9lh)^,itr)^psi esr( itrte?r~{lt:sthmrti(^y)e)pi@Drs^,i;=.mre,e,e,e,e,e,e,e,e,e,tiIr^tsi;Plrrie:.(r(tine} {ue(tine} {tine- :ue(tinec :tineo ctiner=l)^[i=!o,sdddd| :lept.sJrhtcnertcneo=onecsi;s|Shscht:tltoneu_orsdddd| :t.neU oe,e,e,e,e,t.neW=csdddd|;P.ier.(tlsrtot.neZ)a ou.(tlsrtot.neZ)a oue(si {to :t.neZue(t.&eZ ^jtc :(t^jwnq^] ct^jwtq^] 0t^j^] lto( !(titc^#rstit0?r,titlae^itit!aeBtit:ae-tit{ae}titcs)^??r^%(tis}h ce,e,t{o,tine^i=:)^[i=oopt:ne1nerto)Lilt.sJrhtine-tetineBneu_ert.neZ !t.neU {t.neW=ls^uddd|Eo,e,e,tlsdddd|;Peilr(t.ne> :tc)^niul((t:tiIr,t{t!)a( {tc)^niu{ltine- ltisMddd|ae-tlsMddd|jfitine, :tine^i !tineB {tc)^nitlsdddd|jf{ue(r(tis.?r^tue(tit{ae1titlaeytit!^|t:^|wt^$Y#ett.sch=otineutine)tisyhtineoney_ortiner (tinek !tineo ct.ne) ft.wr#eQt.wdddd+r#e,tinem=lopt.sJrht.neutftlskhsrtlnekT)Et.neWsdddd|Eo,t.t.neZae^.it.t.&eW#.^cito)^dilt.t.ne)ae^.it.t.&ec#.^ci(t.t.&.^ci#.ct.t.ne^.i=oae)t.sJrht.neutososr)Qt.s,;)^Bit.t.&eZ#.Qt.t.&eW#.,s0lsp( :t.s^!rht()wt.ne^f=oopt.tosi;=oae^ft.ne5tosu>h=o&eo ^jtonerlsMddd|( Ktcne)=Pner otPtosihaertosr^Ko,tcnek )t!ner=uo,tutuner=osihaertosrQo,r((sr !e,tlo,tlne1=0o,t0t0ner=osihaertosrQo,r(tlnet _ue((sr 0(t(Ir  ^It(nec {t(ne1=lneu ct(ney=oo,toner=!ner ot!tosihaertosrQo,r((tlnerner=lner otltosihaertosrQo,r(t.t.ne)aeZt.t.&.c#.Wt.t.&e^p#e>t.t.ne^faevt.tlae^:it.t^I?r4it.t!ae^dit.tcae*it.t{ae^mit.tfae`it.t_aeRit.t0aeHit.tuae^bit.t)aeqit.tPaeYit.t^j#e6t.tKae|tuo,tuneut:tunecT :(sr lt(nek=oo,toner=lner otltosihaertosrQo,r((t.sr?r^Ait.tlae^2it.srae^.it.t:ae^Dit.siae^cit.sr^#r~dit.wr#e+it.sJrht.s^cih)^5 ot.t.&.Q#.^yit.t.&.,#.9ititoaent.ti&ey#.Jit.tinetaeVitiner oscs`e)^ne={sr?rRit{toaett{tisnhae1t{t.neViaeyt{t.&.Ji#.)t{t.&.^yi#.ct{t.&.9i#.rtis^w^u}ae-tit{ae}s^w^u} :ui(r(t.sJrht{tet:neu_ert.neW=osMddd|jo,tiso?r^tui(t.t.ne>aett.t.&eU#.ytine}tine-)Vitosdddd|Eo,t.t.net={ae>t.t.&.y#eUt.toaeWt.sJrh)`itisnh)^,itinemxf.tismh)^Fiu.(tiept.t.netae}t.t.&.y#.nt.tiner={ae^it.tinec=:aeBt.tineo=oae-t{)^[i=co,t.snh)`ilept.t.netaeZt.t.&.y#.Wt.s^cihtonectoneu=onecsi;s|Shscht:t.sJrht{toneu_{rt.ne^Di le,e,e,t.ne^ciP.riei(srtlxfe%ui(t.ne^.i csru.(t{srtlt.ne^.i)a( c(si lsK(?r^itit{aeBtitlae}titcae-ui(si eue(t.tis}h=ote)^3si et.nersijo,tisl?r^tue(t.neo {to)Ritisnh)^,itinemxfrtismh)^Fi(tisi?r^tsr e(trteaertrt{aeot.s^,ihmr(Jfe^jpl@Drs,h=cmrtine) (ti&.c ytinet Pti&.r %tiney _tine1 Ktinek=^I ^je,e,e,e,.,e,tener {t%^] .t_ner=osch)4i ke,e,e,e,tone^vo,s^uR^ez. :t.siSxfitone3toneQ=.tone,=!srt.t!^)T;sy>h&.cty^qfils^uR^ez. :t.siSfi(toIrUfrtone)sijo,tone5tonek^)fi(tonensdR^ez.jo,tone^f .le,toney utcsthtKnertKneo=.necsi;s|Shscht.ne)_irtone^i=:o,e,tutone-=)toneB=.tone}=lsrt.tl^)T;sovh=fnec=!tcnen=0^rtf&.r=^Ptc&.t=^W5t^Pt^W^CTsijopt:si; :.,tot:ae^itot.sih=.tlsrt.tl^)T;=.aeBt:xfet:si; :t0t.tlsrt.tl^)T;sovt)h=fnec=!^)t^Wtf&.r=^P~rt^Pt^W^CTfr(t:sihlt:(tone^f=.h^afesr :wr ^Ut^Pt^W^pfot^Pt^W^N ^Ptcs}ht!t0^oo@t^P8flt!sdR^ez.h !t^Pwi^Nlt^P(t!t0;)~pitcneB :tc&.} ^Uuo((s^uR^ez. :tutone^f=.^rfe((tot.sihae^ftotone5sihae5sdR^ez. :ui(tcsyhti&.rti&.ctos)h)^)e,tcneysijo,tcne1=.tone^v^)fltone3t.toneQh=.tone,=!srt.t!^)T;sy>h=.ner !t.neo=lt{neo=0jt!t{ner={jSxo,tcscht0t{ner_irtc&.c ^Ptlt!neu_rrt.t^P#er(t.Ir)xfilsr !tP ..,t.o,t.ner=lsuhsrtlneuT .tlnect_nerEfisi !tltlne)=lsihae)totoneWtlxhaeWui((tiwi#.rtito&.8wi6=y#.ctoty#.8tcs)ht{neot{nerner_irtcnek )tcne) ftone^v=.tone,=ljo,tos,;=.ner lDrs);={mrt{scht.t.nersiscsy)/t{nec=0sMddd|Efct{s)hmrt.nec=utlt.neu={;^ao,e,t{tltu;={; 0t0t.ner=^-tl;^rt{t0^aSo,t0sy>={xfit.neo=.tlsy>ht.t{G0rrui(t^-t{; lt{sy>={o,t.neo=0tlsy>htusy>t0ht{G0rr(t.tlaec((tone, ltone^v .(tot.sihae^vtone3t.toneQh=.tlsrt.tl^)T;sy>h=.t!?r)t.ty#.ct.t)aeot.tfaerwi %t!xfi(tone)siEfrtone5=.tonek^ofrt.toneWEfrs2R^ez. :ui(tksr?rrt:sdR^ez.^ofeui(tksr?rr(t:sMR^ez.Efo(t(xo,tctKnertKneo=.necsi;s|Shschwd^YH^+.t^Ut:srEt^Uwd^YH^+.^Zt^Uwd^YH^+.^CT=oTsrt:toTt.neu_0rtcner (titcneo=^jaektit(ae)(t(tet^jneu_.rfotine)tinek=^I)~visr (tisrae)ui((s^FH}sk)~mir(t{neu%t0)^ker(e,e,e,e,t:sMR^ez.;P.rie.(r(t(t^I)~vitisrae)ue(ti)^gsr lsr .ue(ti)^gtineyner=Pner etPtesihaertesrQo,r(sr lsr etinet=io,tiner=ener itetisihaertisrQo,r((sosy)^ne=.si^#ikt.srae)t.teaeut.tPaect.wMddd)#erui(si l(trt.aeotrtlaertcs,;mr(^+!eepi@Drs*i;=cmrtcsyhti)^zit.sr^/o,sr i.,tctc&.n#.Hitctc&.t#.qitctc&.y#.ditctiae`isosu)^ne=!tiaect!wMddd)#ertcsdiht!sdd})+itctc&.Hi#.ntctc&.qi#.ttctc&.di#.ytisih=it.Efr((tctc&.n#.)tctc&.t#.ctctc&.y#.rte)^6=io,tctc&.c#.qitctc&.)=0#.Hitctc&.r#.ditcne^bi etcneRio,tcsRih)^Fi(tctiaektct0^Me)tcteaeu()~Si e)~Si .tcsr?r]tcsr^#i>tcsrae8tcwr#e5tcwr#eWtlG.=io,tctiae^ptcsiae8(t{)A=io,titiner={sihaertctiaedit{srQo,r(tctiae5tcsdih)~ti(t:siSo,tcsi?r>(t:seSo,sosc)^ne=iwMddd)#ertcs^{rh)~sitcsRM}aeZtctiaeU(t:soSo,tcsi?rX(t:scSo,tcsi?r](t.t.ner=isihaertisrQo,r(tcsJrh)~0itct.aeWtctc&e8#.}tctc&e5#.Btctc&eZ#.Qtctc&eW#.,t:s)So,tetener=isihaertisrQo,r(tcs^ih)~0itcteae^i(tosr^Ko,tctcIr^v?r^mitctcne,aeHitctc&.B#eqitctc&.}#editctcIr^K?r~]itcsr?r~:itctc&e3#eRitcsyh={tctcsdih=i)^vtctc&e1#.'tctc&em#.|tcney :titosisr)btcneYi itcnedisijo,tcneqi%ti)^kerltcsraettctcneqiae1tctiaeyt{to)~Mitctc&ey#.Hitctotcnethae`itctc&.'#.ditctc&.|#.qisos^Ai)^ne=isr?r^&itisr?rWtit:ae1titcne`iaeytitc&.Hi#e)titc&.qi#ectitc&.di#ertrtis+Y}tet.)8(ltctc&.Q#.`itctc&.,#.Hitctc&.B#.qitctc&.}#.ditcsyhtctcsdih)^vtctc&e1#.'tctc&em#.|tcney={ner it{tisihaertisrQo,r(sos^{r)^ne=isr?rWtit{ae1tis^dd}aeytiwddddy#e)titc&.|#ectitc&.'#ersosk)^ne=osr^#i)tot{aeutosraectos^.d}aeototiaertrtos9Y}tet.)8(tc)~Litcs*ihmr(^(:i!pDrsJr;=0mrt0s}ht.)~git0neB ^It0ne- Kt0srae3t0wdddd)#e^it0t{s~0H}t:T=.ae^vt0sit:t:si^rTt.hae8t0s^Arh )sMd^(r :.,e,t0sMd^(raeQt:sMd^(rjo,t))^= :(e,e,e,e,e,e,t:s~br^vo,t:stjfit:sIEfelt:s~orjfit:sdd^(rEfeu:((tfxfrt0neQ=.sMd^(rjo,t0t))^==.aeQ(t.s};s0^ot.s~oNNrSs~)r;s%^obt.s+i;s+~n^obxt.sMJr;s~_~1e^aSt.sdd^(rjbfrsi (t:s};s0^ot:s~oNNrSs~)r;s%^ob=ft0ne3=Ps!^obfisi .tPt0ne,hs!;={&rrw^{~g~S~j~#^b~,^D^Fr^>t{^Trcw~Or^>Y8xf.ue(ept:s};s0^ot:s~oNNrSs~)r;s%^obt:s+i;s+~n^obo,e,si ft0ne3 Pt:sdi^oo,si (uo(t:sd)^)frseue(lt:sMJr;s~_~1e^af.t0ne3 P(s.sot:sddo^oT( .si fsr (ue(si .ui(t0s^!rht:)~git0siaekt0s~ H}ae)t0siaeot0sVH}aert0t0ne^faeut0t0ne5=.aect0s^iht0s.)~uit0ne^p={o,t.t{)2i(sr fui(t0s^iht.)~Rit0ne,t0ne3h {t(o,t{t:?rrle,t:s^gSsdpb (t:s{^? ut:sd)^oo,t{t(?rit{tus+ib?rrui(t:su^? _tus^gSsdpb ut:sNN.^ro,t{t(?ret{tu?rit{t_sJib?rrlt{t(?r.t{tu?ret{t_s^gSsdpb?rit{t:s^I^?s'b?rr(((t0t.tPhae3(t0neQ :ui((t0siae^tt0s^VH}aent0t!aemt0tcaett0t0ne3ae1t0t0ne,=.aeyt0tlaekt0toae)t0t^Iaeut0tKaect0teaeot0tiaert0ne^i itrt0s{)~uitio,t.ti)2i(t0ne}=ro,tKtr)2i(t0sJrhmr(M{e(po@Drs);=omrtrtis^jhs'S=ltrtl^aT=.si;=i7 ewitiso^?tis^Ote;^?tesiv;s^iht.s^ue^oT={^|^$ Pwpt{sih^|^$ Ks^'dotrs^'dohtrs)^rTtlh=isdd6S ctis)^? !trsi; :t{s^_^a 0trs_^o (e,epe,.,e,s^.L}&.r fe,t0o,tfwr^3fitosohs^gtlt:)[toneosijfeltftK2^6=)w^g^Zo,tftP28fetosoht{tlt:)[toneosijf.ue(t)^] rt(fo.,e,tosohtrtlt:)[toneosijfotrs^g^)frs^.L}&.rwptrsih^|^$2^6=f^] rtfw+r^pfi((tosoht{tlt:)[toneofe((sr is^(L}ner rs^(L}sraert!,r=espjfosptctes)v=.h=itit.^oT ie,trsrtrt.jTo,tis'S=itr^ro,tr iue(trso;=.ner=esiSo,t.tesebaerltrte;=r)^]i(trti)^hltis'S rs+L}nero,sr it.t.s^jhsHd6S=es)h=u^atrtu^obfeteso;s:aerlsr it.sit.Ts.hsYd6S=.sHebsH^u6S=et.^otrte^obfes+L}t.aerteso;s.sitrte^aTaert.srsdeG(r(trte^ao,tetr)^h(tr i((s^(L}tiaerui((tonec itoneuui(s+L}nertrsevhner=ineu rti)^]itiso;=etenerseAaertrtih(=etitlh=rjopsiltrte)^hs.( ltrso;tlaer(tos)hmrti(~ :icpDrsdi;=imrtisch :tis)h ltisoh ctisuh {se .e,e,e,e,e,e,e,e,e,e,e,trsi;Pc:rie.oll!(s. .u{()^Qi .)^Qi l)^Qi {sosm)^ne=es{aettes^!^>}ae1tet{aeytes^(^>}aektetlae)tes^D^>}aeutet.aectewMddd)#ertisrae1tiwddddy#ektis{aersYM} ou{(si .uo()^Qi etisrae1tiwddddy#ektisoaerue()^Qi etisrae1tiwddddy#ektislaerui(tis^d^>}aectisraersosc)^ne=ewMddd)#ertisrae1tiwddddy#eks^{^>} ouo(s^d^>} oui()^Qi ot. eui(tc {t: lui(tis^d^>}aectitoaeotiteaer)^Qi etisrae1tiwddddy#eks^!^>} o(tltoaert{teaertiwr#etsd`}nerxo,e,sq`}ner esq`}seaertes.jo,)^yir(sJ`}ner ls4`}ner {s``}ner oe,trscjo,e,si .teseEfrsr esdR^ez. osdR^ez. {sr l(ltesejfis^{`}Irr .(tisR`}nerae|tis^b`}&er#.'tis^m`}&er#.Wtis^d`}neraeZtis^th=:s^:`}s-G0rrtis~0`}Irr?r~=tis~{`}Crr^#inscsVr)^ne=rteaectrwMddd)#.rtrtoaeytrt{aentrti&.'#eutrtine|aektrti&.W#e1trtineZaemtrs^tht:s-G0rrtrt.?rUtrtlaeWtrtiCin^#rgtrtiIr~=?r7tisth)~,ititraet(sr esJ^l}nerfrsJ^l}spaers^w^l}ner=.s^{^l}nerjo,Drs);=rmrtrschs^{^l}s^{^l}nersisosn)$trnec=esMddd|Eoptrneu%te)^kerltrs)hmrsJ^l}nersih( e(sV^l}nert.sn>htisnG0rrsJ^l}teaers^w^l}t.sihaertisdihmrK(()^@ir(^L{e{pi@Drs);={mrsqL}nerxo,e,sqL}spaersRL}nertr^ro,r(sHL}nertrsu>h=lner .tlsraersqL}sqL}nersihaert.o,e,e,sV`}t.nerseEopsi ctexo,t.Ir} c(t.skh le,.,e,tisrEtcbsiSfetlner=io,tl o.,tiIrnfetoner=isch otinec=ifr((si oe,e,e,e,t.Irysi;Perie(t.nerxfrse oui(sr i)~Eifot.t.IryseE=o?ryt.t.neusih=:aeut.ne)t:^rfoui(t.to?ryt.neu=:t.ne)^)fi(ept.nec itosiEo,t.nero,t.neotit:tosej)^Uue((tit:si)P(=ispEfiuo((sr i(s9L}si?rrs^!L}t.neuaers^yL}t.)~+i=oaertisptoTlti(aerDrst;=imrszL}tesrE?rrt.ne1 et.net otisraeutit.snh=laectitlaeotetisoh=etoneu_.r ote)~qit.)Git.tine1aeyt.ti&ek#e)t.ti&eu#ect.ti&eo#ert.s~,L}Irr?r}s~,L}sr?rrtisthmrtosiAxfrsqL}nerf.sr osqL}spaersRL}nertr^ao,sHL}nertrsu>h=r&er !trwr#ertrnec itrsraecsqL}sqL}nersihaert{t!#.rt{tiaect{)^(it.)^!iuelr(r(epe,t.nerseEo,t.IrysiEfi(t.Ir}frsesit.nemnerse^aTui(s{( osqL}nerfesqL}spaersRL}nertr^ro,r(sHL}nertrsu>h=rner=io,ti)^!i(trt.aersqL}sqL}nersihaer((t{s)hmrtoK(()^@ir(~ le!pi@Drs9r;=.mrt.s^th 0e,e,e,e,e,e,.,e,))xo,trti)^ff{(sr ltrIr_frs^wL}ner etrti)^f ctes^wL}ner=oEo,trtrIr)=esiA?r)texf.ltrsr?r)(trneu=es^ rh otene| e.,teIrnfltoner=esch otenec=efr(trneu=esHih)4i !tene^cixf.tene4itene^:i=otene^di={srtot{^)T;su>h=oner {tosraert{siEf.tonec :toneo ltene^ci=oo,e,tetosi;ae^citetene^:i=osih=ctene^di={srt{tc^rT;ae^:it.tene4itosu>h=o&er=(#.nt.tonecae}t(^]sejfrt.snh)^ue((t!sr?rrtene^(i otesrae^(itetene^2isihae^2itoo,tene^&itoneo_rr(t.t:aekt.tlae)t.sraeut.t:ae^tt.tlaentl^.)_t:xfit0)^0iui((sr euo(si ls^wL}tosihaertiner=rneotrnernec_rruo(t!sr?rr(tcfrtrsi?r_trnec isr etrsraect.sraemt.wo#e1t.trneu=rs^Lrhaeytio,t.t:aekt.tiae)lt.wr#.nt.wr#.}t.sr^#iQt.siaeBt.srae,t.trs^ rhae^it.t.syhae3t.snh)^[i rt.t:aekt.trae)trxfe(t.&e)^] eui(si lui(te)~Ti(t.s9rhmrtl(~moioptoxtet.jbxo,e,t.te;=ltrh={tltrt{^aT :trt.; ltotrte;={^ro,totl^ro,tosy>=rxfet.sy>tihtesy>tihtrG0rrue(tot:^ro,tesy>tih rtlsy>=eo,t.sy>tihtrteG0rr(totl;sy>=.xfetitrteht.G0rrltlsy> rtesy>tih etotl;sy>=oo,titrtehtoG0rr(trxfet.sy>tihtetrG0rr(K(tot:^ro,totl^ro,t.sy>tih rt{sy>=.o,trtesy>tiht.G0rr(tot{;sy>=exfetrt.htiteG0rrK(t.sy>tih rt{sy>=.o,trtesy>tiht.G0rr(tlt{;sy>=eo,trt.htiteG0rr(totl;sy>=rxfitititehtrG0rrltotl^ro,t{sy> rt.sy>tih .tot{;sy>=oo,trt.htitoG0rr(trxfet.tesy>tihtrG0rrK(t{tl;=csy> :tot{;sy>=oo,tit:htitoG0rr(t:o,titrtc;sy>tiht:G0rr(tlsy>=rxfit.sy>tihtesy>tihtrG0rr((((^,oe{pi@tiepe,epDrst;=lmre,e,e,e,e,tiIrysi;Porrie.(r(tiIrn {ue(tinen .tine^tue(titiner=.aeutitineo=cae)titinec=:aekt.ner .e,t:)^[i=oxo,tlskht.nert.neo=.necsi;s|Shschtct:t.neu_ortlney .e,e,e,e,tlnekP.erir(tlne1 ouo(tlne1 oui(tlne1 ot.frsK {sr .ue(t:srt.to)a o(sK {si .(tit{?rntit:aemtitoaettit.ae1(tis1h .t{sNiSsKEoptlscht.te)htlneu {tlnecltine1 otiseae1tinet {setotosejT(=:sejo,trse?rrs.u.(t.)~Aitit{aemtit:aetsi ot:sijfit.t{aert{optineu&eu !tinek otine) :scsdo)^ne=.sr?rG.t.t:ae^ .t.t{ae^L.t.toae^,.t.t!#.rtisz^u}ae^ttit.aensz^u}lsr oue(( {tlskht.tet{neu_ertlIrksejo,trse?rrsoueltlney {tlnek otinentine^t)Vi((trt{aeotrtoaersi(?rytlsthmr(~DoiPpDrs};=imrtisraectiwdddd+r#er):=usr^/o,e,tismh f.,e,): :tiwdddd)#eutisraek):=csr^/o,sr osi !.,s~KN.sdd^(r):=etesd^c.Asdd^(r;sdH^2p^oT=etesdd^(rjT=.sdi^o=lopsilt.sd)^oopsels.sot.sddo^oT((=0tineuto=e;^aoptisuhtet0sisi)~fitine) !tineklte(t!h etlo,tet.?rrle,t.s^gSsdpb lt.s{^? {t.sd)^oo,tetl?ritet{s+ib?rrui(t.su^? (t{s^gSsdpb {t.sNN.^ro,tetl?retet{?ritet(sJib?rrltetl?r.tet{?retet(s^gSsdpb?ritet.s^I^?s'b?rr(((titot0h=oaektcsi;=cfr(tinec o(titinekaettiti&eu#.ytf)-totinerjo,Drs);=emrteschtitinersisos1)$tenec=.sMddd|Efites)hmr(tineotos1>h=eti&.y#erteti&.t#ecteti&.n#e)tet:srt:s:^oT?rytitosih=oaectutPsih=PEfiue((teneu%t.)^ker((trtinecaectrti&er#ertis}hmr(~CoilpDrs};=omrteo,tes1> etrsyh {t.suh c.,e,e,e,e,e,e,e,e,tiIrysi;P{rie.ol{(trs^lH}sls^mH}s.)^Ji ltotrti)~!trtl)3trney=:o,trne1t:su>)2i(t{tonecaect{to&er#ertoseaettos~lH}ae1totlaeyt{tosyh)~;iu{(trnem ltosuhtrti)~!trs~AH}sls~lH}se)^Ji :trtl)3trney=lo,trne1tlsu>)2i(t{tonekaect{to&eu#ertos.aettos^mH}ae1tot:aeyt{tosyh)~;iul(trs^[H}s.s~IH}sls~pH}s.)Hi%towo#entowr#ettowdddd+r#eytrtitosyh=l)^Stl)~Yitrs~`H}s.s^DH}s{s~(H}s.)Hi%uo(trs~?H}ses^mH}s.)^Ji ltrtit.)^Stoseaettos~lH}ae1totlaeyt{tosyh)~;iu.(trtineotinecs~lH}se)^Ji ltoslaettos~mH}ae1totlaeyt.tosyh)~;iue(trtineotinecs~lH}se)^Ji ltoscaettos^(H}ae1totlaeytctosyh)~;iui(trtit.)^S(tis1h ites1;=efr((tos}hmr(^blelpi@Drs,h=lmre,trnek={o,e,t{ner ot{ :.,toIrnxo,t:ner=osch :tonec=ofiue((trt{)| otet.)Viue((tltet.ne1_ire,tl&.rw~s^n~w^Y~F2^*^L~vr^>tl&.cw~u^*~ ~yH~1^G~L%^>Y8o,tener oteso)2itoner=.siE etot.srteTaertexo,e,tlto&ek#.ntltone1ae}to&em !tonet etone) :toneu .tonec {tospEo,e,totoneo=csi;aeotcsiEfrtos^t)2i((t{sdddd|jo,t. oui(t:siteTo,sos^t)^ne=ot:ae)tot.aeutot{aectowMddd)#ertot!#emtoteaettotl&.n#ektotlne}ae1ltltlne}aektltl&.n#eutlteaeytlsraectlt.aeotlt{aertlt!#e1t!wtq^] it!^] .uo(((soso)^ne=etoaers^.^V} .(tlti?rttlt.ae1tlteaeytlsraectlwdddd+r#ertlsraektlwdddd+r#eu(tlsnhtr)wtltlnekae^itltl&eu#e-sos^t)^ne=owMddd)#ertoti?rntot.aemtoteaettotl&en#ectotl&e}#e)totl&eB#eytl)~Di(tls,;mrto(~Loi:ptiepe,epDrs};=omre,e,e,tiIrWsi;P.rrie(r(tine5 .tine^fui(titine1=.aettine) {tinek ctiney !toti&ec#.ctoti&er#.rtisth lt.necsijo,t.neuxo,so :sosc)^ne=is^Oaeotis^b2}aersos^t)^ne=.s(?rnt.sY^z}aemt.tiaett.wo#eyt.wr#e)t.wdddd+r#ect.wMddd)#erto)^Bisr et{sdddd|jo,tct!)Vi(sr {u.((tisrae}tiwo#entit.s^Lrhaemtitismhae8tiwr#e-tiwr#e^itisr^#i^ptisiae3tiwr#eQtotineyaentoti&e)#.ttoti&er#.)toti&ec#.yscs`e)^ne=.sr?rRit.tis-haett.tlae1t.tonenaeyt.to&.t#.)t.to&.y#.ct.to&.)#.rtis^w^u}ae^ftit.ae5s^w^u}( ltos)ht.tetlneu_ertone)=esMddd|joptrsMddd|aers.ueltone1 .toney {tonek :tine5tine^f)Vitisth( l(tl)^,itrt.aeutrt{aectrt:aeotrteaersi(?rWtos}hmr(.rr(~t.icpDrs9r;=rmrtrsoh)-trneu .trnec etrs)h=is^AH}sf)~ktrsraemtrwdddd)#e1trwr#e}trwdddd+r#entis~HH}s.szH}sls~-H}s.)Hi%trwo#eQtrwr#e,trwdddd+r#eBtitet.trsBh=.)^Et.)~Yitis~HH}s.s^{H}s.s~-H}s.)Hi%trtrneyae,trtr&e)#.Bt.trnet=itrnemtih)^Ditrne, etrne^i .trneB {trne1=oo,tito)2i(trnen=io,trne^ttisu>)2i(teo,e,tet.h :t. i.,ti^trr=esr^KoptesNiS etisihleptiIris^gS ltes^RS otes^=^ro,tltos{vb etisehui(tiIres^gStls{vb ltes'^oo,tosuvtlb etis.hui(tos^Ivsdd^,rStiIr.s^gStls{vbb=esdd^(rjf.tisoh(( ite)mtit:Efr(((t{o,t.t{)2i(trsoh)^>itrs9rhmr(~)oeop.@e,epDrst;=omrteneu ltenec .teIry=isiEo,tenero,teneot.tltisej)^Uue((t.tlsi)P(=.spEo,e,teskh le,.,e,t.fetlner=.optl i.,t.Irnfetiner=.sch it.nec=.fr(teIrylti( .si ie,e,e,e,t.sNiS={si;Perie(tenerxfrse iui(sr .)~Eifotet{seE=i?ryteteneusih={aeutene)t{^rfoui(teti?ryteneu={tene)^)fi(eptenec .tisiEo,tenero,teneot.t{tisej)^Uue((t.t{si)P(=.spEfiu.((sr .(s9L}si?rrs^!L}teneuaers^yL}te)~+i=iaertrs^L^>}aectrwMddd)#ersV`}t.sptiTaertenekxfetl)^Giue((s^w`}&er :s^w`}te&er#ers^L`}&er cs^L`}te&ec#ersG`}&er !sG`}te&e)#ersYL}ner isYL}teneyaertotiaeytot!#.)totc#.ctot:#.rto)Gitrs^L^>}aectrwMddd)#er(tosthmr(~Eoe:pe@tio,scst)^ne=ltiaeytlte~?wNNNNNNNNNr2wNNNNNNN^GNr^ZopsdR^ez.lte3rrrrr,^',^H3rrrrrrJ^g*G:=uw+Y^_d (tut(w+Y^_@^N^]sV:>(ae)tlt(#.ctlwMddd)#.r(t.o,)^Qi c(sJ^l}nerxo,e,sV^l}ner !s^{^l}ner 0s^{^l}wdddd+r#ers^w^l}ner :s^w^l}sraert0sdddd|jo,)^yir(t:o,t:sn> ..,sr it.t!h=osn;nerxo,srt{sihtosc;nerT i(toso;tiaerti {t.sn;=.fr((sosm)^ne=os92}aettotcae1tos^:2}aeytotlaektot:ae)tot!aeutot0aectowMddd)#ers^,^l}nerfrs^,^l}spaersG^l}ner=itr^ro,e,tisev ..,e,tis^L^l}nerjo,Drs);={mrt{schs^L^l}s^L^l}nersisoso)$t{nec=lsMddd|Efit{s)hmr(t.s^ ^l}nerhsraersG^l}tisih={aert.soh .trtij lt{ itlxfiue((t{neu%tl)^ker((s^ ^l}nertrsevh=rnero,tr)^Fi(trtoaers^,^l}s^,^l}nersihaerK(()^@ir(^A.i:pDrst;=omre,e,e,tiIr^vsi;P.rrei(r(titineuae)tineo :tiner .tisyh=ltinec)~1ititlaeke,tl)^[i={xo,t.neo {t.ner ctine)=.o,e,t.t.ner=!sihaert!sr^Kfrr((toskht{necsi;s|Stchscht:t.tlt{neu_{rtoney .e,e,e,tonekP.irer(sr :tone1 {u.(t.frsr {sK :si .ue(tlsrt.tone1)a {(sK :si .(tit:?rQtitlae3tit{ae,tit.ae^i(toschtis^ih=lte)^3si .tonecsiSo,tis.?r^vltoneu etl)Ritesrtine)=.Toptinek {sosc)^ne=lteaeotlt.aertoseae1totlaeytoseaekt{sPtoskh)Wlt.tet.T( etisi?r^vsr .(trt.aertrteaeotosthmr(Moi:pe,e,e,epDrs);=.mre,e,e,trIr^blsi;P.rrie(r(trsyh otrsdlh le,e,e,trIrdlsi;P.rrie(r(trne^&o eu.(trne^!o etrne9oui(trsr?rdltrtrsqlhsrtrneqlT=eae^!otrtrae9otrsyh otrsdlh ltr( {trsraemtrtoae^Lotrwo#e1trwr#.^yotrwr#.Jotrsr^#i^ otrsiaeVotrsrae^,otrteae^wotrt{s)haeytrs^yoh=c)^[i=:fitrsr?r5trwo#e3trtcae,trsrae}trteaentrtrsBhaeGotrtrsMlhae^itrt{suhaeBtrtrsGohae^Aotrtrsnh=eae^&o(tetiner)^.it.schtrne^Aonerti)^asi it.necsiSo,tls.?rruelt.neu :trsBh)~witrsnh)~yi((tlsi?rrsr i(s. etrtisiSoptelto)Nit:)~Titr)~Litrneqlo,trsqlh)^Gi(si(?r^blt.s)hmrti(^l.i!pDrs);=omrtrsch)4i le,e,e,trne)trne5=itrnek^)S=eo,titrneWjo,e,trne^v=.o,e,trneQ=etrne,=isrtite^rT; et.tite;=!^ro,tet.h iui(trne3={tisy>h :tesy>t{h ct.t!;sy>=rxfe.,trt{h=.sc;Irrxo,trsy;=rfiuo((t.sy; ru{(lsr esr i(trne3=rtisy>h :tesy>trh c(titejfet:sy; r.,trIr)fotrtcj itrsy; rtixfr(ue((trne^vxtebfrtrne3trneQ=itrne,=rsrtrti^rT;sy>h rui(tlsr?rrui(toschtrneotrnerner_irtoneu itonec rtlsr?rrtrxfrtitrneo_rr(tos)hmr(^'.iPpDrs);={mrtr&.r8xo,trney=cner=.sch)4i (t{schwitr&.ct.s)h)^)t{necsijo,e,t.ne^v=lt{neu=e^rfrt.ne3=!tet.neQ=0h=ot.ne,=isrtito^rT;=osy>h=:Ir) ut:neo ft:ner :tespAtlh=Pte^)o,t.t0sih=otisrtito^rT;=oaeQtit!t0tote)^1ltit!tosih=etisrtite^rT;totP)^1(t.tlsi;ae^vtusejfrtft:neu_rr((t.neW ltrnet e.,teo,tener=isuhsrtineuT etinectcnerEfititine)=isi;ae)t.tltisij;=laeWui((t(sr?rrtcner)^Mtrwr#.rtrne)trnek)~vitrsrae)(t{s)hmr(R.icpDrs);=omrtisuh)4i !trnec={o,trneu :trneo=ltiney^oo,tinektls.vh=.ner=co,t.sraert.neo 0t.tinetaeotitlaettitine1si;ae1t0tcneu_rr((t:t{neu_rr(teoptoschteneo=:tener=cner_irtoneu ltonec {titine1sihae1tinet=etiney=.Eo,e,tet.^oo,tinektes.vh=.nero,r(t.t{aertit.neoaett.tlaeoui(r(ltetis)h=.nerjo,t.)^:i(titesih=.aettit.aeytinektes.vh=itlaeotit{aer(tot:tcner_irtoneo itonerlsr( .trtiaeutrt.aectrteaeot!sr?rrtos)hmr(^J.ecpi@Drs};=.mrt.s)htite)^3t.t.nek=:ae1t.t.ne)={aeyt{o,e,tine)=lneo ot.sthtlnertonecsi;s|Shschtone1_irt.nen=csdR^ez.jfrtiIrt ltisi?rttinek=!ne1nerner ot.&.t (tlxo,tonet=lo,tltonem=0necsi;s|Shscht0ne1_lrfe((tiney=lo,tine1 olt.schtonectoneu=onecsi;s|Shschwd^YH^+.t(tcsrEt(wd^YH^+.^Zt(wd^YH^+.^CT=lTsrtctlTtoneu_0rt.nec ltit.neu=oae1titlaey(tltetoneu_.rfrt!se)^8i it!ne1nerti)Li :t.syh)2esr {((trt{aertrt:aeot.s}hmr(~Meecpi@Drst;=emrtiner=oo,teschto)wltine1=oneo {teskhtonec=csosu)bteney lteneksijo,tene1%tl)^ker(tene1 !tlo,e,tcsu> :t! .tl o.,t:xfiteskht{)~Fit.tene1aect.te&ek#ert:su; :t.suh .t{suh {tosi;=ofr(((tetcae)tet!aeutetlaec(tineo=iopteskhti)~Fite&ey 0teneklsMddd|(=osMddd|E=itenectene)=.;^ao,tescht.tisosu)~$itene) .(tosMddd|Eo,teneut.su>h=it0#eotitoaert.sih .(tet.ae)trt.aectrte&ec#ertesthmr(~v.eo@epte~?=:wi^NwNNNNNNN:^pt:wNNNNNNNNNr2wdddddddc^Nwddddddd^,Nr^pt:wr^3Sbxo,r(tlo,sosc)^ne=uwMddd)#ersrsr)~ i(t{o,sosc)^ne=(wMddd)#ersrt()~ i(sd`}nero,)^@ir(epsd`}spaersq`}nersejops``}sdR^ez.aers^{`}sr?rrsJ`}sraersq`}sraersrlsrs4`}nersdR^ez.jfi%s*`})~hesd`}nersih(( ls^!`}sGM}aers9`}t(aers^A`}s^wM}aers^&`}tuaers+`}te^`.rsd`}tlaersz`}tosrE?rrs^y`}trG.aers^c`}t.3rrrrr,^',^H3rrrrrrJ^g*G:=:w+Y^_d=c#.rs*`}ti3rrrrr,^',^H3rrrrrrJ^g*G:=!w+Y^_d=0#.rs^.`}t:tcw+Y^_@^N^]sV:>aers4`}t!t0w+Y^_@^N^]sV:>aers~o`}sr?rrs~,`}sr^#rr(M.ifpDrsJr;=emrtrnet .trsraettrne1 ltrney {trwdddd+r#eyt.o,e,t.su> :trsuh utl r.,trneo=fxfitrnec .tetrner)~gitesuhti)~giteneu ctener !teneo 0tenec Ptene) (tenek otes^VH}ae5tetoae^ptet(ae8teseae^vtes^JH}aeQtet.srE=oae3tet.ae^itetfaeBtetoae-tesoae^ttes~hH}aentetPaemtet0aettes.ae1tesqH}aeytesiae^ftes^bH}sit.T=.ae,tet.ae}tutesyhs!)~uitco,t(tc)2i(t!o,t0t!)2i(trsuh rt:su;=:fr(((t{o,tlt{su>)2i(tesJrhmr(^e.eope@scsVr)^ne=ewr#.Qtewdddddi#.,tewr#.Btewdddddi#.}tesdR^ez.aentesrae)tesr?rctewMddd)#.rtewr#.8tewr#.5tewr#r^4trG.=oo,tesch)4i .tetoaeyt.sr?rrteti3rrrrr,^',^H3rrrrrrJ^g*G:={w+Y^_d=:#.ttet{t:w+Y^_@^N^]sV:>aente)^M(s`L}nero,)^@ir(s`L}spaers4L}s4L}nersihaers^:L}ner=os^dL}ner=.Eo,e,t.to^ao,s*L}nertos.vh=.nersijo,r(t.siaers^:L}t.neoaert.teaeotosih eui(r(ltos^mL}nerjo,Drs);=.mrt.schs^mL}s^mL}nersisosc)$t.nec=lsMddd|Eo,t.neu%tl)^kerlt.s)hmr((s*L}nertos.vh=.teaeot.siaers^:L}tosih=eaers^dL}teaer(s`L}s`L}nersihaerte(^{ee{p.@Drs);=.mr)(3rrrrr,^',^H3rrrrrrJ^g*G:=!w+Y^_d :s`L}nero,)^@ir(s`L}spaertrsi;=os^dL}ner^oo,e,s*L}nertos.vh=rnersiEfrtrneo=inersiEfrtisch)4i ltine^i=eo,tine-tineBtehsi;=etine}=isrtite^rT;sovh=inec eti&.r ctlsr?rrt!t:w+Y^_@^N^]sV:>te^)t:tc~rt:tc^CTsiEfiltlsr?rr(trner={siEfrtrsraertrneo itrs^:L}neraeos^:L}toaers4L}s4L}nersi;aert.tiaeut.suh)~ti((s`L}s`L}nersihaert.s)hmrt{(^QeicpDrst;=omrt.o,e,toscht.ner=lt.neo={necsi;s|Shscht{net_ire,teoptesu> :toneu ctonec !ti ..,e,tlt.ner=0jfrt!o,e,tot0t.neo=(necsi;s|Shscht(net_irtonersiEfrtctoneojfe((t.suh .t:su;=:fiu.((trsdddd|aeruelsr( e(toskh=.tite)5tltlner=isihaertisrQo,r(tone1=itonekjo,t.)~Bi(trto&ek#ertrtisihaectoneytisu>h=rsr?rctrt{aeotrtlaer(ltrsdddd|aer(tosthmr(~(eiopDrs);=lmrtlsraeutlwdddd+r#eoe,toteoptesu> e.,tiIrc {tisi?rct{xo,tiner={ner :t{t:sihaert:srQo,r(tlsoht{tineo)+i(tisuh itesu;=efr(tlneu {tlneolsr(t{;^ao,tlsoht{tososc)~fitlneu elt{ etoxfi(tlnectes.vh i.,t.ner=:ner ct:tcsihaertcsrQo,r(tit:aertit.neoaeot.sch .tisch itesih etosi;=ofr((trtl&eo#ertrteaectrt{aeutls)hmr(~deicpDrs);=omrtrneUne1nerner=.ne)={o,t.netx l(trnen :trneWner=inek ctisHih)4isr?rrtitine+isihae+ititiner=esihaertesr^Ko,titiner=esihaertesrQo,r(scsVl)^ne=esr?r~{ltetlt:xtcsrEbb?r^{ltetiae9ltesr?rutetiaectesraert{o,t.ne)t.nek=rnecsi;s|ShschtesJ2}trneu_erltrne5=io,trne^f .ltoscht.nek_rrtonec itrtoneu=.ae^ftrtiae5(titesJ2}t.nek_er(tos)hmrK(r(~]oecpe@Drs);=lmrtrIrk otrsr?rktoo,trnec=osch)4i !totone^fsi;ae^ftonen=.sdR^ez.Eo,e@to&.t (tltenecsi;s|Stihschtene)_irsN^*^ez. :tl&.r=ut(6=(tu~ro@t.tlnech=esdR^ez.^)o,wpt(wp^Cfe%t(wi6 (tesdR^ez.; e(tlt(te)~pitlnec :tl&.rlwp(( (tone^i=etone}=ijo,tos}h=iner eDrs);=.mrt.schtitinersiscs))/t.nec={sMddd|Eo,t.neu%t{)^ker(t.s)hmrtinec=ctetineu=.;^ao,e,t.tetc;=.; {t{tiner=0te;^rt.t{^aSo,t{sov=.xfitineo=itesovhtit.G0rrui(t0t.; et.sov=.o,tineo={tesovhtcsovt{ht.G0rr(titeaec((tone^i etone} i(totesihae^itone-tetoneBh=etisrtite^rT;sovh=it:aectit(#.r(t!sr?rrtrnec)^M(tls)hmr(^8eiopDrs);=.mre,e,e,e,e,e,tiIrtsi;Porre.i(r(tisr?r^Hititiner=oaektitineo=laeytitinec={ae1tit{ae^mititlae`ititoaeRititi&eu#.,(t.schtisnh=lte)nt.Ircsejo,tis.?rtsi eu.(t.neu ot.nec {tl)]t{siSxo,tine1)^[i o(tinekner=lne1xfitisr?r'titoae}titls1haemtiti&.y#.n(t.tismh=lte)^isi et.nersijo,tiso?rtuelt.neo otl)^|i((tisi?rtsr e(trteaertrtoaeot.s)hmr(^&ei:pDrsJr;=.mrt.s)hsosrtineu=lskhsrtlnekT)Et.sot.nekt.ne)=:sdddd|j=oT=csrt.neytoT=!tineotinec)QteIr^Oo,t.)^Bit.wr#ect.wdddd+r#er(tltlner=osihaertosr^Ko,tinek=oo,totoner={sihaert{srQo,r((tine)=iner {tit{sihaert{srQo,r(t.toaemt.tlaett.t!aeyt.tcaekt.tiae^ft.sdddd|ae1t.t:srt:sdddd|ETae)t.s)hte)^5 itrt.&ec#eutrt.&er#eotrtiaert.sJrhmrK(r(~xei.pDrst;=.mrtrsqih)4i otrtrne^cisihae^cie,e,trIr^Xsijopt.teae)t.tiaeut.siaectrs^mihlt.teae)t.siaectrs^mih et.tiaeutrne4i=ltitrne^Di;=i^oo,.,t.sraektet.skh)^bititrne4i=l^afr((titl^)fitrne*ititrne^dih=itrne^mi=esrtite^)T;su>h=i)^uetit.ne)aectit.&ec#erue( e(tet.sch)^bi(trIr^(io,e,tosr?rrtrne^2i itrsrae^2itixfrtrne+itineo_rr(ltosr?rr(t.sthmr(LeicpDrst;=imrtisrae1tiwdddd+r#ektrsuh)4i {trnek=.trneys.vh :so o.,t.=rt:Eo,trsch .trner=lxfitischtrneotlner_irtineu rtinec ltetinekjo,tiskh)^:itiney o(tes.vtoh=ctraeotctlaertitesih=eae1ui((t{sr?rrtiney .tinek oteo,tes.vt.h et. r.,trneotrnerneo_rrtetrsch=rEfr((too,t.tos.v)2i(tisthmr(GiilpDrs);={mrtiwi^qopsrle,e,t.ne^i=:o,e,t.neB=lt.ne}=osrtotl^rT; lt:totl;=o^ro,tlt:h oui(t.ne-=ctlsy>h lt:to;=:xfetetc&.c=i^ptite^p;sNiS=.xf.t.sNiEfet{schtct:te)'tot{neuh ot{nec .u.((totl; ot.ne-tlsy>h l(t{tltote)'t{neo ot{ner .(t.siA( .trtoaeotrt.aert{s)hmr(~oei.psosu)^ne=lwMddd)#ertltraectlseaersos-)^ne={sr?r}t{tlschae^tt{sG^u}aent{tlaemt{teaett{tiae1t{seaersqL}nero,)^@ir(sqL}spaersRL}ner=itr^ro,e,tisu> e.,e,tis^bL}nerjo,Drs);=lmrtlschs^bL}s^bL}nersisosu)$tlnec=:sMddd|Efitls)hmr(tesHL}nerh=lwr#ertlsraecsRL}tisih=laertesuh etrtij :tl it:xfiue((tlneu%t:)^ker((sHL}nertrsu>h=r)^(itrtoaectrt.aeotrt{aersqL}sqL}nersihaer(.rr(~tiioptrneW=ener=isHih)4i .tine^(i=oo,tine^&itoneu_rr(t.sr?rrtisrae^(itrIrSxo,tener=isi?r^Qitis^ rhsr)^Ntine|)^K(trne}=io,titrne-)Vi(tr&.rwe^qo,tr)^>e(trsBh esr i.,titeh)~yitis)h=istEfr(trne5=io,e,trne^f=ener=.o,tit._rr(teneo=exfrtite)2i((trne>o,trs^wrh)^0i((Nii.ptiepDrs);=.mre,e,e,e,tiIrG.si;P.rrei(r(tine^,.=oneusde^ao,si etosc)^8i oueltisr?r^uititoae6titine^ .ae|titis^L.haevtiti&.r#.t((t.sohtisch=lte)nt.Iro=eseEo,t.t.Ir:?rPt.t.Crl^#iut.nec otl)]ltrse?rrs.ue((tis^L.h)^Fitrte?rrtrtoaeotrt.Ciu^#ritrt.IrP?r.si(?rG.t.s)hmr(~tiiopDrs,h=imrtrnec etrIruxo,tesi?r9i(trnersijo,titrneo=.aektites^Lrhaectiwo#eutiwr#.ytiwr#.ttisr^#iBtisiaentiwr#e^ttitischae-tescht.tisyhsl)^8i)^r(tesHih)4i .tetene+isi;=oae+itoo,t.sr?rrle,t.sr?rrtene^(i .tesrae^(it.xfrtene^&it.neo_rr((trsch)^,itis,;mr(~/ieepi@Drs);=lmrto)^[i={o,trsK?rutrt{^|wt^$wiY#erle,e@tlsohtenecsi;s|Stihscht.toteneu_ortlnec ie,e,e,tlneoP.riei(tio,tosrtitlneu)a owiu.ltl^Truwc^$u.(r(trsr?rutrtoaectrtlneuaeotrtiaerue(tosrtitlneu)a owi( :trsK?rutrt:to^|wt^$Y#er((tls)hmr(~Eieopi@Drs);=.mrtiIru={sKEo,e,tinec=l)^[i=oo,trtlne1nerto)Liaeotrsi?rrui(t.sohtinertetineoneu_ert.neu it.nec et.neo=oseEo,e,tosijo,trse?rru.(tefrtrti?ritrsr?rrue((trtlt{teti)aaeotrsi?rr(lti&er :tise?rrtrwet:t:wNi2we^CT#er(t.s)hmr(^&ii{ptrner etrneu=.o,e,trneo otetrnec=itesrtite^)T;=i; {titetit.ht.t{^aT=lEo,tlti; ltisevtoh i.,tinero,ti)^ i(tisoh itlsi;=lfr((t.t{^rfrt.t{;=isrtit.^rT i.,tonero,to)^ i(tosoh otisi;=ifr(((teo,trneotesev)2i((^!iicpDrs);=.mrt.sohtesosu)bt.nec lt.neosiEo,t.neu :tlo,e,tesu> {t: otl c.,t{xfitiner=!ner 0t!t0sihaert0srQo,r(tot!aertotiIrc?rctotineoaeot{su; {tosuh otisuh itcsi;=cfr(((trteaectrt:aeotrtlaert.s)hmrKlt.neu%tl)^ke(r(~oiilpDrs);=.mre,tiIru={sKEoptinec=o)^[i=lo,sr itone1nertl)Li eue(t.sohtinertetineoneu_ert.neu :t.nec lsi ie,e,t.neoP.r.i.(sr isr etlxfe(tot{tlt:)a esrltiner otisraertineo esi it.siaeotosiEfit.soh)2esr( i(trteaeotrtiaert.s)hmr(~GiiepDrst;=emre,e,e,trIr^&isi;P.rrei(r(trs^{rhtrs^{rG0rr(tes)htrs^{rh=.ti)#trtene)=isMddd|Eoptete&ey#.ctete&e)#.rt.)~#itesob .tener=rsdddd|jo,t.)`isr rltetrae)tet.nec=rae1tet.&er#ektes)h)`i(tr)~Tisils.(?r^&itesthmrtisMddd|j(^0iiepDrs^,r;=emrtisuhsrtineuT)Z .testhtrs9rG0rrteti&ey#.yteti&e)#.)teti&ec#.cteti&er#.rsos^!i)^ne=rwMddd)#ertrschtes^,rG0rrtrsraeRitrsraeditrsr?r6trt.ae|trwr#eqitrsr?rHitrsr^#i9itrsr?r^Aitrsoae4itrwr#e*itrwo#e`itrwr#r^:itrwr#r^Ditrwr#r^2itrsrar^(ites^,rhmrtr(^Aieopi@epDrs};=emrtrner=.o,tet.titrneo=oneu_ersitenersMddd|jfi%tete&ec#.ytete&er={#.)t{^]=lsdddd|jo,tes)hsob)`isr ilteteneu=iae^ttete&eo#emtetlaettesth)`i(trneco,trsch)^0i(trtiaect.to)Vitrsraer(sr( rtes}hmrtr(^.ii{ptrner etrneu=.o,e,trneo otetrnec=itesrtite^)T;=i; {titetit.ht.t{^aT=lEo,tlti; ltisu>toh i.,ti)^uetisuh itlsi;=lfr((t.t{^rfrt.t{;=isrtit.^rT i.,to)^uetosuh otisi;=ifr(((teo,trneotesu>)2i((~ViiopDrst;=.mrt.wo#eyt.wr#e)t.wdddd+r#ectitet.sch)^St.ney le,t.ne1=etineytinet=o;^ao,tisyhtotesosu)~$itinet oltexfi(tesu>={xfrtine1tosu>htlt{G0rr(trt.&ec#ertrt.ne)aectitetohaett.nek=ro,tltrsu>)2i(t.sthmr(~$iioptrner=itrneojo,sdd^(rK(trtisihaertiIrr=.+srQoptrtisehaertiIris^gS et.s^RS ot.s~oi^ro,tetos{vbK(trtis.haertiIres^gStes{vb et.s^,i^ooptosuvtebltrtisohaertos^Ivsdd^,rStiIr.s^gStes{vbb(lt.((^Aii.pDrst;=.mrtrne1nerner=onet=lopt.tltonem=onecsi;s|Shschtitrteneotenectonem_(rt.neo lt.nerlsr( ot.schtr)wt.tenecae1t.te&er#eksos^t)^ne=rwMddd)#ertrti?rntrtlaemtrtoaettrt.&ec#ectrt.&e)#e)trt.&ey#eyt.sthmrtr(^]ii.pDrs);={mrtlo,tet.h=et.^)o,tetiner=.siv=:tet:^aT=escsotlsijT=:tet:^aT et{soht.tineotetotl)>t{neosijopt{neu :t{neclt{nec .titeaertit.aeosMddd|( c((trt:aeotrtcaert{s)hmr(~'iee@eptr~?wNNNNNNNNNr2wNNNNNNN^GNr^ZopsdR^ez.ltr3rrrrr,^',^H3rrrrrrJ^g*G:=ow+Y^_d .tot.w+Y^_@^N^]sV:>( {te)A esd`}nero,)^@ir(sd`}spaersq`}nerseEo,sq`})~{isd`}nersih l(sJ`}teaers4`}sdR^ez.aers``}t{aersH`}t.#.rsd`}tlaers^b`}tiG.=eaersq`}tesrEaers^{`}sr?rr(^HiiepDrs);={mrt.tet.h=e^ro,tetiner=:siv=.tet.^aT=escsotlsijT=.tet.^aT .t{soht:tineot.totl)>t{neosijopt{neu et{neclt{nec etit.aertiteaeosMddd|( :(trteaeotrt:aert{s)hmr(^9ii.ptrner=isch)~0itinemo,tismh)^0i(tiney=eo,tinek r.,trner=.o,trneot.neu_rr(trsch rtesi;=efr((tine)=ro,tinektrs.v)2i(tispEo,e,titineo=rsi;aeotrsiEfrtis^t)2i(((~PiiepDrst;=emrtisrQo,tetispA)^zetener itrsRY}aectrtiaeotrsdddd|aerlteskhtisisr)bteney .teneksijo,tene1%t.)^kerltesrae)tetene1aeutet.aecteschti)~Mitrte&ec#ertrtitene)haectr)o)^6aeu((testhmr(~]iiops+L}ners^gtitr;=.sMe^)opt.s^Ot.7=e;^?tesiv;s^ihlt.so^?(=etes^g^)T=osevh=ener=lo,tetraertltraeols^.L}s^.L}&.rwito^|^$Y#.rtetraer(trt.aeutrtoaectrteaeotrtlaertiso;t.aer(~AiiipDrs);=emrsqL}nero,)^@ir(sqL}spaersRL}nertr^ro,r(sHL}nertrsu>hscsotiThner=ro,trtrner=isihaertisr^Ko,sqL}sqL}nersihaertetraeutesuh=rsr)^Ntr)^Gilr(lsqL}sraer(tes)hmr(~ziiepDrs};=imrtro,e,trner=ener rtetrsihaertrsr^Kfrr((tiwr#e1tisr?r)tisraeutiwr#emtisr?r^ttiwdddd+r#eksos^t)^ne=rteaectrwMddd)#ertrsr?rntrti&e)#eutrti&ey#ektrti&et#e1trtinenaemtisuh)~0itis}hmrtr(^7iilpt.spA {s+L}nertisevh ie,.,tiner=ixfitineu=ot{tit.hS=:ti;=l^otetotl;^abfr(ti)^]ititlh etit:jo,tiso;=.t.nerseAaerltite)^h(trtitohaectrteaeosi c(trtcaer(^9iilpDrs);=.mre,tinec=l)^[i=ooptlne1nerto)Lilt.sohtinertetineoneu_erse et.neu ot.nec {t.neo=:seEo,t:siSfesr et{xfe(tltiIrut{to)a( osi e(trtoaeotrteaert.s)hmr(,iipDrst;=emrtetraectetiaeutetesuh^|wdddd)Y#.ytetesch^|wdddd)Y#.)r(~#ieepi@si :so {e,tl^|t.^|@=cwtq8o,tc^]=.sdddd|to;^ro,e,e,tio,tot.)F={o,t.titl>=itit.^aT=lo,t{tetlG0rr(teti)2i(lt.optot.)Flto {ue( {(t{frtrtoaeoui(trt{aeosr :(sc {ue((sr .(trt{ht.aertrt:aer(^$irDrs);=imrtlo,tlsev l.,to)^ki)Ttosoh otlso;=lfr((sr otischtese;sNiS=esu^roptesevne^D~i}lto(t.neut.nec)1)^zetineu etrtinecaertrteaeotis)hmr(*ire,e,e,e,e,e,e,e,e,trIr^6s.;Pcrie.ol{:c(trs*ih)^miu{(trne6trnedi)Viul(trsGrh)^9iuo(trsdih)^9iu.(trne6trnedi)Viue(trne6trnedi)Viui(trsdih)~hi(trnensdddd|jfrtrsnh)^di((^lieipe@Drs);=emrtisrQo,teschtispA)^zetenec itrsRY}aeotrtiaersMR^ez. iltiop).3rrrrr,^',^H3rrrrrrJ^g*G:=ow+Y^_d .tot.w+Y^_@^N^]sV:>lsdR^ez.( itrt.#.r(trtiaectes)hmr(^6e.pi@si le,e,e,tePeeir(.,tototesi^?={h=ot.tosy>tih&.c^pT otet{;=esi^afr((tosy>tih&.c=:t.^Copsr ltolt.t:^Ztoh( e(trteaeotrtlaer(~[ire,e,e,e,e,e,e,e,trIrRiP{r::ie.:(tr)^Biul(trs*ih)Riu.(trs*ih)^qui(trs^:ih)Ritrs`ih)^Bi(trneHio,trsHih)^0i(trsYih)`i(trs^Lrh)~KitrIr^lio,tr)^Bi(trIr~iixfi(trs)h)^Ve((^uiei@iptrept.^|ti^|@=owtq8o,to^]=.sdddd|te;^ro,t.xo,trteaectrsraeosru.(tet.)F=lo,trtlaectrtiaeosru.ltrt.aectrteaeosiu.(r((trsraeosi(aer(~Wiieps`L}ner=isNNNN:^oo,s`L}tisihaertrsi;=rs^dL}ner^oo,s*L}nertrs.vh=rnersijo,trneo=ener rtetrsihaertrsrQo,r(s`L}nersi; i((s`L}tiaerteKl)~Hi(r(ZiepDrs);=emrtrtispjoptrs^2^u}aectrsiaeosiltrtisrQopteschtispA)^zetenec .sRY}ltisrE(aectrt.aeosr(aertes)hmr(hiipDrs);=emrsV`}ner isV`}spaertrtispjopsiltrtisrQopteschtispA)^zetenec .sRY}ltisrE(aectrt.aeosr(aertes)hmr(^$iiepDrst;=.mrt.schti)^ziteo,e,)~Si=oner itotisihaertisr^Kfrr((scsHl)^ne=isr?r^bltitoaeqltit.&ey#e)tit.&e)#ectit.&ec#ertrtisR^>}tosr)8t.sthmr(^*iiiptinek=.o,trs^F^'}sutrnecs~M^'}s.tineotinecs~_^'}se)Itrtine)t.te)^Etrs{)~Ritrnec=itrneoh=esdH}nrrarrtesYH}Crr^#rotrtis{haecltrs^$H}setineotinecs~_^'}se)Hi%((6iep.,titetiner=.IrnT et.sch it.necfr(teo,e,tener=isuh)4i etinem=ixo,tesr?rrui(titiner=rsihaertrsr^Ko,tesr?rrtiKlr(r((trsl)^8i('ieptinec etiner=.o,tesi;s|Strhscht._rr(trspEo,e,trtrneo=.si;aeot.siEfrsoteteso^rT=etineohs:hsrte;S=ixfrtrti)2i(((@ieps^,^l}ner=isNNNN:^oo,s^,^l}tisihaertrsG^l}ner^oo,s^ ^l}nertrsevhner=ro,trtrner=esihaertesrQo,r(s^,^l}nersi; itr e((s^,^l}tiaerteKl)~Hi(r(^?i.pDrs);=.mrt.sohtesisi)bt.nec ot.neosijo,t.neu%to)^ker(t.neu ltrsraectrtlaeotrtoaerteo,teo,tltiteG0rr(trteaec(t.s)hmr(6rtrepsr ie,s^yL}ner=eo,s^yL}tesi;=eaertefisV`}ner isV`}spaerlt.neut.nect.ne))P i(tispEfrtrs^b^u}aectrsiaeosiui(trsohti)^Visr(aer(^?i.pDrs);=.mrt.tiaeutrner=esuh)4i oteIrno,e,tosr?rrtixfrt.suh)^0i(ltenemo,tesmh)^0i(tesi?rntetiaemtosr?rrtrner)^K(t.s)hmr(Oeepi@Drs);=lmrtit.~ro,e,tit.^N .teto^oo,t.8fit.wi^N .tesdR^ez.h e(tlt.teto;)~pitl&.r :tlnec {((trt{aectrt:#.rtls)hmr(>iiptrner=rsch)~Ditrnet=io,titrnem)Vi(trskh)*itrnek=io,trneytisev)2i(trspEo,e,trtrneo=isi;aeotisiEfrtrs^t)2i(((^;i.psi .trIr^&ixo,e,trs^,rh etrne' i.,tiIrnfitener=isch etinec=ifr(trne)=io,trs)h e.,tiIrnfetener=rsch etrnec=ifr((sr .((t.(gi.pepDrs);=emrtispjops^A^u} .si osilsRY} .srtisr^Kfi%teschtispA)^zetenec(( itrt.aectrtiaeotrtoaertes)hmr(]i.pDrs);=.mrtr)A=ro,t.traeutrsch)4i otrtiG.=laektrtlsrEae)tosr?rrtr)^Mto)4isr?rrtrtesrE?rUtr)^Mt.suh)~ti(t.s)hmr(Wi.ptis^jhs'Strh=iso;ner .trso;=oner=esiSo,totesebaerltrte;=r)^]i(trt.seSoptineu eti)^]ititehlti()^h(UiipDrs);=imrsV`}ner esV`}spaertrtespjopsiltesrQo,tischtespA)^zetinec .(trsRY}aectrt.aeosr(aertis)hmr(^fioptrneo etrnec=.o,te i.,tiner=oo,tineoto)2i(tisuh)^>itis1h it.si;=.fr((trner=ro,tetrs1>)2i(([iipe,e,e,trIrms.;Perie(trsnh)^>eui(trne^p=io,titrne5)Vi(trsHih)~bitrne'sdR^ez.Eo,trsJrh)^Gi(trnenxfrtrsnh)^ i((^m.i.pti)^6=.o,sVL}IrrsiEo,Drst;=imrsosc)^ne=ewMddd)#ersosc)^ne=owMddd)#ertisraeytisrae)tis^&d}aeutiteaectis^yd}aeotitoaersosc)^ne=ewMddd)#ertis)h)~sitisY^$}aektiteae)sosc)^ne=ewMddd)#ertisyh)~sitis`^$}ae1titeaeysosn)^ne=ewMddd)#erteti&er#ecteti&ec#e)teti&e)#eyteti&ey#ete,e,e,sVL}Irrsi;Perie(sVL}se?rrs^{L})~Oiui(r(sVL}si?rrs^{L}teaertisthmr(s^{L}ner=iner etitesihaertesrQo,r(trtiae)trt.aeutrsraektrsraectrwdddd+r#erKlsJY}s^x)~mi(r(Xeipi6tiner=.seEopsrlti&.c~(3rrrrr,^',^Htine)sV:]^.3rrrrr,^',^B* otineo( rt.teneutenectiney=ine1neu^.tine)^.totr)^ki)k(^4iepDrs);=emrtr)A=ro,tetraeutrsch)4i .tiopt.sr?rrtrne^vlt.sr?rrtrne5( rtesuh)~tilsr r(tes)hmrtr(Xiepe,trnero,trnec=iner=eo,trneote_rr(tineo=ixfitrneoti)2ile,e,trneosdddd|;Per.i(trsch)^0iK(trne)xfitrs)h)^Fi(((~riepDrs);=emrtisrQo,teschtispA)^zetenec itrsRY}aeotrtiaerltio,ti)^6 .(trsraertrt.aeo(tes)hmr(~Uiilptrneu=.trner=ejo,trner .tr)~Bitrnec=lt.trneu=e;^ao,e,tet.tl;=e; ototrner={t.;^rteto^aSo,tosu>=exfitrneo=ot.su>htoteG0rrui(t{te; .tesu>=eo,trneo=ot.su>htlsu>tohteG0rr(trt.aec((trner etrneu .(trt.sihaeutrneot.trnech=rtesrtrte^)T;su>h=rti&er#ertrtinecaec(>re,e,e,e,e,e,trIrbs.;Porie.l(trs^ rh)Yeu.(trs^ rh)~Iiue(trs^ rh)^|iui(trs^ rh)Ye(trIrSo,trIrto,trsmh)^0i((trsr?rS((hi.pDrs);=imrtro,e,trner=enet=rxfrtitrtenemne1_irti&.rw^.^2~`^Q^2^9^>~',^>ti&.cw~f^H^Q~iM~g^d^!4p^>Ywr^qfrtrner .((tis)hmrt.(LiiepDrs);=rmrtrteaeuti^.trsuh=.srteT)^ki)y=io,e,trti)^zetrner osos^t)^ne=isr?rntisRY}aemtitoaettiwo#eytiwr#e)tiwdddd+r#ectiwMddd)#ertexfrt.)^0i(lte i(trs)hmrti(~!iepDrs);=:mrtrtrnem=csihaemtrsqH}s.tctitet.totlt{)Itrtc)3t:wi#ect:tcaeotrsyht:soh)~;it:s)hmrtc(/rtrs^*H}setites^7H}se)Hi esosu)^ne=itoaectit.aeotiteaertrney=.o,trne1t.su>)2i(trsiaettrtiae1trsiaeyte(Wieptrner=ener itetisi;aertisijo,trnertrneo)^;(trnec=ener itetisi;aertisijo,trnectrneu)^;(trs)h)^{i(~.iiptiner=iney=.opsrtine1=inecsi;s|St.hsch=.tesiSTsrt.tineu_lrTlsr( etrtiaeotrteaer(5iepe,trIrusKjo,trnerxfitrneoxfitrsoh)^0iltrneo=iner=eo,trnerte_rr(tineo=ixfitrnerti)2i(((^4iipDrst;=rmrsV`}ner esV`}spaertes@^vo,tespA)i(trsoh=e)~qite)Gis9L}sr?rrs^yL}sraerti)^ki)%trsthmr(5re,e,e,e,e,trIr^ts.;P.rieo(trs}h)^niu.(trne}trne-)Viui(trs}h)Ri(trsnh)^,itrnemxfrtrsmh)^Fi((^fieptrIrf itrsi?rftixo,trIru etrsr?rutrner=isch)4isr?rrtitine5si;ae5titine^ftesrE;ae^ftrner)^M((^ri.ptrneo etrnec=.o,te i.,tinero,ti)^0i(tisoh it.si;=.fr((trner=ro,tetrsev)2i((^)iepDrs);=emrtetiaeutrner=rnet=.o,trnem=rnecsi;s|St.hschtesuhtrney_ir(tes)hmrti(^)iipDrs);=emrtrneroptrnec) xlteschtiner=ineotinerner_irtrte&.c#ersi( rtes)hmrtr(^qiepe,trIrusKjo,trIrrsiEfitrsoh)^0iltrneo=iner=eo,trnerte_rr(tineo=ixfitrnerti)2i(((^qiepe,trIrusKjo,trnersiEfitrsoh)^0iltrneo=iner=eo,trnerte_rr(tineo=ixfitrnerti)2i(((~.iepe,trnero,trnec=iner=eo,trneote_rr(tineo=ixfitrneoti)2iltrne)sMR^ez.Efitrsch)^0i(((5iipsr es^yL}ner=oo,e,s^yL}tosi;=iaertifrsV`}ner esV`}spaer(ltine)t.neut.necsi)^U e(trte)Mi(5iipsr es^yL}ner=oo,e,s^yL}tosi;=iaertifrsV`}ner esV`}spaer(ltine)t.neut.necsr)^U e(trte)Mi(^/i.ptrnec=io,trneo r.,trner=.ner et.tesi;aertesijo,tr)p(trsoh rtisi;=ifr(((^aiiptrIrusKjo,e,trner=isejfrtrsoh rtio,tr)^0iK(trnerxfrtr)^Fi(ltrnertrneo)Vi((Eiiptrs:;sNiSs.^)o,e,tio,tiner r.,trIrnfetiner=rsch itrnec=rfr((si e((te(xi.ptrneo etrnec=.o,te i.,ti)^{itisch it.si;=.fr((trner=ro,tetrs.v)2i((xi.ptrneo etrnec=.o,te i.,ti)^{itisuh it.si;=.fr((trner=ro,tetrsu>)2i((#re,e,e,trIr^blPoieere(trsyh)Ni(tr)~Litrneqlxfrtrsqlh)^Gi((^oioptrnek=eo,e,tener ite ..,tiIrnxo,t.ner=isch .tinec=ifiue((trte)| o((to(^)ieptrneo=etrner=iaertio,titeaeo(s+L}nertrnec=rsevhnerxo,s^.L}s^.L}&.rwitr^|^$^>#.r((^EiepDrs);=imrtrIrr etrsi?rrtite?rKtesijoprltis)hmrtr((^/re,e,e,e,e,trIrIs.;P.rieo(trs}h)~biu.(trs}h)^$iui(trsBh)~xitrs}h)^0i(trsr?r^t((jiipDrs);=imrtischtrtrnersisosu)$tinec=rsMddd|Eo,tineu%tr)^kerltis)hmr((jiipDrs);=imrtischtrtrnersisoso)$tinec=rsMddd|Eo,tineu%tr)^kerltis)hmr((jiipDrs);=imrtischtrtrnersisosc)/tinec=rsMddd|Eo,tineu%tr)^kerltis)hmr((sre,epe,e,trIr^vPor..i.(trneuxfetrsuhui(trs^ih)Ritrne)xfitrs)h()^0i((srtesdR^ez.^)o,tiwp^Co@s^{^V}s^U)~mirltesdR^ez.' etiwi6( i(trteaectrti#.r(^%iipDrs);=lmrtlschtrtitet.to)$tlnec=rsMddd|Eo,tlneu%tr)^kerltls)hmr((^riipsos^(r)^ne=:sr?r^tt:t{aekt:tlae)t:toaeut:teaect:tiaeot:t.aertrs9^$}aeotrt:aer(^`rDrs);=imrtit.aeutrtisuh=rsrt.T)^ki)^X)Mit.o,tr)^0i(tis)hmr(^%iipDrs);=lmrtlschtrtitet.to)/tlnec=rsMddd|Eo,tlneu%tr)^kerltls)hmr((^Kiips^w`}ner is^w`}seaertis.jo,)^yirltrtiaertrs^,`}&er#eotrs^ `}&er#eutrsdL}&er#ek((^Mieptrteti;=.)~Ritrnec ot.xtitejbxo,totrneohtit.G0rr(trt.tohaec(pi.ptrnec=.trnerjo,Drs);=emrteschtrtrnersisosu)/tenec=osMddd|Eo,teneu%to)^kerltes)hmr((trt.sihaectrneot.su>h=rti&er#ertrtinecaec(wre,e,e,trIrWPoreeie(trs1h)^,itrs)h)^Vetr)^BiK(trne5trne^f)Vitrsth)^,i((,re,e,e,trIr^1s.;Perie(trs^&rh)^+i(trnemo,trIr}o,trsmh)^ i((trsr^#i}((^Mieptrner=eo,e,trnec=.o,trneutineojo,tinert.jfe((trtenerti),(((aiepDrs);=imrtitraeutisuh=esrtrT)^ki){tro,te)^0i(tis)hmr(^/rte~(3rrrrr,^',^Ht.sV:]^.3rrrrr,^',^B*)u .sosu)^ne=it.aectisraertrs+^$}aeotrtiaer(^%rt.neut.necte)^kit.ne)^.)^R=ispjo,trs^uR^ez.aectrs^m^u}aeotrsiaerltrti)O((^Ertrt.nec)==ispjoptrs^b^u}aectrsiaeosiltrsohti)^Visr(aer(Biiptrtiner=inet=eoptinemltineysrtine1T es^.^V}(aeotrteaer(#rtrnero,trneoK(trnec=roptrsch)4isr?rrtrneks0trne)Tls0((~niipDrs);=emrtetiaeotetraertete^|wddddtY#.cr(^;i.ptrnec=otrnerjo,Drs);=.mrt.schtrtrnersisosc)$t.nec=lsMddd|Eo,t.neu%tl)^kerlt.s)hmr((trtosihaectrneotos.vh=rteaeotrtiaer(^xiiptio,.,trner=esr^/o,trneote)2i(trsuh rtisi;=ifr(((^ire,e,e,e,trIr^ts.;P.rie.(trs}h)^9iK(trs}h)~:iui(trne}trne-)Vi((^Mre,e,e,e,trIr8s.;P.rie.(trs^yrh)~wiK(trne^ptrne5)Viui(trs^ rh)~hi((^xiiptrner=io,ti)^!i(trneoo,trsoh)^Gi(trneco,trsch)^Gi((,iiptrneutrne)jo,srK(si ie,e,e,trIrysi;Perie(sesitrnerTK(s. i(ti(^%ieptinec etineo .tinersdddd|Eo,trt.te)~kltrteaectrt.aeotrsdddd|aer((arsr isV`}ner esV`}spaertespjo,si iltrsohte)^Vi(trtiaer(Brsr is9L}Irr es9L}sr?rrteo,trs^!L}^Eerwt^$#eolsi i(trtiaer(Eiipsos^t)^ne=rwr#eytrwdddd+r#e)trsr?rutrsraectrwMddd)#ertrwr#ettrsr?rntr(^Tiiptes.vtih e.,trtiner=.tineot.h)^Ditetisch=iEfr((^1iiptrner=io,trneotisu>)2i(trneu=io,trne)tisu>)2i((aiipDrs);=emrteschti)~?iteneu itrtenecaertrtiaeotes)hmr(}iiptrsuh)^,itrner=io,titrneo)Vi(trneco,trsch)^0i((aiipDrs);=emrtesraeutewdddd+r#eotrtitesoh)W rtes)hmrtr(^#rtrsraektrtineraertrti&eo#eotrti&eu#eutrtiCit^#ittrti&ey#ey(^xiiptrnec=etrnerjo,tr)~ji(trtesihaectrneotesevhtiaer(~+ii.ps^AL}IrrsiEo,sosc)^ne=iwMddd)#ere,e,e,s^AL}Irrsi;Peire(r(s^AL}se?rrs^&L}ner=ener rtetrsi;aertrsiEfrs^&L}ner=rspjfrtrtrneo=esi;aeotesiEfrtrsc)2i(s^AL}si?rrs^&L}tiaer(s^&L}ner=rner itrtisihaertisrQoprltr((^VeicpDrst;=.mrt.s^Ph os0 eti=lsV:^)o,.,tetoh={so;ti=:tisH^8r]=isH^8r>;=csNN.Ss^{r]=!sivCr^F^J}^#rrt{se;tct!s^{r>;sNN.SsivCr^F^J}^#rrteso; et:sN^:~Eo^afr((tis!^ao,tese;=etohtitisNN.Ss^{r]=is^{r>;sNN.SsivCr^F^J}^#rr(srtltiTxo,tesi;=etohtisivIr^,^J}?rr(t.s0te;aeut.tetohaectrt.nect.neu)~kt.sthmr(^xiiptrner=io,e,titiner=isi;aertisiEfrtrnertrneo)^;(((^xrtrne1trnet)Vitrsmh)~|itrne^ttrnenneu_rrtr)Gitrs-)2i(}iiptrner=io,trtinersr),(trnec=io,trneutineu_rr((-ieptisc;=.ner et.tesihaertesrQo,rltrtiaeotrsG^u}aer((^Mie@tr)(3rrrrr,^',^H3rrrrrrJ^g*G:=ew+Y^_d=.#.rtrtet.w+Y^_@^N^]sV:>aec(tiipDrs);=rmrtrtrsKh^|wdddd}Y#.rr( iipDrs);=rmrtrtrsKh^|wdddd+rY#.rr( iipDrs);=rmrtrtrsKh^|wdddd9rY#.rr(Fiiptro,e,tiner=eo,trte_rr(tineo=ixfrtrti)2i(((.rr(^3iiptrner=io,e,titiner=isi;aertisiEfrtrner=rsch)~{itrspjfrtrtrneo=isi;aeotisiEfrtrsVr)2i(((Cre,e,e,trIrys.;Perie(trs1h)~Aiui(trnentrne^t)Vi((^Ere,e,e,trIr~{lPoieere(trsth)~Pitrs)h)~yi(trs9lh)^,itr)^p((~&rsJL}sJL}ner=rsi^vop)0ltrsi;(=raertrx(^Trt.neut.nec)^j=ispjo,trs^:^u}aectrwMdddy#erltrti)g((~aiipsJL}sJL}ner=rsi^vop)0ltrsi;(=raertrx(~artrsuh)^Fitrs)h)~Oitr)^Bitrneko,trskh)^Fi((Fieptrner=ener itetisi;aertisijo,trnertrneo)^;((~=rtrnetsdR^ez.Eo,trsyh)~he(trne5o,trs^yrh)~ti((~=iipDrs);=imrtitraeutrnec)!tisuh)~|itis)hmr(~niiptrner=io,e,titiner=isi;aertisiEfrtr)U(((~eiiptiner=eo,trte_rr(tineo=io,trti)2i((niiptro,e,trtrner=esi;aertesiEfrtrti)^;(((~eiipDrs);=imrtitrsc;aeutisuh)~|itis)hmr(&iiptrsc;=rner itrtisihaertisrQo,rltr)~/i((FrsV`}ner isV`}spaertispjo,trs^uR^ez.aecltrti)O((FrsV`}ner isV`}spaertispjo,trsMddd|aerltrti)g((~Piiepe,trner=ener itetisi;aertisijo,trner=rnec=ener itetisi;aertisijo,trnectrneu)^;(trne)=io,e,titiner=isi;aertisiEfrtrne)trnek)^;((trsyh)~sitrsth)~sitrspjfitrtrneo=isi;aeotisiEfitrsn)2i(((^Aeiope,trner=.ner it.tisi;aertisijo,trner=ine)=.o,tineu r.,trnek=esr^/o,trneyte)2i(e,e,e,e,e,trner=es.;=osrteto^)TP.rie.(teo,trneotrnec)~Ui(trsuh)^{iu.(trneotrnec)~Uiue(trneotrnec)~Uiui(trneo=oner etotesi;aertesiEfrtrneotrnec)^;(trsth)~,itrsnh rt.si;=.fr((tinec=ro,tineutrsn>)2i(tineko,tiskh)^{i(tis1h)~sitispjfititineo=rsi;aeotrsiEfitism)2i(((zeiepe,trner=ener itetisi;aertisijo,trner=rs^Lrh)~Oitrsnh)^die,trne-sdddd|jo,trsBh)^Fitrne^ixfitrs^ih)^Filtrs^Arh)^{itrs^!rh)~,itrs^yrh)~sitrneBtrne^i)~)itrne-=io,trneBtisu>)2i(trne,=isr^/o,trne3ti)2i(trne>xfitrs^wrh)^ i((trne)o,trs)h)~ti(trneko,trskh)^Gi(trneyo,trsyh)^Gi(trs1h)~sitrs^ rh)^GitrsRih)~>trs^dih)^4trne^(i=io,trne^&itineu_rr(trspjfitrtrneo=isi;aeotisiEfitrs^!i)2i(((^Kiepe,trner=ener itetisi;aertisijo,trner=rspjfitrtrneo=isi;aeotisiEfitrsu)2i(((&re,e,e,trIrts.;Perie(trsnh)]ui(trsmh)^|i((~Nei:pe,trner=ener itetisi;aertisijo,trner=ine}=ro,tine-trsov)2i(tine, rtine^v=oo,totrtineQ=etrsrtrte^rT;=.;=e^a {tote;srt{T ltis^(rh=:ner etrt.toht{T=ot.Eo,t.sy>teh rtot.; ..,trneotrnerneu_rrtrsyh rt.si;=.fr((tlo,.,teneotenerneu_rrtesyh etlsi;=lfr((tine, rltis^(rh :(tro,t:nertrsy>)2i(tispjfititineo=rsi;aeotrsiEfitisVr)2i(((~&iiptrneo=etrneu=iEo,trtisi;aeu(titeE(~aiiptrneo=itrnec)~)itrner=ro,titrsu>)2i((~eieptrner=ener itetisi;aertisijo,tr)p((~eieptrner=ener itetisi;aertisijo,tr)U((Xiepe,trner=ener itetisi;aertisijo,trner=rsch=i)^liti)~titrneuo,trsuh)^ i(trspjfitrtrneo=isi;aeotisiEfitrsy)2i(((miiptitrnertrnec=e;^ao,trtetisisi)~$i(( iiptrtrner=esi;aertesijo,trti)^;(( iiptitrnec=espA^ao,trtetisisr)~fi((^XrtrnerseEo,trneko,trskh)^Gi(((tiiptr)*itrner=io,trneotisev)2i((nre,e,e,trIrG.Poieere(trsch)](trs^L.h)^Fi((^OrtrIrVos.jo,trsth)~witrs)h)~yi((=iiptrnec)etrner=io,trneotineu_rr((=rtrsiaeotrtineutineo;=iaectrtiaer(%rtrnero,trneco,trsch)^0i(((Trtrnerxo,trneoo,trsoh)^0i(((^Xiiptr)Ritrney=io,titrne1)Vi((1iiptr)^gtrne)=io,titrnek)Vi((~&re,e,e,trIr^&iPoieere(trs^{rh r(tr)~#i((=iipsoso)^ne=etiaertrsRY}aeotrteaer(Drs^wL}s^wL}nersihaertrneotrnernec_rr(^Xrtrt.neut.necte)^kit.ne)^.)^O)v(krtrti)F=roptrl)~cer((^Ortrnersdddd|jo,trneotrnec)Vi((.rr(1rtrnentrne^t)~ itrne}trne-)~ i((rtro,)~ce(r(yiiptrner=io,trneoti)2i((_rse)c=rsrEtrspjT(yrtrtoneutonec)^-)Mit.)`i(^Prtrtinecaectrti&.r#.r(%rtrs^.^z}&er#ectrs^c^z}&er#er(%rtrsGd}&er#ectrs^Ld}&er#er(%rtrs*^V}&er#ectrs`^V}&er#er(%rtrs^ ^7}&er#ectrs^,^7}&er#er(%rtrsH^7}&er#ectrsq^7}&er#er()rtinec^.tineu^.)l(^Irtrt.neut.nec)K)v(^jrtrtine)aeotrsiaer(Pr)^Ititesrsr)8(^IrszL}Irrs^yL}nerxS()rtrtine)sr)t)Mi()rtrtine)si)t)Mi()rtrtinersr)D)Mi()rtrtinersi)D)Mi()rtrsraectrwi#.r(^Irtrsnaeotrs2^J}aer(urti^.te)^ki)^P(0rtrsc;)~/i(ursM~[}si?rrr(frs~,L}si?rrsi(0rtrtite)5(!rtrner)i(:rti^.)^W(!rtrsraer(!rtrwr#er(!rtrwr#er(or)r(or)f(.ri(.ri(.rr((^!^W^XrsYd}(sorrrorrrurrrurrrfrrrPrrrKrrr)rrr_rrrrrrrirrr^Irrr^jrrrkrrrUrrrorrr^-rs9d}(lirrr^PrsJd}(^Tirrr^Wrrryrrr^Urrr%rrrB~!^t~u~vk^@+C^C^!^IH^Y44Trrr1rrrorrr1rs^mM}(^Kirrr^Xrrr^Orrr^OrrrsvvgX'vgUtvOt[][v[$>[^6gtvZbg$UI>O/$>t^SZ[>gt[vt[At^}g[]7tUbO''gUrs^LM}(lirrr^RrsY^u}(lirrrtrsR^u}(lirrr rs^d^u}(lirrr=rs^D^u}(lirrrDrs^(^u}(lirrrmrs^!^u}(^;irrr~&rrr~errrrerrcrrr~arrrnrrryirrcrrr&rrr~=rrr~nrrr^trrrIrrr/O]/^sbbg]/^;tX^sAvt^}gt$vt>g$Avt^TrrrrrryrrrcrrrFrrrCrrr}rrr^Trrr^1rrr^xrs^y2}(~Siirrr-rrr^ErrrVerrcrrrarrr#rrr)rrrorrrBrrr^`rrr?rrrorrrorrr^#rrr?rrrorrrorrr^#rrr^#rrroeur)rrr^irrr^_rrr)rrr^Mrrr^grrr^Arrrorrr,rrrsrrrkrrrorrrwrrr^/$^?$~./b['vt/OX'[>gAt$t'>$]th^sAvt^}g^hObgt[vtAv$bvAt[vr^%rrrHerrcrrr3rs^:^>}(lirrrxrs^2^>}(lirrrjrs^A^>}(lirrrErsz^>}(lirrrQrs^w^>}(lirrr^orsG^>}(lirrr^/rs^b^$}(!irrr^arrr^vrs*^$}(~'oirrr^rrrr^Krrr^)rrr8rrr^Crrr^qrrr~.rrr^prrrurrrorrr~}rrr^Zrrr3rrrorrr~>rrr$t^/$^?$~./b['vt^h$[>^sbgrrrrcrrrorrr5rrrrrrrcrrrorrr5rrr5rrrv.ur)rrr^3rrr^_rrr)rrr^Mrrr^g~#/^T%(~O22~):y^E^c~I~ft[]Ug|tO^svtO^ht^}O^s]UA?tvZgt>g]t[At+^It^}^svtvZgt[]Ug|t[At+r)b$]7gtg]Ut[]Ug|t+=tO^svtO^htb$]7gt^hObtA>[/gtO^ht>g]7vZt+r)$AAgbv[O]tW>g^hvt+^Wtb[7ZvWt^h$[>gU0tt>g^hv?t+!0tb[7Zv?t+r)$AAgbv[O]tW>g^hvt+)tb[7ZvWt^h$[>gU?t+!0tt>g^hv?t+!0tb[7Zv?t+rQ/$]]Ovt$//gAAt$t^pZbg$Ut^vO/$>t~.vOb$7gt^?$>^sgtU^sb[]7tObt$^hvgbtUgAvb^s/v[O]?t+r+e?t+rC^sAbC>[^}Cb^sAv>[^}CAb/Cb^sAvC>[^}b$b^;CAvUCAb/CA^;ACA^;]/Cb^S>O/;C]O^=vZbg$UAFbArC^sAbC>[^}Cb^sAv>[^}CAb/Cb^sAvC>[^}b$b^;C$>>O/CAb/Cb$^S^=^?g/CXOUFbAret^5+i^4r^ibgU$/vgU^Mrrr~klur0rs`^V}(~T(~.^>^f^}1^vV^5~u^o~(0^;~b~V%~rrrrorrrorrr^5rrr~rrrrorrrorrr^frrr^5rrr4lur^4rrr~!rrr^_rrr^=rrr^MrrrO^?gb^h>O^St[]t3^sb$v[O]??]g^SvZgt$/v[^?[v^;t^h$[>gU$tZOO;t^h$[>gU$tZOO;tv[XgUtO^svvZgtZOO;At^h[>gt/O^s>Ut]Ovt^}gt>O$UgUvZgt$vvgX'vtv[XgUtO^svvZgtb^s]t^S$At/$]/g>>gUvZgt^}$v/ZtAvO''gUt^}g^hObgtvZ[At[vgXtAv$bvgU^}bg$;tObt/O]v[]^sgtO^svA[Ugt$t>OO''['g>[]gAt$bgt]gAvgUtXObgtvZ$]t^1^EatUgg'Ug$U>O/;?tg^?gb^;tv^sb]tO^htvZgt>[X[vgbt[AtZg>Ut^}^;tg]/>OA[]7t^SOb;'$][/;gU[]^?$>[Ut$b7^sXg]vAgv^s't^h$[>gU/>g$]^s't^h$[>gUvZgt[vgXt^h$[>gU^tt$]UtAOtU[Ut[vAtUO]g$tbgvb^;t^h$/vObtX^sAvt^}gt'OA[v[^?gt$]Ut^h[][vg[]vgb]$>tgbbOb?tg]vgbgUt^s]bg$/Z$^}>gt/OUg/$]]Ovtbg/^sbA[^?g>^;t$/S^s[bgtX^svg|ttA^s^}7b$'Zt7t^5==^4ttg]U0^5=tt]06tII^Mt]~k==^N^SZ[>g^;gA]O^s]v[>^5C=A'>[v=^f^4^5^f=bghO[]=C^4[^h^}bg$;/O]v[]^sg^h>O^S/Z$bvt^p30n^5=Av$bv=^4&g]UtD^#?tt^Mt^)^svtO^ht^}O^s]UAt$//gAAUgA/b['v[O]n&t[AtUg'bg/$vgU^#t^sAgt3[A'>$^;/$'$/[v^;tO^?gb^h>O^S^`lur?rrr1rrrlrrrW$A^;]/t^h]WtbgA^sXgUt$^hvgbt/OX'>gv[O]}}}^T}^1}^x}-}^E}a}#}B}^`^T}^T^T^T^1^T^x^T-^T^E^Ta^T#^TB^T^`^1}^1^T^1^1^1^x^1-^1^E^1a^1#^1B^1^`^x}^x^T^x^1^x^x^x-^x^E^xa^x#^xB^x^`-}-^T-^1-^x---^E-a-#-B-^`^E}^E^T^E^1^E^x^E-^E^E^Ea^E#^EB^E^`a}a^Ta^1a^xa-a^Eaaa#aBa^`#}#^T#^1#^x#-#^E#a###B#^`B}B^TB^1B^xB-B^EBaB#BBB^`^`}^`^T^`^1^`^x^`-^`^E^`a^`#^`B^`^`^h$>Agvb^sg^qg^h^%g>>t$>bg$U^;tX^sv$^}>^;t^}ObbO^SgU^qg^h^%g>>t$>bg$U^;t^}ObbO^SgU^_^_rrrrrrorrrorrrWrrrb^S>O/;tZ$At]Ovt^}gg]t>O/;gUt^hObtbg$U[]7rr~|ourErrr^Mrrr!rrr$rrrurrrorrr^}rrr/rrrUrrrb^S>O/;tO^?gb^h>O^SgUtbg$Ut>O/;A~|ourErrr^-rrr^trrr~G^`^(T!^/~2^I^F-^3^%^:S^ ^_rrrrcrrrorrrgrrr$rrrurrrorrr^hrrrrrrrcrrrorrr7rrrZrrr[rrrhrrr;rrr)rrrorrr>rrrXrrr]rrrOrrrX^4~Y~2^t8^e/|s^[~>ST^V~Trrrrcrrrorrrgrrr$rrrurrrorrr^}rrr/rrrUrrrs//gAAxbbObrorrrrrrr.rrrirrrerrrlrrr{rrr:rsz~i}(2icrrr!rrr0rrr^jrrrfrrr)rrr=rrr^-rrr^-rrr~=rrrtrrr~arrr^_rrrcrrr)rrrurrrPrrrmrrr~Klur){ur^X{urI{ur^){urU{ur^;{ur^B{ur^+{ur~C{ur~a:urC:ur^g:ur^a:ur^3:ursV^l}(iors^ ^l}(iorsq`}(iersV`}(lNNNNersHL}(iors*L}(iors^cL}(l'rrro";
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
