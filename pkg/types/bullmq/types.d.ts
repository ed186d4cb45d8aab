import type { ConnectionOptions } from "bullmq";
import type { PipeOptions, RunOptions, StreamOptions } from "../api/option-types.js";
import type { Awaitable, Lenient, ResultStream, Settled } from "../values/types.js";
/** The settings of `serve`. */
export interface ServeOptions {
    /** Where Redis is, as BullMQ takes it: options such as `{host, port}` or `{url}`, or a client. */
    connection: ConnectionOptions;
    /** The start of the queue's keys ("bull"), the same for workers and clients. On a Redis Cluster, a hash tag such as "{jobs}". */
    prefix?: string;
    /** Items at a time in this worker (10). Text such as "4" is read as a number. */
    concurrency?: number | string;
    /** The ms that a worker may stay silent before it is taken for dead, and its items run elsewhere (30,000). */
    lockDuration?: number;
}
/** A running worker. */
export interface Service {
    /** Takes no more items, lets the running ones finish, disconnects and runs cleanup. It rejects if cleanup fails. */
    close(): Promise<void>;
}
/** The settings of `remote`. */
export interface RemoteOptions {
    /** Where Redis is, as BullMQ takes it: options such as `{host, port}` or `{url}`, or a client. */
    connection: ConnectionOptions;
    /** The start of the queue's keys ("bull"), the same for workers and clients. On a Redis Cluster, a hash tag such as "{jobs}". */
    prefix?: string;
    /** How many times in all a failing item goes through the whole pipeline (1). A worker's death does not count. */
    attempts?: number;
}
/** Runs items on a queue's workers. A batch's `concurrency` is how many of its items are in Redis at a time (1,000). */
export interface Remote<Input = any, Output = any> {
    /** Runs one item, and gives its final context. */
    run(context?: Input, options?: RunOptions): Promise<Output>;
    /** Runs every item, and gives one settled result for each, in input order. A non-array is one item. */
    pipe(items: readonly Input[] | Input, options?: number | string | PipeOptions): Promise<Lenient<Settled<Output>, Output>[]>;
    /** Runs the items of `source` as the consumer takes their results. Leaving the loop cancels the rest. */
    stream(source: Iterable<Awaitable<Input>> | AsyncIterable<Input>, options?: number | string | StreamOptions): ResultStream<Output>;
    /** Waits for each `run` and `pipe` in progress, ends each stream after the items it has sent, and disconnects. */
    close(): Promise<void>;
}
