// A reply that is lost with its connection may have handed this worker a job. Redis has it locked in the worker's
// name, and left to BullMQ it would wait as long as if the worker had died.

import type {Job, Worker} from "bullmq"
import {noop} from "../values/values.js"
import type {Store} from "./store.js"
import {sleep} from "./time.js"

/** After each reconnection, puts such jobs back at the head of the queue. */
export async function reclaimLostJobs(worker: Worker, store: Store, report: (error: unknown) => void): Promise<void> {
  const held = new Set<Job>()
  const processJob = worker.processJob.bind(worker)
  worker.on("active", job => held.add(job))
  worker.processJob = (job, ...rest) => processJob(job, ...rest).finally(() => held.delete(job))

  async function reclaim(): Promise<void> {
    const locks = await store.locksOf(worker.id)
    // Earlier replies must first become jobs.
    await sleep(0)
    const heldIds = new Set(Array.from(held, job => job.id))
    // One that has finished meanwhile is refused, for want of its lock.
    await Promise.all(locks.map(([id, token]) => heldIds.has(id) || worker.getBackend().moveJobFromActiveToWait(id, token).catch(noop)))
  }

  const client = await worker.getBackend().client
  const event = client.isCluster ? "+node" : "ready"
  const listener = () => void reclaim().catch(report)
  client.on(event, listener)
  worker.once("closing", () => client.off(event, listener))
}
