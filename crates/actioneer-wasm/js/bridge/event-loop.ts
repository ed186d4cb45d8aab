// Yields to the event loop during long runs.
//
// Nothing tells a microtask when the loop last ran. So after half a slice a message is posted, and
// only if that has not arrived after the other half do the tasks stop and wait for it.

import {noop, soon} from "../values/values.js"
import {startRealTimer} from "./clock.js"

const HALF_SLICE_MS = 5
/** Reading the clock costs more than a quick step, so up to this many requests go between readings. */
const LONGEST_STRIDE = 32
const QUICK_MS = 0.2
/** The stride grows by one for this many quick readings in a row: slowly, as quick and slow steps often come in waves. */
const READINGS_TO_GROW = 16
/** Some hosts, and fake timers, freeze the clock while code runs, so this many readings count as half a slice too. */
const MOST_READINGS = 4096

/** Set while the event loop is overdue, and resolved when it has run. */
export let overdue: Promise<void> | undefined

let releaseTasks: (() => void) | undefined
let recallMessage: (() => void) | undefined
let quickReadings = 0
let readings = 0
let lastReading = 0
let halfStarted = 0

/** The requests that may be served before the next call, or 0 if the task must wait for its {@link nextChance}. */
export function checkClock(): number {
  if(overdue)
    return 0
  const time = performance.now()
  quickReadings = time - lastReading <= QUICK_MS ? quickReadings + 1 : 0
  const stride = Math.min(2 + quickReadings / READINGS_TO_GROW, LONGEST_STRIDE) | 0
  lastReading = time
  if(readings++ === 0)
    halfStarted = time
  // A fake clock may also go back. Jest's and Vitest's has a `clock`, and its leaps take no real time.
  if((Math.abs(time - halfStarted) < HALF_SLICE_MS || "clock" in performance) && readings < MOST_READINGS)
    return stride

  if(recallMessage) {
    overdue = new Promise(resolve => { releaseTasks = resolve })
    return 0
  }
  recallMessage = post(rest)
  readings = 1
  halfStarted = time
  return stride
}

let queue: (() => void)[] = []
let served = 0

/** What a task waits for when it must yield. Tasks go on in order, and only while the slice lasts. */
export const nextChance = (): Promise<void> => new Promise(resolve => queue.push(resolve) === 1 && serve())

/** Waking them all would have most queue again, at a cost that grows with the square of their number. */
function serve(): void {
  if(!overdue)
    queue[served++]!()
  if(served * 2 >= queue.length) {
    queue = queue.slice(served)
    served = 0
  }
  if(queue.length > 0)
    (overdue ?? soon).then(serve)
}

/** Starts afresh: the loop has run, or no task is left. */
export function rest(): void {
  readings = 0
  if(recallMessage) {
    recallMessage()
    releaseTasks?.()
    overdue = releaseTasks = recallMessage = undefined
  }
}

/** Calls `arrive` in a later task of the event loop. A message is neither clamped like a timer nor held by fake timers. */
function post(arrive: () => void): () => void {
  if(typeof MessageChannel !== "function") {
    // The timer may have been faked before this module loaded, but compiling an empty module cannot be.
    WebAssembly.compile(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0)).then(() => arrive(), noop)
    const stop = startRealTimer(0, arrive)
    return () => {
      arrive = noop
      stop()
    }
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
