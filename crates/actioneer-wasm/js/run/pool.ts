// The leader and the workers of a batch or a SPLIT. The engine says when each item may start.

import {core} from "../bridge/wasm.js"
import {Bits, Move, Outcome} from "../generated/protocol.js"
import type {Settled} from "../values/types.js"
import {isObject} from "../values/values.js"
import {close, expectWake, mustYield, startSoon, yieldThen} from "./drive.js"
import {unwatch, watch} from "./events.js"
import {addFailure, stopped} from "./faults.js"
import {endScope, newScope} from "./scope.js"
import {Task, type Pool} from "./task.js"

/** Makes the pool's moves, until it has to wait or has ended. */
export function feed(leader: Task): Outcome {
  const pool = leader.led!
  expectWake(leader)
  for(;;) {
    const move: Move = core.next_move(leader.id)
    if(move === Move.End)
      return rejectUnclaimed(leader, pool)
    if(move === Move.Hire) {
      hire(leader, pool)
      continue
    }
    if(move === Move.Pull && mustYield()) {
      yieldThen(leader, Outcome.Pending)
      return Outcome.Pending
    }
    const hasItem = move === Move.Pull ? pool.batch!.pull() : undefined
    if(hasItem === undefined)
      return Outcome.Pending
    core.offer(leader.id, +hasItem)
  }
}

function hire(leader: Task, pool: Pool): void {
  const worker = new Task(leader.call, pool.home, newScope(), undefined, finishItem)
  worker.pool = pool
  worker.item = leader.item
  worker.watch = leader.watch
  worker.mayBeInterrupted = leader.mayBeInterrupted
  pool.workers.add(worker)
  core.hire(worker.id, leader.id)
  startSoon(worker, claim)
}

function claim(worker: Task): Outcome {
  const pool = worker.pool!
  const index = core.claim(worker.id)
  if(index < 0) {
    pool.workers.delete(worker)
    return close(worker)
  }
  worker.context = pool.slots[worker.slot = index]
  worker.scope = newScope(pool.parent?.scope, pool.batch?.stemOf(index))
  if(pool.batch) {
    worker.item = index
    if(worker.events.isWatched)
      watch(worker, [])
  }
  worker.call.journal?.recall(worker)
  return Outcome.Done
}

/** Rejects an item or a branch whose final value is an `Error`. */
export function acceptItem(worker: Task): Outcome {
  const value = worker.context
  try {
    return isObject(value) && value instanceof Error ? addFailure(worker, value, value) : Outcome.Done
  } catch {
    // A proxy may refuse to give its prototype.
    return Outcome.Done
  }
}

function finishItem(worker: Task): Outcome {
  const {failure, slot, undos} = worker
  const {slots, batch, parent} = worker.pool!
  const result = slots[slot] = failure ? rejected(failure.error) : {status: "fulfilled", value: worker.context} as const
  if(batch && worker.watch)
    unwatch(worker)
  if(undos && parent)
    undos.forEach(work => (parent.undos ??= []).push(work))
  worker.failure = worker.undos = worker.led = undefined
  endScope(worker.scope)
  batch?.settled(slot, result, (worker.request & Bits.HasDetail) !== 0)
  return claim(worker)
}

function rejectUnclaimed(leader: Task, pool: Pool): Outcome {
  let reason = pool.cancellation
  for(let index = core.first_unclaimed(leader.id); index < pool.count; index++) {
    const result = pool.slots[index] = rejected((reason ??= {error: stopped(pool)}).error)
    pool.batch?.settled(index, result, false)
  }
  return Outcome.Done
}

const rejected = (reason: unknown): Settled => ({status: "rejected", reason})
