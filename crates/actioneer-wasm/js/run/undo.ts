// Keeping work that may have to be taken back, and taking it back in a task of its own.

import {core} from "../bridge/wasm.js"
import {Fault, Outcome} from "../generated/protocol.js"
import {isThenable, noop} from "../values/values.js"
import {keyOf} from "./attempt.js"
import {awaits, close, startSoon} from "./drive.js"
import {addFailure} from "./faults.js"
import {withOperation} from "./frame.js"
import {programOf} from "./programs.js"
import {newScope} from "./scope.js"
import {Task, indexOf, type Failure} from "./task.js"

let latestOrder = 0

export function remember(task: Task): Outcome {
  const {context, scope, frame, measures} = task
  task.undos ??= []
  task.undos.push({order: ++latestOrder, context, scope, frame, index: indexOf(task), iteration: core.iteration(task.id), measures})
  return Outcome.Done
}

export function undoLatest(task: Task): Outcome {
  const work = task.undos?.pop()
  if(!work)
    return Outcome.No
  if(work.lost)
    return addFailure(task, work.lost, work.lost, Outcome.Failed + Fault.Journal)
  const {context, scope, frame, index, iteration, measures} = work
  const {item, watch} = task
  let first = task.failure!
  while(first.earlier)
    first = first.earlier
  const undo = (_: unknown, attempt: object) => {
    const result = frame.steps[index]!.controls!.undo!.call(frame.self, context, Object.assign(attempt, {error: first.error}))
    return isThenable(result) ? Promise.resolve(result).then(noop) : undefined
  }
  // Its scope stands alone, as a cancel must not abort it.
  const ownScope = newScope(undefined, keyOf.bind(undefined, scope, frame, index, iteration))
  awaits(task, new Promise(resolve => {
    const undoing = new Task(task.call, withOperation(frame, index, undo), ownScope, context, ended => {
      resolve(ended.failure)
      return close(ended)
    })
    Object.assign(undoing, {item, watch, measures, isUndo: true})
    core.start_undo(undoing.id, task.id, programOf(frame.definition), index)
    startSoon(undoing)
  }))
  return Outcome.Pending
}

export const acceptUndone = (task: Task, failure: Failure | undefined): Outcome =>
  failure ? addFailure(task, failure.error, failure.thrown) : Outcome.Done
