// A batch whose items come from an iterable, and whose results go to a `for await` loop.

import {startRealTimer} from "../bridge/clock.js"
import {core} from "../bridge/wasm.js"
import {raise, together, withoutStack} from "../errors/blame.js"
import type {Settled, Streamed} from "../values/types.js"
import {noop, soon} from "../values/values.js"
import {BatchJob, type BatchRequest} from "./batch.js"
import type {Thrown} from "./scope.js"
import {unwatchSignal, watchSignal} from "./signals.js"
import {Source} from "./source.js"

type Next = IteratorResult<Streamed, unknown>

interface Ending {
  failure: Thrown | undefined
  /** A consumer that leaves is not told of what the source threw beyond the place that it reached. */
  failureOnLeaving: Thrown | undefined
  isTold?: boolean
}

/** How long a batch that was cancelled or stopped waits for its source to close, or to give the item it was asked for. */
const PATIENCE_MS = 1000

class StreamJob extends BatchJob {
  readonly #source: Source
  /** Calls of `next`, `return` and `throw` that have no answer yet. */
  readonly #waiters: {resolve(next: Next): void, reject(error: unknown): void}[] = []
  /** The results that the consumer has yet to take, as they finished. An item that a cancel cut short has none. */
  readonly #results = new Map<number, Streamed | undefined>()
  #pulled = 0
  #taken = 0
  #open: (() => void) | undefined
  #hasLeft = false
  /** Set once the batch has ended and the source has closed. */
  #ending: Ending | undefined

  constructor(request: BatchRequest, iterable: unknown) {
    super(request, Array.isArray(iterable) ? iterable : [], undefined)
    this.#source = new Source(iterable, () => this.#arrived())
    // Made now, so that the batch runs in the async context of its caller, not of its consumer.
    new Promise<void>(resolve => { this.#open = resolve }).then(() => {
      this.prepare()
      if(!this.cancellation && !this.root?.failure)
        this.#source.startGenerator()
    })
  }

  next(): Promise<Next> {
    if(this.#open) {
      this.#open = void this.#open()
      this.events.enter(this)
      this.#source.open()
    }
    return new Promise((resolve, reject) => {
      this.#waiters.push({resolve, reject})
      this.#deliver()
    })
  }

  leave(): Promise<Next> {
    this.#hasLeft = true
    if(this.#open) {
      this.#open = undefined
      this.settle(undefined)
    }
    this.cancel(withoutStack(() => new DOMException("The stream's consumer has left.", "AbortError")))
    return this.next()
  }

  override pull(): boolean | undefined {
    const pulled = this.#source.pull()
    if(pulled && !pulled.done) {
      this.slots[this.#pulled++] = pulled.value
      this.root!.led!.count++
      this.journal?.identify(pulled.value)
    }
    return pulled && !pulled.done
  }

  override settled(index: number, result: Settled, counts: boolean): void {
    super.settled(index, result, counts)
    delete this.slots[index]
    const wasCut = this.cancellation && result.status === "rejected" && result.reason === this.cancellation.error
    this.#results.set(index, wasCut ? undefined : {index, ...result})
    this.#deliver()
  }

  override stop(reason: unknown): void {
    super.stop(reason)
    this.#closeSoon()
  }

  override cancel(reason: unknown): void {
    super.cancel(reason)
    this.#closeSoon()
  }

  /** Not at once, as the source itself may be what stopped the batch. */
  #closeSoon(): void {
    soon.then(() => this.#source.close())
  }

  protected settle(failure: Thrown | undefined): void {
    const source = this.#source
    source.close()
    const awaited = source.closing ?? (this.cancellation ? undefined : source.pulling)
    if(!awaited)
      return this.#conclude(failure)

    // As in `for await`, a consumer that leaves waits for the source to close, unless the signal aborts.
    const {signal} = this
    let stopTimer: (() => void) | undefined
    const conclude = () => {
      stopTimer?.()
      if(signal)
        unwatchSignal(signal, impatience)
      if(!this.#ending)
        this.#conclude(failure)
    }
    const impatience = {cancel: () => { stopTimer ??= startRealTimer(PATIENCE_MS, conclude) }}
    awaited.then(conclude)
    if(!source.closing)
      impatience.cancel()
    if(signal)
      watchSignal(signal, impatience)
  }

  #arrived(): void {
    this.root?.wake?.()
    if(this.#ending && !this.cancellation && this.#source.pull()?.done === false)
      console.warn("Actioneer: a stream's source gave an item after the stream had ended. That item was not run.")
  }

  #conclude(failure: Thrown | undefined): void {
    const {cancellation} = this
    const source = this.#source
    if(source.pull()?.done === false && !cancellation) {
      const reason = raise("The batch ended before this item started.", "ABORTED", [], {cause: (this.stopping ?? failure)?.error})
      this.#results.set(this.#pulled, {index: this.#pulled, status: "rejected", reason})
    }
    const sources = source.failure ?? source.closeFailure
    this.#ending = {
      failure: failure && sources ? {error: together("The source failed, and so did the batch", [sources.error, failure.error], [])} : failure ?? sources,
      failureOnLeaving: failure ?? source.closeFailure
    }
    this.#deliver()
  }

  /** Answers the consumer's calls, as far as there is anything to tell. */
  #deliver(): void {
    while(this.#waiters.length > 0) {
      const index = this.request.settings.ordered === false ? this.#results.keys().next().value! : this.#taken
      const value = this.#results.get(index)
      if(this.#results.delete(index)) {
        this.#taken++
        if(this.root)
          core.take(this.root.id)
        if(value && !this.#hasLeft)
          this.#waiters.shift()!.resolve({done: false, value})
      } else if(this.#ending) {
        const failure = this.#takeFailure(this.#ending)
        const {resolve, reject} = this.#waiters.shift()!
        if(failure)
          reject(failure.error)
        else
          resolve({done: true, value: undefined})
      } else {
        return
      }
    }
  }

  #takeFailure(ending: Ending): Thrown | undefined {
    const {failure, failureOnLeaving, isTold} = ending
    ending.isTold = true
    if(isTold)
      return
    if(this.#hasLeft)
      return failureOnLeaving
    return this.signal?.aborted ? failureOnLeaving ?? {error: this.signal.reason} : failure
  }
}

export function stream(request: BatchRequest, iterable: unknown): AsyncIterableIterator<Streamed> {
  const job = new StreamJob(request, iterable)
  const iterator: AsyncIterableIterator<Streamed> = {
    next: () => job.next(),
    return: async value => (await job.leave(), {done: true, value: await value}),
    throw: error => job.leave().catch(noop).then(() => Promise.reject(error)),
    [Symbol.asyncIterator]: () => iterator
  }
  return iterator
}
