// Seeded schedules on a fake clock. SEEDS=5000 runs more of them.

import assert from "node:assert/strict"
import {test} from "node:test"
import {Limiter} from "actioneer-wasm"
import {fakeClock} from "./support/clock.js"
import {flush, pipe, range, runnerOf} from "./support/helpers.js"
import {EVERY, IDLE, counts, limited, service} from "./support/limits.js"
import {IS_TOLD_TO_WAIT, dice, randomSchedule} from "./support/random-schedule.js"

const SEEDS = range(Number(process.env.SEEDS ?? 60)).map(index => index + 1)
const sum = numbers => numbers.reduce((total, n) => total + n, 0)
const costOf = call => sum(call.members.map(item => item.cost))

function checkLimit(limit, calls) {
  for(const [position, call] of calls.entries()) {
    const earlier = calls.slice(0, position + 1).filter(other => other.group === call.group)
    const within = interval => earlier.filter(other => other.start > call.start - interval)
    assert.ok(earlier.filter(other => other === call || other.end > call.start).length <= limit.concurrency, "the concurrency holds")
    for(const {limit: most, interval} of limit.rate ?? [])
      assert.ok(within(interval).length <= most, "each rate holds")
    for(const {limit: most, interval} of limit.budget ?? [])
      assert.ok(sum(within(interval).map(costOf)) <= most, "each budget holds")
    if(limit.slowDown)
      assert.ok(!earlier.some(({fate, end, pause}) => fate === IS_TOLD_TO_WAIT && end < call.start && call.start < end + pause), "nothing starts in a pause")
  }
}

/** Runs half of the items in a pipe and half in a stream, which may be cancelled. Gives the pipe's results and those that the stream delivered. */
async function simulate({builder, items, concurrency, cancelAt}, clock) {
  const [runner, controller, half] = [runnerOf(builder), new AbortController(), items.length >> 1]
  const streamed = []
  const timer = cancelAt === undefined ? undefined : setTimeout(() => controller.abort("cancelled"), cancelAt)
  const consume = async() => {
    for await(const result of runner.stream(items.slice(half), {concurrency, signal: controller.signal}))
      streamed.push({...result, index: half + result.index})
  }
  const streaming = consume().catch(reason => assert.equal(reason, "cancelled"))
  const [piped] = await clock.finish(Promise.all([runner.pipe(items.slice(0, half), concurrency), streaming]))
  clearTimeout(timer)
  await flush()
  return [...piped.map((result, index) => ({...result, index})), ...streamed]
}

test("no window is exceeded, no turn leaks, and every item settles once", async t => {
  const clock = fakeClock(t)
  const seen = new Set()
  for(const seed of SEEDS) {
    const schedule = randomSchedule(seed, clock)
    const {limits, items, calls, steps, cancelAt} = schedule
    try {
      const results = await simulate(schedule, clock)
      for(const limit of limits) {
        checkLimit(limit, calls.filter(call => call.limits.includes(limit)))
        assert.deepEqual(counts(limit.limiter), IDLE)
      }
      assert.equal(clock.timers, 0)
      assert.equal(new Set(results.map(result => result.index)).size, cancelAt === undefined ? items.length : results.length)
      for(const {index, status, value, reason} of results) {
        seen.add(reason?.code ?? status)
        assert.deepEqual([items[index].done, items[index].passed === steps, value], [1, status === "fulfilled", reason ? undefined : items[index]])
      }
      assert.ok(items.every(item => item.done <= 1))
      assert.ok(calls.every(({members, size, group}) => members.length <= (size ?? 1) && members.every(item => item.group.includes(group))))
    } catch(cause) {
      throw new Error(`Seed ${seed}: ${cause.message}`, {cause})
    }
  }
  assert.deepEqual([...seen].toSorted(), ["ACTIVITY_FAILED", "CIRCUIT_OPEN", "INVALID_ARGUMENT", "TIMEOUT", "fulfilled"])
})

/** The earliest that each of one group's jobs can start, taken in order. */
function earliestStarts(jobs, {concurrency, rate, budget}, ms) {
  const started = []
  let time = 0
  for(const job of jobs) {
    const since = span => started.filter(other => other.time > time - span)
    const fits = () => since(ms).length < concurrency
      && rate.every(({limit, interval}) => since(interval).length < limit)
      && sum(since(budget.interval).map(other => other.cost)) + job.cost <= budget.limit
    while(!fits())
      time++
    started.push({...job, time})
  }
  return started
}

test("no waiter that could start waits", async t => {
  const clock = fakeClock(t)
  for(const seed of SEEDS) {
    const {below} = dice(seed)
    const window = (least, most) => ({limit: least + below(most), interval: 1 + below(40)})
    const options = {concurrency: 1 + below(4), rate: [window(1, 3), window(2, 6)], budget: window(5, 15)}
    const jobs = range(30).map(id => ({id, cost: below(6), priority: below(3), group: `g${below(3)}`}))
    const [ms, limiter, from] = [1 + below(9), new Limiter(options), clock.now]
    const api = service(clock, {ms})

    limiter.pause()
    const all = pipe(limited(limiter, api.work, {cost: job => job.cost, priority: job => job.priority, group: job => job.group}), jobs, EVERY)
    await flush()
    limiter.resume()
    await clock.finish(all)
    for(const group of ["g0", "g1", "g2"]) {
      const ranked = jobs.filter(job => job.group === group).toSorted((a, b) => b.priority - a.priority)
      const actual = api.calls.filter(([, job]) => job.group === group).map(([time, job]) => ({...job, time: time - from}))
      assert.deepEqual(actual, earliestStarts(ranked, options, ms), `seed ${seed}`)
    }
  }
})
