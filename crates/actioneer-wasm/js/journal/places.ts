// Between the frames that a task is in and the place that a journal saves.

import type {Frame} from "../run/frame.js"
import type {Toolkit} from "../run/journal.js"
import type {ActivityName} from "../values/types.js"
import type {Place} from "./book.js"

/** The place of the activity at `index` in `frame`. Added steps are entered from no activity, and follow the pipeline's own. */
export function placeOf({entry}: Frame, index: number, iteration: number): number[] {
  if(entry && entry.index < 0)
    return [entry.from.steps.length + index, iteration]
  const place = entry ? placeOf(entry.from, entry.index, entry.iteration) : []
  place.push(index, iteration)
  return place
}

export const outermostOf = (frame: Frame): Frame => frame.entry ? outermostOf(frame.entry.from) : frame

/** How many pipelines lie around `frame`. */
export const depthOf = ({entry}: Frame): number => entry ? depthOf(entry.from) + 1 : 0

/** The frame that holds the last activity of `place`, as if a task had entered it with `scope`. */
export function frameAt(place: Place, frame: Frame, {newFrame}: Toolkit, scope: NonNullable<Frame["entry"]>["scope"]): Frame {
  for(let at = 0; at + 2 < place.length; at += 2) {
    const [index, iteration] = [place[at]!, place[at + 1]!]
    frame = newFrame(frame.steps[index]!.nested!, {from: frame, index, iteration, input: undefined, outerScope: scope, scope})
  }
  return frame
}

/** The names down to the activity at `index`, which is negative outside all. */
export function pathAt({entry, steps}: Frame, index: number): ActivityName[] {
  return [...entry ? pathAt(entry.from, entry.index) : [], ...index < 0 ? [] : [steps[index]!.name]]
}
