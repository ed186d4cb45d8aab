// A Redis, and the workers and clients of one queue, all ended with the test.

import {fork} from "node:child_process"
import {once} from "node:events"
import {setTimeout as sleep} from "node:timers/promises"
import {Queue} from "bullmq"
import {Redis} from "ioredis"
import {remote, serve} from "actioneer-wasm/bullmq"
import {startRedis} from "../../../examples/workers/redis.js"

export const QUEUE = "work"
/** Only so that a fault ends the run. No test depends on it. */
export const PATIENT = {timeout: 180_000}

export async function until(isSo) {
  const deadline = Date.now() + PATIENT.timeout
  while(!await isSo()) {
    if(Date.now() > deadline)
      throw new Error(`It never happened: ${isSo}`)
    await sleep(10)
  }
}

class WorkerProcess {
  messages = []
  stderr = ""

  constructor(settings) {
    this.process = fork(new URL("worker.js", import.meta.url), [JSON.stringify(settings)], {silent: true, execArgv: []})
    this.process.on("message", message => this.messages.push(message))
    this.process.stderr.on("data", text => { this.stderr += text })
    this.exited = once(this.process, "close").then(([code]) => code)
  }

  get events() {
    return this.messages.map(message => message.event)
  }

  /** The items that `event` has happened to, in order. */
  ids(event) {
    return this.messages.filter(message => message.event === event).map(message => message.id)
  }

  /** Waits until `event` has happened `count` times. */
  saw(event, count = 1) {
    return until(() => {
      if(this.ids(event).length >= count)
        return true
      if(this.process.exitCode !== null && !this.process.connected)
        throw new Error(`The worker exited before '${event}': ${this.stderr}`)
    })
  }

  release() {
    this.process.send("release")
  }

  /** Gives the exit code. */
  close() {
    this.process.send("close")
    return this.exited
  }

  kill() {
    this.process.kill("SIGKILL")
    return this.exited
  }
}

export async function newWorld(t, ...redisSettings) {
  const redis = await startRedis(...redisSettings)
  const {connection} = redis
  const endings = [() => redis.stop()]
  t.after(async() => {
    for(const end of endings.reverse())
      await end()
  })
  const admin = new Redis({...connection, maxRetriesPerRequest: null}).on("error", () => {})
  const queue = new Queue(QUEUE, {connection: admin, skipMetasUpdate: true}).on("error", () => {})
  endings.push(() => admin.disconnect())
  await queue.waitUntilReady()

  return {
    redis,
    connection,
    admin,
    queue,

    async worker(options) {
      const worker = new WorkerProcess({queueName: QUEUE, connection, ...options})
      endings.push(() => worker.kill())
      await worker.saw("ready")
      return worker
    },

    /** A worker in the test's own process. */
    async serve(runner, options) {
      const worker = await serve(runner, QUEUE, {connection, ...options})
      endings.push(() => worker.close().catch(() => {}))
      return worker
    },

    client(options) {
      const client = remote(QUEUE, {connection, ...options})
      endings.push(() => client.close())
      return client
    },

    waiting: count => until(async() => await queue.getWaitingCount() === count),

    /** Every key but the few that BullMQ keeps for a queue however many jobs it has had. */
    async jobKeys() {
      return (await admin.keys("*")).filter(key => !/^bull:work(\.cancels)?:(meta|id|events|marker|stalled|stalled-check)$/.test(key))
    }
  }
}
