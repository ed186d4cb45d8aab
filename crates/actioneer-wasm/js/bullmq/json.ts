// Finding what JSON would change in a value.

import {isObject} from "../values/values.js"

/** Well short of where `JSON.stringify` runs out of stack. */
const MAX_DEPTH = 500

/** Something that JSON would change, and the way to it, as in `.files[2]`. */
export interface Flaw {
  place: string
  what: string
}

const here = (what: string): Flaw => ({place: "", what})

function accessor(key: string | symbol, owner: object): string {
  if(typeof key === "symbol" || Array.isArray(owner) && /^\d+$/.test(key))
    return `[${String(key)}]`
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`
}

/** By name, because a test environment or another realm has an `Object` and an `Array` of its own. */
function flawOfClass(value: object): Flaw | undefined {
  const prototype = Object.getPrototypeOf(value)
  if(prototype === null)
    return here("an object with no prototype")
  const name = Object.hasOwn(prototype, "constructor") && prototype.constructor?.name
  if(name !== (Array.isArray(value) ? "Array" : "Object"))
    return here(name ? `an instance of ${name}` : "an object with a prototype of its own")
}

function flawOfMembers(owner: Record<PropertyKey, unknown>, ancestors: object[]): Flaw | undefined {
  const isArray = Array.isArray(owner)
  for(let index = 0; isArray && index < owner.length; index++) {
    const flaw = index in owner ? findFlaw(owner[index], ancestors) : here("a hole in an array")
    if(flaw)
      return {place: `[${index}]${flaw.place}`, what: flaw.what}
  }
  // An array's own keys are its indices, then "length", then any others.
  for(const key of Reflect.ownKeys(owner).slice(isArray ? owner.length + 1 : 0)) {
    const isWritten = !isArray && typeof key === "string" && Object.prototype.propertyIsEnumerable.call(owner, key)
    const flaw = isWritten ? findFlaw(owner[key], ancestors) : here("a property that JSON leaves out")
    if(flaw)
      return {place: accessor(key, owner) + flaw.place, what: flaw.what}
  }
}

/** The first thing in `value` that would not come back from JSON as it is. */
export function findFlaw(value: unknown, ancestors: object[] = []): Flaw | undefined {
  switch(typeof value) {
    case "undefined":
      return here("undefined")
    case "number":
      return Object.is(value, -0) ? here("-0") : Number.isFinite(value) ? undefined : here(String(value))
    case "bigint":
      return here("a BigInt")
    case "function":
    case "symbol":
      return here(`a ${typeof value}`)
  }
  if(!isObject(value))
    return undefined
  if(ancestors.includes(value))
    return here("a cycle")
  if(ancestors.length === MAX_DEPTH)
    return here(`nested more than ${MAX_DEPTH} deep`)
  ancestors.push(value)
  const flaw = flawOfClass(value) ?? flawOfMembers(value, ancestors)
  ancestors.pop()
  return flaw
}
