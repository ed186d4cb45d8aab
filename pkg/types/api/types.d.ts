import type { ActionBuilder } from "./action-builder.js";
import type { Limiter } from "./limiter.js";
/** The kinds of activity that `do` takes after the name. */
export declare const ACTIVITY: {
    /** Test, then run; repeat while the predicate is true. */
    readonly WHILE: 1;
    /** Run, then test; stop when the predicate is true. */
    readonly UNTIL: 2;
    /** Fan out into branches, then rejoin. */
    readonly SPLIT: 3;
    /** Run once if the predicate is true. */
    readonly IF: 4;
    /** Leave the nearest loop if the predicate is true. */
    readonly BREAK: 5;
    /** End this turn of the nearest loop if the predicate is true. */
    readonly CONTINUE: 6;
};
/** An activity's name, unique within its builder. */
export type ActivityName = string | symbol;
/** A logger. A higher `level` means finer detail. */
export type Debug = (message: string, level: number, ...args: unknown[]) => void;
/** An object that describes a pipeline, and is `this` in its callbacks. */
export interface Action<Input = any, Context = Input, Done = undefined> {
    /** Adds the activities. Return the builder to let their types reach the runner. */
    setup(builder: ActionBuilder<Input>): Awaitable<ActionBuilder<Input, Context, Done> | void>;
}
/** A value, or a promise of it. */
export type Awaitable<T> = T | PromiseLike<T>;
/** The second argument of every operation. */
export interface Attempt {
    /** Aborts if the attempt times out or its run is cancelled. */
    readonly signal: AbortSignal;
    /** The attempt's number, from 1. */
    readonly attempt: number;
}
/** A function whose result becomes the context (`undefined` keeps it), or a nested builder. */
export type Operation<Context = any, Result = unknown> = ((this: any, context: Context, attempt: Attempt) => Result) | (Result & ActionBuilder<Context, any, any>);
/** A test of the context, which counts by truthiness and may be async. */
export type Predicate<Context = any> = (this: any, context: Context) => unknown;
/** The context that a callback leaves, given the one it got and what it returned. */
export type NextContext<Context, Result> = 0 extends 1 & Context ? any : Replacement<Context, Awaited<Result>>;
type Replacement<Context, Result> = Result extends void ? Context : Result extends ActionBuilder<any, infer Nested, any> ? Nested : Result;
/** The value that a SPLIT's branch ends with: a nested builder's `done` counts there. */
export type BranchValue<Part, Result> = Result extends ActionBuilder<any, infer Context, infer Done> ? NextContext<Context, Done> : NextContext<Part, Result>;
/** How one item or branch ended, as `Promise.allSettled` reports it. */
export type Settled<Value = any> = PromiseSettledResult<Value>;
/** One result of a stream, with its item's place in the source. */
export type Streamed<Value = any> = Settled<Value> & {
    /** The item's position in the source, from 0. */
    index: number;
};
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
/** Controls for each execution of an operation. */
export interface ActivityOptions {
    /** The ms that one attempt may take, not counting time queued. */
    timeout?: number;
    /** A count of further attempts, or a policy. */
    retry?: number | RetryOptions;
    /** Each attempt takes a turn of this limiter. */
    limiter?: Limiter;
}
/** Controls for each branch of a SPLIT. */
export interface SplitOptions extends ActivityOptions {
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
}
/** How far a batch has come. */
export interface Progress {
    /** The number of items; undefined for a stream. */
    total: number | undefined;
    /** The items that have succeeded. */
    fulfilled: number;
    /** The started items that have failed. */
    rejected: number;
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
/** The payload of `activity:start` and `activity:retry`. */
export interface ActivityEvent {
    /** The names of the activities, from the outermost down to this one. */
    path: ActivityName[];
    /** The item's index in its batch; 0 for `run`. */
    item: number;
    /** The attempt that begins or, at the end, the last one made. */
    attempt: number;
}
/** The payload of `activity:end`. */
export interface ActivityEndEvent extends ActivityEvent {
    /** How the execution ended. */
    status: "fulfilled" | "rejected";
    /** Its ms, with hooks, retries and waits. */
    duration: number;
    /** The failure, if it was rejected. */
    reason?: any;
}
/** The payload of an event, by its type. Applications' own events may carry anything. */
export type EventPayload<Type> = Type extends "activity:start" | "activity:retry" ? ActivityEvent : Type extends "activity:end" ? ActivityEndEvent : any;
export {};
