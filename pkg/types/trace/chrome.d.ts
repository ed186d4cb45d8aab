/** A trace in the Trace Event Format. */
export interface ChromeTrace {
    /** One complete event (`ph: "X"`) for each execution, and metadata (`ph: "M"`) that names the tracks. */
    traceEvents: {
        name: string;
        ph: string;
        pid: number;
        tid: number;
        ts?: number;
        dur?: number;
        args: Record<string, unknown>;
    }[];
    /** The unit that a viewer shows. */
    displayTimeUnit: "ms";
}
