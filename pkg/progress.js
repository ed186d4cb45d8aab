// Generated from crates/actioneer-wasm by `npm run pkg`. Do not edit.

// js/values/values.ts
var noop = () => {
};
var soon = Promise.resolve();
var isObject = (value) => typeof value === "object" ? value !== null : typeof value === "function";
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

// js/values/brand.ts
var PROGRESS_END = /* @__PURE__ */ Symbol.for("actioneer.progressEnd");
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

// js/progress/width.ts
var WIDE = /\p{Emoji_Presentation}|[\u1100-\u115f\u2e80-\ua4cf\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2ff}\u{20000}-\u{3ffff}]/u;
var UNSPACED = /[\p{Mn}\p{Me}\u200b-\u200d]/u;
var columnsOf = (character) => character === "\uFE0F" ? 1 : UNSPACED.test(character) ? 0 : WIDE.test(character) ? 2 : 1;
var widthOf = (text) => [...text].reduce((width, character) => width + columnsOf(character), 0);
function cut(text, width) {
  if (widthOf(text) <= width)
    return text;
  let kept = "";
  for (const character of text) {
    width -= columnsOf(character);
    if (width < 1)
      break;
    kept += character;
  }
  return kept && `${kept}\u2026`;
}

// js/progress/lines.ts
var DONE = " done";
var RED = 31;
var GREEN = 32;
var NARROWEST_BAR = 10;
var WIDEST_BAR = 30;
var SHORT_LABEL = 12;
var LOG = { width: Infinity, hasColour: false };
var count = (number) => String(number).replace(/\B(?=(\d{3})+$)/g, ",");
var paint = (text, colour, { hasColour }) => hasColour && colour && text ? `\x1B[${colour}m${text}\x1B[39m` : text;
var factIf = (condition, text, rank, colour) => condition ? [{ text, rank, colour }] : [];
function duration(seconds) {
  const whole = Math.round(seconds);
  const minutes = Math.floor(whole / 60);
  if (minutes === 0)
    return `${Number(seconds.toFixed(seconds < 10 ? 1 : 0))}s`;
  return minutes < 60 ? `${minutes}m ${whole % 60}s` : `${Math.floor(minutes / 60)}h ${minutes % 60}m`;
}
function rateText(perSecond) {
  const [rate, unit] = perSecond >= 1 ? [perSecond, "s"] : perSecond * 60 >= 1 ? [perSecond * 60, "min"] : [perSecond * 3600, "h"];
  return `${rate < 10 ? rate.toFixed(1) : count(Math.round(rate))}/${unit}`;
}
function factsOf({ total, fulfilled, rejected, resumed = 0, cancelled, seconds }, isOver) {
  const done = fulfilled + rejected;
  const left = total === void 0 ? 0 : total - done - cancelled;
  const rate = seconds > 0 ? (done - resumed) / seconds : 0;
  return [
    { text: `${count(done)}${total === void 0 ? "" : `/${count(total)}`}`, rank: 0 },
    ...factIf(rejected, `${count(rejected)} failed`, 1, RED),
    ...factIf(resumed, `${count(resumed)} resumed`, 4),
    ...factIf(cancelled, `${count(cancelled)} cancelled`, 2),
    ...factIf(isOver && left, `${count(left)} not run`, 2),
    ...factIf(rate, rateText(rate), 5),
    ...isOver ? factIf(true, `took ${duration(seconds)}`, 3) : factIf(rate && left, `${duration(Math.ceil(left / rate))} left`, 3)
  ];
}
function compose(label, share, facts, screen) {
  const factsWidth = () => facts.map(({ text }) => text).join(", ").length;
  const room = () => screen.width - factsWidth() - (label ? 2 : 0);
  for (let rank = 5; rank > 0 && (rank > 1 ? room() < Math.min(widthOf(label), SHORT_LABEL) : factsWidth() > screen.width); rank--)
    facts = facts.filter((fact) => fact.rank < rank);
  if (room() - widthOf(label) - (share === void 0 ? 0 : NARROWEST_BAR + 1) >= DONE.length)
    facts[0].text += DONE;
  const hasBar = share !== void 0 && room() - Math.min(widthOf(label), SHORT_LABEL) > NARROWEST_BAR;
  const shownLabel = cut(label, room() - (hasBar ? NARROWEST_BAR + 1 : 0));
  let bar = "";
  if (hasBar) {
    const steady = Math.min(WIDEST_BAR, Math.max(NARROWEST_BAR, screen.width - widthOf(shownLabel) - 60));
    const length = Math.min(steady, room() - widthOf(shownLabel) - 1);
    const filled = Math.floor(length * share);
    bar = `${paint("\u2588".repeat(filled), GREEN, screen)}${"\u2591".repeat(length - filled)} `;
  }
  return `${shownLabel && `${shownLabel}: `}${bar}${facts.map(({ text, colour }) => paint(cut(text, screen.width), colour, screen)).join(", ")}`;
}
function barLine(snapshot, screen) {
  const { label, total, fulfilled, rejected } = snapshot;
  return compose(label, total ? Math.min(1, (fulfilled + rejected) / total) : void 0, factsOf(snapshot, false), screen);
}
var plainLine = (snapshot) => compose(snapshot.label, void 0, factsOf(snapshot, false), LOG);
var summaryLine = (snapshot, screen = LOG) => compose(snapshot.label, void 0, factsOf(snapshot, true), screen);

// js/progress.ts
var TERMINAL_MS = 100;
var LOG_MS = 1e4;
var CLEAR_REST = "\x1B[K";
var RULES = {
  label: rule("a string", (value) => typeof value === "string"),
  stream: rule("a writable stream", (value) => typeof value.write === "function")
};
var toConsole = { write: (text) => console.error(text.trimEnd()) };
function variable(name) {
  const { Deno, process } = globalThis;
  const isAllowed = !Deno || name === "NO_COLOR" || Deno.permissions.querySync({ name: "env", variable: name }).state === "granted";
  return isAllowed ? process?.env?.[name] : void 0;
}
var hasSaidToCall = false;
function sayToCall() {
  if (hasSaidToCall)
    return noop;
  hasSaidToCall = true;
  throw misuse("Unknown option 'total' in the options of 'progress': expected label, stream. Call it: write onProgress: progress(), not onProgress: progress.");
}
function progress(options) {
  if (["total", "fulfilled", "rejected"].every((name) => name in Object(options)))
    return sayToCall();
  const given = readOptions(options, RULES, "the options of 'progress'");
  const stream = given.stream ?? globalThis.process?.stderr ?? toConsole;
  const label = printable(given.label ?? "").replaceAll("	", " ");
  const isTerminal = stream.isTTY && variable("TERM") !== "dumb";
  const interval = isTerminal ? TERMINAL_MS : LOG_MS;
  let startedAt = performance.now();
  let shownAt = -Infinity;
  let latest;
  let timer;
  let isSummedUp = false;
  let cancelled = 0;
  const write = (text) => stream.write(text, (error) => error && stream.once?.("error", noop));
  const screen = () => ({ width: (stream.columns || 80) - 1, hasColour: !variable("NO_COLOR") });
  function takeSnapshot() {
    clearTimeout(timer);
    timer = void 0;
    shownAt = performance.now();
    return { ...latest, rejected: latest.rejected - cancelled, cancelled, label, seconds: (shownAt - startedAt) / 1e3 };
  }
  function show() {
    write(isTerminal ? `\r${barLine(takeSnapshot(), screen())}${CLEAR_REST}` : `${plainLine(takeSnapshot())}
`);
  }
  function sumUp() {
    write(isTerminal ? `\r${summaryLine(takeSnapshot(), screen())}${CLEAR_REST}
` : `${summaryLine(takeSnapshot())}
`);
    startedAt = shownAt;
    shownAt = -Infinity;
    cancelled = 0;
  }
  function report(next) {
    latest = next;
    isSummedUp = next.fulfilled + next.rejected === next.total;
    const wait = shownAt + interval - performance.now();
    if (isSummedUp) {
      sumUp();
    } else if (!isTerminal && next.resumed === next.fulfilled + next.rejected) {
    } else if (wait <= 0) {
      show();
    } else if (timer === void 0) {
      timer = setTimeout(show, Math.ceil(wait));
      timer.unref?.();
    }
  }
  return Object.assign(report, {
    [PROGRESS_CANCEL]() {
      cancelled++;
    },
    [PROGRESS_END](last) {
      latest = last;
      if (!isSummedUp)
        sumUp();
      isSummedUp = false;
    }
  });
}
Object.assign(progress, { [PROGRESS_END]: () => {
  hasSaidToCall = false;
} });
export {
  progress
};
