import type {ActivityEndEvent, ActivityEvent} from "actioneer-wasm"
import {LIMITS} from "../protocol.ts"
import type {Batch} from "./batch.ts"
import {describeFailure} from "./failure.ts"
import {pathNames} from "./inspect.ts"
import type {Outbox} from "./outbox.ts"

/** Branches that began this close together look the same, so they are ended from the top down. */
const SAME_START_MS = 20

interface OpenStep {
  id: number
  start: number
  attempt: number
  batch: Batch
}

let origin: number | undefined
let reported = 0
const reportedInRow = new Map<number, number>()

function now(): number {
  origin ??= performance.now()
  return performance.now() - origin
}

function keyOf({item, path}: ActivityEvent): string {
  return JSON.stringify([item, pathNames(path)])
}

/**
 * Pairs one runner's events into steps. Events have no id, and the branches of a SPLIT share
 * their item and path, so branches are told apart by their attempt and by when they began.
 */
export class Steps {
  readonly #outbox: Outbox
  readonly #open = new Map<string, OpenStep[]>()

  constructor(outbox: Outbox) {
    this.#outbox = outbox
  }

  /** Handles `activity:start`. */
  start(event: ActivityEvent, batch: Batch): void {
    this.#outbox.totals.steps++
    const row = batch.row(event.item)
    const inRow = row && (reportedInRow.get(row.id) ?? 0)
    if(!row || inRow === undefined || inRow >= LIMITS.stepsPerRow || reported >= LIMITS.steps) {
      return this.#outbox.touch()
    }
    reportedInRow.set(row.id, inRow + 1)

    const step = {id: reported++, start: now(), attempt: 1, batch}
    const key = keyOf(event)
    this.#open.set(key, [...this.#open.get(key) ?? [], step])
    this.#outbox.send({type: "step-start", step: step.id, row: row.id, path: pathNames(event.path), at: step.start})
  }

  /** Handles `activity:retry`. */
  retry(event: ActivityEvent): void {
    this.#outbox.totals.retries++
    const step = this.#open.get(keyOf(event))?.find(open => open.attempt === event.attempt - 1)
    if(step) step.attempt = event.attempt
    if(!step || event.attempt > LIMITS.retriesPerStep + 1) return this.#outbox.touch()
    this.#outbox.send({type: "step-retry", step: step.id, at: now()})
  }

  /** Handles `activity:end`. */
  end(event: ActivityEndEvent): void {
    if(this.#open.size === 0) return
    const key = keyOf(event)
    const open = this.#open.get(key)
    if(!open) return

    const at = now()
    const sameAttempt = open.filter(step => step.attempt === event.attempt)
    const distance = (step: OpenStep) => Math.abs(at - event.duration - step.start)
    const step = (sameAttempt.length > 0 ? sameAttempt : open)
      .reduce((best, next) => distance(next) + SAME_START_MS < distance(best) ? next : best)
    open.splice(open.indexOf(step), 1)
    if(open.length === 0) this.#open.delete(key)

    const status = step.batch.status(event)
    const message = status === "rejected" ? describeFailure(event.reason).message : undefined
    this.#outbox.send({type: "step-end", step: step.id, status, message, at})
  }
}
