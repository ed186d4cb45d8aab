// One call of `run`, `pipe` or `stream`, from getting its pipeline ready to its end.

import {core, load} from "../bridge/wasm.js"
import {Definition} from "../definition/definition.js"
import type {Events} from "../definition/events.js"
import type {RunSettings} from "../definition/options.js"
import type {Outcome} from "../generated/protocol.js"
import {noop, soon} from "../values/values.js"
import {cancelTask} from "./cancel.js"
import {close, prepareSoon, start} from "./drive.js"
import {driver} from "./driver.js"
import {unwatch, watch} from "./events.js"
import {newFrame} from "./frame.js"
import {toolkit} from "./journal.js"
import {programOf} from "./programs.js"
import {endScope, newScope, type Thrown} from "./scope.js"
import {unwatchSignal, watchSignal} from "./signals.js"
import {Task, type Call, type CallJournal} from "./task.js"

export abstract class Job implements Call {
  readonly driver = driver
  declare readonly events: Events
  microBatches: Call["microBatches"]
  /** Why it was cancelled. */
  cancellation: Thrown | undefined
  journal: CallJournal | undefined
  /** The task of a run, or the leader of a batch, while it is under way. */
  protected root: Task | undefined
  declare protected readonly signal: AbortSignal | undefined
  declare private readonly definition: Definition
  private isWaitingForSetup = false

  constructor(definition: Definition, events: Events, signal: AbortSignal | undefined) {
    this.definition = definition
    this.events = events
    this.signal = signal
  }

  /** Makes the root task, and its half in the engine. */
  protected abstract install(definition: Definition): void

  /** Starts to open the journal, if the call has one. */
  protected abstract joinJournal(): CallJournal | undefined

  protected abstract interrupt(root: Task, cause: Thrown): void

  protected abstract settle(failure: Thrown | undefined): void

  /** Gets the pipeline ready, and starts it. Call it from a microtask in the caller's async context. */
  prepare(): void {
    if(this.signal)
      watchSignal(this.signal, this)
    let preparing
    try {
      load()
      preparing = this.cancellation ? undefined : this.definition.prepare(this.events)
      if(!preparing && !this.cancellation && !this.journal)
        preparing = (this.journal = this.joinJournal())?.opened
    } catch(error) {
      return this.end({error})
    }
    this.isWaitingForSetup = !!preparing && !this.cancellation
    preparing?.then(() => this.stopWaiting() && this.prepare(), error => this.stopWaiting() && this.end({error}))
    if(!this.isWaitingForSetup)
      this.start()
  }

  cancel(reason: unknown): void {
    if(this.cancellation)
      return
    this.cancellation = {error: reason}
    if(this.root)
      this.interrupt(this.root, this.cancellation)
    else if(this.stopWaiting())
      soon.then(() => this.prepare())
  }

  end(failure: Thrown | undefined): void {
    const {journal} = this
    this.root = this.journal = undefined
    if(journal)
      journal.close().then(() => this.conclude(failure), error => this.conclude({error}))
    else
      this.conclude(failure)
  }

  protected conclude(failure: Thrown | undefined): void {
    if(this.signal)
      unwatchSignal(this.signal, this)
    this.settle(failure)
  }

  protected join(journal: RunSettings["journal"], items: readonly unknown[], added?: Definition): CallJournal | undefined {
    const {definition, events} = this
    return journal?.join(toolkit(), {definition, added, events, items, onFailure: (error: unknown) => this.cancel(error)})
  }

  /** True for whichever comes first: the end of the action's setup, or a cancel. */
  private stopWaiting(): boolean {
    const wasWaiting = this.isWaitingForSetup
    this.isWaitingForSetup = false
    return wasWaiting
  }

  private start(): void {
    try {
      // A job that is cancelled already still goes through the engine, which knows how each kind ends.
      this.install(this.cancellation ? new Definition() : this.definition)
      if(this.cancellation)
        this.interrupt(this.root!, this.cancellation)
    } catch(trap) {
      return driver.recover(trap)
    }
    start(this.root!)
  }
}

/** One context through the pipeline. */
class RunJob extends Job {
  resolve: (value: unknown) => void = noop
  reject: (error: unknown) => void = noop
  /** The input, and at the end the result. */
  context: unknown
  settings: RunSettings | undefined

  protected joinJournal(): CallJournal | undefined {
    return this.settings?.journal && this.join(this.settings.journal, [this.context])
  }

  protected install(definition: Definition): void {
    const task = this.root = new Task(this, newFrame(definition), newScope(undefined, this.settings?.stemOf?.(0)), this.context, finishRun)
    task.mayBeInterrupted = !!(this.signal ?? this.journal)
    core.start_run(task.id, programOf(definition))
    if(!this.cancellation)
      this.journal?.recall(task)
    if(this.events.isWatched)
      watch(task, [])
  }

  protected interrupt(root: Task, cause: Thrown): void {
    cancelTask(root, cause)
  }

  protected settle(failure: Thrown | undefined): void {
    if(failure)
      this.reject(failure.error)
    else
      this.resolve(this.context)
    // The stack of a step's error may keep this job for ever.
    this.context = undefined
    this.resolve = this.reject = noop
  }
}

function finishRun(task: Task): Outcome {
  const job = task.call as RunJob
  job.context = task.context
  unwatch(task)
  endScope(task.scope)
  const outcome = close(task)
  job.end(task.failure)
  return outcome
}

export function run(definition: Definition, events: Events, context: unknown, settings?: RunSettings): Promise<any> {
  const job = new RunJob(definition, events, settings?.signal)
  job.context = context
  job.settings = settings
  prepareSoon(job)
  return new Promise((resolve, reject) => {
    job.resolve = resolve
    job.reject = reject
  })
}
