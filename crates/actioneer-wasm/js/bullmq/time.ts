// Waiting and repeating.

import {setImmediate} from "node:timers/promises"

/** The ms that starting, cancelling and closing wait for Redis. */
export const PATIENCE = 5000
/** Patience runs out in steps of this many ms, so that time in which the process was busy hardly counts. */
const STEP = 100
/** The ms before a command that failed is tried again. */
export const RETRY_DELAY = 500

export const sleep = (ms: number): Promise<void> => new Promise(resolve => setTimeout(resolve, ms))

/** Waits for `work`, which needs Redis, and gives false if that takes too long. */
export function inTime(work: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve, reject) => {
    let waited = 0
    const timer = setInterval(() => {
      if((waited += STEP) >= PATIENCE) {
        clearInterval(timer)
        resolve(false)
      }
    }, STEP)
    work.then(() => resolve(true), reject).finally(() => clearInterval(timer))
  })
}

/** Runs `task` again and again, with `pause()` ms before each time. Gives a function that stops it. */
export function repeat(pause: () => number, task: () => Promise<unknown>, onError: (error: unknown) => void): () => void {
  let timer: NodeJS.Timeout | undefined = setTimeout(again, pause())
  async function again(): Promise<void> {
    await task().catch(onError)
    timer &&= setTimeout(again, pause())
  }
  return () => {
    clearTimeout(timer)
    timer = undefined
  }
}

/**
 * Keeps the runs of `work`, which must not fail, from overlapping. Calls that come together share a run,
 * and each waits for a run that began after it.
 */
export function oneAtATime(work: () => Promise<void>): () => Promise<void> {
  let latest = Promise.resolve()
  let next: Promise<void> | undefined
  return () => next ??= latest = latest.then(() => setImmediate()).then(() => {
    next = undefined
    return work()
  })
}
