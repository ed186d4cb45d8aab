import type {LimiterState} from "../definition/options.js"
import {concurrency, misuse, positive, readOptions, rule, type Rule} from "../errors/validate.js"
import {LIMITER_STATE, brand} from "../values/brand.js"

/** No span of `interval` ms holds more than `limit`. */
export interface Rate {
  /** The most that a span may hold. */
  limit: number
  /** The span's ms. */
  interval: number
}

/** The bounds of a {@link Limiter}. Any one is enough. */
export interface LimiterOptions {
  /** Turns at a time. */
  concurrency?: number
  /** Bounds the starts. All of a list hold. */
  rate?: Rate | readonly Rate[]
  /** Like `rate`, but counts each attempt's `cost`. */
  budget?: Rate | readonly Rate[]
  /** Asked when an attempt fails. On a number, nothing starts for that many ms, and the concurrency is halved. */
  slowDown?: (error: any) => number | undefined | void
  /** After `failures` failed attempts in a row, attempts fail with `CIRCUIT_OPEN`; one is let through after `cooldown` ms. */
  breaker?: {failures: number, cooldown: number}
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
