// When the engine's objects are made and freed.

export function lazy<T>(make: () => T): () => T {
  let made: {value: T} | undefined
  return () => (made ??= {value: make()}).value
}

/** Frees an object of the engine as soon as `work` is done with it. */
export function used<Held extends {free(): void}, T>(held: Held, work: (held: Held) => T): T {
  try {
    return work(held)
  } finally {
    held.free()
  }
}

const schedule = setImmediate

/** Lets the event loop turn. Only then is the engine's memory freed for themes that were collected. */
export const turn = (): Promise<void> => new Promise(resolve => schedule(resolve))
