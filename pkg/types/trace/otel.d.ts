import type { Piper } from "../api/piper.js";
/** The part of `@opentelemetry/api` that {@link otel} uses. */
export interface OpenTelemetry {
    /** Its `trace` export. */
    trace: {
        getTracer(name: string): any;
        setSpan(context: any, span: any): unknown;
    };
    /** Its `context` export. */
    context: {
        active(): unknown;
        with(context: any, call: () => unknown): unknown;
    };
}
/** Opens a span for each item of `runner`, under the caller's, and one for each execution. Gives a function that stops it. */
export declare function otel(runner: Pick<Piper, "on">, api: OpenTelemetry): () => void;
