import type {ActivityName} from "../values/types.js"

/** One execution of an operation. Times are in ms, and `end` counts from the recording's start. */
export interface Execution {
  item: number
  attempts: number
  status: "fulfilled" | "rejected"
  duration: number
  end: number
}

export interface PathRecord {
  path: ActivityName[]
  executions: Execution[]
}
