// The engine's calls into hooks, setups and cleanups.

import {findHook, hookKeys} from "../model/hook-names.js"
import type {BatchJob} from "./batch-job.js"
import type {Answer} from "./failures.js"
import {findLayer} from "./frame.js"
import {current, type Lane, type Role} from "./lane.js"

const ignoreResult = (): Answer => 0

const HOOK: Role = {accept: ignoreResult, code: "HOOK_FAILED", place: lane => `the hook ${lane.hookKey}`}
const SETUP: Role = {accept: ignoreResult, code: "HOOK_FAILED", place: "the setup"}
const CLEANUP: Role = {accept: ignoreResult, code: "HOOK_FAILED", place: "the cleanup"}

export function hook(id: number, depth: number, index: number, isAfter: number): Answer {
  const lane = current
  try {
    const frame = lane.enter(depth, index, HOOK)
    const step = frame.steps[index]!
    const inputs = lane.inputs ??= []
    if(!isAfter)
      inputs[depth] = lane.context
    const {target} = lane.hookLayer = findLayer(frame.hooks, id)!
    const keys = step.hookKeys ??= [hookKeys("before", step.name), hookKeys("after", step.name)]
    const key = lane.hookKey = findHook(target, keys[isAfter]!)
    if(!key)
      return 0
    return lane.settle(isAfter ? target[key](inputs[depth], lane.context) : target[key](lane.context))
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
