// Generated from crates/actioneer-wasm by `npm run pkg`. Do not edit.

// js/bullmq/remote.ts
import { ActionBuilder, ActionRunner } from "./node.js";

// js/model/brand.ts
var LIMITER_STATE = /* @__PURE__ */ Symbol.for("actioneer.limiterState");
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

// js/model/values.ts
var noop = () => {
};
var soon = Promise.resolve();
var isObject = (value) => typeof value === "object" ? value !== null : typeof value === "function";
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
  const { name = "Error", code } = error;
  const heading = `${name}${code ? ` [${code}]` : ""}: ${messageOf(error)}`;
  return [heading, ...details].join("\n").replaceAll("\n", "\n  ");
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

// js/model/options.ts
var limiter = (value, name) => {
  if (!value[LIMITER_STATE])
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
var ACTIVITY = { timeout: positive, retry, limiter };
var SPLIT = { ...ACTIVITY, concurrency };
var RUN = { signal };
var PIPE = { concurrency, limiter, signal, stopOnError: flag, onProgress: callable };
var STREAM = { ...PIPE, ordered: flag };
var readRunSignal = (given) => readOptions(given, RUN, "the options of 'run'").signal;
function readBatchSettings(given, method) {
  if (given !== void 0 && (typeof given !== "object" || given === null || Array.isArray(given)))
    return { concurrency: concurrency(given, "concurrency") };
  return readOptions(given, method === "pipe" ? PIPE : STREAM, `the options of '${method}'`);
}

// js/bullmq/connections.ts
import { QueueEvents } from "bullmq";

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
var JOB_NAME = "actioneer";
var CANCEL = "cancel";
var CANCELS_KEPT = 1e3;
var cancelsOf = (queueName) => `${queueName}.cancels`;
var jobIdOf = (batch, number) => `${batch}.${number}`;
var batchOf = (jobId) => jobId.split(".", 1)[0];
var queueFailure = (message, options) => new Sass(message, { ...options, code: "ENGINE" });
function checked(value, what) {
  const flaw = value === void 0 ? void 0 : findFlaw(value);
  if (flaw)
    throw misuse(`The ${what} cannot be sent as JSON: ${what}${flaw.place} is ${flaw.what}.`);
  return value;
}
function open(payload, what, reader) {
  if (!isObject(payload) || !Number.isInteger(payload.format) || payload.format < 1)
    throw queueFailure(`The ${what} has no format version. Use only remote() and serve() on this queue.`);
  if (payload.format > FORMAT)
    throw queueFailure(`The ${what} has format version ${payload.format}, and this ${reader} reads up to ${FORMAT}. Upgrade actioneer-wasm on the ${reader}.`);
  return payload;
}
var writeJob = (context) => JSON.parse(JSON.stringify({ format: FORMAT, context: checked(context, "context") }));
var readJob = (data) => open(data, "job", "worker").context;
var writeResult = (value) => ({ format: FORMAT, value: checked(value, "result") });
var readResult = (returned) => open(returned, "result", "client").value;
var writeFailure = (reason) => JSON.stringify({ format: FORMAT, reason: pack(reason) });
function readFailure(failedReason) {
  const payload = safely(() => JSON.parse(failedReason), void 0);
  if (!isObject(payload))
    return queueFailure(failedReason);
  const reason = unpack(open(payload, "result", "client").reason);
  return reason instanceof Error ? reason : new Sass(messageOf(reason), { cause: reason });
}

// js/bullmq/connections.ts
var PATIENCE = 5e3;
var QUIET_TIME = 6e4;
var connection = rule("an object such as {host, port} or {url}, or a Redis client", (value) => {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof URL);
});
function checkQueueName(name) {
  if (typeof name !== "string")
    throw wrongType("the queue's name", "a string", name);
  if (name === "" || name.includes(":"))
    throw misuse(`Invalid queue name ${JSON.stringify(name)}: it must not be empty or hold a colon.`);
}
function inTime(work) {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, PATIENCE, false);
    work.then(() => resolve(true), reject).finally(() => clearTimeout(timer));
  });
}
async function whenReady(part) {
  await part.waitUntilReady();
  const blocking = await (part instanceof QueueEvents ? part.getBackend().client : part.getBackend().blockingClient);
  blocking?.on("error", noop).on("connecting", () => part.closing && blocking.disconnect());
}
function disconnect(part) {
  const closed = part.getBackend().close(true).catch(noop);
  part.closing ??= closed;
  return closed;
}
var describe3 = (error) => error instanceof AggregateError && !error.message ? error.errors.map(messageOf).join("; ") : messageOf(error);
var Connections = class {
  #queueName;
  #parts = [];
  #printed = /* @__PURE__ */ new Set();
  #quietUntil = 0;
  #onError = noop;
  constructor(queueName) {
    this.#queueName = queueName;
  }
  add(part) {
    this.#parts.push(part.on("error", this.report));
    return part;
  }
  /** Runs `open`, which adds the parts, and waits until all are ready. The first error closes them all. */
  async open(open2) {
    const ready = new Promise((resolve, reject) => {
      this.#onError = reject;
      Promise.resolve(open2()).then(async (opened) => {
        await Promise.all(this.#parts.map(whenReady));
        return opened;
      }).then(resolve, reject);
    });
    try {
      if (!await inTime(ready))
        throw new Error(`no answer in ${PATIENCE}ms`);
    } catch (cause) {
      await this.close();
      throw queueFailure(`Cannot connect to Redis for the queue '${this.#queueName}': ${describe3(cause)}`, { cause });
    }
    this.#onError = (error) => this.#print(error);
    return ready;
  }
  /** For errors that no caller waits on. BullMQ reconnects by itself. */
  report = (error) => this.#onError(error);
  async close() {
    this.#onError = noop;
    await Promise.all(this.#parts.map(disconnect));
  }
  #print(error) {
    if (Date.now() > this.#quietUntil) {
      this.#printed.clear();
      this.#quietUntil = Date.now() + QUIET_TIME;
    }
    const message = describe3(error);
    if (!this.#printed.has(message))
      console.error("Actioneer: queue '%s': %s", this.#queueName, message);
    this.#printed.add(message);
  }
};

// js/bullmq/link.ts
import { Queue, QueueEvents as QueueEvents2 } from "bullmq";

// js/bullmq/event-log.ts
var BLOCKING_TIMEOUT = 2e3;
var RETRY_DELAY = 1e3;
var READER_SUFFIX = ":qe";
var sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
function fieldsOf2(pairs) {
  const fields = {};
  for (let index = 0; index < pairs.length; index += 2)
    fields[pairs[index]] = pairs[index + 1];
  return fields;
}
async function read(events, lastId, timeout, follower) {
  const entries = (await events.getBackend().readEvents(lastId, timeout))?.[0]?.[1] ?? [];
  for (const [, pairs] of entries)
    follower.onEvent(fieldsOf2(pairs));
  return entries.at(-1)?.[0] ?? lastId;
}
var catchUp = (events, follower) => read(events, "0", 1, follower);
async function follow(events, lastId, follower) {
  const backend = events.getBackend();
  backend.setName(backend.clientName(READER_SUFFIX)).catch(follower.onError);
  while (!events.closing) {
    try {
      lastId = await read(events, lastId, BLOCKING_TIMEOUT, follower);
      await follower.pace?.();
    } catch (error) {
      if (events.closing)
        return;
      follower.onError(error);
      await sleep(RETRY_DELAY);
    }
  }
}

// js/bullmq/link.ts
var CHUNK_SIZE = 250;
var LINGER = 20;
var CHECK_INTERVAL = 2e3;
var MARK = "actioneer-mark";
var NO_TRIM = 2 ** 31 - 1;
var REFUSAL = /^(ERR|OOM|NOPERM|NOAUTH|MISCONF|WRONGTYPE)\b/;
function inChunks(items) {
  return Array.from({ length: Math.ceil(items.length / CHUNK_SIZE) }, (_, index) => items.slice(index * CHUNK_SIZE, (index + 1) * CHUNK_SIZE));
}
var mark = (queue, token) => queue.getBackend().publishEvent({ event: MARK, token }, NO_TRIM);
var Link = class _Link {
  #connections;
  #queue;
  #cancels;
  #events;
  #pending = /* @__PURE__ */ new Map();
  #outbox = [];
  #isSending = false;
  #checks = 0;
  #timer;
  /** Jobs that were gone from Redis before the mark `token`. */
  #gone;
  static open(queueName, connection2, attempts) {
    const connections = new Connections(queueName);
    return connections.open(async () => {
      const queue = connections.add(new Queue(queueName, { connection: connection2, defaultJobOptions: attempts ? { attempts } : {}, skipMetasUpdate: true }));
      const cancels = connections.add(new Queue(cancelsOf(queueName), { connection: connection2, skipMetasUpdate: true }));
      const events = connections.add(new QueueEvents2(queueName, { connection: connection2, autorun: false }));
      return { queue, cancels, events, start: await mark(queue, "start") };
    }).then((parts) => new _Link(connections, parts));
  }
  constructor(connections, { queue, cancels, events, start }) {
    this.#connections = connections;
    this.#queue = queue;
    this.#cancels = cancels;
    this.#events = events;
    void follow(events, start, { onEvent: (event) => this.#hear(event), onError: connections.report, pace: () => this.#linger() });
    this.#checkLater();
  }
  /** Queues a job, and gives its result or its error. */
  submit(id, data) {
    return new Promise((settle) => {
      const job = { id, data, settle, sentAt: Infinity };
      this.#pending.set(id, job);
      this.#post(job);
    });
  }
  /** Forgets the unfinished jobs `ids` of `batch`, and has Redis and the workers drop them. */
  async withdraw(batch, ids) {
    ids.forEach((id) => this.#pending.delete(id));
    await inTime(this.#remove(batch, ids).catch(this.#connections.report));
  }
  async close() {
    clearTimeout(this.#timer);
    this.#timer = void 0;
    await inTime(this.#emptyLogs().catch(noop));
    await this.#connections.close();
  }
  /** Fewer, larger exchanges with Redis are much cheaper, and no worker waits while so many jobs are out. */
  #linger() {
    return this.#pending.size > 2 * CHUNK_SIZE ? sleep(LINGER) : void 0;
  }
  #hear({ event, jobId, returnvalue, failedReason, token }) {
    if (event === "completed")
      this.#settle(jobId, () => readResult(JSON.parse(returnvalue)));
    else if (event === "failed")
      this.#settle(jobId, () => readFailure(failedReason));
    else if (event === MARK)
      this.#resendLost(token);
  }
  #settle(id, read2) {
    const job = this.#pending.get(id);
    this.#pending.delete(id);
    try {
      job?.settle(read2());
    } catch (error) {
      job?.settle(error);
    }
  }
  #post(job) {
    job.sentAt = Infinity;
    this.#outbox.push(job);
    if (!this.#isSending)
      void this.#send();
  }
  async #send() {
    this.#isSending = true;
    do {
      await new Promise((resolve) => setImmediate(resolve));
      for (const chunk of inChunks(this.#outbox.splice(0)))
        await this.#add(chunk.filter((job) => this.#pending.has(job.id)));
    } while (this.#outbox.length > 0);
    this.#isSending = false;
  }
  async #add(jobs) {
    try {
      if (jobs.length > 0)
        await this.#queue.addBulk(jobs.map(({ id, data }) => ({ name: JOB_NAME, data, opts: { jobId: id } })));
    } catch (cause) {
      if (REFUSAL.test(messageOf(cause)))
        jobs.forEach(({ id }) => this.#settle(id, () => queueFailure(`Redis refused the item: ${messageOf(cause)}`, { cause })));
      else
        this.#connections.report(cause);
    }
    for (const job of jobs)
      job.sentAt = this.#checks;
  }
  /** Commands on one connection keep their order, so a chunk on its way arrives before its removal. */
  async #remove(batch, ids) {
    await this.#cancels.getBackend().publishEvent({ event: CANCEL, batch }, CANCELS_KEPT);
    for (const chunk of inChunks(ids.reverse()))
      await Promise.all(chunk.map((id) => this.#queue.remove(id)));
  }
  #checkLater() {
    this.#timer = setTimeout(async () => {
      await this.#check().catch(this.#connections.report);
      if (this.#timer)
        this.#checkLater();
    }, CHECK_INTERVAL);
  }
  /**
   * A crash of Redis can lose a job, and the log can be trimmed past a result before it is read. Two
   * jobs are sampled: the oldest, and one at random in case the oldest is merely slow.
   */
  async #check() {
    const previous = this.#checks++;
    const old = [...this.#pending.values()].filter((job) => job.sentAt < previous);
    if (old.length === 0 || (await this.#goneOf([old[0], old[Math.floor(Math.random() * old.length)]])).length === 0)
      return;
    const jobs = [];
    for (const chunk of inChunks(old))
      jobs.push(...await this.#goneOf(chunk));
    this.#gone = { token: crypto.randomUUID(), jobs };
    await mark(this.#queue, this.#gone.token);
  }
  async #goneOf(jobs) {
    const found = await Promise.all(jobs.map(({ id }) => this.#queue.getJob(id)));
    return jobs.filter((job, index) => !found[index] && this.#pending.has(job.id));
  }
  /** A job that had simply finished has its result before the mark. Any that is still pending was lost. */
  #resendLost(token) {
    if (this.#gone?.token === token)
      this.#gone.jobs.splice(0).filter((job) => this.#pending.has(job.id)).forEach((job) => this.#post(job));
  }
  /** The logs hold recent results, which nobody needs once the queue has no job and no other reader. */
  async #emptyLogs() {
    await this.#events.close();
    const clients = await this.#queue.getBackend().getClientList();
    const reader = ` name=${this.#queue.getBackend().clientName(READER_SUFFIX)} `;
    if (clients.some((list) => list.includes(reader)) || await this.#queue.getJobCountByTypes("active", "waiting", "delayed") > 0)
      return;
    for (const queue of [this.#queue, this.#cancels]) {
      while (await queue.trimEvents(0) > 0) ;
    }
  }
};

// js/bullmq/remote.ts
var DEFAULT_CONCURRENCY = 1e3;
var OPTIONS = { connection, attempts: rule("a whole number, 1 or more", (value) => Number.isSafeInteger(value) && value >= 1) };
function batchRunner(connect) {
  const batch = Buffer.from(crypto.getRandomValues(new Uint8Array(9))).toString("base64url");
  const unfinished = /* @__PURE__ */ new Set();
  let link;
  let count2 = 0;
  async function send(context) {
    const id = jobIdOf(batch, count2++);
    try {
      unfinished.add(id);
      return await link.submit(id, writeJob(context));
    } catch (error) {
      return error;
    } finally {
      unfinished.delete(id);
    }
  }
  async function setup(builder) {
    link = await connect();
    builder.do("send", send);
  }
  return new ActionRunner(new ActionBuilder({ setup })).addCleanup(() => unfinished.size > 0 && link.withdraw(batch, [...unfinished]));
}
function withDefault(options, method) {
  try {
    const { concurrency: concurrency2, limiter: limiter2 } = readBatchSettings(options, method);
    return concurrency2 ?? limiter2?.concurrency ? options : { ...options, concurrency: DEFAULT_CONCURRENCY };
  } catch {
    return options;
  }
}
function remote(queueName, options) {
  checkQueueName(queueName);
  const given = readOptions(options, OPTIONS, "the options of 'remote'");
  const redis = connection(given.connection, "connection");
  const batches = /* @__PURE__ */ new Set();
  const streams = /* @__PURE__ */ new Set();
  let link;
  let closing;
  const connect = () => link ??= Link.open(queueName, redis, given.attempts).catch((error) => {
    link = void 0;
    throw error;
  });
  function refuseIfClosed() {
    if (closing)
      throw misuse(`The client of the queue '${queueName}' is closed.`);
  }
  function track(batch) {
    const forget = () => batches.delete(batch);
    batches.add(batch);
    batch.then(forget, forget);
    return batch;
  }
  async function pipe(items, options2) {
    refuseIfClosed();
    return track(batchRunner(connect).pipe(items, withDefault(options2, "pipe")));
  }
  async function run(context, options2) {
    const result = (await pipe([context], { signal: readRunSignal(options2) }))[0];
    if (result.status === "rejected")
      throw result.reason;
    return result.value;
  }
  function stream(source, options2) {
    let end = noop;
    const runner = batchRunner(async () => {
      refuseIfClosed();
      return connect();
    }).addSetup(() => {
      refuseIfClosed();
      streams.add(runner);
      track(new Promise((resolve) => {
        end = resolve;
      }));
    }).addCleanup(() => {
      streams.delete(runner);
      end();
    });
    return runner.stream(source, withDefault(options2, "stream"));
  }
  async function close() {
    streams.forEach((runner) => runner.emit("abort", misuse(`The client of the queue '${queueName}' is closed.`)));
    await Promise.allSettled(batches);
    await link?.then((open2) => open2.close(), noop);
  }
  return { run, pipe, stream, close: () => closing ??= close() };
}

// js/bullmq/serve.ts
import { QueueEvents as QueueEvents3, Worker } from "bullmq";
import { Piper } from "./node.js";

// js/bullmq/lifecycle.ts
function setUp(runner) {
  return new Promise((resolve, reject) => {
    const ownItems = [];
    const hold = (release) => resolve(() => {
      release();
      return batch;
    });
    const batch = runner.addSetup((items) => items === ownItems && new Promise(hold)).pipe(ownItems);
    batch.catch(reject);
  });
}

// js/bullmq/processor.ts
import { UnrecoverableError, WaitingError } from "bullmq";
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
  #runner;
  /** Oldest first. Remembered, because a cancelled job can still arrive: from a dead worker, say. */
  #cancelled = /* @__PURE__ */ new Set();
  constructor(runner) {
    this.#runner = runner;
  }
  async process({ id = "", data }) {
    this.#refuseIfCancelled(id);
    const context = orGiveUp(() => readJob(data), messageOf);
    const signal2 = new JobSignal();
    const running = { id, signal: signal2, results: this.#runner.pipe([context], { signal: signal2, [ALREADY_SET_UP]: true }) };
    this.running.add(running);
    let result;
    try {
      result = (await running.results)[0];
    } finally {
      this.running.delete(running);
    }
    if (result.status === "fulfilled")
      return orGiveUp(() => writeResult(result.value), writeFailure);
    this.#refuseIfCancelled(id);
    if (signal2.aborted)
      throw new WaitingError();
    throw new Error(writeFailure(result.reason));
  }
  /** Aborts the jobs of `batch` that are running, and refuses any more. */
  cancel(batch) {
    if (this.#cancelled.add(batch).size > CANCELS_KEPT)
      this.#cancelled.delete(this.#cancelled.values().next().value);
    this.abort((id) => batchOf(id) === batch);
  }
  abort(isChosen) {
    for (const { id, signal: signal2 } of this.running) {
      if (isChosen(id))
        signal2.abort();
    }
  }
  #refuseIfCancelled(id) {
    if (this.#cancelled.size > 0 && this.#cancelled.has(batchOf(id)))
      throw new UnrecoverableError("The client cancelled this item.");
  }
};
function orGiveUp(work, describe4) {
  try {
    return work();
  } catch (error) {
    throw new UnrecoverableError(describe4(error));
  }
}

// js/bullmq/serve.ts
var MAX_REDELIVERIES = 5;
var KEEP_NOTHING = { removeOnComplete: { count: 0 }, removeOnFail: { count: 0 } };
var finiteConcurrency = (value, name) => {
  if (concurrency(value, name) === Infinity)
    throw badOption(name, "a finite number", value);
  return concurrency(value, name);
};
var lockDuration = rule("a whole number of ms, from 1 to 2147483647", (value) => Number.isInteger(value) && value > 0 && value < 2 ** 31);
var OPTIONS2 = { connection, concurrency: finiteConcurrency, lockDuration };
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
  checkQueueName(queueName);
  const given = readOptions(options, OPTIONS2, "the options of 'serve'");
  const common = { connection: connection(given.connection, "connection"), autorun: false };
  const { concurrency: concurrency2 = 10, lockDuration: lockDuration2 = 3e4 } = given;
  const processor = new Processor(runner);
  const connections = new Connections(queueName);
  const worker = await connections.open(async () => {
    const worker2 = connections.add(new Worker(queueName, (job) => processor.process(job), {
      ...common,
      concurrency: concurrency2,
      lockDuration: lockDuration2,
      stalledInterval: lockDuration2,
      maxStalledCount: MAX_REDELIVERIES,
      ...KEEP_NOTHING
    }));
    const cancels = connections.add(new QueueEvents3(cancelsOf(queueName), common));
    const follower = { onEvent: ({ event, batch }) => event === CANCEL && processor.cancel(batch), onError: connections.report };
    void follow(cancels, await catchUp(cancels, follower), follower);
    return worker2;
  });
  const cleanUp = await setUp(runner).catch(async (error) => {
    await connections.close();
    throw error;
  });
  worker.on("lockRenewalFailed", (ids) => processor.abort((id) => ids.includes(id)));
  worker.run().catch(connections.report);
  async function close() {
    await drain(worker, processor);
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
