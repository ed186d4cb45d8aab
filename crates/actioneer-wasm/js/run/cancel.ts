// Passing a cancel down to every task and signal that it concerns.

import {nextChance} from "../bridge/event-loop.js"
import {core} from "../bridge/wasm.js"
import {soon} from "../values/values.js"
import {wake} from "./drive.js"
import {abort, type Scope, type Thrown} from "./scope.js"
import type {Pool, Task} from "./task.js"

/** Even to wake a task and have it wait for the event loop takes time, so a mass cancel wakes this many at once. */
const WAKES_AT_ONCE = 256

const cancelled: Task[] = []

function wakeCancelled(task: Task): void {
  if(cancelled.push(task) === 1)
    soon.then(wakeTheRest)
  if(cancelled.length <= WAKES_AT_ONCE)
    wake(task)
}

async function wakeTheRest(): Promise<void> {
  for(let index = WAKES_AT_ONCE; index < cancelled.length; index++) {
    if(index % WAKES_AT_ONCE === 0)
      await nextChance()
    wake(cancelled[index])
  }
  cancelled.length = 0
}

export function cancelTask(task: Task, cause: Thrown): void {
  // An abort listener may have ended it.
  if(!task.call || task.cancellation)
    return
  task.cancellation = cause
  // A journal keeps the work of a call that is cancelled, but not of a branch that is out of time.
  core.cancel(task.id, +!!(task.call.journal && task.call.cancellation))
  wakeCancelled(task)
  if(task.led)
    cancelPool(task.led, cause)
  leaveMicroBatch(task, cause)
  abort(outermostScope(task), cause)
}

export function cancelPool(pool: Pool, cause: Thrown): void {
  pool.cancellation ??= cause
  pool.workers.forEach(worker => cancelTask(worker, cause))
  if(pool.leader)
    core.halt(pool.leader.id)
}

/** A call that no member wants any more is cancelled. */
export function leaveMicroBatch(task: Task, cause: Thrown): void {
  const {microBatch} = task
  task.microBatch = undefined
  if(microBatch?.members.delete(task) && microBatch.members.size === 0)
    cancelTask(microBatch.task, cause)
}

/** The scope that the task's item or branch began with. */
function outermostScope({scope, pool}: Task): Scope {
  while(scope.outer && scope.outer !== pool?.parent?.scope)
    scope = scope.outer
  return scope
}
