// The engine names an activity by its index. A frame says which pipeline that index is in.

import type {ActionEvents} from "../definition/action-events.js"
import type {Definition, Step} from "../definition/definition.js"
import {warnOfIdleHooks} from "../definition/idle-hooks.js"
import type {ActivityName} from "../values/types.js"
import type {Scope} from "./scope.js"

/** The index that stands for no activity: an item's `done`, or a batch's setup. */
export const OUTSIDE = -1

/** The hooks of one of the pipelines that a task is in. */
export interface HookLayer {
  target: Record<string, any>
  timeout: number
}

/** What an attempt's `cost`, `priority` and `group` came to. Its undo queues with the same. */
export interface Measures {
  cost?: number
  priority?: number
  group?: string
}

/** How a nested pipeline was entered, and what its task gets back on leaving it. */
export interface Entry {
  readonly from: Frame
  readonly index: number
  readonly iteration: number
  /** The context that the activity got, until it is left. */
  input: unknown
  readonly measures?: Measures
  readonly outerScope: Scope
  readonly scope: Scope
}

/** A pipeline that is running. It never changes, so items and branches can share one. */
export interface Frame {
  readonly definition: Definition
  readonly steps: Step[]
  /** `this` in its callbacks. */
  readonly self: unknown
  readonly actionEvents: ActionEvents | undefined
  /** Outermost first, at the positions that the engine asks for. */
  readonly hooks: HookLayer[]
  readonly entry: Entry | undefined
}

const NO_HOOKS: HookLayer[] = []

export const withHooksOf = ({hooks, hookTimeout}: Definition, outer: HookLayer[]): HookLayer[] =>
  hooks?.target ? [...outer, {target: hooks.target, timeout: hookTimeout}] : outer

export function newFrame(definition: Definition, entry?: Entry): Frame {
  const outer = entry?.from
  const hooks = withHooksOf(definition, outer?.hooks ?? NO_HOOKS)
  for(let position = 0; position < hooks.length; position++)
    warnOfIdleHooks(hooks[position]!.target, definition)
  return {definition, steps: definition.steps, self: definition.action ?? outer?.self, actionEvents: definition.relay ?? outer?.actionEvents, hooks, entry}
}

/** `frame` with a function standing in for the operation at `index`, for a task that runs only that. */
export function withOperation(frame: Frame, index: number, op: Step["op"]): Frame {
  const steps = [...frame.steps]
  steps[index] = {...steps[index]!, op, nested: undefined}
  return {...frame, steps}
}

export function pathOf({entry, steps}: Frame, index: number): ActivityName[] {
  const path = entry ? pathOf(entry.from, entry.index) : []
  return index === OUTSIDE ? path : path.concat(steps[index]!.name)
}
