import {LIMITS, type LogLevel, type Totals} from "../protocol.ts"
import {byId, element, setText} from "./dom.ts"
import {overflowNote} from "./format.ts"

/** The console panel. */
export class Logs {
  readonly #list = byId("console")
  #scrollPending = false

  /** Adds a line, and follows it unless the reader has scrolled up. */
  add(level: LogLevel, text: string): void {
    const scroller = this.#list.parentElement
    // Measured once a frame, as each measurement lays the page out.
    if(scroller && !this.#scrollPending) {
      this.#scrollPending = true
      const atEnd = scroller.scrollHeight - scroller.scrollTop - scroller.clientHeight < 8
      requestAnimationFrame(() => {
        this.#scrollPending = false
        if(atEnd) scroller.scrollTop = scroller.scrollHeight
      })
    }
    this.#list.append(element("li", level === "error" || level === "warn" ? `log-${level}` : "", text))
  }

  /** Says when there was more output than lines. */
  showTotals({logs}: Totals): void {
    setText(byId("console-note"), overflowNote(logs, LIMITS.logs))
  }

  /** Empties the panel. */
  clear(): void {
    this.#list.replaceChildren()
  }
}
