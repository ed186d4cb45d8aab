// The options of activities, hooks, runs and batches, checked and with their defaults.

import {badOption, callable, concurrency, flag, nonNegative, positive, readOptions, rule, type Rule} from "../errors/validate.js"
import {LIMITER_STATE} from "../values/brand.js"
import {isObject, type Callback} from "../values/values.js"

/** One engine's side of a limiter. */
export interface LimiterBinding {
  /** Passes on a change of settings. */
  update(): void
  count(waiting: boolean): number
}

/** A limiter's settings. Its queue is in the engine, which binds to it on first use. */
export interface LimiterState {
  concurrency: number | undefined
  rate: {limit: number, interval: number} | undefined
  isPaused: boolean
  bindings: Set<LimiterBinding>
}

export interface RetryPolicy {
  retries: number
  delay: number
  factor: number
  maxDelay: number
  jitter: boolean
  when: Callback | undefined
  chooseDelay: Callback | undefined
}

export interface Controls {
  timeout?: number
  retry?: RetryPolicy
  limiter?: LimiterState
  concurrency?: number
}

export interface BatchSettings {
  concurrency?: number
  limiter?: LimiterState
  signal?: AbortSignal
  stopOnError?: boolean
  onProgress?: Callback
  ordered?: boolean
  isAlreadySetUp?: boolean
}

const limiter: Rule<LimiterState> = (value, name) => {
  if(!value[LIMITER_STATE])
    throw badOption(name, "a Limiter", value)
  return value[LIMITER_STATE]
}

// By shape, because test environments and other realms have an `AbortSignal` class of their own.
const signal = rule<AbortSignal>("an AbortSignal", value => typeof value.aborted === "boolean" && !!value.addEventListener)
const count = rule<number>("a whole number, 0 or more", value => value === Infinity || Number.isInteger(value) && value >= 0)
const delay = rule<number | Callback>("a number, 0 or more, or a function", value => {
  return typeof value === "function" || typeof value === "number" && value >= 0
})
const factor = rule<number>("a finite, positive number", value => Number.isFinite(value) && value > 0)

const RETRY = {retries: count, delay, factor, maxDelay: nonNegative, jitter: flag, when: callable}

const retry: Rule<RetryPolicy> = (value, name) => {
  const given = readOptions(isObject(value) ? value : {retries: count(value, name)}, RETRY, "the option 'retry'")
  return {
    retries: count(given.retries, "retries"),
    delay: typeof given.delay === "number" ? given.delay : 100,
    factor: given.factor ?? 2,
    maxDelay: given.maxDelay ?? 30_000,
    jitter: given.jitter ?? true,
    when: given.when,
    chooseDelay: typeof given.delay === "function" ? given.delay : undefined
  }
}

const ACTIVITY = {timeout: positive, retry, limiter}
const SPLIT = {...ACTIVITY, concurrency}
const RUN = {signal}
const PIPE = {concurrency, limiter, signal, stopOnError: flag, onProgress: callable}
const STREAM = {...PIPE, ordered: flag}

/** An activity's controls, or undefined if it has none. */
export function readControls(given: unknown, isSplit: boolean): Controls | undefined {
  const controls = readOptions(given, isSplit ? SPLIT : ACTIVITY, "the options of 'do'")
  return Object.keys(controls).length > 0 ? controls : undefined
}

export const readHookTimeout = (given: unknown): number | undefined =>
  readOptions(given, {hookTimeout: nonNegative}, "the options of the hooks").hookTimeout

export const readRunSignal = (given: unknown): AbortSignal | undefined => readOptions(given, RUN, "the options of 'run'").signal

/** A batch's options, which may be given as a bare concurrency. */
export function readBatchSettings(given: unknown, method: "pipe" | "stream"): BatchSettings {
  if(given !== undefined && (typeof given !== "object" || given === null || Array.isArray(given)))
    return {concurrency: concurrency(given, "concurrency")}
  return readOptions(given, method === "pipe" ? PIPE : STREAM, `the options of '${method}'`)
}
