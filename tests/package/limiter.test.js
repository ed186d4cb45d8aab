import assert from "node:assert/strict"
import {test} from "node:test"
import {ACTIVITY, Limiter} from "actioneer-wasm"
import {fakeClock} from "./support/clock.js"
import {
  Gates, Gauge, collect, each, failing, failure, flush, hang, keepSettled, noop, pipe, pipeline, range, run, runnerOf, saying,
  statuses, turn, values, watch
} from "./support/helpers.js"

const {SPLIT} = ACTIVITY
const DEADLOCK = {code: "INVALID_ARGUMENT", message: /deadlock/i}
const counts = ({active, waiting}) => ({active, waiting})
const IDLE = {active: 0, waiting: 0}
const limited = (limiter, op, options) => pipeline().do("work", op, {limiter, ...options})

test("a new limiter is idle", () => {
  const limiter = new Limiter({concurrency: 3})
  assert.deepEqual([limiter.concurrency, counts(limiter)], [3, IDLE])
})

test("bad settings are refused by name", () => {
  for(const concurrency of [0, -1, NaN, "many"])
    assert.throws(() => new Limiter({concurrency}), saying("concurrency"))
  for(const [rate, name] of [
    [5, "rate"], [{limit: 0, interval: 10}, "limit"], [{interval: 10}, "limit"], [{limit: 1}, "interval"],
    [{limit: 1, interval: -1}, "interval"], [{limit: 1, interval: 1, burst: 2}, "burst"]
  ])
    assert.throws(() => new Limiter({rate}), saying(name))
  assert.throws(() => new Limiter({concurrency: 1, max: 2}), saying("max"))
  assert.throws(() => new Limiter({}), {code: "INVALID_ARGUMENT"})
})

test("the limiter option takes only a Limiter", () => {
  for(const limiter of [2, {concurrency: 2}, Limiter])
    assert.throws(() => limited(limiter, noop), saying("limiter"))
})

test("active and waiting follow the work", async() => {
  const limiter = new Limiter({concurrency: 2})
  const gates = new Gates()
  const result = pipe(limited(limiter, gates.wait), range(5))
  await flush()
  assert.deepEqual([gates.started, counts(limiter)], [[0, 1], {active: 2, waiting: 3}])
  await gates.fail(1, new Error("no"))
  assert.deepEqual([gates.started, counts(limiter)], [[0, 1, 2], {active: 2, waiting: 2}])
  await gates.openAll()
  await result
  assert.deepEqual(counts(limiter), IDLE)
})

test("one limiter governs activities, batches and runners together", async() => {
  const limiter = new Limiter({concurrency: 3})
  const gauge = new Gauge()
  const results = await Promise.all([
    pipe(limited(limiter, gauge.work).do("again", gauge.work, {limiter}), range(10)),
    pipe(pipeline().do("work", gauge.work), range(10), {limiter}),
    collect(runnerOf(pipeline().do("work", gauge.work)).stream(range(10), {limiter})),
    run(pipeline().do("split", SPLIT, each, keepSettled, gauge.work, {limiter}), range(10))
  ])
  assert.deepEqual(results.map(values), Array(4).fill(range(10)))
  assert.deepEqual([gauge.peak, counts(limiter)], [3, IDLE])
})

test("waiters are served in arrival order, and a newcomer cannot jump the queue", async() => {
  const limiter = new Limiter({concurrency: 1})
  const gates = new Gates()
  const runs = [run(limited(limiter, gates.wait).do("again", () => { gates.started.push("a again") }, {limiter}), "a")]
  for(const name of ["b", "c", "d"]) {
    await flush()
    runs.push(run(limited(limiter, gates.wait), name))
  }
  await flush()
  await gates.openAll()
  await Promise.all(runs)
  assert.deepEqual(gates.started, ["a", "b", "c", "d", "a again"])
})

test("a rate lets a burst of limit through, then one as each start expires", async t => {
  const clock = fakeClock(t)
  const limiter = new Limiter({rate: {limit: 2, interval: 100}})
  assert.deepEqual(values(await clock.finish(pipe(limited(limiter, () => clock.now), range(5)))), [0, 0, 100, 100, 200])
  assert.equal(clock.timers, 0)
})

test("no double burst gets through at the edge of a window", async t => {
  const clock = fakeClock(t)
  const runner = runnerOf(limited(new Limiter({rate: {limit: 3, interval: 100}}), () => clock.now))
  assert.equal(await clock.finish(runner.run()), 0)
  await clock.advance(99)
  assert.deepEqual(values(await clock.finish(runner.pipe(range(6)))), [99, 99, 100, 199, 199, 200])
})

test("an idle limiter saves up no more than one burst", async t => {
  const clock = fakeClock(t)
  const runner = runnerOf(limited(new Limiter({rate: {limit: 2, interval: 100}}), () => clock.now))
  await clock.finish(runner.run())
  await clock.advance(1000)
  assert.deepEqual(values(await clock.finish(runner.pipe(range(3)))), [1000, 1000, 1100])
})

test("a rate and a concurrency both hold, and the rate counts real starts", async t => {
  const clock = fakeClock(t)
  const starts = []
  const op = ms => {
    starts.push(clock.now)
    return ms ? clock.sleep(ms) : undefined
  }
  await clock.finish(pipe(limited(new Limiter({concurrency: 1, rate: {limit: 2, interval: 100}}), op), [500, 0, 0, 0, 0]))
  assert.deepEqual(starts, [0, 500, 500, 600, 600])
})

test("retries do not bypass the rate", async t => {
  const clock = fakeClock(t)
  const starts = []
  const op = () => {
    starts.push(clock.now)
    throw new Error("no")
  }
  await failure(clock.finish(run(limited(new Limiter({rate: {limit: 1, interval: 100}}), op, {retry: {retries: 3, delay: 0}}))))
  assert.deepEqual(starts, [0, 100, 200, 300])
})

test("no turn is held during the wait to retry", async t => {
  const clock = fakeClock(t)
  const limiter = new Limiter({concurrency: 1})
  const op = (item, {attempt}) => item === "flaky" && attempt === 1 ? Promise.reject(new Error("no")) : clock.now
  const result = pipe(limited(limiter, op, {retry: {retries: 1, delay: 100, jitter: false}}), ["flaky", "steady"])
  await clock.advance(50)
  assert.deepEqual(counts(limiter), IDLE)
  assert.deepEqual(values(await clock.finish(result)), [100, 0])
})

test("a timed-out attempt gives its turn back", async t => {
  const clock = fakeClock(t)
  const limiter = new Limiter({concurrency: 1})
  const results = await clock.finish(pipe(limited(limiter, op => op(), {timeout: 100}), [hang, () => clock.now]))
  assert.deepEqual(results.map(({value, reason}) => value ?? reason.code), ["TIMEOUT", 100])
  assert.deepEqual(counts(limiter), IDLE)
})

test("pause holds new starts, lets running work finish, and resume goes on in order", async() => {
  const limiter = new Limiter({concurrency: 2})
  const gates = new Gates()
  const result = pipe(limited(limiter, gates.wait), range(5))
  await flush()
  limiter.pause()
  await gates.open(0, 1)
  assert.deepEqual([gates.started, counts(limiter)], [[0, 1], {active: 0, waiting: 3}])
  limiter.resume()
  await flush()
  assert.deepEqual(gates.started, range(4))
  await gates.openAll()
  assert.deepEqual(values(await result), range(5))
})

test("a limiter can be paused before its first use", async() => {
  const limiter = new Limiter({concurrency: 1})
  limiter.pause()
  limiter.pause()
  const view = watch(run(limited(limiter, noop)))
  await flush()
  assert.equal(view.status, "pending")
  limiter.resume()
  await flush()
  assert.equal(view.status, "fulfilled")
})

test("an operation may pause, resume and resize its own limiter", async() => {
  const limiter = new Limiter({concurrency: 1})
  const op = async() => {
    limiter.pause()
    limiter.concurrency++
    limiter.resume()
  }
  assert.deepEqual(values(await pipe(limited(limiter, op), range(5))), range(5))
  assert.equal(limiter.concurrency, 6)
})

test("raising concurrency starts waiters at once, and lowering it lets work drain", async() => {
  const limiter = new Limiter({concurrency: 1})
  const gates = new Gates()
  const result = pipe(limited(limiter, gates.wait), range(6))
  await flush()
  limiter.concurrency = 3
  await flush()
  assert.deepEqual(gates.started, range(3))
  limiter.concurrency = 1
  await gates.open(0, 1)
  assert.deepEqual(gates.started, range(3))
  await gates.open(2)
  assert.deepEqual(gates.started, range(4))
  await gates.openAll()
  await result
})

test("a bad concurrency cannot be set", () => {
  const limiter = new Limiter({concurrency: 2})
  assert.throws(() => { limiter.concurrency = 0 }, saying("concurrency"))
  assert.equal(limiter.concurrency, 2)
})

test("a cancelled waiter leaves the queue and takes no slot", async() => {
  const limiter = new Limiter({concurrency: 1})
  const gates = new Gates()
  const runner = runnerOf(limited(limiter, gates.wait))
  const controller = new AbortController()
  const views = [runner.run("holder"), runner.run("cancelled", {signal: controller.signal}), runner.run("next")].map(watch)
  await flush()
  controller.abort()
  await flush()
  assert.deepEqual(counts(limiter), {active: 1, waiting: 1})
  await gates.openAll()
  assert.deepEqual([gates.started, statuses(views), counts(limiter)], [["holder", "next"], ["fulfilled", "rejected", "fulfilled"], IDLE])
})

test("a cancelled waiter uses no quota", async t => {
  const clock = fakeClock(t)
  const runner = runnerOf(limited(new Limiter({rate: {limit: 1, interval: 100}}), () => clock.now))
  const controller = new AbortController()
  const results = Promise.allSettled([runner.run(), runner.run(0, {signal: controller.signal}), runner.run()])
  await clock.advance(50)
  controller.abort("cancelled")
  assert.deepEqual((await clock.finish(results)).map(({value, reason}) => value ?? reason), [0, "cancelled", 100])
})

test("a waiter cancelled just as its turn comes uses neither slot nor quota", async t => {
  const clock = fakeClock(t)
  const limiter = new Limiter({concurrency: 1, rate: {limit: 1, interval: 100}})
  const runner = runnerOf(limited(limiter, () => clock.now))
  const controller = new AbortController()
  limiter.pause()
  const results = Promise.allSettled([runner.run(0, {signal: controller.signal}), runner.run()])
  await flush()
  limiter.resume()
  controller.abort("cancelled")
  assert.deepEqual((await clock.finish(results)).map(({value, reason}) => value ?? reason), ["cancelled", 0])
  assert.deepEqual(counts(limiter), IDLE)
})

test("cancelling the last waiter for a rate leaves no timer", async t => {
  const clock = fakeClock(t)
  const controller = new AbortController()
  const result = pipe(limited(new Limiter({rate: {limit: 1, interval: 60_000}}), noop), range(3), {signal: controller.signal})
  await flush()
  controller.abort()
  assert.deepEqual(statuses(await result), ["fulfilled", "rejected", "rejected"])
  await flush()
  assert.equal(clock.timers, 0)
})

test("on a batch, each item holds its turn for its whole run, done included", async() => {
  const log = []
  const step = name => async n => { await turn(); log.push(`${name} ${n}`) }
  await pipe(pipeline().do("a", step("a")).do("b", step("b")).done(step("done")), [1, 2], {concurrency: 2, limiter: new Limiter({concurrency: 1})})
  assert.deepEqual(log, ["a 1", "b 1", "done 1", "a 2", "b 2", "done 2"])
})

for(const [guarantee, settings, concurrency, peak] of [
  ["a batch limiter's concurrency replaces the default of 10", {concurrency: 25}, undefined, 25],
  ["a batch limiter with only a rate keeps the default of 10", {rate: {limit: 1000, interval: 1}}, undefined, 10],
  ["a batch's own concurrency still holds under a wider limiter", {concurrency: 25}, 4, 4]
]) {
  test(guarantee, async() => {
    const gauge = new Gauge()
    await pipe(pipeline().do("work", gauge.work), range(40), {concurrency, limiter: new Limiter(settings)})
    assert.equal(gauge.peak, peak)
  })
}

test("raising a batch limiter's concurrency widens the running batch", async() => {
  const limiter = new Limiter({concurrency: 2})
  const gates = new Gates()
  const result = pipe(pipeline().do("wait", gates.wait), range(30), {limiter})
  await flush()
  limiter.concurrency = 15
  await flush()
  assert.deepEqual(gates.started, range(15))
  await gates.openAll()
  await result
})

test("a graceful stop rejects items that wait for the batch limiter", async() => {
  const limiter = new Limiter({concurrency: 3})
  const runner = runnerOf(pipeline())
  limiter.pause()
  const view = watch(runner.pipe(range(3), {limiter}))
  await flush()
  runner.emit("abort", "enough")
  await flush()
  assert.deepEqual(view.value?.map(({reason}) => reason.code), ["ABORTED", "ABORTED", "ABORTED"])
  assert.deepEqual(counts(limiter), IDLE)
})

test("nested work that waits for its parent's only slot fails as a deadlock", async() => {
  const limiter = new Limiter({concurrency: 1})
  const inner = limited(limiter, noop)
  await assert.rejects(run(limited(limiter, inner)), DEADLOCK)
  await assert.rejects(run(limited(limiter, () => inner)), DEADLOCK)
  assert.deepEqual(counts(limiter), IDLE)
})

test("an activity that waits for the slot its item holds fails as a deadlock", async() => {
  const limiter = new Limiter({concurrency: 1})
  const results = await pipe(limited(limiter, noop), range(2), {limiter})
  for(const {reason} of results)
    assert.throws(() => { throw reason }, DEADLOCK)
  assert.deepEqual(counts(limiter), IDLE)
})

test("a branch that waits for its parent's only slot fails as a deadlock", async() => {
  const limiter = new Limiter({concurrency: 1})
  const [{reason}] = await run(limited(limiter, pipeline().do("split", SPLIT, each, keepSettled, noop, {limiter})), [1])
  assert.throws(() => { throw reason }, DEADLOCK)
})

test("a deadlock across several ancestors is found", async() => {
  const limiter = new Limiter({concurrency: 2})
  await assert.rejects(run(limited(limiter, limited(limiter, limited(limiter, noop)))), DEADLOCK)
})

test("nested use is allowed while a slot is free", async() => {
  const limiter = new Limiter({concurrency: 2})
  assert.equal(await run(limited(limiter, limited(limiter, () => "ran"))), "ran")
})

test("nested work waits for a slot that unrelated work holds", async() => {
  const limiter = new Limiter({concurrency: 2})
  const gates = new Gates()
  const views = [run(limited(limiter, gates.wait), "other"), run(limited(limiter, limited(limiter, noop)))].map(watch)
  await flush()
  assert.deepEqual(statuses(views), ["pending", "pending"])
  await gates.open("other")
  assert.deepEqual(statuses(views), ["fulfilled", "fulfilled"])
})

test("nested use of a limiter with only a rate just waits", async t => {
  const clock = fakeClock(t)
  const limiter = new Limiter({rate: {limit: 1, interval: 100}})
  assert.equal(await clock.finish(run(limited(limiter, limited(limiter, () => clock.now)))), 100)
})

test("failing work gives every turn back", async() => {
  const limiter = new Limiter({concurrency: 2})
  assert.deepEqual(statuses(await pipe(limited(limiter, failing("no")), range(5))), Array(5).fill("rejected"))
  assert.deepEqual(counts(limiter), IDLE)
})
