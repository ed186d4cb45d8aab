// Counts the primes below five million on two worker processes, through a Redis that it starts itself:
//   bash scripts/link-peers.sh && node examples/workers/main.js

import {spawn} from "node:child_process"
import {once} from "node:events"
import {fileURLToPath} from "node:url"
import {remote} from "actioneer-wasm/bullmq"
import {startRedis} from "./redis.js"

const RANGES = 500
const RANGE_SIZE = 10_000

async function startWorker(name, url) {
  const program = fileURLToPath(new URL("worker.js", import.meta.url))
  const worker = spawn(process.execPath, [program, name, url], {stdio: ["ignore", "pipe", "inherit"]})
  process.once("exit", () => worker.kill())
  const exited = once(worker, "exit")
  const greeting = await Promise.race([once(worker.stdout, "data"), exited.then(() => undefined)])
  if(!greeting)
    throw new Error(`${name} did not start.`)
  process.stdout.write(greeting[0])
  return {name, stop: () => worker.kill("SIGTERM") && exited}
}

function showProgress({total, fulfilled, rejected}) {
  const settled = fulfilled + rejected
  const line = `[${"#".repeat(Math.floor(30 * settled / total)).padEnd(30)}] ${settled}/${total}`
  if(process.stderr.isTTY)
    process.stderr.write(`\r${line}${settled === total ? "\n" : ""}`)
  else if(settled % 100 === 0)
    console.error(line)
}

const redis = await startRedis()
const url = `redis://${redis.connection.host}:${redis.connection.port}`
const workers = await Promise.all(["worker 1", "worker 2"].map(name => startWorker(name, url)))

const client = remote("primes", {connection: {url}})
const ranges = Array.from({length: RANGES}, (_, index) => ({from: index * RANGE_SIZE, to: (index + 1) * RANGE_SIZE}))
const results = await client.pipe(ranges, {onProgress: showProgress})
await client.close()
await Promise.all(workers.map(worker => worker.stop()))
await redis.stop()

const counts = results.filter(result => result.status === "fulfilled").map(result => result.value)
for(const {name} of workers)
  console.log(`${name} ran ${counts.filter(count => count.worker === name).length} ranges`)
for(const {reason} of results.filter(result => result.status === "rejected")) {
  reason.report()
  process.exitCode = 1
}
console.log(`${counts.reduce((sum, count) => sum + count.primes, 0)} primes below ${RANGES * RANGE_SIZE}`)
