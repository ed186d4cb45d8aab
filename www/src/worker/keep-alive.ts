const schedule = setTimeout.bind(globalThis)
const POLL_MS = 10

/**
 * Tells when a program has ended. As in Node, that is not at its last line: a batch that it did
 * not await, or a timer, keeps it going.
 */
export class KeepAlive {
  readonly #timers = new Set<unknown>()

  /** Wraps the worker's timer functions, to know which timers are pending. */
  constructor() {
    const timers = this.#timers
    const {setTimeout, setInterval, clearTimeout} = globalThis
    const track = (start: typeof setTimeout, once: boolean) =>
      (callback: (...args: unknown[]) => void, ms?: number, ...args: unknown[]) => {
        const id = start(() => {
          if(once) timers.delete(id)
          callback(...args)
        }, ms)
        timers.add(id)
        return id
      }
    const clear = (id?: number) => {
      timers.delete(id)
      clearTimeout(id)
    }
    Object.assign(globalThis, {
      setTimeout: track(setTimeout, true),
      setInterval: track(setInterval, false),
      clearTimeout: clear,
      clearInterval: clear,
    })
  }

  /** Resolves once no batch is running and, unless the run was stopped, no timer is pending. */
  async idle(run: {readonly busy: boolean, readonly stopped: boolean}): Promise<void> {
    do {
      await new Promise(resolve => schedule(resolve, POLL_MS))
    } while(run.busy || (this.#timers.size > 0 && !run.stopped))
  }
}
