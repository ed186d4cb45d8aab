// Writing a value as UTF-8 JSON, if JSON gives it back as it is. One pass is quicker than a check and `JSON.stringify`.

import {MAX_DEPTH, isPlainArray, isPlainObject} from "./shapes.js"

/** Up to this many objects, a search is quicker than a set. */
const FEW = 16
/** A longer string is left to the host, which is slower to start but then quicker. */
const SHORT = 128
const SLAB = 16 * 1024

const enum Mark {Quote = 0x22, Comma = 0x2c, Colon = 0x3a, Array = 0x5b, Backslash, ArrayEnd, Object = 0x7b, ObjectEnd = 0x7d}

const encoder = new TextEncoder()

// Values are cut from one slab, since a buffer for each would cost more than writing it.
let bytes = new Uint8Array()
let start = 0
let end = 0

/** The objects that the value has shown so far. */
interface Seen {
  few: object[]
  many: Set<object> | undefined
}

function isNew(value: object, seen: Seen): boolean {
  if(seen.many)
    return seen.many.size < seen.many.add(value).size
  if(seen.few.includes(value))
    return false
  if(seen.few.push(value) > FEW)
    seen.many = new Set(seen.few)
  return true
}

function grow(room: number): void {
  const written = bytes.subarray(start, end)
  bytes = new Uint8Array(Math.max(SLAB, written.length * 2 + room + 1024))
  bytes.set(written)
  start = 0
  end = written.length
}

function addMark(mark: number): void {
  if(end === bytes.length)
    grow(1)
  bytes[end++] = mark
}

function addAscii(text: string): void {
  for(let index = 0; index < text.length; index++)
    addMark(text.charCodeAt(index))
}

/** False if the text needs an escape, or is not ASCII. */
function addSimple(text: string): boolean {
  const {length} = text
  if(end + length + 2 > bytes.length)
    grow(length + 2)
  const into = bytes
  const from = end + 1
  for(let index = 0; index < length; index++) {
    const code = text.charCodeAt(index)
    if(code < 0x20 || code > 0x7e || code === Mark.Quote || code === Mark.Backslash)
      return false
    into[from + index] = code
  }
  into[end] = into[from + length] = Mark.Quote
  end += length + 2
  return true
}

function addString(text: string): void {
  if(text.length <= SHORT && addSimple(text))
    return
  for(let rest = JSON.stringify(text); ; grow(rest.length * 3)) {
    const {read, written} = encoder.encodeInto(rest, bytes.subarray(end))
    end += written
    if(read === rest.length)
      return
    rest = rest.slice(read)
  }
}

// Each of these gives false for what is not plain.

function addArray(array: unknown[], seen: Seen, depth: number): boolean {
  addMark(Mark.Array)
  for(let index = 0; index < array.length; index++) {
    if(index > 0)
      addMark(Mark.Comma)
    if(!addValue(array[index], seen, depth))
      return false
  }
  addMark(Mark.ArrayEnd)
  return Object.values(array).length === array.length
}

function addObject(object: object, seen: Seen, depth: number): boolean {
  const keys = Object.getOwnPropertyNames(object)
  addMark(Mark.Object)
  for(let index = 0; index < keys.length; index++) {
    if(index > 0)
      addMark(Mark.Comma)
    addString(keys[index]!)
    addMark(Mark.Colon)
    // A getter has no value, and so is not plain.
    const property = Object.getOwnPropertyDescriptor(object, keys[index]!)!
    if(!property.enumerable || !addValue(property.value, seen, depth))
      return false
  }
  addMark(Mark.ObjectEnd)
  return true
}

function addValue(value: unknown, seen: Seen, depth: number): boolean {
  if(typeof value === "object" && value !== null) {
    if(depth === MAX_DEPTH || !isNew(value, seen) || Object.getOwnPropertySymbols(value).length > 0)
      return false
    return isPlainArray(value) ? addArray(value, seen, depth + 1) : isPlainObject(value) && addObject(value, seen, depth + 1)
  }
  if(typeof value === "string")
    addString(value)
  else if(value === null || typeof value === "boolean" || Number.isFinite(value) && !Object.is(value, -0))
    addAscii(`${value}`)
  else
    return false
  return true
}

/** The JSON of `value` between the ASCII `before` and `after`, unless it is not plain. */
export function writePlain(value: unknown, before = "", after = ""): Uint8Array | undefined {
  start = end
  addAscii(before)
  const isPlain = addValue(value, {few: [], many: undefined}, 0)
  addAscii(after)
  const json = isPlain ? bytes.subarray(start, end) : undefined
  if(bytes.length > SLAB) {
    bytes = new Uint8Array()
    end = 0
  }
  return json
}
