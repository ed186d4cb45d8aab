// A task's failures: what its callbacks threw, and what the engine itself found.

import {core} from "../bridge/wasm.js"
import {blame, listMessages, raise, together} from "../errors/blame.js"
import type {Sass, SassCode} from "../errors/errors.js"
import {Bits, Fault, Outcome, Request} from "../generated/protocol.js"
import type {ActivityName, Settled} from "../values/types.js"
import {messageOf, nameText, safely} from "../values/values.js"
import {cancelPool, leaveMicroBatch} from "./cancel.js"
import {disown} from "./drive.js"
import {pathOf} from "./frame.js"
import {latestHook} from "./hooks.js"
import {abort} from "./scope.js"
import {indexOf, pathAt, stepOf, type Failure, type Pool, type Task} from "./task.js"

/** How a trace names the callbacks other than operations and hooks. */
const PLACES: Partial<Record<Request, string>> = {
  [Request.Test]: "its predicate",
  [Request.Split]: "its splitter",
  [Request.Rejoin]: "its rejoiner",
  [Request.Done]: "the done callback",
  [Request.RetryWhen]: "its retry's when",
  [Request.RetryDelay]: "its retry's delay",
  [Request.SlowDown]: "its limiter's slowDown",
  [Request.Setup]: "the setup",
  [Request.Cleanup]: "the cleanup"
}

const HEADINGS: Partial<Record<Fault, string>> = {
  [Fault.Setup]: "Setup failed",
  [Fault.Cleanup]: "Cleanup failed",
  [Fault.Multiple]: "The pipeline failed, and so did its done callback",
  [Fault.Undo]: "The pipeline failed, and so did an undo"
}

export function addFailure(task: Task, error: unknown, thrown: unknown, outcome = Outcome.Failed): Outcome {
  task.failure = {error, thrown, outcome, earlier: task.failure}
  return outcome
}

/** The outcome of a callback that threw. */
export function fail(task: Task, thrown: unknown): Outcome {
  const kind: Request = task.request & Bits.Kind
  const isHook = kind === Request.Before || kind === Request.After
  const code = isHook || kind === Request.Setup || kind === Request.Cleanup ? "HOOK_FAILED" : "ACTIVITY_FAILED"
  const place = isHook ? `the hook ${latestHook(task).key}` : PLACES[kind] ?? (task.isUndo ? "its undo" : undefined)
  return addFailure(task, blame(thrown, code, pathAt(task), place), thrown)
}

/** Takes the task's failures, earliest first. */
function takeFailures(task: Task): Failure[] {
  const failures = []
  for(; task.failure; task.failure = task.failure.earlier)
    failures.push(task.failure)
  return failures.reverse()
}

/** Has a policy's failure keep the failure that it was asked about. */
export function attach(task: Task): Outcome {
  const earlier = takeFailures(task)
  const {error, thrown, outcome} = earlier.pop()!
  const errors = earlier.map(failure => failure.thrown)
  // A policy may give up by throwing what it was asked about.
  if(errors.every(each => each === thrown))
    return addFailure(task, error, thrown, outcome)
  const {code = "ACTIVITY_FAILED", trace} = error as Partial<Sass>
  const both = raise(`${messageOf(error)} (while handling: ${listMessages(errors)})`, code, pathAt(task), {cause: thrown})
  return addFailure(task, Object.assign(both, {errors}, Array.isArray(trace) && {trace}), thrown, outcome)
}

export const stopped = ({batch}: Pool): Sass =>
  raise("The batch was stopped before this item started.", "ABORTED", [], {cause: batch?.stopping?.error})

/** Makes the error for `fault` the task's only failure, and gives up whatever the task was waiting for. */
export function raiseFault(task: Task, fault: Fault): Outcome {
  const errors = takeFailures(task).map(failure => failure.error)
  const heading = HEADINGS[fault]
  const error = heading ? together(heading, errors, pathAt(task)) : explain(task, fault)
  const outcome = addFailure(task, error, error, Outcome.Failed + fault)
  const {led, failure} = task
  if(fault === Fault.Cleanup && Array.isArray(led!.slots))
    Object.assign(error as object, {results: led!.slots as Settled[]})
  if(fault === Fault.Undo) {
    safely(() => {
      const {cause, code, path} = errors[0] as Sass
      Object.assign(error as object, {cause, code, path})
    }, undefined)
  }
  if(led?.leader && led.leader !== task) {
    // The branches still get their `done`, so the SPLIT is waited for.
    cancelPool(led, failure!)
    return Outcome.Pending
  }
  disown(task)
  leaveMicroBatch(task, failure!)
  return outcome
}

/** An undo's failure is read in the middle of a `Tantrum`'s message. */
const subjectOf = ({isUndo}: Task, name: ActivityName): string => `${isUndo ? "the undo of" : "Activity"} '${nameText(name)}'`

function explain(task: Task, fault: Fault): unknown {
  const step = stepOf(task)
  const subject = step ? subjectOf(task, step.name) : "The item"
  const plain = (message: string, code: SassCode) => raise(message, code, pathAt(task))
  switch(fault) {
    case Fault.Cancelled:
      return task.cancellation!.error
    case Fault.Stopped:
      return stopped(task.pool!)
    case Fault.Timeout:
      return timeOut(task)
    case Fault.HookTimeout: {
      const {key, timeout} = latestHook(task)
      return plain(`Hook ${key} execution exceeded timeout of ${timeout}ms`, "HOOK_TIMEOUT")
    }
    case Fault.ControlFlow:
      return plain("Invalid use of control flow outside of context.", "CONTROL_FLOW")
    case Fault.TooDeep:
      return plain("Pipelines are nested more than 256 deep.", "TOO_DEEP")
    case Fault.Deadlock:
      return plain(`${subject} would deadlock: every turn of its Limiter is held by work that waits for it.`, "INVALID_ARGUMENT")
    case Fault.CircuitOpen:
      return plain(`${subject} was not tried: its Limiter's circuit breaker is open.`, "CIRCUIT_OPEN")
    default:
      return plain(`${subject} has a cost above the limit of its Limiter's budget.`, "INVALID_ARGUMENT")
  }
}

/** The attempt that is out of time may be one of those around the task's activity. */
function timeOut(task: Task): Sass {
  let {frame, timedScope: scope} = task
  let index = indexOf(task)
  for(let depth = core.depth_in_timeout(task.id); depth > 0; depth--)
    ({from: frame, index, scope} = frame.entry!)
  const {name, controls} = frame.steps[index]!
  const error = raise(`${subjectOf(task, name)} exceeded its timeout of ${controls!.timeout}ms`, "TIMEOUT", pathOf(frame, index))
  abort(scope!, {error})
  return error
}
