// The `batch` option: what a call gets and gives. `micro-batch-timing.test.js` has when it is made.

import assert from "node:assert/strict"
import {AsyncLocalStorage} from "node:async_hooks"
import {test} from "node:test"
import {ACTIVITY, Limiter} from "actioneer-wasm"
import {fakeClock} from "./support/clock.js"
import {collect, each, failing, failure, flush, hang, keepSettled, noop, pipe, pipeline, range, run, runnerOf, saying, values} from "./support/helpers.js"
import {EVERY, IDLE, counts, outcomes, service} from "./support/limits.js"

const bulk = (op, size, options) => pipeline().do("bulk", op, {batch: {size}, ...options})
const double = numbers => numbers.map(n => n * 2)
const itself = context => context
const AT_ONCE = {retries: 2, delay: 0}
const FAILED = "ACTIVITY_FAILED"

test("bad settings, and places where it cannot work, are refused by name", () => {
  for(const [batch, name] of [[5, "batch"], [{}, "size"], [{size: 0}, "size"], [{size: 1.5}, "size"], [{size: 2, wait: -1}, "wait"], [{size: 2, max: 1}, "max"]])
    assert.throws(() => pipeline().do("bulk", noop, {batch}), saying(name))
  assert.throws(() => bulk(pipeline(), 2), saying("batch"))
  assert.throws(() => pipeline().do("fan", ACTIVITY.SPLIT, each, keepSettled, noop, {batch: {size: 2}}), saying("batch"))
})

test("each item gets its own result, in a pipe, a stream and a run", async() => {
  const runner = runnerOf(bulk(double, 3))
  assert.deepEqual(values(await runner.pipe(range(8))), double(range(8)))
  assert.deepEqual(values(await collect(runner.stream(range(8)))), double(range(8)))
  assert.equal(await runner.run(4), 8)
})

test("undefined keeps the contexts, all or one, and other empty values replace them", async() => {
  assert.deepEqual(values(await pipe(bulk(noop, 2), [1, 2])), [1, 2])
  assert.deepEqual(values(await pipe(bulk(() => [undefined, null, 0], 3), [1, 2, 3])), [1, null, 0])
})

test("the operation may change the array that it is given", async() => {
  assert.deepEqual(values(await pipe(bulk(numbers => double(numbers.splice(0)), 3), [1, 2, 3])), [2, 4, 6])
})

test("separate calls of a runner share no micro-batch, and each has its own async context", async() => {
  const [store, seen] = [new AsyncLocalStorage(), []]
  const note = context => { seen.push(`${store.getStore()}:${context}`) }
  const runner = runnerOf(bulk(note, 9, {limiter: new Limiter({concurrency: 1})}).do("after", note))
  await Promise.all([store.run("a", () => runner.pipe([1, 2])), store.run("b", () => runner.pipe([3, 4]))])
  assert.deepEqual(seen.toSorted(), ["a:1", "a:1,2", "a:2", "b:3", "b:3,4", "b:4"])
})

test("an Error in the array fails that item alone", async() => {
  const cause = new Error("no such row")
  const results = await pipe(bulk(() => [1, cause, 3], 3), range(3))
  assert.deepEqual([outcomes(results), results[1].reason.cause, results[1].reason.path], [[1, FAILED, 3], cause, ["bulk"]])
})

test("only those that failed are retried, together", async t => {
  const clock = fakeClock(t)
  for(const delay of [0, 20]) {
    const api = service(clock, {reply: (numbers, {attempt}) => numbers.map(n => n >= attempt ? new Error(`${n}`) : attempt)})
    const asked = []
    const results = await clock.finish(pipe(bulk(api.work, 5, {retry: {retries: 2, delay, jitter: false, when: error => asked.push(error.message)}}), range(5)))
    assert.deepEqual([api.got, outcomes(results)], [[range(5), [1, 2, 3, 4], [2, 3, 4]], [1, 2, 3, FAILED, FAILED]])
    assert.equal(asked.join(""), "1234234")
  }
})

test("a throw fails all of its call, and they are retried", async t => {
  const clock = fakeClock(t)
  const api = service(clock, {reply: numbers => numbers.includes(0) ? failing("down")() : undefined})
  const results = await clock.finish(pipe(bulk(api.work, 2, {retry: {retries: 1, delay: 0}}), range(4)))
  assert.deepEqual([api.got, outcomes(results), results[1].reason.cause.message], [[[0, 1], [2, 3], [0, 1]], [FAILED, FAILED, 2, 3], "down"])
})

test("a reply of the wrong length, or no array, fails all of its call, by name", async() => {
  const limiter = new Limiter({concurrency: 1})
  for(const [reply, said] of [[[1], "expected 2, got 1"], [[1, 2, 3], "expected 2, got 3"], [null, "null"], ["ab", "an array"], [new Set([1, 2]), "an array"]]) {
    const results = await pipe(bulk(numbers => numbers.includes(0) ? reply : undefined, 2, {limiter}), range(4))
    assert.deepEqual([outcomes(results), counts(limiter)], [["INVALID_ARGUMENT", "INVALID_ARGUMENT", 2, 3], IDLE])
    saying("'bulk'", "'batch'", said)(results[1].reason)
  }
})

test("the timeout is the call's, from when it starts", async t => {
  const clock = fakeClock(t)
  const signals = []
  const api = service(clock, {reply: (_, {signal, attempt}) => signals.push(signal) && attempt === 1 ? hang() : undefined})
  const builder = pipeline().do("arrive", clock.sleep).do("bulk", api.work, {batch: {size: 2, wait: 100}, timeout: 10, retry: AT_ONCE})
  assert.deepEqual(values(await clock.finish(pipe(builder, [1, 50]))), [1, 50])
  assert.deepEqual([api.calls, signals.map(signal => signal.reason?.code)], [[[50, [1, 50]], [60, [1, 50]]], ["TIMEOUT", undefined]])
})

test("a call takes one turn, with the costs added", async t => {
  const clock = fakeClock(t)
  for(const [options, cost] of [[{rate: {limit: 2, interval: 10}}, 9], [{budget: {limit: 12, interval: 10}}, 2], [{budget: {limit: 6, interval: 10}}]]) {
    const [api, from] = [service(clock), clock.now]
    await clock.finish(pipe(bulk(api.work, 3, {limiter: new Limiter(options), cost}), range(9)))
    assert.deepEqual(api.times.map(time => time - from), [0, 0, 10])
  }
})

test("a call holds no more than its budget can pay for, and an item above that fails alone, at once", async t => {
  const clock = fakeClock(t)
  const api = service(clock)
  const limiter = [new Limiter({budget: {limit: 99, interval: 1}}), new Limiter({budget: {limit: 10, interval: 100}})]
  const results = await clock.finish(pipe(bulk(api.work, 9, {limiter, cost: itself, retry: {retries: 1, delay: 5000}}), [4, 11, 5, 3, 7, 1]))
  assert.deepEqual([api.calls, outcomes(results), clock.now], [[[0, [4, 5]], [100, [3, 7]], [200, [1]]], [4, "INVALID_ARGUMENT", 5, 3, 7, 1], 200])
})

test("a bad cost fails its item, and the others go on", async() => {
  assert.deepEqual(outcomes(await pipe(bulk(double, 3, {cost: itself}), [1, -1, 2])), [2, "INVALID_ARGUMENT", 4])
})

test("groups have calls of their own, and a call has its members' highest priority", async t => {
  const clock = fakeClock(t)
  const [grouped, ranked, limiter] = [service(clock), service(clock, {ms: 1}), new Limiter({concurrency: 1})]
  await clock.finish(pipe(bulk(grouped.work, 2, {group: name => name[0]}), ["a1", "b1", "a2", "a3", "b2"]))
  await clock.finish(pipe(bulk(ranked.work, 2, {limiter, priority: itself}), [0, 0, 3, 3, 1, 4]))
  assert.deepEqual([grouped.got, ranked.got], [[["a1", "a2"], ["b1", "b2"], ["a3"]], [[0, 0], [1, 4], [3, 3]]])
})

test("slowDown and the breaker hear of a call once, and an open breaker is not retried", async t => {
  const clock = fakeClock(t)
  const [api, asked] = [service(clock, {reply: failing("down")}), []]
  const limiter = new Limiter({breaker: {failures: 2, cooldown: 99}, slowDown: error => asked.push(error.message) === 1 ? 30 : undefined})
  const results = await clock.finish(pipe(bulk(api.work, 3, {limiter, retry: {retries: 9, delay: 0}}), range(3)))
  assert.deepEqual([api.times, asked, outcomes(results)], [[0, 30, 30], Array(3).fill("down"), Array(3).fill("CIRCUIT_OPEN")])
})

test("hooks and events are each item's", async() => {
  const log = []
  const hooks = {before$bulk: n => log.push(`before ${n}`), after$bulk: (n, result) => log.push(`after ${n} ${result}`)}
  const runner = runnerOf(bulk((numbers, {attempt}) => numbers.map(n => n > attempt ? new Error("again") : n * 10), 2, {retry: AT_ONCE}).withHooks(hooks))
  for(const type of ["start", "retry", "end"])
    runner.on(`activity:${type}`, ({item, attempt}) => log.push(`${type} ${item}.${attempt}`))
  await runner.pipe([1, 2])
  assert.deepEqual(log, ["start 0.1", "before 1", "start 1.1", "before 2", "after 1 10", "end 0.1", "retry 1.2", "after 2 20", "end 1.2"])
})

test("a call's key is the same for the same members, and differs for others", async() => {
  const [first, second] = [new Set(), new Set()]
  await pipe(bulk((_, {key, attempt}) => [first, second][attempt - 1].add(key) && attempt === 1 ? failing("again")() : undefined, 2, {retry: AT_ONCE}), range(4))
  assert.deepEqual([second, first.size], [first, 2])
})

test("a cancel ends those that gather, that queue and that are in a call", async t => {
  const clock = fakeClock(t)
  const [limiter, controller, signals, done] = [new Limiter({concurrency: 1}), new AbortController(), [], []]
  const builder = pipeline()
    .do("arrive", n => n === 5 ? hang() : n)
    .do("bulk", (_, {signal}) => signals.push(signal) && hang(), {batch: {size: 2}, limiter, retry: 3})
    .done(n => { done.push(n) })
  const all = pipe(builder, range(6), {signal: controller.signal})
  await flush()
  controller.abort("enough")
  assert.deepEqual((await all).map(result => result.reason), Array(6).fill("enough"))
  await flush()
  assert.deepEqual([signals.map(signal => signal.reason), done.toSorted(), counts(limiter), clock.timers], [["enough"], range(6), IDLE, 0])
})

test("after the call, a cancel aborts its signal only if one of its items is unfinished", async() => {
  for(const timeout of [undefined, 60_000]) {
    const [controller, attempts] = [new AbortController(), []]
    const builder = bulk((_, attempt) => { attempts.push(attempt) }, 2, {timeout}).do("read", n => n > 2 ? hang() : n)
    const all = pipe(builder, range(6), {signal: controller.signal})
    await flush()
    const early = attempts.slice(0, 2).map(attempt => attempt.signal)
    controller.abort("enough")
    await all
    assert.deepEqual([...early, attempts[2].signal].map(signal => signal.reason), [undefined, "enough", "enough"])
  }
})

test("a member that times out leaves the call to the others, and the last to leave aborts it", async t => {
  const clock = fakeClock(t)
  let signal
  const inner = pipeline().do("bulk", (_, attempt) => hang(signal = attempt.signal), {batch: {size: 2, wait: 100}})
  const all = pipe(pipeline().do("arrive", clock.sleep).do("inner", inner, {timeout: 20}), [1, 10])
  await clock.advance(29)
  assert.equal(signal.aborted, false)
  assert.deepEqual([outcomes(await clock.finish(all)), signal.aborted, clock.now], [["TIMEOUT", "TIMEOUT"], true, 30])
})

test("a member that leaves before the call is not in it, and does not pay", async t => {
  const clock = fakeClock(t)
  const api = service(clock)
  const options = {batch: {size: 9, wait: 100}, limiter: new Limiter({budget: {limit: 3, interval: 999}})}
  const builder = pipeline().do("arrive", clock.sleep).do("inner", pipeline().do("bulk", api.work, options), {timeout: 20})
  assert.deepEqual(outcomes(await clock.finish(pipe(builder, [1, 30, 45, 55, 60]))), ["TIMEOUT", "TIMEOUT", 45, 55, 60])
  assert.deepEqual(api.calls, [[60, [45, 55, 60]]])
})

test("a graceful stop lets those that gather have their call", async t => {
  const clock = fakeClock(t)
  const api = service(clock)
  const builder = pipeline().do("check", n => n === 2 ? failing("bad")() : n).do("bulk", api.work, {batch: {size: 9, wait: 1000}})
  const results = await clock.finish(pipe(builder, range(5), {concurrency: 3, stopOnError: true}))
  assert.deepEqual([outcomes(results), api.calls], [[0, 1, FAILED, "ABORTED", "ABORTED"], [[0, [0, 1]]]])
})

test("a member may time out after the call without aborting it for the others", async t => {
  const clock = fakeClock(t)
  let signal
  const inner = bulk((_, attempt) => { signal = attempt.signal }, 2).do("read", n => n ? hang() : n)
  const results = await clock.finish(pipe(pipeline().do("inner", inner, {timeout: 5}), [0, 1]))
  assert.deepEqual([outcomes(results), signal.aborted], [[0, "TIMEOUT"], false])
  assert.equal((await clock.finish(failure(run(bulk(hang, 2, {timeout: 5}), 0)))).code, "TIMEOUT")
})

test("thousands of calls may wait at once", async() => {
  const results = await pipe(bulk(double, 2, {limiter: new Limiter({concurrency: 1}), group: n => n % 2000}), range(8000), EVERY)
  assert.deepEqual(values(results), double(range(8000)))
})

test("a call that waits for the turns of its own members fails, saying deadlock", async() => {
  const limiter = new Limiter({concurrency: 2})
  const results = await pipe(bulk(double, 2, {limiter}), [1, 2], {limiter})
  assert.deepEqual(results.map(result => /deadlock/i.test(result.reason.message)), [true, true])
})

test("an Error in the array reaches neither slowDown nor the breaker", async() => {
  const asked = []
  const limiter = new Limiter({slowDown: error => void asked.push(error), breaker: {failures: 1, cooldown: 60_000}})
  const builder = pipeline().do("bulk", all => all.map(n => n < 2 ? new Error("no") : n), {batch: {size: 2}, limiter})
  assert.deepEqual(outcomes(await pipe(builder, range(4), 2)), ["ACTIVITY_FAILED", "ACTIVITY_FAILED", 2, 3])
  assert.deepEqual(asked, [])
})

test("an undo has its item's own key, not the call's", async() => {
  const keys = new Set()
  const note = (_, {key}) => void keys.add(key)
  await pipe(pipeline().do("bulk", note, {batch: {size: 2}, undo: note}).do("fail", failing("no")), range(2))
  assert.equal(keys.size, 3)
})
