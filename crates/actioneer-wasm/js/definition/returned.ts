// Telling a builder from a context, among operations' results.

import {isObject} from "../values/values.js"
import type {Definition} from "./definition.js"
import {fromOriginal, isOriginalBuilder} from "./original.js"
import {definitionOf} from "./step.js"

/**
 * The definition of `result` if it is a builder. It throws for a builder of the original's.
 * Every result comes here, so a context costs one read, of a method that both kinds of builder have.
 */
export function returnedDefinition(result: unknown): Definition | undefined {
  try {
    if(!isObject(result) || result.withHooksFile === undefined)
      return
  } catch {
    // A context may be a proxy that refuses unknown keys.
    return
  }
  if(isOriginalBuilder(result))
    throw fromOriginal("The ActionBuilder that the operation returned")
  return definitionOf(result)
}
