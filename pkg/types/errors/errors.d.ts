import type { ActivityName, Settled } from "../values/types.js";
/** What kind of failure a {@link Sass} is. */
export type SassCode = "ACTIVITY_FAILED" | "HOOK_FAILED" | "HOOK_TIMEOUT" | "TIMEOUT" | "ABORTED" | "INVALID_ARGUMENT" | "CONTROL_FLOW" | "HOOKS_FILE" | "TOO_DEEP" | "CIRCUIT_OPEN" | "JOURNAL" | "ENGINE";
/** The details of a {@link Sass}. */
export interface SassOptions {
    /** What was thrown. */
    cause?: unknown;
    /** Defaults to `ACTIVITY_FAILED`. */
    code?: SassCode;
    /** The activities down to the failing one. */
    path?: ActivityName[];
}
/** One failure. Its `message` is the thrown error's own, and its `cause` is what was thrown. */
export declare class Sass extends Error {
    /** What kind of failure this is. */
    code: SassCode;
    /** The names of the activities, from the outermost down to the failing one. */
    path: ActivityName[];
    /** Readable lines that say where it happened, from outermost to innermost. */
    trace: string[];
    /** Makes a failure with no trace yet. */
    constructor(message?: string, options?: SassOptions);
    /** Adds an outermost line to the trace. */
    addTrace(line: string): this;
    /** Prints the message, the trace and the errors behind it with `console.error`, and their stacks too if asked. */
    report(withStack?: boolean): void;
}
/** Several failures at once, or the failure of a batch's setup or cleanup. */
export declare class Tantrum extends AggregateError {
    /** Readable lines that say where it happened, from outermost to innermost. */
    trace: string[];
    /** The batch's results, if it was the cleanup after them that failed. */
    results?: Settled[];
    /** If an undo failed: the `code` of the failure that was being undone. The `cause` is that failure's too. */
    code?: SassCode;
    /** Likewise, its `path`. */
    path?: ActivityName[];
    /** Gathers `errors` under one message. */
    constructor(message?: string, errors?: Iterable<unknown>);
    /** Adds an outermost line to the trace. */
    addTrace(line: string): this;
    /** Prints the message, the trace and each error with `console.error`, and their stacks too if asked. */
    report(withStack?: boolean): void;
}
