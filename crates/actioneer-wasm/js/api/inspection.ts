// A built pipeline and its activities, which name each other.

import {Definition} from "../definition/definition.js"
import {Events} from "../definition/events.js"
import {definitionOf, readStep} from "../definition/step.js"
import {engine} from "../run/index.js"
import {brand} from "../values/brand.js"
import type {ActivityName, Debug, Settled} from "../values/types.js"
import type {ActionHooks} from "./action-hooks.js"
import type {Operation, Predicate} from "./context-types.js"

/** The parts of an {@link Activity}. */
export interface ActivityDefinition {
  /** `this` in the operation. */
  action?: any
  /** The activity's name. */
  name: ActivityName
  /** A function or a nested builder. BREAK and CONTINUE have none. */
  op?: Operation
  /** A value of `ACTIVITY`; none for an activity that runs once. */
  kind?: number
  /** The test of a loop, IF, BREAK or CONTINUE. */
  pred?: Predicate
  /** Called around the operation. */
  hooks?: Pick<ActionHooks, "callHook"> | null
  /** A SPLIT's splitter. */
  splitter?: (context: any) => unknown
  /** A SPLIT's rejoiner. */
  rejoiner?: (original: any, settled: Settled[]) => unknown
  /** The wrapper that the activity came from. */
  wrapper?: ActionWrapper | null
}

/** One activity of a built pipeline, for inspection or to run alone. */
export class Activity {
  readonly #parts: ActivityDefinition
  readonly #id = Symbol("Activity")

  /** Makes an activity from its parts. */
  constructor(definition: ActivityDefinition) {
    this.#parts = {...definition}
  }

  /** A symbol of this activity's own. */
  get id(): symbol {
    return this.#id
  }

  /** `this` in the operation. */
  get action(): any {
    return this.#parts.action
  }

  /** The activity's name. */
  get name(): ActivityName {
    return this.#parts.name
  }

  /** The function or nested builder. */
  get op(): ActivityDefinition["op"] {
    return this.#parts.op
  }

  /** Which of the two the operation is. */
  get opKind(): "Function" | "ActionBuilder" {
    return definitionOf(this.#parts.op) ? "ActionBuilder" : "Function"
  }

  /** A value of `ACTIVITY`; undefined for an activity that runs once. */
  get kind(): number | undefined {
    return this.#parts.kind
  }

  /** The test of a loop, IF, BREAK or CONTINUE. */
  get pred(): ActivityDefinition["pred"] {
    return this.#parts.pred
  }

  /** What is called around the operation. */
  get hooks(): ActivityDefinition["hooks"] {
    return this.#parts.hooks
  }

  /** A SPLIT's splitter. */
  get splitter(): ActivityDefinition["splitter"] {
    return this.#parts.splitter
  }

  /** A SPLIT's rejoiner. */
  get rejoiner(): ActivityDefinition["rejoiner"] {
    return this.#parts.rejoiner
  }

  /** The wrapper that the activity came from. */
  get wrapper(): ActionWrapper | null {
    return this.#parts.wrapper ?? null
  }

  /** Replaces the hooks, unless given a falsy value. */
  setActionHooks(hooks: ActivityDefinition["hooks"]): this {
    if(hooks)
      this.#parts.hooks = hooks
    return this
  }

  /** Runs the operation once between its hooks, whatever the kind, and gives the operation's result. */
  async run(context?: unknown): Promise<any> {
    const {name, hooks} = this.#parts
    await hooks?.callHook("before", name, context)
    const result = await this.#operate(context)
    await hooks?.callHook("after", name, result, context)
    return result
  }

  #operate(context: unknown): unknown {
    const {action, name, op} = this.#parts
    if(typeof op === "function")
      return op.call(action, context, {signal: new AbortController().signal, attempt: 1, key: Math.random().toString(36).slice(2)})
    const definition = new Definition()
    definition.action = action
    definition.add(readStep(name, [op]))
    return engine.run(definition, new Events(), context)
  }
}

/** The parts of an {@link ActionWrapper}. */
export interface ActionWrapperConfig {
  /** Each activity's parts, in order. */
  activities: Map<ActivityName, ActivityDefinition>
  /** Given to each activity. */
  hooks?: ActivityDefinition["hooks"]
  /** Gets one line as the wrapper is made. */
  debug?: Debug | null
  /** The pipeline's `done` callback. */
  done?: ((context: any, error?: any) => unknown) | null
  /** The pipeline's action. */
  action?: any
}

/** A built pipeline, for inspection. */
export class ActionWrapper {
  readonly #parts: ActionWrapperConfig
  readonly #id = Symbol("ActionWrapper")

  /** Wraps the parts of a pipeline. */
  constructor(config: ActionWrapperConfig) {
    this.#parts = {...config}
    config.debug?.("Built a pipeline of %o activities", 2, config.activities.size)
  }

  /** A symbol of this wrapper's own. */
  get id(): symbol {
    return this.#id
  }

  /** A fresh iterator of the activities, in order, each with this wrapper's hooks. */
  get activities(): IterableIterator<Activity> {
    return this.#activities()
  }

  /** The hooks around each activity. */
  get hooks(): NonNullable<ActionWrapperConfig["hooks"]> | null {
    return this.#parts.hooks ?? null
  }

  /** The `done` callback. */
  get done(): NonNullable<ActionWrapperConfig["done"]> | null {
    return this.#parts.done ?? null
  }

  /** The action. */
  get action(): any {
    return this.#parts.action ?? null
  }

  *#activities(): IterableIterator<Activity> {
    for(const definition of this.#parts.activities.values())
      yield new Activity({...definition, hooks: this.#parts.hooks, wrapper: this})
  }
}

brand(Activity, "Activity")
brand(ActionWrapper, "ActionWrapper")
