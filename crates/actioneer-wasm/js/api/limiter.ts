import {LIMITER_STATE, brand} from "../model/brand.js"
import type {LimiterState} from "../model/options.js"
import {concurrency, misuse, positive, readOptions, rule, type Rule} from "../model/validate.js"

/** The bounds of a {@link Limiter}: either, or both. */
export interface LimiterOptions {
  /** Turns at a time. */
  concurrency?: number
  /** No span of `interval` ms holds more than `limit` starts. */
  rate?: {limit: number, interval: number}
}

const limit = rule<number>("a whole number, 1 or more", value => Number.isInteger(value) && value > 0)

const rate: Rule<LimiterState["rate"]> = value => {
  const given = readOptions(value, {limit, interval: positive}, "the option 'rate'")
  return {limit: limit(given.limit, "limit"), interval: positive(given.interval, "interval")}
}

/** A fair queue that bounds concurrency, rate or both, for any number of activities, batches and runners. */
export class Limiter {
  readonly #state: LimiterState

  /** Makes a limiter that is not paused. */
  constructor(options: LimiterOptions) {
    const given = readOptions(options, {concurrency, rate}, "the options of a Limiter")
    if(!given.concurrency && !given.rate)
      throw misuse("A Limiter needs a concurrency, a rate or both.")
    this.#state = {concurrency: given.concurrency, rate: given.rate, isPaused: false, bindings: new Set()}
  }

  /** @internal */
  get [LIMITER_STATE](): LimiterState {
    return this.#state
  }

  /** Turns at a time; `Infinity` if only a rate was given. A change acts at once, and cuts no work short. */
  get concurrency(): number {
    return this.#state.concurrency ?? Infinity
  }

  set concurrency(value: number) {
    this.#change({concurrency: concurrency(value, "concurrency")})
  }

  /** The turns held now. */
  get active(): number {
    return this.#count(false)
  }

  /** The waiters queued now. A batch that has this limiter queues only its next item. */
  get waiting(): number {
    return this.#count(true)
  }

  /** Grants no more turns until {@link resume}. Work that has one goes on. */
  pause(): void {
    this.#change({isPaused: true})
  }

  /** Grants turns again, in arrival order. */
  resume(): void {
    this.#change({isPaused: false})
  }

  #change(settings: Partial<LimiterState>): void {
    Object.assign(this.#state, settings).bindings.forEach(binding => binding.update())
  }

  #count(waiting: boolean): number {
    return [...this.#state.bindings].reduce((total, binding) => total + binding.count(waiting), 0)
  }
}

brand(Limiter, "Limiter")
