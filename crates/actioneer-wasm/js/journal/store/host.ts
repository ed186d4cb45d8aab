// In a page or a worker, a journal is an IndexedDB database: the bytes of a file, in pieces keyed by offset.

import {wrongType} from "../../errors/validate.js"
import {noop} from "../../values/values.js"
import {failure} from "../failure.js"
import type {Host, Store} from "./store.js"

const PIECES = "actioneer-journal"
/** Browsers limit the size of one value. */
const LARGEST_PIECE = 16 * 1024 * 1024
/** After a reload, the browser may take this long to end the old page's hold. */
const HANDOVER_MS = 500

const heldHere = new Set<string>()

const result = <T>(request: IDBRequest<T>) => new Promise<T>((resolve, reject) => {
  request.onsuccess = () => resolve(request.result)
  request.onerror = () => reject(request.error)
})

class Bytes {
  all = new Uint8Array(0)
  length = 0

  add(bytes: Uint8Array): void {
    if(this.length + bytes.length > this.all.length) {
      const larger = new Uint8Array((this.length + bytes.length) * 2)
      larger.set(this.all)
      this.all = larger
    }
    this.all.set(bytes, this.length)
    this.length += bytes.length
  }
}

/** Keeps the bytes in memory too, since a database cannot be read without waiting. */
class DatabaseStore implements Store {
  readonly #database: IDBDatabase
  readonly #unlock: () => Promise<void>
  #bytes = new Bytes()
  #copy: Bytes | undefined
  /** How many of the bytes the database has been given; 0 has it start afresh. */
  #stored: number
  #isRemoved = false

  constructor(database: IDBDatabase, pieces: Uint8Array[], unlock: () => Promise<void>) {
    this.#database = database
    this.#unlock = unlock
    pieces.forEach(piece => this.#bytes.add(piece))
    this.#stored = this.#bytes.length
  }

  read(at: number, into: Uint8Array): number {
    const bytes = this.#bytes.all.subarray(at, Math.min(at + into.length, this.#bytes.length))
    into.set(bytes)
    return bytes.length
  }

  truncate(length: number): void {
    if(length < this.#stored)
      this.#stored = 0
    this.#bytes.length = length
  }

  append(bytes: Uint8Array): void {
    this.#bytes.add(bytes)
  }

  appendToCopy(bytes: Uint8Array): void {
    (this.#copy ??= new Bytes()).add(bytes)
  }

  async flushCopy(): Promise<void> {}

  replace(): void {
    this.#bytes = this.#copy!
    this.#copy = undefined
    this.#stored = 0
  }

  discardCopy(): void {
    this.#copy = undefined
  }

  commit(): Promise<void> {
    return this.#store("relaxed")
  }

  flush(): Promise<void> {
    return this.#store("strict")
  }

  /** Writes at least an empty piece, so that a strict transaction has something to flush. */
  #store(durability: IDBTransactionDurability): Promise<void> {
    return new Promise((resolve, reject) => {
      const transaction = this.#database.transaction(PIECES, "readwrite", {durability})
      transaction.oncomplete = () => resolve()
      const stored = this.#stored
      transaction.onabort = () => {
        this.#stored = stored
        reject(transaction.error ?? new Error("the browser gave up a transaction"))
      }
      const pieces = transaction.objectStore(PIECES)
      if(this.#stored === 0)
        pieces.clear()
      do {
        const end = Math.min(this.#stored + LARGEST_PIECE, this.#bytes.length)
        pieces.put(this.#bytes.all.slice(this.#stored, end), this.#stored)
        this.#stored = end
      } while(this.#stored < this.#bytes.length)
    })
  }

  remove(): void {
    this.#isRemoved = true
  }

  async close(): Promise<void> {
    this.#database.close()
    try {
      if(this.#isRemoved)
        await result(indexedDB.deleteDatabase(this.#database.name))
    } finally {
      await this.#unlock()
    }
  }
}

async function lock(name: string): Promise<() => Promise<void>> {
  if(!globalThis.navigator?.locks)
    throw failure(name, "needs Web Locks, which browsers give only to pages on HTTPS or localhost")
  if(heldHere.has(name))
    throw failure(name, "is in use by another call in this page or worker. Wait for it to end, or choose another name")
  heldHere.add(name)
  return new Promise((resolve, reject) => {
    const hold = () => new Promise<void>(release => resolve(() => (release(), ended)))
    const refuse = (cause: Error) => reject(cause.name === "TimeoutError" || cause.name === "AbortError"
      ? failure(name, "is in use by another tab or worker of this origin. Wait for it to end, or close it")
      : cause)
    const ended: Promise<void> = navigator.locks.request(`${PIECES}:${name}`, {signal: AbortSignal.timeout(HANDOVER_MS)}, hold)
      .then(noop, refuse)
      .finally(() => heldHere.delete(name))
  })
}

async function open(name: string, unlock?: () => Promise<void>): Promise<Store | undefined> {
  const request = indexedDB.open(name)
  let isMissing = false
  request.onupgradeneeded = () => unlock ? request.result.createObjectStore(PIECES) : (isMissing = true, request.transaction!.abort())
  const database = await result(request).catch(error => isMissing ? undefined : Promise.reject(error))
  if(!database)
    return undefined
  try {
    if(!database.objectStoreNames.contains(PIECES))
      throw failure(name, "is not a journal, but another of this origin's databases. Choose another name")
    const pieces = await result(database.transaction(PIECES).objectStore(PIECES).getAll())
    return new DatabaseStore(database, pieces, unlock ?? (async() => {}))
  } catch(error) {
    database.close()
    throw error
  }
}

function needIndexedDb(name: string): void {
  if(typeof indexedDB === "undefined")
    throw failure(name, "has nowhere to be kept: this runtime has no IndexedDB, and files need Node, Deno or Bun")
}

export const host: Host = {
  locate(name) {
    if(typeof name !== "string" || name === "")
      throw wrongType("the journal's name", "a string that is not empty", name)
    return name
  },

  async hold(name) {
    needIndexedDb(name)
    const unlock = await lock(name)
    try {
      return (await open(name, unlock))!
    } catch(error) {
      await unlock()
      throw error
    }
  },

  async peek(name) {
    needIndexedDb(name)
    return open(name)
  },

  // A message is not clamped as a timer is.
  yield: () => new Promise(resolve => {
    const {port1, port2} = new MessageChannel()
    port1.onmessage = () => resolve(port1.close())
    port2.postMessage(0)
  }),

  later(callback, ms) {
    const timer = setTimeout(callback, ms)
    return () => clearTimeout(timer)
  }
}
