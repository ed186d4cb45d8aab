import assert from "node:assert/strict"
import {test} from "node:test"
import {ACTIVITY, Sass, Tantrum} from "actioneer-wasm"
import {
  deferred, each, failing, failure, flush, keepSettled, logging, noop, pipe, pipeline, run, statuses, throwing, values,
  watch, yes
} from "./support/helpers.js"

const {WHILE, UNTIL, SPLIT, IF} = ACTIVITY

test("done runs once, after the last activity, wherever it was declared", async() => {
  const log = []
  await run(pipeline().do("a", logging(log, "a")).done(logging(log, "done")).do("b", logging(log, "b")))
  assert.deepEqual(log, ["a", "b", "done"])
})

test("on success done gets the final context and no error", async() => {
  const builder = pipeline().do("add", n => n + 1).done(async(context, error) => ({context, error}))
  assert.deepEqual(await run(builder, 1), {context: 2, error: undefined})
})

test("on failure done gets the latest context and the error", async t => {
  const done = t.mock.fn()
  const error = await failure(run(pipeline().do("add", n => n + 1).do("fail", failing("no")).do("never", () => 99).done(done), 1))
  assert.equal(done.mock.callCount(), 1)
  assert.equal(done.mock.calls[0].arguments[0], 2)
  assert.equal(done.mock.calls[0].arguments[1], error)
})

test("the latest context includes progress made in nested builders and loops", async() => {
  let latest
  const body = pipeline().do("add", n => n + 1).do("fail", IF, n => n === 3, failing("no"))
  await failure(run(pipeline().do("loop", WHILE, yes, pipeline().do("nested", body)).done(n => { latest = n }), 0))
  assert.equal(latest, 3)
})

test("after a failing rejoiner done gets the context that was split", async() => {
  let latest
  await failure(run(pipeline().do("split", SPLIT, () => [1], failing("no"), () => 2).done(ctx => { latest = ctx }), "whole"))
  assert.equal(latest, "whole")
})

test("done runs after a failing predicate or hook", async() => {
  const log = []
  await failure(run(pipeline().do("if", IF, failing("no"), noop).done(logging(log, "predicate"))))
  await failure(run(pipeline().withHooks({before$step: failing("no")}).do("step", noop).done(logging(log, "hook"))))
  assert.deepEqual(log, ["predicate", "hook"])
})

test("done cannot swallow the failure", async() => {
  await assert.rejects(run(pipeline().do("fail", failing("no")).done(() => "recovered")), {message: "no"})
})

test("a failed run waits for an async done", async() => {
  const closed = deferred()
  const view = watch(run(pipeline().do("fail", failing("no")).done(() => closed.promise)))
  await flush()
  assert.equal(view.status, "pending")
  closed.resolve()
  await flush()
  assert.equal(view.status, "rejected")
})

test("a failing done fails a run that had succeeded, and is not called again", async t => {
  const thrown = new Error("in done")
  const done = t.mock.fn(throwing(thrown))
  const error = await failure(run(pipeline().do("step", noop).done(done)))
  assert.ok(error instanceof Sass)
  assert.equal(error.cause, thrown)
  assert.equal(done.mock.callCount(), 1)
})

test("when an activity and done both fail, a Tantrum holds both", async() => {
  const error = await failure(run(pipeline().do("fail", failing("first")).done(async() => failing("second")())))
  assert.ok(error instanceof Tantrum)
  assert.deepEqual(error.errors.map(({message}) => message), ["first", "second"])
})

test("done runs once for each item of a batch", async() => {
  const log = []
  const builder = pipeline().do("fail", IF, n => n === 2, failing("no")).done((n, error) => { log.push([n, error?.message]) })
  assert.deepEqual(statuses(await pipe(builder, [1, 2, 3], 1)), ["fulfilled", "rejected", "fulfilled"])
  assert.deepEqual(log, [[1, undefined], [2, "no"], [3, undefined]])
})

test("done runs for each SPLIT branch, failed or not, before the rejoiner", async() => {
  const log = []
  const branch = pipeline().do("fail", IF, n => n === 2, failing("no")).done((n, error) => {
    log.push([n, error?.message])
    return n * 10
  })
  const builder = pipeline().do("split", SPLIT, each, (_, settled) => {
    log.push("rejoin")
    return settled.map(result => result.value)
  }, branch, {concurrency: 1})
  assert.deepEqual(await run(builder, [1, 2]), [10, undefined])
  assert.deepEqual(log, [[1, undefined], [2, "no"], "rejoin"])
})

test("when a branch and its done both fail, the branch is rejected with a Tantrum", async() => {
  const branch = pipeline().do("fail", failing("first")).done(failing("second"))
  const [{reason}] = await run(pipeline().do("split", SPLIT, each, keepSettled, branch), [1])
  assert.ok(reason instanceof Tantrum)
  assert.deepEqual(reason.errors.map(({message}) => message), ["first", "second"])
})

test("done never runs for a builder nested in any other way", async() => {
  const log = []
  const nested = pipeline().do("add", n => n + 1).done(logging(log, "nested"))
  const builder = pipeline()
    .do("once", nested)
    .do("if", IF, yes, nested)
    .do("while", WHILE, n => n < 3, nested)
    .do("until", UNTIL, yes, nested)
    .do("returned", () => nested)
    .do("below a branch", SPLIT, n => [n], keepSettled, pipeline().do("deeper", nested))
    .done(logging(log, "outermost"))
  assert.deepEqual(values(await run(builder, 0)), [6])
  assert.deepEqual(log, ["outermost"])
})

test("a nested builder's done does not run on failure either", async() => {
  const log = []
  await failure(run(pipeline().do("nested", pipeline().do("fail", failing("no")).done(logging(log, "nested")))))
  assert.deepEqual(log, [])
})

test("a builder that holds itself runs done only for the outermost pass", async() => {
  const log = []
  const builder = pipeline().do("add", n => n + 1).done(n => { log.push(n) })
  await run(builder.do("again", IF, n => n < 4, builder), 0)
  assert.deepEqual(log, [4])
})
