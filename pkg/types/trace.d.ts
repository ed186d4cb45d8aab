/** Records what a runner does, for a summary, for Perfetto or for OpenTelemetry. @module */
import type { Piper } from "./api/piper.js";
import { type ChromeTrace } from "./trace/chrome.js";
import { type SummaryRow } from "./trace/summary.js";
export { otel, type OpenTelemetry } from "./trace/otel.js";
export type { ChromeTrace, SummaryRow };
/** What {@link record} has heard. It keeps a few numbers for each execution until it is dropped. */
export interface Recording {
    /** Stops listening, and keeps what was recorded. */
    stop(): void;
    /** One row for each path, in the order that they first ended. */
    summary(): SummaryRow[];
    /** The executions in the Trace Event Format. Save it as JSON, and open it in Perfetto. */
    toChromeTrace(): ChromeTrace;
}
/** Starts recording each execution of an operation on `runner`. */
export declare function record(runner: Pick<Piper, "on">): Recording;
