import type { Journal } from "../values/journal.js";
import type { Awaitable, Progress, UndoAttempt } from "../values/types.js";
import type { Limiter } from "./limiter.js";
/** When to try an operation again, and how long to wait first. */
export interface RetryOptions {
    /** How many further attempts to make. */
    retries: number;
    /** The first wait in ms (100), or a function whose result is used as given; `undefined` from it means the usual backoff. */
    delay?: number | ((error: any, attempt: number) => Awaitable<number | undefined>);
    /** What each wait is multiplied by (2). */
    factor?: number;
    /** The longest wait in ms (30,000). */
    maxDelay?: number;
    /** Whether to wait a random part, from half to all, of each delay (true). */
    jitter?: boolean;
    /** Gets what the operation threw, and vetoes the retry with a falsy result. */
    when?: (error: any, attempt: number) => unknown;
}
/** Controls for each execution of an operation, which gets a `Context` and leaves a `Left`. */
export interface ActivityOptions<Context = any, Left = Context> {
    /** The ms that one attempt may take, not counting time queued. */
    timeout?: number;
    /** A count of further attempts, or a policy. */
    retry?: number | RetryOptions;
    /** Each attempt takes a turn of this limiter, or of all of these together. */
    limiter?: Limiter | readonly Limiter[];
    /** What an attempt takes of its limiters' `budget` (1). */
    cost?: number | ((context: Context) => number);
    /** A higher one is given its turn first (0). */
    priority?: number | ((context: Context) => number);
    /** Names a host or a tenant. The limiters keep separate counts, pauses and breakers for each. */
    group?: (context: Context) => string;
    /** Takes back what the operation did, if its item fails later. It gets the context that the operation left. */
    undo?: (this: any, context: Left, attempt: UndoAttempt) => unknown;
    /** False saves nothing to the journal after this activity. */
    save?: boolean;
}
/** Controls for an operation that takes many contexts in one call. */
export interface BulkOptions<Context = any, Left = Context> extends ActivityOptions<Context, Left> {
    /** The call is made when `size` contexts have gathered, `wait` ms (10) after the first, or when no other can arrive. */
    batch: {
        size: number;
        wait?: number;
    };
}
/** Controls for each branch of a SPLIT. */
export interface SplitOptions<Part = any, Left = Part> extends ActivityOptions<Part, Left> {
    /** Branches at a time: by default all for a function, and ten for a nested builder. */
    concurrency?: number;
}
/** Settings for a builder's hooks. */
export interface HookOptions {
    /** The ms that a `before$` or `after$` hook may stay pending (1000). */
    hookTimeout?: number;
}
/** Options of `run`. */
export interface RunOptions {
    /** Cancels the work. `done` and cleanup still run, and are awaited. */
    signal?: AbortSignal;
    /** Saves each item's progress, and goes on from what is saved. It comes from `actioneer-wasm/journal`. */
    journal?: Journal;
}
/** Options of `pipe`. */
export interface PipeOptions extends RunOptions {
    /** Items at a time (10, or the limiter's concurrency). Text such as "4" is read as a number. */
    concurrency?: number | string;
    /** Each item holds a turn of this limiter for its whole run. */
    limiter?: Limiter;
    /** Whether the first rejected item stops the batch gracefully. */
    stopOnError?: boolean;
    /** Called as each started item settles. */
    onProgress?: (progress: Progress) => void;
}
/** Options of `stream`. */
export interface StreamOptions extends PipeOptions {
    /** False gives results as they finish, rather than in input order. */
    ordered?: boolean;
}
