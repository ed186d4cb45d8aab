// The calls of a pipeline's own functions, and going into and out of nested pipelines.

import {exchange, numbersOf} from "../bridge/text.js"
import {core} from "../bridge/wasm.js"
import type {Definition} from "../definition/definition.js"
import {cost, group, listOf, priority, type Controls} from "../definition/options.js"
import {mayBeBuilder, returnedDefinition} from "../definition/returned.js"
import {ADDED} from "../definition/step.js"
import {raise} from "../errors/blame.js"
import {wrongType, type Rule} from "../errors/validate.js"
import {Bits, Outcome} from "../generated/protocol.js"
import {messageOf, noop, type Callback} from "../values/values.js"
import {Attempt} from "./attempt.js"
import {awaits, settle} from "./drive.js"
import {OUTSIDE, newFrame} from "./frame.js"
import {programOf} from "./programs.js"
import {endScope, newScope, type Scope} from "./scope.js"
import {connect, indexOf, pathAt, stepOf, type Task} from "./task.js"

// Here and in `drive.ts`, comparing with undefined is cheaper than asking whether an object is truthy.

export function operate(task: Task, request: number): Outcome {
  const {frame, context} = task
  const index = (request >>> Bits.Activity) - 1
  const {op, nested, controls} = frame.steps[index]!
  const scope = controls === undefined ? task.scope : scopeOfAttempt(task, controls)
  if(nested !== undefined)
    return nest(task, nested, op)
  const attempt = (request & Bits.HasDetail) === 0 ? new Attempt(1, scope, frame, index, 0) : laterAttempt(task, scope, index)
  connect(task)
  const result = task.watch === undefined ? op!.call(frame.self, context, attempt) : callWatched(task, op!, attempt)
  return awaits(task, result) ? Outcome.Pending : acceptResult(task, result)
}

const scopeOfAttempt = (task: Task, {timeout}: Controls): Scope => timeout ? task.timedScope = newScope(task.scope) : task.scope

const laterAttempt = (task: Task, scope: Scope, index: number): Attempt =>
  new Attempt(core.attempt(task.id), scope, task.frame, index, core.iteration(task.id))

function callWatched({watch, frame, context}: Task, op: Callback, attempt: Attempt): unknown {
  const call = op.bind(frame.self, context, attempt)
  return watch!.span ? watch!.span.within(call) : call()
}

export function acceptResult(task: Task, value: unknown): Outcome {
  return value === null || mayBeBuilder(value) ? acceptUnusual(task, value) : keep(task, value)
}

function acceptUnusual(task: Task, value: unknown): Outcome {
  const returned = value === null ? undefined : returnedDefinition(value as object)
  if((returned || value === null) && stepOf(task).kind >= ADDED)
    return keep(task, value ?? undefined)
  return returned ? nest(task, returned, value) : keep(task, value)
}

export function test(task: Task): Outcome {
  connect(task)
  const answer = stepOf(task).pred!.call(task.frame.self, task.context)
  return awaits(task, answer) ? Outcome.Pending : answer ? Outcome.Yes : Outcome.No
}

/** Makes `value` the context, unless it is undefined. */
export function keep(task: Task, value: unknown): Outcome {
  // Storing the same object again would cost a write barrier.
  if(value !== undefined && (typeof value !== "object" || value !== task.context))
    task.context = value
  return Outcome.Done
}

/** Has the request wait until `definition` is ready to run, and then accept `value` once more. */
export const awaitsSetup = (task: Task, definition: Definition, value: unknown): boolean =>
  awaits(task, definition.prepare(task.events)?.then(() => value))

function nest(task: Task, definition: Definition, builder: unknown): Outcome {
  const {nested, controls} = stepOf(task)
  if(awaitsSetup(task, definition, builder))
    return Outcome.Pending
  enter(task, definition, controls?.timeout ? task.timedScope! : task.scope)
  return nested ? Outcome.Nested : Outcome.Returned
}

export function enter(task: Task, definition: Definition, scope = task.scope): void {
  const {id, frame: from, input, measures, scope: outerScope} = task
  task.frame = newFrame(definition, {from, index: indexOf(task), iteration: core.iteration(id), input, measures, outerScope, scope})
  task.scope = scope
  core.supply(id, programOf(definition))
}

export function leave(task: Task): Outcome {
  const entry = task.frame.entry!
  task.frame = entry.from
  task.input = entry.input
  task.measures = entry.measures
  task.scope = entry.outerScope
  // A branch that hangs may keep the entry for ever.
  entry.input = undefined
  if(entry.scope !== entry.outerScope)
    endScope(entry.scope)
  return Outcome.Done
}

/** Calls one of the current pipeline's functions. */
export function callBack(task: Task, callback: Callback, ...args: unknown[]): Outcome {
  connect(task)
  return settle(task, callback.apply(task.frame.self, args))
}

export function callDone(task: Task): Outcome {
  const {context, failure} = task
  const {done, action, relay: actionEvents} = task.pool?.branch ?? task.frame.definition
  actionEvents?.connect(task.events)
  const callback = action ? done!.bind(action) : done!
  return failure ? callBack(task, callback, context, failure.error) : callBack(task, callback, context)
}

export const askPolicy = (task: Task, question: "when" | "chooseDelay"): Outcome =>
  callBack(task, stepOf(task).controls!.retry![question]!, task.failure!.thrown, core.attempt(task.id))

export function askSlowDown(task: Task, position: number): Outcome {
  const limiters = indexOf(task) === OUTSIDE ? task.pool!.batch!.limiter : stepOf(task).controls!.limiter
  return settle(task, callOption(task, "slowDown", listOf(limiters)[position]!.slowDown!, task.failure!.thrown))
}

function callOption(task: Task, name: string, option: Callback, argument: unknown): unknown {
  connect(task)
  try {
    return option.call(task.frame.self, argument)
  } catch(cause) {
    throw cause === argument ? cause : raise(`The option '${name}' failed: ${messageOf(cause)}`, "ACTIVITY_FAILED", pathAt(task), {cause})
  }
}

/** Takes the ms that a retry's `delay` or a limiter's `slowDown` chose, if it chose any. */
export function acceptDelay(task: Task, ms: unknown, what: string, longest = Infinity): Outcome {
  if(ms === undefined || ms === null || ms === false)
    return Outcome.No
  if(typeof ms !== "number" || !(ms <= longest))
    throw wrongType(`the result of ${what}`, "a number of ms", ms)
  core.delay(task.id, ms)
  return Outcome.Yes
}

export function measure(task: Task): Outcome {
  const controls = stepOf(task).controls!
  const read = <T>(name: "cost" | "priority" | "group", rule: Rule<T>): T | undefined => {
    const option = controls[name]
    if(typeof option !== "function")
      return option as T | undefined
    // An undo's context is what the operation left, which these functions were not written for.
    if(task.isUndo)
      return task.measures?.[name] as T | undefined
    const value = callOption(task, name, option, task.context)
    // A promise is refused, so nobody else would hear of its rejection.
    if(value instanceof Promise)
      value.catch(noop)
    return rule(value, name)
  }
  const measures = task.measures = {cost: read("cost", cost) ?? 1, priority: read("priority", priority) ?? 0, group: read("group", group)}
  exchange(numbersOf(measures.group ?? ""), () => core.measure(task.id, measures.cost, measures.priority, +(measures.group !== undefined)))
  return Outcome.Done
}
