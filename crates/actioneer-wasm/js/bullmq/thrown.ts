// Failures as JSON, and back.

import {Sass, Tantrum} from "../errors/errors.js"
import {isObject, messageOf, nameText} from "../values/values.js"
import {findFlaw} from "./json.js"

/** Causes can form a cycle. */
const MAX_DEPTH = 5

interface PackedError {
  name: string
  message: string
  stack?: string
  /** Its own properties that JSON keeps, such as `code`, `path` and `trace`. */
  fields: Record<string, unknown>
  cause?: Packed
  errors?: Packed[]
}

/** Anything can be thrown, so what is no error travels as a value. */
export type Packed = {error: PackedError} | {value?: unknown}

function fieldsOf(error: Record<string, any>): Record<string, unknown> {
  const {cause: _, ...fields} = error
  // A class may keep its code on the prototype, as DOMException does.
  fields.code = error.code
  if(Array.isArray(fields.path))
    fields.path = fields.path.map(nameText)
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => !findFlaw(value)))
}

export function pack(thrown: unknown, depth = 0): Packed {
  if(thrown === undefined || !findFlaw(thrown))
    return {value: thrown}
  if(!isObject(thrown) || typeof thrown.message !== "string")
    return {value: messageOf(thrown)}
  const error: PackedError = {name: String(thrown.name ?? "Error"), message: thrown.message, fields: fieldsOf(thrown)}
  if(typeof thrown.stack === "string")
    error.stack = thrown.stack
  if(depth < MAX_DEPTH && "cause" in thrown)
    error.cause = pack(thrown.cause, depth + 1)
  if(depth < MAX_DEPTH && thrown instanceof AggregateError)
    error.errors = thrown.errors.map(inner => pack(inner, depth + 1))
  return {error}
}

function newError(name: string, message: string, errors: unknown[] | undefined): Error {
  if(errors)
    return name === "Tantrum" ? new Tantrum(message, errors) : new AggregateError(errors, message)
  return name === "Sass" ? new Sass(message) : new Error(message)
}

export function unpack(packed: Packed): unknown {
  if(!("error" in packed))
    return packed.value
  const {name, message, stack, fields, cause, errors} = packed.error
  const error = newError(name, message, errors?.map(unpack))
  // Defined, not assigned, so that a field named `__proto__` stays a field.
  Object.defineProperties(error, Object.getOwnPropertyDescriptors(fields))
  for(const [key, value] of Object.entries({name, stack, ...cause && {cause: unpack(cause)}}))
    Object.defineProperty(error, key, {value, writable: true, configurable: true})
  return error
}
