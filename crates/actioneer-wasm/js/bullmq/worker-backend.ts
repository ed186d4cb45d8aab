// Changes to how a BullMQ worker talks to Redis: where an outcome goes, which jobs are removed, and what is tried again.

import type {RedisClient, RedisQueueBackend} from "bullmq"
import {noop} from "../values/values.js"
import {gather} from "./gather.js"
import {ErrorCode} from "./library.js"
import {KEPT_JOB, OUTCOME_FIELD, PLACEHOLDER, isReadable} from "./payload.js"
import {EVEN_WHEN_FULL} from "./scripts.js"
import {scriptsOf} from "./sockets.js"
import type {Store} from "./store.js"
import {RETRY_DELAY, sleep} from "./time.js"

/** The token with which BullMQ checks no lock. */
const NO_LOCK = "0"

/** BullMQ's scripts that a full Redis would refuse, though it gets room only if workers go on. */
const NEEDED_WHEN_FULL = /^(moveToActive|extendLocks|moveStalledJobsToWait):/

function workWhenFull(client: RedisClient): void {
  for(const [name, {lua, numberOfKeys}] of scriptsOf(client)) {
    if(NEEDED_WHEN_FULL.test(name))
      client.defineCommand(name, {numberOfKeys, lua: EVEN_WHEN_FULL + lua})
  }
}

/** The outcome is written in the same script that finishes the job, so neither happens without the other. */
function placeOutcomes(backend: RedisQueueBackend): void {
  const argsOf = backend["moveToFinishedArgs"].bind(backend)
  backend["moveToFinishedArgs"] = (job, outcome, field, isRemoved, target, token, time, fetchNext, fields) => {
    if(job.name === KEPT_JOB)
      return argsOf(job, PLACEHOLDER[field], field, isRemoved, target, token, time, fetchNext, {[OUTCOME_FIELD[field]]: outcome})
    // One with no name was evicted. Other people's jobs are kept whatever their options, as they never ran.
    const removal = job.name === undefined || isReadable(job) && (isRemoved ?? true)
    return argsOf(job, outcome, field, removal, target, token, time, fetchNext, fields)
  }
}

/** BullMQ would drop an outcome that Redis did not take at once, and the item would run again. */
function insistOnOutcomes(backend: RedisQueueBackend, report: (error: unknown) => void): void {
  const finish = backend.moveToFinished.bind(backend)
  backend.moveToFinished = async(jobId, args) => {
    for(;;) {
      try {
        return await finish(jobId, args)
      } catch(error) {
        // It was removed, or this is a repeat for want of a reply and its client has taken it since.
        if(Object(error).code === ErrorCode.JobNotExist)
          return []
        // A number is the script's own verdict.
        if(typeof Object(error).code === "number" || backend.closing)
          throw error
        report(error)
        await sleep(RETRY_DELAY)
      }
    }
  }

  // A lock runs out during a long outage. The result still counts, unless the job has gone to another worker.
  const complete = backend.moveToCompleted.bind(backend)
  backend.moveToCompleted = (job, result, isRemoved, token, fetchNext) => complete(job, result, isRemoved, token, fetchNext).catch(error => {
    if(error.code !== ErrorCode.JobLockNotExist)
      throw error
    return complete(job, result, isRemoved, NO_LOCK, false)
  })
}

/** BullMQ would ask again at once, as fast as Redis can refuse. */
function pauseAfterRefusals(backend: RedisQueueBackend): void {
  const fetch = backend.moveToActive.bind(backend)
  backend.moveToActive = (token, name) => fetch(token, name).catch(async error => {
    await sleep(RETRY_DELAY)
    throw error
  })
}

/** There may be no other worker to sweep up after this one. */
function sweepAtClose(backend: RedisQueueBackend, store: Store): void {
  const close = backend.close.bind(backend)
  backend.close = force => force ? close(true) : store.sweep(Number.MAX_SAFE_INTEGER).catch(noop).then(() => close())
}

export async function adaptBackend(backend: RedisQueueBackend, store: Store, concurrency: number, report: (error: unknown) => void): Promise<void> {
  const client = await backend.client
  workWhenFull(client)
  // By halves, so that Redis works on one while the worker runs the other.
  gather(backend, client, "moveToFinished", Math.ceil(concurrency / 2))
  placeOutcomes(backend)
  insistOnOutcomes(backend, report)
  pauseAfterRefusals(backend)
  sweepAtClose(backend, store)
}
