// `setTimeout` and `setInterval`. The native side keeps the time, and calls `fire`.
bridge => {
  const MAX_DELAY = 2 ** 31 - 1
  const pending = new Map()

  // No timer keeps the program alive, so Node's `ref` and `unref` have nothing to do.
  class Timeout {
    ref() { return this }
    unref() { return this }
  }

  function arm(timer) {
    timer.id = bridge.setTimer(timer.delay)
    if(timer.id !== undefined)
      pending.set(timer.id, timer)
    return timer
  }

  const starter = repeats => (callback, delay, ...values) => {
    if(typeof callback !== "function")
      throw new TypeError("A timer's callback must be a function")
    delay = delay >= 1 && delay <= MAX_DELAY ? Math.trunc(delay) : 1
    return arm(Object.assign(new Timeout(), {run: () => callback(...values), delay, repeats}))
  }

  function clear(timer) {
    if(timer instanceof Timeout && pending.delete(timer.id))
      bridge.clearTimer(timer.id)
  }

  bridge.fire = id => {
    const timer = pending.get(id)
    pending.delete(id)
    if(timer.repeats)
      arm(timer)
    timer.run()
  }

  Object.assign(globalThis, {setTimeout: starter(false), setInterval: starter(true), clearTimeout: clear, clearInterval: clear})
}
