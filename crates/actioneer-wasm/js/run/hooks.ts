// The calls of hooks, setups and cleanups.

import type {Step} from "../definition/definition.js"
import {findHook, hookKeys} from "../definition/hook-names.js"
import {Bits, Outcome, Request} from "../generated/protocol.js"
import {safely} from "../values/values.js"
import {awaits} from "./drive.js"
import {connect, stepOf, type Task} from "./task.js"

const keysOf = (step: Step, isAfter: boolean): string[] =>
  (step.hookKeys ??= [hookKeys("before", step.name), hookKeys("after", step.name)])[isAfter ? 1 : 0]!

/** The name and the timeout of the hook that the task called last. */
export function latestHook(task: Task): {key: string | undefined, timeout: number} {
  const {target, timeout} = task.frame.hooks[task.position]!
  const keys = keysOf(stepOf(task), (task.request & Bits.Kind) === Request.After)
  return {key: safely(() => findHook(target, keys), undefined) ?? keys[0], timeout}
}

/** A hook is looked up at each call, so one that is added to its object at any time fires. */
export function callHook(task: Task, position: number, isAfter: boolean): Outcome {
  const {frame, context} = task
  const {target} = frame.hooks[task.position = position]!
  if(!isAfter && (typeof context !== "object" || context !== task.input))
    task.input = context
  const keys = keysOf(stepOf(task), isAfter)
  for(let spelling = 0; spelling < keys.length; spelling++) {
    const hook = target[keys[spelling]!]
    if(typeof hook === "function") {
      connect(task)
      return awaits(task, isAfter ? hook.call(target, task.input, context) : hook.call(target, context)) ? Outcome.Pending : Outcome.Done
    }
  }
  return Outcome.Done
}

export function callStage(task: Task, position: number, name: "setup" | "cleanup"): Outcome {
  const {stages, items} = task.led!
  const owner = stages[position]!
  connect(task)
  return typeof owner[name] === "function" && awaits(task, owner[name](items)) ? Outcome.Pending : Outcome.Done
}
