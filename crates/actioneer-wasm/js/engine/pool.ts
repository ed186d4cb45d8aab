// The items of a batch, or the branches of a SPLIT, and their results.

import type {Settled} from "../values/types.js"
import type {Definition} from "../definition/definition.js"
import {isObject, soon} from "../values/values.js"
import {errorIn, keep} from "./failures.js"
import type {Frame} from "./frame.js"
import {Lane, current} from "./lane.js"

export interface Pool {
  /** The frame that each item starts in, and the SPLIT's index there, if it is one. */
  readonly home: Frame
  readonly index: number
  /** The builder that each branch runs. */
  readonly branch: Definition | undefined
  /** What setup and cleanup are given. */
  readonly items: readonly unknown[]
  /** By index, each item until it has run, and then its result. */
  readonly slots: Record<number, any>
  /** Told of each item that started and was rejected. */
  readonly onRejected: ((reason: unknown) => void) | undefined
}

export function spawn(): number {
  const pool = current.led!
  const worker = new Lane(current.job, pool.home, pool)
  worker.pollAfter(soon)
  return worker.id
}

export function begin(index: number): void {
  const lane = current
  lane.frame = lane.pool!.home
  lane.context = lane.pool!.slots[index]
}

/** Records an item's result. Gives the slot of a new failure if its final value is an `Error`, else 0. */
export function finish(index: number, failure: number): number {
  const lane = current
  const pool = lane.pool!
  const value = lane.context
  lane.context = undefined
  if(failure === 0 && !isError(value)) {
    pool.slots[index] = {status: "fulfilled", value} satisfies Settled
    return 0
  }
  const reason = failure === 0 ? value : errorIn(failure)
  pool.slots[index] = rejected(reason)
  pool.onRejected?.(reason)
  return failure === 0 ? keep(reason) : 0
}

export function skip(index: number, failure: number): void {
  current.led!.slots[index] = rejected(errorIn(failure))
}

const rejected = (reason: unknown): Settled => ({status: "rejected", reason})

function isError(value: unknown): boolean {
  try {
    return isObject(value) && value instanceof Error
  } catch {
    // A proxy may refuse to give its prototype.
    return false
  }
}
