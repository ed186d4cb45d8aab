import {LIMITS, type Outcome, type Row, type Totals} from "../protocol.ts"
import {isLive, type RunState} from "../run.ts"
import {byId, element, setText} from "./dom.ts"
import {renderFailure} from "./failure.ts"
import {overflowNote} from "./format.ts"
import {markItem, renderItemName} from "./item-name.ts"

/** The list of settled results. */
export class Results {
  readonly #list = byId("results")
  readonly #goToLine: (line: number) => void

  constructor(goToLine: (line: number) => void) {
    this.#goToLine = goToLine
  }

  /** Adds an item's result. */
  add(row: Row, outcome: Outcome): void {
    const body = outcome.status === "rejected"
      ? renderFailure(outcome.failure, this.#goToLine)
      : element("p", "value", outcome.status === "fulfilled" ? outcome.text : "Stopped")
    const line = element("li", "outcome", renderItemName(row), body)
    markItem(line, outcome.status)
    this.#list.append(line)
  }

  /** Says when there are more results than lines. */
  showTotals({fulfilled, rejected, stopped}: Totals): void {
    const total = this.#list.childElementCount < LIMITS.rows ? 0 : fulfilled + rejected + stopped
    setText(byId("results-note"), overflowNote(total, LIMITS.rows))
  }

  /** Explains an empty list. */
  showState(state: RunState | "ready"): void {
    let text = "This run gave no results."
    if(state === "ready") text = "One result for each item: its value, or what went wrong and where."
    if(state === "terminated") text = "The code did not answer the abort signal, so its worker was terminated."
    if(isLive(state)) text = "A batch gives its results once every item has settled."
    setText(byId("results-empty"), text)
  }

  /** Empties the list. */
  clear(): void {
    this.#list.replaceChildren()
  }
}
