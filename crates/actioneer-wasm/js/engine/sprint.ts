// Makes the calls of a sprint. The engine names each one, but is not polled between them.

import {operateOn} from "./calls.js"
import {PENDING, type Answer} from "./failures.js"
import {hookOn} from "./hook-calls.js"
import {current, type Lane} from "./lane.js"
import {core} from "./wasm.js"

/** A call is its activity's index times 4, plus this for the operation, 0 for `before$` or 1 for `after$`. */
const OPERATION = 2

const NO_CALL = -1

export function beginSprint(depth: number, hooks: number, firstCall: number): Answer {
  const lane = current
  lane.sprintDepth = depth
  lane.hookId = hooks
  const answer = sprint(lane, firstCall)
  lane.isSprinting = answer === PENDING
  return answer
}

/** The call after one that succeeded. A listener must hear activities from the engine, so it ends the sprint. */
export const nextCall = (lane: Lane): number => lane.job.hub.isWatched ? NO_CALL : core.next_call(lane.id)

/** Makes calls from `call` on. Gives {@link PENDING}, or else the answer to resume the task with. */
export function sprint(lane: Lane, call: number): Answer {
  for(; call !== NO_CALL; call = nextCall(lane)) {
    const stage = call & 3
    const answer = stage === OPERATION
      ? operateOn(lane, lane.sprintDepth, call >> 2, 1)
      : hookOn(lane, lane.hookId, lane.sprintDepth, call >> 2, stage)
    if(answer === PENDING && stage !== OPERATION)
      lane.remindSoon()
    if(answer !== 0)
      return answer
  }
  return 0
}
