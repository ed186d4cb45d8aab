// A service in trouble: `slowDown` and `breaker`.

import assert from "node:assert/strict"
import {AsyncLocalStorage} from "node:async_hooks"
import {test} from "node:test"
import {ACTIVITY, Limiter} from "actioneer-wasm"
import {fakeClock} from "./support/clock.js"
import {Gates, collect, each, failing, failure, flush, hang, inChild, keepSettled, noop, pipe, pipeline, range, run, runnerOf, throwing, values} from "./support/helpers.js"
import {EVERY, IDLE, counts, limited, outcomes, service} from "./support/limits.js"

const busy = retryAfter => Object.assign(new Error("busy"), {retryAfter})
const slowDown = error => error.retryAfter
const breaker = {failures: 2, cooldown: 100}
const [FAILED, OPEN] = ["ACTIVITY_FAILED", "CIRCUIT_OPEN"]
const initial = name => name[0]

/** Fails for an item that says so. */
function obey(item) {
  if(item.endsWith("429"))
    throw busy(50)
  if(item.endsWith("bad"))
    throw new Error("bad")
}

test("slowDown gets what each failed attempt threw, and nothing starts for the ms that it gives", async t => {
  const clock = fakeClock(t)
  const [api, asked] = [service(clock, {ms: 1, reply: obey}), []]
  const limiter = new Limiter({slowDown: error => (asked.push(error.message), error.retryAfter)})
  const results = await clock.finish(pipe(limited(limiter, api.work), ["ok", "bad", "429", "ok"], 1))
  assert.deepEqual([api.times, asked, outcomes(results)], [[0, 1, 2, 53], ["bad", "busy"], ["ok", FAILED, FAILED, "ok"]])
})

test("the pause holds the retry, and other runners too", async t => {
  const clock = fakeClock(t)
  const [api, limiter] = [service(clock, {reply: (item, {attempt}) => attempt === 1 ? obey(item) : undefined}), new Limiter({slowDown})]
  const other = clock.sleep(5).then(() => run(limited(limiter, api.work), "other"))
  await clock.finish(Promise.all([run(limited(limiter, api.work, {retry: {retries: 1, delay: 10, jitter: false}}), "429"), other]))
  assert.deepEqual(api.calls, [[0, "429"], [50, "other"], [50, "429"]])
})

test("a shorter pause does not cut a longer one short", async t => {
  const clock = fakeClock(t)
  const api = service(clock, {ms: 1, reply: ms => ms ? throwing(busy(ms))() : undefined})
  await clock.finish(pipe(limited(new Limiter({slowDown}), api.work), [100, 10, 0], 2))
  assert.deepEqual(api.times, [0, 0, 101])
})

test("the concurrency is halved once for the attempts then running, and grows by one for each concurrency's worth of successes", async t => {
  const clock = fakeClock(t)
  const api = service(clock, {ms: 10, reply: n => n < 8 ? throwing(busy(0))() : undefined})
  const limiter = new Limiter({concurrency: 8, slowDown})
  await clock.finish(pipe(limited(limiter, api.work), range(8 + 4 + 5 + 6 + 7 + 8 + 8), EVERY))
  assert.deepEqual(range(7).map(round => api.times.filter(time => time === round * 10).length), [8, 4, 5, 6, 7, 8, 8])
  assert.equal(limiter.concurrency, 8)
})

test("later attempts halve it again, down to one", async t => {
  const clock = fakeClock(t)
  const api = service(clock, {ms: 10, reply: throwing(busy(5))})
  await clock.finish(pipe(limited(new Limiter({concurrency: 4, slowDown}), api.work), range(8), EVERY))
  assert.deepEqual(api.times, [0, 0, 0, 0, 15, 15, 30, 45])
})

test("a pause is its group's own, and of a list only the limiter that answered has one", async t => {
  const clock = fakeClock(t)
  const [api, quiet, asking] = [service(clock, {reply: obey}), new Limiter({slowDown: noop}), new Limiter({slowDown})]
  const send = (limiter, item) => clock.finish(run(limited(limiter, api.work, {group: initial}), item).catch(noop))
  await send([quiet, asking], "a429")
  await send(asking, "b")
  await send(quiet, "a")
  await send(asking, "a")
  assert.deepEqual(api.times, [0, 0, 0, 50])
})

test("slowDown is asked about a timeout, in its caller's async context, but not about a cancel", async t => {
  const clock = fakeClock(t)
  const [store, asked, controller] = [new AsyncLocalStorage(), [], new AbortController()]
  const runner = runnerOf(limited(new Limiter({slowDown: error => { asked.push([error.code, store.getStore()]) }}), hang, {timeout: 10}))
  const all = Promise.allSettled([store.run("a", () => runner.run(0)), runner.run(1, {signal: controller.signal}), store.run("b", () => runner.run(2))])
  await flush()
  controller.abort()
  await clock.finish(all)
  assert.deepEqual(asked, [["TIMEOUT", "a"], ["TIMEOUT", "b"]])
})

test("a cancel ends a wait for a pause, and leaves no timer", async t => {
  const clock = fakeClock(t)
  const [limiter, controller] = [new Limiter({slowDown}), new AbortController()]
  const reason = failure(run(limited(limiter, obey, {retry: {retries: 1, delay: 0}}), "429", {signal: controller.signal}))
  await clock.advance(10)
  controller.abort("enough")
  assert.deepEqual([await reason, clock.timers, counts(limiter)], ["enough", 0, IDLE])
})

test("a time that has passed is no pause", async t => {
  const clock = fakeClock(t)
  const api = service(clock, {reply: throwing(busy(-5))})
  const results = await clock.finish(pipe(limited(new Limiter({slowDown}), api.work), range(2), 1))
  assert.deepEqual([api.times, results[0].reason.message], [[0, 0], "busy"])
})

test("a slowDown that throws or gives nonsense fails that item, by name, with both failures", async t => {
  const clock = fakeClock(t)
  for(const bad of [failing("oops"), () => NaN, () => "5", () => Infinity, () => true]) {
    const limiter = new Limiter({concurrency: 1, slowDown: bad})
    const [{reason}, next] = await clock.finish(pipe(limited(limiter, obey, {retry: 2}), ["429", "ok"]))
    assert.match(reason.message, /slowDown.*busy/)
    assert.deepEqual([reason.errors.map(error => error.message), next.value, counts(limiter), clock.now], [["busy"], "ok", IDLE, 0])
  }
})

test("a batch's limiter slows down for a failed item", async t => {
  const clock = fakeClock(t)
  const api = service(clock, {reply: obey})
  const stream = runnerOf(pipeline().do("work", api.work)).stream(["429", "ok"], {limiter: new Limiter({concurrency: 1, slowDown})})
  assert.deepEqual([outcomes(await clock.finish(collect(stream))), api.times], [[FAILED, "ok"], [0, 50]])
})

test("the breaker opens after its failures in a row, and a success starts the count again", async t => {
  const clock = fakeClock(t)
  const api = service(clock, {reply: obey})
  const results = await clock.finish(pipe(limited(new Limiter({breaker}), api.work), ["bad", "ok", "bad", "bad", "ok"], 1))
  assert.deepEqual([outcomes(results), api.got.length, clock.timers], [[FAILED, "ok", FAILED, FAILED, OPEN], 4, 0])
  assert.deepEqual(results[4].reason.path, ["work"])
})

test("an attempt that meets an open breaker is not retried, not even by a pipeline around it", async t => {
  const clock = fakeClock(t)
  const [api, asked] = [service(clock, {reply: obey}), []]
  const retry = {retries: 9, delay: 1, when: error => asked.push(error.message)}
  const inner = limited(new Limiter({breaker, slowDown: error => { asked.push(`slowDown ${error.message}`) }}), api.work, {retry})
  assert.equal((await clock.finish(failure(run(pipeline().do("outer", inner, {retry}), "bad")))).code, OPEN)
  assert.deepEqual([api.got.length, asked], [2, ["slowDown bad", "bad", "slowDown bad", "bad"]])
})

test("those that wait fail as it opens, and those that run go on", async() => {
  const [limiter, gates] = [new Limiter({concurrency: 2, breaker: {failures: 1, cooldown: 60_000}}), new Gates()]
  const all = pipe(limited(limiter, gates.wait), range(4))
  await flush()
  await gates.fail(0, new Error("down"))
  assert.deepEqual(counts(limiter), {active: 1, waiting: 0})
  await gates.open(1)
  assert.deepEqual(outcomes(await all), [FAILED, 1, OPEN, OPEN])
  await assert.rejects(run(limited(limiter, noop), 0), {code: OPEN}, "a success from before it opened does not close it")
})

test("after the cooldown one is let through: failure opens it again, and success closes it", async t => {
  const clock = fakeClock(t)
  const runner = runnerOf(limited(new Limiter({breaker}), service(clock, {ms: 5, reply: obey}).work))
  const after = async(ms, items) => {
    await clock.advance(ms)
    return outcomes(await clock.finish(runner.pipe(items)))
  }
  await after(0, ["bad", "bad"])
  assert.deepEqual(await after(99, ["ok"]), [OPEN])
  assert.deepEqual(await after(1, ["bad", "ok"]), [FAILED, OPEN])
  assert.deepEqual(await after(99, ["ok"]), [OPEN])
  assert.deepEqual(await after(1, ["ok", "ok"]), ["ok", OPEN])
  assert.deepEqual(await after(0, ["bad", "ok", "ok"]), [FAILED, "ok", "ok"])
})

test("timeouts count; cancels, and failures that slowDown answered, do not", async t => {
  const clock = fakeClock(t)
  const runner = runnerOf(limited(new Limiter({breaker, slowDown}), item => item === "hang" ? hang() : obey(item), {timeout: 10}))
  const controller = new AbortController()
  const cancelled = runner.pipe(["hang", "hang", "hang"], {signal: controller.signal})
  await flush()
  controller.abort()
  await cancelled
  const results = await clock.finish(runner.pipe(["429", "429", "hang", "429", "hang", "ok"], 1))
  assert.deepEqual(outcomes(results), [FAILED, FAILED, "TIMEOUT", FAILED, "TIMEOUT", OPEN])
})

test("a trial that is cancelled leaves its place to the next", async t => {
  const clock = fakeClock(t)
  const [limiter, controller] = [new Limiter({breaker}), new AbortController()]
  await pipe(limited(limiter, obey), ["bad", "bad"])
  await clock.advance(100)
  const trial = failure(run(limited(limiter, hang), 0, {signal: controller.signal}))
  await flush()
  controller.abort()
  await trial
  assert.equal(await run(limited(limiter, obey), "ok"), "ok")
})

test("each group has its own breaker, also among the branches of a SPLIT", async() => {
  const options = {limiter: new Limiter({breaker}), group: initial, concurrency: 1}
  const results = await run(pipeline().do("fan", ACTIVITY.SPLIT, each, keepSettled, obey, options), ["a bad", "b bad", "a bad", "b", "a"])
  assert.deepEqual(outcomes(results), [FAILED, FAILED, FAILED, "b", OPEN])
})

test("one open breaker refuses a list, which then uses nothing of the others", async t => {
  const clock = fakeClock(t)
  const [broken, scarce] = [new Limiter({breaker}), new Limiter({rate: {limit: 1, interval: 50}})]
  await pipe(limited(broken, obey), ["bad", "bad"])
  await assert.rejects(run(limited([scarce, broken], obey), "ok"), {code: OPEN})
  assert.deepEqual([values(await clock.finish(pipe(limited(scarce, obey), ["ok"]))), clock.now], [["ok"], 0])
})

test("a batch's breaker rejects the items after it opens, and they count as progress", async() => {
  const seen = []
  const options = {limiter: new Limiter({concurrency: 1, breaker}), onProgress: ({rejected}) => seen.push(rejected)}
  const results = await pipe(pipeline().do("work", obey), ["bad", "bad", "ok", "ok"], options)
  assert.deepEqual([outcomes(results), seen], [[FAILED, FAILED, OPEN, OPEN], [1, 2, 3, 4]])
})

test("a breaker stays open while other limiters and pipelines come and go", async() => {
  const limiter = new Limiter({breaker: {failures: 1, cooldown: 600_000}})
  await failure(run(limited(limiter, obey), "bad"))
  for(let count = 0; count < 600; count++)
    await run(limited(new Limiter({concurrency: 1}), noop), 0)
  await assert.rejects(run(limited(limiter, obey), "ok"), {code: OPEN})
})

test("a cooldown follows the mock timers of node:test", async() => {
  const codes = await inChild(async() => {
    const {ActionBuilder, ActionRunner, Limiter} = await import("actioneer-wasm")
    const {mock} = await import("node:test")
    mock.timers.enable({apis: ["setTimeout", "Date"]})
    const limiter = new Limiter({breaker: {failures: 1, cooldown: 60_000}})
    const runner = new ActionRunner(new ActionBuilder().do("parse", text => JSON.parse(text), {limiter}))
    const seen = []
    for(const [ms, text] of [[0, "{"], [59_999, "1"], [1, "1"]]) {
      mock.timers.tick(ms)
      seen.push(await runner.run(text).catch(error => error.code))
    }
    return seen
  })
  assert.deepEqual(codes, [FAILED, OPEN, 1])
})
