import type { ActivityName, Attempt, Debug, Awaitable, EventPayload, Lenient, ListenOptions, ResultStream, Settled } from "../values/types.js";
import type { PipeOptions, StreamOptions } from "./option-types.js";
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
    pipe(items: readonly Input[] | Input, options?: number | string | PipeOptions): Promise<Lenient<Settled<Output>, Output>[]>;
    /**
     * Runs the items of `source` as the consumer takes their results, holding at most twice `concurrency`
     * of them. Nothing starts until it is iterated, and leaving the loop cancels what is running.
     */
    stream(source: Iterable<Awaitable<Input>> | AsyncIterable<Input>, options?: number | string | StreamOptions): ResultStream<Output>;
    /**
     * Listens to an event, and gives a function that unsubscribes.
     * @param emitter Another event emitter or `EventTarget` to listen on, instead of this piper.
     */
    on<Type extends string | symbol>(type: Type, listener: (payload: EventPayload<Type>) => unknown, emitter?: object | null, options?: ListenOptions | null): () => void;
    /** Stops listening. */
    off<Type extends string | symbol>(type: Type, listener: (payload: EventPayload<Type>) => unknown, emitter?: object | null): void;
    /** Calls the listeners of `type`, and throws if one does. `emit("abort", reason)` also stops the batches in progress, gracefully. */
    emit(type: string | symbol, payload?: unknown): void;
    /** Emits `payload` (by default an empty object) for the listeners to fill in, and gives it back. */
    request<Payload = any>(type: string | symbol, payload?: Payload): Payload;
    /** Emits, and waits for every listener. It rejects if any failed. */
    asyncEmit(type: string | symbol, payload?: unknown): Promise<void>;
    /**
     * {@link asyncEmit}, not waited for. A failure goes to `onError`, or else to `console.error`.
     * Once `signal` has aborted, nothing is emitted and no failure is passed on.
     */
    fire(type: string | symbol, payload?: unknown, onError?: ((error: any) => unknown) | null, signal?: AbortSignal | null): void;
}
