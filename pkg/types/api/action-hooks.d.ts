import type { ActivityName, Debug } from "../values/types.js";
/** Hooks, as an object or a class. Those that are written inline need no annotations. */
export type Hooks = object | (InlineHooks & ThisType<any>);
interface InlineHooks {
    /** Runs before a batch. */
    setup?: (items: any[]) => unknown;
    /** Runs after a batch. */
    cleanup?: (items: any[]) => unknown;
    [before: `before$${string}`]: (context: any) => unknown;
    [after: `after$${string}`]: (context: any, result: any) => unknown;
}
/** The settings of an {@link ActionHooks}. */
export interface ActionHooksConfig {
    /** The name of the export of `hooksFile` that holds the hooks. */
    actionKind?: string | null;
    /** The hooks, as an object or a class. */
    hooks?: Hooks | null;
    /** A module to load the hooks from, if `hooks` is not given. */
    hooksFile?: string | URL | null;
    /** The ms that a `before$` or `after$` hook may stay pending (1000). */
    hookTimeout?: number | null;
    /** Given to a hooks class as it is constructed. */
    debug?: Debug | null;
}
/** A set of hooks, with their timeout and where they come from. */
export declare class ActionHooks {
    #private;
    /** A file is not loaded until a pipeline that uses these hooks is built. */
    constructor(config?: ActionHooksConfig | null);
    /** Loads at once. Gives null if there are no hooks or the export is missing; rejects if the file is missing or broken. */
    static new(config?: ActionHooksConfig | null, debug?: Debug | null): Promise<ActionHooks | null>;
    /** The name of the file's export. */
    get actionKind(): string | null;
    /** The hooks object, or null if there is none yet. */
    get hooks(): any;
    /** The path or URL that the hooks come from, or null. */
    get hooksFile(): any;
    /** The ms that a `before$` or `after$` hook may stay pending. */
    get timeout(): number;
    /** The hooks' own `setup` function. */
    get setup(): ((items: any[]) => unknown) | null;
    /** The hooks' own `cleanup` function. */
    get cleanup(): ((items: any[]) => unknown) | null;
    /** Calls the activity's `before$` hook, if it has one, under the timeout. */
    callHook(kind: "before", name: ActivityName, context?: unknown): Promise<void>;
    /** Calls the activity's `after$` hook, if it has one, under the timeout. The hook gets `(context, result)`. */
    callHook(kind: "after", name: ActivityName, result?: unknown, context?: unknown): Promise<void>;
    /** Either, for a `kind` that is not known until run time. */
    callHook(kind: string, name: ActivityName, first?: unknown, second?: unknown): Promise<void>;
}
export {};
