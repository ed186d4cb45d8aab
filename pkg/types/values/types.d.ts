/** An activity's name, unique within its builder. */
export type ActivityName = string | symbol;
/** A logger. A higher `level` means finer detail. */
export type Debug = (message: string, level: number, ...args: unknown[]) => void;
/** A value, or a promise of it. */
export type Awaitable<T> = T | PromiseLike<T>;
/** The second argument of every operation. */
export interface Attempt {
    /** Aborts if the attempt times out or its run is cancelled. */
    readonly signal: AbortSignal;
    /** The attempt's number, from 1. */
    readonly attempt: number;
    /** For services that take an idempotency key: the same for each attempt of one execution, also after a resume. */
    readonly key: string;
}
/** The second argument of an `undo`. Its `key` is that of the execution to take back. */
export interface UndoAttempt extends Attempt {
    /** The failure that the item is undone for. */
    readonly error: any;
}
/** How one item or branch ended, as `Promise.allSettled` reports it. */
export type Settled<Value = any> = PromiseSettledResult<Value>;
/** A `Result` whose `value` and `reason` can be read without narrowing, if the pipeline has no types. */
export type Lenient<Result, Value> = Result & (0 extends 1 & Value ? Partial<Record<"value" | "reason", any>> : unknown);
/** One result of a stream, with its item's place in the source. */
export type Streamed<Value = any> = Settled<Value> & {
    /** The item's position in the source, from 0. */
    index: number;
};
/** What `stream` gives. */
export interface ResultStream<Value = any> extends AsyncIterableIterator<Lenient<Streamed<Value>, Value>> {
    /** Ends the stream, as leaving a loop over it does. */
    return(value?: unknown): Promise<IteratorResult<Lenient<Streamed<Value>, Value>>>;
    /** Ends the stream, and rejects with `error`. */
    throw(error?: unknown): Promise<IteratorResult<Lenient<Streamed<Value>, Value>>>;
    /** Gives the stream itself. */
    [Symbol.asyncIterator](): ResultStream<Value>;
}
/** How far a batch has come. */
export interface Progress {
    /** The number of items; undefined for a stream. */
    total: number | undefined;
    /** The items that have succeeded. */
    fulfilled: number;
    /** The started items that have failed. */
    rejected: number;
    /** With a journal: how many of the fulfilled items gave a saved result. */
    resumed?: number;
}
/** The settings of one listener. */
export interface ListenOptions {
    /** Whether it hears only the next event. */
    once?: boolean;
    /** Removes it on abort. */
    signal?: AbortSignal;
}
/** The payload of `activity:start`. */
export interface ActivityEvent {
    /** The names of the activities, from the outermost down to this one. */
    path: ActivityName[];
    /** The item's index in its batch; 0 for `run`. */
    item: number;
    /** The attempt that begins or, at the end, the last one made. */
    attempt: number;
}
/** The payload of `activity:retry`. */
export interface ActivityRetryEvent extends ActivityEvent {
    /** What the attempt before this one threw. */
    reason: any;
}
/** The payload of `activity:end` and `activity:undo`. */
export interface ActivityEndEvent extends ActivityEvent {
    /** How the execution ended. */
    status: "fulfilled" | "rejected";
    /** Its ms, with hooks, retries and waits. */
    duration: number;
    /** The failure, if it was rejected. */
    reason?: any;
}
/** The payload of an event, by its type. Applications' own events may carry anything. */
export type EventPayload<Type> = Type extends "activity:start" ? ActivityEvent : Type extends "activity:retry" ? ActivityRetryEvent : Type extends "activity:end" | "activity:undo" ? ActivityEndEvent : any;
