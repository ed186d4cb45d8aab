import type { ActivityName } from "../values/types.js";
/** The executions of one activity. Times are in ms, with hooks, retries and waits. */
export interface SummaryRow {
    /** The names of the activities, from the outermost down to this one. */
    path: ActivityName[];
    /** The executions that ended. */
    count: number;
    /** Those that failed in the end. */
    failures: number;
    /** The attempts after each execution's first. */
    retries: number;
    /** The sum of the durations. */
    total: number;
    /** The middle duration. */
    median: number;
    /** The duration that 95% of executions do not exceed. */
    p95: number;
}
