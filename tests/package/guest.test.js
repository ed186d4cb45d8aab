import assert from "node:assert/strict"
import {AsyncLocalStorage} from "node:async_hooks"
import {test} from "node:test"
import {ACTIVITY, ActionBuilder, Limiter} from "actioneer-wasm"
import {fakeClock} from "./support/clock.js"
import {
  collect, deferred, each, failing, failure, flush, hang, inChild, keepSettled, noop, pipe, pipeline, range, run, runnerOf, turn,
  values, yes
} from "./support/helpers.js"

const {WHILE, UNTIL, SPLIT, IF} = ACTIVITY
const storage = new AsyncLocalStorage()

/** Starts `start(caller, check)` once for each caller, in its own store. Each check must see that store. */
async function inOwnStores(start, meanwhile = noop) {
  const seen = []
  const runs = ["first", "second", "third"].map(caller => storage.run(caller, () => {
    return start(caller, (place, result) => () => {
      seen.push({place, caller, store: storage.getStore()})
      return result
    })
  }))
  await Promise.all([...runs, storage.run("outsider", meanwhile)])
  assert.deepEqual(seen.filter(({caller, store}) => caller !== store), [])
  return [...new Set(seen.map(({place}) => place))].sort()
}

test("every callback of a batch sees its caller's store", async() => {
  const places = await inOwnStores((_, check) => {
    const hooks = {setup: check("setup"), before$step: check("before"), after$step: check("after"), cleanup: check("cleanup")}
    const runner = runnerOf(pipeline()
      .withHooks(hooks)
      .do("wait", turn)
      .do("step", IF, check("predicate", true), check("operation"))
      .do("split", SPLIT, check("splitter", [1, 2]), check("rejoiner"), pipeline().do("wait", turn).do("branch", check("branch")))
      .done(check("done")))
    runner.on("activity:end", check("listener"))
    return runner.pipe(range(3), {concurrency: 2, onProgress: check("progress")})
  })
  assert.equal(places.length, 12)
})

test("runs that share a runner and a promise each keep their store", async() => {
  const shared = deferred()
  const waiters = []
  const runner = runnerOf(pipeline()
    .do("shared promise", () => shared.promise)
    .do("after promise", check => check("promise")())
    .do("foreign thenable", () => ({then: resolve => waiters.push(resolve)}))
    .do("after thenable", check => check("thenable")()))
  const places = await inOwnStores((_, check) => runner.run(check), async() => {
    await flush()
    shared.resolve()
    await flush()
    waiters.forEach(resolve => resolve())
  })
  assert.deepEqual(places, ["promise", "thenable"])
})

test("the store survives backoffs and timeouts that share a host timer", async() => {
  const places = await inOwnStores((_, check) => {
    const op = (_, {attempt}) => check(`attempt ${attempt}`, attempt < 3 ? hang() : undefined)()
    return run(pipeline().do("step", op, {timeout: 2, retry: {retries: 2, delay: check("delay", 2), when: check("when", true)}}))
  })
  assert.deepEqual(places, ["attempt 1", "attempt 2", "attempt 3", "delay", "when"])
})

for(const [cause, settings] of [["another caller's release", {concurrency: 1}], ["a rate's timer", {rate: {limit: 1, interval: 2}}]]) {
  test(`work resumed by ${cause} keeps its own store`, async() => {
    const limiter = new Limiter(settings)
    const places = await inOwnStores(async(_, check) => {
      await run(pipeline().do("step", () => check("activity", turn())(), {limiter}))
      await pipe(pipeline().do("step", () => check("item", turn())()), range(2), {limiter})
    })
    assert.deepEqual(places, ["activity", "item"])
  })
}

test("work resumed by an outsider's resume keeps its own store", async() => {
  const limiter = new Limiter({concurrency: 3})
  limiter.pause()
  const places = await inOwnStores((_, check) => run(pipeline().do("step", check("step"), {limiter})), () => flush().then(() => limiter.resume()))
  assert.deepEqual(places, ["step"])
})

test("done and cleanup keep their store when an outsider aborts", async() => {
  const controller = new AbortController()
  const places = await inOwnStores((_, check) => {
    return runnerOf(pipeline().do("wait", hang).done(check("done"))).addCleanup(check("cleanup")).pipe([1], {signal: controller.signal})
  }, () => flush().then(() => controller.abort()))
  assert.deepEqual(places, ["cleanup", "done"])
})

test("a stream keeps the store of its caller, whoever consumes it", async() => {
  const places = await inOwnStores((_, check) => {
    const stream = runnerOf(pipeline().do("step", check("step"))).stream(range(10), {concurrency: 1})
    return storage.run("consumer", () => collect(stream))
  })
  assert.deepEqual(places, ["step"])
})

test("the store survives the turns that a long run gives the event loop", async() => {
  const places = await inOwnStores((_, check) => {
    let turned = false
    flush().then(() => { turned = true })
    return run(pipeline().do("spin", UNTIL, () => turned, noop).do("after", check("after")))
  })
  assert.deepEqual(places, ["after"])
})

// Each of these spins until a timer has fired. The step budget turns a starved event loop into a failure, not a hang.
for(const [what, spin] of Object.entries({
  "loop of sync steps": (step, signal) => run(pipeline().do("spin", WHILE, yes, step), 0, {signal}),
  "loop of async steps": (step, signal) => run(pipeline().do("spin", WHILE, yes, async() => step()), 0, {signal}),
  "loop of empty builders": (step, signal) => run(pipeline().do("spin", UNTIL, step, pipeline()), 0, {signal}),
  "run of instant retries": (step, signal) => {
    return run(pipeline().do("spin", () => Promise.reject(), {retry: {retries: 2 ** 30, delay: 0, when: () => !step()}}), 0, {signal})
  },
  "stream": async(step, signal) => {
    for await (const _ of runnerOf(pipeline()).stream((function*() { for(;;) yield step() })(), {signal}))
      continue
  }
})) {
  test(`an endless ${what} can be aborted from a timer`, async() => {
    const controller = new AbortController()
    let steps = 0
    const step = () => {
      if(++steps === 1)
        setTimeout(() => controller.abort("from the timer"), 1)
      if(steps > 20_000_000)
        throw new Error("the event loop never turned")
    }
    assert.equal(await failure(spin(step, controller.signal)), "from the timer")
  })
}

for(const [what, start] of Object.entries({
  loop: step => run(pipeline().do("spin", WHILE, n => n < 20_000, n => { step(); return n + 1 }), 0),
  batch: step => pipe(pipeline().do("step", step), range(20_000))
})) {
  test(`a long ${what} lets the event loop turn about every 10 ms, without setTimeout`, async t => {
    const clock = fakeClock(t)
    let turns = 0
    let running = true
    const counting = (async() => {
      for(let last = 0; running; await turn()) {
        turns += clock.now > last ? 1 : 0
        last = clock.now
      }
    })()
    // The steps take 1250 ms of fake time in all. No fake timer ever fires, so a run that waited for one would hang.
    await start(() => clock.block(1 / 16))
    running = false
    await counting
    assert.ok(turns >= 50 && turns <= 250, `${turns} turns`)
  })
}

test("a long sync loop uses constant stack", async() => {
  assert.equal(await run(pipeline().do("loop", WHILE, n => n < 300_000, pipeline().do("add", n => n + 1)), 0), 300_000)
})

test("a long chain of thenables that call back at once uses constant stack", async() => {
  assert.equal(await run(pipeline().do("loop", WHILE, n => n < 50_000, n => ({then: resolve => resolve(n + 1)})), 0), 50_000)
})

test("large sync batches, SPLITs and limiter queues use constant stack", async() => {
  const items = range(30_000)
  const limiter = new Limiter({concurrency: 1})
  for(const start of [
    () => pipe(pipeline().do("step", noop), items, 1),
    () => run(pipeline().do("split", SPLIT, each, keepSettled, noop), items),
    () => pipe(pipeline().do("step", n => n === 0 ? turn() : undefined, {limiter}), items, Infinity)
  ])
    assert.deepEqual(values(await start()), items)
})

test("a pipeline of many activities uses constant stack", async() => {
  const builder = pipeline()
  for(const index of range(20_000))
    builder.do(`step ${index}`, n => n + 1)
  assert.equal(await run(builder, 0), 20_000)
})

for(const [how, wrap] of Object.entries({
  "nested builders": inner => pipeline().do("level", inner),
  "returned builders": inner => pipeline().do("level", () => inner),
  "builders with hooks and controls": inner => pipeline().withHooks({before$other: noop}).do("level", UNTIL, yes, inner, {timeout: 60_000, retry: 0}),
  "SPLITs": inner => pipeline().do("level", SPLIT, n => [n], (_, settled) => values(settled)[0], inner)
})) {
  test(`${how} run 256 deep, and fail with TOO_DEEP at 257`, async() => {
    const nest = depth => range(depth).reduce(wrap, pipeline().do("leaf", async() => "reached"))
    assert.equal(await run(nest(256)), "reached")
    await assert.rejects(run(nest(257)), {code: "TOO_DEEP"})
  })
}

test("endless recursion fails with TOO_DEEP, runs done, and harms no later run", async t => {
  const done = t.mock.fn()
  const builder = pipeline().do("count down", n => n - 1).done(done)
  const runner = runnerOf(builder.do("again", IF, n => n !== 0, builder))
  await assert.rejects(runner.run(-1), {code: "TOO_DEEP"})
  assert.equal(done.mock.callCount(), 1)
  assert.equal(await runner.run(100), 0)
})

test("actions that nest fresh actions without end fail with TOO_DEEP", async() => {
  const endless = () => new ActionBuilder({setup: builder => builder.do("again", endless)})
  await assert.rejects(run(endless()), {code: "TOO_DEEP"})
})

test("a failure leaves no timer behind", async t => {
  const clock = fakeClock(t)
  await failure(run(pipeline().withHooks({before$step: turn}).do("step", () => turn().then(failing("no")), {timeout: 60_000})))
  await flush()
  assert.equal(clock.timers, 0)
})

test("after runs that used every control, nothing keeps the process alive", async() => {
  const left = await inChild(async() => {
    const {ACTIVITY, ActionBuilder, ActionRunner, Limiter} = await import("actioneer-wasm")
    const HOUR = 3_600_000
    const turn = () => new Promise(resolve => setImmediate(resolve))
    const runner = define => new ActionRunner(define(new ActionBuilder()))
    const controller = new AbortController()
    const {signal} = controller
    const limiter = new Limiter({rate: {limit: 1, interval: HOUR}})
    const cancelled = Promise.allSettled([
      runner(b => b.do("backoff", () => Promise.reject(), {retry: {retries: 1, delay: () => HOUR}})).run(1, {signal}),
      runner(b => b.do("queued", () => {}, {limiter})).pipe([1, 2], {signal}),
      runner(b => b.do("spin", ACTIVITY.WHILE, () => true, () => {})).run(1, {signal})
    ])
    await runner(b => b.withHooks({before$step: turn}, {hookTimeout: HOUR}).do("step", turn, {timeout: HOUR})).run()
    controller.abort()
    await cancelled
    await turn()
    await turn()
    return process.getActiveResourcesInfo().filter(name => /Timeout|Immediate|MessagePort/.test(name))
  })
  assert.deepEqual(left, [])
})

test("the process stays alive through a backoff, a rate's wait, a timeout and a long loop", async() => {
  const log = await inChild(async() => {
    const {ACTIVITY, ActionBuilder, ActionRunner, Limiter} = await import("actioneer-wasm")
    const runner = (...args) => new ActionRunner(new ActionBuilder().do("step", ...args))
    const limiter = new Limiter({rate: {limit: 1, interval: 30}})
    const end = {}
    return [
      await runner((_, {attempt}) => attempt < 2 ? Promise.reject() : "retried", {retry: {retries: 1, delay: 30}}).run(),
      (await runner(() => "served", {limiter}).pipe([1, 2]))[1].value,
      await runner(() => new Promise(() => {}), {timeout: 30}).run().catch(error => error.code),
      await runner(ACTIVITY.UNTIL, () => performance.now() > (end.at ??= performance.now() + 40), () => "spun").run()
    ]
  })
  assert.deepEqual(log, ["retried", "served", "TIMEOUT", "spun"])
})
