/** The bounds of a {@link Limiter}: either, or both. */
export interface LimiterOptions {
    /** Turns at a time. */
    concurrency?: number;
    /** No span of `interval` ms holds more than `limit` starts. */
    rate?: {
        limit: number;
        interval: number;
    };
}
/** A fair queue that bounds concurrency, rate or both, for any number of activities, batches and runners. */
export declare class Limiter {
    #private;
    /** Makes a limiter that is not paused. */
    constructor(options: LimiterOptions);
    /** Turns at a time; `Infinity` if only a rate was given. A change acts at once, and cuts no work short. */
    get concurrency(): number;
    set concurrency(value: number);
    /** The turns held now. */
    get active(): number;
    /** The waiters queued now. A batch that has this limiter queues only its next item. */
    get waiting(): number;
    /** Grants no more turns until {@link resume}. Work that has one goes on. */
    pause(): void;
    /** Grants turns again, in arrival order. */
    resume(): void;
}
