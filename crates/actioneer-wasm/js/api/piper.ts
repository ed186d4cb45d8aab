import {Definition} from "../definition/definition.js"
import {Events} from "../definition/events.js"
import {readBatchSettings} from "../definition/options.js"
import {ADDED, ADDED_OPTIONAL, newStep} from "../definition/step.js"
import type {BatchRequest, Stage} from "../engine/batch-job.js"
import {engine} from "../engine/index.js"
import {aFunction} from "../errors/validate.js"
import {ALREADY_SET_UP, brand} from "../values/brand.js"
import type {ActivityName, Attempt, Debug, EventPayload, Settled, Streamed} from "../values/types.js"
import {isObject} from "../values/values.js"
import type {PipeOptions, StreamOptions} from "./option-types.js"

/** The settings of a {@link Piper} or an `ActionRunner`. */
export interface PiperOptions {
  /** A logger. */
  debug?: Debug | null
}

/** The settings of an added step. */
export interface StepOptions {
  /** Its name in a failure's path; by default its position, as in "step 1". */
  name?: ActivityName
  /** False skips the step when it fails, rather than rejecting the item. */
  required?: boolean
}

/** @internal */
export const PIPELINE = Symbol("pipeline")
/** @internal */
export const EVENTS = Symbol("events")

/** A pool that takes items through added steps, several items at a time. */
export class Piper<Input = any, Output = any> {
  readonly #events = new Events()
  readonly #debug: Debug | undefined
  #added: Definition | undefined
  #stages: Stage[] | undefined

  /** Makes a pool with no steps. */
  constructor(options?: PiperOptions | null) {
    this.#debug = options?.debug ?? undefined
  }

  /** @internal What items go through before the added steps. */
  get [PIPELINE](): Definition | undefined {
    return undefined
  }

  /** @internal */
  get [EVENTS](): Events {
    return this.#events
  }

  /** Why the latest batch was stopped gracefully; undefined if it was not. */
  get reason(): any {
    return this.#events.reason
  }

  /** Adds a step for each item of a batch. A result of `undefined` or `null` keeps the item. */
  addStep(step: (this: any, item: any, attempt: Attempt) => unknown, options?: StepOptions | null, thisArg?: unknown): this {
    const op = aFunction(step, "the step").bind(thisArg ?? this)
    const added = this.#added ??= new Definition()
    added.add(newStep(options?.name ?? `step ${added.steps.length + 1}`, options?.required ?? true ? ADDED : ADDED_OPTIONAL, op))
    return this
  }

  /** Adds a function that runs before each batch. If it fails, no item starts. */
  addSetup(setup: (this: any, items: Input[]) => unknown, thisArg?: unknown): this {
    (this.#stages ??= []).push({setup: aFunction(setup, "the setup").bind(thisArg ?? this)})
    return this
  }

  /** Adds a function that runs after each batch whose earlier setups succeeded, however the batch ended. */
  addCleanup(cleanup: (this: any, items: Input[]) => unknown, thisArg?: unknown): this {
    (this.#stages ??= []).push({cleanup: aFunction(cleanup, "the cleanup").bind(thisArg ?? this)})
    return this
  }

  /**
   * Runs every item, and gives one settled result for each, in input order. A non-array is one item.
   * It rejects only for bad options, or if building, setup or cleanup fails.
   * @param options A concurrency (10 by default), or an object of options.
   */
  pipe(items: readonly Input[] | Input, options?: number | string | PipeOptions): Promise<Settled<Output>[]> {
    try {
      return engine.pipe(this.#request("pipe", options), Array.isArray(items) ? items : [items])
    } catch(error) {
      return Promise.reject(error)
    }
  }

  /**
   * Runs the items of `source` as the consumer takes their results, holding at most twice `concurrency`
   * of them. Nothing starts until it is iterated, and leaving the loop cancels what is running.
   */
  stream(source: Iterable<Input> | AsyncIterable<Input>, options?: number | string | StreamOptions): AsyncIterableIterator<Streamed<Output>> {
    try {
      return engine.stream(this.#request("stream", options), source)
    } catch(error) {
      return failingStream(error)
    }
  }

  /** Listens to an event, and gives a function that unsubscribes. A listener that fails is reported with `console.error`. */
  on<Type extends string | symbol>(type: Type, listener: (payload: EventPayload<Type>) => unknown): () => void {
    this.#events.on(type, listener)
    return () => this.#events.off(type, listener)
  }

  /** Stops listening. */
  off<Type extends string | symbol>(type: Type, listener: (payload: EventPayload<Type>) => unknown): void {
    this.#events.off(type, listener)
  }

  /** Calls the listeners of `type`. `emit("abort", reason)` also stops the batches in progress, gracefully. */
  emit(type: string | symbol, payload?: unknown): void {
    this.#events.emit(type, payload)
  }

  #request(method: "pipe" | "stream", options: unknown): BatchRequest {
    const settings = readBatchSettings(options, method)
    settings.isAlreadySetUp = isObject(options) && options[ALREADY_SET_UP] === true
    const definition = this[PIPELINE] ?? new Definition()
    return {definition, hub: this.#events, added: this.#added, stages: this.#stages ?? [], settings, debug: this.#debug}
  }
}

async function* failingStream(error: unknown): AsyncGenerator<never> {
  yield Promise.reject(error)
}

brand(Piper, "Piper")
