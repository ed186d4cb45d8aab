// One call of `run`, `pipe` or `stream`, from getting its pipeline ready to its end.

import {Definition} from "../definition/definition.js"
import type {Events} from "../definition/events.js"
import {soon} from "../values/values.js"
import {PENDING, failures} from "./failures.js"
import {newFrame} from "./frame.js"
import {Lane, current} from "./lane.js"
import {planOf} from "./plans.js"
import {recover} from "./recover.js"
import {unwatchSignal, watchSignal} from "./signals.js"
import {core, load} from "./wasm.js"

/** Boxed, because anything can be thrown, even `undefined`. */
export interface Thrown {
  error: unknown
}

export abstract class Job {
  readonly hub: Events
  /** Its live lanes, if it can be cancelled. */
  lanes: Set<Lane> | undefined
  /** Why it was cancelled. */
  cancellation: Thrown | undefined
  protected leader: Lane | undefined
  protected readonly signal: AbortSignal | undefined
  readonly #definition: Definition
  #isWaitingForSetup = false

  constructor(definition: Definition, hub: Events, signal: AbortSignal | undefined) {
    this.#definition = definition
    this.hub = hub
    this.signal = signal
    this.lanes = signal && new Set()
  }

  /** Makes the engine's task for `leader`. */
  protected abstract install(leader: Lane, definition: Definition): void

  protected abstract settle(failure: Thrown | undefined): void

  /** Starts after `gate`, in the caller's async context. */
  launch(gate = soon): void {
    gate.then(() => this.#prepare())
  }

  cancel(reason: unknown): void {
    if(this.cancellation)
      return
    this.cancellation = {error: reason}
    if(this.leader) {
      core.halt(this.leader.id, 0)
      this.lanes!.forEach(lane => lane.abortFrom(0, reason))
    } else if(this.#stopWaiting()) {
      this.launch()
    }
  }

  end(failure: Thrown | undefined): void {
    if(this.signal)
      unwatchSignal(this.signal, this)
    this.settle(failure)
    this.leader = undefined
  }

  #prepare(): void {
    if(this.signal)
      watchSignal(this.signal, this)
    let preparing
    try {
      load()
      preparing = this.cancellation ? undefined : this.#definition.prepare(this.hub)
    } catch(error) {
      return this.end({error})
    }
    this.#isWaitingForSetup = !!preparing && !this.cancellation
    preparing?.then(() => this.#stopWaiting() && this.#prepare(), error => this.#stopWaiting() && this.end({error}))
    if(!this.#isWaitingForSetup)
      this.#start()
  }

  /** True for whichever comes first: the end of the action's setup, or a cancel. */
  #stopWaiting(): boolean {
    const wasWaiting = this.#isWaitingForSetup
    this.#isWaitingForSetup = false
    return wasWaiting
  }

  #start(): void {
    // A job that is cancelled already still goes through the engine, which knows how each kind ends.
    const definition = this.cancellation ? new Definition() : this.#definition
    const leader = this.leader = new Lane(this, newFrame(definition))
    try {
      this.install(leader, definition)
      if(this.cancellation)
        core.halt(leader.id, 0)
    } catch(trap) {
      return recover(trap)
    }
    leader.resume(PENDING)
  }
}

/** One context through the pipeline. */
export class RunJob extends Job {
  readonly #context: unknown
  #resolve!: (value: unknown) => void
  #reject!: (error: unknown) => void
  readonly result = new Promise<any>((resolve, reject) => {
    this.#resolve = resolve
    this.#reject = reject
  })

  constructor(definition: Definition, hub: Events, context: unknown, signal: AbortSignal | undefined) {
    super(definition, hub, signal)
    this.#context = context
    this.launch()
  }

  protected install(leader: Lane, definition: Definition): void {
    leader.context = this.#context
    core.start_run(leader.id, planOf(definition), +!!this.signal)
  }

  protected settle(failure: Thrown | undefined): void {
    if(failure)
      this.#reject(failure.error)
    else
      this.#resolve(this.leader!.context)
  }
}

export const conclude = (slot: number): void => current.job.end(slot === 0 ? undefined : failures.get(slot))
