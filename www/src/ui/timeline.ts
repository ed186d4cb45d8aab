import type {Outcome, Report, Row, Totals} from "../protocol.ts"
import {drawAxis} from "./axis.ts"
import type {Bar} from "./bar.ts"
import {byId, setText} from "./dom.ts"
import {formatCount, plural} from "./format.ts"
import type {Palette} from "./palette.ts"
import {StepKey} from "./step-key.ts"
import {textWidth} from "./text-width.ts"
import {TimelineRow} from "./timeline-row.ts"

type Of<Type extends Report["type"]> = Extract<Report, {type: Type}>

const FIRST_SPAN_MS = 4000
/** The axis grows in jumps, because a change of scale moves every bar. */
const GROWTH = 1.5

/** A row for each item and a bar for each step, growing while the run goes on. */
export class Timeline {
  readonly #list = byId("timeline")
  readonly #palette: Palette
  readonly #key = new StepKey()
  readonly #rows = new Map<number, TimelineRow>()
  readonly #open = new Map<number, {bar: Bar, row: TimelineRow}>()
  #bars = 0
  #widestName = 0
  #span = FIRST_SPAN_MS
  #latest = 0
  /** The page's clock at the worker's time zero, as nearly as messages can tell. */
  #origin = Infinity
  #animating = false

  constructor(palette: Palette) {
    this.#palette = palette
  }

  /** Adds items that are waiting to start. */
  addRows(rows: Row[]): void {
    for(const row of rows) {
      const made = new TimelineRow(row)
      this.#rows.set(row.id, made)
      this.#list.append(made.element)
      this.#fitNames(Math.max(this.#widestName, textWidth(`${row.index}${row.label}`, "500 12.5px")))
    }
  }

  /** Starts a step's bar. */
  start({step, row, path, at}: Of<"step-start">): void {
    this.#reach(at)
    this.#origin = Math.min(this.#origin, performance.now() - at)
    this.#addBar(step, row, path, at, false)
    if(!this.#animating) this.#animate()
  }

  /** Marks a step's wait, the work after it, or its further attempt. */
  advance(report: Of<"step-wait" | "step-work" | "step-retry">): void {
    const bar = this.#open.get(report.step)?.bar
    if(report.type === "step-wait") bar?.wait(report.wait, report.at)
    else if(report.type === "step-work") bar?.work(report.at)
    else bar?.retry(report.at)
  }

  /** Draws an undo, which is reported whole. */
  undo(report: Of<"undo">): void {
    this.#addBar(report.step, report.row, report.path, report.from, true)
    this.end(report)
  }

  /** Ends a step's bar. */
  end({step, status, message, at}: Omit<Of<"step-end">, "type">): void {
    const open = this.#open.get(step)
    if(!open) return
    this.#reach(at)
    this.#open.delete(step)
    open.bar.end(at, status, message)
    open.row.close(open.bar, at)
    // Only now is it known whether it holds other steps, and so has no colour.
    const name = open.bar.path.at(-1) ?? ""
    if(!open.bar.element.matches(".parent")) this.#key.add(name, this.#palette.colour(name))
  }

  /** Marks an item's row with its result. */
  settle({id}: Row, outcome: Outcome): void {
    const row = this.#rows.get(id)
    row?.settle(outcome.status)
    if(outcome.status === "fulfilled" && outcome.resumed) row?.markResumed()
  }

  /** Counts the steps, retries and undos, and says when some are not drawn. */
  showTotals({steps, retries, undos}: Totals): void {
    const parts = [plural(steps, "step")]
    if(retries > 0) parts.push(plural(retries, "retry", "retries"))
    if(undos > 0) parts.push(`${formatCount(undos)} undone`)
    if(steps + undos > this.#bars) parts.push(`${formatCount(this.#bars)} drawn`)
    setText(byId("timeline-note"), steps + undos > 0 ? parts.join(" · ") : "")
  }

  /** Closes whatever the run left open, and fits the axis to what happened. */
  finish(): void {
    const at = performance.now() - this.#origin
    for(const step of this.#open.keys()) this.end({step, status: "stopped", at})
    for(const row of this.#rows.values()) row.settle("stopped")
    if(this.#bars > 0) this.#rescale(Math.max(this.#latest * 1.01, 1))
  }

  /** Empties the timeline. */
  clear(): void {
    this.#rows.clear()
    this.#open.clear()
    this.#list.replaceChildren()
    this.#key.clear()
    this.#fitNames(0)
    this.#bars = 0
    this.#latest = 0
    this.#origin = Infinity
    this.#rescale(FIRST_SPAN_MS)
  }

  #addBar(step: number, id: number, path: string[], at: number, isUndo: boolean): void {
    const row = this.#rows.get(id)
    if(!row) return
    this.#open.set(step, {row, bar: row.open(path, this.#palette.colour(path.at(-1) ?? ""), at, isUndo)})
    this.#bars++
  }

  // The results' names line up with the timeline's.
  #fitNames(width: number): void {
    this.#widestName = width
    document.body.style.setProperty("--widest-name", `${width}px`)
  }

  #animate(): void {
    this.#animating = this.#open.size > 0
    if(!this.#animating) return
    const now = performance.now() - this.#origin
    this.#widen(now)
    for(const {bar} of this.#open.values()) bar.extend(now)
    requestAnimationFrame(() => this.#animate())
  }

  #reach(at: number): void {
    this.#latest = Math.max(this.#latest, at)
    this.#widen(at)
  }

  #widen(at: number): void {
    if(at > this.#span) this.#rescale(at * GROWTH)
  }

  #rescale(span: number): void {
    this.#span = span
    this.#list.style.setProperty("--span", String(span))
    this.#list.style.setProperty("--tick", String(drawAxis(span)))
  }
}
