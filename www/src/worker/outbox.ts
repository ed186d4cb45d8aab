import {emptyTotals, type Report, type Update} from "../protocol.ts"

const WINDOW_MS = 100
const POSTS_PER_WINDOW = 64

// Taken before the timers are wrapped, so that a pending flush does not keep a run alive.
const schedule = setTimeout.bind(globalThis)

/**
 * Sends reports to the page. A trickle goes out at once, so the page sees the step that then
 * blocks the worker for good. A flood is gathered into a few messages.
 */
export class Outbox {
  /** Sent with every message. Call `touch` after changing it. */
  readonly totals = emptyTotals()
  readonly #port: MessagePort
  #reports: Report[] = []
  #windowStart = 0
  #posts = 0
  #scheduled = false

  constructor(port: MessagePort) {
    this.#port = port
  }

  /** Queues a report. */
  send(report: Report): void {
    this.#reports.push(report)
    this.touch()
  }

  /** Makes sure the page gets the latest totals soon. */
  touch(): void {
    const now = performance.now()
    if(now - this.#windowStart > WINDOW_MS) {
      this.#windowStart = now
      this.#posts = 0
    }
    if(this.#posts++ < POSTS_PER_WINDOW) {
      this.flush()
    } else if(!this.#scheduled) {
      this.#scheduled = true
      schedule(() => {
        this.#scheduled = false
        this.flush()
      }, WINDOW_MS)
    }
  }

  /** Posts what is queued, now. */
  flush(): void {
    this.#port.postMessage({reports: this.#reports, totals: this.totals} satisfies Update)
    this.#reports = []
  }
}
