import assert from "node:assert/strict"
import {describe, test} from "node:test"
import {runInNewContext} from "node:vm"
import {Sass, Tantrum} from "actioneer-wasm"
import {pipeline, range, saying, statuses, values} from "../package/support/helpers.js"
import {scene} from "./support/scene.js"

/** `context` as a later run gets it. */
async function throughJournal(t, context, journal) {
  const s = await scene(t)
  const builder = pipeline().do("make", () => context).do("next", given => s.note("next") ?? {given})
  const [first] = await s.pipe(builder, [0], {crashAt: "next", journal})
  assert.equal(first.reason.name, "AbortError")
  let seen
  await s.pipe(pipeline().do("make", assert.fail).do("next", given => void (seen = given)), [0], {journal})
  return seen
}

const nest = depth => range(depth).reduce(inner => ({inner}), {})

const EXACT = {
  "JSON": {text: "é\n\u2028\"\\😀\0", list: [1.5, -2e-300, 1e21, null, true, {}], 2: "b", 1: "a"},
  "half a surrogate pair": "\ud83d",
  "strings of every length around a buffer's end": range(400).map(length => ["x", "é", "😀", "\u007f\"", "\0"][length % 5].repeat(length)),
  "a large string": "é".repeat(700_000),
  "what JSON drops": {a: undefined, list: [undefined, NaN, Infinity, -Infinity, -0, 2n ** 70n, -1n]},
  "dates, patterns and URLs": [new Date(1e12), /a[/]\d+/giu, new URL("https://example.com/a?b=1#c")],
  "maps and sets": new Map([[{id: 1}, new Set([1, "1", [2]])], [NaN, new Map()]]),
  "typed arrays": [new Float64Array([-0, NaN]), new BigInt64Array([-5n]), new Uint8ClampedArray(), new Uint16Array([1, 2, 3]).subarray(1)],
  "buffers": [Buffer.from("one"), Buffer.from("two"), new Uint8Array(5000).fill(7).buffer, new DataView(new ArrayBuffer(2))],
  "holes and named members": [Object.assign([], {2: "c", length: 5}), /(?<word>\w+)/.exec("a b")],
  "an object with no prototype": Object.assign(Object.create(null), {a: 1}),
  "keys that mean something": [JSON.parse(`{"__proto__": {"$": "ref", "value": 0}, "constructor": 1, "tagged": true}`), 1n],
  "data that looks tagged": {$: "Date", value: "2020-01-01T00:00:00.000Z", sum: "01234567"},
  "deep nesting": [nest(490), {tagged: 1n, inner: nest(490)}]
}

describe("a context comes back exactly", () => {
  for(const [name, context] of Object.entries(EXACT))
    test(name, async t => assert.deepEqual(await throughJournal(t, context), context))

  test("null and other falsy values, and an undefined result", async t => {
    const s = await scene(t)
    const items = [null, 0, -0, "", false, undefined, NaN]
    await s.pipe(pipeline().do("a", () => {}), items)
    assert.deepEqual(values(await s.pipe(pipeline().do("a", assert.fail), items)), items)
  })

  test("an invalid date, a pattern's position and a hidden property", async t => {
    const pattern = Object.assign(/a/g, {lastIndex: 3})
    const [date, resumed, hidden] = await throughJournal(t, [new Date(NaN), pattern, Object.defineProperty({}, "id", {value: 7})])
    assert.ok(date instanceof Date && Number.isNaN(date.getTime()))
    assert.equal(resumed.lastIndex, 3)
    assert.deepEqual([hidden.id, Object.keys(hidden)], [7, []])
  })

  test("shared and cyclic objects", async t => {
    const shared = {list: []}
    const context = {a: shared, b: [shared, shared.list], map: new Map([[shared, shared]])}
    context.self = context
    const back = await throughJournal(t, context)
    assert.deepEqual(back, context)
    assert.ok(back.self === back && back.b[0] === back.a && back.b[1] === back.a.list && back.map.get(back.a) === back.a)
  })

  test("views of the same bytes", async t => {
    const whole = new Uint8Array(range(32)).subarray(3)
    const back = await throughJournal(t, {whole, part: new Uint32Array(whole.buffer, 8, 2)})
    assert.deepEqual(back.whole, whole)
    back.part[0] = 0
    assert.deepEqual([...back.whole.subarray(4, 10)], [7, 0, 0, 0, 0, 12])
  })

  test("errors, with their class, stack, cause and own data", async t => {
    class HttpError extends RangeError {
      get name() { return "HttpError" }
    }
    const cause = Object.assign(new HttpError("gone"), {status: 410, headers: new Map([["a", "b"]])})
    const errors = [
      new TypeError("outer", {cause}), new AggregateError([cause], "many"), new Sass("ours", {code: "TIMEOUT", path: ["a"]}),
      new Tantrum("both", [cause]), new DOMException("late", "TimeoutError")
    ]
    const back = await throughJournal(t, errors)
    for(const [index, error] of errors.entries()) {
      assert.ok(back[index] instanceof error.constructor)
      assert.deepEqual([back[index].name, back[index].message, back[index].stack, {...back[index]}], [error.name, error.message, error.stack, {...error}])
    }
    const inner = back[0].cause
    assert.ok(inner instanceof RangeError && inner === back[1].errors[0] && inner === back[3].errors[0])
    assert.deepEqual([inner.name, inner.message, inner.stack, {...inner}], ["HttpError", "gone", cause.stack, {...cause}])
  })

  test("values of another realm, as in Jest", async t => {
    const back = await throughJournal(t, runInNewContext("({list: [1], when: new Date(1), set: new Set([{}])})"))
    assert.deepEqual(back, {list: [1], when: new Date(1), set: new Set([{}])})
  })

  test("a class instance, by way of `encode` and `decode`", async t => {
    class Money {
      #cents
      constructor(cents) { this.#cents = cents }
      get cents() { return this.#cents }
    }
    const journal = {encode: money => money.cents, decode: cents => new Money(cents)}
    const back = await throughJournal(t, new Money(5n), journal)
    assert.ok(back instanceof Money && back.cents === 5n)
  })
})

describe("a context that would come back changed rejects its item, naming the place and the activity", () => {
  const FLAWED = {
    "context.tools[1] is a function": {tools: [1, () => {}]},
    "context.db is an instance of Database": {db: new (class Database {})()},
    "context[\"a b\"].get(\"k\") is a symbol": {"a b": new Map([["k", Symbol("s")]])},
    "context.list is an instance of List": {list: new (class List extends Array {})()},
    "context.cache is an instance of Cache": {cache: new (class Cache extends Map {})()},
    "context.later is an instance of Promise": {later: Promise.resolve()},
    "context.now is a getter": {get now() { return 1 }},
    "context[Symbol(id)] is a property whose key is a symbol": {[Symbol("id")]: 1},
    "context.toJSON is a function": {toJSON: () => 1},
    "context.error.socket is an instance of WeakMap": {error: Object.assign(new Error("x"), {socket: new WeakMap()})},
    "is nested more than 500 deep": nest(50_000)
  }
  for(const [problem, context] of Object.entries(FLAWED)) {
    test(problem, async t => {
      const s = await scene(t)
      const builder = pipeline().do("outer", pipeline().do("make", id => id === 1 ? context : id, {retry: 2})).do("next", id => s.note(id))
      const results = await s.pipe(builder, [1, 2])
      assert.deepEqual([statuses(results), s.log], [["rejected", "fulfilled"], [2]])
      assert.deepEqual([results[0].reason.code, results[0].reason.path], ["JOURNAL", ["outer", "make"]])
      saying(problem, "'make'", "encode", "save: false")(results[0].reason)
    })
  }

  test("and so does an `encode` or a `decode` that throws", async t => {
    const s = await scene(t)
    const refuse = id => id === 1 ? assert.fail("no codec") : id
    const builder = pipeline().do("a", () => {})
    for(const journal of [{encode: refuse}, {}, {decode: refuse}]) {
      const [first, second] = await s.pipe(builder, [1, 2], {journal})
      assert.equal(second.value, 2)
      if(journal.encode || journal.decode)
        assert.deepEqual([first.reason.code, first.reason.cause.message], ["JOURNAL", "no codec"])
    }
    assert.deepEqual(await s.journal().status(), {fulfilled: 2, rejected: 0, unfinished: 0})
  })
})

test("an async `encode` or `decode` is named, and its promise never becomes a context", async t => {
  const s = await scene(t)
  for(const option of ["encode", "decode"]) {
    const [{reason}] = await s.pipe(s.steps("a"), [[1]], {journal: {[option]: () => Promise.reject(new Error("late"))}})
    saying(`'${option}' gave a promise`)(reason)
    await s.pipe(s.steps("a"), [[1]])
  }
})
