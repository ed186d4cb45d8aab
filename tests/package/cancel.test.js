import assert from "node:assert/strict"
import {getEventListeners} from "node:events"
import {test} from "node:test"
import {ACTIVITY, ActionBuilder, Limiter, Tantrum} from "actioneer-wasm"
import {fakeClock} from "./support/clock.js"
import {
  Gates, collect, deferred, each, failing, failure, flush, fulfilled, hang, logging, noop, pipe, pipeline, range, rejected, run,
  runnerOf, statuses, turn, watch, yes
} from "./support/helpers.js"

const {WHILE, SPLIT, IF} = ACTIVITY
const reason = new Error("cancelled")
const listeners = signal => getEventListeners(signal, "abort").length

function cancellation() {
  const controller = new AbortController()
  return {signal: controller.signal, cancel: () => controller.abort(reason)}
}

test("run rejects with the signal's own reason, whatever it is", async() => {
  for(const given of [reason, "text", 0, null, undefined]) {
    const controller = new AbortController()
    const result = failure(run(pipeline().do("wait", hang), 1, {signal: controller.signal}))
    await flush()
    controller.abort(given)
    assert.equal(await result, controller.signal.reason)
  }
})

test("a run whose signal is already aborted starts nothing, not even done", async() => {
  const log = []
  const builder = pipeline().do("step", logging(log, "step")).done(logging(log, "done"))
  assert.equal(await failure(run(builder, 1, {signal: AbortSignal.abort(reason)})), reason)
  assert.deepEqual(log, [])
})

test("an abort straight after the call starts nothing", async() => {
  const log = []
  const {signal, cancel} = cancellation()
  const result = run(pipeline().do("step", logging(log, "step")), 1, {signal})
  cancel()
  assert.equal(await failure(result), reason)
  assert.deepEqual(log, [])
})

test("a batch whose signal is already aborted runs neither setup nor cleanup", async() => {
  const log = []
  const builder = pipeline().withHooks({setup: logging(log, "setup"), cleanup: logging(log, "cleanup")}).do("step", logging(log, "step"))
  assert.deepEqual(await pipe(builder, [1, 2], {signal: AbortSignal.abort(reason)}), [rejected(reason), rejected(reason)])
  assert.deepEqual(log, [])
})

test("running operations see their signal abort synchronously, with the same reason", async() => {
  const gates = new Gates()
  const {signal, cancel} = cancellation()
  const branch = pipeline().do("wait", gates.wait, {timeout: 60_000})
  const builder = pipeline().do("plain", IF, item => item === "plain", gates.wait).do("split", SPLIT, each, noop, branch)
  const result = pipe(builder, ["plain", ["left", "right"]], {signal})
  await flush()
  cancel()
  assert.deepEqual([...gates.signals.values()].map(seen => seen.reason === reason), [true, true, true])
  await result
})

test("the signal of an earlier step aborts too, as work that it began may still be running", async() => {
  const {signal, cancel} = cancellation()
  let early
  const result = failure(run(pipeline().do("first", (_, control) => { early = control.signal }).do("second", hang), 1, {signal}))
  await flush()
  cancel()
  await result
  assert.equal(early.reason, reason)
})

for(const [what, define] of Object.entries({
  "an operation": (builder, stall) => builder.do("step", stall),
  "a predicate": (builder, stall) => builder.do("step", IF, stall, noop),
  "a splitter": (builder, stall) => builder.do("step", SPLIT, stall, noop, noop),
  "a branch": (builder, stall) => builder.do("step", SPLIT, () => [1], noop, stall),
  "a rejoiner": (builder, stall) => builder.do("step", SPLIT, () => [1], stall, noop),
  "a hook": (builder, stall) => builder.withHooks({before$step: stall}).do("step", noop),
  "a returned builder": (builder, stall) => builder.do("step", () => pipeline().do("inner", stall)),
  "a retry's when": (builder, stall) => builder.do("step", failing("no"), {retry: {retries: 1, when: stall}})
})) {
  test(`after an abort ${what} is no longer waited for, and nothing follows it but done`, async t => {
    const clock = fakeClock(t)
    const log = []
    const stalled = deferred()
    const {signal, cancel} = cancellation()
    const builder = define(pipeline(), () => stalled.promise).do("next", logging(log, "next")).done(logging(log, "done"))
    const view = watch(run(builder, 1, {signal}))
    await flush()
    cancel()
    await flush()
    assert.deepEqual([view, clock.timers], [rejected(reason), 0])
    stalled.resolve([1])
    await flush()
    assert.deepEqual(log, ["done"])
  })
}

test("an abort does not wait for the action's setup", async() => {
  const {signal, cancel} = cancellation()
  const view = watch(run(new ActionBuilder({setup: hang}), 1, {signal}))
  await flush()
  cancel()
  await flush()
  assert.deepEqual(view, rejected(reason))
})

test("done gets the latest context and the reason, and is awaited", async t => {
  const closed = deferred()
  const done = t.mock.fn(() => closed.promise)
  const {signal, cancel} = cancellation()
  const view = watch(run(pipeline().do("add", n => n + 1).do("wait", hang).done(done), 1, {signal}))
  await flush()
  cancel()
  await flush()
  assert.equal(view.status, "pending")
  closed.resolve("cannot swallow")
  await flush()
  assert.deepEqual(view, rejected(reason))
  assert.deepEqual(done.mock.calls.map(call => call.arguments), [[2, reason]])
})

test("a done that is already running is awaited, and not run again", async t => {
  const closed = deferred()
  const done = t.mock.fn(() => closed.promise)
  const {signal, cancel} = cancellation()
  const view = watch(run(pipeline().done(done), 1, {signal}))
  await flush()
  cancel()
  await flush()
  assert.equal(view.status, "pending")
  closed.resolve()
  await flush()
  assert.notEqual(view.status, "pending")
  assert.equal(done.mock.callCount(), 1)
})

test("a done that fails after an abort gives a Tantrum holding both", async() => {
  const {signal, cancel} = cancellation()
  const error = await failure(run(pipeline().do("cancel", cancel).done(failing("in done")), 1, {signal}))
  assert.ok(error instanceof Tantrum)
  assert.deepEqual(error.errors.map(({message}) => message), ["cancelled", "in done"])
})

test("a batch keeps finished results and rejects running and waiting items with the reason", async() => {
  const gates = new Gates()
  const {signal, cancel} = cancellation()
  const result = pipe(pipeline().do("wait", gates.wait), range(6), {concurrency: 2, signal})
  await flush()
  await gates.open(1)
  await gates.fail(2, new Error("own failure"))
  cancel()
  const results = await result
  assert.deepEqual(results.map(item => item.reason === reason), [true, false, false, true, true, true])
  assert.deepEqual([results[1], results[2].reason.message], [fulfilled(1), "own failure"])
  await gates.openAll()
  assert.deepEqual(gates.started, range(4))
  assert.deepEqual(results[0], rejected(reason))
})

test("done runs for started items only, then cleanup, and the batch waits for both", async() => {
  const log = []
  const {signal, cancel} = cancellation()
  const builder = pipeline()
    .withHooks({cleanup: () => flush().then(logging(log, "cleanup"))})
    .do("wait", hang)
    .done(n => flush().then(logging(log, `done ${n}`)))
  const result = runnerOf(builder).addCleanup(logging(log, "added cleanup")).pipe(range(5), {concurrency: 2, signal})
  await flush()
  cancel()
  await result
  assert.deepEqual(log, ["done 0", "done 1", "cleanup", "added cleanup"])
})

test("an item whose step aborts the signal is itself rejected, and not one more starts", async() => {
  const started = []
  const {signal, cancel} = cancellation()
  const builder = pipeline().do("step", n => {
    started.push(n)
    if(n === 2)
      cancel()
  })
  assert.deepEqual(await pipe(builder, range(4), {concurrency: 1, signal}), [fulfilled(0), fulfilled(1), rejected(reason), rejected(reason)])
  assert.deepEqual(started, range(3))
})

test("an abort as the pool fills stops the filling", async() => {
  const started = []
  const {signal, cancel} = cancellation()
  await pipe(pipeline().do("step", n => {
    started.push(n)
    if(n === 2)
      cancel()
    return hang()
  }), range(20), {signal})
  assert.deepEqual(started, range(3))
})

test("an abort from onProgress keeps that item and starts no other", async t => {
  const op = t.mock.fn(turn)
  const {signal, cancel} = cancellation()
  assert.deepEqual(await pipe(pipeline().do("step", op), range(2), {concurrency: 1, signal, onProgress: cancel}), [fulfilled(0), rejected(reason)])
  assert.equal(op.mock.callCount(), 1)
})

test("an abort from a before$ hook stops the operation from starting", async() => {
  const log = []
  const {signal, cancel} = cancellation()
  assert.equal(await failure(run(pipeline().withHooks({before$step: cancel}).do("step", logging(log, "step")), 1, {signal})), reason)
  assert.deepEqual(log, [])
})

test("an abort during setup starts no item, and what was set up is cleaned up", async() => {
  const log = []
  const ready = deferred()
  const {signal, cancel} = cancellation()
  const hooks = {setup: () => ready.promise.then(logging(log, "setup")), cleanup: logging(log, "cleanup")}
  const result = pipe(pipeline().withHooks(hooks).do("step", logging(log, "step")), [1], {signal})
  await flush()
  cancel()
  await flush()
  ready.resolve()
  assert.deepEqual(await result, [rejected(reason)])
  assert.deepEqual(log, ["setup", "cleanup"])
})

test("an abort in a SPLIT finishes started branches and its batch, and skips the rejoiner", async() => {
  const log = []
  const {signal, cancel} = cancellation()
  const branch = pipeline()
    .withHooks({cleanup: logging(log, "cleanup")})
    .do("wait", hang)
    .done(n => turn().then(logging(log, `done ${n}`)))
  const builder = pipeline().do("split", SPLIT, each, logging(log, "rejoin"), branch, {concurrency: 2}).done(logging(log, "done"))
  const result = failure(run(builder, range(4), {signal}))
  await flush()
  cancel()
  assert.equal(await result, reason)
  assert.deepEqual(log, ["done 0", "done 1", "cleanup", "done"])
})

test("a sync loop stops at the turn that aborts", async() => {
  let turns = 0
  const {signal, cancel} = cancellation()
  assert.equal(await failure(run(pipeline().do("loop", WHILE, yes, () => ++turns === 3 ? cancel() : undefined), 1, {signal})), reason)
  assert.equal(turns, 3)
})

test("an abort ends a backoff at once, with no further attempt and no timer", async t => {
  const clock = fakeClock(t)
  const op = t.mock.fn(failing("no"))
  const {signal, cancel} = cancellation()
  const view = watch(run(pipeline().do("step", op, {retry: {retries: 5, delay: 10_000}}), 1, {signal}))
  await clock.advance(100)
  cancel()
  await flush()
  assert.deepEqual([view, op.mock.callCount(), clock.timers], [rejected(reason), 1, 0])
})

test("a cancelled attempt is not offered for retry", async t => {
  const when = t.mock.fn(yes)
  const {signal, cancel} = cancellation()
  const op = (_, control) => new Promise((_, reject) => control.signal.addEventListener("abort", () => reject(new Error("stopped"))))
  const result = failure(run(pipeline().do("step", op, {retry: {retries: 5, when}}), 1, {signal}))
  await flush()
  cancel()
  assert.equal(await result, reason)
  assert.equal(when.mock.callCount(), 0)
})

test("a step that is not required cannot skip a cancellation", async() => {
  const {signal, cancel} = cancellation()
  const result = runnerOf(pipeline()).addStep(hang, {name: "optional", required: false}).pipe([1], {signal})
  await flush()
  cancel()
  assert.deepEqual(await result, [rejected(reason)])
})

for(const place of ["activity", "batch"]) {
  test(`after an abort, items holding or awaiting the ${place}'s limiter settle and free it`, async() => {
    const limiter = new Limiter({concurrency: 2})
    const gates = new Gates()
    const {signal, cancel} = cancellation()
    const [onActivity, onBatch] = place === "batch" ? [{}, {limiter}] : [{limiter}, {}]
    const result = pipe(pipeline().do("wait", gates.wait, onActivity), range(6), {concurrency: 4, signal, ...onBatch})
    await flush()
    cancel()
    assert.deepEqual(await result, Array(6).fill(rejected(reason)))
    assert.deepEqual([gates.started, limiter.active, limiter.waiting], [[0, 1], 0, 0])
  })
}

test("an item still waiting for the batch's limiter has not started, so done skips it", async() => {
  const log = []
  const {signal, cancel} = cancellation()
  const builder = pipeline().do("wait", hang).done(n => { log.push(n) })
  const result = pipe(builder, range(3), {concurrency: 3, limiter: new Limiter({concurrency: 1}), signal})
  await flush()
  cancel()
  await result
  assert.deepEqual(log, [0])
})

test("a slot freed by one cancelled run does not start another on the same signal", async() => {
  const gates = new Gates()
  const {signal, cancel} = cancellation()
  const runner = runnerOf(pipeline().do("wait", gates.wait, {limiter: new Limiter({concurrency: 1})}))
  const results = Promise.allSettled(range(3).map(n => runner.run(n, {signal})))
  await flush()
  cancel()
  assert.deepEqual(await results, Array(3).fill(rejected(reason)))
  assert.deepEqual(gates.started, [0])
})

test("an abort touches only the runs given that signal", async() => {
  const gates = new Gates()
  const {signal, cancel} = cancellation()
  const runner = runnerOf(pipeline().do("wait", gates.wait))
  const results = Promise.allSettled([runner.run("cancelled", {signal}), runner.run("other")])
  await flush()
  cancel()
  assert.equal(gates.signals.get("other").aborted, false)
  await gates.openAll()
  assert.deepEqual(await results, [rejected(reason), fulfilled("other")])
  assert.equal(await runner.run("later"), "later")
})

test("an operation's signal cancels a run made inside it", async() => {
  const log = []
  const {signal, cancel} = cancellation()
  const inner = pipeline().do("wait", hang).done(logging(log, "inner done"))
  const result = failure(run(pipeline().do("call", (n, control) => run(inner, n, {signal: control.signal})), 1, {signal}))
  await flush()
  cancel()
  assert.equal(await result, reason)
  await flush()
  assert.deepEqual(log, ["inner done"])
})

test("many runs on one signal share one listener, and the last to end removes it", async() => {
  const gates = new Gates()
  const {signal} = cancellation()
  const runs = range(50).map(n => run(pipeline().do("wait", gates.wait), n, {signal}))
  await flush()
  assert.equal(listeners(signal), 1)
  await gates.open(...range(49))
  assert.equal(listeners(signal), 1)
  await gates.open(49)
  await Promise.all(runs)
  assert.equal(listeners(signal), 0)
})

test("no listener stays on a long-lived signal, however a run ends", async() => {
  const {signal} = cancellation()
  const listening = (_, control) => control.signal.addEventListener("abort", noop)
  const runner = runnerOf(pipeline().do("listen", listening).do("fail", IF, n => n === 1, failing("no")))
  const ways = [
    () => runner.run(0, {signal}),
    () => runner.run(1, {signal}),
    () => runner.pipe(range(30), {signal}),
    () => runner.pipe(range(30), {signal, concurrency: 0}),
    () => collect(runner.stream(range(30), {signal})),
    async() => { for await (const _ of runner.stream(range(30), {signal})) break },
    () => runnerOf(pipeline()).addSetup(failing("no")).pipe([1], {signal}),
    () => run(new ActionBuilder({setup: failing("no")}), 1, {signal})
  ]
  for(const way of ways) {
    await way().catch(noop)
    assert.equal(listeners(signal), 0, String(way))
  }
})

test("a signal that has served finished runs still cancels a later one", async() => {
  const {signal, cancel} = cancellation()
  const first = await pipe(pipeline(), [1], {signal})
  const second = pipe(pipeline().do("wait", hang), [2], {signal})
  await flush()
  cancel()
  assert.deepEqual(statuses([...first, ...await second]), ["fulfilled", "rejected"])
})
