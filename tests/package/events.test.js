import assert from "node:assert/strict"
import {test} from "node:test"
import {ACTIVITY} from "actioneer-wasm"
import {fakeClock} from "./support/clock.js"
import {
  Gates, collect, each, failing, failure, flush, hang, logging, no, noop, pipeline, runnerOf, throwing, values, yes
} from "./support/helpers.js"

const {WHILE, SPLIT, IF, BREAK} = ACTIVITY
const TYPES = ["start", "retry", "end"]
const secondTimeLucky = (_, {attempt}) => attempt === 1 ? failing("no")() : undefined

/** A runner for `builder`, and the activity events that it emits. */
function watched(builder) {
  const runner = runnerOf(builder)
  const events = []
  for(const type of TYPES)
    runner.on(`activity:${type}`, event => events.push({type, ...event}))
  return {runner, events, outline: () => events.map(({type, path}) => `${type} ${path.join("/")}`)}
}

test("start and end describe an execution", async t => {
  const clock = fakeClock(t)
  const {runner, events} = watched(pipeline().do("step", clock.sleep))
  await clock.finish(runner.run(25))
  assert.deepEqual(events, [
    {type: "start", path: ["step"], item: 0, attempt: 1},
    {type: "end", path: ["step"], item: 0, attempt: 1, status: "fulfilled", duration: 25}
  ])
})

test("on failure, end has the reason that the run rejects with", async() => {
  const {runner, events} = watched(pipeline().do("outer", pipeline().do("inner", failing("no"))))
  const error = await failure(runner.run())
  const ends = events.filter(({type}) => type === "end")
  assert.deepEqual(ends.map(({path, status}) => [path, status]), [[["outer", "inner"], "rejected"], [["outer"], "rejected"]])
  for(const {reason} of ends)
    assert.equal(reason, error)
})

test("nested and returned builders report inside their activity, with the whole path", async() => {
  const inner = pipeline().do("inner", noop)
  const {runner, outline} = watched(pipeline().do("nested", inner).do("returned", () => inner))
  await runner.run()
  assert.deepEqual(outline(), [
    "start nested", "start nested/inner", "end nested/inner", "end nested",
    "start returned", "start returned/inner", "end returned/inner", "end returned"
  ])
})

test("each loop turn and each branch is one execution, and a skipped operation is none", async() => {
  const {runner, outline} = watched(pipeline()
    .do("loop", WHILE, n => n < 2, n => n + 1)
    .do("skipped", IF, no, noop)
    .do("split", SPLIT, () => [1, 2], noop, noop, {concurrency: 1})
    .done(noop))
  await runner.run(0)
  assert.deepEqual(outline(), ["loop", "loop", "split", "split"].flatMap(name => [`start ${name}`, `end ${name}`]))
})

test("a turn left by BREAK ends as fulfilled", async() => {
  const {runner, events} = watched(pipeline().do("loop", WHILE, yes, pipeline().do("stop", BREAK, yes)))
  await runner.run()
  assert.deepEqual(events.map(({type, status}) => [type, status]), [["start", undefined], ["end", "fulfilled"]])
})

test("item is the index in the batch, also inside a branch", async() => {
  for(const start of [(runner, items) => runner.pipe(items, 1), (runner, items) => collect(runner.stream(items, {concurrency: 1}))]) {
    const {runner, events} = watched(pipeline().do("split", SPLIT, each, noop, noop))
    await start(runner, [["a"], ["b", "c"], ["d"]])
    assert.deepEqual(events.filter(({type}) => type === "start").map(({item}) => item), [0, 1, 1, 2])
  }
})

test("retry fires as each further attempt begins, between one start and one end", async t => {
  const clock = fakeClock(t)
  const runner = runnerOf(pipeline().do("step", failing("no"), {retry: {retries: 2, delay: 100, jitter: false}}))
  const log = []
  for(const type of TYPES)
    runner.on(`activity:${type}`, ({attempt, duration}) => log.push([type, attempt, clock.now, duration]))
  await failure(clock.finish(runner.run()))
  assert.deepEqual(log, [["start", 1, 0, undefined], ["retry", 2, 100, undefined], ["retry", 3, 300, undefined], ["end", 3, 300, 300]])
})

test("start comes before the hooks, and end after them", async() => {
  const log = []
  const runner = runnerOf(pipeline().withHooks({before$step: logging(log, "before"), after$step: logging(log, "after")}).do("step", noop))
  runner.on("activity:start", logging(log, "start"))
  runner.on("activity:end", logging(log, "end"))
  await runner.run()
  assert.deepEqual(log, ["start", "before", "after", "end"])
})

test("an execution that times out or is cancelled still ends", async t => {
  const clock = fakeClock(t)
  const {runner, events} = watched(pipeline().do("step", hang, {timeout: 100}))
  await failure(clock.finish(runner.run()))
  const controller = new AbortController()
  const result = failure(runner.run(1, {signal: controller.signal}))
  await clock.advance(30)
  controller.abort("cancelled")
  await result
  const ends = events.filter(({type}) => type === "end")
  assert.deepEqual(ends.map(({status, reason, duration}) => [status, reason.code ?? reason, duration]), [
    ["rejected", "TIMEOUT", 100], ["rejected", "cancelled", 30]
  ])
})

test("added steps fire no events and no hooks", async() => {
  const log = []
  const {runner, events} = watched(pipeline().withHooks({before$added: logging(log, "hook")}))
  await runner.addStep(logging(log, "added"), {name: "added"}).pipe([1])
  assert.deepEqual([events, log], [[], ["added"]])
})

test("each event can be listened to alone", async() => {
  for(const type of TYPES) {
    const log = []
    const runner = runnerOf(pipeline().do("step", secondTimeLucky, {retry: {retries: 1, delay: 0}}))
    runner.on(`activity:${type}`, logging(log, type))
    await runner.run()
    assert.deepEqual(log, [type])
  }
})

test("a listener may come and go between runs", async() => {
  const log = []
  const runner = runnerOf(pipeline().do("step", noop))
  await runner.run()
  const unsubscribe = runner.on("activity:end", logging(log, "end"))
  await runner.run()
  unsubscribe()
  await runner.run()
  assert.deepEqual(log, ["end"])
})

test("a listener added during a batch hears the executions that follow", async() => {
  const gates = new Gates()
  const items = []
  const runner = runnerOf(pipeline().do("wait", gates.wait))
  const result = runner.pipe([0, 1, 2], 1)
  await flush()
  runner.on("activity:start", ({item}) => items.push(item))
  await gates.openAll()
  await result
  assert.deepEqual(items, [1, 2])
})

test("runners that share a builder do not hear each other", async() => {
  const builder = pipeline().do("step", noop)
  const {events} = watched(builder)
  await runnerOf(builder).run()
  assert.deepEqual(events, [])
})

test("a listener that changes the path it is given changes nothing else", async t => {
  t.mock.method(console, "error", noop)
  const runner = runnerOf(pipeline().do("step", failing("no")))
  runner.on("activity:start", ({path}) => path.push("changed"))
  await assert.rejects(runner.run(), {path: ["step"]})
  await assert.rejects(runner.run(), {path: ["step"]})
})

test("a listener that throws or rejects is reported, and changes no result", async t => {
  const reported = t.mock.method(console, "error", noop)
  const thrown = new Error("in listener")
  const log = []
  const runner = runnerOf(pipeline().do("step", secondTimeLucky, {retry: {retries: 1, delay: 0}}))
  for(const type of TYPES) {
    runner.on(`activity:${type}`, throwing(thrown))
    runner.on(`activity:${type}`, () => Promise.reject(thrown))
    runner.on(`activity:${type}`, logging(log, type))
  }
  assert.deepEqual(values(await runner.pipe(["item"])), ["item"])
  await flush()
  assert.deepEqual(log, TYPES)
  assert.deepEqual(reported.mock.calls.map(call => call.arguments.includes(thrown)), Array(6).fill(true))
})

test("while nobody listens, steps read no clock, arm no timer and make no signal", async t => {
  const runner = runnerOf(pipeline().do("loop", WHILE, n => n < 20_000, n => n + 1))
  runner.on("activity:end", noop)()
  const made = {now: 0, timers: 0, controllers: 0}
  const {AbortController: Controller, setTimeout: arm} = globalThis
  const now = performance.now.bind(performance)
  t.after(() => {
    Object.assign(globalThis, {AbortController: Controller, setTimeout: arm})
    delete performance.now
  })
  performance.now = () => { made.now++; return now() }
  const today = t.mock.method(Date, "now")
  globalThis.setTimeout = (...args) => { made.timers++; return arm(...args) }
  globalThis.AbortController = class extends Controller {
    constructor() { super(); made.controllers++ }
  }
  assert.equal(await runner.run(0), 20_000)
  assert.deepEqual([made.timers, made.controllers], [0, 0])
  // The clock is still sampled now and then, to know when to let the event loop turn.
  const readings = made.now + today.mock.callCount()
  assert.ok(readings < 10_000, `${readings} clock readings`)
})
