import {engine} from "../engine/index.js"
import {brand} from "../model/brand.js"
import type {Definition} from "../model/definition.js"
import {readRunSignal} from "../model/options.js"
import {definitionOf} from "../model/step.js"
import {misuse} from "../model/validate.js"
import type {ActionBuilder} from "./action-builder.js"
import {HUB, PIPELINE, Piper, type PiperOptions} from "./piper.js"
import type {NextContext, RunOptions} from "./types.js"

/** Runs a builder's pipeline on one context, a list or a stream. It serves any number of runs at once. */
export class ActionRunner<Input = any, Context = any, Done = undefined> extends Piper<Input, NextContext<Context, Done>> {
  readonly #definition: Definition | undefined

  /** Nothing is built or run yet. */
  constructor(builder?: ActionBuilder<Input, Context, Done> | null, options?: PiperOptions | null) {
    super(options)
    this.#definition = definitionOf(builder)
    if(!this.#definition && builder !== undefined && builder !== null)
      throw misuse("ActionRunner takes an instance of an ActionBuilder")
  }

  /** @internal */
  override get [PIPELINE](): Definition | undefined {
    return this.#definition
  }

  /** Takes one context through the pipeline, and gives the final one. It is no batch: no setup, cleanup or added step runs. */
  run(context?: Input, options?: RunOptions): Promise<NextContext<Context, Done>> {
    try {
      if(!this.#definition)
        throw misuse("This ActionRunner was given no ActionBuilder, so it has nothing to run.")
      return engine.run(this.#definition, this[HUB], context, options === undefined ? undefined : readRunSignal(options))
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
