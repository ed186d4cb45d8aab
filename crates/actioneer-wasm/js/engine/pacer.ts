// Lets the event loop turn during long runs.
//
// Nothing tells a microtask when the loop last turned. So after half a slice a message is posted,
// and only if that has not arrived after the other half do the lanes stop and wait for it.

import {soon} from "../values/values.js"

const HALF_SLICE_MS = 5
/** Reading the clock costs more than a quick step, so up to this many steps go between readings. */
const LONGEST_STRIDE = 16
const QUICK_MS = 1
/** Some hosts freeze the clock while code runs, so this many readings count as half a slice too. */
const MOST_READINGS = 8192

/** Set while the event loop is overdue, and resolved when it has turned. */
export let nextTurn: Promise<void> | undefined

let releaseLanes: (() => void) | undefined
let recallMessage: (() => void) | undefined
let stride = 1
let readings = 0
let lastReading = 0
let halfStarted = 0

/** The operations that may run before the next call, or 0 if the lane must wait for its {@link ownTurn}. */
export function pace(): number {
  if(nextTurn)
    return 0
  // Precise enough, and unlike `performance.now()` it has Node load nothing at start-up.
  const time = Date.now()
  stride = time - lastReading <= QUICK_MS ? Math.min(stride * 2, LONGEST_STRIDE) : 1
  lastReading = time
  if(readings++ === 0)
    halfStarted = time
  if(time - halfStarted < HALF_SLICE_MS && readings < MOST_READINGS)
    return stride

  if(recallMessage) {
    nextTurn = new Promise(resolve => { releaseLanes = resolve })
    return 0
  }
  recallMessage = post(rest)
  readings = 1
  halfStarted = time
  return stride
}

let queue: (() => void)[] = []
let served = 0

/** What a lane waits for when it must give way. Lanes go on in order, and only while the slice lasts. */
export const ownTurn = (): Promise<void> => nextTurn ? new Promise(resolve => queue.push(resolve) === 1 && serve()) : soon

/** Waking them all would have most queue again, at a cost that grows with the square of their number. */
function serve(): void {
  if(!nextTurn)
    queue[served++]!()
  if(served * 2 >= queue.length) {
    queue = queue.slice(served)
    served = 0
  }
  if(queue.length > 0)
    (nextTurn ?? soon).then(serve)
}

/** Starts afresh: the loop has turned, or no run is left. */
export function rest(): void {
  readings = 0
  if(recallMessage) {
    recallMessage()
    releaseLanes?.()
    nextTurn = releaseLanes = recallMessage = undefined
  }
}

/** Calls `arrive` in a later task. A message is neither clamped like a timer nor held by fake timers. */
function post(arrive: () => void): () => void {
  if(typeof MessageChannel !== "function") {
    const timer = setTimeout(arrive)
    return () => clearTimeout(timer)
  }
  const {port1, port2} = new MessageChannel()
  // For `onmessage`, Node would load its whole HTTP client just to make the event.
  if("on" in port1)
    (port1 as {on: Function}).on("message", arrive)
  else
    port1.onmessage = arrive
  port2.postMessage(0)
  return () => {
    port1.close()
    port2.close()
  }
}
