import { Activity, type ActivityDefinition } from "./activity.js";
import type { ActivityName, Debug } from "./types.js";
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
