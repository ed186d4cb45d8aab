// Work that waits for limiters ends, or says why it cannot.

import assert from "node:assert/strict"
import {test} from "node:test"
import {ACTIVITY, Limiter} from "actioneer-wasm"
import {collect, flush, inChild, noop, pipeline, range, runnerOf, turn, values, watch} from "./support/helpers.js"
import {generator} from "./support/random-pipeline.js"

const {SPLIT, UNTIL} = ACTIVITY
const SEEDS = 300

const rejoin = (_, settled) => { values(settled) }

/** The ways in which an activity can hold turns while `inner` runs. */
const NESTINGS = [
  (inner, limiter) => pipeline().do("nested", inner, {limiter}),
  (inner, limiter) => pipeline().do("returned", () => turn().then(() => inner), {limiter}),
  (inner, limiter) => pipeline().do("branches", SPLIT, () => [0, 1], rejoin, inner, {limiter}),
  (inner, limiter) => pipeline().do("around", pipeline().do("branches", SPLIT, () => [0, 1], rejoin, inner), {limiter}),
  (inner, limiter) => pipeline().do("loop", UNTIL, () => true, inner, {limiter, retry: {retries: 1, delay: 0}, timeout: 3_600_000})
]

/** Starts a few calls that nest a few limiters. If `isOrdered`, all nest them in the same order, so no ring can form. */
function startNesting(random, isOrdered) {
  const limiters = range(2 + random(3)).map(() => new Limiter({concurrency: 1 + random(2)}))
  const calls = range(2 + random(3)).map(() => {
    const [outermost, innermost, ...between] = isOrdered
      ? [limiters[0], ...limiters.slice(1).reverse()]
      : range(2 + random(2)).map(() => limiters[random(limiters.length)])
    const leaf = pipeline().do("wait", random(2) ? turn : noop).do("leaf", turn, {limiter: innermost})
    const nest = (inner, limiter) => NESTINGS[random(NESTINGS.length)](inner, limiter)
    const body = between.reduce(nest, leaf)
    return [
      () => Promise.allSettled([runnerOf(nest(body, outermost)).run(0)]),
      () => runnerOf(nest(body, outermost)).pipe(range(3)),
      () => runnerOf(body).pipe(range(3), {limiter: outermost}),
      () => collect(runnerOf(body).stream(range(3), {limiter: outermost}))
    ][random(4)]()
  })
  return {limiters, results: watch(Promise.all(calls))}
}

async function failuresOf(seed, isOrdered) {
  const {limiters, results} = startNesting(generator(seed), isOrdered)
  for(let left = 1000; results.status === "pending"; left--) {
    assert.ok(left > 0, `seed ${seed} hangs`)
    await flush()
  }
  assert.ok(limiters.every(({active, waiting}) => active + waiting === 0), `seed ${seed} keeps a turn`)
  return results.value.flat().flatMap(({reason}) => reason?.message ?? [])
}

test("limiters that are nested in any order finish, or fail saying deadlock", async() => {
  let rings = 0
  for(const seed of range(SEEDS)) {
    const failures = await failuresOf(seed, false)
    assert.deepEqual(failures.filter(message => !message.includes("deadlock")), [], `seed ${seed}`)
    rings += Math.sign(failures.length)
  }
  assert.ok(rings > SEEDS / 4, `only ${rings} rings formed`)
})

test("limiters that are always nested in one order never fail", async() => {
  for(const seed of range(SEEDS / 3))
    assert.deepEqual(await failuresOf(seed, true), [], `seed ${seed}`)
})

/** Runs in a child. Only timers that do not hold the process end each pause, so it must stay alive by itself, and then exit. */
async function pauseInEveryWay() {
  const {ACTIVITY, ActionBuilder, ActionRunner, Limiter} = await import("actioneer-wasm")
  const later = call => void setTimeout(call, 20).unref()
  const runner = (...activity) => new ActionRunner(new ActionBuilder().do("step", ...activity))
  const noop = () => {}
  const ways = {
    beforeFirstUse: limiter => runner(noop, {limiter}).run(),
    onTheBatch: limiter => runner(noop).pipe([1, 2], {limiter}),
    onAStream: limiter => runner(noop).stream([1], {limiter}).next(),
    inAList: limiter => runner(noop, {limiter: [new Limiter({concurrency: 1}), limiter]}).run(),
    inAGroup: limiter => runner(noop, {limiter, group: String}).pipe([1, 2]),
    inBranches: limiter => runner(ACTIVITY.SPLIT, () => [1, 2], noop, noop, {limiter}).run(),
    aMicroBatch: limiter => runner(noop, {limiter, batch: {size: 2}}).pipe([1, 2]),
    beforeARetry(limiter) {
      limiter.resume()
      return runner((_, {attempt}) => attempt > 1 || Promise.reject(limiter.pause()), {limiter, retry: {retries: 1, delay: 0}}).run()
    },
    withWaitersQueued(limiter) {
      limiter.resume()
      return runner(async item => item > 1 || (await new Promise(setImmediate), limiter.pause()), {limiter}).pipe([1, 2, 3])
    },
    cancelled(limiter, controller) {
      limiter.resume = () => controller.abort()
      return runner(noop, {limiter}).pipe([1, 2], {signal: controller.signal})
    },
    stopped(limiter) {
      const stopping = runner(noop)
      limiter.resume = () => stopping.emit("abort")
      return stopping.pipe([1, 2], {limiter})
    },
    timedOut(limiter) {
      limiter.resume = noop
      return runner(new ActionBuilder().do("inner", noop, {limiter}), {timeout: 5}).pipe([1])
    }
  }
  const ended = []
  for(const [name, start] of Object.entries(ways)) {
    const limiter = new Limiter({concurrency: 1})
    limiter.pause()
    later(() => limiter.resume())
    await start(limiter, new AbortController())
    ended.push([name, process.getActiveResourcesInfo().includes("Timeout")])
  }
  return ended
}

test("work that waits for a paused limiter keeps the process alive, and no longer than it waits", async() => {
  const ended = await inChild(pauseInEveryWay)
  assert.deepEqual([ended.length, ended.filter(([, isHeld]) => isHeld)], [12, []])
})
