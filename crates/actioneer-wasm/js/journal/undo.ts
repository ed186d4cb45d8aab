// Work that may have to be taken back, as records and from them.

import {Record} from "../generated/protocol.js"
import type {Frame} from "../run/frame.js"
import type {Toolkit} from "../run/journal.js"
import {newScope} from "../run/scope.js"
import type {Work} from "../run/task.js"
import {nameText, safely} from "../values/values.js"
import type {Saved, Values} from "./book.js"
import type {Entry} from "./log.js"
import {frameAt, placeOf} from "./places.js"
import type {Session} from "./session.js"
import {flawIn, itemFailure} from "./values.js"

export class UndoRecords {
  readonly #session: Session
  readonly #toolkit: Toolkit
  readonly #recorded = new WeakSet<Work>()
  /** A record's number is its work's order plus this, which puts this run's work after all that was saved. */
  readonly #base: number

  constructor(session: Session, toolkit: Toolkit) {
    this.#session = session
    this.#toolkit = toolkit
    this.#base = session.latestUndo()
  }

  numberOf(work: Work | undefined): number {
    return work ? work.order + this.#base : 0
  }

  /** The entries for the work that has none yet, which is always the latest. */
  unrecorded(undos: Work[]): Entry[] {
    let first = undos.length
    while(first > 0 && !this.#recorded.has(undos[first - 1]!))
      first--
    return undos.slice(first).map(work => {
      const {context, scope, frame, index, iteration, measures} = work
      const {name, controls} = frame.steps[index]!
      this.#recorded.add(work)
      const named: Values = {activity: nameText(name), key: this.#toolkit.keyOf(scope, frame, index, iteration)}
      for(const option of ["cost", "group"] as const) {
        if(controls![option] !== undefined && measures?.[option] !== undefined)
          named[option] = measures[option]
      }
      // Without its context it is still recorded, so that a later run can say what it cannot undo.
      const json = safely(() => this.#session.write(context, named), undefined) ?? JSON.stringify(named)
      return {kind: Record.Undo, number: this.numberOf(work), place: placeOf(frame, index, iteration), json}
    })
  }

  /** Work that cannot be undone any more is kept, to say so if it comes to that. */
  revive({number, place = [], values}: NonNullable<Saved["undo"]>[number], outermost: Frame): Work {
    const scope = newScope(undefined, () => values.key)
    const frame = frameAt(place, outermost, this.#toolkit, scope)
    const measures = {cost: typeof values.cost === "number" ? values.cost : undefined, group: values.group}
    const work: Work = {order: number - this.#base, context: undefined, scope, frame, index: place.at(-2)!, iteration: place.at(-1)!, measures}
    this.#recorded.add(work)
    try {
      if(!frame.steps[work.index]?.controls?.undo)
        throw new Error("its undo is gone from the pipeline, or was in a returned builder")
      if(!("context" in values))
        throw new Error("its context could not be saved")
      work.context = this.#session.read(values).context
    } catch(thrown) {
      work.lost = itemFailure(`The work of '${values.activity}' with the key ${values.key} cannot be undone: ${flawIn(thrown)}.`, thrown)
    }
    return work
  }
}
