// Makes the calls of a sprint. The engine names each one, but is not polled between them.

import {operateOn} from "./calls.js"
import {PENDING, type Answer} from "./failures.js"
import {hookOn} from "./hook-calls.js"
import {current, type Lane, type Role} from "./lane.js"
import {ownTurn, pace} from "./pacer.js"
import {core} from "./wasm.js"

/** A call is its activity's index times 4, plus this for the operation, 0 for `before$` or 1 for `after$`. */
const OPERATION = 2
const NO_CALL = -1

/** The wait for the event loop, which the engine takes for part of the call before it. */
const WAITING_FOR_TURN: Role = {accept: () => 0, code: "ENGINE"}

/** The calls left before the pacer is next asked. */
let fuel = 0

export function beginSprint(depth: number, hooks: number, firstCall: number): Answer {
  const lane = current
  lane.sprintDepth = depth
  lane.hookId = hooks
  const answer = makeCall(lane, firstCall) || sprint(lane)
  lane.isSprinting = answer === PENDING
  return answer
}

/** Goes on after a call that succeeded. Gives {@link PENDING}, or else the answer for the task. */
export function sprint(lane: Lane): Answer {
  for(;;) {
    if(--fuel <= 0 && (fuel = pace()) === 0)
      return waitForTurn(lane)
    // A listener must hear activities from the engine, so it ends the sprint.
    const call = lane.job.hub.isWatched ? NO_CALL : core.next_call(lane.id)
    if(call === NO_CALL)
      return 0
    const answer = makeCall(lane, call)
    if(answer !== 0)
      return answer
  }
}

function makeCall(lane: Lane, call: number): Answer {
  const stage = call & 3
  if(stage === OPERATION)
    return operateOn(lane, lane.sprintDepth, call >> 2, 1)
  const answer = hookOn(lane, lane.hookId, lane.sprintDepth, call >> 2, stage)
  if(answer === PENDING)
    lane.remindSoon()
  return answer
}

function waitForTurn(lane: Lane): Answer {
  lane.awaits(ownTurn())
  lane.role = WAITING_FOR_TURN
  return PENDING
}
