// A journal while one call holds it: loading, appending, compacting and closing.

import type {Record} from "../generated/protocol.js"
import {noop} from "../values/values.js"
import {Book, type Json, type Place, type Saved} from "./book.js"
import {Durability} from "./durability.js"
import {storeFailure} from "./failure.js"
import {host} from "./store/host.js"
import type {Store} from "./store/store.js"

/** A record that is ready to be written. */
export interface Entry {
  kind: Record
  number: number
  place: Place
  json: Json
}

/** Calls `step` until it says that it is done, letting the event loop turn in between. */
export async function inSlices(step: () => boolean): Promise<void> {
  while(!step())
    await host.yield()
}

export class Log {
  readonly book: Book
  readonly #name: string
  readonly #store: Store
  readonly #durability: Durability
  readonly #onFailure: (error: unknown) => void
  #compaction: Promise<void> | undefined
  #failure: unknown
  /** A journal that is refused is left as it is. */
  #hasBegun = false

  /** Takes over `store`. `onFailure` is called once, if the journal fails. Nothing more is written after that. */
  static async open(name: string, store: Store, isSync: boolean, onFailure: (error: unknown) => void): Promise<Log> {
    try {
      return new Log(name, store, isSync, onFailure)
    } catch(thrown) {
      await store.close()
      throw thrown
    }
  }

  private constructor(name: string, store: Store, isSync: boolean, onFailure: (error: unknown) => void) {
    this.book = new Book(name, store)
    this.#name = name
    this.#store = store
    this.#onFailure = onFailure
    this.#durability = new Durability(store, isSync, thrown => this.#fail(thrown))
  }

  async begin(outline: string, keep: boolean): Promise<void> {
    await inSlices(() => this.book.loadSome())
    if(this.book.begin(outline, keep))
      await this.#compact()
    this.#hasBegun = true
    // The journal's id is in every key, so it is saved before any operation runs.
    await this.#durability.appended()
  }

  saved(item: number, branch: readonly number[]): Saved {
    try {
      return this.book.saved(item, branch)
    } catch(thrown) {
      this.#fail(thrown)
    }
  }

  /** Writes `entries` at one stroke. Gives a promise if the task has to wait. */
  append(item: number, branch: readonly number[], entries: Entry[]): Promise<void> | undefined {
    if(this.#failure)
      throw this.#failure
    let isWasteful = false
    try {
      for(const {kind, number, place, json} of entries)
        isWasteful = this.book.save(item, branch, kind, number, place, json)
    } catch(thrown) {
      this.#fail(thrown)
    }
    // A journal that cannot be compacted, for lack of room for the copy, can still be added to.
    if(isWasteful)
      this.#compaction ??= this.#compact().catch(noop).then(() => this.#compaction = undefined)
    const written = this.#durability.appended()
    // The task waits for a compaction, or the journal could grow faster than it is copied.
    return this.#compaction ? Promise.all([written, this.#compaction]).then(noop) : written
  }

  #fail(thrown: unknown): never {
    if(!this.#failure)
      this.#onFailure(this.#failure = storeFailure(this.#name, thrown))
    throw this.#failure
  }

  /** Flushes and lets go. Rejects if any write has failed. */
  async close(): Promise<void> {
    while(this.#compaction)
      await this.#compaction
    if(this.#hasBegun && !this.#failure && this.book.isUntidy())
      await this.#compact().catch(noop)
    await this.#durability.finish().catch(noop)
    await this.#store.close().catch(thrown => this.#failure ??= storeFailure(this.#name, thrown))
    if(this.#failure)
      throw this.#failure
  }

  async #compact(): Promise<void> {
    await inSlices(() => this.book.copySome())
    await this.#store.flushCopy()
    await this.#durability.whenIdle(() => this.book.replace())
    // The copy's new name has to reach the disk too.
    await this.#durability.appended()
  }
}
