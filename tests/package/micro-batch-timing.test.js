// When the call of a micro-batch is made: when it is full, after its wait, or as soon as no other can arrive.

import assert from "node:assert/strict"
import {test} from "node:test"
import {ACTIVITY, Limiter} from "actioneer-wasm"
import {fakeClock} from "./support/clock.js"
import {collect, each, failing, keepSettled, pipe, pipeline, range, run, runnerOf, values} from "./support/helpers.js"
import {EVERY, service} from "./support/limits.js"

const {IF, SPLIT, WHILE} = ACTIVITY
const patient = (size, options) => ({batch: {size, wait: 60_000}, ...options})
/** When each call was made, and how many it held. */
const sizes = api => api.calls.map(([time, contexts]) => [time, contexts.length])

/** A test with a fake clock, and a service that takes `ms`. */
const timed = (name, body, ms = 0) => test(name, async t => {
  const clock = fakeClock(t)
  await body(clock, service(clock, {ms}))
  assert.equal(clock.timers, 0)
})

timed("when `size` have gathered, and the rest at once", async(clock, api) => {
  await clock.finish(pipe(pipeline().do("bulk", api.work, patient(10, {retry: 1})), range(25), EVERY))
  assert.deepEqual(sizes(api), [[0, 10], [0, 10], [0, 5]])
}, 5)

timed("`wait` ms after the first, which is 10 by default", async(clock, api) => {
  await clock.finish(pipe(pipeline().do("arrive", clock.sleep).do("bulk", api.work, {batch: {size: 9}}), [1, 10, 12, 21, 99]))
  assert.deepEqual(api.calls, [[11, [1, 10]], [22, [12, 21]], [99, [99]]])
})

timed("a wait of 0 gathers those that arrive together", async(clock, api) => {
  await clock.finish(pipe(pipeline().do("bulk", api.work, {batch: {size: 9, wait: 0}}), range(5)))
  assert.deepEqual(sizes(api), [[0, 5]])
})

timed("at once in a plain run", async(clock, api) => {
  await clock.finish(run(pipeline().do("bulk", api.work, patient(9)), 1))
  assert.deepEqual(api.calls, [[0, [1]]])
})

for(const [bound, options] of [["concurrency", () => ({concurrency: 4})], ["limiter", () => ({limiter: new Limiter({concurrency: 4})})]]) {
  for(const method of ["pipe", "stream"]) {
    timed(`when the ${bound} of a ${method} lets no more start`, async(clock, api) => {
      const results = runnerOf(pipeline().do("bulk", api.work, patient(9)))[method](range(10), options())
      values(await clock.finish(method === "pipe" ? results : collect(results)))
      assert.deepEqual(sizes(api), [[0, 4], [5, 4], [10, 2]])
    }, 5)
  }
}

timed("not while an item that ends will make room for another", async(clock, api) => {
  await clock.finish(pipe(pipeline().do("bulk", api.work, patient(4)), range(12), 6))
  assert.deepEqual(sizes(api), [[0, 4], [5, 4], [10, 4]])
}, 5)

timed("without waiting for an item that has failed, or has gone by", async(clock, api) => {
  const builder = pipeline()
    .do("check", n => n === 0 ? failing("bad")() : n)
    .do("bulk", IF, n => n > 1, api.work, patient(9))
    .do("slow", () => clock.sleep(100))
    .done(() => clock.sleep(100))
  await clock.finish(pipe(builder, range(4)))
  assert.deepEqual(api.calls, [[0, [2, 3]]])
})

timed("without waiting for an item that has gone by the builder that holds it", async(clock, api) => {
  const builder = pipeline().do("nested", IF, n => n > 1, pipeline().do("bulk", api.work, patient(9))).do("slow", () => clock.sleep(100))
  await clock.finish(pipe(builder, range(4)))
  assert.deepEqual(api.calls, [[0, [2, 3]]])
})

timed("each of two activities waits only for those that can reach it", async(clock, first) => {
  const second = service(clock)
  await clock.finish(pipe(pipeline().do("first", first.work, patient(10)).do("second", second.work, patient(99)), range(25), EVERY))
  assert.deepEqual([sizes(first), sizes(second)], [[[0, 10], [0, 10], [0, 5]], [[5, 25]]])
}, 5)

timed("the calls of several groups go together", async(clock, api) => {
  await clock.finish(pipe(pipeline().do("bulk", api.work, patient(9, {group: n => n % 2})), range(8), 4))
  assert.deepEqual(sizes(api).slice(0, 2), [[0, 2], [0, 2]])
  assert.equal(clock.now, 10)
}, 5)

timed("the iterations of a loop gather those still in it", async(clock, api) => {
  const builder = pipeline().do("page", WHILE, job => job.pages-- > 0, api.work, patient(9)).do("slow", () => clock.sleep(100))
  await clock.finish(pipe(builder, [1, 2, 3].map(pages => ({pages}))))
  assert.deepEqual(sizes(api), [[0, 3], [5, 2], [10, 1]])
}, 5)

timed("the branches of several items share a call", async(clock, api) => {
  const builder = pipeline().do("fan", SPLIT, each, (_, settled) => values(settled), pipeline().do("bulk", api.work, patient(99)))
  const items = [[1, 2], [], [3, 4, 5]]
  assert.deepEqual(values(await clock.finish(pipe(builder, items))), items)
  assert.deepEqual(sizes(api), [[0, 5]])
})

timed("when a SPLIT lets no more branches start", async(clock, api) => {
  await clock.finish(run(pipeline().do("fan", SPLIT, each, keepSettled, pipeline().do("bulk", api.work, patient(99))), range(25)))
  assert.deepEqual(sizes(api), [[0, 10], [5, 10], [10, 5]])
}, 5)

timed("an item whose branches are in a call can still arrive", async(clock, inner) => {
  const last = service(clock)
  const builder = pipeline().do("fan", SPLIT, each, keepSettled, pipeline().do("bulk", inner.work, patient(2))).do("last", last.work, patient(9))
  await clock.finish(pipe(builder, [[], [1, 2]]))
  assert.deepEqual(sizes(last), [[5, 2]])
}, 5)

timed("in a nested builder, and in one that an operation returned", async(clock, api) => {
  const inner = pipeline().do("bulk", api.work, patient(3)).do("slow", () => clock.sleep(100))
  await clock.finish(pipe(pipeline().do("nested", inner).do("returned", () => inner), range(4)))
  assert.deepEqual(sizes(api), [[0, 3], [0, 1], [100, 3], [100, 1]])
})

timed("a stream waits for its source, but no longer than `wait`", async(clock, api) => {
  async function* source() {
    for(const ms of [1, 2, 30, 3])
      yield clock.sleep(ms).then(() => ms)
  }
  await clock.finish(collect(runnerOf(pipeline().do("bulk", api.work, {batch: {size: 9}})).stream(source())))
  assert.deepEqual(api.calls, [[11, [1, 2]], [36, [30, 3]]])
})

timed("when a stream is full of results that wait for the one that gathers", async(clock, api) => {
  const results = await clock.finish(collect(runnerOf(pipeline().do("bulk", IF, n => n % 10 === 0, api.work, patient(9))).stream(range(20), 2)))
  assert.deepEqual([values(results), api.calls], [range(20), [[0, [0]], [0, [10]]]])
})

timed("a wait of 0 does not hold for those that come later", async(clock, api) => {
  await clock.finish(pipe(pipeline().do("arrive", clock.sleep).do("bulk", api.work, {batch: {size: 9, wait: 0}}), [1, 5]))
  assert.deepEqual(api.calls, [[1, [1]], [5, [5]]])
})

/** An operation whose first attempts fail, and that notes each call's members and key under its attempt. */
function failingOnce(calls) {
  return (members, {attempt, key}) => {
    calls[attempt - 1].push(`${members} ${key}`)
    if(attempt === 1)
      throw new Error("down")
  }
}

for(const [name, retry] of Object.entries({
  "with jitter": () => ({delay: 1000}),
  "with a delay that differs each time": () => ({delay: () => Math.random() * 1000}),
  "when its members come back in another order": (clock, ms = 70) => ({delay: 5, when: () => clock.sleep(ms--).then(() => true)})
})) {
  timed(`a call that failed is made again with the same members, order and key, ${name}`, async clock => {
    const calls = [[], []]
    const options = {batch: {size: 50}, retry: {retries: 1, ...retry(clock)}}
    values(await clock.finish(pipe(pipeline().do("bulk", failingOnce(calls), options), range(70), EVERY)))
    assert.equal(calls[0].length, 2)
    assert.deepEqual(calls[1].sort(), calls[0].sort())
  })
}

timed("a call that is made again takes in no newcomer, and waits for none", async clock => {
  const calls = [[], []]
  const builder = pipeline().do("arrive", clock.sleep).do("bulk", failingOnce(calls), {batch: {size: 9}, retry: {retries: 1, delay: 20, jitter: false}})
  values(await clock.finish(pipe(builder, [1, 2, 28, 33, 500])))
  assert.deepEqual(calls[0].map(call => call.split(" ")[0]), ["1,2", "28,33", "500"])
  assert.deepEqual(calls[1], calls[0])
})
