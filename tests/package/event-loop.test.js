// However wide the work is, and whatever `Date` says, the event loop gets its turns.

import assert from "node:assert/strict"
import {test} from "node:test"
import {promiseHooks} from "node:v8"
import {ACTIVITY, Limiter, Piper} from "actioneer-wasm"
import {fakeClock} from "./support/clock.js"
import {collect, deferred, each, failing, flush, hang, noop, pipe, pipeline, range, run, runnerOf, turn} from "./support/helpers.js"

const {SPLIT, WHILE} = ACTIVITY
const WIDTH = 600
const ITEMS = range(WIDTH)
/** A slice, and the most that a sudden run of slow steps can overshoot it by. */
const MOST_IN_A_ROW = 45

const fan = (op, options) => pipeline().do("fan", SPLIT, each, noop, op, options)
const later = (call, ...args) => void flush().then(flush).then(() => call(...args))

function* slowly(work) {
  for(const item of ITEMS)
    yield work() ?? item
}

async function* slowlyAsync(work) {
  yield* slowly(work)
}

/** Waits until every item has reached it, and then calls `then`. */
function barrier(then) {
  let count = 0
  const all = deferred()
  return () => {
    if(++count === WIDTH)
      later(then ?? all.resolve)
    return all.promise
  }
}

/** In each, `work` is called once for each item, and takes a millisecond. */
const SHAPES = {
  "a SPLIT over an async function": work => run(fan(async() => work()), ITEMS),
  "a SPLIT over a builder": work => run(fan(pipeline().do("step", work), {concurrency: Infinity}), ITEMS),
  "SPLITs within a SPLIT": work => run(fan(pipeline().do("inner", SPLIT, () => range(20), noop, work), {concurrency: Infinity}), range(WIDTH / 20)),
  "an unbounded pipe": work => pipe(pipeline().do("step", async() => work()), ITEMS, Infinity),
  "a piper's added steps": work => new Piper().addStep(work).pipe(ITEMS, Infinity),
  "slow hooks": work => pipe(pipeline().withHooks({before$step: async() => work()}).do("step", noop), ITEMS, Infinity),
  "a slow onProgress": work => pipe(pipeline(), ITEMS, {concurrency: Infinity, onProgress: work}),
  "runs started together": work => Promise.all(ITEMS.map(() => run(pipeline().do("step", work)))),
  "items that one promise releases": work => pipe(pipeline().do("wait", barrier()).do("step", work), ITEMS, Infinity),
  "an unbounded stream": work => collect(runnerOf(pipeline().do("step", work)).stream(ITEMS, Infinity)),
  "an unbounded stream of a slow generator": work => collect(runnerOf(pipeline()).stream(slowly(work), Infinity)),
  "a wide stream of a slow async generator": work => collect(runnerOf(pipeline().do("step", turn)).stream(slowlyAsync(work), WIDTH)),
  "a limiter that is resumed"(work) {
    const limiter = new Limiter({concurrency: WIDTH})
    limiter.pause()
    later(() => limiter.resume())
    return pipe(pipeline().do("step", work, {limiter}), ITEMS, Infinity)
  },
  "a mass cancel"(work) {
    const controller = new AbortController()
    return pipe(pipeline().do("wait", barrier(() => controller.abort())).done(work), ITEMS, {concurrency: Infinity, signal: controller.signal})
  },
  "a mass timeout": (work, clock) => pipe(pipeline().do("wait", barrier(() => clock.advance(1000)), {timeout: 1000}).done(work), ITEMS, Infinity),
  "a timeout around a wide SPLIT"(work, clock) {
    const branch = pipeline().do("wait", barrier(() => clock.advance(1000))).done(work)
    return pipe(pipeline().do("outer", fan(branch, {concurrency: Infinity}), {timeout: 1000}), [ITEMS])
  },
  "a mass undo": work => pipe(pipeline().do("fan", SPLIT, each, failing("no"), noop, {undo: work}), [ITEMS]),
  "slow steps after quick ones": work => run(pipeline().do("loop", WHILE, n => n < 5000 + WIDTH, n => (n >= 5000 && work(), n + 1)), 0),
  "slow items after quick ones": work => pipe(pipeline().do("step", n => n >= 5000 && work()), range(5000 + WIDTH))
}

/** The most calls of `work` that `shape` makes without a turn of the event loop. */
async function longestRow(t, shape) {
  const clock = fakeClock(t)
  let [calls, inARow, most] = [0, 0, 0]
  await shape(() => {
    if(inARow++ === 0)
      setImmediate(() => { inARow = 0 })
    most = Math.max(most, inARow)
    calls++
    clock.block(1)
  }, clock)
  assert.equal(calls, WIDTH)
  return most
}

for(const [what, shape] of Object.entries(SHAPES)) {
  test(`the event loop turns during ${what}`, async t => {
    const most = await longestRow(t, shape)
    assert.ok(most <= MOST_IN_A_ROW, `${most} ms passed without a turn`)
  })
}

test("a mass cancel does not wake every item before the event loop turns", async t => {
  const clock = fakeClock(t)
  const controller = new AbortController()
  const width = 5000
  const builder = pipeline().do("wait", item => hang(item === width - 1 && later(started.resolve))).done(() => clock.block(1))
  const started = deferred()
  const results = pipe(builder, range(width), {concurrency: Infinity, signal: controller.signal})
  await started.promise
  let promises = 0
  const stopCounting = promiseHooks.onInit(() => promises++)
  controller.abort()
  await turn().then(stopCounting)
  assert.ok(promises < width, `${promises} promises`)
  await results
})

for(const [what, meddle] of Object.entries({
  "stands still": t => t.mock.method(Date, "now", () => 0),
  "goes back": t => t.mock.method(Date, "now", () => -60_000 * performance.now()),
  "is mocked": t => t.mock.timers.enable({apis: ["Date"]})
})) {
  test(`the event loop turns, and a step keeps its deadline, while Date ${what}`, async t => {
    const most = await longestRow(t, async(work, clock) => {
      meddle(t)
      await pipe(pipeline().do("step", async() => work(), {timeout: 60_000}), ITEMS)
      const began = clock.now
      await assert.rejects(clock.finish(run(pipeline().do("step", hang, {timeout: 50}))), {code: "TIMEOUT"})
      assert.equal(clock.now - began, 50)
    })
    assert.ok(most <= MOST_IN_A_ROW, `${most} ms passed without a turn`)
  })
}
