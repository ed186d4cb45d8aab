import {brand} from "../values/brand.js"
import type {ActivityName, Settled} from "../values/types.js"
import {reportOf} from "./report.js"

/** What kind of failure a {@link Sass} is. */
export type SassCode =
  | "ACTIVITY_FAILED"
  | "HOOK_FAILED"
  | "HOOK_TIMEOUT"
  | "TIMEOUT"
  | "ABORTED"
  | "INVALID_ARGUMENT"
  | "CONTROL_FLOW"
  | "HOOKS_FILE"
  | "TOO_DEEP"
  | "CIRCUIT_OPEN"
  | "JOURNAL"
  | "ENGINE"

/** The details of a {@link Sass}. */
export interface SassOptions {
  /** What was thrown. */
  cause?: unknown
  /** Defaults to `ACTIVITY_FAILED`. */
  code?: SassCode
  /** The activities down to the failing one. */
  path?: ActivityName[]
}

/** One failure. Its `message` is the thrown error's own, and its `cause` is what was thrown. */
export class Sass extends Error {
  /** What kind of failure this is. */
  code: SassCode
  /** The names of the activities, from the outermost down to the failing one. */
  path: ActivityName[]
  /** Readable lines that say where it happened, from outermost to innermost. */
  trace: string[] = []

  /** Makes a failure with no trace yet. */
  constructor(message?: string, options?: SassOptions) {
    super(message, options)
    this.code = options?.code ?? "ACTIVITY_FAILED"
    this.path = options?.path ?? []
  }

  /** Adds an outermost line to the trace. */
  addTrace(line: string): this {
    this.trace.unshift(line)
    return this
  }

  /** Prints the message, the trace and the errors behind it with `console.error`, and their stacks too if asked. */
  report(withStack = false): void {
    console.error(reportOf(this, withStack))
  }
}

/** Several failures at once, or the failure of a batch's setup or cleanup. */
export class Tantrum extends AggregateError {
  /** Readable lines that say where it happened, from outermost to innermost. */
  trace: string[] = []
  /** The batch's results, if it was the cleanup after them that failed. */
  declare results?: Settled[]
  /** If an undo failed: the `code` of the failure that was being undone. The `cause` is that failure's too. */
  declare code?: SassCode
  /** Likewise, its `path`. */
  declare path?: ActivityName[]

  /** Gathers `errors` under one message. */
  constructor(message?: string, errors: Iterable<unknown> = []) {
    super(errors, message)
  }

  /** Adds an outermost line to the trace. */
  addTrace(line: string): this {
    this.trace.unshift(line)
    return this
  }

  /** Prints the message, the trace and each error with `console.error`, and their stacks too if asked. */
  report(withStack = false): void {
    console.error(reportOf(this, withStack))
  }
}

for(const [type, name] of [[Sass, "Sass"], [Tantrum, "Tantrum"]] as const) {
  brand(type, name)
  Object.defineProperty(type.prototype, "name", {value: name, writable: true, configurable: true})
}
