import assert from "node:assert/strict"
import {EventEmitter, getEventListeners} from "node:events"
import {test} from "node:test"
import {ActionBuilder, Piper, Sass, Tantrum} from "actioneer-wasm"
import {deferred, failing, failure, flush, logging, noop, pipeline, runnerOf, statuses, throwing, values, watch} from "./support/helpers.js"

const ONCE = {once: true}

/** A piper and an action, each with `on`, `off` and `emit`. */
async function emitters() {
  const action = {setup: noop}
  await runnerOf(new ActionBuilder(action)).run()
  return [new Piper(), action]
}

test("a once listener hears one event, even one that an earlier listener emits again", async() => {
  for(const emitter of await emitters()) {
    const heard = []
    emitter.on("tick", n => n === 1 && emitter.emit("tick", 2))
    emitter.on("tick", n => heard.push(n), undefined, ONCE)
    emitter.emit("tick", 1)
    emitter.emit("tick", 3)
    assert.deepEqual(heard, [2])
  }
})

test("a once listener is removed by off, by its own function and by its signal", async() => {
  for(const emitter of await emitters()) {
    const log = []
    const controller = new AbortController()
    const byOff = logging(log, "off")
    emitter.on("tick", byOff, null, ONCE)
    emitter.off("tick", byOff)
    emitter.on("tick", logging(log, "function"), null, ONCE)()
    emitter.on("tick", logging(log, "signal"), null, {once: true, signal: controller.signal})
    controller.abort()
    emitter.on("tick", logging(log, "late"), null, {signal: controller.signal})
    emitter.on("tick", logging(log, "kept"))
    emitter.emit("tick")
    assert.deepEqual([log, getEventListeners(controller.signal, "abort")], [["kept"], []])
  }
})

test("an action's once listener does not come back with its next runner", async() => {
  const log = []
  const builder = new ActionBuilder({
    setup(own) {
      this.on("tick", logging(log, "tick"), undefined, ONCE)
      own.do("tick", function() { this.emit("tick") })
    }
  })
  await runnerOf(builder).run()
  await runnerOf(builder).run()
  assert.deepEqual(log, ["tick"])
})

for(const [name, make, emit] of [
  ["an EventEmitter", () => new EventEmitter(), other => other.emit("tick")],
  ["an EventTarget", () => new EventTarget(), other => other.dispatchEvent(new Event("tick"))],
  ["another piper", () => new Piper(), other => other.emit("tick")]
]) {
  test(`on and off can listen to ${name} instead`, async() => {
    for(const emitter of await emitters()) {
      const log = []
      const other = make()
      const byOff = logging(log, "off")
      const stop = emitter.on("tick", logging(log, "function"), other)
      emitter.on("tick", byOff, other)
      emitter.on("tick", logging(log, "once"), other, ONCE)
      emitter.emit("tick")
      emit(other)
      stop()
      emitter.off("tick", byOff, other)
      emit(other)
      assert.deepEqual(log, ["function", "off", "once"])
    }
  })
}

test("what is no emitter is refused", () => {
  assert.throws(() => new Piper().on("tick", noop, ONCE), {code: "INVALID_ARGUMENT", message: /emitter/})
})

test("a listener's throw leaves emit and request as it is, and later listeners are not called", async() => {
  const thrown = new Error("refused")
  const [piper, action] = await emitters()
  for(const [emitter, method] of [[piper, "emit"], [new Piper(), "request"], [action, "emit"]]) {
    const log = []
    emitter.on("check", throwing(thrown))
    emitter.on("check", logging(log, "later"))
    assert.throws(() => emitter[method]("check"), error => error === thrown)
    assert.deepEqual(log, [])
  }
})

test("a listener that refuses what a step emits fails that item alone", async() => {
  const runner = runnerOf(new ActionBuilder({setup: builder => builder.do("check", function(n) { this.emit("check", n) })}))
  runner.on("check", n => assert.ok(n !== 2, "not two"))
  const results = await runner.pipe([1, 2, 3])
  assert.deepEqual([statuses(results), results[1].reason.message], [["fulfilled", "rejected", "fulfilled"], "not two"])
})

test("what has no caller to go to is printed: a rejection after emit, and a throw on aborted", async t => {
  const printed = t.mock.method(console, "error", noop)
  const thrown = new Error("in listener")
  const runner = runnerOf(pipeline().do("stop", () => runner.emit("abort")))
  runner.on("abort", () => Promise.reject(thrown))
  runner.on("aborted", throwing(thrown))
  assert.deepEqual(values(await runner.pipe([1])), [1])
  await flush()
  assert.deepEqual(printed.mock.calls.map(call => call.arguments.includes(thrown)), [true, true])
})

test("request gives back its payload, which is an empty object by default", () => {
  const piper = new Piper()
  const payload = {}
  piper.on("ask", question => { question.answer = 42 })
  assert.equal(piper.request("ask", payload), payload)
  assert.deepEqual([payload, piper.request("ask")], [{answer: 42}, {answer: 42}])
})

test("asyncEmit calls every listener at once, and waits for all even if one fails", async() => {
  const piper = new Piper()
  const thrown = new Error("first")
  const gate = deferred()
  const log = []
  piper.on("flush", throwing(thrown))
  piper.on("flush", payload => log.push(payload) && gate.promise, null, ONCE)
  const result = watch(piper.asyncEmit("flush", "payload"))
  assert.deepEqual(log, ["payload"])
  await flush()
  assert.equal(result.status, "pending")
  gate.resolve()
  await flush()
  assert.ok(result.reason instanceof Sass)
  assert.deepEqual([result.reason.message, result.reason.cause], ["first", thrown])
  assert.equal(await piper.asyncEmit("unheard"), undefined)
})

test("asyncEmit loses none of several failures", async() => {
  const piper = new Piper()
  piper.on("flush", failing("first"))
  piper.on("flush", async() => failing("second")())
  const error = await failure(piper.asyncEmit("flush"))
  assert.ok(error instanceof Tantrum)
  assert.match(error.message, /first; second/)
})

test("fire gives a failure to onError, or else prints it, as it does onError's own", async t => {
  const printed = t.mock.method(console, "error", noop)
  const piper = new Piper()
  const given = []
  piper.on("log", failing("no file"))
  assert.equal(piper.fire("log", 1, error => given.push(error.message)), undefined)
  piper.fire("log")
  await flush()
  piper.fire("log", 1, failing("in onError"))
  await flush()
  assert.deepEqual([given, printed.mock.calls.map(call => call.arguments.at(-1).message)], [["no file"], ["no file", "in onError"]])
})

test("once its signal aborts, fire emits nothing and passes on no failure", async() => {
  const piper = new Piper()
  const controller = new AbortController()
  const log = []
  piper.on("log", async payload => log.push(payload) && failing("late")())
  piper.fire("log", "first", logging(log, "onError"), controller.signal)
  controller.abort()
  piper.fire("log", "second", logging(log, "onError"), controller.signal)
  await flush()
  assert.deepEqual(log, ["first"])
})

test("every way of emitting abort stops a batch", async() => {
  for(const method of ["request", "asyncEmit", "fire"]) {
    const runner = runnerOf(pipeline().do("stop", () => { runner[method]("abort", method) }))
    assert.deepEqual([statuses(await runner.pipe([1, 2], 1)), runner.reason], [["fulfilled", "rejected"], method])
  }
})

test("build(runner) lets what the action emits in its setup reach that runner", async() => {
  const log = []
  const builder = new ActionBuilder({setup() { this.emit("ready") }})
  const runner = runnerOf(builder)
  runner.on("ready", logging(log, "ready"))
  await builder.build(runner)
  assert.deepEqual(log, ["ready"])
})
