// The engine's timers, on the host's.

import {current, type Lane} from "./lane.js"
import {Table} from "./table.js"

/** A longer delay overflows in hosts, and fires at once. */
const LONGEST_HOST_DELAY = 2 ** 31 - 1

interface Timer {
  handle?: ReturnType<typeof setTimeout>
  hasFired: boolean
}

const timers = new Table<Timer>()

function arm(timer: Timer, lane: Lane, ms: number): Timer {
  timer.handle = setTimeout(() => {
    timer.hasFired = ms <= LONGEST_HOST_DELAY
    if(timer.hasFired)
      lane.wake()
    else
      arm(timer, lane, ms - LONGEST_HOST_DELAY)
  }, Math.min(ms, LONGEST_HOST_DELAY))
  return timer
}

export const startTimer = (ms: number): number => timers.add(arm({hasFired: false}, current, Math.ceil(ms)))

export const hasFired = (id: number): boolean => timers.get(id).hasFired

export function stopTimer(id: number): void {
  clearTimeout(timers.get(id).handle)
  timers.remove(id)
}

export const stopAllTimers = (): void => timers.drain().forEach(timer => clearTimeout(timer.handle))
