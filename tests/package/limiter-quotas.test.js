// Several windows, budgets, priorities, groups and lists of limiters.

import assert from "node:assert/strict"
import {AsyncLocalStorage} from "node:async_hooks"
import {test} from "node:test"
import {ACTIVITY, Limiter} from "actioneer-wasm"
import {fakeClock} from "./support/clock.js"
import {Gates, collect, each, failing, failure, flush, hang, keepSettled, noop, pipe, pipeline, range, run, runnerOf, saying, values} from "./support/helpers.js"
import {EVERY, IDLE, counts, limited, outcomes, service} from "./support/limits.js"

const per = (limit, interval) => ({limit, interval})
const itself = context => context
const initial = name => name[0]

test("any one option makes a valid limiter", async() => {
  for(const options of [{rate: [per(1, 1)]}, {budget: per(1, 1)}, {slowDown: noop}, {breaker: {failures: 1, cooldown: 0}}])
    assert.equal(await run(limited(new Limiter(options), n => n + 1), 1), 2)
})

test("bad settings are refused by name", () => {
  for(const [options, name] of [
    [{rate: []}, "at least one"], [{rate: [per(1, 1), 5]}, "rate"], [{rate: [per(1.5, 1)]}, "limit"], [{rate: Array(1)}, "limit"],
    [{budget: 5}, "budget"], [{budget: per(NaN, 1)}, "limit"], [{budget: [per(1, 0)]}, "interval"], [{slowDown: 100}, "slowDown"],
    [{breaker: true}, "breaker"], [{breaker: {failures: 0, cooldown: 1}}, "failures"], [{breaker: {failures: 1}}, "cooldown"]
  ])
    assert.throws(() => new Limiter(options), saying(name))
  for(const [name, value] of [
    ["cost", -1], ["cost", NaN], ["cost", Infinity], ["cost", "1"], ["priority", NaN], ["priority", "high"], ["group", "host"],
    ["limiter", [new Limiter({concurrency: 1}), undefined]]
  ])
    assert.throws(() => pipeline().do("work", noop, {[name]: value}), saying(`'${name}'`))
})

test("every rate of a list holds", async t => {
  const clock = fakeClock(t)
  const api = service(clock)
  await clock.finish(pipe(limited(new Limiter({rate: [per(2, 10), per(5, 100)]}), api.work), range(11), EVERY))
  assert.deepEqual(api.times, [0, 0, 10, 10, 20, 100, 100, 110, 110, 120, 200])
})

test("of two rates with one interval, the tighter holds", async t => {
  const clock = fakeClock(t)
  const api = service(clock)
  await clock.finish(pipe(limited(new Limiter({rate: [per(1, 10), per(3, 10)]}), api.work), range(3)))
  assert.deepEqual(api.times, [0, 10, 20])
})

test("a budget adds up costs, and a rate beside it counts starts", async t => {
  const clock = fakeClock(t)
  const api = service(clock)
  const limiter = new Limiter({budget: per(10, 100), rate: per(3, 30)})
  await clock.finish(pipe(limited(limiter, api.work, {cost: itself}), [6, 4, 0, 0, 1, 9, 0.5]))
  assert.deepEqual(api.times, [0, 0, 0, 30, 100, 100, 200])
})

test("a cost may be a number, and is 1 by default", async t => {
  const clock = fakeClock(t)
  for(const [cost, waits] of [[undefined, [0, 0, 0, 0, 10]], [2, [0, 0, 10, 10, 20]]]) {
    const [api, from] = [service(clock), clock.now]
    await clock.finish(pipe(limited(new Limiter({budget: per(4, 10)}), api.work, {cost}), range(5)))
    assert.deepEqual(api.times.map(time => time - from), waits)
  }
})

test("a cost above any limit fails at once, is not retried, and holds up no other", async t => {
  const clock = fakeClock(t)
  const api = service(clock)
  const limiter = new Limiter({budget: [per(100, 1000), per(10, 10)]})
  const results = await clock.finish(pipe(limited(limiter, api.work, {cost: itself, retry: 3}), [11, 10]))
  assert.deepEqual([outcomes(results), api.got, clock.now], [["INVALID_ARGUMENT", 10], [10], 0])
  assert.match(results[0].reason.message, /'work'.*cost.*budget/)
})

test("a large waiter is not overtaken by small ones", async t => {
  const clock = fakeClock(t)
  const api = service(clock)
  await clock.finish(pipe(limited(new Limiter({budget: per(10, 100)}), api.work, {cost: itself}), [5, 10, 1, 2]))
  assert.deepEqual(api.calls, [[0, 5], [100, 10], [200, 1], [200, 2]])
})

test("cancelling a large waiter lets small ones by, and uses none of the budget", async t => {
  const clock = fakeClock(t)
  const [api, controller] = [service(clock), new AbortController()]
  const runner = runnerOf(limited(new Limiter({budget: per(10, 100)}), api.work, {cost: itself}))
  const all = Promise.allSettled([runner.run(5), runner.run(10, {signal: controller.signal}), runner.run(4)])
  await clock.advance(20)
  controller.abort()
  await clock.finish(all)
  assert.deepEqual([api.calls, clock.timers], [[[0, 5], [20, 4]], 0])
})

test("each attempt is measured anew and pays again, and its timeout leaves out the wait", async t => {
  const clock = fakeClock(t)
  const api = service(clock, {ms: 5, reply: (job, {attempt}) => attempt < 3 ? failing(`${job.cost--}`)() : "done"})
  const options = {cost: job => job.cost, timeout: 6, retry: {retries: 2, delay: 0}}
  assert.equal(await clock.finish(run(limited(new Limiter({budget: per(9, 100)}), api.work, options), {cost: 6})), "done")
  assert.deepEqual(api.times, [0, 100, 105])
})

test("the measures of one activity do not reach the next", async t => {
  const clock = fakeClock(t)
  const api = service(clock)
  const builder = pipeline()
    .do("unlimited", noop, {cost: 50, group: String})
    .do("limited", api.work, {limiter: new Limiter({budget: per(1, 10)})})
  values(await clock.finish(pipe(builder, range(3))))
  assert.deepEqual(api.times, [0, 10, 20])
})

test("a higher priority is served first, and equals in arrival order", async() => {
  const limiter = new Limiter({concurrency: 1})
  const served = []
  const ranks = {a: 0, b: 1, c: -Infinity, d: 1, e: -0, f: Infinity, g: 0.5, h: -1}
  limiter.pause()
  const all = Promise.all([
    pipe(limited(limiter, name => { served.push(name) }, {priority: name => ranks[name]}), Object.keys(ranks)),
    flush().then(() => run(limited(limiter, name => { served.push(name) }), "default")),
    flush().then(() => run(limited(limiter, name => { served.push(name) }, {priority: 2}), "two"))
  ])
  await flush().then(flush)
  limiter.resume()
  await all
  assert.deepEqual(served, ["f", "two", "b", "d", "g", "a", "e", "default", "h", "c"])
})

test("a late waiter of a higher priority goes ahead of one that waits for a window", async t => {
  const clock = fakeClock(t)
  const api = service(clock)
  const runner = runnerOf(limited(new Limiter({rate: per(1, 100)}), api.work, {priority: itself}))
  await clock.finish(Promise.all([runner.pipe([0, 1]), clock.sleep(50).then(() => runner.run(2))]))
  assert.deepEqual(api.calls, [[0, 0], [100, 2], [200, 1]])
})

test("each group has its own turns, and a full one holds up no other", async() => {
  const [limiter, gates] = [new Limiter({concurrency: 1}), new Gates()]
  const all = pipe(limited(limiter, gates.wait, {group: initial}), ["a1", "a2", "a3", "b1", "b2", "c1"])
  await flush()
  assert.deepEqual([gates.started, counts(limiter)], [["a1", "b1", "c1"], {active: 3, waiting: 3}])
  await gates.open("b1")
  assert.deepEqual(gates.started.slice(3), ["b2"])
  await gates.openAll()
  values(await all)
  assert.deepEqual(counts(limiter), IDLE)
})

test("each group has its own windows, which outlast its items", async t => {
  const clock = fakeClock(t)
  const api = service(clock)
  const runner = runnerOf(limited(new Limiter({rate: per(1, 100)}), api.work, {group: itself}))
  for(const name of ["é", "e", "", "😀", "😁", "é", "😀"])
    await clock.finish(runner.run(name))
  assert.deepEqual(api.times, [0, 0, 0, 0, 0, 100, 100])
})

test("a group is shared by activities, and is apart from work with none", async t => {
  const clock = fakeClock(t)
  const [api, limiter] = [service(clock), new Limiter({rate: per(1, 100)})]
  const builder = limited(limiter, api.work, {group: () => "7"}).do("plain", api.work, {limiter}).do("again", api.work, {limiter, group: () => 7})
  await clock.finish(run(builder, 0))
  assert.deepEqual(api.times, [0, 0, 100])
})

test("pause() holds every group", async() => {
  const [limiter, gates] = [new Limiter({concurrency: 1}), new Gates()]
  limiter.pause()
  const all = pipe(limited(limiter, gates.wait, {group: itself}), ["a", "b"])
  await gates.openAll()
  assert.deepEqual(gates.started, [])
  limiter.resume()
  assert.deepEqual(values(await all), ["a", "b"])
})

test("the branches of a SPLIT are measured one by one", async t => {
  const clock = fakeClock(t)
  const api = service(clock)
  const options = {limiter: new Limiter({budget: per(3, 10)}), group: initial, cost: name => name.length}
  const results = await clock.finish(run(pipeline().do("fan", ACTIVITY.SPLIT, each, keepSettled, api.work, options), ["aa", "ab", "bbb", "cccc"]))
  assert.deepEqual([api.calls, results[3].reason.code], [[[0, "aa"], [0, "bbb"], [10, "ab"]], "INVALID_ARGUMENT"])
})

test("the turns of a list are taken together or not at all", async() => {
  const [free, busy, gates] = [new Limiter({concurrency: 1}), new Limiter({concurrency: 1}), new Gates()]
  const all = [run(limited(busy, gates.wait), "holder"), run(limited([free, busy], gates.wait), "both"), run(limited(free, gates.wait), "one")]
  await flush()
  assert.deepEqual(gates.started, ["holder", "one"])
  await gates.open("holder")
  assert.deepEqual([gates.started.length, busy.active], [2, 0])
  await gates.open("one")
  assert.deepEqual([gates.started[2], free.active, busy.active], ["both", 1, 1])
  await gates.openAll()
  await Promise.all(all)
})

test("two lists in opposite order do not deadlock", async t => {
  const clock = fakeClock(t)
  const [api, a, b] = [service(clock, {ms: 1}), new Limiter({concurrency: 1}), new Limiter({concurrency: 1})]
  const batches = await clock.finish(Promise.all([[a, b], [b, a]].map(list => pipe(limited(list, api.work), range(5)))))
  assert.deepEqual([values(batches.flat()).length, api.times, counts(a), counts(b)], [10, range(10), IDLE, IDLE])
})

test("a list may be empty, or name a limiter twice", async t => {
  const clock = fakeClock(t)
  const [api, limiter] = [service(clock), new Limiter({concurrency: 1, rate: per(2, 10)})]
  await clock.finish(pipe(limited([limiter, limiter], api.work).do("free", noop, {limiter: []}), range(3)))
  assert.deepEqual(api.times, [0, 0, 10])
})

test("a timeout, and leaving a stream, give back every turn of a list", async t => {
  const clock = fakeClock(t)
  const list = [new Limiter({concurrency: 1}), new Limiter({concurrency: 2, budget: per(9, 1000)})]
  const stream = runnerOf(limited(list, hang, {timeout: 5, cost: 2})).stream(range(100))
  assert.equal((await clock.finish(stream.next())).value.reason.code, "TIMEOUT")
  await stream.return()
  assert.deepEqual([list.map(counts), clock.timers], [[IDLE, IDLE], 0])
})

test("a stream keeps its order while groups overtake each other", async t => {
  const clock = fakeClock(t)
  const [api, names] = [service(clock), ["a1", "a2", "b1", "b2"]]
  const results = await clock.finish(collect(runnerOf(limited(new Limiter({rate: per(1, 10)}), api.work, {group: initial})).stream(names)))
  assert.deepEqual([values(results), api.got], [names, ["a1", "b1", "a2", "b2"]])
})

test("the measures have the action as `this`, and their caller's async context", async t => {
  const clock = fakeClock(t)
  const [store, seen] = [new AsyncLocalStorage(), []]
  const noting = result => function(id) {
    seen.push([id, store.getStore(), this])
    return result
  }
  const limiter = new Limiter({rate: per(1, 10)})
  const action = {setup: builder => builder.do("work", noting(), {limiter, cost: noting(1), priority: noting(0), group: noting("g")})}
  const runner = runnerOf(pipeline().withAction(action))
  await clock.finish(Promise.all(range(3).map(id => store.run(id, () => runner.run(id)))))
  assert.deepEqual(seen.toSorted(([a], [b]) => a - b), range(12).map(index => [index >> 2, index >> 2, action]))
})

for(const [name, usual, nonsense] of [
  ["cost", 1, [-1, NaN, Infinity, "1", undefined, null, 1n]], ["priority", 0, [NaN, "1", undefined]], ["group", "g", [undefined, null, {}, NaN]]
]) {
  test(`a ${name} that throws or gives nonsense fails that item alone, by name`, async t => {
    const clock = fakeClock(t)
    const [api, limiter, cause] = [service(clock), new Limiter({concurrency: 1, budget: per(2, 10), breaker: {failures: 1, cooldown: 99}}), new Error("oops")]
    const bad = [() => { throw cause }, () => Promise.reject(cause), ...nonsense.map(value => () => value)]
    const results = await clock.finish(pipe(limited(limiter, api.work, {[name]: give => give(), retry: 2}), [() => usual, ...bad, () => usual], 2))
    assert.deepEqual(results.map(result => result.status), ["fulfilled", ...bad.map(() => "rejected"), "fulfilled"])
    for(const {reason} of results.slice(1, -1))
      assert.deepEqual([reason.message.includes(`'${name}'`), reason.path], [true, ["work"]], reason.message)
    assert.deepEqual([results[1].reason.cause, api.times, counts(limiter)], [cause, [0, 0], IDLE])
  })
}

test("a batch's limiter is one Limiter, whose budget counts 1 for each item", async t => {
  const clock = fakeClock(t)
  const [api, limiter] = [service(clock), new Limiter({budget: per(2, 10)})]
  await clock.finish(pipe(pipeline().do("work", api.work, {cost: 9}), range(5), {limiter}))
  assert.deepEqual(api.times, [0, 0, 10, 10, 20])
  assert.match((await failure(pipe(pipeline(), [], {limiter: [limiter]}))).message, /'limiter'/)
})
