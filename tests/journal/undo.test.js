import assert from "node:assert/strict"
import {test} from "node:test"
import {ACTIVITY, Limiter, Sass, Tantrum} from "actioneer-wasm"
import {hang, pipeline, saying, statuses, values} from "../package/support/helpers.js"
import {scene} from "./support/scene.js"

/** Adds activities whose work and undo are logged, and whose keys are noted. */
function booking(s, names, builder = pipeline(), options = {}) {
  s.keys ??= []
  for(const name of names) {
    builder.do(name, (context, {key}) => (s.keys.push(key), s.step(name)(context)), {
      ...options,
      undo(context, {key, error}) {
        assert.ok(s.keys.includes(key))
        s.undone = {context, key, error}
        return s.note(`undo ${name}:${context[0]}`) ?? (s.failingUndo === name ? assert.fail(`${name} stays`) : undefined)
      }
    })
  }
  return builder
}

const decline = s => () => s.note("pay") ?? (s.isFixed ? undefined : Promise.reject(Object.assign(new RangeError("declined"), {status: 402})))

test("work that an earlier run did is undone, with its context and its key", async t => {
  const s = await scene(t)
  const builder = booking(s, ["a", "b"]).do("pay", decline(s))
  await s.pipe(builder, [[1]], {crashAt: "pay"})
  assert.deepEqual(statuses(await s.pipe(builder, [[1]])), ["rejected"])
  assert.deepEqual(s.log, ["pay", "undo b:1", "undo a:1"])
  assert.deepEqual([s.undone.context, s.undone.key], [[1, "a"], s.keys[0]])
})

test("undoing survives a crash, and the run after that starts from the input with new keys", async t => {
  const s = await scene(t)
  const builder = booking(s, ["a", "b", "c"]).do("pay", decline(s)).done((context, error) => s.note(`done ${context} ${error?.message}`))
  await s.pipe(builder, [[1]], {crashAt: "undo b:1"})
  assert.deepEqual(await s.journal().status(), {fulfilled: 0, rejected: 0, unfinished: 1})

  s.isFixed = true
  const [{reason}] = await s.pipe(builder, [[1]])
  assert.deepEqual(s.log, ["undo b:1", "undo a:1", "done 1,a,b,c declined"])
  assert.ok(reason instanceof Sass && reason.cause instanceof RangeError && s.undone.error === reason)
  assert.deepEqual([reason.message, reason.code, reason.path, reason.cause.status], ["declined", "ACTIVITY_FAILED", ["pay"], 402])
  assert.deepEqual(await s.journal().status(), {fulfilled: 0, rejected: 1, unfinished: 0})

  assert.deepEqual(values(await s.pipe(builder, [[1]])), [[1, "a", "b", "c"]])
  assert.equal(new Set(s.keys).size, 6)
})

test("an undo that failed before the crash is still reported", async t => {
  const s = await scene(t)
  const builder = booking(s, ["a", "b"]).do("pay", decline(s))
  s.failingUndo = "b"
  await s.pipe(builder, [[1]], {crashAt: "undo a:1"})
  const [{reason}] = await s.pipe(builder, [[1]])
  assert.ok(reason instanceof Tantrum)
  assert.deepEqual([reason.errors.map(({message}) => message), s.log], [["declined", "b stays"], ["undo a:1"]])
})

test("a cancel undoes nothing, and the work is kept for the next run", async t => {
  const s = await scene(t)
  const controller = new AbortController()
  const builder = booking(s, ["a"]).do("wait", () => controller.signal.aborted ? undefined : (controller.abort(), hang()))
  await s.pipe(builder, [[1]], {signal: controller.signal})
  assert.deepEqual(s.log, ["a:1"])
  assert.deepEqual([values(await s.pipe(builder, [[1]])), s.log], [[[1, "a"]], []])
})

for(const crashAt of ["b:q", "rejoin", "pay", "undo a:q"]) {
  test(`the work of fulfilled branches is undone, latest first, after a crash in ${crashAt}`, async t => {
    const s = await scene(t)
    const builder = booking(s, ["first"])
      .do("fan", ACTIVITY.SPLIT, () => [["p"], ["q"]], () => s.note("rejoin"), booking(s, ["a", "b"]), {concurrency: 1})
      .do("pay", decline(s))
    await s.pipe(builder, [[1]], {crashAt})
    const before = s.log.slice(0, -1)
    await s.pipe(builder, [[1]])
    const undone = [...before, ...s.log].filter(entry => entry.startsWith("undo "))
    assert.deepEqual(undone, ["b:q", "a:q", "b:p", "a:p", "first:1"].map(entry => `undo ${entry}`))
  })
}

test("a branch that undid its work has new keys when it is tried again", async t => {
  const s = await scene(t)
  const builder = pipeline().do("fan", ACTIVITY.SPLIT, () => [["p"]], (_, settled) => values(settled), booking(s, ["a"]).do("pay", decline(s)))
  await s.pipe(builder, [0])
  s.isFixed = true
  assert.deepEqual(values(await s.pipe(builder, [0])), [[["p", "a"]]])
  assert.equal(new Set(s.keys).size, 2)
})

test("the work of an activity with `save: false` is recorded by the next save", async t => {
  const s = await scene(t)
  const builder = booking(s, ["b"], booking(s, ["a"], pipeline(), {save: false})).do("pay", decline(s))
  await s.pipe(builder, [[1]], {crashAt: "pay"})
  await s.pipe(builder, [[1]])
  assert.deepEqual(s.log, ["pay", "undo b:1", "undo a:1"])
})

test("work whose context cannot be saved is undone at once", async t => {
  const s = await scene(t)
  const [{reason}] = await s.pipe(pipeline().do("open", () => ({close: () => s.note("closed")}), {undo: ({close}) => close()}), [1])
  assert.deepEqual([reason.code, s.log], ["JOURNAL", ["closed"]])
})

const LOST = {
  "is gone": [s => booking(s, ["a", "b", "c"]), s => booking(s, ["a", "c"])],
  "has lost its undo": [s => booking(s, ["a", "b", "c"]), s => booking(s, ["c"], booking(s, ["a"]).do("b", s.step("b")))],
  "was in a returned builder": [s => booking(s, ["c"], booking(s, ["a"]).do("choose", () => booking(s, ["b"])))]
}

for(const [what, [before, after = before]] of Object.entries(LOST)) {
  test(`after a resume, the undo of an activity that ${what} fails aloud, and the others run`, async t => {
    const s = await scene(t)
    await s.pipe(before(s).do("pay", decline(s)), [[1]], {crashAt: "pay"})
    const [{reason}] = await s.pipe(after(s).do("pay", decline(s)), [[1]], {journal: {changed: "keep"}})
    assert.deepEqual(s.log, ["pay", "undo c:1", "undo a:1"])
    assert.deepEqual(reason.errors.map(({code}) => code), ["ACTIVITY_FAILED", "JOURNAL"])
    saying("'b'", s.keys[1])(reason.errors[1])
  })
}

test("after a resume, an undo has the group and the cost that its operation had", async t => {
  const s = await scene(t)
  const limiter = new Limiter({breaker: {failures: 1, cooldown: 60_000}, budget: {limit: 0.5, interval: 1}})
  const builder = booking(s, ["a", "b"], pipeline(), {limiter, cost: () => 0.1, group: ({length}) => `after ${length}`})
    .do("wait", () => s.note("wait"))
    .do("pay", decline(s), {limiter, cost: 0.1, group: () => "after 2"})
  await s.pipe(builder, [[1]], {crashAt: "wait"})
  const [{reason}] = await s.pipe(builder, [[1]])
  assert.deepEqual([reason.errors[1].code, s.log], ["CIRCUIT_OPEN", ["wait", "pay", "undo a:1"]])
})

test("an undo that failed is tried again by each run, and then the item starts from its input with new keys", async t => {
  const s = await scene(t)
  const builder = booking(s, ["a", "b", "c"]).do("pay", decline(s))
  s.failingUndo = "b"
  await s.pipe(builder, [[1]])
  s.isFixed = true
  const [{reason}] = await s.pipe(builder, [[1]])
  assert.deepEqual([reason.errors.map(({message}) => message), s.log], [["declined", "b stays"], ["undo b:1"]])
  assert.deepEqual(await s.journal().status(), {fulfilled: 0, rejected: 1, unfinished: 0})

  s.failingUndo = undefined
  assert.deepEqual(values(await s.pipe(builder, [[1]])), [[1, "a", "b", "c"]])
  assert.deepEqual(s.log, ["undo b:1", "a:1", "b:1", "c:1", "pay"])
  assert.deepEqual([s.undone.context, s.undone.key, s.undone.error.message], [[1, "a", "b"], s.keys[1], "declined"])
  assert.equal(new Set(s.keys).size, 6)
})

for(const [crashAt, log] of [["undo a:1", ["undo a:1", "a:1"]], ["a:1", ["a:1"]], ["pay", []]]) {
  test(`trying an undo again survives a crash in ${crashAt}, and the new work can be undone`, async t => {
    const s = await scene(t)
    const builder = booking(s, ["a"]).do("pay", decline(s))
    s.failingUndo = "a"
    await s.pipe(builder, [[1]])
    s.failingUndo = undefined
    await s.pipe(builder, [[1]], {crashAt})
    const [{reason}] = await s.pipe(builder, [[1]])
    assert.deepEqual([reason.message, s.log], ["declined", [...log, "pay", "undo a:1"]])
    assert.deepEqual([new Set(s.keys).size, s.undone.key], [2, s.keys.at(-1)])
  })
}

for(const [what, own, log] of [["has no work", [], []], ["is undone too", ["first"], ["first:1"]]]) {
  test(`a branch's undo that failed is tried again if its parent ${what}`, async t => {
    const s = await scene(t)
    const rejoin = (_, [{reason, value}]) => reason ? Promise.reject(reason) : value
    const builder = booking(s, own).do("fan", ACTIVITY.SPLIT, () => [["p"]], rejoin, booking(s, ["a"]).do("pay", decline(s)))
    s.failingUndo = "a"
    await s.pipe(builder, [[1]])
    Object.assign(s, {failingUndo: undefined, isFixed: true})
    assert.deepEqual(values(await s.pipe(builder, [[1]])), [["p", "a"]])
    assert.deepEqual([s.log, new Set(s.keys).size], [["undo a:p", ...log, "a:p", "pay"], s.keys.length])
  })
}

test("work whose undo failed and then is gone is reported once, and blocks nothing", async t => {
  const s = await scene(t)
  s.failingUndo = "a"
  await s.pipe(booking(s, ["a"]).do("pay", decline(s)), [[1]])
  s.isFixed = true
  const builder = s.steps("a").do("pay", decline(s))
  const [{reason}] = await s.pipe(builder, [[1]])
  saying("'a'", s.keys[0])(reason.errors[1])
  assert.deepEqual(values(await s.pipe(builder, [[1]])), [[1, "a"]])
})
