import type {Row, Status} from "../protocol.ts"
import {element} from "./dom.ts"
import {formatDuration, plural} from "./format.ts"
import {markItem, renderItemName} from "./item-name.ts"

/** Steps that overlap are stacked this deep. Any more share the last lane. */
const MAX_LANES = 12

/** One execution of an operation. Its times become CSS variables, which the style sheet scales. */
export class Bar {
  readonly element: HTMLElement
  readonly path: string[]
  readonly lane: number
  readonly #start: number
  #retries = 0

  constructor(path: string[], colour: string, lane: number, start: number) {
    this.path = path
    this.lane = lane
    this.#start = start
    this.element = element("div", "bar", element("span", "", path.at(-1) ?? ""))
    this.element.role = "img"
    this.element.dataset.status = "running"
    this.element.style.cssText = `--colour: ${colour}; --lane: ${lane}; --start: ${start}; --length: 0`
    this.#describe("running")
  }

  /** Stretches the bar to a moment. */
  extend(at: number): void {
    this.element.style.setProperty("--length", String(Math.max(0, at - this.#start)))
  }

  /** Marks the time since the last attempt began as lost to a failed attempt and its backoff. */
  retry(at: number): void {
    const from = this.element.style.getPropertyValue("--lost") || "0"
    const attempt = element("i", "retry")
    attempt.style.cssText = `--from: ${from}; --to: ${at - this.#start}`
    this.element.style.setProperty("--lost", String(at - this.#start))
    this.element.append(attempt)
    this.#retries++
    this.extend(at)
  }

  /** Ends the bar. */
  end(at: number, status: Status, message?: string): void {
    this.extend(at)
    this.element.dataset.status = status
    this.#describe([
      formatDuration(Math.max(0, at - this.#start)),
      this.#retries > 0 && plural(this.#retries, "retry", "retries"),
      status === "rejected" && `failed: ${message}`,
      status === "stopped" && "stopped",
    ].filter(Boolean).join(", "))
  }

  #describe(detail: string): void {
    this.element.title = `${this.path.join(" › ")}: ${detail}`
  }
}

/** An item's line in the timeline. */
export class TimelineRow {
  readonly element: HTMLElement
  readonly #track = element("div", "track")
  readonly #open = new Set<Bar>()
  #lanes = 1

  constructor(row: Row) {
    this.element = element("li", "row", renderItemName(row), this.#track)
    this.element.dataset.status = "waiting"
  }

  /** Starts a bar in the first free lane: under the step that holds it, beside its sibling branches. */
  open(path: string[], colour: string, at: number): Bar {
    const taken = new Set<number>()
    for(const other of this.#open) {
      taken.add(other.lane)
      const holdsIt = other.path.length < path.length && other.path.every((name, depth) => name === path[depth])
      if(holdsIt) other.element.classList.add("parent")
    }
    let lane = 0
    while(taken.has(lane) && lane < MAX_LANES - 1) lane++
    if(lane >= this.#lanes) this.#track.style.setProperty("--lanes", String(this.#lanes = lane + 1))

    const bar = new Bar(path, colour, lane, at)
    this.#open.add(bar)
    this.#track.append(bar.element)
    this.element.dataset.status = "running"
    return bar
  }

  /** Frees a bar's lane. Whether the item is finished is not known until its result comes. */
  close(bar: Bar): void {
    this.#open.delete(bar)
    if(this.#open.size === 0 && this.element.dataset.status === "running") this.element.dataset.status = "idle"
  }

  /** Shows how the item ended. Only the first call counts. */
  settle(status: Status): void {
    if(["waiting", "running", "idle"].includes(this.element.dataset.status ?? "")) markItem(this.element, status)
  }
}
