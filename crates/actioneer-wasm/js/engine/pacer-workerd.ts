// Stands in for `pacer.ts` on Cloudflare Workers. There the clock is frozen while code runs, a
// message arrives as a microtask, and one request must never wait on another's timer.

import {soon} from "../values/values.js"

const STRIDE = 16
const STRIDES_IN_A_SLICE = 1024

/** Set for one round of microtasks, which all belong to the request that is running. */
export let nextTurn: Promise<void> | undefined

let strides = 0

/** The operations that may run before the next call, or 0 if the lane must wait for its {@link ownTurn}. */
export function pace(): number {
  if(nextTurn)
    return 0
  if(++strides < STRIDES_IN_A_SLICE)
    return STRIDE
  strides = 0
  nextTurn = new Promise(resolve => setTimeout(resolve))
  soon.then(() => { nextTurn = undefined })
  return 0
}

/** What a lane waits for when it must give way. */
export const ownTurn = (): Promise<void> => nextTurn ?? soon

/** Starts afresh, as no run is left. */
export function rest(): void {
  strides = 0
}
