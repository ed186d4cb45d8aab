import type {Definition} from "../definition/definition.js"
import {readRunSettings} from "../definition/options.js"
import {fromOriginal, isOriginalBuilder} from "../definition/original.js"
import {definitionOf} from "../definition/step.js"
import {engine} from "../run/index.js"
import {misuse} from "../errors/validate.js"
import {brand} from "../values/brand.js"
import type {ActionBuilder} from "./action-builder.js"
import type {NextContext, NoDone} from "./context-types.js"
import type {RunOptions} from "./option-types.js"
import {EVENTS, PIPELINE, Piper, type PiperOptions} from "./piper.js"

const NEEDS_BUILDER = "ActionRunner takes an instance of an ActionBuilder"

/** Runs a builder's pipeline on one context, a list or a stream. It serves any number of runs at once. */
export class ActionRunner<Input = any, Context = any, out Done = NoDone<Context>> extends Piper<Input, NextContext<Context, Done, Input>> {
  readonly #definition: Definition | undefined

  /** Nothing is built or run yet. */
  constructor(builder?: ActionBuilder<Input, Context, Done> | null, options?: PiperOptions | null) {
    super(options)
    this.#definition = definitionOf(builder)
    if(!this.#definition && builder !== undefined && builder !== null)
      throw isOriginalBuilder(builder) ? fromOriginal(`${NEEDS_BUILDER}, and this one`) : misuse(NEEDS_BUILDER)
  }

  /** @internal */
  override get [PIPELINE](): Definition | undefined {
    return this.#definition
  }

  /** Takes one context through the pipeline, and gives the final one. It is no batch: no setup, cleanup or added step runs. */
  run(context?: Input, options?: RunOptions | null): Promise<NextContext<Context, Done, Input>> {
    try {
      if(!this.#definition)
        throw misuse("This ActionRunner was given no ActionBuilder, so it has nothing to run.")
      return engine.run(this.#definition, this[EVENTS], context, options === undefined ? undefined : readRunSettings(options))
    } catch(error) {
      return Promise.reject(error)
    }
  }

  /** Gives `[object ActionRunner]`. */
  override toString(): string {
    return "[object ActionRunner]"
  }
}

brand(ActionRunner, "ActionRunner")
