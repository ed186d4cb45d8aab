// Stands in for `event-loop.ts` on Cloudflare Workers. There the clock is frozen while code runs, a
// message arrives as a microtask, and one request must never wait on another's timer.

import {soon} from "../values/values.js"

const STRIDE = 32
const STRIDES_IN_A_SLICE = 1024

/** Set for one round of microtasks, which all belong to the HTTP request that is running. */
export let overdue: Promise<void> | undefined

let strides = 0

/** The requests that may be served before the next call, or 0 if the task must wait for its {@link nextChance}. */
export function checkClock(): number {
  if(overdue)
    return 0
  if(++strides < STRIDES_IN_A_SLICE)
    return STRIDE
  strides = 0
  overdue = new Promise(resolve => setTimeout(resolve))
  soon.then(() => { overdue = undefined })
  return 0
}

/** What a task waits for when it must yield. */
export const nextChance = (): Promise<void> => overdue ?? soon

/** Starts afresh, as no task is left. */
export function rest(): void {
  strides = 0
}
