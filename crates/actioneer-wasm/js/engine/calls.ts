// The engine's calls into a pipeline's callbacks. Each gives an answer, and none throws.

import type {Definition} from "../definition/definition.js"
import {returnedDefinition} from "../definition/returned.js"
import {wrongType} from "../errors/validate.js"
import {nameText, type Callback} from "../values/values.js"
import type {BatchJob} from "./batch-job.js"
import {Control} from "./control.js"
import {PENDING, errorIn, failures, type Answer} from "./failures.js"
import {OUTSIDE, newFrame, withHooksOf} from "./frame.js"
import {current, type Lane, type Role} from "./lane.js"
import {planOf} from "./plans.js"

const code = "ACTIVITY_FAILED"

function keepUnlessUndefined(lane: Lane, value: unknown): Answer {
  // Storing it again would cost a write barrier.
  if(value !== undefined && !Object.is(value, lane.context))
    lane.context = value
  return 0
}

const truthiness = (_: Lane, value: unknown): Answer => value ? 1 : 0

/** Whether `definition` is ready to run. If not, `role` accepts it once it is. */
function isPrepared(lane: Lane, definition: Definition, role: Role): boolean {
  lane.role = role
  return !lane.awaits(definition.prepare(lane.job.hub)?.then(() => definition))
}

/** Enters a nested pipeline, and gives its plan. */
function nest(lane: Lane, definition: Definition): Answer {
  if(!isPrepared(lane, definition, NESTING))
    return PENDING
  lane.frame = newFrame(definition, lane.frame, lane.index, lane.frame.steps[lane.index]!.nested ? undefined : lane.takeLine())
  return planOf(definition)
}

function acceptResult(lane: Lane, value: unknown): Answer {
  const nested = returnedDefinition(value)
  if(nested)
    return nest(lane, nested)
  lane.line.hangUp()
  return keepUnlessUndefined(lane, value)
}

const OPERATION: Role = {accept: acceptResult, code}
const NESTING: Role = {accept: nest as Role["accept"], code}

export const operate = (depth: number, index: number, attempt: number): Answer => operateOn(current, depth, index, attempt)

export function operateOn(lane: Lane, depth: number, index: number, attempt: number): Answer {
  try {
    const frame = lane.enter(depth, index, OPERATION)
    const step = frame.steps[index]!
    if(step.nested)
      return nest(lane, step.nested)
    const result = step.op!.call(frame.self, lane.context, new Control(attempt, lane.line))
    return lane.awaits(result) ? PENDING : acceptResult(lane, result)
  } catch(thrown) {
    return lane.fail(thrown)
  }
}

/** Calls `callback` in the role and the frame that the lane has entered. */
function call(lane: Lane, callback: Callback, ...args: unknown[]): Answer {
  try {
    return lane.settle(callback.apply(lane.frame.self, args))
  } catch(thrown) {
    return lane.fail(thrown)
  }
}

const ADDED_STEP: Role = {
  accept(lane, value) {
    lane.line.hangUp()
    return keepUnlessUndefined(lane, value ?? undefined)
  },
  code
}

export function operateAdded(index: number): Answer {
  const lane = current
  lane.frame = (lane.job as BatchJob).addedFrame!
  return call(lane, lane.enter(1, index, ADDED_STEP).steps[index]!.op!, lane.context, new Control(1, lane.line))
}

const PREDICATE: Role = {accept: truthiness, code, place: "its predicate"}

export function test(depth: number, index: number): Answer {
  const lane = current
  return call(lane, lane.enter(depth, index, PREDICATE).steps[index]!.pred!, lane.context)
}

const SPLITTER: Role = {
  accept(lane, items) {
    const {frame, index} = lane
    const {name, nested} = frame.steps[index]!
    if(!Array.isArray(items))
      throw wrongType(`the result of the splitter of '${nameText(name)}'`, "an array", items)
    lane.led = {home: frame, index, branch: nested, items, slots: [...items], onRejected: undefined}
    return nested ? branchInto(lane, nested) : items.length
  },
  code,
  place: "its splitter"
}

function branchInto(lane: Lane, branch: Definition): Answer {
  if(!isPrepared(lane, branch, BRANCHING))
    return PENDING
  const pool = lane.led!
  lane.led = {...pool, home: {...pool.home, hooks: withHooksOf(branch, pool.home.hooks)}}
  return (pool.slots as unknown[]).length
}

const BRANCHING: Role = {accept: branchInto as Role["accept"], code}

/** Gives the number of branches. */
export function split(depth: number, index: number): Answer {
  const lane = current
  return call(lane, lane.enter(depth, index, SPLITTER).steps[index]!.splitter!, lane.context)
}

export function branchPlan(): number {
  const {branch} = current.led!
  return branch ? planOf(branch) : 0
}

const REJOINER: Role = {accept: keepUnlessUndefined, code, place: "its rejoiner"}

export function rejoin(depth: number, index: number): Answer {
  const lane = current
  const settled = lane.led!.slots
  lane.led = undefined
  return call(lane, lane.enter(depth, index, REJOINER).steps[index]!.rejoiner!, lane.context, settled)
}

const DONE: Role = {accept: keepUnlessUndefined, code, place: "the done callback"}

export function done(failure: number): Answer {
  const lane = current
  const {pool} = lane
  const frame = lane.enter(pool?.home.depth ?? 1, pool?.index ?? OUTSIDE, DONE)
  const definition = pool?.branch ?? frame.definition
  definition.relay?.connect(lane.job.hub)
  const callback = definition.action ? definition.done!.bind(definition.action) : definition.done!
  return failure === 0 ? call(lane, callback, lane.context) : call(lane, callback, lane.context, errorIn(failure))
}

const RETRY_WHEN: Role = {accept: truthiness, code, place: "its retry's when"}

export function retryWhen(depth: number, index: number, failure: number, attempt: number): Answer {
  const {when} = current.enter(depth, index, RETRY_WHEN).steps[index]!.controls!.retry!
  return call(current, when!, failures.get(failure).thrown, attempt)
}

let latestDelay = 0

const RETRY_DELAY: Role = {
  accept(_, ms) {
    if(ms === undefined || ms === null)
      return 0
    if(typeof ms !== "number" || Number.isNaN(ms))
      throw wrongType("the result of the retry's delay", "a number of ms", ms)
    latestDelay = ms
    return 1
  },
  code,
  place: "its retry's delay"
}

/** Gives 1 if a delay was chosen, which the engine then reads at once. */
export function retryDelay(depth: number, index: number, failure: number, attempt: number): Answer {
  const {chooseDelay} = current.enter(depth, index, RETRY_DELAY).steps[index]!.controls!.retry!
  return call(current, chooseDelay!, failures.get(failure).thrown, attempt)
}

export const chosenDelay = (): number => latestDelay
