import assert from "node:assert/strict"
import {AsyncLocalStorage} from "node:async_hooks"
import {existsSync, readdirSync} from "node:fs"
import {join} from "node:path"
import {describe, test} from "node:test"
import {ACTIVITY, Piper} from "actioneer-wasm"
import {journal} from "actioneer-wasm/journal"
import {collect, failure, hang, pipeline, range, runnerOf, saying, statuses, values} from "../package/support/helpers.js"
import {scene} from "./support/scene.js"

describe("the next run", () => {
  test("gives saved results, goes on after the last saved step, and starts the rest", async t => {
    const s = await scene(t)
    const builder = s.steps("a", "b", "c").done(context => s.note(`done:${context[0]}`))
    await s.pipe(builder, [[1], [2], [3]], {crashAt: "b:2"})
    assert.deepEqual(await s.journal().status(), {fulfilled: 1, rejected: 0, unfinished: 1})

    const progress = []
    const results = await s.pipe(builder, [[1], [2], [3]], {onProgress: seen => progress.push(seen)})
    assert.deepEqual(values(results), [1, 2, 3].map(id => [id, "a", "b", "c"]))
    assert.deepEqual(s.log, ["b:2", "c:2", "done:2", "a:3", "b:3", "c:3", "done:3"])
    assert.deepEqual(progress, [1, 2, 3].map(fulfilled => ({total: 3, fulfilled, rejected: 0, resumed: 1})))
    assert.deepEqual(readdirSync(s.folder), ["run.jsonl"])
  })

  test("runs setup and cleanup as usual, and no hook or listener for a saved result", async t => {
    const s = await scene(t)
    const hooks = Object.fromEntries(["setup", "cleanup", "before$a", "after$a"].map(name => [name, () => s.note(name)]))
    const runner = runnerOf(s.steps("a").withHooks(hooks))
    runner.on("activity:start", () => s.note("start"))
    await s.pipe(runner, [[1]])
    await s.pipe(runner, [[1]])
    assert.deepEqual(s.log, ["setup", "cleanup"])
  })

  test("has what an after$ hook did, and runs the operation again if that hook was cut short", async t => {
    const s = await scene(t)
    const builder = s.steps("a", "b").withHooks({after$a: (_, result) => s.note("after") ?? result.push("hook")})
    await s.pipe(builder, [[1]], {crashAt: "after"})
    await s.pipe(builder, [[1]], {crashAt: "b:1"})
    assert.deepEqual(s.log, ["a:1", "after", "b:1"])
    assert.deepEqual(values(await s.pipe(builder, [[1]])), [[1, "a", "hook", "b"]])
  })

  test("tries a failed step again, from the context as saved", async t => {
    const s = await scene(t)
    let isDown = true
    const builder = s.steps("a").do("call", context => {
      context.push("called")
      if(isDown)
        throw new Error("down")
    })
    assert.deepEqual(statuses(await s.pipe(builder, [[1]])), ["rejected"])
    assert.deepEqual(await s.journal().status(), {fulfilled: 0, rejected: 1, unfinished: 0})
    isDown = false
    assert.deepEqual(values(await s.pipe(builder, [[1]])), [[1, "a", "called"]])
    assert.deepEqual(s.log, [])
  })

  test("goes on inside loops and nested builders, after a BREAK or a CONTINUE too", async t => {
    const s = await scene(t)
    const say = name => context => s.note(`${name}${context.iteration}`) ?? void context.trail.push(name + context.iteration)
    const body = pipeline()
      .do("count", context => { context.iteration++ })
      .do("skip", ACTIVITY.CONTINUE, ({iteration}) => iteration === 2)
      .do("inner", ACTIVITY.IF, ({iteration}) => iteration > 1, pipeline().do("x", say("x")).do("stop", ACTIVITY.BREAK, ({iteration}) => iteration === 4).do("y", say("y")))
      .do("z", say("z"))
    const builder = pipeline()
      .do("loop", ACTIVITY.WHILE, () => true, body)
      .do("again", ACTIVITY.UNTIL, context => ++context.iteration === 6, say("u"))
    const whole = ["z1", "x3", "y3", "z3", "x4", "u4", "u5"]
    for(const [index, crashAt] of whole.entries()) {
      await s.pipe(builder, [{iteration: 0, trail: []}], {crashAt})
      assert.deepEqual(s.log, whole.slice(Math.max(index - 1, 0), index + 1))
    }
    assert.deepEqual(values(await s.pipe(builder, [{iteration: 0, trail: []}])), [{iteration: 6, trail: whole}])
  })

  test("goes back to the save before an activity with `save: false`", async t => {
    const s = await scene(t)
    const builder = s.steps("a")
      .do("open", context => s.note("open") ?? {context, close() {}}, {save: false})
      .do("use", ({context}) => s.note("use") ?? context)
    await s.pipe(builder, [[1]], {crashAt: "use"})
    assert.deepEqual(values(await s.pipe(builder, [[1]])), [[1, "a"]])
    assert.deepEqual(s.log, ["open", "use"])
  })

  test("runs a returned builder again as one step", async t => {
    const s = await scene(t)
    const builder = s.steps("a").do("choose", () => s.steps("x", "y")).do("z", s.step("z"))
    await s.pipe(builder, [[1]], {crashAt: "y:1"})
    await s.pipe(builder, [[1]], {crashAt: "z:1"})
    assert.deepEqual(s.log, ["x:1", "y:1", "z:1"])
    assert.deepEqual(values(await s.pipe(builder, [[1]])), [[1, "a", "x", "y", "z"]])
  })

  test("goes on among added steps, without a second `done`", async t => {
    const s = await scene(t)
    const runner = runnerOf(s.steps("a").done(s.step("done"))).addStep(s.step("p")).addStep(s.step("q"))
    await s.pipe(runner, [[1]], {crashAt: "p:1"})
    await s.pipe(runner, [[1]], {crashAt: "q:1"})
    assert.deepEqual(s.log, ["p:1", "q:1"])
    assert.deepEqual(values(await s.pipe(runner, [[1]])), [[1, "a", "done", "p", "q"]])
    assert.deepEqual(s.log, ["q:1"])
  })

  test("of a bare Piper goes on too", async t => {
    const s = await scene(t)
    const piper = new Piper().addStep(s.step("p"), {name: "p"}).addStep(s.step("q"), {name: "q"})
    await s.pipe(piper, [[1]], {crashAt: "q:1"})
    assert.deepEqual(values(await s.pipe(piper, [[1]])), [[1, "p", "q"]])
    assert.deepEqual(s.log, ["q:1"])
  })

  test("sets up a nested builder's action before it compares the pipeline", async t => {
    const s = await scene(t)
    const make = () => pipeline().do("inner", pipeline().withAction({setup: async builder => void await builder.do("x", s.step("x")).do("y", s.step("y"))}))
    await s.pipe(make(), [[1]], {crashAt: "y:1"})
    assert.deepEqual(values(await s.pipe(make(), [[1]])), [[1, "x", "y"]])
    assert.deepEqual(s.log, ["y:1"])
  })

  test("goes on after a cancel, which counts as unfinished", async t => {
    const s = await scene(t)
    const controller = new AbortController()
    const builder = s.steps("a").do("b", () => controller.signal.aborted ? undefined : (controller.abort(), hang()))
    await s.pipe(builder, [[1]], {signal: controller.signal})
    assert.deepEqual(await s.journal().status(), {fulfilled: 0, rejected: 0, unfinished: 1})
    assert.deepEqual(values(await s.pipe(builder, [[1]])), [[1, "a"]])
    assert.deepEqual(s.log, [])
  })
})

describe("`run` and `stream`", () => {
  test("`run` resumes, and then gives its saved result", async t => {
    const s = await scene(t)
    let calls = 0
    const runner = runnerOf(s.steps("a").do("b", context => ++calls === 1 ? Promise.reject(new Error("once")) : [...context, calls]))
    await assert.rejects(runner.run([1], {journal: s.journal()}), /once/)
    assert.deepEqual(await runner.run([1], {journal: s.journal()}), [1, "a", 2])
    assert.deepEqual(await runner.run([1], {journal: s.journal()}), [1, "a", 2])
    assert.deepEqual(s.log, ["a:1"])
  })

  test("a stream that is left lets go of the journal, and a later one goes on", async t => {
    const s = await scene(t)
    const runner = runnerOf(s.steps("a"))
    const source = async function*() { yield* range(30).map(id => [id % 20]) }
    for await (const {index} of runner.stream(source(), {concurrency: 2, journal: s.journal()})) {
      if(index === 5)
        break
    }
    const results = await collect(runner.stream(source(), {journal: s.journal()}))
    assert.deepEqual(values(results), range(30).map(id => [id % 20, "a"]))
    assert.equal(s.log.length, 30)
  })

  test("each keeps its caller's async context across a shared flush", async t => {
    const s = await scene(t)
    const storage = new AsyncLocalStorage()
    const runner = runnerOf(pipeline().do("a", () => []).do("b", () => storage.getStore()))
    const run = name => storage.run(name, () => runner.run(0, {journal: journal(join(s.folder, name), {sync: true})}))
    assert.deepEqual(await Promise.all(["one", "two"].map(run)), ["one", "two"])
  })
})

describe("items", () => {
  test("may be reordered, left out and added, whatever the order of their keys", async t => {
    const s = await scene(t)
    const builder = pipeline().do("a", item => { s.note(item.id); item.n = s.log.length })
    await s.pipe(builder, [{id: 1, at: {x: 1, y: 2}}, {id: 2}, {id: 3, since: new Date(5), z: 1}])
    const results = await s.pipe(builder, [{id: 4}, {z: 1, since: new Date(5), id: 3}, {at: {y: 2, x: 1}, id: 1}])
    assert.deepEqual(s.log, [4])
    assert.deepEqual(values(results).map(({n}) => n), [1, 3, 1])
  })

  test("that are equal are told apart by their order", async t => {
    const s = await scene(t)
    let count = 0
    const builder = pipeline().do("a", () => ++count)
    await s.pipe(builder, ["x", "y", "x"])
    assert.deepEqual(values(await s.pipe(builder, ["x", "x", "x", "y"])), [1, 3, 4, 2])
  })

  test("are known as they were before any step or setup changed them", async t => {
    const s = await scene(t)
    const make = (tally = {count: 0}) => range(3).map(id => ({id, tally}))
    const builder = pipeline().do("a", item => s.note(item.id) ?? ++item.tally.count)
      .withHooks({setup: items => items.forEach(item => item.at = Math.random())})
    await s.pipe(builder, make(), {crashAt: 2})
    await s.pipe(builder, make().reverse())
    assert.deepEqual(s.log, [2])
  })

  test("are known by `key` if it is given, and two with one key are refused before anything runs", async t => {
    const s = await scene(t)
    const options = {journal: {key: ([id]) => `k${id}`}}
    await s.pipe(s.steps("a"), [[1, "old"]], options)
    assert.deepEqual(values(await s.pipe(s.steps("a"), [[1, "new"]], options)), [[1, "old", "a"]])
    const error = await failure(s.pipe(s.steps("a"), [[2], [3], [2]], options))
    assert.equal(error.code, "JOURNAL")
    assert.match(error.message, /two items with the key "k2"/)
    assert.deepEqual(s.log, [])
  })

  test("that cannot be known are rejected alone, with the way out", async t => {
    const s = await scene(t)
    const [bad, good] = await s.pipe(pipeline().do("a", () => 1), [{open() {}}, {}])
    assert.equal(good.value, 1)
    assert.equal(bad.reason.code, "JOURNAL")
    saying("item.open is a function", "'key'")(bad.reason)
    const [keyless] = await s.pipe(pipeline().do("a", () => 1), [{}], {journal: {key: item => item.id}})
    saying("'key'", "undefined")(keyless.reason)
    const [late] = await s.pipe(pipeline().do("a", () => 1), [{}], {journal: {key: () => Promise.reject(new Error("unheard"))}})
    saying("'key'", "must not be async")(late.reason)
  })
})

describe("an operation's key", () => {
  const keysOf = async(s, crashAt) => {
    const keys = new Map()
    const say = name => (context, {key, attempt}) => {
      const label = `${name}:${context.id}:${context.iteration}`
      assert.equal(keys.get(label) ?? key, key)
      keys.set(label, key)
      return attempt === 1 ? Promise.reject(new Error("again")) : s.note(label)
    }
    const retry = {retry: {retries: 1, delay: 0}}
    const builder = pipeline()
      .do("a", say("a"), retry)
      .do("loop", ACTIVITY.UNTIL, context => ++context.iteration === 2, pipeline()
        .do("a", say("inner"), retry)
        .do("fan", ACTIVITY.SPLIT, ({id, iteration}) => [{id: id + "x", iteration}, {id: id + "y", iteration}], () => {}, say("branch"), retry))
    await s.pipe(builder, [{id: "1", iteration: 0}, {id: "2", iteration: 0}], {crashAt})
    return keys
  }

  test("differs between items, activities, iterations, branches and journals", async t => {
    const keys = [...(await keysOf(await scene(t))).values(), ...(await keysOf(await scene(t))).values()]
    assert.equal(keys.length, 28)
    assert.equal(new Set(keys).size, 28)
  })

  for(const crashAt of ["a:1:0", "inner:2:1", "branch:2y:1"]) {
    test(`is the same after a crash in ${crashAt}`, async t => {
      const s = await scene(t)
      const before = await keysOf(s, crashAt)
      assert.equal((await keysOf(s)).get(crashAt), before.get(crashAt))
    })
  }
})

describe("a journal", () => {
  test("touches nothing until it is used, and `clear` has the next run start afresh", async t => {
    const s = await scene(t)
    const deep = journal(join(s.folder, "a/b/run.jsonl"))
    assert.deepEqual(await deep.status(), {fulfilled: 0, rejected: 0, unfinished: 0})
    await deep.clear()
    assert.deepEqual(readdirSync(s.folder), [])

    const runner = runnerOf(s.steps("a"))
    await runner.run([1], {journal: deep})
    await deep.clear()
    assert.ok(!existsSync(join(s.folder, "a/b/run.jsonl")))
    await runner.run([1], {journal: deep})
    assert.deepEqual(s.log, ["a:1", "a:1"])
  })

  test("refuses bad arguments, by name", async() => {
    assert.throws(() => journal(""), saying("the journal's name"))
    assert.throws(() => journal("x", {synk: true}), saying("'synk'"))
    assert.throws(() => journal("x", {changed: "ignore"}), saying("'changed'", "\"keep\""))
    assert.throws(() => pipeline().do("a", () => {}, {save: "no"}), saying("'save'"))
    await assert.rejects(runnerOf(pipeline()).pipe([], {journal: "run.jsonl"}), saying("'journal'", "actioneer-wasm/journal"))
  })
})
