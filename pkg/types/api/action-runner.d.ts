import type { ActionBuilder } from "./action-builder.js";
import { Piper, type PiperOptions } from "./piper.js";
import type { NextContext, RunOptions } from "./types.js";
/** Runs a builder's pipeline on one context, a list or a stream. It serves any number of runs at once. */
export declare class ActionRunner<Input = any, Context = any, Done = undefined> extends Piper<Input, NextContext<Context, Done>> {
    #private;
    /** Nothing is built or run yet. */
    constructor(builder?: ActionBuilder<Input, Context, Done> | null, options?: PiperOptions | null);
    /** Takes one context through the pipeline, and gives the final one. It is no batch: no setup, cleanup or added step runs. */
    run(context?: Input, options?: RunOptions): Promise<NextContext<Context, Done>>;
    /** Gives `[object ActionRunner]`. */
    toString(): string;
}
