// The engine's calls into hooks, setups and cleanups.

import {findHook, hookKeys} from "../definition/hook-names.js"
import type {Step} from "../definition/definition.js"
import {safely} from "../values/values.js"
import type {BatchJob} from "./batch-job.js"
import {PENDING, type Answer} from "./failures.js"
import {findLayer} from "./frame.js"
import {current, type Lane, type Role} from "./lane.js"

const ignoreResult = (): Answer => 0

const HOOK: Role = {accept: ignoreResult, code: "HOOK_FAILED", place: lane => `the hook ${latestHook(lane).key}`}
const SETUP: Role = {accept: ignoreResult, code: "HOOK_FAILED", place: "the setup"}
const CLEANUP: Role = {accept: ignoreResult, code: "HOOK_FAILED", place: "the cleanup"}

const keysOf = (step: Step, isAfter: number): string[] =>
  (step.hookKeys ??= [hookKeys("before", step.name), hookKeys("after", step.name)])[isAfter]!

/** The name and the timeout of the hook that the lane called last. */
export function latestHook({frame, index, hookId, isAfterHook}: Lane): {key: string | undefined, timeout: number} {
  const {target, timeout} = findLayer(frame.hooks, hookId)!
  const keys = keysOf(frame.steps[index]!, isAfterHook)
  return {key: safely(() => findHook(target, keys), undefined) ?? keys[0], timeout}
}

export const hook = (id: number, depth: number, index: number, isAfter: number): Answer => hookOn(current, id, depth, index, isAfter)

export function hookOn(lane: Lane, id: number, depth: number, index: number, isAfter: number): Answer {
  try {
    const frame = lane.enter(depth, index, HOOK)
    const {context} = lane
    const inputs = lane.inputs ??= []
    if(!isAfter && !Object.is(inputs[depth], context))
      inputs[depth] = context
    lane.hookId = id
    lane.isAfterHook = isAfter
    const {target} = findLayer(frame.hooks, id)!
    const keys = keysOf(frame.steps[index]!, isAfter)
    for(let spelling = 0; spelling < keys.length; spelling++) {
      const found = target[keys[spelling]!]
      if(typeof found === "function")
        return lane.awaits(isAfter ? found.call(target, inputs[depth], context) : found.call(target, context)) ? PENDING : 0
    }
    return 0
  } catch(thrown) {
    return lane.fail(thrown)
  }
}

function callAroundBatch(lane: Lane, owner: Record<string, any>, isCleanup: number): Answer {
  const {home, index, items} = lane.led!
  try {
    lane.enter(home.depth, index, isCleanup ? CLEANUP : SETUP)
    const callback = isCleanup ? owner.cleanup : owner.setup
    return typeof callback === "function" ? lane.settle(callback.call(owner, items)) : 0
  } catch(thrown) {
    return lane.fail(thrown)
  }
}

export const hookBatch = (id: number, isCleanup: number): Answer =>
  callAroundBatch(current, findLayer(current.led!.home.hooks, id)!.target, isCleanup)

export const stage = (index: number, isCleanup: number): Answer =>
  callAroundBatch(current, (current.job as BatchJob).request.stages[index]!, isCleanup)
