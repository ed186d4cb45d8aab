import assert from "node:assert/strict"
import {test} from "node:test"
import {ACTIVITY, Sass} from "actioneer-wasm"
import {pipeline, saying, statuses, values} from "../package/support/helpers.js"
import {scene} from "./support/scene.js"

const fanOut = (s, split, operation, rejoin = (_, settled) => settled.map(({value, reason}) => value ?? reason.message)) => pipeline().do(
  "fan", ACTIVITY.SPLIT, context => s.note("split") ?? split(context), (...given) => s.note("rejoin") ?? rejoin(...given), operation, {concurrency: 1}
)
const three = () => [["p"], ["q"], ["r"]]

test("branches are saved one by one, and the splitter is not called again", async t => {
  const s = await scene(t)
  const builder = fanOut(s, three, s.steps("a", "b").done(s.step("done")))
  await s.pipe(builder, [0], {crashAt: "b:q"})
  await s.pipe(builder, [0], {crashAt: "rejoin"})
  assert.deepEqual(s.log, ["b:q", "done:q", "a:r", "b:r", "done:r", "rejoin"])
  assert.deepEqual(values(await s.pipe(builder, [0])), [three().map(([id]) => [id, "a", "b", "done"])])
  assert.deepEqual(s.log, ["rejoin"])
})

test("the rejoiner gets the context as the splitter left it", async t => {
  const s = await scene(t)
  const builder = fanOut(s, context => context.splice(1), id => s.note(id), (context, settled) => [...context, ...values(settled)])
  await s.pipe(builder, [[1, 2, 3]], {crashAt: 3})
  assert.deepEqual(values(await s.pipe(builder, [[1, 2, 3]])), [[1, 2, 3]])
  assert.deepEqual(s.log, [3, "rejoin"])
})

test("branches of branches go on too", async t => {
  const s = await scene(t)
  const builder = fanOut(s, three, fanOut(s, ([id]) => [[id + 1], [id + 2]], s.step("a")))
  await s.pipe(builder, [0], {crashAt: "a:q2"})
  const [result] = values(await s.pipe(builder, [0]))
  assert.deepEqual(s.log, ["a:q2", "rejoin", "split", "a:r1", "a:r2", "rejoin", "rejoin"])
  assert.deepEqual(result[1], [["q1", "a"], ["q2", "a"]])
})

const bytes = Buffer.alloc(4)
const SHARING = {
  "their parent": context => ["p", "q"].map(id => [id, context]),
  "a part of their parent": context => context.parts,
  "each other": (_, tally = new Map()) => ["p", "q"].map(id => [id, new Set([tally])]),
  "bytes": () => [["p", bytes.subarray(0, 3)], ["q", bytes.subarray(2)]]
}

for(const [what, split] of Object.entries(SHARING)) {
  test(`a SPLIT whose branches share ${what} is saved as one step`, async t => {
    const s = await scene(t)
    const builder = fanOut(s, split, s.steps("a"), () => "joined").do("next", () => s.note("next"))
    const items = () => [{parts: [["p"], ["q"]]}]
    await s.pipe(builder, items(), {crashAt: "a:q"})
    await s.pipe(builder, items(), {crashAt: "next"})
    assert.deepEqual(s.log, ["split", "a:p", "a:q", "rejoin", "next"])
    assert.deepEqual(values(await s.pipe(builder, items())), ["joined"])
    assert.deepEqual(s.log, ["next"])
  })
}

test("small Buffers from one pool share nothing", async t => {
  const s = await scene(t)
  const builder = fanOut(s, () => [Buffer.from("p"), Buffer.from("q")], part => s.note(String(part)))
  await s.pipe(builder, [0], {crashAt: "q"})
  await s.pipe(builder, [0])
  assert.deepEqual(s.log, ["q", "rejoin"])
})

test("a rejected branch is not run again, and its reason comes back whatever it holds", async t => {
  const s = await scene(t)
  let reason
  const thrown = Object.assign(new TypeError("no q"), {status: 404, socket: new WeakSet()})
  const builder = fanOut(s, three, ([id]) => s.note(id) ?? (id === "q" ? Promise.reject(thrown) : id), (_, settled) => {
    reason = settled[1].reason
    return statuses(settled)
  })
  await s.pipe(builder, [0], {crashAt: "r"})
  assert.deepEqual(values(await s.pipe(builder, [0])), [["fulfilled", "rejected", "fulfilled"]])
  assert.deepEqual(s.log, ["r", "rejoin"])
  assert.ok(reason instanceof Sass && reason.cause instanceof TypeError)
  assert.deepEqual([reason.message, reason.code, reason.path, reason.cause.status], ["no q", "ACTIVITY_FAILED", ["fan"], 404])
})

test("if the rejoiner fails, the next run tries the rejected branches again, from where they were", async t => {
  const s = await scene(t)
  let isDown = true
  const branch = s.steps("a").do("b", ([id]) => s.note(`b:${id}`) ?? (isDown && id === "q" ? assert.fail("down") : id))
  const builder = fanOut(s, three, branch, (_, settled) => values(settled))
  assert.deepEqual(statuses(await s.pipe(builder, [0])), ["rejected"])
  isDown = false
  assert.deepEqual(values(await s.pipe(builder, [0])), [["p", "q", "r"]])
  assert.deepEqual(s.log, ["b:q", "rejoin"])
})

test("a branch that cannot be saved is named", async t => {
  const s = await scene(t)
  const [{reason}] = await s.pipe(fanOut(s, () => [{}, {run() {}}], () => {}), [0])
  assert.deepEqual([reason.code, reason.path], ["JOURNAL", ["fan"]])
  saying("branches[1].run is a function", "'fan'")(reason)
})
