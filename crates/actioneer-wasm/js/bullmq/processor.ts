// One job through the runner, and the cancels that stop it.

import type {Job} from "bullmq"
import type {Piper} from "../api/piper.js"
import type {Settled} from "../values/types.js"
import {ALREADY_SET_UP, ITEM_KEY} from "../values/brand.js"
import {messageOf} from "../values/values.js"
import {UnrecoverableError, WaitingError} from "./library.js"
import {CANCELLED, CANCELS_KEPT, batchOf, keyOf, readJob, writeFailure, writeResult} from "./payload.js"

/**
 * As much of an `AbortSignal` as the engine, its only listener, uses. The real one that BullMQ offers
 * a processor costs a tenth of a short job. Operations still get real ones, from the engine.
 */
class JobSignal {
  aborted = false
  reason: unknown
  #listener: (() => void) | undefined

  addEventListener(_type: "abort", listener: () => void): void {
    this.#listener = listener
  }

  removeEventListener(): void {
    this.#listener = undefined
  }

  abort(): void {
    this.aborted = true
    this.reason ??= new DOMException("The item was cancelled, or given to another worker.", "AbortError")
    this.#listener?.()
  }
}

interface Running {
  id: string
  signal: JobSignal
  results: Promise<Settled[]>
}

export class Processor {
  readonly running = new Set<Running>()
  /** The bytes of JSON that Redis takes for one outcome. */
  sizeLimit = Infinity
  readonly #runner: Piper
  /** Oldest first. Remembered, because a cancelled job can still arrive: from a dead worker, say. */
  readonly #cancelled = new Set<string>()

  constructor(runner: Piper) {
    this.#runner = runner
  }

  async process(job: Job): Promise<object> {
    const {id = ""} = job
    const context = orGiveUp(() => readJob(job), messageOf)
    this.#refuseIfCancelled(job)
    const signal = new JobSignal()
    // Assigned one by one, as a literal with computed keys is slow.
    const options: Record<PropertyKey, unknown> = {signal}
    options[ALREADY_SET_UP] = true
    options[ITEM_KEY] = () => keyOf(job)
    const running = {id, signal, results: this.#runner.pipe([context], options)}
    this.running.add(running)
    let result: Settled
    try {
      result = (await running.results)[0]!
    } finally {
      this.running.delete(running)
    }

    this.#refuseIfCancelled(job)
    if(result.status === "fulfilled")
      return orGiveUp(() => writeResult(result.value, this.sizeLimit), writeFailure)
    // Its lock was lost. This error has BullMQ leave the job as it is, for whoever gets it next.
    if(signal.aborted)
      throw new WaitingError()
    // BullMQ would store the stack, which repeats the message, for each attempt.
    throw Object.assign(new Error(writeFailure(result.reason, this.sizeLimit)), {stack: ""})
  }

  /** Aborts the jobs of `batch` that are running, and refuses any more. */
  cancel(batch: string): void {
    if(this.#cancelled.add(batch).size > CANCELS_KEPT)
      this.#cancelled.delete(this.#cancelled.values().next().value!)
    this.abort(id => batchOf(id) === batch)
  }

  abort(isChosen: (id: string) => boolean): void {
    for(const {id, signal} of this.running) {
      if(isChosen(id))
        signal.abort()
    }
  }

  #refuseIfCancelled({id = "", opts}: Job): void {
    if(this.#cancelled.size > 0 && this.#cancelled.has(batchOf(id))) {
      opts.removeOnFail = true
      throw new UnrecoverableError(CANCELLED)
    }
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
