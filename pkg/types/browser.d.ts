/** Actioneer for any JavaScript runtime. It cannot load hooks from a file. @module */
export { ActionBuilder, type Action, type ActionBuilderOptions } from "./api/action-builder.js";
export { ActionHooks, type ActionHooksConfig, type Hooks } from "./api/action-hooks.js";
export { ActionRunner } from "./api/action-runner.js";
export { ActionWrapper, Activity, type ActionWrapperConfig, type ActivityDefinition } from "./api/inspection.js";
export { Sass, Tantrum, type SassCode, type SassOptions } from "./errors/errors.js";
export { Limiter, type LimiterOptions, type Rate } from "./api/limiter.js";
export { Piper, type PiperOptions, type StepOptions } from "./api/piper.js";
export { ACTIVITY } from "./values/kinds.js";
export type { ActivityEndEvent, ActivityEvent, ActivityName, ActivityRetryEvent, Attempt, Debug, ListenOptions, Progress, ResultStream, Settled, Streamed, UndoAttempt } from "./values/types.js";
export type { ActivityOptions, BulkOptions, HookOptions, PipeOptions, RetryOptions, RunOptions, SplitOptions, StreamOptions } from "./api/option-types.js";
export type { BulkOperation, Operation, Predicate } from "./api/context-types.js";
