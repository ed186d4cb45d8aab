// Generated from crates/actioneer-wasm by `npm run pkg`. Do not edit.

// js/bullmq/remote.ts
import { ActionBuilder, ActionRunner } from "./node.js";

// js/values/values.ts
var noop = () => {
};
var soon = Promise.resolve();
var isObject = (value) => typeof value === "object" ? value !== null : typeof value === "function";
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

// js/values/brand.ts
var LIMITER_STATE = /* @__PURE__ */ Symbol.for("actioneer.limiterState");
var ALREADY_SET_UP = /* @__PURE__ */ Symbol.for("actioneer.alreadySetUp");
var ITEM_KEY = /* @__PURE__ */ Symbol.for("actioneer.itemKey");
var PROGRESS_END = /* @__PURE__ */ Symbol.for("actioneer.progressEnd");
var JOURNAL = /* @__PURE__ */ Symbol.for("actioneer.journal");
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
  function add(text2, depth) {
    String(text2).split(/\r?\n/).forEach((line, index) => lines.push("  ".repeat(index ? depth + 1 : depth) + printable(line)));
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
var concurrency = (value, name) => {
  const number = typeof value === "string" ? Number(value) : value;
  if (typeof number !== "number" || !(number > 0))
    throw badOption(name, "a positive number", value);
  return Math.ceil(number);
};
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

// js/definition/options.ts
var oneOrMore = (one) => (value, name) => Array.isArray(value) ? Array.from(value, (each) => one(each, name)) : one(value, name);
var orFunction = (plain) => (value, name) => typeof value === "function" ? value : plain(value, name);
var wholeNumber = rule("a whole number, 1 or more", (value) => Number.isInteger(value) && value > 0);
var cost = rule("a finite number, 0 or more", (value) => Number.isFinite(value) && value >= 0);
var priority = rule("a number", (value) => typeof value === "number" && !Number.isNaN(value));
var text = rule("a string", (value) => typeof value === "string" || Number.isFinite(value));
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
var readRunSettings = (given) => ({ ...readOptions(given, RUN, "the options of 'run'"), stemOf: given?.[ITEM_KEY] });
function readBatchSettings(given, method) {
  if (given !== void 0 && (typeof given !== "object" || given === null || Array.isArray(given)))
    return { concurrency: concurrency(given, "concurrency") };
  const settings = readOptions(given, method === "pipe" ? PIPE : STREAM, `the options of '${method}'`);
  return Object.assign(settings, { stemOf: given?.[ITEM_KEY], isAlreadySetUp: given?.[ALREADY_SET_UP] === true });
}

// js/bullmq/library.ts
import * as bullmq from "bullmq";
var { Queue, QueueEvents, Worker, UnrecoverableError, WaitingError, ErrorCode } = bullmq;
function checkLibrary() {
  if (typeof Queue?.prototype.getBackend !== "function")
    throw misuse("actioneer-wasm/bullmq needs BullMQ 6, and an older version is installed. Run: npm install bullmq@6");
}

// js/bullmq/address.ts
var HASH_TAG_ADVICE = `A Redis Cluster needs an ioredis Cluster as the 'connection', and a hash tag in the 'prefix', as in "{jobs}".`;
var isText = (value) => typeof value === "string" && value.trim() !== "";
var ADDRESS_OPTIONS = {
  connection: rule("an object such as {host, port} or {url}, or a Redis client", (value) => {
    return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof URL);
  }),
  prefix: rule("a string that is not empty", isText)
};
function checkLocation(options) {
  const { url, host, port } = options;
  if (url) {
    if (!isText(url))
      throw badOption("connection.url", 'a string such as "redis://127.0.0.1:6379"', url);
    if (/^rediss?:\/\/([^/]*@)?(:\d*)?([/?]|$)/i.test(url))
      throw misuse("Invalid option 'connection.url': it names no host.");
    return;
  }
  if (options.path || options.sentinels || options.Connector)
    return;
  for (const name of ["url", "host", "path"]) {
    if (name in options && !isText(host))
      throw badOption(`connection.${name}`, "the address of Redis", options[name]);
  }
  if (port === void 0 ? !host : !(Number(port) > 0))
    throw port === void 0 ? misuse("Invalid option 'connection': it has no url, host or port.") : badOption("connection.port", "a port number", port);
}
var hasHashTag = (key) => /^[^{]*\{[^}]+\}/.test(key);
function readAddress(queueName, given) {
  checkLibrary();
  if (typeof queueName !== "string")
    throw wrongType("the queue's name", "a string", queueName);
  if (queueName === "" || queueName.includes(":"))
    throw misuse(`Invalid queue name ${JSON.stringify(queueName)}: it must not be empty or hold a colon.`);
  const connection = ADDRESS_OPTIONS.connection(given.connection, "connection");
  const { prefix = "bull" } = given;
  const isClient = typeof connection.duplicate === "function";
  const options = isClient ? connection.options ?? {} : connection;
  if (options.keyPrefix || options.redisOptions?.keyPrefix || /[?&]keyPrefix=[^&]/.test(options.url))
    throw misuse("BullMQ cannot work with ioredis's 'keyPrefix'. Take it out of the 'connection', and use the option 'prefix'.");
  if (!isClient)
    checkLocation(options);
  if (connection.isCluster && !hasHashTag(`${prefix}:${queueName}`))
    throw misuse(`The keys of the queue '${queueName}' have no hash tag. ${HASH_TAG_ADVICE}`);
  return { queueName, prefix, connection };
}

// js/bullmq/overflow.ts
var RETRY_INTERVAL = 1e3;
var GROWTH = 2;
var Overflow = class {
  #outlet;
  /** Oldest first. */
  #held = /* @__PURE__ */ new Set();
  /** How many items had ended when each was last refused. */
  #endedAtRefusal = /* @__PURE__ */ new WeakMap();
  #ended = 0;
  #nextTry = 1;
  #timer;
  constructor(outlet) {
    this.#outlet = outlet;
  }
  /** Sends a new item, unless earlier ones are waiting. */
  offer(ticket) {
    if (this.#held.size > 0)
      this.#held.add(ticket);
    else
      this.#outlet.send(ticket);
  }
  /** Takes a refused item, unless nothing has made room since its last try, and nothing will. */
  hold(ticket) {
    const hasJobs = this.#outlet.hasJobs();
    if (!hasJobs && (this.#endedAtRefusal.get(ticket) ?? 0) === this.#ended)
      return false;
    this.#endedAtRefusal.set(ticket, this.#ended);
    this.#held.add(ticket);
    this.#nextTry = 1;
    this.#timer ??= setInterval(() => this.#send(this.#nextTry *= GROWTH), RETRY_INTERVAL);
    if (!hasJobs)
      this.#send(0);
    return true;
  }
  /** An item has ended, and its job is about to be deleted. */
  makeRoom() {
    this.#ended++;
    if (this.#held.size > 0)
      this.#send(GROWTH);
  }
  /** Sends no more. */
  close() {
    this.#held.clear();
    clearInterval(this.#timer);
    this.#timer = void 0;
  }
  /** With no job of the batch left to wait for, all are sent. */
  #send(count2) {
    void this.#outlet.flush().then(() => {
      let left = this.#outlet.hasJobs() ? count2 : Infinity;
      for (const ticket of this.#held) {
        if (left-- === 0)
          return;
        this.#held.delete(ticket);
        this.#outlet.send(ticket);
      }
      this.close();
    });
  }
};

// js/bullmq/json.ts
var MAX_DEPTH = 500;
var here = (what) => ({ place: "", what });
function accessor(key, owner) {
  if (typeof key === "symbol" || Array.isArray(owner) && /^\d+$/.test(key))
    return `[${String(key)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}
function flawOfClass(value) {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === null)
    return here("an object with no prototype");
  const name = Object.hasOwn(prototype, "constructor") && prototype.constructor?.name;
  if (name !== (Array.isArray(value) ? "Array" : "Object"))
    return here(name ? `an instance of ${name}` : "an object with a prototype of its own");
}
function flawOfMembers(owner, ancestors) {
  const isArray = Array.isArray(owner);
  for (let index = 0; isArray && index < owner.length; index++) {
    const flaw = index in owner ? findFlaw(owner[index], ancestors) : here("a hole in an array");
    if (flaw)
      return { place: `[${index}]${flaw.place}`, what: flaw.what };
  }
  for (const key of Reflect.ownKeys(owner).slice(isArray ? owner.length + 1 : 0)) {
    const isWritten = !isArray && typeof key === "string" && Object.prototype.propertyIsEnumerable.call(owner, key);
    const flaw = isWritten ? findFlaw(owner[key], ancestors) : here("a property that JSON leaves out");
    if (flaw)
      return { place: accessor(key, owner) + flaw.place, what: flaw.what };
  }
}
function findFlaw(value, ancestors = []) {
  switch (typeof value) {
    case "undefined":
      return here("undefined");
    case "number":
      return Object.is(value, -0) ? here("-0") : Number.isFinite(value) ? void 0 : here(String(value));
    case "bigint":
      return here("a BigInt");
    case "function":
    case "symbol":
      return here(`a ${typeof value}`);
  }
  if (!isObject(value))
    return void 0;
  if (ancestors.includes(value))
    return here("a cycle");
  if (ancestors.length === MAX_DEPTH)
    return here(`nested more than ${MAX_DEPTH} deep`);
  ancestors.push(value);
  const flaw = flawOfClass(value) ?? flawOfMembers(value, ancestors);
  ancestors.pop();
  return flaw;
}

// js/bullmq/thrown.ts
var MAX_DEPTH2 = 5;
function fieldsOf(error) {
  const { cause: _, ...fields } = error;
  fields.code = error.code;
  if (Array.isArray(fields.path))
    fields.path = fields.path.map(nameText);
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => !findFlaw(value)));
}
function pack(thrown, depth = 0) {
  if (thrown === void 0 || !findFlaw(thrown))
    return { value: thrown };
  if (!isObject(thrown) || typeof thrown.message !== "string")
    return { value: messageOf(thrown) };
  const error = { name: String(thrown.name ?? "Error"), message: thrown.message, fields: fieldsOf(thrown) };
  if (typeof thrown.stack === "string")
    error.stack = thrown.stack;
  if (depth < MAX_DEPTH2 && "cause" in thrown)
    error.cause = pack(thrown.cause, depth + 1);
  if (depth < MAX_DEPTH2 && thrown instanceof AggregateError)
    error.errors = thrown.errors.map((inner) => pack(inner, depth + 1));
  return { error };
}
function newError(name, message, errors) {
  if (errors)
    return name === "Tantrum" ? new Tantrum(message, errors) : new AggregateError(errors, message);
  return name === "Sass" ? new Sass(message) : new Error(message);
}
function unpack(packed) {
  if (!("error" in packed))
    return packed.value;
  const { name, message, stack, fields, cause, errors } = packed.error;
  const error = newError(name, message, errors?.map(unpack));
  Object.defineProperties(error, Object.getOwnPropertyDescriptors(fields));
  for (const [key, value] of Object.entries({ name, stack, ...cause && { cause: unpack(cause) } }))
    Object.defineProperty(error, key, { value, writable: true, configurable: true });
  return error;
}

// js/bullmq/payload.ts
var FORMAT = 1;
var LOGGED_JOB = "actioneer";
var KEPT_JOB = "actioneer.kept";
var OUTCOME_FIELD = { returnvalue: "result", failedReason: "failure" };
var PLACEHOLDER = { returnvalue: "null", failedReason: "The reason is kept for the client." };
var CANCELLED = "The client cancelled this item.";
var OUTCOME_LIFE = 36e5;
var CLAIM_LIFE = 24 * OUTCOME_LIFE;
var CANCEL = "cancel";
var CANCELS_KEPT = 1e3;
var cancelsOf = (queueName) => `${queueName}.cancels`;
var jobIdOf = (batch2, number) => `${batch2}.${number}`;
var batchOf = (jobId) => jobId.split(".", 1)[0];
var queueFailure = (message, options) => new Sass(message, { ...options, code: "ENGINE" });
function checked(value, what) {
  const flaw = value === void 0 ? void 0 : findFlaw(value);
  if (flaw)
    throw misuse(`The ${what} cannot be sent as JSON: ${what}${flaw.place} is ${flaw.what}.`);
  return value;
}
function fitting(json, what, limit) {
  if (json.length * 3 > limit && Buffer.byteLength(json) > limit)
    throw misuse(`The ${what} is ${Buffer.byteLength(json)} bytes of JSON, and this Redis takes up to ${limit}. See its proto-max-bulk-len and client-query-buffer-limit.`);
  return json;
}
function open(payload, what, reader) {
  if (!isObject(payload) || !Number.isInteger(payload.format) || payload.format < 1)
    throw queueFailure(`The ${what} has no format version. Use only remote() and serve() on this queue.`);
  if (payload.format > FORMAT)
    throw queueFailure(`The ${what} has format version ${payload.format}, and this ${reader} reads up to ${FORMAT}. Upgrade actioneer-wasm on the ${reader}.`);
  return payload;
}
var writeJob = (context, key, limit) => JSON.parse(fitting(JSON.stringify({ format: FORMAT, context: checked(context, "context"), key }), "context", limit));
var isFromClient = ({ name }) => name === KEPT_JOB || name === LOGGED_JOB;
var isReadable = (job) => job.data?.format === FORMAT && (isFromClient(job) || "context" in job.data && Object.keys(job.data).length === 2);
function readJob(job) {
  const { context } = open(job.data, "job", "worker");
  if (!isReadable(job))
    throw queueFailure("The job was not sent by remote(). Use only remote() and serve() on this queue.");
  return context;
}
function keyOf(job) {
  if (typeof job.data.key === "string")
    return job.data.key;
  return isFromClient(job) && job.id.includes(".") ? job.id : `${job.queueQualifiedName}:${job.id}:${job.timestamp}`;
}
function writeResult(value, limit) {
  const result = { format: FORMAT, value: checked(value, "result") };
  fitting(JSON.stringify(result), "result", limit);
  return result;
}
var readResult = (json) => open(JSON.parse(json), "result", "client").value;
function writeFailure(reason, limit = Infinity) {
  const json = JSON.stringify({ format: FORMAT, reason: pack(reason) });
  try {
    return fitting(json, "item's error", limit);
  } catch (tooBig) {
    return writeFailure(tooBig);
  }
}
function readFailure(failedReason) {
  const payload = safely(() => JSON.parse(failedReason), void 0);
  if (!isObject(payload))
    return queueFailure(failedReason);
  const reason = unpack(open(payload, "result", "client").reason);
  return reason instanceof Error ? reason : new Sass(messageOf(reason), { cause: reason });
}

// js/bullmq/saves.ts
var Saves = class {
  #waiting = [];
  #group = [];
  #unsaved = 0;
  get isEmpty() {
    return this.#waiting.length + this.#group.length === 0;
  }
  add(save) {
    if (this.isEmpty)
      queueMicrotask(() => this.#startGroup());
    this.#waiting.push(save);
  }
  /** The journal has one more outcome. */
  count() {
    if (this.#unsaved > 0 && --this.#unsaved === 0) {
      this.#group.splice(0).forEach((save) => save.release());
      this.#startGroup();
    }
  }
  /** The batch is over, and nothing more will be saved. */
  close() {
    for (const save of [...this.#group.splice(0), ...this.#waiting.splice(0)])
      save.release();
  }
  #startGroup() {
    this.#group = this.#waiting.splice(0);
    this.#unsaved = this.#group.length;
    this.#group.forEach((save) => save.deliver());
  }
};

// js/bullmq/ticket.ts
var Ticket = class {
  /** Its job's id: `ownId`, or that of the job which an earlier run of its journal left. */
  id;
  ownId;
  data;
  owner;
  /** Gives the result, or an error. */
  outcome;
  /** It is on its way to Redis, so it may not be there yet, or may arrive again. */
  isSending = false;
  /** An event about it came while it was on its way. */
  isHinted = false;
  /** It has been seen in none of BullMQ's lists. */
  isStray = false;
  /** Its outcome was read from its job, which is still to be deleted. */
  isAnswered = false;
  /** Redis's count of evicted keys before it took the job; Infinity if it is not known to have. */
  evictions = Infinity;
  /** Why Redis refused one of the jobs that were sent with it. */
  refusal;
  /** The id under which its job was last found missing. */
  lostId;
  /** How often it has been sent. */
  sendings = 0;
  #resolve;
  constructor(id, data, owner) {
    this.id = this.ownId = id;
    this.data = data;
    this.owner = owner;
    this.outcome = new Promise((resolve) => {
      this.#resolve = resolve;
    });
  }
  get isInRedis() {
    return this.evictions !== Infinity;
  }
  /** Gets it ready to be sent again, as Redis does not have its job. */
  reset() {
    this.lostId = this.id;
    this.id = this.ownId;
    this.isHinted = this.isStray = false;
    this.evictions = Infinity;
    this.refusal = void 0;
  }
  settle(outcome) {
    this.owner.onSettled(this, () => this.#resolve(outcome));
  }
};

// js/bullmq/batch.ts
var Batch = class {
  #link;
  #name;
  #overflow;
  #unfinished = /* @__PURE__ */ new Set();
  #saves = new Saves();
  #count = 0;
  constructor(link) {
    this.#link = link;
    this.#name = link.newBatch();
    this.#overflow = new Overflow({ hasJobs: () => this.#hasJobs(), flush: () => link.flush(), send: (ticket) => link.submit(ticket) });
  }
  /**
   * Gives the item's result, or an error: one that is returned rejects the item without adding an activity to its trace.
   * `key` is given with a journal, and is the same in each of its runs.
   */
  send(context, key) {
    try {
      const ticket = new Ticket(jobIdOf(this.#name, this.#count++), writeJob(context, key, this.#link.sizeLimit), this);
      this.#unfinished.add(ticket);
      this.#overflow.offer(ticket);
      return ticket.outcome;
    } catch (error) {
      return key === void 0 ? error : new Promise((resolve) => this.#saves.add({ deliver: () => resolve(error), release: noop }));
    }
  }
  waitForRoom(ticket) {
    return this.#overflow.hold(ticket);
  }
  onSettled(ticket, deliver) {
    this.#unfinished.delete(ticket);
    if (ticket.data.key !== void 0)
      return this.#saves.add({ deliver, release: () => this.#release(ticket) });
    this.#release(ticket);
    deliver();
  }
  /** The journal has saved one more outcome. */
  onSaved() {
    this.#saves.count();
  }
  /** Cancels the unfinished items, and waits until Redis holds nothing of the batch that can be removed. */
  async end() {
    this.#overflow.close();
    this.#saves.close();
    if (this.#count > 0)
      await this.#link.endBatch([...this.#unfinished]);
  }
  #release(ticket) {
    if (ticket.isAnswered) {
      this.#link.forget(ticket);
      this.#overflow.makeRoom();
    }
  }
  #hasJobs() {
    for (const ticket of this.#unfinished) {
      if (ticket.isInRedis)
        return true;
    }
    return !this.#saves.isEmpty;
  }
};

// js/bullmq/link.ts
import { randomBytes } from "node:crypto";

// js/bullmq/sockets.ts
var SILENCE = 8;
var SLOW_UPLOAD = 64e3;
var RESEND = 2;
var SLOTS_TIMEOUT = 4e3;
var FIXED_SETTINGS = {
  maxRetriesPerRequest: null,
  commandTimeout: void 0,
  enableOfflineQueue: true,
  autoResendUnfulfilledCommands: true,
  socketTimeout: void 0,
  stringNumbers: false
};
var serversOf = (client) => client.isCluster ? client.nodes?.() ?? [] : [client];
function steadied(connection, onReadOnly) {
  const given = connection;
  const isClient = typeof given.duplicate === "function";
  if (isClient && !("scriptsSet" in given))
    return connection;
  const { retryStrategy, clusterRetryStrategy, reconnectOnError, redisOptions, slotsRefreshTimeout } = isClient ? given.options : given;
  const neverGivingUp = (strategy) => (tries, ...rest) => {
    const delay2 = strategy?.(tries, ...rest);
    return typeof delay2 === "number" ? delay2 : Math.min(tries * 200, 2e3);
  };
  if (given.isCluster) {
    return given.duplicate([], {
      enableOfflineQueue: true,
      slotsRefreshTimeout: Math.max(slotsRefreshTimeout, SLOTS_TIMEOUT),
      clusterRetryStrategy: neverGivingUp(clusterRetryStrategy),
      redisOptions: { ...redisOptions, ...FIXED_SETTINGS }
    });
  }
  const settings = {
    ...FIXED_SETTINGS,
    retryStrategy: neverGivingUp(retryStrategy),
    // A primary that became a replica keeps its connections, while its address leads to the new one.
    reconnectOnError(error) {
      if (!/\bREADONLY\b/.test(error.message))
        return reconnectOnError?.(error) ?? false;
      onReadOnly(error);
      return RESEND;
    }
  };
  return isClient ? given.duplicate(settings) : { ...given, ...settings };
}
function muffle(client) {
  for (const { stream } of serversOf(client)) {
    if (stream && !stream.listeners("error").includes(noop))
      stream.on("error", noop);
  }
}
var scriptsOf = (client) => Object.entries(Object(client).scriptsSet ?? {});
var SilenceWatch = class {
  #heard = /* @__PURE__ */ new WeakMap();
  /** How often each command was given up on. It is sent again, and gets twice as long. */
  #cuts = /* @__PURE__ */ new WeakMap();
  /** To be called once a second. */
  check(client) {
    for (const { stream, commandQueue } of serversOf(client)) {
      if (!stream || stream.destroyed)
        continue;
      const command = commandQueue?.peekFront()?.command;
      const heard = this.#heard.get(stream);
      if (!command || heard?.bytes !== stream.bytesRead) {
        this.#heard.set(stream, { bytes: stream.bytesRead, seconds: 0 });
        continue;
      }
      const cuts = this.#cuts.get(command) ?? 0;
      const size = command.args.reduce((sum, arg) => sum + (arg?.length ?? 0), 0);
      if (++heard.seconds >= (SILENCE + Math.floor(size / SLOW_UPLOAD)) * 2 ** cuts) {
        this.#cuts.set(command, cuts + 1);
        stream.destroy(new Error("Redis has stopped answering. Reconnecting."));
      }
    }
  }
};

// js/bullmq/time.ts
import { setImmediate } from "node:timers/promises";
var PATIENCE = 5e3;
var STEP = 100;
var RETRY_DELAY = 500;
var sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
function inTime(work) {
  return new Promise((resolve, reject) => {
    let waited = 0;
    const timer = setInterval(() => {
      if ((waited += STEP) >= PATIENCE) {
        clearInterval(timer);
        resolve(false);
      }
    }, STEP);
    work.then(() => resolve(true), reject).finally(() => clearInterval(timer));
  });
}
function repeat(pause, task, onError) {
  let timer = setTimeout(again, pause());
  async function again() {
    await task().catch(onError);
    timer &&= setTimeout(again, pause());
  }
  return () => {
    clearTimeout(timer);
    timer = void 0;
  };
}
function oneAtATime(work) {
  let latest = Promise.resolve();
  let next;
  return () => next ??= latest = latest.then(() => setImmediate()).then(() => {
    next = void 0;
    return work();
  });
}

// js/bullmq/causes.ts
function describe2(error) {
  if (error instanceof AggregateError && !error.message)
    return error.errors.map(messageOf).join("; ");
  const { lastNodeError } = Object(error);
  const message = lastNodeError ? `${messageOf(error)} ${describe2(lastNodeError)}` : messageOf(error);
  return /^(CROSSSLOT|MOVED)\b/.test(message) ? `${message}. ${HASH_TAG_ADVICE}` : message;
}
async function errorOf(node) {
  const probe = node.duplicate({ lazyConnect: true, retryStrategy: null });
  let first;
  probe.on("error", (error) => {
    first ??= error;
  });
  await inTime(probe.connect().catch(noop));
  muffle(probe);
  if (probe.status !== "end")
    probe.disconnect();
  return first;
}
async function explain(error, { connection }, node) {
  const hidden = node && describe2(error).endsWith("Connection is closed.") && await errorOf(node);
  const message = describe2(hidden || error);
  const { url, tls, redisOptions } = Object(connection).options ?? connection;
  const usesTls = tls || redisOptions?.tls || /^rediss:/i.test(url);
  if (message.endsWith("ECONNRESET"))
    return `${message}. Does Redis need ${usesTls ? "a client certificate" : "TLS"}?`;
  return usesTls && message.startsWith("no answer") ? `${message}. Does Redis speak TLS on this port?` : message;
}

// js/bullmq/connections.ts
var QUIET_TIME = 6e4;
function disconnect(part) {
  const closed = part.getBackend().close(true).catch(noop);
  part.closing ??= closed;
  return closed;
}
var Connections = class {
  #address;
  #parts = [];
  /** Those that are ours to close: not a client of the caller's. */
  #clients = [];
  #printed = /* @__PURE__ */ new Set();
  /** One of a cluster's nodes. */
  #node;
  #quietUntil = 0;
  #watching;
  #onError = noop;
  constructor(address) {
    this.#address = address;
  }
  add(part) {
    this.#parts.push(part.on("error", this.report));
    const { connection, blockingConnection } = part.getBackend();
    const blocking = blockingConnection?.["_client"];
    blocking?.on("connecting", () => part.closing && blocking.disconnect());
    for (const client of [connection["_client"], blocking]) {
      if (client && part.opts.connection !== this.#address.connection)
        this.#clients.push(client.on("error", noop).once("+node", (node) => {
          this.#node = node;
        }));
    }
    return part;
  }
  /** Runs `open`, which adds the parts, and waits until all are ready. The first error closes them all. */
  async open(open2) {
    const { queueName, prefix, connection } = this.#address;
    const ready = new Promise((resolve, reject) => {
      this.#onError = reject;
      open2({ prefix, connection: steadied(connection, (error) => this.#leaveReplica(error)) }).then(async (opened) => {
        await Promise.all(this.#parts.map((part) => part.waitUntilReady()));
        return opened;
      }).then(resolve, reject);
    });
    try {
      if (!await inTime(ready))
        throw new Error(`no answer in ${PATIENCE}ms`);
    } catch (cause) {
      await this.close();
      throw queueFailure(`Cannot connect to Redis for the queue '${queueName}': ${await explain(cause, this.#address, this.#node)}`, { cause });
    }
    this.#onError = (error) => this.#print(error);
    const silence = new SilenceWatch();
    this.#watching = setInterval(() => this.#clients.forEach((client) => silence.check(client)), 1e3);
    return ready;
  }
  /** For errors that no caller waits on. The connections come back by themselves. */
  report = (error) => this.#onError(error);
  async close() {
    this.#onError = noop;
    clearInterval(this.#watching);
    const clients = this.#clients.splice(0);
    clients.forEach(muffle);
    await Promise.all(this.#parts.map(disconnect));
    clients.filter((client) => client.status !== "end").forEach((client) => client.disconnect());
  }
  /** All go, because one that only reads would never learn of the failover. */
  #leaveReplica(error) {
    this.report(error);
    for (const client of this.#clients) {
      if (client.status === "ready")
        client.disconnect(true);
    }
  }
  #print(error) {
    if (Date.now() > this.#quietUntil) {
      this.#printed.clear();
      this.#quietUntil = Date.now() + QUIET_TIME;
    }
    const message = describe2(error);
    if (!this.#printed.has(message))
      console.error("Actioneer: queue '%s': %s", this.#address.queueName, message);
    this.#printed.add(message);
  }
};

// js/bullmq/event-log.ts
var BLOCK = 4e3;
var COUNT = 2e3;
var READER_SUFFIX = ":qe";
function fieldsOf2(pairs) {
  const fields = {};
  for (let index = 0; index < pairs.length; index += 2)
    fields[pairs[index]] = pairs[index + 1];
  return fields;
}
async function read(events, id, options, follower) {
  const client = await events.getBackend().client;
  const entries = (await client.xread([{ key: events.keys.events, id }], options))?.[0]?.[1] ?? [];
  for (const [entryId, pairs] of entries)
    follower.onEvent(fieldsOf2(pairs), entryId);
  return entries.at(-1)?.[0] ?? id;
}
var catchUp = (events, follower) => read(events, "0", {}, follower);
async function follow(events, lastId, follower) {
  const backend = events.getBackend();
  backend.setName(backend.clientName(READER_SUFFIX)).catch(follower.onError);
  while (!events.closing) {
    try {
      lastId = await read(events, lastId, { BLOCK, COUNT }, follower);
      await follower.beforeRead?.();
    } catch (error) {
      if (events.closing)
        return;
      follower.onError(error);
      await sleep(RETRY_DELAY);
    }
  }
}

// js/bullmq/gather.ts
var COMMAND_SIZE = 64e3;
var repeating = (lua) => `local function run(KEYS, ARGV)
${lua}
end
local width, varying = tonumber(ARGV[1]), tonumber(ARGV[2])
local keys, args, places = {unpack(KEYS)}, {unpack(ARGV, 3 + varying, 2 + varying + width)}, {}
for i = 1, varying do places[i] = tonumber(ARGV[2 + i]) end
local replies = {run(keys, args) or false}
for row = 2 + varying + width, #ARGV - 1, varying do
  for i, place in ipairs(places) do
    if place > #keys then args[place - #keys] = ARGV[row + i] else keys[place] = ARGV[row + i] end
  end
  local ok, reply = pcall(run, keys, args)
  replies[#replies + 1] = ok and (reply or false) or not ok and {err = type(reply) == "table" and reply.err or reply}
end
return replies`;
var isSame = (one, other) => one === other || one instanceof Buffer && other instanceof Buffer && one.equals(other);
function argsOf(calls, keyCount) {
  const first = calls[0].args;
  const places = [...first.keys()].filter((place) => place === first.length - 1 || calls.some(({ args }) => !isSame(args[place], first[place])));
  const all = [...first.slice(0, keyCount), first.length - keyCount, places.length, ...places.map((place) => place + 1), ...first.slice(keyCount)];
  for (const { args } of calls.slice(1)) {
    for (const place of places)
      all.push(args[place]);
  }
  return all;
}
function gather(backend, client, name, most) {
  const [, script] = scriptsOf(client).find(([defined]) => defined.startsWith(`${name}:`)) ?? [];
  if (!script)
    return void 0;
  const command = `actioneer:${name}`;
  client.defineCommand(command, { numberOfKeys: script.numberOfKeys, lua: repeating(script.lua) });
  const gathered = [];
  let size = 0;
  function send() {
    const calls = gathered.splice(0);
    size = 0;
    if (calls.length === 0)
      return;
    client.runCommand(command, argsOf(calls, script.numberOfKeys)).then(
      (replies) => calls.forEach((call, index) => replies[index] instanceof Error ? call.reject(replies[index]) : call.resolve(replies[index])),
      (error) => calls.forEach((call) => call.reject(error))
    );
  }
  const execute = backend.execCommand.bind(backend);
  backend.execCommand = (target, called, args) => called !== name ? execute(target, called, args) : new Promise((resolve, reject) => {
    const own = args.reduce((sum, arg) => sum + (arg?.length ?? 0), 0);
    if (size + own > COMMAND_SIZE)
      send();
    size += own;
    if (gathered.push({ args, resolve, reject }) >= most)
      send();
    else if (gathered.length === 1)
      process.nextTick(send);
  });
  return send;
}
function gatherAdding(backend, client) {
  const send = gather(backend, client, "addStandardJob", Infinity);
  if (!send)
    return;
  backend.addJobs = (entries) => {
    const ids = entries.map(({ job, jobId, parentKeyOpts }) => {
      job.opts.jobId = void 0;
      return backend.addJobToTransaction(client, job, jobId, parentKeyOpts);
    });
    send();
    return Promise.all(ids);
  };
}

// js/bullmq/scripts.ts
var REPLY_SIZE = 1e6;
var EVEN_WHEN_FULL = `redis.call("DEL", KEYS[1] .. ":none")
`;
var COMMON = `${EVEN_WHEN_FULL}
local call, events, receipts, base = redis.call, KEYS[1], KEYS[2], ARGV[1]

local function keepReceipts(ids)
  if #ids > 0 then
    call("SADD", receipts, unpack(ids))
    call("PEXPIRE", receipts, ${CLAIM_LIFE})
  end
end

local function freeKey(id, key)
  key = key or call("HGET", base .. id, "deid")
  if key and call("GET", base .. "de:" .. key) == id then call("DEL", base .. "de:" .. key) end
end
`;
var BODIES = {
  /** Gives the id of the log's last entry. */
  start: `
    local last = call("XREVRANGE", events, "+", "-", "COUNT", 1)[1]
    return last and last[1] or "0"`,
  /** Gives the number of keys that this server has evicted. */
  evictions: `
    local stats = redis.pcall("INFO", "stats")
    return type(stats) == "string" and string.match(stats, "evicted_keys:(%d+)") or "0"`,
  /** Takes ids, and writes the receipts of those that are there. */
  confirm: `
    local found = {}
    for i = 2, #ARGV do
      if call("EXISTS", base .. ARGV[i]) == 1 then found[#found + 1] = ARGV[i] end
    end
    keepReceipts(found)`,
  /**
   * Takes ids, and gives a letter for each (see \`Finding\`), followed by any outcome. It stops early when the reply is full.
   * A hash with no name is what BullMQ makes when it hands out a job that was evicted.
   */
  look: `
    local findings, unfinished, size = {}, {}, 0
    for i = 2, #ARGV do
      local id = ARGV[i]
      local name, finished, result, failure, returned, failed = unpack(call("HMGET", base .. id,
        "name", "finishedOn", "${OUTCOME_FIELD.returnvalue}", "${OUTCOME_FIELD.failedReason}", "returnvalue", "failedReason"))
      local finding = "w"
      if not name then
        finding = call("SISMEMBER", receipts, id) == 1 and "r" or "l"
      elseif not finished then
        unfinished[#unfinished + 1] = id
      elseif result or returned and not failure then
        finding = "v" .. (result or returned)
      else
        finding = "f" .. (failure or failed or "")
      end
      findings[i - 1] = finding
      size = size + #finding
      if size > ${REPLY_SIZE} then break end
    end
    keepReceipts(unfinished)
    return findings`,
  /** Takes whether any job has a key, and the ids of finished jobs, which it deletes. */
  forget: `
    local ids, keys = {unpack(ARGV, 3)}, {}
    for i, id in ipairs(ids) do
      if ARGV[2] == "true" then freeKey(id) end
      keys[i] = base .. id
    end
    call("DEL", unpack(keys))
    call("ZREM", base .. "completed", unpack(ids))
    call("ZREM", base .. "failed", unpack(ids))
    call("SREM", receipts, unpack(ids))`,
  /** Takes pairs of a key's digest and a missing job's id, and frees each key that still leads to that job. */
  freeKeys: `for i = 2, #ARGV, 2 do freeKey(ARGV[i + 1], ARGV[i]) end`,
  /** Takes the ids of entries, and deletes them from the log. */
  unlog: `call("XDEL", events, unpack(ARGV, 2))`,
  /** Takes the log of cancels and a batch, and tells the workers. */
  cancel: `call("XADD", ARGV[2], "MAXLEN", "~", ${CANCELS_KEPT}, "*", "event", "${CANCEL}", "batch", ARGV[3])`,
  /** Takes ids, and sets BullMQ's deferred failure on each job, so that no worker will start it, and any will remove it. */
  condemn: `
    for i = 2, #ARGV do
      local job = base .. ARGV[i]
      if call("EXISTS", job) == 1 then
        freeKey(ARGV[i])
        call("HSET", job, "defa", "${CANCELLED}", "opts", '{"removeOnFail":true}', "data", "{}")
      end
    end
    call("SREM", receipts, unpack(ARGV, 2))`,
  /** Takes a worker's id, and gives the id and token of each job that is locked in its name. */
  locksOf: `
    local locks = {}
    for _, id in ipairs(call("LRANGE", base .. "active", 0, -1)) do
      local token = call("GET", base .. id .. ":lock")
      if token and string.sub(token, 1, #ARGV[2]) == ARGV[2] then locks[#locks + 1] = {id, token} end
    end
    return locks`,
  /**
   * Takes "completed" or "failed", a cursor and a time, and gives the next cursor. A job that finished before then
   * is left to expire, and leaves BullMQ's set, where its entry never would. BullMQ's own \`age\` would remove other people's jobs too.
   */
  sweep: `
    local set = base .. ARGV[2]
    local cursor, entries = unpack(call("ZSCAN", set, ARGV[3], "MATCH", "*.*", "COUNT", 1000))
    for i = 1, #entries, 2 do
      local job = base .. entries[i]
      if tonumber(entries[i + 1]) < tonumber(ARGV[4]) and call("HGET", job, "name") == "${KEPT_JOB}" then
        call("PEXPIRE", job, ${OUTCOME_LIFE})
        call("ZREM", set, entries[i])
      end
    end
    return cursor`,
  /** Takes the log of cancels, and empties both logs, unless the queue has work or a client of 0.1 may yet read an outcome there. */
  emptyLogs: `
    if call("EXISTS", base .. "wait", base .. "active", base .. "paused", base .. "delayed") > 0 then return end
    local from = "-"
    repeat
      local entries = call("XRANGE", events, from, "+", "COUNT", 100)
      for _, entry in ipairs(entries) do
        local event, outcome = entry[2][2], entry[2][6]
        if event == "completed" and outcome ~= "${PLACEHOLDER.returnvalue}" or event == "failed" and outcome ~= "${PLACEHOLDER.failedReason}" then return end
        from = entry[1]
      end
    until #entries < 100
    call("XTRIM", events, "MAXLEN", 0)
    call("XTRIM", ARGV[2], "MAXLEN", 0)`
};
var SCRIPTS = Object.entries(BODIES).map(([name, body]) => ({ name, lua: COMMON + body }));

// js/bullmq/store.ts
var CHUNK_SIZE = 250;
var USUAL_SIZE_LIMIT = 2 ** 29;
var Finding = { UNFINISHED: "w", RESULT: "v", FAILURE: "f", REMOVED: "r", LOST: "l" };
function inChunks(items) {
  return Array.from({ length: Math.ceil(items.length / CHUNK_SIZE) }, (_, index) => items.slice(index * CHUNK_SIZE, (index + 1) * CHUNK_SIZE));
}
async function askSizeLimit(client) {
  const ask = async (name) => Number(Object.values(await client.call("CONFIG", "GET", name)).at(-1));
  const limits = await Promise.all([ask("proto-max-bulk-len"), ask("client-query-buffer-limit")]).catch(() => void 0);
  return limits && Math.min(limits[0], limits[1] / 2) || USUAL_SIZE_LIMIT;
}
var Store = class _Store {
  sizeLimit = USUAL_SIZE_LIMIT;
  /** The id of the log's last entry when this was opened. */
  start = "0";
  /** The number of keys that Redis had evicted when last asked. */
  evictions = 0;
  #client;
  #common;
  #cancels;
  #cursors = { completed: "0", failed: "0" };
  /** Its first script fails on a replica, on a cluster with no hash tag, and for a user who may not run scripts. */
  static async open(queue, clientName = "none") {
    const store = new _Store(queue, await queue.getBackend().client, clientName);
    const [start, sizeLimit] = await Promise.all([store.#run("start"), askSizeLimit(store.#client), store.countEvictions()]);
    store.start = start;
    store.sizeLimit = sizeLimit;
    return store;
  }
  constructor(queue, client, clientName) {
    this.#client = client;
    this.#common = [queue.toKey("events"), queue.toKey(`receipts:${clientName}`), queue.toKey("")];
    this.#cancels = `${cancelsOf(queue.qualifiedName)}:events`;
    for (const { name, lua } of SCRIPTS)
      client.defineCommand(`actioneer:${name}`, { numberOfKeys: 2, lua });
  }
  async countEvictions() {
    this.evictions = Number(await this.#run("evictions"));
  }
  confirm(ids) {
    return this.#run("confirm", ...ids);
  }
  /** Gives findings for as many of `ids` as fit in one reply. */
  look(ids) {
    return this.#run("look", ...ids);
  }
  forget(ids, haveKeys) {
    return this.#run("forget", String(haveKeys), ...ids);
  }
  freeKeys(digestsAndIds) {
    return this.#run("freeKeys", ...digestsAndIds);
  }
  unlog(entryIds) {
    return this.#run("unlog", ...entryIds);
  }
  cancel(batch2) {
    return this.#run("cancel", this.#cancels, batch2);
  }
  condemn(ids) {
    return this.#run("condemn", ...ids);
  }
  locksOf(workerId) {
    return this.#run("locksOf", workerId);
  }
  /** Has the outcomes from before the time `before` expire. Among very many finished jobs, it goes on where it last stopped. */
  async sweep(before) {
    for (const set of ["completed", "failed"]) {
      let pages = 0;
      do
        this.#cursors[set] = await this.#run("sweep", set, this.#cursors[set], String(before));
      while (this.#cursors[set] !== "0" && ++pages < 10);
    }
  }
  emptyLogs() {
    return this.#run("emptyLogs", this.#cancels);
  }
  #run(name, ...args) {
    return this.#client.runCommand(`actioneer:${name}`, [...this.#common, ...args]);
  }
};

// js/bullmq/inbox.ts
var Inbox = class {
  #store;
  #receiver;
  #due = /* @__PURE__ */ new Set();
  #taken = [];
  #entries = [];
  constructor(store, receiver) {
    this.#store = store;
    this.#receiver = receiver;
  }
  ask(ticket) {
    this.#due.add(ticket);
    void this.flush();
  }
  /** Deletes a finished job. */
  forget(ticket) {
    this.#taken.push(ticket);
    void this.flush();
  }
  /** Deletes an entry from the event log. */
  unlog(entryId) {
    this.#entries.push(entryId);
    void this.flush();
  }
  /** Deletes what has been taken, and asks about one chunk. */
  flush = oneAtATime(async () => {
    await Promise.all([this.#delete(), this.#look()]);
  });
  async #delete() {
    const taken = this.#taken.splice(0);
    try {
      await Promise.all([
        ...inChunks(taken).map((chunk) => this.#store.forget(chunk.map(({ id }) => id), chunk.some(({ data }) => data.key !== void 0))),
        ...inChunks(this.#entries.splice(0)).map((chunk) => this.#store.unlog(chunk))
      ]);
    } catch (error) {
      this.#taken.push(...taken);
      this.#receiver.onError(error, []);
    }
  }
  async #look() {
    const tickets = [];
    for (const ticket of this.#due) {
      if (ticket.isSending || !this.#receiver.isWanted(ticket))
        this.#due.delete(ticket);
      else if (tickets.push(ticket) === CHUNK_SIZE)
        break;
    }
    if (tickets.length === 0)
      return;
    tickets.forEach((ticket) => this.#due.delete(ticket));
    try {
      const findings = await this.#store.look(tickets.map(({ id }) => id));
      if (findings.some((finding) => finding === Finding.REMOVED || finding === Finding.LOST))
        await this.#store.countEvictions();
      tickets.forEach((ticket, index) => this.#receive(ticket, findings[index]));
    } catch (error) {
      this.#receiver.onError(error, tickets);
      return;
    }
    if (this.#due.size > 0)
      void this.flush();
  }
  #receive(ticket, reply) {
    if (reply === void 0)
      this.#due.add(ticket);
    else if (this.#receiver.isWanted(ticket))
      this.#receiver.onFinding(ticket, reply[0], reply.slice(1));
  }
};

// js/bullmq/old-links.ts
function closeOldLinks(client) {
  const filters = /* @__PURE__ */ new Map();
  async function succeed(caller) {
    const server = `${caller.options.host}:${caller.options.port}`;
    const old = filters.get(server);
    if (old)
      caller.call("CLIENT", "KILL", ...old).catch(noop);
    const [, id, address] = /\bid=(\d+) addr=(\S+)/.exec(String(await caller.call("CLIENT", "INFO")));
    filters.set(server, ["ID", id, "ADDR", address]);
  }
  function watch(server) {
    const caller = server;
    const onReady = () => void succeed(caller).catch(noop);
    caller.on("ready", onReady);
    if (caller.status === "ready")
      onReady();
  }
  serversOf(client).forEach(watch);
  if (client.isCluster)
    client.on("+node", watch);
}

// js/bullmq/outbox.ts
import { createHash } from "node:crypto";
var REFUSAL = /^(ERR|OOM|NOPERM|NOAUTH|MISCONF|WRONGTYPE|CROSSSLOT)\b/;
var PASSING = /non local key|max number of clients/;
var digestOf = (key) => createHash("sha256").update(key).digest("base64url");
var optionsOf = ({ id, data: { key } }) => key === void 0 ? { jobId: id } : { jobId: id, deduplication: { id: digestOf(key), ttl: CLAIM_LIFE } };
var Outbox = class {
  #queue;
  #store;
  #sender;
  #tickets = [];
  constructor(queue, store, sender) {
    this.#queue = queue;
    this.#store = store;
    this.#sender = sender;
  }
  post(ticket) {
    ticket.isSending = true;
    if (this.#tickets.push(ticket) === 1)
      void this.#send();
  }
  #send = oneAtATime(async () => {
    for (const chunk of inChunks(this.#tickets.splice(0))) {
      const wanted = chunk.filter(this.#sender.isWanted);
      const { evictions } = this.#store;
      const ids = wanted.length > 0 ? await this.#add(wanted) : [];
      chunk.forEach((ticket) => {
        ticket.isSending = false;
      });
      wanted.forEach((ticket, index) => this.#sender.onSent(ticket, ids[index], evictions));
    }
  });
  async #add(tickets) {
    tickets.forEach((ticket) => ticket.sendings++);
    const stale = tickets.flatMap(({ data: { key }, lostId }) => key && lostId ? [digestOf(key), lostId] : []);
    if (stale.length > 0)
      this.#store.freeKeys(stale).catch(this.#sender.onError);
    const added = this.#queue.addBulk(tickets.map((ticket) => ({ name: KEPT_JOB, data: ticket.data, opts: optionsOf(ticket) })));
    process.nextTick(() => this.#store.confirm(tickets.map(({ id }) => id)).catch(this.#sender.onError));
    try {
      return (await added).map((job) => job.id);
    } catch (error) {
      if (REFUSAL.test(messageOf(error)) && !PASSING.test(messageOf(error)))
        tickets.forEach((ticket) => {
          ticket.refusal = error;
        });
      else
        this.#sender.onError(error);
      return [];
    }
  }
};

// js/bullmq/withdrawals.ts
var Withdrawals = class {
  #queue;
  #store;
  #onError;
  #tickets = /* @__PURE__ */ new Set();
  /** Those that the workers have not been told of. */
  #batches = /* @__PURE__ */ new Set();
  constructor(queue, store, onError) {
    this.#queue = queue;
    this.#store = store;
    this.#onError = onError;
  }
  add(ticket) {
    if (ticket.sendings > 0)
      this.#tickets.add(ticket);
  }
  /** Also has the workers abort what they are running of the ticket's batch. */
  cancel(ticket) {
    this.add(ticket);
    this.#batches.add(batchOf(ticket.id));
  }
  /** Tries once. A job that a worker holds, or that is still on its way, is left for the next time. */
  flush = oneAtATime(() => this.#withdraw().catch(this.#onError));
  async #withdraw() {
    const chunks = inChunks([...this.#tickets].reverse());
    await Promise.all([
      ...chunks.map((chunk) => this.#store.condemn(chunk.map(({ id }) => id))),
      ...Array.from(this.#batches, (batch2) => this.#store.cancel(batch2).then(() => this.#batches.delete(batch2)))
    ]);
    for (const chunk of chunks)
      await Promise.all(chunk.map((ticket) => this.#remove(ticket)));
  }
  async #remove(ticket) {
    const { isSending } = ticket;
    if (await this.#queue.remove(ticket.id) && !isSending)
      this.#tickets.delete(ticket);
  }
};

// js/bullmq/link.ts
var LINGER = 20;
var CHECK_INTERVAL = 1e3;
var CHECK_INTERVAL_PER_JOB = 0.5;
var BARRED = /^(NOPERM|NOAUTH|WRONGPASS|MISCONF|WRONGTYPE)\b/;
var FULL = /^OOM\b/;
var REMOVED = "The item's job was removed from the queue, or its result expired unread.";
var EVICTED = "The item's job is gone, and Redis has been evicting keys. Set its maxmemory-policy to noeviction.";
var refusal = (cause) => queueFailure(`Redis refused the item: ${messageOf(cause)}`, { cause });
var Link = class _Link {
  #connections;
  /** The start of each of its jobs' ids. */
  #name;
  #queue;
  #store;
  #outbox;
  #inbox;
  #withdrawals;
  #stopChecking;
  /** By id, oldest first. */
  #pending = /* @__PURE__ */ new Map();
  #batches = 0;
  static async open(address, attempts) {
    const connections = new Connections(address);
    const defaultJobOptions = { removeOnComplete: false, removeOnFail: false, ...attempts && { attempts } };
    return new _Link(connections, await connections.open(async (common) => {
      const name = randomBytes(9).toString("base64url");
      const queue = connections.add(new Queue(address.queueName, { ...common, defaultJobOptions, skipMetasUpdate: true }));
      const events = connections.add(new QueueEvents(address.queueName, { ...common, autorun: false }));
      const client = await queue.getBackend().client;
      gatherAdding(queue.getBackend(), client);
      if (common.connection !== address.connection)
        closeOldLinks(client);
      const store = await Store.open(queue, name);
      return { name, queue, events, store };
    }));
  }
  constructor(connections, { name, queue, events, store }) {
    const onError = connections.report;
    const isWanted = (ticket) => this.#pending.get(ticket.id) === ticket;
    this.#connections = connections;
    this.#name = name;
    this.#queue = queue;
    this.#store = store;
    this.#outbox = new Outbox(queue, store, { isWanted, onSent: (...sent) => this.#onSent(...sent), onError });
    this.#inbox = new Inbox(store, { isWanted, onFinding: (...found) => this.#onFinding(...found), onError: (...failed) => this.#onUnanswered(...failed) });
    this.#withdrawals = new Withdrawals(queue, store, onError);
    void follow(events, store.start, { onEvent: (event, entryId) => this.#hear(event, entryId), onError, beforeRead: () => this.#linger() });
    this.#stopChecking = repeat(() => CHECK_INTERVAL + this.#pending.size * CHECK_INTERVAL_PER_JOB, () => this.#check(), onError);
  }
  /** The bytes of JSON that Redis takes for one job. */
  get sizeLimit() {
    return this.#store.sizeLimit;
  }
  newBatch() {
    return this.#name + (this.#batches++).toString(36);
  }
  submit(ticket) {
    this.#pending.set(ticket.id, ticket);
    this.#outbox.post(ticket);
  }
  /** Deletes the job of a ticket that is answered. */
  forget(ticket) {
    this.#inbox.forget(ticket);
  }
  /** Cancels a batch's `unfinished` items, and waits until Redis holds nothing of the batch that can be removed. */
  async endBatch(unfinished) {
    for (const ticket of unfinished) {
      this.#pending.delete(ticket.id);
      this.#withdrawals.cancel(ticket);
    }
    await inTime(this.flush());
  }
  async close() {
    this.#stopChecking();
    await inTime(this.flush().then(() => this.#emptyLogs()).catch(noop));
    await this.#connections.close();
  }
  /** Waits for one try at the deletions and withdrawals that are due. */
  flush() {
    return Promise.all([this.#withdrawals.flush(), this.#inbox.flush()]);
  }
  /** Fewer, larger exchanges with Redis are much cheaper, and no worker waits while so many jobs are out. */
  #linger() {
    return this.#pending.size > 2 * CHUNK_SIZE ? sleep(LINGER) : void 0;
  }
  #hear({ event, jobId = "", returnvalue, failedReason }, entryId) {
    if (event !== "completed" && event !== "failed" && event !== "removed")
      return;
    const ticket = this.#pending.get(jobId);
    if (ticket && event === "removed")
      this.#giveUp(ticket, queueFailure(REMOVED));
    else if (ticket?.isSending)
      ticket.isHinted = true;
    else if (ticket)
      this.#inbox.ask(ticket);
    const isCopy = event !== "removed" && returnvalue !== PLACEHOLDER.returnvalue && failedReason !== PLACEHOLDER.failedReason;
    if (isCopy && jobId.startsWith(this.#name))
      this.#inbox.unlog(entryId);
  }
  #onSent(ticket, jobId, evictions) {
    if (jobId === ticket.id) {
      ticket.evictions = evictions;
    } else if (jobId !== void 0 && !this.#pending.has(jobId)) {
      if (this.#pending.delete(ticket.id))
        this.#pending.set(jobId, ticket);
      ticket.id = jobId;
      ticket.isHinted = true;
    }
    if (ticket.isHinted || ticket.refusal)
      this.#inbox.ask(ticket);
  }
  #onFinding(ticket, finding, outcome) {
    if (finding === Finding.RESULT || finding === Finding.FAILURE) {
      this.#pending.delete(ticket.id);
      ticket.isAnswered = true;
      try {
        ticket.settle(finding === Finding.RESULT ? readResult(outcome) : readFailure(outcome));
      } catch (error) {
        ticket.settle(error);
      }
    } else if (finding === Finding.UNFINISHED && !ticket.isStray) {
      ticket.refusal = void 0;
      ticket.evictions = Math.min(ticket.evictions, this.#store.evictions);
    } else if (this.#store.evictions > ticket.evictions) {
      this.#giveUp(ticket, queueFailure(EVICTED));
    } else if (finding !== Finding.LOST) {
      this.#giveUp(ticket, queueFailure(REMOVED));
    } else {
      this.#onAbsent(ticket);
    }
  }
  /** Redis has lost the job, or never took it. */
  #onAbsent(ticket) {
    const cause = ticket.refusal;
    this.#pending.delete(ticket.id);
    ticket.reset();
    if (!cause)
      this.submit(ticket);
    else if (!FULL.test(messageOf(cause)) || !ticket.owner.waitForRoom(ticket))
      this.#giveUp(ticket, refusal(cause));
  }
  /** After any other error, the next check asks again. */
  #onUnanswered(error, tickets) {
    if (tickets.length > 0 && BARRED.test(messageOf(error)))
      tickets.forEach((ticket) => this.#giveUp(ticket, refusal(error)));
    else
      this.#connections.report(error);
  }
  #giveUp(ticket, error) {
    this.#pending.delete(ticket.id);
    this.#withdrawals.add(ticket);
    ticket.settle(error);
  }
  async #check() {
    void this.flush();
    const tickets = [...this.#pending.values()].filter((ticket) => !ticket.isSending);
    if (tickets.length === 0)
      return;
    try {
      await Promise.all([this.#store.countEvictions(), this.#findStrays(tickets)]);
    } finally {
      tickets.forEach((ticket) => this.#inbox.ask(ticket));
    }
  }
  /** Finds jobs whose list was evicted, which no worker will ever get. Searching lists is slow, so the oldest job stands for all. */
  async #findStrays(tickets) {
    const isStray = async (ticket) => {
      const { sendings } = ticket;
      const state = ticket.isSending ? "waiting" : await this.#queue.getJobState(ticket.id);
      return ticket.isStray = state === "unknown" && ticket.sendings === sendings && !ticket.isSending;
    };
    if (!await isStray(tickets[0]) || (await this.#store.look([tickets[0].id]))[0] !== Finding.UNFINISHED)
      return;
    for (const chunk of inChunks(tickets))
      await Promise.all(chunk.map(isStray));
  }
  /** Nobody needs the logs' hints once the queue has no job and no other reader. */
  async #emptyLogs() {
    const backend = this.#queue.getBackend();
    const reader = ` name=${backend.clientName(READER_SUFFIX)} `;
    if ((await backend.getClientList()).join().split(reader).length <= 2)
      await this.#store.emptyLogs();
  }
};

// js/bullmq/remote.ts
var DEFAULT_CONCURRENCY = 1e3;
var OPTIONS = { ...ADDRESS_OPTIONS, attempts: rule("a whole number, 1 or more", (value) => Number.isSafeInteger(value) && value >= 1) };
function countingSaves(onSaved, onProgress) {
  let resumed = 0;
  return Object.assign((progress) => {
    if (progress.resumed === resumed)
      onSaved();
    resumed = progress.resumed;
    return onProgress?.(progress);
  }, { [PROGRESS_END]: Object(onProgress)[PROGRESS_END], [PROGRESS_CANCEL]: Object(onProgress)[PROGRESS_CANCEL] });
}
function prepareCall(queueName, connect, method, given) {
  const settings = safely(() => readBatchSettings(given, method), void 0);
  let batch2;
  let options = given;
  if (settings && !(settings.concurrency ?? settings.limiter?.concurrency))
    options = { ...options, concurrency: DEFAULT_CONCURRENCY };
  if (settings?.journal)
    options = { ...options, onProgress: countingSaves(() => batch2?.onSaved(), settings.onProgress) };
  async function setup(builder) {
    const jobs = batch2 = new Batch(await connect());
    if (settings?.journal)
      builder.do(`send to ${queueName}`, (context, { key }) => jobs.send(context, key), { save: false });
    else
      builder.do("send", (context) => jobs.send(context));
  }
  return { runner: new ActionRunner(new ActionBuilder({ setup })).addCleanup(() => batch2?.end()), options };
}
function remote(queueName, options) {
  const given = readOptions(options, OPTIONS, "the options of 'remote'");
  const address = readAddress(queueName, given);
  const batches = /* @__PURE__ */ new Set();
  const streams = /* @__PURE__ */ new Set();
  let link;
  let closing;
  const connect = () => link ??= Link.open(address, given.attempts).catch((error) => {
    link = void 0;
    throw error;
  });
  function refuseIfClosed() {
    if (closing)
      throw misuse(`The client of the queue '${queueName}' is closed.`);
  }
  function track(batch2) {
    const forget = () => batches.delete(batch2);
    batches.add(batch2);
    batch2.then(forget, forget);
    return batch2;
  }
  async function pipe(items, given2) {
    refuseIfClosed();
    const { runner, options: options2 } = prepareCall(queueName, connect, "pipe", given2);
    return track(runner.pipe(items, options2));
  }
  async function run(context, options2) {
    const result = (await pipe([context], { ...options2, signal: readRunSettings(options2).signal }))[0];
    if (result.status === "rejected")
      throw result.reason;
    return result.value;
  }
  function stream(source, given2) {
    let end = noop;
    const { runner, options: options2 } = prepareCall(queueName, async () => {
      refuseIfClosed();
      return connect();
    }, "stream", given2);
    runner.addSetup(() => {
      refuseIfClosed();
      streams.add(runner);
      track(new Promise((resolve) => {
        end = resolve;
      }));
    }).addCleanup(() => {
      streams.delete(runner);
      end();
    });
    return runner.stream(source, options2);
  }
  async function close() {
    streams.forEach((runner) => runner.emit("abort", misuse(`The client of the queue '${queueName}' is closed.`)));
    await Promise.allSettled(batches);
    await link?.then((open2) => open2.close(), noop);
  }
  return { run, pipe, stream, close: () => closing ??= close() };
}

// js/bullmq/serve.ts
import { Piper } from "./node.js";

// js/bullmq/lifecycle.ts
function setUp(runner) {
  return new Promise((resolve, reject) => {
    const ownItems = [];
    const hold = (release) => resolve(() => {
      release();
      return batch2;
    });
    const batch2 = runner.addSetup((items) => items === ownItems && new Promise(hold)).pipe(ownItems);
    batch2.catch(reject);
  });
}

// js/bullmq/processor.ts
var JobSignal = class {
  aborted = false;
  reason;
  #listener;
  addEventListener(_type, listener) {
    this.#listener = listener;
  }
  removeEventListener() {
    this.#listener = void 0;
  }
  abort() {
    this.aborted = true;
    this.reason ??= new DOMException("The item was cancelled, or given to another worker.", "AbortError");
    this.#listener?.();
  }
};
var Processor = class {
  running = /* @__PURE__ */ new Set();
  /** The bytes of JSON that Redis takes for one outcome. */
  sizeLimit = Infinity;
  #runner;
  /** Oldest first. Remembered, because a cancelled job can still arrive: from a dead worker, say. */
  #cancelled = /* @__PURE__ */ new Set();
  constructor(runner) {
    this.#runner = runner;
  }
  async process(job) {
    const { id = "" } = job;
    const context = orGiveUp(() => readJob(job), messageOf);
    this.#refuseIfCancelled(job);
    const signal2 = new JobSignal();
    const options = { signal: signal2 };
    options[ALREADY_SET_UP] = true;
    options[ITEM_KEY] = () => keyOf(job);
    const running = { id, signal: signal2, results: this.#runner.pipe([context], options) };
    this.running.add(running);
    let result;
    try {
      result = (await running.results)[0];
    } finally {
      this.running.delete(running);
    }
    this.#refuseIfCancelled(job);
    if (result.status === "fulfilled")
      return orGiveUp(() => writeResult(result.value, this.sizeLimit), writeFailure);
    if (signal2.aborted)
      throw new WaitingError();
    throw Object.assign(new Error(writeFailure(result.reason, this.sizeLimit)), { stack: "" });
  }
  /** Aborts the jobs of `batch` that are running, and refuses any more. */
  cancel(batch2) {
    if (this.#cancelled.add(batch2).size > CANCELS_KEPT)
      this.#cancelled.delete(this.#cancelled.values().next().value);
    this.abort((id) => batchOf(id) === batch2);
  }
  abort(isChosen) {
    for (const { id, signal: signal2 } of this.running) {
      if (isChosen(id))
        signal2.abort();
    }
  }
  #refuseIfCancelled({ id = "", opts }) {
    if (this.#cancelled.size > 0 && this.#cancelled.has(batchOf(id))) {
      opts.removeOnFail = true;
      throw new UnrecoverableError(CANCELLED);
    }
  }
};
function orGiveUp(work, describe3) {
  try {
    return work();
  } catch (error) {
    throw new UnrecoverableError(describe3(error));
  }
}

// js/bullmq/reclaim.ts
async function reclaimLostJobs(worker, store, report) {
  const held = /* @__PURE__ */ new Set();
  const processJob = worker.processJob.bind(worker);
  worker.on("active", (job) => held.add(job));
  worker.processJob = (job, ...rest) => processJob(job, ...rest).finally(() => held.delete(job));
  async function reclaim() {
    const locks = await store.locksOf(worker.id);
    await sleep(0);
    const heldIds = new Set(Array.from(held, (job) => job.id));
    await Promise.all(locks.map(([id, token]) => heldIds.has(id) || worker.getBackend().moveJobFromActiveToWait(id, token).catch(noop)));
  }
  const client = await worker.getBackend().client;
  const event = client.isCluster ? "+node" : "ready";
  const listener = () => void reclaim().catch(report);
  client.on(event, listener);
  worker.once("closing", () => client.off(event, listener));
}

// js/bullmq/worker-backend.ts
var NO_LOCK = "0";
var NEEDED_WHEN_FULL = /^(moveToActive|extendLocks|moveStalledJobsToWait):/;
function workWhenFull(client) {
  for (const [name, { lua, numberOfKeys }] of scriptsOf(client)) {
    if (NEEDED_WHEN_FULL.test(name))
      client.defineCommand(name, { numberOfKeys, lua: EVEN_WHEN_FULL + lua });
  }
}
function placeOutcomes(backend) {
  const argsOf2 = backend["moveToFinishedArgs"].bind(backend);
  backend["moveToFinishedArgs"] = (job, outcome, field, isRemoved, target, token, time, fetchNext, fields) => {
    if (job.name === KEPT_JOB)
      return argsOf2(job, PLACEHOLDER[field], field, isRemoved, target, token, time, fetchNext, { [OUTCOME_FIELD[field]]: outcome });
    const removal = job.name === void 0 || isReadable(job) && (isRemoved ?? true);
    return argsOf2(job, outcome, field, removal, target, token, time, fetchNext, fields);
  };
}
function insistOnOutcomes(backend, report) {
  const finish = backend.moveToFinished.bind(backend);
  backend.moveToFinished = async (jobId, args) => {
    for (; ; ) {
      try {
        return await finish(jobId, args);
      } catch (error) {
        if (Object(error).code === ErrorCode.JobNotExist)
          return [];
        if (typeof Object(error).code === "number" || backend.closing)
          throw error;
        report(error);
        await sleep(RETRY_DELAY);
      }
    }
  };
  const complete = backend.moveToCompleted.bind(backend);
  backend.moveToCompleted = (job, result, isRemoved, token, fetchNext) => complete(job, result, isRemoved, token, fetchNext).catch((error) => {
    if (error.code !== ErrorCode.JobLockNotExist)
      throw error;
    return complete(job, result, isRemoved, NO_LOCK, false);
  });
}
function pauseAfterRefusals(backend) {
  const fetch = backend.moveToActive.bind(backend);
  backend.moveToActive = (token, name) => fetch(token, name).catch(async (error) => {
    await sleep(RETRY_DELAY);
    throw error;
  });
}
function sweepAtClose(backend, store) {
  const close = backend.close.bind(backend);
  backend.close = (force) => force ? close(true) : store.sweep(Number.MAX_SAFE_INTEGER).catch(noop).then(() => close());
}
async function adaptBackend(backend, store, concurrency2, report) {
  const client = await backend.client;
  workWhenFull(client);
  gather(backend, client, "moveToFinished", Math.ceil(concurrency2 / 2));
  placeOutcomes(backend);
  insistOnOutcomes(backend, report);
  pauseAfterRefusals(backend);
  sweepAtClose(backend, store);
}

// js/bullmq/serve.ts
var MAX_REDELIVERIES = 5;
var SWEEP_INTERVAL = 2e3;
var finiteConcurrency = (value, name) => {
  if (concurrency(value, name) === Infinity)
    throw badOption(name, "a finite number", value);
  return concurrency(value, name);
};
var lockDuration = rule("a whole number of ms, from 1 to 2147483647", (value) => Number.isInteger(value) && value > 0 && value < 2 ** 31);
var OPTIONS2 = { ...ADDRESS_OPTIONS, concurrency: finiteConcurrency, lockDuration };
async function drain(worker, processor) {
  const closed = worker.close().catch(noop);
  do {
    await Promise.allSettled(Array.from(processor.running, (running) => running.results));
    if (await inTime(closed))
      return;
  } while (processor.running.size > 0);
  worker.closing = void 0;
  await worker.close(true);
}
async function serve(runner, queueName, options) {
  if (!(runner instanceof Piper))
    throw wrongType("the runner", "an ActionRunner or a Piper", runner);
  const given = readOptions(options, OPTIONS2, "the options of 'serve'");
  const { concurrency: concurrency2 = 10, lockDuration: lockDuration2 = 3e4 } = given;
  const processor = new Processor(runner);
  const connections = new Connections(readAddress(queueName, given));
  const { worker, store } = await connections.open(async (common) => {
    const worker2 = connections.add(new Worker(queueName, (job) => processor.process(job), {
      ...common,
      autorun: false,
      concurrency: concurrency2,
      lockDuration: lockDuration2,
      stalledInterval: lockDuration2,
      maxStalledCount: MAX_REDELIVERIES,
      runRetryDelay: RETRY_DELAY
    }));
    const cancels = connections.add(new QueueEvents(cancelsOf(queueName), { ...common, autorun: false }));
    const store2 = await Store.open(worker2);
    processor.sizeLimit = store2.sizeLimit;
    await adaptBackend(worker2.getBackend(), store2, concurrency2, connections.report);
    await reclaimLostJobs(worker2, store2, connections.report);
    const follower = { onEvent: ({ event, batch: batch2 }) => event === CANCEL && processor.cancel(batch2), onError: connections.report };
    void follow(cancels, await catchUp(cancels, follower), follower);
    return { worker: worker2, store: store2 };
  });
  const cleanUp = await setUp(runner).catch(async (error) => {
    await connections.close();
    throw error;
  });
  worker.on("lockRenewalFailed", (ids) => processor.abort((id) => ids.includes(id)));
  worker.run().catch(connections.report);
  const stopSweeping = repeat(() => SWEEP_INTERVAL, () => store.sweep(Date.now() - SWEEP_INTERVAL), connections.report);
  async function close() {
    await drain(worker, processor);
    stopSweeping();
    await connections.close();
    await cleanUp();
  }
  let closing;
  return { close: () => closing ??= close() };
}
export {
  remote,
  serve
};
