// What the engine imports, under the names in `src/js.rs`.

import {hasFired, now, startTimer, stopTimer} from "./clock.js"
import {read, write} from "./text.js"

export const importsFor = (wake: (task: number) => void): WebAssembly.ModuleImports => ({
  wake,
  now,
  random: () => Math.random(),
  start_timer: (task: number, ms: number) => startTimer(ms, () => wake(task)),
  has_fired: hasFired,
  stop_timer: stopTimer,
  read,
  write
})
