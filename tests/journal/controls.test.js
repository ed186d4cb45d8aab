// A journal beside the other controls of activities and batches.

import assert from "node:assert/strict"
import {describe, test} from "node:test"
import {ACTIVITY, Limiter} from "actioneer-wasm"
import {collect, failure, hang, pipeline, range, runnerOf, saying, statuses, values} from "../package/support/helpers.js"
import {scene} from "./support/scene.js"

for(const sync of [false, true]) {
  test(`a micro-batch is saved for each item, and only the others gather again (sync: ${sync})`, async t => {
    const s = await scene(t)
    const bulk = ids => s.note(ids.join()) ?? ids.map(id => id === 1 && !s.isFixed ? new Error("refused") : id * 10)
    const builder = pipeline().do("first", id => id).do("bulk", bulk, {batch: {size: 3, wait: 60_000}})
    await s.pipe(builder, range(6), {concurrency: 3, journal: {sync}})
    s.isFixed = true
    assert.deepEqual(values(await s.pipe(builder, range(7), {concurrency: 7, journal: {sync}})), range(7).map(id => id * 10))
    assert.deepEqual(s.log, ["1,6"])
  })
}

test("saved results and saved steps take no turn and no budget", async t => {
  const s = await scene(t)
  const once = () => new Limiter({rate: {limit: 1, interval: 3_600_000}})
  const builder = limiter => pipeline().do("a", s.step("a"), {limiter}).do("b", s.step("b"))
  await s.pipe(builder(), [[1], [2], [3]], {crashAt: "b:3"})
  const paused = once()
  paused.pause()
  assert.equal(values(await s.pipe(builder(paused), [[1], [2], [3]], {limiter: once()})).length, 3)
  assert.deepEqual(s.log, ["b:3"])
})

test("an item that a breaker turned away is tried by the next run", async t => {
  const s = await scene(t)
  const builder = call => s.steps("a").do("call", call, {limiter: new Limiter({breaker: {failures: 1, cooldown: 3_600_000}})})
  const refused = await s.pipe(builder(() => assert.fail()), [[1], [2]])
  assert.deepEqual(refused.map(({reason}) => reason.code), ["ACTIVITY_FAILED", "CIRCUIT_OPEN"])
  await s.pipe(builder(s.step("call")), [[1], [2]])
  assert.deepEqual(s.log, ["call:1", "call:2"])
})

test("attempts share a key across a crash, and what a failed one changed is not saved", async t => {
  const s = await scene(t)
  const keys = new Set()
  const call = (context, {key, attempt}) => (keys.add(key), s.note(`try ${++context.tries}`) ?? (attempt < 3 ? assert.fail() : undefined))
  const builder = pipeline().do("start", () => ({tries: 0})).do("call", call, {retry: {retries: 2, delay: 0}})
  await s.pipe(builder, [1], {crashAt: "try 2"})
  assert.deepEqual([values(await s.pipe(builder, [1])), keys.size], [[{tries: 3}], 1])
})

test("a step that ran out of time is tried again, inside a nested builder too", async t => {
  const s = await scene(t)
  const builder = (last, timeout) => pipeline().do("inner", s.steps("a").do("last", last), {timeout})
  assert.equal((await s.pipe(builder(hang, 100), [[1]]))[0].reason.code, "TIMEOUT")
  await s.pipe(builder(s.step("last")), [[1]])
  assert.deepEqual(s.log, ["last:1"])
})

test("after `stopOnError`, the next run tries the failed item and starts the rest", async t => {
  const s = await scene(t)
  const builder = s.steps("a").do("b", context => context[0] === 2 && !s.isFixed ? assert.fail() : context)
  assert.deepEqual(statuses(await s.pipe(builder, [[1], [2], [3]], {stopOnError: true})), ["fulfilled", "rejected", "rejected"])
  assert.deepEqual(await s.journal().status(), {fulfilled: 1, rejected: 1, unfinished: 0})
  s.isFixed = true
  assert.deepEqual([values(await s.pipe(builder, [[1], [2], [3]])).length, s.log], [3, ["a:3"]])
})

describe("a stream", () => {
  test("of promises, unordered, counts what it resumed", async t => {
    const s = await scene(t)
    await s.pipe(s.steps("a"), [[1], [2]])
    let progress
    const options = {journal: s.journal(), ordered: false, onProgress: latest => progress = latest}
    const results = await collect(runnerOf(s.steps("a")).stream([[3], [2], [1]].map(async item => item), options))
    assert.deepEqual(results.map(({index, value}) => `${index}:${value}`).sort(), ["0:3,a", "1:2,a", "2:1,a"])
    assert.deepEqual(progress, {total: undefined, fulfilled: 3, rejected: 0, resumed: 2})
  })

  test("whose source throws keeps what it did, and lets go of the journal", async t => {
    const s = await scene(t)
    async function* source() {
      yield [1]
      throw new Error("broken")
    }
    await assert.rejects(collect(runnerOf(s.steps("a")).stream(source(), {journal: s.journal()})), saying("broken"))
    assert.deepEqual([values(await s.pipe(s.steps("a"), [[1]])), s.log], [[[1, "a"]], []])
  })

  test("that is refused its journal throws, and closes its source", async t => {
    const s = await scene(t)
    await s.pipe(s.steps("a"), [[1]])
    const source = new ReadableStream({cancel: () => s.note("closed")})
    assert.equal((await failure(collect(runnerOf(s.steps("b")).stream(source, {journal: s.journal()})))).code, "JOURNAL")
    assert.deepEqual(s.log, ["a:1", "closed"])
  })

  test("delivers the items that are running when a key comes again, and closes its source", async t => {
    const s = await scene(t)
    let release
    const closed = new Promise(resolve => { release = resolve })
    function* source() {
      try {
        yield* [1, 2, 1, 3]
      } finally {
        release()
      }
    }
    const given = []
    await assert.rejects(async() => {
      for await(const {value} of runnerOf(s.steps().do("slow", () => closed)).stream(source(), {journal: s.journal({key: String})}))
        given.push(value)
    }, {code: "JOURNAL", message: /two items with the key "1"/})
    assert.deepEqual([given, await s.journal().status()], [[1, 2], {fulfilled: 2, rejected: 0, unfinished: 0}])
  })

  test("is refused a second item with one key", async t => {
    const s = await scene(t)
    const journal = s.journal({key: ([id]) => `id ${id}`})
    await assert.rejects(collect(runnerOf(s.steps("a")).stream([[1], [2], [1]], {journal, concurrency: 1})), saying("\"id 1\""))
    assert.equal(s.log.filter(entry => entry === "a:1").length, 1)
  })
})

describe("with `save: false` on the last activity", () => {
  const open = s => context => s.note("open") ?? {context, close() {}}

  test("a result that cannot be saved is given, and made again by the next run", async t => {
    const s = await scene(t)
    const builder = s.steps("a").do("open", open(s), {save: false})
    for(const log of [["a:1", "open"], ["open"]])
      assert.deepEqual([values(await s.pipe(builder, [[1]]))[0].context, s.log], [[1, "a"], log])
  })

  test("so is that of a branch", async t => {
    const s = await scene(t)
    const rejoin = (_, settled) => s.note("rejoin") ?? values(settled).map(({context}) => context)
    const builder = pipeline().do("fan", ACTIVITY.SPLIT, () => [["p"]], rejoin, s.steps("a").do("open", open(s), {save: false}))
    await s.pipe(builder, [1], {crashAt: "rejoin"})
    assert.deepEqual([values(await s.pipe(builder, [1])), s.log], [[[["p", "a"]]], ["open", "rejoin"]])
  })

  test("one that can be saved is, so that the item stays fulfilled", async t => {
    const s = await scene(t)
    const builder = pipeline().do("a", s.step("a"), {save: false})
    await s.pipe(builder, [[1]])
    assert.deepEqual([values(await s.pipe(builder, [[1]])), s.log], [[[1, "a"]], []])
  })

  test("what `done` leaves must still be savable", async t => {
    const s = await scene(t)
    const [{reason}] = await s.pipe(pipeline().do("a", s.step("a"), {save: false}).done(open(s)), [[1]])
    saying("the result", "context.close is a function", "'done'")(reason)
  })
})
