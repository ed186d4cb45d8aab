// One job through the runner, and the cancels that stop it.

import {UnrecoverableError, WaitingError, type Job} from "bullmq"
import type {Piper} from "../api/piper.js"
import type {PipeOptions, Settled} from "../api/types.js"
import {ALREADY_SET_UP} from "../model/brand.js"
import {messageOf} from "../model/values.js"
import {CANCELS_KEPT, batchOf, readJob, writeFailure, writeResult} from "./payload.js"

interface Running {
  id: string
  controller: AbortController
  results: Promise<Settled[]>
}

export class Processor {
  readonly running = new Set<Running>()
  readonly #runner: Piper
  /** Oldest first. Remembered, because a cancelled job can still arrive: from a dead worker, say. */
  readonly #cancelled = new Set<string>()
  /** Reused until they abort. The signal that BullMQ offers is new for each job, which costs a tenth of a short one. */
  readonly #spareControllers: AbortController[] = []

  constructor(runner: Piper) {
    this.#runner = runner
  }

  async process({id = "", data}: Job): Promise<object> {
    this.#refuseIfCancelled(id)
    const context = orGiveUp(() => readJob(data), messageOf)
    const controller = this.#spareControllers.pop() ?? new AbortController()
    const {signal} = controller
    const running = {id, controller, results: this.#runner.pipe([context], {signal, [ALREADY_SET_UP]: true} as PipeOptions)}
    this.running.add(running)
    let result: Settled
    try {
      result = (await running.results)[0]!
    } finally {
      this.running.delete(running)
      if(!signal.aborted)
        this.#spareControllers.push(controller)
    }

    if(result.status === "fulfilled")
      return orGiveUp(() => writeResult(result.value), writeFailure)
    this.#refuseIfCancelled(id)
    // Its lock was lost. This error has BullMQ leave the job as it is, for whoever gets it next.
    if(signal.aborted)
      throw new WaitingError()
    throw new Error(writeFailure(result.reason))
  }

  /** Aborts the jobs of `batch` that are running, and refuses any more. */
  cancel(batch: string): void {
    if(this.#cancelled.add(batch).size > CANCELS_KEPT)
      this.#cancelled.delete(this.#cancelled.values().next().value!)
    this.abort(id => batchOf(id) === batch)
  }

  abort(isChosen: (id: string) => boolean): void {
    for(const {id, controller} of this.running) {
      if(isChosen(id))
        controller.abort()
    }
  }

  #refuseIfCancelled(id: string): void {
    if(this.#cancelled.has(batchOf(id)))
      throw new UnrecoverableError("The client cancelled this item.")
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
