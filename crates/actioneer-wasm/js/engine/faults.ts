// Gives the errors that the engine itself finds their JavaScript form.

import type {SassCode} from "../errors/errors.js"
import type {Settled} from "../values/types.js"
import {raise, together} from "../errors/blame.js"
import {nameText} from "../values/values.js"
import type {BatchJob} from "./batch-job.js"
import {errorIn, failures, keep} from "./failures.js"
import {frameAt, pathOf} from "./frame.js"
import {latestHook} from "./hook-calls.js"
import {current} from "./lane.js"

// The numbers that `explain` in `src/services.rs` gives.
const CANCELLED = 1
const STOPPED = 2
const TIMEOUT = 3
const HOOK_TIMEOUT = 4
const CONTROL_FLOW = 5
const TOO_DEEP = 6
const DEADLOCK = 7
const SETUP = 8
const CLEANUP = 9
const MULTIPLE = 10

const gathered: unknown[] = []

/** Adds one of the causes of the fault that is explained next. */
export function gather(failure: number): void {
  gathered.push(errorIn(failure))
}

/** Gives the slot of the error for `fault`, at the activity given; depth 0 is outside all activities. */
export function explain(fault: number, depth: number, index: number): number {
  const lane = current
  if(fault === CANCELLED && lane.job.cancellation)
    return keep(lane.job.cancellation.error, undefined, 0)

  const frame = depth > 0 ? frameAt(lane.frame, depth) : undefined
  const path = frame ? pathOf(frame, index) : []
  const step = frame?.steps[index]
  const name = step && nameText(step.name)
  const plain = (message: string, code: SassCode) => keep(raise(message, code, path))
  switch(fault) {
    case STOPPED:
      return keep(raise("The batch was stopped before this item started.", "ABORTED", path, {cause: (lane.job as BatchJob).stopping?.error}))
    case TIMEOUT: {
      const error = raise(`Activity '${name}' exceeded its timeout of ${step!.controls!.timeout}ms`, "TIMEOUT", path)
      lane.abortFrom(depth, error)
      return keep(error, error, depth)
    }
    case HOOK_TIMEOUT: {
      const {key, timeout} = latestHook(lane)
      return plain(`Hook ${key} execution exceeded timeout of ${timeout}ms`, "HOOK_TIMEOUT")
    }
    case CONTROL_FLOW:
      return plain("Invalid use of control flow outside of context.", "CONTROL_FLOW")
    case TOO_DEEP:
      return plain("Pipelines are nested more than 256 deep.", "TOO_DEEP")
    case DEADLOCK:
      return plain(`Activity '${name}' would deadlock: every turn of its Limiter is held by work that waits for it.`, "INVALID_ARGUMENT")
    case SETUP:
      return keep(together("Setup failed", gathered.splice(0), path))
    case CLEANUP: {
      const error = together("Cleanup failed", gathered.splice(0), path)
      const {slots} = lane.led!
      if(Array.isArray(slots))
        error.results = slots as Settled[]
      return keep(error)
    }
    case MULTIPLE:
      return keep(together("The pipeline failed, and so did its done callback", gathered.splice(0), path))
    default:
      return plain("The engine gave up this work.", "ENGINE")
  }
}

/** The engine no longer waits for the lane's pending callback. */
export function abandon(failure: number): void {
  const {cutsFrom, error} = failures.get(failure)
  current.abortFrom(cutsFrom, error)
  current.disown()
}
