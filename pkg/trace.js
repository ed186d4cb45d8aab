// Generated from crates/actioneer-wasm by `npm run pkg`. Do not edit.

// js/values/values.ts
var soon = Promise.resolve();
var isObject = (value) => typeof value === "object" ? value !== null : typeof value === "function";
var isThenable = (value) => isObject(value) && typeof value.then === "function";
var nameText = (name) => typeof name === "symbol" ? name.description ?? "" : name;
var printable = (text) => text.replace(/[^\t -~\xa0-\u2027\u202f-\u2065\u206a-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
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

// js/trace/slots.ts
var Slots = class {
  /** The first holds the numbers, and each other the larger of each pair in the one before it. */
  #tiers = [[]];
  /** `index` is that of a slot, or the next after them. */
  set(index, value) {
    for (let height = 0; ; height++, index >>= 1) {
      const tier = this.#tiers[height] ??= [];
      tier[index] = value;
      if (tier.length === 1)
        return;
      value = Math.max(value, tier[index ^ 1] ?? -Infinity);
    }
  }
  /** The index of the first number that is `least` or more; undefined if there is none. */
  find(least) {
    let index = 0;
    for (let height = this.#tiers.length - 1; height >= 0; height--) {
      const tier = this.#tiers[height];
      index *= 2;
      if (!(tier[index] >= least) && !(tier[++index] >= least))
        return;
    }
    return index;
  }
};

// js/trace/chrome.ts
var TAKEN = -Infinity;
var TOP = 0;
var microseconds = (ms) => Math.round(ms * 1e3);
function toChromeTrace(records) {
  const spans = spansOf(records).sort((a, b) => a.start - b.start || a.names.length - b.names.length || b.end - a.end);
  const byEnd = spans.filter(({ start, end }) => end > start).sort((a, b) => a.end - b.end);
  const outerIds = new Set(spans.map(({ outerId }) => outerId));
  const traceEvents = [];
  const placesByKey = /* @__PURE__ */ new Map();
  let ended = 0;
  let trackCount = 0;
  function placesIn(item, pathId) {
    const key = `${item} ${pathId}`;
    if (!placesByKey.has(key))
      placesByKey.set(key, { all: [], free: new Slots() });
    return placesByKey.get(key);
  }
  for (const span of spans) {
    const { item, start, end } = span;
    for (; ended < byEnd.length && byEnd[ended].end <= start; ended++) {
      const { places: places2, index: index2 } = byEnd[ended].taken;
      places2.free.set(index2, places2.all[index2].end);
    }
    let places = placesIn(item, span.outerId);
    let index = places.free.find(end) ?? (places = placesIn(item, TOP)).free.find(end);
    if (index === void 0) {
      index = addPlace(places, ++trackCount, Infinity);
      traceEvents.push({ name: "thread_name", ph: "M", pid: 1, tid: trackCount, args: { name: `item ${item}` } });
    }
    if (end > start)
      places.free.set(index, TAKEN);
    span.taken = { places, index };
    const { track } = places.all[index];
    if (outerIds.has(span.pathId))
      addPlace(placesIn(item, span.pathId), track, end);
    traceEvents.push({ name: span.names.at(-1), ph: "X", pid: 1, tid: track, ts: start, dur: end - start, args: span.args });
  }
  return { traceEvents, displayTimeUnit: "ms" };
}
function addPlace({ all, free }, track, end) {
  free.set(all.length, end);
  return all.push({ track, end }) - 1;
}
function spansOf(records) {
  const ids = /* @__PURE__ */ new Map([["[]", TOP]]);
  function idOf(names) {
    const key = JSON.stringify(names);
    if (!ids.has(key))
      ids.set(key, ids.size);
    return ids.get(key);
  }
  return records.flatMap(({ path, executions }) => {
    const names = path.map(nameText);
    const [pathId, outerId] = [idOf(names), idOf(names.slice(0, -1))];
    return executions.map(({ item, attempts, status, duration, end }) => ({
      pathId,
      outerId,
      names,
      item,
      start: microseconds(end - duration),
      end: microseconds(end),
      args: { path: names, item, attempts, status }
    }));
  });
}

// js/trace/summary.ts
var sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
function summarise({ path, executions }) {
  const durations = executions.map(({ duration }) => duration).sort((a, b) => a - b);
  const count = durations.length;
  return {
    path: [...path],
    count,
    failures: executions.filter(({ status }) => status === "rejected").length,
    retries: sum(executions.map(({ attempts }) => attempts - 1)),
    total: sum(durations),
    median: (durations[count - 1 >> 1] + durations[count >> 1]) / 2,
    p95: durations[Math.ceil(count * 0.95) - 1]
  };
}

// js/values/brand.ts
var OPEN_SPAN = /* @__PURE__ */ Symbol.for("actioneer.openSpan");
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

// js/errors/report.ts
var DEEPEST = 100;
function reportOf(outermost, withStack) {
  const lines = [];
  const seen = /* @__PURE__ */ new Set();
  function add(text, depth) {
    String(text).split(/\r?\n/).forEach((line, index) => lines.push("  ".repeat(index ? depth + 1 : depth) + printable(line)));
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
  return lines.join("\n");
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

// js/errors/validate.ts
var misuse = (message) => new Sass(message, { code: "INVALID_ARGUMENT" });
function describe(value) {
  if (isObject(value))
    return typeof value === "function" ? "a function" : Array.isArray(value) ? "an array" : "an object";
  return typeof value === "string" ? JSON.stringify(value) : typeof value === "bigint" ? `${value}n` : String(value);
}
var wrongType = (what, expected, value, advice = "") => misuse(`Invalid type for ${what}: expected ${expected}, got ${describe(value)}.${advice}`);
var badOption = (name, expected, value) => misuse(`Invalid option '${name}': expected ${expected}, got ${describe(value)}.`);
var rule = (expected, fits) => (value, name) => {
  if (!fits(value))
    throw badOption(name, expected, value);
  return value;
};
var flag = rule("true or false", (value) => typeof value === "boolean");
var callable = rule("a function", (value) => typeof value === "function");
var positive = rule("a positive number", (value) => typeof value === "number" && value > 0);
var nonNegative = rule("a number, 0 or more", (value) => typeof value === "number" && value >= 0);

// js/trace/otel.ts
var ERROR = 2;
function otel(runner, api) {
  if (typeof api?.trace?.getTracer !== "function" || typeof api.context?.with !== "function")
    throw wrongType("the second argument of 'otel'", "the module @opentelemetry/api", api);
  return runner.on(OPEN_SPAN, (watch) => {
    watch.span ??= openSpan(api, watch);
  });
}
function openSpan({ trace, context: contexts }, { outer, path, item, isUndo }) {
  const names = path.map(nameText);
  const name = `${isUndo ? "undo " : ""}${names.at(-1) ?? "item"}`;
  const attributes = { "actioneer.item": item, ...names.length > 0 && { "actioneer.path": names } };
  const parent = outer?.span?.context ?? contexts.active();
  const span = trace.getTracer("actioneer-wasm").startSpan(name, { attributes }, parent);
  const context = trace.setSpan(parent, span);
  return {
    context,
    within: (call) => contexts.with(context, call),
    retry: (attempt, reason) => guarded(() => span.addEvent("retry", { "actioneer.attempt": attempt, ...describe2(reason) })),
    end: (failure) => guarded(() => {
      if (failure) {
        span.addEvent("exception", describe2(failure.thrown));
        span.setAttribute("error.type", textOf(failure.error, "code") ?? textOf(failure.error, "name") ?? "_OTHER");
        span.setStatus({ code: ERROR, message: messageOf(failure.error) });
      }
      span.end();
    })
  };
}
var guarded = (call) => notify(call, void 0, "the OpenTelemetry tracer");
var textOf = (thrown, key) => safely(() => typeof thrown[key] === "string" ? thrown[key] : void 0, void 0);
var describe2 = (thrown) => ({
  "exception.type": textOf(thrown, "name") ?? typeof thrown,
  "exception.message": messageOf(thrown),
  "exception.stacktrace": textOf(thrown, "stack") ?? ""
});

// js/trace.ts
function record(runner) {
  const origin = performance.now();
  const records = [];
  const root = { children: /* @__PURE__ */ new Map() };
  const stop = runner.on("activity:end", ({ path, item, attempt, status, duration }) => {
    let node = root;
    for (const name of path) {
      if (!node.children.has(name))
        node.children.set(name, { children: /* @__PURE__ */ new Map() });
      node = node.children.get(name);
    }
    if (!node.record)
      records.push(node.record = { path: [...path], executions: [] });
    node.record.executions.push({ item, attempts: attempt, status, duration, end: performance.now() - origin });
  });
  return { stop, summary: () => records.map(summarise), toChromeTrace: () => toChromeTrace(records) };
}
export {
  otel,
  record
};
