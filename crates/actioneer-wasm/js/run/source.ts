// The iterable behind a stream, treated as `for await` treats it, but pulled without blocking.

import {wrongType} from "../errors/validate.js"
import {isObject, isThenable, noop, soon} from "../values/values.js"
import type {Thrown} from "./scope.js"

type Pulled = IteratorResult<unknown, unknown>

const END: Pulled = {done: true, value: undefined}
/** Enough for an item to come through many generators, if none of them waits for anything. */
const QUICK_MICROTASKS = 100
/** Its first items show whether a source waits for something, and watching them all would cost as much as running them. */
const WATCHED_ITEMS = 3

export class Source {
  /** What a pull threw, or why its item was refused, which ends it. */
  failure: Thrown | undefined
  closeFailure: Thrown | undefined
  /** Settles when it has finished closing. */
  closing: Promise<unknown> | undefined
  /** Settles when the item that was asked for has arrived. */
  pulling: Promise<unknown> | undefined
  /** Whether it has been seen to wait and then give an item, as a pager or a cursor does. */
  answersSlowly = false
  readonly #onArrival: () => void
  #iterable: any
  #isAsync = false
  #iterator: any
  #arrived: Pulled | undefined
  #asked = 0
  #isOver = false

  constructor(iterable: any, onArrival: () => void) {
    this.#iterable = iterable
    this.#onArrival = onArrival
  }

  /** Whether it can close only once the item that was asked for has come, which may be never. */
  get isStuck(): unknown {
    return this.pulling && this.#iterator[Symbol.toStringTag] === "AsyncGenerator"
  }

  /** Takes the iterator, from which moment a source that pushes keeps what it is given. */
  open(): void {
    const iterable = this.#iterable
    if(this.#iterator || this.#isOver)
      return
    try {
      const asyncIterator = iterable?.getReader ? () => readerOf(iterable) : iterable?.[Symbol.asyncIterator]
      const iterator = asyncIterator ?? iterable?.[Symbol.iterator]
      if(typeof iterator !== "function")
        throw wrongType("the source", "an iterable or an async iterable", iterable)
      this.#isAsync = !!asyncIterator
      this.#iterator = iterator.call(iterable)
      // A Node stream that fails before it is read would crash the process. Its iterator still throws the error.
      if(isNodeStream(iterable))
        iterable.on("error", noop)
      // Promises that are made already may reject long before their place is reached.
      if(Array.isArray(iterable) || iterable instanceof Set)
        iterable.forEach((item: unknown) => item instanceof Promise && item.catch(noop))
    } catch(error) {
      this.#fail(error)
    }
  }

  /**
   * An async generator, such as a Node stream's iterator, listens to nothing until it is first asked.
   * It is known by its `throw`, which a transpiled one and another stream have too.
   */
  startGenerator(): void {
    if(this.#asked === 0 && !this.#isOver && this.#isAsync && this.#iterator?.throw)
      this.#ask()
  }

  /** The next item or the end; undefined if that has yet to arrive. */
  pull(): Pulled | undefined {
    if(!this.#arrived && !this.pulling && !this.#isOver)
      this.#ask()
    const pulled = this.#arrived ?? (this.pulling ? undefined : END)
    this.#arrived = undefined
    return pulled
  }

  close(): void {
    this.open()
    if(this.#isOver)
      return
    this.#isOver = true
    const iterable = this.#iterable
    const fail = (error: unknown) => { this.closeFailure = {error} }
    try {
      this.closing = Promise.resolve(this.#iterator.return?.()).catch(fail)
      if(isNodeStream(iterable) && (this.pulling || this.#asked === 0))
        destroy(iterable)
    } catch(error) {
      fail(error)
    }
  }

  /** Gives the item that was asked for the time to arrive, if it waits for nothing. Says whether it is still to come. */
  async isWaiting(): Promise<boolean> {
    const {pulling} = this
    for(let left = QUICK_MICROTASKS; pulling && this.pulling === pulling; await soon) {
      if(left-- === 0)
        return true
    }
    return false
  }

  /** Lets go of a source that is closed, as the stack of an error may keep this object for ever. */
  forget(): void {
    // Once it has been asked, its own iterator listens for as long as it would in `for await`.
    if(this.#asked > 0 && isNodeStream(this.#iterable))
      this.#iterable.removeListener?.("error", noop)
    this.#iterable = this.#iterator = undefined
  }

  #ask(): void {
    this.#asked++
    try {
      const next = this.#iterator.next()
      if(this.#isAsync)
        return this.#await(next, pulled => this.#receive(pulled))
      this.#receive(next)
      const item = this.#arrived!.value
      if(isThenable(item)) {
        this.#arrived = undefined
        this.#await(item, value => { this.#arrived = {done: false, value} })
      }
    } catch(error) {
      this.#fail(error)
    }
  }

  #await(promise: unknown, receive: (value: unknown) => void): void {
    this.pulling = Promise.resolve(promise).then(receive).catch(error => this.#fail(error, !this.#isAsync)).then(() => {
      this.pulling = undefined
      this.#onArrival()
    })
    if(this.#asked <= WATCHED_ITEMS)
      Promise.all([this.isWaiting(), this.pulling]).then(([hasWaited]) => this.answersSlowly ||= hasWaited)
  }

  #receive(pulled: unknown): void {
    if(!isObject(pulled))
      throw wrongType("what the source's next() gave", "an object", pulled)
    this.#arrived = pulled.done ? END : {done: false, value: pulled.value}
    this.#isOver ||= this.#arrived === END
  }

  /** An iterator that threw has closed itself, but not one whose item was rejected. */
  #fail(error: unknown, isStillOpen = false): void {
    if(!this.#isOver)
      this.failure = {error}
    if(isStillOpen)
      this.close()
    this.#arrived = END
    this.#isOver = true
  }
}

const isNodeStream = (iterable: any): boolean => typeof iterable.on === "function" && typeof iterable.destroy === "function"

/** As the stream's own iterator would, had it started and were it not waiting. */
function destroy(stream: any): void {
  // A server's request leaves its connection open for the response.
  if(stream.httpVersion && stream.method && !stream.stream)
    stream.socket = null
  stream.destroy()
}

/** A web stream's own iterator could not be closed during a read, but its reader can. */
function readerOf(stream: ReadableStream): AsyncIterator<unknown> {
  let reader: ReadableStreamDefaultReader | undefined = stream.getReader()
  let hasFailed = false
  const unlock = () => reader = void reader?.releaseLock()
  return {
    next() {
      const read = reader!.read()
      read.then(({done}) => done && unlock(), () => (hasFailed = true, unlock()))
      return read as Promise<Pulled>
    },
    return() {
      // A stream that a read has just found broken gives that error again, which is no failure to close.
      const cancelled = reader?.cancel().catch(error => hasFailed || Promise.reject(error))
      unlock()
      return cancelled as Promise<any>
    }
  }
}
