import type {ActivityName} from "actioneer-wasm"
import {LIMITS, type Status, type Wait} from "../protocol.ts"
import type {Outbox} from "./outbox.ts"

let origin: number | undefined

/** The ms since the first step. */
export function now(): number {
  origin ??= performance.now()
  return performance.now() - origin
}

/** An execution that the page draws. It reports when it waits and when it works. */
export class Step {
  readonly name: ActivityName | undefined
  readonly start = now()
  attempt = 1
  /** `unknown` lasts if nothing watches its operation, and `over` follows an attempt that succeeded. */
  phase: Wait | "unknown" | "working" | "over" | "ended" = "unknown"
  /** What its latest attempt threw. */
  thrown: unknown
  /** When a step inside it last ended, if its operation is a builder. */
  innerEnd: number | undefined
  /** Its callbacks could not be told from another step's. */
  isUncertain = false
  readonly #id: number
  readonly #outbox: Outbox

  constructor(id: number, name: ActivityName | undefined, outbox: Outbox) {
    this.#id = id
    this.name = name
    this.#outbox = outbox
  }

  /** Begins a wait. A failed attempt begins a backoff, which the page drops if no retry comes of it. */
  wait(wait: Wait, at = now()): void {
    if(this.#enter(wait)) this.#outbox.send({type: "step-wait", step: this.#id, wait, at})
  }

  /** Begins an attempt's own work. */
  work(): void {
    if(this.#enter("working")) this.#outbox.send({type: "step-work", step: this.#id, at: now()})
  }

  /** Ends an attempt, unless it is one that timed out and has been left behind. */
  settle(attempt: number, failure?: {thrown: unknown}): void {
    if(attempt !== this.attempt || this.phase !== "working") return
    this.thrown = failure?.thrown
    if(failure) this.wait("backoff")
    else this.phase = "over"
  }

  /** Ends the backoff before a further attempt. */
  retry(attempt: number): void {
    if(this.phase !== "backoff" && this.innerEnd !== undefined) this.wait("backoff", this.innerEnd)
    this.innerEnd = undefined
    this.phase = "unknown"
    if(this.#isWithinLimit) this.#outbox.send({type: "step-retry", step: this.#id, at: now()})
    this.attempt = attempt
  }

  /** Ends the execution. */
  end(status: Status, message?: string): void {
    this.phase = "ended"
    this.#outbox.send({type: "step-end", step: this.#id, status, message, at: now()})
  }

  get #isWithinLimit(): boolean {
    return this.attempt <= LIMITS.retriesPerStep
  }

  // Gives whether the page is to be told.
  #enter(phase: Step["phase"]): boolean {
    if(this.phase === "ended") return false
    this.phase = phase
    return !this.isUncertain && this.#isWithinLimit
  }
}
