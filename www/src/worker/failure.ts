import type {Failure} from "../protocol.ts"
import {display, pathNames} from "./inspect.ts"
import {SourceError, lineInStack} from "./program.ts"

/** Describes anything that was thrown, keeping a `Sass`'s code and path. */
export function describeFailure(thrown: unknown): Failure {
  if(thrown instanceof SourceError) return {message: thrown.message, path: [], code: thrown.name, line: thrown.line}
  if(!(thrown instanceof Error)) return {message: display(thrown), path: []}

  const {path, code} = thrown as {path?: unknown, code?: unknown}
  // The cause's stack leads to the `throw`; the wrapper's only to the call that started the run.
  const origin = thrown.cause instanceof Error ? thrown.cause : thrown
  return {
    message: display(thrown.message),
    path: Array.isArray(path) ? pathNames(path) : [],
    code: display(typeof code === "string" ? code : thrown.name),
    line: lineInStack(String(origin.stack)),
  }
}
