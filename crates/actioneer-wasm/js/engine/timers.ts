// The engine's timers. Most guard a hook or an attempt that settles within a few microtasks, so a
// timer gets one of the host's only once it has outlived those.

import {soon} from "../model/values.js"
import {current, type Lane} from "./lane.js"
import {Table} from "./table.js"

const SWEEPS_BEFORE_ARMING = 3
/** A longer delay overflows in hosts, and fires at once. */
const LONGEST_HOST_DELAY = 2 ** 31 - 1

interface Timer {
  /** Undefined once the timer is stopped. */
  lane: Lane | undefined
  msLeft: number
  sweepsLeft: number
  handle: ReturnType<typeof setTimeout> | undefined
  hasFired: boolean
}

const timers = new Table<Timer>()
const young: (Timer | undefined)[] = []
let youngCount = 0

export function startTimer(ms: number): number {
  const timer = {lane: current, msLeft: Math.ceil(ms), sweepsLeft: SWEEPS_BEFORE_ARMING, handle: undefined, hasFired: false}
  if(youngCount === 0)
    soon.then(sweep)
  young[youngCount++] = timer
  return timers.add(timer)
}

export const hasFired = (id: number): boolean => timers.get(id).hasFired

export function stopTimer(id: number): void {
  stop(timers.get(id))
  timers.remove(id)
}

export const stopAllTimers = (): void => timers.drain().forEach(stop)

function stop(timer: Timer): void {
  timer.lane = undefined
  if(timer.handle !== undefined)
    clearTimeout(timer.handle)
}

function sweep(): void {
  let kept = 0
  for(let index = 0; index < youngCount; index++) {
    const timer = young[index]!
    young[index] = undefined
    if(timer.lane && --timer.sweepsLeft > 0)
      young[kept++] = timer
    else if(timer.lane)
      arm(timer)
  }
  youngCount = kept
  if(kept > 0)
    soon.then(sweep)
}

function arm(timer: Timer): void {
  const delay = Math.min(timer.msLeft, LONGEST_HOST_DELAY)
  timer.msLeft -= delay
  timer.handle = setTimeout(() => {
    if(timer.msLeft > 0)
      return arm(timer)
    timer.hasFired = true
    timer.lane?.wake()
  }, delay)
}
