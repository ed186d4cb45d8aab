import assert from "node:assert/strict"
import {test} from "node:test"
import {Piper, Sass, Tantrum} from "actioneer-wasm"
import {
  Gates, Gauge, collect, failing, failure, flush, fulfilled, logging, noop, range, saying, statuses, throwing, turn, values,
  watch
} from "./support/helpers.js"

const named = {name: "step"}

test("a Piper with no steps gives back its items", async() => {
  assert.deepEqual(await new Piper({debug: noop}).pipe([1, 2]), [fulfilled(1), fulfilled(2)])
})

test("steps run in order, each on the last one's result", async() => {
  const piper = new Piper().addStep(async n => n + 1, {name: "add"}).addStep(n => n * 10, {name: "scale"})
  assert.deepEqual(values(await piper.pipe([1, 2])), [20, 30])
  assert.deepEqual(values(await collect(piper.stream([1, 2]))), [20, 30])
})

test("a step's options may be left out", async() => {
  assert.deepEqual(values(await new Piper().addStep(n => n + 1).addStep(n => n + 1).pipe([1])), [3])
})

test("a step's undefined or null keeps the item, and other falsy results replace it", async() => {
  for(const [result, expected] of [[undefined, "item"], [null, "item"], [0, 0], ["", ""], [false, false]]) {
    for(const step of [() => result, async() => result])
      assert.deepEqual(await new Piper().addStep(step, named).pipe(["item"]), [fulfilled(expected)])
  }
})

test("a failing step rejects its item and skips the later steps", async() => {
  const log = []
  const thrown = new Error("no")
  const [{reason}] = await new Piper().addStep(throwing(thrown), named).addStep(logging(log, "later"), {name: "later"}).pipe([1])
  assert.ok(reason instanceof Sass)
  assert.equal(reason.cause, thrown)
  assert.deepEqual(reason.path, ["step"])
  assert.deepEqual(log, [])
})

test("a failing step that is not required is skipped", async() => {
  const piper = new Piper()
    .addStep(failing("sync"), {name: "sync", required: false})
    .addStep(async() => failing("async")(), {name: "async", required: false})
    .addStep(n => n + 1, {name: "works", required: false})
  assert.deepEqual(await piper.pipe([1]), [fulfilled(2)])
})

test("a step added between batches joins the next one", async() => {
  const piper = new Piper().addStep(n => n + 1, {name: "add"})
  assert.deepEqual(values(await piper.pipe([1])), [2])
  assert.deepEqual(values(await piper.addStep(n => n * 10, {name: "scale"}).pipe([1])), [20])
})

test("the pool runs ten items at a time by default", async() => {
  const gauge = new Gauge()
  await new Piper().addStep(gauge.work, named).pipe(range(30))
  assert.equal(gauge.peak, 10)
})

test("addStep, addSetup and addCleanup return the piper", () => {
  const piper = new Piper()
  for(const result of [piper.addStep(noop, named), piper.addSetup(noop), piper.addCleanup(noop)])
    assert.equal(result, piper)
})

test("addStep, addSetup and addCleanup refuse anything but a function", () => {
  for(const method of ["addStep", "addSetup", "addCleanup"])
    assert.throws(() => new Piper()[method]("text"), {code: "INVALID_ARGUMENT"})
})

test("this is the piper, unless a thisArg is given", async() => {
  const selves = []
  const other = {}
  const spy = function() { selves.push(this) }
  const piper = new Piper()
    .addSetup(spy).addSetup(spy, other)
    .addStep(spy, {name: "a"}).addStep(spy, {name: "b"}, other)
    .addCleanup(spy).addCleanup(spy, other)
  await piper.pipe([1])
  assert.deepEqual(selves.map(self => [piper, other].indexOf(self)), [0, 1, 0, 1, 0, 1])
})

test("setups and cleanups get the items, and are awaited one by one in the order added", async() => {
  const log = []
  const slow = name => async items => { await flush(); log.push([name, items]) }
  const quick = name => items => { log.push([name, items]) }
  await new Piper()
    .addCleanup(slow("cleanup 1")).addCleanup(quick("cleanup 2"))
    .addSetup(slow("setup 1")).addSetup(quick("setup 2"))
    .addStep(logging(log, "step"), named)
    .pipe([7])
  assert.deepEqual(log, [["setup 1", [7]], ["setup 2", [7]], "step", ["cleanup 1", [7]], ["cleanup 2", [7]]])
})

test("setup and cleanup run for every batch, even an empty or a failed one", async() => {
  const log = []
  const piper = new Piper().addSetup(items => log.push(items)).addCleanup(logging(log, "cleanup")).addStep(failing("no"), named)
  await piper.pipe([])
  await piper.pipe("lone item")
  assert.deepEqual(log, [[], "cleanup", ["lone item"], "cleanup"])
})

test("a failing setup rejects the batch with a Tantrum before any item starts", async() => {
  const log = []
  const error = await failure(new Piper().addSetup(async() => failing("no database")()).addStep(logging(log, "step"), named).pipe([1]))
  assert.ok(error instanceof Tantrum)
  assert.match(error.message, /no database/)
  assert.deepEqual(error.errors.map(({message}) => message), ["no database"])
  assert.deepEqual(log, [])
})

test("after a failing setup, only the cleanups added before it run", async() => {
  const log = []
  const piper = new Piper()
    .addSetup(logging(log, "setup 1")).addCleanup(logging(log, "cleanup 1"))
    .addSetup(failing("setup 2")).addCleanup(logging(log, "cleanup 2"))
    .addSetup(logging(log, "setup 3")).addCleanup(logging(log, "cleanup 3"))
  await assert.rejects(piper.pipe([1]), saying("setup 2"))
  assert.deepEqual(log, ["setup 1", "cleanup 1"])
})

test("a cleanup that fails after a failed setup hides neither failure", async() => {
  await assert.rejects(new Piper().addCleanup(failing("in cleanup")).addSetup(failing("in setup")).pipe([1]), saying("in setup", "in cleanup"))
})

test("every cleanup runs, and the Tantrum holds their failures and the results", async() => {
  const log = []
  const error = await failure(new Piper()
    .addStep(n => n * 2, named)
    .addCleanup(failing("first"))
    .addCleanup(async() => failing("second")())
    .addCleanup(logging(log, "third"))
    .pipe([1, 2]))
  assert.ok(error instanceof Tantrum)
  assert.ok(saying("first", "second")(error))
  assert.equal(error.errors.length, 2)
  assert.deepEqual(error.results, [fulfilled(2), fulfilled(4)])
  assert.deepEqual(log, ["third"])
})

test("emit calls the listeners of its type, in order, with the payload", () => {
  const piper = new Piper()
  const log = []
  piper.on("news", payload => log.push(["first", payload]))
  piper.on("news", payload => log.push(["second", payload]))
  piper.on("other", logging(log, "other"))
  piper.emit("news", 1)
  piper.emit("unheard", 2)
  assert.deepEqual(log, [["first", 1], ["second", 1]])
})

test("off, and the function that on returns, unsubscribe", () => {
  const piper = new Piper()
  const log = []
  const second = logging(log, "second")
  const unsubscribe = piper.on("news", logging(log, "first"))
  piper.on("news", second)
  piper.on("news", logging(log, "third"))
  unsubscribe()
  unsubscribe()
  piper.off("news", second)
  piper.off("unheard", second)
  piper.emit("news")
  assert.deepEqual(log, ["third"])
})

test("a listener that unsubscribes as it is called does not rob the next", () => {
  const piper = new Piper()
  const log = []
  const unsubscribe = piper.on("news", () => { log.push("once"); unsubscribe() })
  piper.on("news", logging(log, "always"))
  piper.emit("news")
  piper.emit("news")
  assert.deepEqual(log, ["once", "always", "always"])
})

test("pipers do not share listeners", () => {
  const log = []
  new Piper().on("news", logging(log, "heard"))
  new Piper().emit("news")
  assert.deepEqual(log, [])
})

test("abort lets running items finish, rejects the rest, cleans up and emits aborted", async() => {
  const gates = new Gates()
  const [log, heard] = [[], []]
  const piper = new Piper().addStep(gates.wait, named).addStep(n => n + 10, {name: "add"}).addCleanup(logging(log, "cleanup"))
  piper.on("aborted", reason => heard.push(reason))
  const view = watch(piper.pipe(range(4), 2))
  await flush()
  piper.emit("abort", "enough")
  await gates.open(0)
  assert.deepEqual([view.status, log], ["pending", []])
  await gates.open(1)
  assert.deepEqual(gates.started, [0, 1])
  assert.deepEqual(view.value.map(({value, reason}) => value ?? reason.code), [10, 11, "ABORTED", "ABORTED"])
  assert.ok(view.value[2].reason instanceof Sass)
  assert.deepEqual([log, heard, piper.reason], [["cleanup"], ["enough"], "enough"])
})

test("abort needs no reason", async() => {
  const piper = new Piper().addStep(function() { this.emit("abort") }, named)
  assert.deepEqual(statuses(await piper.pipe(range(3), 1)), ["fulfilled", "rejected", "rejected"])
})

test("abort during setup starts no item, and cleanup still runs", async() => {
  const log = []
  const piper = new Piper()
    .addSetup(function() { this.emit("abort", "early") })
    .addStep(logging(log, "step"), named)
    .addCleanup(logging(log, "cleanup"))
  assert.deepEqual((await piper.pipe([1, 2])).map(({reason}) => reason.code), ["ABORTED", "ABORTED"])
  assert.deepEqual(log, ["cleanup"])
})

test("abort stops every batch in progress", async() => {
  const gates = new Gates()
  const piper = new Piper().addStep(gates.wait, named)
  const batches = Promise.all([piper.pipe(["a", "b"], 1), piper.pipe(["c", "d"], 1)])
  await flush()
  piper.emit("abort", "enough")
  await gates.openAll()
  assert.deepEqual((await batches).map(statuses), [["fulfilled", "rejected"], ["fulfilled", "rejected"]])
})

test("the batch after an abort starts afresh", async() => {
  const piper = new Piper().addStep(function(n) { return n < 0 ? this.emit("abort", "enough") : turn() }, named)
  await piper.pipe([-1, 1], 1)
  assert.deepEqual(values(await piper.pipe(range(3), 1)), range(3))
  piper.emit("abort", "while idle")
  assert.deepEqual(values(await piper.pipe(range(3), 1)), range(3))
})

test("an abort with no batch in progress sets the reason, and does not stop the next batch", async() => {
  const piper = new Piper()
  piper.emit("abort", "early")
  assert.equal(piper.reason, "early")
  assert.deepEqual([values(await piper.pipe([1])), piper.reason], [[1], undefined])
})
