import assert from "node:assert/strict"
import {describe, test} from "node:test"
import {ACTIVITY} from "actioneer-wasm"
import {failure, noop, pipeline, runnerOf, saying, values, yes} from "../package/support/helpers.js"
import {scene} from "./support/scene.js"

const keep = {journal: {changed: "keep"}}

describe("a changed pipeline is refused before anything runs", () => {
  const inner = s => s.steps("x", "y")
  const CHANGES = {
    "\"new\" was added": s => s.steps("a", "new", "b").do("c", inner(s)),
    "\"a\" was removed": s => s.steps("b").do("c", inner(s)),
    "\"b\" was renamed to, or replaced by, \"B\"": s => s.steps("a", "B").do("c", inner(s)),
    "\"b\" was moved ahead of \"a\"": s => s.steps("b", "a").do("c", inner(s)),
    "\"c\" changed kind from \"once\" to \"if\"": s => s.steps("a", "b").do("c", ACTIVITY.IF, yes, inner(s)),
    "\"c\" > \"y\" was removed": s => s.steps("a", "b").do("c", s.steps("x")),
    "\"last\" was added": s => runnerOf(s.steps("a", "b").do("c", inner(s))).addStep(noop, {name: "last"})
  }
  for(const [difference, make] of Object.entries(CHANGES)) {
    test(difference, async t => {
      const s = await scene(t)
      await s.pipe(s.steps("a", "b").do("c", inner(s)), [[1]], {crashAt: "y:1"})
      const before = s.text()
      const work = make(s)
      const error = await failure(s.pipe((work.pipe ? work : runnerOf(work)).addSetup(() => s.note("setup")), [[1]]))
      assert.equal(error.code, "JOURNAL")
      saying(difference, "changed: \"keep\"", "clear()")(error)
      assert.deepEqual([s.log, s.text()], [[], before])
    })
  }
})

test("other code, options, hooks, symbols and sharing of builders are no change", async t => {
  const s = await scene(t)
  const shared = s.steps("x")
  const before = pipeline().do(Symbol("s"), shared).do(Symbol("s"), shared).do("b", s.step("b"))
  await s.pipe(before, [[1]], {crashAt: "b:1"})
  const after = pipeline().do(Symbol("s"), s.steps("x")).do(Symbol("s"), s.steps("x")).do("b", s.step("B"), {retry: 1}).withHooks({}).done(noop)
  assert.deepEqual(values(await s.pipe(after, [[1]])), [[1, "x", "x", "B"]])
})

test("a builder that holds itself resumes at depth", async t => {
  const s = await scene(t)
  const builder = pipeline().do("down", n => s.note(n) ?? n + 1)
  builder.do("deeper", ACTIVITY.IF, n => n < 4, builder).do("up", n => n * 10)
  await s.pipe(builder, [0], {crashAt: 3})
  assert.deepEqual([values(await s.pipe(builder, [0])), s.log], [[40_000], [3]])
})

describe("with `changed: \"keep\"`", () => {
  test("fulfilled items stay so, and others go on after their last activity, or start again if it is gone", async t => {
    const s = await scene(t)
    const failAt = (id, name) => context => context[0] === id ? assert.fail("stop") : [...context, name]
    await s.pipe(s.steps("a").do("b", failAt(2, "b")).do("c", failAt(3, "c")), [[1], [2], [3]])
    const results = await s.pipe(s.steps("new", "b", "d"), [[1], [2], [3]], keep)
    assert.deepEqual(values(results), [[1, "a", "b", "c"], [2, "new", "b", "d"], [3, "a", "b", "d"]])
    await s.pipe(s.steps("new", "b", "d"), [[1], [2], [3]])
    assert.deepEqual(s.log, [], "the new pipeline is now the journal's own")
  })

  test("an activity keeps its key when it moves, and a new one does not take it", async t => {
    const s = await scene(t)
    const keys = []
    const say = name => (_, {key}) => (keys.push(key), s.note(name))
    await s.pipe(pipeline().do("pay", say("pay")), [1], {crashAt: "pay"})
    await s.pipe(pipeline().do("check", say("check")).do("pay", say("pay")), [1], keep)
    assert.ok(keys[2] === keys[0] && keys[1] !== keys[0])
  })

  test("a SPLIT goes on if it moved, and its item starts again if it is a SPLIT no more", async t => {
    const s = await scene(t)
    const fan = (builder, ...names) => builder.do("fan", ACTIVITY.SPLIT, () => [["p"], ["q"]], (_, settled) => values(settled), s.steps(...names), {concurrency: 1})
    await s.pipe(fan(pipeline(), "a", "b"), [[1]], {crashAt: "b:q"})
    await s.pipe(fan(s.steps("new"), "first", "a", "c"), [[1]], {...keep, crashAt: "c:q"})
    assert.deepEqual(s.log, ["c:q"])
    assert.deepEqual(values(await s.pipe(s.steps("new", "fan"), [[1]], keep)), [[1, "new", "fan"]])
  })
})
