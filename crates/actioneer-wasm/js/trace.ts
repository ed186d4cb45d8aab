/** Records what a runner does, for a summary, for Perfetto or for OpenTelemetry. @module */

import type {Piper} from "./api/piper.js"
import {toChromeTrace, type ChromeTrace} from "./trace/chrome.js"
import type {PathRecord} from "./trace/execution.js"
import {summarise, type SummaryRow} from "./trace/summary.js"
import type {ActivityName} from "./values/types.js"

export {otel, type OpenTelemetry} from "./trace/otel.js"
export type {ChromeTrace, SummaryRow}

/** What {@link record} has heard. It keeps a few numbers for each execution until it is dropped. */
export interface Recording {
  /** Stops listening, and keeps what was recorded. */
  stop(): void
  /** One row for each path, in the order that they first ended. */
  summary(): SummaryRow[]
  /** The executions in the Trace Event Format. Save it as JSON, and open it in Perfetto. */
  toChromeTrace(): ChromeTrace
}

interface PathNode {
  record?: PathRecord
  children: Map<ActivityName, PathNode>
}

/** Starts recording each execution of an operation on `runner`. */
export function record(runner: Pick<Piper, "on">): Recording {
  const origin = performance.now()
  const records: PathRecord[] = []
  const root: PathNode = {children: new Map()}

  const stop = runner.on("activity:end", ({path, item, attempt, status, duration}) => {
    let node = root
    for(const name of path) {
      if(!node.children.has(name))
        node.children.set(name, {children: new Map()})
      node = node.children.get(name)!
    }
    if(!node.record)
      records.push(node.record = {path: [...path], executions: []})
    node.record.executions.push({item, attempts: attempt, status, duration, end: performance.now() - origin})
  })

  return {stop, summary: () => records.map(summarise), toChromeTrace: () => toChromeTrace(records)}
}
