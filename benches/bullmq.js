// Items a second through actioneer-wasm/bullmq, beside BullMQ used directly for the same jobs:
//   bash scripts/link-peers.sh && node benches/bullmq.js [--items 10000] [--rounds 7] [--concurrency 10] [--stream 200000]
// The steps are trivial, so this is the adapter's cost at its most visible. CPU time is given too, as a busy machine hardly moves it.
// Then it watches Redis's memory over one long stream.

import assert from "node:assert/strict"
import {fork} from "node:child_process"
import {once} from "node:events"
import {availableParallelism, cpus} from "node:os"
import {parseArgs} from "node:util"
import {Queue, QueueEvents} from "bullmq"
import {remote} from "../pkg/bullmq.js"
import {startRedis} from "../examples/workers/redis.js"

const CHUNK_SIZE = 1000

const {values} = parseArgs({options: {
  items: {type: "string", default: "10000"},
  rounds: {type: "string", default: "7"},
  concurrency: {type: "string", default: "10"},
  stream: {type: "string"}
}})
const [count, rounds, concurrency] = [values.items, values.rounds, values.concurrency].map(Number)
const streamLength = Number(values.stream ?? 20 * count)
assert.ok([count, rounds, concurrency, streamLength].every(number => Number.isInteger(number) && number > 0), "Each option takes a whole number above 0.")

const sum = numbers => numbers.reduce((total, number) => total + number)
const median = numbers => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)]
const microseconds = ({user, system}) => user + system

const items = Array.from({length: count}, (_, id) => ({id, text: `item ${id}`}))
const expected = items.map(item => ({status: "fulfilled", value: {...item, sum: (item.id + 1) * 2 + item.text.length}}))

/** BullMQ at its leanest: bulk adds, its own short ids, jobs removed as they finish, and one listener for all results. */
async function direct(queueName, connection) {
  const queue = new Queue(queueName, {connection})
  const events = new QueueEvents(queueName, {connection, lastEventId: "0"})
  await Promise.all([queue.waitUntilReady(), events.waitUntilReady()])
  return {
    async pipe(batch) {
      const results = new Map()
      const finished = new Promise((resolve, reject) => {
        events.on("completed", ({jobId, returnvalue}) => results.set(jobId, returnvalue).size === batch.length && resolve())
        events.on("failed", ({failedReason}) => reject(new Error(failedReason)))
      })
      const ids = []
      for(let start = 0; start < batch.length; start += CHUNK_SIZE) {
        const jobs = await queue.addBulk(batch.slice(start, start + CHUNK_SIZE).map(data => ({name: "item", data})))
        ids.push(...jobs.map(job => job.id))
      }
      await finished
      events.removeAllListeners()
      return ids.map(id => ({status: "fulfilled", value: results.get(id)}))
    },
    close: () => Promise.all([queue.close(), events.close()])
  }
}

const CLIENTS = {direct, actioneer: (queueName, connection) => remote(queueName, {connection})}

async function startWorker(settings) {
  const worker = fork(new URL("bullmq-worker.js", import.meta.url), [JSON.stringify(settings)])
  const exited = once(worker, "exit")
  const [greeting] = await Promise.race([once(worker, "message"), exited])
  assert.equal(greeting, "ready", "A worker did not start.")
  return {
    async cpu() {
      worker.send("cpu")
      return microseconds((await once(worker, "message"))[0])
    },
    stop() {
      worker.disconnect()
      return exited
    }
  }
}

/** The CPU time so far, in µs, of the client, of all `workers`, and of Redis. */
async function cpuTimes(workers) {
  const ofWorkers = await Promise.all(workers.map(worker => worker.cpu()))
  return [microseconds(process.cpuUsage()), sum(ofWorkers), 1e6 * (await info("used_cpu_user") + await info("used_cpu_sys"))]
}

async function startContender(contender, workerCount, connection) {
  const queueName = `${contender}-${workerCount}`
  const workers = await Promise.all(Array.from({length: workerCount}, () => startWorker({contender, queueName, connection, concurrency})))
  const client = await CLIENTS[contender](queueName, connection)
  return {
    client,
    rounds: [],
    async measure() {
      const before = await cpuTimes(workers)
      const start = performance.now()
      const results = await client.pipe(items)
      const rate = count / (performance.now() - start) * 1000
      const cpu = (await cpuTimes(workers)).map((time, index) => (time - before[index]) / count)
      assert.deepEqual(results, expected)
      return {rate, cpu}
    },
    stop: () => Promise.all([client.close(), ...workers.map(worker => worker.stop())])
  }
}

/** Redis's memory in MB, at each tenth of a stream. */
async function memoryOverStream() {
  const {client, stop} = await startContender("actioneer", 2, redis.connection)
  function* source() {
    for(let id = 0; id < streamLength; id++)
      yield items[id % count]
  }
  const samples = []
  for await(const {index, value} of client.stream(source())) {
    assert.equal(value.sum, expected[index % count].value.sum)
    if((index + 1) % Math.ceil(streamLength / 10) === 0)
      samples.push(await info("used_memory") / 1e6)
  }
  await stop()
  return samples
}

const redis = await startRedis()
const admin = new Queue("admin", {connection: redis.connection})
const info = async field => Number((await (await admin.getBackend().client).info()).match(new RegExp(`^${field}:(.*)`, "m"))[1])

console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}`)
console.log(`${count} items, ${concurrency} at a time in each worker, median of ${rounds} alternating rounds\n`)
console.log("| Workers | BullMQ directly, items/s | actioneer-wasm/bullmq, items/s | Ratio | Ratios of single rounds | CPU µs an item, directly | Through the adapter |")
console.log("|---|---|---|---|---|---|---|")
for(const workerCount of [1, 2]) {
  const [theirs, ours] = await Promise.all(["direct", "actioneer"].map(name => startContender(name, workerCount, redis.connection)))
  // To warm up.
  await theirs.measure()
  await ours.measure()
  for(let round = 0; round < rounds; round++) {
    for(const contender of round % 2 ? [ours, theirs] : [theirs, ours])
      contender.rounds.push(await contender.measure())
  }
  await Promise.all([theirs.stop(), ours.stop()])
  const [theirRate, ourRate] = [theirs, ours].map(({rounds}) => median(rounds.map(({rate}) => rate)))
  const cpu = [theirs, ours].map(({rounds}) => [0, 1, 2].map(part => Math.round(median(rounds.map(({cpu}) => cpu[part])))).join(" + "))
  const ratios = ours.rounds.map(({rate}, round) => rate / theirs.rounds[round].rate)
  const spread = `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`
  console.log(`| ${workerCount} | ${Math.round(theirRate)} | ${Math.round(ourRate)} | ${(ourRate / theirRate).toFixed(2)} | ${spread} | ${cpu.join(" | ")} |`)
}
console.log("\nCPU time is the client's + the workers' + Redis's.")
console.log(`\nRedis's memory at each tenth of a stream of ${streamLength} items, MB: ${(await memoryOverStream()).map(size => size.toFixed(1)).join(", ")}`)
await admin.close()
await redis.stop()
