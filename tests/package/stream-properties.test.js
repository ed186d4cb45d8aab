// `stream` against a plain `for await`, over random sources, setups, stops and cancels.

import assert from "node:assert/strict"
import {EventEmitter, getEventListeners, on} from "node:events"
import {createInterface} from "node:readline"
import {PassThrough, Readable} from "node:stream"
import {test} from "node:test"
import {ActionBuilder, Limiter} from "actioneer-wasm"
import {flush, noop, range, runnerOf, turn} from "./support/helpers.js"
import {generator} from "./support/random-pipeline.js"

const SEEDS = 200
const BROKEN = new Error("the source broke")

/** No wait, a few microtasks, or a few passes of the event loop. */
const pause = kind => kind === 0 ? undefined : range(1 + kind % 3).reduce(done => done.then(kind < 4 ? noop : turn), Promise.resolve())

/** The items 0, 1, 2… of a source that is pulled. It notes in `state` what was taken and whether it has closed. */
function* items({gaps, breaks}, state) {
  try {
    for(const item of gaps.keys()) {
      state.taken++
      yield item
    }
    if(breaks)
      throw BROKEN
  } finally {
    state.closes++
  }
}

async function* slowItems(plan, state) {
  for(const item of items(plan, state)) {
    await pause(plan.gaps[item])
    yield item
  }
}

/** Pushes the items whether or not anyone listens. */
async function push({gaps}, give, end) {
  await turn()
  for(const [item, gap] of gaps.entries()) {
    await pause(gap)
    give(item)
  }
  await turn()
  end()
}

const SOURCES = {
  generator: items,
  asyncGenerator: slowItems,
  *promises(plan, state) {
    for(const item of items(plan, state))
      yield Promise.resolve(pause(plan.gaps[item])).then(() => item)
  },
  cursor(plan, state) {
    const rows = slowItems(plan, state)
    return {[Symbol.asyncIterator]: () => ({next: () => rows.next(), return: () => rows.return()})}
  },
  node(plan, state) {
    const source = new PassThrough({objectMode: true})
    push(plan, item => source.write(item), () => source.end())
    state.look = () => source.destroyed
    return source
  },
  web(plan, state) {
    const rows = slowItems(plan, {})
    const pull = controller => rows.next().then(({done, value}) => done ? controller.close() : controller.enqueue(value))
    const source = new ReadableStream({pull}, {highWaterMark: 0})
    state.look = () => source.locked
    return source
  },
  events(plan, state) {
    const emitter = new EventEmitter()
    push(plan, item => emitter.emit("item", item), () => emitter.emit(plan.breaks && emitter.listenerCount("error") ? "error" : "end", BROKEN))
    state.look = () => emitter.listenerCount("item")
    return on(emitter, "item", {close: ["end"]})
  },
  readline(plan, state) {
    const input = new PassThrough()
    const source = createInterface({input})
    push(plan, item => input.write(`${item}\n`), () => input.end())
    state.look = () => source.listenerCount("line")
    return source
  },
  async *lateReadline(plan, state) {
    yield* SOURCES.readline(plan, state)
  },
  from(plan, state) {
    const source = Readable.from(plan.gaps.keys())
    state.look = () => source.destroyed
    return source
  }
}

/** The sources that count what is taken from them. */
const COUNTING = ["generator", "asyncGenerator", "promises", "cursor"]

function planOf(seed, ending) {
  const random = generator(seed)
  const pick = choices => choices[random(choices.length)]
  const gaps = range(random(12)).map(() => random(7))
  return {
    seed,
    ending,
    gaps,
    source: pick(Object.keys(SOURCES)),
    breaks: random(4) === 0,
    work: gaps.map(() => random(7)),
    fails: gaps.map(() => random(5) === 0),
    body: random(7),
    setup: pick(["none", "action", "hooks", "added"]),
    setupPause: random(7),
    concurrency: pick([1, 2, 3, 10, Infinity]),
    isLimited: random(4) === 0,
    ordered: random(3) > 0,
    at: random(gaps.length + 1),
    from: pick(["step", "loop", "outside"])
  }
}

/** Runs a loop over `wrap` of the plan's source, and tells what it and the source saw. */
async function loop(plan, wrap, onResult = noop) {
  const state = {taken: 0, closes: 0}
  const seen = []
  let thrown
  try {
    for await (const result of wrap(SOURCES[plan.source](plan, state))) {
      onResult(seen.push(result) - 1)
      await pause(plan.body)
      if(seen.length > plan.at && plan.ending === "break")
        break
      if(seen.length > plan.at && plan.ending === "throw")
        throw "the loop's own"
    }
  } catch(error) {
    thrown = error
  }
  // A generator that was waiting for its next item closes when that comes.
  await flush()
  await flush()
  return {seen, thrown, taken: state.taken, source: [state.closes, state.look?.()]}
}

async function streamed(plan) {
  const log = {finished: [], setups: 0, cleanups: 0}
  const controller = new AbortController()
  const setup = () => {
    log.setups++
    return pause(plan.setupPause)
  }
  const interrupt = (from, position) => {
    if(from === plan.from && position === plan.at && plan.ending === "cancel")
      controller.abort("cancelled")
    if(from === plan.from && position === plan.at && plan.ending === "stop")
      runner.emit("abort")
  }
  const step = async given => {
    const item = Number(given)
    interrupt("step", item)
    await pause(plan.work[item])
    if(plan.fails[item])
      throw new Error(item)
    return item
  }
  const builder = plan.setup === "action"
    ? new ActionBuilder({setup: async own => { await pause(plan.setupPause); own.do("step", step) }})
    : new ActionBuilder().withHooks(plan.setup === "hooks" ? {setup} : {}).do("step", step)
  const runner = runnerOf(builder).addSetup(plan.setup === "added" ? setup : noop).addCleanup(() => { log.cleanups++ })
  const limiter = plan.isLimited ? new Limiter({concurrency: 2}) : undefined
  const onProgress = ({fulfilled, rejected}) => controller.signal.aborted || log.finished.push(fulfilled + rejected)
  const options = {concurrency: plan.concurrency, ordered: plan.ordered, signal: controller.signal, limiter, onProgress}
  range(plan.at).reduce(done => done.then(() => pause(plan.body)), Promise.resolve()).then(() => interrupt("outside", plan.at))
  const outcome = await loop(plan, source => runner.stream(source, options), position => interrupt("loop", position))
  assert.deepEqual([getEventListeners(controller.signal, "abort").length, limiter?.active ?? 0, limiter?.waiting ?? 0], [0, 0, 0])
  assert.ok(log.cleanups <= 1 && log.cleanups >= log.setups, "what was set up is cleaned up, once")
  return {...outcome, finished: log.finished.length}
}

/** What holds however the loop ends: each result is its own item's, and comes once. Gives their indexes, sorted. */
function checkResults(plan, seen) {
  const indexes = seen.map(({index}) => index)
  const sorted = [...new Set(indexes)].sort((a, b) => a - b)
  assert.deepEqual(plan.ordered ? indexes : indexes.length, plan.ordered ? sorted : sorted.length)
  for(const {index, status, value, reason} of seen.filter(result => plan.ending !== "stop" || result.reason?.code !== "ABORTED"))
    assert.deepEqual([status, value ?? Number(reason.message)], [plan.fails[index] ? "rejected" : "fulfilled", index])
  return sorted
}

async function sameAsPlain(plan) {
  const [expected, actual] = await Promise.all([loop(plan, source => source), streamed(plan)])
  const indexes = checkResults(plan, actual.seen)
  assert.deepEqual([indexes.length, actual.thrown, actual.source], [expected.seen.length, expected.thrown, expected.source])
  if(plan.ordered)
    assert.deepEqual(indexes, expected.seen.map(Number))
  assert.ok(actual.taken - expected.taken <= 2 * plan.concurrency, "it reads only so far ahead")
}

/** A stop or a cancel leaves the source as a plain loop that was left does, unless nothing was ever asked of it. */
async function interrupted(plan) {
  const [whole, actual] = await Promise.all([loop(plan, source => source), streamed(plan)])
  const indexes = checkResults(plan, actual.seen)
  if(COUNTING.includes(plan.source) ? actual.taken > 0 : plan.source !== "lateReadline" || indexes.length > 0)
    assert.deepEqual(actual.source, whole.source)
  return {whole, actual, indexes}
}

const PROPERTIES = {
  none: ["a loop that runs to the end sees what a plain one sees", sameAsPlain],
  break: ["a loop that breaks sees what a plain one sees, and leaves the source as it does", sameAsPlain],
  throw: ["a loop that throws sees what a plain one sees, and leaves the source as it does", sameAsPlain],
  stop: ["a graceful stop reports every item that was taken", async plan => {
    const {whole, actual, indexes} = await interrupted(plan)
    assert.deepEqual(indexes, range(COUNTING.includes(plan.source) ? actual.taken : indexes.length))
    assert.ok(actual.thrown === undefined || actual.thrown === whole.thrown)
  }],
  cancel: ["a cancel yields what had finished, and then throws its reason", async plan => {
    const {whole, actual, indexes} = await interrupted(plan)
    assert.ok(indexes.length >= actual.finished, "a finished result was dropped")
    if(actual.thrown !== "cancelled")
      assert.deepEqual([indexes.length, actual.thrown], [whole.seen.length, whole.thrown])
  }]
}

for(const [position, [ending, [title, check]]] of Object.entries(PROPERTIES).entries()) {
  test(title, async() => {
    for(const seed of range(SEEDS)) {
      const plan = planOf(position * SEEDS + seed, ending)
      await check(plan).catch(cause => { throw new Error(JSON.stringify(plan), {cause}) })
    }
  })
}
