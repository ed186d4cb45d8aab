// Writing a value as UTF-8 JSON, if JSON gives it back as it is.
//
// It checks and writes in one pass, which takes a third less time than a check and `JSON.stringify`.

import {MAX_DEPTH, isPlainArray, isPlainObject} from "./shapes.js"

/** Up to this many objects, a search is quicker than a set. */
const FEW = 16
/** A longer string is left to the host, which is slower to start but then quicker. */
const SHORT = 128
const SLAB = 16 * 1024
const QUOTE = 0x22
const BACKSLASH = 0x5c

const encoder = new TextEncoder()

/** What the latest writer left unused. A buffer for each value would cost more than writing it. */
let spare: Uint8Array = new Uint8Array()
let spareFrom = 0

class Writer {
  #bytes = spare
  #start = spareFrom
  #end = spareFrom
  readonly #few: object[] = []
  #many: Set<object> | undefined

  /** Adds ASCII as it is. */
  raw(text: string): void {
    const bytes = this.#reserve(text.length)
    for(let index = 0; index < text.length; index++)
      bytes[this.#end++] = text.charCodeAt(index)
  }

  /** False if it is not plain. */
  value(value: unknown, depth: number): boolean {
    if(typeof value === "string")
      this.#string(value)
    else if(typeof value === "object" && value !== null)
      return depth <= MAX_DEPTH && this.#isNew(value) && Object.getOwnPropertySymbols(value).length === 0 && this.#object(value, depth)
    else if(value === null || typeof value === "boolean" || Number.isFinite(value) && !Object.is(value, -0))
      this.raw(`${value}`)
    else
      return false
    return true
  }

  finish(): Uint8Array {
    if(this.#bytes.length === SLAB) {
      spare = this.#bytes
      spareFrom = this.#end
    }
    return this.#bytes.subarray(this.#start, this.#end)
  }

  #object(value: object, depth: number): boolean {
    if(isPlainArray(value)) {
      this.raw("[")
      for(let index = 0; index < value.length; index++) {
        if(index > 0)
          this.raw(",")
        if(!this.value(value[index], depth + 1))
          return false
      }
      this.raw("]")
      return Object.values(value).length === value.length
    }
    if(!isPlainObject(value))
      return false
    const keys = Object.getOwnPropertyNames(value)
    this.raw("{")
    for(let index = 0; index < keys.length; index++) {
      if(index > 0)
        this.raw(",")
      this.#string(keys[index]!)
      this.raw(":")
      // A getter has no value, and so is not plain.
      const property = Object.getOwnPropertyDescriptor(value, keys[index]!)!
      if(!property.enumerable || !this.value(property.value, depth + 1))
        return false
    }
    this.raw("}")
    return true
  }

  #string(text: string): void {
    if(text.length <= SHORT) {
      const bytes = this.#reserve(text.length + 2)
      let end = this.#end
      let index = 0
      for(bytes[end++] = QUOTE; index < text.length; index++) {
        const code = text.charCodeAt(index)
        if(code < 0x20 || code > 0x7e || code === QUOTE || code === BACKSLASH)
          break
        bytes[end++] = code
      }
      bytes[end++] = QUOTE
      if(index === text.length)
        return void (this.#end = end)
    }
    // A letter takes one to three bytes.
    for(let rest = JSON.stringify(text); rest;) {
      const {read, written} = encoder.encodeInto(rest, this.#reserve(rest.length + 3).subarray(this.#end))
      this.#end += written
      rest = rest.slice(read)
    }
  }

  #reserve(length: number): Uint8Array {
    if(this.#end + length > this.#bytes.length) {
      const written = this.#bytes.subarray(this.#start, this.#end)
      this.#bytes = new Uint8Array(Math.max(SLAB, written.length * 2 + length + 1024))
      this.#bytes.set(written)
      this.#start = 0
      this.#end = written.length
    }
    return this.#bytes
  }

  #isNew(value: object): boolean {
    if(this.#many)
      return this.#many.size < this.#many.add(value).size
    if(this.#few.includes(value))
      return false
    if(this.#few.push(value) > FEW)
      this.#many = new Set(this.#few)
    return true
  }
}

/** The JSON of `value` between the ASCII `before` and `after`, unless it is not plain. */
export function writePlain(value: unknown, before = "", after = ""): Uint8Array | undefined {
  const writer = new Writer()
  writer.raw(before)
  if(!writer.value(value, 1))
    return undefined
  writer.raw(after)
  return writer.finish()
}
