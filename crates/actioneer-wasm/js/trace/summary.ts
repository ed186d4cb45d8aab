import type {ActivityName} from "../values/types.js"
import type {PathRecord} from "./execution.js"

/** The executions of one activity. Times are in ms, with hooks, retries and waits. */
export interface SummaryRow {
  /** The names of the activities, from the outermost down to this one. */
  path: ActivityName[]
  /** The executions that ended. */
  count: number
  /** Those that failed in the end. */
  failures: number
  /** The attempts after each execution's first. */
  retries: number
  /** The sum of the durations. */
  total: number
  /** The middle duration. */
  median: number
  /** The duration that 95% of executions do not exceed. */
  p95: number
}

const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0)

/** @internal */
export function summarise({path, executions}: PathRecord): SummaryRow {
  const durations = executions.map(({duration}) => duration).sort((a, b) => a - b)
  const count = durations.length
  return {
    path: [...path],
    count,
    failures: executions.filter(({status}) => status === "rejected").length,
    retries: sum(executions.map(({attempts}) => attempts - 1)),
    total: sum(durations),
    median: (durations[(count - 1) >> 1]! + durations[count >> 1]!) / 2,
    p95: durations[Math.ceil(count * 0.95) - 1]!
  }
}
