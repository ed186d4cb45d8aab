import assert from "node:assert/strict"
import {test} from "node:test"
import {format} from "node:util"
import {ACTIVITY, ActionBuilder, Piper, Sass, Tantrum} from "actioneer-wasm"
import {
  each, failing, failure, inChild, keepSettled, noop, pipe, pipeline, range, run, runnerOf, throwing, values, yes
} from "./support/helpers.js"

const {WHILE, SPLIT, IF} = ACTIVITY

/** A pipeline that runs `op` at the path alpha, beta, gamma. */
const deep = op => pipeline().do("alpha", pipeline().do("beta", WHILE, yes, pipeline().do("gamma", op)))

/** The activities of `deep`, in the order that `lines` first mention them. */
const mentioned = lines => [...new Set(lines.join("\n").match(/alpha|beta|gamma/g))]

const tantrum = () => failure(new Piper().addCleanup(failing("first cause")).addCleanup(failing("second cause")).pipe([]))

function printed(t, print) {
  const lines = []
  const mocks = ["log", "info", "warn", "error", "group", "groupEnd"].map(method => {
    return t.mock.method(console, method, (...args) => lines.push(format(...args)))
  })
  print()
  mocks.forEach(({mock}) => mock.restore())
  return lines.join("\n")
}

test("a failure is a Sass with the thrown error's message, and that error as its cause", async() => {
  const thrown = new TypeError("bad input")
  for(const op of [throwing(thrown), () => Promise.reject(thrown)]) {
    const error = await failure(run(pipeline().do("step", op)))
    assert.ok(error instanceof Sass)
    assert.ok(error instanceof Error)
    assert.deepEqual([error.name, error.message, error.code, error.path], ["Sass", "bad input", "ACTIVITY_FAILED", ["step"]])
    assert.equal(error.cause, thrown)
  }
})

test("any value can be thrown, and is kept as the cause", async() => {
  for(const thrown of ["text", undefined, null, 0, false, "", 1n, Symbol("odd"), {status: 500}, Object.create(null)]) {
    for(const op of [throwing(thrown), () => Promise.reject(thrown)]) {
      const [{status, reason}] = await pipe(pipeline().do("step", op), [1])
      assert.equal(status, "rejected")
      assert.ok(reason instanceof Sass)
      assert.ok("cause" in reason)
      assert.equal(reason.cause, thrown)
      assert.equal(typeof reason.message, "string")
    }
  }
})

test("a thrown string becomes the message", async() => {
  await assert.rejects(run(pipeline().do("step", throwing("just text"))), {message: "just text"})
})

test("a thrown value that cannot be inspected still only fails its item", async() => {
  const {proxy, revoke} = Proxy.revocable({}, {})
  revoke()
  for(const thrown of [proxy, {get message() { throw new Error("getter") }}, Object.freeze(new Error("frozen"))]) {
    const [bad, good] = await pipe(pipeline().do("step", IF, Boolean, throwing(thrown)), [1, 0], 1)
    assert.ok(bad.reason.cause === thrown)
    assert.equal(good.status, "fulfilled")
  }
})

test("a failure is wrapped once, however deep it started", async() => {
  const thrown = new Error("deep")
  const error = await failure(run(deep(throwing(thrown))))
  assert.equal(error.cause, thrown)
  assert.equal(error.message, "deep")
  assert.deepEqual(error.path, ["alpha", "beta", "gamma"])
})

test("a failure from a run inside an operation is not wrapped again", async() => {
  const thrown = new Error("inner")
  const error = await failure(run(pipeline().do("call", () => run(pipeline().do("fail", throwing(thrown))))))
  assert.equal(error.cause, thrown)
})

test("the path goes through returned builders and keeps symbols", async() => {
  const name = Symbol("inner")
  const error = await failure(run(pipeline().do("choose", () => pipeline().do(name, failing("no")))))
  assert.deepEqual(error.path, ["choose", name])
})

test("a failing predicate is a failure of its activity", async() => {
  await assert.rejects(run(pipeline().do("check", IF, failing("no"), noop)), {code: "ACTIVITY_FAILED", path: ["check"]})
})

test("items that throw one shared error each get their own path", async() => {
  const shared = throwing(new Error("shared"))
  const results = await pipe(pipeline().do("odd", IF, n => n % 2, shared).do("even", shared), range(3))
  assert.deepEqual(results.map(({reason}) => reason.path), [["even"], ["odd"], ["even"]])
})

test("trace is readable lines from outermost to innermost", async() => {
  const {trace} = await failure(run(deep(failing("deep"))))
  assert.ok(trace.every(line => typeof line === "string"))
  assert.deepEqual(mentioned(trace), ["alpha", "beta", "gamma"])
})

test("addTrace adds an outermost line", async() => {
  for(const error of [await failure(run(deep(failing("deep")))), await tantrum()]) {
    const before = [...error.trace]
    error.addTrace("loading the report")
    assert.deepEqual(error.trace, ["loading the report", ...before])
  }
})

test("report prints the message and the trace, and the stack only when asked", async t => {
  const error = await failure(run(deep(function culprit() { throw new Error("out of paper") })))
  const brief = printed(t, () => error.report())
  assert.match(brief, /out of paper/)
  assert.deepEqual(mentioned([brief]), ["alpha", "beta", "gamma"])
  assert.doesNotMatch(brief, /culprit/)
  assert.match(printed(t, () => error.report(true)), /culprit/)
})

test("an error with its own addTrace is given trace lines and rethrown as itself", async() => {
  class AppError extends Error {
    lines = []
    addTrace(line) { this.lines.unshift(line) }
  }
  const thrown = new AppError("mine")
  assert.equal(await failure(run(deep(throwing(thrown)))), thrown)
  assert.deepEqual(mentioned(thrown.lines), ["alpha", "beta", "gamma"])
})

test("such an error keeps its identity in a batch, a branch and done", async() => {
  const thrown = Object.assign(new Error("mine"), {addTrace: noop})
  let given
  const [item] = await pipe(pipeline().do("step", throwing(thrown)).done((_, error) => { given = error }), [1])
  const [branch] = await run(pipeline().do("split", SPLIT, each, keepSettled, throwing(thrown)), [1])
  for(const error of [item.reason, branch.reason, given])
    assert.equal(error, thrown)
})

test("an addTrace that throws does not hide the failure", async() => {
  const thrown = Object.assign(new Error("mine"), {addTrace: failing("in addTrace")})
  await assert.rejects(run(pipeline().do("step", throwing(thrown))), {message: "mine"})
})

test("misuse throws a Sass with code INVALID_ARGUMENT", () => {
  assert.throws(() => pipeline().do("step"), error => error instanceof Sass && error.code === "INVALID_ARGUMENT")
})

test("a Tantrum is an AggregateError that reports every cause", async t => {
  const error = await tantrum()
  assert.ok(error instanceof Tantrum)
  assert.ok(error instanceof AggregateError)
  assert.equal(error.name, "Tantrum")
  assert.match(printed(t, () => error.report()), /first cause[^]*second cause/)
})

test("no failure harms a later run", async() => {
  const overflow = () => overflow() + 1
  const runner = runnerOf(pipeline().do("nested", pipeline().do("call", op => op())))
  for(const op of [failing("sync"), async() => failing("async")(), throwing(undefined), overflow]) {
    await assert.rejects(runner.run(op), {code: "ACTIVITY_FAILED"})
    assert.equal(await runner.run(() => "fine"), "fine")
    assert.deepEqual(values(await runner.pipe([() => 1, async() => 2])), [1, 2])
  }
})

test("work that fails after it was given up on causes no unhandled rejection", async() => {
  const outcome = await inChild(async() => {
    const {ACTIVITY, ActionBuilder, ActionRunner} = await import("actioneer-wasm")
    const unhandled = []
    process.on("unhandledRejection", reason => unhandled.push(String(reason)))
    const rejecters = []
    const stall = () => new Promise((_, reject) => rejecters.push(reject))
    const turn = () => new Promise(resolve => setImmediate(resolve))
    const runner = define => new ActionRunner(define(new ActionBuilder()))
    const controller = new AbortController()
    const {signal} = controller
    const source = {[Symbol.asyncIterator]: () => ({next: stall})}
    const timed = Promise.allSettled([
      runner(b => b.do("step", stall, {timeout: 1})).run(),
      runner(b => b.withHooks({before$step: stall}, {hookTimeout: 1}).do("step", () => {})).run()
    ])
    const cancelled = Promise.allSettled([
      runner(b => b.do("step", stall)).run(1, {signal}),
      runner(b => b.do("step", ACTIVITY.IF, stall, () => {})).run(1, {signal}),
      runner(b => b.do("step", ACTIVITY.SPLIT, () => [1, 2], () => {}, stall)).run(1, {signal}),
      runner(b => b).stream(source, {signal})[Symbol.asyncIterator]().next()
    ])
    while(rejecters.length < 7)
      await turn()
    const results = await timed
    controller.abort()
    await turn()
    rejecters.forEach(reject => reject(new Error("late")))
    results.push(...await cancelled)
    await turn()
    return {unhandled, statuses: results.map(({status}) => status)}
  })
  assert.deepEqual(outcome, {unhandled: [], statuses: Array(6).fill("rejected")})
})

test("a Sass with no path, and a nested action's failing setup, get the path where they surface", async() => {
  const broken = new ActionBuilder({setup: throwing(new Error("in setup"))})
  for(const op of [throwing(new Sass("mine")), broken])
    assert.deepEqual((await failure(run(pipeline().do("outer", pipeline().do("inner", op))))).path, ["outer", "inner"])
})
