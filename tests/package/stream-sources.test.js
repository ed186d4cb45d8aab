// Streams over the sources that real programs have.

import assert from "node:assert/strict"
import {spawn} from "node:child_process"
import {EventEmitter, on, once} from "node:events"
import {createReadStream} from "node:fs"
import {createServer, request} from "node:http"
import {connect, createServer as createSocketServer} from "node:net"
import {join} from "node:path"
import {createInterface} from "node:readline"
import {PassThrough, Readable, Writable} from "node:stream"
import {pipeline as pump} from "node:stream/promises"
import {test} from "node:test"
import {ActionBuilder} from "actioneer-wasm"
import {collect, deferred, failing, failure, flush, hang, logging, noop, pipeline, range, runnerOf, saying, tempDir, values} from "./support/helpers.js"

const plain = () => runnerOf(pipeline().do("step", noop))

/** Runners that are not ready until `wait` has settled. */
const SETUPS = {
  "an added setup": wait => plain().addSetup(wait),
  "a hook's setup": wait => runnerOf(pipeline().withHooks({setup: wait}).do("step", noop)),
  "an action's setup": wait => runnerOf(new ActionBuilder({setup: async builder => { await wait(); builder.do("step", noop) }}))
}

async function* linesOf(input) {
  yield* createInterface({input})
}

/** Sources of the lines of `input`, each of which subscribes at a different moment. */
const LINES = {
  "readline": input => createInterface({input}),
  "a generator around readline": linesOf,
  "a transpiled generator": input => {
    const inner = linesOf(input)
    return {next: () => inner.next(), throw: error => inner.throw(error), [Symbol.asyncIterator]() { return this }}
  },
  "another stream": input => plain().stream(createInterface({input})),
  "a Node stream of another stream": input => Readable.from(plain().stream(createInterface({input})))
}

async function listening(t, server) {
  await once(server.listen(0, "127.0.0.1"), "listening")
  t.after(() => server.close().closeAllConnections?.())
  return {host: "127.0.0.1", port: server.address().port}
}

for(const [setup, runnerAfter] of Object.entries(SETUPS)) {
  for(const [kind, sourceOf] of Object.entries(LINES)) {
    test(`${kind} loses no line that arrives during ${setup}`, async() => {
      const input = new PassThrough().resume()
      const runner = runnerAfter(() => flush().then(() => input.write("a\nb\n")).then(flush).then(() => input.end("c")).then(flush))
      assert.deepEqual(values(await collect(runner.stream(sourceOf(input)))).map(line => line.value ?? line), ["a", "b", "c"])
    })
  }

  test(`a child that exits during ${setup} loses none of its output`, async() => {
    const child = spawn("echo", ["all of it"])
    const exited = once(child, "exit").then(flush)
    assert.equal(values(await collect(runnerAfter(() => exited).stream(child.stdout))).join(""), "all of it\n")
  })

  test(`a file that fails to open during ${setup} fails the loop, after cleanup`, async t => {
    for(const wrap of [file => file, input => createInterface({input}), Readable.toWeb]) {
      const log = []
      const file = createReadStream(join(await tempDir(t), "absent"))
      const closed = new Promise(resolve => file.on("close", resolve))
      await assert.rejects(collect(runnerAfter(() => closed).addCleanup(logging(log, "cleanup")).stream(wrap(file))), {code: "ENOENT"})
      assert.deepEqual(log, ["cleanup"])
    }
  })
}

test("a cursor that is no generator is first asked after setup, so setup can connect it", async() => {
  const log = []
  const cursor = {[Symbol.asyncIterator]: () => ({next: async() => ({done: log.push("next") > 0})})}
  await collect(plain().addSetup(() => flush().then(logging(log, "setup"))).stream(cursor))
  assert.deepEqual(log, ["setup", "next"])
})

test("the item that a generator gave during a setup that then fails is reported", async() => {
  const stream = plain().addSetup(() => flush().then(failing("no database"))).stream(Readable.from(["a", "b"]))
  const {value: {index, reason}} = await stream.next()
  assert.deepEqual([index, reason.code], [0, "ABORTED"])
  await assert.rejects(stream.next(), saying("no database"))
})

test("promises are awaited in their place, and one that rejects early waits for its own", async() => {
  const error = new Error("no such user")
  for(const gather of [items => items, items => new Set(items)]) {
    const stream = plain().stream(gather([flush().then(() => "a"), {then: resolve => resolve("b")}, Promise.reject(error), Promise.reject(new Error("later"))]))
    assert.deepEqual([(await stream.next()).value.value, (await stream.next()).value.value], ["a", "b"])
    assert.equal(await failure(stream.next()), error)
  }
})

/** Ways to end a stream whose source has given one item at most. */
const ENDINGS = {
  "return before any next": source => plain().stream(source).return(),
  "throw before any next": source => assert.rejects(plain().stream(source).throw(new Error("mine")), {message: "mine"}),
  "a bad option": source => assert.rejects(collect(plain().stream(source, {concurrency: 0})), saying("concurrency")),
  "return, with a bad option": source => plain().stream(source, {concurency: 1}).return(),
  "a failing setup": source => assert.rejects(collect(plain().addSetup(() => flush().then(failing("no"))).stream(source)), saying("Setup failed")),
  async "break"(source) {
    for await (const _ of plain().stream(source))
      break
  },
  async "return while next is pending"(source) {
    const stream = plain().stream(source)
    await stream.next()
    const pending = stream.next()
    await flush()
    assert.deepEqual(await Promise.all([stream.return("mine"), pending]), [{done: true, value: "mine"}, {done: true, value: undefined}])
  },
  async "a graceful stop"(source) {
    const runner = plain()
    for await (const _ of runner.stream(source))
      runner.emit("abort")
  },
  async "a cancel"(source) {
    const controller = new AbortController()
    flush().then(() => controller.abort("cancelled"))
    assert.equal(await failure(collect(plain().stream(source, {signal: controller.signal}))), "cancelled")
  },
  "a failing destination": source => assert.rejects(
    pump(Readable.from(plain().stream(source)), new Writable({objectMode: true, write: (_, __, done) => done(new Error("full"))})), {message: "full"}
  ).then(flush).then(flush)
}

/** Sources that give one item and go quiet, each with a function that says whether it is closed. */
const QUIET = {
  "a Node stream"() {
    const source = new PassThrough()
    source.write("a")
    return [source, () => source.destroyed]
  },
  "a web stream"() {
    let isCancelled = false
    const source = new ReadableStream({start: controller => controller.enqueue("a"), cancel: () => flush().then(() => { isCancelled = true })})
    return [source, () => isCancelled && !source.locked]
  },
  "events.on"() {
    const emitter = new EventEmitter()
    const source = on(emitter, "message")
    emitter.emit("message", "a")
    return [source, () => emitter.eventNames().length === 0]
  },
  "a cursor"() {
    let [rows, closes] = [0, 0]
    const cursor = {next: async() => rows++ ? hang() : {value: "a"}, return: () => flush().then(() => ({done: ++closes}))}
    return [{[Symbol.asyncIterator]: () => cursor}, () => closes === 1]
  },
  "another stream"() {
    const [source, isClosed] = QUIET["a web stream"]()
    return [plain().addCleanup(flush).stream(source), isClosed]
  }
}

for(const [ending, end] of Object.entries(ENDINGS)) {
  test(`after ${ending}, every kind of source has closed`, async() => {
    for(const [kind, make] of Object.entries(QUIET)) {
      const [source, isClosed] = make()
      await end(source)
      assert.ok(isClosed(), kind)
    }
  })
}

test("leaving waits for a generator's finally and throws its error, wherever the read-ahead had got to", async() => {
  async function* rows() {
    try {
      yield* range(100)
    } finally {
      await flush().then(failing("in finally"))
    }
  }
  for(const last of range(25)) {
    await assert.rejects(async() => {
      for await (const {index} of plain().stream(rows())) {
        if(index === last)
          break
      }
    }, {message: "in finally"})
  }
})

test("leaving waits for the finally of a generator that is fetching its next page", async() => {
  for(const last of range(7)) {
    let isReleased = false
    const rows = (async function*() {
      try {
        for(;;)
          yield* await flush().then(flush).then(() => range(3))
      } finally {
        isReleased = await flush().then(() => true)
      }
    })()
    for await (const {index} of plain().stream(rows)) {
      if(index === last)
        break
    }
    assert.ok(isReleased, `after row ${last}`)
  }
})

test("leaving does not throw the error of a web stream that broke under the read-ahead", async() => {
  let controller
  const stream = plain().stream(new ReadableStream({start: given => (controller = given).enqueue("a")}))
  await stream.next()
  await flush()
  const left = stream.return()
  controller.error(new Error("further on"))
  assert.deepEqual(await left, {done: true, value: undefined})
})

test("a cancel throws its own reason, also if the source then fails to close", async() => {
  const controller = new AbortController()
  const stream = plain().stream({[Symbol.iterator]: () => ({next: () => ({value: 1}), return: failing("in return")})}, {signal: controller.signal})
  await stream.next()
  controller.abort("cancelled")
  assert.equal(await failure(collect(stream)), "cancelled")
})

test("a source that never answers holds up neither a cancel nor a graceful stop for ever, under fake timers too", async t => {
  const warn = t.mock.method(console, "warn", noop)
  t.mock.timers.enable({apis: ["setTimeout"]})
  const controller = new AbortController()
  const neverCloses = {[Symbol.asyncIterator]: () => ({next: async() => ({value: 1}), return: hang})}
  const [cancelled, left] = range(2).map(() => plain().stream(neverCloses, {signal: controller.signal}))
  const late = deferred()
  const runner = plain()
  const stopped = collect(runner.stream((async function*() { yield await late.promise })()))
  await Promise.all([cancelled.next(), left.next()])
  const leaving = left.return()
  await flush()
  controller.abort("cancelled")
  runner.emit("abort")
  assert.deepEqual(await Promise.all([failure(collect(cancelled)), leaving, stopped]), ["cancelled", {done: true, value: undefined}, []])
  late.resolve("too late")
  await flush()
  assert.match(warn.mock.calls[0].arguments[0], /after the stream had ended/)
})

test("a Node stream that has ended keeps the listeners that a plain loop leaves it", async() => {
  for(const autoDestroy of [true, false]) {
    const [direct, streamed] = range(2).map(() => Readable.from(["a"], {autoDestroy}))
    await Promise.all([collect(direct), collect(plain().stream(streamed))])
    assert.equal(streamed.listenerCount("error"), direct.listenerCount("error"))
  }
})

test("a server that leaves an upload can still answer it", async t => {
  const address = await listening(t, createServer(async(upload, response) => {
    await ENDINGS[decodeURI(upload.url.slice(1))](upload)
    response.writeHead(413).end()
  }))
  for(const ending of Object.keys(ENDINGS)) {
    const upload = request({...address, path: `/${encodeURI(ending)}`, method: "POST", agent: false})
    upload.write("a")
    const [response] = await once(upload, "response")
    upload.on("error", noop).destroy()
    assert.equal(response.statusCode, 413, ending)
  }
})

test("a connection that is reset delivers what had arrived, and then throws", async t => {
  const server = createSocketServer()
  const stream = plain().stream(connect(await listening(t, server)).setEncoding("utf8"))
  const [peer] = await once(server, "connection")
  peer.write("a")
  assert.equal((await stream.next()).value.value, "a")
  peer.resetAndDestroy()
  await assert.rejects(stream.next(), {code: "ECONNRESET"})
})

test("a stream is a stage of Node's pipeline, from a file", async t => {
  const lines = range(3000).map(String)
  const file = createReadStream(join(await tempDir(t, {lines: lines.join("\r\n")}), "lines"), {highWaterMark: 512})
  assert.deepEqual(values(await pump(file, input => plain().addSetup(flush).stream(createInterface({input, crlfDelay: Infinity})), collect)), lines)
})
