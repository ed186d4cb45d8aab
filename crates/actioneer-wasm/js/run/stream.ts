// A batch whose items come from an iterable, and whose results go to a `for await` loop.

import {startRealTimer} from "../bridge/clock.js"
import {core} from "../bridge/wasm.js"
import {raise, together, withoutStack} from "../errors/blame.js"
import type {Settled, Streamed} from "../values/types.js"
import {noop, soon} from "../values/values.js"
import {BatchJob, type BatchRequest} from "./batch.js"
import {wake} from "./drive.js"
import type {Thrown} from "./scope.js"
import {unwatchSignal, watchSignal} from "./signals.js"
import {Source} from "./source.js"

type Next = IteratorResult<Streamed, unknown>

/** How long a stream waits for a source that it cannot count on: after a cancel, or while an item is awaited. */
const PATIENCE_MS = 1000

class StreamJob extends BatchJob {
  readonly #source: Source
  /** Calls of `next`, `return` and `throw` that have no answer yet. */
  readonly #waiters: {resolve(next: Next): void, reject(error: unknown): void}[] = []
  /** The results that the consumer has yet to take, by their place in the loop. An item that a cancel cut short has none. */
  readonly #results = new Map<number, Streamed | undefined>()
  #pulled = 0
  #finished = 0
  #taken = 0
  #open: (() => void) | undefined
  #hasLeft = false
  /** Whether the batch has ended and the source has closed. */
  #hasEnded = false
  /** What the batch itself failed with. */
  #failure: Thrown | undefined
  #hasToldEnd = false

  constructor(request: BatchRequest, iterable: unknown, refusal: Thrown | undefined) {
    super(request, Array.isArray(iterable) ? iterable : [], undefined)
    this.#source = new Source(iterable, () => this.#arrived())
    // Made now, so that the batch runs in the async context of its caller, not of its consumer.
    new Promise<void>(resolve => { this.#open = resolve }).then(() => {
      if(refusal || this.#source.failure)
        return this.end(refusal)
      this.prepare()
      if(!this.cancellation && !this.root?.failure)
        this.#source.startGenerator()
    })
  }

  subscribe(): void {
    this.#source.open()
  }

  next(): Promise<Next> {
    if(this.#open) {
      this.#open = void this.#open()
      this.events.enter(this)
      this.subscribe()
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
      try {
        this.journal?.identify(pulled.value)
      } catch(error) {
        this.#source.failure = {error}
        this.#source.close()
        return false
      }
      this.slots[this.#pulled++] = pulled.value
      this.root!.led!.count++
    }
    return pulled && !pulled.done
  }

  override settled(index: number, result: Settled, counts: boolean): void {
    super.settled(index, result, counts)
    delete this.slots[index]
    this.#results.set(this.request.settings.ordered === false ? this.#finished++ : index, this.wasCut(result) ? undefined : {index, ...result})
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

  protected async settle(failure: Thrown | undefined): Promise<void> {
    const source = this.#source
    source.close()
    await source.isWaiting()
    // A generator closes only after its next item. That is worth waiting for if it is likely to come, and nobody has cancelled.
    if(!this.cancellation || !source.isStuck || (source.answersSlowly && !this.signal?.aborted))
      await this.#awaitSource()
    if(source.pull()?.done === false && !this.cancellation) {
      const reason = raise("The batch ended before this item started.", "ABORTED", [], {cause: (this.stopping ?? failure)?.error})
      this.#results.set(this.#pulled, {index: this.#pulled, status: "rejected", reason})
    }
    source.forget()
    this.#hasEnded = true
    this.#failure = failure
    this.#deliver()
  }

  /** As in `for await`, an idle source has all the time that it needs to close, unless the signal aborts. */
  async #awaitSource(): Promise<void> {
    const {signal} = this
    const {closing, pulling} = this.#source
    let stopTimer: (() => void) | undefined
    let giveUp: () => void
    const impatience = {cancel: () => { stopTimer ??= startRealTimer(PATIENCE_MS, giveUp) }}
    await new Promise<unknown>(resolve => {
      giveUp = resolve as () => void
      Promise.all([closing, this.cancellation || pulling]).then(resolve)
      if(pulling)
        impatience.cancel()
      if(signal)
        watchSignal(signal, impatience)
    })
    stopTimer?.()
    if(signal)
      unwatchSignal(signal, impatience)
  }

  #arrived(): void {
    wake(this.root)
    if(this.#hasEnded && !this.cancellation && this.#source.pull()?.done === false)
      console.warn("Actioneer: a stream's source gave an item after the stream had ended. That item was not run.")
  }

  /** Answers the consumer's calls, as far as there is anything to tell. */
  #deliver(): void {
    while(this.#waiters.length > 0) {
      const value = this.#results.get(this.#taken)
      const hasResult = this.#results.delete(this.#taken)
      if(this.root)
        core.take(this.root.id, +hasResult)
      if(hasResult) {
        this.#taken++
        if(value && !this.#hasLeft)
          this.#waiters.shift()!.resolve({done: false, value})
      } else if(this.#hasEnded) {
        const failure = !this.#hasToldEnd && this.#lastWord()
        this.#hasToldEnd = true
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

  /** What the loop throws after its results, if anything. */
  #lastWord(): Thrown | undefined {
    const failure = this.#failure
    const source = this.#source
    // A consumer that leaves is not told of what the source threw beyond the place that it reached.
    if(this.#hasLeft)
      return failure ?? source.closeFailure
    if(this.signal?.aborted)
      return failure ?? {error: this.signal.reason}
    const sources = source.failure ?? source.closeFailure
    return failure && sources ? {error: together("The source failed, and so did the batch", [sources.error, failure.error], [])} : failure ?? sources
  }
}

/** With a `refusal`, the loop closes the source and throws that. */
export function stream(request: BatchRequest, iterable: unknown, refusal?: Thrown): AsyncIterableIterator<Streamed> {
  const job = new StreamJob(request, iterable, refusal)
  const iterator: AsyncIterableIterator<Streamed> = {
    next: () => job.next(),
    return: async value => (await job.leave(), {done: true, value: await value}),
    throw: error => job.leave().catch(noop).then(() => Promise.reject(error)),
    [Symbol.asyncIterator]: () => (job.subscribe(), iterator)
  }
  return iterator
}
