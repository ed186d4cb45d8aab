import {stopAllTimers} from "../bridge/clock.js"
import {rest} from "../bridge/event-loop.js"
import {unload} from "../bridge/wasm.js"
import {Sass} from "../errors/errors.js"
import {messageOf} from "../values/values.js"
import {forsake} from "./drive.js"
import {forgetLimiters} from "./limiters.js"
import {forgetPrograms} from "./programs.js"
import {tasks} from "./task.js"

/** After a trap, such as running out of memory: fails the runs under way, and leaves later ones a fresh engine. */
export function recover(cause: unknown): void {
  const error = new Sass(`Actioneer's engine stopped: ${messageOf(cause)}`, {cause, code: "ENGINE"})
  const live = tasks.drain()
  const calls = new Set(live.map(task => task.call))
  live.forEach(forsake)
  stopAllTimers()
  forgetPrograms()
  forgetLimiters()
  rest()
  unload()
  calls.forEach(call => call.end({error}))
}
