// The mock timers of node:test, as a user's own tests would use them.

import assert from "node:assert/strict"
import {test} from "node:test"
import {ACTIVITY, Limiter} from "actioneer-wasm"
import {collect, failing, flush, hang, noop, pipe, pipeline, range, run, runnerOf} from "./support/helpers.js"

const MINUTE = 60_000
const {setImmediate} = globalThis

/** Each makes a pipeline that calls `note`, and gives the minutes at which four items, one at a time, must do so. */
const TIMED = {
  "timeouts": [note => pipeline().do("step", hang, {timeout: 2 * MINUTE}).done(note), [2, 4, 6, 8]],
  "hook timeouts": [note => pipeline().withHooks({before$step: hang}, {hookTimeout: MINUTE}).do("step", noop).done(note), [1, 2, 3, 4]],
  "backoffs": [note => pipeline().do("step", failing("no"), {retry: {retries: 2, delay: MINUTE, maxDelay: Infinity, jitter: false}}).done(note), [3, 6, 9, 12]],
  "a rate": [note => pipeline().do("step", note, {limiter: new Limiter({rate: {limit: 2, interval: 3 * MINUTE}})}), [0, 0, 3, 3]],
  "a timeout around a backoff": [note => {
    const inner = pipeline().do("step", failing("no"), {retry: {retries: 9, delay: () => 2 * MINUTE}})
    return pipeline().do("outer", inner, {timeout: 3 * MINUTE}).done(note)
  }, [3, 6, 9, 12]]
}

/** Without `Date`, a limiter cannot know of the time that passed while nothing waited for it. */
const BY_DATE = {
  "a rate beside a timeout": [note => {
    return pipeline().do("step", () => hang(note()), {timeout: MINUTE, limiter: new Limiter({rate: {limit: 1, interval: 3 * MINUTE}})})
  }, [0, 3, 6, 9]]
}

async function letRun() {
  for(let count = 0; count < 4; count++)
    await new Promise(resolve => setImmediate(resolve))
}

for(const apis of [["setTimeout"], ["setTimeout", "Date"], ["setTimeout", "setInterval", "setImmediate", "Date"]]) {
  for(const [what, [define, expected]] of Object.entries({...TIMED, ...apis.includes("Date") && BY_DATE})) {
    test(`mocking ${apis.join(", ")} drives ${what}`, async t => {
      t.mock.timers.enable({apis})
      const minutes = []
      let minute = 0
      const results = pipe(define(() => { minutes.push(minute) }), range(4), 1)
      while(await letRun() ?? minute++ < 13)
        t.mock.timers.tick(MINUTE)
      assert.deepEqual(minutes, expected)
      await results
    })
  }

  test(`mocking ${apis.join(", ")} stalls no work that waits for no timer`, async t => {
    t.mock.timers.enable({apis})
    assert.equal(await run(pipeline().do("count", ACTIVITY.WHILE, count => count < 400_000, count => count + 1), 0), 400_000)
    const step = (_, {attempt}) => attempt < 2 ? Promise.reject() : undefined
    const runner = runnerOf(pipeline().do("step", step, {timeout: MINUTE, retry: {retries: 1, delay: 0}, limiter: new Limiter({concurrency: 2})}))
    assert.equal((await collect(runner.stream(range(500)))).length, 500)
  })
}

test("with only Date mocked, real timers drive timeouts, backoffs and rates", async t => {
  t.mock.timers.enable({apis: ["Date"]})
  const options = {timeout: 5, retry: {retries: 1, delay: 5}, limiter: new Limiter({rate: {limit: 1, interval: 1}})}
  assert.deepEqual((await pipe(pipeline().do("step", hang, options), range(2))).map(({reason}) => reason.code), ["TIMEOUT", "TIMEOUT"])
})

test("a limiter that outlives a test's mock timers works in the next", async t => {
  const runner = runnerOf(pipeline().do("step", noop, {limiter: new Limiter({rate: {limit: 1, interval: 20}})}))
  for(const now of [Date.now() * 2, 0]) {
    t.mock.timers.enable({apis: ["setTimeout", "Date"], now})
    const results = runner.pipe(range(3))
    for(const _ of range(3)) {
      await flush()
      t.mock.timers.tick(20)
    }
    await results
    t.mock.timers.reset()
  }
  assert.equal((await runner.pipe(range(3))).length, 3)
})
