import {brand} from "../model/brand.js"
import {Activity, type ActivityDefinition} from "./activity.js"
import type {ActivityName, Debug} from "./types.js"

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

brand(ActionWrapper, "ActionWrapper")
