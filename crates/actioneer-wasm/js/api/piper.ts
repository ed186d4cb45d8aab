import {Definition} from "../definition/definition.js"
import {Events, placeOf} from "../definition/events.js"
import {listen, unlisten} from "../definition/listening.js"
import {readBatchSettings} from "../definition/options.js"
import {ADDED, ADDED_OPTIONAL, newStep} from "../definition/step.js"
import type {BatchRequest, Stage} from "../run/batch.js"
import {engine} from "../run/index.js"
import {aFunction} from "../errors/validate.js"
import {brand} from "../values/brand.js"
import type {ActivityName, Attempt, Debug, Awaitable, EventPayload, Lenient, ListenOptions, ResultStream, Settled} from "../values/types.js"
import {notify} from "../values/values.js"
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
  pipe(items: readonly Input[] | Input, options?: number | string | PipeOptions): Promise<Lenient<Settled<Output>, Output>[]> {
    try {
      return engine.pipe(this.#request("pipe", options), Array.isArray(items) ? items : [items]) as Promise<any[]>
    } catch(error) {
      return Promise.reject(error)
    }
  }

  /**
   * Runs the items of `source` as the consumer takes their results, holding at most twice `concurrency`
   * of them. Nothing starts until it is iterated, and leaving the loop cancels what is running.
   */
  stream(source: Iterable<Awaitable<Input>> | AsyncIterable<Input>, options?: number | string | StreamOptions): ResultStream<Output> {
    try {
      return engine.stream(this.#request("stream", options), source) as ResultStream<Output>
    } catch(error) {
      return engine.stream(this.#request("stream"), source, {error}) as ResultStream<Output>
    }
  }

  /**
   * Listens to an event, and gives a function that unsubscribes.
   * @param emitter Another event emitter or `EventTarget` to listen on, instead of this piper.
   */
  on<Type extends string | symbol>(
    type: Type, listener: (payload: EventPayload<Type>) => unknown, emitter?: object | null, options?: ListenOptions | null
  ): () => void {
    return listen(this.#events, type, listener, emitter, options)
  }

  /** Stops listening. */
  off<Type extends string | symbol>(type: Type, listener: (payload: EventPayload<Type>) => unknown, emitter?: object | null): void {
    unlisten(this.#events, type, listener, emitter)
  }

  /** Calls the listeners of `type`, and throws if one does. `emit("abort", reason)` also stops the batches in progress, gracefully. */
  emit(type: string | symbol, payload?: unknown): void {
    this.#events.emit(type, payload)
  }

  /** Emits `payload` (by default an empty object) for the listeners to fill in, and gives it back. */
  request<Payload = any>(type: string | symbol, payload: Payload = {} as Payload): Payload {
    this.#events.emit(type, payload)
    return payload
  }

  /** Emits, and waits for every listener. It rejects if any failed. */
  asyncEmit(type: string | symbol, payload?: unknown): Promise<void> {
    return this.#events.emitAndWait(type, payload)
  }

  /**
   * {@link asyncEmit}, not waited for. A failure goes to `onError`, or else to `console.error`.
   * Once `signal` has aborted, nothing is emitted and no failure is passed on.
   */
  fire(type: string | symbol, payload?: unknown, onError?: ((error: any) => unknown) | null, signal?: AbortSignal | null): void {
    const handle = onError ? aFunction(onError, "onError") : (error: unknown) => Promise.reject(error)
    if(!signal?.aborted)
      notify(() => this.#events.emitAndWait(type, payload).catch(error => signal?.aborted || handle(error)), undefined, placeOf(type))
  }

  #request(method: "pipe" | "stream", options?: unknown): BatchRequest {
    const settings = readBatchSettings(options, method)
    const definition = this[PIPELINE] ?? new Definition()
    return {definition, events: this.#events, added: this.#added, stages: this.#stages ?? [], settings, debug: this.#debug}
  }
}

brand(Piper, "Piper")
