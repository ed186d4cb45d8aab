// One call's use of a journal: which item is which, and its contexts on the way in and out.

import {wrongType} from "../errors/validate.js"
import {noop, type Callback} from "../values/values.js"
import type {Json, Saved, Values} from "./book.js"
import {shareObjects} from "./codec/shared.js"
import {Unsavable} from "./codec/tag.js"
import {storeFailure} from "./failure.js"
import {Log, inSlices, type Entry} from "./log.js"
import {host} from "./store/host.js"
import {flawIn, itemFailure, read, write, writeContent, writeContext} from "./values.js"

/** Small enough not to hold up the event loop. */
const ITEMS_IN_A_SLICE = 1000

export interface Settings {
  key?: Callback
  sync?: boolean
  changed?: "keep"
  encode?: Callback
  decode?: Callback
}

export interface Opening {
  /** Gives the JSON of the pipeline's outline. */
  outline(): string | Promise<string>
  /** The items that are known already. A stream's are identified as they come. */
  items: readonly unknown[]
  /** Hears that the journal has failed, so that no further operation may start. */
  onFailure(error: unknown): void
}

export class Session {
  /** Only `close` may be called before this is fulfilled. */
  readonly opened: Promise<void>
  readonly #settings: Settings
  /** By index, each item's number in the book, or why it has none. */
  readonly #items: (number | Error)[] = []
  #log: Log | undefined
  #isClosing = false

  constructor(name: string, settings: Settings, opening: Opening) {
    this.#settings = settings
    this.opened = this.#open(name, opening)
  }

  async #open(name: string, {outline, items, onFailure}: Opening): Promise<void> {
    const json = await outline()
    try {
      const log = this.#log = await Log.open(name, await host.hold(name), !!this.#settings.sync, onFailure)
      await log.begin(json, this.#settings.changed === "keep")
    } catch(thrown) {
      throw storeFailure(name, thrown)
    }
    await inSlices(() => {
      const end = Math.min(this.#items.length + ITEMS_IN_A_SLICE, items.length)
      while(this.#items.length < end)
        this.identify(items[this.#items.length])
      return end === items.length || this.#isClosing
    })
  }

  /** Takes note of the next item. It throws for a second one with the same key, which leaves the journal sound. */
  identify(item: unknown): void {
    let json
    try {
      json = this.#settings.key ? this.#keyOf(item) : this.#contentOf(item)
    } catch(thrown) {
      const advice = this.#settings.key ? "Its 'key' must give a string" : "Give the journal a 'key', or an 'encode' and a 'decode'"
      return void this.#items.push(itemFailure(`The journal cannot tell this item from others: ${flawIn(thrown)}. ${advice}.`, thrown))
    }
    this.#items.push(this.#log!.book.identify(json, !!this.#settings.key))
  }

  #keyOf(item: unknown): string {
    const key = this.#convert("key", item)
    if(typeof key !== "string" && typeof key !== "bigint" && !Number.isFinite(key))
      throw wrongType("its key", "a string", key)
    return JSON.stringify(String(key))
  }

  /** An `encode` may be written only for the contexts that steps leave, so it is the second choice. */
  #contentOf(item: unknown): Json {
    try {
      return writeContent(item)
    } catch(thrown) {
      if(!(thrown instanceof Unsavable && this.#settings.encode))
        throw thrown
      return writeContent(this.#convert("encode", item))
    }
  }

  /** What is saved of the item at `index`, or of the task that `branch` leads to from it. It may throw. */
  saved(index: number, branch: readonly number[]): Saved {
    const item = this.#items[index]!
    if(typeof item !== "number")
      throw item
    return this.#log!.saved(item, branch)
  }

  /** Writes `entries` at one stroke, and gives a promise if the task has to wait. It may throw. */
  append(index: number, branch: readonly number[], entries: Entry[]): Promise<void> | undefined {
    return this.#log!.append(this.#items[index] as number, branch, entries)
  }

  /** A number that no saved execution to undo is above. */
  latestUndo(): number {
    return this.#log!.book.latestUndo()
  }

  /** The JSON of a context, after any `others` of its record's values. It throws if that cannot be saved. */
  write(context: unknown, others?: Values): Json {
    return others ? write({...others, context: this.#convert("encode", context)}) : writeContext(this.#convert("encode", context))
  }

  /** The same for a fork, unless a change to one of its contexts may be a change to another. */
  writeFork(parent: unknown, parts: readonly unknown[]): Json | undefined {
    const all = [parent, ...parts]
    if(shareObjects(all))
      return undefined
    // What `encode` gives may show objects that were private.
    const [context, ...branches] = all.map(each => this.#convert("encode", each))
    return this.#settings.encode && shareObjects([context, ...branches]) ? undefined : write({context, branches})
  }

  /** The contexts among a record's values. It may throw. */
  read(values: Values): {context: unknown, branches?: unknown[]} {
    const plain = read(values)
    if(!this.#settings.decode)
      return plain as {context: unknown}
    return {context: this.#convert("decode", plain.context), branches: plain.branches?.map((branch: unknown) => this.#convert("decode", branch))}
  }

  #convert(option: "key" | "encode" | "decode", value: unknown): unknown {
    const convert = this.#settings[option]
    if(!convert)
      return value
    const converted = convert(value)
    if(converted instanceof Promise) {
      converted.catch(noop)
      throw new Error(`its '${option}' gave a promise, but must not be async`)
    }
    return converted
  }

  /** Flushes and lets go. Rejects if the journal has failed. */
  async close(): Promise<void> {
    this.#isClosing = true
    await this.opened.catch(noop)
    await this.#log?.close()
  }
}
