import assert from "node:assert/strict"
import {test} from "node:test"
import {ACTIVITY, Sass} from "actioneer-wasm"
import {
  Gates, Gauge, each, failing, failure, flush, fulfilled, keepSettled, logging, noop, pipe, pipeline, range, run, saying,
  statuses, values, watch
} from "./support/helpers.js"

const {SPLIT} = ACTIVITY
const split = (op, options = {}) => pipeline().do("fan out", SPLIT, each, keepSettled, op, options)
const FORMS = {"a function": op => op, "a nested builder": op => pipeline().do("branch", op)}

test("the rejoiner gets the original context and the results, and its result goes on", async t => {
  const original = {parts: [1, 2]}
  const rejoiner = t.mock.fn(async() => "joined")
  const builder = pipeline().do("split", SPLIT, async ctx => ctx.parts, rejoiner, n => n * 2).do("next", text => `${text}!`)
  assert.equal(await run(builder, original), "joined!")
  const [call] = rejoiner.mock.calls
  assert.equal(call.arguments[0], original)
  assert.deepEqual(call.arguments[1], [fulfilled(2), fulfilled(4)])
})

test("a splitter that gives no array fails, naming the activity", async() => {
  for(const result of [undefined, null, "ab", 2, new Set([1]), {length: 1, 0: 1}]) {
    const log = []
    const builder = pipeline().do("fan out", SPLIT, () => result, logging(log, "rejoin"), logging(log, "branch"))
    await assert.rejects(run(builder, [1]), saying("fan out"))
    assert.deepEqual(log, [])
  }
})

test("a failing splitter or rejoiner fails the activity", async() => {
  for(const [splitter, rejoiner] of [[failing("broken"), noop], [each, async() => failing("broken")()]]) {
    const builder = pipeline().do("split", SPLIT, splitter, rejoiner, noop)
    await assert.rejects(run(builder, [1]), {message: "broken", code: "ACTIVITY_FAILED", path: ["split"]})
  }
})

test("function branches all start at once, in index order", async() => {
  const gates = new Gates()
  const result = run(split(gates.wait), range(50))
  await flush()
  assert.deepEqual(gates.started, range(50))
  await gates.openAll()
  assert.deepEqual(values(await result), range(50))
})

test("builder branches start ten at a time, in index order", async() => {
  const gates = new Gates()
  const result = run(split(pipeline().do("wait", gates.wait)), range(15))
  await flush()
  assert.deepEqual(gates.started, range(10))
  await gates.open(7)
  assert.deepEqual(gates.started, range(11))
  await gates.openAll()
  assert.deepEqual(values(await result), range(15))
})

for(const [form, wrap] of Object.entries(FORMS)) {
  test(`over ${form}, results are in input order whatever order they finish in`, async() => {
    const gates = new Gates()
    const view = watch(run(split(wrap(gates.wait)), ["a", "b", "c"]))
    await flush()
    await gates.open("c")
    await gates.open("a")
    assert.equal(view.status, "pending")
    await gates.open("b")
    assert.deepEqual(view.value, ["a", "b", "c"].map(fulfilled))
  })

  test(`over ${form}, one branch failing does not stop the others`, async() => {
    const gates = new Gates()
    const thrown = new Error("first branch")
    const result = run(split(wrap(gates.wait), {concurrency: 2}), range(3))
    await flush()
    await gates.fail(0, thrown)
    assert.equal(gates.signals.get(1).aborted, false)
    await gates.openAll()
    const [first, ...rest] = await result
    assert.deepEqual(Object.keys(first), ["status", "reason"])
    assert.equal(first.status, "rejected")
    assert.ok(first.reason instanceof Sass)
    assert.equal(first.reason.cause, thrown)
    assert.deepEqual(rest, [fulfilled(1), fulfilled(2)])
  })

  test(`over ${form}, an empty array still reaches the rejoiner`, async() => {
    assert.deepEqual(await run(pipeline().do("split", SPLIT, () => [], keepSettled, wrap(noop)), "context"), [])
  })

  test(`over ${form}, a branch that ends as an Error is rejected with it`, async() => {
    const error = new Error("as a value")
    const [result] = await run(split(wrap(() => error)), [1])
    assert.equal(result.status, "rejected")
    assert.equal(result.reason, error)
  })

  test(`over ${form}, the concurrency option sets the branches at a time`, async() => {
    for(const [concurrency, peak] of [[1, 1], [3, 3], [15, 15], [Infinity, 20]]) {
      const gauge = new Gauge()
      assert.deepEqual(values(await run(split(wrap(gauge.work), {concurrency}), range(20))), range(20))
      assert.equal(gauge.peak, peak)
    }
  })
}

test("a bad concurrency option is refused by name", () => {
  for(const concurrency of [0, -1, NaN, "many", {}])
    assert.throws(() => split(noop, {concurrency}), saying("concurrency"))
})

test("a branch's failure has the whole path", async() => {
  const builder = pipeline().do("outer", split(pipeline().do("inner", failing("deep"))))
  const [{reason}] = await run(builder, [1])
  assert.deepEqual(reason.path, ["outer", "fan out", "inner"])
})

test("a rejoiner may rethrow a branch's failure without wrapping it again", async() => {
  const thrown = new Error("branch")
  const builder = pipeline().do("split", SPLIT, each, (_, settled) => values(settled), () => { throw thrown })
  assert.equal((await failure(run(builder, [1]))).cause, thrown)
})

test("the splitter's array is left as it was", async() => {
  assert.deepEqual(values(await run(split(n => n * 2), Object.freeze([1, 2]))), [2, 4])
})

test("SPLITs nest", async() => {
  const sum = (_, settled) => values(settled).reduce((total, n) => total + n, 0)
  const row = pipeline().do("cells", SPLIT, each, sum, async n => n * n)
  assert.equal(await run(pipeline().do("rows", SPLIT, each, sum, row), [[1, 2], [], [3]]), 14)
})

test("branches do not wait for the batch slot that their parent holds", async() => {
  const gauge = new Gauge()
  const results = await pipe(split(pipeline().do("work", gauge.work)), [range(4), range(4)], 1)
  assert.deepEqual(statuses(values(results).flat()), Array(8).fill("fulfilled"))
  assert.equal(gauge.peak, 4)
})
