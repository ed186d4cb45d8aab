import type { ActivityName, Attempt, Debug, EventPayload, PipeOptions, Settled, StreamOptions, Streamed } from "./types.js";
/** The settings of a {@link Piper} or an `ActionRunner`. */
export interface PiperOptions {
    /** A logger. */
    debug?: Debug | null;
}
/** The settings of an added step. */
export interface StepOptions {
    /** Its name in a failure's path; by default its position, as in "step 1". */
    name?: ActivityName;
    /** False skips the step when it fails, rather than rejecting the item. */
    required?: boolean;
}
/** A pool that takes items through added steps, several items at a time. */
export declare class Piper<Input = any, Output = any> {
    #private;
    /** Makes a pool with no steps. */
    constructor(options?: PiperOptions | null);
    /** Why the latest batch was stopped gracefully; undefined if it was not. */
    get reason(): any;
    /** Adds a step for each item of a batch. A result of `undefined` or `null` keeps the item. */
    addStep(step: (this: any, item: any, attempt: Attempt) => unknown, options?: StepOptions | null, thisArg?: unknown): this;
    /** Adds a function that runs before each batch. If it fails, no item starts. */
    addSetup(setup: (this: any, items: Input[]) => unknown, thisArg?: unknown): this;
    /** Adds a function that runs after each batch whose earlier setups succeeded, however the batch ended. */
    addCleanup(cleanup: (this: any, items: Input[]) => unknown, thisArg?: unknown): this;
    /**
     * Runs every item, and gives one settled result for each, in input order. A non-array is one item.
     * It rejects only for bad options, or if building, setup or cleanup fails.
     * @param options A concurrency (10 by default), or an object of options.
     */
    pipe(items: readonly Input[] | Input, options?: number | string | PipeOptions): Promise<Settled<Output>[]>;
    /**
     * Runs the items of `source` as the consumer takes their results, holding at most twice `concurrency`
     * of them. Nothing starts until it is iterated, and leaving the loop cancels what is running.
     */
    stream(source: Iterable<Input> | AsyncIterable<Input>, options?: number | string | StreamOptions): AsyncIterableIterator<Streamed<Output>>;
    /** Listens to an event, and gives a function that unsubscribes. A listener that fails is reported with `console.error`. */
    on<Type extends string | symbol>(type: Type, listener: (payload: EventPayload<Type>) => unknown): () => void;
    /** Stops listening. */
    off<Type extends string | symbol>(type: Type, listener: (payload: EventPayload<Type>) => unknown): void;
    /** Calls the listeners of `type`. `emit("abort", reason)` also stops the batches in progress, gracefully. */
    emit(type: string | symbol, payload?: unknown): void;
}
