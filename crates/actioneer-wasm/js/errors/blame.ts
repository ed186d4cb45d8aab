// From whatever user code threw to the error that a run reports.

import type {ActivityName} from "../values/types.js"
import {isObject, messageOf, nameText, safely} from "../values/values.js"
import {Sass, Tantrum, type SassCode} from "./errors.js"

/** One string for each activity, however many of its items fail. */
const lines = new Map<ActivityName, string>()
const MOST_LINES = 1000

function lineOf(name: ActivityName): string {
  if(lines.size > MOST_LINES)
    lines.clear()
  return lines.get(name) ?? lines.set(name, `in activity '${nameText(name)}'`).get(name)!
}

const traceOf = (path: ActivityName[], place: string | undefined): string[] => path.map(lineOf).concat(place ? `in ${place}` : [])

/** The engine's own frames would say nothing, cost more than the rest of the error, and keep a whole batch alive. */
export function withoutStack<T>(make: () => T): T {
  const limit = Error.stackTraceLimit
  const isLimited = limit !== undefined && Reflect.set(Error, "stackTraceLimit", 0)
  try {
    return make()
  } finally {
    if(isLimited)
      Error.stackTraceLimit = limit
  }
}

/** An error that the engine itself raises at `path`. */
export function raise(message: string, code: SassCode, path: ActivityName[], options?: ErrorOptions, place?: string): Sass {
  const error = withoutStack(() => new Sass(message, {...options, code, path}))
  error.trace = traceOf(path, place)
  return error
}

/** The messages of `errors` as one sentence. */
export const listMessages = (errors: unknown[]): string => errors.map(messageOf).join("; ").replaceAll(".; ", "; ")

/** One error for several, whose message includes theirs. */
export function together(heading: string, errors: unknown[], path: ActivityName[]): Tantrum {
  const error = withoutStack(() => new Tantrum(`${heading}: ${listMessages(errors)}`, errors))
  error.trace = traceOf(path, undefined)
  return error
}

/** The error for `thrown`, from the activity at `path`; `place` names a callback other than its operation. */
export function blame(thrown: unknown, code: SassCode, path: ActivityName[], place?: string): unknown {
  return safely(() => addTraceTo(thrown, path, place), false) ? thrown : raise(messageOf(thrown), code, path, {cause: thrown}, place)
}

function addTraceTo(thrown: unknown, path: ActivityName[], place: string | undefined): boolean {
  if(!isObject(thrown) || typeof thrown.addTrace !== "function")
    return false
  if(thrown instanceof Sass && thrown.path.length === 0)
    thrown.path = path
  const trace = traceOf(path, place)
  // One error may pass this place again: rethrown by a rejoiner, or thrown for many items.
  const known = thrown instanceof Sass ? thrown.trace : []
  for(let index = trace.length - 1; index >= 0; index--) {
    if(!known.includes(trace[index]!))
      thrown.addTrace(trace[index])
  }
  return true
}
