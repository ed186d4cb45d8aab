// Whether JSON gives a value back as it is.

import {MAX_DEPTH, isPlainArray, isPlainObject} from "./shapes.js"

/** Up to this many objects, a search is quicker than a set. */
const FEW = 16

class Seen {
  readonly #few: object[] = []
  #many: Set<object> | undefined

  /** False if it was there already. */
  add(value: object): boolean {
    if(this.#many)
      return this.#many.size < this.#many.add(value).size
    if(this.#few.includes(value))
      return false
    if(this.#few.push(value) > FEW)
      this.#many = new Set(this.#few)
    return true
  }
}

function check(value: unknown, seen: Seen, depth: number): boolean {
  if(typeof value === "number")
    return Number.isFinite(value) && !Object.is(value, -0)
  if(typeof value !== "object" || value === null)
    return typeof value === "string" || typeof value === "boolean" || value === null
  if(depth > MAX_DEPTH || !seen.add(value) || Object.getOwnPropertySymbols(value).length > 0)
    return false

  if(isPlainArray(value)) {
    for(let index = 0; index < value.length; index++) {
      if(!check(value[index], seen, depth + 1))
        return false
    }
    return Object.values(value).length === value.length
  }
  if(!isPlainObject(value))
    return false
  for(const key of Object.getOwnPropertyNames(value)) {
    // A getter has no value, and so is not plain.
    const property = Object.getOwnPropertyDescriptor(value, key)!
    if(!property.enumerable || !check(property.value, seen, depth + 1))
      return false
  }
  return true
}

export const isPlain = (value: unknown): boolean => check(value, new Seen(), 1)
