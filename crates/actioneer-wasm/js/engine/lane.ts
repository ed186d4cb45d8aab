// A lane is the JavaScript half of one engine task: it holds the context, and resumes the task.

import type {SassCode} from "../errors/errors.js"
import {blame} from "../errors/blame.js"
import {isObject} from "../values/values.js"
import {Line} from "./control.js"
import {PENDING, keep, type Answer} from "./failures.js"
import {OUTSIDE, frameAt, pathOf, type Frame} from "./frame.js"
import type {Job} from "./job.js"
import {nextTurn, ownTurn, rest} from "./pacer.js"
import type {Pool} from "./pool.js"
import {recover} from "./recover.js"
import {remind} from "./reminders.js"
import {sprint} from "./sprint.js"
import {Table} from "./table.js"
import {core} from "./wasm.js"

/** What a callback is for. */
export interface Role {
  /** Takes the callback's awaited result. It may throw. */
  accept(lane: Lane, value: unknown): Answer
  /** The code of its failures. */
  code: SassCode
  /** Its name in a trace, unless it is the operation. */
  place?: string | ((lane: Lane) => string)
}

// What `resume` in `src/executor.rs` gives.
const FINISHED = 0
const MAY_BE_WOKEN = 2
const NEEDS_REMINDER = 3

const nativeThen = Promise.prototype.then

export const lanes = new Table<Lane>()

/** The lane whose task is being polled. Polls start from microtasks, so they never nest. */
export let current: Lane = undefined!

export class Lane {
  readonly id: number = lanes.add(this)
  readonly job: Job
  /** The pool that it works for, if any. */
  readonly pool: Pool | undefined
  /** The batch or SPLIT that it leads now, if any. */
  led: Pool | undefined
  context: unknown
  // The latest call into user code.
  frame: Frame
  index = OUTSIDE
  role: Role = undefined!
  line = new Line()
  hookId = 0
  isAfterHook = 0
  /** By depth, the context that each running operation got, for its `after$` hooks. */
  inputs: unknown[] | undefined
  isClosed = false
  /** Whether the pending callback's success goes to a sprint, and not to the task. */
  isSprinting = false
  sprintDepth = 0
  // Its place in `reminders.ts`.
  isListed = false
  sweepsLeft = 0

  #onValue: ((value: unknown) => void) | undefined
  #onError: ((thrown: unknown) => void) | undefined
  /** Resolves a promise made in this lane's own async context, so a waker's context cannot leak in. */
  #ring: (() => void) | undefined
  #isPollDue = false
  #hasWokenItself = false

  constructor(job: Job, frame: Frame, pool?: Pool) {
    this.job = job
    this.frame = frame
    this.pool = pool
    job.lanes?.add(this)
  }

  /** Notes that user code is about to be called for the activity at `depth` and `index`. */
  enter(depth: number, index: number, role: Role): Frame {
    if(this.frame.depth !== depth)
      this.frame = frameAt(this.frame, depth)
    this.index = index
    this.role = role
    this.frame.relay?.connect(this.job.hub)
    return this.frame
  }

  /** If `result` is a thenable, has its outcome resume the task. It may throw. */
  awaits(result: unknown): boolean {
    const then = isObject(result) && result.then
    if(typeof then !== "function")
      return false
    if(!this.#onValue)
      this.#makeContinuations()
    // A foreign thenable may call back twice, or at once.
    const promise = then === nativeThen ? result as Promise<unknown> : adopt(result, then)
    promise.then(this.#onValue, this.#onError)
    return true
  }

  /** The answer for a callback's `result`. It may throw. */
  settle(result: unknown): Answer {
    return this.awaits(result) ? PENDING : this.role.accept(this, result)
  }

  /** The answer for a callback that threw. */
  fail(thrown: unknown): Answer {
    const {code, place} = this.role
    const error = blame(thrown, code, pathOf(this.frame, this.index), typeof place === "function" ? place(this) : place)
    this.line.hangUp()
    return PENDING - keep(error, thrown)
  }

  /** Stops listening to the pending callback, which may settle after the lane has moved on. */
  disown(): void {
    this.#onValue = undefined
  }

  /** Leaves the running operation, if any, the line that it has. */
  takeLine(): Line {
    const {line} = this
    this.line = new Line()
    return line
  }

  /** Aborts the signals of the operations that are running from `depth` inwards. */
  abortFrom(depth: number, reason: unknown): void {
    this.takeLine().abort(reason)
    for(let frame: Frame | undefined = this.frame; frame && frame.depth > depth; frame = frame.parent)
      frame.opener?.abort(reason)
  }

  /** Has the task polled soon. */
  wake(): void {
    if(this.#isPollDue)
      return
    if(current === this) {
      this.#hasWokenItself = true
    } else if(this.#ring) {
      this.#isPollDue = true
      this.#ring()
      this.#ring = undefined
    }
  }

  pollAfter(promise: Promise<void>): void {
    this.#isPollDue = true
    promise.then(() => this.#poll())
  }

  /** Polls the task now. Call it only from a microtask in this lane's async context. */
  resume(answer: Answer): void {
    if(this.isClosed)
      return
    this.sweepsLeft = 0
    this.isSprinting = false
    let state
    // oxlint-disable-next-line typescript/no-this-alias -- the engine's imports act on this lane
    current = this
    try {
      state = core.resume(this.id, answer)
    } catch(trap) {
      current = undefined!
      return recover(trap)
    }
    current = undefined!

    if(state === FINISHED)
      return this.#close()
    if(this.#hasWokenItself) {
      this.#hasWokenItself = false
      this.pollAfter(ownTurn())
    }
    if(state === MAY_BE_WOKEN)
      this.#listenForWake()
    if(state === NEEDS_REMINDER) {
      // A time limit around the sprint is owed the next poll.
      this.isSprinting = false
      this.remindSoon()
    }
  }

  /** Has the task polled after a few microtasks, unless its pending callback settles first. */
  remindSoon(): void {
    this.#listenForWake()
    remind(this)
  }

  #listenForWake(): void {
    if(!this.#ring && !this.#isPollDue)
      new Promise<void>(resolve => { this.#ring = resolve }).then(() => this.#poll())
  }

  #poll(): void {
    if(nextTurn)
      return this.pollAfter(ownTurn())
    this.#isPollDue = false
    this.resume(PENDING)
  }

  #close(): void {
    this.isClosed = true
    this.#ring = undefined
    this.job.lanes?.delete(this)
    lanes.remove(this.id)
    if(lanes.isEmpty)
      rest()
  }

  #makeContinuations(): void {
    const onValue = this.#onValue = value => {
      if(this.#onValue !== onValue)
        return
      let answer
      try {
        answer = this.role.accept(this, value)
      } catch(thrown) {
        answer = this.fail(thrown)
      }
      if(answer === 0 && this.isSprinting) {
        this.sweepsLeft = 0
        answer = sprint(this)
      }
      if(answer !== PENDING)
        this.resume(answer)
    }
    this.#onError = thrown => {
      if(this.#onValue === onValue)
        this.resume(this.fail(thrown))
    }
  }
}

const adopt = (thenable: unknown, then: Function) => new Promise((resolve, reject) => then.call(thenable, resolve, reject))

export const wake = (id: number): void => lanes.get(id)?.wake()
