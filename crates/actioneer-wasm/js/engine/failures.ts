// Errors stay in JavaScript. The engine holds a slot for each, and gives it back when it is done.

import {Table} from "./table.js"

/** A value if it is 0 or more, {@link PENDING}, or else `PENDING` minus the slot of a failure. */
export type Answer = number

export const PENDING: Answer = -1

export interface Failure {
  /** What the run reports. */
  error: unknown
  /** What user code threw, which a retry policy is asked about. */
  thrown: unknown
  /** The depth from which it cuts work short: a timeout's activity, or 0 for a cancel. */
  cutsFrom: number
}

export const failures = new Table<Failure>()

export const keep = (error: unknown, thrown = error, cutsFrom = Infinity): number => failures.add({error, thrown, cutsFrom})

export const errorIn = (slot: number): unknown => failures.get(slot).error

export const release = (slot: number): void => failures.remove(slot)
