/** No span of `interval` ms holds more than `limit`. */
export interface Rate {
    /** The most that a span may hold. */
    limit: number;
    /** The span's ms. */
    interval: number;
}
/** The bounds of a {@link Limiter}. Any one is enough. */
export interface LimiterOptions {
    /** Turns at a time. */
    concurrency?: number;
    /** Bounds the starts. All of a list hold. */
    rate?: Rate | readonly Rate[];
    /** Like `rate`, but counts each attempt's `cost`. */
    budget?: Rate | readonly Rate[];
    /** Asked when an attempt fails. On a number, nothing starts for that many ms, and the concurrency is halved. */
    slowDown?: (error: any) => number | undefined | null | void;
    /** After `failures` failed attempts in a row, attempts fail with `CIRCUIT_OPEN`; one is let through after `cooldown` ms. */
    breaker?: {
        failures: number;
        cooldown: number;
    };
}
/** A fair queue that bounds how much runs at once and how often it starts, for any number of activities, batches and runners. */
export declare class Limiter {
    #private;
    /** Makes a limiter that is not paused. */
    constructor(options: LimiterOptions);
    /** Turns at a time; `Infinity` if none was given. A change acts at once, and cuts no work short. */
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
