import assert from "node:assert/strict"
import {AsyncLocalStorage} from "node:async_hooks"
import {describe, test} from "node:test"
import {ACTIVITY, ActionBuilder, Limiter, Tantrum} from "actioneer-wasm"
import {
  Gates, Gauge, each, failing, failure, flush, hang, keepSettled, logging, noop, pipe, pipeline, range, run, runnerOf, saying,
  statuses, values, watch
} from "./support/helpers.js"

/** Adds activities that each add their name to the text, and log what their undo is given. */
const booking = (log, names, builder = pipeline()) =>
  names.reduce((made, name) => made.do(name, text => text + name, {undo: text => log.push(text)}), builder)

describe("when an item fails", () => {
  test("each execution that succeeded is undone, latest first, before `done`", async() => {
    const log = []
    const builder = booking(log, ["a"])
      .do("skipped", ACTIVITY.IF, () => false, noop, {undo: logging(log, "skipped")})
      .do("loop", ACTIVITY.WHILE, text => text.length < 3, text => `${text}l`, {undo: text => log.push(text)})
      .do("nested", booking(log, ["n"]), {undo: text => log.push(`around ${text}`)})
      .do("returns", () => booking(log, ["r"]))
      .do("pay", failing("declined"), {undo: logging(log, "pay")})
      .done((text, error) => { log.push(`done ${text} ${error.message}`) })
    assert.deepEqual((await failure(run(builder, ""))).path, ["pay"])
    assert.deepEqual(log, ["allnr", "around alln", "alln", "all", "al", "a", "done allnr declined"])
  })

  test("an undo gets the failure, its operation's key, a signal and the action", async() => {
    const seen = {}
    const action = {
      setup: builder => builder
        .do("book", (_, {key}) => { seen.key = key }, {undo(_, given) { Object.assign(seen, {given, self: this}) }})
        .do("pay", failing("declined"))
    }
    const error = await failure(run(new ActionBuilder(action)))
    const {given: {key, attempt, signal}} = seen
    assert.ok(seen.given.error === error && seen.self === action)
    assert.deepEqual([key, attempt, signal.aborted], [seen.key, 1, false])
  })

  test("undos run one at a time, in the caller's async context, and what they return is ignored", async() => {
    const [gauge, storage, stores] = [new Gauge(), new AsyncLocalStorage(), []]
    const undo = () => (stores.push(storage.getStore()), gauge.work().then(() => pipeline().do("never", assert.fail)))
    const builder = pipeline().do("a", noop, {undo}).do("b", noop, {undo}).do("pay", failing("declined"))
    assert.equal((await failure(storage.run("mine", () => run(builder)))).message, "declined")
    assert.deepEqual([gauge.peak, stores], [1, ["mine", "mine"]])
  })

  test("an undo that fails stops no other, and all are reported", async() => {
    const log = []
    const builder = booking(log, ["a"]).do("b", noop, {undo: failing("b stays")}).do("c", noop, {undo: failing("c stays")}).do("pay", failing("declined"))
    const error = await failure(run(builder, ""))
    assert.ok(error instanceof Tantrum)
    assert.deepEqual([error.errors.map(({message}) => message), log], [["declined", "c stays", "b stays"], ["a"]])
  })

  const LATE_FAILURES = {
    "an after$ hook": builder => runnerOf(builder.withHooks({after$a: failing("late")})),
    "a predicate": builder => runnerOf(builder.do("if", ACTIVITY.IF, failing("late"), noop)),
    "`done`": builder => runnerOf(builder.done(failing("late"))),
    "an added step": builder => runnerOf(builder).addStep(failing("late")),
    "a result that is an Error": builder => runnerOf(builder.do("give", () => new Error("late")))
  }
  for(const [what, failAfter] of Object.entries(LATE_FAILURES)) {
    test(`its work is undone, also if the failure is that of ${what}`, async() => {
      const log = []
      const [{reason}] = await failAfter(booking(log, ["a"])).pipe([""])
      assert.deepEqual([reason.message, log], ["late", ["a"]])
    })
  }

  test("the work of other items stays", async() => {
    const log = []
    const results = await pipe(booking(log, ["a"]).do("pay", text => text === "2a" ? assert.fail() : text), ["1", "2", "3"], 1)
    assert.deepEqual([statuses(results), log], [["fulfilled", "rejected", "fulfilled"], ["2a"]])
  })

  test("its share of a micro-batch is undone alone", async() => {
    const log = []
    const builder = pipeline()
      .do("bulk", ids => ids.map(id => id === 0 ? new Error("refused") : id * 10), {batch: {size: 3}, undo: id => log.push(id)})
      .do("pay", id => id === 20 ? assert.fail() : id)
    assert.deepEqual([statuses(await pipe(builder, range(3))), log], [["rejected", "fulfilled", "rejected"], [20]])
  })

  test("a long loop is undone in constant stack", async() => {
    let expected = 50_000
    const builder = pipeline().do("count", ACTIVITY.WHILE, n => n < 50_000, n => n + 1, {undo: n => assert.equal(n, expected--)})
    assert.equal((await failure(run(builder.do("pay", failing("declined")), 0))).message, "declined")
    assert.equal(expected, 0)
  })

  test("thousands of undos that fail are all reported", async() => {
    const builder = pipeline().do("count", ACTIVITY.WHILE, n => n < 20_000, n => n + 1, {undo: failing("stays")})
    assert.equal((await failure(run(builder.do("pay", failing("declined")), 0))).errors.length, 20_001)
  })
})

describe("an undo has its activity's controls:", () => {
  test("`retry`, with one key, and an operation that was retried is undone once", async() => {
    const [attempts, keys] = [[], new Set()]
    const flaky = what => (_, {attempt, key}) => (attempts.push(what + attempt), keys.add(key), attempt < 3 ? assert.fail() : undefined)
    const builder = pipeline().do("book", flaky("do"), {retry: {retries: 2, delay: 0}, undo: flaky("undo")}).do("pay", failing("declined"))
    assert.equal((await failure(run(builder))).message, "declined")
    assert.deepEqual([attempts, keys.size], [["do1", "do2", "do3", "undo1", "undo2", "undo3"], 1])
  })

  test("`timeout`, which aborts its signal", async() => {
    const gates = new Gates()
    const {errors} = await failure(run(pipeline().do("book", noop, {timeout: 5, undo: gates.wait}).do("pay", failing("declined")), 1))
    assert.deepEqual([errors[1].code, errors[1].path, gates.signals.get(1).aborted], ["TIMEOUT", ["book"], true])
  })

  test("`limiter`", async() => {
    const [gauge, limiter] = [new Gauge(), new Limiter({concurrency: 2})]
    await pipe(pipeline().do("book", noop, {limiter, undo: gauge.work}).do("pay", failing("declined")), range(8))
    assert.deepEqual([gauge.peak, limiter.active, limiter.waiting], [2, 0, 0])
  })

  test("but not its hooks", async() => {
    const log = []
    await failure(run(booking(log, ["a"]).do("pay", failing("declined")).withHooks({before$a: logging(log, "before")}), ""))
    assert.deepEqual(log, ["before", "a"])
  })
})

describe("in a SPLIT", () => {
  const branch = log => booking(log, ["a"]).do("check", text => text === "qa" ? assert.fail() : text)

  test("a failed branch undoes its work at once, and a fulfilled one's stays", async() => {
    const log = []
    const rejoin = (_, settled) => (log.push("rejoin"), statuses(settled))
    assert.deepEqual(await run(pipeline().do("fan", ACTIVITY.SPLIT, each, rejoin, branch(log)), ["p", "q"]), ["fulfilled", "rejected"])
    assert.deepEqual(log, ["qa", "rejoin"])
  })

  test("that is undone if the rejoiner fails, and the failed one's not again", async() => {
    const log = []
    const builder = booking(log, ["first"]).do("fan", ACTIVITY.SPLIT, () => ["p", "q", "r"], (_, settled) => values(settled), branch(log), {concurrency: 1})
    await failure(run(builder, ""))
    assert.deepEqual(log, ["qa", "ra", "pa", "first"])
  })

  test("the latest to finish is undone first, whatever its index", async() => {
    const [log, gates] = [[], new Gates()]
    const builder = pipeline().do("fan", ACTIVITY.SPLIT, each, keepSettled, gates.wait, {undo: part => log.push(part)}).do("pay", failing("declined"))
    const ended = failure(run(builder, [0, 1, 2]))
    await flush()
    for(const part of [1, 2, 0])
      await gates.open(part)
    await ended
    assert.deepEqual(log, [0, 2, 1])
  })
})

describe("a cancel", () => {
  test("undoes too, with a signal that has not aborted, and waits for it", async() => {
    const [controller, gates] = [new AbortController(), new Gates()]
    const running = watch(run(pipeline().do("book", noop, {undo: gates.wait}).do("wait", hang), 1, {signal: controller.signal}))
    await flush()
    controller.abort("enough")
    await flush()
    assert.deepEqual([running.status, gates.signals.get(1).aborted], ["pending", false])
    await gates.open(1)
    assert.equal(running.reason, "enough")
  })

  test("does not cut short an undoing that is under way, nor its retries and turns", async() => {
    const [log, controller, limiter] = [[], new AbortController(), new Limiter({concurrency: 1})]
    const undo = (_, {attempt, signal}) => (controller.abort("enough"), log.push([attempt, signal.aborted]), attempt < 2 && assert.fail())
    const builder = booking(log, ["a"]).do("b", noop, {undo, limiter, retry: {retries: 1, delay: 1}}).do("pay", failing("declined"))
    await failure(run(builder, "", {signal: controller.signal}))
    assert.deepEqual(log, [[1, false], [2, false], "a"])
  })

  test("undoes the work of running and of fulfilled branches", async() => {
    const [log, controller] = [[], new AbortController()]
    const branch = booking(log, ["a"]).do("wait", text => text === "qa" ? hang() : text)
    const ended = failure(run(booking(log, ["first"]).do("fan", ACTIVITY.SPLIT, () => ["p", "q"], keepSettled, branch), "", {signal: controller.signal}))
    await flush()
    controller.abort("enough")
    assert.deepEqual([await ended, log], ["enough", ["qa", "pa", "first"]])
  })

  test("by leaving a stream undoes the items that were running", async() => {
    const log = []
    for await (const {value} of runnerOf(booking(log, ["a"]).do("wait", text => text === "1a" ? flush() : hang())).stream(["1", "2"])) {
      assert.equal(value, "1a")
      break
    }
    assert.deepEqual(log, ["2a"])
  })
})

test("what a nested builder did before it ran out of time is undone", async() => {
  const log = []
  const error = await failure(run(pipeline().do("slow", booking(log, ["a"]).do("wait", hang), {timeout: 50}), ""))
  assert.deepEqual([error.code, log], ["TIMEOUT", ["a"]])
})

test("`activity:undo` has the payload of `activity:end`, and an undo has no other event", async() => {
  const inner = pipeline().do("a", noop, {undo: noop}).do("b", noop, {undo: failing("b stays")})
  const runner = runnerOf(pipeline().do("trip", inner).do("pay", failing("declined")))
  const [events, ends] = [[], []]
  runner.on("activity:undo", ({duration, reason, ...rest}) => events.push({...rest, duration: typeof duration, reason: reason?.message}))
  runner.on("activity:end", ({path}) => ends.push(path.at(-1)))
  await runner.pipe([0])
  const shared = {item: 0, attempt: 1, duration: "number"}
  assert.deepEqual(events, [
    {...shared, path: ["trip", "b"], status: "rejected", reason: "b stays"},
    {...shared, path: ["trip", "a"], status: "fulfilled", reason: undefined}
  ])
  assert.deepEqual(ends, ["a", "b", "trip", "pay"])
})

test("bad values of `undo` and `save` are refused by name", () => {
  assert.throws(() => pipeline().do("a", noop, {undo: "later"}), saying("undo"))
  assert.throws(() => pipeline().do("a", noop, {save: "no"}), saying("save"))
})

test("an undo queues as its operation did, and its measures are not asked again", async() => {
  const asked = []
  const limiter = new Limiter({breaker: {failures: 1, cooldown: 60_000}})
  const options = host => ({
    limiter,
    cost: text => (asked.push(text), 1),
    priority: text => (asked.push(text), 1),
    group: text => (asked.push(text), host),
    undo: () => asked.push(`undo ${host}`)
  })
  const builder = pipeline()
    .do("outer", pipeline().do("inner", () => "booked", options("down")), options("up"))
    .do("pay", failing("declined"), {limiter, group: () => "down"})
  const {errors} = await failure(run(builder, "input"))
  assert.deepEqual(asked, [...Array(6).fill("input"), "undo up"])
  assert.deepEqual([errors[1].code, errors[1].path], ["CIRCUIT_OPEN", ["outer", "inner"]])
})

test("the Tantrum of a failed undo has the first failure's details, and names each undo", async() => {
  const limiter = new Limiter({breaker: {failures: 1, cooldown: 60_000}})
  const cause = new Error("Declined.")
  const error = await failure(run(pipeline()
    .do("hold", noop, {timeout: 1, undo: hang})
    .do("book", noop, {limiter, undo: noop})
    .do("pay", () => Promise.reject(cause), {limiter})))
  assert.equal(error.cause, cause)
  assert.deepEqual([error.code, error.path], ["ACTIVITY_FAILED", ["pay"]])
  assert.equal(error.message, "The pipeline failed, and so did an undo: Declined; " +
    "the undo of 'book' was not tried: its Limiter's circuit breaker is open; the undo of 'hold' exceeded its timeout of 1ms")
})
