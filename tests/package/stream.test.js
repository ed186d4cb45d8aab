import assert from "node:assert/strict"
import {Readable} from "node:stream"
import {test} from "node:test"
import {ACTIVITY, Limiter, Tantrum} from "actioneer-wasm"
import {
  Gates, Gauge, collect, deferred, failing, failure, flush, hang, logging, noop, pipeline, range, runnerOf, saying, statuses,
  turn, values, watch
} from "./support/helpers.js"

const {IF} = ACTIVITY
const streamOf = (op, source, options) => runnerOf(pipeline().do("step", op)).stream(source, options)
const iterate = stream => stream[Symbol.asyncIterator]()

/** A source of 0, 1, 2… that counts how often it is pulled and closed. */
function counter({async = false, length = Infinity} = {}) {
  const wrap = result => async ? Promise.resolve(result) : result
  const source = {
    pulled: 0,
    closed: 0,
    [async ? Symbol.asyncIterator : Symbol.iterator]: () => ({
      next: () => wrap(source.pulled < length ? {done: false, value: source.pulled++} : {done: true}),
      return() {
        source.closed++
        return wrap({done: true})
      }
    })
  }
  return source
}

/** Consumes `stream` in the background, so that a test can look at what has arrived. */
function consume(stream) {
  const arrived = []
  const end = watch((async() => {
    for await (const result of stream)
      arrived.push(result)
  })())
  return {arrived, end, indexes: () => arrived.map(({index}) => index)}
}

test("each result has its index, its status, and a value or a reason", async() => {
  const [good, bad] = await collect(streamOf(n => n ? failing("no")() : "fine", [0, 1]))
  assert.deepEqual(good, {index: 0, status: "fulfilled", value: "fine"})
  assert.deepEqual(bad, {index: 1, status: "rejected", reason: bad.reason})
  assert.deepEqual([bad.reason.message, bad.reason.path], ["no", ["step"]])
})

test("an item whose final value is an Error is rejected with it", async() => {
  const error = new Error("as a value")
  assert.deepEqual(await collect(streamOf(() => error, [1])), [{index: 0, status: "rejected", reason: error}])
})

for(const [kind, source] of Object.entries({
  "an array": () => [1, 2, 3],
  "a Set": () => new Set([1, 2, 3]),
  "a generator": function*() { yield* [1, 2, 3] },
  "an async generator": async function*() { for(const n of [1, 2, 3]) yield turn().then(() => n) },
  "a Node stream": () => Readable.from([1, 2, 3])
})) {
  test(`${kind} can be the source`, async() => {
    assert.deepEqual(values(await collect(streamOf(n => n * 2, source()))), [2, 4, 6])
  })
}

test("an empty source ends at once", async() => {
  assert.deepEqual(await collect(streamOf(noop, [])), [])
})

test("a source that is not iterable, or a bad ordered, rejects the loop", async() => {
  for(const source of [42, {}, null, undefined])
    await assert.rejects(collect(streamOf(noop, source)), {code: "INVALID_ARGUMENT"})
  await assert.rejects(collect(streamOf(noop, [], {ordered: "no"})), saying("ordered"))
})

test("results come in input order by default", async() => {
  const gates = new Gates()
  const {indexes, end} = consume(streamOf(gates.wait, range(3)))
  await flush()
  await gates.open(2)
  assert.deepEqual(indexes(), [])
  await gates.open(0)
  assert.deepEqual(indexes(), [0])
  await gates.open(1)
  assert.deepEqual([indexes(), end.status], [[0, 1, 2], "fulfilled"])
})

test("with ordered false, results come as they finish", async() => {
  const gates = new Gates()
  const {indexes} = consume(streamOf(gates.wait, range(3), {ordered: false}))
  await flush()
  for(const key of [2, 0, 1])
    await gates.open(key)
  assert.deepEqual(indexes(), [2, 0, 1])
})

test("concurrency limits the items in flight, and defaults to 10", async() => {
  for(const [options, peak] of [[undefined, 10], [{concurrency: 3}, 3], [{limiter: new Limiter({concurrency: 15})}, 15]]) {
    const gauge = new Gauge()
    assert.deepEqual(values(await collect(streamOf(gauge.work, range(40), options))), range(40))
    assert.equal(gauge.peak, peak)
  }
})

test("one slow item does not idle the pool in unordered mode", async() => {
  const gates = new Gates()
  const {indexes} = consume(streamOf(n => n === 0 ? gates.wait(n) : undefined, range(50), {concurrency: 2, ordered: false}))
  await flush()
  assert.deepEqual(indexes(), range(50).slice(1))
  await gates.open(0)
  assert.equal(indexes().at(-1), 0)
})

test("behind a slow item, an ordered stream works ahead, but only to twice its concurrency", async() => {
  const gates = new Gates()
  const source = counter({length: 50})
  const {indexes} = consume(streamOf(n => n === 0 ? gates.wait(n) : undefined, source, {concurrency: 3}))
  await flush()
  assert.equal(source.pulled, 6)
  await gates.open(0)
  assert.deepEqual(indexes(), range(50))
})

test("a finished result is delivered while the source is still silent", async() => {
  const more = deferred()
  const {indexes, end} = consume(streamOf(noop, (async function*() { yield 1; await more.promise })()))
  await flush()
  assert.deepEqual([indexes(), end.status], [[0], "pending"])
  more.resolve()
  await flush()
  assert.equal(end.status, "fulfilled")
})

test("an async source is never pulled while a pull is pending", async() => {
  const gauge = new Gauge()
  let next = 0
  const source = {[Symbol.asyncIterator]: () => ({next: () => gauge.work().then(() => ({done: next === 20, value: next++}))})}
  assert.deepEqual(values(await collect(streamOf(noop, source))), range(20))
  assert.equal(gauge.peak, 1)
})

test("calls to next that overlap are answered in order", async() => {
  const iterator = iterate(streamOf(turn, range(2)))
  const answers = await Promise.all([iterator.next(), iterator.next(), iterator.next()])
  assert.deepEqual(answers.map(({done, value}) => done ? "end" : value.index), [0, 1, "end"])
})

for(const async of [false, true]) {
  const kind = async ? "an async" : "a sync"

  for(const ordered of [true, false]) {
    test(`a slow consumer holds ${kind} source to twice the concurrency, ordered ${ordered}`, async() => {
      const source = counter({async})
      let taken = 0
      for await (const _ of streamOf(noop, source, {concurrency: 3, ordered})) {
        taken++
        await flush()
        assert.ok(source.pulled - taken <= 6, `${source.pulled} pulled, ${taken} taken`)
        if(taken === 20)
          break
      }
      assert.equal(taken, 20)
    })
  }

  test(`leaving the loop closes ${kind} source once and pulls no more`, async() => {
    const source = counter({async})
    const iterator = iterate(streamOf(turn, source, {concurrency: 2}))
    await iterator.next()
    await iterator.return()
    const {pulled} = source
    assert.equal(source.closed, 1)
    await iterator.return()
    assert.equal((await iterator.next()).done, true)
    await flush()
    assert.deepEqual([source.pulled, source.closed], [pulled, 1])
  })

  test(`${kind} source that ran out is not closed`, async() => {
    const source = counter({async, length: 3})
    assert.equal((await collect(streamOf(noop, source))).length, 3)
    assert.equal(source.closed, 0)
  })

  test(`when ${kind} source throws, its earlier items are delivered, then the loop throws that error`, async() => {
    const thrown = new Error("in source")
    const log = []
    function* source() {
      yield* range(3)
      throw thrown
    }
    const runner = runnerOf(pipeline().do("step", turn)).addCleanup(logging(log, "cleanup"))
    const {arrived, end} = consume(runner.stream(async ? (async function*() { yield* source() })() : source()))
    await flush()
    await flush()
    assert.deepEqual(values(arrived), range(3))
    assert.equal(end.reason, thrown)
    assert.deepEqual(log, ["cleanup"])
  })
}

test("leaving the loop cancels running items, and waits for their done and for cleanup", async() => {
  const gates = new Gates()
  const log = []
  const builder = pipeline().do("wait", IF, n => n > 0, gates.wait).done(n => turn().then(logging(log, `done ${n}`)))
  const runner = runnerOf(builder).addCleanup(() => turn().then(logging(log, "cleanup")))
  for await (const _ of runner.stream(counter(), {concurrency: 2})) {
    await flush()
    break
  }
  assert.deepEqual([...gates.signals.values()].map(signal => signal.aborted), [true, true])
  assert.deepEqual([log.slice(0, 3).sort(), log.slice(3)], [["done 0", "done 1", "done 2"], ["cleanup"]])
})

test("a loop body that throws also closes the source and cleans up", async() => {
  const source = counter()
  const log = []
  await assert.rejects(async() => {
    for await (const _ of runnerOf(pipeline()).addCleanup(logging(log, "cleanup")).stream(source))
      throw new Error("in the loop")
  }, {message: "in the loop"})
  assert.deepEqual([source.closed, log], [1, ["cleanup"]])
})

test("leaving the loop does not wait for a source that is silent", async() => {
  const log = []
  const source = (async function*() { yield 1; await hang() })()
  const iterator = iterate(runnerOf(pipeline()).addCleanup(logging(log, "cleanup")).stream(source))
  await iterator.next()
  await flush()
  const view = watch(iterator.return())
  await flush()
  assert.deepEqual([view.status, log], ["fulfilled", ["cleanup"]])
})

test("cleanup runs even when closing the source throws", async() => {
  const log = []
  const source = {[Symbol.iterator]: () => ({next: () => ({done: false, value: 1}), return: failing("in return")})}
  const iterator = iterate(runnerOf(pipeline()).addCleanup(logging(log, "cleanup")).stream(source))
  await iterator.next()
  await iterator.return().catch(noop)
  assert.deepEqual(log, ["cleanup"])
})

test("a stream that is never iterated does nothing", async() => {
  const source = counter()
  const log = []
  runnerOf(pipeline()).addSetup(logging(log, "setup")).stream(source)
  await flush()
  assert.deepEqual([source.pulled, log], [0, []])
})

test("after an abort the loop throws the reason, having closed the source and cleaned up", async() => {
  const controller = new AbortController()
  const source = counter({async: true})
  const log = []
  const runner = runnerOf(pipeline().do("wait", hang).done(logging(log, "done"))).addCleanup(logging(log, "cleanup"))
  const {arrived, end} = consume(runner.stream(source, {concurrency: 2, signal: controller.signal}))
  await flush()
  controller.abort("cancelled")
  await flush()
  assert.deepEqual([arrived, end.reason, source.closed, log], [[], "cancelled", 1, ["done", "done", "cleanup"]])
})

test("after an abort the results that had finished are delivered, and then the next pull throws", async() => {
  const controller = new AbortController()
  const iterator = iterate(streamOf(noop, range(5), {signal: controller.signal}))
  await iterator.next()
  await flush()
  controller.abort("cancelled")
  for(const index of [1, 2, 3, 4])
    assert.equal((await iterator.next()).value.index, index)
  assert.equal(await failure(iterator.next()), "cancelled")
  assert.equal((await iterator.next()).done, true)
})

test("a stream whose signal is already aborted throws without pulling or setting up", async() => {
  const source = counter()
  const log = []
  const runner = runnerOf(pipeline()).addSetup(logging(log, "setup")).addCleanup(logging(log, "cleanup"))
  assert.equal(await failure(collect(runner.stream(source, {signal: AbortSignal.abort("cancelled")}))), "cancelled")
  assert.deepEqual([source.pulled, log], [0, []])
})

test("stopOnError ends an endless stream after the failure, and closes the source", async() => {
  const source = counter()
  const results = await collect(streamOf(n => n === 2 ? failing("no")() : undefined, source, {concurrency: 1, stopOnError: true}))
  assert.deepEqual(statuses(results), ["fulfilled", "fulfilled", "rejected"])
  assert.equal(source.closed, 1)
})

test("a graceful stop delivers the running items, then ends the stream", async() => {
  const gates = new Gates()
  const source = counter()
  const runner = runnerOf(pipeline().do("wait", gates.wait))
  const {arrived, end} = consume(runner.stream(source, {concurrency: 2}))
  await flush()
  runner.emit("abort", "enough")
  await gates.openAll()
  assert.deepEqual([values(arrived), end.status, source.closed], [[0, 1], "fulfilled", 1])
})

test("onProgress has no total for a stream", async() => {
  const reports = []
  await collect(streamOf(n => n ? failing("no")() : undefined, [0, 1], {concurrency: 1, onProgress: report => reports.push(report)}))
  assert.deepEqual(reports, [{total: undefined, fulfilled: 1, rejected: 0}, {total: undefined, fulfilled: 1, rejected: 1}])
})

test("setup and cleanup get the source if it is an array, else an empty array", async() => {
  const log = []
  const runner = runnerOf(pipeline()).addSetup(items => log.push(items)).addCleanup(items => log.push(items))
  await collect(runner.stream([1]))
  await collect(runner.stream(new Set([1])))
  assert.deepEqual(log, [[1], [1], [], []])
})

test("a failing setup makes the loop throw a Tantrum before the source is pulled", async() => {
  const source = counter()
  await assert.rejects(collect(runnerOf(pipeline()).addSetup(failing("no")).stream(source)), Tantrum)
  assert.equal(source.pulled, 0)
})

test("a failing cleanup makes the loop throw a Tantrum after the last result", async() => {
  const {arrived, end} = consume(runnerOf(pipeline()).addCleanup(failing("in cleanup")).stream(range(3)))
  await flush()
  assert.deepEqual(values(arrived), range(3))
  assert.ok(end.reason instanceof Tantrum)
})

test("one stream can feed another, and leaving the last closes the first source", async() => {
  const source = counter()
  const seen = []
  for await (const {value} of streamOf(result => result.value + 1, streamOf(n => n * 10, source))) {
    if(seen.push(value) === 3)
      break
  }
  await flush()
  assert.deepEqual([seen, source.closed], [[1, 11, 21], 1])
})

test("leaving the loop does not throw what the source threw further on", async() => {
  function* source() {
    yield* [1, 2]
    throw new Error("further on")
  }
  const iterator = iterate(streamOf(noop, source()))
  assert.equal((await iterator.next()).value.value, 1)
  await flush()
  assert.equal((await iterator.return()).done, true)
})

test("leaving the loop closes a Node stream or a web stream that has gone quiet", async() => {
  const node = new Readable({objectMode: true, read: noop})
  node.push(1)
  const log = []
  const web = new ReadableStream({start: controller => controller.enqueue(1), cancel: logging(log, "cancelled")})
  for(const source of [node, web]) {
    for await (const {value} of streamOf(noop, source)) {
      log.push(value)
      await flush()
      break
    }
  }
  assert.deepEqual([node.destroyed, log], [true, [1, 1, "cancelled"]])
})

test("a source is closed even if the batch ends before its first pull", async() => {
  const [node, plain] = [Readable.from([1]), counter()]
  await assert.rejects(collect(streamOf(noop, node, {signal: AbortSignal.abort()})), {name: "AbortError"})
  await assert.rejects(collect(runnerOf(pipeline()).addSetup(failing("no")).stream(plain)), Tantrum)
  assert.deepEqual([node.destroyed, plain.pulled, plain.closed], [true, 0, 1])
})
