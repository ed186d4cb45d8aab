// Keeps a runner set up for a worker's life, as an empty batch that stays in its last setup.
// The engine never interrupts a setup, so not even `emit("abort")` brings cleanup forward.

import type {Piper} from "../api/piper.js"

/** Ends the batch, which runs the runner's cleanup. */
export type CleanUp = () => Promise<unknown>

export function setUp(runner: Piper): Promise<CleanUp> {
  return new Promise((resolve, reject) => {
    const ownItems: unknown[] = []
    const hold = (release: () => void) => resolve(() => {
      release()
      return batch
    })
    const batch = runner.addSetup(items => items === ownItems && new Promise<void>(hold)).pipe(ownItems)
    batch.catch(reject)
  })
}
