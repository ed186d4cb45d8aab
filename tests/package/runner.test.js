import assert from "node:assert/strict"
import {test} from "node:test"
import {ACTIVITY, ActionBuilder, ActionRunner, Piper} from "actioneer-wasm"
import {
  Gates, Gauge, collect, failing, flush, fulfilled, logging, noop, pipe, pipeline, range, run, runnerOf, saying, statuses,
  turn, values, watch
} from "./support/helpers.js"

const {IF} = ACTIVITY

test("ActionRunner extends Piper", () => {
  assert.ok(Object.prototype.isPrototypeOf.call(Piper.prototype, runnerOf(pipeline())))
})

test("a runner may be made without a builder", () => {
  for(const builder of [undefined, null])
    assert.equal(new ActionRunner(builder, {debug: noop}).toString(), "[object ActionRunner]")
})

test("anything else that is no builder is refused", async() => {
  for(const builder of [{}, "text", 42, noop, {build: noop}, await pipeline().build()])
    assert.throws(() => new ActionRunner(builder), {message: "ActionRunner takes an instance of an ActionBuilder"})
})

test("one runner serves many runs at once", async() => {
  const runner = runnerOf(pipeline().do("wait", n => n % 2 ? turn() : undefined).do("double", async n => n * 2))
  const [runs, batch] = await Promise.all([Promise.all(range(50).map(n => runner.run(n))), runner.pipe(range(50), 3)])
  assert.deepEqual(runs, range(50).map(n => n * 2))
  assert.deepEqual(values(batch), runs)
})

test("a runner can be used from inside its own operations", async() => {
  const runner = runnerOf(pipeline().do("fibonacci", IF, n => n > 1, async n => {
    const [a] = values(await runner.pipe([n - 1], 1))
    return a + await runner.run(n - 2)
  }))
  assert.equal(await runner.run(10), 55)
})

test("a runner can be used from inside its own predicates, hooks and done", async() => {
  const log = []
  const reenter = place => async ctx => {
    if(ctx === "outer")
      log.push(await runner.run(place))
  }
  const runner = runnerOf(pipeline()
    .withHooks({before$step: reenter("hook")})
    .do("if", IF, reenter("predicate"), noop)
    .do("step", noop)
    .done(reenter("done")))
  assert.equal(await runner.run("outer"), "outer")
  assert.deepEqual(log, ["predicate", "hook", "done"])
})

for(const [method, finish] of [["run", result => result], ["pipe", result => result], ["stream", collect]]) {
  test(`no user code runs before ${method} has returned`, async() => {
    const log = []
    class Hooks {
      constructor() { log.push("constructor") }
      setup() { log.push("hooks") }
    }
    const action = {setup: builder => { log.push("setup"); builder.do("step", logging(log, "step")) }}
    const runner = runnerOf(new ActionBuilder(action).withHooks(Hooks)).addSetup(logging(log, "added"))
    for(const pass of ["first", "warm"]) {
      const result = runner[method]([1])
      assert.deepEqual(log, [], pass)
      await finish(result)
      assert.ok(log.splice(0).includes("step"))
    }
  })
}

test("bad options reject, naming the option, and start nothing", async() => {
  const log = []
  const runner = runnerOf(pipeline().do("step", logging(log, "step"))).addSetup(logging(log, "setup"))
  const bad = {signal: {}, limiter: {}, concurrency: 0, onProgress: "text", stopOnError: "yes", concurency: 2}
  for(const [key, value] of Object.entries(bad)) {
    await assert.rejects(runner.pipe([1], {[key]: value}), saying(key))
    await assert.rejects(collect(runner.stream([1], {[key]: value})), saying(key))
  }
  await assert.rejects(runner.run(1, {signal: new AbortController()}), saying("signal"))
  await assert.rejects(runner.run(1, {singal: null}), saying("singal"))
  assert.deepEqual(log, [])
})

test("pipe gives exactly the keys that Promise.allSettled gives", async() => {
  const [good, bad] = await pipe(pipeline().do("fail", IF, Boolean, failing("no")), [undefined, 1])
  assert.deepEqual([good, bad], await Promise.allSettled([undefined, Promise.reject(bad.reason)]))
  assert.deepEqual([Reflect.ownKeys(good), Reflect.ownKeys(bad)], [["status", "value"], ["status", "reason"]])
})

test("pipe of nothing gives nothing", async() => {
  assert.deepEqual(await pipe(pipeline().do("fail", failing("no")), []), [])
})

test("a non-array is one item", async() => {
  for(const item of ["text", 0, null, undefined, {length: 2}, new Set([1, 2])])
    assert.deepEqual(await pipe(pipeline(), item), [fulfilled(item)])
})

test("a hole in the array is an undefined item", async() => {
  assert.deepEqual(await pipe(pipeline(), Array(2)), [fulfilled(undefined), fulfilled(undefined)])
})

test("pipe leaves the caller's array alone", async() => {
  const items = [1, 2]
  assert.deepEqual(values(await pipe(pipeline().do("double", n => n * 2), items)), [2, 4])
  assert.deepEqual(items, [1, 2])
})

test("items start in order, a free slot is refilled at once, and results keep input order", async() => {
  const gates = new Gates()
  const result = pipe(pipeline().do("wait", gates.wait), range(5), 2)
  await flush()
  assert.deepEqual(gates.started, [0, 1])
  await gates.open(1)
  assert.deepEqual(gates.started, [0, 1, 2])
  await gates.fail(2, new Error("no"))
  assert.deepEqual(gates.started, [0, 1, 2, 3])
  await gates.open(3)
  await gates.open(4)
  await gates.open(0)
  assert.deepEqual((await result).map(({value, reason}) => value ?? reason.message), [0, 1, "no", 3, 4])
})

test("an item whose final value is an Error is rejected with it", async() => {
  const error = new RangeError("as a value")
  for(const builder of [pipeline().do("step", () => error), pipeline().done(() => error)]) {
    const [result] = await pipe(builder, [1])
    assert.equal(result.status, "rejected")
    assert.equal(result.reason, error)
  }
})

test("an Error is an ordinary context until the end of an item, and for run", async() => {
  const error = new Error("as a value")
  assert.deepEqual(await pipe(pipeline().do("make", () => error).do("read", ({message}) => message), [1]), [fulfilled("as a value")])
  assert.equal(await run(pipeline().do("make", () => error)), error)
})

for(const [concurrency, peak] of [[undefined, 10], [1, 1], [4, 4], [2.1, 3], [0.5, 1], ["3", 3], ["2.5", 3], [2 ** 32, 25], [Infinity, 25], ["Infinity", 25]]) {
  test(`concurrency ${typeof concurrency === "string" ? `"${concurrency}"` : concurrency} runs ${peak} of 25 at a time`, async() => {
    for(const argument of [concurrency, {concurrency}]) {
      const gauge = new Gauge()
      assert.deepEqual(values(await pipe(pipeline().do("work", gauge.work), range(25), argument)), range(25))
      assert.equal(gauge.peak, peak)
    }
  })
}

test("any other concurrency is refused", async() => {
  for(const concurrency of [0, -1, -Infinity, NaN, "", " ", "0", "-2", "four", "4x", true, 2n, noop, [2]])
    await assert.rejects(pipe(pipeline(), [1], concurrency), {code: "INVALID_ARGUMENT", message: /concurrency/}, String(concurrency))
})

test("onProgress counts each item as it settles", async() => {
  const gates = new Gates()
  const reports = []
  const result = pipe(pipeline().do("wait", gates.wait), range(3), {onProgress: report => reports.push(report)})
  await flush()
  assert.deepEqual(reports, [])
  await gates.open(2)
  assert.equal(reports.length, 1)
  await gates.fail(0, new Error("no"))
  await gates.open(1)
  await result
  assert.deepEqual(reports, [
    {total: 3, fulfilled: 1, rejected: 0}, {total: 3, fulfilled: 1, rejected: 1}, {total: 3, fulfilled: 2, rejected: 1}
  ])
})

test("onProgress counts an Error value as rejected", async() => {
  const reports = []
  await pipe(pipeline(), [new Error("as a value")], {onProgress: report => reports.push(report)})
  assert.deepEqual(reports, [{total: 1, fulfilled: 0, rejected: 1}])
})

test("onProgress hears nothing of items that never started", async() => {
  const reports = []
  await pipe(pipeline().do("fail", failing("no")), range(3), {concurrency: 1, stopOnError: true, onProgress: report => reports.push(report)})
  assert.deepEqual(reports, [{total: 3, fulfilled: 0, rejected: 1}])
})

test("an onProgress that throws or rejects is reported and changes no result", async t => {
  const reported = t.mock.method(console, "error", noop)
  const thrown = new Error("in onProgress")
  for(const onProgress of [() => { throw thrown }, () => Promise.reject(thrown)])
    assert.deepEqual(values(await pipe(pipeline(), [1, 2], {onProgress})), [1, 2])
  await flush()
  assert.deepEqual(reported.mock.calls.map(call => call.arguments.includes(thrown)), [true, true, true, true])
})

test("stopOnError lets running items finish, starts no more, and runs cleanup", async() => {
  const gates = new Gates()
  const log = []
  const runner = runnerOf(pipeline().do("wait", gates.wait)).addCleanup(logging(log, "cleanup"))
  const view = watch(runner.pipe(range(4), {concurrency: 2, stopOnError: true}))
  await flush()
  await gates.fail(1, new Error("no"))
  assert.equal(view.status, "pending")
  assert.equal(gates.signals.get(0).aborted, false)
  await gates.open(0)
  assert.deepEqual(gates.started, [0, 1])
  assert.deepEqual(view.value.map(({reason}) => reason?.code), [undefined, "ACTIVITY_FAILED", "ABORTED", "ABORTED"])
  assert.deepEqual(log, ["cleanup"])
})

test("stopOnError emits aborted once, with the first failure", async() => {
  const heard = []
  const runner = runnerOf(pipeline().do("fail", n => turn().then(failing(`item ${n}`))))
  runner.on("aborted", reason => heard.push(reason))
  const results = await runner.pipe(range(3), {concurrency: 2, stopOnError: true})
  assert.equal(heard.length, 1)
  assert.equal(heard[0], results[0].reason)
})

test("stopOnError stops only its own batch", async() => {
  const runner = runnerOf(pipeline().do("wait", turn).do("fail", IF, n => n < 0, failing("no")))
  const [stopped, other] = await Promise.all([runner.pipe([-1, 1], {concurrency: 1, stopOnError: true}), runner.pipe(range(4), 1)])
  assert.deepEqual(statuses(stopped), ["rejected", "rejected"])
  assert.deepEqual(values(other), range(4))
})

test("an action can stop the batch by emitting abort", async() => {
  const runner = runnerOf(new ActionBuilder({
    setup: builder => builder.do("check", IF, n => n === 1, function() { this.emit("abort", "enough") }).do("double", n => n * 2)
  }))
  const results = await runner.pipe(range(4), 1)
  assert.deepEqual(results.map(({value, reason}) => value ?? reason.code), [0, 2, "ABORTED", "ABORTED"])
  assert.equal(runner.reason, "enough")
})

test("added steps follow the pipeline and its done, in a batch only", async() => {
  const runner = runnerOf(pipeline().do("step", text => `${text} step`).done(text => `${text} done`))
    .addStep(text => `${text} added`, {name: "added"})
  assert.deepEqual(await runner.pipe(["item"]), [fulfilled("item step done added")])
  assert.deepEqual(values(await collect(runner.stream(["item"]))), ["item step done added"])
  assert.equal(await runner.run("item"), "item step done")
})

test("added steps are skipped for an item that failed", async() => {
  const log = []
  const results = await runnerOf(pipeline().do("fail", failing("no"))).addStep(logging(log, "added"), {name: "added"}).pipe([1])
  assert.deepEqual([statuses(results), log], [["rejected"], []])
})

test("added setups and cleanups run after the hooks' own", async() => {
  const log = []
  await runnerOf(pipeline().withHooks({setup: logging(log, "hooks setup"), cleanup: logging(log, "hooks cleanup")}))
    .addSetup(logging(log, "added setup"))
    .addCleanup(logging(log, "added cleanup"))
    .pipe([1])
  assert.deepEqual(log, ["hooks setup", "added setup", "hooks cleanup", "added cleanup"])
})

test("when an added setup fails, the hooks are still cleaned up", async() => {
  const log = []
  const runner = runnerOf(pipeline().withHooks({setup: noop, cleanup: logging(log, "hooks cleanup")})).addSetup(failing("no"))
  await assert.rejects(runner.pipe([1]), saying("no"))
  assert.deepEqual(log, ["hooks cleanup"])
})

test("when the hooks' setup fails, no later setup and no cleanup runs", async() => {
  const log = []
  const runner = runnerOf(pipeline().withHooks({setup: failing("no database"), cleanup: logging(log, "hooks cleanup")}))
    .addSetup(logging(log, "added setup"))
    .addCleanup(logging(log, "added cleanup"))
  await assert.rejects(runner.pipe([1]), saying("no database"))
  assert.deepEqual(log, [])
})
