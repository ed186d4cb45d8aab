// The iterable behind a stream, pulled without blocking and closed at most once.

import {wrongType} from "../errors/validate.js"
import {isObject, isThenable, noop} from "../values/values.js"
import type {Thrown} from "./job.js"

type Pulled = IteratorResult<unknown, unknown>

const END: Pulled = {done: true, value: undefined}

export class Source {
  /** What a pull threw, which ends it. */
  failure: Thrown | undefined
  closeFailure: Thrown | undefined
  /** Settles when it has finished closing, if that is worth waiting for. */
  closing: PromiseLike<unknown> | undefined
  readonly #iterable: any
  readonly #isAsync: boolean
  readonly #onArrival: () => void
  #iterator: Iterator<unknown> | AsyncIterator<unknown> | undefined
  #arrived: Pulled | undefined
  #isPulling = false
  #isOver = false

  constructor(iterable: any, onArrival: () => void) {
    this.#isAsync = typeof iterable?.[Symbol.asyncIterator] === "function"
    if(!this.#isAsync && typeof iterable?.[Symbol.iterator] !== "function")
      throw wrongType("the source", "an iterable or an async iterable", iterable)
    this.#iterable = iterable
    this.#onArrival = onArrival
  }

  /** The next item or the end; undefined if that has yet to arrive. */
  pull(): Pulled | undefined {
    if(!this.#arrived && !this.#isPulling)
      this.#ask()
    const pulled = this.#arrived
    this.#arrived = undefined
    return pulled
  }

  close(): void {
    if(this.#isOver)
      return
    this.#isOver = true
    const fail = (error: unknown) => { this.closeFailure = {error} }
    try {
      const closed = this.#open().return?.()
      // A generator closes only after its pending item, which may never come.
      if(isThenable(closed) && this.#isPulling)
        closed.then(undefined, noop)
      else if(isThenable(closed))
        this.closing = Promise.resolve(closed).then(undefined, fail)
      // The iterator of a Node stream is such a generator.
      if(this.#iterable.readable)
        this.#iterable.destroy?.()
    } catch(error) {
      fail(error)
    }
  }

  #open(): Iterator<unknown> | AsyncIterator<unknown> {
    // A web stream's own iterator could not be closed during a read either, but its reader can.
    const reader = !this.#iterator && this.#iterable.getReader?.()
    return this.#iterator ??= reader
      ? {next: () => reader.read(), return: () => reader.cancel()}
      : this.#iterable[this.#isAsync ? Symbol.asyncIterator : Symbol.iterator]()
  }

  #ask(): void {
    try {
      const next = this.#open().next()
      if(!this.#isAsync)
        return this.#receive(next)
      Promise.resolve(next).then(pulled => this.#receive(pulled), error => this.#fail(error)).then(() => {
        this.#isPulling = false
        this.#onArrival()
      })
      this.#isPulling = true
    } catch(error) {
      this.#fail(error)
    }
  }

  #receive(pulled: unknown): void {
    try {
      if(!isObject(pulled))
        throw wrongType("what the source's next() gave", "an object", pulled)
      this.#arrived = pulled.done ? END : {done: false, value: pulled.value}
      this.#isOver ||= this.#arrived === END
    } catch(error) {
      this.#fail(error)
    }
  }

  #fail(error: unknown): void {
    if(!this.#isOver)
      this.failure = {error}
    this.#arrived = END
    this.#isOver = true
  }
}
