// The engine's activity events as the runner emits them, and the spans that a tracer adds.

import {core} from "../bridge/wasm.js"
import {Outcome} from "../generated/protocol.js"
import {OPEN_SPAN} from "../values/brand.js"
import type {ActivityName} from "../values/types.js"
import {pathAt, type Task} from "./task.js"

/** Starts watching an execution or, with an empty path, an item. */
export function watch(task: Task, path: ActivityName[]): void {
  task.watch = {outer: task.watch, started: performance.now(), path, item: task.item, isUndo: task.isUndo}
  task.events.emit(OPEN_SPAN, task.watch)
}

export function unwatch(task: Task): void {
  task.watch?.span?.end(task.failure)
  task.watch = task.watch?.outer
}

function emit(task: Task, type: string, details?: object): void {
  if(task.events.has(type))
    task.events.emit(type, {path: pathAt(task), item: task.item, attempt: core.attempt(task.id), ...details})
}

export function tellStart(task: Task): Outcome {
  if(!task.isUndo)
    emit(task, "activity:start")
  watch(task, pathAt(task))
  return Outcome.Done
}

export function tellRetry(task: Task): Outcome {
  const reason = task.failure!.thrown
  task.watch!.span?.retry(core.attempt(task.id), reason)
  if(!task.isUndo)
    emit(task, "activity:retry", {reason})
  return Outcome.Done
}

export function tellEnd(task: Task): Outcome {
  const {failure} = task
  const duration = performance.now() - task.watch!.started
  unwatch(task)
  emit(task, task.isUndo ? "activity:undo" : "activity:end", failure ? {status: "rejected", duration, reason: failure.error} : {status: "fulfilled", duration})
  return Outcome.Done
}
