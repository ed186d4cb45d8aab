// From whatever user code threw to the error that a run reports.

import type {ActivityName} from "../values/types.js"
import {isObject, messageOf, nameText, safely} from "../values/values.js"
import {Sass, Tantrum, type SassCode} from "./errors.js"

const traceOf = (path: ActivityName[], place: string | undefined): string[] =>
  path.map(name => `in activity '${nameText(name)}'`).concat(place ? `in ${place}` : [])

/** An error that the engine itself raises at `path`. */
export function raise(message: string, code: SassCode, path: ActivityName[], options?: ErrorOptions): Sass {
  const error = new Sass(message, {...options, code, path})
  error.trace = traceOf(path, undefined)
  return error
}

/** One error for several, whose message includes theirs. */
export function together(heading: string, errors: unknown[], path: ActivityName[]): Tantrum {
  const error = new Tantrum(`${heading}: ${errors.map(messageOf).join("; ")}`, errors)
  error.trace = traceOf(path, undefined)
  return error
}

/** The error for `thrown`, from the activity at `path`; `place` names a callback other than its operation. */
export function blame(thrown: unknown, code: SassCode, path: ActivityName[], place?: string): unknown {
  const trace = traceOf(path, place)
  if(safely(() => addTraceTo(thrown, path, trace), false))
    return thrown
  const error = new Sass(messageOf(thrown), {cause: thrown, code, path})
  error.trace = trace
  return error
}

function addTraceTo(thrown: unknown, path: ActivityName[], trace: string[]): boolean {
  if(!isObject(thrown) || typeof thrown.addTrace !== "function")
    return false
  if(thrown instanceof Sass && thrown.path.length === 0)
    thrown.path = path
  // One error may pass this place again: rethrown by a rejoiner, or thrown for many items.
  const known = thrown instanceof Sass ? thrown.trace : []
  for(let index = trace.length - 1; index >= 0; index--) {
    if(!known.includes(trace[index]!))
      thrown.addTrace(trace[index])
  }
  return true
}
