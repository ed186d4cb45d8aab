import assert from "node:assert/strict"
import {test} from "node:test"
import {ACTIVITY, Limiter, Sass} from "actioneer-wasm"
import {fakeClock} from "./support/clock.js"
import {
  Gates, deferred, each, failing, failure, flush, fulfilled, hang, keepSettled, logging, noop, pipe, pipeline, run, saying,
  values, watch
} from "./support/helpers.js"

const {WHILE, SPLIT} = ACTIVITY

test("an attempt fails with TIMEOUT at its deadline, and its signal aborts", async t => {
  const clock = fakeClock(t)
  const gates = new Gates()
  const view = watch(run(pipeline().do("slow", gates.wait, {timeout: 100}), "item"))
  await clock.advance(99)
  assert.deepEqual([view.status, gates.signals.get("item").aborted], ["pending", false])
  await clock.advance(1)
  assert.ok(view.reason instanceof Sass)
  assert.deepEqual([view.reason.code, view.reason.path], ["TIMEOUT", ["slow"]])
  assert.equal(gates.signals.get("item").aborted, true)
})

test("a signal first read after the timeout is already aborted", async t => {
  let control
  await fakeClock(t).finish(failure(run(pipeline().do("slow", (_, given) => { control = given; return hang() }, {timeout: 10}))))
  assert.equal(control.signal.aborted, true)
})

test("an operation that rejects as its signal aborts still fails with TIMEOUT", async t => {
  const op = (_, {signal}) => new Promise((_, reject) => signal.addEventListener("abort", () => reject(new Error("stopped"))))
  await assert.rejects(fakeClock(t).finish(run(pipeline().do("slow", op, {timeout: 10}))), {code: "TIMEOUT"})
})

test("an attempt that ends in time leaves no timer, and its signal never aborts", async t => {
  const clock = fakeClock(t)
  const gates = new Gates()
  const view = watch(run(pipeline().do("quick", gates.wait, {timeout: 100}), "item"))
  await clock.advance(99)
  await gates.open("item")
  assert.deepEqual([view, clock.timers], [fulfilled("item"), 0])
  await clock.advance(1000)
  assert.equal(gates.signals.get("item").aborted, false)
})

test("each item has its own deadline, whatever order they were set in", async t => {
  const clock = fakeClock(t)
  const ends = []
  const runs = [300, 100, 200].map(timeout => run(pipeline().do("slow", hang, {timeout}).done(() => { ends.push([timeout, clock.now]) })))
  await clock.finish(Promise.allSettled(runs))
  assert.deepEqual(ends, [[100, 100], [200, 200], [300, 300]])
})

test("the timeout applies to each loop turn", async t => {
  const clock = fakeClock(t)
  const builder = pipeline().do("loop", WHILE, n => n < 5, n => clock.sleep(80).then(() => n + 1), {timeout: 100})
  assert.equal(await clock.finish(run(builder, 0)), 5)
})

test("the timeout applies to each branch, from when it starts", async t => {
  const clock = fakeClock(t)
  const builder = pipeline().do("split", SPLIT, each, keepSettled, clock.sleep, {timeout: 100, concurrency: 1})
  const results = await clock.finish(run(builder, [80, 500, 90]))
  assert.deepEqual(results.map(({value, reason}) => value ?? reason.code), [80, "TIMEOUT", 90])
})

test("a timeout covers a whole nested builder, and stops it", async t => {
  const clock = fakeClock(t)
  const gates = new Gates()
  const log = []
  const nested = pipeline().do("first", () => clock.sleep(60)).do("second", gates.wait).do("third", logging(log, "third"))
  await assert.rejects(clock.finish(run(pipeline().do("nested", nested, {timeout: 100}), "item")), {code: "TIMEOUT"})
  assert.deepEqual([clock.now, gates.signals.get("item").aborted], [100, true])
  await gates.openAll()
  assert.deepEqual(log, [])
})

test("a timeout covers a returned builder", async t => {
  const builder = pipeline().do("choose", () => pipeline().do("slow", hang), {timeout: 100})
  await assert.rejects(fakeClock(t).finish(run(builder)), {code: "TIMEOUT"})
})

test("an outer timeout cuts an inner retry short, and leaves no timer", async t => {
  const clock = fakeClock(t)
  const nested = pipeline().do("flaky", failing("no"), {retry: {retries: 5, delay: 1000}})
  await assert.rejects(clock.finish(run(pipeline().do("nested", nested, {timeout: 100}))), {code: "TIMEOUT"})
  assert.deepEqual([clock.now, clock.timers], [100, 0])
})

test("done runs for branches that an outer timeout cuts short", async t => {
  const log = []
  const nested = pipeline().do("split", SPLIT, each, noop, pipeline().do("slow", hang).done(n => { log.push(n) }))
  await assert.rejects(fakeClock(t).finish(run(pipeline().do("nested", nested, {timeout: 100}), [1, 2])), {code: "TIMEOUT"})
  assert.deepEqual(log.sort(), [1, 2])
})

test("time queued for a limiter does not count", async t => {
  const clock = fakeClock(t)
  const builder = pipeline().do("work", clock.sleep, {timeout: 100, limiter: new Limiter({concurrency: 1})})
  assert.deepEqual(values(await clock.finish(pipe(builder, [90, 90, 90]))), [90, 90, 90])
  assert.equal(clock.now, 270)
})

test("time in hooks does not count", async t => {
  const clock = fakeClock(t)
  const hooks = {before$work: () => clock.sleep(500), after$work: () => clock.sleep(500)}
  assert.equal(await clock.finish(run(pipeline().withHooks(hooks).do("work", clock.sleep, {timeout: 100}), 90)), 90)
})

test("a timeout of Infinity never fires", async t => {
  const clock = fakeClock(t)
  const gates = new Gates()
  const view = watch(run(pipeline().do("slow", gates.wait, {timeout: Infinity}), "item"))
  await clock.advance(2 ** 33)
  await gates.open("item")
  assert.deepEqual(view, fulfilled("item"))
})

test("a timeout beyond the host's 32-bit limit fires on time", async t => {
  const clock = fakeClock(t)
  await assert.rejects(clock.finish(run(pipeline().do("slow", hang, {timeout: 2 ** 32 + 5}))), {code: "TIMEOUT"})
  assert.equal(clock.now, 2 ** 32 + 5)
})

test("the largest finite timeout does not fire at once", async t => {
  const clock = fakeClock(t)
  assert.equal(await clock.finish(run(pipeline().do("slow", clock.sleep, {timeout: Number.MAX_VALUE}), 5000)), 5000)
})

for(const [how, late] of [["resolves", "resolve"], ["rejects", "reject"]]) {
  test(`an abandoned attempt that ${how} later cannot overwrite the retry's result`, async t => {
    const clock = fakeClock(t)
    const attempts = [deferred(), deferred()]
    const op = (_, {attempt}) => attempts[attempt - 1].promise
    const view = watch(run(pipeline().do("slow", op, {timeout: 100, retry: {retries: 1, delay: 10, jitter: false}})))
    await clock.advance(110)
    attempts[0][late]("stale")
    await flush()
    assert.equal(view.status, "pending")
    attempts[1].resolve("fresh")
    await flush()
    assert.deepEqual(view, fulfilled("fresh"))
  })

  test(`an abandoned attempt that ${how} later cannot touch the next item in its slot`, async t => {
    const clock = fakeClock(t)
    const attempts = [deferred(), deferred()]
    const view = watch(pipe(pipeline().do("slow", n => attempts[n].promise, {timeout: 100}), [0, 1], 1))
    await clock.advance(100)
    attempts[0][late]("stale")
    await flush()
    assert.equal(view.status, "pending")
    attempts[1].resolve("fresh")
    await flush()
    assert.deepEqual(view.value.map(({value, reason}) => value ?? reason.code), ["TIMEOUT", "fresh"])
  })
}

test("each attempt has a signal of its own", async t => {
  const signals = []
  const op = (_, {signal, attempt}) => {
    signals.push(signal)
    return attempt === 1 ? hang() : undefined
  }
  await fakeClock(t).finish(run(pipeline().do("slow", op, {timeout: 100, retry: 1}).do("next", (_, {signal}) => { signals.push(signal) })))
  assert.deepEqual(signals.map(signal => signal.aborted), [true, false, false])
})

test("a timeout must be a positive number", () => {
  for(const timeout of [0, -1, NaN, "100", true, {}])
    assert.throws(() => pipeline().do("step", noop, {timeout}), saying("timeout"))
})
