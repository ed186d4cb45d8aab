import assert from "node:assert/strict"
import {test} from "node:test"
import {ACTIVITY} from "actioneer-wasm"
import {
  each, failing, failure, keepSettled, logging, no, noop, pipe, pipeline, run, runnerOf, turn, values, yes
} from "./support/helpers.js"

const {WHILE, UNTIL, SPLIT, IF, BREAK, CONTINUE} = ACTIVITY
const OUTSIDE = {message: "Invalid use of control flow outside of context.", code: "CONTROL_FLOW"}
const add = n => n + 1

/** Wraps `callback` so that each call is logged with its context. */
const traced = (log, name, callback) => n => {
  log.push(`${name} ${n}`)
  return callback(n)
}

test("WHILE tests, then runs, for as long as the predicate holds", async() => {
  const log = []
  assert.equal(await run(pipeline().do("loop", WHILE, traced(log, "test", n => n < 2), traced(log, "run", add)), 0), 2)
  assert.deepEqual(log, ["test 0", "run 0", "test 1", "run 1", "test 2"])
})

test("WHILE may not run at all", async() => {
  assert.equal(await run(pipeline().do("loop", WHILE, no, add), 0), 0)
})

test("UNTIL runs, then tests, and stops when the predicate holds", async() => {
  const log = []
  assert.equal(await run(pipeline().do("loop", UNTIL, traced(log, "test", n => n === 2), traced(log, "run", add)), 0), 2)
  assert.deepEqual(log, ["run 0", "test 1", "run 1", "test 2"])
})

test("UNTIL always runs once", async() => {
  assert.equal(await run(pipeline().do("loop", UNTIL, yes, add), 0), 1)
})

test("IF tests once and runs at most once", async() => {
  const log = []
  const builder = pipeline().do("taken", IF, traced(log, "yes", yes), add).do("skipped", IF, traced(log, "no", no), add)
  assert.equal(await run(builder, 0), 1)
  assert.deepEqual(log, ["yes 0", "no 1"])
})

test("loops await async predicates and operations", async() => {
  const builder = pipeline()
    .do("while", WHILE, async n => n < 3, async n => n + 1)
    .do("until", UNTIL, async n => n > 20, async n => n * 2)
  assert.equal(await run(builder, 0), 24)
})

test("a failure ends the loop and the pipeline", async() => {
  const log = []
  const body = pipeline().do("add", traced(log, "add", add)).do("fail", IF, n => n === 2, failing("second turn"))
  const error = await failure(run(pipeline().do("loop", WHILE, yes, body).do("after", logging(log, "after")), 0))
  assert.deepEqual(error.path, ["loop", "fail"])
  assert.deepEqual(log, ["add 0", "add 1"])
})

for(const [name, kind, again] of [["WHILE", WHILE, yes], ["UNTIL", UNTIL, no]]) {
  test(`BREAK leaves ${name} at once, with the latest context`, async() => {
    const log = []
    const body = pipeline().do("add", add).do("stop", BREAK, async n => n === 2).do("rest", traced(log, "rest", noop))
    const builder = pipeline().do("loop", kind, traced(log, "test", again), body).do("after", n => n * 10)
    assert.equal(await run(builder, 0), 20)
    assert.deepEqual(log.slice(-2), ["rest 1", "test 1"])
  })
}

test("CONTINUE ends the turn, and WHILE tests next", async() => {
  const log = []
  const body = pipeline().do("add", add).do("skip", CONTINUE, n => n % 2).do("rest", traced(log, "rest", noop))
  assert.equal(await run(pipeline().do("loop", WHILE, traced(log, "test", n => n < 3), body), 0), 3)
  assert.deepEqual(log, ["test 0", "test 1", "rest 2", "test 2", "test 3"])
})

test("CONTINUE ends the turn, and UNTIL tests next", async() => {
  const log = []
  const body = pipeline().do("add", add).do("skip", CONTINUE, n => n % 2).do("rest", traced(log, "rest", noop))
  assert.equal(await run(pipeline().do("loop", UNTIL, traced(log, "test", n => n === 3), body), 0), 3)
  assert.deepEqual(log, ["test 1", "rest 2", "test 2", "test 3"])
})

for(const [name, around] of Object.entries({
  "an IF": inner => pipeline().do("if", IF, yes, inner),
  "nested builders": inner => pipeline().do("outer", pipeline().do("inner", inner)),
  "a returned builder": inner => pipeline().do("choose", () => inner),
  "a builder with controls": inner => pipeline().do("guarded", inner, {timeout: 60_000, retry: {retries: 2, delay: 0}})
})) {
  test(`BREAK reaches the loop through ${name}`, async() => {
    const log = []
    const body = around(pipeline().do("add", add).do("stop", BREAK, n => n === 2)).do("rest", traced(log, "rest", noop))
    assert.equal(await run(pipeline().do("loop", WHILE, n => n < 9, body), 0), 2)
    assert.deepEqual(log, ["rest 1"])
  })

  test(`CONTINUE reaches the loop through ${name}`, async() => {
    const log = []
    const body = around(pipeline().do("add", add).do("skip", CONTINUE, n => n === 2)).do("rest", traced(log, "rest", noop))
    assert.equal(await run(pipeline().do("loop", WHILE, n => n < 3, body), 0), 3)
    assert.deepEqual(log, ["rest 1", "rest 3"])
  })
}

test("BREAK and CONTINUE touch only the nearest loop", async() => {
  const inner = pipeline()
    .do("next", ctx => { ctx.column++ })
    .do("skip", CONTINUE, ctx => ctx.column === 1)
    .do("stop", BREAK, ctx => ctx.column === 3)
    .do("visit", ctx => { ctx.log.push(`${ctx.row}.${ctx.column}`) })
  const outer = pipeline()
    .do("next", ctx => ({...ctx, row: ctx.row + 1, column: 0}))
    .do("columns", WHILE, yes, inner)
    .do("end of row", ctx => { ctx.log.push("end") })
  const {log} = await run(pipeline().do("rows", WHILE, ctx => ctx.row < 2, outer), {row: 0, log: []})
  assert.deepEqual(log, ["1.2", "end", "2.2", "end"])
})

test("BREAK touches only its own item", async() => {
  const body = pipeline()
    .do("count", async ctx => { await turn(); ctx.count++ })
    .do("stop", BREAK, ctx => ctx.count === ctx.to)
  const builder = pipeline().do("loop", WHILE, yes, body).done(ctx => ctx.count)
  assert.deepEqual(values(await pipe(builder, [4, 1, 6, 2].map(to => ({to, count: 0})))), [4, 1, 6, 2])
})

for(const [name, kind] of Object.entries({BREAK, CONTINUE})) {
  test(`${name} with no loop around it fails, whatever its predicate`, async() => {
    for(const predicate of [yes, no]) {
      const stray = pipeline().do("stray", kind, predicate)
      await assert.rejects(run(stray), {...OUTSIDE, path: ["stray"]})
      await assert.rejects(run(pipeline().do("if", IF, yes, stray)), {...OUTSIDE, path: ["if", "stray"]})
    }
  })

  test(`${name} after a finished loop fails`, async() => {
    await assert.rejects(run(pipeline().do("loop", UNTIL, yes, noop).do("stray", kind, no)), OUTSIDE)
  })

  test(`${name} cannot leave its SPLIT branch`, async() => {
    const body = pipeline().do("split", SPLIT, each, keepSettled, pipeline().do("stray", kind, yes))
    const [{reason}] = await run(pipeline().do("loop", UNTIL, yes, body), [1])
    assert.deepEqual({message: reason.message, code: reason.code}, OUTSIDE)
  })

  test(`${name} cannot leave its run for a loop of the caller`, async() => {
    const inner = runnerOf(pipeline().do("stray", kind, yes))
    await assert.rejects(run(pipeline().do("loop", UNTIL, yes, () => inner.run())), OUTSIDE)
  })
}

test("a stray BREAK is harmless while it is not reached", async() => {
  assert.equal(await run(pipeline().do("never", IF, no, pipeline().do("stray", BREAK, yes)), "fine"), "fine")
})

test("a stray BREAK is not retried", async() => {
  const log = []
  const body = pipeline().do("work", logging(log, "work")).do("stray", BREAK, yes)
  await assert.rejects(run(pipeline().do("nested", body, {retry: {retries: 3, delay: 0}})), OUTSIDE)
  assert.deepEqual(log, ["work"])
})

test("a loop inside a SPLIT branch can be left", async() => {
  const body = pipeline().do("add", add).do("stop", BREAK, n => n % 5 === 0)
  const builder = pipeline().do("split", SPLIT, each, keepSettled, pipeline().do("loop", WHILE, yes, body))
  assert.deepEqual(values(await run(builder, [1, 7, 10])), [5, 10, 15])
})
