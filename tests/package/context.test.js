import assert from "node:assert/strict"
import {test} from "node:test"
import {ACTIVITY, ActionBuilder} from "actioneer-wasm"
import {
  each, failure, flush, hang, keepSettled, no, noop, pipe, pipeline, run, runnerOf, turn, values, watch, yes
} from "./support/helpers.js"

const {WHILE, UNTIL, SPLIT, IF, BREAK, CONTINUE} = ACTIVITY

const cycle = {}
cycle.self = cycle
const ANY_VALUES = [
  undefined, null, 0, -0, NaN, "", "\ud800", false, 10n ** 30n, Symbol("context"),
  noop, cycle, new Map(), new Date(), new (class Point {})(), Object.create(null), Object.freeze([1])
]

test("any value passes through every mode by reference", async() => {
  for(const context of ANY_VALUES) {
    const seen = []
    const look = value => { seen.push(value) }
    const builder = pipeline()
      .do("once", look)
      .do("nested", pipeline().do("look", async value => look(value)))
      .do("if", IF, look, noop)
      .do("split", SPLIT, value => [value], look, look)
      .done(look)
    assert.equal(await run(builder, context), context)
    assert.equal(seen.length, 6)
    for(const value of seen)
      assert.equal(value, context)
  }
})

test("a batch keeps the identity of its items", async() => {
  const results = values(await pipe(pipeline().do("same", value => value), ANY_VALUES))
  ANY_VALUES.forEach((item, index) => assert.equal(results[index], item))
})

test("an empty pipeline returns its input", async() => {
  for(const context of ANY_VALUES)
    assert.equal(await run(pipeline(), context), context)
})

test("a result becomes the context, whether plain, promised or thenable", async() => {
  const builder = pipeline()
    .do("plain", text => `${text}a`)
    .do("promise", async text => `${text}b`)
    .do("thenable", text => ({then: resolve => setImmediate(resolve, `${text}c`)}))
    .do("callable thenable", text => Object.assign(() => {}, {then: resolve => resolve(`${text}d`)}))
  assert.equal(await run(builder, ""), "abcd")
})

for(const [name, returning] of Object.entries({
  "an operation": result => pipeline().do("step", () => result),
  "an async operation": result => pipeline().do("step", async() => result),
  "a rejoiner": result => pipeline().do("step", SPLIT, () => [1], () => result, noop),
  "done": result => pipeline().done(() => result)
})) {
  test(`undefined from ${name} keeps the context`, async() => {
    assert.equal(await run(returning(undefined), "kept"), "kept")
  })

  test(`null, 0, "" and false from ${name} replace the context`, async() => {
    for(const result of [null, 0, "", false])
      assert.equal(await run(returning(result), "replaced"), result)
  })
}

test("a thenable that calls back twice counts once", async() => {
  const builder = pipeline()
    .do("fickle", () => ({then(resolve, reject) { resolve(1); resolve(2); reject(new Error("late")) }}))
    .do("add", async n => n + 10)
  assert.deepEqual(values(await pipe(builder, [0, 0, 0], 1)), [11, 11, 11])
})

test("a thenable's second call cannot resume a later step", async() => {
  let again
  const builder = pipeline()
    .do("fickle", () => ({then(resolve) { again = resolve; resolve(1) }}))
    .do("wait", hang)
  const view = watch(run(builder))
  await flush()
  again(2)
  await flush()
  assert.equal(view.status, "pending")
})

test("a thenable that resolves to another thenable is followed", async() => {
  const builder = pipeline().do("chain", () => ({then: resolve => resolve(Promise.resolve(1))})).do("type", n => typeof n)
  assert.equal(await run(builder), "number")
})

test("a thenable that throws fails its activity", async() => {
  const thrown = new Error("bad thenable")
  for(const result of [{then() { throw thrown }}, {get then() { throw thrown }}]) {
    const error = await failure(run(pipeline().do("step", () => result)))
    assert.equal(error.cause, thrown)
    assert.deepEqual(error.path, ["step"])
  }
})

test("an object whose then is no function is a plain value", async() => {
  const result = {then: "later"}
  assert.equal(await run(pipeline().do("step", () => result)), result)
})

test("a predicate counts by truthiness, sync or async, and never becomes the context", async() => {
  const cases = [[1, "ran"], ["0", "ran"], [[], "ran"], [{}, "ran"], [0, "kept"], ["", "kept"], [null, "kept"], [undefined, "kept"], [NaN, "kept"]]
  for(const [answer, expected] of cases) {
    for(const predicate of [() => answer, async() => answer])
      assert.equal(await run(pipeline().do("maybe", IF, predicate, () => "ran"), "kept"), expected)
  }
})

test("every callback is called with this the action", async() => {
  const seen = new Map()
  const spy = (name, result) => function() {
    seen.set(name, this)
    return result
  }
  const action = {
    setup(builder) {
      const body = pipeline()
        .do("break", BREAK, spy("break", false))
        .do("continue", CONTINUE, spy("continue", false))
      builder
        .do("once", spy("operation"))
        .do("if", IF, spy("if", true), spy("if operation"))
        .do("while", WHILE, spy("while", false), noop)
        .do("until", UNTIL, spy("until", true), body)
        .do("split", SPLIT, spy("splitter", [1]), spy("rejoiner"), spy("branch"))
        .do("nested split", SPLIT, () => [1], noop, pipeline().do("inner", spy("nested branch")).done(spy("branch done")))
        .do("returned", () => pipeline().do("inner", spy("returned")))
        .done(spy("done"))
    }
  }
  await run(new ActionBuilder(action))
  assert.equal(seen.size, 14)
  for(const [name, self] of seen)
    assert.equal(self, action, name)
})

test("a nested builder with an action uses it, and hands it to its own children", async() => {
  const who = function(names) { names.push(this.name) }
  const inner = {name: "inner", setup: builder => builder.do("own", who).do("child", pipeline().do("who", who))}
  const outer = {name: "outer", setup: builder => builder.do("nested", new ActionBuilder(inner)).do("after", who)}
  assert.deepEqual(await run(new ActionBuilder(outer), []), ["inner", "inner", "outer"])
})

test("a builder shared by several parents takes each one's action and hooks, and keeps neither", async() => {
  const shared = pipeline().do("who", async function(log) {
    await turn()
    log.push(this?.name)
  })
  const parent = name => new ActionBuilder({name, setup: builder => builder.do("shared", shared)})
    .withHooks({before$who: log => log.push(`hook ${name}`)})
  assert.deepEqual(await Promise.all([run(parent("a"), []), run(parent("b"), [])]), [["hook a", "a"], ["hook b", "b"]])
  assert.equal(shared.hooks, null)
  assert.deepEqual(await run(shared, []), [undefined])
})

test("a builder can hold itself under an IF", async() => {
  const factorial = pipeline().do("multiply", ({n, product}) => ({n: n - 1, product: product * n}))
  factorial.do("recurse", IF, ({n}) => n > 0, factorial)
  assert.deepEqual(values(await pipe(factorial, [{n: 5, product: 1}, {n: 3, product: 1}])), [{n: 0, product: 120}, {n: 0, product: 6}])
})

test("a builder can walk a tree by splitting over itself", async() => {
  const sum = pipeline()
  const add = (node, settled) => values(settled).reduce((total, part) => total + part, node.value)
  sum.do("children", SPLIT, node => node.children ?? [], add, sum)
  assert.equal(await run(sum, {value: 1, children: [{value: 2, children: [{value: 3}]}, {value: 4}]}), 10)
})

test("a returned builder runs on the current context, whether returned or promised", async() => {
  const double = pipeline().do("double", n => n * 2)
  const builder = pipeline().do("add", n => n + 1).do("sync", () => double).do("async", async() => double).do("text", String)
  assert.equal(await run(builder, 1), "8")
})

test("each execution may return a different builder", async() => {
  const builder = pipeline().do("choose", amount => pipeline().do(`add ${amount}`, async n => n + amount))
  assert.deepEqual(values(await pipe(builder, [1, 2, 3])), [2, 4, 6])
})

test("a returned builder's async setup is awaited", async() => {
  const action = () => ({
    async setup(builder) {
      await turn()
      builder.do("double", n => n * 2)
    }
  })
  assert.equal(await run(pipeline().do("choose", () => new ActionBuilder(action())), 2), 4)
})

test("loop turns and branches may return builders", async() => {
  const add = pipeline().do("add", n => n + 1)
  const builder = pipeline()
    .do("loop", WHILE, n => n < 3, () => add)
    .do("split", SPLIT, n => [n, n * 2], keepSettled, () => add)
  assert.deepEqual(values(await run(builder, 0)), [4, 7])
})

test("every operation gets a signal and an attempt number", async() => {
  const seen = []
  const look = (_, {signal, attempt}) => { seen.push([signal instanceof AbortSignal, signal.aborted, attempt]) }
  const builder = pipeline()
    .do("once", look)
    .do("skipped", IF, no, look)
    .do("if", IF, yes, look)
    .do("until", UNTIL, yes, look)
    .do("split", SPLIT, each, noop, look)
  await runnerOf(builder).run([1])
  assert.deepEqual(seen, Array(4).fill([true, false, 1]))
})
