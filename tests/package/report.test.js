import assert from "node:assert/strict"
import {test} from "node:test"
import {format} from "node:util"
import {Piper} from "actioneer-wasm"
import {failure, noop, pipeline, range, run, throwing} from "./support/helpers.js"

function linesOf(t, error, withStack) {
  const {mock} = t.mock.method(console, "error", noop)
  error.report(withStack)
  mock.restore()
  return format(...mock.calls[0].arguments).split("\n")
}

const reportFor = async(t, thrown, name = "save") => linesOf(t, await failure(run(pipeline().do(name, throwing(thrown)))))

test("a report shows causes and the errors inside them, each under its owner", async t => {
  const refused = ["::1", "127.0.0.1"].map(host => Object.assign(new Error(`connect ${host}`), {code: "ECONNREFUSED"}))
  assert.deepEqual(await reportFor(t, new TypeError("fetch failed", {cause: new AggregateError([...refused, "a string", {status: 500}], "no address")})), [
    "Sass [ACTIVITY_FAILED]: fetch failed",
    "  in activity 'save'",
    "  caused by AggregateError: no address",
    "    Error [ECONNREFUSED]: connect ::1",
    "    Error [ECONNREFUSED]: connect 127.0.0.1",
    "    a string",
    "    {\"status\":500}"
  ])
})

test("a Tantrum's report reaches into each of its errors, and gives their stacks if asked", async t => {
  const innermost = (function culprit() { return new Error("locked") })()
  const error = await failure(new Piper().addCleanup(throwing(new AggregateError([new Error("not closed", {cause: innermost})], "files"))).pipe([]))
  assert.deepEqual(linesOf(t, error).slice(1), [
    "  Sass [HOOK_FAILED]: files", "    in the cleanup", "    Error: not closed", "      caused by Error: locked"
  ])
  assert.match(linesOf(t, error, true).join("\n"), /culprit/)
})

test("both errors of a failed disposal are shown", async t => {
  const thrown = Object.assign(new Error("disposal"), {name: "SuppressedError", error: new Error("close"), suppressed: new Error("write")})
  assert.deepEqual((await reportFor(t, thrown)).slice(2), ["  Error: close", "  Error: write"])
})

test("a cycle is shown once", async t => {
  const outer = new AggregateError([], "outer")
  outer.errors.push(new Error("inner", {cause: outer}))
  assert.deepEqual((await reportFor(t, outer)).slice(2), ["  Error: inner", "    caused by AggregateError: outer (shown above)"])
})

test("endless causes, getters that throw and very many errors do not break it", async t => {
  const endless = () => ({message: "again", get cause() { return endless() }})
  assert.match((await reportFor(t, endless())).at(-1), /and deeper ones/)
  const hostile = new Proxy({}, {get: throwing(new Error("no"))})
  assert.deepEqual((await reportFor(t, new AggregateError([hostile, new Error("after")]))).slice(2), [
    "  A value that cannot be shown was thrown.", "  Error: after"
  ])
  assert.equal((await reportFor(t, new AggregateError(range(200_000)))).length, 200_002)
})

test("control characters stay text, and further lines stay under their error", async t => {
  assert.deepEqual(await reportFor(t, new Error("100%s é\x1b[2J\r\nsecond\r\x9b\u202e"), "a\nb\x07"), [
    "Sass [ACTIVITY_FAILED]: 100%s é\\u001b[2J",
    "  second\\u000d\\u009b\\u202e",
    "  in activity 'a\\u000ab\\u0007'"
  ])
})
