// What `pipe` and `stream` share: options, added steps, progress and the graceful stop.

import type {Debug, Settled} from "../values/types.js"
import type {Definition} from "../definition/definition.js"
import type {Events} from "../definition/events.js"
import {PROGRESS_END} from "../values/brand.js"
import type {BatchSettings} from "../definition/options.js"
import {notify, type Callback} from "../values/values.js"
import {OUTSIDE, newFrame, type Frame} from "./frame.js"
import {Job, type Thrown} from "./job.js"
import {current, type Lane} from "./lane.js"
import {limiterIdOf} from "./limiters.js"
import {compilePlan, planOf} from "./plans.js"
import {core} from "./wasm.js"

/** One call of `addSetup` or `addCleanup`. */
export interface Stage {
  setup?: Callback
  cleanup?: Callback
}

export interface BatchRequest {
  definition: Definition
  hub: Events
  added: Definition | undefined
  stages: Stage[]
  settings: BatchSettings
  debug: Debug | undefined
}

// The flags of `start_batch` in `src/runs.rs`.
const STOP_ON_ERROR = 1
const REPORT_PROGRESS = 2
const UNORDERED = 4
const ALREADY_SET_UP = 8
const CANCELLABLE = 16

export abstract class BatchJob extends Job {
  readonly request: BatchRequest
  readonly addedFrame: Frame | undefined
  /** Undefined for a stream. */
  readonly total: number | undefined
  /** Why it was stopped gracefully. */
  stopping: Thrown | undefined
  counts = {fulfilled: 0, rejected: 0}
  protected readonly slots: Record<number, any>
  readonly #items: readonly unknown[]

  constructor(request: BatchRequest, items: readonly unknown[], slots: Record<number, any>, total: number | undefined) {
    super(request.definition, request.hub, request.settings.signal)
    this.request = request
    this.addedFrame = request.added && newFrame(request.added)
    this.total = total
    this.slots = slots
    this.#items = items
  }

  stop(reason: unknown): void {
    if(this.stopping || this.cancellation)
      return
    this.stopping = {error: reason}
    this.hub.reason = reason
    if(this.leader)
      core.halt(this.leader.id, 1)
  }

  override end(failure: Thrown | undefined): void {
    this.hub.leave(this)
    notify(last => (this.request.settings.onProgress as any)?.[PROGRESS_END]?.(last), {total: this.total, ...this.counts}, "onProgress")
    if(this.stopping)
      this.hub.emit("aborted", this.stopping.error)
    super.end(failure)
  }

  protected install(leader: Lane, definition: Definition): void {
    const {added, stages, settings, debug} = this.request
    if(debug)
      notify(() => debug("Starting a batch of %o items", 2, this.total ?? "streamed"), undefined, "the debug logger")
    const onRejected = settings.stopOnError ? (reason: unknown) => this.stop(reason) : undefined
    leader.led = {home: leader.frame, index: OUTSIDE, branch: undefined, items: this.#items, slots: this.slots, onRejected}
    const flags = (settings.stopOnError ? STOP_ON_ERROR : 0) | (settings.onProgress ? REPORT_PROGRESS : 0)
      | (settings.ordered === false ? UNORDERED : 0) | (settings.isAlreadySetUp ? ALREADY_SET_UP : 0) | (this.lanes ? CANCELLABLE : 0)
    // Compiled afresh, so that the next plan cannot take its slot.
    const addedPlan = added ? compilePlan(added) : 0
    const plan = planOf(definition)
    core.start_batch(leader.id, plan, addedPlan, stages.length, this.total ?? -1, settings.concurrency ?? 0, limiterIdOf(settings.limiter), flags)
    if(this.stopping)
      core.halt(leader.id, 1)
  }
}

/** A list of items, whose results come together. */
export class PipeJob extends BatchJob {
  #resolve!: (results: Settled[]) => void
  #reject!: (error: unknown) => void
  readonly result = new Promise<Settled[]>((resolve, reject) => {
    this.#resolve = resolve
    this.#reject = reject
  })

  constructor(request: BatchRequest, items: readonly unknown[]) {
    super(request, items, [...items], items.length)
    this.hub.enter(this)
    this.launch()
  }

  protected settle(failure: Thrown | undefined): void {
    if(failure)
      this.#reject(failure.error)
    else
      this.#resolve(this.slots as Settled[])
  }
}

export function progress(fulfilled: number, rejected: number): void {
  const {request, total} = Object.assign(current.job as BatchJob, {counts: {fulfilled, rejected}})
  notify(request.settings.onProgress!, {total, fulfilled, rejected}, "onProgress")
}
