// One job through the runner, and the cancels that stop it.

import {UnrecoverableError, WaitingError, type Job} from "bullmq"
import type {Piper} from "../api/piper.js"
import type {PipeOptions} from "../api/types.js"
import {ALREADY_SET_UP} from "../model/brand.js"
import {messageOf} from "../model/values.js"
import {CANCELS_KEPT, batchOf, readJob, writeFailure, writeResult} from "./payload.js"

const CANCELLED = "The client cancelled this item."

export class Processor {
  readonly #runner: Piper
  /** The id of each job that is running, by the promise of its end. */
  readonly running = new Map<Promise<unknown>, string>()
  /** Oldest first. Remembered, because a cancelled job can still arrive: from a dead worker, say. */
  readonly #cancelled = new Set<string>()

  constructor(runner: Piper) {
    this.#runner = runner
  }

  /** BullMQ makes a signal only for a processor that declares three parameters. */
  readonly process = async(job: Job, _token: string | undefined, signal: AbortSignal | undefined): Promise<object> => {
    const result = this.#run(job, signal!)
    this.running.set(result, job.id!)
    try {
      return await result
    } finally {
      this.running.delete(result)
    }
  }

  /** Refuses the jobs of `batch` from now on, and gives the ids of those that are running. */
  cancel(batch: string): string[] {
    if(this.#cancelled.add(batch).size > CANCELS_KEPT)
      this.#cancelled.delete(this.#cancelled.values().next().value!)
    return [...this.running.values()].filter(id => batchOf(id) === batch)
  }

  async #run(job: Job, signal: AbortSignal): Promise<object> {
    this.#refuseIfCancelled(job)
    const context = orGiveUp(() => readJob(job.data), messageOf)
    const result = (await this.#runner.pipe([context], {signal, [ALREADY_SET_UP]: true} as PipeOptions))[0]!
    if(result.status === "fulfilled")
      return orGiveUp(() => writeResult(result.value), writeFailure)
    this.#refuseIfCancelled(job)
    // Its lock was lost. This error has BullMQ leave the job as it is, for whoever gets it next.
    if(signal.aborted)
      throw new WaitingError()
    throw new Error(writeFailure(result.reason))
  }

  #refuseIfCancelled(job: Job): void {
    if(this.#cancelled.has(batchOf(job.id!)))
      throw new UnrecoverableError(CANCELLED)
  }
}

/** For work that a further attempt would fail in the same way. */
function orGiveUp<T>(work: () => T, describe: (error: unknown) => string): T {
  try {
    return work()
  } catch(error) {
    throw new UnrecoverableError(describe(error))
  }
}
