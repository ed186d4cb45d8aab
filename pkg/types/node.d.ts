/** Actioneer for Node, Deno and Bun, where hooks can be loaded from a file. @module */
import { ActionBuilder as PortableBuilder, ActionHooks as PortableHooks } from "./browser.js";
export * from "./browser.js";
/** Describes a pipeline, one activity at a time. Give it the type of its input, and the context's type flows from step to step. */
export declare class ActionBuilder<Input = any, Context = Input, Done = undefined> extends PortableBuilder<Input, Context, Done> {
}
/** A set of hooks, with their timeout and where they come from. */
export declare class ActionHooks extends PortableHooks {
}
