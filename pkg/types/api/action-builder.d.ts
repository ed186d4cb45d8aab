import { ActionWrapper } from "./action-wrapper.js";
import type { ACTIVITY, Action, ActivityName, ActivityOptions, Attempt, Awaitable, BranchValue, Debug, HookOptions, NextContext, Operation, Predicate, Settled, SplitOptions } from "./types.js";
/** The settings of an {@link ActionBuilder}. */
export interface ActionBuilderOptions {
    /** Marks the action as consumed; a fresh symbol by default. */
    tag?: symbol | string | null;
    /** A logger, which hooks classes get too. */
    debug?: Debug | null;
}
type Kinds = typeof ACTIVITY;
/** The builder with `Next` as its context. It keeps a subclass's own type while the context stays the same. */
type Continued<Builder, Input, Context, Done, Next> = [Context, Next] extends [Next, Context] ? Builder : ActionBuilder<Input, Next, Done>;
/** A loop's operation. */
type Turn<Context> = ActionBuilder<Context, Context, any> | ((this: any, context: Context, attempt: Attempt) => Awaitable<Context | ActionBuilder<Context, Context, any> | void>);
/**
 * Describes a pipeline, one activity at a time.
 *
 * Give it the type of its input, as in `new ActionBuilder<Page>()`, and the context's type flows from
 * step to step. `Context` is the type so far, and `Done` is what the `done` callback returns.
 */
export declare class ActionBuilder<Input = any, Context = Input, Done = undefined> {
    #private;
    /** Never set: it ties the type parameters to the builder, so that a mismatch is a type error. */
    readonly "~types"?: (input: Input) => [Context, Done];
    /** The action's `setup` is not called until the first build or run. */
    constructor(action?: Action<Input, Context, Done> | null, options?: ActionBuilderOptions | null);
    /** What the action's `tag` is set to. */
    get tag(): symbol | string;
    /** What {@link withHooks} was given, or null. */
    get hooks(): object | null;
    /** Adds an activity that runs once. */
    do<Result>(name: ActivityName, op: Operation<Context, Result>, options?: ActivityOptions): Continued<this, Input, Context, Done, NextContext<Context, Result>>;
    /** Adds an activity that runs if `pred` is true. */
    do<Result>(name: ActivityName, kind: Kinds["IF"], pred: Predicate<Context>, op: Operation<Context, Result>, options?: ActivityOptions): Continued<this, Input, Context, Done, Context | NextContext<Context, Result>>;
    /** Adds a loop. Each turn must leave a context of the type it got. */
    do(name: ActivityName, kind: Kinds["WHILE" | "UNTIL"], pred: Predicate<Context>, op: Turn<Context>, options?: ActivityOptions): this;
    /** Leaves the nearest loop, or ends its turn, if `pred` is true. */
    do(name: ActivityName, kind: Kinds["BREAK" | "CONTINUE"], pred: Predicate<Context>): this;
    /** Runs `op` on each context that `splitter` gives, then has `rejoiner` make one context of the results. */
    do<Part, Result, Joined>(name: ActivityName, kind: Kinds["SPLIT"], splitter: (this: any, context: Context) => Awaitable<readonly Part[]>, rejoiner: (this: any, original: Context, settled: Settled<BranchValue<Loose<Part>, Result>>[]) => Joined, op: Operation<Loose<Part>, Result>, options?: SplitOptions): Continued<this, Input, Context, Done, NextContext<Context, Joined>>;
    /**
     * Sets what runs after the last activity, also after a failure or a cancel, which it cannot swallow.
     * It runs for the outermost pipeline and for a SPLIT's branch, never for another nested builder.
     */
    done<Result>(callback: (this: any, context: Context, error?: any) => Result): ActionBuilder<Input, Context, Result>;
    /** Sets the hooks: an object, a class (constructed once, with `{debug}`) or an {@link ActionHooks}. */
    withHooks(hooks: object | null | undefined, options?: HookOptions): this;
    /** Sets the hooks to an export of a module, imported at build time. A path starts from the working directory. */
    withHooksFile(file: string | URL, exportName: string, options?: HookOptions): this;
    /** Sets the action if there is none. Its `setup` runs only if no other builder has run it. */
    withAction(action: object | null | undefined): this;
    /** Sets the action up, loads the hooks, and gives the pipeline for inspection. A runner needs no such call. */
    build(): Promise<ActionWrapper>;
    /** A Mermaid flowchart of the pipeline and the builders nested in it. */
    toMermaid(): Promise<string>;
}
/** An untyped splitter's parts stay untyped. */
type Loose<Part> = unknown extends Part ? any : Part;
export {};
