import type {Status, Wait} from "../protocol.ts"
import {element} from "./dom.ts"
import {formatDuration, plural} from "./format.ts"
import {textWidth} from "./text-width.ts"

/** Anything shorter is the engine's own time, and not a wait or a hook worth drawing. */
const LEAST_PART_MS = 8

const WAIT_NAMES: Record<Wait, string> = {limiter: "waiting for a limiter", backoff: "in backoff", batch: "waiting for its batch"}

/**
 * One execution of an operation, or its undo: its failed attempts and waits, and then its last
 * attempt, which has the label. Times become CSS variables, which the style sheet scales.
 */
export class Bar {
  readonly element: HTMLElement
  readonly path: string[]
  readonly tier: number
  readonly #start: number
  readonly #title: string
  readonly #waited = new Map<Wait, number>()
  /** Where the parts drawn so far end, in ms from the start. */
  #drawnTo = 0
  #wait?: {kind: Wait, element: HTMLElement}
  /** A failed attempt that may yet prove to be the last. */
  #failed?: {from: number, element: HTMLElement}
  #retries = 0

  constructor(path: string[], colour: string, tier: number, start: number, isUndo: boolean) {
    const name = path.at(-1) ?? ""
    this.path = path
    this.tier = tier
    this.#start = start
    this.#title = `${isUndo ? "Undo of " : ""}${path.join(" › ")}`
    this.element = element("div", isUndo ? "bar undo" : "bar", element("span", "", name))
    this.element.role = "img"
    this.element.dataset.status = "running"
    this.element.style.cssText =
      `--colour: ${colour}; --tier: ${tier}; --start: ${start}; --length: 0; --label: ${textWidth(name, "560 11px")}px`
    this.#describe("running")
  }

  /** Stretches the bar to a moment. */
  extend(at: number): void {
    this.element.style.setProperty("--length", String(this.#offset(at)))
  }

  /** Begins a wait. What comes before a backoff is a failed attempt, and before any other, hooks. */
  wait(kind: Wait, at: number): void {
    this.work(at)
    if(kind === "backoff") this.#failed = {from: this.#drawnTo, element: this.#addPart("retry", at)}
    else if(this.#offset(at) - this.#drawnTo >= LEAST_PART_MS) this.#addPart("hooks", at)
    this.#wait = {kind, element: this.#addPart(`wait ${kind}`)}
    this.element.dataset.waiting = kind
    this.#describe(WAIT_NAMES[kind])
  }

  /** Ends the wait, if there is one. */
  work(at: number): void {
    this.extend(at)
    if(!this.#wait) return
    const {kind, element: part} = this.#wait
    const length = this.#offset(at) - this.#drawnTo
    if(length < LEAST_PART_MS) return this.#dropWait()
    this.#waited.set(kind, (this.#waited.get(kind) ?? 0) + length)
    part.style.setProperty("--to", String(this.#offset(at)))
    this.#drawTo(this.#offset(at))
    this.#leaveWait()
  }

  /** Marks a further attempt. If nothing said when the last one failed, it counts up to now. */
  retry(at: number): void {
    this.work(at)
    if(!this.#failed) this.#addPart("retry", at)
    this.#failed = undefined
    this.#retries++
  }

  /** Ends the bar. Only a stop or a refusal can end it in a wait. */
  end(at: number, status: Status, message?: string): void {
    if(this.#failed && status !== "stopped") {
      this.#failed.element.remove()
      this.#drawTo(this.#failed.from)
    }
    if(status === "fulfilled" || (this.#failed && status === "rejected")) this.#dropWait()
    this.work(at)
    this.element.dataset.status = status
    this.#describe([
      formatDuration(this.#offset(at)),
      this.#retries > 0 && plural(this.#retries, "retry", "retries"),
      ...[...this.#waited].map(([kind, ms]) => `${formatDuration(ms)} ${WAIT_NAMES[kind]}`),
      status === "rejected" && `failed: ${message}`,
      status === "stopped" && "stopped",
    ].filter(Boolean).join(", "))
  }

  // A part with no end grows with the bar.
  #addPart(className: string, end?: number): HTMLElement {
    const part = element("i", className)
    part.style.setProperty("--from", String(this.#drawnTo))
    if(end !== undefined) {
      part.style.setProperty("--to", String(this.#offset(end)))
      this.#drawTo(this.#offset(end))
    }
    this.element.append(part)
    return part
  }

  #dropWait(): void {
    this.#wait?.element.remove()
    this.#leaveWait()
  }

  #leaveWait(): void {
    this.#wait = undefined
    delete this.element.dataset.waiting
    this.#describe("running")
  }

  #drawTo(offset: number): void {
    this.#drawnTo = offset
    this.element.style.setProperty("--drawn", String(offset))
  }

  #offset(at: number): number {
    return Math.max(0, at - this.#start)
  }

  #describe(detail: string): void {
    this.element.title = `${this.#title}: ${detail}`
  }
}
