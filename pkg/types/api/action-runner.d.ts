import type { ActionBuilder } from "./action-builder.js";
import type { NextContext, NoDone } from "./context-types.js";
import type { RunOptions } from "./option-types.js";
import { Piper, type PiperOptions } from "./piper.js";
/** Runs a builder's pipeline on one context, a list or a stream. It serves any number of runs at once. */
export declare class ActionRunner<Input = any, Context = any, out Done = NoDone<Context>> extends Piper<Input, NextContext<Context, Done, Input>> {
    #private;
    /** Nothing is built or run yet. */
    constructor(builder?: ActionBuilder<Input, Context, Done> | null, options?: PiperOptions | null);
    /** Takes one context through the pipeline, and gives the final one. It is no batch: no setup, cleanup or added step runs. */
    run(context?: Input, options?: RunOptions | null): Promise<NextContext<Context, Done, Input>>;
    /** Gives `[object ActionRunner]`. */
    toString(): string;
}
