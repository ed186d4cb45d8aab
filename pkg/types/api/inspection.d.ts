import type { ActivityName, Debug, Settled } from "../values/types.js";
import type { ActionHooks } from "./action-hooks.js";
import type { Operation, Predicate } from "./context-types.js";
/** The parts of an {@link Activity}. */
export interface ActivityDefinition {
    /** `this` in the operation. */
    action?: any;
    /** The activity's name. */
    name: ActivityName;
    /** A function or a nested builder. BREAK and CONTINUE have none. */
    op?: Operation;
    /** A value of `ACTIVITY`; none for an activity that runs once. */
    kind?: number;
    /** The test of a loop, IF, BREAK or CONTINUE. */
    pred?: Predicate;
    /** Called around the operation. */
    hooks?: Pick<ActionHooks, "callHook"> | null;
    /** A SPLIT's splitter. */
    splitter?: (context: any) => unknown;
    /** A SPLIT's rejoiner. */
    rejoiner?: (original: any, settled: Settled[]) => unknown;
    /** The wrapper that the activity came from. */
    wrapper?: ActionWrapper | null;
}
/** One activity of a built pipeline, for inspection or to run alone. */
export declare class Activity {
    #private;
    /** Makes an activity from its parts. */
    constructor(definition: ActivityDefinition);
    /** A symbol of this activity's own. */
    get id(): symbol;
    /** `this` in the operation. */
    get action(): any;
    /** The activity's name. */
    get name(): ActivityName;
    /** The function or nested builder. */
    get op(): ActivityDefinition["op"];
    /** Which of the two the operation is. */
    get opKind(): "Function" | "ActionBuilder";
    /** A value of `ACTIVITY`; undefined for an activity that runs once. */
    get kind(): number | undefined;
    /** The test of a loop, IF, BREAK or CONTINUE. */
    get pred(): ActivityDefinition["pred"];
    /** What is called around the operation. */
    get hooks(): ActivityDefinition["hooks"];
    /** A SPLIT's splitter. */
    get splitter(): ActivityDefinition["splitter"];
    /** A SPLIT's rejoiner. */
    get rejoiner(): ActivityDefinition["rejoiner"];
    /** The wrapper that the activity came from. */
    get wrapper(): ActionWrapper | null;
    /** Replaces the hooks, unless given a falsy value. */
    setActionHooks(hooks: ActivityDefinition["hooks"]): this;
    /** Runs the operation once between its hooks, whatever the kind, and gives the operation's result. */
    run(context?: unknown): Promise<any>;
}
/** The parts of an {@link ActionWrapper}. */
export interface ActionWrapperConfig {
    /** Each activity's parts, in order. */
    activities: Map<ActivityName, ActivityDefinition>;
    /** Given to each activity. */
    hooks?: ActivityDefinition["hooks"];
    /** Gets one line as the wrapper is made. */
    debug?: Debug | null;
    /** The pipeline's `done` callback. */
    done?: ((context: any, error?: any) => unknown) | null;
    /** The pipeline's action. */
    action?: any;
}
/** A built pipeline, for inspection. */
export declare class ActionWrapper {
    #private;
    /** Wraps the parts of a pipeline. */
    constructor(config: ActionWrapperConfig);
    /** A symbol of this wrapper's own. */
    get id(): symbol;
    /** A fresh iterator of the activities, in order, each with this wrapper's hooks. */
    get activities(): IterableIterator<Activity>;
    /** The hooks around each activity. */
    get hooks(): NonNullable<ActionWrapperConfig["hooks"]> | null;
    /** The `done` callback. */
    get done(): NonNullable<ActionWrapperConfig["done"]> | null;
    /** The action. */
    get action(): any;
}
