// Telling a builder from a context, among operations' results.

import {isObject} from "../values/values.js"
import type {Definition} from "./definition.js"
import {fromOriginal, isOriginalBuilder} from "./original.js"
import {definitionOf} from "./step.js"

/** Every result comes here, so a context costs one read, of a method that our builders and the original's both have. */
export function mayBeBuilder(result: unknown): boolean {
  try {
    return isObject(result) && result.withHooksFile !== undefined
  } catch {
    // A context may be a proxy that refuses unknown keys.
    return false
  }
}

/** The definition of `result` if it is a builder. It throws for a builder of the original's. */
export function returnedDefinition(result: object): Definition | undefined {
  if(isOriginalBuilder(result))
    throw fromOriginal("The ActionBuilder that the operation returned")
  return definitionOf(result)
}
