import type {ActivityEndEvent, ActivityEvent, ActivityName, ActivityRetryEvent} from "actioneer-wasm"
import {LIMITS} from "../protocol.ts"
import {expectAttempt, expectNoAttempt} from "./attempts.ts"
import type {Batch} from "./batch.ts"
import {describeFailure} from "./failure.ts"
import {pathNames} from "./inspect.ts"
import type {Outbox} from "./outbox.ts"
import {Step, now} from "./step.ts"

/** Branches that began this close together look the same, so they are ended from the top down. */
const SAME_START_MS = 20

let reported = 0
const reportedInRow = new Map<number, number>()

// A new bar's id and row, unless the page has no room for it.
function placeBar(batch: Batch, item: number): {step: number, row: number} | undefined {
  const row = batch.row(item)
  if(!row) return undefined
  const inRow = reportedInRow.get(row.id) ?? 0
  if(inRow >= LIMITS.stepsPerRow || reported >= LIMITS.steps) return undefined
  reportedInRow.set(row.id, inRow + 1)
  return {step: reported++, row: row.id}
}

function keyOf(item: number, path: ActivityName[]): string {
  return JSON.stringify([item, pathNames(path)])
}

// Keeps the steps that pass each test in order, and skips a test that none would pass.
function likeliest(steps: Step[], ...tests: ((step: Step) => boolean)[]): Step[] {
  return tests.reduce((left, test) => left.some(test) ? left.filter(test) : left, steps)
}

function ending(event: ActivityEndEvent, batch: Batch) {
  const status = batch.status(event)
  return {status, message: status === "rejected" ? describeFailure(event.reason).message : undefined}
}

/**
 * Pairs one runner's events into steps. Events have no id, and the branches of a SPLIT share
 * their item and path, so branches are told apart by their attempt and by when they began.
 */
export class Steps {
  readonly #outbox: Outbox
  readonly #open = new Map<string, Step[]>()

  constructor(outbox: Outbox) {
    this.#outbox = outbox
  }

  /** Handles `activity:start`. */
  start({item, path}: ActivityEvent, batch: Batch): void {
    this.#outbox.totals.steps++
    batch.noteWork(item)
    // A nested builder's wait for its limiter shows only as the delay before its first step.
    this.#around(item, path).find(outer => outer.phase === "limiter")?.work()
    const place = placeBar(batch, item)
    if(!place) return this.#outbox.touch()

    const step = new Step(place.step, path.at(-1), this.#outbox)
    this.#open.set(keyOf(item, path), [...this.#at(item, path), step])
    expectAttempt(step)
    this.#outbox.send({type: "step-start", ...place, path: pathNames(path), at: step.start})
  }

  /** Handles `activity:retry`. */
  retry({item, path, attempt, reason}: ActivityRetryEvent): void {
    this.#outbox.totals.retries++
    this.#outbox.touch()
    const behind = this.#at(item, path).filter(step => step.attempt === attempt - 1)
    const [step] = likeliest(behind, ({phase}) => phase === "backoff", ({thrown}) => thrown === reason)
    if(!step) return
    step.retry(attempt)
    expectAttempt(step)
  }

  /** Handles `activity:end`. */
  end(event: ActivityEndEvent, batch: Batch): void {
    const {item, path, attempt, status, duration} = event
    const at = now()
    const [outer, ...others] = this.#around(item, path)
    if(outer && others.length === 0) outer.innerEnd = at
    const open = this.#at(item, path)
    if(open.length === 0) return

    const lastPhase = status === "fulfilled" ? "over" : "backoff"
    const distance = (step: Step) => Math.abs(at - duration - step.start)
    const step = likeliest(open, each => each.attempt === attempt, ({phase}) => phase === lastPhase, ({phase}) => phase !== "limiter")
      .reduce((best, next) => distance(next) + SAME_START_MS < distance(best) ? next : best)
    open.splice(open.indexOf(step), 1)
    if(open.length === 0) this.#open.delete(keyOf(item, path))
    expectNoAttempt(step)
    const ended = ending(event, batch)
    step.end(ended.status, ended.message)
  }

  /** Handles `activity:undo`, which comes only when the undo has ended. */
  undo(event: ActivityEndEvent, batch: Batch): void {
    this.#outbox.totals.undos++
    const place = placeBar(batch, event.item)
    if(!place) return this.#outbox.touch()
    const at = now()
    const from = Math.max(0, at - event.duration)
    this.#outbox.send({type: "undo", ...place, path: pathNames(event.path), ...ending(event, batch), from, at})
  }

  #at(item: number, path: ActivityName[]): Step[] {
    return (this.#open.size > 0 && this.#open.get(keyOf(item, path))) || []
  }

  #around(item: number, path: ActivityName[]): Step[] {
    return path.length > 1 ? this.#at(item, path.slice(0, -1)) : []
  }
}
