// An instance of the WebAssembly module, which is one open journal. Its other half is `journal/src/lib.rs`.

import type * as Exports from "../generated/journal_bg.wasm.js"
import {Record} from "../generated/protocol.js"
import type {JournalStatus} from "../values/journal.js"
import {noop} from "../values/values.js"
import {compile} from "./binary.js"
import {failure, storeFailure} from "./failure.js"
import type {Store} from "./store/store.js"

/** A record's fields other than those that the module writes. */
export type Values = {[field: string]: any}

/** Compact JSON, as text or as UTF-8. */
export type Json = string | Uint8Array

/** An activity's index and then its iteration, for each level from the outermost pipeline inward. */
export type Place = readonly number[]

/** `Saved` of `actioneer-core`. A fulfilled task has only a kind and values. */
export interface Saved {
  kind?: Record
  values?: Values
  stem?: string
  place?: Place
  left?: Values
  failedUndos?: Values[]
  undo?: {number: number, values: Values, place?: Place}[]
}

const STORE_FAILED = -1
const CHANGED = -2
const NO_JOURNAL = -3

const WAYS_OUT = "Put the pipeline back, or pass changed: \"keep\" to go on with the saved work, or clear() the journal to start again"

const encoder = new TextEncoder()
const decoder = new TextDecoder()

export class Book {
  readonly #name: string
  readonly #module: typeof Exports
  #memory = new Uint8Array()
  /** Where text is written for the module. Like `#memory`, it is emptied when that grows. */
  #inbox: Uint8Array = this.#memory
  #thrown: unknown

  constructor(name: string, store: Store) {
    this.#name = name
    const guarded = (call: (...args: number[]) => number | void) => (a: number, b: number, c: number) => {
      try {
        return call(a, b, c) ?? 0
      } catch(thrown) {
        this.#thrown ??= thrown
        return STORE_FAILED
      }
    }
    const imports = {
      read: guarded((at, into, length) => store.read(at, this.#bytes(into, length))),
      truncate: guarded(length => store.truncate(length)),
      append: guarded((at, length) => store.append(this.#bytes(at, length))),
      append_to_copy: guarded((at, length) => store.appendToCopy(this.#bytes(at, length))),
      replace: guarded(() => store.replace()),
      discard_copy: guarded(() => store.discardCopy())
    }
    // The second module is wasm-bindgen's table of JavaScript values, which this boundary leaves empty.
    const modules = {store: imports, "./journal_bg.js": {__wbindgen_init_externref_table: noop}}
    this.#module = new WebAssembly.Instance(compile(), modules).exports as unknown as typeof Exports
  }

  /** Reads some more, and says whether that was the last. */
  loadSome(): boolean {
    return this.#check(this.#module.load_some())
  }

  /** Throws if what is there does not even begin as a journal. */
  refuseForeign(): void {
    const answer = this.#module.load_some()
    this.#check(answer === NO_JOURNAL || answer === STORE_FAILED ? answer : 0)
  }

  status(): JournalStatus {
    this.#module.status()
    return JSON.parse(this.#output())
  }

  /** True if the pipeline has changed, so that a compaction has to save its outline. */
  begin(outline: string, keep: boolean): boolean {
    const [high, low] = crypto.getRandomValues(new BigUint64Array(2))
    return this.#check(this.#module.begin(this.#input(outline), +keep, high!, low!))
  }

  /** The number by which to name an item, given the JSON of its content or its key. */
  identify(json: Json, isKey: boolean): number {
    const item = this.#module.identify(this.#input(json), +isKey)
    this.#check(item)
    return item
  }

  saved(item: number, branch: readonly number[]): Saved {
    for(const index of branch)
      this.#module.in_branch(index)
    const isFulfilled = this.#check(this.#module.saved(item))
    const parsed = JSON.parse(this.#output())
    return isFulfilled ? {kind: Record.Fulfilled, values: parsed} : parsed
  }

  /** True if it is time to compact. */
  save(item: number, branch: readonly number[], kind: Record, number: number, place: Place, json: Json): boolean {
    for(const index of branch)
      this.#module.in_branch(index)
    for(let at = 0; at < place.length; at += 2)
      this.#module.at_level(place[at]!, place[at + 1]!)
    return this.#check(this.#module.save(item, kind, number, this.#input(json)))
  }

  /** A number that no saved execution to undo is above. */
  latestUndo(): number {
    return this.#module.latest_undo()
  }

  isUntidy(): boolean {
    return !!this.#module.is_untidy()
  }

  /** Copies some more of the live lines, and says whether that was the last. */
  copySome(): boolean {
    return this.#check(this.#module.copy_some())
  }

  replace(): void {
    this.#check(this.#module.replace())
  }

  #bytes(at: number, length: number): Uint8Array {
    // Growing the memory empties every view of it.
    if(this.#memory.length === 0)
      this.#memory = new Uint8Array(this.#module.memory.buffer)
    return this.#memory.subarray(at >>> 0, (at >>> 0) + length)
  }

  /** Gives the number of bytes. */
  #input(json: Json): number {
    const bytes = typeof json === "string" ? encoder.encode(json) : json
    if(this.#inbox.length <= bytes.length)
      this.#inbox = this.#bytes(this.#module.input(bytes.length + 1024), bytes.length + 1024)
    this.#inbox.set(bytes)
    return bytes.length
  }

  #output(): string {
    return decoder.decode(this.#bytes(this.#module.output(), this.#module.output_length()))
  }

  #check(answer: number): boolean {
    if(answer >= 0)
      return answer > 0
    const thrown = this.#thrown
    this.#thrown = undefined
    if(answer === STORE_FAILED)
      throw storeFailure(this.#name, thrown ?? "it is shorter than it was")
    throw failure(this.#name, answer === CHANGED ? `${this.#output()}. ${WAYS_OUT}` : this.#output())
  }
}
