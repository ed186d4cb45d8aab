import type {Row, Status} from "../protocol.ts"
import {Bar} from "./bar.ts"
import {element} from "./dom.ts"
import {markItem, renderItemName} from "./item-name.ts"

/** Steps that overlap are stacked this deep. Any more share the last tier. */
const MAX_TIERS = 12
/** An undo's start is worked out from its duration, and so may seem a little early. */
const SLACK_MS = 8

/** An item's line in the timeline. */
export class TimelineRow {
  readonly element: HTMLElement
  readonly #track = element("div", "track")
  readonly #open = new Set<Bar>()
  /** When each tier's latest bar ended. */
  readonly #tierEnds = [0]

  constructor(row: Row) {
    this.element = element("li", "row", renderItemName(row), this.#track)
    this.element.dataset.status = "waiting"
  }

  /** Starts a bar in the first free tier: under the step that holds it, beside its sibling branches. */
  open(path: string[], colour: string, at: number, isUndo: boolean): Bar {
    const taken = new Set<number>()
    for(const other of this.#open) {
      taken.add(other.tier)
      const holdsIt = other.path.length < path.length && other.path.every((name, depth) => name === path[depth])
      if(holdsIt) other.element.classList.add("parent")
    }
    let tier = 0
    while((taken.has(tier) || (this.#tierEnds[tier] ?? 0) > at + SLACK_MS) && tier < MAX_TIERS - 1) tier++
    if(tier >= this.#tierEnds.length) this.#track.style.setProperty("--tiers", String(this.#tierEnds.push(0)))

    const bar = new Bar(path, colour, tier, at, isUndo)
    this.#open.add(bar)
    this.#track.append(bar.element)
    this.element.dataset.status = "running"
    return bar
  }

  /** Frees a bar's tier. Whether the item is finished is not known until its result comes. */
  close(bar: Bar, at: number): void {
    this.#open.delete(bar)
    this.#tierEnds[bar.tier] = at
    if(this.#open.size === 0 && this.element.dataset.status === "running") this.element.dataset.status = "idle"
  }

  /** Says why a fulfilled item has no bars. */
  markResumed(): void {
    this.#track.append(element("p", "resumed", "From the journal"))
  }

  /** Shows how the item ended. Only the first call counts. */
  settle(status: Status): void {
    if(["waiting", "running", "idle"].includes(this.element.dataset.status ?? "")) markItem(this.element, status)
  }
}
