import {emptyTotals, type Failure, type Report, type Totals, type Update} from "../protocol.ts"
import {isLive, type RunState} from "../run.ts"
import {Diagram} from "./diagram.ts"
import {byId} from "./dom.ts"
import {renderFailure} from "./failure.ts"
import {Logs} from "./logs.ts"
import {Palette} from "./palette.ts"
import {showProgress} from "./progress.ts"
import {Results} from "./results.ts"
import {Timeline} from "./timeline.ts"

/** Everything that shows a run. Hands each report to the panel it belongs to. */
export class Output {
  readonly #palette = new Palette()
  readonly diagram = new Diagram(this.#palette)
  readonly #timeline = new Timeline(this.#palette)
  readonly #logs = new Logs()
  readonly #results: Results
  readonly #goToLine: (line: number) => void
  #totals = emptyTotals()
  #hasDiagram = false

  constructor(goToLine: (line: number) => void) {
    this.#goToLine = goToLine
    this.#results = new Results(goToLine)
  }

  /** Empties every panel but the diagram, which would only flicker if the next one is the same. */
  clear(): void {
    this.#hasDiagram = false
    this.#palette.clear()
    this.#timeline.clear()
    this.#results.clear()
    this.#logs.clear()
    this.#showTotals(emptyTotals())
    byId("error").replaceChildren()
  }

  /** Shows a message from the worker. */
  update({reports, totals}: Update): void {
    for(const report of reports) this.#apply(report)
    this.#showTotals(totals)
  }

  /** Shows a change of state, with the failure that ended the run if there is one. */
  showState(state: RunState | "ready", failure?: Failure): void {
    this.#results.showState(state)
    if(state === "ready" || isLive(state)) return

    // The worker is gone, so whatever it had not settled never will be.
    const {items, fulfilled, rejected} = this.#totals
    this.#showTotals({...this.#totals, openStreams: 0, stopped: items - fulfilled - rejected})
    this.#timeline.finish()
    if(!this.#hasDiagram) this.diagram.clear("No pipeline to draw. Give a builder to an ActionRunner, and run it.")
    if(failure) byId("error").replaceChildren(renderFailure(failure, this.#goToLine))
  }

  #apply(report: Report): void {
    switch(report.type) {
      case "diagram":
        this.#hasDiagram = true
        return void this.diagram.show(report.source)
      case "rows":
        return this.#timeline.addRows(report.rows)
      case "step-start":
        return this.#timeline.start(report)
      case "step-wait":
      case "step-work":
      case "step-retry":
        return this.#timeline.advance(report)
      case "step-end":
        return this.#timeline.end(report)
      case "undo":
        return this.#timeline.undo(report)
      case "result":
        this.#timeline.settle(report.row, report.outcome)
        return this.#results.add(report.row, report.outcome)
      case "log":
        return this.#logs.add(report.level, report.text)
    }
  }

  #showTotals(totals: Totals): void {
    this.#totals = totals
    showProgress(totals)
    this.#timeline.showTotals(totals)
    this.#results.showTotals(totals)
    this.#logs.showTotals(totals)
  }
}
