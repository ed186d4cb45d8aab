// A batch whose items come from an iterable, and whose results go to a `for await` loop.

import type {Streamed} from "../values/types.js"
import {together} from "../errors/blame.js"
import {BatchJob, type BatchRequest} from "./batch-job.js"
import {PENDING} from "./failures.js"
import type {Thrown} from "./job.js"
import {current} from "./lane.js"
import {Source} from "./source.js"

type Next = IteratorResult<Streamed, undefined>

export class StreamJob extends BatchJob {
  readonly source: Source
  /** Calls of `next` and `return` that have no answer yet. */
  readonly waiters: ((next: Next | Promise<Next>) => void)[] = []
  /** Results that the consumer had not asked for when the batch ended. */
  readonly #leftovers: Streamed[] = []
  #pulled = 0
  #open: (() => void) | undefined
  #hasLeft = false
  #hasEnded = false
  #hasToldEnd = false
  #failure: Thrown | undefined
  /** A consumer that leaves is not told of what the source threw beyond the place that it reached. */
  #failureOnLeaving: Thrown | undefined

  constructor(request: BatchRequest, iterable: unknown) {
    super(request, Array.isArray(iterable) ? iterable : [], {}, undefined)
    this.source = new Source(iterable, () => this.leader?.wake())
    this.lanes = new Set()
    this.launch(new Promise(resolve => { this.#open = resolve }))
  }

  /** The consumer's end. */
  iterator(): AsyncIterableIterator<Streamed> {
    const iterator = {next: () => this.#next(), return: () => this.#leave(), [Symbol.asyncIterator]: () => iterator}
    return iterator
  }

  pull(): number {
    const pulled = this.source.pull()
    if(!pulled || pulled.done)
      return pulled ? 0 : PENDING
    this.slots[this.#pulled++] = pulled.value
    return 1
  }

  deliver(index: number): void {
    const value = {index, ...this.slots[index]}
    delete this.slots[index]
    if(this.waiters.length > 0)
      this.waiters.shift()!({done: false, value})
    else
      this.#leftovers.push(value)
  }

  protected settle(failure: Thrown | undefined): void {
    this.source.close()
    if(this.source.closing)
      this.source.closing.then(() => this.#conclude(failure))
    else
      this.#conclude(failure)
  }

  #conclude(failure: Thrown | undefined): void {
    const {cancellation, source} = this
    const isCancel = failure && cancellation && failure.error === cancellation.error
    const own = isCancel ? undefined : failure
    const sources = source.failure ?? source.closeFailure
    this.#failure = own && sources ? {error: together("The source failed, and so did the batch", [sources.error, own.error], [])} : own ?? sources
    this.#failureOnLeaving = own ?? source.closeFailure
    this.#hasEnded = true
    this.#leftovers.reverse()
    this.waiters.splice(0).forEach(waiter => waiter(this.#nextAfterEnd()))
  }

  #next(): Promise<Next> {
    if(this.#hasEnded)
      return this.#nextAfterEnd()
    if(this.#open) {
      this.hub.enter(this)
      this.#open()
      this.#open = undefined
    }
    this.leader?.wake()
    return new Promise(resolve => this.waiters.push(resolve))
  }

  async #nextAfterEnd(): Promise<Next> {
    const isAborted = this.signal?.aborted && !this.#hasLeft
    if(isAborted || this.#hasLeft)
      this.#leftovers.length = 0
    if(this.#leftovers.length > 0)
      return {done: false, value: this.#leftovers.pop()!}
    const abort = isAborted ? this.#failureOnLeaving ?? {error: this.signal!.reason} : undefined
    const failure = !this.#hasToldEnd && (this.#hasLeft ? this.#failureOnLeaving : abort ?? this.#failure)
    this.#hasToldEnd = true
    if(failure)
      throw failure.error
    return {done: true, value: undefined}
  }

  #leave(): Promise<Next> {
    this.#hasLeft = true
    this.#hasEnded ||= this.#open !== undefined
    if(!this.#hasEnded)
      this.cancel(new DOMException("The stream's consumer has left.", "AbortError"))
    return this.#next()
  }
}

const job = () => current.job as StreamJob

export const pull = (): number => job().pull()
export const deliver = (index: number): void => job().deliver(index)
export const wantsResult = (): number => job().waiters.length
export const closeSource = (): void => job().source.close()
