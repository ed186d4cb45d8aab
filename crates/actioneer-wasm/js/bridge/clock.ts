// The engine's time and timers, on the host's. Both are looked up at each use, so fake ones work.

import {Table} from "./table.js"

/** A longer delay overflows in hosts, and fires at once. */
const LONGEST_HOST_DELAY = 2 ** 31 - 1

interface Timer {
  handle?: ReturnType<typeof setTimeout>
  hasFired: boolean
  /** When it is due, if the clock is mocked. */
  due: number
}

const timers = new Table<Timer>()
let offset = 0
let latest = 0
let wasMocked = false

/** The ms since some fixed moment. It never goes back, even as fake clocks come and go. */
export function now(): number {
  // The mock timers of node:test move `Date` and leave `performance` alone, as Sinon's and Vitest's may.
  // Where those fake both, only `Date` leaps when the system time is set.
  const isMocked = "isMock" in Date || ("isFake" in Date && "clock" in setTimeout && !("clock" in performance))
  const reading = isMocked ? Date.now() : performance.now()
  if(isMocked !== wasMocked || reading + offset < latest)
    offset = Math.ceil(latest - reading)
  wasMocked = isMocked
  return latest = reading + offset
}

function arm(timer: Timer, ms: number, onFired: () => void): Timer {
  timer.handle = setTimeout(() => {
    timer.hasFired = ms <= LONGEST_HOST_DELAY
    if(timer.hasFired)
      onFired()
    else
      arm(timer, ms - LONGEST_HOST_DELAY, onFired)
  }, Math.min(ms, LONGEST_HOST_DELAY))
  return timer
}

export const startTimer = (ms: number, onFired: () => void): number => timers.add(arm({hasFired: false, due: wasMocked ? latest + ms : 0}, Math.ceil(ms), onFired))

export function hasFired(id: number): boolean {
  const timer = timers.get(id)
  // `Date` may be mocked alone, and then only real timers show that time passes.
  if(timer.hasFired && wasMocked)
    offset += Math.max(0, timer.due - now())
  return timer.hasFired
}

export function stopTimer(id: number): void {
  clearTimeout(timers.get(id).handle)
  timers.remove(id)
}

export const stopAllTimers = (): void => timers.drain().forEach(timer => clearTimeout(timer.handle))

const {setTimeout: setRealTimeout, clearTimeout: clearRealTimeout} = globalThis

/** A timer for the package's own housekeeping, which fake timers must not hold. Gives a function that stops it. */
export function startRealTimer(ms: number, onFired: () => void): () => void {
  const handle = setRealTimeout(onFired, Math.min(ms, LONGEST_HOST_DELAY))
  return () => clearRealTimeout(handle)
}
