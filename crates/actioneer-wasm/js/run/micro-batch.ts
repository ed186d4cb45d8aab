// The `batch` option: members wait for one call, which a task of its own makes.

import {core} from "../bridge/wasm.js"
import {misuse, wrongType} from "../errors/validate.js"
import {Outcome} from "../generated/protocol.js"
import {nameText} from "../values/values.js"
import {keyFrom, keyOf} from "./attempt.js"
import {keep} from "./calls.js"
import {awaits, close, startSoon} from "./drive.js"
import {addFailure} from "./faults.js"
import {withOperation} from "./frame.js"
import {numberOf} from "./programs.js"
import {newScope, rootOf} from "./scope.js"
import {Task, indexOf, stepOf, tasks, type Failure, type MicroBatch} from "./task.js"

export function gather(task: Task): Outcome {
  const open = task.call.microBatches ??= new Map()
  const number = core.gather(task.id, numberOf(stepOf(task)), tasks.nextId)
  if(!open.has(number))
    open.set(number, newMicroBatch(task, () => open.delete(number)))
  const microBatch = task.microBatch = open.get(number)!
  microBatch.members.add(task)
  awaits(task, microBatch.ended)
  return Outcome.Pending
}

function newMicroBatch(first: Task, onEnd: () => void): MicroBatch {
  const {frame, call, item, watch} = first
  const index = indexOf(first)
  const {name, op} = stepOf(first)
  const members = new Set<Task>()
  const results = new Map<Task, unknown>()
  const keys: (() => string)[] = []
  const callScope = newScope(undefined, keyOfAll.bind(undefined, keys))

  async function callOperation(_: unknown, attempt: object): Promise<void> {
    const callers = [...members].sort((a, b) => core.rank(a.id) - core.rank(b.id))
    callScope.sharers = new Set()
    for(const {id, scope, frame: own} of callers) {
      keys.push(keyOf.bind(undefined, scope, own, index, core.iteration(id)))
      callScope.sharers.add(rootOf(scope))
    }
    Object.assign(attempt, {attempt: callers.reduce((most, {id}) => Math.max(most, core.attempt(id)), 1)})
    const given = await op!.call(frame.self, callers.map(member => member.context), attempt)
    if(given === undefined)
      return
    const what = `the result of '${nameText(name)}', which has the option 'batch'`
    if(!Array.isArray(given))
      throw wrongType(what, "an array", given)
    if(given.length !== callers.length)
      throw misuse(`Wrong length for ${what}: expected ${callers.length}, got ${given.length}.`)
    callers.forEach((member, position) => results.set(member, given[position]))
  }

  let end: (ending: Failure | Map<Task, unknown>) => void
  const task = new Task(call, withOperation(frame, index, callOperation), callScope, undefined, ended => {
    onEnd()
    end(ended.failure ?? results)
    return close(ended)
  })
  Object.assign(task, {item, watch, mayBeInterrupted: true})
  startSoon(task)
  return {task, members, ended: new Promise(resolve => { end = resolve })}
}

/** The same members make the same key. */
const keyOfAll = (keys: (() => string)[]): string => keyFrom(keys.map(key => key()).join(), [])

export function acceptGathered(task: Task, ending: Failure | Map<Task, unknown>): Outcome {
  task.microBatch = undefined
  if(!(ending instanceof Map))
    return addFailure(task, ending.error, ending.thrown, ending.outcome)
  const result = ending.get(task)
  if(result instanceof Error)
    throw result
  return keep(task, result)
}
