// What a limiter costs for each item, with few and with many waiters or groups, beside Bottleneck and p-queue.
// Each row runs in a process of its own. It ends with the targets that were missed.

import assert from "node:assert/strict"
import {execFileSync} from "node:child_process"
import {setImmediate} from "node:timers/promises"
import {fileURLToPath} from "node:url"
import Bottleneck from "bottleneck"
import PQueue from "p-queue"
import {ActionBuilder, ActionRunner, Limiter} from "../pkg/node.js"

const [FEW, MANY] = [1000, 100_000]
const ROUNDS = 3
/** Bottleneck waits for several timers for each job, so it gets only the smaller size, once. */
const SLOW_RIVAL = "Bottleneck"
const CONCURRENCY = 10
/** Far more than is used, so that the windows are kept but never waited for. */
const RATE = {limit: 1e9, interval: 1000}

const median = numbers => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]
const work = async item => { item.n++ }
const priorityOf = item => item.id % 7
const groupOf = item => `host ${item.id >> 1}`

const runnerOf = options => new ActionRunner(new ActionBuilder().do("work", work, options))

/** The limiter is paused until every item waits for it, as quick work would otherwise keep the queue short. */
const ours = (limits, options) => async items => {
  const limiter = new Limiter(limits)
  limiter.pause()
  const results = runnerOf({limiter, ...options}).pipe(items, Infinity)
  while(limiter.waiting < items.length)
    await setImmediate()
  limiter.resume()
  return results
}

const settleAll = submit => items => Promise.allSettled(items.map(item => submit(item, () => work(item))))
const inQueue = (queue, optionsOf) => settleAll((item, job) => queue.add(job, optionsOf?.(item)))
const inBottleneck = (limiter, optionsOf) => settleAll((item, job) => limiter.schedule(optionsOf?.(item) ?? {}, job))

const PLAIN_RIVALS = {
  "p-queue": () => inQueue(new PQueue({concurrency: CONCURRENCY})),
  "Bottleneck": () => inBottleneck(new Bottleneck({maxConcurrent: CONCURRENCY}))
}

/** For each row, its contenders: each makes a function that is given all the items at once. A group has two items. */
const ROWS = {
  "items, under a batch's limiter": {"Actioneer": () => items => runnerOf().pipe(items, {limiter: new Limiter({concurrency: CONCURRENCY})}), ...PLAIN_RIVALS},
  "waiters at an activity": {"Actioneer": () => ours({concurrency: CONCURRENCY}), ...PLAIN_RIVALS},
  "waiters, under a rate": {
    "Actioneer": () => ours({concurrency: CONCURRENCY, rate: RATE}),
    "p-queue": () => inQueue(new PQueue({concurrency: CONCURRENCY, intervalCap: RATE.limit, interval: RATE.interval, strict: true})),
    "Bottleneck": () => inBottleneck(new Bottleneck({maxConcurrent: CONCURRENCY, reservoir: RATE.limit, reservoirRefreshAmount: RATE.limit, reservoirRefreshInterval: RATE.interval}))
  },
  "waiters, by priority": {
    "Actioneer": () => ours({concurrency: CONCURRENCY}, {priority: priorityOf}),
    "p-queue": () => inQueue(new PQueue({concurrency: CONCURRENCY}), item => ({priority: priorityOf(item)})),
    "Bottleneck": () => inBottleneck(new Bottleneck({maxConcurrent: CONCURRENCY}), item => ({priority: 6 - priorityOf(item)}))
  },
  "groups": {
    "Actioneer": () => ours({concurrency: 1}, {group: groupOf}),
    "p-queue"() {
      const queues = new Map()
      const queueOf = name => queues.get(name) ?? queues.set(name, new PQueue({concurrency: 1}).on("idle", () => queues.delete(name))).get(name)
      return settleAll((item, job) => queueOf(groupOf(item)).add(job))
    },
    "Bottleneck"() {
      const group = new Bottleneck.Group({maxConcurrent: 1})
      return settleAll((item, job) => group.key(groupOf(item)).schedule(job))
    }
  }
}

/** The µs of CPU for each item, over `repeats` batches of `count`. */
async function cost(make, count, repeats) {
  const batches = Array.from({length: repeats}, () => Array.from({length: count}, (_, id) => ({id, n: 0})))
  const before = process.cpuUsage()
  for(const items of batches)
    assert.ok((await make()(items)).every(result => result.status === "fulfilled"))
  const {user, system} = process.cpuUsage(before)
  assert.ok(batches.every(items => items.every(item => item.n === 1)))
  return (user + system) / count / repeats
}

async function measureRow(row) {
  const {[SLOW_RIVAL]: slow, ...quick} = ROWS[row]
  const each = row === "groups" ? 2 : 1
  const figures = {}
  for(const count of [FEW, MANY]) {
    const samples = Object.keys(quick).map(() => [])
    for(let round = 0; round <= ROUNDS; round++) {
      for(const [position, make] of Object.values(quick).entries())
        samples[position].push(await cost(make, count * each, count === FEW ? 20 : 1))
    }
    figures[count] = Object.fromEntries(Object.keys(quick).map((name, position) => [name, median(samples[position].slice(1))]))
  }
  figures[FEW][SLOW_RIVAL] = await cost(slow, FEW * each, 1)
  return figures
}

/** The MB held after each of several rounds, in which every item has a group that is never seen again. */
async function measureMemory() {
  const limiter = new Limiter({concurrency: 1, rate: {limit: 5, interval: 20}, breaker: {failures: 5, cooldown: 1000}})
  const runner = runnerOf({limiter, group: groupOf})
  const held = []
  for(let round = 0; round < 10; round++) {
    for(let from = round * MANY; from < (round + 1) * MANY; from += FEW)
      await runner.pipe(Array.from({length: FEW}, (_, index) => ({id: 2 * (from + index), n: 0})))
    globalThis.gc()
    // `external` includes WebAssembly's memory.
    const {heapUsed, external} = process.memoryUsage()
    held.push((heapUsed + external) / 1e6)
  }
  return held
}

const inChild = part => JSON.parse(execFileSync(process.execPath, ["--expose-gc", fileURLToPath(import.meta.url), part], {encoding: "utf8"}))

function report() {
  const misses = []
  console.log(`µs of CPU for each item, on Node ${process.versions.node}\n`)
  console.log("| Work | Actioneer, 1,000 | 100,000 | Growth | p-queue, 1,000 | 100,000 | Bottleneck, 1,000 |\n|---|--:|--:|--:|--:|--:|--:|")
  for(const row of Object.keys(ROWS)) {
    const {[FEW]: few, [MANY]: many} = inChild(row)
    const growth = many.Actioneer / few.Actioneer
    console.log(`| ${row} | ${[few.Actioneer, many.Actioneer, growth, few["p-queue"], many["p-queue"], few.Bottleneck].map(n => n.toFixed(2)).join(" | ")} |`)
    if(growth > 2)
      misses.push(`${row}: an item costs over twice as much among 100,000.`)
    for(const [count, figures] of [[FEW, few], [MANY, many]])
      misses.push(...Object.keys(figures).filter(name => figures[name] < figures.Actioneer).map(name => `${row}: ${name} is ahead among ${count}.`))
  }
  const held = inChild("memory")
  console.log(`\nHeld after 100,000 groups have fallen idle: ${held[0].toFixed(1)} MB. After 1,000,000: ${held.at(-1).toFixed(1)} MB.`)
  if(held.at(-1) > held[0] + 2)
    misses.push("Idle groups leave memory behind.")
  misses.forEach(miss => console.log(`Missed: ${miss}`))
}

const [part] = process.argv.slice(2)
if(part)
  console.log(JSON.stringify(await (part === "memory" ? measureMemory() : measureRow(part))))
else
  report()
