// What `pipe` and `stream` share: options, added steps, progress and the graceful stop.

import {core} from "../bridge/wasm.js"
import type {Definition} from "../definition/definition.js"
import type {Events} from "../definition/events.js"
import type {BatchSettings} from "../definition/options.js"
import {PROGRESS_CANCEL, PROGRESS_END} from "../values/brand.js"
import type {Debug, Progress, Settled} from "../values/types.js"
import {notify, type Callback} from "../values/values.js"
import {cancelPool} from "./cancel.js"
import {close, prepareSoon} from "./drive.js"
import {OUTSIDE, newFrame} from "./frame.js"
import {Job} from "./job.js"
import {describeLimiters} from "./limiters.js"
import {programOf} from "./programs.js"
import {newScope, type Thrown} from "./scope.js"
import {Task, type Batch, type CallJournal} from "./task.js"

/** One call of `addSetup` or `addCleanup`. */
export interface Stage {
  setup?: Callback
  cleanup?: Callback
}

export interface BatchRequest {
  definition: Definition
  events: Events
  added: Definition | undefined
  stages: Stage[]
  settings: BatchSettings
  debug: Debug | undefined
}

export abstract class BatchJob extends Job implements Batch {
  readonly limiter: Batch["limiter"]
  readonly added: Definition | undefined
  stopping: Thrown | undefined
  protected readonly request: BatchRequest
  protected slots: Record<number, any> = {}
  #items: readonly unknown[]
  readonly #progress: Progress

  /** `total` is undefined for a stream. */
  constructor(request: BatchRequest, items: readonly unknown[], total: number | undefined) {
    super(request.definition, request.events, request.settings.signal)
    this.request = request
    this.limiter = request.settings.limiter
    this.added = request.added
    this.#items = items
    this.#progress = {total, fulfilled: 0, rejected: 0, ...request.settings.journal && {resumed: 0}}
  }

  stemOf(index: number): string | undefined {
    return this.request.settings.stemOf?.(index)
  }

  pull(): boolean | undefined {
    return false
  }

  settled(index: number, result: Settled, counts: boolean): void {
    const {stopOnError, onProgress} = this.request.settings
    if(this.journal?.wasResumed(index))
      this.#progress.resumed!++
    if(counts && stopOnError && result.status === "rejected")
      this.stop(result.reason)
    if(counts && onProgress) {
      this.#progress[result.status]++
      if(this.wasCut(result))
        (onProgress as any)[PROGRESS_CANCEL]?.()
      notify(onProgress, {...this.#progress}, "onProgress")
    }
  }

  protected wasCut(result: Settled): boolean {
    return !!this.cancellation && result.status === "rejected" && result.reason === this.cancellation.error
  }

  stop(reason: unknown): void {
    if(this.stopping || this.cancellation)
      return
    this.stopping = {error: reason}
    this.events.reason = reason
    if(this.root)
      core.halt(this.root.id)
  }

  protected joinJournal(): CallJournal | undefined {
    return this.join(this.request.settings.journal, this.#progress.total ? this.slots as unknown[] : [], this.added)
  }

  protected override conclude(failure: Thrown | undefined): void {
    this.events.leave(this)
    notify(last => (this.request.settings.onProgress as any)?.[PROGRESS_END]?.(last), {...this.#progress}, "onProgress")
    if(this.stopping)
      this.events.emit("aborted", this.stopping.error)
    super.conclude(failure)
    // The stack of a setup's error may keep this job for ever.
    this.slots = this.#items = []
  }

  protected install(definition: Definition): void {
    const {stages, settings, debug} = this.request
    const {total} = this.#progress
    if(debug)
      notify(() => debug("Starting a batch of %o items", 2, total ?? "streamed"), undefined, "the debug logger")
    const home = newFrame(definition)
    const leader = this.root = new Task(this, home, newScope(), undefined, () => {
      const outcome = close(leader)
      this.end(leader.failure)
      return outcome
    })
    leader.mayBeInterrupted = !!(this.signal ?? this.journal) || total === undefined
    leader.led = {
      home,
      index: OUTSIDE,
      parent: undefined,
      branch: undefined,
      batch: this,
      stages: [...home.hooks.map(layer => layer.target), ...stages],
      items: this.#items,
      slots: this.slots,
      count: total ?? 0,
      workers: new Set(),
      leader,
      cancellation: undefined
    }
    const program = programOf(definition)
    describeLimiters(this.limiter)
    const isSetUp = settings.isAlreadySetUp || this.cancellation
    core.start_batch(leader.id, program, +!!this.added, isSetUp ? -1 : stages.length, total ?? -1, settings.concurrency ?? 0)
    if(this.stopping)
      core.halt(leader.id)
  }

  protected interrupt(leader: Task, cause: Thrown): void {
    cancelPool(leader.led!, cause)
  }
}

/** A list of items, whose results come together. */
class PipeJob extends BatchJob {
  #promise: {resolve(results: Settled[]): void, reject(error: unknown): void} | undefined

  static start(request: BatchRequest, items: readonly unknown[]): Promise<Settled[]> {
    const job = new PipeJob(request, items, items.length)
    job.slots = [...items]
    job.events.enter(job)
    prepareSoon(job)
    return new Promise((resolve, reject) => { job.#promise = {resolve, reject} })
  }

  protected settle(failure: Thrown | undefined): void {
    if(failure)
      this.#promise!.reject(failure.error)
    else
      this.#promise!.resolve(this.slots as Settled[])
    this.#promise = undefined
  }
}

export const pipe = PipeJob.start
