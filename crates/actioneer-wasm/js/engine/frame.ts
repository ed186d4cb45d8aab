// The engine names an activity by depth and index. A frame is what a depth means to one lane.

import type {ActivityName} from "../values/types.js"
import type {Definition, Step} from "../definition/definition.js"
import type {ActionEvents} from "../definition/action-events.js"
import {warnOfIdleHooks} from "../definition/idle-hooks.js"
import type {Line} from "./control.js"

/** The index that stands for no activity: a pipeline's `done`, or a batch's setup. */
export const OUTSIDE = -1

/** One hooks object in force, and those of the pipelines around it. */
export interface HookLayer {
  id: number
  target: Record<string, any>
  timeout: number
  outer: HookLayer | undefined
}

const hookIds = new WeakMap<object, number>()
let lastHookId = 0

/** The engine's name for a definition's hooks, the same for all that chose the same ones; 0 if it has none. */
export function hookIdOf(definition: Definition): number {
  const identity = definition.hooks?.identity
  if(!identity)
    return 0
  if(!hookIds.has(identity))
    hookIds.set(identity, lastHookId = lastHookId % 0x3fff_ffff + 1)
  return hookIds.get(identity)!
}

export function findLayer(layer: HookLayer | undefined, id: number): HookLayer | undefined {
  while(layer && layer.id !== id)
    layer = layer.outer
  return layer
}

export function withHooksOf(definition: Definition, outer: HookLayer | undefined): HookLayer | undefined {
  const id = hookIdOf(definition)
  return id === 0 || findLayer(outer, id) ? outer : {id, target: definition.hooks!.target!, timeout: definition.hookTimeout, outer}
}

function checked(hooks: HookLayer | undefined, definition: Definition): HookLayer | undefined {
  for(let layer = hooks; layer; layer = layer.outer)
    warnOfIdleHooks(layer.target, definition)
  return hooks
}

/** A pipeline that is running. It never changes, so the branches of a SPLIT share their parent's. */
export interface Frame {
  readonly definition: Definition
  readonly steps: Step[]
  /** The depth of its activities: 1 for the outermost pipeline. */
  readonly depth: number
  /** `this` in its callbacks. */
  readonly self: unknown
  readonly relay: ActionEvents | undefined
  readonly hooks: HookLayer | undefined
  readonly parent: Frame | undefined
  /** The activity of `parent` that it runs in. */
  readonly index: number
  /** The line of the operation that returned this pipeline, whose steps may be using its signal. */
  readonly opener: Line | undefined
}

export const newFrame = (definition: Definition, parent?: Frame, index = OUTSIDE, opener?: Line): Frame => ({
  definition,
  steps: definition.steps,
  depth: parent ? parent.depth + 1 : 1,
  self: definition.action ?? parent?.self,
  relay: definition.relay ?? parent?.relay,
  hooks: checked(withHooksOf(definition, parent?.hooks), definition),
  parent,
  index,
  opener
})

export function frameAt(frame: Frame, depth: number): Frame {
  while(frame.depth > depth)
    frame = frame.parent!
  return frame
}

export function pathOf(frame: Frame, index: number): ActivityName[] {
  const path = frame.parent ? pathOf(frame.parent, frame.index) : []
  if(index !== OUTSIDE)
    path.push(frame.steps[index]!.name)
  return path
}
