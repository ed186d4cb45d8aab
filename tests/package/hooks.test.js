import assert from "node:assert/strict"
import {test} from "node:test"
import {ACTIVITY, ActionBuilder, ActionHooks, Sass} from "actioneer-wasm"
import {fakeClock} from "./support/clock.js"
import {
  collect, each, failing, failure, flush, hang, keepSettled, logging, no, noop, pipe, pipeline, run, runnerOf, saying,
  statuses, throwing, turn, values, watch, yes
} from "./support/helpers.js"

const {WHILE, SPLIT, IF} = ACTIVITY
const CONFIGURED = {message: "Hooks have already been configured."}

/** Hooks that log around the activity "step". */
const around = (log, label) => ({
  before$step: logging(log, `${label} before`),
  after$step: logging(log, `${label} after`)
})

/** Hooks that log each batch. */
const batches = log => ({
  setup: items => { log.push(["setup", items]) },
  cleanup: items => { log.push(["cleanup", items]) }
})

test("before$ gets the context, and after$ the context and the result", async() => {
  const log = []
  const hooks = {before$step: (...args) => log.push(args), after$step: (...args) => log.push(args)}
  await run(pipeline().withHooks(hooks).do("step", () => "result"), "context")
  assert.deepEqual(log, [["context"], ["context", "result"]])
})

test("after$ gets the kept context as the result when the operation returns nothing", async() => {
  let seen
  await run(pipeline().withHooks({after$step(...args) { seen = args }}).do("step", noop), "context")
  assert.deepEqual(seen, ["context", "context"])
})

test("hooks may be inherited methods or fields, and this is the hooks object", async() => {
  const selves = []
  class Base {
    before$step() { selves.push(this) }
    setup() { selves.push(this) }
  }
  class Hooks extends Base {
    after$step = function() { selves.push(this) }
    cleanup = function() { selves.push(this) }
  }
  const hooks = new Hooks()
  await pipe(pipeline().withHooks(hooks).do("step", noop), [1])
  assert.deepEqual(selves.map(self => self === hooks), [true, true, true, true])
})

test("async hooks are awaited", async() => {
  const log = []
  const later = entry => () => turn().then(logging(log, entry))
  const hooks = {before$step: later("before"), after$step: later("after")}
  await run(pipeline().withHooks(hooks).do("step", logging(log, "step")).do("next", logging(log, "next")))
  assert.deepEqual(log, ["before", "step", "after", "next"])
})

test("what a hook returns is ignored", async() => {
  const hooks = {before$step: () => 100, after$step: async() => pipeline().do("never", () => 200)}
  assert.equal(await run(pipeline().withHooks(hooks).do("step", n => n + 1), 1), 2)
})

test("a class is constructed once, with the builder's debug", async() => {
  const made = []
  const debug = () => {}
  class Hooks {
    constructor(config) { made.push(config) }
    before$step(log) { log.push("before") }
  }
  const builder = new ActionBuilder(null, {debug}).withHooks(Hooks).do("step", noop)
  assert.deepEqual(await Promise.all([run(builder, []), run(builder, [])]), [["before"], ["before"]])
  await pipe(builder, [[], []])
  await builder.build()
  assert.deepEqual(made, [{debug}])
})

test("a class gets a callable debug even when the builder has none", async() => {
  let type
  await run(pipeline().withHooks(class { constructor({debug}) { type = typeof debug } }))
  assert.equal(type, "function")
})

test("an ActionHooks is accepted", async() => {
  const log = []
  await run(pipeline().withHooks(new ActionHooks({hooks: around(log, "hook")})).do("step", noop))
  assert.deepEqual(log, ["hook before", "hook after"])
})

test("hooks chosen inside setup take effect", async() => {
  const log = []
  await pipe(new ActionBuilder({setup: builder => builder.withHooks({...batches(log), ...around(log, "hook")}).do("step", noop)}), [1])
  assert.deepEqual(log, [["setup", [1]], "hook before", "hook after", ["cleanup", [1]]])
})

test("a second, different choice of hooks throws", () => {
  assert.throws(() => pipeline().withHooks({}).withHooks({}), CONFIGURED)
  assert.throws(() => pipeline().withHooks({}).withHooksFile("hooks.js", "Hooks"), CONFIGURED)
  assert.throws(() => pipeline().withHooksFile("hooks.js", "Hooks").withHooks({}), CONFIGURED)
  assert.throws(() => pipeline().withHooksFile("hooks.js", "Hooks").withHooksFile("other.js", "Hooks"), CONFIGURED)
})

test("the same hooks again, null and undefined do nothing", async() => {
  const log = []
  const hooks = around(log, "hook")
  const builder = pipeline().withHooks(null).withHooks(hooks).withHooks(hooks).withHooks(null).withHooks(undefined)
  assert.equal(builder.hooks, hooks)
  await run(builder.do("step", noop))
  assert.deepEqual(log, ["hook before", "hook after"])
})

test("hooks run around each loop turn", async() => {
  const log = []
  const hooks = {before$step: n => log.push(`before ${n}`), after$step: (n, result) => log.push(`after ${n} ${result}`)}
  await run(pipeline().withHooks(hooks).do("step", WHILE, n => n < 2, n => n + 1), 0)
  assert.deepEqual(log, ["before 0", "after 0 1", "before 1", "after 1 2"])
})

for(const [form, op] of [["function", n => n * 10], ["builder", pipeline().do("inner", n => n * 10)]]) {
  test(`hooks run around each ${form} branch`, async() => {
    const log = []
    const hooks = {before$step: n => log.push(`before ${n}`), after$step: (n, result) => log.push(`after ${n} ${result}`)}
    await run(pipeline().withHooks(hooks).do("step", SPLIT, each, noop, op, {concurrency: 1}), [1, 2])
    assert.deepEqual(log, ["before 1", "after 1 10", "before 2", "after 2 20"])
  })
}

for(const [form, wrap] of [["nested", inner => inner], ["returned", inner => () => inner]]) {
  test(`hooks run around a ${form} builder`, async() => {
    const log = []
    const hooks = {before$step: n => log.push(`before ${n}`), after$step: (n, result) => log.push(`after ${n} ${result}`)}
    await run(pipeline().withHooks(hooks).do("step", wrap(pipeline().do("a", n => n + 1).do("b", n => n * 10))), 1)
    assert.deepEqual(log, ["before 1", "after 1 20"])
  })
}

test("no hook runs for an operation that does not", async() => {
  const log = []
  await run(pipeline().withHooks(around(log, "hook")).do("step", IF, no, noop))
  assert.deepEqual(log, [])
})

test("after$ is skipped on failure", async() => {
  const log = []
  await failure(run(pipeline().withHooks(around(log, "hook")).do("step", failing("no"))))
  assert.deepEqual(log, ["hook before"])
})

for(const [hook, ran] of [["before$step", []], ["after$step", ["step"]]]) {
  test(`a failing ${hook} fails the run with HOOK_FAILED`, async() => {
    const thrown = new Error("in hook")
    for(const fail of [throwing(thrown), () => Promise.reject(thrown)]) {
      const log = []
      const error = await failure(run(pipeline().withHooks({[hook]: fail}).do("step", logging(log, "step")).do("next", logging(log, "next"))))
      assert.ok(error instanceof Sass)
      assert.deepEqual([error.code, error.message, error.path], ["HOOK_FAILED", "in hook", ["step"]])
      assert.equal(error.cause, thrown)
      assert.deepEqual(log, ran)
    }
  })

  test(`a pending ${hook} fails the run after 1000 ms`, async t => {
    const clock = fakeClock(t)
    const view = watch(run(pipeline().withHooks({[hook]: hang}).do("step", noop)))
    await clock.advance(999)
    assert.equal(view.status, "pending")
    await clock.advance(1)
    assert.equal(view.reason.message, `Hook ${hook} execution exceeded timeout of 1000ms`)
    assert.equal(view.reason.code, "HOOK_TIMEOUT")
  })
}

test("a hook property that is no function is passed over", async() => {
  assert.deepEqual(values(await pipe(pipeline().withHooks({before$step: null, setup: undefined}).do("step", () => 1), [0])), [1])
})

test("every kind of nested builder inherits its parents' hooks", async() => {
  const log = []
  const inner = pipeline().do("step", noop)
  const builder = pipeline()
    .withHooks({before$step: logging(log, "before")})
    .do("deep", pipeline().do("deeper", inner))
    .do("if", IF, yes, inner)
    .do("returned", () => inner)
    .do("split", SPLIT, () => [1], noop, inner)
  await run(builder)
  assert.equal(log.length, 4)
})

test("a nested builder with hooks gets both, the outer ones outermost", async() => {
  const log = []
  const inner = pipeline().withHooks(around(log, "inner")).do("step", logging(log, "step"))
  const middle = pipeline().withHooks(around(log, "middle")).do("nested", inner)
  await run(pipeline().withHooks(around(log, "outer")).do("nested", middle))
  assert.deepEqual(log, ["outer before", "middle before", "inner before", "step", "inner after", "middle after", "outer after"])
})

test("a nested builder's hooks do not reach its parent", async() => {
  const log = []
  await run(pipeline().do("nested", pipeline().withHooks(around(log, "inner"))).do("step", noop))
  assert.deepEqual(log, [])
})

test("the same hooks object or class on parent and child runs once", async() => {
  class Hooks {
    before$step(log) { log.push("before") }
  }
  for(const hooks of [new Hooks(), Hooks])
    assert.deepEqual(await run(pipeline().withHooks(hooks).do("nested", pipeline().withHooks(hooks).do("step", noop)), []), ["before"])
})

test("hookTimeout changes the limit, as an option or on an ActionHooks", async t => {
  const clock = fakeClock(t)
  const hooks = {before$doWork: hang}
  for(const args of [[hooks, {hookTimeout: 50}], [new ActionHooks({hooks, hookTimeout: 50})]]) {
    const start = clock.now
    const result = clock.finish(run(pipeline().withHooks(...args).do("do work", noop)))
    await assert.rejects(result, {message: "Hook before$doWork execution exceeded timeout of 50ms"})
    assert.equal(clock.now - start, 50)
  }
})

test("a bad hookTimeout is refused by name", () => {
  for(const hookTimeout of [-1, NaN, "soon"])
    assert.throws(() => pipeline().withHooks({}, {hookTimeout}), saying("hookTimeout"))
})

test("each hook call has the whole timeout, and the operation has none", async t => {
  const clock = fakeClock(t)
  const hooks = {before$step: () => clock.sleep(900), after$step: () => clock.sleep(900)}
  assert.equal(await clock.finish(run(pipeline().withHooks(hooks).do("step", () => clock.sleep(5000)), "ok")), "ok")
  assert.equal(clock.now, 6800)
})

test("a hook that fails after its timeout disturbs nothing", async t => {
  const clock = fakeClock(t)
  const hooks = {before$step: n => n === 0 ? clock.sleep(1200).then(failing("late")) : undefined}
  const results = await clock.finish(pipe(pipeline().withHooks(hooks).do("step", () => clock.sleep(500)), [0, 1], 1))
  assert.deepEqual(statuses(results), ["rejected", "fulfilled"])
  assert.equal(clock.now, 1500)
})

test("no timer outlives its hook", async t => {
  const clock = fakeClock(t)
  watch(run(pipeline().withHooks({before$step: () => clock.sleep(10)}).do("step", hang)))
  await clock.advance(10)
  assert.equal(clock.timers, 0)
  await clock.finish(failure(run(pipeline().withHooks({after$step: () => clock.sleep(10).then(failing("no"))}).do("step", noop))))
  await flush()
  assert.equal(clock.timers, 0)
})

test("setup and cleanup run once around a pipe, with its items", async() => {
  const log = []
  await pipe(pipeline().withHooks(batches(log)).do("step", n => { log.push(n) }), [1, 2])
  assert.deepEqual(log, [["setup", [1, 2]], 1, 2, ["cleanup", [1, 2]]])
})

test("setup and cleanup run around a stream", async() => {
  const log = []
  await collect(runnerOf(pipeline().withHooks(batches(log)).do("step", n => { log.push(n) })).stream([1, 2]))
  assert.deepEqual(log, [["setup", [1, 2]], 1, 2, ["cleanup", [1, 2]]])
})

test("a plain run is no batch", async() => {
  const log = []
  await run(pipeline().withHooks(batches(log)).do("step", noop), [1])
  assert.deepEqual(log, [])
})

test("setup and cleanup have no timeout", async t => {
  const clock = fakeClock(t)
  const hooks = {setup: () => clock.sleep(5000), cleanup: () => clock.sleep(5000)}
  assert.deepEqual(values(await clock.finish(pipe(pipeline().withHooks(hooks, {hookTimeout: 10}), [1]))), [1])
  assert.equal(clock.now, 10_000)
})

test("a SPLIT over a builder is a batch, even an empty one", async() => {
  for(const parts of [[1, 2], []]) {
    const log = []
    const branch = pipeline().do("step", n => { log.push(n) })
    await run(pipeline().withHooks(batches(log)).do("split", SPLIT, () => parts, logging(log, "rejoin"), branch))
    assert.deepEqual(log, [["setup", parts], ...parts, ["cleanup", parts], "rejoin"])
    assert.equal(log[0][1], parts)
  }
})

test("a SPLIT over a function is no batch", async() => {
  const log = []
  await run(pipeline().withHooks(batches(log)).do("split", SPLIT, each, noop, noop), [1])
  assert.deepEqual(log, [])
})

test("a SPLIT inside a batch does not set the same hooks up again", async() => {
  const log = []
  const builder = pipeline().withHooks(batches(log)).do("rows", SPLIT, each, noop, pipeline().do("cells", SPLIT, each, noop, pipeline()))
  await pipe(builder, [[[1]]])
  assert.deepEqual(log.splice(0), [["setup", [[[1]]]], ["cleanup", [[[1]]]]])
  await run(builder, [[1]])
  assert.deepEqual(log, [["setup", [[1]]], ["cleanup", [[1]]]])
})

test("a SPLIT inside a batch sets up the hooks that only its builder has", async() => {
  const [outer, inner] = [[], []]
  await pipe(pipeline().withHooks(batches(outer)).do("split", SPLIT, each, noop, pipeline().withHooks(batches(inner))), [[1], [2]], 1)
  assert.equal(outer.length, 2)
  assert.deepEqual(inner, [["setup", [1]], ["cleanup", [1]], ["setup", [2]], ["cleanup", [2]]])
})

test("a batch in progress does not excuse a separate run from its SPLIT's setup", async() => {
  const log = []
  const runner = runnerOf(pipeline().withHooks(batches(log)).do("hold", IF, ctx => ctx === "hold", hang).do("split", SPLIT, each, noop, pipeline()))
  watch(runner.pipe(["hold"]))
  await flush()
  await runner.run([1])
  assert.deepEqual(log, [["setup", ["hold"]], ["setup", [1]], ["cleanup", [1]]])
})

test("a failing setup fails a SPLIT before any branch starts", async() => {
  const log = []
  const branch = pipeline().withHooks({setup: failing("no database")}).do("step", logging(log, "step"))
  await assert.rejects(run(pipeline().do("split", SPLIT, each, keepSettled, branch), [1]), saying("no database"))
  assert.deepEqual(log, [])
})

test("a failing cleanup fails a SPLIT", async() => {
  const branch = pipeline().withHooks({cleanup: failing("still open")})
  await assert.rejects(run(pipeline().do("split", SPLIT, each, keepSettled, branch), [1]), saying("still open"))
})
