import type { ACTIVITY } from "../values/kinds.js";
import type { ActivityName, Awaitable, Debug, Lenient, Settled } from "../values/types.js";
import { type Hooks } from "./action-hooks.js";
import type { BranchValue, BulkContext, BulkOperation, DoneOf, IfAny, IfSame, KindAmong, Loose, NextContext, NoDone, Operation, Predicate, Turn } from "./context-types.js";
import { ActionWrapper } from "./inspection.js";
import type { ActivityOptions, BulkOptions, HookOptions, SplitOptions } from "./option-types.js";
import { type Piper } from "./piper.js";
/** An object that describes a pipeline, and is `this` in its callbacks. */
export interface Action<Input = any, Context = Input, Done = NoDone<Context>> {
    /** Adds the activities. Return the builder to let their types reach the runner. */
    setup(builder: ActionBuilder<Input>): Awaitable<ActionBuilder<Input, Context, Done> | void>;
}
/** An action whose `setup` gives no builder. Written inline, it may have any other members. */
type PlainAction<Input> = {
    /** Adds the activities. */
    setup(builder: ActionBuilder<Input>): unknown;
    [member: string]: any;
};
/** The settings of an {@link ActionBuilder}. */
export interface ActionBuilderOptions {
    /** Marks the action as consumed; a fresh symbol by default. */
    tag?: symbol | string | null;
    /** A logger, which hooks classes get too. */
    debug?: Debug | null;
}
type Kinds = typeof ACTIVITY;
/** The builder with `Next` as its context. A subclass keeps its own type while its context still fits. */
type Continued<Builder, Input, Context, Done, Next> = IfSame<Context, Next, Builder, ActionBuilder<Input, Next, Done> & ([Context, Next] extends [Next, Context] ? Subclass<Builder> : unknown)>;
type Subclass<Builder> = keyof Builder extends keyof ActionBuilder ? unknown : Builder;
type Branches<Value> = Lenient<Settled<Value>, Value>[];
/**
 * Describes a pipeline, one activity at a time.
 *
 * Give it the type of its input, as in `new ActionBuilder<Page>()`, and the context's type flows from
 * step to step. `Context` is the type so far, and `Done` is what the `done` callback returns.
 */
export declare class ActionBuilder<Input = any, Context = Input, Done = NoDone<Context>> {
    #private;
    /** Never set: it ties the type parameters to the builder, so that a mismatch is a type error. */
    readonly "~types": (input: Input) => [Context, Done];
    /** The action's `setup` is not called until the first build or run. */
    constructor(action?: (Action<Input, Context, Done> & ThisType<any>) | PlainAction<Input> | null, options?: ActionBuilderOptions | null);
    /** What the action's `tag` is set to: a symbol, unless a string was given. */
    get tag(): any;
    /** What {@link withHooks} was given, or null. */
    get hooks(): any;
    /** Runs `op` on each context that `splitter` gives, then has `rejoiner` make one context of the results. */
    do<Part, Result, Joined, Kind extends number = Kinds["SPLIT"]>(name: ActivityName, kind: KindAmong<Kind, Kinds["SPLIT"]>, splitter: (this: any, context: Context) => Awaitable<readonly Part[]>, rejoiner: (this: any, original: Context, settled: Branches<BranchValue<Loose<Part>, Result>>) => Joined, op: Operation<Loose<Part>, Result>, options?: SplitOptions<Loose<Part>, NextContext<Loose<Part>, Result>>): Continued<this, Input, Context, Done, NextContext<Context, Joined, Input>>;
    /** The same in a pipeline with no types, where the splitter may be declared to give anything. */
    do(name: ActivityName, kind: IfAny<Context, number, never>, splitter: Predicate, rejoiner: (this: any, original: any, settled: Branches<any>) => unknown, op: Operation, options?: SplitOptions): this;
    /** Adds an activity whose operation takes the contexts of many items in one call. */
    do<Result = undefined>(name: ActivityName, op: BulkOperation<Context, Result>, options: BulkOptions<Context, BulkContext<Context, Result, Input>>): Continued<this, Input, Context, Done, BulkContext<Context, Result, Input>>;
    /** The same, for the items of which `pred` is true. */
    do<Result = undefined, Kind extends number = Kinds["IF"]>(name: ActivityName, kind: KindAmong<Kind, Kinds["IF"]>, pred: Predicate<Context>, op: BulkOperation<Context, Result>, options: BulkOptions<Context, BulkContext<Context, Result, Input>>): Continued<this, Input, Context, Done, Context | BulkContext<Context, Result, Input>>;
    /** The same, in a loop. */
    do(name: ActivityName, kind: Kinds["WHILE" | "UNTIL"], pred: Predicate<Context>, op: BulkOperation<Context, Context | Error | undefined>, options: BulkOptions<Context>): this;
    /** Leaves the nearest loop, or ends its turn, if `pred` is true. */
    do<Kind extends number>(name: ActivityName, kind: KindAmong<Kind, Kinds["BREAK" | "CONTINUE"]>, pred: Predicate<Context>): this;
    /** Adds an activity that runs once. */
    do<Result>(name: ActivityName, op: Operation<Context, Result>, options?: ActivityOptions<Context, NextContext<Context, Result, Input>>): Continued<this, Input, Context, Done, NextContext<Context, Result, Input>>;
    /** Adds an activity that runs if `pred` is true. */
    do<Result, Kind extends number = Kinds["IF"]>(name: ActivityName, kind: KindAmong<Kind, Kinds["IF"]>, pred: Predicate<Context>, op: Operation<Context, Result>, options?: ActivityOptions<Context, NextContext<Context, Result, Input>>): Continued<this, Input, Context, Done, Context | NextContext<Context, Result, Input>>;
    /** Adds a loop. Each turn must leave a context of the type it got. */
    do(name: ActivityName, kind: Kinds["WHILE" | "UNTIL"], pred: Predicate<Context>, op: Turn<Context>, options?: ActivityOptions<Context>): this;
    /**
     * Sets what runs after the last activity, also after a failure or a cancel, which it cannot swallow.
     * It runs for the outermost pipeline and for a SPLIT's branch, never for another nested builder.
     */
    done<Result>(callback: (this: any, context: Context, error?: any) => Result): ActionBuilder<Input, Context, DoneOf<Context, Result>>;
    /** Sets the hooks: an object, a class (constructed once, with `{debug}`) or an {@link ActionHooks}. */
    withHooks(hooks: Hooks | null | undefined, options?: HookOptions): this;
    /** Sets the hooks to an export of a module, imported at build time. A path starts from the working directory. */
    withHooksFile(file: string | URL, exportName: string, options?: HookOptions): this;
    /** Sets the action if there is none. Its `setup` runs only if no other builder has run it. */
    withAction(action: object | null | undefined): this;
    /**
     * Sets the action up, loads the hooks, and gives the pipeline for inspection. A runner needs no such call.
     * @param runner What the action's `emit`, `on` and `off` reach until it first runs.
     */
    build(runner?: Piper | null): Promise<ActionWrapper>;
    /** A Mermaid flowchart of the pipeline and the builders nested in it. */
    toMermaid(): Promise<string>;
}
export {};
