// When records reach the store, and the disk. Many records share one wait.

import {noop} from "../values/values.js"
import {host} from "./store/host.js"
import type {Store} from "./store/store.js"

/** Leaves the flush itself the other half of the second that is promised. */
const FLUSH_AFTER_MS = 500

export class Durability {
  readonly #store: Store
  readonly #isSync: boolean
  readonly #fail: (thrown: unknown) => never
  /** The round that has yet to start, which whoever asks now can join. */
  #next: Promise<void> | undefined
  /** The latest round, whose failure is ignored; undefined if all have ended. */
  #latest: Promise<void> | undefined
  #mustFlush = false
  #callOffFlush: (() => void) | undefined

  /** `fail` hears of every failure, also of one that nobody waits for. */
  constructor(store: Store, isSync: boolean, fail: (thrown: unknown) => never) {
    this.#store = store
    this.#isSync = isSync
    this.#fail = fail
  }

  /** Follows an append. Gives a promise if the next operation has to wait. */
  appended(): Promise<void> | undefined {
    if(this.#isSync)
      return this.#round(true)
    this.#callOffFlush ??= host.later(() => void this.#round(true), FLUSH_AFTER_MS)
    return this.#store.commit && this.#round(false)
  }

  /** Flushes what is left. */
  async finish(): Promise<void> {
    await (this.#callOffFlush ? this.#round(true) : this.#latest)
  }

  /** Calls `callback` at a moment when the store is not at work. */
  async whenIdle(callback: () => void): Promise<void> {
    while(this.#latest)
      await this.#latest
    callback()
  }

  #round(mustFlush: boolean): Promise<void> {
    this.#mustFlush ||= mustFlush
    if(!this.#next) {
      this.#next = this.#run(this.#latest)
      const latest = this.#latest = this.#next.catch(noop).then(() => {
        if(this.#latest === latest)
          this.#latest = undefined
      })
    }
    return this.#next
  }

  async #run(previous: Promise<void> | undefined): Promise<void> {
    await previous
    // The items that the last round released get to join this one.
    await host.yield()
    const mustFlush = this.#mustFlush
    this.#next = undefined
    this.#mustFlush = false
    if(mustFlush) {
      this.#callOffFlush?.()
      this.#callOffFlush = undefined
    }
    await (mustFlush ? this.#store.flush() : this.#store.commit!()).catch(this.#fail)
  }
}
