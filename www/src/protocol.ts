// What the page and the worker say to each other. Everything is plain data: the worker turns
// the user's values into text, so nothing of theirs has to survive a structured clone.

/** The worker's first message, which comes with the port that carries the rest. */
export interface Start {
  code: string
  concurrency: number
  /** Only the diagram is wanted: no item starts, and no journal is opened. */
  isPreview: boolean
}

/** From the page to a running worker. */
export type Command =
  | {type: "pause"}
  | {type: "resume"}
  | {type: "stop"}
  | {type: "concurrency", value: number}

/** Something thrown. `line` is in the user's code, and counts from 1. */
export interface Failure {
  message: string
  path: string[]
  code?: string
  line?: number
}

/** An item that has a row on the page. `id` is unique in the run, `index` only in its batch. */
export interface Row {
  id: number
  index: number
  label: string
}

/** How an item or a step ended. */
export type Status = "fulfilled" | "rejected" | "stopped"

/** What an execution waits for, between its attempts or before the first. */
export type Wait = "limiter" | "backoff" | "batch"

/** An item's result. One that is `resumed` came from a journal, and ran no step. */
export type Outcome =
  | {status: "fulfilled", text: string, resumed: boolean}
  | {status: "rejected", failure: Failure}
  | {status: "stopped"}

/** The `console` methods that the page shows. */
export type LogLevel = "log" | "info" | "debug" | "warn" | "error"

/** One thing that happened. `at` is in ms on the worker's clock, from the first step. */
export type Report =
  | {type: "diagram", source: string}
  | {type: "concurrency", value: number}
  | {type: "journal", name: string}
  | {type: "rows", rows: Row[]}
  | {type: "step-start", step: number, row: number, path: string[], at: number}
  | {type: "step-wait", step: number, wait: Wait, at: number}
  | {type: "step-work", step: number, at: number}
  | {type: "step-retry", step: number, at: number}
  | {type: "step-end", step: number, status: Status, message?: string, at: number}
  | {type: "undo", step: number, row: number, path: string[], status: Status, message?: string, from: number, at: number}
  | {type: "result", row: Row, outcome: Outcome}
  | {type: "log", level: LogLevel, text: string}
  | {type: "done", failure?: Failure}

/** Counts for the whole run. They include what was too much to report one by one. */
export interface Totals extends Record<Status, number> {
  items: number
  /** Streams that have not ended, so that `items` may still grow. */
  openStreams: number
  /** Fulfilled items whose results came from a journal. */
  resumed: number
  steps: number
  retries: number
  undos: number
  logs: number
}

/** From the worker to the page. */
export interface Update {
  reports: Report[]
  totals: Totals
}

/** How much is reported one by one. Beyond this the worker only counts, so no run can flood the page. */
export const LIMITS = {rows: 100, steps: 2000, stepsPerRow: 200, retriesPerStep: 20, logs: 500}

/** The totals before anything has happened. */
export function emptyTotals(): Totals {
  return {items: 0, openStreams: 0, fulfilled: 0, rejected: 0, stopped: 0, resumed: 0, steps: 0, retries: 0, undos: 0, logs: 0}
}
