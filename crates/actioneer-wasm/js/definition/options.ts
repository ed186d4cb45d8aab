// The options of activities, hooks, runs and batches, checked and with their defaults.

import {badOption, callable, concurrency, flag, nonNegative, positive, readOptions, rule, type Rule} from "../errors/validate.js"
import {ALREADY_SET_UP, ITEM_KEY, JOURNAL, LIMITER_STATE} from "../values/brand.js"
import {isObject, type Callback} from "../values/values.js"

/** One engine's side of a limiter. */
export interface LimiterBinding {
  /** Passes on a change of settings. */
  update(): void
  count(waiting: boolean): number
}

export interface Window {
  limit: number
  interval: number
}

/** A limiter's settings. Its queue is in the engine, which binds to it on first use. */
export interface LimiterState {
  concurrency?: number
  rate?: Window | Window[]
  budget?: Window | Window[]
  slowDown?: Callback
  breaker?: {failures: number, cooldown: number}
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
  limiter?: LimiterState | LimiterState[]
  cost?: number | Callback
  priority?: number | Callback
  group?: Callback
  batch?: {size: number, wait: number}
  undo?: Callback
  save?: boolean
  concurrency?: number
}

export interface RunSettings {
  signal?: AbortSignal
  /** Its arguments and its result are the runner's business. */
  journal?: {join(...given: any[]): any}
  /** What the keys of the item at `index` are made from. */
  stemOf?: (index: number) => string
}

export interface BatchSettings extends RunSettings {
  concurrency?: number
  limiter?: LimiterState
  stopOnError?: boolean
  onProgress?: Callback
  ordered?: boolean
  isAlreadySetUp?: boolean
}

/** An option that is one value, a list or absent, as a new list. */
export const listOf = <T>(given: T | T[] | undefined): T[] => [given ?? []].flat() as T[]

export const oneOrMore = <T>(one: Rule<T>): Rule<T | T[]> => (value, name) => Array.isArray(value) ? Array.from(value, each => one(each, name)) : one(value, name)

const orFunction = <T>(plain: Rule<T>): Rule<T | Callback> => (value, name) => typeof value === "function" ? value : plain(value, name)

export const wholeNumber = rule<number>("a whole number, 1 or more", value => Number.isInteger(value) && value > 0)
export const cost = rule<number>("a finite number, 0 or more", value => Number.isFinite(value) && value >= 0)
export const priority = rule<number>("a number", value => typeof value === "number" && !Number.isNaN(value))
const text = rule<string>("a string", value => typeof value === "string" || Number.isFinite(value))
export const group: Rule<string> = (value, name) => String(text(value, name))

const batch: Rule<Controls["batch"]> = value => {
  const given = readOptions(value, {size: wholeNumber, wait: nonNegative}, "the option 'batch'")
  return {size: wholeNumber(given.size, "size"), wait: given.wait ?? 10}
}

const limiter: Rule<LimiterState> = (value, name) => {
  if(!value?.[LIMITER_STATE])
    throw badOption(name, "a Limiter", value)
  return value[LIMITER_STATE]
}

const journal: Rule<RunSettings["journal"]> = (value, name) => {
  if(!value[JOURNAL])
    throw badOption(name, "a journal() from actioneer-wasm/journal", value)
  return value[JOURNAL]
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

const EXECUTION = {
  timeout: positive, retry, limiter: oneOrMore(limiter), cost: orFunction(cost), priority: orFunction(priority), group: callable, undo: callable, save: flag
}
const ACTIVITY = {...EXECUTION, batch}
const SPLIT = {...EXECUTION, concurrency}
const RUN = {signal, journal}
const PIPE = {concurrency, limiter, signal, journal, stopOnError: flag, onProgress: callable}
const STREAM = {...PIPE, ordered: flag}

/** An activity's controls, or undefined if it has none. */
export function readControls(given: any, isSplit: boolean): Controls | undefined {
  const advice = !isSplit && given?.concurrency ? " 'concurrency' is for SPLIT only: give it to 'pipe', 'stream' or a Limiter." : ""
  const controls = readOptions(given, isSplit ? SPLIT : ACTIVITY, "the options of 'do'", advice)
  return Object.keys(controls).length > 0 ? controls : undefined
}

export const readHookTimeout = (given: unknown): number | undefined =>
  readOptions(given, {hookTimeout: nonNegative}, "the options of the hooks").hookTimeout

export const readRunSettings = (given: any): RunSettings => ({...readOptions(given, RUN, "the options of 'run'"), stemOf: given?.[ITEM_KEY]})

/** A batch's options, which may be given as a bare concurrency. */
export function readBatchSettings(given: any, method: "pipe" | "stream"): BatchSettings {
  if(given !== undefined && (typeof given !== "object" || given === null || Array.isArray(given)))
    return {concurrency: concurrency(given, "concurrency")}
  const settings = readOptions(given, method === "pipe" ? PIPE : STREAM, `the options of '${method}'`)
  return Object.assign(settings, {stemOf: given?.[ITEM_KEY], isAlreadySetUp: given?.[ALREADY_SET_UP] === true})
}
