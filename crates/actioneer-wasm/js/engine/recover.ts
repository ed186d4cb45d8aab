import {Sass} from "../errors/errors.js"
import {messageOf} from "../values/values.js"
import {failures} from "./failures.js"
import {lanes} from "./lane.js"
import {forgetLimiters} from "./limiters.js"
import {rest} from "./pacer.js"
import {forgetPlans} from "./plans.js"
import {stopAllTimers} from "./timers.js"
import {unload} from "./wasm.js"

/** After a trap, such as running out of memory: fails the runs under way, and leaves later ones a fresh engine. */
export function recover(cause: unknown): void {
  const error = new Sass(`Actioneer's engine stopped: ${messageOf(cause)}`, {cause, code: "ENGINE"})
  const live = lanes.drain()
  failures.drain()
  stopAllTimers()
  forgetPlans()
  forgetLimiters()
  rest()
  unload()
  for(const lane of live) {
    lane.isClosed = true
    lane.disown()
  }
  new Set(live.map(lane => lane.job)).forEach(job => job.end({error}))
}
