// The JavaScript half of a task: the values that its cursor in the engine only refers to.

import {Table} from "../bridge/table.js"
import type {Definition, Step} from "../definition/definition.js"
import type {Events} from "../definition/events.js"
import type {LimiterState} from "../definition/options.js"
import {Bits, type Outcome} from "../generated/protocol.js"
import type {ActivityName, Settled} from "../values/types.js"
import {OUTSIDE, pathOf, type Frame, type Measures} from "./frame.js"
import type {Scope, Thrown} from "./scope.js"

/** How tasks are served. They are handed it, because serving one may start another. */
export interface Driver {
  /** Does what the task's request asks. It may throw. */
  serve(task: Task, request: number): Outcome
  /** Takes the awaited result of the callback that the request called. It may throw. */
  accept(task: Task, value: unknown): Outcome
  /** Takes what that callback threw. */
  fail(task: Task, thrown: unknown): Outcome
  /** Looks again at a request that is pending, as the task was woken. */
  poll(task: Task): Outcome
  /** The engine has trapped. */
  recover(cause: unknown): void
}

/** What the tasks of one `run`, `pipe` or `stream` share. */
export interface Call {
  readonly driver: Driver
  readonly events: Events
  /** The micro-batches that are open or under way, by number. */
  microBatches: Map<number, MicroBatch> | undefined
  /** Why it was cancelled. */
  readonly cancellation: Thrown | undefined
  readonly journal: CallJournal | undefined
  end(failure: Thrown | undefined): void
}

/** What a journal is told of the call that is to use it. */
export interface JournalJoining {
  definition: Definition
  added: Definition | undefined
  events: Events
  /** A stream's are identified as they come. */
  items: readonly unknown[]
  onFailure(error: unknown): void
}

/** A journal while a call has it. */
export interface CallJournal {
  readonly opened: Promise<void>
  /** Throws if another item has its key. No other method throws. */
  identify(item: unknown): void
  /** Gives an item or a branch that is about to start what was saved of it. */
  recall(task: Task): void
  restore(task: Task): unknown[]
  save(task: Task, record: number): Outcome | Promise<Outcome>
  /** Whether the task may have finished work that is not saved yet, so that it must not yield to the event loop. */
  isDue(task: Task, outcome: Outcome): boolean
  /** Whether the item that has just settled gave a saved result. */
  wasResumed(index: number): boolean
  close(): Promise<void>
}

export interface Failure extends Thrown {
  /** What user code threw, which a retry policy is asked about. */
  thrown: unknown
  outcome: Outcome
  earlier: Failure | undefined
}

/** An execution that succeeded, and would have to be taken back. */
export interface Work {
  /** Later work has a higher number, whichever branch did it. */
  order: number
  context: unknown
  scope: Scope
  frame: Frame
  index: number
  iteration: number
  measures: Measures | undefined
  /** The failure of saved work that cannot be undone any more. */
  lost?: Error
}

/** An item or an execution that is being watched. */
export interface Watch {
  outer: Watch | undefined
  started: number
  path: ActivityName[]
  item: number
  isUndo: boolean
  /** Set by a tracer. None of its methods throws an error of its own. */
  span?: {within(call: () => unknown): unknown, retry(attempt: number, reason: unknown): void, end(failure: Failure | undefined): void}
}

/** What only the pool of a `pipe` or a `stream` has. */
export interface Batch {
  readonly limiter: LimiterState | undefined
  readonly added: Definition | undefined
  /** Why it was stopped gracefully. */
  stopping: Thrown | undefined
  stemOf(index: number): string | undefined
  /** Puts the source's next item in its slot, or says that there is none. Undefined if it has yet to arrive. */
  pull(): boolean | undefined
  /** An item has its result, which `counts` unless a halt kept it from starting. */
  settled(index: number, result: Settled, counts: boolean): void
}

/** The items of a batch, or the branches of a SPLIT. */
export interface Pool {
  /** The frame that each starts in, and the SPLIT's index there. */
  readonly home: Frame
  readonly index: number
  /** The task that is at the SPLIT, and the builder that its branches run. */
  readonly parent: Task | undefined
  readonly branch: Definition | undefined
  readonly batch: Batch | undefined
  /** The owners of its setups and cleanups, at the positions that the engine asks for, and what those are given. */
  readonly stages: Record<string, any>[]
  readonly items: readonly unknown[]
  /** By index, each item until it has run, and then its result. */
  readonly slots: Record<number, any>
  /** How many items it has had so far. */
  count: number
  readonly workers: Set<Task>
  leader: Task | undefined
  cancellation: Thrown | undefined
}

export interface MicroBatch {
  /** The task that makes the call. */
  readonly task: Task
  readonly members: Set<Task>
  /** Gives the call's failure, or else each member's result. */
  readonly ended: Promise<Failure | Map<Task, unknown>>
}

export const tasks = new Table<Task>()

export class Task {
  readonly id: number = tasks.add(this)
  /** The engine's latest request. */
  request = 0
  declare frame: Frame
  declare context: unknown
  declare events: Events
  declare driver: Driver
  declare call: Call
  declare scope: Scope
  /** Takes the task's `Finished`. */
  declare finish: (task: Task) => Outcome
  /** The scope of the latest attempt that has a timeout. */
  timedScope: Scope | undefined
  /** The context that the running operation got, for its `after$` hooks. */
  input: unknown
  /** The position of the hooks, limiter or stage that was asked last. */
  position = 0
  failure: Failure | undefined
  cancellation: Thrown | undefined
  undos: Work[] | undefined
  /** Those of the latest attempt that was measured. */
  measures: Measures | undefined
  watch: Watch | undefined
  isUndo = false
  /** The index of its item in the batch, and of its item or branch in the pool that it works for. */
  item = 0
  slot = 0
  pool: Pool | undefined
  /** The pool that it leads, or of the SPLIT that it is at. */
  led: Pool | undefined
  microBatch: MicroBatch | undefined

  // The rest belongs to `drive.ts`.
  continuations: {task: Task | undefined, onValue(value: unknown): void, onError(thrown: unknown): void} | undefined
  wake: (() => void) | undefined
  /** Whether it waits for the event loop, or has ended, so that a wake must not poll it. */
  isResting = true
  /** Whether a cancel or a deadline may reach it. */
  mayBeInterrupted = false
  sweepsLeft = -1

  constructor(call: Call, frame: Frame, scope: Scope, context: unknown, finish: Task["finish"]) {
    this.frame = frame
    this.context = context
    this.events = call.events
    this.driver = call.driver
    this.call = call
    this.scope = scope
    this.finish = finish
  }
}

/** The index of the activity that the task's request concerns. */
export const indexOf = (task: Task): number => (task.request >>> Bits.Activity) - 1

/** Has the action's `emit`, `on` and `off` reach this task's runner. Call it before any of the pipeline's functions. */
export function connect({frame: {actionEvents}, events}: Task): void {
  if(actionEvents !== undefined)
    actionEvents.connect(events)
}

export const stepOf = (task: Task): Step => task.frame.steps[indexOf(task)]!

/** A SPLIT's leader is at no activity of its own, but its failures belong to the SPLIT. */
export const pathAt = (task: Task): ActivityName[] => pathOf(task.frame, indexOf(task) === OUTSIDE && task.led?.leader === task ? task.led.index : indexOf(task))
