import assert from "node:assert/strict"
import {flush, watch} from "./helpers.js"

const LONGEST_HOST_DELAY = 2 ** 31 - 1

/** Replaces `setTimeout`, `clearTimeout`, `Date.now` and `performance.now` until the test `t` ends. */
export function fakeClock(t) {
  const real = {setTimeout, clearTimeout}
  const origin = Math.ceil(performance.now())
  const timers = new Set()
  let now = 0

  globalThis.setTimeout = (callback, delay = 0, ...args) => {
    // Like a real host, fire almost at once when the delay does not fit in 32 bits.
    const wait = delay >= 0 && delay <= LONGEST_HOST_DELAY ? delay : 1
    const timer = {at: now + wait, fire: () => callback(...args)}
    timers.add(timer)
    return timer
  }
  globalThis.clearTimeout = timer => timers.delete(timer) || real.clearTimeout.call(globalThis, timer)
  performance.now = () => origin + now
  const today = Date.now()
  t.mock.method(Date, "now", () => today + now)

  t.after(() => {
    Object.assign(globalThis, real)
    delete performance.now
  })

  async function fireNext(limit) {
    const [next] = [...timers].sort((a, b) => a.at - b.at)
    if(!next || next.at > limit)
      return false
    timers.delete(next)
    now = Math.max(now, next.at)
    next.fire()
    await flush()
    return true
  }

  return {
    /** Milliseconds since the clock was installed. */
    get now() { return now },

    /** How many host timers are armed. */
    get timers() { return timers.size },

    sleep: ms => new Promise(resolve => setTimeout(resolve, ms)),

    /** Moves time on without firing timers, as blocking code does. */
    block(ms) { now += ms },

    /** Moves time on, firing each timer at its own moment. */
    async advance(ms) {
      const target = now + ms
      await flush()
      while(await fireNext(target))
        continue
      now = target
    },

    /** Moves time on until `promise` settles, and gives its outcome. */
    async finish(promise) {
      const view = watch(promise)
      await flush()
      while(view.status === "pending")
        assert.ok(await fireNext(Infinity), "the promise is pending, and no timer is left to wake it")
      return promise
    }
  }
}
