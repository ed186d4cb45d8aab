// The engine's activity events, as the runner emits them.

import type {ActivityEndEvent, ActivityEvent} from "../values/types.js"
import {ACTIVITY_EVENTS} from "../definition/events.js"
import {errorIn} from "./failures.js"
import {frameAt, pathOf} from "./frame.js"
import {current} from "./lane.js"

export const isWatched = (): boolean => current.job.hub.isWatched

export function hear(event: number, depth: number, index: number, item: number, attempt: number, duration: number, failure: number): void {
  const {hub} = current.job
  const type = ACTIVITY_EVENTS[event]!
  if(!hub.has(type))
    return
  const path = pathOf(frameAt(current.frame, depth), index)
  const payload: ActivityEvent | ActivityEndEvent = type !== "activity:end"
    ? {path, item, attempt}
    : failure === 0
      ? {path, item, attempt, status: "fulfilled", duration}
      : {path, item, attempt, status: "rejected", duration, reason: errorIn(failure)}
  hub.emit(type, payload)
}
