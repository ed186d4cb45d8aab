// A host timer costs more than a whole step, and most hooks and attempts settle within a few
// microtasks. So the engine takes a timer only when a lane is polled again while it still waits.

import {soon} from "../values/values.js"
import type {Lane} from "./lane.js"

const SWEEPS = 3

const listed: (Lane | undefined)[] = []
let count = 0

/** Wakes the lane after a few microtasks, unless it has been polled by then. */
export function remind(lane: Lane): void {
  lane.sweepsLeft = SWEEPS
  if(lane.isListed)
    return
  lane.isListed = true
  if(count === 0)
    soon.then(sweep)
  listed[count++] = lane
}

function sweep(): void {
  let kept = 0
  for(let index = 0; index < count; index++) {
    const lane = listed[index]!
    listed[index] = undefined
    if(--lane.sweepsLeft === 0)
      lane.wake()
    lane.isListed = lane.sweepsLeft > 0
    if(lane.isListed)
      listed[kept++] = lane
  }
  count = kept
  if(kept > 0)
    soon.then(sweep)
}
