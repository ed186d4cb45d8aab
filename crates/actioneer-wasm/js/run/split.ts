// A SPLIT: the splitter's array becomes a pool, whose leader the task waits for.

import {core} from "../bridge/wasm.js"
import {wrongType} from "../errors/validate.js"
import {Bits, Outcome} from "../generated/protocol.js"
import {nameText} from "../values/values.js"
import {awaitsSetup, callBack} from "./calls.js"
import {awaits, close, startSoon} from "./drive.js"
import {withHooksOf} from "./frame.js"
import {programOf} from "./programs.js"
import {Task, indexOf, stepOf} from "./task.js"

export function acceptBranches(task: Task, items: unknown): Outcome {
  const {name, nested: branch} = stepOf(task)
  if(!Array.isArray(items))
    throw wrongType(`the result of the splitter of '${nameText(name)}'`, "an array", items)
  if(branch && awaitsSetup(task, branch, items))
    return Outcome.Pending
  const hooks = branch ? withHooksOf(branch, task.frame.hooks) : task.frame.hooks
  task.led = {
    home: {...task.frame, hooks},
    index: indexOf(task),
    parent: task,
    branch,
    batch: undefined,
    stages: hooks.map(layer => layer.target),
    items,
    slots: [...items],
    count: items.length,
    workers: new Set(),
    leader: undefined,
    cancellation: undefined
  }
  return Outcome.Done
}

export function fork(task: Task): Outcome {
  const pool = task.led!
  awaits(task, new Promise(resolve => {
    const leader = pool.leader = new Task(task.call, pool.home, task.scope, undefined, ended => {
      task.failure = ended.failure ?? task.failure
      inheritUndos(task)
      pool.leader = undefined
      resolve(undefined)
      return close(ended)
    })
    leader.led = pool
    leader.item = task.item
    leader.watch = task.watch
    leader.mayBeInterrupted = task.mayBeInterrupted || (task.request & Bits.NeedsPoll) !== 0
    if(pool.branch)
      core.supply(task.id, programOf(pool.branch))
    core.start_split(leader.id, task.id, pool.count)
    startSoon(leader)
  }))
  return Outcome.Pending
}

/** Puts the work that the branches left to undo in its order. */
function inheritUndos(task: Task): void {
  if(task.undos?.length) {
    task.undos.sort((a, b) => a.order - b.order)
    core.inherit_undos(task.id)
  }
}

export function rejoin(task: Task): Outcome {
  const settled = task.led!.slots
  task.led = undefined
  return callBack(task, stepOf(task).rejoiner!, task.context, settled)
}
