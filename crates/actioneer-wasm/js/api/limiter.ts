import {listOf, oneOrMore, wholeNumber, type LimiterState, type Window} from "../definition/options.js"
import {callable, concurrency, misuse, nonNegative, positive, readOptions, type Rule} from "../errors/validate.js"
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
  slowDown?: (error: any) => number | undefined | null | void
  /** After `failures` failed attempts in a row, attempts fail with `CIRCUIT_OPEN`; one is let through after `cooldown` ms. */
  breaker?: {failures: number, cooldown: number}
}

const windows = (limit: Rule<number>) => oneOrMore<Window>((value, name) => {
  const given = readOptions(value, {limit, interval: positive}, `the option '${name}'`)
  return {limit: limit(given.limit, "limit"), interval: positive(given.interval, "interval")}
})

const breaker: Rule<LimiterState["breaker"]> = value => {
  const given = readOptions(value, {failures: wholeNumber, cooldown: nonNegative}, "the option 'breaker'")
  return {failures: wholeNumber(given.failures, "failures"), cooldown: nonNegative(given.cooldown, "cooldown")}
}

const OPTIONS = {concurrency, rate: windows(wholeNumber), budget: windows(positive), slowDown: callable, breaker}

/** A fair queue that bounds how much runs at once and how often it starts, for any number of activities, batches and runners. */
export class Limiter {
  readonly #state: LimiterState

  /** Makes a limiter that is not paused. */
  constructor(options: LimiterOptions) {
    const given = readOptions(options, OPTIONS, "the options of a Limiter")
    if(Object.values(given).flatMap(listOf).length === 0)
      throw misuse("A Limiter needs at least one of concurrency, rate, budget, slowDown and breaker.")
    this.#state = {...given, isPaused: false, bindings: new Set()}
  }

  /** @internal */
  get [LIMITER_STATE](): LimiterState {
    return this.#state
  }

  /** Turns at a time; `Infinity` if none was given. A change acts at once, and cuts no work short. */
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
