/** Actioneer for any JavaScript runtime. It cannot load hooks from a file. @module */
export { ActionBuilder, type ActionBuilderOptions } from "./api/action-builder.js";
export { ActionHooks, type ActionHooksConfig } from "./api/action-hooks.js";
export { ActionRunner } from "./api/action-runner.js";
export { ActionWrapper, type ActionWrapperConfig } from "./api/action-wrapper.js";
export { Activity, type ActivityDefinition } from "./api/activity.js";
export { Sass, Tantrum, type SassCode, type SassOptions } from "./api/errors.js";
export { Limiter, type LimiterOptions } from "./api/limiter.js";
export { Piper, type PiperOptions, type StepOptions } from "./api/piper.js";
export { ACTIVITY } from "./api/types.js";
export type { Action, ActivityEndEvent, ActivityEvent, ActivityName, ActivityOptions, Attempt, Debug, HookOptions, Operation, PipeOptions, Predicate, Progress, RetryOptions, RunOptions, Settled, SplitOptions, StreamOptions, Streamed } from "./api/types.js";
